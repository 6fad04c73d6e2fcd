"""The worked examples of baghouse_2017. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import baghouse_2017 as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def table_1_result() -> model.Result:
    """A 4.0 air-to-cloth baghouse"""
    return model.calculate(
        unit_size=500.0,
        air_to_cloth="4.0 Air-to-Cloth",
    )


@pytest.fixture(scope="module")
def table_2_result() -> model.Result:
    """A 6.0 air-to-cloth baghouse"""
    return model.calculate(
        unit_size=500.0,
        air_to_cloth="6.0 Air-to-Cloth",
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "1,719,500"),
        Printed("so2_feed", "9,500"),
        Printed("so2_oxidation", "0.02"),
        Printed("fly_ash_waste", "20.7"),
        Printed("total_waste", "20.7"),
        Printed("aux_power", "0.60"),
        Printed("baghouse", "67,426,000"),
        Printed("sorbent_system", "0"),
        Printed("base_modules", "67,426,000"),
        Printed("base_modules_per_kw", "135"),
        Printed("engineering", "6,743,000"),
        Printed("labor_adjustment", "6,743,000"),
        Printed("contractor_fees", "6,743,000"),
        Printed("construction_subtotal", "87,655,000"),
        Printed("construction_subtotal_per_kw", "175"),
        Printed("owners_cost", "4,383,000"),
        Printed("afudc", "5,522,000"),
        Printed("total_project_cost", "97,560,000"),
        Printed("total_project_cost_per_kw", "195"),
        Printed("fixed_labor", "0"),
        Printed("fixed_maintenance", "0.67"),
        Printed("fixed_administration", "0.01"),
        Printed("fixed_om", "0.68"),
        Printed("variable_bags", "0.06"),
        Printed("variable_power", "0.36"),
        Printed("variable_sorbent", "0"),
        Printed("variable_waste", "2.07"),
        Printed("variable_om", "2.49"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_agrees(table_1_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_1_result), printed.found_in(table_1_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "1,719,500"),
        Printed("so2_feed", "9,500"),
        Printed("so2_oxidation", "0.02"),
        Printed("fly_ash_waste", "20.7"),
        Printed("total_waste", "20.7"),
        Printed("aux_power", "0.60"),
        Printed("baghouse", "59,560,000"),
        Printed("sorbent_system", "0"),
        Printed("base_modules", "59,560,000"),
        Printed("base_modules_per_kw", "119"),
        Printed("engineering", "5,956,000"),
        Printed("labor_adjustment", "5,956,000"),
        Printed("contractor_fees", "5,956,000"),
        Printed("construction_subtotal", "77,428,000"),
        Printed("construction_subtotal_per_kw", "155"),
        Printed("owners_cost", "3,871,000"),
        Printed("afudc", "4,878,000"),
        Printed("total_project_cost", "86,177,000"),
        Printed("total_project_cost_per_kw", "172"),
        Printed("fixed_labor", "0"),
        Printed("fixed_maintenance", "0.60"),
        Printed("fixed_administration", "0.01"),
        Printed("fixed_om", "0.60"),
        Printed("variable_bags", "0.06"),
        Printed("variable_power", "0.36"),
        Printed("variable_sorbent", "0"),
        Printed("variable_waste", "2.07"),
        Printed("variable_om", "2.49"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_2_agrees(table_2_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_2_result), printed.found_in(table_2_result)


@pytest.mark.parametrize(
    "printed",
    [
        # It computes to 2.4942, and the printed parts add to 2.49. We cannot tell whether the report or the scan is at fault.
        Printed("variable_om", "2.50"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_2_errata_differ(table_2_result: model.Result, printed: Printed) -> None:
    assert not printed.agrees_with(table_2_result)


# methodic checksum c20dd3c77a649f58
