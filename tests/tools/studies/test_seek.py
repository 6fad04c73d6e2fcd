"""`methodic seek`."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import methodic
from specimen import with_header


def of_x(formula):
    return f"input x = 1\ny = {formula}"


@pytest.mark.parametrize(
    ("formula", "vary", "target", "values"),
    [
        ("x^2", "x", 2, [math.sqrt(2)]),
        ("x^2", "x=-5..5", 9, [-3, 3]),
        ("x^2 - 2", "x=0..5", 0, [math.sqrt(2)]),
        ("x^3", "x=-1..2.1", 0, [0]),
        ("2 * x", "x=0..5", 10, [5]),
        ("sqrt(x - 1.00001)", "x=0..100", 0.001, [1.000011]),
        ("5 - (x - pi)^2", "x=0..1000", 4.999999, [math.pi]),
        ("1 / (x - pi)", "x=0..10", 2, [math.pi + 0.5]),
    ],
)
def test_every_place_that_reaches_the_target_is_found(data, formula, vary, target, values):
    found = data("seek", "--vary", vary, "--target", f"y={target}", spec=of_x(formula))["solutions"]
    assert [solution["value"] for solution in found] == approx(values, rel=5e-4, abs=1e-4)
    assert [solution["result"] for solution in found] == approx([target] * len(values), abs=1e-8)


def test_a_rounded_result_gives_the_stretch_and_its_simplest_value(data):
    (found,) = data("seek", "K=0", "--vary", "Q", "--target", "quote=$3,000")["solutions"]
    assert (found["value"], found["exact"]) == (150, True)
    assert found["plateau"] == approx([147.5, 152.5])


def test_a_target_between_close_steps_gives_the_nearer_and_says_so(study):
    ran = study("seek", "K=0", "--vary", "Q", "--target", "quote=300,080", "--format", "json")
    (found,) = json.loads(ran.out)["solutions"]
    assert (found["result"], found["exact"], found["jump"]) == (300_100, False, [300_000, 300_100])
    assert "never equals the target" in ran.err


def test_a_target_inside_a_wide_step_is_not_reached_unless_that_is_allowed(study):
    words = ("seek", "K=0", "--vary", "Q", "--target", "quote=3,040")
    ran = study(*words)
    assert (ran.status, ran.out) == (1, "")
    assert "steps from 3,000 to 3,100 $" in ran.err
    assert "$3000  the nearest step" in study(*words, "--within", 2).out.replace(",", "")


def test_a_pole_is_not_a_solution(study):
    ran = study("seek", "--vary", "x=0..10", "--target", "y=0", spec=of_x("1 / (x - pi)"))
    assert (ran.status, ran.out) == (1, "")


def test_a_target_out_of_reach_says_what_can_be_reached(study):
    ran = study("seek", "K=0", "--vary", "Q=10..50", "--target", "C=1,000.5")
    assert ran.status == 1
    assert "runs from 200 to 1,000 $ there, and is nearest at flow = 50 gpm" in ran.err


def test_refused_values_are_counted_and_searched_around(study):
    ran = study("seek", "K=0", "--vary", "Q=-1000..1000", "--target", "C=12 k$")
    assert ran.out.splitlines()[1].split()[0] == "600"
    assert "1,001 of the 2,001 values first tried were refused" in ran.err
    assert "Too much for one pump" in ran.err


@pytest.mark.parametrize(
    ("vary", "target", "words"),
    [
        ("fee", "C=1", "a range to search"),
        ("Q=-5..-1", "C=1", "has no value"),
        ("M", "C=1", "not a number"),
        ("Q", "size=Large", "not a number"),
        ("Q", "Q=5", "cannot be the result too"),
        ("Q", "C=5 MW", "cannot be converted"),
    ],
)
def test_what_cannot_be_sought_is_refused(study, vary, target, words):
    ran = study("seek", "--vary", vary, "--target", target)
    assert (ran.status, ran.out) == (1, "")
    assert words in ran.err


def test_a_result_that_keeps_crossing_asks_for_a_narrower_range(study):
    ran = study("seek", "--vary", "x=0..1000", "--target", "y=0.5", spec=of_x("sin(x)"))
    assert "narrower range" in ran.err


@pytest.fixture(scope="module")
def stairs():
    return methodic.loads(with_header(of_x("round(5000 * x^0.4, 100) + round(700 * x^0.3, 100)")))


@given(x=st.floats(1, 1000))
def test_the_value_found_gives_the_target_when_it_is_typed_back(stairs, x):
    target = stairs.run(x=x)["y"]
    (found,) = stairs.seek("x=1..1000", "y", target).to_dict()["solutions"]
    assert stairs.run(x=found["value"])["y"] == target
