"""Several cases in one workbook, each in a live column of its own."""

from graphlib import TopologicalSorter

import pytest

from exports.agreement import assert_same_values, outcome_of
from exports.compiling import compiled
from exports.office import EDITS, Job
from exports.test_workbook import named, opened, texts
from exports.test_workbook_layout import cells_read, formulas_of
from methodic.evaluate.calculator import Refusal
from methodic.runtime import ListValue
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.render import (
    Inexpressible,
    offered,
    workbook_of_cases,
)
from specimen import with_header

SPEC = """
    > It follows the handbook.[^book] Not `x[^book]`.
    > [^book]: Page 12, and
    >     the next.
    > [^other]: Unused.
    input size = 5
      warn unless size < 9 "It is large."
    input kind one of Big, Small = Big
    input guess = 2 * size
    input table loads
      | name | mass [kg] |
      | Fan  | 10        |
      room for 3 lines
    twice [kg] for each n in loads = 2 * loads.mass(n)
      require twice < 100 [kg]
    total [kg] = guess * (sum for n in loads of (twice(n) + 1 [kg]))
      headline
      require total < 900 [kg]
    side = solve x between 0 and 9 so that x^2 = size
    verify light = total <= 300 [kg]
    section "Spare"
      needed when kind is Small
    spare = 2 * size
    share = 1 / (size - 1)
"""
TWO = ListValue([{"name": "A", "mass": 1.0}, {"name": "B", "mass": 2.0}])
CASES = {"Base": {}, '=Big "one"': {"size": 10.0}, "Heavy": {"guess": 90.0}}
TYPED = [
    {"size": 10.0},
    {"loads": TWO, "guess": 3.0},
    {"size": 1.0},
    {"size": 1.0, "kind": "Small"},
    {"loads": ListValue([{"name": "A", "mass": 60.0}]), "guess": 1.0},
]


@pytest.fixture(scope="module")
def made():
    calculator = compiled(SPEC)
    return calculator, workbook_of_cases(calculator, CASES)


@pytest.fixture(scope="module")
def readings(made, office):
    calculator, content = made
    program, meddling = calculator.program, {EDITS: [("number", "size_case2", "-1")]}
    edits = [{EDITS: [("number", "twice 0", "7")]}], [{EDITS: [("number", "total", "1000")]}]
    jobs = [
        Job(program, content, {}, [meddling]),
        Job(program, content, TYPED[0], TYPED, column=1),
        Job(program, content, CASES["Heavy"], [CASES["Heavy"], {}], column=2),
        *(Job(program, offered(calculator), {}, cases) for cases in edits),
    ]
    return office(jobs)


def test_each_column_computes_and_refuses_its_own_case(made, readings):
    calculator, _ = made
    cases = [{}, *TYPED, CASES["Heavy"], {}]
    found = [reading for own in readings[:3] for reading in own]
    for case, reading in zip(cases, found, strict=True):
        expected = outcome_of(calculator, case)
        assert reading.status.startswith("Refused") == isinstance(expected, Refusal), case
        if isinstance(expected, Refusal):
            results = (row.key for row in calculator.program.rows if not is_typed(row))
            assert all(reading.values[key] is None for key in results), case
        else:
            assert_same_values(calculator.program, expected, reading)
    assert sum(reading.status.startswith("Refused") for reading in found) == 3


def test_the_status_line_names_each_case_as_it_is_stored_and_as_it_is_computed(made, readings):
    line = 'Base: Computed.   =Big "one": Warning. A check FAILS.   Heavy: Refused.'
    assert opened(made[1], True).active["A3"].value == readings[1][0].labels[2] == line


def test_a_formula_that_is_typed_over_is_not_passed_off_as_checked(readings):
    (in_list,), (in_row,) = readings[3:]
    assert in_list.values["total"] == 80
    assert all(own.status.startswith("A formula has been changed") for own in (in_list, in_row))


def test_the_cases_stand_side_by_side_with_their_differences_marked(made):
    book = opened(made[1], True)
    sheet, cell = book.active, named(book, "size")
    assert [own.value for own in sheet[4][3:6]] == list(CASES)
    assert [own.value for own in sheet[named(book, "total").row][3:6]] == [210, 420, "#N/A"]
    assert sheet[cell.row][-1].value == '=Big "one": Warning. It is large.'
    rules = [r for own in sheet.conditional_formatting if f"F{cell.row}" in own for r in own.rules]
    assert [rule.formula for rule in rules] == [[f"IFERROR(E{cell.row}<>$D{cell.row},FALSE)"]]


def test_no_sheet_that_is_shown_reads_a_result_of_the_dry_run_or_closes_a_circle(made):
    book = opened(made[1])
    formulas = formulas_of(book)
    uses = {at: formulas.keys() & cells_read(book, f, at[0], at[2]) for at, f in formulas.items()}
    TopologicalSorter(uses).prepare()
    assert named(book, "total_dry_run").parent.sheet_state == "hidden"
    assert not [own for own in book if own.sheet_state == "hidden" and own.print_area]
    assert named(book, "spare").value == "=IF(OR(case_refused,spare_left_out),NA(),2*size)"
    values = [f for (s, c, _), f in formulas.items() if s == book.active.title and c < 7]
    assert values and not [formula for formula in values if "dry_run" in formula]


def test_footnotes_are_numbered(made):
    assert {
        "It follows the handbook.[1] Not x[^book].", "[1] Page 12, and the next.", "[2] Unused.",
    } <= set(texts(opened(made[1]).active))  # fmt: skip


def test_too_many_cases_are_refused(made):
    with pytest.raises(Inexpressible, match="at most 20"):
        workbook_of_cases(made[0], {str(number): {} for number in range(21)})


def test_export_takes_the_cases_of_a_file(methodic, tmp_path):
    (spec := tmp_path / "spec.method").write_text(with_header(SPEC))
    for name, setting in (("One", "size=2"), ("Two", "kind=Small")):
        methodic("run", spec, setting, "--save", "s.case.json", "--name", name)
    export = "export", spec, "--case", "s.case.json", "-o", "out.xlsx"
    assert methodic(*export).status == 0
    book = opened(before := (tmp_path / "out.xlsx").read_bytes(), True)
    assert [named(book, name).value for name in ("total", "total_case2")] == [84, 210]
    spec.write_text(spec.read_text().replace("Small", "Tiny"))
    assert "the case `Two` is refused" in methodic(*export).err
    assert (tmp_path / "out.xlsx").read_bytes() == before
