// Methodology: Further mercury control, cost per pound removed
// Source: The incremental mercury worksheet of March 2023, with the GDP deflator of the US Bureau of Economic Analysis
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

(function () {
"use strict";

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "mercury_incremental_cost_per_lb",
  version: null,
  hash: "ebcde2e4f0e29bf9242324d704594044df941514046a6fee08d7ddd78870cb85",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");
const $mercury_incremental_2023 = rowsOf("mercury_incremental_2023.");

// Inputs
function inputs() {
  input("interest_rate", "", "Interest rate", "%", { default: 7 });
  input("equipment_life", "", "Equipment life", "yr", { default: 20 });
  input("capacity_factor", "", "Capacity factor", "%", { default: 60 });
  input("cost_year", "", "Dollar year of the results", "", { default: 2021 });
  input("mercury_incremental_2023.unit_size", "A", "Unit Size (Gross)", "MW", { required: true });
  input("mercury_incremental_2023.heat_rate", "B", "Gross Heat Rate", "Btu/kWh", { default: 9500 });
  input("mercury_incremental_2023.uncontrolled_rate", "C", "Uncontrolled Hg Rate", "lb/TBtu",
    { required: true });
  input("mercury_incremental_2023.current_rate", "D", "Current Controlled Hg Rate", "lb/TBtu",
    { required: true });
  input("mercury_incremental_2023.spare_capacity", "E", "Additional System Capacity Remaining",
    "%", { default: 20 });
  input("mercury_incremental_2023.coal", "G", "Type of Coal", "",
    {
      kind: "option",
      options: ["Bituminous", "PRB", "Lignite"],
      spellings: [["Subbituminous", "PRB"]],
      default: "Bituminous",
    });
  input("mercury_incremental_2023.existing_pm_control", "H", "Existing PM Control", "",
    {
      kind: "option",
      options: ["ESP", "Baghouse"],
      spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]],
      default: "ESP",
    });
  input("mercury_incremental_2023.current_sorbent", "J", "Current Sorbent", "",
    {
      kind: "option",
      options: ["Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"],
      default: "Standard PAC",
    });
  input("mercury_incremental_2023.new_sorbent", "K", "New Selected Sorbent", "",
    {
      kind: "option",
      options: ["Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"],
      default: "Premium PAC",
    });
  input("mercury_incremental_2023.waste_cost", "X", "Waste Disposal Cost", "$2021/ton",
    { default: 30 });
  input("mercury_incremental_2023.site_pressure", "", "Atmospheric pressure at the site", "psia",
    { default: 14.7 });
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
  refuseUnless("mercury_incremental_2023.unit_size", () => $mercury_incremental_2023.unit_size > 0,
    "A > 0", "");
  warnUnless("mercury_incremental_2023.unit_size",
    () => 2 <= $mercury_incremental_2023.unit_size && $mercury_incremental_2023.unit_size <= 2000,
    "2 [MW] <= A <= 2000 [MW]", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
    { uses: ["mercury_incremental_2023.unit_size"] });
  refuseUnless("mercury_incremental_2023.heat_rate", () => $mercury_incremental_2023.heat_rate > 0,
    "B > 0", "");
  warnUnless("mercury_incremental_2023.heat_rate",
    () => (
      6000 <= $mercury_incremental_2023.heat_rate && $mercury_incremental_2023.heat_rate <= 20000
    ), "6000 [Btu/kWh] <= B <= 20_000 [Btu/kWh]",
    "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
    { uses: ["mercury_incremental_2023.heat_rate"] });
  refuseUnless("mercury_incremental_2023.uncontrolled_rate",
    () => $mercury_incremental_2023.uncontrolled_rate > 0, "C > 0", "");
  warnUnless("mercury_incremental_2023.uncontrolled_rate",
    () => (
      0.5 <= $mercury_incremental_2023.uncontrolled_rate
      && $mercury_incremental_2023.uncontrolled_rate <= 100
    ), "0.5 [lb/TBtu] <= C <= 100 [lb/TBtu]",
    "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?",
    { uses: ["mercury_incremental_2023.uncontrolled_rate"] });
  refuseUnless("mercury_incremental_2023.current_rate",
    () => $mercury_incremental_2023.current_rate > 0, "D > 0", "");
  refuseUnless("mercury_incremental_2023.current_rate",
    () => $mercury_incremental_2023.current_rate <= $mercury_incremental_2023.uncontrolled_rate,
    "D <= C", "The controlled rate cannot be above the uncontrolled one.");
  warnUnless("mercury_incremental_2023.current_rate",
    () => $mercury_incremental_2023.current_rate >= 0.05, "D >= 0.05 [lb/TBtu]",
    "Our own check expects 0.05 lb/TBtu or more. Is this in lb/GWh?");
  refuseUnless("mercury_incremental_2023.spare_capacity",
    () => $mercury_incremental_2023.spare_capacity >= 0, "E >= 0", "");
  warnUnless("mercury_incremental_2023.spare_capacity",
    () => $mercury_incremental_2023.spare_capacity <= 20, "E <= 20%",
    "The report advises more than 20% only with data on the site's own system.");
  warnUnless("mercury_incremental_2023.spare_capacity",
    () => (
      $mercury_incremental_2023.spare_capacity === 0
      || $mercury_incremental_2023.spare_capacity >= 2
    ), "E = 0 or E >= 2%", "Our own check expects 2% or more. For 20%, enter 20.",
    { uses: ["mercury_incremental_2023.spare_capacity"] });
  warnUnless("mercury_incremental_2023.new_sorbent",
    () => (
      (
        $mercury_incremental_2023.new_sorbent === "Standard PAC" ? false
        : $mercury_incremental_2023.new_sorbent === "Halogenated PAC" ? true
        : $mercury_incremental_2023.new_sorbent === "Premium PAC" ? false
        : true
      )
      || $mercury_incremental_2023.coal === "Bituminous"
    ), "pac.halogenated(K) or G is Bituminous",
    "The report's text calls for a halogenated PAC with PRB or lignite.",
    { uses: ["mercury_incremental_2023.new_sorbent", "mercury_incremental_2023.coal"] });
  refuseUnless("mercury_incremental_2023.waste_cost",
    () => $mercury_incremental_2023.waste_cost >= 0, "X >= 0", "");
  warnUnless("mercury_incremental_2023.waste_cost",
    () => (
      $mercury_incremental_2023.waste_cost === 0
      || (2 <= $mercury_incremental_2023.waste_cost && $mercury_incremental_2023.waste_cost <= 500)
    ), "X = 0 or 2 [$/ton] <= X <= 500 [$/ton]",
    "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
    { uses: ["mercury_incremental_2023.waste_cost"] });
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text() {
  refuseUnless("mercury_incremental_2023.site_pressure",
    () => $mercury_incremental_2023.site_pressure > 0, "site_pressure > 0", "");
  warnUnless("mercury_incremental_2023.site_pressure",
    () => (
      9 <= $mercury_incremental_2023.site_pressure && $mercury_incremental_2023.site_pressure <= 16
    ), "9 [psia] <= site_pressure <= 16 [psia]",
    "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
    { uses: ["mercury_incremental_2023.site_pressure"] });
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
  row("capital_cost", "", "Total project cost", "$", () => 0);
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
  row("annual_capital", "", "Annual capital charge", "$/yr",
    () => $.capital_cost * $.capital_recovery_factor);
  row("annual_fixed_om", "", "Annual fixed O&M", "$/yr",
    () => 0 * $mercury_incremental_2023.unit_size * 1000);
}

// Variables
function compute_variables_2() {
  row("mercury_incremental_2023.heat_input", "P", "Heat Input", "Btu/hr",
    () => $mercury_incremental_2023.unit_size * $mercury_incremental_2023.heat_rate * 1000);
  row("mercury_incremental_2023.sea_level_gas", "", "Flue Gas Rate at Sea Level", "acfm",
    () => (
      $mercury_incremental_2023.coal === "Bituminous"
      ? branch(0, $mercury_incremental_2023.unit_size * $mercury_incremental_2023.heat_rate * 0.362)
      : $mercury_incremental_2023.coal === "PRB"
      ? branch(1, $mercury_incremental_2023.unit_size * $mercury_incremental_2023.heat_rate * 0.4)
      : branch(2, $mercury_incremental_2023.unit_size * $mercury_incremental_2023.heat_rate * 0.435)
    ),
    {
      uses: [
        "mercury_incremental_2023.coal", "mercury_incremental_2023.unit_size",
        "mercury_incremental_2023.heat_rate",
      ]
    });
  input("mercury_incremental_2023.current_sorbent_cost", "V", "Current Sorbent Cost - Delivered",
    "$2021/ton", () => tables.pac.price($mercury_incremental_2023.current_sorbent),
    { uses: ["mercury_incremental_2023.current_sorbent"] });
  refuseUnless("mercury_incremental_2023.current_sorbent_cost",
    () => $mercury_incremental_2023.current_sorbent_cost >= 0, "V >= 0", "");
  warnUnless("mercury_incremental_2023.current_sorbent_cost",
    () => (
      $mercury_incremental_2023.current_sorbent_cost === 0
      || (
        200 <= $mercury_incremental_2023.current_sorbent_cost
        && $mercury_incremental_2023.current_sorbent_cost <= 10000
      )
    ), "V = 0 or 200 [$/ton] <= V <= 10_000 [$/ton]",
    "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
    { uses: ["mercury_incremental_2023.current_sorbent_cost"] });
  input("mercury_incremental_2023.new_sorbent_cost", "W", "Sorbent Cost - Delivered", "$2021/ton",
    () => tables.pac.price($mercury_incremental_2023.new_sorbent),
    { uses: ["mercury_incremental_2023.new_sorbent"] });
  refuseUnless("mercury_incremental_2023.new_sorbent_cost",
    () => $mercury_incremental_2023.new_sorbent_cost >= 0, "W >= 0", "");
  warnUnless("mercury_incremental_2023.new_sorbent_cost",
    () => (
      $mercury_incremental_2023.new_sorbent_cost === 0
      || (
        200 <= $mercury_incremental_2023.new_sorbent_cost
        && $mercury_incremental_2023.new_sorbent_cost <= 10000
      )
    ), "W = 0 or 200 [$/ton] <= W <= 10_000 [$/ton]",
    "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
    { uses: ["mercury_incremental_2023.new_sorbent_cost"] });
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text_2() {
  row("mercury_incremental_2023.fuel_floor", "", "Minimum Hg rate for the fuel", "lb/TBtu",
    () => (
      ["Bituminous", "PRB"].includes($mercury_incremental_2023.coal) ? branch(0, 0.25)
      : branch(1, 1.1)
    ), { uses: ["mercury_incremental_2023.coal"] });
  row("mercury_incremental_2023.lowest_rate", "", "Lowest Hg rate allowed", "lb/TBtu",
    () => Math.max(
      $mercury_incremental_2023.fuel_floor, (1 - 0.95) * $mercury_incremental_2023.uncontrolled_rate
    ),
    { uses: ["mercury_incremental_2023.fuel_floor", "mercury_incremental_2023.uncontrolled_rate"] });
  row("mercury_incremental_2023.premium_below", "", "Premium PAC is called for below", "lb/TBtu",
    () => (
      ["Bituminous", "PRB"].includes($mercury_incremental_2023.coal) ? branch(0, 1.2) : branch(1, 4)
    ), { uses: ["mercury_incremental_2023.coal"] });
  row("mercury_incremental_2023.elevation_factor", "", "Elevation factor", "",
    () => 14.7 / nonzero($mercury_incremental_2023.site_pressure));
}

// Variables
function compute_variables_3() {
  row("mercury_incremental_2023.flue_gas", "Q", "Flue Gas Rate", "acfm",
    () => $mercury_incremental_2023.sea_level_gas * $mercury_incremental_2023.elevation_factor);
}

// Injection Curves
function compute_injection_curves() {
  row("mercury_incremental_2023.fuel_type", "", "Fuel Type", "",
    () => (
      $mercury_incremental_2023.coal === "Lignite" ? branch(0, "Lignite")
      : branch(1, "PRB or Bituminous")
    ),
    {
      kind: "option",
      options: ["PRB or Bituminous", "Lignite"],
      uses: ["mercury_incremental_2023.coal"],
    });
  row("mercury_incremental_2023.current_a", "", "Coefficient a, current sorbent", "lb/TBtu",
    () => tables.curves.a(
      $mercury_incremental_2023.fuel_type,
      $mercury_incremental_2023.existing_pm_control,
      $mercury_incremental_2023.current_sorbent === "Standard PAC" ? branch(0, "Standard")
      : $mercury_incremental_2023.current_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : $mercury_incremental_2023.current_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium"),
    ),
    {
      uses: [
        "mercury_incremental_2023.fuel_type", "mercury_incremental_2023.existing_pm_control",
        "mercury_incremental_2023.current_sorbent",
      ]
    });
  refuseUnless("mercury_incremental_2023.current_rate",
    () => $mercury_incremental_2023.current_rate < $mercury_incremental_2023.current_a,
    "D < current_a",
    "This rate is off the current sorbent's curve: the injection rate would not be positive.");
  row("mercury_incremental_2023.current_b", "", "Coefficient b, current sorbent", "MMacf/lb",
    () => tables.curves.b(
      $mercury_incremental_2023.fuel_type,
      $mercury_incremental_2023.existing_pm_control,
      $mercury_incremental_2023.current_sorbent === "Standard PAC" ? branch(0, "Standard")
      : $mercury_incremental_2023.current_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : $mercury_incremental_2023.current_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium"),
    ),
    {
      uses: [
        "mercury_incremental_2023.fuel_type", "mercury_incremental_2023.existing_pm_control",
        "mercury_incremental_2023.current_sorbent",
      ]
    });
  row("mercury_incremental_2023.new_a", "", "Coefficient a, new sorbent", "lb/TBtu",
    () => tables.curves.a(
      $mercury_incremental_2023.fuel_type,
      $mercury_incremental_2023.existing_pm_control,
      $mercury_incremental_2023.new_sorbent === "Standard PAC" ? branch(0, "Standard")
      : $mercury_incremental_2023.new_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : $mercury_incremental_2023.new_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium"),
    ),
    {
      uses: [
        "mercury_incremental_2023.fuel_type", "mercury_incremental_2023.existing_pm_control",
        "mercury_incremental_2023.new_sorbent",
      ]
    });
  row("mercury_incremental_2023.new_b", "", "Coefficient b, new sorbent", "MMacf/lb",
    () => tables.curves.b(
      $mercury_incremental_2023.fuel_type,
      $mercury_incremental_2023.existing_pm_control,
      $mercury_incremental_2023.new_sorbent === "Standard PAC" ? branch(0, "Standard")
      : $mercury_incremental_2023.new_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : $mercury_incremental_2023.new_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium"),
    ),
    {
      uses: [
        "mercury_incremental_2023.fuel_type", "mercury_incremental_2023.existing_pm_control",
        "mercury_incremental_2023.new_sorbent",
      ]
    });
  row("mercury_incremental_2023.curve_injection", "", "Current injection rate on the curve",
    "lb/MMacf",
    () => (
      checked(
        Math.log,
        $mercury_incremental_2023.current_rate / nonzero($mercury_incremental_2023.current_a),
      )
      / nonzero($mercury_incremental_2023.current_b)
    ),
    {
      uses: [
        "mercury_incremental_2023.current_rate", "mercury_incremental_2023.current_a",
        "mercury_incremental_2023.current_b",
      ]
    });
}

// Variables
function compute_variables_4() {
  input("mercury_incremental_2023.current_injection", "L", "Estimated Injection Rate", "lb/MMacf",
    () => $mercury_incremental_2023.curve_injection);
  refuseUnless("mercury_incremental_2023.current_injection",
    () => $mercury_incremental_2023.current_injection > 0, "L > 0", "");
  warnUnless("mercury_incremental_2023.current_injection",
    () => (
      $mercury_incremental_2023.current_injection === $mercury_incremental_2023.curve_injection
      || (
        0.1 <= $mercury_incremental_2023.current_injection
        && $mercury_incremental_2023.current_injection <= 30
      )
    ), "L = curve_injection or 0.1 [lb/MMacf] <= L <= 30 [lb/MMacf]",
    "Our own check expects 0.1 to 30 lb/MMacf. Is this in lb/hr?",
    {
      uses: [
        "mercury_incremental_2023.current_injection", "mercury_incremental_2023.curve_injection"
      ]
    });
  row("mercury_incremental_2023.injection_rate_basis", "", "Existing Injection Rate", "",
    () => (
      $mercury_incremental_2023.current_injection === $mercury_incremental_2023.curve_injection
      ? branch(0, "Model Estimated")
      : branch(1, "User Entered")
    ),
    {
      kind: "option",
      options: ["Model Estimated", "User Entered"],
      uses: [
        "mercury_incremental_2023.current_injection", "mercury_incremental_2023.curve_injection"
      ],
    });
  row("mercury_incremental_2023.current_feed", "R2", "Estimated Current Sorbent Feed", "lb/hr",
    () => $mercury_incremental_2023.flue_gas * $mercury_incremental_2023.current_injection * 6e-05);
}

// Injection Curves
function compute_injection_curves_2() {
  row("mercury_incremental_2023.curve_shift", "", "Entered injection rate less the curve's",
    "lb/MMacf",
    () => $mercury_incremental_2023.current_injection - $mercury_incremental_2023.curve_injection);
}

// Variables
function compute_variables_5() {
  row("mercury_incremental_2023.best_rate", "", "Estimated Best Hg Controlled Rate", "lb/TBtu",
    () => Math.max(
      $mercury_incremental_2023.new_a
      * checked(
        Math.exp,
        $mercury_incremental_2023.new_b
        * (
          $mercury_incremental_2023.current_injection
          * (1 + $mercury_incremental_2023.spare_capacity / 100)
          - $mercury_incremental_2023.curve_shift
        ),
      ),
      $mercury_incremental_2023.lowest_rate,
    ),
    {
      uses: [
        "mercury_incremental_2023.new_a", "mercury_incremental_2023.new_b",
        "mercury_incremental_2023.current_injection", "mercury_incremental_2023.spare_capacity",
        "mercury_incremental_2023.curve_shift", "mercury_incremental_2023.lowest_rate",
      ]
    });
  input("mercury_incremental_2023.new_rate", "F", "New Controlled Hg Rate", "lb/TBtu",
    () => $mercury_incremental_2023.best_rate);
  refuseUnless("mercury_incremental_2023.new_rate", () => $mercury_incremental_2023.new_rate > 0,
    "F > 0", "");
  warnUnless("mercury_incremental_2023.new_rate",
    () => $mercury_incremental_2023.new_rate >= 0.999 * $mercury_incremental_2023.best_rate,
    "F >= 99.9% of best_rate",
    "The system cannot reach this rate. The costs are for its best rate, M2.");
  warnUnless("mercury_incremental_2023.new_sorbent",
    () => (
      (
        $mercury_incremental_2023.new_sorbent === "Standard PAC" ? "Standard"
        : $mercury_incremental_2023.new_sorbent === "Halogenated PAC" ? "Standard"
        : $mercury_incremental_2023.new_sorbent === "Premium PAC" ? "Premium"
        : "Premium"
      )
      === "Premium"
      || $mercury_incremental_2023.new_rate >= $mercury_incremental_2023.premium_below
    ), "pac.grade(K) is Premium or F >= premium_below",
    "The report calls for a premium PAC to reach a rate this low.",
    {
      uses: [
        "mercury_incremental_2023.new_sorbent", "mercury_incremental_2023.new_rate",
        "mercury_incremental_2023.premium_below",
      ]
    });
  row("mercury_incremental_2023.new_rate_basis", "", "New Controlled Hg Rate Basis", "",
    () => (
      $mercury_incremental_2023.new_rate === $mercury_incremental_2023.best_rate
      ? branch(0, "Model Estimated")
      : branch(1, "User Entered")
    ),
    {
      kind: "option",
      options: ["Model Estimated", "User Entered"],
      uses: ["mercury_incremental_2023.new_rate", "mercury_incremental_2023.best_rate"],
    });
  row("mercury_incremental_2023.new_injection", "M1", "New Injection Rate", "lb/MMacf",
    () => Math.min(
      checked(
        Math.log,
        Math.max($mercury_incremental_2023.new_rate, $mercury_incremental_2023.lowest_rate)
        / nonzero($mercury_incremental_2023.new_a),
      )
      / nonzero($mercury_incremental_2023.new_b)
      + $mercury_incremental_2023.curve_shift,
      $mercury_incremental_2023.current_injection
      * (1 + $mercury_incremental_2023.spare_capacity / 100),
    ),
    {
      uses: [
        "mercury_incremental_2023.new_rate", "mercury_incremental_2023.lowest_rate",
        "mercury_incremental_2023.new_a", "mercury_incremental_2023.new_b",
        "mercury_incremental_2023.curve_shift", "mercury_incremental_2023.current_injection",
        "mercury_incremental_2023.spare_capacity",
      ]
    });
  refuseUnless("mercury_incremental_2023.new_injection",
    () => $mercury_incremental_2023.new_injection >= 0, "M1 >= 0",
    "The new rate F is off the new sorbent's curve: the injection rate would be negative. Are new_rate and uncontrolled_rate in lb/TBtu?");
  row("mercury_incremental_2023.new_emission_rate", "M2", "New Estimated Emission Rate", "lb/TBtu",
    () => (
      $mercury_incremental_2023.new_a
      * checked(
        Math.exp,
        $mercury_incremental_2023.new_b
        * ($mercury_incremental_2023.new_injection - $mercury_incremental_2023.curve_shift),
      )
    ),
    {
      uses: [
        "mercury_incremental_2023.new_a", "mercury_incremental_2023.new_b",
        "mercury_incremental_2023.new_injection", "mercury_incremental_2023.curve_shift",
      ]
    });
  row("mercury_incremental_2023.additional_control", "N", "Additional Control", "%",
    () => (
      ($mercury_incremental_2023.current_rate - $mercury_incremental_2023.new_emission_rate)
      / nonzero($mercury_incremental_2023.current_rate)
      * 100
    ));
  warnUnless("mercury_incremental_2023.additional_control",
    () => roundTo($mercury_incremental_2023.additional_control, 0.1) >= 0, "round(N, 0.1%) >= 0",
    "The new rate M2 is above the current rate D, so this is less control, not more.",
    { uses: ["mercury_incremental_2023.additional_control"] });
  row("mercury_incremental_2023.total_feed", "R1", "Total Sorbent Feed", "lb/hr",
    () => $mercury_incremental_2023.flue_gas * $mercury_incremental_2023.new_injection * 6e-05);
  row("mercury_incremental_2023.total_waste", "S", "Total Sorbent Waste", "lb/hr",
    () => $mercury_incremental_2023.total_feed);
  row("mercury_incremental_2023.incremental_feed", "T", "Incremental Sorbent Feed Rate", "lb/hr",
    () => (
      $mercury_incremental_2023.flue_gas
      * ($mercury_incremental_2023.new_injection - $mercury_incremental_2023.current_injection)
      * 6e-05
    ));
  row("mercury_incremental_2023.incremental_waste", "U", "Incremental Sorbent Waste Rate", "lb/hr",
    () => $mercury_incremental_2023.incremental_feed);
}

// Incremental Variable O&M Cost
function compute_incremental_variable_o_m_cost() {
  row("mercury_incremental_2023.variable_sorbent", "VOMR", "Incremental sorbent", "$2021/MWh",
    () => (
      (
        $mercury_incremental_2023.incremental_feed * $mercury_incremental_2023.new_sorbent_cost
        + $mercury_incremental_2023.current_feed
        * (
          $mercury_incremental_2023.new_sorbent_cost
          - $mercury_incremental_2023.current_sorbent_cost
        )
      )
      / nonzero($mercury_incremental_2023.unit_size)
      / 2000
    ));
  row("mercury_incremental_2023.variable_waste", "VOMW", "Incremental waste disposal", "$2021/MWh",
    () => (
      $mercury_incremental_2023.incremental_waste
      * $mercury_incremental_2023.waste_cost
      / nonzero($mercury_incremental_2023.unit_size)
      / 2000
    ));
  row("mercury_incremental_2023.variable_power", "VOMP", "Incremental auxiliary power",
    "$2021/MWh", () => 0);
  row("mercury_incremental_2023.variable_om", "VOM", "Total incremental variable O&M", "$2021/MWh",
    () => (
      $mercury_incremental_2023.variable_sorbent
      + $mercury_incremental_2023.variable_waste
      + $mercury_incremental_2023.variable_power
    ));
}

// Annual Cost
function compute_annual_cost_3() {
  row("annual_variable_om", "", "Annual variable O&M", "$/yr",
    () => (
      $mercury_incremental_2023.variable_om
      * $.escalation_factor
      * $mercury_incremental_2023.unit_size
      * $.operating_hours
    ));
  row("total_annual_cost", "TAC", "Total annual cost", "$/yr",
    () => $.annual_capital + $.annual_fixed_om + $.annual_variable_om);
}

// Mercury Removed
function compute_mercury_removed() {
  row("rate_cut", "", "Fall in the emission rate", "lb/TBtu",
    () => roundTo(
      $mercury_incremental_2023.current_rate - $mercury_incremental_2023.new_emission_rate, 1e-06
    ),
    {
      uses: ["mercury_incremental_2023.current_rate", "mercury_incremental_2023.new_emission_rate"]
    });
  row("total_removal", "", "Share of the coal's mercury removed in all", "%",
    () => roundTo(
      (
        1
        - ($mercury_incremental_2023.current_rate - $.rate_cut)
        / nonzero($mercury_incremental_2023.uncontrolled_rate)
      )
      * 100,
      0.01,
    ),
    {
      uses: [
        "mercury_incremental_2023.current_rate", "rate_cut",
        "mercury_incremental_2023.uncontrolled_rate",
      ]
    });
  row("uncontrolled_emissions", "", "Mercury in a year with no control", "lb/yr",
    () => (
      $mercury_incremental_2023.uncontrolled_rate
      * $mercury_incremental_2023.heat_input
      * $.operating_hours
      / 1000000000000
    ));
  row("annual_removal", "", "Mercury removed in a year", "lb/yr",
    () => $.rate_cut * $mercury_incremental_2023.heat_input * $.operating_hours / 1000000000000);
  row("annual_emissions", "", "Mercury still emitted in a year", "lb/yr",
    () => (
      ($mercury_incremental_2023.current_rate - $.rate_cut)
      * $mercury_incremental_2023.heat_input
      * $.operating_hours
      / 1000000000000
    ));
}

// Cost per Pound
function compute_cost_per_pound() {
  refuseUnless("cost_per_lb", () => $.annual_removal > 0, "annual_removal > 0",
    "With nothing removed, there is no cost per pound.");
  row("cost_per_lb", "", "Cost per pound removed", "$/lb",
    () => $.total_annual_cost / nonzero($.annual_removal));
}

// Estimated Existing Variable O&M Cost
function compute_estimated_existing_variable_o_m_cost() {
  row("mercury_incremental_2023.existing_sorbent", "VOMR", "Existing sorbent", "$2021/MWh",
    () => (
      $mercury_incremental_2023.current_feed
      * $mercury_incremental_2023.current_sorbent_cost
      / nonzero($mercury_incremental_2023.unit_size)
      / 2000
    ));
  row("mercury_incremental_2023.existing_waste", "VOMW", "Existing waste disposal", "$2021/MWh",
    () => (
      $mercury_incremental_2023.current_feed
      * $mercury_incremental_2023.waste_cost
      / nonzero($mercury_incremental_2023.unit_size)
      / 2000
    ));
  row("mercury_incremental_2023.existing_power", "VOMP", "Existing auxiliary power", "$2021/MWh",
    () => 0);
  row("mercury_incremental_2023.existing_variable_om", "VOM", "Total existing variable O&M",
    "$2021/MWh",
    () => (
      $mercury_incremental_2023.existing_sorbent
      + $mercury_incremental_2023.existing_waste
      + $mercury_incremental_2023.existing_power
    ));
}

function worksheet() {
  inputs();
  compute_economic_assumptions();
  compute_annual_cost();
  compute_variables();
  compute_rules_from_the_report_s_text();
  compute_annual_cost_2();
  compute_variables_2();
  compute_rules_from_the_report_s_text_2();
  compute_variables_3();
  compute_injection_curves();
  compute_variables_4();
  compute_injection_curves_2();
  compute_variables_5();
  compute_incremental_variable_o_m_cost();
  compute_annual_cost_3();
  compute_mercury_removed();
  optional("cost_per_lb", () => $.annual_removal > 0, "annual_removal > 0", "Cost per Pound", {}, () => {
    compute_cost_per_pound();
  });
  compute_estimated_existing_variable_o_m_cost();
}

const tables = {
  // Injection curves, by fuel, control, grade
  curves: {
    // [lb/TBtu]
    a: table(
      "curves.a",
      [
        ["PRB or Bituminous", "Baghouse", "Premium", 4.3552],
        ["PRB or Bituminous", "Baghouse", "Standard", 3.7609],
        ["PRB or Bituminous", "ESP", "Premium", 4.3552],
        ["PRB or Bituminous", "ESP", "Standard", 3.7609],
        ["Lignite", "Baghouse", "Premium", 21.567],
        ["Lignite", "Baghouse", "Standard", 25.886],
        ["Lignite", "ESP", "Premium", 21.567],
        ["Lignite", "ESP", "Standard", 25.886],
      ],
    ),
    // [MMacf/lb]
    b: table(
      "curves.b",
      [
        ["PRB or Bituminous", "Baghouse", "Premium", -0.988],
        ["PRB or Bituminous", "Baghouse", "Standard", -0.636],
        ["PRB or Bituminous", "ESP", "Premium", -0.593],
        ["PRB or Bituminous", "ESP", "Standard", -0.381],
        ["Lignite", "Baghouse", "Premium", -1.647],
        ["Lignite", "Baghouse", "Standard", -0.987],
        ["Lignite", "ESP", "Premium", -1.086],
        ["Lignite", "ESP", "Standard", -0.69],
      ],
    ),
  },
  // Sorbents, by sorbent
  pac: {
    // [$2021/ton]
    price: table(
      "pac.price",
      [
        ["Standard PAC", 880],
        ["Halogenated PAC", 1040],
        ["Premium PAC", 1080],
        ["Halogenated Premium PAC", 1280],
      ],
    ),
  },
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
    "interest_rate", "from_index", "annual_variable_om", "mercury_incremental_2023.unit_size",
    "mercury_incremental_2023.new_rate_basis", "mercury_incremental_2023.best_rate",
    "mercury_incremental_2023.coal", "mercury_incremental_2023.injection_rate_basis",
    "mercury_incremental_2023.current_injection", "mercury_incremental_2023.new_injection",
    "mercury_incremental_2023.heat_input", "mercury_incremental_2023.flue_gas",
    "mercury_incremental_2023.total_feed", "mercury_incremental_2023.current_feed",
    "mercury_incremental_2023.total_waste", "mercury_incremental_2023.current_sorbent_cost",
    "mercury_incremental_2023.waste_cost", "mercury_incremental_2023.existing_sorbent",
    "mercury_incremental_2023.variable_sorbent", "mercury_incremental_2023.fuel_type",
    "mercury_incremental_2023.curve_shift", "mercury_incremental_2023.fuel_floor",
    "mercury_incremental_2023.site_pressure", "mercury_incremental_2023.elevation_factor",
  ],
);
(globalThis.methodic ??= Object.create(null))["mercury_incremental_cost_per_lb"] = { calculate, evaluate, rows, roundTo, Refusal, spec };
})();

// methodic checksum df25095b37fd9839
