"""The worked examples of fuel_inventory. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import fuel_inventory as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def works_result() -> model.Result:
    """A small works"""
    return model.calculate(
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("equivalent", "2,425.9", member=0, length=3),
        Printed("equivalent", "227.5", member=1, length=3),
        Printed("equivalent", "68.2", member=2, length=3),
        Printed("by_gas_CO2", "2,718.4"),
        Printed("by_gas_CH4", "0.05346"),
        Printed("by_gas_N2O", "0.006264"),
        Printed("total", "2,721.6"),
    ],
    ids=lambda printed: printed.row,
)
def test_works_agrees(works_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(works_result), printed.found_in(works_result)


# methodic checksum 838f81ac1c01fbf2
