"""Claims, cases, printed forms, failures and coverage in specs with lists, grids and dates."""

import pytest

from constructs.corpus import SPECS
from methodic.evaluate.interpreter import Interpreter
from specimen import check

YEARS = """
input n = 10
  whole
  require 1 <= n <= 30
input a = 2
  require a > 0
set years = 1 to n
"""
LINES = """
input a = 2
  require a > 0
input site text = "Works"
input day date = 2024-03-01
input table lines
  | size | kind one of X, Y | counted yes or no | since date |
  | 3    | X                | yes               | 2020-01-01 |
  | 4    | Y                | no                | 2021-01-01 |
  require size >= 0
"""


def codes(text):
    return [found.code for found in check(text).diagnostics]


def status(text):
    compilation = check(text)
    assert compilation.verdicts, [found.message for found in compilation.diagnostics]
    return compilation.verdicts[0].status


def cases(*tests):
    return f"{YEARS}x for each t in years = cases\n" + "".join(f"  {own}: 1\n" for own in tests)


@pytest.mark.parametrize(
    "tests",
    [("t <= 3", "t >= 4"), ("t = 1", "t > 1"), ("t < n", "t = n"), ("t <= 5", "5 < t <= 30")],
)
def test_a_counter_is_a_whole_number_between_its_limits(tests):
    assert codes(cases(*tests)) == []


def test_a_gap_or_an_overlap_names_its_member():
    [gap] = check(cases("t < 3", "t > 3")).diagnostics
    assert (gap.code, gap.message) == ("case-gap", "no case of x applies when t = 3")
    [overlap] = check(cases("t <= 20", "t >= 20")).diagnostics
    assert overlap.code == "case-overlap"
    assert overlap.message.endswith("for t = 20")


def test_a_cell_may_have_any_value_that_its_rules_allow():
    row = "x for each k in lines = cases\n  lines.size(k) {}: 1\n  lines.size(k) > 5: 2\n"
    assert codes(LINES + row.format("<= 5")) == []
    assert codes(LINES + row.format("< 5")) == ["case-undecided"]
    assert codes(LINES + row.format("< 4")) == ["case-gap"]


def test_a_printed_form_is_held_to_the_formula_of_each_member():
    row = YEARS + "x for each t in years = a * (t + 1)\n  printed {}\n"
    assert codes(row.format("a * t + a")) == []
    assert codes(row.format("a * t + a * t")) == ["printed-differs"]


def test_a_member_that_can_fail_is_named():
    [found] = check(f"{YEARS}x for each t in years = a / (t - 25)").diagnostics
    assert found.code == "can-fail"
    assert found.message.endswith("for t = 25")
    assert codes(f"{YEARS}x for each t in years = a / t + a / (t - 31)") == []


def test_a_member_that_a_short_list_lacks_is_a_failure():
    [found] = check(f"{YEARS}x for each t in years = a\ny = x(5)").diagnostics
    assert found.message.startswith("y asks for a member that x does not have when n = 1")


@pytest.mark.parametrize(
    "claim",
    [
        "(sum of lines.size) >= 0",
        "(sum for k in lines of a * lines.size(k) where lines.counted(k)) rises with a",
        "(max for k in lines of a * lines.size(k)) rises with a",
    ],
)
def test_what_holds_of_any_table_is_proved(claim):
    assert status(f"{LINES}claim {claim}") == "proved"


@pytest.mark.parametrize(
    "claim",
    [
        "(sum of lines.size) > 0",
        "(max of lines.size) <= 4",
        "(count of lines) = 2",
        "(count for k in lines where lines.kind(k) is X) <= 1",
        "lines.counted(1)",
        "lines.size(1) <= lines.size(2)",
        "day >= 2024-01-01",
        "lines.since(1) < day",
    ],
)
def test_what_holds_only_of_a_default_table_or_date_is_not_proved(claim):
    assert status(f"{LINES}claim {claim}") == "undecided"


def test_required_tables_and_dates_need_no_example():
    spec = "input day date\ninput table lines\n  | size |\nx = sum of lines.size\nclaim x > 0"
    assert codes(spec) == ["claim-undecided"]


def test_rounding_that_is_left_in_a_last_member_refutes_nothing():
    spec = """
        input debt = 200_000
          require 1 <= debt <= 1_000_000
        set months = 1 to 1
        balance for each m in months = previous balance * 1.1 - debt - debt * 0.1
          starts at debt
        claim balance(1) = 0
    """
    assert codes(spec) == ["claim-undecided"]


def test_an_unknown_of_a_system_lies_between_its_limits():
    assert status(SPECS["network"] + "claim Q_1 <= Q when Q > 0") == "proved"
    assert status(SPECS["network"] + "claim Q_1 <= Q_2 / 3 when Q > 0") == "refuted"


def test_a_search_draws_whole_numbers():
    [verdict] = check(f"{YEARS}claim (count of years) < 17").verdicts
    assert verdict.status == "refuted"
    assert dict(verdict.witnesses[0].inputs)["n"] % 1 == 0


def test_the_work_does_not_grow_with_a_list(monkeypatch):
    spec = """
        input n = {}
          whole
        input a = 2
        set years = 1 to n
        x for each t in years = previous x + t / a
          starts at 0
        claim (sum of x) rises with n
    """
    outcome, counts = Interpreter.outcome, []

    def counted(case, node):
        counts[-1] += 1
        return outcome(case, node)

    monkeypatch.setattr(Interpreter, "outcome", counted)
    for length in (1_000, 190_000):
        counts.append(0)
        assert "can-fail" in codes(spec.format(length))
    assert counts[1] < 1.5 * counts[0]


def test_coverage_counts_the_cells_of_a_grid_that_were_read():
    entries = check(SPECS["grids"]).coverage.entries
    assert (entries.exercised, entries.total) == (11, 16)
    assert "enthalpy(1, 400)" in [entry.text for entry in entries.missed]


def test_headlines_and_checks_are_never_unused():
    spec = "input a = 1\nb = a\n  headline\nc = a\nverify fits = a <= 2"
    assert check(spec).coverage.unused == ("c",)
