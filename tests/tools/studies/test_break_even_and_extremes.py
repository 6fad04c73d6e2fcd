"""`seek` for a break-even, and for the least or the most."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import methodic
from specimen import with_header

PLANT = """
    input hours (h) [hr] = 1000
      require h >= 0
    input plant one of Gas, Coal = Gas
    input years = 1
      whole
    cost [$] = years * (if plant is Gas then 30 [$/hr] * h else 10 [$/hr] * h)
      + (if plant is Gas then 0 else 70_000 [$])
""".replace("\n      +", " +")
CAN = """
    input radius (r) [cm] = 5
      require r > 0
    input height (h) [cm] = 5
    input metal one of Steel, Aluminium, Tin = Steel
    area [cm^2] = 2 * 3.141592653589793 * r * (r + h)
    price [$] = area * (if metal is Aluminium then 1 [$/cm^2] else 2 [$/cm^2])
    verify holds = 3.141592653589793 * r^2 * h >= 330 [cm^3]
"""


def model(spec):
    return methodic.loads(with_header(spec))


def test_a_break_even_says_which_scenario_is_lower_on_each_side(data):
    found = data("seek", "--vary", "h", "--target", "cost", "--versus", "plant=Coal", spec=PLANT)
    sides = {"lower_below": "base", "lower_above": "versus", "exact": True, "plateau": None}
    assert found["solutions"] == [{"value": 3500, "base": 105_000, "versus": 105_000} | sides]


def test_a_break_even_with_doing_nothing_is_printed_as_zero():
    spec = "input p = 1\ninput built yes or no = yes\nnet = if built then 1000 - 21267.3 * p else 0"
    line = model(spec).seek("p", "net", versus={"built": "no"}).text.splitlines()[1]
    assert line.split()[1:3] == ["0", "0"]


def test_a_whole_input_gives_both_sides_and_two_saved_cases_can_be_compared(data):
    plant = model(PLANT)
    study = plant.seek("years=1..30", "cost", versus={"plant": "Coal"})
    assert study.to_polars()["years"].to_list() == [3, 4]
    plant.compare({"Coal": {"plant": "Coal"}, "Gas": {}}).save("both.case.json")
    found = data("seek", "--vary", "h", "--target", "cost", "--case", "both.case.json", spec=PLANT)
    assert [(own["value"], own["lower_below"]) for own in found["solutions"]] == [(3500, "versus")]


def test_a_case_of_another_model_is_computed_by_that_model():
    rented = "input hours [hr] = 1\ncost [$] = if hours < 400 [hr] then 9000 else 20_000"
    study = model(PLANT).seek("h=0..1000", "cost", versus=model(rented).run())
    found = [(own["value"], own["exact"]) for own in study.to_dict()["solutions"]]
    assert found == [(300, True), (pytest.approx(400), False), (pytest.approx(2000 / 3), True)]
    with pytest.raises(methodic.Refusal, match=r"\[hr\] in one scenario and \[min\] in the other"):
        model(PLANT).seek("h", "cost", versus=model(rented.replace("hr", "min")).run())


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--vary h=-9..3000 --versus plant=Coal", "base scenario is always the lower"),
        ("--vary h --versus plant=Gas", "both scenarios give the same cost"),
        ("--vary h=-9..-1 --versus plant=Coal", "never has a value in both"),
    ],
)
def test_no_break_even(study, words, message):
    ran = study("seek", *words.split(), "--target", "cost", spec=PLANT)
    assert (ran.status, ran.out) == (1, "")
    assert message in ran.err


def test_the_cheapest_can_is_as_high_as_it_is_wide_and_passes_when_typed_back():
    can = model(CAN)
    study = can.seek(["r=-1..20", "h=1..50", "metal"], "price", "least")
    found, radius = study.to_dict(), (330 / 2 / math.pi) ** (1 / 3)
    values = {own["name"]: own["value"] for own in found["inputs"]}
    near = {
        "radius": pytest.approx(radius, rel=1e-3),
        "height": pytest.approx(2 * radius, rel=1e-3),
    }
    assert values == near | {"metal": "Aluminium"}
    assert found["result"]["value"] == pytest.approx(6 * math.pi * radius**2, rel=1e-7)
    assert (found["limiting"], found["exhaustive"]) == (["holds"], False)
    assert found["refused"] > 0 < found["failed"]
    typed = dict(line.split()[0:3:2] for line in study.text.splitlines() if "[cm]" in line)
    assert can.run(typed)["holds"] is True


def test_an_input_can_be_the_result_and_choices_are_all_tried():
    beam = methodic.load("steel_beam")
    span = (384 * 210e9 * 8356e-8 / (5 * 12e3 * 360)) ** (1 / 3)
    assert beam.seek("L=3..12", "L", "most").to_rows() == [["span [m]"], [pytest.approx(span)]]
    found = beam.seek("profile", "own_weight", "least", {"L": 7}).to_dict()
    assert (found["inputs"][0]["value"], found["exhaustive"], found["failed"]) == (
        "IPE330",
        True,
        3,
    )


def test_a_list_of_checks_must_all_pass():
    spec = "input size = 1\nset steps = 1 to 4\nverify fits for each n in steps = n^2 <= size"
    assert model(spec).seek("size=0..100", "size", "least").to_rows()[1] == [pytest.approx(16)]


@settings(max_examples=6)
@given(st.floats(-4, 4), st.integers(-40, 40))
def test_the_deepest_of_many_dips_is_found(centre, whole):
    spec = f"input x = 0\ninput n = 0\n  whole\nd = x - ({centre:.4f})\n"
    spec += f"y = d^2 - 10 * cos(6.283 * d) + (n - ({whole}) - 0.2)^2"
    x, n, y = model(spec).seek(["x=-5..5", "n=-50..50"], "y", "least").to_rows()[1]
    assert (x, n, y) == (pytest.approx(centre, abs=1e-3), whole, pytest.approx(-9.96))


def test_with_no_case_that_passes_the_nearest_is_named(study):
    ran = study("seek", "--vary", "r=1..2", "--vary", "h=1..3", "--target", "price=least", spec=CAN)
    assert ran.status == 1
    assert "The nearest has radius = 2 and height = 3, and fails holds." in ran.err


def test_the_cheapest_pressure_vessel_is_not_the_local_least_beside_it():
    """The textbook problem, with plates in sixteenths of an inch. One size up costs 6,090.5."""
    spec = """
        input shell = 10
          whole
        input head = 10
          whole
        input R = 40
        input L = 100
        s = shell / 16
        h = head / 16
        cost = 0.6224 * s * R * L + 1.7781 * h * R^2 + 3.1661 * s^2 * L + 19.84 * s^2 * R
        verify hoop = 0.0193 * R <= s
        verify dome = 0.00954 * R <= h
        verify volume = 3.141592653589793 * (R^2 * L + 4 / 3 * R^3) >= 1_296_000
    """
    vary = ["shell=1..99", "head=1..99", "R=10..200", "L=10..200"]
    shell, head, *_, cost = model(spec).seek(vary, "cost", "least").to_rows()[1]
    assert (shell, head, cost) == (13, 7, pytest.approx(6059.714, abs=0.001))
