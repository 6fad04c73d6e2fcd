import csv
import json
from pathlib import Path

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from specimen import ROOT

BEAM, INVENTORY, LOAN = (
    ROOT / f"tests/constructs/specs/{name}.method" for name in ("beam", "inventory", "loan")
)


def words(text):
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


def test_the_headlines_and_the_checks_come_first_and_a_failure_is_a_result(methodic):
    ran = methodic("run", BEAM)
    assert ran.status == 0
    assert words(ran.out)[2:7] == [
        "Design moment M_Ed kN m 90",
        "Bending FAILS",
        "Check Verdict Demand Capacity Units Ratio",
        "Bending FAILS 90,000 80,000 N m 1.13",
        "Detailing passes",
    ]


def test_a_long_table_is_shortened_unless_it_is_asked_for(methodic):
    ran = methodic("run", LOAN)
    numbers = [line.split()[0] for line in words(ran.out)[-16:]]
    assert numbers == [*map(str, range(1, 11)), "...", *map(str, range(356, 361))]
    assert ran.err == "note: for every line of months, add --table months.\n"
    whole = methodic("run", LOAN, "--table", "months")
    assert words(whole.out)[-360].startswith("1 $1,000 ")
    assert (
        len(methodic("run", LOAN, "--table", "months", "--format", "csv").out.splitlines()) == 361
    )


def test_a_shortened_table_keeps_the_line_that_fails_worst(methodic):
    lines = (
        f"S{n},Gas,{ {20: 5000}.get(n, 600 if n < 8 else 1) },yes,2020-01-01\n"
        for n in range(1, 41)
    )
    Path("mine.csv").write_text("name,fuel,energy,counted,since\n" + "".join(lines))
    out = words(methodic("run", INVENTORY, "sources=mine.csv").out)
    assert out[2].startswith("Within its permit FAILS for 8 of 40")
    assert out[2].endswith("line 20 of sources")
    assert [line.split()[0] for line in out[-8:-5]] == ["...", "20", "..."]


def test_json_has_lists_and_the_sides_of_a_check(methodic):
    rows = {
        row["name"]: row
        for spec in (BEAM, INVENTORY)
        for row in json.loads(methodic("run", spec, "--format", "json").out)["rows"]
    }
    facts = [
        rows["bending"][key] for key in ("value", "demand", "capacity", "ratio", "compared_in")
    ]
    assert facts == [False, 90_000, 80_000, 1.125, "N m"]
    assert (rows["age"]["value"], rows["age"]["first"]) == ([1521, 366, 990], 1)
    assert rows["permitted"]["capacity"] == [100, 100, 100]
    assert rows["sources"]["value"][1]["fuel"] == "Diesel"
    assert rows["sources"]["columns"]["energy"] == "MWh"


def test_csv_has_every_member_and_keeps_a_text_from_becoming_a_formula(methodic):
    ran = methodic("run", INVENTORY, "site==1+1", "--format", "csv")
    values = {line["name"]: line["value"] for line in csv.DictReader(ran.out.splitlines())}
    assert (values["age(3)"], values["sources.energy(2)"]) == ("990", "250")
    assert (values["permitted(1)"], values["site"]) == ("no", "'=1+1")


def test_a_missing_file_is_named_with_the_columns_that_it_needs(methodic):
    ran = methodic("run", INVENTORY, "sources=mine.csv")
    assert ran.status == 1
    assert "sources, in mine.csv: " in ran.err
    assert "`energy [MWh]`" in ran.err


def test_check_counts_unchecked_rows_and_keeps_a_misreading_apart_from_errata(methodic):
    assert methodic("check", BEAM).out.splitlines()[0] == (
        "beam: 10 rows (0 empirical, 1 unchecked), 1 example; "
        "printed values that agree: 4; errata: 0; misread in the scan: 1"
    )
    (summary,) = json.loads(methodic("check", BEAM, "--format", "json").out)["methodologies"]
    assert [summary[key] for key in ("unchecked", "errata", "misread")] == [1, 0, 1]


def test_a_workbook_opens_with_the_table_that_was_given_and_never_replaces_it(methodic):
    with xlsxwriter.Workbook("mine.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", "fuel", "energy", "counted", "since"])
        sheet.write_row(1, 0, ["Kiln", "Gas", 2000, "yes", "2020-01-01"])
    mine = Path("mine.xlsx").read_bytes()
    assert methodic("export", INVENTORY, "sources=mine.xlsx", "-o", "out.xlsx").status == 0
    book = CalamineWorkbook.from_path("out.xlsx")
    sheets = map(book.get_sheet_by_name, book.sheet_names)
    (line,) = (own for sheet in sheets for own in sheet.to_python() if "Kiln" in own)
    assert pytest.approx(361.8) in line
    assert methodic("export", INVENTORY, "sources=mine.xlsx", "-o", "./mine.xlsx").status == 2
    assert Path("mine.xlsx").read_bytes() == mine
