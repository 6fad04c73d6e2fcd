"""The worked examples of cash_flow. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import cash_flow as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def heat_recovery_result() -> model.Result:
    """Heat recovery on a dryer"""
    return model.calculate(
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("present_value", "138,492"),
        Printed("rate_of_return", "14.22"),
        Printed("years_in_debt", "5"),
        Printed("cash", "-400,000", member=0),
        Printed("position", "-400,000", member=0),
        Printed("cash", "68,375", member=1),
        Printed("position", "-331,625", member=1),
        Printed("cash", "66,496", member=9),
        Printed("position", "249,568", member=9),
        Printed("position", "457,873", member=12),
    ],
    ids=lambda printed: printed.row,
)
def test_heat_recovery_agrees(heat_recovery_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(heat_recovery_result), printed.found_in(heat_recovery_result)


# methodic checksum 5da96881588550eb
