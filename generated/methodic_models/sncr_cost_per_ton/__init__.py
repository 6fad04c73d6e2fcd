"""SNCR cost per ton of NOx removed

Source: The SNCR worksheet of February 2023, with the GDP deflator of the US Bureau of Economic Analysis
Dollar year: the input `cost_year`
Written by `methodic build`. To change it, edit the spec and build again.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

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
    return _computed(locals())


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
    from ._many import METHOD

    return METHOD.calculate(locals())


def _computed(arguments: dict[str, Any]) -> Result:
    parts = ("sncr_cost_per_ton", "sncr_2023")
    case = rules.run_steps(SHEET, parts, _STEPS, arguments, {})
    return Result(
        warnings=tuple(case.warnings),
        sncr_2023=_sncr_2023_rows(**case.sncr_2023.__dict__),
        **case.sncr_cost_per_ton.__dict__,
    )


_STEPS: tuple[rules.Step, ...] = (
    rules.Step(sncr_cost_per_ton.compute_economic_assumptions, rows=0),
    rules.Step(sncr_cost_per_ton.compute_annual_cost, rows=0),
    rules.Step(sncr_2023.compute_variables, rows=0),
    rules.Step(sncr_2023.compute_rules_from_the_report_s_text, rows=0),
    rules.Step(sncr_cost_per_ton.compute_annual_cost_2, rows=5),
    rules.Step(sncr_2023.compute_capital_cost_calculation, rows=1),
    rules.Step(sncr_2023.compute_variables_2, rows=9),
    rules.Step(sncr_2023.compute_rules_from_the_report_s_text_2, rows=2),
    rules.Step(sncr_2023.compute_capital_cost_calculation_2, rows=5),
    rules.Step(sncr_2023.compute_total_project_cost, rows=11),
    rules.Step(sncr_2023.compute_rules_from_the_report_s_text_3, rows=1),
    rules.Step(sncr_cost_per_ton.compute_annual_cost_3, rows=2),
    rules.Step(sncr_2023.compute_fixed_o_m_cost, rows=4),
    rules.Step(sncr_cost_per_ton.compute_annual_cost_4, rows=1),
    rules.Step(sncr_2023.compute_variable_o_m_cost, rows=5),
    rules.Step(sncr_cost_per_ton.compute_annual_cost_5, rows=3),
)


# methodic checksum c5409dd29b454134
