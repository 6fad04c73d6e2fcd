"""Declared distributions, the ways of drawing them, and Sobol indices."""

import math

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import methodic
from methodic.tools.studies.draws import METHODS, UncertainInputs
from methodic.tools.studies.variation import read_variations
from specimen import check, with_header

HEAT = """
    input demand (Q) [MWh] = 120
      require Q > 90 [MWh]
      uncertain normal(0.12 [GWh], 15_000 [kWh]) from 100 to 0.2 [GWh] "Meter readings."
    input price (P) [$/MWh] = 60
      uncertain triangular(40, 60, 110)
      correlated -0.7 with Q
    input units = 3
      whole
      uncertain pert(1, 3, 8) to 5
    input air (T) [degF] = 50
      uncertain normal(10 [degC], 5 [K])
    cost [$] = Q * P
    verify affordable = P <= 60 [$/MWh]
"""
ISHIGAMI = "".join(
    f"input x{n}\n  uncertain uniform(-3.141592653589793, 3.141592653589793)\n" for n in (1, 2, 3)
)
ISHIGAMI += "y = sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)"
SUM = "input a = 0\ninput b = 0\ninput c = 0\ny = a + b + c"


def draw_table(program, cases, seed, method, vary=(), correlate=()):
    inputs = UncertainInputs(program, read_variations(program, vary)[0], correlate)
    return pl.DataFrame({k: own.tolist() for k, own in inputs.draws(cases, seed, method).items()})


def model(spec):
    return methodic.loads(with_header(spec))


@pytest.mark.parametrize("method", METHODS)
def test_draws_have_the_declared_units_limits_and_correlation(method):
    draws = draw_table(model(HEAT)._program, 8192, 5, method)
    demand = stats.truncnorm(-20 / 15, 80 / 15, 120, 15)
    assert stats.kstest(draws["demand"], demand.cdf).pvalue > 0.01
    assert stats.kstest(draws["price"], stats.triang(2 / 7, 40, 70).cdf).pvalue > 0.01
    assert stats.kstest(draws["air"], stats.norm(50, 9).cdf).pvalue > 0.01
    assert set(draws["units"]) == {1, 2, 3, 4, 5}
    assert stats.spearmanr(draws["demand"], draws["price"])[0] == pytest.approx(-0.7, abs=0.01)
    assert stats.spearmanr(draws["demand"], draws["air"])[0] == pytest.approx(0, abs=0.04)
    assert draws.equals(draw_table(model(HEAT)._program, 8192, 5, method))
    assert not draws.equals(draw_table(model(HEAT)._program, 8192, 6, method))


@pytest.mark.parametrize(
    ("written", "mean"),
    [
        ("pert(1, 2, 9)", (1 + 4 * 2 + 9) / 6),
        ("loguniform(1, 100)", 99 / math.log(100)),
        ("lognormal(2, 1.5)", 2 * math.exp(math.log(1.5) ** 2 / 2)),
        ("normal(0, 1) from 0", math.sqrt(2 / math.pi)),
        ("normal(0, 1) to 0", -math.sqrt(2 / math.pi)),
        ("uniform(0, 10) from 4 to 20", 7),
        ("1,2,2,7", 3),
    ],
)
def test_the_mean_of_each_distribution(written, mean):
    for method, within in (("lhs", 1e-3), ("random", 0.04)):
        study = model(SUM).sample({"a": written}, "y", method=method)
        assert study.to_dict()["results"][0]["mean"] == pytest.approx(mean, rel=within)


@settings(max_examples=15)
@given(st.integers(2, 200), st.integers(0, 2**32 - 1), st.floats(-1, 1))
def test_a_latin_hypercube_has_one_draw_in_each_stratum(count, seed, coefficient):
    vary, pair = dict.fromkeys("abc", "0..1"), {("a", "c"): coefficient}
    for column in draw_table(model(SUM)._program, count, seed, "lhs", vary, pair):
        assert sorted((column.to_numpy() * count).astype(int)) == list(range(count))


def test_a_sample_takes_the_same_draws_and_counts_refusals_and_failed_checks():
    heat, vary = model(HEAT), {"Q": "80..130"}
    study = heat.sample(vary, ["cost", "affordable"], cases=1000, method="lhs")
    draws, table = study.draws().to_polars(), draw_table(heat._program, 1000, 0, "lhs", vary)
    assert draws["price [$/MWh]"].to_list() == table["price"].to_list()
    assert study.to_dict()["refused"]["cases"] == draws["error"].count() == 200
    dear = int(((table["price"] > 60) & (table["demand"] > 90)).sum())
    assert f"affordable fails in {dear} of 800 cases" in study.text
    assert study.to_polars()["share of no"].to_list() == [None, dear / 800]


def test_a_value_that_gives_way_is_noted_and_the_advice_holds_it(study, data):
    words = ("--result", "cost", "--cases", "50")
    assert "add --vary demand=130." in study("sample", "Q=130", *words, spec=HEAT).err
    held = data("sample", "--vary", "demand=130", "--vary", "P=50", *words, spec=HEAT)
    assert (held["results"][0]["min"], held["results"][0]["max"]) == (6500, 6500)
    lines = study("sample", "--draws", *words, spec=HEAT).out.splitlines()
    assert (len(lines), lines[0].split(",")[-2:]) == (51, ["cost [$]", "error"])


def test_the_indices_of_the_ishigami_function_are_its_known_ones(data, tmp_path):
    words = ("--result", "y", "--method", "sobol", "--cases", "8192", "--plot", "indices.svg")
    found = data("rank", *words, spec=ISHIGAMI)
    first, second = (1 + 0.1 * math.pi**4 / 5) ** 2 / 2, 49 / 8
    together = 0.01 * math.pi**8 * (1 / 18 - 1 / 50)
    known = np.array([[first, first + together], [second, second], [0, together]])
    known /= first + second + together
    assert [each["inputs"] for each in found["indices"]] == [["x1"], ["x2"], ["x3"]]
    for each, pair in zip(found["indices"], known, strict=True):
        for index, value in zip((each["first"], each["total"]), pair, strict=True):
            assert index["value"] == pytest.approx(value, abs=0.01)
            assert value - 0.06 < index["low"] <= value <= index["high"] < value + 0.06
    assert found == data("rank", *words[:-2], spec=ISHIGAMI)
    assert "Share of the variance" in (tmp_path / "indices.svg").read_text()


def test_correlated_inputs_are_ranked_as_one():
    vary = dict.fromkeys("abc", "normal(0, 1)")
    frame = model(SUM).rank("y", vary=vary, method="sobol", correlate="a,c=0.5").to_polars()
    joint = 2 + 2 * 2 * math.sin(math.pi * 0.5 / 6)
    assert frame["input"].to_list() == ["a + c", "b"]
    assert frame["total"].to_list() == pytest.approx(
        [joint / (joint + 1), 1 / (joint + 1)], abs=0.02
    )


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("rank --method sobol --vary Q=-10..90", "of 12,288 cases, and the indices of the rest"),
        ("rank --method sobol --vary unused=1..2", "does not move with unused"),
        ("rank --seed 3", "add --method sobol"),
        ("sample", "no input is uncertain"),
        ("sample --vary Q=1..2 --correlate Q,P=0.5", "price (P) is no uncertain number"),
        ("sample --vary Q=1..2 --vary P=1..2 --correlate Q,P=2", "from -1 to 1"),
        ("sample --vary Q=normal(1,1)_from_50", "leaves no values"),
        ("sample --vary Q=normal(1,1_L/s)_from_1", "give its limits one too"),
    ],
)
def test_what_is_refused(study, words, message):
    ran = study(*(word.replace("_", " ") for word in words.split()), "--result", "C")
    assert ran.status in (1, 2)
    assert message in ran.err


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        ("uncertain normal(5 [kg], 1)", "unit-mismatch"),
        ("uncertain normal(5, 10%)", "bad-distribution"),
        ("uncertain normal(other, 1)", "bad-distribution"),
        ("uncertain normal(5)", "bad-distribution"),
        ("uncertain normal", "bad-distribution"),
        ("uncertain gauss(5, 1)", "bad-distribution"),
        ("uncertain normal(5, 1) from 6 to 4", "bad-distribution"),
        ("uncertain normal(5, 1)\n  uncertain normal(5, 2)", "repeated"),
        ("uncertain normal(5, 1)\n  correlated 0.5 with other", "bad-correlation"),
        ("uncertain normal(5, 1)\n  correlated 0.5 with x", "bad-correlation"),
        ("uncertain normal(5, 1)\n  correlated 0.5 with absent", "unknown-name"),
        ("uncertain normal(5, 1)\ny [m] = x\n  uncertain normal(5, 1)", "misplaced-line"),
        ("uncertain normal(5 [mm], 1 [mm])", "unlikely-default"),
    ],
)
def test_a_wrong_declaration(lines, code):
    found = check(f"input other [m] = 1\ninput x [m] = 5\n  {lines}").diagnostics
    assert [each.code for each in found] == [code]


def test_fmt_lays_a_declaration_out_and_diff_sees_it_change(methodic, tmp_path):
    tidy = with_header(HEAT)
    (tmp_path / "a.method").write_text(
        tidy.replace("-0.7 with", "- 0.7  with").replace("t(1, ", "t (1 ,")
    )
    methodic("fmt", "a.method")
    text = (tmp_path / "a.method").read_text()
    assert "correlated -0.7 with Q\n" in text
    assert "uncertain pert(1, 3, 8) to 5\n" in text
    (tmp_path / "b.method").write_text(
        text.replace("60, 110", "60, 120").replace("0.2 [GWh]", "200")
    )
    report = methodic("diff", "a.method", "b.method").out
    assert "1 change." in report
    assert "The spread of the results may change" in report
    assert "No result changes." not in report
    assert "triangular(40, 60, 110) [$/MWh] -> triangular(40, 60, 120) [$/MWh]" in report
