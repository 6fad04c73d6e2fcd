"""New mercury control, cost per pound removed

Source: The mercury worksheet of March 2011, with the GDP deflator of the US Bureau of Economic Analysis
Dollar year: the input `cost_year`
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

import math
from dataclasses import dataclass

from .. import _runtime as rules
from . import _sheet as tables


@dataclass(frozen=True)
class Rows:
    """New mercury control, cost per pound removed: its filled rows."""

    interest_rate: float
    """Interest rate [%]"""
    equipment_life: float
    """Equipment life [yr]"""
    capacity_factor: float
    """Capacity factor [%]"""
    cost_year: float
    """Dollar year of the results"""
    uncontrolled_rate: float
    """Mercury emitted with no control [lb/TBtu]"""
    current_rate: float
    """Mercury emitted today [lb/TBtu]"""
    carbon_removal: float
    """Share of today's emissions that carbon catches [%]"""
    is_built: bool
    """Build the control?"""
    reachable_rate: float
    """Lowest rate that the control reaches [lb/TBtu]"""
    rate_cut: float
    """Fall in the emission rate [lb/TBtu]"""
    total_removal: float
    """Share of the coal's mercury removed in all [%]"""
    from_index: float
    """GDP deflator in the year of the costs"""
    to_index: float
    """GDP deflator in the year wanted"""
    escalation_factor: float
    """Escalation factor [$cost_year/$2009]"""
    capital_cost: float
    """Total project cost [$]"""
    fixed_rate: float
    """Fixed O&M [$/kW yr]"""
    variable_rate: float
    """Variable O&M with auxiliary power [$/MWh]"""
    capital_recovery_factor: float
    """Capital recovery factor (CRF) [1/yr]"""
    operating_hours: float
    """Full-load hours [hr/yr]"""
    annual_capital: float
    """Annual capital charge [$/yr]"""
    annual_fixed_om: float
    """Annual fixed O&M [$/yr]"""
    annual_variable_om: float
    """Annual variable O&M [$/yr]"""
    total_annual_cost: float
    """Total annual cost (TAC) [$/yr]"""
    uncontrolled_emissions: float
    """Mercury in a year with no control [lb/yr]"""
    annual_removal: float
    """Mercury removed in a year [lb/yr]"""
    annual_emissions: float
    """Mercury still emitted in a year [lb/yr]"""
    cost_per_lb: float | None
    """Cost per pound removed [$/lb]"""


def compute_economic_assumptions(case: rules.PartialCase) -> None:
    """Economic Assumptions"""
    if not case.interest_rate >= 0.0:
        raise rules.Unmet("interest_rate", "requires interest_rate >= 0")
    if not (case.interest_rate == 0.0 or 0.5 <= case.interest_rate <= 30.0):
        case.warnings.add("interest_rate", "Our own check expects 0.5 to 30%. For 7%, enter 7.")
    if not case.equipment_life > 0.0:
        raise rules.Unmet("equipment_life", "requires equipment_life > 0")
    if not 1.0 <= case.equipment_life <= 100.0:
        case.warnings.add(
            "equipment_life", "Our own check expects 1 to 100 years. Is this in months?"
        )
    if not 0.0 < case.capacity_factor <= 100.0:
        raise rules.Unmet("capacity_factor", "requires 0 < capacity_factor <= 100%")
    if not case.capacity_factor >= 2.0:
        case.warnings.add("capacity_factor", "Our own check expects 2% or more. For 60%, enter 60.")
    with rules.testing(
        "cost_year", "1990 <= cost_year <= 2025 and cost_year = round(cost_year)", ("cost_year",)
    ):
        if not (
            1990.0 <= case.cost_year <= 2025.0
            and case.cost_year == rules.round_to(case.cost_year, 1)
        ):
            raise rules.Unmet(
                "cost_year", "requires 1990 <= cost_year <= 2025 and cost_year = round(cost_year)",
                "The table of the GDP deflator covers only these years.",
            )


def compute_mercury_removed(case: rules.PartialCase) -> rules.Pauses:
    """Mercury Removed"""
    mercury_2011 = case.mercury_2011

    if not case.uncontrolled_rate > 0.0:
        raise rules.Unmet("uncontrolled_rate", "requires uncontrolled_rate > 0")
    if not 0.5 <= case.uncontrolled_rate <= 100.0:
        case.warnings.add(
            "uncontrolled_rate",
            "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?",
        )
    if not 0.0 <= case.carbon_removal <= 100.0:
        raise rules.Unmet("carbon_removal", "requires 0 <= carbon_removal <= 100%")
    if not case.carbon_removal >= 5.0:
        case.warnings.add("carbon_removal", "Our own check expects 5% or more. For 90%, enter 90.")

    yield  # The rest of this section runs after other sections.

    # Mercury emitted today [lb/TBtu]
    if case.current_rate is None:
        case.current_rate = case.uncontrolled_rate
    if not 0.0 <= case.current_rate <= case.uncontrolled_rate:
        raise rules.Unmet(
            "current_rate",
            "requires 0 <= current_rate <= uncontrolled_rate",
            uses=("current_rate", "uncontrolled_rate"),
        )

    yield  # The rest of this section runs after other sections.

    # Lowest rate that the control reaches [lb/TBtu]
    case.reachable_rate = (
        0.2 * case.uncontrolled_rate
        if mercury_2011.co_benefit
        else max(
            case.current_rate * (100.0 - case.carbon_removal) / 100.0, 0.05 * case.uncontrolled_rate
        )
    )

    # Fall in the emission rate [lb/TBtu]
    case.rate_cut = rules.round_to(
        max(case.current_rate - case.reachable_rate, 0.0) if case.is_built else 0.0, 1e-06
    )

    # Share of the coal's mercury removed in all [%]
    case.total_removal = rules.round_to(
        (1.0 - (case.current_rate - case.rate_cut) / case.uncontrolled_rate) * 100.0, 0.01
    )


def compute_annual_cost(case: rules.PartialCase) -> rules.Pauses:
    """Annual Cost"""
    mercury_2011 = case.mercury_2011

    if not case.equipment_life > 0.0:
        raise rules.Unmet("capital_recovery_factor", "requires life > 0", uses=("equipment_life",))
    if not case.interest_rate > -100.0:
        raise rules.Unmet(
            "capital_recovery_factor", "requires rate > -100%", uses=("interest_rate",)
        )
    if not (case.interest_rate == 0.0 or 0.5 <= abs(case.interest_rate) <= 30.0):
        case.warnings.add(
            "capital_recovery_factor",
            "Our own check expects an interest rate of 0.5 to 30%. Was it given as a fraction?",
        )
    if not 1.0 <= case.equipment_life <= 100.0:
        case.warnings.add(
            "capital_recovery_factor",
            "Our own check expects a life of 1 to 100 years. Was it given in months?",
        )
    if not 0.0 <= case.capacity_factor <= 100.0:
        raise rules.Unmet(
            "operating_hours", "requires 0 <= capacity_factor <= 100%", uses=("capacity_factor",)
        )
    if not (case.capacity_factor == 0.0 or case.capacity_factor >= 2.0):
        case.warnings.add(
            "operating_hours",
            "Our own check expects a capacity factor of 2% or more. Was it given as a fraction?",
        )

    yield  # The rest of this section runs after other sections.

    # GDP deflator in the year of the costs
    case.from_index = tables.GDP_DEFLATOR_INDEX(2009.0)

    # GDP deflator in the year wanted
    case.to_index = tables.GDP_DEFLATOR_INDEX(case.cost_year)
    if not (case.from_index > 0.0 and case.to_index > 0.0):
        raise rules.Unmet(
            "escalation_factor",
            "requires from_index > 0 and to_index > 0",
            "A price index is above zero.",
            uses=("from_index", "to_index"),
        )
    with rules.testing(
        "escalation_factor", "1 / 50 <= to_index / from_index <= 50", ("to_index", "from_index")
    ):
        if not 1.0 / 50.0 <= case.to_index / case.from_index <= 50.0:
            case.warnings.add(
                "escalation_factor",
                "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?",
            )

    # Escalation factor [$cost_year/$2009]
    case.escalation_factor = case.to_index / case.from_index * 1.0

    # Capital recovery factor (CRF) [1/yr]
    if abs(case.interest_rate) < 0.0001:
        case.capital_recovery_factor = 1.0 / case.equipment_life
    else:
        case.capital_recovery_factor = (
            case.interest_rate
            / (1.0 - math.pow(1.0 + case.interest_rate / 100.0, -case.equipment_life / 1.0))
            / 1.0
            / 100.0
        )

    # Full-load hours [hr/yr]
    case.operating_hours = case.capacity_factor * 8760.0 / 100.0

    # Mercury in a year with no control [lb/yr]
    case.uncontrolled_emissions = (
        case.uncontrolled_rate
        * mercury_2011.heat_input
        * case.operating_hours
        / 1_000_000_000_000.0
    )

    # Mercury removed in a year [lb/yr]
    case.annual_removal = (
        case.rate_cut * mercury_2011.heat_input * case.operating_hours / 1_000_000_000_000.0
    )

    # Mercury still emitted in a year [lb/yr]
    case.annual_emissions = (
        (case.current_rate - case.rate_cut)
        * mercury_2011.heat_input
        * case.operating_hours
        / 1_000_000_000_000.0
    )

    yield  # The rest of this section runs after other sections.

    # Total project cost [$]
    case.capital_cost = (
        mercury_2011.contract_cost * case.escalation_factor if case.is_built else 0.0
    )

    # Annual capital charge [$/yr]
    case.annual_capital = case.capital_cost * case.capital_recovery_factor

    yield  # The rest of this section runs after other sections.

    # Fixed O&M [$/kW yr]
    case.fixed_rate = mercury_2011.fixed_om * case.escalation_factor if case.is_built else 0.0

    # Annual fixed O&M [$/yr]
    case.annual_fixed_om = case.fixed_rate * mercury_2011.unit_size * 1000.0

    yield  # The rest of this section runs after other sections.

    # Variable O&M with auxiliary power [$/MWh]
    case.variable_rate = (
        (mercury_2011.variable_om + mercury_2011.aux_power * mercury_2011.power_cost * 10.0)
        * case.escalation_factor
        if case.is_built
        else 0.0
    )

    # Annual variable O&M [$/yr]
    case.annual_variable_om = case.variable_rate * mercury_2011.unit_size * case.operating_hours

    # Total annual cost (TAC) [$/yr]
    case.total_annual_cost = case.annual_capital + case.annual_fixed_om + case.annual_variable_om


def is_needed_cost_per_pound(case: rules.PartialCase) -> bool:
    """Whether the case needs: Cost per Pound"""
    return bool(case.annual_removal > 0.0)


def compute_cost_per_pound(case: rules.PartialCase) -> None:
    """Cost per Pound"""
    if not case.annual_removal > 0.0:
        raise rules.Unmet(
            "cost_per_lb",
            "requires annual_removal > 0",
            "With nothing removed, there is no cost per pound.",
            uses=("annual_removal",),
        )

    # Cost per pound removed [$/lb]
    case.cost_per_lb = case.total_annual_cost / case.annual_removal


# methodic checksum ba6de50b573ae00a
