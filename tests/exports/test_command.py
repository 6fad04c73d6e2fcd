"""`methodic export`."""

import os
import subprocess
import sys

import openpyxl
import pytest

from specimen import with_header

SPEC = """
    input size (A) [MW]
      require A > 0
      warn unless A < 900 [MW] "Too large."
    cost [$] = A * 2 [$/kW]
    example table_1
      given
        A = 300
      expect
        cost = 600,000
"""


@pytest.fixture(autouse=True)
def spec(tmp_path):
    (tmp_path / "spec.method").write_text(with_header(SPEC))


def stored(path="out.xlsx"):
    return [
        line[3] for line in list(openpyxl.load_workbook(path, data_only=True).active.values)[4:]
    ]


def test_it_opens_with_an_example(methodic):
    assert methodic("export", "spec.method", "-o", "out.xlsx", "--example", "table_1").status == 0
    assert stored() == [300, 600_000]


def test_it_takes_inputs_and_reports_warnings(methodic):
    ran = methodic("export", "spec.method", "A=1 GW", "-o", "new/out.xlsx")
    assert (ran.status, ran.out) == (0, "")
    assert "Too large." in ran.err
    assert stored("new/out.xlsx") == [1000, 2_000_000]


def test_without_a_case_it_writes_a_blank_form(methodic):
    ran = methodic("export", "spec.method", "-o", "out.xlsx")
    assert ran.status == 0
    assert "size (A)" in ran.err and "--example table_1" in ran.err
    assert stored() == [None, "#N/A"]


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (["A=-1"], 1, "requires A > 0"),
        (["A=many"], 1, "must be a number"),
        (["--example", "table_9"], 1, "no example"),
        (["-o", "spec.method"], 2, "must end in .xlsx"),
        (["-o", "."], 2, "is a folder"),
        (["-o", "spec.method/out.xlsx"], 1, "spec.method"),
    ],
)
def test_a_failed_export_changes_no_file(methodic, tmp_path, words, status, message):
    (tmp_path / "out.xlsx").write_text("mine")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    ran = methodic("export", "spec.method", "-o", "out.xlsx", *words)
    assert ran.status == status
    assert message in ran.err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_what_cannot_be_expressed_is_named(methodic, tmp_path):
    hard = "hard = solve v between 1 and 9 so that (sum for t from 1 to floor(v) of t) = v"
    (tmp_path / "spec.method").write_text(with_header(hard))
    ran = methodic("export", "spec.method", "-o", "out.xlsx")
    assert ran.status == 1
    assert "hard cannot be written in a workbook" in ran.err
    assert not (tmp_path / "out.xlsx").exists()


def test_another_process_writes_the_same_bytes(methodic, tmp_path):
    words = ["export", "mercury_2011", "--example", "table_1", "-o"]
    assert methodic(*words, "one.xlsx").status == 0
    elsewhere = os.environ | {"PYTHONHASHSEED": "1", "TZ": "Asia/Tokyo", "LC_ALL": "C"}
    subprocess.run(
        [sys.executable, "-m", "methodic", *words, "two.xlsx"], env=elsewhere, check=True
    )
    assert (tmp_path / "one.xlsx").read_bytes() == (tmp_path / "two.xlsx").read_bytes()


@pytest.mark.parametrize("way", ["symlink_to", "hardlink_to"])
def test_a_file_that_the_spec_reads_is_not_overwritten(methodic, tmp_path, way):
    values = tmp_path / "values.csv"
    values.write_text("row,value\ncost,2\n")
    spec = 'cost = 2\nexample one\n  expect from "values.csv"\n'
    (tmp_path / "spec.method").write_text(with_header(spec))
    getattr(tmp_path / "out.xlsx", way)(values)
    # The second run takes the spec from the cache.
    for _ in range(2):
        ran = methodic("export", "spec.method", "-o", "out.xlsx")
        assert (ran.status, "the spec reads out.xlsx" in ran.err) == (2, True), ran.err
    assert (tmp_path / "out.xlsx").read_text() == "row,value\ncost,2\n"
