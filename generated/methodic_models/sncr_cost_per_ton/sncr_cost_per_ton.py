"""SNCR cost per ton of NOx removed

Source: The SNCR worksheet of February 2023, with the GDP deflator of the US Bureau of Economic Analysis
Dollar year: the input `cost_year`
Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: PLR0133, RUF100, SIM300

import math
from dataclasses import dataclass

from .. import _runtime as rules
from ._sheet import GDP_DEFLATOR_INDEX


@dataclass(frozen=True)
class Rows:
    """SNCR cost per ton of NOx removed: its filled rows."""

    interest_rate: float
    """Interest rate [%]"""
    equipment_life: float
    """Equipment life [yr]"""
    capacity_factor: float
    """Capacity factor [%]"""
    cost_year: float
    """Dollar year of the results"""
    from_index: float
    """GDP deflator in the year of the costs"""
    to_index: float
    """GDP deflator in the year wanted"""
    escalation_factor: float
    """Escalation factor [$cost_year/$2021]"""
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
    annual_removal: float
    """Removed in a year [ton/yr]"""
    cost_per_ton: float
    """Cost per ton removed [$/ton]"""


def compute_economic_assumptions(case: rules.Case) -> None:
    """Economic Assumptions"""
    sncr_cost_per_ton = case.sncr_cost_per_ton

    if not sncr_cost_per_ton.interest_rate >= 0:
        raise rules.Unmet("interest_rate", "requires interest_rate >= 0", uses=("interest_rate",))
    if not (sncr_cost_per_ton.interest_rate == 0 or 0.5 <= sncr_cost_per_ton.interest_rate <= 30):
        case.add_warning("interest_rate", "Our own check expects 0.5 to 30%. For 7%, enter 7.")
    if not sncr_cost_per_ton.equipment_life > 0:
        raise rules.Unmet("equipment_life", "requires equipment_life > 0", uses=("equipment_life",))
    if not 1 <= sncr_cost_per_ton.equipment_life <= 100:
        case.add_warning(
            "equipment_life", "Our own check expects 1 to 100 years. Is this in months?"
        )
    if not 0 < sncr_cost_per_ton.capacity_factor <= 100:
        raise rules.Unmet(
            "capacity_factor", "requires 0 < capacity_factor <= 100%", uses=("capacity_factor",)
        )
    if not sncr_cost_per_ton.capacity_factor >= 2:
        case.add_warning("capacity_factor", "Our own check expects 2% or more. For 60%, enter 60.")
    with rules.blaming(
        "cost_year", "1990 <= cost_year <= 2025 and cost_year = round(cost_year)", ("cost_year",)
    ):
        if not (
            1990 <= sncr_cost_per_ton.cost_year <= 2025
            and sncr_cost_per_ton.cost_year == rules.round_to(sncr_cost_per_ton.cost_year, 1)
        ):
            raise rules.Unmet(
                "cost_year",
                "requires 1990 <= cost_year <= 2025 and cost_year = round(cost_year)",
                "The table of the GDP deflator covers only these years.",
                uses=("cost_year",),
            )


def compute_annual_cost(case: rules.Case) -> None:
    """Annual Cost"""
    sncr_cost_per_ton = case.sncr_cost_per_ton

    if not sncr_cost_per_ton.equipment_life > 0:
        raise rules.Unmet("capital_recovery_factor", "requires life > 0", uses=("equipment_life",))
    if not sncr_cost_per_ton.interest_rate > -100:
        raise rules.Unmet(
            "capital_recovery_factor", "requires rate > -100%", uses=("interest_rate",)
        )
    if not (
        sncr_cost_per_ton.interest_rate == 0 or 0.5 <= abs(sncr_cost_per_ton.interest_rate) <= 30
    ):
        case.add_warning(
            "capital_recovery_factor",
            "Our own check expects an interest rate of 0.5 to 30%. Was it given as a fraction?",
        )
    if not 1 <= sncr_cost_per_ton.equipment_life <= 100:
        case.add_warning(
            "capital_recovery_factor",
            "Our own check expects a life of 1 to 100 years. Was it given in months?",
        )
    if not 0 <= sncr_cost_per_ton.capacity_factor <= 100:
        raise rules.Unmet(
            "operating_hours", "requires 0 <= capacity_factor <= 100%", uses=("capacity_factor",)
        )
    if not (sncr_cost_per_ton.capacity_factor == 0 or sncr_cost_per_ton.capacity_factor >= 2):
        case.add_warning(
            "operating_hours",
            "Our own check expects a capacity factor of 2% or more. Was it given as a fraction?",
        )


def compute_annual_cost_2(case: rules.Case) -> None:
    """Annual Cost"""
    sncr_cost_per_ton = case.sncr_cost_per_ton

    # GDP deflator in the year of the costs
    sncr_cost_per_ton.from_index = GDP_DEFLATOR_INDEX(2021.0)

    # GDP deflator in the year wanted
    sncr_cost_per_ton.to_index = GDP_DEFLATOR_INDEX(sncr_cost_per_ton.cost_year)
    if not (sncr_cost_per_ton.from_index > 0 and sncr_cost_per_ton.to_index > 0):
        raise rules.Unmet(
            "escalation_factor",
            "requires from_index > 0 and to_index > 0",
            "A price index is above zero.",
            uses=("from_index", "to_index"),
        )
    with rules.blaming(
        "escalation_factor", "1 / 50 <= to_index / from_index <= 50", ("to_index", "from_index")
    ):
        if not 1.0 / 50.0 <= sncr_cost_per_ton.to_index / sncr_cost_per_ton.from_index <= 50:
            case.add_warning(
                "escalation_factor",
                "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?",
            )

    # Escalation factor [$cost_year/$2021]
    sncr_cost_per_ton.escalation_factor = (
        sncr_cost_per_ton.to_index / sncr_cost_per_ton.from_index * 1
    )

    # Capital recovery factor (CRF) [1/yr]
    if abs(sncr_cost_per_ton.interest_rate) < 0.0001:
        sncr_cost_per_ton.capital_recovery_factor = 1 / sncr_cost_per_ton.equipment_life
    else:
        sncr_cost_per_ton.capital_recovery_factor = (
            sncr_cost_per_ton.interest_rate
            / (
                1
                - math.pow(
                    1 + sncr_cost_per_ton.interest_rate / 100, -sncr_cost_per_ton.equipment_life / 1
                )
            )
            / 1
            / 100
        )

    # Full-load hours [hr/yr]
    sncr_cost_per_ton.operating_hours = sncr_cost_per_ton.capacity_factor * 8760 / 100


def compute_annual_cost_3(case: rules.Case) -> None:
    """Annual Cost"""
    sncr_2023 = case.sncr_2023
    sncr_cost_per_ton = case.sncr_cost_per_ton

    # Annual capital charge [$/yr]
    sncr_cost_per_ton.annual_capital = (
        sncr_2023.contract_cost
        * sncr_cost_per_ton.escalation_factor
        * sncr_cost_per_ton.capital_recovery_factor
    )

    # Removed in a year [ton/yr]
    sncr_cost_per_ton.annual_removal = (
        sncr_2023.nox_removed * sncr_cost_per_ton.operating_hours / 2000
    )
    if not sncr_cost_per_ton.annual_removal > 0:
        raise rules.Unmet(
            "annual_removal",
            "requires annual_removal > 0",
            "With nothing removed, there is no cost per ton.",
            uses=("annual_removal",),
        )


def compute_annual_cost_4(case: rules.Case) -> None:
    """Annual Cost"""
    sncr_2023 = case.sncr_2023
    sncr_cost_per_ton = case.sncr_cost_per_ton

    # Annual fixed O&M [$/yr]
    sncr_cost_per_ton.annual_fixed_om = (
        sncr_2023.fixed_om * sncr_cost_per_ton.escalation_factor * sncr_2023.unit_size * 1000
    )


def compute_annual_cost_5(case: rules.Case) -> None:
    """Annual Cost"""
    sncr_2023 = case.sncr_2023
    sncr_cost_per_ton = case.sncr_cost_per_ton

    # Annual variable O&M [$/yr]
    sncr_cost_per_ton.annual_variable_om = (
        sncr_2023.variable_om
        * sncr_cost_per_ton.escalation_factor
        * sncr_2023.unit_size
        * sncr_cost_per_ton.operating_hours
    )

    # Total annual cost (TAC) [$/yr]
    sncr_cost_per_ton.total_annual_cost = (
        sncr_cost_per_ton.annual_capital
        + sncr_cost_per_ton.annual_fixed_om
        + sncr_cost_per_ton.annual_variable_om
    )

    # Cost per ton removed [$/ton]
    sncr_cost_per_ton.cost_per_ton = (
        sncr_cost_per_ton.total_annual_cost / sncr_cost_per_ton.annual_removal
    )


# methodic checksum 6ed9b53a8c3d289a
