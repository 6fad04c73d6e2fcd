"""What `calculate_many` takes and gives."""

import pickle

import numpy as np
import pandas as pd
import polars as pl
import pytest

from methodic.evaluate.calculator import Refusal
from methodic.runtime import Sheet
from python_target.agreement import unproved

SPEC = """
    input size (A) [MW]
      require A > 0 "No such plant."
      warn unless A < 1000 [MW] "Large."
      formerly capacity
    input fuel one of Gas, Oil also "Diesel" = Gas
    input spare yes or no = no
    input staff = A / 50 [MW]
    cost (C) [$] = A * rate
      formerly price
    rate [$/kW] = by fuel
      Gas: 2
      Oil: 3
    big yes or no = A > 150 [MW]
    advice text = if spare then "=keep" else "buy"
"""


@pytest.fixture(scope="module")
def many():
    calculator = unproved(SPEC)
    yield calculator.module.calculate_many


@pytest.mark.parametrize("column", [list, tuple, np.array, pd.Series, pl.Series])
def test_any_kind_of_column_will_do(many, column):
    results = many(
        size=column([100, 200]), fuel=column(["gas", "Diesel"]), spare=column([True, False])
    )
    assert results.cost.tolist() == [200_000, 600_000]
    assert results.fuel.tolist() == ["Gas", "Oil"]
    assert results.advice.tolist() == ["=keep", "buy"]


def test_categories_are_options(many):
    for fuel in (
        pd.Series(["Oil", None], dtype="category"),
        pl.Series(["Oil", None], dtype=pl.Categorical),
    ):
        results = many(size=100, fuel=fuel)
        assert results.cost[0] == 300_000
        assert results.refusals[1].message == "fuel must be one of Gas, Oil, not None."


def test_inputs_broadcast_to_a_grid(many):
    results = many(size=np.array([[100], [-1]]), fuel=["Gas", "Oil"])
    np.testing.assert_equal(results.cost, [[200_000, 300_000], [np.nan, np.nan]])
    assert results.refused.tolist() == [[False, False], [True, True]]


def test_single_values_are_one_case_and_empty_columns_none(many):
    assert many(size=100).cost.tolist() == [200_000]
    assert many(size=[]).to_polars().shape == many(size=np.array([])).to_pandas().shape == (0, 6)


def test_a_refused_case_shows_no_value_of_any_kind(many):
    results = many(size=[2000, -5])
    assert (results.refused.tolist(), results.warned.tolist()) == ([False, True], [True, False])
    assert results.to_polars().rows() == [
        (4_000_000, 2, True, "buy", "size (A): Large.", None),
        (*[None] * 5, "size (A) requires A > 0; here size (A) = -5 MW. No such plant."),
    ]
    assert results.to_pandas().iloc[1].isna().tolist() == [True] * 5 + [False]
    assert repr(results) == "<2 cases: 1 refused, 1 with warnings>"


@pytest.mark.parametrize(
    "staff",
    [
        [7, None],
        pd.Series([7, None]),
        pd.Series([7, None], dtype="Int64"),
        pl.Series([7, None]),
        np.ma.masked_equal([7, 0], 0),
    ],
)
def test_a_missing_entry_is_none(many, staff):
    assert many(size=100, staff=staff).staff.tolist() == [7, 2]
    assert many(size=staff).refusals[1].message == "size (A) must be a finite number, not None."


def test_text_and_booleans_are_not_numbers(many):
    assert many(size=[1, True, "1"]).refused.tolist() == [False, True, True]
    for column in (np.array(["1", "2"]), np.array([True, True]), pd.Series([1, 2]).astype(str)):
        assert many(size=column).refused.all()


def test_only_keeps_some_rows_and_still_refuses_by_all(many):
    results = many(size=[100, -1], only=["C"])
    assert results.to_polars().columns == ["cost", "warnings", "error"]
    assert results.refused.tolist() == [False, True]
    with pytest.raises(AttributeError, match="Add it to `only`"):
        _ = results.rate
    with pytest.raises(Refusal, match="'cots', which is not a row"):
        many(size=1, only=["cots"])


def test_a_pandas_frame_keeps_its_index(many):
    fleet = pd.DataFrame({"size": [100, 200]}, index=["b", "a"])
    assert many(**fleet).to_pandas()["cost"].to_dict() == {"b": 200_000, "a": 400_000}


def test_columns_that_do_not_line_up_are_an_error(many):
    with pytest.raises(ValueError, match="size has 2, fuel has 3"):
        many(size=[1, 2], fuel=["Gas"] * 3)
    with pytest.raises(ValueError, match="different indexes"):
        many(size=pd.Series([1, 2]), staff=pd.Series([1, 2], index=[1, 0]))


def test_the_callers_arrays_are_neither_changed_nor_shared(many):
    size = np.array([100.0, -1.0])
    results = many(size=size)
    size[0] = 5
    np.testing.assert_equal(results.size, [100, np.nan])
    assert size.tolist() == [5, -1]


def test_former_names_still_work(many):
    assert many(capacity=[100]).price.tolist() == [200_000]


def test_a_frame_and_a_refusal_can_be_sent_to_another_process(many):
    results = many(size=[100, -1])
    assert pickle.loads(pickle.dumps(results.to_pandas())).equals(results.to_pandas())
    assert pickle.loads(pickle.dumps(results.refusals[1])).row == "size"


def test_parts_are_attributes_and_keys():
    part = 'part boiler "Boiler"\ninput feed = 2\nsteam = feed * size'
    calculator = unproved("use boiler\ninput size\ntotal = steam + 1", {"boiler.method": part})
    results = calculator.module.calculate_many(size=[1, 2], feed=3)
    assert results.boiler.steam.tolist() == results["boiler.steam"].tolist() == [3, 6]
    assert results.to_pandas().columns.tolist() == ["total", "boiler.steam", "warnings", "error"]


def test_rows_named_like_the_added_columns_are_kept_apart():
    calculator = unproved("input x\nerror = x + 1\nwarnings = x + 2\nrefused = x + 3")
    results = calculator.module.calculate_many(x=[1])
    assert (results.error, results.warnings_, results.refused_) == (2, 3, 4)
    assert results.to_polars().columns == ["error_", "warnings_", "refused", "warnings", "error"]


def test_refused_cases_are_found_without_computing_them_one_by_one(many, monkeypatch):
    worded = []
    monkeypatch.setattr(Sheet, "unmet", lambda *arguments: worded.append(arguments))
    results = many(size=np.resize([-1.0, -2.0], 10_000))
    assert results.refused.all() and not worded
    assert len(results.refusals) == 10_000 and len(worded) == 2


def test_memory_is_used_again_only_when_no_result_refers_to_it(many):
    size = np.arange(1.0, 300_000.0)
    kept = many(size=size).cost[10:][::2]
    series = many(size=size * 2).to_polars()["cost"]
    assert many(size=size * 3).cost[0] == 6000
    np.testing.assert_array_equal(kept, size[10::2] * 2000)
    np.testing.assert_array_equal(series, size * 4000)


def test_a_large_run_has_every_case_in_its_place(many):
    size = np.arange(300_000.0)
    np.testing.assert_array_equal(many(size=size).cost, np.where(size > 0, size * 2000, np.nan))
