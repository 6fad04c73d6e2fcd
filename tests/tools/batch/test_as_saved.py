"""Tables as people save them give the clean table's result, or say what is in doubt."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.tables.layout import Vocabulary
from methodic.tools.batch import read_text
from methodic.tools.batch.case_table import PROBLEM
from methodic.tools.batch.read_file import open_table

CLEAN = "Plant,Unit Size (MW),Price,Share\nPeña,1200.5,2,50\nAlder,300,1500,25\n"
COSTS = [1_200_500, 112_500_000]
ROWS = CLEAN.partition("\n")[2]


@pytest.mark.parametrize(
    "table",
    [
        CLEAN,
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", "\n\n", ",,\n", "\n,,,\n")),
        *(CLEAN.replace(",", mark) for mark in (";", "\t", "|", ", ")),
        CLEAN.rstrip(),
        CLEAN + "\x1a",
        "sep=;\n" + CLEAN.replace(",", ";"),
        '"Fleet, 2020"\nPrice,as of June\nYear,2020\n\n' + CLEAN,
        "Site,Design,,\n" + CLEAN,
        "Plant,Unit,,\n,Size,Price,Share\n,(MW),$/kW,%\n" + ROWS,
        "Plant,Size,Price,Share\n,kW,,\nPeña,1200500,2,50\nAlder,300000,1500,25\n",
        ",kW,,\nPlant,Size,Price,Share\nPeña,1200500,2,50\nAlder,300000,1500,25\n",
        CLEAN + "\nSource: a survey, 2020\n* Estimated\n",
        CLEAN + "Total,1500.5,,\nNote: sizes are gross,,,\n",
        'Plant,A,P,K\nPeña,"1,200.5",$2,50%\nAlder, 300 MW ,"$1,500/kW",25 %\n',
        "Plant;A;P;K\nPeña;1.200,5;2;50\nAlder;300;1.500;25,0\n",
        "Plant;A;P;K\nPeña;1\u00a0200,5;2;50\nAlder;３００;1 500;25\n",
    ],
)
def test_the_result_is_the_clean_tables(batch, table):
    ran = batch(table)
    assert (ran.status, ran.costs) == (0, COSTS), ran.said
    assert [row["Plant"] for row in ran.rows] == ["Peña", "Alder"]


@pytest.mark.parametrize("table", ["id;A\nx;1.200\n", "id;A\nx;1,200\n", "id\tA\nx\t1,200\n"])
def test_a_mark_that_could_be_either_is_not_guessed(batch, table):
    assert "Say which with --decimal" in batch(table).errors[0]
    costs = {batch(table, "--decimal", mark).costs[0] for mark in ".,"}
    assert costs == {1200, 1_200_000}


def test_another_column_can_settle_the_mark(batch):
    assert batch("A;latitude\n1.200;48,85\n").costs == [1_200_000]


def test_a_list_or_a_code_in_another_column_cannot_overturn_it(batch):
    assert batch('A,units\n"1,200","1,2"\n').costs == [1_200_000]
    assert batch("A;code\n1.200;1.10\n").costs == [None]


def test_nor_can_one_stray_cell(batch):
    assert batch('id,A\na,"1,200"\nb,"1,300"\nc,"2,5"\n').costs == [None, None, 2500]


def test_with_both_marks_only_what_is_certain_is_read(batch):
    ran = batch('id,A\na,1.5\nb,2.5\nc,"3,5"\nd,"1,200"\n')
    assert ran.costs == [1500, 2500, None, None]


@pytest.mark.parametrize(
    "cell",
    [
        "1,20,0",
        "1.2.3",
        "12 34",
        "(5)",
        "5-6",
        "300¹",
        "5*",
        "~5",
        "$5",
        "5%",
        "inf",
        "1e999",
        "5k",
        "0x10",
        "1_0",
    ],
)
def test_what_is_not_plainly_a_number_is_an_error(batch, cell):
    ran = batch(f'id,A\nx,"{cell}"\ny,2.5\n')
    assert ran.costs == [None, 2500]
    assert f"not `{cell}`" in ran.errors[0]


def test_cells_that_have_slid_sideways_are_not_computed(batch):
    ran = batch("id,A,P,note\nx,1,200,3,\ny,1,2,ok\nz,1,2\nw,1,2,a,b\n")
    assert ran.costs == [None, 1000, None, None]
    assert "here they hold `b`" in ran.errors[3]


def test_a_last_row_that_lacks_its_numbers_is_no_footnote(batch):
    assert batch("Plant,A,P\nAlder,1,2\nBirch,,\n").costs == [1000, None]
    assert batch("Plant,A,P\nAlder,1,2\nBig Old Birch Creek Station,1\n").costs == [1000, None]


def test_a_first_row_with_units_in_its_cells_is_not_a_row_of_units(batch):
    assert batch("id,A\nx,300 MW\ny,2\n").costs == [300_000, 2000]


def test_a_subtotal_is_not_a_case(batch):
    assert batch("Plant,A\nAlder,1\nSubtotal,1\nBirch,2\n").costs == [1000, None, 2000]


def test_a_quotation_mark_inside_a_cell_is_text_and_an_open_one_is_an_error(batch):
    assert batch('id,A\n12" pipe,1\n6" pipe,2\n').costs == [1000, 2000]
    ran = batch('id,A\nx,1\n"open,2\ny,3\n')
    assert ran.rows == [] and "line 3 cannot be read" in ran.said


def test_another_encoding_can_be_named(batch):
    assert batch("id,A\nТЭЦ,1\n".encode("cp1251"), "--encoding", "cp1251").rows[0]["id"] == "ТЭЦ"


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"\n \n",
        b"%PDF-1.4",
        b"PK\x03\x04junk",
        b"PAR1junk",
        bytes(range(256)),
        b"x" * 2_000_000,
    ],
    ids=lambda content: str(content[:8]),
)
def test_what_is_no_table_gets_one_line(batch, content):
    ran = batch(content)
    assert (ran.status, ran.said.count("\n")) == (1, 1)


@given(
    st.lists(st.lists(st.text('ab ,"\né', max_size=4), min_size=2, max_size=2), max_size=12),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.sampled_from(["\n", "\r\n"]),
    st.integers(1, 80),
)
def test_cells_survive_wherever_a_block_ends(tmp_path_factory, rows, quoting, end, size):
    rows = [[str(at), *row] for at, row in enumerate(rows)]
    text = io.StringIO()
    csv.writer(text, quoting=quoting, lineterminator=end).writerows([["A", "x", "y"], *rows])
    path = tmp_path_factory.getbasetemp() / "cells.csv"
    path.write_bytes(text.getvalue().encode())
    vocabulary = Vocabulary({"A": "size"}.get)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(read_text, "BLOCK_BYTES", size)
        with open_table(str(path), vocabulary) as table:
            blocks = list(table.blocks)
    assert [[cell or "" for cell in row] for b in blocks for row in b.drop(PROBLEM).rows()] == rows
    assert not any(block[PROBLEM].count() for block in blocks)


def test_a_long_table_keeps_its_order_and_its_errors_across_blocks(batch, monkeypatch):
    monkeypatch.setattr(read_text, "BLOCK_BYTES", 3000)
    sizes = [at if at % 97 else "" for at in range(1, 1500)]
    ran = batch("id,A\n" + "".join(f"unit {size},{size}\n" for size in sizes) + "\nSource: none\n")
    assert ran.costs == [size * 1000 if size else None for size in sizes]
