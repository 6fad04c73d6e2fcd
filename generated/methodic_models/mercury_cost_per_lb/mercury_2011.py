"""Mercury control

Source: Sargent & Lundy for US EPA, Mercury Control Cost Development Methodology, March 2011
Dollar year: 2009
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
    """Mercury control: its filled rows."""

    unit_size: float
    """Unit Size (Gross) (A) [MW]"""
    retrofit_factor: float
    """Retrofit Factor (B)"""
    heat_rate: float
    """Gross Heat Rate (C) [Btu/kWh]"""
    coal: str
    """Type of Coal (D)"""
    existing_fgd: str
    """Existing FGD System (E)"""
    existing_scr: bool
    """Existing SCR (F)"""
    removal_below_80: bool
    """Removal Less Than 80%? (G)"""
    existing_pm_control: str
    """Existing PM Control (H)"""
    baghouse_addition: str
    """Baghouse Addition (J)"""
    adds_baghouse: bool
    """Baghouse added?"""
    co_benefit: bool
    """FGD, SCR and removal less than 80%?"""
    fgd_additive: bool
    """Wet FGD additive needed?"""
    coal_additive: bool
    """Coal additive needed?"""
    heat_input: float
    """Heat Input (K) [Btu/hr]"""
    flue_gas: float
    """Flue Gas Rate (L) [acfm]"""
    carbon_loading: float
    """Carbon loading [lb/MMacf]"""
    carbon_feed: float
    """Carbon Feed Rate (M) [lb/hr]"""
    carbon_waste: float
    """Carbon Waste Rate (N) [lb/hr]"""
    ash_in_coal: float
    """Ash in Coal"""
    boiler_ash_removal: float
    """Boiler Ash Removal"""
    heating_value: float
    """Higher Heating Value (HHV) [Btu/lb]"""
    fly_ash_waste: float
    """Fly Ash Waste Rate (P) [ton/hr]"""
    total_waste: float
    """Total Waste Rate (Q) [ton/hr]"""
    aux_power: float
    """Aux Power (R) [%]"""
    carbon_cost: float
    """Carbon Cost (S) [$2009/ton]"""
    waste_cost: float
    """Waste Disposal Cost (T) [$2009/ton]"""
    power_cost: float
    """Aux Power Cost (U) [$2009/kWh]"""
    bag_cost: float
    """Bag Cost (V) [$2009/bag]"""
    cage_cost: float
    """Cage Cost (W) [$2009/cage]"""
    labor_rate: float
    """Operating Labor Rate (X) [$2009/hr]"""
    carbon_system: float
    """Carbon injection system (BMC) [$2009]"""
    baghouse: float
    """Added baghouse (BMB) [$2009]"""
    fgd_additive_system: float
    """Wet FGD additive system (BMF) [$2009]"""
    coal_additive_system: float
    """Coal additive system (BMA) [$2009]"""
    base_modules: float
    """Total base module cost (BM) [$2009]"""
    base_modules_per_kw: float
    """Base module cost per kW [$2009/kW]"""
    engineering: float
    """Engineering and construction management (A1) [$2009]"""
    labor_adjustment: float
    """Labor adjustment (A2) [$2009]"""
    contractor_fees: float
    """Contractor profit and fees (A3) [$2009]"""
    construction_subtotal: float
    """Capital, engineering and construction (CECC) [$2009]"""
    construction_subtotal_per_kw: float
    """Capital, engineering and construction per kW [$2009/kW]"""
    owners_cost: float
    """Owner's costs (B1) [$2009]"""
    afudc: float
    """AFUDC (B2) [$2009]"""
    royalty: float
    """Coal additive royalty fee (C2) [$2009]"""
    total_project_cost: float
    """Total project cost (TPC) [$2009]"""
    total_project_cost_per_kw: float
    """Total project cost per kW [$2009/kW]"""
    fixed_labor: float
    """Operating labor (FOMO) [$2009/kW yr]"""
    fixed_maintenance: float
    """Maintenance material and labor (FOMM) [$2009/kW yr]"""
    fixed_administration: float
    """Administrative labor (FOMA) [$2009/kW yr]"""
    fixed_om: float
    """Total fixed O&M (FOM) [$2009/kW yr]"""
    variable_carbon: float
    """Carbon sorbent (VOMR) [$2009/MWh]"""
    variable_waste: float
    """Waste disposal (VOMW) [$2009/MWh]"""
    variable_bags: float
    """Bags and cages (VOMB) [$2009/MWh]"""
    variable_fgd_additive: float
    """Wet FGD additive (VOMF) [$2009/MWh]"""
    variable_coal_additive: float
    """Coal additive (VOMA) [$2009/MWh]"""
    variable_om: float
    """Total variable O&M (VOM) [$2009/MWh]"""
    so3: float
    """SO3 in the flue gas [ppmv]"""
    gas_conditioning: bool
    """Existing ESP needs flue gas conditioning?"""
    turnkey_premium: float
    """Turnkey premium [%]"""
    contract_cost: float
    """Total project cost with any turnkey premium [$2009]"""


def compute_variables(case: rules.PartialCase) -> rules.Pauses:
    """Variables"""
    mercury_2011 = case.mercury_2011

    if not mercury_2011.unit_size > 0.0:
        raise rules.Unmet("mercury_2011.unit_size", "requires A > 0")
    if not 2.0 <= mercury_2011.unit_size <= 2000.0:
        case.warnings.add(
            "mercury_2011.unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?"
        )
    if not mercury_2011.retrofit_factor > 0.0:
        raise rules.Unmet("mercury_2011.retrofit_factor", "requires B > 0")
    if not 0.5 <= mercury_2011.retrofit_factor <= 3.0:
        case.warnings.add(
            "mercury_2011.retrofit_factor",
            "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
        )
    if not mercury_2011.heat_rate > 0.0:
        raise rules.Unmet("mercury_2011.heat_rate", "requires C > 0")
    if not 6000.0 <= mercury_2011.heat_rate <= 20_000.0:
        case.warnings.add(
            "mercury_2011.heat_rate",
            "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
        )
    if not mercury_2011.carbon_cost >= 0.0:
        raise rules.Unmet("mercury_2011.carbon_cost", "requires S >= 0")
    if not (mercury_2011.carbon_cost == 0.0 or 200.0 <= mercury_2011.carbon_cost <= 10_000.0):
        case.warnings.add(
            "mercury_2011.carbon_cost",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
        )
    if not mercury_2011.waste_cost >= 0.0:
        raise rules.Unmet("mercury_2011.waste_cost", "requires T >= 0")
    if not (mercury_2011.waste_cost == 0.0 or 2.0 <= mercury_2011.waste_cost <= 500.0):
        case.warnings.add(
            "mercury_2011.waste_cost",
            "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
        )
    if not mercury_2011.power_cost >= 0.0:
        raise rules.Unmet("mercury_2011.power_cost", "requires U >= 0")
    if not (mercury_2011.power_cost == 0.0 or 0.005 <= mercury_2011.power_cost <= 0.5):
        case.warnings.add(
            "mercury_2011.power_cost",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
        )
    if not mercury_2011.bag_cost >= 0.0:
        raise rules.Unmet("mercury_2011.bag_cost", "requires V >= 0")
    if not (mercury_2011.bag_cost == 0.0 or 10.0 <= mercury_2011.bag_cost <= 1000.0):
        case.warnings.add(
            "mercury_2011.bag_cost",
            "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
        )
    if not mercury_2011.cage_cost >= 0.0:
        raise rules.Unmet("mercury_2011.cage_cost", "requires W >= 0")
    if not (mercury_2011.cage_cost == 0.0 or 5.0 <= mercury_2011.cage_cost <= 500.0):
        case.warnings.add(
            "mercury_2011.cage_cost",
            "Our own check expects $5 to $500 a cage. Is this the price of them all?",
        )
    if not mercury_2011.labor_rate >= 0.0:
        raise rules.Unmet("mercury_2011.labor_rate", "requires X >= 0")
    if not (mercury_2011.labor_rate == 0.0 or 5.0 <= mercury_2011.labor_rate <= 300.0):
        case.warnings.add(
            "mercury_2011.labor_rate",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
        )

    yield  # The rest of this section runs after other sections.

    # Baghouse added?
    mercury_2011.adds_baghouse = mercury_2011.baghouse_addition != "Not Added"

    # FGD, SCR and removal less than 80%?
    mercury_2011.co_benefit = (
        mercury_2011.existing_fgd != "No FGD"
        and mercury_2011.existing_scr
        and mercury_2011.removal_below_80
    )
    if (
        not mercury_2011.co_benefit
        and not mercury_2011.adds_baghouse
        and mercury_2011.removal_below_80
    ):
        case.warnings.add(
            "mercury_2011.total_waste",
            "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils.",
        )
    if not (mercury_2011.co_benefit or mercury_2011.so3 <= 5.0):
        case.warnings.add(
            "mercury_2011.so3",
            "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach.",
        )

    # Wet FGD additive needed?
    mercury_2011.fgd_additive = mercury_2011.co_benefit and mercury_2011.existing_fgd == "Wet FGD"

    # Coal additive needed?
    mercury_2011.coal_additive = (
        mercury_2011.co_benefit and (mercury_2011.coal == "PRB" or mercury_2011.coal == "Lignite")
    )

    # Heat Input (K) [Btu/hr]
    mercury_2011.heat_input = mercury_2011.unit_size * mercury_2011.heat_rate * 1000.0

    # Flue Gas Rate (L) [acfm]
    if mercury_2011.coal == "Bituminous":
        mercury_2011.flue_gas = mercury_2011.unit_size * mercury_2011.heat_rate * 0.4354741
    elif mercury_2011.coal == "PRB":
        mercury_2011.flue_gas = mercury_2011.unit_size * mercury_2011.heat_rate * 0.3998573
    else:
        mercury_2011.flue_gas = mercury_2011.unit_size * mercury_2011.heat_rate * 0.362

    # Carbon loading [lb/MMacf]
    mercury_2011.carbon_loading = (
        2.0 if mercury_2011.existing_pm_control == "Baghouse" or mercury_2011.adds_baghouse else 5.0
    )
    if not (
        not mercury_2011.gas_conditioning
        or mercury_2011.carbon_loading == 2.0
        or mercury_2011.co_benefit
    ):
        case.warnings.add(
            "mercury_2011.gas_conditioning",
            "Such an ESP has no room for carbon, so the report calls for an added baghouse.",
        )

    # Carbon Feed Rate (M) [lb/hr]
    mercury_2011.carbon_feed = rules.round_to(
        0.0
        if mercury_2011.co_benefit
        else mercury_2011.flue_gas * mercury_2011.carbon_loading * 6e-05,
        1,
    )

    # Carbon Waste Rate (N) [lb/hr]
    mercury_2011.carbon_waste = mercury_2011.carbon_feed

    # Ash in Coal
    mercury_2011.ash_in_coal = tables.TYPICAL_COAL_ASH(mercury_2011.coal)

    # Boiler Ash Removal
    mercury_2011.boiler_ash_removal = 0.2

    # Higher Heating Value (HHV) [Btu/lb]
    mercury_2011.heating_value = tables.TYPICAL_COAL_HEATING_VALUE(mercury_2011.coal)

    # Fly Ash Waste Rate (P) [ton/hr]
    mercury_2011.fly_ash_waste = (
        mercury_2011.unit_size
        * mercury_2011.heat_rate
        * mercury_2011.ash_in_coal
        * (1.0 - mercury_2011.boiler_ash_removal)
        / mercury_2011.heating_value
        / 2.0
    )

    # Total Waste Rate (Q) [ton/hr]
    mercury_2011.total_waste = (
        (
            0.0
            if mercury_2011.adds_baghouse or mercury_2011.removal_below_80
            else mercury_2011.fly_ash_waste
        )
        + mercury_2011.carbon_waste / 2000.0
    )

    # Aux Power (R) [%]
    mercury_2011.aux_power = (
        (0.6 if mercury_2011.adds_baghouse else 0.0)
        + 1.0 * mercury_2011.carbon_feed / mercury_2011.unit_size / 10.0
    )


def compute_capital_cost_calculation(case: rules.PartialCase) -> None:
    """Capital Cost Calculation"""
    mercury_2011 = case.mercury_2011

    # Carbon injection system (BMC) [$2009]
    mercury_2011.carbon_system = rules.round_to(
        1_350_000.0 * mercury_2011.retrofit_factor * math.pow(mercury_2011.carbon_feed, 0.15), 1000
    )

    # Added baghouse (BMB) [$2009]
    if mercury_2011.baghouse_addition == "Not Added":
        mercury_2011.baghouse = 0.0
    elif mercury_2011.baghouse_addition == "6.0 Air-to-Cloth":
        mercury_2011.baghouse = (
            422.0 * mercury_2011.retrofit_factor * math.pow(mercury_2011.flue_gas, 0.81)
        )
    else:
        mercury_2011.baghouse = (
            476.0 * mercury_2011.retrofit_factor * math.pow(mercury_2011.flue_gas, 0.81)
        )
    mercury_2011.baghouse = rules.round_to(mercury_2011.baghouse, 1000)

    # Wet FGD additive system (BMF) [$2009]
    mercury_2011.fgd_additive_system = 500_000.0 if mercury_2011.fgd_additive else 0.0

    # Coal additive system (BMA) [$2009]
    mercury_2011.coal_additive_system = 1_000_000.0 if mercury_2011.coal_additive else 0.0

    # Total base module cost (BM) [$2009]
    mercury_2011.base_modules = (
        mercury_2011.carbon_system
        + mercury_2011.baghouse
        + mercury_2011.fgd_additive_system
        + mercury_2011.coal_additive_system
    )

    # Base module cost per kW [$2009/kW]
    mercury_2011.base_modules_per_kw = mercury_2011.base_modules / mercury_2011.unit_size / 1000.0


def compute_total_project_cost(case: rules.PartialCase) -> None:
    """Total Project Cost"""
    mercury_2011 = case.mercury_2011

    # Engineering and construction management (A1) [$2009]
    mercury_2011.engineering = rules.round_to(
        (0.1 if mercury_2011.adds_baghouse else 0.05) * mercury_2011.base_modules, 1000
    )

    # Labor adjustment (A2) [$2009]
    mercury_2011.labor_adjustment = rules.round_to(0.05 * mercury_2011.base_modules, 1000)

    # Contractor profit and fees (A3) [$2009]
    mercury_2011.contractor_fees = rules.round_to(0.05 * mercury_2011.base_modules, 1000)

    # Capital, engineering and construction (CECC) [$2009]
    mercury_2011.construction_subtotal = (
        mercury_2011.base_modules
        + mercury_2011.engineering
        + mercury_2011.labor_adjustment
        + mercury_2011.contractor_fees
    )

    # Capital, engineering and construction per kW [$2009/kW]
    mercury_2011.construction_subtotal_per_kw = (
        mercury_2011.construction_subtotal / mercury_2011.unit_size / 1000.0
    )

    # Owner's costs (B1) [$2009]
    mercury_2011.owners_cost = rules.round_to(0.05 * mercury_2011.construction_subtotal, 1000)

    # AFUDC (B2) [$2009]
    mercury_2011.afudc = rules.round_to(
        (0.06 if mercury_2011.adds_baghouse else 0.0)
        * (mercury_2011.construction_subtotal + mercury_2011.owners_cost),
        1000,
    )

    # Coal additive royalty fee (C2) [$2009]
    mercury_2011.royalty = 2500.0 * mercury_2011.unit_size if mercury_2011.coal_additive else 0.0

    # Total project cost (TPC) [$2009]
    mercury_2011.total_project_cost = (
        mercury_2011.construction_subtotal
        + mercury_2011.owners_cost
        + mercury_2011.afudc
        + mercury_2011.royalty
    )

    # Total project cost per kW [$2009/kW]
    mercury_2011.total_project_cost_per_kw = (
        mercury_2011.total_project_cost / mercury_2011.unit_size / 1000.0
    )


def compute_fixed_om_cost(case: rules.PartialCase) -> None:
    """Fixed O&M Cost"""
    mercury_2011 = case.mercury_2011

    # Operating labor (FOMO) [$2009/kW yr]
    mercury_2011.fixed_labor = (
        0.0 * 2080.0 * mercury_2011.labor_rate / mercury_2011.unit_size / 1000.0
    )

    # Maintenance material and labor (FOMM) [$2009/kW yr]
    mercury_2011.fixed_maintenance = (
        mercury_2011.base_modules
        * 0.5
        / (mercury_2011.retrofit_factor * mercury_2011.unit_size)
        / 100_000.0
    )

    # Administrative labor (FOMA) [$2009/kW yr]
    mercury_2011.fixed_administration = (
        0.03 * (mercury_2011.fixed_labor + 0.4 * mercury_2011.fixed_maintenance)
    )

    # Total fixed O&M (FOM) [$2009/kW yr]
    mercury_2011.fixed_om = (
        mercury_2011.fixed_labor
        + mercury_2011.fixed_maintenance
        + mercury_2011.fixed_administration
    )


def compute_variable_om_cost(case: rules.PartialCase) -> None:
    """Variable O&M Cost"""
    mercury_2011 = case.mercury_2011

    # Carbon sorbent (VOMR) [$2009/MWh]
    mercury_2011.variable_carbon = (
        mercury_2011.carbon_feed * mercury_2011.carbon_cost / mercury_2011.unit_size / 2000.0
    )

    # Waste disposal (VOMW) [$2009/MWh]
    mercury_2011.variable_waste = (
        mercury_2011.total_waste * mercury_2011.waste_cost / mercury_2011.unit_size
    )

    # Bags and cages (VOMB) [$2009/MWh]
    if mercury_2011.baghouse_addition == "Not Added":
        mercury_2011.variable_bags = 0.0
    elif mercury_2011.baghouse_addition == "6.0 Air-to-Cloth":
        mercury_2011.variable_bags = (
            0.004 * (mercury_2011.bag_cost / 3.0 + mercury_2011.cage_cost * 1.0 / 9.0)
        )
    else:
        mercury_2011.variable_bags = (
            0.005 * (mercury_2011.bag_cost / 3.0 + mercury_2011.cage_cost * 1.0 / 9.0)
        )

    # Wet FGD additive (VOMF) [$2009/MWh]
    mercury_2011.variable_fgd_additive = (
        115.0 / mercury_2011.unit_size if mercury_2011.fgd_additive else 0.0
    )

    # Coal additive (VOMA) [$2009/MWh]
    mercury_2011.variable_coal_additive = (
        290.0 / mercury_2011.unit_size if mercury_2011.coal_additive else 0.0
    )

    # Total variable O&M (VOM) [$2009/MWh]
    mercury_2011.variable_om = (
        mercury_2011.variable_carbon
        + mercury_2011.variable_waste
        + mercury_2011.variable_bags
        + mercury_2011.variable_fgd_additive
        + mercury_2011.variable_coal_additive
    )


def compute_rules_from_the_reports_text(case: rules.PartialCase) -> rules.Pauses:
    """Rules from the Report's Text"""
    mercury_2011 = case.mercury_2011

    if not mercury_2011.so3 >= 0.0:
        raise rules.Unmet("mercury_2011.so3", "requires so3 >= 0")
    if not (mercury_2011.so3 == 0.0 or 0.1 <= mercury_2011.so3 <= 100.0):
        case.warnings.add(
            "mercury_2011.so3", "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?"
        )
    if not 0.0 <= mercury_2011.turnkey_premium <= 100.0:
        raise rules.Unmet("mercury_2011.turnkey_premium", "requires 0 <= turnkey_premium <= 100%")
    if not (mercury_2011.turnkey_premium == 0.0 or 10.0 <= mercury_2011.turnkey_premium <= 15.0):
        case.warnings.add(
            "mercury_2011.turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12."
        )

    yield  # The rest of this section runs after other sections.

    # Total project cost with any turnkey premium [$2009]
    mercury_2011.contract_cost = (
        mercury_2011.total_project_cost * (1.0 + mercury_2011.turnkey_premium / 100.0)
    )


# methodic checksum 672fd13ca07a1867
