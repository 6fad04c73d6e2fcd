"""The what-if studies from Python. Their arithmetic is tested through the commands."""

import pickle

import numpy as np
import pint
import pytest
from pytest import approx

import methodic

pytestmark = pytest.mark.filterwarnings("error")
Q = pint.UnitRegistry().Quantity


@pytest.mark.parametrize(
    "vary",
    [
        "Q=100..300 by 100",
        ["Q=100,200,300"],
        {"Q": "100..300 by 100"},
        {"Q": range(100, 301, 100)},
        {"Q": np.linspace(100, 300, 3)},
        {"Q": [100, "200 gpm", Q(300, "gallon/minute")]},
        {"Q": np.array(["100", "200", "300"])},
        {"Q": Q([100, 200, 300], "gallon/minute")},
    ],
)
def test_values_are_given_as_text_or_as_python(pump, vary):
    study = pump.sweep(vary, "W")
    powers = [approx(pump.run(Q=flow)["W"]) for flow in (100, 200, 300)]
    assert study.to_pandas()["power [kW]"].tolist() == powers
    assert study.to_polars()["power [kW]"].to_list() == powers


def test_each_study_shows_itself_and_gives_frames(pump):
    case = pump.run(Q=1900)
    studies = (
        pump.sweep({"Q": [-1, 3000], "duty": None}, ["C", "is_large"]),
        pump.rank("C", case),
        pump.sample({"Q": "normal(1900, 900)"}, "C", cases=np.int64(500)),
        pump.seek("Q", "W", Q(100, "hp"), case),
    )
    for study in studies:
        assert "Too much for one pump." in repr(study)
        assert study.to_pandas().shape == study.to_polars().shape
        assert pickle.loads(pickle.dumps(study)).to_dict() == study.to_dict()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda pump: pump.sample({"Q": (1, 9)}, "C"), r'"1\.\.9" for a range, or \[1, 9\]'),
        (lambda pump: pump.sweep({"Q": []}, "C"), "from 1 to"),
        (lambda pump: pump.sweep({"Q": range(10**12)}, "C"), "from 1 to"),
        (lambda pump: pump.sweep({}, "C"), "name an input"),
        (lambda pump: pump.sweep("Q=1..2", []), "at least one result"),
        (lambda pump: pump.sweep("Q=1..2", "C", points=2.5), "whole number"),
        (lambda pump: pump.sweep("Q=1..2", "C", points=np.nan), "whole number"),
        (lambda pump: pump.sweep("Q=-2..-1", "C"), "every case was refused.*requires Q > 0"),
        (lambda pump: pump.sweep("P=1..2", "C"), "no value is given for flow"),
        (lambda pump: pump.sweep("Q=1..2", "C").plot("a.doc"), "must end in"),
        (lambda pump: pump.rank("C", {"Q": 1}, by="10"), "percent"),
        (lambda pump: pump.rank(["C", "W"], {"Q": 1}), "named by a text"),
        (lambda pump: pump.sample("Q=1..2", "C", percentiles=[101]), "percent"),
        (lambda pump: pump.seek("Q=1..2", "C", 1e9), "does not reach"),
        (lambda pump: pump.seek(["Q", "P"], "C", 1), "one input"),
        (lambda pump: pump.seek("Q=1..900", "W", 5).plot("a.png"), "no plot"),
    ],
)
def test_a_study_that_cannot_be_made_is_a_refusal(pump, call, words):
    with pytest.raises(methodic.Refusal, match=words):
        call(pump)


def test_a_sample_takes_a_whole_float_and_a_single_percentile(pump):
    (result,) = pump.sample("Q=1..2", "C", cases=1e2, percentiles=90).to_dict()["results"]
    assert (result["cases"], [key for key in result if key[0] == "P"]) == (100, ["P90"])


def test_an_input_that_is_given_as_a_keyword_is_told_where_it_goes(pump):
    with pytest.raises(TypeError, match="inputs="):
        pump.rank("C", Q=500)


def test_held_rows_and_fractions_for_a_percent_are_warned_of(pump):
    with pytest.warns(methodic.InputWarning, match="holds markup"):
        pump.sweep("duty", "C", example="replay")
    with pytest.warns(methodic.InputWarning, match="in percent"):
        pump.sweep({"E": [0.6, 0.7]}, "C", {"Q": 1})
