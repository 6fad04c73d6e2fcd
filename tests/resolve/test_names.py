import pytest

from methodic.formula.functions import FUNCTIONS
from specimen import calculator, error, values

CHOICES = """
input fuel (F) one of Gas, Oil also "Diesel", "Wood chips" = Oil
input other one of Oil, Peat = Oil
input size (A) = 2
input on yes or no = yes
"""


def test_a_row_may_use_later_rows_by_name_or_designation():
    assert values("total = TPC' + cost\ncost (TPC') = 2")["total"] == 4


def test_a_cycle_prints_its_loop():
    slip = error("a (A) = b + 1\nb = c\nc = A\nd = a")
    assert slip.message.endswith("a (A) -> b -> c -> a (A)")


def test_a_repeated_designation_is_an_error_only_where_it_is_used():
    rows = "old (V) = 1\nnew (V) = 2\n"
    assert values(rows + "x = new - old")["x"] == 1
    assert error(rows + "x = V").hint.startswith("Write `old` or `new`.")


def test_a_name_that_is_another_rows_designation_is_not_guessed():
    assert error("K = 1\nother (K) = 2\nx = K").code == "ambiguous-name"


@pytest.mark.parametrize(
    ("row", "value"),
    [
        ('x = by F\n  Gas, "Wood chips": 1\n  Oil: 2', 2),
        ("x = if F is not Gas then 1 else 0", 1),
        ("x = if F is other then 1 else 0", 1),
        ("x = if on is no then 1 else 0", 0),
        ("x = by on\n  yes: 1\n  no: 0", 1),
        ("x = cases\n  otherwise: 1\n  A > 1: 2", 2),
        ("x = cases\n  A > 1: by on\n    yes: 5\n    no: 6\n  otherwise: 1", 5),
        ("x = F is Oil and on", True),
        ("x one of Big, Small = if A > 1 then Big else Small", "Big"),
        ('x = if on then "It is on" else "Off"', "It is on"),
        ("x text = F", "Oil"),
        ("x = if A > 1 then 1 else 1 / (A - 2)", 1),
        ("input x = 2 * A", 4),
    ],
)
def test_choices(row, value):
    assert values(CHOICES + row)["x"] == value


@pytest.mark.parametrize(
    ("row", "code", "advice"),
    [
        ("x = szie", "unknown-name", "`size`"),
        ("x = a", "unknown-name", "`A`"),
        ("x = sqr(A)", "unknown-name", "`sqrt`"),
        ("x = MAX(A, 1)", "spreadsheet", "`max(A, 1)`"),
        ("x = A(2)", "wrong-kind", "`*`"),
        ("x = max(A)", "wrong-count", ""),
        ("x = if F is oil then 1 else 0", "unknown-option", "`Oil`"),
        ("x = if F = Oil then 1 else 0", "wrong-kind", "`F is Oil`"),
        ("x = by F\n  Gas: 1\n  Oil: 2", "missing-option", '`"Wood chips": ...`'),
        ("x = by F\n  Gas: 1\n  otherwise: 2", "missing-option", "remaining options"),
        ('x = by F\n  Gas, Oil: 1\n  Oil, "Wood chips": 2', "repeated", ""),
        ("x = by A\n  Gas: 1", "wrong-kind", "`one of`"),
        ("x = cases\n  otherwise: 1", "no-formula", "case that is missing"),
        ("x = 2 * F", "wrong-kind", "`by F`"),
        ("x = 2 * on", "wrong-kind", "if on then 1 else 0"),
        ("x = if A then 1 else 0", "wrong-kind", "`A > 0`"),
        ("x one of Gas, Oil = F", "unknown-option", ""),
        ("input x one of Gas, Oil = Peat", "unknown-option", "`Gas` or `Oil`"),
        ("input x one of Gas, Gas", "repeated", ""),
        ("size = 3", "repeated", "Rename"),
        ("x = 1\n  round to 1\n  round to 2", "repeated", ""),
        ("input x = 1\n  needed when on", "misplaced-line", "no default"),
        ("x = 1\n  formerly size", "repeated", ""),
    ],
)
def test_a_slip_in_names_is_one_error_with_its_repair(row, code, advice):
    slip = error(CHOICES + row)
    assert slip.code == code
    assert advice in slip.hint


def test_sections_are_computed_in_their_printed_order_where_they_can_be():
    spec = 'section "A"\na = 1\nsection "B"\nb = a\nsection "C"\nc = b\nsection "D"\nd = 2'
    assert [row.key for row in calculator(spec).program.in_order] == ["a", "b", "c", "d"]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_row_over_a_set_may_have_the_name_of_a_function(name):
    rows = f"set s = A, B\ninput c one of s = B\n{name} for each m in s = if m is A then 1 else 2\n"
    total = f"{name}(A) + {name}(c) + (sum for m in s of {name}(m)) + abs(-4)"
    assert values(f"{rows}x = {total}")["x"] == 10
