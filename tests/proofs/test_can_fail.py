"""Allowed inputs that a row cannot compute are found, and a valid spec gets no alarm."""

import pytest

from methodic import driver
from methodic.proofs import can_fail
from methodic.proofs.searching import full_runs
from specimen import SPECS, Memory, check, with_header

CURVE = """
table steam by key
  {}
  | key | value |
  | 10  | 1     |
  | 20  | 2     |
"""
X = "input x = 15\n"
OPTIONAL = 'input on yes or no = no\nsection "S"\n  needed when {}\ny = 1 / x'


def messages(text):
    found = check(text).diagnostics
    assert all((d.code, d.severity) == ("can-fail", "warning") for d in found), found
    return [diagnostic.message for diagnostic in found]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("  require x >= 0\ny = 1 / x", "y divides by zero when x = 0"),
        ("  require x >= 0\ny = x^-0.2", "y divides by zero when x = 0"),
        ("  require x > 0\ny = 1 / (4 * x - 1)", "y divides by zero when x = 0.25"),
        ("  require x > 0\nh = x^0.5 - 3\ny = 1 / h", "zero when x = 9, so that h = 0"),
        ("  require x >= 0\ny = ln(x)", "not above zero when x = 0"),
        ("y = x^0.42", "y takes a fractional power of a negative number when x = -1"),
        ("  require x >= 1\ny = sqrt(x - 5)", "root of a negative number when x = 1"),
        ("  require 0 <= x <= 30\ny = asin(x / 20)", "outside -1 to 1 when x = 30"),
        ("input on yes or no = no\ny = if on then 1 / x else 0", "x = 0 and on = yes"),
        ("y = 1\n  warn unless 1 / x < 2", "y divides by zero when x = 0"),
        ("y = sum for t from 1 to 3 of 1 / (t + x)", "y divides by zero when x = -1, for t = 1"),
        (OPTIONAL.format("on"), "y divides by zero when x = 0 and on = yes"),
        ("y = 9^(9^9)", "y is too large for a number"),
        (
            "  require 10 <= x <= 25"
            + CURVE.format("step\n  outside refuse")
            + "y = steam.value(x)",
            "y looks above the last line of the table steam when x = 25",
        ),
        (
            "input p\n  needed when x > 10\ny = if x > 5 then p else 0",
            "y uses p, which need not be given when x = 8",
        ),
    ],
)
def test_a_failure_comes_with_its_inputs(rows, message):
    [found] = messages(X + rows)
    assert found.endswith(message)


@pytest.mark.parametrize(
    "rows",
    [
        "  require x > 0\ny = ln(x) / x^0.3 + 1 / (x * x)",
        "  require x != 0\ny = 1 / x",
        "y = if x > 4 then sqrt(x - 4) / (x - 4) else 0",
        "y yes or no = x != 0 and 1 / x > 2",
        "input z = 1\n  require z < x\ny = ln(x - z)",
        "y = 1 / x\nh = 2 * x\n  require h > 1",
        "y = 1 / (x^2 - 2 * x + 2)",
        "y = x^3 + x^2",
        "y = exp(x)",
        OPTIONAL.format("x > 0"),
        CURVE.format("interpolate\n  outside hold") + "y = steam.value(x)",
        "  require 10 <= x <= 20" + CURVE.format("exact") + "y = steam.value(round(x, 10))",
        "input k one of A, B = A\ntable t by k\n  | k | v |\n  | A | 1 |\n  | B | - |\ny = t.v(k)",
    ],
)
def test_a_guarded_formula_gets_no_alarm(rows):
    assert messages(X + rows) == []


def test_one_missing_require_is_one_warning_that_names_it():
    [found] = check("input size (A) = 3\ny = 1 / A\nz = 2 / A\nw = ln(A)").diagnostics
    assert "`require A > 0`" in found.hint


def test_one_failure_does_not_hide_another():
    assert len(messages("input a\ninput b\ny = sqrt(a - 50)\nz = 1 / (b - 7)")) == 2


def test_a_large_spec_is_swept_in_one_batch():
    rows = "".join(f"input x{i} = 2\n  require x{i} != 0\ny{i} = 1 / x{i}\n" for i in range(90))
    text = rows.replace("x70 != 0", "x70 != 1")
    assert messages(text) == ["y70 divides by zero when x70 = 0"]


def test_a_refused_example_is_not_repeated_as_a_warning():
    text = X + "y = 1 / x\nexample one\n  given\n    x = 0\n  expect\n    y = 1"
    assert [diagnostic.code for diagnostic in check(text).diagnostics] == ["example-refused"]


@pytest.mark.parametrize(
    ("rows", "is_reported"),
    [
        ("input e = 20\n  require e <= 100%", True),
        ("input e = 20\n  warn unless e < 10", True),
        ("input e [%] = 20\n  require e <= 100%", False),
        ("input top = 5\ninput e = 20\n  require e < top", True),
        ("input top\ninput e = 20\n  require e < top", False),
    ],
)
def test_a_default_is_held_to_its_own_rules(rows, is_reported):
    assert [d.code for d in check(rows).diagnostics] == ["default-breaks-rule"] * is_reported


def test_a_quick_check_skips_ranges_claims_and_coverage():
    files = Memory({"spec.method": with_header(X + "y = 1 / x\nclaim y > 9")})
    quick = driver.check("spec.method", files, thorough=False)
    assert (quick.diagnostics, quick.verdicts, quick.coverage) == ((), (), None)
    assert quick.calculator


def test_a_worksheet_that_loses_a_require_is_warned():
    text = (SPECS / "sncr_2023.method").read_text(encoding="utf-8")
    assert messages(text) == []
    assert "heat_rate (C) = 0" in messages(text.replace("require C > 0", "require C >= 0"))[0]


def swept(monkeypatch, is_screened, text):
    if not is_screened:
        monkeypatch.setattr(can_fail, "suspects", lambda _, own, *rest: [(c, False) for c in own])
    monkeypatch.setattr(can_fail._FailureSearch, "solve", lambda *_: None)
    return messages(text)


@pytest.mark.parametrize(
    "rows",
    [
        "near = x - 3\nfar = 2 * near\ny = sqrt(far)",
        "input z = 1\n  require 1 / x > -9",
        "input z = 1\n  warn unless ln(x) > -9",
        "half = x / 2\n  require half >= 0\ny = sqrt(half) + 1 / half",
        OPTIONAL.format("on"),
        OPTIONAL.format("on") + '\n  require x > 0\nsection "T"\nlater = ln(x + 1)',
    ],
)
def test_screening_full_runs_and_arrays_find_the_same_failures(rows, monkeypatch):
    found = swept(monkeypatch, True, X + rows)
    assert found
    assert found == swept(monkeypatch, False, X + rows)
    monkeypatch.setattr(full_runs.FullRuns, "are_many", lambda *_: True)
    assert found == swept(monkeypatch, False, X + rows)


def test_many_failures_and_dead_branches_are_summed_up():
    rows = "input a{0} = 2\nr{0} = if a{0} > 5 and a{0} < 1 then 0 else 1 / a{0}\n"
    found = check("".join(map(rows.format, range(40)))).diagnostics
    for code, end in (
        ("can-fail", "and more rows may fail"),
        ("unreachable-branch", "nor 34 more"),
    ):
        messages = [each.message for each in found if each.code == code]
        assert len(messages) == 6 and sum(end in message for message in messages) == 1
