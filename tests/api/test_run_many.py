"""`model.run_many`, for pandas and for Polars."""

import re

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import methodic

pytestmark = pytest.mark.filterwarnings("error")
both = pytest.mark.parametrize("frame_of", [pd.DataFrame, pl.DataFrame], ids=["pandas", "polars"])


def cells(frame, name):
    return [None if pd.isna(cell) else cell for cell in frame[name].to_list()]


@both
@given(cases=st.lists(st.tuples(st.floats(-10, 4000), st.sampled_from(["Light", "heavy"]))))
def test_each_row_gets_what_run_gives(pump, frame_of, cases):
    frame = frame_of({"Q": [flow for flow, _ in cases], "Duty": [duty for _, duty in cases]})
    filled = pump.run_many(frame)
    assert (type(filled), len(filled)) == (frame_of, len(cases))
    names = ("price", "is_large", "warnings", "error")
    for (flow, duty), *found in zip(cases, *(cells(filled, name) for name in names), strict=True):
        try:
            case = pump.run(Q=flow, duty=duty)
            warned = "flow (Q): Too much for one pump." if case.warnings else None
            assert found == [case["price"], case["is_large"], warned, None]
        except methodic.Refusal as refusal:
            assert found == [None, None, None, str(refusal)]


@both
def test_units_are_read_from_headings_and_cells(pump, frame_of):
    frame = frame_of({"Flow (L/s)": [30, 30, None], "P": ["3 bar", "40", "40"]})
    filled = pump.run_many(frame, only="W")
    powers = [pump.run(Q="30 L/s", P=head)["W"] for head in ("3 bar", 40)]
    assert list(filled.columns) == ["Flow (L/s)", "P", "power", "warnings", "error"]
    assert cells(filled, "power") == [*map(approx, powers), None]
    assert "is blank" in cells(filled, "error")[2]


@both
def test_a_column_outranks_the_start_and_a_keyword_outranks_a_column(pump, frame_of):
    frame = frame_of({"Q": [100.0], "P": [1.0]})
    wanted = pump.run(example="replay", Q=100, P=50)["C"]
    for start, named in ((pump.run(example="replay"), {}), (None, {"example": "replay"})):
        assert cells(pump.run_many(frame, start, P=50, **named), "price") == [wanted]


@both
def test_the_repair_for_a_missing_column_is_python_and_works(pump, frame_of):
    frame = frame_of({"Pump flow": [500]})
    with pytest.raises(methodic.Refusal) as caught:
        pump.run_many(frame)
    assert "--" not in str(caught.value)
    row = re.search(r'columns=\{".*?": "(.*?)"\}', str(caught.value))[1]
    filled = pump.run_many(frame, columns={"Pump flow": row})
    assert cells(filled, "power") == [pump.run(Q=500)["W"]]


@both
def test_a_column_that_is_not_used_is_warned_of(pump, frame_of):
    with pytest.warns(methodic.InputWarning, match="`eficiency` is not used"):
        pump.run_many(frame_of({"Q": [500], "eficiency": [80]}))


@both
def test_older_results_in_the_frame_give_way(pump, frame_of):
    first = pump.run_many(frame_of({"Q": [500]}), only=["W"])
    second = pump.run_many(first, P=80, only=["W"], on_note=len)
    assert cells(second, "power") == [2 * cells(second, "power (given)")[0]]


def test_a_pandas_frame_keeps_its_index_and_its_columns_whatever_they_hold(pump):
    frame = pd.DataFrame(
        {
            "Q": pd.array([500, None, 500], "Int64"),
            "P": [pint.UnitRegistry().Quantity(3, "bar"), 40, 40.5],
            "duty": pd.Categorical(["Heavy", "Light", "Light"]),
            "spare": [True, False, True],
            "E": np.array([70.1] * 3, np.float32),
            0: [[1], {}, object()],
            "when": pd.date_range("2020", periods=3),
        },
        index=["a", "a", "c"],
    )
    before = frame.copy()
    filled = pump.run_many(frame)
    pd.testing.assert_frame_equal(filled[frame.columns], before, check_column_type=False)
    pd.testing.assert_frame_equal(frame, before)
    prices = pump.run(Q=500, P="3 bar", duty="Heavy", E=70.1), pump.run(Q=500, P=40.5, E=70.1)
    assert cells(filled, "price") == [approx(prices[0]["C"]), None, prices[1]["C"]]
    filled.loc["c", "price"] = 0


@pytest.mark.parametrize("index", ["P", ["tag", "P"], ["Q", "P"]])
@pytest.mark.parametrize("drop", [True, False])
def test_a_column_that_was_made_the_index_still_gives_its_input(pump, index, drop):
    frame = pd.DataFrame({"tag": ["a"], "Q": [500], "P": [80]}).set_index(index, drop=drop)
    filled = pump.run_many(frame)
    assert cells(filled, "power") == [pump.run(Q=500, P=80)["W"]]
    assert filled.index.equals(frame.index)


def test_headings_on_two_levels_give_a_name_and_a_unit(pump):
    frame = pd.DataFrame({("flow", "L/s"): [30.0], ("tag", ""): ["a"]})
    assert cells(pump.run_many(frame), "power") == [approx(pump.run(Q="30 L/s")["W"])]


@both
@pytest.mark.parametrize("cell", [True, [1], {"a": 1}, b"\xff", object()])
def test_a_cell_that_is_no_number_refuses_its_row(pump, frame_of, cell):
    assert "must be a number" in cells(pump.run_many(frame_of({"Q": [cell]})), "error")[0]


@pytest.mark.parametrize(
    ("frame", "named", "words"),
    [
        ({"Q": [1]}, {}, "not a `dict`"),
        (pd.Series([1]), {}, "not a `Series`"),
        (pl.LazyFrame({"Q": [1]}), {}, "not a `LazyFrame`"),
        (pd.DataFrame(), {}, "no column gives flow"),
        (pd.DataFrame([[1, 2]], columns=["Q", "Q"]), {}, "both give flow"),
        (pd.DataFrame({"Q (kg)": [1]}), {}, "cannot be converted"),
        (pd.DataFrame({"Q": [1], "E": [0.7]}), {}, "columns="),
        (pl.DataFrame({"Q": [1]}), {"only": "powr"}, "Did you mean"),
        (pl.DataFrame({"Q": [1]}), {"columns": 4}, "in a dictionary"),
        (pl.DataFrame({"Q": [1]}), {"haed": 4}, "Did you mean"),
    ],
)
def test_a_frame_that_cannot_be_read_is_a_refusal(pump, frame, named, words):
    with pytest.raises(methodic.Refusal, match=words):
        pump.run_many(frame, **named)
