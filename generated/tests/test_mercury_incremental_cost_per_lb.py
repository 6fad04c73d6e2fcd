"""The worked examples of mercury_incremental_cost_per_lb. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import mercury_incremental_cost_per_lb as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def table_1_result() -> model.Result:
    """The report's Table 1, at a 60% capacity factor"""
    return model.calculate(
        unit_size=500.0,
        uncontrolled_rate=6.0,
        current_rate=4.0,
        coal="Lignite",
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("mercury_incremental_2023.new_emission_rate", "1.1"),
        Printed("annual_removal", "72.4"),
        Printed("cost_per_lb", "2,605"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_agrees(table_1_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_1_result), printed.found_in(table_1_result)


# methodic checksum 72c68e31267d8a8f
