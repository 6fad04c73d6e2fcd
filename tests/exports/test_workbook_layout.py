"""How lists, dates and checks stand in a workbook, and that Excel could compute its formulas."""

import re
from functools import cache
from graphlib import TopologicalSorter

import pytest
from openpyxl.utils.cell import column_index_from_string as column_number

from constructs.corpus import SPECS
from exports.test_workbook import named, opened, texts
from exports.test_workbook_lists import (
    OPTIONAL,
    PAIRS,
    RECURRENCES,
    ROOFS,
    SYMBOLS,
    calculator,
    roofs,
)
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.render import Inexpressible, offered, workbook

INVENTORY = SPECS["inventory"].replace("  require energy", "  room for 5 lines\n  require energy")
_STRING = re.compile(r'"[^"]*"')
_AREA = r"\$?([A-Z]+)(\$?)(\d*)(?::\$?([A-Z]+)(\$?)(\d*))?"
_WORD = re.compile(
    rf"(?<![\w.$])(?:(?:'([^']+)'!|(\w+)!)?{_AREA}(?![\w(])|([A-Za-z_]\w*)(?![\w(]))"
)


@cache
def book_of(text, data_only=False):
    return opened(offered(calculator(text)), data_only)


def column(book, name):
    return [cell.value for (cell,) in named(book, name)]


def test_a_list_is_one_formula_filled_down_a_column():
    assert column(book_of(ROOFS), "output") == [
        f'=IF($A{n}="","",IF(case_refused,NA(),C{n}*1000/(90-D{n})))' for n in range(5, 9)
    ]
    assert column(book_of(ROOFS, True), "output") == [1500, 750, " ", " "]
    assert "SUM(output)" in named(book_of(ROOFS), "first").value
    assert named(book_of(ROOFS), "output_count").hyperlink.location == "'Roofs'!E5"


@pytest.mark.parametrize(
    ("text", "case", "room"),
    [
        (ROOFS, {}, 25),
        (ROOFS, {"life": 70.0}, 200),
        ("input life = 20\nset years = 1 to life", {}, 100),
        ("set years = 0 to 2", {}, 3),
    ],
)
def test_a_set_has_the_room_that_it_states_or_else_enough_for_its_case(text, case, room):
    book = opened(workbook(calculator(text), case))
    assert len(named(book, "years")) == room
    assert f"room for {room} lines" in book["Years"]["A2"].value


@pytest.mark.parametrize(
    ("case", "row"), [(roofs(*[(1, 1)] * 100_000), "roofs"), ({"life": 20_001.0}, "years")]
)
def test_a_case_that_is_too_long_is_refused_by_name(case, row):
    with pytest.raises(Inexpressible, match=rf"^{row} cannot .* at most 20,000"):
        workbook(calculator(ROOFS), case)


def test_each_column_of_an_input_table_is_validated():
    book = book_of(INVENTORY)
    rules = {str(rule.sqref): rule for rule in book["Sources"].data_validations.dataValidation}
    assert {area: rule.type for area, rule in rules.items()} == {
        "C5:C9": "list", "D5:D9": "decimal", "E5:E9": "list", "F5:F9": "date",
    }  # fmt: skip
    assert column(book, rules["C5:C9"].formula1) == ["Gas", "Diesel"]
    assert (rules["D5:D9"].operator, float(rules["D5:D9"].formula1)) == ("greaterThanOrEqual", 0)
    assert named(book, "year_end").value.isoformat() == "2024-03-01T00:00:00"


def test_headlines_come_first_and_a_check_shows_its_sides_and_its_verdict():
    book = book_of(SPECS["beam"], True)
    lines = [(line[0], line[3]) for line in book.active.values]
    assert lines[2][0].endswith("Checks that FAIL: 1 of 2.")
    assert lines[4:7] == [("Main results", None), ("Design moment", 90), ("Bending", "FAIL")]
    assert lines[-5:] == [
        ("Bending: demand", 90_000), ("Bending: capacity", 80_000), ("Bending: ratio", 1.125),
        ("Bending", "FAIL"), ("Detailing", "PASS"),
    ]  # fmt: skip


def test_the_marks_under_a_row_are_shown():
    book = book_of(SPECS["beam"], True)
    assert named(book, "moment").offset(column=1).value.endswith("(equation 6.12)")
    assert "units are not checked" in named(book, "legacy").offset(column=1).value
    assert named(book, "tiny").number_format == "0.0000"
    assert "whole" in {rule.type for rule in book.active.data_validations.dataValidation}
    assert "Scanning error" in texts(book["Notes"]) and "Misprinted" not in texts(book["Notes"])


def test_a_table_with_two_keys_is_a_grid():
    cells = named(book_of(SPECS["grids"]), "steam_enthalpy")
    assert [cell.value for cell in cells[2]] == ["-", 2900, 3100]


def test_names_in_any_alphabet_are_valid_and_distinct():
    names = CellNames(calculator("input lange = 1").program)
    wanted = ["Δp", "δp", "λ", "σ_y", "länge", "maß", "f'c", "d²", "сила", "א", "ø"]
    assert list(map(names.new, wanted)) == [
        "Delta_p", "delta_p_2", "lambda", "sigma_y", "lange_2", "mass", "f_c", "_d2", "сила",
        "u05d0", "o",
    ]  # fmt: skip


def test_money_shows_the_sign_of_its_currency():
    book = book_of(SYMBOLS)
    assert named(book, "f_c").number_format.startswith('"€"#,##0')
    assert named(book, "lambda")[0][0].number_format.startswith('"£"#,##0')


def formulas_of(book):
    cells = (cell for sheet in book for line in sheet.iter_rows() for cell in line)
    found = ((cell, str(cell.value)) for cell in cells if cell.data_type == "f")
    return {(c.parent.title, c.column, c.row): _STRING.sub("", text) for c, text in found}


def cells_read(book, formula, sheet, line, shift=0):
    """Every cell that a formula names, whether or not it comes to use it."""
    for quoted, bare, left, fixed, top, right, end_fixed, bottom, name in _WORD.findall(formula):
        if name in book.defined_names:
            text = _STRING.sub("", book.defined_names[name].attr_text)
            yield from cells_read(book, text, sheet, line, line - 1)
        elif top or right:
            first = int(top) + shift * (not fixed) if top else 1
            last = int(bottom) + shift * (not end_fixed) if bottom else first if top else 999
            for number in range(column_number(left), column_number(right or left) + 1):
                yield from ((quoted or bare or sheet, number, n) for n in range(first, last + 1))


SMALL = [RECURRENCES, PAIRS, ROOFS, INVENTORY, OPTIONAL]


@pytest.mark.parametrize("text", SMALL, ids=range(len(SMALL)))
def test_no_formula_so_much_as_names_a_cell_that_depends_on_it(text):
    """LibreOffice finds only the circles that a case runs into, and Excel may find any."""
    book = book_of(text)
    formulas = formulas_of(book)
    uses = {
        cell: formulas.keys() & cells_read(book, formula, cell[0], cell[2])
        for cell, formula in formulas.items()
    }
    assert sum(map(len, uses.values())) > len(uses)
    TopologicalSorter(uses).prepare()


@pytest.mark.parametrize("text", SMALL, ids=range(len(SMALL)))
def test_no_cell_chooses_among_the_terms_of_an_array(text):
    """Excel would take one term, unless the cell were entered as an array formula."""
    for formula in formulas_of(book_of(text)).values():
        for found in re.finditer(r"SUMPRODUCT\(", formula):
            end = found.end()
            while formula.count("(", found.start(), end) > formula.count(")", found.start(), end):
                end += 1
            assert not re.search(r"\bIF(ERROR)?\(", formula[found.start() : end]), formula
