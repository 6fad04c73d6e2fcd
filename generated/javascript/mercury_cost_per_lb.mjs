// Methodology: New mercury control, cost per pound removed
// Source: The mercury worksheet of March 2011, with the GDP deflator of the US Bureau of Economic Analysis
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

export { calculate, evaluate, rows, roundTo, Refusal, spec };

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "mercury_cost_per_lb",
  version: null,
  hash: "a38a5d8f4ea9ec4e578f1f9f13c9e6d7d45ec2ad743c795e5f3fb5255d840649",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");
const $mercury_2011 = rowsOf("mercury_2011.");

// Inputs
function inputs() {
  input("interest_rate", "", "Interest rate", "%", { default: 7 });
  input("equipment_life", "", "Equipment life", "yr", { default: 20 });
  input("capacity_factor", "", "Capacity factor", "%", { default: 60 });
  input("cost_year", "", "Dollar year of the results", "", { default: 2021 });
  input("uncontrolled_rate", "", "Mercury emitted with no control", "lb/TBtu", { default: 6 });
  input("carbon_removal", "", "Share of today's emissions that carbon catches", "%",
    { default: 90 });
  input("is_built", "", "Build the control?", "", { kind: "yes or no", default: true });
  input("mercury_2011.unit_size", "A", "Unit Size (Gross)", "MW", { required: true });
  input("mercury_2011.retrofit_factor", "B", "Retrofit Factor", "", { default: 1 });
  input("mercury_2011.heat_rate", "C", "Gross Heat Rate", "Btu/kWh", { default: 9500 });
  input("mercury_2011.coal", "D", "Type of Coal", "",
    {
      kind: "option",
      options: ["Bituminous", "PRB", "Lignite"],
      spellings: [["Subbituminous", "PRB"]],
      default: "Bituminous",
    });
  input("mercury_2011.existing_fgd", "E", "Existing FGD System", "",
    {
      kind: "option",
      options: ["No FGD", "Wet FGD", "Dry FGD"],
      spellings: [["None", "No FGD"], ["Wet Scrubber", "Wet FGD"], ["Dry Scrubber", "Dry FGD"]],
      default: "Wet FGD",
    });
  input("mercury_2011.existing_scr", "F", "Existing SCR", "", { kind: "yes or no", default: true });
  input("mercury_2011.removal_below_80", "G", "Removal Less Than 80%?", "",
    { kind: "yes or no", default: false });
  input("mercury_2011.existing_pm_control", "H", "Existing PM Control", "",
    {
      kind: "option",
      options: ["ESP", "Baghouse"],
      spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]],
      default: "ESP",
    });
  input("mercury_2011.baghouse_addition", "J", "Baghouse Addition", "",
    {
      kind: "option",
      options: ["Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth"],
      default: "Not Added",
    });
  input("mercury_2011.carbon_cost", "S", "Carbon Cost", "$2009/ton", { default: 1500 });
  input("mercury_2011.waste_cost", "T", "Waste Disposal Cost", "$2009/ton", { default: 50 });
  input("mercury_2011.power_cost", "U", "Aux Power Cost", "$2009/kWh", { default: 0.06 });
  input("mercury_2011.bag_cost", "V", "Bag Cost", "$2009/bag", { default: 80 });
  input("mercury_2011.cage_cost", "W", "Cage Cost", "$2009/cage", { default: 30 });
  input("mercury_2011.labor_rate", "X", "Operating Labor Rate", "$2009/hr", { default: 60 });
  input("mercury_2011.so3", "", "SO3 in the flue gas", "ppmv", { default: 0 });
  input("mercury_2011.gas_conditioning", "", "Existing ESP needs flue gas conditioning?", "",
    { kind: "yes or no", default: false });
  input("mercury_2011.turnkey_premium", "", "Turnkey premium", "%", { default: 0 });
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

// Mercury Removed
function compute_mercury_removed() {
  refuseUnless("uncontrolled_rate", () => $.uncontrolled_rate > 0, "uncontrolled_rate > 0", "");
  warnUnless("uncontrolled_rate", () => 0.5 <= $.uncontrolled_rate && $.uncontrolled_rate <= 100,
    "0.5 [lb/TBtu] <= uncontrolled_rate <= 100 [lb/TBtu]",
    "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?",
    { uses: ["uncontrolled_rate"] });
  refuseUnless("carbon_removal", () => 0 <= $.carbon_removal && $.carbon_removal <= 100,
    "0 <= carbon_removal <= 100%", "", { uses: ["carbon_removal"] });
  warnUnless("carbon_removal", () => $.carbon_removal >= 5, "carbon_removal >= 5%",
    "Our own check expects 5% or more. For 90%, enter 90.");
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
  refuseUnless("mercury_2011.unit_size", () => $mercury_2011.unit_size > 0, "A > 0", "");
  warnUnless("mercury_2011.unit_size",
    () => 2 <= $mercury_2011.unit_size && $mercury_2011.unit_size <= 2000,
    "2 [MW] <= A <= 2000 [MW]", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
    { uses: ["mercury_2011.unit_size"] });
  refuseUnless("mercury_2011.retrofit_factor", () => $mercury_2011.retrofit_factor > 0, "B > 0",
    "");
  warnUnless("mercury_2011.retrofit_factor",
    () => 0.5 <= $mercury_2011.retrofit_factor && $mercury_2011.retrofit_factor <= 3,
    "0.5 <= B <= 3", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
    { uses: ["mercury_2011.retrofit_factor"] });
  refuseUnless("mercury_2011.heat_rate", () => $mercury_2011.heat_rate > 0, "C > 0", "");
  warnUnless("mercury_2011.heat_rate",
    () => 6000 <= $mercury_2011.heat_rate && $mercury_2011.heat_rate <= 20000,
    "6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]",
    "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
    { uses: ["mercury_2011.heat_rate"] });
  refuseUnless("mercury_2011.carbon_cost", () => $mercury_2011.carbon_cost >= 0, "S >= 0", "");
  warnUnless("mercury_2011.carbon_cost",
    () => (
      $mercury_2011.carbon_cost === 0
      || (200 <= $mercury_2011.carbon_cost && $mercury_2011.carbon_cost <= 10000)
    ), "S = 0 or 200 [$/ton] <= S <= 10_000 [$/ton]",
    "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
    { uses: ["mercury_2011.carbon_cost"] });
  refuseUnless("mercury_2011.waste_cost", () => $mercury_2011.waste_cost >= 0, "T >= 0", "");
  warnUnless("mercury_2011.waste_cost",
    () => (
      $mercury_2011.waste_cost === 0
      || (2 <= $mercury_2011.waste_cost && $mercury_2011.waste_cost <= 500)
    ), "T = 0 or 2 [$/ton] <= T <= 500 [$/ton]",
    "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
    { uses: ["mercury_2011.waste_cost"] });
  refuseUnless("mercury_2011.power_cost", () => $mercury_2011.power_cost >= 0, "U >= 0", "");
  warnUnless("mercury_2011.power_cost",
    () => (
      $mercury_2011.power_cost === 0
      || (0.005 <= $mercury_2011.power_cost && $mercury_2011.power_cost <= 0.5)
    ), "U = 0 or 0.005 [$/kWh] <= U <= 0.5 [$/kWh]",
    "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
    { uses: ["mercury_2011.power_cost"] });
  refuseUnless("mercury_2011.bag_cost", () => $mercury_2011.bag_cost >= 0, "V >= 0", "");
  warnUnless("mercury_2011.bag_cost",
    () => (
      $mercury_2011.bag_cost === 0
      || (10 <= $mercury_2011.bag_cost && $mercury_2011.bag_cost <= 1000)
    ), "V = 0 or 10 [$/bag] <= V <= 1000 [$/bag]",
    "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
    { uses: ["mercury_2011.bag_cost"] });
  refuseUnless("mercury_2011.cage_cost", () => $mercury_2011.cage_cost >= 0, "W >= 0", "");
  warnUnless("mercury_2011.cage_cost",
    () => (
      $mercury_2011.cage_cost === 0
      || (5 <= $mercury_2011.cage_cost && $mercury_2011.cage_cost <= 500)
    ), "W = 0 or 5 [$/cage] <= W <= 500 [$/cage]",
    "Our own check expects $5 to $500 a cage. Is this the price of them all?",
    { uses: ["mercury_2011.cage_cost"] });
  refuseUnless("mercury_2011.labor_rate", () => $mercury_2011.labor_rate >= 0, "X >= 0", "");
  warnUnless("mercury_2011.labor_rate",
    () => (
      $mercury_2011.labor_rate === 0
      || (5 <= $mercury_2011.labor_rate && $mercury_2011.labor_rate <= 300)
    ), "X = 0 or 5 [$/hr] <= X <= 300 [$/hr]",
    "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
    { uses: ["mercury_2011.labor_rate"] });
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text() {
  refuseUnless("mercury_2011.so3", () => $mercury_2011.so3 >= 0, "so3 >= 0", "");
  warnUnless("mercury_2011.so3",
    () => $mercury_2011.so3 === 0 || (0.1 <= $mercury_2011.so3 && $mercury_2011.so3 <= 100),
    "so3 = 0 or 0.1 [ppmv] <= so3 <= 100 [ppmv]",
    "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?",
    { uses: ["mercury_2011.so3"] });
  refuseUnless("mercury_2011.turnkey_premium",
    () => 0 <= $mercury_2011.turnkey_premium && $mercury_2011.turnkey_premium <= 100,
    "0 <= turnkey_premium <= 100%", "", { uses: ["mercury_2011.turnkey_premium"] });
  warnUnless("mercury_2011.turnkey_premium",
    () => (
      $mercury_2011.turnkey_premium === 0
      || (10 <= $mercury_2011.turnkey_premium && $mercury_2011.turnkey_premium <= 15)
    ), "turnkey_premium = 0 or 10% <= turnkey_premium <= 15%",
    "The report gives 10 to 15%. For 12%, enter 12.", { uses: ["mercury_2011.turnkey_premium"] });
}

// Mercury Removed
function compute_mercury_removed_2() {
  input("current_rate", "", "Mercury emitted today", "lb/TBtu", () => $.uncontrolled_rate);
  refuseUnless("current_rate", () => 0 <= $.current_rate && $.current_rate <= $.uncontrolled_rate,
    "0 <= current_rate <= uncontrolled_rate", "", { uses: ["current_rate", "uncontrolled_rate"] });
}

// Variables
function compute_variables_2() {
  row("mercury_2011.adds_baghouse", "", "Baghouse added?", "",
    () => $mercury_2011.baghouse_addition !== "Not Added", { kind: "yes or no" });
  row("mercury_2011.co_benefit", "", "FGD, SCR and removal less than 80%?", "",
    () => (
      $mercury_2011.existing_fgd !== "No FGD"
      && $mercury_2011.existing_scr
      && $mercury_2011.removal_below_80
    ),
    {
      kind: "yes or no",
      uses: [
        "mercury_2011.existing_fgd", "mercury_2011.existing_scr", "mercury_2011.removal_below_80"
      ],
    });
  warnUnless("mercury_2011.total_waste",
    () => $mercury_2011.co_benefit || $mercury_2011.adds_baghouse || !$mercury_2011.removal_below_80,
    "co_benefit or adds_baghouse or not G",
    "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils.",
    {
      uses: [
        "mercury_2011.co_benefit", "mercury_2011.adds_baghouse", "mercury_2011.removal_below_80"
      ]
    });
  warnUnless("mercury_2011.so3", () => $mercury_2011.co_benefit || $mercury_2011.so3 <= 5,
    "co_benefit or so3 <= 5 [ppmv]",
    "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach.",
    { uses: ["mercury_2011.co_benefit", "mercury_2011.so3"] });
  row("mercury_2011.fgd_additive", "", "Wet FGD additive needed?", "",
    () => $mercury_2011.co_benefit && $mercury_2011.existing_fgd === "Wet FGD",
    { kind: "yes or no", uses: ["mercury_2011.co_benefit", "mercury_2011.existing_fgd"] });
  row("mercury_2011.coal_additive", "", "Coal additive needed?", "",
    () => (
      $mercury_2011.co_benefit && ($mercury_2011.coal === "PRB" || $mercury_2011.coal === "Lignite")
    ), { kind: "yes or no", uses: ["mercury_2011.co_benefit", "mercury_2011.coal"] });
  row("mercury_2011.heat_input", "K", "Heat Input", "Btu/hr",
    () => $mercury_2011.unit_size * $mercury_2011.heat_rate * 1000);
  row("mercury_2011.flue_gas", "L", "Flue Gas Rate", "acfm",
    () => (
      $mercury_2011.coal === "Bituminous"
      ? branch(0, $mercury_2011.unit_size * $mercury_2011.heat_rate * 0.4354741)
      : $mercury_2011.coal === "PRB"
      ? branch(1, $mercury_2011.unit_size * $mercury_2011.heat_rate * 0.3998573)
      : branch(2, $mercury_2011.unit_size * $mercury_2011.heat_rate * 0.362)
    ), { uses: ["mercury_2011.coal", "mercury_2011.unit_size", "mercury_2011.heat_rate"] });
  row("mercury_2011.carbon_loading", "", "Carbon loading", "lb/MMacf",
    () => (
      $mercury_2011.existing_pm_control === "Baghouse" || $mercury_2011.adds_baghouse ? branch(0, 2)
      : branch(1, 5)
    ), { uses: ["mercury_2011.existing_pm_control", "mercury_2011.adds_baghouse"] });
  warnUnless("mercury_2011.gas_conditioning",
    () => (
      !$mercury_2011.gas_conditioning
      || $mercury_2011.carbon_loading === 2
      || $mercury_2011.co_benefit
    ), "not gas_conditioning or carbon_loading = 2 [lb/MMacf] or co_benefit",
    "Such an ESP has no room for carbon, so the report calls for an added baghouse.",
    {
      uses: [
        "mercury_2011.gas_conditioning", "mercury_2011.carbon_loading", "mercury_2011.co_benefit"
      ]
    });
  row("mercury_2011.carbon_feed", "M", "Carbon Feed Rate", "lb/hr",
    () => roundTo(
      $mercury_2011.co_benefit ? branch(0, 0)
      : branch(1, $mercury_2011.flue_gas * $mercury_2011.carbon_loading * 6e-05),
      1,
    ),
    { uses: ["mercury_2011.co_benefit", "mercury_2011.flue_gas", "mercury_2011.carbon_loading"] });
  row("mercury_2011.carbon_waste", "N", "Carbon Waste Rate", "lb/hr",
    () => $mercury_2011.carbon_feed);
  row("mercury_2011.ash_in_coal", "", "Ash in Coal", "",
    () => tables.typical_coal.ash($mercury_2011.coal), { uses: ["mercury_2011.coal"] });
  row("mercury_2011.boiler_ash_removal", "", "Boiler Ash Removal", "", () => 0.2);
  row("mercury_2011.heating_value", "HHV", "Higher Heating Value", "Btu/lb",
    () => tables.typical_coal.heating_value($mercury_2011.coal), { uses: ["mercury_2011.coal"] });
  row("mercury_2011.fly_ash_waste", "P", "Fly Ash Waste Rate", "ton/hr",
    () => (
      $mercury_2011.unit_size
      * $mercury_2011.heat_rate
      * $mercury_2011.ash_in_coal
      * (1 - $mercury_2011.boiler_ash_removal)
      / nonzero($mercury_2011.heating_value)
      / 2
    ));
  row("mercury_2011.total_waste", "Q", "Total Waste Rate", "ton/hr",
    () => (
      (
        $mercury_2011.adds_baghouse || $mercury_2011.removal_below_80 ? branch(0, 0)
        : branch(1, $mercury_2011.fly_ash_waste)
      )
      + $mercury_2011.carbon_waste / 2000
    ),
    {
      uses: [
        "mercury_2011.adds_baghouse", "mercury_2011.removal_below_80", "mercury_2011.fly_ash_waste",
        "mercury_2011.carbon_waste",
      ]
    });
  row("mercury_2011.aux_power", "R", "Aux Power", "%",
    () => (
      ($mercury_2011.adds_baghouse ? branch(0, 0.6) : branch(1, 0))
      + 1 * $mercury_2011.carbon_feed / nonzero($mercury_2011.unit_size) / 10
    ),
    { uses: ["mercury_2011.adds_baghouse", "mercury_2011.carbon_feed", "mercury_2011.unit_size"] });
}

// Mercury Removed
function compute_mercury_removed_3() {
  row("reachable_rate", "", "Lowest rate that the control reaches", "lb/TBtu",
    () => (
      $mercury_2011.co_benefit ? branch(0, 0.2 * $.uncontrolled_rate)
      : branch(
        1, Math.max($.current_rate * (100 - $.carbon_removal) / 100, 0.05 * $.uncontrolled_rate)
      )
    ),
    { uses: ["mercury_2011.co_benefit", "uncontrolled_rate", "current_rate", "carbon_removal"] });
  row("rate_cut", "", "Fall in the emission rate", "lb/TBtu",
    () => roundTo(
      $.is_built ? branch(0, Math.max($.current_rate - $.reachable_rate, 0)) : branch(1, 0), 1e-06
    ), { uses: ["is_built", "current_rate", "reachable_rate"] });
  row("total_removal", "", "Share of the coal's mercury removed in all", "%",
    () => roundTo((1 - ($.current_rate - $.rate_cut) / nonzero($.uncontrolled_rate)) * 100, 0.01),
    { uses: ["current_rate", "rate_cut", "uncontrolled_rate"] });
}

// Annual Cost
function compute_annual_cost_2() {
  row("from_index", "", "GDP deflator in the year of the costs", "",
    () => tables.gdp_deflator.index(2009), { uses: [] });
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
  row("escalation_factor", "", "Escalation factor", "$cost_year/$2009",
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
  row("uncontrolled_emissions", "", "Mercury in a year with no control", "lb/yr",
    () => $.uncontrolled_rate * $mercury_2011.heat_input * $.operating_hours / 1000000000000);
  row("annual_removal", "", "Mercury removed in a year", "lb/yr",
    () => $.rate_cut * $mercury_2011.heat_input * $.operating_hours / 1000000000000);
  row("annual_emissions", "", "Mercury still emitted in a year", "lb/yr",
    () => (
      ($.current_rate - $.rate_cut) * $mercury_2011.heat_input * $.operating_hours / 1000000000000
    ));
}

// Capital Cost Calculation
function compute_capital_cost_calculation() {
  row("mercury_2011.carbon_system", "BMC", "Carbon injection system", "$2009",
    () => roundTo(
      1350000 * $mercury_2011.retrofit_factor * power($mercury_2011.carbon_feed, 0.15), 1000
    ), { uses: ["mercury_2011.retrofit_factor", "mercury_2011.carbon_feed"] });
  row("mercury_2011.baghouse", "BMB", "Added baghouse", "$2009",
    () => roundTo(
      $mercury_2011.baghouse_addition === "Not Added" ? branch(0, 0)
      : $mercury_2011.baghouse_addition === "6.0 Air-to-Cloth"
      ? branch(1, 422 * $mercury_2011.retrofit_factor * power($mercury_2011.flue_gas, 0.81))
      : branch(2, 476 * $mercury_2011.retrofit_factor * power($mercury_2011.flue_gas, 0.81)),
      1000,
    ),
    {
      uses: [
        "mercury_2011.baghouse_addition", "mercury_2011.retrofit_factor", "mercury_2011.flue_gas"
      ]
    });
  row("mercury_2011.fgd_additive_system", "BMF", "Wet FGD additive system", "$2009",
    () => $mercury_2011.fgd_additive ? branch(0, 500000) : branch(1, 0),
    { uses: ["mercury_2011.fgd_additive"] });
  row("mercury_2011.coal_additive_system", "BMA", "Coal additive system", "$2009",
    () => $mercury_2011.coal_additive ? branch(0, 1000000) : branch(1, 0),
    { uses: ["mercury_2011.coal_additive"] });
  row("mercury_2011.base_modules", "BM", "Total base module cost", "$2009",
    () => (
      $mercury_2011.carbon_system
      + $mercury_2011.baghouse
      + $mercury_2011.fgd_additive_system
      + $mercury_2011.coal_additive_system
    ));
  row("mercury_2011.base_modules_per_kw", "", "Base module cost per kW", "$2009/kW",
    () => $mercury_2011.base_modules / nonzero($mercury_2011.unit_size) / 1000);
}

// Total Project Cost
function compute_total_project_cost() {
  row("mercury_2011.engineering", "A1", "Engineering and construction management", "$2009",
    () => roundTo(
      ($mercury_2011.adds_baghouse ? branch(0, 0.1) : branch(1, 0.05)) * $mercury_2011.base_modules,
      1000,
    ), { uses: ["mercury_2011.adds_baghouse", "mercury_2011.base_modules"] });
  row("mercury_2011.labor_adjustment", "A2", "Labor adjustment", "$2009",
    () => roundTo(0.05 * $mercury_2011.base_modules, 1000),
    { uses: ["mercury_2011.base_modules"] });
  row("mercury_2011.contractor_fees", "A3", "Contractor profit and fees", "$2009",
    () => roundTo(0.05 * $mercury_2011.base_modules, 1000),
    { uses: ["mercury_2011.base_modules"] });
  row("mercury_2011.construction_subtotal", "CECC", "Capital, engineering and construction",
    "$2009",
    () => (
      $mercury_2011.base_modules
      + $mercury_2011.engineering
      + $mercury_2011.labor_adjustment
      + $mercury_2011.contractor_fees
    ));
  row("mercury_2011.construction_subtotal_per_kw", "",
    "Capital, engineering and construction per kW", "$2009/kW",
    () => $mercury_2011.construction_subtotal / nonzero($mercury_2011.unit_size) / 1000);
  row("mercury_2011.owners_cost", "B1", "Owner's costs", "$2009",
    () => roundTo(0.05 * $mercury_2011.construction_subtotal, 1000),
    { uses: ["mercury_2011.construction_subtotal"] });
  row("mercury_2011.afudc", "B2", "AFUDC", "$2009",
    () => roundTo(
      ($mercury_2011.adds_baghouse ? branch(0, 0.06) : branch(1, 0))
      * ($mercury_2011.construction_subtotal + $mercury_2011.owners_cost),
      1000,
    ),
    {
      uses: [
        "mercury_2011.adds_baghouse", "mercury_2011.construction_subtotal",
        "mercury_2011.owners_cost",
      ]
    });
  row("mercury_2011.royalty", "C2", "Coal additive royalty fee", "$2009",
    () => $mercury_2011.coal_additive ? branch(0, 2500 * $mercury_2011.unit_size) : branch(1, 0),
    { uses: ["mercury_2011.coal_additive", "mercury_2011.unit_size"] });
  row("mercury_2011.total_project_cost", "TPC", "Total project cost", "$2009",
    () => (
      $mercury_2011.construction_subtotal
      + $mercury_2011.owners_cost
      + $mercury_2011.afudc
      + $mercury_2011.royalty
    ));
  row("mercury_2011.total_project_cost_per_kw", "", "Total project cost per kW", "$2009/kW",
    () => $mercury_2011.total_project_cost / nonzero($mercury_2011.unit_size) / 1000);
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text_2() {
  row("mercury_2011.contract_cost", "", "Total project cost with any turnkey premium", "$2009",
    () => $mercury_2011.total_project_cost * (1 + $mercury_2011.turnkey_premium / 100));
}

// Annual Cost
function compute_annual_cost_3() {
  row("capital_cost", "", "Total project cost", "$",
    () => $.is_built ? branch(0, $mercury_2011.contract_cost * $.escalation_factor) : branch(1, 0),
    { uses: ["is_built", "mercury_2011.contract_cost", "escalation_factor"] });
  row("annual_capital", "", "Annual capital charge", "$/yr",
    () => $.capital_cost * $.capital_recovery_factor);
}

// Fixed O&M Cost
function compute_fixed_o_m_cost() {
  row("mercury_2011.fixed_labor", "FOMO", "Operating labor", "$2009/kW yr",
    () => 0 * 2080 * $mercury_2011.labor_rate / nonzero($mercury_2011.unit_size) / 1000);
  row("mercury_2011.fixed_maintenance", "FOMM", "Maintenance material and labor", "$2009/kW yr",
    () => (
      $mercury_2011.base_modules
      * 0.5
      / nonzero($mercury_2011.retrofit_factor * $mercury_2011.unit_size)
      / 100000
    ));
  row("mercury_2011.fixed_administration", "FOMA", "Administrative labor", "$2009/kW yr",
    () => 0.03 * ($mercury_2011.fixed_labor + 0.4 * $mercury_2011.fixed_maintenance));
  row("mercury_2011.fixed_om", "FOM", "Total fixed O&M", "$2009/kW yr",
    () => (
      $mercury_2011.fixed_labor
      + $mercury_2011.fixed_maintenance
      + $mercury_2011.fixed_administration
    ));
}

// Annual Cost
function compute_annual_cost_4() {
  row("fixed_rate", "", "Fixed O&M", "$/kW yr",
    () => $.is_built ? branch(0, $mercury_2011.fixed_om * $.escalation_factor) : branch(1, 0),
    { uses: ["is_built", "mercury_2011.fixed_om", "escalation_factor"] });
  row("annual_fixed_om", "", "Annual fixed O&M", "$/yr",
    () => $.fixed_rate * $mercury_2011.unit_size * 1000);
}

// Variable O&M Cost
function compute_variable_o_m_cost() {
  row("mercury_2011.variable_carbon", "VOMR", "Carbon sorbent", "$2009/MWh",
    () => (
      $mercury_2011.carbon_feed
      * $mercury_2011.carbon_cost
      / nonzero($mercury_2011.unit_size)
      / 2000
    ));
  row("mercury_2011.variable_waste", "VOMW", "Waste disposal", "$2009/MWh",
    () => $mercury_2011.total_waste * $mercury_2011.waste_cost / nonzero($mercury_2011.unit_size));
  row("mercury_2011.variable_bags", "VOMB", "Bags and cages", "$2009/MWh",
    () => (
      $mercury_2011.baghouse_addition === "Not Added" ? branch(0, 0)
      : $mercury_2011.baghouse_addition === "6.0 Air-to-Cloth"
      ? branch(1, 0.004 * ($mercury_2011.bag_cost / 3 + $mercury_2011.cage_cost * 1 / 9))
      : branch(2, 0.005 * ($mercury_2011.bag_cost / 3 + $mercury_2011.cage_cost * 1 / 9))
    ),
    { uses: ["mercury_2011.baghouse_addition", "mercury_2011.bag_cost", "mercury_2011.cage_cost"] });
  row("mercury_2011.variable_fgd_additive", "VOMF", "Wet FGD additive", "$2009/MWh",
    () => (
      $mercury_2011.fgd_additive ? branch(0, 115 / nonzero($mercury_2011.unit_size)) : branch(1, 0)
    ), { uses: ["mercury_2011.fgd_additive", "mercury_2011.unit_size"] });
  row("mercury_2011.variable_coal_additive", "VOMA", "Coal additive", "$2009/MWh",
    () => (
      $mercury_2011.coal_additive ? branch(0, 290 / nonzero($mercury_2011.unit_size)) : branch(1, 0)
    ), { uses: ["mercury_2011.coal_additive", "mercury_2011.unit_size"] });
  row("mercury_2011.variable_om", "VOM", "Total variable O&M", "$2009/MWh",
    () => (
      $mercury_2011.variable_carbon
      + $mercury_2011.variable_waste
      + $mercury_2011.variable_bags
      + $mercury_2011.variable_fgd_additive
      + $mercury_2011.variable_coal_additive
    ));
}

// Annual Cost
function compute_annual_cost_5() {
  row("variable_rate", "", "Variable O&M with auxiliary power", "$/MWh",
    () => (
      $.is_built
      ? branch(
        0,
        ($mercury_2011.variable_om + $mercury_2011.aux_power * $mercury_2011.power_cost * 10)
        * $.escalation_factor,
      )
      : branch(1, 0)
    ),
    {
      uses: [
        "is_built", "mercury_2011.variable_om", "mercury_2011.aux_power", "mercury_2011.power_cost",
        "escalation_factor",
      ]
    });
  row("annual_variable_om", "", "Annual variable O&M", "$/yr",
    () => $.variable_rate * $mercury_2011.unit_size * $.operating_hours);
  row("total_annual_cost", "TAC", "Total annual cost", "$/yr",
    () => $.annual_capital + $.annual_fixed_om + $.annual_variable_om);
}

// Cost per Pound
function compute_cost_per_pound() {
  refuseUnless("cost_per_lb", () => $.annual_removal > 0, "annual_removal > 0",
    "With nothing removed, there is no cost per pound.");
  row("cost_per_lb", "", "Cost per pound removed", "$/lb",
    () => $.total_annual_cost / nonzero($.annual_removal));
}

function worksheet() {
  inputs();
  compute_economic_assumptions();
  compute_mercury_removed();
  compute_annual_cost();
  compute_variables();
  compute_rules_from_the_report_s_text();
  compute_mercury_removed_2();
  compute_variables_2();
  compute_mercury_removed_3();
  compute_annual_cost_2();
  compute_capital_cost_calculation();
  compute_total_project_cost();
  compute_rules_from_the_report_s_text_2();
  compute_annual_cost_3();
  compute_fixed_o_m_cost();
  compute_annual_cost_4();
  compute_variable_o_m_cost();
  compute_annual_cost_5();
  optional("cost_per_lb", () => $.annual_removal > 0, "annual_removal > 0", "Cost per Pound", {}, () => {
    compute_cost_per_pound();
  });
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
    "interest_rate", "current_rate", "carbon_removal", "reachable_rate", "capital_cost",
    "fixed_rate", "variable_rate", "capital_recovery_factor", "annual_capital", "annual_fixed_om",
    "annual_variable_om", "uncontrolled_emissions", "cost_per_lb", "mercury_2011.unit_size",
    "mercury_2011.adds_baghouse", "mercury_2011.carbon_cost", "mercury_2011.carbon_system",
    "mercury_2011.fixed_labor", "mercury_2011.variable_carbon", "mercury_2011.so3",
    "mercury_2011.contract_cost",
  ],
);

// methodic checksum f83c77f5b603f06e
