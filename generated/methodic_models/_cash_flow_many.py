"""The rows of cash_flow as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from ._runtime import many
from . import cash_flow as _home
from .cash_flow import calculate as _calculate


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    capital: many.Numbers
    life: many.Numbers
    saved: many.Numbers
    price: many.Numbers
    price_rise: many.Numbers
    upkeep: many.Numbers
    tax_rate: many.Numbers
    write_off: many.Numbers
    discount: many.Numbers
    years: many.Lists
    saving: many.Lists
    depreciation: many.Lists
    tax: many.Lists
    cash: many.Lists
    position: many.Lists
    present_value: many.Numbers
    rate_of_return: many.Numbers
    years_in_debt: many.Numbers


_METHOD = many.CaseByCase(
    Results,
    _home.SHEET,
    _calculate,
)


# methodic checksum f4a317a99fc51370
