"""The worked examples of two_tanks. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import two_tanks as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def defaults_result() -> model.Result:
    """Both tanks filling"""
    return model.calculate(
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("flow_a", "17.791"),
        Printed("flow_b", "9.582"),
        Printed("head", "39.593"),
        Printed("power", "14.767"),
    ],
    ids=lambda printed: printed.row,
)
def test_defaults_agrees(defaults_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(defaults_result), printed.found_in(defaults_result)


# methodic checksum c7e6c011cd3115c7
