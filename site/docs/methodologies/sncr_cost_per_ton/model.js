// Methodology: SNCR cost per ton of NOx removed
// Source: The SNCR worksheet of February 2023, with the GDP deflator of the US Bureau of Economic Analysis
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

(function () {
"use strict";

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "sncr_cost_per_ton",
  version: null,
  hash: "a21cc59feb8e60f71f8af36e4e6c351ffce16fdb4798fff026b95817272007fc",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");
const $sncr_2023 = rowsOf("sncr_2023.");

// Inputs
function inputs() {
  input("interest_rate", "", "Interest rate", "%", { default: 7 });
  input("equipment_life", "", "Equipment life", "yr", { default: 20 });
  input("capacity_factor", "", "Capacity factor", "%", { default: 60 });
  input("cost_year", "", "Dollar year of the results", "", { default: 2021 });
  input("sncr_2023.boiler_type", "BT", "Boiler Type", "",
    {
      kind: "option",
      options: ["Tangential", "Wall", "Cyclone", "CFB"],
      spellings: [["Cell", "Wall"]],
      default: "Tangential",
    });
  input("sncr_2023.unit_size", "A", "Unit Size", "MW", { required: true });
  input("sncr_2023.retrofit_factor", "B", "Retrofit Factor", "", { default: 1 });
  input("sncr_2023.heat_rate", "C", "Heat Rate", "Btu/kWh", { default: 9800 });
  input("sncr_2023.nox_rate", "D", "NOx Rate", "lb/MMBtu", { required: true });
  input("sncr_2023.so2_rate", "E", "SO2 Rate", "lb/MMBtu", { default: 2 });
  input("sncr_2023.coal", "F", "Type of Coal", "",
    {
      kind: "option",
      options: ["Bituminous", "PRB", "Lignite"],
      spellings: [["Subbituminous", "PRB"]],
      default: "Bituminous",
    });
  input("sncr_2023.removal", "K", "NOx Removal Efficiency", "%", { default: 25 });
  input("sncr_2023.include_heat_rate_penalty", "", "Include heat rate penalty in VOM?", "",
    { kind: "yes or no", default: true });
  input("sncr_2023.aux_power", "O", "Aux Power", "%", { default: 0.05 });
  input("sncr_2023.include_aux_power", "", "Include aux power in VOM?", "",
    { kind: "yes or no", default: true });
  input("sncr_2023.urea_cost", "Q", "Urea Cost (50% wt solution)", "$2021/ton", { default: 350 });
  input("sncr_2023.power_cost", "R", "Aux Power Cost", "$2021/kWh", { default: 0.06 });
  input("sncr_2023.water_cost", "S", "Dilution Water Cost", "$2021/kgal", { default: 1 });
  input("sncr_2023.labor_rate", "T", "Operating Labor Rate", "$2021/hr", { default: 60 });
  input("sncr_2023.coal_cost", "U", "Replacement Coal Cost", "$2021/MMBtu", { default: 2 });
  input("sncr_2023.site_pressure", "", "Atmospheric pressure at the site", "psia",
    { default: 14.7 });
  input("sncr_2023.turnkey_premium", "", "Turnkey premium", "%", { default: 0 });
}

// Economic Assumptions
function compute_economic_assumptions() {
  refuseUnless("interest_rate", () => $.interest_rate >= 0, "interest_rate >= 0", "");
  warnUnless("interest_rate",
    () => $.interest_rate === 0 || (0.5 <= $.interest_rate && $.interest_rate <= 30),
    "interest_rate = 0 or 0.5% <= interest_rate <= 30%",
    "Our own check expects 0.5 to 30%. For 7%, enter 7.", { uses: ["interest_rate"] });
  refuseUnless("equipment_life", () => $.equipment_life > 0, "equipment_life > 0", "");
  warnUnless("equipment_life", () => 1 <= $.equipment_life && $.equipment_life <= 100,
    "1 [yr] <= equipment_life <= 100 [yr]",
    "Our own check expects 1 to 100 years. Is this in months?", { uses: ["equipment_life"] });
  refuseUnless("capacity_factor", () => 0 < $.capacity_factor && $.capacity_factor <= 100,
    "0 < capacity_factor <= 100%", "", { uses: ["capacity_factor"] });
  warnUnless("capacity_factor", () => $.capacity_factor >= 2, "capacity_factor >= 2%",
    "Our own check expects 2% or more. For 60%, enter 60.");
  refuseUnless("cost_year",
    () => (1990 <= $.cost_year && $.cost_year <= 2025) && $.cost_year === roundTo($.cost_year, 1),
    "1990 <= cost_year <= 2025 and cost_year = round(cost_year)",
    "The table of the GDP deflator covers only these years.", { uses: ["cost_year"] });
}

// Annual Cost
function compute_annual_cost() {
  refuseUnless("capital_recovery_factor", () => $.equipment_life > 0, "life > 0", "");
  refuseUnless("capital_recovery_factor", () => $.interest_rate > -100, "rate > -100%", "");
  warnUnless("capital_recovery_factor",
    () => (
      $.interest_rate === 0 || (0.5 <= Math.abs($.interest_rate) && Math.abs($.interest_rate) <= 30)
    ), "rate = 0 or 0.5% <= abs(rate) <= 30%",
    "Our own check expects an interest rate of 0.5 to 30%. Was it given as a fraction?",
    { uses: ["interest_rate"] });
  warnUnless("capital_recovery_factor", () => 1 <= $.equipment_life && $.equipment_life <= 100,
    "1 [yr] <= life <= 100 [yr]",
    "Our own check expects a life of 1 to 100 years. Was it given in months?",
    { uses: ["equipment_life"] });
  refuseUnless("operating_hours", () => 0 <= $.capacity_factor && $.capacity_factor <= 100,
    "0 <= capacity_factor <= 100%", "", { uses: ["capacity_factor"] });
  warnUnless("operating_hours", () => $.capacity_factor === 0 || $.capacity_factor >= 2,
    "capacity_factor = 0 or capacity_factor >= 2%",
    "Our own check expects a capacity factor of 2% or more. Was it given as a fraction?",
    { uses: ["capacity_factor"] });
}

// Variables
function compute_variables() {
  refuseUnless("sncr_2023.unit_size", () => $sncr_2023.unit_size > 0, "A > 0", "");
  warnUnless("sncr_2023.unit_size",
    () => 2 <= $sncr_2023.unit_size && $sncr_2023.unit_size <= 2000, "2 [MW] <= A <= 2000 [MW]",
    "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", { uses: ["sncr_2023.unit_size"] });
  refuseUnless("sncr_2023.retrofit_factor", () => $sncr_2023.retrofit_factor > 0, "B > 0", "");
  warnUnless("sncr_2023.retrofit_factor",
    () => 0.5 <= $sncr_2023.retrofit_factor && $sncr_2023.retrofit_factor <= 3, "0.5 <= B <= 3",
    "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
    { uses: ["sncr_2023.retrofit_factor"] });
  refuseUnless("sncr_2023.heat_rate", () => $sncr_2023.heat_rate > 0, "C > 0", "");
  warnUnless("sncr_2023.heat_rate",
    () => 6000 <= $sncr_2023.heat_rate && $sncr_2023.heat_rate <= 20000,
    "6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]",
    "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
    { uses: ["sncr_2023.heat_rate"] });
  refuseUnless("sncr_2023.nox_rate", () => $sncr_2023.nox_rate >= 0, "D >= 0", "");
  warnUnless("sncr_2023.nox_rate", () => 0.02 <= $sncr_2023.nox_rate && $sncr_2023.nox_rate <= 3,
    "0.02 [lb/MMBtu] <= D <= 3 [lb/MMBtu]",
    "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?",
    { uses: ["sncr_2023.nox_rate"] });
  refuseUnless("sncr_2023.so2_rate", () => $sncr_2023.so2_rate >= 0, "E >= 0", "");
  warnUnless("sncr_2023.so2_rate", () => 0.02 < $sncr_2023.so2_rate && $sncr_2023.so2_rate < 15,
    "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]",
    "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
    { uses: ["sncr_2023.so2_rate"] });
  refuseUnless("sncr_2023.removal", () => 0 <= $sncr_2023.removal && $sncr_2023.removal <= 100,
    "0 <= K <= 100%", "", { uses: ["sncr_2023.removal"] });
  warnUnless("sncr_2023.removal", () => $sncr_2023.removal >= 5, "K >= 5%",
    "Our own check expects 5% or more. For 25%, enter 25.");
  warnUnless("sncr_2023.nox_removed",
    () => $sncr_2023.nox_rate * (1 - $sncr_2023.removal / 100) >= 0.08,
    "D * (1 - K) >= 0.08 [lb/MMBtu]", "SNCR cannot reliably hold an outlet rate this low.");
  refuseUnless("sncr_2023.aux_power",
    () => 0 <= $sncr_2023.aux_power && $sncr_2023.aux_power <= 100, "0 <= O <= 100%", "",
    { uses: ["sncr_2023.aux_power"] });
  warnUnless("sncr_2023.aux_power",
    () => $sncr_2023.aux_power === 0 || (0.01 <= $sncr_2023.aux_power && $sncr_2023.aux_power <= 2),
    "O = 0 or 0.01% <= O <= 2%", "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05.",
    { uses: ["sncr_2023.aux_power"] });
  refuseUnless("sncr_2023.urea_cost", () => $sncr_2023.urea_cost >= 0, "Q >= 0", "");
  warnUnless("sncr_2023.urea_cost",
    () => $sncr_2023.urea_cost === 0 || (50 <= $sncr_2023.urea_cost && $sncr_2023.urea_cost <= 3000),
    "Q = 0 or 50 [$/ton] <= Q <= 3000 [$/ton]",
    "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?",
    { uses: ["sncr_2023.urea_cost"] });
  refuseUnless("sncr_2023.power_cost", () => $sncr_2023.power_cost >= 0, "R >= 0", "");
  warnUnless("sncr_2023.power_cost",
    () => (
      $sncr_2023.power_cost === 0
      || (0.005 <= $sncr_2023.power_cost && $sncr_2023.power_cost <= 0.5)
    ), "R = 0 or 0.005 [$/kWh] <= R <= 0.5 [$/kWh]",
    "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
    { uses: ["sncr_2023.power_cost"] });
  refuseUnless("sncr_2023.water_cost", () => $sncr_2023.water_cost >= 0, "S >= 0", "");
  warnUnless("sncr_2023.water_cost",
    () => (
      $sncr_2023.water_cost === 0 || (0.05 <= $sncr_2023.water_cost && $sncr_2023.water_cost <= 30)
    ), "S = 0 or 0.05 [$/kgal] <= S <= 30 [$/kgal]",
    "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
    { uses: ["sncr_2023.water_cost"] });
  refuseUnless("sncr_2023.labor_rate", () => $sncr_2023.labor_rate >= 0, "T >= 0", "");
  warnUnless("sncr_2023.labor_rate",
    () => (
      $sncr_2023.labor_rate === 0 || (5 <= $sncr_2023.labor_rate && $sncr_2023.labor_rate <= 300)
    ), "T = 0 or 5 [$/hr] <= T <= 300 [$/hr]",
    "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
    { uses: ["sncr_2023.labor_rate"] });
  refuseUnless("sncr_2023.coal_cost", () => $sncr_2023.coal_cost >= 0, "U >= 0", "");
  warnUnless("sncr_2023.coal_cost",
    () => $sncr_2023.coal_cost === 0 || (0.2 <= $sncr_2023.coal_cost && $sncr_2023.coal_cost <= 20),
    "U = 0 or 0.2 [$/MMBtu] <= U <= 20 [$/MMBtu]",
    "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
    { uses: ["sncr_2023.coal_cost"] });
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text() {
  refuseUnless("sncr_2023.site_pressure", () => $sncr_2023.site_pressure > 0, "site_pressure > 0",
    "");
  warnUnless("sncr_2023.site_pressure",
    () => 9 <= $sncr_2023.site_pressure && $sncr_2023.site_pressure <= 16,
    "9 [psia] <= site_pressure <= 16 [psia]",
    "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
    { uses: ["sncr_2023.site_pressure"] });
  refuseUnless("sncr_2023.turnkey_premium",
    () => 0 <= $sncr_2023.turnkey_premium && $sncr_2023.turnkey_premium <= 100,
    "0 <= turnkey_premium <= 100%", "", { uses: ["sncr_2023.turnkey_premium"] });
  warnUnless("sncr_2023.turnkey_premium",
    () => (
      $sncr_2023.turnkey_premium === 0
      || (10 <= $sncr_2023.turnkey_premium && $sncr_2023.turnkey_premium <= 15)
    ), "turnkey_premium = 0 or 10% <= turnkey_premium <= 15%",
    "The report gives 10 to 15%. For 12%, enter 12.", { uses: ["sncr_2023.turnkey_premium"] });
}

// Annual Cost
function compute_annual_cost_2() {
  row("from_index", "", "GDP deflator in the year of the costs", "",
    () => tables.gdp_deflator.index(2021), { uses: [] });
  row("to_index", "", "GDP deflator in the year wanted", "",
    () => tables.gdp_deflator.index($.cost_year), { uses: ["cost_year"] });
  refuseUnless("escalation_factor", () => $.from_index > 0 && $.to_index > 0,
    "from_index > 0 and to_index > 0", "A price index is above zero.",
    { uses: ["from_index", "to_index"] });
  warnUnless("escalation_factor",
    () => 1 / 50 <= $.to_index / nonzero($.from_index) && $.to_index / nonzero($.from_index) <= 50,
    "1 / 50 <= to_index / from_index <= 50",
    "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?",
    { uses: ["to_index", "from_index"] });
  row("escalation_factor", "", "Escalation factor", "$cost_year/$2021",
    () => $.to_index / nonzero($.from_index) * 1);
  row("capital_recovery_factor", "CRF", "Capital recovery factor", "1/yr",
    () => (
      Math.abs($.interest_rate) < 0.0001 ? branch(0, 1 / nonzero($.equipment_life))
      : branch(
        1,
        $.interest_rate
        / nonzero(1 - power(1 + $.interest_rate / 100, -$.equipment_life / 1))
        / 1
        / 100,
      )
    ), { uses: ["interest_rate", "equipment_life"] });
  row("operating_hours", "", "Full-load hours", "hr/yr", () => $.capacity_factor * 8760 / 100);
}

// Capital Cost Calculation
function compute_capital_cost_calculation() {
  row("sncr_2023.boiler_factor", "", "Boiler Factor", "",
    () => $sncr_2023.boiler_type === "CFB" ? branch(0, 0.75) : branch(1, 1),
    { uses: ["sncr_2023.boiler_type"] });
}

// Variables
function compute_variables_2() {
  row("sncr_2023.coal_factor", "G", "Coal Factor", "",
    () => (
      $sncr_2023.coal === "Bituminous" ? branch(0, 1)
      : $sncr_2023.coal === "PRB" ? branch(1, 1.05)
      : branch(2, 1.07)
    ), { uses: ["sncr_2023.coal"] });
  row("sncr_2023.heat_rate_factor", "H", "Heat Rate Factor", "",
    () => $sncr_2023.heat_rate / 10000);
  row("sncr_2023.heat_input", "I", "Heat Input", "Btu/hr",
    () => $sncr_2023.unit_size * $sncr_2023.heat_rate * 1000);
  row("sncr_2023.nox_removed", "L", "NOx Removed", "lb/hr",
    () => $sncr_2023.nox_rate * $sncr_2023.heat_input * $sncr_2023.removal / 100000000);
  row("sncr_2023.utilization", "UF", "Urea Utilization", "",
    () => (
      $sncr_2023.boiler_type === "CFB" || $sncr_2023.nox_rate > 0.3 ? branch(0, 0.25)
      : branch(1, 0.15)
    ), { uses: ["sncr_2023.boiler_type", "sncr_2023.nox_rate"] });
  row("sncr_2023.urea_rate", "M", "Urea Rate (100%)", "lb/hr",
    () => $sncr_2023.nox_removed / nonzero($sncr_2023.utilization) / 46 * 30);
  row("sncr_2023.water_rate", "N", "Water Required", "lb/hr", () => $sncr_2023.urea_rate * 19);
  row("sncr_2023.heat_rate_penalty", "V", "Heat Rate Penalty", "%",
    () => 1175 * $sncr_2023.water_rate / nonzero($sncr_2023.heat_input) * 100);
  row("sncr_2023.dilution_water", "P", "Dilution Water Rate", "kgal/hr",
    () => $sncr_2023.water_rate * 0.12 / 1000);
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text_2() {
  row("sncr_2023.highest_removal", "", "Highest achievable removal", "%",
    () => (
      $sncr_2023.boiler_type === "CFB" ? branch(0, 50)
      : $sncr_2023.boiler_type !== "CFB" && $sncr_2023.unit_size < 200 ? branch(1, 25)
      : $sncr_2023.boiler_type !== "CFB"
      && (200 <= $sncr_2023.unit_size && $sncr_2023.unit_size <= 400)
      ? branch(2, 20)
      : $sncr_2023.boiler_type !== "CFB" && $sncr_2023.unit_size > 400 ? branch(3, 15)
      : noCase()
    ), { uses: ["sncr_2023.boiler_type", "sncr_2023.unit_size"] });
  warnUnless("sncr_2023.removal", () => $sncr_2023.removal <= $sncr_2023.highest_removal,
    "K <= highest_removal",
    "This is more removal than the report expects of a boiler of this type and size.");
  row("sncr_2023.elevation_factor", "", "Elevation factor", "",
    () => 14.7 / nonzero($sncr_2023.site_pressure));
}

// Capital Cost Calculation
function compute_capital_cost_calculation_2() {
  row("sncr_2023.sncr_system", "BMS", "SNCR system", "$2021",
    () => roundTo(
      $sncr_2023.boiler_factor
      * $sncr_2023.retrofit_factor
      * $sncr_2023.coal_factor
      * 253000
      * power($sncr_2023.unit_size * $sncr_2023.heat_rate_factor, 0.42)
      * $sncr_2023.elevation_factor,
      1000,
    ),
    {
      uses: [
        "sncr_2023.boiler_factor", "sncr_2023.retrofit_factor", "sncr_2023.coal_factor",
        "sncr_2023.unit_size", "sncr_2023.heat_rate_factor", "sncr_2023.elevation_factor",
      ]
    });
  row("sncr_2023.air_heater", "BMA", "Air heater modification", "$2021",
    () => roundTo(
      $sncr_2023.so2_rate >= 3 && $sncr_2023.coal === "Bituminous"
      ? branch(
        0,
        69000
        * $sncr_2023.retrofit_factor
        * power($sncr_2023.unit_size * $sncr_2023.coal_factor * $sncr_2023.heat_rate_factor, 0.78),
      )
      : branch(1, 0),
      1000,
    ),
    {
      uses: [
        "sncr_2023.so2_rate", "sncr_2023.coal", "sncr_2023.retrofit_factor", "sncr_2023.unit_size",
        "sncr_2023.coal_factor", "sncr_2023.heat_rate_factor",
      ]
    });
  row("sncr_2023.balance_of_plant", "BMB", "Balance of plant", "$2021",
    () => roundTo(
      $sncr_2023.boiler_factor
      * power($sncr_2023.nox_removed, 0.12)
      * 448000
      * power($sncr_2023.unit_size, 0.33),
      1000,
    ), { uses: ["sncr_2023.boiler_factor", "sncr_2023.nox_removed", "sncr_2023.unit_size"] });
  row("sncr_2023.base_modules", "BM", "Total bare module cost", "$2021",
    () => $sncr_2023.sncr_system + $sncr_2023.air_heater + $sncr_2023.balance_of_plant);
  row("sncr_2023.base_modules_per_kw", "", "Base cost per kW", "$2021/kW",
    () => $sncr_2023.base_modules / nonzero($sncr_2023.unit_size) / 1000);
}

// Total Project Cost
function compute_total_project_cost() {
  row("sncr_2023.engineering", "A1", "Engineering and construction management", "$2021",
    () => roundTo(0.1 * $sncr_2023.base_modules, 1000), { uses: ["sncr_2023.base_modules"] });
  row("sncr_2023.labor_adjustment", "A2", "Labor adjustment", "$2021",
    () => roundTo(0.1 * $sncr_2023.base_modules, 1000), { uses: ["sncr_2023.base_modules"] });
  row("sncr_2023.contractor_fees", "A3", "Contractor profit and fees", "$2021",
    () => roundTo(0.1 * $sncr_2023.base_modules, 1000), { uses: ["sncr_2023.base_modules"] });
  row("sncr_2023.construction_subtotal", "CECC", "Capital, engineering and construction", "$2021",
    () => (
      $sncr_2023.base_modules
      + $sncr_2023.engineering
      + $sncr_2023.labor_adjustment
      + $sncr_2023.contractor_fees
    ));
  row("sncr_2023.construction_subtotal_per_kw", "", "Capital, engineering and construction per kW",
    "$2021/kW", () => $sncr_2023.construction_subtotal / nonzero($sncr_2023.unit_size) / 1000);
  row("sncr_2023.owners_cost", "B1", "Owner's costs", "$2021",
    () => roundTo(0.05 * $sncr_2023.construction_subtotal, 1000),
    { uses: ["sncr_2023.construction_subtotal"] });
  row("sncr_2023.cost_before_afudc", "TPC'", "Total project cost without AFUDC", "$2021",
    () => $sncr_2023.construction_subtotal + $sncr_2023.owners_cost);
  row("sncr_2023.cost_before_afudc_per_kw", "", "Total project cost per kW without AFUDC",
    "$2021/kW", () => $sncr_2023.cost_before_afudc / nonzero($sncr_2023.unit_size) / 1000);
  row("sncr_2023.afudc", "B2", "AFUDC", "$2021",
    () => roundTo(0 * ($sncr_2023.construction_subtotal + $sncr_2023.owners_cost), 1000),
    { uses: ["sncr_2023.construction_subtotal", "sncr_2023.owners_cost"] });
  row("sncr_2023.total_project_cost", "TPC", "Total project cost", "$2021",
    () => $sncr_2023.construction_subtotal + $sncr_2023.owners_cost + $sncr_2023.afudc);
  row("sncr_2023.total_project_cost_per_kw", "", "Total project cost per kW", "$2021/kW",
    () => $sncr_2023.total_project_cost / nonzero($sncr_2023.unit_size) / 1000);
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text_3() {
  row("sncr_2023.contract_cost", "", "Total project cost with any turnkey premium", "$2021",
    () => $sncr_2023.total_project_cost * (1 + $sncr_2023.turnkey_premium / 100));
}

// Annual Cost
function compute_annual_cost_3() {
  row("annual_capital", "", "Annual capital charge", "$/yr",
    () => $sncr_2023.contract_cost * $.escalation_factor * $.capital_recovery_factor);
  row("annual_removal", "", "Removed in a year", "ton/yr",
    () => $sncr_2023.nox_removed * $.operating_hours / 2000);
  refuseUnless("annual_removal", () => $.annual_removal > 0, "annual_removal > 0",
    "With nothing removed, there is no cost per ton.");
}

// Fixed O&M Cost
function compute_fixed_o_m_cost() {
  row("sncr_2023.fixed_labor", "FOMO", "Operating labor", "$2021/kW yr",
    () => 0 * 2080 * $sncr_2023.labor_rate / nonzero($sncr_2023.unit_size) / 1000);
  row("sncr_2023.fixed_maintenance", "FOMM", "Maintenance material and labor", "$2021/kW yr",
    () => (
      $sncr_2023.base_modules
      * 1.2
      / nonzero($sncr_2023.retrofit_factor * $sncr_2023.unit_size)
      / 100000
    ));
  row("sncr_2023.fixed_administration", "FOMA", "Administrative labor", "$2021/kW yr",
    () => 0.03 * ($sncr_2023.fixed_labor + 0.4 * $sncr_2023.fixed_maintenance));
  row("sncr_2023.fixed_om", "FOM", "Total fixed O&M", "$2021/kW yr",
    () => $sncr_2023.fixed_labor + $sncr_2023.fixed_maintenance + $sncr_2023.fixed_administration);
}

// Annual Cost
function compute_annual_cost_4() {
  row("annual_fixed_om", "", "Annual fixed O&M", "$/yr",
    () => $sncr_2023.fixed_om * $.escalation_factor * $sncr_2023.unit_size * 1000);
}

// Variable O&M Cost
function compute_variable_o_m_cost() {
  row("sncr_2023.variable_urea", "VOMR", "Urea", "$2021/MWh",
    () => $sncr_2023.urea_rate / 0.5 * $sncr_2023.urea_cost / nonzero($sncr_2023.unit_size) / 2000);
  row("sncr_2023.variable_water", "VOMM", "Dilution water", "$2021/MWh",
    () => $sncr_2023.dilution_water * $sncr_2023.water_cost / nonzero($sncr_2023.unit_size));
  row("sncr_2023.variable_power", "VOMP", "Auxiliary power", "$2021/MWh",
    () => (
      $sncr_2023.include_aux_power ? branch(0, $sncr_2023.aux_power * $sncr_2023.power_cost * 10)
      : branch(1, 0)
    ), { uses: ["sncr_2023.include_aux_power", "sncr_2023.aux_power", "sncr_2023.power_cost"] });
  row("sncr_2023.variable_coal", "VOMB", "Replacement coal", "$2021/MWh",
    () => (
      $sncr_2023.include_heat_rate_penalty
      ? branch(
        0,
        1175
        * $sncr_2023.water_rate
        * $sncr_2023.coal_cost
        / nonzero($sncr_2023.unit_size)
        / 1000000,
      )
      : branch(1, 0)
    ),
    {
      uses: [
        "sncr_2023.include_heat_rate_penalty", "sncr_2023.water_rate", "sncr_2023.coal_cost",
        "sncr_2023.unit_size",
      ]
    });
  row("sncr_2023.variable_om", "VOM", "Total variable O&M", "$2021/MWh",
    () => (
      $sncr_2023.variable_urea
      + $sncr_2023.variable_water
      + $sncr_2023.variable_power
      + $sncr_2023.variable_coal
    ));
}

// Annual Cost
function compute_annual_cost_5() {
  row("annual_variable_om", "", "Annual variable O&M", "$/yr",
    () => $sncr_2023.variable_om * $.escalation_factor * $sncr_2023.unit_size * $.operating_hours);
  row("total_annual_cost", "TAC", "Total annual cost", "$/yr",
    () => $.annual_capital + $.annual_fixed_om + $.annual_variable_om);
  row("cost_per_ton", "", "Cost per ton removed", "$/ton",
    () => $.total_annual_cost / nonzero($.annual_removal));
}

function worksheet() {
  inputs();
  compute_economic_assumptions();
  compute_annual_cost();
  compute_variables();
  compute_rules_from_the_report_s_text();
  compute_annual_cost_2();
  compute_capital_cost_calculation();
  compute_variables_2();
  compute_rules_from_the_report_s_text_2();
  compute_capital_cost_calculation_2();
  compute_total_project_cost();
  compute_rules_from_the_report_s_text_3();
  compute_annual_cost_3();
  compute_fixed_o_m_cost();
  compute_annual_cost_4();
  compute_variable_o_m_cost();
  compute_annual_cost_5();
}

const tables = {
  // GDP implicit price deflator (2017 = 100), by year
  gdp_deflator: {
    index: curve(
      "gdp_deflator.index",
      { between: "exact", below: "refuse", above: "refuse" },
      [
        [1990, 59.305],
        [1991, 61.31],
        [1992, 62.707],
        [1993, 64.194],
        [1994, 65.564],
        [1995, 66.939],
        [1996, 68.164],
        [1997, 69.34],
        [1998, 70.119],
        [1999, 71.111],
        [2000, 72.722],
        [2001, 74.36],
        [2002, 75.515],
        [2003, 77.006],
        [2004, 79.077],
        [2005, 81.556],
        [2006, 84.071],
        [2007, 86.349],
        [2008, 88.013],
        [2009, 88.556],
        [2010, 89.632],
        [2011, 91.481],
        [2012, 93.185],
        [2013, 94.771],
        [2014, 96.421],
        [2015, 97.316],
        [2016, 98.241],
        [2017, 100],
        [2018, 102.291],
        [2019, 103.979],
        [2020, 105.377],
        [2021, 110.186],
        [2022, 118.023],
        [2023, 122.39],
        [2024, 125.428],
        [2025, 128.986],
      ],
    ),
  },
};

// ======== From here to the last statement, nothing is particular to this methodology. ========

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
  current = sheet;
  sheet.run(statements);
  const isRefused = sheet.refusals.length > 0;
  const known = isRefused ? given : sheet.values;
  const plain = (value) => value?.members ?? value ?? null;
  return {
    values: Object.fromEntries(Object.keys(rows).map((key) => [key, plain(known.get(key))])),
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

  /** The numbers of the branches that the row being computed has taken. */
  taken = new Set();

  run(own) {
    for (const statement of own) statement(this);
  }

  read(key) {
    if (this.stopped.has(key)) throw new Stopped();
    const value = this.values.get(key) ?? null;
    if (value === null) throw new Absent(`it uses ${key}, which has no value in this case`);
    return value;
  }

  refuse(key, words, where, cause) {
    this.stopped.add(key);
    const message = `${titleOf(key)} ${words}`.trimEnd();
    this.refusals.push(withCause({ row: key, message, ...where }, cause));
  }

  /** The facts of a rule that is broken, with the values that it has `seen`. */
  causeOf(kind, { text, reason, uses }, member) {
    const seen = Object.fromEntries(uses.map((key) => [key, this.values.get(key)]));
    return { kind, rule: text, reason, member, seen };
  }

  /** Gives a row its value, unless the case gives or holds it. */
  compute(key, formula) {
    if (this.values.has(key) || this.stopped.has(key)) return;
    this.taken.clear();
    try {
      this.values.set(key, computed(formula()));
      this.noteBranches(key, this.taken);
    } catch (error) {
      this.fail(key, error, "cannot be computed", rows[key].uses);
    }
  }

  /** Lets `compute` give some rows their values. If one of them fails, none has a value. */
  computeTogether(keys, compute) {
    if (keys.every((key) => this.values.has(key))) return;
    this.taken.clear();
    try {
      if (keys.some((key) => this.stopped.has(key))) throw new Stopped();
      compute();
    } catch (error) {
      const { row = keys[0], member } = error;
      keys.forEach((key) => this.stopped.add(key) && this.values.delete(key));
      const words = `cannot be computed${member === undefined ? "" : ` ${placeOf(row, member)}`}`;
      this.fail(row, error, words, rows[row].uses, lineAndColumn(row, member));
    }
  }

  noteBranches(key, taken) {
    if (taken.size) this.branches[key] = [...taken].sort((one, other) => one - other);
  }

  /** A rule on each member of a list has a `culprit`, which gives the first that breaks it. */
  require(key, rule) {
    if (!this.breaks(key, rule)) return;
    const member = rule.culprit?.();
    const place = rule.culprit ? `, which fails ${placeOf(key, member)}` : "";
    const words = `requires ${rule.text}${place}${this.here(rule.uses)}. ${rule.reason}`;
    const cause = this.causeOf("require", rule, member);
    this.refuse(key, words, lineAndColumn(key, member, rule.column), cause);
  }

  warn(key, rule) {
    if (!this.breaks(key, rule)) return;
    const member = rule.culprit?.();
    const message = rule.reason + (rule.culprit ? ` (First ${placeOf(key, member)}.)` : "");
    const warning = { row: key, message, ...lineAndColumn(key, member, rule.column) };
    this.warnings.push(withCause(warning, this.causeOf("warn", rule, member)));
  }

  /** Refuses a case that needs an input, naming with it the others that the case lacks. */
  demand(key, rule) {
    if (this.values.has(key) || this.stopped.has(key) || !this.testing(key, rule)) return;
    const others = rule.others.filter((other) => !this.values.has(other)).map(titleOf);
    const verb = others.length === 1 ? "is" : "are";
    const also = others.length ? `, as ${verb} ${listed(others)}` : "";
    const words = `is needed when ${rule.text}${also}. ${rule.reason}`;
    this.refuse(key, words, {}, this.causeOf("needed", rule));
  }

  /** Computes rows that are all absent, with a warning, if one fails while they are not needed. */
  optional(first, group, own) {
    const isNeeded = this.testing(first, group);
    if (isNeeded === undefined) return group.rows.forEach((key) => this.stopped.add(key));
    if (isNeeded) return this.run(own);
    const { warnings, refusals, stopped } = this;
    Object.assign(this, { warnings: [], refusals: [], stopped: new Set(stopped) });
    this.run(own);
    const [failure] = this.refusals;
    if (!failure && this.stopped.size > stopped.size) group.rows.forEach((key) => stopped.add(key));
    Object.assign(this, { warnings, refusals, stopped });
    if (!failure) return;
    for (const key of group.rows) {
      this.values.delete(key);
      delete this.branches[key];
    }
    const message = `${group.title} is not needed in this case, and is left out: ${failure.message}`;
    warnings.push(withCause({ row: failure.row, message }, { group: group.title, failure }));
  }

  breaks(key, rule) {
    const isSkipped = this.stopped.has(key) || (rows[key].input && !this.values.has(key));
    return !isSkipped && this.testing(key, rule) === false;
  }

  /** Whether a condition holds. Undefined if it cannot be tested, which refuses the row. */
  testing(key, { test, text, uses }) {
    try {
      return test();
    } catch (error) {
      this.fail(key, error, `cannot test \`${text}\``, uses);
    }
  }

  fail(key, error, words, uses, where) {
    if (error instanceof Stopped) return void this.stopped.add(key);
    if (!(error instanceof Fault)) throw error;
    const cause = { ...this.causeOf("fault", { uses }, error.member), fault: error.message };
    this.refuse(key, `${words}: ${error.message}${this.here(uses)}.`, where, cause);
  }

  here(keys) {
    const shown = keys
      .filter((key) => (this.values.get(key) ?? null) !== null && !this.values.get(key).members)
      .map((key) => `${titleOf(key)} = ${valueText(this.values.get(key), rows[key].unit)}`);
    return shown.length ? `; here ${shown.join(", ")}` : "";
  }
}

// ---- Declaring the rows and rules, which is done once ----

const USUAL = {
  designation: "", label: "", unit: "", kind: "number", options: [], spellings: [], uses: [],
  formerly: [], input: false, required: false, holdable: false, default: null,
};

/** The statements in the order of computing. Each is a function of the case's sheet. */
const statements = [];
const facts = new Map();

/** What formulas read their rows from, and tell their branches to. */
let current = null;

function rowsOf(start) {
  return new Proxy({}, { get: (_, name) => current.read(start + name) });
}

function passOf(prefix, pass) {
  return rowsOf(`${prefix}_${pass}_`);
}

function branch(number, value) {
  current.taken.add(number);
  return value;
}

/** The rows that a formula with no choice in it reads. NaN passes through it with no fault. */
function rowsRead(formula) {
  const keys = new Set();
  current = { read: (key) => keys.add(key) && NaN };
  formula();
  return [...keys];
}

function row(key, designation, label, unit, ...rest) {
  const formula = typeof rest[0] === "function" ? rest.shift() : null;
  const uses = rest[0]?.uses ?? (formula ? rowsRead(formula) : []);
  facts.set(key, { ...USUAL, designation, label, unit, uses, ...rest[0] });
  if (formula) statements.push((sheet) => sheet.compute(key, formula));
}

function input(key, ...rest) {
  row(key, ...rest);
  facts.get(key).input = true;
}

function ruleOf(test, text, reason, { uses = rowsRead(test), ...more } = {}) {
  return { test, text, reason, uses, others: [], ...more };
}

function refuseUnless(key, ...rest) {
  const rule = ruleOf(...rest);
  statements.push((sheet) => sheet.require(key, rule));
}

function warnUnless(key, ...rest) {
  const rule = ruleOf(...rest);
  statements.push((sheet) => sheet.warn(key, rule));
}

function demand(key, ...rest) {
  const rule = ruleOf(...rest);
  statements.push((sheet) => sheet.demand(key, rule));
}

function optional(key, test, text, title, more, declare) {
  const [start, known] = [statements.length, facts.size];
  declare();
  const group = { ...ruleOf(test, text, "", more), title, rows: [...facts.keys()].slice(known) };
  const own = statements.splice(start);
  statements.push((sheet) => sheet.optional(key, group, own));
}

/** `starts` has the first key of each run of rows that is declared in the printed order. */
function declared(declare, starts) {
  declare();
  const runs = new Map(starts.map((key) => [key, []]));
  let run = null;
  for (const key of facts.keys()) (run = runs.get(key) ?? run).push(key);
  const all = Object.create(null);
  for (const key of [...runs.values()].flat()) all[key] = Object.freeze(facts.get(key));
  return Object.freeze(all);
}

// ---- Inputs ----

/** For each kind of input: what it takes, and `read`, which gives undefined for anything else. */
const READERS = {
  number: { wanted: () => "a finite number", read: only(Number.isFinite) },
  option: { wanted: ({ options }) => `one of ${options.join(", ")}`, read: optionMeant },
  "yes or no": { wanted: () => "true or false", read: only((value) => value === Boolean(value)) },
  text: { wanted: () => "a text", read: only((value) => typeof value === "string") },
};

function only(fits) {
  return (value) => (fits(value) ? value : undefined);
}

/** Puts what the case gives, and the constant defaults, on the sheet. */
function takeInputs(inputs, sheet) {
  const given = new Map(Object.entries(inputs).filter(([, value]) => (value ?? null) !== null));
  for (const [key, row] of Object.entries(rows)) {
    if (!row.input && !row.holdable) continue;
    const names = [key, ...row.formerly].filter((name) => given.has(name));
    if (names.length > 1) sheet.refuse(key, `is given twice, as ${names.join(" and ")}.`);
    else if (names.length) takeInput(key, given.get(names[0]), sheet);
    else if (row.default !== null) takeInput(key, row.default, sheet);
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
  if (row.kind === "table") return takeTable(key, value, sheet);
  const read = READERS[row.kind].read(value, row);
  if (read === undefined) sheet.refuse(key, misfit(row, value));
  else sheet.values.set(key, read);
}

function misfit(row, value) {
  return `must be ${READERS[row.kind].wanted(row)}, not ${foundText(value)}.`;
}

function optionMeant(value, row) {
  if (typeof value !== "string") return undefined;
  if (row.options.includes(value)) return value;
  const names = new Map([...row.options.map((option) => [option, option]), ...row.spellings]);
  const text = value.trim();
  const alike = [...names].filter(([name]) => name.toLowerCase() === text.toLowerCase());
  const meant = new Set(alike.map(([, option]) => option));
  return names.get(value) ?? names.get(text) ?? (meant.size === 1 ? [...meant][0] : undefined);
}

function foundText(value) {
  if (typeof value === "string") return `'${value}'`;
  const isPlain = (value ?? null) === null || ["number", "boolean"].includes(typeof value);
  return isPlain ? String(value) : `this ${Array.isArray(value) ? "array" : typeof value}`;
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
class Absent extends Fault {}

/** A formula met a row that is already refused. It is no Error, as it needs no stack trace. */
class Stopped {}

/** A page words a message from its `cause`, which stays out of JSON and of comparisons. */
function withCause(message, cause) {
  return Object.defineProperty(message, "cause", { value: cause });
}

function noCase() {
  throw new Fault("none of its cases applies");
}

function titleOf(key) {
  return rows[key].designation ? `${key} (${rows[key].designation})` : key;
}

/** How a message names a member of a list, or a line of a table. */
function placeOf(key, member) {
  const set = rows[key].set ?? key;
  return `${rows[set].kind === "table" ? "on line" : "for member"} ${member} of ${set}`;
}

/** What a form needs to mark the line of a table that a message is about, and any one cell. */
function lineAndColumn(key, line, column) {
  const isLine = line !== undefined && rows[rows[key].set ?? key].kind === "table";
  return isLine ? { line, ...(column && { column }) } : {};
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
  if (!Number.isFinite(value)) return String(value).toLowerCase().replace("infinity", "inf");
  // An exact half goes to the even digit, as it does in Python.
  const half = new RegExp(`^(-?\\d\\.\\d{${digits - 2}}[02468])50*(e.*)`);
  const even = half.exec(value.toExponential(40))?.slice(1).join("");
  const [mantissa, exponent] = (even ?? value.toExponential(digits - 1)).split("e");
  if (exponent >= -4 && exponent < digits) return String(Number(`${mantissa}e${exponent}`));
  return `${Number(mantissa)}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

// ---- Arithmetic that refuses, where JavaScript's own would give NaN or Infinity ----

const TOO_LARGE = "it is too large for a number";
const NO_SUCH_VALUE = "it takes a root, a power, a logarithm or an angle of a value that has none";

function finite(value) {
  if (!Number.isFinite(value)) throw new Fault(TOO_LARGE);
  return value;
}

/** The value of a row or a member, which may be of any kind. */
function computed(value) {
  return typeof value === "number" ? finite(value) : value;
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

function checked(apply, ...values) {
  const result = apply(...values);
  if (Number.isFinite(result) || values.some(Number.isNaN)) return result;
  // No function overflows between -1 and 1, so there it has met a pole, as ln does at 0.
  if (Number.isNaN(result) || Math.abs(values[0]) <= 1) throw new Fault(NO_SUCH_VALUE);
  return values.every(Number.isFinite) ? finite(result) : result;
}

/** Rounds to 15 significant digits, and then half away from zero. */
function roundTo(value, step) {
  // Far from a tie, a step like 1000 or 0.01 needs no exact arithmetic.
  const [above, below] = step < 1 ? [1, 1 / step] : [step, 1];
  const whole = Math.round(value / step);
  const isPlain = step > 0 && Number.isInteger(above * below) && 1e6 % (above * below) === 0;
  if (isPlain && Math.abs(whole) < 1e9 && Math.abs(value / step - whole) < 0.499) {
    return (whole * above) / below + 0;
  }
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
  if (!isDecimal(finite(step))) return inEndlessSteps(value, step, more);
  const decimals = [decimal(value), decimal(step)];
  const exponent = Math.min(decimals[0].exponent, decimals[1].exponent);
  const [amount, size] = decimals.map((own) => own.digits * 10n ** BigInt(own.exponent - exponent));
  const steps = amount / size + BigInt(more(amount % size, size));
  return finite(Number(`${steps * size}e${exponent}`));
}

/** Whether it ends within ten digits, as 0.25 does and a third does not. */
function isDecimal(number) {
  return decimal(number).digits % 100000n === 0n;
}

/** A step such as a third has no exact digits, so it is the number of steps that is rounded. */
function inEndlessSteps(value, step, more) {
  let halves = (value / step) * 2 || Math.sign(value) / 2;
  if (!(Math.abs(halves) < 2 ** 53)) return value;
  if (Math.abs(halves - Math.round(halves)) <= 4e-15 * Math.abs(halves)) halves = Math.round(halves);
  // In quarters of a step, where an odd number stands for anything between two halves.
  const quarters = BigInt(Math.floor(halves)) + BigInt(Math.ceil(halves));
  const multiple = Number(quarters / 4n + BigInt(more(quarters % 4n, 4n))) * step;
  return isDecimal(multiple) ? Number(multiple.toPrecision(10)) : multiple;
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
function curve(name, rules, lines) {
  const along = axis(name, rules, lines.map(([point]) => point));
  return (key) => along(key, (line) => lines[line][1]);
}

/** Gives the value at a key, given the way to the value on each line. */
function axis(name, { between, below, above, logKey, logValue }, points) {
  const [first, last] = [points[0], points.at(-1)];
  return (exactKey, valueOn) => {
    // A converted key may miss a line by its last digit, which must not change the line.
    const key = fifteenDigits(exactKey);
    const rule = key < first ? below : key > last ? above : "";
    if (rule === "refuse" || Number.isNaN(key)) {
      const covered = `${figure(first)} to ${figure(last)}`;
      throw new Fault(`it looks up ${figure(key)} in ${name}, which covers only ${covered}`);
    }
    const found = lineOf(key, points);
    if (rule === "hold" || between === "step" || key === points[found]) return valueOn(found);
    if (between === "exact") throw new Fault(`${name} has no line for ${figure(key)}`);
    const line = Math.min(found, points.length - 2);
    const [low, high] = [points[line], points[line + 1]];
    const [from, to] = [valueOn(line), valueOn(line + 1)];
    const share = logKey
      ? checked(Math.log, key / low) / Math.log(high / low)
      : (key - low) / (high - low);
    return logValue ? from * power(to / from, share) : from + share * (to - from);
  };
}

/** The last line whose point is not above a key, or else the first line. */
function lineOf(key, points) {
  let [low, high] = [0, points.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (points[middle] <= key) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The facts of each row, in the order of the printed table. */
const rows = declared(
  worksheet,
  [
    "interest_rate", "from_index", "annual_capital", "annual_fixed_om", "annual_variable_om",
    "annual_removal", "cost_per_ton", "sncr_2023.boiler_type", "sncr_2023.coal_factor",
    "sncr_2023.removal", "sncr_2023.nox_removed", "sncr_2023.include_heat_rate_penalty",
    "sncr_2023.dilution_water", "sncr_2023.urea_cost", "sncr_2023.boiler_factor",
    "sncr_2023.sncr_system", "sncr_2023.fixed_labor", "sncr_2023.variable_urea",
    "sncr_2023.highest_removal", "sncr_2023.site_pressure", "sncr_2023.elevation_factor",
    "sncr_2023.turnkey_premium", "sncr_2023.contract_cost",
  ],
);
(globalThis.methodic ??= Object.create(null))["sncr_cost_per_ton"] = { calculate, evaluate, rows, roundTo, Refusal, spec };
})();

// methodic checksum eafb4f1111eb33b0
