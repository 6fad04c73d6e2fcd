"""The worked examples of mercury_cost_per_lb. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import mercury_cost_per_lb as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def table_1_result() -> model.Result:
    """The report's Table 1, at 7%, 20 years and a 60% capacity factor"""
    return model.calculate(
        unit_size=500.0,
        cost_year=2009.0,
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("mercury_2011.total_project_cost", "4,277,000"),
        Printed("annual_removal", "134.8"),
        Printed("cost_per_lb", "63,747"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_agrees(table_1_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_1_result), printed.found_in(table_1_result)


# methodic checksum 81a47ddfde811967
