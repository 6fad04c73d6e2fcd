import datetime
from pathlib import Path

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
import xlsxwriter

import methodic
from constructs.corpus import SPECS

UNITS = pint.UnitRegistry()
PIPES = """
    methodology pipes "Pipes"
    input table pipes "Pipes"
      | name | length [m] | loss [%] | state one of Good, Average |
      | Main | 100        | 20       | Good                       |
    total [m] = sum of pipes.length
"""
HEADINGS = "name,length,loss,state\n"
LINES = [
    {"name": "A", "length": 1500.0, "loss": 20.0, "state": "Good"},
    {"name": "B", "length": 250.5, "loss": 5.0, "state": "Average"},
]


@pytest.fixture(scope="module")
def pipes():
    return methodic.loads(PIPES)


@pytest.fixture(scope="module")
def inventory():
    return methodic.loads(SPECS["inventory"])


def saved(text, encoding="utf-8"):
    Path("lines.csv").write_bytes(text.encode(encoding))
    return Path("lines.csv")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (HEADINGS + "A,1500,20,Good\nB,250.5,5,Average", "utf-8"),
        (
            "Survey\r\n\r\nNAME;Loss %;State;Length (km)\r\nA;20;good;1,5\r\nB;5;Average;0,2505",
            "utf-16",
        ),
        (
            'name,x,length_m,loss,state\n A ,,"1,500",20%,Good\n\nB,,25050 cm,5%,Average\n',
            "utf-8-sig",
        ),
    ],
)
def test_a_file_is_read_however_it_was_saved(pipes, text, encoding):
    assert pipes.run(pipes=saved(text, encoding))["pipes"] == LINES


def test_of_several_sheets_the_one_named_like_the_table_is_read(pipes):
    with xlsxwriter.Workbook("book.xlsx") as book:
        for name, lines in (("Old", LINES[:1]), ("Pipes", LINES)):
            sheet = book.add_worksheet(name)
            for at, cells in enumerate([LINES[0], *(line.values() for line in lines)]):
                sheet.write_row(at, 0, list(cells))
    assert pipes.run(pipes="book.xlsx")["pipes"] == LINES


@pytest.mark.parametrize(
    "given",
    [
        LINES,
        pd.DataFrame(LINES).set_index("name"),
        pl.DataFrame(LINES).with_columns(pl.col("length") / 1000).rename({"length": "Length [km]"}),
        pd.DataFrame(LINES).assign(
            length=pd.Series([1.5 * UNITS.km, 250.5 * UNITS.m], dtype=object)
        ),
        [LINES[0] | {"length": "1.5 km", "loss": np.float32(20)}, LINES[1]],
    ],
    ids=["records", "index", "heading", "quantities", "texts"],
)
def test_records_and_frames_are_read_with_their_units(pipes, given):
    assert pipes.run(pipes=given)["pipes"] == LINES


@pytest.mark.parametrize(
    "rest",
    [
        "Total,30,,\n",
        ",30,,\n",
        "Subtotal,30,25,Good\nC,0,5,Good\n",
        "All pipes,30,,\nC,0,5,Good\n",
    ],
)
def test_a_total_is_left_out_with_a_note(pipes, rest):
    with pytest.warns(methodic.InputWarning, match="left out"):
        case = pipes.run(pipes=saved(HEADINGS + "A,10,20,Good\nB,20,5,Good\n" + rest))
    assert case["total"] == 30


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            HEADINGS + "A,1,20,Good\nB,x,5,Good",
            "on line 2 (`B`), the column `length` must be a number",
        ),
        (HEADINGS + "A,1,20,Good\nB,,5,Good", "on line 2 (`B`), the column `length` is blank"),
        (HEADINGS + "A,1,20,Fair", "the column `state` must be Good or Average, not `Fair`"),
        (HEADINGS + "A,1,20,Good\nB,2,5,Good\n,3,7,Good", "on line 3, a number is the sum"),
        ("state,length,loss\nGood,1,20\nAverage,2,20", "`Average` at the end may be a total"),
        (HEADINGS + "A,1,0.2,Good", "Write the heading `loss [fraction]` if 1 means 100%"),
        ("name,length,state\nA,1,Good", "there is no column `loss [%]`"),
        ("a,b\n1,2", "there is no column `name`, `length [m]`, `loss [%]` or `state`"),
        ("length (kg),loss,state\n1,20,Good", "[kg] cannot be converted"),
        ("length;loss;state\n1.234;20;Good", "or with a 0 after its decimals"),
    ],
)
def test_a_doubtful_file_is_refused_with_its_place_and_no_flag_of_batch(pipes, text, words):
    with pytest.raises(methodic.Refusal) as caught:
        pipes.run(pipes=saved(text))
    assert str(caught.value).startswith("pipes, in lines.csv: ")
    assert words in str(caught.value)
    assert ("--" in str(caught.value), caught.value.row) == (False, "pipes")


def test_the_repair_for_fractions_gives_percents(pipes):
    assert pipes.run(pipes=saved("length,loss [fraction],state\n1,0.2,Good"))["pipes.loss(1)"] == 20


def test_a_bare_number_in_a_record_is_in_its_columns_unit(pipes):
    assert pipes.run(pipes=[LINES[0] | {"loss": 0.5}])["pipes.loss(1)"] == 0.5


def test_names_in_a_column_that_the_spec_takes_for_numbers_get_a_repair():
    spec = 'methodology m "M"\ninput table pens\n  | pen | head |\nall = sum of pens.head'
    lines = [{"pen": "Cows", "head": 30}]
    with pytest.raises(methodic.Refusal, match="head it `pen text` in the spec"):
        methodic.loads(spec).run(pens=lines)
    assert methodic.loads(spec.replace("pen |", "pen text |")).run(pens=lines)["all"] == 30


def test_too_many_lines_are_refused(pipes):
    for given in (LINES[:1] * 200_001, saved("length,loss,state\n" + "1,20,Good\n" * 200_001)):
        with pytest.raises(methodic.Refusal, match="over 200,000 lines"):
            pipes.run(pipes=given)


def test_a_cases_table_follows_a_change_of_unit(pipes):
    other = methodic.loads(PIPES.replace("length [m]", "length [km]"))
    assert other.run(pipes.run(pipes=LINES))["pipes.length(1)"] == 1.5


@pytest.mark.parametrize(
    "cells",
    [("2024-02-01", "2024/1/31"), ("01/02/2024", "31/01/2024"), ("2/1/2024", "1/31/2024"),
     ("1.2.2024", "31 Jan 2024 00:00")],
)  # fmt: skip
def test_dates_are_read_in_the_order_that_their_column_shows(inventory, cells):
    text = "fuel,energy,counted,since\n" + "".join(f"Gas,1,yes,{cell}\n" for cell in cells)
    lines = inventory.run(sources=saved(text))["sources"]
    assert [line["since"] for line in lines] == ["2024-02-01", "2024-01-31"]


def test_a_date_that_may_be_read_two_ways_is_refused(inventory):
    with pytest.raises(
        methodic.Refusal, match=r"on line 1, the column `since` .* may be the month"
    ):
        inventory.run(sources=saved("fuel,energy,counted,since\nGas,1,yes,01/02/2024"))
    with pytest.raises(methodic.Refusal, match="may be the month"):
        inventory.run(year_end="01/02/2024")


@pytest.mark.parametrize("day", [datetime.date(2025, 1, 2), pd.Timestamp("2025-01-02"), "2.1.2025"])
def test_a_text_stays_as_it_is_and_a_date_becomes_iso(inventory, day):
    case = inventory.run(site='"0.5 m"', year_end=day)
    assert (case["site"], case["year_end"]) == ('"0.5 m"', "2025-01-02")
