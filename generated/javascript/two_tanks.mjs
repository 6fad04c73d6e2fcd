// Methodology: A pump that feeds two tanks
// Source: The Darcy-Weisbach equation, with Swamee and Jain's friction factor
// Written by `methodic build`. To change it, edit the spec and build again.

export { calculate, evaluate, rows, roundTo, Refusal, spec };

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "two_tanks",
  version: null,
  hash: "25efdc8ea755f4d9f2351b971b772c67da32abacdbdf03c3dd40b9d5a0655659",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");

// Inputs
function inputs() {
  input("shut_off", "H_0", "Head at no flow", "m", { default: 50 });
  input("run_out", "Q_0", "Flow at no head", "L/s", { default: 60 });
  input("efficiency", "η", "Efficiency", "%", { default: 72 });
  input("density", "ρ", "Density", "kg/m^3", { default: 1000 });
  input("viscosity", "ν", "Kinematic viscosity", "cSt", { default: 1 });
  input("roughness", "ε", "Roughness of the pipes", "mm", { default: 0.05 });
  input("lift_A", "", "Water level: Tank A", "m", { default: 20 });
  input("lift_B", "", "Water level: Tank B", "m", { default: 28 });
  input("bore_A", "", "Bore of the pipe: Tank A", "mm", { default: 100 });
  input("bore_B", "", "Bore of the pipe: Tank B", "mm", { default: 80 });
  input("length_A", "", "Length of the pipe: Tank A", "m", { default: 400 });
  input("length_B", "", "Length of the pipe: Tank B", "m", { default: 250 });
}

// The pump and the water
function compute_the_pump_and_the_water() {
  refuseUnless("shut_off", () => $.shut_off > 0, "H_0 > 0", "");
  refuseUnless("run_out", () => $.run_out > 0, "Q_0 > 0", "");
  refuseUnless("efficiency", () => 0 < $.efficiency && $.efficiency <= 100, "0 < η <= 100%", "",
    { uses: ["efficiency"] });
  refuseUnless("density", () => $.density > 0, "ρ > 0", "");
  refuseUnless("viscosity", () => $.viscosity > 0, "ν > 0", "");
  refuseUnless("roughness", () => 0 <= $.roughness && $.roughness <= 3, "0 <= ε <= 3 [mm]", "",
    { uses: ["roughness"] });
}

// The tanks
function compute_the_tanks() {
  refuseUnless("lift_A", () => 0 <= $.lift_A && $.lift_A < $.shut_off, "0 <= lift(A) < H_0",
    "The pump cannot reach this tank.", { uses: ["lift_A", "shut_off"] });
  refuseUnless("lift_B", () => 0 <= $.lift_B && $.lift_B < $.shut_off, "0 <= lift(B) < H_0",
    "The pump cannot reach this tank.", { uses: ["lift_B", "shut_off"] });
  refuseUnless("bore_A", () => $.bore_A >= 10, "bore(A) >= 10 [mm]", "");
  refuseUnless("bore_B", () => $.bore_B >= 10, "bore(B) >= 10 [mm]", "");
  refuseUnless("length_A", () => $.length_A > 0, "length(A) > 0", "");
  refuseUnless("length_B", () => $.length_B > 0, "length(B) > 0", "");
}

// A pump that feeds two tanks
function compute_a_pump_that_feeds_two_tanks() {
  row("gravity", "g", "Gravity", "m/s^2", () => 9.81);
}

// The operating point
function compute_the_operating_point() {
  row("flow_a", "Q_A", "Flow to tank A", "L/s",
    {
      uses: [
        "run_out", "shut_off", "lift_A", "roughness", "bore_A", "viscosity", "length_A", "gravity",
        "lift_B", "bore_B", "length_B",
      ]
    });
  row("flow_b", "Q_B", "Flow to tank B", "L/s",
    {
      uses: [
        "run_out", "shut_off", "lift_A", "roughness", "bore_A", "viscosity", "length_A", "gravity",
        "lift_B", "bore_B", "length_B",
      ]
    });
  solveTogether(["flow_a", "flow_b"], () => [$.run_out / 10000, $.run_out / 10000],
    () => [$.run_out, $.run_out],
    (flow_a_, flow_b_) => [
      [
        $.shut_off * (1 - power((flow_a_ + flow_b_) / nonzero($.run_out), 2)),
        $.lift_A
        + 0.25
        / nonzero(
          power(
            checked(
              Math.log10,
              $.roughness / nonzero(3.7 * $.bore_A)
              + 5.74
              / nonzero(
                power(
                  flow_a_
                  / nonzero(Math.PI * power($.bore_A, 2) / 4)
                  * 1000
                  * $.bore_A
                  / nonzero($.viscosity)
                  * 1000,
                  0.9,
                )
              ),
            ),
            2,
          )
        )
        * $.length_A
        / nonzero($.bore_A)
        * power(flow_a_ / nonzero(Math.PI * power($.bore_A, 2) / 4) * 1000, 2)
        / nonzero(2 * $.gravity)
        * 1000,
      ],
      [
        $.shut_off * (1 - power((flow_a_ + flow_b_) / nonzero($.run_out), 2)),
        $.lift_B
        + 0.25
        / nonzero(
          power(
            checked(
              Math.log10,
              $.roughness / nonzero(3.7 * $.bore_B)
              + 5.74
              / nonzero(
                power(
                  flow_b_
                  / nonzero(Math.PI * power($.bore_B, 2) / 4)
                  * 1000
                  * $.bore_B
                  / nonzero($.viscosity)
                  * 1000,
                  0.9,
                )
              ),
            ),
            2,
          )
        )
        * $.length_B
        / nonzero($.bore_B)
        * power(flow_b_ / nonzero(Math.PI * power($.bore_B, 2) / 4) * 1000, 2)
        / nonzero(2 * $.gravity)
        * 1000,
      ],
    ]);
  row("head", "H", "Head of the pump", "m",
    () => $.shut_off * (1 - power(($.flow_a + $.flow_b) / nonzero($.run_out), 2)));
  row("power", "P", "Shaft power", "kW",
    () => $.density * $.gravity * ($.flow_a + $.flow_b) * $.head / nonzero($.efficiency) / 10000);
}

// In the pipes
function compute_in_the_pipes() {
  row("a_speed", "v", "Pipe A: Speed", "m/s",
    () => $.flow_a / nonzero(Math.PI * power($.bore_A, 2) / 4) * 1000,
    { uses: ["flow_a", "bore_A"] });
  row("a_reynolds", "Re", "Pipe A: Reynolds number", "",
    () => $.a_speed * $.bore_A / nonzero($.viscosity) * 1000);
  warnUnless("a_reynolds", () => $.a_reynolds >= 5000, "Re >= 5000",
    "The friction factor is for turbulent flow.");
  row("a_friction", "λ", "Pipe A: Friction factor", "",
    () => (
      0.25
      / nonzero(
        power(
          checked(
            Math.log10,
            $.roughness / nonzero(3.7 * $.bore_A) + 5.74 / nonzero(power($.a_reynolds, 0.9)),
          ),
          2,
        )
      )
    ), { uses: ["roughness", "bore_A", "a_reynolds"] });
  row("a_loss", "Δh", "Pipe A: Head lost", "m",
    () => (
      $.a_friction
      * $.length_A
      / nonzero($.bore_A)
      * power($.a_speed, 2)
      / nonzero(2 * $.gravity)
      * 1000
    ));
  row("b_speed", "v", "Pipe B: Speed", "m/s",
    () => $.flow_b / nonzero(Math.PI * power($.bore_B, 2) / 4) * 1000,
    { uses: ["flow_b", "bore_B"] });
  row("b_reynolds", "Re", "Pipe B: Reynolds number", "",
    () => $.b_speed * $.bore_B / nonzero($.viscosity) * 1000);
  warnUnless("b_reynolds", () => $.b_reynolds >= 5000, "Re >= 5000",
    "The friction factor is for turbulent flow.");
  row("b_friction", "λ", "Pipe B: Friction factor", "",
    () => (
      0.25
      / nonzero(
        power(
          checked(
            Math.log10,
            $.roughness / nonzero(3.7 * $.bore_B) + 5.74 / nonzero(power($.b_reynolds, 0.9)),
          ),
          2,
        )
      )
    ), { uses: ["roughness", "bore_B", "b_reynolds"] });
  row("b_loss", "Δh", "Pipe B: Head lost", "m",
    () => (
      $.b_friction
      * $.length_B
      / nonzero($.bore_B)
      * power($.b_speed, 2)
      / nonzero(2 * $.gravity)
      * 1000
    ));
}

function worksheet() {
  inputs();
  compute_the_pump_and_the_water();
  compute_the_tanks();
  compute_a_pump_that_feeds_two_tanks();
  compute_the_operating_point();
  compute_in_the_pipes();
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

// ---- Equations that are solved together, by Newton's method within limits ----
// The arithmetic and its order are those of the Python module, so that both find the same digits.

/** The shares of each range from which the search starts, until one finds a solution. */
const STARTS = [0.5, 0.25, 0.75, 0.05, 0.95];
const [MOST_STEPS, MOST_HALVINGS, NUDGE] = [100, 30, 1e-7];
/** The share of an equation's size by which its sides may differ at a solution. */
const CLOSE = 1e-9;

/** `sides` takes the unknowns in the order of their rows' keys, and gives each equation's two. */
function solveTogether(keys, lows, highs, sides) {
  statements.push((sheet) =>
    sheet.computeTogether(keys, () => {
      const [from, to] = [lows().map(finite), highs().map(finite)];
      const limits = from.map((own, at) => [Math.min(own, to[at]), Math.max(own, to[at])]);
      const gapsAt = (trial) =>
        sides(...trial).map(([left, right]) => finite(left) - finite(right));
      const point = solution(gapsAt, limits);
      keys.forEach((key, at) => sheet.values.set(key, point[at]));
      keys.forEach((key) => sheet.noteBranches(key, sheet.taken));
    }),
  );
}

function solution(gapsAt, limits) {
  for (const share of STARTS) {
    const start = limits.map(([low, high]) => low + share * (high - low));
    const found = unlessFaulty(() => search(gapsAt, start, limits));
    if (found) return found;
  }
  throw new Fault("no one solution of its equations was found between the limits");
}

function unlessFaulty(attempt) {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Fault) || error instanceof Absent) throw error;
  }
}

function search(gapsAt, point, limits) {
  let [gaps, sizes] = [gapsAt(point), []];
  for (let steps = 0; steps < MOST_STEPS; steps += 1) {
    const reach = limits.map(([low, high], at) => Math.abs(point[at]) + NUDGE * (high - low));
    const moves = slopesAt(gapsAt, point, gaps, limits).map((line) =>
      line.map((slope, at) => slope * reach[at]),
    );
    // An equation's size is by how much its unknowns move it, whatever its unit.
    sizes = moves.map((line) => nonzero(Math.abs(line[largest(line)])));
    const lines = moves.map((line, at) => [...line, -gaps[at]].map((cell) => cell / sizes[at]));
    const step = eliminated(lines).map((own, at) => own * reach[at]);
    const better = nearer(gapsAt, point, step, limits, sizes, miss(gaps, sizes));
    if (!better) break;
    [point, gaps] = better;
  }
  return miss(gaps, sizes) <= CLOSE * CLOSE ? point : null;
}

/** Halves a step until it misses by less than `before`, and gives that point with its gaps. */
function nearer(gapsAt, point, step, limits, sizes, before) {
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings += 1) {
    const trial = limits.map(([low, high], at) =>
      Math.min(Math.max(point[at] + step[at], low), high),
    );
    const gaps = unlessFaulty(() => gapsAt(trial));
    if (gaps && miss(gaps, sizes) < before) return [trial, gaps];
    step = step.map((own) => own / 2);
  }
  return null;
}

function miss(gaps, sizes) {
  const total = gaps.reduce((soFar, gap, at) => soFar + (gap / sizes[at]) * (gap / sizes[at]), 0);
  return Number.isFinite(total) ? total : Infinity;
}

/** For each equation, how its gap changes with each unknown. */
function slopesAt(gapsAt, point, gaps, limits) {
  const columns = limits.map(([low, high], at) => {
    const x = point[at];
    const nudge = NUDGE * (Math.abs(x) + 1e-3 * (high - low));
    const moved = x + nudge <= high ? x + nudge : x - nudge;
    const after = gapsAt(point.map((own, other) => (other === at ? moved : own)));
    return after.map((gap, line) => (gap - gaps[line]) / nonzero(moved - x));
  });
  return gaps.map((_, line) => columns.map((own) => own[line]));
}

/** Solves linear equations, each with its right side last, by Gauss-Jordan elimination. */
function eliminated(lines) {
  for (let at = 0; at < lines.length; at += 1) {
    const best = at + largest(lines.slice(at).map((line) => line[at]));
    [lines[at], lines[best]] = [lines[best], lines[at]];
    const pivot = lines[at][at];
    if (!(Math.abs(pivot) > 1e-13)) throw new Fault("the equations do not fix every unknown");
    const unit = lines[at].map((cell) => cell / pivot);
    lines = lines.map((line) => line.map((cell, place) => cell - line[at] * unit[place]));
    lines[at] = unit;
  }
  return lines.map((line) => line.at(-1));
}

/** The place of the first number that is farthest from zero. */
function largest(numbers) {
  const sizes = numbers.map(Math.abs);
  return sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0);
}

/** The facts of each row, in the order of the printed table. */
const rows = declared(worksheet, ["gravity", "shut_off", "flow_a"]);

// methodic checksum ac65af203a033073
