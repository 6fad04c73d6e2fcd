"""The worked examples of sncr_cost_per_ton. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import sncr_cost_per_ton as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def table_1_result() -> model.Result:
    """The report's Table 1, at 7%, 20 years and a 60% capacity factor"""
    return model.calculate(
        unit_size=300.0,
        nox_rate=0.22,
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("sncr_2023.total_project_cost", "11,152,000"),
        Printed("capital_recovery_factor", "0.0944"),
        Printed("annual_removal", "424.9"),
        Printed("cost_per_ton", "6,274"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_agrees(table_1_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_1_result), printed.found_in(table_1_result)


# methodic checksum d5fa946045fbc686
