// Methodology: Baghouse cost per ton of particulate removed
// Source: The baghouse worksheet of April 2017, with the GDP deflator of the US Bureau of Economic Analysis
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

export { calculate, evaluate, rows, roundTo, Refusal, spec };

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "baghouse_cost_per_ton",
  version: null,
  hash: "69002157aff2ebe0d874c6f2c80d917a431cd287504c8b579a6db1e6af558493",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");
const $baghouse_2017 = rowsOf("baghouse_2017.");

// Inputs
function inputs() {
  input("interest_rate", "", "Interest rate", "%", { default: 7 });
  input("equipment_life", "", "Equipment life", "yr", { default: 20 });
  input("capacity_factor", "", "Capacity factor", "%", { default: 60 });
  input("cost_year", "", "Dollar year of the results", "", { default: 2021 });
  input("current_pm_rate", "", "Particulate emitted today", "lb/MMBtu", { default: 0.03 });
  input("new_pm_rate", "", "Particulate emitted with the baghouse", "lb/MMBtu", { default: 0.01 });
  input("baghouse_2017.unit_size", "A", "Unit Size (Gross)", "MW", { required: true });
  input("baghouse_2017.retrofit_factor", "B", "Retrofit Factor", "", { default: 1 });
  input("baghouse_2017.heat_rate", "C", "Gross Heat Rate", "Btu/kWh", { default: 9500 });
  input("baghouse_2017.coal", "D", "Type of Coal", "",
    {
      kind: "option",
      options: ["Bituminous", "PRB", "Lignite"],
      spellings: [["Subbituminous", "PRB"]],
      default: "Bituminous",
    });
  input("baghouse_2017.so2_rate", "E", "SO2 Rate", "lb/MMBtu", { default: 2 });
  input("baghouse_2017.existing_fgd", "F", "Existing FGD System", "",
    {
      kind: "option",
      options: ["No FGD", "Wet FGD", "Dry FGD"],
      spellings: [["None", "No FGD"], ["Wet Scrubber", "Wet FGD"], ["Dry Scrubber", "Dry FGD"]],
      default: "Wet FGD",
    });
  input("baghouse_2017.existing_scr", "G", "Existing SCR", "",
    { kind: "yes or no", default: true });
  input("baghouse_2017.existing_pm_control", "H", "Existing PM Control", "",
    {
      kind: "option",
      options: ["ESP", "Baghouse"],
      spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]],
      default: "ESP",
    });
  input("baghouse_2017.air_to_cloth", "J", "Baghouse Air-to-Cloth Ratio", "",
    {
      kind: "option", options: ["4.0 Air-to-Cloth", "6.0 Air-to-Cloth"], default: "4.0 Air-to-Cloth"
    });
  input("baghouse_2017.sorbent", "P", "SO3 Mitigation Sorbent Type", "",
    {
      kind: "option",
      options: ["No SO3 Mitigation", "Trona", "Hydrated Lime"],
      default: "No SO3 Mitigation",
    });
  input("baghouse_2017.include_aux_power", "", "Include aux power in VOM?", "",
    { kind: "yes or no", default: true });
  input("baghouse_2017.power_cost", "AB", "Aux Power Cost", "$2016/kWh", { default: 0.06 });
  input("baghouse_2017.bag_cost", "AC", "Bag Cost", "$2016/bag", { default: 100 });
  input("baghouse_2017.cage_cost", "AD", "Cage Cost", "$2016/cage", { default: 30 });
  input("baghouse_2017.labor_rate", "AE", "Operating Labor Rate", "$2016/hr", { default: 60 });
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

// Particulate Removed
function compute_particulate_removed() {
  refuseUnless("current_pm_rate", () => $.current_pm_rate > 0, "current_pm_rate > 0", "");
  warnUnless("current_pm_rate", () => $.current_pm_rate <= 15, "current_pm_rate <= 15 [lb/MMBtu]",
    "Our own check expects 15 lb/MMBtu at most. Is this in mg/m3 or lb/hr?");
  refuseUnless("new_pm_rate", () => $.new_pm_rate >= 0, "new_pm_rate >= 0", "");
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
  refuseUnless("baghouse_2017.unit_size", () => $baghouse_2017.unit_size > 0, "A > 0", "");
  warnUnless("baghouse_2017.unit_size",
    () => 2 <= $baghouse_2017.unit_size && $baghouse_2017.unit_size <= 2000,
    "2 [MW] <= A <= 2000 [MW]", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
    { uses: ["baghouse_2017.unit_size"] });
  refuseUnless("baghouse_2017.retrofit_factor", () => $baghouse_2017.retrofit_factor > 0, "B > 0",
    "");
  warnUnless("baghouse_2017.retrofit_factor",
    () => 0.5 <= $baghouse_2017.retrofit_factor && $baghouse_2017.retrofit_factor <= 3,
    "0.5 <= B <= 3", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
    { uses: ["baghouse_2017.retrofit_factor"] });
  refuseUnless("baghouse_2017.heat_rate", () => $baghouse_2017.heat_rate > 0, "C > 0", "");
  warnUnless("baghouse_2017.heat_rate",
    () => 6000 <= $baghouse_2017.heat_rate && $baghouse_2017.heat_rate <= 20000,
    "6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]",
    "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
    { uses: ["baghouse_2017.heat_rate"] });
  refuseUnless("baghouse_2017.so2_rate", () => $baghouse_2017.so2_rate >= 0, "E >= 0", "");
  warnUnless("baghouse_2017.so2_rate",
    () => 0.02 < $baghouse_2017.so2_rate && $baghouse_2017.so2_rate < 15,
    "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]",
    "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
    { uses: ["baghouse_2017.so2_rate"] });
  refuseUnless("baghouse_2017.power_cost", () => $baghouse_2017.power_cost >= 0, "AB >= 0", "");
  warnUnless("baghouse_2017.power_cost",
    () => (
      $baghouse_2017.power_cost === 0
      || (0.005 <= $baghouse_2017.power_cost && $baghouse_2017.power_cost <= 0.5)
    ), "AB = 0 or 0.005 [$/kWh] <= AB <= 0.5 [$/kWh]",
    "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
    { uses: ["baghouse_2017.power_cost"] });
  refuseUnless("baghouse_2017.bag_cost", () => $baghouse_2017.bag_cost >= 0, "AC >= 0", "");
  warnUnless("baghouse_2017.bag_cost",
    () => (
      $baghouse_2017.bag_cost === 0
      || (10 <= $baghouse_2017.bag_cost && $baghouse_2017.bag_cost <= 1000)
    ), "AC = 0 or 10 [$/bag] <= AC <= 1000 [$/bag]",
    "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
    { uses: ["baghouse_2017.bag_cost"] });
  refuseUnless("baghouse_2017.cage_cost", () => $baghouse_2017.cage_cost >= 0, "AD >= 0", "");
  warnUnless("baghouse_2017.cage_cost",
    () => (
      $baghouse_2017.cage_cost === 0
      || (5 <= $baghouse_2017.cage_cost && $baghouse_2017.cage_cost <= 500)
    ), "AD = 0 or 5 [$/cage] <= AD <= 500 [$/cage]",
    "Our own check expects $5 to $500 a cage. Is this the price of them all?",
    { uses: ["baghouse_2017.cage_cost"] });
  refuseUnless("baghouse_2017.labor_rate", () => $baghouse_2017.labor_rate >= 0, "AE >= 0", "");
  warnUnless("baghouse_2017.labor_rate",
    () => (
      $baghouse_2017.labor_rate === 0
      || (5 <= $baghouse_2017.labor_rate && $baghouse_2017.labor_rate <= 300)
    ), "AE = 0 or 5 [$/hr] <= AE <= 300 [$/hr]",
    "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
    { uses: ["baghouse_2017.labor_rate"] });
  row("baghouse_2017.heat_input", "K", "Heat Input", "Btu/hr",
    () => $baghouse_2017.unit_size * $baghouse_2017.heat_rate * 1000);
  row("baghouse_2017.flue_gas", "L", "Flue Gas Rate", "acfm",
    () => (
      $baghouse_2017.coal === "Bituminous"
      ? branch(0, $baghouse_2017.unit_size * $baghouse_2017.heat_rate * 0.362)
      : $baghouse_2017.coal === "PRB"
      ? branch(1, $baghouse_2017.unit_size * $baghouse_2017.heat_rate * 0.4)
      : branch(2, $baghouse_2017.unit_size * $baghouse_2017.heat_rate * 0.435)
    ), { uses: ["baghouse_2017.coal", "baghouse_2017.unit_size", "baghouse_2017.heat_rate"] });
  row("baghouse_2017.so2_feed", "M", "SO2 Feed Rate", "lb/hr",
    () => $baghouse_2017.so2_rate * $baghouse_2017.heat_input / 1000000);
  row("baghouse_2017.so2_oxidation", "N", "SO2 to SO3 Oxidation", "",
    () => (
      $baghouse_2017.existing_scr && $baghouse_2017.coal === "PRB" ? branch(0, 0.03)
      : !$baghouse_2017.existing_scr && $baghouse_2017.coal === "PRB" ? branch(1, 0.005)
      : $baghouse_2017.existing_scr && $baghouse_2017.coal !== "PRB" ? branch(2, 0.02)
      : !$baghouse_2017.existing_scr && $baghouse_2017.coal !== "PRB" ? branch(3, 0.01)
      : noCase()
    ), { uses: ["baghouse_2017.existing_scr", "baghouse_2017.coal"] });
  row("baghouse_2017.mitigates_so3", "", "With SO3 mitigation?", "",
    () => $baghouse_2017.sorbent !== "No SO3 Mitigation", { kind: "yes or no" });
  input("baghouse_2017.injection_location", "Q", "Sorbent Injection Location", "",
    () => (
      $baghouse_2017.mitigates_so3 ? branch(0, "Ahead of the baghouse")
      : branch(1, "No SO3 Mitigation")
    ),
    {
      kind: "option",
      options: ["No SO3 Mitigation", "Ahead of the baghouse"],
      uses: ["baghouse_2017.mitigates_so3"],
    });
  input("baghouse_2017.sorbent_feed", "U", "Sorbent Feed Rate", "lb/hr",
    { uses: ["baghouse_2017.sorbent"] });
  demand("baghouse_2017.sorbent_feed", () => $baghouse_2017.sorbent !== "No SO3 Mitigation",
    "P is not \"No SO3 Mitigation\"", "Our copy of the report gives no formula for U or V.",
    { others: ["baghouse_2017.sorbent_waste"] });
  refuseUnless("baghouse_2017.sorbent_feed", () => $baghouse_2017.sorbent_feed >= 0, "U >= 0", "");
  warnUnless("baghouse_2017.sorbent_feed", () => $baghouse_2017.mitigates_so3, "mitigates_so3",
    "It has no effect until a sorbent is chosen in P.");
  warnUnless("baghouse_2017.sorbent_feed",
    () => (
      !$baghouse_2017.mitigates_so3
      || (
        1e-08 <= $baghouse_2017.sorbent_feed / nonzero($baghouse_2017.heat_input)
        && $baghouse_2017.sorbent_feed / nonzero($baghouse_2017.heat_input) <= 1e-05
      )
    ), "not mitigates_so3 or 0.01 [lb/MMBtu] <= U / K <= 10 [lb/MMBtu]",
    "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
    {
      uses: [
        "baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_feed", "baghouse_2017.heat_input"
      ]
    });
  input("baghouse_2017.sorbent_waste", "V", "Sorbent Waste Rate", "lb/hr",
    { uses: ["baghouse_2017.sorbent"] });
  demand("baghouse_2017.sorbent_waste", () => $baghouse_2017.sorbent !== "No SO3 Mitigation",
    "P is not \"No SO3 Mitigation\"", "Our copy of the report gives no formula for U or V.",
    { others: ["baghouse_2017.sorbent_feed"] });
  refuseUnless("baghouse_2017.sorbent_waste", () => $baghouse_2017.sorbent_waste >= 0, "V >= 0",
    "");
  warnUnless("baghouse_2017.sorbent_waste", () => $baghouse_2017.mitigates_so3, "mitigates_so3",
    "It has no effect until a sorbent is chosen in P.");
  warnUnless("baghouse_2017.sorbent_waste",
    () => (
      !$baghouse_2017.mitigates_so3
      || (
        1e-08 <= $baghouse_2017.sorbent_waste / nonzero($baghouse_2017.heat_input)
        && $baghouse_2017.sorbent_waste / nonzero($baghouse_2017.heat_input) <= 1e-05
      )
    ), "not mitigates_so3 or 0.01 [lb/MMBtu] <= V / K <= 10 [lb/MMBtu]",
    "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
    {
      uses: [
        "baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_waste", "baghouse_2017.heat_input"
      ]
    });
  row("baghouse_2017.ash_in_coal", "", "Ash in Coal", "",
    () => tables.typical_coal.ash($baghouse_2017.coal), { uses: ["baghouse_2017.coal"] });
  row("baghouse_2017.boiler_ash_removal", "", "Boiler Ash Removal", "", () => 0.2);
  row("baghouse_2017.heating_value", "HHV", "Higher Heating Value", "Btu/lb",
    () => tables.typical_coal.heating_value($baghouse_2017.coal), { uses: ["baghouse_2017.coal"] });
  row("baghouse_2017.fly_ash_waste", "W", "Fly Ash Waste Rate", "ton/hr",
    () => (
      $baghouse_2017.unit_size
      * $baghouse_2017.heat_rate
      * $baghouse_2017.ash_in_coal
      * (1 - $baghouse_2017.boiler_ash_removal)
      / nonzero($baghouse_2017.heating_value)
      / 2
    ));
  row("baghouse_2017.polishing", "", "Polishing baghouse?", "",
    () => $baghouse_2017.air_to_cloth === "6.0 Air-to-Cloth", { kind: "yes or no" });
  row("baghouse_2017.total_waste", "X", "Total Waste Rate", "ton/hr",
    () => (
      !$baghouse_2017.mitigates_so3 ? branch(0, $baghouse_2017.fly_ash_waste)
      : $baghouse_2017.mitigates_so3 && !$baghouse_2017.polishing
      ? branch(1, $baghouse_2017.fly_ash_waste + $baghouse_2017.sorbent_waste / 2000)
      : $baghouse_2017.mitigates_so3 && $baghouse_2017.polishing
      ? branch(2, $baghouse_2017.sorbent_waste / 2000)
      : noCase()
    ),
    {
      uses: [
        "baghouse_2017.mitigates_so3", "baghouse_2017.fly_ash_waste", "baghouse_2017.polishing",
        "baghouse_2017.sorbent_waste",
      ]
    });
  row("baghouse_2017.aux_power", "Y", "Aux Power", "%",
    () => (
      !$baghouse_2017.mitigates_so3 ? branch(0, 0.6)
      : $baghouse_2017.mitigates_so3
      ? branch(1, (6 + $baghouse_2017.sorbent_feed * 0.09 / nonzero($baghouse_2017.unit_size)) / 10)
      : noCase()
    ),
    {
      uses: ["baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_feed", "baghouse_2017.unit_size"]
    });
  input("baghouse_2017.sorbent_cost", "Z", "Sorbent Cost", "$2016/ton",
    () => (
      $baghouse_2017.sorbent === "No SO3 Mitigation" ? branch(0, 0)
      : $baghouse_2017.sorbent === "Trona" ? branch(1, 170)
      : branch(2, 150)
    ), { uses: ["baghouse_2017.sorbent"] });
  refuseUnless("baghouse_2017.sorbent_cost", () => $baghouse_2017.sorbent_cost >= 0, "Z >= 0", "");
  warnUnless("baghouse_2017.sorbent_cost",
    () => (
      $baghouse_2017.sorbent_cost === 0
      || (20 <= $baghouse_2017.sorbent_cost && $baghouse_2017.sorbent_cost <= 2000)
    ), "Z = 0 or 20 [$/ton] <= Z <= 2000 [$/ton]",
    "Our own check expects $20 to $2,000 a ton. Is this the price of a pound?",
    { uses: ["baghouse_2017.sorbent_cost"] });
  input("baghouse_2017.waste_cost", "AA", "Waste Disposal Cost", "$2016/ton",
    () => $baghouse_2017.mitigates_so3 && $baghouse_2017.polishing ? branch(0, 100) : branch(1, 50),
    { uses: ["baghouse_2017.mitigates_so3", "baghouse_2017.polishing"] });
  refuseUnless("baghouse_2017.waste_cost", () => $baghouse_2017.waste_cost >= 0, "AA >= 0", "");
  warnUnless("baghouse_2017.waste_cost",
    () => (
      $baghouse_2017.waste_cost === 0
      || (2 <= $baghouse_2017.waste_cost && $baghouse_2017.waste_cost <= 500)
    ), "AA = 0 or 2 [$/ton] <= AA <= 500 [$/ton]",
    "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
    { uses: ["baghouse_2017.waste_cost"] });
}

// Particulate Removed
function compute_particulate_removed_2() {
  row("pm_removed", "", "Particulate removed", "lb/hr",
    () => ($.current_pm_rate - $.new_pm_rate) * $baghouse_2017.heat_input / 1000000);
}

// Annual Cost
function compute_annual_cost_2() {
  row("from_index", "", "GDP deflator in the year of the costs", "",
    () => tables.gdp_deflator.index(2016), { uses: [] });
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
  row("escalation_factor", "", "Escalation factor", "$cost_year/$2016",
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
  row("annual_removal", "", "Removed in a year", "ton/yr",
    () => $.pm_removed * $.operating_hours / 2000);
  refuseUnless("annual_removal", () => $.annual_removal > 0, "annual_removal > 0",
    "With nothing removed, there is no cost per ton.");
}

// Capital Cost Calculation
function compute_capital_cost_calculation() {
  row("baghouse_2017.baghouse", "BMB", "Baghouse", "$2016",
    () => roundTo(
      $baghouse_2017.air_to_cloth === "6.0 Air-to-Cloth"
      ? branch(0, 530 * $baghouse_2017.retrofit_factor * power($baghouse_2017.flue_gas, 0.81))
      : branch(1, 600 * $baghouse_2017.retrofit_factor * power($baghouse_2017.flue_gas, 0.81)),
      1000,
    ),
    {
      uses: [
        "baghouse_2017.air_to_cloth", "baghouse_2017.retrofit_factor", "baghouse_2017.flue_gas"
      ]
    });
  row("baghouse_2017.sorbent_system", "BMC", "Sorbent system", "$2016",
    () => roundTo(
      $baghouse_2017.mitigates_so3
      ? branch(
        0,
        9000000 * $baghouse_2017.retrofit_factor * power($baghouse_2017.sorbent_feed / 2000, 0.284),
      )
      : branch(1, 0),
      1000,
    ),
    {
      uses: [
        "baghouse_2017.mitigates_so3", "baghouse_2017.retrofit_factor", "baghouse_2017.sorbent_feed"
      ]
    });
  row("baghouse_2017.base_modules", "BM", "Total base module cost", "$2016",
    () => $baghouse_2017.baghouse + $baghouse_2017.sorbent_system);
  row("baghouse_2017.base_modules_per_kw", "", "Base module cost per kW", "$2016/kW",
    () => $baghouse_2017.base_modules / nonzero($baghouse_2017.unit_size) / 1000);
}

// Total Project Cost
function compute_total_project_cost() {
  row("baghouse_2017.engineering", "A1", "Engineering and construction management", "$2016",
    () => roundTo(0.1 * $baghouse_2017.base_modules, 1000),
    { uses: ["baghouse_2017.base_modules"] });
  row("baghouse_2017.labor_adjustment", "A2", "Labor adjustment", "$2016",
    () => roundTo(0.1 * $baghouse_2017.base_modules, 1000),
    { uses: ["baghouse_2017.base_modules"] });
  row("baghouse_2017.contractor_fees", "A3", "Contractor profit and fees", "$2016",
    () => roundTo(0.1 * $baghouse_2017.base_modules, 1000),
    { uses: ["baghouse_2017.base_modules"] });
  row("baghouse_2017.construction_subtotal", "CECC", "Capital, engineering and construction",
    "$2016",
    () => (
      $baghouse_2017.base_modules
      + $baghouse_2017.engineering
      + $baghouse_2017.labor_adjustment
      + $baghouse_2017.contractor_fees
    ));
  row("baghouse_2017.construction_subtotal_per_kw", "",
    "Capital, engineering and construction per kW", "$2016/kW",
    () => $baghouse_2017.construction_subtotal / nonzero($baghouse_2017.unit_size) / 1000);
  row("baghouse_2017.owners_cost", "B1", "Owner's costs", "$2016",
    () => roundTo(0.05 * $baghouse_2017.construction_subtotal, 1000),
    { uses: ["baghouse_2017.construction_subtotal"] });
  row("baghouse_2017.afudc", "B2", "AFUDC", "$2016",
    () => roundTo(0.06 * ($baghouse_2017.construction_subtotal + $baghouse_2017.owners_cost), 1000),
    { uses: ["baghouse_2017.construction_subtotal", "baghouse_2017.owners_cost"] });
  row("baghouse_2017.total_project_cost", "TPC", "Total project cost", "$2016",
    () => $baghouse_2017.construction_subtotal + $baghouse_2017.owners_cost + $baghouse_2017.afudc);
  row("baghouse_2017.total_project_cost_per_kw", "", "Total project cost per kW", "$2016/kW",
    () => $baghouse_2017.total_project_cost / nonzero($baghouse_2017.unit_size) / 1000);
}

// Annual Cost
function compute_annual_cost_3() {
  row("capital_cost", "", "Total project cost", "$",
    () => $baghouse_2017.total_project_cost * $.escalation_factor);
  row("annual_capital", "", "Annual capital charge", "$/yr",
    () => $.capital_cost * $.capital_recovery_factor);
}

// Fixed O&M Cost
function compute_fixed_o_m_cost() {
  row("baghouse_2017.operators", "", "Additional operators", "",
    () => $baghouse_2017.mitigates_so3 ? branch(0, 0.5) : branch(1, 0),
    { uses: ["baghouse_2017.mitigates_so3"] });
  row("baghouse_2017.fixed_labor", "FOMO", "Operating labor", "$2016/kW yr",
    () => (
      $baghouse_2017.operators
      * 2080
      * $baghouse_2017.labor_rate
      / nonzero($baghouse_2017.unit_size)
      / 1000
    ));
  row("baghouse_2017.fixed_maintenance", "FOMM", "Maintenance material and labor", "$2016/kW yr",
    () => (
      $baghouse_2017.base_modules
      * 0.5
      / nonzero($baghouse_2017.retrofit_factor * $baghouse_2017.unit_size)
      / 100000
    ));
  row("baghouse_2017.fixed_administration", "FOMA", "Administrative labor", "$2016/kW yr",
    () => 0.03 * ($baghouse_2017.fixed_labor + 0.4 * $baghouse_2017.fixed_maintenance));
  row("baghouse_2017.fixed_om", "FOM", "Total fixed O&M", "$2016/kW yr",
    () => (
      $baghouse_2017.fixed_labor
      + $baghouse_2017.fixed_maintenance
      + $baghouse_2017.fixed_administration
    ));
}

// Annual Cost
function compute_annual_cost_4() {
  row("annual_fixed_om", "", "Annual fixed O&M", "$/yr",
    () => $baghouse_2017.fixed_om * $.escalation_factor * $baghouse_2017.unit_size * 1000);
}

// Variable O&M Cost
function compute_variable_o_m_cost() {
  row("baghouse_2017.face_velocity", "", "Air-to-cloth ratio as a number", "ft/min",
    () => $baghouse_2017.air_to_cloth === "6.0 Air-to-Cloth" ? branch(0, 6) : branch(1, 4),
    { uses: ["baghouse_2017.air_to_cloth"] });
  row("baghouse_2017.variable_bags", "VOMB", "Bags and cages", "$2016/MWh",
    () => (
      $baghouse_2017.air_to_cloth === "6.0 Air-to-Cloth"
      ? branch(
        0,
        $baghouse_2017.flue_gas
        / nonzero($baghouse_2017.face_velocity * $baghouse_2017.unit_size * 39 * 8760)
        * ($baghouse_2017.bag_cost / 3 + $baghouse_2017.cage_cost * 1 / 9),
      )
      : branch(
        1,
        $baghouse_2017.flue_gas
        / nonzero($baghouse_2017.face_velocity * $baghouse_2017.unit_size * 39 * 8760)
        * ($baghouse_2017.bag_cost / 5 + $baghouse_2017.cage_cost * 1 / 10),
      )
    ),
    {
      uses: [
        "baghouse_2017.air_to_cloth", "baghouse_2017.flue_gas", "baghouse_2017.face_velocity",
        "baghouse_2017.unit_size", "baghouse_2017.bag_cost", "baghouse_2017.cage_cost",
      ]
    });
  row("baghouse_2017.variable_power", "VOMP", "Auxiliary power", "$2016/MWh",
    () => (
      $baghouse_2017.include_aux_power
      ? branch(0, $baghouse_2017.aux_power * $baghouse_2017.power_cost * 10)
      : branch(1, 0)
    ),
    {
      uses: [
        "baghouse_2017.include_aux_power", "baghouse_2017.aux_power", "baghouse_2017.power_cost"
      ]
    });
  row("baghouse_2017.variable_sorbent", "VOMR", "Sorbent", "$2016/MWh",
    () => (
      $baghouse_2017.mitigates_so3
      ? branch(
        0,
        $baghouse_2017.sorbent_feed
        * $baghouse_2017.sorbent_cost
        / nonzero($baghouse_2017.unit_size)
        / 2000,
      )
      : branch(1, 0)
    ),
    {
      uses: [
        "baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_feed", "baghouse_2017.sorbent_cost",
        "baghouse_2017.unit_size",
      ]
    });
  row("baghouse_2017.variable_waste", "VOMW", "Waste disposal", "$2016/MWh",
    () => $baghouse_2017.total_waste * $baghouse_2017.waste_cost / nonzero($baghouse_2017.unit_size));
  row("baghouse_2017.variable_om", "VOM", "Total variable O&M", "$2016/MWh",
    () => (
      $baghouse_2017.variable_power
      + $baghouse_2017.variable_bags
      + $baghouse_2017.variable_sorbent
      + $baghouse_2017.variable_waste
    ));
}

// Annual Cost
function compute_annual_cost_5() {
  row("annual_variable_om", "", "Annual variable O&M", "$/yr",
    () => (
      $baghouse_2017.variable_om
      * $.escalation_factor
      * $baghouse_2017.unit_size
      * $.operating_hours
    ));
  row("total_annual_cost", "TAC", "Total annual cost", "$/yr",
    () => $.annual_capital + $.annual_fixed_om + $.annual_variable_om);
  row("cost_per_ton", "", "Cost per ton removed", "$/ton",
    () => $.total_annual_cost / nonzero($.annual_removal));
}

function worksheet() {
  inputs();
  compute_economic_assumptions();
  compute_particulate_removed();
  compute_annual_cost();
  compute_variables();
  compute_particulate_removed_2();
  compute_annual_cost_2();
  compute_capital_cost_calculation();
  compute_total_project_cost();
  compute_annual_cost_3();
  compute_fixed_o_m_cost();
  compute_annual_cost_4();
  compute_variable_o_m_cost();
  compute_annual_cost_5();
}

const tables = {
  // Typical coals, by coal
  typical_coal: {
    ash: table("typical_coal.ash", [["Bituminous", 0.12], ["PRB", 0.06], ["Lignite", 0.08]]),
    // [Btu/lb]
    heating_value: table(
      "typical_coal.heating_value", [["Bituminous", 11000], ["PRB", 8400], ["Lignite", 7200]]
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
    "interest_rate", "pm_removed", "capital_cost", "capital_recovery_factor", "annual_capital",
    "annual_fixed_om", "annual_variable_om", "annual_removal", "cost_per_ton",
    "baghouse_2017.unit_size", "baghouse_2017.heat_input", "baghouse_2017.sorbent",
    "baghouse_2017.mitigates_so3", "baghouse_2017.include_aux_power", "baghouse_2017.sorbent_cost",
    "baghouse_2017.power_cost", "baghouse_2017.baghouse", "baghouse_2017.operators",
    "baghouse_2017.face_velocity",
  ],
);

// methodic checksum 7e706edff27eeaf5
