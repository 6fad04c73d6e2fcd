"""A spec's tables and its lists of expected values are read by the rules that `batch` has."""

import csv
import io
import re
import subprocess
import sys
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from specimen import check, error, errors, values, with_header
from tables.saving import gzipped, strict, xlsb, xlsx, zipped

TABLE = """
table coals by coal
  from "t"
x [Btu/lb] = coals.hhv(PRB)
y [%] = coals.ash_share(Lignite)
"""
CSV = "coal,hhv [Btu/lb],ash_share [%]\nPRB,8400,5\nLignite,6900,7.5\n"
ROWS = [["Coal", "HHV (Btu/lb)", "Ash share (%)"], ["PRB", 8400, 5], ["Lignite", 1, (0.075, "0%")]]
LINES = CSV.partition("\n")[2]
EXAMPLE = """
area [ft^2] = 1200.5
share [%] = 25
pipe one of "12 in", "1,5", kWh = kWh
example one
  expect from "t"
"""


def read(content, spec=TABLE):
    found = values(spec, {"t": content})
    return found["x"], found["y"]


@pytest.mark.parametrize(
    "content",
    [
        CSV.upper().replace("LIGNITE", "Lignite"),
        "Coal library,,\n,,\nCoal,HHV (Btu/lb),Ash share %\n" + LINES,
        "Name,Analysis,\nCoal,hhv_btu_lb,Ash Share\n,,%\n" + LINES,
        "Coal (rank);HHV (Btu/lb);Ash share (%)\nPRB;8.400;5\nLignite;6.900;7,5\n",
        "coal|hhv [kBtu/lb]|ash_share\nPRB|8400 Btu/lb|5%\nLignite|6.9|7.5%\n",
        "coal,HHV (thousand Btu/lb),ash_share [%]\nPRB,8.4,5\nLignite,6.9,7.5\n",
        "coal,Remark,hhv [Btu/lb],ash_share [%],Cost (€)\nPRB,dry,8400,5,1\nLignite,,1,7.5,?\n",
        CSV + "Total,15300,\n\nSource: a survey\n",
        CSV.replace("Lignite", "coal,hhv [Btu/lb],ash_share [%]\nLignite"),
        gzipped(CSV),
        zipped({"coals.csv": CSV}),
        xlsx(Notes=[["Read me"]], Data=ROWS),
        xlsx(Old=[ROWS[0], ["PRB", 1, 1]], Coals=ROWS),
        xlsx("B2:B3", Data=[ROWS[0], ["Lignite", 8400, 7.5], ["PRB", None, 5]]),
        strict(xlsx(Data=ROWS)),
        xlsb(Data=ROWS),
    ],
    ids=range(16),
)
def test_a_table_is_read_however_it_was_saved(content):
    assert read(content) == (8400, 7.5)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (CSV.replace("[Btu/lb]", "(HUF)"), "a currency other than dollars"),
        (CSV.replace("8400", "€8400"), "has the sign €"),
        (CSV.replace("8400", "8400 kW"), "but its column is in [Btu/lb]"),
        (CSV.replace("8400", "2020-01-02"), "a date"),
        (CSV.replace("[Btu/lb]", "(Btu/lb) (kJ/kg)"), "two units"),
        (CSV.replace("Lignite", "coal,hhv [kJ/kg],ash_share [%]\nLignite"), "headings change"),
        (CSV.replace("PRB", '"PRB'), "line 2 cannot be read"),
        (xlsx(Data=[*ROWS, ["Peat", "=1+1", 1]]), "no saved value"),
        (xlsx(Data=[*ROWS, ["#REF!", 1, 1]]), "a spreadsheet's error"),
        (xlsx(Old=ROWS, New=ROWS), "the name that the spec gives the table"),
        (b"PAR1", "Parquet"),
        (gzipped(bytes(21_000_000)), "unpacks to more than 20,000,000 bytes"),
    ],
    ids=range(12),
)
def test_what_is_in_doubt_is_named(content, words):
    slip = error(TABLE, {"t": content})
    assert words in f"{slip.message} {slip.hint}"


def test_a_multiple_in_a_title_is_not_passed_over():
    spec, lines = 'table t by k\n  from "t"\nx [$] = t.cost(A)', "k,Cost ({})\nA,5\n".format
    assert "may say what" in error(spec, {"t": "In thousands\n" + lines("$")}).message
    assert values(spec, {"t": lines("$ thousands")})["x"] == 5000
    euros = spec.replace("$", "€")
    assert "may say what" in error(euros, {"t": "In thousands\n" + lines("€")}).message
    assert values(euros, {"t": lines("€ thousands")})["x"] == 5000


def test_a_sheets_cell_is_pointed_at_by_its_row():
    span = error(TABLE, {"t": xlsx(Data=[["Coals"], [], *ROWS, ["Peat", "?", 1]])}).span
    assert (span.source.path, span.line, span.text) == ("t[Data]", 6, "Peat | ? | 1")


@pytest.mark.parametrize("cell", ["8.400", "8,400"])
def test_each_repair_of_a_mark_in_doubt_gives_its_reading(cell):
    content = "coal;hhv [Btu/lb];ash_share [%]\nPRB;{};5\nLignite;1;7\n".format
    [slip] = check(TABLE, {"t": content(cell)}).diagnostics
    repairs = re.findall(r"\d[\d.,]*\d", slip.hint)
    assert [read(content(repair))[0] for repair in repairs] == [8400, 8.4]


def test_a_point_in_doubt_keeps_its_reading_with_a_warning():
    content = "coal;hhv [Btu/lb];ash_share [%]\nPRB;8.400;5\nLignite;1;7\n"
    [slip] = check(TABLE, {"t": content}).diagnostics
    assert slip.severity == "warning" and read(content) == (8.4, 7)


def test_options_that_differ_only_in_their_typing_are_warned_of():
    spec = 'table t by k\n  from "t"\nx = if t.ash(B) is Acid then 1 else 0'
    [slip] = check(spec, {"t": "k,ash\nA,Acid\nB,ACID.\n"}).diagnostics
    assert slip.severity == "warning" and "two different options" in slip.message
    assert values(spec, {"t": "k,ash\nA,Acid\nB,Acid\n"})["x"] == 1


def test_what_looks_like_a_margin_or_a_unit_may_be_the_tables_own():
    spec = 'table t by k\n  from "t"\nx = t.V(Average) + t.v(Total)\n'
    spec += 'y = if t.pipe(Total) is "12 in" then 1 else 0'
    assert read("k,v,V,pipe\nAverage,1,2,kW\nTotal,30,40,12 in\n", spec) == (32, 1)


def test_a_first_line_without_numbers_is_no_row_of_units():
    spec = 'table t by k\n  from "t"\nx = t.v("40")\ny = if t.w(STD) is kW then 1 else 0'
    assert read("k,v,w\nSTD,-,kW\n40,2,12 in\n", spec) == (2, 1)


def test_a_librarys_columns_are_named_by_their_headings():
    files = {
        "lib.method": 'library lib\ntable coals by coal\n  from "t"',
        "t": "Coal,Heating Value (Btu/lb),Remark\nPRB,8400,\nLignite,6900,wet\n",
    }
    assert values("use lib\nx [Btu/lb] = coals.heating_value(PRB)", files)["x"] == 8400


@given(
    st.lists(st.decimals(-(10**7), 10**7, places=2), min_size=1, max_size=4),
    st.sampled_from([(",", ",", "."), (";", ".", ","), ("\t", " ", ","), ("|", "'", ".")]),
    st.sampled_from(["", "Rates, 2020\n\n"]),
    st.sampled_from(["v [kg]", "V (kg)", "v_kg", "kg V"]),
    st.sampled_from(["utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from([bytes, gzipped]),
)
def test_any_way_of_saving_gives_the_same_numbers(numbers, marks, title, heading, encoding, pack):
    separator, thousands, decimal = marks
    cells = (f"{own:,.2f}".translate({44: thousands, 46: decimal}) for own in numbers)
    lines = [("k", heading, "é"), *((f"K{at}", cell, "") for at, cell in enumerate(cells))]
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(lines)
    files = {"t": pack((title + text.getvalue()).encode(encoding))}
    [table] = check('table t by k\n  from "t"\nx [kg] = t.v(K0)', files).program.tables
    assert table.column("v").cells == tuple(map(Fraction, numbers))


@pytest.mark.parametrize(
    "content",
    [
        "Case 1\n\nRow;Value\npipe;kWh\narea;1.200,5\nshare;25 %\n\nSource: page 4\n",
        "row,value\npipe,kWh\nrow,value\narea,111.5 m2\nshare,25\n",
        xlsx(Data=[["row", "value"], ["pipe", "kWh"], ["area", 1200.5], ["share", (0.25, "0%")]]),
        gzipped('row,value\npipe,kWh\narea,"1,200.5"\nshare,25\n'),
    ],
    ids=range(4),
)
def test_expected_values_are_read_however_they_were_saved(content):
    compilation = check(EXAMPLE, {"t": content})
    assert not compilation.diagnostics
    assert len(compilation.program.examples[0].expected) == 3


def test_an_expected_value_is_held_to_the_digits_that_the_sheet_shows():
    def saved(shown):
        return {"t": xlsx(Data=[["row", "value"], ["area", (1201, shown)]])}

    assert not errors(EXAMPLE, saved("0")) and errors(EXAMPLE, saved("0.00"))


def test_an_expected_option_stays_text():
    for option in ("12 in", "1,5"):
        assert f"not {option}" in error(EXAMPLE, {"t": f"row;value\npipe;{option}\n"}).message


def test_an_expected_value_in_doubt_keeps_its_reading_with_a_warning():
    [slip] = check(
        'x = 8.4\nexample one\n  expect from "t"', {"t": "row;value\nx;8.400"}
    ).diagnostics
    assert slip.severity == "warning" and "it is read as 8.4" in slip.message


def test_accept_rewrites_a_list_below_a_title_but_never_a_workbook(methodic, tmp_path):
    (tmp_path / "s.method").write_text(with_header(EXAMPLE))
    (tmp_path / "t").write_text("Case 1\n\nrow,value\nshare,20\n")
    assert methodic("accept", "s.method", "--misprinted", "Why").status == 0
    assert (
        (tmp_path / "t").read_text().startswith("Case 1\n\nrow,value,misprinted,why\nshare,25,20")
    )
    for content in (xlsx(Data=[["row", "value"], ["share", 20]]), gzipped("row,value\nshare,20")):
        (tmp_path / "t").write_bytes(content)
        assert "nothing was written" in methodic("accept", "s.method", "--replace").err
        assert (tmp_path / "t").read_bytes() == content


def test_a_changed_workbook_is_noticed_and_no_heavy_library_is_loaded(methodic, tmp_path):
    (tmp_path / "s.method").write_text(with_header(TABLE))
    (tmp_path / "t").write_bytes(xlsx(Data=ROWS))
    words = [sys.executable, "-X", "importtime", "-m", "methodic", "run", "s.method"]
    ran = subprocess.run(words, capture_output=True, text=True)
    assert "8,400" in ran.stdout
    assert not re.search(r"\| +(polars|numpy|python_calamine|openpyxl)\b", ran.stderr)
    (tmp_path / "t").write_bytes(xlsx(Data=[ROWS[0], ["PRB", 8500, 5], ROWS[2]]))
    assert "8,500" in methodic("run", "s.method").out
