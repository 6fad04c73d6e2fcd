"""The cash flow of an energy saving

Source: A discounted cash flow after tax, with made-up figures
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from . import _runtime as rules

if TYPE_CHECKING:
    from ._cash_flow_many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result:
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    capital: float
    """Capital cost (C) [€]"""
    life: float
    """Years of service (n)"""
    saved: float
    """Energy saved each year (E) [MWh]"""
    price: float
    """Energy price in year 1 (p) [€/MWh]"""
    price_rise: float
    """Yearly rise in that price (g) [%]"""
    upkeep: float
    """Upkeep each year (M) [€]"""
    tax_rate: float
    """Tax rate (τ) [%]"""
    write_off: float
    """Years of straight-line depreciation (d)"""
    discount: float
    """Discount rate (i) [%]"""
    years: rules.ListValue
    """Year"""
    saving: rules.ListValue
    """Net saving [€]"""
    depreciation: rules.ListValue
    """Depreciation [€]"""
    tax: rules.ListValue
    """Tax [€]"""
    cash: rules.ListValue
    """Cash flow [€]"""
    position: rules.ListValue
    """Cash to date [€]"""
    present_value: float
    """Net present value (NPV) [€]"""
    rate_of_return: float
    """Rate of return (IRR) [%]"""
    years_in_debt: float
    """Years that end in debt"""


def calculate(
    *,
    capital: float = 400_000.0,
    life: float = 12.0,
    saved: float = 1500.0,
    price: float = 55.0,
    price_rise: float = 2.0,
    upkeep: float = 8000.0,
    tax_rate: float = 25.0,
    write_off: float = 8.0,
    discount: float = 8.0,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.capital = SHEET.number("capital", capital)
    case.life = SHEET.number("life", life)
    case.saved = SHEET.number("saved", saved)
    case.price = SHEET.number("price", price)
    case.price_rise = SHEET.number("price_rise", price_rise)
    case.upkeep = SHEET.number("upkeep", upkeep)
    case.tax_rate = SHEET.number("tax_rate", tax_rate)
    case.write_off = SHEET.number("write_off", write_off)
    case.discount = SHEET.number("discount", discount)
    return _STEPS.run(case)


def compute_the_project(case: rules.PartialCase) -> None:
    """The project"""
    if not case.capital > 0.0:
        raise rules.Unmet("capital", "requires C > 0")
    with rules.testing("life", "a whole number", ("life",)):
        if case.life != rules.round_to(case.life, 1):
            raise rules.Unmet("life", "requires a whole number")
    if not 1.0 <= case.life <= 50.0:
        raise rules.Unmet("life", "requires 1 <= n <= 50")
    if not case.saved >= 0.0:
        raise rules.Unmet("saved", "requires E >= 0")
    if not case.price >= 0.0:
        raise rules.Unmet("price", "requires p >= 0")
    if not -50.0 <= case.price_rise <= 50.0:
        raise rules.Unmet("price_rise", "requires -50% <= g <= 50%")


def compute_tax_and_discounting(case: rules.PartialCase) -> None:
    """Tax and discounting"""
    if not 0.0 <= case.tax_rate < 100.0:
        raise rules.Unmet("tax_rate", "requires 0 <= τ < 100%")
    with rules.testing("write_off", "a whole number", ("write_off",)):
        if case.write_off != rules.round_to(case.write_off, 1):
            raise rules.Unmet("write_off", "requires a whole number")
    if not 1.0 <= case.write_off <= case.life:
        raise rules.Unmet("write_off", "requires 1 <= d <= n", uses=("write_off", "life"))
    if not 0.0 <= case.discount <= 100.0:
        raise rules.Unmet("discount", "requires 0 <= i <= 100%")


def compute_year_by_year(case: rules.PartialCase) -> None:
    """Year by year"""
    # Year
    case.years = rules.numbers(0.0, case.life)

    # Net saving [€]
    case.saving = case.years.empty_copy()
    for _t_ in case.years.numbers():
        case.saving.add(
            0.0
            if _t_ == 0.0
            else case.saved * case.price * math.pow(1.0 + case.price_rise / 100.0, _t_ - 1.0)
            - case.upkeep
        )

    # Depreciation [€]
    case.depreciation = case.years.empty_copy()
    for _t_ in case.years.numbers():
        case.depreciation.add(
            case.capital / case.write_off if 1.0 <= _t_ <= case.write_off else 0.0
        )

    # Tax [€]
    case.tax = case.years.empty_copy()
    for _t_ in case.years.numbers():
        case.tax.add(case.tax_rate * (case.saving.at(_t_) - case.depreciation.at(_t_)) / 100.0)

    # Cash flow [€]
    case.cash = case.years.empty_copy()
    for _t_ in case.years.numbers():
        case.cash.add(-case.capital if _t_ == 0.0 else case.saving.at(_t_) - case.tax.at(_t_))

    # Cash to date [€]
    case.position = case.years.empty_copy()
    for _t_ in case.years.numbers():
        case.position.add(
            (0.0 if _t_ == float(case.years.first) else case.position.at(_t_ - 1.0))
            + case.cash.at(_t_)
        )


def compute_is_it_worth_it(case: rules.PartialCase) -> rules.Pauses:
    """Is it worth it?"""
    if not case.discount > -100.0:
        raise rules.Unmet("present_value", "requires rate > -100%", uses=("discount",))

    yield  # The rest of this section runs after other sections.

    # Net present value (NPV) [€]
    case.present_value = rules.total(
        case.cash.at(_t_) / math.pow(1.0 + case.discount / 100.0, _t_)
        for _t_ in case.years.numbers()
    )

    # Rate of return (IRR) [%]
    case.rate_of_return = rules.solve(
        lambda _x_: rules.total(
            case.cash.at(_t_) / math.pow(1.0 + _x_ / 100.0, _t_) for _t_ in case.years.numbers()
        )
        - 0.0,
        -90.0,
        1000.0,
    )

    # Years that end in debt
    case.years_in_debt = rules.total(
        1.0 for _t_ in case.years.numbers() if _t_ > 0.0 and case.position.at(_t_) < 0.0
    )


def calculate_many(
    *,
    capital: rules.Many[float] = 400_000.0,
    life: rules.Many[float] = 12.0,
    saved: rules.Many[float] = 1500.0,
    price: rules.Many[float] = 55.0,
    price_rise: rules.Many[float] = 2.0,
    upkeep: rules.Many[float] = 8000.0,
    tax_rate: rules.Many[float] = 25.0,
    write_off: rules.Many[float] = 8.0,
    discount: rules.Many[float] = 8.0,
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._cash_flow_many import _METHOD

    return _METHOD.calculate(locals())


SHEET = rules.Sheet(
    rules.Row("capital", "C", "€", is_input=True),
    rules.Row("life", "n", is_input=True, si=("", 1.0)),
    rules.Row("saved", "E", "MWh", is_input=True, si=("kg m^2 s^-2", 3600000000.0)),
    rules.Row("price", "p", "€/MWh", is_input=True),
    rules.Row("price_rise", "g", "%", is_input=True, si=("", 0.01)),
    rules.Row("upkeep", "M", "€", is_input=True),
    rules.Row("tax_rate", "τ", "%", is_input=True, si=("", 0.01)),
    rules.Row("write_off", "d", is_input=True, si=("", 1.0)),
    rules.Row("discount", "i", "%", is_input=True, si=("", 0.01)),
    rules.Row("years", "", "", ("life",), kind="list", member="for member {} of years"),
    rules.Row("saving", "", "€", ("years", "saved", "price", "price_rise", "upkeep"), kind="list", member="for member {} of years"),
    rules.Row("depreciation", "", "€", ("years", "write_off", "capital"), kind="list", member="for member {} of years"),
    rules.Row("tax", "", "€", ("years", "tax_rate", "saving", "depreciation"), kind="list", member="for member {} of years"),
    rules.Row("cash", "", "€", ("years", "capital", "saving", "tax"), kind="list", member="for member {} of years"),
    rules.Row("position", "", "€", ("years", "cash"), kind="list", member="for member {} of years"),
    rules.Row("present_value", "NPV", "€", ("years", "cash", "discount")),
    rules.Row("rate_of_return", "IRR", "%", ("years", "cash")),
    rules.Row("years_in_debt", "", "", ("years", "position")),
)

# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    compute_the_project,
    compute_tax_and_discounting,
    compute_is_it_worth_it,
    compute_year_by_year,
    compute_is_it_worth_it,
)


# methodic checksum 6b6bbb0738c8f612
