// Methodology: CUECost: coal utility environmental cost
// Source: US EPA, Coal Utility Environmental Cost (CUECost) workbook user's manual, Appendix F
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

(function () {
"use strict";

/** Each row and rule, after those that it uses. `row` has every value in its row's own unit. */
function worksheet(row, sheet) {
  // ---- Plant inputs ----

  sheet.require(
    "unit_size", () => 100 <= row.unit_size && row.unit_size <= 2000,
    { text: "100 [MW] <= unit_size <= 2000 [MW]", uses: ["unit_size"] }
  );
  sheet.require(
    "heat_rate", () => row.heat_rate >= 3412,
    {
      text: "heat_rate >= 3412 [Btu/kWh]", uses: ["heat_rate"],
      reason: "No plant gives more energy than it takes."
    }
  );
  sheet.require(
    "capacity_factor", () => 40 <= row.capacity_factor && row.capacity_factor <= 90,
    { text: "40% <= capacity_factor <= 90%", uses: ["capacity_factor"] }
  );
  sheet.require(
    "total_air", () => row.total_air >= 100,
    {
      text: "total_air >= 100%", uses: ["total_air"],
      reason: "It counts the theoretical air too: 20% excess air is 120%."
    }
  );
  sheet.require(
    "air_leakage", () => 0 <= row.air_leakage && row.air_leakage <= 100,
    { text: "0 <= air_leakage <= 100%", uses: ["air_leakage"] }
  );
  sheet.require(
    "gas_temperature", () => row.gas_temperature > row.air_temperature,
    {
      text: "gas_temperature > air_temperature", uses: ["gas_temperature", "air_temperature"],
      reason: "The gas cannot leave colder than the air that cools it."
    }
  );
  sheet.require(
    "air_temperature", () => row.air_temperature > -459,
    { text: "air_temperature > -459 [degF]", uses: ["air_temperature"] }
  );
  sheet.require(
    "ambient_pressure", () => row.ambient_pressure > 0,
    { text: "ambient_pressure > 0", uses: ["ambient_pressure"] }
  );
  sheet.require(
    "humidity", () => 0 <= row.humidity && row.humidity < 1,
    { text: "0 <= humidity < 1", uses: ["humidity"] }
  );
  sheet.require(
    "fly_ash_share", () => 0 <= row.fly_ash_share && row.fly_ash_share <= 100,
    { text: "0 <= fly_ash_share <= 100%", uses: ["fly_ash_share"] }
  );
  sheet.require(
    "seismic_zone",
    () =>
      (1 <= row.seismic_zone && row.seismic_zone <= 5)
      && row.seismic_zone === roundTo(row.seismic_zone, 1),
    {
      text: "1 <= seismic_zone <= 5 and seismic_zone = round(seismic_zone)", uses: ["seismic_zone"]
    }
  );
  sheet.require(
    "retrofit_factor", () => 1 <= row.retrofit_factor && row.retrofit_factor <= 3,
    { text: "1 <= retrofit_factor <= 3", uses: ["retrofit_factor"] }
  );

  // ---- Economic inputs ----

  sheet.require(
    "cost_year", () => row.cost_year >= 1998,
    {
      text: "cost_year >= 1998", uses: ["cost_year"],
      reason: "Earlier years need the workbook's table of cost indexes, which it does not print."
    }
  );
  sheet.require(
    "cost_year", () => row.cost_year === roundTo(row.cost_year, 1),
    { text: "cost_year = round(cost_year)", uses: ["cost_year"] }
  );
  sheet.require(
    "service_life",
    () =>
      (1 <= row.service_life && row.service_life <= 100)
      && row.service_life === roundTo(row.service_life, 1),
    {
      text: "1 [yr] <= service_life <= 100 [yr] and service_life = round(service_life, 1 [yr])",
      uses: ["service_life"]
    }
  );
  sheet.require(
    "inflation", () => row.inflation > -100, { text: "inflation > -100%", uses: ["inflation"] }
  );
  sheet.require(
    "discount_rate", () => row.discount_rate >= 0,
    { text: "discount_rate >= 0", uses: ["discount_rate"] }
  );
  sheet.require(
    "funds_rate", () => row.funds_rate >= 0, { text: "funds_rate >= 0", uses: ["funds_rate"] }
  );
  sheet.require(
    "first_charge", () => row.first_charge > 0, { text: "first_charge > 0", uses: ["first_charge"] }
  );
  sheet.require(
    "level_charge", () => row.level_charge > 0, { text: "level_charge > 0", uses: ["level_charge"] }
  );
  sheet.require(
    "first_real_charge", () => row.first_real_charge > 0,
    { text: "first_real_charge > 0", uses: ["first_real_charge"] }
  );
  sheet.require(
    "level_real_charge", () => row.level_real_charge > 0,
    { text: "level_real_charge > 0", uses: ["level_real_charge"] }
  );
  sheet.require(
    "sales_tax", () => row.sales_tax >= 0, { text: "sales_tax >= 0", uses: ["sales_tax"] }
  );
  sheet.require(
    "consumables_escalation", () => row.consumables_escalation > -100,
    { text: "consumables_escalation > -100%", uses: ["consumables_escalation"] }
  );
  sheet.require(
    "cost_index", () => row.cost_index > 0, { text: "cost_index > 0", uses: ["cost_index"] }
  );
  sheet.warn(
    "cost_index", () => !row.has_cost_index || row.cost_year === 1998 || row.cost_index !== 388,
    {
      text: "not has_cost_index or cost_year = 1998 or cost_index != 388",
      uses: ["has_cost_index", "cost_year", "cost_index"],
      reason: "388 is the index of 1998, so the equipment is still priced in 1998 dollars. Give the index of the cost basis year, or set has_cost_index to no."
    }
  );
  sheet.require(
    "capital_escalation", () => row.capital_escalation > -100,
    { text: "capital_escalation > -100%", uses: ["capital_escalation"] }
  );
  sheet.require(
    "construction_wage", () => row.construction_wage >= 0,
    { text: "construction_wage >= 0", uses: ["construction_wage"] }
  );
  sheet.require(
    "contractor_markup", () => row.contractor_markup >= 0,
    { text: "contractor_markup >= 0", uses: ["contractor_markup"] }
  );
  sheet.require(
    "operating_wage", () => row.operating_wage >= 0,
    { text: "operating_wage >= 0", uses: ["operating_wage"] }
  );
  sheet.require(
    "power_price", () => row.power_price >= 0, { text: "power_price >= 0", uses: ["power_price"] }
  );
  sheet.require(
    "steam_price", () => row.steam_price >= 0, { text: "steam_price >= 0", uses: ["steam_price"] }
  );

  // ---- Limestone forced oxidation (LSFO) inputs ----

  sheet.require(
    "lsfo_removal", () => 90 <= row.lsfo_removal && row.lsfo_removal <= 98,
    { text: "90% <= lsfo_removal <= 98%", uses: ["lsfo_removal"] }
  );
  sheet.require(
    "liquid_to_gas", () => 95 <= row.liquid_to_gas && row.liquid_to_gas <= 160,
    { text: "95 [gal/kacf] <= liquid_to_gas <= 160 [gal/kacf]", uses: ["liquid_to_gas"] }
  );
  sheet.require(
    "lsfo_saturation", () => 100 <= row.lsfo_saturation && row.lsfo_saturation <= 170,
    { text: "100 [degF] <= lsfo_saturation <= 170 [degF]", uses: ["lsfo_saturation"] }
  );
  sheet.require(
    "limestone_ratio", () => 1 <= row.limestone_ratio && row.limestone_ratio <= 2,
    { text: "1 <= limestone_ratio <= 2", uses: ["limestone_ratio"] }
  );
  sheet.require(
    "slurry_solids", () => 0 < row.slurry_solids && row.slurry_solids < 100,
    { text: "0 < slurry_solids < 100%", uses: ["slurry_solids"] }
  );
  sheet.require(
    "absorber_count",
    () =>
      (1 <= row.absorber_count && row.absorber_count <= 6)
      && row.absorber_count === roundTo(row.absorber_count, 1),
    {
      text: "1 <= absorber_count <= 6 and absorber_count = round(absorber_count)",
      uses: ["absorber_count"]
    }
  );
  sheet.require(
    "absorber_drop", () => row.absorber_drop >= 0,
    { text: "absorber_drop >= 0", uses: ["absorber_drop"] }
  );
  sheet.require(
    "limestone_storage", () => row.limestone_storage >= 0,
    { text: "limestone_storage >= 0", uses: ["limestone_storage"] }
  );
  sheet.require(
    "limestone_price", () => row.limestone_price >= 0,
    { text: "limestone_price >= 0", uses: ["limestone_price"] }
  );
  sheet.require(
    "landfill_price", () => row.landfill_price >= 0,
    { text: "landfill_price >= 0", uses: ["landfill_price"] }
  );
  sheet.require(
    "stacking_price", () => row.stacking_price >= 0,
    { text: "stacking_price >= 0", uses: ["stacking_price"] }
  );
  sheet.require(
    "gypsum_price", () => row.gypsum_price >= 0,
    { text: "gypsum_price >= 0", uses: ["gypsum_price"] }
  );
  sheet.require(
    "lsfo_rate_maintenance_feed", () => row.lsfo_rate_maintenance_feed >= 0,
    { text: "maintenance(feed) >= 0", uses: ["lsfo_rate_maintenance_feed"] }
  );
  sheet.require(
    "lsfo_rate_maintenance_removal", () => row.lsfo_rate_maintenance_removal >= 0,
    { text: "maintenance(removal) >= 0", uses: ["lsfo_rate_maintenance_removal"] }
  );
  sheet.require(
    "lsfo_rate_maintenance_gas", () => row.lsfo_rate_maintenance_gas >= 0,
    { text: "maintenance(gas) >= 0", uses: ["lsfo_rate_maintenance_gas"] }
  );
  sheet.require(
    "lsfo_rate_maintenance_waste", () => row.lsfo_rate_maintenance_waste >= 0,
    { text: "maintenance(waste) >= 0", uses: ["lsfo_rate_maintenance_waste"] }
  );
  sheet.require(
    "lsfo_rate_maintenance_support", () => row.lsfo_rate_maintenance_support >= 0,
    { text: "maintenance(support) >= 0", uses: ["lsfo_rate_maintenance_support"] }
  );
  sheet.require(
    "lsfo_rate_contingency_feed", () => row.lsfo_rate_contingency_feed >= 0,
    { text: "contingency(feed) >= 0", uses: ["lsfo_rate_contingency_feed"] }
  );
  sheet.require(
    "lsfo_rate_contingency_removal", () => row.lsfo_rate_contingency_removal >= 0,
    { text: "contingency(removal) >= 0", uses: ["lsfo_rate_contingency_removal"] }
  );
  sheet.require(
    "lsfo_rate_contingency_gas", () => row.lsfo_rate_contingency_gas >= 0,
    { text: "contingency(gas) >= 0", uses: ["lsfo_rate_contingency_gas"] }
  );
  sheet.require(
    "lsfo_rate_contingency_waste", () => row.lsfo_rate_contingency_waste >= 0,
    { text: "contingency(waste) >= 0", uses: ["lsfo_rate_contingency_waste"] }
  );
  sheet.require(
    "lsfo_rate_contingency_support", () => row.lsfo_rate_contingency_support >= 0,
    { text: "contingency(support) >= 0", uses: ["lsfo_rate_contingency_support"] }
  );
  sheet.require(
    "lsfo_rate_facilities_feed", () => row.lsfo_rate_facilities_feed >= 0,
    { text: "facilities(feed) >= 0", uses: ["lsfo_rate_facilities_feed"] }
  );
  sheet.require(
    "lsfo_rate_facilities_removal", () => row.lsfo_rate_facilities_removal >= 0,
    { text: "facilities(removal) >= 0", uses: ["lsfo_rate_facilities_removal"] }
  );
  sheet.require(
    "lsfo_rate_facilities_gas", () => row.lsfo_rate_facilities_gas >= 0,
    { text: "facilities(gas) >= 0", uses: ["lsfo_rate_facilities_gas"] }
  );
  sheet.require(
    "lsfo_rate_facilities_waste", () => row.lsfo_rate_facilities_waste >= 0,
    { text: "facilities(waste) >= 0", uses: ["lsfo_rate_facilities_waste"] }
  );
  sheet.require(
    "lsfo_rate_facilities_support", () => row.lsfo_rate_facilities_support >= 0,
    { text: "facilities(support) >= 0", uses: ["lsfo_rate_facilities_support"] }
  );
  sheet.require(
    "lsfo_rate_engineering_feed", () => row.lsfo_rate_engineering_feed >= 0,
    { text: "engineering(feed) >= 0", uses: ["lsfo_rate_engineering_feed"] }
  );
  sheet.require(
    "lsfo_rate_engineering_removal", () => row.lsfo_rate_engineering_removal >= 0,
    { text: "engineering(removal) >= 0", uses: ["lsfo_rate_engineering_removal"] }
  );
  sheet.require(
    "lsfo_rate_engineering_gas", () => row.lsfo_rate_engineering_gas >= 0,
    { text: "engineering(gas) >= 0", uses: ["lsfo_rate_engineering_gas"] }
  );
  sheet.require(
    "lsfo_rate_engineering_waste", () => row.lsfo_rate_engineering_waste >= 0,
    { text: "engineering(waste) >= 0", uses: ["lsfo_rate_engineering_waste"] }
  );
  sheet.require(
    "lsfo_rate_engineering_support", () => row.lsfo_rate_engineering_support >= 0,
    { text: "engineering(support) >= 0", uses: ["lsfo_rate_engineering_support"] }
  );

  // ---- Lime spray dryer (LSD) inputs ----

  sheet.require(
    "lsd_removal", () => 90 <= row.lsd_removal && row.lsd_removal <= 95,
    { text: "90% <= lsd_removal <= 95%", uses: ["lsd_removal"] }
  );
  sheet.require(
    "lsd_saturation", () => 100 <= row.lsd_saturation && row.lsd_saturation <= 170,
    { text: "100 [degF] <= lsd_saturation <= 170 [degF]", uses: ["lsd_saturation"] }
  );
  sheet.require(
    "approach", () => 10 <= row.approach && row.approach <= 50,
    { text: "10 [delta_degF] <= approach <= 50 [delta_degF]", uses: ["approach"] }
  );
  sheet.require(
    "recycle_solids", () => 10 <= row.recycle_solids && row.recycle_solids <= 50,
    { text: "10% <= recycle_solids <= 50%", uses: ["recycle_solids"] }
  );
  sheet.require(
    "dryer_count",
    () =>
      (1 <= row.dryer_count && row.dryer_count <= 7)
      && row.dryer_count === roundTo(row.dryer_count, 1),
    { text: "1 <= dryer_count <= 7 and dryer_count = round(dryer_count)", uses: ["dryer_count"] }
  );
  sheet.require(
    "dryer_drop", () => row.dryer_drop >= 0, { text: "dryer_drop >= 0", uses: ["dryer_drop"] }
  );
  sheet.require(
    "lime_storage", () => row.lime_storage >= 0,
    { text: "lime_storage >= 0", uses: ["lime_storage"] }
  );
  sheet.require(
    "lime_price", () => row.lime_price >= 0, { text: "lime_price >= 0", uses: ["lime_price"] }
  );
  sheet.require(
    "dry_waste_price", () => row.dry_waste_price >= 0,
    { text: "dry_waste_price >= 0", uses: ["dry_waste_price"] }
  );
  sheet.require(
    "lsd_rate_maintenance_feed", () => row.lsd_rate_maintenance_feed >= 0,
    { text: "maintenance(feed) >= 0", uses: ["lsd_rate_maintenance_feed"] }
  );
  sheet.require(
    "lsd_rate_maintenance_removal", () => row.lsd_rate_maintenance_removal >= 0,
    { text: "maintenance(removal) >= 0", uses: ["lsd_rate_maintenance_removal"] }
  );
  sheet.require(
    "lsd_rate_maintenance_gas", () => row.lsd_rate_maintenance_gas >= 0,
    { text: "maintenance(gas) >= 0", uses: ["lsd_rate_maintenance_gas"] }
  );
  sheet.require(
    "lsd_rate_maintenance_waste", () => row.lsd_rate_maintenance_waste >= 0,
    { text: "maintenance(waste) >= 0", uses: ["lsd_rate_maintenance_waste"] }
  );
  sheet.require(
    "lsd_rate_maintenance_support", () => row.lsd_rate_maintenance_support >= 0,
    { text: "maintenance(support) >= 0", uses: ["lsd_rate_maintenance_support"] }
  );
  sheet.require(
    "lsd_rate_contingency_feed", () => row.lsd_rate_contingency_feed >= 0,
    { text: "contingency(feed) >= 0", uses: ["lsd_rate_contingency_feed"] }
  );
  sheet.require(
    "lsd_rate_contingency_removal", () => row.lsd_rate_contingency_removal >= 0,
    { text: "contingency(removal) >= 0", uses: ["lsd_rate_contingency_removal"] }
  );
  sheet.require(
    "lsd_rate_contingency_gas", () => row.lsd_rate_contingency_gas >= 0,
    { text: "contingency(gas) >= 0", uses: ["lsd_rate_contingency_gas"] }
  );
  sheet.require(
    "lsd_rate_contingency_waste", () => row.lsd_rate_contingency_waste >= 0,
    { text: "contingency(waste) >= 0", uses: ["lsd_rate_contingency_waste"] }
  );
  sheet.require(
    "lsd_rate_contingency_support", () => row.lsd_rate_contingency_support >= 0,
    { text: "contingency(support) >= 0", uses: ["lsd_rate_contingency_support"] }
  );
  sheet.require(
    "lsd_rate_facilities_feed", () => row.lsd_rate_facilities_feed >= 0,
    { text: "facilities(feed) >= 0", uses: ["lsd_rate_facilities_feed"] }
  );
  sheet.require(
    "lsd_rate_facilities_removal", () => row.lsd_rate_facilities_removal >= 0,
    { text: "facilities(removal) >= 0", uses: ["lsd_rate_facilities_removal"] }
  );
  sheet.require(
    "lsd_rate_facilities_gas", () => row.lsd_rate_facilities_gas >= 0,
    { text: "facilities(gas) >= 0", uses: ["lsd_rate_facilities_gas"] }
  );
  sheet.require(
    "lsd_rate_facilities_waste", () => row.lsd_rate_facilities_waste >= 0,
    { text: "facilities(waste) >= 0", uses: ["lsd_rate_facilities_waste"] }
  );
  sheet.require(
    "lsd_rate_facilities_support", () => row.lsd_rate_facilities_support >= 0,
    { text: "facilities(support) >= 0", uses: ["lsd_rate_facilities_support"] }
  );
  sheet.require(
    "lsd_rate_engineering_feed", () => row.lsd_rate_engineering_feed >= 0,
    { text: "engineering(feed) >= 0", uses: ["lsd_rate_engineering_feed"] }
  );
  sheet.require(
    "lsd_rate_engineering_removal", () => row.lsd_rate_engineering_removal >= 0,
    { text: "engineering(removal) >= 0", uses: ["lsd_rate_engineering_removal"] }
  );
  sheet.require(
    "lsd_rate_engineering_gas", () => row.lsd_rate_engineering_gas >= 0,
    { text: "engineering(gas) >= 0", uses: ["lsd_rate_engineering_gas"] }
  );
  sheet.require(
    "lsd_rate_engineering_waste", () => row.lsd_rate_engineering_waste >= 0,
    { text: "engineering(waste) >= 0", uses: ["lsd_rate_engineering_waste"] }
  );
  sheet.require(
    "lsd_rate_engineering_support", () => row.lsd_rate_engineering_support >= 0,
    { text: "engineering(support) >= 0", uses: ["lsd_rate_engineering_support"] }
  );

  // ---- Particulate control inputs ----

  sheet.require("pm_limit", () => row.pm_limit > 0, { text: "pm_limit > 0", uses: ["pm_limit"] });

  // ---- Fabric filter inputs ----

  sheet.require(
    "filter_drop", () => row.filter_drop >= 0, { text: "filter_drop >= 0", uses: ["filter_drop"] }
  );
  sheet.require(
    "gas_to_cloth", () => row.gas_to_cloth > 0, { text: "gas_to_cloth > 0", uses: ["gas_to_cloth"] }
  );
  sheet.require(
    "bag_diameter", () => 5 <= row.bag_diameter && row.bag_diameter <= 14,
    { text: "5 [in] <= bag_diameter <= 14 [in]", uses: ["bag_diameter"] }
  );
  sheet.require(
    "bag_length", () => 15 <= row.bag_length && row.bag_length <= 35,
    { text: "15 [ft] <= bag_length <= 35 [ft]", uses: ["bag_length"] }
  );
  sheet.require(
    "bag_reach", () => row.bag_reach > 0, { text: "bag_reach > 0", uses: ["bag_reach"] }
  );
  sheet.require(
    "spare_compartments", () => 0 <= row.spare_compartments && row.spare_compartments < 100,
    { text: "0 <= spare_compartments < 100%", uses: ["spare_compartments"] }
  );
  sheet.require(
    "bag_life", () => 1 <= row.bag_life && row.bag_life <= 10,
    { text: "1 [yr] <= bag_life <= 10 [yr]", uses: ["bag_life"] }
  );
  sheet.require(
    "filter_rate_maintenance", () => row.filter_rate_maintenance >= 0,
    { text: "maintenance >= 0", uses: ["filter_rate_maintenance"] }
  );
  sheet.require(
    "filter_rate_contingency", () => row.filter_rate_contingency >= 0,
    { text: "contingency >= 0", uses: ["filter_rate_contingency"] }
  );
  sheet.require(
    "filter_rate_facilities", () => row.filter_rate_facilities >= 0,
    { text: "facilities >= 0", uses: ["filter_rate_facilities"] }
  );
  sheet.require(
    "filter_rate_engineering", () => row.filter_rate_engineering >= 0,
    { text: "engineering >= 0", uses: ["filter_rate_engineering"] }
  );

  // ---- Electrostatic precipitator (ESP) inputs ----

  sheet.require(
    "field_strength", () => row.field_strength > 0,
    { text: "field_strength > 0", uses: ["field_strength"] }
  );
  sheet.require(
    "plate_spacing", () => row.plate_spacing > 0,
    { text: "plate_spacing > 0", uses: ["plate_spacing"] }
  );
  sheet.require(
    "plate_height", () => row.plate_height > 0, { text: "plate_height > 0", uses: ["plate_height"] }
  );
  sheet.require("esp_drop", () => row.esp_drop >= 0, { text: "esp_drop >= 0", uses: ["esp_drop"] });
  sheet.require(
    "esp_rate_maintenance", () => row.esp_rate_maintenance >= 0,
    { text: "maintenance >= 0", uses: ["esp_rate_maintenance"] }
  );
  sheet.require(
    "esp_rate_contingency", () => row.esp_rate_contingency >= 0,
    { text: "contingency >= 0", uses: ["esp_rate_contingency"] }
  );
  sheet.require(
    "esp_rate_facilities", () => row.esp_rate_facilities >= 0,
    { text: "facilities >= 0", uses: ["esp_rate_facilities"] }
  );
  sheet.require(
    "esp_rate_engineering", () => row.esp_rate_engineering >= 0,
    { text: "engineering >= 0", uses: ["esp_rate_engineering"] }
  );

  // ---- Selective catalytic reduction (SCR) inputs ----

  sheet.require(
    "scr_ammonia_ratio", () => 0.7 <= row.scr_ammonia_ratio && row.scr_ammonia_ratio <= 1,
    { text: "0.7 <= scr_ammonia_ratio <= 1", uses: ["scr_ammonia_ratio"] }
  );
  sheet.require(
    "scr_reduction", () => 0.6 <= row.scr_reduction && row.scr_reduction <= 0.9,
    { text: "0.6 <= scr_reduction <= 0.9", uses: ["scr_reduction"] }
  );
  sheet.require(
    "scr_inlet_nox", () => row.scr_inlet_nox > 0,
    { text: "scr_inlet_nox > 0", uses: ["scr_inlet_nox"] }
  );
  sheet.require(
    "given_space_velocity", () => row.given_space_velocity >= 0,
    { text: "given_space_velocity >= 0", uses: ["given_space_velocity"] }
  );
  sheet.require(
    "catalyst_life", () => 2 <= row.catalyst_life && row.catalyst_life <= 5,
    { text: "2 [yr] <= catalyst_life <= 5 [yr]", uses: ["catalyst_life"] }
  );
  sheet.require(
    "scr_ammonia_price", () => row.scr_ammonia_price >= 0,
    { text: "scr_ammonia_price >= 0", uses: ["scr_ammonia_price"] }
  );
  sheet.require(
    "catalyst_price", () => row.catalyst_price >= 0,
    { text: "catalyst_price >= 0", uses: ["catalyst_price"] }
  );
  sheet.require(
    "scr_waste_price", () => row.scr_waste_price >= 0,
    { text: "scr_waste_price >= 0", uses: ["scr_waste_price"] }
  );
  sheet.require(
    "scr_rate_maintenance", () => row.scr_rate_maintenance >= 0,
    { text: "maintenance >= 0", uses: ["scr_rate_maintenance"] }
  );
  sheet.require(
    "scr_rate_contingency", () => row.scr_rate_contingency >= 0,
    { text: "contingency >= 0", uses: ["scr_rate_contingency"] }
  );
  sheet.require(
    "scr_rate_facilities", () => row.scr_rate_facilities >= 0,
    { text: "facilities >= 0", uses: ["scr_rate_facilities"] }
  );
  sheet.require(
    "scr_rate_engineering", () => row.scr_rate_engineering >= 0,
    { text: "engineering >= 0", uses: ["scr_rate_engineering"] }
  );
  sheet.require(
    "reactor_count",
    () => row.reactor_count >= 1 && row.reactor_count === roundTo(row.reactor_count, 1),
    { text: "reactor_count >= 1 and reactor_count = round(reactor_count)", uses: ["reactor_count"] }
  );
  sheet.require(
    "preheater_count",
    () => row.preheater_count >= 1 && row.preheater_count === roundTo(row.preheater_count, 1),
    {
      text: "preheater_count >= 1 and preheater_count = round(preheater_count)",
      uses: ["preheater_count"]
    }
  );

  // ---- Selective non-catalytic reduction (SNCR) inputs ----

  sheet.require(
    "injector_levels",
    () => row.injector_levels >= 0 && row.injector_levels === roundTo(row.injector_levels, 1),
    {
      text: "injector_levels >= 0 and injector_levels = round(injector_levels)",
      uses: ["injector_levels"]
    }
  );
  sheet.require(
    "given_injectors",
    () => row.given_injectors >= 0 && row.given_injectors === roundTo(row.given_injectors, 1),
    {
      text: "given_injectors >= 0 and given_injectors = round(given_injectors)",
      uses: ["given_injectors"]
    }
  );
  sheet.require(
    "lance_levels",
    () => row.lance_levels >= 0 && row.lance_levels === roundTo(row.lance_levels, 1),
    { text: "lance_levels >= 0 and lance_levels = round(lance_levels)", uses: ["lance_levels"] }
  );
  sheet.require(
    "given_lances",
    () => row.given_lances >= 0 && row.given_lances === roundTo(row.given_lances, 1),
    { text: "given_lances >= 0 and given_lances = round(given_lances)", uses: ["given_lances"] }
  );
  sheet.require(
    "sncr_reduction", () => 0.3 <= row.sncr_reduction && row.sncr_reduction <= 0.7,
    { text: "0.3 <= sncr_reduction <= 0.7", uses: ["sncr_reduction"] }
  );
  sheet.require(
    "sncr_inlet_nox", () => row.sncr_inlet_nox > 0,
    { text: "sncr_inlet_nox > 0", uses: ["sncr_inlet_nox"] }
  );
  sheet.require(
    "sncr_ammonia_ratio", () => 0.8 <= row.sncr_ammonia_ratio && row.sncr_ammonia_ratio <= 2,
    { text: "0.8 <= sncr_ammonia_ratio <= 2", uses: ["sncr_ammonia_ratio"] }
  );
  sheet.require(
    "urea_ratio", () => 0.8 <= row.urea_ratio && row.urea_ratio <= 2.4,
    { text: "0.8 <= urea_ratio <= 2.4", uses: ["urea_ratio"] }
  );
  sheet.warn(
    "urea_ratio", () => row.urea_ratio <= 2,
    { text: "urea_ratio <= 2", uses: ["urea_ratio"], reason: "The workbook's range is 0.8 to 2.0." }
  );
  sheet.require(
    "urea_price", () => row.urea_price >= 0, { text: "urea_price >= 0", uses: ["urea_price"] }
  );
  sheet.require(
    "sncr_ammonia_price", () => row.sncr_ammonia_price >= 0,
    { text: "sncr_ammonia_price >= 0", uses: ["sncr_ammonia_price"] }
  );
  sheet.require(
    "water_price", () => row.water_price >= 0, { text: "water_price >= 0", uses: ["water_price"] }
  );
  sheet.require(
    "sncr_rate_maintenance", () => row.sncr_rate_maintenance >= 0,
    { text: "maintenance >= 0", uses: ["sncr_rate_maintenance"] }
  );
  sheet.require(
    "sncr_rate_contingency", () => row.sncr_rate_contingency >= 0,
    { text: "contingency >= 0", uses: ["sncr_rate_contingency"] }
  );
  sheet.require(
    "sncr_rate_facilities", () => row.sncr_rate_facilities >= 0,
    { text: "facilities >= 0", uses: ["sncr_rate_facilities"] }
  );
  sheet.require(
    "sncr_rate_engineering", () => row.sncr_rate_engineering >= 0,
    { text: "engineering >= 0", uses: ["sncr_rate_engineering"] }
  );

  // ---- Low-NOx burner (LNB) inputs ----

  sheet.require(
    "lnb_reduction", () => 0.15 <= row.lnb_reduction && row.lnb_reduction <= 0.6,
    { text: "0.15 <= lnb_reduction <= 0.6", uses: ["lnb_reduction"] }
  );
  sheet.require(
    "lnb_labor_rate", () => row.lnb_labor_rate >= 0,
    { text: "lnb_labor_rate >= 0", uses: ["lnb_labor_rate"] }
  );
  sheet.require(
    "lnb_materials_rate", () => row.lnb_materials_rate >= 0,
    { text: "lnb_materials_rate >= 0", uses: ["lnb_materials_rate"] }
  );

  // ---- Natural gas reburning (NGR) inputs ----

  sheet.require(
    "ngr_reduction", () => 0.55 <= row.ngr_reduction && row.ngr_reduction <= 0.65,
    { text: "0.55 <= ngr_reduction <= 0.65", uses: ["ngr_reduction"] }
  );
  sheet.require(
    "given_reburn_fraction",
    () =>
      row.given_reburn_fraction === 0
      || (0.08 <= row.given_reburn_fraction && row.given_reburn_fraction <= 0.2),
    {
      text: "given_reburn_fraction = 0 or 0.08 <= given_reburn_fraction <= 0.2",
      uses: ["given_reburn_fraction"]
    }
  );
  sheet.require(
    "ngr_waste_price", () => row.ngr_waste_price >= 0,
    { text: "ngr_waste_price >= 0", uses: ["ngr_waste_price"] }
  );
  sheet.require(
    "gas_price", () => row.gas_price >= 0, { text: "gas_price >= 0", uses: ["gas_price"] }
  );
  sheet.require(
    "ngr_rate_maintenance", () => row.ngr_rate_maintenance >= 0,
    { text: "maintenance >= 0", uses: ["ngr_rate_maintenance"] }
  );
  sheet.require(
    "ngr_rate_contingency", () => row.ngr_rate_contingency >= 0,
    { text: "contingency >= 0", uses: ["ngr_rate_contingency"] }
  );
  sheet.require(
    "ngr_rate_facilities", () => row.ngr_rate_facilities >= 0,
    { text: "facilities >= 0", uses: ["ngr_rate_facilities"] }
  );
  sheet.require(
    "ngr_rate_engineering", () => row.ngr_rate_engineering >= 0,
    { text: "engineering >= 0", uses: ["ngr_rate_engineering"] }
  );

  // ---- Constants ----

  sheet.require(
    "cc.limestone_purity",
    () => 0 < row["cc.limestone_purity"] && row["cc.limestone_purity"] <= 100,
    { text: "0 < limestone_purity <= 100%", uses: ["cc.limestone_purity"] }
  );
  sheet.require(
    "cc.lime_purity", () => 0 < row["cc.lime_purity"] && row["cc.lime_purity"] <= 100,
    { text: "0 < lime_purity <= 100%", uses: ["cc.lime_purity"] }
  );

  // ---- Your own coal ----

  sheet.require(
    "cc.own_volatiles", () => 0 <= row["cc.own_volatiles"] && row["cc.own_volatiles"] <= 100,
    { text: "0 <= own_volatiles <= 100%", uses: ["cc.own_volatiles"] }
  );
  sheet.require(
    "cc.own_fixed_carbon",
    () => 0 <= row["cc.own_fixed_carbon"] && row["cc.own_fixed_carbon"] <= 100,
    { text: "0 <= own_fixed_carbon <= 100%", uses: ["cc.own_fixed_carbon"] }
  );
  sheet.require(
    "cc.own_price", () => row["cc.own_price"] >= 0,
    { text: "own_price >= 0", uses: ["cc.own_price"] }
  );
  sheet.require(
    "cc.own_ash_oxide_SiO2",
    () => 0 <= row["cc.own_ash_oxide_SiO2"] && row["cc.own_ash_oxide_SiO2"] <= 100,
    { text: "0 <= own_ash_oxide(SiO2) <= 100%", uses: ["cc.own_ash_oxide_SiO2"] }
  );
  sheet.require(
    "cc.own_ash_oxide_Al2O3",
    () => 0 <= row["cc.own_ash_oxide_Al2O3"] && row["cc.own_ash_oxide_Al2O3"] <= 100,
    { text: "0 <= own_ash_oxide(Al2O3) <= 100%", uses: ["cc.own_ash_oxide_Al2O3"] }
  );
  sheet.require(
    "cc.own_ash_oxide_TiO2",
    () => 0 <= row["cc.own_ash_oxide_TiO2"] && row["cc.own_ash_oxide_TiO2"] <= 100,
    { text: "0 <= own_ash_oxide(TiO2) <= 100%", uses: ["cc.own_ash_oxide_TiO2"] }
  );
  sheet.require(
    "cc.own_ash_oxide_Fe2O3",
    () => 0 <= row["cc.own_ash_oxide_Fe2O3"] && row["cc.own_ash_oxide_Fe2O3"] <= 100,
    { text: "0 <= own_ash_oxide(Fe2O3) <= 100%", uses: ["cc.own_ash_oxide_Fe2O3"] }
  );
  sheet.require(
    "cc.own_ash_oxide_CaO",
    () => 0 <= row["cc.own_ash_oxide_CaO"] && row["cc.own_ash_oxide_CaO"] <= 100,
    { text: "0 <= own_ash_oxide(CaO) <= 100%", uses: ["cc.own_ash_oxide_CaO"] }
  );
  sheet.require(
    "cc.own_ash_oxide_MgO",
    () => 0 <= row["cc.own_ash_oxide_MgO"] && row["cc.own_ash_oxide_MgO"] <= 100,
    { text: "0 <= own_ash_oxide(MgO) <= 100%", uses: ["cc.own_ash_oxide_MgO"] }
  );
  sheet.require(
    "cc.own_ash_oxide_Na2O",
    () => 0 <= row["cc.own_ash_oxide_Na2O"] && row["cc.own_ash_oxide_Na2O"] <= 100,
    { text: "0 <= own_ash_oxide(Na2O) <= 100%", uses: ["cc.own_ash_oxide_Na2O"] }
  );
  sheet.require(
    "cc.own_ash_oxide_K2O",
    () => 0 <= row["cc.own_ash_oxide_K2O"] && row["cc.own_ash_oxide_K2O"] <= 100,
    { text: "0 <= own_ash_oxide(K2O) <= 100%", uses: ["cc.own_ash_oxide_K2O"] }
  );
  sheet.require(
    "cc.own_ash_oxide_P2O5",
    () => 0 <= row["cc.own_ash_oxide_P2O5"] && row["cc.own_ash_oxide_P2O5"] <= 100,
    { text: "0 <= own_ash_oxide(P2O5) <= 100%", uses: ["cc.own_ash_oxide_P2O5"] }
  );
  sheet.require(
    "cc.own_ash_oxide_SO3",
    () => 0 <= row["cc.own_ash_oxide_SO3"] && row["cc.own_ash_oxide_SO3"] <= 100,
    { text: "0 <= own_ash_oxide(SO3) <= 100%", uses: ["cc.own_ash_oxide_SO3"] }
  );
  sheet.require(
    "cc.own_ash_oxide_other",
    () => 0 <= row["cc.own_ash_oxide_other"] && row["cc.own_ash_oxide_other"] <= 100,
    { text: "0 <= own_ash_oxide(other) <= 100%", uses: ["cc.own_ash_oxide_other"] }
  );

  // ---- Plant inputs ----

  // Share of ash that is bottom ash (C33) [%]
  sheet.compute("bottom_ash_share", () => 100 - row.fly_ash_share);
  sheet.require(
    "bottom_ash_share", () => 0 <= row.bottom_ash_share && row.bottom_ash_share <= 100,
    { text: "0 <= bottom_ash_share <= 100%", uses: ["bottom_ash_share"] }
  );
  sheet.warn(
    "bottom_ash_share", () => Math.abs(row.fly_ash_share + row.bottom_ash_share - 100) < 0.001,
    {
      text: "abs(fly_ash_share + bottom_ash_share - 100%) < 0.001%",
      uses: ["fly_ash_share", "bottom_ash_share"],
      reason: "The two shares do not make 100%. The fly ash is taken to be all that is not bottom ash."
    }
  );

  // ---- Limestone forced oxidation (LSFO) inputs ----

  // Amount of reheat (C83) [delta_degF]
  sheet.compute("reheat_amount", (branch) => row.reheat ? branch(0, 25) : branch(1, 0));
  sheet.require(
    "reheat_amount", () => 0 <= row.reheat_amount && row.reheat_amount <= 50,
    { text: "0 <= reheat_amount <= 50 [delta_degF]", uses: ["reheat_amount"] }
  );

  // ---- Lime spray dryer (LSD) inputs ----

  // Spray dryer outlet temperature (C119) [degF]
  sheet.compute("dryer_temperature", () => row.lsd_saturation + row.approach);
  sheet.require(
    "dryer_temperature", () => 110 <= row.dryer_temperature && row.dryer_temperature <= 220,
    { text: "110 [degF] <= dryer_temperature <= 220 [degF]", uses: ["dryer_temperature"] }
  );

  // ---- Constants ----

  // Molar mass of CaSO3·½H2O [lb/lbmol]
  sheet.compute("cc.sulfite_molar_mass", () => tables.molar.mass("sulfite"));

  // Lime feed ratio for the coal of Case 1
  sheet.compute("cc.case_1_lime_ratio", () => 0.9 / 0.98);

  // Moles of N2 in air per mole of O2
  sheet.compute("cc.nitrogen_per_oxygen", () => 3.7619);

  // Moles of H2O per mole of dry air
  sheet.compute("cc.molar_humidity", () =>
    row.humidity * tables.molar.mass("air") / nonzero(tables.molar.mass("H2O")),
  );

  // Hours a year at full load [hr/yr]
  sheet.compute("cc.operating_hours", () => row.capacity_factor * 8760 / 100);

  // Generation [MWh/yr]
  sheet.compute("cc.generation", () => row.unit_size * row["cc.operating_hours"]);

  // ---- Lime spray dryer (LSD) inputs ----

  // Reagent feed ratio, mol CaO per mol inlet SO2 (C120)
  sheet.compute("lime_ratio", () => row["cc.case_1_lime_ratio"]);
  sheet.require(
    "lime_ratio", () => row.lime_ratio > 0, { text: "lime_ratio > 0", uses: ["lime_ratio"] }
  );

  // ---- Your own coal ----

  // Own coal, as received: Moisture [%]
  sheet.demand(
    "cc.own_moisture", () => row.coal === "Own",
    {
      text: "coal is Own", uses: ["coal"],
      reason: "A coal that is not in the library needs its ultimate analysis.",
      others: [
        "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen"
      ]
    }
  );

  // Own coal, as received: Carbon [%]
  sheet.demand(
    "cc.own_carbon", () => row.coal === "Own",
    {
      text: "coal is Own", uses: ["coal"],
      reason: "A coal that is not in the library needs its ultimate analysis.",
      others: [
        "cc.own_moisture", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen"
      ]
    }
  );

  // Own coal, as received: Hydrogen [%]
  sheet.demand(
    "cc.own_hydrogen", () => row.coal === "Own",
    {
      text: "coal is Own", uses: ["coal"],
      reason: "A coal that is not in the library needs its ultimate analysis.",
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_nitrogen", "cc.own_chlorine", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen"
      ]
    }
  );

  // Own coal, as received: Nitrogen [%]
  sheet.demand(
    "cc.own_nitrogen", () => row.coal === "Own",
    {
      text: "coal is Own", uses: ["coal"],
      reason: "A coal that is not in the library needs its ultimate analysis.",
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_chlorine", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen"
      ]
    }
  );

  // Own coal, as received: Chlorine [%]
  sheet.demand(
    "cc.own_chlorine", () => row.coal === "Own",
    {
      text: "coal is Own", uses: ["coal"],
      reason: "A coal that is not in the library needs its ultimate analysis.",
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_sulfur",
        "cc.own_ash", "cc.own_oxygen"
      ]
    }
  );

  // Own coal, as received: Sulfur [%]
  sheet.demand(
    "cc.own_sulfur", () => row.coal === "Own",
    {
      text: "coal is Own", uses: ["coal"],
      reason: "A coal that is not in the library needs its ultimate analysis.",
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine",
        "cc.own_ash", "cc.own_oxygen"
      ]
    }
  );

  // Own coal, as received: Ash [%]
  sheet.demand(
    "cc.own_ash", () => row.coal === "Own",
    {
      text: "coal is Own", uses: ["coal"],
      reason: "A coal that is not in the library needs its ultimate analysis.",
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine",
        "cc.own_sulfur", "cc.own_oxygen"
      ]
    }
  );

  // Own coal, as received: Oxygen [%]
  sheet.demand(
    "cc.own_oxygen", () => row.coal === "Own",
    {
      text: "coal is Own", uses: ["coal"],
      reason: "A coal that is not in the library needs its ultimate analysis.",
      others: [
        "cc.own_moisture", "cc.own_carbon", "cc.own_hydrogen", "cc.own_nitrogen", "cc.own_chlorine",
        "cc.own_sulfur", "cc.own_ash"
      ]
    }
  );

  // ---- Fuel analysis ----

  // Proximate analysis: Volatile matter (E313) [%]
  sheet.compute("cc.proximate_volatiles", (branch) =>
    row.coal === "Own" ? branch(0, row["cc.own_volatiles"])
    : branch(1, tables.library_coal.volatiles(row.coal)),
  );

  // Proximate analysis: Fixed carbon (E314) [%]
  sheet.compute("cc.proximate_fixed_carbon", (branch) =>
    row.coal === "Own" ? branch(0, row["cc.own_fixed_carbon"])
    : branch(1, tables.library_coal.fixed_carbon(row.coal)),
  );

  // Ultimate analysis: Moisture (E319) [%]
  sheet.compute("cc.ultimate_moisture", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("moisture"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("moisture"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("moisture"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("moisture"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("moisture"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("moisture"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("moisture"))
    : branch(7, row["cc.own_moisture"]),
  );
  sheet.require(
    "cc.ultimate_moisture",
    () => 0 <= row["cc.ultimate_moisture"] && row["cc.ultimate_moisture"] <= 100,
    { text: "0 <= ultimate(moisture) <= 100%", uses: ["cc.ultimate_moisture"] }
  );

  // Proximate analysis: Moisture (E312) [%]
  sheet.compute("cc.proximate_moisture", () => row["cc.ultimate_moisture"]);

  // Ultimate analysis: Carbon (E320) [%]
  sheet.compute("cc.ultimate_carbon", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("carbon"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("carbon"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("carbon"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("carbon"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("carbon"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("carbon"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("carbon"))
    : branch(7, row["cc.own_carbon"]),
  );
  sheet.require(
    "cc.ultimate_carbon", () => 0 <= row["cc.ultimate_carbon"] && row["cc.ultimate_carbon"] <= 100,
    { text: "0 <= ultimate(carbon) <= 100%", uses: ["cc.ultimate_carbon"] }
  );

  // Ultimate analysis: Hydrogen (E321) [%]
  sheet.compute("cc.ultimate_hydrogen", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("hydrogen"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("hydrogen"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("hydrogen"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("hydrogen"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("hydrogen"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("hydrogen"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("hydrogen"))
    : branch(7, row["cc.own_hydrogen"]),
  );
  sheet.require(
    "cc.ultimate_hydrogen",
    () => 0 <= row["cc.ultimate_hydrogen"] && row["cc.ultimate_hydrogen"] <= 100,
    { text: "0 <= ultimate(hydrogen) <= 100%", uses: ["cc.ultimate_hydrogen"] }
  );

  // Ultimate analysis: Nitrogen (E322) [%]
  sheet.compute("cc.ultimate_nitrogen", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("nitrogen"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("nitrogen"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("nitrogen"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("nitrogen"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("nitrogen"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("nitrogen"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("nitrogen"))
    : branch(7, row["cc.own_nitrogen"]),
  );
  sheet.require(
    "cc.ultimate_nitrogen",
    () => 0 <= row["cc.ultimate_nitrogen"] && row["cc.ultimate_nitrogen"] <= 100,
    { text: "0 <= ultimate(nitrogen) <= 100%", uses: ["cc.ultimate_nitrogen"] }
  );

  // Ultimate analysis: Chlorine (E323) [%]
  sheet.compute("cc.ultimate_chlorine", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("chlorine"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("chlorine"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("chlorine"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("chlorine"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("chlorine"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("chlorine"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("chlorine"))
    : branch(7, row["cc.own_chlorine"]),
  );
  sheet.require(
    "cc.ultimate_chlorine",
    () => 0 <= row["cc.ultimate_chlorine"] && row["cc.ultimate_chlorine"] <= 100,
    { text: "0 <= ultimate(chlorine) <= 100%", uses: ["cc.ultimate_chlorine"] }
  );

  // Ultimate analysis: Sulfur (E324) [%]
  sheet.compute("cc.ultimate_sulfur", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("sulfur"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("sulfur"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("sulfur"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("sulfur"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("sulfur"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("sulfur"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("sulfur"))
    : branch(7, row["cc.own_sulfur"]),
  );
  sheet.require(
    "cc.ultimate_sulfur", () => 0 <= row["cc.ultimate_sulfur"] && row["cc.ultimate_sulfur"] <= 100,
    { text: "0 <= ultimate(sulfur) <= 100%", uses: ["cc.ultimate_sulfur"] }
  );

  // Ultimate analysis: Ash (E325) [%]
  sheet.compute("cc.ultimate_ash", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("ash"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("ash"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("ash"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("ash"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("ash"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("ash"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("ash"))
    : branch(7, row["cc.own_ash"]),
  );
  sheet.require(
    "cc.ultimate_ash", () => 0 <= row["cc.ultimate_ash"] && row["cc.ultimate_ash"] <= 100,
    { text: "0 <= ultimate(ash) <= 100%", uses: ["cc.ultimate_ash"] }
  );

  // Proximate analysis: Ash (E315) [%]
  sheet.compute("cc.proximate_ash", () => row["cc.ultimate_ash"]);

  // Proximate analysis: Total (E316) [%]
  sheet.compute("cc.proximate_total", () =>
    row["cc.proximate_moisture"] + row["cc.proximate_volatiles"] + row["cc.proximate_fixed_carbon"]
    + row["cc.proximate_ash"],
  );

  // Ultimate analysis: Oxygen (E326) [%]
  sheet.compute("cc.ultimate_oxygen", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("oxygen"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("oxygen"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("oxygen"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("oxygen"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("oxygen"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("oxygen"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("oxygen"))
    : branch(7, row["cc.own_oxygen"]),
  );
  sheet.require(
    "cc.ultimate_oxygen", () => 0 <= row["cc.ultimate_oxygen"] && row["cc.ultimate_oxygen"] <= 100,
    { text: "0 <= ultimate(oxygen) <= 100%", uses: ["cc.ultimate_oxygen"] }
  );

  // Ultimate analysis: Total (E327) [%]
  sheet.compute("cc.ultimate_total", () =>
    row["cc.ultimate_moisture"] + row["cc.ultimate_carbon"] + row["cc.ultimate_hydrogen"]
    + row["cc.ultimate_nitrogen"] + row["cc.ultimate_chlorine"] + row["cc.ultimate_sulfur"]
    + row["cc.ultimate_ash"] + row["cc.ultimate_oxygen"],
  );
  sheet.require(
    "cc.ultimate_total", () => 99 <= row["cc.ultimate_total"] && row["cc.ultimate_total"] <= 101,
    {
      text: "99% <= ultimate_total <= 101%", uses: ["cc.ultimate_total"],
      reason: "The analysis is as received, and with its moisture and ash it makes 100%."
    }
  );

  // Heating value by the modified Mott-Spooner formula [Btu/lb]
  sheet.compute("cc.mott_spooner", () =>
    143.92 * row["cc.ultimate_carbon"] + 610.1 * row["cc.ultimate_hydrogen"]
    + 40.08 * row["cc.ultimate_sulfur"] - 62.49 * row["cc.ultimate_oxygen"],
  );

  // Higher heating value (E330) [Btu/lb]
  sheet.compute("cc.heating_value", (branch) =>
    row.coal === "Own" ? branch(0, row["cc.mott_spooner"])
    : branch(1, tables.library_coal.heating_value(row.coal)),
  );
  sheet.require(
    "cc.heating_value", () => row["cc.heating_value"] > 0,
    {
      text: "heating_value > 0", uses: ["cc.heating_value"],
      reason: "A fuel of this analysis gives no heat."
    }
  );

  // Coal cost (E331) [$/MMBtu]
  sheet.compute("cc.coal_price", (branch) =>
    row.coal === "Own" ? branch(0, row["cc.own_price"])
    : branch(1, tables.library_coal.price(row.coal)),
  );

  // Ash analysis: SiO2 (E333) [%]
  sheet.compute("cc.ash_oxide_SiO2", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("SiO2"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("SiO2"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("SiO2"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("SiO2"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("SiO2"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("SiO2"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("SiO2"))
    : branch(7, row["cc.own_ash_oxide_SiO2"]),
  );

  // Ash analysis: Al2O3 (E334) [%]
  sheet.compute("cc.ash_oxide_Al2O3", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("Al2O3"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("Al2O3"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("Al2O3"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("Al2O3"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("Al2O3"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("Al2O3"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("Al2O3"))
    : branch(7, row["cc.own_ash_oxide_Al2O3"]),
  );

  // Ash analysis: TiO2 (E335) [%]
  sheet.compute("cc.ash_oxide_TiO2", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("TiO2"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("TiO2"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("TiO2"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("TiO2"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("TiO2"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("TiO2"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("TiO2"))
    : branch(7, row["cc.own_ash_oxide_TiO2"]),
  );

  // Ash analysis: Fe2O3 (E336) [%]
  sheet.compute("cc.ash_oxide_Fe2O3", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("Fe2O3"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("Fe2O3"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("Fe2O3"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("Fe2O3"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("Fe2O3"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("Fe2O3"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("Fe2O3"))
    : branch(7, row["cc.own_ash_oxide_Fe2O3"]),
  );

  // Ash analysis: CaO (E337) [%]
  sheet.compute("cc.ash_oxide_CaO", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("CaO"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("CaO"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("CaO"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("CaO"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("CaO"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("CaO"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("CaO"))
    : branch(7, row["cc.own_ash_oxide_CaO"]),
  );

  // Ash analysis: MgO (E338) [%]
  sheet.compute("cc.ash_oxide_MgO", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("MgO"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("MgO"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("MgO"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("MgO"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("MgO"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("MgO"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("MgO"))
    : branch(7, row["cc.own_ash_oxide_MgO"]),
  );

  // Ash analysis: Na2O (E339) [%]
  sheet.compute("cc.ash_oxide_Na2O", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("Na2O"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("Na2O"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("Na2O"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("Na2O"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("Na2O"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("Na2O"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("Na2O"))
    : branch(7, row["cc.own_ash_oxide_Na2O"]),
  );

  // Ash analysis: K2O (E340) [%]
  sheet.compute("cc.ash_oxide_K2O", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("K2O"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("K2O"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("K2O"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("K2O"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("K2O"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("K2O"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("K2O"))
    : branch(7, row["cc.own_ash_oxide_K2O"]),
  );

  // Ash analysis: P2O5 (E341) [%]
  sheet.compute("cc.ash_oxide_P2O5", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("P2O5"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("P2O5"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("P2O5"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("P2O5"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("P2O5"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("P2O5"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("P2O5"))
    : branch(7, row["cc.own_ash_oxide_P2O5"]),
  );

  // Ash analysis: SO3 (E342) [%]
  sheet.compute("cc.ash_oxide_SO3", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("SO3"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("SO3"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("SO3"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("SO3"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("SO3"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("SO3"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("SO3"))
    : branch(7, row["cc.own_ash_oxide_SO3"]),
  );

  // Ash analysis: Unaccounted for (E343) [%]
  sheet.compute("cc.ash_oxide_other", (branch) =>
    row.coal === "PRB" ? branch(0, tables.analysis.PRB("other"))
    : row.coal === "Armstrong" ? branch(1, tables.analysis.Armstrong("other"))
    : row.coal === "Jefferson" ? branch(2, tables.analysis.Jefferson("other"))
    : row.coal === "Logan" ? branch(3, tables.analysis.Logan("other"))
    : row.coal === "Illinois" ? branch(4, tables.analysis.Illinois("other"))
    : row.coal === "Rosebud" ? branch(5, tables.analysis.Rosebud("other"))
    : row.coal === "Lignite" ? branch(6, tables.analysis.Lignite("other"))
    : branch(7, row["cc.own_ash_oxide_other"]),
  );

  // Ash analysis: Total (E344) [%]
  sheet.compute("cc.ash_oxide_total", () =>
    row["cc.ash_oxide_SiO2"] + row["cc.ash_oxide_Al2O3"] + row["cc.ash_oxide_TiO2"]
    + row["cc.ash_oxide_Fe2O3"] + row["cc.ash_oxide_CaO"] + row["cc.ash_oxide_MgO"]
    + row["cc.ash_oxide_Na2O"] + row["cc.ash_oxide_K2O"] + row["cc.ash_oxide_P2O5"]
    + row["cc.ash_oxide_SO3"] + row["cc.ash_oxide_other"],
  );
  sheet.require(
    "cc.ash_oxide_total", () => row["cc.ash_oxide_total"] <= 101,
    { text: "ash_oxide_total <= 101%", uses: ["cc.ash_oxide_total"] }
  );

  // ---- Lime spray dryer (LSD) inputs ----

  // Recycle rate, lb per lb of lime (C122)
  sheet.compute("recycle_ratio", () => tables.recycling.ratio(row["cc.ultimate_sulfur"]));
  sheet.require(
    "recycle_ratio", () => row.recycle_ratio > 0,
    { text: "recycle_ratio > 0", uses: ["recycle_ratio"] }
  );

  // ---- Chosen technologies ----

  // NOx control (C261)
  sheet.compute("nox_technology", (branch) =>
    row.nox_control === "SCR" ? branch(0, "SCR")
    : row.nox_control === "SNCR" ? branch(1, "SNCR")
    : row.nox_control === "LNB" ? branch(2, "LNCFS and LNBs")
    : branch(3, "NGR"),
  );

  // Particulate control (C262)
  sheet.compute("pm_technology", (branch) =>
    row.pm_control === "ESP" ? branch(0, "ESP")
    : branch(1, row.filter_type === "Reverse gas" ? branch(2, "RGFF") : branch(3, "PJFF")),
  );

  // SO2 control (C263)
  sheet.compute("so2_technology", (branch) =>
    row.so2_control === "LSFO" ? branch(0, "LSFO") : branch(1, "LSD"),
  );

  // ---- NOx control costs ----

  // NOx reduction, as a fraction
  sheet.compute("nox_reduction", (branch) =>
    row.nox_control === "SCR" ? branch(0, row.scr_reduction)
    : row.nox_control === "SNCR" ? branch(1, row.sncr_reduction)
    : row.nox_control === "LNB" ? branch(2, row.lnb_reduction)
    : branch(3, row.ngr_reduction),
  );

  // Technology (C265)
  sheet.compute("nox_cost_technology", () => row.nox_technology);

  // ---- Fuel per unit of heat ----

  // Proximate: Moisture (E347) [lb/MMBtu]
  sheet.compute("cc.proximate_mass_moisture", () =>
    row["cc.proximate_moisture"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Proximate: Volatile matter (E348) [lb/MMBtu]
  sheet.compute("cc.proximate_mass_volatiles", () =>
    row["cc.proximate_volatiles"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Proximate: Fixed carbon (E349) [lb/MMBtu]
  sheet.compute("cc.proximate_mass_fixed_carbon", () =>
    row["cc.proximate_fixed_carbon"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Proximate: Ash (E350) [lb/MMBtu]
  sheet.compute("cc.proximate_mass_ash", () =>
    row["cc.proximate_ash"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Proximate: Total (E351) [lb/MMBtu]
  sheet.compute("cc.proximate_mass_total", () =>
    row["cc.proximate_mass_moisture"] + row["cc.proximate_mass_volatiles"]
    + row["cc.proximate_mass_fixed_carbon"] + row["cc.proximate_mass_ash"],
  );

  // Ultimate: Moisture (E354) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_moisture", () =>
    row["cc.ultimate_moisture"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Ultimate: Carbon (E355) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_carbon", () =>
    row["cc.ultimate_carbon"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Ultimate: Hydrogen (E356) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_hydrogen", () =>
    row["cc.ultimate_hydrogen"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Ultimate: Nitrogen (E357) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_nitrogen", () =>
    row["cc.ultimate_nitrogen"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Ultimate: Chlorine (E358) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_chlorine", () =>
    row["cc.ultimate_chlorine"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Ultimate: Sulfur (E359) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_sulfur", () =>
    row["cc.ultimate_sulfur"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Ultimate: Ash (E360) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_ash", () =>
    row["cc.ultimate_ash"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Ultimate: Oxygen (E361) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_oxygen", () =>
    row["cc.ultimate_oxygen"] / nonzero(row["cc.heating_value"]) * 10000,
  );

  // Ultimate: Total (E362) [lb/MMBtu]
  sheet.compute("cc.fuel_mass_total", () =>
    row["cc.fuel_mass_moisture"] + row["cc.fuel_mass_carbon"] + row["cc.fuel_mass_hydrogen"]
    + row["cc.fuel_mass_nitrogen"] + row["cc.fuel_mass_chlorine"] + row["cc.fuel_mass_sulfur"]
    + row["cc.fuel_mass_ash"] + row["cc.fuel_mass_oxygen"],
  );

  // Ultimate, molar: Moisture (E365) [lbmol/MMBtu]
  sheet.compute("cc.fuel_moles_moisture", () =>
    row["cc.fuel_mass_moisture"] / nonzero(tables.molar.mass("H2O")),
  );

  // Ultimate, molar: Carbon (E366) [lbmol/MMBtu]
  sheet.compute("cc.fuel_moles_carbon", () =>
    row["cc.fuel_mass_carbon"] / nonzero(tables.molar.mass("C")),
  );

  // Ultimate, molar: Hydrogen (E367) [lbmol/MMBtu]
  sheet.compute("cc.fuel_moles_hydrogen", () =>
    row["cc.fuel_mass_hydrogen"] / nonzero(tables.molar.mass("H2")),
  );

  // Ultimate, molar: Nitrogen (E368) [lbmol/MMBtu]
  sheet.compute("cc.fuel_moles_nitrogen", () =>
    row["cc.fuel_mass_nitrogen"] / nonzero(tables.molar.mass("N2")),
  );

  // Ultimate, molar: Chlorine (E369) [lbmol/MMBtu]
  sheet.compute("cc.fuel_moles_chlorine", () =>
    row["cc.fuel_mass_chlorine"] / nonzero(tables.molar.mass("Cl2")),
  );

  // Ultimate, molar: Sulfur (E370) [lbmol/MMBtu]
  sheet.compute("cc.fuel_moles_sulfur", () =>
    row["cc.fuel_mass_sulfur"] / nonzero(tables.molar.mass("S")),
  );

  // Ultimate, molar: Ash (E371) [lbmol/MMBtu]
  sheet.compute("cc.fuel_moles_ash", () =>
    row["cc.fuel_mass_ash"] / nonzero(tables.molar.mass("ash")),
  );

  // Ultimate, molar: Oxygen (E372) [lbmol/MMBtu]
  sheet.compute("cc.fuel_moles_oxygen", () =>
    row["cc.fuel_mass_oxygen"] / nonzero(tables.molar.mass("O2")),
  );

  // ---- Flue gas after the economizer ----

  // NOx formed (E425) [lb/MMBtu]
  sheet.compute("cc.nox_formed", () =>
    0.3 / nonzero(row["cc.fuel_mass_moisture"] / 30 + 1)
    + 0.15 * row["cc.fuel_moles_nitrogen"] * tables.molar.mass("NOx"),
  );

  // Carbon loss (E426) [lbmol/MMBtu]
  sheet.compute("cc.unburned_carbon", () => 0.005 * row["cc.fuel_moles_carbon"]);

  // Moles: CO2 (E376) [lbmol/MMBtu]
  sheet.compute("cc.economizer_moles_CO2", () =>
    row["cc.fuel_moles_carbon"] - row["cc.unburned_carbon"],
  );

  // Moles: SO2 (E379) [lbmol/MMBtu]
  sheet.compute("cc.economizer_moles_SO2", () => row["cc.fuel_moles_sulfur"]);

  // Moles: HCl (E378) [lbmol/MMBtu]
  sheet.compute("cc.economizer_moles_HCl", () => 2 * row["cc.fuel_moles_chlorine"]);

  // Moles: NOx (E377) [lbmol/MMBtu]
  sheet.compute("cc.economizer_moles_NOx", () =>
    row["cc.nox_formed"] / nonzero(tables.molar.mass("NOx")),
  );

  // O2 supplied, theoretical and excess (E380) [lbmol/MMBtu]
  sheet.compute("cc.oxygen_supplied", () =>
    row.total_air
    * (
      row["cc.economizer_moles_CO2"] + row["cc.economizer_moles_NOx"]
      + row["cc.economizer_moles_SO2"] + row["cc.fuel_moles_hydrogen"] / 2
      - row["cc.fuel_moles_oxygen"]
    )
    / 100,
  );
  sheet.require(
    "cc.oxygen_supplied", () => row["cc.oxygen_supplied"] > 0,
    {
      text: "oxygen_supplied > 0", uses: ["cc.oxygen_supplied"],
      reason: "A fuel of this analysis needs no air."
    }
  );

  // N2 supplied with it [lbmol/MMBtu]
  sheet.compute("cc.nitrogen_supplied", () =>
    row["cc.oxygen_supplied"] * row["cc.nitrogen_per_oxygen"],
  );

  // Moles: N2 (E381) [lbmol/MMBtu]
  sheet.compute("cc.economizer_moles_N2", () =>
    row["cc.nitrogen_supplied"] + row["cc.fuel_moles_nitrogen"]
    - row["cc.economizer_moles_NOx"] / 2,
  );

  // Moles: O2 (E382) [lbmol/MMBtu]
  sheet.compute("cc.economizer_moles_O2", () =>
    row["cc.oxygen_supplied"] - row["cc.oxygen_supplied"] / nonzero(row.total_air) * 100,
  );

  // Moles: H2O (E383) [lbmol/MMBtu]
  sheet.compute("cc.economizer_moles_H2O", () =>
    row["cc.fuel_moles_moisture"] + row["cc.fuel_moles_hydrogen"]
    + (row["cc.oxygen_supplied"] + row["cc.nitrogen_supplied"]) * row["cc.molar_humidity"],
  );

  // Moles: Total dry (E384) [lbmol/MMBtu]
  sheet.compute("cc.economizer_dry_moles", () =>
    row["cc.economizer_moles_CO2"] + row["cc.economizer_moles_N2"] + row["cc.economizer_moles_SO2"]
    + row["cc.economizer_moles_O2"] + row["cc.economizer_moles_HCl"]
    + row["cc.economizer_moles_NOx"],
  );

  // Moles: Total wet (E385) [lbmol/MMBtu]
  sheet.compute("cc.economizer_wet_moles", () =>
    row["cc.economizer_dry_moles"] + row["cc.economizer_moles_H2O"],
  );

  // Wet gas by volume: CO2 (E389) [%]
  sheet.compute("cc.economizer_wet_share_CO2", () =>
    row["cc.economizer_moles_CO2"] / nonzero(row["cc.economizer_wet_moles"]) * 100,
  );

  // Wet gas by volume: N2 (E390) [%]
  sheet.compute("cc.economizer_wet_share_N2", () =>
    row["cc.economizer_moles_N2"] / nonzero(row["cc.economizer_wet_moles"]) * 100,
  );

  // Wet gas by volume: SO2 (E393) [ppmv]
  sheet.compute("cc.economizer_wet_share_SO2", () =>
    row["cc.economizer_moles_SO2"] / nonzero(row["cc.economizer_wet_moles"]) * 1000000,
  );

  // Wet gas by volume: O2 (E388) [%]
  sheet.compute("cc.economizer_wet_share_O2", () =>
    row["cc.economizer_moles_O2"] / nonzero(row["cc.economizer_wet_moles"]) * 100,
  );

  // Wet gas by volume: HCl (E392) [ppmv]
  sheet.compute("cc.economizer_wet_share_HCl", () =>
    row["cc.economizer_moles_HCl"] / nonzero(row["cc.economizer_wet_moles"]) * 1000000,
  );

  // Wet gas by volume: NOx (E391) [ppmv]
  sheet.compute("cc.economizer_wet_share_NOx", () =>
    row["cc.economizer_moles_NOx"] / nonzero(row["cc.economizer_wet_moles"]) * 1000000,
  );

  // Wet gas by volume: H2O (E394) [%]
  sheet.compute("cc.economizer_wet_share_H2O", () =>
    row["cc.economizer_moles_H2O"] / nonzero(row["cc.economizer_wet_moles"]) * 100,
  );

  // Dry gas by volume: CO2 (E398) [%]
  sheet.compute("cc.economizer_dry_share_CO2", () =>
    row["cc.economizer_moles_CO2"] / nonzero(row["cc.economizer_dry_moles"]) * 100,
  );

  // Dry gas by volume: N2 (E399) [%]
  sheet.compute("cc.economizer_dry_share_N2", () =>
    row["cc.economizer_moles_N2"] / nonzero(row["cc.economizer_dry_moles"]) * 100,
  );

  // Dry gas by volume: SO2 (E402) [ppmv]
  sheet.compute("cc.economizer_dry_share_SO2", () =>
    row["cc.economizer_moles_SO2"] / nonzero(row["cc.economizer_dry_moles"]) * 1000000,
  );

  // Dry gas by volume: O2 (E397) [%]
  sheet.compute("cc.economizer_dry_share_O2", () =>
    row["cc.economizer_moles_O2"] / nonzero(row["cc.economizer_dry_moles"]) * 100,
  );

  // Dry gas by volume: HCl (E401) [ppmv]
  sheet.compute("cc.economizer_dry_share_HCl", () =>
    row["cc.economizer_moles_HCl"] / nonzero(row["cc.economizer_dry_moles"]) * 1000000,
  );

  // Dry gas by volume: NOx (E400) [ppmv]
  sheet.compute("cc.economizer_dry_share_NOx", () =>
    row["cc.economizer_moles_NOx"] / nonzero(row["cc.economizer_dry_moles"]) * 1000000,
  );

  // Dry gas by volume: H2O (E403) [%]
  sheet.compute("cc.economizer_dry_share_H2O", () => 0);

  // Mass: CO2 (E408) [lb/MMBtu]
  sheet.compute("cc.economizer_mass_CO2", () =>
    row["cc.economizer_moles_CO2"] * tables.molar.mass("CO2"),
  );

  // Mass: N2 (E409) [lb/MMBtu]
  sheet.compute("cc.economizer_mass_N2", () =>
    row["cc.economizer_moles_N2"] * tables.molar.mass("N2"),
  );

  // Mass: SO2 (E412) [lb/MMBtu]
  sheet.compute("cc.economizer_mass_SO2", () =>
    row["cc.economizer_moles_SO2"] * tables.molar.mass("SO2"),
  );

  // Mass: O2 (E407) [lb/MMBtu]
  sheet.compute("cc.economizer_mass_O2", () =>
    row["cc.economizer_moles_O2"] * tables.molar.mass("O2"),
  );

  // Mass: HCl (E411) [lb/MMBtu]
  sheet.compute("cc.economizer_mass_HCl", () =>
    row["cc.economizer_moles_HCl"] * tables.molar.mass("HCl"),
  );

  // Mass: NOx (E410) [lb/MMBtu]
  sheet.compute("cc.economizer_mass_NOx", () =>
    row["cc.economizer_moles_NOx"] * tables.molar.mass("NOx"),
  );

  // Mass: H2O (E413) [lb/MMBtu]
  sheet.compute("cc.economizer_mass_H2O", () =>
    row["cc.economizer_moles_H2O"] * tables.molar.mass("H2O"),
  );

  // Mass: Total dry (E414) [lb/MMBtu]
  sheet.compute("cc.economizer_dry_mass", () =>
    row["cc.economizer_mass_CO2"] + row["cc.economizer_mass_N2"] + row["cc.economizer_mass_SO2"]
    + row["cc.economizer_mass_O2"] + row["cc.economizer_mass_HCl"] + row["cc.economizer_mass_NOx"],
  );

  // Mass: Total wet (E415) [lb/MMBtu]
  sheet.compute("cc.economizer_wet_mass", () =>
    row["cc.economizer_dry_mass"] + row["cc.economizer_mass_H2O"],
  );

  // H2O by weight (E416) [%]
  sheet.compute("cc.economizer_water_share", () =>
    row["cc.economizer_mass_H2O"] / nonzero(row["cc.economizer_wet_mass"]) * 100,
  );

  // Total wet air (E418) [lb/MMBtu]
  sheet.compute("cc.economizer_wet_air", () =>
    (1 + row.humidity)
    * (
      row["cc.oxygen_supplied"] * tables.molar.mass("O2")
      + row["cc.nitrogen_supplied"] * tables.molar.mass("N2")
    ),
  );

  // Theoretical wet air (E417) [lb/MMBtu]
  sheet.compute("cc.theoretical_air", () =>
    row["cc.economizer_wet_air"] / nonzero(row.total_air) * 100,
  );

  // Molar mass of the wet gas (E419) [lb/lbmol]
  sheet.compute("cc.economizer_molar_mass", () =>
    row["cc.economizer_wet_mass"] / nonzero(row["cc.economizer_wet_moles"]),
  );

  // Flue gas per unit of heat (E496) [scf/MMBtu]
  sheet.compute("cc.economizer_volume", () =>
    row["cc.economizer_wet_moles"] * tables.gas.volume("standard"),
  );

  // Total air (E501) [%]
  sheet.compute("cc.economizer_air_ratio", () => row.total_air);

  // Excess air (E502) [%]
  sheet.compute("cc.economizer_excess_air", () => row["cc.economizer_air_ratio"] - 100);

  // ---- Coal and ash rates ----

  // Heat input to the boiler (E491) [MMBtu/hr]
  sheet.compute("cc.heat_input", () => row.unit_size * row.heat_rate / 1000);

  // Coal to the boiler (E492) [ton/hr]
  sheet.compute("cc.coal_rate", () =>
    row["cc.heat_input"] / nonzero(row["cc.heating_value"]) * 500,
  );

  // Coal per unit of heat (E493) [lb/MMBtu]
  sheet.compute("cc.coal_per_heat", () =>
    row["cc.coal_rate"] / nonzero(row["cc.heat_input"]) * 2000,
  );

  // Total ash per unit of heat (E421) [lb/MMBtu]
  sheet.compute("cc.ash_per_heat", () =>
    row["cc.fuel_mass_ash"] + row["cc.unburned_carbon"] * tables.molar.mass("C"),
  );

  // Bottom ash per unit of heat (E423) [lb/MMBtu]
  sheet.compute("cc.bottom_ash_per_heat", () =>
    roundTo(row.bottom_ash_share * row["cc.ash_per_heat"] / 100, 0.0001),
  );

  // Fly ash per unit of heat (E422) [lb/MMBtu]
  sheet.compute("cc.fly_ash_per_heat", () =>
    roundTo(row["cc.ash_per_heat"] - row["cc.bottom_ash_per_heat"], 1e-05),
  );

  // Fly ash (E519) [ton/hr]
  sheet.compute("cc.fly_ash_rate", () => row["cc.fly_ash_per_heat"] * row["cc.heat_input"] / 2000);

  // Bottom ash (E520) [ton/hr]
  sheet.compute("cc.bottom_ash_rate", () =>
    row["cc.bottom_ash_per_heat"] * row["cc.heat_input"] / 2000,
  );

  // Total ash (E521) [ton/hr]
  sheet.compute("cc.ash_rate", () => row["cc.fly_ash_rate"] + row["cc.bottom_ash_rate"]);

  // ---- NOx control costs ----

  // NOx removed [ton/yr]
  sheet.compute("nox_cost_removed", () =>
    row.nox_reduction * row["cc.economizer_mass_NOx"] * row["cc.heat_input"]
    * row["cc.operating_hours"] / 2000,
  );
  sheet.require(
    "nox_cost_removed", () => row.nox_cost_removed > 0,
    {
      text: "removed > 0", uses: ["nox_cost_removed"],
      reason: "There is nothing to remove, so there is no cost per ton."
    }
  );

  // ---- Constants ----

  // Ammonia for each lb of NOx, mole for mole [lb/lb]
  sheet.compute("nox.ammonia_per_nox", () => 0.3702);

  // Urea for each lb of NOx, at a ratio of 1 [lb/lb]
  sheet.compute("nox.urea_per_nox", () => 0.65);

  // Volume of an ideal gas at one atmosphere [acf/lbmol degR]
  sheet.compute("nox.gas_constant", () => 0.7302);

  // Reagent in stock at startup [day]
  sheet.compute("nox.reagent_storage", () => 60);

  // ---- Flue gas after the economizer ----

  // Flue gas (E497) [scfm]
  sheet.compute("cc.economizer_gas_flow", () =>
    row["cc.economizer_volume"] * row["cc.heat_input"] / 60,
  );

  // Wet flue gas (E498) [lb/hr]
  sheet.compute("cc.economizer_gas_rate", () =>
    row["cc.economizer_wet_mass"] * row["cc.heat_input"],
  );

  // Wet air, by mass (E500) [lb/hr]
  sheet.compute("cc.economizer_air_rate", () =>
    row["cc.economizer_wet_air"] * row["cc.heat_input"],
  );

  // Wet air (E499) [scfm]
  sheet.compute("cc.economizer_air_flow", () =>
    row["cc.economizer_air_rate"] / nonzero(tables.molar.mass("air"))
    * tables.gas.volume("standard") / 60,
  );

  // ---- Economic factors ----

  // From 1998: Escalation [$/$1998]
  sheet.compute("cc.since_1998_escalation", (branch) =>
    1
    * (
      row.has_cost_index ? branch(0, row.cost_index / 388)
      : branch(1, power(1 + row.capital_escalation / 100, row.cost_year - 1998))
    ),
  );

  // From 1990: Escalation [$/$1990]
  sheet.compute("cc.since_1990_escalation", (branch) =>
    1
    * (
      row.has_cost_index ? branch(0, row.cost_index / 357.6)
      : branch(1, power(1 + row.capital_escalation / 100, row.cost_year - 1990))
    ),
  );

  // Construction period (E528) [yr]
  sheet.compute("cc.construction_period", () => tables.construction.period(row.unit_size));

  // Current dollars: P/A factor (E531)
  sheet.compute("cc.current_present_worth", () =>
    sum(1, row.service_life / 1, (t_) => power((1 + 0) / nonzero(1 + row.discount_rate / 100), t_)),
  );

  // Current dollars: A/P factor (E532)
  sheet.compute("cc.current_annuity", () => 1 / nonzero(row["cc.current_present_worth"]));

  // Current dollars: P/AE factor of consumables (E534)
  sheet.compute("cc.current_consumables_worth", () =>
    sum(
      1, row.service_life / 1,
      (t_) =>
        power((1 + row.consumables_escalation / 100) / nonzero(1 + row.discount_rate / 100), t_)
    ),
  );

  // Current dollars: P/AE factor of capital (E535)
  sheet.compute("cc.current_capital_worth", () =>
    sum(
      1, row.service_life / 1,
      (t_) => power((1 + row.capital_escalation / 100) / nonzero(1 + row.discount_rate / 100), t_)
    ),
  );

  // Current dollars: Levelization factor of consumables (E537)
  sheet.compute("cc.current_consumables_factor", () =>
    row["cc.current_consumables_worth"] * row["cc.current_annuity"],
  );

  // Current dollars: Levelization factor of capital (E538)
  sheet.compute("cc.current_capital_factor", () =>
    row["cc.current_capital_worth"] * row["cc.current_annuity"],
  );

  // Constant dollars: P/A factor (E541)
  sheet.compute("cc.constant_present_worth", () =>
    sum(
      1, row.service_life / 1,
      (t_) => power((1 + row.inflation / 100) / nonzero(1 + row.discount_rate / 100), t_)
    ),
  );

  // Constant dollars: A/P factor (E542)
  sheet.compute("cc.constant_annuity", () => 1 / nonzero(row["cc.constant_present_worth"]));

  // Constant dollars: P/AE factor of consumables (E544)
  sheet.compute("cc.constant_consumables_worth", () =>
    sum(
      1, row.service_life / 1,
      (t_) =>
        power((1 + row.consumables_escalation / 100) / nonzero(1 + row.discount_rate / 100), t_)
    ),
  );

  // Constant dollars: P/AE factor of capital (E545)
  sheet.compute("cc.constant_capital_worth", () =>
    sum(
      1, row.service_life / 1,
      (t_) => power((1 + row.capital_escalation / 100) / nonzero(1 + row.discount_rate / 100), t_)
    ),
  );

  // Constant dollars: Levelization factor of consumables (E547)
  sheet.compute("cc.constant_consumables_factor", () =>
    row["cc.constant_consumables_worth"] * row["cc.constant_annuity"],
  );

  // Constant dollars: Levelization factor of capital (E548)
  sheet.compute("cc.constant_capital_factor", () =>
    row["cc.constant_capital_worth"] * row["cc.constant_annuity"],
  );

  // Z, the growth of funds over escalation (E550)
  sheet.compute("cc.funds_growth", () =>
    (1 + row.funds_rate / 100) / nonzero(1 + row.capital_escalation / 100),
  );

  // 1 year: TCE factor (E557)
  sheet.compute("cc.one_year_cash_factor", () =>
    sum(0, 1 - 1, (t_) => power(1 + row.capital_escalation / 100, -t_)) / 1,
  );

  // 1 year: AFDC factor (D557)
  sheet.compute("cc.one_year_funds_factor", () =>
    sum(0, 1 - 1, (t_) => power(row["cc.funds_growth"], t_)) / 1 - row["cc.one_year_cash_factor"],
  );

  // 2 years: TCE factor (E558)
  sheet.compute("cc.two_years_cash_factor", () =>
    sum(0, 2 - 1, (t_) => power(1 + row.capital_escalation / 100, -t_)) / 2,
  );

  // 2 years: AFDC factor (D558)
  sheet.compute("cc.two_years_funds_factor", () =>
    sum(0, 2 - 1, (t_) => power(row["cc.funds_growth"], t_)) / 2 - row["cc.two_years_cash_factor"],
  );

  // 3 years: TCE factor (E559)
  sheet.compute("cc.three_years_cash_factor", () =>
    sum(0, 3 - 1, (t_) => power(1 + row.capital_escalation / 100, -t_)) / 3,
  );

  // 3 years: AFDC factor (D559)
  sheet.compute("cc.three_years_funds_factor", () =>
    sum(0, 3 - 1, (t_) => power(row["cc.funds_growth"], t_)) / 3
    - row["cc.three_years_cash_factor"],
  );

  // 4 years: TCE factor (E560)
  sheet.compute("cc.four_years_cash_factor", () =>
    sum(0, 4 - 1, (t_) => power(1 + row.capital_escalation / 100, -t_)) / 4,
  );

  // 4 years: AFDC factor (D560)
  sheet.compute("cc.four_years_funds_factor", () =>
    sum(0, 4 - 1, (t_) => power(row["cc.funds_growth"], t_)) / 4 - row["cc.four_years_cash_factor"],
  );

  // 5 years: TCE factor (E561)
  sheet.compute("cc.five_years_cash_factor", () =>
    sum(0, 5 - 1, (t_) => power(1 + row.capital_escalation / 100, -t_)) / 5,
  );

  // 5 years: AFDC factor (D561)
  sheet.compute("cc.five_years_funds_factor", () =>
    sum(0, 5 - 1, (t_) => power(row["cc.funds_growth"], t_)) / 5 - row["cc.five_years_cash_factor"],
  );

  // 6 years: TCE factor (E562)
  sheet.compute("cc.six_years_cash_factor", () =>
    sum(0, 6 - 1, (t_) => power(1 + row.capital_escalation / 100, -t_)) / 6,
  );

  // 6 years: AFDC factor (D562)
  sheet.compute("cc.six_years_funds_factor", () =>
    sum(0, 6 - 1, (t_) => power(row["cc.funds_growth"], t_)) / 6 - row["cc.six_years_cash_factor"],
  );

  // This unit: TCE factor
  sheet.compute("cc.building_cash_factor", () =>
    sum(
      0, row["cc.construction_period"] / 1 - 1, (t_) => power(1 + row.capital_escalation / 100, -t_)
    )
    / nonzero(row["cc.construction_period"] / 1),
  );

  // This unit: AFDC factor
  sheet.compute("cc.building_funds_factor", () =>
    sum(0, row["cc.construction_period"] / 1 - 1, (t_) => power(row["cc.funds_growth"], t_))
    / nonzero(row["cc.construction_period"] / 1)
    - row["cc.building_cash_factor"],
  );

  // ---- Constants ----

  // Escalation from 1998 [$/$1998]
  sheet.compute("nox.escalation", () => row["cc.since_1998_escalation"]);

  // ---- Flue gas after the air heater ----

  // Wet air leaking in (E442) [lbmol/MMBtu]
  sheet.compute("cc.wet_leak", () => row.air_leakage * row["cc.economizer_wet_moles"] / 100);

  // Dry air leaking in (E441) [lbmol/MMBtu]
  sheet.compute("cc.dry_leak", () => row["cc.wet_leak"] / nonzero(1 + row["cc.molar_humidity"]));

  // Wet air leakage (E510) [scfm]
  sheet.compute("cc.leak_flow", () =>
    row["cc.dry_leak"] * (1 + row.humidity) * tables.gas.volume("standard") * row["cc.heat_input"]
    / 60,
  );

  // Wet air leakage, by mass (E511) [lb/hr]
  sheet.compute("cc.leak_rate", () =>
    row["cc.dry_leak"] * (1 + row.humidity) * tables.molar.mass("air") * row["cc.heat_input"],
  );

  // Moles: CO2 (E431) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_moles_CO2", () => row["cc.economizer_moles_CO2"]);

  // Moles: N2 (E435) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_moles_N2", () =>
    row["cc.economizer_moles_N2"] + 0.79 * row["cc.dry_leak"],
  );

  // Moles: SO2 (E434) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_moles_SO2", () => row["cc.economizer_moles_SO2"]);

  // Moles: O2 (E436) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_moles_O2", () =>
    row["cc.economizer_moles_O2"] + 0.21 * row["cc.dry_leak"],
  );

  // Moles: HCl (E433) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_moles_HCl", () => row["cc.economizer_moles_HCl"]);

  // Moles: NOx (E432) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_moles_NOx", () => row["cc.economizer_moles_NOx"]);

  // Moles: H2O (E437) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_moles_H2O", () =>
    row["cc.economizer_moles_H2O"] + row["cc.wet_leak"] - row["cc.dry_leak"],
  );

  // Moles: Total dry (E438) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_dry_moles", () =>
    row["cc.air_heater_moles_CO2"] + row["cc.air_heater_moles_N2"] + row["cc.air_heater_moles_SO2"]
    + row["cc.air_heater_moles_O2"] + row["cc.air_heater_moles_HCl"]
    + row["cc.air_heater_moles_NOx"],
  );

  // Moles: Total wet (E439) [lbmol/MMBtu]
  sheet.compute("cc.air_heater_wet_moles", () =>
    row["cc.air_heater_dry_moles"] + row["cc.air_heater_moles_H2O"],
  );

  // Wet gas by volume: CO2 (E446) [%]
  sheet.compute("cc.air_heater_wet_share_CO2", () =>
    row["cc.air_heater_moles_CO2"] / nonzero(row["cc.air_heater_wet_moles"]) * 100,
  );

  // Wet gas by volume: N2 (E447) [%]
  sheet.compute("cc.air_heater_wet_share_N2", () =>
    row["cc.air_heater_moles_N2"] / nonzero(row["cc.air_heater_wet_moles"]) * 100,
  );

  // Wet gas by volume: SO2 (E450) [ppmv]
  sheet.compute("cc.air_heater_wet_share_SO2", () =>
    row["cc.air_heater_moles_SO2"] / nonzero(row["cc.air_heater_wet_moles"]) * 1000000,
  );

  // Wet gas by volume: O2 (E445) [%]
  sheet.compute("cc.air_heater_wet_share_O2", () =>
    row["cc.air_heater_moles_O2"] / nonzero(row["cc.air_heater_wet_moles"]) * 100,
  );

  // Wet gas by volume: HCl (E449) [ppmv]
  sheet.compute("cc.air_heater_wet_share_HCl", () =>
    row["cc.air_heater_moles_HCl"] / nonzero(row["cc.air_heater_wet_moles"]) * 1000000,
  );

  // Wet gas by volume: NOx (E448) [ppmv]
  sheet.compute("cc.air_heater_wet_share_NOx", () =>
    row["cc.air_heater_moles_NOx"] / nonzero(row["cc.air_heater_wet_moles"]) * 1000000,
  );

  // Wet gas by volume: H2O (E451) [%]
  sheet.compute("cc.air_heater_wet_share_H2O", () =>
    row["cc.air_heater_moles_H2O"] / nonzero(row["cc.air_heater_wet_moles"]) * 100,
  );

  // Wet gas by volume: Total (E452) [%]
  sheet.compute("cc.air_heater_wet_share_total", () =>
    row["cc.air_heater_wet_share_CO2"] + row["cc.air_heater_wet_share_N2"]
    + row["cc.air_heater_wet_share_SO2"] / 10000 + row["cc.air_heater_wet_share_O2"]
    + row["cc.air_heater_wet_share_HCl"] / 10000 + row["cc.air_heater_wet_share_NOx"] / 10000
    + row["cc.air_heater_wet_share_H2O"],
  );

  // Dry gas by volume: CO2 (E456) [%]
  sheet.compute("cc.air_heater_dry_share_CO2", () =>
    row["cc.air_heater_moles_CO2"] / nonzero(row["cc.air_heater_dry_moles"]) * 100,
  );

  // Dry gas by volume: N2 (E457) [%]
  sheet.compute("cc.air_heater_dry_share_N2", () =>
    row["cc.air_heater_moles_N2"] / nonzero(row["cc.air_heater_dry_moles"]) * 100,
  );

  // Dry gas by volume: SO2 (E460) [ppmv]
  sheet.compute("cc.air_heater_dry_share_SO2", () =>
    row["cc.air_heater_moles_SO2"] / nonzero(row["cc.air_heater_dry_moles"]) * 1000000,
  );

  // Dry gas by volume: O2 (E455) [%]
  sheet.compute("cc.air_heater_dry_share_O2", () =>
    row["cc.air_heater_moles_O2"] / nonzero(row["cc.air_heater_dry_moles"]) * 100,
  );

  // Dry gas by volume: HCl (E459) [ppmv]
  sheet.compute("cc.air_heater_dry_share_HCl", () =>
    row["cc.air_heater_moles_HCl"] / nonzero(row["cc.air_heater_dry_moles"]) * 1000000,
  );

  // Dry gas by volume: NOx (E458) [ppmv]
  sheet.compute("cc.air_heater_dry_share_NOx", () =>
    row["cc.air_heater_moles_NOx"] / nonzero(row["cc.air_heater_dry_moles"]) * 1000000,
  );

  // Dry gas by volume: H2O (E461) [%]
  sheet.compute("cc.air_heater_dry_share_H2O", () => 0);

  // Dry gas by volume: Total (E462) [%]
  sheet.compute("cc.air_heater_dry_share_total", () =>
    row["cc.air_heater_dry_share_CO2"] + row["cc.air_heater_dry_share_N2"]
    + row["cc.air_heater_dry_share_SO2"] / 10000 + row["cc.air_heater_dry_share_O2"]
    + row["cc.air_heater_dry_share_HCl"] / 10000 + row["cc.air_heater_dry_share_NOx"] / 10000
    + row["cc.air_heater_dry_share_H2O"],
  );

  // Mass: CO2 (E467) [lb/MMBtu]
  sheet.compute("cc.air_heater_mass_CO2", () =>
    row["cc.air_heater_moles_CO2"] * tables.molar.mass("CO2"),
  );

  // Mass: N2 (E468) [lb/MMBtu]
  sheet.compute("cc.air_heater_mass_N2", () =>
    row["cc.air_heater_moles_N2"] * tables.molar.mass("N2"),
  );

  // Mass: SO2 (E471) [lb/MMBtu]
  sheet.compute("cc.air_heater_mass_SO2", () =>
    row["cc.air_heater_moles_SO2"] * tables.molar.mass("SO2"),
  );

  // Mass: O2 (E466) [lb/MMBtu]
  sheet.compute("cc.air_heater_mass_O2", () =>
    row["cc.air_heater_moles_O2"] * tables.molar.mass("O2"),
  );

  // Mass: HCl (E470) [lb/MMBtu]
  sheet.compute("cc.air_heater_mass_HCl", () =>
    row["cc.air_heater_moles_HCl"] * tables.molar.mass("HCl"),
  );

  // Mass: NOx (E469) [lb/MMBtu]
  sheet.compute("cc.air_heater_mass_NOx", () =>
    row["cc.air_heater_moles_NOx"] * tables.molar.mass("NOx"),
  );

  // Mass: H2O (E472) [lb/MMBtu]
  sheet.compute("cc.air_heater_mass_H2O", () =>
    row["cc.air_heater_moles_H2O"] * tables.molar.mass("H2O"),
  );

  // Mass: Total dry (E473) [lb/MMBtu]
  sheet.compute("cc.air_heater_dry_mass", () =>
    row["cc.air_heater_mass_CO2"] + row["cc.air_heater_mass_N2"] + row["cc.air_heater_mass_SO2"]
    + row["cc.air_heater_mass_O2"] + row["cc.air_heater_mass_HCl"] + row["cc.air_heater_mass_NOx"],
  );

  // Mass: Total wet (E474) [lb/MMBtu]
  sheet.compute("cc.air_heater_wet_mass", () =>
    row["cc.air_heater_dry_mass"] + row["cc.air_heater_mass_H2O"],
  );

  // H2O by weight (E475) [%]
  sheet.compute("cc.air_heater_water_share", () =>
    row["cc.air_heater_mass_H2O"] / nonzero(row["cc.air_heater_wet_mass"]) * 100,
  );

  // Total wet air (E476) [lb/MMBtu]
  sheet.compute("cc.air_heater_wet_air", () =>
    row["cc.economizer_wet_air"]
    + row["cc.dry_leak"] * (1 + row.humidity) * tables.molar.mass("air"),
  );

  // Molar mass of the wet gas (E477) [lb/lbmol]
  sheet.compute("cc.air_heater_molar_mass", () =>
    row["cc.air_heater_wet_mass"] / nonzero(row["cc.air_heater_wet_moles"]),
  );

  // Flue gas per unit of heat (E505) [scf/MMBtu]
  sheet.compute("cc.air_heater_volume", () =>
    row["cc.air_heater_wet_moles"] * tables.gas.volume("standard"),
  );

  // Flue gas (E506) [scfm]
  sheet.compute("cc.air_heater_gas_flow", () =>
    row["cc.air_heater_volume"] * row["cc.heat_input"] / 60,
  );

  // Wet flue gas (E507) [lb/hr]
  sheet.compute("cc.air_heater_gas_rate", () =>
    row["cc.air_heater_wet_mass"] * row["cc.heat_input"],
  );

  // Wet air, by mass (E509) [lb/hr]
  sheet.compute("cc.air_heater_air_rate", () =>
    row["cc.air_heater_wet_air"] * row["cc.heat_input"],
  );

  // Wet air (E508) [scfm]
  sheet.compute("cc.air_heater_air_flow", () =>
    row["cc.air_heater_air_rate"] / nonzero(tables.molar.mass("air"))
    * tables.gas.volume("standard") / 60,
  );

  // Equivalent total air (E512) [%]
  sheet.compute("cc.air_heater_air_ratio", () =>
    row["cc.air_heater_wet_air"] / nonzero(row["cc.theoretical_air"]) * 100,
  );

  // Equivalent excess air (E513) [%]
  sheet.compute("cc.air_heater_excess_air", () => row["cc.air_heater_air_ratio"] - 100);

  // Temperature (E514) [degF]
  sheet.compute("cc.duct_temperature", () => row.gas_temperature);

  // Pressure (E515) [inH2O]
  sheet.compute("cc.duct_pressure", () => row.gas_pressure);

  // Absolute pressure [inHg]
  sheet.compute("cc.duct_absolute_pressure", () =>
    row.ambient_pressure + row["cc.duct_pressure"] / nonzero(tables.liquid.column("water")),
  );
  sheet.require(
    "cc.duct_absolute_pressure", () => row["cc.duct_absolute_pressure"] > 0,
    {
      text: "absolute_pressure > 0", uses: ["cc.duct_absolute_pressure"],
      reason: "The draft is deeper than a vacuum."
    }
  );

  // Standard flow [scfm]
  sheet.compute("cc.duct_standard_flow", () => row["cc.air_heater_gas_flow"]);

  // Actual flow (E516) [acfm]
  sheet.compute("cc.duct_actual_flow", () =>
    row["cc.duct_standard_flow"] * 1 * (row["cc.duct_temperature"] - 0 + 460)
    / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
    / nonzero(row["cc.duct_absolute_pressure"]),
  );

  // ---- SCR sizing ----

  sheet.optional(
    "nox.scr_ammonia", () => row.nox_control === "SCR",
    {
      title: "SCR sizing",
      rows: [
        "nox.scr_ammonia", "nox.space_velocity", "nox.catalyst_volume", "nox.reactor_flow",
        "nox.preheater_duty", "nox.hot_end", "nox.cold_end", "nox.mean_difference",
        "nox.scr_capital_year", "nox.reactors", "nox.ammonia_system", "nox.ductwork",
        "nox.preheaters", "nox.scr_other", "nox.scr_direct_equipment_cost",
        "nox.scr_direct_instruments", "nox.scr_direct_taxes", "nox.scr_direct_freight",
        "nox.scr_direct_purchased", "nox.scr_plant_retrofitted", "nox.scr_plant_facilities",
        "nox.scr_plant_engineering", "nox.scr_plant_contingency", "nox.scr_plant_plant_cost",
        "nox.initial_ammonia", "nox.initial_catalyst", "nox.scr_marked_up", "nox.scr_cash",
        "nox.scr_funds", "nox.scr_investment", "nox.scr_inventory", "nox.scr_om_year",
        "nox.scr_ammonia_cost", "nox.catalyst_replacement", "nox.catalyst_disposal",
        "nox.scr_energy", "nox.scr_power_cost", "nox.scr_steam", "nox.scr_steam_cost",
        "nox.scr_labor", "nox.scr_maintenance", "nox.scr_om", "nox.scr_startup",
        "nox.scr_preproduction", "nox.scr_total", "nox.scr_per_kw"
      ],
      text: "nox_control is SCR", uses: ["nox_control"]
    },
    () => {
      // Ammonia injection rate (D8) [lb/hr]
      sheet.compute("nox.scr_ammonia", () =>
        row["nox.ammonia_per_nox"] * row.scr_ammonia_ratio * row.scr_inlet_nox
        * row["cc.heat_input"],
      );

      // Space velocity (D9) [1/hr]
      sheet.compute("nox.space_velocity", (branch) =>
        row.given_space_velocity > 0 ? branch(0, row.given_space_velocity)
        : branch(
          1, 6131.06 / 3 * power(row.scr_reduction, -0.241) * power(row.scr_ammonia_ratio, -2.306)
        ),
      );

      // Gross catalyst volume (D10) [ft^3]
      sheet.compute("nox.catalyst_volume", () =>
        row["cc.economizer_gas_flow"] * 1 / nonzero(row["nox.space_velocity"]) * 60,
      );

      // Gas flow through the reactors, at 750 °F [acfm]
      sheet.compute("nox.reactor_flow", () => row["cc.economizer_gas_flow"] * 1 * 1210 / 530);

      // Air preheater duty, from gas at 725 °F [Btu/hr]
      sheet.compute("nox.preheater_duty", () =>
        row["cc.economizer_gas_flow"] * 1 / nonzero(row["nox.gas_constant"] * 530) * 7.9
        * Math.abs(725 - row.gas_temperature) * 60,
      );

      // Temperature difference at the hot end [delta_degF]
      sheet.compute("nox.hot_end", () => 125);

      // Temperature difference at the cold end [delta_degF]
      sheet.compute("nox.cold_end", () => row.gas_temperature - row.air_temperature);

      // Log-mean temperature difference [delta_degF]
      sheet.compute("nox.mean_difference", (branch) =>
        Math.abs(row["nox.hot_end"] - row["nox.cold_end"]) < 1e-06 ? branch(0, row["nox.hot_end"])
        : branch(
          1,
          (row["nox.hot_end"] - row["nox.cold_end"])
          / nonzero(checked(Math.log, row["nox.hot_end"] / nonzero(row["nox.cold_end"])))
        ),
      );

      // Cost basis year (D15)
      sheet.compute("nox.scr_capital_year", () => row.cost_year);

      // Reactor housing and installation (D17) [$]
      sheet.compute("nox.reactors", () =>
        18650 * row.reactor_count
        * power(row["nox.catalyst_volume"] / nonzero(row.reactor_count), 0.489) * 388 / 357.3
        * row["nox.escalation"],
      );

      // Ammonia handling and injection (D18) [$]
      sheet.compute("nox.ammonia_system", () =>
        50800 * power(row["nox.scr_ammonia"], 0.482) * 388 / 357.3 * row["nox.escalation"],
      );

      // Ductwork and fans (D19) [$]
      sheet.compute("nox.ductwork", () =>
        143.66 * power(row["nox.reactor_flow"], 0.694) * 388 / 314 * row["nox.escalation"],
      );

      // Air preheater modifications (D20) [$]
      sheet.compute("nox.preheaters", () =>
        1370000 * row.preheater_count
        * power(
          row["nox.preheater_duty"] / nonzero(row["nox.mean_difference"]) / 4400000
          / nonzero(row.preheater_count),
          0.8
        )
        * 388 / 357.3 * row["nox.escalation"],
      );

      // Other direct capital costs (D21) [$]
      sheet.compute("nox.scr_other", () =>
        (100000 + 300000 * power(row.unit_size / 550, 0.6)) * 388 / 357.3 * row["nox.escalation"],
      );

      // Equipment cost (D22) [$]
      sheet.compute("nox.scr_direct_equipment_cost", () =>
        row["nox.reactors"] + row["nox.ammonia_system"] + row["nox.ductwork"]
        + row["nox.preheaters"] + row["nox.scr_other"],
      );

      // Instruments and controls (D23) [$]
      sheet.compute("nox.scr_direct_instruments", () =>
        0.02 * row["nox.scr_direct_equipment_cost"],
      );

      // Taxes (D24) [$]
      sheet.compute("nox.scr_direct_taxes", () =>
        row.sales_tax * row["nox.scr_direct_equipment_cost"] / 100,
      );

      // Freight (D25) [$]
      sheet.compute("nox.scr_direct_freight", () => 0.05 * row["nox.scr_direct_equipment_cost"]);

      // Total direct cost (D26) [$]
      sheet.compute("nox.scr_direct_purchased", () =>
        row["nox.scr_direct_equipment_cost"] + row["nox.scr_direct_instruments"]
        + row["nox.scr_direct_taxes"] + row["nox.scr_direct_freight"],
      );

      // Total direct cost with retrofit factor (D28) [$]
      sheet.compute("nox.scr_plant_retrofitted", () =>
        row["nox.scr_direct_purchased"] * row.retrofit_factor,
      );

      // General facilities (D29) [$]
      sheet.compute("nox.scr_plant_facilities", () =>
        row.scr_rate_facilities * row["nox.scr_plant_retrofitted"] / 100,
      );

      // Engineering fees (D30) [$]
      sheet.compute("nox.scr_plant_engineering", () =>
        row.scr_rate_engineering * row["nox.scr_plant_retrofitted"] / 100,
      );

      // Contingency (D31) [$]
      sheet.compute("nox.scr_plant_contingency", () =>
        row.scr_rate_contingency * row["nox.scr_plant_retrofitted"] / 100,
      );

      // Total plant cost (TPC) (D32) [$]
      sheet.compute("nox.scr_plant_plant_cost", () =>
        row["nox.scr_plant_retrofitted"] + row["nox.scr_plant_facilities"]
        + row["nox.scr_plant_engineering"] + row["nox.scr_plant_contingency"],
      );

      // Initial ammonia (D41) [$]
      sheet.compute("nox.initial_ammonia", () =>
        row["nox.scr_ammonia"] * row.capacity_factor * row["nox.reagent_storage"]
        * row.scr_ammonia_price * 0.00012,
      );

      // Initial catalyst (D42) [$]
      sheet.compute("nox.initial_catalyst", () => row["nox.catalyst_volume"] * row.catalyst_price);

      // TPC with the prime contractor's markup (D33) [$]
      sheet.compute("nox.scr_marked_up", () =>
        row["nox.scr_plant_plant_cost"] * (1 + row.contractor_markup / 100),
      );

      // Total cash expended (TCE) (D34) [$]
      sheet.compute("nox.scr_cash", () =>
        row["nox.scr_marked_up"] * row["cc.building_cash_factor"],
      );

      // Allowance for funds during construction (AFDC) (D36) [$]
      sheet.compute("nox.scr_funds", () =>
        row["nox.scr_marked_up"] * row["cc.building_funds_factor"],
      );

      // Total plant investment (TPI) (D38) [$]
      sheet.compute("nox.scr_investment", () => row["nox.scr_cash"] + row["nox.scr_funds"]);

      // Inventory capital [$]
      sheet.compute("nox.scr_inventory", () =>
        row["nox.initial_ammonia"] + row["nox.initial_catalyst"],
      );

      // Cost basis year (D49)
      sheet.compute("nox.scr_om_year", () => row.cost_year);

      // Ammonia (D51) [$/yr]
      sheet.compute("nox.scr_ammonia_cost", () =>
        row["nox.scr_ammonia"] * row["cc.operating_hours"] * row.scr_ammonia_price / 2000,
      );

      // Catalyst replacement (D52) [$/yr]
      sheet.compute("nox.catalyst_replacement", () =>
        row["nox.initial_catalyst"] / nonzero(row.catalyst_life),
      );

      // Catalyst disposal (D53) [$/yr]
      sheet.compute("nox.catalyst_disposal", () =>
        row["nox.catalyst_volume"] * 48 / nonzero(row.catalyst_life) * row.scr_waste_price / 2000,
      );

      // Electricity used [kWh/yr]
      sheet.compute("nox.scr_energy", () =>
        (5.801 * row["cc.duct_actual_flow"] - 545133) * (row.capacity_factor / 100) / 0.628,
      );
      sheet.warn(
        "nox.scr_energy", () => row["nox.scr_energy"] >= 0,
        {
          text: "scr_energy >= 0", uses: ["nox.scr_energy"],
          reason: "The gas flow is below the range of this fit, which gives a negative cost."
        }
      );

      // Electricity (D54) [$/yr]
      sheet.compute("nox.scr_power_cost", () => row["nox.scr_energy"] * row.power_price / 1000);

      // Steam used [klb/yr]
      sheet.compute("nox.scr_steam", () =>
        33.29 * row["nox.scr_ammonia"] * (row.capacity_factor / 100) - 14.91,
      );
      sheet.warn(
        "nox.scr_steam", () => row["nox.scr_steam"] >= 0,
        {
          text: "scr_steam >= 0", uses: ["nox.scr_steam"],
          reason: "The ammonia rate is below the range of this fit, which gives a negative cost."
        }
      );

      // Steam (D55) [$/yr]
      sheet.compute("nox.scr_steam_cost", () => row["nox.scr_steam"] * row.steam_price);

      // Operating labor (D56) [$/yr]
      sheet.compute("nox.scr_labor", () => (1341 + 5.363 * row.unit_size) * row.operating_wage);

      // Maintenance (D57) [$/yr]
      sheet.compute("nox.scr_maintenance", () =>
        row.scr_rate_maintenance * row["nox.scr_plant_plant_cost"] / 1 / 100,
      );

      // Total O&M (D58) [$/yr]
      sheet.compute("nox.scr_om", () =>
        row["nox.scr_ammonia_cost"] + row["nox.catalyst_replacement"] + row["nox.catalyst_disposal"]
        + row["nox.scr_power_cost"] + row["nox.scr_steam_cost"] + row["nox.scr_labor"]
        + row["nox.scr_maintenance"],
      );

      // A month of O&M at full load [$]
      sheet.compute("nox.scr_startup", () =>
        (
          row["nox.scr_labor"] + row["nox.scr_maintenance"]
          + row["nox.scr_ammonia_cost"] / nonzero(row.capacity_factor) * 100
        )
        * 1 / 12,
      );

      // Preproduction costs (D39) [$]
      sheet.compute("nox.scr_preproduction", () =>
        0.02 * row["nox.scr_investment"] + row["nox.scr_startup"],
      );

      // Total capital requirement (TCR) (D43) [$]
      sheet.compute("nox.scr_total", () =>
        row["nox.scr_investment"] + row["nox.scr_preproduction"] + row["nox.scr_inventory"],
      );

      // TCR per kW (D44) [$/kW]
      sheet.compute("nox.scr_per_kw", () => row["nox.scr_total"] / nonzero(row.unit_size) / 1000);
    },
  );

  // ---- SNCR sizing ----

  sheet.optional(
    "nox.injectors", () => row.nox_control === "SNCR",
    {
      title: "SNCR sizing",
      rows: [
        "nox.injectors", "nox.lances", "nox.urea", "nox.sncr_ammonia", "nox.uses_urea",
        "nox.reagent_spending", "nox.heater_flow", "nox.sncr_capital_year", "nox.urea_storage",
        "nox.urea_injection", "nox.urea_controls", "nox.urea_heater", "nox.ammonia_equipment",
        "nox.ammonia_heater", "nox.sncr_direct", "nox.sncr_plant_retrofitted",
        "nox.sncr_plant_facilities", "nox.sncr_plant_engineering", "nox.sncr_plant_contingency",
        "nox.sncr_plant_plant_cost", "nox.stocking_load", "nox.sncr_marked_up", "nox.sncr_cash",
        "nox.sncr_funds", "nox.sncr_investment", "nox.sncr_inventory", "nox.sncr_om_year",
        "nox.sncr_labor", "nox.sncr_maintenance", "nox.reagent_cost", "nox.sncr_power",
        "nox.sncr_power_cost", "nox.water_cost", "nox.sncr_steam_cost", "nox.sncr_om",
        "nox.sncr_startup", "nox.sncr_preproduction", "nox.sncr_total", "nox.sncr_per_kw"
      ],
      text: "nox_control is SNCR", uses: ["nox_control"]
    },
    () => {
      // Number of wall injectors (D64)
      sheet.compute("nox.injectors", (branch) =>
        row.given_injectors > 0 ? branch(0, row.given_injectors)
        : branch(1, (8.6 + 0.03 * row.unit_size - 1.3 * row.sncr_reduction) * row.injector_levels),
      );

      // Number of lances (D65)
      sheet.compute("nox.lances", (branch) =>
        row.given_lances > 0 ? branch(0, row.given_lances)
        : branch(1, (2 + 0.013 * row.unit_size) * row.lance_levels),
      );

      // Urea injection rate (D66) [lb/hr]
      sheet.compute("nox.urea", () =>
        row["nox.urea_per_nox"] * row.urea_ratio * row.sncr_inlet_nox * row["cc.heat_input"],
      );

      // Ammonia injection rate (D67) [lb/hr]
      sheet.compute("nox.sncr_ammonia", () =>
        row["nox.ammonia_per_nox"] * row.sncr_ammonia_ratio * row.sncr_inlet_nox
        * row["cc.heat_input"],
      );

      // Is the reagent urea?
      sheet.compute("nox.uses_urea", () => row.sncr_reagent === "Urea");

      // Cost of reagent at full load [$/hr]
      sheet.compute("nox.reagent_spending", (branch) =>
        row["nox.uses_urea"] ? branch(0, row["nox.urea"] * row.urea_price / 2000)
        : branch(1, row["nox.sncr_ammonia"] * row.sncr_ammonia_price / 2000),
      );

      // Gas flow to the air heater, at 678 °F [acfm]
      sheet.compute("nox.heater_flow", () =>
        row["cc.economizer_gas_rate"] / 29 * row["nox.gas_constant"] * 1138 / 60,
      );

      // Cost basis year (D71)
      sheet.compute("nox.sncr_capital_year", () => row.cost_year);

      // Urea: Storage and handling (D74) [$]
      sheet.compute("nox.urea_storage", (branch) =>
        row["nox.uses_urea"]
          ? branch(
            0,
            38143 * power(row["nox.urea"] / 8.7, 0.417) * 0.915 * 388 / 357.6
            * row["nox.escalation"]
          )
        : branch(1, 0),
      );

      // Urea: Injection (D75) [$]
      sheet.compute("nox.urea_injection", (branch) =>
        row["nox.uses_urea"]
          ? branch(
            0,
            (117809 + 10477 * row["nox.injectors"] + 53111 * row["nox.lances"]) * 0.915 * 388
            / 357.6 * row["nox.escalation"]
          )
        : branch(1, 0),
      );

      // Urea: Controls and miscellaneous (D76) [$]
      sheet.compute("nox.urea_controls", (branch) =>
        row["nox.uses_urea"]
          ? branch(
            0,
            (96082 + 106 * row.unit_size + 898 * row["nox.injectors"] + 2433 * row["nox.lances"])
            * 0.915 * 388 / 357.6 * row["nox.escalation"]
          )
        : branch(1, 0),
      );

      // Urea: Air heater modifications (D77) [$]
      sheet.compute("nox.urea_heater", (branch) =>
        row["nox.uses_urea"]
          ? branch(
            0,
            11.2 * power(row["nox.heater_flow"], 0.772) * 0.915 * 388 / 357.6
            * row["nox.escalation"]
          )
        : branch(1, 0),
      );

      // Ammonia: Storage, handling, injection and controls (D79) [$]
      sheet.compute("nox.ammonia_equipment", (branch) =>
        row["nox.uses_urea"] ? branch(0, 0)
        : branch(
          1, 63822 * power(row.unit_size, 0.6) * 0.655 * 388 / 357.6 * row["nox.escalation"]
        ),
      );

      // Ammonia: Air heater modifications (D80) [$]
      sheet.compute("nox.ammonia_heater", (branch) =>
        row["nox.uses_urea"] ? branch(0, 0)
        : branch(
          1,
          11.2 * power(row["nox.heater_flow"], 0.772) * 0.655 * 388 / 357.6 * row["nox.escalation"]
        ),
      );

      // Total direct cost (D81) [$]
      sheet.compute("nox.sncr_direct", () =>
        row["nox.urea_storage"] + row["nox.urea_injection"] + row["nox.urea_controls"]
        + row["nox.urea_heater"] + row["nox.ammonia_equipment"] + row["nox.ammonia_heater"],
      );

      // Total direct cost with retrofit factor (D83) [$]
      sheet.compute("nox.sncr_plant_retrofitted", () =>
        row["nox.sncr_direct"] * row.retrofit_factor,
      );

      // General facilities (D84) [$]
      sheet.compute("nox.sncr_plant_facilities", () =>
        row.sncr_rate_facilities * row["nox.sncr_plant_retrofitted"] / 100,
      );

      // Engineering fees (D85) [$]
      sheet.compute("nox.sncr_plant_engineering", () =>
        row.sncr_rate_engineering * row["nox.sncr_plant_retrofitted"] / 100,
      );

      // Contingency (D86) [$]
      sheet.compute("nox.sncr_plant_contingency", () =>
        row.sncr_rate_contingency * row["nox.sncr_plant_retrofitted"] / 100,
      );

      // Total plant cost (TPC) (D87) [$]
      sheet.compute("nox.sncr_plant_plant_cost", () =>
        row["nox.sncr_plant_retrofitted"] + row["nox.sncr_plant_facilities"]
        + row["nox.sncr_plant_engineering"] + row["nox.sncr_plant_contingency"],
      );

      // Load for which reagent is stocked [%]
      sheet.compute("nox.stocking_load", () => row.capacity_factor);

      // TPC with the prime contractor's markup (D88) [$]
      sheet.compute("nox.sncr_marked_up", () =>
        row["nox.sncr_plant_plant_cost"] * (1 + row.contractor_markup / 100),
      );

      // Total cash expended (TCE) (D89) [$]
      sheet.compute("nox.sncr_cash", () =>
        row["nox.sncr_marked_up"] * row["cc.building_cash_factor"],
      );

      // Allowance for funds during construction (AFDC) (D91) [$]
      sheet.compute("nox.sncr_funds", () =>
        row["nox.sncr_marked_up"] * row["cc.building_funds_factor"],
      );

      // Total plant investment (TPI) (D93) [$]
      sheet.compute("nox.sncr_investment", () => row["nox.sncr_cash"] + row["nox.sncr_funds"]);

      // Inventory capital (D95) [$]
      sheet.compute("nox.sncr_inventory", () =>
        row["nox.reagent_spending"] * row["nox.stocking_load"] * row["nox.reagent_storage"] * 0.24,
      );

      // Cost basis year (D103)
      sheet.compute("nox.sncr_om_year", () => row.cost_year);

      // Operating and supervisory labor (D105) [$/yr]
      sheet.compute("nox.sncr_labor", () => 0.25 * 8760 * row.operating_wage);

      // Maintenance labor and materials (D106) [$/yr]
      sheet.compute("nox.sncr_maintenance", () =>
        row.sncr_rate_maintenance * row["nox.sncr_plant_plant_cost"] / 1 / 100,
      );

      // Reagent (D107) [$/yr]
      sheet.compute("nox.reagent_cost", () =>
        row["nox.reagent_spending"] * row["cc.operating_hours"],
      );

      // Power used [kW]
      sheet.compute("nox.sncr_power", (branch) =>
        row.sncr_reagent === "Urea"
          ? branch(0, 5.97 + 0.29 * row["nox.injectors"] + 0.87 * row["nox.lances"])
        : branch(
          1,
          row.ammonia_carrier === "Steam" ? branch(2, 0.12 * row.unit_size)
          : branch(3, 4.23 * row.unit_size)
        ),
      );

      // Electricity (D108) [$/yr]
      sheet.compute("nox.sncr_power_cost", () =>
        row["nox.sncr_power"] * row["cc.operating_hours"] * row.power_price / 1000,
      );

      // Water (D109) [$/yr]
      sheet.compute("nox.water_cost", (branch) =>
        row.sncr_reagent === "Urea"
          ? branch(
            0,
            (1 * row["nox.injectors"] + 2.5 * row["nox.lances"]) * row["cc.operating_hours"]
            * row.water_price * 0.06
          )
        : branch(1, 0),
      );

      // Steam for atomizing (D110) [$/yr]
      sheet.compute("nox.sncr_steam_cost", (branch) =>
        !row["nox.uses_urea"] && row.ammonia_carrier === "Steam"
          ? branch(0, 99.2 * row["cc.generation"] * row.steam_price / 1000)
        : branch(1, 0),
      );

      // Total O&M (D111) [$/yr]
      sheet.compute("nox.sncr_om", () =>
        row["nox.sncr_labor"] + row["nox.sncr_maintenance"] + row["nox.reagent_cost"]
        + row["nox.sncr_power_cost"] + row["nox.water_cost"] + row["nox.sncr_steam_cost"],
      );

      // A month of O&M at full load [$]
      sheet.compute("nox.sncr_startup", () =>
        (
          row["nox.sncr_labor"] + row["nox.sncr_maintenance"]
          + (row["nox.reagent_cost"] + row["nox.water_cost"]) / nonzero(row.capacity_factor) * 100
        )
        * 1 / 12,
      );

      // Preproduction costs (D94) [$]
      sheet.compute("nox.sncr_preproduction", () =>
        0.02 * row["nox.sncr_investment"] + row["nox.sncr_startup"],
      );

      // Total capital requirement (TCR) (D97) [$]
      sheet.compute("nox.sncr_total", () =>
        row["nox.sncr_investment"] + row["nox.sncr_preproduction"] + row["nox.sncr_inventory"],
      );

      // TCR per kW (D98) [$/kW]
      sheet.compute("nox.sncr_per_kw", () => row["nox.sncr_total"] / nonzero(row.unit_size) / 1000);
    },
  );

  // ---- Low-NOx burner capital cost ----

  sheet.optional(
    "nox.lnb_capital_year", () => row.nox_control === "LNB",
    {
      title: "Low-NOx burner capital cost",
      rows: [
        "nox.lnb_capital_year", "nox.lnb_capital", "nox.lnb_per_kw", "nox.lnb_om_year",
        "nox.lnb_labor", "nox.lnb_materials", "nox.lnb_overhead", "nox.lnb_om"
      ],
      text: "nox_control is LNB", uses: ["nox_control"]
    },
    () => {
      // Cost basis year (D119)
      sheet.compute("nox.lnb_capital_year", () => row.cost_year);

      // Total capital requirement with retrofit (TCR) (D121) [$]
      sheet.compute("nox.lnb_capital", () =>
        tables.burners.cost(row.boiler_type, row.lnb_difficulty) * row.unit_size
        * power(
          300 / nonzero(row.unit_size), tables.burners.exponent(row.boiler_type, row.lnb_difficulty)
        )
        * 388 / 357.6 * row["nox.escalation"] * 1000,
      );

      // TCR per kW (D122) [$/kW]
      sheet.compute("nox.lnb_per_kw", () => row["nox.lnb_capital"] / nonzero(row.unit_size) / 1000);

      // Cost basis year (D128)
      sheet.compute("nox.lnb_om_year", () => row.cost_year);

      // Maintenance labor (D129) [$/yr]
      sheet.compute("nox.lnb_labor", () => row.lnb_labor_rate * row["nox.lnb_capital"] / 1 / 100);

      // Maintenance materials (D130) [$/yr]
      sheet.compute("nox.lnb_materials", () =>
        row.lnb_materials_rate * row["nox.lnb_capital"] / 1 / 100,
      );

      // Control, administration and overhead (D131) [$/yr]
      sheet.compute("nox.lnb_overhead", () => 0.3 * row["nox.lnb_labor"]);

      // Total O&M (D132) [$/yr]
      sheet.compute("nox.lnb_om", () =>
        row["nox.lnb_labor"] + row["nox.lnb_materials"] + row["nox.lnb_overhead"],
      );
    },
  );

  // ---- Gas reburning sizing ----

  sheet.optional(
    "nox.reburn_fraction", () => row.nox_control === "NGR",
    {
      title: "Gas reburning sizing",
      rows: [
        "nox.reburn_fraction", "nox.bottom_ash", "nox.ngr_capital_year", "nox.pipeline",
        "nox.gas_injectors", "nox.ngr_direct", "nox.ngr_plant_retrofitted",
        "nox.ngr_plant_facilities", "nox.ngr_plant_engineering", "nox.ngr_plant_contingency",
        "nox.ngr_plant_plant_cost", "nox.ngr_marked_up", "nox.ngr_cash", "nox.ngr_funds",
        "nox.ngr_investment", "nox.ngr_inventory", "nox.ngr_om_year", "nox.milling_energy",
        "nox.power_savings", "nox.ngr_maintenance", "nox.landfilled_fly_ash", "nox.waste_savings",
        "nox.gas_cost", "nox.ngr_om", "nox.ngr_startup", "nox.ngr_preproduction", "nox.ngr_total",
        "nox.ngr_per_kw"
      ],
      text: "nox_control is NGR", uses: ["nox_control"]
    },
    () => {
      // Fraction of the heat input that is gas (D139)
      sheet.compute("nox.reburn_fraction", (branch) =>
        row.given_reburn_fraction > 0 ? branch(0, row.given_reburn_fraction)
        : branch(1, (row.ngr_reduction - 0.48) / 0.86),
      );

      // Bottom ash rate (D140) [ton/yr]
      sheet.compute("nox.bottom_ash", () =>
        row.bottom_ash_share * row["cc.ultimate_ash"] * row["cc.coal_rate"]
        * row["cc.operating_hours"] / 20 / 10000,
      );

      // Cost basis year (D146)
      sheet.compute("nox.ngr_capital_year", () => row.cost_year);

      // Gas pipeline from the fence to the boiler (D148) [$]
      sheet.compute("nox.pipeline", () =>
        372700 * checked(Math.exp, 0.00264 * row.unit_size) * 388 / 357.6 * row["nox.escalation"],
      );

      // Fuel injectors, overfire air ports, piping and dampers (D149) [$]
      sheet.compute("nox.gas_injectors", () =>
        power(row.unit_size / 500, 0.214) * (3237.657 * row.unit_size + 1504675) * 388 / 357.6
        * row["nox.escalation"],
      );
      sheet.warn(
        "nox.pipeline", () => row["nox.pipeline"] <= row["nox.gas_injectors"],
        {
          text: "pipeline <= gas_injectors", uses: ["nox.pipeline", "nox.gas_injectors"],
          reason: "The exponential fit has run away: the pipeline costs more than all the work on the boiler."
        }
      );

      // Total direct cost (D150) [$]
      sheet.compute("nox.ngr_direct", () => row["nox.pipeline"] + row["nox.gas_injectors"]);

      // Total direct cost with retrofit factor (D152) [$]
      sheet.compute("nox.ngr_plant_retrofitted", () => row["nox.ngr_direct"] * row.retrofit_factor);

      // General facilities (D153) [$]
      sheet.compute("nox.ngr_plant_facilities", () =>
        row.ngr_rate_facilities * row["nox.ngr_plant_retrofitted"] / 100,
      );

      // Engineering fees (D154) [$]
      sheet.compute("nox.ngr_plant_engineering", () =>
        row.ngr_rate_engineering * row["nox.ngr_plant_retrofitted"] / 100,
      );

      // Contingency (D155) [$]
      sheet.compute("nox.ngr_plant_contingency", () =>
        row.ngr_rate_contingency * row["nox.ngr_plant_retrofitted"] / 100,
      );

      // Total plant cost (TPC) (D156) [$]
      sheet.compute("nox.ngr_plant_plant_cost", () =>
        row["nox.ngr_plant_retrofitted"] + row["nox.ngr_plant_facilities"]
        + row["nox.ngr_plant_engineering"] + row["nox.ngr_plant_contingency"],
      );

      // TPC with the prime contractor's markup (D157) [$]
      sheet.compute("nox.ngr_marked_up", () =>
        row["nox.ngr_plant_plant_cost"] * (1 + row.contractor_markup / 100),
      );

      // Total cash expended (TCE) (D158) [$]
      sheet.compute("nox.ngr_cash", () =>
        row["nox.ngr_marked_up"] * row["cc.building_cash_factor"],
      );

      // Allowance for funds during construction (AFDC) (D160) [$]
      sheet.compute("nox.ngr_funds", () =>
        row["nox.ngr_marked_up"] * row["cc.building_funds_factor"],
      );

      // Total plant investment (TPI) (D162) [$]
      sheet.compute("nox.ngr_investment", () => row["nox.ngr_cash"] + row["nox.ngr_funds"]);

      // Inventory capital (D164) [$]
      sheet.compute("nox.ngr_inventory", () => 0);

      // Cost basis year (D172)
      sheet.compute("nox.ngr_om_year", () => row.cost_year);

      // Electricity saved on each ton of coal displaced [kWh/ton]
      sheet.compute("nox.milling_energy", () => 95100000 / 4380000);

      // Savings on electricity (D174) [$/yr]
      sheet.compute("nox.power_savings", () =>
        -(
          row["nox.reburn_fraction"] * row["cc.coal_rate"] * row["cc.operating_hours"]
          * row["nox.milling_energy"] * row.power_price
        )
        / 1000,
      );

      // Maintenance (D175) [$/yr]
      sheet.compute("nox.ngr_maintenance", () =>
        row.ngr_rate_maintenance * row["nox.ngr_plant_plant_cost"] / 1 / 100
        - 1387.5 * row["nox.reburn_fraction"] * power(row.unit_size / 500, 0.6),
      );
      sheet.warn(
        "nox.ngr_maintenance", () => row["nox.ngr_maintenance"] >= 0,
        {
          text: "ngr_maintenance >= 0", uses: ["nox.ngr_maintenance"],
          reason: "The credit for burning less coal exceeds the maintenance."
        }
      );

      // Fly ash that counts toward the savings [ton/yr]
      sheet.compute("nox.landfilled_fly_ash", (branch) =>
        row.retrofit_factor > 1
          ? branch(0, 4.336 * row["cc.fly_ash_rate"] * row.capacity_factor * 20)
        : branch(1, 0),
      );

      // Savings on waste disposal (D176) [$/yr]
      sheet.compute("nox.waste_savings", () =>
        -(
          row["nox.reburn_fraction"] * (row["nox.bottom_ash"] + row["nox.landfilled_fly_ash"])
          * row.ngr_waste_price
        ),
      );

      // Natural gas, less the coal that it displaces (D177) [$/yr]
      sheet.compute("nox.gas_cost", () =>
        row["nox.reburn_fraction"] * row["cc.heat_input"] * row["cc.operating_hours"]
        * (row.gas_price - row["cc.coal_price"]),
      );

      // Total O&M (D178) [$/yr]
      sheet.compute("nox.ngr_om", () =>
        row["nox.power_savings"] + row["nox.ngr_maintenance"] + row["nox.waste_savings"]
        + row["nox.gas_cost"],
      );

      // A month of O&M at full load [$]
      sheet.compute("nox.ngr_startup", () =>
        (row["nox.ngr_maintenance"] + row["nox.waste_savings"] / nonzero(row.capacity_factor) * 100)
        * 1 / 12,
      );

      // Preproduction costs (D163) [$]
      sheet.compute("nox.ngr_preproduction", () =>
        0.02 * row["nox.ngr_investment"] + row["nox.ngr_startup"],
      );
      sheet.warn(
        "nox.ngr_preproduction", () => row["nox.ngr_preproduction"] >= 0,
        {
          text: "preproduction >= 0", uses: ["nox.ngr_preproduction"],
          reason: "The savings on waste make the cost of starting up negative."
        }
      );

      // Total capital requirement (TCR) (D166) [$]
      sheet.compute("nox.ngr_total", () =>
        row["nox.ngr_investment"] + row["nox.ngr_preproduction"] + row["nox.ngr_inventory"],
      );
      sheet.require(
        "nox.ngr_total", () => row["nox.ngr_total"] > 0,
        {
          text: "total > 0", uses: ["nox.ngr_total"],
          reason: "The savings on waste, which the workbook takes off the capital, exceed all of it."
        }
      );

      // TCR per kW (D167) [$/kW]
      sheet.compute("nox.ngr_per_kw", () => row["nox.ngr_total"] / nonzero(row.unit_size) / 1000);
    },
  );

  // ---- NOx control costs ----

  // Total capital requirement (TCR) (C266) [$]
  sheet.compute("nox_cost_capital", (branch) =>
    row.nox_control === "SCR" ? branch(0, row["nox.scr_total"])
    : row.nox_control === "SNCR" ? branch(1, row["nox.sncr_total"])
    : row.nox_control === "LNB" ? branch(2, row["nox.lnb_capital"])
    : branch(3, row["nox.ngr_total"]),
  );

  // TCR per kW (C267) [$/kW]
  sheet.compute("nox_cost_capital_per_kw", () =>
    row.nox_cost_capital / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed O&M: a year (C269) [$/yr]
  sheet.compute("nox_cost_first_fixed_yearly", (branch) =>
    row.nox_control === "SCR" ? branch(0, row["nox.scr_labor"] + row["nox.scr_maintenance"])
    : row.nox_control === "SNCR" ? branch(1, row["nox.sncr_labor"] + row["nox.sncr_maintenance"])
    : row.nox_control === "LNB" ? branch(2, row["nox.lnb_om"])
    : branch(3, row["nox.ngr_maintenance"]),
  );

  // First year: Fixed O&M: per kW (C270) [$/kW yr]
  sheet.compute("nox_cost_first_fixed_per_kw", () =>
    row.nox_cost_first_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed O&M: per kWh (C271) [mills/kWh]
  sheet.compute("nox_cost_first_fixed_per_kwh", () =>
    row.nox_cost_first_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Fixed O&M: per ton removed (C272) [$/ton]
  sheet.compute("nox_cost_first_fixed_per_ton", () =>
    row.nox_cost_first_fixed_yearly / nonzero(row.nox_cost_removed),
  );

  // First year: Variable O&M: a year (C273) [$/yr]
  sheet.compute("nox_cost_first_variable_yearly", (branch) =>
    row.nox_control === "SCR"
      ? branch(0, row["nox.scr_om"] - row["nox.scr_labor"] - row["nox.scr_maintenance"])
    : row.nox_control === "SNCR"
      ? branch(1, row["nox.sncr_om"] - row["nox.sncr_labor"] - row["nox.sncr_maintenance"])
    : row.nox_control === "LNB" ? branch(2, 0)
    : branch(3, row["nox.ngr_om"] - row["nox.ngr_maintenance"]),
  );

  // First year: Variable O&M: per kW (C274) [$/kW yr]
  sheet.compute("nox_cost_first_variable_per_kw", () =>
    row.nox_cost_first_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Variable O&M: per kWh (C275) [mills/kWh]
  sheet.compute("nox_cost_first_variable_per_kwh", () =>
    row.nox_cost_first_variable_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Variable O&M: per ton removed (C276) [$/ton]
  sheet.compute("nox_cost_first_variable_per_ton", () =>
    row.nox_cost_first_variable_yearly / nonzero(row.nox_cost_removed),
  );

  // First year: Fixed charges: a year (C277) [$/yr]
  sheet.compute("nox_cost_first_charges_yearly", () =>
    row.first_charge * row.nox_cost_capital / 1 / 100,
  );

  // First year: Fixed charges: per kW (C278) [$/kW yr]
  sheet.compute("nox_cost_first_charges_per_kw", () =>
    row.nox_cost_first_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed charges: per kWh (C279) [mills/kWh]
  sheet.compute("nox_cost_first_charges_per_kwh", () =>
    row.nox_cost_first_charges_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Fixed charges: per ton removed (C280) [$/ton]
  sheet.compute("nox_cost_first_charges_per_ton", () =>
    row.nox_cost_first_charges_yearly / nonzero(row.nox_cost_removed),
  );

  // First year: Total: a year (C281) [$/yr]
  sheet.compute("nox_cost_first_total_yearly", () =>
    row.nox_cost_first_fixed_yearly + row.nox_cost_first_variable_yearly
    + row.nox_cost_first_charges_yearly,
  );

  // First year: Total: per kW (C282) [$/kW yr]
  sheet.compute("nox_cost_first_total_per_kw", () =>
    row.nox_cost_first_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Total: per kWh (C283) [mills/kWh]
  sheet.compute("nox_cost_first_total_per_kwh", () =>
    row.nox_cost_first_total_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Total: per ton removed (C284) [$/ton]
  sheet.compute("nox_cost_first_total_per_ton", () =>
    row.nox_cost_first_total_yearly / nonzero(row.nox_cost_removed),
  );

  // Levelized, current dollars: Fixed O&M: a year [$/yr]
  sheet.compute("nox_cost_current_fixed_yearly", () =>
    row.nox_cost_first_fixed_yearly * row["cc.current_consumables_factor"],
  );

  // Levelized, current dollars: Fixed O&M: per kW (C286) [$/kW yr]
  sheet.compute("nox_cost_current_fixed_per_kw", () =>
    row.nox_cost_current_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Fixed O&M: per kWh (C287) [mills/kWh]
  sheet.compute("nox_cost_current_fixed_per_kwh", () =>
    row.nox_cost_current_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Fixed O&M: per ton removed (C288) [$/ton]
  sheet.compute("nox_cost_current_fixed_per_ton", () =>
    row.nox_cost_current_fixed_yearly / nonzero(row.nox_cost_removed),
  );

  // Levelized, current dollars: Variable O&M: a year [$/yr]
  sheet.compute("nox_cost_current_variable_yearly", () =>
    row.nox_cost_first_variable_yearly * row["cc.current_consumables_factor"],
  );

  // Levelized, current dollars: Variable O&M: per kW (C289) [$/kW yr]
  sheet.compute("nox_cost_current_variable_per_kw", () =>
    row.nox_cost_current_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Variable O&M: per kWh (C290) [mills/kWh]
  sheet.compute("nox_cost_current_variable_per_kwh", () =>
    row.nox_cost_current_variable_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Variable O&M: per ton removed (C291) [$/ton]
  sheet.compute("nox_cost_current_variable_per_ton", () =>
    row.nox_cost_current_variable_yearly / nonzero(row.nox_cost_removed),
  );

  // Levelized, current dollars: Fixed charges: a year [$/yr]
  sheet.compute("nox_cost_current_charges_yearly", () =>
    row.nox_cost_first_charges_yearly / nonzero(row.first_charge) * row.level_charge,
  );

  // Levelized, current dollars: Fixed charges: per kW (C292) [$/kW yr]
  sheet.compute("nox_cost_current_charges_per_kw", () =>
    row.nox_cost_current_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Fixed charges: per kWh (C293) [mills/kWh]
  sheet.compute("nox_cost_current_charges_per_kwh", () =>
    row.nox_cost_current_charges_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Fixed charges: per ton removed (C294) [$/ton]
  sheet.compute("nox_cost_current_charges_per_ton", () =>
    row.nox_cost_current_charges_yearly / nonzero(row.nox_cost_removed),
  );

  // Levelized, current dollars: Total: a year [$/yr]
  sheet.compute("nox_cost_current_total_yearly", () =>
    row.nox_cost_current_fixed_yearly + row.nox_cost_current_variable_yearly
    + row.nox_cost_current_charges_yearly,
  );

  // Levelized, current dollars: Total: per kW (C295) [$/kW yr]
  sheet.compute("nox_cost_current_total_per_kw", () =>
    row.nox_cost_current_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Total: per kWh (C296) [mills/kWh]
  sheet.compute("nox_cost_current_total_per_kwh", () =>
    row.nox_cost_current_total_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Total: per ton removed (C297) [$/ton]
  sheet.compute("nox_cost_current_total_per_ton", () =>
    row.nox_cost_current_total_yearly / nonzero(row.nox_cost_removed),
  );

  // Levelized, constant dollars: Fixed O&M: a year [$/yr]
  sheet.compute("nox_cost_constant_fixed_yearly", () =>
    row.nox_cost_first_fixed_yearly * row["cc.constant_consumables_factor"],
  );

  // Levelized, constant dollars: Fixed O&M: per kW (C299) [$/kW yr]
  sheet.compute("nox_cost_constant_fixed_per_kw", () =>
    row.nox_cost_constant_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Fixed O&M: per kWh (C300) [mills/kWh]
  sheet.compute("nox_cost_constant_fixed_per_kwh", () =>
    row.nox_cost_constant_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Fixed O&M: per ton removed (C301) [$/ton]
  sheet.compute("nox_cost_constant_fixed_per_ton", () =>
    row.nox_cost_constant_fixed_yearly / nonzero(row.nox_cost_removed),
  );

  // Levelized, constant dollars: Variable O&M: a year [$/yr]
  sheet.compute("nox_cost_constant_variable_yearly", () =>
    row.nox_cost_first_variable_yearly * row["cc.constant_consumables_factor"],
  );

  // Levelized, constant dollars: Variable O&M: per kW (C302) [$/kW yr]
  sheet.compute("nox_cost_constant_variable_per_kw", () =>
    row.nox_cost_constant_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Variable O&M: per kWh (C303) [mills/kWh]
  sheet.compute("nox_cost_constant_variable_per_kwh", () =>
    row.nox_cost_constant_variable_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Variable O&M: per ton removed (C304) [$/ton]
  sheet.compute("nox_cost_constant_variable_per_ton", () =>
    row.nox_cost_constant_variable_yearly / nonzero(row.nox_cost_removed),
  );

  // Levelized, constant dollars: Fixed charges: a year [$/yr]
  sheet.compute("nox_cost_constant_charges_yearly", () =>
    row.nox_cost_first_charges_yearly / nonzero(row.first_real_charge) * row.level_real_charge,
  );

  // Levelized, constant dollars: Fixed charges: per kW (C305) [$/kW yr]
  sheet.compute("nox_cost_constant_charges_per_kw", () =>
    row.nox_cost_constant_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Fixed charges: per kWh (C306) [mills/kWh]
  sheet.compute("nox_cost_constant_charges_per_kwh", () =>
    row.nox_cost_constant_charges_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Fixed charges: per ton removed (C307) [$/ton]
  sheet.compute("nox_cost_constant_charges_per_ton", () =>
    row.nox_cost_constant_charges_yearly / nonzero(row.nox_cost_removed),
  );

  // Levelized, constant dollars: Total: a year [$/yr]
  sheet.compute("nox_cost_constant_total_yearly", () =>
    row.nox_cost_constant_fixed_yearly + row.nox_cost_constant_variable_yearly
    + row.nox_cost_constant_charges_yearly,
  );

  // Levelized, constant dollars: Total: per kW (C308) [$/kW yr]
  sheet.compute("nox_cost_constant_total_per_kw", () =>
    row.nox_cost_constant_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Total: per kWh (C309) [mills/kWh]
  sheet.compute("nox_cost_constant_total_per_kwh", () =>
    row.nox_cost_constant_total_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Total: per ton removed (C310) [$/ton]
  sheet.compute("nox_cost_constant_total_per_ton", () =>
    row.nox_cost_constant_total_yearly / nonzero(row.nox_cost_removed),
  );

  // ---- Particulate control costs ----

  // Technology (C312)
  sheet.compute("pm_cost_technology", () => row.pm_technology);

  // ---- Flue gas to the particulate control ----

  // Escalation from 1990 [$/$1990]
  sheet.compute("pm.escalation", () => row["cc.since_1990_escalation"]);

  // Does a spray dryer come first?
  sheet.compute("pm.after_dryer", () => row.so2_control === "LSD");

  // Molar mass at which NOx is counted [lb/lbmol]
  sheet.compute("pm.nox_weight", (branch) =>
    row["pm.after_dryer"] ? branch(0, tables.molar.mass("NOx"))
    : branch(1, tables.molar.mass("NO2")),
  );

  // ---- Lime spray dryer ----

  sheet.optional(
    "lsd.dryer_inlet_total", () => row.so2_control === "LSD",
    {
      title: "Lime spray dryer",
      rows: [
        "lsd.waste_moisture", "lsd.water_per_solids", "lsd.dropout_share", "lsd.inlet_temperature",
        "lsd.inlet_pressure", "lsd.inlet_absolute_pressure", "lsd.inlet_flow_CO2",
        "lsd.inlet_flow_N2", "lsd.inlet_flow_SO2", "lsd.inlet_flow_O2", "lsd.inlet_flow_HCl",
        "lsd.inlet_flow_NOx", "lsd.inlet_flow_H2O", "lsd.inlet_standard_flow",
        "lsd.inlet_actual_flow", "lsd.inlet_fly_ash", "lsd.inlet_total",
        "lsd.dryer_inlet_temperature", "lsd.dryer_inlet_pressure",
        "lsd.dryer_inlet_absolute_pressure", "lsd.dryer_inlet_flow_CO2", "lsd.dryer_inlet_flow_N2",
        "lsd.dryer_inlet_flow_SO2", "lsd.dryer_inlet_flow_O2", "lsd.dryer_inlet_flow_HCl",
        "lsd.dryer_inlet_flow_NOx", "lsd.dryer_inlet_flow_H2O", "lsd.dryer_inlet_standard_flow",
        "lsd.dryer_inlet_actual_flow", "lsd.dryer_inlet_fly_ash", "lsd.dryer_inlet_total",
        "lsd.dryer_outlet_temperature", "lsd.dryer_outlet_pressure",
        "lsd.dryer_outlet_absolute_pressure", "lsd.dryer_outlet_flow_CO2",
        "lsd.dryer_outlet_flow_N2", "lsd.dryer_outlet_flow_HCl", "lsd.dryer_outlet_flow_NOx",
        "lsd.cleaned_temperature", "lsd.cleaned_pressure", "lsd.cleaned_absolute_pressure",
        "lsd.cleaned_flow_CO2", "lsd.cleaned_flow_N2", "lsd.cleaned_flow_HCl",
        "lsd.cleaned_flow_NOx", "lsd.cleaned_fly_ash", "lsd.stack_temperature",
        "lsd.stack_pressure", "lsd.stack_absolute_pressure", "lsd.stack_flow_CO2",
        "lsd.stack_flow_N2", "lsd.stack_flow_HCl", "lsd.stack_flow_NOx", "lsd.stack_fly_ash",
        "lsd.so2_removed", "lsd.chloride_moles", "lsd.chloride", "lsd.chloride_gain_sulfite",
        "lsd.chloride_gain_gypsum", "lsd.chloride_gain_inerts", "lsd.chloride_gain_hydrate",
        "lsd.in_dryer_sulfite_share", "lsd.in_dryer_sulfite_moles_SO2",
        "lsd.in_dryer_sulfite_moles_hydrate", "lsd.in_dryer_sulfite_moles_H2O",
        "lsd.in_dryer_sulfite_moles_sulfite", "lsd.in_dryer_sulfite_mass_SO2",
        "lsd.in_dryer_sulfite_mass_hydrate", "lsd.in_dryer_sulfite_mass_H2O",
        "lsd.in_dryer_sulfite_mass_sulfite", "lsd.in_dryer_sulfate_share",
        "lsd.in_dryer_sulfate_moles_hydrate", "lsd.in_dryer_sulfate_moles_SO2",
        "lsd.in_dryer_sulfate_moles_O2", "lsd.in_dryer_sulfate_moles_H2O",
        "lsd.in_dryer_sulfate_moles_gypsum", "lsd.in_dryer_sulfate_mass_hydrate",
        "lsd.in_dryer_sulfate_mass_SO2", "lsd.in_dryer_sulfate_mass_O2",
        "lsd.in_dryer_sulfate_mass_H2O", "lsd.in_dryer_sulfate_mass_gypsum",
        "lsd.in_dryer_gain_sulfite", "lsd.in_dryer_gain_gypsum", "lsd.in_dryer_gain_inerts",
        "lsd.in_dryer_gain_hydrate", "lsd.in_collector_sulfite_share",
        "lsd.in_collector_sulfite_moles_SO2", "lsd.in_collector_sulfite_moles_hydrate",
        "lsd.in_collector_sulfite_moles_H2O", "lsd.in_collector_sulfite_moles_sulfite",
        "lsd.in_collector_sulfite_mass_SO2", "lsd.in_collector_sulfite_mass_hydrate",
        "lsd.in_collector_sulfite_mass_H2O", "lsd.in_collector_sulfite_mass_sulfite",
        "lsd.in_collector_sulfate_share", "lsd.in_collector_sulfate_moles_hydrate",
        "lsd.in_collector_sulfate_moles_SO2", "lsd.in_collector_sulfate_moles_O2",
        "lsd.in_collector_sulfate_moles_H2O", "lsd.in_collector_sulfate_moles_gypsum",
        "lsd.in_collector_sulfate_mass_hydrate", "lsd.in_collector_sulfate_mass_SO2",
        "lsd.in_collector_sulfate_mass_O2", "lsd.in_collector_sulfate_mass_H2O",
        "lsd.in_collector_sulfate_mass_gypsum", "lsd.in_collector_gain_sulfite",
        "lsd.in_collector_gain_gypsum", "lsd.in_collector_gain_inerts",
        "lsd.in_collector_gain_hydrate", "lsd.dryer_outlet_flow_SO2", "lsd.dryer_outlet_flow_O2",
        "lsd.cleaned_flow_SO2", "lsd.cleaned_flow_O2", "lsd.stack_flow_SO2", "lsd.stack_flow_O2",
        "lsd.lime_temperature", "lsd.lime_solids", "lsd.lime_moles", "lsd.quicklime",
        "lsd.lime_inerts", "lsd.lime_total", "lsd.slaking_temperature", "lsd.slaking_solids",
        "lsd.slaked_temperature", "lsd.slaked_solids", "lsd.slaked_lime_sulfite",
        "lsd.slaked_lime_gypsum", "lsd.slaked_lime_inerts", "lsd.slaked_lime_hydrate",
        "lsd.slaked_water", "lsd.slaking_water", "lsd.slaking_total", "lsd.slaking_volume",
        "lsd.slaked_total", "lsd.slaked_volume", "lsd.recycle_rate", "lsd.recycle_1_guess_water",
        "lsd.recycle_1_escaped_total", "lsd.recycle_2_escaped_total", "lsd.recycle_3_escaped_total",
        "lsd.recycle_4_escaped_total", "lsd.recycle_5_escaped_total", "lsd.recycle_6_escaped_total",
        "lsd.recycle_7_escaped_total", "lsd.made_flow_sulfite", "lsd.made_flow_gypsum",
        "lsd.made_flow_inerts", "lsd.made_flow_hydrate", "lsd.made_total",
        "lsd.made_mix_share_sulfite", "lsd.made_mix_share_gypsum", "lsd.made_mix_share_inerts",
        "lsd.made_mix_share_hydrate", "lsd.made_mix_share_total", "lsd.emitted_total",
        "lsd.emitted_flow_sulfite", "lsd.emitted_flow_gypsum", "lsd.emitted_flow_inerts",
        "lsd.emitted_flow_hydrate", "lsd.net_waste_flow_sulfite", "lsd.net_waste_flow_gypsum",
        "lsd.net_waste_flow_inerts", "lsd.net_waste_flow_hydrate", "lsd.net_waste_water",
        "lsd.net_waste_total", "lsd.recycle_1_guess_flow_sulfite",
        "lsd.recycle_1_guess_flow_gypsum", "lsd.recycle_1_guess_flow_inerts",
        "lsd.recycle_1_guess_flow_hydrate", "lsd.recycle_1_guess_total",
        "lsd.recycle_1_slurry_flow_sulfite", "lsd.recycle_1_slurry_flow_gypsum",
        "lsd.recycle_1_slurry_flow_inerts", "lsd.recycle_1_slurry_flow_hydrate",
        "lsd.recycle_1_slurry_water", "lsd.recycle_1_slurry_total",
        "lsd.recycle_1_feed_flow_sulfite", "lsd.recycle_1_feed_flow_gypsum",
        "lsd.recycle_1_feed_flow_inerts", "lsd.recycle_1_feed_flow_hydrate",
        "lsd.recycle_1_feed_water", "lsd.recycle_1_feed_total", "lsd.recycle_1_dryer_flow_sulfite",
        "lsd.recycle_1_dryer_flow_gypsum", "lsd.recycle_1_dryer_flow_inerts",
        "lsd.recycle_1_dryer_flow_hydrate", "lsd.recycle_1_dryer_total",
        "lsd.recycle_1_fallen_flow_sulfite", "lsd.recycle_1_fallen_flow_gypsum",
        "lsd.recycle_1_fallen_flow_inerts", "lsd.recycle_1_fallen_flow_hydrate",
        "lsd.recycle_1_fallen_water", "lsd.recycle_1_fallen_total",
        "lsd.recycle_1_collector_flow_sulfite", "lsd.recycle_1_collector_flow_gypsum",
        "lsd.recycle_1_collector_flow_inerts", "lsd.recycle_1_collector_flow_hydrate",
        "lsd.recycle_1_collector_total", "lsd.recycle_1_mix_share_sulfite",
        "lsd.recycle_1_mix_share_gypsum", "lsd.recycle_1_mix_share_inerts",
        "lsd.recycle_1_mix_share_hydrate", "lsd.recycle_1_mix_share_total",
        "lsd.recycle_1_discarded_total", "lsd.recycle_1_discarded_water",
        "lsd.recycle_1_discarded_flow_sulfite", "lsd.recycle_1_discarded_flow_gypsum",
        "lsd.recycle_1_discarded_flow_inerts", "lsd.recycle_1_discarded_flow_hydrate",
        "lsd.recycle_1_escaped_flow_sulfite", "lsd.recycle_1_escaped_flow_gypsum",
        "lsd.recycle_1_escaped_flow_inerts", "lsd.recycle_1_escaped_flow_hydrate",
        "lsd.recycle_1_returned_flow_sulfite", "lsd.recycle_1_returned_flow_gypsum",
        "lsd.recycle_1_returned_flow_inerts", "lsd.recycle_1_returned_flow_hydrate",
        "lsd.recycle_1_returned_water", "lsd.recycle_1_returned_total",
        "lsd.recycle_1_result_flow_sulfite", "lsd.recycle_1_result_flow_gypsum",
        "lsd.recycle_1_result_flow_inerts", "lsd.recycle_1_result_flow_hydrate",
        "lsd.recycle_1_result_water", "lsd.recycle_1_result_total", "lsd.recycle_1_settled",
        "lsd.recycle_1_correction_sulfite", "lsd.recycle_1_correction_gypsum",
        "lsd.recycle_1_correction_inerts", "lsd.recycle_1_correction_hydrate",
        "lsd.recycle_2_guess_flow_sulfite", "lsd.recycle_2_guess_flow_gypsum",
        "lsd.recycle_2_guess_flow_inerts", "lsd.recycle_2_guess_flow_hydrate",
        "lsd.recycle_2_guess_water", "lsd.recycle_2_guess_total",
        "lsd.recycle_2_slurry_flow_sulfite", "lsd.recycle_2_slurry_flow_gypsum",
        "lsd.recycle_2_slurry_flow_inerts", "lsd.recycle_2_slurry_flow_hydrate",
        "lsd.recycle_2_slurry_water", "lsd.recycle_2_slurry_total",
        "lsd.recycle_2_feed_flow_sulfite", "lsd.recycle_2_feed_flow_gypsum",
        "lsd.recycle_2_feed_flow_inerts", "lsd.recycle_2_feed_flow_hydrate",
        "lsd.recycle_2_feed_water", "lsd.recycle_2_feed_total", "lsd.recycle_2_dryer_flow_sulfite",
        "lsd.recycle_2_dryer_flow_gypsum", "lsd.recycle_2_dryer_flow_inerts",
        "lsd.recycle_2_dryer_flow_hydrate", "lsd.recycle_2_dryer_total",
        "lsd.recycle_2_fallen_flow_sulfite", "lsd.recycle_2_fallen_flow_gypsum",
        "lsd.recycle_2_fallen_flow_inerts", "lsd.recycle_2_fallen_flow_hydrate",
        "lsd.recycle_2_fallen_water", "lsd.recycle_2_fallen_total",
        "lsd.recycle_2_collector_flow_sulfite", "lsd.recycle_2_collector_flow_gypsum",
        "lsd.recycle_2_collector_flow_inerts", "lsd.recycle_2_collector_flow_hydrate",
        "lsd.recycle_2_collector_total", "lsd.recycle_2_mix_share_sulfite",
        "lsd.recycle_2_mix_share_gypsum", "lsd.recycle_2_mix_share_inerts",
        "lsd.recycle_2_mix_share_hydrate", "lsd.recycle_2_mix_share_total",
        "lsd.recycle_2_discarded_total", "lsd.recycle_2_discarded_water",
        "lsd.recycle_2_discarded_flow_sulfite", "lsd.recycle_2_discarded_flow_gypsum",
        "lsd.recycle_2_discarded_flow_inerts", "lsd.recycle_2_discarded_flow_hydrate",
        "lsd.recycle_2_escaped_flow_sulfite", "lsd.recycle_2_escaped_flow_gypsum",
        "lsd.recycle_2_escaped_flow_inerts", "lsd.recycle_2_escaped_flow_hydrate",
        "lsd.recycle_2_returned_flow_sulfite", "lsd.recycle_2_returned_flow_gypsum",
        "lsd.recycle_2_returned_flow_inerts", "lsd.recycle_2_returned_flow_hydrate",
        "lsd.recycle_2_returned_water", "lsd.recycle_2_returned_total",
        "lsd.recycle_2_result_flow_sulfite", "lsd.recycle_2_result_flow_gypsum",
        "lsd.recycle_2_result_flow_inerts", "lsd.recycle_2_result_flow_hydrate",
        "lsd.recycle_2_result_water", "lsd.recycle_2_result_total", "lsd.recycle_2_settled",
        "lsd.recycle_2_correction_sulfite", "lsd.recycle_2_correction_gypsum",
        "lsd.recycle_2_correction_inerts", "lsd.recycle_2_correction_hydrate",
        "lsd.recycle_3_guess_flow_sulfite", "lsd.recycle_3_guess_flow_gypsum",
        "lsd.recycle_3_guess_flow_inerts", "lsd.recycle_3_guess_flow_hydrate",
        "lsd.recycle_3_guess_water", "lsd.recycle_3_guess_total",
        "lsd.recycle_3_slurry_flow_sulfite", "lsd.recycle_3_slurry_flow_gypsum",
        "lsd.recycle_3_slurry_flow_inerts", "lsd.recycle_3_slurry_flow_hydrate",
        "lsd.recycle_3_slurry_water", "lsd.recycle_3_slurry_total",
        "lsd.recycle_3_feed_flow_sulfite", "lsd.recycle_3_feed_flow_gypsum",
        "lsd.recycle_3_feed_flow_inerts", "lsd.recycle_3_feed_flow_hydrate",
        "lsd.recycle_3_feed_water", "lsd.recycle_3_feed_total", "lsd.recycle_3_dryer_flow_sulfite",
        "lsd.recycle_3_dryer_flow_gypsum", "lsd.recycle_3_dryer_flow_inerts",
        "lsd.recycle_3_dryer_flow_hydrate", "lsd.recycle_3_dryer_total",
        "lsd.recycle_3_fallen_flow_sulfite", "lsd.recycle_3_fallen_flow_gypsum",
        "lsd.recycle_3_fallen_flow_inerts", "lsd.recycle_3_fallen_flow_hydrate",
        "lsd.recycle_3_fallen_water", "lsd.recycle_3_fallen_total",
        "lsd.recycle_3_collector_flow_sulfite", "lsd.recycle_3_collector_flow_gypsum",
        "lsd.recycle_3_collector_flow_inerts", "lsd.recycle_3_collector_flow_hydrate",
        "lsd.recycle_3_collector_total", "lsd.recycle_3_mix_share_sulfite",
        "lsd.recycle_3_mix_share_gypsum", "lsd.recycle_3_mix_share_inerts",
        "lsd.recycle_3_mix_share_hydrate", "lsd.recycle_3_mix_share_total",
        "lsd.recycle_3_discarded_total", "lsd.recycle_3_discarded_water",
        "lsd.recycle_3_discarded_flow_sulfite", "lsd.recycle_3_discarded_flow_gypsum",
        "lsd.recycle_3_discarded_flow_inerts", "lsd.recycle_3_discarded_flow_hydrate",
        "lsd.recycle_3_escaped_flow_sulfite", "lsd.recycle_3_escaped_flow_gypsum",
        "lsd.recycle_3_escaped_flow_inerts", "lsd.recycle_3_escaped_flow_hydrate",
        "lsd.recycle_3_returned_flow_sulfite", "lsd.recycle_3_returned_flow_gypsum",
        "lsd.recycle_3_returned_flow_inerts", "lsd.recycle_3_returned_flow_hydrate",
        "lsd.recycle_3_returned_water", "lsd.recycle_3_returned_total",
        "lsd.recycle_3_result_flow_sulfite", "lsd.recycle_3_result_flow_gypsum",
        "lsd.recycle_3_result_flow_inerts", "lsd.recycle_3_result_flow_hydrate",
        "lsd.recycle_3_result_water", "lsd.recycle_3_result_total", "lsd.recycle_3_settled",
        "lsd.recycle_3_correction_sulfite", "lsd.recycle_3_correction_gypsum",
        "lsd.recycle_3_correction_inerts", "lsd.recycle_3_correction_hydrate",
        "lsd.recycle_4_guess_flow_sulfite", "lsd.recycle_4_guess_flow_gypsum",
        "lsd.recycle_4_guess_flow_inerts", "lsd.recycle_4_guess_flow_hydrate",
        "lsd.recycle_4_guess_water", "lsd.recycle_4_guess_total",
        "lsd.recycle_4_slurry_flow_sulfite", "lsd.recycle_4_slurry_flow_gypsum",
        "lsd.recycle_4_slurry_flow_inerts", "lsd.recycle_4_slurry_flow_hydrate",
        "lsd.recycle_4_slurry_water", "lsd.recycle_4_slurry_total",
        "lsd.recycle_4_feed_flow_sulfite", "lsd.recycle_4_feed_flow_gypsum",
        "lsd.recycle_4_feed_flow_inerts", "lsd.recycle_4_feed_flow_hydrate",
        "lsd.recycle_4_feed_water", "lsd.recycle_4_feed_total", "lsd.recycle_4_dryer_flow_sulfite",
        "lsd.recycle_4_dryer_flow_gypsum", "lsd.recycle_4_dryer_flow_inerts",
        "lsd.recycle_4_dryer_flow_hydrate", "lsd.recycle_4_dryer_total",
        "lsd.recycle_4_fallen_flow_sulfite", "lsd.recycle_4_fallen_flow_gypsum",
        "lsd.recycle_4_fallen_flow_inerts", "lsd.recycle_4_fallen_flow_hydrate",
        "lsd.recycle_4_fallen_water", "lsd.recycle_4_fallen_total",
        "lsd.recycle_4_collector_flow_sulfite", "lsd.recycle_4_collector_flow_gypsum",
        "lsd.recycle_4_collector_flow_inerts", "lsd.recycle_4_collector_flow_hydrate",
        "lsd.recycle_4_collector_total", "lsd.recycle_4_mix_share_sulfite",
        "lsd.recycle_4_mix_share_gypsum", "lsd.recycle_4_mix_share_inerts",
        "lsd.recycle_4_mix_share_hydrate", "lsd.recycle_4_mix_share_total",
        "lsd.recycle_4_discarded_total", "lsd.recycle_4_discarded_water",
        "lsd.recycle_4_discarded_flow_sulfite", "lsd.recycle_4_discarded_flow_gypsum",
        "lsd.recycle_4_discarded_flow_inerts", "lsd.recycle_4_discarded_flow_hydrate",
        "lsd.recycle_4_escaped_flow_sulfite", "lsd.recycle_4_escaped_flow_gypsum",
        "lsd.recycle_4_escaped_flow_inerts", "lsd.recycle_4_escaped_flow_hydrate",
        "lsd.recycle_4_returned_flow_sulfite", "lsd.recycle_4_returned_flow_gypsum",
        "lsd.recycle_4_returned_flow_inerts", "lsd.recycle_4_returned_flow_hydrate",
        "lsd.recycle_4_returned_water", "lsd.recycle_4_returned_total",
        "lsd.recycle_4_result_flow_sulfite", "lsd.recycle_4_result_flow_gypsum",
        "lsd.recycle_4_result_flow_inerts", "lsd.recycle_4_result_flow_hydrate",
        "lsd.recycle_4_result_water", "lsd.recycle_4_result_total", "lsd.recycle_4_settled",
        "lsd.recycle_4_correction_sulfite", "lsd.recycle_4_correction_gypsum",
        "lsd.recycle_4_correction_inerts", "lsd.recycle_4_correction_hydrate",
        "lsd.recycle_5_guess_flow_sulfite", "lsd.recycle_5_guess_flow_gypsum",
        "lsd.recycle_5_guess_flow_inerts", "lsd.recycle_5_guess_flow_hydrate",
        "lsd.recycle_5_guess_water", "lsd.recycle_5_guess_total",
        "lsd.recycle_5_slurry_flow_sulfite", "lsd.recycle_5_slurry_flow_gypsum",
        "lsd.recycle_5_slurry_flow_inerts", "lsd.recycle_5_slurry_flow_hydrate",
        "lsd.recycle_5_slurry_water", "lsd.recycle_5_slurry_total",
        "lsd.recycle_5_feed_flow_sulfite", "lsd.recycle_5_feed_flow_gypsum",
        "lsd.recycle_5_feed_flow_inerts", "lsd.recycle_5_feed_flow_hydrate",
        "lsd.recycle_5_feed_water", "lsd.recycle_5_feed_total", "lsd.recycle_5_dryer_flow_sulfite",
        "lsd.recycle_5_dryer_flow_gypsum", "lsd.recycle_5_dryer_flow_inerts",
        "lsd.recycle_5_dryer_flow_hydrate", "lsd.recycle_5_dryer_total",
        "lsd.recycle_5_fallen_flow_sulfite", "lsd.recycle_5_fallen_flow_gypsum",
        "lsd.recycle_5_fallen_flow_inerts", "lsd.recycle_5_fallen_flow_hydrate",
        "lsd.recycle_5_fallen_water", "lsd.recycle_5_fallen_total",
        "lsd.recycle_5_collector_flow_sulfite", "lsd.recycle_5_collector_flow_gypsum",
        "lsd.recycle_5_collector_flow_inerts", "lsd.recycle_5_collector_flow_hydrate",
        "lsd.recycle_5_collector_total", "lsd.recycle_5_mix_share_sulfite",
        "lsd.recycle_5_mix_share_gypsum", "lsd.recycle_5_mix_share_inerts",
        "lsd.recycle_5_mix_share_hydrate", "lsd.recycle_5_mix_share_total",
        "lsd.recycle_5_discarded_total", "lsd.recycle_5_discarded_water",
        "lsd.recycle_5_discarded_flow_sulfite", "lsd.recycle_5_discarded_flow_gypsum",
        "lsd.recycle_5_discarded_flow_inerts", "lsd.recycle_5_discarded_flow_hydrate",
        "lsd.recycle_5_escaped_flow_sulfite", "lsd.recycle_5_escaped_flow_gypsum",
        "lsd.recycle_5_escaped_flow_inerts", "lsd.recycle_5_escaped_flow_hydrate",
        "lsd.recycle_5_returned_flow_sulfite", "lsd.recycle_5_returned_flow_gypsum",
        "lsd.recycle_5_returned_flow_inerts", "lsd.recycle_5_returned_flow_hydrate",
        "lsd.recycle_5_returned_water", "lsd.recycle_5_returned_total",
        "lsd.recycle_5_result_flow_sulfite", "lsd.recycle_5_result_flow_gypsum",
        "lsd.recycle_5_result_flow_inerts", "lsd.recycle_5_result_flow_hydrate",
        "lsd.recycle_5_result_water", "lsd.recycle_5_result_total", "lsd.recycle_5_settled",
        "lsd.recycle_5_correction_sulfite", "lsd.recycle_5_correction_gypsum",
        "lsd.recycle_5_correction_inerts", "lsd.recycle_5_correction_hydrate",
        "lsd.recycle_6_guess_flow_sulfite", "lsd.recycle_6_guess_flow_gypsum",
        "lsd.recycle_6_guess_flow_inerts", "lsd.recycle_6_guess_flow_hydrate",
        "lsd.recycle_6_guess_water", "lsd.recycle_6_guess_total",
        "lsd.recycle_6_slurry_flow_sulfite", "lsd.recycle_6_slurry_flow_gypsum",
        "lsd.recycle_6_slurry_flow_inerts", "lsd.recycle_6_slurry_flow_hydrate",
        "lsd.recycle_6_slurry_water", "lsd.recycle_6_slurry_total",
        "lsd.recycle_6_feed_flow_sulfite", "lsd.recycle_6_feed_flow_gypsum",
        "lsd.recycle_6_feed_flow_inerts", "lsd.recycle_6_feed_flow_hydrate",
        "lsd.recycle_6_feed_water", "lsd.recycle_6_feed_total", "lsd.recycle_6_dryer_flow_sulfite",
        "lsd.recycle_6_dryer_flow_gypsum", "lsd.recycle_6_dryer_flow_inerts",
        "lsd.recycle_6_dryer_flow_hydrate", "lsd.recycle_6_dryer_total",
        "lsd.recycle_6_fallen_flow_sulfite", "lsd.recycle_6_fallen_flow_gypsum",
        "lsd.recycle_6_fallen_flow_inerts", "lsd.recycle_6_fallen_flow_hydrate",
        "lsd.recycle_6_fallen_water", "lsd.recycle_6_fallen_total",
        "lsd.recycle_6_collector_flow_sulfite", "lsd.recycle_6_collector_flow_gypsum",
        "lsd.recycle_6_collector_flow_inerts", "lsd.recycle_6_collector_flow_hydrate",
        "lsd.recycle_6_collector_total", "lsd.recycle_6_mix_share_sulfite",
        "lsd.recycle_6_mix_share_gypsum", "lsd.recycle_6_mix_share_inerts",
        "lsd.recycle_6_mix_share_hydrate", "lsd.recycle_6_mix_share_total",
        "lsd.recycle_6_discarded_total", "lsd.recycle_6_discarded_water",
        "lsd.recycle_6_discarded_flow_sulfite", "lsd.recycle_6_discarded_flow_gypsum",
        "lsd.recycle_6_discarded_flow_inerts", "lsd.recycle_6_discarded_flow_hydrate",
        "lsd.recycle_6_escaped_flow_sulfite", "lsd.recycle_6_escaped_flow_gypsum",
        "lsd.recycle_6_escaped_flow_inerts", "lsd.recycle_6_escaped_flow_hydrate",
        "lsd.recycle_6_returned_flow_sulfite", "lsd.recycle_6_returned_flow_gypsum",
        "lsd.recycle_6_returned_flow_inerts", "lsd.recycle_6_returned_flow_hydrate",
        "lsd.recycle_6_returned_water", "lsd.recycle_6_returned_total",
        "lsd.recycle_6_result_flow_sulfite", "lsd.recycle_6_result_flow_gypsum",
        "lsd.recycle_6_result_flow_inerts", "lsd.recycle_6_result_flow_hydrate",
        "lsd.recycle_6_result_water", "lsd.recycle_6_result_total", "lsd.recycle_6_settled",
        "lsd.recycle_6_correction_sulfite", "lsd.recycle_6_correction_gypsum",
        "lsd.recycle_6_correction_inerts", "lsd.recycle_6_correction_hydrate",
        "lsd.recycle_7_guess_flow_sulfite", "lsd.recycle_7_guess_flow_gypsum",
        "lsd.recycle_7_guess_flow_inerts", "lsd.recycle_7_guess_flow_hydrate",
        "lsd.recycle_7_guess_water", "lsd.recycle_7_guess_total",
        "lsd.recycle_7_slurry_flow_sulfite", "lsd.recycle_7_slurry_flow_gypsum",
        "lsd.recycle_7_slurry_flow_inerts", "lsd.recycle_7_slurry_flow_hydrate",
        "lsd.recycle_7_slurry_water", "lsd.recycle_7_slurry_total",
        "lsd.recycle_7_feed_flow_sulfite", "lsd.recycle_7_feed_flow_gypsum",
        "lsd.recycle_7_feed_flow_inerts", "lsd.recycle_7_feed_flow_hydrate",
        "lsd.recycle_7_feed_water", "lsd.recycle_7_feed_total", "lsd.recycle_7_dryer_flow_sulfite",
        "lsd.recycle_7_dryer_flow_gypsum", "lsd.recycle_7_dryer_flow_inerts",
        "lsd.recycle_7_dryer_flow_hydrate", "lsd.recycle_7_dryer_total",
        "lsd.recycle_7_fallen_flow_sulfite", "lsd.recycle_7_fallen_flow_gypsum",
        "lsd.recycle_7_fallen_flow_inerts", "lsd.recycle_7_fallen_flow_hydrate",
        "lsd.recycle_7_fallen_water", "lsd.recycle_7_fallen_total",
        "lsd.recycle_7_collector_flow_sulfite", "lsd.recycle_7_collector_flow_gypsum",
        "lsd.recycle_7_collector_flow_inerts", "lsd.recycle_7_collector_flow_hydrate",
        "lsd.recycle_7_collector_total", "lsd.recycle_7_mix_share_sulfite",
        "lsd.recycle_7_mix_share_gypsum", "lsd.recycle_7_mix_share_inerts",
        "lsd.recycle_7_mix_share_hydrate", "lsd.recycle_7_mix_share_total",
        "lsd.recycle_7_discarded_total", "lsd.recycle_7_discarded_water",
        "lsd.recycle_7_discarded_flow_sulfite", "lsd.recycle_7_discarded_flow_gypsum",
        "lsd.recycle_7_discarded_flow_inerts", "lsd.recycle_7_discarded_flow_hydrate",
        "lsd.recycle_7_escaped_flow_sulfite", "lsd.recycle_7_escaped_flow_gypsum",
        "lsd.recycle_7_escaped_flow_inerts", "lsd.recycle_7_escaped_flow_hydrate",
        "lsd.recycle_7_returned_flow_sulfite", "lsd.recycle_7_returned_flow_gypsum",
        "lsd.recycle_7_returned_flow_inerts", "lsd.recycle_7_returned_flow_hydrate",
        "lsd.recycle_7_returned_water", "lsd.recycle_7_returned_total",
        "lsd.recycle_7_result_flow_sulfite", "lsd.recycle_7_result_flow_gypsum",
        "lsd.recycle_7_result_flow_inerts", "lsd.recycle_7_result_flow_hydrate",
        "lsd.recycle_7_result_water", "lsd.recycle_7_result_total", "lsd.recycle_7_settled",
        "lsd.recycle_7_correction_sulfite", "lsd.recycle_7_correction_gypsum",
        "lsd.recycle_7_correction_inerts", "lsd.recycle_7_correction_hydrate",
        "lsd.dryer_solids_flow_sulfite", "lsd.dryer_solids_flow_gypsum",
        "lsd.dryer_solids_flow_inerts", "lsd.dryer_solids_flow_hydrate", "lsd.dryer_solids_total",
        "lsd.dropout_flow_sulfite", "lsd.dropout_flow_gypsum", "lsd.dropout_flow_inerts",
        "lsd.dropout_flow_hydrate", "lsd.dropout_water", "lsd.dropout_total",
        "lsd.collector_solids_flow_sulfite", "lsd.collector_solids_flow_gypsum",
        "lsd.collector_solids_flow_inerts", "lsd.collector_solids_flow_hydrate",
        "lsd.collector_solids_total", "lsd.head_tank_temperature", "lsd.cooling", "lsd.dilution",
        "lsd.atomized_temperature", "lsd.from_dryers_temperature", "lsd.from_dryers_solids",
        "lsd.from_dryers_flow_sulfite", "lsd.from_dryers_flow_gypsum",
        "lsd.from_dryers_flow_inerts", "lsd.from_dryers_flow_hydrate", "lsd.from_dryers_flow_CaCl2",
        "lsd.from_dryers_water", "lsd.from_dryers_total", "lsd.from_collector_temperature",
        "lsd.from_collector_solids", "lsd.from_collector_total", "lsd.recycled_temperature",
        "lsd.recycled_solids", "lsd.blowdown_temperature", "lsd.blowdown_solids",
        "lsd.recycle_slurry_temperature", "lsd.recycle_slurry_solids", "lsd.waste_temperature",
        "lsd.waste_solids", "lsd.waste_flow_CaCl2", "lsd.landfill_temperature",
        "lsd.landfill_solids", "lsd.landfill_flow_CaCl2", "lsd.dryer_outlet_fly_ash",
        "lsd.collection", "lsd.caught_flow_sulfite", "lsd.caught_flow_gypsum",
        "lsd.caught_flow_inerts", "lsd.caught_flow_hydrate", "lsd.caught_water", "lsd.caught_total",
        "lsd.from_collector_flow_sulfite", "lsd.from_collector_flow_gypsum",
        "lsd.from_collector_flow_inerts", "lsd.from_collector_flow_hydrate",
        "lsd.from_collector_flow_CaCl2", "lsd.from_collector_water", "lsd.recycled_flow_sulfite",
        "lsd.recycled_flow_gypsum", "lsd.recycled_flow_inerts", "lsd.recycled_flow_hydrate",
        "lsd.recycled_flow_CaCl2", "lsd.recycled_water", "lsd.recycled_total",
        "lsd.recycle_slurry_flow_sulfite", "lsd.head_tank_flow_sulfite",
        "lsd.atomized_flow_sulfite", "lsd.recycle_slurry_flow_gypsum", "lsd.head_tank_flow_gypsum",
        "lsd.atomized_flow_gypsum", "lsd.recycle_slurry_flow_inerts", "lsd.head_tank_flow_inerts",
        "lsd.atomized_flow_inerts", "lsd.recycle_slurry_flow_hydrate", "lsd.head_tank_flow_hydrate",
        "lsd.atomized_flow_hydrate", "lsd.recycle_slurry_flow_CaCl2", "lsd.head_tank_flow_CaCl2",
        "lsd.atomized_flow_CaCl2", "lsd.recycle_slurry_water", "lsd.head_tank_water",
        "lsd.head_tank_total", "lsd.head_tank_solids", "lsd.head_tank_volume", "lsd.atomized_water",
        "lsd.atomized_total", "lsd.atomized_solids", "lsd.atomized_volume", "lsd.blowdown_water",
        "lsd.blowdown_total", "lsd.blowdown_volume", "lsd.recycle_slurry_total",
        "lsd.recycle_slurry_volume", "lsd.waste_flow_sulfite", "lsd.waste_flow_gypsum",
        "lsd.waste_flow_inerts", "lsd.waste_flow_hydrate", "lsd.waste_water", "lsd.waste_total",
        "lsd.landfill_flow_sulfite", "lsd.landfill_flow_gypsum", "lsd.landfill_flow_inerts",
        "lsd.landfill_flow_hydrate", "lsd.landfill_water", "lsd.landfill_total",
        "lsd.dryer_outlet_flow_H2O", "lsd.dryer_outlet_standard_flow",
        "lsd.dryer_outlet_actual_flow", "lsd.dryer_outlet_total", "lsd.cleaned_flow_H2O",
        "lsd.cleaned_standard_flow", "lsd.cleaned_actual_flow", "lsd.cleaned_total",
        "lsd.stack_flow_H2O", "lsd.stack_standard_flow", "lsd.stack_actual_flow", "lsd.stack_total",
        "lsd.fan_flow", "lsd.capital_year", "lsd.escalation", "lsd.sulfur_fraction",
        "lsd.cost_reagent_feed", "lsd.cost_so2_removal", "lsd.cost_dryers", "lsd.cost_gas_handling",
        "lsd.cost_fans", "lsd.cost_waste_handling", "lsd.cost_support", "lsd.cost_chimney",
        "lsd.cost_total", "lsd.retrofitted_reagent_feed", "lsd.retrofitted_so2_removal",
        "lsd.retrofitted_dryers", "lsd.retrofitted_gas_handling", "lsd.retrofitted_fans",
        "lsd.retrofitted_waste_handling", "lsd.retrofitted_support", "lsd.retrofitted_chimney",
        "lsd.retrofitted_total", "lsd.facilities_reagent_feed", "lsd.facilities_so2_removal",
        "lsd.facilities_dryers", "lsd.facilities_gas_handling", "lsd.facilities_fans",
        "lsd.facilities_waste_handling", "lsd.facilities_support", "lsd.facilities_chimney",
        "lsd.facilities_total", "lsd.engineering_reagent_feed", "lsd.engineering_so2_removal",
        "lsd.engineering_dryers", "lsd.engineering_gas_handling", "lsd.engineering_fans",
        "lsd.engineering_waste_handling", "lsd.engineering_support", "lsd.engineering_chimney",
        "lsd.engineering_total", "lsd.contingency_reagent_feed", "lsd.contingency_so2_removal",
        "lsd.contingency_dryers", "lsd.contingency_gas_handling", "lsd.contingency_fans",
        "lsd.contingency_waste_handling", "lsd.contingency_support", "lsd.contingency_chimney",
        "lsd.contingency_total", "lsd.plant_cost", "lsd.capital_marked_up", "lsd.capital_cash",
        "lsd.capital_funds", "lsd.capital_investment", "lsd.om_year", "lsd.reagent",
        "lsd.reagent_per_heat", "lsd.so2_share_removed", "lsd.dry_waste", "lsd.wetted_waste",
        "lsd.fresh_water", "lsd.blowdown_used", "lsd.power", "lsd.operators", "lsd.fixed_labor",
        "lsd.reagent_cost", "lsd.disposal_cost", "lsd.byproduct_credit", "lsd.steam_cost",
        "lsd.water_cost", "lsd.power_cost", "lsd.variable_om", "lsd.installed_reagent_feed",
        "lsd.installed_so2_removal", "lsd.installed_dryers", "lsd.installed_gas_handling",
        "lsd.installed_fans", "lsd.installed_waste_handling", "lsd.installed_support",
        "lsd.installed_chimney", "lsd.installed_total", "lsd.maintenance_reagent_feed",
        "lsd.maintenance_so2_removal", "lsd.maintenance_dryers", "lsd.maintenance_gas_handling",
        "lsd.maintenance_fans", "lsd.maintenance_waste_handling", "lsd.maintenance_support",
        "lsd.maintenance_chimney", "lsd.maintenance_total", "lsd.fixed_maintenance",
        "lsd.fixed_overhead", "lsd.fixed_total", "lsd.capital_startup", "lsd.capital_preproduction",
        "lsd.capital_inventory", "lsd.capital_total", "lsd.capital_per_kw"
      ],
      text: "so2_control is LSD", uses: ["so2_control"]
    },
    () => {
      sheet.warn(
        "lsd.dryer_inlet_total", () => row.unit_size <= row.dryer_count * 300,
        {
          text: "unit_size <= dryer_count * 300 [MW]", uses: ["unit_size", "dryer_count"],
          reason: "One spray dryer takes the gas of 300 MW at most."
        }
      );
      sheet.warn(
        "lsd.lime_moles",
        () => row.lime_ratio !== row["cc.case_1_lime_ratio"] || row["cc.ultimate_sulfur"] === 0.37,
        {
          text: "lime_ratio != case_1_lime_ratio or cc.ultimate(sulfur) = 0.37%",
          uses: ["lime_ratio", "cc.case_1_lime_ratio", "cc.ultimate_sulfur"],
          reason: "The default feed ratio is known to suit only the 0.37% sulfur of Case 1. Give lime_ratio."
        }
      );
      sheet.require(
        "lsd.lsd_fan_count",
        () =>
          row["lsd.lsd_fan_count"] >= 1
          && row["lsd.lsd_fan_count"] === roundTo(row["lsd.lsd_fan_count"], 1),
        {
          text: "lsd_fan_count >= 1 and lsd_fan_count = round(lsd_fan_count)",
          uses: ["lsd.lsd_fan_count"]
        }
      );
      sheet.warn(
        "lsd.cost_support", () => row.unit_size <= 1116,
        {
          text: "unit_size <= 1116 [MW]", uses: ["unit_size"],
          reason: "This fit peaks at 1,116 MW, and then makes a larger plant cheaper."
        }
      );

      // Water in the dried solids [%]
      sheet.compute("lsd.waste_moisture", () => 2);

      // Water for each lb of dried solids [lb/lb]
      sheet.compute("lsd.water_per_solids", () =>
        row["lsd.waste_moisture"] / nonzero(1 - row["lsd.waste_moisture"] / 100) / 100,
      );

      // Share of the solids that falls out in a dryer [%]
      sheet.compute("lsd.dropout_share", () => 10);

      // After the air heater: Temperature (D24) [degF]
      sheet.compute("lsd.inlet_temperature", () => row.gas_temperature);

      // After the air heater: Pressure (D25) [inH2O]
      sheet.compute("lsd.inlet_pressure", () => row.gas_pressure);

      // After the air heater: Absolute pressure [inHg]
      sheet.compute("lsd.inlet_absolute_pressure", () =>
        row.ambient_pressure + row["lsd.inlet_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsd.inlet_absolute_pressure", () => row["lsd.inlet_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsd.inlet_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // After the air heater: Flow: CO2 (D28) [lb/hr]
      sheet.compute("lsd.inlet_flow_CO2", () =>
        row["cc.air_heater_mass_CO2"] * row["cc.heat_input"],
      );

      // After the air heater: Flow: N2 (D29) [lb/hr]
      sheet.compute("lsd.inlet_flow_N2", () => row["cc.air_heater_mass_N2"] * row["cc.heat_input"]);

      // After the air heater: Flow: SO2 (D30) [lb/hr]
      sheet.compute("lsd.inlet_flow_SO2", () =>
        row["cc.air_heater_mass_SO2"] * row["cc.heat_input"],
      );
      sheet.require(
        "lsd.inlet_flow_SO2", () => row["lsd.inlet_flow_SO2"] > 0,
        {
          text: "flow(SO2) > 0", uses: ["lsd.inlet_flow_SO2"],
          reason: "The coal has no sulfur, so there is nothing to scrub."
        }
      );

      // After the air heater: Flow: O2 (D31) [lb/hr]
      sheet.compute("lsd.inlet_flow_O2", () => row["cc.air_heater_mass_O2"] * row["cc.heat_input"]);

      // After the air heater: Flow: HCl (D32) [lb/hr]
      sheet.compute("lsd.inlet_flow_HCl", () =>
        row["cc.air_heater_mass_HCl"] * row["cc.heat_input"],
      );

      // After the air heater: Flow: NOx (D33) [lb/hr]
      sheet.compute("lsd.inlet_flow_NOx", () =>
        row["cc.air_heater_mass_NOx"] * row["cc.heat_input"],
      );

      // After the air heater: Flow: H2O (D34) [lb/hr]
      sheet.compute("lsd.inlet_flow_H2O", () =>
        row["cc.air_heater_mass_H2O"] * row["cc.heat_input"],
      );

      // After the air heater: Standard flow (D26) [scfm]
      sheet.compute("lsd.inlet_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsd.inlet_flow_NOx"] / nonzero(tables.molar.mass("NO2"))
          + (
            row["lsd.inlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["lsd.inlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["lsd.inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["lsd.inlet_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["lsd.inlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["lsd.inlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // After the air heater: Actual flow (D27) [acfm]
      sheet.compute("lsd.inlet_actual_flow", () =>
        row["lsd.inlet_standard_flow"] * 1 * (row["lsd.inlet_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsd.inlet_absolute_pressure"]),
      );

      // After the air heater: Fly ash (D35) [lb/hr]
      sheet.compute("lsd.inlet_fly_ash", () => row["cc.fly_ash_rate"] * 2000);

      // After the air heater: Total, gas only (D36) [lb/hr]
      sheet.compute("lsd.inlet_total", () =>
        row["lsd.inlet_flow_CO2"] + row["lsd.inlet_flow_N2"] + row["lsd.inlet_flow_SO2"]
        + row["lsd.inlet_flow_O2"] + row["lsd.inlet_flow_HCl"] + row["lsd.inlet_flow_NOx"]
        + row["lsd.inlet_flow_H2O"],
      );

      // To each dryer: Temperature (D39) [degF]
      sheet.compute("lsd.dryer_inlet_temperature", () => row["lsd.inlet_temperature"]);

      // To each dryer: Pressure (D40) [inH2O]
      sheet.compute("lsd.dryer_inlet_pressure", () => row["lsd.inlet_pressure"]);

      // To each dryer: Absolute pressure [inHg]
      sheet.compute("lsd.dryer_inlet_absolute_pressure", () =>
        row.ambient_pressure
        + row["lsd.dryer_inlet_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsd.dryer_inlet_absolute_pressure", () => row["lsd.dryer_inlet_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsd.dryer_inlet_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // To each dryer: Flow: CO2 (D43) [lb/hr]
      sheet.compute("lsd.dryer_inlet_flow_CO2", () =>
        row["lsd.inlet_flow_CO2"] / nonzero(row.dryer_count),
      );

      // To each dryer: Flow: N2 (D44) [lb/hr]
      sheet.compute("lsd.dryer_inlet_flow_N2", () =>
        row["lsd.inlet_flow_N2"] / nonzero(row.dryer_count),
      );

      // To each dryer: Flow: SO2 (D45) [lb/hr]
      sheet.compute("lsd.dryer_inlet_flow_SO2", () =>
        row["lsd.inlet_flow_SO2"] / nonzero(row.dryer_count),
      );

      // To each dryer: Flow: O2 (D46) [lb/hr]
      sheet.compute("lsd.dryer_inlet_flow_O2", () =>
        row["lsd.inlet_flow_O2"] / nonzero(row.dryer_count),
      );

      // To each dryer: Flow: HCl (D47) [lb/hr]
      sheet.compute("lsd.dryer_inlet_flow_HCl", () =>
        row["lsd.inlet_flow_HCl"] / nonzero(row.dryer_count),
      );

      // To each dryer: Flow: NOx (D48) [lb/hr]
      sheet.compute("lsd.dryer_inlet_flow_NOx", () =>
        row["lsd.inlet_flow_NOx"] / nonzero(row.dryer_count),
      );

      // To each dryer: Flow: H2O (D49) [lb/hr]
      sheet.compute("lsd.dryer_inlet_flow_H2O", () =>
        row["lsd.inlet_flow_H2O"] / nonzero(row.dryer_count),
      );

      // To each dryer: Standard flow (D41) [scfm]
      sheet.compute("lsd.dryer_inlet_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsd.dryer_inlet_flow_NOx"] / nonzero(tables.molar.mass("NO2"))
          + (
            row["lsd.dryer_inlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["lsd.dryer_inlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["lsd.dryer_inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["lsd.dryer_inlet_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["lsd.dryer_inlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["lsd.dryer_inlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // To each dryer: Actual flow (D42) [acfm]
      sheet.compute("lsd.dryer_inlet_actual_flow", () =>
        row["lsd.dryer_inlet_standard_flow"] * 1 * (row["lsd.dryer_inlet_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsd.dryer_inlet_absolute_pressure"]),
      );
      sheet.warn(
        "lsd.cost_dryers", () => row["lsd.dryer_inlet_actual_flow"] <= 1290000,
        {
          text: "dryer_inlet.actual_flow <= 1290 [kacfm]", uses: ["lsd.dryer_inlet_actual_flow"],
          reason: "This fit peaks near 1.29 million acfm, and then makes a larger dryer cheaper. Add dryers."
        }
      );

      // To each dryer: Fly ash (D50) [lb/hr]
      sheet.compute("lsd.dryer_inlet_fly_ash", () =>
        row["lsd.inlet_fly_ash"] / nonzero(row.dryer_count),
      );

      // To each dryer: Total, gas only (D51) [lb/hr]
      sheet.compute("lsd.dryer_inlet_total", () =>
        row["lsd.dryer_inlet_flow_CO2"] + row["lsd.dryer_inlet_flow_N2"]
        + row["lsd.dryer_inlet_flow_SO2"] + row["lsd.dryer_inlet_flow_O2"]
        + row["lsd.dryer_inlet_flow_HCl"] + row["lsd.dryer_inlet_flow_NOx"]
        + row["lsd.dryer_inlet_flow_H2O"],
      );

      // From the dryers: Temperature (D54) [degF]
      sheet.compute("lsd.dryer_outlet_temperature", () => row.dryer_temperature);
      sheet.require(
        "lsd.dryer_outlet_temperature",
        () => row["lsd.dryer_outlet_temperature"] < row["lsd.inlet_temperature"],
        {
          text: "temperature < inlet.temperature",
          uses: ["lsd.dryer_outlet_temperature", "lsd.inlet_temperature"],
          reason: "A spray dryer cools the gas."
        }
      );

      // From the dryers: Pressure (D55) [inH2O]
      sheet.compute("lsd.dryer_outlet_pressure", () =>
        row["lsd.dryer_inlet_pressure"] - row.dryer_drop,
      );

      // From the dryers: Absolute pressure [inHg]
      sheet.compute("lsd.dryer_outlet_absolute_pressure", () =>
        row.ambient_pressure
        + row["lsd.dryer_outlet_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsd.dryer_outlet_absolute_pressure", () => row["lsd.dryer_outlet_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsd.dryer_outlet_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // From the dryers: Flow: CO2 (D58) [lb/hr]
      sheet.compute("lsd.dryer_outlet_flow_CO2", () =>
        row.dryer_count * row["lsd.dryer_inlet_flow_CO2"],
      );

      // From the dryers: Flow: N2 (D59) [lb/hr]
      sheet.compute("lsd.dryer_outlet_flow_N2", () =>
        row.dryer_count * row["lsd.dryer_inlet_flow_N2"],
      );

      // From the dryers: Flow: HCl (D62) [lb/hr]
      sheet.compute("lsd.dryer_outlet_flow_HCl", () => 0);

      // From the dryers: Flow: NOx (D63) [lb/hr]
      sheet.compute("lsd.dryer_outlet_flow_NOx", () =>
        row.dryer_count * row["lsd.dryer_inlet_flow_NOx"],
      );

      // After the particulate control: Temperature (D69) [degF]
      sheet.compute("lsd.cleaned_temperature", () => row["lsd.dryer_outlet_temperature"]);

      // After the particulate control: Pressure (D70) [inH2O]
      sheet.compute("lsd.cleaned_pressure", (branch) =>
        row["lsd.dryer_outlet_pressure"]
        - (row.pm_control === "ESP" ? branch(0, row.esp_drop) : branch(1, row.filter_drop)),
      );

      // After the particulate control: Absolute pressure [inHg]
      sheet.compute("lsd.cleaned_absolute_pressure", () =>
        row.ambient_pressure + row["lsd.cleaned_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsd.cleaned_absolute_pressure", () => row["lsd.cleaned_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsd.cleaned_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // After the particulate control: Flow: CO2 (D73) [lb/hr]
      sheet.compute("lsd.cleaned_flow_CO2", () => row["lsd.dryer_outlet_flow_CO2"]);

      // After the particulate control: Flow: N2 (D74) [lb/hr]
      sheet.compute("lsd.cleaned_flow_N2", () => row["lsd.dryer_outlet_flow_N2"]);

      // After the particulate control: Flow: HCl (D77) [lb/hr]
      sheet.compute("lsd.cleaned_flow_HCl", () => row["lsd.dryer_outlet_flow_HCl"]);

      // After the particulate control: Flow: NOx (D78) [lb/hr]
      sheet.compute("lsd.cleaned_flow_NOx", () => row["lsd.dryer_outlet_flow_NOx"]);

      // After the particulate control: Fly ash (D80) [lb/hr]
      sheet.compute("lsd.cleaned_fly_ash", () => row.pm_limit * row["cc.heat_input"]);

      // After the ID fans: Temperature (D84) [degF]
      sheet.compute("lsd.stack_temperature", () => row["lsd.cleaned_temperature"] + 5);

      // After the ID fans: Pressure (D85) [inH2O]
      sheet.compute("lsd.stack_pressure", () => 1);

      // After the ID fans: Absolute pressure [inHg]
      sheet.compute("lsd.stack_absolute_pressure", () =>
        row.ambient_pressure + row["lsd.stack_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsd.stack_absolute_pressure", () => row["lsd.stack_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsd.stack_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // After the ID fans: Flow: CO2 (D88) [lb/hr]
      sheet.compute("lsd.stack_flow_CO2", () => row["lsd.cleaned_flow_CO2"]);

      // After the ID fans: Flow: N2 (D89) [lb/hr]
      sheet.compute("lsd.stack_flow_N2", () => row["lsd.cleaned_flow_N2"]);

      // After the ID fans: Flow: HCl (D92) [lb/hr]
      sheet.compute("lsd.stack_flow_HCl", () => row["lsd.cleaned_flow_HCl"]);

      // After the ID fans: Flow: NOx (D93) [lb/hr]
      sheet.compute("lsd.stack_flow_NOx", () => row["lsd.cleaned_flow_NOx"]);

      // After the ID fans: Fly ash (D95) [lb/hr]
      sheet.compute("lsd.stack_fly_ash", () => row["lsd.cleaned_fly_ash"]);

      // SO2 removed [lbmol/hr]
      sheet.compute("lsd.so2_removed", () =>
        row.lsd_removal * row["lsd.inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2")) / 100,
      );

      // CaCl2 formed, molar [lbmol/hr]
      sheet.compute("lsd.chloride_moles", () =>
        row["lsd.inlet_flow_HCl"] / nonzero(tables.molar.mass("HCl")) / 2,
      );

      // CaCl2 formed [lb/hr]
      sheet.compute("lsd.chloride", () => row["lsd.chloride_moles"] * tables.molar.mass("CaCl2"));

      // Solids gained from the HCl: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.chloride_gain_sulfite", () => 0);

      // Solids gained from the HCl: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.chloride_gain_gypsum", () => 0);

      // Solids gained from the HCl: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.chloride_gain_inerts", () => row["lsd.chloride"]);

      // Solids gained from the HCl: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.chloride_gain_hydrate", () =>
        -(row["lsd.chloride_moles"] * tables.molar.mass("hydrate")),
      );

      // In each dryer: Share of the SO2 removal that forms sulfite (B355) [%]
      sheet.compute("lsd.in_dryer_sulfite_share", () => 60);

      // In each dryer: Sulfite reaction, molar: SO2 (D356) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfite_moles_SO2", () =>
        row["lsd.in_dryer_sulfite_share"] * (row["lsd.so2_removed"] / nonzero(row.dryer_count))
        / 100,
      );

      // In each dryer: Sulfite reaction, molar: Ca(OH)2 (D357) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfite_moles_hydrate", () =>
        row["lsd.in_dryer_sulfite_share"] * (row["lsd.so2_removed"] / nonzero(row.dryer_count))
        / 100,
      );

      // In each dryer: Sulfite reaction, molar: H2O (D358) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfite_moles_H2O", () =>
        row["lsd.in_dryer_sulfite_moles_SO2"] / 2,
      );

      // In each dryer: Sulfite reaction, molar: CaSO3·½H2O (D359) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfite_moles_sulfite", () =>
        row["lsd.in_dryer_sulfite_share"] * (row["lsd.so2_removed"] / nonzero(row.dryer_count))
        / 100,
      );

      // In each dryer: Sulfite reaction: SO2 (D360) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfite_mass_SO2", () =>
        row["lsd.in_dryer_sulfite_moles_SO2"] * tables.molar.mass("SO2"),
      );

      // In each dryer: Sulfite reaction: Ca(OH)2 (D361) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfite_mass_hydrate", () =>
        row["lsd.in_dryer_sulfite_moles_hydrate"] * tables.molar.mass("hydrate"),
      );

      // In each dryer: Sulfite reaction: H2O (D362) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfite_mass_H2O", () =>
        row["lsd.in_dryer_sulfite_moles_H2O"] * tables.molar.mass("H2O"),
      );

      // In each dryer: Sulfite reaction: CaSO3·½H2O (D363) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfite_mass_sulfite", () =>
        row["lsd.in_dryer_sulfite_moles_sulfite"] * row["cc.sulfite_molar_mass"],
      );

      // In each dryer: Share of the SO2 removal that forms sulfate (B364) [%]
      sheet.compute("lsd.in_dryer_sulfate_share", () => 20);

      // In each dryer: Sulfate reaction, molar: Ca(OH)2 (D365) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfate_moles_hydrate", () =>
        row["lsd.in_dryer_sulfate_share"] * (row["lsd.so2_removed"] / nonzero(row.dryer_count))
        / 100,
      );

      // In each dryer: Sulfate reaction, molar: SO2 (D366) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfate_moles_SO2", () =>
        row["lsd.in_dryer_sulfate_share"] * (row["lsd.so2_removed"] / nonzero(row.dryer_count))
        / 100,
      );

      // In each dryer: Sulfate reaction, molar: O2 (D367) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfate_moles_O2", () =>
        row["lsd.in_dryer_sulfate_moles_SO2"] / 2,
      );

      // In each dryer: Sulfate reaction, molar: H2O (D368) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfate_moles_H2O", () =>
        row["lsd.in_dryer_sulfate_share"] * (row["lsd.so2_removed"] / nonzero(row.dryer_count))
        / 100,
      );

      // In each dryer: Sulfate reaction, molar: CaSO4·2H2O (D369) [lbmol/hr]
      sheet.compute("lsd.in_dryer_sulfate_moles_gypsum", () =>
        row["lsd.in_dryer_sulfate_share"] * (row["lsd.so2_removed"] / nonzero(row.dryer_count))
        / 100,
      );

      // In each dryer: Sulfate reaction: Ca(OH)2 (D370) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfate_mass_hydrate", () =>
        row["lsd.in_dryer_sulfate_moles_hydrate"] * tables.molar.mass("hydrate"),
      );

      // In each dryer: Sulfate reaction: SO2 (D371) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfate_mass_SO2", () =>
        row["lsd.in_dryer_sulfate_moles_SO2"] * tables.molar.mass("SO2"),
      );

      // In each dryer: Sulfate reaction: O2 (D372) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfate_mass_O2", () =>
        row["lsd.in_dryer_sulfate_moles_O2"] * tables.molar.mass("O2"),
      );

      // In each dryer: Sulfate reaction: H2O (D373) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfate_mass_H2O", () =>
        row["lsd.in_dryer_sulfate_moles_H2O"] * tables.molar.mass("H2O"),
      );

      // In each dryer: Sulfate reaction: CaSO4·2H2O (D374) [lb/hr]
      sheet.compute("lsd.in_dryer_sulfate_mass_gypsum", () =>
        row["lsd.in_dryer_sulfate_moles_gypsum"] * tables.molar.mass("gypsum"),
      );

      // In each dryer: Solids gained: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.in_dryer_gain_sulfite", () => row["lsd.in_dryer_sulfite_mass_sulfite"]);

      // In each dryer: Solids gained: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.in_dryer_gain_gypsum", () => row["lsd.in_dryer_sulfate_mass_gypsum"]);

      // In each dryer: Solids gained: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.in_dryer_gain_inerts", () => 0);

      // In each dryer: Solids gained: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.in_dryer_gain_hydrate", () =>
        -(row["lsd.in_dryer_sulfite_mass_hydrate"] + row["lsd.in_dryer_sulfate_mass_hydrate"]),
      );

      // In the collector: Share of the SO2 removal that forms sulfite (B377) [%]
      sheet.compute("lsd.in_collector_sulfite_share", () => 15);

      // In the collector: Sulfite reaction, molar: SO2 (D378) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfite_moles_SO2", () =>
        row["lsd.in_collector_sulfite_share"] * row["lsd.so2_removed"] / 100,
      );

      // In the collector: Sulfite reaction, molar: Ca(OH)2 (D379) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfite_moles_hydrate", () =>
        row["lsd.in_collector_sulfite_share"] * row["lsd.so2_removed"] / 100,
      );

      // In the collector: Sulfite reaction, molar: H2O (D380) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfite_moles_H2O", () =>
        row["lsd.in_collector_sulfite_moles_SO2"] / 2,
      );

      // In the collector: Sulfite reaction, molar: CaSO3·½H2O (D381) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfite_moles_sulfite", () =>
        row["lsd.in_collector_sulfite_share"] * row["lsd.so2_removed"] / 100,
      );

      // In the collector: Sulfite reaction: SO2 (D382) [lb/hr]
      sheet.compute("lsd.in_collector_sulfite_mass_SO2", () =>
        row["lsd.in_collector_sulfite_moles_SO2"] * tables.molar.mass("SO2"),
      );

      // In the collector: Sulfite reaction: Ca(OH)2 (D383) [lb/hr]
      sheet.compute("lsd.in_collector_sulfite_mass_hydrate", () =>
        row["lsd.in_collector_sulfite_moles_hydrate"] * tables.molar.mass("hydrate"),
      );

      // In the collector: Sulfite reaction: H2O (D384) [lb/hr]
      sheet.compute("lsd.in_collector_sulfite_mass_H2O", () =>
        row["lsd.in_collector_sulfite_moles_H2O"] * tables.molar.mass("H2O"),
      );

      // In the collector: Sulfite reaction: CaSO3·½H2O (D385) [lb/hr]
      sheet.compute("lsd.in_collector_sulfite_mass_sulfite", () =>
        row["lsd.in_collector_sulfite_moles_sulfite"] * row["cc.sulfite_molar_mass"],
      );

      // In the collector: Share of the SO2 removal that forms sulfate (B386) [%]
      sheet.compute("lsd.in_collector_sulfate_share", () => 5);

      // In the collector: Sulfate reaction, molar: Ca(OH)2 (D387) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfate_moles_hydrate", () =>
        row["lsd.in_collector_sulfate_share"] * row["lsd.so2_removed"] / 100,
      );

      // In the collector: Sulfate reaction, molar: SO2 (D388) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfate_moles_SO2", () =>
        row["lsd.in_collector_sulfate_share"] * row["lsd.so2_removed"] / 100,
      );

      // In the collector: Sulfate reaction, molar: O2 (D389) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfate_moles_O2", () =>
        row["lsd.in_collector_sulfate_moles_SO2"] / 2,
      );

      // In the collector: Sulfate reaction, molar: H2O (D390) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfate_moles_H2O", () =>
        row["lsd.in_collector_sulfate_share"] * row["lsd.so2_removed"] / 100,
      );

      // In the collector: Sulfate reaction, molar: CaSO4·2H2O (D391) [lbmol/hr]
      sheet.compute("lsd.in_collector_sulfate_moles_gypsum", () =>
        row["lsd.in_collector_sulfate_share"] * row["lsd.so2_removed"] / 100,
      );

      // In the collector: Sulfate reaction: Ca(OH)2 (D392) [lb/hr]
      sheet.compute("lsd.in_collector_sulfate_mass_hydrate", () =>
        row["lsd.in_collector_sulfate_moles_hydrate"] * tables.molar.mass("hydrate"),
      );

      // In the collector: Sulfate reaction: SO2 (D393) [lb/hr]
      sheet.compute("lsd.in_collector_sulfate_mass_SO2", () =>
        row["lsd.in_collector_sulfate_moles_SO2"] * tables.molar.mass("SO2"),
      );

      // In the collector: Sulfate reaction: O2 (D394) [lb/hr]
      sheet.compute("lsd.in_collector_sulfate_mass_O2", () =>
        row["lsd.in_collector_sulfate_moles_O2"] * tables.molar.mass("O2"),
      );

      // In the collector: Sulfate reaction: H2O (D395) [lb/hr]
      sheet.compute("lsd.in_collector_sulfate_mass_H2O", () =>
        row["lsd.in_collector_sulfate_moles_H2O"] * tables.molar.mass("H2O"),
      );

      // In the collector: Sulfate reaction: CaSO4·2H2O (D396) [lb/hr]
      sheet.compute("lsd.in_collector_sulfate_mass_gypsum", () =>
        row["lsd.in_collector_sulfate_moles_gypsum"] * tables.molar.mass("gypsum"),
      );

      // In the collector: Solids gained: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.in_collector_gain_sulfite", () =>
        row["lsd.in_collector_sulfite_mass_sulfite"],
      );

      // In the collector: Solids gained: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.in_collector_gain_gypsum", () =>
        row["lsd.in_collector_sulfate_mass_gypsum"],
      );

      // In the collector: Solids gained: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.in_collector_gain_inerts", () => 0);

      // In the collector: Solids gained: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.in_collector_gain_hydrate", () =>
        -(
          row["lsd.in_collector_sulfite_mass_hydrate"]
          + row["lsd.in_collector_sulfate_mass_hydrate"]
        ),
      );

      // From the dryers: Flow: SO2 (D60) [lb/hr]
      sheet.compute("lsd.dryer_outlet_flow_SO2", () =>
        row.dryer_count
        * (
          row["lsd.dryer_inlet_flow_SO2"] - row["lsd.in_dryer_sulfite_mass_SO2"]
          - row["lsd.in_dryer_sulfate_mass_SO2"]
        ),
      );

      // From the dryers: Flow: O2 (D61) [lb/hr]
      sheet.compute("lsd.dryer_outlet_flow_O2", () =>
        row.dryer_count * (row["lsd.dryer_inlet_flow_O2"] - row["lsd.in_dryer_sulfate_mass_O2"]),
      );

      // After the particulate control: Flow: SO2 (D75) [lb/hr]
      sheet.compute("lsd.cleaned_flow_SO2", () =>
        row["lsd.dryer_outlet_flow_SO2"] - row["lsd.in_collector_sulfite_mass_SO2"]
        - row["lsd.in_collector_sulfate_mass_SO2"],
      );

      // After the particulate control: Flow: O2 (D76) [lb/hr]
      sheet.compute("lsd.cleaned_flow_O2", () =>
        row["lsd.dryer_outlet_flow_O2"] - row["lsd.in_collector_sulfate_mass_O2"],
      );
      sheet.warn(
        "lsd.cleaned_flow_O2", () => row["lsd.cleaned_flow_O2"] >= 0,
        {
          text: "flow(O2) >= 0", uses: ["lsd.cleaned_flow_O2"],
          reason: "The gas has too little oxygen for the sulfate that the workbook forms."
        }
      );

      // After the ID fans: Flow: SO2 (D90) [lb/hr]
      sheet.compute("lsd.stack_flow_SO2", () => row["lsd.cleaned_flow_SO2"]);

      // After the ID fans: Flow: O2 (D91) [lb/hr]
      sheet.compute("lsd.stack_flow_O2", () => row["lsd.cleaned_flow_O2"]);

      // Lime to the ball mill: Temperature (D99) [degF]
      sheet.compute("lsd.lime_temperature", () => 60);

      // Lime to the ball mill: Solids by weight (D100) [%]
      sheet.compute("lsd.lime_solids", () => 100);

      // Lime to the ball mill: CaO, molar [lbmol/hr]
      sheet.compute("lsd.lime_moles", () =>
        row.lime_ratio * row["lsd.inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2")),
      );

      // Lime to the ball mill: CaO (D102) [lb/hr]
      sheet.compute("lsd.quicklime", () => row["lsd.lime_moles"] * tables.molar.mass("CaO"));

      // Lime to the ball mill: Inerts (D101) [lb/hr]
      sheet.compute("lsd.lime_inerts", () =>
        row["lsd.quicklime"] * (1 - row["cc.lime_purity"] / 100) / nonzero(row["cc.lime_purity"])
        * 100,
      );

      // Lime to the ball mill: Total (D103) [lb/hr]
      sheet.compute("lsd.lime_total", () => row["lsd.lime_inerts"] + row["lsd.quicklime"]);

      // Water to the ball mill: Temperature (D106) [degF]
      sheet.compute("lsd.slaking_temperature", () => 60);

      // Water to the ball mill: Solids by weight (D108) [%]
      sheet.compute("lsd.slaking_solids", () => 0);

      // Lime slurry: Temperature (D113) [degF]
      sheet.compute("lsd.slaked_temperature", () => 110);

      // Lime slurry: Solids by weight (D115) [%]
      sheet.compute("lsd.slaked_solids", () => 30);

      // Lime slurry: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.slaked_lime_sulfite", () => 0);

      // Lime slurry: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.slaked_lime_gypsum", () => 0);

      // Lime slurry: Fly ash and inerts (D117) [lb/hr]
      sheet.compute("lsd.slaked_lime_inerts", () => row["lsd.lime_inerts"]);

      // Lime slurry: Ca(OH)2 (D116) [lb/hr]
      sheet.compute("lsd.slaked_lime_hydrate", () =>
        row["lsd.lime_moles"] * tables.molar.mass("hydrate"),
      );

      // Lime slurry: Water (D118) [lb/hr]
      sheet.compute("lsd.slaked_water", () =>
        (
          row["lsd.slaked_lime_sulfite"] + row["lsd.slaked_lime_gypsum"]
          + row["lsd.slaked_lime_inerts"] + row["lsd.slaked_lime_hydrate"]
        )
        * (1 - row["lsd.slaked_solids"] / 100) / nonzero(row["lsd.slaked_solids"]) * 100,
      );

      // Water to the ball mill: Water (D109) [lb/hr]
      sheet.compute("lsd.slaking_water", () =>
        row["lsd.slaked_water"] + row["lsd.lime_moles"] * tables.molar.mass("H2O"),
      );

      // Water to the ball mill: Total (D110) [lb/hr]
      sheet.compute("lsd.slaking_total", () => row["lsd.slaking_water"]);

      // Water to the ball mill: Volume flow (D107) [gpm]
      sheet.compute("lsd.slaking_volume", () =>
        row["lsd.slaking_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsd.slaking_solids"] / 100)) / 60,
      );

      // Lime slurry: Total (D119) [lb/hr]
      sheet.compute("lsd.slaked_total", () =>
        row["lsd.slaked_lime_sulfite"] + row["lsd.slaked_lime_gypsum"]
        + row["lsd.slaked_lime_inerts"] + row["lsd.slaked_lime_hydrate"] + row["lsd.slaked_water"],
      );

      // Lime slurry: Volume flow (D114) [gpm]
      sheet.compute("lsd.slaked_volume", () =>
        row["lsd.slaked_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsd.slaked_solids"] / 100)) / 60,
      );

      // Solids recycled [lb/hr]
      sheet.compute("lsd.recycle_rate", () => row.recycle_ratio * row["lsd.lime_total"]);

      // Pass 1: Guess at the recycled solids: Water (D466) [lb/hr]
      sheet.compute("lsd.recycle_1_guess_water", () =>
        row["lsd.waste_moisture"] * row["lsd.recycle_rate"] / 100,
      );

      // Pass 1: Out of the stack: Total (D529) [lb/hr]
      sheet.compute("lsd.recycle_1_escaped_total", () => row["lsd.cleaned_fly_ash"]);

      // Pass 2: Out of the stack: Total (D616) [lb/hr]
      sheet.compute("lsd.recycle_2_escaped_total", () => row["lsd.cleaned_fly_ash"]);

      // Pass 3: Out of the stack: Total [lb/hr]
      sheet.compute("lsd.recycle_3_escaped_total", () => row["lsd.cleaned_fly_ash"]);

      // Pass 4: Out of the stack: Total [lb/hr]
      sheet.compute("lsd.recycle_4_escaped_total", () => row["lsd.cleaned_fly_ash"]);

      // Pass 5: Out of the stack: Total [lb/hr]
      sheet.compute("lsd.recycle_5_escaped_total", () => row["lsd.cleaned_fly_ash"]);

      // Pass 6: Out of the stack: Total [lb/hr]
      sheet.compute("lsd.recycle_6_escaped_total", () => row["lsd.cleaned_fly_ash"]);

      // Pass 7: Out of the stack: Total [lb/hr]
      sheet.compute("lsd.recycle_7_escaped_total", () => row["lsd.cleaned_fly_ash"]);

      // All solids made: Flow: CaSO3·½H2O (D431) [lb/hr]
      sheet.compute("lsd.made_flow_sulfite", () =>
        row["lsd.slaked_lime_sulfite"] + row.dryer_count * row["lsd.in_dryer_gain_sulfite"]
        + row["lsd.in_collector_gain_sulfite"] + row["lsd.chloride_gain_sulfite"] + 0,
      );

      // All solids made: Flow: CaSO4·2H2O (D432) [lb/hr]
      sheet.compute("lsd.made_flow_gypsum", () =>
        row["lsd.slaked_lime_gypsum"] + row.dryer_count * row["lsd.in_dryer_gain_gypsum"]
        + row["lsd.in_collector_gain_gypsum"] + row["lsd.chloride_gain_gypsum"] + 0,
      );

      // All solids made: Flow: Fly ash and inerts (D433) [lb/hr]
      sheet.compute("lsd.made_flow_inerts", () =>
        row["lsd.slaked_lime_inerts"] + row.dryer_count * row["lsd.in_dryer_gain_inerts"]
        + row["lsd.in_collector_gain_inerts"] + row["lsd.chloride_gain_inerts"]
        + row["lsd.inlet_fly_ash"],
      );

      // All solids made: Flow: Ca(OH)2 (D434) [lb/hr]
      sheet.compute("lsd.made_flow_hydrate", () =>
        row["lsd.slaked_lime_hydrate"] + row.dryer_count * row["lsd.in_dryer_gain_hydrate"]
        + row["lsd.in_collector_gain_hydrate"] + row["lsd.chloride_gain_hydrate"] + 0,
      );
      sheet.warn(
        "lsd.made_flow_hydrate", () => row["lsd.made_flow_hydrate"] >= 0,
        {
          text: "flow(hydrate) >= 0", uses: ["lsd.made_flow_hydrate"],
          reason: "The lime is too little for the SO2 and HCl removed, so the Ca(OH)2 left is negative and the lime costs too little. Raise lime_ratio."
        }
      );

      // All solids made: Total (D436) [lb/hr]
      sheet.compute("lsd.made_total", () =>
        row["lsd.made_flow_sulfite"] + row["lsd.made_flow_gypsum"] + row["lsd.made_flow_inerts"]
        + row["lsd.made_flow_hydrate"],
      );

      // All solids made: By weight: CaSO3·½H2O (D437) [%]
      sheet.compute("lsd.made_mix_share_sulfite", () =>
        row["lsd.made_flow_sulfite"]
        / nonzero(
          row["lsd.made_flow_sulfite"] + row["lsd.made_flow_gypsum"] + row["lsd.made_flow_inerts"]
          + row["lsd.made_flow_hydrate"]
        )
        * 100,
      );

      // All solids made: By weight: CaSO4·2H2O (D438) [%]
      sheet.compute("lsd.made_mix_share_gypsum", () =>
        row["lsd.made_flow_gypsum"]
        / nonzero(
          row["lsd.made_flow_sulfite"] + row["lsd.made_flow_gypsum"] + row["lsd.made_flow_inerts"]
          + row["lsd.made_flow_hydrate"]
        )
        * 100,
      );

      // All solids made: By weight: Fly ash and inerts (D439) [%]
      sheet.compute("lsd.made_mix_share_inerts", () =>
        row["lsd.made_flow_inerts"]
        / nonzero(
          row["lsd.made_flow_sulfite"] + row["lsd.made_flow_gypsum"] + row["lsd.made_flow_inerts"]
          + row["lsd.made_flow_hydrate"]
        )
        * 100,
      );

      // All solids made: By weight: Ca(OH)2 (D440) [%]
      sheet.compute("lsd.made_mix_share_hydrate", () =>
        row["lsd.made_flow_hydrate"]
        / nonzero(
          row["lsd.made_flow_sulfite"] + row["lsd.made_flow_gypsum"] + row["lsd.made_flow_inerts"]
          + row["lsd.made_flow_hydrate"]
        )
        * 100,
      );

      // All solids made: By weight: Total (D442) [%]
      sheet.compute("lsd.made_mix_share_total", () =>
        row["lsd.made_mix_share_sulfite"] + row["lsd.made_mix_share_gypsum"]
        + row["lsd.made_mix_share_inerts"] + row["lsd.made_mix_share_hydrate"],
      );

      // Out of the stack: Total (D450) [lb/hr]
      sheet.compute("lsd.emitted_total", () => row["lsd.cleaned_fly_ash"]);

      // Out of the stack: Flow: CaSO3·½H2O (D445) [lb/hr]
      sheet.compute("lsd.emitted_flow_sulfite", () =>
        row["lsd.made_mix_share_sulfite"] * row["lsd.emitted_total"] / 100,
      );

      // Out of the stack: Flow: CaSO4·2H2O (D446) [lb/hr]
      sheet.compute("lsd.emitted_flow_gypsum", () =>
        row["lsd.made_mix_share_gypsum"] * row["lsd.emitted_total"] / 100,
      );

      // Out of the stack: Flow: Fly ash and inerts (D447) [lb/hr]
      sheet.compute("lsd.emitted_flow_inerts", () =>
        row["lsd.made_mix_share_inerts"] * row["lsd.emitted_total"] / 100,
      );

      // Out of the stack: Flow: Ca(OH)2 (D448) [lb/hr]
      sheet.compute("lsd.emitted_flow_hydrate", () =>
        row["lsd.made_mix_share_hydrate"] * row["lsd.emitted_total"] / 100,
      );

      // Net waste: Flow: CaSO3·½H2O (D453) [lb/hr]
      sheet.compute("lsd.net_waste_flow_sulfite", () =>
        row["lsd.made_mix_share_sulfite"] * (row["lsd.made_total"] - row["lsd.emitted_total"])
        / 100,
      );

      // Net waste: Flow: CaSO4·2H2O (D454) [lb/hr]
      sheet.compute("lsd.net_waste_flow_gypsum", () =>
        row["lsd.made_mix_share_gypsum"] * (row["lsd.made_total"] - row["lsd.emitted_total"]) / 100,
      );

      // Net waste: Flow: Fly ash and inerts (D455) [lb/hr]
      sheet.compute("lsd.net_waste_flow_inerts", () =>
        row["lsd.made_mix_share_inerts"] * (row["lsd.made_total"] - row["lsd.emitted_total"]) / 100,
      );

      // Net waste: Flow: Ca(OH)2 (D456) [lb/hr]
      sheet.compute("lsd.net_waste_flow_hydrate", () =>
        row["lsd.made_mix_share_hydrate"] * (row["lsd.made_total"] - row["lsd.emitted_total"])
        / 100,
      );

      // Net waste: Water (D457) [lb/hr]
      sheet.compute("lsd.net_waste_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.net_waste_flow_sulfite"] + row["lsd.net_waste_flow_gypsum"]
          + row["lsd.net_waste_flow_inerts"] + row["lsd.net_waste_flow_hydrate"]
        ),
      );

      // Net waste: Total (D458) [lb/hr]
      sheet.compute("lsd.net_waste_total", () =>
        row["lsd.net_waste_flow_sulfite"] + row["lsd.net_waste_flow_gypsum"]
        + row["lsd.net_waste_flow_inerts"] + row["lsd.net_waste_flow_hydrate"]
        + row["lsd.net_waste_water"],
      );

      // Pass 1: Guess at the recycled solids: Flow: CaSO3·½H2O (D462) [lb/hr]
      sheet.compute("lsd.recycle_1_guess_flow_sulfite", () =>
        row["lsd.recycle_rate"] * row["lsd.net_waste_flow_sulfite"]
        / nonzero(row["lsd.net_waste_total"]),
      );

      // Pass 1: Guess at the recycled solids: Flow: CaSO4·2H2O (D463) [lb/hr]
      sheet.compute("lsd.recycle_1_guess_flow_gypsum", () =>
        row["lsd.recycle_rate"] * row["lsd.net_waste_flow_gypsum"]
        / nonzero(row["lsd.net_waste_total"]),
      );

      // Pass 1: Guess at the recycled solids: Flow: Fly ash and inerts (D464) [lb/hr]
      sheet.compute("lsd.recycle_1_guess_flow_inerts", () =>
        row["lsd.recycle_rate"] * row["lsd.net_waste_flow_inerts"]
        / nonzero(row["lsd.net_waste_total"]),
      );

      // Pass 1: Guess at the recycled solids: Flow: Ca(OH)2 (D465) [lb/hr]
      sheet.compute("lsd.recycle_1_guess_flow_hydrate", () =>
        row["lsd.recycle_rate"] * row["lsd.net_waste_flow_hydrate"]
        / nonzero(row["lsd.net_waste_total"]),
      );

      // Pass 1: Guess at the recycled solids: Total (D467) [lb/hr]
      sheet.compute("lsd.recycle_1_guess_total", () =>
        row["lsd.recycle_1_guess_flow_sulfite"] + row["lsd.recycle_1_guess_flow_gypsum"]
        + row["lsd.recycle_1_guess_flow_inerts"] + row["lsd.recycle_1_guess_flow_hydrate"]
        + row["lsd.recycle_1_guess_water"],
      );

      // Pass 1: Recycle slurry: Flow: CaSO3·½H2O (D470) [lb/hr]
      sheet.compute("lsd.recycle_1_slurry_flow_sulfite", () =>
        row["lsd.recycle_1_guess_flow_sulfite"],
      );

      // Pass 1: Recycle slurry: Flow: CaSO4·2H2O (D471) [lb/hr]
      sheet.compute("lsd.recycle_1_slurry_flow_gypsum", () =>
        row["lsd.recycle_1_guess_flow_gypsum"],
      );

      // Pass 1: Recycle slurry: Flow: Fly ash and inerts (D472) [lb/hr]
      sheet.compute("lsd.recycle_1_slurry_flow_inerts", () =>
        row["lsd.recycle_1_guess_flow_inerts"],
      );

      // Pass 1: Recycle slurry: Flow: Ca(OH)2 (D473) [lb/hr]
      sheet.compute("lsd.recycle_1_slurry_flow_hydrate", () =>
        row["lsd.recycle_1_guess_flow_hydrate"],
      );

      // Pass 1: Recycle slurry: Water (D474) [lb/hr]
      sheet.compute("lsd.recycle_1_slurry_water", () =>
        (
          row["lsd.recycle_1_slurry_flow_sulfite"] + row["lsd.recycle_1_slurry_flow_gypsum"]
          + row["lsd.recycle_1_slurry_flow_inerts"] + row["lsd.recycle_1_slurry_flow_hydrate"]
        )
        * (1 - row.recycle_solids / 100) / nonzero(row.recycle_solids) * 100,
      );

      // Pass 1: Recycle slurry: Total (D475) [lb/hr]
      sheet.compute("lsd.recycle_1_slurry_total", () =>
        row["lsd.recycle_1_slurry_flow_sulfite"] + row["lsd.recycle_1_slurry_flow_gypsum"]
        + row["lsd.recycle_1_slurry_flow_inerts"] + row["lsd.recycle_1_slurry_flow_hydrate"]
        + row["lsd.recycle_1_slurry_water"],
      );

      // Pass 1: From each head tank: Flow: CaSO3·½H2O (D478) [lb/hr]
      sheet.compute("lsd.recycle_1_feed_flow_sulfite", () =>
        (row["lsd.recycle_1_slurry_flow_sulfite"] + row["lsd.slaked_lime_sulfite"])
        / nonzero(row.dryer_count),
      );

      // Pass 1: From each head tank: Flow: CaSO4·2H2O (D479) [lb/hr]
      sheet.compute("lsd.recycle_1_feed_flow_gypsum", () =>
        (row["lsd.recycle_1_slurry_flow_gypsum"] + row["lsd.slaked_lime_gypsum"])
        / nonzero(row.dryer_count),
      );

      // Pass 1: From each head tank: Flow: Fly ash and inerts (D480) [lb/hr]
      sheet.compute("lsd.recycle_1_feed_flow_inerts", () =>
        (row["lsd.recycle_1_slurry_flow_inerts"] + row["lsd.slaked_lime_inerts"])
        / nonzero(row.dryer_count),
      );

      // Pass 1: From each head tank: Flow: Ca(OH)2 (D481) [lb/hr]
      sheet.compute("lsd.recycle_1_feed_flow_hydrate", () =>
        (row["lsd.recycle_1_slurry_flow_hydrate"] + row["lsd.slaked_lime_hydrate"])
        / nonzero(row.dryer_count),
      );

      // Pass 1: From each head tank: Water (D482) [lb/hr]
      sheet.compute("lsd.recycle_1_feed_water", () =>
        (row["lsd.recycle_1_slurry_water"] + row["lsd.slaked_water"]) / nonzero(row.dryer_count),
      );

      // Pass 1: From each head tank: Total (D483) [lb/hr]
      sheet.compute("lsd.recycle_1_feed_total", () =>
        row["lsd.recycle_1_feed_flow_sulfite"] + row["lsd.recycle_1_feed_flow_gypsum"]
        + row["lsd.recycle_1_feed_flow_inerts"] + row["lsd.recycle_1_feed_flow_hydrate"]
        + row["lsd.recycle_1_feed_water"],
      );

      // Pass 1: Solids in each dryer: Flow: CaSO3·½H2O (D486) [lb/hr]
      sheet.compute("lsd.recycle_1_dryer_flow_sulfite", () =>
        row["lsd.recycle_1_feed_flow_sulfite"] + row["lsd.in_dryer_gain_sulfite"]
        + row["lsd.chloride_gain_sulfite"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 1: Solids in each dryer: Flow: CaSO4·2H2O (D487) [lb/hr]
      sheet.compute("lsd.recycle_1_dryer_flow_gypsum", () =>
        row["lsd.recycle_1_feed_flow_gypsum"] + row["lsd.in_dryer_gain_gypsum"]
        + row["lsd.chloride_gain_gypsum"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 1: Solids in each dryer: Flow: Fly ash and inerts (D488) [lb/hr]
      sheet.compute("lsd.recycle_1_dryer_flow_inerts", () =>
        row["lsd.recycle_1_feed_flow_inerts"] + row["lsd.in_dryer_gain_inerts"]
        + row["lsd.chloride_gain_inerts"] / nonzero(row.dryer_count)
        + row["lsd.dryer_inlet_fly_ash"],
      );

      // Pass 1: Solids in each dryer: Flow: Ca(OH)2 (D489) [lb/hr]
      sheet.compute("lsd.recycle_1_dryer_flow_hydrate", () =>
        row["lsd.recycle_1_feed_flow_hydrate"] + row["lsd.in_dryer_gain_hydrate"]
        + row["lsd.chloride_gain_hydrate"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 1: Solids in each dryer: Total (D491) [lb/hr]
      sheet.compute("lsd.recycle_1_dryer_total", () =>
        row["lsd.recycle_1_dryer_flow_sulfite"] + row["lsd.recycle_1_dryer_flow_gypsum"]
        + row["lsd.recycle_1_dryer_flow_inerts"] + row["lsd.recycle_1_dryer_flow_hydrate"],
      );

      // Pass 1: Falling out in each dryer: Flow: CaSO3·½H2O (D494) [lb/hr]
      sheet.compute("lsd.recycle_1_fallen_flow_sulfite", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_1_dryer_flow_sulfite"] / 100,
      );

      // Pass 1: Falling out in each dryer: Flow: CaSO4·2H2O (D495) [lb/hr]
      sheet.compute("lsd.recycle_1_fallen_flow_gypsum", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_1_dryer_flow_gypsum"] / 100,
      );

      // Pass 1: Falling out in each dryer: Flow: Fly ash and inerts (D496) [lb/hr]
      sheet.compute("lsd.recycle_1_fallen_flow_inerts", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_1_dryer_flow_inerts"] / 100,
      );

      // Pass 1: Falling out in each dryer: Flow: Ca(OH)2 (D497) [lb/hr]
      sheet.compute("lsd.recycle_1_fallen_flow_hydrate", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_1_dryer_flow_hydrate"] / 100,
      );

      // Pass 1: Falling out in each dryer: Water (D498) [lb/hr]
      sheet.compute("lsd.recycle_1_fallen_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_1_fallen_flow_sulfite"] + row["lsd.recycle_1_fallen_flow_gypsum"]
          + row["lsd.recycle_1_fallen_flow_inerts"] + row["lsd.recycle_1_fallen_flow_hydrate"]
        ),
      );

      // Pass 1: Falling out in each dryer: Total (D499) [lb/hr]
      sheet.compute("lsd.recycle_1_fallen_total", () =>
        row["lsd.recycle_1_fallen_flow_sulfite"] + row["lsd.recycle_1_fallen_flow_gypsum"]
        + row["lsd.recycle_1_fallen_flow_inerts"] + row["lsd.recycle_1_fallen_flow_hydrate"]
        + row["lsd.recycle_1_fallen_water"],
      );

      // Pass 1: Solids in the collector: Flow: CaSO3·½H2O (D502) [lb/hr]
      sheet.compute("lsd.recycle_1_collector_flow_sulfite", () =>
        row.dryer_count
        * (row["lsd.recycle_1_dryer_flow_sulfite"] - row["lsd.recycle_1_fallen_flow_sulfite"])
        + row["lsd.in_collector_gain_sulfite"],
      );

      // Pass 1: Solids in the collector: Flow: CaSO4·2H2O (D503) [lb/hr]
      sheet.compute("lsd.recycle_1_collector_flow_gypsum", () =>
        row.dryer_count
        * (row["lsd.recycle_1_dryer_flow_gypsum"] - row["lsd.recycle_1_fallen_flow_gypsum"])
        + row["lsd.in_collector_gain_gypsum"],
      );

      // Pass 1: Solids in the collector: Flow: Fly ash and inerts (D504) [lb/hr]
      sheet.compute("lsd.recycle_1_collector_flow_inerts", () =>
        row.dryer_count
        * (row["lsd.recycle_1_dryer_flow_inerts"] - row["lsd.recycle_1_fallen_flow_inerts"])
        + row["lsd.in_collector_gain_inerts"],
      );

      // Pass 1: Solids in the collector: Flow: Ca(OH)2 (D505) [lb/hr]
      sheet.compute("lsd.recycle_1_collector_flow_hydrate", () =>
        row.dryer_count
        * (row["lsd.recycle_1_dryer_flow_hydrate"] - row["lsd.recycle_1_fallen_flow_hydrate"])
        + row["lsd.in_collector_gain_hydrate"],
      );

      // Pass 1: Solids in the collector: Total (D507) [lb/hr]
      sheet.compute("lsd.recycle_1_collector_total", () =>
        row["lsd.recycle_1_collector_flow_sulfite"] + row["lsd.recycle_1_collector_flow_gypsum"]
        + row["lsd.recycle_1_collector_flow_inerts"] + row["lsd.recycle_1_collector_flow_hydrate"],
      );

      // Pass 1: Solids in the collector: By weight: CaSO3·½H2O (D508) [%]
      sheet.compute("lsd.recycle_1_mix_share_sulfite", () =>
        row["lsd.recycle_1_collector_flow_sulfite"]
        / nonzero(
          row["lsd.recycle_1_collector_flow_sulfite"] + row["lsd.recycle_1_collector_flow_gypsum"]
          + row["lsd.recycle_1_collector_flow_inerts"] + row["lsd.recycle_1_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 1: Solids in the collector: By weight: CaSO4·2H2O (D509) [%]
      sheet.compute("lsd.recycle_1_mix_share_gypsum", () =>
        row["lsd.recycle_1_collector_flow_gypsum"]
        / nonzero(
          row["lsd.recycle_1_collector_flow_sulfite"] + row["lsd.recycle_1_collector_flow_gypsum"]
          + row["lsd.recycle_1_collector_flow_inerts"] + row["lsd.recycle_1_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 1: Solids in the collector: By weight: Fly ash and inerts (D510) [%]
      sheet.compute("lsd.recycle_1_mix_share_inerts", () =>
        row["lsd.recycle_1_collector_flow_inerts"]
        / nonzero(
          row["lsd.recycle_1_collector_flow_sulfite"] + row["lsd.recycle_1_collector_flow_gypsum"]
          + row["lsd.recycle_1_collector_flow_inerts"] + row["lsd.recycle_1_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 1: Solids in the collector: By weight: Ca(OH)2 (D511) [%]
      sheet.compute("lsd.recycle_1_mix_share_hydrate", () =>
        row["lsd.recycle_1_collector_flow_hydrate"]
        / nonzero(
          row["lsd.recycle_1_collector_flow_sulfite"] + row["lsd.recycle_1_collector_flow_gypsum"]
          + row["lsd.recycle_1_collector_flow_inerts"] + row["lsd.recycle_1_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 1: Solids in the collector: By weight: Total (D513) [%]
      sheet.compute("lsd.recycle_1_mix_share_total", () =>
        row["lsd.recycle_1_mix_share_sulfite"] + row["lsd.recycle_1_mix_share_gypsum"]
        + row["lsd.recycle_1_mix_share_inerts"] + row["lsd.recycle_1_mix_share_hydrate"],
      );

      // Pass 1: Dry waste: Total (D521) [lb/hr]
      sheet.compute("lsd.recycle_1_discarded_total", () => row["lsd.net_waste_total"]);

      // Pass 1: Dry waste: Water (D520) [lb/hr]
      sheet.compute("lsd.recycle_1_discarded_water", () =>
        row["lsd.waste_moisture"] * row["lsd.recycle_1_discarded_total"] / 100,
      );

      // Pass 1: Dry waste: Flow: CaSO3·½H2O (D516) [lb/hr]
      sheet.compute("lsd.recycle_1_discarded_flow_sulfite", () =>
        row["lsd.recycle_1_mix_share_sulfite"]
        * (row["lsd.recycle_1_discarded_total"] - row["lsd.recycle_1_discarded_water"]) / 100,
      );

      // Pass 1: Dry waste: Flow: CaSO4·2H2O (D517) [lb/hr]
      sheet.compute("lsd.recycle_1_discarded_flow_gypsum", () =>
        row["lsd.recycle_1_mix_share_gypsum"]
        * (row["lsd.recycle_1_discarded_total"] - row["lsd.recycle_1_discarded_water"]) / 100,
      );

      // Pass 1: Dry waste: Flow: Fly ash and inerts (D518) [lb/hr]
      sheet.compute("lsd.recycle_1_discarded_flow_inerts", () =>
        row["lsd.recycle_1_mix_share_inerts"]
        * (row["lsd.recycle_1_discarded_total"] - row["lsd.recycle_1_discarded_water"]) / 100,
      );

      // Pass 1: Dry waste: Flow: Ca(OH)2 (D519) [lb/hr]
      sheet.compute("lsd.recycle_1_discarded_flow_hydrate", () =>
        row["lsd.recycle_1_mix_share_hydrate"]
        * (row["lsd.recycle_1_discarded_total"] - row["lsd.recycle_1_discarded_water"]) / 100,
      );

      // Pass 1: Out of the stack: Flow: CaSO3·½H2O (D524) [lb/hr]
      sheet.compute("lsd.recycle_1_escaped_flow_sulfite", () =>
        row["lsd.recycle_1_mix_share_sulfite"] * row["lsd.recycle_1_escaped_total"] / 100,
      );

      // Pass 1: Out of the stack: Flow: CaSO4·2H2O (D525) [lb/hr]
      sheet.compute("lsd.recycle_1_escaped_flow_gypsum", () =>
        row["lsd.recycle_1_mix_share_gypsum"] * row["lsd.recycle_1_escaped_total"] / 100,
      );

      // Pass 1: Out of the stack: Flow: Fly ash and inerts (D526) [lb/hr]
      sheet.compute("lsd.recycle_1_escaped_flow_inerts", () =>
        row["lsd.recycle_1_mix_share_inerts"] * row["lsd.recycle_1_escaped_total"] / 100,
      );

      // Pass 1: Out of the stack: Flow: Ca(OH)2 (D527) [lb/hr]
      sheet.compute("lsd.recycle_1_escaped_flow_hydrate", () =>
        row["lsd.recycle_1_mix_share_hydrate"] * row["lsd.recycle_1_escaped_total"] / 100,
      );

      // Pass 1: Collected solids to recycle: Flow: CaSO3·½H2O (D532) [lb/hr]
      sheet.compute("lsd.recycle_1_returned_flow_sulfite", () =>
        row["lsd.recycle_1_collector_flow_sulfite"] - row["lsd.recycle_1_discarded_flow_sulfite"]
        - row["lsd.recycle_1_escaped_flow_sulfite"],
      );

      // Pass 1: Collected solids to recycle: Flow: CaSO4·2H2O (D533) [lb/hr]
      sheet.compute("lsd.recycle_1_returned_flow_gypsum", () =>
        row["lsd.recycle_1_collector_flow_gypsum"] - row["lsd.recycle_1_discarded_flow_gypsum"]
        - row["lsd.recycle_1_escaped_flow_gypsum"],
      );

      // Pass 1: Collected solids to recycle: Flow: Fly ash and inerts (D534) [lb/hr]
      sheet.compute("lsd.recycle_1_returned_flow_inerts", () =>
        row["lsd.recycle_1_collector_flow_inerts"] - row["lsd.recycle_1_discarded_flow_inerts"]
        - row["lsd.recycle_1_escaped_flow_inerts"],
      );

      // Pass 1: Collected solids to recycle: Flow: Ca(OH)2 (D535) [lb/hr]
      sheet.compute("lsd.recycle_1_returned_flow_hydrate", () =>
        row["lsd.recycle_1_collector_flow_hydrate"] - row["lsd.recycle_1_discarded_flow_hydrate"]
        - row["lsd.recycle_1_escaped_flow_hydrate"],
      );

      // Pass 1: Collected solids to recycle: Water (D536) [lb/hr]
      sheet.compute("lsd.recycle_1_returned_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_1_returned_flow_sulfite"] + row["lsd.recycle_1_returned_flow_gypsum"]
          + row["lsd.recycle_1_returned_flow_inerts"] + row["lsd.recycle_1_returned_flow_hydrate"]
        ),
      );

      // Pass 1: Collected solids to recycle: Total (D537) [lb/hr]
      sheet.compute("lsd.recycle_1_returned_total", () =>
        row["lsd.recycle_1_returned_flow_sulfite"] + row["lsd.recycle_1_returned_flow_gypsum"]
        + row["lsd.recycle_1_returned_flow_inerts"] + row["lsd.recycle_1_returned_flow_hydrate"]
        + row["lsd.recycle_1_returned_water"],
      );

      // Pass 1: Recycled solids as calculated: Flow: CaSO3·½H2O (D540) [lb/hr]
      sheet.compute("lsd.recycle_1_result_flow_sulfite", () =>
        row.dryer_count * row["lsd.recycle_1_fallen_flow_sulfite"]
        + row["lsd.recycle_1_returned_flow_sulfite"],
      );

      // Pass 1: Recycled solids as calculated: Flow: CaSO4·2H2O (D541) [lb/hr]
      sheet.compute("lsd.recycle_1_result_flow_gypsum", () =>
        row.dryer_count * row["lsd.recycle_1_fallen_flow_gypsum"]
        + row["lsd.recycle_1_returned_flow_gypsum"],
      );

      // Pass 1: Recycled solids as calculated: Flow: Fly ash and inerts (D542) [lb/hr]
      sheet.compute("lsd.recycle_1_result_flow_inerts", () =>
        row.dryer_count * row["lsd.recycle_1_fallen_flow_inerts"]
        + row["lsd.recycle_1_returned_flow_inerts"],
      );

      // Pass 1: Recycled solids as calculated: Flow: Ca(OH)2 (D543) [lb/hr]
      sheet.compute("lsd.recycle_1_result_flow_hydrate", () =>
        row.dryer_count * row["lsd.recycle_1_fallen_flow_hydrate"]
        + row["lsd.recycle_1_returned_flow_hydrate"],
      );

      // Pass 1: Recycled solids as calculated: Water (D544) [lb/hr]
      sheet.compute("lsd.recycle_1_result_water", () =>
        row.dryer_count * row["lsd.recycle_1_fallen_water"] + row["lsd.recycle_1_returned_water"],
      );

      // Pass 1: Recycled solids as calculated: Total (D545) [lb/hr]
      sheet.compute("lsd.recycle_1_result_total", () =>
        row["lsd.recycle_1_result_flow_sulfite"] + row["lsd.recycle_1_result_flow_gypsum"]
        + row["lsd.recycle_1_result_flow_inerts"] + row["lsd.recycle_1_result_flow_hydrate"]
        + row["lsd.recycle_1_result_water"],
      );

      // Pass 1: Is the sulfite within 1 lb/hr of the guess?
      sheet.compute("lsd.recycle_1_settled", () =>
        Math.abs(
          row["lsd.recycle_1_result_flow_sulfite"] - row["lsd.recycle_1_guess_flow_sulfite"]
        ) < 1,
      );

      // Pass 1: Step beyond the result: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_1_correction_sulfite", (branch) =>
        row["lsd.recycle_1_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_1_result_flow_sulfite"] - row["lsd.recycle_1_guess_flow_sulfite"]
        ),
      );

      // Pass 1: Step beyond the result: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_1_correction_gypsum", (branch) =>
        row["lsd.recycle_1_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_1_result_flow_gypsum"] - row["lsd.recycle_1_guess_flow_gypsum"]
        ),
      );

      // Pass 1: Step beyond the result: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_1_correction_inerts", () =>
        -(row["lsd.recycle_1_correction_sulfite"] + row["lsd.recycle_1_correction_gypsum"]) / 2,
      );

      // Pass 1: Step beyond the result: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_1_correction_hydrate", () =>
        -(row["lsd.recycle_1_correction_sulfite"] + row["lsd.recycle_1_correction_gypsum"]) / 2,
      );

      // Pass 2: Guess at the recycled solids: Flow: CaSO3·½H2O (D549) [lb/hr]
      sheet.compute("lsd.recycle_2_guess_flow_sulfite", () =>
        row["lsd.recycle_1_result_flow_sulfite"] + row["lsd.recycle_1_correction_sulfite"],
      );

      // Pass 2: Guess at the recycled solids: Flow: CaSO4·2H2O (D550) [lb/hr]
      sheet.compute("lsd.recycle_2_guess_flow_gypsum", () =>
        row["lsd.recycle_1_result_flow_gypsum"] + row["lsd.recycle_1_correction_gypsum"],
      );

      // Pass 2: Guess at the recycled solids: Flow: Fly ash and inerts (D551) [lb/hr]
      sheet.compute("lsd.recycle_2_guess_flow_inerts", () =>
        row["lsd.recycle_1_result_flow_inerts"] + row["lsd.recycle_1_correction_inerts"],
      );

      // Pass 2: Guess at the recycled solids: Flow: Ca(OH)2 (D552) [lb/hr]
      sheet.compute("lsd.recycle_2_guess_flow_hydrate", () =>
        row["lsd.recycle_1_result_flow_hydrate"] + row["lsd.recycle_1_correction_hydrate"],
      );

      // Pass 2: Guess at the recycled solids: Water (D553) [lb/hr]
      sheet.compute("lsd.recycle_2_guess_water", () => row["lsd.recycle_1_result_water"]);

      // Pass 2: Guess at the recycled solids: Total (D554) [lb/hr]
      sheet.compute("lsd.recycle_2_guess_total", () =>
        row["lsd.recycle_2_guess_flow_sulfite"] + row["lsd.recycle_2_guess_flow_gypsum"]
        + row["lsd.recycle_2_guess_flow_inerts"] + row["lsd.recycle_2_guess_flow_hydrate"]
        + row["lsd.recycle_2_guess_water"],
      );

      // Pass 2: Recycle slurry: Flow: CaSO3·½H2O (D557) [lb/hr]
      sheet.compute("lsd.recycle_2_slurry_flow_sulfite", () =>
        row["lsd.recycle_2_guess_flow_sulfite"],
      );

      // Pass 2: Recycle slurry: Flow: CaSO4·2H2O (D558) [lb/hr]
      sheet.compute("lsd.recycle_2_slurry_flow_gypsum", () =>
        row["lsd.recycle_2_guess_flow_gypsum"],
      );

      // Pass 2: Recycle slurry: Flow: Fly ash and inerts (D559) [lb/hr]
      sheet.compute("lsd.recycle_2_slurry_flow_inerts", () =>
        row["lsd.recycle_2_guess_flow_inerts"],
      );

      // Pass 2: Recycle slurry: Flow: Ca(OH)2 (D560) [lb/hr]
      sheet.compute("lsd.recycle_2_slurry_flow_hydrate", () =>
        row["lsd.recycle_2_guess_flow_hydrate"],
      );

      // Pass 2: Recycle slurry: Water (D561) [lb/hr]
      sheet.compute("lsd.recycle_2_slurry_water", () =>
        (
          row["lsd.recycle_2_slurry_flow_sulfite"] + row["lsd.recycle_2_slurry_flow_gypsum"]
          + row["lsd.recycle_2_slurry_flow_inerts"] + row["lsd.recycle_2_slurry_flow_hydrate"]
        )
        * (1 - row.recycle_solids / 100) / nonzero(row.recycle_solids) * 100,
      );

      // Pass 2: Recycle slurry: Total (D562) [lb/hr]
      sheet.compute("lsd.recycle_2_slurry_total", () =>
        row["lsd.recycle_2_slurry_flow_sulfite"] + row["lsd.recycle_2_slurry_flow_gypsum"]
        + row["lsd.recycle_2_slurry_flow_inerts"] + row["lsd.recycle_2_slurry_flow_hydrate"]
        + row["lsd.recycle_2_slurry_water"],
      );

      // Pass 2: From each head tank: Flow: CaSO3·½H2O (D565) [lb/hr]
      sheet.compute("lsd.recycle_2_feed_flow_sulfite", () =>
        (row["lsd.recycle_2_slurry_flow_sulfite"] + row["lsd.slaked_lime_sulfite"])
        / nonzero(row.dryer_count),
      );

      // Pass 2: From each head tank: Flow: CaSO4·2H2O (D566) [lb/hr]
      sheet.compute("lsd.recycle_2_feed_flow_gypsum", () =>
        (row["lsd.recycle_2_slurry_flow_gypsum"] + row["lsd.slaked_lime_gypsum"])
        / nonzero(row.dryer_count),
      );

      // Pass 2: From each head tank: Flow: Fly ash and inerts (D567) [lb/hr]
      sheet.compute("lsd.recycle_2_feed_flow_inerts", () =>
        (row["lsd.recycle_2_slurry_flow_inerts"] + row["lsd.slaked_lime_inerts"])
        / nonzero(row.dryer_count),
      );

      // Pass 2: From each head tank: Flow: Ca(OH)2 (D568) [lb/hr]
      sheet.compute("lsd.recycle_2_feed_flow_hydrate", () =>
        (row["lsd.recycle_2_slurry_flow_hydrate"] + row["lsd.slaked_lime_hydrate"])
        / nonzero(row.dryer_count),
      );

      // Pass 2: From each head tank: Water (D569) [lb/hr]
      sheet.compute("lsd.recycle_2_feed_water", () =>
        (row["lsd.recycle_2_slurry_water"] + row["lsd.slaked_water"]) / nonzero(row.dryer_count),
      );

      // Pass 2: From each head tank: Total (D570) [lb/hr]
      sheet.compute("lsd.recycle_2_feed_total", () =>
        row["lsd.recycle_2_feed_flow_sulfite"] + row["lsd.recycle_2_feed_flow_gypsum"]
        + row["lsd.recycle_2_feed_flow_inerts"] + row["lsd.recycle_2_feed_flow_hydrate"]
        + row["lsd.recycle_2_feed_water"],
      );

      // Pass 2: Solids in each dryer: Flow: CaSO3·½H2O (D573) [lb/hr]
      sheet.compute("lsd.recycle_2_dryer_flow_sulfite", () =>
        row["lsd.recycle_2_feed_flow_sulfite"] + row["lsd.in_dryer_gain_sulfite"]
        + row["lsd.chloride_gain_sulfite"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 2: Solids in each dryer: Flow: CaSO4·2H2O (D574) [lb/hr]
      sheet.compute("lsd.recycle_2_dryer_flow_gypsum", () =>
        row["lsd.recycle_2_feed_flow_gypsum"] + row["lsd.in_dryer_gain_gypsum"]
        + row["lsd.chloride_gain_gypsum"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 2: Solids in each dryer: Flow: Fly ash and inerts (D575) [lb/hr]
      sheet.compute("lsd.recycle_2_dryer_flow_inerts", () =>
        row["lsd.recycle_2_feed_flow_inerts"] + row["lsd.in_dryer_gain_inerts"]
        + row["lsd.chloride_gain_inerts"] / nonzero(row.dryer_count)
        + row["lsd.dryer_inlet_fly_ash"],
      );

      // Pass 2: Solids in each dryer: Flow: Ca(OH)2 (D576) [lb/hr]
      sheet.compute("lsd.recycle_2_dryer_flow_hydrate", () =>
        row["lsd.recycle_2_feed_flow_hydrate"] + row["lsd.in_dryer_gain_hydrate"]
        + row["lsd.chloride_gain_hydrate"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 2: Solids in each dryer: Total (D578) [lb/hr]
      sheet.compute("lsd.recycle_2_dryer_total", () =>
        row["lsd.recycle_2_dryer_flow_sulfite"] + row["lsd.recycle_2_dryer_flow_gypsum"]
        + row["lsd.recycle_2_dryer_flow_inerts"] + row["lsd.recycle_2_dryer_flow_hydrate"],
      );

      // Pass 2: Falling out in each dryer: Flow: CaSO3·½H2O (D581) [lb/hr]
      sheet.compute("lsd.recycle_2_fallen_flow_sulfite", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_2_dryer_flow_sulfite"] / 100,
      );

      // Pass 2: Falling out in each dryer: Flow: CaSO4·2H2O (D582) [lb/hr]
      sheet.compute("lsd.recycle_2_fallen_flow_gypsum", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_2_dryer_flow_gypsum"] / 100,
      );

      // Pass 2: Falling out in each dryer: Flow: Fly ash and inerts (D583) [lb/hr]
      sheet.compute("lsd.recycle_2_fallen_flow_inerts", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_2_dryer_flow_inerts"] / 100,
      );

      // Pass 2: Falling out in each dryer: Flow: Ca(OH)2 (D584) [lb/hr]
      sheet.compute("lsd.recycle_2_fallen_flow_hydrate", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_2_dryer_flow_hydrate"] / 100,
      );

      // Pass 2: Falling out in each dryer: Water (D585) [lb/hr]
      sheet.compute("lsd.recycle_2_fallen_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_2_fallen_flow_sulfite"] + row["lsd.recycle_2_fallen_flow_gypsum"]
          + row["lsd.recycle_2_fallen_flow_inerts"] + row["lsd.recycle_2_fallen_flow_hydrate"]
        ),
      );

      // Pass 2: Falling out in each dryer: Total (D586) [lb/hr]
      sheet.compute("lsd.recycle_2_fallen_total", () =>
        row["lsd.recycle_2_fallen_flow_sulfite"] + row["lsd.recycle_2_fallen_flow_gypsum"]
        + row["lsd.recycle_2_fallen_flow_inerts"] + row["lsd.recycle_2_fallen_flow_hydrate"]
        + row["lsd.recycle_2_fallen_water"],
      );

      // Pass 2: Solids in the collector: Flow: CaSO3·½H2O (D589) [lb/hr]
      sheet.compute("lsd.recycle_2_collector_flow_sulfite", () =>
        row.dryer_count
        * (row["lsd.recycle_2_dryer_flow_sulfite"] - row["lsd.recycle_2_fallen_flow_sulfite"])
        + row["lsd.in_collector_gain_sulfite"],
      );

      // Pass 2: Solids in the collector: Flow: CaSO4·2H2O (D590) [lb/hr]
      sheet.compute("lsd.recycle_2_collector_flow_gypsum", () =>
        row.dryer_count
        * (row["lsd.recycle_2_dryer_flow_gypsum"] - row["lsd.recycle_2_fallen_flow_gypsum"])
        + row["lsd.in_collector_gain_gypsum"],
      );

      // Pass 2: Solids in the collector: Flow: Fly ash and inerts (D591) [lb/hr]
      sheet.compute("lsd.recycle_2_collector_flow_inerts", () =>
        row.dryer_count
        * (row["lsd.recycle_2_dryer_flow_inerts"] - row["lsd.recycle_2_fallen_flow_inerts"])
        + row["lsd.in_collector_gain_inerts"],
      );

      // Pass 2: Solids in the collector: Flow: Ca(OH)2 (D592) [lb/hr]
      sheet.compute("lsd.recycle_2_collector_flow_hydrate", () =>
        row.dryer_count
        * (row["lsd.recycle_2_dryer_flow_hydrate"] - row["lsd.recycle_2_fallen_flow_hydrate"])
        + row["lsd.in_collector_gain_hydrate"],
      );

      // Pass 2: Solids in the collector: Total (D594) [lb/hr]
      sheet.compute("lsd.recycle_2_collector_total", () =>
        row["lsd.recycle_2_collector_flow_sulfite"] + row["lsd.recycle_2_collector_flow_gypsum"]
        + row["lsd.recycle_2_collector_flow_inerts"] + row["lsd.recycle_2_collector_flow_hydrate"],
      );

      // Pass 2: Solids in the collector: By weight: CaSO3·½H2O (D595) [%]
      sheet.compute("lsd.recycle_2_mix_share_sulfite", () =>
        row["lsd.recycle_2_collector_flow_sulfite"]
        / nonzero(
          row["lsd.recycle_2_collector_flow_sulfite"] + row["lsd.recycle_2_collector_flow_gypsum"]
          + row["lsd.recycle_2_collector_flow_inerts"] + row["lsd.recycle_2_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 2: Solids in the collector: By weight: CaSO4·2H2O (D596) [%]
      sheet.compute("lsd.recycle_2_mix_share_gypsum", () =>
        row["lsd.recycle_2_collector_flow_gypsum"]
        / nonzero(
          row["lsd.recycle_2_collector_flow_sulfite"] + row["lsd.recycle_2_collector_flow_gypsum"]
          + row["lsd.recycle_2_collector_flow_inerts"] + row["lsd.recycle_2_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 2: Solids in the collector: By weight: Fly ash and inerts (D597) [%]
      sheet.compute("lsd.recycle_2_mix_share_inerts", () =>
        row["lsd.recycle_2_collector_flow_inerts"]
        / nonzero(
          row["lsd.recycle_2_collector_flow_sulfite"] + row["lsd.recycle_2_collector_flow_gypsum"]
          + row["lsd.recycle_2_collector_flow_inerts"] + row["lsd.recycle_2_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 2: Solids in the collector: By weight: Ca(OH)2 (D598) [%]
      sheet.compute("lsd.recycle_2_mix_share_hydrate", () =>
        row["lsd.recycle_2_collector_flow_hydrate"]
        / nonzero(
          row["lsd.recycle_2_collector_flow_sulfite"] + row["lsd.recycle_2_collector_flow_gypsum"]
          + row["lsd.recycle_2_collector_flow_inerts"] + row["lsd.recycle_2_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 2: Solids in the collector: By weight: Total (D600) [%]
      sheet.compute("lsd.recycle_2_mix_share_total", () =>
        row["lsd.recycle_2_mix_share_sulfite"] + row["lsd.recycle_2_mix_share_gypsum"]
        + row["lsd.recycle_2_mix_share_inerts"] + row["lsd.recycle_2_mix_share_hydrate"],
      );

      // Pass 2: Dry waste: Total (D608) [lb/hr]
      sheet.compute("lsd.recycle_2_discarded_total", () => row["lsd.net_waste_total"]);

      // Pass 2: Dry waste: Water (D607) [lb/hr]
      sheet.compute("lsd.recycle_2_discarded_water", () =>
        row["lsd.waste_moisture"] * row["lsd.recycle_2_discarded_total"] / 100,
      );

      // Pass 2: Dry waste: Flow: CaSO3·½H2O (D603) [lb/hr]
      sheet.compute("lsd.recycle_2_discarded_flow_sulfite", () =>
        row["lsd.recycle_2_mix_share_sulfite"]
        * (row["lsd.recycle_2_discarded_total"] - row["lsd.recycle_2_discarded_water"]) / 100,
      );

      // Pass 2: Dry waste: Flow: CaSO4·2H2O (D604) [lb/hr]
      sheet.compute("lsd.recycle_2_discarded_flow_gypsum", () =>
        row["lsd.recycle_2_mix_share_gypsum"]
        * (row["lsd.recycle_2_discarded_total"] - row["lsd.recycle_2_discarded_water"]) / 100,
      );

      // Pass 2: Dry waste: Flow: Fly ash and inerts (D605) [lb/hr]
      sheet.compute("lsd.recycle_2_discarded_flow_inerts", () =>
        row["lsd.recycle_2_mix_share_inerts"]
        * (row["lsd.recycle_2_discarded_total"] - row["lsd.recycle_2_discarded_water"]) / 100,
      );

      // Pass 2: Dry waste: Flow: Ca(OH)2 (D606) [lb/hr]
      sheet.compute("lsd.recycle_2_discarded_flow_hydrate", () =>
        row["lsd.recycle_2_mix_share_hydrate"]
        * (row["lsd.recycle_2_discarded_total"] - row["lsd.recycle_2_discarded_water"]) / 100,
      );

      // Pass 2: Out of the stack: Flow: CaSO3·½H2O (D611) [lb/hr]
      sheet.compute("lsd.recycle_2_escaped_flow_sulfite", () =>
        row["lsd.recycle_2_mix_share_sulfite"] * row["lsd.recycle_2_escaped_total"] / 100,
      );

      // Pass 2: Out of the stack: Flow: CaSO4·2H2O (D612) [lb/hr]
      sheet.compute("lsd.recycle_2_escaped_flow_gypsum", () =>
        row["lsd.recycle_2_mix_share_gypsum"] * row["lsd.recycle_2_escaped_total"] / 100,
      );

      // Pass 2: Out of the stack: Flow: Fly ash and inerts (D613) [lb/hr]
      sheet.compute("lsd.recycle_2_escaped_flow_inerts", () =>
        row["lsd.recycle_2_mix_share_inerts"] * row["lsd.recycle_2_escaped_total"] / 100,
      );

      // Pass 2: Out of the stack: Flow: Ca(OH)2 (D614) [lb/hr]
      sheet.compute("lsd.recycle_2_escaped_flow_hydrate", () =>
        row["lsd.recycle_2_mix_share_hydrate"] * row["lsd.recycle_2_escaped_total"] / 100,
      );

      // Pass 2: Collected solids to recycle: Flow: CaSO3·½H2O (D619) [lb/hr]
      sheet.compute("lsd.recycle_2_returned_flow_sulfite", () =>
        row["lsd.recycle_2_collector_flow_sulfite"] - row["lsd.recycle_2_discarded_flow_sulfite"]
        - row["lsd.recycle_2_escaped_flow_sulfite"],
      );

      // Pass 2: Collected solids to recycle: Flow: CaSO4·2H2O (D620) [lb/hr]
      sheet.compute("lsd.recycle_2_returned_flow_gypsum", () =>
        row["lsd.recycle_2_collector_flow_gypsum"] - row["lsd.recycle_2_discarded_flow_gypsum"]
        - row["lsd.recycle_2_escaped_flow_gypsum"],
      );

      // Pass 2: Collected solids to recycle: Flow: Fly ash and inerts (D621) [lb/hr]
      sheet.compute("lsd.recycle_2_returned_flow_inerts", () =>
        row["lsd.recycle_2_collector_flow_inerts"] - row["lsd.recycle_2_discarded_flow_inerts"]
        - row["lsd.recycle_2_escaped_flow_inerts"],
      );

      // Pass 2: Collected solids to recycle: Flow: Ca(OH)2 (D622) [lb/hr]
      sheet.compute("lsd.recycle_2_returned_flow_hydrate", () =>
        row["lsd.recycle_2_collector_flow_hydrate"] - row["lsd.recycle_2_discarded_flow_hydrate"]
        - row["lsd.recycle_2_escaped_flow_hydrate"],
      );

      // Pass 2: Collected solids to recycle: Water (D623) [lb/hr]
      sheet.compute("lsd.recycle_2_returned_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_2_returned_flow_sulfite"] + row["lsd.recycle_2_returned_flow_gypsum"]
          + row["lsd.recycle_2_returned_flow_inerts"] + row["lsd.recycle_2_returned_flow_hydrate"]
        ),
      );

      // Pass 2: Collected solids to recycle: Total (D624) [lb/hr]
      sheet.compute("lsd.recycle_2_returned_total", () =>
        row["lsd.recycle_2_returned_flow_sulfite"] + row["lsd.recycle_2_returned_flow_gypsum"]
        + row["lsd.recycle_2_returned_flow_inerts"] + row["lsd.recycle_2_returned_flow_hydrate"]
        + row["lsd.recycle_2_returned_water"],
      );

      // Pass 2: Recycled solids as calculated: Flow: CaSO3·½H2O (D627) [lb/hr]
      sheet.compute("lsd.recycle_2_result_flow_sulfite", () =>
        row.dryer_count * row["lsd.recycle_2_fallen_flow_sulfite"]
        + row["lsd.recycle_2_returned_flow_sulfite"],
      );

      // Pass 2: Recycled solids as calculated: Flow: CaSO4·2H2O (D628) [lb/hr]
      sheet.compute("lsd.recycle_2_result_flow_gypsum", () =>
        row.dryer_count * row["lsd.recycle_2_fallen_flow_gypsum"]
        + row["lsd.recycle_2_returned_flow_gypsum"],
      );

      // Pass 2: Recycled solids as calculated: Flow: Fly ash and inerts (D629) [lb/hr]
      sheet.compute("lsd.recycle_2_result_flow_inerts", () =>
        row.dryer_count * row["lsd.recycle_2_fallen_flow_inerts"]
        + row["lsd.recycle_2_returned_flow_inerts"],
      );

      // Pass 2: Recycled solids as calculated: Flow: Ca(OH)2 (D630) [lb/hr]
      sheet.compute("lsd.recycle_2_result_flow_hydrate", () =>
        row.dryer_count * row["lsd.recycle_2_fallen_flow_hydrate"]
        + row["lsd.recycle_2_returned_flow_hydrate"],
      );

      // Pass 2: Recycled solids as calculated: Water (D631) [lb/hr]
      sheet.compute("lsd.recycle_2_result_water", () =>
        row.dryer_count * row["lsd.recycle_2_fallen_water"] + row["lsd.recycle_2_returned_water"],
      );

      // Pass 2: Recycled solids as calculated: Total (D632) [lb/hr]
      sheet.compute("lsd.recycle_2_result_total", () =>
        row["lsd.recycle_2_result_flow_sulfite"] + row["lsd.recycle_2_result_flow_gypsum"]
        + row["lsd.recycle_2_result_flow_inerts"] + row["lsd.recycle_2_result_flow_hydrate"]
        + row["lsd.recycle_2_result_water"],
      );

      // Pass 2: Is the sulfite within 1 lb/hr of the guess?
      sheet.compute("lsd.recycle_2_settled", () =>
        Math.abs(
          row["lsd.recycle_2_result_flow_sulfite"] - row["lsd.recycle_2_guess_flow_sulfite"]
        ) < 1,
      );

      // Pass 2: Step beyond the result: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_2_correction_sulfite", (branch) =>
        row["lsd.recycle_2_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_2_result_flow_sulfite"] - row["lsd.recycle_2_guess_flow_sulfite"]
        ),
      );

      // Pass 2: Step beyond the result: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_2_correction_gypsum", (branch) =>
        row["lsd.recycle_2_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_2_result_flow_gypsum"] - row["lsd.recycle_2_guess_flow_gypsum"]
        ),
      );

      // Pass 2: Step beyond the result: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_2_correction_inerts", () =>
        -(row["lsd.recycle_2_correction_sulfite"] + row["lsd.recycle_2_correction_gypsum"]) / 2,
      );

      // Pass 2: Step beyond the result: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_2_correction_hydrate", () =>
        -(row["lsd.recycle_2_correction_sulfite"] + row["lsd.recycle_2_correction_gypsum"]) / 2,
      );

      // Pass 3: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_guess_flow_sulfite", () =>
        row["lsd.recycle_2_result_flow_sulfite"] + row["lsd.recycle_2_correction_sulfite"],
      );

      // Pass 3: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_guess_flow_gypsum", () =>
        row["lsd.recycle_2_result_flow_gypsum"] + row["lsd.recycle_2_correction_gypsum"],
      );

      // Pass 3: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_guess_flow_inerts", () =>
        row["lsd.recycle_2_result_flow_inerts"] + row["lsd.recycle_2_correction_inerts"],
      );

      // Pass 3: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_guess_flow_hydrate", () =>
        row["lsd.recycle_2_result_flow_hydrate"] + row["lsd.recycle_2_correction_hydrate"],
      );

      // Pass 3: Guess at the recycled solids: Water [lb/hr]
      sheet.compute("lsd.recycle_3_guess_water", () => row["lsd.recycle_2_result_water"]);

      // Pass 3: Guess at the recycled solids: Total [lb/hr]
      sheet.compute("lsd.recycle_3_guess_total", () =>
        row["lsd.recycle_3_guess_flow_sulfite"] + row["lsd.recycle_3_guess_flow_gypsum"]
        + row["lsd.recycle_3_guess_flow_inerts"] + row["lsd.recycle_3_guess_flow_hydrate"]
        + row["lsd.recycle_3_guess_water"],
      );

      // Pass 3: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_slurry_flow_sulfite", () =>
        row["lsd.recycle_3_guess_flow_sulfite"],
      );

      // Pass 3: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_slurry_flow_gypsum", () =>
        row["lsd.recycle_3_guess_flow_gypsum"],
      );

      // Pass 3: Recycle slurry: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_slurry_flow_inerts", () =>
        row["lsd.recycle_3_guess_flow_inerts"],
      );

      // Pass 3: Recycle slurry: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_slurry_flow_hydrate", () =>
        row["lsd.recycle_3_guess_flow_hydrate"],
      );

      // Pass 3: Recycle slurry: Water [lb/hr]
      sheet.compute("lsd.recycle_3_slurry_water", () =>
        (
          row["lsd.recycle_3_slurry_flow_sulfite"] + row["lsd.recycle_3_slurry_flow_gypsum"]
          + row["lsd.recycle_3_slurry_flow_inerts"] + row["lsd.recycle_3_slurry_flow_hydrate"]
        )
        * (1 - row.recycle_solids / 100) / nonzero(row.recycle_solids) * 100,
      );

      // Pass 3: Recycle slurry: Total [lb/hr]
      sheet.compute("lsd.recycle_3_slurry_total", () =>
        row["lsd.recycle_3_slurry_flow_sulfite"] + row["lsd.recycle_3_slurry_flow_gypsum"]
        + row["lsd.recycle_3_slurry_flow_inerts"] + row["lsd.recycle_3_slurry_flow_hydrate"]
        + row["lsd.recycle_3_slurry_water"],
      );

      // Pass 3: From each head tank: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_feed_flow_sulfite", () =>
        (row["lsd.recycle_3_slurry_flow_sulfite"] + row["lsd.slaked_lime_sulfite"])
        / nonzero(row.dryer_count),
      );

      // Pass 3: From each head tank: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_feed_flow_gypsum", () =>
        (row["lsd.recycle_3_slurry_flow_gypsum"] + row["lsd.slaked_lime_gypsum"])
        / nonzero(row.dryer_count),
      );

      // Pass 3: From each head tank: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_feed_flow_inerts", () =>
        (row["lsd.recycle_3_slurry_flow_inerts"] + row["lsd.slaked_lime_inerts"])
        / nonzero(row.dryer_count),
      );

      // Pass 3: From each head tank: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_feed_flow_hydrate", () =>
        (row["lsd.recycle_3_slurry_flow_hydrate"] + row["lsd.slaked_lime_hydrate"])
        / nonzero(row.dryer_count),
      );

      // Pass 3: From each head tank: Water [lb/hr]
      sheet.compute("lsd.recycle_3_feed_water", () =>
        (row["lsd.recycle_3_slurry_water"] + row["lsd.slaked_water"]) / nonzero(row.dryer_count),
      );

      // Pass 3: From each head tank: Total [lb/hr]
      sheet.compute("lsd.recycle_3_feed_total", () =>
        row["lsd.recycle_3_feed_flow_sulfite"] + row["lsd.recycle_3_feed_flow_gypsum"]
        + row["lsd.recycle_3_feed_flow_inerts"] + row["lsd.recycle_3_feed_flow_hydrate"]
        + row["lsd.recycle_3_feed_water"],
      );

      // Pass 3: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_dryer_flow_sulfite", () =>
        row["lsd.recycle_3_feed_flow_sulfite"] + row["lsd.in_dryer_gain_sulfite"]
        + row["lsd.chloride_gain_sulfite"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 3: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_dryer_flow_gypsum", () =>
        row["lsd.recycle_3_feed_flow_gypsum"] + row["lsd.in_dryer_gain_gypsum"]
        + row["lsd.chloride_gain_gypsum"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 3: Solids in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_dryer_flow_inerts", () =>
        row["lsd.recycle_3_feed_flow_inerts"] + row["lsd.in_dryer_gain_inerts"]
        + row["lsd.chloride_gain_inerts"] / nonzero(row.dryer_count)
        + row["lsd.dryer_inlet_fly_ash"],
      );

      // Pass 3: Solids in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_dryer_flow_hydrate", () =>
        row["lsd.recycle_3_feed_flow_hydrate"] + row["lsd.in_dryer_gain_hydrate"]
        + row["lsd.chloride_gain_hydrate"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 3: Solids in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_3_dryer_total", () =>
        row["lsd.recycle_3_dryer_flow_sulfite"] + row["lsd.recycle_3_dryer_flow_gypsum"]
        + row["lsd.recycle_3_dryer_flow_inerts"] + row["lsd.recycle_3_dryer_flow_hydrate"],
      );

      // Pass 3: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_fallen_flow_sulfite", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_3_dryer_flow_sulfite"] / 100,
      );

      // Pass 3: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_fallen_flow_gypsum", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_3_dryer_flow_gypsum"] / 100,
      );

      // Pass 3: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_fallen_flow_inerts", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_3_dryer_flow_inerts"] / 100,
      );

      // Pass 3: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_fallen_flow_hydrate", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_3_dryer_flow_hydrate"] / 100,
      );

      // Pass 3: Falling out in each dryer: Water [lb/hr]
      sheet.compute("lsd.recycle_3_fallen_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_3_fallen_flow_sulfite"] + row["lsd.recycle_3_fallen_flow_gypsum"]
          + row["lsd.recycle_3_fallen_flow_inerts"] + row["lsd.recycle_3_fallen_flow_hydrate"]
        ),
      );

      // Pass 3: Falling out in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_3_fallen_total", () =>
        row["lsd.recycle_3_fallen_flow_sulfite"] + row["lsd.recycle_3_fallen_flow_gypsum"]
        + row["lsd.recycle_3_fallen_flow_inerts"] + row["lsd.recycle_3_fallen_flow_hydrate"]
        + row["lsd.recycle_3_fallen_water"],
      );

      // Pass 3: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_collector_flow_sulfite", () =>
        row.dryer_count
        * (row["lsd.recycle_3_dryer_flow_sulfite"] - row["lsd.recycle_3_fallen_flow_sulfite"])
        + row["lsd.in_collector_gain_sulfite"],
      );

      // Pass 3: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_collector_flow_gypsum", () =>
        row.dryer_count
        * (row["lsd.recycle_3_dryer_flow_gypsum"] - row["lsd.recycle_3_fallen_flow_gypsum"])
        + row["lsd.in_collector_gain_gypsum"],
      );

      // Pass 3: Solids in the collector: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_collector_flow_inerts", () =>
        row.dryer_count
        * (row["lsd.recycle_3_dryer_flow_inerts"] - row["lsd.recycle_3_fallen_flow_inerts"])
        + row["lsd.in_collector_gain_inerts"],
      );

      // Pass 3: Solids in the collector: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_collector_flow_hydrate", () =>
        row.dryer_count
        * (row["lsd.recycle_3_dryer_flow_hydrate"] - row["lsd.recycle_3_fallen_flow_hydrate"])
        + row["lsd.in_collector_gain_hydrate"],
      );

      // Pass 3: Solids in the collector: Total [lb/hr]
      sheet.compute("lsd.recycle_3_collector_total", () =>
        row["lsd.recycle_3_collector_flow_sulfite"] + row["lsd.recycle_3_collector_flow_gypsum"]
        + row["lsd.recycle_3_collector_flow_inerts"] + row["lsd.recycle_3_collector_flow_hydrate"],
      );

      // Pass 3: Solids in the collector: By weight: CaSO3·½H2O [%]
      sheet.compute("lsd.recycle_3_mix_share_sulfite", () =>
        row["lsd.recycle_3_collector_flow_sulfite"]
        / nonzero(
          row["lsd.recycle_3_collector_flow_sulfite"] + row["lsd.recycle_3_collector_flow_gypsum"]
          + row["lsd.recycle_3_collector_flow_inerts"] + row["lsd.recycle_3_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 3: Solids in the collector: By weight: CaSO4·2H2O [%]
      sheet.compute("lsd.recycle_3_mix_share_gypsum", () =>
        row["lsd.recycle_3_collector_flow_gypsum"]
        / nonzero(
          row["lsd.recycle_3_collector_flow_sulfite"] + row["lsd.recycle_3_collector_flow_gypsum"]
          + row["lsd.recycle_3_collector_flow_inerts"] + row["lsd.recycle_3_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 3: Solids in the collector: By weight: Fly ash and inerts [%]
      sheet.compute("lsd.recycle_3_mix_share_inerts", () =>
        row["lsd.recycle_3_collector_flow_inerts"]
        / nonzero(
          row["lsd.recycle_3_collector_flow_sulfite"] + row["lsd.recycle_3_collector_flow_gypsum"]
          + row["lsd.recycle_3_collector_flow_inerts"] + row["lsd.recycle_3_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 3: Solids in the collector: By weight: Ca(OH)2 [%]
      sheet.compute("lsd.recycle_3_mix_share_hydrate", () =>
        row["lsd.recycle_3_collector_flow_hydrate"]
        / nonzero(
          row["lsd.recycle_3_collector_flow_sulfite"] + row["lsd.recycle_3_collector_flow_gypsum"]
          + row["lsd.recycle_3_collector_flow_inerts"] + row["lsd.recycle_3_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 3: Solids in the collector: By weight: Total [%]
      sheet.compute("lsd.recycle_3_mix_share_total", () =>
        row["lsd.recycle_3_mix_share_sulfite"] + row["lsd.recycle_3_mix_share_gypsum"]
        + row["lsd.recycle_3_mix_share_inerts"] + row["lsd.recycle_3_mix_share_hydrate"],
      );

      // Pass 3: Dry waste: Total [lb/hr]
      sheet.compute("lsd.recycle_3_discarded_total", () => row["lsd.net_waste_total"]);

      // Pass 3: Dry waste: Water [lb/hr]
      sheet.compute("lsd.recycle_3_discarded_water", () =>
        row["lsd.waste_moisture"] * row["lsd.recycle_3_discarded_total"] / 100,
      );

      // Pass 3: Dry waste: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_discarded_flow_sulfite", () =>
        row["lsd.recycle_3_mix_share_sulfite"]
        * (row["lsd.recycle_3_discarded_total"] - row["lsd.recycle_3_discarded_water"]) / 100,
      );

      // Pass 3: Dry waste: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_discarded_flow_gypsum", () =>
        row["lsd.recycle_3_mix_share_gypsum"]
        * (row["lsd.recycle_3_discarded_total"] - row["lsd.recycle_3_discarded_water"]) / 100,
      );

      // Pass 3: Dry waste: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_discarded_flow_inerts", () =>
        row["lsd.recycle_3_mix_share_inerts"]
        * (row["lsd.recycle_3_discarded_total"] - row["lsd.recycle_3_discarded_water"]) / 100,
      );

      // Pass 3: Dry waste: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_discarded_flow_hydrate", () =>
        row["lsd.recycle_3_mix_share_hydrate"]
        * (row["lsd.recycle_3_discarded_total"] - row["lsd.recycle_3_discarded_water"]) / 100,
      );

      // Pass 3: Out of the stack: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_escaped_flow_sulfite", () =>
        row["lsd.recycle_3_mix_share_sulfite"] * row["lsd.recycle_3_escaped_total"] / 100,
      );

      // Pass 3: Out of the stack: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_escaped_flow_gypsum", () =>
        row["lsd.recycle_3_mix_share_gypsum"] * row["lsd.recycle_3_escaped_total"] / 100,
      );

      // Pass 3: Out of the stack: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_escaped_flow_inerts", () =>
        row["lsd.recycle_3_mix_share_inerts"] * row["lsd.recycle_3_escaped_total"] / 100,
      );

      // Pass 3: Out of the stack: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_escaped_flow_hydrate", () =>
        row["lsd.recycle_3_mix_share_hydrate"] * row["lsd.recycle_3_escaped_total"] / 100,
      );

      // Pass 3: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_returned_flow_sulfite", () =>
        row["lsd.recycle_3_collector_flow_sulfite"] - row["lsd.recycle_3_discarded_flow_sulfite"]
        - row["lsd.recycle_3_escaped_flow_sulfite"],
      );

      // Pass 3: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_returned_flow_gypsum", () =>
        row["lsd.recycle_3_collector_flow_gypsum"] - row["lsd.recycle_3_discarded_flow_gypsum"]
        - row["lsd.recycle_3_escaped_flow_gypsum"],
      );

      // Pass 3: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_returned_flow_inerts", () =>
        row["lsd.recycle_3_collector_flow_inerts"] - row["lsd.recycle_3_discarded_flow_inerts"]
        - row["lsd.recycle_3_escaped_flow_inerts"],
      );

      // Pass 3: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_returned_flow_hydrate", () =>
        row["lsd.recycle_3_collector_flow_hydrate"] - row["lsd.recycle_3_discarded_flow_hydrate"]
        - row["lsd.recycle_3_escaped_flow_hydrate"],
      );

      // Pass 3: Collected solids to recycle: Water [lb/hr]
      sheet.compute("lsd.recycle_3_returned_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_3_returned_flow_sulfite"] + row["lsd.recycle_3_returned_flow_gypsum"]
          + row["lsd.recycle_3_returned_flow_inerts"] + row["lsd.recycle_3_returned_flow_hydrate"]
        ),
      );

      // Pass 3: Collected solids to recycle: Total [lb/hr]
      sheet.compute("lsd.recycle_3_returned_total", () =>
        row["lsd.recycle_3_returned_flow_sulfite"] + row["lsd.recycle_3_returned_flow_gypsum"]
        + row["lsd.recycle_3_returned_flow_inerts"] + row["lsd.recycle_3_returned_flow_hydrate"]
        + row["lsd.recycle_3_returned_water"],
      );

      // Pass 3: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_result_flow_sulfite", () =>
        row.dryer_count * row["lsd.recycle_3_fallen_flow_sulfite"]
        + row["lsd.recycle_3_returned_flow_sulfite"],
      );

      // Pass 3: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_result_flow_gypsum", () =>
        row.dryer_count * row["lsd.recycle_3_fallen_flow_gypsum"]
        + row["lsd.recycle_3_returned_flow_gypsum"],
      );

      // Pass 3: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_result_flow_inerts", () =>
        row.dryer_count * row["lsd.recycle_3_fallen_flow_inerts"]
        + row["lsd.recycle_3_returned_flow_inerts"],
      );

      // Pass 3: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_result_flow_hydrate", () =>
        row.dryer_count * row["lsd.recycle_3_fallen_flow_hydrate"]
        + row["lsd.recycle_3_returned_flow_hydrate"],
      );

      // Pass 3: Recycled solids as calculated: Water [lb/hr]
      sheet.compute("lsd.recycle_3_result_water", () =>
        row.dryer_count * row["lsd.recycle_3_fallen_water"] + row["lsd.recycle_3_returned_water"],
      );

      // Pass 3: Recycled solids as calculated: Total [lb/hr]
      sheet.compute("lsd.recycle_3_result_total", () =>
        row["lsd.recycle_3_result_flow_sulfite"] + row["lsd.recycle_3_result_flow_gypsum"]
        + row["lsd.recycle_3_result_flow_inerts"] + row["lsd.recycle_3_result_flow_hydrate"]
        + row["lsd.recycle_3_result_water"],
      );

      // Pass 3: Is the sulfite within 1 lb/hr of the guess?
      sheet.compute("lsd.recycle_3_settled", () =>
        Math.abs(
          row["lsd.recycle_3_result_flow_sulfite"] - row["lsd.recycle_3_guess_flow_sulfite"]
        ) < 1,
      );

      // Pass 3: Step beyond the result: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_3_correction_sulfite", (branch) =>
        row["lsd.recycle_3_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_3_result_flow_sulfite"] - row["lsd.recycle_3_guess_flow_sulfite"]
        ),
      );

      // Pass 3: Step beyond the result: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_3_correction_gypsum", (branch) =>
        row["lsd.recycle_3_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_3_result_flow_gypsum"] - row["lsd.recycle_3_guess_flow_gypsum"]
        ),
      );

      // Pass 3: Step beyond the result: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_3_correction_inerts", () =>
        -(row["lsd.recycle_3_correction_sulfite"] + row["lsd.recycle_3_correction_gypsum"]) / 2,
      );

      // Pass 3: Step beyond the result: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_3_correction_hydrate", () =>
        -(row["lsd.recycle_3_correction_sulfite"] + row["lsd.recycle_3_correction_gypsum"]) / 2,
      );

      // Pass 4: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_guess_flow_sulfite", () =>
        row["lsd.recycle_3_result_flow_sulfite"] + row["lsd.recycle_3_correction_sulfite"],
      );

      // Pass 4: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_guess_flow_gypsum", () =>
        row["lsd.recycle_3_result_flow_gypsum"] + row["lsd.recycle_3_correction_gypsum"],
      );

      // Pass 4: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_guess_flow_inerts", () =>
        row["lsd.recycle_3_result_flow_inerts"] + row["lsd.recycle_3_correction_inerts"],
      );

      // Pass 4: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_guess_flow_hydrate", () =>
        row["lsd.recycle_3_result_flow_hydrate"] + row["lsd.recycle_3_correction_hydrate"],
      );

      // Pass 4: Guess at the recycled solids: Water [lb/hr]
      sheet.compute("lsd.recycle_4_guess_water", () => row["lsd.recycle_3_result_water"]);

      // Pass 4: Guess at the recycled solids: Total [lb/hr]
      sheet.compute("lsd.recycle_4_guess_total", () =>
        row["lsd.recycle_4_guess_flow_sulfite"] + row["lsd.recycle_4_guess_flow_gypsum"]
        + row["lsd.recycle_4_guess_flow_inerts"] + row["lsd.recycle_4_guess_flow_hydrate"]
        + row["lsd.recycle_4_guess_water"],
      );

      // Pass 4: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_slurry_flow_sulfite", () =>
        row["lsd.recycle_4_guess_flow_sulfite"],
      );

      // Pass 4: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_slurry_flow_gypsum", () =>
        row["lsd.recycle_4_guess_flow_gypsum"],
      );

      // Pass 4: Recycle slurry: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_slurry_flow_inerts", () =>
        row["lsd.recycle_4_guess_flow_inerts"],
      );

      // Pass 4: Recycle slurry: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_slurry_flow_hydrate", () =>
        row["lsd.recycle_4_guess_flow_hydrate"],
      );

      // Pass 4: Recycle slurry: Water [lb/hr]
      sheet.compute("lsd.recycle_4_slurry_water", () =>
        (
          row["lsd.recycle_4_slurry_flow_sulfite"] + row["lsd.recycle_4_slurry_flow_gypsum"]
          + row["lsd.recycle_4_slurry_flow_inerts"] + row["lsd.recycle_4_slurry_flow_hydrate"]
        )
        * (1 - row.recycle_solids / 100) / nonzero(row.recycle_solids) * 100,
      );

      // Pass 4: Recycle slurry: Total [lb/hr]
      sheet.compute("lsd.recycle_4_slurry_total", () =>
        row["lsd.recycle_4_slurry_flow_sulfite"] + row["lsd.recycle_4_slurry_flow_gypsum"]
        + row["lsd.recycle_4_slurry_flow_inerts"] + row["lsd.recycle_4_slurry_flow_hydrate"]
        + row["lsd.recycle_4_slurry_water"],
      );

      // Pass 4: From each head tank: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_feed_flow_sulfite", () =>
        (row["lsd.recycle_4_slurry_flow_sulfite"] + row["lsd.slaked_lime_sulfite"])
        / nonzero(row.dryer_count),
      );

      // Pass 4: From each head tank: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_feed_flow_gypsum", () =>
        (row["lsd.recycle_4_slurry_flow_gypsum"] + row["lsd.slaked_lime_gypsum"])
        / nonzero(row.dryer_count),
      );

      // Pass 4: From each head tank: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_feed_flow_inerts", () =>
        (row["lsd.recycle_4_slurry_flow_inerts"] + row["lsd.slaked_lime_inerts"])
        / nonzero(row.dryer_count),
      );

      // Pass 4: From each head tank: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_feed_flow_hydrate", () =>
        (row["lsd.recycle_4_slurry_flow_hydrate"] + row["lsd.slaked_lime_hydrate"])
        / nonzero(row.dryer_count),
      );

      // Pass 4: From each head tank: Water [lb/hr]
      sheet.compute("lsd.recycle_4_feed_water", () =>
        (row["lsd.recycle_4_slurry_water"] + row["lsd.slaked_water"]) / nonzero(row.dryer_count),
      );

      // Pass 4: From each head tank: Total [lb/hr]
      sheet.compute("lsd.recycle_4_feed_total", () =>
        row["lsd.recycle_4_feed_flow_sulfite"] + row["lsd.recycle_4_feed_flow_gypsum"]
        + row["lsd.recycle_4_feed_flow_inerts"] + row["lsd.recycle_4_feed_flow_hydrate"]
        + row["lsd.recycle_4_feed_water"],
      );

      // Pass 4: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_dryer_flow_sulfite", () =>
        row["lsd.recycle_4_feed_flow_sulfite"] + row["lsd.in_dryer_gain_sulfite"]
        + row["lsd.chloride_gain_sulfite"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 4: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_dryer_flow_gypsum", () =>
        row["lsd.recycle_4_feed_flow_gypsum"] + row["lsd.in_dryer_gain_gypsum"]
        + row["lsd.chloride_gain_gypsum"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 4: Solids in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_dryer_flow_inerts", () =>
        row["lsd.recycle_4_feed_flow_inerts"] + row["lsd.in_dryer_gain_inerts"]
        + row["lsd.chloride_gain_inerts"] / nonzero(row.dryer_count)
        + row["lsd.dryer_inlet_fly_ash"],
      );

      // Pass 4: Solids in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_dryer_flow_hydrate", () =>
        row["lsd.recycle_4_feed_flow_hydrate"] + row["lsd.in_dryer_gain_hydrate"]
        + row["lsd.chloride_gain_hydrate"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 4: Solids in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_4_dryer_total", () =>
        row["lsd.recycle_4_dryer_flow_sulfite"] + row["lsd.recycle_4_dryer_flow_gypsum"]
        + row["lsd.recycle_4_dryer_flow_inerts"] + row["lsd.recycle_4_dryer_flow_hydrate"],
      );

      // Pass 4: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_fallen_flow_sulfite", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_4_dryer_flow_sulfite"] / 100,
      );

      // Pass 4: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_fallen_flow_gypsum", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_4_dryer_flow_gypsum"] / 100,
      );

      // Pass 4: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_fallen_flow_inerts", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_4_dryer_flow_inerts"] / 100,
      );

      // Pass 4: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_fallen_flow_hydrate", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_4_dryer_flow_hydrate"] / 100,
      );

      // Pass 4: Falling out in each dryer: Water [lb/hr]
      sheet.compute("lsd.recycle_4_fallen_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_4_fallen_flow_sulfite"] + row["lsd.recycle_4_fallen_flow_gypsum"]
          + row["lsd.recycle_4_fallen_flow_inerts"] + row["lsd.recycle_4_fallen_flow_hydrate"]
        ),
      );

      // Pass 4: Falling out in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_4_fallen_total", () =>
        row["lsd.recycle_4_fallen_flow_sulfite"] + row["lsd.recycle_4_fallen_flow_gypsum"]
        + row["lsd.recycle_4_fallen_flow_inerts"] + row["lsd.recycle_4_fallen_flow_hydrate"]
        + row["lsd.recycle_4_fallen_water"],
      );

      // Pass 4: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_collector_flow_sulfite", () =>
        row.dryer_count
        * (row["lsd.recycle_4_dryer_flow_sulfite"] - row["lsd.recycle_4_fallen_flow_sulfite"])
        + row["lsd.in_collector_gain_sulfite"],
      );

      // Pass 4: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_collector_flow_gypsum", () =>
        row.dryer_count
        * (row["lsd.recycle_4_dryer_flow_gypsum"] - row["lsd.recycle_4_fallen_flow_gypsum"])
        + row["lsd.in_collector_gain_gypsum"],
      );

      // Pass 4: Solids in the collector: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_collector_flow_inerts", () =>
        row.dryer_count
        * (row["lsd.recycle_4_dryer_flow_inerts"] - row["lsd.recycle_4_fallen_flow_inerts"])
        + row["lsd.in_collector_gain_inerts"],
      );

      // Pass 4: Solids in the collector: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_collector_flow_hydrate", () =>
        row.dryer_count
        * (row["lsd.recycle_4_dryer_flow_hydrate"] - row["lsd.recycle_4_fallen_flow_hydrate"])
        + row["lsd.in_collector_gain_hydrate"],
      );

      // Pass 4: Solids in the collector: Total [lb/hr]
      sheet.compute("lsd.recycle_4_collector_total", () =>
        row["lsd.recycle_4_collector_flow_sulfite"] + row["lsd.recycle_4_collector_flow_gypsum"]
        + row["lsd.recycle_4_collector_flow_inerts"] + row["lsd.recycle_4_collector_flow_hydrate"],
      );

      // Pass 4: Solids in the collector: By weight: CaSO3·½H2O [%]
      sheet.compute("lsd.recycle_4_mix_share_sulfite", () =>
        row["lsd.recycle_4_collector_flow_sulfite"]
        / nonzero(
          row["lsd.recycle_4_collector_flow_sulfite"] + row["lsd.recycle_4_collector_flow_gypsum"]
          + row["lsd.recycle_4_collector_flow_inerts"] + row["lsd.recycle_4_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 4: Solids in the collector: By weight: CaSO4·2H2O [%]
      sheet.compute("lsd.recycle_4_mix_share_gypsum", () =>
        row["lsd.recycle_4_collector_flow_gypsum"]
        / nonzero(
          row["lsd.recycle_4_collector_flow_sulfite"] + row["lsd.recycle_4_collector_flow_gypsum"]
          + row["lsd.recycle_4_collector_flow_inerts"] + row["lsd.recycle_4_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 4: Solids in the collector: By weight: Fly ash and inerts [%]
      sheet.compute("lsd.recycle_4_mix_share_inerts", () =>
        row["lsd.recycle_4_collector_flow_inerts"]
        / nonzero(
          row["lsd.recycle_4_collector_flow_sulfite"] + row["lsd.recycle_4_collector_flow_gypsum"]
          + row["lsd.recycle_4_collector_flow_inerts"] + row["lsd.recycle_4_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 4: Solids in the collector: By weight: Ca(OH)2 [%]
      sheet.compute("lsd.recycle_4_mix_share_hydrate", () =>
        row["lsd.recycle_4_collector_flow_hydrate"]
        / nonzero(
          row["lsd.recycle_4_collector_flow_sulfite"] + row["lsd.recycle_4_collector_flow_gypsum"]
          + row["lsd.recycle_4_collector_flow_inerts"] + row["lsd.recycle_4_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 4: Solids in the collector: By weight: Total [%]
      sheet.compute("lsd.recycle_4_mix_share_total", () =>
        row["lsd.recycle_4_mix_share_sulfite"] + row["lsd.recycle_4_mix_share_gypsum"]
        + row["lsd.recycle_4_mix_share_inerts"] + row["lsd.recycle_4_mix_share_hydrate"],
      );

      // Pass 4: Dry waste: Total [lb/hr]
      sheet.compute("lsd.recycle_4_discarded_total", () => row["lsd.net_waste_total"]);

      // Pass 4: Dry waste: Water [lb/hr]
      sheet.compute("lsd.recycle_4_discarded_water", () =>
        row["lsd.waste_moisture"] * row["lsd.recycle_4_discarded_total"] / 100,
      );

      // Pass 4: Dry waste: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_discarded_flow_sulfite", () =>
        row["lsd.recycle_4_mix_share_sulfite"]
        * (row["lsd.recycle_4_discarded_total"] - row["lsd.recycle_4_discarded_water"]) / 100,
      );

      // Pass 4: Dry waste: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_discarded_flow_gypsum", () =>
        row["lsd.recycle_4_mix_share_gypsum"]
        * (row["lsd.recycle_4_discarded_total"] - row["lsd.recycle_4_discarded_water"]) / 100,
      );

      // Pass 4: Dry waste: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_discarded_flow_inerts", () =>
        row["lsd.recycle_4_mix_share_inerts"]
        * (row["lsd.recycle_4_discarded_total"] - row["lsd.recycle_4_discarded_water"]) / 100,
      );

      // Pass 4: Dry waste: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_discarded_flow_hydrate", () =>
        row["lsd.recycle_4_mix_share_hydrate"]
        * (row["lsd.recycle_4_discarded_total"] - row["lsd.recycle_4_discarded_water"]) / 100,
      );

      // Pass 4: Out of the stack: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_escaped_flow_sulfite", () =>
        row["lsd.recycle_4_mix_share_sulfite"] * row["lsd.recycle_4_escaped_total"] / 100,
      );

      // Pass 4: Out of the stack: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_escaped_flow_gypsum", () =>
        row["lsd.recycle_4_mix_share_gypsum"] * row["lsd.recycle_4_escaped_total"] / 100,
      );

      // Pass 4: Out of the stack: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_escaped_flow_inerts", () =>
        row["lsd.recycle_4_mix_share_inerts"] * row["lsd.recycle_4_escaped_total"] / 100,
      );

      // Pass 4: Out of the stack: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_escaped_flow_hydrate", () =>
        row["lsd.recycle_4_mix_share_hydrate"] * row["lsd.recycle_4_escaped_total"] / 100,
      );

      // Pass 4: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_returned_flow_sulfite", () =>
        row["lsd.recycle_4_collector_flow_sulfite"] - row["lsd.recycle_4_discarded_flow_sulfite"]
        - row["lsd.recycle_4_escaped_flow_sulfite"],
      );

      // Pass 4: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_returned_flow_gypsum", () =>
        row["lsd.recycle_4_collector_flow_gypsum"] - row["lsd.recycle_4_discarded_flow_gypsum"]
        - row["lsd.recycle_4_escaped_flow_gypsum"],
      );

      // Pass 4: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_returned_flow_inerts", () =>
        row["lsd.recycle_4_collector_flow_inerts"] - row["lsd.recycle_4_discarded_flow_inerts"]
        - row["lsd.recycle_4_escaped_flow_inerts"],
      );

      // Pass 4: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_returned_flow_hydrate", () =>
        row["lsd.recycle_4_collector_flow_hydrate"] - row["lsd.recycle_4_discarded_flow_hydrate"]
        - row["lsd.recycle_4_escaped_flow_hydrate"],
      );

      // Pass 4: Collected solids to recycle: Water [lb/hr]
      sheet.compute("lsd.recycle_4_returned_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_4_returned_flow_sulfite"] + row["lsd.recycle_4_returned_flow_gypsum"]
          + row["lsd.recycle_4_returned_flow_inerts"] + row["lsd.recycle_4_returned_flow_hydrate"]
        ),
      );

      // Pass 4: Collected solids to recycle: Total [lb/hr]
      sheet.compute("lsd.recycle_4_returned_total", () =>
        row["lsd.recycle_4_returned_flow_sulfite"] + row["lsd.recycle_4_returned_flow_gypsum"]
        + row["lsd.recycle_4_returned_flow_inerts"] + row["lsd.recycle_4_returned_flow_hydrate"]
        + row["lsd.recycle_4_returned_water"],
      );

      // Pass 4: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_result_flow_sulfite", () =>
        row.dryer_count * row["lsd.recycle_4_fallen_flow_sulfite"]
        + row["lsd.recycle_4_returned_flow_sulfite"],
      );

      // Pass 4: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_result_flow_gypsum", () =>
        row.dryer_count * row["lsd.recycle_4_fallen_flow_gypsum"]
        + row["lsd.recycle_4_returned_flow_gypsum"],
      );

      // Pass 4: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_result_flow_inerts", () =>
        row.dryer_count * row["lsd.recycle_4_fallen_flow_inerts"]
        + row["lsd.recycle_4_returned_flow_inerts"],
      );

      // Pass 4: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_result_flow_hydrate", () =>
        row.dryer_count * row["lsd.recycle_4_fallen_flow_hydrate"]
        + row["lsd.recycle_4_returned_flow_hydrate"],
      );

      // Pass 4: Recycled solids as calculated: Water [lb/hr]
      sheet.compute("lsd.recycle_4_result_water", () =>
        row.dryer_count * row["lsd.recycle_4_fallen_water"] + row["lsd.recycle_4_returned_water"],
      );

      // Pass 4: Recycled solids as calculated: Total [lb/hr]
      sheet.compute("lsd.recycle_4_result_total", () =>
        row["lsd.recycle_4_result_flow_sulfite"] + row["lsd.recycle_4_result_flow_gypsum"]
        + row["lsd.recycle_4_result_flow_inerts"] + row["lsd.recycle_4_result_flow_hydrate"]
        + row["lsd.recycle_4_result_water"],
      );

      // Pass 4: Is the sulfite within 1 lb/hr of the guess?
      sheet.compute("lsd.recycle_4_settled", () =>
        Math.abs(
          row["lsd.recycle_4_result_flow_sulfite"] - row["lsd.recycle_4_guess_flow_sulfite"]
        ) < 1,
      );

      // Pass 4: Step beyond the result: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_4_correction_sulfite", (branch) =>
        row["lsd.recycle_4_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_4_result_flow_sulfite"] - row["lsd.recycle_4_guess_flow_sulfite"]
        ),
      );

      // Pass 4: Step beyond the result: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_4_correction_gypsum", (branch) =>
        row["lsd.recycle_4_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_4_result_flow_gypsum"] - row["lsd.recycle_4_guess_flow_gypsum"]
        ),
      );

      // Pass 4: Step beyond the result: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_4_correction_inerts", () =>
        -(row["lsd.recycle_4_correction_sulfite"] + row["lsd.recycle_4_correction_gypsum"]) / 2,
      );

      // Pass 4: Step beyond the result: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_4_correction_hydrate", () =>
        -(row["lsd.recycle_4_correction_sulfite"] + row["lsd.recycle_4_correction_gypsum"]) / 2,
      );

      // Pass 5: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_guess_flow_sulfite", () =>
        row["lsd.recycle_4_result_flow_sulfite"] + row["lsd.recycle_4_correction_sulfite"],
      );

      // Pass 5: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_guess_flow_gypsum", () =>
        row["lsd.recycle_4_result_flow_gypsum"] + row["lsd.recycle_4_correction_gypsum"],
      );

      // Pass 5: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_guess_flow_inerts", () =>
        row["lsd.recycle_4_result_flow_inerts"] + row["lsd.recycle_4_correction_inerts"],
      );

      // Pass 5: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_guess_flow_hydrate", () =>
        row["lsd.recycle_4_result_flow_hydrate"] + row["lsd.recycle_4_correction_hydrate"],
      );

      // Pass 5: Guess at the recycled solids: Water [lb/hr]
      sheet.compute("lsd.recycle_5_guess_water", () => row["lsd.recycle_4_result_water"]);

      // Pass 5: Guess at the recycled solids: Total [lb/hr]
      sheet.compute("lsd.recycle_5_guess_total", () =>
        row["lsd.recycle_5_guess_flow_sulfite"] + row["lsd.recycle_5_guess_flow_gypsum"]
        + row["lsd.recycle_5_guess_flow_inerts"] + row["lsd.recycle_5_guess_flow_hydrate"]
        + row["lsd.recycle_5_guess_water"],
      );

      // Pass 5: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_slurry_flow_sulfite", () =>
        row["lsd.recycle_5_guess_flow_sulfite"],
      );

      // Pass 5: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_slurry_flow_gypsum", () =>
        row["lsd.recycle_5_guess_flow_gypsum"],
      );

      // Pass 5: Recycle slurry: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_slurry_flow_inerts", () =>
        row["lsd.recycle_5_guess_flow_inerts"],
      );

      // Pass 5: Recycle slurry: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_slurry_flow_hydrate", () =>
        row["lsd.recycle_5_guess_flow_hydrate"],
      );

      // Pass 5: Recycle slurry: Water [lb/hr]
      sheet.compute("lsd.recycle_5_slurry_water", () =>
        (
          row["lsd.recycle_5_slurry_flow_sulfite"] + row["lsd.recycle_5_slurry_flow_gypsum"]
          + row["lsd.recycle_5_slurry_flow_inerts"] + row["lsd.recycle_5_slurry_flow_hydrate"]
        )
        * (1 - row.recycle_solids / 100) / nonzero(row.recycle_solids) * 100,
      );

      // Pass 5: Recycle slurry: Total [lb/hr]
      sheet.compute("lsd.recycle_5_slurry_total", () =>
        row["lsd.recycle_5_slurry_flow_sulfite"] + row["lsd.recycle_5_slurry_flow_gypsum"]
        + row["lsd.recycle_5_slurry_flow_inerts"] + row["lsd.recycle_5_slurry_flow_hydrate"]
        + row["lsd.recycle_5_slurry_water"],
      );

      // Pass 5: From each head tank: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_feed_flow_sulfite", () =>
        (row["lsd.recycle_5_slurry_flow_sulfite"] + row["lsd.slaked_lime_sulfite"])
        / nonzero(row.dryer_count),
      );

      // Pass 5: From each head tank: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_feed_flow_gypsum", () =>
        (row["lsd.recycle_5_slurry_flow_gypsum"] + row["lsd.slaked_lime_gypsum"])
        / nonzero(row.dryer_count),
      );

      // Pass 5: From each head tank: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_feed_flow_inerts", () =>
        (row["lsd.recycle_5_slurry_flow_inerts"] + row["lsd.slaked_lime_inerts"])
        / nonzero(row.dryer_count),
      );

      // Pass 5: From each head tank: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_feed_flow_hydrate", () =>
        (row["lsd.recycle_5_slurry_flow_hydrate"] + row["lsd.slaked_lime_hydrate"])
        / nonzero(row.dryer_count),
      );

      // Pass 5: From each head tank: Water [lb/hr]
      sheet.compute("lsd.recycle_5_feed_water", () =>
        (row["lsd.recycle_5_slurry_water"] + row["lsd.slaked_water"]) / nonzero(row.dryer_count),
      );

      // Pass 5: From each head tank: Total [lb/hr]
      sheet.compute("lsd.recycle_5_feed_total", () =>
        row["lsd.recycle_5_feed_flow_sulfite"] + row["lsd.recycle_5_feed_flow_gypsum"]
        + row["lsd.recycle_5_feed_flow_inerts"] + row["lsd.recycle_5_feed_flow_hydrate"]
        + row["lsd.recycle_5_feed_water"],
      );

      // Pass 5: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_dryer_flow_sulfite", () =>
        row["lsd.recycle_5_feed_flow_sulfite"] + row["lsd.in_dryer_gain_sulfite"]
        + row["lsd.chloride_gain_sulfite"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 5: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_dryer_flow_gypsum", () =>
        row["lsd.recycle_5_feed_flow_gypsum"] + row["lsd.in_dryer_gain_gypsum"]
        + row["lsd.chloride_gain_gypsum"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 5: Solids in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_dryer_flow_inerts", () =>
        row["lsd.recycle_5_feed_flow_inerts"] + row["lsd.in_dryer_gain_inerts"]
        + row["lsd.chloride_gain_inerts"] / nonzero(row.dryer_count)
        + row["lsd.dryer_inlet_fly_ash"],
      );

      // Pass 5: Solids in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_dryer_flow_hydrate", () =>
        row["lsd.recycle_5_feed_flow_hydrate"] + row["lsd.in_dryer_gain_hydrate"]
        + row["lsd.chloride_gain_hydrate"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 5: Solids in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_5_dryer_total", () =>
        row["lsd.recycle_5_dryer_flow_sulfite"] + row["lsd.recycle_5_dryer_flow_gypsum"]
        + row["lsd.recycle_5_dryer_flow_inerts"] + row["lsd.recycle_5_dryer_flow_hydrate"],
      );

      // Pass 5: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_fallen_flow_sulfite", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_5_dryer_flow_sulfite"] / 100,
      );

      // Pass 5: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_fallen_flow_gypsum", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_5_dryer_flow_gypsum"] / 100,
      );

      // Pass 5: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_fallen_flow_inerts", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_5_dryer_flow_inerts"] / 100,
      );

      // Pass 5: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_fallen_flow_hydrate", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_5_dryer_flow_hydrate"] / 100,
      );

      // Pass 5: Falling out in each dryer: Water [lb/hr]
      sheet.compute("lsd.recycle_5_fallen_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_5_fallen_flow_sulfite"] + row["lsd.recycle_5_fallen_flow_gypsum"]
          + row["lsd.recycle_5_fallen_flow_inerts"] + row["lsd.recycle_5_fallen_flow_hydrate"]
        ),
      );

      // Pass 5: Falling out in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_5_fallen_total", () =>
        row["lsd.recycle_5_fallen_flow_sulfite"] + row["lsd.recycle_5_fallen_flow_gypsum"]
        + row["lsd.recycle_5_fallen_flow_inerts"] + row["lsd.recycle_5_fallen_flow_hydrate"]
        + row["lsd.recycle_5_fallen_water"],
      );

      // Pass 5: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_collector_flow_sulfite", () =>
        row.dryer_count
        * (row["lsd.recycle_5_dryer_flow_sulfite"] - row["lsd.recycle_5_fallen_flow_sulfite"])
        + row["lsd.in_collector_gain_sulfite"],
      );

      // Pass 5: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_collector_flow_gypsum", () =>
        row.dryer_count
        * (row["lsd.recycle_5_dryer_flow_gypsum"] - row["lsd.recycle_5_fallen_flow_gypsum"])
        + row["lsd.in_collector_gain_gypsum"],
      );

      // Pass 5: Solids in the collector: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_collector_flow_inerts", () =>
        row.dryer_count
        * (row["lsd.recycle_5_dryer_flow_inerts"] - row["lsd.recycle_5_fallen_flow_inerts"])
        + row["lsd.in_collector_gain_inerts"],
      );

      // Pass 5: Solids in the collector: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_collector_flow_hydrate", () =>
        row.dryer_count
        * (row["lsd.recycle_5_dryer_flow_hydrate"] - row["lsd.recycle_5_fallen_flow_hydrate"])
        + row["lsd.in_collector_gain_hydrate"],
      );

      // Pass 5: Solids in the collector: Total [lb/hr]
      sheet.compute("lsd.recycle_5_collector_total", () =>
        row["lsd.recycle_5_collector_flow_sulfite"] + row["lsd.recycle_5_collector_flow_gypsum"]
        + row["lsd.recycle_5_collector_flow_inerts"] + row["lsd.recycle_5_collector_flow_hydrate"],
      );

      // Pass 5: Solids in the collector: By weight: CaSO3·½H2O [%]
      sheet.compute("lsd.recycle_5_mix_share_sulfite", () =>
        row["lsd.recycle_5_collector_flow_sulfite"]
        / nonzero(
          row["lsd.recycle_5_collector_flow_sulfite"] + row["lsd.recycle_5_collector_flow_gypsum"]
          + row["lsd.recycle_5_collector_flow_inerts"] + row["lsd.recycle_5_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 5: Solids in the collector: By weight: CaSO4·2H2O [%]
      sheet.compute("lsd.recycle_5_mix_share_gypsum", () =>
        row["lsd.recycle_5_collector_flow_gypsum"]
        / nonzero(
          row["lsd.recycle_5_collector_flow_sulfite"] + row["lsd.recycle_5_collector_flow_gypsum"]
          + row["lsd.recycle_5_collector_flow_inerts"] + row["lsd.recycle_5_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 5: Solids in the collector: By weight: Fly ash and inerts [%]
      sheet.compute("lsd.recycle_5_mix_share_inerts", () =>
        row["lsd.recycle_5_collector_flow_inerts"]
        / nonzero(
          row["lsd.recycle_5_collector_flow_sulfite"] + row["lsd.recycle_5_collector_flow_gypsum"]
          + row["lsd.recycle_5_collector_flow_inerts"] + row["lsd.recycle_5_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 5: Solids in the collector: By weight: Ca(OH)2 [%]
      sheet.compute("lsd.recycle_5_mix_share_hydrate", () =>
        row["lsd.recycle_5_collector_flow_hydrate"]
        / nonzero(
          row["lsd.recycle_5_collector_flow_sulfite"] + row["lsd.recycle_5_collector_flow_gypsum"]
          + row["lsd.recycle_5_collector_flow_inerts"] + row["lsd.recycle_5_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 5: Solids in the collector: By weight: Total [%]
      sheet.compute("lsd.recycle_5_mix_share_total", () =>
        row["lsd.recycle_5_mix_share_sulfite"] + row["lsd.recycle_5_mix_share_gypsum"]
        + row["lsd.recycle_5_mix_share_inerts"] + row["lsd.recycle_5_mix_share_hydrate"],
      );

      // Pass 5: Dry waste: Total [lb/hr]
      sheet.compute("lsd.recycle_5_discarded_total", () => row["lsd.net_waste_total"]);

      // Pass 5: Dry waste: Water [lb/hr]
      sheet.compute("lsd.recycle_5_discarded_water", () =>
        row["lsd.waste_moisture"] * row["lsd.recycle_5_discarded_total"] / 100,
      );

      // Pass 5: Dry waste: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_discarded_flow_sulfite", () =>
        row["lsd.recycle_5_mix_share_sulfite"]
        * (row["lsd.recycle_5_discarded_total"] - row["lsd.recycle_5_discarded_water"]) / 100,
      );

      // Pass 5: Dry waste: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_discarded_flow_gypsum", () =>
        row["lsd.recycle_5_mix_share_gypsum"]
        * (row["lsd.recycle_5_discarded_total"] - row["lsd.recycle_5_discarded_water"]) / 100,
      );

      // Pass 5: Dry waste: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_discarded_flow_inerts", () =>
        row["lsd.recycle_5_mix_share_inerts"]
        * (row["lsd.recycle_5_discarded_total"] - row["lsd.recycle_5_discarded_water"]) / 100,
      );

      // Pass 5: Dry waste: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_discarded_flow_hydrate", () =>
        row["lsd.recycle_5_mix_share_hydrate"]
        * (row["lsd.recycle_5_discarded_total"] - row["lsd.recycle_5_discarded_water"]) / 100,
      );

      // Pass 5: Out of the stack: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_escaped_flow_sulfite", () =>
        row["lsd.recycle_5_mix_share_sulfite"] * row["lsd.recycle_5_escaped_total"] / 100,
      );

      // Pass 5: Out of the stack: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_escaped_flow_gypsum", () =>
        row["lsd.recycle_5_mix_share_gypsum"] * row["lsd.recycle_5_escaped_total"] / 100,
      );

      // Pass 5: Out of the stack: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_escaped_flow_inerts", () =>
        row["lsd.recycle_5_mix_share_inerts"] * row["lsd.recycle_5_escaped_total"] / 100,
      );

      // Pass 5: Out of the stack: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_escaped_flow_hydrate", () =>
        row["lsd.recycle_5_mix_share_hydrate"] * row["lsd.recycle_5_escaped_total"] / 100,
      );

      // Pass 5: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_returned_flow_sulfite", () =>
        row["lsd.recycle_5_collector_flow_sulfite"] - row["lsd.recycle_5_discarded_flow_sulfite"]
        - row["lsd.recycle_5_escaped_flow_sulfite"],
      );

      // Pass 5: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_returned_flow_gypsum", () =>
        row["lsd.recycle_5_collector_flow_gypsum"] - row["lsd.recycle_5_discarded_flow_gypsum"]
        - row["lsd.recycle_5_escaped_flow_gypsum"],
      );

      // Pass 5: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_returned_flow_inerts", () =>
        row["lsd.recycle_5_collector_flow_inerts"] - row["lsd.recycle_5_discarded_flow_inerts"]
        - row["lsd.recycle_5_escaped_flow_inerts"],
      );

      // Pass 5: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_returned_flow_hydrate", () =>
        row["lsd.recycle_5_collector_flow_hydrate"] - row["lsd.recycle_5_discarded_flow_hydrate"]
        - row["lsd.recycle_5_escaped_flow_hydrate"],
      );

      // Pass 5: Collected solids to recycle: Water [lb/hr]
      sheet.compute("lsd.recycle_5_returned_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_5_returned_flow_sulfite"] + row["lsd.recycle_5_returned_flow_gypsum"]
          + row["lsd.recycle_5_returned_flow_inerts"] + row["lsd.recycle_5_returned_flow_hydrate"]
        ),
      );

      // Pass 5: Collected solids to recycle: Total [lb/hr]
      sheet.compute("lsd.recycle_5_returned_total", () =>
        row["lsd.recycle_5_returned_flow_sulfite"] + row["lsd.recycle_5_returned_flow_gypsum"]
        + row["lsd.recycle_5_returned_flow_inerts"] + row["lsd.recycle_5_returned_flow_hydrate"]
        + row["lsd.recycle_5_returned_water"],
      );

      // Pass 5: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_result_flow_sulfite", () =>
        row.dryer_count * row["lsd.recycle_5_fallen_flow_sulfite"]
        + row["lsd.recycle_5_returned_flow_sulfite"],
      );

      // Pass 5: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_result_flow_gypsum", () =>
        row.dryer_count * row["lsd.recycle_5_fallen_flow_gypsum"]
        + row["lsd.recycle_5_returned_flow_gypsum"],
      );

      // Pass 5: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_result_flow_inerts", () =>
        row.dryer_count * row["lsd.recycle_5_fallen_flow_inerts"]
        + row["lsd.recycle_5_returned_flow_inerts"],
      );

      // Pass 5: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_result_flow_hydrate", () =>
        row.dryer_count * row["lsd.recycle_5_fallen_flow_hydrate"]
        + row["lsd.recycle_5_returned_flow_hydrate"],
      );

      // Pass 5: Recycled solids as calculated: Water [lb/hr]
      sheet.compute("lsd.recycle_5_result_water", () =>
        row.dryer_count * row["lsd.recycle_5_fallen_water"] + row["lsd.recycle_5_returned_water"],
      );

      // Pass 5: Recycled solids as calculated: Total [lb/hr]
      sheet.compute("lsd.recycle_5_result_total", () =>
        row["lsd.recycle_5_result_flow_sulfite"] + row["lsd.recycle_5_result_flow_gypsum"]
        + row["lsd.recycle_5_result_flow_inerts"] + row["lsd.recycle_5_result_flow_hydrate"]
        + row["lsd.recycle_5_result_water"],
      );

      // Pass 5: Is the sulfite within 1 lb/hr of the guess?
      sheet.compute("lsd.recycle_5_settled", () =>
        Math.abs(
          row["lsd.recycle_5_result_flow_sulfite"] - row["lsd.recycle_5_guess_flow_sulfite"]
        ) < 1,
      );

      // Pass 5: Step beyond the result: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_5_correction_sulfite", (branch) =>
        row["lsd.recycle_5_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_5_result_flow_sulfite"] - row["lsd.recycle_5_guess_flow_sulfite"]
        ),
      );

      // Pass 5: Step beyond the result: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_5_correction_gypsum", (branch) =>
        row["lsd.recycle_5_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_5_result_flow_gypsum"] - row["lsd.recycle_5_guess_flow_gypsum"]
        ),
      );

      // Pass 5: Step beyond the result: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_5_correction_inerts", () =>
        -(row["lsd.recycle_5_correction_sulfite"] + row["lsd.recycle_5_correction_gypsum"]) / 2,
      );

      // Pass 5: Step beyond the result: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_5_correction_hydrate", () =>
        -(row["lsd.recycle_5_correction_sulfite"] + row["lsd.recycle_5_correction_gypsum"]) / 2,
      );

      // Pass 6: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_guess_flow_sulfite", () =>
        row["lsd.recycle_5_result_flow_sulfite"] + row["lsd.recycle_5_correction_sulfite"],
      );

      // Pass 6: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_guess_flow_gypsum", () =>
        row["lsd.recycle_5_result_flow_gypsum"] + row["lsd.recycle_5_correction_gypsum"],
      );

      // Pass 6: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_guess_flow_inerts", () =>
        row["lsd.recycle_5_result_flow_inerts"] + row["lsd.recycle_5_correction_inerts"],
      );

      // Pass 6: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_guess_flow_hydrate", () =>
        row["lsd.recycle_5_result_flow_hydrate"] + row["lsd.recycle_5_correction_hydrate"],
      );

      // Pass 6: Guess at the recycled solids: Water [lb/hr]
      sheet.compute("lsd.recycle_6_guess_water", () => row["lsd.recycle_5_result_water"]);

      // Pass 6: Guess at the recycled solids: Total [lb/hr]
      sheet.compute("lsd.recycle_6_guess_total", () =>
        row["lsd.recycle_6_guess_flow_sulfite"] + row["lsd.recycle_6_guess_flow_gypsum"]
        + row["lsd.recycle_6_guess_flow_inerts"] + row["lsd.recycle_6_guess_flow_hydrate"]
        + row["lsd.recycle_6_guess_water"],
      );

      // Pass 6: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_slurry_flow_sulfite", () =>
        row["lsd.recycle_6_guess_flow_sulfite"],
      );

      // Pass 6: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_slurry_flow_gypsum", () =>
        row["lsd.recycle_6_guess_flow_gypsum"],
      );

      // Pass 6: Recycle slurry: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_slurry_flow_inerts", () =>
        row["lsd.recycle_6_guess_flow_inerts"],
      );

      // Pass 6: Recycle slurry: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_slurry_flow_hydrate", () =>
        row["lsd.recycle_6_guess_flow_hydrate"],
      );

      // Pass 6: Recycle slurry: Water [lb/hr]
      sheet.compute("lsd.recycle_6_slurry_water", () =>
        (
          row["lsd.recycle_6_slurry_flow_sulfite"] + row["lsd.recycle_6_slurry_flow_gypsum"]
          + row["lsd.recycle_6_slurry_flow_inerts"] + row["lsd.recycle_6_slurry_flow_hydrate"]
        )
        * (1 - row.recycle_solids / 100) / nonzero(row.recycle_solids) * 100,
      );

      // Pass 6: Recycle slurry: Total [lb/hr]
      sheet.compute("lsd.recycle_6_slurry_total", () =>
        row["lsd.recycle_6_slurry_flow_sulfite"] + row["lsd.recycle_6_slurry_flow_gypsum"]
        + row["lsd.recycle_6_slurry_flow_inerts"] + row["lsd.recycle_6_slurry_flow_hydrate"]
        + row["lsd.recycle_6_slurry_water"],
      );

      // Pass 6: From each head tank: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_feed_flow_sulfite", () =>
        (row["lsd.recycle_6_slurry_flow_sulfite"] + row["lsd.slaked_lime_sulfite"])
        / nonzero(row.dryer_count),
      );

      // Pass 6: From each head tank: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_feed_flow_gypsum", () =>
        (row["lsd.recycle_6_slurry_flow_gypsum"] + row["lsd.slaked_lime_gypsum"])
        / nonzero(row.dryer_count),
      );

      // Pass 6: From each head tank: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_feed_flow_inerts", () =>
        (row["lsd.recycle_6_slurry_flow_inerts"] + row["lsd.slaked_lime_inerts"])
        / nonzero(row.dryer_count),
      );

      // Pass 6: From each head tank: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_feed_flow_hydrate", () =>
        (row["lsd.recycle_6_slurry_flow_hydrate"] + row["lsd.slaked_lime_hydrate"])
        / nonzero(row.dryer_count),
      );

      // Pass 6: From each head tank: Water [lb/hr]
      sheet.compute("lsd.recycle_6_feed_water", () =>
        (row["lsd.recycle_6_slurry_water"] + row["lsd.slaked_water"]) / nonzero(row.dryer_count),
      );

      // Pass 6: From each head tank: Total [lb/hr]
      sheet.compute("lsd.recycle_6_feed_total", () =>
        row["lsd.recycle_6_feed_flow_sulfite"] + row["lsd.recycle_6_feed_flow_gypsum"]
        + row["lsd.recycle_6_feed_flow_inerts"] + row["lsd.recycle_6_feed_flow_hydrate"]
        + row["lsd.recycle_6_feed_water"],
      );

      // Pass 6: Solids in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_dryer_flow_sulfite", () =>
        row["lsd.recycle_6_feed_flow_sulfite"] + row["lsd.in_dryer_gain_sulfite"]
        + row["lsd.chloride_gain_sulfite"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 6: Solids in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_dryer_flow_gypsum", () =>
        row["lsd.recycle_6_feed_flow_gypsum"] + row["lsd.in_dryer_gain_gypsum"]
        + row["lsd.chloride_gain_gypsum"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 6: Solids in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_dryer_flow_inerts", () =>
        row["lsd.recycle_6_feed_flow_inerts"] + row["lsd.in_dryer_gain_inerts"]
        + row["lsd.chloride_gain_inerts"] / nonzero(row.dryer_count)
        + row["lsd.dryer_inlet_fly_ash"],
      );

      // Pass 6: Solids in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_dryer_flow_hydrate", () =>
        row["lsd.recycle_6_feed_flow_hydrate"] + row["lsd.in_dryer_gain_hydrate"]
        + row["lsd.chloride_gain_hydrate"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 6: Solids in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_6_dryer_total", () =>
        row["lsd.recycle_6_dryer_flow_sulfite"] + row["lsd.recycle_6_dryer_flow_gypsum"]
        + row["lsd.recycle_6_dryer_flow_inerts"] + row["lsd.recycle_6_dryer_flow_hydrate"],
      );

      // Pass 6: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_fallen_flow_sulfite", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_6_dryer_flow_sulfite"] / 100,
      );

      // Pass 6: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_fallen_flow_gypsum", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_6_dryer_flow_gypsum"] / 100,
      );

      // Pass 6: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_fallen_flow_inerts", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_6_dryer_flow_inerts"] / 100,
      );

      // Pass 6: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_fallen_flow_hydrate", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_6_dryer_flow_hydrate"] / 100,
      );

      // Pass 6: Falling out in each dryer: Water [lb/hr]
      sheet.compute("lsd.recycle_6_fallen_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_6_fallen_flow_sulfite"] + row["lsd.recycle_6_fallen_flow_gypsum"]
          + row["lsd.recycle_6_fallen_flow_inerts"] + row["lsd.recycle_6_fallen_flow_hydrate"]
        ),
      );

      // Pass 6: Falling out in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_6_fallen_total", () =>
        row["lsd.recycle_6_fallen_flow_sulfite"] + row["lsd.recycle_6_fallen_flow_gypsum"]
        + row["lsd.recycle_6_fallen_flow_inerts"] + row["lsd.recycle_6_fallen_flow_hydrate"]
        + row["lsd.recycle_6_fallen_water"],
      );

      // Pass 6: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_collector_flow_sulfite", () =>
        row.dryer_count
        * (row["lsd.recycle_6_dryer_flow_sulfite"] - row["lsd.recycle_6_fallen_flow_sulfite"])
        + row["lsd.in_collector_gain_sulfite"],
      );

      // Pass 6: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_collector_flow_gypsum", () =>
        row.dryer_count
        * (row["lsd.recycle_6_dryer_flow_gypsum"] - row["lsd.recycle_6_fallen_flow_gypsum"])
        + row["lsd.in_collector_gain_gypsum"],
      );

      // Pass 6: Solids in the collector: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_collector_flow_inerts", () =>
        row.dryer_count
        * (row["lsd.recycle_6_dryer_flow_inerts"] - row["lsd.recycle_6_fallen_flow_inerts"])
        + row["lsd.in_collector_gain_inerts"],
      );

      // Pass 6: Solids in the collector: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_collector_flow_hydrate", () =>
        row.dryer_count
        * (row["lsd.recycle_6_dryer_flow_hydrate"] - row["lsd.recycle_6_fallen_flow_hydrate"])
        + row["lsd.in_collector_gain_hydrate"],
      );

      // Pass 6: Solids in the collector: Total [lb/hr]
      sheet.compute("lsd.recycle_6_collector_total", () =>
        row["lsd.recycle_6_collector_flow_sulfite"] + row["lsd.recycle_6_collector_flow_gypsum"]
        + row["lsd.recycle_6_collector_flow_inerts"] + row["lsd.recycle_6_collector_flow_hydrate"],
      );

      // Pass 6: Solids in the collector: By weight: CaSO3·½H2O [%]
      sheet.compute("lsd.recycle_6_mix_share_sulfite", () =>
        row["lsd.recycle_6_collector_flow_sulfite"]
        / nonzero(
          row["lsd.recycle_6_collector_flow_sulfite"] + row["lsd.recycle_6_collector_flow_gypsum"]
          + row["lsd.recycle_6_collector_flow_inerts"] + row["lsd.recycle_6_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 6: Solids in the collector: By weight: CaSO4·2H2O [%]
      sheet.compute("lsd.recycle_6_mix_share_gypsum", () =>
        row["lsd.recycle_6_collector_flow_gypsum"]
        / nonzero(
          row["lsd.recycle_6_collector_flow_sulfite"] + row["lsd.recycle_6_collector_flow_gypsum"]
          + row["lsd.recycle_6_collector_flow_inerts"] + row["lsd.recycle_6_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 6: Solids in the collector: By weight: Fly ash and inerts [%]
      sheet.compute("lsd.recycle_6_mix_share_inerts", () =>
        row["lsd.recycle_6_collector_flow_inerts"]
        / nonzero(
          row["lsd.recycle_6_collector_flow_sulfite"] + row["lsd.recycle_6_collector_flow_gypsum"]
          + row["lsd.recycle_6_collector_flow_inerts"] + row["lsd.recycle_6_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 6: Solids in the collector: By weight: Ca(OH)2 [%]
      sheet.compute("lsd.recycle_6_mix_share_hydrate", () =>
        row["lsd.recycle_6_collector_flow_hydrate"]
        / nonzero(
          row["lsd.recycle_6_collector_flow_sulfite"] + row["lsd.recycle_6_collector_flow_gypsum"]
          + row["lsd.recycle_6_collector_flow_inerts"] + row["lsd.recycle_6_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 6: Solids in the collector: By weight: Total [%]
      sheet.compute("lsd.recycle_6_mix_share_total", () =>
        row["lsd.recycle_6_mix_share_sulfite"] + row["lsd.recycle_6_mix_share_gypsum"]
        + row["lsd.recycle_6_mix_share_inerts"] + row["lsd.recycle_6_mix_share_hydrate"],
      );

      // Pass 6: Dry waste: Total [lb/hr]
      sheet.compute("lsd.recycle_6_discarded_total", () => row["lsd.net_waste_total"]);

      // Pass 6: Dry waste: Water [lb/hr]
      sheet.compute("lsd.recycle_6_discarded_water", () =>
        row["lsd.waste_moisture"] * row["lsd.recycle_6_discarded_total"] / 100,
      );

      // Pass 6: Dry waste: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_discarded_flow_sulfite", () =>
        row["lsd.recycle_6_mix_share_sulfite"]
        * (row["lsd.recycle_6_discarded_total"] - row["lsd.recycle_6_discarded_water"]) / 100,
      );

      // Pass 6: Dry waste: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_discarded_flow_gypsum", () =>
        row["lsd.recycle_6_mix_share_gypsum"]
        * (row["lsd.recycle_6_discarded_total"] - row["lsd.recycle_6_discarded_water"]) / 100,
      );

      // Pass 6: Dry waste: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_discarded_flow_inerts", () =>
        row["lsd.recycle_6_mix_share_inerts"]
        * (row["lsd.recycle_6_discarded_total"] - row["lsd.recycle_6_discarded_water"]) / 100,
      );

      // Pass 6: Dry waste: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_discarded_flow_hydrate", () =>
        row["lsd.recycle_6_mix_share_hydrate"]
        * (row["lsd.recycle_6_discarded_total"] - row["lsd.recycle_6_discarded_water"]) / 100,
      );

      // Pass 6: Out of the stack: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_escaped_flow_sulfite", () =>
        row["lsd.recycle_6_mix_share_sulfite"] * row["lsd.recycle_6_escaped_total"] / 100,
      );

      // Pass 6: Out of the stack: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_escaped_flow_gypsum", () =>
        row["lsd.recycle_6_mix_share_gypsum"] * row["lsd.recycle_6_escaped_total"] / 100,
      );

      // Pass 6: Out of the stack: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_escaped_flow_inerts", () =>
        row["lsd.recycle_6_mix_share_inerts"] * row["lsd.recycle_6_escaped_total"] / 100,
      );

      // Pass 6: Out of the stack: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_escaped_flow_hydrate", () =>
        row["lsd.recycle_6_mix_share_hydrate"] * row["lsd.recycle_6_escaped_total"] / 100,
      );

      // Pass 6: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_returned_flow_sulfite", () =>
        row["lsd.recycle_6_collector_flow_sulfite"] - row["lsd.recycle_6_discarded_flow_sulfite"]
        - row["lsd.recycle_6_escaped_flow_sulfite"],
      );

      // Pass 6: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_returned_flow_gypsum", () =>
        row["lsd.recycle_6_collector_flow_gypsum"] - row["lsd.recycle_6_discarded_flow_gypsum"]
        - row["lsd.recycle_6_escaped_flow_gypsum"],
      );

      // Pass 6: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_returned_flow_inerts", () =>
        row["lsd.recycle_6_collector_flow_inerts"] - row["lsd.recycle_6_discarded_flow_inerts"]
        - row["lsd.recycle_6_escaped_flow_inerts"],
      );

      // Pass 6: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_returned_flow_hydrate", () =>
        row["lsd.recycle_6_collector_flow_hydrate"] - row["lsd.recycle_6_discarded_flow_hydrate"]
        - row["lsd.recycle_6_escaped_flow_hydrate"],
      );

      // Pass 6: Collected solids to recycle: Water [lb/hr]
      sheet.compute("lsd.recycle_6_returned_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_6_returned_flow_sulfite"] + row["lsd.recycle_6_returned_flow_gypsum"]
          + row["lsd.recycle_6_returned_flow_inerts"] + row["lsd.recycle_6_returned_flow_hydrate"]
        ),
      );

      // Pass 6: Collected solids to recycle: Total [lb/hr]
      sheet.compute("lsd.recycle_6_returned_total", () =>
        row["lsd.recycle_6_returned_flow_sulfite"] + row["lsd.recycle_6_returned_flow_gypsum"]
        + row["lsd.recycle_6_returned_flow_inerts"] + row["lsd.recycle_6_returned_flow_hydrate"]
        + row["lsd.recycle_6_returned_water"],
      );

      // Pass 6: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_result_flow_sulfite", () =>
        row.dryer_count * row["lsd.recycle_6_fallen_flow_sulfite"]
        + row["lsd.recycle_6_returned_flow_sulfite"],
      );

      // Pass 6: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_result_flow_gypsum", () =>
        row.dryer_count * row["lsd.recycle_6_fallen_flow_gypsum"]
        + row["lsd.recycle_6_returned_flow_gypsum"],
      );

      // Pass 6: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_result_flow_inerts", () =>
        row.dryer_count * row["lsd.recycle_6_fallen_flow_inerts"]
        + row["lsd.recycle_6_returned_flow_inerts"],
      );

      // Pass 6: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_result_flow_hydrate", () =>
        row.dryer_count * row["lsd.recycle_6_fallen_flow_hydrate"]
        + row["lsd.recycle_6_returned_flow_hydrate"],
      );

      // Pass 6: Recycled solids as calculated: Water [lb/hr]
      sheet.compute("lsd.recycle_6_result_water", () =>
        row.dryer_count * row["lsd.recycle_6_fallen_water"] + row["lsd.recycle_6_returned_water"],
      );

      // Pass 6: Recycled solids as calculated: Total [lb/hr]
      sheet.compute("lsd.recycle_6_result_total", () =>
        row["lsd.recycle_6_result_flow_sulfite"] + row["lsd.recycle_6_result_flow_gypsum"]
        + row["lsd.recycle_6_result_flow_inerts"] + row["lsd.recycle_6_result_flow_hydrate"]
        + row["lsd.recycle_6_result_water"],
      );

      // Pass 6: Is the sulfite within 1 lb/hr of the guess?
      sheet.compute("lsd.recycle_6_settled", () =>
        Math.abs(
          row["lsd.recycle_6_result_flow_sulfite"] - row["lsd.recycle_6_guess_flow_sulfite"]
        ) < 1,
      );

      // Pass 6: Step beyond the result: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_6_correction_sulfite", (branch) =>
        row["lsd.recycle_6_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_6_result_flow_sulfite"] - row["lsd.recycle_6_guess_flow_sulfite"]
        ),
      );

      // Pass 6: Step beyond the result: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_6_correction_gypsum", (branch) =>
        row["lsd.recycle_6_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_6_result_flow_gypsum"] - row["lsd.recycle_6_guess_flow_gypsum"]
        ),
      );

      // Pass 6: Step beyond the result: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_6_correction_inerts", () =>
        -(row["lsd.recycle_6_correction_sulfite"] + row["lsd.recycle_6_correction_gypsum"]) / 2,
      );

      // Pass 6: Step beyond the result: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_6_correction_hydrate", () =>
        -(row["lsd.recycle_6_correction_sulfite"] + row["lsd.recycle_6_correction_gypsum"]) / 2,
      );

      // Pass 7: Guess at the recycled solids: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_guess_flow_sulfite", () =>
        row["lsd.recycle_6_result_flow_sulfite"] + row["lsd.recycle_6_correction_sulfite"],
      );

      // Pass 7: Guess at the recycled solids: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_guess_flow_gypsum", () =>
        row["lsd.recycle_6_result_flow_gypsum"] + row["lsd.recycle_6_correction_gypsum"],
      );

      // Pass 7: Guess at the recycled solids: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_guess_flow_inerts", () =>
        row["lsd.recycle_6_result_flow_inerts"] + row["lsd.recycle_6_correction_inerts"],
      );

      // Pass 7: Guess at the recycled solids: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_guess_flow_hydrate", () =>
        row["lsd.recycle_6_result_flow_hydrate"] + row["lsd.recycle_6_correction_hydrate"],
      );

      // Pass 7: Guess at the recycled solids: Water [lb/hr]
      sheet.compute("lsd.recycle_7_guess_water", () => row["lsd.recycle_6_result_water"]);

      // Pass 7: Guess at the recycled solids: Total [lb/hr]
      sheet.compute("lsd.recycle_7_guess_total", () =>
        row["lsd.recycle_7_guess_flow_sulfite"] + row["lsd.recycle_7_guess_flow_gypsum"]
        + row["lsd.recycle_7_guess_flow_inerts"] + row["lsd.recycle_7_guess_flow_hydrate"]
        + row["lsd.recycle_7_guess_water"],
      );

      // Pass 7: Recycle slurry: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_slurry_flow_sulfite", () =>
        row["lsd.recycle_7_guess_flow_sulfite"],
      );

      // Pass 7: Recycle slurry: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_slurry_flow_gypsum", () =>
        row["lsd.recycle_7_guess_flow_gypsum"],
      );

      // Pass 7: Recycle slurry: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_slurry_flow_inerts", () =>
        row["lsd.recycle_7_guess_flow_inerts"],
      );

      // Pass 7: Recycle slurry: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_slurry_flow_hydrate", () =>
        row["lsd.recycle_7_guess_flow_hydrate"],
      );

      // Pass 7: Recycle slurry: Water [lb/hr]
      sheet.compute("lsd.recycle_7_slurry_water", () =>
        (
          row["lsd.recycle_7_slurry_flow_sulfite"] + row["lsd.recycle_7_slurry_flow_gypsum"]
          + row["lsd.recycle_7_slurry_flow_inerts"] + row["lsd.recycle_7_slurry_flow_hydrate"]
        )
        * (1 - row.recycle_solids / 100) / nonzero(row.recycle_solids) * 100,
      );

      // Pass 7: Recycle slurry: Total [lb/hr]
      sheet.compute("lsd.recycle_7_slurry_total", () =>
        row["lsd.recycle_7_slurry_flow_sulfite"] + row["lsd.recycle_7_slurry_flow_gypsum"]
        + row["lsd.recycle_7_slurry_flow_inerts"] + row["lsd.recycle_7_slurry_flow_hydrate"]
        + row["lsd.recycle_7_slurry_water"],
      );

      // Pass 7: From each head tank: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_feed_flow_sulfite", () =>
        (row["lsd.recycle_7_slurry_flow_sulfite"] + row["lsd.slaked_lime_sulfite"])
        / nonzero(row.dryer_count),
      );

      // Pass 7: From each head tank: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_feed_flow_gypsum", () =>
        (row["lsd.recycle_7_slurry_flow_gypsum"] + row["lsd.slaked_lime_gypsum"])
        / nonzero(row.dryer_count),
      );

      // Pass 7: From each head tank: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_feed_flow_inerts", () =>
        (row["lsd.recycle_7_slurry_flow_inerts"] + row["lsd.slaked_lime_inerts"])
        / nonzero(row.dryer_count),
      );

      // Pass 7: From each head tank: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_feed_flow_hydrate", () =>
        (row["lsd.recycle_7_slurry_flow_hydrate"] + row["lsd.slaked_lime_hydrate"])
        / nonzero(row.dryer_count),
      );

      // Pass 7: From each head tank: Water [lb/hr]
      sheet.compute("lsd.recycle_7_feed_water", () =>
        (row["lsd.recycle_7_slurry_water"] + row["lsd.slaked_water"]) / nonzero(row.dryer_count),
      );

      // Pass 7: From each head tank: Total [lb/hr]
      sheet.compute("lsd.recycle_7_feed_total", () =>
        row["lsd.recycle_7_feed_flow_sulfite"] + row["lsd.recycle_7_feed_flow_gypsum"]
        + row["lsd.recycle_7_feed_flow_inerts"] + row["lsd.recycle_7_feed_flow_hydrate"]
        + row["lsd.recycle_7_feed_water"],
      );

      // Pass 7: Solids in each dryer: Flow: CaSO3·½H2O (D1008) [lb/hr]
      sheet.compute("lsd.recycle_7_dryer_flow_sulfite", () =>
        row["lsd.recycle_7_feed_flow_sulfite"] + row["lsd.in_dryer_gain_sulfite"]
        + row["lsd.chloride_gain_sulfite"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 7: Solids in each dryer: Flow: CaSO4·2H2O (D1009) [lb/hr]
      sheet.compute("lsd.recycle_7_dryer_flow_gypsum", () =>
        row["lsd.recycle_7_feed_flow_gypsum"] + row["lsd.in_dryer_gain_gypsum"]
        + row["lsd.chloride_gain_gypsum"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 7: Solids in each dryer: Flow: Fly ash and inerts (D1010) [lb/hr]
      sheet.compute("lsd.recycle_7_dryer_flow_inerts", () =>
        row["lsd.recycle_7_feed_flow_inerts"] + row["lsd.in_dryer_gain_inerts"]
        + row["lsd.chloride_gain_inerts"] / nonzero(row.dryer_count)
        + row["lsd.dryer_inlet_fly_ash"],
      );

      // Pass 7: Solids in each dryer: Flow: Ca(OH)2 (D1011) [lb/hr]
      sheet.compute("lsd.recycle_7_dryer_flow_hydrate", () =>
        row["lsd.recycle_7_feed_flow_hydrate"] + row["lsd.in_dryer_gain_hydrate"]
        + row["lsd.chloride_gain_hydrate"] / nonzero(row.dryer_count) + 0,
      );

      // Pass 7: Solids in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_7_dryer_total", () =>
        row["lsd.recycle_7_dryer_flow_sulfite"] + row["lsd.recycle_7_dryer_flow_gypsum"]
        + row["lsd.recycle_7_dryer_flow_inerts"] + row["lsd.recycle_7_dryer_flow_hydrate"],
      );

      // Pass 7: Falling out in each dryer: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_fallen_flow_sulfite", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_7_dryer_flow_sulfite"] / 100,
      );

      // Pass 7: Falling out in each dryer: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_fallen_flow_gypsum", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_7_dryer_flow_gypsum"] / 100,
      );

      // Pass 7: Falling out in each dryer: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_fallen_flow_inerts", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_7_dryer_flow_inerts"] / 100,
      );

      // Pass 7: Falling out in each dryer: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_fallen_flow_hydrate", () =>
        row["lsd.dropout_share"] * row["lsd.recycle_7_dryer_flow_hydrate"] / 100,
      );

      // Pass 7: Falling out in each dryer: Water [lb/hr]
      sheet.compute("lsd.recycle_7_fallen_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_7_fallen_flow_sulfite"] + row["lsd.recycle_7_fallen_flow_gypsum"]
          + row["lsd.recycle_7_fallen_flow_inerts"] + row["lsd.recycle_7_fallen_flow_hydrate"]
        ),
      );

      // Pass 7: Falling out in each dryer: Total [lb/hr]
      sheet.compute("lsd.recycle_7_fallen_total", () =>
        row["lsd.recycle_7_fallen_flow_sulfite"] + row["lsd.recycle_7_fallen_flow_gypsum"]
        + row["lsd.recycle_7_fallen_flow_inerts"] + row["lsd.recycle_7_fallen_flow_hydrate"]
        + row["lsd.recycle_7_fallen_water"],
      );

      // Pass 7: Solids in the collector: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_collector_flow_sulfite", () =>
        row.dryer_count
        * (row["lsd.recycle_7_dryer_flow_sulfite"] - row["lsd.recycle_7_fallen_flow_sulfite"])
        + row["lsd.in_collector_gain_sulfite"],
      );

      // Pass 7: Solids in the collector: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_collector_flow_gypsum", () =>
        row.dryer_count
        * (row["lsd.recycle_7_dryer_flow_gypsum"] - row["lsd.recycle_7_fallen_flow_gypsum"])
        + row["lsd.in_collector_gain_gypsum"],
      );

      // Pass 7: Solids in the collector: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_collector_flow_inerts", () =>
        row.dryer_count
        * (row["lsd.recycle_7_dryer_flow_inerts"] - row["lsd.recycle_7_fallen_flow_inerts"])
        + row["lsd.in_collector_gain_inerts"],
      );

      // Pass 7: Solids in the collector: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_collector_flow_hydrate", () =>
        row.dryer_count
        * (row["lsd.recycle_7_dryer_flow_hydrate"] - row["lsd.recycle_7_fallen_flow_hydrate"])
        + row["lsd.in_collector_gain_hydrate"],
      );

      // Pass 7: Solids in the collector: Total [lb/hr]
      sheet.compute("lsd.recycle_7_collector_total", () =>
        row["lsd.recycle_7_collector_flow_sulfite"] + row["lsd.recycle_7_collector_flow_gypsum"]
        + row["lsd.recycle_7_collector_flow_inerts"] + row["lsd.recycle_7_collector_flow_hydrate"],
      );

      // Pass 7: Solids in the collector: By weight: CaSO3·½H2O [%]
      sheet.compute("lsd.recycle_7_mix_share_sulfite", () =>
        row["lsd.recycle_7_collector_flow_sulfite"]
        / nonzero(
          row["lsd.recycle_7_collector_flow_sulfite"] + row["lsd.recycle_7_collector_flow_gypsum"]
          + row["lsd.recycle_7_collector_flow_inerts"] + row["lsd.recycle_7_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 7: Solids in the collector: By weight: CaSO4·2H2O [%]
      sheet.compute("lsd.recycle_7_mix_share_gypsum", () =>
        row["lsd.recycle_7_collector_flow_gypsum"]
        / nonzero(
          row["lsd.recycle_7_collector_flow_sulfite"] + row["lsd.recycle_7_collector_flow_gypsum"]
          + row["lsd.recycle_7_collector_flow_inerts"] + row["lsd.recycle_7_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 7: Solids in the collector: By weight: Fly ash and inerts [%]
      sheet.compute("lsd.recycle_7_mix_share_inerts", () =>
        row["lsd.recycle_7_collector_flow_inerts"]
        / nonzero(
          row["lsd.recycle_7_collector_flow_sulfite"] + row["lsd.recycle_7_collector_flow_gypsum"]
          + row["lsd.recycle_7_collector_flow_inerts"] + row["lsd.recycle_7_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 7: Solids in the collector: By weight: Ca(OH)2 [%]
      sheet.compute("lsd.recycle_7_mix_share_hydrate", () =>
        row["lsd.recycle_7_collector_flow_hydrate"]
        / nonzero(
          row["lsd.recycle_7_collector_flow_sulfite"] + row["lsd.recycle_7_collector_flow_gypsum"]
          + row["lsd.recycle_7_collector_flow_inerts"] + row["lsd.recycle_7_collector_flow_hydrate"]
        )
        * 100,
      );

      // Pass 7: Solids in the collector: By weight: Total [%]
      sheet.compute("lsd.recycle_7_mix_share_total", () =>
        row["lsd.recycle_7_mix_share_sulfite"] + row["lsd.recycle_7_mix_share_gypsum"]
        + row["lsd.recycle_7_mix_share_inerts"] + row["lsd.recycle_7_mix_share_hydrate"],
      );

      // Pass 7: Dry waste: Total [lb/hr]
      sheet.compute("lsd.recycle_7_discarded_total", () => row["lsd.net_waste_total"]);

      // Pass 7: Dry waste: Water [lb/hr]
      sheet.compute("lsd.recycle_7_discarded_water", () =>
        row["lsd.waste_moisture"] * row["lsd.recycle_7_discarded_total"] / 100,
      );

      // Pass 7: Dry waste: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_discarded_flow_sulfite", () =>
        row["lsd.recycle_7_mix_share_sulfite"]
        * (row["lsd.recycle_7_discarded_total"] - row["lsd.recycle_7_discarded_water"]) / 100,
      );

      // Pass 7: Dry waste: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_discarded_flow_gypsum", () =>
        row["lsd.recycle_7_mix_share_gypsum"]
        * (row["lsd.recycle_7_discarded_total"] - row["lsd.recycle_7_discarded_water"]) / 100,
      );

      // Pass 7: Dry waste: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_discarded_flow_inerts", () =>
        row["lsd.recycle_7_mix_share_inerts"]
        * (row["lsd.recycle_7_discarded_total"] - row["lsd.recycle_7_discarded_water"]) / 100,
      );

      // Pass 7: Dry waste: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_discarded_flow_hydrate", () =>
        row["lsd.recycle_7_mix_share_hydrate"]
        * (row["lsd.recycle_7_discarded_total"] - row["lsd.recycle_7_discarded_water"]) / 100,
      );

      // Pass 7: Out of the stack: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_escaped_flow_sulfite", () =>
        row["lsd.recycle_7_mix_share_sulfite"] * row["lsd.recycle_7_escaped_total"] / 100,
      );

      // Pass 7: Out of the stack: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_escaped_flow_gypsum", () =>
        row["lsd.recycle_7_mix_share_gypsum"] * row["lsd.recycle_7_escaped_total"] / 100,
      );

      // Pass 7: Out of the stack: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_escaped_flow_inerts", () =>
        row["lsd.recycle_7_mix_share_inerts"] * row["lsd.recycle_7_escaped_total"] / 100,
      );

      // Pass 7: Out of the stack: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_escaped_flow_hydrate", () =>
        row["lsd.recycle_7_mix_share_hydrate"] * row["lsd.recycle_7_escaped_total"] / 100,
      );

      // Pass 7: Collected solids to recycle: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_returned_flow_sulfite", () =>
        row["lsd.recycle_7_collector_flow_sulfite"] - row["lsd.recycle_7_discarded_flow_sulfite"]
        - row["lsd.recycle_7_escaped_flow_sulfite"],
      );

      // Pass 7: Collected solids to recycle: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_returned_flow_gypsum", () =>
        row["lsd.recycle_7_collector_flow_gypsum"] - row["lsd.recycle_7_discarded_flow_gypsum"]
        - row["lsd.recycle_7_escaped_flow_gypsum"],
      );

      // Pass 7: Collected solids to recycle: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_returned_flow_inerts", () =>
        row["lsd.recycle_7_collector_flow_inerts"] - row["lsd.recycle_7_discarded_flow_inerts"]
        - row["lsd.recycle_7_escaped_flow_inerts"],
      );

      // Pass 7: Collected solids to recycle: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_returned_flow_hydrate", () =>
        row["lsd.recycle_7_collector_flow_hydrate"] - row["lsd.recycle_7_discarded_flow_hydrate"]
        - row["lsd.recycle_7_escaped_flow_hydrate"],
      );

      // Pass 7: Collected solids to recycle: Water [lb/hr]
      sheet.compute("lsd.recycle_7_returned_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.recycle_7_returned_flow_sulfite"] + row["lsd.recycle_7_returned_flow_gypsum"]
          + row["lsd.recycle_7_returned_flow_inerts"] + row["lsd.recycle_7_returned_flow_hydrate"]
        ),
      );

      // Pass 7: Collected solids to recycle: Total [lb/hr]
      sheet.compute("lsd.recycle_7_returned_total", () =>
        row["lsd.recycle_7_returned_flow_sulfite"] + row["lsd.recycle_7_returned_flow_gypsum"]
        + row["lsd.recycle_7_returned_flow_inerts"] + row["lsd.recycle_7_returned_flow_hydrate"]
        + row["lsd.recycle_7_returned_water"],
      );

      // Pass 7: Recycled solids as calculated: Flow: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_result_flow_sulfite", () =>
        row.dryer_count * row["lsd.recycle_7_fallen_flow_sulfite"]
        + row["lsd.recycle_7_returned_flow_sulfite"],
      );

      // Pass 7: Recycled solids as calculated: Flow: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_result_flow_gypsum", () =>
        row.dryer_count * row["lsd.recycle_7_fallen_flow_gypsum"]
        + row["lsd.recycle_7_returned_flow_gypsum"],
      );

      // Pass 7: Recycled solids as calculated: Flow: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_result_flow_inerts", () =>
        row.dryer_count * row["lsd.recycle_7_fallen_flow_inerts"]
        + row["lsd.recycle_7_returned_flow_inerts"],
      );

      // Pass 7: Recycled solids as calculated: Flow: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_result_flow_hydrate", () =>
        row.dryer_count * row["lsd.recycle_7_fallen_flow_hydrate"]
        + row["lsd.recycle_7_returned_flow_hydrate"],
      );

      // Pass 7: Recycled solids as calculated: Water [lb/hr]
      sheet.compute("lsd.recycle_7_result_water", () =>
        row.dryer_count * row["lsd.recycle_7_fallen_water"] + row["lsd.recycle_7_returned_water"],
      );

      // Pass 7: Recycled solids as calculated: Total [lb/hr]
      sheet.compute("lsd.recycle_7_result_total", () =>
        row["lsd.recycle_7_result_flow_sulfite"] + row["lsd.recycle_7_result_flow_gypsum"]
        + row["lsd.recycle_7_result_flow_inerts"] + row["lsd.recycle_7_result_flow_hydrate"]
        + row["lsd.recycle_7_result_water"],
      );

      // Pass 7: Is the sulfite within 1 lb/hr of the guess?
      sheet.compute("lsd.recycle_7_settled", () =>
        Math.abs(
          row["lsd.recycle_7_result_flow_sulfite"] - row["lsd.recycle_7_guess_flow_sulfite"]
        ) < 1,
      );

      // Pass 7: Step beyond the result: CaSO3·½H2O [lb/hr]
      sheet.compute("lsd.recycle_7_correction_sulfite", (branch) =>
        row["lsd.recycle_7_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_7_result_flow_sulfite"] - row["lsd.recycle_7_guess_flow_sulfite"]
        ),
      );

      // Pass 7: Step beyond the result: CaSO4·2H2O [lb/hr]
      sheet.compute("lsd.recycle_7_correction_gypsum", (branch) =>
        row["lsd.recycle_7_settled"] ? branch(0, 0)
        : branch(
          1, row["lsd.recycle_7_result_flow_gypsum"] - row["lsd.recycle_7_guess_flow_gypsum"]
        ),
      );

      // Pass 7: Step beyond the result: Fly ash and inerts [lb/hr]
      sheet.compute("lsd.recycle_7_correction_inerts", () =>
        -(row["lsd.recycle_7_correction_sulfite"] + row["lsd.recycle_7_correction_gypsum"]) / 2,
      );

      // Pass 7: Step beyond the result: Ca(OH)2 [lb/hr]
      sheet.compute("lsd.recycle_7_correction_hydrate", () =>
        -(row["lsd.recycle_7_correction_sulfite"] + row["lsd.recycle_7_correction_gypsum"]) / 2,
      );

      // Solids in each dryer: Flow: CaSO3·½H2O (D399) [lb/hr]
      sheet.compute("lsd.dryer_solids_flow_sulfite", () => row["lsd.recycle_7_dryer_flow_sulfite"]);

      // Solids in each dryer: Flow: CaSO4·2H2O (D400) [lb/hr]
      sheet.compute("lsd.dryer_solids_flow_gypsum", () => row["lsd.recycle_7_dryer_flow_gypsum"]);

      // Solids in each dryer: Flow: Fly ash and inerts (D401) [lb/hr]
      sheet.compute("lsd.dryer_solids_flow_inerts", () => row["lsd.recycle_7_dryer_flow_inerts"]);

      // Solids in each dryer: Flow: Ca(OH)2 (D402) [lb/hr]
      sheet.compute("lsd.dryer_solids_flow_hydrate", () => row["lsd.recycle_7_dryer_flow_hydrate"]);

      // Solids in each dryer: Total (D404) [lb/hr]
      sheet.compute("lsd.dryer_solids_total", () =>
        row["lsd.dryer_solids_flow_sulfite"] + row["lsd.dryer_solids_flow_gypsum"]
        + row["lsd.dryer_solids_flow_inerts"] + row["lsd.dryer_solids_flow_hydrate"],
      );

      // Falling out in each dryer: Flow: CaSO3·½H2O (D407) [lb/hr]
      sheet.compute("lsd.dropout_flow_sulfite", () =>
        row["lsd.dropout_share"] * row["lsd.dryer_solids_flow_sulfite"] / 100,
      );

      // Falling out in each dryer: Flow: CaSO4·2H2O (D408) [lb/hr]
      sheet.compute("lsd.dropout_flow_gypsum", () =>
        row["lsd.dropout_share"] * row["lsd.dryer_solids_flow_gypsum"] / 100,
      );

      // Falling out in each dryer: Flow: Fly ash and inerts (D409) [lb/hr]
      sheet.compute("lsd.dropout_flow_inerts", () =>
        row["lsd.dropout_share"] * row["lsd.dryer_solids_flow_inerts"] / 100,
      );

      // Falling out in each dryer: Flow: Ca(OH)2 (D410) [lb/hr]
      sheet.compute("lsd.dropout_flow_hydrate", () =>
        row["lsd.dropout_share"] * row["lsd.dryer_solids_flow_hydrate"] / 100,
      );

      // Falling out in each dryer: Water (D411) [lb/hr]
      sheet.compute("lsd.dropout_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.dropout_flow_sulfite"] + row["lsd.dropout_flow_gypsum"]
          + row["lsd.dropout_flow_inerts"] + row["lsd.dropout_flow_hydrate"]
        ),
      );

      // Total, dry (D412) [lb/hr]
      sheet.compute("lsd.dropout_total", () =>
        row["lsd.dropout_flow_sulfite"] + row["lsd.dropout_flow_gypsum"]
        + row["lsd.dropout_flow_inerts"] + row["lsd.dropout_flow_hydrate"],
      );

      // Solids in the collector: Flow: CaSO3·½H2O (D415) [lb/hr]
      sheet.compute("lsd.collector_solids_flow_sulfite", () =>
        row.dryer_count * (row["lsd.dryer_solids_flow_sulfite"] - row["lsd.dropout_flow_sulfite"])
        + row["lsd.in_collector_gain_sulfite"],
      );

      // Solids in the collector: Flow: CaSO4·2H2O (D416) [lb/hr]
      sheet.compute("lsd.collector_solids_flow_gypsum", () =>
        row.dryer_count * (row["lsd.dryer_solids_flow_gypsum"] - row["lsd.dropout_flow_gypsum"])
        + row["lsd.in_collector_gain_gypsum"],
      );

      // Solids in the collector: Flow: Fly ash and inerts (D417) [lb/hr]
      sheet.compute("lsd.collector_solids_flow_inerts", () =>
        row.dryer_count * (row["lsd.dryer_solids_flow_inerts"] - row["lsd.dropout_flow_inerts"])
        + row["lsd.in_collector_gain_inerts"],
      );

      // Solids in the collector: Flow: Ca(OH)2 (D418) [lb/hr]
      sheet.compute("lsd.collector_solids_flow_hydrate", () =>
        row.dryer_count * (row["lsd.dryer_solids_flow_hydrate"] - row["lsd.dropout_flow_hydrate"])
        + row["lsd.in_collector_gain_hydrate"],
      );
      sheet.warn(
        "lsd.collector_solids_flow_hydrate",
        () => row["lsd.collector_solids_flow_hydrate"] >= 0 || row["lsd.made_flow_hydrate"] < 0,
        {
          text: "flow(hydrate) >= 0 or made.flow(hydrate) < 0",
          uses: ["lsd.collector_solids_flow_hydrate", "lsd.made_flow_hydrate"],
          reason: "Seven passes have not settled the recycle, and leave a negative flow of Ca(OH)2."
        }
      );

      // Solids in the collector: Total (D420) [lb/hr]
      sheet.compute("lsd.collector_solids_total", () =>
        row["lsd.collector_solids_flow_sulfite"] + row["lsd.collector_solids_flow_gypsum"]
        + row["lsd.collector_solids_flow_inerts"] + row["lsd.collector_solids_flow_hydrate"],
      );

      // From each head tank: Temperature (D122) [degF]
      sheet.compute("lsd.head_tank_temperature", () => 110);

      // Cooling of the gas in a dryer [delta_degF]
      sheet.compute("lsd.cooling", () =>
        row["lsd.dryer_inlet_temperature"] - row["lsd.dryer_outlet_temperature"],
      );

      // Dilution water for each dryer [lb/hr]
      sheet.compute("lsd.dilution", () => 500 * (1.4251 * row["lsd.cooling"] - 188.9));
      sheet.warn(
        "lsd.dilution", () => row["lsd.dilution"] >= 0,
        {
          text: "dilution >= 0", uses: ["lsd.dilution"],
          reason: "The gas is cooled by less than 133 °F, where this fit gives a negative flow of water."
        }
      );

      // To each atomizer: Temperature (D134) [degF]
      sheet.compute("lsd.atomized_temperature", () => 104);

      // Solids from the dryers: Temperature (D146) [degF]
      sheet.compute("lsd.from_dryers_temperature", () => 150);

      // Solids from the dryers: Solids by weight (D147) [%]
      sheet.compute("lsd.from_dryers_solids", () => 100 - row["lsd.waste_moisture"]);

      // Solids from the dryers: Flow: CaSO3·½H2O (D148) [lb/hr]
      sheet.compute("lsd.from_dryers_flow_sulfite", () =>
        row.dryer_count * row["lsd.dropout_flow_sulfite"],
      );

      // Solids from the dryers: Flow: CaSO4·2H2O (D149) [lb/hr]
      sheet.compute("lsd.from_dryers_flow_gypsum", () =>
        row.dryer_count * row["lsd.dropout_flow_gypsum"],
      );

      // Solids from the dryers: Flow: Fly ash and inerts (D150) [lb/hr]
      sheet.compute("lsd.from_dryers_flow_inerts", () =>
        row.dryer_count * row["lsd.dropout_flow_inerts"] - row["lsd.chloride"],
      );
      sheet.warn(
        "lsd.from_dryers_flow_inerts", () => row["lsd.from_dryers_flow_inerts"] >= 0,
        {
          text: "flow(inerts) >= 0", uses: ["lsd.from_dryers_flow_inerts"],
          reason: "The workbook takes all the CaCl2 out of these inerts, which leaves a negative flow."
        }
      );

      // Solids from the dryers: Flow: Ca(OH)2 (D151) [lb/hr]
      sheet.compute("lsd.from_dryers_flow_hydrate", () =>
        row.dryer_count * row["lsd.dropout_flow_hydrate"],
      );

      // Solids from the dryers: Flow: CaCl2 (D152) [lb/hr]
      sheet.compute("lsd.from_dryers_flow_CaCl2", () => row["lsd.chloride"]);

      // Solids from the dryers: Water (D153) [lb/hr]
      sheet.compute("lsd.from_dryers_water", () => row.dryer_count * row["lsd.dropout_water"]);

      // Solids from the dryers: Total (D154) [lb/hr]
      sheet.compute("lsd.from_dryers_total", () =>
        row["lsd.from_dryers_flow_sulfite"] + row["lsd.from_dryers_flow_gypsum"]
        + row["lsd.from_dryers_flow_inerts"] + row["lsd.from_dryers_flow_hydrate"]
        + row["lsd.from_dryers_flow_CaCl2"] + row["lsd.from_dryers_water"],
      );

      // Collected solids to recycle: Temperature (D158) [degF]
      sheet.compute("lsd.from_collector_temperature", () => 150);

      // Collected solids to recycle: Solids by weight (D159) [%]
      sheet.compute("lsd.from_collector_solids", () => 100 - row["lsd.waste_moisture"]);

      // Collected solids to recycle: Total (D166) [lb/hr]
      sheet.compute("lsd.from_collector_total", () =>
        row["lsd.recycle_rate"] - row["lsd.from_dryers_total"],
      );
      sheet.warn(
        "lsd.from_collector_total", () => row["lsd.from_collector_total"] >= 0,
        {
          text: "total >= 0", uses: ["lsd.from_collector_total"],
          reason: "More solids fall out in the dryers than the recycle rate takes, so the flows from the collector are negative."
        }
      );

      // Recycled solids to the slurry tank: Temperature (D169) [degF]
      sheet.compute("lsd.recycled_temperature", () => 150);

      // Recycled solids to the slurry tank: Solids by weight (D170) [%]
      sheet.compute("lsd.recycled_solids", () => 100 - row["lsd.waste_moisture"]);

      // Blowdown water to the slurry tank: Temperature (D180) [degF]
      sheet.compute("lsd.blowdown_temperature", () => 60);

      // Blowdown water to the slurry tank: Solids by weight (D182) [%]
      sheet.compute("lsd.blowdown_solids", () => 0);

      // Recycle slurry to the head tanks: Temperature (D187) [degF]
      sheet.compute("lsd.recycle_slurry_temperature", () => 110);

      // Recycle slurry to the head tanks: Solids by weight (D189) [%]
      sheet.compute("lsd.recycle_slurry_solids", () => row.recycle_solids);

      // Dry waste: Temperature (D199) [degF]
      sheet.compute("lsd.waste_temperature", () => 100);

      // Dry waste: Solids by weight (D200) [%]
      sheet.compute("lsd.waste_solids", () => 100 - row["lsd.waste_moisture"]);

      // Dry waste: Flow: CaCl2 (D205) [lb/hr]
      sheet.compute("lsd.waste_flow_CaCl2", () => 2 * row["lsd.chloride"]);

      // Waste to landfill: Temperature (D210) [degF]
      sheet.compute("lsd.landfill_temperature", () => 100);

      // Waste to landfill: Solids by weight (D211) [%]
      sheet.compute("lsd.landfill_solids", () => 80);

      // Waste to landfill: Flow: CaCl2 (D216) [lb/hr]
      sheet.compute("lsd.landfill_flow_CaCl2", () => row["lsd.waste_flow_CaCl2"]);

      // From the dryers: Fly ash (D65) [lb/hr]
      sheet.compute("lsd.dryer_outlet_fly_ash", () =>
        row.dryer_count * (row["lsd.dryer_solids_total"] - row["lsd.dropout_total"]),
      );

      // Particulate removal efficiency (D157) [%]
      sheet.compute("lsd.collection", () =>
        (1 - row["lsd.cleaned_fly_ash"] / nonzero(row["lsd.dryer_outlet_fly_ash"])) * 100,
      );
      sheet.require(
        "lsd.collection", () => row["lsd.collection"] > 0,
        {
          text: "collection > 0", uses: ["lsd.collection"],
          reason: "The gas meets the particulate limit with no control, so there are no solids to recycle."
        }
      );

      // Caught by the collector: Flow: CaSO3·½H2O (D423) [lb/hr]
      sheet.compute("lsd.caught_flow_sulfite", () =>
        row["lsd.collection"] * row["lsd.collector_solids_flow_sulfite"] / 100,
      );

      // Caught by the collector: Flow: CaSO4·2H2O (D424) [lb/hr]
      sheet.compute("lsd.caught_flow_gypsum", () =>
        row["lsd.collection"] * row["lsd.collector_solids_flow_gypsum"] / 100,
      );

      // Caught by the collector: Flow: Fly ash and inerts (D425) [lb/hr]
      sheet.compute("lsd.caught_flow_inerts", () =>
        row["lsd.collection"] * row["lsd.collector_solids_flow_inerts"] / 100,
      );

      // Caught by the collector: Flow: Ca(OH)2 (D426) [lb/hr]
      sheet.compute("lsd.caught_flow_hydrate", () =>
        row["lsd.collection"] * row["lsd.collector_solids_flow_hydrate"] / 100,
      );

      // Caught by the collector: Water (D427) [lb/hr]
      sheet.compute("lsd.caught_water", () =>
        row["lsd.water_per_solids"]
        * (
          row["lsd.caught_flow_sulfite"] + row["lsd.caught_flow_gypsum"]
          + row["lsd.caught_flow_inerts"] + row["lsd.caught_flow_hydrate"]
        ),
      );

      // Caught by the collector: Total (D428) [lb/hr]
      sheet.compute("lsd.caught_total", () =>
        row["lsd.caught_flow_sulfite"] + row["lsd.caught_flow_gypsum"]
        + row["lsd.caught_flow_inerts"] + row["lsd.caught_flow_hydrate"] + row["lsd.caught_water"],
      );

      // Collected solids to recycle: Flow: CaSO3·½H2O (D160) [lb/hr]
      sheet.compute("lsd.from_collector_flow_sulfite", () =>
        row["lsd.from_collector_total"] * row["lsd.caught_flow_sulfite"]
        / nonzero(row["lsd.caught_total"]),
      );

      // Collected solids to recycle: Flow: CaSO4·2H2O (D161) [lb/hr]
      sheet.compute("lsd.from_collector_flow_gypsum", () =>
        row["lsd.from_collector_total"] * row["lsd.caught_flow_gypsum"]
        / nonzero(row["lsd.caught_total"]),
      );

      // Collected solids to recycle: Flow: Fly ash and inerts (D162) [lb/hr]
      sheet.compute("lsd.from_collector_flow_inerts", () =>
        row["lsd.from_collector_total"] * row["lsd.caught_flow_inerts"]
        / nonzero(row["lsd.caught_total"]),
      );

      // Collected solids to recycle: Flow: Ca(OH)2 (D163) [lb/hr]
      sheet.compute("lsd.from_collector_flow_hydrate", () =>
        row["lsd.from_collector_total"] * row["lsd.caught_flow_hydrate"]
        / nonzero(row["lsd.caught_total"]),
      );

      // Collected solids to recycle: Flow: CaCl2 (D164) [lb/hr]
      sheet.compute("lsd.from_collector_flow_CaCl2", () => row["lsd.from_collector_flow_gypsum"]);

      // Collected solids to recycle: Water (D165) [lb/hr]
      sheet.compute("lsd.from_collector_water", () =>
        row["lsd.from_collector_total"] * row["lsd.caught_water"]
        / nonzero(row["lsd.caught_total"]),
      );

      // Recycled solids to the slurry tank: Flow: CaSO3·½H2O (D171) [lb/hr]
      sheet.compute("lsd.recycled_flow_sulfite", () =>
        row["lsd.from_dryers_flow_sulfite"] + row["lsd.from_collector_flow_sulfite"],
      );

      // Recycled solids to the slurry tank: Flow: CaSO4·2H2O (D172) [lb/hr]
      sheet.compute("lsd.recycled_flow_gypsum", () =>
        row["lsd.from_dryers_flow_gypsum"] + row["lsd.from_collector_flow_gypsum"],
      );

      // Recycled solids to the slurry tank: Flow: Fly ash and inerts (D173) [lb/hr]
      sheet.compute("lsd.recycled_flow_inerts", () =>
        row["lsd.from_dryers_flow_inerts"] + row["lsd.from_collector_flow_inerts"],
      );

      // Recycled solids to the slurry tank: Flow: Ca(OH)2 (D174) [lb/hr]
      sheet.compute("lsd.recycled_flow_hydrate", () =>
        row["lsd.from_dryers_flow_hydrate"] + row["lsd.from_collector_flow_hydrate"],
      );

      // Recycled solids to the slurry tank: Flow: CaCl2 (D175) [lb/hr]
      sheet.compute("lsd.recycled_flow_CaCl2", () =>
        row["lsd.from_dryers_flow_CaCl2"] + row["lsd.from_collector_flow_CaCl2"],
      );

      // Recycled solids to the slurry tank: Water (D176) [lb/hr]
      sheet.compute("lsd.recycled_water", () =>
        row["lsd.from_dryers_water"] + row["lsd.from_collector_water"],
      );

      // Recycled solids to the slurry tank: Total (D177) [lb/hr]
      sheet.compute("lsd.recycled_total", () =>
        row["lsd.recycled_flow_sulfite"] + row["lsd.recycled_flow_gypsum"]
        + row["lsd.recycled_flow_inerts"] + row["lsd.recycled_flow_hydrate"]
        + row["lsd.recycled_flow_CaCl2"] + row["lsd.recycled_water"],
      );

      // Recycle slurry to the head tanks: Flow: CaSO3·½H2O (D190) [lb/hr]
      sheet.compute("lsd.recycle_slurry_flow_sulfite", () => row["lsd.recycled_flow_sulfite"]);

      // From each head tank: Flow: CaSO3·½H2O (D125) [lb/hr]
      sheet.compute("lsd.head_tank_flow_sulfite", () =>
        (row["lsd.recycle_slurry_flow_sulfite"] + row["lsd.slaked_lime_sulfite"])
        / nonzero(row.dryer_count),
      );

      // To each atomizer: Flow: CaSO3·½H2O (D137) [lb/hr]
      sheet.compute("lsd.atomized_flow_sulfite", () => row["lsd.head_tank_flow_sulfite"]);

      // Recycle slurry to the head tanks: Flow: CaSO4·2H2O (D191) [lb/hr]
      sheet.compute("lsd.recycle_slurry_flow_gypsum", () => row["lsd.recycled_flow_gypsum"]);

      // From each head tank: Flow: CaSO4·2H2O (D126) [lb/hr]
      sheet.compute("lsd.head_tank_flow_gypsum", () =>
        (row["lsd.recycle_slurry_flow_gypsum"] + row["lsd.slaked_lime_gypsum"])
        / nonzero(row.dryer_count),
      );

      // To each atomizer: Flow: CaSO4·2H2O (D138) [lb/hr]
      sheet.compute("lsd.atomized_flow_gypsum", () => row["lsd.head_tank_flow_gypsum"]);

      // Recycle slurry to the head tanks: Flow: Fly ash and inerts (D192) [lb/hr]
      sheet.compute("lsd.recycle_slurry_flow_inerts", () => row["lsd.recycled_flow_inerts"]);

      // From each head tank: Flow: Fly ash and inerts (D127) [lb/hr]
      sheet.compute("lsd.head_tank_flow_inerts", () =>
        (row["lsd.recycle_slurry_flow_inerts"] + row["lsd.slaked_lime_inerts"])
        / nonzero(row.dryer_count),
      );

      // To each atomizer: Flow: Fly ash and inerts (D139) [lb/hr]
      sheet.compute("lsd.atomized_flow_inerts", () => row["lsd.head_tank_flow_inerts"]);

      // Recycle slurry to the head tanks: Flow: Ca(OH)2 (D193) [lb/hr]
      sheet.compute("lsd.recycle_slurry_flow_hydrate", () => row["lsd.recycled_flow_hydrate"]);

      // From each head tank: Flow: Ca(OH)2 (D128) [lb/hr]
      sheet.compute("lsd.head_tank_flow_hydrate", () =>
        (row["lsd.recycle_slurry_flow_hydrate"] + row["lsd.slaked_lime_hydrate"])
        / nonzero(row.dryer_count),
      );

      // To each atomizer: Flow: Ca(OH)2 (D140) [lb/hr]
      sheet.compute("lsd.atomized_flow_hydrate", () => row["lsd.head_tank_flow_hydrate"]);

      // Recycle slurry to the head tanks: Flow: CaCl2 (D194) [lb/hr]
      sheet.compute("lsd.recycle_slurry_flow_CaCl2", () => row["lsd.recycled_flow_CaCl2"]);

      // From each head tank: Flow: CaCl2 (D129) [lb/hr]
      sheet.compute("lsd.head_tank_flow_CaCl2", () =>
        row["lsd.recycle_slurry_flow_CaCl2"] / nonzero(row.dryer_count),
      );

      // To each atomizer: Flow: CaCl2 (D141) [lb/hr]
      sheet.compute("lsd.atomized_flow_CaCl2", () => row["lsd.head_tank_flow_CaCl2"]);

      // Recycle slurry to the head tanks: Water (D195) [lb/hr]
      sheet.compute("lsd.recycle_slurry_water", () =>
        (
          row["lsd.recycle_slurry_flow_sulfite"] + row["lsd.recycle_slurry_flow_gypsum"]
          + row["lsd.recycle_slurry_flow_inerts"] + row["lsd.recycle_slurry_flow_hydrate"]
        )
        * (1 - row["lsd.recycle_slurry_solids"] / 100) / nonzero(row["lsd.recycle_slurry_solids"])
        * 100,
      );

      // From each head tank: Water (D130) [lb/hr]
      sheet.compute("lsd.head_tank_water", () =>
        (row["lsd.recycle_slurry_water"] + row["lsd.slaked_water"]) / nonzero(row.dryer_count),
      );

      // From each head tank: Total (D131) [lb/hr]
      sheet.compute("lsd.head_tank_total", () =>
        row["lsd.head_tank_flow_sulfite"] + row["lsd.head_tank_flow_gypsum"]
        + row["lsd.head_tank_flow_inerts"] + row["lsd.head_tank_flow_hydrate"]
        + row["lsd.head_tank_flow_CaCl2"] + row["lsd.head_tank_water"],
      );

      // From each head tank: Solids by weight (D124) [%]
      sheet.compute("lsd.head_tank_solids", () =>
        (1 - row["lsd.head_tank_water"] / nonzero(row["lsd.head_tank_total"])) * 100,
      );

      // From each head tank: Volume flow (D123) [gpm]
      sheet.compute("lsd.head_tank_volume", () =>
        row["lsd.head_tank_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsd.head_tank_solids"] / 100)) / 60,
      );

      // To each atomizer: Water (D142) [lb/hr]
      sheet.compute("lsd.atomized_water", () => row["lsd.head_tank_water"] + row["lsd.dilution"]);

      // To each atomizer: Total (D143) [lb/hr]
      sheet.compute("lsd.atomized_total", () =>
        row["lsd.atomized_flow_sulfite"] + row["lsd.atomized_flow_gypsum"]
        + row["lsd.atomized_flow_inerts"] + row["lsd.atomized_flow_hydrate"]
        + row["lsd.atomized_flow_CaCl2"] + row["lsd.atomized_water"],
      );

      // To each atomizer: Solids by weight (D136) [%]
      sheet.compute("lsd.atomized_solids", () =>
        (1 - row["lsd.atomized_water"] / nonzero(row["lsd.atomized_total"])) * 100,
      );

      // To each atomizer: Volume flow (D135) [gpm]
      sheet.compute("lsd.atomized_volume", () =>
        row["lsd.atomized_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsd.atomized_solids"] / 100)) / 60,
      );

      // Blowdown water to the slurry tank: Water (D183) [lb/hr]
      sheet.compute("lsd.blowdown_water", () =>
        row["lsd.recycle_slurry_water"] - row["lsd.recycled_water"],
      );

      // Blowdown water to the slurry tank: Total (D184) [lb/hr]
      sheet.compute("lsd.blowdown_total", () => row["lsd.blowdown_water"]);

      // Blowdown water to the slurry tank: Volume flow (D181) [gpm]
      sheet.compute("lsd.blowdown_volume", () =>
        row["lsd.blowdown_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsd.blowdown_solids"] / 100)) / 60,
      );

      // Recycle slurry to the head tanks: Total (D196) [lb/hr]
      sheet.compute("lsd.recycle_slurry_total", () =>
        row["lsd.recycle_slurry_flow_sulfite"] + row["lsd.recycle_slurry_flow_gypsum"]
        + row["lsd.recycle_slurry_flow_inerts"] + row["lsd.recycle_slurry_flow_hydrate"]
        + row["lsd.recycle_slurry_flow_CaCl2"] + row["lsd.recycle_slurry_water"],
      );

      // Recycle slurry to the head tanks: Volume flow (D188) [gpm]
      sheet.compute("lsd.recycle_slurry_volume", () =>
        row["lsd.recycle_slurry_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsd.recycle_slurry_solids"] / 100))
        / 60,
      );

      // Dry waste: Flow: CaSO3·½H2O (D201) [lb/hr]
      sheet.compute("lsd.waste_flow_sulfite", () =>
        row["lsd.caught_flow_sulfite"] - row["lsd.from_collector_flow_sulfite"],
      );

      // Dry waste: Flow: CaSO4·2H2O (D202) [lb/hr]
      sheet.compute("lsd.waste_flow_gypsum", () =>
        row["lsd.caught_flow_gypsum"] - row["lsd.from_collector_flow_gypsum"],
      );

      // Dry waste: Flow: Fly ash and inerts (D203) [lb/hr]
      sheet.compute("lsd.waste_flow_inerts", () =>
        row["lsd.caught_flow_inerts"] - row["lsd.from_collector_flow_inerts"] - row["lsd.chloride"],
      );

      // Dry waste: Flow: Ca(OH)2 (D204) [lb/hr]
      sheet.compute("lsd.waste_flow_hydrate", () =>
        row["lsd.caught_flow_hydrate"] - row["lsd.from_collector_flow_hydrate"],
      );

      // Dry waste: Water (D206) [lb/hr]
      sheet.compute("lsd.waste_water", () =>
        row["lsd.caught_water"] - row["lsd.from_collector_water"],
      );

      // Dry waste: Total (D207) [lb/hr]
      sheet.compute("lsd.waste_total", () =>
        row["lsd.waste_flow_sulfite"] + row["lsd.waste_flow_gypsum"] + row["lsd.waste_flow_inerts"]
        + row["lsd.waste_flow_hydrate"] + row["lsd.waste_flow_CaCl2"] + row["lsd.waste_water"],
      );
      sheet.require(
        "lsd.waste_total", () => row["lsd.waste_total"] > 0,
        {
          text: "total > 0", uses: ["lsd.waste_total"],
          reason: "More dust leaves by the stack than the plant makes, so the waste is negative."
        }
      );

      // Waste to landfill: Flow: CaSO3·½H2O (D212) [lb/hr]
      sheet.compute("lsd.landfill_flow_sulfite", () => row["lsd.waste_flow_sulfite"]);

      // Waste to landfill: Flow: CaSO4·2H2O (D213) [lb/hr]
      sheet.compute("lsd.landfill_flow_gypsum", () => row["lsd.waste_flow_gypsum"]);

      // Waste to landfill: Flow: Fly ash and inerts (D214) [lb/hr]
      sheet.compute("lsd.landfill_flow_inerts", () => row["lsd.waste_flow_inerts"]);

      // Waste to landfill: Flow: Ca(OH)2 (D215) [lb/hr]
      sheet.compute("lsd.landfill_flow_hydrate", () => row["lsd.waste_flow_hydrate"]);

      // Waste to landfill: Water (D217) [lb/hr]
      sheet.compute("lsd.landfill_water", () =>
        (
          row["lsd.landfill_flow_sulfite"] + row["lsd.landfill_flow_gypsum"]
          + row["lsd.landfill_flow_inerts"] + row["lsd.landfill_flow_hydrate"]
          + row["lsd.landfill_flow_CaCl2"]
        )
        * (1 - row["lsd.landfill_solids"] / 100) / nonzero(row["lsd.landfill_solids"]) * 100,
      );

      // Waste to landfill: Total (D218) [lb/hr]
      sheet.compute("lsd.landfill_total", () =>
        row["lsd.landfill_flow_sulfite"] + row["lsd.landfill_flow_gypsum"]
        + row["lsd.landfill_flow_inerts"] + row["lsd.landfill_flow_hydrate"]
        + row["lsd.landfill_flow_CaCl2"] + row["lsd.landfill_water"],
      );

      // From the dryers: Flow: H2O (D64) [lb/hr]
      sheet.compute("lsd.dryer_outlet_flow_H2O", () =>
        row.dryer_count
        * (
          row["lsd.dryer_inlet_flow_H2O"] + row["lsd.atomized_water"] - row["lsd.from_dryers_water"]
          + row["lsd.in_dryer_sulfite_mass_H2O"] - row["lsd.in_dryer_sulfate_mass_H2O"]
          + row["lsd.dryer_inlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
          * tables.molar.mass("H2O")
        ),
      );

      // From the dryers: Standard flow (D56) [scfm]
      sheet.compute("lsd.dryer_outlet_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsd.dryer_outlet_flow_NOx"] / nonzero(tables.molar.mass("NOx"))
          + (
            row["lsd.dryer_outlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["lsd.dryer_outlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["lsd.dryer_outlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["lsd.dryer_outlet_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["lsd.dryer_outlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["lsd.dryer_outlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // From the dryers: Actual flow (D57) [acfm]
      sheet.compute("lsd.dryer_outlet_actual_flow", () =>
        row["lsd.dryer_outlet_standard_flow"] * 1 * (row["lsd.dryer_outlet_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsd.dryer_outlet_absolute_pressure"]),
      );

      // From the dryers: Total, gas only (D66) [lb/hr]
      sheet.compute("lsd.dryer_outlet_total", () =>
        row["lsd.dryer_outlet_flow_CO2"] + row["lsd.dryer_outlet_flow_N2"]
        + row["lsd.dryer_outlet_flow_SO2"] + row["lsd.dryer_outlet_flow_O2"]
        + row["lsd.dryer_outlet_flow_HCl"] + row["lsd.dryer_outlet_flow_NOx"]
        + row["lsd.dryer_outlet_flow_H2O"],
      );

      // After the particulate control: Flow: H2O (D79) [lb/hr]
      sheet.compute("lsd.cleaned_flow_H2O", () =>
        row["lsd.dryer_outlet_flow_H2O"] + row["lsd.in_collector_sulfite_mass_H2O"]
        - row["lsd.in_collector_sulfate_mass_H2O"]
        - row["lsd.water_per_solids"]
        * (
          row["lsd.dryer_outlet_fly_ash"] - row["lsd.cleaned_fly_ash"]
          + (
            row["lsd.in_collector_gain_sulfite"] + row["lsd.in_collector_gain_gypsum"]
            + row["lsd.in_collector_gain_inerts"] + row["lsd.in_collector_gain_hydrate"]
          )
        ),
      );
      sheet.require(
        "lsd.cleaned_flow_H2O", () => row["lsd.cleaned_flow_H2O"] >= 0,
        {
          text: "flow(H2O) >= 0", uses: ["lsd.cleaned_flow_H2O"],
          reason: "The workbook's water balance gives a negative flow."
        }
      );

      // After the particulate control: Standard flow (D71) [scfm]
      sheet.compute("lsd.cleaned_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsd.cleaned_flow_NOx"] / nonzero(tables.molar.mass("NOx"))
          + (
            row["lsd.cleaned_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["lsd.cleaned_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["lsd.cleaned_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["lsd.cleaned_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["lsd.cleaned_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["lsd.cleaned_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // After the particulate control: Actual flow (D72) [acfm]
      sheet.compute("lsd.cleaned_actual_flow", () =>
        row["lsd.cleaned_standard_flow"] * 1 * (row["lsd.cleaned_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsd.cleaned_absolute_pressure"]),
      );

      // After the particulate control: Total, gas only (D81) [lb/hr]
      sheet.compute("lsd.cleaned_total", () =>
        row["lsd.cleaned_flow_CO2"] + row["lsd.cleaned_flow_N2"] + row["lsd.cleaned_flow_SO2"]
        + row["lsd.cleaned_flow_O2"] + row["lsd.cleaned_flow_HCl"] + row["lsd.cleaned_flow_NOx"]
        + row["lsd.cleaned_flow_H2O"],
      );

      // After the ID fans: Flow: H2O (D94) [lb/hr]
      sheet.compute("lsd.stack_flow_H2O", () => row["lsd.cleaned_flow_H2O"]);

      // After the ID fans: Standard flow (D86) [scfm]
      sheet.compute("lsd.stack_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsd.stack_flow_NOx"] / nonzero(tables.molar.mass("NOx"))
          + (
            row["lsd.stack_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["lsd.stack_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["lsd.stack_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["lsd.stack_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["lsd.stack_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["lsd.stack_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // After the ID fans: Actual flow (D87) [acfm]
      sheet.compute("lsd.stack_actual_flow", () =>
        row["lsd.stack_standard_flow"] * 1 * (row["lsd.stack_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsd.stack_absolute_pressure"]),
      );

      // After the ID fans: Total, gas only (D96) [lb/hr]
      sheet.compute("lsd.stack_total", () =>
        row["lsd.stack_flow_CO2"] + row["lsd.stack_flow_N2"] + row["lsd.stack_flow_SO2"]
        + row["lsd.stack_flow_O2"] + row["lsd.stack_flow_HCl"] + row["lsd.stack_flow_NOx"]
        + row["lsd.stack_flow_H2O"],
      );

      // Gas to each fan (L229) [acfm]
      sheet.compute("lsd.fan_flow", () =>
        row["lsd.cleaned_actual_flow"] / nonzero(row["lsd.lsd_fan_count"]),
      );
      sheet.warn(
        "lsd.cost_fans",
        () =>
          row["lsd.lsd_fan_count"] !== 1
          || (1730000 <= row["lsd.fan_flow"] && row["lsd.fan_flow"] <= 1800000),
        {
          text: "lsd_fan_count != 1 or 1730 [kacfm] <= fan_flow <= 1800 [kacfm]",
          uses: ["lsd.lsd_fan_count", "lsd.fan_flow"],
          reason: "One fan is known to suit only the gas flow of Case 1. Check lsd_fan_count."
        }
      );

      // Cost basis year (D223)
      sheet.compute("lsd.capital_year", () => row.cost_year);

      // Escalation from 1998 [$/$1998]
      sheet.compute("lsd.escalation", () => row["cc.since_1998_escalation"]);

      // Sulfur in the coal, as a fraction
      sheet.compute("lsd.sulfur_fraction", () => row["cc.ultimate_sulfur"] / 100);

      // Equipment: Reagent feed system (D225) [$]
      sheet.compute("lsd.cost_reagent_feed", () =>
        row["lsd.escalation"]
        * (
          170023 * (row["lsd.lime_total"] / 1000) + 3764611
          + 72338 * power(row["lsd.slaked_volume"], 0.3195)
        ),
      );
      sheet.require(
        "lsd.cost_reagent_feed", () => row["lsd.cost_reagent_feed"] >= 0,
        {
          text: "cost(reagent_feed) >= 0", uses: ["lsd.cost_reagent_feed"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: SO2 removal system (D226) [$]
      sheet.compute("lsd.cost_so2_removal", () =>
        row["lsd.escalation"]
        * (
          677421 * power(row["lsd.sulfur_fraction"], -0.0966)
          + row.dryer_count
          * (
            581877809 * power(row["lsd.sulfur_fraction"], 3)
            - 3653117 * power(row["lsd.sulfur_fraction"], 2) + 693335 * row["lsd.sulfur_fraction"]
            + 214198
          )
        ),
      );
      sheet.require(
        "lsd.cost_so2_removal", () => row["lsd.cost_so2_removal"] >= 0,
        {
          text: "cost(so2_removal) >= 0", uses: ["lsd.cost_so2_removal"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Spray dryers (D227) [$]
      sheet.compute("lsd.cost_dryers", (branch) =>
        row.dryer_material === "Alloy"
          ? branch(
            0,
            row["lsd.escalation"] * row.dryer_count
            * (
              -4.85 * power(row["lsd.dryer_inlet_actual_flow"] / 1000, 2)
              + 12538 * (row["lsd.dryer_inlet_actual_flow"] / 1000) + 1080990
            )
          )
        : branch(
          1,
          row["lsd.escalation"] * row.dryer_count
          * (
            -3.57 * power(row["lsd.dryer_inlet_actual_flow"] / 1000, 2)
            + 9246 * (row["lsd.dryer_inlet_actual_flow"] / 1000) + 791896
          )
        ),
      );
      sheet.require(
        "lsd.cost_dryers", () => row["lsd.cost_dryers"] >= 0,
        {
          text: "cost(dryers) >= 0", uses: ["lsd.cost_dryers"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Flue gas handling system (D228) [$]
      sheet.compute("lsd.cost_gas_handling", () =>
        row["lsd.escalation"]
        * (
          row.dryer_count
          * (
            1721.8 * power(row["lsd.inlet_actual_flow"] / 1000, 0.683)
            + 1326.2 * power(row["lsd.dryer_outlet_actual_flow"] / 1000, 0.7131)
          )
          + 15338 * power(row["lsd.inlet_actual_flow"] / 1000, 0.5)
          + 47680 * power(row["lsd.dryer_outlet_actual_flow"] / 1000, 0.5576)
          + 4840.4 * power(row["lsd.cleaned_actual_flow"] / 1000, 0.5)
          + 2695.9 * power(row["lsd.stack_actual_flow"] / 1000, 0.5)
        ),
      );
      sheet.require(
        "lsd.cost_gas_handling", () => row["lsd.cost_gas_handling"] >= 0,
        {
          text: "cost(gas_handling) >= 0", uses: ["lsd.cost_gas_handling"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: ID fans (D229) [$]
      sheet.compute("lsd.cost_fans", () =>
        row["lsd.escalation"] * row["lsd.lsd_fan_count"] * 91.24
        * power(row["lsd.fan_flow"], 0.6842),
      );
      sheet.require(
        "lsd.cost_fans", () => row["lsd.cost_fans"] >= 0,
        {
          text: "cost(fans) >= 0", uses: ["lsd.cost_fans"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Waste and byproduct handling (D230) [$]
      sheet.compute("lsd.cost_waste_handling", () =>
        row["lsd.escalation"]
        * (
          2051841884 * power(row["lsd.sulfur_fraction"], 2) - 1443163 * row["lsd.sulfur_fraction"]
          + 1026479
        ),
      );
      sheet.require(
        "lsd.cost_waste_handling", () => row["lsd.cost_waste_handling"] >= 0,
        {
          text: "cost(waste_handling) >= 0", uses: ["lsd.cost_waste_handling"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Support equipment (D231) [$]
      sheet.compute("lsd.cost_support", () =>
        row["lsd.escalation"]
        * (-1.211 * power(row.unit_size, 2) + 2704.2 * row.unit_size + 1354716.2),
      );
      sheet.require(
        "lsd.cost_support", () => row["lsd.cost_support"] >= 0,
        {
          text: "cost(support) >= 0", uses: ["lsd.cost_support"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Chimney (D232) [$]
      sheet.compute("lsd.cost_chimney", (branch) =>
        row.reheat
          ? branch(0, row["lsd.escalation"] * 40208 * power(row["lsd.stack_actual_flow"], 0.3339))
        : branch(1, row["lsd.escalation"] * 23370 * power(row["lsd.stack_actual_flow"], 0.3908)),
      );
      sheet.require(
        "lsd.cost_chimney", () => row["lsd.cost_chimney"] >= 0,
        {
          text: "cost(chimney) >= 0", uses: ["lsd.cost_chimney"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Total (D233) [$]
      sheet.compute("lsd.cost_total", () =>
        row["lsd.cost_reagent_feed"] + row["lsd.cost_so2_removal"] + row["lsd.cost_dryers"]
        + row["lsd.cost_gas_handling"] + row["lsd.cost_fans"] + row["lsd.cost_waste_handling"]
        + row["lsd.cost_support"] + row["lsd.cost_chimney"],
      );

      // With retrofit factor: Reagent feed system (D237) [$]
      sheet.compute("lsd.retrofitted_reagent_feed", () =>
        row["lsd.cost_reagent_feed"] * row.retrofit_factor,
      );

      // With retrofit factor: SO2 removal system (D238) [$]
      sheet.compute("lsd.retrofitted_so2_removal", () =>
        row["lsd.cost_so2_removal"] * row.retrofit_factor,
      );

      // With retrofit factor: Spray dryers (D239) [$]
      sheet.compute("lsd.retrofitted_dryers", () => row["lsd.cost_dryers"] * row.retrofit_factor);

      // With retrofit factor: Flue gas handling system (D240) [$]
      sheet.compute("lsd.retrofitted_gas_handling", () =>
        row["lsd.cost_gas_handling"] * row.retrofit_factor,
      );

      // With retrofit factor: ID fans (D241) [$]
      sheet.compute("lsd.retrofitted_fans", () => row["lsd.cost_fans"] * row.retrofit_factor);

      // With retrofit factor: Waste and byproduct handling (D242) [$]
      sheet.compute("lsd.retrofitted_waste_handling", () =>
        row["lsd.cost_waste_handling"] * row.retrofit_factor,
      );

      // With retrofit factor: Support equipment (D243) [$]
      sheet.compute("lsd.retrofitted_support", () => row["lsd.cost_support"] * row.retrofit_factor);

      // With retrofit factor: Chimney (D244) [$]
      sheet.compute("lsd.retrofitted_chimney", () => row["lsd.cost_chimney"] * row.retrofit_factor);

      // With retrofit factor: Total (D245) [$]
      sheet.compute("lsd.retrofitted_total", () =>
        row["lsd.retrofitted_reagent_feed"] + row["lsd.retrofitted_so2_removal"]
        + row["lsd.retrofitted_dryers"] + row["lsd.retrofitted_gas_handling"]
        + row["lsd.retrofitted_fans"] + row["lsd.retrofitted_waste_handling"]
        + row["lsd.retrofitted_support"] + row["lsd.retrofitted_chimney"],
      );

      // General facilities: Reagent feed system (D248) [$]
      sheet.compute("lsd.facilities_reagent_feed", () =>
        row.lsd_rate_facilities_feed * row["lsd.retrofitted_reagent_feed"] / 100,
      );

      // General facilities: SO2 removal system (D249) [$]
      sheet.compute("lsd.facilities_so2_removal", () =>
        row.lsd_rate_facilities_removal * row["lsd.retrofitted_so2_removal"] / 100,
      );

      // General facilities: Spray dryers (D250) [$]
      sheet.compute("lsd.facilities_dryers", () =>
        row.lsd_rate_facilities_removal * row["lsd.retrofitted_dryers"] / 100,
      );

      // General facilities: Flue gas handling system (D251) [$]
      sheet.compute("lsd.facilities_gas_handling", () =>
        row.lsd_rate_facilities_gas * row["lsd.retrofitted_gas_handling"] / 100,
      );

      // General facilities: ID fans (D252) [$]
      sheet.compute("lsd.facilities_fans", () =>
        row.lsd_rate_facilities_gas * row["lsd.retrofitted_fans"] / 100,
      );

      // General facilities: Waste and byproduct handling (D253) [$]
      sheet.compute("lsd.facilities_waste_handling", () =>
        row.lsd_rate_facilities_waste * row["lsd.retrofitted_waste_handling"] / 100,
      );

      // General facilities: Support equipment (D254) [$]
      sheet.compute("lsd.facilities_support", () =>
        row.lsd_rate_facilities_support * row["lsd.retrofitted_support"] / 100,
      );

      // General facilities: Chimney (D255) [$]
      sheet.compute("lsd.facilities_chimney", () =>
        row.lsd_rate_facilities_support * row["lsd.retrofitted_chimney"] / 100,
      );

      // General facilities: Total (D256) [$]
      sheet.compute("lsd.facilities_total", () =>
        row["lsd.facilities_reagent_feed"] + row["lsd.facilities_so2_removal"]
        + row["lsd.facilities_dryers"] + row["lsd.facilities_gas_handling"]
        + row["lsd.facilities_fans"] + row["lsd.facilities_waste_handling"]
        + row["lsd.facilities_support"] + row["lsd.facilities_chimney"],
      );

      // Engineering fees: Reagent feed system (D259) [$]
      sheet.compute("lsd.engineering_reagent_feed", () =>
        row.lsd_rate_engineering_feed * row["lsd.retrofitted_reagent_feed"] / 100,
      );

      // Engineering fees: SO2 removal system (D260) [$]
      sheet.compute("lsd.engineering_so2_removal", () =>
        row.lsd_rate_engineering_removal * row["lsd.retrofitted_so2_removal"] / 100,
      );

      // Engineering fees: Spray dryers (D261) [$]
      sheet.compute("lsd.engineering_dryers", () =>
        row.lsd_rate_engineering_removal * row["lsd.retrofitted_dryers"] / 100,
      );

      // Engineering fees: Flue gas handling system (D262) [$]
      sheet.compute("lsd.engineering_gas_handling", () =>
        row.lsd_rate_engineering_gas * row["lsd.retrofitted_gas_handling"] / 100,
      );

      // Engineering fees: ID fans (D263) [$]
      sheet.compute("lsd.engineering_fans", () =>
        row.lsd_rate_engineering_gas * row["lsd.retrofitted_fans"] / 100,
      );

      // Engineering fees: Waste and byproduct handling (D264) [$]
      sheet.compute("lsd.engineering_waste_handling", () =>
        row.lsd_rate_engineering_waste * row["lsd.retrofitted_waste_handling"] / 100,
      );

      // Engineering fees: Support equipment (D265) [$]
      sheet.compute("lsd.engineering_support", () =>
        row.lsd_rate_engineering_support * row["lsd.retrofitted_support"] / 100,
      );

      // Engineering fees: Chimney (D266) [$]
      sheet.compute("lsd.engineering_chimney", () =>
        row.lsd_rate_engineering_support * row["lsd.retrofitted_chimney"] / 100,
      );

      // Engineering fees: Total (D267) [$]
      sheet.compute("lsd.engineering_total", () =>
        row["lsd.engineering_reagent_feed"] + row["lsd.engineering_so2_removal"]
        + row["lsd.engineering_dryers"] + row["lsd.engineering_gas_handling"]
        + row["lsd.engineering_fans"] + row["lsd.engineering_waste_handling"]
        + row["lsd.engineering_support"] + row["lsd.engineering_chimney"],
      );

      // Contingency: Reagent feed system (D270) [$]
      sheet.compute("lsd.contingency_reagent_feed", () =>
        row.lsd_rate_contingency_feed * row["lsd.retrofitted_reagent_feed"] / 100,
      );

      // Contingency: SO2 removal system (D271) [$]
      sheet.compute("lsd.contingency_so2_removal", () =>
        row.lsd_rate_contingency_removal * row["lsd.retrofitted_so2_removal"] / 100,
      );

      // Contingency: Spray dryers (D272) [$]
      sheet.compute("lsd.contingency_dryers", () =>
        row.lsd_rate_contingency_removal * row["lsd.retrofitted_dryers"] / 100,
      );

      // Contingency: Flue gas handling system (D273) [$]
      sheet.compute("lsd.contingency_gas_handling", () =>
        row.lsd_rate_contingency_gas * row["lsd.retrofitted_gas_handling"] / 100,
      );

      // Contingency: ID fans (D274) [$]
      sheet.compute("lsd.contingency_fans", () =>
        row.lsd_rate_contingency_gas * row["lsd.retrofitted_fans"] / 100,
      );

      // Contingency: Waste and byproduct handling (D275) [$]
      sheet.compute("lsd.contingency_waste_handling", () =>
        row.lsd_rate_contingency_waste * row["lsd.retrofitted_waste_handling"] / 100,
      );

      // Contingency: Support equipment (D276) [$]
      sheet.compute("lsd.contingency_support", () =>
        row.lsd_rate_contingency_support * row["lsd.retrofitted_support"] / 100,
      );

      // Contingency: Chimney (D277) [$]
      sheet.compute("lsd.contingency_chimney", () =>
        row.lsd_rate_contingency_support * row["lsd.retrofitted_chimney"] / 100,
      );

      // Contingency: Total (D278) [$]
      sheet.compute("lsd.contingency_total", () =>
        row["lsd.contingency_reagent_feed"] + row["lsd.contingency_so2_removal"]
        + row["lsd.contingency_dryers"] + row["lsd.contingency_gas_handling"]
        + row["lsd.contingency_fans"] + row["lsd.contingency_waste_handling"]
        + row["lsd.contingency_support"] + row["lsd.contingency_chimney"],
      );

      // Total plant cost (TPC) (D280) [$]
      sheet.compute("lsd.plant_cost", () =>
        row["lsd.retrofitted_total"] + row["lsd.facilities_total"] + row["lsd.engineering_total"]
        + row["lsd.contingency_total"],
      );

      // TPC with the prime contractor's markup (D281) [$]
      sheet.compute("lsd.capital_marked_up", () =>
        row["lsd.plant_cost"] * (1 + row.contractor_markup / 100),
      );

      // Total cash expended (TCE) (D282) [$]
      sheet.compute("lsd.capital_cash", () =>
        row["lsd.capital_marked_up"] * row["cc.building_cash_factor"],
      );

      // Allowance for funds during construction (AFDC) (D284) [$]
      sheet.compute("lsd.capital_funds", () =>
        row["lsd.capital_marked_up"] * row["cc.building_funds_factor"],
      );

      // Total plant investment (TPI) (D286) [$]
      sheet.compute("lsd.capital_investment", () =>
        row["lsd.capital_cash"] + row["lsd.capital_funds"],
      );

      // Cost basis year (D322)
      sheet.compute("lsd.om_year", () => row.cost_year);

      // Reagent required (D324) [lb/hr]
      sheet.compute("lsd.reagent", () => row["lsd.lime_total"]);

      // Reagent per unit of heat (D325) [lb/MMBtu]
      sheet.compute("lsd.reagent_per_heat", () =>
        row["lsd.reagent"] / nonzero(row["cc.heat_input"]),
      );

      // SO2 removal (D326) [%]
      sheet.compute("lsd.so2_share_removed", () => row.lsd_removal);

      // Waste solids, dry (D327) [lb/hr]
      sheet.compute("lsd.dry_waste", () => row["lsd.waste_total"] - row["lsd.waste_water"]);

      // Waste solids, wetted (D328) [lb/hr]
      sheet.compute("lsd.wetted_waste", () => row["lsd.landfill_total"]);

      // Fresh water (D329) [gpm]
      sheet.compute("lsd.fresh_water", () => row["lsd.slaking_volume"]);

      // Blowdown water (D330) [gpm]
      sheet.compute("lsd.blowdown_used", () =>
        (
          row["lsd.blowdown_water"] + row["lsd.landfill_water"] - row["lsd.waste_water"]
          + row["lsd.dilution"]
        )
        / nonzero(tables.liquid.density("water")) / 60,
      );

      // Power (D331) [kW]
      sheet.compute("lsd.power", () => 0.007 * row.unit_size * 1000);

      // Number of operators (D334)
      sheet.compute("lsd.operators", () =>
        (18.25 - 2.278 * checked(Math.log, row.unit_size)) * row.unit_size / 100,
      );

      // Operating labor (D336) [$/yr]
      sheet.compute("lsd.fixed_labor", () => row["lsd.operators"] * row.operating_wage * 40 * 52);

      // Reagent (D342) [$/yr]
      sheet.compute("lsd.reagent_cost", () =>
        row["lsd.reagent"] * row["cc.operating_hours"] * row.lime_price / 2000,
      );

      // Disposal (D343) [$/yr]
      sheet.compute("lsd.disposal_cost", () =>
        row["lsd.landfill_solids"] * row["lsd.wetted_waste"] * row["cc.operating_hours"]
        * row.dry_waste_price / 200000,
      );

      // Credit for byproduct (D344) [$/yr]
      sheet.compute("lsd.byproduct_credit", () => 0);

      // Steam (D345) [$/yr]
      sheet.compute("lsd.steam_cost", () => 0);

      // Fresh water (D346) [$/yr]
      sheet.compute("lsd.water_cost", () =>
        row["lsd.fresh_water"] * row["cc.operating_hours"] * 0.6 * 0.06,
      );

      // Power (D347) [$/yr]
      sheet.compute("lsd.power_cost", () =>
        row["lsd.power"] * row["cc.operating_hours"] * row.power_price / 1000,
      );

      // Total variable O&M (D348) [$/yr]
      sheet.compute("lsd.variable_om", () =>
        row["lsd.reagent_cost"] + row["lsd.disposal_cost"] + row["lsd.byproduct_credit"]
        + row["lsd.steam_cost"] + row["lsd.water_cost"] + row["lsd.power_cost"],
      );

      // TPC without retrofit factor: Reagent feed system (D298) [$]
      sheet.compute("lsd.installed_reagent_feed", () =>
        row["lsd.cost_reagent_feed"]
        * (1 + row.lsd_rate_facilities_feed / 100 + row.lsd_rate_engineering_feed / 100)
        * (1 + row.lsd_rate_contingency_feed / 100),
      );

      // TPC without retrofit factor: SO2 removal system (D299) [$]
      sheet.compute("lsd.installed_so2_removal", () =>
        row["lsd.cost_so2_removal"]
        * (1 + row.lsd_rate_facilities_removal / 100 + row.lsd_rate_engineering_removal / 100)
        * (1 + row.lsd_rate_contingency_removal / 100),
      );

      // TPC without retrofit factor: Spray dryers (D300) [$]
      sheet.compute("lsd.installed_dryers", () =>
        row["lsd.cost_dryers"]
        * (1 + row.lsd_rate_facilities_removal / 100 + row.lsd_rate_engineering_removal / 100)
        * (1 + row.lsd_rate_contingency_removal / 100),
      );

      // TPC without retrofit factor: Flue gas handling system (D301) [$]
      sheet.compute("lsd.installed_gas_handling", () =>
        row["lsd.cost_gas_handling"]
        * (1 + row.lsd_rate_facilities_gas / 100 + row.lsd_rate_engineering_gas / 100)
        * (1 + row.lsd_rate_contingency_gas / 100),
      );

      // TPC without retrofit factor: ID fans (D302) [$]
      sheet.compute("lsd.installed_fans", () =>
        row["lsd.cost_fans"]
        * (1 + row.lsd_rate_facilities_gas / 100 + row.lsd_rate_engineering_gas / 100)
        * (1 + row.lsd_rate_contingency_gas / 100),
      );

      // TPC without retrofit factor: Waste and byproduct handling (D303) [$]
      sheet.compute("lsd.installed_waste_handling", () =>
        row["lsd.cost_waste_handling"]
        * (1 + row.lsd_rate_facilities_waste / 100 + row.lsd_rate_engineering_waste / 100)
        * (1 + row.lsd_rate_contingency_waste / 100),
      );

      // TPC without retrofit factor: Support equipment (D304) [$]
      sheet.compute("lsd.installed_support", () =>
        row["lsd.cost_support"]
        * (1 + row.lsd_rate_facilities_support / 100 + row.lsd_rate_engineering_support / 100)
        * (1 + row.lsd_rate_contingency_support / 100),
      );

      // TPC without retrofit factor: Chimney (D305) [$]
      sheet.compute("lsd.installed_chimney", () =>
        row["lsd.cost_chimney"]
        * (1 + row.lsd_rate_facilities_support / 100 + row.lsd_rate_engineering_support / 100)
        * (1 + row.lsd_rate_contingency_support / 100),
      );

      // TPC without retrofit factor: Total (D306) [$]
      sheet.compute("lsd.installed_total", () =>
        row["lsd.installed_reagent_feed"] + row["lsd.installed_so2_removal"]
        + row["lsd.installed_dryers"] + row["lsd.installed_gas_handling"]
        + row["lsd.installed_fans"] + row["lsd.installed_waste_handling"]
        + row["lsd.installed_support"] + row["lsd.installed_chimney"],
      );

      // First-year maintenance: Reagent feed system (D309) [$/yr]
      sheet.compute("lsd.maintenance_reagent_feed", () =>
        row.lsd_rate_maintenance_feed * row["lsd.installed_reagent_feed"] / 1 / 100,
      );

      // First-year maintenance: SO2 removal system (D310) [$/yr]
      sheet.compute("lsd.maintenance_so2_removal", () =>
        row.lsd_rate_maintenance_removal * row["lsd.installed_so2_removal"] / 1 / 100,
      );

      // First-year maintenance: Spray dryers (D311) [$/yr]
      sheet.compute("lsd.maintenance_dryers", () =>
        row.lsd_rate_maintenance_removal * row["lsd.installed_dryers"] / 1 / 100,
      );

      // First-year maintenance: Flue gas handling system (D312) [$/yr]
      sheet.compute("lsd.maintenance_gas_handling", () =>
        row.lsd_rate_maintenance_gas * row["lsd.installed_gas_handling"] / 1 / 100,
      );

      // First-year maintenance: ID fans (D313) [$/yr]
      sheet.compute("lsd.maintenance_fans", () =>
        row.lsd_rate_maintenance_gas * row["lsd.installed_fans"] / 1 / 100,
      );

      // First-year maintenance: Waste and byproduct handling (D314) [$/yr]
      sheet.compute("lsd.maintenance_waste_handling", () =>
        row.lsd_rate_maintenance_waste * row["lsd.installed_waste_handling"] / 1 / 100,
      );

      // First-year maintenance: Support equipment (D315) [$/yr]
      sheet.compute("lsd.maintenance_support", () =>
        row.lsd_rate_maintenance_support * row["lsd.installed_support"] / 1 / 100,
      );

      // First-year maintenance: Chimney (D316) [$/yr]
      sheet.compute("lsd.maintenance_chimney", () =>
        row.lsd_rate_maintenance_support * row["lsd.installed_chimney"] / 1 / 100,
      );

      // First-year maintenance: Total (D317) [$/yr]
      sheet.compute("lsd.maintenance_total", () =>
        row["lsd.maintenance_reagent_feed"] + row["lsd.maintenance_so2_removal"]
        + row["lsd.maintenance_dryers"] + row["lsd.maintenance_gas_handling"]
        + row["lsd.maintenance_fans"] + row["lsd.maintenance_waste_handling"]
        + row["lsd.maintenance_support"] + row["lsd.maintenance_chimney"],
      );

      // Maintenance labor and materials (D337) [$/yr]
      sheet.compute("lsd.fixed_maintenance", () => row["lsd.maintenance_total"]);

      // Administrative and support labor (D338) [$/yr]
      sheet.compute("lsd.fixed_overhead", () =>
        0.3 * (row["lsd.fixed_labor"] + 0.4 * row["lsd.fixed_maintenance"]),
      );

      // Total fixed O&M (D339) [$/yr]
      sheet.compute("lsd.fixed_total", () =>
        row["lsd.fixed_labor"] + row["lsd.fixed_maintenance"] + row["lsd.fixed_overhead"],
      );

      // A month of O&M at full load [$]
      sheet.compute("lsd.capital_startup", () =>
        (row["lsd.fixed_total"] + row["lsd.variable_om"] / nonzero(row.capacity_factor) * 100) * 1
        / 12,
      );

      // Preproduction costs (D288) [$]
      sheet.compute("lsd.capital_preproduction", () =>
        0.02 * row["lsd.capital_investment"] + row["lsd.capital_startup"],
      );

      // Inventory capital (D289) [$]
      sheet.compute("lsd.capital_inventory", () =>
        row["lsd.reagent"] * row.lime_storage * row.lime_price * 0.012,
      );

      // Total capital requirement (TCR) (D291) [$]
      sheet.compute("lsd.capital_total", () =>
        row["lsd.capital_investment"] + row["lsd.capital_preproduction"]
        + row["lsd.capital_inventory"],
      );

      // TCR per kW (D292) [$/kW]
      sheet.compute("lsd.capital_per_kw", () =>
        row["lsd.capital_total"] / nonzero(row.unit_size) / 1000,
      );
    },
  );

  // ---- Flue gas to the particulate control ----

  // Temperature (D24) [degF]
  sheet.compute("pm.inlet_temperature", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_temperature"])
    : branch(1, row.gas_temperature),
  );

  // Pressure (D25) [inH2O]
  sheet.compute("pm.inlet_pressure", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_pressure"])
    : branch(1, row.gas_pressure),
  );

  // Absolute pressure [inHg]
  sheet.compute("pm.inlet_absolute_pressure", () =>
    row.ambient_pressure + row["pm.inlet_pressure"] / nonzero(tables.liquid.column("water")),
  );
  sheet.require(
    "pm.inlet_absolute_pressure", () => row["pm.inlet_absolute_pressure"] > 0,
    {
      text: "absolute_pressure > 0", uses: ["pm.inlet_absolute_pressure"],
      reason: "The draft is deeper than a vacuum."
    }
  );

  // Flow: CO2 (D28) [lb/hr]
  sheet.compute("pm.inlet_flow_CO2", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_flow_CO2"])
    : branch(1, row["cc.air_heater_mass_CO2"] * row["cc.heat_input"]),
  );

  // Flow: N2 (D29) [lb/hr]
  sheet.compute("pm.inlet_flow_N2", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_flow_N2"])
    : branch(1, row["cc.air_heater_mass_N2"] * row["cc.heat_input"]),
  );

  // Flow: SO2 (D30) [lb/hr]
  sheet.compute("pm.inlet_flow_SO2", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_flow_SO2"])
    : branch(1, row["cc.air_heater_mass_SO2"] * row["cc.heat_input"]),
  );

  // Flow: O2 (D31) [lb/hr]
  sheet.compute("pm.inlet_flow_O2", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_flow_O2"])
    : branch(1, row["cc.air_heater_mass_O2"] * row["cc.heat_input"]),
  );

  // Flow: HCl (D32) [lb/hr]
  sheet.compute("pm.inlet_flow_HCl", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_flow_HCl"])
    : branch(1, row["cc.air_heater_mass_HCl"] * row["cc.heat_input"]),
  );

  // Flow: NOx (D33) [lb/hr]
  sheet.compute("pm.inlet_flow_NOx", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_flow_NOx"])
    : branch(1, row["cc.air_heater_mass_NOx"] * row["cc.heat_input"]),
  );

  // Flow: H2O (D34) [lb/hr]
  sheet.compute("pm.inlet_flow_H2O", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_flow_H2O"])
    : branch(1, row["cc.air_heater_mass_H2O"] * row["cc.heat_input"]),
  );

  // Standard flow (D26) [scfm]
  sheet.compute("pm.inlet_standard_flow", () =>
    tables.gas.volume("standard")
    * (
      row["pm.inlet_flow_NOx"] / nonzero(row["pm.nox_weight"])
      + (
        row["pm.inlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
        + row["pm.inlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
        + row["pm.inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
        + row["pm.inlet_flow_O2"] / nonzero(tables.molar.mass("O2"))
        + row["pm.inlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
        + row["pm.inlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
      )
    )
    / 60,
  );

  // Actual flow (D27) [acfm]
  sheet.compute("pm.inlet_actual_flow", () =>
    row["pm.inlet_standard_flow"] * 1 * (row["pm.inlet_temperature"] - 0 + 460)
    / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
    / nonzero(row["pm.inlet_absolute_pressure"]),
  );

  // Fly ash (D35) [lb/hr]
  sheet.compute("pm.inlet_fly_ash", (branch) =>
    row["pm.after_dryer"] ? branch(0, row["lsd.dryer_outlet_fly_ash"])
    : branch(1, row["cc.fly_ash_rate"] * 2000),
  );
  sheet.require(
    "pm.inlet_fly_ash", () => row["pm.inlet_fly_ash"] > row.pm_limit * row["cc.heat_input"],
    {
      text: "fly_ash > pm_limit * heat_input",
      uses: ["pm.inlet_fly_ash", "pm_limit", "cc.heat_input"],
      reason: "The gas meets the particulate limit with no control, so there is nothing to size."
    }
  );

  // Total, gas only (D36) [lb/hr]
  sheet.compute("pm.inlet_total", () =>
    row["pm.inlet_flow_CO2"] + row["pm.inlet_flow_N2"] + row["pm.inlet_flow_SO2"]
    + row["pm.inlet_flow_O2"] + row["pm.inlet_flow_HCl"] + row["pm.inlet_flow_NOx"]
    + row["pm.inlet_flow_H2O"],
  );

  // ---- Particulate control costs ----

  // Particulate removed [ton/yr]
  sheet.compute("pm_cost_removed", () =>
    (row["pm.inlet_fly_ash"] - row.pm_limit * row["cc.heat_input"]) * row["cc.operating_hours"]
    / 2000,
  );
  sheet.require(
    "pm_cost_removed", () => row.pm_cost_removed > 0,
    {
      text: "removed > 0", uses: ["pm_cost_removed"],
      reason: "There is nothing to remove, so there is no cost per ton."
    }
  );

  // ---- ESP sizing ----

  sheet.optional(
    "pm.deutsch_exponent", () => row.pm_control === "ESP",
    {
      title: "ESP sizing",
      rows: [
        "pm.esp_inlet_temperature", "pm.esp_inlet_pressure", "pm.esp_inlet_absolute_pressure",
        "pm.esp_inlet_flow_CO2", "pm.esp_inlet_flow_N2", "pm.esp_inlet_flow_SO2",
        "pm.esp_inlet_flow_O2", "pm.esp_inlet_flow_HCl", "pm.esp_inlet_flow_NOx",
        "pm.esp_inlet_flow_H2O", "pm.esp_inlet_standard_flow", "pm.esp_inlet_actual_flow",
        "pm.esp_inlet_fly_ash", "pm.esp_inlet_total", "pm.dust_rate", "pm.dust_concentration",
        "pm.efficiency", "pm.field", "pm.sodium", "pm.iron", "pm.magnesia", "pm.calcia",
        "pm.alkaline", "pm.gas_moles", "pm.vapor", "pm.dioxide", "pm.trioxide", "pm.fahrenheit",
        "pm.celsius", "pm.kelvin", "pm.field_slope", "pm.reference_temperature", "pm.volume_by_ash",
        "pm.volume_in_field", "pm.volume_intercept", "pm.volume_log", "pm.volume_reference",
        "pm.volume_resistivity", "pm.surface_by_ash", "pm.surface_humid", "pm.surface_limed",
        "pm.surface_in_field", "pm.surface_at_12_kv", "pm.surface_dry", "pm.surface_log",
        "pm.surface_resistivity", "pm.ash_resistivity", "pm.reference_humid", "pm.reference_limed",
        "pm.reference_in_field", "pm.reference_at_12_kv", "pm.reference_dry", "pm.reference_log",
        "pm.reference_resistivity", "pm.weak_field_log", "pm.acid_base", "pm.acid_by_ash",
        "pm.acid_slope", "pm.acid_intercept", "pm.acid_by_gas", "pm.acid_class", "pm.ash_class",
        "pm.acid_heat_slope", "pm.acid_heat_intercept", "pm.acid_by_heat", "pm.acid_log",
        "pm.acid_resistivity", "pm.resistivity", "pm.migration_velocity", "pm.deutsch_exponent",
        "pm.specific_area", "pm.plate_area", "pm.footprint", "pm.esp_capital_year",
        "pm.close_plates", "pm.precipitator", "pm.esp_extra_ash_handling", "pm.esp_extra_fans",
        "pm.esp_order_equipment_cost", "pm.esp_order_instruments", "pm.esp_order_taxes",
        "pm.esp_order_freight", "pm.esp_order_purchased", "pm.esp_installation", "pm.esp_direct",
        "pm.esp_plant_retrofitted", "pm.esp_plant_facilities", "pm.esp_plant_engineering",
        "pm.esp_plant_contingency", "pm.esp_plant_plant_cost", "pm.esp_marked_up", "pm.esp_cash",
        "pm.esp_funds", "pm.esp_investment", "pm.esp_startup", "pm.esp_preproduction",
        "pm.esp_inventory", "pm.esp_total", "pm.esp_per_kw", "pm.power_density", "pm.esp_om_year",
        "pm.esp_om_own_power", "pm.esp_om_fan_power", "pm.esp_om_power", "pm.esp_om_power_cost",
        "pm.esp_om_maintenance"
      ],
      text: "pm_control is ESP", uses: ["pm_control"]
    },
    () => {
      sheet.warn(
        "pm.deutsch_exponent",
        () =>
          !row.powder_river || row.coal === "PRB" || row.coal === "Rosebud" || row.coal === "Own",
        {
          text: "not powder_river or coal is PRB or coal is Rosebud or coal is Own",
          uses: ["powder_river", "coal"],
          reason: "This coal is not from the Powder River Basin, but the ESP is sized as if it were. Set powder_river to no."
        }
      );

      // Inlet gas: Temperature (D104) [degF]
      sheet.compute("pm.esp_inlet_temperature", () => row["pm.inlet_temperature"]);

      // Inlet gas: Pressure (D105) [inH2O]
      sheet.compute("pm.esp_inlet_pressure", () => row["pm.inlet_pressure"]);

      // Inlet gas: Absolute pressure [inHg]
      sheet.compute("pm.esp_inlet_absolute_pressure", () =>
        row.ambient_pressure
        + row["pm.esp_inlet_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "pm.esp_inlet_absolute_pressure", () => row["pm.esp_inlet_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["pm.esp_inlet_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // Inlet gas: Flow: CO2 (D108) [lb/hr]
      sheet.compute("pm.esp_inlet_flow_CO2", () => row["pm.inlet_flow_CO2"]);

      // Inlet gas: Flow: N2 (D109) [lb/hr]
      sheet.compute("pm.esp_inlet_flow_N2", () => row["pm.inlet_flow_N2"]);

      // Inlet gas: Flow: SO2 (D110) [lb/hr]
      sheet.compute("pm.esp_inlet_flow_SO2", () => row["pm.inlet_flow_SO2"]);

      // Inlet gas: Flow: O2 (D111) [lb/hr]
      sheet.compute("pm.esp_inlet_flow_O2", () => row["pm.inlet_flow_O2"]);

      // Inlet gas: Flow: HCl (D112) [lb/hr]
      sheet.compute("pm.esp_inlet_flow_HCl", () => row["pm.inlet_flow_HCl"]);

      // Inlet gas: Flow: NOx (D113) [lb/hr]
      sheet.compute("pm.esp_inlet_flow_NOx", () => row["pm.inlet_flow_NOx"]);

      // Inlet gas: Flow: H2O (D114) [lb/hr]
      sheet.compute("pm.esp_inlet_flow_H2O", () => row["pm.inlet_flow_H2O"]);

      // Inlet gas: Standard flow (D106) [scfm]
      sheet.compute("pm.esp_inlet_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["pm.esp_inlet_flow_NOx"] / nonzero(row["pm.nox_weight"])
          + (
            row["pm.esp_inlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["pm.esp_inlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["pm.esp_inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["pm.esp_inlet_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["pm.esp_inlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["pm.esp_inlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // Inlet gas: Actual flow (D107) [acfm]
      sheet.compute("pm.esp_inlet_actual_flow", () =>
        row["pm.esp_inlet_standard_flow"] * 1 * (row["pm.esp_inlet_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["pm.esp_inlet_absolute_pressure"]),
      );

      // Inlet gas: Fly ash (D115) [lb/hr]
      sheet.compute("pm.esp_inlet_fly_ash", () => row["pm.inlet_fly_ash"]);

      // Inlet gas: Total, gas only (D116) [lb/hr]
      sheet.compute("pm.esp_inlet_total", () =>
        row["pm.esp_inlet_flow_CO2"] + row["pm.esp_inlet_flow_N2"] + row["pm.esp_inlet_flow_SO2"]
        + row["pm.esp_inlet_flow_O2"] + row["pm.esp_inlet_flow_HCl"] + row["pm.esp_inlet_flow_NOx"]
        + row["pm.esp_inlet_flow_H2O"],
      );

      // Inlet particulate loading (D118) [lb/hr]
      sheet.compute("pm.dust_rate", () => row["pm.esp_inlet_fly_ash"]);

      // Inlet particulate concentration (D119) [gr/ft^3]
      sheet.compute("pm.dust_concentration", () =>
        row["pm.dust_rate"] / nonzero(row["pm.esp_inlet_actual_flow"]) * 350 / 3,
      );

      // Overall collection efficiency (D121) [%]
      sheet.compute("pm.efficiency", () =>
        (1 - row.pm_limit * row["cc.heat_input"] / nonzero(row["pm.dust_rate"])) * 100,
      );

      // Field strength, E (D125) [kV/cm]
      sheet.compute("pm.field", () => row.field_strength);

      // Na2O in the ash (D128) [%]
      sheet.compute("pm.sodium", () => row["cc.ash_oxide_Na2O"]);
      sheet.require(
        "pm.sodium", () => row["pm.sodium"] > 0,
        {
          text: "sodium > 0", uses: ["pm.sodium"],
          reason: "The resistivity of the ash needs its Na2O: give own_ash_oxide_Na2O."
        }
      );

      // Fe2O3 in the ash (D129) [%]
      sheet.compute("pm.iron", () => row["cc.ash_oxide_Fe2O3"]);
      sheet.require(
        "pm.iron", () => row["pm.iron"] > 0,
        {
          text: "iron > 0", uses: ["pm.iron"],
          reason: "The resistivity of the ash needs its Fe2O3: give own_ash_oxide_Fe2O3."
        }
      );

      // MgO in the ash, with the CaO (D130) [%]
      sheet.compute("pm.magnesia", () => row["cc.ash_oxide_MgO"] + row["cc.ash_oxide_CaO"]);

      // CaO in the ash, counted above (D131) [%]
      sheet.compute("pm.calcia", () => 0);

      // CaO and MgO together [%]
      sheet.compute("pm.alkaline", () => row["pm.magnesia"] + row["pm.calcia"]);
      sheet.require(
        "pm.alkaline", () => row["pm.alkaline"] > 0,
        {
          text: "alkaline > 0", uses: ["pm.alkaline"],
          reason: "The resistivity of the ash needs its CaO and MgO: give own_ash_oxide_CaO and own_ash_oxide_MgO."
        }
      );
      sheet.warn(
        "pm.surface_limed", () => row["pm.alkaline"] > 10,
        {
          text: "alkaline > 10%", uses: ["pm.alkaline"],
          reason: "For this ash the workbook takes a weight percent for a log resistivity, so the plate area and the power are not to be trusted."
        }
      );

      // Molar flow of the gas [lbmol/hr]
      sheet.compute("pm.gas_moles", () =>
        row["pm.esp_inlet_total"] / nonzero(row["cc.air_heater_molar_mass"]),
      );

      // H2O in the gas, by volume (D134) [%]
      sheet.compute("pm.vapor", () =>
        row["pm.esp_inlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
        / nonzero(row["pm.gas_moles"]) * 100,
      );

      // SO2 in the gas (D135) [ppm]
      sheet.compute("pm.dioxide", () =>
        row["pm.esp_inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
        / nonzero(row["pm.gas_moles"]) * 1000000,
      );

      // SO3 in the gas (D136) [ppm]
      sheet.compute("pm.trioxide", () => 0.0074 * row["pm.dioxide"]);

      // Gas temperature (D139) [degF]
      sheet.compute("pm.fahrenheit", () => row["pm.esp_inlet_temperature"]);

      // Gas temperature, Celsius (D140) [degC]
      sheet.compute("pm.celsius", () => (row["pm.fahrenheit"] - 32) * 5 / 9);

      // Gas temperature, absolute (D141) [K]
      sheet.compute("pm.kelvin", () => row["pm.celsius"] - 0 + 273.15);

      // Change of log resistivity with the field [cm/kV]
      sheet.compute("pm.field_slope", () => -0.03);

      // Reference temperature, where 1000 K / T is 2.4 [K]
      sheet.compute("pm.reference_temperature", () => 1000 / 2.4);

      // Volume: from the ash, rv1 (D145)
      sheet.compute("pm.volume_by_ash", () =>
        8.9434 - 1.8916 * checked(Math.log10, row["pm.sodium"])
        - 0.9696 * checked(Math.log10, row["pm.iron"])
        + 1.237 * checked(Math.log10, row["pm.alkaline"] / 2.5),
      );

      // Volume: in the field, rv2 (D146)
      sheet.compute("pm.volume_in_field", () =>
        row["pm.volume_by_ash"] + row["pm.field_slope"] * (row["pm.field"] - 2),
      );

      // Volume: intercept, iv (D147)
      sheet.compute("pm.volume_intercept", () => row["pm.volume_in_field"] - 4334.5 / 625);

      // Volume: at the gas temperature, rv (D148)
      sheet.compute("pm.volume_log", () =>
        row["pm.volume_intercept"] + 4334.5 / nonzero(row["pm.kelvin"]),
      );

      // Volume: at the reference temperature, rv (D149)
      sheet.compute("pm.volume_reference", () =>
        row["pm.volume_intercept"] + 4334.5 / nonzero(row["pm.reference_temperature"]),
      );

      // Volume resistivity (D150) [ohm cm]
      sheet.compute("pm.volume_resistivity", () => 1 * power(10, row["pm.volume_log"]));

      // Surface: from the ash, rs1 (D153)
      sheet.compute("pm.surface_by_ash", () =>
        10.7737 - 2.2334 * checked(Math.log10, row["pm.sodium"]),
      );

      // Surface: for the moisture, rs2 (D154)
      sheet.compute("pm.surface_humid", () =>
        row["pm.surface_by_ash"] - 0.128 * (row["pm.vapor"] - 9),
      );

      // Surface: for CaO and MgO, rs3 (D155)
      sheet.compute("pm.surface_limed", (branch) =>
        row["pm.alkaline"] > 10
          ? branch(0, row["pm.surface_humid"] + 0.56 - 0.056 * row["pm.alkaline"])
        : branch(1, row["pm.alkaline"]),
      );

      // Surface: in the field, rs4 (D156)
      sheet.compute("pm.surface_in_field", () =>
        row["pm.surface_limed"] + row["pm.field_slope"] * (row["pm.field"] - 2),
      );

      // Surface: at 12 kV/cm, rs4 (D157)
      sheet.compute("pm.surface_at_12_kv", () =>
        row["pm.surface_limed"] + row["pm.field_slope"] * (12 - 2),
      );

      // Surface: intercept, rs0 (D158)
      sheet.compute("pm.surface_dry", () =>
        row["pm.surface_at_12_kv"]
        + 0.00073895 * checked(Math.exp, 2303.3 / 385) * row["pm.vapor"]
        / nonzero(checked(Math.log, 10)),
      );

      // Surface: at temperature, rs (D159)
      sheet.compute("pm.surface_log", () =>
        row["pm.surface_dry"]
        - 0.00073895 * checked(Math.exp, 2303.3 / nonzero(row["pm.kelvin"])) * row["pm.vapor"]
        / nonzero(checked(Math.log, 10)),
      );

      // Surface resistivity (D160) [ohm cm]
      sheet.compute("pm.surface_resistivity", () => 1 * power(10, row["pm.surface_log"]));

      // Volume and surface in parallel, rvs1 (D162) [ohm cm]
      sheet.compute("pm.ash_resistivity", () =>
        row["pm.volume_resistivity"] * row["pm.surface_resistivity"]
        / nonzero(row["pm.volume_resistivity"] + row["pm.surface_resistivity"]),
      );

      // Surface, at 10% H2O: for the moisture, rs2 (D163)
      sheet.compute("pm.reference_humid", () => row["pm.surface_by_ash"] - 0.128 * (10 - 9));

      // Surface, at 10% H2O: for CaO and MgO, rs3 (D164)
      sheet.compute("pm.reference_limed", (branch) =>
        row["pm.alkaline"] > 10
          ? branch(0, row["pm.reference_humid"] + 0.56 - 0.056 * row["pm.alkaline"])
        : branch(1, row["pm.alkaline"]),
      );

      // Surface, at 10% H2O: in the field, rs4 (D165)
      sheet.compute("pm.reference_in_field", () =>
        row["pm.reference_limed"] + row["pm.field_slope"] * (row["pm.field"] - 2),
      );

      // Surface, at 10% H2O: at 12 kV/cm, rs4 (D166)
      sheet.compute("pm.reference_at_12_kv", () =>
        row["pm.reference_limed"] + row["pm.field_slope"] * (12 - 2),
      );

      // Surface, at 10% H2O: intercept, rs0 (D167)
      sheet.compute("pm.reference_dry", () =>
        row["pm.reference_at_12_kv"]
        + 0.00073895 * checked(Math.exp, 2303.3 / 385) * 10 / nonzero(checked(Math.log, 10)),
      );

      // Surface, at 10% H2O: at temperature, rs (D168)
      sheet.compute("pm.reference_log", () =>
        row["pm.reference_dry"]
        - 0.00073895 * checked(Math.exp, 2303.3 / nonzero(row["pm.reference_temperature"])) * 10
        / nonzero(checked(Math.log, 10)),
      );

      // The two in parallel at the reference state, rvs1 (D169) [ohm cm]
      sheet.compute("pm.reference_resistivity", () =>
        1 * power(10, row["pm.volume_reference"] + row["pm.reference_log"])
        / nonzero(power(10, row["pm.volume_reference"]) + power(10, row["pm.reference_log"])),
      );

      // The same in a field 8 kV/cm weaker, rvs2 (D170)
      sheet.compute("pm.weak_field_log", () =>
        checked(Math.log10, row["pm.reference_resistivity"] / 1) - row["pm.field_slope"] * 8,
      );

      // Acid: first intercept, ia1 (D173)
      sheet.compute("pm.acid_base", (branch) =>
        row["pm.alkaline"] < 5 && row["pm.iron"] < 1 ? branch(0, 2.6354) : branch(1, 0.2915),
      );

      // Acid: from the ash, ra1 (D174)
      sheet.compute("pm.acid_by_ash", () =>
        row["pm.acid_base"] + 0.7669 * row["pm.weak_field_log"],
      );

      // Acid: slope with SO3, sa (D175)
      sheet.compute("pm.acid_slope", (branch) =>
        row["pm.alkaline"] < 5 && row["pm.calcia"] < 1 ? branch(0, -5) : branch(1, -2.0502),
      );

      // Acid: second intercept, ia2 (D176)
      sheet.compute("pm.acid_intercept", () =>
        row["pm.acid_by_ash"] - row["pm.acid_slope"] * checked(Math.log10, 4),
      );

      // Acid: for the SO3, ra2 (D177)
      sheet.compute("pm.acid_by_gas", () =>
        row["pm.acid_intercept"]
        + row["pm.acid_slope"] * checked(Math.log10, row["pm.trioxide"] / 1),
      );

      // Class of the gas, acid_v (D179)
      sheet.compute("pm.acid_class", (branch) =>
        row["pm.trioxide"] < 2.75 ? branch(0, 1)
        : 2.75 <= row["pm.trioxide"] && row["pm.trioxide"] <= 6.5 ? branch(1, 2)
        : row["pm.trioxide"] > 6.5 ? branch(2, 3)
        : noCase(),
      );

      // Class of the ash, atom_v (D180)
      sheet.compute("pm.ash_class", (branch) =>
        row["pm.sodium"] > 1 && row["pm.alkaline"] > 5 ? branch(0, 1)
        : row["pm.iron"] < 1 && row["pm.alkaline"] < 3 ? branch(1, 2)
        : branch(2, 3),
      );

      // Acid: slope with temperature, sa1 (D181)
      sheet.compute("pm.acid_heat_slope", (branch) =>
        row["pm.ash_class"] === 1 ? branch(0, tables.acid.ash_class_1(row["pm.acid_class"]))
        : row["pm.ash_class"] === 2 ? branch(1, tables.acid.ash_class_2(row["pm.acid_class"]))
        : branch(2, tables.acid.ash_class_3(row["pm.acid_class"])),
      );

      // Acid: third intercept, ia3 (D182)
      sheet.compute("pm.acid_heat_intercept", () =>
        row["pm.acid_by_gas"]
        - row["pm.acid_heat_slope"] * 1000 / nonzero(row["pm.reference_temperature"]),
      );

      // Acid: at the gas temperature, ra3 (D183)
      sheet.compute("pm.acid_by_heat", () =>
        row["pm.acid_heat_intercept"]
        + row["pm.acid_heat_slope"] * 1000 / nonzero(row["pm.kelvin"]),
      );

      // Acid: adjusted, ra (D184)
      sheet.compute("pm.acid_log", () => 1.95 + 0.76 * row["pm.acid_by_heat"]);

      // Acid resistivity (D185) [ohm cm]
      sheet.compute("pm.acid_resistivity", () => 1 * power(10, row["pm.acid_log"]));

      // Total resistivity, rvsa (D188) [ohm cm]
      sheet.compute("pm.resistivity", () =>
        row["pm.acid_resistivity"] * row["pm.ash_resistivity"]
        / nonzero(row["pm.acid_resistivity"] + row["pm.ash_resistivity"]),
      );

      // Migration velocity, wk (D191) [kft/min]
      sheet.compute("pm.migration_velocity", () =>
        0.1232972 - 0.003323934 * checked(Math.log, row["pm.resistivity"]),
      );
      sheet.require(
        "pm.migration_velocity", () => row["pm.migration_velocity"] > 0,
        {
          text: "migration_velocity > 0", uses: ["pm.migration_velocity"],
          reason: "The ash is too resistive for this correlation."
        }
      );

      // Exponent k of the modified Deutsch equation (D124)
      sheet.compute("pm.deutsch_exponent", (branch) =>
        row.powder_river ? branch(0, 0.451)
        : branch(
          1,
          row["cc.ultimate_sulfur"] <= 1.09
            ? branch(2, 0.6017 - 1.6347 * row["pm.migration_velocity"])
          : 1.09 < row["cc.ultimate_sulfur"] && row["cc.ultimate_sulfur"] < 2.6
            ? branch(3, 0.6144 - 1.4723 * row["pm.migration_velocity"])
          : row["cc.ultimate_sulfur"] >= 2.6
            ? branch(4, 0.5574 - 0.4947 * row["pm.migration_velocity"])
          : noCase()
        ),
      );

      // Specific collection area (SCA) (D194) [ft^2/kacfm]
      sheet.compute("pm.specific_area", () =>
        power(
          -checked(Math.log, 1 - row["pm.efficiency"] / 100),
          1 / nonzero(row["pm.deutsch_exponent"])
        )
        / nonzero(row["pm.migration_velocity"]),
      );

      // Total collector plate area (D196) [ft^2]
      sheet.compute("pm.plate_area", () =>
        row["pm.specific_area"] * row["pm.esp_inlet_actual_flow"] / 1000,
      );

      // Footprint (D197) [ft^2]
      sheet.compute("pm.footprint", () =>
        row["pm.plate_area"] / nonzero(row.plate_height) * row.plate_spacing / 12,
      );

      // Cost basis year (D201)
      sheet.compute("pm.esp_capital_year", () => row.cost_year);

      // Are the plates 9 inches apart or less?
      sheet.compute("pm.close_plates", () => row.plate_spacing <= 9.012);
      sheet.warn(
        "pm.precipitator", () => !row["pm.close_plates"] || row["pm.inlet_actual_flow"] <= 4500000,
        {
          text: "not close_plates or inlet.actual_flow <= 4_500_000 [acfm]",
          uses: ["pm.close_plates", "pm.inlet_actual_flow"],
          reason: "The fit for 9-inch plates peaks near 4.5 million acfm, and then makes a larger ESP cheaper."
        }
      );

      // ESP (D203) [$]
      sheet.compute("pm.precipitator", (branch) =>
        row["pm.close_plates"]
          ? branch(
            0,
            row["pm.escalation"]
            * (
              -2.08e-19 * power(row["pm.inlet_actual_flow"], 4)
              + 1.93e-12 * power(row["pm.inlet_actual_flow"], 3)
              - 5.48e-06 * power(row["pm.inlet_actual_flow"], 2)
              + 8.49 * row["pm.inlet_actual_flow"] - 309000
            )
          )
        : branch(1, row["pm.escalation"] * 17.638 * power(row["pm.inlet_actual_flow"], 0.8973)),
      );
      sheet.require(
        "pm.precipitator", () => row["pm.precipitator"] > 0,
        {
          text: "precipitator > 0", uses: ["pm.precipitator"],
          reason: "The fit for 9-inch plates gives a negative cost at this gas flow."
        }
      );

      // Ash handling system (D204) [$]
      sheet.compute("pm.esp_extra_ash_handling", () =>
        (21901 * (row["pm.inlet_fly_ash"] / 2000) + 200895) * row["pm.escalation"],
      );

      // ID fans (D205) [$]
      sheet.compute("pm.esp_extra_fans", () =>
        97.41 * power(row["pm.inlet_actual_flow"], 0.619) * row["pm.escalation"],
      );

      // Equipment cost (D206) [$]
      sheet.compute("pm.esp_order_equipment_cost", () =>
        row["pm.precipitator"] + row["pm.esp_extra_ash_handling"] + row["pm.esp_extra_fans"],
      );

      // Instruments and controls (D207) [$]
      sheet.compute("pm.esp_order_instruments", () => 0.02 * row["pm.esp_order_equipment_cost"]);

      // Taxes (D208) [$]
      sheet.compute("pm.esp_order_taxes", () =>
        row.sales_tax * row["pm.esp_order_equipment_cost"] / 100,
      );

      // Freight (D209) [$]
      sheet.compute("pm.esp_order_freight", () => 0.05 * row["pm.esp_order_equipment_cost"]);

      // Purchased equipment cost (D210) [$]
      sheet.compute("pm.esp_order_purchased", () =>
        row["pm.esp_order_equipment_cost"] + row["pm.esp_order_instruments"]
        + row["pm.esp_order_taxes"] + row["pm.esp_order_freight"],
      );

      // Installation (D211) [$]
      sheet.compute("pm.esp_installation", () => 0.81 * row["pm.esp_order_purchased"]);

      // Total direct cost (D212) [$]
      sheet.compute("pm.esp_direct", () =>
        row["pm.esp_order_purchased"] + row["pm.esp_installation"],
      );

      // Total direct cost with retrofit factor (D214) [$]
      sheet.compute("pm.esp_plant_retrofitted", () => row["pm.esp_direct"] * row.retrofit_factor);

      // General facilities (D215) [$]
      sheet.compute("pm.esp_plant_facilities", () =>
        row.esp_rate_facilities * row["pm.esp_plant_retrofitted"] / 100,
      );

      // Engineering fees (D216) [$]
      sheet.compute("pm.esp_plant_engineering", () =>
        row.esp_rate_engineering * row["pm.esp_plant_retrofitted"] / 100,
      );

      // Contingency (D217) [$]
      sheet.compute("pm.esp_plant_contingency", () =>
        row.esp_rate_contingency * row["pm.esp_plant_retrofitted"] / 100,
      );

      // Total plant cost (TPC) (D218) [$]
      sheet.compute("pm.esp_plant_plant_cost", () =>
        row["pm.esp_plant_retrofitted"] + row["pm.esp_plant_facilities"]
        + row["pm.esp_plant_engineering"] + row["pm.esp_plant_contingency"],
      );

      // TPC, with no markup [$]
      sheet.compute("pm.esp_marked_up", () => row["pm.esp_plant_plant_cost"] * (1 + 0));

      // Total cash expended (TCE) (D220) [$]
      sheet.compute("pm.esp_cash", () => row["pm.esp_marked_up"] * row["cc.two_years_cash_factor"]);

      // Allowance for funds during construction (AFDC) (D222) [$]
      sheet.compute("pm.esp_funds", () =>
        row["pm.esp_marked_up"] * row["cc.two_years_funds_factor"],
      );

      // Total plant investment (TPI) (D224) [$]
      sheet.compute("pm.esp_investment", () => row["pm.esp_cash"] + row["pm.esp_funds"]);

      // A month of O&M at full load [$]
      sheet.compute("pm.esp_startup", () => 0 * 1 / 12);

      // Preproduction costs (D225) [$]
      sheet.compute("pm.esp_preproduction", () =>
        0.02 * row["pm.esp_investment"] + row["pm.esp_startup"],
      );

      // Inventory capital (D226) [$]
      sheet.compute("pm.esp_inventory", () => 0);

      // Total capital requirement (TCR) (D228) [$]
      sheet.compute("pm.esp_total", () =>
        row["pm.esp_investment"] + row["pm.esp_preproduction"] + row["pm.esp_inventory"],
      );

      // TCR per kW (D229) [$/kW]
      sheet.compute("pm.esp_per_kw", () => row["pm.esp_total"] / nonzero(row.unit_size) / 1000);

      // Power for each square foot of plate [W/ft^2]
      sheet.compute("pm.power_density", (branch) =>
        row.pm_limit <= 0.01 ? branch(0, 1.00881 - 0.000717 * row["pm.specific_area"])
        : 0.01 < row.pm_limit && row.pm_limit <= 0.03
          ? branch(1, 0.82042 - 0.000691 * row["pm.specific_area"])
        : row.pm_limit > 0.03 ? branch(2, 0.68692 - 0.000698 * row["pm.specific_area"])
        : noCase(),
      );
      sheet.warn(
        "pm.power_density", () => row["pm.power_density"] >= 0,
        {
          text: "power_density >= 0", uses: ["pm.power_density"],
          reason: "The collection area is past the range of this fit, which gives a negative power and understates its cost."
        }
      );

      // Cost basis year (D233)
      sheet.compute("pm.esp_om_year", () => row.cost_year);

      // Power, without the ID fans (D235) [kW]
      sheet.compute("pm.esp_om_own_power", () =>
        row["pm.power_density"] * row["pm.plate_area"] / 1000,
      );

      // Power of the ID fans for the pressure drop (D236) [kW]
      sheet.compute("pm.esp_om_fan_power", () =>
        0.000158 * row["pm.inlet_actual_flow"] * row.esp_drop * 0.7457 / 0.7,
      );

      // Total power (D237) [kW]
      sheet.compute("pm.esp_om_power", () =>
        row["pm.esp_om_own_power"] + row["pm.esp_om_fan_power"],
      );

      // Power cost (D239) [$/yr]
      sheet.compute("pm.esp_om_power_cost", () =>
        row["pm.esp_om_power"] * row["cc.operating_hours"] * row.power_price / 1000,
      );

      // Maintenance, on the TPC without retrofit (D240) [$/yr]
      sheet.compute("pm.esp_om_maintenance", () =>
        row.esp_rate_maintenance * row["pm.esp_plant_plant_cost"] / nonzero(row.retrofit_factor) / 1
        / 100,
      );
    },
  );

  // ---- Fabric filter sizing ----

  sheet.optional(
    "pm.is_pulse_jet", () => row.pm_control === "Fabric filter",
    {
      title: "Fabric filter sizing",
      rows: [
        "pm.is_pulse_jet", "pm.cloth_area", "pm.bag_area", "pm.working_bags", "pm.bags",
        "pm.casings", "pm.packing", "pm.casing_area", "pm.casing_width", "pm.casing_length",
        "pm.filter_capital_year", "pm.baghouse", "pm.bag_cost", "pm.filter_extra_ash_handling",
        "pm.filter_extra_fans", "pm.filter_order_equipment_cost", "pm.filter_order_instruments",
        "pm.filter_order_taxes", "pm.filter_order_freight", "pm.filter_order_purchased",
        "pm.filter_installation", "pm.filter_direct", "pm.filter_plant_retrofitted",
        "pm.filter_plant_facilities", "pm.filter_plant_engineering", "pm.filter_plant_contingency",
        "pm.filter_plant_plant_cost", "pm.filter_marked_up", "pm.filter_cash", "pm.filter_funds",
        "pm.filter_investment", "pm.filter_startup", "pm.filter_preproduction",
        "pm.filter_inventory", "pm.filter_total", "pm.filter_per_kw", "pm.pulse_air_power",
        "pm.filter_om_year", "pm.filter_om_own_power", "pm.filter_om_fan_power",
        "pm.filter_om_power", "pm.filter_om_power_cost", "pm.filter_om_maintenance",
        "pm.bag_replacement", "pm.replacement_interval"
      ],
      text: "pm_control is \"Fabric filter\"", uses: ["pm_control"]
    },
    () => {
      // Is it a pulse-jet filter?
      sheet.compute("pm.is_pulse_jet", () => row.filter_type === "Pulse jet");
      sheet.warn(
        "pm.bag_cost", () => row["pm.is_pulse_jet"] || row.bag_fabric === "Fiberglass",
        {
          text: "is_pulse_jet or bag_fabric is Fiberglass", uses: ["pm.is_pulse_jet", "bag_fabric"],
          reason: "The workbook allows only fiberglass bags in a reverse-gas filter."
        }
      );

      // Total fabric required (D38) [ft^2]
      sheet.compute("pm.cloth_area", () => row["pm.inlet_actual_flow"] / nonzero(row.gas_to_cloth));

      // Surface area of a bag (D40) [ft^2]
      sheet.compute("pm.bag_area", () => 3.1416 * row.bag_diameter * row.bag_length / 12);

      // Bags required, with no spare compartments (D42)
      sheet.compute("pm.working_bags", () => row["pm.cloth_area"] / nonzero(row["pm.bag_area"]));

      // Final number of bags (D44)
      sheet.compute("pm.bags", () => row["pm.working_bags"] * (1 + row.spare_compartments / 100));

      // Number of casings (D46)
      sheet.compute("pm.casings", () => ceilTo(row.unit_size / 500, 1));

      // Share of the floor that the bags cover [%]
      sheet.compute("pm.packing", (branch) =>
        row["pm.is_pulse_jet"] ? branch(0, 20) : branch(1, 30),
      );

      // Floor area of a casing (D48) [ft^2]
      sheet.compute("pm.casing_area", () =>
        3.1416 * power(row.bag_diameter / 2, 2) * row["pm.bags"] / nonzero(row["pm.casings"])
        / nonzero(row["pm.packing"]) * 25 / 36,
      );

      // Width of a casing (D50) [ft]
      sheet.compute("pm.casing_width", () => checked(Math.sqrt, row["pm.casing_area"] / 2));

      // Length of a casing (D49) [ft]
      sheet.compute("pm.casing_length", () => 2 * row["pm.casing_width"]);

      // Cost basis year (D54)
      sheet.compute("pm.filter_capital_year", () => row.cost_year);

      // Fabric filter (D56) [$]
      sheet.compute("pm.baghouse", (branch) =>
        row.filter_type === "Pulse jet"
          ? branch(
            0,
            217.39 * power(row["pm.inlet_actual_flow"] / nonzero(row["pm.casings"]), 0.7088)
            * row["pm.casings"] * row["pm.escalation"]
          )
        : branch(
          1,
          937.08 * power(row["pm.inlet_actual_flow"] / nonzero(row["pm.casings"]), 0.6417)
          * row["pm.casings"] * row["pm.escalation"]
        ),
      );

      // Bags (D57) [$]
      sheet.compute("pm.bag_cost", () =>
        tables.fabric.price(row.bag_fabric) * row["pm.cloth_area"] * row["pm.escalation"],
      );

      // Ash handling system (D58) [$]
      sheet.compute("pm.filter_extra_ash_handling", () =>
        (21901 * (row["pm.inlet_fly_ash"] / 2000) + 200895) * row["pm.escalation"],
      );

      // ID fans (D59) [$]
      sheet.compute("pm.filter_extra_fans", () =>
        97.41 * power(row["pm.inlet_actual_flow"], 0.619) * row["pm.escalation"],
      );

      // Equipment cost (D60) [$]
      sheet.compute("pm.filter_order_equipment_cost", () =>
        row["pm.baghouse"] + row["pm.bag_cost"] + row["pm.filter_extra_ash_handling"]
        + row["pm.filter_extra_fans"],
      );

      // Instruments and controls (D61) [$]
      sheet.compute("pm.filter_order_instruments", () =>
        0.02 * row["pm.filter_order_equipment_cost"],
      );

      // Taxes (D62) [$]
      sheet.compute("pm.filter_order_taxes", () =>
        row.sales_tax * row["pm.filter_order_equipment_cost"] / 100,
      );

      // Freight (D63) [$]
      sheet.compute("pm.filter_order_freight", () => 0.05 * row["pm.filter_order_equipment_cost"]);

      // Purchased equipment cost (D64) [$]
      sheet.compute("pm.filter_order_purchased", () =>
        row["pm.filter_order_equipment_cost"] + row["pm.filter_order_instruments"]
        + row["pm.filter_order_taxes"] + row["pm.filter_order_freight"],
      );

      // Installation (D65) [$]
      sheet.compute("pm.filter_installation", () => 0.67 * row["pm.filter_order_purchased"]);

      // Total direct cost (D66) [$]
      sheet.compute("pm.filter_direct", () =>
        row["pm.filter_order_purchased"] + row["pm.filter_installation"],
      );

      // Total direct cost with retrofit factor (D68) [$]
      sheet.compute("pm.filter_plant_retrofitted", () =>
        row["pm.filter_direct"] * row.retrofit_factor,
      );

      // General facilities (D69) [$]
      sheet.compute("pm.filter_plant_facilities", () =>
        row.filter_rate_facilities * row["pm.filter_plant_retrofitted"] / 100,
      );

      // Engineering fees (D70) [$]
      sheet.compute("pm.filter_plant_engineering", () =>
        row.filter_rate_engineering * row["pm.filter_plant_retrofitted"] / 100,
      );

      // Contingency (D71) [$]
      sheet.compute("pm.filter_plant_contingency", () =>
        row.filter_rate_contingency * row["pm.filter_plant_retrofitted"] / 100,
      );

      // Total plant cost (TPC) (D72) [$]
      sheet.compute("pm.filter_plant_plant_cost", () =>
        row["pm.filter_plant_retrofitted"] + row["pm.filter_plant_facilities"]
        + row["pm.filter_plant_engineering"] + row["pm.filter_plant_contingency"],
      );

      // TPC with the prime contractor's markup (D73) [$]
      sheet.compute("pm.filter_marked_up", () =>
        row["pm.filter_plant_plant_cost"] * (1 + row.contractor_markup / 100),
      );

      // Total cash expended (TCE) (D74) [$]
      sheet.compute("pm.filter_cash", () =>
        row["pm.filter_marked_up"] * row["cc.two_years_cash_factor"],
      );

      // Allowance for funds during construction (AFDC) (D76) [$]
      sheet.compute("pm.filter_funds", () =>
        row["pm.filter_marked_up"] * row["cc.two_years_funds_factor"],
      );

      // Total plant investment (TPI) (D78) [$]
      sheet.compute("pm.filter_investment", () => row["pm.filter_cash"] + row["pm.filter_funds"]);

      // A month of O&M at full load [$]
      sheet.compute("pm.filter_startup", () => 0 * 1 / 12);

      // Preproduction costs (D79) [$]
      sheet.compute("pm.filter_preproduction", () =>
        0.02 * row["pm.filter_investment"] + row["pm.filter_startup"],
      );

      // Inventory capital (D80) [$]
      sheet.compute("pm.filter_inventory", () => 0);

      // Total capital requirement (TCR) (D82) [$]
      sheet.compute("pm.filter_total", () =>
        row["pm.filter_investment"] + row["pm.filter_preproduction"] + row["pm.filter_inventory"],
      );

      // TCR per kW (D83) [$/kW]
      sheet.compute("pm.filter_per_kw", () =>
        row["pm.filter_total"] / nonzero(row.unit_size) / 1000,
      );

      // Power for the cleaning pulses [kW]
      sheet.compute("pm.pulse_air_power", (branch) =>
        row["pm.is_pulse_jet"] ? branch(0, 0.0013 * row["pm.cloth_area"] * 0.746) : branch(1, 0),
      );

      // Cost basis year (D87)
      sheet.compute("pm.filter_om_year", () => row.cost_year);

      // Power, without the ID fans (D89) [kW]
      sheet.compute("pm.filter_om_own_power", () =>
        0.0006227 * power(row["pm.inlet_actual_flow"], 1 - 0.1009) + row["pm.pulse_air_power"],
      );

      // Power of the ID fans for the pressure drop (D90) [kW]
      sheet.compute("pm.filter_om_fan_power", () =>
        0.000158 * row["pm.inlet_actual_flow"] * row.filter_drop * 0.7457 / 0.7,
      );

      // Total power (D91) [kW]
      sheet.compute("pm.filter_om_power", () =>
        row["pm.filter_om_own_power"] + row["pm.filter_om_fan_power"],
      );

      // Power cost (D93) [$/yr]
      sheet.compute("pm.filter_om_power_cost", () =>
        row["pm.filter_om_power"] * row["cc.operating_hours"] * row.power_price / 1000,
      );

      // Maintenance, on the TPC without retrofit (D94) [$/yr]
      sheet.compute("pm.filter_om_maintenance", () =>
        row.filter_rate_maintenance * row["pm.filter_plant_plant_cost"]
        / nonzero(row.retrofit_factor) / 1 / 100,
      );

      // Periodic replacement items (D95) [$/yr]
      sheet.compute("pm.bag_replacement", () => row["pm.bag_cost"] / 1);

      // Bags are replaced every (D96) [yr]
      sheet.compute("pm.replacement_interval", () => row.bag_life);
    },
  );

  // ---- Particulate control costs ----

  // Total capital requirement (TCR) (C313) [$]
  sheet.compute("pm_cost_capital", (branch) =>
    row.pm_control === "ESP" ? branch(0, row["pm.esp_total"]) : branch(1, row["pm.filter_total"]),
  );

  // TCR per kW (C314) [$/kW]
  sheet.compute("pm_cost_capital_per_kw", () =>
    row.pm_cost_capital / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed O&M: a year (C316) [$/yr]
  sheet.compute("pm_cost_first_fixed_yearly", (branch) =>
    row.pm_control === "Fabric filter" ? branch(0, row["pm.filter_om_maintenance"])
    : branch(1, row["pm.esp_om_maintenance"]),
  );

  // First year: Fixed O&M: per kW (C317) [$/kW yr]
  sheet.compute("pm_cost_first_fixed_per_kw", () =>
    row.pm_cost_first_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed O&M: per kWh (C318) [mills/kWh]
  sheet.compute("pm_cost_first_fixed_per_kwh", () =>
    row.pm_cost_first_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Fixed O&M: per ton removed (C319) [$/ton]
  sheet.compute("pm_cost_first_fixed_per_ton", () =>
    row.pm_cost_first_fixed_yearly / nonzero(row.pm_cost_removed),
  );

  // First year: Variable O&M: a year (C320) [$/yr]
  sheet.compute("pm_cost_first_variable_yearly", (branch) =>
    row.pm_control === "Fabric filter"
      ? branch(0, row["pm.filter_om_power_cost"] + row["pm.bag_replacement"])
    : branch(1, row["pm.esp_om_power_cost"]),
  );

  // First year: Variable O&M: per kW (C321) [$/kW yr]
  sheet.compute("pm_cost_first_variable_per_kw", () =>
    row.pm_cost_first_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Variable O&M: per kWh (C322) [mills/kWh]
  sheet.compute("pm_cost_first_variable_per_kwh", () =>
    row.pm_cost_first_variable_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Variable O&M: per ton removed (C323) [$/ton]
  sheet.compute("pm_cost_first_variable_per_ton", () =>
    row.pm_cost_first_variable_yearly / nonzero(row.pm_cost_removed),
  );

  // First year: Fixed charges: a year (C324) [$/yr]
  sheet.compute("pm_cost_first_charges_yearly", () =>
    row.first_charge * row.pm_cost_capital / 1 / 100,
  );

  // First year: Fixed charges: per kW (C325) [$/kW yr]
  sheet.compute("pm_cost_first_charges_per_kw", () =>
    row.pm_cost_first_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed charges: per kWh (C326) [mills/kWh]
  sheet.compute("pm_cost_first_charges_per_kwh", () =>
    row.pm_cost_first_charges_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Fixed charges: per ton removed (C327) [$/ton]
  sheet.compute("pm_cost_first_charges_per_ton", () =>
    row.pm_cost_first_charges_yearly / nonzero(row.pm_cost_removed),
  );

  // First year: Total: a year (C328) [$/yr]
  sheet.compute("pm_cost_first_total_yearly", () =>
    row.pm_cost_first_fixed_yearly + row.pm_cost_first_variable_yearly
    + row.pm_cost_first_charges_yearly,
  );

  // First year: Total: per kW (C329) [$/kW yr]
  sheet.compute("pm_cost_first_total_per_kw", () =>
    row.pm_cost_first_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Total: per kWh (C330) [mills/kWh]
  sheet.compute("pm_cost_first_total_per_kwh", () =>
    row.pm_cost_first_total_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Total: per ton removed (C331) [$/ton]
  sheet.compute("pm_cost_first_total_per_ton", () =>
    row.pm_cost_first_total_yearly / nonzero(row.pm_cost_removed),
  );

  // Levelized, current dollars: Fixed O&M: a year [$/yr]
  sheet.compute("pm_cost_current_fixed_yearly", () =>
    row.pm_cost_first_fixed_yearly * row["cc.current_consumables_factor"],
  );

  // Levelized, current dollars: Fixed O&M: per kW (C333) [$/kW yr]
  sheet.compute("pm_cost_current_fixed_per_kw", () =>
    row.pm_cost_current_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Fixed O&M: per kWh (C334) [mills/kWh]
  sheet.compute("pm_cost_current_fixed_per_kwh", () =>
    row.pm_cost_current_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Fixed O&M: per ton removed (C335) [$/ton]
  sheet.compute("pm_cost_current_fixed_per_ton", () =>
    row.pm_cost_current_fixed_yearly / nonzero(row.pm_cost_removed),
  );

  // Levelized, current dollars: Variable O&M: a year [$/yr]
  sheet.compute("pm_cost_current_variable_yearly", () =>
    row.pm_cost_first_variable_yearly * row["cc.current_consumables_factor"],
  );

  // Levelized, current dollars: Variable O&M: per kW (C336) [$/kW yr]
  sheet.compute("pm_cost_current_variable_per_kw", () =>
    row.pm_cost_current_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Variable O&M: per kWh (C337) [mills/kWh]
  sheet.compute("pm_cost_current_variable_per_kwh", () =>
    row.pm_cost_current_variable_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Variable O&M: per ton removed (C338) [$/ton]
  sheet.compute("pm_cost_current_variable_per_ton", () =>
    row.pm_cost_current_variable_yearly / nonzero(row.pm_cost_removed),
  );

  // Levelized, current dollars: Fixed charges: a year [$/yr]
  sheet.compute("pm_cost_current_charges_yearly", () =>
    row.pm_cost_first_charges_yearly / nonzero(row.first_charge) * row.level_charge,
  );

  // Levelized, current dollars: Fixed charges: per kW (C339) [$/kW yr]
  sheet.compute("pm_cost_current_charges_per_kw", () =>
    row.pm_cost_current_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Fixed charges: per kWh (C340) [mills/kWh]
  sheet.compute("pm_cost_current_charges_per_kwh", () =>
    row.pm_cost_current_charges_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Fixed charges: per ton removed (C341) [$/ton]
  sheet.compute("pm_cost_current_charges_per_ton", () =>
    row.pm_cost_current_charges_yearly / nonzero(row.pm_cost_removed),
  );

  // Levelized, current dollars: Total: a year [$/yr]
  sheet.compute("pm_cost_current_total_yearly", () =>
    row.pm_cost_current_fixed_yearly + row.pm_cost_current_variable_yearly
    + row.pm_cost_current_charges_yearly,
  );

  // Levelized, current dollars: Total: per kW (C342) [$/kW yr]
  sheet.compute("pm_cost_current_total_per_kw", () =>
    row.pm_cost_current_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Total: per kWh (C343) [mills/kWh]
  sheet.compute("pm_cost_current_total_per_kwh", () =>
    row.pm_cost_current_total_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Total: per ton removed (C344) [$/ton]
  sheet.compute("pm_cost_current_total_per_ton", () =>
    row.pm_cost_current_total_yearly / nonzero(row.pm_cost_removed),
  );

  // Levelized, constant dollars: Fixed O&M: a year [$/yr]
  sheet.compute("pm_cost_constant_fixed_yearly", () =>
    row.pm_cost_first_fixed_yearly * row["cc.constant_consumables_factor"],
  );

  // Levelized, constant dollars: Fixed O&M: per kW (C346) [$/kW yr]
  sheet.compute("pm_cost_constant_fixed_per_kw", () =>
    row.pm_cost_constant_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Fixed O&M: per kWh (C347) [mills/kWh]
  sheet.compute("pm_cost_constant_fixed_per_kwh", () =>
    row.pm_cost_constant_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Fixed O&M: per ton removed (C348) [$/ton]
  sheet.compute("pm_cost_constant_fixed_per_ton", () =>
    row.pm_cost_constant_fixed_yearly / nonzero(row.pm_cost_removed),
  );

  // Levelized, constant dollars: Variable O&M: a year [$/yr]
  sheet.compute("pm_cost_constant_variable_yearly", () =>
    row.pm_cost_first_variable_yearly * row["cc.constant_consumables_factor"],
  );

  // Levelized, constant dollars: Variable O&M: per kW (C349) [$/kW yr]
  sheet.compute("pm_cost_constant_variable_per_kw", () =>
    row.pm_cost_constant_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Variable O&M: per kWh (C350) [mills/kWh]
  sheet.compute("pm_cost_constant_variable_per_kwh", () =>
    row.pm_cost_constant_variable_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Variable O&M: per ton removed (C351) [$/ton]
  sheet.compute("pm_cost_constant_variable_per_ton", () =>
    row.pm_cost_constant_variable_yearly / nonzero(row.pm_cost_removed),
  );

  // Levelized, constant dollars: Fixed charges: a year [$/yr]
  sheet.compute("pm_cost_constant_charges_yearly", () =>
    row.pm_cost_first_charges_yearly / nonzero(row.first_real_charge) * row.level_real_charge,
  );

  // Levelized, constant dollars: Fixed charges: per kW (C352) [$/kW yr]
  sheet.compute("pm_cost_constant_charges_per_kw", () =>
    row.pm_cost_constant_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Fixed charges: per kWh (C353) [mills/kWh]
  sheet.compute("pm_cost_constant_charges_per_kwh", () =>
    row.pm_cost_constant_charges_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Fixed charges: per ton removed (C354) [$/ton]
  sheet.compute("pm_cost_constant_charges_per_ton", () =>
    row.pm_cost_constant_charges_yearly / nonzero(row.pm_cost_removed),
  );

  // Levelized, constant dollars: Total: a year [$/yr]
  sheet.compute("pm_cost_constant_total_yearly", () =>
    row.pm_cost_constant_fixed_yearly + row.pm_cost_constant_variable_yearly
    + row.pm_cost_constant_charges_yearly,
  );

  // Levelized, constant dollars: Total: per kW (C355) [$/kW yr]
  sheet.compute("pm_cost_constant_total_per_kw", () =>
    row.pm_cost_constant_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Total: per kWh (C356) [mills/kWh]
  sheet.compute("pm_cost_constant_total_per_kwh", () =>
    row.pm_cost_constant_total_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Total: per ton removed (C357) [$/ton]
  sheet.compute("pm_cost_constant_total_per_ton", () =>
    row.pm_cost_constant_total_yearly / nonzero(row.pm_cost_removed),
  );

  // ---- SO2 control costs ----

  // Technology (C359)
  sheet.compute("so2_cost_technology", () => row.so2_technology);

  // ---- Limestone forced oxidation ----

  sheet.optional(
    "lsfo.inlet_total", () => row.so2_control === "LSFO",
    {
      title: "Limestone forced oxidation",
      rows: [
        "lsfo.fan_outlet_temperature", "lsfo.fan_outlet_pressure",
        "lsfo.fan_outlet_absolute_pressure", "lsfo.fan_outlet_flow_CO2", "lsfo.fan_outlet_flow_N2",
        "lsfo.fan_outlet_flow_SO2", "lsfo.fan_outlet_flow_O2", "lsfo.fan_outlet_flow_HCl",
        "lsfo.fan_outlet_flow_NOx", "lsfo.fan_outlet_flow_H2O", "lsfo.fan_outlet_standard_flow",
        "lsfo.fan_outlet_actual_flow", "lsfo.fan_outlet_fly_ash", "lsfo.fan_outlet_total",
        "lsfo.inlet_temperature", "lsfo.inlet_pressure", "lsfo.inlet_absolute_pressure",
        "lsfo.inlet_flow_CO2", "lsfo.inlet_flow_N2", "lsfo.inlet_flow_SO2", "lsfo.inlet_flow_O2",
        "lsfo.inlet_flow_HCl", "lsfo.inlet_flow_NOx", "lsfo.inlet_flow_H2O",
        "lsfo.inlet_standard_flow", "lsfo.inlet_actual_flow", "lsfo.inlet_fly_ash",
        "lsfo.inlet_total", "lsfo.outlet_temperature", "lsfo.outlet_pressure",
        "lsfo.outlet_absolute_pressure", "lsfo.outlet_flow_HCl", "lsfo.outlet_flow_NOx",
        "lsfo.outlet_fly_ash", "lsfo.so2_removed_moles", "lsfo.absorbed_moles_SO2",
        "lsfo.absorbed_moles_CaCO3", "lsfo.absorbed_moles_H2O", "lsfo.absorbed_moles_sulfite",
        "lsfo.absorbed_moles_CO2", "lsfo.absorbed_SO2", "lsfo.absorbed_CaCO3", "lsfo.absorbed_H2O",
        "lsfo.absorbed_sulfite", "lsfo.absorbed_CO2", "lsfo.oxidized_moles_sulfite",
        "lsfo.oxidized_moles_O2", "lsfo.oxidized_moles_H2O", "lsfo.oxidized_moles_gypsum",
        "lsfo.oxidized_sulfite", "lsfo.oxidized_O2", "lsfo.oxidized_H2O", "lsfo.oxidized_gypsum",
        "lsfo.chloride_moles", "lsfo.chloride_per_absorber", "lsfo.outlet_flow_CO2",
        "lsfo.outlet_flow_SO2", "lsfo.oxidation_air_temperature", "lsfo.oxidation_air_pressure",
        "lsfo.oxidation_air_absolute_pressure", "lsfo.oxidation_air_flow_O2", "lsfo.rise",
        "lsfo.reheated", "lsfo.flue_warm_c", "lsfo.flue_warm_k", "lsfo.flue_cool_c",
        "lsfo.flue_molar_heat_SO2", "lsfo.flue_molar_heat_HCl", "lsfo.flue_molar_heat_NOx",
        "lsfo.flue_molar_heat_H2O", "lsfo.flue_specific_heat_SO2", "lsfo.flue_specific_heat_HCl",
        "lsfo.flue_specific_heat_NOx", "lsfo.flue_specific_heat_H2O", "lsfo.flue_cool_k",
        "lsfo.flue_molar_heat_CO2", "lsfo.flue_molar_heat_N2", "lsfo.flue_molar_heat_O2",
        "lsfo.flue_specific_heat_CO2", "lsfo.flue_specific_heat_N2", "lsfo.flue_specific_heat_O2",
        "lsfo.dry_air_oxygen", "lsfo.air_share_N2", "lsfo.air_share_O2", "lsfo.air_share_H2O",
        "lsfo.hot_air_temperature", "lsfo.hot_air_pressure", "lsfo.hot_air_absolute_pressure",
        "lsfo.cooling_warm_c", "lsfo.cooling_warm_k", "lsfo.cooling_cool_c",
        "lsfo.cooling_molar_heat_H2O", "lsfo.cooling_specific_heat_H2O", "lsfo.cooling_cool_k",
        "lsfo.cooling_molar_heat_N2", "lsfo.cooling_molar_heat_O2", "lsfo.cooling_specific_heat_N2",
        "lsfo.cooling_specific_heat_O2", "lsfo.heating_warm_c", "lsfo.heating_warm_k",
        "lsfo.heating_cool_c", "lsfo.heating_molar_heat_H2O", "lsfo.heating_specific_heat_H2O",
        "lsfo.heating_cool_k", "lsfo.heating_molar_heat_N2", "lsfo.heating_molar_heat_O2",
        "lsfo.heating_specific_heat_N2", "lsfo.heating_specific_heat_O2", "lsfo.air_specific_heat",
        "lsfo.oxidation_air_flow_N2", "lsfo.oxidation_air_flow_H2O",
        "lsfo.oxidation_air_standard_flow", "lsfo.oxidation_air_actual_flow",
        "lsfo.oxidation_air_total", "lsfo.outlet_flow_N2", "lsfo.outlet_flow_O2",
        "lsfo.absorber_pressure", "lsfo.saturation_temperature", "lsfo.vapor_pressure",
        "lsfo.vapor_fraction", "lsfo.dry_gas_moles", "lsfo.vapor_moles", "lsfo.outlet_flow_H2O",
        "lsfo.outlet_standard_flow", "lsfo.outlet_actual_flow", "lsfo.outlet_total",
        "lsfo.reheat_duty", "lsfo.hot_air_total", "lsfo.hot_air_flow_N2", "lsfo.hot_air_flow_O2",
        "lsfo.hot_air_flow_H2O", "lsfo.hot_air_standard_flow", "lsfo.hot_air_actual_flow",
        "lsfo.steam_duty", "lsfo.limestone_dose", "lsfo.chloride_demand",
        "lsfo.limestone_temperature", "lsfo.limestone_solids", "lsfo.limestone_CaCO3",
        "lsfo.limestone_inerts", "lsfo.limestone_total", "lsfo.milled_temperature",
        "lsfo.milled_solids", "lsfo.milled_flow_inerts", "lsfo.milled_flow_CaCO3",
        "lsfo.milled_water", "lsfo.milled_total", "lsfo.milled_volume", "lsfo.diluted_temperature",
        "lsfo.diluted_solids", "lsfo.diluted_flow_inerts", "lsfo.diluted_flow_CaCO3",
        "lsfo.diluted_water", "lsfo.diluted_total", "lsfo.diluted_volume", "lsfo.spray_ratio",
        "lsfo.spray_temperature", "lsfo.spray_volume", "lsfo.spray_solids", "lsfo.spray_total",
        "lsfo.bleed_temperature", "lsfo.bleed_solids", "lsfo.bleed_flow_sulfite",
        "lsfo.bleed_flow_gypsum", "lsfo.bleed_flow_inerts", "lsfo.bleed_flow_CaCl2",
        "lsfo.bleed_flow_CaCO3", "lsfo.bleed_water", "lsfo.bleed_total", "lsfo.spray_flow_sulfite",
        "lsfo.spray_flow_gypsum", "lsfo.spray_flow_inerts", "lsfo.spray_flow_CaCl2",
        "lsfo.spray_flow_CaCO3", "lsfo.spray_water", "lsfo.bleed_volume", "lsfo.dry_product",
        "lsfo.each_fan_temperature", "lsfo.each_fan_pressure", "lsfo.each_fan_absolute_pressure",
        "lsfo.each_fan_standard_flow", "lsfo.each_fan_actual_flow", "lsfo.capital_year",
        "lsfo.escalation", "lsfo.so2_rate", "lsfo.dewatering", "lsfo.cost_reagent_feed",
        "lsfo.cost_ball_mill", "lsfo.cost_so2_removal", "lsfo.cost_absorbers",
        "lsfo.cost_spray_pumps", "lsfo.cost_gas_handling", "lsfo.cost_fans",
        "lsfo.cost_waste_handling", "lsfo.cost_thickener", "lsfo.cost_support", "lsfo.cost_chimney",
        "lsfo.so2_removed", "lsfo.acid_feed", "lsfo.acid_volume", "lsfo.cost_acid_tank",
        "lsfo.cost_total", "lsfo.retrofitted_reagent_feed", "lsfo.retrofitted_ball_mill",
        "lsfo.retrofitted_acid_tank", "lsfo.retrofitted_so2_removal", "lsfo.retrofitted_absorbers",
        "lsfo.retrofitted_spray_pumps", "lsfo.retrofitted_gas_handling", "lsfo.retrofitted_fans",
        "lsfo.retrofitted_waste_handling", "lsfo.retrofitted_thickener", "lsfo.retrofitted_support",
        "lsfo.retrofitted_chimney", "lsfo.retrofitted_total", "lsfo.facilities_reagent_feed",
        "lsfo.facilities_ball_mill", "lsfo.facilities_acid_tank", "lsfo.facilities_so2_removal",
        "lsfo.facilities_absorbers", "lsfo.facilities_spray_pumps", "lsfo.facilities_gas_handling",
        "lsfo.facilities_fans", "lsfo.facilities_waste_handling", "lsfo.facilities_thickener",
        "lsfo.facilities_support", "lsfo.facilities_chimney", "lsfo.facilities_total",
        "lsfo.engineering_reagent_feed", "lsfo.engineering_ball_mill", "lsfo.engineering_acid_tank",
        "lsfo.engineering_so2_removal", "lsfo.engineering_absorbers",
        "lsfo.engineering_spray_pumps", "lsfo.engineering_gas_handling", "lsfo.engineering_fans",
        "lsfo.engineering_waste_handling", "lsfo.engineering_thickener", "lsfo.engineering_support",
        "lsfo.engineering_chimney", "lsfo.engineering_total", "lsfo.contingency_reagent_feed",
        "lsfo.contingency_ball_mill", "lsfo.contingency_acid_tank", "lsfo.contingency_so2_removal",
        "lsfo.contingency_absorbers", "lsfo.contingency_spray_pumps",
        "lsfo.contingency_gas_handling", "lsfo.contingency_fans", "lsfo.contingency_waste_handling",
        "lsfo.contingency_thickener", "lsfo.contingency_support", "lsfo.contingency_chimney",
        "lsfo.contingency_total", "lsfo.plant_cost", "lsfo.capital_marked_up", "lsfo.capital_cash",
        "lsfo.capital_funds", "lsfo.capital_investment", "lsfo.om_year", "lsfo.reagent",
        "lsfo.reagent_per_heat", "lsfo.acid", "lsfo.so2_share_removed", "lsfo.sludge", "lsfo.steam",
        "lsfo.power", "lsfo.byproduct", "lsfo.operators", "lsfo.fixed_labor", "lsfo.reagent_cost",
        "lsfo.acid_cost", "lsfo.disposal_cost", "lsfo.byproduct_credit", "lsfo.steam_cost",
        "lsfo.power_cost", "lsfo.variable_om", "lsfo.installed_reagent_feed",
        "lsfo.installed_ball_mill", "lsfo.installed_acid_tank", "lsfo.installed_so2_removal",
        "lsfo.installed_absorbers", "lsfo.installed_spray_pumps", "lsfo.installed_gas_handling",
        "lsfo.installed_fans", "lsfo.installed_waste_handling", "lsfo.installed_thickener",
        "lsfo.installed_support", "lsfo.installed_chimney", "lsfo.installed_total",
        "lsfo.maintenance_reagent_feed", "lsfo.maintenance_ball_mill", "lsfo.maintenance_acid_tank",
        "lsfo.maintenance_so2_removal", "lsfo.maintenance_absorbers",
        "lsfo.maintenance_spray_pumps", "lsfo.maintenance_gas_handling", "lsfo.maintenance_fans",
        "lsfo.maintenance_waste_handling", "lsfo.maintenance_thickener", "lsfo.maintenance_support",
        "lsfo.maintenance_chimney", "lsfo.maintenance_total", "lsfo.fixed_maintenance",
        "lsfo.fixed_overhead", "lsfo.fixed_total", "lsfo.capital_startup",
        "lsfo.capital_preproduction", "lsfo.capital_inventory", "lsfo.capital_total",
        "lsfo.capital_per_kw"
      ],
      text: "so2_control is LSFO", uses: ["so2_control"]
    },
    () => {
      sheet.warn(
        "lsfo.inlet_total", () => row.unit_size <= row.absorber_count * 700,
        {
          text: "unit_size <= absorber_count * 700 [MW]", uses: ["unit_size", "absorber_count"],
          reason: "One absorber takes the gas of 700 MW at most."
        }
      );
      sheet.warn(
        "lsfo.outlet_flow_SO2", () => row.absorber_count === 1,
        {
          text: "absorber_count = 1", uses: ["absorber_count"],
          reason: "The workbook takes the reactions of all the absorbers from the gas of one. The outlet SO2 is negative, and the slurry, the steam and their costs are too low."
        }
      );
      sheet.require(
        "lsfo.pump_count",
        () =>
          row["lsfo.pump_count"] >= 1
          && row["lsfo.pump_count"] === roundTo(row["lsfo.pump_count"], 1),
        { text: "pump_count >= 1 and pump_count = round(pump_count)", uses: ["lsfo.pump_count"] }
      );
      sheet.require(
        "lsfo.lsfo_fan_count",
        () =>
          row["lsfo.lsfo_fan_count"] >= 1
          && row["lsfo.lsfo_fan_count"] === roundTo(row["lsfo.lsfo_fan_count"], 1),
        {
          text: "lsfo_fan_count >= 1 and lsfo_fan_count = round(lsfo_fan_count)",
          uses: ["lsfo.lsfo_fan_count"]
        }
      );

      // After the ID fans: Temperature (D24) [degF]
      sheet.compute("lsfo.fan_outlet_temperature", () => row.gas_temperature - 10 + 5);

      // After the ID fans: Pressure (D25) [inH2O]
      sheet.compute("lsfo.fan_outlet_pressure", () => row.absorber_drop + 1);

      // After the ID fans: Absolute pressure [inHg]
      sheet.compute("lsfo.fan_outlet_absolute_pressure", () =>
        row.ambient_pressure
        + row["lsfo.fan_outlet_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsfo.fan_outlet_absolute_pressure", () => row["lsfo.fan_outlet_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsfo.fan_outlet_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // After the ID fans: Flow: CO2 (D28) [lb/hr]
      sheet.compute("lsfo.fan_outlet_flow_CO2", () =>
        row["cc.air_heater_mass_CO2"] * row["cc.heat_input"],
      );

      // After the ID fans: Flow: N2 (D29) [lb/hr]
      sheet.compute("lsfo.fan_outlet_flow_N2", () =>
        row["cc.air_heater_mass_N2"] * row["cc.heat_input"],
      );

      // After the ID fans: Flow: SO2 (D30) [lb/hr]
      sheet.compute("lsfo.fan_outlet_flow_SO2", () =>
        row["cc.air_heater_mass_SO2"] * row["cc.heat_input"],
      );

      // After the ID fans: Flow: O2 (D31) [lb/hr]
      sheet.compute("lsfo.fan_outlet_flow_O2", () =>
        row["cc.air_heater_mass_O2"] * row["cc.heat_input"],
      );

      // After the ID fans: Flow: HCl (D32) [lb/hr]
      sheet.compute("lsfo.fan_outlet_flow_HCl", () =>
        row["cc.air_heater_mass_HCl"] * row["cc.heat_input"],
      );

      // After the ID fans: Flow: NOx (D33) [lb/hr]
      sheet.compute("lsfo.fan_outlet_flow_NOx", () =>
        row["cc.air_heater_mass_NOx"] * row["cc.heat_input"],
      );

      // After the ID fans: Flow: H2O (D34) [lb/hr]
      sheet.compute("lsfo.fan_outlet_flow_H2O", () =>
        row["cc.air_heater_mass_H2O"] * row["cc.heat_input"],
      );

      // After the ID fans: Standard flow (D26) [scfm]
      sheet.compute("lsfo.fan_outlet_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsfo.fan_outlet_flow_NOx"] / nonzero(tables.molar.mass("NO2"))
          + (
            row["lsfo.fan_outlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["lsfo.fan_outlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["lsfo.fan_outlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["lsfo.fan_outlet_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["lsfo.fan_outlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["lsfo.fan_outlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // After the ID fans: Actual flow (D27) [acfm]
      sheet.compute("lsfo.fan_outlet_actual_flow", () =>
        row["lsfo.fan_outlet_standard_flow"] * 1 * (row["lsfo.fan_outlet_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsfo.fan_outlet_absolute_pressure"]),
      );

      // After the ID fans: Fly ash (D35) [lb/hr]
      sheet.compute("lsfo.fan_outlet_fly_ash", () => row.pm_limit * row["cc.heat_input"]);

      // After the ID fans: Total, gas only (D36) [lb/hr]
      sheet.compute("lsfo.fan_outlet_total", () =>
        row["lsfo.fan_outlet_flow_CO2"] + row["lsfo.fan_outlet_flow_N2"]
        + row["lsfo.fan_outlet_flow_SO2"] + row["lsfo.fan_outlet_flow_O2"]
        + row["lsfo.fan_outlet_flow_HCl"] + row["lsfo.fan_outlet_flow_NOx"]
        + row["lsfo.fan_outlet_flow_H2O"],
      );

      // To each absorber: Temperature (D39) [degF]
      sheet.compute("lsfo.inlet_temperature", () => row["lsfo.fan_outlet_temperature"]);

      // To each absorber: Pressure (D40) [inH2O]
      sheet.compute("lsfo.inlet_pressure", () => row["lsfo.fan_outlet_pressure"]);

      // To each absorber: Absolute pressure [inHg]
      sheet.compute("lsfo.inlet_absolute_pressure", () =>
        row.ambient_pressure + row["lsfo.inlet_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsfo.inlet_absolute_pressure", () => row["lsfo.inlet_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsfo.inlet_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // To each absorber: Flow: CO2 (D43) [lb/hr]
      sheet.compute("lsfo.inlet_flow_CO2", () =>
        row["lsfo.fan_outlet_flow_CO2"] / nonzero(row.absorber_count),
      );

      // To each absorber: Flow: N2 (D44) [lb/hr]
      sheet.compute("lsfo.inlet_flow_N2", () =>
        row["lsfo.fan_outlet_flow_N2"] / nonzero(row.absorber_count),
      );

      // To each absorber: Flow: SO2 (D45) [lb/hr]
      sheet.compute("lsfo.inlet_flow_SO2", () =>
        row["lsfo.fan_outlet_flow_SO2"] / nonzero(row.absorber_count),
      );

      // To each absorber: Flow: O2 (D46) [lb/hr]
      sheet.compute("lsfo.inlet_flow_O2", () =>
        row["lsfo.fan_outlet_flow_O2"] / nonzero(row.absorber_count),
      );

      // To each absorber: Flow: HCl (D47) [lb/hr]
      sheet.compute("lsfo.inlet_flow_HCl", () =>
        row["lsfo.fan_outlet_flow_HCl"] / nonzero(row.absorber_count),
      );

      // To each absorber: Flow: NOx (D48) [lb/hr]
      sheet.compute("lsfo.inlet_flow_NOx", () =>
        row["lsfo.fan_outlet_flow_NOx"] / nonzero(row.absorber_count),
      );

      // To each absorber: Flow: H2O (D49) [lb/hr]
      sheet.compute("lsfo.inlet_flow_H2O", () =>
        row["lsfo.fan_outlet_flow_H2O"] / nonzero(row.absorber_count),
      );

      // To each absorber: Standard flow (D41) [scfm]
      sheet.compute("lsfo.inlet_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsfo.inlet_flow_NOx"] / nonzero(tables.molar.mass("NO2"))
          + (
            row["lsfo.inlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["lsfo.inlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["lsfo.inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["lsfo.inlet_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["lsfo.inlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["lsfo.inlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // To each absorber: Actual flow (D42) [acfm]
      sheet.compute("lsfo.inlet_actual_flow", () =>
        row["lsfo.inlet_standard_flow"] * 1 * (row["lsfo.inlet_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsfo.inlet_absolute_pressure"]),
      );

      // To each absorber: Fly ash (D50) [lb/hr]
      sheet.compute("lsfo.inlet_fly_ash", () =>
        row["lsfo.fan_outlet_fly_ash"] / nonzero(row.absorber_count),
      );

      // To each absorber: Total, gas only (D51) [lb/hr]
      sheet.compute("lsfo.inlet_total", () =>
        row["lsfo.inlet_flow_CO2"] + row["lsfo.inlet_flow_N2"] + row["lsfo.inlet_flow_SO2"]
        + row["lsfo.inlet_flow_O2"] + row["lsfo.inlet_flow_HCl"] + row["lsfo.inlet_flow_NOx"]
        + row["lsfo.inlet_flow_H2O"],
      );

      // From the absorbers: Temperature (D54) [degF]
      sheet.compute("lsfo.outlet_temperature", () => row.lsfo_saturation);

      // From the absorbers: Pressure (D55) [inH2O]
      sheet.compute("lsfo.outlet_pressure", () => row["lsfo.inlet_pressure"] - row.absorber_drop);

      // From the absorbers: Absolute pressure [inHg]
      sheet.compute("lsfo.outlet_absolute_pressure", () =>
        row.ambient_pressure + row["lsfo.outlet_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsfo.outlet_absolute_pressure", () => row["lsfo.outlet_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsfo.outlet_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // From the absorbers: Flow: HCl (D62) [lb/hr]
      sheet.compute("lsfo.outlet_flow_HCl", () => 0);

      // From the absorbers: Flow: NOx (D63) [lb/hr]
      sheet.compute("lsfo.outlet_flow_NOx", () => row["lsfo.inlet_flow_NOx"]);

      // From the absorbers: Fly ash (D65) [lb/hr]
      sheet.compute("lsfo.outlet_fly_ash", () => row["lsfo.inlet_fly_ash"]);

      // SO2 removed [lbmol/hr]
      sheet.compute("lsfo.so2_removed_moles", () =>
        row.lsfo_removal * row["lsfo.fan_outlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
        / 100,
      );
      sheet.require(
        "lsfo.so2_removed_moles", () => row["lsfo.so2_removed_moles"] > 0,
        {
          text: "so2_removed_moles > 0", uses: ["lsfo.so2_removed_moles"],
          reason: "The coal has no sulfur, so there is nothing to scrub."
        }
      );

      // Sulfite reaction, molar: SO2 (D345) [lbmol/hr]
      sheet.compute("lsfo.absorbed_moles_SO2", () => row["lsfo.so2_removed_moles"]);

      // Sulfite reaction, molar: CaCO3 (D346) [lbmol/hr]
      sheet.compute("lsfo.absorbed_moles_CaCO3", () => row["lsfo.so2_removed_moles"]);

      // Sulfite reaction, molar: H2O (D347) [lbmol/hr]
      sheet.compute("lsfo.absorbed_moles_H2O", () => row["lsfo.so2_removed_moles"] / 2);

      // Sulfite reaction, molar: CaSO3·½H2O (D348) [lbmol/hr]
      sheet.compute("lsfo.absorbed_moles_sulfite", () => row["lsfo.so2_removed_moles"]);

      // Sulfite reaction, molar: CO2 (D349) [lbmol/hr]
      sheet.compute("lsfo.absorbed_moles_CO2", () => row["lsfo.so2_removed_moles"]);

      // Sulfite reaction: SO2 (D350) [lb/hr]
      sheet.compute("lsfo.absorbed_SO2", () =>
        row["lsfo.absorbed_moles_SO2"] * tables.molar.mass("SO2"),
      );

      // Sulfite reaction: CaCO3 (D351) [lb/hr]
      sheet.compute("lsfo.absorbed_CaCO3", () =>
        row["lsfo.absorbed_moles_CaCO3"] * tables.molar.mass("CaCO3"),
      );

      // Sulfite reaction: H2O (D352) [lb/hr]
      sheet.compute("lsfo.absorbed_H2O", () =>
        row["lsfo.absorbed_moles_H2O"] * tables.molar.mass("H2O"),
      );

      // Sulfite reaction: CaSO3·½H2O (D353) [lb/hr]
      sheet.compute("lsfo.absorbed_sulfite", () =>
        row["lsfo.absorbed_moles_sulfite"] * row["cc.sulfite_molar_mass"],
      );

      // Sulfite reaction: CO2 (D354) [lb/hr]
      sheet.compute("lsfo.absorbed_CO2", () =>
        row["lsfo.absorbed_moles_CO2"] * tables.molar.mass("CO2"),
      );

      // Sulfate reaction, molar: CaSO3·½H2O (D357) [lbmol/hr]
      sheet.compute("lsfo.oxidized_moles_sulfite", () => row["lsfo.absorbed_moles_sulfite"]);

      // Sulfate reaction, molar: O2 (D358) [lbmol/hr]
      sheet.compute("lsfo.oxidized_moles_O2", () => row["lsfo.absorbed_moles_sulfite"] / 2);

      // Sulfate reaction, molar: H2O (D359) [lbmol/hr]
      sheet.compute("lsfo.oxidized_moles_H2O", () => 1.5 * row["lsfo.absorbed_moles_sulfite"]);

      // Sulfate reaction, molar: CaSO4·2H2O (D360) [lbmol/hr]
      sheet.compute("lsfo.oxidized_moles_gypsum", () => row["lsfo.absorbed_moles_sulfite"]);

      // Sulfate reaction: CaSO3·½H2O (D361) [lb/hr]
      sheet.compute("lsfo.oxidized_sulfite", () =>
        row["lsfo.oxidized_moles_sulfite"] * row["cc.sulfite_molar_mass"],
      );

      // Sulfate reaction: O2 (D362) [lb/hr]
      sheet.compute("lsfo.oxidized_O2", () =>
        row["lsfo.oxidized_moles_O2"] * tables.molar.mass("O2"),
      );

      // Sulfate reaction: H2O (D363) [lb/hr]
      sheet.compute("lsfo.oxidized_H2O", () =>
        row["lsfo.oxidized_moles_H2O"] * tables.molar.mass("H2O"),
      );

      // Sulfate reaction: CaSO4·2H2O (D364) [lb/hr]
      sheet.compute("lsfo.oxidized_gypsum", () =>
        row["lsfo.oxidized_moles_gypsum"] * tables.molar.mass("gypsum"),
      );

      // CaCl2 formed [lbmol/hr]
      sheet.compute("lsfo.chloride_moles", () =>
        row["lsfo.fan_outlet_flow_HCl"] / nonzero(tables.molar.mass("HCl")) / 2,
      );

      // CaCl2 formed in each absorber [lbmol/hr]
      sheet.compute("lsfo.chloride_per_absorber", () =>
        row["lsfo.chloride_moles"] / nonzero(row.absorber_count),
      );

      // From the absorbers: Flow: CO2 (D58) [lb/hr]
      sheet.compute("lsfo.outlet_flow_CO2", () =>
        row["lsfo.inlet_flow_CO2"] + row["lsfo.absorbed_CO2"]
        + row["lsfo.chloride_per_absorber"] * tables.molar.mass("CO2"),
      );

      // From the absorbers: Flow: SO2 (D60) [lb/hr]
      sheet.compute("lsfo.outlet_flow_SO2", () =>
        row["lsfo.inlet_flow_SO2"] - row["lsfo.absorbed_SO2"],
      );

      // Temperature (D122) [degF]
      sheet.compute("lsfo.oxidation_air_temperature", () => 60);

      // Pressure (D123) [inH2O]
      sheet.compute("lsfo.oxidation_air_pressure", () => 0);

      // Absolute pressure [inHg]
      sheet.compute("lsfo.oxidation_air_absolute_pressure", () =>
        row.ambient_pressure
        + row["lsfo.oxidation_air_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsfo.oxidation_air_absolute_pressure",
        () => row["lsfo.oxidation_air_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsfo.oxidation_air_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // Flow: O2 (D127) [lb/hr]
      sheet.compute("lsfo.oxidation_air_flow_O2", () =>
        2 * row["lsfo.absorbed_moles_SO2"] * tables.molar.mass("O2"),
      );

      // Temperature rise of the gas [delta_degF]
      sheet.compute("lsfo.rise", (branch) =>
        row.reheat ? branch(0, row.reheat_amount) : branch(1, 0),
      );

      // Temperature of the reheated gas [degF]
      sheet.compute("lsfo.reheated", () => row["lsfo.outlet_temperature"] + row["lsfo.rise"]);

      // Flue gas: Warm end (D82) [degC]
      sheet.compute("lsfo.flue_warm_c", () => (row["lsfo.reheated"] - 32) * 5 / 9);

      // Flue gas: Warm end, absolute (D83) [K]
      sheet.compute("lsfo.flue_warm_k", () => row["lsfo.flue_warm_c"] - 0 + 273);

      // Flue gas: Cool end (D84) [degC]
      sheet.compute("lsfo.flue_cool_c", () => (row["lsfo.outlet_temperature"] - 32) * 5 / 9);

      // Flue gas: Molar heat capacity: SO2 (D73) [Btu/lbmol degF]
      sheet.compute("lsfo.flue_molar_heat_SO2", () =>
        tables.cp.a("SO2")
        + tables.cp.b("SO2") * (row["lsfo.flue_warm_c"] + row["lsfo.flue_cool_c"]) / 2
        + tables.cp.c("SO2")
        * (
          power(row["lsfo.flue_warm_c"], 2) + row["lsfo.flue_warm_c"] * row["lsfo.flue_cool_c"]
          + power(row["lsfo.flue_cool_c"], 2)
        )
        / 3
        + tables.cp.d("SO2") * (row["lsfo.flue_warm_c"] + row["lsfo.flue_cool_c"])
        * (power(row["lsfo.flue_warm_c"], 2) + power(row["lsfo.flue_cool_c"], 2)) / 4,
      );

      // Flue gas: Molar heat capacity: HCl (D74) [Btu/lbmol degF]
      sheet.compute("lsfo.flue_molar_heat_HCl", () =>
        tables.cp.a("HCl")
        + tables.cp.b("HCl") * (row["lsfo.flue_warm_c"] + row["lsfo.flue_cool_c"]) / 2
        + tables.cp.c("HCl")
        * (
          power(row["lsfo.flue_warm_c"], 2) + row["lsfo.flue_warm_c"] * row["lsfo.flue_cool_c"]
          + power(row["lsfo.flue_cool_c"], 2)
        )
        / 3
        + tables.cp.d("HCl") * (row["lsfo.flue_warm_c"] + row["lsfo.flue_cool_c"])
        * (power(row["lsfo.flue_warm_c"], 2) + power(row["lsfo.flue_cool_c"], 2)) / 4,
      );

      // Flue gas: Molar heat capacity: NOx (D72) [Btu/lbmol degF]
      sheet.compute("lsfo.flue_molar_heat_NOx", () =>
        tables.cp.a("NOx")
        + tables.cp.b("NOx") * (row["lsfo.flue_warm_c"] + row["lsfo.flue_cool_c"]) / 2
        + tables.cp.c("NOx")
        * (
          power(row["lsfo.flue_warm_c"], 2) + row["lsfo.flue_warm_c"] * row["lsfo.flue_cool_c"]
          + power(row["lsfo.flue_cool_c"], 2)
        )
        / 3
        + tables.cp.d("NOx") * (row["lsfo.flue_warm_c"] + row["lsfo.flue_cool_c"])
        * (power(row["lsfo.flue_warm_c"], 2) + power(row["lsfo.flue_cool_c"], 2)) / 4,
      );

      // Flue gas: Molar heat capacity: H2O (D71) [Btu/lbmol degF]
      sheet.compute("lsfo.flue_molar_heat_H2O", () =>
        tables.cp.a("H2O")
        + tables.cp.b("H2O") * (row["lsfo.flue_warm_c"] + row["lsfo.flue_cool_c"]) / 2
        + tables.cp.c("H2O")
        * (
          power(row["lsfo.flue_warm_c"], 2) + row["lsfo.flue_warm_c"] * row["lsfo.flue_cool_c"]
          + power(row["lsfo.flue_cool_c"], 2)
        )
        / 3
        + tables.cp.d("H2O") * (row["lsfo.flue_warm_c"] + row["lsfo.flue_cool_c"])
        * (power(row["lsfo.flue_warm_c"], 2) + power(row["lsfo.flue_cool_c"], 2)) / 4,
      );

      // Flue gas: Specific heat: SO2 (D80) [Btu/lb degF]
      sheet.compute("lsfo.flue_specific_heat_SO2", () =>
        row["lsfo.flue_molar_heat_SO2"] / nonzero(tables.molar.mass("SO2")),
      );

      // Flue gas: Specific heat: HCl (D81) [Btu/lb degF]
      sheet.compute("lsfo.flue_specific_heat_HCl", () =>
        row["lsfo.flue_molar_heat_HCl"] / nonzero(tables.molar.mass("HCl")),
      );

      // Flue gas: Specific heat: NOx (D79) [Btu/lb degF]
      sheet.compute("lsfo.flue_specific_heat_NOx", () =>
        row["lsfo.flue_molar_heat_NOx"] / nonzero(tables.molar.mass("NOx")),
      );

      // Flue gas: Specific heat: H2O (D78) [Btu/lb degF]
      sheet.compute("lsfo.flue_specific_heat_H2O", () =>
        row["lsfo.flue_molar_heat_H2O"] / nonzero(tables.molar.mass("H2O")),
      );

      // Flue gas: Cool end, absolute (D85) [K]
      sheet.compute("lsfo.flue_cool_k", () => row["lsfo.flue_cool_c"] - 0 + 273);

      // Flue gas: Molar heat capacity: CO2 (D69) [Btu/lbmol degF]
      sheet.compute("lsfo.flue_molar_heat_CO2", () =>
        tables.cp.a("CO2")
        + tables.cp.b("CO2") * (row["lsfo.flue_warm_k"] + row["lsfo.flue_cool_k"]) / 2
        + tables.cp.c("CO2")
        * (
          power(row["lsfo.flue_warm_k"], 2) + row["lsfo.flue_warm_k"] * row["lsfo.flue_cool_k"]
          + power(row["lsfo.flue_cool_k"], 2)
        )
        / 3
        + tables.cp.e("CO2") * 2
        / nonzero(
          checked(Math.sqrt, row["lsfo.flue_warm_k"]) + checked(Math.sqrt, row["lsfo.flue_cool_k"])
        ),
      );

      // Flue gas: Molar heat capacity: N2 (D70) [Btu/lbmol degF]
      sheet.compute("lsfo.flue_molar_heat_N2", () =>
        tables.cp.a("N2")
        + tables.cp.b("N2") * (row["lsfo.flue_warm_k"] + row["lsfo.flue_cool_k"]) / 2
        + tables.cp.c("N2")
        * (
          power(row["lsfo.flue_warm_k"], 2) + row["lsfo.flue_warm_k"] * row["lsfo.flue_cool_k"]
          + power(row["lsfo.flue_cool_k"], 2)
        )
        / 3
        + tables.cp.e("N2") * 2
        / nonzero(
          checked(Math.sqrt, row["lsfo.flue_warm_k"]) + checked(Math.sqrt, row["lsfo.flue_cool_k"])
        ),
      );

      // Flue gas: Molar heat capacity: O2 (D68) [Btu/lbmol degF]
      sheet.compute("lsfo.flue_molar_heat_O2", () =>
        tables.cp.a("O2")
        + tables.cp.b("O2") * (row["lsfo.flue_warm_k"] + row["lsfo.flue_cool_k"]) / 2
        + tables.cp.c("O2")
        * (
          power(row["lsfo.flue_warm_k"], 2) + row["lsfo.flue_warm_k"] * row["lsfo.flue_cool_k"]
          + power(row["lsfo.flue_cool_k"], 2)
        )
        / 3
        + tables.cp.e("O2") * 2
        / nonzero(
          checked(Math.sqrt, row["lsfo.flue_warm_k"]) + checked(Math.sqrt, row["lsfo.flue_cool_k"])
        ),
      );

      // Flue gas: Specific heat: CO2 (D76) [Btu/lb degF]
      sheet.compute("lsfo.flue_specific_heat_CO2", () =>
        row["lsfo.flue_molar_heat_CO2"] / nonzero(tables.molar.mass("CO2")),
      );

      // Flue gas: Specific heat: N2 (D77) [Btu/lb degF]
      sheet.compute("lsfo.flue_specific_heat_N2", () =>
        row["lsfo.flue_molar_heat_N2"] / nonzero(tables.molar.mass("N2")),
      );

      // Flue gas: Specific heat: O2 (D75) [Btu/lb degF]
      sheet.compute("lsfo.flue_specific_heat_O2", () =>
        row["lsfo.flue_molar_heat_O2"] / nonzero(tables.molar.mass("O2")),
      );

      // O2 in dry air, by weight [%]
      sheet.compute("lsfo.dry_air_oxygen", () => 23.17);

      // Reheat air by weight: N2 [%]
      sheet.compute("lsfo.air_share_N2", () =>
        (1 - row["lsfo.dry_air_oxygen"] / 100) * (1 - row.humidity) * 100,
      );

      // Reheat air by weight: O2 [%]
      sheet.compute("lsfo.air_share_O2", () => row["lsfo.dry_air_oxygen"] * (1 - row.humidity));

      // Reheat air by weight: H2O [%]
      sheet.compute("lsfo.air_share_H2O", () => row.humidity * 100);

      // Hot reheat air: Temperature (D89) [degF]
      sheet.compute("lsfo.hot_air_temperature", () => 440);

      // Hot reheat air: Pressure (D90) [inH2O]
      sheet.compute("lsfo.hot_air_pressure", () => 1);

      // Hot reheat air: Absolute pressure [inHg]
      sheet.compute("lsfo.hot_air_absolute_pressure", () =>
        row.ambient_pressure
        + row["lsfo.hot_air_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsfo.hot_air_absolute_pressure", () => row["lsfo.hot_air_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsfo.hot_air_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // Air as it cools: Warm end (D104) [degC]
      sheet.compute("lsfo.cooling_warm_c", () => (row["lsfo.hot_air_temperature"] - 32) * 5 / 9);

      // Air as it cools: Warm end, absolute (D105) [K]
      sheet.compute("lsfo.cooling_warm_k", () => row["lsfo.cooling_warm_c"] - 0 + 273);

      // Air as it cools: Cool end (D106) [degC]
      sheet.compute("lsfo.cooling_cool_c", () => (row["lsfo.reheated"] - 32) * 5 / 9);

      // Air as it cools: Molar heat capacity: H2O (D100) [Btu/lbmol degF]
      sheet.compute("lsfo.cooling_molar_heat_H2O", () =>
        tables.cp.a("H2O")
        + tables.cp.b("H2O") * (row["lsfo.cooling_warm_c"] + row["lsfo.cooling_cool_c"]) / 2
        + tables.cp.c("H2O")
        * (
          power(row["lsfo.cooling_warm_c"], 2)
          + row["lsfo.cooling_warm_c"] * row["lsfo.cooling_cool_c"]
          + power(row["lsfo.cooling_cool_c"], 2)
        )
        / 3
        + tables.cp.d("H2O") * (row["lsfo.cooling_warm_c"] + row["lsfo.cooling_cool_c"])
        * (power(row["lsfo.cooling_warm_c"], 2) + power(row["lsfo.cooling_cool_c"], 2)) / 4,
      );

      // Air as it cools: Specific heat: H2O (D103) [Btu/lb degF]
      sheet.compute("lsfo.cooling_specific_heat_H2O", () =>
        row["lsfo.cooling_molar_heat_H2O"] / nonzero(tables.molar.mass("H2O")),
      );

      // Air as it cools: Cool end, absolute (D107) [K]
      sheet.compute("lsfo.cooling_cool_k", () => row["lsfo.cooling_cool_c"] - 0 + 273);

      // Air as it cools: Molar heat capacity: N2 (D99) [Btu/lbmol degF]
      sheet.compute("lsfo.cooling_molar_heat_N2", () =>
        tables.cp.a("N2")
        + tables.cp.b("N2") * (row["lsfo.cooling_warm_k"] + row["lsfo.cooling_cool_k"]) / 2
        + tables.cp.c("N2")
        * (
          power(row["lsfo.cooling_warm_k"], 2)
          + row["lsfo.cooling_warm_k"] * row["lsfo.cooling_cool_k"]
          + power(row["lsfo.cooling_cool_k"], 2)
        )
        / 3
        + tables.cp.e("N2") * 2
        / nonzero(
          checked(Math.sqrt, row["lsfo.cooling_warm_k"])
          + checked(Math.sqrt, row["lsfo.cooling_cool_k"])
        ),
      );

      // Air as it cools: Molar heat capacity: O2 (D98) [Btu/lbmol degF]
      sheet.compute("lsfo.cooling_molar_heat_O2", () =>
        tables.cp.a("O2")
        + tables.cp.b("O2") * (row["lsfo.cooling_warm_k"] + row["lsfo.cooling_cool_k"]) / 2
        + tables.cp.c("O2")
        * (
          power(row["lsfo.cooling_warm_k"], 2)
          + row["lsfo.cooling_warm_k"] * row["lsfo.cooling_cool_k"]
          + power(row["lsfo.cooling_cool_k"], 2)
        )
        / 3
        + tables.cp.e("O2") * 2
        / nonzero(
          checked(Math.sqrt, row["lsfo.cooling_warm_k"])
          + checked(Math.sqrt, row["lsfo.cooling_cool_k"])
        ),
      );

      // Air as it cools: Specific heat: N2 (D102) [Btu/lb degF]
      sheet.compute("lsfo.cooling_specific_heat_N2", () =>
        row["lsfo.cooling_molar_heat_N2"] / nonzero(tables.molar.mass("N2")),
      );

      // Air as it cools: Specific heat: O2 (D101) [Btu/lb degF]
      sheet.compute("lsfo.cooling_specific_heat_O2", () =>
        row["lsfo.cooling_molar_heat_O2"] / nonzero(tables.molar.mass("O2")),
      );

      // Air as it is heated: Warm end (D115) [degC]
      sheet.compute("lsfo.heating_warm_c", () => (row["lsfo.hot_air_temperature"] - 32) * 5 / 9);

      // Air as it is heated: Warm end, absolute (D116) [K]
      sheet.compute("lsfo.heating_warm_k", () => row["lsfo.heating_warm_c"] - 0 + 273);

      // Air as it is heated: Cool end (D117) [degC]
      sheet.compute("lsfo.heating_cool_c", () => (row.air_temperature - 32) * 5 / 9);

      // Air as it is heated: Molar heat capacity: H2O (D111) [Btu/lbmol degF]
      sheet.compute("lsfo.heating_molar_heat_H2O", () =>
        tables.cp.a("H2O")
        + tables.cp.b("H2O") * (row["lsfo.heating_warm_c"] + row["lsfo.heating_cool_c"]) / 2
        + tables.cp.c("H2O")
        * (
          power(row["lsfo.heating_warm_c"], 2)
          + row["lsfo.heating_warm_c"] * row["lsfo.heating_cool_c"]
          + power(row["lsfo.heating_cool_c"], 2)
        )
        / 3
        + tables.cp.d("H2O") * (row["lsfo.heating_warm_c"] + row["lsfo.heating_cool_c"])
        * (power(row["lsfo.heating_warm_c"], 2) + power(row["lsfo.heating_cool_c"], 2)) / 4,
      );

      // Air as it is heated: Specific heat: H2O (D114) [Btu/lb degF]
      sheet.compute("lsfo.heating_specific_heat_H2O", () =>
        row["lsfo.heating_molar_heat_H2O"] / nonzero(tables.molar.mass("H2O")),
      );

      // Air as it is heated: Cool end, absolute (D118) [K]
      sheet.compute("lsfo.heating_cool_k", () => row["lsfo.heating_cool_c"] - 0 + 273);

      // Air as it is heated: Molar heat capacity: N2 (D110) [Btu/lbmol degF]
      sheet.compute("lsfo.heating_molar_heat_N2", () =>
        tables.cp.a("N2")
        + tables.cp.b("N2") * (row["lsfo.heating_warm_k"] + row["lsfo.heating_cool_k"]) / 2
        + tables.cp.c("N2")
        * (
          power(row["lsfo.heating_warm_k"], 2)
          + row["lsfo.heating_warm_k"] * row["lsfo.heating_cool_k"]
          + power(row["lsfo.heating_cool_k"], 2)
        )
        / 3
        + tables.cp.e("N2") * 2
        / nonzero(
          checked(Math.sqrt, row["lsfo.heating_warm_k"])
          + checked(Math.sqrt, row["lsfo.heating_cool_k"])
        ),
      );

      // Air as it is heated: Molar heat capacity: O2 (D109) [Btu/lbmol degF]
      sheet.compute("lsfo.heating_molar_heat_O2", () =>
        tables.cp.a("O2")
        + tables.cp.b("O2") * (row["lsfo.heating_warm_k"] + row["lsfo.heating_cool_k"]) / 2
        + tables.cp.c("O2")
        * (
          power(row["lsfo.heating_warm_k"], 2)
          + row["lsfo.heating_warm_k"] * row["lsfo.heating_cool_k"]
          + power(row["lsfo.heating_cool_k"], 2)
        )
        / 3
        + tables.cp.e("O2") * 2
        / nonzero(
          checked(Math.sqrt, row["lsfo.heating_warm_k"])
          + checked(Math.sqrt, row["lsfo.heating_cool_k"])
        ),
      );

      // Air as it is heated: Specific heat: N2 (D113) [Btu/lb degF]
      sheet.compute("lsfo.heating_specific_heat_N2", () =>
        row["lsfo.heating_molar_heat_N2"] / nonzero(tables.molar.mass("N2")),
      );

      // Air as it is heated: Specific heat: O2 (D112) [Btu/lb degF]
      sheet.compute("lsfo.heating_specific_heat_O2", () =>
        row["lsfo.heating_molar_heat_O2"] / nonzero(tables.molar.mass("O2")),
      );

      // Specific heat of the reheat air [Btu/lb degF]
      sheet.compute("lsfo.air_specific_heat", () =>
        (
          row["lsfo.air_share_N2"] * row["lsfo.heating_specific_heat_N2"]
          + row["lsfo.air_share_O2"] * row["lsfo.heating_specific_heat_O2"]
          + row["lsfo.air_share_H2O"] * row["lsfo.heating_specific_heat_H2O"]
        )
        / 100,
      );

      // Flow: N2 (D126) [lb/hr]
      sheet.compute("lsfo.oxidation_air_flow_N2", () =>
        row["lsfo.oxidation_air_flow_O2"] * (1 - row["lsfo.dry_air_oxygen"] / 100)
        / nonzero(row["lsfo.dry_air_oxygen"]) * 100,
      );

      // Flow: H2O (D128) [lb/hr]
      sheet.compute("lsfo.oxidation_air_flow_H2O", () =>
        (row["lsfo.oxidation_air_flow_N2"] + row["lsfo.oxidation_air_flow_O2"]) * row.humidity,
      );

      // Standard flow (D124) [scfm]
      sheet.compute("lsfo.oxidation_air_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsfo.oxidation_air_flow_N2"] / nonzero(tables.molar.mass("N2"))
          + row["lsfo.oxidation_air_flow_O2"] / nonzero(tables.molar.mass("O2"))
          + row["lsfo.oxidation_air_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
        )
        / 60,
      );

      // Actual flow (D125) [acfm]
      sheet.compute("lsfo.oxidation_air_actual_flow", () =>
        row["lsfo.oxidation_air_standard_flow"] * 1
        * (row["lsfo.oxidation_air_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsfo.oxidation_air_absolute_pressure"]),
      );

      // Total (D129) [lb/hr]
      sheet.compute("lsfo.oxidation_air_total", () =>
        row["lsfo.oxidation_air_flow_N2"] + row["lsfo.oxidation_air_flow_O2"]
        + row["lsfo.oxidation_air_flow_H2O"],
      );

      // From the absorbers: Flow: N2 (D59) [lb/hr]
      sheet.compute("lsfo.outlet_flow_N2", () =>
        row["lsfo.inlet_flow_N2"] + row["lsfo.oxidation_air_flow_N2"],
      );

      // From the absorbers: Flow: O2 (D61) [lb/hr]
      sheet.compute("lsfo.outlet_flow_O2", () =>
        row["lsfo.inlet_flow_O2"] + row["lsfo.oxidation_air_flow_O2"] - row["lsfo.oxidized_O2"],
      );

      // Absolute pressure in the absorber [inHg]
      sheet.compute("lsfo.absorber_pressure", () =>
        row.ambient_pressure
        + (row["lsfo.inlet_pressure"] - 1) / nonzero(tables.liquid.column("water")),
      );

      // Saturation temperature [degF]
      sheet.compute("lsfo.saturation_temperature", () => row.lsfo_saturation);
      sheet.require(
        "lsfo.saturation_temperature", () => row["lsfo.saturation_temperature"] >= 120,
        {
          text: "saturation_temperature >= 120 [degF]", uses: ["lsfo.saturation_temperature"],
          reason: "The workbook's steam table starts there."
        }
      );
      sheet.warn(
        "lsfo.saturation_temperature", () => row["lsfo.saturation_temperature"] < 146,
        {
          text: "saturation_temperature < 146 [degF]", uses: ["lsfo.saturation_temperature"],
          reason: "The workbook's steam table ends at 145 °F and its last line is used, so the gas holds too little water."
        }
      );

      // Vapor pressure of water [inHg]
      sheet.compute("lsfo.vapor_pressure", () =>
        tables.saturation.pressure(row["lsfo.saturation_temperature"]) * 29.92 / 14.696,
      );

      // Mole fraction of H2O (D367)
      sheet.compute("lsfo.vapor_fraction", () =>
        row["lsfo.vapor_pressure"] / nonzero(row["lsfo.absorber_pressure"]),
      );
      sheet.require(
        "lsfo.vapor_fraction", () => row["lsfo.vapor_fraction"] < 1,
        {
          text: "vapor_fraction < 1", uses: ["lsfo.vapor_fraction"],
          reason: "Water boils at this pressure."
        }
      );

      // Dry gas to each absorber [lbmol/hr]
      sheet.compute("lsfo.dry_gas_moles", () =>
        row["lsfo.inlet_flow_NOx"] / 38.0056
        + row["lsfo.inlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
        + row["lsfo.inlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
        + row["lsfo.inlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
        + row["lsfo.inlet_flow_O2"] / nonzero(tables.molar.mass("O2")),
      );

      // H2O in the gas (D368) [lbmol/hr]
      sheet.compute("lsfo.vapor_moles", () =>
        row["lsfo.dry_gas_moles"] * row["lsfo.vapor_fraction"]
        / nonzero(1 - row["lsfo.vapor_fraction"]),
      );

      // From the absorbers: Flow: H2O (D64) [lb/hr]
      sheet.compute("lsfo.outlet_flow_H2O", () =>
        (row["lsfo.vapor_moles"] + row["lsfo.chloride_per_absorber"]) * tables.molar.mass("H2O"),
      );

      // From the absorbers: Standard flow (D56) [scfm]
      sheet.compute("lsfo.outlet_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsfo.outlet_flow_NOx"] / nonzero(tables.molar.mass("NOx"))
          + (
            row["lsfo.outlet_flow_CO2"] / nonzero(tables.molar.mass("CO2"))
            + row["lsfo.outlet_flow_N2"] / nonzero(tables.molar.mass("N2"))
            + row["lsfo.outlet_flow_SO2"] / nonzero(tables.molar.mass("SO2"))
            + row["lsfo.outlet_flow_O2"] / nonzero(tables.molar.mass("O2"))
            + row["lsfo.outlet_flow_HCl"] / nonzero(tables.molar.mass("HCl"))
            + row["lsfo.outlet_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
          )
        )
        / 60,
      );

      // From the absorbers: Actual flow (D57) [acfm]
      sheet.compute("lsfo.outlet_actual_flow", () =>
        row["lsfo.outlet_standard_flow"] * 1 * (row["lsfo.outlet_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsfo.outlet_absolute_pressure"]),
      );

      // From the absorbers: Total, gas only (D66) [lb/hr]
      sheet.compute("lsfo.outlet_total", () =>
        row["lsfo.outlet_flow_CO2"] + row["lsfo.outlet_flow_N2"] + row["lsfo.outlet_flow_SO2"]
        + row["lsfo.outlet_flow_O2"] + row["lsfo.outlet_flow_HCl"] + row["lsfo.outlet_flow_NOx"]
        + row["lsfo.outlet_flow_H2O"],
      );

      // Heat taken up by the gas (D86) [Btu/hr]
      sheet.compute("lsfo.reheat_duty", () =>
        row["lsfo.rise"]
        * (
          row["lsfo.outlet_flow_CO2"] * row["lsfo.flue_specific_heat_CO2"]
          + row["lsfo.outlet_flow_N2"] * row["lsfo.flue_specific_heat_N2"]
          + row["lsfo.outlet_flow_SO2"] * row["lsfo.flue_specific_heat_SO2"]
          + row["lsfo.outlet_flow_O2"] * row["lsfo.flue_specific_heat_O2"]
          + row["lsfo.outlet_flow_HCl"] * row["lsfo.flue_specific_heat_HCl"]
          + row["lsfo.outlet_flow_NOx"] * row["lsfo.flue_specific_heat_NOx"]
          + row["lsfo.outlet_flow_H2O"] * row["lsfo.flue_specific_heat_H2O"]
        ),
      );

      // Hot reheat air: Total (D96) [lb/hr]
      sheet.compute("lsfo.hot_air_total", () =>
        row["lsfo.reheat_duty"]
        / nonzero(
          row["lsfo.air_specific_heat"] * (row["lsfo.hot_air_temperature"] - row["lsfo.reheated"])
        ),
      );

      // Hot reheat air: Flow: N2 (D93) [lb/hr]
      sheet.compute("lsfo.hot_air_flow_N2", () =>
        row["lsfo.air_share_N2"] * row["lsfo.hot_air_total"] / 100,
      );

      // Hot reheat air: Flow: O2 (D94) [lb/hr]
      sheet.compute("lsfo.hot_air_flow_O2", () =>
        row["lsfo.air_share_O2"] * row["lsfo.hot_air_total"] / 100,
      );

      // Hot reheat air: Flow: H2O (D95) [lb/hr]
      sheet.compute("lsfo.hot_air_flow_H2O", () =>
        row["lsfo.air_share_H2O"] * row["lsfo.hot_air_total"] / 100,
      );

      // Hot reheat air: Standard flow (D91) [scfm]
      sheet.compute("lsfo.hot_air_standard_flow", () =>
        tables.gas.volume("standard")
        * (
          row["lsfo.hot_air_flow_N2"] / nonzero(tables.molar.mass("N2"))
          + row["lsfo.hot_air_flow_O2"] / nonzero(tables.molar.mass("O2"))
          + row["lsfo.hot_air_flow_H2O"] / nonzero(tables.molar.mass("H2O"))
        )
        / 60,
      );

      // Hot reheat air: Actual flow (D92) [acfm]
      sheet.compute("lsfo.hot_air_actual_flow", () =>
        row["lsfo.hot_air_standard_flow"] * 1 * (row["lsfo.hot_air_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsfo.hot_air_absolute_pressure"]),
      );

      // Heat required for the air (D119) [Btu/hr]
      sheet.compute("lsfo.steam_duty", () =>
        row["lsfo.hot_air_total"] * row["lsfo.air_specific_heat"]
        * (row["lsfo.hot_air_temperature"] - row.air_temperature),
      );
      sheet.require(
        "lsfo.steam_duty", () => row["lsfo.steam_duty"] >= 0,
        {
          text: "steam_duty >= 0", uses: ["lsfo.steam_duty"],
          reason: "The inlet air is hotter than the reheat air."
        }
      );

      // CaCO3 at the feed ratio [lb/hr]
      sheet.compute("lsfo.limestone_dose", () => row.limestone_ratio * row["lsfo.absorbed_CaCO3"]);

      // CaCO3 that the HCl takes [lb/hr]
      sheet.compute("lsfo.chloride_demand", () =>
        row["lsfo.chloride_moles"] * tables.molar.mass("CaCO3"),
      );

      // Limestone to the ball mill: Temperature (D132) [degF]
      sheet.compute("lsfo.limestone_temperature", () => row.air_temperature);

      // Limestone to the ball mill: Solids by weight (D133) [%]
      sheet.compute("lsfo.limestone_solids", () => 100);

      // Limestone to the ball mill: CaCO3 (D135) [lb/hr]
      sheet.compute("lsfo.limestone_CaCO3", (branch) =>
        row["lsfo.limestone_dose"] - row["lsfo.absorbed_CaCO3"] < row["lsfo.chloride_demand"]
          ? branch(0, row["lsfo.limestone_dose"] + row["lsfo.chloride_demand"])
        : branch(1, row["lsfo.limestone_dose"]),
      );

      // Limestone to the ball mill: Inerts (D134) [lb/hr]
      sheet.compute("lsfo.limestone_inerts", () =>
        row["lsfo.limestone_CaCO3"] * (1 - row["cc.limestone_purity"] / 100)
        / nonzero(row["cc.limestone_purity"]) * 100,
      );

      // Limestone to the ball mill: Total (D136) [lb/hr]
      sheet.compute("lsfo.limestone_total", () =>
        row["lsfo.limestone_inerts"] + row["lsfo.limestone_CaCO3"],
      );
      sheet.warn(
        "lsfo.cost_reagent_feed", () => row["lsfo.limestone_total"] <= 260000,
        {
          text: "limestone_total <= 260 [klb/hr]", uses: ["lsfo.limestone_total"],
          reason: "This fit peaks near 260,000 lb/hr of limestone, and then makes a larger system cheaper."
        }
      );

      // To the slurry tank: Temperature (D139) [degF]
      sheet.compute("lsfo.milled_temperature", () => 90);

      // To the slurry tank: Solids by weight (D141) [%]
      sheet.compute("lsfo.milled_solids", () => 40);

      // To the slurry tank: Flow: Inerts (D142) [lb/hr]
      sheet.compute("lsfo.milled_flow_inerts", () => row["lsfo.limestone_inerts"]);

      // To the slurry tank: Flow: CaCO3 (D143) [lb/hr]
      sheet.compute("lsfo.milled_flow_CaCO3", () => row["lsfo.limestone_CaCO3"]);

      // To the slurry tank: Water (D144) [lb/hr]
      sheet.compute("lsfo.milled_water", () =>
        (row["lsfo.milled_flow_inerts"] + row["lsfo.milled_flow_CaCO3"])
        * (1 - row["lsfo.milled_solids"] / 100) / nonzero(row["lsfo.milled_solids"]) * 100,
      );

      // To the slurry tank: Total (D145) [lb/hr]
      sheet.compute("lsfo.milled_total", () =>
        row["lsfo.milled_flow_inerts"] + row["lsfo.milled_flow_CaCO3"] + row["lsfo.milled_water"],
      );

      // To the slurry tank: Volume flow (D140) [gpm]
      sheet.compute("lsfo.milled_volume", () =>
        row["lsfo.milled_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsfo.milled_solids"] / 100)) / 60,
      );

      // To the reaction tank: Temperature (D148) [degF]
      sheet.compute("lsfo.diluted_temperature", () => 68);

      // To the reaction tank: Solids by weight (D150) [%]
      sheet.compute("lsfo.diluted_solids", () => 20);

      // To the reaction tank: Flow: Inerts (D151) [lb/hr]
      sheet.compute("lsfo.diluted_flow_inerts", () => row["lsfo.limestone_inerts"]);

      // To the reaction tank: Flow: CaCO3 (D152) [lb/hr]
      sheet.compute("lsfo.diluted_flow_CaCO3", () => row["lsfo.limestone_CaCO3"]);

      // To the reaction tank: Water (D153) [lb/hr]
      sheet.compute("lsfo.diluted_water", () =>
        (row["lsfo.diluted_flow_inerts"] + row["lsfo.diluted_flow_CaCO3"])
        * (1 - row["lsfo.diluted_solids"] / 100) / nonzero(row["lsfo.diluted_solids"]) * 100,
      );

      // To the reaction tank: Total (D154) [lb/hr]
      sheet.compute("lsfo.diluted_total", () =>
        row["lsfo.diluted_flow_inerts"] + row["lsfo.diluted_flow_CaCO3"]
        + row["lsfo.diluted_water"],
      );

      // To the reaction tank: Volume flow (D149) [gpm]
      sheet.compute("lsfo.diluted_volume", () =>
        row["lsfo.diluted_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsfo.diluted_solids"] / 100)) / 60,
      );

      // Liquid-to-gas ratio in use [gal/kacf]
      sheet.compute("lsfo.spray_ratio", (branch) =>
        row.dibasic_acid ? branch(0, 70) : branch(1, row.liquid_to_gas),
      );

      // To the absorber: Temperature (D157) [degF]
      sheet.compute("lsfo.spray_temperature", () => 126);

      // To the absorber: Volume flow (D158) [gpm]
      sheet.compute("lsfo.spray_volume", () =>
        row["lsfo.spray_ratio"] * row["lsfo.outlet_actual_flow"]
        * row["lsfo.outlet_absolute_pressure"] / nonzero(row["lsfo.absorber_pressure"]) / 1000,
      );
      sheet.warn(
        "lsfo.cost_spray_pumps",
        () =>
          row["lsfo.pump_count"] !== 5
          || (185000 <= row["lsfo.spray_volume"] && row["lsfo.spray_volume"] <= 192000),
        {
          text: "pump_count != 5 or 185_000 [gpm] <= spray.volume <= 192_000 [gpm]",
          uses: ["lsfo.pump_count", "lsfo.spray_volume"],
          reason: "Five pumps are known to suit only the slurry flow of Case 1. Check pump_count."
        }
      );

      // To the absorber: Solids by weight (D159) [%]
      sheet.compute("lsfo.spray_solids", () => row.slurry_solids);

      // To the absorber: Total (D166) [lb/hr]
      sheet.compute("lsfo.spray_total", () =>
        row["lsfo.spray_volume"] * tables.liquid.density("water")
        * (1 + row["lsfo.spray_solids"] / 100) * 60,
      );

      // To the thickener: Temperature (D169) [degF]
      sheet.compute("lsfo.bleed_temperature", () => 126);

      // To the thickener: Solids by weight (D171) [%]
      sheet.compute("lsfo.bleed_solids", () => row.slurry_solids);

      // To the thickener: Flow: CaSO3·½H2O (D172) [lb/hr]
      sheet.compute("lsfo.bleed_flow_sulfite", () =>
        row["lsfo.absorbed_sulfite"] - row["lsfo.oxidized_sulfite"],
      );

      // To the thickener: Flow: CaSO4·2H2O (D173) [lb/hr]
      sheet.compute("lsfo.bleed_flow_gypsum", () => row["lsfo.oxidized_gypsum"]);

      // To the thickener: Flow: Inerts (D174) [lb/hr]
      sheet.compute("lsfo.bleed_flow_inerts", () => row["lsfo.diluted_flow_inerts"]);

      // To the thickener: Flow: CaCl2 (D175) [lb/hr]
      sheet.compute("lsfo.bleed_flow_CaCl2", () =>
        row["lsfo.chloride_moles"] * tables.molar.mass("CaCl2"),
      );

      // To the thickener: Flow: CaCO3 (D176) [lb/hr]
      sheet.compute("lsfo.bleed_flow_CaCO3", () =>
        row["lsfo.diluted_flow_CaCO3"] - row["lsfo.absorbed_CaCO3"] - row["lsfo.chloride_demand"],
      );

      // To the thickener: Water (D177) [lb/hr]
      sheet.compute("lsfo.bleed_water", () =>
        (
          row["lsfo.bleed_flow_sulfite"] + row["lsfo.bleed_flow_gypsum"]
          + row["lsfo.bleed_flow_inerts"] + row["lsfo.bleed_flow_CaCl2"]
          + row["lsfo.bleed_flow_CaCO3"]
        )
        * (1 - row["lsfo.bleed_solids"] / 100) / nonzero(row["lsfo.bleed_solids"]) * 100,
      );

      // To the thickener: Total (D178) [lb/hr]
      sheet.compute("lsfo.bleed_total", () =>
        row["lsfo.bleed_flow_sulfite"] + row["lsfo.bleed_flow_gypsum"]
        + row["lsfo.bleed_flow_inerts"] + row["lsfo.bleed_flow_CaCl2"]
        + row["lsfo.bleed_flow_CaCO3"] + row["lsfo.bleed_water"],
      );

      // To the absorber: Flow: CaSO3·½H2O (D160) [lb/hr]
      sheet.compute("lsfo.spray_flow_sulfite", () =>
        row["lsfo.spray_total"] * row["lsfo.bleed_flow_sulfite"] / nonzero(row["lsfo.bleed_total"]),
      );

      // To the absorber: Flow: CaSO4·2H2O (D161) [lb/hr]
      sheet.compute("lsfo.spray_flow_gypsum", () =>
        row["lsfo.spray_total"] * row["lsfo.bleed_flow_gypsum"] / nonzero(row["lsfo.bleed_total"]),
      );

      // To the absorber: Flow: Inerts (D162) [lb/hr]
      sheet.compute("lsfo.spray_flow_inerts", () =>
        row["lsfo.spray_total"] * row["lsfo.bleed_flow_inerts"] / nonzero(row["lsfo.bleed_total"]),
      );

      // To the absorber: Flow: CaCl2 (D163) [lb/hr]
      sheet.compute("lsfo.spray_flow_CaCl2", () =>
        row["lsfo.spray_total"] * row["lsfo.bleed_flow_CaCl2"] / nonzero(row["lsfo.bleed_total"]),
      );

      // To the absorber: Flow: CaCO3 (D164) [lb/hr]
      sheet.compute("lsfo.spray_flow_CaCO3", () =>
        row["lsfo.spray_total"] * row["lsfo.bleed_flow_CaCO3"] / nonzero(row["lsfo.bleed_total"]),
      );

      // To the absorber: Water (D165) [lb/hr]
      sheet.compute("lsfo.spray_water", () =>
        (
          row["lsfo.spray_flow_sulfite"] + row["lsfo.spray_flow_gypsum"]
          + row["lsfo.spray_flow_inerts"] + row["lsfo.spray_flow_CaCl2"]
          + row["lsfo.spray_flow_CaCO3"]
        )
        * (1 - row["lsfo.spray_solids"] / 100) / nonzero(row["lsfo.spray_solids"]) * 100,
      );

      // To the thickener: Volume flow (D170) [gpm]
      sheet.compute("lsfo.bleed_volume", () =>
        row["lsfo.bleed_total"]
        / nonzero(tables.liquid.density("water") * (1 + row["lsfo.bleed_solids"] / 100)) / 60,
      );

      // Dry solids to the thickener [lb/hr]
      sheet.compute("lsfo.dry_product", () =>
        row["lsfo.bleed_flow_sulfite"] + row["lsfo.bleed_flow_gypsum"]
        + row["lsfo.bleed_flow_inerts"] + row["lsfo.bleed_flow_CaCl2"]
        + row["lsfo.bleed_flow_CaCO3"],
      );

      // To each fan: Temperature [degF]
      sheet.compute("lsfo.each_fan_temperature", () => row["lsfo.fan_outlet_temperature"]);

      // To each fan: Pressure [inH2O]
      sheet.compute("lsfo.each_fan_pressure", () => row.gas_pressure);

      // To each fan: Absolute pressure [inHg]
      sheet.compute("lsfo.each_fan_absolute_pressure", () =>
        row.ambient_pressure
        + row["lsfo.each_fan_pressure"] / nonzero(tables.liquid.column("water")),
      );
      sheet.require(
        "lsfo.each_fan_absolute_pressure", () => row["lsfo.each_fan_absolute_pressure"] > 0,
        {
          text: "absolute_pressure > 0", uses: ["lsfo.each_fan_absolute_pressure"],
          reason: "The draft is deeper than a vacuum."
        }
      );

      // To each fan: Standard flow [scfm]
      sheet.compute("lsfo.each_fan_standard_flow", () =>
        row["lsfo.fan_outlet_standard_flow"] / nonzero(row["lsfo.lsfo_fan_count"]),
      );

      // To each fan: Actual flow (K194) [acfm]
      sheet.compute("lsfo.each_fan_actual_flow", () =>
        row["lsfo.each_fan_standard_flow"] * 1 * (row["lsfo.each_fan_temperature"] - 0 + 460)
        / nonzero(tables.gas.temperature("standard")) * tables.gas.pressure("standard")
        / nonzero(row["lsfo.each_fan_absolute_pressure"]),
      );
      sheet.warn(
        "lsfo.cost_fans",
        () =>
          row["lsfo.lsfo_fan_count"] !== 2
          || (
            975000 <= row["lsfo.each_fan_actual_flow"]
            && row["lsfo.each_fan_actual_flow"] <= 1015000
          ),
        {
          text: "lsfo_fan_count != 2 or 975 [kacfm] <= each_fan.actual_flow <= 1015 [kacfm]",
          uses: ["lsfo.lsfo_fan_count", "lsfo.each_fan_actual_flow"],
          reason: "Two fans are known to suit only the gas flow of Case 1. Check lsfo_fan_count."
        }
      );

      // Cost basis year (D184)
      sheet.compute("lsfo.capital_year", () => row.cost_year);

      // Escalation from 1998 [$/$1998]
      sheet.compute("lsfo.escalation", () => row["cc.since_1998_escalation"]);

      // SO2 to the scrubber [klb/hr]
      sheet.compute("lsfo.so2_rate", () => row["lsfo.fan_outlet_flow_SO2"] / 1000);

      // Waste handling for landfill, before escalation [$1998]
      sheet.compute("lsfo.dewatering", () =>
        0.325 * power(row["lsfo.so2_rate"], 3) - 168.77 * power(row["lsfo.so2_rate"], 2)
        + 29091 * row["lsfo.so2_rate"] + 773243,
      );

      // Equipment: Reagent feed system (D186) [$]
      sheet.compute("lsfo.cost_reagent_feed", () =>
        row["lsfo.escalation"]
        * (
          -0.0034 * power(row["lsfo.limestone_total"] / 1000, 4)
          + 2.1128 * power(row["lsfo.limestone_total"] / 1000, 3)
          - 494.55 * power(row["lsfo.limestone_total"] / 1000, 2)
          + 68164.7 * (row["lsfo.limestone_total"] / 1000) + 7118470
        ),
      );
      sheet.require(
        "lsfo.cost_reagent_feed", () => row["lsfo.cost_reagent_feed"] >= 0,
        {
          text: "cost(reagent_feed) >= 0", uses: ["lsfo.cost_reagent_feed"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Ball mill and hydroclones (D187) [$]
      sheet.compute("lsfo.cost_ball_mill", () =>
        row["lsfo.escalation"]
        * (
          32.9 * power(row["lsfo.limestone_total"] / 2000, 2)
          + 22412 * (row["lsfo.limestone_total"] / 2000) + 1854902
        ),
      );
      sheet.require(
        "lsfo.cost_ball_mill", () => row["lsfo.cost_ball_mill"] >= 0,
        {
          text: "cost(ball_mill) >= 0", uses: ["lsfo.cost_ball_mill"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: SO2 removal system (D189) [$]
      sheet.compute("lsfo.cost_so2_removal", () =>
        row["lsfo.escalation"]
        * (
          0.8701 * power(row["lsfo.so2_rate"], 3) - 188.2 * power(row["lsfo.so2_rate"], 2)
          + 34809 * row["lsfo.so2_rate"] + 1905302
        ),
      );
      sheet.require(
        "lsfo.cost_so2_removal", () => row["lsfo.cost_so2_removal"] >= 0,
        {
          text: "cost(so2_removal) >= 0", uses: ["lsfo.cost_so2_removal"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Absorber towers (D190) [$]
      sheet.compute("lsfo.cost_absorbers", (branch) =>
        row.absorber_material === "Alloy"
          ? branch(
            0,
            row["lsfo.escalation"] * row.absorber_count * 230064
            * power(row["lsfo.inlet_actual_flow"] / 1000, 0.5638)
          )
        : branch(
          1,
          row["lsfo.escalation"] * row.absorber_count * 173978
          * power(row["lsfo.inlet_actual_flow"] / 1000, 0.5575)
        ),
      );
      sheet.require(
        "lsfo.cost_absorbers", () => row["lsfo.cost_absorbers"] >= 0,
        {
          text: "cost(absorbers) >= 0", uses: ["lsfo.cost_absorbers"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Spray pumps (D191) [$]
      sheet.compute("lsfo.cost_spray_pumps", () =>
        row["lsfo.escalation"] * row["lsfo.pump_count"] * 910.85
        * power(row["lsfo.spray_volume"] / nonzero(row["lsfo.pump_count"]), 0.5954),
      );
      sheet.require(
        "lsfo.cost_spray_pumps", () => row["lsfo.cost_spray_pumps"] >= 0,
        {
          text: "cost(spray_pumps) >= 0", uses: ["lsfo.cost_spray_pumps"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Flue gas handling system (D192) [$]
      sheet.compute("lsfo.cost_gas_handling", (branch) =>
        row["lsfo.escalation"]
        * (
          -0.1195 * power(row["lsfo.inlet_actual_flow"] / 1000, 2)
          + 777.76 * (row["lsfo.inlet_actual_flow"] / 1000) + 238203
          - 0.2009 * power(row["lsfo.outlet_actual_flow"] / 1000 / nonzero(row.absorber_count), 2)
          + 1266.4 * (row["lsfo.outlet_actual_flow"] / 1000) / nonzero(row.absorber_count) + 420141
          + 1.2e-05 * power(row["lsfo.fan_outlet_actual_flow"] / 1000, 3)
          - 0.1651 * power(row["lsfo.fan_outlet_actual_flow"] / 1000, 2)
          + 1288.82 * (row["lsfo.fan_outlet_actual_flow"] / 1000) + 559693
          + (row.reheat ? branch(0, 22995 * row["lsfo.rise"] + 559686) : branch(1, 0))
        ),
      );
      sheet.require(
        "lsfo.cost_gas_handling", () => row["lsfo.cost_gas_handling"] >= 0,
        {
          text: "cost(gas_handling) >= 0", uses: ["lsfo.cost_gas_handling"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: ID fans (D193) [$]
      sheet.compute("lsfo.cost_fans", () =>
        row["lsfo.escalation"] * row["lsfo.lsfo_fan_count"] * 91.24
        * power(row["lsfo.each_fan_actual_flow"], 0.6842),
      );
      sheet.require(
        "lsfo.cost_fans", () => row["lsfo.cost_fans"] >= 0,
        {
          text: "cost(fans) >= 0", uses: ["lsfo.cost_fans"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Waste and byproduct handling (D194) [$]
      sheet.compute("lsfo.cost_waste_handling", (branch) =>
        row.disposal === "Stacking"
          ? branch(
            0,
            row["lsfo.escalation"]
            * (-4.0567 * power(row["lsfo.so2_rate"], 2) + 1788 * row["lsfo.so2_rate"] + 80700)
          )
        : row.disposal === "Landfill" ? branch(1, row["lsfo.escalation"] * row["lsfo.dewatering"])
        : branch(2, row["lsfo.escalation"] * row["lsfo.dewatering"] * 1.25),
      );
      sheet.require(
        "lsfo.cost_waste_handling", () => row["lsfo.cost_waste_handling"] >= 0,
        {
          text: "cost(waste_handling) >= 0", uses: ["lsfo.cost_waste_handling"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Thickener system (D195) [$]
      sheet.compute("lsfo.cost_thickener", () =>
        row["lsfo.escalation"] * (9018.7 * (row["lsfo.dry_product"] / 2000) + 114562),
      );
      sheet.require(
        "lsfo.cost_thickener", () => row["lsfo.cost_thickener"] >= 0,
        {
          text: "cost(thickener) >= 0", uses: ["lsfo.cost_thickener"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Support equipment (D196) [$]
      sheet.compute("lsfo.cost_support", () =>
        row["lsfo.escalation"]
        * (
          0.0003 * power(row.unit_size, 3) - 1.0667 * power(row.unit_size, 2)
          + 1993.8 * row.unit_size + 1177674
        ),
      );
      sheet.require(
        "lsfo.cost_support", () => row["lsfo.cost_support"] >= 0,
        {
          text: "cost(support) >= 0", uses: ["lsfo.cost_support"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Chimney (D197) [$]
      sheet.compute("lsfo.cost_chimney", (branch) =>
        row.reheat
          ? branch(
            0, row["lsfo.escalation"] * 40208 * power(row["lsfo.outlet_actual_flow"], 0.3339)
          )
        : branch(1, row["lsfo.escalation"] * 23370 * power(row["lsfo.outlet_actual_flow"], 0.3908)),
      );
      sheet.require(
        "lsfo.cost_chimney", () => row["lsfo.cost_chimney"] >= 0,
        {
          text: "cost(chimney) >= 0", uses: ["lsfo.cost_chimney"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // SO2 removed (D371) [lb/hr]
      sheet.compute("lsfo.so2_removed", () =>
        row["lsfo.inlet_flow_SO2"] - row["lsfo.outlet_flow_SO2"],
      );

      // DBA added (D372) [lb/hr]
      sheet.compute("lsfo.acid_feed", (branch) =>
        row.dibasic_acid ? branch(0, 20 * row["lsfo.so2_removed"] / 2000) : branch(1, 0),
      );

      // DBA added, as a 50% solution (D373) [gpm]
      sheet.compute("lsfo.acid_volume", () =>
        row["lsfo.acid_feed"] / nonzero(tables.liquid.density("water") * (1 + 0.5)) / 60,
      );

      // Equipment: DBA tank (D188) [$]
      sheet.compute("lsfo.cost_acid_tank", (branch) =>
        row.dibasic_acid
          ? branch(0, row["lsfo.escalation"] * 364627 * power(row["lsfo.acid_volume"], 0.283))
        : branch(1, 0),
      );
      sheet.require(
        "lsfo.cost_acid_tank", () => row["lsfo.cost_acid_tank"] >= 0,
        {
          text: "cost(acid_tank) >= 0", uses: ["lsfo.cost_acid_tank"],
          reason: "The case is past the range of this cost fit."
        }
      );

      // Equipment: Total (D198) [$]
      sheet.compute("lsfo.cost_total", () =>
        row["lsfo.cost_reagent_feed"] + row["lsfo.cost_ball_mill"] + row["lsfo.cost_acid_tank"]
        + row["lsfo.cost_so2_removal"] + row["lsfo.cost_absorbers"] + row["lsfo.cost_spray_pumps"]
        + row["lsfo.cost_gas_handling"] + row["lsfo.cost_fans"] + row["lsfo.cost_waste_handling"]
        + row["lsfo.cost_thickener"] + row["lsfo.cost_support"] + row["lsfo.cost_chimney"],
      );

      // With retrofit factor: Reagent feed system (D202) [$]
      sheet.compute("lsfo.retrofitted_reagent_feed", () =>
        row["lsfo.cost_reagent_feed"] * row.retrofit_factor,
      );

      // With retrofit factor: Ball mill and hydroclones (D203) [$]
      sheet.compute("lsfo.retrofitted_ball_mill", () =>
        row["lsfo.cost_ball_mill"] * row.retrofit_factor,
      );

      // With retrofit factor: DBA tank (D204) [$]
      sheet.compute("lsfo.retrofitted_acid_tank", () =>
        row["lsfo.cost_acid_tank"] * row.retrofit_factor,
      );

      // With retrofit factor: SO2 removal system (D205) [$]
      sheet.compute("lsfo.retrofitted_so2_removal", () =>
        row["lsfo.cost_so2_removal"] * row.retrofit_factor,
      );

      // With retrofit factor: Absorber towers (D206) [$]
      sheet.compute("lsfo.retrofitted_absorbers", () =>
        row["lsfo.cost_absorbers"] * row.retrofit_factor,
      );

      // With retrofit factor: Spray pumps (D207) [$]
      sheet.compute("lsfo.retrofitted_spray_pumps", () =>
        row["lsfo.cost_spray_pumps"] * row.retrofit_factor,
      );

      // With retrofit factor: Flue gas handling system (D208) [$]
      sheet.compute("lsfo.retrofitted_gas_handling", () =>
        row["lsfo.cost_gas_handling"] * row.retrofit_factor,
      );

      // With retrofit factor: ID fans (D209) [$]
      sheet.compute("lsfo.retrofitted_fans", () => row["lsfo.cost_fans"] * row.retrofit_factor);

      // With retrofit factor: Waste and byproduct handling (D210) [$]
      sheet.compute("lsfo.retrofitted_waste_handling", () =>
        row["lsfo.cost_waste_handling"] * row.retrofit_factor,
      );

      // With retrofit factor: Thickener system (D211) [$]
      sheet.compute("lsfo.retrofitted_thickener", () =>
        row["lsfo.cost_thickener"] * row.retrofit_factor,
      );

      // With retrofit factor: Support equipment (D212) [$]
      sheet.compute("lsfo.retrofitted_support", () =>
        row["lsfo.cost_support"] * row.retrofit_factor,
      );

      // With retrofit factor: Chimney (D213) [$]
      sheet.compute("lsfo.retrofitted_chimney", () =>
        row["lsfo.cost_chimney"] * row.retrofit_factor,
      );

      // With retrofit factor: Total (D214) [$]
      sheet.compute("lsfo.retrofitted_total", () =>
        row["lsfo.retrofitted_reagent_feed"] + row["lsfo.retrofitted_ball_mill"]
        + row["lsfo.retrofitted_acid_tank"] + row["lsfo.retrofitted_so2_removal"]
        + row["lsfo.retrofitted_absorbers"] + row["lsfo.retrofitted_spray_pumps"]
        + row["lsfo.retrofitted_gas_handling"] + row["lsfo.retrofitted_fans"]
        + row["lsfo.retrofitted_waste_handling"] + row["lsfo.retrofitted_thickener"]
        + row["lsfo.retrofitted_support"] + row["lsfo.retrofitted_chimney"],
      );

      // General facilities: Reagent feed system (D217) [$]
      sheet.compute("lsfo.facilities_reagent_feed", () =>
        row.lsfo_rate_facilities_feed * row["lsfo.retrofitted_reagent_feed"] / 100,
      );

      // General facilities: Ball mill and hydroclones (D218) [$]
      sheet.compute("lsfo.facilities_ball_mill", () =>
        row.lsfo_rate_facilities_feed * row["lsfo.retrofitted_ball_mill"] / 100,
      );

      // General facilities: DBA tank (D219) [$]
      sheet.compute("lsfo.facilities_acid_tank", () =>
        row.lsfo_rate_facilities_feed * row["lsfo.retrofitted_acid_tank"] / 100,
      );

      // General facilities: SO2 removal system (D220) [$]
      sheet.compute("lsfo.facilities_so2_removal", () =>
        row.lsfo_rate_facilities_removal * row["lsfo.retrofitted_so2_removal"] / 100,
      );

      // General facilities: Absorber towers (D221) [$]
      sheet.compute("lsfo.facilities_absorbers", () =>
        row.lsfo_rate_facilities_removal * row["lsfo.retrofitted_absorbers"] / 100,
      );

      // General facilities: Spray pumps (D222) [$]
      sheet.compute("lsfo.facilities_spray_pumps", () =>
        row.lsfo_rate_facilities_removal * row["lsfo.retrofitted_spray_pumps"] / 100,
      );

      // General facilities: Flue gas handling system (D223) [$]
      sheet.compute("lsfo.facilities_gas_handling", () =>
        row.lsfo_rate_facilities_gas * row["lsfo.retrofitted_gas_handling"] / 100,
      );

      // General facilities: ID fans (D224) [$]
      sheet.compute("lsfo.facilities_fans", () =>
        row.lsfo_rate_facilities_gas * row["lsfo.retrofitted_fans"] / 100,
      );

      // General facilities: Waste and byproduct handling (D225) [$]
      sheet.compute("lsfo.facilities_waste_handling", () =>
        row.lsfo_rate_facilities_waste * row["lsfo.retrofitted_waste_handling"] / 100,
      );

      // General facilities: Thickener system (D226) [$]
      sheet.compute("lsfo.facilities_thickener", () =>
        row.lsfo_rate_facilities_waste * row["lsfo.retrofitted_thickener"] / 100,
      );

      // General facilities: Support equipment (D227) [$]
      sheet.compute("lsfo.facilities_support", () =>
        row.lsfo_rate_facilities_support * row["lsfo.retrofitted_support"] / 100,
      );

      // General facilities: Chimney (D228) [$]
      sheet.compute("lsfo.facilities_chimney", () =>
        row.lsfo_rate_facilities_support * row["lsfo.retrofitted_chimney"] / 100,
      );

      // General facilities: Total (D229) [$]
      sheet.compute("lsfo.facilities_total", () =>
        row["lsfo.facilities_reagent_feed"] + row["lsfo.facilities_ball_mill"]
        + row["lsfo.facilities_acid_tank"] + row["lsfo.facilities_so2_removal"]
        + row["lsfo.facilities_absorbers"] + row["lsfo.facilities_spray_pumps"]
        + row["lsfo.facilities_gas_handling"] + row["lsfo.facilities_fans"]
        + row["lsfo.facilities_waste_handling"] + row["lsfo.facilities_thickener"]
        + row["lsfo.facilities_support"] + row["lsfo.facilities_chimney"],
      );

      // Engineering fees: Reagent feed system (D232) [$]
      sheet.compute("lsfo.engineering_reagent_feed", () =>
        row.lsfo_rate_engineering_feed * row["lsfo.retrofitted_reagent_feed"] / 100,
      );

      // Engineering fees: Ball mill and hydroclones (D233) [$]
      sheet.compute("lsfo.engineering_ball_mill", () =>
        row.lsfo_rate_engineering_feed * row["lsfo.retrofitted_ball_mill"] / 100,
      );

      // Engineering fees: DBA tank (D234) [$]
      sheet.compute("lsfo.engineering_acid_tank", () =>
        row.lsfo_rate_engineering_feed * row["lsfo.retrofitted_acid_tank"] / 100,
      );

      // Engineering fees: SO2 removal system (D235) [$]
      sheet.compute("lsfo.engineering_so2_removal", () =>
        row.lsfo_rate_engineering_removal * row["lsfo.retrofitted_so2_removal"] / 100,
      );

      // Engineering fees: Absorber towers (D236) [$]
      sheet.compute("lsfo.engineering_absorbers", () =>
        row.lsfo_rate_engineering_removal * row["lsfo.retrofitted_absorbers"] / 100,
      );

      // Engineering fees: Spray pumps (D237) [$]
      sheet.compute("lsfo.engineering_spray_pumps", () =>
        row.lsfo_rate_engineering_removal * row["lsfo.retrofitted_spray_pumps"] / 100,
      );

      // Engineering fees: Flue gas handling system (D238) [$]
      sheet.compute("lsfo.engineering_gas_handling", () =>
        row.lsfo_rate_engineering_gas * row["lsfo.retrofitted_gas_handling"] / 100,
      );

      // Engineering fees: ID fans (D239) [$]
      sheet.compute("lsfo.engineering_fans", () =>
        row.lsfo_rate_engineering_gas * row["lsfo.retrofitted_fans"] / 100,
      );

      // Engineering fees: Waste and byproduct handling (D240) [$]
      sheet.compute("lsfo.engineering_waste_handling", () =>
        row.lsfo_rate_engineering_waste * row["lsfo.retrofitted_waste_handling"] / 100,
      );

      // Engineering fees: Thickener system (D241) [$]
      sheet.compute("lsfo.engineering_thickener", () =>
        row.lsfo_rate_engineering_waste * row["lsfo.retrofitted_thickener"] / 100,
      );

      // Engineering fees: Support equipment (D242) [$]
      sheet.compute("lsfo.engineering_support", () =>
        row.lsfo_rate_engineering_support * row["lsfo.retrofitted_support"] / 100,
      );

      // Engineering fees: Chimney (D243) [$]
      sheet.compute("lsfo.engineering_chimney", () =>
        row.lsfo_rate_engineering_support * row["lsfo.retrofitted_chimney"] / 100,
      );

      // Engineering fees: Total (D244) [$]
      sheet.compute("lsfo.engineering_total", () =>
        row["lsfo.engineering_reagent_feed"] + row["lsfo.engineering_ball_mill"]
        + row["lsfo.engineering_acid_tank"] + row["lsfo.engineering_so2_removal"]
        + row["lsfo.engineering_absorbers"] + row["lsfo.engineering_spray_pumps"]
        + row["lsfo.engineering_gas_handling"] + row["lsfo.engineering_fans"]
        + row["lsfo.engineering_waste_handling"] + row["lsfo.engineering_thickener"]
        + row["lsfo.engineering_support"] + row["lsfo.engineering_chimney"],
      );

      // Contingency: Reagent feed system (D247) [$]
      sheet.compute("lsfo.contingency_reagent_feed", () =>
        row.lsfo_rate_contingency_feed * row["lsfo.retrofitted_reagent_feed"] / 100,
      );

      // Contingency: Ball mill and hydroclones (D248) [$]
      sheet.compute("lsfo.contingency_ball_mill", () =>
        row.lsfo_rate_contingency_feed * row["lsfo.retrofitted_ball_mill"] / 100,
      );

      // Contingency: DBA tank (D249) [$]
      sheet.compute("lsfo.contingency_acid_tank", () =>
        row.lsfo_rate_contingency_feed * row["lsfo.retrofitted_acid_tank"] / 100,
      );

      // Contingency: SO2 removal system (D250) [$]
      sheet.compute("lsfo.contingency_so2_removal", () =>
        row.lsfo_rate_contingency_removal * row["lsfo.retrofitted_so2_removal"] / 100,
      );

      // Contingency: Absorber towers (D251) [$]
      sheet.compute("lsfo.contingency_absorbers", () =>
        row.lsfo_rate_contingency_removal * row["lsfo.retrofitted_absorbers"] / 100,
      );

      // Contingency: Spray pumps (D252) [$]
      sheet.compute("lsfo.contingency_spray_pumps", () =>
        row.lsfo_rate_contingency_removal * row["lsfo.retrofitted_spray_pumps"] / 100,
      );

      // Contingency: Flue gas handling system (D253) [$]
      sheet.compute("lsfo.contingency_gas_handling", () =>
        row.lsfo_rate_contingency_gas * row["lsfo.retrofitted_gas_handling"] / 100,
      );

      // Contingency: ID fans (D254) [$]
      sheet.compute("lsfo.contingency_fans", () =>
        row.lsfo_rate_contingency_gas * row["lsfo.retrofitted_fans"] / 100,
      );

      // Contingency: Waste and byproduct handling (D255) [$]
      sheet.compute("lsfo.contingency_waste_handling", () =>
        row.lsfo_rate_contingency_waste * row["lsfo.retrofitted_waste_handling"] / 100,
      );

      // Contingency: Thickener system (D256) [$]
      sheet.compute("lsfo.contingency_thickener", () =>
        row.lsfo_rate_contingency_waste * row["lsfo.retrofitted_thickener"] / 100,
      );

      // Contingency: Support equipment (D257) [$]
      sheet.compute("lsfo.contingency_support", () =>
        row.lsfo_rate_contingency_support * row["lsfo.retrofitted_support"] / 100,
      );

      // Contingency: Chimney (D258) [$]
      sheet.compute("lsfo.contingency_chimney", () =>
        row.lsfo_rate_contingency_support * row["lsfo.retrofitted_chimney"] / 100,
      );

      // Contingency: Total (D259) [$]
      sheet.compute("lsfo.contingency_total", () =>
        row["lsfo.contingency_reagent_feed"] + row["lsfo.contingency_ball_mill"]
        + row["lsfo.contingency_acid_tank"] + row["lsfo.contingency_so2_removal"]
        + row["lsfo.contingency_absorbers"] + row["lsfo.contingency_spray_pumps"]
        + row["lsfo.contingency_gas_handling"] + row["lsfo.contingency_fans"]
        + row["lsfo.contingency_waste_handling"] + row["lsfo.contingency_thickener"]
        + row["lsfo.contingency_support"] + row["lsfo.contingency_chimney"],
      );

      // Total plant cost (TPC) (D261) [$]
      sheet.compute("lsfo.plant_cost", () =>
        row["lsfo.retrofitted_total"] + row["lsfo.facilities_total"] + row["lsfo.engineering_total"]
        + row["lsfo.contingency_total"],
      );

      // TPC with the prime contractor's markup (D262) [$]
      sheet.compute("lsfo.capital_marked_up", () =>
        row["lsfo.plant_cost"] * (1 + row.contractor_markup / 100),
      );

      // Total cash expended (TCE) (D263) [$]
      sheet.compute("lsfo.capital_cash", () =>
        row["lsfo.capital_marked_up"] * row["cc.building_cash_factor"],
      );

      // Allowance for funds during construction (AFDC) (D265) [$]
      sheet.compute("lsfo.capital_funds", () =>
        row["lsfo.capital_marked_up"] * row["cc.building_funds_factor"],
      );

      // Total plant investment (TPI) (D267) [$]
      sheet.compute("lsfo.capital_investment", () =>
        row["lsfo.capital_cash"] + row["lsfo.capital_funds"],
      );

      // Cost basis year (D311)
      sheet.compute("lsfo.om_year", () => row.cost_year);

      // Reagent required (D313) [lb/hr]
      sheet.compute("lsfo.reagent", () => row["lsfo.limestone_total"]);

      // Reagent per unit of heat (D314) [lb/MMBtu]
      sheet.compute("lsfo.reagent_per_heat", () =>
        row["lsfo.reagent"] / nonzero(row["cc.heat_input"]),
      );

      // DBA required (D315) [lb/hr]
      sheet.compute("lsfo.acid", () => row["lsfo.acid_feed"]);

      // SO2 removal (D316) [%]
      sheet.compute("lsfo.so2_share_removed", () => row.lsfo_removal);

      // Sludge to disposal, dry (D317) [lb/hr]
      sheet.compute("lsfo.sludge", (branch) =>
        row.disposal === "Wallboard" ? branch(0, 0) : branch(1, row["lsfo.dry_product"]),
      );

      // Steam (D318) [lb/hr]
      sheet.compute("lsfo.steam", () => row["lsfo.steam_duty"] / 855.14);

      // Power (D319) [kW]
      sheet.compute("lsfo.power", (branch) =>
        0.02 * row.unit_size * (row.dibasic_acid ? branch(0, 0.8231) : branch(1, 1)) * 1000,
      );

      // Byproduct (D320) [lb/hr]
      sheet.compute("lsfo.byproduct", (branch) =>
        row.disposal === "Wallboard" ? branch(0, row["lsfo.dry_product"]) : branch(1, 0),
      );

      // Number of operators (D323)
      sheet.compute("lsfo.operators", () =>
        41.69041 * power(row.unit_size, -0.322307) * row.unit_size / 100,
      );

      // Operating labor (D325) [$/yr]
      sheet.compute("lsfo.fixed_labor", () => row["lsfo.operators"] * row.operating_wage * 40 * 52);

      // Reagent (D331) [$/yr]
      sheet.compute("lsfo.reagent_cost", () =>
        row["lsfo.reagent"] * row["cc.operating_hours"] * row.limestone_price / 2000,
      );

      // DBA (D332) [$/yr]
      sheet.compute("lsfo.acid_cost", () =>
        row["lsfo.acid"] * row["cc.operating_hours"] * 430 / 2000,
      );

      // Disposal (D333) [$/yr]
      sheet.compute("lsfo.disposal_cost", (branch) =>
        row["lsfo.sludge"] * row["cc.operating_hours"]
        * (
          row.disposal === "Stacking" ? branch(0, row.stacking_price)
          : branch(1, row.landfill_price)
        )
        / 2000,
      );

      // Credit for byproduct (D334) [$/yr]
      sheet.compute("lsfo.byproduct_credit", () =>
        row["lsfo.byproduct"] * row["cc.operating_hours"] * row.gypsum_price / 2000,
      );
      sheet.warn(
        "lsfo.byproduct_credit", () => row["lsfo.byproduct_credit"] === 0,
        {
          text: "byproduct_credit = 0", uses: ["lsfo.byproduct_credit"],
          reason: "The workbook adds the gypsum credit to the costs, so the variable O&M is too high by twice this row."
        }
      );

      // Steam (D335) [$/yr]
      sheet.compute("lsfo.steam_cost", () =>
        row["lsfo.steam"] * row["cc.operating_hours"] * row.steam_price / 1000,
      );

      // Power (D336) [$/yr]
      sheet.compute("lsfo.power_cost", () =>
        row["lsfo.power"] * row["cc.operating_hours"] * row.power_price / 1000,
      );

      // Total variable O&M (D337) [$/yr]
      sheet.compute("lsfo.variable_om", () =>
        row["lsfo.reagent_cost"] + row["lsfo.acid_cost"] + row["lsfo.disposal_cost"]
        + row["lsfo.byproduct_credit"] + row["lsfo.steam_cost"] + row["lsfo.power_cost"],
      );

      // TPC without retrofit factor: Reagent feed system (D279) [$]
      sheet.compute("lsfo.installed_reagent_feed", () =>
        row["lsfo.cost_reagent_feed"]
        * (1 + row.lsfo_rate_facilities_feed / 100 + row.lsfo_rate_engineering_feed / 100)
        * (1 + row.lsfo_rate_contingency_feed / 100),
      );

      // TPC without retrofit factor: Ball mill and hydroclones (D280) [$]
      sheet.compute("lsfo.installed_ball_mill", () =>
        row["lsfo.cost_ball_mill"]
        * (1 + row.lsfo_rate_facilities_feed / 100 + row.lsfo_rate_engineering_feed / 100)
        * (1 + row.lsfo_rate_contingency_feed / 100),
      );

      // TPC without retrofit factor: DBA tank (D281) [$]
      sheet.compute("lsfo.installed_acid_tank", () =>
        row["lsfo.cost_acid_tank"]
        * (1 + row.lsfo_rate_facilities_feed / 100 + row.lsfo_rate_engineering_feed / 100)
        * (1 + row.lsfo_rate_contingency_feed / 100),
      );

      // TPC without retrofit factor: SO2 removal system (D282) [$]
      sheet.compute("lsfo.installed_so2_removal", () =>
        row["lsfo.cost_so2_removal"]
        * (1 + row.lsfo_rate_facilities_removal / 100 + row.lsfo_rate_engineering_removal / 100)
        * (1 + row.lsfo_rate_contingency_removal / 100),
      );

      // TPC without retrofit factor: Absorber towers (D283) [$]
      sheet.compute("lsfo.installed_absorbers", () =>
        row["lsfo.cost_absorbers"]
        * (1 + row.lsfo_rate_facilities_removal / 100 + row.lsfo_rate_engineering_removal / 100)
        * (1 + row.lsfo_rate_contingency_removal / 100),
      );

      // TPC without retrofit factor: Spray pumps (D284) [$]
      sheet.compute("lsfo.installed_spray_pumps", () =>
        row["lsfo.cost_spray_pumps"]
        * (1 + row.lsfo_rate_facilities_removal / 100 + row.lsfo_rate_engineering_removal / 100)
        * (1 + row.lsfo_rate_contingency_removal / 100),
      );

      // TPC without retrofit factor: Flue gas handling system (D285) [$]
      sheet.compute("lsfo.installed_gas_handling", () =>
        row["lsfo.cost_gas_handling"]
        * (1 + row.lsfo_rate_facilities_gas / 100 + row.lsfo_rate_engineering_gas / 100)
        * (1 + row.lsfo_rate_contingency_gas / 100),
      );

      // TPC without retrofit factor: ID fans (D286) [$]
      sheet.compute("lsfo.installed_fans", () =>
        row["lsfo.cost_fans"]
        * (1 + row.lsfo_rate_facilities_gas / 100 + row.lsfo_rate_engineering_gas / 100)
        * (1 + row.lsfo_rate_contingency_gas / 100),
      );

      // TPC without retrofit factor: Waste and byproduct handling (D287) [$]
      sheet.compute("lsfo.installed_waste_handling", () =>
        row["lsfo.cost_waste_handling"]
        * (1 + row.lsfo_rate_facilities_waste / 100 + row.lsfo_rate_engineering_waste / 100)
        * (1 + row.lsfo_rate_contingency_waste / 100),
      );

      // TPC without retrofit factor: Thickener system (D288) [$]
      sheet.compute("lsfo.installed_thickener", () =>
        row["lsfo.cost_thickener"]
        * (1 + row.lsfo_rate_facilities_waste / 100 + row.lsfo_rate_engineering_waste / 100)
        * (1 + row.lsfo_rate_contingency_waste / 100),
      );

      // TPC without retrofit factor: Support equipment (D289) [$]
      sheet.compute("lsfo.installed_support", () =>
        row["lsfo.cost_support"]
        * (1 + row.lsfo_rate_facilities_support / 100 + row.lsfo_rate_engineering_support / 100)
        * (1 + row.lsfo_rate_contingency_support / 100),
      );

      // TPC without retrofit factor: Chimney (D290) [$]
      sheet.compute("lsfo.installed_chimney", () =>
        row["lsfo.cost_chimney"]
        * (1 + row.lsfo_rate_facilities_support / 100 + row.lsfo_rate_engineering_support / 100)
        * (1 + row.lsfo_rate_contingency_support / 100),
      );

      // TPC without retrofit factor: Total (D291) [$]
      sheet.compute("lsfo.installed_total", () =>
        row["lsfo.installed_reagent_feed"] + row["lsfo.installed_ball_mill"]
        + row["lsfo.installed_acid_tank"] + row["lsfo.installed_so2_removal"]
        + row["lsfo.installed_absorbers"] + row["lsfo.installed_spray_pumps"]
        + row["lsfo.installed_gas_handling"] + row["lsfo.installed_fans"]
        + row["lsfo.installed_waste_handling"] + row["lsfo.installed_thickener"]
        + row["lsfo.installed_support"] + row["lsfo.installed_chimney"],
      );

      // First-year maintenance: Reagent feed system (D294) [$/yr]
      sheet.compute("lsfo.maintenance_reagent_feed", () =>
        row.lsfo_rate_maintenance_feed * row["lsfo.installed_reagent_feed"] / 1 * 1 / 100,
      );

      // First-year maintenance: Ball mill and hydroclones (D295) [$/yr]
      sheet.compute("lsfo.maintenance_ball_mill", () =>
        row.lsfo_rate_maintenance_feed * row["lsfo.installed_ball_mill"] / 1 * 1 / 100,
      );

      // First-year maintenance: DBA tank (D296) [$/yr]
      sheet.compute("lsfo.maintenance_acid_tank", () =>
        row.lsfo_rate_maintenance_feed * row["lsfo.installed_acid_tank"] / 1 * 1 / 100,
      );

      // First-year maintenance: SO2 removal system (D297) [$/yr]
      sheet.compute("lsfo.maintenance_so2_removal", (branch) =>
        row.lsfo_rate_maintenance_removal * row["lsfo.installed_so2_removal"] / 1
        * (row.dibasic_acid ? branch(0, 0.95) : branch(1, 1)) / 100,
      );

      // First-year maintenance: Absorber towers (D298) [$/yr]
      sheet.compute("lsfo.maintenance_absorbers", (branch) =>
        row.lsfo_rate_maintenance_removal * row["lsfo.installed_absorbers"] / 1
        * (row.dibasic_acid ? branch(0, 0.95) : branch(1, 1)) / 100,
      );

      // First-year maintenance: Spray pumps (D299) [$/yr]
      sheet.compute("lsfo.maintenance_spray_pumps", (branch) =>
        row.lsfo_rate_maintenance_removal * row["lsfo.installed_spray_pumps"] / 1
        * (row.dibasic_acid ? branch(0, 0.95) : branch(1, 1)) / 100,
      );

      // First-year maintenance: Flue gas handling system (D300) [$/yr]
      sheet.compute("lsfo.maintenance_gas_handling", () =>
        row.lsfo_rate_maintenance_gas * row["lsfo.installed_gas_handling"] / 1 * 1 / 100,
      );

      // First-year maintenance: ID fans (D301) [$/yr]
      sheet.compute("lsfo.maintenance_fans", () =>
        row.lsfo_rate_maintenance_gas * row["lsfo.installed_fans"] / 1 * 1 / 100,
      );

      // First-year maintenance: Waste and byproduct handling (D302) [$/yr]
      sheet.compute("lsfo.maintenance_waste_handling", () =>
        row.lsfo_rate_maintenance_waste * row["lsfo.installed_waste_handling"] / 1 * 1 / 100,
      );

      // First-year maintenance: Thickener system (D303) [$/yr]
      sheet.compute("lsfo.maintenance_thickener", () =>
        row.lsfo_rate_maintenance_waste * row["lsfo.installed_thickener"] / 1 * 1 / 100,
      );

      // First-year maintenance: Support equipment (D304) [$/yr]
      sheet.compute("lsfo.maintenance_support", () =>
        row.lsfo_rate_maintenance_support * row["lsfo.installed_support"] / 1 * 1 / 100,
      );

      // First-year maintenance: Chimney (D305) [$/yr]
      sheet.compute("lsfo.maintenance_chimney", () =>
        row.lsfo_rate_maintenance_support * row["lsfo.installed_chimney"] / 1 * 1 / 100,
      );

      // First-year maintenance: Total (D306) [$/yr]
      sheet.compute("lsfo.maintenance_total", () =>
        row["lsfo.maintenance_reagent_feed"] + row["lsfo.maintenance_ball_mill"]
        + row["lsfo.maintenance_acid_tank"] + row["lsfo.maintenance_so2_removal"]
        + row["lsfo.maintenance_absorbers"] + row["lsfo.maintenance_spray_pumps"]
        + row["lsfo.maintenance_gas_handling"] + row["lsfo.maintenance_fans"]
        + row["lsfo.maintenance_waste_handling"] + row["lsfo.maintenance_thickener"]
        + row["lsfo.maintenance_support"] + row["lsfo.maintenance_chimney"],
      );

      // Maintenance labor and materials (D326) [$/yr]
      sheet.compute("lsfo.fixed_maintenance", () => row["lsfo.maintenance_total"]);

      // Administrative and support labor (D327) [$/yr]
      sheet.compute("lsfo.fixed_overhead", () =>
        0.3 * (row["lsfo.fixed_labor"] + 0.4 * row["lsfo.fixed_maintenance"]),
      );

      // Total fixed O&M (D328) [$/yr]
      sheet.compute("lsfo.fixed_total", () =>
        row["lsfo.fixed_labor"] + row["lsfo.fixed_maintenance"] + row["lsfo.fixed_overhead"],
      );

      // A month of O&M at full load [$]
      sheet.compute("lsfo.capital_startup", () =>
        (row["lsfo.fixed_total"] + row["lsfo.variable_om"] / nonzero(row.capacity_factor) * 100) * 1
        / 12,
      );

      // Preproduction costs (D269) [$]
      sheet.compute("lsfo.capital_preproduction", () =>
        0.02 * row["lsfo.capital_investment"] + row["lsfo.capital_startup"],
      );

      // Inventory capital (D270) [$]
      sheet.compute("lsfo.capital_inventory", () =>
        row["lsfo.reagent"] * row.limestone_storage * row.limestone_price * 0.012,
      );

      // Total capital requirement (TCR) (D272) [$]
      sheet.compute("lsfo.capital_total", () =>
        row["lsfo.capital_investment"] + row["lsfo.capital_preproduction"]
        + row["lsfo.capital_inventory"],
      );

      // TCR per kW (D273) [$/kW]
      sheet.compute("lsfo.capital_per_kw", () =>
        row["lsfo.capital_total"] / nonzero(row.unit_size) / 1000,
      );
    },
  );

  // ---- SO2 control costs ----

  // SO2 removed [ton/yr]
  sheet.compute("so2_cost_removed", (branch) =>
    row.so2_control === "LSFO"
      ? branch(
        0, row.lsfo_removal * row["lsfo.fan_outlet_flow_SO2"] * row["cc.operating_hours"] / 200000
      )
    : branch(1, row.lsd_removal * row["lsd.inlet_flow_SO2"] * row["cc.operating_hours"] / 200000),
  );
  sheet.require(
    "so2_cost_removed", () => row.so2_cost_removed > 0,
    {
      text: "removed > 0", uses: ["so2_cost_removed"],
      reason: "There is nothing to remove, so there is no cost per ton."
    }
  );

  // Total capital requirement (TCR) (C360) [$]
  sheet.compute("so2_cost_capital", (branch) =>
    row.so2_control === "LSFO" ? branch(0, row["lsfo.capital_total"])
    : branch(1, row["lsd.capital_total"]),
  );

  // TCR per kW (C361) [$/kW]
  sheet.compute("so2_cost_capital_per_kw", () =>
    row.so2_cost_capital / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed O&M: a year (C363) [$/yr]
  sheet.compute("so2_cost_first_fixed_yearly", (branch) =>
    row.so2_control === "LSFO" ? branch(0, row["lsfo.fixed_total"])
    : branch(1, row["lsd.fixed_total"]),
  );

  // First year: Fixed O&M: per kW (C364) [$/kW yr]
  sheet.compute("so2_cost_first_fixed_per_kw", () =>
    row.so2_cost_first_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed O&M: per kWh (C365) [mills/kWh]
  sheet.compute("so2_cost_first_fixed_per_kwh", () =>
    row.so2_cost_first_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Fixed O&M: per ton removed (C366) [$/ton]
  sheet.compute("so2_cost_first_fixed_per_ton", () =>
    row.so2_cost_first_fixed_yearly / nonzero(row.so2_cost_removed),
  );

  // First year: Variable O&M: a year (C367) [$/yr]
  sheet.compute("so2_cost_first_variable_yearly", (branch) =>
    row.so2_control === "LSFO" ? branch(0, row["lsfo.variable_om"])
    : branch(1, row["lsd.variable_om"]),
  );

  // First year: Variable O&M: per kW (C368) [$/kW yr]
  sheet.compute("so2_cost_first_variable_per_kw", () =>
    row.so2_cost_first_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Variable O&M: per kWh (C369) [mills/kWh]
  sheet.compute("so2_cost_first_variable_per_kwh", () =>
    row.so2_cost_first_variable_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Variable O&M: per ton removed (C370) [$/ton]
  sheet.compute("so2_cost_first_variable_per_ton", () =>
    row.so2_cost_first_variable_yearly / nonzero(row.so2_cost_removed),
  );

  // First year: Fixed charges: a year (C371) [$/yr]
  sheet.compute("so2_cost_first_charges_yearly", () =>
    row.first_charge * row.so2_cost_capital / 1 / 100,
  );

  // First year: Fixed charges: per kW (C372) [$/kW yr]
  sheet.compute("so2_cost_first_charges_per_kw", () =>
    row.so2_cost_first_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Fixed charges: per kWh (C373) [mills/kWh]
  sheet.compute("so2_cost_first_charges_per_kwh", () =>
    row.so2_cost_first_charges_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Fixed charges: per ton removed (C374) [$/ton]
  sheet.compute("so2_cost_first_charges_per_ton", () =>
    row.so2_cost_first_charges_yearly / nonzero(row.so2_cost_removed),
  );

  // First year: Total: a year (C375) [$/yr]
  sheet.compute("so2_cost_first_total_yearly", () =>
    row.so2_cost_first_fixed_yearly + row.so2_cost_first_variable_yearly
    + row.so2_cost_first_charges_yearly,
  );

  // First year: Total: per kW (C376) [$/kW yr]
  sheet.compute("so2_cost_first_total_per_kw", () =>
    row.so2_cost_first_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // First year: Total: per kWh (C377) [mills/kWh]
  sheet.compute("so2_cost_first_total_per_kwh", () =>
    row.so2_cost_first_total_yearly / nonzero(row["cc.generation"]),
  );

  // First year: Total: per ton removed (C378) [$/ton]
  sheet.compute("so2_cost_first_total_per_ton", () =>
    row.so2_cost_first_total_yearly / nonzero(row.so2_cost_removed),
  );

  // Levelized, current dollars: Fixed O&M: a year [$/yr]
  sheet.compute("so2_cost_current_fixed_yearly", () =>
    row.so2_cost_first_fixed_yearly * row["cc.current_consumables_factor"],
  );

  // Levelized, current dollars: Fixed O&M: per kW (C380) [$/kW yr]
  sheet.compute("so2_cost_current_fixed_per_kw", () =>
    row.so2_cost_current_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Fixed O&M: per kWh (C381) [mills/kWh]
  sheet.compute("so2_cost_current_fixed_per_kwh", () =>
    row.so2_cost_current_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Fixed O&M: per ton removed (C382) [$/ton]
  sheet.compute("so2_cost_current_fixed_per_ton", () =>
    row.so2_cost_current_fixed_yearly / nonzero(row.so2_cost_removed),
  );

  // Levelized, current dollars: Variable O&M: a year [$/yr]
  sheet.compute("so2_cost_current_variable_yearly", () =>
    row.so2_cost_first_variable_yearly * row["cc.current_consumables_factor"],
  );

  // Levelized, current dollars: Variable O&M: per kW (C383) [$/kW yr]
  sheet.compute("so2_cost_current_variable_per_kw", () =>
    row.so2_cost_current_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Variable O&M: per kWh (C384) [mills/kWh]
  sheet.compute("so2_cost_current_variable_per_kwh", () =>
    row.so2_cost_current_variable_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Variable O&M: per ton removed (C385) [$/ton]
  sheet.compute("so2_cost_current_variable_per_ton", () =>
    row.so2_cost_current_variable_yearly / nonzero(row.so2_cost_removed),
  );

  // Levelized, current dollars: Fixed charges: a year [$/yr]
  sheet.compute("so2_cost_current_charges_yearly", () =>
    row.so2_cost_first_charges_yearly / nonzero(row.first_charge) * row.level_charge,
  );

  // Levelized, current dollars: Fixed charges: per kW (C386) [$/kW yr]
  sheet.compute("so2_cost_current_charges_per_kw", () =>
    row.so2_cost_current_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Fixed charges: per kWh (C387) [mills/kWh]
  sheet.compute("so2_cost_current_charges_per_kwh", () =>
    row.so2_cost_current_charges_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Fixed charges: per ton removed (C388) [$/ton]
  sheet.compute("so2_cost_current_charges_per_ton", () =>
    row.so2_cost_current_charges_yearly / nonzero(row.so2_cost_removed),
  );

  // Levelized, current dollars: Total: a year [$/yr]
  sheet.compute("so2_cost_current_total_yearly", () =>
    row.so2_cost_current_fixed_yearly + row.so2_cost_current_variable_yearly
    + row.so2_cost_current_charges_yearly,
  );

  // Levelized, current dollars: Total: per kW (C389) [$/kW yr]
  sheet.compute("so2_cost_current_total_per_kw", () =>
    row.so2_cost_current_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, current dollars: Total: per kWh (C390) [mills/kWh]
  sheet.compute("so2_cost_current_total_per_kwh", () =>
    row.so2_cost_current_total_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, current dollars: Total: per ton removed (C391) [$/ton]
  sheet.compute("so2_cost_current_total_per_ton", () =>
    row.so2_cost_current_total_yearly / nonzero(row.so2_cost_removed),
  );

  // Levelized, constant dollars: Fixed O&M: a year [$/yr]
  sheet.compute("so2_cost_constant_fixed_yearly", () =>
    row.so2_cost_first_fixed_yearly * row["cc.constant_consumables_factor"],
  );

  // Levelized, constant dollars: Fixed O&M: per kW (C393) [$/kW yr]
  sheet.compute("so2_cost_constant_fixed_per_kw", () =>
    row.so2_cost_constant_fixed_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Fixed O&M: per kWh (C394) [mills/kWh]
  sheet.compute("so2_cost_constant_fixed_per_kwh", () =>
    row.so2_cost_constant_fixed_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Fixed O&M: per ton removed (C395) [$/ton]
  sheet.compute("so2_cost_constant_fixed_per_ton", () =>
    row.so2_cost_constant_fixed_yearly / nonzero(row.so2_cost_removed),
  );

  // Levelized, constant dollars: Variable O&M: a year [$/yr]
  sheet.compute("so2_cost_constant_variable_yearly", () =>
    row.so2_cost_first_variable_yearly * row["cc.constant_consumables_factor"],
  );

  // Levelized, constant dollars: Variable O&M: per kW (C396) [$/kW yr]
  sheet.compute("so2_cost_constant_variable_per_kw", () =>
    row.so2_cost_constant_variable_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Variable O&M: per kWh (C397) [mills/kWh]
  sheet.compute("so2_cost_constant_variable_per_kwh", () =>
    row.so2_cost_constant_variable_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Variable O&M: per ton removed (C398) [$/ton]
  sheet.compute("so2_cost_constant_variable_per_ton", () =>
    row.so2_cost_constant_variable_yearly / nonzero(row.so2_cost_removed),
  );

  // Levelized, constant dollars: Fixed charges: a year [$/yr]
  sheet.compute("so2_cost_constant_charges_yearly", () =>
    row.so2_cost_first_charges_yearly / nonzero(row.first_real_charge) * row.level_real_charge,
  );

  // Levelized, constant dollars: Fixed charges: per kW (C399) [$/kW yr]
  sheet.compute("so2_cost_constant_charges_per_kw", () =>
    row.so2_cost_constant_charges_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Fixed charges: per kWh (C400) [mills/kWh]
  sheet.compute("so2_cost_constant_charges_per_kwh", () =>
    row.so2_cost_constant_charges_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Fixed charges: per ton removed (C401) [$/ton]
  sheet.compute("so2_cost_constant_charges_per_ton", () =>
    row.so2_cost_constant_charges_yearly / nonzero(row.so2_cost_removed),
  );

  // Levelized, constant dollars: Total: a year [$/yr]
  sheet.compute("so2_cost_constant_total_yearly", () =>
    row.so2_cost_constant_fixed_yearly + row.so2_cost_constant_variable_yearly
    + row.so2_cost_constant_charges_yearly,
  );

  // Levelized, constant dollars: Total: per kW (C402) [$/kW yr]
  sheet.compute("so2_cost_constant_total_per_kw", () =>
    row.so2_cost_constant_total_yearly / nonzero(row.unit_size) / 1000,
  );

  // Levelized, constant dollars: Total: per kWh (C403) [mills/kWh]
  sheet.compute("so2_cost_constant_total_per_kwh", () =>
    row.so2_cost_constant_total_yearly / nonzero(row["cc.generation"]),
  );

  // Levelized, constant dollars: Total: per ton removed (C404) [$/ton]
  sheet.compute("so2_cost_constant_total_per_ton", () =>
    row.so2_cost_constant_total_yearly / nonzero(row.so2_cost_removed),
  );

  // ---- Heat capacities of the flue gas ----

  // Stack outlet temperature (C235) [degC]
  sheet.compute("cc.stack_warm_c", () => (row.gas_temperature - 32) * 5 / 9);

  // Stack outlet temperature, absolute (C236) [K]
  sheet.compute("cc.stack_warm_k", () => row["cc.stack_warm_c"] - 0 + 273);

  // Reference temperature (C237) [degC]
  sheet.compute("cc.stack_cool_c", () => 26.666666666666668);

  // Molar heat capacity: SO2 (C233) [Btu/lbmol degF]
  sheet.compute("cc.stack_molar_heat_SO2", () =>
    tables.cp.a("SO2") + tables.cp.b("SO2") * (row["cc.stack_warm_c"] + row["cc.stack_cool_c"]) / 2
    + tables.cp.c("SO2")
    * (
      power(row["cc.stack_warm_c"], 2) + row["cc.stack_warm_c"] * row["cc.stack_cool_c"]
      + power(row["cc.stack_cool_c"], 2)
    )
    / 3
    + tables.cp.d("SO2") * (row["cc.stack_warm_c"] + row["cc.stack_cool_c"])
    * (power(row["cc.stack_warm_c"], 2) + power(row["cc.stack_cool_c"], 2)) / 4,
  );

  // Molar heat capacity: HCl (C234) [Btu/lbmol degF]
  sheet.compute("cc.stack_molar_heat_HCl", () =>
    tables.cp.a("HCl") + tables.cp.b("HCl") * (row["cc.stack_warm_c"] + row["cc.stack_cool_c"]) / 2
    + tables.cp.c("HCl")
    * (
      power(row["cc.stack_warm_c"], 2) + row["cc.stack_warm_c"] * row["cc.stack_cool_c"]
      + power(row["cc.stack_cool_c"], 2)
    )
    / 3
    + tables.cp.d("HCl") * (row["cc.stack_warm_c"] + row["cc.stack_cool_c"])
    * (power(row["cc.stack_warm_c"], 2) + power(row["cc.stack_cool_c"], 2)) / 4,
  );

  // Molar heat capacity: NOx (C232) [Btu/lbmol degF]
  sheet.compute("cc.stack_molar_heat_NOx", () =>
    tables.cp.a("NOx") + tables.cp.b("NOx") * (row["cc.stack_warm_c"] + row["cc.stack_cool_c"]) / 2
    + tables.cp.c("NOx")
    * (
      power(row["cc.stack_warm_c"], 2) + row["cc.stack_warm_c"] * row["cc.stack_cool_c"]
      + power(row["cc.stack_cool_c"], 2)
    )
    / 3
    + tables.cp.d("NOx") * (row["cc.stack_warm_c"] + row["cc.stack_cool_c"])
    * (power(row["cc.stack_warm_c"], 2) + power(row["cc.stack_cool_c"], 2)) / 4,
  );

  // Molar heat capacity: H2O (C231) [Btu/lbmol degF]
  sheet.compute("cc.stack_molar_heat_H2O", () =>
    tables.cp.a("H2O") + tables.cp.b("H2O") * (row["cc.stack_warm_c"] + row["cc.stack_cool_c"]) / 2
    + tables.cp.c("H2O")
    * (
      power(row["cc.stack_warm_c"], 2) + row["cc.stack_warm_c"] * row["cc.stack_cool_c"]
      + power(row["cc.stack_cool_c"], 2)
    )
    / 3
    + tables.cp.d("H2O") * (row["cc.stack_warm_c"] + row["cc.stack_cool_c"])
    * (power(row["cc.stack_warm_c"], 2) + power(row["cc.stack_cool_c"], 2)) / 4,
  );

  // Reference temperature, absolute (C238) [K]
  sheet.compute("cc.stack_cool_k", () => row["cc.stack_cool_c"] - 0 + 273);

  // Molar heat capacity: CO2 (C229) [Btu/lbmol degF]
  sheet.compute("cc.stack_molar_heat_CO2", () =>
    tables.cp.a("CO2") + tables.cp.b("CO2") * (row["cc.stack_warm_k"] + row["cc.stack_cool_k"]) / 2
    + tables.cp.c("CO2")
    * (
      power(row["cc.stack_warm_k"], 2) + row["cc.stack_warm_k"] * row["cc.stack_cool_k"]
      + power(row["cc.stack_cool_k"], 2)
    )
    / 3
    + tables.cp.e("CO2") * 2
    / nonzero(
      checked(Math.sqrt, row["cc.stack_warm_k"]) + checked(Math.sqrt, row["cc.stack_cool_k"])
    ),
  );

  // Molar heat capacity: N2 (C230) [Btu/lbmol degF]
  sheet.compute("cc.stack_molar_heat_N2", () =>
    tables.cp.a("N2") + tables.cp.b("N2") * (row["cc.stack_warm_k"] + row["cc.stack_cool_k"]) / 2
    + tables.cp.c("N2")
    * (
      power(row["cc.stack_warm_k"], 2) + row["cc.stack_warm_k"] * row["cc.stack_cool_k"]
      + power(row["cc.stack_cool_k"], 2)
    )
    / 3
    + tables.cp.e("N2") * 2
    / nonzero(
      checked(Math.sqrt, row["cc.stack_warm_k"]) + checked(Math.sqrt, row["cc.stack_cool_k"])
    ),
  );

  // Molar heat capacity: O2 (C228) [Btu/lbmol degF]
  sheet.compute("cc.stack_molar_heat_O2", () =>
    tables.cp.a("O2") + tables.cp.b("O2") * (row["cc.stack_warm_k"] + row["cc.stack_cool_k"]) / 2
    + tables.cp.c("O2")
    * (
      power(row["cc.stack_warm_k"], 2) + row["cc.stack_warm_k"] * row["cc.stack_cool_k"]
      + power(row["cc.stack_cool_k"], 2)
    )
    / 3
    + tables.cp.e("O2") * 2
    / nonzero(
      checked(Math.sqrt, row["cc.stack_warm_k"]) + checked(Math.sqrt, row["cc.stack_cool_k"])
    ),
  );

  // ---- Boiler efficiency ----

  // Loss to dry gas (E480) [%]
  sheet.compute("cc.dry_gas_loss", () =>
    (row.gas_temperature - row.air_temperature)
    * (
      row["cc.air_heater_moles_CO2"] * row["cc.stack_molar_heat_CO2"]
      + row["cc.air_heater_moles_N2"] * row["cc.stack_molar_heat_N2"]
      + row["cc.air_heater_moles_SO2"] * row["cc.stack_molar_heat_SO2"]
      + row["cc.air_heater_moles_O2"] * row["cc.stack_molar_heat_O2"]
      + row["cc.air_heater_moles_HCl"] * row["cc.stack_molar_heat_HCl"]
      + row["cc.air_heater_moles_NOx"] * row["cc.stack_molar_heat_NOx"]
    )
    / 10000,
  );

  // Loss to moisture (E481) [%]
  sheet.compute("cc.moisture_loss", () =>
    (
      row["cc.air_heater_moles_H2O"] * row["cc.stack_molar_heat_H2O"]
      * (row.gas_temperature - row.air_temperature)
      + (row["cc.fuel_moles_moisture"] + row["cc.fuel_moles_hydrogen"]) * tables.molar.mass("H2O")
      * 1020
    )
    / 10000,
  );

  // Loss to unburned carbon (E482) [%]
  sheet.compute("cc.carbon_loss", () =>
    row["cc.unburned_carbon"] * tables.molar.mass("C") * 14100 / 10000,
  );

  // Loss to radiation (E483) [%]
  sheet.compute("cc.radiation_loss", () => 1.23 * power(row["cc.heat_input"], -0.229));

  // Manufacturer's margin (E484) [%]
  sheet.compute("cc.margin", () => 1.5);

  // Loss to ash (E485) [%]
  sheet.compute("cc.ash_loss", () => 0);

  // Total losses (E486) [%]
  sheet.compute("cc.losses", () =>
    row["cc.dry_gas_loss"] + row["cc.moisture_loss"] + row["cc.carbon_loss"]
    + row["cc.radiation_loss"] + row["cc.margin"] + row["cc.ash_loss"],
  );

  // Boiler efficiency (E488) [%]
  sheet.compute("cc.boiler_efficiency", () => 100 - row["cc.losses"]);
  sheet.warn(
    "cc.boiler_efficiency", () => row["cc.boiler_efficiency"] > 0,
    {
      text: "boiler_efficiency > 0", uses: ["cc.boiler_efficiency"],
      reason: "The losses exceed the heat of the fuel."
    }
  );
}

const tables = {
  // Library coals, as received, by coal
  library_coal: {
    // [Btu/lb]
    heating_value: table(
      "library_coal.heating_value",
      [
        ["PRB", 8227], ["Armstrong", 13100], ["Jefferson", 11922], ["Logan", 12058],
        ["Illinois", 10100], ["Rosebud", 8789], ["Lignite", 7500], ["Own", null]
      ]
    ),
    // [$/MMBtu]
    price: table(
      "library_coal.price",
      [
        ["PRB", 1.5], ["Armstrong", 1.5], ["Jefferson", 1.5], ["Logan", 1.5], ["Illinois", 1.5],
        ["Rosebud", 1.5], ["Lignite", 1.5], ["Own", null]
      ]
    ),
    // [%]
    volatiles: table(
      "library_coal.volatiles",
      [
        ["PRB", 31.39], ["Armstrong", 36.2], ["Jefferson", 37.2], ["Logan", 35.4], ["Illinois", 33],
        ["Rosebud", 36.4], ["Lignite", 42], ["Own", null]
      ]
    ),
    // [%]
    fixed_carbon: table(
      "library_coal.fixed_carbon",
      [
        ["PRB", 33.05], ["Armstrong", 48.7], ["Jefferson", 44.8], ["Logan", 43], ["Illinois", 39],
        ["Rosebud", 30.3], ["Lignite", 20.1], ["Own", null]
      ]
    ),
  },
  // Ultimate and ash analyses of the library coals, by part
  analysis: {
    // [%]
    PRB: table(
      "analysis.PRB",
      [
        ["moisture", 30.24], ["carbon", 48.18], ["hydrogen", 3.31], ["nitrogen", 0.7],
        ["chlorine", 0.01], ["sulfur", 0.37], ["ash", 5.32], ["oxygen", 11.87], ["SiO2", 35.51],
        ["Al2O3", 17.11], ["TiO2", 1.26], ["Fe2O3", 6.07], ["CaO", 26.67], ["MgO", 5.3],
        ["Na2O", 1.68], ["K2O", 2.87], ["P2O5", 0.97], ["SO3", 1.56], ["other", 1]
      ]
    ),
    // [%]
    Armstrong: table(
      "analysis.Armstrong",
      [
        ["moisture", 6], ["carbon", 71.55], ["hydrogen", 4.88], ["nitrogen", 1.4], ["chlorine", 0],
        ["sulfur", 2.6], ["ash", 9.1], ["oxygen", 4.47], ["SiO2", 46.92], ["Al2O3", 21],
        ["TiO2", 2.4], ["Fe2O3", 20.2], ["CaO", 3.25], ["MgO", 2.65], ["Na2O", 0.9], ["K2O", 0.3],
        ["P2O5", 0], ["SO3", 1.38], ["other", 1]
      ]
    ),
    // [%]
    Jefferson: table(
      "analysis.Jefferson",
      [
        ["moisture", 5], ["carbon", 65.72], ["hydrogen", 4.53], ["nitrogen", 1.21],
        ["chlorine", 0.1], ["sulfur", 3.43], ["ash", 13], ["oxygen", 7.01], ["SiO2", 51.35],
        ["Al2O3", 30], ["TiO2", 1.8], ["Fe2O3", 9], ["CaO", 4.5], ["MgO", 2], ["Na2O", 0.4],
        ["K2O", 0.2], ["P2O5", 0.16], ["SO3", 0.59], ["other", 0]
      ]
    ),
    // [%]
    Logan: table(
      "analysis.Logan",
      [
        ["moisture", 5], ["carbon", 65.99], ["hydrogen", 4.75], ["nitrogen", 0.7],
        ["chlorine", 0.1], ["sulfur", 0.89], ["ash", 16.6], ["oxygen", 5.97], ["SiO2", 50.68],
        ["Al2O3", 29], ["TiO2", 1.7], ["Fe2O3", 9], ["CaO", 5.5], ["MgO", 1], ["Na2O", 0.4],
        ["K2O", 0.9], ["P2O5", 0.6], ["SO3", 1.22], ["other", 0]
      ]
    ),
    // [%]
    Illinois: table(
      "analysis.Illinois",
      [
        ["moisture", 12], ["carbon", 55.35], ["hydrogen", 4], ["nitrogen", 1.08], ["chlorine", 0.1],
        ["sulfur", 4], ["ash", 16], ["oxygen", 7.47], ["SiO2", 50.82], ["Al2O3", 19.06],
        ["TiO2", 0.83], ["Fe2O3", 20], ["CaO", 3.43], ["MgO", 3.07], ["Na2O", 0.6], ["K2O", 0.37],
        ["P2O5", 0.17], ["SO3", 1.22], ["other", 0.43]
      ]
    ),
    // [%]
    Rosebud: table(
      "analysis.Rosebud",
      [
        ["moisture", 25.2], ["carbon", 51.52], ["hydrogen", 3.29], ["nitrogen", 0.69],
        ["chlorine", 0.1], ["sulfur", 0.56], ["ash", 8.15], ["oxygen", 10.49], ["SiO2", 27],
        ["Al2O3", 19], ["TiO2", 1.08], ["Fe2O3", 9], ["CaO", 18.5], ["MgO", 2.4], ["Na2O", 2.8],
        ["K2O", 0.45], ["P2O5", 0.42], ["SO3", 18.85], ["other", 0.5]
      ]
    ),
    // [%]
    Lignite: table(
      "analysis.Lignite",
      [
        ["moisture", 32], ["carbon", 45.06], ["hydrogen", 2.8], ["nitrogen", 1.5],
        ["chlorine", 0.1], ["sulfur", 0.94], ["ash", 5.9], ["oxygen", 11.7], ["SiO2", 29.8],
        ["Al2O3", 10], ["TiO2", 0.4], ["Fe2O3", 9], ["CaO", 21.4], ["MgO", 10.5], ["Na2O", 4.4],
        ["K2O", 0.49], ["P2O5", 0], ["SO3", 14.01], ["other", 0]
      ]
    ),
  },
  // The species as which each part of a coal is counted, by part
  counted: {
  },
  // Cost area of each item of a scrubber, by item
  equipment: {
  },
  // Molar masses, by species
  molar: {
    // [lb/lbmol]
    mass: table(
      "molar.mass",
      [
        ["air", 28.8555], ["ash", 1], ["C", 12.01115], ["H2", 2.01594], ["S", 32.064],
        ["Cl2", 70.906], ["N2", 28.02], ["O2", 31.9988], ["H2O", 18.01534], ["CO2", 44.01],
        ["NOx", 30.0094], ["NO2", 46.0088], ["HCl", 36.461], ["SO2", 64.0628], ["CaCO3", 100.0894],
        ["CaO", 56.0794], ["CaCl2", 110.99], ["hydrate", 74.0947], ["sulfite", 129.1499],
        ["gypsum", 172.1723]
      ]
    ),
  },
  // Gas at standard conditions, by state
  gas: {
    // [scf/lbmol]
    volume: table("gas.volume", [["standard", 379.63]]),
    // [degR]
    temperature: table("gas.temperature", [["standard", 520]]),
    // [inHg]
    pressure: table("gas.pressure", [["standard", 29.92]]),
  },
  // Liquid properties, by name
  liquid: {
    // [lb/gal]
    density: table("liquid.density", [["water", 8.34]]),
    // [inH2O/inHg]
    column: table("liquid.column", [["water", 13.615]]),
  },
  // Heat capacity, Btu/lbmol-F = a + b T + c T^2 + d T^3 + e / sqrt(T), by species
  cp: {
    a: table(
      "cp.a",
      [
        ["CO2", 18.036], ["N2", 6.529], ["O2", 6.732], ["SO2", 9.299], ["HCl", 6.962],
        ["NOx", 7.05], ["H2O", 7.88]
      ]
    ),
    b: table(
      "cp.b",
      [
        ["CO2", -4.474e-05], ["N2", 0.001488], ["O2", 0.001505], ["SO2", 0.00933],
        ["HCl", -0.0003206], ["NOx", 0.001957], ["H2O", 0.0032]
      ]
    ),
    c: table(
      "cp.c",
      [
        ["CO2", 0], ["N2", -2.271e-07], ["O2", -1.791e-07], ["SO2", -7.418e-06], ["HCl", 2.322e-06],
        ["NOx", -6.99e-07], ["H2O", -4.833e-07]
      ]
    ),
    d: table(
      "cp.d",
      [
        ["CO2", 0], ["N2", 0], ["O2", 0], ["SO2", 2.057e-09], ["HCl", -1.036e-09],
        ["NOx", 8.729e-11], ["H2O", 0]
      ]
    ),
    e: table(
      "cp.e",
      [["CO2", -158.08], ["N2", 0], ["O2", 0], ["SO2", 0], ["HCl", 0], ["NOx", 0], ["H2O", 0]]
    ),
  },
  // Spray dryer recycle, lb per lb of lime, by sulfur
  recycling: {
    ratio: curve(
      "recycling.ratio", { between: "step", below: "refuse", above: "hold" },
      [
        [0, 30], [0.4801, 28.5], [0.5001, 23.5], [0.5501, 19.5], [0.6001, 16.5], [0.6501, 14.5],
        [0.7001, 12.5], [0.7501, 11.25], [0.8001, 10], [0.8501, 9], [0.9001, 8.25], [0.9501, 7.5],
        [1.0001, 5.5], [1.2001, 4.25], [1.4001, 3.3], [1.6001, 2.75], [1.8001, 2.25],
        [2.0001, 1.85], [2.2001, 1.6], [2.4001, 1.4], [2.6001, 1.2], [2.8001, 1], [3.0001, 0.66],
        [3.5001, 0.49], [4.0001, 0.34], [4.5001, 0.3]
      ]
    ),
  },
  // Saturation pressure of water, by temperature
  saturation: {
    // [psia]
    pressure: curve(
      "saturation.pressure", { between: "step", below: "refuse", above: "hold" },
      [
        [120, 1.6924], [121, 1.74], [122, 1.7888], [123, 1.8387], [124, 1.8897], [125, 1.942],
        [126, 1.9955], [127, 2.0503], [128, 2.1064], [129, 2.1638], [130, 2.223], [131, 2.283],
        [132, 2.3445], [133, 2.4074], [134, 2.4717], [135, 2.5375], [136, 2.6047], [137, 2.6735],
        [138, 2.7438], [139, 2.8157], [140, 2.8892], [141, 2.9643], [142, 3.0411], [143, 3.1195],
        [144, 3.1997], [145, 3.2816]
      ]
    ),
  },
  // Construction period, by size
  construction: {
    // [yr]
    period: curve(
      "construction.period", { between: "step", below: "refuse", above: "hold" },
      [[0, 1], [160, 2], [400, 3], [725, 4], [1300, 5], [2000, 6]]
    ),
  },
  // Cost of low-NOx burners for a 300 MW unit, by boiler, difficulty
  burners: {
    // [$1990/kW]
    cost: table(
      "burners.cost",
      [
        ["Tangential", "Low", 11.71], ["Tangential", "Average", 21.2],
        ["Tangential", "High", 57.04], ["Wall", "Low", 6.53], ["Wall", "Average", 15.37],
        ["Wall", "High", 27.72]
      ]
    ),
    exponent: table(
      "burners.exponent",
      [
        ["Tangential", "Low", 0], ["Tangential", "Average", 0.35], ["Tangential", "High", 0.679],
        ["Wall", "Low", 0.857], ["Wall", "Average", 0.35], ["Wall", "High", 0.573]
      ]
    ),
  },
  // Price of bags, by material
  fabric: {
    // [$1990/ft^2]
    price: table("fabric.price", [["Fiberglass", 1], ["Nomex", 1.7], ["Ryton", 2]]),
  },
  // Temperature slope of the acid resistivity, by acid_class
  acid: {
    ash_class_1: curve(
      "acid.ash_class_1", { between: "exact", below: "refuse", above: "refuse" },
      [[1, -4.74], [2, -28.39], [3, -8.67]]
    ),
    ash_class_2: curve(
      "acid.ash_class_2", { between: "exact", below: "refuse", above: "refuse" },
      [[1, -4.85], [2, -28.39], [3, -9.71]]
    ),
    ash_class_3: curve(
      "acid.ash_class_3", { between: "exact", below: "refuse", above: "refuse" },
      [[1, -4.85], [2, -28.39], [3, -10.59]]
    ),
  },
};

/** The facts of each row, in the order of the printed table. */
const rows = described({
  so2_control: {
    designation: "C6", label: "SO2 control", kind: "option", options: ["LSFO", "LSD"],
    spellings: [["1", "LSFO"], ["2", "LSD"]], input: true, default: "LSFO"
  },
  pm_control: {
    designation: "C8", label: "Particulate control", kind: "option",
    options: ["Fabric filter", "ESP"],
    spellings: [["1", "Fabric filter"], ["FF", "Fabric filter"], ["2", "ESP"]], input: true,
    default: "Fabric filter"
  },
  nox_control: {
    designation: "C10", label: "NOx control", kind: "option",
    options: ["SCR", "SNCR", "LNB", "NGR"],
    spellings: [["1", "SCR"], ["2", "SNCR"], ["3", "LNB"], ["LNBs", "LNB"], ["4", "NGR"]],
    input: true, default: "SCR"
  },
  state: {
    designation: "C20", label: "State", kind: "option",
    options: [
      "CT", "MA", "ME", "NH", "NJ", "NY", "PA", "RI", "VT", "IA", "IL", "IN", "KS", "MI", "MN",
      "MO", "ND", "NE", "OH", "SD", "WI", "AL", "AR", "DC", "DE", "FL", "GA", "KY", "LA", "MD",
      "MS", "NC", "OK", "SC", "TN", "TX", "VA", "WV", "AK", "AZ", "CA", "CO", "HI", "ID", "MT",
      "NM", "NV", "OR", "UT", "WA", "WY"
    ],
    input: true, default: "PA"
  },
  unit_size: {
    designation: "C21", label: "Flue gas to the controls, as MW", unit: "MW", input: true,
    default: 500
  },
  heat_rate: {
    designation: "C22", label: "Net plant heat rate", unit: "Btu/kWh", input: true, default: 10500
  },
  capacity_factor: {
    designation: "C23", label: "Capacity factor", unit: "%", input: true, default: 65
  },
  total_air: {
    designation: "C24", label: "Total air after the economizer", unit: "%", input: true,
    default: 120
  },
  air_leakage: {
    designation: "C25", label: "Air heater leakage", unit: "%", input: true, default: 12
  },
  gas_temperature: {
    designation: "C26", label: "Air heater outlet gas temperature", unit: "degF", input: true,
    default: 300
  },
  air_temperature: {
    designation: "C27", label: "Inlet air temperature", unit: "degF", input: true, default: 80
  },
  ambient_pressure: {
    designation: "C28", label: "Ambient absolute pressure", unit: "inHg", input: true, default: 29.4
  },
  gas_pressure: {
    designation: "C29", label: "Pressure after the air heater", unit: "inH2O", input: true,
    default: -12
  },
  humidity: {
    designation: "C30", label: "Moisture in air, per lb of dry air", unit: "lb/lb", input: true,
    default: 0.013
  },
  fly_ash_share: {
    designation: "C32", label: "Share of ash that is fly ash", unit: "%", input: true, default: 80
  },
  bottom_ash_share: {
    designation: "C33", label: "Share of ash that is bottom ash", unit: "%",
    uses: ["fly_ash_share"], input: true
  },
  seismic_zone: { designation: "C34", label: "Seismic zone", input: true, default: 1 },
  retrofit_factor: { designation: "C35", label: "Retrofit factor", input: true, default: 1.3 },
  coal: {
    designation: "C37", label: "Coal", kind: "option",
    options: ["PRB", "Armstrong", "Jefferson", "Logan", "Illinois", "Rosebud", "Lignite", "Own"],
    spellings: [
      ["1", "PRB"], ["2", "Armstrong"], ["3", "Jefferson"], ["4", "Logan"], ["5", "Illinois"],
      ["6", "Rosebud"], ["7", "Lignite"], ["8", "Own"]
    ],
    input: true, default: "PRB"
  },
  powder_river: {
    designation: "C38", label: "Is it a Powder River Basin coal?", kind: "yes or no", input: true,
    default: true
  },
  cost_year: { designation: "C42", label: "Cost basis year", input: true, default: 1998 },
  service_life: { designation: "C43", label: "Service life", unit: "yr", input: true, default: 30 },
  inflation: { designation: "C44", label: "Inflation rate", unit: "%", input: true, default: 3 },
  discount_rate: {
    designation: "C45", label: "After-tax discount rate, current dollars", unit: "%", input: true,
    default: 9.2
  },
  funds_rate: {
    designation: "C46", label: "AFDC rate, current dollars", unit: "%", input: true, default: 10.8
  },
  first_charge: {
    designation: "C47", label: "First-year carrying charge, current dollars", unit: "%",
    input: true, default: 22.3
  },
  level_charge: {
    designation: "C48", label: "Levelized carrying charge, current dollars", unit: "%", input: true,
    default: 16.9
  },
  first_real_charge: {
    designation: "C49", label: "First-year carrying charge, constant dollars", unit: "%",
    input: true, default: 15.7
  },
  level_real_charge: {
    designation: "C50", label: "Levelized carrying charge, constant dollars", unit: "%",
    input: true, default: 11.7
  },
  sales_tax: { designation: "C51", label: "Sales tax", unit: "%", input: true, default: 6 },
  consumables_escalation: {
    designation: "C53", label: "Escalation rate of consumables", unit: "%", input: true, default: 3
  },
  has_cost_index: {
    designation: "C55", label: "Is the Chemical Engineering plant cost index known?",
    kind: "yes or no", input: true, default: true
  },
  cost_index: {
    designation: "C56", label: "Plant cost index of the cost basis year", input: true, default: 388
  },
  capital_escalation: {
    designation: "C57", label: "Escalation rate of capital costs", unit: "%", input: true,
    default: 3
  },
  construction_wage: {
    designation: "C58", label: "Construction labor rate", unit: "$/hr", input: true, default: 35
  },
  contractor_markup: {
    designation: "C59", label: "Prime contractor's markup", unit: "%", input: true, default: 3
  },
  operating_wage: {
    designation: "C60", label: "Operating labor rate", unit: "$/hr", input: true, default: 30
  },
  power_price: {
    designation: "C61", label: "Power cost", unit: "mills/kWh", input: true, default: 25
  },
  steam_price: {
    designation: "C62", label: "Steam cost", unit: "$/klb", input: true, default: 3.5
  },
  lsfo_removal: {
    designation: "C66", label: "SO2 removal required", unit: "%", input: true, default: 95
  },
  liquid_to_gas: {
    designation: "C67", label: "Liquid-to-gas ratio", unit: "gal/kacf", input: true, default: 125
  },
  dibasic_acid: {
    designation: "C68", label: "Is dibasic acid (DBA) added?", kind: "yes or no", input: true,
    default: false
  },
  lsfo_saturation: {
    designation: "C70", label: "Adiabatic saturation temperature", unit: "degF", input: true,
    default: 127
  },
  limestone_ratio: {
    designation: "C71", label: "Reagent feed ratio, mol CaCO3 per mol SO2 removed", input: true,
    default: 1.05
  },
  slurry_solids: {
    designation: "C73", label: "Solids in the scrubber slurry", unit: "%", input: true, default: 15
  },
  disposal: {
    designation: "C74", label: "Disposal of the gypsum", kind: "option",
    options: ["Stacking", "Landfill", "Wallboard"],
    spellings: [["1", "Stacking"], ["2", "Landfill"], ["3", "Wallboard"]], input: true,
    default: "Stacking"
  },
  absorber_count: { designation: "C76", label: "Number of absorbers", input: true, default: 1 },
  absorber_material: {
    designation: "C78", label: "Absorber material", kind: "option",
    options: ["Alloy", "Rubber-lined steel"],
    spellings: [["1", "Alloy"], ["2", "Rubber-lined steel"], ["RLCS", "Rubber-lined steel"]],
    input: true, default: "Alloy"
  },
  absorber_drop: {
    designation: "C80", label: "Absorber pressure drop", unit: "inH2O", input: true, default: 6
  },
  reheat: {
    designation: "C81", label: "Is the gas reheated?", kind: "yes or no", input: true, default: true
  },
  reheat_amount: {
    designation: "C83", label: "Amount of reheat", unit: "delta_degF", uses: ["reheat"], input: true
  },
  limestone_storage: {
    designation: "C84", label: "Reagent bulk storage", unit: "day", input: true, default: 60
  },
  limestone_price: {
    designation: "C85", label: "Reagent cost, delivered", unit: "$/ton", input: true, default: 15
  },
  landfill_price: {
    designation: "C86", label: "Landfill disposal cost", unit: "$/ton", input: true, default: 30
  },
  stacking_price: {
    designation: "C87", label: "Stacking disposal cost", unit: "$/ton", input: true, default: 6
  },
  gypsum_price: {
    designation: "C88", label: "Credit for gypsum byproduct", unit: "$/ton", input: true, default: 2
  },
  lsfo_rate_maintenance_feed: {
    designation: "C90", label: "Maintenance: Reagent feed", unit: "%", input: true, default: 5
  },
  lsfo_rate_maintenance_removal: {
    designation: "C91", label: "Maintenance: SO2 removal", unit: "%", input: true, default: 5
  },
  lsfo_rate_maintenance_gas: {
    designation: "C92", label: "Maintenance: Flue gas handling", unit: "%", input: true, default: 5
  },
  lsfo_rate_maintenance_waste: {
    designation: "C93", label: "Maintenance: Waste and byproduct", unit: "%", input: true,
    default: 5
  },
  lsfo_rate_maintenance_support: {
    designation: "C94", label: "Maintenance: Support equipment", unit: "%", input: true, default: 5
  },
  lsfo_rate_contingency_feed: {
    designation: "C96", label: "Contingency: Reagent feed", unit: "%", input: true, default: 20
  },
  lsfo_rate_contingency_removal: {
    designation: "C97", label: "Contingency: SO2 removal", unit: "%", input: true, default: 20
  },
  lsfo_rate_contingency_gas: {
    designation: "C98", label: "Contingency: Flue gas handling", unit: "%", input: true, default: 20
  },
  lsfo_rate_contingency_waste: {
    designation: "C99", label: "Contingency: Waste and byproduct", unit: "%", input: true,
    default: 20
  },
  lsfo_rate_contingency_support: {
    designation: "C100", label: "Contingency: Support equipment", unit: "%", input: true,
    default: 20
  },
  lsfo_rate_facilities_feed: {
    designation: "C102", label: "General facilities: Reagent feed", unit: "%", input: true,
    default: 10
  },
  lsfo_rate_facilities_removal: {
    designation: "C103", label: "General facilities: SO2 removal", unit: "%", input: true,
    default: 10
  },
  lsfo_rate_facilities_gas: {
    designation: "C104", label: "General facilities: Flue gas handling", unit: "%", input: true,
    default: 10
  },
  lsfo_rate_facilities_waste: {
    designation: "C105", label: "General facilities: Waste and byproduct", unit: "%", input: true,
    default: 10
  },
  lsfo_rate_facilities_support: {
    designation: "C106", label: "General facilities: Support equipment", unit: "%", input: true,
    default: 10
  },
  lsfo_rate_engineering_feed: {
    designation: "C108", label: "Engineering fees: Reagent feed", unit: "%", input: true,
    default: 10
  },
  lsfo_rate_engineering_removal: {
    designation: "C109", label: "Engineering fees: SO2 removal", unit: "%", input: true, default: 10
  },
  lsfo_rate_engineering_gas: {
    designation: "C110", label: "Engineering fees: Flue gas handling", unit: "%", input: true,
    default: 10
  },
  lsfo_rate_engineering_waste: {
    designation: "C111", label: "Engineering fees: Waste and byproduct", unit: "%", input: true,
    default: 10
  },
  lsfo_rate_engineering_support: {
    designation: "C112", label: "Engineering fees: Support equipment", unit: "%", input: true,
    default: 10
  },
  lsd_removal: {
    designation: "C116", label: "SO2 removal required", unit: "%", input: true, default: 90
  },
  lsd_saturation: {
    designation: "C117", label: "Adiabatic saturation temperature", unit: "degF", input: true,
    default: 127
  },
  approach: {
    designation: "C118", label: "Approach to saturation", unit: "delta_degF", input: true,
    default: 20
  },
  dryer_temperature: {
    designation: "C119", label: "Spray dryer outlet temperature", unit: "degF",
    uses: ["lsd_saturation", "approach"], input: true
  },
  lime_ratio: {
    designation: "C120", label: "Reagent feed ratio, mol CaO per mol inlet SO2",
    uses: ["cc.case_1_lime_ratio"], input: true
  },
  recycle_ratio: {
    designation: "C122", label: "Recycle rate, lb per lb of lime", uses: ["cc.ultimate_sulfur"],
    input: true
  },
  recycle_solids: {
    designation: "C124", label: "Solids in the recycle slurry", unit: "%", input: true, default: 35
  },
  dryer_count: { designation: "C125", label: "Number of spray dryers", input: true, default: 2 },
  dryer_material: {
    designation: "C127", label: "Spray dryer material", kind: "option",
    options: ["Alloy", "Rubber-lined steel"],
    spellings: [["1", "Alloy"], ["2", "Rubber-lined steel"], ["RLCS", "Rubber-lined steel"]],
    input: true, default: "Alloy"
  },
  dryer_drop: {
    designation: "C129", label: "Spray dryer pressure drop", unit: "inH2O", input: true, default: 5
  },
  lime_storage: {
    designation: "C130", label: "Reagent bulk storage", unit: "day", input: true, default: 60
  },
  lime_price: {
    designation: "C131", label: "Reagent cost, delivered", unit: "$/ton", input: true, default: 65
  },
  dry_waste_price: {
    designation: "C132", label: "Dry waste disposal cost", unit: "$/ton", input: true, default: 30
  },
  lsd_rate_maintenance_feed: {
    designation: "C134", label: "Maintenance: Reagent feed", unit: "%", input: true, default: 5
  },
  lsd_rate_maintenance_removal: {
    designation: "C135", label: "Maintenance: SO2 removal", unit: "%", input: true, default: 5
  },
  lsd_rate_maintenance_gas: {
    designation: "C136", label: "Maintenance: Flue gas handling", unit: "%", input: true, default: 5
  },
  lsd_rate_maintenance_waste: {
    designation: "C137", label: "Maintenance: Waste and byproduct", unit: "%", input: true,
    default: 5
  },
  lsd_rate_maintenance_support: {
    designation: "C138", label: "Maintenance: Support equipment", unit: "%", input: true, default: 5
  },
  lsd_rate_contingency_feed: {
    designation: "C140", label: "Contingency: Reagent feed", unit: "%", input: true, default: 20
  },
  lsd_rate_contingency_removal: {
    designation: "C141", label: "Contingency: SO2 removal", unit: "%", input: true, default: 20
  },
  lsd_rate_contingency_gas: {
    designation: "C142", label: "Contingency: Flue gas handling", unit: "%", input: true,
    default: 20
  },
  lsd_rate_contingency_waste: {
    designation: "C143", label: "Contingency: Waste and byproduct", unit: "%", input: true,
    default: 20
  },
  lsd_rate_contingency_support: {
    designation: "C144", label: "Contingency: Support equipment", unit: "%", input: true,
    default: 20
  },
  lsd_rate_facilities_feed: {
    designation: "C146", label: "General facilities: Reagent feed", unit: "%", input: true,
    default: 10
  },
  lsd_rate_facilities_removal: {
    designation: "C147", label: "General facilities: SO2 removal", unit: "%", input: true,
    default: 10
  },
  lsd_rate_facilities_gas: {
    designation: "C148", label: "General facilities: Flue gas handling", unit: "%", input: true,
    default: 10
  },
  lsd_rate_facilities_waste: {
    designation: "C149", label: "General facilities: Waste and byproduct", unit: "%", input: true,
    default: 10
  },
  lsd_rate_facilities_support: {
    designation: "C150", label: "General facilities: Support equipment", unit: "%", input: true,
    default: 10
  },
  lsd_rate_engineering_feed: {
    designation: "C152", label: "Engineering fees: Reagent feed", unit: "%", input: true,
    default: 10
  },
  lsd_rate_engineering_removal: {
    designation: "C153", label: "Engineering fees: SO2 removal", unit: "%", input: true, default: 10
  },
  lsd_rate_engineering_gas: {
    designation: "C154", label: "Engineering fees: Flue gas handling", unit: "%", input: true,
    default: 10
  },
  lsd_rate_engineering_waste: {
    designation: "C155", label: "Engineering fees: Waste and byproduct", unit: "%", input: true,
    default: 10
  },
  lsd_rate_engineering_support: {
    designation: "C156", label: "Engineering fees: Support equipment", unit: "%", input: true,
    default: 10
  },
  pm_limit: {
    designation: "C160", label: "Outlet particulate limit", unit: "lb/MMBtu", input: true,
    default: 0.03
  },
  filter_drop: {
    designation: "C162", label: "Pressure drop", unit: "inH2O", input: true, default: 6
  },
  filter_type: {
    designation: "C163", label: "Type", kind: "option", options: ["Reverse gas", "Pulse jet"],
    spellings: [["1", "Reverse gas"], ["2", "Pulse jet"]], input: true, default: "Pulse jet"
  },
  gas_to_cloth: {
    designation: "C164", label: "Gas-to-cloth ratio", unit: "acfm/ft^2", input: true, default: 3.5
  },
  bag_fabric: {
    designation: "C165", label: "Bag material", kind: "option",
    options: ["Fiberglass", "Nomex", "Ryton"],
    spellings: [["1", "Fiberglass"], ["2", "Nomex"], ["3", "Ryton"]], input: true, default: "Nomex"
  },
  bag_diameter: { designation: "C167", label: "Bag diameter", unit: "in", input: true, default: 6 },
  bag_length: { designation: "C168", label: "Bag length", unit: "ft", input: true, default: 20 },
  bag_reach: { designation: "C169", label: "Bag reach", input: true, default: 3 },
  spare_compartments: {
    designation: "C170", label: "Compartments out of service", unit: "%", input: true, default: 10
  },
  bag_life: { designation: "C171", label: "Bag life", unit: "yr", input: true, default: 5 },
  filter_rate_maintenance: {
    designation: "C172", label: "Maintenance, of installed cost", unit: "%", input: true, default: 5
  },
  filter_rate_contingency: {
    designation: "C173", label: "Contingency, of installed cost", unit: "%", input: true,
    default: 20
  },
  filter_rate_facilities: {
    designation: "C174", label: "General facilities, of installed cost", unit: "%", input: true,
    default: 10
  },
  filter_rate_engineering: {
    designation: "C175", label: "Engineering fees, of installed cost", unit: "%", input: true,
    default: 10
  },
  field_strength: {
    designation: "C177", label: "Strength of the electric field", unit: "kV/cm", input: true,
    default: 10
  },
  plate_spacing: {
    designation: "C178", label: "Plate spacing", unit: "in", input: true, default: 12
  },
  plate_height: {
    designation: "C179", label: "Plate height", unit: "ft", input: true, default: 36
  },
  esp_drop: { designation: "C180", label: "Pressure drop", unit: "inH2O", input: true, default: 3 },
  esp_rate_maintenance: {
    designation: "C181", label: "Maintenance, of installed cost", unit: "%", input: true, default: 5
  },
  esp_rate_contingency: {
    designation: "C182", label: "Contingency, of installed cost", unit: "%", input: true,
    default: 20
  },
  esp_rate_facilities: {
    designation: "C183", label: "General facilities, of installed cost", unit: "%", input: true,
    default: 10
  },
  esp_rate_engineering: {
    designation: "C184", label: "Engineering fees, of installed cost", unit: "%", input: true,
    default: 10
  },
  scr_ammonia_ratio: {
    designation: "C190", label: "Stoichiometric ratio of NH3 to NOx", input: true, default: 0.9
  },
  scr_reduction: {
    designation: "C191", label: "NOx reduction, as a fraction", input: true, default: 0.7
  },
  scr_inlet_nox: {
    designation: "C192", label: "Inlet NOx", unit: "lb/MMBtu", input: true, default: 0.9
  },
  given_space_velocity: {
    designation: "C193", label: "Space velocity, or 0 to calculate it", unit: "1/hr", input: true,
    default: 0
  },
  catalyst_life: {
    designation: "C194", label: "Catalyst life", unit: "yr", input: true, default: 3
  },
  scr_ammonia_price: {
    designation: "C195", label: "Ammonia cost", unit: "$/ton", input: true, default: 205.66
  },
  catalyst_price: {
    designation: "C196", label: "Catalyst cost", unit: "$/ft^3", input: true, default: 356.34
  },
  scr_waste_price: {
    designation: "C197", label: "Solid waste disposal cost", unit: "$/ton", input: true,
    default: 11.48
  },
  scr_rate_maintenance: {
    designation: "C198", label: "Maintenance, of installed cost", unit: "%", input: true,
    default: 1.5
  },
  scr_rate_contingency: {
    designation: "C199", label: "Contingency, of installed cost", unit: "%", input: true,
    default: 20
  },
  scr_rate_facilities: {
    designation: "C200", label: "General facilities, of installed cost", unit: "%", input: true,
    default: 5
  },
  scr_rate_engineering: {
    designation: "C201", label: "Engineering fees, of installed cost", unit: "%", input: true,
    default: 10
  },
  reactor_count: { designation: "C202", label: "Number of reactors", input: true, default: 2 },
  preheater_count: {
    designation: "C203", label: "Number of air preheaters", input: true, default: 1
  },
  sncr_reagent: {
    designation: "C207", label: "Reagent", kind: "option", options: ["Urea", "Ammonia"],
    spellings: [["1", "Urea"], ["2", "Ammonia"]], input: true, default: "Urea"
  },
  injector_levels: {
    designation: "C208", label: "Number of injector levels", input: true, default: 3
  },
  given_injectors: {
    designation: "C209", label: "Number of injectors, or 0 to calculate it", input: true,
    default: 18
  },
  lance_levels: { designation: "C210", label: "Number of lance levels", input: true, default: 0 },
  given_lances: {
    designation: "C211", label: "Number of lances, or 0 to calculate it", input: true, default: 0
  },
  ammonia_carrier: {
    designation: "C212", label: "Ammonia is injected with", kind: "option",
    options: ["Steam", "Air"], spellings: [["1", "Steam"], ["2", "Air"]], input: true,
    default: "Steam"
  },
  sncr_reduction: {
    designation: "C213", label: "NOx reduction, as a fraction", input: true, default: 0.5
  },
  sncr_inlet_nox: {
    designation: "C214", label: "Inlet NOx", unit: "lb/MMBtu", input: true, default: 0.9
  },
  sncr_ammonia_ratio: {
    designation: "C215", label: "Stoichiometric ratio of NH3 to NOx", input: true, default: 1.2
  },
  urea_ratio: {
    designation: "C216", label: "Stoichiometric ratio of urea to NOx", input: true, default: 1.2
  },
  urea_price: { designation: "C217", label: "Urea cost", unit: "$/ton", input: true, default: 225 },
  sncr_ammonia_price: {
    designation: "C218", label: "Ammonia cost", unit: "$/ton", input: true, default: 205.66
  },
  water_price: {
    designation: "C219", label: "Water cost", unit: "$/kgal", input: true, default: 0.407
  },
  sncr_rate_maintenance: {
    designation: "C220", label: "Maintenance, of installed cost", unit: "%", input: true,
    default: 1.5
  },
  sncr_rate_contingency: {
    designation: "C221", label: "Contingency, of installed cost", unit: "%", input: true,
    default: 20
  },
  sncr_rate_facilities: {
    designation: "C222", label: "General facilities, of installed cost", unit: "%", input: true,
    default: 5
  },
  sncr_rate_engineering: {
    designation: "C223", label: "Engineering fees, of installed cost", unit: "%", input: true,
    default: 10
  },
  lnb_reduction: {
    designation: "C227", label: "NOx reduction, as a fraction", input: true, default: 0.35
  },
  boiler_type: {
    designation: "C228", label: "Boiler firing", kind: "option", options: ["Tangential", "Wall"],
    spellings: [["T", "Tangential"], ["W", "Wall"]], input: true, default: "Tangential"
  },
  lnb_difficulty: {
    designation: "C229", label: "Retrofit difficulty", kind: "option",
    options: ["Low", "Average", "High"], spellings: [["L", "Low"], ["A", "Average"], ["H", "High"]],
    input: true, default: "Average"
  },
  lnb_labor_rate: {
    designation: "C230", label: "Maintenance labor, of installed cost", unit: "%", input: true,
    default: 0.8
  },
  lnb_materials_rate: {
    designation: "C231", label: "Maintenance materials, of installed cost", unit: "%", input: true,
    default: 1.2
  },
  ngr_reduction: {
    designation: "C235", label: "NOx reduction, as a fraction", input: true, default: 0.61
  },
  given_reburn_fraction: {
    designation: "C236", label: "Gas reburn fraction, or 0 to calculate it", input: true,
    default: 0.15
  },
  ngr_waste_price: {
    designation: "C237", label: "Waste disposal cost", unit: "$/ton", input: true, default: 11.48
  },
  gas_price: {
    designation: "C238", label: "Natural gas cost", unit: "$/MMBtu", input: true, default: 2.31
  },
  ngr_rate_maintenance: {
    designation: "C239", label: "Maintenance, of installed cost", unit: "%", input: true,
    default: 1.5
  },
  ngr_rate_contingency: {
    designation: "C240", label: "Contingency, of installed cost", unit: "%", input: true,
    default: 20
  },
  ngr_rate_facilities: {
    designation: "C241", label: "General facilities, of installed cost", unit: "%", input: true,
    default: 2
  },
  ngr_rate_engineering: {
    designation: "C242", label: "Engineering fees, of installed cost", unit: "%", input: true,
    default: 10
  },
  nox_technology: {
    designation: "C261", label: "NOx control", kind: "text", uses: ["nox_control"]
  },
  pm_technology: {
    designation: "C262", label: "Particulate control", kind: "text",
    uses: ["pm_control", "filter_type"]
  },
  so2_technology: {
    designation: "C263", label: "SO2 control", kind: "text", uses: ["so2_control"]
  },
  nox_reduction: {
    label: "NOx reduction, as a fraction",
    uses: ["nox_control", "scr_reduction", "sncr_reduction", "lnb_reduction", "ngr_reduction"]
  },
  nox_cost_technology: {
    designation: "C265", label: "Technology", kind: "text", uses: ["nox_technology"]
  },
  nox_cost_removed: {
    label: "NOx removed", unit: "ton/yr",
    uses: ["nox_reduction", "cc.economizer_mass_NOx", "cc.heat_input", "cc.operating_hours"]
  },
  nox_cost_capital: {
    designation: "C266", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["nox_control", "nox.scr_total", "nox.sncr_total", "nox.lnb_capital", "nox.ngr_total"]
  },
  nox_cost_capital_per_kw: {
    designation: "C267", label: "TCR per kW", unit: "$/kW", uses: ["nox_cost_capital", "unit_size"]
  },
  nox_cost_first_fixed_yearly: {
    designation: "C269", label: "First year: Fixed O&M: a year", unit: "$/yr",
    uses: [
      "nox_control", "nox.scr_labor", "nox.scr_maintenance", "nox.sncr_labor",
      "nox.sncr_maintenance", "nox.lnb_om", "nox.ngr_maintenance"
    ]
  },
  nox_cost_first_fixed_per_kw: {
    designation: "C270", label: "First year: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["nox_cost_first_fixed_yearly", "unit_size"]
  },
  nox_cost_first_fixed_per_kwh: {
    designation: "C271", label: "First year: Fixed O&M: per kWh", unit: "mills/kWh",
    uses: ["nox_cost_first_fixed_yearly", "cc.generation"]
  },
  nox_cost_first_fixed_per_ton: {
    designation: "C272", label: "First year: Fixed O&M: per ton removed", unit: "$/ton",
    uses: ["nox_cost_first_fixed_yearly", "nox_cost_removed"]
  },
  nox_cost_first_variable_yearly: {
    designation: "C273", label: "First year: Variable O&M: a year", unit: "$/yr",
    uses: [
      "nox_control", "nox.scr_om", "nox.scr_labor", "nox.scr_maintenance", "nox.sncr_om",
      "nox.sncr_labor", "nox.sncr_maintenance", "nox.ngr_om", "nox.ngr_maintenance"
    ]
  },
  nox_cost_first_variable_per_kw: {
    designation: "C274", label: "First year: Variable O&M: per kW", unit: "$/kW yr",
    uses: ["nox_cost_first_variable_yearly", "unit_size"]
  },
  nox_cost_first_variable_per_kwh: {
    designation: "C275", label: "First year: Variable O&M: per kWh", unit: "mills/kWh",
    uses: ["nox_cost_first_variable_yearly", "cc.generation"]
  },
  nox_cost_first_variable_per_ton: {
    designation: "C276", label: "First year: Variable O&M: per ton removed", unit: "$/ton",
    uses: ["nox_cost_first_variable_yearly", "nox_cost_removed"]
  },
  nox_cost_first_charges_yearly: {
    designation: "C277", label: "First year: Fixed charges: a year", unit: "$/yr",
    uses: ["first_charge", "nox_cost_capital"]
  },
  nox_cost_first_charges_per_kw: {
    designation: "C278", label: "First year: Fixed charges: per kW", unit: "$/kW yr",
    uses: ["nox_cost_first_charges_yearly", "unit_size"]
  },
  nox_cost_first_charges_per_kwh: {
    designation: "C279", label: "First year: Fixed charges: per kWh", unit: "mills/kWh",
    uses: ["nox_cost_first_charges_yearly", "cc.generation"]
  },
  nox_cost_first_charges_per_ton: {
    designation: "C280", label: "First year: Fixed charges: per ton removed", unit: "$/ton",
    uses: ["nox_cost_first_charges_yearly", "nox_cost_removed"]
  },
  nox_cost_first_total_yearly: {
    designation: "C281", label: "First year: Total: a year", unit: "$/yr",
    uses: [
      "nox_cost_first_fixed_yearly", "nox_cost_first_variable_yearly",
      "nox_cost_first_charges_yearly"
    ]
  },
  nox_cost_first_total_per_kw: {
    designation: "C282", label: "First year: Total: per kW", unit: "$/kW yr",
    uses: ["nox_cost_first_total_yearly", "unit_size"]
  },
  nox_cost_first_total_per_kwh: {
    designation: "C283", label: "First year: Total: per kWh", unit: "mills/kWh",
    uses: ["nox_cost_first_total_yearly", "cc.generation"]
  },
  nox_cost_first_total_per_ton: {
    designation: "C284", label: "First year: Total: per ton removed", unit: "$/ton",
    uses: ["nox_cost_first_total_yearly", "nox_cost_removed"]
  },
  nox_cost_current_fixed_yearly: {
    label: "Levelized, current dollars: Fixed O&M: a year", unit: "$/yr",
    uses: ["nox_cost_first_fixed_yearly", "cc.current_consumables_factor"]
  },
  nox_cost_current_fixed_per_kw: {
    designation: "C286", label: "Levelized, current dollars: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["nox_cost_current_fixed_yearly", "unit_size"]
  },
  nox_cost_current_fixed_per_kwh: {
    designation: "C287", label: "Levelized, current dollars: Fixed O&M: per kWh", unit: "mills/kWh",
    uses: ["nox_cost_current_fixed_yearly", "cc.generation"]
  },
  nox_cost_current_fixed_per_ton: {
    designation: "C288", label: "Levelized, current dollars: Fixed O&M: per ton removed",
    unit: "$/ton", uses: ["nox_cost_current_fixed_yearly", "nox_cost_removed"]
  },
  nox_cost_current_variable_yearly: {
    label: "Levelized, current dollars: Variable O&M: a year", unit: "$/yr",
    uses: ["nox_cost_first_variable_yearly", "cc.current_consumables_factor"]
  },
  nox_cost_current_variable_per_kw: {
    designation: "C289", label: "Levelized, current dollars: Variable O&M: per kW", unit: "$/kW yr",
    uses: ["nox_cost_current_variable_yearly", "unit_size"]
  },
  nox_cost_current_variable_per_kwh: {
    designation: "C290", label: "Levelized, current dollars: Variable O&M: per kWh",
    unit: "mills/kWh", uses: ["nox_cost_current_variable_yearly", "cc.generation"]
  },
  nox_cost_current_variable_per_ton: {
    designation: "C291", label: "Levelized, current dollars: Variable O&M: per ton removed",
    unit: "$/ton", uses: ["nox_cost_current_variable_yearly", "nox_cost_removed"]
  },
  nox_cost_current_charges_yearly: {
    label: "Levelized, current dollars: Fixed charges: a year", unit: "$/yr",
    uses: ["nox_cost_first_charges_yearly", "first_charge", "level_charge"]
  },
  nox_cost_current_charges_per_kw: {
    designation: "C292", label: "Levelized, current dollars: Fixed charges: per kW",
    unit: "$/kW yr", uses: ["nox_cost_current_charges_yearly", "unit_size"]
  },
  nox_cost_current_charges_per_kwh: {
    designation: "C293", label: "Levelized, current dollars: Fixed charges: per kWh",
    unit: "mills/kWh", uses: ["nox_cost_current_charges_yearly", "cc.generation"]
  },
  nox_cost_current_charges_per_ton: {
    designation: "C294", label: "Levelized, current dollars: Fixed charges: per ton removed",
    unit: "$/ton", uses: ["nox_cost_current_charges_yearly", "nox_cost_removed"]
  },
  nox_cost_current_total_yearly: {
    label: "Levelized, current dollars: Total: a year", unit: "$/yr",
    uses: [
      "nox_cost_current_fixed_yearly", "nox_cost_current_variable_yearly",
      "nox_cost_current_charges_yearly"
    ]
  },
  nox_cost_current_total_per_kw: {
    designation: "C295", label: "Levelized, current dollars: Total: per kW", unit: "$/kW yr",
    uses: ["nox_cost_current_total_yearly", "unit_size"]
  },
  nox_cost_current_total_per_kwh: {
    designation: "C296", label: "Levelized, current dollars: Total: per kWh", unit: "mills/kWh",
    uses: ["nox_cost_current_total_yearly", "cc.generation"]
  },
  nox_cost_current_total_per_ton: {
    designation: "C297", label: "Levelized, current dollars: Total: per ton removed", unit: "$/ton",
    uses: ["nox_cost_current_total_yearly", "nox_cost_removed"]
  },
  nox_cost_constant_fixed_yearly: {
    label: "Levelized, constant dollars: Fixed O&M: a year", unit: "$/yr",
    uses: ["nox_cost_first_fixed_yearly", "cc.constant_consumables_factor"]
  },
  nox_cost_constant_fixed_per_kw: {
    designation: "C299", label: "Levelized, constant dollars: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["nox_cost_constant_fixed_yearly", "unit_size"]
  },
  nox_cost_constant_fixed_per_kwh: {
    designation: "C300", label: "Levelized, constant dollars: Fixed O&M: per kWh",
    unit: "mills/kWh", uses: ["nox_cost_constant_fixed_yearly", "cc.generation"]
  },
  nox_cost_constant_fixed_per_ton: {
    designation: "C301", label: "Levelized, constant dollars: Fixed O&M: per ton removed",
    unit: "$/ton", uses: ["nox_cost_constant_fixed_yearly", "nox_cost_removed"]
  },
  nox_cost_constant_variable_yearly: {
    label: "Levelized, constant dollars: Variable O&M: a year", unit: "$/yr",
    uses: ["nox_cost_first_variable_yearly", "cc.constant_consumables_factor"]
  },
  nox_cost_constant_variable_per_kw: {
    designation: "C302", label: "Levelized, constant dollars: Variable O&M: per kW",
    unit: "$/kW yr", uses: ["nox_cost_constant_variable_yearly", "unit_size"]
  },
  nox_cost_constant_variable_per_kwh: {
    designation: "C303", label: "Levelized, constant dollars: Variable O&M: per kWh",
    unit: "mills/kWh", uses: ["nox_cost_constant_variable_yearly", "cc.generation"]
  },
  nox_cost_constant_variable_per_ton: {
    designation: "C304", label: "Levelized, constant dollars: Variable O&M: per ton removed",
    unit: "$/ton", uses: ["nox_cost_constant_variable_yearly", "nox_cost_removed"]
  },
  nox_cost_constant_charges_yearly: {
    label: "Levelized, constant dollars: Fixed charges: a year", unit: "$/yr",
    uses: ["nox_cost_first_charges_yearly", "first_real_charge", "level_real_charge"]
  },
  nox_cost_constant_charges_per_kw: {
    designation: "C305", label: "Levelized, constant dollars: Fixed charges: per kW",
    unit: "$/kW yr", uses: ["nox_cost_constant_charges_yearly", "unit_size"]
  },
  nox_cost_constant_charges_per_kwh: {
    designation: "C306", label: "Levelized, constant dollars: Fixed charges: per kWh",
    unit: "mills/kWh", uses: ["nox_cost_constant_charges_yearly", "cc.generation"]
  },
  nox_cost_constant_charges_per_ton: {
    designation: "C307", label: "Levelized, constant dollars: Fixed charges: per ton removed",
    unit: "$/ton", uses: ["nox_cost_constant_charges_yearly", "nox_cost_removed"]
  },
  nox_cost_constant_total_yearly: {
    label: "Levelized, constant dollars: Total: a year", unit: "$/yr",
    uses: [
      "nox_cost_constant_fixed_yearly", "nox_cost_constant_variable_yearly",
      "nox_cost_constant_charges_yearly"
    ]
  },
  nox_cost_constant_total_per_kw: {
    designation: "C308", label: "Levelized, constant dollars: Total: per kW", unit: "$/kW yr",
    uses: ["nox_cost_constant_total_yearly", "unit_size"]
  },
  nox_cost_constant_total_per_kwh: {
    designation: "C309", label: "Levelized, constant dollars: Total: per kWh", unit: "mills/kWh",
    uses: ["nox_cost_constant_total_yearly", "cc.generation"]
  },
  nox_cost_constant_total_per_ton: {
    designation: "C310", label: "Levelized, constant dollars: Total: per ton removed",
    unit: "$/ton", uses: ["nox_cost_constant_total_yearly", "nox_cost_removed"]
  },
  pm_cost_technology: {
    designation: "C312", label: "Technology", kind: "text", uses: ["pm_technology"]
  },
  pm_cost_removed: {
    label: "Particulate removed", unit: "ton/yr",
    uses: ["pm.inlet_fly_ash", "pm_limit", "cc.heat_input", "cc.operating_hours"]
  },
  pm_cost_capital: {
    designation: "C313", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["pm_control", "pm.esp_total", "pm.filter_total"]
  },
  pm_cost_capital_per_kw: {
    designation: "C314", label: "TCR per kW", unit: "$/kW", uses: ["pm_cost_capital", "unit_size"]
  },
  pm_cost_first_fixed_yearly: {
    designation: "C316", label: "First year: Fixed O&M: a year", unit: "$/yr",
    uses: ["pm_control", "pm.filter_om_maintenance", "pm.esp_om_maintenance"]
  },
  pm_cost_first_fixed_per_kw: {
    designation: "C317", label: "First year: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["pm_cost_first_fixed_yearly", "unit_size"]
  },
  pm_cost_first_fixed_per_kwh: {
    designation: "C318", label: "First year: Fixed O&M: per kWh", unit: "mills/kWh",
    uses: ["pm_cost_first_fixed_yearly", "cc.generation"]
  },
  pm_cost_first_fixed_per_ton: {
    designation: "C319", label: "First year: Fixed O&M: per ton removed", unit: "$/ton",
    uses: ["pm_cost_first_fixed_yearly", "pm_cost_removed"]
  },
  pm_cost_first_variable_yearly: {
    designation: "C320", label: "First year: Variable O&M: a year", unit: "$/yr",
    uses: ["pm_control", "pm.filter_om_power_cost", "pm.bag_replacement", "pm.esp_om_power_cost"]
  },
  pm_cost_first_variable_per_kw: {
    designation: "C321", label: "First year: Variable O&M: per kW", unit: "$/kW yr",
    uses: ["pm_cost_first_variable_yearly", "unit_size"]
  },
  pm_cost_first_variable_per_kwh: {
    designation: "C322", label: "First year: Variable O&M: per kWh", unit: "mills/kWh",
    uses: ["pm_cost_first_variable_yearly", "cc.generation"]
  },
  pm_cost_first_variable_per_ton: {
    designation: "C323", label: "First year: Variable O&M: per ton removed", unit: "$/ton",
    uses: ["pm_cost_first_variable_yearly", "pm_cost_removed"]
  },
  pm_cost_first_charges_yearly: {
    designation: "C324", label: "First year: Fixed charges: a year", unit: "$/yr",
    uses: ["first_charge", "pm_cost_capital"]
  },
  pm_cost_first_charges_per_kw: {
    designation: "C325", label: "First year: Fixed charges: per kW", unit: "$/kW yr",
    uses: ["pm_cost_first_charges_yearly", "unit_size"]
  },
  pm_cost_first_charges_per_kwh: {
    designation: "C326", label: "First year: Fixed charges: per kWh", unit: "mills/kWh",
    uses: ["pm_cost_first_charges_yearly", "cc.generation"]
  },
  pm_cost_first_charges_per_ton: {
    designation: "C327", label: "First year: Fixed charges: per ton removed", unit: "$/ton",
    uses: ["pm_cost_first_charges_yearly", "pm_cost_removed"]
  },
  pm_cost_first_total_yearly: {
    designation: "C328", label: "First year: Total: a year", unit: "$/yr",
    uses: [
      "pm_cost_first_fixed_yearly", "pm_cost_first_variable_yearly", "pm_cost_first_charges_yearly"
    ]
  },
  pm_cost_first_total_per_kw: {
    designation: "C329", label: "First year: Total: per kW", unit: "$/kW yr",
    uses: ["pm_cost_first_total_yearly", "unit_size"]
  },
  pm_cost_first_total_per_kwh: {
    designation: "C330", label: "First year: Total: per kWh", unit: "mills/kWh",
    uses: ["pm_cost_first_total_yearly", "cc.generation"]
  },
  pm_cost_first_total_per_ton: {
    designation: "C331", label: "First year: Total: per ton removed", unit: "$/ton",
    uses: ["pm_cost_first_total_yearly", "pm_cost_removed"]
  },
  pm_cost_current_fixed_yearly: {
    label: "Levelized, current dollars: Fixed O&M: a year", unit: "$/yr",
    uses: ["pm_cost_first_fixed_yearly", "cc.current_consumables_factor"]
  },
  pm_cost_current_fixed_per_kw: {
    designation: "C333", label: "Levelized, current dollars: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["pm_cost_current_fixed_yearly", "unit_size"]
  },
  pm_cost_current_fixed_per_kwh: {
    designation: "C334", label: "Levelized, current dollars: Fixed O&M: per kWh", unit: "mills/kWh",
    uses: ["pm_cost_current_fixed_yearly", "cc.generation"]
  },
  pm_cost_current_fixed_per_ton: {
    designation: "C335", label: "Levelized, current dollars: Fixed O&M: per ton removed",
    unit: "$/ton", uses: ["pm_cost_current_fixed_yearly", "pm_cost_removed"]
  },
  pm_cost_current_variable_yearly: {
    label: "Levelized, current dollars: Variable O&M: a year", unit: "$/yr",
    uses: ["pm_cost_first_variable_yearly", "cc.current_consumables_factor"]
  },
  pm_cost_current_variable_per_kw: {
    designation: "C336", label: "Levelized, current dollars: Variable O&M: per kW", unit: "$/kW yr",
    uses: ["pm_cost_current_variable_yearly", "unit_size"]
  },
  pm_cost_current_variable_per_kwh: {
    designation: "C337", label: "Levelized, current dollars: Variable O&M: per kWh",
    unit: "mills/kWh", uses: ["pm_cost_current_variable_yearly", "cc.generation"]
  },
  pm_cost_current_variable_per_ton: {
    designation: "C338", label: "Levelized, current dollars: Variable O&M: per ton removed",
    unit: "$/ton", uses: ["pm_cost_current_variable_yearly", "pm_cost_removed"]
  },
  pm_cost_current_charges_yearly: {
    label: "Levelized, current dollars: Fixed charges: a year", unit: "$/yr",
    uses: ["pm_cost_first_charges_yearly", "first_charge", "level_charge"]
  },
  pm_cost_current_charges_per_kw: {
    designation: "C339", label: "Levelized, current dollars: Fixed charges: per kW",
    unit: "$/kW yr", uses: ["pm_cost_current_charges_yearly", "unit_size"]
  },
  pm_cost_current_charges_per_kwh: {
    designation: "C340", label: "Levelized, current dollars: Fixed charges: per kWh",
    unit: "mills/kWh", uses: ["pm_cost_current_charges_yearly", "cc.generation"]
  },
  pm_cost_current_charges_per_ton: {
    designation: "C341", label: "Levelized, current dollars: Fixed charges: per ton removed",
    unit: "$/ton", uses: ["pm_cost_current_charges_yearly", "pm_cost_removed"]
  },
  pm_cost_current_total_yearly: {
    label: "Levelized, current dollars: Total: a year", unit: "$/yr",
    uses: [
      "pm_cost_current_fixed_yearly", "pm_cost_current_variable_yearly",
      "pm_cost_current_charges_yearly"
    ]
  },
  pm_cost_current_total_per_kw: {
    designation: "C342", label: "Levelized, current dollars: Total: per kW", unit: "$/kW yr",
    uses: ["pm_cost_current_total_yearly", "unit_size"]
  },
  pm_cost_current_total_per_kwh: {
    designation: "C343", label: "Levelized, current dollars: Total: per kWh", unit: "mills/kWh",
    uses: ["pm_cost_current_total_yearly", "cc.generation"]
  },
  pm_cost_current_total_per_ton: {
    designation: "C344", label: "Levelized, current dollars: Total: per ton removed", unit: "$/ton",
    uses: ["pm_cost_current_total_yearly", "pm_cost_removed"]
  },
  pm_cost_constant_fixed_yearly: {
    label: "Levelized, constant dollars: Fixed O&M: a year", unit: "$/yr",
    uses: ["pm_cost_first_fixed_yearly", "cc.constant_consumables_factor"]
  },
  pm_cost_constant_fixed_per_kw: {
    designation: "C346", label: "Levelized, constant dollars: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["pm_cost_constant_fixed_yearly", "unit_size"]
  },
  pm_cost_constant_fixed_per_kwh: {
    designation: "C347", label: "Levelized, constant dollars: Fixed O&M: per kWh",
    unit: "mills/kWh", uses: ["pm_cost_constant_fixed_yearly", "cc.generation"]
  },
  pm_cost_constant_fixed_per_ton: {
    designation: "C348", label: "Levelized, constant dollars: Fixed O&M: per ton removed",
    unit: "$/ton", uses: ["pm_cost_constant_fixed_yearly", "pm_cost_removed"]
  },
  pm_cost_constant_variable_yearly: {
    label: "Levelized, constant dollars: Variable O&M: a year", unit: "$/yr",
    uses: ["pm_cost_first_variable_yearly", "cc.constant_consumables_factor"]
  },
  pm_cost_constant_variable_per_kw: {
    designation: "C349", label: "Levelized, constant dollars: Variable O&M: per kW",
    unit: "$/kW yr", uses: ["pm_cost_constant_variable_yearly", "unit_size"]
  },
  pm_cost_constant_variable_per_kwh: {
    designation: "C350", label: "Levelized, constant dollars: Variable O&M: per kWh",
    unit: "mills/kWh", uses: ["pm_cost_constant_variable_yearly", "cc.generation"]
  },
  pm_cost_constant_variable_per_ton: {
    designation: "C351", label: "Levelized, constant dollars: Variable O&M: per ton removed",
    unit: "$/ton", uses: ["pm_cost_constant_variable_yearly", "pm_cost_removed"]
  },
  pm_cost_constant_charges_yearly: {
    label: "Levelized, constant dollars: Fixed charges: a year", unit: "$/yr",
    uses: ["pm_cost_first_charges_yearly", "first_real_charge", "level_real_charge"]
  },
  pm_cost_constant_charges_per_kw: {
    designation: "C352", label: "Levelized, constant dollars: Fixed charges: per kW",
    unit: "$/kW yr", uses: ["pm_cost_constant_charges_yearly", "unit_size"]
  },
  pm_cost_constant_charges_per_kwh: {
    designation: "C353", label: "Levelized, constant dollars: Fixed charges: per kWh",
    unit: "mills/kWh", uses: ["pm_cost_constant_charges_yearly", "cc.generation"]
  },
  pm_cost_constant_charges_per_ton: {
    designation: "C354", label: "Levelized, constant dollars: Fixed charges: per ton removed",
    unit: "$/ton", uses: ["pm_cost_constant_charges_yearly", "pm_cost_removed"]
  },
  pm_cost_constant_total_yearly: {
    label: "Levelized, constant dollars: Total: a year", unit: "$/yr",
    uses: [
      "pm_cost_constant_fixed_yearly", "pm_cost_constant_variable_yearly",
      "pm_cost_constant_charges_yearly"
    ]
  },
  pm_cost_constant_total_per_kw: {
    designation: "C355", label: "Levelized, constant dollars: Total: per kW", unit: "$/kW yr",
    uses: ["pm_cost_constant_total_yearly", "unit_size"]
  },
  pm_cost_constant_total_per_kwh: {
    designation: "C356", label: "Levelized, constant dollars: Total: per kWh", unit: "mills/kWh",
    uses: ["pm_cost_constant_total_yearly", "cc.generation"]
  },
  pm_cost_constant_total_per_ton: {
    designation: "C357", label: "Levelized, constant dollars: Total: per ton removed",
    unit: "$/ton", uses: ["pm_cost_constant_total_yearly", "pm_cost_removed"]
  },
  so2_cost_technology: {
    designation: "C359", label: "Technology", kind: "text", uses: ["so2_technology"]
  },
  so2_cost_removed: {
    label: "SO2 removed", unit: "ton/yr",
    uses: [
      "so2_control", "lsfo_removal", "lsfo.fan_outlet_flow_SO2", "cc.operating_hours",
      "lsd_removal", "lsd.inlet_flow_SO2"
    ]
  },
  so2_cost_capital: {
    designation: "C360", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["so2_control", "lsfo.capital_total", "lsd.capital_total"]
  },
  so2_cost_capital_per_kw: {
    designation: "C361", label: "TCR per kW", unit: "$/kW", uses: ["so2_cost_capital", "unit_size"]
  },
  so2_cost_first_fixed_yearly: {
    designation: "C363", label: "First year: Fixed O&M: a year", unit: "$/yr",
    uses: ["so2_control", "lsfo.fixed_total", "lsd.fixed_total"]
  },
  so2_cost_first_fixed_per_kw: {
    designation: "C364", label: "First year: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["so2_cost_first_fixed_yearly", "unit_size"]
  },
  so2_cost_first_fixed_per_kwh: {
    designation: "C365", label: "First year: Fixed O&M: per kWh", unit: "mills/kWh",
    uses: ["so2_cost_first_fixed_yearly", "cc.generation"]
  },
  so2_cost_first_fixed_per_ton: {
    designation: "C366", label: "First year: Fixed O&M: per ton removed", unit: "$/ton",
    uses: ["so2_cost_first_fixed_yearly", "so2_cost_removed"]
  },
  so2_cost_first_variable_yearly: {
    designation: "C367", label: "First year: Variable O&M: a year", unit: "$/yr",
    uses: ["so2_control", "lsfo.variable_om", "lsd.variable_om"]
  },
  so2_cost_first_variable_per_kw: {
    designation: "C368", label: "First year: Variable O&M: per kW", unit: "$/kW yr",
    uses: ["so2_cost_first_variable_yearly", "unit_size"]
  },
  so2_cost_first_variable_per_kwh: {
    designation: "C369", label: "First year: Variable O&M: per kWh", unit: "mills/kWh",
    uses: ["so2_cost_first_variable_yearly", "cc.generation"]
  },
  so2_cost_first_variable_per_ton: {
    designation: "C370", label: "First year: Variable O&M: per ton removed", unit: "$/ton",
    uses: ["so2_cost_first_variable_yearly", "so2_cost_removed"]
  },
  so2_cost_first_charges_yearly: {
    designation: "C371", label: "First year: Fixed charges: a year", unit: "$/yr",
    uses: ["first_charge", "so2_cost_capital"]
  },
  so2_cost_first_charges_per_kw: {
    designation: "C372", label: "First year: Fixed charges: per kW", unit: "$/kW yr",
    uses: ["so2_cost_first_charges_yearly", "unit_size"]
  },
  so2_cost_first_charges_per_kwh: {
    designation: "C373", label: "First year: Fixed charges: per kWh", unit: "mills/kWh",
    uses: ["so2_cost_first_charges_yearly", "cc.generation"]
  },
  so2_cost_first_charges_per_ton: {
    designation: "C374", label: "First year: Fixed charges: per ton removed", unit: "$/ton",
    uses: ["so2_cost_first_charges_yearly", "so2_cost_removed"]
  },
  so2_cost_first_total_yearly: {
    designation: "C375", label: "First year: Total: a year", unit: "$/yr",
    uses: [
      "so2_cost_first_fixed_yearly", "so2_cost_first_variable_yearly",
      "so2_cost_first_charges_yearly"
    ]
  },
  so2_cost_first_total_per_kw: {
    designation: "C376", label: "First year: Total: per kW", unit: "$/kW yr",
    uses: ["so2_cost_first_total_yearly", "unit_size"]
  },
  so2_cost_first_total_per_kwh: {
    designation: "C377", label: "First year: Total: per kWh", unit: "mills/kWh",
    uses: ["so2_cost_first_total_yearly", "cc.generation"]
  },
  so2_cost_first_total_per_ton: {
    designation: "C378", label: "First year: Total: per ton removed", unit: "$/ton",
    uses: ["so2_cost_first_total_yearly", "so2_cost_removed"]
  },
  so2_cost_current_fixed_yearly: {
    label: "Levelized, current dollars: Fixed O&M: a year", unit: "$/yr",
    uses: ["so2_cost_first_fixed_yearly", "cc.current_consumables_factor"]
  },
  so2_cost_current_fixed_per_kw: {
    designation: "C380", label: "Levelized, current dollars: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["so2_cost_current_fixed_yearly", "unit_size"]
  },
  so2_cost_current_fixed_per_kwh: {
    designation: "C381", label: "Levelized, current dollars: Fixed O&M: per kWh", unit: "mills/kWh",
    uses: ["so2_cost_current_fixed_yearly", "cc.generation"]
  },
  so2_cost_current_fixed_per_ton: {
    designation: "C382", label: "Levelized, current dollars: Fixed O&M: per ton removed",
    unit: "$/ton", uses: ["so2_cost_current_fixed_yearly", "so2_cost_removed"]
  },
  so2_cost_current_variable_yearly: {
    label: "Levelized, current dollars: Variable O&M: a year", unit: "$/yr",
    uses: ["so2_cost_first_variable_yearly", "cc.current_consumables_factor"]
  },
  so2_cost_current_variable_per_kw: {
    designation: "C383", label: "Levelized, current dollars: Variable O&M: per kW", unit: "$/kW yr",
    uses: ["so2_cost_current_variable_yearly", "unit_size"]
  },
  so2_cost_current_variable_per_kwh: {
    designation: "C384", label: "Levelized, current dollars: Variable O&M: per kWh",
    unit: "mills/kWh", uses: ["so2_cost_current_variable_yearly", "cc.generation"]
  },
  so2_cost_current_variable_per_ton: {
    designation: "C385", label: "Levelized, current dollars: Variable O&M: per ton removed",
    unit: "$/ton", uses: ["so2_cost_current_variable_yearly", "so2_cost_removed"]
  },
  so2_cost_current_charges_yearly: {
    label: "Levelized, current dollars: Fixed charges: a year", unit: "$/yr",
    uses: ["so2_cost_first_charges_yearly", "first_charge", "level_charge"]
  },
  so2_cost_current_charges_per_kw: {
    designation: "C386", label: "Levelized, current dollars: Fixed charges: per kW",
    unit: "$/kW yr", uses: ["so2_cost_current_charges_yearly", "unit_size"]
  },
  so2_cost_current_charges_per_kwh: {
    designation: "C387", label: "Levelized, current dollars: Fixed charges: per kWh",
    unit: "mills/kWh", uses: ["so2_cost_current_charges_yearly", "cc.generation"]
  },
  so2_cost_current_charges_per_ton: {
    designation: "C388", label: "Levelized, current dollars: Fixed charges: per ton removed",
    unit: "$/ton", uses: ["so2_cost_current_charges_yearly", "so2_cost_removed"]
  },
  so2_cost_current_total_yearly: {
    label: "Levelized, current dollars: Total: a year", unit: "$/yr",
    uses: [
      "so2_cost_current_fixed_yearly", "so2_cost_current_variable_yearly",
      "so2_cost_current_charges_yearly"
    ]
  },
  so2_cost_current_total_per_kw: {
    designation: "C389", label: "Levelized, current dollars: Total: per kW", unit: "$/kW yr",
    uses: ["so2_cost_current_total_yearly", "unit_size"]
  },
  so2_cost_current_total_per_kwh: {
    designation: "C390", label: "Levelized, current dollars: Total: per kWh", unit: "mills/kWh",
    uses: ["so2_cost_current_total_yearly", "cc.generation"]
  },
  so2_cost_current_total_per_ton: {
    designation: "C391", label: "Levelized, current dollars: Total: per ton removed", unit: "$/ton",
    uses: ["so2_cost_current_total_yearly", "so2_cost_removed"]
  },
  so2_cost_constant_fixed_yearly: {
    label: "Levelized, constant dollars: Fixed O&M: a year", unit: "$/yr",
    uses: ["so2_cost_first_fixed_yearly", "cc.constant_consumables_factor"]
  },
  so2_cost_constant_fixed_per_kw: {
    designation: "C393", label: "Levelized, constant dollars: Fixed O&M: per kW", unit: "$/kW yr",
    uses: ["so2_cost_constant_fixed_yearly", "unit_size"]
  },
  so2_cost_constant_fixed_per_kwh: {
    designation: "C394", label: "Levelized, constant dollars: Fixed O&M: per kWh",
    unit: "mills/kWh", uses: ["so2_cost_constant_fixed_yearly", "cc.generation"]
  },
  so2_cost_constant_fixed_per_ton: {
    designation: "C395", label: "Levelized, constant dollars: Fixed O&M: per ton removed",
    unit: "$/ton", uses: ["so2_cost_constant_fixed_yearly", "so2_cost_removed"]
  },
  so2_cost_constant_variable_yearly: {
    label: "Levelized, constant dollars: Variable O&M: a year", unit: "$/yr",
    uses: ["so2_cost_first_variable_yearly", "cc.constant_consumables_factor"]
  },
  so2_cost_constant_variable_per_kw: {
    designation: "C396", label: "Levelized, constant dollars: Variable O&M: per kW",
    unit: "$/kW yr", uses: ["so2_cost_constant_variable_yearly", "unit_size"]
  },
  so2_cost_constant_variable_per_kwh: {
    designation: "C397", label: "Levelized, constant dollars: Variable O&M: per kWh",
    unit: "mills/kWh", uses: ["so2_cost_constant_variable_yearly", "cc.generation"]
  },
  so2_cost_constant_variable_per_ton: {
    designation: "C398", label: "Levelized, constant dollars: Variable O&M: per ton removed",
    unit: "$/ton", uses: ["so2_cost_constant_variable_yearly", "so2_cost_removed"]
  },
  so2_cost_constant_charges_yearly: {
    label: "Levelized, constant dollars: Fixed charges: a year", unit: "$/yr",
    uses: ["so2_cost_first_charges_yearly", "first_real_charge", "level_real_charge"]
  },
  so2_cost_constant_charges_per_kw: {
    designation: "C399", label: "Levelized, constant dollars: Fixed charges: per kW",
    unit: "$/kW yr", uses: ["so2_cost_constant_charges_yearly", "unit_size"]
  },
  so2_cost_constant_charges_per_kwh: {
    designation: "C400", label: "Levelized, constant dollars: Fixed charges: per kWh",
    unit: "mills/kWh", uses: ["so2_cost_constant_charges_yearly", "cc.generation"]
  },
  so2_cost_constant_charges_per_ton: {
    designation: "C401", label: "Levelized, constant dollars: Fixed charges: per ton removed",
    unit: "$/ton", uses: ["so2_cost_constant_charges_yearly", "so2_cost_removed"]
  },
  so2_cost_constant_total_yearly: {
    label: "Levelized, constant dollars: Total: a year", unit: "$/yr",
    uses: [
      "so2_cost_constant_fixed_yearly", "so2_cost_constant_variable_yearly",
      "so2_cost_constant_charges_yearly"
    ]
  },
  so2_cost_constant_total_per_kw: {
    designation: "C402", label: "Levelized, constant dollars: Total: per kW", unit: "$/kW yr",
    uses: ["so2_cost_constant_total_yearly", "unit_size"]
  },
  so2_cost_constant_total_per_kwh: {
    designation: "C403", label: "Levelized, constant dollars: Total: per kWh", unit: "mills/kWh",
    uses: ["so2_cost_constant_total_yearly", "cc.generation"]
  },
  so2_cost_constant_total_per_ton: {
    designation: "C404", label: "Levelized, constant dollars: Total: per ton removed",
    unit: "$/ton", uses: ["so2_cost_constant_total_yearly", "so2_cost_removed"]
  },
  "cc.limestone_purity": {
    designation: "D53", label: "CaCO3 in the limestone", unit: "%", input: true, default: 95.3
  },
  "cc.lime_purity": {
    designation: "D79", label: "CaO in the lime", unit: "%", input: true, default: 90
  },
  "cc.sulfite_molar_mass": { label: "Molar mass of CaSO3·½H2O", unit: "lb/lbmol", holdable: true },
  "cc.case_1_lime_ratio": { label: "Lime feed ratio for the coal of Case 1" },
  "cc.nitrogen_per_oxygen": { label: "Moles of N2 in air per mole of O2" },
  "cc.molar_humidity": { label: "Moles of H2O per mole of dry air", uses: ["humidity"] },
  "cc.operating_hours": {
    label: "Hours a year at full load", unit: "hr/yr", uses: ["capacity_factor"]
  },
  "cc.generation": {
    label: "Generation", unit: "MWh/yr", uses: ["unit_size", "cc.operating_hours"]
  },
  "cc.stack_molar_heat_CO2": {
    designation: "C229", label: "Molar heat capacity: CO2", unit: "Btu/lbmol degF",
    uses: ["cc.stack_warm_k", "cc.stack_cool_k"]
  },
  "cc.stack_molar_heat_N2": {
    designation: "C230", label: "Molar heat capacity: N2", unit: "Btu/lbmol degF",
    uses: ["cc.stack_warm_k", "cc.stack_cool_k"]
  },
  "cc.stack_molar_heat_SO2": {
    designation: "C233", label: "Molar heat capacity: SO2", unit: "Btu/lbmol degF",
    uses: ["cc.stack_warm_c", "cc.stack_cool_c"]
  },
  "cc.stack_molar_heat_O2": {
    designation: "C228", label: "Molar heat capacity: O2", unit: "Btu/lbmol degF",
    uses: ["cc.stack_warm_k", "cc.stack_cool_k"]
  },
  "cc.stack_molar_heat_HCl": {
    designation: "C234", label: "Molar heat capacity: HCl", unit: "Btu/lbmol degF",
    uses: ["cc.stack_warm_c", "cc.stack_cool_c"]
  },
  "cc.stack_molar_heat_NOx": {
    designation: "C232", label: "Molar heat capacity: NOx", unit: "Btu/lbmol degF",
    uses: ["cc.stack_warm_c", "cc.stack_cool_c"]
  },
  "cc.stack_molar_heat_H2O": {
    designation: "C231", label: "Molar heat capacity: H2O", unit: "Btu/lbmol degF",
    uses: ["cc.stack_warm_c", "cc.stack_cool_c"]
  },
  "cc.stack_warm_c": {
    designation: "C235", label: "Stack outlet temperature", unit: "degC", uses: ["gas_temperature"]
  },
  "cc.stack_warm_k": {
    designation: "C236", label: "Stack outlet temperature, absolute", unit: "K",
    uses: ["cc.stack_warm_c"]
  },
  "cc.stack_cool_c": { designation: "C237", label: "Reference temperature", unit: "degC" },
  "cc.stack_cool_k": {
    designation: "C238", label: "Reference temperature, absolute", unit: "K",
    uses: ["cc.stack_cool_c"]
  },
  "cc.own_moisture": {
    label: "Own coal, as received: Moisture", unit: "%", uses: ["coal"], input: true
  },
  "cc.own_carbon": {
    label: "Own coal, as received: Carbon", unit: "%", uses: ["coal"], input: true
  },
  "cc.own_hydrogen": {
    label: "Own coal, as received: Hydrogen", unit: "%", uses: ["coal"], input: true
  },
  "cc.own_nitrogen": {
    label: "Own coal, as received: Nitrogen", unit: "%", uses: ["coal"], input: true
  },
  "cc.own_chlorine": {
    label: "Own coal, as received: Chlorine", unit: "%", uses: ["coal"], input: true
  },
  "cc.own_sulfur": {
    label: "Own coal, as received: Sulfur", unit: "%", uses: ["coal"], input: true
  },
  "cc.own_ash": { label: "Own coal, as received: Ash", unit: "%", uses: ["coal"], input: true },
  "cc.own_oxygen": {
    label: "Own coal, as received: Oxygen", unit: "%", uses: ["coal"], input: true
  },
  "cc.own_volatiles": { label: "Own coal: Volatile matter", unit: "%", input: true, default: 0 },
  "cc.own_fixed_carbon": { label: "Own coal: Fixed carbon", unit: "%", input: true, default: 0 },
  "cc.own_price": { label: "Own coal: Cost", unit: "$/MMBtu", input: true, default: 1.5 },
  "cc.own_ash_oxide_SiO2": { label: "Ash of own coal: SiO2", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_Al2O3": { label: "Ash of own coal: Al2O3", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_TiO2": { label: "Ash of own coal: TiO2", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_Fe2O3": { label: "Ash of own coal: Fe2O3", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_CaO": { label: "Ash of own coal: CaO", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_MgO": { label: "Ash of own coal: MgO", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_Na2O": { label: "Ash of own coal: Na2O", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_K2O": { label: "Ash of own coal: K2O", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_P2O5": { label: "Ash of own coal: P2O5", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_SO3": { label: "Ash of own coal: SO3", unit: "%", input: true, default: 0 },
  "cc.own_ash_oxide_other": {
    label: "Ash of own coal: Unaccounted for", unit: "%", input: true, default: 0
  },
  "cc.proximate_moisture": {
    designation: "E312", label: "Proximate analysis: Moisture", unit: "%",
    uses: ["cc.ultimate_moisture"]
  },
  "cc.proximate_volatiles": {
    designation: "E313", label: "Proximate analysis: Volatile matter", unit: "%",
    uses: ["coal", "cc.own_volatiles"]
  },
  "cc.proximate_fixed_carbon": {
    designation: "E314", label: "Proximate analysis: Fixed carbon", unit: "%",
    uses: ["coal", "cc.own_fixed_carbon"]
  },
  "cc.proximate_ash": {
    designation: "E315", label: "Proximate analysis: Ash", unit: "%", uses: ["cc.ultimate_ash"]
  },
  "cc.proximate_total": {
    designation: "E316", label: "Proximate analysis: Total", unit: "%",
    uses: [
      "cc.proximate_moisture", "cc.proximate_volatiles", "cc.proximate_fixed_carbon",
      "cc.proximate_ash"
    ]
  },
  "cc.ultimate_moisture": {
    designation: "E319", label: "Ultimate analysis: Moisture", unit: "%",
    uses: ["coal", "cc.own_moisture"]
  },
  "cc.ultimate_carbon": {
    designation: "E320", label: "Ultimate analysis: Carbon", unit: "%",
    uses: ["coal", "cc.own_carbon"]
  },
  "cc.ultimate_hydrogen": {
    designation: "E321", label: "Ultimate analysis: Hydrogen", unit: "%",
    uses: ["coal", "cc.own_hydrogen"]
  },
  "cc.ultimate_nitrogen": {
    designation: "E322", label: "Ultimate analysis: Nitrogen", unit: "%",
    uses: ["coal", "cc.own_nitrogen"]
  },
  "cc.ultimate_chlorine": {
    designation: "E323", label: "Ultimate analysis: Chlorine", unit: "%",
    uses: ["coal", "cc.own_chlorine"]
  },
  "cc.ultimate_sulfur": {
    designation: "E324", label: "Ultimate analysis: Sulfur", unit: "%",
    uses: ["coal", "cc.own_sulfur"]
  },
  "cc.ultimate_ash": {
    designation: "E325", label: "Ultimate analysis: Ash", unit: "%", uses: ["coal", "cc.own_ash"]
  },
  "cc.ultimate_oxygen": {
    designation: "E326", label: "Ultimate analysis: Oxygen", unit: "%",
    uses: ["coal", "cc.own_oxygen"]
  },
  "cc.ultimate_total": {
    designation: "E327", label: "Ultimate analysis: Total", unit: "%",
    uses: [
      "cc.ultimate_moisture", "cc.ultimate_carbon", "cc.ultimate_hydrogen", "cc.ultimate_nitrogen",
      "cc.ultimate_chlorine", "cc.ultimate_sulfur", "cc.ultimate_ash", "cc.ultimate_oxygen"
    ]
  },
  "cc.mott_spooner": {
    label: "Heating value by the modified Mott-Spooner formula", unit: "Btu/lb",
    uses: ["cc.ultimate_carbon", "cc.ultimate_hydrogen", "cc.ultimate_sulfur", "cc.ultimate_oxygen"]
  },
  "cc.heating_value": {
    designation: "E330", label: "Higher heating value", unit: "Btu/lb",
    uses: ["coal", "cc.mott_spooner"]
  },
  "cc.coal_price": {
    designation: "E331", label: "Coal cost", unit: "$/MMBtu", uses: ["coal", "cc.own_price"]
  },
  "cc.ash_oxide_SiO2": {
    designation: "E333", label: "Ash analysis: SiO2", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_SiO2"]
  },
  "cc.ash_oxide_Al2O3": {
    designation: "E334", label: "Ash analysis: Al2O3", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_Al2O3"]
  },
  "cc.ash_oxide_TiO2": {
    designation: "E335", label: "Ash analysis: TiO2", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_TiO2"]
  },
  "cc.ash_oxide_Fe2O3": {
    designation: "E336", label: "Ash analysis: Fe2O3", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_Fe2O3"]
  },
  "cc.ash_oxide_CaO": {
    designation: "E337", label: "Ash analysis: CaO", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_CaO"]
  },
  "cc.ash_oxide_MgO": {
    designation: "E338", label: "Ash analysis: MgO", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_MgO"]
  },
  "cc.ash_oxide_Na2O": {
    designation: "E339", label: "Ash analysis: Na2O", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_Na2O"]
  },
  "cc.ash_oxide_K2O": {
    designation: "E340", label: "Ash analysis: K2O", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_K2O"]
  },
  "cc.ash_oxide_P2O5": {
    designation: "E341", label: "Ash analysis: P2O5", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_P2O5"]
  },
  "cc.ash_oxide_SO3": {
    designation: "E342", label: "Ash analysis: SO3", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_SO3"]
  },
  "cc.ash_oxide_other": {
    designation: "E343", label: "Ash analysis: Unaccounted for", unit: "%",
    uses: ["coal", "cc.own_ash_oxide_other"]
  },
  "cc.ash_oxide_total": {
    designation: "E344", label: "Ash analysis: Total", unit: "%",
    uses: [
      "cc.ash_oxide_SiO2", "cc.ash_oxide_Al2O3", "cc.ash_oxide_TiO2", "cc.ash_oxide_Fe2O3",
      "cc.ash_oxide_CaO", "cc.ash_oxide_MgO", "cc.ash_oxide_Na2O", "cc.ash_oxide_K2O",
      "cc.ash_oxide_P2O5", "cc.ash_oxide_SO3", "cc.ash_oxide_other"
    ]
  },
  "cc.proximate_mass_moisture": {
    designation: "E347", label: "Proximate: Moisture", unit: "lb/MMBtu",
    uses: ["cc.proximate_moisture", "cc.heating_value"]
  },
  "cc.proximate_mass_volatiles": {
    designation: "E348", label: "Proximate: Volatile matter", unit: "lb/MMBtu",
    uses: ["cc.proximate_volatiles", "cc.heating_value"]
  },
  "cc.proximate_mass_fixed_carbon": {
    designation: "E349", label: "Proximate: Fixed carbon", unit: "lb/MMBtu",
    uses: ["cc.proximate_fixed_carbon", "cc.heating_value"]
  },
  "cc.proximate_mass_ash": {
    designation: "E350", label: "Proximate: Ash", unit: "lb/MMBtu",
    uses: ["cc.proximate_ash", "cc.heating_value"]
  },
  "cc.proximate_mass_total": {
    designation: "E351", label: "Proximate: Total", unit: "lb/MMBtu",
    uses: [
      "cc.proximate_mass_moisture", "cc.proximate_mass_volatiles", "cc.proximate_mass_fixed_carbon",
      "cc.proximate_mass_ash"
    ]
  },
  "cc.fuel_mass_moisture": {
    designation: "E354", label: "Ultimate: Moisture", unit: "lb/MMBtu",
    uses: ["cc.ultimate_moisture", "cc.heating_value"]
  },
  "cc.fuel_mass_carbon": {
    designation: "E355", label: "Ultimate: Carbon", unit: "lb/MMBtu",
    uses: ["cc.ultimate_carbon", "cc.heating_value"]
  },
  "cc.fuel_mass_hydrogen": {
    designation: "E356", label: "Ultimate: Hydrogen", unit: "lb/MMBtu",
    uses: ["cc.ultimate_hydrogen", "cc.heating_value"]
  },
  "cc.fuel_mass_nitrogen": {
    designation: "E357", label: "Ultimate: Nitrogen", unit: "lb/MMBtu",
    uses: ["cc.ultimate_nitrogen", "cc.heating_value"]
  },
  "cc.fuel_mass_chlorine": {
    designation: "E358", label: "Ultimate: Chlorine", unit: "lb/MMBtu",
    uses: ["cc.ultimate_chlorine", "cc.heating_value"]
  },
  "cc.fuel_mass_sulfur": {
    designation: "E359", label: "Ultimate: Sulfur", unit: "lb/MMBtu",
    uses: ["cc.ultimate_sulfur", "cc.heating_value"]
  },
  "cc.fuel_mass_ash": {
    designation: "E360", label: "Ultimate: Ash", unit: "lb/MMBtu",
    uses: ["cc.ultimate_ash", "cc.heating_value"]
  },
  "cc.fuel_mass_oxygen": {
    designation: "E361", label: "Ultimate: Oxygen", unit: "lb/MMBtu",
    uses: ["cc.ultimate_oxygen", "cc.heating_value"]
  },
  "cc.fuel_mass_total": {
    designation: "E362", label: "Ultimate: Total", unit: "lb/MMBtu",
    uses: [
      "cc.fuel_mass_moisture", "cc.fuel_mass_carbon", "cc.fuel_mass_hydrogen",
      "cc.fuel_mass_nitrogen", "cc.fuel_mass_chlorine", "cc.fuel_mass_sulfur", "cc.fuel_mass_ash",
      "cc.fuel_mass_oxygen"
    ]
  },
  "cc.fuel_moles_moisture": {
    designation: "E365", label: "Ultimate, molar: Moisture", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_mass_moisture"]
  },
  "cc.fuel_moles_carbon": {
    designation: "E366", label: "Ultimate, molar: Carbon", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_mass_carbon"]
  },
  "cc.fuel_moles_hydrogen": {
    designation: "E367", label: "Ultimate, molar: Hydrogen", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_mass_hydrogen"]
  },
  "cc.fuel_moles_nitrogen": {
    designation: "E368", label: "Ultimate, molar: Nitrogen", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_mass_nitrogen"]
  },
  "cc.fuel_moles_chlorine": {
    designation: "E369", label: "Ultimate, molar: Chlorine", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_mass_chlorine"]
  },
  "cc.fuel_moles_sulfur": {
    designation: "E370", label: "Ultimate, molar: Sulfur", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_mass_sulfur"]
  },
  "cc.fuel_moles_ash": {
    designation: "E371", label: "Ultimate, molar: Ash", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_mass_ash"]
  },
  "cc.fuel_moles_oxygen": {
    designation: "E372", label: "Ultimate, molar: Oxygen", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_mass_oxygen"]
  },
  "cc.oxygen_supplied": {
    designation: "E380", label: "O2 supplied, theoretical and excess", unit: "lbmol/MMBtu",
    uses: [
      "total_air", "cc.economizer_moles_CO2", "cc.economizer_moles_NOx", "cc.economizer_moles_SO2",
      "cc.fuel_moles_hydrogen", "cc.fuel_moles_oxygen"
    ]
  },
  "cc.nitrogen_supplied": {
    label: "N2 supplied with it", unit: "lbmol/MMBtu",
    uses: ["cc.oxygen_supplied", "cc.nitrogen_per_oxygen"]
  },
  "cc.theoretical_air": {
    designation: "E417", label: "Theoretical wet air", unit: "lb/MMBtu",
    uses: ["cc.economizer_wet_air", "total_air"]
  },
  "cc.nox_formed": {
    designation: "E425", label: "NOx formed", unit: "lb/MMBtu",
    uses: ["cc.fuel_mass_moisture", "cc.fuel_moles_nitrogen"]
  },
  "cc.unburned_carbon": {
    designation: "E426", label: "Carbon loss", unit: "lbmol/MMBtu", uses: ["cc.fuel_moles_carbon"]
  },
  "cc.economizer_moles_CO2": {
    designation: "E376", label: "Moles: CO2", unit: "lbmol/MMBtu",
    uses: ["cc.fuel_moles_carbon", "cc.unburned_carbon"]
  },
  "cc.economizer_moles_N2": {
    designation: "E381", label: "Moles: N2", unit: "lbmol/MMBtu",
    uses: ["cc.nitrogen_supplied", "cc.fuel_moles_nitrogen", "cc.economizer_moles_NOx"]
  },
  "cc.economizer_moles_SO2": {
    designation: "E379", label: "Moles: SO2", unit: "lbmol/MMBtu", uses: ["cc.fuel_moles_sulfur"]
  },
  "cc.economizer_moles_O2": {
    designation: "E382", label: "Moles: O2", unit: "lbmol/MMBtu",
    uses: ["cc.oxygen_supplied", "total_air"]
  },
  "cc.economizer_moles_HCl": {
    designation: "E378", label: "Moles: HCl", unit: "lbmol/MMBtu", uses: ["cc.fuel_moles_chlorine"]
  },
  "cc.economizer_moles_NOx": {
    designation: "E377", label: "Moles: NOx", unit: "lbmol/MMBtu", uses: ["cc.nox_formed"]
  },
  "cc.economizer_moles_H2O": {
    designation: "E383", label: "Moles: H2O", unit: "lbmol/MMBtu",
    uses: [
      "cc.fuel_moles_moisture", "cc.fuel_moles_hydrogen", "cc.oxygen_supplied",
      "cc.nitrogen_supplied", "cc.molar_humidity"
    ]
  },
  "cc.economizer_dry_moles": {
    designation: "E384", label: "Moles: Total dry", unit: "lbmol/MMBtu",
    uses: [
      "cc.economizer_moles_CO2", "cc.economizer_moles_N2", "cc.economizer_moles_SO2",
      "cc.economizer_moles_O2", "cc.economizer_moles_HCl", "cc.economizer_moles_NOx"
    ]
  },
  "cc.economizer_wet_moles": {
    designation: "E385", label: "Moles: Total wet", unit: "lbmol/MMBtu",
    uses: ["cc.economizer_dry_moles", "cc.economizer_moles_H2O"]
  },
  "cc.economizer_wet_share_CO2": {
    designation: "E389", label: "Wet gas by volume: CO2", unit: "%",
    uses: ["cc.economizer_moles_CO2", "cc.economizer_wet_moles"]
  },
  "cc.economizer_wet_share_N2": {
    designation: "E390", label: "Wet gas by volume: N2", unit: "%",
    uses: ["cc.economizer_moles_N2", "cc.economizer_wet_moles"]
  },
  "cc.economizer_wet_share_SO2": {
    designation: "E393", label: "Wet gas by volume: SO2", unit: "ppmv",
    uses: ["cc.economizer_moles_SO2", "cc.economizer_wet_moles"]
  },
  "cc.economizer_wet_share_O2": {
    designation: "E388", label: "Wet gas by volume: O2", unit: "%",
    uses: ["cc.economizer_moles_O2", "cc.economizer_wet_moles"]
  },
  "cc.economizer_wet_share_HCl": {
    designation: "E392", label: "Wet gas by volume: HCl", unit: "ppmv",
    uses: ["cc.economizer_moles_HCl", "cc.economizer_wet_moles"]
  },
  "cc.economizer_wet_share_NOx": {
    designation: "E391", label: "Wet gas by volume: NOx", unit: "ppmv",
    uses: ["cc.economizer_moles_NOx", "cc.economizer_wet_moles"]
  },
  "cc.economizer_wet_share_H2O": {
    designation: "E394", label: "Wet gas by volume: H2O", unit: "%",
    uses: ["cc.economizer_moles_H2O", "cc.economizer_wet_moles"]
  },
  "cc.economizer_dry_share_CO2": {
    designation: "E398", label: "Dry gas by volume: CO2", unit: "%",
    uses: ["cc.economizer_moles_CO2", "cc.economizer_dry_moles"]
  },
  "cc.economizer_dry_share_N2": {
    designation: "E399", label: "Dry gas by volume: N2", unit: "%",
    uses: ["cc.economizer_moles_N2", "cc.economizer_dry_moles"]
  },
  "cc.economizer_dry_share_SO2": {
    designation: "E402", label: "Dry gas by volume: SO2", unit: "ppmv",
    uses: ["cc.economizer_moles_SO2", "cc.economizer_dry_moles"]
  },
  "cc.economizer_dry_share_O2": {
    designation: "E397", label: "Dry gas by volume: O2", unit: "%",
    uses: ["cc.economizer_moles_O2", "cc.economizer_dry_moles"]
  },
  "cc.economizer_dry_share_HCl": {
    designation: "E401", label: "Dry gas by volume: HCl", unit: "ppmv",
    uses: ["cc.economizer_moles_HCl", "cc.economizer_dry_moles"]
  },
  "cc.economizer_dry_share_NOx": {
    designation: "E400", label: "Dry gas by volume: NOx", unit: "ppmv",
    uses: ["cc.economizer_moles_NOx", "cc.economizer_dry_moles"]
  },
  "cc.economizer_dry_share_H2O": {
    designation: "E403", label: "Dry gas by volume: H2O", unit: "%"
  },
  "cc.economizer_mass_CO2": {
    designation: "E408", label: "Mass: CO2", unit: "lb/MMBtu", uses: ["cc.economizer_moles_CO2"]
  },
  "cc.economizer_mass_N2": {
    designation: "E409", label: "Mass: N2", unit: "lb/MMBtu", uses: ["cc.economizer_moles_N2"]
  },
  "cc.economizer_mass_SO2": {
    designation: "E412", label: "Mass: SO2", unit: "lb/MMBtu", uses: ["cc.economizer_moles_SO2"]
  },
  "cc.economizer_mass_O2": {
    designation: "E407", label: "Mass: O2", unit: "lb/MMBtu", uses: ["cc.economizer_moles_O2"]
  },
  "cc.economizer_mass_HCl": {
    designation: "E411", label: "Mass: HCl", unit: "lb/MMBtu", uses: ["cc.economizer_moles_HCl"]
  },
  "cc.economizer_mass_NOx": {
    designation: "E410", label: "Mass: NOx", unit: "lb/MMBtu", uses: ["cc.economizer_moles_NOx"]
  },
  "cc.economizer_mass_H2O": {
    designation: "E413", label: "Mass: H2O", unit: "lb/MMBtu", uses: ["cc.economizer_moles_H2O"]
  },
  "cc.economizer_dry_mass": {
    designation: "E414", label: "Mass: Total dry", unit: "lb/MMBtu",
    uses: [
      "cc.economizer_mass_CO2", "cc.economizer_mass_N2", "cc.economizer_mass_SO2",
      "cc.economizer_mass_O2", "cc.economizer_mass_HCl", "cc.economizer_mass_NOx"
    ]
  },
  "cc.economizer_wet_mass": {
    designation: "E415", label: "Mass: Total wet", unit: "lb/MMBtu",
    uses: ["cc.economizer_dry_mass", "cc.economizer_mass_H2O"]
  },
  "cc.economizer_water_share": {
    designation: "E416", label: "H2O by weight", unit: "%",
    uses: ["cc.economizer_mass_H2O", "cc.economizer_wet_mass"]
  },
  "cc.economizer_wet_air": {
    designation: "E418", label: "Total wet air", unit: "lb/MMBtu",
    uses: ["humidity", "cc.oxygen_supplied", "cc.nitrogen_supplied"]
  },
  "cc.economizer_molar_mass": {
    designation: "E419", label: "Molar mass of the wet gas", unit: "lb/lbmol",
    uses: ["cc.economizer_wet_mass", "cc.economizer_wet_moles"]
  },
  "cc.economizer_volume": {
    designation: "E496", label: "Flue gas per unit of heat", unit: "scf/MMBtu",
    uses: ["cc.economizer_wet_moles"]
  },
  "cc.economizer_gas_flow": {
    designation: "E497", label: "Flue gas", unit: "scfm",
    uses: ["cc.economizer_volume", "cc.heat_input"]
  },
  "cc.economizer_gas_rate": {
    designation: "E498", label: "Wet flue gas", unit: "lb/hr",
    uses: ["cc.economizer_wet_mass", "cc.heat_input"]
  },
  "cc.economizer_air_flow": {
    designation: "E499", label: "Wet air", unit: "scfm", uses: ["cc.economizer_air_rate"]
  },
  "cc.economizer_air_rate": {
    designation: "E500", label: "Wet air, by mass", unit: "lb/hr",
    uses: ["cc.economizer_wet_air", "cc.heat_input"]
  },
  "cc.economizer_air_ratio": {
    designation: "E501", label: "Total air", unit: "%", uses: ["total_air"]
  },
  "cc.economizer_excess_air": {
    designation: "E502", label: "Excess air", unit: "%", uses: ["cc.economizer_air_ratio"]
  },
  "cc.dry_leak": {
    designation: "E441", label: "Dry air leaking in", unit: "lbmol/MMBtu",
    uses: ["cc.wet_leak", "cc.molar_humidity"]
  },
  "cc.wet_leak": {
    designation: "E442", label: "Wet air leaking in", unit: "lbmol/MMBtu",
    uses: ["air_leakage", "cc.economizer_wet_moles"]
  },
  "cc.leak_flow": {
    designation: "E510", label: "Wet air leakage", unit: "scfm",
    uses: ["cc.dry_leak", "humidity", "cc.heat_input"]
  },
  "cc.leak_rate": {
    designation: "E511", label: "Wet air leakage, by mass", unit: "lb/hr",
    uses: ["cc.dry_leak", "humidity", "cc.heat_input"]
  },
  "cc.air_heater_moles_CO2": {
    designation: "E431", label: "Moles: CO2", unit: "lbmol/MMBtu", uses: ["cc.economizer_moles_CO2"]
  },
  "cc.air_heater_moles_N2": {
    designation: "E435", label: "Moles: N2", unit: "lbmol/MMBtu",
    uses: ["cc.economizer_moles_N2", "cc.dry_leak"]
  },
  "cc.air_heater_moles_SO2": {
    designation: "E434", label: "Moles: SO2", unit: "lbmol/MMBtu", uses: ["cc.economizer_moles_SO2"]
  },
  "cc.air_heater_moles_O2": {
    designation: "E436", label: "Moles: O2", unit: "lbmol/MMBtu",
    uses: ["cc.economizer_moles_O2", "cc.dry_leak"]
  },
  "cc.air_heater_moles_HCl": {
    designation: "E433", label: "Moles: HCl", unit: "lbmol/MMBtu", uses: ["cc.economizer_moles_HCl"]
  },
  "cc.air_heater_moles_NOx": {
    designation: "E432", label: "Moles: NOx", unit: "lbmol/MMBtu", uses: ["cc.economizer_moles_NOx"]
  },
  "cc.air_heater_moles_H2O": {
    designation: "E437", label: "Moles: H2O", unit: "lbmol/MMBtu",
    uses: ["cc.economizer_moles_H2O", "cc.wet_leak", "cc.dry_leak"]
  },
  "cc.air_heater_dry_moles": {
    designation: "E438", label: "Moles: Total dry", unit: "lbmol/MMBtu",
    uses: [
      "cc.air_heater_moles_CO2", "cc.air_heater_moles_N2", "cc.air_heater_moles_SO2",
      "cc.air_heater_moles_O2", "cc.air_heater_moles_HCl", "cc.air_heater_moles_NOx"
    ]
  },
  "cc.air_heater_wet_moles": {
    designation: "E439", label: "Moles: Total wet", unit: "lbmol/MMBtu",
    uses: ["cc.air_heater_dry_moles", "cc.air_heater_moles_H2O"]
  },
  "cc.air_heater_wet_share_CO2": {
    designation: "E446", label: "Wet gas by volume: CO2", unit: "%",
    uses: ["cc.air_heater_moles_CO2", "cc.air_heater_wet_moles"]
  },
  "cc.air_heater_wet_share_N2": {
    designation: "E447", label: "Wet gas by volume: N2", unit: "%",
    uses: ["cc.air_heater_moles_N2", "cc.air_heater_wet_moles"]
  },
  "cc.air_heater_wet_share_SO2": {
    designation: "E450", label: "Wet gas by volume: SO2", unit: "ppmv",
    uses: ["cc.air_heater_moles_SO2", "cc.air_heater_wet_moles"]
  },
  "cc.air_heater_wet_share_O2": {
    designation: "E445", label: "Wet gas by volume: O2", unit: "%",
    uses: ["cc.air_heater_moles_O2", "cc.air_heater_wet_moles"]
  },
  "cc.air_heater_wet_share_HCl": {
    designation: "E449", label: "Wet gas by volume: HCl", unit: "ppmv",
    uses: ["cc.air_heater_moles_HCl", "cc.air_heater_wet_moles"]
  },
  "cc.air_heater_wet_share_NOx": {
    designation: "E448", label: "Wet gas by volume: NOx", unit: "ppmv",
    uses: ["cc.air_heater_moles_NOx", "cc.air_heater_wet_moles"]
  },
  "cc.air_heater_wet_share_H2O": {
    designation: "E451", label: "Wet gas by volume: H2O", unit: "%",
    uses: ["cc.air_heater_moles_H2O", "cc.air_heater_wet_moles"]
  },
  "cc.air_heater_wet_share_total": {
    designation: "E452", label: "Wet gas by volume: Total", unit: "%",
    uses: [
      "cc.air_heater_wet_share_CO2", "cc.air_heater_wet_share_N2", "cc.air_heater_wet_share_SO2",
      "cc.air_heater_wet_share_O2", "cc.air_heater_wet_share_HCl", "cc.air_heater_wet_share_NOx",
      "cc.air_heater_wet_share_H2O"
    ]
  },
  "cc.air_heater_dry_share_CO2": {
    designation: "E456", label: "Dry gas by volume: CO2", unit: "%",
    uses: ["cc.air_heater_moles_CO2", "cc.air_heater_dry_moles"]
  },
  "cc.air_heater_dry_share_N2": {
    designation: "E457", label: "Dry gas by volume: N2", unit: "%",
    uses: ["cc.air_heater_moles_N2", "cc.air_heater_dry_moles"]
  },
  "cc.air_heater_dry_share_SO2": {
    designation: "E460", label: "Dry gas by volume: SO2", unit: "ppmv",
    uses: ["cc.air_heater_moles_SO2", "cc.air_heater_dry_moles"]
  },
  "cc.air_heater_dry_share_O2": {
    designation: "E455", label: "Dry gas by volume: O2", unit: "%",
    uses: ["cc.air_heater_moles_O2", "cc.air_heater_dry_moles"]
  },
  "cc.air_heater_dry_share_HCl": {
    designation: "E459", label: "Dry gas by volume: HCl", unit: "ppmv",
    uses: ["cc.air_heater_moles_HCl", "cc.air_heater_dry_moles"]
  },
  "cc.air_heater_dry_share_NOx": {
    designation: "E458", label: "Dry gas by volume: NOx", unit: "ppmv",
    uses: ["cc.air_heater_moles_NOx", "cc.air_heater_dry_moles"]
  },
  "cc.air_heater_dry_share_H2O": {
    designation: "E461", label: "Dry gas by volume: H2O", unit: "%"
  },
  "cc.air_heater_dry_share_total": {
    designation: "E462", label: "Dry gas by volume: Total", unit: "%",
    uses: [
      "cc.air_heater_dry_share_CO2", "cc.air_heater_dry_share_N2", "cc.air_heater_dry_share_SO2",
      "cc.air_heater_dry_share_O2", "cc.air_heater_dry_share_HCl", "cc.air_heater_dry_share_NOx",
      "cc.air_heater_dry_share_H2O"
    ]
  },
  "cc.air_heater_mass_CO2": {
    designation: "E467", label: "Mass: CO2", unit: "lb/MMBtu", uses: ["cc.air_heater_moles_CO2"]
  },
  "cc.air_heater_mass_N2": {
    designation: "E468", label: "Mass: N2", unit: "lb/MMBtu", uses: ["cc.air_heater_moles_N2"]
  },
  "cc.air_heater_mass_SO2": {
    designation: "E471", label: "Mass: SO2", unit: "lb/MMBtu", uses: ["cc.air_heater_moles_SO2"]
  },
  "cc.air_heater_mass_O2": {
    designation: "E466", label: "Mass: O2", unit: "lb/MMBtu", uses: ["cc.air_heater_moles_O2"]
  },
  "cc.air_heater_mass_HCl": {
    designation: "E470", label: "Mass: HCl", unit: "lb/MMBtu", uses: ["cc.air_heater_moles_HCl"]
  },
  "cc.air_heater_mass_NOx": {
    designation: "E469", label: "Mass: NOx", unit: "lb/MMBtu", uses: ["cc.air_heater_moles_NOx"]
  },
  "cc.air_heater_mass_H2O": {
    designation: "E472", label: "Mass: H2O", unit: "lb/MMBtu", uses: ["cc.air_heater_moles_H2O"]
  },
  "cc.air_heater_dry_mass": {
    designation: "E473", label: "Mass: Total dry", unit: "lb/MMBtu",
    uses: [
      "cc.air_heater_mass_CO2", "cc.air_heater_mass_N2", "cc.air_heater_mass_SO2",
      "cc.air_heater_mass_O2", "cc.air_heater_mass_HCl", "cc.air_heater_mass_NOx"
    ]
  },
  "cc.air_heater_wet_mass": {
    designation: "E474", label: "Mass: Total wet", unit: "lb/MMBtu",
    uses: ["cc.air_heater_dry_mass", "cc.air_heater_mass_H2O"]
  },
  "cc.air_heater_water_share": {
    designation: "E475", label: "H2O by weight", unit: "%",
    uses: ["cc.air_heater_mass_H2O", "cc.air_heater_wet_mass"]
  },
  "cc.air_heater_wet_air": {
    designation: "E476", label: "Total wet air", unit: "lb/MMBtu",
    uses: ["cc.economizer_wet_air", "cc.dry_leak", "humidity"]
  },
  "cc.air_heater_molar_mass": {
    designation: "E477", label: "Molar mass of the wet gas", unit: "lb/lbmol",
    uses: ["cc.air_heater_wet_mass", "cc.air_heater_wet_moles"]
  },
  "cc.air_heater_volume": {
    designation: "E505", label: "Flue gas per unit of heat", unit: "scf/MMBtu",
    uses: ["cc.air_heater_wet_moles"]
  },
  "cc.air_heater_gas_flow": {
    designation: "E506", label: "Flue gas", unit: "scfm",
    uses: ["cc.air_heater_volume", "cc.heat_input"]
  },
  "cc.air_heater_gas_rate": {
    designation: "E507", label: "Wet flue gas", unit: "lb/hr",
    uses: ["cc.air_heater_wet_mass", "cc.heat_input"]
  },
  "cc.air_heater_air_flow": {
    designation: "E508", label: "Wet air", unit: "scfm", uses: ["cc.air_heater_air_rate"]
  },
  "cc.air_heater_air_rate": {
    designation: "E509", label: "Wet air, by mass", unit: "lb/hr",
    uses: ["cc.air_heater_wet_air", "cc.heat_input"]
  },
  "cc.air_heater_air_ratio": {
    designation: "E512", label: "Equivalent total air", unit: "%",
    uses: ["cc.air_heater_wet_air", "cc.theoretical_air"]
  },
  "cc.air_heater_excess_air": {
    designation: "E513", label: "Equivalent excess air", unit: "%",
    uses: ["cc.air_heater_air_ratio"]
  },
  "cc.duct_temperature": {
    designation: "E514", label: "Temperature", unit: "degF", uses: ["gas_temperature"]
  },
  "cc.duct_pressure": {
    designation: "E515", label: "Pressure", unit: "inH2O", uses: ["gas_pressure"]
  },
  "cc.duct_absolute_pressure": {
    label: "Absolute pressure", unit: "inHg", uses: ["ambient_pressure", "cc.duct_pressure"]
  },
  "cc.duct_standard_flow": {
    label: "Standard flow", unit: "scfm", uses: ["cc.air_heater_gas_flow"]
  },
  "cc.duct_actual_flow": {
    designation: "E516", label: "Actual flow", unit: "acfm",
    uses: ["cc.duct_standard_flow", "cc.duct_temperature", "cc.duct_absolute_pressure"]
  },
  "cc.dry_gas_loss": {
    designation: "E480", label: "Loss to dry gas", unit: "%",
    uses: [
      "gas_temperature", "air_temperature", "cc.air_heater_moles_CO2", "cc.stack_molar_heat_CO2",
      "cc.air_heater_moles_N2", "cc.stack_molar_heat_N2", "cc.air_heater_moles_SO2",
      "cc.stack_molar_heat_SO2", "cc.air_heater_moles_O2", "cc.stack_molar_heat_O2",
      "cc.air_heater_moles_HCl", "cc.stack_molar_heat_HCl", "cc.air_heater_moles_NOx",
      "cc.stack_molar_heat_NOx"
    ]
  },
  "cc.moisture_loss": {
    designation: "E481", label: "Loss to moisture", unit: "%",
    uses: [
      "cc.air_heater_moles_H2O", "cc.stack_molar_heat_H2O", "gas_temperature", "air_temperature",
      "cc.fuel_moles_moisture", "cc.fuel_moles_hydrogen"
    ]
  },
  "cc.carbon_loss": {
    designation: "E482", label: "Loss to unburned carbon", unit: "%", uses: ["cc.unburned_carbon"]
  },
  "cc.radiation_loss": {
    designation: "E483", label: "Loss to radiation", unit: "%", uses: ["cc.heat_input"]
  },
  "cc.margin": { designation: "E484", label: "Manufacturer's margin", unit: "%" },
  "cc.ash_loss": { designation: "E485", label: "Loss to ash", unit: "%" },
  "cc.losses": {
    designation: "E486", label: "Total losses", unit: "%",
    uses: [
      "cc.dry_gas_loss", "cc.moisture_loss", "cc.carbon_loss", "cc.radiation_loss", "cc.margin",
      "cc.ash_loss"
    ]
  },
  "cc.boiler_efficiency": {
    designation: "E488", label: "Boiler efficiency", unit: "%", uses: ["cc.losses"]
  },
  "cc.heat_input": {
    designation: "E491", label: "Heat input to the boiler", unit: "MMBtu/hr",
    uses: ["unit_size", "heat_rate"]
  },
  "cc.coal_rate": {
    designation: "E492", label: "Coal to the boiler", unit: "ton/hr",
    uses: ["cc.heat_input", "cc.heating_value"]
  },
  "cc.coal_per_heat": {
    designation: "E493", label: "Coal per unit of heat", unit: "lb/MMBtu",
    uses: ["cc.coal_rate", "cc.heat_input"]
  },
  "cc.ash_per_heat": {
    designation: "E421", label: "Total ash per unit of heat", unit: "lb/MMBtu",
    uses: ["cc.fuel_mass_ash", "cc.unburned_carbon"]
  },
  "cc.fly_ash_per_heat": {
    designation: "E422", label: "Fly ash per unit of heat", unit: "lb/MMBtu",
    uses: ["cc.ash_per_heat", "cc.bottom_ash_per_heat"]
  },
  "cc.bottom_ash_per_heat": {
    designation: "E423", label: "Bottom ash per unit of heat", unit: "lb/MMBtu",
    uses: ["bottom_ash_share", "cc.ash_per_heat"]
  },
  "cc.fly_ash_rate": {
    designation: "E519", label: "Fly ash", unit: "ton/hr",
    uses: ["cc.fly_ash_per_heat", "cc.heat_input"]
  },
  "cc.bottom_ash_rate": {
    designation: "E520", label: "Bottom ash", unit: "ton/hr",
    uses: ["cc.bottom_ash_per_heat", "cc.heat_input"]
  },
  "cc.ash_rate": {
    designation: "E521", label: "Total ash", unit: "ton/hr",
    uses: ["cc.fly_ash_rate", "cc.bottom_ash_rate"]
  },
  "cc.since_1998_escalation": {
    label: "From 1998: Escalation", unit: "$/$1998",
    uses: ["has_cost_index", "cost_index", "capital_escalation", "cost_year"]
  },
  "cc.since_1990_escalation": {
    label: "From 1990: Escalation", unit: "$/$1990",
    uses: ["has_cost_index", "cost_index", "capital_escalation", "cost_year"]
  },
  "cc.construction_period": {
    designation: "E528", label: "Construction period", unit: "yr", uses: ["unit_size"]
  },
  "cc.current_present_worth": {
    designation: "E531", label: "Current dollars: P/A factor",
    uses: ["service_life", "discount_rate"]
  },
  "cc.current_annuity": {
    designation: "E532", label: "Current dollars: A/P factor", uses: ["cc.current_present_worth"]
  },
  "cc.current_consumables_worth": {
    designation: "E534", label: "Current dollars: P/AE factor of consumables",
    uses: ["service_life", "consumables_escalation", "discount_rate"]
  },
  "cc.current_capital_worth": {
    designation: "E535", label: "Current dollars: P/AE factor of capital",
    uses: ["service_life", "capital_escalation", "discount_rate"]
  },
  "cc.current_consumables_factor": {
    designation: "E537", label: "Current dollars: Levelization factor of consumables",
    uses: ["cc.current_consumables_worth", "cc.current_annuity"]
  },
  "cc.current_capital_factor": {
    designation: "E538", label: "Current dollars: Levelization factor of capital",
    uses: ["cc.current_capital_worth", "cc.current_annuity"]
  },
  "cc.constant_present_worth": {
    designation: "E541", label: "Constant dollars: P/A factor",
    uses: ["service_life", "inflation", "discount_rate"]
  },
  "cc.constant_annuity": {
    designation: "E542", label: "Constant dollars: A/P factor", uses: ["cc.constant_present_worth"]
  },
  "cc.constant_consumables_worth": {
    designation: "E544", label: "Constant dollars: P/AE factor of consumables",
    uses: ["service_life", "consumables_escalation", "discount_rate"]
  },
  "cc.constant_capital_worth": {
    designation: "E545", label: "Constant dollars: P/AE factor of capital",
    uses: ["service_life", "capital_escalation", "discount_rate"]
  },
  "cc.constant_consumables_factor": {
    designation: "E547", label: "Constant dollars: Levelization factor of consumables",
    uses: ["cc.constant_consumables_worth", "cc.constant_annuity"]
  },
  "cc.constant_capital_factor": {
    designation: "E548", label: "Constant dollars: Levelization factor of capital",
    uses: ["cc.constant_capital_worth", "cc.constant_annuity"]
  },
  "cc.funds_growth": {
    designation: "E550", label: "Z, the growth of funds over escalation",
    uses: ["funds_rate", "capital_escalation"]
  },
  "cc.one_year_funds_factor": {
    designation: "D557", label: "1 year: AFDC factor",
    uses: ["cc.funds_growth", "cc.one_year_cash_factor"]
  },
  "cc.one_year_cash_factor": {
    designation: "E557", label: "1 year: TCE factor", uses: ["capital_escalation"]
  },
  "cc.two_years_funds_factor": {
    designation: "D558", label: "2 years: AFDC factor",
    uses: ["cc.funds_growth", "cc.two_years_cash_factor"]
  },
  "cc.two_years_cash_factor": {
    designation: "E558", label: "2 years: TCE factor", uses: ["capital_escalation"]
  },
  "cc.three_years_funds_factor": {
    designation: "D559", label: "3 years: AFDC factor",
    uses: ["cc.funds_growth", "cc.three_years_cash_factor"]
  },
  "cc.three_years_cash_factor": {
    designation: "E559", label: "3 years: TCE factor", uses: ["capital_escalation"]
  },
  "cc.four_years_funds_factor": {
    designation: "D560", label: "4 years: AFDC factor",
    uses: ["cc.funds_growth", "cc.four_years_cash_factor"]
  },
  "cc.four_years_cash_factor": {
    designation: "E560", label: "4 years: TCE factor", uses: ["capital_escalation"]
  },
  "cc.five_years_funds_factor": {
    designation: "D561", label: "5 years: AFDC factor",
    uses: ["cc.funds_growth", "cc.five_years_cash_factor"]
  },
  "cc.five_years_cash_factor": {
    designation: "E561", label: "5 years: TCE factor", uses: ["capital_escalation"]
  },
  "cc.six_years_funds_factor": {
    designation: "D562", label: "6 years: AFDC factor",
    uses: ["cc.funds_growth", "cc.six_years_cash_factor"]
  },
  "cc.six_years_cash_factor": {
    designation: "E562", label: "6 years: TCE factor", uses: ["capital_escalation"]
  },
  "cc.building_funds_factor": {
    label: "This unit: AFDC factor",
    uses: ["cc.construction_period", "cc.funds_growth", "cc.building_cash_factor"]
  },
  "cc.building_cash_factor": {
    label: "This unit: TCE factor", uses: ["cc.construction_period", "capital_escalation"]
  },
  "nox.ammonia_per_nox": { label: "Ammonia for each lb of NOx, mole for mole", unit: "lb/lb" },
  "nox.urea_per_nox": { label: "Urea for each lb of NOx, at a ratio of 1", unit: "lb/lb" },
  "nox.gas_constant": { label: "Volume of an ideal gas at one atmosphere", unit: "acf/lbmol degR" },
  "nox.reagent_storage": { label: "Reagent in stock at startup", unit: "day" },
  "nox.escalation": {
    label: "Escalation from 1998", unit: "$/$1998", uses: ["cc.since_1998_escalation"]
  },
  "nox.scr_ammonia": {
    designation: "D8", label: "Ammonia injection rate", unit: "lb/hr",
    uses: ["nox.ammonia_per_nox", "scr_ammonia_ratio", "scr_inlet_nox", "cc.heat_input"]
  },
  "nox.space_velocity": {
    designation: "D9", label: "Space velocity", unit: "1/hr",
    uses: ["given_space_velocity", "scr_reduction", "scr_ammonia_ratio"]
  },
  "nox.catalyst_volume": {
    designation: "D10", label: "Gross catalyst volume", unit: "ft^3",
    uses: ["cc.economizer_gas_flow", "nox.space_velocity"]
  },
  "nox.reactor_flow": {
    label: "Gas flow through the reactors, at 750 °F", unit: "acfm",
    uses: ["cc.economizer_gas_flow"]
  },
  "nox.preheater_duty": {
    label: "Air preheater duty, from gas at 725 °F", unit: "Btu/hr",
    uses: ["cc.economizer_gas_flow", "nox.gas_constant", "gas_temperature"]
  },
  "nox.hot_end": { label: "Temperature difference at the hot end", unit: "delta_degF" },
  "nox.cold_end": {
    label: "Temperature difference at the cold end", unit: "delta_degF",
    uses: ["gas_temperature", "air_temperature"]
  },
  "nox.mean_difference": {
    label: "Log-mean temperature difference", unit: "delta_degF",
    uses: ["nox.hot_end", "nox.cold_end"]
  },
  "nox.scr_capital_year": { designation: "D15", label: "Cost basis year", uses: ["cost_year"] },
  "nox.reactors": {
    designation: "D17", label: "Reactor housing and installation", unit: "$",
    uses: ["reactor_count", "nox.catalyst_volume", "nox.escalation"]
  },
  "nox.ammonia_system": {
    designation: "D18", label: "Ammonia handling and injection", unit: "$",
    uses: ["nox.scr_ammonia", "nox.escalation"]
  },
  "nox.ductwork": {
    designation: "D19", label: "Ductwork and fans", unit: "$",
    uses: ["nox.reactor_flow", "nox.escalation"]
  },
  "nox.preheaters": {
    designation: "D20", label: "Air preheater modifications", unit: "$",
    uses: ["preheater_count", "nox.preheater_duty", "nox.mean_difference", "nox.escalation"]
  },
  "nox.scr_other": {
    designation: "D21", label: "Other direct capital costs", unit: "$",
    uses: ["unit_size", "nox.escalation"]
  },
  "nox.scr_direct_equipment_cost": {
    designation: "D22", label: "Equipment cost", unit: "$",
    uses: ["nox.reactors", "nox.ammonia_system", "nox.ductwork", "nox.preheaters", "nox.scr_other"]
  },
  "nox.scr_direct_instruments": {
    designation: "D23", label: "Instruments and controls", unit: "$",
    uses: ["nox.scr_direct_equipment_cost"]
  },
  "nox.scr_direct_taxes": {
    designation: "D24", label: "Taxes", unit: "$",
    uses: ["sales_tax", "nox.scr_direct_equipment_cost"]
  },
  "nox.scr_direct_freight": {
    designation: "D25", label: "Freight", unit: "$", uses: ["nox.scr_direct_equipment_cost"]
  },
  "nox.scr_direct_purchased": {
    designation: "D26", label: "Total direct cost", unit: "$",
    uses: [
      "nox.scr_direct_equipment_cost", "nox.scr_direct_instruments", "nox.scr_direct_taxes",
      "nox.scr_direct_freight"
    ]
  },
  "nox.scr_plant_retrofitted": {
    designation: "D28", label: "Total direct cost with retrofit factor", unit: "$",
    uses: ["nox.scr_direct_purchased", "retrofit_factor"]
  },
  "nox.scr_plant_facilities": {
    designation: "D29", label: "General facilities", unit: "$",
    uses: ["scr_rate_facilities", "nox.scr_plant_retrofitted"]
  },
  "nox.scr_plant_engineering": {
    designation: "D30", label: "Engineering fees", unit: "$",
    uses: ["scr_rate_engineering", "nox.scr_plant_retrofitted"]
  },
  "nox.scr_plant_contingency": {
    designation: "D31", label: "Contingency", unit: "$",
    uses: ["scr_rate_contingency", "nox.scr_plant_retrofitted"]
  },
  "nox.scr_plant_plant_cost": {
    designation: "D32", label: "Total plant cost (TPC)", unit: "$",
    uses: [
      "nox.scr_plant_retrofitted", "nox.scr_plant_facilities", "nox.scr_plant_engineering",
      "nox.scr_plant_contingency"
    ]
  },
  "nox.initial_ammonia": {
    designation: "D41", label: "Initial ammonia", unit: "$",
    uses: ["nox.scr_ammonia", "capacity_factor", "nox.reagent_storage", "scr_ammonia_price"]
  },
  "nox.initial_catalyst": {
    designation: "D42", label: "Initial catalyst", unit: "$",
    uses: ["nox.catalyst_volume", "catalyst_price"]
  },
  "nox.scr_marked_up": {
    designation: "D33", label: "TPC with the prime contractor's markup", unit: "$",
    uses: ["nox.scr_plant_plant_cost", "contractor_markup"]
  },
  "nox.scr_cash": {
    designation: "D34", label: "Total cash expended (TCE)", unit: "$",
    uses: ["nox.scr_marked_up", "cc.building_cash_factor"]
  },
  "nox.scr_funds": {
    designation: "D36", label: "Allowance for funds during construction (AFDC)", unit: "$",
    uses: ["nox.scr_marked_up", "cc.building_funds_factor"]
  },
  "nox.scr_investment": {
    designation: "D38", label: "Total plant investment (TPI)", unit: "$",
    uses: ["nox.scr_cash", "nox.scr_funds"]
  },
  "nox.scr_startup": {
    label: "A month of O&M at full load", unit: "$",
    uses: ["nox.scr_labor", "nox.scr_maintenance", "nox.scr_ammonia_cost", "capacity_factor"],
    holdable: true
  },
  "nox.scr_preproduction": {
    designation: "D39", label: "Preproduction costs", unit: "$",
    uses: ["nox.scr_investment", "nox.scr_startup"]
  },
  "nox.scr_inventory": {
    label: "Inventory capital", unit: "$", uses: ["nox.initial_ammonia", "nox.initial_catalyst"]
  },
  "nox.scr_total": {
    designation: "D43", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["nox.scr_investment", "nox.scr_preproduction", "nox.scr_inventory"]
  },
  "nox.scr_per_kw": {
    designation: "D44", label: "TCR per kW", unit: "$/kW", uses: ["nox.scr_total", "unit_size"]
  },
  "nox.scr_om_year": { designation: "D49", label: "Cost basis year", uses: ["cost_year"] },
  "nox.scr_ammonia_cost": {
    designation: "D51", label: "Ammonia", unit: "$/yr",
    uses: ["nox.scr_ammonia", "cc.operating_hours", "scr_ammonia_price"]
  },
  "nox.catalyst_replacement": {
    designation: "D52", label: "Catalyst replacement", unit: "$/yr",
    uses: ["nox.initial_catalyst", "catalyst_life"]
  },
  "nox.catalyst_disposal": {
    designation: "D53", label: "Catalyst disposal", unit: "$/yr",
    uses: ["nox.catalyst_volume", "catalyst_life", "scr_waste_price"]
  },
  "nox.scr_energy": {
    label: "Electricity used", unit: "kWh/yr", uses: ["cc.duct_actual_flow", "capacity_factor"]
  },
  "nox.scr_power_cost": {
    designation: "D54", label: "Electricity", unit: "$/yr", uses: ["nox.scr_energy", "power_price"]
  },
  "nox.scr_steam": {
    label: "Steam used", unit: "klb/yr", uses: ["nox.scr_ammonia", "capacity_factor"]
  },
  "nox.scr_steam_cost": {
    designation: "D55", label: "Steam", unit: "$/yr", uses: ["nox.scr_steam", "steam_price"]
  },
  "nox.scr_labor": {
    designation: "D56", label: "Operating labor", unit: "$/yr",
    uses: ["unit_size", "operating_wage"]
  },
  "nox.scr_maintenance": {
    designation: "D57", label: "Maintenance", unit: "$/yr",
    uses: ["scr_rate_maintenance", "nox.scr_plant_plant_cost"]
  },
  "nox.scr_om": {
    designation: "D58", label: "Total O&M", unit: "$/yr",
    uses: [
      "nox.scr_ammonia_cost", "nox.catalyst_replacement", "nox.catalyst_disposal",
      "nox.scr_power_cost", "nox.scr_steam_cost", "nox.scr_labor", "nox.scr_maintenance"
    ]
  },
  "nox.injectors": {
    designation: "D64", label: "Number of wall injectors",
    uses: ["given_injectors", "unit_size", "sncr_reduction", "injector_levels"]
  },
  "nox.lances": {
    designation: "D65", label: "Number of lances",
    uses: ["given_lances", "unit_size", "lance_levels"]
  },
  "nox.urea": {
    designation: "D66", label: "Urea injection rate", unit: "lb/hr",
    uses: ["nox.urea_per_nox", "urea_ratio", "sncr_inlet_nox", "cc.heat_input"]
  },
  "nox.sncr_ammonia": {
    designation: "D67", label: "Ammonia injection rate", unit: "lb/hr",
    uses: ["nox.ammonia_per_nox", "sncr_ammonia_ratio", "sncr_inlet_nox", "cc.heat_input"]
  },
  "nox.uses_urea": { label: "Is the reagent urea?", kind: "yes or no", uses: ["sncr_reagent"] },
  "nox.reagent_spending": {
    label: "Cost of reagent at full load", unit: "$/hr",
    uses: ["nox.uses_urea", "nox.urea", "urea_price", "nox.sncr_ammonia", "sncr_ammonia_price"]
  },
  "nox.heater_flow": {
    label: "Gas flow to the air heater, at 678 °F", unit: "acfm",
    uses: ["cc.economizer_gas_rate", "nox.gas_constant"]
  },
  "nox.sncr_capital_year": { designation: "D71", label: "Cost basis year", uses: ["cost_year"] },
  "nox.urea_storage": {
    designation: "D74", label: "Urea: Storage and handling", unit: "$",
    uses: ["nox.uses_urea", "nox.urea", "nox.escalation"]
  },
  "nox.urea_injection": {
    designation: "D75", label: "Urea: Injection", unit: "$",
    uses: ["nox.uses_urea", "nox.injectors", "nox.lances", "nox.escalation"]
  },
  "nox.urea_controls": {
    designation: "D76", label: "Urea: Controls and miscellaneous", unit: "$",
    uses: ["nox.uses_urea", "unit_size", "nox.injectors", "nox.lances", "nox.escalation"]
  },
  "nox.urea_heater": {
    designation: "D77", label: "Urea: Air heater modifications", unit: "$",
    uses: ["nox.uses_urea", "nox.heater_flow", "nox.escalation"]
  },
  "nox.ammonia_equipment": {
    designation: "D79", label: "Ammonia: Storage, handling, injection and controls", unit: "$",
    uses: ["nox.uses_urea", "unit_size", "nox.escalation"]
  },
  "nox.ammonia_heater": {
    designation: "D80", label: "Ammonia: Air heater modifications", unit: "$",
    uses: ["nox.uses_urea", "nox.heater_flow", "nox.escalation"]
  },
  "nox.sncr_direct": {
    designation: "D81", label: "Total direct cost", unit: "$",
    uses: [
      "nox.urea_storage", "nox.urea_injection", "nox.urea_controls", "nox.urea_heater",
      "nox.ammonia_equipment", "nox.ammonia_heater"
    ]
  },
  "nox.sncr_plant_retrofitted": {
    designation: "D83", label: "Total direct cost with retrofit factor", unit: "$",
    uses: ["nox.sncr_direct", "retrofit_factor"]
  },
  "nox.sncr_plant_facilities": {
    designation: "D84", label: "General facilities", unit: "$",
    uses: ["sncr_rate_facilities", "nox.sncr_plant_retrofitted"]
  },
  "nox.sncr_plant_engineering": {
    designation: "D85", label: "Engineering fees", unit: "$",
    uses: ["sncr_rate_engineering", "nox.sncr_plant_retrofitted"]
  },
  "nox.sncr_plant_contingency": {
    designation: "D86", label: "Contingency", unit: "$",
    uses: ["sncr_rate_contingency", "nox.sncr_plant_retrofitted"]
  },
  "nox.sncr_plant_plant_cost": {
    designation: "D87", label: "Total plant cost (TPC)", unit: "$",
    uses: [
      "nox.sncr_plant_retrofitted", "nox.sncr_plant_facilities", "nox.sncr_plant_engineering",
      "nox.sncr_plant_contingency"
    ]
  },
  "nox.stocking_load": {
    label: "Load for which reagent is stocked", unit: "%", uses: ["capacity_factor"], holdable: true
  },
  "nox.sncr_marked_up": {
    designation: "D88", label: "TPC with the prime contractor's markup", unit: "$",
    uses: ["nox.sncr_plant_plant_cost", "contractor_markup"]
  },
  "nox.sncr_cash": {
    designation: "D89", label: "Total cash expended (TCE)", unit: "$",
    uses: ["nox.sncr_marked_up", "cc.building_cash_factor"]
  },
  "nox.sncr_funds": {
    designation: "D91", label: "Allowance for funds during construction (AFDC)", unit: "$",
    uses: ["nox.sncr_marked_up", "cc.building_funds_factor"]
  },
  "nox.sncr_investment": {
    designation: "D93", label: "Total plant investment (TPI)", unit: "$",
    uses: ["nox.sncr_cash", "nox.sncr_funds"]
  },
  "nox.sncr_startup": {
    label: "A month of O&M at full load", unit: "$",
    uses: [
      "nox.sncr_labor", "nox.sncr_maintenance", "nox.reagent_cost", "nox.water_cost",
      "capacity_factor"
    ],
    holdable: true
  },
  "nox.sncr_preproduction": {
    designation: "D94", label: "Preproduction costs", unit: "$",
    uses: ["nox.sncr_investment", "nox.sncr_startup"]
  },
  "nox.sncr_inventory": {
    designation: "D95", label: "Inventory capital", unit: "$",
    uses: ["nox.reagent_spending", "nox.stocking_load", "nox.reagent_storage"]
  },
  "nox.sncr_total": {
    designation: "D97", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["nox.sncr_investment", "nox.sncr_preproduction", "nox.sncr_inventory"]
  },
  "nox.sncr_per_kw": {
    designation: "D98", label: "TCR per kW", unit: "$/kW", uses: ["nox.sncr_total", "unit_size"]
  },
  "nox.sncr_om_year": { designation: "D103", label: "Cost basis year", uses: ["cost_year"] },
  "nox.sncr_labor": {
    designation: "D105", label: "Operating and supervisory labor", unit: "$/yr",
    uses: ["operating_wage"]
  },
  "nox.sncr_maintenance": {
    designation: "D106", label: "Maintenance labor and materials", unit: "$/yr",
    uses: ["sncr_rate_maintenance", "nox.sncr_plant_plant_cost"]
  },
  "nox.reagent_cost": {
    designation: "D107", label: "Reagent", unit: "$/yr",
    uses: ["nox.reagent_spending", "cc.operating_hours"]
  },
  "nox.sncr_power": {
    label: "Power used", unit: "kW",
    uses: ["sncr_reagent", "nox.injectors", "nox.lances", "ammonia_carrier", "unit_size"]
  },
  "nox.sncr_power_cost": {
    designation: "D108", label: "Electricity", unit: "$/yr",
    uses: ["nox.sncr_power", "cc.operating_hours", "power_price"]
  },
  "nox.water_cost": {
    designation: "D109", label: "Water", unit: "$/yr",
    uses: ["sncr_reagent", "nox.injectors", "nox.lances", "cc.operating_hours", "water_price"]
  },
  "nox.sncr_steam_cost": {
    designation: "D110", label: "Steam for atomizing", unit: "$/yr",
    uses: ["nox.uses_urea", "ammonia_carrier", "cc.generation", "steam_price"]
  },
  "nox.sncr_om": {
    designation: "D111", label: "Total O&M", unit: "$/yr",
    uses: [
      "nox.sncr_labor", "nox.sncr_maintenance", "nox.reagent_cost", "nox.sncr_power_cost",
      "nox.water_cost", "nox.sncr_steam_cost"
    ]
  },
  "nox.lnb_capital_year": { designation: "D119", label: "Cost basis year", uses: ["cost_year"] },
  "nox.lnb_capital": {
    designation: "D121", label: "Total capital requirement with retrofit (TCR)", unit: "$",
    uses: ["boiler_type", "lnb_difficulty", "unit_size", "nox.escalation"]
  },
  "nox.lnb_per_kw": {
    designation: "D122", label: "TCR per kW", unit: "$/kW", uses: ["nox.lnb_capital", "unit_size"]
  },
  "nox.lnb_om_year": { designation: "D128", label: "Cost basis year", uses: ["cost_year"] },
  "nox.lnb_labor": {
    designation: "D129", label: "Maintenance labor", unit: "$/yr",
    uses: ["lnb_labor_rate", "nox.lnb_capital"]
  },
  "nox.lnb_materials": {
    designation: "D130", label: "Maintenance materials", unit: "$/yr",
    uses: ["lnb_materials_rate", "nox.lnb_capital"]
  },
  "nox.lnb_overhead": {
    designation: "D131", label: "Control, administration and overhead", unit: "$/yr",
    uses: ["nox.lnb_labor"]
  },
  "nox.lnb_om": {
    designation: "D132", label: "Total O&M", unit: "$/yr",
    uses: ["nox.lnb_labor", "nox.lnb_materials", "nox.lnb_overhead"]
  },
  "nox.reburn_fraction": {
    designation: "D139", label: "Fraction of the heat input that is gas",
    uses: ["given_reburn_fraction", "ngr_reduction"]
  },
  "nox.bottom_ash": {
    designation: "D140", label: "Bottom ash rate", unit: "ton/yr",
    uses: ["bottom_ash_share", "cc.ultimate_ash", "cc.coal_rate", "cc.operating_hours"]
  },
  "nox.ngr_capital_year": { designation: "D146", label: "Cost basis year", uses: ["cost_year"] },
  "nox.pipeline": {
    designation: "D148", label: "Gas pipeline from the fence to the boiler", unit: "$",
    uses: ["unit_size", "nox.escalation"]
  },
  "nox.gas_injectors": {
    designation: "D149", label: "Fuel injectors, overfire air ports, piping and dampers", unit: "$",
    uses: ["unit_size", "nox.escalation"]
  },
  "nox.ngr_direct": {
    designation: "D150", label: "Total direct cost", unit: "$",
    uses: ["nox.pipeline", "nox.gas_injectors"]
  },
  "nox.ngr_plant_retrofitted": {
    designation: "D152", label: "Total direct cost with retrofit factor", unit: "$",
    uses: ["nox.ngr_direct", "retrofit_factor"]
  },
  "nox.ngr_plant_facilities": {
    designation: "D153", label: "General facilities", unit: "$",
    uses: ["ngr_rate_facilities", "nox.ngr_plant_retrofitted"]
  },
  "nox.ngr_plant_engineering": {
    designation: "D154", label: "Engineering fees", unit: "$",
    uses: ["ngr_rate_engineering", "nox.ngr_plant_retrofitted"]
  },
  "nox.ngr_plant_contingency": {
    designation: "D155", label: "Contingency", unit: "$",
    uses: ["ngr_rate_contingency", "nox.ngr_plant_retrofitted"]
  },
  "nox.ngr_plant_plant_cost": {
    designation: "D156", label: "Total plant cost (TPC)", unit: "$",
    uses: [
      "nox.ngr_plant_retrofitted", "nox.ngr_plant_facilities", "nox.ngr_plant_engineering",
      "nox.ngr_plant_contingency"
    ]
  },
  "nox.ngr_marked_up": {
    designation: "D157", label: "TPC with the prime contractor's markup", unit: "$",
    uses: ["nox.ngr_plant_plant_cost", "contractor_markup"]
  },
  "nox.ngr_cash": {
    designation: "D158", label: "Total cash expended (TCE)", unit: "$",
    uses: ["nox.ngr_marked_up", "cc.building_cash_factor"]
  },
  "nox.ngr_funds": {
    designation: "D160", label: "Allowance for funds during construction (AFDC)", unit: "$",
    uses: ["nox.ngr_marked_up", "cc.building_funds_factor"]
  },
  "nox.ngr_investment": {
    designation: "D162", label: "Total plant investment (TPI)", unit: "$",
    uses: ["nox.ngr_cash", "nox.ngr_funds"]
  },
  "nox.ngr_startup": {
    label: "A month of O&M at full load", unit: "$",
    uses: ["nox.ngr_maintenance", "nox.waste_savings", "capacity_factor"], holdable: true
  },
  "nox.ngr_preproduction": {
    designation: "D163", label: "Preproduction costs", unit: "$",
    uses: ["nox.ngr_investment", "nox.ngr_startup"]
  },
  "nox.ngr_inventory": { designation: "D164", label: "Inventory capital", unit: "$" },
  "nox.ngr_total": {
    designation: "D166", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["nox.ngr_investment", "nox.ngr_preproduction", "nox.ngr_inventory"]
  },
  "nox.ngr_per_kw": {
    designation: "D167", label: "TCR per kW", unit: "$/kW", uses: ["nox.ngr_total", "unit_size"]
  },
  "nox.ngr_om_year": { designation: "D172", label: "Cost basis year", uses: ["cost_year"] },
  "nox.milling_energy": {
    label: "Electricity saved on each ton of coal displaced", unit: "kWh/ton"
  },
  "nox.power_savings": {
    designation: "D174", label: "Savings on electricity", unit: "$/yr",
    uses: [
      "nox.reburn_fraction", "cc.coal_rate", "cc.operating_hours", "nox.milling_energy",
      "power_price"
    ]
  },
  "nox.ngr_maintenance": {
    designation: "D175", label: "Maintenance", unit: "$/yr",
    uses: ["ngr_rate_maintenance", "nox.ngr_plant_plant_cost", "nox.reburn_fraction", "unit_size"]
  },
  "nox.landfilled_fly_ash": {
    label: "Fly ash that counts toward the savings", unit: "ton/yr",
    uses: ["retrofit_factor", "cc.fly_ash_rate", "capacity_factor"]
  },
  "nox.waste_savings": {
    designation: "D176", label: "Savings on waste disposal", unit: "$/yr",
    uses: ["nox.reburn_fraction", "nox.bottom_ash", "nox.landfilled_fly_ash", "ngr_waste_price"]
  },
  "nox.gas_cost": {
    designation: "D177", label: "Natural gas, less the coal that it displaces", unit: "$/yr",
    uses: [
      "nox.reburn_fraction", "cc.heat_input", "cc.operating_hours", "gas_price", "cc.coal_price"
    ]
  },
  "nox.ngr_om": {
    designation: "D178", label: "Total O&M", unit: "$/yr",
    uses: ["nox.power_savings", "nox.ngr_maintenance", "nox.waste_savings", "nox.gas_cost"]
  },
  "lsfo.fan_outlet_temperature": {
    designation: "D24", label: "After the ID fans: Temperature", unit: "degF",
    uses: ["gas_temperature"]
  },
  "lsfo.fan_outlet_pressure": {
    designation: "D25", label: "After the ID fans: Pressure", unit: "inH2O",
    uses: ["absorber_drop"], holdable: true
  },
  "lsfo.fan_outlet_absolute_pressure": {
    label: "After the ID fans: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsfo.fan_outlet_pressure"]
  },
  "lsfo.fan_outlet_standard_flow": {
    designation: "D26", label: "After the ID fans: Standard flow", unit: "scfm",
    uses: [
      "lsfo.fan_outlet_flow_NOx", "lsfo.fan_outlet_flow_CO2", "lsfo.fan_outlet_flow_N2",
      "lsfo.fan_outlet_flow_SO2", "lsfo.fan_outlet_flow_O2", "lsfo.fan_outlet_flow_HCl",
      "lsfo.fan_outlet_flow_H2O"
    ]
  },
  "lsfo.fan_outlet_actual_flow": {
    designation: "D27", label: "After the ID fans: Actual flow", unit: "acfm",
    uses: [
      "lsfo.fan_outlet_standard_flow", "lsfo.fan_outlet_temperature",
      "lsfo.fan_outlet_absolute_pressure"
    ]
  },
  "lsfo.fan_outlet_flow_CO2": {
    designation: "D28", label: "After the ID fans: Flow: CO2", unit: "lb/hr",
    uses: ["cc.air_heater_mass_CO2", "cc.heat_input"]
  },
  "lsfo.fan_outlet_flow_N2": {
    designation: "D29", label: "After the ID fans: Flow: N2", unit: "lb/hr",
    uses: ["cc.air_heater_mass_N2", "cc.heat_input"]
  },
  "lsfo.fan_outlet_flow_SO2": {
    designation: "D30", label: "After the ID fans: Flow: SO2", unit: "lb/hr",
    uses: ["cc.air_heater_mass_SO2", "cc.heat_input"]
  },
  "lsfo.fan_outlet_flow_O2": {
    designation: "D31", label: "After the ID fans: Flow: O2", unit: "lb/hr",
    uses: ["cc.air_heater_mass_O2", "cc.heat_input"]
  },
  "lsfo.fan_outlet_flow_HCl": {
    designation: "D32", label: "After the ID fans: Flow: HCl", unit: "lb/hr",
    uses: ["cc.air_heater_mass_HCl", "cc.heat_input"]
  },
  "lsfo.fan_outlet_flow_NOx": {
    designation: "D33", label: "After the ID fans: Flow: NOx", unit: "lb/hr",
    uses: ["cc.air_heater_mass_NOx", "cc.heat_input"]
  },
  "lsfo.fan_outlet_flow_H2O": {
    designation: "D34", label: "After the ID fans: Flow: H2O", unit: "lb/hr",
    uses: ["cc.air_heater_mass_H2O", "cc.heat_input"]
  },
  "lsfo.fan_outlet_fly_ash": {
    designation: "D35", label: "After the ID fans: Fly ash", unit: "lb/hr",
    uses: ["pm_limit", "cc.heat_input"]
  },
  "lsfo.fan_outlet_total": {
    designation: "D36", label: "After the ID fans: Total, gas only", unit: "lb/hr",
    uses: [
      "lsfo.fan_outlet_flow_CO2", "lsfo.fan_outlet_flow_N2", "lsfo.fan_outlet_flow_SO2",
      "lsfo.fan_outlet_flow_O2", "lsfo.fan_outlet_flow_HCl", "lsfo.fan_outlet_flow_NOx",
      "lsfo.fan_outlet_flow_H2O"
    ]
  },
  "lsfo.inlet_temperature": {
    designation: "D39", label: "To each absorber: Temperature", unit: "degF",
    uses: ["lsfo.fan_outlet_temperature"]
  },
  "lsfo.inlet_pressure": {
    designation: "D40", label: "To each absorber: Pressure", unit: "inH2O",
    uses: ["lsfo.fan_outlet_pressure"]
  },
  "lsfo.inlet_absolute_pressure": {
    label: "To each absorber: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsfo.inlet_pressure"]
  },
  "lsfo.inlet_standard_flow": {
    designation: "D41", label: "To each absorber: Standard flow", unit: "scfm",
    uses: [
      "lsfo.inlet_flow_NOx", "lsfo.inlet_flow_CO2", "lsfo.inlet_flow_N2", "lsfo.inlet_flow_SO2",
      "lsfo.inlet_flow_O2", "lsfo.inlet_flow_HCl", "lsfo.inlet_flow_H2O"
    ]
  },
  "lsfo.inlet_actual_flow": {
    designation: "D42", label: "To each absorber: Actual flow", unit: "acfm",
    uses: ["lsfo.inlet_standard_flow", "lsfo.inlet_temperature", "lsfo.inlet_absolute_pressure"]
  },
  "lsfo.inlet_flow_CO2": {
    designation: "D43", label: "To each absorber: Flow: CO2", unit: "lb/hr",
    uses: ["lsfo.fan_outlet_flow_CO2", "absorber_count"]
  },
  "lsfo.inlet_flow_N2": {
    designation: "D44", label: "To each absorber: Flow: N2", unit: "lb/hr",
    uses: ["lsfo.fan_outlet_flow_N2", "absorber_count"]
  },
  "lsfo.inlet_flow_SO2": {
    designation: "D45", label: "To each absorber: Flow: SO2", unit: "lb/hr",
    uses: ["lsfo.fan_outlet_flow_SO2", "absorber_count"]
  },
  "lsfo.inlet_flow_O2": {
    designation: "D46", label: "To each absorber: Flow: O2", unit: "lb/hr",
    uses: ["lsfo.fan_outlet_flow_O2", "absorber_count"]
  },
  "lsfo.inlet_flow_HCl": {
    designation: "D47", label: "To each absorber: Flow: HCl", unit: "lb/hr",
    uses: ["lsfo.fan_outlet_flow_HCl", "absorber_count"]
  },
  "lsfo.inlet_flow_NOx": {
    designation: "D48", label: "To each absorber: Flow: NOx", unit: "lb/hr",
    uses: ["lsfo.fan_outlet_flow_NOx", "absorber_count"]
  },
  "lsfo.inlet_flow_H2O": {
    designation: "D49", label: "To each absorber: Flow: H2O", unit: "lb/hr",
    uses: ["lsfo.fan_outlet_flow_H2O", "absorber_count"]
  },
  "lsfo.inlet_fly_ash": {
    designation: "D50", label: "To each absorber: Fly ash", unit: "lb/hr",
    uses: ["lsfo.fan_outlet_fly_ash", "absorber_count"]
  },
  "lsfo.inlet_total": {
    designation: "D51", label: "To each absorber: Total, gas only", unit: "lb/hr",
    uses: [
      "lsfo.inlet_flow_CO2", "lsfo.inlet_flow_N2", "lsfo.inlet_flow_SO2", "lsfo.inlet_flow_O2",
      "lsfo.inlet_flow_HCl", "lsfo.inlet_flow_NOx", "lsfo.inlet_flow_H2O"
    ]
  },
  "lsfo.outlet_temperature": {
    designation: "D54", label: "From the absorbers: Temperature", unit: "degF",
    uses: ["lsfo_saturation"]
  },
  "lsfo.outlet_pressure": {
    designation: "D55", label: "From the absorbers: Pressure", unit: "inH2O",
    uses: ["lsfo.inlet_pressure", "absorber_drop"]
  },
  "lsfo.outlet_absolute_pressure": {
    label: "From the absorbers: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsfo.outlet_pressure"]
  },
  "lsfo.outlet_standard_flow": {
    designation: "D56", label: "From the absorbers: Standard flow", unit: "scfm",
    uses: [
      "lsfo.outlet_flow_NOx", "lsfo.outlet_flow_CO2", "lsfo.outlet_flow_N2", "lsfo.outlet_flow_SO2",
      "lsfo.outlet_flow_O2", "lsfo.outlet_flow_HCl", "lsfo.outlet_flow_H2O"
    ]
  },
  "lsfo.outlet_actual_flow": {
    designation: "D57", label: "From the absorbers: Actual flow", unit: "acfm",
    uses: ["lsfo.outlet_standard_flow", "lsfo.outlet_temperature", "lsfo.outlet_absolute_pressure"]
  },
  "lsfo.outlet_flow_CO2": {
    designation: "D58", label: "From the absorbers: Flow: CO2", unit: "lb/hr",
    uses: ["lsfo.inlet_flow_CO2", "lsfo.absorbed_CO2", "lsfo.chloride_per_absorber"]
  },
  "lsfo.outlet_flow_N2": {
    designation: "D59", label: "From the absorbers: Flow: N2", unit: "lb/hr",
    uses: ["lsfo.inlet_flow_N2", "lsfo.oxidation_air_flow_N2"]
  },
  "lsfo.outlet_flow_SO2": {
    designation: "D60", label: "From the absorbers: Flow: SO2", unit: "lb/hr",
    uses: ["lsfo.inlet_flow_SO2", "lsfo.absorbed_SO2"]
  },
  "lsfo.outlet_flow_O2": {
    designation: "D61", label: "From the absorbers: Flow: O2", unit: "lb/hr",
    uses: ["lsfo.inlet_flow_O2", "lsfo.oxidation_air_flow_O2", "lsfo.oxidized_O2"]
  },
  "lsfo.outlet_flow_HCl": {
    designation: "D62", label: "From the absorbers: Flow: HCl", unit: "lb/hr"
  },
  "lsfo.outlet_flow_NOx": {
    designation: "D63", label: "From the absorbers: Flow: NOx", unit: "lb/hr",
    uses: ["lsfo.inlet_flow_NOx"]
  },
  "lsfo.outlet_flow_H2O": {
    designation: "D64", label: "From the absorbers: Flow: H2O", unit: "lb/hr",
    uses: ["lsfo.vapor_moles", "lsfo.chloride_per_absorber"]
  },
  "lsfo.outlet_fly_ash": {
    designation: "D65", label: "From the absorbers: Fly ash", unit: "lb/hr",
    uses: ["lsfo.inlet_fly_ash"]
  },
  "lsfo.outlet_total": {
    designation: "D66", label: "From the absorbers: Total, gas only", unit: "lb/hr",
    uses: [
      "lsfo.outlet_flow_CO2", "lsfo.outlet_flow_N2", "lsfo.outlet_flow_SO2", "lsfo.outlet_flow_O2",
      "lsfo.outlet_flow_HCl", "lsfo.outlet_flow_NOx", "lsfo.outlet_flow_H2O"
    ]
  },
  "lsfo.rise": {
    label: "Temperature rise of the gas", unit: "delta_degF", uses: ["reheat", "reheat_amount"]
  },
  "lsfo.reheated": {
    label: "Temperature of the reheated gas", unit: "degF",
    uses: ["lsfo.outlet_temperature", "lsfo.rise"]
  },
  "lsfo.flue_molar_heat_CO2": {
    designation: "D69", label: "Flue gas: Molar heat capacity: CO2", unit: "Btu/lbmol degF",
    uses: ["lsfo.flue_warm_k", "lsfo.flue_cool_k"]
  },
  "lsfo.flue_molar_heat_N2": {
    designation: "D70", label: "Flue gas: Molar heat capacity: N2", unit: "Btu/lbmol degF",
    uses: ["lsfo.flue_warm_k", "lsfo.flue_cool_k"]
  },
  "lsfo.flue_molar_heat_SO2": {
    designation: "D73", label: "Flue gas: Molar heat capacity: SO2", unit: "Btu/lbmol degF",
    uses: ["lsfo.flue_warm_c", "lsfo.flue_cool_c"]
  },
  "lsfo.flue_molar_heat_O2": {
    designation: "D68", label: "Flue gas: Molar heat capacity: O2", unit: "Btu/lbmol degF",
    uses: ["lsfo.flue_warm_k", "lsfo.flue_cool_k"]
  },
  "lsfo.flue_molar_heat_HCl": {
    designation: "D74", label: "Flue gas: Molar heat capacity: HCl", unit: "Btu/lbmol degF",
    uses: ["lsfo.flue_warm_c", "lsfo.flue_cool_c"]
  },
  "lsfo.flue_molar_heat_NOx": {
    designation: "D72", label: "Flue gas: Molar heat capacity: NOx", unit: "Btu/lbmol degF",
    uses: ["lsfo.flue_warm_c", "lsfo.flue_cool_c"]
  },
  "lsfo.flue_molar_heat_H2O": {
    designation: "D71", label: "Flue gas: Molar heat capacity: H2O", unit: "Btu/lbmol degF",
    uses: ["lsfo.flue_warm_c", "lsfo.flue_cool_c"]
  },
  "lsfo.flue_specific_heat_CO2": {
    designation: "D76", label: "Flue gas: Specific heat: CO2", unit: "Btu/lb degF",
    uses: ["lsfo.flue_molar_heat_CO2"]
  },
  "lsfo.flue_specific_heat_N2": {
    designation: "D77", label: "Flue gas: Specific heat: N2", unit: "Btu/lb degF",
    uses: ["lsfo.flue_molar_heat_N2"]
  },
  "lsfo.flue_specific_heat_SO2": {
    designation: "D80", label: "Flue gas: Specific heat: SO2", unit: "Btu/lb degF",
    uses: ["lsfo.flue_molar_heat_SO2"]
  },
  "lsfo.flue_specific_heat_O2": {
    designation: "D75", label: "Flue gas: Specific heat: O2", unit: "Btu/lb degF",
    uses: ["lsfo.flue_molar_heat_O2"]
  },
  "lsfo.flue_specific_heat_HCl": {
    designation: "D81", label: "Flue gas: Specific heat: HCl", unit: "Btu/lb degF",
    uses: ["lsfo.flue_molar_heat_HCl"]
  },
  "lsfo.flue_specific_heat_NOx": {
    designation: "D79", label: "Flue gas: Specific heat: NOx", unit: "Btu/lb degF",
    uses: ["lsfo.flue_molar_heat_NOx"]
  },
  "lsfo.flue_specific_heat_H2O": {
    designation: "D78", label: "Flue gas: Specific heat: H2O", unit: "Btu/lb degF",
    uses: ["lsfo.flue_molar_heat_H2O"]
  },
  "lsfo.flue_warm_c": {
    designation: "D82", label: "Flue gas: Warm end", unit: "degC", uses: ["lsfo.reheated"]
  },
  "lsfo.flue_warm_k": {
    designation: "D83", label: "Flue gas: Warm end, absolute", unit: "K", uses: ["lsfo.flue_warm_c"]
  },
  "lsfo.flue_cool_c": {
    designation: "D84", label: "Flue gas: Cool end", unit: "degC", uses: ["lsfo.outlet_temperature"]
  },
  "lsfo.flue_cool_k": {
    designation: "D85", label: "Flue gas: Cool end, absolute", unit: "K", uses: ["lsfo.flue_cool_c"]
  },
  "lsfo.reheat_duty": {
    designation: "D86", label: "Heat taken up by the gas", unit: "Btu/hr",
    uses: [
      "lsfo.rise", "lsfo.outlet_flow_CO2", "lsfo.flue_specific_heat_CO2", "lsfo.outlet_flow_N2",
      "lsfo.flue_specific_heat_N2", "lsfo.outlet_flow_SO2", "lsfo.flue_specific_heat_SO2",
      "lsfo.outlet_flow_O2", "lsfo.flue_specific_heat_O2", "lsfo.outlet_flow_HCl",
      "lsfo.flue_specific_heat_HCl", "lsfo.outlet_flow_NOx", "lsfo.flue_specific_heat_NOx",
      "lsfo.outlet_flow_H2O", "lsfo.flue_specific_heat_H2O"
    ]
  },
  "lsfo.dry_air_oxygen": { label: "O2 in dry air, by weight", unit: "%" },
  "lsfo.air_share_N2": {
    label: "Reheat air by weight: N2", unit: "%", uses: ["lsfo.dry_air_oxygen", "humidity"]
  },
  "lsfo.air_share_O2": {
    label: "Reheat air by weight: O2", unit: "%", uses: ["lsfo.dry_air_oxygen", "humidity"]
  },
  "lsfo.air_share_H2O": { label: "Reheat air by weight: H2O", unit: "%", uses: ["humidity"] },
  "lsfo.air_specific_heat": {
    label: "Specific heat of the reheat air", unit: "Btu/lb degF",
    uses: [
      "lsfo.air_share_N2", "lsfo.heating_specific_heat_N2", "lsfo.air_share_O2",
      "lsfo.heating_specific_heat_O2", "lsfo.air_share_H2O", "lsfo.heating_specific_heat_H2O"
    ]
  },
  "lsfo.hot_air_temperature": {
    designation: "D89", label: "Hot reheat air: Temperature", unit: "degF"
  },
  "lsfo.hot_air_pressure": { designation: "D90", label: "Hot reheat air: Pressure", unit: "inH2O" },
  "lsfo.hot_air_absolute_pressure": {
    label: "Hot reheat air: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsfo.hot_air_pressure"]
  },
  "lsfo.hot_air_standard_flow": {
    designation: "D91", label: "Hot reheat air: Standard flow", unit: "scfm",
    uses: ["lsfo.hot_air_flow_N2", "lsfo.hot_air_flow_O2", "lsfo.hot_air_flow_H2O"]
  },
  "lsfo.hot_air_actual_flow": {
    designation: "D92", label: "Hot reheat air: Actual flow", unit: "acfm",
    uses: [
      "lsfo.hot_air_standard_flow", "lsfo.hot_air_temperature", "lsfo.hot_air_absolute_pressure"
    ]
  },
  "lsfo.hot_air_flow_N2": {
    designation: "D93", label: "Hot reheat air: Flow: N2", unit: "lb/hr",
    uses: ["lsfo.air_share_N2", "lsfo.hot_air_total"]
  },
  "lsfo.hot_air_flow_O2": {
    designation: "D94", label: "Hot reheat air: Flow: O2", unit: "lb/hr",
    uses: ["lsfo.air_share_O2", "lsfo.hot_air_total"]
  },
  "lsfo.hot_air_flow_H2O": {
    designation: "D95", label: "Hot reheat air: Flow: H2O", unit: "lb/hr",
    uses: ["lsfo.air_share_H2O", "lsfo.hot_air_total"]
  },
  "lsfo.hot_air_total": {
    designation: "D96", label: "Hot reheat air: Total", unit: "lb/hr",
    uses: [
      "lsfo.reheat_duty", "lsfo.air_specific_heat", "lsfo.hot_air_temperature", "lsfo.reheated"
    ]
  },
  "lsfo.cooling_molar_heat_N2": {
    designation: "D99", label: "Air as it cools: Molar heat capacity: N2", unit: "Btu/lbmol degF",
    uses: ["lsfo.cooling_warm_k", "lsfo.cooling_cool_k"]
  },
  "lsfo.cooling_molar_heat_O2": {
    designation: "D98", label: "Air as it cools: Molar heat capacity: O2", unit: "Btu/lbmol degF",
    uses: ["lsfo.cooling_warm_k", "lsfo.cooling_cool_k"]
  },
  "lsfo.cooling_molar_heat_H2O": {
    designation: "D100", label: "Air as it cools: Molar heat capacity: H2O", unit: "Btu/lbmol degF",
    uses: ["lsfo.cooling_warm_c", "lsfo.cooling_cool_c"]
  },
  "lsfo.cooling_specific_heat_N2": {
    designation: "D102", label: "Air as it cools: Specific heat: N2", unit: "Btu/lb degF",
    uses: ["lsfo.cooling_molar_heat_N2"]
  },
  "lsfo.cooling_specific_heat_O2": {
    designation: "D101", label: "Air as it cools: Specific heat: O2", unit: "Btu/lb degF",
    uses: ["lsfo.cooling_molar_heat_O2"]
  },
  "lsfo.cooling_specific_heat_H2O": {
    designation: "D103", label: "Air as it cools: Specific heat: H2O", unit: "Btu/lb degF",
    uses: ["lsfo.cooling_molar_heat_H2O"]
  },
  "lsfo.cooling_warm_c": {
    designation: "D104", label: "Air as it cools: Warm end", unit: "degC",
    uses: ["lsfo.hot_air_temperature"]
  },
  "lsfo.cooling_warm_k": {
    designation: "D105", label: "Air as it cools: Warm end, absolute", unit: "K",
    uses: ["lsfo.cooling_warm_c"]
  },
  "lsfo.cooling_cool_c": {
    designation: "D106", label: "Air as it cools: Cool end", unit: "degC", uses: ["lsfo.reheated"]
  },
  "lsfo.cooling_cool_k": {
    designation: "D107", label: "Air as it cools: Cool end, absolute", unit: "K",
    uses: ["lsfo.cooling_cool_c"]
  },
  "lsfo.heating_molar_heat_N2": {
    designation: "D110", label: "Air as it is heated: Molar heat capacity: N2",
    unit: "Btu/lbmol degF", uses: ["lsfo.heating_warm_k", "lsfo.heating_cool_k"]
  },
  "lsfo.heating_molar_heat_O2": {
    designation: "D109", label: "Air as it is heated: Molar heat capacity: O2",
    unit: "Btu/lbmol degF", uses: ["lsfo.heating_warm_k", "lsfo.heating_cool_k"]
  },
  "lsfo.heating_molar_heat_H2O": {
    designation: "D111", label: "Air as it is heated: Molar heat capacity: H2O",
    unit: "Btu/lbmol degF", uses: ["lsfo.heating_warm_c", "lsfo.heating_cool_c"]
  },
  "lsfo.heating_specific_heat_N2": {
    designation: "D113", label: "Air as it is heated: Specific heat: N2", unit: "Btu/lb degF",
    uses: ["lsfo.heating_molar_heat_N2"]
  },
  "lsfo.heating_specific_heat_O2": {
    designation: "D112", label: "Air as it is heated: Specific heat: O2", unit: "Btu/lb degF",
    uses: ["lsfo.heating_molar_heat_O2"]
  },
  "lsfo.heating_specific_heat_H2O": {
    designation: "D114", label: "Air as it is heated: Specific heat: H2O", unit: "Btu/lb degF",
    uses: ["lsfo.heating_molar_heat_H2O"]
  },
  "lsfo.heating_warm_c": {
    designation: "D115", label: "Air as it is heated: Warm end", unit: "degC",
    uses: ["lsfo.hot_air_temperature"]
  },
  "lsfo.heating_warm_k": {
    designation: "D116", label: "Air as it is heated: Warm end, absolute", unit: "K",
    uses: ["lsfo.heating_warm_c"]
  },
  "lsfo.heating_cool_c": {
    designation: "D117", label: "Air as it is heated: Cool end", unit: "degC",
    uses: ["air_temperature"]
  },
  "lsfo.heating_cool_k": {
    designation: "D118", label: "Air as it is heated: Cool end, absolute", unit: "K",
    uses: ["lsfo.heating_cool_c"]
  },
  "lsfo.steam_duty": {
    designation: "D119", label: "Heat required for the air", unit: "Btu/hr",
    uses: [
      "lsfo.hot_air_total", "lsfo.air_specific_heat", "lsfo.hot_air_temperature", "air_temperature"
    ]
  },
  "lsfo.oxidation_air_temperature": { designation: "D122", label: "Temperature", unit: "degF" },
  "lsfo.oxidation_air_pressure": { designation: "D123", label: "Pressure", unit: "inH2O" },
  "lsfo.oxidation_air_absolute_pressure": {
    label: "Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsfo.oxidation_air_pressure"]
  },
  "lsfo.oxidation_air_standard_flow": {
    designation: "D124", label: "Standard flow", unit: "scfm",
    uses: [
      "lsfo.oxidation_air_flow_N2", "lsfo.oxidation_air_flow_O2", "lsfo.oxidation_air_flow_H2O"
    ]
  },
  "lsfo.oxidation_air_actual_flow": {
    designation: "D125", label: "Actual flow", unit: "acfm",
    uses: [
      "lsfo.oxidation_air_standard_flow", "lsfo.oxidation_air_temperature",
      "lsfo.oxidation_air_absolute_pressure"
    ]
  },
  "lsfo.oxidation_air_flow_N2": {
    designation: "D126", label: "Flow: N2", unit: "lb/hr",
    uses: ["lsfo.oxidation_air_flow_O2", "lsfo.dry_air_oxygen"]
  },
  "lsfo.oxidation_air_flow_O2": {
    designation: "D127", label: "Flow: O2", unit: "lb/hr", uses: ["lsfo.absorbed_moles_SO2"]
  },
  "lsfo.oxidation_air_flow_H2O": {
    designation: "D128", label: "Flow: H2O", unit: "lb/hr",
    uses: ["lsfo.oxidation_air_flow_N2", "lsfo.oxidation_air_flow_O2", "humidity"]
  },
  "lsfo.oxidation_air_total": {
    designation: "D129", label: "Total", unit: "lb/hr",
    uses: [
      "lsfo.oxidation_air_flow_N2", "lsfo.oxidation_air_flow_O2", "lsfo.oxidation_air_flow_H2O"
    ]
  },
  "lsfo.limestone_dose": {
    label: "CaCO3 at the feed ratio", unit: "lb/hr",
    uses: ["limestone_ratio", "lsfo.absorbed_CaCO3"]
  },
  "lsfo.chloride_demand": {
    label: "CaCO3 that the HCl takes", unit: "lb/hr", uses: ["lsfo.chloride_moles"]
  },
  "lsfo.limestone_temperature": {
    designation: "D132", label: "Limestone to the ball mill: Temperature", unit: "degF",
    uses: ["air_temperature"]
  },
  "lsfo.limestone_solids": {
    designation: "D133", label: "Limestone to the ball mill: Solids by weight", unit: "%"
  },
  "lsfo.limestone_inerts": {
    designation: "D134", label: "Limestone to the ball mill: Inerts", unit: "lb/hr",
    uses: ["lsfo.limestone_CaCO3", "cc.limestone_purity"]
  },
  "lsfo.limestone_CaCO3": {
    designation: "D135", label: "Limestone to the ball mill: CaCO3", unit: "lb/hr",
    uses: ["lsfo.limestone_dose", "lsfo.absorbed_CaCO3", "lsfo.chloride_demand"]
  },
  "lsfo.limestone_total": {
    designation: "D136", label: "Limestone to the ball mill: Total", unit: "lb/hr",
    uses: ["lsfo.limestone_inerts", "lsfo.limestone_CaCO3"]
  },
  "lsfo.milled_temperature": {
    designation: "D139", label: "To the slurry tank: Temperature", unit: "degF"
  },
  "lsfo.milled_volume": {
    designation: "D140", label: "To the slurry tank: Volume flow", unit: "gpm",
    uses: ["lsfo.milled_total", "lsfo.milled_solids"]
  },
  "lsfo.milled_solids": {
    designation: "D141", label: "To the slurry tank: Solids by weight", unit: "%"
  },
  "lsfo.milled_flow_inerts": {
    designation: "D142", label: "To the slurry tank: Flow: Inerts", unit: "lb/hr",
    uses: ["lsfo.limestone_inerts"]
  },
  "lsfo.milled_flow_CaCO3": {
    designation: "D143", label: "To the slurry tank: Flow: CaCO3", unit: "lb/hr",
    uses: ["lsfo.limestone_CaCO3"]
  },
  "lsfo.milled_water": {
    designation: "D144", label: "To the slurry tank: Water", unit: "lb/hr",
    uses: ["lsfo.milled_flow_inerts", "lsfo.milled_flow_CaCO3", "lsfo.milled_solids"]
  },
  "lsfo.milled_total": {
    designation: "D145", label: "To the slurry tank: Total", unit: "lb/hr",
    uses: ["lsfo.milled_flow_inerts", "lsfo.milled_flow_CaCO3", "lsfo.milled_water"]
  },
  "lsfo.diluted_temperature": {
    designation: "D148", label: "To the reaction tank: Temperature", unit: "degF"
  },
  "lsfo.diluted_volume": {
    designation: "D149", label: "To the reaction tank: Volume flow", unit: "gpm",
    uses: ["lsfo.diluted_total", "lsfo.diluted_solids"]
  },
  "lsfo.diluted_solids": {
    designation: "D150", label: "To the reaction tank: Solids by weight", unit: "%"
  },
  "lsfo.diluted_flow_inerts": {
    designation: "D151", label: "To the reaction tank: Flow: Inerts", unit: "lb/hr",
    uses: ["lsfo.limestone_inerts"]
  },
  "lsfo.diluted_flow_CaCO3": {
    designation: "D152", label: "To the reaction tank: Flow: CaCO3", unit: "lb/hr",
    uses: ["lsfo.limestone_CaCO3"]
  },
  "lsfo.diluted_water": {
    designation: "D153", label: "To the reaction tank: Water", unit: "lb/hr",
    uses: ["lsfo.diluted_flow_inerts", "lsfo.diluted_flow_CaCO3", "lsfo.diluted_solids"]
  },
  "lsfo.diluted_total": {
    designation: "D154", label: "To the reaction tank: Total", unit: "lb/hr",
    uses: ["lsfo.diluted_flow_inerts", "lsfo.diluted_flow_CaCO3", "lsfo.diluted_water"]
  },
  "lsfo.spray_ratio": {
    label: "Liquid-to-gas ratio in use", unit: "gal/kacf", uses: ["dibasic_acid", "liquid_to_gas"]
  },
  "lsfo.spray_temperature": {
    designation: "D157", label: "To the absorber: Temperature", unit: "degF"
  },
  "lsfo.spray_volume": {
    designation: "D158", label: "To the absorber: Volume flow", unit: "gpm",
    uses: [
      "lsfo.spray_ratio", "lsfo.outlet_actual_flow", "lsfo.outlet_absolute_pressure",
      "lsfo.absorber_pressure"
    ]
  },
  "lsfo.spray_solids": {
    designation: "D159", label: "To the absorber: Solids by weight", unit: "%",
    uses: ["slurry_solids"]
  },
  "lsfo.spray_flow_sulfite": {
    designation: "D160", label: "To the absorber: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsfo.spray_total", "lsfo.bleed_flow_sulfite", "lsfo.bleed_total"]
  },
  "lsfo.spray_flow_gypsum": {
    designation: "D161", label: "To the absorber: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsfo.spray_total", "lsfo.bleed_flow_gypsum", "lsfo.bleed_total"]
  },
  "lsfo.spray_flow_inerts": {
    designation: "D162", label: "To the absorber: Flow: Inerts", unit: "lb/hr",
    uses: ["lsfo.spray_total", "lsfo.bleed_flow_inerts", "lsfo.bleed_total"]
  },
  "lsfo.spray_flow_CaCl2": {
    designation: "D163", label: "To the absorber: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsfo.spray_total", "lsfo.bleed_flow_CaCl2", "lsfo.bleed_total"]
  },
  "lsfo.spray_flow_CaCO3": {
    designation: "D164", label: "To the absorber: Flow: CaCO3", unit: "lb/hr",
    uses: ["lsfo.spray_total", "lsfo.bleed_flow_CaCO3", "lsfo.bleed_total"]
  },
  "lsfo.spray_water": {
    designation: "D165", label: "To the absorber: Water", unit: "lb/hr",
    uses: [
      "lsfo.spray_flow_sulfite", "lsfo.spray_flow_gypsum", "lsfo.spray_flow_inerts",
      "lsfo.spray_flow_CaCl2", "lsfo.spray_flow_CaCO3", "lsfo.spray_solids"
    ]
  },
  "lsfo.spray_total": {
    designation: "D166", label: "To the absorber: Total", unit: "lb/hr",
    uses: ["lsfo.spray_volume", "lsfo.spray_solids"]
  },
  "lsfo.bleed_temperature": {
    designation: "D169", label: "To the thickener: Temperature", unit: "degF"
  },
  "lsfo.bleed_volume": {
    designation: "D170", label: "To the thickener: Volume flow", unit: "gpm",
    uses: ["lsfo.bleed_total", "lsfo.bleed_solids"]
  },
  "lsfo.bleed_solids": {
    designation: "D171", label: "To the thickener: Solids by weight", unit: "%",
    uses: ["slurry_solids"]
  },
  "lsfo.bleed_flow_sulfite": {
    designation: "D172", label: "To the thickener: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsfo.absorbed_sulfite", "lsfo.oxidized_sulfite"]
  },
  "lsfo.bleed_flow_gypsum": {
    designation: "D173", label: "To the thickener: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsfo.oxidized_gypsum"]
  },
  "lsfo.bleed_flow_inerts": {
    designation: "D174", label: "To the thickener: Flow: Inerts", unit: "lb/hr",
    uses: ["lsfo.diluted_flow_inerts"]
  },
  "lsfo.bleed_flow_CaCl2": {
    designation: "D175", label: "To the thickener: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsfo.chloride_moles"]
  },
  "lsfo.bleed_flow_CaCO3": {
    designation: "D176", label: "To the thickener: Flow: CaCO3", unit: "lb/hr",
    uses: ["lsfo.diluted_flow_CaCO3", "lsfo.absorbed_CaCO3", "lsfo.chloride_demand"]
  },
  "lsfo.bleed_water": {
    designation: "D177", label: "To the thickener: Water", unit: "lb/hr",
    uses: [
      "lsfo.bleed_flow_sulfite", "lsfo.bleed_flow_gypsum", "lsfo.bleed_flow_inerts",
      "lsfo.bleed_flow_CaCl2", "lsfo.bleed_flow_CaCO3", "lsfo.bleed_solids"
    ]
  },
  "lsfo.bleed_total": {
    designation: "D178", label: "To the thickener: Total", unit: "lb/hr",
    uses: [
      "lsfo.bleed_flow_sulfite", "lsfo.bleed_flow_gypsum", "lsfo.bleed_flow_inerts",
      "lsfo.bleed_flow_CaCl2", "lsfo.bleed_flow_CaCO3", "lsfo.bleed_water"
    ]
  },
  "lsfo.dry_product": {
    label: "Dry solids to the thickener", unit: "lb/hr",
    uses: [
      "lsfo.bleed_flow_sulfite", "lsfo.bleed_flow_gypsum", "lsfo.bleed_flow_inerts",
      "lsfo.bleed_flow_CaCl2", "lsfo.bleed_flow_CaCO3"
    ]
  },
  "lsfo.pump_count": {
    designation: "K191", label: "Number of spray pumps", input: true, default: 5
  },
  "lsfo.lsfo_fan_count": {
    designation: "K195", label: "Number of ID fans", input: true, default: 2
  },
  "lsfo.each_fan_temperature": {
    label: "To each fan: Temperature", unit: "degF", uses: ["lsfo.fan_outlet_temperature"]
  },
  "lsfo.each_fan_pressure": {
    label: "To each fan: Pressure", unit: "inH2O", uses: ["gas_pressure"]
  },
  "lsfo.each_fan_absolute_pressure": {
    label: "To each fan: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsfo.each_fan_pressure"]
  },
  "lsfo.each_fan_standard_flow": {
    label: "To each fan: Standard flow", unit: "scfm",
    uses: ["lsfo.fan_outlet_standard_flow", "lsfo.lsfo_fan_count"]
  },
  "lsfo.each_fan_actual_flow": {
    designation: "K194", label: "To each fan: Actual flow", unit: "acfm",
    uses: [
      "lsfo.each_fan_standard_flow", "lsfo.each_fan_temperature", "lsfo.each_fan_absolute_pressure"
    ]
  },
  "lsfo.capital_year": { designation: "D184", label: "Cost basis year", uses: ["cost_year"] },
  "lsfo.escalation": {
    label: "Escalation from 1998", unit: "$/$1998", uses: ["cc.since_1998_escalation"]
  },
  "lsfo.so2_rate": {
    label: "SO2 to the scrubber", unit: "klb/hr", uses: ["lsfo.fan_outlet_flow_SO2"]
  },
  "lsfo.dewatering": {
    label: "Waste handling for landfill, before escalation", unit: "$1998", uses: ["lsfo.so2_rate"]
  },
  "lsfo.cost_reagent_feed": {
    designation: "D186", label: "Equipment: Reagent feed system", unit: "$",
    uses: ["lsfo.escalation", "lsfo.limestone_total"]
  },
  "lsfo.cost_ball_mill": {
    designation: "D187", label: "Equipment: Ball mill and hydroclones", unit: "$",
    uses: ["lsfo.escalation", "lsfo.limestone_total"]
  },
  "lsfo.cost_acid_tank": {
    designation: "D188", label: "Equipment: DBA tank", unit: "$",
    uses: ["dibasic_acid", "lsfo.escalation", "lsfo.acid_volume"]
  },
  "lsfo.cost_so2_removal": {
    designation: "D189", label: "Equipment: SO2 removal system", unit: "$",
    uses: ["lsfo.escalation", "lsfo.so2_rate"]
  },
  "lsfo.cost_absorbers": {
    designation: "D190", label: "Equipment: Absorber towers", unit: "$",
    uses: ["absorber_material", "lsfo.escalation", "absorber_count", "lsfo.inlet_actual_flow"]
  },
  "lsfo.cost_spray_pumps": {
    designation: "D191", label: "Equipment: Spray pumps", unit: "$",
    uses: ["lsfo.escalation", "lsfo.pump_count", "lsfo.spray_volume"]
  },
  "lsfo.cost_gas_handling": {
    designation: "D192", label: "Equipment: Flue gas handling system", unit: "$",
    uses: [
      "lsfo.escalation", "lsfo.inlet_actual_flow", "lsfo.outlet_actual_flow", "absorber_count",
      "lsfo.fan_outlet_actual_flow", "reheat", "lsfo.rise"
    ]
  },
  "lsfo.cost_fans": {
    designation: "D193", label: "Equipment: ID fans", unit: "$",
    uses: ["lsfo.escalation", "lsfo.lsfo_fan_count", "lsfo.each_fan_actual_flow"]
  },
  "lsfo.cost_waste_handling": {
    designation: "D194", label: "Equipment: Waste and byproduct handling", unit: "$",
    uses: ["disposal", "lsfo.escalation", "lsfo.so2_rate", "lsfo.dewatering"]
  },
  "lsfo.cost_thickener": {
    designation: "D195", label: "Equipment: Thickener system", unit: "$",
    uses: ["lsfo.escalation", "lsfo.dry_product"]
  },
  "lsfo.cost_support": {
    designation: "D196", label: "Equipment: Support equipment", unit: "$",
    uses: ["lsfo.escalation", "unit_size"]
  },
  "lsfo.cost_chimney": {
    designation: "D197", label: "Equipment: Chimney", unit: "$",
    uses: ["reheat", "lsfo.escalation", "lsfo.outlet_actual_flow"]
  },
  "lsfo.cost_total": {
    designation: "D198", label: "Equipment: Total", unit: "$",
    uses: [
      "lsfo.cost_reagent_feed", "lsfo.cost_ball_mill", "lsfo.cost_acid_tank",
      "lsfo.cost_so2_removal", "lsfo.cost_absorbers", "lsfo.cost_spray_pumps",
      "lsfo.cost_gas_handling", "lsfo.cost_fans", "lsfo.cost_waste_handling", "lsfo.cost_thickener",
      "lsfo.cost_support", "lsfo.cost_chimney"
    ]
  },
  "lsfo.retrofitted_reagent_feed": {
    designation: "D202", label: "With retrofit factor: Reagent feed system", unit: "$",
    uses: ["lsfo.cost_reagent_feed", "retrofit_factor"]
  },
  "lsfo.retrofitted_ball_mill": {
    designation: "D203", label: "With retrofit factor: Ball mill and hydroclones", unit: "$",
    uses: ["lsfo.cost_ball_mill", "retrofit_factor"]
  },
  "lsfo.retrofitted_acid_tank": {
    designation: "D204", label: "With retrofit factor: DBA tank", unit: "$",
    uses: ["lsfo.cost_acid_tank", "retrofit_factor"]
  },
  "lsfo.retrofitted_so2_removal": {
    designation: "D205", label: "With retrofit factor: SO2 removal system", unit: "$",
    uses: ["lsfo.cost_so2_removal", "retrofit_factor"]
  },
  "lsfo.retrofitted_absorbers": {
    designation: "D206", label: "With retrofit factor: Absorber towers", unit: "$",
    uses: ["lsfo.cost_absorbers", "retrofit_factor"]
  },
  "lsfo.retrofitted_spray_pumps": {
    designation: "D207", label: "With retrofit factor: Spray pumps", unit: "$",
    uses: ["lsfo.cost_spray_pumps", "retrofit_factor"]
  },
  "lsfo.retrofitted_gas_handling": {
    designation: "D208", label: "With retrofit factor: Flue gas handling system", unit: "$",
    uses: ["lsfo.cost_gas_handling", "retrofit_factor"]
  },
  "lsfo.retrofitted_fans": {
    designation: "D209", label: "With retrofit factor: ID fans", unit: "$",
    uses: ["lsfo.cost_fans", "retrofit_factor"]
  },
  "lsfo.retrofitted_waste_handling": {
    designation: "D210", label: "With retrofit factor: Waste and byproduct handling", unit: "$",
    uses: ["lsfo.cost_waste_handling", "retrofit_factor"]
  },
  "lsfo.retrofitted_thickener": {
    designation: "D211", label: "With retrofit factor: Thickener system", unit: "$",
    uses: ["lsfo.cost_thickener", "retrofit_factor"]
  },
  "lsfo.retrofitted_support": {
    designation: "D212", label: "With retrofit factor: Support equipment", unit: "$",
    uses: ["lsfo.cost_support", "retrofit_factor"]
  },
  "lsfo.retrofitted_chimney": {
    designation: "D213", label: "With retrofit factor: Chimney", unit: "$",
    uses: ["lsfo.cost_chimney", "retrofit_factor"]
  },
  "lsfo.retrofitted_total": {
    designation: "D214", label: "With retrofit factor: Total", unit: "$",
    uses: [
      "lsfo.retrofitted_reagent_feed", "lsfo.retrofitted_ball_mill", "lsfo.retrofitted_acid_tank",
      "lsfo.retrofitted_so2_removal", "lsfo.retrofitted_absorbers", "lsfo.retrofitted_spray_pumps",
      "lsfo.retrofitted_gas_handling", "lsfo.retrofitted_fans", "lsfo.retrofitted_waste_handling",
      "lsfo.retrofitted_thickener", "lsfo.retrofitted_support", "lsfo.retrofitted_chimney"
    ]
  },
  "lsfo.facilities_reagent_feed": {
    designation: "D217", label: "General facilities: Reagent feed system", unit: "$",
    uses: ["lsfo_rate_facilities_feed", "lsfo.retrofitted_reagent_feed"]
  },
  "lsfo.facilities_ball_mill": {
    designation: "D218", label: "General facilities: Ball mill and hydroclones", unit: "$",
    uses: ["lsfo_rate_facilities_feed", "lsfo.retrofitted_ball_mill"]
  },
  "lsfo.facilities_acid_tank": {
    designation: "D219", label: "General facilities: DBA tank", unit: "$",
    uses: ["lsfo_rate_facilities_feed", "lsfo.retrofitted_acid_tank"]
  },
  "lsfo.facilities_so2_removal": {
    designation: "D220", label: "General facilities: SO2 removal system", unit: "$",
    uses: ["lsfo_rate_facilities_removal", "lsfo.retrofitted_so2_removal"]
  },
  "lsfo.facilities_absorbers": {
    designation: "D221", label: "General facilities: Absorber towers", unit: "$",
    uses: ["lsfo_rate_facilities_removal", "lsfo.retrofitted_absorbers"]
  },
  "lsfo.facilities_spray_pumps": {
    designation: "D222", label: "General facilities: Spray pumps", unit: "$",
    uses: ["lsfo_rate_facilities_removal", "lsfo.retrofitted_spray_pumps"]
  },
  "lsfo.facilities_gas_handling": {
    designation: "D223", label: "General facilities: Flue gas handling system", unit: "$",
    uses: ["lsfo_rate_facilities_gas", "lsfo.retrofitted_gas_handling"]
  },
  "lsfo.facilities_fans": {
    designation: "D224", label: "General facilities: ID fans", unit: "$",
    uses: ["lsfo_rate_facilities_gas", "lsfo.retrofitted_fans"]
  },
  "lsfo.facilities_waste_handling": {
    designation: "D225", label: "General facilities: Waste and byproduct handling", unit: "$",
    uses: ["lsfo_rate_facilities_waste", "lsfo.retrofitted_waste_handling"]
  },
  "lsfo.facilities_thickener": {
    designation: "D226", label: "General facilities: Thickener system", unit: "$",
    uses: ["lsfo_rate_facilities_waste", "lsfo.retrofitted_thickener"]
  },
  "lsfo.facilities_support": {
    designation: "D227", label: "General facilities: Support equipment", unit: "$",
    uses: ["lsfo_rate_facilities_support", "lsfo.retrofitted_support"]
  },
  "lsfo.facilities_chimney": {
    designation: "D228", label: "General facilities: Chimney", unit: "$",
    uses: ["lsfo_rate_facilities_support", "lsfo.retrofitted_chimney"]
  },
  "lsfo.facilities_total": {
    designation: "D229", label: "General facilities: Total", unit: "$",
    uses: [
      "lsfo.facilities_reagent_feed", "lsfo.facilities_ball_mill", "lsfo.facilities_acid_tank",
      "lsfo.facilities_so2_removal", "lsfo.facilities_absorbers", "lsfo.facilities_spray_pumps",
      "lsfo.facilities_gas_handling", "lsfo.facilities_fans", "lsfo.facilities_waste_handling",
      "lsfo.facilities_thickener", "lsfo.facilities_support", "lsfo.facilities_chimney"
    ]
  },
  "lsfo.engineering_reagent_feed": {
    designation: "D232", label: "Engineering fees: Reagent feed system", unit: "$",
    uses: ["lsfo_rate_engineering_feed", "lsfo.retrofitted_reagent_feed"]
  },
  "lsfo.engineering_ball_mill": {
    designation: "D233", label: "Engineering fees: Ball mill and hydroclones", unit: "$",
    uses: ["lsfo_rate_engineering_feed", "lsfo.retrofitted_ball_mill"]
  },
  "lsfo.engineering_acid_tank": {
    designation: "D234", label: "Engineering fees: DBA tank", unit: "$",
    uses: ["lsfo_rate_engineering_feed", "lsfo.retrofitted_acid_tank"]
  },
  "lsfo.engineering_so2_removal": {
    designation: "D235", label: "Engineering fees: SO2 removal system", unit: "$",
    uses: ["lsfo_rate_engineering_removal", "lsfo.retrofitted_so2_removal"]
  },
  "lsfo.engineering_absorbers": {
    designation: "D236", label: "Engineering fees: Absorber towers", unit: "$",
    uses: ["lsfo_rate_engineering_removal", "lsfo.retrofitted_absorbers"]
  },
  "lsfo.engineering_spray_pumps": {
    designation: "D237", label: "Engineering fees: Spray pumps", unit: "$",
    uses: ["lsfo_rate_engineering_removal", "lsfo.retrofitted_spray_pumps"]
  },
  "lsfo.engineering_gas_handling": {
    designation: "D238", label: "Engineering fees: Flue gas handling system", unit: "$",
    uses: ["lsfo_rate_engineering_gas", "lsfo.retrofitted_gas_handling"]
  },
  "lsfo.engineering_fans": {
    designation: "D239", label: "Engineering fees: ID fans", unit: "$",
    uses: ["lsfo_rate_engineering_gas", "lsfo.retrofitted_fans"]
  },
  "lsfo.engineering_waste_handling": {
    designation: "D240", label: "Engineering fees: Waste and byproduct handling", unit: "$",
    uses: ["lsfo_rate_engineering_waste", "lsfo.retrofitted_waste_handling"]
  },
  "lsfo.engineering_thickener": {
    designation: "D241", label: "Engineering fees: Thickener system", unit: "$",
    uses: ["lsfo_rate_engineering_waste", "lsfo.retrofitted_thickener"]
  },
  "lsfo.engineering_support": {
    designation: "D242", label: "Engineering fees: Support equipment", unit: "$",
    uses: ["lsfo_rate_engineering_support", "lsfo.retrofitted_support"]
  },
  "lsfo.engineering_chimney": {
    designation: "D243", label: "Engineering fees: Chimney", unit: "$",
    uses: ["lsfo_rate_engineering_support", "lsfo.retrofitted_chimney"]
  },
  "lsfo.engineering_total": {
    designation: "D244", label: "Engineering fees: Total", unit: "$",
    uses: [
      "lsfo.engineering_reagent_feed", "lsfo.engineering_ball_mill", "lsfo.engineering_acid_tank",
      "lsfo.engineering_so2_removal", "lsfo.engineering_absorbers", "lsfo.engineering_spray_pumps",
      "lsfo.engineering_gas_handling", "lsfo.engineering_fans", "lsfo.engineering_waste_handling",
      "lsfo.engineering_thickener", "lsfo.engineering_support", "lsfo.engineering_chimney"
    ]
  },
  "lsfo.contingency_reagent_feed": {
    designation: "D247", label: "Contingency: Reagent feed system", unit: "$",
    uses: ["lsfo_rate_contingency_feed", "lsfo.retrofitted_reagent_feed"]
  },
  "lsfo.contingency_ball_mill": {
    designation: "D248", label: "Contingency: Ball mill and hydroclones", unit: "$",
    uses: ["lsfo_rate_contingency_feed", "lsfo.retrofitted_ball_mill"]
  },
  "lsfo.contingency_acid_tank": {
    designation: "D249", label: "Contingency: DBA tank", unit: "$",
    uses: ["lsfo_rate_contingency_feed", "lsfo.retrofitted_acid_tank"]
  },
  "lsfo.contingency_so2_removal": {
    designation: "D250", label: "Contingency: SO2 removal system", unit: "$",
    uses: ["lsfo_rate_contingency_removal", "lsfo.retrofitted_so2_removal"]
  },
  "lsfo.contingency_absorbers": {
    designation: "D251", label: "Contingency: Absorber towers", unit: "$",
    uses: ["lsfo_rate_contingency_removal", "lsfo.retrofitted_absorbers"]
  },
  "lsfo.contingency_spray_pumps": {
    designation: "D252", label: "Contingency: Spray pumps", unit: "$",
    uses: ["lsfo_rate_contingency_removal", "lsfo.retrofitted_spray_pumps"]
  },
  "lsfo.contingency_gas_handling": {
    designation: "D253", label: "Contingency: Flue gas handling system", unit: "$",
    uses: ["lsfo_rate_contingency_gas", "lsfo.retrofitted_gas_handling"]
  },
  "lsfo.contingency_fans": {
    designation: "D254", label: "Contingency: ID fans", unit: "$",
    uses: ["lsfo_rate_contingency_gas", "lsfo.retrofitted_fans"]
  },
  "lsfo.contingency_waste_handling": {
    designation: "D255", label: "Contingency: Waste and byproduct handling", unit: "$",
    uses: ["lsfo_rate_contingency_waste", "lsfo.retrofitted_waste_handling"]
  },
  "lsfo.contingency_thickener": {
    designation: "D256", label: "Contingency: Thickener system", unit: "$",
    uses: ["lsfo_rate_contingency_waste", "lsfo.retrofitted_thickener"]
  },
  "lsfo.contingency_support": {
    designation: "D257", label: "Contingency: Support equipment", unit: "$",
    uses: ["lsfo_rate_contingency_support", "lsfo.retrofitted_support"]
  },
  "lsfo.contingency_chimney": {
    designation: "D258", label: "Contingency: Chimney", unit: "$",
    uses: ["lsfo_rate_contingency_support", "lsfo.retrofitted_chimney"]
  },
  "lsfo.contingency_total": {
    designation: "D259", label: "Contingency: Total", unit: "$",
    uses: [
      "lsfo.contingency_reagent_feed", "lsfo.contingency_ball_mill", "lsfo.contingency_acid_tank",
      "lsfo.contingency_so2_removal", "lsfo.contingency_absorbers", "lsfo.contingency_spray_pumps",
      "lsfo.contingency_gas_handling", "lsfo.contingency_fans", "lsfo.contingency_waste_handling",
      "lsfo.contingency_thickener", "lsfo.contingency_support", "lsfo.contingency_chimney"
    ]
  },
  "lsfo.plant_cost": {
    designation: "D261", label: "Total plant cost (TPC)", unit: "$",
    uses: [
      "lsfo.retrofitted_total", "lsfo.facilities_total", "lsfo.engineering_total",
      "lsfo.contingency_total"
    ]
  },
  "lsfo.capital_marked_up": {
    designation: "D262", label: "TPC with the prime contractor's markup", unit: "$",
    uses: ["lsfo.plant_cost", "contractor_markup"]
  },
  "lsfo.capital_cash": {
    designation: "D263", label: "Total cash expended (TCE)", unit: "$",
    uses: ["lsfo.capital_marked_up", "cc.building_cash_factor"]
  },
  "lsfo.capital_funds": {
    designation: "D265", label: "Allowance for funds during construction (AFDC)", unit: "$",
    uses: ["lsfo.capital_marked_up", "cc.building_funds_factor"]
  },
  "lsfo.capital_investment": {
    designation: "D267", label: "Total plant investment (TPI)", unit: "$",
    uses: ["lsfo.capital_cash", "lsfo.capital_funds"]
  },
  "lsfo.capital_startup": {
    label: "A month of O&M at full load", unit: "$",
    uses: ["lsfo.fixed_total", "lsfo.variable_om", "capacity_factor"]
  },
  "lsfo.capital_preproduction": {
    designation: "D269", label: "Preproduction costs", unit: "$",
    uses: ["lsfo.capital_investment", "lsfo.capital_startup"]
  },
  "lsfo.capital_inventory": {
    designation: "D270", label: "Inventory capital", unit: "$",
    uses: ["lsfo.reagent", "limestone_storage", "limestone_price"]
  },
  "lsfo.capital_total": {
    designation: "D272", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["lsfo.capital_investment", "lsfo.capital_preproduction", "lsfo.capital_inventory"]
  },
  "lsfo.capital_per_kw": {
    designation: "D273", label: "TCR per kW", unit: "$/kW",
    uses: ["lsfo.capital_total", "unit_size"]
  },
  "lsfo.installed_reagent_feed": {
    designation: "D279", label: "TPC without retrofit factor: Reagent feed system", unit: "$",
    uses: [
      "lsfo.cost_reagent_feed", "lsfo_rate_facilities_feed", "lsfo_rate_engineering_feed",
      "lsfo_rate_contingency_feed"
    ]
  },
  "lsfo.installed_ball_mill": {
    designation: "D280", label: "TPC without retrofit factor: Ball mill and hydroclones", unit: "$",
    uses: [
      "lsfo.cost_ball_mill", "lsfo_rate_facilities_feed", "lsfo_rate_engineering_feed",
      "lsfo_rate_contingency_feed"
    ]
  },
  "lsfo.installed_acid_tank": {
    designation: "D281", label: "TPC without retrofit factor: DBA tank", unit: "$",
    uses: [
      "lsfo.cost_acid_tank", "lsfo_rate_facilities_feed", "lsfo_rate_engineering_feed",
      "lsfo_rate_contingency_feed"
    ]
  },
  "lsfo.installed_so2_removal": {
    designation: "D282", label: "TPC without retrofit factor: SO2 removal system", unit: "$",
    uses: [
      "lsfo.cost_so2_removal", "lsfo_rate_facilities_removal", "lsfo_rate_engineering_removal",
      "lsfo_rate_contingency_removal"
    ]
  },
  "lsfo.installed_absorbers": {
    designation: "D283", label: "TPC without retrofit factor: Absorber towers", unit: "$",
    uses: [
      "lsfo.cost_absorbers", "lsfo_rate_facilities_removal", "lsfo_rate_engineering_removal",
      "lsfo_rate_contingency_removal"
    ]
  },
  "lsfo.installed_spray_pumps": {
    designation: "D284", label: "TPC without retrofit factor: Spray pumps", unit: "$",
    uses: [
      "lsfo.cost_spray_pumps", "lsfo_rate_facilities_removal", "lsfo_rate_engineering_removal",
      "lsfo_rate_contingency_removal"
    ]
  },
  "lsfo.installed_gas_handling": {
    designation: "D285", label: "TPC without retrofit factor: Flue gas handling system", unit: "$",
    uses: [
      "lsfo.cost_gas_handling", "lsfo_rate_facilities_gas", "lsfo_rate_engineering_gas",
      "lsfo_rate_contingency_gas"
    ]
  },
  "lsfo.installed_fans": {
    designation: "D286", label: "TPC without retrofit factor: ID fans", unit: "$",
    uses: [
      "lsfo.cost_fans", "lsfo_rate_facilities_gas", "lsfo_rate_engineering_gas",
      "lsfo_rate_contingency_gas"
    ]
  },
  "lsfo.installed_waste_handling": {
    designation: "D287", label: "TPC without retrofit factor: Waste and byproduct handling",
    unit: "$",
    uses: [
      "lsfo.cost_waste_handling", "lsfo_rate_facilities_waste", "lsfo_rate_engineering_waste",
      "lsfo_rate_contingency_waste"
    ]
  },
  "lsfo.installed_thickener": {
    designation: "D288", label: "TPC without retrofit factor: Thickener system", unit: "$",
    uses: [
      "lsfo.cost_thickener", "lsfo_rate_facilities_waste", "lsfo_rate_engineering_waste",
      "lsfo_rate_contingency_waste"
    ]
  },
  "lsfo.installed_support": {
    designation: "D289", label: "TPC without retrofit factor: Support equipment", unit: "$",
    uses: [
      "lsfo.cost_support", "lsfo_rate_facilities_support", "lsfo_rate_engineering_support",
      "lsfo_rate_contingency_support"
    ]
  },
  "lsfo.installed_chimney": {
    designation: "D290", label: "TPC without retrofit factor: Chimney", unit: "$",
    uses: [
      "lsfo.cost_chimney", "lsfo_rate_facilities_support", "lsfo_rate_engineering_support",
      "lsfo_rate_contingency_support"
    ]
  },
  "lsfo.installed_total": {
    designation: "D291", label: "TPC without retrofit factor: Total", unit: "$",
    uses: [
      "lsfo.installed_reagent_feed", "lsfo.installed_ball_mill", "lsfo.installed_acid_tank",
      "lsfo.installed_so2_removal", "lsfo.installed_absorbers", "lsfo.installed_spray_pumps",
      "lsfo.installed_gas_handling", "lsfo.installed_fans", "lsfo.installed_waste_handling",
      "lsfo.installed_thickener", "lsfo.installed_support", "lsfo.installed_chimney"
    ]
  },
  "lsfo.maintenance_reagent_feed": {
    designation: "D294", label: "First-year maintenance: Reagent feed system", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_feed", "lsfo.installed_reagent_feed"]
  },
  "lsfo.maintenance_ball_mill": {
    designation: "D295", label: "First-year maintenance: Ball mill and hydroclones", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_feed", "lsfo.installed_ball_mill"]
  },
  "lsfo.maintenance_acid_tank": {
    designation: "D296", label: "First-year maintenance: DBA tank", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_feed", "lsfo.installed_acid_tank"]
  },
  "lsfo.maintenance_so2_removal": {
    designation: "D297", label: "First-year maintenance: SO2 removal system", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_removal", "lsfo.installed_so2_removal", "dibasic_acid"]
  },
  "lsfo.maintenance_absorbers": {
    designation: "D298", label: "First-year maintenance: Absorber towers", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_removal", "lsfo.installed_absorbers", "dibasic_acid"]
  },
  "lsfo.maintenance_spray_pumps": {
    designation: "D299", label: "First-year maintenance: Spray pumps", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_removal", "lsfo.installed_spray_pumps", "dibasic_acid"]
  },
  "lsfo.maintenance_gas_handling": {
    designation: "D300", label: "First-year maintenance: Flue gas handling system", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_gas", "lsfo.installed_gas_handling"]
  },
  "lsfo.maintenance_fans": {
    designation: "D301", label: "First-year maintenance: ID fans", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_gas", "lsfo.installed_fans"]
  },
  "lsfo.maintenance_waste_handling": {
    designation: "D302", label: "First-year maintenance: Waste and byproduct handling",
    unit: "$/yr", uses: ["lsfo_rate_maintenance_waste", "lsfo.installed_waste_handling"]
  },
  "lsfo.maintenance_thickener": {
    designation: "D303", label: "First-year maintenance: Thickener system", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_waste", "lsfo.installed_thickener"]
  },
  "lsfo.maintenance_support": {
    designation: "D304", label: "First-year maintenance: Support equipment", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_support", "lsfo.installed_support"]
  },
  "lsfo.maintenance_chimney": {
    designation: "D305", label: "First-year maintenance: Chimney", unit: "$/yr",
    uses: ["lsfo_rate_maintenance_support", "lsfo.installed_chimney"]
  },
  "lsfo.maintenance_total": {
    designation: "D306", label: "First-year maintenance: Total", unit: "$/yr",
    uses: [
      "lsfo.maintenance_reagent_feed", "lsfo.maintenance_ball_mill", "lsfo.maintenance_acid_tank",
      "lsfo.maintenance_so2_removal", "lsfo.maintenance_absorbers", "lsfo.maintenance_spray_pumps",
      "lsfo.maintenance_gas_handling", "lsfo.maintenance_fans", "lsfo.maintenance_waste_handling",
      "lsfo.maintenance_thickener", "lsfo.maintenance_support", "lsfo.maintenance_chimney"
    ]
  },
  "lsfo.om_year": { designation: "D311", label: "Cost basis year", uses: ["cost_year"] },
  "lsfo.reagent": {
    designation: "D313", label: "Reagent required", unit: "lb/hr", uses: ["lsfo.limestone_total"]
  },
  "lsfo.reagent_per_heat": {
    designation: "D314", label: "Reagent per unit of heat", unit: "lb/MMBtu",
    uses: ["lsfo.reagent", "cc.heat_input"]
  },
  "lsfo.acid": {
    designation: "D315", label: "DBA required", unit: "lb/hr", uses: ["lsfo.acid_feed"]
  },
  "lsfo.so2_share_removed": {
    designation: "D316", label: "SO2 removal", unit: "%", uses: ["lsfo_removal"]
  },
  "lsfo.sludge": {
    designation: "D317", label: "Sludge to disposal, dry", unit: "lb/hr",
    uses: ["disposal", "lsfo.dry_product"]
  },
  "lsfo.steam": { designation: "D318", label: "Steam", unit: "lb/hr", uses: ["lsfo.steam_duty"] },
  "lsfo.power": {
    designation: "D319", label: "Power", unit: "kW", uses: ["unit_size", "dibasic_acid"]
  },
  "lsfo.byproduct": {
    designation: "D320", label: "Byproduct", unit: "lb/hr", uses: ["disposal", "lsfo.dry_product"]
  },
  "lsfo.operators": { designation: "D323", label: "Number of operators", uses: ["unit_size"] },
  "lsfo.fixed_labor": {
    designation: "D325", label: "Operating labor", unit: "$/yr",
    uses: ["lsfo.operators", "operating_wage"]
  },
  "lsfo.fixed_maintenance": {
    designation: "D326", label: "Maintenance labor and materials", unit: "$/yr",
    uses: ["lsfo.maintenance_total"]
  },
  "lsfo.fixed_overhead": {
    designation: "D327", label: "Administrative and support labor", unit: "$/yr",
    uses: ["lsfo.fixed_labor", "lsfo.fixed_maintenance"]
  },
  "lsfo.fixed_total": {
    designation: "D328", label: "Total fixed O&M", unit: "$/yr",
    uses: ["lsfo.fixed_labor", "lsfo.fixed_maintenance", "lsfo.fixed_overhead"]
  },
  "lsfo.reagent_cost": {
    designation: "D331", label: "Reagent", unit: "$/yr",
    uses: ["lsfo.reagent", "cc.operating_hours", "limestone_price"]
  },
  "lsfo.acid_cost": {
    designation: "D332", label: "DBA", unit: "$/yr", uses: ["lsfo.acid", "cc.operating_hours"]
  },
  "lsfo.disposal_cost": {
    designation: "D333", label: "Disposal", unit: "$/yr",
    uses: ["lsfo.sludge", "cc.operating_hours", "disposal", "stacking_price", "landfill_price"]
  },
  "lsfo.byproduct_credit": {
    designation: "D334", label: "Credit for byproduct", unit: "$/yr",
    uses: ["lsfo.byproduct", "cc.operating_hours", "gypsum_price"]
  },
  "lsfo.steam_cost": {
    designation: "D335", label: "Steam", unit: "$/yr",
    uses: ["lsfo.steam", "cc.operating_hours", "steam_price"]
  },
  "lsfo.power_cost": {
    designation: "D336", label: "Power", unit: "$/yr",
    uses: ["lsfo.power", "cc.operating_hours", "power_price"]
  },
  "lsfo.variable_om": {
    designation: "D337", label: "Total variable O&M", unit: "$/yr",
    uses: [
      "lsfo.reagent_cost", "lsfo.acid_cost", "lsfo.disposal_cost", "lsfo.byproduct_credit",
      "lsfo.steam_cost", "lsfo.power_cost"
    ]
  },
  "lsfo.so2_removed_moles": {
    label: "SO2 removed", unit: "lbmol/hr", uses: ["lsfo_removal", "lsfo.fan_outlet_flow_SO2"]
  },
  "lsfo.absorbed_moles_SO2": {
    designation: "D345", label: "Sulfite reaction, molar: SO2", unit: "lbmol/hr",
    uses: ["lsfo.so2_removed_moles"]
  },
  "lsfo.absorbed_moles_CaCO3": {
    designation: "D346", label: "Sulfite reaction, molar: CaCO3", unit: "lbmol/hr",
    uses: ["lsfo.so2_removed_moles"]
  },
  "lsfo.absorbed_moles_H2O": {
    designation: "D347", label: "Sulfite reaction, molar: H2O", unit: "lbmol/hr",
    uses: ["lsfo.so2_removed_moles"]
  },
  "lsfo.absorbed_moles_sulfite": {
    designation: "D348", label: "Sulfite reaction, molar: CaSO3·½H2O", unit: "lbmol/hr",
    uses: ["lsfo.so2_removed_moles"]
  },
  "lsfo.absorbed_moles_CO2": {
    designation: "D349", label: "Sulfite reaction, molar: CO2", unit: "lbmol/hr",
    uses: ["lsfo.so2_removed_moles"]
  },
  "lsfo.absorbed_SO2": {
    designation: "D350", label: "Sulfite reaction: SO2", unit: "lb/hr",
    uses: ["lsfo.absorbed_moles_SO2"]
  },
  "lsfo.absorbed_CaCO3": {
    designation: "D351", label: "Sulfite reaction: CaCO3", unit: "lb/hr",
    uses: ["lsfo.absorbed_moles_CaCO3"]
  },
  "lsfo.absorbed_H2O": {
    designation: "D352", label: "Sulfite reaction: H2O", unit: "lb/hr",
    uses: ["lsfo.absorbed_moles_H2O"]
  },
  "lsfo.absorbed_sulfite": {
    designation: "D353", label: "Sulfite reaction: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsfo.absorbed_moles_sulfite", "cc.sulfite_molar_mass"]
  },
  "lsfo.absorbed_CO2": {
    designation: "D354", label: "Sulfite reaction: CO2", unit: "lb/hr",
    uses: ["lsfo.absorbed_moles_CO2"]
  },
  "lsfo.oxidized_moles_sulfite": {
    designation: "D357", label: "Sulfate reaction, molar: CaSO3·½H2O", unit: "lbmol/hr",
    uses: ["lsfo.absorbed_moles_sulfite"]
  },
  "lsfo.oxidized_moles_O2": {
    designation: "D358", label: "Sulfate reaction, molar: O2", unit: "lbmol/hr",
    uses: ["lsfo.absorbed_moles_sulfite"]
  },
  "lsfo.oxidized_moles_H2O": {
    designation: "D359", label: "Sulfate reaction, molar: H2O", unit: "lbmol/hr",
    uses: ["lsfo.absorbed_moles_sulfite"]
  },
  "lsfo.oxidized_moles_gypsum": {
    designation: "D360", label: "Sulfate reaction, molar: CaSO4·2H2O", unit: "lbmol/hr",
    uses: ["lsfo.absorbed_moles_sulfite"]
  },
  "lsfo.oxidized_sulfite": {
    designation: "D361", label: "Sulfate reaction: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsfo.oxidized_moles_sulfite", "cc.sulfite_molar_mass"]
  },
  "lsfo.oxidized_O2": {
    designation: "D362", label: "Sulfate reaction: O2", unit: "lb/hr",
    uses: ["lsfo.oxidized_moles_O2"]
  },
  "lsfo.oxidized_H2O": {
    designation: "D363", label: "Sulfate reaction: H2O", unit: "lb/hr",
    uses: ["lsfo.oxidized_moles_H2O"]
  },
  "lsfo.oxidized_gypsum": {
    designation: "D364", label: "Sulfate reaction: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsfo.oxidized_moles_gypsum"]
  },
  "lsfo.chloride_moles": {
    label: "CaCl2 formed", unit: "lbmol/hr", uses: ["lsfo.fan_outlet_flow_HCl"]
  },
  "lsfo.chloride_per_absorber": {
    label: "CaCl2 formed in each absorber", unit: "lbmol/hr",
    uses: ["lsfo.chloride_moles", "absorber_count"]
  },
  "lsfo.absorber_pressure": {
    label: "Absolute pressure in the absorber", unit: "inHg",
    uses: ["ambient_pressure", "lsfo.inlet_pressure"]
  },
  "lsfo.saturation_temperature": {
    label: "Saturation temperature", unit: "degF", uses: ["lsfo_saturation"]
  },
  "lsfo.vapor_pressure": {
    label: "Vapor pressure of water", unit: "inHg", uses: ["lsfo.saturation_temperature"]
  },
  "lsfo.vapor_fraction": {
    designation: "D367", label: "Mole fraction of H2O",
    uses: ["lsfo.vapor_pressure", "lsfo.absorber_pressure"]
  },
  "lsfo.dry_gas_moles": {
    label: "Dry gas to each absorber", unit: "lbmol/hr",
    uses: [
      "lsfo.inlet_flow_NOx", "lsfo.inlet_flow_CO2", "lsfo.inlet_flow_N2", "lsfo.inlet_flow_SO2",
      "lsfo.inlet_flow_O2"
    ]
  },
  "lsfo.vapor_moles": {
    designation: "D368", label: "H2O in the gas", unit: "lbmol/hr",
    uses: ["lsfo.dry_gas_moles", "lsfo.vapor_fraction"]
  },
  "lsfo.so2_removed": {
    designation: "D371", label: "SO2 removed", unit: "lb/hr",
    uses: ["lsfo.inlet_flow_SO2", "lsfo.outlet_flow_SO2"]
  },
  "lsfo.acid_feed": {
    designation: "D372", label: "DBA added", unit: "lb/hr",
    uses: ["dibasic_acid", "lsfo.so2_removed"]
  },
  "lsfo.acid_volume": {
    designation: "D373", label: "DBA added, as a 50% solution", unit: "gpm",
    uses: ["lsfo.acid_feed"]
  },
  "lsd.waste_moisture": { label: "Water in the dried solids", unit: "%" },
  "lsd.water_per_solids": {
    label: "Water for each lb of dried solids", unit: "lb/lb", uses: ["lsd.waste_moisture"]
  },
  "lsd.dropout_share": { label: "Share of the solids that falls out in a dryer", unit: "%" },
  "lsd.inlet_temperature": {
    designation: "D24", label: "After the air heater: Temperature", unit: "degF",
    uses: ["gas_temperature"]
  },
  "lsd.inlet_pressure": {
    designation: "D25", label: "After the air heater: Pressure", unit: "inH2O",
    uses: ["gas_pressure"]
  },
  "lsd.inlet_absolute_pressure": {
    label: "After the air heater: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsd.inlet_pressure"]
  },
  "lsd.inlet_standard_flow": {
    designation: "D26", label: "After the air heater: Standard flow", unit: "scfm",
    uses: [
      "lsd.inlet_flow_NOx", "lsd.inlet_flow_CO2", "lsd.inlet_flow_N2", "lsd.inlet_flow_SO2",
      "lsd.inlet_flow_O2", "lsd.inlet_flow_HCl", "lsd.inlet_flow_H2O"
    ]
  },
  "lsd.inlet_actual_flow": {
    designation: "D27", label: "After the air heater: Actual flow", unit: "acfm",
    uses: ["lsd.inlet_standard_flow", "lsd.inlet_temperature", "lsd.inlet_absolute_pressure"]
  },
  "lsd.inlet_flow_CO2": {
    designation: "D28", label: "After the air heater: Flow: CO2", unit: "lb/hr",
    uses: ["cc.air_heater_mass_CO2", "cc.heat_input"]
  },
  "lsd.inlet_flow_N2": {
    designation: "D29", label: "After the air heater: Flow: N2", unit: "lb/hr",
    uses: ["cc.air_heater_mass_N2", "cc.heat_input"]
  },
  "lsd.inlet_flow_SO2": {
    designation: "D30", label: "After the air heater: Flow: SO2", unit: "lb/hr",
    uses: ["cc.air_heater_mass_SO2", "cc.heat_input"]
  },
  "lsd.inlet_flow_O2": {
    designation: "D31", label: "After the air heater: Flow: O2", unit: "lb/hr",
    uses: ["cc.air_heater_mass_O2", "cc.heat_input"]
  },
  "lsd.inlet_flow_HCl": {
    designation: "D32", label: "After the air heater: Flow: HCl", unit: "lb/hr",
    uses: ["cc.air_heater_mass_HCl", "cc.heat_input"]
  },
  "lsd.inlet_flow_NOx": {
    designation: "D33", label: "After the air heater: Flow: NOx", unit: "lb/hr",
    uses: ["cc.air_heater_mass_NOx", "cc.heat_input"]
  },
  "lsd.inlet_flow_H2O": {
    designation: "D34", label: "After the air heater: Flow: H2O", unit: "lb/hr",
    uses: ["cc.air_heater_mass_H2O", "cc.heat_input"]
  },
  "lsd.inlet_fly_ash": {
    designation: "D35", label: "After the air heater: Fly ash", unit: "lb/hr",
    uses: ["cc.fly_ash_rate"]
  },
  "lsd.inlet_total": {
    designation: "D36", label: "After the air heater: Total, gas only", unit: "lb/hr",
    uses: [
      "lsd.inlet_flow_CO2", "lsd.inlet_flow_N2", "lsd.inlet_flow_SO2", "lsd.inlet_flow_O2",
      "lsd.inlet_flow_HCl", "lsd.inlet_flow_NOx", "lsd.inlet_flow_H2O"
    ]
  },
  "lsd.dryer_inlet_temperature": {
    designation: "D39", label: "To each dryer: Temperature", unit: "degF",
    uses: ["lsd.inlet_temperature"]
  },
  "lsd.dryer_inlet_pressure": {
    designation: "D40", label: "To each dryer: Pressure", unit: "inH2O",
    uses: ["lsd.inlet_pressure"]
  },
  "lsd.dryer_inlet_absolute_pressure": {
    label: "To each dryer: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsd.dryer_inlet_pressure"]
  },
  "lsd.dryer_inlet_standard_flow": {
    designation: "D41", label: "To each dryer: Standard flow", unit: "scfm",
    uses: [
      "lsd.dryer_inlet_flow_NOx", "lsd.dryer_inlet_flow_CO2", "lsd.dryer_inlet_flow_N2",
      "lsd.dryer_inlet_flow_SO2", "lsd.dryer_inlet_flow_O2", "lsd.dryer_inlet_flow_HCl",
      "lsd.dryer_inlet_flow_H2O"
    ]
  },
  "lsd.dryer_inlet_actual_flow": {
    designation: "D42", label: "To each dryer: Actual flow", unit: "acfm",
    uses: [
      "lsd.dryer_inlet_standard_flow", "lsd.dryer_inlet_temperature",
      "lsd.dryer_inlet_absolute_pressure"
    ]
  },
  "lsd.dryer_inlet_flow_CO2": {
    designation: "D43", label: "To each dryer: Flow: CO2", unit: "lb/hr",
    uses: ["lsd.inlet_flow_CO2", "dryer_count"]
  },
  "lsd.dryer_inlet_flow_N2": {
    designation: "D44", label: "To each dryer: Flow: N2", unit: "lb/hr",
    uses: ["lsd.inlet_flow_N2", "dryer_count"]
  },
  "lsd.dryer_inlet_flow_SO2": {
    designation: "D45", label: "To each dryer: Flow: SO2", unit: "lb/hr",
    uses: ["lsd.inlet_flow_SO2", "dryer_count"]
  },
  "lsd.dryer_inlet_flow_O2": {
    designation: "D46", label: "To each dryer: Flow: O2", unit: "lb/hr",
    uses: ["lsd.inlet_flow_O2", "dryer_count"]
  },
  "lsd.dryer_inlet_flow_HCl": {
    designation: "D47", label: "To each dryer: Flow: HCl", unit: "lb/hr",
    uses: ["lsd.inlet_flow_HCl", "dryer_count"]
  },
  "lsd.dryer_inlet_flow_NOx": {
    designation: "D48", label: "To each dryer: Flow: NOx", unit: "lb/hr",
    uses: ["lsd.inlet_flow_NOx", "dryer_count"]
  },
  "lsd.dryer_inlet_flow_H2O": {
    designation: "D49", label: "To each dryer: Flow: H2O", unit: "lb/hr",
    uses: ["lsd.inlet_flow_H2O", "dryer_count"]
  },
  "lsd.dryer_inlet_fly_ash": {
    designation: "D50", label: "To each dryer: Fly ash", unit: "lb/hr",
    uses: ["lsd.inlet_fly_ash", "dryer_count"]
  },
  "lsd.dryer_inlet_total": {
    designation: "D51", label: "To each dryer: Total, gas only", unit: "lb/hr",
    uses: [
      "lsd.dryer_inlet_flow_CO2", "lsd.dryer_inlet_flow_N2", "lsd.dryer_inlet_flow_SO2",
      "lsd.dryer_inlet_flow_O2", "lsd.dryer_inlet_flow_HCl", "lsd.dryer_inlet_flow_NOx",
      "lsd.dryer_inlet_flow_H2O"
    ]
  },
  "lsd.dryer_outlet_temperature": {
    designation: "D54", label: "From the dryers: Temperature", unit: "degF",
    uses: ["dryer_temperature"]
  },
  "lsd.dryer_outlet_pressure": {
    designation: "D55", label: "From the dryers: Pressure", unit: "inH2O",
    uses: ["lsd.dryer_inlet_pressure", "dryer_drop"]
  },
  "lsd.dryer_outlet_absolute_pressure": {
    label: "From the dryers: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsd.dryer_outlet_pressure"]
  },
  "lsd.dryer_outlet_standard_flow": {
    designation: "D56", label: "From the dryers: Standard flow", unit: "scfm",
    uses: [
      "lsd.dryer_outlet_flow_NOx", "lsd.dryer_outlet_flow_CO2", "lsd.dryer_outlet_flow_N2",
      "lsd.dryer_outlet_flow_SO2", "lsd.dryer_outlet_flow_O2", "lsd.dryer_outlet_flow_HCl",
      "lsd.dryer_outlet_flow_H2O"
    ]
  },
  "lsd.dryer_outlet_actual_flow": {
    designation: "D57", label: "From the dryers: Actual flow", unit: "acfm",
    uses: [
      "lsd.dryer_outlet_standard_flow", "lsd.dryer_outlet_temperature",
      "lsd.dryer_outlet_absolute_pressure"
    ]
  },
  "lsd.dryer_outlet_flow_CO2": {
    designation: "D58", label: "From the dryers: Flow: CO2", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dryer_inlet_flow_CO2"]
  },
  "lsd.dryer_outlet_flow_N2": {
    designation: "D59", label: "From the dryers: Flow: N2", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dryer_inlet_flow_N2"]
  },
  "lsd.dryer_outlet_flow_SO2": {
    designation: "D60", label: "From the dryers: Flow: SO2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.dryer_inlet_flow_SO2", "lsd.in_dryer_sulfite_mass_SO2",
      "lsd.in_dryer_sulfate_mass_SO2"
    ]
  },
  "lsd.dryer_outlet_flow_O2": {
    designation: "D61", label: "From the dryers: Flow: O2", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dryer_inlet_flow_O2", "lsd.in_dryer_sulfate_mass_O2"]
  },
  "lsd.dryer_outlet_flow_HCl": {
    designation: "D62", label: "From the dryers: Flow: HCl", unit: "lb/hr"
  },
  "lsd.dryer_outlet_flow_NOx": {
    designation: "D63", label: "From the dryers: Flow: NOx", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dryer_inlet_flow_NOx"]
  },
  "lsd.dryer_outlet_flow_H2O": {
    designation: "D64", label: "From the dryers: Flow: H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.dryer_inlet_flow_H2O", "lsd.atomized_water", "lsd.from_dryers_water",
      "lsd.in_dryer_sulfite_mass_H2O", "lsd.in_dryer_sulfate_mass_H2O", "lsd.dryer_inlet_flow_HCl"
    ]
  },
  "lsd.dryer_outlet_fly_ash": {
    designation: "D65", label: "From the dryers: Fly ash", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dryer_solids_total", "lsd.dropout_total"]
  },
  "lsd.dryer_outlet_total": {
    designation: "D66", label: "From the dryers: Total, gas only", unit: "lb/hr",
    uses: [
      "lsd.dryer_outlet_flow_CO2", "lsd.dryer_outlet_flow_N2", "lsd.dryer_outlet_flow_SO2",
      "lsd.dryer_outlet_flow_O2", "lsd.dryer_outlet_flow_HCl", "lsd.dryer_outlet_flow_NOx",
      "lsd.dryer_outlet_flow_H2O"
    ]
  },
  "lsd.cleaned_temperature": {
    designation: "D69", label: "After the particulate control: Temperature", unit: "degF",
    uses: ["lsd.dryer_outlet_temperature"]
  },
  "lsd.cleaned_pressure": {
    designation: "D70", label: "After the particulate control: Pressure", unit: "inH2O",
    uses: ["lsd.dryer_outlet_pressure", "pm_control", "esp_drop", "filter_drop"]
  },
  "lsd.cleaned_absolute_pressure": {
    label: "After the particulate control: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsd.cleaned_pressure"]
  },
  "lsd.cleaned_standard_flow": {
    designation: "D71", label: "After the particulate control: Standard flow", unit: "scfm",
    uses: [
      "lsd.cleaned_flow_NOx", "lsd.cleaned_flow_CO2", "lsd.cleaned_flow_N2", "lsd.cleaned_flow_SO2",
      "lsd.cleaned_flow_O2", "lsd.cleaned_flow_HCl", "lsd.cleaned_flow_H2O"
    ]
  },
  "lsd.cleaned_actual_flow": {
    designation: "D72", label: "After the particulate control: Actual flow", unit: "acfm",
    uses: ["lsd.cleaned_standard_flow", "lsd.cleaned_temperature", "lsd.cleaned_absolute_pressure"]
  },
  "lsd.cleaned_flow_CO2": {
    designation: "D73", label: "After the particulate control: Flow: CO2", unit: "lb/hr",
    uses: ["lsd.dryer_outlet_flow_CO2"]
  },
  "lsd.cleaned_flow_N2": {
    designation: "D74", label: "After the particulate control: Flow: N2", unit: "lb/hr",
    uses: ["lsd.dryer_outlet_flow_N2"]
  },
  "lsd.cleaned_flow_SO2": {
    designation: "D75", label: "After the particulate control: Flow: SO2", unit: "lb/hr",
    uses: [
      "lsd.dryer_outlet_flow_SO2", "lsd.in_collector_sulfite_mass_SO2",
      "lsd.in_collector_sulfate_mass_SO2"
    ]
  },
  "lsd.cleaned_flow_O2": {
    designation: "D76", label: "After the particulate control: Flow: O2", unit: "lb/hr",
    uses: ["lsd.dryer_outlet_flow_O2", "lsd.in_collector_sulfate_mass_O2"]
  },
  "lsd.cleaned_flow_HCl": {
    designation: "D77", label: "After the particulate control: Flow: HCl", unit: "lb/hr",
    uses: ["lsd.dryer_outlet_flow_HCl"]
  },
  "lsd.cleaned_flow_NOx": {
    designation: "D78", label: "After the particulate control: Flow: NOx", unit: "lb/hr",
    uses: ["lsd.dryer_outlet_flow_NOx"]
  },
  "lsd.cleaned_flow_H2O": {
    designation: "D79", label: "After the particulate control: Flow: H2O", unit: "lb/hr",
    uses: [
      "lsd.dryer_outlet_flow_H2O", "lsd.in_collector_sulfite_mass_H2O",
      "lsd.in_collector_sulfate_mass_H2O", "lsd.water_per_solids", "lsd.dryer_outlet_fly_ash",
      "lsd.cleaned_fly_ash", "lsd.in_collector_gain_sulfite", "lsd.in_collector_gain_gypsum",
      "lsd.in_collector_gain_inerts", "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.cleaned_fly_ash": {
    designation: "D80", label: "After the particulate control: Fly ash", unit: "lb/hr",
    uses: ["pm_limit", "cc.heat_input"]
  },
  "lsd.cleaned_total": {
    designation: "D81", label: "After the particulate control: Total, gas only", unit: "lb/hr",
    uses: [
      "lsd.cleaned_flow_CO2", "lsd.cleaned_flow_N2", "lsd.cleaned_flow_SO2", "lsd.cleaned_flow_O2",
      "lsd.cleaned_flow_HCl", "lsd.cleaned_flow_NOx", "lsd.cleaned_flow_H2O"
    ]
  },
  "lsd.stack_temperature": {
    designation: "D84", label: "After the ID fans: Temperature", unit: "degF",
    uses: ["lsd.cleaned_temperature"]
  },
  "lsd.stack_pressure": { designation: "D85", label: "After the ID fans: Pressure", unit: "inH2O" },
  "lsd.stack_absolute_pressure": {
    label: "After the ID fans: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "lsd.stack_pressure"]
  },
  "lsd.stack_standard_flow": {
    designation: "D86", label: "After the ID fans: Standard flow", unit: "scfm",
    uses: [
      "lsd.stack_flow_NOx", "lsd.stack_flow_CO2", "lsd.stack_flow_N2", "lsd.stack_flow_SO2",
      "lsd.stack_flow_O2", "lsd.stack_flow_HCl", "lsd.stack_flow_H2O"
    ]
  },
  "lsd.stack_actual_flow": {
    designation: "D87", label: "After the ID fans: Actual flow", unit: "acfm",
    uses: ["lsd.stack_standard_flow", "lsd.stack_temperature", "lsd.stack_absolute_pressure"]
  },
  "lsd.stack_flow_CO2": {
    designation: "D88", label: "After the ID fans: Flow: CO2", unit: "lb/hr",
    uses: ["lsd.cleaned_flow_CO2"]
  },
  "lsd.stack_flow_N2": {
    designation: "D89", label: "After the ID fans: Flow: N2", unit: "lb/hr",
    uses: ["lsd.cleaned_flow_N2"]
  },
  "lsd.stack_flow_SO2": {
    designation: "D90", label: "After the ID fans: Flow: SO2", unit: "lb/hr",
    uses: ["lsd.cleaned_flow_SO2"]
  },
  "lsd.stack_flow_O2": {
    designation: "D91", label: "After the ID fans: Flow: O2", unit: "lb/hr",
    uses: ["lsd.cleaned_flow_O2"]
  },
  "lsd.stack_flow_HCl": {
    designation: "D92", label: "After the ID fans: Flow: HCl", unit: "lb/hr",
    uses: ["lsd.cleaned_flow_HCl"]
  },
  "lsd.stack_flow_NOx": {
    designation: "D93", label: "After the ID fans: Flow: NOx", unit: "lb/hr",
    uses: ["lsd.cleaned_flow_NOx"]
  },
  "lsd.stack_flow_H2O": {
    designation: "D94", label: "After the ID fans: Flow: H2O", unit: "lb/hr",
    uses: ["lsd.cleaned_flow_H2O"]
  },
  "lsd.stack_fly_ash": {
    designation: "D95", label: "After the ID fans: Fly ash", unit: "lb/hr",
    uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.stack_total": {
    designation: "D96", label: "After the ID fans: Total, gas only", unit: "lb/hr",
    uses: [
      "lsd.stack_flow_CO2", "lsd.stack_flow_N2", "lsd.stack_flow_SO2", "lsd.stack_flow_O2",
      "lsd.stack_flow_HCl", "lsd.stack_flow_NOx", "lsd.stack_flow_H2O"
    ]
  },
  "lsd.lime_temperature": {
    designation: "D99", label: "Lime to the ball mill: Temperature", unit: "degF"
  },
  "lsd.lime_solids": {
    designation: "D100", label: "Lime to the ball mill: Solids by weight", unit: "%"
  },
  "lsd.lime_inerts": {
    designation: "D101", label: "Lime to the ball mill: Inerts", unit: "lb/hr",
    uses: ["lsd.quicklime", "cc.lime_purity"]
  },
  "lsd.quicklime": {
    designation: "D102", label: "Lime to the ball mill: CaO", unit: "lb/hr",
    uses: ["lsd.lime_moles"]
  },
  "lsd.lime_total": {
    designation: "D103", label: "Lime to the ball mill: Total", unit: "lb/hr",
    uses: ["lsd.lime_inerts", "lsd.quicklime"]
  },
  "lsd.lime_moles": {
    label: "Lime to the ball mill: CaO, molar", unit: "lbmol/hr",
    uses: ["lime_ratio", "lsd.inlet_flow_SO2"]
  },
  "lsd.slaking_temperature": {
    designation: "D106", label: "Water to the ball mill: Temperature", unit: "degF"
  },
  "lsd.slaking_volume": {
    designation: "D107", label: "Water to the ball mill: Volume flow", unit: "gpm",
    uses: ["lsd.slaking_total", "lsd.slaking_solids"]
  },
  "lsd.slaking_solids": {
    designation: "D108", label: "Water to the ball mill: Solids by weight", unit: "%"
  },
  "lsd.slaking_water": {
    designation: "D109", label: "Water to the ball mill: Water", unit: "lb/hr",
    uses: ["lsd.slaked_water", "lsd.lime_moles"]
  },
  "lsd.slaking_total": {
    designation: "D110", label: "Water to the ball mill: Total", unit: "lb/hr",
    uses: ["lsd.slaking_water"]
  },
  "lsd.slaked_temperature": {
    designation: "D113", label: "Lime slurry: Temperature", unit: "degF"
  },
  "lsd.slaked_volume": {
    designation: "D114", label: "Lime slurry: Volume flow", unit: "gpm",
    uses: ["lsd.slaked_total", "lsd.slaked_solids"]
  },
  "lsd.slaked_solids": { designation: "D115", label: "Lime slurry: Solids by weight", unit: "%" },
  "lsd.slaked_lime_sulfite": { label: "Lime slurry: CaSO3·½H2O", unit: "lb/hr" },
  "lsd.slaked_lime_gypsum": { label: "Lime slurry: CaSO4·2H2O", unit: "lb/hr" },
  "lsd.slaked_lime_inerts": {
    designation: "D117", label: "Lime slurry: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.lime_inerts"]
  },
  "lsd.slaked_lime_hydrate": {
    designation: "D116", label: "Lime slurry: Ca(OH)2", unit: "lb/hr", uses: ["lsd.lime_moles"]
  },
  "lsd.slaked_water": {
    designation: "D118", label: "Lime slurry: Water", unit: "lb/hr",
    uses: [
      "lsd.slaked_lime_sulfite", "lsd.slaked_lime_gypsum", "lsd.slaked_lime_inerts",
      "lsd.slaked_lime_hydrate", "lsd.slaked_solids"
    ]
  },
  "lsd.slaked_total": {
    designation: "D119", label: "Lime slurry: Total", unit: "lb/hr",
    uses: [
      "lsd.slaked_lime_sulfite", "lsd.slaked_lime_gypsum", "lsd.slaked_lime_inerts",
      "lsd.slaked_lime_hydrate", "lsd.slaked_water"
    ]
  },
  "lsd.head_tank_temperature": {
    designation: "D122", label: "From each head tank: Temperature", unit: "degF"
  },
  "lsd.head_tank_volume": {
    designation: "D123", label: "From each head tank: Volume flow", unit: "gpm",
    uses: ["lsd.head_tank_total", "lsd.head_tank_solids"]
  },
  "lsd.head_tank_solids": {
    designation: "D124", label: "From each head tank: Solids by weight", unit: "%",
    uses: ["lsd.head_tank_water", "lsd.head_tank_total"]
  },
  "lsd.head_tank_flow_sulfite": {
    designation: "D125", label: "From each head tank: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_slurry_flow_sulfite", "lsd.slaked_lime_sulfite", "dryer_count"]
  },
  "lsd.head_tank_flow_gypsum": {
    designation: "D126", label: "From each head tank: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_slurry_flow_gypsum", "lsd.slaked_lime_gypsum", "dryer_count"]
  },
  "lsd.head_tank_flow_inerts": {
    designation: "D127", label: "From each head tank: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_slurry_flow_inerts", "lsd.slaked_lime_inerts", "dryer_count"]
  },
  "lsd.head_tank_flow_hydrate": {
    designation: "D128", label: "From each head tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_slurry_flow_hydrate", "lsd.slaked_lime_hydrate", "dryer_count"]
  },
  "lsd.head_tank_flow_CaCl2": {
    designation: "D129", label: "From each head tank: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsd.recycle_slurry_flow_CaCl2", "dryer_count"]
  },
  "lsd.head_tank_water": {
    designation: "D130", label: "From each head tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_slurry_water", "lsd.slaked_water", "dryer_count"]
  },
  "lsd.head_tank_total": {
    designation: "D131", label: "From each head tank: Total", unit: "lb/hr",
    uses: [
      "lsd.head_tank_flow_sulfite", "lsd.head_tank_flow_gypsum", "lsd.head_tank_flow_inerts",
      "lsd.head_tank_flow_hydrate", "lsd.head_tank_flow_CaCl2", "lsd.head_tank_water"
    ]
  },
  "lsd.cooling": {
    label: "Cooling of the gas in a dryer", unit: "delta_degF",
    uses: ["lsd.dryer_inlet_temperature", "lsd.dryer_outlet_temperature"]
  },
  "lsd.dilution": { label: "Dilution water for each dryer", unit: "lb/hr", uses: ["lsd.cooling"] },
  "lsd.atomized_temperature": {
    designation: "D134", label: "To each atomizer: Temperature", unit: "degF"
  },
  "lsd.atomized_volume": {
    designation: "D135", label: "To each atomizer: Volume flow", unit: "gpm",
    uses: ["lsd.atomized_total", "lsd.atomized_solids"]
  },
  "lsd.atomized_solids": {
    designation: "D136", label: "To each atomizer: Solids by weight", unit: "%",
    uses: ["lsd.atomized_water", "lsd.atomized_total"]
  },
  "lsd.atomized_flow_sulfite": {
    designation: "D137", label: "To each atomizer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.head_tank_flow_sulfite"]
  },
  "lsd.atomized_flow_gypsum": {
    designation: "D138", label: "To each atomizer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.head_tank_flow_gypsum"]
  },
  "lsd.atomized_flow_inerts": {
    designation: "D139", label: "To each atomizer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.head_tank_flow_inerts"]
  },
  "lsd.atomized_flow_hydrate": {
    designation: "D140", label: "To each atomizer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.head_tank_flow_hydrate"]
  },
  "lsd.atomized_flow_CaCl2": {
    designation: "D141", label: "To each atomizer: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsd.head_tank_flow_CaCl2"]
  },
  "lsd.atomized_water": {
    designation: "D142", label: "To each atomizer: Water", unit: "lb/hr",
    uses: ["lsd.head_tank_water", "lsd.dilution"]
  },
  "lsd.atomized_total": {
    designation: "D143", label: "To each atomizer: Total", unit: "lb/hr",
    uses: [
      "lsd.atomized_flow_sulfite", "lsd.atomized_flow_gypsum", "lsd.atomized_flow_inerts",
      "lsd.atomized_flow_hydrate", "lsd.atomized_flow_CaCl2", "lsd.atomized_water"
    ]
  },
  "lsd.from_dryers_temperature": {
    designation: "D146", label: "Solids from the dryers: Temperature", unit: "degF"
  },
  "lsd.from_dryers_solids": {
    designation: "D147", label: "Solids from the dryers: Solids by weight", unit: "%",
    uses: ["lsd.waste_moisture"]
  },
  "lsd.from_dryers_flow_sulfite": {
    designation: "D148", label: "Solids from the dryers: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dropout_flow_sulfite"]
  },
  "lsd.from_dryers_flow_gypsum": {
    designation: "D149", label: "Solids from the dryers: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dropout_flow_gypsum"]
  },
  "lsd.from_dryers_flow_inerts": {
    designation: "D150", label: "Solids from the dryers: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dropout_flow_inerts", "lsd.chloride"]
  },
  "lsd.from_dryers_flow_hydrate": {
    designation: "D151", label: "Solids from the dryers: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dropout_flow_hydrate"]
  },
  "lsd.from_dryers_flow_CaCl2": {
    designation: "D152", label: "Solids from the dryers: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsd.chloride"]
  },
  "lsd.from_dryers_water": {
    designation: "D153", label: "Solids from the dryers: Water", unit: "lb/hr",
    uses: ["dryer_count", "lsd.dropout_water"]
  },
  "lsd.from_dryers_total": {
    designation: "D154", label: "Solids from the dryers: Total", unit: "lb/hr",
    uses: [
      "lsd.from_dryers_flow_sulfite", "lsd.from_dryers_flow_gypsum", "lsd.from_dryers_flow_inerts",
      "lsd.from_dryers_flow_hydrate", "lsd.from_dryers_flow_CaCl2", "lsd.from_dryers_water"
    ]
  },
  "lsd.collection": {
    designation: "D157", label: "Particulate removal efficiency", unit: "%",
    uses: ["lsd.cleaned_fly_ash", "lsd.dryer_outlet_fly_ash"]
  },
  "lsd.from_collector_temperature": {
    designation: "D158", label: "Collected solids to recycle: Temperature", unit: "degF"
  },
  "lsd.from_collector_solids": {
    designation: "D159", label: "Collected solids to recycle: Solids by weight", unit: "%",
    uses: ["lsd.waste_moisture"]
  },
  "lsd.from_collector_flow_sulfite": {
    designation: "D160", label: "Collected solids to recycle: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.from_collector_total", "lsd.caught_flow_sulfite", "lsd.caught_total"]
  },
  "lsd.from_collector_flow_gypsum": {
    designation: "D161", label: "Collected solids to recycle: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.from_collector_total", "lsd.caught_flow_gypsum", "lsd.caught_total"]
  },
  "lsd.from_collector_flow_inerts": {
    designation: "D162", label: "Collected solids to recycle: Flow: Fly ash and inerts",
    unit: "lb/hr", uses: ["lsd.from_collector_total", "lsd.caught_flow_inerts", "lsd.caught_total"]
  },
  "lsd.from_collector_flow_hydrate": {
    designation: "D163", label: "Collected solids to recycle: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.from_collector_total", "lsd.caught_flow_hydrate", "lsd.caught_total"]
  },
  "lsd.from_collector_flow_CaCl2": {
    designation: "D164", label: "Collected solids to recycle: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsd.from_collector_flow_gypsum"]
  },
  "lsd.from_collector_water": {
    designation: "D165", label: "Collected solids to recycle: Water", unit: "lb/hr",
    uses: ["lsd.from_collector_total", "lsd.caught_water", "lsd.caught_total"]
  },
  "lsd.from_collector_total": {
    designation: "D166", label: "Collected solids to recycle: Total", unit: "lb/hr",
    uses: ["lsd.recycle_rate", "lsd.from_dryers_total"]
  },
  "lsd.recycled_temperature": {
    designation: "D169", label: "Recycled solids to the slurry tank: Temperature", unit: "degF"
  },
  "lsd.recycled_solids": {
    designation: "D170", label: "Recycled solids to the slurry tank: Solids by weight", unit: "%",
    uses: ["lsd.waste_moisture"]
  },
  "lsd.recycled_flow_sulfite": {
    designation: "D171", label: "Recycled solids to the slurry tank: Flow: CaSO3·½H2O",
    unit: "lb/hr", uses: ["lsd.from_dryers_flow_sulfite", "lsd.from_collector_flow_sulfite"]
  },
  "lsd.recycled_flow_gypsum": {
    designation: "D172", label: "Recycled solids to the slurry tank: Flow: CaSO4·2H2O",
    unit: "lb/hr", uses: ["lsd.from_dryers_flow_gypsum", "lsd.from_collector_flow_gypsum"]
  },
  "lsd.recycled_flow_inerts": {
    designation: "D173", label: "Recycled solids to the slurry tank: Flow: Fly ash and inerts",
    unit: "lb/hr", uses: ["lsd.from_dryers_flow_inerts", "lsd.from_collector_flow_inerts"]
  },
  "lsd.recycled_flow_hydrate": {
    designation: "D174", label: "Recycled solids to the slurry tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.from_dryers_flow_hydrate", "lsd.from_collector_flow_hydrate"]
  },
  "lsd.recycled_flow_CaCl2": {
    designation: "D175", label: "Recycled solids to the slurry tank: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsd.from_dryers_flow_CaCl2", "lsd.from_collector_flow_CaCl2"]
  },
  "lsd.recycled_water": {
    designation: "D176", label: "Recycled solids to the slurry tank: Water", unit: "lb/hr",
    uses: ["lsd.from_dryers_water", "lsd.from_collector_water"]
  },
  "lsd.recycled_total": {
    designation: "D177", label: "Recycled solids to the slurry tank: Total", unit: "lb/hr",
    uses: [
      "lsd.recycled_flow_sulfite", "lsd.recycled_flow_gypsum", "lsd.recycled_flow_inerts",
      "lsd.recycled_flow_hydrate", "lsd.recycled_flow_CaCl2", "lsd.recycled_water"
    ]
  },
  "lsd.blowdown_temperature": {
    designation: "D180", label: "Blowdown water to the slurry tank: Temperature", unit: "degF"
  },
  "lsd.blowdown_volume": {
    designation: "D181", label: "Blowdown water to the slurry tank: Volume flow", unit: "gpm",
    uses: ["lsd.blowdown_total", "lsd.blowdown_solids"]
  },
  "lsd.blowdown_solids": {
    designation: "D182", label: "Blowdown water to the slurry tank: Solids by weight", unit: "%"
  },
  "lsd.blowdown_water": {
    designation: "D183", label: "Blowdown water to the slurry tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_slurry_water", "lsd.recycled_water"]
  },
  "lsd.blowdown_total": {
    designation: "D184", label: "Blowdown water to the slurry tank: Total", unit: "lb/hr",
    uses: ["lsd.blowdown_water"]
  },
  "lsd.recycle_slurry_temperature": {
    designation: "D187", label: "Recycle slurry to the head tanks: Temperature", unit: "degF"
  },
  "lsd.recycle_slurry_volume": {
    designation: "D188", label: "Recycle slurry to the head tanks: Volume flow", unit: "gpm",
    uses: ["lsd.recycle_slurry_total", "lsd.recycle_slurry_solids"]
  },
  "lsd.recycle_slurry_solids": {
    designation: "D189", label: "Recycle slurry to the head tanks: Solids by weight", unit: "%",
    uses: ["recycle_solids"]
  },
  "lsd.recycle_slurry_flow_sulfite": {
    designation: "D190", label: "Recycle slurry to the head tanks: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycled_flow_sulfite"]
  },
  "lsd.recycle_slurry_flow_gypsum": {
    designation: "D191", label: "Recycle slurry to the head tanks: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycled_flow_gypsum"]
  },
  "lsd.recycle_slurry_flow_inerts": {
    designation: "D192", label: "Recycle slurry to the head tanks: Flow: Fly ash and inerts",
    unit: "lb/hr", uses: ["lsd.recycled_flow_inerts"]
  },
  "lsd.recycle_slurry_flow_hydrate": {
    designation: "D193", label: "Recycle slurry to the head tanks: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycled_flow_hydrate"]
  },
  "lsd.recycle_slurry_flow_CaCl2": {
    designation: "D194", label: "Recycle slurry to the head tanks: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsd.recycled_flow_CaCl2"]
  },
  "lsd.recycle_slurry_water": {
    designation: "D195", label: "Recycle slurry to the head tanks: Water", unit: "lb/hr",
    uses: [
      "lsd.recycle_slurry_flow_sulfite", "lsd.recycle_slurry_flow_gypsum",
      "lsd.recycle_slurry_flow_inerts", "lsd.recycle_slurry_flow_hydrate",
      "lsd.recycle_slurry_solids"
    ]
  },
  "lsd.recycle_slurry_total": {
    designation: "D196", label: "Recycle slurry to the head tanks: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_slurry_flow_sulfite", "lsd.recycle_slurry_flow_gypsum",
      "lsd.recycle_slurry_flow_inerts", "lsd.recycle_slurry_flow_hydrate",
      "lsd.recycle_slurry_flow_CaCl2", "lsd.recycle_slurry_water"
    ]
  },
  "lsd.waste_temperature": { designation: "D199", label: "Dry waste: Temperature", unit: "degF" },
  "lsd.waste_solids": {
    designation: "D200", label: "Dry waste: Solids by weight", unit: "%",
    uses: ["lsd.waste_moisture"]
  },
  "lsd.waste_flow_sulfite": {
    designation: "D201", label: "Dry waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.caught_flow_sulfite", "lsd.from_collector_flow_sulfite"]
  },
  "lsd.waste_flow_gypsum": {
    designation: "D202", label: "Dry waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.caught_flow_gypsum", "lsd.from_collector_flow_gypsum"]
  },
  "lsd.waste_flow_inerts": {
    designation: "D203", label: "Dry waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.caught_flow_inerts", "lsd.from_collector_flow_inerts", "lsd.chloride"]
  },
  "lsd.waste_flow_hydrate": {
    designation: "D204", label: "Dry waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.caught_flow_hydrate", "lsd.from_collector_flow_hydrate"]
  },
  "lsd.waste_flow_CaCl2": {
    designation: "D205", label: "Dry waste: Flow: CaCl2", unit: "lb/hr", uses: ["lsd.chloride"]
  },
  "lsd.waste_water": {
    designation: "D206", label: "Dry waste: Water", unit: "lb/hr",
    uses: ["lsd.caught_water", "lsd.from_collector_water"]
  },
  "lsd.waste_total": {
    designation: "D207", label: "Dry waste: Total", unit: "lb/hr",
    uses: [
      "lsd.waste_flow_sulfite", "lsd.waste_flow_gypsum", "lsd.waste_flow_inerts",
      "lsd.waste_flow_hydrate", "lsd.waste_flow_CaCl2", "lsd.waste_water"
    ]
  },
  "lsd.landfill_temperature": {
    designation: "D210", label: "Waste to landfill: Temperature", unit: "degF"
  },
  "lsd.landfill_solids": {
    designation: "D211", label: "Waste to landfill: Solids by weight", unit: "%"
  },
  "lsd.landfill_flow_sulfite": {
    designation: "D212", label: "Waste to landfill: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.waste_flow_sulfite"]
  },
  "lsd.landfill_flow_gypsum": {
    designation: "D213", label: "Waste to landfill: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.waste_flow_gypsum"]
  },
  "lsd.landfill_flow_inerts": {
    designation: "D214", label: "Waste to landfill: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.waste_flow_inerts"]
  },
  "lsd.landfill_flow_hydrate": {
    designation: "D215", label: "Waste to landfill: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.waste_flow_hydrate"]
  },
  "lsd.landfill_flow_CaCl2": {
    designation: "D216", label: "Waste to landfill: Flow: CaCl2", unit: "lb/hr",
    uses: ["lsd.waste_flow_CaCl2"]
  },
  "lsd.landfill_water": {
    designation: "D217", label: "Waste to landfill: Water", unit: "lb/hr",
    uses: [
      "lsd.landfill_flow_sulfite", "lsd.landfill_flow_gypsum", "lsd.landfill_flow_inerts",
      "lsd.landfill_flow_hydrate", "lsd.landfill_flow_CaCl2", "lsd.landfill_solids"
    ]
  },
  "lsd.landfill_total": {
    designation: "D218", label: "Waste to landfill: Total", unit: "lb/hr",
    uses: [
      "lsd.landfill_flow_sulfite", "lsd.landfill_flow_gypsum", "lsd.landfill_flow_inerts",
      "lsd.landfill_flow_hydrate", "lsd.landfill_flow_CaCl2", "lsd.landfill_water"
    ]
  },
  "lsd.lsd_fan_count": { designation: "L230", label: "Number of ID fans", input: true, default: 1 },
  "lsd.fan_flow": {
    designation: "L229", label: "Gas to each fan", unit: "acfm",
    uses: ["lsd.cleaned_actual_flow", "lsd.lsd_fan_count"]
  },
  "lsd.capital_year": { designation: "D223", label: "Cost basis year", uses: ["cost_year"] },
  "lsd.escalation": {
    label: "Escalation from 1998", unit: "$/$1998", uses: ["cc.since_1998_escalation"]
  },
  "lsd.sulfur_fraction": {
    label: "Sulfur in the coal, as a fraction", uses: ["cc.ultimate_sulfur"]
  },
  "lsd.cost_reagent_feed": {
    designation: "D225", label: "Equipment: Reagent feed system", unit: "$",
    uses: ["lsd.escalation", "lsd.lime_total", "lsd.slaked_volume"]
  },
  "lsd.cost_so2_removal": {
    designation: "D226", label: "Equipment: SO2 removal system", unit: "$",
    uses: ["lsd.escalation", "lsd.sulfur_fraction", "dryer_count"]
  },
  "lsd.cost_dryers": {
    designation: "D227", label: "Equipment: Spray dryers", unit: "$",
    uses: ["dryer_material", "lsd.escalation", "dryer_count", "lsd.dryer_inlet_actual_flow"]
  },
  "lsd.cost_gas_handling": {
    designation: "D228", label: "Equipment: Flue gas handling system", unit: "$",
    uses: [
      "lsd.escalation", "dryer_count", "lsd.inlet_actual_flow", "lsd.dryer_outlet_actual_flow",
      "lsd.cleaned_actual_flow", "lsd.stack_actual_flow"
    ]
  },
  "lsd.cost_fans": {
    designation: "D229", label: "Equipment: ID fans", unit: "$",
    uses: ["lsd.escalation", "lsd.lsd_fan_count", "lsd.fan_flow"]
  },
  "lsd.cost_waste_handling": {
    designation: "D230", label: "Equipment: Waste and byproduct handling", unit: "$",
    uses: ["lsd.escalation", "lsd.sulfur_fraction"]
  },
  "lsd.cost_support": {
    designation: "D231", label: "Equipment: Support equipment", unit: "$",
    uses: ["lsd.escalation", "unit_size"]
  },
  "lsd.cost_chimney": {
    designation: "D232", label: "Equipment: Chimney", unit: "$",
    uses: ["reheat", "lsd.escalation", "lsd.stack_actual_flow"]
  },
  "lsd.cost_total": {
    designation: "D233", label: "Equipment: Total", unit: "$",
    uses: [
      "lsd.cost_reagent_feed", "lsd.cost_so2_removal", "lsd.cost_dryers", "lsd.cost_gas_handling",
      "lsd.cost_fans", "lsd.cost_waste_handling", "lsd.cost_support", "lsd.cost_chimney"
    ]
  },
  "lsd.retrofitted_reagent_feed": {
    designation: "D237", label: "With retrofit factor: Reagent feed system", unit: "$",
    uses: ["lsd.cost_reagent_feed", "retrofit_factor"]
  },
  "lsd.retrofitted_so2_removal": {
    designation: "D238", label: "With retrofit factor: SO2 removal system", unit: "$",
    uses: ["lsd.cost_so2_removal", "retrofit_factor"]
  },
  "lsd.retrofitted_dryers": {
    designation: "D239", label: "With retrofit factor: Spray dryers", unit: "$",
    uses: ["lsd.cost_dryers", "retrofit_factor"]
  },
  "lsd.retrofitted_gas_handling": {
    designation: "D240", label: "With retrofit factor: Flue gas handling system", unit: "$",
    uses: ["lsd.cost_gas_handling", "retrofit_factor"]
  },
  "lsd.retrofitted_fans": {
    designation: "D241", label: "With retrofit factor: ID fans", unit: "$",
    uses: ["lsd.cost_fans", "retrofit_factor"]
  },
  "lsd.retrofitted_waste_handling": {
    designation: "D242", label: "With retrofit factor: Waste and byproduct handling", unit: "$",
    uses: ["lsd.cost_waste_handling", "retrofit_factor"]
  },
  "lsd.retrofitted_support": {
    designation: "D243", label: "With retrofit factor: Support equipment", unit: "$",
    uses: ["lsd.cost_support", "retrofit_factor"]
  },
  "lsd.retrofitted_chimney": {
    designation: "D244", label: "With retrofit factor: Chimney", unit: "$",
    uses: ["lsd.cost_chimney", "retrofit_factor"]
  },
  "lsd.retrofitted_total": {
    designation: "D245", label: "With retrofit factor: Total", unit: "$",
    uses: [
      "lsd.retrofitted_reagent_feed", "lsd.retrofitted_so2_removal", "lsd.retrofitted_dryers",
      "lsd.retrofitted_gas_handling", "lsd.retrofitted_fans", "lsd.retrofitted_waste_handling",
      "lsd.retrofitted_support", "lsd.retrofitted_chimney"
    ]
  },
  "lsd.facilities_reagent_feed": {
    designation: "D248", label: "General facilities: Reagent feed system", unit: "$",
    uses: ["lsd_rate_facilities_feed", "lsd.retrofitted_reagent_feed"]
  },
  "lsd.facilities_so2_removal": {
    designation: "D249", label: "General facilities: SO2 removal system", unit: "$",
    uses: ["lsd_rate_facilities_removal", "lsd.retrofitted_so2_removal"]
  },
  "lsd.facilities_dryers": {
    designation: "D250", label: "General facilities: Spray dryers", unit: "$",
    uses: ["lsd_rate_facilities_removal", "lsd.retrofitted_dryers"]
  },
  "lsd.facilities_gas_handling": {
    designation: "D251", label: "General facilities: Flue gas handling system", unit: "$",
    uses: ["lsd_rate_facilities_gas", "lsd.retrofitted_gas_handling"]
  },
  "lsd.facilities_fans": {
    designation: "D252", label: "General facilities: ID fans", unit: "$",
    uses: ["lsd_rate_facilities_gas", "lsd.retrofitted_fans"]
  },
  "lsd.facilities_waste_handling": {
    designation: "D253", label: "General facilities: Waste and byproduct handling", unit: "$",
    uses: ["lsd_rate_facilities_waste", "lsd.retrofitted_waste_handling"]
  },
  "lsd.facilities_support": {
    designation: "D254", label: "General facilities: Support equipment", unit: "$",
    uses: ["lsd_rate_facilities_support", "lsd.retrofitted_support"]
  },
  "lsd.facilities_chimney": {
    designation: "D255", label: "General facilities: Chimney", unit: "$",
    uses: ["lsd_rate_facilities_support", "lsd.retrofitted_chimney"]
  },
  "lsd.facilities_total": {
    designation: "D256", label: "General facilities: Total", unit: "$",
    uses: [
      "lsd.facilities_reagent_feed", "lsd.facilities_so2_removal", "lsd.facilities_dryers",
      "lsd.facilities_gas_handling", "lsd.facilities_fans", "lsd.facilities_waste_handling",
      "lsd.facilities_support", "lsd.facilities_chimney"
    ]
  },
  "lsd.engineering_reagent_feed": {
    designation: "D259", label: "Engineering fees: Reagent feed system", unit: "$",
    uses: ["lsd_rate_engineering_feed", "lsd.retrofitted_reagent_feed"]
  },
  "lsd.engineering_so2_removal": {
    designation: "D260", label: "Engineering fees: SO2 removal system", unit: "$",
    uses: ["lsd_rate_engineering_removal", "lsd.retrofitted_so2_removal"]
  },
  "lsd.engineering_dryers": {
    designation: "D261", label: "Engineering fees: Spray dryers", unit: "$",
    uses: ["lsd_rate_engineering_removal", "lsd.retrofitted_dryers"]
  },
  "lsd.engineering_gas_handling": {
    designation: "D262", label: "Engineering fees: Flue gas handling system", unit: "$",
    uses: ["lsd_rate_engineering_gas", "lsd.retrofitted_gas_handling"]
  },
  "lsd.engineering_fans": {
    designation: "D263", label: "Engineering fees: ID fans", unit: "$",
    uses: ["lsd_rate_engineering_gas", "lsd.retrofitted_fans"]
  },
  "lsd.engineering_waste_handling": {
    designation: "D264", label: "Engineering fees: Waste and byproduct handling", unit: "$",
    uses: ["lsd_rate_engineering_waste", "lsd.retrofitted_waste_handling"]
  },
  "lsd.engineering_support": {
    designation: "D265", label: "Engineering fees: Support equipment", unit: "$",
    uses: ["lsd_rate_engineering_support", "lsd.retrofitted_support"]
  },
  "lsd.engineering_chimney": {
    designation: "D266", label: "Engineering fees: Chimney", unit: "$",
    uses: ["lsd_rate_engineering_support", "lsd.retrofitted_chimney"]
  },
  "lsd.engineering_total": {
    designation: "D267", label: "Engineering fees: Total", unit: "$",
    uses: [
      "lsd.engineering_reagent_feed", "lsd.engineering_so2_removal", "lsd.engineering_dryers",
      "lsd.engineering_gas_handling", "lsd.engineering_fans", "lsd.engineering_waste_handling",
      "lsd.engineering_support", "lsd.engineering_chimney"
    ]
  },
  "lsd.contingency_reagent_feed": {
    designation: "D270", label: "Contingency: Reagent feed system", unit: "$",
    uses: ["lsd_rate_contingency_feed", "lsd.retrofitted_reagent_feed"]
  },
  "lsd.contingency_so2_removal": {
    designation: "D271", label: "Contingency: SO2 removal system", unit: "$",
    uses: ["lsd_rate_contingency_removal", "lsd.retrofitted_so2_removal"]
  },
  "lsd.contingency_dryers": {
    designation: "D272", label: "Contingency: Spray dryers", unit: "$",
    uses: ["lsd_rate_contingency_removal", "lsd.retrofitted_dryers"]
  },
  "lsd.contingency_gas_handling": {
    designation: "D273", label: "Contingency: Flue gas handling system", unit: "$",
    uses: ["lsd_rate_contingency_gas", "lsd.retrofitted_gas_handling"]
  },
  "lsd.contingency_fans": {
    designation: "D274", label: "Contingency: ID fans", unit: "$",
    uses: ["lsd_rate_contingency_gas", "lsd.retrofitted_fans"]
  },
  "lsd.contingency_waste_handling": {
    designation: "D275", label: "Contingency: Waste and byproduct handling", unit: "$",
    uses: ["lsd_rate_contingency_waste", "lsd.retrofitted_waste_handling"]
  },
  "lsd.contingency_support": {
    designation: "D276", label: "Contingency: Support equipment", unit: "$",
    uses: ["lsd_rate_contingency_support", "lsd.retrofitted_support"]
  },
  "lsd.contingency_chimney": {
    designation: "D277", label: "Contingency: Chimney", unit: "$",
    uses: ["lsd_rate_contingency_support", "lsd.retrofitted_chimney"]
  },
  "lsd.contingency_total": {
    designation: "D278", label: "Contingency: Total", unit: "$",
    uses: [
      "lsd.contingency_reagent_feed", "lsd.contingency_so2_removal", "lsd.contingency_dryers",
      "lsd.contingency_gas_handling", "lsd.contingency_fans", "lsd.contingency_waste_handling",
      "lsd.contingency_support", "lsd.contingency_chimney"
    ]
  },
  "lsd.plant_cost": {
    designation: "D280", label: "Total plant cost (TPC)", unit: "$",
    uses: [
      "lsd.retrofitted_total", "lsd.facilities_total", "lsd.engineering_total",
      "lsd.contingency_total"
    ]
  },
  "lsd.capital_marked_up": {
    designation: "D281", label: "TPC with the prime contractor's markup", unit: "$",
    uses: ["lsd.plant_cost", "contractor_markup"]
  },
  "lsd.capital_cash": {
    designation: "D282", label: "Total cash expended (TCE)", unit: "$",
    uses: ["lsd.capital_marked_up", "cc.building_cash_factor"]
  },
  "lsd.capital_funds": {
    designation: "D284", label: "Allowance for funds during construction (AFDC)", unit: "$",
    uses: ["lsd.capital_marked_up", "cc.building_funds_factor"]
  },
  "lsd.capital_investment": {
    designation: "D286", label: "Total plant investment (TPI)", unit: "$",
    uses: ["lsd.capital_cash", "lsd.capital_funds"]
  },
  "lsd.capital_startup": {
    label: "A month of O&M at full load", unit: "$",
    uses: ["lsd.fixed_total", "lsd.variable_om", "capacity_factor"]
  },
  "lsd.capital_preproduction": {
    designation: "D288", label: "Preproduction costs", unit: "$",
    uses: ["lsd.capital_investment", "lsd.capital_startup"]
  },
  "lsd.capital_inventory": {
    designation: "D289", label: "Inventory capital", unit: "$",
    uses: ["lsd.reagent", "lime_storage", "lime_price"]
  },
  "lsd.capital_total": {
    designation: "D291", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["lsd.capital_investment", "lsd.capital_preproduction", "lsd.capital_inventory"]
  },
  "lsd.capital_per_kw": {
    designation: "D292", label: "TCR per kW", unit: "$/kW", uses: ["lsd.capital_total", "unit_size"]
  },
  "lsd.installed_reagent_feed": {
    designation: "D298", label: "TPC without retrofit factor: Reagent feed system", unit: "$",
    uses: [
      "lsd.cost_reagent_feed", "lsd_rate_facilities_feed", "lsd_rate_engineering_feed",
      "lsd_rate_contingency_feed"
    ]
  },
  "lsd.installed_so2_removal": {
    designation: "D299", label: "TPC without retrofit factor: SO2 removal system", unit: "$",
    uses: [
      "lsd.cost_so2_removal", "lsd_rate_facilities_removal", "lsd_rate_engineering_removal",
      "lsd_rate_contingency_removal"
    ]
  },
  "lsd.installed_dryers": {
    designation: "D300", label: "TPC without retrofit factor: Spray dryers", unit: "$",
    uses: [
      "lsd.cost_dryers", "lsd_rate_facilities_removal", "lsd_rate_engineering_removal",
      "lsd_rate_contingency_removal"
    ]
  },
  "lsd.installed_gas_handling": {
    designation: "D301", label: "TPC without retrofit factor: Flue gas handling system", unit: "$",
    uses: [
      "lsd.cost_gas_handling", "lsd_rate_facilities_gas", "lsd_rate_engineering_gas",
      "lsd_rate_contingency_gas"
    ]
  },
  "lsd.installed_fans": {
    designation: "D302", label: "TPC without retrofit factor: ID fans", unit: "$",
    uses: [
      "lsd.cost_fans", "lsd_rate_facilities_gas", "lsd_rate_engineering_gas",
      "lsd_rate_contingency_gas"
    ]
  },
  "lsd.installed_waste_handling": {
    designation: "D303", label: "TPC without retrofit factor: Waste and byproduct handling",
    unit: "$",
    uses: [
      "lsd.cost_waste_handling", "lsd_rate_facilities_waste", "lsd_rate_engineering_waste",
      "lsd_rate_contingency_waste"
    ]
  },
  "lsd.installed_support": {
    designation: "D304", label: "TPC without retrofit factor: Support equipment", unit: "$",
    uses: [
      "lsd.cost_support", "lsd_rate_facilities_support", "lsd_rate_engineering_support",
      "lsd_rate_contingency_support"
    ]
  },
  "lsd.installed_chimney": {
    designation: "D305", label: "TPC without retrofit factor: Chimney", unit: "$",
    uses: [
      "lsd.cost_chimney", "lsd_rate_facilities_support", "lsd_rate_engineering_support",
      "lsd_rate_contingency_support"
    ]
  },
  "lsd.installed_total": {
    designation: "D306", label: "TPC without retrofit factor: Total", unit: "$",
    uses: [
      "lsd.installed_reagent_feed", "lsd.installed_so2_removal", "lsd.installed_dryers",
      "lsd.installed_gas_handling", "lsd.installed_fans", "lsd.installed_waste_handling",
      "lsd.installed_support", "lsd.installed_chimney"
    ]
  },
  "lsd.maintenance_reagent_feed": {
    designation: "D309", label: "First-year maintenance: Reagent feed system", unit: "$/yr",
    uses: ["lsd_rate_maintenance_feed", "lsd.installed_reagent_feed"]
  },
  "lsd.maintenance_so2_removal": {
    designation: "D310", label: "First-year maintenance: SO2 removal system", unit: "$/yr",
    uses: ["lsd_rate_maintenance_removal", "lsd.installed_so2_removal"]
  },
  "lsd.maintenance_dryers": {
    designation: "D311", label: "First-year maintenance: Spray dryers", unit: "$/yr",
    uses: ["lsd_rate_maintenance_removal", "lsd.installed_dryers"]
  },
  "lsd.maintenance_gas_handling": {
    designation: "D312", label: "First-year maintenance: Flue gas handling system", unit: "$/yr",
    uses: ["lsd_rate_maintenance_gas", "lsd.installed_gas_handling"]
  },
  "lsd.maintenance_fans": {
    designation: "D313", label: "First-year maintenance: ID fans", unit: "$/yr",
    uses: ["lsd_rate_maintenance_gas", "lsd.installed_fans"]
  },
  "lsd.maintenance_waste_handling": {
    designation: "D314", label: "First-year maintenance: Waste and byproduct handling",
    unit: "$/yr", uses: ["lsd_rate_maintenance_waste", "lsd.installed_waste_handling"]
  },
  "lsd.maintenance_support": {
    designation: "D315", label: "First-year maintenance: Support equipment", unit: "$/yr",
    uses: ["lsd_rate_maintenance_support", "lsd.installed_support"]
  },
  "lsd.maintenance_chimney": {
    designation: "D316", label: "First-year maintenance: Chimney", unit: "$/yr",
    uses: ["lsd_rate_maintenance_support", "lsd.installed_chimney"]
  },
  "lsd.maintenance_total": {
    designation: "D317", label: "First-year maintenance: Total", unit: "$/yr",
    uses: [
      "lsd.maintenance_reagent_feed", "lsd.maintenance_so2_removal", "lsd.maintenance_dryers",
      "lsd.maintenance_gas_handling", "lsd.maintenance_fans", "lsd.maintenance_waste_handling",
      "lsd.maintenance_support", "lsd.maintenance_chimney"
    ]
  },
  "lsd.om_year": { designation: "D322", label: "Cost basis year", uses: ["cost_year"] },
  "lsd.reagent": {
    designation: "D324", label: "Reagent required", unit: "lb/hr", uses: ["lsd.lime_total"]
  },
  "lsd.reagent_per_heat": {
    designation: "D325", label: "Reagent per unit of heat", unit: "lb/MMBtu",
    uses: ["lsd.reagent", "cc.heat_input"]
  },
  "lsd.so2_share_removed": {
    designation: "D326", label: "SO2 removal", unit: "%", uses: ["lsd_removal"]
  },
  "lsd.dry_waste": {
    designation: "D327", label: "Waste solids, dry", unit: "lb/hr",
    uses: ["lsd.waste_total", "lsd.waste_water"]
  },
  "lsd.wetted_waste": {
    designation: "D328", label: "Waste solids, wetted", unit: "lb/hr", uses: ["lsd.landfill_total"]
  },
  "lsd.fresh_water": {
    designation: "D329", label: "Fresh water", unit: "gpm", uses: ["lsd.slaking_volume"]
  },
  "lsd.blowdown_used": {
    designation: "D330", label: "Blowdown water", unit: "gpm",
    uses: ["lsd.blowdown_water", "lsd.landfill_water", "lsd.waste_water", "lsd.dilution"]
  },
  "lsd.power": { designation: "D331", label: "Power", unit: "kW", uses: ["unit_size"] },
  "lsd.operators": { designation: "D334", label: "Number of operators", uses: ["unit_size"] },
  "lsd.fixed_labor": {
    designation: "D336", label: "Operating labor", unit: "$/yr",
    uses: ["lsd.operators", "operating_wage"]
  },
  "lsd.fixed_maintenance": {
    designation: "D337", label: "Maintenance labor and materials", unit: "$/yr",
    uses: ["lsd.maintenance_total"]
  },
  "lsd.fixed_overhead": {
    designation: "D338", label: "Administrative and support labor", unit: "$/yr",
    uses: ["lsd.fixed_labor", "lsd.fixed_maintenance"]
  },
  "lsd.fixed_total": {
    designation: "D339", label: "Total fixed O&M", unit: "$/yr",
    uses: ["lsd.fixed_labor", "lsd.fixed_maintenance", "lsd.fixed_overhead"]
  },
  "lsd.reagent_cost": {
    designation: "D342", label: "Reagent", unit: "$/yr",
    uses: ["lsd.reagent", "cc.operating_hours", "lime_price"]
  },
  "lsd.disposal_cost": {
    designation: "D343", label: "Disposal", unit: "$/yr",
    uses: ["lsd.landfill_solids", "lsd.wetted_waste", "cc.operating_hours", "dry_waste_price"]
  },
  "lsd.byproduct_credit": { designation: "D344", label: "Credit for byproduct", unit: "$/yr" },
  "lsd.steam_cost": { designation: "D345", label: "Steam", unit: "$/yr" },
  "lsd.water_cost": {
    designation: "D346", label: "Fresh water", unit: "$/yr",
    uses: ["lsd.fresh_water", "cc.operating_hours"]
  },
  "lsd.power_cost": {
    designation: "D347", label: "Power", unit: "$/yr",
    uses: ["lsd.power", "cc.operating_hours", "power_price"]
  },
  "lsd.variable_om": {
    designation: "D348", label: "Total variable O&M", unit: "$/yr",
    uses: [
      "lsd.reagent_cost", "lsd.disposal_cost", "lsd.byproduct_credit", "lsd.steam_cost",
      "lsd.water_cost", "lsd.power_cost"
    ]
  },
  "lsd.so2_removed": {
    label: "SO2 removed", unit: "lbmol/hr", uses: ["lsd_removal", "lsd.inlet_flow_SO2"]
  },
  "lsd.chloride_moles": {
    label: "CaCl2 formed, molar", unit: "lbmol/hr", uses: ["lsd.inlet_flow_HCl"]
  },
  "lsd.chloride": { label: "CaCl2 formed", unit: "lb/hr", uses: ["lsd.chloride_moles"] },
  "lsd.chloride_gain_sulfite": { label: "Solids gained from the HCl: CaSO3·½H2O", unit: "lb/hr" },
  "lsd.chloride_gain_gypsum": { label: "Solids gained from the HCl: CaSO4·2H2O", unit: "lb/hr" },
  "lsd.chloride_gain_inerts": {
    label: "Solids gained from the HCl: Fly ash and inerts", unit: "lb/hr", uses: ["lsd.chloride"]
  },
  "lsd.chloride_gain_hydrate": {
    label: "Solids gained from the HCl: Ca(OH)2", unit: "lb/hr", uses: ["lsd.chloride_moles"]
  },
  "lsd.in_dryer_sulfite_share": {
    designation: "B355", label: "In each dryer: Share of the SO2 removal that forms sulfite",
    unit: "%"
  },
  "lsd.in_dryer_sulfite_moles_SO2": {
    designation: "D356", label: "In each dryer: Sulfite reaction, molar: SO2", unit: "lbmol/hr",
    uses: ["lsd.in_dryer_sulfite_share", "lsd.so2_removed", "dryer_count"]
  },
  "lsd.in_dryer_sulfite_moles_hydrate": {
    designation: "D357", label: "In each dryer: Sulfite reaction, molar: Ca(OH)2", unit: "lbmol/hr",
    uses: ["lsd.in_dryer_sulfite_share", "lsd.so2_removed", "dryer_count"]
  },
  "lsd.in_dryer_sulfite_moles_H2O": {
    designation: "D358", label: "In each dryer: Sulfite reaction, molar: H2O", unit: "lbmol/hr",
    uses: ["lsd.in_dryer_sulfite_moles_SO2"]
  },
  "lsd.in_dryer_sulfite_moles_sulfite": {
    designation: "D359", label: "In each dryer: Sulfite reaction, molar: CaSO3·½H2O",
    unit: "lbmol/hr", uses: ["lsd.in_dryer_sulfite_share", "lsd.so2_removed", "dryer_count"]
  },
  "lsd.in_dryer_sulfite_mass_SO2": {
    designation: "D360", label: "In each dryer: Sulfite reaction: SO2", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfite_moles_SO2"]
  },
  "lsd.in_dryer_sulfite_mass_hydrate": {
    designation: "D361", label: "In each dryer: Sulfite reaction: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfite_moles_hydrate"]
  },
  "lsd.in_dryer_sulfite_mass_H2O": {
    designation: "D362", label: "In each dryer: Sulfite reaction: H2O", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfite_moles_H2O"]
  },
  "lsd.in_dryer_sulfite_mass_sulfite": {
    designation: "D363", label: "In each dryer: Sulfite reaction: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfite_moles_sulfite", "cc.sulfite_molar_mass"]
  },
  "lsd.in_dryer_sulfate_share": {
    designation: "B364", label: "In each dryer: Share of the SO2 removal that forms sulfate",
    unit: "%"
  },
  "lsd.in_dryer_sulfate_moles_hydrate": {
    designation: "D365", label: "In each dryer: Sulfate reaction, molar: Ca(OH)2", unit: "lbmol/hr",
    uses: ["lsd.in_dryer_sulfate_share", "lsd.so2_removed", "dryer_count"]
  },
  "lsd.in_dryer_sulfate_moles_SO2": {
    designation: "D366", label: "In each dryer: Sulfate reaction, molar: SO2", unit: "lbmol/hr",
    uses: ["lsd.in_dryer_sulfate_share", "lsd.so2_removed", "dryer_count"]
  },
  "lsd.in_dryer_sulfate_moles_O2": {
    designation: "D367", label: "In each dryer: Sulfate reaction, molar: O2", unit: "lbmol/hr",
    uses: ["lsd.in_dryer_sulfate_moles_SO2"]
  },
  "lsd.in_dryer_sulfate_moles_H2O": {
    designation: "D368", label: "In each dryer: Sulfate reaction, molar: H2O", unit: "lbmol/hr",
    uses: ["lsd.in_dryer_sulfate_share", "lsd.so2_removed", "dryer_count"]
  },
  "lsd.in_dryer_sulfate_moles_gypsum": {
    designation: "D369", label: "In each dryer: Sulfate reaction, molar: CaSO4·2H2O",
    unit: "lbmol/hr", uses: ["lsd.in_dryer_sulfate_share", "lsd.so2_removed", "dryer_count"]
  },
  "lsd.in_dryer_sulfate_mass_hydrate": {
    designation: "D370", label: "In each dryer: Sulfate reaction: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfate_moles_hydrate"]
  },
  "lsd.in_dryer_sulfate_mass_SO2": {
    designation: "D371", label: "In each dryer: Sulfate reaction: SO2", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfate_moles_SO2"]
  },
  "lsd.in_dryer_sulfate_mass_O2": {
    designation: "D372", label: "In each dryer: Sulfate reaction: O2", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfate_moles_O2"]
  },
  "lsd.in_dryer_sulfate_mass_H2O": {
    designation: "D373", label: "In each dryer: Sulfate reaction: H2O", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfate_moles_H2O"]
  },
  "lsd.in_dryer_sulfate_mass_gypsum": {
    designation: "D374", label: "In each dryer: Sulfate reaction: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfate_moles_gypsum"]
  },
  "lsd.in_dryer_gain_sulfite": {
    label: "In each dryer: Solids gained: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfite_mass_sulfite"]
  },
  "lsd.in_dryer_gain_gypsum": {
    label: "In each dryer: Solids gained: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfate_mass_gypsum"]
  },
  "lsd.in_dryer_gain_inerts": {
    label: "In each dryer: Solids gained: Fly ash and inerts", unit: "lb/hr"
  },
  "lsd.in_dryer_gain_hydrate": {
    label: "In each dryer: Solids gained: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.in_dryer_sulfite_mass_hydrate", "lsd.in_dryer_sulfate_mass_hydrate"]
  },
  "lsd.in_collector_sulfite_share": {
    designation: "B377", label: "In the collector: Share of the SO2 removal that forms sulfite",
    unit: "%"
  },
  "lsd.in_collector_sulfite_moles_SO2": {
    designation: "D378", label: "In the collector: Sulfite reaction, molar: SO2", unit: "lbmol/hr",
    uses: ["lsd.in_collector_sulfite_share", "lsd.so2_removed"]
  },
  "lsd.in_collector_sulfite_moles_hydrate": {
    designation: "D379", label: "In the collector: Sulfite reaction, molar: Ca(OH)2",
    unit: "lbmol/hr", uses: ["lsd.in_collector_sulfite_share", "lsd.so2_removed"]
  },
  "lsd.in_collector_sulfite_moles_H2O": {
    designation: "D380", label: "In the collector: Sulfite reaction, molar: H2O", unit: "lbmol/hr",
    uses: ["lsd.in_collector_sulfite_moles_SO2"]
  },
  "lsd.in_collector_sulfite_moles_sulfite": {
    designation: "D381", label: "In the collector: Sulfite reaction, molar: CaSO3·½H2O",
    unit: "lbmol/hr", uses: ["lsd.in_collector_sulfite_share", "lsd.so2_removed"]
  },
  "lsd.in_collector_sulfite_mass_SO2": {
    designation: "D382", label: "In the collector: Sulfite reaction: SO2", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfite_moles_SO2"]
  },
  "lsd.in_collector_sulfite_mass_hydrate": {
    designation: "D383", label: "In the collector: Sulfite reaction: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfite_moles_hydrate"]
  },
  "lsd.in_collector_sulfite_mass_H2O": {
    designation: "D384", label: "In the collector: Sulfite reaction: H2O", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfite_moles_H2O"]
  },
  "lsd.in_collector_sulfite_mass_sulfite": {
    designation: "D385", label: "In the collector: Sulfite reaction: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfite_moles_sulfite", "cc.sulfite_molar_mass"]
  },
  "lsd.in_collector_sulfate_share": {
    designation: "B386", label: "In the collector: Share of the SO2 removal that forms sulfate",
    unit: "%"
  },
  "lsd.in_collector_sulfate_moles_hydrate": {
    designation: "D387", label: "In the collector: Sulfate reaction, molar: Ca(OH)2",
    unit: "lbmol/hr", uses: ["lsd.in_collector_sulfate_share", "lsd.so2_removed"]
  },
  "lsd.in_collector_sulfate_moles_SO2": {
    designation: "D388", label: "In the collector: Sulfate reaction, molar: SO2", unit: "lbmol/hr",
    uses: ["lsd.in_collector_sulfate_share", "lsd.so2_removed"]
  },
  "lsd.in_collector_sulfate_moles_O2": {
    designation: "D389", label: "In the collector: Sulfate reaction, molar: O2", unit: "lbmol/hr",
    uses: ["lsd.in_collector_sulfate_moles_SO2"]
  },
  "lsd.in_collector_sulfate_moles_H2O": {
    designation: "D390", label: "In the collector: Sulfate reaction, molar: H2O", unit: "lbmol/hr",
    uses: ["lsd.in_collector_sulfate_share", "lsd.so2_removed"]
  },
  "lsd.in_collector_sulfate_moles_gypsum": {
    designation: "D391", label: "In the collector: Sulfate reaction, molar: CaSO4·2H2O",
    unit: "lbmol/hr", uses: ["lsd.in_collector_sulfate_share", "lsd.so2_removed"]
  },
  "lsd.in_collector_sulfate_mass_hydrate": {
    designation: "D392", label: "In the collector: Sulfate reaction: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfate_moles_hydrate"]
  },
  "lsd.in_collector_sulfate_mass_SO2": {
    designation: "D393", label: "In the collector: Sulfate reaction: SO2", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfate_moles_SO2"]
  },
  "lsd.in_collector_sulfate_mass_O2": {
    designation: "D394", label: "In the collector: Sulfate reaction: O2", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfate_moles_O2"]
  },
  "lsd.in_collector_sulfate_mass_H2O": {
    designation: "D395", label: "In the collector: Sulfate reaction: H2O", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfate_moles_H2O"]
  },
  "lsd.in_collector_sulfate_mass_gypsum": {
    designation: "D396", label: "In the collector: Sulfate reaction: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfate_moles_gypsum"]
  },
  "lsd.in_collector_gain_sulfite": {
    label: "In the collector: Solids gained: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfite_mass_sulfite"]
  },
  "lsd.in_collector_gain_gypsum": {
    label: "In the collector: Solids gained: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfate_mass_gypsum"]
  },
  "lsd.in_collector_gain_inerts": {
    label: "In the collector: Solids gained: Fly ash and inerts", unit: "lb/hr"
  },
  "lsd.in_collector_gain_hydrate": {
    label: "In the collector: Solids gained: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.in_collector_sulfite_mass_hydrate", "lsd.in_collector_sulfate_mass_hydrate"]
  },
  "lsd.dryer_solids_flow_sulfite": {
    designation: "D399", label: "Solids in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_7_dryer_flow_sulfite"]
  },
  "lsd.dryer_solids_flow_gypsum": {
    designation: "D400", label: "Solids in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_7_dryer_flow_gypsum"]
  },
  "lsd.dryer_solids_flow_inerts": {
    designation: "D401", label: "Solids in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_7_dryer_flow_inerts"]
  },
  "lsd.dryer_solids_flow_hydrate": {
    designation: "D402", label: "Solids in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_7_dryer_flow_hydrate"]
  },
  "lsd.dryer_solids_total": {
    designation: "D404", label: "Solids in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.dryer_solids_flow_sulfite", "lsd.dryer_solids_flow_gypsum",
      "lsd.dryer_solids_flow_inerts", "lsd.dryer_solids_flow_hydrate"
    ]
  },
  "lsd.dropout_flow_sulfite": {
    designation: "D407", label: "Falling out in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.dryer_solids_flow_sulfite"]
  },
  "lsd.dropout_flow_gypsum": {
    designation: "D408", label: "Falling out in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.dryer_solids_flow_gypsum"]
  },
  "lsd.dropout_flow_inerts": {
    designation: "D409", label: "Falling out in each dryer: Flow: Fly ash and inerts",
    unit: "lb/hr", uses: ["lsd.dropout_share", "lsd.dryer_solids_flow_inerts"]
  },
  "lsd.dropout_flow_hydrate": {
    designation: "D410", label: "Falling out in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.dryer_solids_flow_hydrate"]
  },
  "lsd.dropout_water": {
    designation: "D411", label: "Falling out in each dryer: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.dropout_flow_sulfite", "lsd.dropout_flow_gypsum",
      "lsd.dropout_flow_inerts", "lsd.dropout_flow_hydrate"
    ]
  },
  "lsd.dropout_total": {
    designation: "D412", label: "Total, dry", unit: "lb/hr",
    uses: [
      "lsd.dropout_flow_sulfite", "lsd.dropout_flow_gypsum", "lsd.dropout_flow_inerts",
      "lsd.dropout_flow_hydrate"
    ]
  },
  "lsd.collector_solids_flow_sulfite": {
    designation: "D415", label: "Solids in the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.dryer_solids_flow_sulfite", "lsd.dropout_flow_sulfite",
      "lsd.in_collector_gain_sulfite"
    ]
  },
  "lsd.collector_solids_flow_gypsum": {
    designation: "D416", label: "Solids in the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.dryer_solids_flow_gypsum", "lsd.dropout_flow_gypsum",
      "lsd.in_collector_gain_gypsum"
    ]
  },
  "lsd.collector_solids_flow_inerts": {
    designation: "D417", label: "Solids in the collector: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.dryer_solids_flow_inerts", "lsd.dropout_flow_inerts",
      "lsd.in_collector_gain_inerts"
    ]
  },
  "lsd.collector_solids_flow_hydrate": {
    designation: "D418", label: "Solids in the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.dryer_solids_flow_hydrate", "lsd.dropout_flow_hydrate",
      "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.collector_solids_total": {
    designation: "D420", label: "Solids in the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.collector_solids_flow_sulfite", "lsd.collector_solids_flow_gypsum",
      "lsd.collector_solids_flow_inerts", "lsd.collector_solids_flow_hydrate"
    ]
  },
  "lsd.caught_flow_sulfite": {
    designation: "D423", label: "Caught by the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.collection", "lsd.collector_solids_flow_sulfite"]
  },
  "lsd.caught_flow_gypsum": {
    designation: "D424", label: "Caught by the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.collection", "lsd.collector_solids_flow_gypsum"]
  },
  "lsd.caught_flow_inerts": {
    designation: "D425", label: "Caught by the collector: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.collection", "lsd.collector_solids_flow_inerts"]
  },
  "lsd.caught_flow_hydrate": {
    designation: "D426", label: "Caught by the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.collection", "lsd.collector_solids_flow_hydrate"]
  },
  "lsd.caught_water": {
    designation: "D427", label: "Caught by the collector: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.caught_flow_sulfite", "lsd.caught_flow_gypsum",
      "lsd.caught_flow_inerts", "lsd.caught_flow_hydrate"
    ]
  },
  "lsd.caught_total": {
    designation: "D428", label: "Caught by the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.caught_flow_sulfite", "lsd.caught_flow_gypsum", "lsd.caught_flow_inerts",
      "lsd.caught_flow_hydrate", "lsd.caught_water"
    ]
  },
  "lsd.made_flow_sulfite": {
    designation: "D431", label: "All solids made: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.slaked_lime_sulfite", "dryer_count", "lsd.in_dryer_gain_sulfite",
      "lsd.in_collector_gain_sulfite", "lsd.chloride_gain_sulfite"
    ]
  },
  "lsd.made_flow_gypsum": {
    designation: "D432", label: "All solids made: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.slaked_lime_gypsum", "dryer_count", "lsd.in_dryer_gain_gypsum",
      "lsd.in_collector_gain_gypsum", "lsd.chloride_gain_gypsum"
    ]
  },
  "lsd.made_flow_inerts": {
    designation: "D433", label: "All solids made: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.slaked_lime_inerts", "dryer_count", "lsd.in_dryer_gain_inerts",
      "lsd.in_collector_gain_inerts", "lsd.chloride_gain_inerts", "lsd.inlet_fly_ash"
    ]
  },
  "lsd.made_flow_hydrate": {
    designation: "D434", label: "All solids made: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.slaked_lime_hydrate", "dryer_count", "lsd.in_dryer_gain_hydrate",
      "lsd.in_collector_gain_hydrate", "lsd.chloride_gain_hydrate"
    ]
  },
  "lsd.made_total": {
    designation: "D436", label: "All solids made: Total", unit: "lb/hr",
    uses: [
      "lsd.made_flow_sulfite", "lsd.made_flow_gypsum", "lsd.made_flow_inerts",
      "lsd.made_flow_hydrate"
    ]
  },
  "lsd.made_mix_share_sulfite": {
    designation: "D437", label: "All solids made: By weight: CaSO3·½H2O", unit: "%",
    uses: [
      "lsd.made_flow_sulfite", "lsd.made_flow_gypsum", "lsd.made_flow_inerts",
      "lsd.made_flow_hydrate"
    ]
  },
  "lsd.made_mix_share_gypsum": {
    designation: "D438", label: "All solids made: By weight: CaSO4·2H2O", unit: "%",
    uses: [
      "lsd.made_flow_gypsum", "lsd.made_flow_sulfite", "lsd.made_flow_inerts",
      "lsd.made_flow_hydrate"
    ]
  },
  "lsd.made_mix_share_inerts": {
    designation: "D439", label: "All solids made: By weight: Fly ash and inerts", unit: "%",
    uses: [
      "lsd.made_flow_inerts", "lsd.made_flow_sulfite", "lsd.made_flow_gypsum",
      "lsd.made_flow_hydrate"
    ]
  },
  "lsd.made_mix_share_hydrate": {
    designation: "D440", label: "All solids made: By weight: Ca(OH)2", unit: "%",
    uses: [
      "lsd.made_flow_hydrate", "lsd.made_flow_sulfite", "lsd.made_flow_gypsum",
      "lsd.made_flow_inerts"
    ]
  },
  "lsd.made_mix_share_total": {
    designation: "D442", label: "All solids made: By weight: Total", unit: "%",
    uses: [
      "lsd.made_mix_share_sulfite", "lsd.made_mix_share_gypsum", "lsd.made_mix_share_inerts",
      "lsd.made_mix_share_hydrate"
    ]
  },
  "lsd.emitted_flow_sulfite": {
    designation: "D445", label: "Out of the stack: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.made_mix_share_sulfite", "lsd.emitted_total"]
  },
  "lsd.emitted_flow_gypsum": {
    designation: "D446", label: "Out of the stack: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.made_mix_share_gypsum", "lsd.emitted_total"]
  },
  "lsd.emitted_flow_inerts": {
    designation: "D447", label: "Out of the stack: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.made_mix_share_inerts", "lsd.emitted_total"]
  },
  "lsd.emitted_flow_hydrate": {
    designation: "D448", label: "Out of the stack: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.made_mix_share_hydrate", "lsd.emitted_total"]
  },
  "lsd.emitted_total": {
    designation: "D450", label: "Out of the stack: Total", unit: "lb/hr",
    uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.net_waste_flow_sulfite": {
    designation: "D453", label: "Net waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.made_mix_share_sulfite", "lsd.made_total", "lsd.emitted_total"]
  },
  "lsd.net_waste_flow_gypsum": {
    designation: "D454", label: "Net waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.made_mix_share_gypsum", "lsd.made_total", "lsd.emitted_total"]
  },
  "lsd.net_waste_flow_inerts": {
    designation: "D455", label: "Net waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.made_mix_share_inerts", "lsd.made_total", "lsd.emitted_total"]
  },
  "lsd.net_waste_flow_hydrate": {
    designation: "D456", label: "Net waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.made_mix_share_hydrate", "lsd.made_total", "lsd.emitted_total"]
  },
  "lsd.net_waste_water": {
    designation: "D457", label: "Net waste: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.net_waste_flow_sulfite", "lsd.net_waste_flow_gypsum",
      "lsd.net_waste_flow_inerts", "lsd.net_waste_flow_hydrate"
    ]
  },
  "lsd.net_waste_total": {
    designation: "D458", label: "Net waste: Total", unit: "lb/hr",
    uses: [
      "lsd.net_waste_flow_sulfite", "lsd.net_waste_flow_gypsum", "lsd.net_waste_flow_inerts",
      "lsd.net_waste_flow_hydrate", "lsd.net_waste_water"
    ]
  },
  "lsd.recycle_rate": {
    label: "Solids recycled", unit: "lb/hr", uses: ["recycle_ratio", "lsd.lime_total"]
  },
  "lsd.recycle_1_guess_flow_sulfite": {
    designation: "D462", label: "Pass 1: Guess at the recycled solids: Flow: CaSO3·½H2O",
    unit: "lb/hr", uses: ["lsd.recycle_rate", "lsd.net_waste_flow_sulfite", "lsd.net_waste_total"]
  },
  "lsd.recycle_1_guess_flow_gypsum": {
    designation: "D463", label: "Pass 1: Guess at the recycled solids: Flow: CaSO4·2H2O",
    unit: "lb/hr", uses: ["lsd.recycle_rate", "lsd.net_waste_flow_gypsum", "lsd.net_waste_total"]
  },
  "lsd.recycle_1_guess_flow_inerts": {
    designation: "D464", label: "Pass 1: Guess at the recycled solids: Flow: Fly ash and inerts",
    unit: "lb/hr", uses: ["lsd.recycle_rate", "lsd.net_waste_flow_inerts", "lsd.net_waste_total"]
  },
  "lsd.recycle_1_guess_flow_hydrate": {
    designation: "D465", label: "Pass 1: Guess at the recycled solids: Flow: Ca(OH)2",
    unit: "lb/hr", uses: ["lsd.recycle_rate", "lsd.net_waste_flow_hydrate", "lsd.net_waste_total"]
  },
  "lsd.recycle_1_guess_water": {
    designation: "D466", label: "Pass 1: Guess at the recycled solids: Water", unit: "lb/hr",
    uses: ["lsd.waste_moisture", "lsd.recycle_rate"]
  },
  "lsd.recycle_1_guess_total": {
    designation: "D467", label: "Pass 1: Guess at the recycled solids: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_guess_flow_sulfite", "lsd.recycle_1_guess_flow_gypsum",
      "lsd.recycle_1_guess_flow_inerts", "lsd.recycle_1_guess_flow_hydrate",
      "lsd.recycle_1_guess_water"
    ]
  },
  "lsd.recycle_1_slurry_flow_sulfite": {
    designation: "D470", label: "Pass 1: Recycle slurry: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_1_guess_flow_sulfite"]
  },
  "lsd.recycle_1_slurry_flow_gypsum": {
    designation: "D471", label: "Pass 1: Recycle slurry: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_1_guess_flow_gypsum"]
  },
  "lsd.recycle_1_slurry_flow_inerts": {
    designation: "D472", label: "Pass 1: Recycle slurry: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_1_guess_flow_inerts"]
  },
  "lsd.recycle_1_slurry_flow_hydrate": {
    designation: "D473", label: "Pass 1: Recycle slurry: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_1_guess_flow_hydrate"]
  },
  "lsd.recycle_1_slurry_water": {
    designation: "D474", label: "Pass 1: Recycle slurry: Water", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_slurry_flow_sulfite", "lsd.recycle_1_slurry_flow_gypsum",
      "lsd.recycle_1_slurry_flow_inerts", "lsd.recycle_1_slurry_flow_hydrate", "recycle_solids"
    ]
  },
  "lsd.recycle_1_slurry_total": {
    designation: "D475", label: "Pass 1: Recycle slurry: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_slurry_flow_sulfite", "lsd.recycle_1_slurry_flow_gypsum",
      "lsd.recycle_1_slurry_flow_inerts", "lsd.recycle_1_slurry_flow_hydrate",
      "lsd.recycle_1_slurry_water"
    ]
  },
  "lsd.recycle_1_feed_flow_sulfite": {
    designation: "D478", label: "Pass 1: From each head tank: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_1_slurry_flow_sulfite", "lsd.slaked_lime_sulfite", "dryer_count"]
  },
  "lsd.recycle_1_feed_flow_gypsum": {
    designation: "D479", label: "Pass 1: From each head tank: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_1_slurry_flow_gypsum", "lsd.slaked_lime_gypsum", "dryer_count"]
  },
  "lsd.recycle_1_feed_flow_inerts": {
    designation: "D480", label: "Pass 1: From each head tank: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: ["lsd.recycle_1_slurry_flow_inerts", "lsd.slaked_lime_inerts", "dryer_count"]
  },
  "lsd.recycle_1_feed_flow_hydrate": {
    designation: "D481", label: "Pass 1: From each head tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_1_slurry_flow_hydrate", "lsd.slaked_lime_hydrate", "dryer_count"]
  },
  "lsd.recycle_1_feed_water": {
    designation: "D482", label: "Pass 1: From each head tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_1_slurry_water", "lsd.slaked_water", "dryer_count"]
  },
  "lsd.recycle_1_feed_total": {
    designation: "D483", label: "Pass 1: From each head tank: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_feed_flow_sulfite", "lsd.recycle_1_feed_flow_gypsum",
      "lsd.recycle_1_feed_flow_inerts", "lsd.recycle_1_feed_flow_hydrate",
      "lsd.recycle_1_feed_water"
    ]
  },
  "lsd.recycle_1_dryer_flow_sulfite": {
    designation: "D486", label: "Pass 1: Solids in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_feed_flow_sulfite", "lsd.in_dryer_gain_sulfite", "lsd.chloride_gain_sulfite",
      "dryer_count"
    ]
  },
  "lsd.recycle_1_dryer_flow_gypsum": {
    designation: "D487", label: "Pass 1: Solids in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_feed_flow_gypsum", "lsd.in_dryer_gain_gypsum", "lsd.chloride_gain_gypsum",
      "dryer_count"
    ]
  },
  "lsd.recycle_1_dryer_flow_inerts": {
    designation: "D488", label: "Pass 1: Solids in each dryer: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_1_feed_flow_inerts", "lsd.in_dryer_gain_inerts", "lsd.chloride_gain_inerts",
      "dryer_count", "lsd.dryer_inlet_fly_ash"
    ]
  },
  "lsd.recycle_1_dryer_flow_hydrate": {
    designation: "D489", label: "Pass 1: Solids in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_feed_flow_hydrate", "lsd.in_dryer_gain_hydrate", "lsd.chloride_gain_hydrate",
      "dryer_count"
    ]
  },
  "lsd.recycle_1_dryer_total": {
    designation: "D491", label: "Pass 1: Solids in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_dryer_flow_sulfite", "lsd.recycle_1_dryer_flow_gypsum",
      "lsd.recycle_1_dryer_flow_inerts", "lsd.recycle_1_dryer_flow_hydrate"
    ]
  },
  "lsd.recycle_1_fallen_flow_sulfite": {
    designation: "D494", label: "Pass 1: Falling out in each dryer: Flow: CaSO3·½H2O",
    unit: "lb/hr", uses: ["lsd.dropout_share", "lsd.recycle_1_dryer_flow_sulfite"]
  },
  "lsd.recycle_1_fallen_flow_gypsum": {
    designation: "D495", label: "Pass 1: Falling out in each dryer: Flow: CaSO4·2H2O",
    unit: "lb/hr", uses: ["lsd.dropout_share", "lsd.recycle_1_dryer_flow_gypsum"]
  },
  "lsd.recycle_1_fallen_flow_inerts": {
    designation: "D496", label: "Pass 1: Falling out in each dryer: Flow: Fly ash and inerts",
    unit: "lb/hr", uses: ["lsd.dropout_share", "lsd.recycle_1_dryer_flow_inerts"]
  },
  "lsd.recycle_1_fallen_flow_hydrate": {
    designation: "D497", label: "Pass 1: Falling out in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_1_dryer_flow_hydrate"]
  },
  "lsd.recycle_1_fallen_water": {
    designation: "D498", label: "Pass 1: Falling out in each dryer: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_1_fallen_flow_sulfite",
      "lsd.recycle_1_fallen_flow_gypsum", "lsd.recycle_1_fallen_flow_inerts",
      "lsd.recycle_1_fallen_flow_hydrate"
    ]
  },
  "lsd.recycle_1_fallen_total": {
    designation: "D499", label: "Pass 1: Falling out in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_fallen_flow_sulfite", "lsd.recycle_1_fallen_flow_gypsum",
      "lsd.recycle_1_fallen_flow_inerts", "lsd.recycle_1_fallen_flow_hydrate",
      "lsd.recycle_1_fallen_water"
    ]
  },
  "lsd.recycle_1_collector_flow_sulfite": {
    designation: "D502", label: "Pass 1: Solids in the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_1_dryer_flow_sulfite", "lsd.recycle_1_fallen_flow_sulfite",
      "lsd.in_collector_gain_sulfite"
    ]
  },
  "lsd.recycle_1_collector_flow_gypsum": {
    designation: "D503", label: "Pass 1: Solids in the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_1_dryer_flow_gypsum", "lsd.recycle_1_fallen_flow_gypsum",
      "lsd.in_collector_gain_gypsum"
    ]
  },
  "lsd.recycle_1_collector_flow_inerts": {
    designation: "D504", label: "Pass 1: Solids in the collector: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_1_dryer_flow_inerts", "lsd.recycle_1_fallen_flow_inerts",
      "lsd.in_collector_gain_inerts"
    ]
  },
  "lsd.recycle_1_collector_flow_hydrate": {
    designation: "D505", label: "Pass 1: Solids in the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_1_dryer_flow_hydrate", "lsd.recycle_1_fallen_flow_hydrate",
      "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.recycle_1_collector_total": {
    designation: "D507", label: "Pass 1: Solids in the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_collector_flow_sulfite", "lsd.recycle_1_collector_flow_gypsum",
      "lsd.recycle_1_collector_flow_inerts", "lsd.recycle_1_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_1_mix_share_sulfite": {
    designation: "D508", label: "Pass 1: Solids in the collector: By weight: CaSO3·½H2O", unit: "%",
    uses: [
      "lsd.recycle_1_collector_flow_sulfite", "lsd.recycle_1_collector_flow_gypsum",
      "lsd.recycle_1_collector_flow_inerts", "lsd.recycle_1_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_1_mix_share_gypsum": {
    designation: "D509", label: "Pass 1: Solids in the collector: By weight: CaSO4·2H2O", unit: "%",
    uses: [
      "lsd.recycle_1_collector_flow_gypsum", "lsd.recycle_1_collector_flow_sulfite",
      "lsd.recycle_1_collector_flow_inerts", "lsd.recycle_1_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_1_mix_share_inerts": {
    designation: "D510", label: "Pass 1: Solids in the collector: By weight: Fly ash and inerts",
    unit: "%",
    uses: [
      "lsd.recycle_1_collector_flow_inerts", "lsd.recycle_1_collector_flow_sulfite",
      "lsd.recycle_1_collector_flow_gypsum", "lsd.recycle_1_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_1_mix_share_hydrate": {
    designation: "D511", label: "Pass 1: Solids in the collector: By weight: Ca(OH)2", unit: "%",
    uses: [
      "lsd.recycle_1_collector_flow_hydrate", "lsd.recycle_1_collector_flow_sulfite",
      "lsd.recycle_1_collector_flow_gypsum", "lsd.recycle_1_collector_flow_inerts"
    ]
  },
  "lsd.recycle_1_mix_share_total": {
    designation: "D513", label: "Pass 1: Solids in the collector: By weight: Total", unit: "%",
    uses: [
      "lsd.recycle_1_mix_share_sulfite", "lsd.recycle_1_mix_share_gypsum",
      "lsd.recycle_1_mix_share_inerts", "lsd.recycle_1_mix_share_hydrate"
    ]
  },
  "lsd.recycle_1_discarded_flow_sulfite": {
    designation: "D516", label: "Pass 1: Dry waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_mix_share_sulfite", "lsd.recycle_1_discarded_total",
      "lsd.recycle_1_discarded_water"
    ]
  },
  "lsd.recycle_1_discarded_flow_gypsum": {
    designation: "D517", label: "Pass 1: Dry waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_mix_share_gypsum", "lsd.recycle_1_discarded_total",
      "lsd.recycle_1_discarded_water"
    ]
  },
  "lsd.recycle_1_discarded_flow_inerts": {
    designation: "D518", label: "Pass 1: Dry waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_mix_share_inerts", "lsd.recycle_1_discarded_total",
      "lsd.recycle_1_discarded_water"
    ]
  },
  "lsd.recycle_1_discarded_flow_hydrate": {
    designation: "D519", label: "Pass 1: Dry waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_mix_share_hydrate", "lsd.recycle_1_discarded_total",
      "lsd.recycle_1_discarded_water"
    ]
  },
  "lsd.recycle_1_discarded_water": {
    designation: "D520", label: "Pass 1: Dry waste: Water", unit: "lb/hr",
    uses: ["lsd.waste_moisture", "lsd.recycle_1_discarded_total"]
  },
  "lsd.recycle_1_discarded_total": {
    designation: "D521", label: "Pass 1: Dry waste: Total", unit: "lb/hr",
    uses: ["lsd.net_waste_total"]
  },
  "lsd.recycle_1_escaped_flow_sulfite": {
    designation: "D524", label: "Pass 1: Out of the stack: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_1_mix_share_sulfite", "lsd.recycle_1_escaped_total"]
  },
  "lsd.recycle_1_escaped_flow_gypsum": {
    designation: "D525", label: "Pass 1: Out of the stack: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_1_mix_share_gypsum", "lsd.recycle_1_escaped_total"]
  },
  "lsd.recycle_1_escaped_flow_inerts": {
    designation: "D526", label: "Pass 1: Out of the stack: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_1_mix_share_inerts", "lsd.recycle_1_escaped_total"]
  },
  "lsd.recycle_1_escaped_flow_hydrate": {
    designation: "D527", label: "Pass 1: Out of the stack: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_1_mix_share_hydrate", "lsd.recycle_1_escaped_total"]
  },
  "lsd.recycle_1_escaped_total": {
    designation: "D529", label: "Pass 1: Out of the stack: Total", unit: "lb/hr",
    uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.recycle_1_returned_flow_sulfite": {
    designation: "D532", label: "Pass 1: Collected solids to recycle: Flow: CaSO3·½H2O",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_1_collector_flow_sulfite", "lsd.recycle_1_discarded_flow_sulfite",
      "lsd.recycle_1_escaped_flow_sulfite"
    ]
  },
  "lsd.recycle_1_returned_flow_gypsum": {
    designation: "D533", label: "Pass 1: Collected solids to recycle: Flow: CaSO4·2H2O",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_1_collector_flow_gypsum", "lsd.recycle_1_discarded_flow_gypsum",
      "lsd.recycle_1_escaped_flow_gypsum"
    ]
  },
  "lsd.recycle_1_returned_flow_inerts": {
    designation: "D534", label: "Pass 1: Collected solids to recycle: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_1_collector_flow_inerts", "lsd.recycle_1_discarded_flow_inerts",
      "lsd.recycle_1_escaped_flow_inerts"
    ]
  },
  "lsd.recycle_1_returned_flow_hydrate": {
    designation: "D535", label: "Pass 1: Collected solids to recycle: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_collector_flow_hydrate", "lsd.recycle_1_discarded_flow_hydrate",
      "lsd.recycle_1_escaped_flow_hydrate"
    ]
  },
  "lsd.recycle_1_returned_water": {
    designation: "D536", label: "Pass 1: Collected solids to recycle: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_1_returned_flow_sulfite",
      "lsd.recycle_1_returned_flow_gypsum", "lsd.recycle_1_returned_flow_inerts",
      "lsd.recycle_1_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_1_returned_total": {
    designation: "D537", label: "Pass 1: Collected solids to recycle: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_returned_flow_sulfite", "lsd.recycle_1_returned_flow_gypsum",
      "lsd.recycle_1_returned_flow_inerts", "lsd.recycle_1_returned_flow_hydrate",
      "lsd.recycle_1_returned_water"
    ]
  },
  "lsd.recycle_1_result_flow_sulfite": {
    designation: "D540", label: "Pass 1: Recycled solids as calculated: Flow: CaSO3·½H2O",
    unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_1_fallen_flow_sulfite", "lsd.recycle_1_returned_flow_sulfite"
    ]
  },
  "lsd.recycle_1_result_flow_gypsum": {
    designation: "D541", label: "Pass 1: Recycled solids as calculated: Flow: CaSO4·2H2O",
    unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_1_fallen_flow_gypsum", "lsd.recycle_1_returned_flow_gypsum"]
  },
  "lsd.recycle_1_result_flow_inerts": {
    designation: "D542", label: "Pass 1: Recycled solids as calculated: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_1_fallen_flow_inerts", "lsd.recycle_1_returned_flow_inerts"]
  },
  "lsd.recycle_1_result_flow_hydrate": {
    designation: "D543", label: "Pass 1: Recycled solids as calculated: Flow: Ca(OH)2",
    unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_1_fallen_flow_hydrate", "lsd.recycle_1_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_1_result_water": {
    designation: "D544", label: "Pass 1: Recycled solids as calculated: Water", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_1_fallen_water", "lsd.recycle_1_returned_water"]
  },
  "lsd.recycle_1_result_total": {
    designation: "D545", label: "Pass 1: Recycled solids as calculated: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_result_flow_sulfite", "lsd.recycle_1_result_flow_gypsum",
      "lsd.recycle_1_result_flow_inerts", "lsd.recycle_1_result_flow_hydrate",
      "lsd.recycle_1_result_water"
    ]
  },
  "lsd.recycle_1_settled": {
    label: "Pass 1: Is the sulfite within 1 lb/hr of the guess?", kind: "yes or no",
    uses: ["lsd.recycle_1_result_flow_sulfite", "lsd.recycle_1_guess_flow_sulfite"]
  },
  "lsd.recycle_1_correction_sulfite": {
    label: "Pass 1: Step beyond the result: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_settled", "lsd.recycle_1_result_flow_sulfite",
      "lsd.recycle_1_guess_flow_sulfite"
    ]
  },
  "lsd.recycle_1_correction_gypsum": {
    label: "Pass 1: Step beyond the result: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_1_settled", "lsd.recycle_1_result_flow_gypsum", "lsd.recycle_1_guess_flow_gypsum"
    ]
  },
  "lsd.recycle_1_correction_inerts": {
    label: "Pass 1: Step beyond the result: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_1_correction_sulfite", "lsd.recycle_1_correction_gypsum"]
  },
  "lsd.recycle_1_correction_hydrate": {
    label: "Pass 1: Step beyond the result: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_1_correction_sulfite", "lsd.recycle_1_correction_gypsum"]
  },
  "lsd.recycle_2_guess_flow_sulfite": {
    designation: "D549", label: "Pass 2: Guess at the recycled solids: Flow: CaSO3·½H2O",
    unit: "lb/hr", uses: ["lsd.recycle_1_result_flow_sulfite", "lsd.recycle_1_correction_sulfite"]
  },
  "lsd.recycle_2_guess_flow_gypsum": {
    designation: "D550", label: "Pass 2: Guess at the recycled solids: Flow: CaSO4·2H2O",
    unit: "lb/hr", uses: ["lsd.recycle_1_result_flow_gypsum", "lsd.recycle_1_correction_gypsum"]
  },
  "lsd.recycle_2_guess_flow_inerts": {
    designation: "D551", label: "Pass 2: Guess at the recycled solids: Flow: Fly ash and inerts",
    unit: "lb/hr", uses: ["lsd.recycle_1_result_flow_inerts", "lsd.recycle_1_correction_inerts"]
  },
  "lsd.recycle_2_guess_flow_hydrate": {
    designation: "D552", label: "Pass 2: Guess at the recycled solids: Flow: Ca(OH)2",
    unit: "lb/hr", uses: ["lsd.recycle_1_result_flow_hydrate", "lsd.recycle_1_correction_hydrate"]
  },
  "lsd.recycle_2_guess_water": {
    designation: "D553", label: "Pass 2: Guess at the recycled solids: Water", unit: "lb/hr",
    uses: ["lsd.recycle_1_result_water"]
  },
  "lsd.recycle_2_guess_total": {
    designation: "D554", label: "Pass 2: Guess at the recycled solids: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_guess_flow_sulfite", "lsd.recycle_2_guess_flow_gypsum",
      "lsd.recycle_2_guess_flow_inerts", "lsd.recycle_2_guess_flow_hydrate",
      "lsd.recycle_2_guess_water"
    ]
  },
  "lsd.recycle_2_slurry_flow_sulfite": {
    designation: "D557", label: "Pass 2: Recycle slurry: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_2_guess_flow_sulfite"]
  },
  "lsd.recycle_2_slurry_flow_gypsum": {
    designation: "D558", label: "Pass 2: Recycle slurry: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_2_guess_flow_gypsum"]
  },
  "lsd.recycle_2_slurry_flow_inerts": {
    designation: "D559", label: "Pass 2: Recycle slurry: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_2_guess_flow_inerts"]
  },
  "lsd.recycle_2_slurry_flow_hydrate": {
    designation: "D560", label: "Pass 2: Recycle slurry: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_2_guess_flow_hydrate"]
  },
  "lsd.recycle_2_slurry_water": {
    designation: "D561", label: "Pass 2: Recycle slurry: Water", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_slurry_flow_sulfite", "lsd.recycle_2_slurry_flow_gypsum",
      "lsd.recycle_2_slurry_flow_inerts", "lsd.recycle_2_slurry_flow_hydrate", "recycle_solids"
    ]
  },
  "lsd.recycle_2_slurry_total": {
    designation: "D562", label: "Pass 2: Recycle slurry: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_slurry_flow_sulfite", "lsd.recycle_2_slurry_flow_gypsum",
      "lsd.recycle_2_slurry_flow_inerts", "lsd.recycle_2_slurry_flow_hydrate",
      "lsd.recycle_2_slurry_water"
    ]
  },
  "lsd.recycle_2_feed_flow_sulfite": {
    designation: "D565", label: "Pass 2: From each head tank: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_2_slurry_flow_sulfite", "lsd.slaked_lime_sulfite", "dryer_count"]
  },
  "lsd.recycle_2_feed_flow_gypsum": {
    designation: "D566", label: "Pass 2: From each head tank: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_2_slurry_flow_gypsum", "lsd.slaked_lime_gypsum", "dryer_count"]
  },
  "lsd.recycle_2_feed_flow_inerts": {
    designation: "D567", label: "Pass 2: From each head tank: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: ["lsd.recycle_2_slurry_flow_inerts", "lsd.slaked_lime_inerts", "dryer_count"]
  },
  "lsd.recycle_2_feed_flow_hydrate": {
    designation: "D568", label: "Pass 2: From each head tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_2_slurry_flow_hydrate", "lsd.slaked_lime_hydrate", "dryer_count"]
  },
  "lsd.recycle_2_feed_water": {
    designation: "D569", label: "Pass 2: From each head tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_2_slurry_water", "lsd.slaked_water", "dryer_count"]
  },
  "lsd.recycle_2_feed_total": {
    designation: "D570", label: "Pass 2: From each head tank: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_feed_flow_sulfite", "lsd.recycle_2_feed_flow_gypsum",
      "lsd.recycle_2_feed_flow_inerts", "lsd.recycle_2_feed_flow_hydrate",
      "lsd.recycle_2_feed_water"
    ]
  },
  "lsd.recycle_2_dryer_flow_sulfite": {
    designation: "D573", label: "Pass 2: Solids in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_feed_flow_sulfite", "lsd.in_dryer_gain_sulfite", "lsd.chloride_gain_sulfite",
      "dryer_count"
    ]
  },
  "lsd.recycle_2_dryer_flow_gypsum": {
    designation: "D574", label: "Pass 2: Solids in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_feed_flow_gypsum", "lsd.in_dryer_gain_gypsum", "lsd.chloride_gain_gypsum",
      "dryer_count"
    ]
  },
  "lsd.recycle_2_dryer_flow_inerts": {
    designation: "D575", label: "Pass 2: Solids in each dryer: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_2_feed_flow_inerts", "lsd.in_dryer_gain_inerts", "lsd.chloride_gain_inerts",
      "dryer_count", "lsd.dryer_inlet_fly_ash"
    ]
  },
  "lsd.recycle_2_dryer_flow_hydrate": {
    designation: "D576", label: "Pass 2: Solids in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_feed_flow_hydrate", "lsd.in_dryer_gain_hydrate", "lsd.chloride_gain_hydrate",
      "dryer_count"
    ]
  },
  "lsd.recycle_2_dryer_total": {
    designation: "D578", label: "Pass 2: Solids in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_dryer_flow_sulfite", "lsd.recycle_2_dryer_flow_gypsum",
      "lsd.recycle_2_dryer_flow_inerts", "lsd.recycle_2_dryer_flow_hydrate"
    ]
  },
  "lsd.recycle_2_fallen_flow_sulfite": {
    designation: "D581", label: "Pass 2: Falling out in each dryer: Flow: CaSO3·½H2O",
    unit: "lb/hr", uses: ["lsd.dropout_share", "lsd.recycle_2_dryer_flow_sulfite"]
  },
  "lsd.recycle_2_fallen_flow_gypsum": {
    designation: "D582", label: "Pass 2: Falling out in each dryer: Flow: CaSO4·2H2O",
    unit: "lb/hr", uses: ["lsd.dropout_share", "lsd.recycle_2_dryer_flow_gypsum"]
  },
  "lsd.recycle_2_fallen_flow_inerts": {
    designation: "D583", label: "Pass 2: Falling out in each dryer: Flow: Fly ash and inerts",
    unit: "lb/hr", uses: ["lsd.dropout_share", "lsd.recycle_2_dryer_flow_inerts"]
  },
  "lsd.recycle_2_fallen_flow_hydrate": {
    designation: "D584", label: "Pass 2: Falling out in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_2_dryer_flow_hydrate"]
  },
  "lsd.recycle_2_fallen_water": {
    designation: "D585", label: "Pass 2: Falling out in each dryer: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_2_fallen_flow_sulfite",
      "lsd.recycle_2_fallen_flow_gypsum", "lsd.recycle_2_fallen_flow_inerts",
      "lsd.recycle_2_fallen_flow_hydrate"
    ]
  },
  "lsd.recycle_2_fallen_total": {
    designation: "D586", label: "Pass 2: Falling out in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_fallen_flow_sulfite", "lsd.recycle_2_fallen_flow_gypsum",
      "lsd.recycle_2_fallen_flow_inerts", "lsd.recycle_2_fallen_flow_hydrate",
      "lsd.recycle_2_fallen_water"
    ]
  },
  "lsd.recycle_2_collector_flow_sulfite": {
    designation: "D589", label: "Pass 2: Solids in the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_2_dryer_flow_sulfite", "lsd.recycle_2_fallen_flow_sulfite",
      "lsd.in_collector_gain_sulfite"
    ]
  },
  "lsd.recycle_2_collector_flow_gypsum": {
    designation: "D590", label: "Pass 2: Solids in the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_2_dryer_flow_gypsum", "lsd.recycle_2_fallen_flow_gypsum",
      "lsd.in_collector_gain_gypsum"
    ]
  },
  "lsd.recycle_2_collector_flow_inerts": {
    designation: "D591", label: "Pass 2: Solids in the collector: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_2_dryer_flow_inerts", "lsd.recycle_2_fallen_flow_inerts",
      "lsd.in_collector_gain_inerts"
    ]
  },
  "lsd.recycle_2_collector_flow_hydrate": {
    designation: "D592", label: "Pass 2: Solids in the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_2_dryer_flow_hydrate", "lsd.recycle_2_fallen_flow_hydrate",
      "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.recycle_2_collector_total": {
    designation: "D594", label: "Pass 2: Solids in the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_collector_flow_sulfite", "lsd.recycle_2_collector_flow_gypsum",
      "lsd.recycle_2_collector_flow_inerts", "lsd.recycle_2_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_2_mix_share_sulfite": {
    designation: "D595", label: "Pass 2: Solids in the collector: By weight: CaSO3·½H2O", unit: "%",
    uses: [
      "lsd.recycle_2_collector_flow_sulfite", "lsd.recycle_2_collector_flow_gypsum",
      "lsd.recycle_2_collector_flow_inerts", "lsd.recycle_2_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_2_mix_share_gypsum": {
    designation: "D596", label: "Pass 2: Solids in the collector: By weight: CaSO4·2H2O", unit: "%",
    uses: [
      "lsd.recycle_2_collector_flow_gypsum", "lsd.recycle_2_collector_flow_sulfite",
      "lsd.recycle_2_collector_flow_inerts", "lsd.recycle_2_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_2_mix_share_inerts": {
    designation: "D597", label: "Pass 2: Solids in the collector: By weight: Fly ash and inerts",
    unit: "%",
    uses: [
      "lsd.recycle_2_collector_flow_inerts", "lsd.recycle_2_collector_flow_sulfite",
      "lsd.recycle_2_collector_flow_gypsum", "lsd.recycle_2_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_2_mix_share_hydrate": {
    designation: "D598", label: "Pass 2: Solids in the collector: By weight: Ca(OH)2", unit: "%",
    uses: [
      "lsd.recycle_2_collector_flow_hydrate", "lsd.recycle_2_collector_flow_sulfite",
      "lsd.recycle_2_collector_flow_gypsum", "lsd.recycle_2_collector_flow_inerts"
    ]
  },
  "lsd.recycle_2_mix_share_total": {
    designation: "D600", label: "Pass 2: Solids in the collector: By weight: Total", unit: "%",
    uses: [
      "lsd.recycle_2_mix_share_sulfite", "lsd.recycle_2_mix_share_gypsum",
      "lsd.recycle_2_mix_share_inerts", "lsd.recycle_2_mix_share_hydrate"
    ]
  },
  "lsd.recycle_2_discarded_flow_sulfite": {
    designation: "D603", label: "Pass 2: Dry waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_mix_share_sulfite", "lsd.recycle_2_discarded_total",
      "lsd.recycle_2_discarded_water"
    ]
  },
  "lsd.recycle_2_discarded_flow_gypsum": {
    designation: "D604", label: "Pass 2: Dry waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_mix_share_gypsum", "lsd.recycle_2_discarded_total",
      "lsd.recycle_2_discarded_water"
    ]
  },
  "lsd.recycle_2_discarded_flow_inerts": {
    designation: "D605", label: "Pass 2: Dry waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_mix_share_inerts", "lsd.recycle_2_discarded_total",
      "lsd.recycle_2_discarded_water"
    ]
  },
  "lsd.recycle_2_discarded_flow_hydrate": {
    designation: "D606", label: "Pass 2: Dry waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_mix_share_hydrate", "lsd.recycle_2_discarded_total",
      "lsd.recycle_2_discarded_water"
    ]
  },
  "lsd.recycle_2_discarded_water": {
    designation: "D607", label: "Pass 2: Dry waste: Water", unit: "lb/hr",
    uses: ["lsd.waste_moisture", "lsd.recycle_2_discarded_total"]
  },
  "lsd.recycle_2_discarded_total": {
    designation: "D608", label: "Pass 2: Dry waste: Total", unit: "lb/hr",
    uses: ["lsd.net_waste_total"]
  },
  "lsd.recycle_2_escaped_flow_sulfite": {
    designation: "D611", label: "Pass 2: Out of the stack: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_2_mix_share_sulfite", "lsd.recycle_2_escaped_total"]
  },
  "lsd.recycle_2_escaped_flow_gypsum": {
    designation: "D612", label: "Pass 2: Out of the stack: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_2_mix_share_gypsum", "lsd.recycle_2_escaped_total"]
  },
  "lsd.recycle_2_escaped_flow_inerts": {
    designation: "D613", label: "Pass 2: Out of the stack: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_2_mix_share_inerts", "lsd.recycle_2_escaped_total"]
  },
  "lsd.recycle_2_escaped_flow_hydrate": {
    designation: "D614", label: "Pass 2: Out of the stack: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_2_mix_share_hydrate", "lsd.recycle_2_escaped_total"]
  },
  "lsd.recycle_2_escaped_total": {
    designation: "D616", label: "Pass 2: Out of the stack: Total", unit: "lb/hr",
    uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.recycle_2_returned_flow_sulfite": {
    designation: "D619", label: "Pass 2: Collected solids to recycle: Flow: CaSO3·½H2O",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_2_collector_flow_sulfite", "lsd.recycle_2_discarded_flow_sulfite",
      "lsd.recycle_2_escaped_flow_sulfite"
    ]
  },
  "lsd.recycle_2_returned_flow_gypsum": {
    designation: "D620", label: "Pass 2: Collected solids to recycle: Flow: CaSO4·2H2O",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_2_collector_flow_gypsum", "lsd.recycle_2_discarded_flow_gypsum",
      "lsd.recycle_2_escaped_flow_gypsum"
    ]
  },
  "lsd.recycle_2_returned_flow_inerts": {
    designation: "D621", label: "Pass 2: Collected solids to recycle: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_2_collector_flow_inerts", "lsd.recycle_2_discarded_flow_inerts",
      "lsd.recycle_2_escaped_flow_inerts"
    ]
  },
  "lsd.recycle_2_returned_flow_hydrate": {
    designation: "D622", label: "Pass 2: Collected solids to recycle: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_collector_flow_hydrate", "lsd.recycle_2_discarded_flow_hydrate",
      "lsd.recycle_2_escaped_flow_hydrate"
    ]
  },
  "lsd.recycle_2_returned_water": {
    designation: "D623", label: "Pass 2: Collected solids to recycle: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_2_returned_flow_sulfite",
      "lsd.recycle_2_returned_flow_gypsum", "lsd.recycle_2_returned_flow_inerts",
      "lsd.recycle_2_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_2_returned_total": {
    designation: "D624", label: "Pass 2: Collected solids to recycle: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_returned_flow_sulfite", "lsd.recycle_2_returned_flow_gypsum",
      "lsd.recycle_2_returned_flow_inerts", "lsd.recycle_2_returned_flow_hydrate",
      "lsd.recycle_2_returned_water"
    ]
  },
  "lsd.recycle_2_result_flow_sulfite": {
    designation: "D627", label: "Pass 2: Recycled solids as calculated: Flow: CaSO3·½H2O",
    unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_2_fallen_flow_sulfite", "lsd.recycle_2_returned_flow_sulfite"
    ]
  },
  "lsd.recycle_2_result_flow_gypsum": {
    designation: "D628", label: "Pass 2: Recycled solids as calculated: Flow: CaSO4·2H2O",
    unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_2_fallen_flow_gypsum", "lsd.recycle_2_returned_flow_gypsum"]
  },
  "lsd.recycle_2_result_flow_inerts": {
    designation: "D629", label: "Pass 2: Recycled solids as calculated: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_2_fallen_flow_inerts", "lsd.recycle_2_returned_flow_inerts"]
  },
  "lsd.recycle_2_result_flow_hydrate": {
    designation: "D630", label: "Pass 2: Recycled solids as calculated: Flow: Ca(OH)2",
    unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_2_fallen_flow_hydrate", "lsd.recycle_2_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_2_result_water": {
    designation: "D631", label: "Pass 2: Recycled solids as calculated: Water", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_2_fallen_water", "lsd.recycle_2_returned_water"]
  },
  "lsd.recycle_2_result_total": {
    designation: "D632", label: "Pass 2: Recycled solids as calculated: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_result_flow_sulfite", "lsd.recycle_2_result_flow_gypsum",
      "lsd.recycle_2_result_flow_inerts", "lsd.recycle_2_result_flow_hydrate",
      "lsd.recycle_2_result_water"
    ]
  },
  "lsd.recycle_2_settled": {
    label: "Pass 2: Is the sulfite within 1 lb/hr of the guess?", kind: "yes or no",
    uses: ["lsd.recycle_2_result_flow_sulfite", "lsd.recycle_2_guess_flow_sulfite"]
  },
  "lsd.recycle_2_correction_sulfite": {
    label: "Pass 2: Step beyond the result: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_settled", "lsd.recycle_2_result_flow_sulfite",
      "lsd.recycle_2_guess_flow_sulfite"
    ]
  },
  "lsd.recycle_2_correction_gypsum": {
    label: "Pass 2: Step beyond the result: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_2_settled", "lsd.recycle_2_result_flow_gypsum", "lsd.recycle_2_guess_flow_gypsum"
    ]
  },
  "lsd.recycle_2_correction_inerts": {
    label: "Pass 2: Step beyond the result: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_2_correction_sulfite", "lsd.recycle_2_correction_gypsum"]
  },
  "lsd.recycle_2_correction_hydrate": {
    label: "Pass 2: Step beyond the result: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_2_correction_sulfite", "lsd.recycle_2_correction_gypsum"]
  },
  "lsd.recycle_3_guess_flow_sulfite": {
    label: "Pass 3: Guess at the recycled solids: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_2_result_flow_sulfite", "lsd.recycle_2_correction_sulfite"]
  },
  "lsd.recycle_3_guess_flow_gypsum": {
    label: "Pass 3: Guess at the recycled solids: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_2_result_flow_gypsum", "lsd.recycle_2_correction_gypsum"]
  },
  "lsd.recycle_3_guess_flow_inerts": {
    label: "Pass 3: Guess at the recycled solids: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_2_result_flow_inerts", "lsd.recycle_2_correction_inerts"]
  },
  "lsd.recycle_3_guess_flow_hydrate": {
    label: "Pass 3: Guess at the recycled solids: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_2_result_flow_hydrate", "lsd.recycle_2_correction_hydrate"]
  },
  "lsd.recycle_3_guess_water": {
    label: "Pass 3: Guess at the recycled solids: Water", unit: "lb/hr",
    uses: ["lsd.recycle_2_result_water"]
  },
  "lsd.recycle_3_guess_total": {
    label: "Pass 3: Guess at the recycled solids: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_guess_flow_sulfite", "lsd.recycle_3_guess_flow_gypsum",
      "lsd.recycle_3_guess_flow_inerts", "lsd.recycle_3_guess_flow_hydrate",
      "lsd.recycle_3_guess_water"
    ]
  },
  "lsd.recycle_3_slurry_flow_sulfite": {
    label: "Pass 3: Recycle slurry: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_3_guess_flow_sulfite"]
  },
  "lsd.recycle_3_slurry_flow_gypsum": {
    label: "Pass 3: Recycle slurry: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_3_guess_flow_gypsum"]
  },
  "lsd.recycle_3_slurry_flow_inerts": {
    label: "Pass 3: Recycle slurry: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_3_guess_flow_inerts"]
  },
  "lsd.recycle_3_slurry_flow_hydrate": {
    label: "Pass 3: Recycle slurry: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_3_guess_flow_hydrate"]
  },
  "lsd.recycle_3_slurry_water": {
    label: "Pass 3: Recycle slurry: Water", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_slurry_flow_sulfite", "lsd.recycle_3_slurry_flow_gypsum",
      "lsd.recycle_3_slurry_flow_inerts", "lsd.recycle_3_slurry_flow_hydrate", "recycle_solids"
    ]
  },
  "lsd.recycle_3_slurry_total": {
    label: "Pass 3: Recycle slurry: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_slurry_flow_sulfite", "lsd.recycle_3_slurry_flow_gypsum",
      "lsd.recycle_3_slurry_flow_inerts", "lsd.recycle_3_slurry_flow_hydrate",
      "lsd.recycle_3_slurry_water"
    ]
  },
  "lsd.recycle_3_feed_flow_sulfite": {
    label: "Pass 3: From each head tank: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_3_slurry_flow_sulfite", "lsd.slaked_lime_sulfite", "dryer_count"]
  },
  "lsd.recycle_3_feed_flow_gypsum": {
    label: "Pass 3: From each head tank: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_3_slurry_flow_gypsum", "lsd.slaked_lime_gypsum", "dryer_count"]
  },
  "lsd.recycle_3_feed_flow_inerts": {
    label: "Pass 3: From each head tank: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_3_slurry_flow_inerts", "lsd.slaked_lime_inerts", "dryer_count"]
  },
  "lsd.recycle_3_feed_flow_hydrate": {
    label: "Pass 3: From each head tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_3_slurry_flow_hydrate", "lsd.slaked_lime_hydrate", "dryer_count"]
  },
  "lsd.recycle_3_feed_water": {
    label: "Pass 3: From each head tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_3_slurry_water", "lsd.slaked_water", "dryer_count"]
  },
  "lsd.recycle_3_feed_total": {
    label: "Pass 3: From each head tank: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_feed_flow_sulfite", "lsd.recycle_3_feed_flow_gypsum",
      "lsd.recycle_3_feed_flow_inerts", "lsd.recycle_3_feed_flow_hydrate",
      "lsd.recycle_3_feed_water"
    ]
  },
  "lsd.recycle_3_dryer_flow_sulfite": {
    label: "Pass 3: Solids in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_feed_flow_sulfite", "lsd.in_dryer_gain_sulfite", "lsd.chloride_gain_sulfite",
      "dryer_count"
    ]
  },
  "lsd.recycle_3_dryer_flow_gypsum": {
    label: "Pass 3: Solids in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_feed_flow_gypsum", "lsd.in_dryer_gain_gypsum", "lsd.chloride_gain_gypsum",
      "dryer_count"
    ]
  },
  "lsd.recycle_3_dryer_flow_inerts": {
    label: "Pass 3: Solids in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_feed_flow_inerts", "lsd.in_dryer_gain_inerts", "lsd.chloride_gain_inerts",
      "dryer_count", "lsd.dryer_inlet_fly_ash"
    ]
  },
  "lsd.recycle_3_dryer_flow_hydrate": {
    label: "Pass 3: Solids in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_feed_flow_hydrate", "lsd.in_dryer_gain_hydrate", "lsd.chloride_gain_hydrate",
      "dryer_count"
    ]
  },
  "lsd.recycle_3_dryer_total": {
    label: "Pass 3: Solids in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_dryer_flow_sulfite", "lsd.recycle_3_dryer_flow_gypsum",
      "lsd.recycle_3_dryer_flow_inerts", "lsd.recycle_3_dryer_flow_hydrate"
    ]
  },
  "lsd.recycle_3_fallen_flow_sulfite": {
    label: "Pass 3: Falling out in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_3_dryer_flow_sulfite"]
  },
  "lsd.recycle_3_fallen_flow_gypsum": {
    label: "Pass 3: Falling out in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_3_dryer_flow_gypsum"]
  },
  "lsd.recycle_3_fallen_flow_inerts": {
    label: "Pass 3: Falling out in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_3_dryer_flow_inerts"]
  },
  "lsd.recycle_3_fallen_flow_hydrate": {
    label: "Pass 3: Falling out in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_3_dryer_flow_hydrate"]
  },
  "lsd.recycle_3_fallen_water": {
    label: "Pass 3: Falling out in each dryer: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_3_fallen_flow_sulfite",
      "lsd.recycle_3_fallen_flow_gypsum", "lsd.recycle_3_fallen_flow_inerts",
      "lsd.recycle_3_fallen_flow_hydrate"
    ]
  },
  "lsd.recycle_3_fallen_total": {
    label: "Pass 3: Falling out in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_fallen_flow_sulfite", "lsd.recycle_3_fallen_flow_gypsum",
      "lsd.recycle_3_fallen_flow_inerts", "lsd.recycle_3_fallen_flow_hydrate",
      "lsd.recycle_3_fallen_water"
    ]
  },
  "lsd.recycle_3_collector_flow_sulfite": {
    label: "Pass 3: Solids in the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_3_dryer_flow_sulfite", "lsd.recycle_3_fallen_flow_sulfite",
      "lsd.in_collector_gain_sulfite"
    ]
  },
  "lsd.recycle_3_collector_flow_gypsum": {
    label: "Pass 3: Solids in the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_3_dryer_flow_gypsum", "lsd.recycle_3_fallen_flow_gypsum",
      "lsd.in_collector_gain_gypsum"
    ]
  },
  "lsd.recycle_3_collector_flow_inerts": {
    label: "Pass 3: Solids in the collector: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_3_dryer_flow_inerts", "lsd.recycle_3_fallen_flow_inerts",
      "lsd.in_collector_gain_inerts"
    ]
  },
  "lsd.recycle_3_collector_flow_hydrate": {
    label: "Pass 3: Solids in the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_3_dryer_flow_hydrate", "lsd.recycle_3_fallen_flow_hydrate",
      "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.recycle_3_collector_total": {
    label: "Pass 3: Solids in the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_collector_flow_sulfite", "lsd.recycle_3_collector_flow_gypsum",
      "lsd.recycle_3_collector_flow_inerts", "lsd.recycle_3_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_3_mix_share_sulfite": {
    label: "Pass 3: Solids in the collector: By weight: CaSO3·½H2O", unit: "%",
    uses: [
      "lsd.recycle_3_collector_flow_sulfite", "lsd.recycle_3_collector_flow_gypsum",
      "lsd.recycle_3_collector_flow_inerts", "lsd.recycle_3_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_3_mix_share_gypsum": {
    label: "Pass 3: Solids in the collector: By weight: CaSO4·2H2O", unit: "%",
    uses: [
      "lsd.recycle_3_collector_flow_gypsum", "lsd.recycle_3_collector_flow_sulfite",
      "lsd.recycle_3_collector_flow_inerts", "lsd.recycle_3_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_3_mix_share_inerts": {
    label: "Pass 3: Solids in the collector: By weight: Fly ash and inerts", unit: "%",
    uses: [
      "lsd.recycle_3_collector_flow_inerts", "lsd.recycle_3_collector_flow_sulfite",
      "lsd.recycle_3_collector_flow_gypsum", "lsd.recycle_3_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_3_mix_share_hydrate": {
    label: "Pass 3: Solids in the collector: By weight: Ca(OH)2", unit: "%",
    uses: [
      "lsd.recycle_3_collector_flow_hydrate", "lsd.recycle_3_collector_flow_sulfite",
      "lsd.recycle_3_collector_flow_gypsum", "lsd.recycle_3_collector_flow_inerts"
    ]
  },
  "lsd.recycle_3_mix_share_total": {
    label: "Pass 3: Solids in the collector: By weight: Total", unit: "%",
    uses: [
      "lsd.recycle_3_mix_share_sulfite", "lsd.recycle_3_mix_share_gypsum",
      "lsd.recycle_3_mix_share_inerts", "lsd.recycle_3_mix_share_hydrate"
    ]
  },
  "lsd.recycle_3_discarded_flow_sulfite": {
    label: "Pass 3: Dry waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_mix_share_sulfite", "lsd.recycle_3_discarded_total",
      "lsd.recycle_3_discarded_water"
    ]
  },
  "lsd.recycle_3_discarded_flow_gypsum": {
    label: "Pass 3: Dry waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_mix_share_gypsum", "lsd.recycle_3_discarded_total",
      "lsd.recycle_3_discarded_water"
    ]
  },
  "lsd.recycle_3_discarded_flow_inerts": {
    label: "Pass 3: Dry waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_mix_share_inerts", "lsd.recycle_3_discarded_total",
      "lsd.recycle_3_discarded_water"
    ]
  },
  "lsd.recycle_3_discarded_flow_hydrate": {
    label: "Pass 3: Dry waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_mix_share_hydrate", "lsd.recycle_3_discarded_total",
      "lsd.recycle_3_discarded_water"
    ]
  },
  "lsd.recycle_3_discarded_water": {
    label: "Pass 3: Dry waste: Water", unit: "lb/hr",
    uses: ["lsd.waste_moisture", "lsd.recycle_3_discarded_total"]
  },
  "lsd.recycle_3_discarded_total": {
    label: "Pass 3: Dry waste: Total", unit: "lb/hr", uses: ["lsd.net_waste_total"]
  },
  "lsd.recycle_3_escaped_flow_sulfite": {
    label: "Pass 3: Out of the stack: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_3_mix_share_sulfite", "lsd.recycle_3_escaped_total"]
  },
  "lsd.recycle_3_escaped_flow_gypsum": {
    label: "Pass 3: Out of the stack: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_3_mix_share_gypsum", "lsd.recycle_3_escaped_total"]
  },
  "lsd.recycle_3_escaped_flow_inerts": {
    label: "Pass 3: Out of the stack: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_3_mix_share_inerts", "lsd.recycle_3_escaped_total"]
  },
  "lsd.recycle_3_escaped_flow_hydrate": {
    label: "Pass 3: Out of the stack: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_3_mix_share_hydrate", "lsd.recycle_3_escaped_total"]
  },
  "lsd.recycle_3_escaped_total": {
    label: "Pass 3: Out of the stack: Total", unit: "lb/hr", uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.recycle_3_returned_flow_sulfite": {
    label: "Pass 3: Collected solids to recycle: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_collector_flow_sulfite", "lsd.recycle_3_discarded_flow_sulfite",
      "lsd.recycle_3_escaped_flow_sulfite"
    ]
  },
  "lsd.recycle_3_returned_flow_gypsum": {
    label: "Pass 3: Collected solids to recycle: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_collector_flow_gypsum", "lsd.recycle_3_discarded_flow_gypsum",
      "lsd.recycle_3_escaped_flow_gypsum"
    ]
  },
  "lsd.recycle_3_returned_flow_inerts": {
    label: "Pass 3: Collected solids to recycle: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_collector_flow_inerts", "lsd.recycle_3_discarded_flow_inerts",
      "lsd.recycle_3_escaped_flow_inerts"
    ]
  },
  "lsd.recycle_3_returned_flow_hydrate": {
    label: "Pass 3: Collected solids to recycle: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_collector_flow_hydrate", "lsd.recycle_3_discarded_flow_hydrate",
      "lsd.recycle_3_escaped_flow_hydrate"
    ]
  },
  "lsd.recycle_3_returned_water": {
    label: "Pass 3: Collected solids to recycle: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_3_returned_flow_sulfite",
      "lsd.recycle_3_returned_flow_gypsum", "lsd.recycle_3_returned_flow_inerts",
      "lsd.recycle_3_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_3_returned_total": {
    label: "Pass 3: Collected solids to recycle: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_returned_flow_sulfite", "lsd.recycle_3_returned_flow_gypsum",
      "lsd.recycle_3_returned_flow_inerts", "lsd.recycle_3_returned_flow_hydrate",
      "lsd.recycle_3_returned_water"
    ]
  },
  "lsd.recycle_3_result_flow_sulfite": {
    label: "Pass 3: Recycled solids as calculated: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_3_fallen_flow_sulfite", "lsd.recycle_3_returned_flow_sulfite"
    ]
  },
  "lsd.recycle_3_result_flow_gypsum": {
    label: "Pass 3: Recycled solids as calculated: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_3_fallen_flow_gypsum", "lsd.recycle_3_returned_flow_gypsum"]
  },
  "lsd.recycle_3_result_flow_inerts": {
    label: "Pass 3: Recycled solids as calculated: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_3_fallen_flow_inerts", "lsd.recycle_3_returned_flow_inerts"]
  },
  "lsd.recycle_3_result_flow_hydrate": {
    label: "Pass 3: Recycled solids as calculated: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_3_fallen_flow_hydrate", "lsd.recycle_3_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_3_result_water": {
    label: "Pass 3: Recycled solids as calculated: Water", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_3_fallen_water", "lsd.recycle_3_returned_water"]
  },
  "lsd.recycle_3_result_total": {
    label: "Pass 3: Recycled solids as calculated: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_result_flow_sulfite", "lsd.recycle_3_result_flow_gypsum",
      "lsd.recycle_3_result_flow_inerts", "lsd.recycle_3_result_flow_hydrate",
      "lsd.recycle_3_result_water"
    ]
  },
  "lsd.recycle_3_settled": {
    label: "Pass 3: Is the sulfite within 1 lb/hr of the guess?", kind: "yes or no",
    uses: ["lsd.recycle_3_result_flow_sulfite", "lsd.recycle_3_guess_flow_sulfite"]
  },
  "lsd.recycle_3_correction_sulfite": {
    label: "Pass 3: Step beyond the result: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_settled", "lsd.recycle_3_result_flow_sulfite",
      "lsd.recycle_3_guess_flow_sulfite"
    ]
  },
  "lsd.recycle_3_correction_gypsum": {
    label: "Pass 3: Step beyond the result: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_3_settled", "lsd.recycle_3_result_flow_gypsum", "lsd.recycle_3_guess_flow_gypsum"
    ]
  },
  "lsd.recycle_3_correction_inerts": {
    label: "Pass 3: Step beyond the result: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_3_correction_sulfite", "lsd.recycle_3_correction_gypsum"]
  },
  "lsd.recycle_3_correction_hydrate": {
    label: "Pass 3: Step beyond the result: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_3_correction_sulfite", "lsd.recycle_3_correction_gypsum"]
  },
  "lsd.recycle_4_guess_flow_sulfite": {
    label: "Pass 4: Guess at the recycled solids: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_3_result_flow_sulfite", "lsd.recycle_3_correction_sulfite"]
  },
  "lsd.recycle_4_guess_flow_gypsum": {
    label: "Pass 4: Guess at the recycled solids: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_3_result_flow_gypsum", "lsd.recycle_3_correction_gypsum"]
  },
  "lsd.recycle_4_guess_flow_inerts": {
    label: "Pass 4: Guess at the recycled solids: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_3_result_flow_inerts", "lsd.recycle_3_correction_inerts"]
  },
  "lsd.recycle_4_guess_flow_hydrate": {
    label: "Pass 4: Guess at the recycled solids: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_3_result_flow_hydrate", "lsd.recycle_3_correction_hydrate"]
  },
  "lsd.recycle_4_guess_water": {
    label: "Pass 4: Guess at the recycled solids: Water", unit: "lb/hr",
    uses: ["lsd.recycle_3_result_water"]
  },
  "lsd.recycle_4_guess_total": {
    label: "Pass 4: Guess at the recycled solids: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_guess_flow_sulfite", "lsd.recycle_4_guess_flow_gypsum",
      "lsd.recycle_4_guess_flow_inerts", "lsd.recycle_4_guess_flow_hydrate",
      "lsd.recycle_4_guess_water"
    ]
  },
  "lsd.recycle_4_slurry_flow_sulfite": {
    label: "Pass 4: Recycle slurry: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_4_guess_flow_sulfite"]
  },
  "lsd.recycle_4_slurry_flow_gypsum": {
    label: "Pass 4: Recycle slurry: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_4_guess_flow_gypsum"]
  },
  "lsd.recycle_4_slurry_flow_inerts": {
    label: "Pass 4: Recycle slurry: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_4_guess_flow_inerts"]
  },
  "lsd.recycle_4_slurry_flow_hydrate": {
    label: "Pass 4: Recycle slurry: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_4_guess_flow_hydrate"]
  },
  "lsd.recycle_4_slurry_water": {
    label: "Pass 4: Recycle slurry: Water", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_slurry_flow_sulfite", "lsd.recycle_4_slurry_flow_gypsum",
      "lsd.recycle_4_slurry_flow_inerts", "lsd.recycle_4_slurry_flow_hydrate", "recycle_solids"
    ]
  },
  "lsd.recycle_4_slurry_total": {
    label: "Pass 4: Recycle slurry: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_slurry_flow_sulfite", "lsd.recycle_4_slurry_flow_gypsum",
      "lsd.recycle_4_slurry_flow_inerts", "lsd.recycle_4_slurry_flow_hydrate",
      "lsd.recycle_4_slurry_water"
    ]
  },
  "lsd.recycle_4_feed_flow_sulfite": {
    label: "Pass 4: From each head tank: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_4_slurry_flow_sulfite", "lsd.slaked_lime_sulfite", "dryer_count"]
  },
  "lsd.recycle_4_feed_flow_gypsum": {
    label: "Pass 4: From each head tank: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_4_slurry_flow_gypsum", "lsd.slaked_lime_gypsum", "dryer_count"]
  },
  "lsd.recycle_4_feed_flow_inerts": {
    label: "Pass 4: From each head tank: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_4_slurry_flow_inerts", "lsd.slaked_lime_inerts", "dryer_count"]
  },
  "lsd.recycle_4_feed_flow_hydrate": {
    label: "Pass 4: From each head tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_4_slurry_flow_hydrate", "lsd.slaked_lime_hydrate", "dryer_count"]
  },
  "lsd.recycle_4_feed_water": {
    label: "Pass 4: From each head tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_4_slurry_water", "lsd.slaked_water", "dryer_count"]
  },
  "lsd.recycle_4_feed_total": {
    label: "Pass 4: From each head tank: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_feed_flow_sulfite", "lsd.recycle_4_feed_flow_gypsum",
      "lsd.recycle_4_feed_flow_inerts", "lsd.recycle_4_feed_flow_hydrate",
      "lsd.recycle_4_feed_water"
    ]
  },
  "lsd.recycle_4_dryer_flow_sulfite": {
    label: "Pass 4: Solids in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_feed_flow_sulfite", "lsd.in_dryer_gain_sulfite", "lsd.chloride_gain_sulfite",
      "dryer_count"
    ]
  },
  "lsd.recycle_4_dryer_flow_gypsum": {
    label: "Pass 4: Solids in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_feed_flow_gypsum", "lsd.in_dryer_gain_gypsum", "lsd.chloride_gain_gypsum",
      "dryer_count"
    ]
  },
  "lsd.recycle_4_dryer_flow_inerts": {
    label: "Pass 4: Solids in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_feed_flow_inerts", "lsd.in_dryer_gain_inerts", "lsd.chloride_gain_inerts",
      "dryer_count", "lsd.dryer_inlet_fly_ash"
    ]
  },
  "lsd.recycle_4_dryer_flow_hydrate": {
    label: "Pass 4: Solids in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_feed_flow_hydrate", "lsd.in_dryer_gain_hydrate", "lsd.chloride_gain_hydrate",
      "dryer_count"
    ]
  },
  "lsd.recycle_4_dryer_total": {
    label: "Pass 4: Solids in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_dryer_flow_sulfite", "lsd.recycle_4_dryer_flow_gypsum",
      "lsd.recycle_4_dryer_flow_inerts", "lsd.recycle_4_dryer_flow_hydrate"
    ]
  },
  "lsd.recycle_4_fallen_flow_sulfite": {
    label: "Pass 4: Falling out in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_4_dryer_flow_sulfite"]
  },
  "lsd.recycle_4_fallen_flow_gypsum": {
    label: "Pass 4: Falling out in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_4_dryer_flow_gypsum"]
  },
  "lsd.recycle_4_fallen_flow_inerts": {
    label: "Pass 4: Falling out in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_4_dryer_flow_inerts"]
  },
  "lsd.recycle_4_fallen_flow_hydrate": {
    label: "Pass 4: Falling out in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_4_dryer_flow_hydrate"]
  },
  "lsd.recycle_4_fallen_water": {
    label: "Pass 4: Falling out in each dryer: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_4_fallen_flow_sulfite",
      "lsd.recycle_4_fallen_flow_gypsum", "lsd.recycle_4_fallen_flow_inerts",
      "lsd.recycle_4_fallen_flow_hydrate"
    ]
  },
  "lsd.recycle_4_fallen_total": {
    label: "Pass 4: Falling out in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_fallen_flow_sulfite", "lsd.recycle_4_fallen_flow_gypsum",
      "lsd.recycle_4_fallen_flow_inerts", "lsd.recycle_4_fallen_flow_hydrate",
      "lsd.recycle_4_fallen_water"
    ]
  },
  "lsd.recycle_4_collector_flow_sulfite": {
    label: "Pass 4: Solids in the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_4_dryer_flow_sulfite", "lsd.recycle_4_fallen_flow_sulfite",
      "lsd.in_collector_gain_sulfite"
    ]
  },
  "lsd.recycle_4_collector_flow_gypsum": {
    label: "Pass 4: Solids in the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_4_dryer_flow_gypsum", "lsd.recycle_4_fallen_flow_gypsum",
      "lsd.in_collector_gain_gypsum"
    ]
  },
  "lsd.recycle_4_collector_flow_inerts": {
    label: "Pass 4: Solids in the collector: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_4_dryer_flow_inerts", "lsd.recycle_4_fallen_flow_inerts",
      "lsd.in_collector_gain_inerts"
    ]
  },
  "lsd.recycle_4_collector_flow_hydrate": {
    label: "Pass 4: Solids in the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_4_dryer_flow_hydrate", "lsd.recycle_4_fallen_flow_hydrate",
      "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.recycle_4_collector_total": {
    label: "Pass 4: Solids in the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_collector_flow_sulfite", "lsd.recycle_4_collector_flow_gypsum",
      "lsd.recycle_4_collector_flow_inerts", "lsd.recycle_4_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_4_mix_share_sulfite": {
    label: "Pass 4: Solids in the collector: By weight: CaSO3·½H2O", unit: "%",
    uses: [
      "lsd.recycle_4_collector_flow_sulfite", "lsd.recycle_4_collector_flow_gypsum",
      "lsd.recycle_4_collector_flow_inerts", "lsd.recycle_4_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_4_mix_share_gypsum": {
    label: "Pass 4: Solids in the collector: By weight: CaSO4·2H2O", unit: "%",
    uses: [
      "lsd.recycle_4_collector_flow_gypsum", "lsd.recycle_4_collector_flow_sulfite",
      "lsd.recycle_4_collector_flow_inerts", "lsd.recycle_4_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_4_mix_share_inerts": {
    label: "Pass 4: Solids in the collector: By weight: Fly ash and inerts", unit: "%",
    uses: [
      "lsd.recycle_4_collector_flow_inerts", "lsd.recycle_4_collector_flow_sulfite",
      "lsd.recycle_4_collector_flow_gypsum", "lsd.recycle_4_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_4_mix_share_hydrate": {
    label: "Pass 4: Solids in the collector: By weight: Ca(OH)2", unit: "%",
    uses: [
      "lsd.recycle_4_collector_flow_hydrate", "lsd.recycle_4_collector_flow_sulfite",
      "lsd.recycle_4_collector_flow_gypsum", "lsd.recycle_4_collector_flow_inerts"
    ]
  },
  "lsd.recycle_4_mix_share_total": {
    label: "Pass 4: Solids in the collector: By weight: Total", unit: "%",
    uses: [
      "lsd.recycle_4_mix_share_sulfite", "lsd.recycle_4_mix_share_gypsum",
      "lsd.recycle_4_mix_share_inerts", "lsd.recycle_4_mix_share_hydrate"
    ]
  },
  "lsd.recycle_4_discarded_flow_sulfite": {
    label: "Pass 4: Dry waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_mix_share_sulfite", "lsd.recycle_4_discarded_total",
      "lsd.recycle_4_discarded_water"
    ]
  },
  "lsd.recycle_4_discarded_flow_gypsum": {
    label: "Pass 4: Dry waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_mix_share_gypsum", "lsd.recycle_4_discarded_total",
      "lsd.recycle_4_discarded_water"
    ]
  },
  "lsd.recycle_4_discarded_flow_inerts": {
    label: "Pass 4: Dry waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_mix_share_inerts", "lsd.recycle_4_discarded_total",
      "lsd.recycle_4_discarded_water"
    ]
  },
  "lsd.recycle_4_discarded_flow_hydrate": {
    label: "Pass 4: Dry waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_mix_share_hydrate", "lsd.recycle_4_discarded_total",
      "lsd.recycle_4_discarded_water"
    ]
  },
  "lsd.recycle_4_discarded_water": {
    label: "Pass 4: Dry waste: Water", unit: "lb/hr",
    uses: ["lsd.waste_moisture", "lsd.recycle_4_discarded_total"]
  },
  "lsd.recycle_4_discarded_total": {
    label: "Pass 4: Dry waste: Total", unit: "lb/hr", uses: ["lsd.net_waste_total"]
  },
  "lsd.recycle_4_escaped_flow_sulfite": {
    label: "Pass 4: Out of the stack: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_4_mix_share_sulfite", "lsd.recycle_4_escaped_total"]
  },
  "lsd.recycle_4_escaped_flow_gypsum": {
    label: "Pass 4: Out of the stack: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_4_mix_share_gypsum", "lsd.recycle_4_escaped_total"]
  },
  "lsd.recycle_4_escaped_flow_inerts": {
    label: "Pass 4: Out of the stack: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_4_mix_share_inerts", "lsd.recycle_4_escaped_total"]
  },
  "lsd.recycle_4_escaped_flow_hydrate": {
    label: "Pass 4: Out of the stack: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_4_mix_share_hydrate", "lsd.recycle_4_escaped_total"]
  },
  "lsd.recycle_4_escaped_total": {
    label: "Pass 4: Out of the stack: Total", unit: "lb/hr", uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.recycle_4_returned_flow_sulfite": {
    label: "Pass 4: Collected solids to recycle: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_collector_flow_sulfite", "lsd.recycle_4_discarded_flow_sulfite",
      "lsd.recycle_4_escaped_flow_sulfite"
    ]
  },
  "lsd.recycle_4_returned_flow_gypsum": {
    label: "Pass 4: Collected solids to recycle: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_collector_flow_gypsum", "lsd.recycle_4_discarded_flow_gypsum",
      "lsd.recycle_4_escaped_flow_gypsum"
    ]
  },
  "lsd.recycle_4_returned_flow_inerts": {
    label: "Pass 4: Collected solids to recycle: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_collector_flow_inerts", "lsd.recycle_4_discarded_flow_inerts",
      "lsd.recycle_4_escaped_flow_inerts"
    ]
  },
  "lsd.recycle_4_returned_flow_hydrate": {
    label: "Pass 4: Collected solids to recycle: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_collector_flow_hydrate", "lsd.recycle_4_discarded_flow_hydrate",
      "lsd.recycle_4_escaped_flow_hydrate"
    ]
  },
  "lsd.recycle_4_returned_water": {
    label: "Pass 4: Collected solids to recycle: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_4_returned_flow_sulfite",
      "lsd.recycle_4_returned_flow_gypsum", "lsd.recycle_4_returned_flow_inerts",
      "lsd.recycle_4_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_4_returned_total": {
    label: "Pass 4: Collected solids to recycle: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_returned_flow_sulfite", "lsd.recycle_4_returned_flow_gypsum",
      "lsd.recycle_4_returned_flow_inerts", "lsd.recycle_4_returned_flow_hydrate",
      "lsd.recycle_4_returned_water"
    ]
  },
  "lsd.recycle_4_result_flow_sulfite": {
    label: "Pass 4: Recycled solids as calculated: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_4_fallen_flow_sulfite", "lsd.recycle_4_returned_flow_sulfite"
    ]
  },
  "lsd.recycle_4_result_flow_gypsum": {
    label: "Pass 4: Recycled solids as calculated: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_4_fallen_flow_gypsum", "lsd.recycle_4_returned_flow_gypsum"]
  },
  "lsd.recycle_4_result_flow_inerts": {
    label: "Pass 4: Recycled solids as calculated: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_4_fallen_flow_inerts", "lsd.recycle_4_returned_flow_inerts"]
  },
  "lsd.recycle_4_result_flow_hydrate": {
    label: "Pass 4: Recycled solids as calculated: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_4_fallen_flow_hydrate", "lsd.recycle_4_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_4_result_water": {
    label: "Pass 4: Recycled solids as calculated: Water", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_4_fallen_water", "lsd.recycle_4_returned_water"]
  },
  "lsd.recycle_4_result_total": {
    label: "Pass 4: Recycled solids as calculated: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_result_flow_sulfite", "lsd.recycle_4_result_flow_gypsum",
      "lsd.recycle_4_result_flow_inerts", "lsd.recycle_4_result_flow_hydrate",
      "lsd.recycle_4_result_water"
    ]
  },
  "lsd.recycle_4_settled": {
    label: "Pass 4: Is the sulfite within 1 lb/hr of the guess?", kind: "yes or no",
    uses: ["lsd.recycle_4_result_flow_sulfite", "lsd.recycle_4_guess_flow_sulfite"]
  },
  "lsd.recycle_4_correction_sulfite": {
    label: "Pass 4: Step beyond the result: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_settled", "lsd.recycle_4_result_flow_sulfite",
      "lsd.recycle_4_guess_flow_sulfite"
    ]
  },
  "lsd.recycle_4_correction_gypsum": {
    label: "Pass 4: Step beyond the result: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_4_settled", "lsd.recycle_4_result_flow_gypsum", "lsd.recycle_4_guess_flow_gypsum"
    ]
  },
  "lsd.recycle_4_correction_inerts": {
    label: "Pass 4: Step beyond the result: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_4_correction_sulfite", "lsd.recycle_4_correction_gypsum"]
  },
  "lsd.recycle_4_correction_hydrate": {
    label: "Pass 4: Step beyond the result: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_4_correction_sulfite", "lsd.recycle_4_correction_gypsum"]
  },
  "lsd.recycle_5_guess_flow_sulfite": {
    label: "Pass 5: Guess at the recycled solids: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_4_result_flow_sulfite", "lsd.recycle_4_correction_sulfite"]
  },
  "lsd.recycle_5_guess_flow_gypsum": {
    label: "Pass 5: Guess at the recycled solids: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_4_result_flow_gypsum", "lsd.recycle_4_correction_gypsum"]
  },
  "lsd.recycle_5_guess_flow_inerts": {
    label: "Pass 5: Guess at the recycled solids: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_4_result_flow_inerts", "lsd.recycle_4_correction_inerts"]
  },
  "lsd.recycle_5_guess_flow_hydrate": {
    label: "Pass 5: Guess at the recycled solids: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_4_result_flow_hydrate", "lsd.recycle_4_correction_hydrate"]
  },
  "lsd.recycle_5_guess_water": {
    label: "Pass 5: Guess at the recycled solids: Water", unit: "lb/hr",
    uses: ["lsd.recycle_4_result_water"]
  },
  "lsd.recycle_5_guess_total": {
    label: "Pass 5: Guess at the recycled solids: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_guess_flow_sulfite", "lsd.recycle_5_guess_flow_gypsum",
      "lsd.recycle_5_guess_flow_inerts", "lsd.recycle_5_guess_flow_hydrate",
      "lsd.recycle_5_guess_water"
    ]
  },
  "lsd.recycle_5_slurry_flow_sulfite": {
    label: "Pass 5: Recycle slurry: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_5_guess_flow_sulfite"]
  },
  "lsd.recycle_5_slurry_flow_gypsum": {
    label: "Pass 5: Recycle slurry: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_5_guess_flow_gypsum"]
  },
  "lsd.recycle_5_slurry_flow_inerts": {
    label: "Pass 5: Recycle slurry: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_5_guess_flow_inerts"]
  },
  "lsd.recycle_5_slurry_flow_hydrate": {
    label: "Pass 5: Recycle slurry: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_5_guess_flow_hydrate"]
  },
  "lsd.recycle_5_slurry_water": {
    label: "Pass 5: Recycle slurry: Water", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_slurry_flow_sulfite", "lsd.recycle_5_slurry_flow_gypsum",
      "lsd.recycle_5_slurry_flow_inerts", "lsd.recycle_5_slurry_flow_hydrate", "recycle_solids"
    ]
  },
  "lsd.recycle_5_slurry_total": {
    label: "Pass 5: Recycle slurry: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_slurry_flow_sulfite", "lsd.recycle_5_slurry_flow_gypsum",
      "lsd.recycle_5_slurry_flow_inerts", "lsd.recycle_5_slurry_flow_hydrate",
      "lsd.recycle_5_slurry_water"
    ]
  },
  "lsd.recycle_5_feed_flow_sulfite": {
    label: "Pass 5: From each head tank: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_5_slurry_flow_sulfite", "lsd.slaked_lime_sulfite", "dryer_count"]
  },
  "lsd.recycle_5_feed_flow_gypsum": {
    label: "Pass 5: From each head tank: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_5_slurry_flow_gypsum", "lsd.slaked_lime_gypsum", "dryer_count"]
  },
  "lsd.recycle_5_feed_flow_inerts": {
    label: "Pass 5: From each head tank: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_5_slurry_flow_inerts", "lsd.slaked_lime_inerts", "dryer_count"]
  },
  "lsd.recycle_5_feed_flow_hydrate": {
    label: "Pass 5: From each head tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_5_slurry_flow_hydrate", "lsd.slaked_lime_hydrate", "dryer_count"]
  },
  "lsd.recycle_5_feed_water": {
    label: "Pass 5: From each head tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_5_slurry_water", "lsd.slaked_water", "dryer_count"]
  },
  "lsd.recycle_5_feed_total": {
    label: "Pass 5: From each head tank: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_feed_flow_sulfite", "lsd.recycle_5_feed_flow_gypsum",
      "lsd.recycle_5_feed_flow_inerts", "lsd.recycle_5_feed_flow_hydrate",
      "lsd.recycle_5_feed_water"
    ]
  },
  "lsd.recycle_5_dryer_flow_sulfite": {
    label: "Pass 5: Solids in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_feed_flow_sulfite", "lsd.in_dryer_gain_sulfite", "lsd.chloride_gain_sulfite",
      "dryer_count"
    ]
  },
  "lsd.recycle_5_dryer_flow_gypsum": {
    label: "Pass 5: Solids in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_feed_flow_gypsum", "lsd.in_dryer_gain_gypsum", "lsd.chloride_gain_gypsum",
      "dryer_count"
    ]
  },
  "lsd.recycle_5_dryer_flow_inerts": {
    label: "Pass 5: Solids in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_feed_flow_inerts", "lsd.in_dryer_gain_inerts", "lsd.chloride_gain_inerts",
      "dryer_count", "lsd.dryer_inlet_fly_ash"
    ]
  },
  "lsd.recycle_5_dryer_flow_hydrate": {
    label: "Pass 5: Solids in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_feed_flow_hydrate", "lsd.in_dryer_gain_hydrate", "lsd.chloride_gain_hydrate",
      "dryer_count"
    ]
  },
  "lsd.recycle_5_dryer_total": {
    label: "Pass 5: Solids in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_dryer_flow_sulfite", "lsd.recycle_5_dryer_flow_gypsum",
      "lsd.recycle_5_dryer_flow_inerts", "lsd.recycle_5_dryer_flow_hydrate"
    ]
  },
  "lsd.recycle_5_fallen_flow_sulfite": {
    label: "Pass 5: Falling out in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_5_dryer_flow_sulfite"]
  },
  "lsd.recycle_5_fallen_flow_gypsum": {
    label: "Pass 5: Falling out in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_5_dryer_flow_gypsum"]
  },
  "lsd.recycle_5_fallen_flow_inerts": {
    label: "Pass 5: Falling out in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_5_dryer_flow_inerts"]
  },
  "lsd.recycle_5_fallen_flow_hydrate": {
    label: "Pass 5: Falling out in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_5_dryer_flow_hydrate"]
  },
  "lsd.recycle_5_fallen_water": {
    label: "Pass 5: Falling out in each dryer: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_5_fallen_flow_sulfite",
      "lsd.recycle_5_fallen_flow_gypsum", "lsd.recycle_5_fallen_flow_inerts",
      "lsd.recycle_5_fallen_flow_hydrate"
    ]
  },
  "lsd.recycle_5_fallen_total": {
    label: "Pass 5: Falling out in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_fallen_flow_sulfite", "lsd.recycle_5_fallen_flow_gypsum",
      "lsd.recycle_5_fallen_flow_inerts", "lsd.recycle_5_fallen_flow_hydrate",
      "lsd.recycle_5_fallen_water"
    ]
  },
  "lsd.recycle_5_collector_flow_sulfite": {
    label: "Pass 5: Solids in the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_5_dryer_flow_sulfite", "lsd.recycle_5_fallen_flow_sulfite",
      "lsd.in_collector_gain_sulfite"
    ]
  },
  "lsd.recycle_5_collector_flow_gypsum": {
    label: "Pass 5: Solids in the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_5_dryer_flow_gypsum", "lsd.recycle_5_fallen_flow_gypsum",
      "lsd.in_collector_gain_gypsum"
    ]
  },
  "lsd.recycle_5_collector_flow_inerts": {
    label: "Pass 5: Solids in the collector: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_5_dryer_flow_inerts", "lsd.recycle_5_fallen_flow_inerts",
      "lsd.in_collector_gain_inerts"
    ]
  },
  "lsd.recycle_5_collector_flow_hydrate": {
    label: "Pass 5: Solids in the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_5_dryer_flow_hydrate", "lsd.recycle_5_fallen_flow_hydrate",
      "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.recycle_5_collector_total": {
    label: "Pass 5: Solids in the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_collector_flow_sulfite", "lsd.recycle_5_collector_flow_gypsum",
      "lsd.recycle_5_collector_flow_inerts", "lsd.recycle_5_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_5_mix_share_sulfite": {
    label: "Pass 5: Solids in the collector: By weight: CaSO3·½H2O", unit: "%",
    uses: [
      "lsd.recycle_5_collector_flow_sulfite", "lsd.recycle_5_collector_flow_gypsum",
      "lsd.recycle_5_collector_flow_inerts", "lsd.recycle_5_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_5_mix_share_gypsum": {
    label: "Pass 5: Solids in the collector: By weight: CaSO4·2H2O", unit: "%",
    uses: [
      "lsd.recycle_5_collector_flow_gypsum", "lsd.recycle_5_collector_flow_sulfite",
      "lsd.recycle_5_collector_flow_inerts", "lsd.recycle_5_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_5_mix_share_inerts": {
    label: "Pass 5: Solids in the collector: By weight: Fly ash and inerts", unit: "%",
    uses: [
      "lsd.recycle_5_collector_flow_inerts", "lsd.recycle_5_collector_flow_sulfite",
      "lsd.recycle_5_collector_flow_gypsum", "lsd.recycle_5_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_5_mix_share_hydrate": {
    label: "Pass 5: Solids in the collector: By weight: Ca(OH)2", unit: "%",
    uses: [
      "lsd.recycle_5_collector_flow_hydrate", "lsd.recycle_5_collector_flow_sulfite",
      "lsd.recycle_5_collector_flow_gypsum", "lsd.recycle_5_collector_flow_inerts"
    ]
  },
  "lsd.recycle_5_mix_share_total": {
    label: "Pass 5: Solids in the collector: By weight: Total", unit: "%",
    uses: [
      "lsd.recycle_5_mix_share_sulfite", "lsd.recycle_5_mix_share_gypsum",
      "lsd.recycle_5_mix_share_inerts", "lsd.recycle_5_mix_share_hydrate"
    ]
  },
  "lsd.recycle_5_discarded_flow_sulfite": {
    label: "Pass 5: Dry waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_mix_share_sulfite", "lsd.recycle_5_discarded_total",
      "lsd.recycle_5_discarded_water"
    ]
  },
  "lsd.recycle_5_discarded_flow_gypsum": {
    label: "Pass 5: Dry waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_mix_share_gypsum", "lsd.recycle_5_discarded_total",
      "lsd.recycle_5_discarded_water"
    ]
  },
  "lsd.recycle_5_discarded_flow_inerts": {
    label: "Pass 5: Dry waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_mix_share_inerts", "lsd.recycle_5_discarded_total",
      "lsd.recycle_5_discarded_water"
    ]
  },
  "lsd.recycle_5_discarded_flow_hydrate": {
    label: "Pass 5: Dry waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_mix_share_hydrate", "lsd.recycle_5_discarded_total",
      "lsd.recycle_5_discarded_water"
    ]
  },
  "lsd.recycle_5_discarded_water": {
    label: "Pass 5: Dry waste: Water", unit: "lb/hr",
    uses: ["lsd.waste_moisture", "lsd.recycle_5_discarded_total"]
  },
  "lsd.recycle_5_discarded_total": {
    label: "Pass 5: Dry waste: Total", unit: "lb/hr", uses: ["lsd.net_waste_total"]
  },
  "lsd.recycle_5_escaped_flow_sulfite": {
    label: "Pass 5: Out of the stack: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_5_mix_share_sulfite", "lsd.recycle_5_escaped_total"]
  },
  "lsd.recycle_5_escaped_flow_gypsum": {
    label: "Pass 5: Out of the stack: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_5_mix_share_gypsum", "lsd.recycle_5_escaped_total"]
  },
  "lsd.recycle_5_escaped_flow_inerts": {
    label: "Pass 5: Out of the stack: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_5_mix_share_inerts", "lsd.recycle_5_escaped_total"]
  },
  "lsd.recycle_5_escaped_flow_hydrate": {
    label: "Pass 5: Out of the stack: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_5_mix_share_hydrate", "lsd.recycle_5_escaped_total"]
  },
  "lsd.recycle_5_escaped_total": {
    label: "Pass 5: Out of the stack: Total", unit: "lb/hr", uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.recycle_5_returned_flow_sulfite": {
    label: "Pass 5: Collected solids to recycle: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_collector_flow_sulfite", "lsd.recycle_5_discarded_flow_sulfite",
      "lsd.recycle_5_escaped_flow_sulfite"
    ]
  },
  "lsd.recycle_5_returned_flow_gypsum": {
    label: "Pass 5: Collected solids to recycle: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_collector_flow_gypsum", "lsd.recycle_5_discarded_flow_gypsum",
      "lsd.recycle_5_escaped_flow_gypsum"
    ]
  },
  "lsd.recycle_5_returned_flow_inerts": {
    label: "Pass 5: Collected solids to recycle: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_collector_flow_inerts", "lsd.recycle_5_discarded_flow_inerts",
      "lsd.recycle_5_escaped_flow_inerts"
    ]
  },
  "lsd.recycle_5_returned_flow_hydrate": {
    label: "Pass 5: Collected solids to recycle: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_collector_flow_hydrate", "lsd.recycle_5_discarded_flow_hydrate",
      "lsd.recycle_5_escaped_flow_hydrate"
    ]
  },
  "lsd.recycle_5_returned_water": {
    label: "Pass 5: Collected solids to recycle: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_5_returned_flow_sulfite",
      "lsd.recycle_5_returned_flow_gypsum", "lsd.recycle_5_returned_flow_inerts",
      "lsd.recycle_5_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_5_returned_total": {
    label: "Pass 5: Collected solids to recycle: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_returned_flow_sulfite", "lsd.recycle_5_returned_flow_gypsum",
      "lsd.recycle_5_returned_flow_inerts", "lsd.recycle_5_returned_flow_hydrate",
      "lsd.recycle_5_returned_water"
    ]
  },
  "lsd.recycle_5_result_flow_sulfite": {
    label: "Pass 5: Recycled solids as calculated: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_5_fallen_flow_sulfite", "lsd.recycle_5_returned_flow_sulfite"
    ]
  },
  "lsd.recycle_5_result_flow_gypsum": {
    label: "Pass 5: Recycled solids as calculated: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_5_fallen_flow_gypsum", "lsd.recycle_5_returned_flow_gypsum"]
  },
  "lsd.recycle_5_result_flow_inerts": {
    label: "Pass 5: Recycled solids as calculated: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_5_fallen_flow_inerts", "lsd.recycle_5_returned_flow_inerts"]
  },
  "lsd.recycle_5_result_flow_hydrate": {
    label: "Pass 5: Recycled solids as calculated: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_5_fallen_flow_hydrate", "lsd.recycle_5_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_5_result_water": {
    label: "Pass 5: Recycled solids as calculated: Water", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_5_fallen_water", "lsd.recycle_5_returned_water"]
  },
  "lsd.recycle_5_result_total": {
    label: "Pass 5: Recycled solids as calculated: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_result_flow_sulfite", "lsd.recycle_5_result_flow_gypsum",
      "lsd.recycle_5_result_flow_inerts", "lsd.recycle_5_result_flow_hydrate",
      "lsd.recycle_5_result_water"
    ]
  },
  "lsd.recycle_5_settled": {
    label: "Pass 5: Is the sulfite within 1 lb/hr of the guess?", kind: "yes or no",
    uses: ["lsd.recycle_5_result_flow_sulfite", "lsd.recycle_5_guess_flow_sulfite"]
  },
  "lsd.recycle_5_correction_sulfite": {
    label: "Pass 5: Step beyond the result: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_settled", "lsd.recycle_5_result_flow_sulfite",
      "lsd.recycle_5_guess_flow_sulfite"
    ]
  },
  "lsd.recycle_5_correction_gypsum": {
    label: "Pass 5: Step beyond the result: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_5_settled", "lsd.recycle_5_result_flow_gypsum", "lsd.recycle_5_guess_flow_gypsum"
    ]
  },
  "lsd.recycle_5_correction_inerts": {
    label: "Pass 5: Step beyond the result: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_5_correction_sulfite", "lsd.recycle_5_correction_gypsum"]
  },
  "lsd.recycle_5_correction_hydrate": {
    label: "Pass 5: Step beyond the result: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_5_correction_sulfite", "lsd.recycle_5_correction_gypsum"]
  },
  "lsd.recycle_6_guess_flow_sulfite": {
    label: "Pass 6: Guess at the recycled solids: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_5_result_flow_sulfite", "lsd.recycle_5_correction_sulfite"]
  },
  "lsd.recycle_6_guess_flow_gypsum": {
    label: "Pass 6: Guess at the recycled solids: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_5_result_flow_gypsum", "lsd.recycle_5_correction_gypsum"]
  },
  "lsd.recycle_6_guess_flow_inerts": {
    label: "Pass 6: Guess at the recycled solids: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_5_result_flow_inerts", "lsd.recycle_5_correction_inerts"]
  },
  "lsd.recycle_6_guess_flow_hydrate": {
    label: "Pass 6: Guess at the recycled solids: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_5_result_flow_hydrate", "lsd.recycle_5_correction_hydrate"]
  },
  "lsd.recycle_6_guess_water": {
    label: "Pass 6: Guess at the recycled solids: Water", unit: "lb/hr",
    uses: ["lsd.recycle_5_result_water"]
  },
  "lsd.recycle_6_guess_total": {
    label: "Pass 6: Guess at the recycled solids: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_guess_flow_sulfite", "lsd.recycle_6_guess_flow_gypsum",
      "lsd.recycle_6_guess_flow_inerts", "lsd.recycle_6_guess_flow_hydrate",
      "lsd.recycle_6_guess_water"
    ]
  },
  "lsd.recycle_6_slurry_flow_sulfite": {
    label: "Pass 6: Recycle slurry: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_6_guess_flow_sulfite"]
  },
  "lsd.recycle_6_slurry_flow_gypsum": {
    label: "Pass 6: Recycle slurry: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_6_guess_flow_gypsum"]
  },
  "lsd.recycle_6_slurry_flow_inerts": {
    label: "Pass 6: Recycle slurry: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_6_guess_flow_inerts"]
  },
  "lsd.recycle_6_slurry_flow_hydrate": {
    label: "Pass 6: Recycle slurry: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_6_guess_flow_hydrate"]
  },
  "lsd.recycle_6_slurry_water": {
    label: "Pass 6: Recycle slurry: Water", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_slurry_flow_sulfite", "lsd.recycle_6_slurry_flow_gypsum",
      "lsd.recycle_6_slurry_flow_inerts", "lsd.recycle_6_slurry_flow_hydrate", "recycle_solids"
    ]
  },
  "lsd.recycle_6_slurry_total": {
    label: "Pass 6: Recycle slurry: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_slurry_flow_sulfite", "lsd.recycle_6_slurry_flow_gypsum",
      "lsd.recycle_6_slurry_flow_inerts", "lsd.recycle_6_slurry_flow_hydrate",
      "lsd.recycle_6_slurry_water"
    ]
  },
  "lsd.recycle_6_feed_flow_sulfite": {
    label: "Pass 6: From each head tank: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_6_slurry_flow_sulfite", "lsd.slaked_lime_sulfite", "dryer_count"]
  },
  "lsd.recycle_6_feed_flow_gypsum": {
    label: "Pass 6: From each head tank: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_6_slurry_flow_gypsum", "lsd.slaked_lime_gypsum", "dryer_count"]
  },
  "lsd.recycle_6_feed_flow_inerts": {
    label: "Pass 6: From each head tank: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_6_slurry_flow_inerts", "lsd.slaked_lime_inerts", "dryer_count"]
  },
  "lsd.recycle_6_feed_flow_hydrate": {
    label: "Pass 6: From each head tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_6_slurry_flow_hydrate", "lsd.slaked_lime_hydrate", "dryer_count"]
  },
  "lsd.recycle_6_feed_water": {
    label: "Pass 6: From each head tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_6_slurry_water", "lsd.slaked_water", "dryer_count"]
  },
  "lsd.recycle_6_feed_total": {
    label: "Pass 6: From each head tank: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_feed_flow_sulfite", "lsd.recycle_6_feed_flow_gypsum",
      "lsd.recycle_6_feed_flow_inerts", "lsd.recycle_6_feed_flow_hydrate",
      "lsd.recycle_6_feed_water"
    ]
  },
  "lsd.recycle_6_dryer_flow_sulfite": {
    label: "Pass 6: Solids in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_feed_flow_sulfite", "lsd.in_dryer_gain_sulfite", "lsd.chloride_gain_sulfite",
      "dryer_count"
    ]
  },
  "lsd.recycle_6_dryer_flow_gypsum": {
    label: "Pass 6: Solids in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_feed_flow_gypsum", "lsd.in_dryer_gain_gypsum", "lsd.chloride_gain_gypsum",
      "dryer_count"
    ]
  },
  "lsd.recycle_6_dryer_flow_inerts": {
    label: "Pass 6: Solids in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_feed_flow_inerts", "lsd.in_dryer_gain_inerts", "lsd.chloride_gain_inerts",
      "dryer_count", "lsd.dryer_inlet_fly_ash"
    ]
  },
  "lsd.recycle_6_dryer_flow_hydrate": {
    label: "Pass 6: Solids in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_feed_flow_hydrate", "lsd.in_dryer_gain_hydrate", "lsd.chloride_gain_hydrate",
      "dryer_count"
    ]
  },
  "lsd.recycle_6_dryer_total": {
    label: "Pass 6: Solids in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_dryer_flow_sulfite", "lsd.recycle_6_dryer_flow_gypsum",
      "lsd.recycle_6_dryer_flow_inerts", "lsd.recycle_6_dryer_flow_hydrate"
    ]
  },
  "lsd.recycle_6_fallen_flow_sulfite": {
    label: "Pass 6: Falling out in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_6_dryer_flow_sulfite"]
  },
  "lsd.recycle_6_fallen_flow_gypsum": {
    label: "Pass 6: Falling out in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_6_dryer_flow_gypsum"]
  },
  "lsd.recycle_6_fallen_flow_inerts": {
    label: "Pass 6: Falling out in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_6_dryer_flow_inerts"]
  },
  "lsd.recycle_6_fallen_flow_hydrate": {
    label: "Pass 6: Falling out in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_6_dryer_flow_hydrate"]
  },
  "lsd.recycle_6_fallen_water": {
    label: "Pass 6: Falling out in each dryer: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_6_fallen_flow_sulfite",
      "lsd.recycle_6_fallen_flow_gypsum", "lsd.recycle_6_fallen_flow_inerts",
      "lsd.recycle_6_fallen_flow_hydrate"
    ]
  },
  "lsd.recycle_6_fallen_total": {
    label: "Pass 6: Falling out in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_fallen_flow_sulfite", "lsd.recycle_6_fallen_flow_gypsum",
      "lsd.recycle_6_fallen_flow_inerts", "lsd.recycle_6_fallen_flow_hydrate",
      "lsd.recycle_6_fallen_water"
    ]
  },
  "lsd.recycle_6_collector_flow_sulfite": {
    label: "Pass 6: Solids in the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_6_dryer_flow_sulfite", "lsd.recycle_6_fallen_flow_sulfite",
      "lsd.in_collector_gain_sulfite"
    ]
  },
  "lsd.recycle_6_collector_flow_gypsum": {
    label: "Pass 6: Solids in the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_6_dryer_flow_gypsum", "lsd.recycle_6_fallen_flow_gypsum",
      "lsd.in_collector_gain_gypsum"
    ]
  },
  "lsd.recycle_6_collector_flow_inerts": {
    label: "Pass 6: Solids in the collector: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_6_dryer_flow_inerts", "lsd.recycle_6_fallen_flow_inerts",
      "lsd.in_collector_gain_inerts"
    ]
  },
  "lsd.recycle_6_collector_flow_hydrate": {
    label: "Pass 6: Solids in the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_6_dryer_flow_hydrate", "lsd.recycle_6_fallen_flow_hydrate",
      "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.recycle_6_collector_total": {
    label: "Pass 6: Solids in the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_collector_flow_sulfite", "lsd.recycle_6_collector_flow_gypsum",
      "lsd.recycle_6_collector_flow_inerts", "lsd.recycle_6_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_6_mix_share_sulfite": {
    label: "Pass 6: Solids in the collector: By weight: CaSO3·½H2O", unit: "%",
    uses: [
      "lsd.recycle_6_collector_flow_sulfite", "lsd.recycle_6_collector_flow_gypsum",
      "lsd.recycle_6_collector_flow_inerts", "lsd.recycle_6_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_6_mix_share_gypsum": {
    label: "Pass 6: Solids in the collector: By weight: CaSO4·2H2O", unit: "%",
    uses: [
      "lsd.recycle_6_collector_flow_gypsum", "lsd.recycle_6_collector_flow_sulfite",
      "lsd.recycle_6_collector_flow_inerts", "lsd.recycle_6_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_6_mix_share_inerts": {
    label: "Pass 6: Solids in the collector: By weight: Fly ash and inerts", unit: "%",
    uses: [
      "lsd.recycle_6_collector_flow_inerts", "lsd.recycle_6_collector_flow_sulfite",
      "lsd.recycle_6_collector_flow_gypsum", "lsd.recycle_6_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_6_mix_share_hydrate": {
    label: "Pass 6: Solids in the collector: By weight: Ca(OH)2", unit: "%",
    uses: [
      "lsd.recycle_6_collector_flow_hydrate", "lsd.recycle_6_collector_flow_sulfite",
      "lsd.recycle_6_collector_flow_gypsum", "lsd.recycle_6_collector_flow_inerts"
    ]
  },
  "lsd.recycle_6_mix_share_total": {
    label: "Pass 6: Solids in the collector: By weight: Total", unit: "%",
    uses: [
      "lsd.recycle_6_mix_share_sulfite", "lsd.recycle_6_mix_share_gypsum",
      "lsd.recycle_6_mix_share_inerts", "lsd.recycle_6_mix_share_hydrate"
    ]
  },
  "lsd.recycle_6_discarded_flow_sulfite": {
    label: "Pass 6: Dry waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_mix_share_sulfite", "lsd.recycle_6_discarded_total",
      "lsd.recycle_6_discarded_water"
    ]
  },
  "lsd.recycle_6_discarded_flow_gypsum": {
    label: "Pass 6: Dry waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_mix_share_gypsum", "lsd.recycle_6_discarded_total",
      "lsd.recycle_6_discarded_water"
    ]
  },
  "lsd.recycle_6_discarded_flow_inerts": {
    label: "Pass 6: Dry waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_mix_share_inerts", "lsd.recycle_6_discarded_total",
      "lsd.recycle_6_discarded_water"
    ]
  },
  "lsd.recycle_6_discarded_flow_hydrate": {
    label: "Pass 6: Dry waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_mix_share_hydrate", "lsd.recycle_6_discarded_total",
      "lsd.recycle_6_discarded_water"
    ]
  },
  "lsd.recycle_6_discarded_water": {
    label: "Pass 6: Dry waste: Water", unit: "lb/hr",
    uses: ["lsd.waste_moisture", "lsd.recycle_6_discarded_total"]
  },
  "lsd.recycle_6_discarded_total": {
    label: "Pass 6: Dry waste: Total", unit: "lb/hr", uses: ["lsd.net_waste_total"]
  },
  "lsd.recycle_6_escaped_flow_sulfite": {
    label: "Pass 6: Out of the stack: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_6_mix_share_sulfite", "lsd.recycle_6_escaped_total"]
  },
  "lsd.recycle_6_escaped_flow_gypsum": {
    label: "Pass 6: Out of the stack: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_6_mix_share_gypsum", "lsd.recycle_6_escaped_total"]
  },
  "lsd.recycle_6_escaped_flow_inerts": {
    label: "Pass 6: Out of the stack: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_6_mix_share_inerts", "lsd.recycle_6_escaped_total"]
  },
  "lsd.recycle_6_escaped_flow_hydrate": {
    label: "Pass 6: Out of the stack: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_6_mix_share_hydrate", "lsd.recycle_6_escaped_total"]
  },
  "lsd.recycle_6_escaped_total": {
    label: "Pass 6: Out of the stack: Total", unit: "lb/hr", uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.recycle_6_returned_flow_sulfite": {
    label: "Pass 6: Collected solids to recycle: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_collector_flow_sulfite", "lsd.recycle_6_discarded_flow_sulfite",
      "lsd.recycle_6_escaped_flow_sulfite"
    ]
  },
  "lsd.recycle_6_returned_flow_gypsum": {
    label: "Pass 6: Collected solids to recycle: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_collector_flow_gypsum", "lsd.recycle_6_discarded_flow_gypsum",
      "lsd.recycle_6_escaped_flow_gypsum"
    ]
  },
  "lsd.recycle_6_returned_flow_inerts": {
    label: "Pass 6: Collected solids to recycle: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_collector_flow_inerts", "lsd.recycle_6_discarded_flow_inerts",
      "lsd.recycle_6_escaped_flow_inerts"
    ]
  },
  "lsd.recycle_6_returned_flow_hydrate": {
    label: "Pass 6: Collected solids to recycle: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_collector_flow_hydrate", "lsd.recycle_6_discarded_flow_hydrate",
      "lsd.recycle_6_escaped_flow_hydrate"
    ]
  },
  "lsd.recycle_6_returned_water": {
    label: "Pass 6: Collected solids to recycle: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_6_returned_flow_sulfite",
      "lsd.recycle_6_returned_flow_gypsum", "lsd.recycle_6_returned_flow_inerts",
      "lsd.recycle_6_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_6_returned_total": {
    label: "Pass 6: Collected solids to recycle: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_returned_flow_sulfite", "lsd.recycle_6_returned_flow_gypsum",
      "lsd.recycle_6_returned_flow_inerts", "lsd.recycle_6_returned_flow_hydrate",
      "lsd.recycle_6_returned_water"
    ]
  },
  "lsd.recycle_6_result_flow_sulfite": {
    label: "Pass 6: Recycled solids as calculated: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_6_fallen_flow_sulfite", "lsd.recycle_6_returned_flow_sulfite"
    ]
  },
  "lsd.recycle_6_result_flow_gypsum": {
    label: "Pass 6: Recycled solids as calculated: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_6_fallen_flow_gypsum", "lsd.recycle_6_returned_flow_gypsum"]
  },
  "lsd.recycle_6_result_flow_inerts": {
    label: "Pass 6: Recycled solids as calculated: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_6_fallen_flow_inerts", "lsd.recycle_6_returned_flow_inerts"]
  },
  "lsd.recycle_6_result_flow_hydrate": {
    label: "Pass 6: Recycled solids as calculated: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_6_fallen_flow_hydrate", "lsd.recycle_6_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_6_result_water": {
    label: "Pass 6: Recycled solids as calculated: Water", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_6_fallen_water", "lsd.recycle_6_returned_water"]
  },
  "lsd.recycle_6_result_total": {
    label: "Pass 6: Recycled solids as calculated: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_result_flow_sulfite", "lsd.recycle_6_result_flow_gypsum",
      "lsd.recycle_6_result_flow_inerts", "lsd.recycle_6_result_flow_hydrate",
      "lsd.recycle_6_result_water"
    ]
  },
  "lsd.recycle_6_settled": {
    label: "Pass 6: Is the sulfite within 1 lb/hr of the guess?", kind: "yes or no",
    uses: ["lsd.recycle_6_result_flow_sulfite", "lsd.recycle_6_guess_flow_sulfite"]
  },
  "lsd.recycle_6_correction_sulfite": {
    label: "Pass 6: Step beyond the result: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_settled", "lsd.recycle_6_result_flow_sulfite",
      "lsd.recycle_6_guess_flow_sulfite"
    ]
  },
  "lsd.recycle_6_correction_gypsum": {
    label: "Pass 6: Step beyond the result: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_6_settled", "lsd.recycle_6_result_flow_gypsum", "lsd.recycle_6_guess_flow_gypsum"
    ]
  },
  "lsd.recycle_6_correction_inerts": {
    label: "Pass 6: Step beyond the result: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_6_correction_sulfite", "lsd.recycle_6_correction_gypsum"]
  },
  "lsd.recycle_6_correction_hydrate": {
    label: "Pass 6: Step beyond the result: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_6_correction_sulfite", "lsd.recycle_6_correction_gypsum"]
  },
  "lsd.recycle_7_guess_flow_sulfite": {
    label: "Pass 7: Guess at the recycled solids: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_6_result_flow_sulfite", "lsd.recycle_6_correction_sulfite"]
  },
  "lsd.recycle_7_guess_flow_gypsum": {
    label: "Pass 7: Guess at the recycled solids: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_6_result_flow_gypsum", "lsd.recycle_6_correction_gypsum"]
  },
  "lsd.recycle_7_guess_flow_inerts": {
    label: "Pass 7: Guess at the recycled solids: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_6_result_flow_inerts", "lsd.recycle_6_correction_inerts"]
  },
  "lsd.recycle_7_guess_flow_hydrate": {
    label: "Pass 7: Guess at the recycled solids: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_6_result_flow_hydrate", "lsd.recycle_6_correction_hydrate"]
  },
  "lsd.recycle_7_guess_water": {
    label: "Pass 7: Guess at the recycled solids: Water", unit: "lb/hr",
    uses: ["lsd.recycle_6_result_water"]
  },
  "lsd.recycle_7_guess_total": {
    label: "Pass 7: Guess at the recycled solids: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_guess_flow_sulfite", "lsd.recycle_7_guess_flow_gypsum",
      "lsd.recycle_7_guess_flow_inerts", "lsd.recycle_7_guess_flow_hydrate",
      "lsd.recycle_7_guess_water"
    ]
  },
  "lsd.recycle_7_slurry_flow_sulfite": {
    label: "Pass 7: Recycle slurry: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_7_guess_flow_sulfite"]
  },
  "lsd.recycle_7_slurry_flow_gypsum": {
    label: "Pass 7: Recycle slurry: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_7_guess_flow_gypsum"]
  },
  "lsd.recycle_7_slurry_flow_inerts": {
    label: "Pass 7: Recycle slurry: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_7_guess_flow_inerts"]
  },
  "lsd.recycle_7_slurry_flow_hydrate": {
    label: "Pass 7: Recycle slurry: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_7_guess_flow_hydrate"]
  },
  "lsd.recycle_7_slurry_water": {
    label: "Pass 7: Recycle slurry: Water", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_slurry_flow_sulfite", "lsd.recycle_7_slurry_flow_gypsum",
      "lsd.recycle_7_slurry_flow_inerts", "lsd.recycle_7_slurry_flow_hydrate", "recycle_solids"
    ]
  },
  "lsd.recycle_7_slurry_total": {
    label: "Pass 7: Recycle slurry: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_slurry_flow_sulfite", "lsd.recycle_7_slurry_flow_gypsum",
      "lsd.recycle_7_slurry_flow_inerts", "lsd.recycle_7_slurry_flow_hydrate",
      "lsd.recycle_7_slurry_water"
    ]
  },
  "lsd.recycle_7_feed_flow_sulfite": {
    label: "Pass 7: From each head tank: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_7_slurry_flow_sulfite", "lsd.slaked_lime_sulfite", "dryer_count"]
  },
  "lsd.recycle_7_feed_flow_gypsum": {
    label: "Pass 7: From each head tank: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_7_slurry_flow_gypsum", "lsd.slaked_lime_gypsum", "dryer_count"]
  },
  "lsd.recycle_7_feed_flow_inerts": {
    label: "Pass 7: From each head tank: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_7_slurry_flow_inerts", "lsd.slaked_lime_inerts", "dryer_count"]
  },
  "lsd.recycle_7_feed_flow_hydrate": {
    label: "Pass 7: From each head tank: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_7_slurry_flow_hydrate", "lsd.slaked_lime_hydrate", "dryer_count"]
  },
  "lsd.recycle_7_feed_water": {
    label: "Pass 7: From each head tank: Water", unit: "lb/hr",
    uses: ["lsd.recycle_7_slurry_water", "lsd.slaked_water", "dryer_count"]
  },
  "lsd.recycle_7_feed_total": {
    label: "Pass 7: From each head tank: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_feed_flow_sulfite", "lsd.recycle_7_feed_flow_gypsum",
      "lsd.recycle_7_feed_flow_inerts", "lsd.recycle_7_feed_flow_hydrate",
      "lsd.recycle_7_feed_water"
    ]
  },
  "lsd.recycle_7_dryer_flow_sulfite": {
    designation: "D1008", label: "Pass 7: Solids in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_feed_flow_sulfite", "lsd.in_dryer_gain_sulfite", "lsd.chloride_gain_sulfite",
      "dryer_count"
    ]
  },
  "lsd.recycle_7_dryer_flow_gypsum": {
    designation: "D1009", label: "Pass 7: Solids in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_feed_flow_gypsum", "lsd.in_dryer_gain_gypsum", "lsd.chloride_gain_gypsum",
      "dryer_count"
    ]
  },
  "lsd.recycle_7_dryer_flow_inerts": {
    designation: "D1010", label: "Pass 7: Solids in each dryer: Flow: Fly ash and inerts",
    unit: "lb/hr",
    uses: [
      "lsd.recycle_7_feed_flow_inerts", "lsd.in_dryer_gain_inerts", "lsd.chloride_gain_inerts",
      "dryer_count", "lsd.dryer_inlet_fly_ash"
    ]
  },
  "lsd.recycle_7_dryer_flow_hydrate": {
    designation: "D1011", label: "Pass 7: Solids in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_feed_flow_hydrate", "lsd.in_dryer_gain_hydrate", "lsd.chloride_gain_hydrate",
      "dryer_count"
    ]
  },
  "lsd.recycle_7_dryer_total": {
    label: "Pass 7: Solids in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_dryer_flow_sulfite", "lsd.recycle_7_dryer_flow_gypsum",
      "lsd.recycle_7_dryer_flow_inerts", "lsd.recycle_7_dryer_flow_hydrate"
    ]
  },
  "lsd.recycle_7_fallen_flow_sulfite": {
    label: "Pass 7: Falling out in each dryer: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_7_dryer_flow_sulfite"]
  },
  "lsd.recycle_7_fallen_flow_gypsum": {
    label: "Pass 7: Falling out in each dryer: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_7_dryer_flow_gypsum"]
  },
  "lsd.recycle_7_fallen_flow_inerts": {
    label: "Pass 7: Falling out in each dryer: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_7_dryer_flow_inerts"]
  },
  "lsd.recycle_7_fallen_flow_hydrate": {
    label: "Pass 7: Falling out in each dryer: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.dropout_share", "lsd.recycle_7_dryer_flow_hydrate"]
  },
  "lsd.recycle_7_fallen_water": {
    label: "Pass 7: Falling out in each dryer: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_7_fallen_flow_sulfite",
      "lsd.recycle_7_fallen_flow_gypsum", "lsd.recycle_7_fallen_flow_inerts",
      "lsd.recycle_7_fallen_flow_hydrate"
    ]
  },
  "lsd.recycle_7_fallen_total": {
    label: "Pass 7: Falling out in each dryer: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_fallen_flow_sulfite", "lsd.recycle_7_fallen_flow_gypsum",
      "lsd.recycle_7_fallen_flow_inerts", "lsd.recycle_7_fallen_flow_hydrate",
      "lsd.recycle_7_fallen_water"
    ]
  },
  "lsd.recycle_7_collector_flow_sulfite": {
    label: "Pass 7: Solids in the collector: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_7_dryer_flow_sulfite", "lsd.recycle_7_fallen_flow_sulfite",
      "lsd.in_collector_gain_sulfite"
    ]
  },
  "lsd.recycle_7_collector_flow_gypsum": {
    label: "Pass 7: Solids in the collector: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_7_dryer_flow_gypsum", "lsd.recycle_7_fallen_flow_gypsum",
      "lsd.in_collector_gain_gypsum"
    ]
  },
  "lsd.recycle_7_collector_flow_inerts": {
    label: "Pass 7: Solids in the collector: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_7_dryer_flow_inerts", "lsd.recycle_7_fallen_flow_inerts",
      "lsd.in_collector_gain_inerts"
    ]
  },
  "lsd.recycle_7_collector_flow_hydrate": {
    label: "Pass 7: Solids in the collector: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_7_dryer_flow_hydrate", "lsd.recycle_7_fallen_flow_hydrate",
      "lsd.in_collector_gain_hydrate"
    ]
  },
  "lsd.recycle_7_collector_total": {
    label: "Pass 7: Solids in the collector: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_collector_flow_sulfite", "lsd.recycle_7_collector_flow_gypsum",
      "lsd.recycle_7_collector_flow_inerts", "lsd.recycle_7_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_7_mix_share_sulfite": {
    label: "Pass 7: Solids in the collector: By weight: CaSO3·½H2O", unit: "%",
    uses: [
      "lsd.recycle_7_collector_flow_sulfite", "lsd.recycle_7_collector_flow_gypsum",
      "lsd.recycle_7_collector_flow_inerts", "lsd.recycle_7_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_7_mix_share_gypsum": {
    label: "Pass 7: Solids in the collector: By weight: CaSO4·2H2O", unit: "%",
    uses: [
      "lsd.recycle_7_collector_flow_gypsum", "lsd.recycle_7_collector_flow_sulfite",
      "lsd.recycle_7_collector_flow_inerts", "lsd.recycle_7_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_7_mix_share_inerts": {
    label: "Pass 7: Solids in the collector: By weight: Fly ash and inerts", unit: "%",
    uses: [
      "lsd.recycle_7_collector_flow_inerts", "lsd.recycle_7_collector_flow_sulfite",
      "lsd.recycle_7_collector_flow_gypsum", "lsd.recycle_7_collector_flow_hydrate"
    ]
  },
  "lsd.recycle_7_mix_share_hydrate": {
    label: "Pass 7: Solids in the collector: By weight: Ca(OH)2", unit: "%",
    uses: [
      "lsd.recycle_7_collector_flow_hydrate", "lsd.recycle_7_collector_flow_sulfite",
      "lsd.recycle_7_collector_flow_gypsum", "lsd.recycle_7_collector_flow_inerts"
    ]
  },
  "lsd.recycle_7_mix_share_total": {
    label: "Pass 7: Solids in the collector: By weight: Total", unit: "%",
    uses: [
      "lsd.recycle_7_mix_share_sulfite", "lsd.recycle_7_mix_share_gypsum",
      "lsd.recycle_7_mix_share_inerts", "lsd.recycle_7_mix_share_hydrate"
    ]
  },
  "lsd.recycle_7_discarded_flow_sulfite": {
    label: "Pass 7: Dry waste: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_mix_share_sulfite", "lsd.recycle_7_discarded_total",
      "lsd.recycle_7_discarded_water"
    ]
  },
  "lsd.recycle_7_discarded_flow_gypsum": {
    label: "Pass 7: Dry waste: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_mix_share_gypsum", "lsd.recycle_7_discarded_total",
      "lsd.recycle_7_discarded_water"
    ]
  },
  "lsd.recycle_7_discarded_flow_inerts": {
    label: "Pass 7: Dry waste: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_mix_share_inerts", "lsd.recycle_7_discarded_total",
      "lsd.recycle_7_discarded_water"
    ]
  },
  "lsd.recycle_7_discarded_flow_hydrate": {
    label: "Pass 7: Dry waste: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_mix_share_hydrate", "lsd.recycle_7_discarded_total",
      "lsd.recycle_7_discarded_water"
    ]
  },
  "lsd.recycle_7_discarded_water": {
    label: "Pass 7: Dry waste: Water", unit: "lb/hr",
    uses: ["lsd.waste_moisture", "lsd.recycle_7_discarded_total"]
  },
  "lsd.recycle_7_discarded_total": {
    label: "Pass 7: Dry waste: Total", unit: "lb/hr", uses: ["lsd.net_waste_total"]
  },
  "lsd.recycle_7_escaped_flow_sulfite": {
    label: "Pass 7: Out of the stack: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: ["lsd.recycle_7_mix_share_sulfite", "lsd.recycle_7_escaped_total"]
  },
  "lsd.recycle_7_escaped_flow_gypsum": {
    label: "Pass 7: Out of the stack: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["lsd.recycle_7_mix_share_gypsum", "lsd.recycle_7_escaped_total"]
  },
  "lsd.recycle_7_escaped_flow_inerts": {
    label: "Pass 7: Out of the stack: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_7_mix_share_inerts", "lsd.recycle_7_escaped_total"]
  },
  "lsd.recycle_7_escaped_flow_hydrate": {
    label: "Pass 7: Out of the stack: Flow: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_7_mix_share_hydrate", "lsd.recycle_7_escaped_total"]
  },
  "lsd.recycle_7_escaped_total": {
    label: "Pass 7: Out of the stack: Total", unit: "lb/hr", uses: ["lsd.cleaned_fly_ash"]
  },
  "lsd.recycle_7_returned_flow_sulfite": {
    label: "Pass 7: Collected solids to recycle: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_collector_flow_sulfite", "lsd.recycle_7_discarded_flow_sulfite",
      "lsd.recycle_7_escaped_flow_sulfite"
    ]
  },
  "lsd.recycle_7_returned_flow_gypsum": {
    label: "Pass 7: Collected solids to recycle: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_collector_flow_gypsum", "lsd.recycle_7_discarded_flow_gypsum",
      "lsd.recycle_7_escaped_flow_gypsum"
    ]
  },
  "lsd.recycle_7_returned_flow_inerts": {
    label: "Pass 7: Collected solids to recycle: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_collector_flow_inerts", "lsd.recycle_7_discarded_flow_inerts",
      "lsd.recycle_7_escaped_flow_inerts"
    ]
  },
  "lsd.recycle_7_returned_flow_hydrate": {
    label: "Pass 7: Collected solids to recycle: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_collector_flow_hydrate", "lsd.recycle_7_discarded_flow_hydrate",
      "lsd.recycle_7_escaped_flow_hydrate"
    ]
  },
  "lsd.recycle_7_returned_water": {
    label: "Pass 7: Collected solids to recycle: Water", unit: "lb/hr",
    uses: [
      "lsd.water_per_solids", "lsd.recycle_7_returned_flow_sulfite",
      "lsd.recycle_7_returned_flow_gypsum", "lsd.recycle_7_returned_flow_inerts",
      "lsd.recycle_7_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_7_returned_total": {
    label: "Pass 7: Collected solids to recycle: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_returned_flow_sulfite", "lsd.recycle_7_returned_flow_gypsum",
      "lsd.recycle_7_returned_flow_inerts", "lsd.recycle_7_returned_flow_hydrate",
      "lsd.recycle_7_returned_water"
    ]
  },
  "lsd.recycle_7_result_flow_sulfite": {
    label: "Pass 7: Recycled solids as calculated: Flow: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_7_fallen_flow_sulfite", "lsd.recycle_7_returned_flow_sulfite"
    ]
  },
  "lsd.recycle_7_result_flow_gypsum": {
    label: "Pass 7: Recycled solids as calculated: Flow: CaSO4·2H2O", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_7_fallen_flow_gypsum", "lsd.recycle_7_returned_flow_gypsum"]
  },
  "lsd.recycle_7_result_flow_inerts": {
    label: "Pass 7: Recycled solids as calculated: Flow: Fly ash and inerts", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_7_fallen_flow_inerts", "lsd.recycle_7_returned_flow_inerts"]
  },
  "lsd.recycle_7_result_flow_hydrate": {
    label: "Pass 7: Recycled solids as calculated: Flow: Ca(OH)2", unit: "lb/hr",
    uses: [
      "dryer_count", "lsd.recycle_7_fallen_flow_hydrate", "lsd.recycle_7_returned_flow_hydrate"
    ]
  },
  "lsd.recycle_7_result_water": {
    label: "Pass 7: Recycled solids as calculated: Water", unit: "lb/hr",
    uses: ["dryer_count", "lsd.recycle_7_fallen_water", "lsd.recycle_7_returned_water"]
  },
  "lsd.recycle_7_result_total": {
    label: "Pass 7: Recycled solids as calculated: Total", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_result_flow_sulfite", "lsd.recycle_7_result_flow_gypsum",
      "lsd.recycle_7_result_flow_inerts", "lsd.recycle_7_result_flow_hydrate",
      "lsd.recycle_7_result_water"
    ]
  },
  "lsd.recycle_7_settled": {
    label: "Pass 7: Is the sulfite within 1 lb/hr of the guess?", kind: "yes or no",
    uses: ["lsd.recycle_7_result_flow_sulfite", "lsd.recycle_7_guess_flow_sulfite"]
  },
  "lsd.recycle_7_correction_sulfite": {
    label: "Pass 7: Step beyond the result: CaSO3·½H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_settled", "lsd.recycle_7_result_flow_sulfite",
      "lsd.recycle_7_guess_flow_sulfite"
    ]
  },
  "lsd.recycle_7_correction_gypsum": {
    label: "Pass 7: Step beyond the result: CaSO4·2H2O", unit: "lb/hr",
    uses: [
      "lsd.recycle_7_settled", "lsd.recycle_7_result_flow_gypsum", "lsd.recycle_7_guess_flow_gypsum"
    ]
  },
  "lsd.recycle_7_correction_inerts": {
    label: "Pass 7: Step beyond the result: Fly ash and inerts", unit: "lb/hr",
    uses: ["lsd.recycle_7_correction_sulfite", "lsd.recycle_7_correction_gypsum"]
  },
  "lsd.recycle_7_correction_hydrate": {
    label: "Pass 7: Step beyond the result: Ca(OH)2", unit: "lb/hr",
    uses: ["lsd.recycle_7_correction_sulfite", "lsd.recycle_7_correction_gypsum"]
  },
  "pm.escalation": {
    label: "Escalation from 1990", unit: "$/$1990", uses: ["cc.since_1990_escalation"]
  },
  "pm.after_dryer": {
    label: "Does a spray dryer come first?", kind: "yes or no", uses: ["so2_control"]
  },
  "pm.nox_weight": {
    label: "Molar mass at which NOx is counted", unit: "lb/lbmol", uses: ["pm.after_dryer"]
  },
  "pm.inlet_temperature": {
    designation: "D24", label: "Temperature", unit: "degF",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_temperature", "gas_temperature"]
  },
  "pm.inlet_pressure": {
    designation: "D25", label: "Pressure", unit: "inH2O",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_pressure", "gas_pressure"]
  },
  "pm.inlet_absolute_pressure": {
    label: "Absolute pressure", unit: "inHg", uses: ["ambient_pressure", "pm.inlet_pressure"]
  },
  "pm.inlet_standard_flow": {
    designation: "D26", label: "Standard flow", unit: "scfm",
    uses: [
      "pm.inlet_flow_NOx", "pm.nox_weight", "pm.inlet_flow_CO2", "pm.inlet_flow_N2",
      "pm.inlet_flow_SO2", "pm.inlet_flow_O2", "pm.inlet_flow_HCl", "pm.inlet_flow_H2O"
    ]
  },
  "pm.inlet_actual_flow": {
    designation: "D27", label: "Actual flow", unit: "acfm",
    uses: ["pm.inlet_standard_flow", "pm.inlet_temperature", "pm.inlet_absolute_pressure"]
  },
  "pm.inlet_flow_CO2": {
    designation: "D28", label: "Flow: CO2", unit: "lb/hr",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_CO2", "cc.air_heater_mass_CO2", "cc.heat_input"]
  },
  "pm.inlet_flow_N2": {
    designation: "D29", label: "Flow: N2", unit: "lb/hr",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_N2", "cc.air_heater_mass_N2", "cc.heat_input"]
  },
  "pm.inlet_flow_SO2": {
    designation: "D30", label: "Flow: SO2", unit: "lb/hr",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_SO2", "cc.air_heater_mass_SO2", "cc.heat_input"]
  },
  "pm.inlet_flow_O2": {
    designation: "D31", label: "Flow: O2", unit: "lb/hr",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_O2", "cc.air_heater_mass_O2", "cc.heat_input"]
  },
  "pm.inlet_flow_HCl": {
    designation: "D32", label: "Flow: HCl", unit: "lb/hr",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_HCl", "cc.air_heater_mass_HCl", "cc.heat_input"]
  },
  "pm.inlet_flow_NOx": {
    designation: "D33", label: "Flow: NOx", unit: "lb/hr",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_NOx", "cc.air_heater_mass_NOx", "cc.heat_input"]
  },
  "pm.inlet_flow_H2O": {
    designation: "D34", label: "Flow: H2O", unit: "lb/hr",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_flow_H2O", "cc.air_heater_mass_H2O", "cc.heat_input"]
  },
  "pm.inlet_fly_ash": {
    designation: "D35", label: "Fly ash", unit: "lb/hr",
    uses: ["pm.after_dryer", "lsd.dryer_outlet_fly_ash", "cc.fly_ash_rate"]
  },
  "pm.inlet_total": {
    designation: "D36", label: "Total, gas only", unit: "lb/hr",
    uses: [
      "pm.inlet_flow_CO2", "pm.inlet_flow_N2", "pm.inlet_flow_SO2", "pm.inlet_flow_O2",
      "pm.inlet_flow_HCl", "pm.inlet_flow_NOx", "pm.inlet_flow_H2O"
    ]
  },
  "pm.is_pulse_jet": {
    label: "Is it a pulse-jet filter?", kind: "yes or no", uses: ["filter_type"]
  },
  "pm.cloth_area": {
    designation: "D38", label: "Total fabric required", unit: "ft^2",
    uses: ["pm.inlet_actual_flow", "gas_to_cloth"]
  },
  "pm.bag_area": {
    designation: "D40", label: "Surface area of a bag", unit: "ft^2",
    uses: ["bag_diameter", "bag_length"]
  },
  "pm.working_bags": {
    designation: "D42", label: "Bags required, with no spare compartments",
    uses: ["pm.cloth_area", "pm.bag_area"]
  },
  "pm.bags": {
    designation: "D44", label: "Final number of bags",
    uses: ["pm.working_bags", "spare_compartments"]
  },
  "pm.casings": { designation: "D46", label: "Number of casings", uses: ["unit_size"] },
  "pm.packing": {
    label: "Share of the floor that the bags cover", unit: "%", uses: ["pm.is_pulse_jet"]
  },
  "pm.casing_area": {
    designation: "D48", label: "Floor area of a casing", unit: "ft^2",
    uses: ["bag_diameter", "pm.bags", "pm.casings", "pm.packing"]
  },
  "pm.casing_length": {
    designation: "D49", label: "Length of a casing", unit: "ft", uses: ["pm.casing_width"]
  },
  "pm.casing_width": {
    designation: "D50", label: "Width of a casing", unit: "ft", uses: ["pm.casing_area"]
  },
  "pm.filter_capital_year": { designation: "D54", label: "Cost basis year", uses: ["cost_year"] },
  "pm.baghouse": {
    designation: "D56", label: "Fabric filter", unit: "$",
    uses: ["filter_type", "pm.inlet_actual_flow", "pm.casings", "pm.escalation"]
  },
  "pm.bag_cost": {
    designation: "D57", label: "Bags", unit: "$",
    uses: ["bag_fabric", "pm.cloth_area", "pm.escalation"]
  },
  "pm.filter_extra_ash_handling": {
    designation: "D58", label: "Ash handling system", unit: "$",
    uses: ["pm.inlet_fly_ash", "pm.escalation"]
  },
  "pm.filter_extra_fans": {
    designation: "D59", label: "ID fans", unit: "$", uses: ["pm.inlet_actual_flow", "pm.escalation"]
  },
  "pm.filter_order_equipment_cost": {
    designation: "D60", label: "Equipment cost", unit: "$",
    uses: ["pm.baghouse", "pm.bag_cost", "pm.filter_extra_ash_handling", "pm.filter_extra_fans"]
  },
  "pm.filter_order_instruments": {
    designation: "D61", label: "Instruments and controls", unit: "$",
    uses: ["pm.filter_order_equipment_cost"]
  },
  "pm.filter_order_taxes": {
    designation: "D62", label: "Taxes", unit: "$",
    uses: ["sales_tax", "pm.filter_order_equipment_cost"]
  },
  "pm.filter_order_freight": {
    designation: "D63", label: "Freight", unit: "$", uses: ["pm.filter_order_equipment_cost"]
  },
  "pm.filter_order_purchased": {
    designation: "D64", label: "Purchased equipment cost", unit: "$",
    uses: [
      "pm.filter_order_equipment_cost", "pm.filter_order_instruments", "pm.filter_order_taxes",
      "pm.filter_order_freight"
    ]
  },
  "pm.filter_installation": {
    designation: "D65", label: "Installation", unit: "$", uses: ["pm.filter_order_purchased"]
  },
  "pm.filter_direct": {
    designation: "D66", label: "Total direct cost", unit: "$",
    uses: ["pm.filter_order_purchased", "pm.filter_installation"]
  },
  "pm.filter_plant_retrofitted": {
    designation: "D68", label: "Total direct cost with retrofit factor", unit: "$",
    uses: ["pm.filter_direct", "retrofit_factor"]
  },
  "pm.filter_plant_facilities": {
    designation: "D69", label: "General facilities", unit: "$",
    uses: ["filter_rate_facilities", "pm.filter_plant_retrofitted"]
  },
  "pm.filter_plant_engineering": {
    designation: "D70", label: "Engineering fees", unit: "$",
    uses: ["filter_rate_engineering", "pm.filter_plant_retrofitted"]
  },
  "pm.filter_plant_contingency": {
    designation: "D71", label: "Contingency", unit: "$",
    uses: ["filter_rate_contingency", "pm.filter_plant_retrofitted"]
  },
  "pm.filter_plant_plant_cost": {
    designation: "D72", label: "Total plant cost (TPC)", unit: "$",
    uses: [
      "pm.filter_plant_retrofitted", "pm.filter_plant_facilities", "pm.filter_plant_engineering",
      "pm.filter_plant_contingency"
    ]
  },
  "pm.filter_marked_up": {
    designation: "D73", label: "TPC with the prime contractor's markup", unit: "$",
    uses: ["pm.filter_plant_plant_cost", "contractor_markup"]
  },
  "pm.filter_cash": {
    designation: "D74", label: "Total cash expended (TCE)", unit: "$",
    uses: ["pm.filter_marked_up", "cc.two_years_cash_factor"]
  },
  "pm.filter_funds": {
    designation: "D76", label: "Allowance for funds during construction (AFDC)", unit: "$",
    uses: ["pm.filter_marked_up", "cc.two_years_funds_factor"]
  },
  "pm.filter_investment": {
    designation: "D78", label: "Total plant investment (TPI)", unit: "$",
    uses: ["pm.filter_cash", "pm.filter_funds"]
  },
  "pm.filter_startup": { label: "A month of O&M at full load", unit: "$" },
  "pm.filter_preproduction": {
    designation: "D79", label: "Preproduction costs", unit: "$",
    uses: ["pm.filter_investment", "pm.filter_startup"]
  },
  "pm.filter_inventory": { designation: "D80", label: "Inventory capital", unit: "$" },
  "pm.filter_total": {
    designation: "D82", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["pm.filter_investment", "pm.filter_preproduction", "pm.filter_inventory"]
  },
  "pm.filter_per_kw": {
    designation: "D83", label: "TCR per kW", unit: "$/kW", uses: ["pm.filter_total", "unit_size"]
  },
  "pm.pulse_air_power": {
    label: "Power for the cleaning pulses", unit: "kW", uses: ["pm.is_pulse_jet", "pm.cloth_area"]
  },
  "pm.filter_om_year": { designation: "D87", label: "Cost basis year", uses: ["cost_year"] },
  "pm.filter_om_own_power": {
    designation: "D89", label: "Power, without the ID fans", unit: "kW",
    uses: ["pm.inlet_actual_flow", "pm.pulse_air_power"]
  },
  "pm.filter_om_fan_power": {
    designation: "D90", label: "Power of the ID fans for the pressure drop", unit: "kW",
    uses: ["pm.inlet_actual_flow", "filter_drop"]
  },
  "pm.filter_om_power": {
    designation: "D91", label: "Total power", unit: "kW",
    uses: ["pm.filter_om_own_power", "pm.filter_om_fan_power"]
  },
  "pm.filter_om_power_cost": {
    designation: "D93", label: "Power cost", unit: "$/yr",
    uses: ["pm.filter_om_power", "cc.operating_hours", "power_price"]
  },
  "pm.filter_om_maintenance": {
    designation: "D94", label: "Maintenance, on the TPC without retrofit", unit: "$/yr",
    uses: ["filter_rate_maintenance", "pm.filter_plant_plant_cost", "retrofit_factor"]
  },
  "pm.bag_replacement": {
    designation: "D95", label: "Periodic replacement items", unit: "$/yr", uses: ["pm.bag_cost"]
  },
  "pm.replacement_interval": {
    designation: "D96", label: "Bags are replaced every", unit: "yr", uses: ["bag_life"]
  },
  "pm.esp_inlet_temperature": {
    designation: "D104", label: "Inlet gas: Temperature", unit: "degF",
    uses: ["pm.inlet_temperature"]
  },
  "pm.esp_inlet_pressure": {
    designation: "D105", label: "Inlet gas: Pressure", unit: "inH2O", uses: ["pm.inlet_pressure"]
  },
  "pm.esp_inlet_absolute_pressure": {
    label: "Inlet gas: Absolute pressure", unit: "inHg",
    uses: ["ambient_pressure", "pm.esp_inlet_pressure"]
  },
  "pm.esp_inlet_standard_flow": {
    designation: "D106", label: "Inlet gas: Standard flow", unit: "scfm",
    uses: [
      "pm.esp_inlet_flow_NOx", "pm.nox_weight", "pm.esp_inlet_flow_CO2", "pm.esp_inlet_flow_N2",
      "pm.esp_inlet_flow_SO2", "pm.esp_inlet_flow_O2", "pm.esp_inlet_flow_HCl",
      "pm.esp_inlet_flow_H2O"
    ]
  },
  "pm.esp_inlet_actual_flow": {
    designation: "D107", label: "Inlet gas: Actual flow", unit: "acfm",
    uses: [
      "pm.esp_inlet_standard_flow", "pm.esp_inlet_temperature", "pm.esp_inlet_absolute_pressure"
    ]
  },
  "pm.esp_inlet_flow_CO2": {
    designation: "D108", label: "Inlet gas: Flow: CO2", unit: "lb/hr", uses: ["pm.inlet_flow_CO2"]
  },
  "pm.esp_inlet_flow_N2": {
    designation: "D109", label: "Inlet gas: Flow: N2", unit: "lb/hr", uses: ["pm.inlet_flow_N2"]
  },
  "pm.esp_inlet_flow_SO2": {
    designation: "D110", label: "Inlet gas: Flow: SO2", unit: "lb/hr", uses: ["pm.inlet_flow_SO2"]
  },
  "pm.esp_inlet_flow_O2": {
    designation: "D111", label: "Inlet gas: Flow: O2", unit: "lb/hr", uses: ["pm.inlet_flow_O2"]
  },
  "pm.esp_inlet_flow_HCl": {
    designation: "D112", label: "Inlet gas: Flow: HCl", unit: "lb/hr", uses: ["pm.inlet_flow_HCl"]
  },
  "pm.esp_inlet_flow_NOx": {
    designation: "D113", label: "Inlet gas: Flow: NOx", unit: "lb/hr", uses: ["pm.inlet_flow_NOx"]
  },
  "pm.esp_inlet_flow_H2O": {
    designation: "D114", label: "Inlet gas: Flow: H2O", unit: "lb/hr", uses: ["pm.inlet_flow_H2O"]
  },
  "pm.esp_inlet_fly_ash": {
    designation: "D115", label: "Inlet gas: Fly ash", unit: "lb/hr", uses: ["pm.inlet_fly_ash"]
  },
  "pm.esp_inlet_total": {
    designation: "D116", label: "Inlet gas: Total, gas only", unit: "lb/hr",
    uses: [
      "pm.esp_inlet_flow_CO2", "pm.esp_inlet_flow_N2", "pm.esp_inlet_flow_SO2",
      "pm.esp_inlet_flow_O2", "pm.esp_inlet_flow_HCl", "pm.esp_inlet_flow_NOx",
      "pm.esp_inlet_flow_H2O"
    ]
  },
  "pm.dust_rate": {
    designation: "D118", label: "Inlet particulate loading", unit: "lb/hr",
    uses: ["pm.esp_inlet_fly_ash"]
  },
  "pm.dust_concentration": {
    designation: "D119", label: "Inlet particulate concentration", unit: "gr/ft^3",
    uses: ["pm.dust_rate", "pm.esp_inlet_actual_flow"]
  },
  "pm.efficiency": {
    designation: "D121", label: "Overall collection efficiency", unit: "%",
    uses: ["pm_limit", "cc.heat_input", "pm.dust_rate"]
  },
  "pm.deutsch_exponent": {
    designation: "D124", label: "Exponent k of the modified Deutsch equation",
    uses: ["powder_river", "cc.ultimate_sulfur", "pm.migration_velocity"], holdable: true
  },
  "pm.field": {
    designation: "D125", label: "Field strength, E", unit: "kV/cm", uses: ["field_strength"]
  },
  "pm.sodium": {
    designation: "D128", label: "Na2O in the ash", unit: "%", uses: ["cc.ash_oxide_Na2O"]
  },
  "pm.iron": {
    designation: "D129", label: "Fe2O3 in the ash", unit: "%", uses: ["cc.ash_oxide_Fe2O3"]
  },
  "pm.magnesia": {
    designation: "D130", label: "MgO in the ash, with the CaO", unit: "%",
    uses: ["cc.ash_oxide_MgO", "cc.ash_oxide_CaO"]
  },
  "pm.calcia": { designation: "D131", label: "CaO in the ash, counted above", unit: "%" },
  "pm.alkaline": { label: "CaO and MgO together", unit: "%", uses: ["pm.magnesia", "pm.calcia"] },
  "pm.gas_moles": {
    label: "Molar flow of the gas", unit: "lbmol/hr",
    uses: ["pm.esp_inlet_total", "cc.air_heater_molar_mass"]
  },
  "pm.vapor": {
    designation: "D134", label: "H2O in the gas, by volume", unit: "%",
    uses: ["pm.esp_inlet_flow_H2O", "pm.gas_moles"]
  },
  "pm.dioxide": {
    designation: "D135", label: "SO2 in the gas", unit: "ppm",
    uses: ["pm.esp_inlet_flow_SO2", "pm.gas_moles"]
  },
  "pm.trioxide": {
    designation: "D136", label: "SO3 in the gas", unit: "ppm", uses: ["pm.dioxide"]
  },
  "pm.fahrenheit": {
    designation: "D139", label: "Gas temperature", unit: "degF", uses: ["pm.esp_inlet_temperature"]
  },
  "pm.celsius": {
    designation: "D140", label: "Gas temperature, Celsius", unit: "degC", uses: ["pm.fahrenheit"]
  },
  "pm.kelvin": {
    designation: "D141", label: "Gas temperature, absolute", unit: "K", uses: ["pm.celsius"]
  },
  "pm.field_slope": { label: "Change of log resistivity with the field", unit: "cm/kV" },
  "pm.reference_temperature": {
    label: "Reference temperature, where 1000 K / T is 2.4", unit: "K"
  },
  "pm.volume_by_ash": {
    designation: "D145", label: "Volume: from the ash, rv1",
    uses: ["pm.sodium", "pm.iron", "pm.alkaline"]
  },
  "pm.volume_in_field": {
    designation: "D146", label: "Volume: in the field, rv2",
    uses: ["pm.volume_by_ash", "pm.field_slope", "pm.field"]
  },
  "pm.volume_intercept": {
    designation: "D147", label: "Volume: intercept, iv", uses: ["pm.volume_in_field"]
  },
  "pm.volume_log": {
    designation: "D148", label: "Volume: at the gas temperature, rv",
    uses: ["pm.volume_intercept", "pm.kelvin"]
  },
  "pm.volume_reference": {
    designation: "D149", label: "Volume: at the reference temperature, rv",
    uses: ["pm.volume_intercept", "pm.reference_temperature"]
  },
  "pm.volume_resistivity": {
    designation: "D150", label: "Volume resistivity", unit: "ohm cm", uses: ["pm.volume_log"]
  },
  "pm.surface_by_ash": {
    designation: "D153", label: "Surface: from the ash, rs1", uses: ["pm.sodium"]
  },
  "pm.surface_humid": {
    designation: "D154", label: "Surface: for the moisture, rs2",
    uses: ["pm.surface_by_ash", "pm.vapor"]
  },
  "pm.surface_limed": {
    designation: "D155", label: "Surface: for CaO and MgO, rs3",
    uses: ["pm.alkaline", "pm.surface_humid"]
  },
  "pm.surface_in_field": {
    designation: "D156", label: "Surface: in the field, rs4",
    uses: ["pm.surface_limed", "pm.field_slope", "pm.field"]
  },
  "pm.surface_at_12_kv": {
    designation: "D157", label: "Surface: at 12 kV/cm, rs4",
    uses: ["pm.surface_limed", "pm.field_slope"]
  },
  "pm.surface_dry": {
    designation: "D158", label: "Surface: intercept, rs0", uses: ["pm.surface_at_12_kv", "pm.vapor"]
  },
  "pm.surface_log": {
    designation: "D159", label: "Surface: at temperature, rs",
    uses: ["pm.surface_dry", "pm.kelvin", "pm.vapor"]
  },
  "pm.surface_resistivity": {
    designation: "D160", label: "Surface resistivity", unit: "ohm cm", uses: ["pm.surface_log"]
  },
  "pm.ash_resistivity": {
    designation: "D162", label: "Volume and surface in parallel, rvs1", unit: "ohm cm",
    uses: ["pm.volume_resistivity", "pm.surface_resistivity"]
  },
  "pm.reference_humid": {
    designation: "D163", label: "Surface, at 10% H2O: for the moisture, rs2",
    uses: ["pm.surface_by_ash"]
  },
  "pm.reference_limed": {
    designation: "D164", label: "Surface, at 10% H2O: for CaO and MgO, rs3",
    uses: ["pm.alkaline", "pm.reference_humid"]
  },
  "pm.reference_in_field": {
    designation: "D165", label: "Surface, at 10% H2O: in the field, rs4",
    uses: ["pm.reference_limed", "pm.field_slope", "pm.field"]
  },
  "pm.reference_at_12_kv": {
    designation: "D166", label: "Surface, at 10% H2O: at 12 kV/cm, rs4",
    uses: ["pm.reference_limed", "pm.field_slope"]
  },
  "pm.reference_dry": {
    designation: "D167", label: "Surface, at 10% H2O: intercept, rs0",
    uses: ["pm.reference_at_12_kv"]
  },
  "pm.reference_log": {
    designation: "D168", label: "Surface, at 10% H2O: at temperature, rs",
    uses: ["pm.reference_dry", "pm.reference_temperature"]
  },
  "pm.reference_resistivity": {
    designation: "D169", label: "The two in parallel at the reference state, rvs1", unit: "ohm cm",
    uses: ["pm.volume_reference", "pm.reference_log"]
  },
  "pm.weak_field_log": {
    designation: "D170", label: "The same in a field 8 kV/cm weaker, rvs2",
    uses: ["pm.reference_resistivity", "pm.field_slope"]
  },
  "pm.acid_base": {
    designation: "D173", label: "Acid: first intercept, ia1", uses: ["pm.alkaline", "pm.iron"]
  },
  "pm.acid_by_ash": {
    designation: "D174", label: "Acid: from the ash, ra1",
    uses: ["pm.acid_base", "pm.weak_field_log"]
  },
  "pm.acid_slope": {
    designation: "D175", label: "Acid: slope with SO3, sa", uses: ["pm.alkaline", "pm.calcia"]
  },
  "pm.acid_intercept": {
    designation: "D176", label: "Acid: second intercept, ia2",
    uses: ["pm.acid_by_ash", "pm.acid_slope"]
  },
  "pm.acid_by_gas": {
    designation: "D177", label: "Acid: for the SO3, ra2",
    uses: ["pm.acid_intercept", "pm.acid_slope", "pm.trioxide"]
  },
  "pm.acid_class": {
    designation: "D179", label: "Class of the gas, acid_v", uses: ["pm.trioxide"]
  },
  "pm.ash_class": {
    designation: "D180", label: "Class of the ash, atom_v",
    uses: ["pm.sodium", "pm.alkaline", "pm.iron"]
  },
  "pm.acid_heat_slope": {
    designation: "D181", label: "Acid: slope with temperature, sa1",
    uses: ["pm.ash_class", "pm.acid_class"]
  },
  "pm.acid_heat_intercept": {
    designation: "D182", label: "Acid: third intercept, ia3",
    uses: ["pm.acid_by_gas", "pm.acid_heat_slope", "pm.reference_temperature"]
  },
  "pm.acid_by_heat": {
    designation: "D183", label: "Acid: at the gas temperature, ra3",
    uses: ["pm.acid_heat_intercept", "pm.acid_heat_slope", "pm.kelvin"]
  },
  "pm.acid_log": { designation: "D184", label: "Acid: adjusted, ra", uses: ["pm.acid_by_heat"] },
  "pm.acid_resistivity": {
    designation: "D185", label: "Acid resistivity", unit: "ohm cm", uses: ["pm.acid_log"]
  },
  "pm.resistivity": {
    designation: "D188", label: "Total resistivity, rvsa", unit: "ohm cm",
    uses: ["pm.acid_resistivity", "pm.ash_resistivity"]
  },
  "pm.migration_velocity": {
    designation: "D191", label: "Migration velocity, wk", unit: "kft/min", uses: ["pm.resistivity"]
  },
  "pm.specific_area": {
    designation: "D194", label: "Specific collection area (SCA)", unit: "ft^2/kacfm",
    uses: ["pm.efficiency", "pm.deutsch_exponent", "pm.migration_velocity"]
  },
  "pm.plate_area": {
    designation: "D196", label: "Total collector plate area", unit: "ft^2",
    uses: ["pm.specific_area", "pm.esp_inlet_actual_flow"]
  },
  "pm.footprint": {
    designation: "D197", label: "Footprint", unit: "ft^2",
    uses: ["pm.plate_area", "plate_height", "plate_spacing"]
  },
  "pm.esp_capital_year": { designation: "D201", label: "Cost basis year", uses: ["cost_year"] },
  "pm.close_plates": {
    label: "Are the plates 9 inches apart or less?", kind: "yes or no", uses: ["plate_spacing"]
  },
  "pm.precipitator": {
    designation: "D203", label: "ESP", unit: "$",
    uses: ["pm.close_plates", "pm.escalation", "pm.inlet_actual_flow"]
  },
  "pm.esp_extra_ash_handling": {
    designation: "D204", label: "Ash handling system", unit: "$",
    uses: ["pm.inlet_fly_ash", "pm.escalation"]
  },
  "pm.esp_extra_fans": {
    designation: "D205", label: "ID fans", unit: "$",
    uses: ["pm.inlet_actual_flow", "pm.escalation"]
  },
  "pm.esp_order_equipment_cost": {
    designation: "D206", label: "Equipment cost", unit: "$",
    uses: ["pm.precipitator", "pm.esp_extra_ash_handling", "pm.esp_extra_fans"]
  },
  "pm.esp_order_instruments": {
    designation: "D207", label: "Instruments and controls", unit: "$",
    uses: ["pm.esp_order_equipment_cost"]
  },
  "pm.esp_order_taxes": {
    designation: "D208", label: "Taxes", unit: "$",
    uses: ["sales_tax", "pm.esp_order_equipment_cost"]
  },
  "pm.esp_order_freight": {
    designation: "D209", label: "Freight", unit: "$", uses: ["pm.esp_order_equipment_cost"]
  },
  "pm.esp_order_purchased": {
    designation: "D210", label: "Purchased equipment cost", unit: "$",
    uses: [
      "pm.esp_order_equipment_cost", "pm.esp_order_instruments", "pm.esp_order_taxes",
      "pm.esp_order_freight"
    ]
  },
  "pm.esp_installation": {
    designation: "D211", label: "Installation", unit: "$", uses: ["pm.esp_order_purchased"]
  },
  "pm.esp_direct": {
    designation: "D212", label: "Total direct cost", unit: "$",
    uses: ["pm.esp_order_purchased", "pm.esp_installation"]
  },
  "pm.esp_plant_retrofitted": {
    designation: "D214", label: "Total direct cost with retrofit factor", unit: "$",
    uses: ["pm.esp_direct", "retrofit_factor"]
  },
  "pm.esp_plant_facilities": {
    designation: "D215", label: "General facilities", unit: "$",
    uses: ["esp_rate_facilities", "pm.esp_plant_retrofitted"]
  },
  "pm.esp_plant_engineering": {
    designation: "D216", label: "Engineering fees", unit: "$",
    uses: ["esp_rate_engineering", "pm.esp_plant_retrofitted"]
  },
  "pm.esp_plant_contingency": {
    designation: "D217", label: "Contingency", unit: "$",
    uses: ["esp_rate_contingency", "pm.esp_plant_retrofitted"]
  },
  "pm.esp_plant_plant_cost": {
    designation: "D218", label: "Total plant cost (TPC)", unit: "$",
    uses: [
      "pm.esp_plant_retrofitted", "pm.esp_plant_facilities", "pm.esp_plant_engineering",
      "pm.esp_plant_contingency"
    ]
  },
  "pm.esp_marked_up": {
    label: "TPC, with no markup", unit: "$", uses: ["pm.esp_plant_plant_cost"]
  },
  "pm.esp_cash": {
    designation: "D220", label: "Total cash expended (TCE)", unit: "$",
    uses: ["pm.esp_marked_up", "cc.two_years_cash_factor"]
  },
  "pm.esp_funds": {
    designation: "D222", label: "Allowance for funds during construction (AFDC)", unit: "$",
    uses: ["pm.esp_marked_up", "cc.two_years_funds_factor"]
  },
  "pm.esp_investment": {
    designation: "D224", label: "Total plant investment (TPI)", unit: "$",
    uses: ["pm.esp_cash", "pm.esp_funds"]
  },
  "pm.esp_startup": { label: "A month of O&M at full load", unit: "$" },
  "pm.esp_preproduction": {
    designation: "D225", label: "Preproduction costs", unit: "$",
    uses: ["pm.esp_investment", "pm.esp_startup"]
  },
  "pm.esp_inventory": { designation: "D226", label: "Inventory capital", unit: "$" },
  "pm.esp_total": {
    designation: "D228", label: "Total capital requirement (TCR)", unit: "$",
    uses: ["pm.esp_investment", "pm.esp_preproduction", "pm.esp_inventory"]
  },
  "pm.esp_per_kw": {
    designation: "D229", label: "TCR per kW", unit: "$/kW", uses: ["pm.esp_total", "unit_size"]
  },
  "pm.power_density": {
    label: "Power for each square foot of plate", unit: "W/ft^2",
    uses: ["pm_limit", "pm.specific_area"]
  },
  "pm.esp_om_year": { designation: "D233", label: "Cost basis year", uses: ["cost_year"] },
  "pm.esp_om_own_power": {
    designation: "D235", label: "Power, without the ID fans", unit: "kW",
    uses: ["pm.power_density", "pm.plate_area"]
  },
  "pm.esp_om_fan_power": {
    designation: "D236", label: "Power of the ID fans for the pressure drop", unit: "kW",
    uses: ["pm.inlet_actual_flow", "esp_drop"]
  },
  "pm.esp_om_power": {
    designation: "D237", label: "Total power", unit: "kW",
    uses: ["pm.esp_om_own_power", "pm.esp_om_fan_power"]
  },
  "pm.esp_om_power_cost": {
    designation: "D239", label: "Power cost", unit: "$/yr",
    uses: ["pm.esp_om_power", "cc.operating_hours", "power_price"]
  },
  "pm.esp_om_maintenance": {
    designation: "D240", label: "Maintenance, on the TPC without retrofit", unit: "$/yr",
    uses: ["esp_rate_maintenance", "pm.esp_plant_plant_cost", "retrofit_factor"]
  },
});

// ======== The rest is the same for every methodology. ========

// ---- Computing a case ----

/** Computes one case, or throws a `Refusal`. */
function calculate(inputs = {}) {
  const { values, warnings, refusals } = evaluate(inputs);
  if (refusals.length) throw new Refusal(refusals[0].row, refusals[0].message);
  return { values, warnings };
}

/** Computes one case for a form: whatever the inputs hold, refusals are listed and not thrown. */
function evaluate(inputs = {}) {
  const sheet = new Sheet();
  takeInputs(inputs ?? {}, sheet);
  const given = new Map(sheet.values);
  worksheet(new Proxy({}, { get: (_, key) => sheet.read(key) }), sheet);
  const isRefused = sheet.refusals.length > 0;
  const known = isRefused ? given : sheet.values;
  return {
    values: Object.fromEntries(Object.keys(rows).map((key) => [key, known.get(key) ?? null])),
    branches: isRefused ? Object.create(null) : sheet.branches,
    warnings: isRefused ? [] : sheet.warnings,
    refusals: sheet.refusals,
  };
}

/** A case being computed. */
class Sheet {
  values = new Map();
  branches = Object.create(null);
  warnings = [];
  refusals = [];
  /** The rows that are refused, or that use one. They get no message of their own. */
  stopped = new Set();

  read(key) {
    if (this.stopped.has(key)) throw new Stopped();
    const value = this.values.get(key);
    if (value === undefined) throw new Fault(`it uses ${key}, which has no value in this case`);
    return value;
  }

  refuse(key, words) {
    this.stopped.add(key);
    this.refusals.push({ row: key, message: `${titleOf(key)} ${words}`.trimEnd() });
  }

  /** Gives a row its value, unless the case gives or holds it. */
  compute(key, formula) {
    if (this.values.has(key) || this.stopped.has(key)) return;
    const taken = [];
    const branch = (number, value) => {
      if (!taken.includes(number)) taken.push(number);
      return value;
    };
    try {
      const value = formula(branch);
      this.values.set(key, typeof value === "number" ? finite(value) : value);
      if (taken.length) this.branches[key] = taken.sort((one, other) => one - other);
    } catch (error) {
      this.fail(key, error, "cannot be computed", rows[key].uses);
    }
  }

  require(key, test, rule) {
    if (this.breaks(key, test, rule)) {
      this.refuse(key, `requires ${rule.text}${this.here(rule.uses)}. ${rule.reason ?? ""}`);
    }
  }

  warn(key, test, rule) {
    if (this.breaks(key, test, rule)) this.warnings.push({ row: key, message: rule.reason });
  }

  /** Refuses a case that needs an input, naming with it the others that the case lacks. */
  demand(key, test, rule) {
    if (this.values.has(key) || this.stopped.has(key) || !this.testing(key, test, rule)) return;
    const others = (rule.others ?? []).filter((other) => !this.values.has(other)).map(titleOf);
    const verb = others.length === 1 ? "is" : "are";
    const also = others.length ? `, as ${verb} ${listed(others)}` : "";
    this.refuse(key, `is needed when ${rule.text}${also}. ${rule.reason ?? ""}`);
  }

  /** Computes rows that are all absent, with a warning, if one fails while they are not needed. */
  optional(first, test, group, computeRows) {
    const isNeeded = this.testing(first, test, group);
    if (isNeeded === undefined) return group.rows.forEach((key) => this.stopped.add(key));
    if (isNeeded) return computeRows();
    const { warnings, refusals, stopped } = this;
    Object.assign(this, { warnings: [], refusals: [], stopped: new Set(stopped) });
    computeRows();
    const [failure] = this.refusals;
    if (!failure && this.stopped.size > stopped.size) group.rows.forEach((key) => stopped.add(key));
    Object.assign(this, { warnings, refusals, stopped });
    if (!failure) return;
    for (const key of group.rows) {
      this.values.delete(key);
      delete this.branches[key];
    }
    const message = `${group.title} is not needed in this case, and is left out: ${failure.message}`;
    warnings.push({ row: failure.row, message });
  }

  breaks(key, test, rule) {
    const isSkipped = this.stopped.has(key) || (rows[key].input && !this.values.has(key));
    return !isSkipped && this.testing(key, test, rule) === false;
  }

  /** Whether a condition holds. Undefined if it cannot be tested, which refuses the row. */
  testing(key, test, { text, uses }) {
    try {
      return test();
    } catch (error) {
      this.fail(key, error, `cannot test \`${text}\``, uses);
    }
  }

  fail(key, error, words, uses) {
    if (error instanceof Fault) this.refuse(key, `${words}: ${error.message}${this.here(uses)}.`);
    else if (error instanceof Stopped) this.stopped.add(key);
    else throw error;
  }

  here(keys) {
    const shown = keys
      .filter((key) => this.values.has(key))
      .map((key) => `${titleOf(key)} = ${valueText(this.values.get(key), rows[key].unit)}`);
    return shown.length ? `; here ${shown.join(", ")}` : "";
  }
}

// ---- Rows and inputs ----

function described(facts) {
  const usual = {
    designation: "", label: "", unit: "", kind: "number", options: [], spellings: [], uses: [],
    formerly: [], input: false, required: false, holdable: false, default: null,
  };
  const all = Object.create(null);
  for (const key of Object.keys(facts)) all[key] = Object.freeze({ ...usual, ...facts[key] });
  return Object.freeze(all);
}

/** Puts what the case gives, and the constant defaults, on the sheet. */
function takeInputs(inputs, sheet) {
  const given = new Map(Object.entries(inputs).filter(([, value]) => (value ?? null) !== null));
  for (const [key, row] of Object.entries(rows)) {
    if (!row.input && !row.holdable) continue;
    const names = [key, ...row.formerly].filter((name) => given.has(name));
    if (names.length > 1) sheet.refuse(key, `is given twice, as ${names.join(" and ")}.`);
    else if (names.length) takeInput(key, given.get(names[0]), sheet);
    else if (row.default !== null) sheet.values.set(key, row.default);
    else if (row.required) sheet.refuse(key, "needs a value.");
    names.forEach((name) => given.delete(name));
  }
  for (const key of given.keys()) {
    const message = rows[key]
      ? `${titleOf(key)} is computed, so it cannot be given.`
      : `There is no input called ${key}.`;
    sheet.refusals.push({ row: key, message });
  }
}

function takeInput(key, value, sheet) {
  const row = rows[key];
  const read = row.kind === "option" ? optionMeant(row, value) : value;
  const [isValid, wanted] = {
    number: [Number.isFinite(read), "a finite number"],
    option: [read !== undefined, `one of ${row.options.join(", ")}`],
    "yes or no": [typeof read === "boolean", "true or false"],
    text: [typeof read === "string", "text"],
  }[row.kind];
  if (isValid) sheet.values.set(key, read);
  else sheet.refuse(key, `must be ${wanted}, not ${foundText(value)}.`);
}

function optionMeant(row, value) {
  if (typeof value !== "string") return undefined;
  const names = new Map([...row.options.map((option) => [option, option]), ...row.spellings]);
  const text = value.trim();
  const alike = [...names].filter(([name]) => name.toLowerCase() === text.toLowerCase());
  const meant = new Set(alike.map(([, option]) => option));
  return names.get(value) ?? names.get(text) ?? (meant.size === 1 ? [...meant][0] : undefined);
}

function foundText(value) {
  if (typeof value === "string") return `'${value}'`;
  return ["number", "boolean"].includes(typeof value) ? String(value) : `this ${typeof value}`;
}

// ---- Refusals ----

/** The method cannot compute this case. `row` names the row that it stopped at. */
class Refusal extends Error {
  name = "Refusal";

  constructor(row, message) {
    super(message);
    this.row = row;
  }
}

/** Why a formula has no value, before it is known in which row. */
class Fault extends Error {}

/** A formula met a row that is already refused. It is no Error, as it needs no stack trace. */
class Stopped {}

function noCase() {
  throw new Fault("none of its cases applies");
}

function titleOf(key) {
  return rows[key].designation ? `${key} (${rows[key].designation})` : key;
}

function listed(words) {
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" and ");
}

function valueText(value, unit) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "string" ? value : `${figure(value, 10)} ${unit}`.trimEnd();
}

/** A number to so many significant digits, without trailing zeros. */
function figure(value, digits = 6) {
  if (!Number.isFinite(value)) return String(value);
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  if (exponent >= -4 && exponent < digits) return String(Number(`${mantissa}e${exponent}`));
  return `${Number(mantissa)}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

// ---- Arithmetic that refuses, where JavaScript's own would give NaN or Infinity ----

const MOST_TERMS = 100000;
const NO_SUCH_VALUE = "it takes a root, a power, a logarithm or an angle of a value that has none";

function finite(value) {
  if (!Number.isFinite(value)) throw new Fault("it is too large for a number");
  return value;
}

function nonzero(divisor) {
  if (divisor === 0) throw new Fault("it divides by zero");
  return divisor;
}

function power(base, exponent) {
  const result = base ** exponent;
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) return result;
  if (exponent < 0 && Number.isInteger(exponent)) nonzero(base);
  if (Number.isNaN(result) || (base === 0 && exponent < 0)) throw new Fault(NO_SUCH_VALUE);
  return finite(result);
}

function checked(apply, value) {
  const result = apply(value);
  if (Number.isNaN(result) || result === -Infinity) throw new Fault(NO_SUCH_VALUE);
  return Number.isFinite(value) ? finite(result) : result;
}

/** Rounds to 15 significant digits, and then half away from zero. */
function roundTo(value, step) {
  return stepped(value, step, (rest, size) => (2n * rest >= size) - (-2n * rest >= size));
}

function floorTo(value, step) {
  return stepped(value, step, (rest) => -(rest < 0n));
}

function ceilTo(value, step) {
  return stepped(value, step, (rest) => +(rest > 0n));
}

/** Divides exactly, in decimal. `more` says how many steps the remainder adds. */
function stepped(value, step, more) {
  if (!(step > 0)) {
    throw new Fault(`it rounds to a step of ${figure(step)}, which must be above zero`);
  }
  if (!Number.isFinite(value)) return value;
  const decimals = [decimal(value), decimal(step)];
  const exponent = Math.min(decimals[0].exponent, decimals[1].exponent);
  const [amount, size] = decimals.map((own) => own.digits * 10n ** BigInt(own.exponent - exponent));
  const steps = amount / size + BigInt(more(amount % size, size));
  return finite(Number(`${steps * size}e${exponent}`));
}

/** A number's first 15 significant digits, and the power of ten that they are to be taken to. */
function decimal(value) {
  const size = Math.abs(finite(value));
  const [mantissa, exponent] = size.toExponential(14).split("e");
  let digits = BigInt(mantissa.replace(".", ""));
  // An exact half goes to the even digit, as it does in Python.
  if (digits % 2n && /^.{16}50*e/.test(size.toExponential(40))) digits -= 1n;
  return { digits: value < 0 ? -digits : digits, exponent: Number(exponent) - 14 };
}

function fifteenDigits(value) {
  return Number(value.toPrecision(15));
}

function sum(low, high, term) {
  const [first, last] = [low, high].map((limit) => fifteenDigits(finite(limit)));
  if (!Number.isInteger(first) || !Number.isInteger(last)) {
    const limits = `from ${figure(low)} to ${figure(high)}`;
    throw new Fault(`its sum runs ${limits}, which must be whole numbers`);
  }
  if (last - first >= MOST_TERMS) {
    throw new Fault(`its sum has more than ${MOST_TERMS.toLocaleString("en-US")} terms`);
  }
  let total = 0;
  for (let done = 0; done <= last - first; done += 1) total += term(first + done);
  return total;
}

/** Where `gap` is zero, found by halving the range until no number lies inside it. */
function solve(from, to, gap) {
  const limits = `between ${figure(from)} and ${figure(to)}`;
  let [low, high] = [Math.min(from, to), Math.max(from, to)];
  let [atLow, atHigh] = [finite(gap(low)), finite(gap(high))];
  if (atLow === 0 || atHigh === 0) return atLow === 0 ? low : high;
  if (atLow > 0 === atHigh > 0) {
    throw new Fault(`the two sides of its equation do not cross ${limits}`);
  }
  const widest = Math.max(Math.abs(atLow), Math.abs(atHigh));
  for (let middle; low < (middle = low / 2 + high / 2) && middle < high; ) {
    const atMiddle = finite(gap(middle));
    if (atMiddle === 0) return middle;
    if (atMiddle > 0 === atLow > 0) [low, atLow] = [middle, atMiddle];
    else [high, atHigh] = [middle, atMiddle];
  }
  if (Math.max(Math.abs(atLow), Math.abs(atHigh)) > 1e-9 * widest) {
    throw new Fault(`the two sides of its equation jump past each other ${limits}, and never meet`);
  }
  return Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
}

// ---- Columns of tables, which are called with their keys ----

/** A column whose keys are options. Each line ends in its value, or null where it has none. */
function table(name, lines) {
  const cells = new Map(lines.map((line) => [JSON.stringify(line.slice(0, -1)), line.at(-1)]));
  return (...keys) => {
    const value = cells.get(JSON.stringify(keys)) ?? null;
    if (value === null) throw new Fault(`${name} has no value for ${keys.join(", ")}`);
    return value;
  };
}

/** A column whose key is a number. Each line is a key and its value. */
function curve(name, { between, below, above }, lines) {
  const [first, last] = [lines[0][0], lines.at(-1)[0]];
  return (exactKey) => {
    // A converted key may miss a line by its last digit, which must not change the line.
    const key = fifteenDigits(exactKey);
    const rule = key < first ? below : key > last ? above : "";
    if (rule === "refuse" || Number.isNaN(key)) {
      const covered = `${figure(first)} to ${figure(last)}`;
      throw new Fault(`it looks up ${figure(key)} in ${name}, which covers only ${covered}`);
    }
    const found = Math.max(lines.findLastIndex(([point]) => point <= key), 0);
    if (rule === "hold" || between === "step" || key === lines[found][0]) return lines[found][1];
    if (between === "exact") throw new Fault(`${name} has no line for ${figure(key)}`);
    const start = Math.min(found, lines.length - 2);
    const [[fromKey, from], [toKey, to]] = lines.slice(start, start + 2);
    return from + ((key - fromKey) / (toKey - fromKey)) * (to - from);
  };
}

globalThis.methodic ??= Object.create(null);
globalThis.methodic["cuecost"] = { calculate, evaluate, rows, roundTo, Refusal };
})();
