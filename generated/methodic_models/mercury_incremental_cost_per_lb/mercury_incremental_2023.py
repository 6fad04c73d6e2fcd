"""Incremental mercury control

Source: Sargent & Lundy for US EPA, Mercury Control Incremental Operating Cost Methodology, March 2023
Dollar year: 2021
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
    """Incremental mercury control: its filled rows."""

    unit_size: float
    """Unit Size (Gross) (A) [MW]"""
    heat_rate: float
    """Gross Heat Rate (B) [Btu/kWh]"""
    uncontrolled_rate: float
    """Uncontrolled Hg Rate (C) [lb/TBtu]"""
    current_rate: float
    """Current Controlled Hg Rate (D) [lb/TBtu]"""
    spare_capacity: float
    """Additional System Capacity Remaining (E) [%]"""
    new_rate_basis: str
    """New Controlled Hg Rate Basis"""
    best_rate: float
    """Estimated Best Hg Controlled Rate [lb/TBtu]"""
    new_rate: float
    """New Controlled Hg Rate (F) [lb/TBtu]"""
    coal: str
    """Type of Coal (G)"""
    existing_pm_control: str
    """Existing PM Control (H)"""
    current_sorbent: str
    """Current Sorbent (J)"""
    new_sorbent: str
    """New Selected Sorbent (K)"""
    injection_rate_basis: str
    """Existing Injection Rate"""
    current_injection: float
    """Estimated Injection Rate (L) [lb/MMacf]"""
    new_injection: float
    """New Injection Rate (M1) [lb/MMacf]"""
    new_emission_rate: float
    """New Estimated Emission Rate (M2) [lb/TBtu]"""
    additional_control: float
    """Additional Control (N) [%]"""
    heat_input: float
    """Heat Input (P) [Btu/hr]"""
    sea_level_gas: float
    """Flue Gas Rate at Sea Level [acfm]"""
    flue_gas: float
    """Flue Gas Rate (Q) [acfm]"""
    total_feed: float
    """Total Sorbent Feed (R1) [lb/hr]"""
    current_feed: float
    """Estimated Current Sorbent Feed (R2) [lb/hr]"""
    total_waste: float
    """Total Sorbent Waste (S) [lb/hr]"""
    incremental_feed: float
    """Incremental Sorbent Feed Rate (T) [lb/hr]"""
    incremental_waste: float
    """Incremental Sorbent Waste Rate (U) [lb/hr]"""
    current_sorbent_cost: float
    """Current Sorbent Cost - Delivered (V) [$2021/ton]"""
    new_sorbent_cost: float
    """Sorbent Cost - Delivered (W) [$2021/ton]"""
    waste_cost: float
    """Waste Disposal Cost (X) [$2021/ton]"""
    existing_sorbent: float
    """Existing sorbent (VOMR) [$2021/MWh]"""
    existing_waste: float
    """Existing waste disposal (VOMW) [$2021/MWh]"""
    existing_power: float
    """Existing auxiliary power (VOMP) [$2021/MWh]"""
    existing_variable_om: float
    """Total existing variable O&M (VOM) [$2021/MWh]"""
    variable_sorbent: float
    """Incremental sorbent (VOMR) [$2021/MWh]"""
    variable_waste: float
    """Incremental waste disposal (VOMW) [$2021/MWh]"""
    variable_power: float
    """Incremental auxiliary power (VOMP) [$2021/MWh]"""
    variable_om: float
    """Total incremental variable O&M (VOM) [$2021/MWh]"""
    fuel_type: str
    """Fuel Type"""
    current_a: float
    """Coefficient a, current sorbent [lb/TBtu]"""
    current_b: float
    """Coefficient b, current sorbent [MMacf/lb]"""
    new_a: float
    """Coefficient a, new sorbent [lb/TBtu]"""
    new_b: float
    """Coefficient b, new sorbent [MMacf/lb]"""
    curve_injection: float
    """Current injection rate on the curve [lb/MMacf]"""
    curve_shift: float
    """Entered injection rate less the curve's [lb/MMacf]"""
    fuel_floor: float
    """Minimum Hg rate for the fuel [lb/TBtu]"""
    lowest_rate: float
    """Lowest Hg rate allowed [lb/TBtu]"""
    premium_below: float
    """Premium PAC is called for below [lb/TBtu]"""
    site_pressure: float
    """Atmospheric pressure at the site [psia]"""
    elevation_factor: float
    """Elevation factor"""


def compute_variables(case: rules.PartialCase) -> rules.Pauses:
    """Variables"""
    mercury_incremental_2023 = case.mercury_incremental_2023

    if not mercury_incremental_2023.unit_size > 0.0:
        raise rules.Unmet("mercury_incremental_2023.unit_size", "requires A > 0")
    if not 2.0 <= mercury_incremental_2023.unit_size <= 2000.0:
        case.warnings.add(
            "mercury_incremental_2023.unit_size",
            "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
        )
    if not mercury_incremental_2023.heat_rate > 0.0:
        raise rules.Unmet("mercury_incremental_2023.heat_rate", "requires B > 0")
    if not 6000.0 <= mercury_incremental_2023.heat_rate <= 20_000.0:
        case.warnings.add(
            "mercury_incremental_2023.heat_rate",
            "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
        )
    if not mercury_incremental_2023.uncontrolled_rate > 0.0:
        raise rules.Unmet("mercury_incremental_2023.uncontrolled_rate", "requires C > 0")
    if not 0.5 <= mercury_incremental_2023.uncontrolled_rate <= 100.0:
        case.warnings.add(
            "mercury_incremental_2023.uncontrolled_rate",
            "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?",
        )
    if not mercury_incremental_2023.current_rate > 0.0:
        raise rules.Unmet("mercury_incremental_2023.current_rate", "requires D > 0")
    if not mercury_incremental_2023.current_rate <= mercury_incremental_2023.uncontrolled_rate:
        raise rules.Unmet(
            "mercury_incremental_2023.current_rate",
            "requires D <= C",
            "The controlled rate cannot be above the uncontrolled one.",
            uses=(
                "mercury_incremental_2023.current_rate",
                "mercury_incremental_2023.uncontrolled_rate",
            ),
        )
    if not mercury_incremental_2023.current_rate >= 0.05:
        case.warnings.add(
            "mercury_incremental_2023.current_rate",
            "Our own check expects 0.05 lb/TBtu or more. Is this in lb/GWh?",
        )
    if not mercury_incremental_2023.spare_capacity >= 0.0:
        raise rules.Unmet("mercury_incremental_2023.spare_capacity", "requires E >= 0")
    if not mercury_incremental_2023.spare_capacity <= 20.0:
        case.warnings.add(
            "mercury_incremental_2023.spare_capacity",
            "The report advises more than 20% only with data on the site's own system.",
        )
    if not (
        mercury_incremental_2023.spare_capacity == 0.0
        or mercury_incremental_2023.spare_capacity >= 2.0
    ):
        case.warnings.add(
            "mercury_incremental_2023.spare_capacity",
            "Our own check expects 2% or more. For 20%, enter 20.",
        )
    if (
        mercury_incremental_2023.new_sorbent in ("Standard PAC", "Premium PAC")
        and mercury_incremental_2023.coal != "Bituminous"
    ):
        case.warnings.add(
            "mercury_incremental_2023.new_sorbent",
            "The report's text calls for a halogenated PAC with PRB or lignite.",
        )
    if not mercury_incremental_2023.waste_cost >= 0.0:
        raise rules.Unmet("mercury_incremental_2023.waste_cost", "requires X >= 0")
    if not (
        mercury_incremental_2023.waste_cost == 0.0
        or 2.0 <= mercury_incremental_2023.waste_cost <= 500.0
    ):
        case.warnings.add(
            "mercury_incremental_2023.waste_cost",
            "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
        )

    yield  # The rest of this section runs after other sections.

    # Heat Input (P) [Btu/hr]
    mercury_incremental_2023.heat_input = (
        mercury_incremental_2023.unit_size * mercury_incremental_2023.heat_rate * 1000.0
    )

    # Flue Gas Rate at Sea Level [acfm]
    if mercury_incremental_2023.coal == "Bituminous":
        mercury_incremental_2023.sea_level_gas = (
            mercury_incremental_2023.unit_size * mercury_incremental_2023.heat_rate * 0.362
        )
    elif mercury_incremental_2023.coal == "PRB":
        mercury_incremental_2023.sea_level_gas = (
            mercury_incremental_2023.unit_size * mercury_incremental_2023.heat_rate * 0.4
        )
    else:
        mercury_incremental_2023.sea_level_gas = (
            mercury_incremental_2023.unit_size * mercury_incremental_2023.heat_rate * 0.435
        )

    # Current Sorbent Cost - Delivered (V) [$2021/ton]
    if mercury_incremental_2023.current_sorbent_cost is None:
        mercury_incremental_2023.current_sorbent_cost = tables.PAC_PRICE(
            mercury_incremental_2023.current_sorbent
        )
    if not mercury_incremental_2023.current_sorbent_cost >= 0.0:
        raise rules.Unmet("mercury_incremental_2023.current_sorbent_cost", "requires V >= 0")
    if not (
        mercury_incremental_2023.current_sorbent_cost == 0.0
        or 200.0 <= mercury_incremental_2023.current_sorbent_cost <= 10_000.0
    ):
        case.warnings.add(
            "mercury_incremental_2023.current_sorbent_cost",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
        )

    # Sorbent Cost - Delivered (W) [$2021/ton]
    if mercury_incremental_2023.new_sorbent_cost is None:
        mercury_incremental_2023.new_sorbent_cost = tables.PAC_PRICE(
            mercury_incremental_2023.new_sorbent
        )
    if not mercury_incremental_2023.new_sorbent_cost >= 0.0:
        raise rules.Unmet("mercury_incremental_2023.new_sorbent_cost", "requires W >= 0")
    if not (
        mercury_incremental_2023.new_sorbent_cost == 0.0
        or 200.0 <= mercury_incremental_2023.new_sorbent_cost <= 10_000.0
    ):
        case.warnings.add(
            "mercury_incremental_2023.new_sorbent_cost",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
        )

    yield  # The rest of this section runs after other sections.

    # Flue Gas Rate (Q) [acfm]
    mercury_incremental_2023.flue_gas = (
        mercury_incremental_2023.sea_level_gas * mercury_incremental_2023.elevation_factor
    )

    yield  # The rest of this section runs after other sections.

    # Estimated Injection Rate (L) [lb/MMacf]
    if mercury_incremental_2023.current_injection is None:
        mercury_incremental_2023.current_injection = mercury_incremental_2023.curve_injection
    if not mercury_incremental_2023.current_injection > 0.0:
        raise rules.Unmet("mercury_incremental_2023.current_injection", "requires L > 0")
    if not (
        mercury_incremental_2023.current_injection == mercury_incremental_2023.curve_injection
        or 0.1 <= mercury_incremental_2023.current_injection <= 30.0
    ):
        case.warnings.add(
            "mercury_incremental_2023.current_injection",
            "Our own check expects 0.1 to 30 lb/MMacf. Is this in lb/hr?",
        )

    # Existing Injection Rate
    mercury_incremental_2023.injection_rate_basis = (
        "Model Estimated"
        if mercury_incremental_2023.current_injection == mercury_incremental_2023.curve_injection
        else "User Entered"
    )

    # Estimated Current Sorbent Feed (R2) [lb/hr]
    mercury_incremental_2023.current_feed = (
        mercury_incremental_2023.flue_gas * mercury_incremental_2023.current_injection * 6e-05
    )

    yield  # The rest of this section runs after other sections.

    # Estimated Best Hg Controlled Rate [lb/TBtu]
    mercury_incremental_2023.best_rate = max(
        mercury_incremental_2023.new_a
        * math.exp(
            mercury_incremental_2023.new_b
            * (
                mercury_incremental_2023.current_injection
                * (1.0 + mercury_incremental_2023.spare_capacity / 100.0)
                - mercury_incremental_2023.curve_shift
            )
        ),
        mercury_incremental_2023.lowest_rate,
    )

    # New Controlled Hg Rate (F) [lb/TBtu]
    if mercury_incremental_2023.new_rate is None:
        mercury_incremental_2023.new_rate = mercury_incremental_2023.best_rate
    if not mercury_incremental_2023.new_rate > 0.0:
        raise rules.Unmet("mercury_incremental_2023.new_rate", "requires F > 0")
    if not mercury_incremental_2023.new_rate >= 0.999 * mercury_incremental_2023.best_rate:
        case.warnings.add(
            "mercury_incremental_2023.new_rate",
            "The system cannot reach this rate. The costs are for its best rate, M2.",
        )
    if not (
        (
            "Standard"
            if mercury_incremental_2023.new_sorbent in ("Standard PAC", "Halogenated PAC")
            else "Premium"
        )
        == "Premium"
        or mercury_incremental_2023.new_rate >= mercury_incremental_2023.premium_below
    ):
        case.warnings.add(
            "mercury_incremental_2023.new_sorbent",
            "The report calls for a premium PAC to reach a rate this low.",
        )

    # New Controlled Hg Rate Basis
    mercury_incremental_2023.new_rate_basis = (
        "Model Estimated"
        if mercury_incremental_2023.new_rate == mercury_incremental_2023.best_rate
        else "User Entered"
    )

    # New Injection Rate (M1) [lb/MMacf]
    mercury_incremental_2023.new_injection = min(
        math.log(
            max(mercury_incremental_2023.new_rate, mercury_incremental_2023.lowest_rate)
            / mercury_incremental_2023.new_a
        )
        / mercury_incremental_2023.new_b
        + mercury_incremental_2023.curve_shift,
        mercury_incremental_2023.current_injection
        * (1.0 + mercury_incremental_2023.spare_capacity / 100.0),
    )
    if not mercury_incremental_2023.new_injection >= 0.0:
        raise rules.Unmet(
            "mercury_incremental_2023.new_injection", "requires M1 >= 0",
            "The new rate F is off the new sorbent's curve: the injection rate would be negative. Are new_rate and uncontrolled_rate in lb/TBtu?",
        )

    # New Estimated Emission Rate (M2) [lb/TBtu]
    mercury_incremental_2023.new_emission_rate = (
        mercury_incremental_2023.new_a
        * math.exp(
            mercury_incremental_2023.new_b
            * (mercury_incremental_2023.new_injection - mercury_incremental_2023.curve_shift)
        )
    )

    # Additional Control (N) [%]
    mercury_incremental_2023.additional_control = (
        (mercury_incremental_2023.current_rate - mercury_incremental_2023.new_emission_rate)
        / mercury_incremental_2023.current_rate
        * 100.0
    )
    with rules.testing(
        "mercury_incremental_2023.additional_control",
        "round(N, 0.1%) >= 0",
        ("mercury_incremental_2023.additional_control",),
    ):
        if not rules.round_to(mercury_incremental_2023.additional_control, 0.1) >= 0.0:
            case.warnings.add(
                "mercury_incremental_2023.additional_control",
                "The new rate M2 is above the current rate D, so this is less control, not more.",
            )

    # Total Sorbent Feed (R1) [lb/hr]
    mercury_incremental_2023.total_feed = (
        mercury_incremental_2023.flue_gas * mercury_incremental_2023.new_injection * 6e-05
    )

    # Total Sorbent Waste (S) [lb/hr]
    mercury_incremental_2023.total_waste = mercury_incremental_2023.total_feed

    # Incremental Sorbent Feed Rate (T) [lb/hr]
    mercury_incremental_2023.incremental_feed = (
        mercury_incremental_2023.flue_gas
        * (mercury_incremental_2023.new_injection - mercury_incremental_2023.current_injection)
        * 6e-05
    )

    # Incremental Sorbent Waste Rate (U) [lb/hr]
    mercury_incremental_2023.incremental_waste = mercury_incremental_2023.incremental_feed


def compute_estimated_existing_variable_om_cost(case: rules.PartialCase) -> None:
    """Estimated Existing Variable O&M Cost"""
    mercury_incremental_2023 = case.mercury_incremental_2023

    # Existing sorbent (VOMR) [$2021/MWh]
    mercury_incremental_2023.existing_sorbent = (
        mercury_incremental_2023.current_feed
        * mercury_incremental_2023.current_sorbent_cost
        / mercury_incremental_2023.unit_size
        / 2000.0
    )

    # Existing waste disposal (VOMW) [$2021/MWh]
    mercury_incremental_2023.existing_waste = (
        mercury_incremental_2023.current_feed
        * mercury_incremental_2023.waste_cost
        / mercury_incremental_2023.unit_size
        / 2000.0
    )

    # Existing auxiliary power (VOMP) [$2021/MWh]
    mercury_incremental_2023.existing_power = 0.0

    # Total existing variable O&M (VOM) [$2021/MWh]
    mercury_incremental_2023.existing_variable_om = (
        mercury_incremental_2023.existing_sorbent
        + mercury_incremental_2023.existing_waste
        + mercury_incremental_2023.existing_power
    )


def compute_incremental_variable_om_cost(case: rules.PartialCase) -> None:
    """Incremental Variable O&M Cost"""
    mercury_incremental_2023 = case.mercury_incremental_2023

    # Incremental sorbent (VOMR) [$2021/MWh]
    mercury_incremental_2023.variable_sorbent = (
        (
            mercury_incremental_2023.incremental_feed * mercury_incremental_2023.new_sorbent_cost
            + mercury_incremental_2023.current_feed
            * (
                mercury_incremental_2023.new_sorbent_cost
                - mercury_incremental_2023.current_sorbent_cost
            )
        )
        / mercury_incremental_2023.unit_size
        / 2000.0
    )

    # Incremental waste disposal (VOMW) [$2021/MWh]
    mercury_incremental_2023.variable_waste = (
        mercury_incremental_2023.incremental_waste
        * mercury_incremental_2023.waste_cost
        / mercury_incremental_2023.unit_size
        / 2000.0
    )

    # Incremental auxiliary power (VOMP) [$2021/MWh]
    mercury_incremental_2023.variable_power = 0.0

    # Total incremental variable O&M (VOM) [$2021/MWh]
    mercury_incremental_2023.variable_om = (
        mercury_incremental_2023.variable_sorbent
        + mercury_incremental_2023.variable_waste
        + mercury_incremental_2023.variable_power
    )


def compute_injection_curves(case: rules.PartialCase) -> rules.Pauses:
    """Injection Curves"""
    mercury_incremental_2023 = case.mercury_incremental_2023

    # Fuel Type
    mercury_incremental_2023.fuel_type = (
        "Lignite" if mercury_incremental_2023.coal == "Lignite" else "PRB or Bituminous"
    )

    # Coefficient a, current sorbent [lb/TBtu]
    mercury_incremental_2023.current_a = tables.CURVES_A(
        mercury_incremental_2023.fuel_type,
        mercury_incremental_2023.existing_pm_control,
        "Standard"
        if mercury_incremental_2023.current_sorbent in ("Standard PAC", "Halogenated PAC")
        else "Premium",
    )
    if not mercury_incremental_2023.current_rate < mercury_incremental_2023.current_a:
        raise rules.Unmet(
            "mercury_incremental_2023.current_rate",
            "requires D < current_a",
            "This rate is off the current sorbent's curve: the injection rate would not be positive.",
            uses=("mercury_incremental_2023.current_rate", "mercury_incremental_2023.current_a"),
        )

    # Coefficient b, current sorbent [MMacf/lb]
    mercury_incremental_2023.current_b = tables.CURVES_B(
        mercury_incremental_2023.fuel_type,
        mercury_incremental_2023.existing_pm_control,
        "Standard"
        if mercury_incremental_2023.current_sorbent in ("Standard PAC", "Halogenated PAC")
        else "Premium",
    )

    # Coefficient a, new sorbent [lb/TBtu]
    mercury_incremental_2023.new_a = tables.CURVES_A(
        mercury_incremental_2023.fuel_type,
        mercury_incremental_2023.existing_pm_control,
        "Standard"
        if mercury_incremental_2023.new_sorbent in ("Standard PAC", "Halogenated PAC")
        else "Premium",
    )

    # Coefficient b, new sorbent [MMacf/lb]
    mercury_incremental_2023.new_b = tables.CURVES_B(
        mercury_incremental_2023.fuel_type,
        mercury_incremental_2023.existing_pm_control,
        "Standard"
        if mercury_incremental_2023.new_sorbent in ("Standard PAC", "Halogenated PAC")
        else "Premium",
    )

    # Current injection rate on the curve [lb/MMacf]
    mercury_incremental_2023.curve_injection = (
        math.log(mercury_incremental_2023.current_rate / mercury_incremental_2023.current_a)
        / mercury_incremental_2023.current_b
    )

    yield  # The rest of this section runs after other sections.

    # Entered injection rate less the curve's [lb/MMacf]
    mercury_incremental_2023.curve_shift = (
        mercury_incremental_2023.current_injection - mercury_incremental_2023.curve_injection
    )


def compute_rules_from_the_reports_text(case: rules.PartialCase) -> rules.Pauses:
    """Rules from the Report's Text"""
    mercury_incremental_2023 = case.mercury_incremental_2023

    if not mercury_incremental_2023.site_pressure > 0.0:
        raise rules.Unmet("mercury_incremental_2023.site_pressure", "requires site_pressure > 0")
    if not 9.0 <= mercury_incremental_2023.site_pressure <= 16.0:
        case.warnings.add(
            "mercury_incremental_2023.site_pressure",
            "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
        )

    yield  # The rest of this section runs after other sections.

    # Minimum Hg rate for the fuel [lb/TBtu]
    if mercury_incremental_2023.coal in ("Bituminous", "PRB"):
        mercury_incremental_2023.fuel_floor = 0.25
    else:
        mercury_incremental_2023.fuel_floor = 1.1

    # Lowest Hg rate allowed [lb/TBtu]
    mercury_incremental_2023.lowest_rate = max(
        mercury_incremental_2023.fuel_floor,
        (1.0 - 0.95) * mercury_incremental_2023.uncontrolled_rate,
    )

    # Premium PAC is called for below [lb/TBtu]
    if mercury_incremental_2023.coal in ("Bituminous", "PRB"):
        mercury_incremental_2023.premium_below = 1.2
    else:
        mercury_incremental_2023.premium_below = 4.0

    # Elevation factor
    mercury_incremental_2023.elevation_factor = 14.7 / mercury_incremental_2023.site_pressure


# methodic checksum 3a54722c52b960aa
