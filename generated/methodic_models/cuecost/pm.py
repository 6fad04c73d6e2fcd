"""Particulate control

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
    """Particulate control: its filled rows."""

    escalation: float
    """Escalation from 1990 [$/$1990]"""
    after_dryer: bool
    """Does a spray dryer come first?"""
    nox_weight: float
    """Molar mass at which NOx is counted [lb/lbmol]"""
    inlet_temperature: float
    """Temperature (D24) [degF]"""
    inlet_pressure: float
    """Pressure (D25) [inH2O]"""
    inlet_absolute_pressure: float
    """Absolute pressure [inHg]"""
    inlet_standard_flow: float
    """Standard flow (D26) [scfm]"""
    inlet_actual_flow: float
    """Actual flow (D27) [acfm]"""
    inlet_flow_CO2: float
    """Flow: CO2 (D28) [lb/hr]"""
    inlet_flow_N2: float
    """Flow: N2 (D29) [lb/hr]"""
    inlet_flow_SO2: float
    """Flow: SO2 (D30) [lb/hr]"""
    inlet_flow_O2: float
    """Flow: O2 (D31) [lb/hr]"""
    inlet_flow_HCl: float
    """Flow: HCl (D32) [lb/hr]"""
    inlet_flow_NOx: float
    """Flow: NOx (D33) [lb/hr]"""
    inlet_flow_H2O: float
    """Flow: H2O (D34) [lb/hr]"""
    inlet_fly_ash: float
    """Fly ash (D35) [lb/hr]"""
    inlet_total: float
    """Total, gas only (D36) [lb/hr]"""
    is_pulse_jet: bool | None
    """Is it a pulse-jet filter?"""
    cloth_area: float | None
    """Total fabric required (D38) [ft^2]"""
    bag_area: float | None
    """Surface area of a bag (D40) [ft^2]"""
    working_bags: float | None
    """Bags required, with no spare compartments (D42)"""
    bags: float | None
    """Final number of bags (D44)"""
    casings: float | None
    """Number of casings (D46)"""
    packing: float | None
    """Share of the floor that the bags cover [%]"""
    casing_area: float | None
    """Floor area of a casing (D48) [ft^2]"""
    casing_length: float | None
    """Length of a casing (D49) [ft]"""
    casing_width: float | None
    """Width of a casing (D50) [ft]"""
    filter_capital_year: float | None
    """Cost basis year (D54)"""
    baghouse: float | None
    """Fabric filter (D56) [$]"""
    bag_cost: float | None
    """Bags (D57) [$]"""
    filter_extra_ash_handling: float | None
    """Ash handling system (D58) [$]"""
    filter_extra_fans: float | None
    """ID fans (D59) [$]"""
    filter_order_equipment_cost: float | None
    """Equipment cost (D60) [$]"""
    filter_order_instruments: float | None
    """Instruments and controls (D61) [$]"""
    filter_order_taxes: float | None
    """Taxes (D62) [$]"""
    filter_order_freight: float | None
    """Freight (D63) [$]"""
    filter_order_purchased: float | None
    """Purchased equipment cost (D64) [$]"""
    filter_installation: float | None
    """Installation (D65) [$]"""
    filter_direct: float | None
    """Total direct cost (D66) [$]"""
    filter_plant_retrofitted: float | None
    """Total direct cost with retrofit factor (D68) [$]"""
    filter_plant_facilities: float | None
    """General facilities (D69) [$]"""
    filter_plant_engineering: float | None
    """Engineering fees (D70) [$]"""
    filter_plant_contingency: float | None
    """Contingency (D71) [$]"""
    filter_plant_plant_cost: float | None
    """Total plant cost (TPC) (D72) [$]"""
    filter_marked_up: float | None
    """TPC with the prime contractor's markup (D73) [$]"""
    filter_cash: float | None
    """Total cash expended (TCE) (D74) [$]"""
    filter_funds: float | None
    """Allowance for funds during construction (AFDC) (D76) [$]"""
    filter_investment: float | None
    """Total plant investment (TPI) (D78) [$]"""
    filter_startup: float | None
    """A month of O&M at full load [$]"""
    filter_preproduction: float | None
    """Preproduction costs (D79) [$]"""
    filter_inventory: float | None
    """Inventory capital (D80) [$]"""
    filter_total: float | None
    """Total capital requirement (TCR) (D82) [$]"""
    filter_per_kw: float | None
    """TCR per kW (D83) [$/kW]"""
    pulse_air_power: float | None
    """Power for the cleaning pulses [kW]"""
    filter_om_year: float | None
    """Cost basis year (D87)"""
    filter_om_own_power: float | None
    """Power, without the ID fans (D89) [kW]"""
    filter_om_fan_power: float | None
    """Power of the ID fans for the pressure drop (D90) [kW]"""
    filter_om_power: float | None
    """Total power (D91) [kW]"""
    filter_om_power_cost: float | None
    """Power cost (D93) [$/yr]"""
    filter_om_maintenance: float | None
    """Maintenance, on the TPC without retrofit (D94) [$/yr]"""
    bag_replacement: float | None
    """Periodic replacement items (D95) [$/yr]"""
    replacement_interval: float | None
    """Bags are replaced every (D96) [yr]"""
    esp_inlet_temperature: float | None
    """Inlet gas: Temperature (D104) [degF]"""
    esp_inlet_pressure: float | None
    """Inlet gas: Pressure (D105) [inH2O]"""
    esp_inlet_absolute_pressure: float | None
    """Inlet gas: Absolute pressure [inHg]"""
    esp_inlet_standard_flow: float | None
    """Inlet gas: Standard flow (D106) [scfm]"""
    esp_inlet_actual_flow: float | None
    """Inlet gas: Actual flow (D107) [acfm]"""
    esp_inlet_flow_CO2: float | None
    """Inlet gas: Flow: CO2 (D108) [lb/hr]"""
    esp_inlet_flow_N2: float | None
    """Inlet gas: Flow: N2 (D109) [lb/hr]"""
    esp_inlet_flow_SO2: float | None
    """Inlet gas: Flow: SO2 (D110) [lb/hr]"""
    esp_inlet_flow_O2: float | None
    """Inlet gas: Flow: O2 (D111) [lb/hr]"""
    esp_inlet_flow_HCl: float | None
    """Inlet gas: Flow: HCl (D112) [lb/hr]"""
    esp_inlet_flow_NOx: float | None
    """Inlet gas: Flow: NOx (D113) [lb/hr]"""
    esp_inlet_flow_H2O: float | None
    """Inlet gas: Flow: H2O (D114) [lb/hr]"""
    esp_inlet_fly_ash: float | None
    """Inlet gas: Fly ash (D115) [lb/hr]"""
    esp_inlet_total: float | None
    """Inlet gas: Total, gas only (D116) [lb/hr]"""
    dust_rate: float | None
    """Inlet particulate loading (D118) [lb/hr]"""
    dust_concentration: float | None
    """Inlet particulate concentration (D119) [gr/ft^3]"""
    efficiency: float | None
    """Overall collection efficiency (D121) [%]"""
    deutsch_exponent: float | None
    """Exponent k of the modified Deutsch equation (D124)"""
    field: float | None
    """Field strength, E (D125) [kV/cm]"""
    sodium: float | None
    """Na2O in the ash (D128) [%]"""
    iron: float | None
    """Fe2O3 in the ash (D129) [%]"""
    magnesia: float | None
    """MgO in the ash, with the CaO (D130) [%]"""
    calcia: float | None
    """CaO in the ash, counted above (D131) [%]"""
    alkaline: float | None
    """CaO and MgO together [%]"""
    gas_moles: float | None
    """Molar flow of the gas [lbmol/hr]"""
    vapor: float | None
    """H2O in the gas, by volume (D134) [%]"""
    dioxide: float | None
    """SO2 in the gas (D135) [ppm]"""
    trioxide: float | None
    """SO3 in the gas (D136) [ppm]"""
    fahrenheit: float | None
    """Gas temperature (D139) [degF]"""
    celsius: float | None
    """Gas temperature, Celsius (D140) [degC]"""
    kelvin: float | None
    """Gas temperature, absolute (D141) [K]"""
    field_slope: float | None
    """Change of log resistivity with the field [cm/kV]"""
    reference_temperature: float | None
    """Reference temperature, where 1000 K / T is 2.4 [K]"""
    volume_by_ash: float | None
    """Volume: from the ash, rv1 (D145)"""
    volume_in_field: float | None
    """Volume: in the field, rv2 (D146)"""
    volume_intercept: float | None
    """Volume: intercept, iv (D147)"""
    volume_log: float | None
    """Volume: at the gas temperature, rv (D148)"""
    volume_reference: float | None
    """Volume: at the reference temperature, rv (D149)"""
    volume_resistivity: float | None
    """Volume resistivity (D150) [ohm cm]"""
    surface_by_ash: float | None
    """Surface: from the ash, rs1 (D153)"""
    surface_humid: float | None
    """Surface: for the moisture, rs2 (D154)"""
    surface_limed: float | None
    """Surface: for CaO and MgO, rs3 (D155)"""
    surface_in_field: float | None
    """Surface: in the field, rs4 (D156)"""
    surface_at_12_kv: float | None
    """Surface: at 12 kV/cm, rs4 (D157)"""
    surface_dry: float | None
    """Surface: intercept, rs0 (D158)"""
    surface_log: float | None
    """Surface: at temperature, rs (D159)"""
    surface_resistivity: float | None
    """Surface resistivity (D160) [ohm cm]"""
    ash_resistivity: float | None
    """Volume and surface in parallel, rvs1 (D162) [ohm cm]"""
    reference_humid: float | None
    """Surface, at 10% H2O: for the moisture, rs2 (D163)"""
    reference_limed: float | None
    """Surface, at 10% H2O: for CaO and MgO, rs3 (D164)"""
    reference_in_field: float | None
    """Surface, at 10% H2O: in the field, rs4 (D165)"""
    reference_at_12_kv: float | None
    """Surface, at 10% H2O: at 12 kV/cm, rs4 (D166)"""
    reference_dry: float | None
    """Surface, at 10% H2O: intercept, rs0 (D167)"""
    reference_log: float | None
    """Surface, at 10% H2O: at temperature, rs (D168)"""
    reference_resistivity: float | None
    """The two in parallel at the reference state, rvs1 (D169) [ohm cm]"""
    weak_field_log: float | None
    """The same in a field 8 kV/cm weaker, rvs2 (D170)"""
    acid_base: float | None
    """Acid: first intercept, ia1 (D173)"""
    acid_by_ash: float | None
    """Acid: from the ash, ra1 (D174)"""
    acid_slope: float | None
    """Acid: slope with SO3, sa (D175)"""
    acid_intercept: float | None
    """Acid: second intercept, ia2 (D176)"""
    acid_by_gas: float | None
    """Acid: for the SO3, ra2 (D177)"""
    acid_class: float | None
    """Class of the gas, acid_v (D179)"""
    ash_class: float | None
    """Class of the ash, atom_v (D180)"""
    acid_heat_slope: float | None
    """Acid: slope with temperature, sa1 (D181)"""
    acid_heat_intercept: float | None
    """Acid: third intercept, ia3 (D182)"""
    acid_by_heat: float | None
    """Acid: at the gas temperature, ra3 (D183)"""
    acid_log: float | None
    """Acid: adjusted, ra (D184)"""
    acid_resistivity: float | None
    """Acid resistivity (D185) [ohm cm]"""
    resistivity: float | None
    """Total resistivity, rvsa (D188) [ohm cm]"""
    migration_velocity: float | None
    """Migration velocity, wk (D191) [kft/min]"""
    specific_area: float | None
    """Specific collection area (SCA) (D194) [ft^2/kacfm]"""
    plate_area: float | None
    """Total collector plate area (D196) [ft^2]"""
    footprint: float | None
    """Footprint (D197) [ft^2]"""
    esp_capital_year: float | None
    """Cost basis year (D201)"""
    close_plates: bool | None
    """Are the plates 9 inches apart or less?"""
    precipitator: float | None
    """ESP (D203) [$]"""
    esp_extra_ash_handling: float | None
    """Ash handling system (D204) [$]"""
    esp_extra_fans: float | None
    """ID fans (D205) [$]"""
    esp_order_equipment_cost: float | None
    """Equipment cost (D206) [$]"""
    esp_order_instruments: float | None
    """Instruments and controls (D207) [$]"""
    esp_order_taxes: float | None
    """Taxes (D208) [$]"""
    esp_order_freight: float | None
    """Freight (D209) [$]"""
    esp_order_purchased: float | None
    """Purchased equipment cost (D210) [$]"""
    esp_installation: float | None
    """Installation (D211) [$]"""
    esp_direct: float | None
    """Total direct cost (D212) [$]"""
    esp_plant_retrofitted: float | None
    """Total direct cost with retrofit factor (D214) [$]"""
    esp_plant_facilities: float | None
    """General facilities (D215) [$]"""
    esp_plant_engineering: float | None
    """Engineering fees (D216) [$]"""
    esp_plant_contingency: float | None
    """Contingency (D217) [$]"""
    esp_plant_plant_cost: float | None
    """Total plant cost (TPC) (D218) [$]"""
    esp_marked_up: float | None
    """TPC, with no markup [$]"""
    esp_cash: float | None
    """Total cash expended (TCE) (D220) [$]"""
    esp_funds: float | None
    """Allowance for funds during construction (AFDC) (D222) [$]"""
    esp_investment: float | None
    """Total plant investment (TPI) (D224) [$]"""
    esp_startup: float | None
    """A month of O&M at full load [$]"""
    esp_preproduction: float | None
    """Preproduction costs (D225) [$]"""
    esp_inventory: float | None
    """Inventory capital (D226) [$]"""
    esp_total: float | None
    """Total capital requirement (TCR) (D228) [$]"""
    esp_per_kw: float | None
    """TCR per kW (D229) [$/kW]"""
    power_density: float | None
    """Power for each square foot of plate [W/ft^2]"""
    esp_om_year: float | None
    """Cost basis year (D233)"""
    esp_om_own_power: float | None
    """Power, without the ID fans (D235) [kW]"""
    esp_om_fan_power: float | None
    """Power of the ID fans for the pressure drop (D236) [kW]"""
    esp_om_power: float | None
    """Total power (D237) [kW]"""
    esp_om_power_cost: float | None
    """Power cost (D239) [$/yr]"""
    esp_om_maintenance: float | None
    """Maintenance, on the TPC without retrofit (D240) [$/yr]"""


def compute_flue_gas_to_the_particulate_control(case: rules.PartialCase) -> rules.Pauses:
    """Flue gas to the particulate control"""
    cc = case.cc
    lsd = case.lsd
    pm = case.pm

    # Escalation from 1990 [$/$1990]
    pm.escalation = cc.since_1990_escalation

    # Does a spray dryer come first?
    pm.after_dryer = case.so2_control == "LSD"

    # Molar mass at which NOx is counted [lb/lbmol]
    pm.nox_weight = tables.MOLAR_MASS("NOx") if pm.after_dryer else tables.MOLAR_MASS("NO2")

    yield  # The rest of this section runs after other sections.

    # Temperature (D24) [degF]
    pm.inlet_temperature = (
        rules.present("lsd.dryer_outlet_temperature", lsd.dryer_outlet_temperature)
        if pm.after_dryer
        else case.gas_temperature
    )

    # Pressure (D25) [inH2O]
    pm.inlet_pressure = (
        rules.present("lsd.dryer_outlet_pressure", lsd.dryer_outlet_pressure)
        if pm.after_dryer
        else case.gas_pressure
    )

    # Absolute pressure [inHg]
    pm.inlet_absolute_pressure = (
        case.ambient_pressure + pm.inlet_pressure / tables.LIQUID_COLUMN("water")
    )
    if not pm.inlet_absolute_pressure > 0.0:
        raise rules.Unmet(
            "pm.inlet_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # Flow: CO2 (D28) [lb/hr]
    pm.inlet_flow_CO2 = (
        rules.present("lsd.dryer_outlet_flow_CO2", lsd.dryer_outlet_flow_CO2)
        if pm.after_dryer
        else cc.air_heater_mass_CO2 * cc.heat_input
    )

    # Flow: N2 (D29) [lb/hr]
    pm.inlet_flow_N2 = (
        rules.present("lsd.dryer_outlet_flow_N2", lsd.dryer_outlet_flow_N2)
        if pm.after_dryer
        else cc.air_heater_mass_N2 * cc.heat_input
    )

    # Flow: SO2 (D30) [lb/hr]
    pm.inlet_flow_SO2 = (
        rules.present("lsd.dryer_outlet_flow_SO2", lsd.dryer_outlet_flow_SO2)
        if pm.after_dryer
        else cc.air_heater_mass_SO2 * cc.heat_input
    )

    # Flow: O2 (D31) [lb/hr]
    pm.inlet_flow_O2 = (
        rules.present("lsd.dryer_outlet_flow_O2", lsd.dryer_outlet_flow_O2)
        if pm.after_dryer
        else cc.air_heater_mass_O2 * cc.heat_input
    )

    # Flow: HCl (D32) [lb/hr]
    pm.inlet_flow_HCl = (
        rules.present("lsd.dryer_outlet_flow_HCl", lsd.dryer_outlet_flow_HCl)
        if pm.after_dryer
        else cc.air_heater_mass_HCl * cc.heat_input
    )

    # Flow: NOx (D33) [lb/hr]
    pm.inlet_flow_NOx = (
        rules.present("lsd.dryer_outlet_flow_NOx", lsd.dryer_outlet_flow_NOx)
        if pm.after_dryer
        else cc.air_heater_mass_NOx * cc.heat_input
    )

    # Flow: H2O (D34) [lb/hr]
    pm.inlet_flow_H2O = (
        rules.present("lsd.dryer_outlet_flow_H2O", lsd.dryer_outlet_flow_H2O)
        if pm.after_dryer
        else cc.air_heater_mass_H2O * cc.heat_input
    )

    # Standard flow (D26) [scfm]
    pm.inlet_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            pm.inlet_flow_NOx / pm.nox_weight
            + (
                pm.inlet_flow_CO2 / tables.MOLAR_MASS("CO2")
                + pm.inlet_flow_N2 / tables.MOLAR_MASS("N2")
                + pm.inlet_flow_SO2 / tables.MOLAR_MASS("SO2")
                + pm.inlet_flow_O2 / tables.MOLAR_MASS("O2")
                + pm.inlet_flow_HCl / tables.MOLAR_MASS("HCl")
                + pm.inlet_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # Actual flow (D27) [acfm]
    pm.inlet_actual_flow = (
        pm.inlet_standard_flow
        * 1.0
        * (pm.inlet_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / pm.inlet_absolute_pressure
    )

    # Fly ash (D35) [lb/hr]
    pm.inlet_fly_ash = (
        rules.present("lsd.dryer_outlet_fly_ash", lsd.dryer_outlet_fly_ash)
        if pm.after_dryer
        else cc.fly_ash_rate * 2000.0
    )
    if not pm.inlet_fly_ash > case.pm_limit * cc.heat_input:
        raise rules.Unmet(
            "pm.inlet_fly_ash",
            "requires fly_ash > pm_limit * heat_input",
            "The gas meets the particulate limit with no control, so there is nothing to size. Check pm_limit and fly_ash_share.",
            uses=("pm.inlet_fly_ash", "pm_limit", "cc.heat_input"),
        )

    # Total, gas only (D36) [lb/hr]
    pm.inlet_total = (
        pm.inlet_flow_CO2
        + pm.inlet_flow_N2
        + pm.inlet_flow_SO2
        + pm.inlet_flow_O2
        + pm.inlet_flow_HCl
        + pm.inlet_flow_NOx
        + pm.inlet_flow_H2O
    )


def is_needed_fabric_filter_sizing(case: rules.PartialCase) -> bool:
    """Whether the case needs: Fabric filter sizing"""
    return bool(case.pm_control == "Fabric filter")


def compute_fabric_filter_sizing(case: rules.PartialCase) -> rules.Pauses:
    """Fabric filter sizing"""
    pm = case.pm

    # Is it a pulse-jet filter?
    pm.is_pulse_jet = case.filter_type == "Pulse jet"

    yield  # The rest of this section runs after other sections.

    # Total fabric required (D38) [ft^2]
    pm.cloth_area = pm.inlet_actual_flow / case.gas_to_cloth

    # Surface area of a bag (D40) [ft^2]
    pm.bag_area = 3.1416 * case.bag_diameter * case.bag_length / 12.0

    # Bags required, with no spare compartments (D42)
    pm.working_bags = pm.cloth_area / pm.bag_area

    # Final number of bags (D44)
    pm.bags = pm.working_bags * (1.0 + case.spare_compartments / 100.0)

    # Number of casings (D46)
    pm.casings = rules.ceil_to(case.unit_size / 500.0, 1)

    # Share of the floor that the bags cover [%]
    pm.packing = 20.0 if pm.is_pulse_jet else 30.0

    # Floor area of a casing (D48) [ft^2]
    pm.casing_area = (
        3.1416 * (case.bag_diameter / 2.0)**2 * pm.bags / pm.casings / pm.packing * 25.0 / 36.0
    )

    # Width of a casing (D50) [ft]
    pm.casing_width = math.sqrt(pm.casing_area / 2.0)

    # Length of a casing (D49) [ft]
    pm.casing_length = 2.0 * pm.casing_width


def compute_fabric_filter_capital_cost(case: rules.PartialCase) -> rules.Pauses:
    """Fabric filter capital cost"""
    cc = case.cc
    pm = case.pm

    if not pm.is_pulse_jet and case.bag_fabric != "Fiberglass":
        case.warnings.add(
            "pm.bag_cost", "The workbook allows only fiberglass bags in a reverse-gas filter."
        )

    yield  # The rest of this section runs after other sections.

    # Cost basis year (D54)
    pm.filter_capital_year = case.cost_year

    # Fabric filter (D56) [$]
    if case.filter_type == "Pulse jet":
        pm.baghouse = (
            217.39
            * math.pow(pm.inlet_actual_flow / pm.casings, 0.7088)
            * pm.casings
            * pm.escalation
        )
    else:
        pm.baghouse = (
            937.08
            * math.pow(pm.inlet_actual_flow / pm.casings, 0.6417)
            * pm.casings
            * pm.escalation
        )

    # Bags (D57) [$]
    pm.bag_cost = tables.FABRIC_PRICE(case.bag_fabric) * pm.cloth_area * pm.escalation

    # Ash handling system (D58) [$]
    pm.filter_extra_ash_handling = (
        (21_901.0 * (pm.inlet_fly_ash / 2000.0) + 200_895.0) * pm.escalation
    )

    # ID fans (D59) [$]
    pm.filter_extra_fans = 97.41 * math.pow(pm.inlet_actual_flow, 0.619) * pm.escalation

    # Equipment cost (D60) [$]
    pm.filter_order_equipment_cost = (
        pm.baghouse + pm.bag_cost + pm.filter_extra_ash_handling + pm.filter_extra_fans
    )

    # Instruments and controls (D61) [$]
    pm.filter_order_instruments = 0.02 * pm.filter_order_equipment_cost

    # Taxes (D62) [$]
    pm.filter_order_taxes = case.sales_tax * pm.filter_order_equipment_cost / 100.0

    # Freight (D63) [$]
    pm.filter_order_freight = 0.05 * pm.filter_order_equipment_cost

    # Purchased equipment cost (D64) [$]
    pm.filter_order_purchased = (
        pm.filter_order_equipment_cost
        + pm.filter_order_instruments
        + pm.filter_order_taxes
        + pm.filter_order_freight
    )

    # Installation (D65) [$]
    pm.filter_installation = 0.67 * pm.filter_order_purchased

    # Total direct cost (D66) [$]
    pm.filter_direct = pm.filter_order_purchased + pm.filter_installation

    # Total direct cost with retrofit factor (D68) [$]
    pm.filter_plant_retrofitted = pm.filter_direct * case.retrofit_factor

    # General facilities (D69) [$]
    pm.filter_plant_facilities = case.filter_rate_facilities * pm.filter_plant_retrofitted / 100.0

    # Engineering fees (D70) [$]
    pm.filter_plant_engineering = case.filter_rate_engineering * pm.filter_plant_retrofitted / 100.0

    # Contingency (D71) [$]
    pm.filter_plant_contingency = case.filter_rate_contingency * pm.filter_plant_retrofitted / 100.0

    # Total plant cost (TPC) (D72) [$]
    pm.filter_plant_plant_cost = (
        pm.filter_plant_retrofitted
        + pm.filter_plant_facilities
        + pm.filter_plant_engineering
        + pm.filter_plant_contingency
    )

    # TPC with the prime contractor's markup (D73) [$]
    pm.filter_marked_up = pm.filter_plant_plant_cost * (1.0 + case.contractor_markup / 100.0)

    # Total cash expended (TCE) (D74) [$]
    pm.filter_cash = pm.filter_marked_up * cc.two_years_cash_factor

    # Allowance for funds during construction (AFDC) (D76) [$]
    pm.filter_funds = pm.filter_marked_up * cc.two_years_funds_factor

    # Total plant investment (TPI) (D78) [$]
    pm.filter_investment = pm.filter_cash + pm.filter_funds

    # A month of O&M at full load [$]
    pm.filter_startup = 0.0 * 1.0 / 12.0

    # Preproduction costs (D79) [$]
    pm.filter_preproduction = 0.02 * pm.filter_investment + pm.filter_startup

    # Inventory capital (D80) [$]
    pm.filter_inventory = 0.0

    # Total capital requirement (TCR) (D82) [$]
    pm.filter_total = pm.filter_investment + pm.filter_preproduction + pm.filter_inventory

    # TCR per kW (D83) [$/kW]
    pm.filter_per_kw = pm.filter_total / case.unit_size / 1000.0


def compute_fabric_filter_om_cost(case: rules.PartialCase) -> rules.Pauses:
    """Fabric filter O&M cost"""
    cc = case.cc
    pm = case.pm

    if case.bag_life != 1.0:
        case.warnings.add(
            "pm.bag_replacement",
            "The workbook charges a whole set of bags every year, whatever bag_life is. To correct this cost, divide it by the life in years.",
        )

    yield  # The rest of this section runs after other sections.

    # Power for the cleaning pulses [kW]
    pm.pulse_air_power = 0.0013 * pm.cloth_area * 0.746 if pm.is_pulse_jet else 0.0

    # Cost basis year (D87)
    pm.filter_om_year = case.cost_year

    # Power, without the ID fans (D89) [kW]
    pm.filter_om_own_power = (
        0.0006227 * math.pow(pm.inlet_actual_flow, 1.0 - 0.1009) + pm.pulse_air_power
    )

    # Power of the ID fans for the pressure drop (D90) [kW]
    pm.filter_om_fan_power = 0.000158 * pm.inlet_actual_flow * case.filter_drop * 0.7457 / 0.7

    # Total power (D91) [kW]
    pm.filter_om_power = pm.filter_om_own_power + pm.filter_om_fan_power

    # Power cost (D93) [$/yr]
    pm.filter_om_power_cost = pm.filter_om_power * cc.operating_hours * case.power_price / 1000.0

    # Maintenance, on the TPC without retrofit (D94) [$/yr]
    pm.filter_om_maintenance = (
        case.filter_rate_maintenance
        * pm.filter_plant_plant_cost
        / case.retrofit_factor
        / 1.0
        / 100.0
    )

    # Periodic replacement items (D95) [$/yr]
    pm.bag_replacement = pm.bag_cost / 1.0

    # Bags are replaced every (D96) [yr]
    pm.replacement_interval = case.bag_life


def is_needed_esp_sizing(case: rules.PartialCase) -> bool:
    """Whether the case needs: ESP sizing"""
    return bool(case.pm_control == "ESP")


def compute_esp_sizing(case: rules.PartialCase) -> rules.Pauses:
    """ESP sizing"""
    cc = case.cc
    pm = case.pm

    if not (
        not case.powder_river
        or case.coal == "PRB"
        or case.coal == "Rosebud"
        or (case.coal == "Own" and cc.ultimate_sulfur <= 1.5)
    ):
        case.warnings.add(
            "pm.deutsch_exponent",
            "The ESP is sized for a coal from the Powder River Basin, which this does not seem to be. Set powder_river to no.",
        )
    if not case.powder_river and case.coal == "PRB":
        case.warnings.add(
            "pm.deutsch_exponent",
            "This coal is from the Powder River Basin, but the ESP is sized as if it were not. Set powder_river to yes.",
        )

    yield  # The rest of this section runs after other sections.

    # Inlet gas: Temperature (D104) [degF]
    pm.esp_inlet_temperature = pm.inlet_temperature

    # Inlet gas: Pressure (D105) [inH2O]
    pm.esp_inlet_pressure = pm.inlet_pressure

    # Inlet gas: Absolute pressure [inHg]
    pm.esp_inlet_absolute_pressure = (
        case.ambient_pressure + pm.esp_inlet_pressure / tables.LIQUID_COLUMN("water")
    )
    if not pm.esp_inlet_absolute_pressure > 0.0:
        raise rules.Unmet(
            "pm.esp_inlet_absolute_pressure", "requires absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
        )

    # Inlet gas: Flow: CO2 (D108) [lb/hr]
    pm.esp_inlet_flow_CO2 = pm.inlet_flow_CO2

    # Inlet gas: Flow: N2 (D109) [lb/hr]
    pm.esp_inlet_flow_N2 = pm.inlet_flow_N2

    # Inlet gas: Flow: SO2 (D110) [lb/hr]
    pm.esp_inlet_flow_SO2 = pm.inlet_flow_SO2

    # Inlet gas: Flow: O2 (D111) [lb/hr]
    pm.esp_inlet_flow_O2 = pm.inlet_flow_O2

    # Inlet gas: Flow: HCl (D112) [lb/hr]
    pm.esp_inlet_flow_HCl = pm.inlet_flow_HCl

    # Inlet gas: Flow: NOx (D113) [lb/hr]
    pm.esp_inlet_flow_NOx = pm.inlet_flow_NOx

    # Inlet gas: Flow: H2O (D114) [lb/hr]
    pm.esp_inlet_flow_H2O = pm.inlet_flow_H2O

    # Inlet gas: Standard flow (D106) [scfm]
    pm.esp_inlet_standard_flow = (
        tables.GAS_VOLUME("standard")
        * (
            pm.esp_inlet_flow_NOx / pm.nox_weight
            + (
                pm.esp_inlet_flow_CO2 / tables.MOLAR_MASS("CO2")
                + pm.esp_inlet_flow_N2 / tables.MOLAR_MASS("N2")
                + pm.esp_inlet_flow_SO2 / tables.MOLAR_MASS("SO2")
                + pm.esp_inlet_flow_O2 / tables.MOLAR_MASS("O2")
                + pm.esp_inlet_flow_HCl / tables.MOLAR_MASS("HCl")
                + pm.esp_inlet_flow_H2O / tables.MOLAR_MASS("H2O")
            )
        )
        / 60.0
    )

    # Inlet gas: Actual flow (D107) [acfm]
    pm.esp_inlet_actual_flow = (
        pm.esp_inlet_standard_flow
        * 1.0
        * (pm.esp_inlet_temperature - 0.0 + 460.0)
        / tables.GAS_TEMPERATURE("standard")
        * tables.GAS_PRESSURE("standard")
        / pm.esp_inlet_absolute_pressure
    )

    # Inlet gas: Fly ash (D115) [lb/hr]
    pm.esp_inlet_fly_ash = pm.inlet_fly_ash

    # Inlet gas: Total, gas only (D116) [lb/hr]
    pm.esp_inlet_total = (
        pm.esp_inlet_flow_CO2
        + pm.esp_inlet_flow_N2
        + pm.esp_inlet_flow_SO2
        + pm.esp_inlet_flow_O2
        + pm.esp_inlet_flow_HCl
        + pm.esp_inlet_flow_NOx
        + pm.esp_inlet_flow_H2O
    )

    # Inlet particulate loading (D118) [lb/hr]
    pm.dust_rate = pm.esp_inlet_fly_ash

    # Inlet particulate concentration (D119) [gr/ft^3]
    pm.dust_concentration = pm.dust_rate / pm.esp_inlet_actual_flow * 350.0 / 3.0

    # Overall collection efficiency (D121) [%]
    pm.efficiency = (1.0 - case.pm_limit * cc.heat_input / pm.dust_rate) * 100.0

    # Field strength, E (D125) [kV/cm]
    pm.field = case.field_strength

    # Na2O in the ash (D128) [%]
    pm.sodium = cc.ash_oxide_Na2O
    if not pm.sodium > 0.0:
        raise rules.Unmet(
            "pm.sodium", "requires sodium > 0",
            "The resistivity of the ash needs its Na2O: give own_ash_oxide_Na2O.",
        )

    # Fe2O3 in the ash (D129) [%]
    pm.iron = cc.ash_oxide_Fe2O3
    if not pm.iron > 0.0:
        raise rules.Unmet(
            "pm.iron", "requires iron > 0",
            "The resistivity of the ash needs its Fe2O3: give own_ash_oxide_Fe2O3.",
        )

    # MgO in the ash, with the CaO (D130) [%]
    pm.magnesia = cc.ash_oxide_MgO + cc.ash_oxide_CaO

    # CaO in the ash, counted above (D131) [%]
    pm.calcia = 0.0

    # CaO and MgO together [%]
    pm.alkaline = pm.magnesia + pm.calcia
    if not pm.alkaline > 0.0:
        raise rules.Unmet(
            "pm.alkaline", "requires alkaline > 0",
            "The resistivity of the ash needs its CaO and MgO: give own_ash_oxide_CaO and own_ash_oxide_MgO.",
        )

    yield  # The rest of this section runs after other sections.

    # Molar flow of the gas [lbmol/hr]
    pm.gas_moles = pm.esp_inlet_total / cc.air_heater_molar_mass

    # H2O in the gas, by volume (D134) [%]
    pm.vapor = pm.esp_inlet_flow_H2O / tables.MOLAR_MASS("H2O") / pm.gas_moles * 100.0

    # SO2 in the gas (D135) [ppm]
    pm.dioxide = pm.esp_inlet_flow_SO2 / tables.MOLAR_MASS("SO2") / pm.gas_moles * 1_000_000.0

    # SO3 in the gas (D136) [ppm]
    pm.trioxide = 0.0074 * pm.dioxide

    # Gas temperature (D139) [degF]
    pm.fahrenheit = pm.esp_inlet_temperature

    # Gas temperature, Celsius (D140) [degC]
    pm.celsius = (pm.fahrenheit - 32.0) * 5.0 / 9.0

    # Gas temperature, absolute (D141) [K]
    pm.kelvin = pm.celsius - 0.0 + 273.15

    yield  # The rest of this section runs after other sections.

    # Exponent k of the modified Deutsch equation (D124)
    if "pm.deutsch_exponent" in case.hold_rows:
        pm.deutsch_exponent = case.hold_rows["pm.deutsch_exponent"]
    else:
        if case.powder_river:
            pm.deutsch_exponent = 0.451
        else:
            if cc.ultimate_sulfur <= 1.09:
                pm.deutsch_exponent = 0.6017 - 1.6347 * pm.migration_velocity
            elif 1.09 < cc.ultimate_sulfur < 2.6:
                pm.deutsch_exponent = 0.6144 - 1.4723 * pm.migration_velocity
            elif cc.ultimate_sulfur >= 2.6:
                pm.deutsch_exponent = 0.5574 - 0.4947 * pm.migration_velocity
            else:
                rules.no_case()


def compute_esp_ash_resistivity(case: rules.PartialCase) -> rules.Pauses:
    """ESP ash resistivity"""
    pm = case.pm

    if not pm.alkaline > 10.0:
        case.warnings.add(
            "pm.surface_limed",
            "For this ash the workbook takes a weight percent for a log resistivity, so the plate area and the power are not to be trusted.",
        )
    if not (pm.alkaline >= 5.0 or pm.iron < 1.0):
        case.warnings.add(
            "pm.acid_slope",
            "The workbook takes the slope for an ash with almost no iron, so the plate area and the power are not to be trusted.",
        )

    yield  # The rest of this section runs after other sections.

    # Change of log resistivity with the field [cm/kV]
    pm.field_slope = -0.03

    # Reference temperature, where 1000 K / T is 2.4 [K]
    pm.reference_temperature = 1000.0 / 2.4

    # Volume: from the ash, rv1 (D145)
    pm.volume_by_ash = (
        8.9434
        - 1.8916 * math.log10(pm.sodium)
        - 0.9696 * math.log10(pm.iron)
        + 1.237 * math.log10(pm.alkaline / 2.5)
    )

    # Volume: in the field, rv2 (D146)
    pm.volume_in_field = pm.volume_by_ash + pm.field_slope * (pm.field - 2.0)

    # Volume: intercept, iv (D147)
    pm.volume_intercept = pm.volume_in_field - 4334.5 / 625.0

    # Volume: at the gas temperature, rv (D148)
    pm.volume_log = pm.volume_intercept + 4334.5 / pm.kelvin

    # Volume: at the reference temperature, rv (D149)
    pm.volume_reference = pm.volume_intercept + 4334.5 / pm.reference_temperature

    # Volume resistivity (D150) [ohm cm]
    pm.volume_resistivity = 1.0 * math.pow(10.0, pm.volume_log)

    # Surface: from the ash, rs1 (D153)
    pm.surface_by_ash = 10.7737 - 2.2334 * math.log10(pm.sodium)

    # Surface: for the moisture, rs2 (D154)
    pm.surface_humid = pm.surface_by_ash - 0.128 * (pm.vapor - 9.0)

    # Surface: for CaO and MgO, rs3 (D155)
    pm.surface_limed = (
        pm.surface_humid + 0.56 - 0.056 * pm.alkaline if pm.alkaline > 10.0 else pm.alkaline
    )

    # Surface: in the field, rs4 (D156)
    pm.surface_in_field = pm.surface_limed + pm.field_slope * (pm.field - 2.0)

    # Surface: at 12 kV/cm, rs4 (D157)
    pm.surface_at_12_kv = pm.surface_limed + pm.field_slope * (12.0 - 2.0)

    # Surface: intercept, rs0 (D158)
    pm.surface_dry = (
        pm.surface_at_12_kv + 0.00073895 * math.exp(2303.3 / 385.0) * pm.vapor / math.log(10.0)
    )

    # Surface: at temperature, rs (D159)
    pm.surface_log = (
        pm.surface_dry - 0.00073895 * math.exp(2303.3 / pm.kelvin) * pm.vapor / math.log(10.0)
    )

    # Surface resistivity (D160) [ohm cm]
    pm.surface_resistivity = 1.0 * math.pow(10.0, pm.surface_log)

    # Volume and surface in parallel, rvs1 (D162) [ohm cm]
    pm.ash_resistivity = (
        pm.volume_resistivity
        * pm.surface_resistivity
        / (pm.volume_resistivity + pm.surface_resistivity)
    )

    # Surface, at 10% H2O: for the moisture, rs2 (D163)
    pm.reference_humid = pm.surface_by_ash - 0.128 * (10.0 - 9.0)

    # Surface, at 10% H2O: for CaO and MgO, rs3 (D164)
    pm.reference_limed = (
        pm.reference_humid + 0.56 - 0.056 * pm.alkaline if pm.alkaline > 10.0 else pm.alkaline
    )

    # Surface, at 10% H2O: in the field, rs4 (D165)
    pm.reference_in_field = pm.reference_limed + pm.field_slope * (pm.field - 2.0)

    # Surface, at 10% H2O: at 12 kV/cm, rs4 (D166)
    pm.reference_at_12_kv = pm.reference_limed + pm.field_slope * (12.0 - 2.0)

    # Surface, at 10% H2O: intercept, rs0 (D167)
    pm.reference_dry = (
        pm.reference_at_12_kv + 0.00073895 * math.exp(2303.3 / 385.0) * 10.0 / math.log(10.0)
    )

    # Surface, at 10% H2O: at temperature, rs (D168)
    pm.reference_log = (
        pm.reference_dry
        - 0.00073895 * math.exp(2303.3 / pm.reference_temperature) * 10.0 / math.log(10.0)
    )

    # The two in parallel at the reference state, rvs1 (D169) [ohm cm]
    pm.reference_resistivity = (
        1.0
        * math.pow(10.0, pm.volume_reference + pm.reference_log)
        / (math.pow(10.0, pm.volume_reference) + math.pow(10.0, pm.reference_log))
    )

    # The same in a field 8 kV/cm weaker, rvs2 (D170)
    pm.weak_field_log = math.log10(pm.reference_resistivity / 1.0) - pm.field_slope * 8.0

    # Acid: first intercept, ia1 (D173)
    pm.acid_base = 2.6354 if pm.alkaline < 5.0 and pm.iron < 1.0 else 0.2915

    # Acid: from the ash, ra1 (D174)
    pm.acid_by_ash = pm.acid_base + 0.7669 * pm.weak_field_log

    # Acid: slope with SO3, sa (D175)
    pm.acid_slope = -5.0 if pm.alkaline < 5.0 and pm.calcia < 1.0 else -2.0502

    # Acid: second intercept, ia2 (D176)
    pm.acid_intercept = pm.acid_by_ash - pm.acid_slope * math.log10(4.0)

    # Acid: for the SO3, ra2 (D177)
    pm.acid_by_gas = pm.acid_intercept + pm.acid_slope * math.log10(pm.trioxide / 1.0)

    # Class of the gas, acid_v (D179)
    if pm.trioxide < 2.75:
        pm.acid_class = 1.0
    elif 2.75 <= pm.trioxide <= 6.5:
        pm.acid_class = 2.0
    elif pm.trioxide > 6.5:
        pm.acid_class = 3.0
    else:
        rules.no_case()

    # Class of the ash, atom_v (D180)
    if pm.sodium > 1.0 and pm.alkaline > 5.0:
        pm.ash_class = 1.0
    elif pm.iron < 1.0 and pm.alkaline < 3.0:
        pm.ash_class = 2.0
    else:
        pm.ash_class = 3.0

    # Acid: slope with temperature, sa1 (D181)
    if pm.ash_class == 1.0:
        pm.acid_heat_slope = tables.ACID_ASH_CLASS_1(pm.acid_class)
    elif pm.ash_class == 2.0:
        pm.acid_heat_slope = tables.ACID_ASH_CLASS_2(pm.acid_class)
    else:
        pm.acid_heat_slope = tables.ACID_ASH_CLASS_3(pm.acid_class)

    # Acid: third intercept, ia3 (D182)
    pm.acid_heat_intercept = pm.acid_by_gas - pm.acid_heat_slope * 1000.0 / pm.reference_temperature

    # Acid: at the gas temperature, ra3 (D183)
    pm.acid_by_heat = pm.acid_heat_intercept + pm.acid_heat_slope * 1000.0 / pm.kelvin

    # Acid: adjusted, ra (D184)
    pm.acid_log = 1.95 + 0.76 * pm.acid_by_heat

    # Acid resistivity (D185) [ohm cm]
    pm.acid_resistivity = 1.0 * math.pow(10.0, pm.acid_log)

    # Total resistivity, rvsa (D188) [ohm cm]
    pm.resistivity = (
        pm.acid_resistivity * pm.ash_resistivity / (pm.acid_resistivity + pm.ash_resistivity)
    )
    if not pm.resistivity > 0.0:
        raise rules.Unmet(
            "pm.resistivity", "requires resistivity > 0",
            "The case is past the range of this correlation. Check field_strength.",
        )


def compute_esp_plates(case: rules.PartialCase) -> rules.Pauses:
    """ESP plates"""
    pm = case.pm

    # Migration velocity, wk (D191) [kft/min]
    pm.migration_velocity = 0.1232972 - 0.003323934 * math.log(pm.resistivity)
    if not pm.migration_velocity > 0.0:
        raise rules.Unmet(
            "pm.migration_velocity", "requires migration_velocity > 0",
            "The ash is too resistive for this correlation.",
        )

    yield  # The rest of this section runs after other sections.

    # Specific collection area (SCA) (D194) [ft^2/kacfm]
    pm.specific_area = (
        math.pow(-math.log(1.0 - pm.efficiency / 100.0), 1.0 / pm.deutsch_exponent)
        / pm.migration_velocity
    )

    # Total collector plate area (D196) [ft^2]
    pm.plate_area = pm.specific_area * pm.esp_inlet_actual_flow / 1000.0

    # Footprint (D197) [ft^2]
    pm.footprint = pm.plate_area / case.plate_height * case.plate_spacing / 12.0


def compute_esp_capital_cost(case: rules.PartialCase) -> rules.Pauses:
    """ESP capital cost"""
    cc = case.cc
    pm = case.pm

    if case.pm_control == "ESP":
        case.warnings.add(
            "pm.precipitator",
            "The workbook prices an ESP by its gas flow alone, so a tighter pm_limit or a harder ash adds no capital cost.",
        )
    if case.contractor_markup != 0.0:
        case.warnings.add(
            "pm.esp_marked_up",
            "The workbook leaves contractor_markup out of an ESP, so its capital cost is too low by that share.",
        )

    yield  # The rest of this section runs after other sections.

    # Cost basis year (D201)
    pm.esp_capital_year = case.cost_year

    # Are the plates 9 inches apart or less?
    pm.close_plates = case.plate_spacing <= 9.012
    if not (not pm.close_plates or pm.inlet_actual_flow <= 4_500_000.0):
        case.warnings.add(
            "pm.precipitator",
            "The fit for 9-inch plates peaks near 4.5 million acfm, and then makes a larger ESP cheaper.",
        )

    # ESP (D203) [$]
    if pm.close_plates:
        pm.precipitator = (
            pm.escalation
            * (
                -2.08e-19 * pm.inlet_actual_flow**4
                + 1.93e-12 * pm.inlet_actual_flow**3
                - 5.48e-06 * pm.inlet_actual_flow**2
                + 8.49 * pm.inlet_actual_flow
                - 309_000.0
            )
        )
    else:
        pm.precipitator = pm.escalation * 17.638 * math.pow(pm.inlet_actual_flow, 0.8973)
    if not pm.precipitator > 0.0:
        raise rules.Unmet(
            "pm.precipitator", "requires precipitator > 0",
            "The fit for 9-inch plates gives a negative cost at this gas flow.",
        )

    # Ash handling system (D204) [$]
    pm.esp_extra_ash_handling = (21_901.0 * (pm.inlet_fly_ash / 2000.0) + 200_895.0) * pm.escalation

    # ID fans (D205) [$]
    pm.esp_extra_fans = 97.41 * math.pow(pm.inlet_actual_flow, 0.619) * pm.escalation

    # Equipment cost (D206) [$]
    pm.esp_order_equipment_cost = pm.precipitator + pm.esp_extra_ash_handling + pm.esp_extra_fans

    # Instruments and controls (D207) [$]
    pm.esp_order_instruments = 0.02 * pm.esp_order_equipment_cost

    # Taxes (D208) [$]
    pm.esp_order_taxes = case.sales_tax * pm.esp_order_equipment_cost / 100.0

    # Freight (D209) [$]
    pm.esp_order_freight = 0.05 * pm.esp_order_equipment_cost

    # Purchased equipment cost (D210) [$]
    pm.esp_order_purchased = (
        pm.esp_order_equipment_cost
        + pm.esp_order_instruments
        + pm.esp_order_taxes
        + pm.esp_order_freight
    )

    # Installation (D211) [$]
    pm.esp_installation = 0.81 * pm.esp_order_purchased

    # Total direct cost (D212) [$]
    pm.esp_direct = pm.esp_order_purchased + pm.esp_installation

    # Total direct cost with retrofit factor (D214) [$]
    pm.esp_plant_retrofitted = pm.esp_direct * case.retrofit_factor

    # General facilities (D215) [$]
    pm.esp_plant_facilities = case.esp_rate_facilities * pm.esp_plant_retrofitted / 100.0

    # Engineering fees (D216) [$]
    pm.esp_plant_engineering = case.esp_rate_engineering * pm.esp_plant_retrofitted / 100.0

    # Contingency (D217) [$]
    pm.esp_plant_contingency = case.esp_rate_contingency * pm.esp_plant_retrofitted / 100.0

    # Total plant cost (TPC) (D218) [$]
    pm.esp_plant_plant_cost = (
        pm.esp_plant_retrofitted
        + pm.esp_plant_facilities
        + pm.esp_plant_engineering
        + pm.esp_plant_contingency
    )

    # TPC, with no markup [$]
    pm.esp_marked_up = pm.esp_plant_plant_cost * (1.0 + 0.0)

    # Total cash expended (TCE) (D220) [$]
    pm.esp_cash = pm.esp_marked_up * cc.two_years_cash_factor

    # Allowance for funds during construction (AFDC) (D222) [$]
    pm.esp_funds = pm.esp_marked_up * cc.two_years_funds_factor

    # Total plant investment (TPI) (D224) [$]
    pm.esp_investment = pm.esp_cash + pm.esp_funds

    # A month of O&M at full load [$]
    pm.esp_startup = 0.0 * 1.0 / 12.0

    # Preproduction costs (D225) [$]
    pm.esp_preproduction = 0.02 * pm.esp_investment + pm.esp_startup

    # Inventory capital (D226) [$]
    pm.esp_inventory = 0.0

    # Total capital requirement (TCR) (D228) [$]
    pm.esp_total = pm.esp_investment + pm.esp_preproduction + pm.esp_inventory

    # TCR per kW (D229) [$/kW]
    pm.esp_per_kw = pm.esp_total / case.unit_size / 1000.0


def compute_esp_om_cost(case: rules.PartialCase) -> None:
    """ESP O&M cost"""
    cc = case.cc
    pm = case.pm

    # Power for each square foot of plate [W/ft^2]
    if case.pm_limit <= 0.01:
        pm.power_density = 1.00881 - 0.000717 * pm.specific_area
    elif 0.01 < case.pm_limit <= 0.03:
        pm.power_density = 0.82042 - 0.000691 * pm.specific_area
    elif case.pm_limit > 0.03:
        pm.power_density = 0.68692 - 0.000698 * pm.specific_area
    else:
        rules.no_case()
    if not pm.power_density >= 0.0:
        case.warnings.add(
            "pm.power_density",
            "The collection area is past the range of this fit, which gives a negative power and understates its cost.",
        )

    # Cost basis year (D233)
    pm.esp_om_year = case.cost_year

    # Power, without the ID fans (D235) [kW]
    pm.esp_om_own_power = pm.power_density * pm.plate_area / 1000.0

    # Power of the ID fans for the pressure drop (D236) [kW]
    pm.esp_om_fan_power = 0.000158 * pm.inlet_actual_flow * case.esp_drop * 0.7457 / 0.7

    # Total power (D237) [kW]
    pm.esp_om_power = pm.esp_om_own_power + pm.esp_om_fan_power

    # Power cost (D239) [$/yr]
    pm.esp_om_power_cost = pm.esp_om_power * cc.operating_hours * case.power_price / 1000.0

    # Maintenance, on the TPC without retrofit (D240) [$/yr]
    pm.esp_om_maintenance = (
        case.esp_rate_maintenance * pm.esp_plant_plant_cost / case.retrofit_factor / 1.0 / 100.0
    )


# methodic checksum 7682d39bc689c257
