"""A value in the wrong unit is warned of or refused by name, and a real value is left alone."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import specimen
from methodic.evaluate.calculator import settings_of
from methodic.model.rows import Measure

CUECOST = "cuecost/summary"
# With its first example, each of these gives every input a typical value that is not zero.
PLANTS = [
    ("sncr_2023", {"removal": 20, "turnkey_premium": 12}),
    ("sncr_cost_per_ton", {"sncr_2023.removal": 20}),
    ("baghouse_2017", {"sorbent": "Trona", "sorbent_feed": 2000, "sorbent_waste": 1800}),
    ("mercury_2011", {"so3": 3, "turnkey_premium": 12}),
    ("mercury_incremental_2023", {}),
    (CUECOST, {"given_space_velocity": 3000, "lance_levels": 1, "given_lances": 4}),
    (CUECOST, {"so2_control": "LSD", "pm_control": "ESP", "nox_control": "NGR", "dryer_count": 5}),
]
SLIPS = (1000, 100, 1 / 100, 1 / 1000)
# A hundredth of 500 MW is a real unit, and a hundredth of 80 °F a real winter's day.
STILL_REAL = {("unit_size", 1 / 100), ("air_temperature", 1 / 100), ("air_temperature", 1 / 1000)}


def is_named(row, refusal, warnings, before):
    if refusal:
        return row.name in str(refusal)
    return any(warning.row == row.key and warning not in before for warning in warnings)


@pytest.mark.parametrize(("name", "choices"), PLANTS)
@settings(max_examples=2)
@given(spread=st.floats(1, 1.05))
def test_each_input_that_is_off_by_100_or_1000_is_named(shipped, name, choices, spread):
    calculator = shipped(name).calculator
    plant = settings_of(calculator.program.examples[0]) | choices
    typical = calculator.fill(plant)
    unchosen = {"lsfo", "lsd"} - {typical.values.get("so2_control", "").lower()}
    slips = [
        (row, slip)
        for row in calculator.program.inputs
        if isinstance(row.kind, Measure) and typical.values[row.key] and row.part not in unchosen
        for slip in SLIPS
        if (row.name, slip) not in STILL_REAL
    ]
    columns = {row.key: [plant.get(row.key, row.default)] * len(slips) for row, _ in slips}
    for at, (row, slip) in enumerate(slips):
        factor = slip * (spread if slip > 1 else 1 / spread)
        columns[row.key][at] = typical.values[row.key] * factor
    found = calculator.fill_many(plant | columns, only=[])
    outcomes = zip(slips, found.refusals, found.warnings, strict=True)
    missed = [
        (row.key, slip)
        for (row, slip), refusal, warnings in outcomes
        if not is_named(row, refusal, warnings, typical.warnings)
    ]
    assert slips and not missed


@pytest.mark.parametrize(
    ("name", "key", "value"),
    [
        ("sncr_2023", "site_pressure", 29.9),
        ("sncr_2023", "nox_rate", 160),
        ("sncr_2023", "urea_cost", 350 / 2000),
        ("sncr_2023", "coal_cost", 45),
        ("sncr_2023", "labor_rate", 125_000),
        ("sncr_cost_per_ton", "equipment_life", 240),
        (CUECOST, "gas_temperature", 149),
        (CUECOST, "gas_temperature", 422),
        (CUECOST, "ambient_pressure", 14.4),
        (CUECOST, "catalyst_life", 24_000),
        (CUECOST, "plate_spacing", 305),
        (CUECOST, "humidity", 0.6),
    ],
)
def test_a_value_in_another_usual_unit_is_warned_of(shipped, name, key, value):
    calculator = shipped(name).calculator
    plant = settings_of(calculator.program.examples[0])
    assert key in [warning.row for warning in calculator.fill(plant | {key: value}).warnings]


@pytest.mark.parametrize(("name", "choices"), PLANTS)
@settings(max_examples=15)
@given(data=st.data())
def test_no_limit_of_ours_doubts_a_real_unit(shipped, name, choices, data):
    calculator = shipped(name).calculator
    # The least and the greatest among the coal units of US EPA's NEEDS v6 database.
    ends = {
        "unit_size": (2.2, 1344),
        "heat_rate": (8300, 14_500),
        "nox_rate": (0.026, 1.93),
        "so2_rate": (0.022, 12),
    }
    unit = {
        row.key: data.draw(st.sampled_from(ends[row.name]) | st.floats(*ends[row.name]))
        for row in calculator.program.inputs
        if row.name in ends
    }
    plant = settings_of(calculator.program.examples[0])
    chosen = choices if name == CUECOST else {}
    warnings = calculator.fill(plant | chosen | unit).warnings
    assert not [warning for warning in warnings if "Our own" in warning.message]


@pytest.mark.parametrize(
    ("slipped", "row"),
    [
        ({"i": 0.07}, "capital_recovery_factor"),
        ({"n": 240}, "capital_recovery_factor"),
        ({"load": 0.6}, "operating_hours"),
        ({"index": 1.195}, "escalation_factor"),
    ],
)
def test_the_economics_blocks_warn_in_any_spec(slipped, row):
    made = specimen.calculator("""
        use economics
        input i [%] = 7
        input n [yr] = 20
        input load [%] = 60
        input index = 119.5
        use capital_recovery(rate = i, life = n)
        use annual_cost(
            capital = 0, recovery = CRF, fixed = 0, variable = 0, size = 0, capacity_factor = load)
        use escalation_by_index(
            from_year = 2021, from_index = 100, to_year = 2022, to_index = index)
    """)
    assert not specimen.fill(made).warnings
    assert [warning.row for warning in specimen.fill(made, **slipped).warnings] == [row]
