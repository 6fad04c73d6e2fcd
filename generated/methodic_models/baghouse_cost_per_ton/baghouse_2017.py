"""Pulse-jet baghouse

Source: Sargent & Lundy for US EPA, Particulate Control Cost Development Methodology, April 2017 (Appendix 5-9b)
Dollar year: 2016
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
    """Pulse-jet baghouse: its filled rows."""

    unit_size: float
    """Unit Size (Gross) (A) [MW]"""
    retrofit_factor: float
    """Retrofit Factor (B)"""
    heat_rate: float
    """Gross Heat Rate (C) [Btu/kWh]"""
    coal: str
    """Type of Coal (D)"""
    so2_rate: float
    """SO2 Rate (E) [lb/MMBtu]"""
    existing_fgd: str
    """Existing FGD System (F)"""
    existing_scr: bool
    """Existing SCR (G)"""
    existing_pm_control: str
    """Existing PM Control (H)"""
    air_to_cloth: str
    """Baghouse Air-to-Cloth Ratio (J)"""
    heat_input: float
    """Heat Input (K) [Btu/hr]"""
    flue_gas: float
    """Flue Gas Rate (L) [acfm]"""
    so2_feed: float
    """SO2 Feed Rate (M) [lb/hr]"""
    so2_oxidation: float
    """SO2 to SO3 Oxidation (N)"""
    sorbent: str
    """SO3 Mitigation Sorbent Type (P)"""
    mitigates_so3: bool
    """With SO3 mitigation?"""
    injection_location: str
    """Sorbent Injection Location (Q)"""
    sorbent_feed: float | None
    """Sorbent Feed Rate (U) [lb/hr]"""
    sorbent_waste: float | None
    """Sorbent Waste Rate (V) [lb/hr]"""
    ash_in_coal: float
    """Ash in Coal"""
    boiler_ash_removal: float
    """Boiler Ash Removal"""
    heating_value: float
    """Higher Heating Value (HHV) [Btu/lb]"""
    fly_ash_waste: float
    """Fly Ash Waste Rate (W) [ton/hr]"""
    polishing: bool
    """Polishing baghouse?"""
    total_waste: float
    """Total Waste Rate (X) [ton/hr]"""
    aux_power: float
    """Aux Power (Y) [%]"""
    include_aux_power: bool
    """Include aux power in VOM?"""
    sorbent_cost: float
    """Sorbent Cost (Z) [$2016/ton]"""
    waste_cost: float
    """Waste Disposal Cost (AA) [$2016/ton]"""
    power_cost: float
    """Aux Power Cost (AB) [$2016/kWh]"""
    bag_cost: float
    """Bag Cost (AC) [$2016/bag]"""
    cage_cost: float
    """Cage Cost (AD) [$2016/cage]"""
    labor_rate: float
    """Operating Labor Rate (AE) [$2016/hr]"""
    baghouse: float
    """Baghouse (BMB) [$2016]"""
    sorbent_system: float
    """Sorbent system (BMC) [$2016]"""
    base_modules: float
    """Total base module cost (BM) [$2016]"""
    base_modules_per_kw: float
    """Base module cost per kW [$2016/kW]"""
    engineering: float
    """Engineering and construction management (A1) [$2016]"""
    labor_adjustment: float
    """Labor adjustment (A2) [$2016]"""
    contractor_fees: float
    """Contractor profit and fees (A3) [$2016]"""
    construction_subtotal: float
    """Capital, engineering and construction (CECC) [$2016]"""
    construction_subtotal_per_kw: float
    """Capital, engineering and construction per kW [$2016/kW]"""
    owners_cost: float
    """Owner's costs (B1) [$2016]"""
    afudc: float
    """AFUDC (B2) [$2016]"""
    total_project_cost: float
    """Total project cost (TPC) [$2016]"""
    total_project_cost_per_kw: float
    """Total project cost per kW [$2016/kW]"""
    operators: float
    """Additional operators"""
    fixed_labor: float
    """Operating labor (FOMO) [$2016/kW yr]"""
    fixed_maintenance: float
    """Maintenance material and labor (FOMM) [$2016/kW yr]"""
    fixed_administration: float
    """Administrative labor (FOMA) [$2016/kW yr]"""
    fixed_om: float
    """Total fixed O&M (FOM) [$2016/kW yr]"""
    face_velocity: float
    """Air-to-cloth ratio as a number [ft/min]"""
    variable_bags: float
    """Bags and cages (VOMB) [$2016/MWh]"""
    variable_power: float
    """Auxiliary power (VOMP) [$2016/MWh]"""
    variable_sorbent: float
    """Sorbent (VOMR) [$2016/MWh]"""
    variable_waste: float
    """Waste disposal (VOMW) [$2016/MWh]"""
    variable_om: float
    """Total variable O&M (VOM) [$2016/MWh]"""


def compute_variables(case: rules.PartialCase) -> None:
    """Variables"""
    baghouse_2017 = case.baghouse_2017

    if not baghouse_2017.unit_size > 0.0:
        raise rules.Unmet("baghouse_2017.unit_size", "requires A > 0")
    if not 2.0 <= baghouse_2017.unit_size <= 2000.0:
        case.warnings.add(
            "baghouse_2017.unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?"
        )
    if not baghouse_2017.retrofit_factor > 0.0:
        raise rules.Unmet("baghouse_2017.retrofit_factor", "requires B > 0")
    if not 0.5 <= baghouse_2017.retrofit_factor <= 3.0:
        case.warnings.add(
            "baghouse_2017.retrofit_factor",
            "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
        )
    if not baghouse_2017.heat_rate > 0.0:
        raise rules.Unmet("baghouse_2017.heat_rate", "requires C > 0")
    if not 6000.0 <= baghouse_2017.heat_rate <= 20_000.0:
        case.warnings.add(
            "baghouse_2017.heat_rate",
            "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
        )
    if not baghouse_2017.so2_rate >= 0.0:
        raise rules.Unmet("baghouse_2017.so2_rate", "requires E >= 0")
    if not 0.02 < baghouse_2017.so2_rate < 15.0:
        case.warnings.add(
            "baghouse_2017.so2_rate",
            "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
        )
    if not baghouse_2017.power_cost >= 0.0:
        raise rules.Unmet("baghouse_2017.power_cost", "requires AB >= 0")
    if not (baghouse_2017.power_cost == 0.0 or 0.005 <= baghouse_2017.power_cost <= 0.5):
        case.warnings.add(
            "baghouse_2017.power_cost",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
        )
    if not baghouse_2017.bag_cost >= 0.0:
        raise rules.Unmet("baghouse_2017.bag_cost", "requires AC >= 0")
    if not (baghouse_2017.bag_cost == 0.0 or 10.0 <= baghouse_2017.bag_cost <= 1000.0):
        case.warnings.add(
            "baghouse_2017.bag_cost",
            "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
        )
    if not baghouse_2017.cage_cost >= 0.0:
        raise rules.Unmet("baghouse_2017.cage_cost", "requires AD >= 0")
    if not (baghouse_2017.cage_cost == 0.0 or 5.0 <= baghouse_2017.cage_cost <= 500.0):
        case.warnings.add(
            "baghouse_2017.cage_cost",
            "Our own check expects $5 to $500 a cage. Is this the price of them all?",
        )
    if not baghouse_2017.labor_rate >= 0.0:
        raise rules.Unmet("baghouse_2017.labor_rate", "requires AE >= 0")
    if not (baghouse_2017.labor_rate == 0.0 or 5.0 <= baghouse_2017.labor_rate <= 300.0):
        case.warnings.add(
            "baghouse_2017.labor_rate",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
        )

    # Heat Input (K) [Btu/hr]
    baghouse_2017.heat_input = baghouse_2017.unit_size * baghouse_2017.heat_rate * 1000.0

    # Flue Gas Rate (L) [acfm]
    if baghouse_2017.coal == "Bituminous":
        baghouse_2017.flue_gas = baghouse_2017.unit_size * baghouse_2017.heat_rate * 0.362
    elif baghouse_2017.coal == "PRB":
        baghouse_2017.flue_gas = baghouse_2017.unit_size * baghouse_2017.heat_rate * 0.4
    else:
        baghouse_2017.flue_gas = baghouse_2017.unit_size * baghouse_2017.heat_rate * 0.435

    # SO2 Feed Rate (M) [lb/hr]
    baghouse_2017.so2_feed = baghouse_2017.so2_rate * baghouse_2017.heat_input / 1_000_000.0

    # SO2 to SO3 Oxidation (N)
    if baghouse_2017.existing_scr and baghouse_2017.coal == "PRB":
        baghouse_2017.so2_oxidation = 0.03
    elif not baghouse_2017.existing_scr and baghouse_2017.coal == "PRB":
        baghouse_2017.so2_oxidation = 0.005
    elif baghouse_2017.existing_scr and baghouse_2017.coal != "PRB":
        baghouse_2017.so2_oxidation = 0.02
    elif not baghouse_2017.existing_scr and baghouse_2017.coal != "PRB":
        baghouse_2017.so2_oxidation = 0.01
    else:
        rules.no_case()

    # With SO3 mitigation?
    baghouse_2017.mitigates_so3 = baghouse_2017.sorbent != "No SO3 Mitigation"

    # Sorbent Injection Location (Q)
    if baghouse_2017.injection_location is None:
        baghouse_2017.injection_location = (
            "Ahead of the baghouse" if baghouse_2017.mitigates_so3 else "No SO3 Mitigation"
        )

    # Sorbent Feed Rate (U) [lb/hr]
    if baghouse_2017.sorbent_feed is None and baghouse_2017.sorbent != "No SO3 Mitigation":
        raise rules.missing(
            "baghouse_2017.sorbent_feed",
            "P is not \"No SO3 Mitigation\"",
            "Our copy of the report gives no formula for U or V.",
            {
                "baghouse_2017.sorbent_feed (U)": baghouse_2017.sorbent_feed,
                "baghouse_2017.sorbent_waste (V)": baghouse_2017.sorbent_waste,
            },
        )
    if baghouse_2017.sorbent_feed is not None and not baghouse_2017.sorbent_feed >= 0.0:
        raise rules.Unmet("baghouse_2017.sorbent_feed", "requires U >= 0")
    if baghouse_2017.sorbent_feed is not None and not baghouse_2017.mitigates_so3:
        case.warnings.add(
            "baghouse_2017.sorbent_feed", "It has no effect until a sorbent is chosen in P."
        )
    with rules.testing(
        "baghouse_2017.sorbent_feed",
        "not mitigates_so3 or 0.01 [lb/MMBtu] <= U / K <= 10 [lb/MMBtu]",
        ("baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_feed", "baghouse_2017.heat_input"),
    ):
        if (
            baghouse_2017.sorbent_feed is not None
            and not (
                not baghouse_2017.mitigates_so3
                or 1e-08 <= baghouse_2017.sorbent_feed / baghouse_2017.heat_input <= 1e-05
            )
        ):
            case.warnings.add(
                "baghouse_2017.sorbent_feed",
                "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
            )

    # Sorbent Waste Rate (V) [lb/hr]
    if baghouse_2017.sorbent_waste is None and baghouse_2017.sorbent != "No SO3 Mitigation":
        raise rules.missing(
            "baghouse_2017.sorbent_waste",
            "P is not \"No SO3 Mitigation\"",
            "Our copy of the report gives no formula for U or V.",
            {
                "baghouse_2017.sorbent_feed (U)": baghouse_2017.sorbent_feed,
                "baghouse_2017.sorbent_waste (V)": baghouse_2017.sorbent_waste,
            },
        )
    if baghouse_2017.sorbent_waste is not None and not baghouse_2017.sorbent_waste >= 0.0:
        raise rules.Unmet("baghouse_2017.sorbent_waste", "requires V >= 0")
    if baghouse_2017.sorbent_waste is not None and not baghouse_2017.mitigates_so3:
        case.warnings.add(
            "baghouse_2017.sorbent_waste", "It has no effect until a sorbent is chosen in P."
        )
    with rules.testing(
        "baghouse_2017.sorbent_waste",
        "not mitigates_so3 or 0.01 [lb/MMBtu] <= V / K <= 10 [lb/MMBtu]",
        ("baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_waste", "baghouse_2017.heat_input"),
    ):
        if (
            baghouse_2017.sorbent_waste is not None
            and not (
                not baghouse_2017.mitigates_so3
                or 1e-08 <= baghouse_2017.sorbent_waste / baghouse_2017.heat_input <= 1e-05
            )
        ):
            case.warnings.add(
                "baghouse_2017.sorbent_waste",
                "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
            )

    # Ash in Coal
    baghouse_2017.ash_in_coal = tables.TYPICAL_COAL_ASH(baghouse_2017.coal)

    # Boiler Ash Removal
    baghouse_2017.boiler_ash_removal = 0.2

    # Higher Heating Value (HHV) [Btu/lb]
    baghouse_2017.heating_value = tables.TYPICAL_COAL_HEATING_VALUE(baghouse_2017.coal)

    # Fly Ash Waste Rate (W) [ton/hr]
    baghouse_2017.fly_ash_waste = (
        baghouse_2017.unit_size
        * baghouse_2017.heat_rate
        * baghouse_2017.ash_in_coal
        * (1.0 - baghouse_2017.boiler_ash_removal)
        / baghouse_2017.heating_value
        / 2.0
    )

    # Polishing baghouse?
    baghouse_2017.polishing = baghouse_2017.air_to_cloth == "6.0 Air-to-Cloth"

    # Total Waste Rate (X) [ton/hr]
    if not baghouse_2017.mitigates_so3:
        baghouse_2017.total_waste = baghouse_2017.fly_ash_waste
    elif not baghouse_2017.polishing:
        baghouse_2017.total_waste = (
            baghouse_2017.fly_ash_waste
            + rules.present("baghouse_2017.sorbent_waste", baghouse_2017.sorbent_waste) / 2000.0
        )
    elif True:
        baghouse_2017.total_waste = (
            rules.present("baghouse_2017.sorbent_waste", baghouse_2017.sorbent_waste) / 2000.0
        )
    else:
        rules.no_case()

    # Aux Power (Y) [%]
    if not baghouse_2017.mitigates_so3:
        baghouse_2017.aux_power = 0.6
    else:
        baghouse_2017.aux_power = (
            (
                6.0
                + rules.present("baghouse_2017.sorbent_feed", baghouse_2017.sorbent_feed)
                * 0.09
                / baghouse_2017.unit_size
            )
            / 10.0
        )

    # Sorbent Cost (Z) [$2016/ton]
    if baghouse_2017.sorbent_cost is None:
        if baghouse_2017.sorbent == "No SO3 Mitigation":
            baghouse_2017.sorbent_cost = 0.0
        elif baghouse_2017.sorbent == "Trona":
            baghouse_2017.sorbent_cost = 170.0
        else:
            baghouse_2017.sorbent_cost = 150.0
    if not baghouse_2017.sorbent_cost >= 0.0:
        raise rules.Unmet("baghouse_2017.sorbent_cost", "requires Z >= 0")
    if not (baghouse_2017.sorbent_cost == 0.0 or 20.0 <= baghouse_2017.sorbent_cost <= 2000.0):
        case.warnings.add(
            "baghouse_2017.sorbent_cost",
            "Our own check expects $20 to $2,000 a ton. Is this the price of a pound?",
        )

    # Waste Disposal Cost (AA) [$2016/ton]
    if baghouse_2017.waste_cost is None:
        baghouse_2017.waste_cost = (
            100.0 if baghouse_2017.mitigates_so3 and baghouse_2017.polishing else 50.0
        )
    if not baghouse_2017.waste_cost >= 0.0:
        raise rules.Unmet("baghouse_2017.waste_cost", "requires AA >= 0")
    if not (baghouse_2017.waste_cost == 0.0 or 2.0 <= baghouse_2017.waste_cost <= 500.0):
        case.warnings.add(
            "baghouse_2017.waste_cost",
            "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
        )


def compute_capital_cost_calculation(case: rules.PartialCase) -> None:
    """Capital Cost Calculation"""
    baghouse_2017 = case.baghouse_2017

    # Baghouse (BMB) [$2016]
    if baghouse_2017.air_to_cloth == "6.0 Air-to-Cloth":
        baghouse_2017.baghouse = (
            530.0 * baghouse_2017.retrofit_factor * math.pow(baghouse_2017.flue_gas, 0.81)
        )
    else:
        baghouse_2017.baghouse = (
            600.0 * baghouse_2017.retrofit_factor * math.pow(baghouse_2017.flue_gas, 0.81)
        )
    baghouse_2017.baghouse = rules.round_to(baghouse_2017.baghouse, 1000)

    # Sorbent system (BMC) [$2016]
    baghouse_2017.sorbent_system = rules.round_to(
        9_000_000.0
        * baghouse_2017.retrofit_factor
        * math.pow(
            rules.present("baghouse_2017.sorbent_feed", baghouse_2017.sorbent_feed) / 2000.0, 0.284
        )
        if baghouse_2017.mitigates_so3
        else 0.0,
        1000,
    )

    # Total base module cost (BM) [$2016]
    baghouse_2017.base_modules = baghouse_2017.baghouse + baghouse_2017.sorbent_system

    # Base module cost per kW [$2016/kW]
    baghouse_2017.base_modules_per_kw = (
        baghouse_2017.base_modules / baghouse_2017.unit_size / 1000.0
    )


def compute_total_project_cost(case: rules.PartialCase) -> None:
    """Total Project Cost"""
    baghouse_2017 = case.baghouse_2017

    # Engineering and construction management (A1) [$2016]
    baghouse_2017.engineering = rules.round_to(0.1 * baghouse_2017.base_modules, 1000)

    # Labor adjustment (A2) [$2016]
    baghouse_2017.labor_adjustment = rules.round_to(0.1 * baghouse_2017.base_modules, 1000)

    # Contractor profit and fees (A3) [$2016]
    baghouse_2017.contractor_fees = rules.round_to(0.1 * baghouse_2017.base_modules, 1000)

    # Capital, engineering and construction (CECC) [$2016]
    baghouse_2017.construction_subtotal = (
        baghouse_2017.base_modules
        + baghouse_2017.engineering
        + baghouse_2017.labor_adjustment
        + baghouse_2017.contractor_fees
    )

    # Capital, engineering and construction per kW [$2016/kW]
    baghouse_2017.construction_subtotal_per_kw = (
        baghouse_2017.construction_subtotal / baghouse_2017.unit_size / 1000.0
    )

    # Owner's costs (B1) [$2016]
    baghouse_2017.owners_cost = rules.round_to(0.05 * baghouse_2017.construction_subtotal, 1000)

    # AFUDC (B2) [$2016]
    baghouse_2017.afudc = rules.round_to(
        0.06 * (baghouse_2017.construction_subtotal + baghouse_2017.owners_cost), 1000
    )

    # Total project cost (TPC) [$2016]
    baghouse_2017.total_project_cost = (
        baghouse_2017.construction_subtotal + baghouse_2017.owners_cost + baghouse_2017.afudc
    )

    # Total project cost per kW [$2016/kW]
    baghouse_2017.total_project_cost_per_kw = (
        baghouse_2017.total_project_cost / baghouse_2017.unit_size / 1000.0
    )


def compute_fixed_om_cost(case: rules.PartialCase) -> None:
    """Fixed O&M Cost"""
    baghouse_2017 = case.baghouse_2017

    # Additional operators
    baghouse_2017.operators = 0.5 if baghouse_2017.mitigates_so3 else 0.0

    # Operating labor (FOMO) [$2016/kW yr]
    baghouse_2017.fixed_labor = (
        baghouse_2017.operators
        * 2080.0
        * baghouse_2017.labor_rate
        / baghouse_2017.unit_size
        / 1000.0
    )

    # Maintenance material and labor (FOMM) [$2016/kW yr]
    baghouse_2017.fixed_maintenance = (
        baghouse_2017.base_modules
        * 0.5
        / (baghouse_2017.retrofit_factor * baghouse_2017.unit_size)
        / 100_000.0
    )

    # Administrative labor (FOMA) [$2016/kW yr]
    baghouse_2017.fixed_administration = (
        0.03 * (baghouse_2017.fixed_labor + 0.4 * baghouse_2017.fixed_maintenance)
    )

    # Total fixed O&M (FOM) [$2016/kW yr]
    baghouse_2017.fixed_om = (
        baghouse_2017.fixed_labor
        + baghouse_2017.fixed_maintenance
        + baghouse_2017.fixed_administration
    )


def compute_variable_om_cost(case: rules.PartialCase) -> None:
    """Variable O&M Cost"""
    baghouse_2017 = case.baghouse_2017

    # Air-to-cloth ratio as a number [ft/min]
    if baghouse_2017.air_to_cloth == "6.0 Air-to-Cloth":
        baghouse_2017.face_velocity = 6.0
    else:
        baghouse_2017.face_velocity = 4.0

    # Bags and cages (VOMB) [$2016/MWh]
    if baghouse_2017.air_to_cloth == "6.0 Air-to-Cloth":
        baghouse_2017.variable_bags = (
            baghouse_2017.flue_gas
            / (baghouse_2017.face_velocity * baghouse_2017.unit_size * 39.0 * 8760.0)
            * (baghouse_2017.bag_cost / 3.0 + baghouse_2017.cage_cost * 1.0 / 9.0)
        )
    else:
        baghouse_2017.variable_bags = (
            baghouse_2017.flue_gas
            / (baghouse_2017.face_velocity * baghouse_2017.unit_size * 39.0 * 8760.0)
            * (baghouse_2017.bag_cost / 5.0 + baghouse_2017.cage_cost * 1.0 / 10.0)
        )

    # Auxiliary power (VOMP) [$2016/MWh]
    baghouse_2017.variable_power = (
        baghouse_2017.aux_power * baghouse_2017.power_cost * 10.0
        if baghouse_2017.include_aux_power
        else 0.0
    )

    # Sorbent (VOMR) [$2016/MWh]
    baghouse_2017.variable_sorbent = (
        rules.present("baghouse_2017.sorbent_feed", baghouse_2017.sorbent_feed)
        * baghouse_2017.sorbent_cost
        / baghouse_2017.unit_size
        / 2000.0
        if baghouse_2017.mitigates_so3
        else 0.0
    )

    # Waste disposal (VOMW) [$2016/MWh]
    baghouse_2017.variable_waste = (
        baghouse_2017.total_waste * baghouse_2017.waste_cost / baghouse_2017.unit_size
    )

    # Total variable O&M (VOM) [$2016/MWh]
    baghouse_2017.variable_om = (
        baghouse_2017.variable_power
        + baghouse_2017.variable_bags
        + baghouse_2017.variable_sorbent
        + baghouse_2017.variable_waste
    )


# methodic checksum 8e90d6e230d4af0d
