"""New mercury control, cost per pound removed

Source: The mercury worksheet of March 2011, with the GDP deflator of the US Bureau of Economic Analysis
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
from . import mercury_2011, mercury_cost_per_lb
from ._sheet import SHEET
from .mercury_2011 import Rows as _mercury_2011_rows

if TYPE_CHECKING:
    from ._many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result(mercury_cost_per_lb.Rows):
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    mercury_2011: _mercury_2011_rows
    """Mercury control"""


def calculate(
    *,
    interest_rate: float = 7.0,
    equipment_life: float = 20.0,
    capacity_factor: float = 60.0,
    cost_year: float = 2021.0,
    uncontrolled_rate: float = 6.0,
    current_rate: float | None = None,
    carbon_removal: float = 90.0,
    is_built: bool = True,
    unit_size: float,
    retrofit_factor: float = 1.0,
    heat_rate: float = 9500.0,
    coal: Literal["Bituminous", "PRB", "Lignite"] = "Bituminous",
    existing_fgd: Literal["No FGD", "Wet FGD", "Dry FGD"] = "Wet FGD",
    existing_scr: bool = True,
    removal_below_80: bool = False,
    existing_pm_control: Literal["ESP", "Baghouse"] = "ESP",
    baghouse_addition: Literal["Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth"] = "Not Added",
    carbon_cost: float = 1500.0,
    waste_cost: float = 50.0,
    power_cost: float = 0.06,
    bag_cost: float = 80.0,
    cage_cost: float = 30.0,
    labor_rate: float = 60.0,
    so3: float = 0.0,
    gas_conditioning: bool = False,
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
    case.uncontrolled_rate = SHEET.number("uncontrolled_rate", uncontrolled_rate)
    case.carbon_removal = SHEET.number("carbon_removal", carbon_removal)
    case.is_built = SHEET.yes_or_no("is_built", is_built)
    case.mercury_2011.unit_size = SHEET.number("mercury_2011.unit_size", unit_size)
    case.mercury_2011.retrofit_factor = SHEET.number("mercury_2011.retrofit_factor", retrofit_factor)
    case.mercury_2011.heat_rate = SHEET.number("mercury_2011.heat_rate", heat_rate)
    case.mercury_2011.coal = SHEET.option("mercury_2011.coal", coal)
    case.mercury_2011.existing_fgd = SHEET.option("mercury_2011.existing_fgd", existing_fgd)
    case.mercury_2011.existing_scr = SHEET.yes_or_no("mercury_2011.existing_scr", existing_scr)
    case.mercury_2011.removal_below_80 = SHEET.yes_or_no("mercury_2011.removal_below_80", removal_below_80)
    case.mercury_2011.existing_pm_control = SHEET.option("mercury_2011.existing_pm_control", existing_pm_control)
    case.mercury_2011.baghouse_addition = SHEET.option("mercury_2011.baghouse_addition", baghouse_addition)
    case.mercury_2011.carbon_cost = SHEET.number("mercury_2011.carbon_cost", carbon_cost)
    case.mercury_2011.waste_cost = SHEET.number("mercury_2011.waste_cost", waste_cost)
    case.mercury_2011.power_cost = SHEET.number("mercury_2011.power_cost", power_cost)
    case.mercury_2011.bag_cost = SHEET.number("mercury_2011.bag_cost", bag_cost)
    case.mercury_2011.cage_cost = SHEET.number("mercury_2011.cage_cost", cage_cost)
    case.mercury_2011.labor_rate = SHEET.number("mercury_2011.labor_rate", labor_rate)
    case.mercury_2011.so3 = SHEET.number("mercury_2011.so3", so3)
    case.mercury_2011.gas_conditioning = SHEET.yes_or_no("mercury_2011.gas_conditioning", gas_conditioning)
    case.mercury_2011.turnkey_premium = SHEET.number("mercury_2011.turnkey_premium", turnkey_premium)
    case.current_rate = None if current_rate is None else SHEET.number("current_rate", current_rate)
    return _STEPS.run(case)


def calculate_many(
    *,
    interest_rate: rules.Many[float] = 7.0,
    equipment_life: rules.Many[float] = 20.0,
    capacity_factor: rules.Many[float] = 60.0,
    cost_year: rules.Many[float] = 2021.0,
    uncontrolled_rate: rules.Many[float] = 6.0,
    current_rate: rules.Many[float] | None = None,
    carbon_removal: rules.Many[float] = 90.0,
    is_built: rules.Many[bool] = True,
    unit_size: rules.Many[float],
    retrofit_factor: rules.Many[float] = 1.0,
    heat_rate: rules.Many[float] = 9500.0,
    coal: rules.Many[str] = "Bituminous",
    existing_fgd: rules.Many[str] = "Wet FGD",
    existing_scr: rules.Many[bool] = True,
    removal_below_80: rules.Many[bool] = False,
    existing_pm_control: rules.Many[str] = "ESP",
    baghouse_addition: rules.Many[str] = "Not Added",
    carbon_cost: rules.Many[float] = 1500.0,
    waste_cost: rules.Many[float] = 50.0,
    power_cost: rules.Many[float] = 0.06,
    bag_cost: rules.Many[float] = 80.0,
    cage_cost: rules.Many[float] = 30.0,
    labor_rate: rules.Many[float] = 60.0,
    so3: rules.Many[float] = 0.0,
    gas_conditioning: rules.Many[bool] = False,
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
    mercury_cost_per_lb.compute_economic_assumptions,
    mercury_cost_per_lb.compute_mercury_removed,
    mercury_cost_per_lb.compute_annual_cost,
    mercury_2011.compute_variables,
    mercury_2011.compute_rules_from_the_reports_text,
    mercury_cost_per_lb.compute_mercury_removed,
    mercury_2011.compute_variables,
    mercury_cost_per_lb.compute_mercury_removed,
    mercury_cost_per_lb.compute_annual_cost,
    mercury_2011.compute_capital_cost_calculation,
    mercury_2011.compute_total_project_cost,
    mercury_2011.compute_rules_from_the_reports_text,
    mercury_cost_per_lb.compute_annual_cost,
    mercury_2011.compute_fixed_om_cost,
    mercury_cost_per_lb.compute_annual_cost,
    mercury_2011.compute_variable_om_cost,
    mercury_cost_per_lb.compute_annual_cost,
    rules.OptionalSections(
        "Cost per Pound",
        mercury_cost_per_lb.is_needed_cost_per_pound,
        [mercury_cost_per_lb.compute_cost_per_pound],
        rows=range(86, 87),
    ),
)


# methodic checksum 289d2137633db67f
