"""The conditions of `cases` leave no gap, do not overlap, and can each be met."""

import pytest

from specimen import check, error, errors

ROWS = """
input A [MW] = 300
  require A > 0
input B [kW] = 5
input F one of X, Y, Z = X
input on yes or no = no
"""


def spec(*conditions, rows=""):
    return f"{ROWS}{rows}\ny = cases\n" + "".join(f"  {each}: 1\n" for each in conditions)


def codes(text):
    return [diagnostic.code for diagnostic in check(text).diagnostics]


@pytest.mark.parametrize(
    ("conditions", "rows"),
    [
        (["A < 200 [MW]", "A >= 200000 [kW]"], ""),
        (["0 < A <= 5 [MW]", "A > 9 [MW]", "5 [MW] < A <= 9 [MW]"], ""),
        (["A < B", "A >= B"], ""),
        (["A = 5 [MW]", "A != 5 [MW]"], ""),
        (["on and F is X", "not on", "on and F is not X"], ""),
        (["big", "A <= 3 [MW]"], "big yes or no = A > 3000 [kW]"),
        (["h < 2", "A >= 600 [MW]"], "h = A / 300 [MW]"),
        (["n <= 1", "n >= 2"], "n = round(A / 1 [MW])"),
        (["g = 1", "g > 1.04"], "g = by F\n  X: 1\n  Y: 1.05\n  Z: 1.07"),
        (["B <= 0", "0 < B < 10 [MW]"], "s [MW] = A + B\n  require s <= 9 [MW]"),
    ],
)
def test_conditions_that_split_every_allowed_case_pass(conditions, rows):
    assert codes(spec(*conditions, rows=rows)) == []


@pytest.mark.parametrize(
    ("conditions", "rows", "case"),
    [
        (["A < 200 [MW]", "A > 200000 [kW]"], "", "A = 200 [MW]"),
        (["F is X", "F is Y"], "", "F = Z"),
        (["on", "not on and F is not Y"], "", "F = Y and on = no"),
        (["h < 2", "h > 2"], "h = A / 300 [MW]", "A = 600 [MW], so that h = 2"),
        (["h < 50", "h > 50"], "h = 3 * A^1.42\n  empirical with A in [MW]", "so that h = 50"),
        (["n < 2", "n > 2"], "n = round(A / 1 [MW])", "so that n = 2"),
        (["A < B", "A > B"], "", "B = "),
    ],
)
def test_a_gap_comes_with_inputs_that_show_it(conditions, rows, case):
    diagnostic = error(spec(*conditions, rows=rows))
    assert diagnostic.code == "case-gap"
    assert case in diagnostic.message


@pytest.mark.parametrize(
    ("conditions", "case"),
    [
        (["A <= 200 [MW]", "A >= 0.2 [GW]"], "A = 200 [MW]"),
        (["on", "F is Y", "otherwise"], "F = Y and on = yes"),
        (["A > 1 [MW]", "A > 1 [MW]", "otherwise"], "A = 300 [MW]"),
        (["A < 9 [MW]", "A < 5 [MW]", "A < 2 [MW]", "otherwise"], "A = 1 [MW]"),
    ],
)
def test_an_overlap_is_one_error_with_inputs_that_show_it(conditions, case):
    assert codes(spec(*conditions)) == ["case-overlap"]
    assert error(spec(*conditions)).message.endswith(case)
    assert check(spec(*conditions)).calculator is None


def test_an_overlap_that_cannot_be_ruled_out_does_not_pass_silently():
    text = spec("sin(t)^2 < 0.3", "cos(t)^2 < 0.6", "otherwise", rows="input t = 1")
    assert codes(text) == ["case-undecided"]


@pytest.mark.parametrize(
    ("conditions", "rows"),
    [
        (["A / 3 < h", "A >= 3 * h"], "input h [MW] = 1"),
        (["B <= 0", "0 < B < 9 [MW]"], "s [MW] = A + B\n  require s <= 9 [MW]"),
        (["h > 1", "A <= 1 [MW]"], "h = A^0.42\n  empirical with A in [MW]"),
        (["h > 0", "h < 0"], "h = exp(-A / 1 [MW])"),
        (["n <= 1", "A >= 1.5 [MW]"], "n = round(A / 1 [MW])"),
    ],
)
def test_conditions_that_split_only_exact_numbers_are_warned_of_and_still_run(conditions, rows):
    compilation = check(spec(*conditions, rows=rows))
    assert "exact numbers" in compilation.diagnostics[0].hint
    assert compilation.diagnostics[0].code == "case-undecided"
    assert compilation.calculator


@pytest.mark.parametrize("test", ["A + 1 [MW] = A", "exp(-A / 1 [MW]) = 0", "A * A <= 0"])
def test_a_branch_that_only_rounding_takes_is_not_called_unreachable(test):
    assert codes(f"{ROWS}y = if {test} then 1 else 2") == []


def test_inner_cases_need_cover_only_their_branch():
    text = (
        ROWS + "y = cases\n  A < 9 [MW]: cases\n    A < 5 [MW]: 1\n    5 [MW] <= A < {} [MW]: 2\n"
    )
    assert codes(text.format(9) + "  otherwise: 3") == []
    assert codes(text.format(8) + "  otherwise: 3") == ["case-gap"]


def test_the_row_s_own_require_does_not_hide_its_gap():
    text = spec("A < 5 [MW]", "A > 5 [MW]") + "  require y = 1"
    assert error(text).code == "case-gap"


def test_a_gap_counts_only_where_its_section_is_needed():
    section = 'section "S"\n  needed when F is {}'
    assert codes(spec("F is X", "F is Y", rows=section.format("not Z"))) == []
    assert codes(spec("F is X", "F is Y", rows=section.format("not X"))) == ["case-gap"]


def test_a_require_in_a_section_that_is_not_needed_does_not_bind_the_rest():
    rows = 'section "S"\n  needed when on\nh = 1\n  require A < 5 [MW]\nsection "T"'
    assert error(spec("A < 5 [MW]", rows=rows)).code == "case-gap"


def test_an_input_may_differ_from_its_computed_default():
    assert error(spec("d > 0", rows="input d [MW] = 2 * A")).code == "case-gap"


def test_a_gap_is_reported_beside_other_slips_but_does_not_follow_from_them():
    text = spec("h > 0", rows="h = A * B") + "z = cases\n  on: 1"
    assert [diagnostic.code for diagnostic in errors(text)] == ["unit-mismatch", "case-gap"]


@pytest.mark.parametrize(
    ("rows", "branch"),
    [
        ("y = if A < 0 then 1 else 2", "A < 0 then 1"),
        ("y = if A > 1 [MW] then 1 else if A > 2 [MW] then 3 else 2", "A > 2 [MW] then 3"),
        ("y = cases\n  on: 1\n  not on: 2\n  otherwise: 3", "otherwise: 3"),
        ("h [MW] = 2 * A\ny = if h < A then 1 else 2", "h < A then 1"),
    ],
)
def test_a_branch_that_nothing_takes_is_a_warning(rows, branch):
    [diagnostic] = check(ROWS + rows).diagnostics
    assert (diagnostic.code, diagnostic.severity) == ("unreachable-branch", "warning")
    assert diagnostic.span.text == branch


@pytest.mark.parametrize(
    "rows",
    [
        "input G one of X, Y = X\n  require G is X\ny = by G\n  X: 1\n  Y: 2",
        "block sign(x [MW])\n  s = if x > 0 then 1 else 0\nuse sign(x = A)",
        "repeat 3 times as p\n  n = if previous n < 1 then 1 else 2\n    starts at 0",
    ],
)
def test_a_branch_that_the_author_cannot_drop_is_left_alone(rows):
    assert codes(ROWS + rows) == []
