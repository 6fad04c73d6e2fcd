"""SNCR for coal-fired boilers

Source: Sargent & Lundy for US EPA, SNCR Cost Development Methodology for Coal-fired Boilers, February 2023
Dollar year: 2021
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

import math
from dataclasses import dataclass

from .. import _runtime as rules


@dataclass(frozen=True)
class Rows:
    """SNCR for coal-fired boilers: its filled rows."""

    boiler_type: str
    """Boiler Type (BT)"""
    unit_size: float
    """Unit Size (A) [MW]"""
    retrofit_factor: float
    """Retrofit Factor (B)"""
    heat_rate: float
    """Heat Rate (C) [Btu/kWh]"""
    nox_rate: float
    """NOx Rate (D) [lb/MMBtu]"""
    so2_rate: float
    """SO2 Rate (E) [lb/MMBtu]"""
    coal: str
    """Type of Coal (F)"""
    coal_factor: float
    """Coal Factor (G)"""
    heat_rate_factor: float
    """Heat Rate Factor (H)"""
    heat_input: float
    """Heat Input (I) [Btu/hr]"""
    removal: float
    """NOx Removal Efficiency (K) [%]"""
    nox_removed: float
    """NOx Removed (L) [lb/hr]"""
    utilization: float
    """Urea Utilization (UF)"""
    urea_rate: float
    """Urea Rate (100%) (M) [lb/hr]"""
    water_rate: float
    """Water Required (N) [lb/hr]"""
    heat_rate_penalty: float
    """Heat Rate Penalty (V) [%]"""
    include_heat_rate_penalty: bool
    """Include heat rate penalty in VOM?"""
    aux_power: float
    """Aux Power (O) [%]"""
    include_aux_power: bool
    """Include aux power in VOM?"""
    dilution_water: float
    """Dilution Water Rate (P) [kgal/hr]"""
    urea_cost: float
    """Urea Cost (50% wt solution) (Q) [$2021/ton]"""
    power_cost: float
    """Aux Power Cost (R) [$2021/kWh]"""
    water_cost: float
    """Dilution Water Cost (S) [$2021/kgal]"""
    labor_rate: float
    """Operating Labor Rate (T) [$2021/hr]"""
    coal_cost: float
    """Replacement Coal Cost (U) [$2021/MMBtu]"""
    boiler_factor: float
    """Boiler Factor"""
    sncr_system: float
    """SNCR system (BMS) [$2021]"""
    air_heater: float
    """Air heater modification (BMA) [$2021]"""
    balance_of_plant: float
    """Balance of plant (BMB) [$2021]"""
    base_modules: float
    """Total bare module cost (BM) [$2021]"""
    base_modules_per_kw: float
    """Base cost per kW [$2021/kW]"""
    engineering: float
    """Engineering and construction management (A1) [$2021]"""
    labor_adjustment: float
    """Labor adjustment (A2) [$2021]"""
    contractor_fees: float
    """Contractor profit and fees (A3) [$2021]"""
    construction_subtotal: float
    """Capital, engineering and construction (CECC) [$2021]"""
    construction_subtotal_per_kw: float
    """Capital, engineering and construction per kW [$2021/kW]"""
    owners_cost: float
    """Owner's costs (B1) [$2021]"""
    cost_before_afudc: float
    """Total project cost without AFUDC (TPC') [$2021]"""
    cost_before_afudc_per_kw: float
    """Total project cost per kW without AFUDC [$2021/kW]"""
    afudc: float
    """AFUDC (B2) [$2021]"""
    total_project_cost: float
    """Total project cost (TPC) [$2021]"""
    total_project_cost_per_kw: float
    """Total project cost per kW [$2021/kW]"""
    fixed_labor: float
    """Operating labor (FOMO) [$2021/kW yr]"""
    fixed_maintenance: float
    """Maintenance material and labor (FOMM) [$2021/kW yr]"""
    fixed_administration: float
    """Administrative labor (FOMA) [$2021/kW yr]"""
    fixed_om: float
    """Total fixed O&M (FOM) [$2021/kW yr]"""
    variable_urea: float
    """Urea (VOMR) [$2021/MWh]"""
    variable_water: float
    """Dilution water (VOMM) [$2021/MWh]"""
    variable_power: float
    """Auxiliary power (VOMP) [$2021/MWh]"""
    variable_coal: float
    """Replacement coal (VOMB) [$2021/MWh]"""
    variable_om: float
    """Total variable O&M (VOM) [$2021/MWh]"""
    highest_removal: float
    """Highest achievable removal [%]"""
    site_pressure: float
    """Atmospheric pressure at the site [psia]"""
    elevation_factor: float
    """Elevation factor"""
    turnkey_premium: float
    """Turnkey premium [%]"""
    contract_cost: float
    """Total project cost with any turnkey premium [$2021]"""


def compute_variables(case: rules.PartialCase) -> rules.Pauses:
    """Variables"""
    sncr_2023 = case.sncr_2023

    if not sncr_2023.unit_size > 0.0:
        raise rules.Unmet("sncr_2023.unit_size", "requires A > 0")
    if not 2.0 <= sncr_2023.unit_size <= 2000.0:
        case.warnings.add(
            "sncr_2023.unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?"
        )
    if not sncr_2023.retrofit_factor > 0.0:
        raise rules.Unmet("sncr_2023.retrofit_factor", "requires B > 0")
    if not 0.5 <= sncr_2023.retrofit_factor <= 3.0:
        case.warnings.add(
            "sncr_2023.retrofit_factor",
            "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
        )
    if not sncr_2023.heat_rate > 0.0:
        raise rules.Unmet("sncr_2023.heat_rate", "requires C > 0")
    if not 6000.0 <= sncr_2023.heat_rate <= 20_000.0:
        case.warnings.add(
            "sncr_2023.heat_rate",
            "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
        )
    if not sncr_2023.nox_rate >= 0.0:
        raise rules.Unmet("sncr_2023.nox_rate", "requires D >= 0")
    if not 0.02 <= sncr_2023.nox_rate <= 3.0:
        case.warnings.add(
            "sncr_2023.nox_rate",
            "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?",
        )
    if not sncr_2023.so2_rate >= 0.0:
        raise rules.Unmet("sncr_2023.so2_rate", "requires E >= 0")
    if not 0.02 < sncr_2023.so2_rate < 15.0:
        case.warnings.add(
            "sncr_2023.so2_rate",
            "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
        )
    if not 0.0 <= sncr_2023.removal <= 100.0:
        raise rules.Unmet("sncr_2023.removal", "requires 0 <= K <= 100%")
    if not sncr_2023.removal >= 5.0:
        case.warnings.add(
            "sncr_2023.removal", "Our own check expects 5% or more. For 25%, enter 25."
        )
    if not sncr_2023.nox_rate * (1.0 - sncr_2023.removal / 100.0) >= 0.08:
        case.warnings.add(
            "sncr_2023.nox_removed", "SNCR cannot reliably hold an outlet rate this low."
        )
    if not 0.0 <= sncr_2023.aux_power <= 100.0:
        raise rules.Unmet("sncr_2023.aux_power", "requires 0 <= O <= 100%")
    if not (sncr_2023.aux_power == 0.0 or 0.01 <= sncr_2023.aux_power <= 2.0):
        case.warnings.add(
            "sncr_2023.aux_power", "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05."
        )
    if not sncr_2023.urea_cost >= 0.0:
        raise rules.Unmet("sncr_2023.urea_cost", "requires Q >= 0")
    if not (sncr_2023.urea_cost == 0.0 or 50.0 <= sncr_2023.urea_cost <= 3000.0):
        case.warnings.add(
            "sncr_2023.urea_cost",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?",
        )
    if not sncr_2023.power_cost >= 0.0:
        raise rules.Unmet("sncr_2023.power_cost", "requires R >= 0")
    if not (sncr_2023.power_cost == 0.0 or 0.005 <= sncr_2023.power_cost <= 0.5):
        case.warnings.add(
            "sncr_2023.power_cost",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
        )
    if not sncr_2023.water_cost >= 0.0:
        raise rules.Unmet("sncr_2023.water_cost", "requires S >= 0")
    if not (sncr_2023.water_cost == 0.0 or 0.05 <= sncr_2023.water_cost <= 30.0):
        case.warnings.add(
            "sncr_2023.water_cost",
            "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
        )
    if not sncr_2023.labor_rate >= 0.0:
        raise rules.Unmet("sncr_2023.labor_rate", "requires T >= 0")
    if not (sncr_2023.labor_rate == 0.0 or 5.0 <= sncr_2023.labor_rate <= 300.0):
        case.warnings.add(
            "sncr_2023.labor_rate",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
        )
    if not sncr_2023.coal_cost >= 0.0:
        raise rules.Unmet("sncr_2023.coal_cost", "requires U >= 0")
    if not (sncr_2023.coal_cost == 0.0 or 0.2 <= sncr_2023.coal_cost <= 20.0):
        case.warnings.add(
            "sncr_2023.coal_cost",
            "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
        )

    yield  # The rest of this section runs after other sections.

    # Coal Factor (G)
    if sncr_2023.coal == "Bituminous":
        sncr_2023.coal_factor = 1.0
    elif sncr_2023.coal == "PRB":
        sncr_2023.coal_factor = 1.05
    else:
        sncr_2023.coal_factor = 1.07

    # Heat Rate Factor (H)
    sncr_2023.heat_rate_factor = sncr_2023.heat_rate / 10_000.0

    # Heat Input (I) [Btu/hr]
    sncr_2023.heat_input = sncr_2023.unit_size * sncr_2023.heat_rate * 1000.0

    # NOx Removed (L) [lb/hr]
    sncr_2023.nox_removed = (
        sncr_2023.nox_rate * sncr_2023.heat_input * sncr_2023.removal / 100_000_000.0
    )

    # Urea Utilization (UF)
    if sncr_2023.boiler_type == "CFB" or sncr_2023.nox_rate > 0.3:
        sncr_2023.utilization = 0.25
    else:
        sncr_2023.utilization = 0.15

    # Urea Rate (100%) (M) [lb/hr]
    sncr_2023.urea_rate = sncr_2023.nox_removed / sncr_2023.utilization / 46.0 * 30.0

    # Water Required (N) [lb/hr]
    sncr_2023.water_rate = sncr_2023.urea_rate * 19.0

    # Heat Rate Penalty (V) [%]
    sncr_2023.heat_rate_penalty = 1175.0 * sncr_2023.water_rate / sncr_2023.heat_input * 100.0

    # Dilution Water Rate (P) [kgal/hr]
    sncr_2023.dilution_water = sncr_2023.water_rate * 0.12 / 1000.0


def compute_capital_cost_calculation(case: rules.PartialCase) -> rules.Pauses:
    """Capital Cost Calculation"""
    sncr_2023 = case.sncr_2023

    # Boiler Factor
    sncr_2023.boiler_factor = 0.75 if sncr_2023.boiler_type == "CFB" else 1.0

    yield  # The rest of this section runs after other sections.

    # SNCR system (BMS) [$2021]
    sncr_2023.sncr_system = rules.round_to(
        sncr_2023.boiler_factor
        * sncr_2023.retrofit_factor
        * sncr_2023.coal_factor
        * 253_000.0
        * math.pow(sncr_2023.unit_size * sncr_2023.heat_rate_factor, 0.42)
        * sncr_2023.elevation_factor,
        1000,
    )

    # Air heater modification (BMA) [$2021]
    if sncr_2023.so2_rate >= 3.0 and sncr_2023.coal == "Bituminous":
        sncr_2023.air_heater = (
            69_000.0
            * sncr_2023.retrofit_factor
            * math.pow(
                sncr_2023.unit_size * sncr_2023.coal_factor * sncr_2023.heat_rate_factor, 0.78
            )
        )
    else:
        sncr_2023.air_heater = 0.0
    sncr_2023.air_heater = rules.round_to(sncr_2023.air_heater, 1000)

    # Balance of plant (BMB) [$2021]
    sncr_2023.balance_of_plant = rules.round_to(
        sncr_2023.boiler_factor
        * math.pow(sncr_2023.nox_removed, 0.12)
        * 448_000.0
        * math.pow(sncr_2023.unit_size, 0.33),
        1000,
    )

    # Total bare module cost (BM) [$2021]
    sncr_2023.base_modules = (
        sncr_2023.sncr_system + sncr_2023.air_heater + sncr_2023.balance_of_plant
    )

    # Base cost per kW [$2021/kW]
    sncr_2023.base_modules_per_kw = sncr_2023.base_modules / sncr_2023.unit_size / 1000.0


def compute_total_project_cost(case: rules.PartialCase) -> None:
    """Total Project Cost"""
    sncr_2023 = case.sncr_2023

    # Engineering and construction management (A1) [$2021]
    sncr_2023.engineering = rules.round_to(0.1 * sncr_2023.base_modules, 1000)

    # Labor adjustment (A2) [$2021]
    sncr_2023.labor_adjustment = rules.round_to(0.1 * sncr_2023.base_modules, 1000)

    # Contractor profit and fees (A3) [$2021]
    sncr_2023.contractor_fees = rules.round_to(0.1 * sncr_2023.base_modules, 1000)

    # Capital, engineering and construction (CECC) [$2021]
    sncr_2023.construction_subtotal = (
        sncr_2023.base_modules
        + sncr_2023.engineering
        + sncr_2023.labor_adjustment
        + sncr_2023.contractor_fees
    )

    # Capital, engineering and construction per kW [$2021/kW]
    sncr_2023.construction_subtotal_per_kw = (
        sncr_2023.construction_subtotal / sncr_2023.unit_size / 1000.0
    )

    # Owner's costs (B1) [$2021]
    sncr_2023.owners_cost = rules.round_to(0.05 * sncr_2023.construction_subtotal, 1000)

    # Total project cost without AFUDC (TPC') [$2021]
    sncr_2023.cost_before_afudc = sncr_2023.construction_subtotal + sncr_2023.owners_cost

    # Total project cost per kW without AFUDC [$2021/kW]
    sncr_2023.cost_before_afudc_per_kw = sncr_2023.cost_before_afudc / sncr_2023.unit_size / 1000.0

    # AFUDC (B2) [$2021]
    sncr_2023.afudc = rules.round_to(
        0.0 * (sncr_2023.construction_subtotal + sncr_2023.owners_cost), 1000
    )

    # Total project cost (TPC) [$2021]
    sncr_2023.total_project_cost = (
        sncr_2023.construction_subtotal + sncr_2023.owners_cost + sncr_2023.afudc
    )

    # Total project cost per kW [$2021/kW]
    sncr_2023.total_project_cost_per_kw = (
        sncr_2023.total_project_cost / sncr_2023.unit_size / 1000.0
    )


def compute_fixed_om_cost(case: rules.PartialCase) -> None:
    """Fixed O&M Cost"""
    sncr_2023 = case.sncr_2023

    # Operating labor (FOMO) [$2021/kW yr]
    sncr_2023.fixed_labor = 0.0 * 2080.0 * sncr_2023.labor_rate / sncr_2023.unit_size / 1000.0

    # Maintenance material and labor (FOMM) [$2021/kW yr]
    sncr_2023.fixed_maintenance = (
        sncr_2023.base_modules * 1.2 / (sncr_2023.retrofit_factor * sncr_2023.unit_size) / 100_000.0
    )

    # Administrative labor (FOMA) [$2021/kW yr]
    sncr_2023.fixed_administration = (
        0.03 * (sncr_2023.fixed_labor + 0.4 * sncr_2023.fixed_maintenance)
    )

    # Total fixed O&M (FOM) [$2021/kW yr]
    sncr_2023.fixed_om = (
        sncr_2023.fixed_labor + sncr_2023.fixed_maintenance + sncr_2023.fixed_administration
    )


def compute_variable_om_cost(case: rules.PartialCase) -> None:
    """Variable O&M Cost"""
    sncr_2023 = case.sncr_2023

    # Urea (VOMR) [$2021/MWh]
    sncr_2023.variable_urea = (
        sncr_2023.urea_rate / 0.5 * sncr_2023.urea_cost / sncr_2023.unit_size / 2000.0
    )

    # Dilution water (VOMM) [$2021/MWh]
    sncr_2023.variable_water = sncr_2023.dilution_water * sncr_2023.water_cost / sncr_2023.unit_size

    # Auxiliary power (VOMP) [$2021/MWh]
    sncr_2023.variable_power = (
        sncr_2023.aux_power * sncr_2023.power_cost * 10.0 if sncr_2023.include_aux_power else 0.0
    )

    # Replacement coal (VOMB) [$2021/MWh]
    sncr_2023.variable_coal = (
        1175.0 * sncr_2023.water_rate * sncr_2023.coal_cost / sncr_2023.unit_size / 1_000_000.0
        if sncr_2023.include_heat_rate_penalty
        else 0.0
    )

    # Total variable O&M (VOM) [$2021/MWh]
    sncr_2023.variable_om = (
        sncr_2023.variable_urea
        + sncr_2023.variable_water
        + sncr_2023.variable_power
        + sncr_2023.variable_coal
    )


def compute_rules_from_the_reports_text(case: rules.PartialCase) -> rules.Pauses:
    """Rules from the Report's Text"""
    sncr_2023 = case.sncr_2023

    if not sncr_2023.site_pressure > 0.0:
        raise rules.Unmet("sncr_2023.site_pressure", "requires site_pressure > 0")
    if not 9.0 <= sncr_2023.site_pressure <= 16.0:
        case.warnings.add(
            "sncr_2023.site_pressure",
            "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
        )
    if not 0.0 <= sncr_2023.turnkey_premium <= 100.0:
        raise rules.Unmet("sncr_2023.turnkey_premium", "requires 0 <= turnkey_premium <= 100%")
    if not (sncr_2023.turnkey_premium == 0.0 or 10.0 <= sncr_2023.turnkey_premium <= 15.0):
        case.warnings.add(
            "sncr_2023.turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12."
        )

    yield  # The rest of this section runs after other sections.

    # Highest achievable removal [%]
    if sncr_2023.boiler_type == "CFB":
        sncr_2023.highest_removal = 50.0
    elif sncr_2023.unit_size < 200.0:
        sncr_2023.highest_removal = 25.0
    elif 200.0 <= sncr_2023.unit_size <= 400.0:
        sncr_2023.highest_removal = 20.0
    elif sncr_2023.unit_size > 400.0:
        sncr_2023.highest_removal = 15.0
    else:
        rules.no_case()
    if not sncr_2023.removal <= sncr_2023.highest_removal:
        case.warnings.add(
            "sncr_2023.removal",
            "This is more removal than the report expects of a boiler of this type and size.",
        )

    # Elevation factor
    sncr_2023.elevation_factor = 14.7 / sncr_2023.site_pressure

    yield  # The rest of this section runs after other sections.

    # Total project cost with any turnkey premium [$2021]
    sncr_2023.contract_cost = (
        sncr_2023.total_project_cost * (1.0 + sncr_2023.turnkey_premium / 100.0)
    )


# methodic checksum fa6b84a0417efccc
