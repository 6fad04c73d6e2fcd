// Methodology: The cash flow of an energy saving
// Source: A discounted cash flow after tax, with made-up figures
// Written by `methodic build`. To change it, edit the spec and build again.

(function () {
"use strict";

/** The spec that this was built from, as a case file names it. */
const spec = Object.freeze({
  name: "cash_flow",
  version: null,
  hash: "818ee4f9473c2bc0f86e00fbeeb85f36db6e73d87e57466421004176ac1bf900",
});

// A row has its name, designation, label, unit and formula, and stands after those that it uses.
// These give the rows' values, each in its row's own unit.
const $ = rowsOf("");

// Inputs
function inputs() {
  input("capital", "C", "Capital cost", "€", { default: 400000 });
  input("life", "n", "Years of service", "", { default: 12 });
  input("saved", "E", "Energy saved each year", "MWh", { default: 1500 });
  input("price", "p", "Energy price in year 1", "€/MWh", { default: 55 });
  input("price_rise", "g", "Yearly rise in that price", "%", { default: 2 });
  input("upkeep", "M", "Upkeep each year", "€", { default: 8000 });
  input("tax_rate", "τ", "Tax rate", "%", { default: 25 });
  input("write_off", "d", "Years of straight-line depreciation", "", { default: 8 });
  input("discount", "i", "Discount rate", "%", { default: 8 });
}

// The project
function compute_the_project() {
  refuseUnless("capital", () => $.capital > 0, "C > 0", "");
  refuseUnless("life", () => $.life === roundTo($.life, 1), "a whole number", "",
    { uses: ["life"] });
  refuseUnless("life", () => 1 <= $.life && $.life <= 50, "1 <= n <= 50", "", { uses: ["life"] });
  refuseUnless("saved", () => $.saved >= 0, "E >= 0", "");
  refuseUnless("price", () => $.price >= 0, "p >= 0", "");
  refuseUnless("price_rise", () => -50 <= $.price_rise && $.price_rise <= 50, "-50% <= g <= 50%",
    "", { uses: ["price_rise"] });
}

// Tax and discounting
function compute_tax_and_discounting() {
  refuseUnless("tax_rate", () => 0 <= $.tax_rate && $.tax_rate < 100, "0 <= τ < 100%", "",
    { uses: ["tax_rate"] });
  refuseUnless("write_off", () => $.write_off === roundTo($.write_off, 1), "a whole number", "",
    { uses: ["write_off"] });
  refuseUnless("write_off", () => 1 <= $.write_off && $.write_off <= $.life, "1 <= d <= n", "",
    { uses: ["write_off", "life"] });
  refuseUnless("discount", () => 0 <= $.discount && $.discount <= 100, "0 <= i <= 100%", "",
    { uses: ["discount"] });
}

// Is it worth it?
function compute_is_it_worth_it() {
  refuseUnless("present_value", () => $.discount > -100, "rate > -100%", "");
}

// Year by year
function compute_year_by_year() {
  list("years", "", "Year", "", () => range(0, $.life), (member_) => member_,
    { set: "years", uses: ["life"] });
  list("saving", "", "Net saving", "€", () => $.years,
    (t_) => (
      t_ === 0 ? branch(0, 0)
      : branch(1, $.saved * $.price * power(1 + $.price_rise / 100, t_ - 1) - $.upkeep)
    ), { set: "years", uses: ["years", "saved", "price", "price_rise", "upkeep"] });
  list("depreciation", "", "Depreciation", "€", () => $.years,
    (t_) => (
      1 <= t_ && t_ <= $.write_off ? branch(0, $.capital / nonzero($.write_off)) : branch(1, 0)
    ), { set: "years", uses: ["years", "write_off", "capital"] });
  list("tax", "", "Tax", "€", () => $.years,
    (t_) => $.tax_rate * ($.saving.at(t_) - $.depreciation.at(t_)) / 100,
    { set: "years", uses: ["years", "tax_rate", "saving", "depreciation"] });
  list("cash", "", "Cash flow", "€", () => $.years,
    (t_) => t_ === 0 ? branch(0, -$.capital) : branch(1, $.saving.at(t_) - $.tax.at(t_)),
    { set: "years", uses: ["years", "capital", "saving", "tax"] });
  list("position", "", "Cash to date", "€", () => $.years,
    (t_) => (t_ === $.years.first ? branch(0, 0) : branch(1, $.position.at(t_ - 1))) + $.cash.at(t_),
    { set: "years", uses: ["years", "cash"] });
}

// Is it worth it?
function compute_is_it_worth_it_2() {
  row("present_value", "NPV", "Net present value", "€",
    () => sum($.years, (t_) => $.cash.at(t_) / nonzero(power(1 + $.discount / 100, t_))),
    { uses: ["years", "cash", "discount"] });
  row("rate_of_return", "IRR", "Rate of return", "%",
    () => solve(
      -90, 1000, (x_) => sum($.years, (t_) => $.cash.at(t_) / nonzero(power(1 + x_ / 100, t_))) - 0
    ), { uses: ["years", "cash"] });
  row("years_in_debt", "", "Years that end in debt", "",
    () => count($.years, (t_) => t_ > 0 && $.position.at(t_) < 0), { uses: ["years", "position"] });
}

function worksheet() {
  inputs();
  compute_the_project();
  compute_tax_and_discounting();
  compute_is_it_worth_it();
  compute_year_by_year();
  compute_is_it_worth_it_2();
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

// ---- Sums and their kin ----
// Each runs `over` a list or a range, and takes `term` of each number for which `where` holds.

const MOST_TERMS = 200000;

function grouped(number) {
  return number.toLocaleString("en-US");
}

/** The whole numbers between two limits. */
function range(low, high) {
  const [first, last] = [low, high].map((limit) => fifteenDigits(finite(limit)));
  if (!Number.isInteger(first) || !Number.isInteger(last)) {
    const limits = `from ${figure(low)} to ${figure(high)}`;
    throw new Fault(`it counts ${limits}, which must be whole numbers`);
  }
  if (last - first >= MOST_TERMS) {
    throw new Fault(`it counts more than ${grouped(MOST_TERMS)} terms`);
  }
  return { first, last };
}

function termsOf({ first, last }, term, where) {
  const terms = [];
  for (let done = 0; done <= last - first; done += 1) {
    if (!where || where(first + done)) terms.push(term(first + done));
  }
  return terms;
}

function sum(over, term, where) {
  return termsOf(over, term, where).reduce((total, own) => total + own, 0);
}

function product(over, term, where) {
  return termsOf(over, term, where).reduce((total, own) => total * own, 1);
}

function count(over, where) {
  return sum(over, () => 1, where);
}

function mean(over, term, where) {
  const terms = some("mean", termsOf(over, term, where));
  return terms.reduce((total, own) => total + own, 0) / terms.length;
}

function min(over, term, where) {
  return some("min", termsOf(over, term, where)).reduce((least, own) => Math.min(least, own));
}

function max(over, term, where) {
  return some("max", termsOf(over, term, where)).reduce((most, own) => Math.max(most, own));
}

function some(name, terms) {
  if (!terms.length) throw new Fault(`it takes the ${name} of no values`);
  if (terms.some(Number.isNaN)) throw new Fault(TOO_LARGE);
  return terms;
}

/** A formula that is the same all through a loop. A case computes it when it first needs it. */
function once(formula) {
  const known = new WeakMap();
  return () => {
    if (!known.has(current)) known.set(current, formula());
    return known.get(current);
  };
}

// ---- Lists, whose length the case decides ----

/** A list as formulas read it. `at` takes a member's own number, which need not start at 0. */
class List {
  /** While it is being filled, `wanted` is the length that it will have. */
  constructor(first, members = [], wanted = 0) {
    Object.assign(this, { first, members, wanted });
  }

  get last() {
    return this.first + this.members.length - 1;
  }

  at(number) {
    const whole = Number.isInteger(number) ? number : fifteenDigits(number);
    const member = this.members[whole - this.first];
    if (member !== undefined) return member;
    if (Number.isInteger(whole) && whole >= this.first && whole < this.first + this.wanted) {
      throw new Fault(`it asks for member ${figure(number)} of a list before that is computed`);
    }
    const has = this.members.length ? `runs from ${this.first} to ${this.last}` : "has no members";
    throw new Fault(`it asks for member ${figure(number)} of a list that ${has}`);
  }

  /** As `at`, for a formula that cannot use a blank. `key` is the list's own. */
  present(key, number) {
    const member = this.at(number);
    if (member !== null) return member;
    throw new Absent(`it uses ${key}(${Math.round(number)}), which has no value in this case`);
  }
}

/** Declares a row that has `term` of each number of the set or the range that `over` gives. */
function list(key, designation, label, unit, over, term, more) {
  row(key, designation, label, unit, { kind: "list", item: "number", ...more });
  loop([{ key, over, term }]);
}

/** Makes one loop of the lists that `declare` declares, which use each other's members. */
function together(declare) {
  const start = statements.length;
  declare();
  loop(statements.splice(start).flatMap((statement) => statement.lists));
}

function loop(lists) {
  const keys = lists.map(({ key }) => key);
  const statement = (sheet) => sheet.computeTogether(keys, () => fill(lists, sheet));
  statements.push(Object.assign(statement, { lists }));
}

/** Grows lists a member at a time, so that each can read the members before. */
function fill(lists, sheet) {
  const { first, last } = lists[0].over();
  const empty = () => new List(first, [], last - first + 1);
  const growing = lists.map((own) => ({ ...own, value: empty(), taken: new Set() }));
  for (const { key, value } of growing) sheet.values.set(key, value);
  for (let done = 0; done <= last - first; done += 1) {
    for (const { key, term, value, taken } of growing) {
      sheet.taken = taken;
      try {
        value.members.push(computed(term(first + done)));
      } catch (error) {
        throw Object.assign(error, { row: key, member: first + done });
      }
    }
  }
  for (const { key, taken } of growing) sheet.noteBranches(key, taken);
}

/** The facts of each row, in the order of the printed table. */
const rows = declared(worksheet, ["capital"]);
(globalThis.methodic ??= Object.create(null))["cash_flow"] = { calculate, evaluate, rows, roundTo, Refusal, spec };
})();

// methodic checksum ffc43aaaf4fa4865
