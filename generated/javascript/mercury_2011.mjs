// Methodology: Mercury control
// Source: Sargent & Lundy for US EPA, Mercury Control Cost Development Methodology, March 2011
// Dollar year: 2009
// Written by `methodic build`. To change it, edit the spec and build again.

export { calculate, evaluate, rows, roundTo, Refusal, spec };

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "mercury_2011",
  version: null,
  hash: "b8d1acf4b2ea3408c2fbb8c544293bb9bb30061aa61e9fc7c8d4c6e265027f05",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");

// Inputs
function inputs() {
  input("unit_size", "A", "Unit Size (Gross)", "MW", { required: true });
  input("retrofit_factor", "B", "Retrofit Factor", "", { default: 1 });
  input("heat_rate", "C", "Gross Heat Rate", "Btu/kWh", { default: 9500 });
  input("coal", "D", "Type of Coal", "",
    {
      kind: "option",
      options: ["Bituminous", "PRB", "Lignite"],
      spellings: [["Subbituminous", "PRB"]],
      default: "Bituminous",
    });
  input("existing_fgd", "E", "Existing FGD System", "",
    {
      kind: "option",
      options: ["No FGD", "Wet FGD", "Dry FGD"],
      spellings: [["None", "No FGD"], ["Wet Scrubber", "Wet FGD"], ["Dry Scrubber", "Dry FGD"]],
      default: "Wet FGD",
    });
  input("existing_scr", "F", "Existing SCR", "", { kind: "yes or no", default: true });
  input("removal_below_80", "G", "Removal Less Than 80%?", "",
    { kind: "yes or no", default: false });
  input("existing_pm_control", "H", "Existing PM Control", "",
    {
      kind: "option",
      options: ["ESP", "Baghouse"],
      spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]],
      default: "ESP",
    });
  input("baghouse_addition", "J", "Baghouse Addition", "",
    {
      kind: "option",
      options: ["Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth"],
      default: "Not Added",
    });
  input("carbon_cost", "S", "Carbon Cost", "$/ton", { default: 1500 });
  input("waste_cost", "T", "Waste Disposal Cost", "$/ton", { default: 50 });
  input("power_cost", "U", "Aux Power Cost", "$/kWh", { default: 0.06 });
  input("bag_cost", "V", "Bag Cost", "$/bag", { default: 80 });
  input("cage_cost", "W", "Cage Cost", "$/cage", { default: 30 });
  input("labor_rate", "X", "Operating Labor Rate", "$/hr", { default: 60 });
  input("so3", "", "SO3 in the flue gas", "ppmv", { default: 0 });
  input("gas_conditioning", "", "Existing ESP needs flue gas conditioning?", "",
    { kind: "yes or no", default: false });
  input("turnkey_premium", "", "Turnkey premium", "%", { default: 0 });
}

// Variables
function compute_variables() {
  refuseUnless("unit_size", () => $.unit_size > 0, "A > 0", "");
  warnUnless("unit_size", () => 2 <= $.unit_size && $.unit_size <= 2000,
    "2 [MW] <= A <= 2000 [MW]", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
    { uses: ["unit_size"] });
  refuseUnless("retrofit_factor", () => $.retrofit_factor > 0, "B > 0", "");
  warnUnless("retrofit_factor", () => 0.5 <= $.retrofit_factor && $.retrofit_factor <= 3,
    "0.5 <= B <= 3", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
    { uses: ["retrofit_factor"] });
  refuseUnless("heat_rate", () => $.heat_rate > 0, "C > 0", "");
  warnUnless("heat_rate", () => 6000 <= $.heat_rate && $.heat_rate <= 20000,
    "6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]",
    "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
    { uses: ["heat_rate"] });
  refuseUnless("carbon_cost", () => $.carbon_cost >= 0, "S >= 0", "");
  warnUnless("carbon_cost",
    () => $.carbon_cost === 0 || (200 <= $.carbon_cost && $.carbon_cost <= 10000),
    "S = 0 or 200 [$/ton] <= S <= 10_000 [$/ton]",
    "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
    { uses: ["carbon_cost"] });
  refuseUnless("waste_cost", () => $.waste_cost >= 0, "T >= 0", "");
  warnUnless("waste_cost", () => $.waste_cost === 0 || (2 <= $.waste_cost && $.waste_cost <= 500),
    "T = 0 or 2 [$/ton] <= T <= 500 [$/ton]",
    "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
    { uses: ["waste_cost"] });
  refuseUnless("power_cost", () => $.power_cost >= 0, "U >= 0", "");
  warnUnless("power_cost",
    () => $.power_cost === 0 || (0.005 <= $.power_cost && $.power_cost <= 0.5),
    "U = 0 or 0.005 [$/kWh] <= U <= 0.5 [$/kWh]",
    "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
    { uses: ["power_cost"] });
  refuseUnless("bag_cost", () => $.bag_cost >= 0, "V >= 0", "");
  warnUnless("bag_cost", () => $.bag_cost === 0 || (10 <= $.bag_cost && $.bag_cost <= 1000),
    "V = 0 or 10 [$/bag] <= V <= 1000 [$/bag]",
    "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
    { uses: ["bag_cost"] });
  refuseUnless("cage_cost", () => $.cage_cost >= 0, "W >= 0", "");
  warnUnless("cage_cost", () => $.cage_cost === 0 || (5 <= $.cage_cost && $.cage_cost <= 500),
    "W = 0 or 5 [$/cage] <= W <= 500 [$/cage]",
    "Our own check expects $5 to $500 a cage. Is this the price of them all?",
    { uses: ["cage_cost"] });
  refuseUnless("labor_rate", () => $.labor_rate >= 0, "X >= 0", "");
  warnUnless("labor_rate", () => $.labor_rate === 0 || (5 <= $.labor_rate && $.labor_rate <= 300),
    "X = 0 or 5 [$/hr] <= X <= 300 [$/hr]",
    "Our own check expects $5 to $300 an hour. Is this a yearly wage?", { uses: ["labor_rate"] });
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text() {
  refuseUnless("so3", () => $.so3 >= 0, "so3 >= 0", "");
  warnUnless("so3", () => $.so3 === 0 || (0.1 <= $.so3 && $.so3 <= 100),
    "so3 = 0 or 0.1 [ppmv] <= so3 <= 100 [ppmv]",
    "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?", { uses: ["so3"] });
  refuseUnless("turnkey_premium", () => 0 <= $.turnkey_premium && $.turnkey_premium <= 100,
    "0 <= turnkey_premium <= 100%", "", { uses: ["turnkey_premium"] });
  warnUnless("turnkey_premium",
    () => $.turnkey_premium === 0 || (10 <= $.turnkey_premium && $.turnkey_premium <= 15),
    "turnkey_premium = 0 or 10% <= turnkey_premium <= 15%",
    "The report gives 10 to 15%. For 12%, enter 12.", { uses: ["turnkey_premium"] });
}

// Variables
function compute_variables_2() {
  row("adds_baghouse", "", "Baghouse added?", "", () => $.baghouse_addition !== "Not Added",
    { kind: "yes or no" });
  row("co_benefit", "", "FGD, SCR and removal less than 80%?", "",
    () => $.existing_fgd !== "No FGD" && $.existing_scr && $.removal_below_80,
    { kind: "yes or no", uses: ["existing_fgd", "existing_scr", "removal_below_80"] });
  warnUnless("total_waste", () => $.co_benefit || $.adds_baghouse || !$.removal_below_80,
    "co_benefit or adds_baghouse or not G",
    "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils.",
    { uses: ["co_benefit", "adds_baghouse", "removal_below_80"] });
  warnUnless("so3", () => $.co_benefit || $.so3 <= 5, "co_benefit or so3 <= 5 [ppmv]",
    "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach.",
    { uses: ["co_benefit", "so3"] });
  row("fgd_additive", "", "Wet FGD additive needed?", "",
    () => $.co_benefit && $.existing_fgd === "Wet FGD",
    { kind: "yes or no", uses: ["co_benefit", "existing_fgd"] });
  row("coal_additive", "", "Coal additive needed?", "",
    () => $.co_benefit && ($.coal === "PRB" || $.coal === "Lignite"),
    { kind: "yes or no", uses: ["co_benefit", "coal"] });
  row("heat_input", "K", "Heat Input", "Btu/hr", () => $.unit_size * $.heat_rate * 1000);
  row("flue_gas", "L", "Flue Gas Rate", "acfm",
    () => (
      $.coal === "Bituminous" ? branch(0, $.unit_size * $.heat_rate * 0.4354741)
      : $.coal === "PRB" ? branch(1, $.unit_size * $.heat_rate * 0.3998573)
      : branch(2, $.unit_size * $.heat_rate * 0.362)
    ), { uses: ["coal", "unit_size", "heat_rate"] });
  row("carbon_loading", "", "Carbon loading", "lb/MMacf",
    () => $.existing_pm_control === "Baghouse" || $.adds_baghouse ? branch(0, 2) : branch(1, 5),
    { uses: ["existing_pm_control", "adds_baghouse"] });
  warnUnless("gas_conditioning",
    () => !$.gas_conditioning || $.carbon_loading === 2 || $.co_benefit,
    "not gas_conditioning or carbon_loading = 2 [lb/MMacf] or co_benefit",
    "Such an ESP has no room for carbon, so the report calls for an added baghouse.",
    { uses: ["gas_conditioning", "carbon_loading", "co_benefit"] });
  row("carbon_feed", "M", "Carbon Feed Rate", "lb/hr",
    () => roundTo($.co_benefit ? branch(0, 0) : branch(1, $.flue_gas * $.carbon_loading * 6e-05), 1),
    { uses: ["co_benefit", "flue_gas", "carbon_loading"] });
  row("carbon_waste", "N", "Carbon Waste Rate", "lb/hr", () => $.carbon_feed);
  row("ash_in_coal", "", "Ash in Coal", "", () => tables.typical_coal.ash($.coal),
    { uses: ["coal"] });
  row("boiler_ash_removal", "", "Boiler Ash Removal", "", () => 0.2);
  row("heating_value", "HHV", "Higher Heating Value", "Btu/lb",
    () => tables.typical_coal.heating_value($.coal), { uses: ["coal"] });
  row("fly_ash_waste", "P", "Fly Ash Waste Rate", "ton/hr",
    () => (
      $.unit_size
      * $.heat_rate
      * $.ash_in_coal
      * (1 - $.boiler_ash_removal)
      / nonzero($.heating_value)
      / 2
    ));
  row("total_waste", "Q", "Total Waste Rate", "ton/hr",
    () => (
      ($.adds_baghouse || $.removal_below_80 ? branch(0, 0) : branch(1, $.fly_ash_waste))
      + $.carbon_waste / 2000
    ), { uses: ["adds_baghouse", "removal_below_80", "fly_ash_waste", "carbon_waste"] });
  row("aux_power", "R", "Aux Power", "%",
    () => (
      ($.adds_baghouse ? branch(0, 0.6) : branch(1, 0))
      + 1 * $.carbon_feed / nonzero($.unit_size) / 10
    ), { uses: ["adds_baghouse", "carbon_feed", "unit_size"] });
}

// Capital Cost Calculation
function compute_capital_cost_calculation() {
  row("carbon_system", "BMC", "Carbon injection system", "$",
    () => roundTo(1350000 * $.retrofit_factor * power($.carbon_feed, 0.15), 1000),
    { uses: ["retrofit_factor", "carbon_feed"] });
  row("baghouse", "BMB", "Added baghouse", "$",
    () => roundTo(
      $.baghouse_addition === "Not Added" ? branch(0, 0)
      : $.baghouse_addition === "6.0 Air-to-Cloth"
      ? branch(1, 422 * $.retrofit_factor * power($.flue_gas, 0.81))
      : branch(2, 476 * $.retrofit_factor * power($.flue_gas, 0.81)),
      1000,
    ), { uses: ["baghouse_addition", "retrofit_factor", "flue_gas"] });
  row("fgd_additive_system", "BMF", "Wet FGD additive system", "$",
    () => $.fgd_additive ? branch(0, 500000) : branch(1, 0), { uses: ["fgd_additive"] });
  row("coal_additive_system", "BMA", "Coal additive system", "$",
    () => $.coal_additive ? branch(0, 1000000) : branch(1, 0), { uses: ["coal_additive"] });
  row("base_modules", "BM", "Total base module cost", "$",
    () => $.carbon_system + $.baghouse + $.fgd_additive_system + $.coal_additive_system);
  row("base_modules_per_kw", "", "Base module cost per kW", "$/kW",
    () => $.base_modules / nonzero($.unit_size) / 1000);
}

// Total Project Cost
function compute_total_project_cost() {
  row("engineering", "A1", "Engineering and construction management", "$",
    () => roundTo(($.adds_baghouse ? branch(0, 0.1) : branch(1, 0.05)) * $.base_modules, 1000),
    { uses: ["adds_baghouse", "base_modules"] });
  row("labor_adjustment", "A2", "Labor adjustment", "$",
    () => roundTo(0.05 * $.base_modules, 1000), { uses: ["base_modules"] });
  row("contractor_fees", "A3", "Contractor profit and fees", "$",
    () => roundTo(0.05 * $.base_modules, 1000), { uses: ["base_modules"] });
  row("construction_subtotal", "CECC", "Capital, engineering and construction", "$",
    () => $.base_modules + $.engineering + $.labor_adjustment + $.contractor_fees);
  row("construction_subtotal_per_kw", "", "Capital, engineering and construction per kW", "$/kW",
    () => $.construction_subtotal / nonzero($.unit_size) / 1000);
  row("owners_cost", "B1", "Owner's costs", "$",
    () => roundTo(0.05 * $.construction_subtotal, 1000), { uses: ["construction_subtotal"] });
  row("afudc", "B2", "AFUDC", "$",
    () => roundTo(
      ($.adds_baghouse ? branch(0, 0.06) : branch(1, 0))
      * ($.construction_subtotal + $.owners_cost),
      1000,
    ), { uses: ["adds_baghouse", "construction_subtotal", "owners_cost"] });
  row("royalty", "C2", "Coal additive royalty fee", "$",
    () => $.coal_additive ? branch(0, 2500 * $.unit_size) : branch(1, 0),
    { uses: ["coal_additive", "unit_size"] });
  row("total_project_cost", "TPC", "Total project cost", "$",
    () => $.construction_subtotal + $.owners_cost + $.afudc + $.royalty);
  row("total_project_cost_per_kw", "", "Total project cost per kW", "$/kW",
    () => $.total_project_cost / nonzero($.unit_size) / 1000);
}

// Fixed O&M Cost
function compute_fixed_o_m_cost() {
  row("fixed_labor", "FOMO", "Operating labor", "$/kW yr",
    () => 0 * 2080 * $.labor_rate / nonzero($.unit_size) / 1000);
  row("fixed_maintenance", "FOMM", "Maintenance material and labor", "$/kW yr",
    () => $.base_modules * 0.5 / nonzero($.retrofit_factor * $.unit_size) / 100000);
  row("fixed_administration", "FOMA", "Administrative labor", "$/kW yr",
    () => 0.03 * ($.fixed_labor + 0.4 * $.fixed_maintenance));
  row("fixed_om", "FOM", "Total fixed O&M", "$/kW yr",
    () => $.fixed_labor + $.fixed_maintenance + $.fixed_administration);
}

// Variable O&M Cost
function compute_variable_o_m_cost() {
  row("variable_carbon", "VOMR", "Carbon sorbent", "$/MWh",
    () => $.carbon_feed * $.carbon_cost / nonzero($.unit_size) / 2000);
  row("variable_waste", "VOMW", "Waste disposal", "$/MWh",
    () => $.total_waste * $.waste_cost / nonzero($.unit_size));
  row("variable_bags", "VOMB", "Bags and cages", "$/MWh",
    () => (
      $.baghouse_addition === "Not Added" ? branch(0, 0)
      : $.baghouse_addition === "6.0 Air-to-Cloth"
      ? branch(1, 0.004 * ($.bag_cost / 3 + $.cage_cost * 1 / 9))
      : branch(2, 0.005 * ($.bag_cost / 3 + $.cage_cost * 1 / 9))
    ), { uses: ["baghouse_addition", "bag_cost", "cage_cost"] });
  row("variable_fgd_additive", "VOMF", "Wet FGD additive", "$/MWh",
    () => $.fgd_additive ? branch(0, 115 / nonzero($.unit_size)) : branch(1, 0),
    { uses: ["fgd_additive", "unit_size"] });
  row("variable_coal_additive", "VOMA", "Coal additive", "$/MWh",
    () => $.coal_additive ? branch(0, 290 / nonzero($.unit_size)) : branch(1, 0),
    { uses: ["coal_additive", "unit_size"] });
  row("variable_om", "VOM", "Total variable O&M", "$/MWh",
    () => (
      $.variable_carbon
      + $.variable_waste
      + $.variable_bags
      + $.variable_fgd_additive
      + $.variable_coal_additive
    ));
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text_2() {
  row("contract_cost", "", "Total project cost with any turnkey premium", "$",
    () => $.total_project_cost * (1 + $.turnkey_premium / 100));
}

function worksheet() {
  inputs();
  compute_variables();
  compute_rules_from_the_report_s_text();
  compute_variables_2();
  compute_capital_cost_calculation();
  compute_total_project_cost();
  compute_fixed_o_m_cost();
  compute_variable_o_m_cost();
  compute_rules_from_the_report_s_text_2();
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
  worksheet, ["unit_size", "adds_baghouse", "carbon_cost", "carbon_system", "so3", "contract_cost"]
);

// methodic checksum 7f665f70f473d192
