"""The rows of cuecost as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from .._runtime import many
from . import _sheet as _home


class _cc_rows(many.PartResults):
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


class _nox_rows(many.PartResults):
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


class _lsfo_rows(many.PartResults):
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


class _lsd_rows(many.PartResults):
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


class _pm_rows(many.PartResults):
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


_METHOD = many.Method(
    Results,
    _home.SHEET,
    (
        "LSFO", "LSD", "Fabric filter", "ESP", "SCR", "SNCR", "LNB", "NGR", "CT", "MA", "ME", "NH",
        "RI", "VT", "DC", "DE", "MD", "NJ", "NY", "PA", "IL", "IN", "MI", "MN", "OH", "WI", "IA",
        "KS", "MO", "ND", "NE", "SD", "KY", "NC", "TN", "VA", "WV", "AL", "FL", "GA", "LA", "MS",
        "SC", "AR", "AZ", "NM", "OK", "TX", "CO", "ID", "MT", "NV", "UT", "WY", "AK", "CA", "HI",
        "OR", "WA", "PRB", "Armstrong", "Jefferson", "Logan", "Illinois", "Rosebud", "Lignite",
        "Own", "Stacking", "Landfill", "Wallboard", "Alloy", "Rubber-lined steel", "Reverse gas",
        "Pulse jet", "Fiberglass", "Nomex", "Ryton", "Urea", "Ammonia", "Steam", "Air",
        "Tangential", "Wall", "Low", "Average", "High", "sulfite", "air", "H2O", "moisture",
        "carbon", "hydrogen", "nitrogen", "chlorine", "sulfur", "ash", "oxygen", "SiO2", "Al2O3",
        "TiO2", "Fe2O3", "CaO", "MgO", "Na2O", "K2O", "P2O5", "SO3", "other", "LNCFS and LNBs",
        "RGFF", "PJFF", "C", "H2", "N2", "Cl2", "S", "O2", "NOx", "CO2", "SO2", "HCl", "standard",
        "water", "NO2", "CaCl2", "hydrate", "gypsum", "CaCO3",
    ),
    ("require", "unit_size", "No real plant is of this size. Is it in kW?", ("0 < unit_size <= 10_000 [MW]", ("unit_size",), ("all", (0.0, "<", 0), (0, "<=", 10000.0)))),
    ("warn", "unit_size", "The manual suggests 100 to 2,000 MW. Its cost fits may not hold at this size.", ("100 [MW] <= unit_size <= 2000 [MW]", ("unit_size",), ("all", (100.0, "<=", 0), (0, "<=", 2000.0)))),
    ("warn", "unit_size", "Our own check expects 2 MW or more. Is this in GW?", ("unit_size >= 2 [MW]", ("unit_size",), (0, ">=", 2.0))),
    ("require", "heat_rate", "No plant gives more energy than it takes. Is this in MMBtu/MWh?", ("heat_rate >= 3412 [Btu/kWh]", ("heat_rate",), (0, ">=", 3412.0))),
    ("warn", "heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this for a MWh?", ("6000 [Btu/kWh] <= heat_rate <= 20_000 [Btu/kWh]", ("heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "capacity_factor", "", ("0 < capacity_factor <= 100%", ("capacity_factor",), ("all", (0.0, "<", 0), (0, "<=", 100.0)))),
    ("warn", "capacity_factor", "The manual suggests 40 to 90%.", ("40% <= capacity_factor <= 90%", ("capacity_factor",), ("all", (40.0, "<=", 0), (0, "<=", 90.0)))),
    ("warn", "capacity_factor", "Our own check expects 2% or more. For 65%, enter 65.", ("capacity_factor >= 2%", ("capacity_factor",), (0, ">=", 2.0))),
    ("require", "total_air", "It counts the theoretical air too: 20% excess air is 120%.", ("total_air >= 100%", ("total_air",), (0, ">=", 100.0))),
    ("warn", "total_air", "Our own check expects 200% at most. For 20% excess air, enter 120.", ("total_air <= 200%", ("total_air",), (0, "<=", 200.0))),
    ("require", "air_leakage", "", ("0 <= air_leakage <= 100%", ("air_leakage",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "air_leakage", "Our own check expects 1 to 40%. For 12%, enter 12.", ("air_leakage = 0 or 1% <= air_leakage <= 40%", ("air_leakage",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 40.0))))),
    ("require", "gas_temperature", "The gas cannot leave colder than the air that cools it.", ("gas_temperature > air_temperature", ("gas_temperature", "air_temperature"), (0, ">", 1))),
    ("warn", "gas_temperature", "Our own check expects 220 to 400 °F. Is this in °C or kelvins?", ("220 [degF] <= gas_temperature <= 400 [degF]", ("gas_temperature",), ("all", (220.0, "<=", 0), (0, "<=", 400.0)))),
    ("require", "air_temperature", "", ("air_temperature > -459 [degF]", ("air_temperature",), (0, ">", -459.0))),
    ("warn", "air_temperature", "Our own check expects -40 to 200 °F. Is this in kelvins?", ("-40 [degF] <= air_temperature <= 200 [degF]", ("air_temperature",), ("all", (-40.0, "<=", 0), (0, "<=", 200.0)))),
    ("require", "ambient_pressure", "", ("ambient_pressure > 0", ("ambient_pressure",), (0, ">", 0.0))),
    ("warn", "ambient_pressure", "Our own check expects 18 to 32 in. Hg. Is this in psia, kPa or bar?", ("18 [inHg] <= ambient_pressure <= 32 [inHg]", ("ambient_pressure",), ("all", (18.0, "<=", 0), (0, "<=", 32.0)))),
    ("warn", "gas_pressure", "Our own check expects 1 to 40 in. H2O below or above the air outside. Is this in psi or Pa?", ("gas_pressure = 0 or 1 [inH2O] <= abs(gas_pressure) <= 40 [inH2O]", ("gas_pressure",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", ("abs", 0)), (("abs", 0), "<=", 40.0))))),
    ("require", "humidity", "", ("0 <= humidity < 1", ("humidity",), ("all", (0.0, "<=", 0), (0, "<", 1.0)))),
    ("warn", "humidity", "Our own check expects 0.0002 to 0.04 lb/lb. Is this the relative humidity?", ("humidity = 0 or 0.0002 <= humidity <= 0.04", ("humidity",), ("any", (0, "=", 0.0), ("all", (0.0002, "<=", 0), (0, "<=", 0.04))))),
    ("require", "fly_ash_share", "", ("0 <= fly_ash_share <= 100%", ("fly_ash_share",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "fly_ash_share", "Our own check expects 10% or more. For 80%, enter 80.", ("fly_ash_share >= 10%", ("fly_ash_share",), (0, ">=", 10.0))),
    ("require", "seismic_zone", "", ("seismic_zone >= 0 and seismic_zone = round(seismic_zone)", ("seismic_zone",), ("all", (0, ">=", 0.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "seismic_zone", "The manual suggests 1 to 5.", ("1 <= seismic_zone <= 5", ("seismic_zone",), ("all", (1.0, "<=", 0), (0, "<=", 5.0)))),
    ("require", "retrofit_factor", "", ("retrofit_factor > 0", ("retrofit_factor",), (0, ">", 0.0))),
    ("warn", "retrofit_factor", "The manual suggests 1 to 3. For 30% above a new plant, enter 1.3.", ("1 <= retrofit_factor <= 3", ("retrofit_factor",), ("all", (1.0, "<=", 0), (0, "<=", 3.0)))),
    ("require", "cost_year", "Earlier years need the workbook's table of cost indexes, which it does not print.", ("cost_year >= 1998", ("cost_year",), (0, ">=", 1998.0))),
    ("require", "cost_year", "", ("cost_year = round(cost_year)", ("cost_year",), (0, "=", ("round", "rules.round_to", 0, 1.0)))),
    ("warn", "cost_year", "Our own check expects a year up to 2100.", ("cost_year <= 2100", ("cost_year",), (0, "<=", 2100.0))),
    ("require", "service_life", "", ("1 [yr] <= service_life <= 100 [yr] and service_life = round(service_life, 1 [yr])", ("service_life",), ("all", ("all", (1.0, "<=", 0), (0, "<=", 100.0)), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("require", "inflation", "", ("inflation > -100%", ("inflation",), (0, ">", -100.0))),
    ("warn", "inflation", "Our own check expects 0.2 to 30%. For 3%, enter 3.", ("inflation = 0 or 0.2% <= abs(inflation) <= 30%", ("inflation",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", ("abs", 0)), (("abs", 0), "<=", 30.0))))),
    ("require", "discount_rate", "", ("discount_rate >= 0", ("discount_rate",), (0, ">=", 0.0))),
    ("warn", "discount_rate", "Our own check expects 0.5 to 30%. For 9.2%, enter 9.2.", ("discount_rate = 0 or 0.5% <= discount_rate <= 30%", ("discount_rate",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 30.0))))),
    ("require", "funds_rate", "", ("funds_rate >= 0", ("funds_rate",), (0, ">=", 0.0))),
    ("warn", "funds_rate", "Our own check expects 0.5 to 30%. For 10.8%, enter 10.8.", ("funds_rate = 0 or 0.5% <= funds_rate <= 30%", ("funds_rate",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 30.0))))),
    ("require", "first_charge", "", ("first_charge > 0", ("first_charge",), (0, ">", 0.0))),
    ("warn", "first_charge", "Our own check expects 2 to 50%. For 22.3%, enter 22.3.", ("2% <= first_charge <= 50%", ("first_charge",), ("all", (2.0, "<=", 0), (0, "<=", 50.0)))),
    ("require", "level_charge", "", ("level_charge > 0", ("level_charge",), (0, ">", 0.0))),
    ("warn", "level_charge", "Our own check expects 2 to 50%. For 16.9%, enter 16.9.", ("2% <= level_charge <= 50%", ("level_charge",), ("all", (2.0, "<=", 0), (0, "<=", 50.0)))),
    ("require", "first_real_charge", "", ("first_real_charge > 0", ("first_real_charge",), (0, ">", 0.0))),
    ("warn", "first_real_charge", "Our own check expects 2 to 50%. For 15.7%, enter 15.7.", ("2% <= first_real_charge <= 50%", ("first_real_charge",), ("all", (2.0, "<=", 0), (0, "<=", 50.0)))),
    ("require", "level_real_charge", "", ("level_real_charge > 0", ("level_real_charge",), (0, ">", 0.0))),
    ("warn", "level_real_charge", "Our own check expects 2 to 50%. For 11.7%, enter 11.7.", ("2% <= level_real_charge <= 50%", ("level_real_charge",), ("all", (2.0, "<=", 0), (0, "<=", 50.0)))),
    ("require", "sales_tax", "", ("sales_tax >= 0", ("sales_tax",), (0, ">=", 0.0))),
    ("warn", "sales_tax", "Our own check expects 0.5 to 30%. For 6%, enter 6.", ("sales_tax = 0 or 0.5% <= sales_tax <= 30%", ("sales_tax",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 30.0))))),
    ("require", "consumables_escalation", "", ("consumables_escalation > -100%", ("consumables_escalation",), (0, ">", -100.0))),
    ("warn", "consumables_escalation", "Our own check expects 0.2 to 30%. For 3%, enter 3.", ("consumables_escalation = 0 or 0.2% <= abs(consumables_escalation) <= 30%", ("consumables_escalation",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", ("abs", 0)), (("abs", 0), "<=", 30.0))))),
    ("require", "cost_index", "", ("cost_index > 0", ("cost_index",), (0, ">", 0.0))),
    ("warn", "cost_index", "388 is the index of 1998, so the equipment is still priced in 1998 dollars. Give the index of the cost basis year, or set has_cost_index to no.", ("not has_cost_index or cost_year = 1998 or cost_index != 388", ("has_cost_index", "cost_year", "cost_index"), ("any", ("negation", 0), (1, "=", 1998.0), (2, "!=", 388.0)))),
    ("warn", "cost_index", "The index of 1998 is 388, so these are not 1998 dollars. Give the cost_year of this index.", ("not has_cost_index or cost_year != 1998 or 380 <= cost_index <= 400", ("has_cost_index", "cost_year", "cost_index"), ("any", ("negation", 0), (1, "!=", 1998.0), ("all", (380.0, "<=", 2), (2, "<=", 400.0))))),
    ("warn", "cost_index", "It has no effect until has_cost_index is yes.", ("has_cost_index or cost_index = 388", ("has_cost_index", "cost_index"), ("any", 0, (1, "=", 388.0)))),
    ("warn", "cost_index", "Our own check expects 300 to 3,000. Is this another index, or a ratio?", ("300 <= cost_index <= 3000", ("cost_index",), ("all", (300.0, "<=", 0), (0, "<=", 3000.0)))),
    ("require", "capital_escalation", "", ("capital_escalation > -100%", ("capital_escalation",), (0, ">", -100.0))),
    ("warn", "capital_escalation", "Our own check expects 0.2 to 30%. For 3%, enter 3.", ("capital_escalation = 0 or 0.2% <= abs(capital_escalation) <= 30%", ("capital_escalation",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", ("abs", 0)), (("abs", 0), "<=", 30.0))))),
    ("require", "construction_wage", "", ("construction_wage >= 0", ("construction_wage",), (0, ">=", 0.0))),
    ("warn", "construction_wage", "Our own check expects $5 to $300 an hour. Is this a yearly wage?", ("construction_wage = 0 or 5 [$/hr] <= construction_wage <= 300 [$/hr]", ("construction_wage",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 300.0))))),
    ("require", "contractor_markup", "", ("contractor_markup >= 0", ("contractor_markup",), (0, ">=", 0.0))),
    ("warn", "contractor_markup", "Our own check expects 0.5 to 30%. For 3%, enter 3.", ("contractor_markup = 0 or 0.5% <= contractor_markup <= 30%", ("contractor_markup",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 30.0))))),
    ("require", "operating_wage", "", ("operating_wage >= 0", ("operating_wage",), (0, ">=", 0.0))),
    ("warn", "operating_wage", "Our own check expects $5 to $300 an hour. Is this a yearly wage?", ("operating_wage = 0 or 5 [$/hr] <= operating_wage <= 300 [$/hr]", ("operating_wage",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 300.0))))),
    ("warn", "operating_wage", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or operating_wage != 30 [$/hr]", ("cost_year", "operating_wage"), ("any", (0, "=", 1998.0), (1, "!=", 30.0)))),
    ("require", "power_price", "", ("power_price >= 0", ("power_price",), (0, ">=", 0.0))),
    ("warn", "power_price", "Our own check expects 5 to 500 mills/kWh. For $0.025 a kWh, enter 25.", ("power_price = 0 or 5 [mills/kWh] <= power_price <= 500 [mills/kWh]", ("power_price",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 500.0))))),
    ("warn", "power_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or power_price != 25 [mills/kWh]", ("cost_year", "power_price"), ("any", (0, "=", 1998.0), (1, "!=", 25.0)))),
    ("require", "steam_price", "", ("steam_price >= 0", ("steam_price",), (0, ">=", 0.0))),
    ("warn", "steam_price", "Our own check expects $0.30 to $50 for 1,000 lb. Is this the price of one pound?", ("steam_price = 0 or 0.3 [$/klb] <= steam_price <= 50 [$/klb]", ("steam_price",), ("any", (0, "=", 0.0), ("all", (0.3, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_removal", "", ("0 < lsfo_removal <= 100%", ("lsfo_removal",), ("all", (0.0, "<", 0), (0, "<=", 100.0)))),
    ("warn", "lsfo_removal", "The manual suggests 90 to 98%. For 95%, enter 95.", ("90% <= lsfo_removal <= 98%", ("lsfo_removal",), ("all", (90.0, "<=", 0), (0, "<=", 98.0)))),
    ("require", "liquid_to_gas", "", ("liquid_to_gas > 0", ("liquid_to_gas",), (0, ">", 0.0))),
    ("warn", "liquid_to_gas", "The manual suggests 95 to 160 gallons for 1,000 acf.", ("95 [gal/kacf] <= liquid_to_gas <= 160 [gal/kacf]", ("liquid_to_gas",), ("all", (95.0, "<=", 0), (0, "<=", 160.0)))),
    ("warn", "liquid_to_gas", "It has no effect: with dibasic acid the workbook always takes 70.", ("not dibasic_acid or liquid_to_gas = 125 [gal/kacf] or liquid_to_gas = 70 [gal/kacf]", ("dibasic_acid", "liquid_to_gas"), ("any", ("negation", 0), (1, "=", 125.0), (1, "=", 70.0)))),
    ("require", "lsfo_saturation", "Water is liquid only in this range.", ("32 [degF] < lsfo_saturation < 212 [degF]", ("lsfo_saturation",), ("all", (32.0, "<", 0), (0, "<", 212.0)))),
    ("warn", "lsfo_saturation", "The manual suggests 100 to 170 °F. Is this in °C?", ("100 [degF] <= lsfo_saturation <= 170 [degF]", ("lsfo_saturation",), ("all", (100.0, "<=", 0), (0, "<=", 170.0)))),
    ("require", "limestone_ratio", "Each mole of SO2 that is removed takes a mole of CaCO3.", ("limestone_ratio >= 1", ("limestone_ratio",), (0, ">=", 1.0))),
    ("warn", "limestone_ratio", "The manual suggests 1 to 2. For 5% excess, enter 1.05.", ("1 <= limestone_ratio <= 2", ("limestone_ratio",), ("all", (1.0, "<=", 0), (0, "<=", 2.0)))),
    ("require", "slurry_solids", "", ("0 < slurry_solids < 100%", ("slurry_solids",), ("all", (0.0, "<", 0), (0, "<", 100.0)))),
    ("warn", "slurry_solids", "Our own check expects 5 to 40%. For 15%, enter 15.", ("5% <= slurry_solids <= 40%", ("slurry_solids",), ("all", (5.0, "<=", 0), (0, "<=", 40.0)))),
    ("require", "absorber_count", "", ("absorber_count >= 1 and absorber_count = round(absorber_count)", ("absorber_count",), ("all", (0, ">=", 1.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "absorber_count", "The manual suggests 1 to 6.", ("1 <= absorber_count <= 6", ("absorber_count",), ("all", (1.0, "<=", 0), (0, "<=", 6.0)))),
    ("require", "absorber_drop", "", ("absorber_drop >= 0", ("absorber_drop",), (0, ">=", 0.0))),
    ("warn", "absorber_drop", "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?", ("1 [inH2O] <= absorber_drop <= 20 [inH2O]", ("absorber_drop",), ("all", (1.0, "<=", 0), (0, "<=", 20.0)))),
    ("require", "limestone_storage", "", ("limestone_storage >= 0", ("limestone_storage",), (0, ">=", 0.0))),
    ("warn", "limestone_storage", "Our own check expects 1 to 365 days. Is this in hours or years?", ("limestone_storage = 0 or 1 [day] <= limestone_storage <= 365 [day]", ("limestone_storage",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 365.0))))),
    ("require", "limestone_price", "", ("limestone_price >= 0", ("limestone_price",), (0, ">=", 0.0))),
    ("warn", "limestone_price", "Our own check expects $2 to $200 a ton. Is this the price of a pound?", ("limestone_price = 0 or 2 [$/ton] <= limestone_price <= 200 [$/ton]", ("limestone_price",), ("any", (0, "=", 0.0), ("all", (2.0, "<=", 0), (0, "<=", 200.0))))),
    ("warn", "limestone_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or limestone_price != 15 [$/ton] or so2_control is not LSFO", ("cost_year", "limestone_price", "so2_control"), ("any", (0, "=", 1998.0), (1, "!=", 15.0), ("negation", ("among", 2, "LSFO"))))),
    ("require", "landfill_price", "", ("landfill_price >= 0", ("landfill_price",), (0, ">=", 0.0))),
    ("warn", "landfill_price", "Our own check expects $1 to $500 a ton. Is this the price of a pound?", ("landfill_price = 0 or 1 [$/ton] <= landfill_price <= 500 [$/ton]", ("landfill_price",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 500.0))))),
    ("warn", "landfill_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or landfill_price != 30 [$/ton] or so2_control is not LSFO or disposal is not Landfill", ("cost_year", "landfill_price", "so2_control", "disposal"), ("any", (0, "=", 1998.0), (1, "!=", 30.0), ("negation", ("among", 2, "LSFO")), ("negation", ("among", 3, "Landfill"))))),
    ("require", "stacking_price", "", ("stacking_price >= 0", ("stacking_price",), (0, ">=", 0.0))),
    ("warn", "stacking_price", "Our own check expects $1 to $200 a ton. Is this the price of a pound?", ("stacking_price = 0 or 1 [$/ton] <= stacking_price <= 200 [$/ton]", ("stacking_price",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 200.0))))),
    ("warn", "stacking_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or stacking_price != 6 [$/ton] or so2_control is not LSFO or disposal is not Stacking", ("cost_year", "stacking_price", "so2_control", "disposal"), ("any", (0, "=", 1998.0), (1, "!=", 6.0), ("negation", ("among", 2, "LSFO")), ("negation", ("among", 3, "Stacking"))))),
    ("require", "gypsum_price", "", ("gypsum_price >= 0", ("gypsum_price",), (0, ">=", 0.0))),
    ("warn", "gypsum_price", "Our own check expects $0.10 to $100 a ton. Is this the price of a pound?", ("gypsum_price = 0 or 0.1 [$/ton] <= gypsum_price <= 100 [$/ton]", ("gypsum_price",), ("any", (0, "=", 0.0), ("all", (0.1, "<=", 0), (0, "<=", 100.0))))),
    ("warn", "gypsum_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or gypsum_price != 2 [$/ton] or so2_control is not LSFO or disposal is not Wallboard", ("cost_year", "gypsum_price", "so2_control", "disposal"), ("any", (0, "=", 1998.0), (1, "!=", 2.0), ("negation", ("among", 2, "LSFO")), ("negation", ("among", 3, "Wallboard"))))),
    ("require", "lsfo_rate_maintenance_feed", "", ("maintenance(feed) >= 0", ("lsfo_rate_maintenance_feed",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_maintenance_feed", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(feed) = 0 or 0.2% <= maintenance(feed) <= 20%", ("lsfo_rate_maintenance_feed",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsfo_rate_maintenance_removal", "", ("maintenance(removal) >= 0", ("lsfo_rate_maintenance_removal",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_maintenance_removal", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(removal) = 0 or 0.2% <= maintenance(removal) <= 20%", ("lsfo_rate_maintenance_removal",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsfo_rate_maintenance_gas", "", ("maintenance(gas) >= 0", ("lsfo_rate_maintenance_gas",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_maintenance_gas", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(gas) = 0 or 0.2% <= maintenance(gas) <= 20%", ("lsfo_rate_maintenance_gas",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsfo_rate_maintenance_waste", "", ("maintenance(waste) >= 0", ("lsfo_rate_maintenance_waste",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_maintenance_waste", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(waste) = 0 or 0.2% <= maintenance(waste) <= 20%", ("lsfo_rate_maintenance_waste",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsfo_rate_maintenance_support", "", ("maintenance(support) >= 0", ("lsfo_rate_maintenance_support",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_maintenance_support", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(support) = 0 or 0.2% <= maintenance(support) <= 20%", ("lsfo_rate_maintenance_support",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsfo_rate_contingency_feed", "", ("contingency(feed) >= 0", ("lsfo_rate_contingency_feed",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_contingency_feed", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(feed) = 0 or 1% <= contingency(feed) <= 100%", ("lsfo_rate_contingency_feed",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsfo_rate_contingency_removal", "", ("contingency(removal) >= 0", ("lsfo_rate_contingency_removal",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_contingency_removal", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(removal) = 0 or 1% <= contingency(removal) <= 100%", ("lsfo_rate_contingency_removal",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsfo_rate_contingency_gas", "", ("contingency(gas) >= 0", ("lsfo_rate_contingency_gas",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_contingency_gas", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(gas) = 0 or 1% <= contingency(gas) <= 100%", ("lsfo_rate_contingency_gas",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsfo_rate_contingency_waste", "", ("contingency(waste) >= 0", ("lsfo_rate_contingency_waste",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_contingency_waste", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(waste) = 0 or 1% <= contingency(waste) <= 100%", ("lsfo_rate_contingency_waste",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsfo_rate_contingency_support", "", ("contingency(support) >= 0", ("lsfo_rate_contingency_support",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_contingency_support", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(support) = 0 or 1% <= contingency(support) <= 100%", ("lsfo_rate_contingency_support",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsfo_rate_facilities_feed", "", ("facilities(feed) >= 0", ("lsfo_rate_facilities_feed",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_facilities_feed", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(feed) = 0 or 0.5% <= facilities(feed) <= 50%", ("lsfo_rate_facilities_feed",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_facilities_removal", "", ("facilities(removal) >= 0", ("lsfo_rate_facilities_removal",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_facilities_removal", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(removal) = 0 or 0.5% <= facilities(removal) <= 50%", ("lsfo_rate_facilities_removal",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_facilities_gas", "", ("facilities(gas) >= 0", ("lsfo_rate_facilities_gas",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_facilities_gas", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(gas) = 0 or 0.5% <= facilities(gas) <= 50%", ("lsfo_rate_facilities_gas",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_facilities_waste", "", ("facilities(waste) >= 0", ("lsfo_rate_facilities_waste",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_facilities_waste", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(waste) = 0 or 0.5% <= facilities(waste) <= 50%", ("lsfo_rate_facilities_waste",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_facilities_support", "", ("facilities(support) >= 0", ("lsfo_rate_facilities_support",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_facilities_support", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(support) = 0 or 0.5% <= facilities(support) <= 50%", ("lsfo_rate_facilities_support",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_engineering_feed", "", ("engineering(feed) >= 0", ("lsfo_rate_engineering_feed",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_engineering_feed", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(feed) = 0 or 0.5% <= engineering(feed) <= 50%", ("lsfo_rate_engineering_feed",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_engineering_removal", "", ("engineering(removal) >= 0", ("lsfo_rate_engineering_removal",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_engineering_removal", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(removal) = 0 or 0.5% <= engineering(removal) <= 50%", ("lsfo_rate_engineering_removal",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_engineering_gas", "", ("engineering(gas) >= 0", ("lsfo_rate_engineering_gas",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_engineering_gas", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(gas) = 0 or 0.5% <= engineering(gas) <= 50%", ("lsfo_rate_engineering_gas",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_engineering_waste", "", ("engineering(waste) >= 0", ("lsfo_rate_engineering_waste",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_engineering_waste", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(waste) = 0 or 0.5% <= engineering(waste) <= 50%", ("lsfo_rate_engineering_waste",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsfo_rate_engineering_support", "", ("engineering(support) >= 0", ("lsfo_rate_engineering_support",), (0, ">=", 0.0))),
    ("warn", "lsfo_rate_engineering_support", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(support) = 0 or 0.5% <= engineering(support) <= 50%", ("lsfo_rate_engineering_support",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_removal", "", ("0 < lsd_removal <= 100%", ("lsd_removal",), ("all", (0.0, "<", 0), (0, "<=", 100.0)))),
    ("warn", "lsd_removal", "The manual suggests 90 to 95%. For 90%, enter 90.", ("90% <= lsd_removal <= 95%", ("lsd_removal",), ("all", (90.0, "<=", 0), (0, "<=", 95.0)))),
    ("require", "lsd_saturation", "Water is liquid only in this range.", ("32 [degF] < lsd_saturation < 212 [degF]", ("lsd_saturation",), ("all", (32.0, "<", 0), (0, "<", 212.0)))),
    ("warn", "lsd_saturation", "The manual suggests 100 to 170 °F. Is this in °C?", ("100 [degF] <= lsd_saturation <= 170 [degF]", ("lsd_saturation",), ("all", (100.0, "<=", 0), (0, "<=", 170.0)))),
    ("require", "approach", "", ("approach > 0", ("approach",), (0, ">", 0.0))),
    ("warn", "approach", "The manual suggests 10 to 50 °F. Give the difference, not the temperature.", ("10 [delta_degF] <= approach <= 50 [delta_degF]", ("approach",), ("all", (10.0, "<=", 0), (0, "<=", 50.0)))),
    ("require", "recycle_solids", "", ("0 < recycle_solids < 100%", ("recycle_solids",), ("all", (0.0, "<", 0), (0, "<", 100.0)))),
    ("warn", "recycle_solids", "The manual suggests 10 to 50%. For 35%, enter 35.", ("10% <= recycle_solids <= 50%", ("recycle_solids",), ("all", (10.0, "<=", 0), (0, "<=", 50.0)))),
    ("require", "dryer_count", "", ("dryer_count >= 1 and dryer_count = round(dryer_count)", ("dryer_count",), ("all", (0, ">=", 1.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "dryer_count", "The manual suggests 1 to 7.", ("1 <= dryer_count <= 7", ("dryer_count",), ("all", (1.0, "<=", 0), (0, "<=", 7.0)))),
    ("require", "dryer_drop", "", ("dryer_drop >= 0", ("dryer_drop",), (0, ">=", 0.0))),
    ("warn", "dryer_drop", "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?", ("1 [inH2O] <= dryer_drop <= 20 [inH2O]", ("dryer_drop",), ("all", (1.0, "<=", 0), (0, "<=", 20.0)))),
    ("require", "lime_storage", "", ("lime_storage >= 0", ("lime_storage",), (0, ">=", 0.0))),
    ("warn", "lime_storage", "Our own check expects 1 to 365 days. Is this in hours or years?", ("lime_storage = 0 or 1 [day] <= lime_storage <= 365 [day]", ("lime_storage",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 365.0))))),
    ("require", "lime_price", "", ("lime_price >= 0", ("lime_price",), (0, ">=", 0.0))),
    ("warn", "lime_price", "Our own check expects $10 to $1,000 a ton. Is this the price of a pound?", ("lime_price = 0 or 10 [$/ton] <= lime_price <= 1000 [$/ton]", ("lime_price",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 1000.0))))),
    ("warn", "lime_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or lime_price != 65 [$/ton] or so2_control is not LSD", ("cost_year", "lime_price", "so2_control"), ("any", (0, "=", 1998.0), (1, "!=", 65.0), ("negation", ("among", 2, "LSD"))))),
    ("require", "dry_waste_price", "", ("dry_waste_price >= 0", ("dry_waste_price",), (0, ">=", 0.0))),
    ("warn", "dry_waste_price", "Our own check expects $1 to $500 a ton. Is this the price of a pound?", ("dry_waste_price = 0 or 1 [$/ton] <= dry_waste_price <= 500 [$/ton]", ("dry_waste_price",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 500.0))))),
    ("warn", "dry_waste_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or dry_waste_price != 30 [$/ton] or so2_control is not LSD", ("cost_year", "dry_waste_price", "so2_control"), ("any", (0, "=", 1998.0), (1, "!=", 30.0), ("negation", ("among", 2, "LSD"))))),
    ("require", "lsd_rate_maintenance_feed", "", ("maintenance(feed) >= 0", ("lsd_rate_maintenance_feed",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_maintenance_feed", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(feed) = 0 or 0.2% <= maintenance(feed) <= 20%", ("lsd_rate_maintenance_feed",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsd_rate_maintenance_removal", "", ("maintenance(removal) >= 0", ("lsd_rate_maintenance_removal",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_maintenance_removal", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(removal) = 0 or 0.2% <= maintenance(removal) <= 20%", ("lsd_rate_maintenance_removal",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsd_rate_maintenance_gas", "", ("maintenance(gas) >= 0", ("lsd_rate_maintenance_gas",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_maintenance_gas", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(gas) = 0 or 0.2% <= maintenance(gas) <= 20%", ("lsd_rate_maintenance_gas",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsd_rate_maintenance_waste", "", ("maintenance(waste) >= 0", ("lsd_rate_maintenance_waste",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_maintenance_waste", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(waste) = 0 or 0.2% <= maintenance(waste) <= 20%", ("lsd_rate_maintenance_waste",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsd_rate_maintenance_support", "", ("maintenance(support) >= 0", ("lsd_rate_maintenance_support",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_maintenance_support", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance(support) = 0 or 0.2% <= maintenance(support) <= 20%", ("lsd_rate_maintenance_support",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "lsd_rate_contingency_feed", "", ("contingency(feed) >= 0", ("lsd_rate_contingency_feed",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_contingency_feed", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(feed) = 0 or 1% <= contingency(feed) <= 100%", ("lsd_rate_contingency_feed",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsd_rate_contingency_removal", "", ("contingency(removal) >= 0", ("lsd_rate_contingency_removal",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_contingency_removal", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(removal) = 0 or 1% <= contingency(removal) <= 100%", ("lsd_rate_contingency_removal",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsd_rate_contingency_gas", "", ("contingency(gas) >= 0", ("lsd_rate_contingency_gas",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_contingency_gas", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(gas) = 0 or 1% <= contingency(gas) <= 100%", ("lsd_rate_contingency_gas",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsd_rate_contingency_waste", "", ("contingency(waste) >= 0", ("lsd_rate_contingency_waste",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_contingency_waste", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(waste) = 0 or 1% <= contingency(waste) <= 100%", ("lsd_rate_contingency_waste",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsd_rate_contingency_support", "", ("contingency(support) >= 0", ("lsd_rate_contingency_support",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_contingency_support", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency(support) = 0 or 1% <= contingency(support) <= 100%", ("lsd_rate_contingency_support",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "lsd_rate_facilities_feed", "", ("facilities(feed) >= 0", ("lsd_rate_facilities_feed",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_facilities_feed", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(feed) = 0 or 0.5% <= facilities(feed) <= 50%", ("lsd_rate_facilities_feed",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_facilities_removal", "", ("facilities(removal) >= 0", ("lsd_rate_facilities_removal",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_facilities_removal", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(removal) = 0 or 0.5% <= facilities(removal) <= 50%", ("lsd_rate_facilities_removal",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_facilities_gas", "", ("facilities(gas) >= 0", ("lsd_rate_facilities_gas",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_facilities_gas", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(gas) = 0 or 0.5% <= facilities(gas) <= 50%", ("lsd_rate_facilities_gas",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_facilities_waste", "", ("facilities(waste) >= 0", ("lsd_rate_facilities_waste",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_facilities_waste", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(waste) = 0 or 0.5% <= facilities(waste) <= 50%", ("lsd_rate_facilities_waste",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_facilities_support", "", ("facilities(support) >= 0", ("lsd_rate_facilities_support",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_facilities_support", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities(support) = 0 or 0.5% <= facilities(support) <= 50%", ("lsd_rate_facilities_support",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_engineering_feed", "", ("engineering(feed) >= 0", ("lsd_rate_engineering_feed",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_engineering_feed", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(feed) = 0 or 0.5% <= engineering(feed) <= 50%", ("lsd_rate_engineering_feed",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_engineering_removal", "", ("engineering(removal) >= 0", ("lsd_rate_engineering_removal",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_engineering_removal", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(removal) = 0 or 0.5% <= engineering(removal) <= 50%", ("lsd_rate_engineering_removal",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_engineering_gas", "", ("engineering(gas) >= 0", ("lsd_rate_engineering_gas",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_engineering_gas", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(gas) = 0 or 0.5% <= engineering(gas) <= 50%", ("lsd_rate_engineering_gas",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_engineering_waste", "", ("engineering(waste) >= 0", ("lsd_rate_engineering_waste",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_engineering_waste", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(waste) = 0 or 0.5% <= engineering(waste) <= 50%", ("lsd_rate_engineering_waste",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lsd_rate_engineering_support", "", ("engineering(support) >= 0", ("lsd_rate_engineering_support",), (0, ">=", 0.0))),
    ("warn", "lsd_rate_engineering_support", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering(support) = 0 or 0.5% <= engineering(support) <= 50%", ("lsd_rate_engineering_support",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "pm_limit", "", ("pm_limit > 0", ("pm_limit",), (0, ">", 0.0))),
    ("warn", "pm_limit", "Our own check expects 0.001 to 0.5 lb/MMBtu. Is this in mg/m³?", ("0.001 [lb/MMBtu] <= pm_limit <= 0.5 [lb/MMBtu]", ("pm_limit",), ("all", (0.001, "<=", 0), (0, "<=", 0.5)))),
    ("require", "filter_drop", "", ("filter_drop >= 0", ("filter_drop",), (0, ">=", 0.0))),
    ("warn", "filter_drop", "Our own check expects 1 to 20 in. H2O. Is this in psi or Pa?", ("1 [inH2O] <= filter_drop <= 20 [inH2O]", ("filter_drop",), ("all", (1.0, "<=", 0), (0, "<=", 20.0)))),
    ("require", "gas_to_cloth", "", ("gas_to_cloth > 0", ("gas_to_cloth",), (0, ">", 0.0))),
    ("warn", "gas_to_cloth", "Our own check expects 1 to 10 feet a minute. Is this in metric units?", ("1 [acfm/ft^2] <= gas_to_cloth <= 10 [acfm/ft^2]", ("gas_to_cloth",), ("all", (1.0, "<=", 0), (0, "<=", 10.0)))),
    ("require", "bag_diameter", "", ("bag_diameter > 0", ("bag_diameter",), (0, ">", 0.0))),
    ("warn", "bag_diameter", "The manual suggests 5 to 14 inches. Is this in feet or mm?", ("5 [in] <= bag_diameter <= 14 [in]", ("bag_diameter",), ("all", (5.0, "<=", 0), (0, "<=", 14.0)))),
    ("require", "bag_length", "", ("bag_length > 0", ("bag_length",), (0, ">", 0.0))),
    ("warn", "bag_length", "The manual suggests 15 to 35 feet. Is this in inches or meters?", ("15 [ft] <= bag_length <= 35 [ft]", ("bag_length",), ("all", (15.0, "<=", 0), (0, "<=", 35.0)))),
    ("require", "bag_reach", "", ("bag_reach > 0", ("bag_reach",), (0, ">", 0.0))),
    ("warn", "bag_reach", "Our own check expects 1 to 10.", ("1 <= bag_reach <= 10", ("bag_reach",), ("all", (1.0, "<=", 0), (0, "<=", 10.0)))),
    ("require", "spare_compartments", "", ("0 <= spare_compartments < 100%", ("spare_compartments",), ("all", (0.0, "<=", 0), (0, "<", 100.0)))),
    ("warn", "spare_compartments", "Our own check expects 1 to 50%. For 10%, enter 10.", ("spare_compartments = 0 or 1% <= spare_compartments <= 50%", ("spare_compartments",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 50.0))))),
    ("require", "bag_life", "", ("bag_life > 0", ("bag_life",), (0, ">", 0.0))),
    ("warn", "bag_life", "The manual suggests 1 to 10 years. Is this in months or hours?", ("1 [yr] <= bag_life <= 10 [yr]", ("bag_life",), ("all", (1.0, "<=", 0), (0, "<=", 10.0)))),
    ("require", "filter_rate_maintenance", "", ("maintenance >= 0", ("filter_rate_maintenance",), (0, ">=", 0.0))),
    ("warn", "filter_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance = 0 or 0.2% <= maintenance <= 20%", ("filter_rate_maintenance",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "filter_rate_contingency", "", ("contingency >= 0", ("filter_rate_contingency",), (0, ">=", 0.0))),
    ("warn", "filter_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency = 0 or 1% <= contingency <= 100%", ("filter_rate_contingency",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "filter_rate_facilities", "", ("facilities >= 0", ("filter_rate_facilities",), (0, ">=", 0.0))),
    ("warn", "filter_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities = 0 or 0.5% <= facilities <= 50%", ("filter_rate_facilities",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "filter_rate_engineering", "", ("engineering >= 0", ("filter_rate_engineering",), (0, ">=", 0.0))),
    ("warn", "filter_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering = 0 or 0.5% <= engineering <= 50%", ("filter_rate_engineering",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "field_strength", "", ("field_strength > 0", ("field_strength",), (0, ">", 0.0))),
    ("warn", "field_strength", "Our own check expects 1 to 20 kV/cm. Is this in kV/m, or the voltage?", ("1 [kV/cm] <= field_strength <= 20 [kV/cm]", ("field_strength",), ("all", (1.0, "<=", 0), (0, "<=", 20.0)))),
    ("require", "plate_spacing", "", ("plate_spacing > 0", ("plate_spacing",), (0, ">", 0.0))),
    ("warn", "plate_spacing", "Our own check expects 6 to 24 inches. Is this in feet or mm?", ("6 [in] <= plate_spacing <= 24 [in]", ("plate_spacing",), ("all", (6.0, "<=", 0), (0, "<=", 24.0)))),
    ("require", "plate_height", "", ("plate_height > 0", ("plate_height",), (0, ">", 0.0))),
    ("warn", "plate_height", "Our own check expects 15 to 60 feet. Is this in inches or meters?", ("15 [ft] <= plate_height <= 60 [ft]", ("plate_height",), ("all", (15.0, "<=", 0), (0, "<=", 60.0)))),
    ("require", "esp_drop", "", ("esp_drop >= 0", ("esp_drop",), (0, ">=", 0.0))),
    ("warn", "esp_drop", "Our own check expects 0.3 to 20 in. H2O. Is this in psi or Pa?", ("0.3 [inH2O] <= esp_drop <= 20 [inH2O]", ("esp_drop",), ("all", (0.3, "<=", 0), (0, "<=", 20.0)))),
    ("require", "esp_rate_maintenance", "", ("maintenance >= 0", ("esp_rate_maintenance",), (0, ">=", 0.0))),
    ("warn", "esp_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance = 0 or 0.2% <= maintenance <= 20%", ("esp_rate_maintenance",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "esp_rate_contingency", "", ("contingency >= 0", ("esp_rate_contingency",), (0, ">=", 0.0))),
    ("warn", "esp_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency = 0 or 1% <= contingency <= 100%", ("esp_rate_contingency",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "esp_rate_facilities", "", ("facilities >= 0", ("esp_rate_facilities",), (0, ">=", 0.0))),
    ("warn", "esp_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities = 0 or 0.5% <= facilities <= 50%", ("esp_rate_facilities",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "esp_rate_engineering", "", ("engineering >= 0", ("esp_rate_engineering",), (0, ">=", 0.0))),
    ("warn", "esp_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering = 0 or 0.5% <= engineering <= 50%", ("esp_rate_engineering",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "scr_ammonia_ratio", "", ("scr_ammonia_ratio > 0", ("scr_ammonia_ratio",), (0, ">", 0.0))),
    ("warn", "scr_ammonia_ratio", "The manual suggests 0.7 to 1. For 90%, enter 0.9.", ("0.7 <= scr_ammonia_ratio <= 1", ("scr_ammonia_ratio",), ("all", (0.7, "<=", 0), (0, "<=", 1.0)))),
    ("warn", "scr_ammonia_ratio", "This is too little ammonia for scr_reduction: each mole of NOx removed takes a mole.", ("scr_ammonia_ratio >= scr_reduction", ("scr_ammonia_ratio", "scr_reduction"), (0, ">=", 1))),
    ("require", "scr_reduction", "For 70%, enter 0.7.", ("0 < scr_reduction <= 1", ("scr_reduction",), ("all", (0.0, "<", 0), (0, "<=", 1.0)))),
    ("warn", "scr_reduction", "The manual suggests 0.6 to 0.9.", ("0.6 <= scr_reduction <= 0.9", ("scr_reduction",), ("all", (0.6, "<=", 0), (0, "<=", 0.9)))),
    ("require", "scr_inlet_nox", "", ("scr_inlet_nox > 0", ("scr_inlet_nox",), (0, ">", 0.0))),
    ("warn", "scr_inlet_nox", "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?", ("0.02 [lb/MMBtu] <= scr_inlet_nox <= 3 [lb/MMBtu]", ("scr_inlet_nox",), ("all", (0.02, "<=", 0), (0, "<=", 3.0)))),
    ("require", "given_space_velocity", "", ("given_space_velocity >= 0", ("given_space_velocity",), (0, ">=", 0.0))),
    ("warn", "given_space_velocity", "Our own check expects 500 to 20,000 an hour. Is this for a second?", ("given_space_velocity = 0 or 500 [1/hr] <= given_space_velocity <= 20_000 [1/hr]", ("given_space_velocity",), ("any", (0, "=", 0.0), ("all", (500.0, "<=", 0), (0, "<=", 20000.0))))),
    ("require", "catalyst_life", "", ("catalyst_life > 0", ("catalyst_life",), (0, ">", 0.0))),
    ("warn", "catalyst_life", "The manual suggests 2 to 5 years. Is this in months or hours?", ("2 [yr] <= catalyst_life <= 5 [yr]", ("catalyst_life",), ("all", (2.0, "<=", 0), (0, "<=", 5.0)))),
    ("require", "scr_ammonia_price", "", ("scr_ammonia_price >= 0", ("scr_ammonia_price",), (0, ">=", 0.0))),
    ("warn", "scr_ammonia_price", "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?", ("scr_ammonia_price = 0 or 50 [$/ton] <= scr_ammonia_price <= 3000 [$/ton]", ("scr_ammonia_price",), ("any", (0, "=", 0.0), ("all", (50.0, "<=", 0), (0, "<=", 3000.0))))),
    ("warn", "scr_ammonia_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or scr_ammonia_price != 205.66 [$/ton] or nox_control is not SCR", ("cost_year", "scr_ammonia_price", "nox_control"), ("any", (0, "=", 1998.0), (1, "!=", 205.66), ("negation", ("among", 2, "SCR"))))),
    ("require", "catalyst_price", "", ("catalyst_price >= 0", ("catalyst_price",), (0, ">=", 0.0))),
    ("warn", "catalyst_price", "Our own check expects $30 to $2,000 a cubic foot. Is this the price of a cubic meter?", ("catalyst_price = 0 or 30 [$/ft^3] <= catalyst_price <= 2000 [$/ft^3]", ("catalyst_price",), ("any", (0, "=", 0.0), ("all", (30.0, "<=", 0), (0, "<=", 2000.0))))),
    ("warn", "catalyst_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or catalyst_price != 356.34 [$/ft^3] or nox_control is not SCR", ("cost_year", "catalyst_price", "nox_control"), ("any", (0, "=", 1998.0), (1, "!=", 356.34), ("negation", ("among", 2, "SCR"))))),
    ("require", "scr_waste_price", "", ("scr_waste_price >= 0", ("scr_waste_price",), (0, ">=", 0.0))),
    ("warn", "scr_waste_price", "Our own check expects $1 to $1,000 a ton. Is this the price of a pound?", ("scr_waste_price = 0 or 1 [$/ton] <= scr_waste_price <= 1000 [$/ton]", ("scr_waste_price",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 1000.0))))),
    ("warn", "scr_waste_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or scr_waste_price != 11.48 [$/ton] or nox_control is not SCR", ("cost_year", "scr_waste_price", "nox_control"), ("any", (0, "=", 1998.0), (1, "!=", 11.48), ("negation", ("among", 2, "SCR"))))),
    ("require", "scr_rate_maintenance", "", ("maintenance >= 0", ("scr_rate_maintenance",), (0, ">=", 0.0))),
    ("warn", "scr_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance = 0 or 0.2% <= maintenance <= 20%", ("scr_rate_maintenance",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "scr_rate_contingency", "", ("contingency >= 0", ("scr_rate_contingency",), (0, ">=", 0.0))),
    ("warn", "scr_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency = 0 or 1% <= contingency <= 100%", ("scr_rate_contingency",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "scr_rate_facilities", "", ("facilities >= 0", ("scr_rate_facilities",), (0, ">=", 0.0))),
    ("warn", "scr_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities = 0 or 0.5% <= facilities <= 50%", ("scr_rate_facilities",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "scr_rate_engineering", "", ("engineering >= 0", ("scr_rate_engineering",), (0, ">=", 0.0))),
    ("warn", "scr_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering = 0 or 0.5% <= engineering <= 50%", ("scr_rate_engineering",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "reactor_count", "", ("reactor_count >= 1 and reactor_count = round(reactor_count)", ("reactor_count",), ("all", (0, ">=", 1.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "reactor_count", "Our own check expects 8 at most.", ("reactor_count <= 8", ("reactor_count",), (0, "<=", 8.0))),
    ("require", "preheater_count", "", ("preheater_count >= 1 and preheater_count = round(preheater_count)", ("preheater_count",), ("all", (0, ">=", 1.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "preheater_count", "Our own check expects 8 at most.", ("preheater_count <= 8", ("preheater_count",), (0, "<=", 8.0))),
    ("require", "injector_levels", "", ("injector_levels >= 0 and injector_levels = round(injector_levels)", ("injector_levels",), ("all", (0, ">=", 0.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "injector_levels", "Our own check expects 10 at most.", ("injector_levels <= 10", ("injector_levels",), (0, "<=", 10.0))),
    ("warn", "injector_levels", "It has no effect while given_injectors stays at 18. Set that to 0 to calculate the number.", ("injector_levels = 3 or given_injectors != 18", ("injector_levels", "given_injectors"), ("any", (0, "=", 3.0), (1, "!=", 18.0)))),
    ("require", "given_injectors", "", ("given_injectors >= 0 and given_injectors = round(given_injectors)", ("given_injectors",), ("all", (0, ">=", 0.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "given_injectors", "Our own check expects 200 at most.", ("given_injectors <= 200", ("given_injectors",), (0, "<=", 200.0))),
    ("require", "lance_levels", "", ("lance_levels >= 0 and lance_levels = round(lance_levels)", ("lance_levels",), ("all", (0, ">=", 0.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "lance_levels", "Our own check expects 10 at most.", ("lance_levels <= 10", ("lance_levels",), (0, "<=", 10.0))),
    ("require", "given_lances", "", ("given_lances >= 0 and given_lances = round(given_lances)", ("given_lances",), ("all", (0, ">=", 0.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("warn", "given_lances", "Our own check expects 50 at most.", ("given_lances <= 50", ("given_lances",), (0, "<=", 50.0))),
    ("require", "sncr_reduction", "For 50%, enter 0.5.", ("0 < sncr_reduction <= 1", ("sncr_reduction",), ("all", (0.0, "<", 0), (0, "<=", 1.0)))),
    ("warn", "sncr_reduction", "The manual suggests 0.3 to 0.7.", ("0.3 <= sncr_reduction <= 0.7", ("sncr_reduction",), ("all", (0.3, "<=", 0), (0, "<=", 0.7)))),
    ("require", "sncr_inlet_nox", "", ("sncr_inlet_nox > 0", ("sncr_inlet_nox",), (0, ">", 0.0))),
    ("warn", "sncr_inlet_nox", "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?", ("0.02 [lb/MMBtu] <= sncr_inlet_nox <= 3 [lb/MMBtu]", ("sncr_inlet_nox",), ("all", (0.02, "<=", 0), (0, "<=", 3.0)))),
    ("require", "sncr_ammonia_ratio", "", ("sncr_ammonia_ratio > 0", ("sncr_ammonia_ratio",), (0, ">", 0.0))),
    ("warn", "sncr_ammonia_ratio", "The manual suggests 0.8 to 2. For 120%, enter 1.2.", ("0.8 <= sncr_ammonia_ratio <= 2", ("sncr_ammonia_ratio",), ("all", (0.8, "<=", 0), (0, "<=", 2.0)))),
    ("require", "urea_ratio", "", ("urea_ratio > 0", ("urea_ratio",), (0, ">", 0.0))),
    ("warn", "urea_ratio", "The manual suggests 0.8 to 2. For 120%, enter 1.2.", ("0.8 <= urea_ratio <= 2", ("urea_ratio",), ("all", (0.8, "<=", 0), (0, "<=", 2.0)))),
    ("require", "urea_price", "", ("urea_price >= 0", ("urea_price",), (0, ">=", 0.0))),
    ("warn", "urea_price", "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?", ("urea_price = 0 or 50 [$/ton] <= urea_price <= 3000 [$/ton]", ("urea_price",), ("any", (0, "=", 0.0), ("all", (50.0, "<=", 0), (0, "<=", 3000.0))))),
    ("warn", "urea_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or urea_price != 225 [$/ton] or nox_control is not SNCR or sncr_reagent is not Urea", ("cost_year", "urea_price", "nox_control", "sncr_reagent"), ("any", (0, "=", 1998.0), (1, "!=", 225.0), ("negation", ("among", 2, "SNCR")), ("negation", ("among", 3, "Urea"))))),
    ("require", "sncr_ammonia_price", "", ("sncr_ammonia_price >= 0", ("sncr_ammonia_price",), (0, ">=", 0.0))),
    ("warn", "sncr_ammonia_price", "Our own check expects $50 to $3,000 a ton. Is this the price of a pound?", ("sncr_ammonia_price = 0 or 50 [$/ton] <= sncr_ammonia_price <= 3000 [$/ton]", ("sncr_ammonia_price",), ("any", (0, "=", 0.0), ("all", (50.0, "<=", 0), (0, "<=", 3000.0))))),
    ("warn", "sncr_ammonia_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or sncr_ammonia_price != 205.66 [$/ton] or nox_control is not SNCR or sncr_reagent is Urea", ("cost_year", "sncr_ammonia_price", "nox_control", "sncr_reagent"), ("any", (0, "=", 1998.0), (1, "!=", 205.66), ("negation", ("among", 2, "SNCR")), ("among", 3, "Urea")))),
    ("require", "water_price", "", ("water_price >= 0", ("water_price",), (0, ">=", 0.0))),
    ("warn", "water_price", "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?", ("water_price = 0 or 0.05 [$/kgal] <= water_price <= 30 [$/kgal]", ("water_price",), ("any", (0, "=", 0.0), ("all", (0.05, "<=", 0), (0, "<=", 30.0))))),
    ("warn", "water_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or water_price != 0.407 [$/kgal] or nox_control is not SNCR or sncr_reagent is not Urea", ("cost_year", "water_price", "nox_control", "sncr_reagent"), ("any", (0, "=", 1998.0), (1, "!=", 0.407), ("negation", ("among", 2, "SNCR")), ("negation", ("among", 3, "Urea"))))),
    ("require", "sncr_rate_maintenance", "", ("maintenance >= 0", ("sncr_rate_maintenance",), (0, ">=", 0.0))),
    ("warn", "sncr_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance = 0 or 0.2% <= maintenance <= 20%", ("sncr_rate_maintenance",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "sncr_rate_contingency", "", ("contingency >= 0", ("sncr_rate_contingency",), (0, ">=", 0.0))),
    ("warn", "sncr_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency = 0 or 1% <= contingency <= 100%", ("sncr_rate_contingency",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "sncr_rate_facilities", "", ("facilities >= 0", ("sncr_rate_facilities",), (0, ">=", 0.0))),
    ("warn", "sncr_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities = 0 or 0.5% <= facilities <= 50%", ("sncr_rate_facilities",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "sncr_rate_engineering", "", ("engineering >= 0", ("sncr_rate_engineering",), (0, ">=", 0.0))),
    ("warn", "sncr_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering = 0 or 0.5% <= engineering <= 50%", ("sncr_rate_engineering",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "lnb_reduction", "For 35%, enter 0.35.", ("0 < lnb_reduction <= 1", ("lnb_reduction",), ("all", (0.0, "<", 0), (0, "<=", 1.0)))),
    ("warn", "lnb_reduction", "The manual suggests 0.15 to 0.6.", ("0.15 <= lnb_reduction <= 0.6", ("lnb_reduction",), ("all", (0.15, "<=", 0), (0, "<=", 0.6)))),
    ("require", "lnb_labor_rate", "", ("lnb_labor_rate >= 0", ("lnb_labor_rate",), (0, ">=", 0.0))),
    ("warn", "lnb_labor_rate", "Our own check expects 0.1 to 10%. For 0.8%, enter 0.8.", ("lnb_labor_rate = 0 or 0.1% <= lnb_labor_rate <= 10%", ("lnb_labor_rate",), ("any", (0, "=", 0.0), ("all", (0.1, "<=", 0), (0, "<=", 10.0))))),
    ("require", "lnb_materials_rate", "", ("lnb_materials_rate >= 0", ("lnb_materials_rate",), (0, ">=", 0.0))),
    ("warn", "lnb_materials_rate", "Our own check expects 0.1 to 10%. For 1.2%, enter 1.2.", ("lnb_materials_rate = 0 or 0.1% <= lnb_materials_rate <= 10%", ("lnb_materials_rate",), ("any", (0, "=", 0.0), ("all", (0.1, "<=", 0), (0, "<=", 10.0))))),
    ("require", "ngr_reduction", "For 61%, enter 0.61.", ("0 < ngr_reduction <= 1", ("ngr_reduction",), ("all", (0.0, "<", 0), (0, "<=", 1.0)))),
    ("warn", "ngr_reduction", "The manual suggests 0.55 to 0.65.", ("0.55 <= ngr_reduction <= 0.65", ("ngr_reduction",), ("all", (0.55, "<=", 0), (0, "<=", 0.65)))),
    ("require", "given_reburn_fraction", "The workbook would ignore any other value. For 15%, enter 0.15.", ("given_reburn_fraction = 0 or 0.08 <= given_reburn_fraction <= 0.2", ("given_reburn_fraction",), ("any", (0, "=", 0.0), ("all", (0.08, "<=", 0), (0, "<=", 0.2))))),
    ("require", "ngr_waste_price", "", ("ngr_waste_price >= 0", ("ngr_waste_price",), (0, ">=", 0.0))),
    ("warn", "ngr_waste_price", "Our own check expects $1 to $500 a ton. Is this the price of a pound?", ("ngr_waste_price = 0 or 1 [$/ton] <= ngr_waste_price <= 500 [$/ton]", ("ngr_waste_price",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 500.0))))),
    ("warn", "ngr_waste_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or ngr_waste_price != 11.48 [$/ton] or nox_control is not NGR", ("cost_year", "ngr_waste_price", "nox_control"), ("any", (0, "=", 1998.0), (1, "!=", 11.48), ("negation", ("among", 2, "NGR"))))),
    ("require", "gas_price", "", ("gas_price >= 0", ("gas_price",), (0, ">=", 0.0))),
    ("warn", "gas_price", "Our own check expects $0.50 to $50 an MMBtu. Is this the price of a therm, or in cents?", ("gas_price = 0 or 0.5 [$/MMBtu] <= gas_price <= 50 [$/MMBtu]", ("gas_price",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("warn", "gas_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or gas_price != 2.31 [$/MMBtu] or nox_control is not NGR", ("cost_year", "gas_price", "nox_control"), ("any", (0, "=", 1998.0), (1, "!=", 2.31), ("negation", ("among", 2, "NGR"))))),
    ("require", "ngr_rate_maintenance", "", ("maintenance >= 0", ("ngr_rate_maintenance",), (0, ">=", 0.0))),
    ("warn", "ngr_rate_maintenance", "Our own check expects 0.2 to 20%. For 5%, enter 5.", ("maintenance = 0 or 0.2% <= maintenance <= 20%", ("ngr_rate_maintenance",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "ngr_rate_contingency", "", ("contingency >= 0", ("ngr_rate_contingency",), (0, ">=", 0.0))),
    ("warn", "ngr_rate_contingency", "Our own check expects 1 to 100%. For 20%, enter 20.", ("contingency = 0 or 1% <= contingency <= 100%", ("ngr_rate_contingency",), ("any", (0, "=", 0.0), ("all", (1.0, "<=", 0), (0, "<=", 100.0))))),
    ("require", "ngr_rate_facilities", "", ("facilities >= 0", ("ngr_rate_facilities",), (0, ">=", 0.0))),
    ("warn", "ngr_rate_facilities", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("facilities = 0 or 0.5% <= facilities <= 50%", ("ngr_rate_facilities",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("require", "ngr_rate_engineering", "", ("engineering >= 0", ("ngr_rate_engineering",), (0, ">=", 0.0))),
    ("warn", "ngr_rate_engineering", "Our own check expects 0.5 to 50%. For 10%, enter 10.", ("engineering = 0 or 0.5% <= engineering <= 50%", ("ngr_rate_engineering",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 50.0))))),
    ("warn", "nox_cost_constant_charges_per_kw", "For all three controls, the workbook's constant-dollar fixed charges are off by the ratio of the two first-year carrying charges: 42% too high at the default rates.", ("first_charge = first_real_charge", ("first_charge", "first_real_charge"), (0, "=", 1))),
    ("require", "cc.limestone_purity", "", ("0 < limestone_purity <= 100%", ("cc.limestone_purity",), ("all", (0.0, "<", 0), (0, "<=", 100.0)))),
    ("warn", "cc.limestone_purity", "Our own check expects 50% or more. For 95.3%, enter 95.3.", ("limestone_purity >= 50%", ("cc.limestone_purity",), (0, ">=", 50.0))),
    ("require", "cc.lime_purity", "", ("0 < lime_purity <= 100%", ("cc.lime_purity",), ("all", (0.0, "<", 0), (0, "<=", 100.0)))),
    ("warn", "cc.lime_purity", "Our own check expects 50% or more. For 90%, enter 90.", ("lime_purity >= 50%", ("cc.lime_purity",), (0, ">=", 50.0))),
    ("require", "cc.own_volatiles", "", ("0 <= own_volatiles <= 100%", ("cc.own_volatiles",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_volatiles", "It has no effect until the coal is set to Own.", ("coal is Own or own_volatiles = 0", ("coal", "cc.own_volatiles"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_fixed_carbon", "", ("0 <= own_fixed_carbon <= 100%", ("cc.own_fixed_carbon",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_fixed_carbon", "It has no effect until the coal is set to Own.", ("coal is Own or own_fixed_carbon = 0", ("coal", "cc.own_fixed_carbon"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_price", "", ("own_price >= 0", ("cc.own_price",), (0, ">=", 0.0))),
    ("warn", "cc.own_price", "It has no effect until the coal is set to Own.", ("coal is Own or own_price = 1.50 [$/MMBtu]", ("coal", "cc.own_price"), ("any", ("among", 0, "Own"), (1, "=", 1.5)))),
    ("warn", "cc.own_price", "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?", ("own_price = 0 or 0.2 [$/MMBtu] <= own_price <= 20 [$/MMBtu]", ("cc.own_price",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "cc.own_ash_oxide_SiO2", "", ("0 <= own_ash_oxide(SiO2) <= 100%", ("cc.own_ash_oxide_SiO2",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_SiO2", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(SiO2) = 0", ("coal", "cc.own_ash_oxide_SiO2"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_Al2O3", "", ("0 <= own_ash_oxide(Al2O3) <= 100%", ("cc.own_ash_oxide_Al2O3",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_Al2O3", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(Al2O3) = 0", ("coal", "cc.own_ash_oxide_Al2O3"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_TiO2", "", ("0 <= own_ash_oxide(TiO2) <= 100%", ("cc.own_ash_oxide_TiO2",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_TiO2", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(TiO2) = 0", ("coal", "cc.own_ash_oxide_TiO2"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_Fe2O3", "", ("0 <= own_ash_oxide(Fe2O3) <= 100%", ("cc.own_ash_oxide_Fe2O3",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_Fe2O3", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(Fe2O3) = 0", ("coal", "cc.own_ash_oxide_Fe2O3"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_CaO", "", ("0 <= own_ash_oxide(CaO) <= 100%", ("cc.own_ash_oxide_CaO",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_CaO", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(CaO) = 0", ("coal", "cc.own_ash_oxide_CaO"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_MgO", "", ("0 <= own_ash_oxide(MgO) <= 100%", ("cc.own_ash_oxide_MgO",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_MgO", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(MgO) = 0", ("coal", "cc.own_ash_oxide_MgO"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_Na2O", "", ("0 <= own_ash_oxide(Na2O) <= 100%", ("cc.own_ash_oxide_Na2O",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_Na2O", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(Na2O) = 0", ("coal", "cc.own_ash_oxide_Na2O"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("warn", "cc.own_ash_oxide_Na2O", "Our own check expects 0.05% or more. For 0.6%, enter 0.6.", ("own_ash_oxide(Na2O) = 0 or own_ash_oxide(Na2O) >= 0.05%", ("cc.own_ash_oxide_Na2O",), ("any", (0, "=", 0.0), (0, ">=", 0.05)))),
    ("require", "cc.own_ash_oxide_K2O", "", ("0 <= own_ash_oxide(K2O) <= 100%", ("cc.own_ash_oxide_K2O",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_K2O", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(K2O) = 0", ("coal", "cc.own_ash_oxide_K2O"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_P2O5", "", ("0 <= own_ash_oxide(P2O5) <= 100%", ("cc.own_ash_oxide_P2O5",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_P2O5", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(P2O5) = 0", ("coal", "cc.own_ash_oxide_P2O5"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_SO3", "", ("0 <= own_ash_oxide(SO3) <= 100%", ("cc.own_ash_oxide_SO3",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_SO3", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(SO3) = 0", ("coal", "cc.own_ash_oxide_SO3"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("require", "cc.own_ash_oxide_other", "", ("0 <= own_ash_oxide(other) <= 100%", ("cc.own_ash_oxide_other",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "cc.own_ash_oxide_other", "It has no effect until the coal is set to Own.", ("coal is Own or own_ash_oxide(other) = 0", ("coal", "cc.own_ash_oxide_other"), ("any", ("among", 0, "Own"), (1, "=", 0.0)))),
    ("assign", "bottom_ash_share", (100.0, "-", 0)),
    ("require", "bottom_ash_share", "", ("0 <= bottom_ash_share <= 100%", ("bottom_ash_share",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "bottom_ash_share", "The two shares do not make 100%. The fly ash is taken to be all that is not bottom ash.", ("abs(fly_ash_share + bottom_ash_share - 100%) < 0.001%", ("fly_ash_share", "bottom_ash_share"), (("abs", (0, "+", 1, "-", 100.0)), "<", 0.001))),
    ("assign", "reheat_amount", ("choose", (0, 25.0), (True, 0.0))),
    ("warn", "steam_price", "This is still the 1998 price. Give the price in the cost basis year.", ("cost_year = 1998 or steam_price != 3.5 [$/klb] or not (nox_control is SCR or (so2_control is LSFO and reheat and reheat_amount > 0) or (nox_control is SNCR and sncr_reagent is Ammonia and ammonia_carrier is Steam))", ("cost_year", "steam_price", "nox_control", "so2_control", "reheat", "reheat_amount", "sncr_reagent", "ammonia_carrier"), ("any", (0, "=", 1998.0), (1, "!=", 3.5), ("negation", ("any", ("among", 2, "SCR"), ("all", ("among", 3, "LSFO"), 4, (5, ">", 0.0)), ("all", ("among", 2, "SNCR"), ("among", 6, "Ammonia"), ("among", 7, "Steam"))))))),
    ("require", "reheat_amount", "Air at 440 °F cannot reheat the gas much more. Give the rise, not the temperature.", ("0 <= reheat_amount <= 200 [delta_degF]", ("reheat_amount",), ("all", (0.0, "<=", 0), (0, "<=", 200.0)))),
    ("warn", "reheat_amount", "The manual suggests 50 °F at most. Give the rise, not the temperature.", ("reheat_amount <= 50 [delta_degF]", ("reheat_amount",), (0, "<=", 50.0))),
    ("warn", "reheat_amount", "Our own check expects a rise of 1 °F or more.", ("reheat_amount = 0 or reheat_amount >= 1 [delta_degF]", ("reheat_amount",), ("any", (0, "=", 0.0), (0, ">=", 1.0)))),
    ("warn", "reheat_amount", "It has no effect until reheat is yes.", ("reheat or reheat_amount = 0", ("reheat", "reheat_amount"), ("any", 0, (1, "=", 0.0)))),
    ("assign", "dryer_temperature", (0, "+", 1)),
    ("require", "dryer_temperature", "", ("dryer_temperature > 32 [degF]", ("dryer_temperature",), (0, ">", 32.0))),
    ("warn", "dryer_temperature", "The manual suggests 110 to 220 °F. Is this in °C?", ("110 [degF] <= dryer_temperature <= 220 [degF]", ("dryer_temperature",), ("all", (110.0, "<=", 0), (0, "<=", 220.0)))),
    ("warn", "dryer_temperature", "A spray dryer cannot cool the gas to its saturation temperature, or below.", ("dryer_temperature > lsd_saturation", ("dryer_temperature", "lsd_saturation"), (0, ">", 1))),
    ("assign", "cc.sulfite_molar_mass", ("look_up", _home.MOLAR_MASS, "sulfite")),
    ("assign", "cc.case_1_lime_ratio", (0.9, "/", 0.98)),
    ("assign", "cc.nitrogen_per_oxygen", 3.7619),
    ("assign", "cc.molar_humidity", (0, "*", ("look_up", _home.MOLAR_MASS, "air"), "/", ("look_up", _home.MOLAR_MASS, "H2O"))),
    ("assign", "cc.operating_hours", (0, "*", 8760.0, "/", 100.0)),
    ("assign", "cc.generation", (0, "*", 1)),
    ("assign", "lime_ratio", 0),
    ("require", "lime_ratio", "", ("lime_ratio > 0", ("lime_ratio",), (0, ">", 0.0))),
    ("warn", "lime_ratio", "Our own check expects 0.5 to 3. For 120%, enter 1.2.", ("0.5 <= lime_ratio <= 3", ("lime_ratio",), ("all", (0.5, "<=", 0), (0, "<=", 3.0)))),
    ("demand", "cc.own_moisture", "A coal that is not in the library needs its ultimate analysis.", ("coal is Own", ("coal",), ("among", 0, "Own")), ("cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen")),
    ("warn", "cc.own_moisture", "It has no effect until the coal is set to Own.", ("coal is Own", ("coal",), ("among", 0, "Own"))),
    ("demand", "cc.own_carbon", "A coal that is not in the library needs its ultimate analysis.", ("coal is Own", ("coal",), ("among", 0, "Own")), ("cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen")),
    ("warn", "cc.own_carbon", "It has no effect until the coal is set to Own.", ("coal is Own", ("coal",), ("among", 0, "Own"))),
    ("demand", "cc.own_hydrogen", "A coal that is not in the library needs its ultimate analysis.", ("coal is Own", ("coal",), ("among", 0, "Own")), ("cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen")),
    ("warn", "cc.own_hydrogen", "It has no effect until the coal is set to Own.", ("coal is Own", ("coal",), ("among", 0, "Own"))),
    ("demand", "cc.own_nitrogen", "A coal that is not in the library needs its ultimate analysis.", ("coal is Own", ("coal",), ("among", 0, "Own")), ("cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen")),
    ("warn", "cc.own_nitrogen", "It has no effect until the coal is set to Own.", ("coal is Own", ("coal",), ("among", 0, "Own"))),
    ("warn", "cc.own_nitrogen", "Our own check expects 0.1 to 3%. For 0.7%, enter 0.7.", ("0.1% <= own(nitrogen) <= 3%", ("cc.own_nitrogen",), ("all", (0.1, "<=", 0), (0, "<=", 3.0)))),
    ("demand", "cc.own_chlorine", "A coal that is not in the library needs its ultimate analysis.", ("coal is Own", ("coal",), ("among", 0, "Own")), ("cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen")),
    ("warn", "cc.own_chlorine", "It has no effect until the coal is set to Own.", ("coal is Own", ("coal",), ("among", 0, "Own"))),
    ("warn", "cc.own_chlorine", "Our own check expects less than 1%. Is this in ppm?", ("own(chlorine) < 1%", ("cc.own_chlorine",), (0, "<", 1.0))),
    ("demand", "cc.own_sulfur", "A coal that is not in the library needs its ultimate analysis.", ("coal is Own", ("coal",), ("among", 0, "Own")), ("cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen")),
    ("warn", "cc.own_sulfur", "It has no effect until the coal is set to Own.", ("coal is Own", ("coal",), ("among", 0, "Own"))),
    ("warn", "cc.own_sulfur", "Our own check expects 0.1 to 10%. For 0.4%, enter 0.4.", ("0.1% <= own(sulfur) <= 10%", ("cc.own_sulfur",), ("all", (0.1, "<=", 0), (0, "<=", 10.0)))),
    ("demand", "cc.own_ash", "A coal that is not in the library needs its ultimate analysis.", ("coal is Own", ("coal",), ("among", 0, "Own")), ("cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen")),
    ("warn", "cc.own_ash", "It has no effect until the coal is set to Own.", ("coal is Own", ("coal",), ("among", 0, "Own"))),
    ("demand", "cc.own_oxygen", "A coal that is not in the library needs its ultimate analysis.", ("coal is Own", ("coal",), ("among", 0, "Own")), ("cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur", "cc.own_ash", "cc.own_oxygen")),
    ("warn", "cc.own_oxygen", "It has no effect until the coal is set to Own.", ("coal is Own", ("coal",), ("among", 0, "Own"))),
    ("assign", "cc.proximate_volatiles", ("choose", (("among", 0, "Own"), 1), (True, ("look_up", _home.LIBRARY_COAL_VOLATILES, 0)))),
    ("assign", "cc.proximate_fixed_carbon", ("choose", (("among", 0, "Own"), 1), (True, ("look_up", _home.LIBRARY_COAL_FIXED_CARBON, 0)))),
    ("assign", "cc.ultimate_moisture", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "moisture")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "moisture")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "moisture")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "moisture")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "moisture")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "moisture")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "moisture")), (True, 1))),
    ("require", "cc.ultimate_moisture", "", ("0 <= ultimate(moisture) <= 100%", ("cc.ultimate_moisture",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("assign", "cc.proximate_moisture", 0),
    ("assign", "cc.ultimate_carbon", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "carbon")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "carbon")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "carbon")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "carbon")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "carbon")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "carbon")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "carbon")), (True, 1))),
    ("require", "cc.ultimate_carbon", "", ("0 <= ultimate(carbon) <= 100%", ("cc.ultimate_carbon",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("assign", "cc.ultimate_hydrogen", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "hydrogen")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "hydrogen")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "hydrogen")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "hydrogen")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "hydrogen")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "hydrogen")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "hydrogen")), (True, 1))),
    ("require", "cc.ultimate_hydrogen", "", ("0 <= ultimate(hydrogen) <= 100%", ("cc.ultimate_hydrogen",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("assign", "cc.ultimate_nitrogen", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "nitrogen")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "nitrogen")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "nitrogen")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "nitrogen")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "nitrogen")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "nitrogen")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "nitrogen")), (True, 1))),
    ("require", "cc.ultimate_nitrogen", "", ("0 <= ultimate(nitrogen) <= 100%", ("cc.ultimate_nitrogen",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("assign", "cc.ultimate_chlorine", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "chlorine")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "chlorine")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "chlorine")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "chlorine")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "chlorine")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "chlorine")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "chlorine")), (True, 1))),
    ("require", "cc.ultimate_chlorine", "", ("0 <= ultimate(chlorine) <= 100%", ("cc.ultimate_chlorine",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("assign", "cc.ultimate_sulfur", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "sulfur")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "sulfur")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "sulfur")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "sulfur")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "sulfur")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "sulfur")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "sulfur")), (True, 1))),
    ("require", "cc.ultimate_sulfur", "", ("0 <= ultimate(sulfur) <= 100%", ("cc.ultimate_sulfur",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("assign", "cc.ultimate_ash", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "ash")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "ash")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "ash")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "ash")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "ash")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "ash")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "ash")), (True, 1))),
    ("require", "cc.ultimate_ash", "", ("0 <= ultimate(ash) <= 100%", ("cc.ultimate_ash",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("assign", "cc.proximate_ash", 0),
    ("assign", "cc.proximate_total", (0, "+", 1, "+", 2, "+", 3)),
    ("warn", "cc.proximate_total", "With the moisture and the ash, own_volatiles and own_fixed_carbon should make 100%. Are they for dry coal, or fractions?", ("proximate(volatiles) + proximate(fixed_carbon) = 0 or 99% <= proximate_total <= 101%", ("cc.proximate_volatiles", "cc.proximate_fixed_carbon", "cc.proximate_total"), ("any", (0, "+", 1, "=", 0.0), ("all", (99.0, "<=", 2), (2, "<=", 101.0))))),
    ("assign", "cc.ultimate_oxygen", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "oxygen")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "oxygen")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "oxygen")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "oxygen")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "oxygen")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "oxygen")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "oxygen")), (True, 1))),
    ("require", "cc.ultimate_oxygen", "", ("0 <= ultimate(oxygen) <= 100%", ("cc.ultimate_oxygen",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("assign", "cc.ultimate_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
    ("require", "cc.ultimate_total", "The analysis is as received, and with its moisture and ash it makes 100%.", ("99% <= ultimate_total <= 101%", ("cc.ultimate_total",), ("all", (99.0, "<=", 0), (0, "<=", 101.0)))),
    ("assign", "cc.mott_spooner", (143.92, "*", 0, "+", (610.1, "*", 1), "+", (40.08, "*", 2), "-", (62.49, "*", 3))),
    ("assign", "cc.heating_value", ("choose", (("among", 0, "Own"), 1), (True, ("look_up", _home.LIBRARY_COAL_HEATING_VALUE, 0)))),
    ("require", "cc.heating_value", "A fuel of this analysis gives no heat.", ("heating_value > 0", ("cc.heating_value",), (0, ">", 0.0))),
    ("warn", "cc.heating_value", "Our own check expects 3,000 to 16,000 Btu/lb. Are two parts of the analysis swapped?", ("3000 [Btu/lb] <= heating_value <= 16_000 [Btu/lb]", ("cc.heating_value",), ("all", (3000.0, "<=", 0), (0, "<=", 16000.0)))),
    ("assign", "cc.coal_price", ("choose", (("among", 0, "Own"), 1), (True, ("look_up", _home.LIBRARY_COAL_PRICE, 0)))),
    ("assign", "cc.ash_oxide_SiO2", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "SiO2")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "SiO2")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "SiO2")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "SiO2")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "SiO2")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "SiO2")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "SiO2")), (True, 1))),
    ("assign", "cc.ash_oxide_Al2O3", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "Al2O3")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "Al2O3")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "Al2O3")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "Al2O3")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "Al2O3")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "Al2O3")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "Al2O3")), (True, 1))),
    ("assign", "cc.ash_oxide_TiO2", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "TiO2")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "TiO2")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "TiO2")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "TiO2")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "TiO2")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "TiO2")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "TiO2")), (True, 1))),
    ("assign", "cc.ash_oxide_Fe2O3", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "Fe2O3")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "Fe2O3")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "Fe2O3")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "Fe2O3")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "Fe2O3")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "Fe2O3")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "Fe2O3")), (True, 1))),
    ("assign", "cc.ash_oxide_CaO", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "CaO")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "CaO")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "CaO")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "CaO")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "CaO")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "CaO")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "CaO")), (True, 1))),
    ("assign", "cc.ash_oxide_MgO", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "MgO")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "MgO")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "MgO")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "MgO")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "MgO")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "MgO")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "MgO")), (True, 1))),
    ("assign", "cc.ash_oxide_Na2O", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "Na2O")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "Na2O")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "Na2O")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "Na2O")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "Na2O")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "Na2O")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "Na2O")), (True, 1))),
    ("assign", "cc.ash_oxide_K2O", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "K2O")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "K2O")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "K2O")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "K2O")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "K2O")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "K2O")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "K2O")), (True, 1))),
    ("assign", "cc.ash_oxide_P2O5", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "P2O5")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "P2O5")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "P2O5")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "P2O5")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "P2O5")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "P2O5")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "P2O5")), (True, 1))),
    ("assign", "cc.ash_oxide_SO3", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "SO3")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "SO3")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "SO3")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "SO3")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "SO3")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "SO3")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "SO3")), (True, 1))),
    ("assign", "cc.ash_oxide_other", ("choose", (("among", 0, "PRB"), ("look_up", _home.ANALYSIS_PRB, "other")), (("among", 0, "Armstrong"), ("look_up", _home.ANALYSIS_ARMSTRONG, "other")), (("among", 0, "Jefferson"), ("look_up", _home.ANALYSIS_JEFFERSON, "other")), (("among", 0, "Logan"), ("look_up", _home.ANALYSIS_LOGAN, "other")), (("among", 0, "Illinois"), ("look_up", _home.ANALYSIS_ILLINOIS, "other")), (("among", 0, "Rosebud"), ("look_up", _home.ANALYSIS_ROSEBUD, "other")), (("among", 0, "Lignite"), ("look_up", _home.ANALYSIS_LIGNITE, "other")), (True, 1))),
    ("assign", "cc.ash_oxide_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7, "+", 8, "+", 9, "+", 10)),
    ("require", "cc.ash_oxide_total", "The oxides are shares of the ash, and together make 100%.", ("ash_oxide_total <= 101%", ("cc.ash_oxide_total",), (0, "<=", 101.0))),
    ("warn", "cc.ash_oxide_total", "Our own check expects a whole ash analysis to make 90% or more. Is it in fractions, or is an oxide missing?", ("ash_oxide_total = 0 or ash_oxide_total >= (if ash_oxide(SiO2) > 0 then 90% else 2%)", ("cc.ash_oxide_total", "cc.ash_oxide_SiO2"), ("any", (0, "=", 0.0), (0, "/", 100.0, ">=", ("choose", ((1, ">", 0.0), 0.9), (True, 0.02)))))),
    ("assign", "recycle_ratio", ("look_up", _home.RECYCLING_RATIO, 0)),
    ("require", "recycle_ratio", "", ("recycle_ratio > 0", ("recycle_ratio",), (0, ">", 0.0))),
    ("warn", "recycle_ratio", "Our own check expects a tenth to ten times the workbook's rate for this sulfur.", ("0.1 <= recycle_ratio / recycling.ratio(cc.ultimate(sulfur)) <= 10", ("recycle_ratio", "cc.ultimate_sulfur"), ("all", (0.1, "<=", (0, "/", ("look_up", _home.RECYCLING_RATIO, 1))), (0, "/", ("look_up", _home.RECYCLING_RATIO, 1), "<=", 10.0)))),
    ("assign", "nox_technology", ("choose", (("among", 0, "SCR"), "SCR"), (("among", 0, "SNCR"), "SNCR"), (("among", 0, "LNB"), "LNCFS and LNBs"), (True, "NGR"))),
    ("assign", "pm_technology", ("choose", (("among", 0, "ESP"), "ESP"), (True, ("choose", (("among", 1, "Reverse gas"), "RGFF"), (True, "PJFF"))))),
    ("assign", "so2_technology", ("choose", (("among", 0, "LSFO"), "LSFO"), (True, "LSD"))),
    ("assign", "nox_reduction", ("choose", (("among", 0, "SCR"), 1), (("among", 0, "SNCR"), 2), (("among", 0, "LNB"), 3), (True, 4))),
    ("assign", "nox_cost_technology", 0),
    ("assign", "cc.proximate_mass_moisture", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.proximate_mass_volatiles", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.proximate_mass_fixed_carbon", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.proximate_mass_ash", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.proximate_mass_total", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "cc.fuel_mass_moisture", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.fuel_mass_carbon", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.fuel_mass_hydrogen", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.fuel_mass_nitrogen", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.fuel_mass_chlorine", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.fuel_mass_sulfur", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.fuel_mass_ash", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.fuel_mass_oxygen", (0, "/", 1, "*", 10000.0)),
    ("assign", "cc.fuel_mass_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
    ("assign", "cc.fuel_moles_moisture", (0, "/", ("look_up", _home.MOLAR_MASS, "H2O"))),
    ("assign", "cc.fuel_moles_carbon", (0, "/", ("look_up", _home.MOLAR_MASS, "C"))),
    ("assign", "cc.fuel_moles_hydrogen", (0, "/", ("look_up", _home.MOLAR_MASS, "H2"))),
    ("assign", "cc.fuel_moles_nitrogen", (0, "/", ("look_up", _home.MOLAR_MASS, "N2"))),
    ("assign", "cc.fuel_moles_chlorine", (0, "/", ("look_up", _home.MOLAR_MASS, "Cl2"))),
    ("assign", "cc.fuel_moles_sulfur", (0, "/", ("look_up", _home.MOLAR_MASS, "S"))),
    ("assign", "cc.fuel_moles_ash", (0, "/", ("look_up", _home.MOLAR_MASS, "ash"))),
    ("assign", "cc.fuel_moles_oxygen", (0, "/", ("look_up", _home.MOLAR_MASS, "O2"))),
    ("assign", "cc.nox_formed", (0.3, "/", (0, "/", 30.0, "+", 1.0), "+", (0.15, "*", 1, "*", ("look_up", _home.MOLAR_MASS, "NOx")))),
    ("warn", "nox_cost_removed", "The workbook takes these tons from the coal's own NOx, not from scr_inlet_nox. So the tons and every NOx cost per ton do not match the reagent that is paid for.", ("nox_control is not SCR or abs(scr_inlet_nox / cc.nox_formed - 1) < 1%", ("nox_control", "scr_inlet_nox", "cc.nox_formed"), ("any", ("negation", ("among", 0, "SCR")), (("abs", (1, "/", 2, "-", 1.0)), "<", 0.01)))),
    ("warn", "nox_cost_removed", "The workbook takes these tons from the coal's own NOx, not from sncr_inlet_nox. So the tons and every NOx cost per ton do not match the reagent that is paid for.", ("nox_control is not SNCR or abs(sncr_inlet_nox / cc.nox_formed - 1) < 1%", ("nox_control", "sncr_inlet_nox", "cc.nox_formed"), ("any", ("negation", ("among", 0, "SNCR")), (("abs", (1, "/", 2, "-", 1.0)), "<", 0.01)))),
    ("assign", "cc.unburned_carbon", (0.005, "*", 0)),
    ("assign", "cc.economizer_moles_CO2", (0, "-", 1)),
    ("assign", "cc.economizer_moles_SO2", 0),
    ("assign", "cc.economizer_moles_HCl", (2.0, "*", 0)),
    ("assign", "cc.economizer_moles_NOx", (0, "/", ("look_up", _home.MOLAR_MASS, "NOx"))),
    ("assign", "cc.oxygen_supplied", (0, "*", (1, "+", 2, "+", 3, "+", (4, "/", 2.0), "-", 5), "/", 100.0)),
    ("require", "cc.oxygen_supplied", "A fuel of this analysis needs no air.", ("oxygen_supplied > 0", ("cc.oxygen_supplied",), (0, ">", 0.0))),
    ("assign", "cc.nitrogen_supplied", (0, "*", 1)),
    ("assign", "cc.economizer_moles_N2", (0, "+", 1, "-", (2, "/", 2.0))),
    ("assign", "cc.economizer_moles_O2", (0, "-", (0, "/", 1, "*", 100.0))),
    ("assign", "cc.economizer_moles_H2O", (0, "+", 1, "+", (2, "+", 3, "*", 4))),
    ("assign", "cc.economizer_dry_moles", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
    ("assign", "cc.economizer_wet_moles", (0, "+", 1)),
    ("assign", "cc.economizer_wet_share_CO2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_wet_share_N2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_wet_share_SO2", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.economizer_wet_share_O2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_wet_share_HCl", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.economizer_wet_share_NOx", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.economizer_wet_share_H2O", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_dry_share_CO2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_dry_share_N2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_dry_share_SO2", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.economizer_dry_share_O2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_dry_share_HCl", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.economizer_dry_share_NOx", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.economizer_dry_share_H2O", 0.0),
    ("assign", "cc.economizer_mass_CO2", (0, "*", ("look_up", _home.MOLAR_MASS, "CO2"))),
    ("assign", "cc.economizer_mass_N2", (0, "*", ("look_up", _home.MOLAR_MASS, "N2"))),
    ("assign", "cc.economizer_mass_SO2", (0, "*", ("look_up", _home.MOLAR_MASS, "SO2"))),
    ("assign", "cc.economizer_mass_O2", (0, "*", ("look_up", _home.MOLAR_MASS, "O2"))),
    ("assign", "cc.economizer_mass_HCl", (0, "*", ("look_up", _home.MOLAR_MASS, "HCl"))),
    ("assign", "cc.economizer_mass_NOx", (0, "*", ("look_up", _home.MOLAR_MASS, "NOx"))),
    ("assign", "cc.economizer_mass_H2O", (0, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
    ("assign", "cc.economizer_dry_mass", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
    ("assign", "cc.economizer_wet_mass", (0, "+", 1)),
    ("assign", "cc.economizer_water_share", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_wet_air", (1.0, "+", 0, "*", (1, "*", ("look_up", _home.MOLAR_MASS, "O2"), "+", (2, "*", ("look_up", _home.MOLAR_MASS, "N2"))))),
    ("assign", "cc.theoretical_air", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.economizer_molar_mass", (0, "/", 1)),
    ("assign", "cc.economizer_volume", (0, "*", ("look_up", _home.GAS_VOLUME, "standard"))),
    ("assign", "cc.economizer_air_ratio", 0),
    ("assign", "cc.economizer_excess_air", (0, "-", 100.0)),
    ("assign", "cc.heat_input", (0, "*", 1, "/", 1000.0)),
    ("assign", "cc.coal_rate", (0, "/", 1, "*", 500.0)),
    ("assign", "cc.coal_per_heat", (0, "/", 1, "*", 2000.0)),
    ("assign", "cc.ash_per_heat", (0, "+", (1, "*", ("look_up", _home.MOLAR_MASS, "C")))),
    ("assign", "cc.bottom_ash_per_heat", ("round", "rules.round_to", (0, "*", 1, "/", 100.0), 0.0001)),
    ("assign", "cc.fly_ash_per_heat", ("round", "rules.round_to", (0, "-", 1), 1e-05)),
    ("assign", "cc.fly_ash_rate", (0, "*", 1, "/", 2000.0)),
    ("assign", "cc.bottom_ash_rate", (0, "*", 1, "/", 2000.0)),
    ("assign", "cc.ash_rate", (0, "+", 1)),
    ("assign", "nox_cost_removed", (0, "*", 1, "*", 2, "*", 3, "/", 2000.0)),
    ("require", "nox_cost_removed", "There is nothing to remove, so there is no cost per ton.", ("removed > 0", ("nox_cost_removed",), (0, ">", 0.0))),
    ("assign", "nox.ammonia_per_nox", 0.3702),
    ("assign", "nox.urea_per_nox", 0.65),
    ("assign", "nox.gas_constant", 0.7302),
    ("assign", "nox.reagent_storage", 60.0),
    ("assign", "cc.economizer_gas_flow", (0, "*", 1, "/", 60.0)),
    ("assign", "cc.economizer_gas_rate", (0, "*", 1)),
    ("assign", "cc.economizer_air_rate", (0, "*", 1)),
    ("assign", "cc.economizer_air_flow", (0, "/", ("look_up", _home.MOLAR_MASS, "air"), "*", ("look_up", _home.GAS_VOLUME, "standard"), "/", 60.0)),
    ("assign", "cc.since_1998_escalation", (1.0, "*", ("choose", (0, (1, "/", 388.0)), (True, ("estimate", "math.pow", "power", (1.0, "+", (2, "/", 100.0)), (3, "-", 1998.0)))))),
    ("assign", "cc.since_1990_escalation", (1.0, "*", ("choose", (0, (1, "/", 357.6)), (True, ("estimate", "math.pow", "power", (1.0, "+", (2, "/", 100.0)), (3, "-", 1990.0)))))),
    ("assign", "cc.construction_period", ("look_up", _home.CONSTRUCTION_PERIOD, 0)),
    ("assign", "cc.current_present_worth", ("sum", "t", 1.0, (0, "/", 1.0), ("call", "math.pow", "power", (1.0, "+", 0.0, "/", (1.0, "+", (1, "/", 100.0))), ("variable", "t")))),
    ("assign", "cc.current_annuity", (1.0, "/", 0)),
    ("assign", "cc.current_consumables_worth", ("sum", "t", 1.0, (0, "/", 1.0), ("call", "math.pow", "power", (1.0, "+", (1, "/", 100.0), "/", (1.0, "+", (2, "/", 100.0))), ("variable", "t")))),
    ("assign", "cc.current_capital_worth", ("sum", "t", 1.0, (0, "/", 1.0), ("call", "math.pow", "power", (1.0, "+", (1, "/", 100.0), "/", (1.0, "+", (2, "/", 100.0))), ("variable", "t")))),
    ("assign", "cc.current_consumables_factor", (0, "*", 1)),
    ("assign", "cc.current_capital_factor", (0, "*", 1)),
    ("assign", "cc.constant_present_worth", ("sum", "t", 1.0, (0, "/", 1.0), ("call", "math.pow", "power", (1.0, "+", (1, "/", 100.0), "/", (1.0, "+", (2, "/", 100.0))), ("variable", "t")))),
    ("assign", "cc.constant_annuity", (1.0, "/", 0)),
    ("assign", "cc.constant_consumables_worth", ("sum", "t", 1.0, (0, "/", 1.0), ("call", "math.pow", "power", (1.0, "+", (1, "/", 100.0), "/", (1.0, "+", (2, "/", 100.0))), ("variable", "t")))),
    ("assign", "cc.constant_capital_worth", ("sum", "t", 1.0, (0, "/", 1.0), ("call", "math.pow", "power", (1.0, "+", (1, "/", 100.0), "/", (1.0, "+", (2, "/", 100.0))), ("variable", "t")))),
    ("assign", "cc.constant_consumables_factor", (0, "*", 1)),
    ("assign", "cc.constant_capital_factor", (0, "*", 1)),
    ("assign", "cc.funds_growth", (1.0, "+", (0, "/", 100.0), "/", (1.0, "+", (1, "/", 100.0)))),
    ("assign", "cc.one_year_cash_factor", (("sum", "t", 0.0, (1.0, "-", 1.0), ("call", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", ("variable", "t")))), "/", 1.0)),
    ("assign", "cc.one_year_funds_factor", (("sum", "t", 0.0, (1.0, "-", 1.0), ("call", "math.pow", "power", 0, ("variable", "t"))), "/", 1.0, "-", 1)),
    ("assign", "cc.two_years_cash_factor", (("sum", "t", 0.0, (2.0, "-", 1.0), ("call", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", ("variable", "t")))), "/", 2.0)),
    ("assign", "cc.two_years_funds_factor", (("sum", "t", 0.0, (2.0, "-", 1.0), ("call", "math.pow", "power", 0, ("variable", "t"))), "/", 2.0, "-", 1)),
    ("assign", "cc.three_years_cash_factor", (("sum", "t", 0.0, (3.0, "-", 1.0), ("call", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", ("variable", "t")))), "/", 3.0)),
    ("assign", "cc.three_years_funds_factor", (("sum", "t", 0.0, (3.0, "-", 1.0), ("call", "math.pow", "power", 0, ("variable", "t"))), "/", 3.0, "-", 1)),
    ("assign", "cc.four_years_cash_factor", (("sum", "t", 0.0, (4.0, "-", 1.0), ("call", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", ("variable", "t")))), "/", 4.0)),
    ("assign", "cc.four_years_funds_factor", (("sum", "t", 0.0, (4.0, "-", 1.0), ("call", "math.pow", "power", 0, ("variable", "t"))), "/", 4.0, "-", 1)),
    ("assign", "cc.five_years_cash_factor", (("sum", "t", 0.0, (5.0, "-", 1.0), ("call", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", ("variable", "t")))), "/", 5.0)),
    ("assign", "cc.five_years_funds_factor", (("sum", "t", 0.0, (5.0, "-", 1.0), ("call", "math.pow", "power", 0, ("variable", "t"))), "/", 5.0, "-", 1)),
    ("assign", "cc.six_years_cash_factor", (("sum", "t", 0.0, (6.0, "-", 1.0), ("call", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", ("variable", "t")))), "/", 6.0)),
    ("assign", "cc.six_years_funds_factor", (("sum", "t", 0.0, (6.0, "-", 1.0), ("call", "math.pow", "power", 0, ("variable", "t"))), "/", 6.0, "-", 1)),
    ("assign", "cc.building_cash_factor", (("sum", "t", 0.0, (0, "/", 1.0, "-", 1.0), ("call", "math.pow", "power", (1.0, "+", (1, "/", 100.0)), (-1.0, "*", ("variable", "t")))), "/", (0, "/", 1.0))),
    ("assign", "cc.building_funds_factor", (("sum", "t", 0.0, (0, "/", 1.0, "-", 1.0), ("call", "math.pow", "power", 1, ("variable", "t"))), "/", (0, "/", 1.0), "-", 2)),
    ("assign", "nox.escalation", 0),
    ("assign", "cc.wet_leak", (0, "*", 1, "/", 100.0)),
    ("assign", "cc.dry_leak", (0, "/", (1.0, "+", 1))),
    ("assign", "cc.leak_flow", (0, "*", (1.0, "+", 1), "*", ("look_up", _home.GAS_VOLUME, "standard"), "*", 2, "/", 60.0)),
    ("assign", "cc.leak_rate", (0, "*", (1.0, "+", 1), "*", ("look_up", _home.MOLAR_MASS, "air"), "*", 2)),
    ("assign", "cc.air_heater_moles_CO2", 0),
    ("assign", "cc.air_heater_moles_N2", (0, "+", (0.79, "*", 1))),
    ("assign", "cc.air_heater_moles_SO2", 0),
    ("assign", "cc.air_heater_moles_O2", (0, "+", (0.21, "*", 1))),
    ("assign", "cc.air_heater_moles_HCl", 0),
    ("assign", "cc.air_heater_moles_NOx", 0),
    ("assign", "cc.air_heater_moles_H2O", (0, "+", 1, "-", 2)),
    ("assign", "cc.air_heater_dry_moles", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
    ("assign", "cc.air_heater_wet_moles", (0, "+", 1)),
    ("assign", "cc.air_heater_wet_share_CO2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_wet_share_N2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_wet_share_SO2", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.air_heater_wet_share_O2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_wet_share_HCl", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.air_heater_wet_share_NOx", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.air_heater_wet_share_H2O", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_wet_share_total", (0, "+", 1, "+", (2, "/", 10000.0), "+", 3, "+", (4, "/", 10000.0), "+", (5, "/", 10000.0), "+", 6)),
    ("assign", "cc.air_heater_dry_share_CO2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_dry_share_N2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_dry_share_SO2", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.air_heater_dry_share_O2", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_dry_share_HCl", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.air_heater_dry_share_NOx", (0, "/", 1, "*", 1000000.0)),
    ("assign", "cc.air_heater_dry_share_H2O", 0.0),
    ("assign", "cc.air_heater_dry_share_total", (0, "+", 1, "+", (2, "/", 10000.0), "+", 3, "+", (4, "/", 10000.0), "+", (5, "/", 10000.0), "+", 6)),
    ("assign", "cc.air_heater_mass_CO2", (0, "*", ("look_up", _home.MOLAR_MASS, "CO2"))),
    ("assign", "cc.air_heater_mass_N2", (0, "*", ("look_up", _home.MOLAR_MASS, "N2"))),
    ("assign", "cc.air_heater_mass_SO2", (0, "*", ("look_up", _home.MOLAR_MASS, "SO2"))),
    ("assign", "cc.air_heater_mass_O2", (0, "*", ("look_up", _home.MOLAR_MASS, "O2"))),
    ("assign", "cc.air_heater_mass_HCl", (0, "*", ("look_up", _home.MOLAR_MASS, "HCl"))),
    ("assign", "cc.air_heater_mass_NOx", (0, "*", ("look_up", _home.MOLAR_MASS, "NOx"))),
    ("assign", "cc.air_heater_mass_H2O", (0, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
    ("assign", "cc.air_heater_dry_mass", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
    ("assign", "cc.air_heater_wet_mass", (0, "+", 1)),
    ("assign", "cc.air_heater_water_share", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_wet_air", (0, "+", (1, "*", (1.0, "+", 2), "*", ("look_up", _home.MOLAR_MASS, "air")))),
    ("assign", "cc.air_heater_molar_mass", (0, "/", 1)),
    ("assign", "cc.air_heater_volume", (0, "*", ("look_up", _home.GAS_VOLUME, "standard"))),
    ("assign", "cc.air_heater_gas_flow", (0, "*", 1, "/", 60.0)),
    ("assign", "cc.air_heater_gas_rate", (0, "*", 1)),
    ("assign", "cc.air_heater_air_rate", (0, "*", 1)),
    ("assign", "cc.air_heater_air_flow", (0, "/", ("look_up", _home.MOLAR_MASS, "air"), "*", ("look_up", _home.GAS_VOLUME, "standard"), "/", 60.0)),
    ("assign", "cc.air_heater_air_ratio", (0, "/", 1, "*", 100.0)),
    ("assign", "cc.air_heater_excess_air", (0, "-", 100.0)),
    ("assign", "cc.duct_temperature", 0),
    ("assign", "cc.duct_pressure", 0),
    ("assign", "cc.duct_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
    ("require", "cc.duct_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("cc.duct_absolute_pressure",), (0, ">", 0.0))),
    ("assign", "cc.duct_standard_flow", 0),
    ("assign", "cc.duct_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
    (
        "group", "nox.scr_ammonia", "SCR sizing", ("nox_control is SCR", ("nox_control",), ("among", 0, "SCR")),
        ("assign", "nox.scr_ammonia", (0, "*", 1, "*", 2, "*", 3)),
        ("assign", "nox.space_velocity", ("choose", ((0, ">", 0.0), 0), (True, (6131.06, "/", 3.0, "*", ("call", "math.pow", "power", 1, -0.241), "*", ("call", "math.pow", "power", 2, -2.306))))),
        ("assign", "nox.catalyst_volume", (0, "*", 1.0, "/", 1, "*", 60.0)),
        ("assign", "nox.reactor_flow", (0, "*", 1.0, "*", 1210.0, "/", 530.0)),
        ("assign", "nox.preheater_duty", (0, "*", 1.0, "/", (1, "*", 530.0), "*", 7.9, "*", ("abs", (725.0, "-", 2)), "*", 60.0)),
        ("assign", "nox.hot_end", 125.0),
        ("assign", "nox.cold_end", (0, "-", 1)),
        ("assign", "nox.mean_difference", ("choose", ((("abs", (0, "-", 1)), "<", 1e-06), 0), (True, (0, "-", 1, "/", ("call", "math.log", "log", (0, "/", 1)))))),
        ("assign", "nox.scr_capital_year", 0),
        ("assign", "nox.reactors", (18650.0, "*", 0, "*", ("estimate", "math.pow", "power", (1, "/", 0), 0.489), "*", 388.0, "/", 357.3, "*", 2)),
        ("assign", "nox.ammonia_system", (50800.0, "*", ("estimate", "math.pow", "power", 0, 0.482), "*", 388.0, "/", 357.3, "*", 1)),
        ("assign", "nox.ductwork", (143.66, "*", ("estimate", "math.pow", "power", 0, 0.694), "*", 388.0, "/", 314.0, "*", 1)),
        ("assign", "nox.preheaters", (1370000.0, "*", 0, "*", ("estimate", "math.pow", "power", (1, "/", 2, "/", 4400000.0, "/", 0), 0.8), "*", 388.0, "/", 357.3, "*", 3)),
        ("assign", "nox.scr_other", (100000.0, "+", (300000.0, "*", ("estimate", "math.pow", "power", (0, "/", 550.0), 0.6)), "*", 388.0, "/", 357.3, "*", 1)),
        ("assign", "nox.scr_direct_equipment_cost", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "nox.scr_direct_instruments", (0.02, "*", 0)),
        ("assign", "nox.scr_direct_taxes", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.scr_direct_freight", (0.05, "*", 0)),
        ("assign", "nox.scr_direct_purchased", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "nox.scr_plant_retrofitted", (0, "*", 1)),
        ("assign", "nox.scr_plant_facilities", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.scr_plant_engineering", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.scr_plant_contingency", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.scr_plant_plant_cost", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "nox.initial_ammonia", (0, "*", 1, "*", 2, "*", 3, "*", 0.00012)),
        ("assign", "nox.initial_catalyst", (0, "*", 1)),
        ("assign", "nox.scr_marked_up", (0, "*", (1.0, "+", (1, "/", 100.0)))),
        ("assign", "nox.scr_cash", (0, "*", 1)),
        ("assign", "nox.scr_funds", (0, "*", 1)),
        ("assign", "nox.scr_investment", (0, "+", 1)),
        ("assign", "nox.scr_inventory", (0, "+", 1)),
        ("assign", "nox.scr_om_year", 0),
        ("assign", "nox.scr_ammonia_cost", (0, "*", 1, "*", 2, "/", 2000.0)),
        ("assign", "nox.catalyst_replacement", (0, "/", 1)),
        ("assign", "nox.catalyst_disposal", (0, "*", 48.0, "/", 1, "*", 2, "/", 2000.0)),
        ("assign", "nox.scr_energy", (5.801, "*", 0, "-", 545133.0, "*", (1, "/", 100.0), "/", 0.628)),
        ("warn", "nox.scr_energy", "The gas flow is below the range of this fit, which gives a negative cost.", ("scr_energy >= 0", ("nox.scr_energy",), (0, ">=", 0.0))),
        ("assign", "nox.scr_power_cost", (0, "*", 1, "/", 1000.0)),
        ("assign", "nox.scr_steam", (33.29, "*", 0, "*", (1, "/", 100.0), "-", 14.91)),
        ("warn", "nox.scr_steam", "The ammonia rate is below the range of this fit, which gives a negative cost.", ("scr_steam >= 0", ("nox.scr_steam",), (0, ">=", 0.0))),
        ("assign", "nox.scr_steam_cost", (0, "*", 1)),
        ("assign", "nox.scr_labor", (1341.0, "+", (5.363, "*", 0), "*", 1)),
        ("assign", "nox.scr_maintenance", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "nox.scr_om", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "nox.scr_startup", (0, "+", 1, "+", (2, "/", 3, "*", 100.0), "*", 1.0, "/", 12.0)),
        ("assign", "nox.scr_preproduction", (0.02, "*", 0, "+", 1)),
        ("assign", "nox.scr_total", (0, "+", 1, "+", 2)),
        ("assign", "nox.scr_per_kw", (0, "/", 1, "/", 1000.0)),
    ),
    (
        "group", "nox.injectors", "SNCR sizing", ("nox_control is SNCR", ("nox_control",), ("among", 0, "SNCR")),
        ("assign", "nox.injectors", ("choose", ((0, ">", 0.0), 0), (True, (8.6, "+", (0.03, "*", 1), "-", (1.3, "*", 2), "*", 3)))),
        ("assign", "nox.lances", ("choose", ((0, ">", 0.0), 0), (True, (2.0, "+", (0.013, "*", 1), "*", 2)))),
        ("assign", "nox.urea", (0, "*", 1, "*", 2, "*", 3)),
        ("assign", "nox.sncr_ammonia", (0, "*", 1, "*", 2, "*", 3)),
        ("assign", "nox.uses_urea", ("among", 0, "Urea")),
        ("warn", "nox.injectors", "With no injectors and no lances, no urea can reach the gas.", ("not uses_urea or injectors + lances > 0", ("nox.uses_urea", "nox.injectors", "nox.lances"), ("any", ("negation", 0), (1, "+", 2, ">", 0.0)))),
        ("assign", "nox.reagent_spending", ("choose", (0, (1, "*", 2, "/", 2000.0)), (True, (3, "*", 4, "/", 2000.0)))),
        ("assign", "nox.heater_flow", (0, "/", 29.0, "*", 1, "*", 1138.0, "/", 60.0)),
        ("assign", "nox.sncr_capital_year", 0),
        ("assign", "nox.urea_storage", ("choose", (0, (38143.0, "*", ("estimate", "math.pow", "power", (1, "/", 8.7), 0.417), "*", 0.915, "*", 388.0, "/", 357.6, "*", 2)), (True, 0.0))),
        ("assign", "nox.urea_injection", ("choose", (0, (117809.0, "+", (10477.0, "*", 1), "+", (53111.0, "*", 2), "*", 0.915, "*", 388.0, "/", 357.6, "*", 3)), (True, 0.0))),
        ("assign", "nox.urea_controls", ("choose", (0, (96082.0, "+", (106.0, "*", 1), "+", (898.0, "*", 2), "+", (2433.0, "*", 3), "*", 0.915, "*", 388.0, "/", 357.6, "*", 4)), (True, 0.0))),
        ("assign", "nox.urea_heater", ("choose", (0, (11.2, "*", ("estimate", "math.pow", "power", 1, 0.772), "*", 0.915, "*", 388.0, "/", 357.6, "*", 2)), (True, 0.0))),
        ("assign", "nox.ammonia_equipment", ("choose", (0, 0.0), (True, (63822.0, "*", ("estimate", "math.pow", "power", 1, 0.6), "*", 0.655, "*", 388.0, "/", 357.6, "*", 2)))),
        ("assign", "nox.ammonia_heater", ("choose", (0, 0.0), (True, (11.2, "*", ("estimate", "math.pow", "power", 1, 0.772), "*", 0.655, "*", 388.0, "/", 357.6, "*", 2)))),
        ("assign", "nox.sncr_direct", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "nox.sncr_plant_retrofitted", (0, "*", 1)),
        ("assign", "nox.sncr_plant_facilities", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.sncr_plant_engineering", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.sncr_plant_contingency", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.sncr_plant_plant_cost", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "nox.stocking_load", 0),
        ("assign", "nox.sncr_marked_up", (0, "*", (1.0, "+", (1, "/", 100.0)))),
        ("assign", "nox.sncr_cash", (0, "*", 1)),
        ("assign", "nox.sncr_funds", (0, "*", 1)),
        ("assign", "nox.sncr_investment", (0, "+", 1)),
        ("assign", "nox.sncr_inventory", (0, "*", 1, "*", 2, "*", 0.24)),
        ("assign", "nox.sncr_om_year", 0),
        ("assign", "nox.sncr_labor", (0.25, "*", 8760.0, "*", 0)),
        ("assign", "nox.sncr_maintenance", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "nox.reagent_cost", (0, "*", 1)),
        ("assign", "nox.sncr_power", ("choose", (("among", 0, "Urea"), (5.97, "+", (0.29, "*", 1), "+", (0.87, "*", 2))), (True, ("choose", (("among", 3, "Steam"), (0.12, "*", 4)), (True, (4.23, "*", 4)))))),
        ("assign", "nox.sncr_power_cost", (0, "*", 1, "*", 2, "/", 1000.0)),
        ("assign", "nox.water_cost", ("choose", (("among", 0, "Urea"), (1.0, "*", 1, "+", (2.5, "*", 2), "*", 3, "*", 4, "*", 0.06)), (True, 0.0))),
        ("assign", "nox.sncr_steam_cost", ("choose", (("all", ("negation", 0), ("among", 1, "Steam")), (99.2, "*", 2, "*", 3, "/", 1000.0)), (True, 0.0))),
        ("assign", "nox.sncr_om", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "nox.sncr_startup", (0, "+", 1, "+", (2, "+", 3, "/", 4, "*", 100.0), "*", 1.0, "/", 12.0)),
        ("assign", "nox.sncr_preproduction", (0.02, "*", 0, "+", 1)),
        ("assign", "nox.sncr_total", (0, "+", 1, "+", 2)),
        ("assign", "nox.sncr_per_kw", (0, "/", 1, "/", 1000.0)),
    ),
    (
        "group", "nox.lnb_capital_year", "Low-NOx burner capital cost", ("nox_control is LNB", ("nox_control",), ("among", 0, "LNB")),
        ("assign", "nox.lnb_capital_year", 0),
        ("assign", "nox.lnb_capital", (("look_up", _home.BURNERS_COST, 0, 1), "*", 2, "*", ("estimate", "math.pow", "power", (300.0, "/", 2), ("look_up", _home.BURNERS_EXPONENT, 0, 1)), "*", 388.0, "/", 357.6, "*", 3, "*", 1000.0)),
        ("assign", "nox.lnb_per_kw", (0, "/", 1, "/", 1000.0)),
        ("assign", "nox.lnb_om_year", 0),
        ("assign", "nox.lnb_labor", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "nox.lnb_materials", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "nox.lnb_overhead", (0.3, "*", 0)),
        ("assign", "nox.lnb_om", (0, "+", 1, "+", 2)),
    ),
    (
        "group", "nox.reburn_fraction", "Gas reburning sizing", ("nox_control is NGR", ("nox_control",), ("among", 0, "NGR")),
        ("require", "nox.reburn_fraction", "The workbook calculates the fraction only in this range.", ("given_reburn_fraction > 0 or 0.55 <= ngr_reduction <= 0.65", ("given_reburn_fraction", "ngr_reduction"), ("any", (0, ">", 0.0), ("all", (0.55, "<=", 1), (1, "<=", 0.65))))),
        ("warn", "nox.ngr_maintenance", "The credit for burning less coal stays in 1998 dollars. It does not follow cost_year.", ("cost_year = 1998", ("cost_year",), (0, "=", 1998.0))),
        ("warn", "nox.gas_cost", "The coal is still at its 1998 price. For that of cost_year, set the coal to Own and give own_price.", ("cost_year = 1998 or coal_price != 1.50 [$/MMBtu]", ("cost_year", "cc.coal_price"), ("any", (0, "=", 1998.0), (1, "!=", 1.5)))),
        ("assign", "nox.reburn_fraction", ("choose", ((0, ">", 0.0), 0), (True, (1, "-", 0.48, "/", 0.86)))),
        ("assign", "nox.bottom_ash", (0, "*", 1, "*", 2, "*", 3, "/", 20.0, "/", 10000.0)),
        ("warn", "nox.bottom_ash", "The workbook counts a twentieth of the bottom ash, so the savings on waste are too low.", ("bottom_ash = 0", ("nox.bottom_ash",), (0, "=", 0.0))),
        ("assign", "nox.ngr_capital_year", 0),
        ("assign", "nox.pipeline", (372700.0, "*", ("estimate", "math.exp", "exp", (0.00264, "*", 0)), "*", 388.0, "/", 357.6, "*", 1)),
        ("assign", "nox.gas_injectors", (("estimate", "math.pow", "power", (0, "/", 500.0), 0.214), "*", (3237.657, "*", 0, "+", 1504675.0), "*", 388.0, "/", 357.6, "*", 1)),
        ("warn", "nox.pipeline", "The exponential fit has run away: the pipeline costs more than all the work on the boiler.", ("pipeline <= gas_injectors", ("nox.pipeline", "nox.gas_injectors"), (0, "<=", 1))),
        ("assign", "nox.ngr_direct", (0, "+", 1)),
        ("assign", "nox.ngr_plant_retrofitted", (0, "*", 1)),
        ("assign", "nox.ngr_plant_facilities", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.ngr_plant_engineering", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.ngr_plant_contingency", (0, "*", 1, "/", 100.0)),
        ("assign", "nox.ngr_plant_plant_cost", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "nox.ngr_marked_up", (0, "*", (1.0, "+", (1, "/", 100.0)))),
        ("assign", "nox.ngr_cash", (0, "*", 1)),
        ("assign", "nox.ngr_funds", (0, "*", 1)),
        ("assign", "nox.ngr_investment", (0, "+", 1)),
        ("assign", "nox.ngr_inventory", 0.0),
        ("assign", "nox.ngr_om_year", 0),
        ("assign", "nox.milling_energy", (95100000.0, "/", 4380000.0)),
        ("assign", "nox.power_savings", (-1.0, "*", (0, "*", 1, "*", 2, "*", 3, "*", 4), "/", 1000.0)),
        ("assign", "nox.ngr_maintenance", (0, "*", 1, "/", 1.0, "/", 100.0, "-", (1387.5, "*", 2, "*", ("estimate", "math.pow", "power", (3, "/", 500.0), 0.6)))),
        ("warn", "nox.ngr_maintenance", "The credit for burning less coal exceeds the maintenance.", ("ngr_maintenance >= 0", ("nox.ngr_maintenance",), (0, ">=", 0.0))),
        ("assign", "nox.landfilled_fly_ash", ("choose", ((0, ">", 1.0), (4.336, "*", 1, "*", 2, "*", 20.0)), (True, 0.0))),
        ("assign", "nox.waste_savings", (-1.0, "*", (0, "*", (1, "+", 2), "*", 3))),
        ("assign", "nox.gas_cost", (0, "*", 1, "*", 2, "*", (3, "-", 4))),
        ("warn", "nox.ngr_preproduction", "The workbook leaves the gas out of the month of O&M that starting up takes.", ("gas_cost = 0", ("nox.gas_cost",), (0, "=", 0.0))),
        ("assign", "nox.ngr_om", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "nox.ngr_startup", (0, "+", (1, "/", 2, "*", 100.0), "*", 1.0, "/", 12.0)),
        ("assign", "nox.ngr_preproduction", (0.02, "*", 0, "+", 1)),
        ("warn", "nox.ngr_preproduction", "The savings on waste make the cost of starting up negative.", ("preproduction >= 0", ("nox.ngr_preproduction",), (0, ">=", 0.0))),
        ("assign", "nox.ngr_total", (0, "+", 1, "+", 2)),
        ("require", "nox.ngr_total", "The savings on waste, which the workbook takes off the capital, exceed all of it. Check ngr_waste_price, heat_rate and cost_index.", ("total > 0", ("nox.ngr_total",), (0, ">", 0.0))),
        ("assign", "nox.ngr_per_kw", (0, "/", 1, "/", 1000.0)),
    ),
    ("assign", "nox_cost_capital", ("choose", (("among", 0, "SCR"), 1), (("among", 0, "SNCR"), 2), (("among", 0, "LNB"), 3), (True, 4))),
    ("assign", "nox_cost_capital_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_first_fixed_yearly", ("choose", (("among", 0, "SCR"), (1, "+", 2)), (("among", 0, "SNCR"), (3, "+", 4)), (("among", 0, "LNB"), 5), (True, 6))),
    ("assign", "nox_cost_first_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_first_fixed_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_first_fixed_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_first_variable_yearly", ("choose", (("among", 0, "SCR"), (1, "-", 2, "-", 3)), (("among", 0, "SNCR"), (4, "-", 5, "-", 6)), (("among", 0, "LNB"), 0.0), (True, (7, "-", 8)))),
    ("assign", "nox_cost_first_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_first_variable_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_first_variable_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_first_charges_yearly", (0, "*", 1, "/", 1.0, "/", 100.0)),
    ("assign", "nox_cost_first_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_first_charges_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_first_charges_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_first_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "nox_cost_first_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_first_total_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_first_total_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_current_fixed_yearly", (0, "*", 1)),
    ("assign", "nox_cost_current_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_current_fixed_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_current_fixed_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_current_variable_yearly", (0, "*", 1)),
    ("assign", "nox_cost_current_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_current_variable_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_current_variable_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_current_charges_yearly", (0, "/", 1, "*", 2)),
    ("assign", "nox_cost_current_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_current_charges_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_current_charges_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_current_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "nox_cost_current_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_current_total_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_current_total_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_constant_fixed_yearly", (0, "*", 1)),
    ("assign", "nox_cost_constant_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_constant_fixed_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_constant_fixed_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_constant_variable_yearly", (0, "*", 1)),
    ("assign", "nox_cost_constant_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_constant_variable_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_constant_variable_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_constant_charges_yearly", (0, "/", 1, "*", 2)),
    ("assign", "nox_cost_constant_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_constant_charges_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_constant_charges_per_ton", (0, "/", 1)),
    ("assign", "nox_cost_constant_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "nox_cost_constant_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "nox_cost_constant_total_per_kwh", (0, "/", 1)),
    ("assign", "nox_cost_constant_total_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_technology", 0),
    ("assign", "pm.escalation", 0),
    ("assign", "pm.after_dryer", ("among", 0, "LSD")),
    ("assign", "pm.nox_weight", ("choose", (0, ("look_up", _home.MOLAR_MASS, "NOx")), (True, ("look_up", _home.MOLAR_MASS, "NO2")))),
    (
        "group", "lsd.dryer_inlet_total", "Lime spray dryer", ("so2_control is LSD", ("so2_control",), ("among", 0, "LSD")),
        ("warn", "lsd.dryer_inlet_total", "One spray dryer takes the gas of 300 MW at most.", ("unit_size <= dryer_count * 300 [MW]", ("unit_size", "dryer_count"), (0, "<=", (1, "*", 300.0)))),
        ("warn", "lsd.dryer_outlet_flow_H2O", "The workbook takes the water in the solids of all the dryers from each one, so the gas holds too little water.", ("dryer_count = 1", ("dryer_count",), (0, "=", 1.0))),
        ("warn", "lsd.lime_moles", "The default feed ratio is known to suit only the 0.37% sulfur of Case 1. Give lime_ratio.", ("lime_ratio != case_1_lime_ratio or cc.ultimate(sulfur) = 0.37%", ("lime_ratio", "cc.case_1_lime_ratio", "cc.ultimate_sulfur"), ("any", (0, "!=", 1), (2, "=", 0.37)))),
        ("warn", "lsd.dilution", "The workbook gives a dryer of any size the water of Case 1, where each takes the gas of 250 MW.", ("245 [MW] <= unit_size / dryer_count <= 255 [MW]", ("unit_size", "dryer_count"), ("all", (245.0, "<=", (0, "/", 1)), (0, "/", 1, "<=", 255.0)))),
        ("require", "lsd.lsd_fan_count", "", ("lsd_fan_count >= 1 and lsd_fan_count = round(lsd_fan_count)", ("lsd.lsd_fan_count",), ("all", (0, ">=", 1.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
        ("warn", "lsd.lsd_fan_count", "Our own check expects 12 at most.", ("lsd_fan_count <= 12", ("lsd.lsd_fan_count",), (0, "<=", 12.0))),
        ("warn", "lsd.cost_support", "This fit peaks at 1,116 MW, and then makes a larger plant cheaper.", ("unit_size <= 1116 [MW]", ("unit_size",), (0, "<=", 1116.0))),
        ("warn", "lsd.cost_chimney", "Turning off the limestone scrubber's reheat makes the workbook price this chimney by another fit, though a spray dryer has no reheat.", ("reheat", ("reheat",), 0)),
        ("warn", "lsd.water_cost", "The workbook fixes the water at its 1998 price of $0.60 for 1,000 gallons, whatever cost_year is.", ("cost_year = 1998", ("cost_year",), (0, "=", 1998.0))),
        ("assign", "lsd.waste_moisture", 2.0),
        ("assign", "lsd.water_per_solids", (0, "/", (1.0, "-", (0, "/", 100.0)), "/", 100.0)),
        ("assign", "lsd.dropout_share", 10.0),
        ("assign", "lsd.inlet_temperature", 0),
        ("assign", "lsd.inlet_pressure", 0),
        ("assign", "lsd.inlet_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsd.inlet_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsd.inlet_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsd.inlet_flow_CO2", (0, "*", 1)),
        ("assign", "lsd.inlet_flow_N2", (0, "*", 1)),
        ("assign", "lsd.inlet_flow_SO2", (0, "*", 1)),
        ("require", "lsd.inlet_flow_SO2", "The coal has no sulfur, so there is nothing to scrub.", ("flow(SO2) > 0", ("lsd.inlet_flow_SO2",), (0, ">", 0.0))),
        ("assign", "lsd.inlet_flow_O2", (0, "*", 1)),
        ("assign", "lsd.inlet_flow_HCl", (0, "*", 1)),
        ("assign", "lsd.inlet_flow_NOx", (0, "*", 1)),
        ("assign", "lsd.inlet_flow_H2O", (0, "*", 1)),
        ("assign", "lsd.inlet_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "NO2"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "lsd.inlet_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsd.inlet_fly_ash", (0, "*", 2000.0)),
        ("assign", "lsd.inlet_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "lsd.dryer_inlet_temperature", 0),
        ("assign", "lsd.dryer_inlet_pressure", 0),
        ("assign", "lsd.dryer_inlet_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsd.dryer_inlet_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsd.dryer_inlet_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsd.dryer_inlet_flow_CO2", (0, "/", 1)),
        ("assign", "lsd.dryer_inlet_flow_N2", (0, "/", 1)),
        ("assign", "lsd.dryer_inlet_flow_SO2", (0, "/", 1)),
        ("assign", "lsd.dryer_inlet_flow_O2", (0, "/", 1)),
        ("assign", "lsd.dryer_inlet_flow_HCl", (0, "/", 1)),
        ("assign", "lsd.dryer_inlet_flow_NOx", (0, "/", 1)),
        ("assign", "lsd.dryer_inlet_flow_H2O", (0, "/", 1)),
        ("assign", "lsd.dryer_inlet_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "NO2"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "lsd.dryer_inlet_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("warn", "lsd.cost_dryers", "This fit peaks near 1.29 million acfm, and then makes a larger dryer cheaper. Add dryers.", ("dryer_inlet.actual_flow <= 1290 [kacfm]", ("lsd.dryer_inlet_actual_flow",), (0, "<=", 1290000.0))),
        ("assign", "lsd.dryer_inlet_fly_ash", (0, "/", 1)),
        ("assign", "lsd.dryer_inlet_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "lsd.dryer_outlet_temperature", 0),
        ("require", "lsd.dryer_outlet_temperature", "A spray dryer cools the gas. Check gas_temperature, and dryer_temperature or approach.", ("temperature < inlet.temperature", ("lsd.dryer_outlet_temperature", "lsd.inlet_temperature"), (0, "<", 1))),
        ("assign", "lsd.dryer_outlet_pressure", (0, "-", 1)),
        ("assign", "lsd.dryer_outlet_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsd.dryer_outlet_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsd.dryer_outlet_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsd.dryer_outlet_flow_CO2", (0, "*", 1)),
        ("assign", "lsd.dryer_outlet_flow_N2", (0, "*", 1)),
        ("assign", "lsd.dryer_outlet_flow_HCl", 0.0),
        ("assign", "lsd.dryer_outlet_flow_NOx", (0, "*", 1)),
        ("assign", "lsd.cleaned_temperature", 0),
        ("assign", "lsd.cleaned_pressure", (0, "-", ("choose", (("among", 1, "ESP"), 2), (True, 3)))),
        ("assign", "lsd.cleaned_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsd.cleaned_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsd.cleaned_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsd.cleaned_flow_CO2", 0),
        ("assign", "lsd.cleaned_flow_N2", 0),
        ("assign", "lsd.cleaned_flow_HCl", 0),
        ("assign", "lsd.cleaned_flow_NOx", 0),
        ("assign", "lsd.cleaned_fly_ash", (0, "*", 1)),
        ("assign", "lsd.stack_temperature", (0, "+", 5.0)),
        ("assign", "lsd.stack_pressure", 1.0),
        ("assign", "lsd.stack_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsd.stack_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsd.stack_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsd.stack_flow_CO2", 0),
        ("assign", "lsd.stack_flow_N2", 0),
        ("assign", "lsd.stack_flow_HCl", 0),
        ("assign", "lsd.stack_flow_NOx", 0),
        ("assign", "lsd.stack_fly_ash", 0),
        ("assign", "lsd.so2_removed", (0, "*", 1, "/", ("look_up", _home.MOLAR_MASS, "SO2"), "/", 100.0)),
        ("assign", "lsd.chloride_moles", (0, "/", ("look_up", _home.MOLAR_MASS, "HCl"), "/", 2.0)),
        ("assign", "lsd.chloride", (0, "*", ("look_up", _home.MOLAR_MASS, "CaCl2"))),
        ("assign", "lsd.chloride_gain_sulfite", 0.0),
        ("assign", "lsd.chloride_gain_gypsum", 0.0),
        ("assign", "lsd.chloride_gain_inerts", 0),
        ("assign", "lsd.chloride_gain_hydrate", (-1.0, "*", (0, "*", ("look_up", _home.MOLAR_MASS, "hydrate")))),
        ("assign", "lsd.in_dryer_sulfite_share", 60.0),
        ("assign", "lsd.in_dryer_sulfite_moles_SO2", (0, "*", (1, "/", 2), "/", 100.0)),
        ("assign", "lsd.in_dryer_sulfite_moles_hydrate", (0, "*", (1, "/", 2), "/", 100.0)),
        ("assign", "lsd.in_dryer_sulfite_moles_H2O", (0, "/", 2.0)),
        ("assign", "lsd.in_dryer_sulfite_moles_sulfite", (0, "*", (1, "/", 2), "/", 100.0)),
        ("assign", "lsd.in_dryer_sulfite_mass_SO2", (0, "*", ("look_up", _home.MOLAR_MASS, "SO2"))),
        ("assign", "lsd.in_dryer_sulfite_mass_hydrate", (0, "*", ("look_up", _home.MOLAR_MASS, "hydrate"))),
        ("assign", "lsd.in_dryer_sulfite_mass_H2O", (0, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsd.in_dryer_sulfite_mass_sulfite", (0, "*", 1)),
        ("assign", "lsd.in_dryer_sulfate_share", 20.0),
        ("assign", "lsd.in_dryer_sulfate_moles_hydrate", (0, "*", (1, "/", 2), "/", 100.0)),
        ("assign", "lsd.in_dryer_sulfate_moles_SO2", (0, "*", (1, "/", 2), "/", 100.0)),
        ("assign", "lsd.in_dryer_sulfate_moles_O2", (0, "/", 2.0)),
        ("assign", "lsd.in_dryer_sulfate_moles_H2O", (0, "*", (1, "/", 2), "/", 100.0)),
        ("assign", "lsd.in_dryer_sulfate_moles_gypsum", (0, "*", (1, "/", 2), "/", 100.0)),
        ("assign", "lsd.in_dryer_sulfate_mass_hydrate", (0, "*", ("look_up", _home.MOLAR_MASS, "hydrate"))),
        ("assign", "lsd.in_dryer_sulfate_mass_SO2", (0, "*", ("look_up", _home.MOLAR_MASS, "SO2"))),
        ("assign", "lsd.in_dryer_sulfate_mass_O2", (0, "*", ("look_up", _home.MOLAR_MASS, "O2"))),
        ("assign", "lsd.in_dryer_sulfate_mass_H2O", (0, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsd.in_dryer_sulfate_mass_gypsum", (0, "*", ("look_up", _home.MOLAR_MASS, "gypsum"))),
        ("assign", "lsd.in_dryer_gain_sulfite", 0),
        ("assign", "lsd.in_dryer_gain_gypsum", 0),
        ("assign", "lsd.in_dryer_gain_inerts", 0.0),
        ("assign", "lsd.in_dryer_gain_hydrate", (-1.0, "*", (0, "+", 1))),
        ("assign", "lsd.in_collector_sulfite_share", 15.0),
        ("assign", "lsd.in_collector_sulfite_moles_SO2", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.in_collector_sulfite_moles_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.in_collector_sulfite_moles_H2O", (0, "/", 2.0)),
        ("assign", "lsd.in_collector_sulfite_moles_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.in_collector_sulfite_mass_SO2", (0, "*", ("look_up", _home.MOLAR_MASS, "SO2"))),
        ("assign", "lsd.in_collector_sulfite_mass_hydrate", (0, "*", ("look_up", _home.MOLAR_MASS, "hydrate"))),
        ("assign", "lsd.in_collector_sulfite_mass_H2O", (0, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsd.in_collector_sulfite_mass_sulfite", (0, "*", 1)),
        ("assign", "lsd.in_collector_sulfate_share", 5.0),
        ("assign", "lsd.in_collector_sulfate_moles_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.in_collector_sulfate_moles_SO2", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.in_collector_sulfate_moles_O2", (0, "/", 2.0)),
        ("assign", "lsd.in_collector_sulfate_moles_H2O", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.in_collector_sulfate_moles_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.in_collector_sulfate_mass_hydrate", (0, "*", ("look_up", _home.MOLAR_MASS, "hydrate"))),
        ("assign", "lsd.in_collector_sulfate_mass_SO2", (0, "*", ("look_up", _home.MOLAR_MASS, "SO2"))),
        ("assign", "lsd.in_collector_sulfate_mass_O2", (0, "*", ("look_up", _home.MOLAR_MASS, "O2"))),
        ("assign", "lsd.in_collector_sulfate_mass_H2O", (0, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsd.in_collector_sulfate_mass_gypsum", (0, "*", ("look_up", _home.MOLAR_MASS, "gypsum"))),
        ("assign", "lsd.in_collector_gain_sulfite", 0),
        ("assign", "lsd.in_collector_gain_gypsum", 0),
        ("assign", "lsd.in_collector_gain_inerts", 0.0),
        ("assign", "lsd.in_collector_gain_hydrate", (-1.0, "*", (0, "+", 1))),
        ("assign", "lsd.dryer_outlet_flow_SO2", (0, "*", (1, "-", 2, "-", 3))),
        ("assign", "lsd.dryer_outlet_flow_O2", (0, "*", (1, "-", 2))),
        ("assign", "lsd.cleaned_flow_SO2", (0, "-", 1, "-", 2)),
        ("assign", "lsd.cleaned_flow_O2", (0, "-", 1)),
        ("warn", "lsd.cleaned_flow_O2", "The gas has too little oxygen for the sulfate that the workbook forms.", ("flow(O2) >= 0", ("lsd.cleaned_flow_O2",), (0, ">=", 0.0))),
        ("assign", "lsd.stack_flow_SO2", 0),
        ("assign", "lsd.stack_flow_O2", 0),
        ("assign", "lsd.lime_temperature", 60.0),
        ("assign", "lsd.lime_solids", 100.0),
        ("assign", "lsd.lime_moles", (0, "*", 1, "/", ("look_up", _home.MOLAR_MASS, "SO2"))),
        ("assign", "lsd.quicklime", (0, "*", ("look_up", _home.MOLAR_MASS, "CaO"))),
        ("assign", "lsd.lime_inerts", (0, "*", (1.0, "-", (1, "/", 100.0)), "/", 1, "*", 100.0)),
        ("assign", "lsd.lime_total", (0, "+", 1)),
        ("assign", "lsd.slaking_temperature", 60.0),
        ("assign", "lsd.slaking_solids", 0.0),
        ("assign", "lsd.slaked_temperature", 110.0),
        ("assign", "lsd.slaked_solids", 30.0),
        ("assign", "lsd.slaked_lime_sulfite", 0.0),
        ("assign", "lsd.slaked_lime_gypsum", 0.0),
        ("assign", "lsd.slaked_lime_inerts", 0),
        ("assign", "lsd.slaked_lime_hydrate", (0, "*", ("look_up", _home.MOLAR_MASS, "hydrate"))),
        ("assign", "lsd.slaked_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.slaking_water", (0, "+", (1, "*", ("look_up", _home.MOLAR_MASS, "H2O")))),
        ("assign", "lsd.slaking_total", 0),
        ("assign", "lsd.slaking_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsd.slaked_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.slaked_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsd.recycle_rate", (0, "*", 1)),
        ("assign", "lsd.made_flow_sulfite", (0, "+", (1, "*", 2), "+", 3, "+", 4, "+", 0.0)),
        ("assign", "lsd.made_flow_gypsum", (0, "+", (1, "*", 2), "+", 3, "+", 4, "+", 0.0)),
        ("assign", "lsd.made_flow_inerts", (0, "+", (1, "*", 2), "+", 3, "+", 4, "+", 5)),
        ("assign", "lsd.made_flow_hydrate", (0, "+", (1, "*", 2), "+", 3, "+", 4, "+", 0.0)),
        ("warn", "lsd.made_flow_hydrate", "The lime is too little for the SO2 and HCl removed, so the Ca(OH)2 left is negative and the lime costs too little. Raise lime_ratio.", ("flow(hydrate) >= 0", ("lsd.made_flow_hydrate",), (0, ">=", 0.0))),
        ("assign", "lsd.made_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.made_mix_share_sulfite", (0, "/", (0, "+", 1, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.made_mix_share_gypsum", (0, "/", (1, "+", 0, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.made_mix_share_inerts", (0, "/", (1, "+", 2, "+", 0, "+", 3), "*", 100.0)),
        ("assign", "lsd.made_mix_share_hydrate", (0, "/", (1, "+", 2, "+", 3, "+", 0), "*", 100.0)),
        ("assign", "lsd.made_mix_share_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.emitted_total", 0),
        ("assign", "lsd.emitted_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.emitted_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.emitted_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.emitted_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.net_waste_flow_sulfite", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.net_waste_flow_gypsum", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.net_waste_flow_inerts", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.net_waste_flow_hydrate", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.net_waste_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.net_waste_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_1_guess_flow_sulfite", (0, "*", 1, "/", 2)),
        ("assign", "lsd.recycle_1_guess_flow_gypsum", (0, "*", 1, "/", 2)),
        ("assign", "lsd.recycle_1_guess_flow_inerts", (0, "*", 1, "/", 2)),
        ("assign", "lsd.recycle_1_guess_flow_hydrate", (0, "*", 1, "/", 2)),
        ("assign", "lsd.recycle_1_guess_water", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_guess_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_1_slurry_flow_sulfite", 0),
        ("assign", "lsd.recycle_1_slurry_flow_gypsum", 0),
        ("assign", "lsd.recycle_1_slurry_flow_inerts", 0),
        ("assign", "lsd.recycle_1_slurry_flow_hydrate", 0),
        ("assign", "lsd.recycle_1_slurry_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.recycle_1_slurry_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_1_feed_flow_sulfite", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_1_feed_flow_gypsum", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_1_feed_flow_inerts", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_1_feed_flow_hydrate", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_1_feed_water", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_1_feed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_1_dryer_flow_sulfite", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_1_dryer_flow_gypsum", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_1_dryer_flow_inerts", (0, "+", 1, "+", (2, "/", 3), "+", 4)),
        ("assign", "lsd.recycle_1_dryer_flow_hydrate", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_1_dryer_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_1_fallen_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_fallen_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_fallen_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_fallen_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_fallen_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_1_fallen_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_1_collector_flow_sulfite", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_1_collector_flow_gypsum", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_1_collector_flow_inerts", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_1_collector_flow_hydrate", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_1_collector_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_1_mix_share_sulfite", (0, "/", (0, "+", 1, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_1_mix_share_gypsum", (0, "/", (1, "+", 0, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_1_mix_share_inerts", (0, "/", (1, "+", 2, "+", 0, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_1_mix_share_hydrate", (0, "/", (1, "+", 2, "+", 3, "+", 0), "*", 100.0)),
        ("assign", "lsd.recycle_1_mix_share_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_1_discarded_total", 0),
        ("assign", "lsd.recycle_1_discarded_water", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_discarded_flow_sulfite", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_1_discarded_flow_gypsum", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_1_discarded_flow_inerts", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_1_discarded_flow_hydrate", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_1_escaped_total", 0),
        ("assign", "lsd.recycle_1_escaped_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_escaped_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_escaped_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_escaped_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_1_returned_flow_sulfite", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_1_returned_flow_gypsum", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_1_returned_flow_inerts", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_1_returned_flow_hydrate", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_1_returned_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_1_returned_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_1_result_flow_sulfite", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_1_result_flow_gypsum", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_1_result_flow_inerts", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_1_result_flow_hydrate", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_1_result_water", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_1_result_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_1_settled", (("abs", (0, "-", 1)), "<", 1.0)),
        ("assign", "lsd.recycle_1_correction_sulfite", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_1_correction_gypsum", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_1_correction_inerts", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_1_correction_hydrate", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_2_guess_flow_sulfite", (0, "+", 1)),
        ("assign", "lsd.recycle_2_guess_flow_gypsum", (0, "+", 1)),
        ("assign", "lsd.recycle_2_guess_flow_inerts", (0, "+", 1)),
        ("assign", "lsd.recycle_2_guess_flow_hydrate", (0, "+", 1)),
        ("assign", "lsd.recycle_2_guess_water", 0),
        ("assign", "lsd.recycle_2_guess_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_2_slurry_flow_sulfite", 0),
        ("assign", "lsd.recycle_2_slurry_flow_gypsum", 0),
        ("assign", "lsd.recycle_2_slurry_flow_inerts", 0),
        ("assign", "lsd.recycle_2_slurry_flow_hydrate", 0),
        ("assign", "lsd.recycle_2_slurry_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.recycle_2_slurry_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_2_feed_flow_sulfite", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_2_feed_flow_gypsum", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_2_feed_flow_inerts", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_2_feed_flow_hydrate", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_2_feed_water", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_2_feed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_2_dryer_flow_sulfite", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_2_dryer_flow_gypsum", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_2_dryer_flow_inerts", (0, "+", 1, "+", (2, "/", 3), "+", 4)),
        ("assign", "lsd.recycle_2_dryer_flow_hydrate", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_2_dryer_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_2_fallen_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_fallen_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_fallen_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_fallen_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_fallen_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_2_fallen_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_2_collector_flow_sulfite", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_2_collector_flow_gypsum", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_2_collector_flow_inerts", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_2_collector_flow_hydrate", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_2_collector_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_2_mix_share_sulfite", (0, "/", (0, "+", 1, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_2_mix_share_gypsum", (0, "/", (1, "+", 0, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_2_mix_share_inerts", (0, "/", (1, "+", 2, "+", 0, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_2_mix_share_hydrate", (0, "/", (1, "+", 2, "+", 3, "+", 0), "*", 100.0)),
        ("assign", "lsd.recycle_2_mix_share_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_2_discarded_total", 0),
        ("assign", "lsd.recycle_2_discarded_water", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_discarded_flow_sulfite", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_2_discarded_flow_gypsum", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_2_discarded_flow_inerts", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_2_discarded_flow_hydrate", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_2_escaped_total", 0),
        ("assign", "lsd.recycle_2_escaped_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_escaped_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_escaped_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_escaped_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_2_returned_flow_sulfite", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_2_returned_flow_gypsum", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_2_returned_flow_inerts", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_2_returned_flow_hydrate", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_2_returned_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_2_returned_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_2_result_flow_sulfite", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_2_result_flow_gypsum", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_2_result_flow_inerts", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_2_result_flow_hydrate", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_2_result_water", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_2_result_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_2_settled", (("abs", (0, "-", 1)), "<", 1.0)),
        ("assign", "lsd.recycle_2_correction_sulfite", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_2_correction_gypsum", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_2_correction_inerts", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_2_correction_hydrate", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_3_guess_flow_sulfite", (0, "+", 1)),
        ("assign", "lsd.recycle_3_guess_flow_gypsum", (0, "+", 1)),
        ("assign", "lsd.recycle_3_guess_flow_inerts", (0, "+", 1)),
        ("assign", "lsd.recycle_3_guess_flow_hydrate", (0, "+", 1)),
        ("assign", "lsd.recycle_3_guess_water", 0),
        ("assign", "lsd.recycle_3_guess_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_3_slurry_flow_sulfite", 0),
        ("assign", "lsd.recycle_3_slurry_flow_gypsum", 0),
        ("assign", "lsd.recycle_3_slurry_flow_inerts", 0),
        ("assign", "lsd.recycle_3_slurry_flow_hydrate", 0),
        ("assign", "lsd.recycle_3_slurry_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.recycle_3_slurry_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_3_feed_flow_sulfite", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_3_feed_flow_gypsum", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_3_feed_flow_inerts", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_3_feed_flow_hydrate", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_3_feed_water", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_3_feed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_3_dryer_flow_sulfite", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_3_dryer_flow_gypsum", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_3_dryer_flow_inerts", (0, "+", 1, "+", (2, "/", 3), "+", 4)),
        ("assign", "lsd.recycle_3_dryer_flow_hydrate", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_3_dryer_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_3_fallen_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_fallen_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_fallen_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_fallen_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_fallen_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_3_fallen_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_3_collector_flow_sulfite", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_3_collector_flow_gypsum", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_3_collector_flow_inerts", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_3_collector_flow_hydrate", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_3_collector_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_3_mix_share_sulfite", (0, "/", (0, "+", 1, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_3_mix_share_gypsum", (0, "/", (1, "+", 0, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_3_mix_share_inerts", (0, "/", (1, "+", 2, "+", 0, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_3_mix_share_hydrate", (0, "/", (1, "+", 2, "+", 3, "+", 0), "*", 100.0)),
        ("assign", "lsd.recycle_3_mix_share_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_3_discarded_total", 0),
        ("assign", "lsd.recycle_3_discarded_water", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_discarded_flow_sulfite", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_3_discarded_flow_gypsum", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_3_discarded_flow_inerts", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_3_discarded_flow_hydrate", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_3_escaped_total", 0),
        ("assign", "lsd.recycle_3_escaped_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_escaped_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_escaped_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_escaped_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_3_returned_flow_sulfite", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_3_returned_flow_gypsum", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_3_returned_flow_inerts", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_3_returned_flow_hydrate", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_3_returned_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_3_returned_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_3_result_flow_sulfite", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_3_result_flow_gypsum", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_3_result_flow_inerts", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_3_result_flow_hydrate", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_3_result_water", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_3_result_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_3_settled", (("abs", (0, "-", 1)), "<", 1.0)),
        ("assign", "lsd.recycle_3_correction_sulfite", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_3_correction_gypsum", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_3_correction_inerts", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_3_correction_hydrate", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_4_guess_flow_sulfite", (0, "+", 1)),
        ("assign", "lsd.recycle_4_guess_flow_gypsum", (0, "+", 1)),
        ("assign", "lsd.recycle_4_guess_flow_inerts", (0, "+", 1)),
        ("assign", "lsd.recycle_4_guess_flow_hydrate", (0, "+", 1)),
        ("assign", "lsd.recycle_4_guess_water", 0),
        ("assign", "lsd.recycle_4_guess_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_4_slurry_flow_sulfite", 0),
        ("assign", "lsd.recycle_4_slurry_flow_gypsum", 0),
        ("assign", "lsd.recycle_4_slurry_flow_inerts", 0),
        ("assign", "lsd.recycle_4_slurry_flow_hydrate", 0),
        ("assign", "lsd.recycle_4_slurry_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.recycle_4_slurry_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_4_feed_flow_sulfite", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_4_feed_flow_gypsum", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_4_feed_flow_inerts", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_4_feed_flow_hydrate", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_4_feed_water", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_4_feed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_4_dryer_flow_sulfite", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_4_dryer_flow_gypsum", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_4_dryer_flow_inerts", (0, "+", 1, "+", (2, "/", 3), "+", 4)),
        ("assign", "lsd.recycle_4_dryer_flow_hydrate", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_4_dryer_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_4_fallen_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_fallen_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_fallen_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_fallen_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_fallen_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_4_fallen_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_4_collector_flow_sulfite", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_4_collector_flow_gypsum", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_4_collector_flow_inerts", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_4_collector_flow_hydrate", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_4_collector_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_4_mix_share_sulfite", (0, "/", (0, "+", 1, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_4_mix_share_gypsum", (0, "/", (1, "+", 0, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_4_mix_share_inerts", (0, "/", (1, "+", 2, "+", 0, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_4_mix_share_hydrate", (0, "/", (1, "+", 2, "+", 3, "+", 0), "*", 100.0)),
        ("assign", "lsd.recycle_4_mix_share_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_4_discarded_total", 0),
        ("assign", "lsd.recycle_4_discarded_water", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_discarded_flow_sulfite", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_4_discarded_flow_gypsum", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_4_discarded_flow_inerts", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_4_discarded_flow_hydrate", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_4_escaped_total", 0),
        ("assign", "lsd.recycle_4_escaped_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_escaped_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_escaped_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_escaped_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_4_returned_flow_sulfite", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_4_returned_flow_gypsum", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_4_returned_flow_inerts", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_4_returned_flow_hydrate", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_4_returned_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_4_returned_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_4_result_flow_sulfite", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_4_result_flow_gypsum", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_4_result_flow_inerts", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_4_result_flow_hydrate", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_4_result_water", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_4_result_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_4_settled", (("abs", (0, "-", 1)), "<", 1.0)),
        ("assign", "lsd.recycle_4_correction_sulfite", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_4_correction_gypsum", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_4_correction_inerts", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_4_correction_hydrate", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_5_guess_flow_sulfite", (0, "+", 1)),
        ("assign", "lsd.recycle_5_guess_flow_gypsum", (0, "+", 1)),
        ("assign", "lsd.recycle_5_guess_flow_inerts", (0, "+", 1)),
        ("assign", "lsd.recycle_5_guess_flow_hydrate", (0, "+", 1)),
        ("assign", "lsd.recycle_5_guess_water", 0),
        ("assign", "lsd.recycle_5_guess_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_5_slurry_flow_sulfite", 0),
        ("assign", "lsd.recycle_5_slurry_flow_gypsum", 0),
        ("assign", "lsd.recycle_5_slurry_flow_inerts", 0),
        ("assign", "lsd.recycle_5_slurry_flow_hydrate", 0),
        ("assign", "lsd.recycle_5_slurry_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.recycle_5_slurry_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_5_feed_flow_sulfite", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_5_feed_flow_gypsum", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_5_feed_flow_inerts", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_5_feed_flow_hydrate", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_5_feed_water", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_5_feed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_5_dryer_flow_sulfite", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_5_dryer_flow_gypsum", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_5_dryer_flow_inerts", (0, "+", 1, "+", (2, "/", 3), "+", 4)),
        ("assign", "lsd.recycle_5_dryer_flow_hydrate", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_5_dryer_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_5_fallen_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_fallen_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_fallen_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_fallen_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_fallen_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_5_fallen_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_5_collector_flow_sulfite", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_5_collector_flow_gypsum", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_5_collector_flow_inerts", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_5_collector_flow_hydrate", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_5_collector_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_5_mix_share_sulfite", (0, "/", (0, "+", 1, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_5_mix_share_gypsum", (0, "/", (1, "+", 0, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_5_mix_share_inerts", (0, "/", (1, "+", 2, "+", 0, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_5_mix_share_hydrate", (0, "/", (1, "+", 2, "+", 3, "+", 0), "*", 100.0)),
        ("assign", "lsd.recycle_5_mix_share_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_5_discarded_total", 0),
        ("assign", "lsd.recycle_5_discarded_water", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_discarded_flow_sulfite", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_5_discarded_flow_gypsum", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_5_discarded_flow_inerts", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_5_discarded_flow_hydrate", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_5_escaped_total", 0),
        ("assign", "lsd.recycle_5_escaped_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_escaped_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_escaped_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_escaped_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_5_returned_flow_sulfite", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_5_returned_flow_gypsum", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_5_returned_flow_inerts", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_5_returned_flow_hydrate", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_5_returned_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_5_returned_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_5_result_flow_sulfite", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_5_result_flow_gypsum", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_5_result_flow_inerts", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_5_result_flow_hydrate", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_5_result_water", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_5_result_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_5_settled", (("abs", (0, "-", 1)), "<", 1.0)),
        ("assign", "lsd.recycle_5_correction_sulfite", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_5_correction_gypsum", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_5_correction_inerts", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_5_correction_hydrate", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_6_guess_flow_sulfite", (0, "+", 1)),
        ("assign", "lsd.recycle_6_guess_flow_gypsum", (0, "+", 1)),
        ("assign", "lsd.recycle_6_guess_flow_inerts", (0, "+", 1)),
        ("assign", "lsd.recycle_6_guess_flow_hydrate", (0, "+", 1)),
        ("assign", "lsd.recycle_6_guess_water", 0),
        ("assign", "lsd.recycle_6_guess_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_6_slurry_flow_sulfite", 0),
        ("assign", "lsd.recycle_6_slurry_flow_gypsum", 0),
        ("assign", "lsd.recycle_6_slurry_flow_inerts", 0),
        ("assign", "lsd.recycle_6_slurry_flow_hydrate", 0),
        ("assign", "lsd.recycle_6_slurry_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.recycle_6_slurry_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_6_feed_flow_sulfite", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_6_feed_flow_gypsum", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_6_feed_flow_inerts", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_6_feed_flow_hydrate", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_6_feed_water", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_6_feed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_6_dryer_flow_sulfite", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_6_dryer_flow_gypsum", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_6_dryer_flow_inerts", (0, "+", 1, "+", (2, "/", 3), "+", 4)),
        ("assign", "lsd.recycle_6_dryer_flow_hydrate", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_6_dryer_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_6_fallen_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_fallen_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_fallen_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_fallen_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_fallen_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_6_fallen_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_6_collector_flow_sulfite", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_6_collector_flow_gypsum", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_6_collector_flow_inerts", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_6_collector_flow_hydrate", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_6_collector_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_6_mix_share_sulfite", (0, "/", (0, "+", 1, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_6_mix_share_gypsum", (0, "/", (1, "+", 0, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_6_mix_share_inerts", (0, "/", (1, "+", 2, "+", 0, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_6_mix_share_hydrate", (0, "/", (1, "+", 2, "+", 3, "+", 0), "*", 100.0)),
        ("assign", "lsd.recycle_6_mix_share_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_6_discarded_total", 0),
        ("assign", "lsd.recycle_6_discarded_water", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_discarded_flow_sulfite", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_6_discarded_flow_gypsum", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_6_discarded_flow_inerts", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_6_discarded_flow_hydrate", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_6_escaped_total", 0),
        ("assign", "lsd.recycle_6_escaped_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_escaped_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_escaped_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_escaped_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_6_returned_flow_sulfite", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_6_returned_flow_gypsum", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_6_returned_flow_inerts", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_6_returned_flow_hydrate", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_6_returned_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_6_returned_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_6_result_flow_sulfite", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_6_result_flow_gypsum", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_6_result_flow_inerts", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_6_result_flow_hydrate", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_6_result_water", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_6_result_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_6_settled", (("abs", (0, "-", 1)), "<", 1.0)),
        ("assign", "lsd.recycle_6_correction_sulfite", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_6_correction_gypsum", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_6_correction_inerts", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_6_correction_hydrate", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_7_guess_flow_sulfite", (0, "+", 1)),
        ("assign", "lsd.recycle_7_guess_flow_gypsum", (0, "+", 1)),
        ("assign", "lsd.recycle_7_guess_flow_inerts", (0, "+", 1)),
        ("assign", "lsd.recycle_7_guess_flow_hydrate", (0, "+", 1)),
        ("assign", "lsd.recycle_7_guess_water", 0),
        ("assign", "lsd.recycle_7_guess_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_7_slurry_flow_sulfite", 0),
        ("assign", "lsd.recycle_7_slurry_flow_gypsum", 0),
        ("assign", "lsd.recycle_7_slurry_flow_inerts", 0),
        ("assign", "lsd.recycle_7_slurry_flow_hydrate", 0),
        ("assign", "lsd.recycle_7_slurry_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.recycle_7_slurry_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_7_feed_flow_sulfite", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_7_feed_flow_gypsum", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_7_feed_flow_inerts", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_7_feed_flow_hydrate", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_7_feed_water", (0, "+", 1, "/", 2)),
        ("assign", "lsd.recycle_7_feed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_7_dryer_flow_sulfite", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_7_dryer_flow_gypsum", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_7_dryer_flow_inerts", (0, "+", 1, "+", (2, "/", 3), "+", 4)),
        ("assign", "lsd.recycle_7_dryer_flow_hydrate", (0, "+", 1, "+", (2, "/", 3), "+", 0.0)),
        ("assign", "lsd.recycle_7_dryer_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_7_fallen_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_fallen_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_fallen_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_fallen_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_fallen_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_7_fallen_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_7_collector_flow_sulfite", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_7_collector_flow_gypsum", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_7_collector_flow_inerts", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_7_collector_flow_hydrate", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.recycle_7_collector_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_7_mix_share_sulfite", (0, "/", (0, "+", 1, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_7_mix_share_gypsum", (0, "/", (1, "+", 0, "+", 2, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_7_mix_share_inerts", (0, "/", (1, "+", 2, "+", 0, "+", 3), "*", 100.0)),
        ("assign", "lsd.recycle_7_mix_share_hydrate", (0, "/", (1, "+", 2, "+", 3, "+", 0), "*", 100.0)),
        ("assign", "lsd.recycle_7_mix_share_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.recycle_7_discarded_total", 0),
        ("assign", "lsd.recycle_7_discarded_water", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_discarded_flow_sulfite", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_7_discarded_flow_gypsum", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_7_discarded_flow_inerts", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_7_discarded_flow_hydrate", (0, "*", (1, "-", 2), "/", 100.0)),
        ("assign", "lsd.recycle_7_escaped_total", 0),
        ("assign", "lsd.recycle_7_escaped_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_escaped_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_escaped_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_escaped_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.recycle_7_returned_flow_sulfite", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_7_returned_flow_gypsum", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_7_returned_flow_inerts", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_7_returned_flow_hydrate", (0, "-", 1, "-", 2)),
        ("assign", "lsd.recycle_7_returned_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.recycle_7_returned_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_7_result_flow_sulfite", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_7_result_flow_gypsum", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_7_result_flow_inerts", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_7_result_flow_hydrate", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_7_result_water", (0, "*", 1, "+", 2)),
        ("assign", "lsd.recycle_7_result_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.recycle_7_settled", (("abs", (0, "-", 1)), "<", 1.0)),
        ("assign", "lsd.recycle_7_correction_sulfite", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_7_correction_gypsum", ("choose", (0, 0.0), (True, (1, "-", 2)))),
        ("assign", "lsd.recycle_7_correction_inerts", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.recycle_7_correction_hydrate", (-1.0, "*", (0, "+", 1), "/", 2.0)),
        ("assign", "lsd.dryer_solids_flow_sulfite", 0),
        ("assign", "lsd.dryer_solids_flow_gypsum", 0),
        ("assign", "lsd.dryer_solids_flow_inerts", 0),
        ("assign", "lsd.dryer_solids_flow_hydrate", 0),
        ("assign", "lsd.dryer_solids_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.dropout_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.dropout_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.dropout_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.dropout_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.dropout_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.dropout_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.collector_solids_flow_sulfite", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.collector_solids_flow_gypsum", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.collector_solids_flow_inerts", (0, "*", (1, "-", 2), "+", 3)),
        ("assign", "lsd.collector_solids_flow_hydrate", (0, "*", (1, "-", 2), "+", 3)),
        ("warn", "lsd.collector_solids_flow_hydrate", "Seven passes have not settled the recycle, and leave a negative flow of Ca(OH)2.", ("flow(hydrate) >= 0 or made.flow(hydrate) < 0", ("lsd.collector_solids_flow_hydrate", "lsd.made_flow_hydrate"), ("any", (0, ">=", 0.0), (1, "<", 0.0)))),
        ("assign", "lsd.collector_solids_total", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.head_tank_temperature", 110.0),
        ("assign", "lsd.cooling", (0, "-", 1)),
        ("assign", "lsd.dilution", (500.0, "*", (1.4251, "*", 0, "-", 188.9))),
        ("warn", "lsd.dilution", "The gas is cooled by less than 133 °F, where this fit gives a negative flow of water.", ("dilution >= 0", ("lsd.dilution",), (0, ">=", 0.0))),
        ("assign", "lsd.atomized_temperature", 104.0),
        ("assign", "lsd.from_dryers_temperature", 150.0),
        ("assign", "lsd.from_dryers_solids", (100.0, "-", 0)),
        ("assign", "lsd.from_dryers_flow_sulfite", (0, "*", 1)),
        ("assign", "lsd.from_dryers_flow_gypsum", (0, "*", 1)),
        ("assign", "lsd.from_dryers_flow_inerts", (0, "*", 1, "-", 2)),
        ("warn", "lsd.from_dryers_flow_inerts", "The workbook takes all the CaCl2 out of these inerts, which leaves a negative flow.", ("flow(inerts) >= 0", ("lsd.from_dryers_flow_inerts",), (0, ">=", 0.0))),
        ("assign", "lsd.from_dryers_flow_hydrate", (0, "*", 1)),
        ("assign", "lsd.from_dryers_flow_CaCl2", 0),
        ("assign", "lsd.from_dryers_water", (0, "*", 1)),
        ("assign", "lsd.from_dryers_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "lsd.from_collector_temperature", 150.0),
        ("assign", "lsd.from_collector_solids", (100.0, "-", 0)),
        ("assign", "lsd.from_collector_total", (0, "-", 1)),
        ("warn", "lsd.from_collector_total", "More solids fall out in the dryers than the recycle rate takes, so the flows from the collector are negative.", ("total >= 0", ("lsd.from_collector_total",), (0, ">=", 0.0))),
        ("assign", "lsd.recycled_temperature", 150.0),
        ("assign", "lsd.recycled_solids", (100.0, "-", 0)),
        ("assign", "lsd.blowdown_temperature", 60.0),
        ("assign", "lsd.blowdown_solids", 0.0),
        ("assign", "lsd.recycle_slurry_temperature", 110.0),
        ("assign", "lsd.recycle_slurry_solids", 0),
        ("assign", "lsd.waste_temperature", 100.0),
        ("assign", "lsd.waste_solids", (100.0, "-", 0)),
        ("assign", "lsd.waste_flow_CaCl2", (2.0, "*", 0)),
        ("assign", "lsd.landfill_temperature", 100.0),
        ("assign", "lsd.landfill_solids", 80.0),
        ("assign", "lsd.landfill_flow_CaCl2", 0),
        ("assign", "lsd.dryer_outlet_fly_ash", (0, "*", (1, "-", 2))),
        ("assign", "lsd.collection", (1.0, "-", (0, "/", 1), "*", 100.0)),
        ("require", "lsd.collection", "The gas meets the particulate limit with no control, so there are no solids to recycle. Check pm_limit.", ("collection > 0", ("lsd.collection",), (0, ">", 0.0))),
        ("assign", "lsd.caught_flow_sulfite", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.caught_flow_gypsum", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.caught_flow_inerts", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.caught_flow_hydrate", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.caught_water", (0, "*", (1, "+", 2, "+", 3, "+", 4))),
        ("assign", "lsd.caught_total", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsd.from_collector_flow_sulfite", (0, "*", 1, "/", 2)),
        ("assign", "lsd.from_collector_flow_gypsum", (0, "*", 1, "/", 2)),
        ("assign", "lsd.from_collector_flow_inerts", (0, "*", 1, "/", 2)),
        ("assign", "lsd.from_collector_flow_hydrate", (0, "*", 1, "/", 2)),
        ("assign", "lsd.from_collector_flow_CaCl2", 0),
        ("assign", "lsd.from_collector_water", (0, "*", 1, "/", 2)),
        ("assign", "lsd.recycled_flow_sulfite", (0, "+", 1)),
        ("assign", "lsd.recycled_flow_gypsum", (0, "+", 1)),
        ("assign", "lsd.recycled_flow_inerts", (0, "+", 1)),
        ("assign", "lsd.recycled_flow_hydrate", (0, "+", 1)),
        ("assign", "lsd.recycled_flow_CaCl2", (0, "+", 1)),
        ("assign", "lsd.recycled_water", (0, "+", 1)),
        ("assign", "lsd.recycled_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("warn", "lsd.from_collector_flow_CaCl2", "The workbook repeats the gypsum here, so the CaCl2 in the recycle and its slurries is wrong. No cost depends on it.", ("abs(recycled.total - recycle_rate) < 1 [lb/hr]", ("lsd.recycled_total", "lsd.recycle_rate"), (("abs", (0, "-", 1)), "<", 1.0))),
        ("assign", "lsd.recycle_slurry_flow_sulfite", 0),
        ("assign", "lsd.head_tank_flow_sulfite", (0, "+", 1, "/", 2)),
        ("assign", "lsd.atomized_flow_sulfite", 0),
        ("assign", "lsd.recycle_slurry_flow_gypsum", 0),
        ("assign", "lsd.head_tank_flow_gypsum", (0, "+", 1, "/", 2)),
        ("assign", "lsd.atomized_flow_gypsum", 0),
        ("assign", "lsd.recycle_slurry_flow_inerts", 0),
        ("assign", "lsd.head_tank_flow_inerts", (0, "+", 1, "/", 2)),
        ("assign", "lsd.atomized_flow_inerts", 0),
        ("assign", "lsd.recycle_slurry_flow_hydrate", 0),
        ("assign", "lsd.head_tank_flow_hydrate", (0, "+", 1, "/", 2)),
        ("assign", "lsd.atomized_flow_hydrate", 0),
        ("assign", "lsd.recycle_slurry_flow_CaCl2", 0),
        ("assign", "lsd.head_tank_flow_CaCl2", (0, "/", 1)),
        ("assign", "lsd.atomized_flow_CaCl2", 0),
        ("assign", "lsd.recycle_slurry_water", (0, "+", 1, "+", 2, "+", 3, "*", (1.0, "-", (4, "/", 100.0)), "/", 4, "*", 100.0)),
        ("assign", "lsd.head_tank_water", (0, "+", 1, "/", 2)),
        ("assign", "lsd.head_tank_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "lsd.head_tank_solids", (1.0, "-", (0, "/", 1), "*", 100.0)),
        ("assign", "lsd.head_tank_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsd.atomized_water", (0, "+", 1)),
        ("assign", "lsd.atomized_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "lsd.atomized_solids", (1.0, "-", (0, "/", 1), "*", 100.0)),
        ("assign", "lsd.atomized_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsd.blowdown_water", (0, "-", 1)),
        ("assign", "lsd.blowdown_total", 0),
        ("assign", "lsd.blowdown_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsd.recycle_slurry_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "lsd.recycle_slurry_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsd.waste_flow_sulfite", (0, "-", 1)),
        ("assign", "lsd.waste_flow_gypsum", (0, "-", 1)),
        ("assign", "lsd.waste_flow_inerts", (0, "-", 1, "-", 2)),
        ("assign", "lsd.waste_flow_hydrate", (0, "-", 1)),
        ("assign", "lsd.waste_water", (0, "-", 1)),
        ("assign", "lsd.waste_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("require", "lsd.waste_total", "More dust leaves by the stack than the plant makes, so the waste is negative. Check pm_limit.", ("total > 0", ("lsd.waste_total",), (0, ">", 0.0))),
        ("assign", "lsd.landfill_flow_sulfite", 0),
        ("assign", "lsd.landfill_flow_gypsum", 0),
        ("assign", "lsd.landfill_flow_inerts", 0),
        ("assign", "lsd.landfill_flow_hydrate", 0),
        ("assign", "lsd.landfill_water", (0, "+", 1, "+", 2, "+", 3, "+", 4, "*", (1.0, "-", (5, "/", 100.0)), "/", 5, "*", 100.0)),
        ("assign", "lsd.landfill_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "lsd.dryer_outlet_flow_H2O", (0, "*", (1, "+", 2, "-", 3, "+", 4, "-", 5, "+", (6, "/", ("look_up", _home.MOLAR_MASS, "HCl"), "*", ("look_up", _home.MOLAR_MASS, "H2O"))))),
        ("assign", "lsd.dryer_outlet_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "NOx"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "lsd.dryer_outlet_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsd.dryer_outlet_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "lsd.cleaned_flow_H2O", (0, "+", 1, "-", 2, "-", (3, "*", (4, "-", 5, "+", (6, "+", 7, "+", 8, "+", 9))))),
        ("require", "lsd.cleaned_flow_H2O", "The workbook's water balance gives a negative flow.", ("flow(H2O) >= 0", ("lsd.cleaned_flow_H2O",), (0, ">=", 0.0))),
        ("assign", "lsd.cleaned_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "NOx"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "lsd.cleaned_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsd.cleaned_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "lsd.stack_flow_H2O", 0),
        ("assign", "lsd.stack_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "NOx"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "lsd.stack_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsd.stack_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "lsd.fan_flow", (0, "/", 1)),
        ("warn", "lsd.cost_fans", "One fan is known to suit only the gas flow of Case 1. Check lsd_fan_count.", ("lsd_fan_count != 1 or 1730 [kacfm] <= fan_flow <= 1800 [kacfm]", ("lsd.lsd_fan_count", "lsd.fan_flow"), ("any", (0, "!=", 1.0), ("all", (1730000.0, "<=", 1), (1, "<=", 1800000.0))))),
        ("assign", "lsd.capital_year", 0),
        ("assign", "lsd.escalation", 0),
        ("assign", "lsd.sulfur_fraction", (0, "/", 100.0)),
        ("assign", "lsd.cost_reagent_feed", (0, "*", (170023.0, "*", (1, "/", 1000.0), "+", 3764611.0, "+", (72338.0, "*", ("estimate", "math.pow", "power", 2, 0.3195))))),
        ("require", "lsd.cost_reagent_feed", "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.", ("cost(reagent_feed) >= 0", ("lsd.cost_reagent_feed",), (0, ">=", 0.0))),
        ("assign", "lsd.cost_so2_removal", (0, "*", (677421.0, "*", ("estimate", "math.pow", "power", 1, -0.0966), "+", (2, "*", (581877809.0, "*", ("estimate", "operator.pow", "power", 1, 3.0), "-", (3653117.0, "*", ("estimate", "operator.pow", "power", 1, 2.0)), "+", (693335.0, "*", 1), "+", 214198.0))))),
        ("require", "lsd.cost_so2_removal", "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.", ("cost(so2_removal) >= 0", ("lsd.cost_so2_removal",), (0, ">=", 0.0))),
        ("assign", "lsd.cost_dryers", ("choose", (("among", 0, "Alloy"), (1, "*", 2, "*", (-4.85, "*", ("estimate", "operator.pow", "power", (3, "/", 1000.0), 2.0), "+", (12538.0, "*", (3, "/", 1000.0)), "+", 1080990.0))), (True, (1, "*", 2, "*", (-3.57, "*", ("estimate", "operator.pow", "power", (3, "/", 1000.0), 2.0), "+", (9246.0, "*", (3, "/", 1000.0)), "+", 791896.0))))),
        ("require", "lsd.cost_dryers", "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.", ("cost(dryers) >= 0", ("lsd.cost_dryers",), (0, ">=", 0.0))),
        ("assign", "lsd.cost_gas_handling", (0, "*", (1, "*", (1721.8, "*", ("estimate", "math.pow", "power", (2, "/", 1000.0), 0.683), "+", (1326.2, "*", ("estimate", "math.pow", "power", (3, "/", 1000.0), 0.7131))), "+", (15338.0, "*", ("estimate", "math.pow", "power", (2, "/", 1000.0), 0.5)), "+", (47680.0, "*", ("estimate", "math.pow", "power", (3, "/", 1000.0), 0.5576)), "+", (4840.4, "*", ("estimate", "math.pow", "power", (4, "/", 1000.0), 0.5)), "+", (2695.9, "*", ("estimate", "math.pow", "power", (5, "/", 1000.0), 0.5))))),
        ("require", "lsd.cost_gas_handling", "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.", ("cost(gas_handling) >= 0", ("lsd.cost_gas_handling",), (0, ">=", 0.0))),
        ("assign", "lsd.cost_fans", (0, "*", 1, "*", 91.24, "*", ("estimate", "math.pow", "power", 2, 0.6842))),
        ("require", "lsd.cost_fans", "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.", ("cost(fans) >= 0", ("lsd.cost_fans",), (0, ">=", 0.0))),
        ("assign", "lsd.cost_waste_handling", (0, "*", (2051841884.0, "*", ("estimate", "operator.pow", "power", 1, 2.0), "-", (1443163.0, "*", 1), "+", 1026479.0))),
        ("require", "lsd.cost_waste_handling", "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.", ("cost(waste_handling) >= 0", ("lsd.cost_waste_handling",), (0, ">=", 0.0))),
        ("assign", "lsd.cost_support", (0, "*", (-1.211, "*", ("estimate", "operator.pow", "power", 1, 2.0), "+", (2704.2, "*", 1), "+", 1354716.2))),
        ("require", "lsd.cost_support", "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.", ("cost(support) >= 0", ("lsd.cost_support",), (0, ">=", 0.0))),
        ("assign", "lsd.cost_chimney", ("choose", (0, (1, "*", 40208.0, "*", ("estimate", "math.pow", "power", 2, 0.3339))), (True, (1, "*", 23370.0, "*", ("estimate", "math.pow", "power", 2, 0.3908))))),
        ("require", "lsd.cost_chimney", "The case is past the range of this cost fit. Add dryers, or check unit_size, heat_rate, total_air and gas_temperature.", ("cost(chimney) >= 0", ("lsd.cost_chimney",), (0, ">=", 0.0))),
        ("assign", "lsd.cost_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
        ("assign", "lsd.retrofitted_reagent_feed", (0, "*", 1)),
        ("assign", "lsd.retrofitted_so2_removal", (0, "*", 1)),
        ("assign", "lsd.retrofitted_dryers", (0, "*", 1)),
        ("assign", "lsd.retrofitted_gas_handling", (0, "*", 1)),
        ("assign", "lsd.retrofitted_fans", (0, "*", 1)),
        ("assign", "lsd.retrofitted_waste_handling", (0, "*", 1)),
        ("assign", "lsd.retrofitted_support", (0, "*", 1)),
        ("assign", "lsd.retrofitted_chimney", (0, "*", 1)),
        ("assign", "lsd.retrofitted_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
        ("assign", "lsd.facilities_reagent_feed", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.facilities_so2_removal", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.facilities_dryers", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.facilities_gas_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.facilities_fans", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.facilities_waste_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.facilities_support", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.facilities_chimney", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.facilities_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
        ("assign", "lsd.engineering_reagent_feed", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.engineering_so2_removal", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.engineering_dryers", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.engineering_gas_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.engineering_fans", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.engineering_waste_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.engineering_support", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.engineering_chimney", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.engineering_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
        ("assign", "lsd.contingency_reagent_feed", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.contingency_so2_removal", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.contingency_dryers", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.contingency_gas_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.contingency_fans", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.contingency_waste_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.contingency_support", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.contingency_chimney", (0, "*", 1, "/", 100.0)),
        ("assign", "lsd.contingency_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
        ("assign", "lsd.plant_cost", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsd.capital_marked_up", (0, "*", (1.0, "+", (1, "/", 100.0)))),
        ("assign", "lsd.capital_cash", (0, "*", 1)),
        ("assign", "lsd.capital_funds", (0, "*", 1)),
        ("assign", "lsd.capital_investment", (0, "+", 1)),
        ("assign", "lsd.om_year", 0),
        ("assign", "lsd.reagent", 0),
        ("assign", "lsd.reagent_per_heat", (0, "/", 1)),
        ("assign", "lsd.so2_share_removed", 0),
        ("assign", "lsd.dry_waste", (0, "-", 1)),
        ("assign", "lsd.wetted_waste", 0),
        ("assign", "lsd.fresh_water", 0),
        ("assign", "lsd.blowdown_used", (0, "+", 1, "-", 2, "+", 3, "/", ("look_up", _home.LIQUID_DENSITY, "water"), "/", 60.0)),
        ("assign", "lsd.power", (0.007, "*", 0, "*", 1000.0)),
        ("assign", "lsd.operators", (18.25, "-", (2.278, "*", ("estimate", "math.log", "log", 0)), "*", 0, "/", 100.0)),
        ("assign", "lsd.fixed_labor", (0, "*", 1, "*", 40.0, "*", 52.0)),
        ("assign", "lsd.reagent_cost", (0, "*", 1, "*", 2, "/", 2000.0)),
        ("assign", "lsd.disposal_cost", (0, "*", 1, "*", 2, "*", 3, "/", 200000.0)),
        ("assign", "lsd.byproduct_credit", 0.0),
        ("assign", "lsd.steam_cost", 0.0),
        ("assign", "lsd.water_cost", (0, "*", 1, "*", 0.6, "*", 0.06)),
        ("assign", "lsd.power_cost", (0, "*", 1, "*", 2, "/", 1000.0)),
        ("assign", "lsd.variable_om", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "lsd.installed_reagent_feed", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsd.installed_so2_removal", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsd.installed_dryers", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsd.installed_gas_handling", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsd.installed_fans", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsd.installed_waste_handling", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsd.installed_support", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsd.installed_chimney", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsd.installed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
        ("warn", "lsd.installed_total", "The workbook adds contingency to the facilities and fees here alone, so the maintenance is too high: by 3% at the default rates.", ("installed_total * retrofit_factor - plant_cost < 1 [$]", ("lsd.installed_total", "retrofit_factor", "lsd.plant_cost"), (0, "*", 1, "-", 2, "<", 1.0))),
        ("assign", "lsd.maintenance_reagent_feed", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "lsd.maintenance_so2_removal", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "lsd.maintenance_dryers", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "lsd.maintenance_gas_handling", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "lsd.maintenance_fans", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "lsd.maintenance_waste_handling", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "lsd.maintenance_support", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "lsd.maintenance_chimney", (0, "*", 1, "/", 1.0, "/", 100.0)),
        ("assign", "lsd.maintenance_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7)),
        ("assign", "lsd.fixed_maintenance", 0),
        ("assign", "lsd.fixed_overhead", (0.3, "*", (0, "+", (0.4, "*", 1)))),
        ("assign", "lsd.fixed_total", (0, "+", 1, "+", 2)),
        ("assign", "lsd.capital_startup", (0, "+", (1, "/", 2, "*", 100.0), "*", 1.0, "/", 12.0)),
        ("assign", "lsd.capital_preproduction", (0.02, "*", 0, "+", 1)),
        ("assign", "lsd.capital_inventory", (0, "*", 1, "*", 2, "*", 0.012)),
        ("assign", "lsd.capital_total", (0, "+", 1, "+", 2)),
        ("assign", "lsd.capital_per_kw", (0, "/", 1, "/", 1000.0)),
    ),
    ("assign", "pm.inlet_temperature", ("choose", (0, 1), (True, 2))),
    ("assign", "pm.inlet_pressure", ("choose", (0, 1), (True, 2))),
    ("assign", "pm.inlet_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
    ("require", "pm.inlet_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("pm.inlet_absolute_pressure",), (0, ">", 0.0))),
    ("assign", "pm.inlet_flow_CO2", ("choose", (0, 1), (True, (2, "*", 3)))),
    ("assign", "pm.inlet_flow_N2", ("choose", (0, 1), (True, (2, "*", 3)))),
    ("assign", "pm.inlet_flow_SO2", ("choose", (0, 1), (True, (2, "*", 3)))),
    ("assign", "pm.inlet_flow_O2", ("choose", (0, 1), (True, (2, "*", 3)))),
    ("assign", "pm.inlet_flow_HCl", ("choose", (0, 1), (True, (2, "*", 3)))),
    ("assign", "pm.inlet_flow_NOx", ("choose", (0, 1), (True, (2, "*", 3)))),
    ("assign", "pm.inlet_flow_H2O", ("choose", (0, 1), (True, (2, "*", 3)))),
    ("assign", "pm.inlet_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", 1, "+", (2, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (7, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
    ("assign", "pm.inlet_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
    ("assign", "pm.inlet_fly_ash", ("choose", (0, 1), (True, (2, "*", 2000.0)))),
    ("require", "pm.inlet_fly_ash", "The gas meets the particulate limit with no control, so there is nothing to size. Check pm_limit and fly_ash_share.", ("fly_ash > pm_limit * heat_input", ("pm.inlet_fly_ash", "pm_limit", "cc.heat_input"), (0, ">", (1, "*", 2)))),
    ("assign", "pm.inlet_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
    ("assign", "pm_cost_removed", (0, "-", (1, "*", 2), "*", 3, "/", 2000.0)),
    ("require", "pm_cost_removed", "There is nothing to remove, so there is no cost per ton.", ("removed > 0", ("pm_cost_removed",), (0, ">", 0.0))),
    (
        "group", "pm.deutsch_exponent", "ESP sizing", ("pm_control is ESP", ("pm_control",), ("among", 0, "ESP")),
        ("warn", "pm.deutsch_exponent", "The ESP is sized for a coal from the Powder River Basin, which this does not seem to be. Set powder_river to no.", ("not powder_river or coal is PRB or coal is Rosebud or (coal is Own and cc.ultimate(sulfur) <= 1.5%)", ("powder_river", "coal", "cc.ultimate_sulfur"), ("any", ("negation", 0), ("among", 1, "PRB"), ("among", 1, "Rosebud"), ("all", ("among", 1, "Own"), (2, "<=", 1.5))))),
        ("warn", "pm.deutsch_exponent", "This coal is from the Powder River Basin, but the ESP is sized as if it were not. Set powder_river to yes.", ("powder_river or coal is not PRB", ("powder_river", "coal"), ("any", 0, ("negation", ("among", 1, "PRB"))))),
        ("warn", "pm.precipitator", "The workbook prices an ESP by its gas flow alone, so a tighter pm_limit or a harder ash adds no capital cost.", ("pm_control is not ESP", ("pm_control",), ("negation", ("among", 0, "ESP")))),
        ("warn", "pm.esp_marked_up", "The workbook leaves contractor_markup out of an ESP, so its capital cost is too low by that share.", ("contractor_markup = 0", ("contractor_markup",), (0, "=", 0.0))),
        ("assign", "pm.esp_inlet_temperature", 0),
        ("assign", "pm.esp_inlet_pressure", 0),
        ("assign", "pm.esp_inlet_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "pm.esp_inlet_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("pm.esp_inlet_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "pm.esp_inlet_flow_CO2", 0),
        ("assign", "pm.esp_inlet_flow_N2", 0),
        ("assign", "pm.esp_inlet_flow_SO2", 0),
        ("assign", "pm.esp_inlet_flow_O2", 0),
        ("assign", "pm.esp_inlet_flow_HCl", 0),
        ("assign", "pm.esp_inlet_flow_NOx", 0),
        ("assign", "pm.esp_inlet_flow_H2O", 0),
        ("assign", "pm.esp_inlet_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", 1, "+", (2, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (7, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "pm.esp_inlet_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "pm.esp_inlet_fly_ash", 0),
        ("assign", "pm.esp_inlet_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "pm.dust_rate", 0),
        ("assign", "pm.dust_concentration", (0, "/", 1, "*", 350.0, "/", 3.0)),
        ("assign", "pm.efficiency", (1.0, "-", (0, "*", 1, "/", 2), "*", 100.0)),
        ("assign", "pm.field", 0),
        ("assign", "pm.sodium", 0),
        ("require", "pm.sodium", "The resistivity of the ash needs its Na2O: give own_ash_oxide_Na2O.", ("sodium > 0", ("pm.sodium",), (0, ">", 0.0))),
        ("assign", "pm.iron", 0),
        ("require", "pm.iron", "The resistivity of the ash needs its Fe2O3: give own_ash_oxide_Fe2O3.", ("iron > 0", ("pm.iron",), (0, ">", 0.0))),
        ("assign", "pm.magnesia", (0, "+", 1)),
        ("assign", "pm.calcia", 0.0),
        ("assign", "pm.alkaline", (0, "+", 1)),
        ("require", "pm.alkaline", "The resistivity of the ash needs its CaO and MgO: give own_ash_oxide_CaO and own_ash_oxide_MgO.", ("alkaline > 0", ("pm.alkaline",), (0, ">", 0.0))),
        ("warn", "pm.surface_limed", "For this ash the workbook takes a weight percent for a log resistivity, so the plate area and the power are not to be trusted.", ("alkaline > 10%", ("pm.alkaline",), (0, ">", 10.0))),
        ("warn", "pm.acid_slope", "The workbook takes the slope for an ash with almost no iron, so the plate area and the power are not to be trusted.", ("alkaline >= 5% or iron < 1%", ("pm.alkaline", "pm.iron"), ("any", (0, ">=", 5.0), (1, "<", 1.0)))),
        ("assign", "pm.gas_moles", (0, "/", 1)),
        ("assign", "pm.vapor", (0, "/", ("look_up", _home.MOLAR_MASS, "H2O"), "/", 1, "*", 100.0)),
        ("assign", "pm.dioxide", (0, "/", ("look_up", _home.MOLAR_MASS, "SO2"), "/", 1, "*", 1000000.0)),
        ("assign", "pm.trioxide", (0.0074, "*", 0)),
        ("assign", "pm.fahrenheit", 0),
        ("assign", "pm.celsius", (0, "-", 32.0, "*", 5.0, "/", 9.0)),
        ("assign", "pm.kelvin", (0, "-", 0.0, "+", 273.15)),
        ("assign", "pm.field_slope", -0.03),
        ("assign", "pm.reference_temperature", (1000.0, "/", 2.4)),
        ("assign", "pm.volume_by_ash", (8.9434, "-", (1.8916, "*", ("call", "math.log10", "log10", 0)), "-", (0.9696, "*", ("call", "math.log10", "log10", 1)), "+", (1.237, "*", ("call", "math.log10", "log10", (2, "/", 2.5))))),
        ("assign", "pm.volume_in_field", (0, "+", (1, "*", (2, "-", 2.0)))),
        ("assign", "pm.volume_intercept", (0, "-", (4334.5, "/", 625.0))),
        ("assign", "pm.volume_log", (0, "+", (4334.5, "/", 1))),
        ("assign", "pm.volume_reference", (0, "+", (4334.5, "/", 1))),
        ("assign", "pm.volume_resistivity", (1.0, "*", ("call", "math.pow", "power", 10.0, 0))),
        ("assign", "pm.surface_by_ash", (10.7737, "-", (2.2334, "*", ("call", "math.log10", "log10", 0)))),
        ("assign", "pm.surface_humid", (0, "-", (0.128, "*", (1, "-", 9.0)))),
        ("assign", "pm.surface_limed", ("choose", ((0, ">", 10.0), (1, "+", 0.56, "-", (0.056, "*", 0))), (True, 0))),
        ("assign", "pm.surface_in_field", (0, "+", (1, "*", (2, "-", 2.0)))),
        ("assign", "pm.surface_at_12_kv", (0, "+", (1, "*", (12.0, "-", 2.0)))),
        ("assign", "pm.surface_dry", (0, "+", (0.00073895, "*", ("call", "math.exp", "exp", (2303.3, "/", 385.0)), "*", 1, "/", ("call", "math.log", "log", 10.0)))),
        ("assign", "pm.surface_log", (0, "-", (0.00073895, "*", ("call", "math.exp", "exp", (2303.3, "/", 1)), "*", 2, "/", ("call", "math.log", "log", 10.0)))),
        ("assign", "pm.surface_resistivity", (1.0, "*", ("call", "math.pow", "power", 10.0, 0))),
        ("assign", "pm.ash_resistivity", (0, "*", 1, "/", (0, "+", 1))),
        ("assign", "pm.reference_humid", (0, "-", (0.128, "*", (10.0, "-", 9.0)))),
        ("assign", "pm.reference_limed", ("choose", ((0, ">", 10.0), (1, "+", 0.56, "-", (0.056, "*", 0))), (True, 0))),
        ("assign", "pm.reference_in_field", (0, "+", (1, "*", (2, "-", 2.0)))),
        ("assign", "pm.reference_at_12_kv", (0, "+", (1, "*", (12.0, "-", 2.0)))),
        ("assign", "pm.reference_dry", (0, "+", (0.00073895, "*", ("call", "math.exp", "exp", (2303.3, "/", 385.0)), "*", 10.0, "/", ("call", "math.log", "log", 10.0)))),
        ("assign", "pm.reference_log", (0, "-", (0.00073895, "*", ("call", "math.exp", "exp", (2303.3, "/", 1)), "*", 10.0, "/", ("call", "math.log", "log", 10.0)))),
        ("assign", "pm.reference_resistivity", (1.0, "*", ("call", "math.pow", "power", 10.0, (0, "+", 1)), "/", (("call", "math.pow", "power", 10.0, 0), "+", ("call", "math.pow", "power", 10.0, 1)))),
        ("assign", "pm.weak_field_log", (("call", "math.log10", "log10", (0, "/", 1.0)), "-", (1, "*", 8.0))),
        ("assign", "pm.acid_base", ("choose", (("all", (0, "<", 5.0), (1, "<", 1.0)), 2.6354), (True, 0.2915))),
        ("assign", "pm.acid_by_ash", (0, "+", (0.7669, "*", 1))),
        ("assign", "pm.acid_slope", ("choose", (("all", (0, "<", 5.0), (1, "<", 1.0)), -5.0), (True, -2.0502))),
        ("assign", "pm.acid_intercept", (0, "-", (1, "*", ("call", "math.log10", "log10", 4.0)))),
        ("assign", "pm.acid_by_gas", (0, "+", (1, "*", ("call", "math.log10", "log10", (2, "/", 1.0))))),
        ("assign", "pm.acid_class", ("choose", ((0, "<", 2.75), 1.0), (("all", (2.75, "<=", 0), (0, "<=", 6.5)), 2.0), ((0, ">", 6.5), 3.0))),
        ("assign", "pm.ash_class", ("choose", (("all", (0, ">", 1.0), (1, ">", 5.0)), 1.0), (("all", (2, "<", 1.0), (1, "<", 3.0)), 2.0), (True, 3.0))),
        ("assign", "pm.acid_heat_slope", ("choose", ((0, "=", 1.0), ("look_up", _home.ACID_ASH_CLASS_1, 1)), ((0, "=", 2.0), ("look_up", _home.ACID_ASH_CLASS_2, 1)), (True, ("look_up", _home.ACID_ASH_CLASS_3, 1)))),
        ("assign", "pm.acid_heat_intercept", (0, "-", (1, "*", 1000.0, "/", 2))),
        ("assign", "pm.acid_by_heat", (0, "+", (1, "*", 1000.0, "/", 2))),
        ("assign", "pm.acid_log", (1.95, "+", (0.76, "*", 0))),
        ("assign", "pm.acid_resistivity", (1.0, "*", ("call", "math.pow", "power", 10.0, 0))),
        ("assign", "pm.resistivity", (0, "*", 1, "/", (0, "+", 1))),
        ("require", "pm.resistivity", "The case is past the range of this correlation. Check field_strength.", ("resistivity > 0", ("pm.resistivity",), (0, ">", 0.0))),
        ("assign", "pm.migration_velocity", (0.1232972, "-", (0.003323934, "*", ("call", "math.log", "log", 0)))),
        ("require", "pm.migration_velocity", "The ash is too resistive for this correlation.", ("migration_velocity > 0", ("pm.migration_velocity",), (0, ">", 0.0))),
        ("assign", "pm.deutsch_exponent", ("choose", (0, 0.451), (True, ("choose", ((1, "<=", 1.09), (0.6017, "-", (1.6347, "*", 2))), (("all", (1.09, "<", 1), (1, "<", 2.6)), (0.6144, "-", (1.4723, "*", 2))), ((1, ">=", 2.6), (0.5574, "-", (0.4947, "*", 2))))))),
        ("assign", "pm.specific_area", (("estimate", "math.pow", "power", (-1.0, "*", ("call", "math.log", "log", (1.0, "-", (0, "/", 100.0)))), (1.0, "/", 1)), "/", 2)),
        ("assign", "pm.plate_area", (0, "*", 1, "/", 1000.0)),
        ("assign", "pm.footprint", (0, "/", 1, "*", 2, "/", 12.0)),
        ("assign", "pm.esp_capital_year", 0),
        ("assign", "pm.close_plates", (0, "<=", 9.012)),
        ("warn", "pm.precipitator", "The fit for 9-inch plates peaks near 4.5 million acfm, and then makes a larger ESP cheaper.", ("not close_plates or inlet.actual_flow <= 4_500_000 [acfm]", ("pm.close_plates", "pm.inlet_actual_flow"), ("any", ("negation", 0), (1, "<=", 4500000.0)))),
        ("assign", "pm.precipitator", ("choose", (0, (1, "*", (-2.08e-19, "*", ("estimate", "operator.pow", "power", 2, 4.0), "+", (1.93e-12, "*", ("estimate", "operator.pow", "power", 2, 3.0)), "-", (5.48e-06, "*", ("estimate", "operator.pow", "power", 2, 2.0)), "+", (8.49, "*", 2), "-", 309000.0))), (True, (1, "*", 17.638, "*", ("estimate", "math.pow", "power", 2, 0.8973))))),
        ("require", "pm.precipitator", "The fit for 9-inch plates gives a negative cost at this gas flow.", ("precipitator > 0", ("pm.precipitator",), (0, ">", 0.0))),
        ("assign", "pm.esp_extra_ash_handling", (21901.0, "*", (0, "/", 2000.0), "+", 200895.0, "*", 1)),
        ("assign", "pm.esp_extra_fans", (97.41, "*", ("estimate", "math.pow", "power", 0, 0.619), "*", 1)),
        ("assign", "pm.esp_order_equipment_cost", (0, "+", 1, "+", 2)),
        ("assign", "pm.esp_order_instruments", (0.02, "*", 0)),
        ("assign", "pm.esp_order_taxes", (0, "*", 1, "/", 100.0)),
        ("assign", "pm.esp_order_freight", (0.05, "*", 0)),
        ("assign", "pm.esp_order_purchased", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "pm.esp_installation", (0.81, "*", 0)),
        ("assign", "pm.esp_direct", (0, "+", 1)),
        ("assign", "pm.esp_plant_retrofitted", (0, "*", 1)),
        ("assign", "pm.esp_plant_facilities", (0, "*", 1, "/", 100.0)),
        ("assign", "pm.esp_plant_engineering", (0, "*", 1, "/", 100.0)),
        ("assign", "pm.esp_plant_contingency", (0, "*", 1, "/", 100.0)),
        ("assign", "pm.esp_plant_plant_cost", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "pm.esp_marked_up", (0, "*", (1.0, "+", 0.0))),
        ("assign", "pm.esp_cash", (0, "*", 1)),
        ("assign", "pm.esp_funds", (0, "*", 1)),
        ("assign", "pm.esp_investment", (0, "+", 1)),
        ("assign", "pm.esp_startup", (0.0, "*", 1.0, "/", 12.0)),
        ("assign", "pm.esp_preproduction", (0.02, "*", 0, "+", 1)),
        ("assign", "pm.esp_inventory", 0.0),
        ("assign", "pm.esp_total", (0, "+", 1, "+", 2)),
        ("assign", "pm.esp_per_kw", (0, "/", 1, "/", 1000.0)),
        ("assign", "pm.power_density", ("choose", ((0, "<=", 0.01), (1.00881, "-", (0.000717, "*", 1))), (("all", (0.01, "<", 0), (0, "<=", 0.03)), (0.82042, "-", (0.000691, "*", 1))), ((0, ">", 0.03), (0.68692, "-", (0.000698, "*", 1))))),
        ("warn", "pm.power_density", "The collection area is past the range of this fit, which gives a negative power and understates its cost.", ("power_density >= 0", ("pm.power_density",), (0, ">=", 0.0))),
        ("assign", "pm.esp_om_year", 0),
        ("assign", "pm.esp_om_own_power", (0, "*", 1, "/", 1000.0)),
        ("assign", "pm.esp_om_fan_power", (0.000158, "*", 0, "*", 1, "*", 0.7457, "/", 0.7)),
        ("assign", "pm.esp_om_power", (0, "+", 1)),
        ("assign", "pm.esp_om_power_cost", (0, "*", 1, "*", 2, "/", 1000.0)),
        ("assign", "pm.esp_om_maintenance", (0, "*", 1, "/", 2, "/", 1.0, "/", 100.0)),
    ),
    (
        "group", "pm.bag_replacement", "Fabric filter sizing", ("pm_control is \"Fabric filter\"", ("pm_control",), ("among", 0, "Fabric filter")),
        ("warn", "pm.bag_replacement", "The workbook charges a whole set of bags every year, whatever bag_life is. To correct this cost, divide it by the life in years.", ("bag_life = 1 [yr]", ("bag_life",), (0, "=", 1.0))),
        ("assign", "pm.is_pulse_jet", ("among", 0, "Pulse jet")),
        ("warn", "pm.bag_cost", "The workbook allows only fiberglass bags in a reverse-gas filter.", ("is_pulse_jet or bag_fabric is Fiberglass", ("pm.is_pulse_jet", "bag_fabric"), ("any", 0, ("among", 1, "Fiberglass")))),
        ("assign", "pm.cloth_area", (0, "/", 1)),
        ("assign", "pm.bag_area", (3.1416, "*", 0, "*", 1, "/", 12.0)),
        ("assign", "pm.working_bags", (0, "/", 1)),
        ("assign", "pm.bags", (0, "*", (1.0, "+", (1, "/", 100.0)))),
        ("assign", "pm.casings", ("round", "rules.ceil_to", (0, "/", 500.0), 1.0)),
        ("assign", "pm.packing", ("choose", (0, 20.0), (True, 30.0))),
        ("assign", "pm.casing_area", (3.1416, "*", ("call", "operator.pow", "power", (0, "/", 2.0), 2.0), "*", 1, "/", 2, "/", 3, "*", 25.0, "/", 36.0)),
        ("assign", "pm.casing_width", ("estimate", "math.sqrt", "sqrt", (0, "/", 2.0))),
        ("assign", "pm.casing_length", (2.0, "*", 0)),
        ("assign", "pm.filter_capital_year", 0),
        ("assign", "pm.baghouse", ("choose", (("among", 0, "Pulse jet"), (217.39, "*", ("estimate", "math.pow", "power", (1, "/", 2), 0.7088), "*", 2, "*", 3)), (True, (937.08, "*", ("estimate", "math.pow", "power", (1, "/", 2), 0.6417), "*", 2, "*", 3)))),
        ("assign", "pm.bag_cost", (("look_up", _home.FABRIC_PRICE, 0), "*", 1, "*", 2)),
        ("assign", "pm.filter_extra_ash_handling", (21901.0, "*", (0, "/", 2000.0), "+", 200895.0, "*", 1)),
        ("assign", "pm.filter_extra_fans", (97.41, "*", ("estimate", "math.pow", "power", 0, 0.619), "*", 1)),
        ("assign", "pm.filter_order_equipment_cost", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "pm.filter_order_instruments", (0.02, "*", 0)),
        ("assign", "pm.filter_order_taxes", (0, "*", 1, "/", 100.0)),
        ("assign", "pm.filter_order_freight", (0.05, "*", 0)),
        ("assign", "pm.filter_order_purchased", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "pm.filter_installation", (0.67, "*", 0)),
        ("assign", "pm.filter_direct", (0, "+", 1)),
        ("assign", "pm.filter_plant_retrofitted", (0, "*", 1)),
        ("assign", "pm.filter_plant_facilities", (0, "*", 1, "/", 100.0)),
        ("assign", "pm.filter_plant_engineering", (0, "*", 1, "/", 100.0)),
        ("assign", "pm.filter_plant_contingency", (0, "*", 1, "/", 100.0)),
        ("assign", "pm.filter_plant_plant_cost", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "pm.filter_marked_up", (0, "*", (1.0, "+", (1, "/", 100.0)))),
        ("assign", "pm.filter_cash", (0, "*", 1)),
        ("assign", "pm.filter_funds", (0, "*", 1)),
        ("assign", "pm.filter_investment", (0, "+", 1)),
        ("assign", "pm.filter_startup", (0.0, "*", 1.0, "/", 12.0)),
        ("assign", "pm.filter_preproduction", (0.02, "*", 0, "+", 1)),
        ("assign", "pm.filter_inventory", 0.0),
        ("assign", "pm.filter_total", (0, "+", 1, "+", 2)),
        ("assign", "pm.filter_per_kw", (0, "/", 1, "/", 1000.0)),
        ("assign", "pm.pulse_air_power", ("choose", (0, (0.0013, "*", 1, "*", 0.746)), (True, 0.0))),
        ("assign", "pm.filter_om_year", 0),
        ("assign", "pm.filter_om_own_power", (0.0006227, "*", ("estimate", "math.pow", "power", 0, (1.0, "-", 0.1009)), "+", 1)),
        ("assign", "pm.filter_om_fan_power", (0.000158, "*", 0, "*", 1, "*", 0.7457, "/", 0.7)),
        ("assign", "pm.filter_om_power", (0, "+", 1)),
        ("assign", "pm.filter_om_power_cost", (0, "*", 1, "*", 2, "/", 1000.0)),
        ("assign", "pm.filter_om_maintenance", (0, "*", 1, "/", 2, "/", 1.0, "/", 100.0)),
        ("assign", "pm.bag_replacement", (0, "/", 1.0)),
        ("assign", "pm.replacement_interval", 0),
    ),
    ("assign", "pm_cost_capital", ("choose", (("among", 0, "ESP"), 1), (True, 2))),
    ("assign", "pm_cost_capital_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_first_fixed_yearly", ("choose", (("among", 0, "Fabric filter"), 1), (True, 2))),
    ("assign", "pm_cost_first_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_first_fixed_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_first_fixed_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_first_variable_yearly", ("choose", (("among", 0, "Fabric filter"), (1, "+", 2)), (True, 3))),
    ("assign", "pm_cost_first_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_first_variable_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_first_variable_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_first_charges_yearly", (0, "*", 1, "/", 1.0, "/", 100.0)),
    ("assign", "pm_cost_first_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_first_charges_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_first_charges_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_first_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "pm_cost_first_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_first_total_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_first_total_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_current_fixed_yearly", (0, "*", 1)),
    ("assign", "pm_cost_current_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_current_fixed_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_current_fixed_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_current_variable_yearly", (0, "*", 1)),
    ("assign", "pm_cost_current_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_current_variable_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_current_variable_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_current_charges_yearly", (0, "/", 1, "*", 2)),
    ("assign", "pm_cost_current_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_current_charges_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_current_charges_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_current_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "pm_cost_current_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_current_total_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_current_total_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_constant_fixed_yearly", (0, "*", 1)),
    ("assign", "pm_cost_constant_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_constant_fixed_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_constant_fixed_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_constant_variable_yearly", (0, "*", 1)),
    ("assign", "pm_cost_constant_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_constant_variable_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_constant_variable_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_constant_charges_yearly", (0, "/", 1, "*", 2)),
    ("assign", "pm_cost_constant_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_constant_charges_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_constant_charges_per_ton", (0, "/", 1)),
    ("assign", "pm_cost_constant_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "pm_cost_constant_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "pm_cost_constant_total_per_kwh", (0, "/", 1)),
    ("assign", "pm_cost_constant_total_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_technology", 0),
    (
        "group", "lsfo.inlet_total", "Limestone forced oxidation", ("so2_control is LSFO", ("so2_control",), ("among", 0, "LSFO")),
        ("warn", "lsfo.inlet_total", "One absorber takes the gas of 700 MW at most.", ("unit_size <= absorber_count * 700 [MW]", ("unit_size", "absorber_count"), (0, "<=", (1, "*", 700.0)))),
        ("warn", "lsfo.outlet_flow_SO2", "The workbook takes the reactions of all the absorbers from the gas of one. The outlet SO2 is negative, and the slurry, the steam and their costs are too low.", ("absorber_count = 1", ("absorber_count",), (0, "=", 1.0))),
        ("require", "lsfo.pump_count", "", ("pump_count >= 1 and pump_count = round(pump_count)", ("lsfo.pump_count",), ("all", (0, ">=", 1.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
        ("warn", "lsfo.pump_count", "Our own check expects 50 at most.", ("pump_count <= 50", ("lsfo.pump_count",), (0, "<=", 50.0))),
        ("require", "lsfo.lsfo_fan_count", "", ("lsfo_fan_count >= 1 and lsfo_fan_count = round(lsfo_fan_count)", ("lsfo.lsfo_fan_count",), ("all", (0, ">=", 1.0), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
        ("warn", "lsfo.lsfo_fan_count", "Our own check expects 12 at most.", ("lsfo_fan_count <= 12", ("lsfo.lsfo_fan_count",), (0, "<=", 12.0))),
        ("warn", "lsfo.acid_cost", "The workbook fixes the acid at its 1998 price of $430 a ton, whatever cost_year is.", ("cost_year = 1998 or not dibasic_acid", ("cost_year", "dibasic_acid"), ("any", (0, "=", 1998.0), ("negation", 1)))),
        ("assign", "lsfo.fan_outlet_temperature", (0, "-", 10.0, "+", 5.0)),
        ("assign", "lsfo.fan_outlet_pressure", (0, "+", 1.0)),
        ("assign", "lsfo.fan_outlet_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsfo.fan_outlet_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsfo.fan_outlet_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsfo.fan_outlet_flow_CO2", (0, "*", 1)),
        ("assign", "lsfo.fan_outlet_flow_N2", (0, "*", 1)),
        ("assign", "lsfo.fan_outlet_flow_SO2", (0, "*", 1)),
        ("assign", "lsfo.fan_outlet_flow_O2", (0, "*", 1)),
        ("assign", "lsfo.fan_outlet_flow_HCl", (0, "*", 1)),
        ("assign", "lsfo.fan_outlet_flow_NOx", (0, "*", 1)),
        ("assign", "lsfo.fan_outlet_flow_H2O", (0, "*", 1)),
        ("assign", "lsfo.fan_outlet_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "NO2"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "lsfo.fan_outlet_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsfo.fan_outlet_fly_ash", (0, "*", 1)),
        ("assign", "lsfo.fan_outlet_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "lsfo.inlet_temperature", 0),
        ("assign", "lsfo.inlet_pressure", 0),
        ("assign", "lsfo.inlet_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsfo.inlet_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsfo.inlet_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsfo.inlet_flow_CO2", (0, "/", 1)),
        ("assign", "lsfo.inlet_flow_N2", (0, "/", 1)),
        ("assign", "lsfo.inlet_flow_SO2", (0, "/", 1)),
        ("assign", "lsfo.inlet_flow_O2", (0, "/", 1)),
        ("assign", "lsfo.inlet_flow_HCl", (0, "/", 1)),
        ("assign", "lsfo.inlet_flow_NOx", (0, "/", 1)),
        ("assign", "lsfo.inlet_flow_H2O", (0, "/", 1)),
        ("assign", "lsfo.inlet_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "NO2"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "lsfo.inlet_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsfo.inlet_fly_ash", (0, "/", 1)),
        ("assign", "lsfo.inlet_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "lsfo.outlet_temperature", 0),
        ("assign", "lsfo.outlet_pressure", (0, "-", 1)),
        ("assign", "lsfo.outlet_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsfo.outlet_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsfo.outlet_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsfo.outlet_flow_HCl", 0.0),
        ("assign", "lsfo.outlet_flow_NOx", 0),
        ("assign", "lsfo.outlet_fly_ash", 0),
        ("assign", "lsfo.so2_removed_moles", (0, "*", 1, "/", ("look_up", _home.MOLAR_MASS, "SO2"), "/", 100.0)),
        ("require", "lsfo.so2_removed_moles", "The coal has no sulfur, so there is nothing to scrub.", ("so2_removed_moles > 0", ("lsfo.so2_removed_moles",), (0, ">", 0.0))),
        ("assign", "lsfo.absorbed_moles_SO2", 0),
        ("assign", "lsfo.absorbed_moles_CaCO3", 0),
        ("assign", "lsfo.absorbed_moles_H2O", (0, "/", 2.0)),
        ("assign", "lsfo.absorbed_moles_sulfite", 0),
        ("assign", "lsfo.absorbed_moles_CO2", 0),
        ("assign", "lsfo.absorbed_SO2", (0, "*", ("look_up", _home.MOLAR_MASS, "SO2"))),
        ("assign", "lsfo.absorbed_CaCO3", (0, "*", ("look_up", _home.MOLAR_MASS, "CaCO3"))),
        ("assign", "lsfo.absorbed_H2O", (0, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsfo.absorbed_sulfite", (0, "*", 1)),
        ("assign", "lsfo.absorbed_CO2", (0, "*", ("look_up", _home.MOLAR_MASS, "CO2"))),
        ("assign", "lsfo.oxidized_moles_sulfite", 0),
        ("assign", "lsfo.oxidized_moles_O2", (0, "/", 2.0)),
        ("assign", "lsfo.oxidized_moles_H2O", (1.5, "*", 0)),
        ("assign", "lsfo.oxidized_moles_gypsum", 0),
        ("assign", "lsfo.oxidized_sulfite", (0, "*", 1)),
        ("assign", "lsfo.oxidized_O2", (0, "*", ("look_up", _home.MOLAR_MASS, "O2"))),
        ("assign", "lsfo.oxidized_H2O", (0, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsfo.oxidized_gypsum", (0, "*", ("look_up", _home.MOLAR_MASS, "gypsum"))),
        ("assign", "lsfo.chloride_moles", (0, "/", ("look_up", _home.MOLAR_MASS, "HCl"), "/", 2.0)),
        ("assign", "lsfo.chloride_per_absorber", (0, "/", 1)),
        ("assign", "lsfo.outlet_flow_CO2", (0, "+", 1, "+", (2, "*", ("look_up", _home.MOLAR_MASS, "CO2")))),
        ("assign", "lsfo.outlet_flow_SO2", (0, "-", 1)),
        ("assign", "lsfo.oxidation_air_temperature", 60.0),
        ("assign", "lsfo.oxidation_air_pressure", 0.0),
        ("assign", "lsfo.oxidation_air_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsfo.oxidation_air_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsfo.oxidation_air_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsfo.oxidation_air_flow_O2", (2.0, "*", 0, "*", ("look_up", _home.MOLAR_MASS, "O2"))),
        ("assign", "lsfo.rise", ("choose", (0, 1), (True, 0.0))),
        ("assign", "lsfo.reheated", (0, "+", 1)),
        ("assign", "lsfo.flue_warm_c", (0, "-", 32.0, "*", 5.0, "/", 9.0)),
        ("assign", "lsfo.flue_warm_k", (0, "-", 0.0, "+", 273.0)),
        ("assign", "lsfo.flue_cool_c", (0, "-", 32.0, "*", 5.0, "/", 9.0)),
        ("assign", "lsfo.flue_molar_heat_SO2", (("look_up", _home.CP_A, "SO2"), "+", (("look_up", _home.CP_B, "SO2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "SO2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "SO2"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
        ("assign", "lsfo.flue_molar_heat_HCl", (("look_up", _home.CP_A, "HCl"), "+", (("look_up", _home.CP_B, "HCl"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "HCl"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "HCl"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
        ("assign", "lsfo.flue_molar_heat_NOx", (("look_up", _home.CP_A, "NOx"), "+", (("look_up", _home.CP_B, "NOx"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "NOx"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "NOx"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
        ("assign", "lsfo.flue_molar_heat_H2O", (("look_up", _home.CP_A, "H2O"), "+", (("look_up", _home.CP_B, "H2O"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "H2O"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "H2O"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
        ("assign", "lsfo.flue_specific_heat_SO2", (0, "/", ("look_up", _home.MOLAR_MASS, "SO2"))),
        ("assign", "lsfo.flue_specific_heat_HCl", (0, "/", ("look_up", _home.MOLAR_MASS, "HCl"))),
        ("assign", "lsfo.flue_specific_heat_NOx", (0, "/", ("look_up", _home.MOLAR_MASS, "NOx"))),
        ("assign", "lsfo.flue_specific_heat_H2O", (0, "/", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsfo.flue_cool_k", (0, "-", 0.0, "+", 273.0)),
        ("assign", "lsfo.flue_molar_heat_CO2", (("look_up", _home.CP_A, "CO2"), "+", (("look_up", _home.CP_B, "CO2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "CO2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "CO2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
        ("assign", "lsfo.flue_molar_heat_N2", (("look_up", _home.CP_A, "N2"), "+", (("look_up", _home.CP_B, "N2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "N2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "N2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
        ("assign", "lsfo.flue_molar_heat_O2", (("look_up", _home.CP_A, "O2"), "+", (("look_up", _home.CP_B, "O2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "O2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "O2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
        ("assign", "lsfo.flue_specific_heat_CO2", (0, "/", ("look_up", _home.MOLAR_MASS, "CO2"))),
        ("assign", "lsfo.flue_specific_heat_N2", (0, "/", ("look_up", _home.MOLAR_MASS, "N2"))),
        ("assign", "lsfo.flue_specific_heat_O2", (0, "/", ("look_up", _home.MOLAR_MASS, "O2"))),
        ("assign", "lsfo.dry_air_oxygen", 23.17),
        ("assign", "lsfo.air_share_N2", (1.0, "-", (0, "/", 100.0), "*", (1.0, "-", 1), "*", 100.0)),
        ("assign", "lsfo.air_share_O2", (0, "*", (1.0, "-", 1))),
        ("assign", "lsfo.air_share_H2O", (0, "*", 100.0)),
        ("assign", "lsfo.hot_air_temperature", 440.0),
        ("assign", "lsfo.hot_air_pressure", 1.0),
        ("assign", "lsfo.hot_air_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsfo.hot_air_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsfo.hot_air_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsfo.cooling_warm_c", (0, "-", 32.0, "*", 5.0, "/", 9.0)),
        ("assign", "lsfo.cooling_warm_k", (0, "-", 0.0, "+", 273.0)),
        ("assign", "lsfo.cooling_cool_c", (0, "-", 32.0, "*", 5.0, "/", 9.0)),
        ("assign", "lsfo.cooling_molar_heat_H2O", (("look_up", _home.CP_A, "H2O"), "+", (("look_up", _home.CP_B, "H2O"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "H2O"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "H2O"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
        ("assign", "lsfo.cooling_specific_heat_H2O", (0, "/", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsfo.cooling_cool_k", (0, "-", 0.0, "+", 273.0)),
        ("assign", "lsfo.cooling_molar_heat_N2", (("look_up", _home.CP_A, "N2"), "+", (("look_up", _home.CP_B, "N2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "N2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "N2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
        ("assign", "lsfo.cooling_molar_heat_O2", (("look_up", _home.CP_A, "O2"), "+", (("look_up", _home.CP_B, "O2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "O2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "O2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
        ("assign", "lsfo.cooling_specific_heat_N2", (0, "/", ("look_up", _home.MOLAR_MASS, "N2"))),
        ("assign", "lsfo.cooling_specific_heat_O2", (0, "/", ("look_up", _home.MOLAR_MASS, "O2"))),
        ("assign", "lsfo.heating_warm_c", (0, "-", 32.0, "*", 5.0, "/", 9.0)),
        ("assign", "lsfo.heating_warm_k", (0, "-", 0.0, "+", 273.0)),
        ("assign", "lsfo.heating_cool_c", (0, "-", 32.0, "*", 5.0, "/", 9.0)),
        ("assign", "lsfo.heating_molar_heat_H2O", (("look_up", _home.CP_A, "H2O"), "+", (("look_up", _home.CP_B, "H2O"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "H2O"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "H2O"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
        ("assign", "lsfo.heating_specific_heat_H2O", (0, "/", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsfo.heating_cool_k", (0, "-", 0.0, "+", 273.0)),
        ("assign", "lsfo.heating_molar_heat_N2", (("look_up", _home.CP_A, "N2"), "+", (("look_up", _home.CP_B, "N2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "N2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "N2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
        ("assign", "lsfo.heating_molar_heat_O2", (("look_up", _home.CP_A, "O2"), "+", (("look_up", _home.CP_B, "O2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "O2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "O2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
        ("assign", "lsfo.heating_specific_heat_N2", (0, "/", ("look_up", _home.MOLAR_MASS, "N2"))),
        ("assign", "lsfo.heating_specific_heat_O2", (0, "/", ("look_up", _home.MOLAR_MASS, "O2"))),
        ("assign", "lsfo.air_specific_heat", (0, "*", 1, "+", (2, "*", 3), "+", (4, "*", 5), "/", 100.0)),
        ("assign", "lsfo.oxidation_air_flow_N2", (0, "*", (1.0, "-", (1, "/", 100.0)), "/", 1, "*", 100.0)),
        ("assign", "lsfo.oxidation_air_flow_H2O", (0, "+", 1, "*", 2)),
        ("assign", "lsfo.oxidation_air_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "N2"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "H2O"))), "/", 60.0)),
        ("assign", "lsfo.oxidation_air_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsfo.oxidation_air_total", (0, "+", 1, "+", 2)),
        ("assign", "lsfo.outlet_flow_N2", (0, "+", 1)),
        ("assign", "lsfo.outlet_flow_O2", (0, "+", 1, "-", 2)),
        ("assign", "lsfo.absorber_pressure", (0, "+", (1, "-", 1.0, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("assign", "lsfo.saturation_temperature", 0),
        ("require", "lsfo.saturation_temperature", "The workbook's steam table has no lower temperature.", ("saturation_temperature >= 120 [degF]", ("lsfo.saturation_temperature",), (0, ">=", 120.0))),
        ("warn", "lsfo.saturation_temperature", "The workbook's steam table ends at 145 °F and its last line is used, so the gas holds too little water.", ("saturation_temperature < 146 [degF]", ("lsfo.saturation_temperature",), (0, "<", 146.0))),
        ("assign", "lsfo.vapor_pressure", (("look_up", _home.SATURATION_PRESSURE, 0), "*", 29.92, "/", 14.696)),
        ("assign", "lsfo.vapor_fraction", (0, "/", 1)),
        ("require", "lsfo.vapor_fraction", "Water boils at this pressure.", ("vapor_fraction < 1", ("lsfo.vapor_fraction",), (0, "<", 1.0))),
        ("assign", "lsfo.dry_gas_moles", (0, "/", 38.0056, "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2")), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")))),
        ("assign", "lsfo.vapor_moles", (0, "*", 1, "/", (1.0, "-", 1))),
        ("assign", "lsfo.outlet_flow_H2O", (0, "+", 1, "*", ("look_up", _home.MOLAR_MASS, "H2O"))),
        ("assign", "lsfo.outlet_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "NOx"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "CO2"), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "N2")), "+", (3, "/", ("look_up", _home.MOLAR_MASS, "SO2")), "+", (4, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (5, "/", ("look_up", _home.MOLAR_MASS, "HCl")), "+", (6, "/", ("look_up", _home.MOLAR_MASS, "H2O")))), "/", 60.0)),
        ("assign", "lsfo.outlet_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsfo.outlet_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6)),
        ("assign", "lsfo.reheat_duty", (0, "*", (1, "*", 2, "+", (3, "*", 4), "+", (5, "*", 6), "+", (7, "*", 8), "+", (9, "*", 10), "+", (11, "*", 12), "+", (13, "*", 14)))),
        ("assign", "lsfo.hot_air_total", (0, "/", (1, "*", (2, "-", 3)))),
        ("assign", "lsfo.hot_air_flow_N2", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.hot_air_flow_O2", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.hot_air_flow_H2O", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.hot_air_standard_flow", (("look_up", _home.GAS_VOLUME, "standard"), "*", (0, "/", ("look_up", _home.MOLAR_MASS, "N2"), "+", (1, "/", ("look_up", _home.MOLAR_MASS, "O2")), "+", (2, "/", ("look_up", _home.MOLAR_MASS, "H2O"))), "/", 60.0)),
        ("assign", "lsfo.hot_air_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("assign", "lsfo.steam_duty", (0, "*", 1, "*", (2, "-", 3))),
        ("require", "lsfo.steam_duty", "The inlet air is hotter than the reheat air.", ("steam_duty >= 0", ("lsfo.steam_duty",), (0, ">=", 0.0))),
        ("assign", "lsfo.limestone_dose", (0, "*", 1)),
        ("assign", "lsfo.chloride_demand", (0, "*", ("look_up", _home.MOLAR_MASS, "CaCO3"))),
        ("assign", "lsfo.limestone_temperature", 0),
        ("assign", "lsfo.limestone_solids", 100.0),
        ("assign", "lsfo.limestone_CaCO3", ("choose", ((0, "-", 1, "<", 2), (0, "+", 2)), (True, 0))),
        ("assign", "lsfo.limestone_inerts", (0, "*", (1.0, "-", (1, "/", 100.0)), "/", 1, "*", 100.0)),
        ("assign", "lsfo.limestone_total", (0, "+", 1)),
        ("warn", "lsfo.cost_reagent_feed", "This fit peaks near 260,000 lb/hr of limestone, and then makes a larger system cheaper.", ("limestone_total <= 260 [klb/hr]", ("lsfo.limestone_total",), (0, "<=", 260000.0))),
        ("assign", "lsfo.milled_temperature", 90.0),
        ("assign", "lsfo.milled_solids", 40.0),
        ("assign", "lsfo.milled_flow_inerts", 0),
        ("assign", "lsfo.milled_flow_CaCO3", 0),
        ("assign", "lsfo.milled_water", (0, "+", 1, "*", (1.0, "-", (2, "/", 100.0)), "/", 2, "*", 100.0)),
        ("assign", "lsfo.milled_total", (0, "+", 1, "+", 2)),
        ("assign", "lsfo.milled_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsfo.diluted_temperature", 68.0),
        ("assign", "lsfo.diluted_solids", 20.0),
        ("assign", "lsfo.diluted_flow_inerts", 0),
        ("assign", "lsfo.diluted_flow_CaCO3", 0),
        ("assign", "lsfo.diluted_water", (0, "+", 1, "*", (1.0, "-", (2, "/", 100.0)), "/", 2, "*", 100.0)),
        ("assign", "lsfo.diluted_total", (0, "+", 1, "+", 2)),
        ("assign", "lsfo.diluted_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsfo.spray_ratio", ("choose", (0, 70.0), (True, 1))),
        ("assign", "lsfo.spray_temperature", 126.0),
        ("assign", "lsfo.spray_volume", (0, "*", 1, "*", 2, "/", 3, "/", 1000.0)),
        ("warn", "lsfo.cost_spray_pumps", "Five pumps are known to suit only the slurry flow of Case 1. Check pump_count.", ("pump_count != 5 or 185_000 [gpm] <= spray.volume <= 192_000 [gpm]", ("lsfo.pump_count", "lsfo.spray_volume"), ("any", (0, "!=", 5.0), ("all", (185000.0, "<=", 1), (1, "<=", 192000.0))))),
        ("assign", "lsfo.spray_solids", 0),
        ("assign", "lsfo.spray_total", (0, "*", ("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0)), "*", 60.0)),
        ("assign", "lsfo.bleed_temperature", 126.0),
        ("assign", "lsfo.bleed_solids", 0),
        ("assign", "lsfo.bleed_flow_sulfite", (0, "-", 1)),
        ("assign", "lsfo.bleed_flow_gypsum", 0),
        ("assign", "lsfo.bleed_flow_inerts", 0),
        ("assign", "lsfo.bleed_flow_CaCl2", (0, "*", ("look_up", _home.MOLAR_MASS, "CaCl2"))),
        ("assign", "lsfo.bleed_flow_CaCO3", (0, "-", 1, "-", 2)),
        ("assign", "lsfo.bleed_water", (0, "+", 1, "+", 2, "+", 3, "+", 4, "*", (1.0, "-", (5, "/", 100.0)), "/", 5, "*", 100.0)),
        ("assign", "lsfo.bleed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "lsfo.spray_flow_sulfite", (0, "*", 1, "/", 2)),
        ("assign", "lsfo.spray_flow_gypsum", (0, "*", 1, "/", 2)),
        ("assign", "lsfo.spray_flow_inerts", (0, "*", 1, "/", 2)),
        ("assign", "lsfo.spray_flow_CaCl2", (0, "*", 1, "/", 2)),
        ("assign", "lsfo.spray_flow_CaCO3", (0, "*", 1, "/", 2)),
        ("assign", "lsfo.spray_water", (0, "+", 1, "+", 2, "+", 3, "+", 4, "*", (1.0, "-", (5, "/", 100.0)), "/", 5, "*", 100.0)),
        ("assign", "lsfo.bleed_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", (1, "/", 100.0))), "/", 60.0)),
        ("assign", "lsfo.dry_product", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
        ("assign", "lsfo.each_fan_temperature", 0),
        ("assign", "lsfo.each_fan_pressure", 0),
        ("assign", "lsfo.each_fan_absolute_pressure", (0, "+", (1, "/", ("look_up", _home.LIQUID_COLUMN, "water")))),
        ("require", "lsfo.each_fan_absolute_pressure", "The draft is deeper than a vacuum. Check ambient_pressure, gas_pressure, dryer_drop, filter_drop and esp_drop.", ("absolute_pressure > 0", ("lsfo.each_fan_absolute_pressure",), (0, ">", 0.0))),
        ("assign", "lsfo.each_fan_standard_flow", (0, "/", 1)),
        ("assign", "lsfo.each_fan_actual_flow", (0, "*", 1.0, "*", (1, "-", 0.0, "+", 460.0), "/", ("look_up", _home.GAS_TEMPERATURE, "standard"), "*", ("look_up", _home.GAS_PRESSURE, "standard"), "/", 2)),
        ("warn", "lsfo.cost_fans", "Two fans are known to suit only the gas flow of Case 1. Check lsfo_fan_count.", ("lsfo_fan_count != 2 or 975 [kacfm] <= each_fan.actual_flow <= 1015 [kacfm]", ("lsfo.lsfo_fan_count", "lsfo.each_fan_actual_flow"), ("any", (0, "!=", 2.0), ("all", (975000.0, "<=", 1), (1, "<=", 1015000.0))))),
        ("assign", "lsfo.capital_year", 0),
        ("assign", "lsfo.escalation", 0),
        ("assign", "lsfo.so2_rate", (0, "/", 1000.0)),
        ("assign", "lsfo.dewatering", (0.325, "*", ("estimate", "operator.pow", "power", 0, 3.0), "-", (168.77, "*", ("estimate", "operator.pow", "power", 0, 2.0)), "+", (29091.0, "*", 0), "+", 773243.0)),
        ("assign", "lsfo.cost_reagent_feed", (0, "*", (-0.0034, "*", ("estimate", "operator.pow", "power", (1, "/", 1000.0), 4.0), "+", (2.1128, "*", ("estimate", "operator.pow", "power", (1, "/", 1000.0), 3.0)), "-", (494.55, "*", ("estimate", "operator.pow", "power", (1, "/", 1000.0), 2.0)), "+", (68164.7, "*", (1, "/", 1000.0)), "+", 7118470.0))),
        ("require", "lsfo.cost_reagent_feed", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(reagent_feed) >= 0", ("lsfo.cost_reagent_feed",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_ball_mill", (0, "*", (32.9, "*", ("estimate", "operator.pow", "power", (1, "/", 2000.0), 2.0), "+", (22412.0, "*", (1, "/", 2000.0)), "+", 1854902.0))),
        ("require", "lsfo.cost_ball_mill", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(ball_mill) >= 0", ("lsfo.cost_ball_mill",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_so2_removal", (0, "*", (0.8701, "*", ("estimate", "operator.pow", "power", 1, 3.0), "-", (188.2, "*", ("estimate", "operator.pow", "power", 1, 2.0)), "+", (34809.0, "*", 1), "+", 1905302.0))),
        ("require", "lsfo.cost_so2_removal", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(so2_removal) >= 0", ("lsfo.cost_so2_removal",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_absorbers", ("choose", (("among", 0, "Alloy"), (1, "*", 2, "*", 230064.0, "*", ("estimate", "math.pow", "power", (3, "/", 1000.0), 0.5638))), (True, (1, "*", 2, "*", 173978.0, "*", ("estimate", "math.pow", "power", (3, "/", 1000.0), 0.5575))))),
        ("require", "lsfo.cost_absorbers", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(absorbers) >= 0", ("lsfo.cost_absorbers",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_spray_pumps", (0, "*", 1, "*", 910.85, "*", ("estimate", "math.pow", "power", (2, "/", 1), 0.5954))),
        ("require", "lsfo.cost_spray_pumps", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(spray_pumps) >= 0", ("lsfo.cost_spray_pumps",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_gas_handling", (0, "*", (-0.1195, "*", ("estimate", "operator.pow", "power", (1, "/", 1000.0), 2.0), "+", (777.76, "*", (1, "/", 1000.0)), "+", 238203.0, "-", (0.2009, "*", ("estimate", "operator.pow", "power", (2, "/", 1000.0, "/", 3), 2.0)), "+", (1266.4, "*", (2, "/", 1000.0), "/", 3), "+", 420141.0, "+", (1.2e-05, "*", ("estimate", "operator.pow", "power", (4, "/", 1000.0), 3.0)), "-", (0.1651, "*", ("estimate", "operator.pow", "power", (4, "/", 1000.0), 2.0)), "+", (1288.82, "*", (4, "/", 1000.0)), "+", 559693.0, "+", ("choose", (5, (22995.0, "*", 6, "+", 559686.0)), (True, 0.0))))),
        ("require", "lsfo.cost_gas_handling", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(gas_handling) >= 0", ("lsfo.cost_gas_handling",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_fans", (0, "*", 1, "*", 91.24, "*", ("estimate", "math.pow", "power", 2, 0.6842))),
        ("require", "lsfo.cost_fans", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(fans) >= 0", ("lsfo.cost_fans",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_waste_handling", ("choose", (("among", 0, "Stacking"), (1, "*", (-4.0567, "*", ("estimate", "operator.pow", "power", 2, 2.0), "+", (1788.0, "*", 2), "+", 80700.0))), (("among", 0, "Landfill"), (1, "*", 3)), (True, (1, "*", 3, "*", 1.25)))),
        ("require", "lsfo.cost_waste_handling", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(waste_handling) >= 0", ("lsfo.cost_waste_handling",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_thickener", (0, "*", (9018.7, "*", (1, "/", 2000.0), "+", 114562.0))),
        ("require", "lsfo.cost_thickener", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(thickener) >= 0", ("lsfo.cost_thickener",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_support", (0, "*", (0.0003, "*", ("estimate", "operator.pow", "power", 1, 3.0), "-", (1.0667, "*", ("estimate", "operator.pow", "power", 1, 2.0)), "+", (1993.8, "*", 1), "+", 1177674.0))),
        ("require", "lsfo.cost_support", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(support) >= 0", ("lsfo.cost_support",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_chimney", ("choose", (0, (1, "*", 40208.0, "*", ("estimate", "math.pow", "power", 2, 0.3339))), (True, (1, "*", 23370.0, "*", ("estimate", "math.pow", "power", 2, 0.3908))))),
        ("require", "lsfo.cost_chimney", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(chimney) >= 0", ("lsfo.cost_chimney",), (0, ">=", 0.0))),
        ("assign", "lsfo.so2_removed", (0, "-", 1)),
        ("assign", "lsfo.acid_feed", ("choose", (0, (20.0, "*", 1, "/", 2000.0)), (True, 0.0))),
        ("assign", "lsfo.acid_volume", (0, "/", (("look_up", _home.LIQUID_DENSITY, "water"), "*", (1.0, "+", 0.5)), "/", 60.0)),
        ("assign", "lsfo.cost_acid_tank", ("choose", (0, (1, "*", 364627.0, "*", ("estimate", "math.pow", "power", 2, 0.283))), (True, 0.0))),
        ("require", "lsfo.cost_acid_tank", "The case is past the range of this cost fit. Check unit_size, heat_rate, total_air, gas_temperature, limestone_ratio and limestone_purity.", ("cost(acid_tank) >= 0", ("lsfo.cost_acid_tank",), (0, ">=", 0.0))),
        ("assign", "lsfo.cost_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7, "+", 8, "+", 9, "+", 10, "+", 11)),
        ("assign", "lsfo.retrofitted_reagent_feed", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_ball_mill", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_acid_tank", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_so2_removal", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_absorbers", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_spray_pumps", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_gas_handling", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_fans", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_waste_handling", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_thickener", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_support", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_chimney", (0, "*", 1)),
        ("assign", "lsfo.retrofitted_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7, "+", 8, "+", 9, "+", 10, "+", 11)),
        ("assign", "lsfo.facilities_reagent_feed", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_ball_mill", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_acid_tank", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_so2_removal", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_absorbers", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_spray_pumps", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_gas_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_fans", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_waste_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_thickener", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_support", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_chimney", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.facilities_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7, "+", 8, "+", 9, "+", 10, "+", 11)),
        ("assign", "lsfo.engineering_reagent_feed", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_ball_mill", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_acid_tank", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_so2_removal", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_absorbers", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_spray_pumps", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_gas_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_fans", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_waste_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_thickener", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_support", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_chimney", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.engineering_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7, "+", 8, "+", 9, "+", 10, "+", 11)),
        ("assign", "lsfo.contingency_reagent_feed", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_ball_mill", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_acid_tank", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_so2_removal", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_absorbers", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_spray_pumps", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_gas_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_fans", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_waste_handling", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_thickener", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_support", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_chimney", (0, "*", 1, "/", 100.0)),
        ("assign", "lsfo.contingency_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7, "+", 8, "+", 9, "+", 10, "+", 11)),
        ("assign", "lsfo.plant_cost", (0, "+", 1, "+", 2, "+", 3)),
        ("assign", "lsfo.capital_marked_up", (0, "*", (1.0, "+", (1, "/", 100.0)))),
        ("assign", "lsfo.capital_cash", (0, "*", 1)),
        ("assign", "lsfo.capital_funds", (0, "*", 1)),
        ("assign", "lsfo.capital_investment", (0, "+", 1)),
        ("assign", "lsfo.om_year", 0),
        ("assign", "lsfo.reagent", 0),
        ("assign", "lsfo.reagent_per_heat", (0, "/", 1)),
        ("assign", "lsfo.acid", 0),
        ("assign", "lsfo.so2_share_removed", 0),
        ("assign", "lsfo.sludge", ("choose", (("among", 0, "Wallboard"), 0.0), (True, 1))),
        ("assign", "lsfo.steam", (0, "/", 855.14)),
        ("assign", "lsfo.power", (0.02, "*", 0, "*", ("choose", (1, 0.8231), (True, 1.0)), "*", 1000.0)),
        ("assign", "lsfo.byproduct", ("choose", (("among", 0, "Wallboard"), 1), (True, 0.0))),
        ("assign", "lsfo.operators", (41.69041, "*", ("estimate", "math.pow", "power", 0, -0.322307), "*", 0, "/", 100.0)),
        ("assign", "lsfo.fixed_labor", (0, "*", 1, "*", 40.0, "*", 52.0)),
        ("assign", "lsfo.reagent_cost", (0, "*", 1, "*", 2, "/", 2000.0)),
        ("assign", "lsfo.acid_cost", (0, "*", 1, "*", 430.0, "/", 2000.0)),
        ("assign", "lsfo.disposal_cost", (0, "*", 1, "*", ("choose", (("among", 2, "Stacking"), 3), (True, 4)), "/", 2000.0)),
        ("assign", "lsfo.byproduct_credit", (0, "*", 1, "*", 2, "/", 2000.0)),
        ("warn", "lsfo.byproduct_credit", "The workbook adds the gypsum credit to the costs, so the variable O&M is too high by twice this row.", ("byproduct_credit = 0", ("lsfo.byproduct_credit",), (0, "=", 0.0))),
        ("assign", "lsfo.steam_cost", (0, "*", 1, "*", 2, "/", 1000.0)),
        ("assign", "lsfo.power_cost", (0, "*", 1, "*", 2, "/", 1000.0)),
        ("assign", "lsfo.variable_om", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
        ("assign", "lsfo.installed_reagent_feed", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_ball_mill", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_acid_tank", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_so2_removal", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_absorbers", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_spray_pumps", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_gas_handling", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_fans", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_waste_handling", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_thickener", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_support", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_chimney", (0, "*", (1.0, "+", (1, "/", 100.0), "+", (2, "/", 100.0)), "*", (1.0, "+", (3, "/", 100.0)))),
        ("assign", "lsfo.installed_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7, "+", 8, "+", 9, "+", 10, "+", 11)),
        ("warn", "lsfo.installed_total", "The workbook adds contingency to the facilities and fees here alone, so the maintenance is too high: by 3% at the default rates.", ("installed_total * retrofit_factor - plant_cost < 1 [$]", ("lsfo.installed_total", "retrofit_factor", "lsfo.plant_cost"), (0, "*", 1, "-", 2, "<", 1.0))),
        ("assign", "lsfo.maintenance_reagent_feed", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_ball_mill", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_acid_tank", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_so2_removal", (0, "*", 1, "/", 1.0, "*", ("choose", (2, 0.95), (True, 1.0)), "/", 100.0)),
        ("assign", "lsfo.maintenance_absorbers", (0, "*", 1, "/", 1.0, "*", ("choose", (2, 0.95), (True, 1.0)), "/", 100.0)),
        ("assign", "lsfo.maintenance_spray_pumps", (0, "*", 1, "/", 1.0, "*", ("choose", (2, 0.95), (True, 1.0)), "/", 100.0)),
        ("assign", "lsfo.maintenance_gas_handling", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_fans", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_waste_handling", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_thickener", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_support", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_chimney", (0, "*", 1, "/", 1.0, "*", 1.0, "/", 100.0)),
        ("assign", "lsfo.maintenance_total", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5, "+", 6, "+", 7, "+", 8, "+", 9, "+", 10, "+", 11)),
        ("assign", "lsfo.fixed_maintenance", 0),
        ("assign", "lsfo.fixed_overhead", (0.3, "*", (0, "+", (0.4, "*", 1)))),
        ("assign", "lsfo.fixed_total", (0, "+", 1, "+", 2)),
        ("assign", "lsfo.capital_startup", (0, "+", (1, "/", 2, "*", 100.0), "*", 1.0, "/", 12.0)),
        ("assign", "lsfo.capital_preproduction", (0.02, "*", 0, "+", 1)),
        ("assign", "lsfo.capital_inventory", (0, "*", 1, "*", 2, "*", 0.012)),
        ("assign", "lsfo.capital_total", (0, "+", 1, "+", 2)),
        ("assign", "lsfo.capital_per_kw", (0, "/", 1, "/", 1000.0)),
    ),
    ("assign", "so2_cost_removed", ("choose", (("among", 0, "LSFO"), (1, "*", 2, "*", 3, "/", 200000.0)), (True, (4, "*", 5, "*", 3, "/", 200000.0)))),
    ("require", "so2_cost_removed", "There is nothing to remove, so there is no cost per ton.", ("removed > 0", ("so2_cost_removed",), (0, ">", 0.0))),
    ("assign", "so2_cost_capital", ("choose", (("among", 0, "LSFO"), 1), (True, 2))),
    ("assign", "so2_cost_capital_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_first_fixed_yearly", ("choose", (("among", 0, "LSFO"), 1), (True, 2))),
    ("assign", "so2_cost_first_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_first_fixed_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_first_fixed_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_first_variable_yearly", ("choose", (("among", 0, "LSFO"), 1), (True, 2))),
    ("assign", "so2_cost_first_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_first_variable_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_first_variable_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_first_charges_yearly", (0, "*", 1, "/", 1.0, "/", 100.0)),
    ("assign", "so2_cost_first_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_first_charges_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_first_charges_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_first_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "so2_cost_first_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_first_total_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_first_total_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_current_fixed_yearly", (0, "*", 1)),
    ("assign", "so2_cost_current_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_current_fixed_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_current_fixed_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_current_variable_yearly", (0, "*", 1)),
    ("assign", "so2_cost_current_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_current_variable_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_current_variable_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_current_charges_yearly", (0, "/", 1, "*", 2)),
    ("assign", "so2_cost_current_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_current_charges_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_current_charges_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_current_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "so2_cost_current_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_current_total_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_current_total_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_constant_fixed_yearly", (0, "*", 1)),
    ("assign", "so2_cost_constant_fixed_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_constant_fixed_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_constant_fixed_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_constant_variable_yearly", (0, "*", 1)),
    ("assign", "so2_cost_constant_variable_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_constant_variable_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_constant_variable_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_constant_charges_yearly", (0, "/", 1, "*", 2)),
    ("assign", "so2_cost_constant_charges_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_constant_charges_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_constant_charges_per_ton", (0, "/", 1)),
    ("assign", "so2_cost_constant_total_yearly", (0, "+", 1, "+", 2)),
    ("assign", "so2_cost_constant_total_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "so2_cost_constant_total_per_kwh", (0, "/", 1)),
    ("assign", "so2_cost_constant_total_per_ton", (0, "/", 1)),
    ("assign", "cc.stack_warm_c", (0, "-", 32.0, "*", 5.0, "/", 9.0)),
    ("assign", "cc.stack_warm_k", (0, "-", 0.0, "+", 273.0)),
    ("assign", "cc.stack_cool_c", 26.666666666666668),
    ("assign", "cc.stack_molar_heat_SO2", (("look_up", _home.CP_A, "SO2"), "+", (("look_up", _home.CP_B, "SO2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "SO2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "SO2"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
    ("assign", "cc.stack_molar_heat_HCl", (("look_up", _home.CP_A, "HCl"), "+", (("look_up", _home.CP_B, "HCl"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "HCl"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "HCl"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
    ("assign", "cc.stack_molar_heat_NOx", (("look_up", _home.CP_A, "NOx"), "+", (("look_up", _home.CP_B, "NOx"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "NOx"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "NOx"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
    ("assign", "cc.stack_molar_heat_H2O", (("look_up", _home.CP_A, "H2O"), "+", (("look_up", _home.CP_B, "H2O"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "H2O"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_D, "H2O"), "*", (0, "+", 1), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 4.0))),
    ("assign", "cc.stack_cool_k", (0, "-", 0.0, "+", 273.0)),
    ("assign", "cc.stack_molar_heat_CO2", (("look_up", _home.CP_A, "CO2"), "+", (("look_up", _home.CP_B, "CO2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "CO2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "CO2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
    ("assign", "cc.stack_molar_heat_N2", (("look_up", _home.CP_A, "N2"), "+", (("look_up", _home.CP_B, "N2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "N2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "N2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
    ("assign", "cc.stack_molar_heat_O2", (("look_up", _home.CP_A, "O2"), "+", (("look_up", _home.CP_B, "O2"), "*", (0, "+", 1), "/", 2.0), "+", (("look_up", _home.CP_C, "O2"), "*", (("estimate", "operator.pow", "power", 0, 2.0), "+", (0, "*", 1), "+", ("estimate", "operator.pow", "power", 1, 2.0)), "/", 3.0), "+", (("look_up", _home.CP_E, "O2"), "*", 2.0, "/", (("estimate", "math.sqrt", "sqrt", 0), "+", ("estimate", "math.sqrt", "sqrt", 1))))),
    ("assign", "cc.dry_gas_loss", (0, "-", 1, "*", (2, "*", 3, "+", (4, "*", 5), "+", (6, "*", 7), "+", (8, "*", 9), "+", (10, "*", 11), "+", (12, "*", 13)), "/", 10000.0)),
    ("assign", "cc.moisture_loss", (0, "*", 1, "*", (2, "-", 3), "+", (4, "+", 5, "*", ("look_up", _home.MOLAR_MASS, "H2O"), "*", 1020.0), "/", 10000.0)),
    ("assign", "cc.carbon_loss", (0, "*", ("look_up", _home.MOLAR_MASS, "C"), "*", 14100.0, "/", 10000.0)),
    ("assign", "cc.radiation_loss", (1.23, "*", ("estimate", "math.pow", "power", 0, -0.229))),
    ("assign", "cc.margin", 1.5),
    ("assign", "cc.ash_loss", 0.0),
    ("assign", "cc.losses", (0, "+", 1, "+", 2, "+", 3, "+", 4, "+", 5)),
    ("assign", "cc.boiler_efficiency", (100.0, "-", 0)),
    ("warn", "cc.boiler_efficiency", "Our own check expects 60% or more. Check the gas temperature, the total air and the coal.", ("boiler_efficiency >= 60%", ("cc.boiler_efficiency",), (0, ">=", 60.0))),
    holdable=(
        "nox.scr_startup", "nox.ngr_startup", "nox.sncr_startup", "nox.stocking_load",
        "lsfo.fan_outlet_pressure", "cc.sulfite_molar_mass", "pm.deutsch_exponent",
    ),
)


# methodic checksum f63b95f9946218f2
