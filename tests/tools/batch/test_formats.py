"""xlsx, Parquet and TSV, in and out, and what is left after a failure."""

import datetime
import io
import os
import sys

import openpyxl
import polars as pl
import pytest

from methodic.tools.batch import read_text
from tables.saving import xlsx

TABLE = 'FIPS,Name,A,Name,\n01097,"=1+1",300.50, padded ,x\n7,"a ""b"",\nc",,,\n'


def workbook(path, **sheets):
    path.write_bytes(xlsx(**sheets))
    return path


def test_the_tables_own_columns_come_back_unchanged(batch, tmp_path):
    batch(TABLE, "-o", "out.csv")
    assert (tmp_path / "out.csv").read_text() == (
        "FIPS,Name,A,Name,,factor,cost [$],crew,big,advice,warnings,error\n"
        "01097,=1+1,300.50, padded ,x,1.0,300500.0,3.005,no,keep,,\n"
        '7,"a ""b"",\nc",,,,,,,,,,"size (A), in `A`, is blank."\n'
    )


def test_added_headings_give_way_to_the_tables_own(batch):
    ran = batch("A,error\n500,mine\n", "--only", "advice")
    assert ran.rows == [
        {"A": "500", "error": "mine", "advice": "'=split", "warnings": "", "error (new)": ""}
    ]


def test_a_workbook_has_numbers_as_numbers_and_text_as_text(batch, tmp_path):
    batch(TABLE, "-o", "out.XLSX")
    first, second = openpyxl.load_workbook(tmp_path / "out.XLSX").active[2:3]
    assert [cell.value for cell in first[:7]] == [
        "01097",
        "=1+1",
        300.5,
        " padded ",
        "x",
        1,
        300_500,
    ]
    assert first[1].data_type == "s"
    assert second[6].value is None and "is blank" in second[-1].value


def test_parquet_and_tsv_hold_the_same(batch, tmp_path):
    batch(TABLE, "-o", "out.parquet")
    batch(TABLE, "-o", "out.tsv")
    frame = pl.read_parquet(tmp_path / "out.parquet")
    assert frame.select("FIPS", "cost [$]", "big").rows() == [
        ("01097", 300_500, False),
        ("7", None, None),
    ]
    assert "01097\t=1+1\t300.50\t" in (tmp_path / "out.tsv").read_text()


def test_parquet_keeps_its_types(batch, tmp_path):
    frame = pl.DataFrame(
        {
            "day": [datetime.date(2020, 1, 2)] * 3,
            "size (GW)": pl.Series([0.3, None, float("nan")], dtype=pl.Float32),
            "F": pl.Series(["Oil"] * 3, dtype=pl.Categorical),
            "spare": [False] * 3,
            "P": [1] * 3,
        }
    )
    frame.write_parquet(tmp_path / "in.parquet")
    assert batch(tmp_path / "in.parquet").costs == [300_000, None, None]
    for name in ("out.parquet", "out.xlsx"):
        assert "3 rows: 1 computed" in batch(tmp_path / "in.parquet", "-o", name).said
    assert pl.read_parquet(tmp_path / "out.parquet").select(frame.columns).equals(frame)


def test_a_workbook_is_read_as_it_shows(batch, tmp_path):
    rows = [
        ["Fleet"],
        [],
        ["FIPS", "Since", "A", "K", "spare"],
        [(1097, "00000"), datetime.date(2020, 1, 2), 300, (0.07, "0%"), False],
        ["22031", None, "=1+1", 50, False],
    ]
    path = workbook(tmp_path / "in.xlsx", Notes=[["Read me"]], Units=rows)
    ran = batch(path)
    assert ran.costs == [42_000, None]
    assert [*ran.rows[0].values()][:4] == ["01097", "2020-01-02", "300", "7%"]
    batch(path, "-o", "out.xlsx")
    first, second = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2:3]
    assert (first[0].value, first[0].number_format, first[3].value) == (1097, "00000", 0.07)
    assert (first[1].value.year, second[0].value) == (2020, "22031")


def test_a_workbooks_true_numbers_are_never_read_by_a_decimal_comma(batch, tmp_path):
    path = workbook(tmp_path / "in.xlsx", Units=[["id", "A"], ["x", 1.234], ["y", "2,5"]])
    assert batch(path).costs == batch(path, "--decimal", ",").costs == [1234, 2500]


def test_one_of_two_likely_sheets_must_be_chosen(batch, tmp_path):
    path = workbook(tmp_path / "in.xlsx", Old=[["A"], [1]], New=[["A"], [2]])
    assert "`Old` and `New` may each be the table" in batch(path).said
    assert batch(path, "--sheet", "new").costs == [2000]


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.parquet"])
def test_a_failure_part_way_leaves_the_old_output(batch, tmp_path, monkeypatch, name):
    monkeypatch.setattr(read_text, "BLOCK_BYTES", 2000)
    (tmp_path / name).write_text("old")
    ran = batch("id,A\n" + "x,1\n" * 1600 + '"open,1\n', "-o", name)
    assert ran.status == 1 and "line 1602" in ran.said
    assert (tmp_path / name).read_text() == "old"
    assert sorted(os.listdir(tmp_path)) == ["in.csv", name]


@pytest.mark.parametrize(("output", "status"), [("in.csv", 2), ("out.doc", 2), ("no/out.csv", 1)])
def test_an_output_that_cannot_be_is_refused_first(batch, tmp_path, output, status):
    assert batch("A\n1\n", "-o", output).status == status
    assert (tmp_path / "in.csv").read_text() == "A\n1\n"


def test_a_table_can_come_down_a_pipe(methodic, plant, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"A\n1\n")))
    assert methodic("batch", plant, "-", "--only", "C").out.endswith("1,1000.0,,\n")


def test_a_terminal_sees_progress(batch, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert " rows/s" in batch("A\n1\n").said
