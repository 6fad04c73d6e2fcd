"""A data frame is read as a table in a file is."""

import polars as pl
import pytest

from methodic.tables import BadTable
from methodic.tools.batch.frames import fill_frame
from specimen import calculator


@pytest.fixture
def made(plant):
    return calculator(plant.read_text())


def test_headings_and_units_are_matched_and_a_bad_row_gets_its_reason(made):
    frame = pl.DataFrame({"Plant": ["Alder", "Birch"], "Size (kW)": [300_000, None]})
    results, notes = fill_frame(made, frame)
    assert results["cost"].to_list() == [300_000, None]
    assert results["error"].to_list() == [None, "size (A), in `Size (kW)`, is blank."]
    assert notes[0] == "size (A) is read from `Size (kW)`, converted from [kW] to [MW]."


def test_a_column_may_be_mapped_and_a_value_fixed(made):
    frame, rows = pl.DataFrame({"Capacity": [0.3]}), ["cost"]
    filled, _ = fill_frame(made, frame, rows, columns={"Capacity": "A [GW]"}, fixed={"price": 4.0})
    assert filled.rows() == [(600_000, None, None)]


def test_a_frame_without_rows_gives_none(made):
    assert fill_frame(made, pl.DataFrame(schema={"A": pl.Float64}))[0].is_empty()


def test_a_frame_without_a_needed_input_is_refused(made):
    with pytest.raises(BadTable, match="no column gives size"):
        fill_frame(made, pl.DataFrame({"P": [1]}))
