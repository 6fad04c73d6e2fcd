"""The worked examples of mercury_incremental_2023. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import mercury_incremental_2023 as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def table_1_result() -> model.Result:
    """Lignite with an ESP"""
    return model.calculate(
        unit_size=500.0,
        uncontrolled_rate=6.0,
        current_rate=4.0,
        coal="Lignite",
        existing_pm_control="ESP",
    )


@pytest.fixture(scope="module")
def table_2_result() -> model.Result:
    """Lignite with a baghouse"""
    return model.calculate(
        unit_size=500.0,
        uncontrolled_rate=6.0,
        current_rate=4.0,
        coal="Lignite",
        existing_pm_control="Baghouse",
    )


@pytest.fixture(scope="module")
def table_3_result() -> model.Result:
    """PRB with a baghouse"""
    return model.calculate(
        unit_size=500.0,
        uncontrolled_rate=6.0,
        current_rate=1.2,
        coal="PRB",
        existing_pm_control="Baghouse",
    )


@pytest.fixture(scope="module")
def table_4_result() -> model.Result:
    """PRB with an ESP"""
    return model.calculate(
        unit_size=500.0,
        uncontrolled_rate=6.0,
        current_rate=1.2,
        coal="PRB",
        existing_pm_control="ESP",
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("best_rate", "1.10"),
        Printed("new_rate", "1.10"),
        Printed("current_injection", "2.7"),
        Printed("new_injection", "2.7"),
        Printed("new_emission_rate", "1.1"),
        Printed("additional_control", "72.5"),
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "2,066,250"),
        Printed("total_feed", "340"),
        Printed("current_feed", "336"),
        Printed("total_waste", "340"),
        Printed("incremental_feed", "4"),
        Printed("incremental_waste", "4"),
        Printed("existing_sorbent", "0.30"),
        Printed("existing_waste", "0.01"),
        Printed("existing_variable_om", "0.31"),
        Printed("variable_sorbent", "0.07"),
        Printed("variable_om", "0.07"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_agrees(table_1_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_1_result), printed.found_in(table_1_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("best_rate", "1.10"),
        Printed("new_rate", "1.10"),
        Printed("current_injection", "1.9"),
        Printed("new_injection", "1.8"),
        Printed("new_emission_rate", "1.1"),
        Printed("additional_control", "72.5"),
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "2,066,250"),
        Printed("total_feed", "224"),
        Printed("current_feed", "235"),
        Printed("total_waste", "224"),
        Printed("incremental_feed", "-11"),
        Printed("incremental_waste", "-11"),
        Printed("existing_sorbent", "0.21"),
        Printed("existing_waste", "0.01"),
        Printed("existing_variable_om", "0.21"),
        Printed("variable_sorbent", "0.04"),
        Printed("variable_om", "0.04"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_2_agrees(table_2_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_2_result), printed.found_in(table_2_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("best_rate", "0.52"),
        Printed("new_rate", "0.52"),
        Printed("current_injection", "1.8"),
        Printed("new_injection", "2.2"),
        Printed("new_emission_rate", "0.5"),
        Printed("additional_control", "56.8"),
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "1,900,000"),
        Printed("total_feed", "246"),
        Printed("current_feed", "205"),
        Printed("total_waste", "246"),
        Printed("incremental_feed", "41"),
        Printed("incremental_waste", "41"),
        Printed("existing_sorbent", "0.18"),
        Printed("existing_waste", "0.01"),
        Printed("existing_variable_om", "0.19"),
        Printed("variable_sorbent", "0.09"),
        Printed("variable_waste", "0.00"),
        Printed("variable_om", "0.09"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_3_agrees(table_3_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_3_result), printed.found_in(table_3_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("best_rate", "0.52"),
        Printed("new_rate", "0.52"),
        Printed("current_injection", "3.0"),
        Printed("new_injection", "3.6"),
        Printed("new_emission_rate", "0.5"),
        Printed("additional_control", "57.0"),
        Printed("heat_input", "4.75E+09"),
        Printed("flue_gas", "1,900,000"),
        Printed("total_feed", "410"),
        Printed("current_feed", "342"),
        Printed("total_waste", "410"),
        Printed("incremental_feed", "68"),
        Printed("incremental_waste", "68"),
        Printed("existing_sorbent", "0.30"),
        Printed("existing_waste", "0.01"),
        Printed("existing_variable_om", "0.31"),
        Printed("variable_sorbent", "0.14"),
        Printed("variable_waste", "0.00"),
        Printed("variable_om", "0.14"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_4_agrees(table_4_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_4_result), printed.found_in(table_4_result)


# methodic checksum 8fb11c11b2a66a66
