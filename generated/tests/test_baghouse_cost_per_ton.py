"""The worked examples of baghouse_cost_per_ton. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import baghouse_cost_per_ton as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def table_1_result() -> model.Result:
    """The report's Table 1, at 7%, 20 years and a 60% capacity factor"""
    return model.calculate(
        unit_size=500.0,
        cost_year=2016.0,
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("baghouse_2017.total_project_cost", "97,560,000"),
        Printed("capital_recovery_factor", "0.0944"),
        Printed("annual_removal", "249.7"),
        Printed("cost_per_ton", "64,470"),
    ],
    ids=lambda printed: printed.row,
)
def test_table_1_agrees(table_1_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(table_1_result), printed.found_in(table_1_result)


# methodic checksum 074e739309c5e0bc
