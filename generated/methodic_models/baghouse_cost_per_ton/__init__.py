"""Baghouse cost per ton of particulate removed

Source: The baghouse worksheet of April 2017, with the GDP deflator of the US Bureau of Economic Analysis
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
from . import baghouse_2017, baghouse_cost_per_ton
from ._sheet import SHEET
from .baghouse_2017 import Rows as _baghouse_2017_rows

if TYPE_CHECKING:
    from ._many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result(baghouse_cost_per_ton.Rows):
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    baghouse_2017: _baghouse_2017_rows
    """Pulse-jet baghouse"""


def calculate(
    *,
    interest_rate: float = 7.0,
    equipment_life: float = 20.0,
    capacity_factor: float = 60.0,
    cost_year: float = 2021.0,
    current_pm_rate: float = 0.03,
    new_pm_rate: float = 0.01,
    unit_size: float,
    retrofit_factor: float = 1.0,
    heat_rate: float = 9500.0,
    coal: Literal["Bituminous", "PRB", "Lignite"] = "Bituminous",
    so2_rate: float = 2.0,
    existing_fgd: Literal["No FGD", "Wet FGD", "Dry FGD"] = "Wet FGD",
    existing_scr: bool = True,
    existing_pm_control: Literal["ESP", "Baghouse"] = "ESP",
    air_to_cloth: Literal["4.0 Air-to-Cloth", "6.0 Air-to-Cloth"] = "4.0 Air-to-Cloth",
    sorbent: Literal["No SO3 Mitigation", "Trona", "Hydrated Lime"] = "No SO3 Mitigation",
    injection_location: Literal["No SO3 Mitigation", "Ahead of the baghouse"] | None = None,
    sorbent_feed: float | None = None,
    sorbent_waste: float | None = None,
    include_aux_power: bool = True,
    sorbent_cost: float | None = None,
    waste_cost: float | None = None,
    power_cost: float = 0.06,
    bag_cost: float = 100.0,
    cage_cost: float = 30.0,
    labor_rate: float = 60.0,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.interest_rate = SHEET.number("interest_rate", interest_rate)
    case.equipment_life = SHEET.number("equipment_life", equipment_life)
    case.capacity_factor = SHEET.number("capacity_factor", capacity_factor)
    case.cost_year = SHEET.number("cost_year", cost_year)
    case.current_pm_rate = SHEET.number("current_pm_rate", current_pm_rate)
    case.new_pm_rate = SHEET.number("new_pm_rate", new_pm_rate)
    case.baghouse_2017.unit_size = SHEET.number("baghouse_2017.unit_size", unit_size)
    case.baghouse_2017.retrofit_factor = SHEET.number("baghouse_2017.retrofit_factor", retrofit_factor)
    case.baghouse_2017.heat_rate = SHEET.number("baghouse_2017.heat_rate", heat_rate)
    case.baghouse_2017.coal = SHEET.option("baghouse_2017.coal", coal)
    case.baghouse_2017.so2_rate = SHEET.number("baghouse_2017.so2_rate", so2_rate)
    case.baghouse_2017.existing_fgd = SHEET.option("baghouse_2017.existing_fgd", existing_fgd)
    case.baghouse_2017.existing_scr = SHEET.yes_or_no("baghouse_2017.existing_scr", existing_scr)
    case.baghouse_2017.existing_pm_control = SHEET.option("baghouse_2017.existing_pm_control", existing_pm_control)
    case.baghouse_2017.air_to_cloth = SHEET.option("baghouse_2017.air_to_cloth", air_to_cloth)
    case.baghouse_2017.sorbent = SHEET.option("baghouse_2017.sorbent", sorbent)
    case.baghouse_2017.include_aux_power = SHEET.yes_or_no("baghouse_2017.include_aux_power", include_aux_power)
    case.baghouse_2017.power_cost = SHEET.number("baghouse_2017.power_cost", power_cost)
    case.baghouse_2017.bag_cost = SHEET.number("baghouse_2017.bag_cost", bag_cost)
    case.baghouse_2017.cage_cost = SHEET.number("baghouse_2017.cage_cost", cage_cost)
    case.baghouse_2017.labor_rate = SHEET.number("baghouse_2017.labor_rate", labor_rate)
    case.baghouse_2017.injection_location = None if injection_location is None else SHEET.option("baghouse_2017.injection_location", injection_location)
    case.baghouse_2017.sorbent_feed = None if sorbent_feed is None else SHEET.number("baghouse_2017.sorbent_feed", sorbent_feed)
    case.baghouse_2017.sorbent_waste = None if sorbent_waste is None else SHEET.number("baghouse_2017.sorbent_waste", sorbent_waste)
    case.baghouse_2017.sorbent_cost = None if sorbent_cost is None else SHEET.number("baghouse_2017.sorbent_cost", sorbent_cost)
    case.baghouse_2017.waste_cost = None if waste_cost is None else SHEET.number("baghouse_2017.waste_cost", waste_cost)
    return _STEPS.run(case)


def calculate_many(
    *,
    interest_rate: rules.Many[float] = 7.0,
    equipment_life: rules.Many[float] = 20.0,
    capacity_factor: rules.Many[float] = 60.0,
    cost_year: rules.Many[float] = 2021.0,
    current_pm_rate: rules.Many[float] = 0.03,
    new_pm_rate: rules.Many[float] = 0.01,
    unit_size: rules.Many[float],
    retrofit_factor: rules.Many[float] = 1.0,
    heat_rate: rules.Many[float] = 9500.0,
    coal: rules.Many[str] = "Bituminous",
    so2_rate: rules.Many[float] = 2.0,
    existing_fgd: rules.Many[str] = "Wet FGD",
    existing_scr: rules.Many[bool] = True,
    existing_pm_control: rules.Many[str] = "ESP",
    air_to_cloth: rules.Many[str] = "4.0 Air-to-Cloth",
    sorbent: rules.Many[str] = "No SO3 Mitigation",
    injection_location: rules.Many[str] | None = None,
    sorbent_feed: rules.Many[float] | None = None,
    sorbent_waste: rules.Many[float] | None = None,
    include_aux_power: rules.Many[bool] = True,
    sorbent_cost: rules.Many[float] | None = None,
    waste_cost: rules.Many[float] | None = None,
    power_cost: rules.Many[float] = 0.06,
    bag_cost: rules.Many[float] = 100.0,
    cage_cost: rules.Many[float] = 30.0,
    labor_rate: rules.Many[float] = 60.0,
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
    baghouse_cost_per_ton.compute_economic_assumptions,
    baghouse_cost_per_ton.compute_particulate_removed,
    baghouse_cost_per_ton.compute_annual_cost,
    baghouse_2017.compute_variables,
    baghouse_cost_per_ton.compute_particulate_removed,
    baghouse_cost_per_ton.compute_annual_cost,
    baghouse_2017.compute_capital_cost_calculation,
    baghouse_2017.compute_total_project_cost,
    baghouse_cost_per_ton.compute_annual_cost,
    baghouse_2017.compute_fixed_om_cost,
    baghouse_cost_per_ton.compute_annual_cost,
    baghouse_2017.compute_variable_om_cost,
    baghouse_cost_per_ton.compute_annual_cost,
)


# methodic checksum 0b4bc5418bcba4d4
