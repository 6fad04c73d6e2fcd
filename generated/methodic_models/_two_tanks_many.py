"""The rows of two_tanks as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from ._runtime import many
from . import two_tanks as _home
from .two_tanks import calculate as _calculate


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    gravity: many.Numbers
    shut_off: many.Numbers
    run_out: many.Numbers
    efficiency: many.Numbers
    density: many.Numbers
    viscosity: many.Numbers
    roughness: many.Numbers
    lift_A: many.Numbers
    lift_B: many.Numbers
    bore_A: many.Numbers
    bore_B: many.Numbers
    length_A: many.Numbers
    length_B: many.Numbers
    flow_a: many.Numbers
    flow_b: many.Numbers
    head: many.Numbers
    power: many.Numbers
    a_speed: many.Numbers
    a_reynolds: many.Numbers
    a_friction: many.Numbers
    a_loss: many.Numbers
    b_speed: many.Numbers
    b_reynolds: many.Numbers
    b_friction: many.Numbers
    b_loss: many.Numbers


_METHOD = many.CaseByCase(
    Results,
    _home.SHEET,
    _calculate,
)


# methodic checksum 927b3e740c52b4bb
