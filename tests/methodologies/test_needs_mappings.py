"""The shipped mappings, on invented units under the headings of NEEDS."""

from pathlib import Path

import polars as pl
import pytest

import methodic

TABLE = Path(__file__).with_name("needs_like.csv")


def run(spec, mapping, tmp_path, *only):
    methodic.batch(spec, TABLE, tmp_path / "out.parquet", mapping=f"needs_{mapping}", only=only)
    rows = pl.read_parquet(tmp_path / "out.parquet").rows(named=True)
    return {row["Plant Name"]: list(row.values())[-len(only) - 2 :] for row in rows}


@pytest.mark.parametrize(
    ("spec", "mapping"),
    [
        ("sncr_cost_per_ton", "sncr_2023"),
        ("baghouse_cost_per_ton", "baghouse_2017"),
        ("mercury_cost_per_lb", "mercury_2011"),
        ("cuecost", "cuecost"),
    ],
)
def test_every_coal_unit_is_computed_and_coke_is_refused(spec, mapping, tmp_path):
    errors = {name: row[-1] for name, row in run(spec, mapping, tmp_path, "unit_size").items()}
    assert "no coal" in errors.pop("Coke")
    assert set(errors.values()) == {None}


def test_sncr_takes_the_reports_highest_removal(tmp_path):
    rows = run("sncr_2023", "sncr_2023", tmp_path, "removal", "highest_removal", "coal")
    assert {row[0] for row in rows.values()} == {15, 20, 25, 50, None}
    assert all(row[0] == row[1] for row in rows.values())
    assert [rows[name][2] for name in ("Mixed", "Lignite", "Carbon")] == [
        "Bituminous",
        "Lignite",
        "PRB",
    ]


def test_a_baghouse_is_added_where_the_report_calls_for_one(tmp_path):
    rows = run("mercury_2011", "mercury_2011", tmp_path, "baghouse_addition")
    assert [rows[name][0][:3] for name in ("Plain", "Conditioned", "Bare")] == ["Not", "6.0", "4.0"]


def test_the_incremental_method_takes_the_units_that_inject_carbon(tmp_path):
    rows = run("mercury_incremental_2023", "mercury_incremental_2023", tmp_path, "current_rate")
    assert "neither an ESP nor a baghouse" in rows.pop("Venturi")[-1]
    rates = {name: row[0] for name, row in rows.items()}
    assert rates == pytest.approx({"Carbon": 0.6, "Lignite": 2.6, "Floor": 0.3})
