"""CUECost warns or refuses wherever the workbook gives nonsense."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from methodic.evaluate.calculator import Refusal
from methodic.model.rows import Choice, YesOrNo

SPEC = "cuecost/summary"

LSD = {"so2_control": "LSD"}
ESP = {"pm_control": "ESP"}
NGR = {"nox_control": "NGR"}

RANGES = {
    "C21": (100, 2000),
    "C23": (40, 90),
    "C35": (1, 3),
    "C66": (90, 98),
    "C67": (95, 160),
    "C70": (100, 170),
    "C71": (1, 2),
    "C83": (0, 50),
    "C116": (90, 95),
    "C117": (100, 170),
    "C118": (10, 50),
    "C124": (10, 50),
    "C167": (5, 14),
    "C168": (15, 35),
    "C171": (1, 10),
    "C190": (0.7, 1),
    "C191": (0.6, 0.9),
    "C194": (2, 5),
    "C213": (0.3, 0.7),
    "C215": (0.8, 2),
    "C227": (0.15, 0.6),
    "C235": (0.55, 0.65),
    "C236": (0.08, 0.2),
}
COUNTS = {"C34": (1, 5), "C76": (1, 6), "C125": (1, 7)}
# The workbook sets no range for these.
PLAUSIBLE = {
    "C22": (8000, 14_000),
    "C24": (100, 150),
    "C26": (230, 400),
    "C32": (20, 100),
    "C120": (0.8, 2),
    "C160": (0.005, 0.1),
    "C178": (8, 16),
}


@pytest.mark.parametrize(
    ("inputs", "negative", "words"),
    [
        ({"absorber_count": 2}, "lsfo.D60", "outlet SO2 is negative"),
        (LSD | {"lime_ratio": 0.9}, "lsd.D434", "Raise lime_ratio"),
        (LSD | {"coal": "Logan"}, "lsd.D434", "Raise lime_ratio"),
        (LSD | {"coal": "Rosebud"}, "lsd.D434", "Raise lime_ratio"),
        (LSD | {"coal": "Lignite"}, "lsd.D434", "Raise lime_ratio"),
        (LSD | {"gas_temperature": 270}, "lsd.dilution", "negative flow of water"),
        (LSD | {"recycle_ratio": 0.3}, "lsd.D166", "flows from the collector are negative"),
        (ESP | {"coal": "Rosebud", "pm_limit": 0.003}, "pm.D235", "negative power"),
        (NGR | {"C239": 0}, "nox.D175", "exceeds the maintenance"),
        (NGR | {"ngr_waste_price": 200}, "nox.D163", "starting up negative"),
        ({"scr_inlet_nox": 0.0001}, "nox.D55", "negative cost"),
    ],
    ids=str,
)
def test_a_negative_flow_or_cost_is_kept_and_warned_of(case, inputs, negative, words):
    computed = case(**inputs)
    assert computed[negative] < 0
    assert computed.warns(words)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"disposal": "Wallboard"}, "adds the gypsum credit"),
        ({"lsfo_saturation": 160}, "steam table ends"),
        ({"unit_size": 800}, "700 MW at most"),
        ({"unit_size": 300}, "Check pump_count"),
        ({"unit_size": 300}, "Check lsfo_fan_count"),
        ({"cost_year": 2020}, "still priced in 1998 dollars"),
        ({"bottom_ash_share": 30}, "do not make 100%"),
        ({"filter_type": "Reverse gas"}, "only fiberglass"),
        ({"urea_ratio": 2.2}, "suggests 0.8 to 2"),
        (LSD | {"unit_size": 700}, "300 MW at most"),
        (LSD | {"unit_size": 700}, "larger dryer cheaper"),
        (LSD | {"unit_size": 300}, "Check lsd_fan_count"),
        (LSD | {"unit_size": 1500, "dryer_count": 5}, "larger plant cheaper"),
        (LSD | {"coal": "Armstrong"}, "Give lime_ratio"),
        (ESP | {"coal": "Armstrong"}, "Set powder_river to no"),
        (ESP | {"coal": "Armstrong"}, "weight percent for a log resistivity"),
        (ESP | {"plate_spacing": 9, "unit_size": 1300}, "larger ESP cheaper"),
        (NGR | {"unit_size": 2000}, "run away"),
    ],
    ids=str,
)
def test_a_doubtful_case_is_warned_of(case, inputs, words):
    assert case(**inputs).warns(words)


@pytest.mark.parametrize(
    ("inputs", "choice", "absent", "words"),
    [
        ({"plate_spacing": 9, "unit_size": 2000}, ESP, "pm.D228", "negative cost"),
        ({"unit_size": 2000}, LSD, "lsd.D291", "past the range of this cost fit"),
        ({"gas_temperature": 140}, LSD, "lsd.D291", "cools the gas"),
        (
            LSD | {"lsfo_saturation": 110},
            {"so2_control": "LSFO"},
            "lsfo.D272",
            "no lower temperature",
        ),
    ],
    ids=str,
)
def test_a_technology_that_fails_refuses_only_if_it_is_chosen(case, inputs, choice, absent, words):
    spared = case(**inputs)
    assert spared[absent] is None
    assert spared.warns(words)
    assert min(spared["C266"], spared["C313"], spared["C360"]) > 0
    with pytest.raises(Refusal, match=words):
        case(**inputs | choice)


def test_the_doubts_of_a_technology_that_is_not_chosen_are_not_raised(case):
    spared = case(lime_ratio=0.9, filter_type="Reverse gas", **ESP)
    assert spared["lsd.D434"] < 0
    assert spared.filled.warnings == case(**ESP).filled.warnings


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"cost_year": 1995}, "table of cost indexes"),
        ({"pm_limit": 6}, "with no control"),
        ({"absorber_count": 1.5}, "absorber_count"),
        ({"total_air": 20}, "20% excess air is 120%"),
        ({"gas_pressure": -500}, "vacuum"),
    ],
    ids=str,
)
def test_an_impossible_case_is_refused(case, inputs, words):
    with pytest.raises(Refusal, match=words):
        case(**inputs)


# Below these ranges nothing can be built, and outside C236's the workbook ignores the input.
REFUSED = {("C71", -1), ("C76", -1), ("C83", -1), ("C125", -1), ("C236", -1), ("C236", 1)}


@pytest.mark.parametrize("side", [-1, 1])
@pytest.mark.parametrize(("cell", "ends"), (RANGES | COUNTS).items())
def test_an_input_outside_the_suggested_range_is_computed_with_a_warning(case, cell, ends, side):
    end = ends[side > 0]
    # The limestone scrubber's steam table starts above the lowest saturation temperature.
    inputs = LSD if cell == "C70" else {}
    beyond = inputs | {cell: end + side * (1 if cell in COUNTS else 0.01)}
    assert not case(**inputs | {cell: end}).warns("manual suggests")
    if (cell, side) in REFUSED:
        with pytest.raises(Refusal, match=rf"{cell}\) requires"):
            case(**beyond)
    else:
        assert "manual suggests" in case(**beyond).warnings_of(f"summary.{cell}")[0]


@pytest.mark.parametrize(
    ("name", "at", "cell"),
    [("reheat_amount", 0, "lsfo.D69"), ("gas_temperature", 205, "nox.D20")],
)
def test_where_the_workbook_has_zero_over_zero_the_limit_is_used(case, name, at, cell):
    assert case(**{name: at})[cell] == pytest.approx(case(**{name: at + 0.001})[cell], rel=1e-5)


def allowed_inputs(program):
    numbers = {cell: st.floats(*ends) for cell, ends in (RANGES | PLAUSIBLE).items()}
    counts = {cell: st.integers(*ends) for cell, ends in COUNTS.items()}
    switches = {row.key: st.booleans() for row in program.inputs if isinstance(row.kind, YesOrNo)}
    choices = {
        row.key: st.sampled_from([option for option in row.kind.options if option != "Own"])
        for row in program.inputs
        if isinstance(row.kind, Choice)
    }
    return st.fixed_dictionaries(choices | switches, optional=numbers | counts)


# Savings and changes are negative by nature, and a pass is only a guess.
SIGNED = re.compile(r"savings|ngr_startup|gain|recycle_\d")
NEGATIVE_WORDS = re.compile("negative|exceeds")


@settings(max_examples=200)
@given(data=st.data())
def test_any_allowed_input_gives_a_sound_result_a_warning_or_a_reason(case, shipped, data):
    program = shipped(SPEC).calculator.program
    inputs = data.draw(allowed_inputs(program))
    try:
        computed = case(**inputs)
    except Refusal as refusal:
        reasons = [rule.reason for rule in program.row[refusal.row].rules if rule.reason]
        assert any(reason in str(refusal) for reason in reasons), refusal
        return
    values = computed.filled.values
    assert all(math.isfinite(value) for value in values.values() if isinstance(value, float))
    assert all(values[row.key] is not None for row in program.rows if row.part == "summary")
    assert min(computed["C266"], computed["C313"], computed["C360"]) > 0
    unchosen = {"lsfo", "lsd"} - {inputs["so2_control"].lower()}
    negative = [
        row.key
        for row in program.rows
        if row.unit.text in ("$", "$/yr", "lb/hr", "gpm", "acfm", "kW")
        and row.part not in unchosen
        and not (row.key.startswith("pm.esp") and inputs["pm_control"] != "ESP")
        and not SIGNED.search(row.key)
        and (values[row.key] or 0) < -1e-6
    ]
    doubts = [w.message for w in computed.filled.warnings if "not needed" not in w.message]
    assert not negative or any(map(NEGATIVE_WORDS.search, doubts)), negative
