"""The rows of cuecost as operations on arrays, which `calculate_many` runs.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: RUF100, SIM109

import math

import numpy as np

from .._runtime import many
from ._sheet import (
    ACID_ASH_CLASS_1,
    ACID_ASH_CLASS_2,
    ACID_ASH_CLASS_3,
    ANALYSIS_ARMSTRONG,
    ANALYSIS_ILLINOIS,
    ANALYSIS_JEFFERSON,
    ANALYSIS_LIGNITE,
    ANALYSIS_LOGAN,
    ANALYSIS_PRB,
    ANALYSIS_ROSEBUD,
    BURNERS_COST,
    BURNERS_EXPONENT,
    CONSTRUCTION_PERIOD,
    CP_A,
    CP_B,
    CP_C,
    CP_D,
    CP_E,
    FABRIC_PRICE,
    GAS_PRESSURE,
    GAS_TEMPERATURE,
    GAS_VOLUME,
    LIBRARY_COAL_FIXED_CARBON,
    LIBRARY_COAL_HEATING_VALUE,
    LIBRARY_COAL_PRICE,
    LIBRARY_COAL_VOLATILES,
    LIQUID_COLUMN,
    LIQUID_DENSITY,
    MOLAR_MASS,
    RECYCLING_RATIO,
    SATURATION_PRESSURE,
    SHEET,
)


class _cc_rows(many.Part):
    """Constants and combustion"""

    limestone_purity: many.Numbers
    lime_purity: many.Numbers
    sulfite_molar_mass: many.Numbers
    case_1_lime_ratio: many.Numbers
    nitrogen_per_oxygen: many.Numbers
    molar_humidity: many.Numbers
    operating_hours: many.Numbers
    generation: many.Numbers
    stack_molar_heat_CO2: many.Numbers
    stack_molar_heat_N2: many.Numbers
    stack_molar_heat_SO2: many.Numbers
    stack_molar_heat_O2: many.Numbers
    stack_molar_heat_HCl: many.Numbers
    stack_molar_heat_NOx: many.Numbers
    stack_molar_heat_H2O: many.Numbers
    stack_warm_c: many.Numbers
    stack_warm_k: many.Numbers
    stack_cool_c: many.Numbers
    stack_cool_k: many.Numbers
    own_moisture: many.Numbers
    own_carbon: many.Numbers
    own_hydrogen: many.Numbers
    own_nitrogen: many.Numbers
    own_chlorine: many.Numbers
    own_sulfur: many.Numbers
    own_ash: many.Numbers
    own_oxygen: many.Numbers
    own_volatiles: many.Numbers
    own_fixed_carbon: many.Numbers
    own_price: many.Numbers
    own_ash_oxide_SiO2: many.Numbers
    own_ash_oxide_Al2O3: many.Numbers
    own_ash_oxide_TiO2: many.Numbers
    own_ash_oxide_Fe2O3: many.Numbers
    own_ash_oxide_CaO: many.Numbers
    own_ash_oxide_MgO: many.Numbers
    own_ash_oxide_Na2O: many.Numbers
    own_ash_oxide_K2O: many.Numbers
    own_ash_oxide_P2O5: many.Numbers
    own_ash_oxide_SO3: many.Numbers
    own_ash_oxide_other: many.Numbers
    proximate_moisture: many.Numbers
    proximate_volatiles: many.Numbers
    proximate_fixed_carbon: many.Numbers
    proximate_ash: many.Numbers
    proximate_total: many.Numbers
    ultimate_moisture: many.Numbers
    ultimate_carbon: many.Numbers
    ultimate_hydrogen: many.Numbers
    ultimate_nitrogen: many.Numbers
    ultimate_chlorine: many.Numbers
    ultimate_sulfur: many.Numbers
    ultimate_ash: many.Numbers
    ultimate_oxygen: many.Numbers
    ultimate_total: many.Numbers
    mott_spooner: many.Numbers
    heating_value: many.Numbers
    coal_price: many.Numbers
    ash_oxide_SiO2: many.Numbers
    ash_oxide_Al2O3: many.Numbers
    ash_oxide_TiO2: many.Numbers
    ash_oxide_Fe2O3: many.Numbers
    ash_oxide_CaO: many.Numbers
    ash_oxide_MgO: many.Numbers
    ash_oxide_Na2O: many.Numbers
    ash_oxide_K2O: many.Numbers
    ash_oxide_P2O5: many.Numbers
    ash_oxide_SO3: many.Numbers
    ash_oxide_other: many.Numbers
    ash_oxide_total: many.Numbers
    proximate_mass_moisture: many.Numbers
    proximate_mass_volatiles: many.Numbers
    proximate_mass_fixed_carbon: many.Numbers
    proximate_mass_ash: many.Numbers
    proximate_mass_total: many.Numbers
    fuel_mass_moisture: many.Numbers
    fuel_mass_carbon: many.Numbers
    fuel_mass_hydrogen: many.Numbers
    fuel_mass_nitrogen: many.Numbers
    fuel_mass_chlorine: many.Numbers
    fuel_mass_sulfur: many.Numbers
    fuel_mass_ash: many.Numbers
    fuel_mass_oxygen: many.Numbers
    fuel_mass_total: many.Numbers
    fuel_moles_moisture: many.Numbers
    fuel_moles_carbon: many.Numbers
    fuel_moles_hydrogen: many.Numbers
    fuel_moles_nitrogen: many.Numbers
    fuel_moles_chlorine: many.Numbers
    fuel_moles_sulfur: many.Numbers
    fuel_moles_ash: many.Numbers
    fuel_moles_oxygen: many.Numbers
    oxygen_supplied: many.Numbers
    nitrogen_supplied: many.Numbers
    theoretical_air: many.Numbers
    nox_formed: many.Numbers
    unburned_carbon: many.Numbers
    economizer_moles_CO2: many.Numbers
    economizer_moles_N2: many.Numbers
    economizer_moles_SO2: many.Numbers
    economizer_moles_O2: many.Numbers
    economizer_moles_HCl: many.Numbers
    economizer_moles_NOx: many.Numbers
    economizer_moles_H2O: many.Numbers
    economizer_dry_moles: many.Numbers
    economizer_wet_moles: many.Numbers
    economizer_wet_share_CO2: many.Numbers
    economizer_wet_share_N2: many.Numbers
    economizer_wet_share_SO2: many.Numbers
    economizer_wet_share_O2: many.Numbers
    economizer_wet_share_HCl: many.Numbers
    economizer_wet_share_NOx: many.Numbers
    economizer_wet_share_H2O: many.Numbers
    economizer_dry_share_CO2: many.Numbers
    economizer_dry_share_N2: many.Numbers
    economizer_dry_share_SO2: many.Numbers
    economizer_dry_share_O2: many.Numbers
    economizer_dry_share_HCl: many.Numbers
    economizer_dry_share_NOx: many.Numbers
    economizer_dry_share_H2O: many.Numbers
    economizer_mass_CO2: many.Numbers
    economizer_mass_N2: many.Numbers
    economizer_mass_SO2: many.Numbers
    economizer_mass_O2: many.Numbers
    economizer_mass_HCl: many.Numbers
    economizer_mass_NOx: many.Numbers
    economizer_mass_H2O: many.Numbers
    economizer_dry_mass: many.Numbers
    economizer_wet_mass: many.Numbers
    economizer_water_share: many.Numbers
    economizer_wet_air: many.Numbers
    economizer_molar_mass: many.Numbers
    economizer_volume: many.Numbers
    economizer_gas_flow: many.Numbers
    economizer_gas_rate: many.Numbers
    economizer_air_flow: many.Numbers
    economizer_air_rate: many.Numbers
    economizer_air_ratio: many.Numbers
    economizer_excess_air: many.Numbers
    dry_leak: many.Numbers
    wet_leak: many.Numbers
    leak_flow: many.Numbers
    leak_rate: many.Numbers
    air_heater_moles_CO2: many.Numbers
    air_heater_moles_N2: many.Numbers
    air_heater_moles_SO2: many.Numbers
    air_heater_moles_O2: many.Numbers
    air_heater_moles_HCl: many.Numbers
    air_heater_moles_NOx: many.Numbers
    air_heater_moles_H2O: many.Numbers
    air_heater_dry_moles: many.Numbers
    air_heater_wet_moles: many.Numbers
    air_heater_wet_share_CO2: many.Numbers
    air_heater_wet_share_N2: many.Numbers
    air_heater_wet_share_SO2: many.Numbers
    air_heater_wet_share_O2: many.Numbers
    air_heater_wet_share_HCl: many.Numbers
    air_heater_wet_share_NOx: many.Numbers
    air_heater_wet_share_H2O: many.Numbers
    air_heater_wet_share_total: many.Numbers
    air_heater_dry_share_CO2: many.Numbers
    air_heater_dry_share_N2: many.Numbers
    air_heater_dry_share_SO2: many.Numbers
    air_heater_dry_share_O2: many.Numbers
    air_heater_dry_share_HCl: many.Numbers
    air_heater_dry_share_NOx: many.Numbers
    air_heater_dry_share_H2O: many.Numbers
    air_heater_dry_share_total: many.Numbers
    air_heater_mass_CO2: many.Numbers
    air_heater_mass_N2: many.Numbers
    air_heater_mass_SO2: many.Numbers
    air_heater_mass_O2: many.Numbers
    air_heater_mass_HCl: many.Numbers
    air_heater_mass_NOx: many.Numbers
    air_heater_mass_H2O: many.Numbers
    air_heater_dry_mass: many.Numbers
    air_heater_wet_mass: many.Numbers
    air_heater_water_share: many.Numbers
    air_heater_wet_air: many.Numbers
    air_heater_molar_mass: many.Numbers
    air_heater_volume: many.Numbers
    air_heater_gas_flow: many.Numbers
    air_heater_gas_rate: many.Numbers
    air_heater_air_flow: many.Numbers
    air_heater_air_rate: many.Numbers
    air_heater_air_ratio: many.Numbers
    air_heater_excess_air: many.Numbers
    duct_temperature: many.Numbers
    duct_pressure: many.Numbers
    duct_absolute_pressure: many.Numbers
    duct_standard_flow: many.Numbers
    duct_actual_flow: many.Numbers
    dry_gas_loss: many.Numbers
    moisture_loss: many.Numbers
    carbon_loss: many.Numbers
    radiation_loss: many.Numbers
    margin: many.Numbers
    ash_loss: many.Numbers
    losses: many.Numbers
    boiler_efficiency: many.Numbers
    heat_input: many.Numbers
    coal_rate: many.Numbers
    coal_per_heat: many.Numbers
    ash_per_heat: many.Numbers
    fly_ash_per_heat: many.Numbers
    bottom_ash_per_heat: many.Numbers
    fly_ash_rate: many.Numbers
    bottom_ash_rate: many.Numbers
    ash_rate: many.Numbers
    since_1998_escalation: many.Numbers
    since_1990_escalation: many.Numbers
    construction_period: many.Numbers
    current_present_worth: many.Numbers
    current_annuity: many.Numbers
    current_consumables_worth: many.Numbers
    current_capital_worth: many.Numbers
    current_consumables_factor: many.Numbers
    current_capital_factor: many.Numbers
    constant_present_worth: many.Numbers
    constant_annuity: many.Numbers
    constant_consumables_worth: many.Numbers
    constant_capital_worth: many.Numbers
    constant_consumables_factor: many.Numbers
    constant_capital_factor: many.Numbers
    funds_growth: many.Numbers
    one_year_funds_factor: many.Numbers
    one_year_cash_factor: many.Numbers
    two_years_funds_factor: many.Numbers
    two_years_cash_factor: many.Numbers
    three_years_funds_factor: many.Numbers
    three_years_cash_factor: many.Numbers
    four_years_funds_factor: many.Numbers
    four_years_cash_factor: many.Numbers
    five_years_funds_factor: many.Numbers
    five_years_cash_factor: many.Numbers
    six_years_funds_factor: many.Numbers
    six_years_cash_factor: many.Numbers
    building_funds_factor: many.Numbers
    building_cash_factor: many.Numbers


class _nox_rows(many.Part):
    """NOx control"""

    ammonia_per_nox: many.Numbers
    urea_per_nox: many.Numbers
    gas_constant: many.Numbers
    reagent_storage: many.Numbers
    escalation: many.Numbers
    scr_ammonia: many.Numbers
    space_velocity: many.Numbers
    catalyst_volume: many.Numbers
    reactor_flow: many.Numbers
    preheater_duty: many.Numbers
    hot_end: many.Numbers
    cold_end: many.Numbers
    mean_difference: many.Numbers
    scr_capital_year: many.Numbers
    reactors: many.Numbers
    ammonia_system: many.Numbers
    ductwork: many.Numbers
    preheaters: many.Numbers
    scr_other: many.Numbers
    scr_direct_equipment_cost: many.Numbers
    scr_direct_instruments: many.Numbers
    scr_direct_taxes: many.Numbers
    scr_direct_freight: many.Numbers
    scr_direct_purchased: many.Numbers
    scr_plant_retrofitted: many.Numbers
    scr_plant_facilities: many.Numbers
    scr_plant_engineering: many.Numbers
    scr_plant_contingency: many.Numbers
    scr_plant_plant_cost: many.Numbers
    initial_ammonia: many.Numbers
    initial_catalyst: many.Numbers
    scr_marked_up: many.Numbers
    scr_cash: many.Numbers
    scr_funds: many.Numbers
    scr_investment: many.Numbers
    scr_startup: many.Numbers
    scr_preproduction: many.Numbers
    scr_inventory: many.Numbers
    scr_total: many.Numbers
    scr_per_kw: many.Numbers
    scr_om_year: many.Numbers
    scr_ammonia_cost: many.Numbers
    catalyst_replacement: many.Numbers
    catalyst_disposal: many.Numbers
    scr_energy: many.Numbers
    scr_power_cost: many.Numbers
    scr_steam: many.Numbers
    scr_steam_cost: many.Numbers
    scr_labor: many.Numbers
    scr_maintenance: many.Numbers
    scr_om: many.Numbers
    injectors: many.Numbers
    lances: many.Numbers
    urea: many.Numbers
    sncr_ammonia: many.Numbers
    uses_urea: many.Flags
    reagent_spending: many.Numbers
    heater_flow: many.Numbers
    sncr_capital_year: many.Numbers
    urea_storage: many.Numbers
    urea_injection: many.Numbers
    urea_controls: many.Numbers
    urea_heater: many.Numbers
    ammonia_equipment: many.Numbers
    ammonia_heater: many.Numbers
    sncr_direct: many.Numbers
    sncr_plant_retrofitted: many.Numbers
    sncr_plant_facilities: many.Numbers
    sncr_plant_engineering: many.Numbers
    sncr_plant_contingency: many.Numbers
    sncr_plant_plant_cost: many.Numbers
    stocking_load: many.Numbers
    sncr_marked_up: many.Numbers
    sncr_cash: many.Numbers
    sncr_funds: many.Numbers
    sncr_investment: many.Numbers
    sncr_startup: many.Numbers
    sncr_preproduction: many.Numbers
    sncr_inventory: many.Numbers
    sncr_total: many.Numbers
    sncr_per_kw: many.Numbers
    sncr_om_year: many.Numbers
    sncr_labor: many.Numbers
    sncr_maintenance: many.Numbers
    reagent_cost: many.Numbers
    sncr_power: many.Numbers
    sncr_power_cost: many.Numbers
    water_cost: many.Numbers
    sncr_steam_cost: many.Numbers
    sncr_om: many.Numbers
    lnb_capital_year: many.Numbers
    lnb_capital: many.Numbers
    lnb_per_kw: many.Numbers
    lnb_om_year: many.Numbers
    lnb_labor: many.Numbers
    lnb_materials: many.Numbers
    lnb_overhead: many.Numbers
    lnb_om: many.Numbers
    reburn_fraction: many.Numbers
    bottom_ash: many.Numbers
    ngr_capital_year: many.Numbers
    pipeline: many.Numbers
    gas_injectors: many.Numbers
    ngr_direct: many.Numbers
    ngr_plant_retrofitted: many.Numbers
    ngr_plant_facilities: many.Numbers
    ngr_plant_engineering: many.Numbers
    ngr_plant_contingency: many.Numbers
    ngr_plant_plant_cost: many.Numbers
    ngr_marked_up: many.Numbers
    ngr_cash: many.Numbers
    ngr_funds: many.Numbers
    ngr_investment: many.Numbers
    ngr_startup: many.Numbers
    ngr_preproduction: many.Numbers
    ngr_inventory: many.Numbers
    ngr_total: many.Numbers
    ngr_per_kw: many.Numbers
    ngr_om_year: many.Numbers
    milling_energy: many.Numbers
    power_savings: many.Numbers
    ngr_maintenance: many.Numbers
    landfilled_fly_ash: many.Numbers
    waste_savings: many.Numbers
    gas_cost: many.Numbers
    ngr_om: many.Numbers


class _lsfo_rows(many.Part):
    """Limestone forced oxidation"""

    fan_outlet_temperature: many.Numbers
    fan_outlet_pressure: many.Numbers
    fan_outlet_absolute_pressure: many.Numbers
    fan_outlet_standard_flow: many.Numbers
    fan_outlet_actual_flow: many.Numbers
    fan_outlet_flow_CO2: many.Numbers
    fan_outlet_flow_N2: many.Numbers
    fan_outlet_flow_SO2: many.Numbers
    fan_outlet_flow_O2: many.Numbers
    fan_outlet_flow_HCl: many.Numbers
    fan_outlet_flow_NOx: many.Numbers
    fan_outlet_flow_H2O: many.Numbers
    fan_outlet_fly_ash: many.Numbers
    fan_outlet_total: many.Numbers
    inlet_temperature: many.Numbers
    inlet_pressure: many.Numbers
    inlet_absolute_pressure: many.Numbers
    inlet_standard_flow: many.Numbers
    inlet_actual_flow: many.Numbers
    inlet_flow_CO2: many.Numbers
    inlet_flow_N2: many.Numbers
    inlet_flow_SO2: many.Numbers
    inlet_flow_O2: many.Numbers
    inlet_flow_HCl: many.Numbers
    inlet_flow_NOx: many.Numbers
    inlet_flow_H2O: many.Numbers
    inlet_fly_ash: many.Numbers
    inlet_total: many.Numbers
    outlet_temperature: many.Numbers
    outlet_pressure: many.Numbers
    outlet_absolute_pressure: many.Numbers
    outlet_standard_flow: many.Numbers
    outlet_actual_flow: many.Numbers
    outlet_flow_CO2: many.Numbers
    outlet_flow_N2: many.Numbers
    outlet_flow_SO2: many.Numbers
    outlet_flow_O2: many.Numbers
    outlet_flow_HCl: many.Numbers
    outlet_flow_NOx: many.Numbers
    outlet_flow_H2O: many.Numbers
    outlet_fly_ash: many.Numbers
    outlet_total: many.Numbers
    rise: many.Numbers
    reheated: many.Numbers
    flue_molar_heat_CO2: many.Numbers
    flue_molar_heat_N2: many.Numbers
    flue_molar_heat_SO2: many.Numbers
    flue_molar_heat_O2: many.Numbers
    flue_molar_heat_HCl: many.Numbers
    flue_molar_heat_NOx: many.Numbers
    flue_molar_heat_H2O: many.Numbers
    flue_specific_heat_CO2: many.Numbers
    flue_specific_heat_N2: many.Numbers
    flue_specific_heat_SO2: many.Numbers
    flue_specific_heat_O2: many.Numbers
    flue_specific_heat_HCl: many.Numbers
    flue_specific_heat_NOx: many.Numbers
    flue_specific_heat_H2O: many.Numbers
    flue_warm_c: many.Numbers
    flue_warm_k: many.Numbers
    flue_cool_c: many.Numbers
    flue_cool_k: many.Numbers
    reheat_duty: many.Numbers
    dry_air_oxygen: many.Numbers
    air_share_N2: many.Numbers
    air_share_O2: many.Numbers
    air_share_H2O: many.Numbers
    air_specific_heat: many.Numbers
    hot_air_temperature: many.Numbers
    hot_air_pressure: many.Numbers
    hot_air_absolute_pressure: many.Numbers
    hot_air_standard_flow: many.Numbers
    hot_air_actual_flow: many.Numbers
    hot_air_flow_N2: many.Numbers
    hot_air_flow_O2: many.Numbers
    hot_air_flow_H2O: many.Numbers
    hot_air_total: many.Numbers
    cooling_molar_heat_N2: many.Numbers
    cooling_molar_heat_O2: many.Numbers
    cooling_molar_heat_H2O: many.Numbers
    cooling_specific_heat_N2: many.Numbers
    cooling_specific_heat_O2: many.Numbers
    cooling_specific_heat_H2O: many.Numbers
    cooling_warm_c: many.Numbers
    cooling_warm_k: many.Numbers
    cooling_cool_c: many.Numbers
    cooling_cool_k: many.Numbers
    heating_molar_heat_N2: many.Numbers
    heating_molar_heat_O2: many.Numbers
    heating_molar_heat_H2O: many.Numbers
    heating_specific_heat_N2: many.Numbers
    heating_specific_heat_O2: many.Numbers
    heating_specific_heat_H2O: many.Numbers
    heating_warm_c: many.Numbers
    heating_warm_k: many.Numbers
    heating_cool_c: many.Numbers
    heating_cool_k: many.Numbers
    steam_duty: many.Numbers
    oxidation_air_temperature: many.Numbers
    oxidation_air_pressure: many.Numbers
    oxidation_air_absolute_pressure: many.Numbers
    oxidation_air_standard_flow: many.Numbers
    oxidation_air_actual_flow: many.Numbers
    oxidation_air_flow_N2: many.Numbers
    oxidation_air_flow_O2: many.Numbers
    oxidation_air_flow_H2O: many.Numbers
    oxidation_air_total: many.Numbers
    limestone_dose: many.Numbers
    chloride_demand: many.Numbers
    limestone_temperature: many.Numbers
    limestone_solids: many.Numbers
    limestone_inerts: many.Numbers
    limestone_CaCO3: many.Numbers
    limestone_total: many.Numbers
    milled_temperature: many.Numbers
    milled_volume: many.Numbers
    milled_solids: many.Numbers
    milled_flow_inerts: many.Numbers
    milled_flow_CaCO3: many.Numbers
    milled_water: many.Numbers
    milled_total: many.Numbers
    diluted_temperature: many.Numbers
    diluted_volume: many.Numbers
    diluted_solids: many.Numbers
    diluted_flow_inerts: many.Numbers
    diluted_flow_CaCO3: many.Numbers
    diluted_water: many.Numbers
    diluted_total: many.Numbers
    spray_ratio: many.Numbers
    spray_temperature: many.Numbers
    spray_volume: many.Numbers
    spray_solids: many.Numbers
    spray_flow_sulfite: many.Numbers
    spray_flow_gypsum: many.Numbers
    spray_flow_inerts: many.Numbers
    spray_flow_CaCl2: many.Numbers
    spray_flow_CaCO3: many.Numbers
    spray_water: many.Numbers
    spray_total: many.Numbers
    bleed_temperature: many.Numbers
    bleed_volume: many.Numbers
    bleed_solids: many.Numbers
    bleed_flow_sulfite: many.Numbers
    bleed_flow_gypsum: many.Numbers
    bleed_flow_inerts: many.Numbers
    bleed_flow_CaCl2: many.Numbers
    bleed_flow_CaCO3: many.Numbers
    bleed_water: many.Numbers
    bleed_total: many.Numbers
    dry_product: many.Numbers
    pump_count: many.Numbers
    lsfo_fan_count: many.Numbers
    each_fan_temperature: many.Numbers
    each_fan_pressure: many.Numbers
    each_fan_absolute_pressure: many.Numbers
    each_fan_standard_flow: many.Numbers
    each_fan_actual_flow: many.Numbers
    capital_year: many.Numbers
    escalation: many.Numbers
    so2_rate: many.Numbers
    dewatering: many.Numbers
    cost_reagent_feed: many.Numbers
    cost_ball_mill: many.Numbers
    cost_acid_tank: many.Numbers
    cost_so2_removal: many.Numbers
    cost_absorbers: many.Numbers
    cost_spray_pumps: many.Numbers
    cost_gas_handling: many.Numbers
    cost_fans: many.Numbers
    cost_waste_handling: many.Numbers
    cost_thickener: many.Numbers
    cost_support: many.Numbers
    cost_chimney: many.Numbers
    cost_total: many.Numbers
    retrofitted_reagent_feed: many.Numbers
    retrofitted_ball_mill: many.Numbers
    retrofitted_acid_tank: many.Numbers
    retrofitted_so2_removal: many.Numbers
    retrofitted_absorbers: many.Numbers
    retrofitted_spray_pumps: many.Numbers
    retrofitted_gas_handling: many.Numbers
    retrofitted_fans: many.Numbers
    retrofitted_waste_handling: many.Numbers
    retrofitted_thickener: many.Numbers
    retrofitted_support: many.Numbers
    retrofitted_chimney: many.Numbers
    retrofitted_total: many.Numbers
    facilities_reagent_feed: many.Numbers
    facilities_ball_mill: many.Numbers
    facilities_acid_tank: many.Numbers
    facilities_so2_removal: many.Numbers
    facilities_absorbers: many.Numbers
    facilities_spray_pumps: many.Numbers
    facilities_gas_handling: many.Numbers
    facilities_fans: many.Numbers
    facilities_waste_handling: many.Numbers
    facilities_thickener: many.Numbers
    facilities_support: many.Numbers
    facilities_chimney: many.Numbers
    facilities_total: many.Numbers
    engineering_reagent_feed: many.Numbers
    engineering_ball_mill: many.Numbers
    engineering_acid_tank: many.Numbers
    engineering_so2_removal: many.Numbers
    engineering_absorbers: many.Numbers
    engineering_spray_pumps: many.Numbers
    engineering_gas_handling: many.Numbers
    engineering_fans: many.Numbers
    engineering_waste_handling: many.Numbers
    engineering_thickener: many.Numbers
    engineering_support: many.Numbers
    engineering_chimney: many.Numbers
    engineering_total: many.Numbers
    contingency_reagent_feed: many.Numbers
    contingency_ball_mill: many.Numbers
    contingency_acid_tank: many.Numbers
    contingency_so2_removal: many.Numbers
    contingency_absorbers: many.Numbers
    contingency_spray_pumps: many.Numbers
    contingency_gas_handling: many.Numbers
    contingency_fans: many.Numbers
    contingency_waste_handling: many.Numbers
    contingency_thickener: many.Numbers
    contingency_support: many.Numbers
    contingency_chimney: many.Numbers
    contingency_total: many.Numbers
    plant_cost: many.Numbers
    capital_marked_up: many.Numbers
    capital_cash: many.Numbers
    capital_funds: many.Numbers
    capital_investment: many.Numbers
    capital_startup: many.Numbers
    capital_preproduction: many.Numbers
    capital_inventory: many.Numbers
    capital_total: many.Numbers
    capital_per_kw: many.Numbers
    installed_reagent_feed: many.Numbers
    installed_ball_mill: many.Numbers
    installed_acid_tank: many.Numbers
    installed_so2_removal: many.Numbers
    installed_absorbers: many.Numbers
    installed_spray_pumps: many.Numbers
    installed_gas_handling: many.Numbers
    installed_fans: many.Numbers
    installed_waste_handling: many.Numbers
    installed_thickener: many.Numbers
    installed_support: many.Numbers
    installed_chimney: many.Numbers
    installed_total: many.Numbers
    maintenance_reagent_feed: many.Numbers
    maintenance_ball_mill: many.Numbers
    maintenance_acid_tank: many.Numbers
    maintenance_so2_removal: many.Numbers
    maintenance_absorbers: many.Numbers
    maintenance_spray_pumps: many.Numbers
    maintenance_gas_handling: many.Numbers
    maintenance_fans: many.Numbers
    maintenance_waste_handling: many.Numbers
    maintenance_thickener: many.Numbers
    maintenance_support: many.Numbers
    maintenance_chimney: many.Numbers
    maintenance_total: many.Numbers
    om_year: many.Numbers
    reagent: many.Numbers
    reagent_per_heat: many.Numbers
    acid: many.Numbers
    so2_share_removed: many.Numbers
    sludge: many.Numbers
    steam: many.Numbers
    power: many.Numbers
    byproduct: many.Numbers
    operators: many.Numbers
    fixed_labor: many.Numbers
    fixed_maintenance: many.Numbers
    fixed_overhead: many.Numbers
    fixed_total: many.Numbers
    reagent_cost: many.Numbers
    acid_cost: many.Numbers
    disposal_cost: many.Numbers
    byproduct_credit: many.Numbers
    steam_cost: many.Numbers
    power_cost: many.Numbers
    variable_om: many.Numbers
    so2_removed_moles: many.Numbers
    absorbed_moles_SO2: many.Numbers
    absorbed_moles_CaCO3: many.Numbers
    absorbed_moles_H2O: many.Numbers
    absorbed_moles_sulfite: many.Numbers
    absorbed_moles_CO2: many.Numbers
    absorbed_SO2: many.Numbers
    absorbed_CaCO3: many.Numbers
    absorbed_H2O: many.Numbers
    absorbed_sulfite: many.Numbers
    absorbed_CO2: many.Numbers
    oxidized_moles_sulfite: many.Numbers
    oxidized_moles_O2: many.Numbers
    oxidized_moles_H2O: many.Numbers
    oxidized_moles_gypsum: many.Numbers
    oxidized_sulfite: many.Numbers
    oxidized_O2: many.Numbers
    oxidized_H2O: many.Numbers
    oxidized_gypsum: many.Numbers
    chloride_moles: many.Numbers
    chloride_per_absorber: many.Numbers
    absorber_pressure: many.Numbers
    saturation_temperature: many.Numbers
    vapor_pressure: many.Numbers
    vapor_fraction: many.Numbers
    dry_gas_moles: many.Numbers
    vapor_moles: many.Numbers
    so2_removed: many.Numbers
    acid_feed: many.Numbers
    acid_volume: many.Numbers


class _lsd_rows(many.Part):
    """Lime spray dryer"""

    waste_moisture: many.Numbers
    water_per_solids: many.Numbers
    dropout_share: many.Numbers
    inlet_temperature: many.Numbers
    inlet_pressure: many.Numbers
    inlet_absolute_pressure: many.Numbers
    inlet_standard_flow: many.Numbers
    inlet_actual_flow: many.Numbers
    inlet_flow_CO2: many.Numbers
    inlet_flow_N2: many.Numbers
    inlet_flow_SO2: many.Numbers
    inlet_flow_O2: many.Numbers
    inlet_flow_HCl: many.Numbers
    inlet_flow_NOx: many.Numbers
    inlet_flow_H2O: many.Numbers
    inlet_fly_ash: many.Numbers
    inlet_total: many.Numbers
    dryer_inlet_temperature: many.Numbers
    dryer_inlet_pressure: many.Numbers
    dryer_inlet_absolute_pressure: many.Numbers
    dryer_inlet_standard_flow: many.Numbers
    dryer_inlet_actual_flow: many.Numbers
    dryer_inlet_flow_CO2: many.Numbers
    dryer_inlet_flow_N2: many.Numbers
    dryer_inlet_flow_SO2: many.Numbers
    dryer_inlet_flow_O2: many.Numbers
    dryer_inlet_flow_HCl: many.Numbers
    dryer_inlet_flow_NOx: many.Numbers
    dryer_inlet_flow_H2O: many.Numbers
    dryer_inlet_fly_ash: many.Numbers
    dryer_inlet_total: many.Numbers
    dryer_outlet_temperature: many.Numbers
    dryer_outlet_pressure: many.Numbers
    dryer_outlet_absolute_pressure: many.Numbers
    dryer_outlet_standard_flow: many.Numbers
    dryer_outlet_actual_flow: many.Numbers
    dryer_outlet_flow_CO2: many.Numbers
    dryer_outlet_flow_N2: many.Numbers
    dryer_outlet_flow_SO2: many.Numbers
    dryer_outlet_flow_O2: many.Numbers
    dryer_outlet_flow_HCl: many.Numbers
    dryer_outlet_flow_NOx: many.Numbers
    dryer_outlet_flow_H2O: many.Numbers
    dryer_outlet_fly_ash: many.Numbers
    dryer_outlet_total: many.Numbers
    cleaned_temperature: many.Numbers
    cleaned_pressure: many.Numbers
    cleaned_absolute_pressure: many.Numbers
    cleaned_standard_flow: many.Numbers
    cleaned_actual_flow: many.Numbers
    cleaned_flow_CO2: many.Numbers
    cleaned_flow_N2: many.Numbers
    cleaned_flow_SO2: many.Numbers
    cleaned_flow_O2: many.Numbers
    cleaned_flow_HCl: many.Numbers
    cleaned_flow_NOx: many.Numbers
    cleaned_flow_H2O: many.Numbers
    cleaned_fly_ash: many.Numbers
    cleaned_total: many.Numbers
    stack_temperature: many.Numbers
    stack_pressure: many.Numbers
    stack_absolute_pressure: many.Numbers
    stack_standard_flow: many.Numbers
    stack_actual_flow: many.Numbers
    stack_flow_CO2: many.Numbers
    stack_flow_N2: many.Numbers
    stack_flow_SO2: many.Numbers
    stack_flow_O2: many.Numbers
    stack_flow_HCl: many.Numbers
    stack_flow_NOx: many.Numbers
    stack_flow_H2O: many.Numbers
    stack_fly_ash: many.Numbers
    stack_total: many.Numbers
    lime_temperature: many.Numbers
    lime_solids: many.Numbers
    lime_inerts: many.Numbers
    quicklime: many.Numbers
    lime_total: many.Numbers
    lime_moles: many.Numbers
    slaking_temperature: many.Numbers
    slaking_volume: many.Numbers
    slaking_solids: many.Numbers
    slaking_water: many.Numbers
    slaking_total: many.Numbers
    slaked_temperature: many.Numbers
    slaked_volume: many.Numbers
    slaked_solids: many.Numbers
    slaked_lime_sulfite: many.Numbers
    slaked_lime_gypsum: many.Numbers
    slaked_lime_inerts: many.Numbers
    slaked_lime_hydrate: many.Numbers
    slaked_water: many.Numbers
    slaked_total: many.Numbers
    head_tank_temperature: many.Numbers
    head_tank_volume: many.Numbers
    head_tank_solids: many.Numbers
    head_tank_flow_sulfite: many.Numbers
    head_tank_flow_gypsum: many.Numbers
    head_tank_flow_inerts: many.Numbers
    head_tank_flow_hydrate: many.Numbers
    head_tank_flow_CaCl2: many.Numbers
    head_tank_water: many.Numbers
    head_tank_total: many.Numbers
    cooling: many.Numbers
    dilution: many.Numbers
    atomized_temperature: many.Numbers
    atomized_volume: many.Numbers
    atomized_solids: many.Numbers
    atomized_flow_sulfite: many.Numbers
    atomized_flow_gypsum: many.Numbers
    atomized_flow_inerts: many.Numbers
    atomized_flow_hydrate: many.Numbers
    atomized_flow_CaCl2: many.Numbers
    atomized_water: many.Numbers
    atomized_total: many.Numbers
    from_dryers_temperature: many.Numbers
    from_dryers_solids: many.Numbers
    from_dryers_flow_sulfite: many.Numbers
    from_dryers_flow_gypsum: many.Numbers
    from_dryers_flow_inerts: many.Numbers
    from_dryers_flow_hydrate: many.Numbers
    from_dryers_flow_CaCl2: many.Numbers
    from_dryers_water: many.Numbers
    from_dryers_total: many.Numbers
    collection: many.Numbers
    from_collector_temperature: many.Numbers
    from_collector_solids: many.Numbers
    from_collector_flow_sulfite: many.Numbers
    from_collector_flow_gypsum: many.Numbers
    from_collector_flow_inerts: many.Numbers
    from_collector_flow_hydrate: many.Numbers
    from_collector_flow_CaCl2: many.Numbers
    from_collector_water: many.Numbers
    from_collector_total: many.Numbers
    recycled_temperature: many.Numbers
    recycled_solids: many.Numbers
    recycled_flow_sulfite: many.Numbers
    recycled_flow_gypsum: many.Numbers
    recycled_flow_inerts: many.Numbers
    recycled_flow_hydrate: many.Numbers
    recycled_flow_CaCl2: many.Numbers
    recycled_water: many.Numbers
    recycled_total: many.Numbers
    blowdown_temperature: many.Numbers
    blowdown_volume: many.Numbers
    blowdown_solids: many.Numbers
    blowdown_water: many.Numbers
    blowdown_total: many.Numbers
    recycle_slurry_temperature: many.Numbers
    recycle_slurry_volume: many.Numbers
    recycle_slurry_solids: many.Numbers
    recycle_slurry_flow_sulfite: many.Numbers
    recycle_slurry_flow_gypsum: many.Numbers
    recycle_slurry_flow_inerts: many.Numbers
    recycle_slurry_flow_hydrate: many.Numbers
    recycle_slurry_flow_CaCl2: many.Numbers
    recycle_slurry_water: many.Numbers
    recycle_slurry_total: many.Numbers
    waste_temperature: many.Numbers
    waste_solids: many.Numbers
    waste_flow_sulfite: many.Numbers
    waste_flow_gypsum: many.Numbers
    waste_flow_inerts: many.Numbers
    waste_flow_hydrate: many.Numbers
    waste_flow_CaCl2: many.Numbers
    waste_water: many.Numbers
    waste_total: many.Numbers
    landfill_temperature: many.Numbers
    landfill_solids: many.Numbers
    landfill_flow_sulfite: many.Numbers
    landfill_flow_gypsum: many.Numbers
    landfill_flow_inerts: many.Numbers
    landfill_flow_hydrate: many.Numbers
    landfill_flow_CaCl2: many.Numbers
    landfill_water: many.Numbers
    landfill_total: many.Numbers
    lsd_fan_count: many.Numbers
    fan_flow: many.Numbers
    capital_year: many.Numbers
    escalation: many.Numbers
    sulfur_fraction: many.Numbers
    cost_reagent_feed: many.Numbers
    cost_so2_removal: many.Numbers
    cost_dryers: many.Numbers
    cost_gas_handling: many.Numbers
    cost_fans: many.Numbers
    cost_waste_handling: many.Numbers
    cost_support: many.Numbers
    cost_chimney: many.Numbers
    cost_total: many.Numbers
    retrofitted_reagent_feed: many.Numbers
    retrofitted_so2_removal: many.Numbers
    retrofitted_dryers: many.Numbers
    retrofitted_gas_handling: many.Numbers
    retrofitted_fans: many.Numbers
    retrofitted_waste_handling: many.Numbers
    retrofitted_support: many.Numbers
    retrofitted_chimney: many.Numbers
    retrofitted_total: many.Numbers
    facilities_reagent_feed: many.Numbers
    facilities_so2_removal: many.Numbers
    facilities_dryers: many.Numbers
    facilities_gas_handling: many.Numbers
    facilities_fans: many.Numbers
    facilities_waste_handling: many.Numbers
    facilities_support: many.Numbers
    facilities_chimney: many.Numbers
    facilities_total: many.Numbers
    engineering_reagent_feed: many.Numbers
    engineering_so2_removal: many.Numbers
    engineering_dryers: many.Numbers
    engineering_gas_handling: many.Numbers
    engineering_fans: many.Numbers
    engineering_waste_handling: many.Numbers
    engineering_support: many.Numbers
    engineering_chimney: many.Numbers
    engineering_total: many.Numbers
    contingency_reagent_feed: many.Numbers
    contingency_so2_removal: many.Numbers
    contingency_dryers: many.Numbers
    contingency_gas_handling: many.Numbers
    contingency_fans: many.Numbers
    contingency_waste_handling: many.Numbers
    contingency_support: many.Numbers
    contingency_chimney: many.Numbers
    contingency_total: many.Numbers
    plant_cost: many.Numbers
    capital_marked_up: many.Numbers
    capital_cash: many.Numbers
    capital_funds: many.Numbers
    capital_investment: many.Numbers
    capital_startup: many.Numbers
    capital_preproduction: many.Numbers
    capital_inventory: many.Numbers
    capital_total: many.Numbers
    capital_per_kw: many.Numbers
    installed_reagent_feed: many.Numbers
    installed_so2_removal: many.Numbers
    installed_dryers: many.Numbers
    installed_gas_handling: many.Numbers
    installed_fans: many.Numbers
    installed_waste_handling: many.Numbers
    installed_support: many.Numbers
    installed_chimney: many.Numbers
    installed_total: many.Numbers
    maintenance_reagent_feed: many.Numbers
    maintenance_so2_removal: many.Numbers
    maintenance_dryers: many.Numbers
    maintenance_gas_handling: many.Numbers
    maintenance_fans: many.Numbers
    maintenance_waste_handling: many.Numbers
    maintenance_support: many.Numbers
    maintenance_chimney: many.Numbers
    maintenance_total: many.Numbers
    om_year: many.Numbers
    reagent: many.Numbers
    reagent_per_heat: many.Numbers
    so2_share_removed: many.Numbers
    dry_waste: many.Numbers
    wetted_waste: many.Numbers
    fresh_water: many.Numbers
    blowdown_used: many.Numbers
    power: many.Numbers
    operators: many.Numbers
    fixed_labor: many.Numbers
    fixed_maintenance: many.Numbers
    fixed_overhead: many.Numbers
    fixed_total: many.Numbers
    reagent_cost: many.Numbers
    disposal_cost: many.Numbers
    byproduct_credit: many.Numbers
    steam_cost: many.Numbers
    water_cost: many.Numbers
    power_cost: many.Numbers
    variable_om: many.Numbers
    so2_removed: many.Numbers
    chloride_moles: many.Numbers
    chloride: many.Numbers
    chloride_gain_sulfite: many.Numbers
    chloride_gain_gypsum: many.Numbers
    chloride_gain_inerts: many.Numbers
    chloride_gain_hydrate: many.Numbers
    in_dryer_sulfite_share: many.Numbers
    in_dryer_sulfite_moles_SO2: many.Numbers
    in_dryer_sulfite_moles_hydrate: many.Numbers
    in_dryer_sulfite_moles_H2O: many.Numbers
    in_dryer_sulfite_moles_sulfite: many.Numbers
    in_dryer_sulfite_mass_SO2: many.Numbers
    in_dryer_sulfite_mass_hydrate: many.Numbers
    in_dryer_sulfite_mass_H2O: many.Numbers
    in_dryer_sulfite_mass_sulfite: many.Numbers
    in_dryer_sulfate_share: many.Numbers
    in_dryer_sulfate_moles_hydrate: many.Numbers
    in_dryer_sulfate_moles_SO2: many.Numbers
    in_dryer_sulfate_moles_O2: many.Numbers
    in_dryer_sulfate_moles_H2O: many.Numbers
    in_dryer_sulfate_moles_gypsum: many.Numbers
    in_dryer_sulfate_mass_hydrate: many.Numbers
    in_dryer_sulfate_mass_SO2: many.Numbers
    in_dryer_sulfate_mass_O2: many.Numbers
    in_dryer_sulfate_mass_H2O: many.Numbers
    in_dryer_sulfate_mass_gypsum: many.Numbers
    in_dryer_gain_sulfite: many.Numbers
    in_dryer_gain_gypsum: many.Numbers
    in_dryer_gain_inerts: many.Numbers
    in_dryer_gain_hydrate: many.Numbers
    in_collector_sulfite_share: many.Numbers
    in_collector_sulfite_moles_SO2: many.Numbers
    in_collector_sulfite_moles_hydrate: many.Numbers
    in_collector_sulfite_moles_H2O: many.Numbers
    in_collector_sulfite_moles_sulfite: many.Numbers
    in_collector_sulfite_mass_SO2: many.Numbers
    in_collector_sulfite_mass_hydrate: many.Numbers
    in_collector_sulfite_mass_H2O: many.Numbers
    in_collector_sulfite_mass_sulfite: many.Numbers
    in_collector_sulfate_share: many.Numbers
    in_collector_sulfate_moles_hydrate: many.Numbers
    in_collector_sulfate_moles_SO2: many.Numbers
    in_collector_sulfate_moles_O2: many.Numbers
    in_collector_sulfate_moles_H2O: many.Numbers
    in_collector_sulfate_moles_gypsum: many.Numbers
    in_collector_sulfate_mass_hydrate: many.Numbers
    in_collector_sulfate_mass_SO2: many.Numbers
    in_collector_sulfate_mass_O2: many.Numbers
    in_collector_sulfate_mass_H2O: many.Numbers
    in_collector_sulfate_mass_gypsum: many.Numbers
    in_collector_gain_sulfite: many.Numbers
    in_collector_gain_gypsum: many.Numbers
    in_collector_gain_inerts: many.Numbers
    in_collector_gain_hydrate: many.Numbers
    dryer_solids_flow_sulfite: many.Numbers
    dryer_solids_flow_gypsum: many.Numbers
    dryer_solids_flow_inerts: many.Numbers
    dryer_solids_flow_hydrate: many.Numbers
    dryer_solids_total: many.Numbers
    dropout_flow_sulfite: many.Numbers
    dropout_flow_gypsum: many.Numbers
    dropout_flow_inerts: many.Numbers
    dropout_flow_hydrate: many.Numbers
    dropout_water: many.Numbers
    dropout_total: many.Numbers
    collector_solids_flow_sulfite: many.Numbers
    collector_solids_flow_gypsum: many.Numbers
    collector_solids_flow_inerts: many.Numbers
    collector_solids_flow_hydrate: many.Numbers
    collector_solids_total: many.Numbers
    caught_flow_sulfite: many.Numbers
    caught_flow_gypsum: many.Numbers
    caught_flow_inerts: many.Numbers
    caught_flow_hydrate: many.Numbers
    caught_water: many.Numbers
    caught_total: many.Numbers
    made_flow_sulfite: many.Numbers
    made_flow_gypsum: many.Numbers
    made_flow_inerts: many.Numbers
    made_flow_hydrate: many.Numbers
    made_total: many.Numbers
    made_mix_share_sulfite: many.Numbers
    made_mix_share_gypsum: many.Numbers
    made_mix_share_inerts: many.Numbers
    made_mix_share_hydrate: many.Numbers
    made_mix_share_total: many.Numbers
    emitted_flow_sulfite: many.Numbers
    emitted_flow_gypsum: many.Numbers
    emitted_flow_inerts: many.Numbers
    emitted_flow_hydrate: many.Numbers
    emitted_total: many.Numbers
    net_waste_flow_sulfite: many.Numbers
    net_waste_flow_gypsum: many.Numbers
    net_waste_flow_inerts: many.Numbers
    net_waste_flow_hydrate: many.Numbers
    net_waste_water: many.Numbers
    net_waste_total: many.Numbers
    recycle_rate: many.Numbers
    recycle_1_guess_flow_sulfite: many.Numbers
    recycle_1_guess_flow_gypsum: many.Numbers
    recycle_1_guess_flow_inerts: many.Numbers
    recycle_1_guess_flow_hydrate: many.Numbers
    recycle_1_guess_water: many.Numbers
    recycle_1_guess_total: many.Numbers
    recycle_1_slurry_flow_sulfite: many.Numbers
    recycle_1_slurry_flow_gypsum: many.Numbers
    recycle_1_slurry_flow_inerts: many.Numbers
    recycle_1_slurry_flow_hydrate: many.Numbers
    recycle_1_slurry_water: many.Numbers
    recycle_1_slurry_total: many.Numbers
    recycle_1_feed_flow_sulfite: many.Numbers
    recycle_1_feed_flow_gypsum: many.Numbers
    recycle_1_feed_flow_inerts: many.Numbers
    recycle_1_feed_flow_hydrate: many.Numbers
    recycle_1_feed_water: many.Numbers
    recycle_1_feed_total: many.Numbers
    recycle_1_dryer_flow_sulfite: many.Numbers
    recycle_1_dryer_flow_gypsum: many.Numbers
    recycle_1_dryer_flow_inerts: many.Numbers
    recycle_1_dryer_flow_hydrate: many.Numbers
    recycle_1_dryer_total: many.Numbers
    recycle_1_fallen_flow_sulfite: many.Numbers
    recycle_1_fallen_flow_gypsum: many.Numbers
    recycle_1_fallen_flow_inerts: many.Numbers
    recycle_1_fallen_flow_hydrate: many.Numbers
    recycle_1_fallen_water: many.Numbers
    recycle_1_fallen_total: many.Numbers
    recycle_1_collector_flow_sulfite: many.Numbers
    recycle_1_collector_flow_gypsum: many.Numbers
    recycle_1_collector_flow_inerts: many.Numbers
    recycle_1_collector_flow_hydrate: many.Numbers
    recycle_1_collector_total: many.Numbers
    recycle_1_mix_share_sulfite: many.Numbers
    recycle_1_mix_share_gypsum: many.Numbers
    recycle_1_mix_share_inerts: many.Numbers
    recycle_1_mix_share_hydrate: many.Numbers
    recycle_1_mix_share_total: many.Numbers
    recycle_1_discarded_flow_sulfite: many.Numbers
    recycle_1_discarded_flow_gypsum: many.Numbers
    recycle_1_discarded_flow_inerts: many.Numbers
    recycle_1_discarded_flow_hydrate: many.Numbers
    recycle_1_discarded_water: many.Numbers
    recycle_1_discarded_total: many.Numbers
    recycle_1_escaped_flow_sulfite: many.Numbers
    recycle_1_escaped_flow_gypsum: many.Numbers
    recycle_1_escaped_flow_inerts: many.Numbers
    recycle_1_escaped_flow_hydrate: many.Numbers
    recycle_1_escaped_total: many.Numbers
    recycle_1_returned_flow_sulfite: many.Numbers
    recycle_1_returned_flow_gypsum: many.Numbers
    recycle_1_returned_flow_inerts: many.Numbers
    recycle_1_returned_flow_hydrate: many.Numbers
    recycle_1_returned_water: many.Numbers
    recycle_1_returned_total: many.Numbers
    recycle_1_result_flow_sulfite: many.Numbers
    recycle_1_result_flow_gypsum: many.Numbers
    recycle_1_result_flow_inerts: many.Numbers
    recycle_1_result_flow_hydrate: many.Numbers
    recycle_1_result_water: many.Numbers
    recycle_1_result_total: many.Numbers
    recycle_1_settled: many.Flags
    recycle_1_correction_sulfite: many.Numbers
    recycle_1_correction_gypsum: many.Numbers
    recycle_1_correction_inerts: many.Numbers
    recycle_1_correction_hydrate: many.Numbers
    recycle_2_guess_flow_sulfite: many.Numbers
    recycle_2_guess_flow_gypsum: many.Numbers
    recycle_2_guess_flow_inerts: many.Numbers
    recycle_2_guess_flow_hydrate: many.Numbers
    recycle_2_guess_water: many.Numbers
    recycle_2_guess_total: many.Numbers
    recycle_2_slurry_flow_sulfite: many.Numbers
    recycle_2_slurry_flow_gypsum: many.Numbers
    recycle_2_slurry_flow_inerts: many.Numbers
    recycle_2_slurry_flow_hydrate: many.Numbers
    recycle_2_slurry_water: many.Numbers
    recycle_2_slurry_total: many.Numbers
    recycle_2_feed_flow_sulfite: many.Numbers
    recycle_2_feed_flow_gypsum: many.Numbers
    recycle_2_feed_flow_inerts: many.Numbers
    recycle_2_feed_flow_hydrate: many.Numbers
    recycle_2_feed_water: many.Numbers
    recycle_2_feed_total: many.Numbers
    recycle_2_dryer_flow_sulfite: many.Numbers
    recycle_2_dryer_flow_gypsum: many.Numbers
    recycle_2_dryer_flow_inerts: many.Numbers
    recycle_2_dryer_flow_hydrate: many.Numbers
    recycle_2_dryer_total: many.Numbers
    recycle_2_fallen_flow_sulfite: many.Numbers
    recycle_2_fallen_flow_gypsum: many.Numbers
    recycle_2_fallen_flow_inerts: many.Numbers
    recycle_2_fallen_flow_hydrate: many.Numbers
    recycle_2_fallen_water: many.Numbers
    recycle_2_fallen_total: many.Numbers
    recycle_2_collector_flow_sulfite: many.Numbers
    recycle_2_collector_flow_gypsum: many.Numbers
    recycle_2_collector_flow_inerts: many.Numbers
    recycle_2_collector_flow_hydrate: many.Numbers
    recycle_2_collector_total: many.Numbers
    recycle_2_mix_share_sulfite: many.Numbers
    recycle_2_mix_share_gypsum: many.Numbers
    recycle_2_mix_share_inerts: many.Numbers
    recycle_2_mix_share_hydrate: many.Numbers
    recycle_2_mix_share_total: many.Numbers
    recycle_2_discarded_flow_sulfite: many.Numbers
    recycle_2_discarded_flow_gypsum: many.Numbers
    recycle_2_discarded_flow_inerts: many.Numbers
    recycle_2_discarded_flow_hydrate: many.Numbers
    recycle_2_discarded_water: many.Numbers
    recycle_2_discarded_total: many.Numbers
    recycle_2_escaped_flow_sulfite: many.Numbers
    recycle_2_escaped_flow_gypsum: many.Numbers
    recycle_2_escaped_flow_inerts: many.Numbers
    recycle_2_escaped_flow_hydrate: many.Numbers
    recycle_2_escaped_total: many.Numbers
    recycle_2_returned_flow_sulfite: many.Numbers
    recycle_2_returned_flow_gypsum: many.Numbers
    recycle_2_returned_flow_inerts: many.Numbers
    recycle_2_returned_flow_hydrate: many.Numbers
    recycle_2_returned_water: many.Numbers
    recycle_2_returned_total: many.Numbers
    recycle_2_result_flow_sulfite: many.Numbers
    recycle_2_result_flow_gypsum: many.Numbers
    recycle_2_result_flow_inerts: many.Numbers
    recycle_2_result_flow_hydrate: many.Numbers
    recycle_2_result_water: many.Numbers
    recycle_2_result_total: many.Numbers
    recycle_2_settled: many.Flags
    recycle_2_correction_sulfite: many.Numbers
    recycle_2_correction_gypsum: many.Numbers
    recycle_2_correction_inerts: many.Numbers
    recycle_2_correction_hydrate: many.Numbers
    recycle_3_guess_flow_sulfite: many.Numbers
    recycle_3_guess_flow_gypsum: many.Numbers
    recycle_3_guess_flow_inerts: many.Numbers
    recycle_3_guess_flow_hydrate: many.Numbers
    recycle_3_guess_water: many.Numbers
    recycle_3_guess_total: many.Numbers
    recycle_3_slurry_flow_sulfite: many.Numbers
    recycle_3_slurry_flow_gypsum: many.Numbers
    recycle_3_slurry_flow_inerts: many.Numbers
    recycle_3_slurry_flow_hydrate: many.Numbers
    recycle_3_slurry_water: many.Numbers
    recycle_3_slurry_total: many.Numbers
    recycle_3_feed_flow_sulfite: many.Numbers
    recycle_3_feed_flow_gypsum: many.Numbers
    recycle_3_feed_flow_inerts: many.Numbers
    recycle_3_feed_flow_hydrate: many.Numbers
    recycle_3_feed_water: many.Numbers
    recycle_3_feed_total: many.Numbers
    recycle_3_dryer_flow_sulfite: many.Numbers
    recycle_3_dryer_flow_gypsum: many.Numbers
    recycle_3_dryer_flow_inerts: many.Numbers
    recycle_3_dryer_flow_hydrate: many.Numbers
    recycle_3_dryer_total: many.Numbers
    recycle_3_fallen_flow_sulfite: many.Numbers
    recycle_3_fallen_flow_gypsum: many.Numbers
    recycle_3_fallen_flow_inerts: many.Numbers
    recycle_3_fallen_flow_hydrate: many.Numbers
    recycle_3_fallen_water: many.Numbers
    recycle_3_fallen_total: many.Numbers
    recycle_3_collector_flow_sulfite: many.Numbers
    recycle_3_collector_flow_gypsum: many.Numbers
    recycle_3_collector_flow_inerts: many.Numbers
    recycle_3_collector_flow_hydrate: many.Numbers
    recycle_3_collector_total: many.Numbers
    recycle_3_mix_share_sulfite: many.Numbers
    recycle_3_mix_share_gypsum: many.Numbers
    recycle_3_mix_share_inerts: many.Numbers
    recycle_3_mix_share_hydrate: many.Numbers
    recycle_3_mix_share_total: many.Numbers
    recycle_3_discarded_flow_sulfite: many.Numbers
    recycle_3_discarded_flow_gypsum: many.Numbers
    recycle_3_discarded_flow_inerts: many.Numbers
    recycle_3_discarded_flow_hydrate: many.Numbers
    recycle_3_discarded_water: many.Numbers
    recycle_3_discarded_total: many.Numbers
    recycle_3_escaped_flow_sulfite: many.Numbers
    recycle_3_escaped_flow_gypsum: many.Numbers
    recycle_3_escaped_flow_inerts: many.Numbers
    recycle_3_escaped_flow_hydrate: many.Numbers
    recycle_3_escaped_total: many.Numbers
    recycle_3_returned_flow_sulfite: many.Numbers
    recycle_3_returned_flow_gypsum: many.Numbers
    recycle_3_returned_flow_inerts: many.Numbers
    recycle_3_returned_flow_hydrate: many.Numbers
    recycle_3_returned_water: many.Numbers
    recycle_3_returned_total: many.Numbers
    recycle_3_result_flow_sulfite: many.Numbers
    recycle_3_result_flow_gypsum: many.Numbers
    recycle_3_result_flow_inerts: many.Numbers
    recycle_3_result_flow_hydrate: many.Numbers
    recycle_3_result_water: many.Numbers
    recycle_3_result_total: many.Numbers
    recycle_3_settled: many.Flags
    recycle_3_correction_sulfite: many.Numbers
    recycle_3_correction_gypsum: many.Numbers
    recycle_3_correction_inerts: many.Numbers
    recycle_3_correction_hydrate: many.Numbers
    recycle_4_guess_flow_sulfite: many.Numbers
    recycle_4_guess_flow_gypsum: many.Numbers
    recycle_4_guess_flow_inerts: many.Numbers
    recycle_4_guess_flow_hydrate: many.Numbers
    recycle_4_guess_water: many.Numbers
    recycle_4_guess_total: many.Numbers
    recycle_4_slurry_flow_sulfite: many.Numbers
    recycle_4_slurry_flow_gypsum: many.Numbers
    recycle_4_slurry_flow_inerts: many.Numbers
    recycle_4_slurry_flow_hydrate: many.Numbers
    recycle_4_slurry_water: many.Numbers
    recycle_4_slurry_total: many.Numbers
    recycle_4_feed_flow_sulfite: many.Numbers
    recycle_4_feed_flow_gypsum: many.Numbers
    recycle_4_feed_flow_inerts: many.Numbers
    recycle_4_feed_flow_hydrate: many.Numbers
    recycle_4_feed_water: many.Numbers
    recycle_4_feed_total: many.Numbers
    recycle_4_dryer_flow_sulfite: many.Numbers
    recycle_4_dryer_flow_gypsum: many.Numbers
    recycle_4_dryer_flow_inerts: many.Numbers
    recycle_4_dryer_flow_hydrate: many.Numbers
    recycle_4_dryer_total: many.Numbers
    recycle_4_fallen_flow_sulfite: many.Numbers
    recycle_4_fallen_flow_gypsum: many.Numbers
    recycle_4_fallen_flow_inerts: many.Numbers
    recycle_4_fallen_flow_hydrate: many.Numbers
    recycle_4_fallen_water: many.Numbers
    recycle_4_fallen_total: many.Numbers
    recycle_4_collector_flow_sulfite: many.Numbers
    recycle_4_collector_flow_gypsum: many.Numbers
    recycle_4_collector_flow_inerts: many.Numbers
    recycle_4_collector_flow_hydrate: many.Numbers
    recycle_4_collector_total: many.Numbers
    recycle_4_mix_share_sulfite: many.Numbers
    recycle_4_mix_share_gypsum: many.Numbers
    recycle_4_mix_share_inerts: many.Numbers
    recycle_4_mix_share_hydrate: many.Numbers
    recycle_4_mix_share_total: many.Numbers
    recycle_4_discarded_flow_sulfite: many.Numbers
    recycle_4_discarded_flow_gypsum: many.Numbers
    recycle_4_discarded_flow_inerts: many.Numbers
    recycle_4_discarded_flow_hydrate: many.Numbers
    recycle_4_discarded_water: many.Numbers
    recycle_4_discarded_total: many.Numbers
    recycle_4_escaped_flow_sulfite: many.Numbers
    recycle_4_escaped_flow_gypsum: many.Numbers
    recycle_4_escaped_flow_inerts: many.Numbers
    recycle_4_escaped_flow_hydrate: many.Numbers
    recycle_4_escaped_total: many.Numbers
    recycle_4_returned_flow_sulfite: many.Numbers
    recycle_4_returned_flow_gypsum: many.Numbers
    recycle_4_returned_flow_inerts: many.Numbers
    recycle_4_returned_flow_hydrate: many.Numbers
    recycle_4_returned_water: many.Numbers
    recycle_4_returned_total: many.Numbers
    recycle_4_result_flow_sulfite: many.Numbers
    recycle_4_result_flow_gypsum: many.Numbers
    recycle_4_result_flow_inerts: many.Numbers
    recycle_4_result_flow_hydrate: many.Numbers
    recycle_4_result_water: many.Numbers
    recycle_4_result_total: many.Numbers
    recycle_4_settled: many.Flags
    recycle_4_correction_sulfite: many.Numbers
    recycle_4_correction_gypsum: many.Numbers
    recycle_4_correction_inerts: many.Numbers
    recycle_4_correction_hydrate: many.Numbers
    recycle_5_guess_flow_sulfite: many.Numbers
    recycle_5_guess_flow_gypsum: many.Numbers
    recycle_5_guess_flow_inerts: many.Numbers
    recycle_5_guess_flow_hydrate: many.Numbers
    recycle_5_guess_water: many.Numbers
    recycle_5_guess_total: many.Numbers
    recycle_5_slurry_flow_sulfite: many.Numbers
    recycle_5_slurry_flow_gypsum: many.Numbers
    recycle_5_slurry_flow_inerts: many.Numbers
    recycle_5_slurry_flow_hydrate: many.Numbers
    recycle_5_slurry_water: many.Numbers
    recycle_5_slurry_total: many.Numbers
    recycle_5_feed_flow_sulfite: many.Numbers
    recycle_5_feed_flow_gypsum: many.Numbers
    recycle_5_feed_flow_inerts: many.Numbers
    recycle_5_feed_flow_hydrate: many.Numbers
    recycle_5_feed_water: many.Numbers
    recycle_5_feed_total: many.Numbers
    recycle_5_dryer_flow_sulfite: many.Numbers
    recycle_5_dryer_flow_gypsum: many.Numbers
    recycle_5_dryer_flow_inerts: many.Numbers
    recycle_5_dryer_flow_hydrate: many.Numbers
    recycle_5_dryer_total: many.Numbers
    recycle_5_fallen_flow_sulfite: many.Numbers
    recycle_5_fallen_flow_gypsum: many.Numbers
    recycle_5_fallen_flow_inerts: many.Numbers
    recycle_5_fallen_flow_hydrate: many.Numbers
    recycle_5_fallen_water: many.Numbers
    recycle_5_fallen_total: many.Numbers
    recycle_5_collector_flow_sulfite: many.Numbers
    recycle_5_collector_flow_gypsum: many.Numbers
    recycle_5_collector_flow_inerts: many.Numbers
    recycle_5_collector_flow_hydrate: many.Numbers
    recycle_5_collector_total: many.Numbers
    recycle_5_mix_share_sulfite: many.Numbers
    recycle_5_mix_share_gypsum: many.Numbers
    recycle_5_mix_share_inerts: many.Numbers
    recycle_5_mix_share_hydrate: many.Numbers
    recycle_5_mix_share_total: many.Numbers
    recycle_5_discarded_flow_sulfite: many.Numbers
    recycle_5_discarded_flow_gypsum: many.Numbers
    recycle_5_discarded_flow_inerts: many.Numbers
    recycle_5_discarded_flow_hydrate: many.Numbers
    recycle_5_discarded_water: many.Numbers
    recycle_5_discarded_total: many.Numbers
    recycle_5_escaped_flow_sulfite: many.Numbers
    recycle_5_escaped_flow_gypsum: many.Numbers
    recycle_5_escaped_flow_inerts: many.Numbers
    recycle_5_escaped_flow_hydrate: many.Numbers
    recycle_5_escaped_total: many.Numbers
    recycle_5_returned_flow_sulfite: many.Numbers
    recycle_5_returned_flow_gypsum: many.Numbers
    recycle_5_returned_flow_inerts: many.Numbers
    recycle_5_returned_flow_hydrate: many.Numbers
    recycle_5_returned_water: many.Numbers
    recycle_5_returned_total: many.Numbers
    recycle_5_result_flow_sulfite: many.Numbers
    recycle_5_result_flow_gypsum: many.Numbers
    recycle_5_result_flow_inerts: many.Numbers
    recycle_5_result_flow_hydrate: many.Numbers
    recycle_5_result_water: many.Numbers
    recycle_5_result_total: many.Numbers
    recycle_5_settled: many.Flags
    recycle_5_correction_sulfite: many.Numbers
    recycle_5_correction_gypsum: many.Numbers
    recycle_5_correction_inerts: many.Numbers
    recycle_5_correction_hydrate: many.Numbers
    recycle_6_guess_flow_sulfite: many.Numbers
    recycle_6_guess_flow_gypsum: many.Numbers
    recycle_6_guess_flow_inerts: many.Numbers
    recycle_6_guess_flow_hydrate: many.Numbers
    recycle_6_guess_water: many.Numbers
    recycle_6_guess_total: many.Numbers
    recycle_6_slurry_flow_sulfite: many.Numbers
    recycle_6_slurry_flow_gypsum: many.Numbers
    recycle_6_slurry_flow_inerts: many.Numbers
    recycle_6_slurry_flow_hydrate: many.Numbers
    recycle_6_slurry_water: many.Numbers
    recycle_6_slurry_total: many.Numbers
    recycle_6_feed_flow_sulfite: many.Numbers
    recycle_6_feed_flow_gypsum: many.Numbers
    recycle_6_feed_flow_inerts: many.Numbers
    recycle_6_feed_flow_hydrate: many.Numbers
    recycle_6_feed_water: many.Numbers
    recycle_6_feed_total: many.Numbers
    recycle_6_dryer_flow_sulfite: many.Numbers
    recycle_6_dryer_flow_gypsum: many.Numbers
    recycle_6_dryer_flow_inerts: many.Numbers
    recycle_6_dryer_flow_hydrate: many.Numbers
    recycle_6_dryer_total: many.Numbers
    recycle_6_fallen_flow_sulfite: many.Numbers
    recycle_6_fallen_flow_gypsum: many.Numbers
    recycle_6_fallen_flow_inerts: many.Numbers
    recycle_6_fallen_flow_hydrate: many.Numbers
    recycle_6_fallen_water: many.Numbers
    recycle_6_fallen_total: many.Numbers
    recycle_6_collector_flow_sulfite: many.Numbers
    recycle_6_collector_flow_gypsum: many.Numbers
    recycle_6_collector_flow_inerts: many.Numbers
    recycle_6_collector_flow_hydrate: many.Numbers
    recycle_6_collector_total: many.Numbers
    recycle_6_mix_share_sulfite: many.Numbers
    recycle_6_mix_share_gypsum: many.Numbers
    recycle_6_mix_share_inerts: many.Numbers
    recycle_6_mix_share_hydrate: many.Numbers
    recycle_6_mix_share_total: many.Numbers
    recycle_6_discarded_flow_sulfite: many.Numbers
    recycle_6_discarded_flow_gypsum: many.Numbers
    recycle_6_discarded_flow_inerts: many.Numbers
    recycle_6_discarded_flow_hydrate: many.Numbers
    recycle_6_discarded_water: many.Numbers
    recycle_6_discarded_total: many.Numbers
    recycle_6_escaped_flow_sulfite: many.Numbers
    recycle_6_escaped_flow_gypsum: many.Numbers
    recycle_6_escaped_flow_inerts: many.Numbers
    recycle_6_escaped_flow_hydrate: many.Numbers
    recycle_6_escaped_total: many.Numbers
    recycle_6_returned_flow_sulfite: many.Numbers
    recycle_6_returned_flow_gypsum: many.Numbers
    recycle_6_returned_flow_inerts: many.Numbers
    recycle_6_returned_flow_hydrate: many.Numbers
    recycle_6_returned_water: many.Numbers
    recycle_6_returned_total: many.Numbers
    recycle_6_result_flow_sulfite: many.Numbers
    recycle_6_result_flow_gypsum: many.Numbers
    recycle_6_result_flow_inerts: many.Numbers
    recycle_6_result_flow_hydrate: many.Numbers
    recycle_6_result_water: many.Numbers
    recycle_6_result_total: many.Numbers
    recycle_6_settled: many.Flags
    recycle_6_correction_sulfite: many.Numbers
    recycle_6_correction_gypsum: many.Numbers
    recycle_6_correction_inerts: many.Numbers
    recycle_6_correction_hydrate: many.Numbers
    recycle_7_guess_flow_sulfite: many.Numbers
    recycle_7_guess_flow_gypsum: many.Numbers
    recycle_7_guess_flow_inerts: many.Numbers
    recycle_7_guess_flow_hydrate: many.Numbers
    recycle_7_guess_water: many.Numbers
    recycle_7_guess_total: many.Numbers
    recycle_7_slurry_flow_sulfite: many.Numbers
    recycle_7_slurry_flow_gypsum: many.Numbers
    recycle_7_slurry_flow_inerts: many.Numbers
    recycle_7_slurry_flow_hydrate: many.Numbers
    recycle_7_slurry_water: many.Numbers
    recycle_7_slurry_total: many.Numbers
    recycle_7_feed_flow_sulfite: many.Numbers
    recycle_7_feed_flow_gypsum: many.Numbers
    recycle_7_feed_flow_inerts: many.Numbers
    recycle_7_feed_flow_hydrate: many.Numbers
    recycle_7_feed_water: many.Numbers
    recycle_7_feed_total: many.Numbers
    recycle_7_dryer_flow_sulfite: many.Numbers
    recycle_7_dryer_flow_gypsum: many.Numbers
    recycle_7_dryer_flow_inerts: many.Numbers
    recycle_7_dryer_flow_hydrate: many.Numbers
    recycle_7_dryer_total: many.Numbers
    recycle_7_fallen_flow_sulfite: many.Numbers
    recycle_7_fallen_flow_gypsum: many.Numbers
    recycle_7_fallen_flow_inerts: many.Numbers
    recycle_7_fallen_flow_hydrate: many.Numbers
    recycle_7_fallen_water: many.Numbers
    recycle_7_fallen_total: many.Numbers
    recycle_7_collector_flow_sulfite: many.Numbers
    recycle_7_collector_flow_gypsum: many.Numbers
    recycle_7_collector_flow_inerts: many.Numbers
    recycle_7_collector_flow_hydrate: many.Numbers
    recycle_7_collector_total: many.Numbers
    recycle_7_mix_share_sulfite: many.Numbers
    recycle_7_mix_share_gypsum: many.Numbers
    recycle_7_mix_share_inerts: many.Numbers
    recycle_7_mix_share_hydrate: many.Numbers
    recycle_7_mix_share_total: many.Numbers
    recycle_7_discarded_flow_sulfite: many.Numbers
    recycle_7_discarded_flow_gypsum: many.Numbers
    recycle_7_discarded_flow_inerts: many.Numbers
    recycle_7_discarded_flow_hydrate: many.Numbers
    recycle_7_discarded_water: many.Numbers
    recycle_7_discarded_total: many.Numbers
    recycle_7_escaped_flow_sulfite: many.Numbers
    recycle_7_escaped_flow_gypsum: many.Numbers
    recycle_7_escaped_flow_inerts: many.Numbers
    recycle_7_escaped_flow_hydrate: many.Numbers
    recycle_7_escaped_total: many.Numbers
    recycle_7_returned_flow_sulfite: many.Numbers
    recycle_7_returned_flow_gypsum: many.Numbers
    recycle_7_returned_flow_inerts: many.Numbers
    recycle_7_returned_flow_hydrate: many.Numbers
    recycle_7_returned_water: many.Numbers
    recycle_7_returned_total: many.Numbers
    recycle_7_result_flow_sulfite: many.Numbers
    recycle_7_result_flow_gypsum: many.Numbers
    recycle_7_result_flow_inerts: many.Numbers
    recycle_7_result_flow_hydrate: many.Numbers
    recycle_7_result_water: many.Numbers
    recycle_7_result_total: many.Numbers
    recycle_7_settled: many.Flags
    recycle_7_correction_sulfite: many.Numbers
    recycle_7_correction_gypsum: many.Numbers
    recycle_7_correction_inerts: many.Numbers
    recycle_7_correction_hydrate: many.Numbers


class _pm_rows(many.Part):
    """Particulate control"""

    escalation: many.Numbers
    after_dryer: many.Flags
    nox_weight: many.Numbers
    inlet_temperature: many.Numbers
    inlet_pressure: many.Numbers
    inlet_absolute_pressure: many.Numbers
    inlet_standard_flow: many.Numbers
    inlet_actual_flow: many.Numbers
    inlet_flow_CO2: many.Numbers
    inlet_flow_N2: many.Numbers
    inlet_flow_SO2: many.Numbers
    inlet_flow_O2: many.Numbers
    inlet_flow_HCl: many.Numbers
    inlet_flow_NOx: many.Numbers
    inlet_flow_H2O: many.Numbers
    inlet_fly_ash: many.Numbers
    inlet_total: many.Numbers
    is_pulse_jet: many.Flags
    cloth_area: many.Numbers
    bag_area: many.Numbers
    working_bags: many.Numbers
    bags: many.Numbers
    casings: many.Numbers
    packing: many.Numbers
    casing_area: many.Numbers
    casing_length: many.Numbers
    casing_width: many.Numbers
    filter_capital_year: many.Numbers
    baghouse: many.Numbers
    bag_cost: many.Numbers
    filter_extra_ash_handling: many.Numbers
    filter_extra_fans: many.Numbers
    filter_order_equipment_cost: many.Numbers
    filter_order_instruments: many.Numbers
    filter_order_taxes: many.Numbers
    filter_order_freight: many.Numbers
    filter_order_purchased: many.Numbers
    filter_installation: many.Numbers
    filter_direct: many.Numbers
    filter_plant_retrofitted: many.Numbers
    filter_plant_facilities: many.Numbers
    filter_plant_engineering: many.Numbers
    filter_plant_contingency: many.Numbers
    filter_plant_plant_cost: many.Numbers
    filter_marked_up: many.Numbers
    filter_cash: many.Numbers
    filter_funds: many.Numbers
    filter_investment: many.Numbers
    filter_startup: many.Numbers
    filter_preproduction: many.Numbers
    filter_inventory: many.Numbers
    filter_total: many.Numbers
    filter_per_kw: many.Numbers
    pulse_air_power: many.Numbers
    filter_om_year: many.Numbers
    filter_om_own_power: many.Numbers
    filter_om_fan_power: many.Numbers
    filter_om_power: many.Numbers
    filter_om_power_cost: many.Numbers
    filter_om_maintenance: many.Numbers
    bag_replacement: many.Numbers
    replacement_interval: many.Numbers
    esp_inlet_temperature: many.Numbers
    esp_inlet_pressure: many.Numbers
    esp_inlet_absolute_pressure: many.Numbers
    esp_inlet_standard_flow: many.Numbers
    esp_inlet_actual_flow: many.Numbers
    esp_inlet_flow_CO2: many.Numbers
    esp_inlet_flow_N2: many.Numbers
    esp_inlet_flow_SO2: many.Numbers
    esp_inlet_flow_O2: many.Numbers
    esp_inlet_flow_HCl: many.Numbers
    esp_inlet_flow_NOx: many.Numbers
    esp_inlet_flow_H2O: many.Numbers
    esp_inlet_fly_ash: many.Numbers
    esp_inlet_total: many.Numbers
    dust_rate: many.Numbers
    dust_concentration: many.Numbers
    efficiency: many.Numbers
    deutsch_exponent: many.Numbers
    field: many.Numbers
    sodium: many.Numbers
    iron: many.Numbers
    magnesia: many.Numbers
    calcia: many.Numbers
    alkaline: many.Numbers
    gas_moles: many.Numbers
    vapor: many.Numbers
    dioxide: many.Numbers
    trioxide: many.Numbers
    fahrenheit: many.Numbers
    celsius: many.Numbers
    kelvin: many.Numbers
    field_slope: many.Numbers
    reference_temperature: many.Numbers
    volume_by_ash: many.Numbers
    volume_in_field: many.Numbers
    volume_intercept: many.Numbers
    volume_log: many.Numbers
    volume_reference: many.Numbers
    volume_resistivity: many.Numbers
    surface_by_ash: many.Numbers
    surface_humid: many.Numbers
    surface_limed: many.Numbers
    surface_in_field: many.Numbers
    surface_at_12_kv: many.Numbers
    surface_dry: many.Numbers
    surface_log: many.Numbers
    surface_resistivity: many.Numbers
    ash_resistivity: many.Numbers
    reference_humid: many.Numbers
    reference_limed: many.Numbers
    reference_in_field: many.Numbers
    reference_at_12_kv: many.Numbers
    reference_dry: many.Numbers
    reference_log: many.Numbers
    reference_resistivity: many.Numbers
    weak_field_log: many.Numbers
    acid_base: many.Numbers
    acid_by_ash: many.Numbers
    acid_slope: many.Numbers
    acid_intercept: many.Numbers
    acid_by_gas: many.Numbers
    acid_class: many.Numbers
    ash_class: many.Numbers
    acid_heat_slope: many.Numbers
    acid_heat_intercept: many.Numbers
    acid_by_heat: many.Numbers
    acid_log: many.Numbers
    acid_resistivity: many.Numbers
    resistivity: many.Numbers
    migration_velocity: many.Numbers
    specific_area: many.Numbers
    plate_area: many.Numbers
    footprint: many.Numbers
    esp_capital_year: many.Numbers
    close_plates: many.Flags
    precipitator: many.Numbers
    esp_extra_ash_handling: many.Numbers
    esp_extra_fans: many.Numbers
    esp_order_equipment_cost: many.Numbers
    esp_order_instruments: many.Numbers
    esp_order_taxes: many.Numbers
    esp_order_freight: many.Numbers
    esp_order_purchased: many.Numbers
    esp_installation: many.Numbers
    esp_direct: many.Numbers
    esp_plant_retrofitted: many.Numbers
    esp_plant_facilities: many.Numbers
    esp_plant_engineering: many.Numbers
    esp_plant_contingency: many.Numbers
    esp_plant_plant_cost: many.Numbers
    esp_marked_up: many.Numbers
    esp_cash: many.Numbers
    esp_funds: many.Numbers
    esp_investment: many.Numbers
    esp_startup: many.Numbers
    esp_preproduction: many.Numbers
    esp_inventory: many.Numbers
    esp_total: many.Numbers
    esp_per_kw: many.Numbers
    power_density: many.Numbers
    esp_om_year: many.Numbers
    esp_om_own_power: many.Numbers
    esp_om_fan_power: many.Numbers
    esp_om_power: many.Numbers
    esp_om_power_cost: many.Numbers
    esp_om_maintenance: many.Numbers


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    so2_control: many.Texts
    pm_control: many.Texts
    nox_control: many.Texts
    state: many.Texts
    unit_size: many.Numbers
    heat_rate: many.Numbers
    capacity_factor: many.Numbers
    total_air: many.Numbers
    air_leakage: many.Numbers
    gas_temperature: many.Numbers
    air_temperature: many.Numbers
    ambient_pressure: many.Numbers
    gas_pressure: many.Numbers
    humidity: many.Numbers
    fly_ash_share: many.Numbers
    bottom_ash_share: many.Numbers
    seismic_zone: many.Numbers
    retrofit_factor: many.Numbers
    coal: many.Texts
    powder_river: many.Flags
    cost_year: many.Numbers
    service_life: many.Numbers
    inflation: many.Numbers
    discount_rate: many.Numbers
    funds_rate: many.Numbers
    first_charge: many.Numbers
    level_charge: many.Numbers
    first_real_charge: many.Numbers
    level_real_charge: many.Numbers
    sales_tax: many.Numbers
    consumables_escalation: many.Numbers
    has_cost_index: many.Flags
    cost_index: many.Numbers
    capital_escalation: many.Numbers
    construction_wage: many.Numbers
    contractor_markup: many.Numbers
    operating_wage: many.Numbers
    power_price: many.Numbers
    steam_price: many.Numbers
    lsfo_removal: many.Numbers
    liquid_to_gas: many.Numbers
    dibasic_acid: many.Flags
    lsfo_saturation: many.Numbers
    limestone_ratio: many.Numbers
    slurry_solids: many.Numbers
    disposal: many.Texts
    absorber_count: many.Numbers
    absorber_material: many.Texts
    absorber_drop: many.Numbers
    reheat: many.Flags
    reheat_amount: many.Numbers
    limestone_storage: many.Numbers
    limestone_price: many.Numbers
    landfill_price: many.Numbers
    stacking_price: many.Numbers
    gypsum_price: many.Numbers
    lsfo_rate_maintenance_feed: many.Numbers
    lsfo_rate_maintenance_removal: many.Numbers
    lsfo_rate_maintenance_gas: many.Numbers
    lsfo_rate_maintenance_waste: many.Numbers
    lsfo_rate_maintenance_support: many.Numbers
    lsfo_rate_contingency_feed: many.Numbers
    lsfo_rate_contingency_removal: many.Numbers
    lsfo_rate_contingency_gas: many.Numbers
    lsfo_rate_contingency_waste: many.Numbers
    lsfo_rate_contingency_support: many.Numbers
    lsfo_rate_facilities_feed: many.Numbers
    lsfo_rate_facilities_removal: many.Numbers
    lsfo_rate_facilities_gas: many.Numbers
    lsfo_rate_facilities_waste: many.Numbers
    lsfo_rate_facilities_support: many.Numbers
    lsfo_rate_engineering_feed: many.Numbers
    lsfo_rate_engineering_removal: many.Numbers
    lsfo_rate_engineering_gas: many.Numbers
    lsfo_rate_engineering_waste: many.Numbers
    lsfo_rate_engineering_support: many.Numbers
    lsd_removal: many.Numbers
    lsd_saturation: many.Numbers
    approach: many.Numbers
    dryer_temperature: many.Numbers
    lime_ratio: many.Numbers
    recycle_ratio: many.Numbers
    recycle_solids: many.Numbers
    dryer_count: many.Numbers
    dryer_material: many.Texts
    dryer_drop: many.Numbers
    lime_storage: many.Numbers
    lime_price: many.Numbers
    dry_waste_price: many.Numbers
    lsd_rate_maintenance_feed: many.Numbers
    lsd_rate_maintenance_removal: many.Numbers
    lsd_rate_maintenance_gas: many.Numbers
    lsd_rate_maintenance_waste: many.Numbers
    lsd_rate_maintenance_support: many.Numbers
    lsd_rate_contingency_feed: many.Numbers
    lsd_rate_contingency_removal: many.Numbers
    lsd_rate_contingency_gas: many.Numbers
    lsd_rate_contingency_waste: many.Numbers
    lsd_rate_contingency_support: many.Numbers
    lsd_rate_facilities_feed: many.Numbers
    lsd_rate_facilities_removal: many.Numbers
    lsd_rate_facilities_gas: many.Numbers
    lsd_rate_facilities_waste: many.Numbers
    lsd_rate_facilities_support: many.Numbers
    lsd_rate_engineering_feed: many.Numbers
    lsd_rate_engineering_removal: many.Numbers
    lsd_rate_engineering_gas: many.Numbers
    lsd_rate_engineering_waste: many.Numbers
    lsd_rate_engineering_support: many.Numbers
    pm_limit: many.Numbers
    filter_drop: many.Numbers
    filter_type: many.Texts
    gas_to_cloth: many.Numbers
    bag_fabric: many.Texts
    bag_diameter: many.Numbers
    bag_length: many.Numbers
    bag_reach: many.Numbers
    spare_compartments: many.Numbers
    bag_life: many.Numbers
    filter_rate_maintenance: many.Numbers
    filter_rate_contingency: many.Numbers
    filter_rate_facilities: many.Numbers
    filter_rate_engineering: many.Numbers
    field_strength: many.Numbers
    plate_spacing: many.Numbers
    plate_height: many.Numbers
    esp_drop: many.Numbers
    esp_rate_maintenance: many.Numbers
    esp_rate_contingency: many.Numbers
    esp_rate_facilities: many.Numbers
    esp_rate_engineering: many.Numbers
    scr_ammonia_ratio: many.Numbers
    scr_reduction: many.Numbers
    scr_inlet_nox: many.Numbers
    given_space_velocity: many.Numbers
    catalyst_life: many.Numbers
    scr_ammonia_price: many.Numbers
    catalyst_price: many.Numbers
    scr_waste_price: many.Numbers
    scr_rate_maintenance: many.Numbers
    scr_rate_contingency: many.Numbers
    scr_rate_facilities: many.Numbers
    scr_rate_engineering: many.Numbers
    reactor_count: many.Numbers
    preheater_count: many.Numbers
    sncr_reagent: many.Texts
    injector_levels: many.Numbers
    given_injectors: many.Numbers
    lance_levels: many.Numbers
    given_lances: many.Numbers
    ammonia_carrier: many.Texts
    sncr_reduction: many.Numbers
    sncr_inlet_nox: many.Numbers
    sncr_ammonia_ratio: many.Numbers
    urea_ratio: many.Numbers
    urea_price: many.Numbers
    sncr_ammonia_price: many.Numbers
    water_price: many.Numbers
    sncr_rate_maintenance: many.Numbers
    sncr_rate_contingency: many.Numbers
    sncr_rate_facilities: many.Numbers
    sncr_rate_engineering: many.Numbers
    lnb_reduction: many.Numbers
    boiler_type: many.Texts
    lnb_difficulty: many.Texts
    lnb_labor_rate: many.Numbers
    lnb_materials_rate: many.Numbers
    ngr_reduction: many.Numbers
    given_reburn_fraction: many.Numbers
    ngr_waste_price: many.Numbers
    gas_price: many.Numbers
    ngr_rate_maintenance: many.Numbers
    ngr_rate_contingency: many.Numbers
    ngr_rate_facilities: many.Numbers
    ngr_rate_engineering: many.Numbers
    nox_technology: many.Texts
    pm_technology: many.Texts
    so2_technology: many.Texts
    nox_reduction: many.Numbers
    nox_cost_technology: many.Texts
    nox_cost_removed: many.Numbers
    nox_cost_capital: many.Numbers
    nox_cost_capital_per_kw: many.Numbers
    nox_cost_first_fixed_yearly: many.Numbers
    nox_cost_first_fixed_per_kw: many.Numbers
    nox_cost_first_fixed_per_kwh: many.Numbers
    nox_cost_first_fixed_per_ton: many.Numbers
    nox_cost_first_variable_yearly: many.Numbers
    nox_cost_first_variable_per_kw: many.Numbers
    nox_cost_first_variable_per_kwh: many.Numbers
    nox_cost_first_variable_per_ton: many.Numbers
    nox_cost_first_charges_yearly: many.Numbers
    nox_cost_first_charges_per_kw: many.Numbers
    nox_cost_first_charges_per_kwh: many.Numbers
    nox_cost_first_charges_per_ton: many.Numbers
    nox_cost_first_total_yearly: many.Numbers
    nox_cost_first_total_per_kw: many.Numbers
    nox_cost_first_total_per_kwh: many.Numbers
    nox_cost_first_total_per_ton: many.Numbers
    nox_cost_current_fixed_yearly: many.Numbers
    nox_cost_current_fixed_per_kw: many.Numbers
    nox_cost_current_fixed_per_kwh: many.Numbers
    nox_cost_current_fixed_per_ton: many.Numbers
    nox_cost_current_variable_yearly: many.Numbers
    nox_cost_current_variable_per_kw: many.Numbers
    nox_cost_current_variable_per_kwh: many.Numbers
    nox_cost_current_variable_per_ton: many.Numbers
    nox_cost_current_charges_yearly: many.Numbers
    nox_cost_current_charges_per_kw: many.Numbers
    nox_cost_current_charges_per_kwh: many.Numbers
    nox_cost_current_charges_per_ton: many.Numbers
    nox_cost_current_total_yearly: many.Numbers
    nox_cost_current_total_per_kw: many.Numbers
    nox_cost_current_total_per_kwh: many.Numbers
    nox_cost_current_total_per_ton: many.Numbers
    nox_cost_constant_fixed_yearly: many.Numbers
    nox_cost_constant_fixed_per_kw: many.Numbers
    nox_cost_constant_fixed_per_kwh: many.Numbers
    nox_cost_constant_fixed_per_ton: many.Numbers
    nox_cost_constant_variable_yearly: many.Numbers
    nox_cost_constant_variable_per_kw: many.Numbers
    nox_cost_constant_variable_per_kwh: many.Numbers
    nox_cost_constant_variable_per_ton: many.Numbers
    nox_cost_constant_charges_yearly: many.Numbers
    nox_cost_constant_charges_per_kw: many.Numbers
    nox_cost_constant_charges_per_kwh: many.Numbers
    nox_cost_constant_charges_per_ton: many.Numbers
    nox_cost_constant_total_yearly: many.Numbers
    nox_cost_constant_total_per_kw: many.Numbers
    nox_cost_constant_total_per_kwh: many.Numbers
    nox_cost_constant_total_per_ton: many.Numbers
    pm_cost_technology: many.Texts
    pm_cost_removed: many.Numbers
    pm_cost_capital: many.Numbers
    pm_cost_capital_per_kw: many.Numbers
    pm_cost_first_fixed_yearly: many.Numbers
    pm_cost_first_fixed_per_kw: many.Numbers
    pm_cost_first_fixed_per_kwh: many.Numbers
    pm_cost_first_fixed_per_ton: many.Numbers
    pm_cost_first_variable_yearly: many.Numbers
    pm_cost_first_variable_per_kw: many.Numbers
    pm_cost_first_variable_per_kwh: many.Numbers
    pm_cost_first_variable_per_ton: many.Numbers
    pm_cost_first_charges_yearly: many.Numbers
    pm_cost_first_charges_per_kw: many.Numbers
    pm_cost_first_charges_per_kwh: many.Numbers
    pm_cost_first_charges_per_ton: many.Numbers
    pm_cost_first_total_yearly: many.Numbers
    pm_cost_first_total_per_kw: many.Numbers
    pm_cost_first_total_per_kwh: many.Numbers
    pm_cost_first_total_per_ton: many.Numbers
    pm_cost_current_fixed_yearly: many.Numbers
    pm_cost_current_fixed_per_kw: many.Numbers
    pm_cost_current_fixed_per_kwh: many.Numbers
    pm_cost_current_fixed_per_ton: many.Numbers
    pm_cost_current_variable_yearly: many.Numbers
    pm_cost_current_variable_per_kw: many.Numbers
    pm_cost_current_variable_per_kwh: many.Numbers
    pm_cost_current_variable_per_ton: many.Numbers
    pm_cost_current_charges_yearly: many.Numbers
    pm_cost_current_charges_per_kw: many.Numbers
    pm_cost_current_charges_per_kwh: many.Numbers
    pm_cost_current_charges_per_ton: many.Numbers
    pm_cost_current_total_yearly: many.Numbers
    pm_cost_current_total_per_kw: many.Numbers
    pm_cost_current_total_per_kwh: many.Numbers
    pm_cost_current_total_per_ton: many.Numbers
    pm_cost_constant_fixed_yearly: many.Numbers
    pm_cost_constant_fixed_per_kw: many.Numbers
    pm_cost_constant_fixed_per_kwh: many.Numbers
    pm_cost_constant_fixed_per_ton: many.Numbers
    pm_cost_constant_variable_yearly: many.Numbers
    pm_cost_constant_variable_per_kw: many.Numbers
    pm_cost_constant_variable_per_kwh: many.Numbers
    pm_cost_constant_variable_per_ton: many.Numbers
    pm_cost_constant_charges_yearly: many.Numbers
    pm_cost_constant_charges_per_kw: many.Numbers
    pm_cost_constant_charges_per_kwh: many.Numbers
    pm_cost_constant_charges_per_ton: many.Numbers
    pm_cost_constant_total_yearly: many.Numbers
    pm_cost_constant_total_per_kw: many.Numbers
    pm_cost_constant_total_per_kwh: many.Numbers
    pm_cost_constant_total_per_ton: many.Numbers
    so2_cost_technology: many.Texts
    so2_cost_removed: many.Numbers
    so2_cost_capital: many.Numbers
    so2_cost_capital_per_kw: many.Numbers
    so2_cost_first_fixed_yearly: many.Numbers
    so2_cost_first_fixed_per_kw: many.Numbers
    so2_cost_first_fixed_per_kwh: many.Numbers
    so2_cost_first_fixed_per_ton: many.Numbers
    so2_cost_first_variable_yearly: many.Numbers
    so2_cost_first_variable_per_kw: many.Numbers
    so2_cost_first_variable_per_kwh: many.Numbers
    so2_cost_first_variable_per_ton: many.Numbers
    so2_cost_first_charges_yearly: many.Numbers
    so2_cost_first_charges_per_kw: many.Numbers
    so2_cost_first_charges_per_kwh: many.Numbers
    so2_cost_first_charges_per_ton: many.Numbers
    so2_cost_first_total_yearly: many.Numbers
    so2_cost_first_total_per_kw: many.Numbers
    so2_cost_first_total_per_kwh: many.Numbers
    so2_cost_first_total_per_ton: many.Numbers
    so2_cost_current_fixed_yearly: many.Numbers
    so2_cost_current_fixed_per_kw: many.Numbers
    so2_cost_current_fixed_per_kwh: many.Numbers
    so2_cost_current_fixed_per_ton: many.Numbers
    so2_cost_current_variable_yearly: many.Numbers
    so2_cost_current_variable_per_kw: many.Numbers
    so2_cost_current_variable_per_kwh: many.Numbers
    so2_cost_current_variable_per_ton: many.Numbers
    so2_cost_current_charges_yearly: many.Numbers
    so2_cost_current_charges_per_kw: many.Numbers
    so2_cost_current_charges_per_kwh: many.Numbers
    so2_cost_current_charges_per_ton: many.Numbers
    so2_cost_current_total_yearly: many.Numbers
    so2_cost_current_total_per_kw: many.Numbers
    so2_cost_current_total_per_kwh: many.Numbers
    so2_cost_current_total_per_ton: many.Numbers
    so2_cost_constant_fixed_yearly: many.Numbers
    so2_cost_constant_fixed_per_kw: many.Numbers
    so2_cost_constant_fixed_per_kwh: many.Numbers
    so2_cost_constant_fixed_per_ton: many.Numbers
    so2_cost_constant_variable_yearly: many.Numbers
    so2_cost_constant_variable_per_kw: many.Numbers
    so2_cost_constant_variable_per_kwh: many.Numbers
    so2_cost_constant_variable_per_ton: many.Numbers
    so2_cost_constant_charges_yearly: many.Numbers
    so2_cost_constant_charges_per_kw: many.Numbers
    so2_cost_constant_charges_per_kwh: many.Numbers
    so2_cost_constant_charges_per_ton: many.Numbers
    so2_cost_constant_total_yearly: many.Numbers
    so2_cost_constant_total_per_kw: many.Numbers
    so2_cost_constant_total_per_kwh: many.Numbers
    so2_cost_constant_total_per_ton: many.Numbers
    cc: _cc_rows
    nox: _nox_rows
    lsfo: _lsfo_rows
    lsd: _lsd_rows
    pm: _pm_rows


METHOD = many.Method(
    Results,
    SHEET,
    (
        "LSFO", "LSD", "Fabric filter", "ESP", "SCR", "SNCR", "LNB", "NGR", "CT", "MA", "ME", "NH",
        "RI", "VT", "DC", "DE", "MD", "NJ", "NY", "PA", "IL", "IN", "MI", "MN", "OH", "WI", "IA",
        "KS", "MO", "ND", "NE", "SD", "KY", "NC", "TN", "VA", "WV", "AL", "FL", "GA", "LA", "MS",
        "SC", "AR", "AZ", "NM", "OK", "TX", "CO", "ID", "MT", "NV", "UT", "WY", "AK", "CA", "HI",
        "OR", "WA", "PRB", "Armstrong", "Jefferson", "Logan", "Illinois", "Rosebud", "Lignite",
        "Own", "Stacking", "Landfill", "Wallboard", "Alloy", "Rubber-lined steel", "Reverse gas",
        "Pulse jet", "Fiberglass", "Nomex", "Ryton", "Urea", "Ammonia", "Steam", "Air",
        "Tangential", "Wall", "Low", "Average", "High", "LNCFS and LNBs", "RGFF", "PJFF", "sulfite",
        "air", "H2O", "CO2", "N2", "SO2", "O2", "HCl", "NOx", "moisture", "carbon", "hydrogen",
        "nitrogen", "chlorine", "sulfur", "ash", "oxygen", "SiO2", "Al2O3", "TiO2", "Fe2O3", "CaO",
        "MgO", "Na2O", "K2O", "P2O5", "SO3", "other", "C", "H2", "Cl2", "S", "standard", "water",
        "NO2", "CaCO3", "CaCl2", "gypsum", "hydrate",
    ),
    many.Step(
        many.Require(
            "unit_size",
            "0 < unit_size <= 10_000 [MW]",
            "No real plant is of this size. Is it in kW?",
            ("unit_size",),
            lambda case: case.all(case["unit_size"] > 0, case["unit_size"] <= 10_000),
        ),
        many.Warn(
            "unit_size",
            "100 [MW] <= unit_size <= 2000 [MW]",
            "The manual suggests 100 to 2,000 MW. Its cost fits may not hold at this size.",
            ("unit_size",),
            lambda case: case.all(case["unit_size"] >= 100, case["unit_size"] <= 2000),
        ),
        many.Warn(
            "unit_size",
            "unit_size >= 2 [MW]",
            "Our own check expects 2 MW or more. Is this in GW?",
            ("unit_size",),
            lambda case: case["unit_size"] >= 2,
        ),
        many.Require(
            "heat_rate",
            "heat_rate >= 3412 [Btu/kWh]",
            "No plant gives more energy than it takes. Is this in MMBtu/MWh?",
            ("heat_rate",),
            lambda case: case["heat_rate"] >= 3412,
        ),
        many.Warn(
            "heat_rate",
            "6000 [Btu/kWh] <= heat_rate <= 20_000 [Btu/kWh]",
            "Our own check expects 6,000 to 20,000 Btu/kWh. Is this for a MWh?",
            ("heat_rate",),
            lambda case: case.all(case["heat_rate"] >= 6000, case["heat_rate"] <= 20_000),
        ),
        many.Require(
            "capacity_factor",
            "0 < capacity_factor <= 100%",
            "",
            ("capacity_factor",),
            lambda case: case.all(case["capacity_factor"] > 0, case["capacity_factor"] <= 100),
        ),
        many.Warn(
            "capacity_factor",
            "40% <= capacity_factor <= 90%",
            "The manual suggests 40 to 90%.",
            ("capacity_factor",),
            lambda case: case.all(case["capacity_factor"] >= 40, case["capacity_factor"] <= 90),
        ),
        many.Warn(
            "capacity_factor",
            "capacity_factor >= 2%",
            "Our own check expects 2% or more. For 65%, enter 65.",
            ("capacity_factor",),
            lambda case: case["capacity_factor"] >= 2,
        ),
        many.Require(
            "total_air",
            "total_air >= 100%",
            "It counts the theoretical air too: 20% excess air is 120%.",
            ("total_air",),
            lambda case: case["total_air"] >= 100,
        ),
        many.Warn(
            "total_air",
            "total_air <= 200%",
            "Our own check expects 200% at most. For 20% excess air, enter 120.",
            ("total_air",),
            lambda case: case["total_air"] <= 200,
        ),
        many.Require(
            "air_leakage",
            "0 <= air_leakage <= 100%",
            "",
            ("air_leakage",),
            lambda case: case.all(case["air_leakage"] >= 0, case["air_leakage"] <= 100),
        ),
        many.Warn(
            "air_leakage",
            "air_leakage = 0 or 1% <= air_leakage <= 40%",
            "Our own check expects 1 to 40%. For 12%, enter 12.",
            ("air_leakage",),
            lambda case: case.any(
                case["air_leakage"] == 0,
                case.all(case["air_leakage"] >= 1, case["air_leakage"] <= 40),
            ),
        ),
        many.Require(
            "gas_temperature",
            "gas_temperature > air_temperature",
            "The gas cannot leave colder than the air that cools it.",
            ("gas_temperature", "air_temperature"),
            lambda case: case["gas_temperature"] > case["air_temperature"],
        ),
        many.Warn(
            "gas_temperature",
            "220 [degF] <= gas_temperature <= 400 [degF]",
            "Our own check expects 220 to 400 °F. Is this in °C or kelvins?",
            ("gas_temperature",),
            lambda case: case.all(case["gas_temperature"] >= 220, case["gas_temperature"] <= 400),
        ),
        many.Require(
            "air_temperature",
            "air_temperature > -459 [degF]",
            "",
            ("air_temperature",),
            lambda case: case["air_temperature"] > -459,
        ),
        many.Warn(
            "air_temperature",
            "-40 [degF] <= air_temperature <= 200 [degF]",
            "Our own check expects -40 to 200 °F. Is this in kelvins?",
            ("air_temperature",),
            lambda case: case.all(case["air_temperature"] >= -40, case["air_temperature"] <= 200),
        ),
        many.Require(
            "ambient_pressure",
            "ambient_pressure > 0",
            "",
            ("ambient_pressure",),
            lambda case: case["ambient_pressure"] > 0,
        ),
        many.Warn(
            "ambient_pressure",
            "18 [inHg] <= ambient_pressure <= 32 [inHg]",
            "Our own check expects 18 to 32 in. Hg. Is this in psia, kPa or bar?",
            ("ambient_pressure",),
            lambda case: case.all(case["ambient_pressure"] >= 18, case["ambient_pressure"] <= 32),
        ),
        many.Warn(
            "gas_pressure",
            "gas_pressure = 0 or 1 [inH2O] <= abs(gas_pressure) <= 40 [inH2O]",
            "Our own check expects 1 to 40 in. H2O below or above the air outside. Is this in psi or Pa?",
            ("gas_pressure",),
            lambda case: case.any(
                case["gas_pressure"] == 0,
                case.all(abs(case["gas_pressure"]) >= 1, abs(case["gas_pressure"]) <= 40),
            ),
        ),
        many.Require(
            "humidity",
            "0 <= humidity < 1",
            "",
            ("humidity",),
            lambda case: case.all(case["humidity"] >= 0, case["humidity"] < 1),
        ),
        many.Warn(
            "humidity",
            "humidity = 0 or 0.0002 <= humidity <= 0.04",
            "Our own check expects 0.0002 to 0.04 lb/lb. Is this the relative humidity?",
            ("humidity",),
            lambda case: case.any(
                case["humidity"] == 0,
                case.all(case["humidity"] >= 0.0002, case["humidity"] <= 0.04),
            ),
        ),
        many.Require(
            "fly_ash_share",
            "0 <= fly_ash_share <= 100%",
            "",
            ("fly_ash_share",),
            lambda case: case.all(case["fly_ash_share"] >= 0, case["fly_ash_share"] <= 100),
        ),
        many.Warn(
            "fly_ash_share",
            "fly_ash_share >= 10%",
            "Our own check expects 10% or more. For 80%, enter 80.",
            ("fly_ash_share",),
            lambda case: case["fly_ash_share"] >= 10,
        ),
        many.Require(
            "seismic_zone",
            "seismic_zone >= 0 and seismic_zone = round(seismic_zone)",
            "",
            ("seismic_zone",),
            lambda case: case.all(
                case["seismic_zone"] >= 0,
                lambda: case["seismic_zone"] == case.round_to(case["seismic_zone"], 1.0),
            ),
        ),
        many.Warn(
            "seismic_zone",
            "1 <= seismic_zone <= 5",
            "The manual suggests 1 to 5.",
            ("seismic_zone",),
            lambda case: case.all(case["seismic_zone"] >= 1, case["seismic_zone"] <= 5),
        ),
        many.Require(
            "retrofit_factor",
            "retrofit_factor > 0",
            "",
            ("retrofit_factor",),
            lambda case: case["retrofit_factor"] > 0,
        ),
        many.Warn(
            "retrofit_factor",
            "1 <= retrofit_factor <= 3",
            "The manual suggests 1 to 3. For 30% above a new plant, enter 1.3.",
            ("retrofit_factor",),
            lambda case: case.all(case["retrofit_factor"] >= 1, case["retrofit_factor"] <= 3),
        ),
    ),
    many.Step(
        many.Require(
            "cost_year",
            "cost_year >= 1998",
            "Earlier years need the workbook's table of cost indexes, which it does not print.",
            ("cost_year",),
            lambda case: case["cost_year"] >= 1998,
        ),
        many.Require(
            "cost_year",
            "cost_year = round(cost_year)",
            "",
            ("cost_year",),
            lambda case: case["cost_year"] == case.round_to(case["cost_year"], 1.0),
        ),
        many.Warn(
            "cost_year",
            "cost_year <= 2100",
            "Our own check expects a year up to 2100.",
            ("cost_year",),
            lambda case: case["cost_year"] <= 2100,
        ),
        many.Require(
            "service_life",
            "1 [yr] <= service_life <= 100 [yr] and service_life = round(service_life, 1 [yr])",
            "",
            ("service_life",),
            lambda case: case.all(
                case.all(case["service_life"] >= 1, case["service_life"] <= 100),
                lambda: case["service_life"] == case.round_to(case["service_life"], 1.0),
            ),
        ),
        many.Require(
            "inflation",
            "inflation > -100%",
            "",
            ("inflation",),
            lambda case: case["inflation"] > -100,
        ),
        many.Warn(
            "inflation",
            "inflation = 0 or 0.2% <= abs(inflation) <= 30%",
            "Our own check expects 0.2 to 30%. For 3%, enter 3.",
            ("inflation",),
            lambda case: case.any(
                case["inflation"] == 0,
                case.all(abs(case["inflation"]) >= 0.2, abs(case["inflation"]) <= 30),
            ),
        ),
        many.Require(
            "discount_rate",
            "discount_rate >= 0",
            "",
            ("discount_rate",),
            lambda case: case["discount_rate"] >= 0,
        ),
        many.Warn(
            "discount_rate",
            "discount_rate = 0 or 0.5% <= discount_rate <= 30%",
            "Our own check expects 0.5 to 30%. For 9.2%, enter 9.2.",
            ("discount_rate",),
            lambda case: case.any(
                case["discount_rate"] == 0,
                case.all(case["discount_rate"] >= 0.5, case["discount_rate"] <= 30),
            ),
        ),
        many.Require(
            "funds_rate",
            "funds_rate >= 0",
            "",
            ("funds_rate",),
            lambda case: case["funds_rate"] >= 0,
        ),
        many.Warn(
            "funds_rate",
            "funds_rate = 0 or 0.5% <= funds_rate <= 30%",
            "Our own check expects 0.5 to 30%. For 10.8%, enter 10.8.",
            ("funds_rate",),
            lambda case: case.any(
                case["funds_rate"] == 0,
                case.all(case["funds_rate"] >= 0.5, case["funds_rate"] <= 30),
            ),
        ),
        many.Require(
            "first_charge",
            "first_charge > 0",
            "",
            ("first_charge",),
            lambda case: case["first_charge"] > 0,
        ),
        many.Warn(
            "first_charge",
            "2% <= first_charge <= 50%",
            "Our own check expects 2 to 50%. For 22.3%, enter 22.3.",
            ("first_charge",),
            lambda case: case.all(case["first_charge"] >= 2, case["first_charge"] <= 50),
        ),
        many.Require(
            "level_charge",
            "level_charge > 0",
            "",
            ("level_charge",),
            lambda case: case["level_charge"] > 0,
        ),
        many.Warn(
            "level_charge",
            "2% <= level_charge <= 50%",
            "Our own check expects 2 to 50%. For 16.9%, enter 16.9.",
            ("level_charge",),
            lambda case: case.all(case["level_charge"] >= 2, case["level_charge"] <= 50),
        ),
        many.Require(
            "first_real_charge",
            "first_real_charge > 0",
            "",
            ("first_real_charge",),
            lambda case: case["first_real_charge"] > 0,
        ),
        many.Warn(
            "first_real_charge",
            "2% <= first_real_charge <= 50%",
            "Our own check expects 2 to 50%. For 15.7%, enter 15.7.",
            ("first_real_charge",),
            lambda case: case.all(case["first_real_charge"] >= 2, case["first_real_charge"] <= 50),
        ),
        many.Require(
            "level_real_charge",
            "level_real_charge > 0",
            "",
            ("level_real_charge",),
            lambda case: case["level_real_charge"] > 0,
        ),
        many.Warn(
            "level_real_charge",
            "2% <= level_real_charge <= 50%",
            "Our own check expects 2 to 50%. For 11.7%, enter 11.7.",
            ("level_real_charge",),
            lambda case: case.all(case["level_real_charge"] >= 2, case["level_real_charge"] <= 50),
        ),
        many.Require(
            "sales_tax", "sales_tax >= 0", "", ("sales_tax",), lambda case: case["sales_tax"] >= 0
        ),
        many.Warn(
            "sales_tax",
            "sales_tax = 0 or 0.5% <= sales_tax <= 30%",
            "Our own check expects 0.5 to 30%. For 6%, enter 6.",
            ("sales_tax",),
            lambda case: case.any(
                case["sales_tax"] == 0, case.all(case["sales_tax"] >= 0.5, case["sales_tax"] <= 30)
            ),
        ),
        many.Require(
            "consumables_escalation",
            "consumables_escalation > -100%",
            "",
            ("consumables_escalation",),
            lambda case: case["consumables_escalation"] > -100,
        ),
        many.Warn(
            "consumables_escalation",
            "consumables_escalation = 0 or 0.2% <= abs(consumables_escalation) <= 30%",
            "Our own check expects 0.2 to 30%. For 3%, enter 3.",
            ("consumables_escalation",),
            lambda case: case.any(
                case["consumables_escalation"] == 0,
                case.all(
                    abs(case["consumables_escalation"]) >= 0.2,
                    abs(case["consumables_escalation"]) <= 30,
                ),
            ),
        ),
        many.Require(
            "cost_index", "cost_index > 0", "", ("cost_index",), lambda case: case["cost_index"] > 0
        ),
        many.Warn(
            "cost_index",
            "not has_cost_index or cost_year = 1998 or cost_index != 388",
            "388 is the index of 1998, so the equipment is still priced in 1998 dollars. Give the index of the cost basis year, or set has_cost_index to no.",
            ("has_cost_index", "cost_year", "cost_index"),
            lambda case: case.any(
                case.no(case["has_cost_index"]),
                case["cost_year"] == 1998,
                case["cost_index"] != 388,
            ),
        ),
        many.Warn(
            "cost_index",
            "not has_cost_index or cost_year != 1998 or 380 <= cost_index <= 400",
            "The index of 1998 is 388, so these are not 1998 dollars. Give the cost_year of this index.",
            ("has_cost_index", "cost_year", "cost_index"),
            lambda case: case.any(
                case.no(case["has_cost_index"]),
                case["cost_year"] != 1998,
                case.all(case["cost_index"] >= 380, case["cost_index"] <= 400),
            ),
        ),
        many.Warn(
            "cost_index",
            "has_cost_index or cost_index = 388",
            "It counts for nothing until has_cost_index is yes.",
            ("has_cost_index", "cost_index"),
            lambda case: case.any(case["has_cost_index"], case["cost_index"] == 388),
        ),
        many.Warn(
            "cost_index",
            "300 <= cost_index <= 3000",
            "Our own check expects 300 to 3,000. Is this another index, or a ratio?",
            ("cost_index",),
            lambda case: case.all(case["cost_index"] >= 300, case["cost_index"] <= 3000),
        ),
        many.Require(
            "capital_escalation",
            "capital_escalation > -100%",
            "",
            ("capital_escalation",),
            lambda case: case["capital_escalation"] > -100,
        ),
        many.Warn(
            "capital_escalation",
            "capital_escalation = 0 or 0.2% <= abs(capital_escalation) <= 30%",
            "Our own check expects 0.2 to 30%. For 3%, enter 3.",
            ("capital_escalation",),
            lambda case: case.any(
                case["capital_escalation"] == 0,
                case.all(
                    abs(case["capital_escalation"]) >= 0.2, abs(case["capital_escalation"]) <= 30
                ),
            ),
        ),
        many.Require(
            "construction_wage",
            "construction_wage >= 0",
            "",
            ("construction_wage",),
            lambda case: case["construction_wage"] >= 0,
        ),
        many.Warn(
            "construction_wage",
            "construction_wage = 0 or 5 [$/hr] <= construction_wage <= 300 [$/hr]",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
            ("construction_wage",),
            lambda case: case.any(
                case["construction_wage"] == 0,
                case.all(case["construction_wage"] >= 5, case["construction_wage"] <= 300),
            ),
        ),
        many.Require(
            "contractor_markup",
            "contractor_markup >= 0",
            "",
            ("contractor_markup",),
            lambda case: case["contractor_markup"] >= 0,
        ),
        many.Warn(
            "contractor_markup",
            "contractor_markup = 0 or 0.5% <= contractor_markup <= 30%",
            "Our own check expects 0.5 to 30%. For 3%, enter 3.",
            ("contractor_markup",),
            lambda case: case.any(
                case["contractor_markup"] == 0,
                case.all(case["contractor_markup"] >= 0.5, case["contractor_markup"] <= 30),
            ),
        ),
        many.Require(
            "operating_wage",
            "operating_wage >= 0",
            "",
            ("operating_wage",),
            lambda case: case["operating_wage"] >= 0,
        ),
        many.Warn(
            "operating_wage",
            "operating_wage = 0 or 5 [$/hr] <= operating_wage <= 300 [$/hr]",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
            ("operating_wage",),
            lambda case: case.any(
                case["operating_wage"] == 0,
                case.all(case["operating_wage"] >= 5, case["operating_wage"] <= 300),
            ),
        ),
        many.Warn(
            "operating_wage",
            "cost_year = 1998 or operating_wage != 30 [$/hr]",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "operating_wage"),
            lambda case: case.any(case["cost_year"] == 1998, case["operating_wage"] != 30),
        ),
        many.Require(
            "power_price",
            "power_price >= 0",
            "",
            ("power_price",),
            lambda case: case["power_price"] >= 0,
        ),
        many.Warn(
            "power_price",
            "power_price = 0 or 5 [mills/kWh] <= power_price <= 500 [mills/kWh]",
            "Our own check expects 5 to 500 mills/kWh. For $0.025 a kWh, enter 25.",
            ("power_price",),
            lambda case: case.any(
                case["power_price"] == 0,
                case.all(case["power_price"] >= 5, case["power_price"] <= 500),
            ),
        ),
        many.Warn(
            "power_price",
            "cost_year = 1998 or power_price != 25 [mills/kWh]",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "power_price"),
            lambda case: case.any(case["cost_year"] == 1998, case["power_price"] != 25),
        ),
        many.Require(
            "steam_price",
            "steam_price >= 0",
            "",
            ("steam_price",),
            lambda case: case["steam_price"] >= 0,
        ),
        many.Warn(
            "steam_price",
            "steam_price = 0 or 0.3 [$/klb] <= steam_price <= 50 [$/klb]",
            "Our own check expects $0.30 to $50 for 1,000 lb. Is this the price of one pound?",
            ("steam_price",),
            lambda case: case.any(
                case["steam_price"] == 0,
                case.all(case["steam_price"] >= 0.3, case["steam_price"] <= 50),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "lsfo_removal",
            "0 < lsfo_removal <= 100%",
            "",
            ("lsfo_removal",),
            lambda case: case.all(case["lsfo_removal"] > 0, case["lsfo_removal"] <= 100),
        ),
        many.Warn(
            "lsfo_removal",
            "90% <= lsfo_removal <= 98%",
            "The manual suggests 90 to 98%. For 95%, enter 95.",
            ("lsfo_removal",),
            lambda case: case.all(case["lsfo_removal"] >= 90, case["lsfo_removal"] <= 98),
        ),
        many.Require(
            "liquid_to_gas",
            "liquid_to_gas > 0",
            "",
            ("liquid_to_gas",),
            lambda case: case["liquid_to_gas"] > 0,
        ),
        many.Warn(
            "liquid_to_gas",
            "95 [gal/kacf] <= liquid_to_gas <= 160 [gal/kacf]",
            "The manual suggests 95 to 160 gallons for 1,000 acf.",
            ("liquid_to_gas",),
            lambda case: case.all(case["liquid_to_gas"] >= 95, case["liquid_to_gas"] <= 160),
        ),
        many.Warn(
            "liquid_to_gas",
            "not dibasic_acid or liquid_to_gas = 125 [gal/kacf] or liquid_to_gas = 70 [gal/kacf]",
            "It counts for nothing: with dibasic acid the workbook always takes 70.",
            ("dibasic_acid", "liquid_to_gas"),
            lambda case: case.any(
                case.no(case["dibasic_acid"]),
                case["liquid_to_gas"] == 125,
                case["liquid_to_gas"] == 70,
            ),
        ),
        many.Require(
            "lsfo_saturation",
            "32 [degF] < lsfo_saturation < 212 [degF]",
            "Water is liquid only in this range.",
            ("lsfo_saturation",),
            lambda case: case.all(case["lsfo_saturation"] > 32, case["lsfo_saturation"] < 212),
        ),
        many.Warn(
            "lsfo_saturation",
            "100 [degF] <= lsfo_saturation <= 170 [degF]",
            "The manual suggests 100 to 170 °F. Is this in °C?",
            ("lsfo_saturation",),
            lambda case: case.all(case["lsfo_saturation"] >= 100, case["lsfo_saturation"] <= 170),
        ),
        many.Require(
            "limestone_ratio",
            "limestone_ratio >= 1",
            "Each mole of SO2 that is removed takes a mole of CaCO3.",
            ("limestone_ratio",),
            lambda case: case["limestone_ratio"] >= 1,
        ),
        many.Warn(
            "limestone_ratio",
            "1 <= limestone_ratio <= 2",
            "The manual suggests 1 to 2. For 5% excess, enter 1.05.",
            ("limestone_ratio",),
            lambda case: case.all(case["limestone_ratio"] >= 1, case["limestone_ratio"] <= 2),
        ),
        many.Require(
            "slurry_solids",
            "0 < slurry_solids < 100%",
            "",
            ("slurry_solids",),
            lambda case: case.all(case["slurry_solids"] > 0, case["slurry_solids"] < 100),
        ),
        many.Warn(
            "slurry_solids",
            "5% <= slurry_solids <= 40%",
            "Our own check expects 5 to 40%. For 15%, enter 15.",
            ("slurry_solids",),
            lambda case: case.all(case["slurry_solids"] >= 5, case["slurry_solids"] <= 40),
        ),
        many.Require(
            "absorber_count",
            "absorber_count >= 1 and absorber_count = round(absorber_count)",
            "",
            ("absorber_count",),
            lambda case: case.all(
                case["absorber_count"] >= 1,
                lambda: case["absorber_count"] == case.round_to(case["absorber_count"], 1.0),
            ),
        ),
        many.Warn(
            "absorber_count",
            "1 <= absorber_count <= 6",
            "The manual suggests 1 to 6.",
            ("absorber_count",),
            lambda case: case.all(case["absorber_count"] >= 1, case["absorber_count"] <= 6),
        ),
        many.Require(
            "absorber_drop",
            "absorber_drop >= 0",
            "",
            ("absorber_drop",),
            lambda case: case["absorber_drop"] >= 0,
        ),
        many.Warn(
            "absorber_drop",
            "1 [inH2O] <= absorber_drop <= 20 [inH2O]",
            "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?",
            ("absorber_drop",),
            lambda case: case.all(case["absorber_drop"] >= 1, case["absorber_drop"] <= 20),
        ),
        many.Require(
            "limestone_storage",
            "limestone_storage >= 0",
            "",
            ("limestone_storage",),
            lambda case: case["limestone_storage"] >= 0,
        ),
        many.Warn(
            "limestone_storage",
            "limestone_storage = 0 or 1 [day] <= limestone_storage <= 365 [day]",
            "Our own check expects 1 to 365 days. Is this in hours or years?",
            ("limestone_storage",),
            lambda case: case.any(
                case["limestone_storage"] == 0,
                case.all(case["limestone_storage"] >= 1, case["limestone_storage"] <= 365),
            ),
        ),
        many.Require(
            "limestone_price",
            "limestone_price >= 0",
            "",
            ("limestone_price",),
            lambda case: case["limestone_price"] >= 0,
        ),
        many.Warn(
            "limestone_price",
            "limestone_price = 0 or 2 [$/ton] <= limestone_price <= 200 [$/ton]",
            "Our own check expects $2 to $200 a ton. Is this the price of a pound?",
            ("limestone_price",),
            lambda case: case.any(
                case["limestone_price"] == 0,
                case.all(case["limestone_price"] >= 2, case["limestone_price"] <= 200),
            ),
        ),
        many.Warn(
            "limestone_price",
            "cost_year = 1998 or limestone_price != 15 [$/ton] or so2_control is not LSFO",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "limestone_price", "so2_control"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["limestone_price"] != 15,
                case.no(case.among(case["so2_control"], "LSFO")),
            ),
        ),
        many.Require(
            "landfill_price",
            "landfill_price >= 0",
            "",
            ("landfill_price",),
            lambda case: case["landfill_price"] >= 0,
        ),
        many.Warn(
            "landfill_price",
            "landfill_price = 0 or 1 [$/ton] <= landfill_price <= 500 [$/ton]",
            "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
            ("landfill_price",),
            lambda case: case.any(
                case["landfill_price"] == 0,
                case.all(case["landfill_price"] >= 1, case["landfill_price"] <= 500),
            ),
        ),
        many.Warn(
            "landfill_price",
            "cost_year = 1998 or landfill_price != 30 [$/ton] or so2_control is not LSFO or disposal is not Landfill",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "landfill_price", "so2_control", "disposal"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["landfill_price"] != 30,
                case.no(case.among(case["so2_control"], "LSFO")),
                case.no(case.among(case["disposal"], "Landfill")),
            ),
        ),
        many.Require(
            "stacking_price",
            "stacking_price >= 0",
            "",
            ("stacking_price",),
            lambda case: case["stacking_price"] >= 0,
        ),
        many.Warn(
            "stacking_price",
            "stacking_price = 0 or 1 [$/ton] <= stacking_price <= 200 [$/ton]",
            "Our own check expects $1 to $200 a ton. Is this the price of a pound?",
            ("stacking_price",),
            lambda case: case.any(
                case["stacking_price"] == 0,
                case.all(case["stacking_price"] >= 1, case["stacking_price"] <= 200),
            ),
        ),
        many.Warn(
            "stacking_price",
            "cost_year = 1998 or stacking_price != 6 [$/ton] or so2_control is not LSFO or disposal is not Stacking",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "stacking_price", "so2_control", "disposal"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["stacking_price"] != 6,
                case.no(case.among(case["so2_control"], "LSFO")),
                case.no(case.among(case["disposal"], "Stacking")),
            ),
        ),
        many.Require(
            "gypsum_price",
            "gypsum_price >= 0",
            "",
            ("gypsum_price",),
            lambda case: case["gypsum_price"] >= 0,
        ),
        many.Warn(
            "gypsum_price",
            "gypsum_price = 0 or 0.1 [$/ton] <= gypsum_price <= 100 [$/ton]",
            "Our own check expects $0.10 to $100 a ton. Is this the price of a pound?",
            ("gypsum_price",),
            lambda case: case.any(
                case["gypsum_price"] == 0,
                case.all(case["gypsum_price"] >= 0.1, case["gypsum_price"] <= 100),
            ),
        ),
        many.Warn(
            "gypsum_price",
            "cost_year = 1998 or gypsum_price != 2 [$/ton] or so2_control is not LSFO or disposal is not Wallboard",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "gypsum_price", "so2_control", "disposal"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["gypsum_price"] != 2,
                case.no(case.among(case["so2_control"], "LSFO")),
                case.no(case.among(case["disposal"], "Wallboard")),
            ),
        ),
        many.Require(
            "lsfo_rate_maintenance_feed",
            "maintenance(feed) >= 0",
            "",
            ("lsfo_rate_maintenance_feed",),
            lambda case: case["lsfo_rate_maintenance_feed"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_maintenance_feed",
            "maintenance(feed) = 0 or 0.2% <= maintenance(feed) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsfo_rate_maintenance_feed",),
            lambda case: case.any(
                case["lsfo_rate_maintenance_feed"] == 0,
                case.all(
                    case["lsfo_rate_maintenance_feed"] >= 0.2,
                    case["lsfo_rate_maintenance_feed"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_maintenance_removal",
            "maintenance(removal) >= 0",
            "",
            ("lsfo_rate_maintenance_removal",),
            lambda case: case["lsfo_rate_maintenance_removal"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_maintenance_removal",
            "maintenance(removal) = 0 or 0.2% <= maintenance(removal) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsfo_rate_maintenance_removal",),
            lambda case: case.any(
                case["lsfo_rate_maintenance_removal"] == 0,
                case.all(
                    case["lsfo_rate_maintenance_removal"] >= 0.2,
                    case["lsfo_rate_maintenance_removal"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_maintenance_gas",
            "maintenance(gas) >= 0",
            "",
            ("lsfo_rate_maintenance_gas",),
            lambda case: case["lsfo_rate_maintenance_gas"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_maintenance_gas",
            "maintenance(gas) = 0 or 0.2% <= maintenance(gas) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsfo_rate_maintenance_gas",),
            lambda case: case.any(
                case["lsfo_rate_maintenance_gas"] == 0,
                case.all(
                    case["lsfo_rate_maintenance_gas"] >= 0.2,
                    case["lsfo_rate_maintenance_gas"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_maintenance_waste",
            "maintenance(waste) >= 0",
            "",
            ("lsfo_rate_maintenance_waste",),
            lambda case: case["lsfo_rate_maintenance_waste"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_maintenance_waste",
            "maintenance(waste) = 0 or 0.2% <= maintenance(waste) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsfo_rate_maintenance_waste",),
            lambda case: case.any(
                case["lsfo_rate_maintenance_waste"] == 0,
                case.all(
                    case["lsfo_rate_maintenance_waste"] >= 0.2,
                    case["lsfo_rate_maintenance_waste"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_maintenance_support",
            "maintenance(support) >= 0",
            "",
            ("lsfo_rate_maintenance_support",),
            lambda case: case["lsfo_rate_maintenance_support"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_maintenance_support",
            "maintenance(support) = 0 or 0.2% <= maintenance(support) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsfo_rate_maintenance_support",),
            lambda case: case.any(
                case["lsfo_rate_maintenance_support"] == 0,
                case.all(
                    case["lsfo_rate_maintenance_support"] >= 0.2,
                    case["lsfo_rate_maintenance_support"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_contingency_feed",
            "contingency(feed) >= 0",
            "",
            ("lsfo_rate_contingency_feed",),
            lambda case: case["lsfo_rate_contingency_feed"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_contingency_feed",
            "contingency(feed) = 0 or 1% <= contingency(feed) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsfo_rate_contingency_feed",),
            lambda case: case.any(
                case["lsfo_rate_contingency_feed"] == 0,
                case.all(
                    case["lsfo_rate_contingency_feed"] >= 1,
                    case["lsfo_rate_contingency_feed"] <= 100,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_contingency_removal",
            "contingency(removal) >= 0",
            "",
            ("lsfo_rate_contingency_removal",),
            lambda case: case["lsfo_rate_contingency_removal"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_contingency_removal",
            "contingency(removal) = 0 or 1% <= contingency(removal) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsfo_rate_contingency_removal",),
            lambda case: case.any(
                case["lsfo_rate_contingency_removal"] == 0,
                case.all(
                    case["lsfo_rate_contingency_removal"] >= 1,
                    case["lsfo_rate_contingency_removal"] <= 100,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_contingency_gas",
            "contingency(gas) >= 0",
            "",
            ("lsfo_rate_contingency_gas",),
            lambda case: case["lsfo_rate_contingency_gas"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_contingency_gas",
            "contingency(gas) = 0 or 1% <= contingency(gas) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsfo_rate_contingency_gas",),
            lambda case: case.any(
                case["lsfo_rate_contingency_gas"] == 0,
                case.all(
                    case["lsfo_rate_contingency_gas"] >= 1, case["lsfo_rate_contingency_gas"] <= 100
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_contingency_waste",
            "contingency(waste) >= 0",
            "",
            ("lsfo_rate_contingency_waste",),
            lambda case: case["lsfo_rate_contingency_waste"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_contingency_waste",
            "contingency(waste) = 0 or 1% <= contingency(waste) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsfo_rate_contingency_waste",),
            lambda case: case.any(
                case["lsfo_rate_contingency_waste"] == 0,
                case.all(
                    case["lsfo_rate_contingency_waste"] >= 1,
                    case["lsfo_rate_contingency_waste"] <= 100,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_contingency_support",
            "contingency(support) >= 0",
            "",
            ("lsfo_rate_contingency_support",),
            lambda case: case["lsfo_rate_contingency_support"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_contingency_support",
            "contingency(support) = 0 or 1% <= contingency(support) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsfo_rate_contingency_support",),
            lambda case: case.any(
                case["lsfo_rate_contingency_support"] == 0,
                case.all(
                    case["lsfo_rate_contingency_support"] >= 1,
                    case["lsfo_rate_contingency_support"] <= 100,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_facilities_feed",
            "facilities(feed) >= 0",
            "",
            ("lsfo_rate_facilities_feed",),
            lambda case: case["lsfo_rate_facilities_feed"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_facilities_feed",
            "facilities(feed) = 0 or 0.5% <= facilities(feed) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_facilities_feed",),
            lambda case: case.any(
                case["lsfo_rate_facilities_feed"] == 0,
                case.all(
                    case["lsfo_rate_facilities_feed"] >= 0.5,
                    case["lsfo_rate_facilities_feed"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_facilities_removal",
            "facilities(removal) >= 0",
            "",
            ("lsfo_rate_facilities_removal",),
            lambda case: case["lsfo_rate_facilities_removal"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_facilities_removal",
            "facilities(removal) = 0 or 0.5% <= facilities(removal) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_facilities_removal",),
            lambda case: case.any(
                case["lsfo_rate_facilities_removal"] == 0,
                case.all(
                    case["lsfo_rate_facilities_removal"] >= 0.5,
                    case["lsfo_rate_facilities_removal"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_facilities_gas",
            "facilities(gas) >= 0",
            "",
            ("lsfo_rate_facilities_gas",),
            lambda case: case["lsfo_rate_facilities_gas"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_facilities_gas",
            "facilities(gas) = 0 or 0.5% <= facilities(gas) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_facilities_gas",),
            lambda case: case.any(
                case["lsfo_rate_facilities_gas"] == 0,
                case.all(
                    case["lsfo_rate_facilities_gas"] >= 0.5, case["lsfo_rate_facilities_gas"] <= 50
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_facilities_waste",
            "facilities(waste) >= 0",
            "",
            ("lsfo_rate_facilities_waste",),
            lambda case: case["lsfo_rate_facilities_waste"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_facilities_waste",
            "facilities(waste) = 0 or 0.5% <= facilities(waste) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_facilities_waste",),
            lambda case: case.any(
                case["lsfo_rate_facilities_waste"] == 0,
                case.all(
                    case["lsfo_rate_facilities_waste"] >= 0.5,
                    case["lsfo_rate_facilities_waste"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_facilities_support",
            "facilities(support) >= 0",
            "",
            ("lsfo_rate_facilities_support",),
            lambda case: case["lsfo_rate_facilities_support"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_facilities_support",
            "facilities(support) = 0 or 0.5% <= facilities(support) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_facilities_support",),
            lambda case: case.any(
                case["lsfo_rate_facilities_support"] == 0,
                case.all(
                    case["lsfo_rate_facilities_support"] >= 0.5,
                    case["lsfo_rate_facilities_support"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_engineering_feed",
            "engineering(feed) >= 0",
            "",
            ("lsfo_rate_engineering_feed",),
            lambda case: case["lsfo_rate_engineering_feed"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_engineering_feed",
            "engineering(feed) = 0 or 0.5% <= engineering(feed) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_engineering_feed",),
            lambda case: case.any(
                case["lsfo_rate_engineering_feed"] == 0,
                case.all(
                    case["lsfo_rate_engineering_feed"] >= 0.5,
                    case["lsfo_rate_engineering_feed"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_engineering_removal",
            "engineering(removal) >= 0",
            "",
            ("lsfo_rate_engineering_removal",),
            lambda case: case["lsfo_rate_engineering_removal"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_engineering_removal",
            "engineering(removal) = 0 or 0.5% <= engineering(removal) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_engineering_removal",),
            lambda case: case.any(
                case["lsfo_rate_engineering_removal"] == 0,
                case.all(
                    case["lsfo_rate_engineering_removal"] >= 0.5,
                    case["lsfo_rate_engineering_removal"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_engineering_gas",
            "engineering(gas) >= 0",
            "",
            ("lsfo_rate_engineering_gas",),
            lambda case: case["lsfo_rate_engineering_gas"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_engineering_gas",
            "engineering(gas) = 0 or 0.5% <= engineering(gas) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_engineering_gas",),
            lambda case: case.any(
                case["lsfo_rate_engineering_gas"] == 0,
                case.all(
                    case["lsfo_rate_engineering_gas"] >= 0.5,
                    case["lsfo_rate_engineering_gas"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_engineering_waste",
            "engineering(waste) >= 0",
            "",
            ("lsfo_rate_engineering_waste",),
            lambda case: case["lsfo_rate_engineering_waste"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_engineering_waste",
            "engineering(waste) = 0 or 0.5% <= engineering(waste) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_engineering_waste",),
            lambda case: case.any(
                case["lsfo_rate_engineering_waste"] == 0,
                case.all(
                    case["lsfo_rate_engineering_waste"] >= 0.5,
                    case["lsfo_rate_engineering_waste"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsfo_rate_engineering_support",
            "engineering(support) >= 0",
            "",
            ("lsfo_rate_engineering_support",),
            lambda case: case["lsfo_rate_engineering_support"] >= 0,
        ),
        many.Warn(
            "lsfo_rate_engineering_support",
            "engineering(support) = 0 or 0.5% <= engineering(support) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsfo_rate_engineering_support",),
            lambda case: case.any(
                case["lsfo_rate_engineering_support"] == 0,
                case.all(
                    case["lsfo_rate_engineering_support"] >= 0.5,
                    case["lsfo_rate_engineering_support"] <= 50,
                ),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "lsd_removal",
            "0 < lsd_removal <= 100%",
            "",
            ("lsd_removal",),
            lambda case: case.all(case["lsd_removal"] > 0, case["lsd_removal"] <= 100),
        ),
        many.Warn(
            "lsd_removal",
            "90% <= lsd_removal <= 95%",
            "The manual suggests 90 to 95%. For 90%, enter 90.",
            ("lsd_removal",),
            lambda case: case.all(case["lsd_removal"] >= 90, case["lsd_removal"] <= 95),
        ),
        many.Require(
            "lsd_saturation",
            "32 [degF] < lsd_saturation < 212 [degF]",
            "Water is liquid only in this range.",
            ("lsd_saturation",),
            lambda case: case.all(case["lsd_saturation"] > 32, case["lsd_saturation"] < 212),
        ),
        many.Warn(
            "lsd_saturation",
            "100 [degF] <= lsd_saturation <= 170 [degF]",
            "The manual suggests 100 to 170 °F. Is this in °C?",
            ("lsd_saturation",),
            lambda case: case.all(case["lsd_saturation"] >= 100, case["lsd_saturation"] <= 170),
        ),
        many.Require(
            "approach", "approach > 0", "", ("approach",), lambda case: case["approach"] > 0
        ),
        many.Warn(
            "approach",
            "10 [delta_degF] <= approach <= 50 [delta_degF]",
            "The manual suggests 10 to 50 °F. Give the difference, not the temperature.",
            ("approach",),
            lambda case: case.all(case["approach"] >= 10, case["approach"] <= 50),
        ),
        many.Require(
            "recycle_solids",
            "0 < recycle_solids < 100%",
            "",
            ("recycle_solids",),
            lambda case: case.all(case["recycle_solids"] > 0, case["recycle_solids"] < 100),
        ),
        many.Warn(
            "recycle_solids",
            "10% <= recycle_solids <= 50%",
            "The manual suggests 10 to 50%. For 35%, enter 35.",
            ("recycle_solids",),
            lambda case: case.all(case["recycle_solids"] >= 10, case["recycle_solids"] <= 50),
        ),
        many.Require(
            "dryer_count",
            "dryer_count >= 1 and dryer_count = round(dryer_count)",
            "",
            ("dryer_count",),
            lambda case: case.all(
                case["dryer_count"] >= 1,
                lambda: case["dryer_count"] == case.round_to(case["dryer_count"], 1.0),
            ),
        ),
        many.Warn(
            "dryer_count",
            "1 <= dryer_count <= 7",
            "The manual suggests 1 to 7.",
            ("dryer_count",),
            lambda case: case.all(case["dryer_count"] >= 1, case["dryer_count"] <= 7),
        ),
        many.Require(
            "dryer_drop",
            "dryer_drop >= 0",
            "",
            ("dryer_drop",),
            lambda case: case["dryer_drop"] >= 0,
        ),
        many.Warn(
            "dryer_drop",
            "1 [inH2O] <= dryer_drop <= 20 [inH2O]",
            "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?",
            ("dryer_drop",),
            lambda case: case.all(case["dryer_drop"] >= 1, case["dryer_drop"] <= 20),
        ),
        many.Require(
            "lime_storage",
            "lime_storage >= 0",
            "",
            ("lime_storage",),
            lambda case: case["lime_storage"] >= 0,
        ),
        many.Warn(
            "lime_storage",
            "lime_storage = 0 or 1 [day] <= lime_storage <= 365 [day]",
            "Our own check expects 1 to 365 days. Is this in hours or years?",
            ("lime_storage",),
            lambda case: case.any(
                case["lime_storage"] == 0,
                case.all(case["lime_storage"] >= 1, case["lime_storage"] <= 365),
            ),
        ),
        many.Require(
            "lime_price",
            "lime_price >= 0",
            "",
            ("lime_price",),
            lambda case: case["lime_price"] >= 0,
        ),
        many.Warn(
            "lime_price",
            "lime_price = 0 or 10 [$/ton] <= lime_price <= 1000 [$/ton]",
            "Our own check expects $10 to $1,000 a ton. Is this the price of a pound?",
            ("lime_price",),
            lambda case: case.any(
                case["lime_price"] == 0,
                case.all(case["lime_price"] >= 10, case["lime_price"] <= 1000),
            ),
        ),
        many.Warn(
            "lime_price",
            "cost_year = 1998 or lime_price != 65 [$/ton] or so2_control is not LSD",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "lime_price", "so2_control"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["lime_price"] != 65,
                case.no(case.among(case["so2_control"], "LSD")),
            ),
        ),
        many.Require(
            "dry_waste_price",
            "dry_waste_price >= 0",
            "",
            ("dry_waste_price",),
            lambda case: case["dry_waste_price"] >= 0,
        ),
        many.Warn(
            "dry_waste_price",
            "dry_waste_price = 0 or 1 [$/ton] <= dry_waste_price <= 500 [$/ton]",
            "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
            ("dry_waste_price",),
            lambda case: case.any(
                case["dry_waste_price"] == 0,
                case.all(case["dry_waste_price"] >= 1, case["dry_waste_price"] <= 500),
            ),
        ),
        many.Warn(
            "dry_waste_price",
            "cost_year = 1998 or dry_waste_price != 30 [$/ton] or so2_control is not LSD",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "dry_waste_price", "so2_control"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["dry_waste_price"] != 30,
                case.no(case.among(case["so2_control"], "LSD")),
            ),
        ),
        many.Require(
            "lsd_rate_maintenance_feed",
            "maintenance(feed) >= 0",
            "",
            ("lsd_rate_maintenance_feed",),
            lambda case: case["lsd_rate_maintenance_feed"] >= 0,
        ),
        many.Warn(
            "lsd_rate_maintenance_feed",
            "maintenance(feed) = 0 or 0.2% <= maintenance(feed) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsd_rate_maintenance_feed",),
            lambda case: case.any(
                case["lsd_rate_maintenance_feed"] == 0,
                case.all(
                    case["lsd_rate_maintenance_feed"] >= 0.2,
                    case["lsd_rate_maintenance_feed"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_maintenance_removal",
            "maintenance(removal) >= 0",
            "",
            ("lsd_rate_maintenance_removal",),
            lambda case: case["lsd_rate_maintenance_removal"] >= 0,
        ),
        many.Warn(
            "lsd_rate_maintenance_removal",
            "maintenance(removal) = 0 or 0.2% <= maintenance(removal) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsd_rate_maintenance_removal",),
            lambda case: case.any(
                case["lsd_rate_maintenance_removal"] == 0,
                case.all(
                    case["lsd_rate_maintenance_removal"] >= 0.2,
                    case["lsd_rate_maintenance_removal"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_maintenance_gas",
            "maintenance(gas) >= 0",
            "",
            ("lsd_rate_maintenance_gas",),
            lambda case: case["lsd_rate_maintenance_gas"] >= 0,
        ),
        many.Warn(
            "lsd_rate_maintenance_gas",
            "maintenance(gas) = 0 or 0.2% <= maintenance(gas) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsd_rate_maintenance_gas",),
            lambda case: case.any(
                case["lsd_rate_maintenance_gas"] == 0,
                case.all(
                    case["lsd_rate_maintenance_gas"] >= 0.2, case["lsd_rate_maintenance_gas"] <= 20
                ),
            ),
        ),
        many.Require(
            "lsd_rate_maintenance_waste",
            "maintenance(waste) >= 0",
            "",
            ("lsd_rate_maintenance_waste",),
            lambda case: case["lsd_rate_maintenance_waste"] >= 0,
        ),
        many.Warn(
            "lsd_rate_maintenance_waste",
            "maintenance(waste) = 0 or 0.2% <= maintenance(waste) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsd_rate_maintenance_waste",),
            lambda case: case.any(
                case["lsd_rate_maintenance_waste"] == 0,
                case.all(
                    case["lsd_rate_maintenance_waste"] >= 0.2,
                    case["lsd_rate_maintenance_waste"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_maintenance_support",
            "maintenance(support) >= 0",
            "",
            ("lsd_rate_maintenance_support",),
            lambda case: case["lsd_rate_maintenance_support"] >= 0,
        ),
        many.Warn(
            "lsd_rate_maintenance_support",
            "maintenance(support) = 0 or 0.2% <= maintenance(support) <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("lsd_rate_maintenance_support",),
            lambda case: case.any(
                case["lsd_rate_maintenance_support"] == 0,
                case.all(
                    case["lsd_rate_maintenance_support"] >= 0.2,
                    case["lsd_rate_maintenance_support"] <= 20,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_contingency_feed",
            "contingency(feed) >= 0",
            "",
            ("lsd_rate_contingency_feed",),
            lambda case: case["lsd_rate_contingency_feed"] >= 0,
        ),
        many.Warn(
            "lsd_rate_contingency_feed",
            "contingency(feed) = 0 or 1% <= contingency(feed) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsd_rate_contingency_feed",),
            lambda case: case.any(
                case["lsd_rate_contingency_feed"] == 0,
                case.all(
                    case["lsd_rate_contingency_feed"] >= 1, case["lsd_rate_contingency_feed"] <= 100
                ),
            ),
        ),
        many.Require(
            "lsd_rate_contingency_removal",
            "contingency(removal) >= 0",
            "",
            ("lsd_rate_contingency_removal",),
            lambda case: case["lsd_rate_contingency_removal"] >= 0,
        ),
        many.Warn(
            "lsd_rate_contingency_removal",
            "contingency(removal) = 0 or 1% <= contingency(removal) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsd_rate_contingency_removal",),
            lambda case: case.any(
                case["lsd_rate_contingency_removal"] == 0,
                case.all(
                    case["lsd_rate_contingency_removal"] >= 1,
                    case["lsd_rate_contingency_removal"] <= 100,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_contingency_gas",
            "contingency(gas) >= 0",
            "",
            ("lsd_rate_contingency_gas",),
            lambda case: case["lsd_rate_contingency_gas"] >= 0,
        ),
        many.Warn(
            "lsd_rate_contingency_gas",
            "contingency(gas) = 0 or 1% <= contingency(gas) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsd_rate_contingency_gas",),
            lambda case: case.any(
                case["lsd_rate_contingency_gas"] == 0,
                case.all(
                    case["lsd_rate_contingency_gas"] >= 1, case["lsd_rate_contingency_gas"] <= 100
                ),
            ),
        ),
        many.Require(
            "lsd_rate_contingency_waste",
            "contingency(waste) >= 0",
            "",
            ("lsd_rate_contingency_waste",),
            lambda case: case["lsd_rate_contingency_waste"] >= 0,
        ),
        many.Warn(
            "lsd_rate_contingency_waste",
            "contingency(waste) = 0 or 1% <= contingency(waste) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsd_rate_contingency_waste",),
            lambda case: case.any(
                case["lsd_rate_contingency_waste"] == 0,
                case.all(
                    case["lsd_rate_contingency_waste"] >= 1,
                    case["lsd_rate_contingency_waste"] <= 100,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_contingency_support",
            "contingency(support) >= 0",
            "",
            ("lsd_rate_contingency_support",),
            lambda case: case["lsd_rate_contingency_support"] >= 0,
        ),
        many.Warn(
            "lsd_rate_contingency_support",
            "contingency(support) = 0 or 1% <= contingency(support) <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("lsd_rate_contingency_support",),
            lambda case: case.any(
                case["lsd_rate_contingency_support"] == 0,
                case.all(
                    case["lsd_rate_contingency_support"] >= 1,
                    case["lsd_rate_contingency_support"] <= 100,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_facilities_feed",
            "facilities(feed) >= 0",
            "",
            ("lsd_rate_facilities_feed",),
            lambda case: case["lsd_rate_facilities_feed"] >= 0,
        ),
        many.Warn(
            "lsd_rate_facilities_feed",
            "facilities(feed) = 0 or 0.5% <= facilities(feed) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_facilities_feed",),
            lambda case: case.any(
                case["lsd_rate_facilities_feed"] == 0,
                case.all(
                    case["lsd_rate_facilities_feed"] >= 0.5, case["lsd_rate_facilities_feed"] <= 50
                ),
            ),
        ),
        many.Require(
            "lsd_rate_facilities_removal",
            "facilities(removal) >= 0",
            "",
            ("lsd_rate_facilities_removal",),
            lambda case: case["lsd_rate_facilities_removal"] >= 0,
        ),
        many.Warn(
            "lsd_rate_facilities_removal",
            "facilities(removal) = 0 or 0.5% <= facilities(removal) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_facilities_removal",),
            lambda case: case.any(
                case["lsd_rate_facilities_removal"] == 0,
                case.all(
                    case["lsd_rate_facilities_removal"] >= 0.5,
                    case["lsd_rate_facilities_removal"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_facilities_gas",
            "facilities(gas) >= 0",
            "",
            ("lsd_rate_facilities_gas",),
            lambda case: case["lsd_rate_facilities_gas"] >= 0,
        ),
        many.Warn(
            "lsd_rate_facilities_gas",
            "facilities(gas) = 0 or 0.5% <= facilities(gas) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_facilities_gas",),
            lambda case: case.any(
                case["lsd_rate_facilities_gas"] == 0,
                case.all(
                    case["lsd_rate_facilities_gas"] >= 0.5, case["lsd_rate_facilities_gas"] <= 50
                ),
            ),
        ),
        many.Require(
            "lsd_rate_facilities_waste",
            "facilities(waste) >= 0",
            "",
            ("lsd_rate_facilities_waste",),
            lambda case: case["lsd_rate_facilities_waste"] >= 0,
        ),
        many.Warn(
            "lsd_rate_facilities_waste",
            "facilities(waste) = 0 or 0.5% <= facilities(waste) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_facilities_waste",),
            lambda case: case.any(
                case["lsd_rate_facilities_waste"] == 0,
                case.all(
                    case["lsd_rate_facilities_waste"] >= 0.5,
                    case["lsd_rate_facilities_waste"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_facilities_support",
            "facilities(support) >= 0",
            "",
            ("lsd_rate_facilities_support",),
            lambda case: case["lsd_rate_facilities_support"] >= 0,
        ),
        many.Warn(
            "lsd_rate_facilities_support",
            "facilities(support) = 0 or 0.5% <= facilities(support) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_facilities_support",),
            lambda case: case.any(
                case["lsd_rate_facilities_support"] == 0,
                case.all(
                    case["lsd_rate_facilities_support"] >= 0.5,
                    case["lsd_rate_facilities_support"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_engineering_feed",
            "engineering(feed) >= 0",
            "",
            ("lsd_rate_engineering_feed",),
            lambda case: case["lsd_rate_engineering_feed"] >= 0,
        ),
        many.Warn(
            "lsd_rate_engineering_feed",
            "engineering(feed) = 0 or 0.5% <= engineering(feed) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_engineering_feed",),
            lambda case: case.any(
                case["lsd_rate_engineering_feed"] == 0,
                case.all(
                    case["lsd_rate_engineering_feed"] >= 0.5,
                    case["lsd_rate_engineering_feed"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_engineering_removal",
            "engineering(removal) >= 0",
            "",
            ("lsd_rate_engineering_removal",),
            lambda case: case["lsd_rate_engineering_removal"] >= 0,
        ),
        many.Warn(
            "lsd_rate_engineering_removal",
            "engineering(removal) = 0 or 0.5% <= engineering(removal) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_engineering_removal",),
            lambda case: case.any(
                case["lsd_rate_engineering_removal"] == 0,
                case.all(
                    case["lsd_rate_engineering_removal"] >= 0.5,
                    case["lsd_rate_engineering_removal"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_engineering_gas",
            "engineering(gas) >= 0",
            "",
            ("lsd_rate_engineering_gas",),
            lambda case: case["lsd_rate_engineering_gas"] >= 0,
        ),
        many.Warn(
            "lsd_rate_engineering_gas",
            "engineering(gas) = 0 or 0.5% <= engineering(gas) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_engineering_gas",),
            lambda case: case.any(
                case["lsd_rate_engineering_gas"] == 0,
                case.all(
                    case["lsd_rate_engineering_gas"] >= 0.5, case["lsd_rate_engineering_gas"] <= 50
                ),
            ),
        ),
        many.Require(
            "lsd_rate_engineering_waste",
            "engineering(waste) >= 0",
            "",
            ("lsd_rate_engineering_waste",),
            lambda case: case["lsd_rate_engineering_waste"] >= 0,
        ),
        many.Warn(
            "lsd_rate_engineering_waste",
            "engineering(waste) = 0 or 0.5% <= engineering(waste) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_engineering_waste",),
            lambda case: case.any(
                case["lsd_rate_engineering_waste"] == 0,
                case.all(
                    case["lsd_rate_engineering_waste"] >= 0.5,
                    case["lsd_rate_engineering_waste"] <= 50,
                ),
            ),
        ),
        many.Require(
            "lsd_rate_engineering_support",
            "engineering(support) >= 0",
            "",
            ("lsd_rate_engineering_support",),
            lambda case: case["lsd_rate_engineering_support"] >= 0,
        ),
        many.Warn(
            "lsd_rate_engineering_support",
            "engineering(support) = 0 or 0.5% <= engineering(support) <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("lsd_rate_engineering_support",),
            lambda case: case.any(
                case["lsd_rate_engineering_support"] == 0,
                case.all(
                    case["lsd_rate_engineering_support"] >= 0.5,
                    case["lsd_rate_engineering_support"] <= 50,
                ),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "pm_limit", "pm_limit > 0", "", ("pm_limit",), lambda case: case["pm_limit"] > 0
        ),
        many.Warn(
            "pm_limit",
            "0.001 [lb/MMBtu] <= pm_limit <= 0.5 [lb/MMBtu]",
            "Our own check expects 0.001 to 0.5 lb/MMBtu. Is this in mg/m³?",
            ("pm_limit",),
            lambda case: case.all(case["pm_limit"] >= 0.001, case["pm_limit"] <= 0.5),
        ),
    ),
    many.Step(
        many.Require(
            "filter_drop",
            "filter_drop >= 0",
            "",
            ("filter_drop",),
            lambda case: case["filter_drop"] >= 0,
        ),
        many.Warn(
            "filter_drop",
            "1 [inH2O] <= filter_drop <= 20 [inH2O]",
            "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?",
            ("filter_drop",),
            lambda case: case.all(case["filter_drop"] >= 1, case["filter_drop"] <= 20),
        ),
        many.Require(
            "gas_to_cloth",
            "gas_to_cloth > 0",
            "",
            ("gas_to_cloth",),
            lambda case: case["gas_to_cloth"] > 0,
        ),
        many.Warn(
            "gas_to_cloth",
            "1 [acfm/ft^2] <= gas_to_cloth <= 10 [acfm/ft^2]",
            "Our own check expects 1 to 10 feet a minute. Is this in metric units?",
            ("gas_to_cloth",),
            lambda case: case.all(case["gas_to_cloth"] >= 1, case["gas_to_cloth"] <= 10),
        ),
        many.Require(
            "bag_diameter",
            "bag_diameter > 0",
            "",
            ("bag_diameter",),
            lambda case: case["bag_diameter"] > 0,
        ),
        many.Warn(
            "bag_diameter",
            "5 [in] <= bag_diameter <= 14 [in]",
            "The manual suggests 5 to 14 inches. Is this in feet or mm?",
            ("bag_diameter",),
            lambda case: case.all(case["bag_diameter"] >= 5, case["bag_diameter"] <= 14),
        ),
        many.Require(
            "bag_length", "bag_length > 0", "", ("bag_length",), lambda case: case["bag_length"] > 0
        ),
        many.Warn(
            "bag_length",
            "15 [ft] <= bag_length <= 35 [ft]",
            "The manual suggests 15 to 35 feet. Is this in inches or meters?",
            ("bag_length",),
            lambda case: case.all(case["bag_length"] >= 15, case["bag_length"] <= 35),
        ),
        many.Require(
            "bag_reach", "bag_reach > 0", "", ("bag_reach",), lambda case: case["bag_reach"] > 0
        ),
        many.Warn(
            "bag_reach",
            "1 <= bag_reach <= 10",
            "Our own check expects 1 to 10.",
            ("bag_reach",),
            lambda case: case.all(case["bag_reach"] >= 1, case["bag_reach"] <= 10),
        ),
        many.Require(
            "spare_compartments",
            "0 <= spare_compartments < 100%",
            "",
            ("spare_compartments",),
            lambda case: case.all(
                case["spare_compartments"] >= 0, case["spare_compartments"] < 100
            ),
        ),
        many.Warn(
            "spare_compartments",
            "spare_compartments = 0 or 1% <= spare_compartments <= 50%",
            "Our own check expects 1 to 50%. For 10%, enter 10.",
            ("spare_compartments",),
            lambda case: case.any(
                case["spare_compartments"] == 0,
                case.all(case["spare_compartments"] >= 1, case["spare_compartments"] <= 50),
            ),
        ),
        many.Require(
            "bag_life", "bag_life > 0", "", ("bag_life",), lambda case: case["bag_life"] > 0
        ),
        many.Warn(
            "bag_life",
            "1 [yr] <= bag_life <= 10 [yr]",
            "The manual suggests 1 to 10 years. Is this in months or hours?",
            ("bag_life",),
            lambda case: case.all(case["bag_life"] >= 1, case["bag_life"] <= 10),
        ),
        many.Require(
            "filter_rate_maintenance",
            "maintenance >= 0",
            "",
            ("filter_rate_maintenance",),
            lambda case: case["filter_rate_maintenance"] >= 0,
        ),
        many.Warn(
            "filter_rate_maintenance",
            "maintenance = 0 or 0.2% <= maintenance <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("filter_rate_maintenance",),
            lambda case: case.any(
                case["filter_rate_maintenance"] == 0,
                case.all(
                    case["filter_rate_maintenance"] >= 0.2, case["filter_rate_maintenance"] <= 20
                ),
            ),
        ),
        many.Require(
            "filter_rate_contingency",
            "contingency >= 0",
            "",
            ("filter_rate_contingency",),
            lambda case: case["filter_rate_contingency"] >= 0,
        ),
        many.Warn(
            "filter_rate_contingency",
            "contingency = 0 or 1% <= contingency <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("filter_rate_contingency",),
            lambda case: case.any(
                case["filter_rate_contingency"] == 0,
                case.all(
                    case["filter_rate_contingency"] >= 1, case["filter_rate_contingency"] <= 100
                ),
            ),
        ),
        many.Require(
            "filter_rate_facilities",
            "facilities >= 0",
            "",
            ("filter_rate_facilities",),
            lambda case: case["filter_rate_facilities"] >= 0,
        ),
        many.Warn(
            "filter_rate_facilities",
            "facilities = 0 or 0.5% <= facilities <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("filter_rate_facilities",),
            lambda case: case.any(
                case["filter_rate_facilities"] == 0,
                case.all(
                    case["filter_rate_facilities"] >= 0.5, case["filter_rate_facilities"] <= 50
                ),
            ),
        ),
        many.Require(
            "filter_rate_engineering",
            "engineering >= 0",
            "",
            ("filter_rate_engineering",),
            lambda case: case["filter_rate_engineering"] >= 0,
        ),
        many.Warn(
            "filter_rate_engineering",
            "engineering = 0 or 0.5% <= engineering <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("filter_rate_engineering",),
            lambda case: case.any(
                case["filter_rate_engineering"] == 0,
                case.all(
                    case["filter_rate_engineering"] >= 0.5, case["filter_rate_engineering"] <= 50
                ),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "field_strength",
            "field_strength > 0",
            "",
            ("field_strength",),
            lambda case: case["field_strength"] > 0,
        ),
        many.Warn(
            "field_strength",
            "1 [kV/cm] <= field_strength <= 20 [kV/cm]",
            "Our own check expects 1 to 20 kV/cm. Is this in kV/m, or the voltage?",
            ("field_strength",),
            lambda case: case.all(case["field_strength"] >= 1, case["field_strength"] <= 20),
        ),
        many.Require(
            "plate_spacing",
            "plate_spacing > 0",
            "",
            ("plate_spacing",),
            lambda case: case["plate_spacing"] > 0,
        ),
        many.Warn(
            "plate_spacing",
            "6 [in] <= plate_spacing <= 24 [in]",
            "Our own check expects 6 to 24 inches. Is this in feet or mm?",
            ("plate_spacing",),
            lambda case: case.all(case["plate_spacing"] >= 6, case["plate_spacing"] <= 24),
        ),
        many.Require(
            "plate_height",
            "plate_height > 0",
            "",
            ("plate_height",),
            lambda case: case["plate_height"] > 0,
        ),
        many.Warn(
            "plate_height",
            "15 [ft] <= plate_height <= 60 [ft]",
            "Our own check expects 15 to 60 feet. Is this in inches or meters?",
            ("plate_height",),
            lambda case: case.all(case["plate_height"] >= 15, case["plate_height"] <= 60),
        ),
        many.Require(
            "esp_drop", "esp_drop >= 0", "", ("esp_drop",), lambda case: case["esp_drop"] >= 0
        ),
        many.Warn(
            "esp_drop",
            "0.3 [inH2O] <= esp_drop <= 20 [inH2O]",
            "Our own check expects 0.3 to 20 in. H2O. Is this in psi or Pa?",
            ("esp_drop",),
            lambda case: case.all(case["esp_drop"] >= 0.3, case["esp_drop"] <= 20),
        ),
        many.Require(
            "esp_rate_maintenance",
            "maintenance >= 0",
            "",
            ("esp_rate_maintenance",),
            lambda case: case["esp_rate_maintenance"] >= 0,
        ),
        many.Warn(
            "esp_rate_maintenance",
            "maintenance = 0 or 0.2% <= maintenance <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("esp_rate_maintenance",),
            lambda case: case.any(
                case["esp_rate_maintenance"] == 0,
                case.all(case["esp_rate_maintenance"] >= 0.2, case["esp_rate_maintenance"] <= 20),
            ),
        ),
        many.Require(
            "esp_rate_contingency",
            "contingency >= 0",
            "",
            ("esp_rate_contingency",),
            lambda case: case["esp_rate_contingency"] >= 0,
        ),
        many.Warn(
            "esp_rate_contingency",
            "contingency = 0 or 1% <= contingency <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("esp_rate_contingency",),
            lambda case: case.any(
                case["esp_rate_contingency"] == 0,
                case.all(case["esp_rate_contingency"] >= 1, case["esp_rate_contingency"] <= 100),
            ),
        ),
        many.Require(
            "esp_rate_facilities",
            "facilities >= 0",
            "",
            ("esp_rate_facilities",),
            lambda case: case["esp_rate_facilities"] >= 0,
        ),
        many.Warn(
            "esp_rate_facilities",
            "facilities = 0 or 0.5% <= facilities <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("esp_rate_facilities",),
            lambda case: case.any(
                case["esp_rate_facilities"] == 0,
                case.all(case["esp_rate_facilities"] >= 0.5, case["esp_rate_facilities"] <= 50),
            ),
        ),
        many.Require(
            "esp_rate_engineering",
            "engineering >= 0",
            "",
            ("esp_rate_engineering",),
            lambda case: case["esp_rate_engineering"] >= 0,
        ),
        many.Warn(
            "esp_rate_engineering",
            "engineering = 0 or 0.5% <= engineering <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("esp_rate_engineering",),
            lambda case: case.any(
                case["esp_rate_engineering"] == 0,
                case.all(case["esp_rate_engineering"] >= 0.5, case["esp_rate_engineering"] <= 50),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "scr_ammonia_ratio",
            "scr_ammonia_ratio > 0",
            "",
            ("scr_ammonia_ratio",),
            lambda case: case["scr_ammonia_ratio"] > 0,
        ),
        many.Warn(
            "scr_ammonia_ratio",
            "0.7 <= scr_ammonia_ratio <= 1",
            "The manual suggests 0.7 to 1. For 90%, enter 0.9.",
            ("scr_ammonia_ratio",),
            lambda case: case.all(case["scr_ammonia_ratio"] >= 0.7, case["scr_ammonia_ratio"] <= 1),
        ),
        many.Warn(
            "scr_ammonia_ratio",
            "scr_ammonia_ratio >= scr_reduction",
            "This is too little ammonia for scr_reduction: each mole of NOx removed takes a mole.",
            ("scr_ammonia_ratio", "scr_reduction"),
            lambda case: case["scr_ammonia_ratio"] >= case["scr_reduction"],
        ),
        many.Require(
            "scr_reduction",
            "0 < scr_reduction <= 1",
            "For 70%, enter 0.7.",
            ("scr_reduction",),
            lambda case: case.all(case["scr_reduction"] > 0, case["scr_reduction"] <= 1),
        ),
        many.Warn(
            "scr_reduction",
            "0.6 <= scr_reduction <= 0.9",
            "The manual suggests 0.6 to 0.9.",
            ("scr_reduction",),
            lambda case: case.all(case["scr_reduction"] >= 0.6, case["scr_reduction"] <= 0.9),
        ),
        many.Require(
            "scr_inlet_nox",
            "scr_inlet_nox > 0",
            "",
            ("scr_inlet_nox",),
            lambda case: case["scr_inlet_nox"] > 0,
        ),
        many.Warn(
            "scr_inlet_nox",
            "0.02 [lb/MMBtu] <= scr_inlet_nox <= 3 [lb/MMBtu]",
            "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?",
            ("scr_inlet_nox",),
            lambda case: case.all(case["scr_inlet_nox"] >= 0.02, case["scr_inlet_nox"] <= 3),
        ),
        many.Require(
            "given_space_velocity",
            "given_space_velocity >= 0",
            "",
            ("given_space_velocity",),
            lambda case: case["given_space_velocity"] >= 0,
        ),
        many.Warn(
            "given_space_velocity",
            "given_space_velocity = 0 or 500 [1/hr] <= given_space_velocity <= 20_000 [1/hr]",
            "Our own check expects 500 to 20,000 an hour. Is this for a second?",
            ("given_space_velocity",),
            lambda case: case.any(
                case["given_space_velocity"] == 0,
                case.all(
                    case["given_space_velocity"] >= 500, case["given_space_velocity"] <= 20_000
                ),
            ),
        ),
        many.Require(
            "catalyst_life",
            "catalyst_life > 0",
            "",
            ("catalyst_life",),
            lambda case: case["catalyst_life"] > 0,
        ),
        many.Warn(
            "catalyst_life",
            "2 [yr] <= catalyst_life <= 5 [yr]",
            "The manual suggests 2 to 5 years. Is this in months or hours?",
            ("catalyst_life",),
            lambda case: case.all(case["catalyst_life"] >= 2, case["catalyst_life"] <= 5),
        ),
        many.Require(
            "scr_ammonia_price",
            "scr_ammonia_price >= 0",
            "",
            ("scr_ammonia_price",),
            lambda case: case["scr_ammonia_price"] >= 0,
        ),
        many.Warn(
            "scr_ammonia_price",
            "scr_ammonia_price = 0 or 50 [$/ton] <= scr_ammonia_price <= 3000 [$/ton]",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?",
            ("scr_ammonia_price",),
            lambda case: case.any(
                case["scr_ammonia_price"] == 0,
                case.all(case["scr_ammonia_price"] >= 50, case["scr_ammonia_price"] <= 3000),
            ),
        ),
        many.Warn(
            "scr_ammonia_price",
            "cost_year = 1998 or scr_ammonia_price != 205.66 [$/ton] or nox_control is not SCR",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "scr_ammonia_price", "nox_control"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["scr_ammonia_price"] != 205.66,
                case.no(case.among(case["nox_control"], "SCR")),
            ),
        ),
        many.Require(
            "catalyst_price",
            "catalyst_price >= 0",
            "",
            ("catalyst_price",),
            lambda case: case["catalyst_price"] >= 0,
        ),
        many.Warn(
            "catalyst_price",
            "catalyst_price = 0 or 30 [$/ft^3] <= catalyst_price <= 2000 [$/ft^3]",
            "Our own check expects $30 to $2,000 a cubic foot. Is this the price of a cubic meter?",
            ("catalyst_price",),
            lambda case: case.any(
                case["catalyst_price"] == 0,
                case.all(case["catalyst_price"] >= 30, case["catalyst_price"] <= 2000),
            ),
        ),
        many.Warn(
            "catalyst_price",
            "cost_year = 1998 or catalyst_price != 356.34 [$/ft^3] or nox_control is not SCR",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "catalyst_price", "nox_control"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["catalyst_price"] != 356.34,
                case.no(case.among(case["nox_control"], "SCR")),
            ),
        ),
        many.Require(
            "scr_waste_price",
            "scr_waste_price >= 0",
            "",
            ("scr_waste_price",),
            lambda case: case["scr_waste_price"] >= 0,
        ),
        many.Warn(
            "scr_waste_price",
            "scr_waste_price = 0 or 1 [$/ton] <= scr_waste_price <= 1000 [$/ton]",
            "Our own check expects $1 to $1,000 a ton. Is this the price of a pound?",
            ("scr_waste_price",),
            lambda case: case.any(
                case["scr_waste_price"] == 0,
                case.all(case["scr_waste_price"] >= 1, case["scr_waste_price"] <= 1000),
            ),
        ),
        many.Warn(
            "scr_waste_price",
            "cost_year = 1998 or scr_waste_price != 11.48 [$/ton] or nox_control is not SCR",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "scr_waste_price", "nox_control"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["scr_waste_price"] != 11.48,
                case.no(case.among(case["nox_control"], "SCR")),
            ),
        ),
        many.Require(
            "scr_rate_maintenance",
            "maintenance >= 0",
            "",
            ("scr_rate_maintenance",),
            lambda case: case["scr_rate_maintenance"] >= 0,
        ),
        many.Warn(
            "scr_rate_maintenance",
            "maintenance = 0 or 0.2% <= maintenance <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("scr_rate_maintenance",),
            lambda case: case.any(
                case["scr_rate_maintenance"] == 0,
                case.all(case["scr_rate_maintenance"] >= 0.2, case["scr_rate_maintenance"] <= 20),
            ),
        ),
        many.Require(
            "scr_rate_contingency",
            "contingency >= 0",
            "",
            ("scr_rate_contingency",),
            lambda case: case["scr_rate_contingency"] >= 0,
        ),
        many.Warn(
            "scr_rate_contingency",
            "contingency = 0 or 1% <= contingency <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("scr_rate_contingency",),
            lambda case: case.any(
                case["scr_rate_contingency"] == 0,
                case.all(case["scr_rate_contingency"] >= 1, case["scr_rate_contingency"] <= 100),
            ),
        ),
        many.Require(
            "scr_rate_facilities",
            "facilities >= 0",
            "",
            ("scr_rate_facilities",),
            lambda case: case["scr_rate_facilities"] >= 0,
        ),
        many.Warn(
            "scr_rate_facilities",
            "facilities = 0 or 0.5% <= facilities <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("scr_rate_facilities",),
            lambda case: case.any(
                case["scr_rate_facilities"] == 0,
                case.all(case["scr_rate_facilities"] >= 0.5, case["scr_rate_facilities"] <= 50),
            ),
        ),
        many.Require(
            "scr_rate_engineering",
            "engineering >= 0",
            "",
            ("scr_rate_engineering",),
            lambda case: case["scr_rate_engineering"] >= 0,
        ),
        many.Warn(
            "scr_rate_engineering",
            "engineering = 0 or 0.5% <= engineering <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("scr_rate_engineering",),
            lambda case: case.any(
                case["scr_rate_engineering"] == 0,
                case.all(case["scr_rate_engineering"] >= 0.5, case["scr_rate_engineering"] <= 50),
            ),
        ),
        many.Require(
            "reactor_count",
            "reactor_count >= 1 and reactor_count = round(reactor_count)",
            "",
            ("reactor_count",),
            lambda case: case.all(
                case["reactor_count"] >= 1,
                lambda: case["reactor_count"] == case.round_to(case["reactor_count"], 1.0),
            ),
        ),
        many.Warn(
            "reactor_count",
            "reactor_count <= 8",
            "Our own check expects 8 at most.",
            ("reactor_count",),
            lambda case: case["reactor_count"] <= 8,
        ),
        many.Require(
            "preheater_count",
            "preheater_count >= 1 and preheater_count = round(preheater_count)",
            "",
            ("preheater_count",),
            lambda case: case.all(
                case["preheater_count"] >= 1,
                lambda: case["preheater_count"] == case.round_to(case["preheater_count"], 1.0),
            ),
        ),
        many.Warn(
            "preheater_count",
            "preheater_count <= 8",
            "Our own check expects 8 at most.",
            ("preheater_count",),
            lambda case: case["preheater_count"] <= 8,
        ),
    ),
    many.Step(
        many.Require(
            "injector_levels",
            "injector_levels >= 0 and injector_levels = round(injector_levels)",
            "",
            ("injector_levels",),
            lambda case: case.all(
                case["injector_levels"] >= 0,
                lambda: case["injector_levels"] == case.round_to(case["injector_levels"], 1.0),
            ),
        ),
        many.Warn(
            "injector_levels",
            "injector_levels <= 10",
            "Our own check expects 10 at most.",
            ("injector_levels",),
            lambda case: case["injector_levels"] <= 10,
        ),
        many.Warn(
            "injector_levels",
            "injector_levels = 3 or given_injectors != 18",
            "It counts for nothing while given_injectors stays at 18. Set that to 0 to calculate the number.",
            ("injector_levels", "given_injectors"),
            lambda case: case.any(case["injector_levels"] == 3, case["given_injectors"] != 18),
        ),
        many.Require(
            "given_injectors",
            "given_injectors >= 0 and given_injectors = round(given_injectors)",
            "",
            ("given_injectors",),
            lambda case: case.all(
                case["given_injectors"] >= 0,
                lambda: case["given_injectors"] == case.round_to(case["given_injectors"], 1.0),
            ),
        ),
        many.Warn(
            "given_injectors",
            "given_injectors <= 200",
            "Our own check expects 200 at most.",
            ("given_injectors",),
            lambda case: case["given_injectors"] <= 200,
        ),
        many.Require(
            "lance_levels",
            "lance_levels >= 0 and lance_levels = round(lance_levels)",
            "",
            ("lance_levels",),
            lambda case: case.all(
                case["lance_levels"] >= 0,
                lambda: case["lance_levels"] == case.round_to(case["lance_levels"], 1.0),
            ),
        ),
        many.Warn(
            "lance_levels",
            "lance_levels <= 10",
            "Our own check expects 10 at most.",
            ("lance_levels",),
            lambda case: case["lance_levels"] <= 10,
        ),
        many.Require(
            "given_lances",
            "given_lances >= 0 and given_lances = round(given_lances)",
            "",
            ("given_lances",),
            lambda case: case.all(
                case["given_lances"] >= 0,
                lambda: case["given_lances"] == case.round_to(case["given_lances"], 1.0),
            ),
        ),
        many.Warn(
            "given_lances",
            "given_lances <= 50",
            "Our own check expects 50 at most.",
            ("given_lances",),
            lambda case: case["given_lances"] <= 50,
        ),
        many.Require(
            "sncr_reduction",
            "0 < sncr_reduction <= 1",
            "For 50%, enter 0.5.",
            ("sncr_reduction",),
            lambda case: case.all(case["sncr_reduction"] > 0, case["sncr_reduction"] <= 1),
        ),
        many.Warn(
            "sncr_reduction",
            "0.3 <= sncr_reduction <= 0.7",
            "The manual suggests 0.3 to 0.7.",
            ("sncr_reduction",),
            lambda case: case.all(case["sncr_reduction"] >= 0.3, case["sncr_reduction"] <= 0.7),
        ),
        many.Require(
            "sncr_inlet_nox",
            "sncr_inlet_nox > 0",
            "",
            ("sncr_inlet_nox",),
            lambda case: case["sncr_inlet_nox"] > 0,
        ),
        many.Warn(
            "sncr_inlet_nox",
            "0.02 [lb/MMBtu] <= sncr_inlet_nox <= 3 [lb/MMBtu]",
            "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?",
            ("sncr_inlet_nox",),
            lambda case: case.all(case["sncr_inlet_nox"] >= 0.02, case["sncr_inlet_nox"] <= 3),
        ),
        many.Require(
            "sncr_ammonia_ratio",
            "sncr_ammonia_ratio > 0",
            "",
            ("sncr_ammonia_ratio",),
            lambda case: case["sncr_ammonia_ratio"] > 0,
        ),
        many.Warn(
            "sncr_ammonia_ratio",
            "0.8 <= sncr_ammonia_ratio <= 2",
            "The manual suggests 0.8 to 2. For 120%, enter 1.2.",
            ("sncr_ammonia_ratio",),
            lambda case: case.all(
                case["sncr_ammonia_ratio"] >= 0.8, case["sncr_ammonia_ratio"] <= 2
            ),
        ),
        many.Require(
            "urea_ratio", "urea_ratio > 0", "", ("urea_ratio",), lambda case: case["urea_ratio"] > 0
        ),
        many.Warn(
            "urea_ratio",
            "0.8 <= urea_ratio <= 2",
            "The manual suggests 0.8 to 2. For 120%, enter 1.2.",
            ("urea_ratio",),
            lambda case: case.all(case["urea_ratio"] >= 0.8, case["urea_ratio"] <= 2),
        ),
        many.Require(
            "urea_price",
            "urea_price >= 0",
            "",
            ("urea_price",),
            lambda case: case["urea_price"] >= 0,
        ),
        many.Warn(
            "urea_price",
            "urea_price = 0 or 50 [$/ton] <= urea_price <= 3000 [$/ton]",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?",
            ("urea_price",),
            lambda case: case.any(
                case["urea_price"] == 0,
                case.all(case["urea_price"] >= 50, case["urea_price"] <= 3000),
            ),
        ),
        many.Warn(
            "urea_price",
            "cost_year = 1998 or urea_price != 225 [$/ton] or nox_control is not SNCR or sncr_reagent is not Urea",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "urea_price", "nox_control", "sncr_reagent"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["urea_price"] != 225,
                case.no(case.among(case["nox_control"], "SNCR")),
                case.no(case.among(case["sncr_reagent"], "Urea")),
            ),
        ),
        many.Require(
            "sncr_ammonia_price",
            "sncr_ammonia_price >= 0",
            "",
            ("sncr_ammonia_price",),
            lambda case: case["sncr_ammonia_price"] >= 0,
        ),
        many.Warn(
            "sncr_ammonia_price",
            "sncr_ammonia_price = 0 or 50 [$/ton] <= sncr_ammonia_price <= 3000 [$/ton]",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?",
            ("sncr_ammonia_price",),
            lambda case: case.any(
                case["sncr_ammonia_price"] == 0,
                case.all(case["sncr_ammonia_price"] >= 50, case["sncr_ammonia_price"] <= 3000),
            ),
        ),
        many.Warn(
            "sncr_ammonia_price",
            "cost_year = 1998 or sncr_ammonia_price != 205.66 [$/ton] or nox_control is not SNCR or sncr_reagent is Urea",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "sncr_ammonia_price", "nox_control", "sncr_reagent"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["sncr_ammonia_price"] != 205.66,
                case.no(case.among(case["nox_control"], "SNCR")),
                case.among(case["sncr_reagent"], "Urea"),
            ),
        ),
        many.Require(
            "water_price",
            "water_price >= 0",
            "",
            ("water_price",),
            lambda case: case["water_price"] >= 0,
        ),
        many.Warn(
            "water_price",
            "water_price = 0 or 0.05 [$/kgal] <= water_price <= 30 [$/kgal]",
            "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
            ("water_price",),
            lambda case: case.any(
                case["water_price"] == 0,
                case.all(case["water_price"] >= 0.05, case["water_price"] <= 30),
            ),
        ),
        many.Warn(
            "water_price",
            "cost_year = 1998 or water_price != 0.407 [$/kgal] or nox_control is not SNCR or sncr_reagent is not Urea",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "water_price", "nox_control", "sncr_reagent"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["water_price"] != 0.407,
                case.no(case.among(case["nox_control"], "SNCR")),
                case.no(case.among(case["sncr_reagent"], "Urea")),
            ),
        ),
        many.Require(
            "sncr_rate_maintenance",
            "maintenance >= 0",
            "",
            ("sncr_rate_maintenance",),
            lambda case: case["sncr_rate_maintenance"] >= 0,
        ),
        many.Warn(
            "sncr_rate_maintenance",
            "maintenance = 0 or 0.2% <= maintenance <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("sncr_rate_maintenance",),
            lambda case: case.any(
                case["sncr_rate_maintenance"] == 0,
                case.all(case["sncr_rate_maintenance"] >= 0.2, case["sncr_rate_maintenance"] <= 20),
            ),
        ),
        many.Require(
            "sncr_rate_contingency",
            "contingency >= 0",
            "",
            ("sncr_rate_contingency",),
            lambda case: case["sncr_rate_contingency"] >= 0,
        ),
        many.Warn(
            "sncr_rate_contingency",
            "contingency = 0 or 1% <= contingency <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("sncr_rate_contingency",),
            lambda case: case.any(
                case["sncr_rate_contingency"] == 0,
                case.all(case["sncr_rate_contingency"] >= 1, case["sncr_rate_contingency"] <= 100),
            ),
        ),
        many.Require(
            "sncr_rate_facilities",
            "facilities >= 0",
            "",
            ("sncr_rate_facilities",),
            lambda case: case["sncr_rate_facilities"] >= 0,
        ),
        many.Warn(
            "sncr_rate_facilities",
            "facilities = 0 or 0.5% <= facilities <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("sncr_rate_facilities",),
            lambda case: case.any(
                case["sncr_rate_facilities"] == 0,
                case.all(case["sncr_rate_facilities"] >= 0.5, case["sncr_rate_facilities"] <= 50),
            ),
        ),
        many.Require(
            "sncr_rate_engineering",
            "engineering >= 0",
            "",
            ("sncr_rate_engineering",),
            lambda case: case["sncr_rate_engineering"] >= 0,
        ),
        many.Warn(
            "sncr_rate_engineering",
            "engineering = 0 or 0.5% <= engineering <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("sncr_rate_engineering",),
            lambda case: case.any(
                case["sncr_rate_engineering"] == 0,
                case.all(case["sncr_rate_engineering"] >= 0.5, case["sncr_rate_engineering"] <= 50),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "lnb_reduction",
            "0 < lnb_reduction <= 1",
            "For 35%, enter 0.35.",
            ("lnb_reduction",),
            lambda case: case.all(case["lnb_reduction"] > 0, case["lnb_reduction"] <= 1),
        ),
        many.Warn(
            "lnb_reduction",
            "0.15 <= lnb_reduction <= 0.6",
            "The manual suggests 0.15 to 0.6.",
            ("lnb_reduction",),
            lambda case: case.all(case["lnb_reduction"] >= 0.15, case["lnb_reduction"] <= 0.6),
        ),
        many.Require(
            "lnb_labor_rate",
            "lnb_labor_rate >= 0",
            "",
            ("lnb_labor_rate",),
            lambda case: case["lnb_labor_rate"] >= 0,
        ),
        many.Warn(
            "lnb_labor_rate",
            "lnb_labor_rate = 0 or 0.1% <= lnb_labor_rate <= 10%",
            "Our own check expects 0.1 to 10%. For 0.8%, enter 0.8.",
            ("lnb_labor_rate",),
            lambda case: case.any(
                case["lnb_labor_rate"] == 0,
                case.all(case["lnb_labor_rate"] >= 0.1, case["lnb_labor_rate"] <= 10),
            ),
        ),
        many.Require(
            "lnb_materials_rate",
            "lnb_materials_rate >= 0",
            "",
            ("lnb_materials_rate",),
            lambda case: case["lnb_materials_rate"] >= 0,
        ),
        many.Warn(
            "lnb_materials_rate",
            "lnb_materials_rate = 0 or 0.1% <= lnb_materials_rate <= 10%",
            "Our own check expects 0.1 to 10%. For 1.2%, enter 1.2.",
            ("lnb_materials_rate",),
            lambda case: case.any(
                case["lnb_materials_rate"] == 0,
                case.all(case["lnb_materials_rate"] >= 0.1, case["lnb_materials_rate"] <= 10),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "ngr_reduction",
            "0 < ngr_reduction <= 1",
            "For 61%, enter 0.61.",
            ("ngr_reduction",),
            lambda case: case.all(case["ngr_reduction"] > 0, case["ngr_reduction"] <= 1),
        ),
        many.Warn(
            "ngr_reduction",
            "0.55 <= ngr_reduction <= 0.65",
            "The manual suggests 0.55 to 0.65.",
            ("ngr_reduction",),
            lambda case: case.all(case["ngr_reduction"] >= 0.55, case["ngr_reduction"] <= 0.65),
        ),
        many.Require(
            "given_reburn_fraction",
            "given_reburn_fraction = 0 or 0.08 <= given_reburn_fraction <= 0.2",
            "The workbook would ignore any other value. For 15%, enter 0.15.",
            ("given_reburn_fraction",),
            lambda case: case.any(
                case["given_reburn_fraction"] == 0,
                case.all(
                    case["given_reburn_fraction"] >= 0.08, case["given_reburn_fraction"] <= 0.2
                ),
            ),
        ),
        many.Require(
            "ngr_waste_price",
            "ngr_waste_price >= 0",
            "",
            ("ngr_waste_price",),
            lambda case: case["ngr_waste_price"] >= 0,
        ),
        many.Warn(
            "ngr_waste_price",
            "ngr_waste_price = 0 or 1 [$/ton] <= ngr_waste_price <= 500 [$/ton]",
            "Our own check expects $1 to $500 a ton. Is this the price of a pound?",
            ("ngr_waste_price",),
            lambda case: case.any(
                case["ngr_waste_price"] == 0,
                case.all(case["ngr_waste_price"] >= 1, case["ngr_waste_price"] <= 500),
            ),
        ),
        many.Warn(
            "ngr_waste_price",
            "cost_year = 1998 or ngr_waste_price != 11.48 [$/ton] or nox_control is not NGR",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "ngr_waste_price", "nox_control"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["ngr_waste_price"] != 11.48,
                case.no(case.among(case["nox_control"], "NGR")),
            ),
        ),
        many.Require(
            "gas_price", "gas_price >= 0", "", ("gas_price",), lambda case: case["gas_price"] >= 0
        ),
        many.Warn(
            "gas_price",
            "gas_price = 0 or 0.5 [$/MMBtu] <= gas_price <= 50 [$/MMBtu]",
            "Our own check expects $0.50 to $50 an MMBtu. Is this the price of a therm, or in cents?",
            ("gas_price",),
            lambda case: case.any(
                case["gas_price"] == 0, case.all(case["gas_price"] >= 0.5, case["gas_price"] <= 50)
            ),
        ),
        many.Warn(
            "gas_price",
            "cost_year = 1998 or gas_price != 2.31 [$/MMBtu] or nox_control is not NGR",
            "This is still the 1998 price. Give that of cost_year.",
            ("cost_year", "gas_price", "nox_control"),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["gas_price"] != 2.31,
                case.no(case.among(case["nox_control"], "NGR")),
            ),
        ),
        many.Require(
            "ngr_rate_maintenance",
            "maintenance >= 0",
            "",
            ("ngr_rate_maintenance",),
            lambda case: case["ngr_rate_maintenance"] >= 0,
        ),
        many.Warn(
            "ngr_rate_maintenance",
            "maintenance = 0 or 0.2% <= maintenance <= 20%",
            "Our own check expects 0.2 to 20%. For 5%, enter 5.",
            ("ngr_rate_maintenance",),
            lambda case: case.any(
                case["ngr_rate_maintenance"] == 0,
                case.all(case["ngr_rate_maintenance"] >= 0.2, case["ngr_rate_maintenance"] <= 20),
            ),
        ),
        many.Require(
            "ngr_rate_contingency",
            "contingency >= 0",
            "",
            ("ngr_rate_contingency",),
            lambda case: case["ngr_rate_contingency"] >= 0,
        ),
        many.Warn(
            "ngr_rate_contingency",
            "contingency = 0 or 1% <= contingency <= 100%",
            "Our own check expects 1 to 100%. For 20%, enter 20.",
            ("ngr_rate_contingency",),
            lambda case: case.any(
                case["ngr_rate_contingency"] == 0,
                case.all(case["ngr_rate_contingency"] >= 1, case["ngr_rate_contingency"] <= 100),
            ),
        ),
        many.Require(
            "ngr_rate_facilities",
            "facilities >= 0",
            "",
            ("ngr_rate_facilities",),
            lambda case: case["ngr_rate_facilities"] >= 0,
        ),
        many.Warn(
            "ngr_rate_facilities",
            "facilities = 0 or 0.5% <= facilities <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("ngr_rate_facilities",),
            lambda case: case.any(
                case["ngr_rate_facilities"] == 0,
                case.all(case["ngr_rate_facilities"] >= 0.5, case["ngr_rate_facilities"] <= 50),
            ),
        ),
        many.Require(
            "ngr_rate_engineering",
            "engineering >= 0",
            "",
            ("ngr_rate_engineering",),
            lambda case: case["ngr_rate_engineering"] >= 0,
        ),
        many.Warn(
            "ngr_rate_engineering",
            "engineering = 0 or 0.5% <= engineering <= 50%",
            "Our own check expects 0.5 to 50%. For 10%, enter 10.",
            ("ngr_rate_engineering",),
            lambda case: case.any(
                case["ngr_rate_engineering"] == 0,
                case.all(case["ngr_rate_engineering"] >= 0.5, case["ngr_rate_engineering"] <= 50),
            ),
        ),
    ),
    many.Step(
        many.Warn(
            "nox_cost_constant_charges_per_kw",
            "first_charge = first_real_charge",
            "For all three controls, the workbook's constant-dollar fixed charges are off by the ratio of the two first-year carrying charges: 42% too high at the default rates.",
            ("first_charge", "first_real_charge"),
            lambda case: case["first_charge"] == case["first_real_charge"],
        ),
    ),
    many.Step(
        many.Require(
            "cc.limestone_purity",
            "0 < limestone_purity <= 100%",
            "",
            ("cc.limestone_purity",),
            lambda case: case.all(
                case["cc.limestone_purity"] > 0, case["cc.limestone_purity"] <= 100
            ),
        ),
        many.Warn(
            "cc.limestone_purity",
            "limestone_purity >= 50%",
            "Our own check expects 50% or more. For 95.3%, enter 95.3.",
            ("cc.limestone_purity",),
            lambda case: case["cc.limestone_purity"] >= 50,
        ),
        many.Require(
            "cc.lime_purity",
            "0 < lime_purity <= 100%",
            "",
            ("cc.lime_purity",),
            lambda case: case.all(case["cc.lime_purity"] > 0, case["cc.lime_purity"] <= 100),
        ),
        many.Warn(
            "cc.lime_purity",
            "lime_purity >= 50%",
            "Our own check expects 50% or more. For 90%, enter 90.",
            ("cc.lime_purity",),
            lambda case: case["cc.lime_purity"] >= 50,
        ),
    ),
    many.Step(
        many.Require(
            "cc.own_volatiles",
            "0 <= own_volatiles <= 100%",
            "",
            ("cc.own_volatiles",),
            lambda case: case.all(case["cc.own_volatiles"] >= 0, case["cc.own_volatiles"] <= 100),
        ),
        many.Warn(
            "cc.own_volatiles",
            "coal is Own or own_volatiles = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_volatiles"),
            lambda case: case.any(case.among(case["coal"], "Own"), case["cc.own_volatiles"] == 0),
        ),
        many.Require(
            "cc.own_fixed_carbon",
            "0 <= own_fixed_carbon <= 100%",
            "",
            ("cc.own_fixed_carbon",),
            lambda case: case.all(
                case["cc.own_fixed_carbon"] >= 0, case["cc.own_fixed_carbon"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_fixed_carbon",
            "coal is Own or own_fixed_carbon = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_fixed_carbon"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_fixed_carbon"] == 0
            ),
        ),
        many.Require(
            "cc.own_price",
            "own_price >= 0",
            "",
            ("cc.own_price",),
            lambda case: case["cc.own_price"] >= 0,
        ),
        many.Warn(
            "cc.own_price",
            "coal is Own or own_price = 1.50 [$/MMBtu]",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_price"),
            lambda case: case.any(case.among(case["coal"], "Own"), case["cc.own_price"] == 1.5),
        ),
        many.Warn(
            "cc.own_price",
            "own_price = 0 or 0.2 [$/MMBtu] <= own_price <= 20 [$/MMBtu]",
            "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
            ("cc.own_price",),
            lambda case: case.any(
                case["cc.own_price"] == 0,
                case.all(case["cc.own_price"] >= 0.2, case["cc.own_price"] <= 20),
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_SiO2",
            "0 <= own_ash_oxide(SiO2) <= 100%",
            "",
            ("cc.own_ash_oxide_SiO2",),
            lambda case: case.all(
                case["cc.own_ash_oxide_SiO2"] >= 0, case["cc.own_ash_oxide_SiO2"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_SiO2",
            "coal is Own or own_ash_oxide(SiO2) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_SiO2"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_SiO2"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_Al2O3",
            "0 <= own_ash_oxide(Al2O3) <= 100%",
            "",
            ("cc.own_ash_oxide_Al2O3",),
            lambda case: case.all(
                case["cc.own_ash_oxide_Al2O3"] >= 0, case["cc.own_ash_oxide_Al2O3"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_Al2O3",
            "coal is Own or own_ash_oxide(Al2O3) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_Al2O3"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_Al2O3"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_TiO2",
            "0 <= own_ash_oxide(TiO2) <= 100%",
            "",
            ("cc.own_ash_oxide_TiO2",),
            lambda case: case.all(
                case["cc.own_ash_oxide_TiO2"] >= 0, case["cc.own_ash_oxide_TiO2"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_TiO2",
            "coal is Own or own_ash_oxide(TiO2) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_TiO2"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_TiO2"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_Fe2O3",
            "0 <= own_ash_oxide(Fe2O3) <= 100%",
            "",
            ("cc.own_ash_oxide_Fe2O3",),
            lambda case: case.all(
                case["cc.own_ash_oxide_Fe2O3"] >= 0, case["cc.own_ash_oxide_Fe2O3"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_Fe2O3",
            "coal is Own or own_ash_oxide(Fe2O3) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_Fe2O3"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_Fe2O3"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_CaO",
            "0 <= own_ash_oxide(CaO) <= 100%",
            "",
            ("cc.own_ash_oxide_CaO",),
            lambda case: case.all(
                case["cc.own_ash_oxide_CaO"] >= 0, case["cc.own_ash_oxide_CaO"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_CaO",
            "coal is Own or own_ash_oxide(CaO) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_CaO"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_CaO"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_MgO",
            "0 <= own_ash_oxide(MgO) <= 100%",
            "",
            ("cc.own_ash_oxide_MgO",),
            lambda case: case.all(
                case["cc.own_ash_oxide_MgO"] >= 0, case["cc.own_ash_oxide_MgO"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_MgO",
            "coal is Own or own_ash_oxide(MgO) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_MgO"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_MgO"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_Na2O",
            "0 <= own_ash_oxide(Na2O) <= 100%",
            "",
            ("cc.own_ash_oxide_Na2O",),
            lambda case: case.all(
                case["cc.own_ash_oxide_Na2O"] >= 0, case["cc.own_ash_oxide_Na2O"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_Na2O",
            "coal is Own or own_ash_oxide(Na2O) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_Na2O"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_Na2O"] == 0
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_Na2O",
            "own_ash_oxide(Na2O) = 0 or own_ash_oxide(Na2O) >= 0.05%",
            "Our own check expects 0.05% or more. For 0.6%, enter 0.6.",
            ("cc.own_ash_oxide_Na2O",),
            lambda case: case.any(
                case["cc.own_ash_oxide_Na2O"] == 0, case["cc.own_ash_oxide_Na2O"] >= 0.05
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_K2O",
            "0 <= own_ash_oxide(K2O) <= 100%",
            "",
            ("cc.own_ash_oxide_K2O",),
            lambda case: case.all(
                case["cc.own_ash_oxide_K2O"] >= 0, case["cc.own_ash_oxide_K2O"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_K2O",
            "coal is Own or own_ash_oxide(K2O) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_K2O"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_K2O"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_P2O5",
            "0 <= own_ash_oxide(P2O5) <= 100%",
            "",
            ("cc.own_ash_oxide_P2O5",),
            lambda case: case.all(
                case["cc.own_ash_oxide_P2O5"] >= 0, case["cc.own_ash_oxide_P2O5"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_P2O5",
            "coal is Own or own_ash_oxide(P2O5) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_P2O5"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_P2O5"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_SO3",
            "0 <= own_ash_oxide(SO3) <= 100%",
            "",
            ("cc.own_ash_oxide_SO3",),
            lambda case: case.all(
                case["cc.own_ash_oxide_SO3"] >= 0, case["cc.own_ash_oxide_SO3"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_SO3",
            "coal is Own or own_ash_oxide(SO3) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_SO3"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_SO3"] == 0
            ),
        ),
        many.Require(
            "cc.own_ash_oxide_other",
            "0 <= own_ash_oxide(other) <= 100%",
            "",
            ("cc.own_ash_oxide_other",),
            lambda case: case.all(
                case["cc.own_ash_oxide_other"] >= 0, case["cc.own_ash_oxide_other"] <= 100
            ),
        ),
        many.Warn(
            "cc.own_ash_oxide_other",
            "coal is Own or own_ash_oxide(other) = 0",
            "It counts for nothing until the coal is set to Own.",
            ("coal", "cc.own_ash_oxide_other"),
            lambda case: case.any(
                case.among(case["coal"], "Own"), case["cc.own_ash_oxide_other"] == 0
            ),
        ),
    ),
    many.Step(
        many.Formula("bottom_ash_share", lambda case: 100 - case["fly_ash_share"]),
        many.Require(
            "bottom_ash_share",
            "0 <= bottom_ash_share <= 100%",
            "",
            ("bottom_ash_share",),
            lambda case: case.all(case["bottom_ash_share"] >= 0, case["bottom_ash_share"] <= 100),
        ),
        many.Warn(
            "bottom_ash_share",
            "abs(fly_ash_share + bottom_ash_share - 100%) < 0.001%",
            "The two shares do not make 100%. The fly ash is taken to be all that is not bottom ash.",
            ("fly_ash_share", "bottom_ash_share"),
            lambda case: abs(case["fly_ash_share"] + case["bottom_ash_share"] - 100) < 0.001,
        ),
    ),
    many.Step(
        many.Formula(
            "reheat_amount", lambda case: case.choose((case["reheat"], 25.0), (True, 0.0))
        ),
        many.Warn(
            "steam_price",
            "cost_year = 1998 or steam_price != 3.5 [$/klb] or not (nox_control is SCR or (so2_control is LSFO and reheat and reheat_amount > 0) or (nox_control is SNCR and sncr_reagent is Ammonia and ammonia_carrier is Steam))",
            "This is still the 1998 price. Give that of cost_year.",
            (
                "cost_year", "steam_price", "nox_control", "so2_control", "reheat", "reheat_amount",
                "sncr_reagent", "ammonia_carrier",
            ),
            lambda case: case.any(
                case["cost_year"] == 1998,
                case["steam_price"] != 3.5,
                case.no(
                    case.any(
                        case.among(case["nox_control"], "SCR"),
                        case.all(
                            case.among(case["so2_control"], "LSFO"),
                            case["reheat"],
                            case["reheat_amount"] > 0,
                        ),
                        case.all(
                            case.among(case["nox_control"], "SNCR"),
                            case.among(case["sncr_reagent"], "Ammonia"),
                            case.among(case["ammonia_carrier"], "Steam"),
                        ),
                    )
                ),
            ),
        ),
        many.Require(
            "reheat_amount",
            "0 <= reheat_amount <= 200 [delta_degF]",
            "Air at 440 °F cannot reheat the gas much more. Give the rise, not the temperature.",
            ("reheat_amount",),
            lambda case: case.all(case["reheat_amount"] >= 0, case["reheat_amount"] <= 200),
        ),
        many.Warn(
            "reheat_amount",
            "reheat_amount <= 50 [delta_degF]",
            "The manual suggests 50 °F at most. Give the rise, not the temperature.",
            ("reheat_amount",),
            lambda case: case["reheat_amount"] <= 50,
        ),
        many.Warn(
            "reheat_amount",
            "reheat_amount = 0 or reheat_amount >= 1 [delta_degF]",
            "Our own check expects a rise of 1 °F or more.",
            ("reheat_amount",),
            lambda case: case.any(case["reheat_amount"] == 0, case["reheat_amount"] >= 1),
        ),
        many.Warn(
            "reheat_amount",
            "reheat or reheat_amount = 0",
            "It counts for nothing until reheat is yes.",
            ("reheat", "reheat_amount"),
            lambda case: case.any(case["reheat"], case["reheat_amount"] == 0),
        ),
    ),
    many.Step(
        many.Formula("dryer_temperature", lambda case: case["lsd_saturation"] + case["approach"]),
        many.Require(
            "dryer_temperature",
            "dryer_temperature > 32 [degF]",
            "",
            ("dryer_temperature",),
            lambda case: case["dryer_temperature"] > 32,
        ),
        many.Warn(
            "dryer_temperature",
            "110 [degF] <= dryer_temperature <= 220 [degF]",
            "The manual suggests 110 to 220 °F. Is this in °C?",
            ("dryer_temperature",),
            lambda case: case.all(
                case["dryer_temperature"] >= 110, case["dryer_temperature"] <= 220
            ),
        ),
        many.Warn(
            "dryer_temperature",
            "dryer_temperature > lsd_saturation",
            "A spray dryer cannot cool the gas to its saturation temperature, or below.",
            ("dryer_temperature", "lsd_saturation"),
            lambda case: case["dryer_temperature"] > case["lsd_saturation"],
        ),
    ),
    many.Step(
        many.Formula(
            "cc.sulfite_molar_mass", lambda case: case.look_up(MOLAR_MASS, case.option("sulfite"))
        ),
        many.Formula("cc.case_1_lime_ratio", lambda case: 0.9 / 0.98),
        many.Formula("cc.nitrogen_per_oxygen", lambda case: 3.7619),
        many.Formula(
            "cc.molar_humidity",
            lambda case: case["humidity"]
            * case.look_up(MOLAR_MASS, case.option("air"))
            / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O"))),
        ),
        many.Formula("cc.operating_hours", lambda case: case["capacity_factor"] * 8760 / 100),
        many.Formula("cc.generation", lambda case: case["unit_size"] * case["cc.operating_hours"]),
    ),
    many.Step(
        many.Formula("lime_ratio", lambda case: case["cc.case_1_lime_ratio"]),
        many.Require(
            "lime_ratio", "lime_ratio > 0", "", ("lime_ratio",), lambda case: case["lime_ratio"] > 0
        ),
        many.Warn(
            "lime_ratio",
            "0.5 <= lime_ratio <= 3",
            "Our own check expects 0.5 to 3. For 120%, enter 1.2.",
            ("lime_ratio",),
            lambda case: case.all(case["lime_ratio"] >= 0.5, case["lime_ratio"] <= 3),
        ),
    ),
    many.Step(
        many.Demand(
            "cc.own_moisture",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
            (
                "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen",
                "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen",
            ),
        ),
        many.Warn(
            "cc.own_moisture",
            "coal is Own",
            "It counts for nothing until the coal is set to Own.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
        ),
        many.Demand(
            "cc.own_carbon",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
            (
                "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen",
                "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen",
            ),
        ),
        many.Warn(
            "cc.own_carbon",
            "coal is Own",
            "It counts for nothing until the coal is set to Own.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
        ),
        many.Demand(
            "cc.own_hydrogen",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
            (
                "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen",
                "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen",
            ),
        ),
        many.Warn(
            "cc.own_hydrogen",
            "coal is Own",
            "It counts for nothing until the coal is set to Own.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
        ),
        many.Demand(
            "cc.own_nitrogen",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
            (
                "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen",
                "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen",
            ),
        ),
        many.Warn(
            "cc.own_nitrogen",
            "coal is Own",
            "It counts for nothing until the coal is set to Own.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
        ),
        many.Warn(
            "cc.own_nitrogen",
            "0.1% <= own(nitrogen) <= 3%",
            "Our own check expects 0.1 to 3%. For 0.7%, enter 0.7.",
            ("cc.own_nitrogen",),
            lambda case: case.all(
                case["cc.own_nitrogen"] >= 0.1, lambda: case["cc.own_nitrogen"] <= 3
            ),
        ),
        many.Demand(
            "cc.own_chlorine",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
            (
                "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen",
                "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen",
            ),
        ),
        many.Warn(
            "cc.own_chlorine",
            "coal is Own",
            "It counts for nothing until the coal is set to Own.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
        ),
        many.Warn(
            "cc.own_chlorine",
            "own(chlorine) < 1%",
            "Our own check expects less than 1%. Is this in ppm?",
            ("cc.own_chlorine",),
            lambda case: case["cc.own_chlorine"] < 1,
        ),
        many.Demand(
            "cc.own_sulfur",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
            (
                "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen",
                "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen",
            ),
        ),
        many.Warn(
            "cc.own_sulfur",
            "coal is Own",
            "It counts for nothing until the coal is set to Own.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
        ),
        many.Warn(
            "cc.own_sulfur",
            "0.1% <= own(sulfur) <= 10%",
            "Our own check expects 0.1 to 10%. For 0.4%, enter 0.4.",
            ("cc.own_sulfur",),
            lambda case: case.all(
                case["cc.own_sulfur"] >= 0.1, lambda: case["cc.own_sulfur"] <= 10
            ),
        ),
        many.Demand(
            "cc.own_ash",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
            (
                "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen",
                "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen",
            ),
        ),
        many.Warn(
            "cc.own_ash",
            "coal is Own",
            "It counts for nothing until the coal is set to Own.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
        ),
        many.Demand(
            "cc.own_oxygen",
            "coal is Own",
            "A coal that is not in the library needs its ultimate analysis.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
            (
                "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen",
                "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen",
            ),
        ),
        many.Warn(
            "cc.own_oxygen",
            "coal is Own",
            "It counts for nothing until the coal is set to Own.",
            ("coal",),
            lambda case: case.among(case["coal"], "Own"),
        ),
    ),
    many.Step(
        many.Formula(
            "cc.proximate_volatiles",
            lambda case: case.choose(
                (case.among(case["coal"], "Own"), case["cc.own_volatiles"]),
                (True, lambda: case.look_up(LIBRARY_COAL_VOLATILES, case["coal"])),
            ),
        ),
        many.Formula(
            "cc.proximate_fixed_carbon",
            lambda case: case.choose(
                (case.among(case["coal"], "Own"), case["cc.own_fixed_carbon"]),
                (True, lambda: case.look_up(LIBRARY_COAL_FIXED_CARBON, case["coal"])),
            ),
        ),
        many.Formula(
            "cc.ultimate_moisture",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("moisture")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("moisture")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("moisture")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("moisture")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("moisture")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("moisture")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("moisture")),
                ),
                (True, lambda: case["cc.own_moisture"]),
            ),
        ),
        many.Require(
            "cc.ultimate_moisture",
            "0 <= ultimate(moisture) <= 100%",
            "",
            ("cc.ultimate_moisture",),
            lambda case: case.all(
                case["cc.ultimate_moisture"] >= 0, case["cc.ultimate_moisture"] <= 100
            ),
        ),
        many.Formula("cc.proximate_moisture", lambda case: case["cc.ultimate_moisture"]),
        many.Formula(
            "cc.ultimate_carbon",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("carbon")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("carbon")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("carbon")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("carbon")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("carbon")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("carbon")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("carbon")),
                ),
                (True, lambda: case["cc.own_carbon"]),
            ),
        ),
        many.Require(
            "cc.ultimate_carbon",
            "0 <= ultimate(carbon) <= 100%",
            "",
            ("cc.ultimate_carbon",),
            lambda case: case.all(
                case["cc.ultimate_carbon"] >= 0, case["cc.ultimate_carbon"] <= 100
            ),
        ),
        many.Formula(
            "cc.ultimate_hydrogen",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("hydrogen")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("hydrogen")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("hydrogen")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("hydrogen")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("hydrogen")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("hydrogen")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("hydrogen")),
                ),
                (True, lambda: case["cc.own_hydrogen"]),
            ),
        ),
        many.Require(
            "cc.ultimate_hydrogen",
            "0 <= ultimate(hydrogen) <= 100%",
            "",
            ("cc.ultimate_hydrogen",),
            lambda case: case.all(
                case["cc.ultimate_hydrogen"] >= 0, case["cc.ultimate_hydrogen"] <= 100
            ),
        ),
        many.Formula(
            "cc.ultimate_nitrogen",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("nitrogen")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("nitrogen")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("nitrogen")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("nitrogen")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("nitrogen")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("nitrogen")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("nitrogen")),
                ),
                (True, lambda: case["cc.own_nitrogen"]),
            ),
        ),
        many.Require(
            "cc.ultimate_nitrogen",
            "0 <= ultimate(nitrogen) <= 100%",
            "",
            ("cc.ultimate_nitrogen",),
            lambda case: case.all(
                case["cc.ultimate_nitrogen"] >= 0, case["cc.ultimate_nitrogen"] <= 100
            ),
        ),
        many.Formula(
            "cc.ultimate_chlorine",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("chlorine")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("chlorine")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("chlorine")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("chlorine")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("chlorine")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("chlorine")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("chlorine")),
                ),
                (True, lambda: case["cc.own_chlorine"]),
            ),
        ),
        many.Require(
            "cc.ultimate_chlorine",
            "0 <= ultimate(chlorine) <= 100%",
            "",
            ("cc.ultimate_chlorine",),
            lambda case: case.all(
                case["cc.ultimate_chlorine"] >= 0, case["cc.ultimate_chlorine"] <= 100
            ),
        ),
        many.Formula(
            "cc.ultimate_sulfur",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("sulfur")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("sulfur")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("sulfur")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("sulfur")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("sulfur")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("sulfur")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("sulfur")),
                ),
                (True, lambda: case["cc.own_sulfur"]),
            ),
        ),
        many.Require(
            "cc.ultimate_sulfur",
            "0 <= ultimate(sulfur) <= 100%",
            "",
            ("cc.ultimate_sulfur",),
            lambda case: case.all(
                case["cc.ultimate_sulfur"] >= 0, case["cc.ultimate_sulfur"] <= 100
            ),
        ),
        many.Formula(
            "cc.ultimate_ash",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("ash")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("ash")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("ash")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("ash")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("ash")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("ash")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("ash")),
                ),
                (True, lambda: case["cc.own_ash"]),
            ),
        ),
        many.Require(
            "cc.ultimate_ash",
            "0 <= ultimate(ash) <= 100%",
            "",
            ("cc.ultimate_ash",),
            lambda case: case.all(case["cc.ultimate_ash"] >= 0, case["cc.ultimate_ash"] <= 100),
        ),
        many.Formula("cc.proximate_ash", lambda case: case["cc.ultimate_ash"]),
        many.Formula(
            "cc.proximate_total",
            lambda case: case["cc.proximate_moisture"]
            + case["cc.proximate_volatiles"]
            + case["cc.proximate_fixed_carbon"]
            + case["cc.proximate_ash"],
        ),
        many.Warn(
            "cc.proximate_total",
            "proximate(volatiles) + proximate(fixed_carbon) = 0 or 99% <= proximate_total <= 101%",
            "With the moisture and the ash, own_volatiles and own_fixed_carbon should make 100%. Are they for dry coal, or fractions?",
            ("cc.proximate_volatiles", "cc.proximate_fixed_carbon", "cc.proximate_total"),
            lambda case: case.any(
                case["cc.proximate_volatiles"] + case["cc.proximate_fixed_carbon"] == 0,
                case.all(case["cc.proximate_total"] >= 99, case["cc.proximate_total"] <= 101),
            ),
        ),
        many.Formula(
            "cc.ultimate_oxygen",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("oxygen")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("oxygen")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("oxygen")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("oxygen")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("oxygen")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("oxygen")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("oxygen")),
                ),
                (True, lambda: case["cc.own_oxygen"]),
            ),
        ),
        many.Require(
            "cc.ultimate_oxygen",
            "0 <= ultimate(oxygen) <= 100%",
            "",
            ("cc.ultimate_oxygen",),
            lambda case: case.all(
                case["cc.ultimate_oxygen"] >= 0, case["cc.ultimate_oxygen"] <= 100
            ),
        ),
        many.Formula(
            "cc.ultimate_total",
            lambda case: case["cc.ultimate_moisture"]
            + case["cc.ultimate_carbon"]
            + case["cc.ultimate_hydrogen"]
            + case["cc.ultimate_nitrogen"]
            + case["cc.ultimate_chlorine"]
            + case["cc.ultimate_sulfur"]
            + case["cc.ultimate_ash"]
            + case["cc.ultimate_oxygen"],
        ),
        many.Require(
            "cc.ultimate_total",
            "99% <= ultimate_total <= 101%",
            "The analysis is as received, and with its moisture and ash it makes 100%.",
            ("cc.ultimate_total",),
            lambda case: case.all(
                case["cc.ultimate_total"] >= 99, case["cc.ultimate_total"] <= 101
            ),
        ),
        many.Formula(
            "cc.mott_spooner",
            lambda case: 143.92 * case["cc.ultimate_carbon"]
            + 610.1 * case["cc.ultimate_hydrogen"]
            + 40.08 * case["cc.ultimate_sulfur"]
            - 62.49 * case["cc.ultimate_oxygen"],
        ),
        many.Formula(
            "cc.heating_value",
            lambda case: case.choose(
                (case.among(case["coal"], "Own"), case["cc.mott_spooner"]),
                (True, lambda: case.look_up(LIBRARY_COAL_HEATING_VALUE, case["coal"])),
            ),
        ),
        many.Require(
            "cc.heating_value",
            "heating_value > 0",
            "A fuel of this analysis gives no heat.",
            ("cc.heating_value",),
            lambda case: case["cc.heating_value"] > 0,
        ),
        many.Warn(
            "cc.heating_value",
            "3000 [Btu/lb] <= heating_value <= 16_000 [Btu/lb]",
            "Our own check expects 3,000 to 16,000 Btu/lb. Are two parts of the analysis swapped?",
            ("cc.heating_value",),
            lambda case: case.all(
                case["cc.heating_value"] >= 3000, case["cc.heating_value"] <= 16_000
            ),
        ),
        many.Formula(
            "cc.coal_price",
            lambda case: case.choose(
                (case.among(case["coal"], "Own"), case["cc.own_price"]),
                (True, lambda: case.look_up(LIBRARY_COAL_PRICE, case["coal"])),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_SiO2",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("SiO2")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("SiO2")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("SiO2")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("SiO2")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("SiO2")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("SiO2")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("SiO2")),
                ),
                (True, case["cc.own_ash_oxide_SiO2"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_Al2O3",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("Al2O3")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("Al2O3")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("Al2O3")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("Al2O3")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("Al2O3")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("Al2O3")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("Al2O3")),
                ),
                (True, case["cc.own_ash_oxide_Al2O3"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_TiO2",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("TiO2")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("TiO2")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("TiO2")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("TiO2")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("TiO2")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("TiO2")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("TiO2")),
                ),
                (True, case["cc.own_ash_oxide_TiO2"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_Fe2O3",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("Fe2O3")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("Fe2O3")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("Fe2O3")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("Fe2O3")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("Fe2O3")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("Fe2O3")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("Fe2O3")),
                ),
                (True, case["cc.own_ash_oxide_Fe2O3"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_CaO",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("CaO")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("CaO")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("CaO")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("CaO")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("CaO")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("CaO")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("CaO")),
                ),
                (True, case["cc.own_ash_oxide_CaO"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_MgO",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("MgO")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("MgO")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("MgO")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("MgO")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("MgO")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("MgO")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("MgO")),
                ),
                (True, case["cc.own_ash_oxide_MgO"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_Na2O",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("Na2O")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("Na2O")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("Na2O")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("Na2O")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("Na2O")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("Na2O")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("Na2O")),
                ),
                (True, case["cc.own_ash_oxide_Na2O"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_K2O",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("K2O")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("K2O")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("K2O")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("K2O")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("K2O")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("K2O")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("K2O")),
                ),
                (True, case["cc.own_ash_oxide_K2O"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_P2O5",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("P2O5")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("P2O5")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("P2O5")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("P2O5")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("P2O5")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("P2O5")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("P2O5")),
                ),
                (True, case["cc.own_ash_oxide_P2O5"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_SO3",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("SO3")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("SO3")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("SO3")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("SO3")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("SO3")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("SO3")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("SO3")),
                ),
                (True, case["cc.own_ash_oxide_SO3"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_other",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "PRB"),
                    lambda: case.look_up(ANALYSIS_PRB, case.option("other")),
                ),
                (
                    case.among(case["coal"], "Armstrong"),
                    lambda: case.look_up(ANALYSIS_ARMSTRONG, case.option("other")),
                ),
                (
                    case.among(case["coal"], "Jefferson"),
                    lambda: case.look_up(ANALYSIS_JEFFERSON, case.option("other")),
                ),
                (
                    case.among(case["coal"], "Logan"),
                    lambda: case.look_up(ANALYSIS_LOGAN, case.option("other")),
                ),
                (
                    case.among(case["coal"], "Illinois"),
                    lambda: case.look_up(ANALYSIS_ILLINOIS, case.option("other")),
                ),
                (
                    case.among(case["coal"], "Rosebud"),
                    lambda: case.look_up(ANALYSIS_ROSEBUD, case.option("other")),
                ),
                (
                    case.among(case["coal"], "Lignite"),
                    lambda: case.look_up(ANALYSIS_LIGNITE, case.option("other")),
                ),
                (True, case["cc.own_ash_oxide_other"]),
            ),
        ),
        many.Formula(
            "cc.ash_oxide_total",
            lambda case: case["cc.ash_oxide_SiO2"]
            + case["cc.ash_oxide_Al2O3"]
            + case["cc.ash_oxide_TiO2"]
            + case["cc.ash_oxide_Fe2O3"]
            + case["cc.ash_oxide_CaO"]
            + case["cc.ash_oxide_MgO"]
            + case["cc.ash_oxide_Na2O"]
            + case["cc.ash_oxide_K2O"]
            + case["cc.ash_oxide_P2O5"]
            + case["cc.ash_oxide_SO3"]
            + case["cc.ash_oxide_other"],
        ),
        many.Require(
            "cc.ash_oxide_total",
            "ash_oxide_total <= 101%",
            "The oxides are shares of the ash, and together make 100%.",
            ("cc.ash_oxide_total",),
            lambda case: case["cc.ash_oxide_total"] <= 101,
        ),
        many.Warn(
            "cc.ash_oxide_total",
            "ash_oxide_total = 0 or ash_oxide_total >= (if ash_oxide(SiO2) > 0 then 90% else 2%)",
            "Our own check expects a whole ash analysis to make 90% or more. Is it in fractions, or is an oxide missing?",
            ("cc.ash_oxide_total", "cc.ash_oxide_SiO2"),
            lambda case: case.any(
                case["cc.ash_oxide_total"] == 0,
                case["cc.ash_oxide_total"] / 100
                >= case.choose((case["cc.ash_oxide_SiO2"] > 0, 0.9), (True, 0.02)),
            ),
        ),
    ),
    many.Step(
        many.Formula(
            "recycle_ratio", lambda case: case.look_up(RECYCLING_RATIO, case["cc.ultimate_sulfur"])
        ),
        many.Require(
            "recycle_ratio",
            "recycle_ratio > 0",
            "",
            ("recycle_ratio",),
            lambda case: case["recycle_ratio"] > 0,
        ),
        many.Warn(
            "recycle_ratio",
            "0.1 <= recycle_ratio / recycling.ratio(cc.ultimate(sulfur)) <= 10",
            "Our own check expects a tenth to ten times the workbook's rate for this sulfur.",
            ("recycle_ratio", "cc.ultimate_sulfur"),
            lambda case: case.all(
                case["recycle_ratio"]
                / case.divisor(case.look_up(RECYCLING_RATIO, case["cc.ultimate_sulfur"]))
                >= 0.1,
                lambda: case["recycle_ratio"]
                / case.divisor(case.look_up(RECYCLING_RATIO, case["cc.ultimate_sulfur"]))
                <= 10,
            ),
        ),
    ),
    many.Step(
        many.Formula(
            "nox_technology",
            lambda case: case.choose(
                (case.among(case["nox_control"], "SCR"), case.option("SCR")),
                (case.among(case["nox_control"], "SNCR"), case.option("SNCR")),
                (case.among(case["nox_control"], "LNB"), case.option("LNCFS and LNBs")),
                (True, case.option("NGR")),
            ),
        ),
        many.Formula(
            "pm_technology",
            lambda case: case.choose(
                (case.among(case["pm_control"], "ESP"), case.option("ESP")),
                (
                    True,
                    case.choose(
                        (case.among(case["filter_type"], "Reverse gas"), case.option("RGFF")),
                        (True, case.option("PJFF")),
                    ),
                ),
            ),
        ),
        many.Formula(
            "so2_technology",
            lambda case: case.choose(
                (case.among(case["so2_control"], "LSFO"), case.option("LSFO")),
                (True, case.option("LSD")),
            ),
        ),
    ),
    many.Step(
        many.Formula(
            "nox_reduction",
            lambda case: case.choose(
                (case.among(case["nox_control"], "SCR"), case["scr_reduction"]),
                (case.among(case["nox_control"], "SNCR"), case["sncr_reduction"]),
                (case.among(case["nox_control"], "LNB"), case["lnb_reduction"]),
                (True, case["ngr_reduction"]),
            ),
        ),
        many.Formula("nox_cost_technology", lambda case: case["nox_technology"]),
    ),
    many.Step(
        many.Formula(
            "cc.proximate_mass_moisture",
            lambda case: case["cc.proximate_moisture"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.proximate_mass_volatiles",
            lambda case: case["cc.proximate_volatiles"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.proximate_mass_fixed_carbon",
            lambda case: case["cc.proximate_fixed_carbon"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.proximate_mass_ash",
            lambda case: case["cc.proximate_ash"] / case.divisor(case["cc.heating_value"]) * 10_000,
        ),
        many.Formula(
            "cc.proximate_mass_total",
            lambda case: case["cc.proximate_mass_moisture"]
            + case["cc.proximate_mass_volatiles"]
            + case["cc.proximate_mass_fixed_carbon"]
            + case["cc.proximate_mass_ash"],
        ),
        many.Formula(
            "cc.fuel_mass_moisture",
            lambda case: case["cc.ultimate_moisture"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.fuel_mass_carbon",
            lambda case: case["cc.ultimate_carbon"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.fuel_mass_hydrogen",
            lambda case: case["cc.ultimate_hydrogen"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.fuel_mass_nitrogen",
            lambda case: case["cc.ultimate_nitrogen"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.fuel_mass_chlorine",
            lambda case: case["cc.ultimate_chlorine"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.fuel_mass_sulfur",
            lambda case: case["cc.ultimate_sulfur"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.fuel_mass_ash",
            lambda case: case["cc.ultimate_ash"] / case.divisor(case["cc.heating_value"]) * 10_000,
        ),
        many.Formula(
            "cc.fuel_mass_oxygen",
            lambda case: case["cc.ultimate_oxygen"]
            / case.divisor(case["cc.heating_value"])
            * 10_000,
        ),
        many.Formula(
            "cc.fuel_mass_total",
            lambda case: case["cc.fuel_mass_moisture"]
            + case["cc.fuel_mass_carbon"]
            + case["cc.fuel_mass_hydrogen"]
            + case["cc.fuel_mass_nitrogen"]
            + case["cc.fuel_mass_chlorine"]
            + case["cc.fuel_mass_sulfur"]
            + case["cc.fuel_mass_ash"]
            + case["cc.fuel_mass_oxygen"],
        ),
        many.Formula(
            "cc.fuel_moles_moisture",
            lambda case: case["cc.fuel_mass_moisture"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O"))),
        ),
        many.Formula(
            "cc.fuel_moles_carbon",
            lambda case: case["cc.fuel_mass_carbon"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("C"))),
        ),
        many.Formula(
            "cc.fuel_moles_hydrogen",
            lambda case: case["cc.fuel_mass_hydrogen"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("H2"))),
        ),
        many.Formula(
            "cc.fuel_moles_nitrogen",
            lambda case: case["cc.fuel_mass_nitrogen"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("N2"))),
        ),
        many.Formula(
            "cc.fuel_moles_chlorine",
            lambda case: case["cc.fuel_mass_chlorine"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("Cl2"))),
        ),
        many.Formula(
            "cc.fuel_moles_sulfur",
            lambda case: case["cc.fuel_mass_sulfur"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("S"))),
        ),
        many.Formula(
            "cc.fuel_moles_ash",
            lambda case: case["cc.fuel_mass_ash"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("ash"))),
        ),
        many.Formula(
            "cc.fuel_moles_oxygen",
            lambda case: case["cc.fuel_mass_oxygen"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("O2"))),
        ),
    ),
    many.Step(
        many.Formula(
            "cc.nox_formed",
            lambda case: 0.3 / case.divisor(case["cc.fuel_mass_moisture"] / 30 + 1)
            + 0.15 * case["cc.fuel_moles_nitrogen"] * case.look_up(MOLAR_MASS, case.option("NOx")),
        ),
        many.Warn(
            "nox_cost_removed",
            "nox_control is not SCR or abs(scr_inlet_nox / cc.nox_formed - 1) < 1%",
            "The workbook takes these tons from the coal's own NOx, not from scr_inlet_nox. So the tons and every NOx cost per ton do not match the reagent that is paid for.",
            ("nox_control", "scr_inlet_nox", "cc.nox_formed"),
            lambda case: case.any(
                case.no(case.among(case["nox_control"], "SCR")),
                lambda: abs(case["scr_inlet_nox"] / case.divisor(case["cc.nox_formed"]) - 1) < 0.01,
            ),
        ),
        many.Warn(
            "nox_cost_removed",
            "nox_control is not SNCR or abs(sncr_inlet_nox / cc.nox_formed - 1) < 1%",
            "The workbook takes these tons from the coal's own NOx, not from sncr_inlet_nox. So the tons and every NOx cost per ton do not match the reagent that is paid for.",
            ("nox_control", "sncr_inlet_nox", "cc.nox_formed"),
            lambda case: case.any(
                case.no(case.among(case["nox_control"], "SNCR")),
                lambda: abs(case["sncr_inlet_nox"] / case.divisor(case["cc.nox_formed"]) - 1)
                < 0.01,
            ),
        ),
        many.Formula("cc.unburned_carbon", lambda case: 0.005 * case["cc.fuel_moles_carbon"]),
        many.Formula(
            "cc.economizer_moles_CO2",
            lambda case: case["cc.fuel_moles_carbon"] - case["cc.unburned_carbon"],
        ),
        many.Formula("cc.economizer_moles_SO2", lambda case: case["cc.fuel_moles_sulfur"]),
        many.Formula("cc.economizer_moles_HCl", lambda case: 2 * case["cc.fuel_moles_chlorine"]),
        many.Formula(
            "cc.economizer_moles_NOx",
            lambda case: case["cc.nox_formed"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("NOx"))),
        ),
        many.Formula(
            "cc.oxygen_supplied",
            lambda case: case["total_air"]
            * (
                case["cc.economizer_moles_CO2"]
                + case["cc.economizer_moles_NOx"]
                + case["cc.economizer_moles_SO2"]
                + case["cc.fuel_moles_hydrogen"] / 2
                - case["cc.fuel_moles_oxygen"]
            )
            / 100,
        ),
        many.Require(
            "cc.oxygen_supplied",
            "oxygen_supplied > 0",
            "A fuel of this analysis needs no air.",
            ("cc.oxygen_supplied",),
            lambda case: case["cc.oxygen_supplied"] > 0,
        ),
        many.Formula(
            "cc.nitrogen_supplied",
            lambda case: case["cc.oxygen_supplied"] * case["cc.nitrogen_per_oxygen"],
        ),
        many.Formula(
            "cc.economizer_moles_N2",
            lambda case: case["cc.nitrogen_supplied"]
            + case["cc.fuel_moles_nitrogen"]
            - case["cc.economizer_moles_NOx"] / 2,
        ),
        many.Formula(
            "cc.economizer_moles_O2",
            lambda case: case["cc.oxygen_supplied"]
            - case["cc.oxygen_supplied"] / case.divisor(case["total_air"]) * 100,
        ),
        many.Formula(
            "cc.economizer_moles_H2O",
            lambda case: case["cc.fuel_moles_moisture"]
            + case["cc.fuel_moles_hydrogen"]
            + (case["cc.oxygen_supplied"] + case["cc.nitrogen_supplied"])
            * case["cc.molar_humidity"],
        ),
        many.Formula(
            "cc.economizer_dry_moles",
            lambda case: case["cc.economizer_moles_CO2"]
            + case["cc.economizer_moles_N2"]
            + case["cc.economizer_moles_SO2"]
            + case["cc.economizer_moles_O2"]
            + case["cc.economizer_moles_HCl"]
            + case["cc.economizer_moles_NOx"],
        ),
        many.Formula(
            "cc.economizer_wet_moles",
            lambda case: case["cc.economizer_dry_moles"] + case["cc.economizer_moles_H2O"],
        ),
        many.Formula(
            "cc.economizer_wet_share_CO2",
            lambda case: case["cc.economizer_moles_CO2"]
            / case.divisor(case["cc.economizer_wet_moles"])
            * 100,
        ),
        many.Formula(
            "cc.economizer_wet_share_N2",
            lambda case: case["cc.economizer_moles_N2"]
            / case.divisor(case["cc.economizer_wet_moles"])
            * 100,
        ),
        many.Formula(
            "cc.economizer_wet_share_SO2",
            lambda case: case["cc.economizer_moles_SO2"]
            / case.divisor(case["cc.economizer_wet_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.economizer_wet_share_O2",
            lambda case: case["cc.economizer_moles_O2"]
            / case.divisor(case["cc.economizer_wet_moles"])
            * 100,
        ),
        many.Formula(
            "cc.economizer_wet_share_HCl",
            lambda case: case["cc.economizer_moles_HCl"]
            / case.divisor(case["cc.economizer_wet_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.economizer_wet_share_NOx",
            lambda case: case["cc.economizer_moles_NOx"]
            / case.divisor(case["cc.economizer_wet_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.economizer_wet_share_H2O",
            lambda case: case["cc.economizer_moles_H2O"]
            / case.divisor(case["cc.economizer_wet_moles"])
            * 100,
        ),
        many.Formula(
            "cc.economizer_dry_share_CO2",
            lambda case: case["cc.economizer_moles_CO2"]
            / case.divisor(case["cc.economizer_dry_moles"])
            * 100,
        ),
        many.Formula(
            "cc.economizer_dry_share_N2",
            lambda case: case["cc.economizer_moles_N2"]
            / case.divisor(case["cc.economizer_dry_moles"])
            * 100,
        ),
        many.Formula(
            "cc.economizer_dry_share_SO2",
            lambda case: case["cc.economizer_moles_SO2"]
            / case.divisor(case["cc.economizer_dry_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.economizer_dry_share_O2",
            lambda case: case["cc.economizer_moles_O2"]
            / case.divisor(case["cc.economizer_dry_moles"])
            * 100,
        ),
        many.Formula(
            "cc.economizer_dry_share_HCl",
            lambda case: case["cc.economizer_moles_HCl"]
            / case.divisor(case["cc.economizer_dry_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.economizer_dry_share_NOx",
            lambda case: case["cc.economizer_moles_NOx"]
            / case.divisor(case["cc.economizer_dry_moles"])
            * 1_000_000,
        ),
        many.Formula("cc.economizer_dry_share_H2O", lambda case: 0.0),
        many.Formula(
            "cc.economizer_mass_CO2",
            lambda case: case["cc.economizer_moles_CO2"]
            * case.look_up(MOLAR_MASS, case.option("CO2")),
        ),
        many.Formula(
            "cc.economizer_mass_N2",
            lambda case: case["cc.economizer_moles_N2"]
            * case.look_up(MOLAR_MASS, case.option("N2")),
        ),
        many.Formula(
            "cc.economizer_mass_SO2",
            lambda case: case["cc.economizer_moles_SO2"]
            * case.look_up(MOLAR_MASS, case.option("SO2")),
        ),
        many.Formula(
            "cc.economizer_mass_O2",
            lambda case: case["cc.economizer_moles_O2"]
            * case.look_up(MOLAR_MASS, case.option("O2")),
        ),
        many.Formula(
            "cc.economizer_mass_HCl",
            lambda case: case["cc.economizer_moles_HCl"]
            * case.look_up(MOLAR_MASS, case.option("HCl")),
        ),
        many.Formula(
            "cc.economizer_mass_NOx",
            lambda case: case["cc.economizer_moles_NOx"]
            * case.look_up(MOLAR_MASS, case.option("NOx")),
        ),
        many.Formula(
            "cc.economizer_mass_H2O",
            lambda case: case["cc.economizer_moles_H2O"]
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "cc.economizer_dry_mass",
            lambda case: case["cc.economizer_mass_CO2"]
            + case["cc.economizer_mass_N2"]
            + case["cc.economizer_mass_SO2"]
            + case["cc.economizer_mass_O2"]
            + case["cc.economizer_mass_HCl"]
            + case["cc.economizer_mass_NOx"],
        ),
        many.Formula(
            "cc.economizer_wet_mass",
            lambda case: case["cc.economizer_dry_mass"] + case["cc.economizer_mass_H2O"],
        ),
        many.Formula(
            "cc.economizer_water_share",
            lambda case: case["cc.economizer_mass_H2O"]
            / case.divisor(case["cc.economizer_wet_mass"])
            * 100,
        ),
        many.Formula(
            "cc.economizer_wet_air",
            lambda case: (1 + case["humidity"])
            * (
                case["cc.oxygen_supplied"] * case.look_up(MOLAR_MASS, case.option("O2"))
                + case["cc.nitrogen_supplied"] * case.look_up(MOLAR_MASS, case.option("N2"))
            ),
        ),
        many.Formula(
            "cc.theoretical_air",
            lambda case: case["cc.economizer_wet_air"] / case.divisor(case["total_air"]) * 100,
        ),
        many.Formula(
            "cc.economizer_molar_mass",
            lambda case: case["cc.economizer_wet_mass"]
            / case.divisor(case["cc.economizer_wet_moles"]),
        ),
        many.Formula(
            "cc.economizer_volume",
            lambda case: case["cc.economizer_wet_moles"]
            * case.look_up(GAS_VOLUME, case.option("standard")),
        ),
        many.Formula("cc.economizer_air_ratio", lambda case: case["total_air"]),
        many.Formula(
            "cc.economizer_excess_air", lambda case: case["cc.economizer_air_ratio"] - 100
        ),
    ),
    many.Step(
        many.Formula("cc.heat_input", lambda case: case["unit_size"] * case["heat_rate"] / 1000),
        many.Formula(
            "cc.coal_rate",
            lambda case: case["cc.heat_input"] / case.divisor(case["cc.heating_value"]) * 500,
        ),
        many.Formula(
            "cc.coal_per_heat",
            lambda case: case["cc.coal_rate"] / case.divisor(case["cc.heat_input"]) * 2000,
        ),
        many.Formula(
            "cc.ash_per_heat",
            lambda case: case["cc.fuel_mass_ash"]
            + case["cc.unburned_carbon"] * case.look_up(MOLAR_MASS, case.option("C")),
        ),
        many.Formula(
            "cc.bottom_ash_per_heat",
            lambda case: case.round_to(
                case["bottom_ash_share"] * case["cc.ash_per_heat"] / 100, 0.0001
            ),
        ),
        many.Formula(
            "cc.fly_ash_per_heat",
            lambda case: case.round_to(
                case["cc.ash_per_heat"] - case["cc.bottom_ash_per_heat"], 1e-05
            ),
        ),
        many.Formula(
            "cc.fly_ash_rate",
            lambda case: case["cc.fly_ash_per_heat"] * case["cc.heat_input"] / 2000,
        ),
        many.Formula(
            "cc.bottom_ash_rate",
            lambda case: case["cc.bottom_ash_per_heat"] * case["cc.heat_input"] / 2000,
        ),
        many.Formula(
            "cc.ash_rate", lambda case: case["cc.fly_ash_rate"] + case["cc.bottom_ash_rate"]
        ),
    ),
    many.Step(
        many.Formula(
            "nox_cost_removed",
            lambda case: case["nox_reduction"]
            * case["cc.economizer_mass_NOx"]
            * case["cc.heat_input"]
            * case["cc.operating_hours"]
            / 2000,
        ),
        many.Require(
            "nox_cost_removed",
            "removed > 0",
            "There is nothing to remove, so there is no cost per ton.",
            ("nox_cost_removed",),
            lambda case: case["nox_cost_removed"] > 0,
        ),
    ),
    many.Step(
        many.Formula("nox.ammonia_per_nox", lambda case: 0.3702),
        many.Formula("nox.urea_per_nox", lambda case: 0.65),
        many.Formula("nox.gas_constant", lambda case: 0.7302),
        many.Formula("nox.reagent_storage", lambda case: 60.0),
    ),
    many.Step(
        many.Formula(
            "cc.economizer_gas_flow",
            lambda case: case["cc.economizer_volume"] * case["cc.heat_input"] / 60,
        ),
        many.Formula(
            "cc.economizer_gas_rate",
            lambda case: case["cc.economizer_wet_mass"] * case["cc.heat_input"],
        ),
        many.Formula(
            "cc.economizer_air_rate",
            lambda case: case["cc.economizer_wet_air"] * case["cc.heat_input"],
        ),
        many.Formula(
            "cc.economizer_air_flow",
            lambda case: case["cc.economizer_air_rate"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("air")))
            * case.look_up(GAS_VOLUME, case.option("standard"))
            / 60,
        ),
    ),
    many.Step(
        many.Formula(
            "cc.since_1998_escalation",
            lambda case: 1
            * case.choose(
                (case["has_cost_index"], case["cost_index"] / 388),
                (
                    True,
                    lambda: case.power(
                        1 + case["capital_escalation"] / 100, case["cost_year"] - 1998
                    ),
                ),
            ),
        ),
        many.Formula(
            "cc.since_1990_escalation",
            lambda case: 1
            * case.choose(
                (case["has_cost_index"], case["cost_index"] / 357.6),
                (
                    True,
                    lambda: case.power(
                        1 + case["capital_escalation"] / 100, case["cost_year"] - 1990
                    ),
                ),
            ),
        ),
        many.Formula(
            "cc.construction_period",
            lambda case: case.look_up(CONSTRUCTION_PERIOD, case["unit_size"]),
        ),
        many.Formula(
            "cc.current_present_worth",
            lambda case: case.total(
                1.0,
                case["service_life"] / 1,
                lambda _t: case.power(
                    (1.0 + 0.0) / case.divisor(1 + case["discount_rate"] / 100), _t
                ),
            ),
        ),
        many.Formula(
            "cc.current_annuity", lambda case: 1 / case.divisor(case["cc.current_present_worth"])
        ),
        many.Formula(
            "cc.current_consumables_worth",
            lambda case: case.total(
                1.0,
                case["service_life"] / 1,
                lambda _t: case.power(
                    (1 + case["consumables_escalation"] / 100)
                    / case.divisor(1 + case["discount_rate"] / 100),
                    _t,
                ),
            ),
        ),
        many.Formula(
            "cc.current_capital_worth",
            lambda case: case.total(
                1.0,
                case["service_life"] / 1,
                lambda _t: case.power(
                    (1 + case["capital_escalation"] / 100)
                    / case.divisor(1 + case["discount_rate"] / 100),
                    _t,
                ),
            ),
        ),
        many.Formula(
            "cc.current_consumables_factor",
            lambda case: case["cc.current_consumables_worth"] * case["cc.current_annuity"],
        ),
        many.Formula(
            "cc.current_capital_factor",
            lambda case: case["cc.current_capital_worth"] * case["cc.current_annuity"],
        ),
        many.Formula(
            "cc.constant_present_worth",
            lambda case: case.total(
                1.0,
                case["service_life"] / 1,
                lambda _t: case.power(
                    (1 + case["inflation"] / 100) / case.divisor(1 + case["discount_rate"] / 100),
                    _t,
                ),
            ),
        ),
        many.Formula(
            "cc.constant_annuity", lambda case: 1 / case.divisor(case["cc.constant_present_worth"])
        ),
        many.Formula(
            "cc.constant_consumables_worth",
            lambda case: case.total(
                1.0,
                case["service_life"] / 1,
                lambda _t: case.power(
                    (1 + case["consumables_escalation"] / 100)
                    / case.divisor(1 + case["discount_rate"] / 100),
                    _t,
                ),
            ),
        ),
        many.Formula(
            "cc.constant_capital_worth",
            lambda case: case.total(
                1.0,
                case["service_life"] / 1,
                lambda _t: case.power(
                    (1 + case["capital_escalation"] / 100)
                    / case.divisor(1 + case["discount_rate"] / 100),
                    _t,
                ),
            ),
        ),
        many.Formula(
            "cc.constant_consumables_factor",
            lambda case: case["cc.constant_consumables_worth"] * case["cc.constant_annuity"],
        ),
        many.Formula(
            "cc.constant_capital_factor",
            lambda case: case["cc.constant_capital_worth"] * case["cc.constant_annuity"],
        ),
        many.Formula(
            "cc.funds_growth",
            lambda case: (1 + case["funds_rate"] / 100)
            / case.divisor(1 + case["capital_escalation"] / 100),
        ),
        many.Formula(
            "cc.one_year_cash_factor",
            lambda case: case.total(
                0.0, 1.0 - 1.0, lambda _t: case.power(1 + case["capital_escalation"] / 100, -_t)
            )
            / 1,
        ),
        many.Formula(
            "cc.one_year_funds_factor",
            lambda case: case.total(
                0.0, 1.0 - 1.0, lambda _t: case.power(case["cc.funds_growth"], _t)
            )
            / 1
            - case["cc.one_year_cash_factor"],
        ),
        many.Formula(
            "cc.two_years_cash_factor",
            lambda case: case.total(
                0.0, 2.0 - 1.0, lambda _t: case.power(1 + case["capital_escalation"] / 100, -_t)
            )
            / 2,
        ),
        many.Formula(
            "cc.two_years_funds_factor",
            lambda case: case.total(
                0.0, 2.0 - 1.0, lambda _t: case.power(case["cc.funds_growth"], _t)
            )
            / 2
            - case["cc.two_years_cash_factor"],
        ),
        many.Formula(
            "cc.three_years_cash_factor",
            lambda case: case.total(
                0.0, 3.0 - 1.0, lambda _t: case.power(1 + case["capital_escalation"] / 100, -_t)
            )
            / 3,
        ),
        many.Formula(
            "cc.three_years_funds_factor",
            lambda case: case.total(
                0.0, 3.0 - 1.0, lambda _t: case.power(case["cc.funds_growth"], _t)
            )
            / 3
            - case["cc.three_years_cash_factor"],
        ),
        many.Formula(
            "cc.four_years_cash_factor",
            lambda case: case.total(
                0.0, 4.0 - 1.0, lambda _t: case.power(1 + case["capital_escalation"] / 100, -_t)
            )
            / 4,
        ),
        many.Formula(
            "cc.four_years_funds_factor",
            lambda case: case.total(
                0.0, 4.0 - 1.0, lambda _t: case.power(case["cc.funds_growth"], _t)
            )
            / 4
            - case["cc.four_years_cash_factor"],
        ),
        many.Formula(
            "cc.five_years_cash_factor",
            lambda case: case.total(
                0.0, 5.0 - 1.0, lambda _t: case.power(1 + case["capital_escalation"] / 100, -_t)
            )
            / 5,
        ),
        many.Formula(
            "cc.five_years_funds_factor",
            lambda case: case.total(
                0.0, 5.0 - 1.0, lambda _t: case.power(case["cc.funds_growth"], _t)
            )
            / 5
            - case["cc.five_years_cash_factor"],
        ),
        many.Formula(
            "cc.six_years_cash_factor",
            lambda case: case.total(
                0.0, 6.0 - 1.0, lambda _t: case.power(1 + case["capital_escalation"] / 100, -_t)
            )
            / 6,
        ),
        many.Formula(
            "cc.six_years_funds_factor",
            lambda case: case.total(
                0.0, 6.0 - 1.0, lambda _t: case.power(case["cc.funds_growth"], _t)
            )
            / 6
            - case["cc.six_years_cash_factor"],
        ),
        many.Formula(
            "cc.building_cash_factor",
            lambda case: case.total(
                0.0,
                case["cc.construction_period"] / 1 - 1,
                lambda _t: case.power(1 + case["capital_escalation"] / 100, -_t),
            )
            / case.divisor(case["cc.construction_period"] / 1),
        ),
        many.Formula(
            "cc.building_funds_factor",
            lambda case: case.total(
                0.0,
                case["cc.construction_period"] / 1 - 1,
                lambda _t: case.power(case["cc.funds_growth"], _t),
            )
            / case.divisor(case["cc.construction_period"] / 1)
            - case["cc.building_cash_factor"],
        ),
    ),
    many.Step(
        many.Formula("nox.escalation", lambda case: case["cc.since_1998_escalation"]),
    ),
    many.Step(
        many.Formula(
            "cc.wet_leak", lambda case: case["air_leakage"] * case["cc.economizer_wet_moles"] / 100
        ),
        many.Formula(
            "cc.dry_leak",
            lambda case: case["cc.wet_leak"] / case.divisor(1 + case["cc.molar_humidity"]),
        ),
        many.Formula(
            "cc.leak_flow",
            lambda case: case["cc.dry_leak"]
            * (1 + case["humidity"])
            * case.look_up(GAS_VOLUME, case.option("standard"))
            * case["cc.heat_input"]
            / 60,
        ),
        many.Formula(
            "cc.leak_rate",
            lambda case: case["cc.dry_leak"]
            * (1 + case["humidity"])
            * case.look_up(MOLAR_MASS, case.option("air"))
            * case["cc.heat_input"],
        ),
        many.Formula("cc.air_heater_moles_CO2", lambda case: case["cc.economizer_moles_CO2"]),
        many.Formula(
            "cc.air_heater_moles_N2",
            lambda case: case["cc.economizer_moles_N2"] + 0.79 * case["cc.dry_leak"],
        ),
        many.Formula("cc.air_heater_moles_SO2", lambda case: case["cc.economizer_moles_SO2"]),
        many.Formula(
            "cc.air_heater_moles_O2",
            lambda case: case["cc.economizer_moles_O2"] + 0.21 * case["cc.dry_leak"],
        ),
        many.Formula("cc.air_heater_moles_HCl", lambda case: case["cc.economizer_moles_HCl"]),
        many.Formula("cc.air_heater_moles_NOx", lambda case: case["cc.economizer_moles_NOx"]),
        many.Formula(
            "cc.air_heater_moles_H2O",
            lambda case: case["cc.economizer_moles_H2O"]
            + case["cc.wet_leak"]
            - case["cc.dry_leak"],
        ),
        many.Formula(
            "cc.air_heater_dry_moles",
            lambda case: case["cc.air_heater_moles_CO2"]
            + case["cc.air_heater_moles_N2"]
            + case["cc.air_heater_moles_SO2"]
            + case["cc.air_heater_moles_O2"]
            + case["cc.air_heater_moles_HCl"]
            + case["cc.air_heater_moles_NOx"],
        ),
        many.Formula(
            "cc.air_heater_wet_moles",
            lambda case: case["cc.air_heater_dry_moles"] + case["cc.air_heater_moles_H2O"],
        ),
        many.Formula(
            "cc.air_heater_wet_share_CO2",
            lambda case: case["cc.air_heater_moles_CO2"]
            / case.divisor(case["cc.air_heater_wet_moles"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_wet_share_N2",
            lambda case: case["cc.air_heater_moles_N2"]
            / case.divisor(case["cc.air_heater_wet_moles"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_wet_share_SO2",
            lambda case: case["cc.air_heater_moles_SO2"]
            / case.divisor(case["cc.air_heater_wet_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.air_heater_wet_share_O2",
            lambda case: case["cc.air_heater_moles_O2"]
            / case.divisor(case["cc.air_heater_wet_moles"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_wet_share_HCl",
            lambda case: case["cc.air_heater_moles_HCl"]
            / case.divisor(case["cc.air_heater_wet_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.air_heater_wet_share_NOx",
            lambda case: case["cc.air_heater_moles_NOx"]
            / case.divisor(case["cc.air_heater_wet_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.air_heater_wet_share_H2O",
            lambda case: case["cc.air_heater_moles_H2O"]
            / case.divisor(case["cc.air_heater_wet_moles"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_wet_share_total",
            lambda case: case["cc.air_heater_wet_share_CO2"]
            + case["cc.air_heater_wet_share_N2"]
            + case["cc.air_heater_wet_share_SO2"] / 10_000
            + case["cc.air_heater_wet_share_O2"]
            + case["cc.air_heater_wet_share_HCl"] / 10_000
            + case["cc.air_heater_wet_share_NOx"] / 10_000
            + case["cc.air_heater_wet_share_H2O"],
        ),
        many.Formula(
            "cc.air_heater_dry_share_CO2",
            lambda case: case["cc.air_heater_moles_CO2"]
            / case.divisor(case["cc.air_heater_dry_moles"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_dry_share_N2",
            lambda case: case["cc.air_heater_moles_N2"]
            / case.divisor(case["cc.air_heater_dry_moles"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_dry_share_SO2",
            lambda case: case["cc.air_heater_moles_SO2"]
            / case.divisor(case["cc.air_heater_dry_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.air_heater_dry_share_O2",
            lambda case: case["cc.air_heater_moles_O2"]
            / case.divisor(case["cc.air_heater_dry_moles"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_dry_share_HCl",
            lambda case: case["cc.air_heater_moles_HCl"]
            / case.divisor(case["cc.air_heater_dry_moles"])
            * 1_000_000,
        ),
        many.Formula(
            "cc.air_heater_dry_share_NOx",
            lambda case: case["cc.air_heater_moles_NOx"]
            / case.divisor(case["cc.air_heater_dry_moles"])
            * 1_000_000,
        ),
        many.Formula("cc.air_heater_dry_share_H2O", lambda case: 0.0),
        many.Formula(
            "cc.air_heater_dry_share_total",
            lambda case: case["cc.air_heater_dry_share_CO2"]
            + case["cc.air_heater_dry_share_N2"]
            + case["cc.air_heater_dry_share_SO2"] / 10_000
            + case["cc.air_heater_dry_share_O2"]
            + case["cc.air_heater_dry_share_HCl"] / 10_000
            + case["cc.air_heater_dry_share_NOx"] / 10_000
            + case["cc.air_heater_dry_share_H2O"],
        ),
        many.Formula(
            "cc.air_heater_mass_CO2",
            lambda case: case["cc.air_heater_moles_CO2"]
            * case.look_up(MOLAR_MASS, case.option("CO2")),
        ),
        many.Formula(
            "cc.air_heater_mass_N2",
            lambda case: case["cc.air_heater_moles_N2"]
            * case.look_up(MOLAR_MASS, case.option("N2")),
        ),
        many.Formula(
            "cc.air_heater_mass_SO2",
            lambda case: case["cc.air_heater_moles_SO2"]
            * case.look_up(MOLAR_MASS, case.option("SO2")),
        ),
        many.Formula(
            "cc.air_heater_mass_O2",
            lambda case: case["cc.air_heater_moles_O2"]
            * case.look_up(MOLAR_MASS, case.option("O2")),
        ),
        many.Formula(
            "cc.air_heater_mass_HCl",
            lambda case: case["cc.air_heater_moles_HCl"]
            * case.look_up(MOLAR_MASS, case.option("HCl")),
        ),
        many.Formula(
            "cc.air_heater_mass_NOx",
            lambda case: case["cc.air_heater_moles_NOx"]
            * case.look_up(MOLAR_MASS, case.option("NOx")),
        ),
        many.Formula(
            "cc.air_heater_mass_H2O",
            lambda case: case["cc.air_heater_moles_H2O"]
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "cc.air_heater_dry_mass",
            lambda case: case["cc.air_heater_mass_CO2"]
            + case["cc.air_heater_mass_N2"]
            + case["cc.air_heater_mass_SO2"]
            + case["cc.air_heater_mass_O2"]
            + case["cc.air_heater_mass_HCl"]
            + case["cc.air_heater_mass_NOx"],
        ),
        many.Formula(
            "cc.air_heater_wet_mass",
            lambda case: case["cc.air_heater_dry_mass"] + case["cc.air_heater_mass_H2O"],
        ),
        many.Formula(
            "cc.air_heater_water_share",
            lambda case: case["cc.air_heater_mass_H2O"]
            / case.divisor(case["cc.air_heater_wet_mass"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_wet_air",
            lambda case: case["cc.economizer_wet_air"]
            + case["cc.dry_leak"]
            * (1 + case["humidity"])
            * case.look_up(MOLAR_MASS, case.option("air")),
        ),
        many.Formula(
            "cc.air_heater_molar_mass",
            lambda case: case["cc.air_heater_wet_mass"]
            / case.divisor(case["cc.air_heater_wet_moles"]),
        ),
        many.Formula(
            "cc.air_heater_volume",
            lambda case: case["cc.air_heater_wet_moles"]
            * case.look_up(GAS_VOLUME, case.option("standard")),
        ),
        many.Formula(
            "cc.air_heater_gas_flow",
            lambda case: case["cc.air_heater_volume"] * case["cc.heat_input"] / 60,
        ),
        many.Formula(
            "cc.air_heater_gas_rate",
            lambda case: case["cc.air_heater_wet_mass"] * case["cc.heat_input"],
        ),
        many.Formula(
            "cc.air_heater_air_rate",
            lambda case: case["cc.air_heater_wet_air"] * case["cc.heat_input"],
        ),
        many.Formula(
            "cc.air_heater_air_flow",
            lambda case: case["cc.air_heater_air_rate"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("air")))
            * case.look_up(GAS_VOLUME, case.option("standard"))
            / 60,
        ),
        many.Formula(
            "cc.air_heater_air_ratio",
            lambda case: case["cc.air_heater_wet_air"]
            / case.divisor(case["cc.theoretical_air"])
            * 100,
        ),
        many.Formula(
            "cc.air_heater_excess_air", lambda case: case["cc.air_heater_air_ratio"] - 100
        ),
        many.Formula("cc.duct_temperature", lambda case: case["gas_temperature"]),
        many.Formula("cc.duct_pressure", lambda case: case["gas_pressure"]),
        many.Formula(
            "cc.duct_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["cc.duct_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "cc.duct_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("cc.duct_absolute_pressure",),
            lambda case: case["cc.duct_absolute_pressure"] > 0,
        ),
        many.Formula("cc.duct_standard_flow", lambda case: case["cc.air_heater_gas_flow"]),
        many.Formula(
            "cc.duct_actual_flow",
            lambda case: case["cc.duct_standard_flow"]
            * 1
            * (case["cc.duct_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["cc.duct_absolute_pressure"]),
        ),
    ),
    many.Step(
        many.Formula(
            "nox.scr_ammonia",
            lambda case: case["nox.ammonia_per_nox"]
            * case["scr_ammonia_ratio"]
            * case["scr_inlet_nox"]
            * case["cc.heat_input"],
        ),
        many.Formula(
            "nox.space_velocity",
            lambda case: case.choose(
                (case["given_space_velocity"] > 0, case["given_space_velocity"]),
                (
                    True,
                    lambda: 6131.06
                    / 3.0
                    * case.power(case["scr_reduction"], -0.241)
                    * case.power(case["scr_ammonia_ratio"], -2.306),
                ),
            ),
        ),
        many.Formula(
            "nox.catalyst_volume",
            lambda case: case["cc.economizer_gas_flow"]
            * 1
            / case.divisor(case["nox.space_velocity"])
            * 60,
        ),
        many.Formula(
            "nox.reactor_flow", lambda case: case["cc.economizer_gas_flow"] * 1 * 1210 / 530
        ),
        many.Formula(
            "nox.preheater_duty",
            lambda case: case["cc.economizer_gas_flow"]
            * 1
            / case.divisor(case["nox.gas_constant"] * 530)
            * 7.9
            * abs(725 - case["gas_temperature"])
            * 60,
        ),
        many.Formula("nox.hot_end", lambda case: 125.0),
        many.Formula(
            "nox.cold_end", lambda case: case["gas_temperature"] - case["air_temperature"]
        ),
        many.Formula(
            "nox.mean_difference",
            lambda case: case.choose(
                (
                    lambda: abs(case["nox.hot_end"] - case["nox.cold_end"]) < 1e-06,
                    lambda: case["nox.hot_end"],
                ),
                (
                    True,
                    lambda: (case["nox.hot_end"] - case["nox.cold_end"])
                    / case.divisor(
                        case.apply(
                            math.log,
                            np.log,
                            case["nox.hot_end"] / case.divisor(case["nox.cold_end"]),
                        )
                    ),
                ),
            ),
        ),
        many.Formula("nox.scr_capital_year", lambda case: case["cost_year"]),
        many.Formula(
            "nox.reactors",
            lambda case: 18_650
            * case["reactor_count"]
            * case.power(case["nox.catalyst_volume"] / case.divisor(case["reactor_count"]), 0.489)
            * 388
            / 357.3
            * case["nox.escalation"],
        ),
        many.Formula(
            "nox.ammonia_system",
            lambda case: 50_800
            * case.power(case["nox.scr_ammonia"], 0.482)
            * 388
            / 357.3
            * case["nox.escalation"],
        ),
        many.Formula(
            "nox.ductwork",
            lambda case: 143.66
            * case.power(case["nox.reactor_flow"], 0.694)
            * 388
            / 314
            * case["nox.escalation"],
        ),
        many.Formula(
            "nox.preheaters",
            lambda case: 1_370_000
            * case["preheater_count"]
            * case.power(
                case["nox.preheater_duty"]
                / case.divisor(case["nox.mean_difference"])
                / 4_400_000
                / case.divisor(case["preheater_count"]),
                0.8,
            )
            * 388
            / 357.3
            * case["nox.escalation"],
        ),
        many.Formula(
            "nox.scr_other",
            lambda case: (100_000 + 300_000 * case.power(case["unit_size"] / 550, 0.6))
            * 388
            / 357.3
            * case["nox.escalation"],
        ),
        many.Formula(
            "nox.scr_direct_equipment_cost",
            lambda case: case["nox.reactors"]
            + case["nox.ammonia_system"]
            + case["nox.ductwork"]
            + case["nox.preheaters"]
            + case["nox.scr_other"],
        ),
        many.Formula(
            "nox.scr_direct_instruments", lambda case: 0.02 * case["nox.scr_direct_equipment_cost"]
        ),
        many.Formula(
            "nox.scr_direct_taxes",
            lambda case: case["sales_tax"] * case["nox.scr_direct_equipment_cost"] / 100,
        ),
        many.Formula(
            "nox.scr_direct_freight", lambda case: 0.05 * case["nox.scr_direct_equipment_cost"]
        ),
        many.Formula(
            "nox.scr_direct_purchased",
            lambda case: case["nox.scr_direct_equipment_cost"]
            + case["nox.scr_direct_instruments"]
            + case["nox.scr_direct_taxes"]
            + case["nox.scr_direct_freight"],
        ),
        many.Formula(
            "nox.scr_plant_retrofitted",
            lambda case: case["nox.scr_direct_purchased"] * case["retrofit_factor"],
        ),
        many.Formula(
            "nox.scr_plant_facilities",
            lambda case: case["scr_rate_facilities"] * case["nox.scr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.scr_plant_engineering",
            lambda case: case["scr_rate_engineering"] * case["nox.scr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.scr_plant_contingency",
            lambda case: case["scr_rate_contingency"] * case["nox.scr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.scr_plant_plant_cost",
            lambda case: case["nox.scr_plant_retrofitted"]
            + case["nox.scr_plant_facilities"]
            + case["nox.scr_plant_engineering"]
            + case["nox.scr_plant_contingency"],
        ),
        many.Formula(
            "nox.initial_ammonia",
            lambda case: case["nox.scr_ammonia"]
            * case["capacity_factor"]
            * case["nox.reagent_storage"]
            * case["scr_ammonia_price"]
            * 0.00012,
        ),
        many.Formula(
            "nox.initial_catalyst",
            lambda case: case["nox.catalyst_volume"] * case["catalyst_price"],
        ),
        many.Formula(
            "nox.scr_marked_up",
            lambda case: case["nox.scr_plant_plant_cost"] * (1 + case["contractor_markup"] / 100),
        ),
        many.Formula(
            "nox.scr_cash", lambda case: case["nox.scr_marked_up"] * case["cc.building_cash_factor"]
        ),
        many.Formula(
            "nox.scr_funds",
            lambda case: case["nox.scr_marked_up"] * case["cc.building_funds_factor"],
        ),
        many.Formula(
            "nox.scr_investment", lambda case: case["nox.scr_cash"] + case["nox.scr_funds"]
        ),
        many.Formula(
            "nox.scr_inventory",
            lambda case: case["nox.initial_ammonia"] + case["nox.initial_catalyst"],
        ),
        many.Formula("nox.scr_om_year", lambda case: case["cost_year"]),
        many.Formula(
            "nox.scr_ammonia_cost",
            lambda case: case["nox.scr_ammonia"]
            * case["cc.operating_hours"]
            * case["scr_ammonia_price"]
            / 2000,
        ),
        many.Formula(
            "nox.catalyst_replacement",
            lambda case: case["nox.initial_catalyst"] / case.divisor(case["catalyst_life"]),
        ),
        many.Formula(
            "nox.catalyst_disposal",
            lambda case: case["nox.catalyst_volume"]
            * 48
            / case.divisor(case["catalyst_life"])
            * case["scr_waste_price"]
            / 2000,
        ),
        many.Formula(
            "nox.scr_energy",
            lambda case: (5.801 * case["cc.duct_actual_flow"] - 545_133)
            * (case["capacity_factor"] / 100)
            / 0.628,
        ),
        many.Warn(
            "nox.scr_energy",
            "scr_energy >= 0",
            "The gas flow is below the range of this fit, which gives a negative cost.",
            ("nox.scr_energy",),
            lambda case: case["nox.scr_energy"] >= 0,
        ),
        many.Formula(
            "nox.scr_power_cost", lambda case: case["nox.scr_energy"] * case["power_price"] / 1000
        ),
        many.Formula(
            "nox.scr_steam",
            lambda case: 33.29 * case["nox.scr_ammonia"] * (case["capacity_factor"] / 100) - 14.91,
        ),
        many.Warn(
            "nox.scr_steam",
            "scr_steam >= 0",
            "The ammonia rate is below the range of this fit, which gives a negative cost.",
            ("nox.scr_steam",),
            lambda case: case["nox.scr_steam"] >= 0,
        ),
        many.Formula(
            "nox.scr_steam_cost", lambda case: case["nox.scr_steam"] * case["steam_price"]
        ),
        many.Formula(
            "nox.scr_labor",
            lambda case: (1341 + 5.363 * case["unit_size"]) * case["operating_wage"],
        ),
        many.Formula(
            "nox.scr_maintenance",
            lambda case: case["scr_rate_maintenance"] * case["nox.scr_plant_plant_cost"] / 1 / 100,
        ),
        many.Formula(
            "nox.scr_om",
            lambda case: case["nox.scr_ammonia_cost"]
            + case["nox.catalyst_replacement"]
            + case["nox.catalyst_disposal"]
            + case["nox.scr_power_cost"]
            + case["nox.scr_steam_cost"]
            + case["nox.scr_labor"]
            + case["nox.scr_maintenance"],
        ),
        many.Formula(
            "nox.scr_startup",
            lambda case: (
                case["nox.scr_labor"]
                + case["nox.scr_maintenance"]
                + case["nox.scr_ammonia_cost"] / case.divisor(case["capacity_factor"]) * 100
            )
            * 1
            / 12,
        ),
        many.Formula(
            "nox.scr_preproduction",
            lambda case: 0.02 * case["nox.scr_investment"] + case["nox.scr_startup"],
        ),
        many.Formula(
            "nox.scr_total",
            lambda case: case["nox.scr_investment"]
            + case["nox.scr_preproduction"]
            + case["nox.scr_inventory"],
        ),
        many.Formula(
            "nox.scr_per_kw",
            lambda case: case["nox.scr_total"] / case.divisor(case["unit_size"]) / 1000,
        ),
        needed=many.Condition(
            "nox.scr_ammonia",
            "nox_control is SCR",
            "SCR sizing",
            ("nox_control",),
            lambda case: case.among(case["nox_control"], "SCR"),
        ),
    ),
    many.Step(
        many.Formula(
            "nox.injectors",
            lambda case: case.choose(
                (case["given_injectors"] > 0, case["given_injectors"]),
                (
                    True,
                    (8.6 + 0.03 * case["unit_size"] - 1.3 * case["sncr_reduction"])
                    * case["injector_levels"],
                ),
            ),
        ),
        many.Formula(
            "nox.lances",
            lambda case: case.choose(
                (case["given_lances"] > 0, case["given_lances"]),
                (True, (2 + 0.013 * case["unit_size"]) * case["lance_levels"]),
            ),
        ),
        many.Formula(
            "nox.urea",
            lambda case: case["nox.urea_per_nox"]
            * case["urea_ratio"]
            * case["sncr_inlet_nox"]
            * case["cc.heat_input"],
        ),
        many.Formula(
            "nox.sncr_ammonia",
            lambda case: case["nox.ammonia_per_nox"]
            * case["sncr_ammonia_ratio"]
            * case["sncr_inlet_nox"]
            * case["cc.heat_input"],
        ),
        many.Formula("nox.uses_urea", lambda case: case.among(case["sncr_reagent"], "Urea")),
        many.Warn(
            "nox.injectors",
            "not uses_urea or injectors + lances > 0",
            "With no injectors and no lances, no urea can reach the gas.",
            ("nox.uses_urea", "nox.injectors", "nox.lances"),
            lambda case: case.any(
                case.no(case["nox.uses_urea"]),
                lambda: case["nox.injectors"] + case["nox.lances"] > 0,
            ),
        ),
        many.Formula(
            "nox.reagent_spending",
            lambda case: case.choose(
                (
                    lambda: case["nox.uses_urea"],
                    lambda: case["nox.urea"] * case["urea_price"] / 2000,
                ),
                (True, lambda: case["nox.sncr_ammonia"] * case["sncr_ammonia_price"] / 2000),
            ),
        ),
        many.Formula(
            "nox.heater_flow",
            lambda case: case["cc.economizer_gas_rate"] / 29 * case["nox.gas_constant"] * 1138 / 60,
        ),
        many.Formula("nox.sncr_capital_year", lambda case: case["cost_year"]),
        many.Formula(
            "nox.urea_storage",
            lambda case: case.choose(
                (
                    lambda: case["nox.uses_urea"],
                    lambda: 38_143
                    * case.power(case["nox.urea"] / 8.7, 0.417)
                    * 0.915
                    * 388
                    / 357.6
                    * case["nox.escalation"],
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "nox.urea_injection",
            lambda case: case.choose(
                (
                    lambda: case["nox.uses_urea"],
                    lambda: (117_809 + 10_477 * case["nox.injectors"] + 53_111 * case["nox.lances"])
                    * 0.915
                    * 388
                    / 357.6
                    * case["nox.escalation"],
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "nox.urea_controls",
            lambda case: case.choose(
                (
                    lambda: case["nox.uses_urea"],
                    lambda: (
                        96_082
                        + 106 * case["unit_size"]
                        + 898 * case["nox.injectors"]
                        + 2433 * case["nox.lances"]
                    )
                    * 0.915
                    * 388
                    / 357.6
                    * case["nox.escalation"],
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "nox.urea_heater",
            lambda case: case.choose(
                (
                    lambda: case["nox.uses_urea"],
                    lambda: 11.2
                    * case.power(case["nox.heater_flow"], 0.772)
                    * 0.915
                    * 388
                    / 357.6
                    * case["nox.escalation"],
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "nox.ammonia_equipment",
            lambda case: case.choose(
                (lambda: case["nox.uses_urea"], 0.0),
                (
                    True,
                    lambda: 63_822
                    * case.power(case["unit_size"], 0.6)
                    * 0.655
                    * 388
                    / 357.6
                    * case["nox.escalation"],
                ),
            ),
        ),
        many.Formula(
            "nox.ammonia_heater",
            lambda case: case.choose(
                (lambda: case["nox.uses_urea"], 0.0),
                (
                    True,
                    lambda: 11.2
                    * case.power(case["nox.heater_flow"], 0.772)
                    * 0.655
                    * 388
                    / 357.6
                    * case["nox.escalation"],
                ),
            ),
        ),
        many.Formula(
            "nox.sncr_direct",
            lambda case: case["nox.urea_storage"]
            + case["nox.urea_injection"]
            + case["nox.urea_controls"]
            + case["nox.urea_heater"]
            + case["nox.ammonia_equipment"]
            + case["nox.ammonia_heater"],
        ),
        many.Formula(
            "nox.sncr_plant_retrofitted",
            lambda case: case["nox.sncr_direct"] * case["retrofit_factor"],
        ),
        many.Formula(
            "nox.sncr_plant_facilities",
            lambda case: case["sncr_rate_facilities"] * case["nox.sncr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.sncr_plant_engineering",
            lambda case: case["sncr_rate_engineering"] * case["nox.sncr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.sncr_plant_contingency",
            lambda case: case["sncr_rate_contingency"] * case["nox.sncr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.sncr_plant_plant_cost",
            lambda case: case["nox.sncr_plant_retrofitted"]
            + case["nox.sncr_plant_facilities"]
            + case["nox.sncr_plant_engineering"]
            + case["nox.sncr_plant_contingency"],
        ),
        many.Formula("nox.stocking_load", lambda case: case["capacity_factor"]),
        many.Formula(
            "nox.sncr_marked_up",
            lambda case: case["nox.sncr_plant_plant_cost"] * (1 + case["contractor_markup"] / 100),
        ),
        many.Formula(
            "nox.sncr_cash",
            lambda case: case["nox.sncr_marked_up"] * case["cc.building_cash_factor"],
        ),
        many.Formula(
            "nox.sncr_funds",
            lambda case: case["nox.sncr_marked_up"] * case["cc.building_funds_factor"],
        ),
        many.Formula(
            "nox.sncr_investment", lambda case: case["nox.sncr_cash"] + case["nox.sncr_funds"]
        ),
        many.Formula(
            "nox.sncr_inventory",
            lambda case: case["nox.reagent_spending"]
            * case["nox.stocking_load"]
            * case["nox.reagent_storage"]
            * 0.24,
        ),
        many.Formula("nox.sncr_om_year", lambda case: case["cost_year"]),
        many.Formula("nox.sncr_labor", lambda case: 0.25 * 8760.0 * case["operating_wage"]),
        many.Formula(
            "nox.sncr_maintenance",
            lambda case: case["sncr_rate_maintenance"]
            * case["nox.sncr_plant_plant_cost"]
            / 1
            / 100,
        ),
        many.Formula(
            "nox.reagent_cost",
            lambda case: case["nox.reagent_spending"] * case["cc.operating_hours"],
        ),
        many.Formula(
            "nox.sncr_power",
            lambda case: case.choose(
                (
                    case.among(case["sncr_reagent"], "Urea"),
                    lambda: 5.97 + 0.29 * case["nox.injectors"] + 0.87 * case["nox.lances"],
                ),
                (
                    True,
                    case.choose(
                        (case.among(case["ammonia_carrier"], "Steam"), 0.12 * case["unit_size"]),
                        (True, 4.23 * case["unit_size"]),
                    ),
                ),
            ),
        ),
        many.Formula(
            "nox.sncr_power_cost",
            lambda case: case["nox.sncr_power"]
            * case["cc.operating_hours"]
            * case["power_price"]
            / 1000,
        ),
        many.Formula(
            "nox.water_cost",
            lambda case: case.choose(
                (
                    case.among(case["sncr_reagent"], "Urea"),
                    lambda: (1 * case["nox.injectors"] + 2.5 * case["nox.lances"])
                    * case["cc.operating_hours"]
                    * case["water_price"]
                    * 0.06,
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "nox.sncr_steam_cost",
            lambda case: case.choose(
                (
                    lambda: case.all(
                        case.no(case["nox.uses_urea"]), case.among(case["ammonia_carrier"], "Steam")
                    ),
                    99.2 * case["cc.generation"] * case["steam_price"] / 1000,
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "nox.sncr_om",
            lambda case: case["nox.sncr_labor"]
            + case["nox.sncr_maintenance"]
            + case["nox.reagent_cost"]
            + case["nox.sncr_power_cost"]
            + case["nox.water_cost"]
            + case["nox.sncr_steam_cost"],
        ),
        many.Formula(
            "nox.sncr_startup",
            lambda case: (
                case["nox.sncr_labor"]
                + case["nox.sncr_maintenance"]
                + (case["nox.reagent_cost"] + case["nox.water_cost"])
                / case.divisor(case["capacity_factor"])
                * 100
            )
            * 1
            / 12,
        ),
        many.Formula(
            "nox.sncr_preproduction",
            lambda case: 0.02 * case["nox.sncr_investment"] + case["nox.sncr_startup"],
        ),
        many.Formula(
            "nox.sncr_total",
            lambda case: case["nox.sncr_investment"]
            + case["nox.sncr_preproduction"]
            + case["nox.sncr_inventory"],
        ),
        many.Formula(
            "nox.sncr_per_kw",
            lambda case: case["nox.sncr_total"] / case.divisor(case["unit_size"]) / 1000,
        ),
        needed=many.Condition(
            "nox.injectors",
            "nox_control is SNCR",
            "SNCR sizing",
            ("nox_control",),
            lambda case: case.among(case["nox_control"], "SNCR"),
        ),
    ),
    many.Step(
        many.Formula("nox.lnb_capital_year", lambda case: case["cost_year"]),
        many.Formula(
            "nox.lnb_capital",
            lambda case: case.look_up(BURNERS_COST, case["boiler_type"], case["lnb_difficulty"])
            * case["unit_size"]
            * case.power(
                300 / case.divisor(case["unit_size"]),
                case.look_up(BURNERS_EXPONENT, case["boiler_type"], case["lnb_difficulty"]),
            )
            * 388
            / 357.6
            * case["nox.escalation"]
            * 1000,
        ),
        many.Formula(
            "nox.lnb_per_kw",
            lambda case: case["nox.lnb_capital"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula("nox.lnb_om_year", lambda case: case["cost_year"]),
        many.Formula(
            "nox.lnb_labor", lambda case: case["lnb_labor_rate"] * case["nox.lnb_capital"] / 1 / 100
        ),
        many.Formula(
            "nox.lnb_materials",
            lambda case: case["lnb_materials_rate"] * case["nox.lnb_capital"] / 1 / 100,
        ),
        many.Formula("nox.lnb_overhead", lambda case: 0.3 * case["nox.lnb_labor"]),
        many.Formula(
            "nox.lnb_om",
            lambda case: case["nox.lnb_labor"]
            + case["nox.lnb_materials"]
            + case["nox.lnb_overhead"],
        ),
        needed=many.Condition(
            "nox.lnb_capital_year",
            "nox_control is LNB",
            "Low-NOx burner capital cost",
            ("nox_control",),
            lambda case: case.among(case["nox_control"], "LNB"),
        ),
    ),
    many.Step(
        many.Require(
            "nox.reburn_fraction",
            "given_reburn_fraction > 0 or 0.55 <= ngr_reduction <= 0.65",
            "The workbook calculates the fraction only in this range.",
            ("given_reburn_fraction", "ngr_reduction"),
            lambda case: case.any(
                case["given_reburn_fraction"] > 0,
                case.all(case["ngr_reduction"] >= 0.55, case["ngr_reduction"] <= 0.65),
            ),
        ),
        many.Warn(
            "nox.ngr_maintenance",
            "cost_year = 1998",
            "The credit for burning less coal stays in 1998 dollars. It does not follow cost_year.",
            ("cost_year",),
            lambda case: case["cost_year"] == 1998,
        ),
        many.Warn(
            "nox.gas_cost",
            "cost_year = 1998 or coal_price != 1.50 [$/MMBtu]",
            "The coal is still at its 1998 price. For that of cost_year, set the coal to Own and give own_price.",
            ("cost_year", "cc.coal_price"),
            lambda case: case.any(case["cost_year"] == 1998, case["cc.coal_price"] != 1.5),
        ),
        many.Formula(
            "nox.reburn_fraction",
            lambda case: case.choose(
                (case["given_reburn_fraction"] > 0, case["given_reburn_fraction"]),
                (True, (case["ngr_reduction"] - 0.48) / 0.86),
            ),
        ),
        many.Formula(
            "nox.bottom_ash",
            lambda case: case["bottom_ash_share"]
            * case["cc.ultimate_ash"]
            * case["cc.coal_rate"]
            * case["cc.operating_hours"]
            / 20
            / 10_000,
        ),
        many.Warn(
            "nox.bottom_ash",
            "bottom_ash = 0",
            "The workbook counts a twentieth of the bottom ash, so the savings on waste are too low.",
            ("nox.bottom_ash",),
            lambda case: case["nox.bottom_ash"] == 0,
        ),
        many.Formula("nox.ngr_capital_year", lambda case: case["cost_year"]),
        many.Formula(
            "nox.pipeline",
            lambda case: 372_700
            * case.apply(math.exp, np.exp, 0.00264 * case["unit_size"])
            * 388
            / 357.6
            * case["nox.escalation"],
        ),
        many.Formula(
            "nox.gas_injectors",
            lambda case: case.power(case["unit_size"] / 500, 0.214)
            * (3237.657 * case["unit_size"] + 1_504_675)
            * 388
            / 357.6
            * case["nox.escalation"],
        ),
        many.Warn(
            "nox.pipeline",
            "pipeline <= gas_injectors",
            "The exponential fit has run away: the pipeline costs more than all the work on the boiler.",
            ("nox.pipeline", "nox.gas_injectors"),
            lambda case: case["nox.pipeline"] <= case["nox.gas_injectors"],
        ),
        many.Formula(
            "nox.ngr_direct", lambda case: case["nox.pipeline"] + case["nox.gas_injectors"]
        ),
        many.Formula(
            "nox.ngr_plant_retrofitted",
            lambda case: case["nox.ngr_direct"] * case["retrofit_factor"],
        ),
        many.Formula(
            "nox.ngr_plant_facilities",
            lambda case: case["ngr_rate_facilities"] * case["nox.ngr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.ngr_plant_engineering",
            lambda case: case["ngr_rate_engineering"] * case["nox.ngr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.ngr_plant_contingency",
            lambda case: case["ngr_rate_contingency"] * case["nox.ngr_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "nox.ngr_plant_plant_cost",
            lambda case: case["nox.ngr_plant_retrofitted"]
            + case["nox.ngr_plant_facilities"]
            + case["nox.ngr_plant_engineering"]
            + case["nox.ngr_plant_contingency"],
        ),
        many.Formula(
            "nox.ngr_marked_up",
            lambda case: case["nox.ngr_plant_plant_cost"] * (1 + case["contractor_markup"] / 100),
        ),
        many.Formula(
            "nox.ngr_cash", lambda case: case["nox.ngr_marked_up"] * case["cc.building_cash_factor"]
        ),
        many.Formula(
            "nox.ngr_funds",
            lambda case: case["nox.ngr_marked_up"] * case["cc.building_funds_factor"],
        ),
        many.Formula(
            "nox.ngr_investment", lambda case: case["nox.ngr_cash"] + case["nox.ngr_funds"]
        ),
        many.Formula("nox.ngr_inventory", lambda case: 0.0),
        many.Formula("nox.ngr_om_year", lambda case: case["cost_year"]),
        many.Formula("nox.milling_energy", lambda case: 95_100_000.0 / 4_380_000.0),
        many.Formula(
            "nox.power_savings",
            lambda case: -(
                case["nox.reburn_fraction"]
                * case["cc.coal_rate"]
                * case["cc.operating_hours"]
                * case["nox.milling_energy"]
                * case["power_price"]
            )
            / 1000,
        ),
        many.Formula(
            "nox.ngr_maintenance",
            lambda case: case["ngr_rate_maintenance"] * case["nox.ngr_plant_plant_cost"] / 1 / 100
            - 1387.5 * case["nox.reburn_fraction"] * case.power(case["unit_size"] / 500, 0.6),
        ),
        many.Warn(
            "nox.ngr_maintenance",
            "ngr_maintenance >= 0",
            "The credit for burning less coal exceeds the maintenance.",
            ("nox.ngr_maintenance",),
            lambda case: case["nox.ngr_maintenance"] >= 0,
        ),
        many.Formula(
            "nox.landfilled_fly_ash",
            lambda case: case.choose(
                (
                    case["retrofit_factor"] > 1,
                    4.336 * case["cc.fly_ash_rate"] * case["capacity_factor"] * 20,
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "nox.waste_savings",
            lambda case: -(
                case["nox.reburn_fraction"]
                * (case["nox.bottom_ash"] + case["nox.landfilled_fly_ash"])
                * case["ngr_waste_price"]
            ),
        ),
        many.Formula(
            "nox.gas_cost",
            lambda case: case["nox.reburn_fraction"]
            * case["cc.heat_input"]
            * case["cc.operating_hours"]
            * (case["gas_price"] - case["cc.coal_price"]),
        ),
        many.Warn(
            "nox.ngr_preproduction",
            "gas_cost = 0",
            "The workbook leaves the gas out of the month of O&M that starting up takes.",
            ("nox.gas_cost",),
            lambda case: case["nox.gas_cost"] == 0,
        ),
        many.Formula(
            "nox.ngr_om",
            lambda case: case["nox.power_savings"]
            + case["nox.ngr_maintenance"]
            + case["nox.waste_savings"]
            + case["nox.gas_cost"],
        ),
        many.Formula(
            "nox.ngr_startup",
            lambda case: (
                case["nox.ngr_maintenance"]
                + case["nox.waste_savings"] / case.divisor(case["capacity_factor"]) * 100
            )
            * 1
            / 12,
        ),
        many.Formula(
            "nox.ngr_preproduction",
            lambda case: 0.02 * case["nox.ngr_investment"] + case["nox.ngr_startup"],
        ),
        many.Warn(
            "nox.ngr_preproduction",
            "preproduction >= 0",
            "The savings on waste make the cost of starting up negative.",
            ("nox.ngr_preproduction",),
            lambda case: case["nox.ngr_preproduction"] >= 0,
        ),
        many.Formula(
            "nox.ngr_total",
            lambda case: case["nox.ngr_investment"]
            + case["nox.ngr_preproduction"]
            + case["nox.ngr_inventory"],
        ),
        many.Require(
            "nox.ngr_total",
            "total > 0",
            "The savings on waste, which the workbook takes off the capital, exceed all of it. Check ngr_waste_price, heat_rate and cost_index.",
            ("nox.ngr_total",),
            lambda case: case["nox.ngr_total"] > 0,
        ),
        many.Formula(
            "nox.ngr_per_kw",
            lambda case: case["nox.ngr_total"] / case.divisor(case["unit_size"]) / 1000,
        ),
        needed=many.Condition(
            "nox.reburn_fraction",
            "nox_control is NGR",
            "Gas reburning sizing",
            ("nox_control",),
            lambda case: case.among(case["nox_control"], "NGR"),
        ),
    ),
    many.Step(
        many.Formula(
            "nox_cost_capital",
            lambda case: case.choose(
                (case.among(case["nox_control"], "SCR"), lambda: case["nox.scr_total"]),
                (case.among(case["nox_control"], "SNCR"), lambda: case["nox.sncr_total"]),
                (case.among(case["nox_control"], "LNB"), lambda: case["nox.lnb_capital"]),
                (True, lambda: case["nox.ngr_total"]),
            ),
        ),
        many.Formula(
            "nox_cost_capital_per_kw",
            lambda case: case["nox_cost_capital"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula(
            "nox_cost_first_fixed_yearly",
            lambda case: case.choose(
                (
                    case.among(case["nox_control"], "SCR"),
                    lambda: case["nox.scr_labor"] + case["nox.scr_maintenance"],
                ),
                (
                    case.among(case["nox_control"], "SNCR"),
                    lambda: case["nox.sncr_labor"] + case["nox.sncr_maintenance"],
                ),
                (case.among(case["nox_control"], "LNB"), lambda: case["nox.lnb_om"]),
                (True, lambda: case["nox.ngr_maintenance"]),
            ),
        ),
        many.Formula(
            "nox_cost_first_fixed_per_kw",
            lambda case: case["nox_cost_first_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_first_fixed_per_kwh",
            lambda case: case["nox_cost_first_fixed_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_first_fixed_per_ton",
            lambda case: case["nox_cost_first_fixed_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_first_variable_yearly",
            lambda case: case.choose(
                (
                    case.among(case["nox_control"], "SCR"),
                    lambda: case["nox.scr_om"]
                    - case["nox.scr_labor"]
                    - case["nox.scr_maintenance"],
                ),
                (
                    case.among(case["nox_control"], "SNCR"),
                    lambda: case["nox.sncr_om"]
                    - case["nox.sncr_labor"]
                    - case["nox.sncr_maintenance"],
                ),
                (case.among(case["nox_control"], "LNB"), 0.0),
                (True, lambda: case["nox.ngr_om"] - case["nox.ngr_maintenance"]),
            ),
        ),
        many.Formula(
            "nox_cost_first_variable_per_kw",
            lambda case: case["nox_cost_first_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_first_variable_per_kwh",
            lambda case: case["nox_cost_first_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_first_variable_per_ton",
            lambda case: case["nox_cost_first_variable_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_first_charges_yearly",
            lambda case: case["first_charge"] * case["nox_cost_capital"] / 1 / 100,
        ),
        many.Formula(
            "nox_cost_first_charges_per_kw",
            lambda case: case["nox_cost_first_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_first_charges_per_kwh",
            lambda case: case["nox_cost_first_charges_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_first_charges_per_ton",
            lambda case: case["nox_cost_first_charges_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_first_total_yearly",
            lambda case: case["nox_cost_first_fixed_yearly"]
            + case["nox_cost_first_variable_yearly"]
            + case["nox_cost_first_charges_yearly"],
        ),
        many.Formula(
            "nox_cost_first_total_per_kw",
            lambda case: case["nox_cost_first_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_first_total_per_kwh",
            lambda case: case["nox_cost_first_total_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_first_total_per_ton",
            lambda case: case["nox_cost_first_total_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_current_fixed_yearly",
            lambda case: case["nox_cost_first_fixed_yearly"]
            * case["cc.current_consumables_factor"],
        ),
        many.Formula(
            "nox_cost_current_fixed_per_kw",
            lambda case: case["nox_cost_current_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_current_fixed_per_kwh",
            lambda case: case["nox_cost_current_fixed_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_current_fixed_per_ton",
            lambda case: case["nox_cost_current_fixed_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_current_variable_yearly",
            lambda case: case["nox_cost_first_variable_yearly"]
            * case["cc.current_consumables_factor"],
        ),
        many.Formula(
            "nox_cost_current_variable_per_kw",
            lambda case: case["nox_cost_current_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_current_variable_per_kwh",
            lambda case: case["nox_cost_current_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_current_variable_per_ton",
            lambda case: case["nox_cost_current_variable_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_current_charges_yearly",
            lambda case: case["nox_cost_first_charges_yearly"]
            / case.divisor(case["first_charge"])
            * case["level_charge"],
        ),
        many.Formula(
            "nox_cost_current_charges_per_kw",
            lambda case: case["nox_cost_current_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_current_charges_per_kwh",
            lambda case: case["nox_cost_current_charges_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_current_charges_per_ton",
            lambda case: case["nox_cost_current_charges_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_current_total_yearly",
            lambda case: case["nox_cost_current_fixed_yearly"]
            + case["nox_cost_current_variable_yearly"]
            + case["nox_cost_current_charges_yearly"],
        ),
        many.Formula(
            "nox_cost_current_total_per_kw",
            lambda case: case["nox_cost_current_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_current_total_per_kwh",
            lambda case: case["nox_cost_current_total_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_current_total_per_ton",
            lambda case: case["nox_cost_current_total_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_constant_fixed_yearly",
            lambda case: case["nox_cost_first_fixed_yearly"]
            * case["cc.constant_consumables_factor"],
        ),
        many.Formula(
            "nox_cost_constant_fixed_per_kw",
            lambda case: case["nox_cost_constant_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_constant_fixed_per_kwh",
            lambda case: case["nox_cost_constant_fixed_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_constant_fixed_per_ton",
            lambda case: case["nox_cost_constant_fixed_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_constant_variable_yearly",
            lambda case: case["nox_cost_first_variable_yearly"]
            * case["cc.constant_consumables_factor"],
        ),
        many.Formula(
            "nox_cost_constant_variable_per_kw",
            lambda case: case["nox_cost_constant_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_constant_variable_per_kwh",
            lambda case: case["nox_cost_constant_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_constant_variable_per_ton",
            lambda case: case["nox_cost_constant_variable_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_constant_charges_yearly",
            lambda case: case["nox_cost_first_charges_yearly"]
            / case.divisor(case["first_real_charge"])
            * case["level_real_charge"],
        ),
        many.Formula(
            "nox_cost_constant_charges_per_kw",
            lambda case: case["nox_cost_constant_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_constant_charges_per_kwh",
            lambda case: case["nox_cost_constant_charges_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_constant_charges_per_ton",
            lambda case: case["nox_cost_constant_charges_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
        many.Formula(
            "nox_cost_constant_total_yearly",
            lambda case: case["nox_cost_constant_fixed_yearly"]
            + case["nox_cost_constant_variable_yearly"]
            + case["nox_cost_constant_charges_yearly"],
        ),
        many.Formula(
            "nox_cost_constant_total_per_kw",
            lambda case: case["nox_cost_constant_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "nox_cost_constant_total_per_kwh",
            lambda case: case["nox_cost_constant_total_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "nox_cost_constant_total_per_ton",
            lambda case: case["nox_cost_constant_total_yearly"]
            / case.divisor(case["nox_cost_removed"]),
        ),
    ),
    many.Step(
        many.Formula("pm_cost_technology", lambda case: case["pm_technology"]),
    ),
    many.Step(
        many.Formula("pm.escalation", lambda case: case["cc.since_1990_escalation"]),
        many.Formula("pm.after_dryer", lambda case: case.among(case["so2_control"], "LSD")),
        many.Formula(
            "pm.nox_weight",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case.look_up(MOLAR_MASS, case.option("NOx"))),
                (True, lambda: case.look_up(MOLAR_MASS, case.option("NO2"))),
            ),
        ),
    ),
    many.Step(
        many.Warn(
            "lsd.dryer_inlet_total",
            "unit_size <= dryer_count * 300 [MW]",
            "One spray dryer takes the gas of 300 MW at most.",
            ("unit_size", "dryer_count"),
            lambda case: case["unit_size"] <= case["dryer_count"] * 300,
        ),
        many.Warn(
            "lsd.dryer_outlet_flow_H2O",
            "dryer_count = 1",
            "The workbook takes the water in the solids of all the dryers from each one, so the gas holds too little water.",
            ("dryer_count",),
            lambda case: case["dryer_count"] == 1,
        ),
        many.Warn(
            "lsd.lime_moles",
            "lime_ratio != case_1_lime_ratio or cc.ultimate(sulfur) = 0.37%",
            "The default feed ratio is known to suit only the 0.37% sulfur of Case 1. Give lime_ratio.",
            ("lime_ratio", "cc.case_1_lime_ratio", "cc.ultimate_sulfur"),
            lambda case: case.any(
                case["lime_ratio"] != case["cc.case_1_lime_ratio"],
                case["cc.ultimate_sulfur"] == 0.37,
            ),
        ),
        many.Warn(
            "lsd.dilution",
            "245 [MW] <= unit_size / dryer_count <= 255 [MW]",
            "The workbook gives a dryer of any size the water of Case 1, where each takes the gas of 250 MW.",
            ("unit_size", "dryer_count"),
            lambda case: case.all(
                case["unit_size"] / case.divisor(case["dryer_count"]) >= 245,
                lambda: case["unit_size"] / case.divisor(case["dryer_count"]) <= 255,
            ),
        ),
        many.Require(
            "lsd.lsd_fan_count",
            "lsd_fan_count >= 1 and lsd_fan_count = round(lsd_fan_count)",
            "",
            ("lsd.lsd_fan_count",),
            lambda case: case.all(
                case["lsd.lsd_fan_count"] >= 1,
                lambda: case["lsd.lsd_fan_count"] == case.round_to(case["lsd.lsd_fan_count"], 1.0),
            ),
        ),
        many.Warn(
            "lsd.lsd_fan_count",
            "lsd_fan_count <= 12",
            "Our own check expects 12 at most.",
            ("lsd.lsd_fan_count",),
            lambda case: case["lsd.lsd_fan_count"] <= 12,
        ),
        many.Warn(
            "lsd.cost_support",
            "unit_size <= 1116 [MW]",
            "This fit peaks at 1,116 MW, and then makes a larger plant cheaper.",
            ("unit_size",),
            lambda case: case["unit_size"] <= 1116,
        ),
        many.Warn(
            "lsd.cost_chimney",
            "reheat",
            "Turning off the limestone scrubber's reheat makes the workbook price this chimney by another fit, though a spray dryer has no reheat.",
            ("reheat",),
            lambda case: case["reheat"],
        ),
        many.Warn(
            "lsd.water_cost",
            "cost_year = 1998",
            "The workbook fixes the water at its 1998 price of $0.60 for 1,000 gallons, whatever cost_year is.",
            ("cost_year",),
            lambda case: case["cost_year"] == 1998,
        ),
        many.Formula("lsd.waste_moisture", lambda case: 2.0),
        many.Formula(
            "lsd.water_per_solids",
            lambda case: case["lsd.waste_moisture"]
            / case.divisor(1 - case["lsd.waste_moisture"] / 100)
            / 100,
        ),
        many.Formula("lsd.dropout_share", lambda case: 10.0),
        many.Formula("lsd.inlet_temperature", lambda case: case["gas_temperature"]),
        many.Formula("lsd.inlet_pressure", lambda case: case["gas_pressure"]),
        many.Formula(
            "lsd.inlet_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsd.inlet_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsd.inlet_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsd.inlet_absolute_pressure",),
            lambda case: case["lsd.inlet_absolute_pressure"] > 0,
        ),
        many.Formula(
            "lsd.inlet_flow_CO2",
            lambda case: case["cc.air_heater_mass_CO2"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsd.inlet_flow_N2", lambda case: case["cc.air_heater_mass_N2"] * case["cc.heat_input"]
        ),
        many.Formula(
            "lsd.inlet_flow_SO2",
            lambda case: case["cc.air_heater_mass_SO2"] * case["cc.heat_input"],
        ),
        many.Require(
            "lsd.inlet_flow_SO2",
            "flow(SO2) > 0",
            "The coal has no sulfur, so there is nothing to scrub.",
            ("lsd.inlet_flow_SO2",),
            lambda case: case["lsd.inlet_flow_SO2"] > 0,
        ),
        many.Formula(
            "lsd.inlet_flow_O2", lambda case: case["cc.air_heater_mass_O2"] * case["cc.heat_input"]
        ),
        many.Formula(
            "lsd.inlet_flow_HCl",
            lambda case: case["cc.air_heater_mass_HCl"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsd.inlet_flow_NOx",
            lambda case: case["cc.air_heater_mass_NOx"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsd.inlet_flow_H2O",
            lambda case: case["cc.air_heater_mass_H2O"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsd.inlet_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsd.inlet_flow_NOx"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("NO2")))
                + (
                    case["lsd.inlet_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["lsd.inlet_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["lsd.inlet_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["lsd.inlet_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["lsd.inlet_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["lsd.inlet_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "lsd.inlet_actual_flow",
            lambda case: case["lsd.inlet_standard_flow"]
            * 1
            * (case["lsd.inlet_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsd.inlet_absolute_pressure"]),
        ),
        many.Formula("lsd.inlet_fly_ash", lambda case: case["cc.fly_ash_rate"] * 2000),
        many.Formula(
            "lsd.inlet_total",
            lambda case: case["lsd.inlet_flow_CO2"]
            + case["lsd.inlet_flow_N2"]
            + case["lsd.inlet_flow_SO2"]
            + case["lsd.inlet_flow_O2"]
            + case["lsd.inlet_flow_HCl"]
            + case["lsd.inlet_flow_NOx"]
            + case["lsd.inlet_flow_H2O"],
        ),
        many.Formula("lsd.dryer_inlet_temperature", lambda case: case["lsd.inlet_temperature"]),
        many.Formula("lsd.dryer_inlet_pressure", lambda case: case["lsd.inlet_pressure"]),
        many.Formula(
            "lsd.dryer_inlet_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsd.dryer_inlet_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsd.dryer_inlet_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsd.dryer_inlet_absolute_pressure",),
            lambda case: case["lsd.dryer_inlet_absolute_pressure"] > 0,
        ),
        many.Formula(
            "lsd.dryer_inlet_flow_CO2",
            lambda case: case["lsd.inlet_flow_CO2"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.dryer_inlet_flow_N2",
            lambda case: case["lsd.inlet_flow_N2"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.dryer_inlet_flow_SO2",
            lambda case: case["lsd.inlet_flow_SO2"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.dryer_inlet_flow_O2",
            lambda case: case["lsd.inlet_flow_O2"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.dryer_inlet_flow_HCl",
            lambda case: case["lsd.inlet_flow_HCl"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.dryer_inlet_flow_NOx",
            lambda case: case["lsd.inlet_flow_NOx"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.dryer_inlet_flow_H2O",
            lambda case: case["lsd.inlet_flow_H2O"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.dryer_inlet_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsd.dryer_inlet_flow_NOx"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("NO2")))
                + (
                    case["lsd.dryer_inlet_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["lsd.dryer_inlet_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["lsd.dryer_inlet_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["lsd.dryer_inlet_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["lsd.dryer_inlet_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["lsd.dryer_inlet_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "lsd.dryer_inlet_actual_flow",
            lambda case: case["lsd.dryer_inlet_standard_flow"]
            * 1
            * (case["lsd.dryer_inlet_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsd.dryer_inlet_absolute_pressure"]),
        ),
        many.Warn(
            "lsd.cost_dryers",
            "dryer_inlet.actual_flow <= 1290 [kacfm]",
            "This fit peaks near 1.29 million acfm, and then makes a larger dryer cheaper. Add dryers.",
            ("lsd.dryer_inlet_actual_flow",),
            lambda case: case["lsd.dryer_inlet_actual_flow"] <= 1_290_000,
        ),
        many.Formula(
            "lsd.dryer_inlet_fly_ash",
            lambda case: case["lsd.inlet_fly_ash"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.dryer_inlet_total",
            lambda case: case["lsd.dryer_inlet_flow_CO2"]
            + case["lsd.dryer_inlet_flow_N2"]
            + case["lsd.dryer_inlet_flow_SO2"]
            + case["lsd.dryer_inlet_flow_O2"]
            + case["lsd.dryer_inlet_flow_HCl"]
            + case["lsd.dryer_inlet_flow_NOx"]
            + case["lsd.dryer_inlet_flow_H2O"],
        ),
        many.Formula("lsd.dryer_outlet_temperature", lambda case: case["dryer_temperature"]),
        many.Require(
            "lsd.dryer_outlet_temperature",
            "temperature < inlet.temperature",
            "A spray dryer cools the gas. Check gas_temperature, and dryer_temperature or approach.",
            ("lsd.dryer_outlet_temperature", "lsd.inlet_temperature"),
            lambda case: case["lsd.dryer_outlet_temperature"] < case["lsd.inlet_temperature"],
        ),
        many.Formula(
            "lsd.dryer_outlet_pressure",
            lambda case: case["lsd.dryer_inlet_pressure"] - case["dryer_drop"],
        ),
        many.Formula(
            "lsd.dryer_outlet_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsd.dryer_outlet_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsd.dryer_outlet_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsd.dryer_outlet_absolute_pressure",),
            lambda case: case["lsd.dryer_outlet_absolute_pressure"] > 0,
        ),
        many.Formula(
            "lsd.dryer_outlet_flow_CO2",
            lambda case: case["dryer_count"] * case["lsd.dryer_inlet_flow_CO2"],
        ),
        many.Formula(
            "lsd.dryer_outlet_flow_N2",
            lambda case: case["dryer_count"] * case["lsd.dryer_inlet_flow_N2"],
        ),
        many.Formula("lsd.dryer_outlet_flow_HCl", lambda case: 0.0),
        many.Formula(
            "lsd.dryer_outlet_flow_NOx",
            lambda case: case["dryer_count"] * case["lsd.dryer_inlet_flow_NOx"],
        ),
        many.Formula("lsd.cleaned_temperature", lambda case: case["lsd.dryer_outlet_temperature"]),
        many.Formula(
            "lsd.cleaned_pressure",
            lambda case: case["lsd.dryer_outlet_pressure"]
            - case.choose(
                (case.among(case["pm_control"], "ESP"), case["esp_drop"]),
                (True, case["filter_drop"]),
            ),
        ),
        many.Formula(
            "lsd.cleaned_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsd.cleaned_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsd.cleaned_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsd.cleaned_absolute_pressure",),
            lambda case: case["lsd.cleaned_absolute_pressure"] > 0,
        ),
        many.Formula("lsd.cleaned_flow_CO2", lambda case: case["lsd.dryer_outlet_flow_CO2"]),
        many.Formula("lsd.cleaned_flow_N2", lambda case: case["lsd.dryer_outlet_flow_N2"]),
        many.Formula("lsd.cleaned_flow_HCl", lambda case: case["lsd.dryer_outlet_flow_HCl"]),
        many.Formula("lsd.cleaned_flow_NOx", lambda case: case["lsd.dryer_outlet_flow_NOx"]),
        many.Formula("lsd.cleaned_fly_ash", lambda case: case["pm_limit"] * case["cc.heat_input"]),
        many.Formula("lsd.stack_temperature", lambda case: case["lsd.cleaned_temperature"] + 5),
        many.Formula("lsd.stack_pressure", lambda case: 1.0),
        many.Formula(
            "lsd.stack_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsd.stack_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsd.stack_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsd.stack_absolute_pressure",),
            lambda case: case["lsd.stack_absolute_pressure"] > 0,
        ),
        many.Formula("lsd.stack_flow_CO2", lambda case: case["lsd.cleaned_flow_CO2"]),
        many.Formula("lsd.stack_flow_N2", lambda case: case["lsd.cleaned_flow_N2"]),
        many.Formula("lsd.stack_flow_HCl", lambda case: case["lsd.cleaned_flow_HCl"]),
        many.Formula("lsd.stack_flow_NOx", lambda case: case["lsd.cleaned_flow_NOx"]),
        many.Formula("lsd.stack_fly_ash", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula(
            "lsd.so2_removed",
            lambda case: case["lsd_removal"]
            * case["lsd.inlet_flow_SO2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
            / 100,
        ),
        many.Formula(
            "lsd.chloride_moles",
            lambda case: case["lsd.inlet_flow_HCl"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
            / 2,
        ),
        many.Formula(
            "lsd.chloride",
            lambda case: case["lsd.chloride_moles"]
            * case.look_up(MOLAR_MASS, case.option("CaCl2")),
        ),
        many.Formula("lsd.chloride_gain_sulfite", lambda case: 0.0),
        many.Formula("lsd.chloride_gain_gypsum", lambda case: 0.0),
        many.Formula("lsd.chloride_gain_inerts", lambda case: case["lsd.chloride"]),
        many.Formula(
            "lsd.chloride_gain_hydrate",
            lambda case: -(
                case["lsd.chloride_moles"] * case.look_up(MOLAR_MASS, case.option("hydrate"))
            ),
        ),
        many.Formula("lsd.in_dryer_sulfite_share", lambda case: 60.0),
        many.Formula(
            "lsd.in_dryer_sulfite_moles_SO2",
            lambda case: case["lsd.in_dryer_sulfite_share"]
            * (case["lsd.so2_removed"] / case.divisor(case["dryer_count"]))
            / 100,
        ),
        many.Formula(
            "lsd.in_dryer_sulfite_moles_hydrate",
            lambda case: case["lsd.in_dryer_sulfite_share"]
            * (case["lsd.so2_removed"] / case.divisor(case["dryer_count"]))
            / 100,
        ),
        many.Formula(
            "lsd.in_dryer_sulfite_moles_H2O",
            lambda case: case["lsd.in_dryer_sulfite_moles_SO2"] / 2,
        ),
        many.Formula(
            "lsd.in_dryer_sulfite_moles_sulfite",
            lambda case: case["lsd.in_dryer_sulfite_share"]
            * (case["lsd.so2_removed"] / case.divisor(case["dryer_count"]))
            / 100,
        ),
        many.Formula(
            "lsd.in_dryer_sulfite_mass_SO2",
            lambda case: case["lsd.in_dryer_sulfite_moles_SO2"]
            * case.look_up(MOLAR_MASS, case.option("SO2")),
        ),
        many.Formula(
            "lsd.in_dryer_sulfite_mass_hydrate",
            lambda case: case["lsd.in_dryer_sulfite_moles_hydrate"]
            * case.look_up(MOLAR_MASS, case.option("hydrate")),
        ),
        many.Formula(
            "lsd.in_dryer_sulfite_mass_H2O",
            lambda case: case["lsd.in_dryer_sulfite_moles_H2O"]
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "lsd.in_dryer_sulfite_mass_sulfite",
            lambda case: case["lsd.in_dryer_sulfite_moles_sulfite"] * case["cc.sulfite_molar_mass"],
        ),
        many.Formula("lsd.in_dryer_sulfate_share", lambda case: 20.0),
        many.Formula(
            "lsd.in_dryer_sulfate_moles_hydrate",
            lambda case: case["lsd.in_dryer_sulfate_share"]
            * (case["lsd.so2_removed"] / case.divisor(case["dryer_count"]))
            / 100,
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_moles_SO2",
            lambda case: case["lsd.in_dryer_sulfate_share"]
            * (case["lsd.so2_removed"] / case.divisor(case["dryer_count"]))
            / 100,
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_moles_O2", lambda case: case["lsd.in_dryer_sulfate_moles_SO2"] / 2
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_moles_H2O",
            lambda case: case["lsd.in_dryer_sulfate_share"]
            * (case["lsd.so2_removed"] / case.divisor(case["dryer_count"]))
            / 100,
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_moles_gypsum",
            lambda case: case["lsd.in_dryer_sulfate_share"]
            * (case["lsd.so2_removed"] / case.divisor(case["dryer_count"]))
            / 100,
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_mass_hydrate",
            lambda case: case["lsd.in_dryer_sulfate_moles_hydrate"]
            * case.look_up(MOLAR_MASS, case.option("hydrate")),
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_mass_SO2",
            lambda case: case["lsd.in_dryer_sulfate_moles_SO2"]
            * case.look_up(MOLAR_MASS, case.option("SO2")),
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_mass_O2",
            lambda case: case["lsd.in_dryer_sulfate_moles_O2"]
            * case.look_up(MOLAR_MASS, case.option("O2")),
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_mass_H2O",
            lambda case: case["lsd.in_dryer_sulfate_moles_H2O"]
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "lsd.in_dryer_sulfate_mass_gypsum",
            lambda case: case["lsd.in_dryer_sulfate_moles_gypsum"]
            * case.look_up(MOLAR_MASS, case.option("gypsum")),
        ),
        many.Formula(
            "lsd.in_dryer_gain_sulfite", lambda case: case["lsd.in_dryer_sulfite_mass_sulfite"]
        ),
        many.Formula(
            "lsd.in_dryer_gain_gypsum", lambda case: case["lsd.in_dryer_sulfate_mass_gypsum"]
        ),
        many.Formula("lsd.in_dryer_gain_inerts", lambda case: 0.0),
        many.Formula(
            "lsd.in_dryer_gain_hydrate",
            lambda case: -(
                case["lsd.in_dryer_sulfite_mass_hydrate"]
                + case["lsd.in_dryer_sulfate_mass_hydrate"]
            ),
        ),
        many.Formula("lsd.in_collector_sulfite_share", lambda case: 15.0),
        many.Formula(
            "lsd.in_collector_sulfite_moles_SO2",
            lambda case: case["lsd.in_collector_sulfite_share"] * case["lsd.so2_removed"] / 100,
        ),
        many.Formula(
            "lsd.in_collector_sulfite_moles_hydrate",
            lambda case: case["lsd.in_collector_sulfite_share"] * case["lsd.so2_removed"] / 100,
        ),
        many.Formula(
            "lsd.in_collector_sulfite_moles_H2O",
            lambda case: case["lsd.in_collector_sulfite_moles_SO2"] / 2,
        ),
        many.Formula(
            "lsd.in_collector_sulfite_moles_sulfite",
            lambda case: case["lsd.in_collector_sulfite_share"] * case["lsd.so2_removed"] / 100,
        ),
        many.Formula(
            "lsd.in_collector_sulfite_mass_SO2",
            lambda case: case["lsd.in_collector_sulfite_moles_SO2"]
            * case.look_up(MOLAR_MASS, case.option("SO2")),
        ),
        many.Formula(
            "lsd.in_collector_sulfite_mass_hydrate",
            lambda case: case["lsd.in_collector_sulfite_moles_hydrate"]
            * case.look_up(MOLAR_MASS, case.option("hydrate")),
        ),
        many.Formula(
            "lsd.in_collector_sulfite_mass_H2O",
            lambda case: case["lsd.in_collector_sulfite_moles_H2O"]
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "lsd.in_collector_sulfite_mass_sulfite",
            lambda case: case["lsd.in_collector_sulfite_moles_sulfite"]
            * case["cc.sulfite_molar_mass"],
        ),
        many.Formula("lsd.in_collector_sulfate_share", lambda case: 5.0),
        many.Formula(
            "lsd.in_collector_sulfate_moles_hydrate",
            lambda case: case["lsd.in_collector_sulfate_share"] * case["lsd.so2_removed"] / 100,
        ),
        many.Formula(
            "lsd.in_collector_sulfate_moles_SO2",
            lambda case: case["lsd.in_collector_sulfate_share"] * case["lsd.so2_removed"] / 100,
        ),
        many.Formula(
            "lsd.in_collector_sulfate_moles_O2",
            lambda case: case["lsd.in_collector_sulfate_moles_SO2"] / 2,
        ),
        many.Formula(
            "lsd.in_collector_sulfate_moles_H2O",
            lambda case: case["lsd.in_collector_sulfate_share"] * case["lsd.so2_removed"] / 100,
        ),
        many.Formula(
            "lsd.in_collector_sulfate_moles_gypsum",
            lambda case: case["lsd.in_collector_sulfate_share"] * case["lsd.so2_removed"] / 100,
        ),
        many.Formula(
            "lsd.in_collector_sulfate_mass_hydrate",
            lambda case: case["lsd.in_collector_sulfate_moles_hydrate"]
            * case.look_up(MOLAR_MASS, case.option("hydrate")),
        ),
        many.Formula(
            "lsd.in_collector_sulfate_mass_SO2",
            lambda case: case["lsd.in_collector_sulfate_moles_SO2"]
            * case.look_up(MOLAR_MASS, case.option("SO2")),
        ),
        many.Formula(
            "lsd.in_collector_sulfate_mass_O2",
            lambda case: case["lsd.in_collector_sulfate_moles_O2"]
            * case.look_up(MOLAR_MASS, case.option("O2")),
        ),
        many.Formula(
            "lsd.in_collector_sulfate_mass_H2O",
            lambda case: case["lsd.in_collector_sulfate_moles_H2O"]
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "lsd.in_collector_sulfate_mass_gypsum",
            lambda case: case["lsd.in_collector_sulfate_moles_gypsum"]
            * case.look_up(MOLAR_MASS, case.option("gypsum")),
        ),
        many.Formula(
            "lsd.in_collector_gain_sulfite",
            lambda case: case["lsd.in_collector_sulfite_mass_sulfite"],
        ),
        many.Formula(
            "lsd.in_collector_gain_gypsum",
            lambda case: case["lsd.in_collector_sulfate_mass_gypsum"],
        ),
        many.Formula("lsd.in_collector_gain_inerts", lambda case: 0.0),
        many.Formula(
            "lsd.in_collector_gain_hydrate",
            lambda case: -(
                case["lsd.in_collector_sulfite_mass_hydrate"]
                + case["lsd.in_collector_sulfate_mass_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.dryer_outlet_flow_SO2",
            lambda case: case["dryer_count"]
            * (
                case["lsd.dryer_inlet_flow_SO2"]
                - case["lsd.in_dryer_sulfite_mass_SO2"]
                - case["lsd.in_dryer_sulfate_mass_SO2"]
            ),
        ),
        many.Formula(
            "lsd.dryer_outlet_flow_O2",
            lambda case: case["dryer_count"]
            * (case["lsd.dryer_inlet_flow_O2"] - case["lsd.in_dryer_sulfate_mass_O2"]),
        ),
        many.Formula(
            "lsd.cleaned_flow_SO2",
            lambda case: case["lsd.dryer_outlet_flow_SO2"]
            - case["lsd.in_collector_sulfite_mass_SO2"]
            - case["lsd.in_collector_sulfate_mass_SO2"],
        ),
        many.Formula(
            "lsd.cleaned_flow_O2",
            lambda case: case["lsd.dryer_outlet_flow_O2"]
            - case["lsd.in_collector_sulfate_mass_O2"],
        ),
        many.Warn(
            "lsd.cleaned_flow_O2",
            "flow(O2) >= 0",
            "The gas has too little oxygen for the sulfate that the workbook forms.",
            ("lsd.cleaned_flow_O2",),
            lambda case: case["lsd.cleaned_flow_O2"] >= 0,
        ),
        many.Formula("lsd.stack_flow_SO2", lambda case: case["lsd.cleaned_flow_SO2"]),
        many.Formula("lsd.stack_flow_O2", lambda case: case["lsd.cleaned_flow_O2"]),
        many.Formula("lsd.lime_temperature", lambda case: 60.0),
        many.Formula("lsd.lime_solids", lambda case: 100.0),
        many.Formula(
            "lsd.lime_moles",
            lambda case: case["lime_ratio"]
            * case["lsd.inlet_flow_SO2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2"))),
        ),
        many.Formula(
            "lsd.quicklime",
            lambda case: case["lsd.lime_moles"] * case.look_up(MOLAR_MASS, case.option("CaO")),
        ),
        many.Formula(
            "lsd.lime_inerts",
            lambda case: case["lsd.quicklime"]
            * (1 - case["cc.lime_purity"] / 100)
            / case.divisor(case["cc.lime_purity"])
            * 100,
        ),
        many.Formula(
            "lsd.lime_total", lambda case: case["lsd.lime_inerts"] + case["lsd.quicklime"]
        ),
        many.Formula("lsd.slaking_temperature", lambda case: 60.0),
        many.Formula("lsd.slaking_solids", lambda case: 0.0),
        many.Formula("lsd.slaked_temperature", lambda case: 110.0),
        many.Formula("lsd.slaked_solids", lambda case: 30.0),
        many.Formula("lsd.slaked_lime_sulfite", lambda case: 0.0),
        many.Formula("lsd.slaked_lime_gypsum", lambda case: 0.0),
        many.Formula("lsd.slaked_lime_inerts", lambda case: case["lsd.lime_inerts"]),
        many.Formula(
            "lsd.slaked_lime_hydrate",
            lambda case: case["lsd.lime_moles"] * case.look_up(MOLAR_MASS, case.option("hydrate")),
        ),
        many.Formula(
            "lsd.slaked_water",
            lambda case: (
                case["lsd.slaked_lime_sulfite"]
                + case["lsd.slaked_lime_gypsum"]
                + case["lsd.slaked_lime_inerts"]
                + case["lsd.slaked_lime_hydrate"]
            )
            * (1 - case["lsd.slaked_solids"] / 100)
            / case.divisor(case["lsd.slaked_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.slaking_water",
            lambda case: case["lsd.slaked_water"]
            + case["lsd.lime_moles"] * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula("lsd.slaking_total", lambda case: case["lsd.slaking_water"]),
        many.Formula(
            "lsd.slaking_volume",
            lambda case: case["lsd.slaking_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsd.slaking_solids"] / 100)
            )
            / 60,
        ),
        many.Formula(
            "lsd.slaked_total",
            lambda case: case["lsd.slaked_lime_sulfite"]
            + case["lsd.slaked_lime_gypsum"]
            + case["lsd.slaked_lime_inerts"]
            + case["lsd.slaked_lime_hydrate"]
            + case["lsd.slaked_water"],
        ),
        many.Formula(
            "lsd.slaked_volume",
            lambda case: case["lsd.slaked_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsd.slaked_solids"] / 100)
            )
            / 60,
        ),
        many.Formula(
            "lsd.recycle_rate", lambda case: case["recycle_ratio"] * case["lsd.lime_total"]
        ),
        many.Formula(
            "lsd.recycle_1_guess_water",
            lambda case: case["lsd.waste_moisture"] * case["lsd.recycle_rate"] / 100,
        ),
        many.Formula("lsd.recycle_1_escaped_total", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula("lsd.recycle_2_escaped_total", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula("lsd.recycle_3_escaped_total", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula("lsd.recycle_4_escaped_total", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula("lsd.recycle_5_escaped_total", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula("lsd.recycle_6_escaped_total", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula("lsd.recycle_7_escaped_total", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula(
            "lsd.made_flow_sulfite",
            lambda case: case["lsd.slaked_lime_sulfite"]
            + case["dryer_count"] * case["lsd.in_dryer_gain_sulfite"]
            + case["lsd.in_collector_gain_sulfite"]
            + case["lsd.chloride_gain_sulfite"]
            + 0,
        ),
        many.Formula(
            "lsd.made_flow_gypsum",
            lambda case: case["lsd.slaked_lime_gypsum"]
            + case["dryer_count"] * case["lsd.in_dryer_gain_gypsum"]
            + case["lsd.in_collector_gain_gypsum"]
            + case["lsd.chloride_gain_gypsum"]
            + 0,
        ),
        many.Formula(
            "lsd.made_flow_inerts",
            lambda case: case["lsd.slaked_lime_inerts"]
            + case["dryer_count"] * case["lsd.in_dryer_gain_inerts"]
            + case["lsd.in_collector_gain_inerts"]
            + case["lsd.chloride_gain_inerts"]
            + case["lsd.inlet_fly_ash"],
        ),
        many.Formula(
            "lsd.made_flow_hydrate",
            lambda case: case["lsd.slaked_lime_hydrate"]
            + case["dryer_count"] * case["lsd.in_dryer_gain_hydrate"]
            + case["lsd.in_collector_gain_hydrate"]
            + case["lsd.chloride_gain_hydrate"]
            + 0,
        ),
        many.Warn(
            "lsd.made_flow_hydrate",
            "flow(hydrate) >= 0",
            "The lime is too little for the SO2 and HCl removed, so the Ca(OH)2 left is negative and the lime costs too little. Raise lime_ratio.",
            ("lsd.made_flow_hydrate",),
            lambda case: case["lsd.made_flow_hydrate"] >= 0,
        ),
        many.Formula(
            "lsd.made_total",
            lambda case: case["lsd.made_flow_sulfite"]
            + case["lsd.made_flow_gypsum"]
            + case["lsd.made_flow_inerts"]
            + case["lsd.made_flow_hydrate"],
        ),
        many.Formula(
            "lsd.made_mix_share_sulfite",
            lambda case: case["lsd.made_flow_sulfite"]
            / case.divisor(
                case["lsd.made_flow_sulfite"]
                + case["lsd.made_flow_gypsum"]
                + case["lsd.made_flow_inerts"]
                + case["lsd.made_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.made_mix_share_gypsum",
            lambda case: case["lsd.made_flow_gypsum"]
            / case.divisor(
                case["lsd.made_flow_sulfite"]
                + case["lsd.made_flow_gypsum"]
                + case["lsd.made_flow_inerts"]
                + case["lsd.made_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.made_mix_share_inerts",
            lambda case: case["lsd.made_flow_inerts"]
            / case.divisor(
                case["lsd.made_flow_sulfite"]
                + case["lsd.made_flow_gypsum"]
                + case["lsd.made_flow_inerts"]
                + case["lsd.made_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.made_mix_share_hydrate",
            lambda case: case["lsd.made_flow_hydrate"]
            / case.divisor(
                case["lsd.made_flow_sulfite"]
                + case["lsd.made_flow_gypsum"]
                + case["lsd.made_flow_inerts"]
                + case["lsd.made_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.made_mix_share_total",
            lambda case: case["lsd.made_mix_share_sulfite"]
            + case["lsd.made_mix_share_gypsum"]
            + case["lsd.made_mix_share_inerts"]
            + case["lsd.made_mix_share_hydrate"],
        ),
        many.Formula("lsd.emitted_total", lambda case: case["lsd.cleaned_fly_ash"]),
        many.Formula(
            "lsd.emitted_flow_sulfite",
            lambda case: case["lsd.made_mix_share_sulfite"] * case["lsd.emitted_total"] / 100,
        ),
        many.Formula(
            "lsd.emitted_flow_gypsum",
            lambda case: case["lsd.made_mix_share_gypsum"] * case["lsd.emitted_total"] / 100,
        ),
        many.Formula(
            "lsd.emitted_flow_inerts",
            lambda case: case["lsd.made_mix_share_inerts"] * case["lsd.emitted_total"] / 100,
        ),
        many.Formula(
            "lsd.emitted_flow_hydrate",
            lambda case: case["lsd.made_mix_share_hydrate"] * case["lsd.emitted_total"] / 100,
        ),
        many.Formula(
            "lsd.net_waste_flow_sulfite",
            lambda case: case["lsd.made_mix_share_sulfite"]
            * (case["lsd.made_total"] - case["lsd.emitted_total"])
            / 100,
        ),
        many.Formula(
            "lsd.net_waste_flow_gypsum",
            lambda case: case["lsd.made_mix_share_gypsum"]
            * (case["lsd.made_total"] - case["lsd.emitted_total"])
            / 100,
        ),
        many.Formula(
            "lsd.net_waste_flow_inerts",
            lambda case: case["lsd.made_mix_share_inerts"]
            * (case["lsd.made_total"] - case["lsd.emitted_total"])
            / 100,
        ),
        many.Formula(
            "lsd.net_waste_flow_hydrate",
            lambda case: case["lsd.made_mix_share_hydrate"]
            * (case["lsd.made_total"] - case["lsd.emitted_total"])
            / 100,
        ),
        many.Formula(
            "lsd.net_waste_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.net_waste_flow_sulfite"]
                + case["lsd.net_waste_flow_gypsum"]
                + case["lsd.net_waste_flow_inerts"]
                + case["lsd.net_waste_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.net_waste_total",
            lambda case: case["lsd.net_waste_flow_sulfite"]
            + case["lsd.net_waste_flow_gypsum"]
            + case["lsd.net_waste_flow_inerts"]
            + case["lsd.net_waste_flow_hydrate"]
            + case["lsd.net_waste_water"],
        ),
        many.Formula(
            "lsd.recycle_1_guess_flow_sulfite",
            lambda case: case["lsd.recycle_rate"]
            * case["lsd.net_waste_flow_sulfite"]
            / case.divisor(case["lsd.net_waste_total"]),
        ),
        many.Formula(
            "lsd.recycle_1_guess_flow_gypsum",
            lambda case: case["lsd.recycle_rate"]
            * case["lsd.net_waste_flow_gypsum"]
            / case.divisor(case["lsd.net_waste_total"]),
        ),
        many.Formula(
            "lsd.recycle_1_guess_flow_inerts",
            lambda case: case["lsd.recycle_rate"]
            * case["lsd.net_waste_flow_inerts"]
            / case.divisor(case["lsd.net_waste_total"]),
        ),
        many.Formula(
            "lsd.recycle_1_guess_flow_hydrate",
            lambda case: case["lsd.recycle_rate"]
            * case["lsd.net_waste_flow_hydrate"]
            / case.divisor(case["lsd.net_waste_total"]),
        ),
        many.Formula(
            "lsd.recycle_1_guess_total",
            lambda case: case["lsd.recycle_1_guess_flow_sulfite"]
            + case["lsd.recycle_1_guess_flow_gypsum"]
            + case["lsd.recycle_1_guess_flow_inerts"]
            + case["lsd.recycle_1_guess_flow_hydrate"]
            + case["lsd.recycle_1_guess_water"],
        ),
        many.Formula(
            "lsd.recycle_1_slurry_flow_sulfite",
            lambda case: case["lsd.recycle_1_guess_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_1_slurry_flow_gypsum", lambda case: case["lsd.recycle_1_guess_flow_gypsum"]
        ),
        many.Formula(
            "lsd.recycle_1_slurry_flow_inerts", lambda case: case["lsd.recycle_1_guess_flow_inerts"]
        ),
        many.Formula(
            "lsd.recycle_1_slurry_flow_hydrate",
            lambda case: case["lsd.recycle_1_guess_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_1_slurry_water",
            lambda case: (
                case["lsd.recycle_1_slurry_flow_sulfite"]
                + case["lsd.recycle_1_slurry_flow_gypsum"]
                + case["lsd.recycle_1_slurry_flow_inerts"]
                + case["lsd.recycle_1_slurry_flow_hydrate"]
            )
            * (1 - case["recycle_solids"] / 100)
            / case.divisor(case["recycle_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.recycle_1_slurry_total",
            lambda case: case["lsd.recycle_1_slurry_flow_sulfite"]
            + case["lsd.recycle_1_slurry_flow_gypsum"]
            + case["lsd.recycle_1_slurry_flow_inerts"]
            + case["lsd.recycle_1_slurry_flow_hydrate"]
            + case["lsd.recycle_1_slurry_water"],
        ),
        many.Formula(
            "lsd.recycle_1_feed_flow_sulfite",
            lambda case: (
                case["lsd.recycle_1_slurry_flow_sulfite"] + case["lsd.slaked_lime_sulfite"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_1_feed_flow_gypsum",
            lambda case: (case["lsd.recycle_1_slurry_flow_gypsum"] + case["lsd.slaked_lime_gypsum"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_1_feed_flow_inerts",
            lambda case: (case["lsd.recycle_1_slurry_flow_inerts"] + case["lsd.slaked_lime_inerts"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_1_feed_flow_hydrate",
            lambda case: (
                case["lsd.recycle_1_slurry_flow_hydrate"] + case["lsd.slaked_lime_hydrate"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_1_feed_water",
            lambda case: (case["lsd.recycle_1_slurry_water"] + case["lsd.slaked_water"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_1_feed_total",
            lambda case: case["lsd.recycle_1_feed_flow_sulfite"]
            + case["lsd.recycle_1_feed_flow_gypsum"]
            + case["lsd.recycle_1_feed_flow_inerts"]
            + case["lsd.recycle_1_feed_flow_hydrate"]
            + case["lsd.recycle_1_feed_water"],
        ),
        many.Formula(
            "lsd.recycle_1_dryer_flow_sulfite",
            lambda case: case["lsd.recycle_1_feed_flow_sulfite"]
            + case["lsd.in_dryer_gain_sulfite"]
            + case["lsd.chloride_gain_sulfite"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_1_dryer_flow_gypsum",
            lambda case: case["lsd.recycle_1_feed_flow_gypsum"]
            + case["lsd.in_dryer_gain_gypsum"]
            + case["lsd.chloride_gain_gypsum"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_1_dryer_flow_inerts",
            lambda case: case["lsd.recycle_1_feed_flow_inerts"]
            + case["lsd.in_dryer_gain_inerts"]
            + case["lsd.chloride_gain_inerts"] / case.divisor(case["dryer_count"])
            + case["lsd.dryer_inlet_fly_ash"],
        ),
        many.Formula(
            "lsd.recycle_1_dryer_flow_hydrate",
            lambda case: case["lsd.recycle_1_feed_flow_hydrate"]
            + case["lsd.in_dryer_gain_hydrate"]
            + case["lsd.chloride_gain_hydrate"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_1_dryer_total",
            lambda case: case["lsd.recycle_1_dryer_flow_sulfite"]
            + case["lsd.recycle_1_dryer_flow_gypsum"]
            + case["lsd.recycle_1_dryer_flow_inerts"]
            + case["lsd.recycle_1_dryer_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_1_fallen_flow_sulfite",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_1_dryer_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.recycle_1_fallen_flow_gypsum",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_1_dryer_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.recycle_1_fallen_flow_inerts",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_1_dryer_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.recycle_1_fallen_flow_hydrate",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_1_dryer_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.recycle_1_fallen_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_1_fallen_flow_sulfite"]
                + case["lsd.recycle_1_fallen_flow_gypsum"]
                + case["lsd.recycle_1_fallen_flow_inerts"]
                + case["lsd.recycle_1_fallen_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_1_fallen_total",
            lambda case: case["lsd.recycle_1_fallen_flow_sulfite"]
            + case["lsd.recycle_1_fallen_flow_gypsum"]
            + case["lsd.recycle_1_fallen_flow_inerts"]
            + case["lsd.recycle_1_fallen_flow_hydrate"]
            + case["lsd.recycle_1_fallen_water"],
        ),
        many.Formula(
            "lsd.recycle_1_collector_flow_sulfite",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_1_dryer_flow_sulfite"] - case["lsd.recycle_1_fallen_flow_sulfite"])
            + case["lsd.in_collector_gain_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_1_collector_flow_gypsum",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_1_dryer_flow_gypsum"] - case["lsd.recycle_1_fallen_flow_gypsum"])
            + case["lsd.in_collector_gain_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_1_collector_flow_inerts",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_1_dryer_flow_inerts"] - case["lsd.recycle_1_fallen_flow_inerts"])
            + case["lsd.in_collector_gain_inerts"],
        ),
        many.Formula(
            "lsd.recycle_1_collector_flow_hydrate",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_1_dryer_flow_hydrate"] - case["lsd.recycle_1_fallen_flow_hydrate"])
            + case["lsd.in_collector_gain_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_1_collector_total",
            lambda case: case["lsd.recycle_1_collector_flow_sulfite"]
            + case["lsd.recycle_1_collector_flow_gypsum"]
            + case["lsd.recycle_1_collector_flow_inerts"]
            + case["lsd.recycle_1_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_1_mix_share_sulfite",
            lambda case: case["lsd.recycle_1_collector_flow_sulfite"]
            / case.divisor(
                case["lsd.recycle_1_collector_flow_sulfite"]
                + case["lsd.recycle_1_collector_flow_gypsum"]
                + case["lsd.recycle_1_collector_flow_inerts"]
                + case["lsd.recycle_1_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_1_mix_share_gypsum",
            lambda case: case["lsd.recycle_1_collector_flow_gypsum"]
            / case.divisor(
                case["lsd.recycle_1_collector_flow_sulfite"]
                + case["lsd.recycle_1_collector_flow_gypsum"]
                + case["lsd.recycle_1_collector_flow_inerts"]
                + case["lsd.recycle_1_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_1_mix_share_inerts",
            lambda case: case["lsd.recycle_1_collector_flow_inerts"]
            / case.divisor(
                case["lsd.recycle_1_collector_flow_sulfite"]
                + case["lsd.recycle_1_collector_flow_gypsum"]
                + case["lsd.recycle_1_collector_flow_inerts"]
                + case["lsd.recycle_1_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_1_mix_share_hydrate",
            lambda case: case["lsd.recycle_1_collector_flow_hydrate"]
            / case.divisor(
                case["lsd.recycle_1_collector_flow_sulfite"]
                + case["lsd.recycle_1_collector_flow_gypsum"]
                + case["lsd.recycle_1_collector_flow_inerts"]
                + case["lsd.recycle_1_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_1_mix_share_total",
            lambda case: case["lsd.recycle_1_mix_share_sulfite"]
            + case["lsd.recycle_1_mix_share_gypsum"]
            + case["lsd.recycle_1_mix_share_inerts"]
            + case["lsd.recycle_1_mix_share_hydrate"],
        ),
        many.Formula("lsd.recycle_1_discarded_total", lambda case: case["lsd.net_waste_total"]),
        many.Formula(
            "lsd.recycle_1_discarded_water",
            lambda case: case["lsd.waste_moisture"] * case["lsd.recycle_1_discarded_total"] / 100,
        ),
        many.Formula(
            "lsd.recycle_1_discarded_flow_sulfite",
            lambda case: case["lsd.recycle_1_mix_share_sulfite"]
            * (case["lsd.recycle_1_discarded_total"] - case["lsd.recycle_1_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_1_discarded_flow_gypsum",
            lambda case: case["lsd.recycle_1_mix_share_gypsum"]
            * (case["lsd.recycle_1_discarded_total"] - case["lsd.recycle_1_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_1_discarded_flow_inerts",
            lambda case: case["lsd.recycle_1_mix_share_inerts"]
            * (case["lsd.recycle_1_discarded_total"] - case["lsd.recycle_1_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_1_discarded_flow_hydrate",
            lambda case: case["lsd.recycle_1_mix_share_hydrate"]
            * (case["lsd.recycle_1_discarded_total"] - case["lsd.recycle_1_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_1_escaped_flow_sulfite",
            lambda case: case["lsd.recycle_1_mix_share_sulfite"]
            * case["lsd.recycle_1_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_1_escaped_flow_gypsum",
            lambda case: case["lsd.recycle_1_mix_share_gypsum"]
            * case["lsd.recycle_1_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_1_escaped_flow_inerts",
            lambda case: case["lsd.recycle_1_mix_share_inerts"]
            * case["lsd.recycle_1_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_1_escaped_flow_hydrate",
            lambda case: case["lsd.recycle_1_mix_share_hydrate"]
            * case["lsd.recycle_1_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_1_returned_flow_sulfite",
            lambda case: case["lsd.recycle_1_collector_flow_sulfite"]
            - case["lsd.recycle_1_discarded_flow_sulfite"]
            - case["lsd.recycle_1_escaped_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_1_returned_flow_gypsum",
            lambda case: case["lsd.recycle_1_collector_flow_gypsum"]
            - case["lsd.recycle_1_discarded_flow_gypsum"]
            - case["lsd.recycle_1_escaped_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_1_returned_flow_inerts",
            lambda case: case["lsd.recycle_1_collector_flow_inerts"]
            - case["lsd.recycle_1_discarded_flow_inerts"]
            - case["lsd.recycle_1_escaped_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_1_returned_flow_hydrate",
            lambda case: case["lsd.recycle_1_collector_flow_hydrate"]
            - case["lsd.recycle_1_discarded_flow_hydrate"]
            - case["lsd.recycle_1_escaped_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_1_returned_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_1_returned_flow_sulfite"]
                + case["lsd.recycle_1_returned_flow_gypsum"]
                + case["lsd.recycle_1_returned_flow_inerts"]
                + case["lsd.recycle_1_returned_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_1_returned_total",
            lambda case: case["lsd.recycle_1_returned_flow_sulfite"]
            + case["lsd.recycle_1_returned_flow_gypsum"]
            + case["lsd.recycle_1_returned_flow_inerts"]
            + case["lsd.recycle_1_returned_flow_hydrate"]
            + case["lsd.recycle_1_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_1_result_flow_sulfite",
            lambda case: case["dryer_count"] * case["lsd.recycle_1_fallen_flow_sulfite"]
            + case["lsd.recycle_1_returned_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_1_result_flow_gypsum",
            lambda case: case["dryer_count"] * case["lsd.recycle_1_fallen_flow_gypsum"]
            + case["lsd.recycle_1_returned_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_1_result_flow_inerts",
            lambda case: case["dryer_count"] * case["lsd.recycle_1_fallen_flow_inerts"]
            + case["lsd.recycle_1_returned_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_1_result_flow_hydrate",
            lambda case: case["dryer_count"] * case["lsd.recycle_1_fallen_flow_hydrate"]
            + case["lsd.recycle_1_returned_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_1_result_water",
            lambda case: case["dryer_count"] * case["lsd.recycle_1_fallen_water"]
            + case["lsd.recycle_1_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_1_result_total",
            lambda case: case["lsd.recycle_1_result_flow_sulfite"]
            + case["lsd.recycle_1_result_flow_gypsum"]
            + case["lsd.recycle_1_result_flow_inerts"]
            + case["lsd.recycle_1_result_flow_hydrate"]
            + case["lsd.recycle_1_result_water"],
        ),
        many.Formula(
            "lsd.recycle_1_settled",
            lambda case: abs(
                case["lsd.recycle_1_result_flow_sulfite"] - case["lsd.recycle_1_guess_flow_sulfite"]
            )
            < 1,
        ),
        many.Formula(
            "lsd.recycle_1_correction_sulfite",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_1_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_1_result_flow_sulfite"]
                    - case["lsd.recycle_1_guess_flow_sulfite"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_1_correction_gypsum",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_1_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_1_result_flow_gypsum"]
                    - case["lsd.recycle_1_guess_flow_gypsum"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_1_correction_inerts",
            lambda case: -(
                case["lsd.recycle_1_correction_sulfite"] + case["lsd.recycle_1_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_1_correction_hydrate",
            lambda case: -(
                case["lsd.recycle_1_correction_sulfite"] + case["lsd.recycle_1_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_2_guess_flow_sulfite",
            lambda case: case["lsd.recycle_1_result_flow_sulfite"]
            + case["lsd.recycle_1_correction_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_2_guess_flow_gypsum",
            lambda case: case["lsd.recycle_1_result_flow_gypsum"]
            + case["lsd.recycle_1_correction_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_2_guess_flow_inerts",
            lambda case: case["lsd.recycle_1_result_flow_inerts"]
            + case["lsd.recycle_1_correction_inerts"],
        ),
        many.Formula(
            "lsd.recycle_2_guess_flow_hydrate",
            lambda case: case["lsd.recycle_1_result_flow_hydrate"]
            + case["lsd.recycle_1_correction_hydrate"],
        ),
        many.Formula("lsd.recycle_2_guess_water", lambda case: case["lsd.recycle_1_result_water"]),
        many.Formula(
            "lsd.recycle_2_guess_total",
            lambda case: case["lsd.recycle_2_guess_flow_sulfite"]
            + case["lsd.recycle_2_guess_flow_gypsum"]
            + case["lsd.recycle_2_guess_flow_inerts"]
            + case["lsd.recycle_2_guess_flow_hydrate"]
            + case["lsd.recycle_2_guess_water"],
        ),
        many.Formula(
            "lsd.recycle_2_slurry_flow_sulfite",
            lambda case: case["lsd.recycle_2_guess_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_2_slurry_flow_gypsum", lambda case: case["lsd.recycle_2_guess_flow_gypsum"]
        ),
        many.Formula(
            "lsd.recycle_2_slurry_flow_inerts", lambda case: case["lsd.recycle_2_guess_flow_inerts"]
        ),
        many.Formula(
            "lsd.recycle_2_slurry_flow_hydrate",
            lambda case: case["lsd.recycle_2_guess_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_2_slurry_water",
            lambda case: (
                case["lsd.recycle_2_slurry_flow_sulfite"]
                + case["lsd.recycle_2_slurry_flow_gypsum"]
                + case["lsd.recycle_2_slurry_flow_inerts"]
                + case["lsd.recycle_2_slurry_flow_hydrate"]
            )
            * (1 - case["recycle_solids"] / 100)
            / case.divisor(case["recycle_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.recycle_2_slurry_total",
            lambda case: case["lsd.recycle_2_slurry_flow_sulfite"]
            + case["lsd.recycle_2_slurry_flow_gypsum"]
            + case["lsd.recycle_2_slurry_flow_inerts"]
            + case["lsd.recycle_2_slurry_flow_hydrate"]
            + case["lsd.recycle_2_slurry_water"],
        ),
        many.Formula(
            "lsd.recycle_2_feed_flow_sulfite",
            lambda case: (
                case["lsd.recycle_2_slurry_flow_sulfite"] + case["lsd.slaked_lime_sulfite"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_2_feed_flow_gypsum",
            lambda case: (case["lsd.recycle_2_slurry_flow_gypsum"] + case["lsd.slaked_lime_gypsum"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_2_feed_flow_inerts",
            lambda case: (case["lsd.recycle_2_slurry_flow_inerts"] + case["lsd.slaked_lime_inerts"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_2_feed_flow_hydrate",
            lambda case: (
                case["lsd.recycle_2_slurry_flow_hydrate"] + case["lsd.slaked_lime_hydrate"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_2_feed_water",
            lambda case: (case["lsd.recycle_2_slurry_water"] + case["lsd.slaked_water"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_2_feed_total",
            lambda case: case["lsd.recycle_2_feed_flow_sulfite"]
            + case["lsd.recycle_2_feed_flow_gypsum"]
            + case["lsd.recycle_2_feed_flow_inerts"]
            + case["lsd.recycle_2_feed_flow_hydrate"]
            + case["lsd.recycle_2_feed_water"],
        ),
        many.Formula(
            "lsd.recycle_2_dryer_flow_sulfite",
            lambda case: case["lsd.recycle_2_feed_flow_sulfite"]
            + case["lsd.in_dryer_gain_sulfite"]
            + case["lsd.chloride_gain_sulfite"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_2_dryer_flow_gypsum",
            lambda case: case["lsd.recycle_2_feed_flow_gypsum"]
            + case["lsd.in_dryer_gain_gypsum"]
            + case["lsd.chloride_gain_gypsum"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_2_dryer_flow_inerts",
            lambda case: case["lsd.recycle_2_feed_flow_inerts"]
            + case["lsd.in_dryer_gain_inerts"]
            + case["lsd.chloride_gain_inerts"] / case.divisor(case["dryer_count"])
            + case["lsd.dryer_inlet_fly_ash"],
        ),
        many.Formula(
            "lsd.recycle_2_dryer_flow_hydrate",
            lambda case: case["lsd.recycle_2_feed_flow_hydrate"]
            + case["lsd.in_dryer_gain_hydrate"]
            + case["lsd.chloride_gain_hydrate"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_2_dryer_total",
            lambda case: case["lsd.recycle_2_dryer_flow_sulfite"]
            + case["lsd.recycle_2_dryer_flow_gypsum"]
            + case["lsd.recycle_2_dryer_flow_inerts"]
            + case["lsd.recycle_2_dryer_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_2_fallen_flow_sulfite",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_2_dryer_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.recycle_2_fallen_flow_gypsum",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_2_dryer_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.recycle_2_fallen_flow_inerts",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_2_dryer_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.recycle_2_fallen_flow_hydrate",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_2_dryer_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.recycle_2_fallen_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_2_fallen_flow_sulfite"]
                + case["lsd.recycle_2_fallen_flow_gypsum"]
                + case["lsd.recycle_2_fallen_flow_inerts"]
                + case["lsd.recycle_2_fallen_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_2_fallen_total",
            lambda case: case["lsd.recycle_2_fallen_flow_sulfite"]
            + case["lsd.recycle_2_fallen_flow_gypsum"]
            + case["lsd.recycle_2_fallen_flow_inerts"]
            + case["lsd.recycle_2_fallen_flow_hydrate"]
            + case["lsd.recycle_2_fallen_water"],
        ),
        many.Formula(
            "lsd.recycle_2_collector_flow_sulfite",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_2_dryer_flow_sulfite"] - case["lsd.recycle_2_fallen_flow_sulfite"])
            + case["lsd.in_collector_gain_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_2_collector_flow_gypsum",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_2_dryer_flow_gypsum"] - case["lsd.recycle_2_fallen_flow_gypsum"])
            + case["lsd.in_collector_gain_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_2_collector_flow_inerts",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_2_dryer_flow_inerts"] - case["lsd.recycle_2_fallen_flow_inerts"])
            + case["lsd.in_collector_gain_inerts"],
        ),
        many.Formula(
            "lsd.recycle_2_collector_flow_hydrate",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_2_dryer_flow_hydrate"] - case["lsd.recycle_2_fallen_flow_hydrate"])
            + case["lsd.in_collector_gain_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_2_collector_total",
            lambda case: case["lsd.recycle_2_collector_flow_sulfite"]
            + case["lsd.recycle_2_collector_flow_gypsum"]
            + case["lsd.recycle_2_collector_flow_inerts"]
            + case["lsd.recycle_2_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_2_mix_share_sulfite",
            lambda case: case["lsd.recycle_2_collector_flow_sulfite"]
            / case.divisor(
                case["lsd.recycle_2_collector_flow_sulfite"]
                + case["lsd.recycle_2_collector_flow_gypsum"]
                + case["lsd.recycle_2_collector_flow_inerts"]
                + case["lsd.recycle_2_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_2_mix_share_gypsum",
            lambda case: case["lsd.recycle_2_collector_flow_gypsum"]
            / case.divisor(
                case["lsd.recycle_2_collector_flow_sulfite"]
                + case["lsd.recycle_2_collector_flow_gypsum"]
                + case["lsd.recycle_2_collector_flow_inerts"]
                + case["lsd.recycle_2_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_2_mix_share_inerts",
            lambda case: case["lsd.recycle_2_collector_flow_inerts"]
            / case.divisor(
                case["lsd.recycle_2_collector_flow_sulfite"]
                + case["lsd.recycle_2_collector_flow_gypsum"]
                + case["lsd.recycle_2_collector_flow_inerts"]
                + case["lsd.recycle_2_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_2_mix_share_hydrate",
            lambda case: case["lsd.recycle_2_collector_flow_hydrate"]
            / case.divisor(
                case["lsd.recycle_2_collector_flow_sulfite"]
                + case["lsd.recycle_2_collector_flow_gypsum"]
                + case["lsd.recycle_2_collector_flow_inerts"]
                + case["lsd.recycle_2_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_2_mix_share_total",
            lambda case: case["lsd.recycle_2_mix_share_sulfite"]
            + case["lsd.recycle_2_mix_share_gypsum"]
            + case["lsd.recycle_2_mix_share_inerts"]
            + case["lsd.recycle_2_mix_share_hydrate"],
        ),
        many.Formula("lsd.recycle_2_discarded_total", lambda case: case["lsd.net_waste_total"]),
        many.Formula(
            "lsd.recycle_2_discarded_water",
            lambda case: case["lsd.waste_moisture"] * case["lsd.recycle_2_discarded_total"] / 100,
        ),
        many.Formula(
            "lsd.recycle_2_discarded_flow_sulfite",
            lambda case: case["lsd.recycle_2_mix_share_sulfite"]
            * (case["lsd.recycle_2_discarded_total"] - case["lsd.recycle_2_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_2_discarded_flow_gypsum",
            lambda case: case["lsd.recycle_2_mix_share_gypsum"]
            * (case["lsd.recycle_2_discarded_total"] - case["lsd.recycle_2_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_2_discarded_flow_inerts",
            lambda case: case["lsd.recycle_2_mix_share_inerts"]
            * (case["lsd.recycle_2_discarded_total"] - case["lsd.recycle_2_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_2_discarded_flow_hydrate",
            lambda case: case["lsd.recycle_2_mix_share_hydrate"]
            * (case["lsd.recycle_2_discarded_total"] - case["lsd.recycle_2_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_2_escaped_flow_sulfite",
            lambda case: case["lsd.recycle_2_mix_share_sulfite"]
            * case["lsd.recycle_2_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_2_escaped_flow_gypsum",
            lambda case: case["lsd.recycle_2_mix_share_gypsum"]
            * case["lsd.recycle_2_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_2_escaped_flow_inerts",
            lambda case: case["lsd.recycle_2_mix_share_inerts"]
            * case["lsd.recycle_2_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_2_escaped_flow_hydrate",
            lambda case: case["lsd.recycle_2_mix_share_hydrate"]
            * case["lsd.recycle_2_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_2_returned_flow_sulfite",
            lambda case: case["lsd.recycle_2_collector_flow_sulfite"]
            - case["lsd.recycle_2_discarded_flow_sulfite"]
            - case["lsd.recycle_2_escaped_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_2_returned_flow_gypsum",
            lambda case: case["lsd.recycle_2_collector_flow_gypsum"]
            - case["lsd.recycle_2_discarded_flow_gypsum"]
            - case["lsd.recycle_2_escaped_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_2_returned_flow_inerts",
            lambda case: case["lsd.recycle_2_collector_flow_inerts"]
            - case["lsd.recycle_2_discarded_flow_inerts"]
            - case["lsd.recycle_2_escaped_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_2_returned_flow_hydrate",
            lambda case: case["lsd.recycle_2_collector_flow_hydrate"]
            - case["lsd.recycle_2_discarded_flow_hydrate"]
            - case["lsd.recycle_2_escaped_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_2_returned_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_2_returned_flow_sulfite"]
                + case["lsd.recycle_2_returned_flow_gypsum"]
                + case["lsd.recycle_2_returned_flow_inerts"]
                + case["lsd.recycle_2_returned_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_2_returned_total",
            lambda case: case["lsd.recycle_2_returned_flow_sulfite"]
            + case["lsd.recycle_2_returned_flow_gypsum"]
            + case["lsd.recycle_2_returned_flow_inerts"]
            + case["lsd.recycle_2_returned_flow_hydrate"]
            + case["lsd.recycle_2_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_2_result_flow_sulfite",
            lambda case: case["dryer_count"] * case["lsd.recycle_2_fallen_flow_sulfite"]
            + case["lsd.recycle_2_returned_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_2_result_flow_gypsum",
            lambda case: case["dryer_count"] * case["lsd.recycle_2_fallen_flow_gypsum"]
            + case["lsd.recycle_2_returned_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_2_result_flow_inerts",
            lambda case: case["dryer_count"] * case["lsd.recycle_2_fallen_flow_inerts"]
            + case["lsd.recycle_2_returned_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_2_result_flow_hydrate",
            lambda case: case["dryer_count"] * case["lsd.recycle_2_fallen_flow_hydrate"]
            + case["lsd.recycle_2_returned_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_2_result_water",
            lambda case: case["dryer_count"] * case["lsd.recycle_2_fallen_water"]
            + case["lsd.recycle_2_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_2_result_total",
            lambda case: case["lsd.recycle_2_result_flow_sulfite"]
            + case["lsd.recycle_2_result_flow_gypsum"]
            + case["lsd.recycle_2_result_flow_inerts"]
            + case["lsd.recycle_2_result_flow_hydrate"]
            + case["lsd.recycle_2_result_water"],
        ),
        many.Formula(
            "lsd.recycle_2_settled",
            lambda case: abs(
                case["lsd.recycle_2_result_flow_sulfite"] - case["lsd.recycle_2_guess_flow_sulfite"]
            )
            < 1,
        ),
        many.Formula(
            "lsd.recycle_2_correction_sulfite",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_2_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_2_result_flow_sulfite"]
                    - case["lsd.recycle_2_guess_flow_sulfite"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_2_correction_gypsum",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_2_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_2_result_flow_gypsum"]
                    - case["lsd.recycle_2_guess_flow_gypsum"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_2_correction_inerts",
            lambda case: -(
                case["lsd.recycle_2_correction_sulfite"] + case["lsd.recycle_2_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_2_correction_hydrate",
            lambda case: -(
                case["lsd.recycle_2_correction_sulfite"] + case["lsd.recycle_2_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_3_guess_flow_sulfite",
            lambda case: case["lsd.recycle_2_result_flow_sulfite"]
            + case["lsd.recycle_2_correction_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_3_guess_flow_gypsum",
            lambda case: case["lsd.recycle_2_result_flow_gypsum"]
            + case["lsd.recycle_2_correction_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_3_guess_flow_inerts",
            lambda case: case["lsd.recycle_2_result_flow_inerts"]
            + case["lsd.recycle_2_correction_inerts"],
        ),
        many.Formula(
            "lsd.recycle_3_guess_flow_hydrate",
            lambda case: case["lsd.recycle_2_result_flow_hydrate"]
            + case["lsd.recycle_2_correction_hydrate"],
        ),
        many.Formula("lsd.recycle_3_guess_water", lambda case: case["lsd.recycle_2_result_water"]),
        many.Formula(
            "lsd.recycle_3_guess_total",
            lambda case: case["lsd.recycle_3_guess_flow_sulfite"]
            + case["lsd.recycle_3_guess_flow_gypsum"]
            + case["lsd.recycle_3_guess_flow_inerts"]
            + case["lsd.recycle_3_guess_flow_hydrate"]
            + case["lsd.recycle_3_guess_water"],
        ),
        many.Formula(
            "lsd.recycle_3_slurry_flow_sulfite",
            lambda case: case["lsd.recycle_3_guess_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_3_slurry_flow_gypsum", lambda case: case["lsd.recycle_3_guess_flow_gypsum"]
        ),
        many.Formula(
            "lsd.recycle_3_slurry_flow_inerts", lambda case: case["lsd.recycle_3_guess_flow_inerts"]
        ),
        many.Formula(
            "lsd.recycle_3_slurry_flow_hydrate",
            lambda case: case["lsd.recycle_3_guess_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_3_slurry_water",
            lambda case: (
                case["lsd.recycle_3_slurry_flow_sulfite"]
                + case["lsd.recycle_3_slurry_flow_gypsum"]
                + case["lsd.recycle_3_slurry_flow_inerts"]
                + case["lsd.recycle_3_slurry_flow_hydrate"]
            )
            * (1 - case["recycle_solids"] / 100)
            / case.divisor(case["recycle_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.recycle_3_slurry_total",
            lambda case: case["lsd.recycle_3_slurry_flow_sulfite"]
            + case["lsd.recycle_3_slurry_flow_gypsum"]
            + case["lsd.recycle_3_slurry_flow_inerts"]
            + case["lsd.recycle_3_slurry_flow_hydrate"]
            + case["lsd.recycle_3_slurry_water"],
        ),
        many.Formula(
            "lsd.recycle_3_feed_flow_sulfite",
            lambda case: (
                case["lsd.recycle_3_slurry_flow_sulfite"] + case["lsd.slaked_lime_sulfite"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_3_feed_flow_gypsum",
            lambda case: (case["lsd.recycle_3_slurry_flow_gypsum"] + case["lsd.slaked_lime_gypsum"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_3_feed_flow_inerts",
            lambda case: (case["lsd.recycle_3_slurry_flow_inerts"] + case["lsd.slaked_lime_inerts"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_3_feed_flow_hydrate",
            lambda case: (
                case["lsd.recycle_3_slurry_flow_hydrate"] + case["lsd.slaked_lime_hydrate"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_3_feed_water",
            lambda case: (case["lsd.recycle_3_slurry_water"] + case["lsd.slaked_water"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_3_feed_total",
            lambda case: case["lsd.recycle_3_feed_flow_sulfite"]
            + case["lsd.recycle_3_feed_flow_gypsum"]
            + case["lsd.recycle_3_feed_flow_inerts"]
            + case["lsd.recycle_3_feed_flow_hydrate"]
            + case["lsd.recycle_3_feed_water"],
        ),
        many.Formula(
            "lsd.recycle_3_dryer_flow_sulfite",
            lambda case: case["lsd.recycle_3_feed_flow_sulfite"]
            + case["lsd.in_dryer_gain_sulfite"]
            + case["lsd.chloride_gain_sulfite"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_3_dryer_flow_gypsum",
            lambda case: case["lsd.recycle_3_feed_flow_gypsum"]
            + case["lsd.in_dryer_gain_gypsum"]
            + case["lsd.chloride_gain_gypsum"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_3_dryer_flow_inerts",
            lambda case: case["lsd.recycle_3_feed_flow_inerts"]
            + case["lsd.in_dryer_gain_inerts"]
            + case["lsd.chloride_gain_inerts"] / case.divisor(case["dryer_count"])
            + case["lsd.dryer_inlet_fly_ash"],
        ),
        many.Formula(
            "lsd.recycle_3_dryer_flow_hydrate",
            lambda case: case["lsd.recycle_3_feed_flow_hydrate"]
            + case["lsd.in_dryer_gain_hydrate"]
            + case["lsd.chloride_gain_hydrate"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_3_dryer_total",
            lambda case: case["lsd.recycle_3_dryer_flow_sulfite"]
            + case["lsd.recycle_3_dryer_flow_gypsum"]
            + case["lsd.recycle_3_dryer_flow_inerts"]
            + case["lsd.recycle_3_dryer_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_3_fallen_flow_sulfite",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_3_dryer_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.recycle_3_fallen_flow_gypsum",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_3_dryer_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.recycle_3_fallen_flow_inerts",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_3_dryer_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.recycle_3_fallen_flow_hydrate",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_3_dryer_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.recycle_3_fallen_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_3_fallen_flow_sulfite"]
                + case["lsd.recycle_3_fallen_flow_gypsum"]
                + case["lsd.recycle_3_fallen_flow_inerts"]
                + case["lsd.recycle_3_fallen_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_3_fallen_total",
            lambda case: case["lsd.recycle_3_fallen_flow_sulfite"]
            + case["lsd.recycle_3_fallen_flow_gypsum"]
            + case["lsd.recycle_3_fallen_flow_inerts"]
            + case["lsd.recycle_3_fallen_flow_hydrate"]
            + case["lsd.recycle_3_fallen_water"],
        ),
        many.Formula(
            "lsd.recycle_3_collector_flow_sulfite",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_3_dryer_flow_sulfite"] - case["lsd.recycle_3_fallen_flow_sulfite"])
            + case["lsd.in_collector_gain_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_3_collector_flow_gypsum",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_3_dryer_flow_gypsum"] - case["lsd.recycle_3_fallen_flow_gypsum"])
            + case["lsd.in_collector_gain_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_3_collector_flow_inerts",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_3_dryer_flow_inerts"] - case["lsd.recycle_3_fallen_flow_inerts"])
            + case["lsd.in_collector_gain_inerts"],
        ),
        many.Formula(
            "lsd.recycle_3_collector_flow_hydrate",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_3_dryer_flow_hydrate"] - case["lsd.recycle_3_fallen_flow_hydrate"])
            + case["lsd.in_collector_gain_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_3_collector_total",
            lambda case: case["lsd.recycle_3_collector_flow_sulfite"]
            + case["lsd.recycle_3_collector_flow_gypsum"]
            + case["lsd.recycle_3_collector_flow_inerts"]
            + case["lsd.recycle_3_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_3_mix_share_sulfite",
            lambda case: case["lsd.recycle_3_collector_flow_sulfite"]
            / case.divisor(
                case["lsd.recycle_3_collector_flow_sulfite"]
                + case["lsd.recycle_3_collector_flow_gypsum"]
                + case["lsd.recycle_3_collector_flow_inerts"]
                + case["lsd.recycle_3_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_3_mix_share_gypsum",
            lambda case: case["lsd.recycle_3_collector_flow_gypsum"]
            / case.divisor(
                case["lsd.recycle_3_collector_flow_sulfite"]
                + case["lsd.recycle_3_collector_flow_gypsum"]
                + case["lsd.recycle_3_collector_flow_inerts"]
                + case["lsd.recycle_3_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_3_mix_share_inerts",
            lambda case: case["lsd.recycle_3_collector_flow_inerts"]
            / case.divisor(
                case["lsd.recycle_3_collector_flow_sulfite"]
                + case["lsd.recycle_3_collector_flow_gypsum"]
                + case["lsd.recycle_3_collector_flow_inerts"]
                + case["lsd.recycle_3_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_3_mix_share_hydrate",
            lambda case: case["lsd.recycle_3_collector_flow_hydrate"]
            / case.divisor(
                case["lsd.recycle_3_collector_flow_sulfite"]
                + case["lsd.recycle_3_collector_flow_gypsum"]
                + case["lsd.recycle_3_collector_flow_inerts"]
                + case["lsd.recycle_3_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_3_mix_share_total",
            lambda case: case["lsd.recycle_3_mix_share_sulfite"]
            + case["lsd.recycle_3_mix_share_gypsum"]
            + case["lsd.recycle_3_mix_share_inerts"]
            + case["lsd.recycle_3_mix_share_hydrate"],
        ),
        many.Formula("lsd.recycle_3_discarded_total", lambda case: case["lsd.net_waste_total"]),
        many.Formula(
            "lsd.recycle_3_discarded_water",
            lambda case: case["lsd.waste_moisture"] * case["lsd.recycle_3_discarded_total"] / 100,
        ),
        many.Formula(
            "lsd.recycle_3_discarded_flow_sulfite",
            lambda case: case["lsd.recycle_3_mix_share_sulfite"]
            * (case["lsd.recycle_3_discarded_total"] - case["lsd.recycle_3_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_3_discarded_flow_gypsum",
            lambda case: case["lsd.recycle_3_mix_share_gypsum"]
            * (case["lsd.recycle_3_discarded_total"] - case["lsd.recycle_3_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_3_discarded_flow_inerts",
            lambda case: case["lsd.recycle_3_mix_share_inerts"]
            * (case["lsd.recycle_3_discarded_total"] - case["lsd.recycle_3_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_3_discarded_flow_hydrate",
            lambda case: case["lsd.recycle_3_mix_share_hydrate"]
            * (case["lsd.recycle_3_discarded_total"] - case["lsd.recycle_3_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_3_escaped_flow_sulfite",
            lambda case: case["lsd.recycle_3_mix_share_sulfite"]
            * case["lsd.recycle_3_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_3_escaped_flow_gypsum",
            lambda case: case["lsd.recycle_3_mix_share_gypsum"]
            * case["lsd.recycle_3_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_3_escaped_flow_inerts",
            lambda case: case["lsd.recycle_3_mix_share_inerts"]
            * case["lsd.recycle_3_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_3_escaped_flow_hydrate",
            lambda case: case["lsd.recycle_3_mix_share_hydrate"]
            * case["lsd.recycle_3_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_3_returned_flow_sulfite",
            lambda case: case["lsd.recycle_3_collector_flow_sulfite"]
            - case["lsd.recycle_3_discarded_flow_sulfite"]
            - case["lsd.recycle_3_escaped_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_3_returned_flow_gypsum",
            lambda case: case["lsd.recycle_3_collector_flow_gypsum"]
            - case["lsd.recycle_3_discarded_flow_gypsum"]
            - case["lsd.recycle_3_escaped_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_3_returned_flow_inerts",
            lambda case: case["lsd.recycle_3_collector_flow_inerts"]
            - case["lsd.recycle_3_discarded_flow_inerts"]
            - case["lsd.recycle_3_escaped_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_3_returned_flow_hydrate",
            lambda case: case["lsd.recycle_3_collector_flow_hydrate"]
            - case["lsd.recycle_3_discarded_flow_hydrate"]
            - case["lsd.recycle_3_escaped_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_3_returned_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_3_returned_flow_sulfite"]
                + case["lsd.recycle_3_returned_flow_gypsum"]
                + case["lsd.recycle_3_returned_flow_inerts"]
                + case["lsd.recycle_3_returned_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_3_returned_total",
            lambda case: case["lsd.recycle_3_returned_flow_sulfite"]
            + case["lsd.recycle_3_returned_flow_gypsum"]
            + case["lsd.recycle_3_returned_flow_inerts"]
            + case["lsd.recycle_3_returned_flow_hydrate"]
            + case["lsd.recycle_3_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_3_result_flow_sulfite",
            lambda case: case["dryer_count"] * case["lsd.recycle_3_fallen_flow_sulfite"]
            + case["lsd.recycle_3_returned_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_3_result_flow_gypsum",
            lambda case: case["dryer_count"] * case["lsd.recycle_3_fallen_flow_gypsum"]
            + case["lsd.recycle_3_returned_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_3_result_flow_inerts",
            lambda case: case["dryer_count"] * case["lsd.recycle_3_fallen_flow_inerts"]
            + case["lsd.recycle_3_returned_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_3_result_flow_hydrate",
            lambda case: case["dryer_count"] * case["lsd.recycle_3_fallen_flow_hydrate"]
            + case["lsd.recycle_3_returned_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_3_result_water",
            lambda case: case["dryer_count"] * case["lsd.recycle_3_fallen_water"]
            + case["lsd.recycle_3_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_3_result_total",
            lambda case: case["lsd.recycle_3_result_flow_sulfite"]
            + case["lsd.recycle_3_result_flow_gypsum"]
            + case["lsd.recycle_3_result_flow_inerts"]
            + case["lsd.recycle_3_result_flow_hydrate"]
            + case["lsd.recycle_3_result_water"],
        ),
        many.Formula(
            "lsd.recycle_3_settled",
            lambda case: abs(
                case["lsd.recycle_3_result_flow_sulfite"] - case["lsd.recycle_3_guess_flow_sulfite"]
            )
            < 1,
        ),
        many.Formula(
            "lsd.recycle_3_correction_sulfite",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_3_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_3_result_flow_sulfite"]
                    - case["lsd.recycle_3_guess_flow_sulfite"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_3_correction_gypsum",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_3_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_3_result_flow_gypsum"]
                    - case["lsd.recycle_3_guess_flow_gypsum"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_3_correction_inerts",
            lambda case: -(
                case["lsd.recycle_3_correction_sulfite"] + case["lsd.recycle_3_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_3_correction_hydrate",
            lambda case: -(
                case["lsd.recycle_3_correction_sulfite"] + case["lsd.recycle_3_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_4_guess_flow_sulfite",
            lambda case: case["lsd.recycle_3_result_flow_sulfite"]
            + case["lsd.recycle_3_correction_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_4_guess_flow_gypsum",
            lambda case: case["lsd.recycle_3_result_flow_gypsum"]
            + case["lsd.recycle_3_correction_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_4_guess_flow_inerts",
            lambda case: case["lsd.recycle_3_result_flow_inerts"]
            + case["lsd.recycle_3_correction_inerts"],
        ),
        many.Formula(
            "lsd.recycle_4_guess_flow_hydrate",
            lambda case: case["lsd.recycle_3_result_flow_hydrate"]
            + case["lsd.recycle_3_correction_hydrate"],
        ),
        many.Formula("lsd.recycle_4_guess_water", lambda case: case["lsd.recycle_3_result_water"]),
        many.Formula(
            "lsd.recycle_4_guess_total",
            lambda case: case["lsd.recycle_4_guess_flow_sulfite"]
            + case["lsd.recycle_4_guess_flow_gypsum"]
            + case["lsd.recycle_4_guess_flow_inerts"]
            + case["lsd.recycle_4_guess_flow_hydrate"]
            + case["lsd.recycle_4_guess_water"],
        ),
        many.Formula(
            "lsd.recycle_4_slurry_flow_sulfite",
            lambda case: case["lsd.recycle_4_guess_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_4_slurry_flow_gypsum", lambda case: case["lsd.recycle_4_guess_flow_gypsum"]
        ),
        many.Formula(
            "lsd.recycle_4_slurry_flow_inerts", lambda case: case["lsd.recycle_4_guess_flow_inerts"]
        ),
        many.Formula(
            "lsd.recycle_4_slurry_flow_hydrate",
            lambda case: case["lsd.recycle_4_guess_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_4_slurry_water",
            lambda case: (
                case["lsd.recycle_4_slurry_flow_sulfite"]
                + case["lsd.recycle_4_slurry_flow_gypsum"]
                + case["lsd.recycle_4_slurry_flow_inerts"]
                + case["lsd.recycle_4_slurry_flow_hydrate"]
            )
            * (1 - case["recycle_solids"] / 100)
            / case.divisor(case["recycle_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.recycle_4_slurry_total",
            lambda case: case["lsd.recycle_4_slurry_flow_sulfite"]
            + case["lsd.recycle_4_slurry_flow_gypsum"]
            + case["lsd.recycle_4_slurry_flow_inerts"]
            + case["lsd.recycle_4_slurry_flow_hydrate"]
            + case["lsd.recycle_4_slurry_water"],
        ),
        many.Formula(
            "lsd.recycle_4_feed_flow_sulfite",
            lambda case: (
                case["lsd.recycle_4_slurry_flow_sulfite"] + case["lsd.slaked_lime_sulfite"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_4_feed_flow_gypsum",
            lambda case: (case["lsd.recycle_4_slurry_flow_gypsum"] + case["lsd.slaked_lime_gypsum"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_4_feed_flow_inerts",
            lambda case: (case["lsd.recycle_4_slurry_flow_inerts"] + case["lsd.slaked_lime_inerts"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_4_feed_flow_hydrate",
            lambda case: (
                case["lsd.recycle_4_slurry_flow_hydrate"] + case["lsd.slaked_lime_hydrate"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_4_feed_water",
            lambda case: (case["lsd.recycle_4_slurry_water"] + case["lsd.slaked_water"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_4_feed_total",
            lambda case: case["lsd.recycle_4_feed_flow_sulfite"]
            + case["lsd.recycle_4_feed_flow_gypsum"]
            + case["lsd.recycle_4_feed_flow_inerts"]
            + case["lsd.recycle_4_feed_flow_hydrate"]
            + case["lsd.recycle_4_feed_water"],
        ),
        many.Formula(
            "lsd.recycle_4_dryer_flow_sulfite",
            lambda case: case["lsd.recycle_4_feed_flow_sulfite"]
            + case["lsd.in_dryer_gain_sulfite"]
            + case["lsd.chloride_gain_sulfite"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_4_dryer_flow_gypsum",
            lambda case: case["lsd.recycle_4_feed_flow_gypsum"]
            + case["lsd.in_dryer_gain_gypsum"]
            + case["lsd.chloride_gain_gypsum"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_4_dryer_flow_inerts",
            lambda case: case["lsd.recycle_4_feed_flow_inerts"]
            + case["lsd.in_dryer_gain_inerts"]
            + case["lsd.chloride_gain_inerts"] / case.divisor(case["dryer_count"])
            + case["lsd.dryer_inlet_fly_ash"],
        ),
        many.Formula(
            "lsd.recycle_4_dryer_flow_hydrate",
            lambda case: case["lsd.recycle_4_feed_flow_hydrate"]
            + case["lsd.in_dryer_gain_hydrate"]
            + case["lsd.chloride_gain_hydrate"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_4_dryer_total",
            lambda case: case["lsd.recycle_4_dryer_flow_sulfite"]
            + case["lsd.recycle_4_dryer_flow_gypsum"]
            + case["lsd.recycle_4_dryer_flow_inerts"]
            + case["lsd.recycle_4_dryer_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_4_fallen_flow_sulfite",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_4_dryer_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.recycle_4_fallen_flow_gypsum",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_4_dryer_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.recycle_4_fallen_flow_inerts",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_4_dryer_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.recycle_4_fallen_flow_hydrate",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_4_dryer_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.recycle_4_fallen_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_4_fallen_flow_sulfite"]
                + case["lsd.recycle_4_fallen_flow_gypsum"]
                + case["lsd.recycle_4_fallen_flow_inerts"]
                + case["lsd.recycle_4_fallen_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_4_fallen_total",
            lambda case: case["lsd.recycle_4_fallen_flow_sulfite"]
            + case["lsd.recycle_4_fallen_flow_gypsum"]
            + case["lsd.recycle_4_fallen_flow_inerts"]
            + case["lsd.recycle_4_fallen_flow_hydrate"]
            + case["lsd.recycle_4_fallen_water"],
        ),
        many.Formula(
            "lsd.recycle_4_collector_flow_sulfite",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_4_dryer_flow_sulfite"] - case["lsd.recycle_4_fallen_flow_sulfite"])
            + case["lsd.in_collector_gain_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_4_collector_flow_gypsum",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_4_dryer_flow_gypsum"] - case["lsd.recycle_4_fallen_flow_gypsum"])
            + case["lsd.in_collector_gain_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_4_collector_flow_inerts",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_4_dryer_flow_inerts"] - case["lsd.recycle_4_fallen_flow_inerts"])
            + case["lsd.in_collector_gain_inerts"],
        ),
        many.Formula(
            "lsd.recycle_4_collector_flow_hydrate",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_4_dryer_flow_hydrate"] - case["lsd.recycle_4_fallen_flow_hydrate"])
            + case["lsd.in_collector_gain_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_4_collector_total",
            lambda case: case["lsd.recycle_4_collector_flow_sulfite"]
            + case["lsd.recycle_4_collector_flow_gypsum"]
            + case["lsd.recycle_4_collector_flow_inerts"]
            + case["lsd.recycle_4_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_4_mix_share_sulfite",
            lambda case: case["lsd.recycle_4_collector_flow_sulfite"]
            / case.divisor(
                case["lsd.recycle_4_collector_flow_sulfite"]
                + case["lsd.recycle_4_collector_flow_gypsum"]
                + case["lsd.recycle_4_collector_flow_inerts"]
                + case["lsd.recycle_4_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_4_mix_share_gypsum",
            lambda case: case["lsd.recycle_4_collector_flow_gypsum"]
            / case.divisor(
                case["lsd.recycle_4_collector_flow_sulfite"]
                + case["lsd.recycle_4_collector_flow_gypsum"]
                + case["lsd.recycle_4_collector_flow_inerts"]
                + case["lsd.recycle_4_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_4_mix_share_inerts",
            lambda case: case["lsd.recycle_4_collector_flow_inerts"]
            / case.divisor(
                case["lsd.recycle_4_collector_flow_sulfite"]
                + case["lsd.recycle_4_collector_flow_gypsum"]
                + case["lsd.recycle_4_collector_flow_inerts"]
                + case["lsd.recycle_4_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_4_mix_share_hydrate",
            lambda case: case["lsd.recycle_4_collector_flow_hydrate"]
            / case.divisor(
                case["lsd.recycle_4_collector_flow_sulfite"]
                + case["lsd.recycle_4_collector_flow_gypsum"]
                + case["lsd.recycle_4_collector_flow_inerts"]
                + case["lsd.recycle_4_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_4_mix_share_total",
            lambda case: case["lsd.recycle_4_mix_share_sulfite"]
            + case["lsd.recycle_4_mix_share_gypsum"]
            + case["lsd.recycle_4_mix_share_inerts"]
            + case["lsd.recycle_4_mix_share_hydrate"],
        ),
        many.Formula("lsd.recycle_4_discarded_total", lambda case: case["lsd.net_waste_total"]),
        many.Formula(
            "lsd.recycle_4_discarded_water",
            lambda case: case["lsd.waste_moisture"] * case["lsd.recycle_4_discarded_total"] / 100,
        ),
        many.Formula(
            "lsd.recycle_4_discarded_flow_sulfite",
            lambda case: case["lsd.recycle_4_mix_share_sulfite"]
            * (case["lsd.recycle_4_discarded_total"] - case["lsd.recycle_4_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_4_discarded_flow_gypsum",
            lambda case: case["lsd.recycle_4_mix_share_gypsum"]
            * (case["lsd.recycle_4_discarded_total"] - case["lsd.recycle_4_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_4_discarded_flow_inerts",
            lambda case: case["lsd.recycle_4_mix_share_inerts"]
            * (case["lsd.recycle_4_discarded_total"] - case["lsd.recycle_4_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_4_discarded_flow_hydrate",
            lambda case: case["lsd.recycle_4_mix_share_hydrate"]
            * (case["lsd.recycle_4_discarded_total"] - case["lsd.recycle_4_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_4_escaped_flow_sulfite",
            lambda case: case["lsd.recycle_4_mix_share_sulfite"]
            * case["lsd.recycle_4_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_4_escaped_flow_gypsum",
            lambda case: case["lsd.recycle_4_mix_share_gypsum"]
            * case["lsd.recycle_4_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_4_escaped_flow_inerts",
            lambda case: case["lsd.recycle_4_mix_share_inerts"]
            * case["lsd.recycle_4_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_4_escaped_flow_hydrate",
            lambda case: case["lsd.recycle_4_mix_share_hydrate"]
            * case["lsd.recycle_4_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_4_returned_flow_sulfite",
            lambda case: case["lsd.recycle_4_collector_flow_sulfite"]
            - case["lsd.recycle_4_discarded_flow_sulfite"]
            - case["lsd.recycle_4_escaped_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_4_returned_flow_gypsum",
            lambda case: case["lsd.recycle_4_collector_flow_gypsum"]
            - case["lsd.recycle_4_discarded_flow_gypsum"]
            - case["lsd.recycle_4_escaped_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_4_returned_flow_inerts",
            lambda case: case["lsd.recycle_4_collector_flow_inerts"]
            - case["lsd.recycle_4_discarded_flow_inerts"]
            - case["lsd.recycle_4_escaped_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_4_returned_flow_hydrate",
            lambda case: case["lsd.recycle_4_collector_flow_hydrate"]
            - case["lsd.recycle_4_discarded_flow_hydrate"]
            - case["lsd.recycle_4_escaped_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_4_returned_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_4_returned_flow_sulfite"]
                + case["lsd.recycle_4_returned_flow_gypsum"]
                + case["lsd.recycle_4_returned_flow_inerts"]
                + case["lsd.recycle_4_returned_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_4_returned_total",
            lambda case: case["lsd.recycle_4_returned_flow_sulfite"]
            + case["lsd.recycle_4_returned_flow_gypsum"]
            + case["lsd.recycle_4_returned_flow_inerts"]
            + case["lsd.recycle_4_returned_flow_hydrate"]
            + case["lsd.recycle_4_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_4_result_flow_sulfite",
            lambda case: case["dryer_count"] * case["lsd.recycle_4_fallen_flow_sulfite"]
            + case["lsd.recycle_4_returned_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_4_result_flow_gypsum",
            lambda case: case["dryer_count"] * case["lsd.recycle_4_fallen_flow_gypsum"]
            + case["lsd.recycle_4_returned_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_4_result_flow_inerts",
            lambda case: case["dryer_count"] * case["lsd.recycle_4_fallen_flow_inerts"]
            + case["lsd.recycle_4_returned_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_4_result_flow_hydrate",
            lambda case: case["dryer_count"] * case["lsd.recycle_4_fallen_flow_hydrate"]
            + case["lsd.recycle_4_returned_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_4_result_water",
            lambda case: case["dryer_count"] * case["lsd.recycle_4_fallen_water"]
            + case["lsd.recycle_4_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_4_result_total",
            lambda case: case["lsd.recycle_4_result_flow_sulfite"]
            + case["lsd.recycle_4_result_flow_gypsum"]
            + case["lsd.recycle_4_result_flow_inerts"]
            + case["lsd.recycle_4_result_flow_hydrate"]
            + case["lsd.recycle_4_result_water"],
        ),
        many.Formula(
            "lsd.recycle_4_settled",
            lambda case: abs(
                case["lsd.recycle_4_result_flow_sulfite"] - case["lsd.recycle_4_guess_flow_sulfite"]
            )
            < 1,
        ),
        many.Formula(
            "lsd.recycle_4_correction_sulfite",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_4_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_4_result_flow_sulfite"]
                    - case["lsd.recycle_4_guess_flow_sulfite"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_4_correction_gypsum",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_4_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_4_result_flow_gypsum"]
                    - case["lsd.recycle_4_guess_flow_gypsum"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_4_correction_inerts",
            lambda case: -(
                case["lsd.recycle_4_correction_sulfite"] + case["lsd.recycle_4_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_4_correction_hydrate",
            lambda case: -(
                case["lsd.recycle_4_correction_sulfite"] + case["lsd.recycle_4_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_5_guess_flow_sulfite",
            lambda case: case["lsd.recycle_4_result_flow_sulfite"]
            + case["lsd.recycle_4_correction_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_5_guess_flow_gypsum",
            lambda case: case["lsd.recycle_4_result_flow_gypsum"]
            + case["lsd.recycle_4_correction_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_5_guess_flow_inerts",
            lambda case: case["lsd.recycle_4_result_flow_inerts"]
            + case["lsd.recycle_4_correction_inerts"],
        ),
        many.Formula(
            "lsd.recycle_5_guess_flow_hydrate",
            lambda case: case["lsd.recycle_4_result_flow_hydrate"]
            + case["lsd.recycle_4_correction_hydrate"],
        ),
        many.Formula("lsd.recycle_5_guess_water", lambda case: case["lsd.recycle_4_result_water"]),
        many.Formula(
            "lsd.recycle_5_guess_total",
            lambda case: case["lsd.recycle_5_guess_flow_sulfite"]
            + case["lsd.recycle_5_guess_flow_gypsum"]
            + case["lsd.recycle_5_guess_flow_inerts"]
            + case["lsd.recycle_5_guess_flow_hydrate"]
            + case["lsd.recycle_5_guess_water"],
        ),
        many.Formula(
            "lsd.recycle_5_slurry_flow_sulfite",
            lambda case: case["lsd.recycle_5_guess_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_5_slurry_flow_gypsum", lambda case: case["lsd.recycle_5_guess_flow_gypsum"]
        ),
        many.Formula(
            "lsd.recycle_5_slurry_flow_inerts", lambda case: case["lsd.recycle_5_guess_flow_inerts"]
        ),
        many.Formula(
            "lsd.recycle_5_slurry_flow_hydrate",
            lambda case: case["lsd.recycle_5_guess_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_5_slurry_water",
            lambda case: (
                case["lsd.recycle_5_slurry_flow_sulfite"]
                + case["lsd.recycle_5_slurry_flow_gypsum"]
                + case["lsd.recycle_5_slurry_flow_inerts"]
                + case["lsd.recycle_5_slurry_flow_hydrate"]
            )
            * (1 - case["recycle_solids"] / 100)
            / case.divisor(case["recycle_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.recycle_5_slurry_total",
            lambda case: case["lsd.recycle_5_slurry_flow_sulfite"]
            + case["lsd.recycle_5_slurry_flow_gypsum"]
            + case["lsd.recycle_5_slurry_flow_inerts"]
            + case["lsd.recycle_5_slurry_flow_hydrate"]
            + case["lsd.recycle_5_slurry_water"],
        ),
        many.Formula(
            "lsd.recycle_5_feed_flow_sulfite",
            lambda case: (
                case["lsd.recycle_5_slurry_flow_sulfite"] + case["lsd.slaked_lime_sulfite"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_5_feed_flow_gypsum",
            lambda case: (case["lsd.recycle_5_slurry_flow_gypsum"] + case["lsd.slaked_lime_gypsum"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_5_feed_flow_inerts",
            lambda case: (case["lsd.recycle_5_slurry_flow_inerts"] + case["lsd.slaked_lime_inerts"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_5_feed_flow_hydrate",
            lambda case: (
                case["lsd.recycle_5_slurry_flow_hydrate"] + case["lsd.slaked_lime_hydrate"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_5_feed_water",
            lambda case: (case["lsd.recycle_5_slurry_water"] + case["lsd.slaked_water"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_5_feed_total",
            lambda case: case["lsd.recycle_5_feed_flow_sulfite"]
            + case["lsd.recycle_5_feed_flow_gypsum"]
            + case["lsd.recycle_5_feed_flow_inerts"]
            + case["lsd.recycle_5_feed_flow_hydrate"]
            + case["lsd.recycle_5_feed_water"],
        ),
        many.Formula(
            "lsd.recycle_5_dryer_flow_sulfite",
            lambda case: case["lsd.recycle_5_feed_flow_sulfite"]
            + case["lsd.in_dryer_gain_sulfite"]
            + case["lsd.chloride_gain_sulfite"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_5_dryer_flow_gypsum",
            lambda case: case["lsd.recycle_5_feed_flow_gypsum"]
            + case["lsd.in_dryer_gain_gypsum"]
            + case["lsd.chloride_gain_gypsum"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_5_dryer_flow_inerts",
            lambda case: case["lsd.recycle_5_feed_flow_inerts"]
            + case["lsd.in_dryer_gain_inerts"]
            + case["lsd.chloride_gain_inerts"] / case.divisor(case["dryer_count"])
            + case["lsd.dryer_inlet_fly_ash"],
        ),
        many.Formula(
            "lsd.recycle_5_dryer_flow_hydrate",
            lambda case: case["lsd.recycle_5_feed_flow_hydrate"]
            + case["lsd.in_dryer_gain_hydrate"]
            + case["lsd.chloride_gain_hydrate"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_5_dryer_total",
            lambda case: case["lsd.recycle_5_dryer_flow_sulfite"]
            + case["lsd.recycle_5_dryer_flow_gypsum"]
            + case["lsd.recycle_5_dryer_flow_inerts"]
            + case["lsd.recycle_5_dryer_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_5_fallen_flow_sulfite",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_5_dryer_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.recycle_5_fallen_flow_gypsum",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_5_dryer_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.recycle_5_fallen_flow_inerts",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_5_dryer_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.recycle_5_fallen_flow_hydrate",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_5_dryer_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.recycle_5_fallen_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_5_fallen_flow_sulfite"]
                + case["lsd.recycle_5_fallen_flow_gypsum"]
                + case["lsd.recycle_5_fallen_flow_inerts"]
                + case["lsd.recycle_5_fallen_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_5_fallen_total",
            lambda case: case["lsd.recycle_5_fallen_flow_sulfite"]
            + case["lsd.recycle_5_fallen_flow_gypsum"]
            + case["lsd.recycle_5_fallen_flow_inerts"]
            + case["lsd.recycle_5_fallen_flow_hydrate"]
            + case["lsd.recycle_5_fallen_water"],
        ),
        many.Formula(
            "lsd.recycle_5_collector_flow_sulfite",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_5_dryer_flow_sulfite"] - case["lsd.recycle_5_fallen_flow_sulfite"])
            + case["lsd.in_collector_gain_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_5_collector_flow_gypsum",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_5_dryer_flow_gypsum"] - case["lsd.recycle_5_fallen_flow_gypsum"])
            + case["lsd.in_collector_gain_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_5_collector_flow_inerts",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_5_dryer_flow_inerts"] - case["lsd.recycle_5_fallen_flow_inerts"])
            + case["lsd.in_collector_gain_inerts"],
        ),
        many.Formula(
            "lsd.recycle_5_collector_flow_hydrate",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_5_dryer_flow_hydrate"] - case["lsd.recycle_5_fallen_flow_hydrate"])
            + case["lsd.in_collector_gain_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_5_collector_total",
            lambda case: case["lsd.recycle_5_collector_flow_sulfite"]
            + case["lsd.recycle_5_collector_flow_gypsum"]
            + case["lsd.recycle_5_collector_flow_inerts"]
            + case["lsd.recycle_5_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_5_mix_share_sulfite",
            lambda case: case["lsd.recycle_5_collector_flow_sulfite"]
            / case.divisor(
                case["lsd.recycle_5_collector_flow_sulfite"]
                + case["lsd.recycle_5_collector_flow_gypsum"]
                + case["lsd.recycle_5_collector_flow_inerts"]
                + case["lsd.recycle_5_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_5_mix_share_gypsum",
            lambda case: case["lsd.recycle_5_collector_flow_gypsum"]
            / case.divisor(
                case["lsd.recycle_5_collector_flow_sulfite"]
                + case["lsd.recycle_5_collector_flow_gypsum"]
                + case["lsd.recycle_5_collector_flow_inerts"]
                + case["lsd.recycle_5_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_5_mix_share_inerts",
            lambda case: case["lsd.recycle_5_collector_flow_inerts"]
            / case.divisor(
                case["lsd.recycle_5_collector_flow_sulfite"]
                + case["lsd.recycle_5_collector_flow_gypsum"]
                + case["lsd.recycle_5_collector_flow_inerts"]
                + case["lsd.recycle_5_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_5_mix_share_hydrate",
            lambda case: case["lsd.recycle_5_collector_flow_hydrate"]
            / case.divisor(
                case["lsd.recycle_5_collector_flow_sulfite"]
                + case["lsd.recycle_5_collector_flow_gypsum"]
                + case["lsd.recycle_5_collector_flow_inerts"]
                + case["lsd.recycle_5_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_5_mix_share_total",
            lambda case: case["lsd.recycle_5_mix_share_sulfite"]
            + case["lsd.recycle_5_mix_share_gypsum"]
            + case["lsd.recycle_5_mix_share_inerts"]
            + case["lsd.recycle_5_mix_share_hydrate"],
        ),
        many.Formula("lsd.recycle_5_discarded_total", lambda case: case["lsd.net_waste_total"]),
        many.Formula(
            "lsd.recycle_5_discarded_water",
            lambda case: case["lsd.waste_moisture"] * case["lsd.recycle_5_discarded_total"] / 100,
        ),
        many.Formula(
            "lsd.recycle_5_discarded_flow_sulfite",
            lambda case: case["lsd.recycle_5_mix_share_sulfite"]
            * (case["lsd.recycle_5_discarded_total"] - case["lsd.recycle_5_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_5_discarded_flow_gypsum",
            lambda case: case["lsd.recycle_5_mix_share_gypsum"]
            * (case["lsd.recycle_5_discarded_total"] - case["lsd.recycle_5_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_5_discarded_flow_inerts",
            lambda case: case["lsd.recycle_5_mix_share_inerts"]
            * (case["lsd.recycle_5_discarded_total"] - case["lsd.recycle_5_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_5_discarded_flow_hydrate",
            lambda case: case["lsd.recycle_5_mix_share_hydrate"]
            * (case["lsd.recycle_5_discarded_total"] - case["lsd.recycle_5_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_5_escaped_flow_sulfite",
            lambda case: case["lsd.recycle_5_mix_share_sulfite"]
            * case["lsd.recycle_5_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_5_escaped_flow_gypsum",
            lambda case: case["lsd.recycle_5_mix_share_gypsum"]
            * case["lsd.recycle_5_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_5_escaped_flow_inerts",
            lambda case: case["lsd.recycle_5_mix_share_inerts"]
            * case["lsd.recycle_5_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_5_escaped_flow_hydrate",
            lambda case: case["lsd.recycle_5_mix_share_hydrate"]
            * case["lsd.recycle_5_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_5_returned_flow_sulfite",
            lambda case: case["lsd.recycle_5_collector_flow_sulfite"]
            - case["lsd.recycle_5_discarded_flow_sulfite"]
            - case["lsd.recycle_5_escaped_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_5_returned_flow_gypsum",
            lambda case: case["lsd.recycle_5_collector_flow_gypsum"]
            - case["lsd.recycle_5_discarded_flow_gypsum"]
            - case["lsd.recycle_5_escaped_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_5_returned_flow_inerts",
            lambda case: case["lsd.recycle_5_collector_flow_inerts"]
            - case["lsd.recycle_5_discarded_flow_inerts"]
            - case["lsd.recycle_5_escaped_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_5_returned_flow_hydrate",
            lambda case: case["lsd.recycle_5_collector_flow_hydrate"]
            - case["lsd.recycle_5_discarded_flow_hydrate"]
            - case["lsd.recycle_5_escaped_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_5_returned_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_5_returned_flow_sulfite"]
                + case["lsd.recycle_5_returned_flow_gypsum"]
                + case["lsd.recycle_5_returned_flow_inerts"]
                + case["lsd.recycle_5_returned_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_5_returned_total",
            lambda case: case["lsd.recycle_5_returned_flow_sulfite"]
            + case["lsd.recycle_5_returned_flow_gypsum"]
            + case["lsd.recycle_5_returned_flow_inerts"]
            + case["lsd.recycle_5_returned_flow_hydrate"]
            + case["lsd.recycle_5_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_5_result_flow_sulfite",
            lambda case: case["dryer_count"] * case["lsd.recycle_5_fallen_flow_sulfite"]
            + case["lsd.recycle_5_returned_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_5_result_flow_gypsum",
            lambda case: case["dryer_count"] * case["lsd.recycle_5_fallen_flow_gypsum"]
            + case["lsd.recycle_5_returned_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_5_result_flow_inerts",
            lambda case: case["dryer_count"] * case["lsd.recycle_5_fallen_flow_inerts"]
            + case["lsd.recycle_5_returned_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_5_result_flow_hydrate",
            lambda case: case["dryer_count"] * case["lsd.recycle_5_fallen_flow_hydrate"]
            + case["lsd.recycle_5_returned_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_5_result_water",
            lambda case: case["dryer_count"] * case["lsd.recycle_5_fallen_water"]
            + case["lsd.recycle_5_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_5_result_total",
            lambda case: case["lsd.recycle_5_result_flow_sulfite"]
            + case["lsd.recycle_5_result_flow_gypsum"]
            + case["lsd.recycle_5_result_flow_inerts"]
            + case["lsd.recycle_5_result_flow_hydrate"]
            + case["lsd.recycle_5_result_water"],
        ),
        many.Formula(
            "lsd.recycle_5_settled",
            lambda case: abs(
                case["lsd.recycle_5_result_flow_sulfite"] - case["lsd.recycle_5_guess_flow_sulfite"]
            )
            < 1,
        ),
        many.Formula(
            "lsd.recycle_5_correction_sulfite",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_5_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_5_result_flow_sulfite"]
                    - case["lsd.recycle_5_guess_flow_sulfite"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_5_correction_gypsum",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_5_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_5_result_flow_gypsum"]
                    - case["lsd.recycle_5_guess_flow_gypsum"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_5_correction_inerts",
            lambda case: -(
                case["lsd.recycle_5_correction_sulfite"] + case["lsd.recycle_5_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_5_correction_hydrate",
            lambda case: -(
                case["lsd.recycle_5_correction_sulfite"] + case["lsd.recycle_5_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_6_guess_flow_sulfite",
            lambda case: case["lsd.recycle_5_result_flow_sulfite"]
            + case["lsd.recycle_5_correction_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_6_guess_flow_gypsum",
            lambda case: case["lsd.recycle_5_result_flow_gypsum"]
            + case["lsd.recycle_5_correction_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_6_guess_flow_inerts",
            lambda case: case["lsd.recycle_5_result_flow_inerts"]
            + case["lsd.recycle_5_correction_inerts"],
        ),
        many.Formula(
            "lsd.recycle_6_guess_flow_hydrate",
            lambda case: case["lsd.recycle_5_result_flow_hydrate"]
            + case["lsd.recycle_5_correction_hydrate"],
        ),
        many.Formula("lsd.recycle_6_guess_water", lambda case: case["lsd.recycle_5_result_water"]),
        many.Formula(
            "lsd.recycle_6_guess_total",
            lambda case: case["lsd.recycle_6_guess_flow_sulfite"]
            + case["lsd.recycle_6_guess_flow_gypsum"]
            + case["lsd.recycle_6_guess_flow_inerts"]
            + case["lsd.recycle_6_guess_flow_hydrate"]
            + case["lsd.recycle_6_guess_water"],
        ),
        many.Formula(
            "lsd.recycle_6_slurry_flow_sulfite",
            lambda case: case["lsd.recycle_6_guess_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_6_slurry_flow_gypsum", lambda case: case["lsd.recycle_6_guess_flow_gypsum"]
        ),
        many.Formula(
            "lsd.recycle_6_slurry_flow_inerts", lambda case: case["lsd.recycle_6_guess_flow_inerts"]
        ),
        many.Formula(
            "lsd.recycle_6_slurry_flow_hydrate",
            lambda case: case["lsd.recycle_6_guess_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_6_slurry_water",
            lambda case: (
                case["lsd.recycle_6_slurry_flow_sulfite"]
                + case["lsd.recycle_6_slurry_flow_gypsum"]
                + case["lsd.recycle_6_slurry_flow_inerts"]
                + case["lsd.recycle_6_slurry_flow_hydrate"]
            )
            * (1 - case["recycle_solids"] / 100)
            / case.divisor(case["recycle_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.recycle_6_slurry_total",
            lambda case: case["lsd.recycle_6_slurry_flow_sulfite"]
            + case["lsd.recycle_6_slurry_flow_gypsum"]
            + case["lsd.recycle_6_slurry_flow_inerts"]
            + case["lsd.recycle_6_slurry_flow_hydrate"]
            + case["lsd.recycle_6_slurry_water"],
        ),
        many.Formula(
            "lsd.recycle_6_feed_flow_sulfite",
            lambda case: (
                case["lsd.recycle_6_slurry_flow_sulfite"] + case["lsd.slaked_lime_sulfite"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_6_feed_flow_gypsum",
            lambda case: (case["lsd.recycle_6_slurry_flow_gypsum"] + case["lsd.slaked_lime_gypsum"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_6_feed_flow_inerts",
            lambda case: (case["lsd.recycle_6_slurry_flow_inerts"] + case["lsd.slaked_lime_inerts"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_6_feed_flow_hydrate",
            lambda case: (
                case["lsd.recycle_6_slurry_flow_hydrate"] + case["lsd.slaked_lime_hydrate"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_6_feed_water",
            lambda case: (case["lsd.recycle_6_slurry_water"] + case["lsd.slaked_water"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_6_feed_total",
            lambda case: case["lsd.recycle_6_feed_flow_sulfite"]
            + case["lsd.recycle_6_feed_flow_gypsum"]
            + case["lsd.recycle_6_feed_flow_inerts"]
            + case["lsd.recycle_6_feed_flow_hydrate"]
            + case["lsd.recycle_6_feed_water"],
        ),
        many.Formula(
            "lsd.recycle_6_dryer_flow_sulfite",
            lambda case: case["lsd.recycle_6_feed_flow_sulfite"]
            + case["lsd.in_dryer_gain_sulfite"]
            + case["lsd.chloride_gain_sulfite"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_6_dryer_flow_gypsum",
            lambda case: case["lsd.recycle_6_feed_flow_gypsum"]
            + case["lsd.in_dryer_gain_gypsum"]
            + case["lsd.chloride_gain_gypsum"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_6_dryer_flow_inerts",
            lambda case: case["lsd.recycle_6_feed_flow_inerts"]
            + case["lsd.in_dryer_gain_inerts"]
            + case["lsd.chloride_gain_inerts"] / case.divisor(case["dryer_count"])
            + case["lsd.dryer_inlet_fly_ash"],
        ),
        many.Formula(
            "lsd.recycle_6_dryer_flow_hydrate",
            lambda case: case["lsd.recycle_6_feed_flow_hydrate"]
            + case["lsd.in_dryer_gain_hydrate"]
            + case["lsd.chloride_gain_hydrate"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_6_dryer_total",
            lambda case: case["lsd.recycle_6_dryer_flow_sulfite"]
            + case["lsd.recycle_6_dryer_flow_gypsum"]
            + case["lsd.recycle_6_dryer_flow_inerts"]
            + case["lsd.recycle_6_dryer_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_6_fallen_flow_sulfite",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_6_dryer_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.recycle_6_fallen_flow_gypsum",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_6_dryer_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.recycle_6_fallen_flow_inerts",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_6_dryer_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.recycle_6_fallen_flow_hydrate",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_6_dryer_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.recycle_6_fallen_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_6_fallen_flow_sulfite"]
                + case["lsd.recycle_6_fallen_flow_gypsum"]
                + case["lsd.recycle_6_fallen_flow_inerts"]
                + case["lsd.recycle_6_fallen_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_6_fallen_total",
            lambda case: case["lsd.recycle_6_fallen_flow_sulfite"]
            + case["lsd.recycle_6_fallen_flow_gypsum"]
            + case["lsd.recycle_6_fallen_flow_inerts"]
            + case["lsd.recycle_6_fallen_flow_hydrate"]
            + case["lsd.recycle_6_fallen_water"],
        ),
        many.Formula(
            "lsd.recycle_6_collector_flow_sulfite",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_6_dryer_flow_sulfite"] - case["lsd.recycle_6_fallen_flow_sulfite"])
            + case["lsd.in_collector_gain_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_6_collector_flow_gypsum",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_6_dryer_flow_gypsum"] - case["lsd.recycle_6_fallen_flow_gypsum"])
            + case["lsd.in_collector_gain_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_6_collector_flow_inerts",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_6_dryer_flow_inerts"] - case["lsd.recycle_6_fallen_flow_inerts"])
            + case["lsd.in_collector_gain_inerts"],
        ),
        many.Formula(
            "lsd.recycle_6_collector_flow_hydrate",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_6_dryer_flow_hydrate"] - case["lsd.recycle_6_fallen_flow_hydrate"])
            + case["lsd.in_collector_gain_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_6_collector_total",
            lambda case: case["lsd.recycle_6_collector_flow_sulfite"]
            + case["lsd.recycle_6_collector_flow_gypsum"]
            + case["lsd.recycle_6_collector_flow_inerts"]
            + case["lsd.recycle_6_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_6_mix_share_sulfite",
            lambda case: case["lsd.recycle_6_collector_flow_sulfite"]
            / case.divisor(
                case["lsd.recycle_6_collector_flow_sulfite"]
                + case["lsd.recycle_6_collector_flow_gypsum"]
                + case["lsd.recycle_6_collector_flow_inerts"]
                + case["lsd.recycle_6_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_6_mix_share_gypsum",
            lambda case: case["lsd.recycle_6_collector_flow_gypsum"]
            / case.divisor(
                case["lsd.recycle_6_collector_flow_sulfite"]
                + case["lsd.recycle_6_collector_flow_gypsum"]
                + case["lsd.recycle_6_collector_flow_inerts"]
                + case["lsd.recycle_6_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_6_mix_share_inerts",
            lambda case: case["lsd.recycle_6_collector_flow_inerts"]
            / case.divisor(
                case["lsd.recycle_6_collector_flow_sulfite"]
                + case["lsd.recycle_6_collector_flow_gypsum"]
                + case["lsd.recycle_6_collector_flow_inerts"]
                + case["lsd.recycle_6_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_6_mix_share_hydrate",
            lambda case: case["lsd.recycle_6_collector_flow_hydrate"]
            / case.divisor(
                case["lsd.recycle_6_collector_flow_sulfite"]
                + case["lsd.recycle_6_collector_flow_gypsum"]
                + case["lsd.recycle_6_collector_flow_inerts"]
                + case["lsd.recycle_6_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_6_mix_share_total",
            lambda case: case["lsd.recycle_6_mix_share_sulfite"]
            + case["lsd.recycle_6_mix_share_gypsum"]
            + case["lsd.recycle_6_mix_share_inerts"]
            + case["lsd.recycle_6_mix_share_hydrate"],
        ),
        many.Formula("lsd.recycle_6_discarded_total", lambda case: case["lsd.net_waste_total"]),
        many.Formula(
            "lsd.recycle_6_discarded_water",
            lambda case: case["lsd.waste_moisture"] * case["lsd.recycle_6_discarded_total"] / 100,
        ),
        many.Formula(
            "lsd.recycle_6_discarded_flow_sulfite",
            lambda case: case["lsd.recycle_6_mix_share_sulfite"]
            * (case["lsd.recycle_6_discarded_total"] - case["lsd.recycle_6_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_6_discarded_flow_gypsum",
            lambda case: case["lsd.recycle_6_mix_share_gypsum"]
            * (case["lsd.recycle_6_discarded_total"] - case["lsd.recycle_6_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_6_discarded_flow_inerts",
            lambda case: case["lsd.recycle_6_mix_share_inerts"]
            * (case["lsd.recycle_6_discarded_total"] - case["lsd.recycle_6_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_6_discarded_flow_hydrate",
            lambda case: case["lsd.recycle_6_mix_share_hydrate"]
            * (case["lsd.recycle_6_discarded_total"] - case["lsd.recycle_6_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_6_escaped_flow_sulfite",
            lambda case: case["lsd.recycle_6_mix_share_sulfite"]
            * case["lsd.recycle_6_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_6_escaped_flow_gypsum",
            lambda case: case["lsd.recycle_6_mix_share_gypsum"]
            * case["lsd.recycle_6_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_6_escaped_flow_inerts",
            lambda case: case["lsd.recycle_6_mix_share_inerts"]
            * case["lsd.recycle_6_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_6_escaped_flow_hydrate",
            lambda case: case["lsd.recycle_6_mix_share_hydrate"]
            * case["lsd.recycle_6_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_6_returned_flow_sulfite",
            lambda case: case["lsd.recycle_6_collector_flow_sulfite"]
            - case["lsd.recycle_6_discarded_flow_sulfite"]
            - case["lsd.recycle_6_escaped_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_6_returned_flow_gypsum",
            lambda case: case["lsd.recycle_6_collector_flow_gypsum"]
            - case["lsd.recycle_6_discarded_flow_gypsum"]
            - case["lsd.recycle_6_escaped_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_6_returned_flow_inerts",
            lambda case: case["lsd.recycle_6_collector_flow_inerts"]
            - case["lsd.recycle_6_discarded_flow_inerts"]
            - case["lsd.recycle_6_escaped_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_6_returned_flow_hydrate",
            lambda case: case["lsd.recycle_6_collector_flow_hydrate"]
            - case["lsd.recycle_6_discarded_flow_hydrate"]
            - case["lsd.recycle_6_escaped_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_6_returned_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_6_returned_flow_sulfite"]
                + case["lsd.recycle_6_returned_flow_gypsum"]
                + case["lsd.recycle_6_returned_flow_inerts"]
                + case["lsd.recycle_6_returned_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_6_returned_total",
            lambda case: case["lsd.recycle_6_returned_flow_sulfite"]
            + case["lsd.recycle_6_returned_flow_gypsum"]
            + case["lsd.recycle_6_returned_flow_inerts"]
            + case["lsd.recycle_6_returned_flow_hydrate"]
            + case["lsd.recycle_6_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_6_result_flow_sulfite",
            lambda case: case["dryer_count"] * case["lsd.recycle_6_fallen_flow_sulfite"]
            + case["lsd.recycle_6_returned_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_6_result_flow_gypsum",
            lambda case: case["dryer_count"] * case["lsd.recycle_6_fallen_flow_gypsum"]
            + case["lsd.recycle_6_returned_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_6_result_flow_inerts",
            lambda case: case["dryer_count"] * case["lsd.recycle_6_fallen_flow_inerts"]
            + case["lsd.recycle_6_returned_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_6_result_flow_hydrate",
            lambda case: case["dryer_count"] * case["lsd.recycle_6_fallen_flow_hydrate"]
            + case["lsd.recycle_6_returned_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_6_result_water",
            lambda case: case["dryer_count"] * case["lsd.recycle_6_fallen_water"]
            + case["lsd.recycle_6_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_6_result_total",
            lambda case: case["lsd.recycle_6_result_flow_sulfite"]
            + case["lsd.recycle_6_result_flow_gypsum"]
            + case["lsd.recycle_6_result_flow_inerts"]
            + case["lsd.recycle_6_result_flow_hydrate"]
            + case["lsd.recycle_6_result_water"],
        ),
        many.Formula(
            "lsd.recycle_6_settled",
            lambda case: abs(
                case["lsd.recycle_6_result_flow_sulfite"] - case["lsd.recycle_6_guess_flow_sulfite"]
            )
            < 1,
        ),
        many.Formula(
            "lsd.recycle_6_correction_sulfite",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_6_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_6_result_flow_sulfite"]
                    - case["lsd.recycle_6_guess_flow_sulfite"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_6_correction_gypsum",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_6_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_6_result_flow_gypsum"]
                    - case["lsd.recycle_6_guess_flow_gypsum"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_6_correction_inerts",
            lambda case: -(
                case["lsd.recycle_6_correction_sulfite"] + case["lsd.recycle_6_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_6_correction_hydrate",
            lambda case: -(
                case["lsd.recycle_6_correction_sulfite"] + case["lsd.recycle_6_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_7_guess_flow_sulfite",
            lambda case: case["lsd.recycle_6_result_flow_sulfite"]
            + case["lsd.recycle_6_correction_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_7_guess_flow_gypsum",
            lambda case: case["lsd.recycle_6_result_flow_gypsum"]
            + case["lsd.recycle_6_correction_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_7_guess_flow_inerts",
            lambda case: case["lsd.recycle_6_result_flow_inerts"]
            + case["lsd.recycle_6_correction_inerts"],
        ),
        many.Formula(
            "lsd.recycle_7_guess_flow_hydrate",
            lambda case: case["lsd.recycle_6_result_flow_hydrate"]
            + case["lsd.recycle_6_correction_hydrate"],
        ),
        many.Formula("lsd.recycle_7_guess_water", lambda case: case["lsd.recycle_6_result_water"]),
        many.Formula(
            "lsd.recycle_7_guess_total",
            lambda case: case["lsd.recycle_7_guess_flow_sulfite"]
            + case["lsd.recycle_7_guess_flow_gypsum"]
            + case["lsd.recycle_7_guess_flow_inerts"]
            + case["lsd.recycle_7_guess_flow_hydrate"]
            + case["lsd.recycle_7_guess_water"],
        ),
        many.Formula(
            "lsd.recycle_7_slurry_flow_sulfite",
            lambda case: case["lsd.recycle_7_guess_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_7_slurry_flow_gypsum", lambda case: case["lsd.recycle_7_guess_flow_gypsum"]
        ),
        many.Formula(
            "lsd.recycle_7_slurry_flow_inerts", lambda case: case["lsd.recycle_7_guess_flow_inerts"]
        ),
        many.Formula(
            "lsd.recycle_7_slurry_flow_hydrate",
            lambda case: case["lsd.recycle_7_guess_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_7_slurry_water",
            lambda case: (
                case["lsd.recycle_7_slurry_flow_sulfite"]
                + case["lsd.recycle_7_slurry_flow_gypsum"]
                + case["lsd.recycle_7_slurry_flow_inerts"]
                + case["lsd.recycle_7_slurry_flow_hydrate"]
            )
            * (1 - case["recycle_solids"] / 100)
            / case.divisor(case["recycle_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.recycle_7_slurry_total",
            lambda case: case["lsd.recycle_7_slurry_flow_sulfite"]
            + case["lsd.recycle_7_slurry_flow_gypsum"]
            + case["lsd.recycle_7_slurry_flow_inerts"]
            + case["lsd.recycle_7_slurry_flow_hydrate"]
            + case["lsd.recycle_7_slurry_water"],
        ),
        many.Formula(
            "lsd.recycle_7_feed_flow_sulfite",
            lambda case: (
                case["lsd.recycle_7_slurry_flow_sulfite"] + case["lsd.slaked_lime_sulfite"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_7_feed_flow_gypsum",
            lambda case: (case["lsd.recycle_7_slurry_flow_gypsum"] + case["lsd.slaked_lime_gypsum"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_7_feed_flow_inerts",
            lambda case: (case["lsd.recycle_7_slurry_flow_inerts"] + case["lsd.slaked_lime_inerts"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_7_feed_flow_hydrate",
            lambda case: (
                case["lsd.recycle_7_slurry_flow_hydrate"] + case["lsd.slaked_lime_hydrate"]
            )
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_7_feed_water",
            lambda case: (case["lsd.recycle_7_slurry_water"] + case["lsd.slaked_water"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.recycle_7_feed_total",
            lambda case: case["lsd.recycle_7_feed_flow_sulfite"]
            + case["lsd.recycle_7_feed_flow_gypsum"]
            + case["lsd.recycle_7_feed_flow_inerts"]
            + case["lsd.recycle_7_feed_flow_hydrate"]
            + case["lsd.recycle_7_feed_water"],
        ),
        many.Formula(
            "lsd.recycle_7_dryer_flow_sulfite",
            lambda case: case["lsd.recycle_7_feed_flow_sulfite"]
            + case["lsd.in_dryer_gain_sulfite"]
            + case["lsd.chloride_gain_sulfite"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_7_dryer_flow_gypsum",
            lambda case: case["lsd.recycle_7_feed_flow_gypsum"]
            + case["lsd.in_dryer_gain_gypsum"]
            + case["lsd.chloride_gain_gypsum"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_7_dryer_flow_inerts",
            lambda case: case["lsd.recycle_7_feed_flow_inerts"]
            + case["lsd.in_dryer_gain_inerts"]
            + case["lsd.chloride_gain_inerts"] / case.divisor(case["dryer_count"])
            + case["lsd.dryer_inlet_fly_ash"],
        ),
        many.Formula(
            "lsd.recycle_7_dryer_flow_hydrate",
            lambda case: case["lsd.recycle_7_feed_flow_hydrate"]
            + case["lsd.in_dryer_gain_hydrate"]
            + case["lsd.chloride_gain_hydrate"] / case.divisor(case["dryer_count"])
            + 0,
        ),
        many.Formula(
            "lsd.recycle_7_dryer_total",
            lambda case: case["lsd.recycle_7_dryer_flow_sulfite"]
            + case["lsd.recycle_7_dryer_flow_gypsum"]
            + case["lsd.recycle_7_dryer_flow_inerts"]
            + case["lsd.recycle_7_dryer_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_7_fallen_flow_sulfite",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_7_dryer_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.recycle_7_fallen_flow_gypsum",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_7_dryer_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.recycle_7_fallen_flow_inerts",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_7_dryer_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.recycle_7_fallen_flow_hydrate",
            lambda case: case["lsd.dropout_share"] * case["lsd.recycle_7_dryer_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.recycle_7_fallen_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_7_fallen_flow_sulfite"]
                + case["lsd.recycle_7_fallen_flow_gypsum"]
                + case["lsd.recycle_7_fallen_flow_inerts"]
                + case["lsd.recycle_7_fallen_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_7_fallen_total",
            lambda case: case["lsd.recycle_7_fallen_flow_sulfite"]
            + case["lsd.recycle_7_fallen_flow_gypsum"]
            + case["lsd.recycle_7_fallen_flow_inerts"]
            + case["lsd.recycle_7_fallen_flow_hydrate"]
            + case["lsd.recycle_7_fallen_water"],
        ),
        many.Formula(
            "lsd.recycle_7_collector_flow_sulfite",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_7_dryer_flow_sulfite"] - case["lsd.recycle_7_fallen_flow_sulfite"])
            + case["lsd.in_collector_gain_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_7_collector_flow_gypsum",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_7_dryer_flow_gypsum"] - case["lsd.recycle_7_fallen_flow_gypsum"])
            + case["lsd.in_collector_gain_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_7_collector_flow_inerts",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_7_dryer_flow_inerts"] - case["lsd.recycle_7_fallen_flow_inerts"])
            + case["lsd.in_collector_gain_inerts"],
        ),
        many.Formula(
            "lsd.recycle_7_collector_flow_hydrate",
            lambda case: case["dryer_count"]
            * (case["lsd.recycle_7_dryer_flow_hydrate"] - case["lsd.recycle_7_fallen_flow_hydrate"])
            + case["lsd.in_collector_gain_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_7_collector_total",
            lambda case: case["lsd.recycle_7_collector_flow_sulfite"]
            + case["lsd.recycle_7_collector_flow_gypsum"]
            + case["lsd.recycle_7_collector_flow_inerts"]
            + case["lsd.recycle_7_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_7_mix_share_sulfite",
            lambda case: case["lsd.recycle_7_collector_flow_sulfite"]
            / case.divisor(
                case["lsd.recycle_7_collector_flow_sulfite"]
                + case["lsd.recycle_7_collector_flow_gypsum"]
                + case["lsd.recycle_7_collector_flow_inerts"]
                + case["lsd.recycle_7_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_7_mix_share_gypsum",
            lambda case: case["lsd.recycle_7_collector_flow_gypsum"]
            / case.divisor(
                case["lsd.recycle_7_collector_flow_sulfite"]
                + case["lsd.recycle_7_collector_flow_gypsum"]
                + case["lsd.recycle_7_collector_flow_inerts"]
                + case["lsd.recycle_7_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_7_mix_share_inerts",
            lambda case: case["lsd.recycle_7_collector_flow_inerts"]
            / case.divisor(
                case["lsd.recycle_7_collector_flow_sulfite"]
                + case["lsd.recycle_7_collector_flow_gypsum"]
                + case["lsd.recycle_7_collector_flow_inerts"]
                + case["lsd.recycle_7_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_7_mix_share_hydrate",
            lambda case: case["lsd.recycle_7_collector_flow_hydrate"]
            / case.divisor(
                case["lsd.recycle_7_collector_flow_sulfite"]
                + case["lsd.recycle_7_collector_flow_gypsum"]
                + case["lsd.recycle_7_collector_flow_inerts"]
                + case["lsd.recycle_7_collector_flow_hydrate"]
            )
            * 100,
        ),
        many.Formula(
            "lsd.recycle_7_mix_share_total",
            lambda case: case["lsd.recycle_7_mix_share_sulfite"]
            + case["lsd.recycle_7_mix_share_gypsum"]
            + case["lsd.recycle_7_mix_share_inerts"]
            + case["lsd.recycle_7_mix_share_hydrate"],
        ),
        many.Formula("lsd.recycle_7_discarded_total", lambda case: case["lsd.net_waste_total"]),
        many.Formula(
            "lsd.recycle_7_discarded_water",
            lambda case: case["lsd.waste_moisture"] * case["lsd.recycle_7_discarded_total"] / 100,
        ),
        many.Formula(
            "lsd.recycle_7_discarded_flow_sulfite",
            lambda case: case["lsd.recycle_7_mix_share_sulfite"]
            * (case["lsd.recycle_7_discarded_total"] - case["lsd.recycle_7_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_7_discarded_flow_gypsum",
            lambda case: case["lsd.recycle_7_mix_share_gypsum"]
            * (case["lsd.recycle_7_discarded_total"] - case["lsd.recycle_7_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_7_discarded_flow_inerts",
            lambda case: case["lsd.recycle_7_mix_share_inerts"]
            * (case["lsd.recycle_7_discarded_total"] - case["lsd.recycle_7_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_7_discarded_flow_hydrate",
            lambda case: case["lsd.recycle_7_mix_share_hydrate"]
            * (case["lsd.recycle_7_discarded_total"] - case["lsd.recycle_7_discarded_water"])
            / 100,
        ),
        many.Formula(
            "lsd.recycle_7_escaped_flow_sulfite",
            lambda case: case["lsd.recycle_7_mix_share_sulfite"]
            * case["lsd.recycle_7_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_7_escaped_flow_gypsum",
            lambda case: case["lsd.recycle_7_mix_share_gypsum"]
            * case["lsd.recycle_7_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_7_escaped_flow_inerts",
            lambda case: case["lsd.recycle_7_mix_share_inerts"]
            * case["lsd.recycle_7_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_7_escaped_flow_hydrate",
            lambda case: case["lsd.recycle_7_mix_share_hydrate"]
            * case["lsd.recycle_7_escaped_total"]
            / 100,
        ),
        many.Formula(
            "lsd.recycle_7_returned_flow_sulfite",
            lambda case: case["lsd.recycle_7_collector_flow_sulfite"]
            - case["lsd.recycle_7_discarded_flow_sulfite"]
            - case["lsd.recycle_7_escaped_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_7_returned_flow_gypsum",
            lambda case: case["lsd.recycle_7_collector_flow_gypsum"]
            - case["lsd.recycle_7_discarded_flow_gypsum"]
            - case["lsd.recycle_7_escaped_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_7_returned_flow_inerts",
            lambda case: case["lsd.recycle_7_collector_flow_inerts"]
            - case["lsd.recycle_7_discarded_flow_inerts"]
            - case["lsd.recycle_7_escaped_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_7_returned_flow_hydrate",
            lambda case: case["lsd.recycle_7_collector_flow_hydrate"]
            - case["lsd.recycle_7_discarded_flow_hydrate"]
            - case["lsd.recycle_7_escaped_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_7_returned_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.recycle_7_returned_flow_sulfite"]
                + case["lsd.recycle_7_returned_flow_gypsum"]
                + case["lsd.recycle_7_returned_flow_inerts"]
                + case["lsd.recycle_7_returned_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.recycle_7_returned_total",
            lambda case: case["lsd.recycle_7_returned_flow_sulfite"]
            + case["lsd.recycle_7_returned_flow_gypsum"]
            + case["lsd.recycle_7_returned_flow_inerts"]
            + case["lsd.recycle_7_returned_flow_hydrate"]
            + case["lsd.recycle_7_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_7_result_flow_sulfite",
            lambda case: case["dryer_count"] * case["lsd.recycle_7_fallen_flow_sulfite"]
            + case["lsd.recycle_7_returned_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycle_7_result_flow_gypsum",
            lambda case: case["dryer_count"] * case["lsd.recycle_7_fallen_flow_gypsum"]
            + case["lsd.recycle_7_returned_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycle_7_result_flow_inerts",
            lambda case: case["dryer_count"] * case["lsd.recycle_7_fallen_flow_inerts"]
            + case["lsd.recycle_7_returned_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycle_7_result_flow_hydrate",
            lambda case: case["dryer_count"] * case["lsd.recycle_7_fallen_flow_hydrate"]
            + case["lsd.recycle_7_returned_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycle_7_result_water",
            lambda case: case["dryer_count"] * case["lsd.recycle_7_fallen_water"]
            + case["lsd.recycle_7_returned_water"],
        ),
        many.Formula(
            "lsd.recycle_7_result_total",
            lambda case: case["lsd.recycle_7_result_flow_sulfite"]
            + case["lsd.recycle_7_result_flow_gypsum"]
            + case["lsd.recycle_7_result_flow_inerts"]
            + case["lsd.recycle_7_result_flow_hydrate"]
            + case["lsd.recycle_7_result_water"],
        ),
        many.Formula(
            "lsd.recycle_7_settled",
            lambda case: abs(
                case["lsd.recycle_7_result_flow_sulfite"] - case["lsd.recycle_7_guess_flow_sulfite"]
            )
            < 1,
        ),
        many.Formula(
            "lsd.recycle_7_correction_sulfite",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_7_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_7_result_flow_sulfite"]
                    - case["lsd.recycle_7_guess_flow_sulfite"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_7_correction_gypsum",
            lambda case: case.choose(
                (lambda: case["lsd.recycle_7_settled"], 0.0),
                (
                    True,
                    lambda: case["lsd.recycle_7_result_flow_gypsum"]
                    - case["lsd.recycle_7_guess_flow_gypsum"],
                ),
            ),
        ),
        many.Formula(
            "lsd.recycle_7_correction_inerts",
            lambda case: -(
                case["lsd.recycle_7_correction_sulfite"] + case["lsd.recycle_7_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.recycle_7_correction_hydrate",
            lambda case: -(
                case["lsd.recycle_7_correction_sulfite"] + case["lsd.recycle_7_correction_gypsum"]
            )
            / 2,
        ),
        many.Formula(
            "lsd.dryer_solids_flow_sulfite", lambda case: case["lsd.recycle_7_dryer_flow_sulfite"]
        ),
        many.Formula(
            "lsd.dryer_solids_flow_gypsum", lambda case: case["lsd.recycle_7_dryer_flow_gypsum"]
        ),
        many.Formula(
            "lsd.dryer_solids_flow_inerts", lambda case: case["lsd.recycle_7_dryer_flow_inerts"]
        ),
        many.Formula(
            "lsd.dryer_solids_flow_hydrate", lambda case: case["lsd.recycle_7_dryer_flow_hydrate"]
        ),
        many.Formula(
            "lsd.dryer_solids_total",
            lambda case: case["lsd.dryer_solids_flow_sulfite"]
            + case["lsd.dryer_solids_flow_gypsum"]
            + case["lsd.dryer_solids_flow_inerts"]
            + case["lsd.dryer_solids_flow_hydrate"],
        ),
        many.Formula(
            "lsd.dropout_flow_sulfite",
            lambda case: case["lsd.dropout_share"] * case["lsd.dryer_solids_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.dropout_flow_gypsum",
            lambda case: case["lsd.dropout_share"] * case["lsd.dryer_solids_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.dropout_flow_inerts",
            lambda case: case["lsd.dropout_share"] * case["lsd.dryer_solids_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.dropout_flow_hydrate",
            lambda case: case["lsd.dropout_share"] * case["lsd.dryer_solids_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.dropout_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.dropout_flow_sulfite"]
                + case["lsd.dropout_flow_gypsum"]
                + case["lsd.dropout_flow_inerts"]
                + case["lsd.dropout_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.dropout_total",
            lambda case: case["lsd.dropout_flow_sulfite"]
            + case["lsd.dropout_flow_gypsum"]
            + case["lsd.dropout_flow_inerts"]
            + case["lsd.dropout_flow_hydrate"],
        ),
        many.Formula(
            "lsd.collector_solids_flow_sulfite",
            lambda case: case["dryer_count"]
            * (case["lsd.dryer_solids_flow_sulfite"] - case["lsd.dropout_flow_sulfite"])
            + case["lsd.in_collector_gain_sulfite"],
        ),
        many.Formula(
            "lsd.collector_solids_flow_gypsum",
            lambda case: case["dryer_count"]
            * (case["lsd.dryer_solids_flow_gypsum"] - case["lsd.dropout_flow_gypsum"])
            + case["lsd.in_collector_gain_gypsum"],
        ),
        many.Formula(
            "lsd.collector_solids_flow_inerts",
            lambda case: case["dryer_count"]
            * (case["lsd.dryer_solids_flow_inerts"] - case["lsd.dropout_flow_inerts"])
            + case["lsd.in_collector_gain_inerts"],
        ),
        many.Formula(
            "lsd.collector_solids_flow_hydrate",
            lambda case: case["dryer_count"]
            * (case["lsd.dryer_solids_flow_hydrate"] - case["lsd.dropout_flow_hydrate"])
            + case["lsd.in_collector_gain_hydrate"],
        ),
        many.Warn(
            "lsd.collector_solids_flow_hydrate",
            "flow(hydrate) >= 0 or made.flow(hydrate) < 0",
            "Seven passes have not settled the recycle, and leave a negative flow of Ca(OH)2.",
            ("lsd.collector_solids_flow_hydrate", "lsd.made_flow_hydrate"),
            lambda case: case.any(
                case["lsd.collector_solids_flow_hydrate"] >= 0,
                lambda: case["lsd.made_flow_hydrate"] < 0,
            ),
        ),
        many.Formula(
            "lsd.collector_solids_total",
            lambda case: case["lsd.collector_solids_flow_sulfite"]
            + case["lsd.collector_solids_flow_gypsum"]
            + case["lsd.collector_solids_flow_inerts"]
            + case["lsd.collector_solids_flow_hydrate"],
        ),
        many.Formula("lsd.head_tank_temperature", lambda case: 110.0),
        many.Formula(
            "lsd.cooling",
            lambda case: case["lsd.dryer_inlet_temperature"] - case["lsd.dryer_outlet_temperature"],
        ),
        many.Formula("lsd.dilution", lambda case: 500 * (1.4251 * case["lsd.cooling"] - 188.9)),
        many.Warn(
            "lsd.dilution",
            "dilution >= 0",
            "The gas is cooled by less than 133 °F, where this fit gives a negative flow of water.",
            ("lsd.dilution",),
            lambda case: case["lsd.dilution"] >= 0,
        ),
        many.Formula("lsd.atomized_temperature", lambda case: 104.0),
        many.Formula("lsd.from_dryers_temperature", lambda case: 150.0),
        many.Formula("lsd.from_dryers_solids", lambda case: 100 - case["lsd.waste_moisture"]),
        many.Formula(
            "lsd.from_dryers_flow_sulfite",
            lambda case: case["dryer_count"] * case["lsd.dropout_flow_sulfite"],
        ),
        many.Formula(
            "lsd.from_dryers_flow_gypsum",
            lambda case: case["dryer_count"] * case["lsd.dropout_flow_gypsum"],
        ),
        many.Formula(
            "lsd.from_dryers_flow_inerts",
            lambda case: case["dryer_count"] * case["lsd.dropout_flow_inerts"]
            - case["lsd.chloride"],
        ),
        many.Warn(
            "lsd.from_dryers_flow_inerts",
            "flow(inerts) >= 0",
            "The workbook takes all the CaCl2 out of these inerts, which leaves a negative flow.",
            ("lsd.from_dryers_flow_inerts",),
            lambda case: case["lsd.from_dryers_flow_inerts"] >= 0,
        ),
        many.Formula(
            "lsd.from_dryers_flow_hydrate",
            lambda case: case["dryer_count"] * case["lsd.dropout_flow_hydrate"],
        ),
        many.Formula("lsd.from_dryers_flow_CaCl2", lambda case: case["lsd.chloride"]),
        many.Formula(
            "lsd.from_dryers_water", lambda case: case["dryer_count"] * case["lsd.dropout_water"]
        ),
        many.Formula(
            "lsd.from_dryers_total",
            lambda case: case["lsd.from_dryers_flow_sulfite"]
            + case["lsd.from_dryers_flow_gypsum"]
            + case["lsd.from_dryers_flow_inerts"]
            + case["lsd.from_dryers_flow_hydrate"]
            + case["lsd.from_dryers_flow_CaCl2"]
            + case["lsd.from_dryers_water"],
        ),
        many.Formula("lsd.from_collector_temperature", lambda case: 150.0),
        many.Formula("lsd.from_collector_solids", lambda case: 100 - case["lsd.waste_moisture"]),
        many.Formula(
            "lsd.from_collector_total",
            lambda case: case["lsd.recycle_rate"] - case["lsd.from_dryers_total"],
        ),
        many.Warn(
            "lsd.from_collector_total",
            "total >= 0",
            "More solids fall out in the dryers than the recycle rate takes, so the flows from the collector are negative.",
            ("lsd.from_collector_total",),
            lambda case: case["lsd.from_collector_total"] >= 0,
        ),
        many.Formula("lsd.recycled_temperature", lambda case: 150.0),
        many.Formula("lsd.recycled_solids", lambda case: 100 - case["lsd.waste_moisture"]),
        many.Formula("lsd.blowdown_temperature", lambda case: 60.0),
        many.Formula("lsd.blowdown_solids", lambda case: 0.0),
        many.Formula("lsd.recycle_slurry_temperature", lambda case: 110.0),
        many.Formula("lsd.recycle_slurry_solids", lambda case: case["recycle_solids"]),
        many.Formula("lsd.waste_temperature", lambda case: 100.0),
        many.Formula("lsd.waste_solids", lambda case: 100 - case["lsd.waste_moisture"]),
        many.Formula("lsd.waste_flow_CaCl2", lambda case: 2 * case["lsd.chloride"]),
        many.Formula("lsd.landfill_temperature", lambda case: 100.0),
        many.Formula("lsd.landfill_solids", lambda case: 80.0),
        many.Formula("lsd.landfill_flow_CaCl2", lambda case: case["lsd.waste_flow_CaCl2"]),
        many.Formula(
            "lsd.dryer_outlet_fly_ash",
            lambda case: case["dryer_count"]
            * (case["lsd.dryer_solids_total"] - case["lsd.dropout_total"]),
        ),
        many.Formula(
            "lsd.collection",
            lambda case: (
                1 - case["lsd.cleaned_fly_ash"] / case.divisor(case["lsd.dryer_outlet_fly_ash"])
            )
            * 100,
        ),
        many.Require(
            "lsd.collection",
            "collection > 0",
            "The gas meets the particulate limit with no control, so there are no solids to recycle. Check pm_limit.",
            ("lsd.collection",),
            lambda case: case["lsd.collection"] > 0,
        ),
        many.Formula(
            "lsd.caught_flow_sulfite",
            lambda case: case["lsd.collection"] * case["lsd.collector_solids_flow_sulfite"] / 100,
        ),
        many.Formula(
            "lsd.caught_flow_gypsum",
            lambda case: case["lsd.collection"] * case["lsd.collector_solids_flow_gypsum"] / 100,
        ),
        many.Formula(
            "lsd.caught_flow_inerts",
            lambda case: case["lsd.collection"] * case["lsd.collector_solids_flow_inerts"] / 100,
        ),
        many.Formula(
            "lsd.caught_flow_hydrate",
            lambda case: case["lsd.collection"] * case["lsd.collector_solids_flow_hydrate"] / 100,
        ),
        many.Formula(
            "lsd.caught_water",
            lambda case: case["lsd.water_per_solids"]
            * (
                case["lsd.caught_flow_sulfite"]
                + case["lsd.caught_flow_gypsum"]
                + case["lsd.caught_flow_inerts"]
                + case["lsd.caught_flow_hydrate"]
            ),
        ),
        many.Formula(
            "lsd.caught_total",
            lambda case: case["lsd.caught_flow_sulfite"]
            + case["lsd.caught_flow_gypsum"]
            + case["lsd.caught_flow_inerts"]
            + case["lsd.caught_flow_hydrate"]
            + case["lsd.caught_water"],
        ),
        many.Formula(
            "lsd.from_collector_flow_sulfite",
            lambda case: case["lsd.from_collector_total"]
            * case["lsd.caught_flow_sulfite"]
            / case.divisor(case["lsd.caught_total"]),
        ),
        many.Formula(
            "lsd.from_collector_flow_gypsum",
            lambda case: case["lsd.from_collector_total"]
            * case["lsd.caught_flow_gypsum"]
            / case.divisor(case["lsd.caught_total"]),
        ),
        many.Formula(
            "lsd.from_collector_flow_inerts",
            lambda case: case["lsd.from_collector_total"]
            * case["lsd.caught_flow_inerts"]
            / case.divisor(case["lsd.caught_total"]),
        ),
        many.Formula(
            "lsd.from_collector_flow_hydrate",
            lambda case: case["lsd.from_collector_total"]
            * case["lsd.caught_flow_hydrate"]
            / case.divisor(case["lsd.caught_total"]),
        ),
        many.Formula(
            "lsd.from_collector_flow_CaCl2", lambda case: case["lsd.from_collector_flow_gypsum"]
        ),
        many.Formula(
            "lsd.from_collector_water",
            lambda case: case["lsd.from_collector_total"]
            * case["lsd.caught_water"]
            / case.divisor(case["lsd.caught_total"]),
        ),
        many.Formula(
            "lsd.recycled_flow_sulfite",
            lambda case: case["lsd.from_dryers_flow_sulfite"]
            + case["lsd.from_collector_flow_sulfite"],
        ),
        many.Formula(
            "lsd.recycled_flow_gypsum",
            lambda case: case["lsd.from_dryers_flow_gypsum"]
            + case["lsd.from_collector_flow_gypsum"],
        ),
        many.Formula(
            "lsd.recycled_flow_inerts",
            lambda case: case["lsd.from_dryers_flow_inerts"]
            + case["lsd.from_collector_flow_inerts"],
        ),
        many.Formula(
            "lsd.recycled_flow_hydrate",
            lambda case: case["lsd.from_dryers_flow_hydrate"]
            + case["lsd.from_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.recycled_flow_CaCl2",
            lambda case: case["lsd.from_dryers_flow_CaCl2"] + case["lsd.from_collector_flow_CaCl2"],
        ),
        many.Formula(
            "lsd.recycled_water",
            lambda case: case["lsd.from_dryers_water"] + case["lsd.from_collector_water"],
        ),
        many.Formula(
            "lsd.recycled_total",
            lambda case: case["lsd.recycled_flow_sulfite"]
            + case["lsd.recycled_flow_gypsum"]
            + case["lsd.recycled_flow_inerts"]
            + case["lsd.recycled_flow_hydrate"]
            + case["lsd.recycled_flow_CaCl2"]
            + case["lsd.recycled_water"],
        ),
        many.Warn(
            "lsd.from_collector_flow_CaCl2",
            "abs(recycled.total - recycle_rate) < 1 [lb/hr]",
            "The workbook repeats the gypsum here, so the CaCl2 in the recycle and its slurries is wrong. No cost depends on it.",
            ("lsd.recycled_total", "lsd.recycle_rate"),
            lambda case: abs(case["lsd.recycled_total"] - case["lsd.recycle_rate"]) < 1,
        ),
        many.Formula(
            "lsd.recycle_slurry_flow_sulfite", lambda case: case["lsd.recycled_flow_sulfite"]
        ),
        many.Formula(
            "lsd.head_tank_flow_sulfite",
            lambda case: (case["lsd.recycle_slurry_flow_sulfite"] + case["lsd.slaked_lime_sulfite"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula("lsd.atomized_flow_sulfite", lambda case: case["lsd.head_tank_flow_sulfite"]),
        many.Formula(
            "lsd.recycle_slurry_flow_gypsum", lambda case: case["lsd.recycled_flow_gypsum"]
        ),
        many.Formula(
            "lsd.head_tank_flow_gypsum",
            lambda case: (case["lsd.recycle_slurry_flow_gypsum"] + case["lsd.slaked_lime_gypsum"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula("lsd.atomized_flow_gypsum", lambda case: case["lsd.head_tank_flow_gypsum"]),
        many.Formula(
            "lsd.recycle_slurry_flow_inerts", lambda case: case["lsd.recycled_flow_inerts"]
        ),
        many.Formula(
            "lsd.head_tank_flow_inerts",
            lambda case: (case["lsd.recycle_slurry_flow_inerts"] + case["lsd.slaked_lime_inerts"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula("lsd.atomized_flow_inerts", lambda case: case["lsd.head_tank_flow_inerts"]),
        many.Formula(
            "lsd.recycle_slurry_flow_hydrate", lambda case: case["lsd.recycled_flow_hydrate"]
        ),
        many.Formula(
            "lsd.head_tank_flow_hydrate",
            lambda case: (case["lsd.recycle_slurry_flow_hydrate"] + case["lsd.slaked_lime_hydrate"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula("lsd.atomized_flow_hydrate", lambda case: case["lsd.head_tank_flow_hydrate"]),
        many.Formula("lsd.recycle_slurry_flow_CaCl2", lambda case: case["lsd.recycled_flow_CaCl2"]),
        many.Formula(
            "lsd.head_tank_flow_CaCl2",
            lambda case: case["lsd.recycle_slurry_flow_CaCl2"] / case.divisor(case["dryer_count"]),
        ),
        many.Formula("lsd.atomized_flow_CaCl2", lambda case: case["lsd.head_tank_flow_CaCl2"]),
        many.Formula(
            "lsd.recycle_slurry_water",
            lambda case: (
                case["lsd.recycle_slurry_flow_sulfite"]
                + case["lsd.recycle_slurry_flow_gypsum"]
                + case["lsd.recycle_slurry_flow_inerts"]
                + case["lsd.recycle_slurry_flow_hydrate"]
            )
            * (1 - case["lsd.recycle_slurry_solids"] / 100)
            / case.divisor(case["lsd.recycle_slurry_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.head_tank_water",
            lambda case: (case["lsd.recycle_slurry_water"] + case["lsd.slaked_water"])
            / case.divisor(case["dryer_count"]),
        ),
        many.Formula(
            "lsd.head_tank_total",
            lambda case: case["lsd.head_tank_flow_sulfite"]
            + case["lsd.head_tank_flow_gypsum"]
            + case["lsd.head_tank_flow_inerts"]
            + case["lsd.head_tank_flow_hydrate"]
            + case["lsd.head_tank_flow_CaCl2"]
            + case["lsd.head_tank_water"],
        ),
        many.Formula(
            "lsd.head_tank_solids",
            lambda case: (
                1 - case["lsd.head_tank_water"] / case.divisor(case["lsd.head_tank_total"])
            )
            * 100,
        ),
        many.Formula(
            "lsd.head_tank_volume",
            lambda case: case["lsd.head_tank_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsd.head_tank_solids"] / 100)
            )
            / 60,
        ),
        many.Formula(
            "lsd.atomized_water", lambda case: case["lsd.head_tank_water"] + case["lsd.dilution"]
        ),
        many.Formula(
            "lsd.atomized_total",
            lambda case: case["lsd.atomized_flow_sulfite"]
            + case["lsd.atomized_flow_gypsum"]
            + case["lsd.atomized_flow_inerts"]
            + case["lsd.atomized_flow_hydrate"]
            + case["lsd.atomized_flow_CaCl2"]
            + case["lsd.atomized_water"],
        ),
        many.Formula(
            "lsd.atomized_solids",
            lambda case: (1 - case["lsd.atomized_water"] / case.divisor(case["lsd.atomized_total"]))
            * 100,
        ),
        many.Formula(
            "lsd.atomized_volume",
            lambda case: case["lsd.atomized_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsd.atomized_solids"] / 100)
            )
            / 60,
        ),
        many.Formula(
            "lsd.blowdown_water",
            lambda case: case["lsd.recycle_slurry_water"] - case["lsd.recycled_water"],
        ),
        many.Formula("lsd.blowdown_total", lambda case: case["lsd.blowdown_water"]),
        many.Formula(
            "lsd.blowdown_volume",
            lambda case: case["lsd.blowdown_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsd.blowdown_solids"] / 100)
            )
            / 60,
        ),
        many.Formula(
            "lsd.recycle_slurry_total",
            lambda case: case["lsd.recycle_slurry_flow_sulfite"]
            + case["lsd.recycle_slurry_flow_gypsum"]
            + case["lsd.recycle_slurry_flow_inerts"]
            + case["lsd.recycle_slurry_flow_hydrate"]
            + case["lsd.recycle_slurry_flow_CaCl2"]
            + case["lsd.recycle_slurry_water"],
        ),
        many.Formula(
            "lsd.recycle_slurry_volume",
            lambda case: case["lsd.recycle_slurry_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsd.recycle_slurry_solids"] / 100)
            )
            / 60,
        ),
        many.Formula(
            "lsd.waste_flow_sulfite",
            lambda case: case["lsd.caught_flow_sulfite"] - case["lsd.from_collector_flow_sulfite"],
        ),
        many.Formula(
            "lsd.waste_flow_gypsum",
            lambda case: case["lsd.caught_flow_gypsum"] - case["lsd.from_collector_flow_gypsum"],
        ),
        many.Formula(
            "lsd.waste_flow_inerts",
            lambda case: case["lsd.caught_flow_inerts"]
            - case["lsd.from_collector_flow_inerts"]
            - case["lsd.chloride"],
        ),
        many.Formula(
            "lsd.waste_flow_hydrate",
            lambda case: case["lsd.caught_flow_hydrate"] - case["lsd.from_collector_flow_hydrate"],
        ),
        many.Formula(
            "lsd.waste_water",
            lambda case: case["lsd.caught_water"] - case["lsd.from_collector_water"],
        ),
        many.Formula(
            "lsd.waste_total",
            lambda case: case["lsd.waste_flow_sulfite"]
            + case["lsd.waste_flow_gypsum"]
            + case["lsd.waste_flow_inerts"]
            + case["lsd.waste_flow_hydrate"]
            + case["lsd.waste_flow_CaCl2"]
            + case["lsd.waste_water"],
        ),
        many.Require(
            "lsd.waste_total",
            "total > 0",
            "More dust leaves by the stack than the plant makes, so the waste is negative. Check pm_limit.",
            ("lsd.waste_total",),
            lambda case: case["lsd.waste_total"] > 0,
        ),
        many.Formula("lsd.landfill_flow_sulfite", lambda case: case["lsd.waste_flow_sulfite"]),
        many.Formula("lsd.landfill_flow_gypsum", lambda case: case["lsd.waste_flow_gypsum"]),
        many.Formula("lsd.landfill_flow_inerts", lambda case: case["lsd.waste_flow_inerts"]),
        many.Formula("lsd.landfill_flow_hydrate", lambda case: case["lsd.waste_flow_hydrate"]),
        many.Formula(
            "lsd.landfill_water",
            lambda case: (
                case["lsd.landfill_flow_sulfite"]
                + case["lsd.landfill_flow_gypsum"]
                + case["lsd.landfill_flow_inerts"]
                + case["lsd.landfill_flow_hydrate"]
                + case["lsd.landfill_flow_CaCl2"]
            )
            * (1 - case["lsd.landfill_solids"] / 100)
            / case.divisor(case["lsd.landfill_solids"])
            * 100,
        ),
        many.Formula(
            "lsd.landfill_total",
            lambda case: case["lsd.landfill_flow_sulfite"]
            + case["lsd.landfill_flow_gypsum"]
            + case["lsd.landfill_flow_inerts"]
            + case["lsd.landfill_flow_hydrate"]
            + case["lsd.landfill_flow_CaCl2"]
            + case["lsd.landfill_water"],
        ),
        many.Formula(
            "lsd.dryer_outlet_flow_H2O",
            lambda case: case["dryer_count"]
            * (
                case["lsd.dryer_inlet_flow_H2O"]
                + case["lsd.atomized_water"]
                - case["lsd.from_dryers_water"]
                + case["lsd.in_dryer_sulfite_mass_H2O"]
                - case["lsd.in_dryer_sulfate_mass_H2O"]
                + case["lsd.dryer_inlet_flow_HCl"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                * case.look_up(MOLAR_MASS, case.option("H2O"))
            ),
        ),
        many.Formula(
            "lsd.dryer_outlet_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsd.dryer_outlet_flow_NOx"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("NOx")))
                + (
                    case["lsd.dryer_outlet_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["lsd.dryer_outlet_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["lsd.dryer_outlet_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["lsd.dryer_outlet_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["lsd.dryer_outlet_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["lsd.dryer_outlet_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "lsd.dryer_outlet_actual_flow",
            lambda case: case["lsd.dryer_outlet_standard_flow"]
            * 1
            * (case["lsd.dryer_outlet_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsd.dryer_outlet_absolute_pressure"]),
        ),
        many.Formula(
            "lsd.dryer_outlet_total",
            lambda case: case["lsd.dryer_outlet_flow_CO2"]
            + case["lsd.dryer_outlet_flow_N2"]
            + case["lsd.dryer_outlet_flow_SO2"]
            + case["lsd.dryer_outlet_flow_O2"]
            + case["lsd.dryer_outlet_flow_HCl"]
            + case["lsd.dryer_outlet_flow_NOx"]
            + case["lsd.dryer_outlet_flow_H2O"],
        ),
        many.Formula(
            "lsd.cleaned_flow_H2O",
            lambda case: case["lsd.dryer_outlet_flow_H2O"]
            + case["lsd.in_collector_sulfite_mass_H2O"]
            - case["lsd.in_collector_sulfate_mass_H2O"]
            - case["lsd.water_per_solids"]
            * (
                case["lsd.dryer_outlet_fly_ash"]
                - case["lsd.cleaned_fly_ash"]
                + (
                    case["lsd.in_collector_gain_sulfite"]
                    + case["lsd.in_collector_gain_gypsum"]
                    + case["lsd.in_collector_gain_inerts"]
                    + case["lsd.in_collector_gain_hydrate"]
                )
            ),
        ),
        many.Require(
            "lsd.cleaned_flow_H2O",
            "flow(H2O) >= 0",
            "The workbook's water balance gives a negative flow.",
            ("lsd.cleaned_flow_H2O",),
            lambda case: case["lsd.cleaned_flow_H2O"] >= 0,
        ),
        many.Formula(
            "lsd.cleaned_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsd.cleaned_flow_NOx"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("NOx")))
                + (
                    case["lsd.cleaned_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["lsd.cleaned_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["lsd.cleaned_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["lsd.cleaned_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["lsd.cleaned_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["lsd.cleaned_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "lsd.cleaned_actual_flow",
            lambda case: case["lsd.cleaned_standard_flow"]
            * 1
            * (case["lsd.cleaned_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsd.cleaned_absolute_pressure"]),
        ),
        many.Formula(
            "lsd.cleaned_total",
            lambda case: case["lsd.cleaned_flow_CO2"]
            + case["lsd.cleaned_flow_N2"]
            + case["lsd.cleaned_flow_SO2"]
            + case["lsd.cleaned_flow_O2"]
            + case["lsd.cleaned_flow_HCl"]
            + case["lsd.cleaned_flow_NOx"]
            + case["lsd.cleaned_flow_H2O"],
        ),
        many.Formula("lsd.stack_flow_H2O", lambda case: case["lsd.cleaned_flow_H2O"]),
        many.Formula(
            "lsd.stack_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsd.stack_flow_NOx"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("NOx")))
                + (
                    case["lsd.stack_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["lsd.stack_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["lsd.stack_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["lsd.stack_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["lsd.stack_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["lsd.stack_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "lsd.stack_actual_flow",
            lambda case: case["lsd.stack_standard_flow"]
            * 1
            * (case["lsd.stack_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsd.stack_absolute_pressure"]),
        ),
        many.Formula(
            "lsd.stack_total",
            lambda case: case["lsd.stack_flow_CO2"]
            + case["lsd.stack_flow_N2"]
            + case["lsd.stack_flow_SO2"]
            + case["lsd.stack_flow_O2"]
            + case["lsd.stack_flow_HCl"]
            + case["lsd.stack_flow_NOx"]
            + case["lsd.stack_flow_H2O"],
        ),
        many.Formula(
            "lsd.fan_flow",
            lambda case: case["lsd.cleaned_actual_flow"] / case.divisor(case["lsd.lsd_fan_count"]),
        ),
        many.Warn(
            "lsd.cost_fans",
            "lsd_fan_count != 1 or 1730 [kacfm] <= fan_flow <= 1800 [kacfm]",
            "One fan is known to suit only the gas flow of Case 1. Check lsd_fan_count.",
            ("lsd.lsd_fan_count", "lsd.fan_flow"),
            lambda case: case.any(
                case["lsd.lsd_fan_count"] != 1,
                lambda: case.all(
                    case["lsd.fan_flow"] >= 1_730_000, lambda: case["lsd.fan_flow"] <= 1_800_000
                ),
            ),
        ),
        many.Formula("lsd.capital_year", lambda case: case["cost_year"]),
        many.Formula("lsd.escalation", lambda case: case["cc.since_1998_escalation"]),
        many.Formula("lsd.sulfur_fraction", lambda case: case["cc.ultimate_sulfur"] / 100),
        many.Formula(
            "lsd.cost_reagent_feed",
            lambda case: case["lsd.escalation"]
            * (
                170_023 * (case["lsd.lime_total"] / 1000)
                + 3_764_611
                + 72_338 * case.power(case["lsd.slaked_volume"], 0.3195)
            ),
        ),
        many.Require(
            "lsd.cost_reagent_feed",
            "cost(reagent_feed) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
            ("lsd.cost_reagent_feed",),
            lambda case: case["lsd.cost_reagent_feed"] >= 0,
        ),
        many.Formula(
            "lsd.cost_so2_removal",
            lambda case: case["lsd.escalation"]
            * (
                677_421 * case.power(case["lsd.sulfur_fraction"], -0.0966)
                + case["dryer_count"]
                * (
                    581_877_809 * case.power(case["lsd.sulfur_fraction"], 3)
                    - 3_653_117 * case.power(case["lsd.sulfur_fraction"], 2)
                    + 693_335 * case["lsd.sulfur_fraction"]
                    + 214_198
                )
            ),
        ),
        many.Require(
            "lsd.cost_so2_removal",
            "cost(so2_removal) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
            ("lsd.cost_so2_removal",),
            lambda case: case["lsd.cost_so2_removal"] >= 0,
        ),
        many.Formula(
            "lsd.cost_dryers",
            lambda case: case.choose(
                (
                    case.among(case["dryer_material"], "Alloy"),
                    lambda: case["lsd.escalation"]
                    * case["dryer_count"]
                    * (
                        -4.85 * case.power(case["lsd.dryer_inlet_actual_flow"] / 1000, 2)
                        + 12_538 * (case["lsd.dryer_inlet_actual_flow"] / 1000)
                        + 1_080_990
                    ),
                ),
                (
                    True,
                    lambda: case["lsd.escalation"]
                    * case["dryer_count"]
                    * (
                        -3.57 * case.power(case["lsd.dryer_inlet_actual_flow"] / 1000, 2)
                        + 9246 * (case["lsd.dryer_inlet_actual_flow"] / 1000)
                        + 791_896
                    ),
                ),
            ),
        ),
        many.Require(
            "lsd.cost_dryers",
            "cost(dryers) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
            ("lsd.cost_dryers",),
            lambda case: case["lsd.cost_dryers"] >= 0,
        ),
        many.Formula(
            "lsd.cost_gas_handling",
            lambda case: case["lsd.escalation"]
            * (
                case["dryer_count"]
                * (
                    1721.8 * case.power(case["lsd.inlet_actual_flow"] / 1000, 0.683)
                    + 1326.2 * case.power(case["lsd.dryer_outlet_actual_flow"] / 1000, 0.7131)
                )
                + 15_338 * case.power(case["lsd.inlet_actual_flow"] / 1000, 0.5)
                + 47_680 * case.power(case["lsd.dryer_outlet_actual_flow"] / 1000, 0.5576)
                + 4840.4 * case.power(case["lsd.cleaned_actual_flow"] / 1000, 0.5)
                + 2695.9 * case.power(case["lsd.stack_actual_flow"] / 1000, 0.5)
            ),
        ),
        many.Require(
            "lsd.cost_gas_handling",
            "cost(gas_handling) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
            ("lsd.cost_gas_handling",),
            lambda case: case["lsd.cost_gas_handling"] >= 0,
        ),
        many.Formula(
            "lsd.cost_fans",
            lambda case: case["lsd.escalation"]
            * case["lsd.lsd_fan_count"]
            * 91.24
            * case.power(case["lsd.fan_flow"], 0.6842),
        ),
        many.Require(
            "lsd.cost_fans",
            "cost(fans) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
            ("lsd.cost_fans",),
            lambda case: case["lsd.cost_fans"] >= 0,
        ),
        many.Formula(
            "lsd.cost_waste_handling",
            lambda case: case["lsd.escalation"]
            * (
                2_051_841_884 * case.power(case["lsd.sulfur_fraction"], 2)
                - 1_443_163 * case["lsd.sulfur_fraction"]
                + 1_026_479
            ),
        ),
        many.Require(
            "lsd.cost_waste_handling",
            "cost(waste_handling) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
            ("lsd.cost_waste_handling",),
            lambda case: case["lsd.cost_waste_handling"] >= 0,
        ),
        many.Formula(
            "lsd.cost_support",
            lambda case: case["lsd.escalation"]
            * (
                -1.211 * case.power(case["unit_size"], 2) + 2704.2 * case["unit_size"] + 1_354_716.2
            ),
        ),
        many.Require(
            "lsd.cost_support",
            "cost(support) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
            ("lsd.cost_support",),
            lambda case: case["lsd.cost_support"] >= 0,
        ),
        many.Formula(
            "lsd.cost_chimney",
            lambda case: case.choose(
                (
                    case["reheat"],
                    lambda: case["lsd.escalation"]
                    * 40_208
                    * case.power(case["lsd.stack_actual_flow"], 0.3339),
                ),
                (
                    True,
                    lambda: case["lsd.escalation"]
                    * 23_370
                    * case.power(case["lsd.stack_actual_flow"], 0.3908),
                ),
            ),
        ),
        many.Require(
            "lsd.cost_chimney",
            "cost(chimney) >= 0",
            "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.",
            ("lsd.cost_chimney",),
            lambda case: case["lsd.cost_chimney"] >= 0,
        ),
        many.Formula(
            "lsd.cost_total",
            lambda case: case["lsd.cost_reagent_feed"]
            + case["lsd.cost_so2_removal"]
            + case["lsd.cost_dryers"]
            + case["lsd.cost_gas_handling"]
            + case["lsd.cost_fans"]
            + case["lsd.cost_waste_handling"]
            + case["lsd.cost_support"]
            + case["lsd.cost_chimney"],
        ),
        many.Formula(
            "lsd.retrofitted_reagent_feed",
            lambda case: case["lsd.cost_reagent_feed"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsd.retrofitted_so2_removal",
            lambda case: case["lsd.cost_so2_removal"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsd.retrofitted_dryers", lambda case: case["lsd.cost_dryers"] * case["retrofit_factor"]
        ),
        many.Formula(
            "lsd.retrofitted_gas_handling",
            lambda case: case["lsd.cost_gas_handling"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsd.retrofitted_fans", lambda case: case["lsd.cost_fans"] * case["retrofit_factor"]
        ),
        many.Formula(
            "lsd.retrofitted_waste_handling",
            lambda case: case["lsd.cost_waste_handling"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsd.retrofitted_support",
            lambda case: case["lsd.cost_support"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsd.retrofitted_chimney",
            lambda case: case["lsd.cost_chimney"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsd.retrofitted_total",
            lambda case: case["lsd.retrofitted_reagent_feed"]
            + case["lsd.retrofitted_so2_removal"]
            + case["lsd.retrofitted_dryers"]
            + case["lsd.retrofitted_gas_handling"]
            + case["lsd.retrofitted_fans"]
            + case["lsd.retrofitted_waste_handling"]
            + case["lsd.retrofitted_support"]
            + case["lsd.retrofitted_chimney"],
        ),
        many.Formula(
            "lsd.facilities_reagent_feed",
            lambda case: case["lsd_rate_facilities_feed"]
            * case["lsd.retrofitted_reagent_feed"]
            / 100,
        ),
        many.Formula(
            "lsd.facilities_so2_removal",
            lambda case: case["lsd_rate_facilities_removal"]
            * case["lsd.retrofitted_so2_removal"]
            / 100,
        ),
        many.Formula(
            "lsd.facilities_dryers",
            lambda case: case["lsd_rate_facilities_removal"] * case["lsd.retrofitted_dryers"] / 100,
        ),
        many.Formula(
            "lsd.facilities_gas_handling",
            lambda case: case["lsd_rate_facilities_gas"]
            * case["lsd.retrofitted_gas_handling"]
            / 100,
        ),
        many.Formula(
            "lsd.facilities_fans",
            lambda case: case["lsd_rate_facilities_gas"] * case["lsd.retrofitted_fans"] / 100,
        ),
        many.Formula(
            "lsd.facilities_waste_handling",
            lambda case: case["lsd_rate_facilities_waste"]
            * case["lsd.retrofitted_waste_handling"]
            / 100,
        ),
        many.Formula(
            "lsd.facilities_support",
            lambda case: case["lsd_rate_facilities_support"]
            * case["lsd.retrofitted_support"]
            / 100,
        ),
        many.Formula(
            "lsd.facilities_chimney",
            lambda case: case["lsd_rate_facilities_support"]
            * case["lsd.retrofitted_chimney"]
            / 100,
        ),
        many.Formula(
            "lsd.facilities_total",
            lambda case: case["lsd.facilities_reagent_feed"]
            + case["lsd.facilities_so2_removal"]
            + case["lsd.facilities_dryers"]
            + case["lsd.facilities_gas_handling"]
            + case["lsd.facilities_fans"]
            + case["lsd.facilities_waste_handling"]
            + case["lsd.facilities_support"]
            + case["lsd.facilities_chimney"],
        ),
        many.Formula(
            "lsd.engineering_reagent_feed",
            lambda case: case["lsd_rate_engineering_feed"]
            * case["lsd.retrofitted_reagent_feed"]
            / 100,
        ),
        many.Formula(
            "lsd.engineering_so2_removal",
            lambda case: case["lsd_rate_engineering_removal"]
            * case["lsd.retrofitted_so2_removal"]
            / 100,
        ),
        many.Formula(
            "lsd.engineering_dryers",
            lambda case: case["lsd_rate_engineering_removal"]
            * case["lsd.retrofitted_dryers"]
            / 100,
        ),
        many.Formula(
            "lsd.engineering_gas_handling",
            lambda case: case["lsd_rate_engineering_gas"]
            * case["lsd.retrofitted_gas_handling"]
            / 100,
        ),
        many.Formula(
            "lsd.engineering_fans",
            lambda case: case["lsd_rate_engineering_gas"] * case["lsd.retrofitted_fans"] / 100,
        ),
        many.Formula(
            "lsd.engineering_waste_handling",
            lambda case: case["lsd_rate_engineering_waste"]
            * case["lsd.retrofitted_waste_handling"]
            / 100,
        ),
        many.Formula(
            "lsd.engineering_support",
            lambda case: case["lsd_rate_engineering_support"]
            * case["lsd.retrofitted_support"]
            / 100,
        ),
        many.Formula(
            "lsd.engineering_chimney",
            lambda case: case["lsd_rate_engineering_support"]
            * case["lsd.retrofitted_chimney"]
            / 100,
        ),
        many.Formula(
            "lsd.engineering_total",
            lambda case: case["lsd.engineering_reagent_feed"]
            + case["lsd.engineering_so2_removal"]
            + case["lsd.engineering_dryers"]
            + case["lsd.engineering_gas_handling"]
            + case["lsd.engineering_fans"]
            + case["lsd.engineering_waste_handling"]
            + case["lsd.engineering_support"]
            + case["lsd.engineering_chimney"],
        ),
        many.Formula(
            "lsd.contingency_reagent_feed",
            lambda case: case["lsd_rate_contingency_feed"]
            * case["lsd.retrofitted_reagent_feed"]
            / 100,
        ),
        many.Formula(
            "lsd.contingency_so2_removal",
            lambda case: case["lsd_rate_contingency_removal"]
            * case["lsd.retrofitted_so2_removal"]
            / 100,
        ),
        many.Formula(
            "lsd.contingency_dryers",
            lambda case: case["lsd_rate_contingency_removal"]
            * case["lsd.retrofitted_dryers"]
            / 100,
        ),
        many.Formula(
            "lsd.contingency_gas_handling",
            lambda case: case["lsd_rate_contingency_gas"]
            * case["lsd.retrofitted_gas_handling"]
            / 100,
        ),
        many.Formula(
            "lsd.contingency_fans",
            lambda case: case["lsd_rate_contingency_gas"] * case["lsd.retrofitted_fans"] / 100,
        ),
        many.Formula(
            "lsd.contingency_waste_handling",
            lambda case: case["lsd_rate_contingency_waste"]
            * case["lsd.retrofitted_waste_handling"]
            / 100,
        ),
        many.Formula(
            "lsd.contingency_support",
            lambda case: case["lsd_rate_contingency_support"]
            * case["lsd.retrofitted_support"]
            / 100,
        ),
        many.Formula(
            "lsd.contingency_chimney",
            lambda case: case["lsd_rate_contingency_support"]
            * case["lsd.retrofitted_chimney"]
            / 100,
        ),
        many.Formula(
            "lsd.contingency_total",
            lambda case: case["lsd.contingency_reagent_feed"]
            + case["lsd.contingency_so2_removal"]
            + case["lsd.contingency_dryers"]
            + case["lsd.contingency_gas_handling"]
            + case["lsd.contingency_fans"]
            + case["lsd.contingency_waste_handling"]
            + case["lsd.contingency_support"]
            + case["lsd.contingency_chimney"],
        ),
        many.Formula(
            "lsd.plant_cost",
            lambda case: case["lsd.retrofitted_total"]
            + case["lsd.facilities_total"]
            + case["lsd.engineering_total"]
            + case["lsd.contingency_total"],
        ),
        many.Formula(
            "lsd.capital_marked_up",
            lambda case: case["lsd.plant_cost"] * (1 + case["contractor_markup"] / 100),
        ),
        many.Formula(
            "lsd.capital_cash",
            lambda case: case["lsd.capital_marked_up"] * case["cc.building_cash_factor"],
        ),
        many.Formula(
            "lsd.capital_funds",
            lambda case: case["lsd.capital_marked_up"] * case["cc.building_funds_factor"],
        ),
        many.Formula(
            "lsd.capital_investment",
            lambda case: case["lsd.capital_cash"] + case["lsd.capital_funds"],
        ),
        many.Formula("lsd.om_year", lambda case: case["cost_year"]),
        many.Formula("lsd.reagent", lambda case: case["lsd.lime_total"]),
        many.Formula(
            "lsd.reagent_per_heat",
            lambda case: case["lsd.reagent"] / case.divisor(case["cc.heat_input"]),
        ),
        many.Formula("lsd.so2_share_removed", lambda case: case["lsd_removal"]),
        many.Formula(
            "lsd.dry_waste", lambda case: case["lsd.waste_total"] - case["lsd.waste_water"]
        ),
        many.Formula("lsd.wetted_waste", lambda case: case["lsd.landfill_total"]),
        many.Formula("lsd.fresh_water", lambda case: case["lsd.slaking_volume"]),
        many.Formula(
            "lsd.blowdown_used",
            lambda case: (
                case["lsd.blowdown_water"]
                + case["lsd.landfill_water"]
                - case["lsd.waste_water"]
                + case["lsd.dilution"]
            )
            / case.divisor(case.look_up(LIQUID_DENSITY, case.option("water")))
            / 60,
        ),
        many.Formula("lsd.power", lambda case: 0.007 * case["unit_size"] * 1000),
        many.Formula(
            "lsd.operators",
            lambda case: (18.25 - 2.278 * case.apply(math.log, np.log, case["unit_size"]))
            * case["unit_size"]
            / 100,
        ),
        many.Formula(
            "lsd.fixed_labor", lambda case: case["lsd.operators"] * case["operating_wage"] * 40 * 52
        ),
        many.Formula(
            "lsd.reagent_cost",
            lambda case: case["lsd.reagent"]
            * case["cc.operating_hours"]
            * case["lime_price"]
            / 2000,
        ),
        many.Formula(
            "lsd.disposal_cost",
            lambda case: case["lsd.landfill_solids"]
            * case["lsd.wetted_waste"]
            * case["cc.operating_hours"]
            * case["dry_waste_price"]
            / 200_000,
        ),
        many.Formula("lsd.byproduct_credit", lambda case: 0.0),
        many.Formula("lsd.steam_cost", lambda case: 0.0),
        many.Formula(
            "lsd.water_cost",
            lambda case: case["lsd.fresh_water"] * case["cc.operating_hours"] * 0.6 * 0.06,
        ),
        many.Formula(
            "lsd.power_cost",
            lambda case: case["lsd.power"]
            * case["cc.operating_hours"]
            * case["power_price"]
            / 1000,
        ),
        many.Formula(
            "lsd.variable_om",
            lambda case: case["lsd.reagent_cost"]
            + case["lsd.disposal_cost"]
            + case["lsd.byproduct_credit"]
            + case["lsd.steam_cost"]
            + case["lsd.water_cost"]
            + case["lsd.power_cost"],
        ),
        many.Formula(
            "lsd.installed_reagent_feed",
            lambda case: case["lsd.cost_reagent_feed"]
            * (1 + case["lsd_rate_facilities_feed"] / 100 + case["lsd_rate_engineering_feed"] / 100)
            * (1 + case["lsd_rate_contingency_feed"] / 100),
        ),
        many.Formula(
            "lsd.installed_so2_removal",
            lambda case: case["lsd.cost_so2_removal"]
            * (
                1
                + case["lsd_rate_facilities_removal"] / 100
                + case["lsd_rate_engineering_removal"] / 100
            )
            * (1 + case["lsd_rate_contingency_removal"] / 100),
        ),
        many.Formula(
            "lsd.installed_dryers",
            lambda case: case["lsd.cost_dryers"]
            * (
                1
                + case["lsd_rate_facilities_removal"] / 100
                + case["lsd_rate_engineering_removal"] / 100
            )
            * (1 + case["lsd_rate_contingency_removal"] / 100),
        ),
        many.Formula(
            "lsd.installed_gas_handling",
            lambda case: case["lsd.cost_gas_handling"]
            * (1 + case["lsd_rate_facilities_gas"] / 100 + case["lsd_rate_engineering_gas"] / 100)
            * (1 + case["lsd_rate_contingency_gas"] / 100),
        ),
        many.Formula(
            "lsd.installed_fans",
            lambda case: case["lsd.cost_fans"]
            * (1 + case["lsd_rate_facilities_gas"] / 100 + case["lsd_rate_engineering_gas"] / 100)
            * (1 + case["lsd_rate_contingency_gas"] / 100),
        ),
        many.Formula(
            "lsd.installed_waste_handling",
            lambda case: case["lsd.cost_waste_handling"]
            * (
                1
                + case["lsd_rate_facilities_waste"] / 100
                + case["lsd_rate_engineering_waste"] / 100
            )
            * (1 + case["lsd_rate_contingency_waste"] / 100),
        ),
        many.Formula(
            "lsd.installed_support",
            lambda case: case["lsd.cost_support"]
            * (
                1
                + case["lsd_rate_facilities_support"] / 100
                + case["lsd_rate_engineering_support"] / 100
            )
            * (1 + case["lsd_rate_contingency_support"] / 100),
        ),
        many.Formula(
            "lsd.installed_chimney",
            lambda case: case["lsd.cost_chimney"]
            * (
                1
                + case["lsd_rate_facilities_support"] / 100
                + case["lsd_rate_engineering_support"] / 100
            )
            * (1 + case["lsd_rate_contingency_support"] / 100),
        ),
        many.Formula(
            "lsd.installed_total",
            lambda case: case["lsd.installed_reagent_feed"]
            + case["lsd.installed_so2_removal"]
            + case["lsd.installed_dryers"]
            + case["lsd.installed_gas_handling"]
            + case["lsd.installed_fans"]
            + case["lsd.installed_waste_handling"]
            + case["lsd.installed_support"]
            + case["lsd.installed_chimney"],
        ),
        many.Warn(
            "lsd.installed_total",
            "installed_total * retrofit_factor - plant_cost < 1 [$]",
            "The workbook adds contingency to the facilities and fees here alone, so the maintenance is too high: by 3% at the default rates.",
            ("lsd.installed_total", "retrofit_factor", "lsd.plant_cost"),
            lambda case: case["lsd.installed_total"] * case["retrofit_factor"]
            - case["lsd.plant_cost"]
            < 1,
        ),
        many.Formula(
            "lsd.maintenance_reagent_feed",
            lambda case: case["lsd_rate_maintenance_feed"]
            * case["lsd.installed_reagent_feed"]
            / 1
            / 100,
        ),
        many.Formula(
            "lsd.maintenance_so2_removal",
            lambda case: case["lsd_rate_maintenance_removal"]
            * case["lsd.installed_so2_removal"]
            / 1
            / 100,
        ),
        many.Formula(
            "lsd.maintenance_dryers",
            lambda case: case["lsd_rate_maintenance_removal"]
            * case["lsd.installed_dryers"]
            / 1
            / 100,
        ),
        many.Formula(
            "lsd.maintenance_gas_handling",
            lambda case: case["lsd_rate_maintenance_gas"]
            * case["lsd.installed_gas_handling"]
            / 1
            / 100,
        ),
        many.Formula(
            "lsd.maintenance_fans",
            lambda case: case["lsd_rate_maintenance_gas"] * case["lsd.installed_fans"] / 1 / 100,
        ),
        many.Formula(
            "lsd.maintenance_waste_handling",
            lambda case: case["lsd_rate_maintenance_waste"]
            * case["lsd.installed_waste_handling"]
            / 1
            / 100,
        ),
        many.Formula(
            "lsd.maintenance_support",
            lambda case: case["lsd_rate_maintenance_support"]
            * case["lsd.installed_support"]
            / 1
            / 100,
        ),
        many.Formula(
            "lsd.maintenance_chimney",
            lambda case: case["lsd_rate_maintenance_support"]
            * case["lsd.installed_chimney"]
            / 1
            / 100,
        ),
        many.Formula(
            "lsd.maintenance_total",
            lambda case: case["lsd.maintenance_reagent_feed"]
            + case["lsd.maintenance_so2_removal"]
            + case["lsd.maintenance_dryers"]
            + case["lsd.maintenance_gas_handling"]
            + case["lsd.maintenance_fans"]
            + case["lsd.maintenance_waste_handling"]
            + case["lsd.maintenance_support"]
            + case["lsd.maintenance_chimney"],
        ),
        many.Formula("lsd.fixed_maintenance", lambda case: case["lsd.maintenance_total"]),
        many.Formula(
            "lsd.fixed_overhead",
            lambda case: 0.3 * (case["lsd.fixed_labor"] + 0.4 * case["lsd.fixed_maintenance"]),
        ),
        many.Formula(
            "lsd.fixed_total",
            lambda case: case["lsd.fixed_labor"]
            + case["lsd.fixed_maintenance"]
            + case["lsd.fixed_overhead"],
        ),
        many.Formula(
            "lsd.capital_startup",
            lambda case: (
                case["lsd.fixed_total"]
                + case["lsd.variable_om"] / case.divisor(case["capacity_factor"]) * 100
            )
            * 1
            / 12,
        ),
        many.Formula(
            "lsd.capital_preproduction",
            lambda case: 0.02 * case["lsd.capital_investment"] + case["lsd.capital_startup"],
        ),
        many.Formula(
            "lsd.capital_inventory",
            lambda case: case["lsd.reagent"] * case["lime_storage"] * case["lime_price"] * 0.012,
        ),
        many.Formula(
            "lsd.capital_total",
            lambda case: case["lsd.capital_investment"]
            + case["lsd.capital_preproduction"]
            + case["lsd.capital_inventory"],
        ),
        many.Formula(
            "lsd.capital_per_kw",
            lambda case: case["lsd.capital_total"] / case.divisor(case["unit_size"]) / 1000,
        ),
        needed=many.Condition(
            "lsd.dryer_inlet_total",
            "so2_control is LSD",
            "Lime spray dryer",
            ("so2_control",),
            lambda case: case.among(case["so2_control"], "LSD"),
        ),
    ),
    many.Step(
        many.Formula(
            "pm.inlet_temperature",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_temperature"]),
                (True, case["gas_temperature"]),
            ),
        ),
        many.Formula(
            "pm.inlet_pressure",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_pressure"]),
                (True, case["gas_pressure"]),
            ),
        ),
        many.Formula(
            "pm.inlet_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["pm.inlet_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "pm.inlet_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("pm.inlet_absolute_pressure",),
            lambda case: case["pm.inlet_absolute_pressure"] > 0,
        ),
        many.Formula(
            "pm.inlet_flow_CO2",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_flow_CO2"]),
                (True, case["cc.air_heater_mass_CO2"] * case["cc.heat_input"]),
            ),
        ),
        many.Formula(
            "pm.inlet_flow_N2",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_flow_N2"]),
                (True, case["cc.air_heater_mass_N2"] * case["cc.heat_input"]),
            ),
        ),
        many.Formula(
            "pm.inlet_flow_SO2",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_flow_SO2"]),
                (True, case["cc.air_heater_mass_SO2"] * case["cc.heat_input"]),
            ),
        ),
        many.Formula(
            "pm.inlet_flow_O2",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_flow_O2"]),
                (True, case["cc.air_heater_mass_O2"] * case["cc.heat_input"]),
            ),
        ),
        many.Formula(
            "pm.inlet_flow_HCl",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_flow_HCl"]),
                (True, case["cc.air_heater_mass_HCl"] * case["cc.heat_input"]),
            ),
        ),
        many.Formula(
            "pm.inlet_flow_NOx",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_flow_NOx"]),
                (True, case["cc.air_heater_mass_NOx"] * case["cc.heat_input"]),
            ),
        ),
        many.Formula(
            "pm.inlet_flow_H2O",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_flow_H2O"]),
                (True, case["cc.air_heater_mass_H2O"] * case["cc.heat_input"]),
            ),
        ),
        many.Formula(
            "pm.inlet_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["pm.inlet_flow_NOx"] / case.divisor(case["pm.nox_weight"])
                + (
                    case["pm.inlet_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["pm.inlet_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["pm.inlet_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["pm.inlet_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["pm.inlet_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["pm.inlet_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "pm.inlet_actual_flow",
            lambda case: case["pm.inlet_standard_flow"]
            * 1
            * (case["pm.inlet_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["pm.inlet_absolute_pressure"]),
        ),
        many.Formula(
            "pm.inlet_fly_ash",
            lambda case: case.choose(
                (case["pm.after_dryer"], lambda: case["lsd.dryer_outlet_fly_ash"]),
                (True, case["cc.fly_ash_rate"] * 2000),
            ),
        ),
        many.Require(
            "pm.inlet_fly_ash",
            "fly_ash > pm_limit * heat_input",
            "The gas meets the particulate limit with no control, so there is nothing to size. Check pm_limit and fly_ash_share.",
            ("pm.inlet_fly_ash", "pm_limit", "cc.heat_input"),
            lambda case: case["pm.inlet_fly_ash"] > case["pm_limit"] * case["cc.heat_input"],
        ),
        many.Formula(
            "pm.inlet_total",
            lambda case: case["pm.inlet_flow_CO2"]
            + case["pm.inlet_flow_N2"]
            + case["pm.inlet_flow_SO2"]
            + case["pm.inlet_flow_O2"]
            + case["pm.inlet_flow_HCl"]
            + case["pm.inlet_flow_NOx"]
            + case["pm.inlet_flow_H2O"],
        ),
    ),
    many.Step(
        many.Formula(
            "pm_cost_removed",
            lambda case: (case["pm.inlet_fly_ash"] - case["pm_limit"] * case["cc.heat_input"])
            * case["cc.operating_hours"]
            / 2000,
        ),
        many.Require(
            "pm_cost_removed",
            "removed > 0",
            "There is nothing to remove, so there is no cost per ton.",
            ("pm_cost_removed",),
            lambda case: case["pm_cost_removed"] > 0,
        ),
    ),
    many.Step(
        many.Warn(
            "pm.deutsch_exponent",
            "not powder_river or coal is PRB or coal is Rosebud or (coal is Own and cc.ultimate(sulfur) <= 1.5%)",
            "The ESP is sized for a coal from the Powder River Basin, which this does not seem to be. Set powder_river to no.",
            ("powder_river", "coal", "cc.ultimate_sulfur"),
            lambda case: case.any(
                case.no(case["powder_river"]),
                case.among(case["coal"], "PRB"),
                case.among(case["coal"], "Rosebud"),
                case.all(case.among(case["coal"], "Own"), case["cc.ultimate_sulfur"] <= 1.5),
            ),
        ),
        many.Warn(
            "pm.deutsch_exponent",
            "powder_river or coal is not PRB",
            "This coal is from the Powder River Basin, but the ESP is sized as if it were not. Set powder_river to yes.",
            ("powder_river", "coal"),
            lambda case: case.any(case["powder_river"], case.no(case.among(case["coal"], "PRB"))),
        ),
        many.Warn(
            "pm.precipitator",
            "pm_control is not ESP",
            "The workbook prices an ESP by its gas flow alone, so a tighter pm_limit or a harder ash adds no capital cost.",
            ("pm_control",),
            lambda case: case.no(case.among(case["pm_control"], "ESP")),
        ),
        many.Warn(
            "pm.esp_marked_up",
            "contractor_markup = 0",
            "The workbook leaves contractor_markup out of an ESP, so its capital cost is too low by that share.",
            ("contractor_markup",),
            lambda case: case["contractor_markup"] == 0,
        ),
        many.Formula("pm.esp_inlet_temperature", lambda case: case["pm.inlet_temperature"]),
        many.Formula("pm.esp_inlet_pressure", lambda case: case["pm.inlet_pressure"]),
        many.Formula(
            "pm.esp_inlet_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["pm.esp_inlet_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "pm.esp_inlet_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("pm.esp_inlet_absolute_pressure",),
            lambda case: case["pm.esp_inlet_absolute_pressure"] > 0,
        ),
        many.Formula("pm.esp_inlet_flow_CO2", lambda case: case["pm.inlet_flow_CO2"]),
        many.Formula("pm.esp_inlet_flow_N2", lambda case: case["pm.inlet_flow_N2"]),
        many.Formula("pm.esp_inlet_flow_SO2", lambda case: case["pm.inlet_flow_SO2"]),
        many.Formula("pm.esp_inlet_flow_O2", lambda case: case["pm.inlet_flow_O2"]),
        many.Formula("pm.esp_inlet_flow_HCl", lambda case: case["pm.inlet_flow_HCl"]),
        many.Formula("pm.esp_inlet_flow_NOx", lambda case: case["pm.inlet_flow_NOx"]),
        many.Formula("pm.esp_inlet_flow_H2O", lambda case: case["pm.inlet_flow_H2O"]),
        many.Formula(
            "pm.esp_inlet_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["pm.esp_inlet_flow_NOx"] / case.divisor(case["pm.nox_weight"])
                + (
                    case["pm.esp_inlet_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["pm.esp_inlet_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["pm.esp_inlet_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["pm.esp_inlet_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["pm.esp_inlet_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["pm.esp_inlet_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "pm.esp_inlet_actual_flow",
            lambda case: case["pm.esp_inlet_standard_flow"]
            * 1
            * (case["pm.esp_inlet_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["pm.esp_inlet_absolute_pressure"]),
        ),
        many.Formula("pm.esp_inlet_fly_ash", lambda case: case["pm.inlet_fly_ash"]),
        many.Formula(
            "pm.esp_inlet_total",
            lambda case: case["pm.esp_inlet_flow_CO2"]
            + case["pm.esp_inlet_flow_N2"]
            + case["pm.esp_inlet_flow_SO2"]
            + case["pm.esp_inlet_flow_O2"]
            + case["pm.esp_inlet_flow_HCl"]
            + case["pm.esp_inlet_flow_NOx"]
            + case["pm.esp_inlet_flow_H2O"],
        ),
        many.Formula("pm.dust_rate", lambda case: case["pm.esp_inlet_fly_ash"]),
        many.Formula(
            "pm.dust_concentration",
            lambda case: case["pm.dust_rate"]
            / case.divisor(case["pm.esp_inlet_actual_flow"])
            * 350
            / 3,
        ),
        many.Formula(
            "pm.efficiency",
            lambda case: (
                1 - case["pm_limit"] * case["cc.heat_input"] / case.divisor(case["pm.dust_rate"])
            )
            * 100,
        ),
        many.Formula("pm.field", lambda case: case["field_strength"]),
        many.Formula("pm.sodium", lambda case: case["cc.ash_oxide_Na2O"]),
        many.Require(
            "pm.sodium",
            "sodium > 0",
            "The resistivity of the ash needs its Na2O: give own_ash_oxide_Na2O.",
            ("pm.sodium",),
            lambda case: case["pm.sodium"] > 0,
        ),
        many.Formula("pm.iron", lambda case: case["cc.ash_oxide_Fe2O3"]),
        many.Require(
            "pm.iron",
            "iron > 0",
            "The resistivity of the ash needs its Fe2O3: give own_ash_oxide_Fe2O3.",
            ("pm.iron",),
            lambda case: case["pm.iron"] > 0,
        ),
        many.Formula(
            "pm.magnesia", lambda case: case["cc.ash_oxide_MgO"] + case["cc.ash_oxide_CaO"]
        ),
        many.Formula("pm.calcia", lambda case: 0.0),
        many.Formula("pm.alkaline", lambda case: case["pm.magnesia"] + case["pm.calcia"]),
        many.Require(
            "pm.alkaline",
            "alkaline > 0",
            "The resistivity of the ash needs its CaO and MgO: give own_ash_oxide_CaO and own_ash_oxide_MgO.",
            ("pm.alkaline",),
            lambda case: case["pm.alkaline"] > 0,
        ),
        many.Warn(
            "pm.surface_limed",
            "alkaline > 10%",
            "For this ash the workbook takes a weight percent for a log resistivity, so the plate area and the power are not to be trusted.",
            ("pm.alkaline",),
            lambda case: case["pm.alkaline"] > 10,
        ),
        many.Warn(
            "pm.acid_slope",
            "alkaline >= 5% or iron < 1%",
            "The workbook takes the slope for an ash with almost no iron, so the plate area and the power are not to be trusted.",
            ("pm.alkaline", "pm.iron"),
            lambda case: case.any(case["pm.alkaline"] >= 5, lambda: case["pm.iron"] < 1),
        ),
        many.Formula(
            "pm.gas_moles",
            lambda case: case["pm.esp_inlet_total"]
            / case.divisor(case["cc.air_heater_molar_mass"]),
        ),
        many.Formula(
            "pm.vapor",
            lambda case: case["pm.esp_inlet_flow_H2O"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
            / case.divisor(case["pm.gas_moles"])
            * 100,
        ),
        many.Formula(
            "pm.dioxide",
            lambda case: case["pm.esp_inlet_flow_SO2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
            / case.divisor(case["pm.gas_moles"])
            * 1_000_000,
        ),
        many.Formula("pm.trioxide", lambda case: 0.0074 * case["pm.dioxide"]),
        many.Formula("pm.fahrenheit", lambda case: case["pm.esp_inlet_temperature"]),
        many.Formula("pm.celsius", lambda case: (case["pm.fahrenheit"] - 32) * 5 / 9),
        many.Formula("pm.kelvin", lambda case: case["pm.celsius"] - 0 + 273.15),
        many.Formula("pm.field_slope", lambda case: -0.03),
        many.Formula("pm.reference_temperature", lambda case: 1000.0 / 2.4),
        many.Formula(
            "pm.volume_by_ash",
            lambda case: 8.9434
            - 1.8916 * case.apply(math.log10, np.log10, case["pm.sodium"])
            - 0.9696 * case.apply(math.log10, np.log10, case["pm.iron"])
            + 1.237 * case.apply(math.log10, np.log10, case["pm.alkaline"] / 2.5),
        ),
        many.Formula(
            "pm.volume_in_field",
            lambda case: case["pm.volume_by_ash"] + case["pm.field_slope"] * (case["pm.field"] - 2),
        ),
        many.Formula(
            "pm.volume_intercept", lambda case: case["pm.volume_in_field"] - 4334.5 / 625.0
        ),
        many.Formula(
            "pm.volume_log",
            lambda case: case["pm.volume_intercept"] + 4334.5 / case.divisor(case["pm.kelvin"]),
        ),
        many.Formula(
            "pm.volume_reference",
            lambda case: case["pm.volume_intercept"]
            + 4334.5 / case.divisor(case["pm.reference_temperature"]),
        ),
        many.Formula(
            "pm.volume_resistivity", lambda case: 1 * case.power(10.0, case["pm.volume_log"])
        ),
        many.Formula(
            "pm.surface_by_ash",
            lambda case: 10.7737 - 2.2334 * case.apply(math.log10, np.log10, case["pm.sodium"]),
        ),
        many.Formula(
            "pm.surface_humid",
            lambda case: case["pm.surface_by_ash"] - 0.128 * (case["pm.vapor"] - 9),
        ),
        many.Formula(
            "pm.surface_limed",
            lambda case: case.choose(
                (
                    lambda: case["pm.alkaline"] > 10,
                    lambda: case["pm.surface_humid"] + 0.56 - 0.056 * case["pm.alkaline"],
                ),
                (True, lambda: case["pm.alkaline"]),
            ),
        ),
        many.Formula(
            "pm.surface_in_field",
            lambda case: case["pm.surface_limed"] + case["pm.field_slope"] * (case["pm.field"] - 2),
        ),
        many.Formula(
            "pm.surface_at_12_kv",
            lambda case: case["pm.surface_limed"] + case["pm.field_slope"] * (12.0 - 2.0),
        ),
        many.Formula(
            "pm.surface_dry",
            lambda case: case["pm.surface_at_12_kv"]
            + 0.00073895
            * case.apply(math.exp, np.exp, 2303.3 / 385.0)
            * case["pm.vapor"]
            / case.divisor(case.apply(math.log, np.log, 10.0)),
        ),
        many.Formula(
            "pm.surface_log",
            lambda case: case["pm.surface_dry"]
            - 0.00073895
            * case.apply(math.exp, np.exp, 2303.3 / case.divisor(case["pm.kelvin"]))
            * case["pm.vapor"]
            / case.divisor(case.apply(math.log, np.log, 10.0)),
        ),
        many.Formula(
            "pm.surface_resistivity", lambda case: 1 * case.power(10.0, case["pm.surface_log"])
        ),
        many.Formula(
            "pm.ash_resistivity",
            lambda case: case["pm.volume_resistivity"]
            * case["pm.surface_resistivity"]
            / case.divisor(case["pm.volume_resistivity"] + case["pm.surface_resistivity"]),
        ),
        many.Formula(
            "pm.reference_humid", lambda case: case["pm.surface_by_ash"] - 0.128 * (10.0 - 9.0)
        ),
        many.Formula(
            "pm.reference_limed",
            lambda case: case.choose(
                (
                    lambda: case["pm.alkaline"] > 10,
                    lambda: case["pm.reference_humid"] + 0.56 - 0.056 * case["pm.alkaline"],
                ),
                (True, lambda: case["pm.alkaline"]),
            ),
        ),
        many.Formula(
            "pm.reference_in_field",
            lambda case: case["pm.reference_limed"]
            + case["pm.field_slope"] * (case["pm.field"] - 2),
        ),
        many.Formula(
            "pm.reference_at_12_kv",
            lambda case: case["pm.reference_limed"] + case["pm.field_slope"] * (12.0 - 2.0),
        ),
        many.Formula(
            "pm.reference_dry",
            lambda case: case["pm.reference_at_12_kv"]
            + 0.00073895
            * case.apply(math.exp, np.exp, 2303.3 / 385.0)
            * 10
            / case.divisor(case.apply(math.log, np.log, 10.0)),
        ),
        many.Formula(
            "pm.reference_log",
            lambda case: case["pm.reference_dry"]
            - 0.00073895
            * case.apply(math.exp, np.exp, 2303.3 / case.divisor(case["pm.reference_temperature"]))
            * 10
            / case.divisor(case.apply(math.log, np.log, 10.0)),
        ),
        many.Formula(
            "pm.reference_resistivity",
            lambda case: 1
            * case.power(10.0, case["pm.volume_reference"] + case["pm.reference_log"])
            / case.divisor(
                case.power(10.0, case["pm.volume_reference"])
                + case.power(10.0, case["pm.reference_log"])
            ),
        ),
        many.Formula(
            "pm.weak_field_log",
            lambda case: case.apply(math.log10, np.log10, case["pm.reference_resistivity"] / 1)
            - case["pm.field_slope"] * 8,
        ),
        many.Formula(
            "pm.acid_base",
            lambda case: case.choose(
                (lambda: case.all(case["pm.alkaline"] < 5, lambda: case["pm.iron"] < 1), 2.6354),
                (True, 0.2915),
            ),
        ),
        many.Formula(
            "pm.acid_by_ash", lambda case: case["pm.acid_base"] + 0.7669 * case["pm.weak_field_log"]
        ),
        many.Formula(
            "pm.acid_slope",
            lambda case: case.choose(
                (lambda: case.all(case["pm.alkaline"] < 5, lambda: case["pm.calcia"] < 1), -5.0),
                (True, -2.0502),
            ),
        ),
        many.Formula(
            "pm.acid_intercept",
            lambda case: case["pm.acid_by_ash"]
            - case["pm.acid_slope"] * case.apply(math.log10, np.log10, 4.0),
        ),
        many.Formula(
            "pm.acid_by_gas",
            lambda case: case["pm.acid_intercept"]
            + case["pm.acid_slope"] * case.apply(math.log10, np.log10, case["pm.trioxide"] / 1),
        ),
        many.Formula(
            "pm.acid_class",
            lambda case: case.choose(
                (lambda: case["pm.trioxide"] < 2.75, 1.0),
                (
                    lambda: case.all(
                        case["pm.trioxide"] >= 2.75, lambda: case["pm.trioxide"] <= 6.5
                    ),
                    2.0,
                ),
                (lambda: case["pm.trioxide"] > 6.5, 3.0),
            ),
        ),
        many.Formula(
            "pm.ash_class",
            lambda case: case.choose(
                (lambda: case.all(case["pm.sodium"] > 1, lambda: case["pm.alkaline"] > 5), 1.0),
                (lambda: case.all(case["pm.iron"] < 1, lambda: case["pm.alkaline"] < 3), 2.0),
                (True, 3.0),
            ),
        ),
        many.Formula(
            "pm.acid_heat_slope",
            lambda case: case.choose(
                (
                    lambda: case["pm.ash_class"] == 1,
                    lambda: case.look_up(ACID_ASH_CLASS_1, case["pm.acid_class"]),
                ),
                (
                    lambda: case["pm.ash_class"] == 2,
                    lambda: case.look_up(ACID_ASH_CLASS_2, case["pm.acid_class"]),
                ),
                (True, lambda: case.look_up(ACID_ASH_CLASS_3, case["pm.acid_class"])),
            ),
        ),
        many.Formula(
            "pm.acid_heat_intercept",
            lambda case: case["pm.acid_by_gas"]
            - case["pm.acid_heat_slope"] * 1000 / case.divisor(case["pm.reference_temperature"]),
        ),
        many.Formula(
            "pm.acid_by_heat",
            lambda case: case["pm.acid_heat_intercept"]
            + case["pm.acid_heat_slope"] * 1000 / case.divisor(case["pm.kelvin"]),
        ),
        many.Formula("pm.acid_log", lambda case: 1.95 + 0.76 * case["pm.acid_by_heat"]),
        many.Formula("pm.acid_resistivity", lambda case: 1 * case.power(10.0, case["pm.acid_log"])),
        many.Formula(
            "pm.resistivity",
            lambda case: case["pm.acid_resistivity"]
            * case["pm.ash_resistivity"]
            / case.divisor(case["pm.acid_resistivity"] + case["pm.ash_resistivity"]),
        ),
        many.Require(
            "pm.resistivity",
            "resistivity > 0",
            "The case is past the range of this correlation. Check field_strength.",
            ("pm.resistivity",),
            lambda case: case["pm.resistivity"] > 0,
        ),
        many.Formula(
            "pm.migration_velocity",
            lambda case: 0.1232972
            - 0.003323934 * case.apply(math.log, np.log, case["pm.resistivity"]),
        ),
        many.Require(
            "pm.migration_velocity",
            "migration_velocity > 0",
            "The ash is too resistive for this correlation.",
            ("pm.migration_velocity",),
            lambda case: case["pm.migration_velocity"] > 0,
        ),
        many.Formula(
            "pm.deutsch_exponent",
            lambda case: case.choose(
                (case["powder_river"], 0.451),
                (
                    True,
                    lambda: case.choose(
                        (
                            case["cc.ultimate_sulfur"] <= 1.09,
                            lambda: 0.6017 - 1.6347 * case["pm.migration_velocity"],
                        ),
                        (
                            case.all(
                                case["cc.ultimate_sulfur"] > 1.09, case["cc.ultimate_sulfur"] < 2.6
                            ),
                            lambda: 0.6144 - 1.4723 * case["pm.migration_velocity"],
                        ),
                        (
                            case["cc.ultimate_sulfur"] >= 2.6,
                            lambda: 0.5574 - 0.4947 * case["pm.migration_velocity"],
                        ),
                    ),
                ),
            ),
        ),
        many.Formula(
            "pm.specific_area",
            lambda case: case.power(
                -case.apply(math.log, np.log, 1 - case["pm.efficiency"] / 100),
                1 / case.divisor(case["pm.deutsch_exponent"]),
            )
            / case.divisor(case["pm.migration_velocity"]),
        ),
        many.Formula(
            "pm.plate_area",
            lambda case: case["pm.specific_area"] * case["pm.esp_inlet_actual_flow"] / 1000,
        ),
        many.Formula(
            "pm.footprint",
            lambda case: case["pm.plate_area"]
            / case.divisor(case["plate_height"])
            * case["plate_spacing"]
            / 12,
        ),
        many.Formula("pm.esp_capital_year", lambda case: case["cost_year"]),
        many.Formula("pm.close_plates", lambda case: case["plate_spacing"] <= 9.012),
        many.Warn(
            "pm.precipitator",
            "not close_plates or inlet.actual_flow <= 4_500_000 [acfm]",
            "The fit for 9-inch plates peaks near 4.5 million acfm, and then makes a larger ESP cheaper.",
            ("pm.close_plates", "pm.inlet_actual_flow"),
            lambda case: case.any(
                case.no(case["pm.close_plates"]), case["pm.inlet_actual_flow"] <= 4_500_000
            ),
        ),
        many.Formula(
            "pm.precipitator",
            lambda case: case.choose(
                (
                    lambda: case["pm.close_plates"],
                    lambda: case["pm.escalation"]
                    * (
                        -2.08e-19 * case.power(case["pm.inlet_actual_flow"], 4)
                        + 1.93e-12 * case.power(case["pm.inlet_actual_flow"], 3)
                        - 5.48e-06 * case.power(case["pm.inlet_actual_flow"], 2)
                        + 8.49 * case["pm.inlet_actual_flow"]
                        - 309_000
                    ),
                ),
                (
                    True,
                    lambda: case["pm.escalation"]
                    * 17.638
                    * case.power(case["pm.inlet_actual_flow"], 0.8973),
                ),
            ),
        ),
        many.Require(
            "pm.precipitator",
            "precipitator > 0",
            "The fit for 9-inch plates gives a negative cost at this gas flow.",
            ("pm.precipitator",),
            lambda case: case["pm.precipitator"] > 0,
        ),
        many.Formula(
            "pm.esp_extra_ash_handling",
            lambda case: (21_901 * (case["pm.inlet_fly_ash"] / 2000) + 200_895)
            * case["pm.escalation"],
        ),
        many.Formula(
            "pm.esp_extra_fans",
            lambda case: 97.41
            * case.power(case["pm.inlet_actual_flow"], 0.619)
            * case["pm.escalation"],
        ),
        many.Formula(
            "pm.esp_order_equipment_cost",
            lambda case: case["pm.precipitator"]
            + case["pm.esp_extra_ash_handling"]
            + case["pm.esp_extra_fans"],
        ),
        many.Formula(
            "pm.esp_order_instruments", lambda case: 0.02 * case["pm.esp_order_equipment_cost"]
        ),
        many.Formula(
            "pm.esp_order_taxes",
            lambda case: case["sales_tax"] * case["pm.esp_order_equipment_cost"] / 100,
        ),
        many.Formula(
            "pm.esp_order_freight", lambda case: 0.05 * case["pm.esp_order_equipment_cost"]
        ),
        many.Formula(
            "pm.esp_order_purchased",
            lambda case: case["pm.esp_order_equipment_cost"]
            + case["pm.esp_order_instruments"]
            + case["pm.esp_order_taxes"]
            + case["pm.esp_order_freight"],
        ),
        many.Formula("pm.esp_installation", lambda case: 0.81 * case["pm.esp_order_purchased"]),
        many.Formula(
            "pm.esp_direct",
            lambda case: case["pm.esp_order_purchased"] + case["pm.esp_installation"],
        ),
        many.Formula(
            "pm.esp_plant_retrofitted", lambda case: case["pm.esp_direct"] * case["retrofit_factor"]
        ),
        many.Formula(
            "pm.esp_plant_facilities",
            lambda case: case["esp_rate_facilities"] * case["pm.esp_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "pm.esp_plant_engineering",
            lambda case: case["esp_rate_engineering"] * case["pm.esp_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "pm.esp_plant_contingency",
            lambda case: case["esp_rate_contingency"] * case["pm.esp_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "pm.esp_plant_plant_cost",
            lambda case: case["pm.esp_plant_retrofitted"]
            + case["pm.esp_plant_facilities"]
            + case["pm.esp_plant_engineering"]
            + case["pm.esp_plant_contingency"],
        ),
        many.Formula(
            "pm.esp_marked_up", lambda case: case["pm.esp_plant_plant_cost"] * (1.0 + 0.0)
        ),
        many.Formula(
            "pm.esp_cash", lambda case: case["pm.esp_marked_up"] * case["cc.two_years_cash_factor"]
        ),
        many.Formula(
            "pm.esp_funds",
            lambda case: case["pm.esp_marked_up"] * case["cc.two_years_funds_factor"],
        ),
        many.Formula("pm.esp_investment", lambda case: case["pm.esp_cash"] + case["pm.esp_funds"]),
        many.Formula("pm.esp_startup", lambda case: 0.0 * 1.0 / 12),
        many.Formula(
            "pm.esp_preproduction",
            lambda case: 0.02 * case["pm.esp_investment"] + case["pm.esp_startup"],
        ),
        many.Formula("pm.esp_inventory", lambda case: 0.0),
        many.Formula(
            "pm.esp_total",
            lambda case: case["pm.esp_investment"]
            + case["pm.esp_preproduction"]
            + case["pm.esp_inventory"],
        ),
        many.Formula(
            "pm.esp_per_kw",
            lambda case: case["pm.esp_total"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula(
            "pm.power_density",
            lambda case: case.choose(
                (case["pm_limit"] <= 0.01, lambda: 1.00881 - 0.000717 * case["pm.specific_area"]),
                (
                    case.all(case["pm_limit"] > 0.01, case["pm_limit"] <= 0.03),
                    lambda: 0.82042 - 0.000691 * case["pm.specific_area"],
                ),
                (case["pm_limit"] > 0.03, lambda: 0.68692 - 0.000698 * case["pm.specific_area"]),
            ),
        ),
        many.Warn(
            "pm.power_density",
            "power_density >= 0",
            "The collection area is past the range of this fit, which gives a negative power and understates its cost.",
            ("pm.power_density",),
            lambda case: case["pm.power_density"] >= 0,
        ),
        many.Formula("pm.esp_om_year", lambda case: case["cost_year"]),
        many.Formula(
            "pm.esp_om_own_power",
            lambda case: case["pm.power_density"] * case["pm.plate_area"] / 1000,
        ),
        many.Formula(
            "pm.esp_om_fan_power",
            lambda case: 0.000158 * case["pm.inlet_actual_flow"] * case["esp_drop"] * 0.7457 / 0.7,
        ),
        many.Formula(
            "pm.esp_om_power",
            lambda case: case["pm.esp_om_own_power"] + case["pm.esp_om_fan_power"],
        ),
        many.Formula(
            "pm.esp_om_power_cost",
            lambda case: case["pm.esp_om_power"]
            * case["cc.operating_hours"]
            * case["power_price"]
            / 1000,
        ),
        many.Formula(
            "pm.esp_om_maintenance",
            lambda case: case["esp_rate_maintenance"]
            * case["pm.esp_plant_plant_cost"]
            / case.divisor(case["retrofit_factor"])
            / 1
            / 100,
        ),
        needed=many.Condition(
            "pm.deutsch_exponent",
            "pm_control is ESP",
            "ESP sizing",
            ("pm_control",),
            lambda case: case.among(case["pm_control"], "ESP"),
        ),
    ),
    many.Step(
        many.Warn(
            "pm.bag_replacement",
            "bag_life = 1 [yr]",
            "The workbook charges a whole set of bags every year, whatever bag_life is. To correct this cost, divide it by the life in years.",
            ("bag_life",),
            lambda case: case["bag_life"] == 1,
        ),
        many.Formula("pm.is_pulse_jet", lambda case: case.among(case["filter_type"], "Pulse jet")),
        many.Warn(
            "pm.bag_cost",
            "is_pulse_jet or bag_fabric is Fiberglass",
            "The workbook allows only fiberglass bags in a reverse-gas filter.",
            ("pm.is_pulse_jet", "bag_fabric"),
            lambda case: case.any(
                case["pm.is_pulse_jet"], case.among(case["bag_fabric"], "Fiberglass")
            ),
        ),
        many.Formula(
            "pm.cloth_area",
            lambda case: case["pm.inlet_actual_flow"] / case.divisor(case["gas_to_cloth"]),
        ),
        many.Formula(
            "pm.bag_area", lambda case: 3.1416 * case["bag_diameter"] * case["bag_length"] / 12
        ),
        many.Formula(
            "pm.working_bags",
            lambda case: case["pm.cloth_area"] / case.divisor(case["pm.bag_area"]),
        ),
        many.Formula(
            "pm.bags", lambda case: case["pm.working_bags"] * (1 + case["spare_compartments"] / 100)
        ),
        many.Formula("pm.casings", lambda case: case.ceil_to(case["unit_size"] / 500, 1.0)),
        many.Formula(
            "pm.packing",
            lambda case: case.choose((lambda: case["pm.is_pulse_jet"], 20.0), (True, 30.0)),
        ),
        many.Formula(
            "pm.casing_area",
            lambda case: 3.1416
            * case.power(case["bag_diameter"] / 2, 2)
            * case["pm.bags"]
            / case.divisor(case["pm.casings"])
            / case.divisor(case["pm.packing"])
            * 25
            / 36,
        ),
        many.Formula(
            "pm.casing_width",
            lambda case: case.apply(math.sqrt, np.sqrt, case["pm.casing_area"] / 2),
        ),
        many.Formula("pm.casing_length", lambda case: 2 * case["pm.casing_width"]),
        many.Formula("pm.filter_capital_year", lambda case: case["cost_year"]),
        many.Formula(
            "pm.baghouse",
            lambda case: case.choose(
                (
                    case.among(case["filter_type"], "Pulse jet"),
                    lambda: 217.39
                    * case.power(
                        case["pm.inlet_actual_flow"] / case.divisor(case["pm.casings"]), 0.7088
                    )
                    * case["pm.casings"]
                    * case["pm.escalation"],
                ),
                (
                    True,
                    lambda: 937.08
                    * case.power(
                        case["pm.inlet_actual_flow"] / case.divisor(case["pm.casings"]), 0.6417
                    )
                    * case["pm.casings"]
                    * case["pm.escalation"],
                ),
            ),
        ),
        many.Formula(
            "pm.bag_cost",
            lambda case: case.look_up(FABRIC_PRICE, case["bag_fabric"])
            * case["pm.cloth_area"]
            * case["pm.escalation"],
        ),
        many.Formula(
            "pm.filter_extra_ash_handling",
            lambda case: (21_901 * (case["pm.inlet_fly_ash"] / 2000) + 200_895)
            * case["pm.escalation"],
        ),
        many.Formula(
            "pm.filter_extra_fans",
            lambda case: 97.41
            * case.power(case["pm.inlet_actual_flow"], 0.619)
            * case["pm.escalation"],
        ),
        many.Formula(
            "pm.filter_order_equipment_cost",
            lambda case: case["pm.baghouse"]
            + case["pm.bag_cost"]
            + case["pm.filter_extra_ash_handling"]
            + case["pm.filter_extra_fans"],
        ),
        many.Formula(
            "pm.filter_order_instruments",
            lambda case: 0.02 * case["pm.filter_order_equipment_cost"],
        ),
        many.Formula(
            "pm.filter_order_taxes",
            lambda case: case["sales_tax"] * case["pm.filter_order_equipment_cost"] / 100,
        ),
        many.Formula(
            "pm.filter_order_freight", lambda case: 0.05 * case["pm.filter_order_equipment_cost"]
        ),
        many.Formula(
            "pm.filter_order_purchased",
            lambda case: case["pm.filter_order_equipment_cost"]
            + case["pm.filter_order_instruments"]
            + case["pm.filter_order_taxes"]
            + case["pm.filter_order_freight"],
        ),
        many.Formula(
            "pm.filter_installation", lambda case: 0.67 * case["pm.filter_order_purchased"]
        ),
        many.Formula(
            "pm.filter_direct",
            lambda case: case["pm.filter_order_purchased"] + case["pm.filter_installation"],
        ),
        many.Formula(
            "pm.filter_plant_retrofitted",
            lambda case: case["pm.filter_direct"] * case["retrofit_factor"],
        ),
        many.Formula(
            "pm.filter_plant_facilities",
            lambda case: case["filter_rate_facilities"] * case["pm.filter_plant_retrofitted"] / 100,
        ),
        many.Formula(
            "pm.filter_plant_engineering",
            lambda case: case["filter_rate_engineering"]
            * case["pm.filter_plant_retrofitted"]
            / 100,
        ),
        many.Formula(
            "pm.filter_plant_contingency",
            lambda case: case["filter_rate_contingency"]
            * case["pm.filter_plant_retrofitted"]
            / 100,
        ),
        many.Formula(
            "pm.filter_plant_plant_cost",
            lambda case: case["pm.filter_plant_retrofitted"]
            + case["pm.filter_plant_facilities"]
            + case["pm.filter_plant_engineering"]
            + case["pm.filter_plant_contingency"],
        ),
        many.Formula(
            "pm.filter_marked_up",
            lambda case: case["pm.filter_plant_plant_cost"] * (1 + case["contractor_markup"] / 100),
        ),
        many.Formula(
            "pm.filter_cash",
            lambda case: case["pm.filter_marked_up"] * case["cc.two_years_cash_factor"],
        ),
        many.Formula(
            "pm.filter_funds",
            lambda case: case["pm.filter_marked_up"] * case["cc.two_years_funds_factor"],
        ),
        many.Formula(
            "pm.filter_investment", lambda case: case["pm.filter_cash"] + case["pm.filter_funds"]
        ),
        many.Formula("pm.filter_startup", lambda case: 0.0 * 1.0 / 12),
        many.Formula(
            "pm.filter_preproduction",
            lambda case: 0.02 * case["pm.filter_investment"] + case["pm.filter_startup"],
        ),
        many.Formula("pm.filter_inventory", lambda case: 0.0),
        many.Formula(
            "pm.filter_total",
            lambda case: case["pm.filter_investment"]
            + case["pm.filter_preproduction"]
            + case["pm.filter_inventory"],
        ),
        many.Formula(
            "pm.filter_per_kw",
            lambda case: case["pm.filter_total"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula(
            "pm.pulse_air_power",
            lambda case: case.choose(
                (lambda: case["pm.is_pulse_jet"], lambda: 0.0013 * case["pm.cloth_area"] * 0.746),
                (True, 0.0),
            ),
        ),
        many.Formula("pm.filter_om_year", lambda case: case["cost_year"]),
        many.Formula(
            "pm.filter_om_own_power",
            lambda case: 0.0006227 * case.power(case["pm.inlet_actual_flow"], 1.0 - 0.1009)
            + case["pm.pulse_air_power"],
        ),
        many.Formula(
            "pm.filter_om_fan_power",
            lambda case: 0.000158
            * case["pm.inlet_actual_flow"]
            * case["filter_drop"]
            * 0.7457
            / 0.7,
        ),
        many.Formula(
            "pm.filter_om_power",
            lambda case: case["pm.filter_om_own_power"] + case["pm.filter_om_fan_power"],
        ),
        many.Formula(
            "pm.filter_om_power_cost",
            lambda case: case["pm.filter_om_power"]
            * case["cc.operating_hours"]
            * case["power_price"]
            / 1000,
        ),
        many.Formula(
            "pm.filter_om_maintenance",
            lambda case: case["filter_rate_maintenance"]
            * case["pm.filter_plant_plant_cost"]
            / case.divisor(case["retrofit_factor"])
            / 1
            / 100,
        ),
        many.Formula("pm.bag_replacement", lambda case: case["pm.bag_cost"] / 1),
        many.Formula("pm.replacement_interval", lambda case: case["bag_life"]),
        needed=many.Condition(
            "pm.bag_replacement",
            "pm_control is \"Fabric filter\"",
            "Fabric filter sizing",
            ("pm_control",),
            lambda case: case.among(case["pm_control"], "Fabric filter"),
        ),
    ),
    many.Step(
        many.Formula(
            "pm_cost_capital",
            lambda case: case.choose(
                (case.among(case["pm_control"], "ESP"), lambda: case["pm.esp_total"]),
                (True, lambda: case["pm.filter_total"]),
            ),
        ),
        many.Formula(
            "pm_cost_capital_per_kw",
            lambda case: case["pm_cost_capital"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula(
            "pm_cost_first_fixed_yearly",
            lambda case: case.choose(
                (
                    case.among(case["pm_control"], "Fabric filter"),
                    lambda: case["pm.filter_om_maintenance"],
                ),
                (True, lambda: case["pm.esp_om_maintenance"]),
            ),
        ),
        many.Formula(
            "pm_cost_first_fixed_per_kw",
            lambda case: case["pm_cost_first_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_first_fixed_per_kwh",
            lambda case: case["pm_cost_first_fixed_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_first_fixed_per_ton",
            lambda case: case["pm_cost_first_fixed_yearly"] / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_first_variable_yearly",
            lambda case: case.choose(
                (
                    case.among(case["pm_control"], "Fabric filter"),
                    lambda: case["pm.filter_om_power_cost"] + case["pm.bag_replacement"],
                ),
                (True, lambda: case["pm.esp_om_power_cost"]),
            ),
        ),
        many.Formula(
            "pm_cost_first_variable_per_kw",
            lambda case: case["pm_cost_first_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_first_variable_per_kwh",
            lambda case: case["pm_cost_first_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_first_variable_per_ton",
            lambda case: case["pm_cost_first_variable_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_first_charges_yearly",
            lambda case: case["first_charge"] * case["pm_cost_capital"] / 1 / 100,
        ),
        many.Formula(
            "pm_cost_first_charges_per_kw",
            lambda case: case["pm_cost_first_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_first_charges_per_kwh",
            lambda case: case["pm_cost_first_charges_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_first_charges_per_ton",
            lambda case: case["pm_cost_first_charges_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_first_total_yearly",
            lambda case: case["pm_cost_first_fixed_yearly"]
            + case["pm_cost_first_variable_yearly"]
            + case["pm_cost_first_charges_yearly"],
        ),
        many.Formula(
            "pm_cost_first_total_per_kw",
            lambda case: case["pm_cost_first_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_first_total_per_kwh",
            lambda case: case["pm_cost_first_total_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_first_total_per_ton",
            lambda case: case["pm_cost_first_total_yearly"] / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_current_fixed_yearly",
            lambda case: case["pm_cost_first_fixed_yearly"] * case["cc.current_consumables_factor"],
        ),
        many.Formula(
            "pm_cost_current_fixed_per_kw",
            lambda case: case["pm_cost_current_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_current_fixed_per_kwh",
            lambda case: case["pm_cost_current_fixed_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_current_fixed_per_ton",
            lambda case: case["pm_cost_current_fixed_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_current_variable_yearly",
            lambda case: case["pm_cost_first_variable_yearly"]
            * case["cc.current_consumables_factor"],
        ),
        many.Formula(
            "pm_cost_current_variable_per_kw",
            lambda case: case["pm_cost_current_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_current_variable_per_kwh",
            lambda case: case["pm_cost_current_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_current_variable_per_ton",
            lambda case: case["pm_cost_current_variable_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_current_charges_yearly",
            lambda case: case["pm_cost_first_charges_yearly"]
            / case.divisor(case["first_charge"])
            * case["level_charge"],
        ),
        many.Formula(
            "pm_cost_current_charges_per_kw",
            lambda case: case["pm_cost_current_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_current_charges_per_kwh",
            lambda case: case["pm_cost_current_charges_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_current_charges_per_ton",
            lambda case: case["pm_cost_current_charges_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_current_total_yearly",
            lambda case: case["pm_cost_current_fixed_yearly"]
            + case["pm_cost_current_variable_yearly"]
            + case["pm_cost_current_charges_yearly"],
        ),
        many.Formula(
            "pm_cost_current_total_per_kw",
            lambda case: case["pm_cost_current_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_current_total_per_kwh",
            lambda case: case["pm_cost_current_total_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_current_total_per_ton",
            lambda case: case["pm_cost_current_total_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_constant_fixed_yearly",
            lambda case: case["pm_cost_first_fixed_yearly"]
            * case["cc.constant_consumables_factor"],
        ),
        many.Formula(
            "pm_cost_constant_fixed_per_kw",
            lambda case: case["pm_cost_constant_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_constant_fixed_per_kwh",
            lambda case: case["pm_cost_constant_fixed_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_constant_fixed_per_ton",
            lambda case: case["pm_cost_constant_fixed_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_constant_variable_yearly",
            lambda case: case["pm_cost_first_variable_yearly"]
            * case["cc.constant_consumables_factor"],
        ),
        many.Formula(
            "pm_cost_constant_variable_per_kw",
            lambda case: case["pm_cost_constant_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_constant_variable_per_kwh",
            lambda case: case["pm_cost_constant_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_constant_variable_per_ton",
            lambda case: case["pm_cost_constant_variable_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_constant_charges_yearly",
            lambda case: case["pm_cost_first_charges_yearly"]
            / case.divisor(case["first_real_charge"])
            * case["level_real_charge"],
        ),
        many.Formula(
            "pm_cost_constant_charges_per_kw",
            lambda case: case["pm_cost_constant_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_constant_charges_per_kwh",
            lambda case: case["pm_cost_constant_charges_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_constant_charges_per_ton",
            lambda case: case["pm_cost_constant_charges_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
        many.Formula(
            "pm_cost_constant_total_yearly",
            lambda case: case["pm_cost_constant_fixed_yearly"]
            + case["pm_cost_constant_variable_yearly"]
            + case["pm_cost_constant_charges_yearly"],
        ),
        many.Formula(
            "pm_cost_constant_total_per_kw",
            lambda case: case["pm_cost_constant_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "pm_cost_constant_total_per_kwh",
            lambda case: case["pm_cost_constant_total_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "pm_cost_constant_total_per_ton",
            lambda case: case["pm_cost_constant_total_yearly"]
            / case.divisor(case["pm_cost_removed"]),
        ),
    ),
    many.Step(
        many.Formula("so2_cost_technology", lambda case: case["so2_technology"]),
    ),
    many.Step(
        many.Warn(
            "lsfo.inlet_total",
            "unit_size <= absorber_count * 700 [MW]",
            "One absorber takes the gas of 700 MW at most.",
            ("unit_size", "absorber_count"),
            lambda case: case["unit_size"] <= case["absorber_count"] * 700,
        ),
        many.Warn(
            "lsfo.outlet_flow_SO2",
            "absorber_count = 1",
            "The workbook takes the reactions of all the absorbers from the gas of one. The outlet SO2 is negative, and the slurry, the steam and their costs are too low.",
            ("absorber_count",),
            lambda case: case["absorber_count"] == 1,
        ),
        many.Require(
            "lsfo.pump_count",
            "pump_count >= 1 and pump_count = round(pump_count)",
            "",
            ("lsfo.pump_count",),
            lambda case: case.all(
                case["lsfo.pump_count"] >= 1,
                lambda: case["lsfo.pump_count"] == case.round_to(case["lsfo.pump_count"], 1.0),
            ),
        ),
        many.Warn(
            "lsfo.pump_count",
            "pump_count <= 50",
            "Our own check expects 50 at most.",
            ("lsfo.pump_count",),
            lambda case: case["lsfo.pump_count"] <= 50,
        ),
        many.Require(
            "lsfo.lsfo_fan_count",
            "lsfo_fan_count >= 1 and lsfo_fan_count = round(lsfo_fan_count)",
            "",
            ("lsfo.lsfo_fan_count",),
            lambda case: case.all(
                case["lsfo.lsfo_fan_count"] >= 1,
                lambda: case["lsfo.lsfo_fan_count"]
                == case.round_to(case["lsfo.lsfo_fan_count"], 1.0),
            ),
        ),
        many.Warn(
            "lsfo.lsfo_fan_count",
            "lsfo_fan_count <= 12",
            "Our own check expects 12 at most.",
            ("lsfo.lsfo_fan_count",),
            lambda case: case["lsfo.lsfo_fan_count"] <= 12,
        ),
        many.Warn(
            "lsfo.acid_cost",
            "cost_year = 1998 or not dibasic_acid",
            "The workbook fixes the acid at its 1998 price of $430 a ton, whatever cost_year is.",
            ("cost_year", "dibasic_acid"),
            lambda case: case.any(case["cost_year"] == 1998, case.no(case["dibasic_acid"])),
        ),
        many.Formula("lsfo.fan_outlet_temperature", lambda case: case["gas_temperature"] - 10 + 5),
        many.Formula("lsfo.fan_outlet_pressure", lambda case: case["absorber_drop"] + 1),
        many.Formula(
            "lsfo.fan_outlet_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsfo.fan_outlet_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsfo.fan_outlet_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsfo.fan_outlet_absolute_pressure",),
            lambda case: case["lsfo.fan_outlet_absolute_pressure"] > 0,
        ),
        many.Formula(
            "lsfo.fan_outlet_flow_CO2",
            lambda case: case["cc.air_heater_mass_CO2"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsfo.fan_outlet_flow_N2",
            lambda case: case["cc.air_heater_mass_N2"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsfo.fan_outlet_flow_SO2",
            lambda case: case["cc.air_heater_mass_SO2"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsfo.fan_outlet_flow_O2",
            lambda case: case["cc.air_heater_mass_O2"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsfo.fan_outlet_flow_HCl",
            lambda case: case["cc.air_heater_mass_HCl"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsfo.fan_outlet_flow_NOx",
            lambda case: case["cc.air_heater_mass_NOx"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsfo.fan_outlet_flow_H2O",
            lambda case: case["cc.air_heater_mass_H2O"] * case["cc.heat_input"],
        ),
        many.Formula(
            "lsfo.fan_outlet_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsfo.fan_outlet_flow_NOx"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("NO2")))
                + (
                    case["lsfo.fan_outlet_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["lsfo.fan_outlet_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["lsfo.fan_outlet_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["lsfo.fan_outlet_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["lsfo.fan_outlet_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["lsfo.fan_outlet_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "lsfo.fan_outlet_actual_flow",
            lambda case: case["lsfo.fan_outlet_standard_flow"]
            * 1
            * (case["lsfo.fan_outlet_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsfo.fan_outlet_absolute_pressure"]),
        ),
        many.Formula(
            "lsfo.fan_outlet_fly_ash", lambda case: case["pm_limit"] * case["cc.heat_input"]
        ),
        many.Formula(
            "lsfo.fan_outlet_total",
            lambda case: case["lsfo.fan_outlet_flow_CO2"]
            + case["lsfo.fan_outlet_flow_N2"]
            + case["lsfo.fan_outlet_flow_SO2"]
            + case["lsfo.fan_outlet_flow_O2"]
            + case["lsfo.fan_outlet_flow_HCl"]
            + case["lsfo.fan_outlet_flow_NOx"]
            + case["lsfo.fan_outlet_flow_H2O"],
        ),
        many.Formula("lsfo.inlet_temperature", lambda case: case["lsfo.fan_outlet_temperature"]),
        many.Formula("lsfo.inlet_pressure", lambda case: case["lsfo.fan_outlet_pressure"]),
        many.Formula(
            "lsfo.inlet_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsfo.inlet_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsfo.inlet_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsfo.inlet_absolute_pressure",),
            lambda case: case["lsfo.inlet_absolute_pressure"] > 0,
        ),
        many.Formula(
            "lsfo.inlet_flow_CO2",
            lambda case: case["lsfo.fan_outlet_flow_CO2"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.inlet_flow_N2",
            lambda case: case["lsfo.fan_outlet_flow_N2"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.inlet_flow_SO2",
            lambda case: case["lsfo.fan_outlet_flow_SO2"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.inlet_flow_O2",
            lambda case: case["lsfo.fan_outlet_flow_O2"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.inlet_flow_HCl",
            lambda case: case["lsfo.fan_outlet_flow_HCl"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.inlet_flow_NOx",
            lambda case: case["lsfo.fan_outlet_flow_NOx"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.inlet_flow_H2O",
            lambda case: case["lsfo.fan_outlet_flow_H2O"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.inlet_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsfo.inlet_flow_NOx"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("NO2")))
                + (
                    case["lsfo.inlet_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["lsfo.inlet_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["lsfo.inlet_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["lsfo.inlet_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["lsfo.inlet_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["lsfo.inlet_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "lsfo.inlet_actual_flow",
            lambda case: case["lsfo.inlet_standard_flow"]
            * 1
            * (case["lsfo.inlet_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsfo.inlet_absolute_pressure"]),
        ),
        many.Formula(
            "lsfo.inlet_fly_ash",
            lambda case: case["lsfo.fan_outlet_fly_ash"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.inlet_total",
            lambda case: case["lsfo.inlet_flow_CO2"]
            + case["lsfo.inlet_flow_N2"]
            + case["lsfo.inlet_flow_SO2"]
            + case["lsfo.inlet_flow_O2"]
            + case["lsfo.inlet_flow_HCl"]
            + case["lsfo.inlet_flow_NOx"]
            + case["lsfo.inlet_flow_H2O"],
        ),
        many.Formula("lsfo.outlet_temperature", lambda case: case["lsfo_saturation"]),
        many.Formula(
            "lsfo.outlet_pressure", lambda case: case["lsfo.inlet_pressure"] - case["absorber_drop"]
        ),
        many.Formula(
            "lsfo.outlet_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsfo.outlet_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsfo.outlet_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsfo.outlet_absolute_pressure",),
            lambda case: case["lsfo.outlet_absolute_pressure"] > 0,
        ),
        many.Formula("lsfo.outlet_flow_HCl", lambda case: 0.0),
        many.Formula("lsfo.outlet_flow_NOx", lambda case: case["lsfo.inlet_flow_NOx"]),
        many.Formula("lsfo.outlet_fly_ash", lambda case: case["lsfo.inlet_fly_ash"]),
        many.Formula(
            "lsfo.so2_removed_moles",
            lambda case: case["lsfo_removal"]
            * case["lsfo.fan_outlet_flow_SO2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
            / 100,
        ),
        many.Require(
            "lsfo.so2_removed_moles",
            "so2_removed_moles > 0",
            "The coal has no sulfur, so there is nothing to scrub.",
            ("lsfo.so2_removed_moles",),
            lambda case: case["lsfo.so2_removed_moles"] > 0,
        ),
        many.Formula("lsfo.absorbed_moles_SO2", lambda case: case["lsfo.so2_removed_moles"]),
        many.Formula("lsfo.absorbed_moles_CaCO3", lambda case: case["lsfo.so2_removed_moles"]),
        many.Formula("lsfo.absorbed_moles_H2O", lambda case: case["lsfo.so2_removed_moles"] / 2),
        many.Formula("lsfo.absorbed_moles_sulfite", lambda case: case["lsfo.so2_removed_moles"]),
        many.Formula("lsfo.absorbed_moles_CO2", lambda case: case["lsfo.so2_removed_moles"]),
        many.Formula(
            "lsfo.absorbed_SO2",
            lambda case: case["lsfo.absorbed_moles_SO2"]
            * case.look_up(MOLAR_MASS, case.option("SO2")),
        ),
        many.Formula(
            "lsfo.absorbed_CaCO3",
            lambda case: case["lsfo.absorbed_moles_CaCO3"]
            * case.look_up(MOLAR_MASS, case.option("CaCO3")),
        ),
        many.Formula(
            "lsfo.absorbed_H2O",
            lambda case: case["lsfo.absorbed_moles_H2O"]
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "lsfo.absorbed_sulfite",
            lambda case: case["lsfo.absorbed_moles_sulfite"] * case["cc.sulfite_molar_mass"],
        ),
        many.Formula(
            "lsfo.absorbed_CO2",
            lambda case: case["lsfo.absorbed_moles_CO2"]
            * case.look_up(MOLAR_MASS, case.option("CO2")),
        ),
        many.Formula(
            "lsfo.oxidized_moles_sulfite", lambda case: case["lsfo.absorbed_moles_sulfite"]
        ),
        many.Formula(
            "lsfo.oxidized_moles_O2", lambda case: case["lsfo.absorbed_moles_sulfite"] / 2
        ),
        many.Formula(
            "lsfo.oxidized_moles_H2O", lambda case: 1.5 * case["lsfo.absorbed_moles_sulfite"]
        ),
        many.Formula(
            "lsfo.oxidized_moles_gypsum", lambda case: case["lsfo.absorbed_moles_sulfite"]
        ),
        many.Formula(
            "lsfo.oxidized_sulfite",
            lambda case: case["lsfo.oxidized_moles_sulfite"] * case["cc.sulfite_molar_mass"],
        ),
        many.Formula(
            "lsfo.oxidized_O2",
            lambda case: case["lsfo.oxidized_moles_O2"]
            * case.look_up(MOLAR_MASS, case.option("O2")),
        ),
        many.Formula(
            "lsfo.oxidized_H2O",
            lambda case: case["lsfo.oxidized_moles_H2O"]
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "lsfo.oxidized_gypsum",
            lambda case: case["lsfo.oxidized_moles_gypsum"]
            * case.look_up(MOLAR_MASS, case.option("gypsum")),
        ),
        many.Formula(
            "lsfo.chloride_moles",
            lambda case: case["lsfo.fan_outlet_flow_HCl"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
            / 2,
        ),
        many.Formula(
            "lsfo.chloride_per_absorber",
            lambda case: case["lsfo.chloride_moles"] / case.divisor(case["absorber_count"]),
        ),
        many.Formula(
            "lsfo.outlet_flow_CO2",
            lambda case: case["lsfo.inlet_flow_CO2"]
            + case["lsfo.absorbed_CO2"]
            + case["lsfo.chloride_per_absorber"] * case.look_up(MOLAR_MASS, case.option("CO2")),
        ),
        many.Formula(
            "lsfo.outlet_flow_SO2",
            lambda case: case["lsfo.inlet_flow_SO2"] - case["lsfo.absorbed_SO2"],
        ),
        many.Formula("lsfo.oxidation_air_temperature", lambda case: 60.0),
        many.Formula("lsfo.oxidation_air_pressure", lambda case: 0.0),
        many.Formula(
            "lsfo.oxidation_air_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsfo.oxidation_air_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsfo.oxidation_air_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsfo.oxidation_air_absolute_pressure",),
            lambda case: case["lsfo.oxidation_air_absolute_pressure"] > 0,
        ),
        many.Formula(
            "lsfo.oxidation_air_flow_O2",
            lambda case: 2
            * case["lsfo.absorbed_moles_SO2"]
            * case.look_up(MOLAR_MASS, case.option("O2")),
        ),
        many.Formula(
            "lsfo.rise",
            lambda case: case.choose((case["reheat"], case["reheat_amount"]), (True, 0.0)),
        ),
        many.Formula(
            "lsfo.reheated", lambda case: case["lsfo.outlet_temperature"] + case["lsfo.rise"]
        ),
        many.Formula("lsfo.flue_warm_c", lambda case: (case["lsfo.reheated"] - 32) * 5 / 9),
        many.Formula("lsfo.flue_warm_k", lambda case: case["lsfo.flue_warm_c"] - 0 + 273),
        many.Formula(
            "lsfo.flue_cool_c", lambda case: (case["lsfo.outlet_temperature"] - 32) * 5 / 9
        ),
        many.Formula(
            "lsfo.flue_molar_heat_SO2",
            lambda case: case.look_up(CP_A, case.option("SO2"))
            + case.look_up(CP_B, case.option("SO2"))
            * (case["lsfo.flue_warm_c"] + case["lsfo.flue_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("SO2"))
            * (
                case.power(case["lsfo.flue_warm_c"], 2)
                + case["lsfo.flue_warm_c"] * case["lsfo.flue_cool_c"]
                + case.power(case["lsfo.flue_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("SO2"))
            * (case["lsfo.flue_warm_c"] + case["lsfo.flue_cool_c"])
            * (case.power(case["lsfo.flue_warm_c"], 2) + case.power(case["lsfo.flue_cool_c"], 2))
            / 4,
        ),
        many.Formula(
            "lsfo.flue_molar_heat_HCl",
            lambda case: case.look_up(CP_A, case.option("HCl"))
            + case.look_up(CP_B, case.option("HCl"))
            * (case["lsfo.flue_warm_c"] + case["lsfo.flue_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("HCl"))
            * (
                case.power(case["lsfo.flue_warm_c"], 2)
                + case["lsfo.flue_warm_c"] * case["lsfo.flue_cool_c"]
                + case.power(case["lsfo.flue_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("HCl"))
            * (case["lsfo.flue_warm_c"] + case["lsfo.flue_cool_c"])
            * (case.power(case["lsfo.flue_warm_c"], 2) + case.power(case["lsfo.flue_cool_c"], 2))
            / 4,
        ),
        many.Formula(
            "lsfo.flue_molar_heat_NOx",
            lambda case: case.look_up(CP_A, case.option("NOx"))
            + case.look_up(CP_B, case.option("NOx"))
            * (case["lsfo.flue_warm_c"] + case["lsfo.flue_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("NOx"))
            * (
                case.power(case["lsfo.flue_warm_c"], 2)
                + case["lsfo.flue_warm_c"] * case["lsfo.flue_cool_c"]
                + case.power(case["lsfo.flue_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("NOx"))
            * (case["lsfo.flue_warm_c"] + case["lsfo.flue_cool_c"])
            * (case.power(case["lsfo.flue_warm_c"], 2) + case.power(case["lsfo.flue_cool_c"], 2))
            / 4,
        ),
        many.Formula(
            "lsfo.flue_molar_heat_H2O",
            lambda case: case.look_up(CP_A, case.option("H2O"))
            + case.look_up(CP_B, case.option("H2O"))
            * (case["lsfo.flue_warm_c"] + case["lsfo.flue_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("H2O"))
            * (
                case.power(case["lsfo.flue_warm_c"], 2)
                + case["lsfo.flue_warm_c"] * case["lsfo.flue_cool_c"]
                + case.power(case["lsfo.flue_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("H2O"))
            * (case["lsfo.flue_warm_c"] + case["lsfo.flue_cool_c"])
            * (case.power(case["lsfo.flue_warm_c"], 2) + case.power(case["lsfo.flue_cool_c"], 2))
            / 4,
        ),
        many.Formula(
            "lsfo.flue_specific_heat_SO2",
            lambda case: case["lsfo.flue_molar_heat_SO2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2"))),
        ),
        many.Formula(
            "lsfo.flue_specific_heat_HCl",
            lambda case: case["lsfo.flue_molar_heat_HCl"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl"))),
        ),
        many.Formula(
            "lsfo.flue_specific_heat_NOx",
            lambda case: case["lsfo.flue_molar_heat_NOx"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("NOx"))),
        ),
        many.Formula(
            "lsfo.flue_specific_heat_H2O",
            lambda case: case["lsfo.flue_molar_heat_H2O"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O"))),
        ),
        many.Formula("lsfo.flue_cool_k", lambda case: case["lsfo.flue_cool_c"] - 0 + 273),
        many.Formula(
            "lsfo.flue_molar_heat_CO2",
            lambda case: case.look_up(CP_A, case.option("CO2"))
            + case.look_up(CP_B, case.option("CO2"))
            * (case["lsfo.flue_warm_k"] + case["lsfo.flue_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("CO2"))
            * (
                case.power(case["lsfo.flue_warm_k"], 2)
                + case["lsfo.flue_warm_k"] * case["lsfo.flue_cool_k"]
                + case.power(case["lsfo.flue_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("CO2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["lsfo.flue_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["lsfo.flue_cool_k"])
            ),
        ),
        many.Formula(
            "lsfo.flue_molar_heat_N2",
            lambda case: case.look_up(CP_A, case.option("N2"))
            + case.look_up(CP_B, case.option("N2"))
            * (case["lsfo.flue_warm_k"] + case["lsfo.flue_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("N2"))
            * (
                case.power(case["lsfo.flue_warm_k"], 2)
                + case["lsfo.flue_warm_k"] * case["lsfo.flue_cool_k"]
                + case.power(case["lsfo.flue_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("N2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["lsfo.flue_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["lsfo.flue_cool_k"])
            ),
        ),
        many.Formula(
            "lsfo.flue_molar_heat_O2",
            lambda case: case.look_up(CP_A, case.option("O2"))
            + case.look_up(CP_B, case.option("O2"))
            * (case["lsfo.flue_warm_k"] + case["lsfo.flue_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("O2"))
            * (
                case.power(case["lsfo.flue_warm_k"], 2)
                + case["lsfo.flue_warm_k"] * case["lsfo.flue_cool_k"]
                + case.power(case["lsfo.flue_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("O2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["lsfo.flue_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["lsfo.flue_cool_k"])
            ),
        ),
        many.Formula(
            "lsfo.flue_specific_heat_CO2",
            lambda case: case["lsfo.flue_molar_heat_CO2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2"))),
        ),
        many.Formula(
            "lsfo.flue_specific_heat_N2",
            lambda case: case["lsfo.flue_molar_heat_N2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("N2"))),
        ),
        many.Formula(
            "lsfo.flue_specific_heat_O2",
            lambda case: case["lsfo.flue_molar_heat_O2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("O2"))),
        ),
        many.Formula("lsfo.dry_air_oxygen", lambda case: 23.17),
        many.Formula(
            "lsfo.air_share_N2",
            lambda case: (1 - case["lsfo.dry_air_oxygen"] / 100) * (1 - case["humidity"]) * 100,
        ),
        many.Formula(
            "lsfo.air_share_O2", lambda case: case["lsfo.dry_air_oxygen"] * (1 - case["humidity"])
        ),
        many.Formula("lsfo.air_share_H2O", lambda case: case["humidity"] * 100),
        many.Formula("lsfo.hot_air_temperature", lambda case: 440.0),
        many.Formula("lsfo.hot_air_pressure", lambda case: 1.0),
        many.Formula(
            "lsfo.hot_air_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsfo.hot_air_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsfo.hot_air_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsfo.hot_air_absolute_pressure",),
            lambda case: case["lsfo.hot_air_absolute_pressure"] > 0,
        ),
        many.Formula(
            "lsfo.cooling_warm_c", lambda case: (case["lsfo.hot_air_temperature"] - 32) * 5 / 9
        ),
        many.Formula("lsfo.cooling_warm_k", lambda case: case["lsfo.cooling_warm_c"] - 0 + 273),
        many.Formula("lsfo.cooling_cool_c", lambda case: (case["lsfo.reheated"] - 32) * 5 / 9),
        many.Formula(
            "lsfo.cooling_molar_heat_H2O",
            lambda case: case.look_up(CP_A, case.option("H2O"))
            + case.look_up(CP_B, case.option("H2O"))
            * (case["lsfo.cooling_warm_c"] + case["lsfo.cooling_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("H2O"))
            * (
                case.power(case["lsfo.cooling_warm_c"], 2)
                + case["lsfo.cooling_warm_c"] * case["lsfo.cooling_cool_c"]
                + case.power(case["lsfo.cooling_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("H2O"))
            * (case["lsfo.cooling_warm_c"] + case["lsfo.cooling_cool_c"])
            * (
                case.power(case["lsfo.cooling_warm_c"], 2)
                + case.power(case["lsfo.cooling_cool_c"], 2)
            )
            / 4,
        ),
        many.Formula(
            "lsfo.cooling_specific_heat_H2O",
            lambda case: case["lsfo.cooling_molar_heat_H2O"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O"))),
        ),
        many.Formula("lsfo.cooling_cool_k", lambda case: case["lsfo.cooling_cool_c"] - 0 + 273),
        many.Formula(
            "lsfo.cooling_molar_heat_N2",
            lambda case: case.look_up(CP_A, case.option("N2"))
            + case.look_up(CP_B, case.option("N2"))
            * (case["lsfo.cooling_warm_k"] + case["lsfo.cooling_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("N2"))
            * (
                case.power(case["lsfo.cooling_warm_k"], 2)
                + case["lsfo.cooling_warm_k"] * case["lsfo.cooling_cool_k"]
                + case.power(case["lsfo.cooling_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("N2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["lsfo.cooling_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["lsfo.cooling_cool_k"])
            ),
        ),
        many.Formula(
            "lsfo.cooling_molar_heat_O2",
            lambda case: case.look_up(CP_A, case.option("O2"))
            + case.look_up(CP_B, case.option("O2"))
            * (case["lsfo.cooling_warm_k"] + case["lsfo.cooling_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("O2"))
            * (
                case.power(case["lsfo.cooling_warm_k"], 2)
                + case["lsfo.cooling_warm_k"] * case["lsfo.cooling_cool_k"]
                + case.power(case["lsfo.cooling_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("O2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["lsfo.cooling_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["lsfo.cooling_cool_k"])
            ),
        ),
        many.Formula(
            "lsfo.cooling_specific_heat_N2",
            lambda case: case["lsfo.cooling_molar_heat_N2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("N2"))),
        ),
        many.Formula(
            "lsfo.cooling_specific_heat_O2",
            lambda case: case["lsfo.cooling_molar_heat_O2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("O2"))),
        ),
        many.Formula(
            "lsfo.heating_warm_c", lambda case: (case["lsfo.hot_air_temperature"] - 32) * 5 / 9
        ),
        many.Formula("lsfo.heating_warm_k", lambda case: case["lsfo.heating_warm_c"] - 0 + 273),
        many.Formula("lsfo.heating_cool_c", lambda case: (case["air_temperature"] - 32) * 5 / 9),
        many.Formula(
            "lsfo.heating_molar_heat_H2O",
            lambda case: case.look_up(CP_A, case.option("H2O"))
            + case.look_up(CP_B, case.option("H2O"))
            * (case["lsfo.heating_warm_c"] + case["lsfo.heating_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("H2O"))
            * (
                case.power(case["lsfo.heating_warm_c"], 2)
                + case["lsfo.heating_warm_c"] * case["lsfo.heating_cool_c"]
                + case.power(case["lsfo.heating_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("H2O"))
            * (case["lsfo.heating_warm_c"] + case["lsfo.heating_cool_c"])
            * (
                case.power(case["lsfo.heating_warm_c"], 2)
                + case.power(case["lsfo.heating_cool_c"], 2)
            )
            / 4,
        ),
        many.Formula(
            "lsfo.heating_specific_heat_H2O",
            lambda case: case["lsfo.heating_molar_heat_H2O"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O"))),
        ),
        many.Formula("lsfo.heating_cool_k", lambda case: case["lsfo.heating_cool_c"] - 0 + 273),
        many.Formula(
            "lsfo.heating_molar_heat_N2",
            lambda case: case.look_up(CP_A, case.option("N2"))
            + case.look_up(CP_B, case.option("N2"))
            * (case["lsfo.heating_warm_k"] + case["lsfo.heating_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("N2"))
            * (
                case.power(case["lsfo.heating_warm_k"], 2)
                + case["lsfo.heating_warm_k"] * case["lsfo.heating_cool_k"]
                + case.power(case["lsfo.heating_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("N2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["lsfo.heating_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["lsfo.heating_cool_k"])
            ),
        ),
        many.Formula(
            "lsfo.heating_molar_heat_O2",
            lambda case: case.look_up(CP_A, case.option("O2"))
            + case.look_up(CP_B, case.option("O2"))
            * (case["lsfo.heating_warm_k"] + case["lsfo.heating_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("O2"))
            * (
                case.power(case["lsfo.heating_warm_k"], 2)
                + case["lsfo.heating_warm_k"] * case["lsfo.heating_cool_k"]
                + case.power(case["lsfo.heating_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("O2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["lsfo.heating_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["lsfo.heating_cool_k"])
            ),
        ),
        many.Formula(
            "lsfo.heating_specific_heat_N2",
            lambda case: case["lsfo.heating_molar_heat_N2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("N2"))),
        ),
        many.Formula(
            "lsfo.heating_specific_heat_O2",
            lambda case: case["lsfo.heating_molar_heat_O2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("O2"))),
        ),
        many.Formula(
            "lsfo.air_specific_heat",
            lambda case: (
                case["lsfo.air_share_N2"] * case["lsfo.heating_specific_heat_N2"]
                + case["lsfo.air_share_O2"] * case["lsfo.heating_specific_heat_O2"]
                + case["lsfo.air_share_H2O"] * case["lsfo.heating_specific_heat_H2O"]
            )
            / 100,
        ),
        many.Formula(
            "lsfo.oxidation_air_flow_N2",
            lambda case: case["lsfo.oxidation_air_flow_O2"]
            * (1 - case["lsfo.dry_air_oxygen"] / 100)
            / case.divisor(case["lsfo.dry_air_oxygen"])
            * 100,
        ),
        many.Formula(
            "lsfo.oxidation_air_flow_H2O",
            lambda case: (case["lsfo.oxidation_air_flow_N2"] + case["lsfo.oxidation_air_flow_O2"])
            * case["humidity"],
        ),
        many.Formula(
            "lsfo.oxidation_air_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsfo.oxidation_air_flow_N2"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                + case["lsfo.oxidation_air_flow_O2"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                + case["lsfo.oxidation_air_flow_H2O"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
            )
            / 60,
        ),
        many.Formula(
            "lsfo.oxidation_air_actual_flow",
            lambda case: case["lsfo.oxidation_air_standard_flow"]
            * 1
            * (case["lsfo.oxidation_air_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsfo.oxidation_air_absolute_pressure"]),
        ),
        many.Formula(
            "lsfo.oxidation_air_total",
            lambda case: case["lsfo.oxidation_air_flow_N2"]
            + case["lsfo.oxidation_air_flow_O2"]
            + case["lsfo.oxidation_air_flow_H2O"],
        ),
        many.Formula(
            "lsfo.outlet_flow_N2",
            lambda case: case["lsfo.inlet_flow_N2"] + case["lsfo.oxidation_air_flow_N2"],
        ),
        many.Formula(
            "lsfo.outlet_flow_O2",
            lambda case: case["lsfo.inlet_flow_O2"]
            + case["lsfo.oxidation_air_flow_O2"]
            - case["lsfo.oxidized_O2"],
        ),
        many.Formula(
            "lsfo.absorber_pressure",
            lambda case: case["ambient_pressure"]
            + (case["lsfo.inlet_pressure"] - 1)
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Formula("lsfo.saturation_temperature", lambda case: case["lsfo_saturation"]),
        many.Require(
            "lsfo.saturation_temperature",
            "saturation_temperature >= 120 [degF]",
            "The workbook's steam table starts there.",
            ("lsfo.saturation_temperature",),
            lambda case: case["lsfo.saturation_temperature"] >= 120,
        ),
        many.Warn(
            "lsfo.saturation_temperature",
            "saturation_temperature < 146 [degF]",
            "The workbook's steam table ends at 145 °F and its last line is used, so the gas holds too little water.",
            ("lsfo.saturation_temperature",),
            lambda case: case["lsfo.saturation_temperature"] < 146,
        ),
        many.Formula(
            "lsfo.vapor_pressure",
            lambda case: case.look_up(SATURATION_PRESSURE, case["lsfo.saturation_temperature"])
            * 29.92
            / 14.696,
        ),
        many.Formula(
            "lsfo.vapor_fraction",
            lambda case: case["lsfo.vapor_pressure"] / case.divisor(case["lsfo.absorber_pressure"]),
        ),
        many.Require(
            "lsfo.vapor_fraction",
            "vapor_fraction < 1",
            "Water boils at this pressure.",
            ("lsfo.vapor_fraction",),
            lambda case: case["lsfo.vapor_fraction"] < 1,
        ),
        many.Formula(
            "lsfo.dry_gas_moles",
            lambda case: case["lsfo.inlet_flow_NOx"] / 38.0056
            + case["lsfo.inlet_flow_CO2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
            + case["lsfo.inlet_flow_N2"] / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
            + case["lsfo.inlet_flow_SO2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
            + case["lsfo.inlet_flow_O2"]
            / case.divisor(case.look_up(MOLAR_MASS, case.option("O2"))),
        ),
        many.Formula(
            "lsfo.vapor_moles",
            lambda case: case["lsfo.dry_gas_moles"]
            * case["lsfo.vapor_fraction"]
            / case.divisor(1 - case["lsfo.vapor_fraction"]),
        ),
        many.Formula(
            "lsfo.outlet_flow_H2O",
            lambda case: (case["lsfo.vapor_moles"] + case["lsfo.chloride_per_absorber"])
            * case.look_up(MOLAR_MASS, case.option("H2O")),
        ),
        many.Formula(
            "lsfo.outlet_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsfo.outlet_flow_NOx"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("NOx")))
                + (
                    case["lsfo.outlet_flow_CO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("CO2")))
                    + case["lsfo.outlet_flow_N2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                    + case["lsfo.outlet_flow_SO2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("SO2")))
                    + case["lsfo.outlet_flow_O2"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                    + case["lsfo.outlet_flow_HCl"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("HCl")))
                    + case["lsfo.outlet_flow_H2O"]
                    / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
                )
            )
            / 60,
        ),
        many.Formula(
            "lsfo.outlet_actual_flow",
            lambda case: case["lsfo.outlet_standard_flow"]
            * 1
            * (case["lsfo.outlet_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsfo.outlet_absolute_pressure"]),
        ),
        many.Formula(
            "lsfo.outlet_total",
            lambda case: case["lsfo.outlet_flow_CO2"]
            + case["lsfo.outlet_flow_N2"]
            + case["lsfo.outlet_flow_SO2"]
            + case["lsfo.outlet_flow_O2"]
            + case["lsfo.outlet_flow_HCl"]
            + case["lsfo.outlet_flow_NOx"]
            + case["lsfo.outlet_flow_H2O"],
        ),
        many.Formula(
            "lsfo.reheat_duty",
            lambda case: case["lsfo.rise"]
            * (
                case["lsfo.outlet_flow_CO2"] * case["lsfo.flue_specific_heat_CO2"]
                + case["lsfo.outlet_flow_N2"] * case["lsfo.flue_specific_heat_N2"]
                + case["lsfo.outlet_flow_SO2"] * case["lsfo.flue_specific_heat_SO2"]
                + case["lsfo.outlet_flow_O2"] * case["lsfo.flue_specific_heat_O2"]
                + case["lsfo.outlet_flow_HCl"] * case["lsfo.flue_specific_heat_HCl"]
                + case["lsfo.outlet_flow_NOx"] * case["lsfo.flue_specific_heat_NOx"]
                + case["lsfo.outlet_flow_H2O"] * case["lsfo.flue_specific_heat_H2O"]
            ),
        ),
        many.Formula(
            "lsfo.hot_air_total",
            lambda case: case["lsfo.reheat_duty"]
            / case.divisor(
                case["lsfo.air_specific_heat"]
                * (case["lsfo.hot_air_temperature"] - case["lsfo.reheated"])
            ),
        ),
        many.Formula(
            "lsfo.hot_air_flow_N2",
            lambda case: case["lsfo.air_share_N2"] * case["lsfo.hot_air_total"] / 100,
        ),
        many.Formula(
            "lsfo.hot_air_flow_O2",
            lambda case: case["lsfo.air_share_O2"] * case["lsfo.hot_air_total"] / 100,
        ),
        many.Formula(
            "lsfo.hot_air_flow_H2O",
            lambda case: case["lsfo.air_share_H2O"] * case["lsfo.hot_air_total"] / 100,
        ),
        many.Formula(
            "lsfo.hot_air_standard_flow",
            lambda case: case.look_up(GAS_VOLUME, case.option("standard"))
            * (
                case["lsfo.hot_air_flow_N2"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("N2")))
                + case["lsfo.hot_air_flow_O2"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("O2")))
                + case["lsfo.hot_air_flow_H2O"]
                / case.divisor(case.look_up(MOLAR_MASS, case.option("H2O")))
            )
            / 60,
        ),
        many.Formula(
            "lsfo.hot_air_actual_flow",
            lambda case: case["lsfo.hot_air_standard_flow"]
            * 1
            * (case["lsfo.hot_air_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsfo.hot_air_absolute_pressure"]),
        ),
        many.Formula(
            "lsfo.steam_duty",
            lambda case: case["lsfo.hot_air_total"]
            * case["lsfo.air_specific_heat"]
            * (case["lsfo.hot_air_temperature"] - case["air_temperature"]),
        ),
        many.Require(
            "lsfo.steam_duty",
            "steam_duty >= 0",
            "The inlet air is hotter than the reheat air.",
            ("lsfo.steam_duty",),
            lambda case: case["lsfo.steam_duty"] >= 0,
        ),
        many.Formula(
            "lsfo.limestone_dose",
            lambda case: case["limestone_ratio"] * case["lsfo.absorbed_CaCO3"],
        ),
        many.Formula(
            "lsfo.chloride_demand",
            lambda case: case["lsfo.chloride_moles"]
            * case.look_up(MOLAR_MASS, case.option("CaCO3")),
        ),
        many.Formula("lsfo.limestone_temperature", lambda case: case["air_temperature"]),
        many.Formula("lsfo.limestone_solids", lambda case: 100.0),
        many.Formula(
            "lsfo.limestone_CaCO3",
            lambda case: case.choose(
                (
                    lambda: case["lsfo.limestone_dose"] - case["lsfo.absorbed_CaCO3"]
                    < case["lsfo.chloride_demand"],
                    lambda: case["lsfo.limestone_dose"] + case["lsfo.chloride_demand"],
                ),
                (True, lambda: case["lsfo.limestone_dose"]),
            ),
        ),
        many.Formula(
            "lsfo.limestone_inerts",
            lambda case: case["lsfo.limestone_CaCO3"]
            * (1 - case["cc.limestone_purity"] / 100)
            / case.divisor(case["cc.limestone_purity"])
            * 100,
        ),
        many.Formula(
            "lsfo.limestone_total",
            lambda case: case["lsfo.limestone_inerts"] + case["lsfo.limestone_CaCO3"],
        ),
        many.Warn(
            "lsfo.cost_reagent_feed",
            "limestone_total <= 260 [klb/hr]",
            "This fit peaks near 260,000 lb/hr of limestone, and then makes a larger system cheaper.",
            ("lsfo.limestone_total",),
            lambda case: case["lsfo.limestone_total"] <= 260_000,
        ),
        many.Formula("lsfo.milled_temperature", lambda case: 90.0),
        many.Formula("lsfo.milled_solids", lambda case: 40.0),
        many.Formula("lsfo.milled_flow_inerts", lambda case: case["lsfo.limestone_inerts"]),
        many.Formula("lsfo.milled_flow_CaCO3", lambda case: case["lsfo.limestone_CaCO3"]),
        many.Formula(
            "lsfo.milled_water",
            lambda case: (case["lsfo.milled_flow_inerts"] + case["lsfo.milled_flow_CaCO3"])
            * (1 - case["lsfo.milled_solids"] / 100)
            / case.divisor(case["lsfo.milled_solids"])
            * 100,
        ),
        many.Formula(
            "lsfo.milled_total",
            lambda case: case["lsfo.milled_flow_inerts"]
            + case["lsfo.milled_flow_CaCO3"]
            + case["lsfo.milled_water"],
        ),
        many.Formula(
            "lsfo.milled_volume",
            lambda case: case["lsfo.milled_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsfo.milled_solids"] / 100)
            )
            / 60,
        ),
        many.Formula("lsfo.diluted_temperature", lambda case: 68.0),
        many.Formula("lsfo.diluted_solids", lambda case: 20.0),
        many.Formula("lsfo.diluted_flow_inerts", lambda case: case["lsfo.limestone_inerts"]),
        many.Formula("lsfo.diluted_flow_CaCO3", lambda case: case["lsfo.limestone_CaCO3"]),
        many.Formula(
            "lsfo.diluted_water",
            lambda case: (case["lsfo.diluted_flow_inerts"] + case["lsfo.diluted_flow_CaCO3"])
            * (1 - case["lsfo.diluted_solids"] / 100)
            / case.divisor(case["lsfo.diluted_solids"])
            * 100,
        ),
        many.Formula(
            "lsfo.diluted_total",
            lambda case: case["lsfo.diluted_flow_inerts"]
            + case["lsfo.diluted_flow_CaCO3"]
            + case["lsfo.diluted_water"],
        ),
        many.Formula(
            "lsfo.diluted_volume",
            lambda case: case["lsfo.diluted_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsfo.diluted_solids"] / 100)
            )
            / 60,
        ),
        many.Formula(
            "lsfo.spray_ratio",
            lambda case: case.choose((case["dibasic_acid"], 70.0), (True, case["liquid_to_gas"])),
        ),
        many.Formula("lsfo.spray_temperature", lambda case: 126.0),
        many.Formula(
            "lsfo.spray_volume",
            lambda case: case["lsfo.spray_ratio"]
            * case["lsfo.outlet_actual_flow"]
            * case["lsfo.outlet_absolute_pressure"]
            / case.divisor(case["lsfo.absorber_pressure"])
            / 1000,
        ),
        many.Warn(
            "lsfo.cost_spray_pumps",
            "pump_count != 5 or 185_000 [gpm] <= spray.volume <= 192_000 [gpm]",
            "Five pumps are known to suit only the slurry flow of Case 1. Check pump_count.",
            ("lsfo.pump_count", "lsfo.spray_volume"),
            lambda case: case.any(
                case["lsfo.pump_count"] != 5,
                lambda: case.all(
                    case["lsfo.spray_volume"] >= 185_000,
                    lambda: case["lsfo.spray_volume"] <= 192_000,
                ),
            ),
        ),
        many.Formula("lsfo.spray_solids", lambda case: case["slurry_solids"]),
        many.Formula(
            "lsfo.spray_total",
            lambda case: case["lsfo.spray_volume"]
            * case.look_up(LIQUID_DENSITY, case.option("water"))
            * (1 + case["lsfo.spray_solids"] / 100)
            * 60,
        ),
        many.Formula("lsfo.bleed_temperature", lambda case: 126.0),
        many.Formula("lsfo.bleed_solids", lambda case: case["slurry_solids"]),
        many.Formula(
            "lsfo.bleed_flow_sulfite",
            lambda case: case["lsfo.absorbed_sulfite"] - case["lsfo.oxidized_sulfite"],
        ),
        many.Formula("lsfo.bleed_flow_gypsum", lambda case: case["lsfo.oxidized_gypsum"]),
        many.Formula("lsfo.bleed_flow_inerts", lambda case: case["lsfo.diluted_flow_inerts"]),
        many.Formula(
            "lsfo.bleed_flow_CaCl2",
            lambda case: case["lsfo.chloride_moles"]
            * case.look_up(MOLAR_MASS, case.option("CaCl2")),
        ),
        many.Formula(
            "lsfo.bleed_flow_CaCO3",
            lambda case: case["lsfo.diluted_flow_CaCO3"]
            - case["lsfo.absorbed_CaCO3"]
            - case["lsfo.chloride_demand"],
        ),
        many.Formula(
            "lsfo.bleed_water",
            lambda case: (
                case["lsfo.bleed_flow_sulfite"]
                + case["lsfo.bleed_flow_gypsum"]
                + case["lsfo.bleed_flow_inerts"]
                + case["lsfo.bleed_flow_CaCl2"]
                + case["lsfo.bleed_flow_CaCO3"]
            )
            * (1 - case["lsfo.bleed_solids"] / 100)
            / case.divisor(case["lsfo.bleed_solids"])
            * 100,
        ),
        many.Formula(
            "lsfo.bleed_total",
            lambda case: case["lsfo.bleed_flow_sulfite"]
            + case["lsfo.bleed_flow_gypsum"]
            + case["lsfo.bleed_flow_inerts"]
            + case["lsfo.bleed_flow_CaCl2"]
            + case["lsfo.bleed_flow_CaCO3"]
            + case["lsfo.bleed_water"],
        ),
        many.Formula(
            "lsfo.spray_flow_sulfite",
            lambda case: case["lsfo.spray_total"]
            * case["lsfo.bleed_flow_sulfite"]
            / case.divisor(case["lsfo.bleed_total"]),
        ),
        many.Formula(
            "lsfo.spray_flow_gypsum",
            lambda case: case["lsfo.spray_total"]
            * case["lsfo.bleed_flow_gypsum"]
            / case.divisor(case["lsfo.bleed_total"]),
        ),
        many.Formula(
            "lsfo.spray_flow_inerts",
            lambda case: case["lsfo.spray_total"]
            * case["lsfo.bleed_flow_inerts"]
            / case.divisor(case["lsfo.bleed_total"]),
        ),
        many.Formula(
            "lsfo.spray_flow_CaCl2",
            lambda case: case["lsfo.spray_total"]
            * case["lsfo.bleed_flow_CaCl2"]
            / case.divisor(case["lsfo.bleed_total"]),
        ),
        many.Formula(
            "lsfo.spray_flow_CaCO3",
            lambda case: case["lsfo.spray_total"]
            * case["lsfo.bleed_flow_CaCO3"]
            / case.divisor(case["lsfo.bleed_total"]),
        ),
        many.Formula(
            "lsfo.spray_water",
            lambda case: (
                case["lsfo.spray_flow_sulfite"]
                + case["lsfo.spray_flow_gypsum"]
                + case["lsfo.spray_flow_inerts"]
                + case["lsfo.spray_flow_CaCl2"]
                + case["lsfo.spray_flow_CaCO3"]
            )
            * (1 - case["lsfo.spray_solids"] / 100)
            / case.divisor(case["lsfo.spray_solids"])
            * 100,
        ),
        many.Formula(
            "lsfo.bleed_volume",
            lambda case: case["lsfo.bleed_total"]
            / case.divisor(
                case.look_up(LIQUID_DENSITY, case.option("water"))
                * (1 + case["lsfo.bleed_solids"] / 100)
            )
            / 60,
        ),
        many.Formula(
            "lsfo.dry_product",
            lambda case: case["lsfo.bleed_flow_sulfite"]
            + case["lsfo.bleed_flow_gypsum"]
            + case["lsfo.bleed_flow_inerts"]
            + case["lsfo.bleed_flow_CaCl2"]
            + case["lsfo.bleed_flow_CaCO3"],
        ),
        many.Formula("lsfo.each_fan_temperature", lambda case: case["lsfo.fan_outlet_temperature"]),
        many.Formula("lsfo.each_fan_pressure", lambda case: case["gas_pressure"]),
        many.Formula(
            "lsfo.each_fan_absolute_pressure",
            lambda case: case["ambient_pressure"]
            + case["lsfo.each_fan_pressure"]
            / case.divisor(case.look_up(LIQUID_COLUMN, case.option("water"))),
        ),
        many.Require(
            "lsfo.each_fan_absolute_pressure",
            "absolute_pressure > 0",
            "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.",
            ("lsfo.each_fan_absolute_pressure",),
            lambda case: case["lsfo.each_fan_absolute_pressure"] > 0,
        ),
        many.Formula(
            "lsfo.each_fan_standard_flow",
            lambda case: case["lsfo.fan_outlet_standard_flow"]
            / case.divisor(case["lsfo.lsfo_fan_count"]),
        ),
        many.Formula(
            "lsfo.each_fan_actual_flow",
            lambda case: case["lsfo.each_fan_standard_flow"]
            * 1
            * (case["lsfo.each_fan_temperature"] - 0 + 460)
            / case.divisor(case.look_up(GAS_TEMPERATURE, case.option("standard")))
            * case.look_up(GAS_PRESSURE, case.option("standard"))
            / case.divisor(case["lsfo.each_fan_absolute_pressure"]),
        ),
        many.Warn(
            "lsfo.cost_fans",
            "lsfo_fan_count != 2 or 975 [kacfm] <= each_fan.actual_flow <= 1015 [kacfm]",
            "Two fans are known to suit only the gas flow of Case 1. Check lsfo_fan_count.",
            ("lsfo.lsfo_fan_count", "lsfo.each_fan_actual_flow"),
            lambda case: case.any(
                case["lsfo.lsfo_fan_count"] != 2,
                lambda: case.all(
                    case["lsfo.each_fan_actual_flow"] >= 975_000,
                    lambda: case["lsfo.each_fan_actual_flow"] <= 1_015_000,
                ),
            ),
        ),
        many.Formula("lsfo.capital_year", lambda case: case["cost_year"]),
        many.Formula("lsfo.escalation", lambda case: case["cc.since_1998_escalation"]),
        many.Formula("lsfo.so2_rate", lambda case: case["lsfo.fan_outlet_flow_SO2"] / 1000),
        many.Formula(
            "lsfo.dewatering",
            lambda case: 0.325 * case.power(case["lsfo.so2_rate"], 3)
            - 168.77 * case.power(case["lsfo.so2_rate"], 2)
            + 29_091 * case["lsfo.so2_rate"]
            + 773_243,
        ),
        many.Formula(
            "lsfo.cost_reagent_feed",
            lambda case: case["lsfo.escalation"]
            * (
                -0.0034 * case.power(case["lsfo.limestone_total"] / 1000, 4)
                + 2.1128 * case.power(case["lsfo.limestone_total"] / 1000, 3)
                - 494.55 * case.power(case["lsfo.limestone_total"] / 1000, 2)
                + 68_164.7 * (case["lsfo.limestone_total"] / 1000)
                + 7_118_470
            ),
        ),
        many.Require(
            "lsfo.cost_reagent_feed",
            "cost(reagent_feed) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_reagent_feed",),
            lambda case: case["lsfo.cost_reagent_feed"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_ball_mill",
            lambda case: case["lsfo.escalation"]
            * (
                32.9 * case.power(case["lsfo.limestone_total"] / 2000, 2)
                + 22_412 * (case["lsfo.limestone_total"] / 2000)
                + 1_854_902
            ),
        ),
        many.Require(
            "lsfo.cost_ball_mill",
            "cost(ball_mill) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_ball_mill",),
            lambda case: case["lsfo.cost_ball_mill"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_so2_removal",
            lambda case: case["lsfo.escalation"]
            * (
                0.8701 * case.power(case["lsfo.so2_rate"], 3)
                - 188.2 * case.power(case["lsfo.so2_rate"], 2)
                + 34_809 * case["lsfo.so2_rate"]
                + 1_905_302
            ),
        ),
        many.Require(
            "lsfo.cost_so2_removal",
            "cost(so2_removal) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_so2_removal",),
            lambda case: case["lsfo.cost_so2_removal"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_absorbers",
            lambda case: case.choose(
                (
                    case.among(case["absorber_material"], "Alloy"),
                    lambda: case["lsfo.escalation"]
                    * case["absorber_count"]
                    * 230_064
                    * case.power(case["lsfo.inlet_actual_flow"] / 1000, 0.5638),
                ),
                (
                    True,
                    lambda: case["lsfo.escalation"]
                    * case["absorber_count"]
                    * 173_978
                    * case.power(case["lsfo.inlet_actual_flow"] / 1000, 0.5575),
                ),
            ),
        ),
        many.Require(
            "lsfo.cost_absorbers",
            "cost(absorbers) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_absorbers",),
            lambda case: case["lsfo.cost_absorbers"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_spray_pumps",
            lambda case: case["lsfo.escalation"]
            * case["lsfo.pump_count"]
            * 910.85
            * case.power(case["lsfo.spray_volume"] / case.divisor(case["lsfo.pump_count"]), 0.5954),
        ),
        many.Require(
            "lsfo.cost_spray_pumps",
            "cost(spray_pumps) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_spray_pumps",),
            lambda case: case["lsfo.cost_spray_pumps"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_gas_handling",
            lambda case: case["lsfo.escalation"]
            * (
                -0.1195 * case.power(case["lsfo.inlet_actual_flow"] / 1000, 2)
                + 777.76 * (case["lsfo.inlet_actual_flow"] / 1000)
                + 238_203
                - 0.2009
                * case.power(
                    case["lsfo.outlet_actual_flow"] / 1000 / case.divisor(case["absorber_count"]), 2
                )
                + 1266.4
                * (case["lsfo.outlet_actual_flow"] / 1000)
                / case.divisor(case["absorber_count"])
                + 420_141
                + 1.2e-05 * case.power(case["lsfo.fan_outlet_actual_flow"] / 1000, 3)
                - 0.1651 * case.power(case["lsfo.fan_outlet_actual_flow"] / 1000, 2)
                + 1288.82 * (case["lsfo.fan_outlet_actual_flow"] / 1000)
                + 559_693
                + case.choose(
                    (case["reheat"], lambda: 22_995 * case["lsfo.rise"] + 559_686), (True, 0.0)
                )
            ),
        ),
        many.Require(
            "lsfo.cost_gas_handling",
            "cost(gas_handling) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_gas_handling",),
            lambda case: case["lsfo.cost_gas_handling"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_fans",
            lambda case: case["lsfo.escalation"]
            * case["lsfo.lsfo_fan_count"]
            * 91.24
            * case.power(case["lsfo.each_fan_actual_flow"], 0.6842),
        ),
        many.Require(
            "lsfo.cost_fans",
            "cost(fans) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_fans",),
            lambda case: case["lsfo.cost_fans"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_waste_handling",
            lambda case: case.choose(
                (
                    case.among(case["disposal"], "Stacking"),
                    lambda: case["lsfo.escalation"]
                    * (
                        -4.0567 * case.power(case["lsfo.so2_rate"], 2)
                        + 1788 * case["lsfo.so2_rate"]
                        + 80_700
                    ),
                ),
                (
                    case.among(case["disposal"], "Landfill"),
                    lambda: case["lsfo.escalation"] * case["lsfo.dewatering"],
                ),
                (True, lambda: case["lsfo.escalation"] * case["lsfo.dewatering"] * 1.25),
            ),
        ),
        many.Require(
            "lsfo.cost_waste_handling",
            "cost(waste_handling) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_waste_handling",),
            lambda case: case["lsfo.cost_waste_handling"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_thickener",
            lambda case: case["lsfo.escalation"]
            * (9018.7 * (case["lsfo.dry_product"] / 2000) + 114_562),
        ),
        many.Require(
            "lsfo.cost_thickener",
            "cost(thickener) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_thickener",),
            lambda case: case["lsfo.cost_thickener"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_support",
            lambda case: case["lsfo.escalation"]
            * (
                0.0003 * case.power(case["unit_size"], 3)
                - 1.0667 * case.power(case["unit_size"], 2)
                + 1993.8 * case["unit_size"]
                + 1_177_674
            ),
        ),
        many.Require(
            "lsfo.cost_support",
            "cost(support) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_support",),
            lambda case: case["lsfo.cost_support"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_chimney",
            lambda case: case.choose(
                (
                    case["reheat"],
                    lambda: case["lsfo.escalation"]
                    * 40_208
                    * case.power(case["lsfo.outlet_actual_flow"], 0.3339),
                ),
                (
                    True,
                    lambda: case["lsfo.escalation"]
                    * 23_370
                    * case.power(case["lsfo.outlet_actual_flow"], 0.3908),
                ),
            ),
        ),
        many.Require(
            "lsfo.cost_chimney",
            "cost(chimney) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_chimney",),
            lambda case: case["lsfo.cost_chimney"] >= 0,
        ),
        many.Formula(
            "lsfo.so2_removed",
            lambda case: case["lsfo.inlet_flow_SO2"] - case["lsfo.outlet_flow_SO2"],
        ),
        many.Formula(
            "lsfo.acid_feed",
            lambda case: case.choose(
                (case["dibasic_acid"], lambda: 20 * case["lsfo.so2_removed"] / 2000), (True, 0.0)
            ),
        ),
        many.Formula(
            "lsfo.acid_volume",
            lambda case: case["lsfo.acid_feed"]
            / case.divisor(case.look_up(LIQUID_DENSITY, case.option("water")) * (1.0 + 0.5))
            / 60,
        ),
        many.Formula(
            "lsfo.cost_acid_tank",
            lambda case: case.choose(
                (
                    case["dibasic_acid"],
                    lambda: case["lsfo.escalation"]
                    * 364_627
                    * case.power(case["lsfo.acid_volume"], 0.283),
                ),
                (True, 0.0),
            ),
        ),
        many.Require(
            "lsfo.cost_acid_tank",
            "cost(acid_tank) >= 0",
            "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.",
            ("lsfo.cost_acid_tank",),
            lambda case: case["lsfo.cost_acid_tank"] >= 0,
        ),
        many.Formula(
            "lsfo.cost_total",
            lambda case: case["lsfo.cost_reagent_feed"]
            + case["lsfo.cost_ball_mill"]
            + case["lsfo.cost_acid_tank"]
            + case["lsfo.cost_so2_removal"]
            + case["lsfo.cost_absorbers"]
            + case["lsfo.cost_spray_pumps"]
            + case["lsfo.cost_gas_handling"]
            + case["lsfo.cost_fans"]
            + case["lsfo.cost_waste_handling"]
            + case["lsfo.cost_thickener"]
            + case["lsfo.cost_support"]
            + case["lsfo.cost_chimney"],
        ),
        many.Formula(
            "lsfo.retrofitted_reagent_feed",
            lambda case: case["lsfo.cost_reagent_feed"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_ball_mill",
            lambda case: case["lsfo.cost_ball_mill"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_acid_tank",
            lambda case: case["lsfo.cost_acid_tank"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_so2_removal",
            lambda case: case["lsfo.cost_so2_removal"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_absorbers",
            lambda case: case["lsfo.cost_absorbers"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_spray_pumps",
            lambda case: case["lsfo.cost_spray_pumps"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_gas_handling",
            lambda case: case["lsfo.cost_gas_handling"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_fans", lambda case: case["lsfo.cost_fans"] * case["retrofit_factor"]
        ),
        many.Formula(
            "lsfo.retrofitted_waste_handling",
            lambda case: case["lsfo.cost_waste_handling"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_thickener",
            lambda case: case["lsfo.cost_thickener"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_support",
            lambda case: case["lsfo.cost_support"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_chimney",
            lambda case: case["lsfo.cost_chimney"] * case["retrofit_factor"],
        ),
        many.Formula(
            "lsfo.retrofitted_total",
            lambda case: case["lsfo.retrofitted_reagent_feed"]
            + case["lsfo.retrofitted_ball_mill"]
            + case["lsfo.retrofitted_acid_tank"]
            + case["lsfo.retrofitted_so2_removal"]
            + case["lsfo.retrofitted_absorbers"]
            + case["lsfo.retrofitted_spray_pumps"]
            + case["lsfo.retrofitted_gas_handling"]
            + case["lsfo.retrofitted_fans"]
            + case["lsfo.retrofitted_waste_handling"]
            + case["lsfo.retrofitted_thickener"]
            + case["lsfo.retrofitted_support"]
            + case["lsfo.retrofitted_chimney"],
        ),
        many.Formula(
            "lsfo.facilities_reagent_feed",
            lambda case: case["lsfo_rate_facilities_feed"]
            * case["lsfo.retrofitted_reagent_feed"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_ball_mill",
            lambda case: case["lsfo_rate_facilities_feed"]
            * case["lsfo.retrofitted_ball_mill"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_acid_tank",
            lambda case: case["lsfo_rate_facilities_feed"]
            * case["lsfo.retrofitted_acid_tank"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_so2_removal",
            lambda case: case["lsfo_rate_facilities_removal"]
            * case["lsfo.retrofitted_so2_removal"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_absorbers",
            lambda case: case["lsfo_rate_facilities_removal"]
            * case["lsfo.retrofitted_absorbers"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_spray_pumps",
            lambda case: case["lsfo_rate_facilities_removal"]
            * case["lsfo.retrofitted_spray_pumps"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_gas_handling",
            lambda case: case["lsfo_rate_facilities_gas"]
            * case["lsfo.retrofitted_gas_handling"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_fans",
            lambda case: case["lsfo_rate_facilities_gas"] * case["lsfo.retrofitted_fans"] / 100,
        ),
        many.Formula(
            "lsfo.facilities_waste_handling",
            lambda case: case["lsfo_rate_facilities_waste"]
            * case["lsfo.retrofitted_waste_handling"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_thickener",
            lambda case: case["lsfo_rate_facilities_waste"]
            * case["lsfo.retrofitted_thickener"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_support",
            lambda case: case["lsfo_rate_facilities_support"]
            * case["lsfo.retrofitted_support"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_chimney",
            lambda case: case["lsfo_rate_facilities_support"]
            * case["lsfo.retrofitted_chimney"]
            / 100,
        ),
        many.Formula(
            "lsfo.facilities_total",
            lambda case: case["lsfo.facilities_reagent_feed"]
            + case["lsfo.facilities_ball_mill"]
            + case["lsfo.facilities_acid_tank"]
            + case["lsfo.facilities_so2_removal"]
            + case["lsfo.facilities_absorbers"]
            + case["lsfo.facilities_spray_pumps"]
            + case["lsfo.facilities_gas_handling"]
            + case["lsfo.facilities_fans"]
            + case["lsfo.facilities_waste_handling"]
            + case["lsfo.facilities_thickener"]
            + case["lsfo.facilities_support"]
            + case["lsfo.facilities_chimney"],
        ),
        many.Formula(
            "lsfo.engineering_reagent_feed",
            lambda case: case["lsfo_rate_engineering_feed"]
            * case["lsfo.retrofitted_reagent_feed"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_ball_mill",
            lambda case: case["lsfo_rate_engineering_feed"]
            * case["lsfo.retrofitted_ball_mill"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_acid_tank",
            lambda case: case["lsfo_rate_engineering_feed"]
            * case["lsfo.retrofitted_acid_tank"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_so2_removal",
            lambda case: case["lsfo_rate_engineering_removal"]
            * case["lsfo.retrofitted_so2_removal"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_absorbers",
            lambda case: case["lsfo_rate_engineering_removal"]
            * case["lsfo.retrofitted_absorbers"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_spray_pumps",
            lambda case: case["lsfo_rate_engineering_removal"]
            * case["lsfo.retrofitted_spray_pumps"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_gas_handling",
            lambda case: case["lsfo_rate_engineering_gas"]
            * case["lsfo.retrofitted_gas_handling"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_fans",
            lambda case: case["lsfo_rate_engineering_gas"] * case["lsfo.retrofitted_fans"] / 100,
        ),
        many.Formula(
            "lsfo.engineering_waste_handling",
            lambda case: case["lsfo_rate_engineering_waste"]
            * case["lsfo.retrofitted_waste_handling"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_thickener",
            lambda case: case["lsfo_rate_engineering_waste"]
            * case["lsfo.retrofitted_thickener"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_support",
            lambda case: case["lsfo_rate_engineering_support"]
            * case["lsfo.retrofitted_support"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_chimney",
            lambda case: case["lsfo_rate_engineering_support"]
            * case["lsfo.retrofitted_chimney"]
            / 100,
        ),
        many.Formula(
            "lsfo.engineering_total",
            lambda case: case["lsfo.engineering_reagent_feed"]
            + case["lsfo.engineering_ball_mill"]
            + case["lsfo.engineering_acid_tank"]
            + case["lsfo.engineering_so2_removal"]
            + case["lsfo.engineering_absorbers"]
            + case["lsfo.engineering_spray_pumps"]
            + case["lsfo.engineering_gas_handling"]
            + case["lsfo.engineering_fans"]
            + case["lsfo.engineering_waste_handling"]
            + case["lsfo.engineering_thickener"]
            + case["lsfo.engineering_support"]
            + case["lsfo.engineering_chimney"],
        ),
        many.Formula(
            "lsfo.contingency_reagent_feed",
            lambda case: case["lsfo_rate_contingency_feed"]
            * case["lsfo.retrofitted_reagent_feed"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_ball_mill",
            lambda case: case["lsfo_rate_contingency_feed"]
            * case["lsfo.retrofitted_ball_mill"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_acid_tank",
            lambda case: case["lsfo_rate_contingency_feed"]
            * case["lsfo.retrofitted_acid_tank"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_so2_removal",
            lambda case: case["lsfo_rate_contingency_removal"]
            * case["lsfo.retrofitted_so2_removal"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_absorbers",
            lambda case: case["lsfo_rate_contingency_removal"]
            * case["lsfo.retrofitted_absorbers"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_spray_pumps",
            lambda case: case["lsfo_rate_contingency_removal"]
            * case["lsfo.retrofitted_spray_pumps"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_gas_handling",
            lambda case: case["lsfo_rate_contingency_gas"]
            * case["lsfo.retrofitted_gas_handling"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_fans",
            lambda case: case["lsfo_rate_contingency_gas"] * case["lsfo.retrofitted_fans"] / 100,
        ),
        many.Formula(
            "lsfo.contingency_waste_handling",
            lambda case: case["lsfo_rate_contingency_waste"]
            * case["lsfo.retrofitted_waste_handling"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_thickener",
            lambda case: case["lsfo_rate_contingency_waste"]
            * case["lsfo.retrofitted_thickener"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_support",
            lambda case: case["lsfo_rate_contingency_support"]
            * case["lsfo.retrofitted_support"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_chimney",
            lambda case: case["lsfo_rate_contingency_support"]
            * case["lsfo.retrofitted_chimney"]
            / 100,
        ),
        many.Formula(
            "lsfo.contingency_total",
            lambda case: case["lsfo.contingency_reagent_feed"]
            + case["lsfo.contingency_ball_mill"]
            + case["lsfo.contingency_acid_tank"]
            + case["lsfo.contingency_so2_removal"]
            + case["lsfo.contingency_absorbers"]
            + case["lsfo.contingency_spray_pumps"]
            + case["lsfo.contingency_gas_handling"]
            + case["lsfo.contingency_fans"]
            + case["lsfo.contingency_waste_handling"]
            + case["lsfo.contingency_thickener"]
            + case["lsfo.contingency_support"]
            + case["lsfo.contingency_chimney"],
        ),
        many.Formula(
            "lsfo.plant_cost",
            lambda case: case["lsfo.retrofitted_total"]
            + case["lsfo.facilities_total"]
            + case["lsfo.engineering_total"]
            + case["lsfo.contingency_total"],
        ),
        many.Formula(
            "lsfo.capital_marked_up",
            lambda case: case["lsfo.plant_cost"] * (1 + case["contractor_markup"] / 100),
        ),
        many.Formula(
            "lsfo.capital_cash",
            lambda case: case["lsfo.capital_marked_up"] * case["cc.building_cash_factor"],
        ),
        many.Formula(
            "lsfo.capital_funds",
            lambda case: case["lsfo.capital_marked_up"] * case["cc.building_funds_factor"],
        ),
        many.Formula(
            "lsfo.capital_investment",
            lambda case: case["lsfo.capital_cash"] + case["lsfo.capital_funds"],
        ),
        many.Formula("lsfo.om_year", lambda case: case["cost_year"]),
        many.Formula("lsfo.reagent", lambda case: case["lsfo.limestone_total"]),
        many.Formula(
            "lsfo.reagent_per_heat",
            lambda case: case["lsfo.reagent"] / case.divisor(case["cc.heat_input"]),
        ),
        many.Formula("lsfo.acid", lambda case: case["lsfo.acid_feed"]),
        many.Formula("lsfo.so2_share_removed", lambda case: case["lsfo_removal"]),
        many.Formula(
            "lsfo.sludge",
            lambda case: case.choose(
                (case.among(case["disposal"], "Wallboard"), 0.0),
                (True, lambda: case["lsfo.dry_product"]),
            ),
        ),
        many.Formula("lsfo.steam", lambda case: case["lsfo.steam_duty"] / 855.14),
        many.Formula(
            "lsfo.power",
            lambda case: 0.02
            * case["unit_size"]
            * case.choose((case["dibasic_acid"], 0.8231), (True, 1.0))
            * 1000,
        ),
        many.Formula(
            "lsfo.byproduct",
            lambda case: case.choose(
                (case.among(case["disposal"], "Wallboard"), lambda: case["lsfo.dry_product"]),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "lsfo.operators",
            lambda case: 41.69041
            * case.power(case["unit_size"], -0.322307)
            * case["unit_size"]
            / 100,
        ),
        many.Formula(
            "lsfo.fixed_labor",
            lambda case: case["lsfo.operators"] * case["operating_wage"] * 40 * 52,
        ),
        many.Formula(
            "lsfo.reagent_cost",
            lambda case: case["lsfo.reagent"]
            * case["cc.operating_hours"]
            * case["limestone_price"]
            / 2000,
        ),
        many.Formula(
            "lsfo.acid_cost",
            lambda case: case["lsfo.acid"] * case["cc.operating_hours"] * 430 / 2000,
        ),
        many.Formula(
            "lsfo.disposal_cost",
            lambda case: case["lsfo.sludge"]
            * case["cc.operating_hours"]
            * case.choose(
                (case.among(case["disposal"], "Stacking"), case["stacking_price"]),
                (True, case["landfill_price"]),
            )
            / 2000,
        ),
        many.Formula(
            "lsfo.byproduct_credit",
            lambda case: case["lsfo.byproduct"]
            * case["cc.operating_hours"]
            * case["gypsum_price"]
            / 2000,
        ),
        many.Warn(
            "lsfo.byproduct_credit",
            "byproduct_credit = 0",
            "The workbook adds the gypsum credit to the costs, so the variable O&M is too high by twice this row.",
            ("lsfo.byproduct_credit",),
            lambda case: case["lsfo.byproduct_credit"] == 0,
        ),
        many.Formula(
            "lsfo.steam_cost",
            lambda case: case["lsfo.steam"]
            * case["cc.operating_hours"]
            * case["steam_price"]
            / 1000,
        ),
        many.Formula(
            "lsfo.power_cost",
            lambda case: case["lsfo.power"]
            * case["cc.operating_hours"]
            * case["power_price"]
            / 1000,
        ),
        many.Formula(
            "lsfo.variable_om",
            lambda case: case["lsfo.reagent_cost"]
            + case["lsfo.acid_cost"]
            + case["lsfo.disposal_cost"]
            + case["lsfo.byproduct_credit"]
            + case["lsfo.steam_cost"]
            + case["lsfo.power_cost"],
        ),
        many.Formula(
            "lsfo.installed_reagent_feed",
            lambda case: case["lsfo.cost_reagent_feed"]
            * (
                1
                + case["lsfo_rate_facilities_feed"] / 100
                + case["lsfo_rate_engineering_feed"] / 100
            )
            * (1 + case["lsfo_rate_contingency_feed"] / 100),
        ),
        many.Formula(
            "lsfo.installed_ball_mill",
            lambda case: case["lsfo.cost_ball_mill"]
            * (
                1
                + case["lsfo_rate_facilities_feed"] / 100
                + case["lsfo_rate_engineering_feed"] / 100
            )
            * (1 + case["lsfo_rate_contingency_feed"] / 100),
        ),
        many.Formula(
            "lsfo.installed_acid_tank",
            lambda case: case["lsfo.cost_acid_tank"]
            * (
                1
                + case["lsfo_rate_facilities_feed"] / 100
                + case["lsfo_rate_engineering_feed"] / 100
            )
            * (1 + case["lsfo_rate_contingency_feed"] / 100),
        ),
        many.Formula(
            "lsfo.installed_so2_removal",
            lambda case: case["lsfo.cost_so2_removal"]
            * (
                1
                + case["lsfo_rate_facilities_removal"] / 100
                + case["lsfo_rate_engineering_removal"] / 100
            )
            * (1 + case["lsfo_rate_contingency_removal"] / 100),
        ),
        many.Formula(
            "lsfo.installed_absorbers",
            lambda case: case["lsfo.cost_absorbers"]
            * (
                1
                + case["lsfo_rate_facilities_removal"] / 100
                + case["lsfo_rate_engineering_removal"] / 100
            )
            * (1 + case["lsfo_rate_contingency_removal"] / 100),
        ),
        many.Formula(
            "lsfo.installed_spray_pumps",
            lambda case: case["lsfo.cost_spray_pumps"]
            * (
                1
                + case["lsfo_rate_facilities_removal"] / 100
                + case["lsfo_rate_engineering_removal"] / 100
            )
            * (1 + case["lsfo_rate_contingency_removal"] / 100),
        ),
        many.Formula(
            "lsfo.installed_gas_handling",
            lambda case: case["lsfo.cost_gas_handling"]
            * (1 + case["lsfo_rate_facilities_gas"] / 100 + case["lsfo_rate_engineering_gas"] / 100)
            * (1 + case["lsfo_rate_contingency_gas"] / 100),
        ),
        many.Formula(
            "lsfo.installed_fans",
            lambda case: case["lsfo.cost_fans"]
            * (1 + case["lsfo_rate_facilities_gas"] / 100 + case["lsfo_rate_engineering_gas"] / 100)
            * (1 + case["lsfo_rate_contingency_gas"] / 100),
        ),
        many.Formula(
            "lsfo.installed_waste_handling",
            lambda case: case["lsfo.cost_waste_handling"]
            * (
                1
                + case["lsfo_rate_facilities_waste"] / 100
                + case["lsfo_rate_engineering_waste"] / 100
            )
            * (1 + case["lsfo_rate_contingency_waste"] / 100),
        ),
        many.Formula(
            "lsfo.installed_thickener",
            lambda case: case["lsfo.cost_thickener"]
            * (
                1
                + case["lsfo_rate_facilities_waste"] / 100
                + case["lsfo_rate_engineering_waste"] / 100
            )
            * (1 + case["lsfo_rate_contingency_waste"] / 100),
        ),
        many.Formula(
            "lsfo.installed_support",
            lambda case: case["lsfo.cost_support"]
            * (
                1
                + case["lsfo_rate_facilities_support"] / 100
                + case["lsfo_rate_engineering_support"] / 100
            )
            * (1 + case["lsfo_rate_contingency_support"] / 100),
        ),
        many.Formula(
            "lsfo.installed_chimney",
            lambda case: case["lsfo.cost_chimney"]
            * (
                1
                + case["lsfo_rate_facilities_support"] / 100
                + case["lsfo_rate_engineering_support"] / 100
            )
            * (1 + case["lsfo_rate_contingency_support"] / 100),
        ),
        many.Formula(
            "lsfo.installed_total",
            lambda case: case["lsfo.installed_reagent_feed"]
            + case["lsfo.installed_ball_mill"]
            + case["lsfo.installed_acid_tank"]
            + case["lsfo.installed_so2_removal"]
            + case["lsfo.installed_absorbers"]
            + case["lsfo.installed_spray_pumps"]
            + case["lsfo.installed_gas_handling"]
            + case["lsfo.installed_fans"]
            + case["lsfo.installed_waste_handling"]
            + case["lsfo.installed_thickener"]
            + case["lsfo.installed_support"]
            + case["lsfo.installed_chimney"],
        ),
        many.Warn(
            "lsfo.installed_total",
            "installed_total * retrofit_factor - plant_cost < 1 [$]",
            "The workbook adds contingency to the facilities and fees here alone, so the maintenance is too high: by 3% at the default rates.",
            ("lsfo.installed_total", "retrofit_factor", "lsfo.plant_cost"),
            lambda case: case["lsfo.installed_total"] * case["retrofit_factor"]
            - case["lsfo.plant_cost"]
            < 1,
        ),
        many.Formula(
            "lsfo.maintenance_reagent_feed",
            lambda case: case["lsfo_rate_maintenance_feed"]
            * case["lsfo.installed_reagent_feed"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_ball_mill",
            lambda case: case["lsfo_rate_maintenance_feed"]
            * case["lsfo.installed_ball_mill"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_acid_tank",
            lambda case: case["lsfo_rate_maintenance_feed"]
            * case["lsfo.installed_acid_tank"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_so2_removal",
            lambda case: case["lsfo_rate_maintenance_removal"]
            * case["lsfo.installed_so2_removal"]
            / 1
            * case.choose((case["dibasic_acid"], 0.95), (True, 1.0))
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_absorbers",
            lambda case: case["lsfo_rate_maintenance_removal"]
            * case["lsfo.installed_absorbers"]
            / 1
            * case.choose((case["dibasic_acid"], 0.95), (True, 1.0))
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_spray_pumps",
            lambda case: case["lsfo_rate_maintenance_removal"]
            * case["lsfo.installed_spray_pumps"]
            / 1
            * case.choose((case["dibasic_acid"], 0.95), (True, 1.0))
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_gas_handling",
            lambda case: case["lsfo_rate_maintenance_gas"]
            * case["lsfo.installed_gas_handling"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_fans",
            lambda case: case["lsfo_rate_maintenance_gas"]
            * case["lsfo.installed_fans"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_waste_handling",
            lambda case: case["lsfo_rate_maintenance_waste"]
            * case["lsfo.installed_waste_handling"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_thickener",
            lambda case: case["lsfo_rate_maintenance_waste"]
            * case["lsfo.installed_thickener"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_support",
            lambda case: case["lsfo_rate_maintenance_support"]
            * case["lsfo.installed_support"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_chimney",
            lambda case: case["lsfo_rate_maintenance_support"]
            * case["lsfo.installed_chimney"]
            / 1
            * 1
            / 100,
        ),
        many.Formula(
            "lsfo.maintenance_total",
            lambda case: case["lsfo.maintenance_reagent_feed"]
            + case["lsfo.maintenance_ball_mill"]
            + case["lsfo.maintenance_acid_tank"]
            + case["lsfo.maintenance_so2_removal"]
            + case["lsfo.maintenance_absorbers"]
            + case["lsfo.maintenance_spray_pumps"]
            + case["lsfo.maintenance_gas_handling"]
            + case["lsfo.maintenance_fans"]
            + case["lsfo.maintenance_waste_handling"]
            + case["lsfo.maintenance_thickener"]
            + case["lsfo.maintenance_support"]
            + case["lsfo.maintenance_chimney"],
        ),
        many.Formula("lsfo.fixed_maintenance", lambda case: case["lsfo.maintenance_total"]),
        many.Formula(
            "lsfo.fixed_overhead",
            lambda case: 0.3 * (case["lsfo.fixed_labor"] + 0.4 * case["lsfo.fixed_maintenance"]),
        ),
        many.Formula(
            "lsfo.fixed_total",
            lambda case: case["lsfo.fixed_labor"]
            + case["lsfo.fixed_maintenance"]
            + case["lsfo.fixed_overhead"],
        ),
        many.Formula(
            "lsfo.capital_startup",
            lambda case: (
                case["lsfo.fixed_total"]
                + case["lsfo.variable_om"] / case.divisor(case["capacity_factor"]) * 100
            )
            * 1
            / 12,
        ),
        many.Formula(
            "lsfo.capital_preproduction",
            lambda case: 0.02 * case["lsfo.capital_investment"] + case["lsfo.capital_startup"],
        ),
        many.Formula(
            "lsfo.capital_inventory",
            lambda case: case["lsfo.reagent"]
            * case["limestone_storage"]
            * case["limestone_price"]
            * 0.012,
        ),
        many.Formula(
            "lsfo.capital_total",
            lambda case: case["lsfo.capital_investment"]
            + case["lsfo.capital_preproduction"]
            + case["lsfo.capital_inventory"],
        ),
        many.Formula(
            "lsfo.capital_per_kw",
            lambda case: case["lsfo.capital_total"] / case.divisor(case["unit_size"]) / 1000,
        ),
        needed=many.Condition(
            "lsfo.inlet_total",
            "so2_control is LSFO",
            "Limestone forced oxidation",
            ("so2_control",),
            lambda case: case.among(case["so2_control"], "LSFO"),
        ),
    ),
    many.Step(
        many.Formula(
            "so2_cost_removed",
            lambda case: case.choose(
                (
                    case.among(case["so2_control"], "LSFO"),
                    lambda: case["lsfo_removal"]
                    * case["lsfo.fan_outlet_flow_SO2"]
                    * case["cc.operating_hours"]
                    / 200_000,
                ),
                (
                    True,
                    lambda: case["lsd_removal"]
                    * case["lsd.inlet_flow_SO2"]
                    * case["cc.operating_hours"]
                    / 200_000,
                ),
            ),
        ),
        many.Require(
            "so2_cost_removed",
            "removed > 0",
            "There is nothing to remove, so there is no cost per ton.",
            ("so2_cost_removed",),
            lambda case: case["so2_cost_removed"] > 0,
        ),
        many.Formula(
            "so2_cost_capital",
            lambda case: case.choose(
                (case.among(case["so2_control"], "LSFO"), lambda: case["lsfo.capital_total"]),
                (True, lambda: case["lsd.capital_total"]),
            ),
        ),
        many.Formula(
            "so2_cost_capital_per_kw",
            lambda case: case["so2_cost_capital"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula(
            "so2_cost_first_fixed_yearly",
            lambda case: case.choose(
                (case.among(case["so2_control"], "LSFO"), lambda: case["lsfo.fixed_total"]),
                (True, lambda: case["lsd.fixed_total"]),
            ),
        ),
        many.Formula(
            "so2_cost_first_fixed_per_kw",
            lambda case: case["so2_cost_first_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_first_fixed_per_kwh",
            lambda case: case["so2_cost_first_fixed_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_first_fixed_per_ton",
            lambda case: case["so2_cost_first_fixed_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_first_variable_yearly",
            lambda case: case.choose(
                (case.among(case["so2_control"], "LSFO"), lambda: case["lsfo.variable_om"]),
                (True, lambda: case["lsd.variable_om"]),
            ),
        ),
        many.Formula(
            "so2_cost_first_variable_per_kw",
            lambda case: case["so2_cost_first_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_first_variable_per_kwh",
            lambda case: case["so2_cost_first_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_first_variable_per_ton",
            lambda case: case["so2_cost_first_variable_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_first_charges_yearly",
            lambda case: case["first_charge"] * case["so2_cost_capital"] / 1 / 100,
        ),
        many.Formula(
            "so2_cost_first_charges_per_kw",
            lambda case: case["so2_cost_first_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_first_charges_per_kwh",
            lambda case: case["so2_cost_first_charges_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_first_charges_per_ton",
            lambda case: case["so2_cost_first_charges_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_first_total_yearly",
            lambda case: case["so2_cost_first_fixed_yearly"]
            + case["so2_cost_first_variable_yearly"]
            + case["so2_cost_first_charges_yearly"],
        ),
        many.Formula(
            "so2_cost_first_total_per_kw",
            lambda case: case["so2_cost_first_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_first_total_per_kwh",
            lambda case: case["so2_cost_first_total_yearly"] / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_first_total_per_ton",
            lambda case: case["so2_cost_first_total_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_current_fixed_yearly",
            lambda case: case["so2_cost_first_fixed_yearly"]
            * case["cc.current_consumables_factor"],
        ),
        many.Formula(
            "so2_cost_current_fixed_per_kw",
            lambda case: case["so2_cost_current_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_current_fixed_per_kwh",
            lambda case: case["so2_cost_current_fixed_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_current_fixed_per_ton",
            lambda case: case["so2_cost_current_fixed_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_current_variable_yearly",
            lambda case: case["so2_cost_first_variable_yearly"]
            * case["cc.current_consumables_factor"],
        ),
        many.Formula(
            "so2_cost_current_variable_per_kw",
            lambda case: case["so2_cost_current_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_current_variable_per_kwh",
            lambda case: case["so2_cost_current_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_current_variable_per_ton",
            lambda case: case["so2_cost_current_variable_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_current_charges_yearly",
            lambda case: case["so2_cost_first_charges_yearly"]
            / case.divisor(case["first_charge"])
            * case["level_charge"],
        ),
        many.Formula(
            "so2_cost_current_charges_per_kw",
            lambda case: case["so2_cost_current_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_current_charges_per_kwh",
            lambda case: case["so2_cost_current_charges_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_current_charges_per_ton",
            lambda case: case["so2_cost_current_charges_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_current_total_yearly",
            lambda case: case["so2_cost_current_fixed_yearly"]
            + case["so2_cost_current_variable_yearly"]
            + case["so2_cost_current_charges_yearly"],
        ),
        many.Formula(
            "so2_cost_current_total_per_kw",
            lambda case: case["so2_cost_current_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_current_total_per_kwh",
            lambda case: case["so2_cost_current_total_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_current_total_per_ton",
            lambda case: case["so2_cost_current_total_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_constant_fixed_yearly",
            lambda case: case["so2_cost_first_fixed_yearly"]
            * case["cc.constant_consumables_factor"],
        ),
        many.Formula(
            "so2_cost_constant_fixed_per_kw",
            lambda case: case["so2_cost_constant_fixed_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_constant_fixed_per_kwh",
            lambda case: case["so2_cost_constant_fixed_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_constant_fixed_per_ton",
            lambda case: case["so2_cost_constant_fixed_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_constant_variable_yearly",
            lambda case: case["so2_cost_first_variable_yearly"]
            * case["cc.constant_consumables_factor"],
        ),
        many.Formula(
            "so2_cost_constant_variable_per_kw",
            lambda case: case["so2_cost_constant_variable_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_constant_variable_per_kwh",
            lambda case: case["so2_cost_constant_variable_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_constant_variable_per_ton",
            lambda case: case["so2_cost_constant_variable_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_constant_charges_yearly",
            lambda case: case["so2_cost_first_charges_yearly"]
            / case.divisor(case["first_real_charge"])
            * case["level_real_charge"],
        ),
        many.Formula(
            "so2_cost_constant_charges_per_kw",
            lambda case: case["so2_cost_constant_charges_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_constant_charges_per_kwh",
            lambda case: case["so2_cost_constant_charges_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_constant_charges_per_ton",
            lambda case: case["so2_cost_constant_charges_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
        many.Formula(
            "so2_cost_constant_total_yearly",
            lambda case: case["so2_cost_constant_fixed_yearly"]
            + case["so2_cost_constant_variable_yearly"]
            + case["so2_cost_constant_charges_yearly"],
        ),
        many.Formula(
            "so2_cost_constant_total_per_kw",
            lambda case: case["so2_cost_constant_total_yearly"]
            / case.divisor(case["unit_size"])
            / 1000,
        ),
        many.Formula(
            "so2_cost_constant_total_per_kwh",
            lambda case: case["so2_cost_constant_total_yearly"]
            / case.divisor(case["cc.generation"]),
        ),
        many.Formula(
            "so2_cost_constant_total_per_ton",
            lambda case: case["so2_cost_constant_total_yearly"]
            / case.divisor(case["so2_cost_removed"]),
        ),
    ),
    many.Step(
        many.Formula("cc.stack_warm_c", lambda case: (case["gas_temperature"] - 32) * 5 / 9),
        many.Formula("cc.stack_warm_k", lambda case: case["cc.stack_warm_c"] - 0 + 273),
        many.Formula("cc.stack_cool_c", lambda case: 26.666666666666668),
        many.Formula(
            "cc.stack_molar_heat_SO2",
            lambda case: case.look_up(CP_A, case.option("SO2"))
            + case.look_up(CP_B, case.option("SO2"))
            * (case["cc.stack_warm_c"] + case["cc.stack_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("SO2"))
            * (
                case.power(case["cc.stack_warm_c"], 2)
                + case["cc.stack_warm_c"] * case["cc.stack_cool_c"]
                + case.power(case["cc.stack_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("SO2"))
            * (case["cc.stack_warm_c"] + case["cc.stack_cool_c"])
            * (case.power(case["cc.stack_warm_c"], 2) + case.power(case["cc.stack_cool_c"], 2))
            / 4,
        ),
        many.Formula(
            "cc.stack_molar_heat_HCl",
            lambda case: case.look_up(CP_A, case.option("HCl"))
            + case.look_up(CP_B, case.option("HCl"))
            * (case["cc.stack_warm_c"] + case["cc.stack_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("HCl"))
            * (
                case.power(case["cc.stack_warm_c"], 2)
                + case["cc.stack_warm_c"] * case["cc.stack_cool_c"]
                + case.power(case["cc.stack_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("HCl"))
            * (case["cc.stack_warm_c"] + case["cc.stack_cool_c"])
            * (case.power(case["cc.stack_warm_c"], 2) + case.power(case["cc.stack_cool_c"], 2))
            / 4,
        ),
        many.Formula(
            "cc.stack_molar_heat_NOx",
            lambda case: case.look_up(CP_A, case.option("NOx"))
            + case.look_up(CP_B, case.option("NOx"))
            * (case["cc.stack_warm_c"] + case["cc.stack_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("NOx"))
            * (
                case.power(case["cc.stack_warm_c"], 2)
                + case["cc.stack_warm_c"] * case["cc.stack_cool_c"]
                + case.power(case["cc.stack_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("NOx"))
            * (case["cc.stack_warm_c"] + case["cc.stack_cool_c"])
            * (case.power(case["cc.stack_warm_c"], 2) + case.power(case["cc.stack_cool_c"], 2))
            / 4,
        ),
        many.Formula(
            "cc.stack_molar_heat_H2O",
            lambda case: case.look_up(CP_A, case.option("H2O"))
            + case.look_up(CP_B, case.option("H2O"))
            * (case["cc.stack_warm_c"] + case["cc.stack_cool_c"])
            / 2
            + case.look_up(CP_C, case.option("H2O"))
            * (
                case.power(case["cc.stack_warm_c"], 2)
                + case["cc.stack_warm_c"] * case["cc.stack_cool_c"]
                + case.power(case["cc.stack_cool_c"], 2)
            )
            / 3
            + case.look_up(CP_D, case.option("H2O"))
            * (case["cc.stack_warm_c"] + case["cc.stack_cool_c"])
            * (case.power(case["cc.stack_warm_c"], 2) + case.power(case["cc.stack_cool_c"], 2))
            / 4,
        ),
        many.Formula("cc.stack_cool_k", lambda case: case["cc.stack_cool_c"] - 0 + 273),
        many.Formula(
            "cc.stack_molar_heat_CO2",
            lambda case: case.look_up(CP_A, case.option("CO2"))
            + case.look_up(CP_B, case.option("CO2"))
            * (case["cc.stack_warm_k"] + case["cc.stack_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("CO2"))
            * (
                case.power(case["cc.stack_warm_k"], 2)
                + case["cc.stack_warm_k"] * case["cc.stack_cool_k"]
                + case.power(case["cc.stack_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("CO2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["cc.stack_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["cc.stack_cool_k"])
            ),
        ),
        many.Formula(
            "cc.stack_molar_heat_N2",
            lambda case: case.look_up(CP_A, case.option("N2"))
            + case.look_up(CP_B, case.option("N2"))
            * (case["cc.stack_warm_k"] + case["cc.stack_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("N2"))
            * (
                case.power(case["cc.stack_warm_k"], 2)
                + case["cc.stack_warm_k"] * case["cc.stack_cool_k"]
                + case.power(case["cc.stack_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("N2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["cc.stack_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["cc.stack_cool_k"])
            ),
        ),
        many.Formula(
            "cc.stack_molar_heat_O2",
            lambda case: case.look_up(CP_A, case.option("O2"))
            + case.look_up(CP_B, case.option("O2"))
            * (case["cc.stack_warm_k"] + case["cc.stack_cool_k"])
            / 2
            + case.look_up(CP_C, case.option("O2"))
            * (
                case.power(case["cc.stack_warm_k"], 2)
                + case["cc.stack_warm_k"] * case["cc.stack_cool_k"]
                + case.power(case["cc.stack_cool_k"], 2)
            )
            / 3
            + case.look_up(CP_E, case.option("O2"))
            * 2
            / case.divisor(
                case.apply(math.sqrt, np.sqrt, case["cc.stack_warm_k"])
                + case.apply(math.sqrt, np.sqrt, case["cc.stack_cool_k"])
            ),
        ),
    ),
    many.Step(
        many.Formula(
            "cc.dry_gas_loss",
            lambda case: (case["gas_temperature"] - case["air_temperature"])
            * (
                case["cc.air_heater_moles_CO2"] * case["cc.stack_molar_heat_CO2"]
                + case["cc.air_heater_moles_N2"] * case["cc.stack_molar_heat_N2"]
                + case["cc.air_heater_moles_SO2"] * case["cc.stack_molar_heat_SO2"]
                + case["cc.air_heater_moles_O2"] * case["cc.stack_molar_heat_O2"]
                + case["cc.air_heater_moles_HCl"] * case["cc.stack_molar_heat_HCl"]
                + case["cc.air_heater_moles_NOx"] * case["cc.stack_molar_heat_NOx"]
            )
            / 10_000,
        ),
        many.Formula(
            "cc.moisture_loss",
            lambda case: (
                case["cc.air_heater_moles_H2O"]
                * case["cc.stack_molar_heat_H2O"]
                * (case["gas_temperature"] - case["air_temperature"])
                + (case["cc.fuel_moles_moisture"] + case["cc.fuel_moles_hydrogen"])
                * case.look_up(MOLAR_MASS, case.option("H2O"))
                * 1020
            )
            / 10_000,
        ),
        many.Formula(
            "cc.carbon_loss",
            lambda case: case["cc.unburned_carbon"]
            * case.look_up(MOLAR_MASS, case.option("C"))
            * 14_100
            / 10_000,
        ),
        many.Formula(
            "cc.radiation_loss", lambda case: 1.23 * case.power(case["cc.heat_input"], -0.229)
        ),
        many.Formula("cc.margin", lambda case: 1.5),
        many.Formula("cc.ash_loss", lambda case: 0.0),
        many.Formula(
            "cc.losses",
            lambda case: case["cc.dry_gas_loss"]
            + case["cc.moisture_loss"]
            + case["cc.carbon_loss"]
            + case["cc.radiation_loss"]
            + case["cc.margin"]
            + case["cc.ash_loss"],
        ),
        many.Formula("cc.boiler_efficiency", lambda case: 100 - case["cc.losses"]),
        many.Warn(
            "cc.boiler_efficiency",
            "boiler_efficiency >= 60%",
            "Our own check expects 60% or more. Check the gas temperature, the total air and the coal.",
            ("cc.boiler_efficiency",),
            lambda case: case["cc.boiler_efficiency"] >= 60,
        ),
    ),
    holdable=(
        "nox.scr_startup", "nox.ngr_startup", "nox.sncr_startup", "nox.stocking_load",
        "lsfo.fan_outlet_pressure", "cc.sulfite_molar_mass", "pm.deutsch_exponent",
    ),
)


# methodic checksum e6fb60e397c6b87c
