"""Further mercury control, cost per pound removed

Source: The incremental mercury worksheet of March 2023, with the GDP deflator of the US Bureau of Economic Analysis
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
from . import mercury_incremental_2023, mercury_incremental_cost_per_lb
from ._sheet import SHEET
from .mercury_incremental_2023 import Rows as _mercury_incremental_2023_rows

if TYPE_CHECKING:
    from ._many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result(mercury_incremental_cost_per_lb.Rows):
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    mercury_incremental_2023: _mercury_incremental_2023_rows
    """Incremental mercury control"""


def calculate(
    *,
    interest_rate: float = 7.0,
    equipment_life: float = 20.0,
    capacity_factor: float = 60.0,
    cost_year: float = 2021.0,
    unit_size: float,
    heat_rate: float = 9500.0,
    uncontrolled_rate: float,
    current_rate: float,
    spare_capacity: float = 20.0,
    new_rate: float | None = None,
    coal: Literal["Bituminous", "PRB", "Lignite"] = "Bituminous",
    existing_pm_control: Literal["ESP", "Baghouse"] = "ESP",
    current_sorbent: Literal[
        "Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"
    ] = "Standard PAC",
    new_sorbent: Literal[
        "Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"
    ] = "Premium PAC",
    current_injection: float | None = None,
    current_sorbent_cost: float | None = None,
    new_sorbent_cost: float | None = None,
    waste_cost: float = 30.0,
    site_pressure: float = 14.7,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.interest_rate = SHEET.number("interest_rate", interest_rate)
    case.equipment_life = SHEET.number("equipment_life", equipment_life)
    case.capacity_factor = SHEET.number("capacity_factor", capacity_factor)
    case.cost_year = SHEET.number("cost_year", cost_year)
    case.mercury_incremental_2023.unit_size = SHEET.number("mercury_incremental_2023.unit_size", unit_size)
    case.mercury_incremental_2023.heat_rate = SHEET.number("mercury_incremental_2023.heat_rate", heat_rate)
    case.mercury_incremental_2023.uncontrolled_rate = SHEET.number("mercury_incremental_2023.uncontrolled_rate", uncontrolled_rate)
    case.mercury_incremental_2023.current_rate = SHEET.number("mercury_incremental_2023.current_rate", current_rate)
    case.mercury_incremental_2023.spare_capacity = SHEET.number("mercury_incremental_2023.spare_capacity", spare_capacity)
    case.mercury_incremental_2023.coal = SHEET.option("mercury_incremental_2023.coal", coal)
    case.mercury_incremental_2023.existing_pm_control = SHEET.option("mercury_incremental_2023.existing_pm_control", existing_pm_control)
    case.mercury_incremental_2023.current_sorbent = SHEET.option("mercury_incremental_2023.current_sorbent", current_sorbent)
    case.mercury_incremental_2023.new_sorbent = SHEET.option("mercury_incremental_2023.new_sorbent", new_sorbent)
    case.mercury_incremental_2023.waste_cost = SHEET.number("mercury_incremental_2023.waste_cost", waste_cost)
    case.mercury_incremental_2023.site_pressure = SHEET.number("mercury_incremental_2023.site_pressure", site_pressure)
    case.mercury_incremental_2023.current_sorbent_cost = None if current_sorbent_cost is None else SHEET.number("mercury_incremental_2023.current_sorbent_cost", current_sorbent_cost)
    case.mercury_incremental_2023.new_sorbent_cost = None if new_sorbent_cost is None else SHEET.number("mercury_incremental_2023.new_sorbent_cost", new_sorbent_cost)
    case.mercury_incremental_2023.current_injection = None if current_injection is None else SHEET.number("mercury_incremental_2023.current_injection", current_injection)
    case.mercury_incremental_2023.new_rate = None if new_rate is None else SHEET.number("mercury_incremental_2023.new_rate", new_rate)
    return _STEPS.run(case)


def calculate_many(
    *,
    interest_rate: rules.Many[float] = 7.0,
    equipment_life: rules.Many[float] = 20.0,
    capacity_factor: rules.Many[float] = 60.0,
    cost_year: rules.Many[float] = 2021.0,
    unit_size: rules.Many[float],
    heat_rate: rules.Many[float] = 9500.0,
    uncontrolled_rate: rules.Many[float],
    current_rate: rules.Many[float],
    spare_capacity: rules.Many[float] = 20.0,
    new_rate: rules.Many[float] | None = None,
    coal: rules.Many[str] = "Bituminous",
    existing_pm_control: rules.Many[str] = "ESP",
    current_sorbent: rules.Many[str] = "Standard PAC",
    new_sorbent: rules.Many[str] = "Premium PAC",
    current_injection: rules.Many[float] | None = None,
    current_sorbent_cost: rules.Many[float] | None = None,
    new_sorbent_cost: rules.Many[float] | None = None,
    waste_cost: rules.Many[float] = 30.0,
    site_pressure: rules.Many[float] = 14.7,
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
    mercury_incremental_cost_per_lb.compute_economic_assumptions,
    mercury_incremental_cost_per_lb.compute_annual_cost,
    mercury_incremental_2023.compute_variables,
    mercury_incremental_2023.compute_rules_from_the_reports_text,
    mercury_incremental_cost_per_lb.compute_annual_cost,
    mercury_incremental_2023.compute_variables,
    mercury_incremental_2023.compute_rules_from_the_reports_text,
    mercury_incremental_2023.compute_variables,
    mercury_incremental_2023.compute_injection_curves,
    mercury_incremental_2023.compute_variables,
    mercury_incremental_2023.compute_injection_curves,
    mercury_incremental_2023.compute_variables,
    mercury_incremental_2023.compute_incremental_variable_om_cost,
    mercury_incremental_cost_per_lb.compute_annual_cost,
    mercury_incremental_cost_per_lb.compute_mercury_removed,
    rules.OptionalSections(
        "Cost per Pound",
        mercury_incremental_cost_per_lb.is_needed_cost_per_pound,
        [mercury_incremental_cost_per_lb.compute_cost_per_pound],
        rows=range(63, 64),
    ),
    mercury_incremental_2023.compute_estimated_existing_variable_om_cost,
)


# methodic checksum be815a3227f98e5d
