"""An edit after which some case gets another result, refusal or warning is a change."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.evaluate.calculator import Refusal
from proofs.test_soundness import PLAIN, cases, formulas, spec_of
from tools.revisions.comparing import after, comparison_of, edition, said

ROWS = """
input a = 1
input b = 2
input on yes or no = yes
input p
  needed when not on
table steam by key
  interpolate
  outside refuse
  | key | value |
  | 0   | 1     |
  | 5   | 2     |
"""
REWRITES = [
    "({0}) * b / b", "sqrt({0})^2", "exp(ln({0}))", "({0}) + b - b", "({0}) / 49 * 49",
    "({0}) + 0 * ln(a)", "(if a = 0 then {0} else a * ({0}) / a)", "max({0}, {0})", "1 * ({0})",
]  # fmt: skip


def outcome(calculator, case):
    try:
        filled = calculator.fill(case)
    except Refusal:
        return "refused"
    return filled.values["x"], len(filled.warnings)


def agree(one, other):
    return one == other or ("refused" not in (one, other) and one == pytest.approx(other))


@pytest.mark.parametrize(
    ("old", "new", "case"),
    [
        ("if a = 0 then 0 else 1 / a", "1 / a", {"a": 0}),
        ("a / a", "1", {"a": 0}),
        ("sqrt(a)^2", "a", {"a": -1}),
        ("exp(ln(a))", "a", {"a": -1}),
        ("ln(exp(a))", "a", {"a": 800}),
        ("ln(a * b)", "ln(a) + ln(b)", {"a": -1, "b": -1}),
        ("a / (1 / b)", "a * b", {"b": 0}),
        ("a + 0 * p", "a", {}),
        ("a + 0 * steam.value(a)", "a", {"a": 9}),
        ("a + b - b", "a", {"b": 1e17}),
        ("(a + 1) - a", "1", {"a": 1e17}),
        ("ceil(a * 1.1 - a)", "ceil(a * 0.1)", {"a": 50}),
        ("if a * 3 > 0.3 then 1 else 0", "if a > 0.1 then 1 else 0", {"a": 0.1}),
        ("a\n  require a * 3 <= 0.3", "a\n  require a <= 0.1", {"a": 0.1}),
        ("a\n  warn unless a + 0.2 <= 0.3", "a\n  warn unless a <= 0.1", {"a": 0.1}),
        ("a\n  require a = 0 or 1 / a > 0", "a\n  require 1 / a > 0 or a = 0", {"a": 0}),
        ("ceil(h)\nh = a * 1.1 - a", "ceil(h)\nh = a * 0.1", {"a": 50}),
        (
            "a\nh = a * 3 / 10\n  require h <= 0.9",
            "a\nh = a * 0.1 * 3\n  require h <= 0.9",
            {"a": 3},
        ),
        (
            "cases\n  a / 49 * 49 < 1: 1\n  a >= 1: 2",
            "cases\n  a >= 1: 2\n  a / 49 * 49 < 1: 1",
            {"a": 1},
        ),
    ],
)
def test_formulas_that_are_equal_only_on_paper_are_a_change_both_ways(old, new, case):
    editions = [edition(f"{ROWS}x = {formula}") for formula in (old, new)]
    assert not agree(*(outcome(each, case) for each in editions))
    assert comparison_of(*editions).changes and comparison_of(*editions[::-1]).changes


@pytest.mark.parametrize(
    ("old", "new", "is_noted"),
    [
        ("a * b", "b * a", False),
        ("floor(a * b)", "floor(b * a)", False),
        ("a / b / 3", "a / (3 * b)", True),
        ("a * (b + 1)", "a * b + a", True),
        ("a * b / b\n  require b > 0", "a\n  require b > 0", True),
        ("if a - b > 0 then a else b", "max(a, b)", True),
        ("if on then 0 else p", "if not on then p else 0", True),
        ("a * b * 7\n  round to 10", "7 * a * b\n  round to 10", True),
    ],
)
def test_a_harmless_rearrangement_stays_equivalent(old, new, is_noted):
    comparison = after(f"{ROWS}x = {old}", old, new)
    assert not comparison.changes
    assert [bool(edit.details) for edit in comparison.others] == [is_noted]


@pytest.mark.parametrize(
    ("options", "edit"),
    [
        ('A, B also "Sub"', ("spelling", "A", "B")),
        ("A, B", ("spelling", "A", "none")),
        ('A also "Sub", B also "Lig"', ("spelling", "none", "B")),
    ],
)
def test_a_spelling_that_comes_goes_or_moves_is_a_change(options, edit):
    comparison = after('input f one of A also "Sub", B = A', 'A also "Sub", B', options)
    assert said(comparison.changes) == [edit]
    assert bool(comparison.breakages) == (edit[1] != "none")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("input a (A) = 1\ninput b (B) = 2", "input a (B) = 1\ninput b (A) = 2"),
        ("input a = 1\n  formerly q\ninput b = 2", "input a = 1\ninput b = 2\n  formerly q"),
    ],
)
def test_a_word_that_now_sets_another_input_is_a_change(old, new):
    comparison = after(old, old, new)
    assert said(comparison.changes)[0] == ("name", "a", "b")
    assert any("is now b, not a" in each.message for each in comparison.breakages)


def test_a_unit_that_has_another_size_is_a_change():
    [edit] = after("unit bag = 50 [lb]\ninput a [bag] = 1\nx [bag] = 2 * a", "50", "40").changes
    assert edit.what == "[bag] is 0.8 times as large"


def test_rows_that_no_longer_fail_together_are_a_change():
    spec = f'{ROWS}section "S"\n  needed when on\nx = 1 / a\nsection "T"\n  needed when on\ny = b'
    assert after(spec, "on\ny", "not (not on)\ny").changes


def test_a_warning_in_other_words_is_listed():
    comparison = after('input a = 1\n  warn unless a > 0 "Low."', "Low", "Too low")
    assert said(comparison.others) == [("limit", "Low.", "Too low.")]


@given(formulas("a", "b"), st.sampled_from(REWRITES), st.sampled_from(["{}", "ceil({})", "ln({})"]))
def test_editions_with_no_change_agree_in_every_plain_case(formula, rewrite, around):
    old, new = (
        edition(f"{spec_of('a', 'b', '{0} > -9', '{0} > -9')}x = {around.format(each)}")
        for each in (formula, rewrite.format(formula))
    )
    for case in () if comparison_of(old, new).changes else cases(PLAIN):
        assert agree(outcome(old, case), outcome(new, case)), case
