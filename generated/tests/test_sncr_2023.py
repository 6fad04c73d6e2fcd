"""The worked examples of sncr_2023. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import sncr_2023 as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def table_1_result() -> model.Result:
    """SNCR on a T-fired boiler"""
    return model.calculate(
        boiler_type="Tangential",
        unit_size=300.0,
        nox_rate=0.22,
    )


@pytest.fixture(scope="module")
def table_2_result() -> model.Result:
    """SNCR on a CFB boiler"""
    return model.calculate(
        boiler_type="CFB",
        unit_size=500.0,
        nox_rate=0.22,
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("coal_factor", "1"),
        Printed("heat_rate_factor", "0.98"),
        Printed("heat_input", "2.94E+09"),
        Printed("nox_removed", "162"),
        Printed("urea_rate", "703"),
        Printed("water_rate", "13358"),
        Printed("heat_rate_penalty", "0.53"),
        Printed("dilution_water", "1.60"),
        Printed("sncr_system", "2,753,000"),
        Printed("air_heater", "0"),
        Printed("balance_of_plant", "5,417,000"),
        Printed("base_modules", "8,170,000"),
        Printed("base_modules_per_kw", "27"),
        Printed("engineering", "817,000"),
        Printed("labor_adjustment", "817,000"),
        Printed("contractor_fees", "817,000"),
        Printed("construction_subtotal", "10,621,000"),
        Printed("construction_subtotal_per_kw", "35"),
        Printed("owners_cost", "531,000"),
        Printed("cost_before_afudc", "11,152,000"),
        Printed("cost_before_afudc_per_kw", "37"),
        Printed("afudc", "0"),
        Printed("total_project_cost", "11,152,000"),
        Printed("total_project_cost_per_kw", "37"),
        Printed("fixed_labor", "0"),
        Printed("fixed_maintenance", "0.33"),
        Printed("fixed_administration", "0.00"),
        Printed("fixed_om", "0.33"),
        Printed("variable_urea", "0.82"),
        Printed("variable_water", "0.01"),
        Printed("variable_power", "0.03"),
        Printed("variable_coal", "0.10"),
        Printed("variable_om", "0.96"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_agrees(table_1_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_1_result), printed.found_in(table_1_result)


@pytest.mark.parametrize(
    "printed",
    [
        # The table's second page has 162, and every later row agrees with it. The scan turns 6 into 8 elsewhere too.
        Printed("nox_removed", "182"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_errata_differ(table_1_result: model.Result, printed: Printed) -> None:
    assert not printed.agrees_with(table_1_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("coal_factor", "1"),
        Printed("heat_rate_factor", "0.98"),
        Printed("heat_input", "4.90E+09"),
        Printed("nox_removed", "270"),
        Printed("urea_rate", "703"),
        Printed("water_rate", "13358"),
        Printed("heat_rate_penalty", "0.32"),
        Printed("dilution_water", "1.60"),
        Printed("sncr_system", "2,559,000"),
        Printed("air_heater", "0"),
        Printed("balance_of_plant", "5,113,000"),
        Printed("base_modules", "7,672,000"),
        Printed("base_modules_per_kw", "15"),
        Printed("engineering", "767,000"),
        Printed("labor_adjustment", "767,000"),
        Printed("contractor_fees", "767,000"),
        Printed("construction_subtotal", "9,973,000"),
        Printed("construction_subtotal_per_kw", "20"),
        Printed("owners_cost", "499,000"),
        Printed("cost_before_afudc", "10,472,000"),
        Printed("cost_before_afudc_per_kw", "21"),
        Printed("afudc", "0"),
        Printed("total_project_cost", "10,472,000"),
        Printed("total_project_cost_per_kw", "21"),
        Printed("fixed_labor", "0"),
        Printed("fixed_maintenance", "0.18"),
        Printed("fixed_administration", "0.00"),
        Printed("fixed_om", "0.19"),
        Printed("variable_urea", "0.49"),
        Printed("variable_water", "0.00"),
        Printed("variable_power", "0.03"),
        Printed("variable_coal", "0.06"),
        Printed("variable_om", "0.59"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_2_agrees(table_2_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_2_result), printed.found_in(table_2_result)


@pytest.mark.parametrize(
    "printed",
    [
        # It computes to 0.1863. Adding parts rounded to cents gives 0.18, but VOM is not added so. We cannot tell whether the report or the scan is at fault.
        Printed("fixed_om", "0.18"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_2_errata_differ(table_2_result: model.Result, printed: Printed) -> None:
    assert not printed.agrees_with(table_2_result)


# methodic checksum b1eff4f0ad4ac15d
