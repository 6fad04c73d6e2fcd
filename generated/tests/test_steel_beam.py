"""The worked examples of steel_beam. Written by `methodic build`, from the spec's own values."""

# isort: off
import pytest

from methodic_models import steel_beam as model
from methodic_models._runtime import Printed


@pytest.fixture(scope="module")
def ipe_300_result() -> model.Result:
    """A beam that passes"""
    return model.calculate(
    )


@pytest.fixture(scope="module")
def ipe_240_result() -> model.Result:
    """A beam that is too light"""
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
def test_ipe_300_agrees(ipe_300_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(ipe_300_result), printed.found_in(ipe_300_result)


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
def test_ipe_240_agrees(ipe_240_result: model.Result, printed: Printed) -> None:
    assert printed.agrees_with(ipe_240_result), printed.found_in(ipe_240_result)


# methodic checksum 0c85ddf15db02e57
