"""`methodic study`, with the shipped study on invented units under the headings of NEEDS."""

import json
import shutil

import openpyxl
import polars as pl
import pytest

import methodic as api
from specimen import ROOT

TABLE = ROOT / "tests/methodologies/needs_like.csv"


def files(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_mercury_study_chooses_as_the_reports_would(methodic, tmp_path):
    ran = methodic("study", "needs_mercury", TABLE, "-o", "out")
    assert ran.status == 0
    assert "9 rows: 7 computed" in ran.err
    assert set(files(tmp_path / "out")) == {
        *(f"{name}.csv" for name in ("units", "options", "totals", "summary", "curve")),
        *("curve.png", "totals.png", "record.json"),
    }
    units = pl.read_csv(tmp_path / "out/units.csv")
    assert units["option"].to_list() == [
        "Carbon injection",
        "Carbon and polishing baghouse",
        "Carbon and full baghouse",
        "Existing controls",
        "More carbon",
        "More carbon",
        "Existing controls",
        None,
        None,
    ]
    assert units["error"].is_null().equals(units["option"].is_not_null())
    assert units["cost_per_lb [$2021/lb]"].min() > 0
    assert "is left out" not in ran.err
    case = api.load("mercury_cost_per_lb").run(unit_size=500, current_rate=0.64 * 6)
    assert units["total_annual_cost [$2021/yr]"][0] == pytest.approx(case["total_annual_cost"])
    totals = pl.read_csv(tmp_path / "out/totals.csv")
    assert totals[:, :4].rows() == [("Iowa", 2, 2, 0), ("Ohio", 3, 3, 0), ("Texas", 4, 2, 2)]


def test_a_study_may_extend_the_shipped_one(tmp_path):
    own = {"extends": "needs_mercury", "set": {"cost_year": 2009, "uncontrolled_rate": 12}}
    own["options"] = {"Carbon injection": {"only_if": "no"}}
    unit = api.study(own, TABLE, set={"capacity_factor": 30}).units.row(0, named=True)
    case = api.load("mercury_cost_per_lb").run(
        {"baghouse_addition": "6.0 Air-to-Cloth"},
        unit_size=500,
        uncontrolled_rate=12,
        current_rate=7.68,
        cost_year=2009,
        capacity_factor=30,
    )
    assert unit["cost_per_lb [$2009/lb]"] == pytest.approx(case["cost_per_lb"])


@pytest.fixture
def folder(spec, fleet, tmp_path):
    shutil.copy(spec, tmp_path)
    fleet.write_csv(tmp_path / "fleet.csv")
    study = 'spec = "filter"\ntotals.by = "state"\n'
    (tmp_path / "plain.toml").write_text(study)
    (tmp_path / "drawn.toml").write_text(study + 'uncertainty = { seed = 5, vary.fee = "1..2" }')
    return tmp_path


def test_a_rerun_gives_the_same_bytes_and_a_smaller_study_leaves_nothing_stale(methodic, folder):
    for name in ("a", "b"):
        methodic("study", "drawn.toml", "fleet.csv", "-o", name)
    assert files(folder / "a") == files(folder / "b")
    assert json.loads((folder / "a/record.json").read_text())["seed"] == 5
    (folder / "a/mine.csv").write_text("")
    methodic("study", "plain", "fleet.csv", "-o", "a", "--format", "xlsx", "--plots", "none")
    tables = {f"{name}.xlsx" for name in ("units", "options", "totals", "summary")}
    assert set(files(folder / "a")) == {*tables, "record.json", "mine.csv"}
    record = dict(openpyxl.load_workbook(folder / "a/totals.xlsx")["Record"].values)
    assert record["options: filter: defaults: catch"] == "50 %"


def test_a_study_never_writes_over_its_table_and_then_writes_nothing(methodic, folder):
    (folder / "fleet.csv").rename(folder / "units.csv")
    before = files(folder)
    ran = methodic("study", "plain.toml", "units.csv", "-o", ".", "--plots", "none")
    assert (ran.status, files(folder)) == (2, before)
    assert "is the table itself" in ran.err


def test_the_exit_status_is_1_only_if_no_unit_is_computed(methodic, folder):
    assert methodic("study", "plain.toml", "fleet.csv").status == 0
    assert methodic("study", "plain.toml", "fleet.csv", "--set", "price=-1").status == 1
