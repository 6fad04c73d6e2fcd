"""The worked examples of steel_beam. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import steel_beam as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def passing_result() -> model.Result:
    """An IPE 300, which passes"""
    return model.calculate(
    )


@pytest.fixture(scope="module")
def too_light_result() -> model.Result:
    """An IPE 240, which is too light"""
    return model.calculate(
        profile="IPE240",
    )


@pytest.mark.parametrize(
    "printed",
    [
        Printed("design_load", "32.06"),
        Printed("moment", "144.3"),
        Printed("shear_force", "96.18"),
        Printed("moment_resistance", "223.1"),
        Printed("shear_resistance", "526.3"),
        Printed("sag", "11.54"),
        Printed("bending", "yes"),
        Printed("shear", "yes"),
        Printed("deflection", "yes"),
    ],
    ids=lambda printed: printed.row,
)
def test_passing_agrees(passing_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(passing_result), printed.found_in(passing_result)


@pytest.mark.parametrize(
    "printed",
    [
        Printed("moment", "143.6"),
        Printed("moment_resistance", "130.1"),
        Printed("sag", "24.78"),
        Printed("bending", "no"),
        Printed("shear", "yes"),
        Printed("deflection", "no"),
    ],
    ids=lambda printed: printed.row,
)
def test_too_light_agrees(too_light_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(too_light_result), printed.found_in(too_light_result)


# methodic checksum b370f8cf88f794a7
