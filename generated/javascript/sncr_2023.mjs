// Methodology: SNCR for coal-fired boilers
// Source: Sargent & Lundy for US EPA, SNCR Cost Development Methodology for Coal-fired Boilers, February 2023
// Dollar year: 2021
// Written by `methodic build`. To change it, edit the spec and build again.

export { calculate, evaluate, rows, roundTo, Refusal, spec };

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "sncr_2023",
  version: null,
  hash: "898d90a2c30aa0d179fb6246474d0da792025ac9c9315ceb25a5acb09f131695",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");

// Inputs
function inputs() {
  input("boiler_type", "BT", "Boiler Type", "",
    {
      kind: "option",
      options: ["Tangential", "Wall", "Cyclone", "CFB"],
      spellings: [["Cell", "Wall"]],
      default: "Tangential",
    });
  input("unit_size", "A", "Unit Size", "MW", { required: true });
  input("retrofit_factor", "B", "Retrofit Factor", "", { default: 1 });
  input("heat_rate", "C", "Heat Rate", "Btu/kWh", { default: 9800 });
  input("nox_rate", "D", "NOx Rate", "lb/MMBtu", { required: true });
  input("so2_rate", "E", "SO2 Rate", "lb/MMBtu", { default: 2 });
  input("coal", "F", "Type of Coal", "",
    {
      kind: "option",
      options: ["Bituminous", "PRB", "Lignite"],
      spellings: [["Subbituminous", "PRB"]],
      default: "Bituminous",
    });
  input("removal", "K", "NOx Removal Efficiency", "%", { default: 25 });
  input("include_heat_rate_penalty", "", "Include heat rate penalty in VOM?", "",
    { kind: "yes or no", default: true });
  input("aux_power", "O", "Aux Power", "%", { default: 0.05 });
  input("include_aux_power", "", "Include aux power in VOM?", "",
    { kind: "yes or no", default: true });
  input("urea_cost", "Q", "Urea Cost (50% wt solution)", "$/ton", { default: 350 });
  input("power_cost", "R", "Aux Power Cost", "$/kWh", { default: 0.06 });
  input("water_cost", "S", "Dilution Water Cost", "$/kgal", { default: 1 });
  input("labor_rate", "T", "Operating Labor Rate", "$/hr", { default: 60 });
  input("coal_cost", "U", "Replacement Coal Cost", "$/MMBtu", { default: 2 });
  input("site_pressure", "", "Atmospheric pressure at the site", "psia", { default: 14.7 });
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
  refuseUnless("nox_rate", () => $.nox_rate >= 0, "D >= 0", "");
  warnUnless("nox_rate", () => 0.02 <= $.nox_rate && $.nox_rate <= 3,
    "0.02 [lb/MMBtu] <= D <= 3 [lb/MMBtu]",
    "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?", { uses: ["nox_rate"] });
  refuseUnless("so2_rate", () => $.so2_rate >= 0, "E >= 0", "");
  warnUnless("so2_rate", () => 0.02 < $.so2_rate && $.so2_rate < 15,
    "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]",
    "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
    { uses: ["so2_rate"] });
  refuseUnless("removal", () => 0 <= $.removal && $.removal <= 100, "0 <= K <= 100%", "",
    { uses: ["removal"] });
  warnUnless("removal", () => $.removal >= 5, "K >= 5%",
    "Our own check expects 5% or more. For 25%, enter 25.");
  warnUnless("nox_removed", () => $.nox_rate * (1 - $.removal / 100) >= 0.08,
    "D * (1 - K) >= 0.08 [lb/MMBtu]", "SNCR cannot reliably hold an outlet rate this low.");
  refuseUnless("aux_power", () => 0 <= $.aux_power && $.aux_power <= 100, "0 <= O <= 100%", "",
    { uses: ["aux_power"] });
  warnUnless("aux_power", () => $.aux_power === 0 || (0.01 <= $.aux_power && $.aux_power <= 2),
    "O = 0 or 0.01% <= O <= 2%", "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05.",
    { uses: ["aux_power"] });
  refuseUnless("urea_cost", () => $.urea_cost >= 0, "Q >= 0", "");
  warnUnless("urea_cost", () => $.urea_cost === 0 || (50 <= $.urea_cost && $.urea_cost <= 3000),
    "Q = 0 or 50 [$/ton] <= Q <= 3000 [$/ton]",
    "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?",
    { uses: ["urea_cost"] });
  refuseUnless("power_cost", () => $.power_cost >= 0, "R >= 0", "");
  warnUnless("power_cost",
    () => $.power_cost === 0 || (0.005 <= $.power_cost && $.power_cost <= 0.5),
    "R = 0 or 0.005 [$/kWh] <= R <= 0.5 [$/kWh]",
    "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
    { uses: ["power_cost"] });
  refuseUnless("water_cost", () => $.water_cost >= 0, "S >= 0", "");
  warnUnless("water_cost",
    () => $.water_cost === 0 || (0.05 <= $.water_cost && $.water_cost <= 30),
    "S = 0 or 0.05 [$/kgal] <= S <= 30 [$/kgal]",
    "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
    { uses: ["water_cost"] });
  refuseUnless("labor_rate", () => $.labor_rate >= 0, "T >= 0", "");
  warnUnless("labor_rate", () => $.labor_rate === 0 || (5 <= $.labor_rate && $.labor_rate <= 300),
    "T = 0 or 5 [$/hr] <= T <= 300 [$/hr]",
    "Our own check expects $5 to $300 an hour. Is this a yearly wage?", { uses: ["labor_rate"] });
  refuseUnless("coal_cost", () => $.coal_cost >= 0, "U >= 0", "");
  warnUnless("coal_cost", () => $.coal_cost === 0 || (0.2 <= $.coal_cost && $.coal_cost <= 20),
    "U = 0 or 0.2 [$/MMBtu] <= U <= 20 [$/MMBtu]",
    "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
    { uses: ["coal_cost"] });
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text() {
  refuseUnless("site_pressure", () => $.site_pressure > 0, "site_pressure > 0", "");
  warnUnless("site_pressure", () => 9 <= $.site_pressure && $.site_pressure <= 16,
    "9 [psia] <= site_pressure <= 16 [psia]",
    "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
    { uses: ["site_pressure"] });
  refuseUnless("turnkey_premium", () => 0 <= $.turnkey_premium && $.turnkey_premium <= 100,
    "0 <= turnkey_premium <= 100%", "", { uses: ["turnkey_premium"] });
  warnUnless("turnkey_premium",
    () => $.turnkey_premium === 0 || (10 <= $.turnkey_premium && $.turnkey_premium <= 15),
    "turnkey_premium = 0 or 10% <= turnkey_premium <= 15%",
    "The report gives 10 to 15%. For 12%, enter 12.", { uses: ["turnkey_premium"] });
}

// Variables
function compute_variables_2() {
  row("coal_factor", "G", "Coal Factor", "",
    () => (
      $.coal === "Bituminous" ? branch(0, 1) : $.coal === "PRB" ? branch(1, 1.05) : branch(2, 1.07)
    ), { uses: ["coal"] });
  row("heat_rate_factor", "H", "Heat Rate Factor", "", () => $.heat_rate / 10000);
  row("heat_input", "I", "Heat Input", "Btu/hr", () => $.unit_size * $.heat_rate * 1000);
  row("nox_removed", "L", "NOx Removed", "lb/hr",
    () => $.nox_rate * $.heat_input * $.removal / 100000000);
  row("utilization", "UF", "Urea Utilization", "",
    () => $.boiler_type === "CFB" || $.nox_rate > 0.3 ? branch(0, 0.25) : branch(1, 0.15),
    { uses: ["boiler_type", "nox_rate"] });
  row("urea_rate", "M", "Urea Rate (100%)", "lb/hr",
    () => $.nox_removed / nonzero($.utilization) / 46 * 30);
  row("water_rate", "N", "Water Required", "lb/hr", () => $.urea_rate * 19);
  row("heat_rate_penalty", "V", "Heat Rate Penalty", "%",
    () => 1175 * $.water_rate / nonzero($.heat_input) * 100);
  row("dilution_water", "P", "Dilution Water Rate", "kgal/hr", () => $.water_rate * 0.12 / 1000);
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text_2() {
  row("highest_removal", "", "Highest achievable removal", "%",
    () => (
      $.boiler_type === "CFB" ? branch(0, 50)
      : $.boiler_type !== "CFB" && $.unit_size < 200 ? branch(1, 25)
      : $.boiler_type !== "CFB" && (200 <= $.unit_size && $.unit_size <= 400) ? branch(2, 20)
      : $.boiler_type !== "CFB" && $.unit_size > 400 ? branch(3, 15)
      : noCase()
    ), { uses: ["boiler_type", "unit_size"] });
  warnUnless("removal", () => $.removal <= $.highest_removal, "K <= highest_removal",
    "This is more removal than the report expects of a boiler of this type and size.");
  row("elevation_factor", "", "Elevation factor", "", () => 14.7 / nonzero($.site_pressure));
}

// Capital Cost Calculation
function compute_capital_cost_calculation() {
  row("boiler_factor", "", "Boiler Factor", "",
    () => $.boiler_type === "CFB" ? branch(0, 0.75) : branch(1, 1), { uses: ["boiler_type"] });
  row("sncr_system", "BMS", "SNCR system", "$",
    () => roundTo(
      $.boiler_factor
      * $.retrofit_factor
      * $.coal_factor
      * 253000
      * power($.unit_size * $.heat_rate_factor, 0.42)
      * $.elevation_factor,
      1000,
    ),
    {
      uses: [
        "boiler_factor", "retrofit_factor", "coal_factor", "unit_size", "heat_rate_factor",
        "elevation_factor",
      ]
    });
  row("air_heater", "BMA", "Air heater modification", "$",
    () => roundTo(
      $.so2_rate >= 3 && $.coal === "Bituminous"
      ? branch(
        0, 69000 * $.retrofit_factor * power($.unit_size * $.coal_factor * $.heat_rate_factor, 0.78)
      )
      : branch(1, 0),
      1000,
    ),
    {
      uses: ["so2_rate", "coal", "retrofit_factor", "unit_size", "coal_factor", "heat_rate_factor"]
    });
  row("balance_of_plant", "BMB", "Balance of plant", "$",
    () => roundTo(
      $.boiler_factor * power($.nox_removed, 0.12) * 448000 * power($.unit_size, 0.33), 1000
    ), { uses: ["boiler_factor", "nox_removed", "unit_size"] });
  row("base_modules", "BM", "Total bare module cost", "$",
    () => $.sncr_system + $.air_heater + $.balance_of_plant);
  row("base_modules_per_kw", "", "Base cost per kW", "$/kW",
    () => $.base_modules / nonzero($.unit_size) / 1000);
}

// Total Project Cost
function compute_total_project_cost() {
  row("engineering", "A1", "Engineering and construction management", "$",
    () => roundTo(0.1 * $.base_modules, 1000), { uses: ["base_modules"] });
  row("labor_adjustment", "A2", "Labor adjustment", "$", () => roundTo(0.1 * $.base_modules, 1000),
    { uses: ["base_modules"] });
  row("contractor_fees", "A3", "Contractor profit and fees", "$",
    () => roundTo(0.1 * $.base_modules, 1000), { uses: ["base_modules"] });
  row("construction_subtotal", "CECC", "Capital, engineering and construction", "$",
    () => $.base_modules + $.engineering + $.labor_adjustment + $.contractor_fees);
  row("construction_subtotal_per_kw", "", "Capital, engineering and construction per kW", "$/kW",
    () => $.construction_subtotal / nonzero($.unit_size) / 1000);
  row("owners_cost", "B1", "Owner's costs", "$",
    () => roundTo(0.05 * $.construction_subtotal, 1000), { uses: ["construction_subtotal"] });
  row("cost_before_afudc", "TPC'", "Total project cost without AFUDC", "$",
    () => $.construction_subtotal + $.owners_cost);
  row("cost_before_afudc_per_kw", "", "Total project cost per kW without AFUDC", "$/kW",
    () => $.cost_before_afudc / nonzero($.unit_size) / 1000);
  row("afudc", "B2", "AFUDC", "$",
    () => roundTo(0 * ($.construction_subtotal + $.owners_cost), 1000),
    { uses: ["construction_subtotal", "owners_cost"] });
  row("total_project_cost", "TPC", "Total project cost", "$",
    () => $.construction_subtotal + $.owners_cost + $.afudc);
  row("total_project_cost_per_kw", "", "Total project cost per kW", "$/kW",
    () => $.total_project_cost / nonzero($.unit_size) / 1000);
}

// Fixed O&M Cost
function compute_fixed_o_m_cost() {
  row("fixed_labor", "FOMO", "Operating labor", "$/kW yr",
    () => 0 * 2080 * $.labor_rate / nonzero($.unit_size) / 1000);
  row("fixed_maintenance", "FOMM", "Maintenance material and labor", "$/kW yr",
    () => $.base_modules * 1.2 / nonzero($.retrofit_factor * $.unit_size) / 100000);
  row("fixed_administration", "FOMA", "Administrative labor", "$/kW yr",
    () => 0.03 * ($.fixed_labor + 0.4 * $.fixed_maintenance));
  row("fixed_om", "FOM", "Total fixed O&M", "$/kW yr",
    () => $.fixed_labor + $.fixed_maintenance + $.fixed_administration);
}

// Variable O&M Cost
function compute_variable_o_m_cost() {
  row("variable_urea", "VOMR", "Urea", "$/MWh",
    () => $.urea_rate / 0.5 * $.urea_cost / nonzero($.unit_size) / 2000);
  row("variable_water", "VOMM", "Dilution water", "$/MWh",
    () => $.dilution_water * $.water_cost / nonzero($.unit_size));
  row("variable_power", "VOMP", "Auxiliary power", "$/MWh",
    () => $.include_aux_power ? branch(0, $.aux_power * $.power_cost * 10) : branch(1, 0),
    { uses: ["include_aux_power", "aux_power", "power_cost"] });
  row("variable_coal", "VOMB", "Replacement coal", "$/MWh",
    () => (
      $.include_heat_rate_penalty
      ? branch(0, 1175 * $.water_rate * $.coal_cost / nonzero($.unit_size) / 1000000)
      : branch(1, 0)
    ), { uses: ["include_heat_rate_penalty", "water_rate", "coal_cost", "unit_size"] });
  row("variable_om", "VOM", "Total variable O&M", "$/MWh",
    () => $.variable_urea + $.variable_water + $.variable_power + $.variable_coal);
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text_3() {
  row("contract_cost", "", "Total project cost with any turnkey premium", "$",
    () => $.total_project_cost * (1 + $.turnkey_premium / 100));
}

function worksheet() {
  inputs();
  compute_variables();
  compute_rules_from_the_report_s_text();
  compute_variables_2();
  compute_rules_from_the_report_s_text_2();
  compute_capital_cost_calculation();
  compute_total_project_cost();
  compute_fixed_o_m_cost();
  compute_variable_o_m_cost();
  compute_rules_from_the_report_s_text_3();
}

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

/** The facts of each row, in the order of the printed table. */
const rows = declared(
  worksheet,
  [
    "boiler_type", "coal_factor", "removal", "nox_removed", "include_heat_rate_penalty",
    "dilution_water", "urea_cost", "boiler_factor", "highest_removal", "site_pressure",
    "elevation_factor", "turnkey_premium", "contract_cost",
  ],
);

// methodic checksum 9aff5a10953a521b
