"""What a workbook holds as it is written, before any spreadsheet recalculates it."""

import io
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from exports.compiling import compiled
from exports.constructs import CONSTRUCTS
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.render import Inexpressible, offered, workbook

PUMP = """
    methodology pump "Pumping cost"
      source "A handbook"
      dollars 2020
      note "For one pump."
    section "Variables"
    input flow (Q) "Flow" [gpm]
      require Q > 0
    input efficiency (E) "Efficiency" [%] = 70
      require 0 < E <= 100%
      warn unless E >= 40% "Few pumps are this poor."
    input fluid one of Water, Oil = Water
    section "Results"
    power (W) "Shaft power" [kW] = Q * 0.02 [kW/gpm] / E
      show 1 decimal
      assumed "The report leaves it out."
    cost (C) "Cost" [$] = W * 905 [$/kW]
      round to 100
    example table_1 "A small pump"
      given
        Q = 350
      expect
        C = 9,100 misprinted 8,100 "The total below follows from 9,100."
"""


def opened(content, data_only=False):
    return openpyxl.load_workbook(io.BytesIO(content), data_only=data_only)


def named(book, name):
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address]


def texts(sheet):
    return [cell.value for line in sheet.iter_rows() for cell in line if cell.value is not None]


@pytest.fixture(scope="module")
def pump():
    return offered(compiled(PUMP))


def test_it_is_laid_out_as_the_report_is(pump):
    lines = list(opened(pump, data_only=True)["Pumping cost"].values)
    assert "A handbook" in lines[1][0] and "2020 dollars" in lines[1][0]
    assert lines[3][:5] == ("Variable", "Designation", "Units", "Value", "Calculation")
    assert [line[:4] for line in lines[4:6]] == [
        ("Variables", None, None, None),
        ("Flow", "Q", "gpm", 350),
    ]
    assert "Assumed: The report leaves it out." in lines[-2][4]


def test_results_are_formulas_over_names_with_stored_values(pump):
    assert named(opened(pump), "cost").value == "=ROUND(power*905,-2)"
    assert named(opened(pump, data_only=True), "cost").value == 9100


def test_a_line_of_a_table_is_read_by_its_name():
    book = opened(offered(compiled(CONSTRUCTS["sets and tables"].text)))
    assert "inlet_O2*gas_mass_O2" in named(book, "outlet_O2").value
    assert named(book, "gas_mass_O2").value == 32
    assert named(book, "gas_mass_O2").parent.title == "Tables"


def test_numbers_show_the_digits_of_their_rows(pump):
    book = opened(pump)
    assert named(book, "power").number_format == "#,##0.0"
    assert named(book, "cost").number_format == '"$"#,##0'


def test_inputs_are_marked_and_validated(pump):
    book = opened(pump)
    assert named(book, "flow").fill.fgColor != named(book, "cost").fill.fgColor
    rules = {str(rule.sqref): rule for rule in book.active.data_validations.dataValidation}
    flow, efficiency, fluid = (
        rules[named(book, name).coordinate] for name in ("flow", "efficiency", "fluid")
    )
    assert (flow.operator, float(flow.formula1)) == ("greaterThan", 0)
    assert (float(efficiency.formula1), float(efficiency.formula2)) == (0, 100)
    assert fluid.type == "list"
    assert [cell.value for (cell,) in named(book, fluid.formula1)] == ["Water", "Oil"]


def test_notes_and_errata_are_listed(pump):
    notes = texts(opened(pump)["Notes"])
    assert {"For one pump.", "Misprinted", "8,100", "9,100"} <= set(notes)


def test_a_stored_warning_stands_beside_its_row():
    book = opened(workbook(compiled(PUMP), {"flow": 1.0, "efficiency": 20.0}), data_only=True)
    assert named(book, "efficiency").offset(column=2).value == "Warning. Few pumps are this poor."
    assert book.active["A3"].value.startswith("Warning 1 of 1. Efficiency (E)")


def test_a_refused_case_stores_no_result():
    book = opened(workbook(compiled(PUMP), {}), data_only=True)
    assert named(book, "flow").value is None
    assert named(book, "cost").value == "#N/A"
    assert book.active["A3"].value.startswith("Refused.")


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "+A1", "@SUM(1)", "http://a.b", "<r>&</r>"])
def test_words_stay_text(text):
    spec = f'''
        methodology spec "{text}"
        section "{text}"
          note "{text}"
        input x "{text}" one of "{text}", Other = "{text}"
    '''
    cells = [c for sheet in opened(offered(compiled(spec))) for r in sheet.iter_rows() for c in r]
    found = [cell for cell in cells if cell.value == text]
    assert len(found) == 8
    assert {(cell.data_type, cell.hyperlink) for cell in found} == {("s", None)}


def test_the_file_has_no_macro_date_or_compression(pump):
    entries = zipfile.ZipFile(io.BytesIO(pump)).infolist()
    assert all(entry.filename.endswith((".xml", ".rels")) for entry in entries)
    assert {(e.date_time[0], e.compress_type, e.create_system) for e in entries} == {(1980, 0, 0)}


def test_a_last_digit_that_differs_between_machines_changes_no_byte():
    calculator = compiled("input x = 1\ny = x / 3")
    before, filled = offered(calculator), calculator.fill({})
    filled.values["y"] *= 1 + 2**-52
    calculator.fill = lambda settings: filled
    assert offered(calculator) == before


def test_long_formulas_are_split_to_keep_within_excels_limits():
    content = offered(compiled(CONSTRUCTS["formulas past a spreadsheet's limits"].text))
    formulas = [t for sheet in opened(content) for t in texts(sheet) if str(t).startswith("=")]
    assert sum(map(len, formulas)) > 2 * 8192
    assert max(map(len, formulas)) <= 8192
    assert max(map(literals.nesting, formulas)) <= 64


def test_names_that_a_spreadsheet_would_misread_are_changed():
    names = CellNames(compiled(CONSTRUCTS["awkward names"].text).program).row
    assert [names[key] for key in ("A1", "R", "C", "so2", "TRUE")] == [
        "_A1", "_R", "_C", "_so2", "_TRUE",
    ]  # fmt: skip
    assert [names[key] for key in ("lambda", "size", "size_2")] == ["lambda", "size", "size_2"]
    assert len({name.lower() for name in names.values()}) == len(names)


@given(st.text('aA1_x(.:"&é ', max_size=600))
def test_a_text_in_a_formula_is_joined_from_short_strings_that_spell_it(text):
    pieces = re.findall(r'"((?:[^"]|"")*)"(?:&|$)', literals.string(text))
    assert "".join(piece.replace('""', '"') for piece in pieces) == text
    assert max(map(len, pieces)) <= 255


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("solve v between 1 and 9 so that (sum for t from 1 to floor(v) of t) = v", "its sum"),
        (
            "solve v between 1 and 9 so that "
            "(sum for t from 1 to 3 of sum for u from 1 to t of u * v) = 20",
            "a further sum",
        ),
        (f"sum for t from 1 to 3 of min({', '.join(f't * {n}' for n in range(30))})", "8,192"),
    ],
)
def test_what_a_workbook_cannot_express_is_refused_by_name(formula, why):
    with pytest.raises(Inexpressible, match=rf"^hard \(H\) cannot be written .*{why}"):
        offered(compiled(f"hard (H) = {formula}"))
