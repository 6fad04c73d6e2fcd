// Methodology: Pulse-jet baghouse
// Source: Sargent & Lundy for US EPA, Particulate Control Cost Development Methodology, April 2017 (Appendix 5-9b)
// Dollar year: 2016
// Written by `methodic build`. To change it, edit the spec and build again.

(function () {
"use strict";

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "baghouse_2017",
  version: null,
  hash: "264a049d40927180b94b170f49fdd187536ae559072e1dc1f18ede1035dbf80a",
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
  input("so2_rate", "E", "SO2 Rate", "lb/MMBtu", { default: 2 });
  input("existing_fgd", "F", "Existing FGD System", "",
    {
      kind: "option",
      options: ["No FGD", "Wet FGD", "Dry FGD"],
      spellings: [["None", "No FGD"], ["Wet Scrubber", "Wet FGD"], ["Dry Scrubber", "Dry FGD"]],
      default: "Wet FGD",
    });
  input("existing_scr", "G", "Existing SCR", "", { kind: "yes or no", default: true });
  input("existing_pm_control", "H", "Existing PM Control", "",
    {
      kind: "option",
      options: ["ESP", "Baghouse"],
      spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]],
      default: "ESP",
    });
  input("air_to_cloth", "J", "Baghouse Air-to-Cloth Ratio", "",
    {
      kind: "option", options: ["4.0 Air-to-Cloth", "6.0 Air-to-Cloth"], default: "4.0 Air-to-Cloth"
    });
  input("sorbent", "P", "SO3 Mitigation Sorbent Type", "",
    {
      kind: "option",
      options: ["No SO3 Mitigation", "Trona", "Hydrated Lime"],
      default: "No SO3 Mitigation",
    });
  input("include_aux_power", "", "Include aux power in VOM?", "",
    { kind: "yes or no", default: true });
  input("power_cost", "AB", "Aux Power Cost", "$/kWh", { default: 0.06 });
  input("bag_cost", "AC", "Bag Cost", "$/bag", { default: 100 });
  input("cage_cost", "AD", "Cage Cost", "$/cage", { default: 30 });
  input("labor_rate", "AE", "Operating Labor Rate", "$/hr", { default: 60 });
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
  refuseUnless("so2_rate", () => $.so2_rate >= 0, "E >= 0", "");
  warnUnless("so2_rate", () => 0.02 < $.so2_rate && $.so2_rate < 15,
    "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]",
    "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
    { uses: ["so2_rate"] });
  refuseUnless("power_cost", () => $.power_cost >= 0, "AB >= 0", "");
  warnUnless("power_cost",
    () => $.power_cost === 0 || (0.005 <= $.power_cost && $.power_cost <= 0.5),
    "AB = 0 or 0.005 [$/kWh] <= AB <= 0.5 [$/kWh]",
    "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
    { uses: ["power_cost"] });
  refuseUnless("bag_cost", () => $.bag_cost >= 0, "AC >= 0", "");
  warnUnless("bag_cost", () => $.bag_cost === 0 || (10 <= $.bag_cost && $.bag_cost <= 1000),
    "AC = 0 or 10 [$/bag] <= AC <= 1000 [$/bag]",
    "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
    { uses: ["bag_cost"] });
  refuseUnless("cage_cost", () => $.cage_cost >= 0, "AD >= 0", "");
  warnUnless("cage_cost", () => $.cage_cost === 0 || (5 <= $.cage_cost && $.cage_cost <= 500),
    "AD = 0 or 5 [$/cage] <= AD <= 500 [$/cage]",
    "Our own check expects $5 to $500 a cage. Is this the price of them all?",
    { uses: ["cage_cost"] });
  refuseUnless("labor_rate", () => $.labor_rate >= 0, "AE >= 0", "");
  warnUnless("labor_rate", () => $.labor_rate === 0 || (5 <= $.labor_rate && $.labor_rate <= 300),
    "AE = 0 or 5 [$/hr] <= AE <= 300 [$/hr]",
    "Our own check expects $5 to $300 an hour. Is this a yearly wage?", { uses: ["labor_rate"] });
  row("heat_input", "K", "Heat Input", "Btu/hr", () => $.unit_size * $.heat_rate * 1000);
  row("flue_gas", "L", "Flue Gas Rate", "acfm",
    () => (
      $.coal === "Bituminous" ? branch(0, $.unit_size * $.heat_rate * 0.362)
      : $.coal === "PRB" ? branch(1, $.unit_size * $.heat_rate * 0.4)
      : branch(2, $.unit_size * $.heat_rate * 0.435)
    ), { uses: ["coal", "unit_size", "heat_rate"] });
  row("so2_feed", "M", "SO2 Feed Rate", "lb/hr", () => $.so2_rate * $.heat_input / 1000000);
  row("so2_oxidation", "N", "SO2 to SO3 Oxidation", "",
    () => (
      $.existing_scr && $.coal === "PRB" ? branch(0, 0.03)
      : !$.existing_scr && $.coal === "PRB" ? branch(1, 0.005)
      : $.existing_scr && $.coal !== "PRB" ? branch(2, 0.02)
      : !$.existing_scr && $.coal !== "PRB" ? branch(3, 0.01)
      : noCase()
    ), { uses: ["existing_scr", "coal"] });
  row("mitigates_so3", "", "With SO3 mitigation?", "", () => $.sorbent !== "No SO3 Mitigation",
    { kind: "yes or no" });
  input("injection_location", "Q", "Sorbent Injection Location", "",
    () => $.mitigates_so3 ? branch(0, "Ahead of the baghouse") : branch(1, "No SO3 Mitigation"),
    {
      kind: "option",
      options: ["No SO3 Mitigation", "Ahead of the baghouse"],
      uses: ["mitigates_so3"],
    });
  input("sorbent_feed", "U", "Sorbent Feed Rate", "lb/hr", { uses: ["sorbent"] });
  demand("sorbent_feed", () => $.sorbent !== "No SO3 Mitigation", "P is not \"No SO3 Mitigation\"",
    "Our copy of the report gives no formula for U or V.", { others: ["sorbent_waste"] });
  refuseUnless("sorbent_feed", () => $.sorbent_feed >= 0, "U >= 0", "");
  warnUnless("sorbent_feed", () => $.mitigates_so3, "mitigates_so3",
    "It has no effect until a sorbent is chosen in P.");
  warnUnless("sorbent_feed",
    () => (
      !$.mitigates_so3
      || (
        1e-08 <= $.sorbent_feed / nonzero($.heat_input)
        && $.sorbent_feed / nonzero($.heat_input) <= 1e-05
      )
    ), "not mitigates_so3 or 0.01 [lb/MMBtu] <= U / K <= 10 [lb/MMBtu]",
    "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
    { uses: ["mitigates_so3", "sorbent_feed", "heat_input"] });
  input("sorbent_waste", "V", "Sorbent Waste Rate", "lb/hr", { uses: ["sorbent"] });
  demand("sorbent_waste", () => $.sorbent !== "No SO3 Mitigation",
    "P is not \"No SO3 Mitigation\"", "Our copy of the report gives no formula for U or V.",
    { others: ["sorbent_feed"] });
  refuseUnless("sorbent_waste", () => $.sorbent_waste >= 0, "V >= 0", "");
  warnUnless("sorbent_waste", () => $.mitigates_so3, "mitigates_so3",
    "It has no effect until a sorbent is chosen in P.");
  warnUnless("sorbent_waste",
    () => (
      !$.mitigates_so3
      || (
        1e-08 <= $.sorbent_waste / nonzero($.heat_input)
        && $.sorbent_waste / nonzero($.heat_input) <= 1e-05
      )
    ), "not mitigates_so3 or 0.01 [lb/MMBtu] <= V / K <= 10 [lb/MMBtu]",
    "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
    { uses: ["mitigates_so3", "sorbent_waste", "heat_input"] });
  row("ash_in_coal", "", "Ash in Coal", "", () => tables.typical_coal.ash($.coal),
    { uses: ["coal"] });
  row("boiler_ash_removal", "", "Boiler Ash Removal", "", () => 0.2);
  row("heating_value", "HHV", "Higher Heating Value", "Btu/lb",
    () => tables.typical_coal.heating_value($.coal), { uses: ["coal"] });
  row("fly_ash_waste", "W", "Fly Ash Waste Rate", "ton/hr",
    () => (
      $.unit_size
      * $.heat_rate
      * $.ash_in_coal
      * (1 - $.boiler_ash_removal)
      / nonzero($.heating_value)
      / 2
    ));
  row("polishing", "", "Polishing baghouse?", "", () => $.air_to_cloth === "6.0 Air-to-Cloth",
    { kind: "yes or no" });
  row("total_waste", "X", "Total Waste Rate", "ton/hr",
    () => (
      !$.mitigates_so3 ? branch(0, $.fly_ash_waste)
      : $.mitigates_so3 && !$.polishing ? branch(1, $.fly_ash_waste + $.sorbent_waste / 2000)
      : $.mitigates_so3 && $.polishing ? branch(2, $.sorbent_waste / 2000)
      : noCase()
    ), { uses: ["mitigates_so3", "fly_ash_waste", "polishing", "sorbent_waste"] });
  row("aux_power", "Y", "Aux Power", "%",
    () => (
      !$.mitigates_so3 ? branch(0, 0.6)
      : $.mitigates_so3 ? branch(1, (6 + $.sorbent_feed * 0.09 / nonzero($.unit_size)) / 10)
      : noCase()
    ), { uses: ["mitigates_so3", "sorbent_feed", "unit_size"] });
  input("sorbent_cost", "Z", "Sorbent Cost", "$/ton",
    () => (
      $.sorbent === "No SO3 Mitigation" ? branch(0, 0)
      : $.sorbent === "Trona" ? branch(1, 170)
      : branch(2, 150)
    ), { uses: ["sorbent"] });
  refuseUnless("sorbent_cost", () => $.sorbent_cost >= 0, "Z >= 0", "");
  warnUnless("sorbent_cost",
    () => $.sorbent_cost === 0 || (20 <= $.sorbent_cost && $.sorbent_cost <= 2000),
    "Z = 0 or 20 [$/ton] <= Z <= 2000 [$/ton]",
    "Our own check expects $20 to $2,000 a ton. Is this the price of a pound?",
    { uses: ["sorbent_cost"] });
  input("waste_cost", "AA", "Waste Disposal Cost", "$/ton",
    () => $.mitigates_so3 && $.polishing ? branch(0, 100) : branch(1, 50),
    { uses: ["mitigates_so3", "polishing"] });
  refuseUnless("waste_cost", () => $.waste_cost >= 0, "AA >= 0", "");
  warnUnless("waste_cost", () => $.waste_cost === 0 || (2 <= $.waste_cost && $.waste_cost <= 500),
    "AA = 0 or 2 [$/ton] <= AA <= 500 [$/ton]",
    "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
    { uses: ["waste_cost"] });
}

// Capital Cost Calculation
function compute_capital_cost_calculation() {
  row("baghouse", "BMB", "Baghouse", "$",
    () => roundTo(
      $.air_to_cloth === "6.0 Air-to-Cloth"
      ? branch(0, 530 * $.retrofit_factor * power($.flue_gas, 0.81))
      : branch(1, 600 * $.retrofit_factor * power($.flue_gas, 0.81)),
      1000,
    ), { uses: ["air_to_cloth", "retrofit_factor", "flue_gas"] });
  row("sorbent_system", "BMC", "Sorbent system", "$",
    () => roundTo(
      $.mitigates_so3 ? branch(0, 9000000 * $.retrofit_factor * power($.sorbent_feed / 2000, 0.284))
      : branch(1, 0),
      1000,
    ), { uses: ["mitigates_so3", "retrofit_factor", "sorbent_feed"] });
  row("base_modules", "BM", "Total base module cost", "$", () => $.baghouse + $.sorbent_system);
  row("base_modules_per_kw", "", "Base module cost per kW", "$/kW",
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
  row("afudc", "B2", "AFUDC", "$",
    () => roundTo(0.06 * ($.construction_subtotal + $.owners_cost), 1000),
    { uses: ["construction_subtotal", "owners_cost"] });
  row("total_project_cost", "TPC", "Total project cost", "$",
    () => $.construction_subtotal + $.owners_cost + $.afudc);
  row("total_project_cost_per_kw", "", "Total project cost per kW", "$/kW",
    () => $.total_project_cost / nonzero($.unit_size) / 1000);
}

// Fixed O&M Cost
function compute_fixed_o_m_cost() {
  row("operators", "", "Additional operators", "",
    () => $.mitigates_so3 ? branch(0, 0.5) : branch(1, 0), { uses: ["mitigates_so3"] });
  row("fixed_labor", "FOMO", "Operating labor", "$/kW yr",
    () => $.operators * 2080 * $.labor_rate / nonzero($.unit_size) / 1000);
  row("fixed_maintenance", "FOMM", "Maintenance material and labor", "$/kW yr",
    () => $.base_modules * 0.5 / nonzero($.retrofit_factor * $.unit_size) / 100000);
  row("fixed_administration", "FOMA", "Administrative labor", "$/kW yr",
    () => 0.03 * ($.fixed_labor + 0.4 * $.fixed_maintenance));
  row("fixed_om", "FOM", "Total fixed O&M", "$/kW yr",
    () => $.fixed_labor + $.fixed_maintenance + $.fixed_administration);
}

// Variable O&M Cost
function compute_variable_o_m_cost() {
  row("face_velocity", "", "Air-to-cloth ratio as a number", "ft/min",
    () => $.air_to_cloth === "6.0 Air-to-Cloth" ? branch(0, 6) : branch(1, 4),
    { uses: ["air_to_cloth"] });
  row("variable_bags", "VOMB", "Bags and cages", "$/MWh",
    () => (
      $.air_to_cloth === "6.0 Air-to-Cloth"
      ? branch(
        0,
        $.flue_gas
        / nonzero($.face_velocity * $.unit_size * 39 * 8760)
        * ($.bag_cost / 3 + $.cage_cost * 1 / 9),
      )
      : branch(
        1,
        $.flue_gas
        / nonzero($.face_velocity * $.unit_size * 39 * 8760)
        * ($.bag_cost / 5 + $.cage_cost * 1 / 10),
      )
    ),
    { uses: ["air_to_cloth", "flue_gas", "face_velocity", "unit_size", "bag_cost", "cage_cost"] });
  row("variable_power", "VOMP", "Auxiliary power", "$/MWh",
    () => $.include_aux_power ? branch(0, $.aux_power * $.power_cost * 10) : branch(1, 0),
    { uses: ["include_aux_power", "aux_power", "power_cost"] });
  row("variable_sorbent", "VOMR", "Sorbent", "$/MWh",
    () => (
      $.mitigates_so3 ? branch(0, $.sorbent_feed * $.sorbent_cost / nonzero($.unit_size) / 2000)
      : branch(1, 0)
    ), { uses: ["mitigates_so3", "sorbent_feed", "sorbent_cost", "unit_size"] });
  row("variable_waste", "VOMW", "Waste disposal", "$/MWh",
    () => $.total_waste * $.waste_cost / nonzero($.unit_size));
  row("variable_om", "VOM", "Total variable O&M", "$/MWh",
    () => $.variable_power + $.variable_bags + $.variable_sorbent + $.variable_waste);
}

function worksheet() {
  inputs();
  compute_variables();
  compute_capital_cost_calculation();
  compute_total_project_cost();
  compute_fixed_o_m_cost();
  compute_variable_o_m_cost();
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
  worksheet,
  [
    "unit_size", "heat_input", "sorbent", "mitigates_so3", "include_aux_power", "sorbent_cost",
    "power_cost", "baghouse",
  ],
);
(globalThis.methodic ??= Object.create(null))["baghouse_2017"] = { calculate, evaluate, rows, roundTo, Refusal, spec };
})();

// methodic checksum 11eebcca8ac56198
