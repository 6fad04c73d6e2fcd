"""The rows of fuel_inventory as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from ._runtime import many
from . import fuel_inventory as _home
from .fuel_inventory import calculate as _calculate


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    sources: many.Lists
    emitted_CO2: many.Lists
    emitted_CH4: many.Lists
    emitted_N2O: many.Lists
    equivalent: many.Lists
    by_gas_CO2: many.Numbers
    by_gas_CH4: many.Numbers
    by_gas_N2O: many.Numbers
    total: many.Numbers


_METHOD = many.CaseByCase(
    Results,
    _home.SHEET,
    _calculate,
)


# methodic checksum 6c6204082e1e932c
