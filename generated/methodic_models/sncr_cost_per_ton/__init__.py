"""SNCR cost per ton of NOx removed

Source: The SNCR worksheet of February 2023, with the GDP deflator of the US Bureau of Economic Analysis
Dollar year: the input `cost_year`
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from .. import _runtime as rules
from . import sncr_2023, sncr_cost_per_ton
from ._sheet import SHEET
from .sncr_2023 import Rows as _sncr_2023_rows

if TYPE_CHECKING:
    from ._many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result(sncr_cost_per_ton.Rows):
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    sncr_2023: _sncr_2023_rows
    """SNCR for coal-fired boilers"""


def calculate(
    *,
    interest_rate: float = 7.0,
    equipment_life: float = 20.0,
    capacity_factor: float = 60.0,
    cost_year: float = 2021.0,
    boiler_type: Literal["Tangential", "Wall", "Cyclone", "CFB"] = "Tangential",
    unit_size: float,
    retrofit_factor: float = 1.0,
    heat_rate: float = 9800.0,
    nox_rate: float,
    so2_rate: float = 2.0,
    coal: Literal["Bituminous", "PRB", "Lignite"] = "Bituminous",
    removal: float = 25.0,
    include_heat_rate_penalty: bool = True,
    aux_power: float = 0.05,
    include_aux_power: bool = True,
    urea_cost: float = 350.0,
    power_cost: float = 0.06,
    water_cost: float = 1.0,
    labor_rate: float = 60.0,
    coal_cost: float = 2.0,
    site_pressure: float = 14.7,
    turnkey_premium: float = 0.0,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.interest_rate = SHEET.number("interest_rate", interest_rate)
    case.equipment_life = SHEET.number("equipment_life", equipment_life)
    case.capacity_factor = SHEET.number("capacity_factor", capacity_factor)
    case.cost_year = SHEET.number("cost_year", cost_year)
    case.sncr_2023.boiler_type = SHEET.option("sncr_2023.boiler_type", boiler_type)
    case.sncr_2023.unit_size = SHEET.number("sncr_2023.unit_size", unit_size)
    case.sncr_2023.retrofit_factor = SHEET.number("sncr_2023.retrofit_factor", retrofit_factor)
    case.sncr_2023.heat_rate = SHEET.number("sncr_2023.heat_rate", heat_rate)
    case.sncr_2023.nox_rate = SHEET.number("sncr_2023.nox_rate", nox_rate)
    case.sncr_2023.so2_rate = SHEET.number("sncr_2023.so2_rate", so2_rate)
    case.sncr_2023.coal = SHEET.option("sncr_2023.coal", coal)
    case.sncr_2023.removal = SHEET.number("sncr_2023.removal", removal)
    case.sncr_2023.include_heat_rate_penalty = SHEET.yes_or_no("sncr_2023.include_heat_rate_penalty", include_heat_rate_penalty)
    case.sncr_2023.aux_power = SHEET.number("sncr_2023.aux_power", aux_power)
    case.sncr_2023.include_aux_power = SHEET.yes_or_no("sncr_2023.include_aux_power", include_aux_power)
    case.sncr_2023.urea_cost = SHEET.number("sncr_2023.urea_cost", urea_cost)
    case.sncr_2023.power_cost = SHEET.number("sncr_2023.power_cost", power_cost)
    case.sncr_2023.water_cost = SHEET.number("sncr_2023.water_cost", water_cost)
    case.sncr_2023.labor_rate = SHEET.number("sncr_2023.labor_rate", labor_rate)
    case.sncr_2023.coal_cost = SHEET.number("sncr_2023.coal_cost", coal_cost)
    case.sncr_2023.site_pressure = SHEET.number("sncr_2023.site_pressure", site_pressure)
    case.sncr_2023.turnkey_premium = SHEET.number("sncr_2023.turnkey_premium", turnkey_premium)
    return _STEPS.run(case)


def calculate_many(
    *,
    interest_rate: rules.Many[float] = 7.0,
    equipment_life: rules.Many[float] = 20.0,
    capacity_factor: rules.Many[float] = 60.0,
    cost_year: rules.Many[float] = 2021.0,
    boiler_type: rules.Many[str] = "Tangential",
    unit_size: rules.Many[float],
    retrofit_factor: rules.Many[float] = 1.0,
    heat_rate: rules.Many[float] = 9800.0,
    nox_rate: rules.Many[float],
    so2_rate: rules.Many[float] = 2.0,
    coal: rules.Many[str] = "Bituminous",
    removal: rules.Many[float] = 25.0,
    include_heat_rate_penalty: rules.Many[bool] = True,
    aux_power: rules.Many[float] = 0.05,
    include_aux_power: rules.Many[bool] = True,
    urea_cost: rules.Many[float] = 350.0,
    power_cost: rules.Many[float] = 0.06,
    water_cost: rules.Many[float] = 1.0,
    labor_rate: rules.Many[float] = 60.0,
    coal_cost: rules.Many[float] = 2.0,
    site_pressure: rules.Many[float] = 14.7,
    turnkey_premium: rules.Many[float] = 0.0,
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._many import _METHOD

    return _METHOD.calculate(locals())


# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    sncr_cost_per_ton.compute_economic_assumptions,
    sncr_cost_per_ton.compute_annual_cost,
    sncr_2023.compute_variables,
    sncr_2023.compute_rules_from_the_reports_text,
    sncr_cost_per_ton.compute_annual_cost,
    sncr_2023.compute_capital_cost_calculation,
    sncr_2023.compute_variables,
    sncr_2023.compute_rules_from_the_reports_text,
    sncr_2023.compute_capital_cost_calculation,
    sncr_2023.compute_total_project_cost,
    sncr_2023.compute_rules_from_the_reports_text,
    sncr_cost_per_ton.compute_annual_cost,
    sncr_2023.compute_fixed_om_cost,
    sncr_cost_per_ton.compute_annual_cost,
    sncr_2023.compute_variable_om_cost,
    sncr_cost_per_ton.compute_annual_cost,
)


# methodic checksum 1eef338f13213f1a
