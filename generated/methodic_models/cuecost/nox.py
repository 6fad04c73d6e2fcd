"""NOx control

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
    """NOx control: its filled rows."""

    ammonia_per_nox: float
    """Ammonia for each lb of NOx, mole for mole [lb/lb]"""
    urea_per_nox: float
    """Urea for each lb of NOx, at a ratio of 1 [lb/lb]"""
    gas_constant: float
    """Volume of an ideal gas at one atmosphere [acf/lbmol degR]"""
    reagent_storage: float
    """Reagent in stock at startup [day]"""
    escalation: float
    """Escalation from 1998 [$/$1998]"""
    scr_ammonia: float | None
    """Ammonia injection rate (D8) [lb/hr]"""
    space_velocity: float | None
    """Space velocity (D9) [1/hr]"""
    catalyst_volume: float | None
    """Gross catalyst volume (D10) [ft^3]"""
    reactor_flow: float | None
    """Gas flow through the reactors, at 750 °F [acfm]"""
    preheater_duty: float | None
    """Air preheater duty, from gas at 725 °F [Btu/hr]"""
    hot_end: float | None
    """Temperature difference at the hot end [delta_degF]"""
    cold_end: float | None
    """Temperature difference at the cold end [delta_degF]"""
    mean_difference: float | None
    """Log-mean temperature difference [delta_degF]"""
    scr_capital_year: float | None
    """Cost basis year (D15)"""
    reactors: float | None
    """Reactor housing and installation (D17) [$]"""
    ammonia_system: float | None
    """Ammonia handling and injection (D18) [$]"""
    ductwork: float | None
    """Ductwork and fans (D19) [$]"""
    preheaters: float | None
    """Air preheater modifications (D20) [$]"""
    scr_other: float | None
    """Other direct capital costs (D21) [$]"""
    scr_direct_equipment_cost: float | None
    """Equipment cost (D22) [$]"""
    scr_direct_instruments: float | None
    """Instruments and controls (D23) [$]"""
    scr_direct_taxes: float | None
    """Taxes (D24) [$]"""
    scr_direct_freight: float | None
    """Freight (D25) [$]"""
    scr_direct_purchased: float | None
    """Total direct cost (D26) [$]"""
    scr_plant_retrofitted: float | None
    """Total direct cost with retrofit factor (D28) [$]"""
    scr_plant_facilities: float | None
    """General facilities (D29) [$]"""
    scr_plant_engineering: float | None
    """Engineering fees (D30) [$]"""
    scr_plant_contingency: float | None
    """Contingency (D31) [$]"""
    scr_plant_plant_cost: float | None
    """Total plant cost (TPC) (D32) [$]"""
    initial_ammonia: float | None
    """Initial ammonia (D41) [$]"""
    initial_catalyst: float | None
    """Initial catalyst (D42) [$]"""
    scr_marked_up: float | None
    """TPC with the prime contractor's markup (D33) [$]"""
    scr_cash: float | None
    """Total cash expended (TCE) (D34) [$]"""
    scr_funds: float | None
    """Allowance for funds during construction (AFDC) (D36) [$]"""
    scr_investment: float | None
    """Total plant investment (TPI) (D38) [$]"""
    scr_startup: float | None
    """A month of O&M at full load [$]"""
    scr_preproduction: float | None
    """Preproduction costs (D39) [$]"""
    scr_inventory: float | None
    """Inventory capital [$]"""
    scr_total: float | None
    """Total capital requirement (TCR) (D43) [$]"""
    scr_per_kw: float | None
    """TCR per kW (D44) [$/kW]"""
    scr_om_year: float | None
    """Cost basis year (D49)"""
    scr_ammonia_cost: float | None
    """Ammonia (D51) [$/yr]"""
    catalyst_replacement: float | None
    """Catalyst replacement (D52) [$/yr]"""
    catalyst_disposal: float | None
    """Catalyst disposal (D53) [$/yr]"""
    scr_energy: float | None
    """Electricity used [kWh/yr]"""
    scr_power_cost: float | None
    """Electricity (D54) [$/yr]"""
    scr_steam: float | None
    """Steam used [klb/yr]"""
    scr_steam_cost: float | None
    """Steam (D55) [$/yr]"""
    scr_labor: float | None
    """Operating labor (D56) [$/yr]"""
    scr_maintenance: float | None
    """Maintenance (D57) [$/yr]"""
    scr_om: float | None
    """Total O&M (D58) [$/yr]"""
    injectors: float | None
    """Number of wall injectors (D64)"""
    lances: float | None
    """Number of lances (D65)"""
    urea: float | None
    """Urea injection rate (D66) [lb/hr]"""
    sncr_ammonia: float | None
    """Ammonia injection rate (D67) [lb/hr]"""
    uses_urea: bool | None
    """Is the reagent urea?"""
    reagent_spending: float | None
    """Cost of reagent at full load [$/hr]"""
    heater_flow: float | None
    """Gas flow to the air heater, at 678 °F [acfm]"""
    sncr_capital_year: float | None
    """Cost basis year (D71)"""
    urea_storage: float | None
    """Urea: Storage and handling (D74) [$]"""
    urea_injection: float | None
    """Urea: Injection (D75) [$]"""
    urea_controls: float | None
    """Urea: Controls and miscellaneous (D76) [$]"""
    urea_heater: float | None
    """Urea: Air heater modifications (D77) [$]"""
    ammonia_equipment: float | None
    """Ammonia: Storage, handling, injection and controls (D79) [$]"""
    ammonia_heater: float | None
    """Ammonia: Air heater modifications (D80) [$]"""
    sncr_direct: float | None
    """Total direct cost (D81) [$]"""
    sncr_plant_retrofitted: float | None
    """Total direct cost with retrofit factor (D83) [$]"""
    sncr_plant_facilities: float | None
    """General facilities (D84) [$]"""
    sncr_plant_engineering: float | None
    """Engineering fees (D85) [$]"""
    sncr_plant_contingency: float | None
    """Contingency (D86) [$]"""
    sncr_plant_plant_cost: float | None
    """Total plant cost (TPC) (D87) [$]"""
    stocking_load: float | None
    """Load for which reagent is stocked [%]"""
    sncr_marked_up: float | None
    """TPC with the prime contractor's markup (D88) [$]"""
    sncr_cash: float | None
    """Total cash expended (TCE) (D89) [$]"""
    sncr_funds: float | None
    """Allowance for funds during construction (AFDC) (D91) [$]"""
    sncr_investment: float | None
    """Total plant investment (TPI) (D93) [$]"""
    sncr_startup: float | None
    """A month of O&M at full load [$]"""
    sncr_preproduction: float | None
    """Preproduction costs (D94) [$]"""
    sncr_inventory: float | None
    """Inventory capital (D95) [$]"""
    sncr_total: float | None
    """Total capital requirement (TCR) (D97) [$]"""
    sncr_per_kw: float | None
    """TCR per kW (D98) [$/kW]"""
    sncr_om_year: float | None
    """Cost basis year (D103)"""
    sncr_labor: float | None
    """Operating and supervisory labor (D105) [$/yr]"""
    sncr_maintenance: float | None
    """Maintenance labor and materials (D106) [$/yr]"""
    reagent_cost: float | None
    """Reagent (D107) [$/yr]"""
    sncr_power: float | None
    """Power used [kW]"""
    sncr_power_cost: float | None
    """Electricity (D108) [$/yr]"""
    water_cost: float | None
    """Water (D109) [$/yr]"""
    sncr_steam_cost: float | None
    """Steam for atomizing (D110) [$/yr]"""
    sncr_om: float | None
    """Total O&M (D111) [$/yr]"""
    lnb_capital_year: float | None
    """Cost basis year (D119)"""
    lnb_capital: float | None
    """Total capital requirement with retrofit (TCR) (D121) [$]"""
    lnb_per_kw: float | None
    """TCR per kW (D122) [$/kW]"""
    lnb_om_year: float | None
    """Cost basis year (D128)"""
    lnb_labor: float | None
    """Maintenance labor (D129) [$/yr]"""
    lnb_materials: float | None
    """Maintenance materials (D130) [$/yr]"""
    lnb_overhead: float | None
    """Control, administration and overhead (D131) [$/yr]"""
    lnb_om: float | None
    """Total O&M (D132) [$/yr]"""
    reburn_fraction: float | None
    """Fraction of the heat input that is gas (D139)"""
    bottom_ash: float | None
    """Bottom ash rate (D140) [ton/yr]"""
    ngr_capital_year: float | None
    """Cost basis year (D146)"""
    pipeline: float | None
    """Gas pipeline from the fence to the boiler (D148) [$]"""
    gas_injectors: float | None
    """Fuel injectors, overfire air ports, piping and dampers (D149) [$]"""
    ngr_direct: float | None
    """Total direct cost (D150) [$]"""
    ngr_plant_retrofitted: float | None
    """Total direct cost with retrofit factor (D152) [$]"""
    ngr_plant_facilities: float | None
    """General facilities (D153) [$]"""
    ngr_plant_engineering: float | None
    """Engineering fees (D154) [$]"""
    ngr_plant_contingency: float | None
    """Contingency (D155) [$]"""
    ngr_plant_plant_cost: float | None
    """Total plant cost (TPC) (D156) [$]"""
    ngr_marked_up: float | None
    """TPC with the prime contractor's markup (D157) [$]"""
    ngr_cash: float | None
    """Total cash expended (TCE) (D158) [$]"""
    ngr_funds: float | None
    """Allowance for funds during construction (AFDC) (D160) [$]"""
    ngr_investment: float | None
    """Total plant investment (TPI) (D162) [$]"""
    ngr_startup: float | None
    """A month of O&M at full load [$]"""
    ngr_preproduction: float | None
    """Preproduction costs (D163) [$]"""
    ngr_inventory: float | None
    """Inventory capital (D164) [$]"""
    ngr_total: float | None
    """Total capital requirement (TCR) (D166) [$]"""
    ngr_per_kw: float | None
    """TCR per kW (D167) [$/kW]"""
    ngr_om_year: float | None
    """Cost basis year (D172)"""
    milling_energy: float | None
    """Electricity saved on each ton of coal displaced [kWh/ton]"""
    power_savings: float | None
    """Savings on electricity (D174) [$/yr]"""
    ngr_maintenance: float | None
    """Maintenance (D175) [$/yr]"""
    landfilled_fly_ash: float | None
    """Fly ash that counts toward the savings [ton/yr]"""
    waste_savings: float | None
    """Savings on waste disposal (D176) [$/yr]"""
    gas_cost: float | None
    """Natural gas, less the coal that it displaces (D177) [$/yr]"""
    ngr_om: float | None
    """Total O&M (D178) [$/yr]"""


def compute_constants(case: rules.PartialCase) -> rules.Pauses:
    """Constants"""
    cc = case.cc
    nox = case.nox

    # Ammonia for each lb of NOx, mole for mole [lb/lb]
    nox.ammonia_per_nox = 0.3702

    # Urea for each lb of NOx, at a ratio of 1 [lb/lb]
    nox.urea_per_nox = 0.65

    # Volume of an ideal gas at one atmosphere [acf/lbmol degR]
    nox.gas_constant = 0.7302

    # Reagent in stock at startup [day]
    nox.reagent_storage = 60.0

    yield  # The rest of this section runs after other sections.

    # Escalation from 1998 [$/$1998]
    nox.escalation = cc.since_1998_escalation


def is_needed_scr_sizing(case: rules.PartialCase) -> bool:
    """Whether the case needs: SCR sizing"""
    return bool(case.nox_control == "SCR")


def compute_scr_sizing(case: rules.PartialCase) -> None:
    """SCR sizing"""
    cc = case.cc
    nox = case.nox

    # Ammonia injection rate (D8) [lb/hr]
    nox.scr_ammonia = (
        nox.ammonia_per_nox * case.scr_ammonia_ratio * case.scr_inlet_nox * cc.heat_input
    )

    # Space velocity (D9) [1/hr]
    if case.given_space_velocity > 0.0:
        nox.space_velocity = case.given_space_velocity
    else:
        nox.space_velocity = (
            6131.06
            / 3.0
            * math.pow(case.scr_reduction, -0.241)
            * math.pow(case.scr_ammonia_ratio, -2.306)
        )

    # Gross catalyst volume (D10) [ft^3]
    nox.catalyst_volume = cc.economizer_gas_flow * 1.0 / nox.space_velocity * 60.0

    # Gas flow through the reactors, at 750 °F [acfm]
    nox.reactor_flow = cc.economizer_gas_flow * 1.0 * 1210.0 / 530.0

    # Air preheater duty, from gas at 725 °F [Btu/hr]
    nox.preheater_duty = (
        cc.economizer_gas_flow
        * 1.0
        / (nox.gas_constant * 530.0)
        * 7.9
        * abs(725.0 - case.gas_temperature)
        * 60.0
    )

    # Temperature difference at the hot end [delta_degF]
    nox.hot_end = 125.0

    # Temperature difference at the cold end [delta_degF]
    nox.cold_end = case.gas_temperature - case.air_temperature

    # Log-mean temperature difference [delta_degF]
    if abs(nox.hot_end - nox.cold_end) < 1e-06:
        nox.mean_difference = nox.hot_end
    else:
        nox.mean_difference = (nox.hot_end - nox.cold_end) / math.log(nox.hot_end / nox.cold_end)


def compute_scr_capital_cost(case: rules.PartialCase) -> rules.Pauses:
    """SCR capital cost"""
    cc = case.cc
    nox = case.nox

    # Cost basis year (D15)
    nox.scr_capital_year = case.cost_year

    # Reactor housing and installation (D17) [$]
    nox.reactors = (
        18_650.0
        * case.reactor_count
        * math.pow(nox.catalyst_volume / case.reactor_count, 0.489)
        * 388.0
        / 357.3
        * nox.escalation
    )

    # Ammonia handling and injection (D18) [$]
    nox.ammonia_system = (
        50_800.0 * math.pow(nox.scr_ammonia, 0.482) * 388.0 / 357.3 * nox.escalation
    )

    # Ductwork and fans (D19) [$]
    nox.ductwork = 143.66 * math.pow(nox.reactor_flow, 0.694) * 388.0 / 314.0 * nox.escalation

    # Air preheater modifications (D20) [$]
    nox.preheaters = (
        1_370_000.0
        * case.preheater_count
        * math.pow(
            nox.preheater_duty / nox.mean_difference / 4_400_000.0 / case.preheater_count, 0.8
        )
        * 388.0
        / 357.3
        * nox.escalation
    )

    # Other direct capital costs (D21) [$]
    nox.scr_other = (
        (100_000.0 + 300_000.0 * math.pow(case.unit_size / 550.0, 0.6))
        * 388.0
        / 357.3
        * nox.escalation
    )

    # Equipment cost (D22) [$]
    nox.scr_direct_equipment_cost = (
        nox.reactors + nox.ammonia_system + nox.ductwork + nox.preheaters + nox.scr_other
    )

    # Instruments and controls (D23) [$]
    nox.scr_direct_instruments = 0.02 * nox.scr_direct_equipment_cost

    # Taxes (D24) [$]
    nox.scr_direct_taxes = case.sales_tax * nox.scr_direct_equipment_cost / 100.0

    # Freight (D25) [$]
    nox.scr_direct_freight = 0.05 * nox.scr_direct_equipment_cost

    # Total direct cost (D26) [$]
    nox.scr_direct_purchased = (
        nox.scr_direct_equipment_cost
        + nox.scr_direct_instruments
        + nox.scr_direct_taxes
        + nox.scr_direct_freight
    )

    # Total direct cost with retrofit factor (D28) [$]
    nox.scr_plant_retrofitted = nox.scr_direct_purchased * case.retrofit_factor

    # General facilities (D29) [$]
    nox.scr_plant_facilities = case.scr_rate_facilities * nox.scr_plant_retrofitted / 100.0

    # Engineering fees (D30) [$]
    nox.scr_plant_engineering = case.scr_rate_engineering * nox.scr_plant_retrofitted / 100.0

    # Contingency (D31) [$]
    nox.scr_plant_contingency = case.scr_rate_contingency * nox.scr_plant_retrofitted / 100.0

    # Total plant cost (TPC) (D32) [$]
    nox.scr_plant_plant_cost = (
        nox.scr_plant_retrofitted
        + nox.scr_plant_facilities
        + nox.scr_plant_engineering
        + nox.scr_plant_contingency
    )

    # Initial ammonia (D41) [$]
    nox.initial_ammonia = (
        nox.scr_ammonia
        * case.capacity_factor
        * nox.reagent_storage
        * case.scr_ammonia_price
        * 0.00012
    )

    # Initial catalyst (D42) [$]
    nox.initial_catalyst = nox.catalyst_volume * case.catalyst_price

    # TPC with the prime contractor's markup (D33) [$]
    nox.scr_marked_up = nox.scr_plant_plant_cost * (1.0 + case.contractor_markup / 100.0)

    # Total cash expended (TCE) (D34) [$]
    nox.scr_cash = nox.scr_marked_up * cc.building_cash_factor

    # Allowance for funds during construction (AFDC) (D36) [$]
    nox.scr_funds = nox.scr_marked_up * cc.building_funds_factor

    # Total plant investment (TPI) (D38) [$]
    nox.scr_investment = nox.scr_cash + nox.scr_funds

    # Inventory capital [$]
    nox.scr_inventory = nox.initial_ammonia + nox.initial_catalyst

    yield  # The rest of this section runs after other sections.

    # A month of O&M at full load [$]
    if "nox.scr_startup" in case.hold_rows:
        nox.scr_startup = case.hold_rows["nox.scr_startup"]
    else:
        nox.scr_startup = (
            (
                nox.scr_labor
                + nox.scr_maintenance
                + nox.scr_ammonia_cost / case.capacity_factor * 100.0
            )
            * 1.0
            / 12.0
        )

    # Preproduction costs (D39) [$]
    nox.scr_preproduction = 0.02 * nox.scr_investment + nox.scr_startup

    # Total capital requirement (TCR) (D43) [$]
    nox.scr_total = nox.scr_investment + nox.scr_preproduction + nox.scr_inventory

    # TCR per kW (D44) [$/kW]
    nox.scr_per_kw = nox.scr_total / case.unit_size / 1000.0


def compute_scr_om_cost(case: rules.PartialCase) -> None:
    """SCR O&M cost"""
    cc = case.cc
    nox = case.nox

    # Cost basis year (D49)
    nox.scr_om_year = case.cost_year

    # Ammonia (D51) [$/yr]
    nox.scr_ammonia_cost = nox.scr_ammonia * cc.operating_hours * case.scr_ammonia_price / 2000.0

    # Catalyst replacement (D52) [$/yr]
    nox.catalyst_replacement = nox.initial_catalyst / case.catalyst_life

    # Catalyst disposal (D53) [$/yr]
    nox.catalyst_disposal = (
        nox.catalyst_volume * 48.0 / case.catalyst_life * case.scr_waste_price / 2000.0
    )

    # Electricity used [kWh/yr]
    nox.scr_energy = (
        (5.801 * cc.duct_actual_flow - 545_133.0) * (case.capacity_factor / 100.0) / 0.628
    )
    if not nox.scr_energy >= 0.0:
        case.warnings.add(
            "nox.scr_energy",
            "The gas flow is below the range of this fit, which gives a negative cost.",
        )

    # Electricity (D54) [$/yr]
    nox.scr_power_cost = nox.scr_energy * case.power_price / 1000.0

    # Steam used [klb/yr]
    nox.scr_steam = 33.29 * nox.scr_ammonia * (case.capacity_factor / 100.0) - 14.91
    if not nox.scr_steam >= 0.0:
        case.warnings.add(
            "nox.scr_steam",
            "The ammonia rate is below the range of this fit, which gives a negative cost.",
        )

    # Steam (D55) [$/yr]
    nox.scr_steam_cost = nox.scr_steam * case.steam_price

    # Operating labor (D56) [$/yr]
    nox.scr_labor = (1341.0 + 5.363 * case.unit_size) * case.operating_wage

    # Maintenance (D57) [$/yr]
    nox.scr_maintenance = case.scr_rate_maintenance * nox.scr_plant_plant_cost / 1.0 / 100.0

    # Total O&M (D58) [$/yr]
    nox.scr_om = (
        nox.scr_ammonia_cost
        + nox.catalyst_replacement
        + nox.catalyst_disposal
        + nox.scr_power_cost
        + nox.scr_steam_cost
        + nox.scr_labor
        + nox.scr_maintenance
    )


def is_needed_sncr_sizing(case: rules.PartialCase) -> bool:
    """Whether the case needs: SNCR sizing"""
    return bool(case.nox_control == "SNCR")


def compute_sncr_sizing(case: rules.PartialCase) -> None:
    """SNCR sizing"""
    cc = case.cc
    nox = case.nox

    # Number of wall injectors (D64)
    if case.given_injectors > 0.0:
        nox.injectors = case.given_injectors
    else:
        nox.injectors = (
            (8.6 + 0.03 * case.unit_size - 1.3 * case.sncr_reduction) * case.injector_levels
        )

    # Number of lances (D65)
    if case.given_lances > 0.0:
        nox.lances = case.given_lances
    else:
        nox.lances = (2.0 + 0.013 * case.unit_size) * case.lance_levels

    # Urea injection rate (D66) [lb/hr]
    nox.urea = nox.urea_per_nox * case.urea_ratio * case.sncr_inlet_nox * cc.heat_input

    # Ammonia injection rate (D67) [lb/hr]
    nox.sncr_ammonia = (
        nox.ammonia_per_nox * case.sncr_ammonia_ratio * case.sncr_inlet_nox * cc.heat_input
    )

    # Is the reagent urea?
    nox.uses_urea = case.sncr_reagent == "Urea"
    if not (not nox.uses_urea or nox.injectors + nox.lances > 0.0):
        case.warnings.add(
            "nox.injectors", "With no injectors and no lances, no urea can reach the gas."
        )

    # Cost of reagent at full load [$/hr]
    nox.reagent_spending = (
        nox.urea * case.urea_price / 2000.0
        if nox.uses_urea
        else nox.sncr_ammonia * case.sncr_ammonia_price / 2000.0
    )

    # Gas flow to the air heater, at 678 °F [acfm]
    nox.heater_flow = cc.economizer_gas_rate / 29.0 * nox.gas_constant * 1138.0 / 60.0


def compute_sncr_capital_cost(case: rules.PartialCase) -> rules.Pauses:
    """SNCR capital cost"""
    cc = case.cc
    nox = case.nox

    # Cost basis year (D71)
    nox.sncr_capital_year = case.cost_year

    # Urea: Storage and handling (D74) [$]
    if nox.uses_urea:
        nox.urea_storage = (
            38_143.0 * math.pow(nox.urea / 8.7, 0.417) * 0.915 * 388.0 / 357.6 * nox.escalation
        )
    else:
        nox.urea_storage = 0.0

    # Urea: Injection (D75) [$]
    if nox.uses_urea:
        nox.urea_injection = (
            (117_809.0 + 10_477.0 * nox.injectors + 53_111.0 * nox.lances)
            * 0.915
            * 388.0
            / 357.6
            * nox.escalation
        )
    else:
        nox.urea_injection = 0.0

    # Urea: Controls and miscellaneous (D76) [$]
    if nox.uses_urea:
        nox.urea_controls = (
            (96_082.0 + 106.0 * case.unit_size + 898.0 * nox.injectors + 2433.0 * nox.lances)
            * 0.915
            * 388.0
            / 357.6
            * nox.escalation
        )
    else:
        nox.urea_controls = 0.0

    # Urea: Air heater modifications (D77) [$]
    if nox.uses_urea:
        nox.urea_heater = (
            11.2 * math.pow(nox.heater_flow, 0.772) * 0.915 * 388.0 / 357.6 * nox.escalation
        )
    else:
        nox.urea_heater = 0.0

    # Ammonia: Storage, handling, injection and controls (D79) [$]
    if nox.uses_urea:
        nox.ammonia_equipment = 0.0
    else:
        nox.ammonia_equipment = (
            63_822.0 * math.pow(case.unit_size, 0.6) * 0.655 * 388.0 / 357.6 * nox.escalation
        )

    # Ammonia: Air heater modifications (D80) [$]
    if nox.uses_urea:
        nox.ammonia_heater = 0.0
    else:
        nox.ammonia_heater = (
            11.2 * math.pow(nox.heater_flow, 0.772) * 0.655 * 388.0 / 357.6 * nox.escalation
        )

    # Total direct cost (D81) [$]
    nox.sncr_direct = (
        nox.urea_storage
        + nox.urea_injection
        + nox.urea_controls
        + nox.urea_heater
        + nox.ammonia_equipment
        + nox.ammonia_heater
    )

    # Total direct cost with retrofit factor (D83) [$]
    nox.sncr_plant_retrofitted = nox.sncr_direct * case.retrofit_factor

    # General facilities (D84) [$]
    nox.sncr_plant_facilities = case.sncr_rate_facilities * nox.sncr_plant_retrofitted / 100.0

    # Engineering fees (D85) [$]
    nox.sncr_plant_engineering = case.sncr_rate_engineering * nox.sncr_plant_retrofitted / 100.0

    # Contingency (D86) [$]
    nox.sncr_plant_contingency = case.sncr_rate_contingency * nox.sncr_plant_retrofitted / 100.0

    # Total plant cost (TPC) (D87) [$]
    nox.sncr_plant_plant_cost = (
        nox.sncr_plant_retrofitted
        + nox.sncr_plant_facilities
        + nox.sncr_plant_engineering
        + nox.sncr_plant_contingency
    )

    # Load for which reagent is stocked [%]
    if "nox.stocking_load" in case.hold_rows:
        nox.stocking_load = case.hold_rows["nox.stocking_load"]
    else:
        nox.stocking_load = case.capacity_factor

    # TPC with the prime contractor's markup (D88) [$]
    nox.sncr_marked_up = nox.sncr_plant_plant_cost * (1.0 + case.contractor_markup / 100.0)

    # Total cash expended (TCE) (D89) [$]
    nox.sncr_cash = nox.sncr_marked_up * cc.building_cash_factor

    # Allowance for funds during construction (AFDC) (D91) [$]
    nox.sncr_funds = nox.sncr_marked_up * cc.building_funds_factor

    # Total plant investment (TPI) (D93) [$]
    nox.sncr_investment = nox.sncr_cash + nox.sncr_funds

    # Inventory capital (D95) [$]
    nox.sncr_inventory = nox.reagent_spending * nox.stocking_load * nox.reagent_storage * 0.24

    yield  # The rest of this section runs after other sections.

    # A month of O&M at full load [$]
    if "nox.sncr_startup" in case.hold_rows:
        nox.sncr_startup = case.hold_rows["nox.sncr_startup"]
    else:
        nox.sncr_startup = (
            (
                nox.sncr_labor
                + nox.sncr_maintenance
                + (nox.reagent_cost + nox.water_cost) / case.capacity_factor * 100.0
            )
            * 1.0
            / 12.0
        )

    # Preproduction costs (D94) [$]
    nox.sncr_preproduction = 0.02 * nox.sncr_investment + nox.sncr_startup

    # Total capital requirement (TCR) (D97) [$]
    nox.sncr_total = nox.sncr_investment + nox.sncr_preproduction + nox.sncr_inventory

    # TCR per kW (D98) [$/kW]
    nox.sncr_per_kw = nox.sncr_total / case.unit_size / 1000.0


def compute_sncr_om_cost(case: rules.PartialCase) -> None:
    """SNCR O&M cost"""
    cc = case.cc
    nox = case.nox

    # Cost basis year (D103)
    nox.sncr_om_year = case.cost_year

    # Operating and supervisory labor (D105) [$/yr]
    nox.sncr_labor = 0.25 * 8760.0 * case.operating_wage

    # Maintenance labor and materials (D106) [$/yr]
    nox.sncr_maintenance = case.sncr_rate_maintenance * nox.sncr_plant_plant_cost / 1.0 / 100.0

    # Reagent (D107) [$/yr]
    nox.reagent_cost = nox.reagent_spending * cc.operating_hours

    # Power used [kW]
    if case.sncr_reagent == "Urea":
        nox.sncr_power = 5.97 + 0.29 * nox.injectors + 0.87 * nox.lances
    else:
        if case.ammonia_carrier == "Steam":
            nox.sncr_power = 0.12 * case.unit_size
        else:
            nox.sncr_power = 4.23 * case.unit_size

    # Electricity (D108) [$/yr]
    nox.sncr_power_cost = nox.sncr_power * cc.operating_hours * case.power_price / 1000.0

    # Water (D109) [$/yr]
    if case.sncr_reagent == "Urea":
        nox.water_cost = (
            (1.0 * nox.injectors + 2.5 * nox.lances) * cc.operating_hours * case.water_price * 0.06
        )
    else:
        nox.water_cost = 0.0

    # Steam for atomizing (D110) [$/yr]
    if not nox.uses_urea and case.ammonia_carrier == "Steam":
        nox.sncr_steam_cost = 99.2 * cc.generation * case.steam_price / 1000.0
    else:
        nox.sncr_steam_cost = 0.0

    # Total O&M (D111) [$/yr]
    nox.sncr_om = (
        nox.sncr_labor
        + nox.sncr_maintenance
        + nox.reagent_cost
        + nox.sncr_power_cost
        + nox.water_cost
        + nox.sncr_steam_cost
    )


def is_needed_low_nox_burner_capital_cost(case: rules.PartialCase) -> bool:
    """Whether the case needs: Low-NOx burner capital cost"""
    return bool(case.nox_control == "LNB")


def compute_low_nox_burner_capital_cost(case: rules.PartialCase) -> None:
    """Low-NOx burner capital cost"""
    nox = case.nox

    # Cost basis year (D119)
    nox.lnb_capital_year = case.cost_year

    # Total capital requirement with retrofit (TCR) (D121) [$]
    nox.lnb_capital = (
        tables.BURNERS_COST(case.boiler_type, case.lnb_difficulty)
        * case.unit_size
        * math.pow(
            300.0 / case.unit_size, tables.BURNERS_EXPONENT(case.boiler_type, case.lnb_difficulty)
        )
        * 388.0
        / 357.6
        * nox.escalation
        * 1000.0
    )

    # TCR per kW (D122) [$/kW]
    nox.lnb_per_kw = nox.lnb_capital / case.unit_size / 1000.0


def compute_low_nox_burner_om_cost(case: rules.PartialCase) -> None:
    """Low-NOx burner O&M cost"""
    nox = case.nox

    # Cost basis year (D128)
    nox.lnb_om_year = case.cost_year

    # Maintenance labor (D129) [$/yr]
    nox.lnb_labor = case.lnb_labor_rate * nox.lnb_capital / 1.0 / 100.0

    # Maintenance materials (D130) [$/yr]
    nox.lnb_materials = case.lnb_materials_rate * nox.lnb_capital / 1.0 / 100.0

    # Control, administration and overhead (D131) [$/yr]
    nox.lnb_overhead = 0.3 * nox.lnb_labor

    # Total O&M (D132) [$/yr]
    nox.lnb_om = nox.lnb_labor + nox.lnb_materials + nox.lnb_overhead


def is_needed_gas_reburning_sizing(case: rules.PartialCase) -> bool:
    """Whether the case needs: Gas reburning sizing"""
    return bool(case.nox_control == "NGR")


def compute_gas_reburning_sizing(case: rules.PartialCase) -> rules.Pauses:
    """Gas reburning sizing"""
    cc = case.cc
    nox = case.nox

    if not (case.given_reburn_fraction > 0.0 or 0.55 <= case.ngr_reduction <= 0.65):
        raise rules.Unmet(
            "nox.reburn_fraction",
            "requires given_reburn_fraction > 0 or 0.55 <= ngr_reduction <= 0.65",
            "The workbook calculates the fraction only in this range.",
            uses=("given_reburn_fraction", "ngr_reduction"),
        )

    yield  # The rest of this section runs after other sections.

    # Fraction of the heat input that is gas (D139)
    if case.given_reburn_fraction > 0.0:
        nox.reburn_fraction = case.given_reburn_fraction
    else:
        nox.reburn_fraction = (case.ngr_reduction - 0.48) / 0.86

    # Bottom ash rate (D140) [ton/yr]
    nox.bottom_ash = (
        case.bottom_ash_share
        * cc.ultimate_ash
        * cc.coal_rate
        * cc.operating_hours
        / 20.0
        / 10_000.0
    )
    if nox.bottom_ash != 0.0:
        case.warnings.add(
            "nox.bottom_ash",
            "The workbook counts a twentieth of the bottom ash, so the savings on waste are too low.",
        )


def compute_gas_reburning_capital_cost(case: rules.PartialCase) -> rules.Pauses:
    """Gas reburning capital cost"""
    cc = case.cc
    nox = case.nox

    # Cost basis year (D146)
    nox.ngr_capital_year = case.cost_year

    # Gas pipeline from the fence to the boiler (D148) [$]
    nox.pipeline = 372_700.0 * math.exp(0.00264 * case.unit_size) * 388.0 / 357.6 * nox.escalation

    # Fuel injectors, overfire air ports, piping and dampers (D149) [$]
    nox.gas_injectors = (
        math.pow(case.unit_size / 500.0, 0.214)
        * (3237.657 * case.unit_size + 1_504_675.0)
        * 388.0
        / 357.6
        * nox.escalation
    )
    if not nox.pipeline <= nox.gas_injectors:
        case.warnings.add(
            "nox.pipeline",
            "The exponential fit has run away: the pipeline costs more than all the work on the boiler.",
        )

    # Total direct cost (D150) [$]
    nox.ngr_direct = nox.pipeline + nox.gas_injectors

    # Total direct cost with retrofit factor (D152) [$]
    nox.ngr_plant_retrofitted = nox.ngr_direct * case.retrofit_factor

    # General facilities (D153) [$]
    nox.ngr_plant_facilities = case.ngr_rate_facilities * nox.ngr_plant_retrofitted / 100.0

    # Engineering fees (D154) [$]
    nox.ngr_plant_engineering = case.ngr_rate_engineering * nox.ngr_plant_retrofitted / 100.0

    # Contingency (D155) [$]
    nox.ngr_plant_contingency = case.ngr_rate_contingency * nox.ngr_plant_retrofitted / 100.0

    # Total plant cost (TPC) (D156) [$]
    nox.ngr_plant_plant_cost = (
        nox.ngr_plant_retrofitted
        + nox.ngr_plant_facilities
        + nox.ngr_plant_engineering
        + nox.ngr_plant_contingency
    )

    # TPC with the prime contractor's markup (D157) [$]
    nox.ngr_marked_up = nox.ngr_plant_plant_cost * (1.0 + case.contractor_markup / 100.0)

    # Total cash expended (TCE) (D158) [$]
    nox.ngr_cash = nox.ngr_marked_up * cc.building_cash_factor

    # Allowance for funds during construction (AFDC) (D160) [$]
    nox.ngr_funds = nox.ngr_marked_up * cc.building_funds_factor

    # Total plant investment (TPI) (D162) [$]
    nox.ngr_investment = nox.ngr_cash + nox.ngr_funds

    # Inventory capital (D164) [$]
    nox.ngr_inventory = 0.0

    yield  # The rest of this section runs after other sections.

    if nox.gas_cost != 0.0:
        case.warnings.add(
            "nox.ngr_preproduction",
            "The workbook leaves the gas out of the month of O&M that starting up takes.",
        )

    yield  # The rest of this section runs after other sections.

    # A month of O&M at full load [$]
    if "nox.ngr_startup" in case.hold_rows:
        nox.ngr_startup = case.hold_rows["nox.ngr_startup"]
    else:
        nox.ngr_startup = (
            (nox.ngr_maintenance + nox.waste_savings / case.capacity_factor * 100.0) * 1.0 / 12.0
        )

    # Preproduction costs (D163) [$]
    nox.ngr_preproduction = 0.02 * nox.ngr_investment + nox.ngr_startup
    if not nox.ngr_preproduction >= 0.0:
        case.warnings.add(
            "nox.ngr_preproduction", "The savings on waste make the cost of starting up negative."
        )

    # Total capital requirement (TCR) (D166) [$]
    nox.ngr_total = nox.ngr_investment + nox.ngr_preproduction + nox.ngr_inventory
    if not nox.ngr_total > 0.0:
        raise rules.Unmet(
            "nox.ngr_total", "requires total > 0",
            "The savings on waste, which the workbook takes off the capital, exceed all of it. Check ngr_waste_price, heat_rate and cost_index.",
        )

    # TCR per kW (D167) [$/kW]
    nox.ngr_per_kw = nox.ngr_total / case.unit_size / 1000.0


def compute_gas_reburning_om_cost(case: rules.PartialCase) -> rules.Pauses:
    """Gas reburning O&M cost"""
    cc = case.cc
    nox = case.nox

    if case.cost_year != 1998.0:
        case.warnings.add(
            "nox.ngr_maintenance",
            "The credit for burning less coal stays in 1998 dollars. It does not follow cost_year.",
        )
    if not (case.cost_year == 1998.0 or cc.coal_price != 1.5):
        case.warnings.add(
            "nox.gas_cost",
            "The coal is still at its 1998 price. For that of cost_year, set the coal to Own and give own_price.",
        )

    yield  # The rest of this section runs after other sections.

    # Cost basis year (D172)
    nox.ngr_om_year = case.cost_year

    # Electricity saved on each ton of coal displaced [kWh/ton]
    nox.milling_energy = 95_100_000.0 / 4_380_000.0

    # Savings on electricity (D174) [$/yr]
    nox.power_savings = (
        -(
            nox.reburn_fraction
            * cc.coal_rate
            * cc.operating_hours
            * nox.milling_energy
            * case.power_price
        )
        / 1000.0
    )

    # Maintenance (D175) [$/yr]
    nox.ngr_maintenance = (
        case.ngr_rate_maintenance * nox.ngr_plant_plant_cost / 1.0 / 100.0
        - 1387.5 * nox.reburn_fraction * math.pow(case.unit_size / 500.0, 0.6)
    )
    if not nox.ngr_maintenance >= 0.0:
        case.warnings.add(
            "nox.ngr_maintenance", "The credit for burning less coal exceeds the maintenance."
        )

    # Fly ash that counts toward the savings [ton/yr]
    if case.retrofit_factor > 1.0:
        nox.landfilled_fly_ash = 4.336 * cc.fly_ash_rate * case.capacity_factor * 20.0
    else:
        nox.landfilled_fly_ash = 0.0

    # Savings on waste disposal (D176) [$/yr]
    nox.waste_savings = -(
        nox.reburn_fraction * (nox.bottom_ash + nox.landfilled_fly_ash) * case.ngr_waste_price
    )

    # Natural gas, less the coal that it displaces (D177) [$/yr]
    nox.gas_cost = (
        nox.reburn_fraction * cc.heat_input * cc.operating_hours * (case.gas_price - cc.coal_price)
    )

    yield  # The rest of this section runs after other sections.

    # Total O&M (D178) [$/yr]
    nox.ngr_om = nox.power_savings + nox.ngr_maintenance + nox.waste_savings + nox.gas_cost


# methodic checksum 83da4222f7548d0b
