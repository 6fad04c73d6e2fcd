"""`methodic sample`."""

from statistics import NormalDist

import pytest
from pytest import approx

SPEC = "input x [ft] = 1\ninput z = 0\ny [ft] = x"
Z95 = NormalDist().inv_cdf(0.95)


@pytest.mark.parametrize(
    ("drawn", "median", "high"),
    [
        ("100..200", 150, 195),
        ("uniform(100, 200)", 150, 195),
        ("normal(100, 10)", 100, 100 + 10 * Z95),
        ("normal(100, 10 yd)", 300, 300 + 30 * Z95),
        ("triangular(0, 100, 100)", 100 * 0.5**0.5, 100 * 0.95**0.5),
        ("lognormal(100 yd, 1.5)", 300, 300 * 1.5**Z95),
        ("1,2,2,9", 2, 9),
    ],
)
def test_percentiles_agree_with_the_distributions_own(data, drawn, median, high):
    found = data("sample", "--vary", f"x={drawn}", "--result", "y", "--cases", 100_000, spec=SPEC)
    (y,) = found["results"]
    # At this count, the standard error of each is under 0.3%.
    assert (y["P50"], y["P95"]) == approx((median, high), rel=0.01)


def test_a_spread_in_another_temperature_scale_takes_its_size_and_not_its_zero(data):
    (same,) = data("sample", "--vary", "T=normal(20, 5 degC)", "--result", "same")["results"]
    assert (same["mean"], same["sd"]) == approx((68, 9), rel=0.03)


def test_a_seed_fixes_an_inputs_draws_whatever_else_varies(data):
    def figures(*words):
        return data("sample", *words, "--vary", "x=1..2", "--result", "y", spec=SPEC)["results"]

    assert figures("--seed", 7) == figures("--seed", 7, "--vary", "z=1..2")
    assert figures("--seed", 7) != figures("--seed", 8)


def test_inputs_are_drawn_independently(data):
    spec = "input a = 0\ninput b = 0\ngap = a - b"
    words = ("--vary", "a=normal(0,3)", "--vary", "b=normal(0,4)", "--result", "gap")
    assert data("sample", *words, spec=spec)["results"][0]["sd"] == approx(5, rel=0.03)


def test_options_are_equally_likely(data):
    (factor,) = data("sample", "--vary", "M", "--result", "factor")["results"]
    assert factor["mean"] == approx(8 / 3, rel=0.03)


def test_a_result_that_nothing_moves_has_no_spread(data):
    (cost,) = data("sample", "--vary", "unused=1..2", "--result", "C")["results"]
    assert (cost["sd"], cost["mean"]) == (0, cost["min"])


@pytest.mark.parametrize("count", [1000, 60_000])
def test_refused_cases_are_counted_and_left_out_of_the_figures(study, data, count):
    words = ("sample", "--vary", "Q=-100..300", "--result", "C", "--cases", count)
    found = data(*words)
    refused, (cost,) = found["refused"]["cases"], found["results"]
    assert refused == approx(count / 4, rel=0.15)
    assert [reason["row"] for reason in found["refused"]["reasons"]] == ["flow"]
    assert cost["cases"] == count - refused
    assert cost["min"] > 0
    assert f"{refused:,} of {count:,} cases refused" in study(*words).err


def test_the_table_says_what_was_drawn_and_gives_the_percentiles_asked_for(study):
    words = ("--vary", "x=normal(1,2 yd)", "--result", "y", "--percentiles", "97.5,2.5")
    lines = study("sample", *words, spec=SPEC).out.splitlines()
    assert lines[:2] == ["10,000 cases, seed 0.", "  x [ft]: normal(3, 6)."]
    assert [line.split()[0] for line in lines[4:]] == ["mean", "sd", "min", "P2.5", "P97.5", "max"]


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ("Q=normal(100)", "normal(mean, sd)"),
        ("Q=normal(100, 0)", "sd above 0"),
        ("Q=normal(100, 10%)", "cannot be converted"),
        ("unused=normal(3, 10%)", "percent"),
        ("Q=triangular(1, 5, 3)", "between them"),
        ("Q=lognormal(100, 0.2)", "factor above 1"),
        ("Q=nromal(1, 2)", "Did you mean `normal`"),
        ("Q=1..5 by 1", "no step"),
        ("Q=-5..-1", "too few cases"),
    ],
)
def test_what_cannot_be_drawn_is_refused(study, vary, words):
    ran = study("sample", "--vary", vary, "--result", "C", "--cases", 10)
    assert (ran.status, ran.out) == (1, "")
    assert words in ran.err


@pytest.mark.parametrize("words", [("--cases", 10**9), ("--seed", -1), ("--percentiles", "101")])
def test_a_number_out_of_range_is_a_wrong_call(study, words):
    assert study("sample", "--vary", "Q=1..2", "--result", "C", *words).status == 2
