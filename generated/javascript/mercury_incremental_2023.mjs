// Methodology: Incremental mercury control
// Source: Sargent & Lundy for US EPA, Mercury Control Incremental Operating Cost Methodology, March 2023
// Dollar year: 2021
// Written by `methodic build`. To change it, edit the spec and build again.

export { calculate, evaluate, rows, roundTo, Refusal, spec };

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "mercury_incremental_2023",
  version: null,
  hash: "0cbb0d33a47a0cc64487ef4ff157b4c7097f4b85719110f295b58eb90c2145e0",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");

// Inputs
function inputs() {
  input("unit_size", "A", "Unit Size (Gross)", "MW", { required: true });
  input("heat_rate", "B", "Gross Heat Rate", "Btu/kWh", { default: 9500 });
  input("uncontrolled_rate", "C", "Uncontrolled Hg Rate", "lb/TBtu", { required: true });
  input("current_rate", "D", "Current Controlled Hg Rate", "lb/TBtu", { required: true });
  input("spare_capacity", "E", "Additional System Capacity Remaining", "%", { default: 20 });
  input("coal", "G", "Type of Coal", "",
    {
      kind: "option",
      options: ["Bituminous", "PRB", "Lignite"],
      spellings: [["Subbituminous", "PRB"]],
      default: "Bituminous",
    });
  input("existing_pm_control", "H", "Existing PM Control", "",
    {
      kind: "option",
      options: ["ESP", "Baghouse"],
      spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]],
      default: "ESP",
    });
  input("current_sorbent", "J", "Current Sorbent", "",
    {
      kind: "option",
      options: ["Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"],
      default: "Standard PAC",
    });
  input("new_sorbent", "K", "New Selected Sorbent", "",
    {
      kind: "option",
      options: ["Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"],
      default: "Premium PAC",
    });
  input("waste_cost", "X", "Waste Disposal Cost", "$/ton", { default: 30 });
  input("site_pressure", "", "Atmospheric pressure at the site", "psia", { default: 14.7 });
}

// Variables
function compute_variables() {
  refuseUnless("unit_size", () => $.unit_size > 0, "A > 0", "");
  warnUnless("unit_size", () => 2 <= $.unit_size && $.unit_size <= 2000,
    "2 [MW] <= A <= 2000 [MW]", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
    { uses: ["unit_size"] });
  refuseUnless("heat_rate", () => $.heat_rate > 0, "B > 0", "");
  warnUnless("heat_rate", () => 6000 <= $.heat_rate && $.heat_rate <= 20000,
    "6000 [Btu/kWh] <= B <= 20_000 [Btu/kWh]",
    "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
    { uses: ["heat_rate"] });
  refuseUnless("uncontrolled_rate", () => $.uncontrolled_rate > 0, "C > 0", "");
  warnUnless("uncontrolled_rate", () => 0.5 <= $.uncontrolled_rate && $.uncontrolled_rate <= 100,
    "0.5 [lb/TBtu] <= C <= 100 [lb/TBtu]",
    "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?",
    { uses: ["uncontrolled_rate"] });
  refuseUnless("current_rate", () => $.current_rate > 0, "D > 0", "");
  refuseUnless("current_rate", () => $.current_rate <= $.uncontrolled_rate, "D <= C",
    "The controlled rate cannot be above the uncontrolled one.");
  warnUnless("current_rate", () => $.current_rate >= 0.05, "D >= 0.05 [lb/TBtu]",
    "Our own check expects 0.05 lb/TBtu or more. Is this in lb/GWh?");
  refuseUnless("spare_capacity", () => $.spare_capacity >= 0, "E >= 0", "");
  warnUnless("spare_capacity", () => $.spare_capacity <= 20, "E <= 20%",
    "The report advises more than 20% only with data on the site's own system.");
  warnUnless("spare_capacity", () => $.spare_capacity === 0 || $.spare_capacity >= 2,
    "E = 0 or E >= 2%", "Our own check expects 2% or more. For 20%, enter 20.",
    { uses: ["spare_capacity"] });
  warnUnless("new_sorbent",
    () => (
      (
        $.new_sorbent === "Standard PAC" ? false
        : $.new_sorbent === "Halogenated PAC" ? true
        : $.new_sorbent === "Premium PAC" ? false
        : true
      )
      || $.coal === "Bituminous"
    ), "pac.halogenated(K) or G is Bituminous",
    "The report's text calls for a halogenated PAC with PRB or lignite.",
    { uses: ["new_sorbent", "coal"] });
  refuseUnless("waste_cost", () => $.waste_cost >= 0, "X >= 0", "");
  warnUnless("waste_cost", () => $.waste_cost === 0 || (2 <= $.waste_cost && $.waste_cost <= 500),
    "X = 0 or 2 [$/ton] <= X <= 500 [$/ton]",
    "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
    { uses: ["waste_cost"] });
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text() {
  refuseUnless("site_pressure", () => $.site_pressure > 0, "site_pressure > 0", "");
  warnUnless("site_pressure", () => 9 <= $.site_pressure && $.site_pressure <= 16,
    "9 [psia] <= site_pressure <= 16 [psia]",
    "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
    { uses: ["site_pressure"] });
}

// Injection Curves
function compute_injection_curves() {
  row("fuel_type", "", "Fuel Type", "",
    () => $.coal === "Lignite" ? branch(0, "Lignite") : branch(1, "PRB or Bituminous"),
    { kind: "option", options: ["PRB or Bituminous", "Lignite"], uses: ["coal"] });
  row("current_a", "", "Coefficient a, current sorbent", "lb/TBtu",
    () => tables.curves.a(
      $.fuel_type,
      $.existing_pm_control,
      $.current_sorbent === "Standard PAC" ? branch(0, "Standard")
      : $.current_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : $.current_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium"),
    ), { uses: ["fuel_type", "existing_pm_control", "current_sorbent"] });
  refuseUnless("current_rate", () => $.current_rate < $.current_a, "D < current_a",
    "This rate is off the current sorbent's curve: the injection rate would not be positive.");
  row("current_b", "", "Coefficient b, current sorbent", "MMacf/lb",
    () => tables.curves.b(
      $.fuel_type,
      $.existing_pm_control,
      $.current_sorbent === "Standard PAC" ? branch(0, "Standard")
      : $.current_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : $.current_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium"),
    ), { uses: ["fuel_type", "existing_pm_control", "current_sorbent"] });
  row("new_a", "", "Coefficient a, new sorbent", "lb/TBtu",
    () => tables.curves.a(
      $.fuel_type,
      $.existing_pm_control,
      $.new_sorbent === "Standard PAC" ? branch(0, "Standard")
      : $.new_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : $.new_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium"),
    ), { uses: ["fuel_type", "existing_pm_control", "new_sorbent"] });
  row("new_b", "", "Coefficient b, new sorbent", "MMacf/lb",
    () => tables.curves.b(
      $.fuel_type,
      $.existing_pm_control,
      $.new_sorbent === "Standard PAC" ? branch(0, "Standard")
      : $.new_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : $.new_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium"),
    ), { uses: ["fuel_type", "existing_pm_control", "new_sorbent"] });
  row("curve_injection", "", "Current injection rate on the curve", "lb/MMacf",
    () => checked(Math.log, $.current_rate / nonzero($.current_a)) / nonzero($.current_b),
    { uses: ["current_rate", "current_a", "current_b"] });
}

// Variables
function compute_variables_2() {
  input("current_injection", "L", "Estimated Injection Rate", "lb/MMacf", () => $.curve_injection);
  refuseUnless("current_injection", () => $.current_injection > 0, "L > 0", "");
  warnUnless("current_injection",
    () => (
      $.current_injection === $.curve_injection
      || (0.1 <= $.current_injection && $.current_injection <= 30)
    ), "L = curve_injection or 0.1 [lb/MMacf] <= L <= 30 [lb/MMacf]",
    "Our own check expects 0.1 to 30 lb/MMacf. Is this in lb/hr?",
    { uses: ["current_injection", "curve_injection"] });
  row("injection_rate_basis", "", "Existing Injection Rate", "",
    () => (
      $.current_injection === $.curve_injection ? branch(0, "Model Estimated")
      : branch(1, "User Entered")
    ),
    {
      kind: "option",
      options: ["Model Estimated", "User Entered"],
      uses: ["current_injection", "curve_injection"],
    });
  row("heat_input", "P", "Heat Input", "Btu/hr", () => $.unit_size * $.heat_rate * 1000);
  row("sea_level_gas", "", "Flue Gas Rate at Sea Level", "acfm",
    () => (
      $.coal === "Bituminous" ? branch(0, $.unit_size * $.heat_rate * 0.362)
      : $.coal === "PRB" ? branch(1, $.unit_size * $.heat_rate * 0.4)
      : branch(2, $.unit_size * $.heat_rate * 0.435)
    ), { uses: ["coal", "unit_size", "heat_rate"] });
  input("current_sorbent_cost", "V", "Current Sorbent Cost - Delivered", "$/ton",
    () => tables.pac.price($.current_sorbent), { uses: ["current_sorbent"] });
  refuseUnless("current_sorbent_cost", () => $.current_sorbent_cost >= 0, "V >= 0", "");
  warnUnless("current_sorbent_cost",
    () => (
      $.current_sorbent_cost === 0
      || (200 <= $.current_sorbent_cost && $.current_sorbent_cost <= 10000)
    ), "V = 0 or 200 [$/ton] <= V <= 10_000 [$/ton]",
    "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
    { uses: ["current_sorbent_cost"] });
  input("new_sorbent_cost", "W", "Sorbent Cost - Delivered", "$/ton",
    () => tables.pac.price($.new_sorbent), { uses: ["new_sorbent"] });
  refuseUnless("new_sorbent_cost", () => $.new_sorbent_cost >= 0, "W >= 0", "");
  warnUnless("new_sorbent_cost",
    () => $.new_sorbent_cost === 0 || (200 <= $.new_sorbent_cost && $.new_sorbent_cost <= 10000),
    "W = 0 or 200 [$/ton] <= W <= 10_000 [$/ton]",
    "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
    { uses: ["new_sorbent_cost"] });
}

// Injection Curves
function compute_injection_curves_2() {
  row("curve_shift", "", "Entered injection rate less the curve's", "lb/MMacf",
    () => $.current_injection - $.curve_injection);
}

// Rules from the Report's Text
function compute_rules_from_the_report_s_text_2() {
  row("fuel_floor", "", "Minimum Hg rate for the fuel", "lb/TBtu",
    () => ["Bituminous", "PRB"].includes($.coal) ? branch(0, 0.25) : branch(1, 1.1),
    { uses: ["coal"] });
  row("lowest_rate", "", "Lowest Hg rate allowed", "lb/TBtu",
    () => Math.max($.fuel_floor, (1 - 0.95) * $.uncontrolled_rate),
    { uses: ["fuel_floor", "uncontrolled_rate"] });
  row("premium_below", "", "Premium PAC is called for below", "lb/TBtu",
    () => ["Bituminous", "PRB"].includes($.coal) ? branch(0, 1.2) : branch(1, 4),
    { uses: ["coal"] });
  row("elevation_factor", "", "Elevation factor", "", () => 14.7 / nonzero($.site_pressure));
}

// Variables
function compute_variables_3() {
  row("best_rate", "", "Estimated Best Hg Controlled Rate", "lb/TBtu",
    () => Math.max(
      $.new_a
      * checked(
        Math.exp, $.new_b * ($.current_injection * (1 + $.spare_capacity / 100) - $.curve_shift)
      ),
      $.lowest_rate,
    ),
    {
      uses: ["new_a", "new_b", "current_injection", "spare_capacity", "curve_shift", "lowest_rate"]
    });
  input("new_rate", "F", "New Controlled Hg Rate", "lb/TBtu", () => $.best_rate);
  refuseUnless("new_rate", () => $.new_rate > 0, "F > 0", "");
  warnUnless("new_rate", () => $.new_rate >= 0.999 * $.best_rate, "F >= 99.9% of best_rate",
    "The system cannot reach this rate. The costs are for its best rate, M2.");
  warnUnless("new_sorbent",
    () => (
      (
        $.new_sorbent === "Standard PAC" ? "Standard"
        : $.new_sorbent === "Halogenated PAC" ? "Standard"
        : $.new_sorbent === "Premium PAC" ? "Premium"
        : "Premium"
      )
      === "Premium"
      || $.new_rate >= $.premium_below
    ), "pac.grade(K) is Premium or F >= premium_below",
    "The report calls for a premium PAC to reach a rate this low.",
    { uses: ["new_sorbent", "new_rate", "premium_below"] });
  row("new_rate_basis", "", "New Controlled Hg Rate Basis", "",
    () => $.new_rate === $.best_rate ? branch(0, "Model Estimated") : branch(1, "User Entered"),
    {
      kind: "option", options: ["Model Estimated", "User Entered"], uses: ["new_rate", "best_rate"]
    });
  row("new_injection", "M1", "New Injection Rate", "lb/MMacf",
    () => Math.min(
      checked(Math.log, Math.max($.new_rate, $.lowest_rate) / nonzero($.new_a)) / nonzero($.new_b)
      + $.curve_shift,
      $.current_injection * (1 + $.spare_capacity / 100),
    ),
    {
      uses: [
        "new_rate", "lowest_rate", "new_a", "new_b", "curve_shift", "current_injection",
        "spare_capacity",
      ]
    });
  refuseUnless("new_injection", () => $.new_injection >= 0, "M1 >= 0",
    "The new rate F is off the new sorbent's curve: the injection rate would be negative. Are new_rate and uncontrolled_rate in lb/TBtu?");
  row("new_emission_rate", "M2", "New Estimated Emission Rate", "lb/TBtu",
    () => $.new_a * checked(Math.exp, $.new_b * ($.new_injection - $.curve_shift)),
    { uses: ["new_a", "new_b", "new_injection", "curve_shift"] });
  row("additional_control", "N", "Additional Control", "%",
    () => ($.current_rate - $.new_emission_rate) / nonzero($.current_rate) * 100);
  warnUnless("additional_control", () => roundTo($.additional_control, 0.1) >= 0,
    "round(N, 0.1%) >= 0",
    "The new rate M2 is above the current rate D, so this is less control, not more.",
    { uses: ["additional_control"] });
  row("flue_gas", "Q", "Flue Gas Rate", "acfm", () => $.sea_level_gas * $.elevation_factor);
  row("total_feed", "R1", "Total Sorbent Feed", "lb/hr",
    () => $.flue_gas * $.new_injection * 6e-05);
  row("current_feed", "R2", "Estimated Current Sorbent Feed", "lb/hr",
    () => $.flue_gas * $.current_injection * 6e-05);
  row("total_waste", "S", "Total Sorbent Waste", "lb/hr", () => $.total_feed);
  row("incremental_feed", "T", "Incremental Sorbent Feed Rate", "lb/hr",
    () => $.flue_gas * ($.new_injection - $.current_injection) * 6e-05);
  row("incremental_waste", "U", "Incremental Sorbent Waste Rate", "lb/hr",
    () => $.incremental_feed);
}

// Estimated Existing Variable O&M Cost
function compute_estimated_existing_variable_o_m_cost() {
  row("existing_sorbent", "VOMR", "Existing sorbent", "$/MWh",
    () => $.current_feed * $.current_sorbent_cost / nonzero($.unit_size) / 2000);
  row("existing_waste", "VOMW", "Existing waste disposal", "$/MWh",
    () => $.current_feed * $.waste_cost / nonzero($.unit_size) / 2000);
  row("existing_power", "VOMP", "Existing auxiliary power", "$/MWh", () => 0);
  row("existing_variable_om", "VOM", "Total existing variable O&M", "$/MWh",
    () => $.existing_sorbent + $.existing_waste + $.existing_power);
}

// Incremental Variable O&M Cost
function compute_incremental_variable_o_m_cost() {
  row("variable_sorbent", "VOMR", "Incremental sorbent", "$/MWh",
    () => (
      (
        $.incremental_feed * $.new_sorbent_cost
        + $.current_feed * ($.new_sorbent_cost - $.current_sorbent_cost)
      )
      / nonzero($.unit_size)
      / 2000
    ));
  row("variable_waste", "VOMW", "Incremental waste disposal", "$/MWh",
    () => $.incremental_waste * $.waste_cost / nonzero($.unit_size) / 2000);
  row("variable_power", "VOMP", "Incremental auxiliary power", "$/MWh", () => 0);
  row("variable_om", "VOM", "Total incremental variable O&M", "$/MWh",
    () => $.variable_sorbent + $.variable_waste + $.variable_power);
}

function worksheet() {
  inputs();
  compute_variables();
  compute_rules_from_the_report_s_text();
  compute_injection_curves();
  compute_variables_2();
  compute_injection_curves_2();
  compute_rules_from_the_report_s_text_2();
  compute_variables_3();
  compute_estimated_existing_variable_o_m_cost();
  compute_incremental_variable_o_m_cost();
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
    // [$/ton]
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
    "unit_size", "new_rate_basis", "best_rate", "coal", "injection_rate_basis", "current_injection",
    "new_injection", "heat_input", "flue_gas", "current_sorbent_cost", "waste_cost",
    "existing_sorbent", "fuel_type", "curve_shift", "site_pressure", "elevation_factor",
  ],
);

// methodic checksum 50ba08137dc4454d
