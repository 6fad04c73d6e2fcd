"""The worked examples of mercury_2011. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import mercury_2011 as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def table_1_result() -> model.Result:
    """Carbon injection with an existing ESP"""
    return model.calculate(
        unit_size=500.0,
        existing_pm_control="ESP",
    )


@pytest.fixture(scope="module")
def table_2_result() -> model.Result:
    """Carbon injection with an existing baghouse"""
    return model.calculate(
        unit_size=500.0,
        existing_pm_control="Baghouse",
    )


@pytest.fixture(scope="module")
def table_3_result() -> model.Result:
    """Carbon injection with an added baghouse"""
    return model.calculate(
        unit_size=500.0,
        existing_pm_control="ESP",
        baghouse_addition="6.0 Air-to-Cloth",
    )


@pytest.fixture(scope="module")
def table_4_result() -> model.Result:
    """Both additive systems, without carbon"""
    return model.calculate(
        unit_size=500.0,
        existing_pm_control="ESP",
        heat_rate=10_500.0,
        coal="PRB",
        removal_below_80=True,
    )


@pytest.fixture(scope="module")
def table_5_result() -> model.Result:
    """Coal additive alone, without carbon"""
    return model.calculate(
        unit_size=500.0,
        existing_pm_control="ESP",
        heat_rate=10_500.0,
        coal="PRB",
        existing_fgd="Dry FGD",
        removal_below_80=True,
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "2,068,502"),
        Printed("carbon_feed", "621"),
        Printed("carbon_waste", "621"),
        Printed("fly_ash_waste", "20.7"),
        Printed("total_waste", "21.0"),
        Printed("aux_power", "0.12"),
        Printed("carbon_system", "3,542,000"),
        Printed("baghouse", "0"),
        Printed("fgd_additive_system", "0"),
        Printed("coal_additive_system", "0"),
        Printed("base_modules", "3,542,000"),
        Printed("base_modules_per_kw", "7"),
        Printed("engineering", "177,000"),
        Printed("labor_adjustment", "177,000"),
        Printed("contractor_fees", "177,000"),
        Printed("construction_subtotal", "4,073,000"),
        Printed("construction_subtotal_per_kw", "8"),
        Printed("owners_cost", "204,000"),
        Printed("afudc", "0"),
        Printed("royalty", "0"),
        Printed("total_project_cost", "4,277,000"),
        Printed("total_project_cost_per_kw", "9"),
        Printed("fixed_labor", "0"),
        Printed("fixed_maintenance", "0.04"),
        Printed("fixed_administration", "0.00"),
        Printed("fixed_om", "0.04"),
        Printed("variable_carbon", "0.93"),
        Printed("variable_waste", "2.10"),
        Printed("variable_bags", "0"),
        Printed("variable_fgd_additive", "0"),
        Printed("variable_coal_additive", "0"),
        Printed("variable_om", "3.04"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_agrees(table_1_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_1_result), printed.found_in(table_1_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "2,068,502"),
        Printed("carbon_feed", "248"),
        Printed("carbon_waste", "248"),
        Printed("fly_ash_waste", "20.7"),
        Printed("total_waste", "20.9"),
        Printed("aux_power", "0.05"),
        Printed("carbon_system", "3,087,000"),
        Printed("baghouse", "0"),
        Printed("fgd_additive_system", "0"),
        Printed("coal_additive_system", "0"),
        Printed("base_modules", "3,087,000"),
        Printed("base_modules_per_kw", "6"),
        Printed("engineering", "154,000"),
        Printed("labor_adjustment", "154,000"),
        Printed("contractor_fees", "154,000"),
        Printed("construction_subtotal", "3,549,000"),
        Printed("construction_subtotal_per_kw", "7"),
        Printed("owners_cost", "177,000"),
        Printed("afudc", "0"),
        Printed("royalty", "0"),
        Printed("total_project_cost", "3,726,000"),
        Printed("total_project_cost_per_kw", "7"),
        Printed("fixed_maintenance", "0.03"),
        Printed("fixed_administration", "0.00"),
        Printed("fixed_om", "0.03"),
        Printed("variable_carbon", "0.37"),
        Printed("variable_waste", "2.09"),
        Printed("variable_bags", "0"),
        Printed("variable_fgd_additive", "0"),
        Printed("variable_coal_additive", "0"),
        Printed("variable_om", "2.46"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_2_agrees(table_2_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_2_result), printed.found_in(table_2_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "2,068,502"),
        Printed("carbon_feed", "248"),
        Printed("carbon_waste", "248"),
        Printed("fly_ash_waste", "20.7"),
        Printed("total_waste", "0.1"),
        Printed("aux_power", "0.65"),
        Printed("carbon_system", "3,087,000"),
        Printed("baghouse", "55,080,000"),
        Printed("fgd_additive_system", "0"),
        Printed("coal_additive_system", "0"),
        Printed("base_modules", "58,167,000"),
        Printed("base_modules_per_kw", "116"),
        Printed("engineering", "5,817,000"),
        Printed("labor_adjustment", "2,908,000"),
        Printed("contractor_fees", "2,908,000"),
        Printed("construction_subtotal", "69,800,000"),
        Printed("construction_subtotal_per_kw", "140"),
        Printed("owners_cost", "3,490,000"),
        Printed("afudc", "4,397,000"),
        Printed("royalty", "0"),
        Printed("total_project_cost", "77,687,000"),
        Printed("total_project_cost_per_kw", "155"),
        Printed("fixed_labor", "0"),
        Printed("fixed_maintenance", "0.58"),
        Printed("fixed_administration", "0.01"),
        Printed("fixed_om", "0.59"),
        Printed("variable_carbon", "0.37"),
        Printed("variable_waste", "0.01"),
        Printed("variable_bags", "0.12"),
        Printed("variable_fgd_additive", "0"),
        Printed("variable_coal_additive", "0"),
        Printed("variable_om", "0.50"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_3_agrees(table_3_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_3_result), printed.found_in(table_3_result)


@pytest.mark.parametrize(
    "printed",
    [
        # The scan runs lines together here, and repeats VOMB's 0.12. The row does not apply, and VOM has room for one 0.12 only.
        Printed("variable_fgd_additive", "0.12"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_3_errata_differ(table_3_result: model.Result, printed: Printed) -> None:
    assert not printed.agrees_with(table_3_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("heat_input", "5.25E+09"),
        Printed("flue_gas", "2,099,251"),
        Printed("carbon_feed", "0"),
        Printed("carbon_waste", "0"),
        Printed("fly_ash_waste", "15.0"),
        Printed("total_waste", "0.0"),
        Printed("aux_power", "0.00"),
        Printed("carbon_system", "0"),
        Printed("baghouse", "0"),
        Printed("fgd_additive_system", "500,000"),
        Printed("coal_additive_system", "1,000,000"),
        Printed("base_modules", "1,500,000"),
        Printed("base_modules_per_kw", "3"),
        Printed("engineering", "75,000"),
        Printed("labor_adjustment", "75,000"),
        Printed("contractor_fees", "75,000"),
        Printed("construction_subtotal", "1,725,000"),
        Printed("construction_subtotal_per_kw", "3"),
        Printed("owners_cost", "86,000"),
        Printed("afudc", "0"),
        Printed("royalty", "1,250,000"),
        Printed("total_project_cost", "3,061,000"),
        Printed("total_project_cost_per_kw", "6"),
        Printed("fixed_labor", "0"),
        Printed("fixed_maintenance", "0.02"),
        Printed("fixed_administration", "0.00"),
        Printed("fixed_om", "0.02"),
        Printed("variable_carbon", "0"),
        Printed("variable_bags", "0"),
        Printed("variable_fgd_additive", "0.23"),
        Printed("variable_coal_additive", "0.58"),
        Printed("variable_om", "0.81"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_4_agrees(table_4_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_4_result), printed.found_in(table_4_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("heat_input", "5.25E+09"),
        Printed("flue_gas", "2,099,251"),
        Printed("carbon_feed", "0"),
        Printed("carbon_waste", "0"),
        Printed("fly_ash_waste", "15.0"),
        Printed("total_waste", "0.0"),
        Printed("aux_power", "0.00"),
        Printed("carbon_system", "0"),
        Printed("baghouse", "0"),
        Printed("fgd_additive_system", "0"),
        Printed("coal_additive_system", "1,000,000"),
        Printed("base_modules", "1,000,000"),
        Printed("base_modules_per_kw", "2"),
        Printed("engineering", "50,000"),
        Printed("labor_adjustment", "50,000"),
        Printed("contractor_fees", "50,000"),
        Printed("construction_subtotal", "1,150,000"),
        Printed("construction_subtotal_per_kw", "2"),
        Printed("owners_cost", "58,000"),
        Printed("afudc", "0"),
        Printed("royalty", "1,250,000"),
        Printed("total_project_cost", "2,458,000"),
        Printed("total_project_cost_per_kw", "5"),
        Printed("fixed_labor", "0"),
        Printed("fixed_maintenance", "0.01"),
        Printed("fixed_administration", "0.00"),
        Printed("fixed_om", "0.01"),
        Printed("variable_carbon", "0"),
        Printed("variable_waste", "0"),
        Printed("variable_bags", "0"),
        Printed("variable_fgd_additive", "0"),
        Printed("variable_coal_additive", "0.58"),
        Printed("variable_om", "0.58"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_5_agrees(table_5_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_5_result), printed.found_in(table_5_result)


# methodic checksum 61a6b34738bf2cfd
