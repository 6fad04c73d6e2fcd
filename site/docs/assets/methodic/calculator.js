// Written by `methodic build`. Do not edit.
(() => {
"use strict";

// The page's own words and its numbers, in the language that the spec names.

/** What parts the thousands, and what stands before the decimals. */
const ENGLISH_MARKS = [",", "."];
const language = { marks: ENGLISH_MARKS, phrases: {} };

/** Each `{}` in the English stands for one of the values. */
function say(english, ...values) {
  return sayAround(english, ...values).join("");
}

/** As a list of pieces, for values that are elements or lists of them. */
function sayAround(english, ...values) {
  const words = Object.hasOwn(language.phrases, english) ? language.phrases[english] : english;
  return words.split("{}").flatMap((piece, at) => [at ? values[at - 1] : [], piece].flat());
}

/** Digits that are written as in English, with this language's marks and order. */
function local(digits) {
  if (language.marks[1] === ENGLISH_MARKS[1]) return digits;
  const ordered = digits.replace(/^(-?)(\p{Sc})(.*)/u, "$1$3\u00a0$2");
  return ordered.replace(/[,.]/g, (mark) => language.marks[ENGLISH_MARKS.indexOf(mark)]);
}

function counted(number) {
  return local(number.toLocaleString("en-US"));
}

// Reads what was typed in a field: gives its `value`, or the `problem` with it.


const AMOUNT = /^[-+]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)(e[-+]?\d{1,3})?$/i;
const IN_SPACED_THOUSANDS = /^[-+]?[1-9]\d{0,2}(\s\d{3})+(,\d*)?$/;

/** `marks` are those with which its number is written. A link has the English ones. */
function readField(row, typed, marks = language.marks) {
  const text = typed.trim();
  if (row.kind === "text" && (text || row.default !== null)) return { value: typed };
  if (!text) return !row.required && row.default === null ? {} : problem("Enter a value.");
  if (row.kind === "yes or no") {
    return ["yes", "no"].includes(text) ? { value: text === "yes" } : problem("Choose yes or no.");
  }
  if (row.kind === "date") {
    return isDate(text) ? { value: text } : problem("Enter a date like 2024-03-31.");
  }
  if (row.kind === "option") {
    return row.options.includes(typed) ? { value: typed } : problem("Choose one of the options.");
  }
  return readAmount(row, text.replace(/[−–]/g, "-"), marks[1] !== ENGLISH_MARKS[1]);
}

/** What a field holds for a value, so that it reads back as the same. */
function fieldText(value, marks = language.marks) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" ? String(value).replace(".", marks[1]) : (value ?? "");
}

function problem(english, ...values) {
  return { problem: say(english, ...values) };
}

function isDate(text) {
  const day = new Date(`${text}T00:00Z`);
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && day.toJSON()?.startsWith(text);
}

function readAmount(row, text, hasDecimalComma) {
  let digits = row.unit && text.endsWith(row.unit) ? text.slice(0, -row.unit.length).trim() : text;
  const currency = /^\p{Sc}/u.exec(row.unit)?.[0];
  if (currency)
    digits = digits.replace(/^([-+]?)(\p{Sc})/u, (all, sign, own) =>
      own === currency ? sign : all,
    );
  const isBare = digits === text;
  if (hasDecimalComma) {
    // One reader takes 1.250 for a thousand and more, and another for one and a quarter.
    if (/^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(digits)) {
      const readings = ["", ","].map((mark) => digits.replace(".", mark));
      return problem("This can be read in two ways. Write {} or {}.", ...readings);
    }
    if (IN_SPACED_THOUSANDS.test(digits)) digits = digits.replace(/\s/g, "");
    digits = digits.replace(/[,.]/g, (mark) => (mark === "," ? "." : ","));
  }
  if (!AMOUNT.test(digits)) {
    const mark = hasDecimalComma
      ? "Write a decimal with a comma."
      : "Write a decimal with a point.";
    const unit = row.unit ? say("Enter one in {}.", row.unit) : "";
    const hint = /^[-\d.]+,\d+$/.test(digits) ? say(mark) : unit;
    return { problem: `${say("This is not a number.")} ${hint}`.trim() };
  }
  const value = Number(digits.replaceAll(",", ""));
  if (!Number.isFinite(value)) return problem("This is too large for a number.");
  if (row.whole && !Number.isInteger(value)) return problem("Enter a whole number.");
  if (row.unit === "%" && isBare && value !== 0 && Math.abs(value) < 1) {
    const whole = local(String(Number((value * 100).toPrecision(10))));
    return { value, note: say("Read as {}%. For {}%, enter {}.", text, whole, whole) };
  }
  return { value };
}

// The lines of an input table as they are typed: for each line, the texts of its cells.
// Neither is ever changed in place, so what is read of one holds for as long as it lasts.


const textsOfValue = new WeakMap();
const readingOf = new WeakMap();
const NO_LINES = [];

function linesOf(row, value) {
  if (!value) return NO_LINES;
  const texts = () => value.map((line) => row.columns.map(({ name }) => fieldText(line[name])));
  return remembered(textsOfValue, value, texts);
}

function areSameLines(one, other) {
  const isSame = (line, at) => line.every((cell, place) => cell === other[at][place]);
  return one.length === other.length && one.every(isSame);
}

/** The table's `value`; or the `problem` with its first bad cell, and that cell's `line`. */
function readLines(row, lines) {
  if (!lines.length && row.default === null)
    return row.required ? { problem: say("Add a line, or paste some.") } : {};
  const read = lines.map((line) => readLine(row, line));
  const at = read.findIndex(({ problems }) => problems);
  if (at < 0) return { value: read.map(({ value }) => value) };
  const place = read[at].problems.findIndex(Boolean);
  const others = read.filter(({ problems }) => problems).length - 1;
  const sentences = [
    say("Line {}, {}: {}", counted(at + 1), row.columns[place].name, read[at].problems[place]),
    others ? say("Other lines with a bad cell: {}.", counted(others)) : "",
  ];
  return { problem: sentences.join(" ").trim(), line: at + 1 };
}

/** Its `value`; or its `problems`, with a place for each cell. */
function readLine(row, line) {
  return remembered(readingOf, line, () => {
    const cells = row.columns.map((column, place) => readField(column, line[place]));
    if (cells.some(({ problem }) => problem))
      return { problems: cells.map(({ problem }) => problem) };
    return {
      value: Object.fromEntries(row.columns.map(({ name }, at) => [name, cells[at].value])),
    };
  });
}

function emptyLine(row) {
  return row.columns.map(() => "");
}

/** Readable lines as a spreadsheet would copy them, under their headings. */
function tabbedText(row, lines, marks = language.marks) {
  const quoted = (text) =>
    /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text || '""';
  const cells = (line) =>
    row.columns.map(({ name }) => fieldText(readLine(row, line).value[name], marks));
  const headings = row.columns.map(({ name, unit }) => (unit ? `${name} [${unit}]` : name));
  return [headings, ...lines.map(cells)].map((line) => line.map(quoted).join("\t")).join("\n");
}

function remembered(known, key, make) {
  if (!known.has(key)) known.set(key, make());
  return known.get(key);
}

// A case: an example or the defaults, with what the reader has changed, and what comes of it.


const MOST_AT_EACH_KEY = 5000;

class Case {
  /** `typed` has each changed field's text or table's lines. A case that is `released` holds no row. */
  constructor(worksheet, example, typed = new Map(), released = false) {
    Object.assign(this, { worksheet, example, typed, released });
    const given = example?.settings ?? [];
    this.given = new Map(given.filter(([key]) => !released || worksheet.rows.get(key).input));
    this.held = [...this.given.keys()]
      .map((key) => worksheet.rows.get(key))
      .filter((row) => !row.input);
    const read = (row) => (row.kind === "table" ? readLines : readField)(row, this.text(row));
    this.fields = new Map(worksheet.inputs.map((row) => [row.key, read(row)]));
  }

  get isChanged() {
    return this.typed.size > 0 || this.released;
  }

  get isReadable() {
    return [...this.typed.keys()].every((key) => !this.fields.get(key).problem);
  }

  get title() {
    const title = this.example?.title ?? say("The defaults");
    if (!this.isChanged) return title;
    const start = this.example?.short ?? say("the defaults");
    const inputs = say(
      this.typed.size === 1 ? "{} input changed" : "{} inputs changed",
      this.typed.size,
    );
    return say("Your case: {}, with {}", start, this.typed.size ? inputs : say("no row held"));
  }

  text(row) {
    return this.typed.get(row.key) ?? this.startingText(row);
  }

  startingText(row) {
    const value = this.given.get(row.key) ?? row.default;
    return row.kind === "table" ? linesOf(row, value) : fieldText(value);
  }

  with(row, text) {
    const typed = new Map(this.typed).set(row.key, text);
    const start = this.startingText(row);
    if (row.kind === "table" ? areSameLines(text, start) : text === start) typed.delete(row.key);
    return new Case(this.worksheet, this.example, typed, this.released);
  }

  /** What the model is given. A field that cannot be read makes it refuse. */
  settings() {
    const settings = Object.create(null);
    for (const row of this.held) settings[row.key] = this.given.get(row.key);
    for (const [key, field] of this.fields) settings[key] = field.problem ? NaN : field.value;
    return settings;
  }

  /** The values and the branches taken, with `messages`: refusals, then warnings, then notes. */
  compute() {
    const { worksheet } = this;
    const { values, branches, refusals, warnings } = worksheet.model.evaluate(this.settings());
    const said = (kind, { row, message, line, column }) => {
      const field = kind === "refusal" ? this.fields.get(row) : null;
      const text = field?.problem ?? worksheet.inLabels(message);
      return { kind, row: worksheet.rows.get(row), text, line: field?.line ?? line, column };
    };
    const noted = [...this.typed.keys()].filter((key) => this.fields.get(key).note);
    const messages = [
      ...refusals.map((refusal) => said("refusal", refusal)),
      ...warnings.map((warning) => said("warning", warning)),
      ...noted.map((row) => said("note", { row, message: this.fields.get(row).note })),
    ];
    const lists = [...Object.values(values), ...this.typed.values()].filter(Array.isArray);
    const isLong = lists.some(({ length }) => length > MOST_AT_EACH_KEY);
    return { values, branches, messages, isLong, isRefused: refusals.length > 0 };
  }
}

// Makes elements. Words always enter as text, never as HTML.


const OPENINGS = { refusal: "Refused", warning: "Warning", note: "Note" };

function element(tag, attributes = {}, ...children) {
  return furnished(document.createElement(tag), attributes, children);
}

function shape(tag, attributes = {}, ...children) {
  return furnished(
    document.createElementNS("http://www.w3.org/2000/svg", tag),
    attributes,
    children,
  );
}

function mathematics(tag, ...children) {
  return furnished(
    document.createElementNS("http://www.w3.org/1998/Math/MathML", tag),
    {},
    children,
  );
}

function messageLine({ kind, text }) {
  const opening = element("b", {}, `${say(OPENINGS[kind])}. `);
  return element("p", { class: `message ${kind}` }, opening, text);
}

function button(words, onClick) {
  const made = element("button", { type: "button" }, words);
  made.addEventListener("click", onClick);
  return made;
}

function labelled(words, control) {
  return element("label", {}, element("span", {}, words), control);
}

function option(value, words) {
  return element("option", { value }, words);
}

function furnished(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

// A few amounts as a table of bars.


/** Each line has its name, its amount and the text of that. */
function bars(lines) {
  const largest = Math.max(...lines.map(([, amount]) => Math.abs(amount))) || 1;
  const line = ([name, amount, text]) => {
    const bar = element("span", { class: amount < 0 ? "bar negative" : "bar" });
    bar.style.width = `${(Math.abs(amount) / largest) * 100}%`;
    const cells = [bar, text].map((content) => element("td", {}, content));
    return element("tr", {}, element("th", { scope: "row" }, name), ...cells);
  };
  return element("table", { class: "bars" }, element("tbody", {}, ...lines.map(line)));
}

// What a total is made of.

const MOST_PARTS = 12;

/** The `total` that stands for a result, and `parts` that add up to it; or null if it has none. */
function breakdown(current, values, result) {
  const { rows } = current.worksheet;
  const used = (row) => row.uses.map((key) => rows.get(key));

  function termsOf(row) {
    if (current.held.includes(row) || current.fields.get(row.key)?.value !== undefined) return null;
    if (row.terms) return row.terms.map(([key, sign]) => ({ row: rows.get(key), sign }));
    const copied = used(row).find(
      (each) => each.unit === row.unit && values[each.key] === values[row.key],
    );
    return copied ? termsOf(copied) : null;
  }

  // A cost per unit of something is broken down as the cost behind it.
  const costs = used(result).filter((row) => /\p{Sc}/u.test(row.unit));
  const total = [result, ...(costs.length === 1 ? costs : [])].find(
    (row) => row.kind === "number" && values[row.key] && termsOf(row),
  );
  if (!total) return null;

  let terms = termsOf(total);
  const size = ({ row }) => Math.abs(values[row.key]);
  const opens = (term) =>
    size(term) > 0 && terms.length + (termsOf(term.row)?.length ?? Infinity) - 1 <= MOST_PARTS;
  for (let next; (next = terms.filter(opens).sort((a, b) => size(b) - size(a))[0]);) {
    const inner = termsOf(next.row).map(({ row, sign }) => ({ row, sign: sign * next.sign }));
    terms = terms.flatMap((term) => (term === next ? inner : [term]));
  }

  const amounts = new Map();
  for (const { row, sign } of terms)
    amounts.set(row, (amounts.get(row) ?? 0) + sign * values[row.key]);
  const parts = [...amounts]
    .map(([row, amount]) => ({ row, amount }))
    .filter(({ amount }) => amount !== 0);
  const rest = parts.reduce((left, { amount }) => left - amount, values[total.key]);
  if (Math.abs(rest) > 1e-9 * Math.abs(values[total.key])) parts.push({ row: null, amount: rest });
  return { total, parts };
}

// How many digits a value shows. It follows methodic/document/display.py, digit for digit.


const SIGNIFICANT = 4;
const WORKING_DIGITS = 8;

function shown(row, value, roundTo) {
  if (Array.isArray(value)) return lengthOf(row, value);
  if (row.check && typeof value === "boolean") return say(value ? "passes" : "FAILS");
  if (typeof value !== "number") return wordsOf(value);
  const digits = figure(...withFigures(Math.abs(value), row.digits, roundTo), row.input, roundTo);
  const mayBeYear = !row.unit && Math.abs(value) < 10000;
  const text = mayBeYear ? digits.replaceAll(",", "") : digits;
  const sign = value < 0 && /[^0.,]/.test(text) ? "-" : "";
  return local(sign + (/^(\p{Sc})[\p{L}\d_]*$/u.exec(row.unit)?.[1] ?? "") + text);
}

/** Two decimals, or as many more as tell it from 1: a check that fails must not read 1.00. */
function shownRatio(ratio, roundTo) {
  if (ratio === null) return "";
  if (Math.abs(ratio) >= 1e6) return local(scientific(ratio, 2));
  const rounded = (places) => roundTo(ratio, Number(`1e-${places}`));
  const places = [2, 3, 4, 5, 6, 7, 8, 9].find((own) => rounded(own) !== 1) ?? 2;
  const sign = rounded(places) < 0 ? "-" : "";
  return sign + local(withCommas(Math.abs(rounded(places)).toFixed(places)));
}

/** With enough digits to follow a formula's arithmetic. */
function putIn(value) {
  if (typeof value !== "number") return wordsOf(value);
  const wholeDigits = Math.min(Math.trunc(Math.abs(value)).toFixed().length, 15);
  return brief(value, Math.max(WORKING_DIGITS, wholeDigits)).replace("-", "−");
}

/** A value that is no number, in the page's language. */
function wordsOf(value) {
  return typeof value === "string" ? value : say(plainText(value));
}

function typesetUnit(unit) {
  const raised = (power) => power.replace(/./g, (own) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[own] ?? "⁻");
  const text = unit.replace(/\^(-?\d+)(?![.\d])/g, (_, power) => raised(power));
  return text === "1" ? "" : text.replace(/\bdeg([CFR]?)\b/g, "°$1");
}

/** The value in full, in no language, as a file holds it. */
function plainText(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return value === null ? "absent" : String(value);
}

/** A number with at most so many significant digits. */
function brief(value, digits) {
  const size = Math.abs(value);
  const notation = size >= 1e15 || (size && size < 1e-6) ? "scientific" : "standard";
  return local((value + 0).toLocaleString("en-US", { maximumSignificantDigits: digits, notation }));
}

function withUnit(row, text) {
  if (!row.unit || /\p{Sc}/u.test(text) || !/\d/.test(text)) return text;
  const unit = typesetUnit(row.unit);
  return "%°".includes(unit) ? text + unit : `${text} ${unit}`;
}

/** The size and the digits with which it shows, where a row asks for significant figures. */
function withFigures(size, digits, roundTo) {
  const figures = digits?.[2];
  if (!figures) return [size, digits];
  const place = magnitudeOf(size) + 1 - figures;
  const rounded = Math.abs(place) < 290 ? roundTo(size, Number(`1e${place}`)) : size;
  const magnitude = magnitudeOf(rounded);
  const isFixed = magnitude > -6 && magnitude < 15;
  return [rounded, isFixed ? [Math.max(figures - 1 - magnitude, 0)] : [figures - 1, true]];
}

function magnitudeOf(size) {
  return size ? Math.floor(Math.log10(size)) : 0;
}

function figure(size, digits, isInput, roundTo) {
  const magnitude = magnitudeOf(size);
  const [decimals, isScientific] = digits ?? [];
  const fixed = (places) => withCommas(roundTo(size, Number(`1e${-places}`)).toFixed(places));
  if (
    !digits &&
    isInput &&
    Number(size.toPrecision(10)) === size &&
    magnitude > -7 &&
    magnitude < 15
  ) {
    // A year reads wrongly with a comma.
    return size >= 10000 ? withCommas(String(size)) : String(size);
  }
  if (!digits && magnitude > -6 && magnitude < 15) {
    const places = Math.max(SIGNIFICANT - 1 - magnitude, 0);
    return places ? fixed(places).replace(/\.?0+$/, "") : fixed(0);
  }
  if (!digits || isScientific || magnitude >= 15) {
    const places = isScientific ? decimals : SIGNIFICANT - 1;
    const rounded =
      Math.abs(magnitude) < 290 ? roundTo(size, Number(`1e${magnitude - places}`)) : size;
    return scientific(rounded, places);
  }
  return fixed(decimals);
}

function scientific(number, places) {
  const text = number.toExponential(places).toUpperCase();
  return text.replace(/([+-])(\d)$/, "$10$2");
}

function lengthOf(row, members) {
  const [count, isOne] = [counted(members.length), members.length === 1];
  if (row.kind === "table") return say(isOne ? "{} line" : "{} lines", count);
  if (row.set === row.key)
    return members.length ? say("{} to {}", members[0], members.at(-1)) : say("no members");
  if (!row.check) return say(isOne ? "{} value" : "{} values", count);
  const failing = members.filter((passes) => !passes).length;
  if (failing) return say("FAILS for {} of {}", counted(failing), count);
  return members.length ? say("passes for {} of {}", count, count) : say("nothing to check");
}

function withCommas(text) {
  return text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

// Draws a sweep or a list. A line is dashed where there is a warning, and broken at a refusal.


const HEIGHT = 280;
const MARGIN = { top: 26, right: 24, bottom: 44 };
const DIGIT_WIDTH = 7;
const MOST_COLUMNS = 60;

/**
 * `marked` is the case's own point of a sweep, or null for the members of a list.
 * `words` has `x`, `y` and the `summary` for a screen reader.
 */
function plot(points, marked, words, width) {
  const heights = points.filter(({ y }) => y !== null).map(({ y }) => y);
  const yTicks = ticks(Math.min(0, ...heights), Math.max(0, ...heights), 5);
  const left = 14 + DIGIT_WIDTH * Math.max(...yTicks.map((tick) => brief(tick, 6).length));
  const hasColumns = !marked && points.length <= MOST_COLUMNS;
  const [low, high] = [points[0].x - hasColumns / 2, points.at(-1).x + hasColumns / 2];
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const across = scale(low, high, left, right);
  const up = scale(yTicks[0], yTicks.at(-1), bottom, MARGIN.top);
  const room = 30 + DIGIT_WIDTH * Math.max(brief(low, 3).length, brief(high, 3).length, 4);
  const xTicks = ticks(low, high, (right - left) / room).filter(
    (tick) => tick >= low && tick <= high && (marked || Number.isInteger(tick)),
  );
  const text = (x, y, anchor, content) => shape("text", { x, y, "text-anchor": anchor }, content);
  const column = ({ x, y }) => {
    const [start, end] = [across(x - 0.38), across(x + 0.38)];
    const d = `M${start} ${up(0)}V${up(y ?? 0)}H${end}V${up(0)}z`;
    return shape("path", { class: y < 0 ? "column negative" : "column", d });
  };
  const isMarked = marked && marked.y !== null && marked.x >= low && marked.x <= high;
  return shape(
    "svg",
    { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": words.summary },
    ...yTicks.map((tick) => shape("path", { class: "grid", d: `M${left} ${up(tick)}H${right}` })),
    ...yTicks.map((tick) => text(left - 8, up(tick) + 4, "end", brief(tick, 6))),
    ...xTicks.map((tick) => shape("path", { class: "grid", d: `M${across(tick)} ${bottom}v5` })),
    ...xTicks.map((tick) => text(across(tick), bottom + 18, "middle", brief(tick, 10))),
    text((left + right) / 2, HEIGHT - 6, "middle", words.x),
    text(0, 12, "start", words.y),
    ...(hasColumns ? points.map(column) : []),
    ...runs(hasColumns ? [] : points).map(({ members, hasWarning }) => {
      const path = members.map(({ x, y }) => `${across(x)} ${up(y)}`).join("L");
      return shape("path", { class: hasWarning ? "line warned" : "line", d: `M${path}h0` });
    }),
    isMarked ? shape("circle", { cx: across(marked.x), cy: up(marked.y), r: 5 }) : "",
  );
}

function runs(points) {
  const found = [];
  points.forEach((point, index) => {
    if (point.y === null) return;
    const before = points[index - 1]?.y ?? null;
    if (before !== null && found.at(-1).hasWarning === point.hasWarning)
      found.at(-1).members.push(point);
    else
      found.push({
        members: before === null ? [point] : [points[index - 1], point],
        hasWarning: point.hasWarning,
      });
  });
  return found;
}

function scale(low, high, start, end) {
  return (value) => Math.round((start + ((value - low) / (high - low)) * (end - start)) * 10) / 10;
}

/** Round numbers that span a range, in at most about `most` steps. */
function ticks(low, high, most) {
  if (high === low) return [low, low + 1];
  const rough = (high - low) / Math.max(most, 2);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  if (!(last - first < 100)) return [low, high];
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

// One result over a range of one input, with the other inputs as they are in the case.

const STEPS = 60;
const LONGEST_WAIT_MS = 30;

/** From half of the input's value to one and a half times it. */
function usualRange(input, value) {
  if (typeof value !== "number" || value === 0) return [0, input.unit === "%" ? 100 : 1];
  const ends = [value / 2, value * 1.5].map((end) => Number(end.toPrecision(3)));
  const [low, high] = ends.sort((a, b) => a - b);
  return [low, input.unit === "%" && value <= 100 ? Math.min(high, 100) : high];
}

/** An input that is refused unless it is whole, such as a count, is swept over whole numbers. */
async function sweepRange(current, result, input, low, high, signal) {
  const values = spread(low, high);
  const whole = [...new Set(values.map(Math.round))].filter((x) => x >= low && x <= high);
  if (input.whole) return sweep(current, result, input, whole, signal);
  const points = await sweep(current, result, input, values, signal);
  const isCount = whole.length > 1 && points.every(({ x, y }) => y === null || Number.isInteger(x));
  return isCount ? sweep(current, result, input, whole, signal) : points;
}

function spread(low, high) {
  const at = (step) => low * (1 - step / STEPS) + high * (step / STEPS);
  return Array.from({ length: STEPS + 1 }, (_, step) => Number(at(step).toPrecision(12)));
}

/**
 * For each value of the input, `y` is the result, or null where there is none.
 * It lets the page answer the reader in between, and stops short once the `signal` is aborted.
 */
async function sweep(current, result, input, values, signal) {
  const [settings, points] = [current.settings(), []];
  let started = performance.now();
  for (const x of values) {
    if (performance.now() - started > LONGEST_WAIT_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      started = performance.now();
    }
    if (signal.aborted) break;
    settings[input.key] = x;
    const outcome = current.worksheet.model.evaluate(settings);
    points.push({ x, y: outcome.values[result.key], hasWarning: outcome.warnings.length > 0 });
  }
  return points;
}

// A chart of any result against any input, with the result's breakdown beside it.


class Charts {
  constructor(worksheet, place, onChoice) {
    this.worksheet = worksheet;
    const results = [...worksheet.rows.values()].filter(
      (row) => !row.input && row.kind === "number",
    );
    const headline = worksheet.rows.get(worksheet.sheet.headline);
    const inputs = worksheet.inputs.filter(({ kind }) =>
      ["number", "option", "yes or no"].includes(kind),
    );
    this.results = this.menu(results, headline);
    this.inputs = this.menu(inputs, usualInput(inputs, worksheet.behind(headline)));
    this.ends = [0, 1].map(() => element("input", { type: "text", autocomplete: "off" }));
    this.range = element(
      "div",
      {},
      labelled(say("From"), this.ends[0]),
      labelled(say("To"), this.ends[1]),
    );
    this.figures = [
      element("figure", { class: "sweep" }),
      element("figure", { class: "breakdown" }),
    ];
    const controls = [
      labelled(say("Result"), this.results),
      labelled(say("Against"), this.inputs),
      this.range,
    ];
    const toolbar = element("div", { class: "toolbar" }, ...controls);
    place.replaceChildren(toolbar, element("div", { class: "figures" }, ...this.figures));
    this.results.addEventListener("change", onChoice);
    this.inputs.addEventListener("change", () => {
      this.ends.forEach((end) => (end.value = ""));
      this.draw();
    });
    this.range.addEventListener("input", () => this.draw());
    new ResizeObserver(() => this.drawIfResized()).observe(this.figures[0]);
  }

  get result() {
    return this.worksheet.rows.get(this.results.value);
  }

  menu(rows, chosen) {
    const options = (sheet) =>
      rows.filter((row) => row.sheet === sheet).map((row) => option(row.key, axisWords(row)));
    const groups = this.worksheet.sheets.map((sheet) =>
      element("optgroup", { label: sheet.title }, ...options(sheet)),
    );
    const entries =
      groups.length > 1 ? groups.filter((group) => group.children.length) : [...groups[0].children];
    const select = element("select", { autocomplete: "off" }, ...entries);
    select.value = chosen.key;
    return select;
  }

  /** A sweep computes many cases, so it waits for a pause in the typing. Nothing stale shows meanwhile. */
  show(view) {
    this.view = view;
    this.figures[0].setAttribute("aria-busy", true);
    this.figures[1].replaceChildren(...this.parts());
    this.sweeping?.abort();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.draw(), 120);
  }

  drawIfResized() {
    if (this.width && this.width !== this.figures[0].clientWidth)
      requestAnimationFrame(() => this.draw());
  }

  async draw() {
    const input = this.worksheet.rows.get(this.inputs.value);
    this.width = this.figures[0].clientWidth;
    this.range.hidden = input.kind !== "number";
    this.sweeping?.abort();
    const { signal } = (this.sweeping = new AbortController());
    this.figures[0].setAttribute("aria-busy", true);
    const parts = await this.swept(input, signal);
    if (signal.aborted) return;
    const caption = element("figcaption", {}, say("{} against {}", this.result.title, input.title));
    this.figures[0].replaceChildren(caption, ...parts);
    this.figures[0].removeAttribute("aria-busy");
  }

  async swept(input, signal) {
    const { current, outcome } = this.view;
    if (outcome.isRefused) return [sentence("There is no chart while the case is refused.")];
    if (outcome.isLong && this.askedFor !== current) {
      const ask = () => {
        this.askedFor = current;
        this.draw();
      };
      const asking = element("div", { class: "toolbar" }, button(say("Draw the chart"), ask));
      return [sentence("With so many lines, the chart takes a while."), asking];
    }
    const marked = { x: outcome.values[input.key], y: outcome.values[this.result.key] };
    if (input.kind !== "number") {
      const points = await sweep(
        current,
        this.result,
        input,
        input.kind === "yes or no" ? [true, false] : input.options,
        signal,
      );
      const words = ({ x, hasWarning }) =>
        wordsOf(x) +
        (x === marked.x ? ` (${say("this case")})` : "") +
        (hasWarning ? `, ${say("with a warning")}` : "");
      return [
        this.bars(
          points.map((point) => [words(point), point.y]),
          this.result,
        ),
      ];
    }
    const usual = usualRange(input, marked.x);
    this.ends.forEach((end, index) => (end.placeholder = fieldText(usual[index])));
    const [low, high] = this.ends.map(
      (end, index) =>
        readField({ ...input, whole: false }, end.value.trim() || fieldText(usual[index])).value,
    );
    if (!(low < high && Number.isFinite(high - low)))
      return [sentence("From and To must be numbers, the smaller first.")];
    const points = await sweepRange(current, this.result, input, low, high, signal);
    const computed = points.filter(({ y }) => y !== null);
    if (!computed.length || points.length < 2)
      return [sentence("There is no result anywhere in this range.")];
    const at = ({ x, y }) => say("{} at {}", this.text(this.result, y), brief(x, 6));
    const summary = say("From {} to {}.", at(computed[0]), at(computed.at(-1)));
    const words = { x: axisWords(input), y: this.result.unit, summary };
    const key = [
      summary,
      marked.x !== null &&
        marked.y !== null &&
        marked.x >= low &&
        marked.x <= high &&
        say("The dot is this case."),
      computed.some(({ hasWarning }) => hasWarning) && say("Dashes mark cases with a warning."),
      computed.length < points.length && say("A gap is where there is no result."),
    ];
    return [
      plot(points, marked, words, Math.max(this.width, 280)),
      element("p", {}, key.filter(Boolean).join(" ")),
    ];
  }

  parts() {
    const { current, outcome } = this.view;
    if (outcome.isRefused) return [];
    const found = breakdown(current, outcome.values, this.result);
    if (!found)
      return [
        sentence("{} is not a sum of other rows, so it has no breakdown.", this.result.title),
      ];
    const { total, parts } = found;
    const name = (row) =>
      row
        ? element("a", { href: this.worksheet.href(row) }, row.title)
        : say("Other terms and rounding");
    const table = this.bars(
      parts.map(({ row, amount }) => [name(row), amount]),
      total,
    );
    const sum = this.text(total, outcome.values[total.key]);
    table.append(
      element(
        "tfoot",
        {},
        element(
          "tr",
          {},
          element("th", { scope: "row" }, say("Total")),
          element("td"),
          element("td", {}, sum),
        ),
      ),
    );
    return [element("figcaption", {}, say("Breakdown of {}", axisWords(total))), table];
  }

  bars(amounts, row) {
    const text = (amount) => (amount === null ? say("no result") : this.text(row, amount));
    return bars(amounts.map(([name, amount]) => [name, amount, text(amount)]));
  }

  text(row, value) {
    return shown(row, value, this.worksheet.model.roundTo);
  }
}

/** The first number with a unit that the result depends on. */
function usualInput(inputs, behind) {
  const numbers = inputs.filter((row) => row.kind === "number" && behind.has(row.key));
  return numbers.find((row) => row.unit) ?? numbers[0] ?? inputs[0];
}

function axisWords(row) {
  return row.unit ? `${row.title}, ${row.unit}` : row.title;
}

function sentence(...words) {
  return element("p", {}, say(...words));
}

// The field, drop-down or tick box of an input.


class Field {
  /** Whether a case takes too long to compute at each key. Leaving the field counts as Enter. */
  static waitsForEnter = false;

  constructor(row, onChange) {
    this.row = row;
    this.control = controlOf(row);
    this.isTickBox = this.control.type === "checkbox";
    this.control.name = row.key;
    this.label = row.unit ? say("{}, in {}", row.title, row.unit) : row.title;
    this.control.setAttribute("aria-label", this.label);
    for (const kind of ["input", "change"]) {
      const isDue = () => kind === (Field.waitsForEnter ? "change" : "input");
      this.control.addEventListener(kind, () => isDue() && onChange(row, this.text));
    }
  }

  get text() {
    if (this.isTickBox) return this.control.checked ? "yes" : "no";
    return this.control.value;
  }

  /** `standIn` is what the method takes where the field is left empty. */
  show(text, standIn, isRefused) {
    const { control } = this;
    if (control.options) this.offerStray(text);
    if (this.isTickBox) control.checked = text === "yes";
    else if (control.value !== text) control.value = text;
    if (control.type === "text") control.placeholder = standIn;
    else if (control.options?.[0].value === "")
      control.options[0].text = standIn ? `(${standIn})` : "";
    control.setAttribute("aria-invalid", isRefused);
  }

  /** A drop-down shows a pasted word that is none of its options, until another is chosen. */
  offerStray(text) {
    if (this.stray?.value === text) return;
    this.stray?.remove();
    const isOffered = [...this.control.options].some(({ value }) => value === text);
    this.stray = isOffered ? null : this.control.appendChild(option(text, text));
  }
}

function controlOf(row) {
  const mayBeEmpty = row.default === null;
  if (row.kind === "date" && !row.isColumn)
    return element("input", { type: "date", max: "9999-12-31" });
  if (["number", "text", "date"].includes(row.kind)) {
    // A number field would hide what was typed wrongly, and a decimal keypad has no minus sign.
    return element("input", {
      type: "text",
      class: row.kind,
      autocomplete: "off",
      spellcheck: "false",
    });
  }
  if (row.kind === "yes or no" && !mayBeEmpty && !row.isColumn) {
    return element("input", { type: "checkbox", autocomplete: "off" });
  }
  const options = [
    ...(mayBeEmpty ? [""] : []),
    ...(row.kind === "yes or no" ? ["yes", "no"] : row.options),
  ];
  const words = (each) => (row.kind === "yes or no" ? say(each) : each);
  return element(
    "select",
    { autocomplete: "off" },
    ...options.map((each) => option(each, words(each))),
  );
}

// Shows a long table some lines at a time, so that its length does not slow the page.


const MOST_PRINTED = 1000;

class Pager {
  constructor(size, onTurn) {
    Object.assign(this, { size, start: 0, length: 0 });
    const turn = (start) => {
      this.start = start;
      onTurn();
    };
    this.back = button(say("Previous"), () => turn(Math.max(this.start - size, 0)));
    this.next = button(say("Next"), () => turn(this.start + size));
    this.from = element("input", { type: "number", min: 1, "aria-label": say("First line shown") });
    this.from.addEventListener("change", () => turn(Math.max(Math.floor(this.from.value) - 1, 0)));
    this.rest = element("span");
    const words = element("span", {}, ...sayAround("Lines {}", [this.from, " ", this.rest]));
    this.controls = element("div", { class: "pager" }, words, this.back, this.next);
    for (const [event, most] of Object.entries({ beforeprint: MOST_PRINTED, afterprint: size })) {
      addEventListener(event, () => {
        this.size = most;
        onTurn();
      });
    }
  }

  reveal(position) {
    const isShown = position >= this.start && position < this.start + this.size;
    if (!isShown) this.start = position - (position % this.size);
  }

  /** Of the lines that show now, from 0. */
  positions(length) {
    if (length <= this.size) this.start = 0;
    else if (this.start >= length) this.reveal(length - 1);
    const end = Math.min(this.start + this.size, length);
    this.controls.hidden = length <= this.size;
    this.from.value = this.start + 1;
    this.rest.textContent = say("to {} of {}", counted(end), counted(length));
    [this.back.disabled, this.next.disabled] = [this.start === 0, end === length];
    return Array.from({ length: end - this.start }, (_, at) => this.start + at);
  }
}

// Takes cells that were copied from a spreadsheet into the lines of an input table.


const YES_OR_NO = {
  yes: /^(yes|true|ja|wahr|s[ií]|verdadero|oui|vrai)$/i,
  no: /^(no|false|nein|falsch|falso|non|faux)$/i,
};

/**
 * Gives the new `lines`, with a `note` on any columns left out; or the `problem`.
 * Cells under headings replace every line. Others are laid over `lines`, from the cell at `start`.
 */
function pasted(row, text, lines = [], start = { at: 0, place: 0 }) {
  const firstLine = /.*/.exec(text)[0];
  const isHeadings = (cells) =>
    cells.filter((cell) => columnUnder(cell, row)).length * 2 >
    Math.min(cells.length, row.columns.length);
  // A comma or a semicolon parts cells only where the headings show that it does.
  const separates = (mark) =>
    firstLine.includes(mark) && isHeadings(cellsOf(firstLine, mark)[0] ?? []);
  const block = cellsOf(
    text,
    firstLine.includes("\t") ? "\t" : ([";", ","].find(separates) ?? "\t"),
  );
  if (!block.length) return { problem: say("There are no cells to paste.") };
  if (isHeadings(block[0])) return underHeadings(row, block[0], block.slice(1));

  const room = row.columns.length - start.place;
  if (block.some((cells) => cells.slice(room).some(Boolean)))
    return {
      problem: say(
        "The pasted cells reach beyond the last column. Paste them with their headings.",
      ),
    };
  const laid = [...lines];
  block.forEach((cells, at) => {
    const line = laid[start.at + at] ?? emptyLine(row);
    laid[start.at + at] = row.columns.map((column, place) => {
      const cell = cells[place - start.place];
      return cell === undefined ? line[place] : asChosen(column, cell);
    });
  });
  return { lines: laid };
}

function underHeadings(row, headings, block) {
  const found = headings.map((heading) => columnUnder(heading, row));
  const other = found.find((own) => own?.unit && own.unit !== own.column.unit);
  if (other) {
    const words = "The pasted column {} is in [{}], but the table takes [{}].";
    return { problem: say(words, other.column.name, other.unit, other.column.unit) };
  }
  const places = row.columns.map((column) => found.findIndex((own) => own?.column === column));
  const twice = found.find((own, place) => own && !places.includes(place));
  if (twice) return { problem: say("Two pasted columns are called {}.", twice.column.name) };
  if (block.some((cells) => cells.slice(headings.length).some(Boolean)))
    return { problem: say("A pasted line has more cells than there are headings.") };
  const unknown = headings.filter((heading, place) => heading && !found[place]);
  return {
    lines: block.map((cells) =>
      row.columns.map((own, at) => asChosen(own, cells[places[at]] ?? "")),
    ),
    note: unknown.length ? say("These pasted columns are left out: {}.", unknown.join(", ")) : "",
  };
}

/** The `column` that a heading like `Size [kW]` names, and the `unit` that it states. */
function columnUnder(heading, row) {
  const [, words, unit = ""] = /^(.*?)(?:[[(](.*)[\])])?$/s.exec(heading.trim());
  const plain = (name) => name.normalize().replaceAll("_", " ").trim().toLowerCase();
  const column =
    row.columns.find(({ name }) => name === words.trim()) ??
    row.columns.find(({ name }) => plain(name) === plain(words));
  return column && { column, unit: unit.trim() };
}

/** A choice in any of its spellings becomes the option. What cannot be read stays, to be marked. */
function asChosen(column, cell) {
  const text = cell.trim();
  if (column.kind === "yes or no")
    return ["yes", "no"].find((own) => YES_OR_NO[own].test(text)) ?? text;
  const dotted = column.kind === "date" && /^(\d\d)\.(\d\d)\.(\d{4})$/.exec(text);
  if (dotted) return dotted.slice(1).reverse().join("-");
  if (column.kind !== "option" || column.options.includes(text)) return text;
  const names = [...column.options.map((option) => [option, option]), ...column.spellings];
  const alike = names.filter(([name]) => name.toLowerCase() === text.toLowerCase());
  return new Set(alike.map(([, option]) => option)).size === 1 ? alike[0][1] : text;
}

/** Empty lines at the end are dropped. One in the middle stays, so that no line moves up. */
function cellsOf(text, mark) {
  const cell = new RegExp(
    `(?:"([^"]*(?:""[^"]*)*)"|([^${mark}\\r\\n]*))(${mark}|\\r\\n?|\\n|$)`,
    "gy",
  );
  const block = [[]];
  for (const [, inQuotes, bare, end] of text.replace(/[\r\n]+$/, "").matchAll(cell)) {
    block.at(-1).push(bare ?? inQuotes.replaceAll('""', '"'));
    if (!end) break;
    if (end !== mark) block.push([]);
  }
  return text.trim() ? block : [];
}

// An input table as a grid, in which the reader edits, adds, removes and pastes lines.


const LINES_SHOWN = 50;

class Grid {
  /** `place` holds the table as it was built. */
  constructor(row, place, onChange) {
    Object.assign(this, { row, onChange, shown: [] });
    this.body = place.querySelector("tbody");
    this.body.replaceChildren();
    place.querySelector(".cut")?.remove();
    place.querySelector("thead tr").append(element("td", { class: "removing" }));
    this.pager = new Pager(LINES_SHOWN, () => this.draw());
    this.adding = button(say("Add a line"), () => this.add());
    const words = say("Paste here to replace all lines");
    const target = element("input", {
      type: "text",
      placeholder: words,
      "aria-label": `${row.label}: ${words}`,
    });
    target.addEventListener("paste", (event) => this.paste(event));
    target.addEventListener("input", () => (target.value = ""));
    this.notice = element("div", { class: "notice", role: "status" });
    const controls = element("div", {}, this.adding, target);
    place.append(element("div", { class: "toolbar" }, controls, this.pager.controls), this.notice);
  }

  get lines() {
    return this.view.current.text(this.row);
  }

  show(view) {
    this.view = view;
    this.messages = view.outcome.messages.filter(({ row, line }) => row === this.row && line);
    this.notice.replaceChildren();
    // A bad line comes into sight, unless the reader is typing in another.
    const bad = this.messages.find(({ kind }) => kind === "refusal");
    if (bad && !this.isEditing) this.pager.reveal(bad.line - 1);
    this.draw();
  }

  draw() {
    const positions = this.pager.positions(this.lines.length);
    while (this.shown.length > positions.length) this.shown.pop().line.remove();
    while (this.shown.length < positions.length) this.shown.push(this.newLine());
    const others = linesOf(this.row, this.view.comparison?.values[this.row.key]);
    positions.forEach((at, index) => this.fill(this.shown[index], at, others[at]));
  }

  /** Its elements last, and show whichever line is at their place, so that the focus stays. */
  newLine() {
    const own = { number: element("th", { scope: "row" }) };
    own.cells = this.row.columns.map((column, place) => {
      const field = new Field(column, (_, text) =>
        this.edit(this.lines.with(own.at, this.lines[own.at].with(place, text))),
      );
      const aside = element("small", { class: "compared" });
      const cell = element(
        "td",
        { class: column.kind === "number" ? "" : "words" },
        field.control,
        aside,
      );
      cell.addEventListener("paste", (event) => this.paste(event, { at: own.at, place }));
      return { field, aside, cell };
    });
    own.removing = button("✕", () => this.remove(own.at));
    const last = element("td", { class: "removing" }, own.removing);
    own.line = element("tr", {}, own.number, ...own.cells.map(({ cell }) => cell), last);
    this.body.append(own.line);
    return own;
  }

  fill(own, at, other) {
    const texts = this.lines[at];
    const { problems } = readLine(this.row, texts);
    const message = this.messages.find(({ line }) => line === at + 1);
    own.at = at;
    own.number.textContent = at + 1;
    own.line.className = problems ? "refusal" : (message?.kind ?? "");
    own.removing.setAttribute("aria-label", say("Remove line {}", at + 1));
    own.cells.forEach(({ field, aside }, place) => {
      const isBlamed = message?.kind === "refusal" && message.column === field.row.name;
      const problem = problems?.[place] ?? (isBlamed ? message.text : "");
      field.show(texts[place], "", Boolean(problem));
      field.control.title = problem;
      field.control.setAttribute("aria-label", say("{}, line {}", field.label, at + 1));
      const differs = other && other[place] && other[place] !== texts[place];
      aside.textContent = differs ? `${this.view.comparison.name}: ${other[place]}` : "";
    });
  }

  edit(lines) {
    this.isEditing = true;
    this.onChange(this.row, lines);
    this.isEditing = false;
  }

  add() {
    this.pager.reveal(this.lines.length);
    this.edit([...this.lines, emptyLine(this.row)]);
    this.shown.at(-1).cells[0].field.control.focus();
  }

  remove(at) {
    this.edit(this.lines.toSpliced(at, 1));
    if (!this.body.contains(document.activeElement)) this.adding.focus();
  }

  /** Without a `start`, the cells replace every line. */
  paste(event, start) {
    const text = event.clipboardData.getData("text/plain");
    if (start && !/[\t\n]/.test(text)) return;
    event.preventDefault();
    const { lines, note, problem } = pasted(this.row, text, start && this.lines, start);
    if (lines) this.onChange(this.row, lines);
    const words =
      problem ?? `${say("Lines in the table now: {}.", counted(lines.length))} ${note ?? ""}`;
    this.notice.replaceChildren(messageLine({ kind: problem ? "refusal" : "note", text: words }));
  }
}

// A case as the query of a link: ?from=table_1&in.unit_size=500&end


// A link that is cut short could otherwise turn 500 into 50.
const END = "end";
const INPUT = "in.";
const LEFT_OUT = "without";
// Web servers and mail programs refuse or cut a longer address.
const LONGEST_QUERY = 8000;
const SHORTEST_CELL = "0%09".length;

/** The `query`, and the tables that are `tooLong` for it. It names those, so that none goes unmissed. */
function linkTo(current) {
  const { worksheet, typed } = current;
  if (current.example === worksheet.examples[0] && !current.isChanged)
    return { query: "", tooLong: [] };
  const query = new URLSearchParams({ from: current.example?.name ?? "" });
  if (current.released) query.set("held", "no");
  const tooLong = [];
  for (const [key, text] of typed) {
    const row = worksheet.rows.get(key);
    if (row.kind !== "table") {
      query.set(INPUT + key, rewritten(row, text, language.marks, ENGLISH_MARKS));
      continue;
    }
    const isWorthTrying = text.length * row.columns.length * SHORTEST_CELL < LONGEST_QUERY;
    if (isWorthTrying) query.set(INPUT + key, tabbedText(row, text, ENGLISH_MARKS));
    if (query.has(INPUT + key) && String(query).length <= LONGEST_QUERY) continue;
    query.delete(INPUT + key);
    tooLong.push(row);
  }
  if (tooLong.length) query.set(LEFT_OUT, tooLong.map(({ key }) => key).join(" "));
  return { query: `?${query}&${END}`, tooLong };
}

/** A number with other marks. Null if it is none. Any other text stays as it is. */
function rewritten(row, text, from, to) {
  if (row.kind !== "number" || from[1] === to[1]) return text;
  const { value, problem } = readField(row, text, from);
  return problem ? null : fieldText(value, to);
}

/** What a link gives for an input, as it would be typed. Null if it cannot be read. */
function asTyped(row, text) {
  const own = (facts, cell) => rewritten(facts, cell, ENGLISH_MARKS, language.marks);
  if (row.kind !== "table") return own(row, text);
  const { lines, note } = pasted(row, text);
  const cells = lines?.map((line) => row.columns.map((column, place) => own(column, line[place])));
  return !cells || note || cells.flat().includes(null) ? null : cells;
}

/** A query's case, and the tables that it `leftOut`; or the page's own case, and the `damage`. */
function caseFrom(search, worksheet) {
  const query = new URLSearchParams(search);
  const opening = new Case(worksheet, worksheet.examples[0]);
  const names = [...query.keys()];
  const inputs = names.filter((name) => name.startsWith(INPUT));
  const damaged = (...words) => ({ current: opening, damage: say(...words) });
  if (!query.has("from") && !query.has(END) && !inputs.length) return { current: opening };
  if (!query.has("from") || !query.has(END)) return damaged("part of it is missing");
  if (new Set(names).size < names.length) return damaged("it gives something twice");

  // What follows the end was added by someone else, such as a mail program.
  const known = ["from", "held", LEFT_OUT, ...inputs];
  const stray = names.slice(0, names.indexOf(END)).find((name) => !known.includes(name));
  if (stray !== undefined) return damaged("{} means nothing here", quoted(stray));
  if ((query.get("held") ?? "no") !== "no") return damaged("it is unclear which rows it holds");
  const example = worksheet.example(query.get("from"));
  if (query.get("from") && !example)
    return damaged("there is no example {}", quoted(query.get("from")));

  let current = new Case(worksheet, example, new Map(), query.has("held"));
  for (const name of inputs) {
    const row = inputCalled(name.slice(INPUT.length), worksheet);
    if (!row) return damaged("there is no input {}", quoted(name.slice(INPUT.length)));
    const text = asTyped(row, query.get(name));
    if (text !== null) current = current.with(row, text);
    if (text === null || !current.isReadable)
      return damaged("{} cannot be {}", row.title, quoted(query.get(name)));
  }
  // A table that the link left out opens with one empty line, so that no other case passes for it.
  const leftOut = (query.get(LEFT_OUT)?.split(" ") ?? []).map((key) => inputCalled(key, worksheet));
  if (!leftOut.every((row) => row?.kind === "table")) return damaged("part of it is missing");
  for (const row of leftOut) current = current.with(row, [emptyLine(row)]);
  return { current, leftOut };
}

function inputCalled(key, worksheet) {
  const wasCalled = (row) => row.formerly.some((name) => row.key.replace(/[^.]+$/, name) === key);
  return worksheet.inputs.find((row) => row.key === key) ?? worksheet.inputs.find(wasCalled);
}

function quoted(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

// How each `verify` came out. It follows methodic/document/results.py.


/** One for each member of a list, or else just one. */
function checksOf(row, values) {
  const keys = [row.key, row.check.demand, row.check.capacity];
  const [verdicts, demands, capacities] = keys.map((key) => [values[key] ?? null].flat());
  return verdicts.map((passes, at) => {
    const [demand, capacity] = [demands[at] ?? null, capacities[at] ?? null];
    const ratio = row.check.hasRatio && demand !== null && capacity > 0 ? demand / capacity : NaN;
    return { passes, demand, capacity, ratio: Number.isFinite(ratio) ? ratio : null, at };
  });
}

/** The check itself; or of a list, the member that fails worst or comes nearest to failing. */
function governing(row, values) {
  const checks = checksOf(row, values);
  const failing = checks.filter(({ passes }) => !passes);
  const among = failing.length ? failing : checks;
  const hasRatios = among.every(({ ratio }) => ratio !== null);
  const size = (check) => (hasRatios ? check.ratio : check.demand - check.capacity);
  if (!among.length) return { passes: null, demand: null, capacity: null, ratio: null };
  return among.reduce((worst, own) => (size(own) > size(worst) ? own : worst));
}

/** A value's text, with the mark of its verdict if the row is a `verify`. */
function marked(row, value, text) {
  const verdicts = row.check ? [value ?? []].flat() : [];
  if (!verdicts.length) return text;
  return element("b", { class: `verdict ${verdicts.every(Boolean) ? "passes" : "fails"}` }, text);
}

/** What stands under the verdict on a check's own line. */
function sidesOf(row, values, worksheet) {
  const check = governing(row, values);
  if (check.demand === null || check.capacity === null) return [];
  const text = (side) =>
    shown(worksheet.rows.get(row.check[side]), check[side], worksheet.model.roundTo);
  const sides = {
    "Governing line": row.kind === "list" && String(worksheet.firstOf(row, values) + check.at),
    Demand: text("demand"),
    Capacity: text("capacity"),
    Ratio: shownRatio(check.ratio, worksheet.model.roundTo),
  };
  return Object.entries(sides)
    .filter(([, figure]) => figure)
    .map(([name, figure]) =>
      element("small", { class: "side" }, element("span", {}, say(name)), " ", figure),
    );
}

/** The summary beside the headlines. */
class Verdicts {
  constructor(worksheet, table) {
    Object.assign(this, { worksheet, table });
  }

  show({ outcome: { values, isRefused } }) {
    const verdicts = [...this.table.tBodies[0].rows].map((line) => {
      const row = this.worksheet.rows.get(line.dataset.check);
      const [value, check] = [values[row.key], governing(row, values)];
      const text = isRefused ? "—" : shown(row, value, this.worksheet.model.roundTo);
      line.cells[1].textContent = shownRatio(check.ratio, this.worksheet.model.roundTo);
      line.cells[2].replaceChildren(marked(row, value, text));
      return check.passes;
    });
    const count = (verdict) => verdicts.filter((own) => own === verdict).length;
    const summary = count(false)
      ? say("Checks that fail: {} of {}", count(false), verdicts.length)
      : say("Checks that pass: {} of {}", count(true), verdicts.length);
    this.table.rows[0].cells[0].textContent = isRefused ? say("No result.") : summary;
  }
}

// The lists over one set, as a table with a line for each member and a chart of any of them.


const MEMBERS_SHOWN = 400;
const MOST_BARS = 20;
const MOST_POINTS = 600;
// Below this share of a list's largest member, a member is what rounding leaves of a zero.
const NOISE = 1e-12;

class Members {
  /** `place` holds the table as it was built, whose headings say where each column comes from. */
  constructor(worksheet, place) {
    this.set = worksheet.rows.get(place.dataset.set);
    this.body = place.querySelector("tbody");
    this.columns = [...place.querySelectorAll("[data-source]")].map(
      (own) => new Column(worksheet, own),
    );
    this.pager = new Pager(MEMBERS_SHOWN, () => this.fill());
    place.querySelector(".cut")?.remove();
    place.append(element("div", { class: "toolbar" }, this.pager.controls));

    const charted = this.columns.filter((own) => own.isFigure && own.role !== "number");
    if (!charted.length) return;
    const options = charted.map((own) => option(this.columns.indexOf(own), own.words));
    this.choice = element("select", { autocomplete: "off" }, ...options);
    this.choice.value = this.columns.indexOf(
      charted.find(({ row }) => row.headline) ?? charted.at(-1),
    );
    this.choice.addEventListener("change", () => this.draw());
    this.figure = element("figure", { class: "series" });
    const menu = element("div", { class: "toolbar" }, labelled(say("Chart"), this.choice));
    place.append(element("div", { class: "figures" }, element("div", {}, menu, this.figure)));
    new ResizeObserver(() => requestAnimationFrame(() => this.draw())).observe(this.figure);
  }

  show({ outcome, comparison }) {
    this.comparison = comparison;
    this.cells = this.columns.map((own) =>
      outcome.isRefused ? NO_CELLS : own.cells(outcome.values),
    );
    this.others = comparison && this.columns.map((own) => own.cells(comparison.values));
    this.fill();
    if (this.figure) this.draw();
  }

  /** Only a cell that has changed is written, since laying out the table is what takes time. */
  fill() {
    const numbers = this.cells[0].members;
    const shift = numbers[0] - this.others?.[0].members[0];
    const positions = this.pager.positions(numbers.length);
    const lines = [...this.body.rows];
    lines.splice(positions.length).forEach((line) => line.remove());
    positions.forEach((at, index) => {
      const line = lines[index] ?? this.body.appendChild(this.newLine());
      this.columns.forEach(({ row, role }, place) => {
        const { members, text } = this.cells[place];
        const [own, other] = [text(at), this.others?.[place].text(at + shift) ?? "—"];
        const aside = other === own || other === "—" ? "" : `${this.comparison.name}: ${other}`;
        if (line.cells[place].textContent === own + aside) return;
        line.cells[place].replaceChildren(
          role === "list" ? marked(row, members[at], own) : own,
          aside && element("small", { class: "compared" }, aside),
        );
      });
    });
  }

  newLine() {
    const cell = ({ isFigure }) => element("td", isFigure ? {} : { class: "words" });
    return element("tr", {}, element("th", { scope: "row" }), ...this.columns.slice(1).map(cell));
  }

  draw() {
    const [column, cells] = [this.columns, this.cells].map((own) => own[this.choice.value]);
    const numbers = this.cells[0].members;
    const points = cells.members.map((y, at) => ({ x: numbers[at], y, at, hasWarning: false }));
    const known = points.filter(({ y }) => y !== null);
    if (!known.length) return this.figure.replaceChildren();
    if (points.length < 2 || (this.set.kind === "table" && points.length <= MOST_BARS)) {
      const names = this.cells[this.columns[1].role === "cell" ? 1 : 0];
      const lines = points.map(({ x, y, at }) => [names.text(at) || String(x), y, cells.text(at)]);
      return this.figure.replaceChildren(bars(lines));
    }
    const where = ({ x, at }) => say("{} at {}", cells.text(at), brief(x, 9));
    const summary = `${column.words}. ${say("From {} to {}.", where(known[0]), where(known.at(-1)))}`;
    const words = { x: this.columns[0].words, y: column.words, summary };
    const width = Math.max(this.figure.clientWidth, 280);
    this.figure.replaceChildren(plot(thinned(points), null, words, width));
  }
}

const NO_CELLS = { members: [], text: () => "—" };

/** It follows methodic/document/lists.py. */
class Column {
  constructor(worksheet, heading) {
    const [role, key, name] = heading.dataset.source.split(" ");
    const source = worksheet.rows.get(key);
    const row = role === "cell" ? source.columns.find((own) => own.name === name) : source;
    Object.assign(this, { worksheet, role, source, row: role === "ratio" ? {} : row });
    this.isFigure = heading.classList.contains("figure");
    const [label, unit] = [...heading.childNodes].map((own) => own.textContent.trim());
    this.words = unit ? `${label}, ${unit}` : label;
  }

  /** Its `members` in a case, and the `text` of the one at a position. */
  cells(values) {
    const { role, row, source, worksheet } = this;
    let members = values[source.key];
    if (!members) return NO_CELLS;
    const { roundTo } = worksheet.model;
    const texts = { number: String, ratio: (ratio) => shownRatio(ratio, roundTo) };
    const text = texts[role] ?? ((member) => shown(row, member, roundTo));
    if (role === "number") members = members.map((own, at) => (source.columns ? at + 1 : own));
    else if (role === "ratio") members = checksOf(source, values).map(({ ratio }) => ratio);
    else if (role === "cell") members = members.map((line) => line[row.name]);
    else if (this.isFigure && !row.digits) {
      const noise = NOISE * members.reduce((most, own) => Math.max(most, Math.abs(own)), 0);
      members = members.map((own) => (Math.abs(own) > noise ? own : 0));
    }
    return { members, text: (at) => (at in members ? text(members[at]) : "—") };
  }
}

/** The lowest and the highest point of each stretch, so that no peak is lost. */
function thinned(points) {
  if (points.length <= MOST_POINTS) return points;
  const size = Math.ceil((2 * points.length) / MOST_POINTS);
  const kept = new Set([points[0], points.at(-1)]);
  for (let start = 0; start < points.length; start += size) {
    const stretch = points.slice(start, start + size);
    for (const sign of [1, -1])
      kept.add(stretch.reduce((best, own) => (sign * own.y > sign * best.y ? own : best)));
  }
  return [...kept].sort((one, other) => one.x - other.x);
}

// Keeps the values that the headlines and the prose quote in step with the case.


class Quotes {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.places = document.querySelectorAll("article [data-value]");
  }

  show({ outcome: { values } }) {
    for (const place of this.places) {
      const { value: key, member, cell } = place.dataset;
      let [row, value] = [this.worksheet.rows.get(key), values[key]];
      if (member) value = value?.[member - this.worksheet.firstOf(row, values)];
      if (cell) [row, value] = [row.columns.find(({ name }) => name === cell), value?.[cell]];
      let text = (value ?? null) === null ? "—" : shown(row, value, this.worksheet.model.roundTo);
      if (typeof value === "number") text = withUnit(row, text).replace(" ", "\u00a0");
      place.replaceChildren(marked(row, value, text));
    }
  }
}

// The strip that keeps the main result, or what stands in its way, in sight.


const MOST_NAMED = 3;
const MOST_PEERS = 4;

class Status {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.strip = element("div", { class: "status", role: "status" });
  }

  show({ outcome }, headline) {
    const parts = outcome.isRefused ? this.refused(outcome) : this.computed(outcome, headline);
    const next = element("div", {}, ...parts);
    this.strip.classList.toggle("refused", outcome.isRefused);
    this.strip.hidden = !parts.length;
    // A screen reader reads the strip out whenever it is rewritten.
    if (next.textContent !== this.strip.textContent) this.strip.replaceChildren(...next.childNodes);
  }

  refused({ messages }) {
    const [first, ...others] = messages.filter(({ kind }) => kind === "refusal");
    const parts = [
      element(
        "span",
        {},
        element("b", {}, `${say("No result.")} `),
        this.link(first.row),
        `: ${first.text}`,
      ),
    ];
    return others.length
      ? [...parts, element("span", {}, ...sayAround("See also {}", this.links(others)))]
      : parts;
  }

  computed({ values, messages }, headline) {
    const peers = headline ? this.worksheet.withPeers(headline) : [];
    const parts = peers.length
      ? [this.headline(peers.length > MOST_PEERS ? [headline] : peers, values)]
      : [];
    const fails = (row) => row.check && governing(row, values).passes === false;
    const failing = [...this.worksheet.rows.values()].filter(fails).map((row) => ({ row }));
    const verdict = element("b", { class: "verdict fails" }, say("FAILS"));
    if (failing.length) parts.push(element("span", {}, verdict, " ", ...this.links(failing)));
    const warnings = messages.filter(({ kind }) => kind === "warning");
    const count = say(warnings.length === 1 ? "{} warning" : "{} warnings", warnings.length);
    if (warnings.length) parts.push(element("span", {}, `${count}: `, ...this.links(warnings)));
    return parts;
  }

  headline(rows, values) {
    const figure = (row) => {
      const text = shown(row, values[row.key], this.worksheet.model.roundTo);
      return element("b", {}, values[row.key] === null ? text : withUnit(row, text));
    };
    const named = (row, words) => element("span", {}, this.link(row, words), " ", figure(row));
    const parts =
      rows.length > 1
        ? [`${rows[0].label}: `, ...rows.map((row) => named(row, row.section))]
        : [named(rows[0])];
    return element("span", { class: "headline" }, ...parts);
  }

  links(messages) {
    const rows = [...new Set(messages.map(({ row }) => row))];
    const named = rows
      .slice(0, MOST_NAMED)
      .flatMap((row) => [", ", this.link(row)])
      .slice(1);
    return rows.length > MOST_NAMED
      ? [...named, " ", say("and {} more", rows.length - MOST_NAMED)]
      : named;
  }

  link(row, words) {
    return element("a", { href: this.worksheet.href(row) }, words || row.title);
  }
}

// A row's typeset equation, and the same with the case's numbers and units put in.


/** The equations that the table does not show are loaded once a result is opened. */
class Equations {
  constructor(worksheet, onLoad) {
    Object.assign(this, { worksheet, onLoad });
  }

  /** Undefined until they have come. */
  of(row) {
    const html = globalThis.methodicEquations?.get(row.key);
    if (html) return Object.assign(element("span", { class: "typeset" }), { innerHTML: html });
    if (this.script) return undefined;
    const src = this.worksheet.sheet.page.replace(/html$/, "equations.js");
    this.script = Object.assign(element("script", { src }), { onload: this.onLoad });
    document.head.append(this.script);
  }
}

/** `member` is the number of the member that is worked out, if the row is a list. */
function withNumbers(equation, values, member, worksheet) {
  const copy = equation.cloneNode(true);
  const right = copy.querySelector(".right");
  const counter = copy.querySelector("[data-counter]")?.dataset.counter;
  const tests = keepCasesInForce(right);

  /** Its row, the facts of its cell, and its value. That is undefined where it varies in a sum. */
  function meaning(symbol) {
    const row = worksheet.linked(symbol.querySelector("a"));
    const { at, cell } = symbol.dataset;
    if (!at)
      return {
        row,
        facts: row,
        value: Array.isArray(values[row.key]) ? undefined : values[row.key],
      };
    const [variable, offset] = at.split(" ");
    if (variable && variable !== counter) return { row };
    const number = (variable ? member : 0) + Number(offset);
    const position = number - worksheet.firstOf(row, values);
    const value = values[row.key]?.[position];
    if (!cell) return { row, facts: row, value, number, isBeforeFirst: position === -1 };
    return {
      row,
      facts: row.columns.find(({ name }) => name === cell),
      value: value?.[cell],
      number,
    };
  }

  for (const symbol of right.querySelectorAll(".row[data-at]")) {
    const { row, isBeforeFirst } = meaning(symbol);
    const start = [...copy.querySelectorAll("[data-start]")].find(
      (own) => own.dataset.start === row.key,
    );
    if (!isBeforeFirst || !start) continue;
    const parts = [...start.cloneNode(true).querySelectorAll("math > *")];
    symbol.replaceWith(
      parts.length === 1 && parts[0].matches("mn, .row") ? parts[0] : bracketed(...parts),
    );
  }
  const meanings = [...tests, right].flatMap((part) =>
    [...part.querySelectorAll(".row")].map(meaning),
  );
  for (const symbol of right.querySelectorAll(".row")) {
    const { facts, value } = meaning(symbol);
    if (value !== undefined) symbol.replaceWith(amount(value, facts.unit, symbol));
  }
  for (const own of right.querySelectorAll("[data-variable]"))
    if (own.dataset.variable === counter) own.replaceWith(amount(member, "", own));
  for (const lookup of right.querySelectorAll("[data-column]")) {
    const keys = [...lookup.lastChild.children[1].children].filter((own) => own.localName !== "mo");
    const options = keys.map((key) => key.textContent.replace(/^“(.*)”$/, "$1"));
    const value = worksheet.cell(lookup.dataset.column, options);
    if (value !== undefined) lookup.replaceWith(amount(value, lookup.dataset.unit, lookup));
  }
  return { right, meanings: meanings.filter(({ value }) => value !== undefined) };
}

/** Gives the conditions that were met. */
function keepCasesInForce(formula) {
  return [...formula.querySelectorAll("mtr[aria-current]")].flatMap((line) => {
    // Each member of a list, or each term of a sum, may take another branch.
    if (line.parentElement.querySelectorAll(":scope > [aria-current]").length > 1) return [];
    line.closest(".cases").replaceWith(line.firstChild.firstChild);
    return [line.lastChild];
  });
}

/** It has brackets where its sign, its unit or its power of ten could be misread in its `place`. */
function amount(value, unit, place) {
  if (typeof value !== "number") return mathematics("mtext", wordsOf(value));
  const [digits, power] = putIn(value).split("E");
  const parts = [mathematics("mn", digits)];
  const number = (text) => mathematics("mn", text.replace("-", "−"));
  if (power) parts.push(mathematics("mo", "×"), mathematics("msup", number("10"), number(power)));
  const words = typesetUnit(unit);
  if (words) parts.push(mathematics("mtext", "%°".includes(words) ? words : `\u00a0${words}`));
  let whole = place;
  while (whole.parentElement.matches("mrow") && whole.parentElement.children.length === 1)
    whole = whole.parentElement;
  const isBase = whole.matches("msup > :first-child");
  const isDivisor = whole.previousElementSibling?.textContent === "/";
  const isUnclear = value < 0 || ((isBase || isDivisor) && parts.length > 1);
  return isUnclear ? bracketed(...parts) : mathematics("mrow", ...parts);
}

function bracketed(...parts) {
  return mathematics(
    "mrow",
    mathematics("mo", "("),
    mathematics("mrow", ...parts),
    mathematics("mo", ")"),
  );
}

// A row's formula, with the numbers of the case put in.


function markBranches(formula, taken = []) {
  for (const branch of formula.querySelectorAll("[data-branch]")) {
    const outer = branch.parentElement.closest("[data-branch]");
    const isTaken = branch.dataset.branch
      .split(" ")
      .some((number) => taken.includes(Number(number)));
    if (isTaken && (!outer || outer.hasAttribute("aria-current")))
      branch.setAttribute("aria-current", "true");
    else branch.removeAttribute("aria-current");
  }
}

/**
 * `cell` is the row's Calculation cell, and `equation` its typeset form, once that has loaded.
 * Their branches are marked already. A list is worked out for one `member`.
 */
function working(row, cell, equation, member, values, worksheet) {
  const isList = row.kind === "list";
  const value = isList ? values[row.key][member - worksheet.firstOf(row, values)] : values[row.key];
  if (value === undefined) return [];
  const hasUnknown = cell.querySelector(".equation, .system, .solved");
  const result = () => {
    if (row.check) return [" ", marked(row, value, say(value ? "passes" : "FAILS"))];
    const isAmount = typeof value === "number";
    const text = isAmount ? withUnit(row, putIn(value)) : wordsOf(value);
    const sign = isAmount && !hasUnknown ? "=" : say("gives");
    const rounding = cell.querySelector(".rounding")?.cloneNode(true) ?? "";
    return [element("b", {}, ` ${sign} ${text}`), " ", rounding];
  };
  const typeset = (...parts) => element("div", { class: "typeset" }, ...parts);
  const parts =
    equation && !cell.contains(equation) ? [typeset(...equation.cloneNode(true).childNodes)] : [];
  // The rows in a `seek` have their values for the case's own input, and not for the one sought.
  if (row.sought) return [...parts, typeset(...result())];

  const numbers = equation && withNumbers(equation, values, member, worksheet);
  const left = equation?.querySelector(".left")?.cloneNode(true) ?? "";
  // A fit takes bare numbers, so it would not hold with their units put in.
  if (numbers && !row.bare) parts.push(typeset(isList ? "" : left, numbers.right, ...result()));
  const oneLine =
    !isList && cell.querySelector(".formula") ? plainWorking(cell, values, worksheet) : null;
  if (oneLine) parts.push(element("p", {}, oneLine.formula, ...result()));

  const items = new Map();
  for (const { row: used, facts, value, number } of [
    ...(oneLine?.meanings ?? []),
    ...(numbers?.meanings ?? []),
  ]) {
    const name =
      (facts === used ? used.title : `${used.label}: ${facts.name}`) +
      (number === undefined ? "" : ` (${number})`);
    const text = typeof value === "number" ? withUnit(facts, putIn(value)) : wordsOf(value);
    items.set(
      `${used.key} ${name}`,
      element("li", {}, element("a", { href: worksheet.href(used) }, name), `: ${text}`),
    );
  }
  return [...parts, element("ul", {}, ...items.values(), ...(oneLine?.entries ?? []))];
}

/** The one-line formula, in which each row stands for its number in its own unit. */
function plainWorking(cell, values, worksheet) {
  const formula = cell.querySelector(".formula").cloneNode(true);
  formula.classList.remove("formula");
  const tests = keepBranchesInForce(formula);
  const links = (part) =>
    linksIn(part, worksheet).filter(([, row]) => !Array.isArray(values[row.key]));
  const meanings = [...tests, formula]
    .flatMap(links)
    .map(([, row]) => ({ row, facts: row, value: values[row.key] }));
  for (const [link, row] of links(formula)) link.textContent = asRead(link, values[row.key]);
  return { formula, meanings, entries: putInTableEntries(formula, worksheet) };
}

/** Gives the conditions that were met. */
function keepBranchesInForce(formula) {
  const tests = [];
  for (const branch of formula.querySelectorAll("[aria-current]")) {
    // Inside a sum, each term may take another branch.
    if (branch.parentElement.querySelectorAll(":scope > [aria-current]").length > 1) continue;
    const [value, test] = branch.children;
    tests.push(test);
    branch.parentElement.replaceWith(value);
  }
  return tests;
}

/** Gives a line for each entry. A look-up by a number stays as it is, with its key put in. */
function putInTableEntries(formula, worksheet) {
  const readings = formula.querySelectorAll(".reading");
  const lines = new Map();
  for (const lookup of formula.querySelectorAll("[data-column]:not(.reading *)")) {
    const [link, ...keys] = lookup.children;
    const value = worksheet.cell(
      lookup.dataset.column,
      keys.map((key) => key.textContent.replace(/^“(.*)”$/, "$1")),
    );
    if (value === undefined) continue;
    lines.set(
      lookup.textContent,
      element("li", {}, ...lookup.cloneNode(true).childNodes, `: ${putIn(value)}`),
    );
    link.textContent = asRead(lookup, value);
    lookup.replaceWith(link);
  }
  if (!formula.querySelector("[data-column]:not(.reading *)"))
    readings.forEach((aside) => aside.remove());
  return lines.values();
}

function linksIn(part, worksheet) {
  const links = [...part.querySelectorAll("a:not(.reading *)")].map((link) => [
    link,
    worksheet.linked(link),
  ]);
  return links.filter(([, row]) => row);
}

/** A printed form may read a row in another unit. */
function asRead(link, value) {
  if (typeof value !== "number") return wordsOf(value);
  const [factor, offset] = (link.dataset.read ?? "1 0").split(" ").map(Number);
  const text = putIn(value * factor + offset);
  return /[−E]/.test(text) ? `(${text})` : text;
}

// Makes the mirrored table the calculator: fields, results, messages and working, row by row.


class Table {
  constructor(worksheet, onChange) {
    document.querySelectorAll("article > .worksheet .below").forEach((built) => built.remove());
    document.addEventListener("pointerover", ({ target }) => {
      const symbol = target.closest?.("a[data-href]:not([href])");
      if (!symbol) return;
      symbol.title = worksheet.linked(symbol)?.label ?? "";
      symbol.setAttribute("href", symbol.dataset.href);
    });
    const equations = new Equations(worksheet, () => this.show(this.view));
    this.lines = worksheet.here.map((row) => new Line(row, worksheet, equations, onChange));
  }

  show(view) {
    this.view = view;
    for (const line of this.lines) line.show(view);
    // The keys must be able to scroll an equation that is too wide.
    const isWide = (equation) => equation.scrollWidth > equation.clientWidth;
    for (const wide of [...document.querySelectorAll(".typeset")].filter(isWide)) wide.tabIndex = 0;
  }
}

class Line {
  constructor(row, worksheet, equations, onChange) {
    Object.assign(this, { row, worksheet, equations, isOpen: false });
    this.line = document.getElementById(`row-${row.name}`);
    [, , , this.cell, this.calculation] = this.line.cells;
    this.formula = this.calculation.querySelector(".formula, .typeset");
    this.misprint = this.cell.querySelector("small:has(a)");
    this.aside = element("span");
    // An input table has its grid, and a set has no working.
    if (row.kind === "table" || row.set === row.key) this.result = element("span");
    else if (row.input) this.field = new Field(row, onChange);
    else {
      this.result = button("", () => this.toggle());
      this.result.setAttribute("aria-expanded", false);
    }
    this.cell.replaceChildren(this.field?.control ?? this.result, this.aside);
    for (const link of this.calculation.querySelectorAll(".math a")) {
      link.title = worksheet.linked(link)?.label ?? "";
    }
  }

  toggle() {
    this.isOpen = !this.isOpen;
    this.result.setAttribute("aria-expanded", this.isOpen);
    this.show(this.view);
  }

  show(view) {
    this.view = view;
    const { row } = this;
    const { current, outcome } = view;
    const messages = outcome.messages.filter((message) => message.row === row);
    const value = outcome.values[row.key];
    if (this.field) {
      const text = current.text(row);
      const standIn = text.trim() || value === null ? "" : this.text(value);
      this.field.show(
        text,
        standIn,
        messages.some(({ kind }) => kind === "refusal"),
      );
    } else {
      let text = outcome.isRefused ? "—" : this.text(value);
      if (row.kind === "table") text = this.text(current.text(row));
      if (this.result.textContent !== text) this.result.replaceChildren(marked(row, value, text));
    }
    this.line.classList.toggle("changed", current.typed.has(row.key));
    if (this.formula) markBranches(this.formula, outcome.branches[row.key]);
    this.aside.replaceChildren(...this.asides(view));
    this.showBelow([...messages.map(messageLine), ...(this.isOpen ? this.opened(view) : [])]);
  }

  text(value) {
    return shown(this.row, value, this.worksheet.model.roundTo);
  }

  asides({ current, outcome, comparison }) {
    const asides = this.row.check ? sidesOf(this.row, outcome.values, this.worksheet) : [];
    if (current.held.includes(this.row)) asides.push(element("small", {}, say("held")));
    const isAsBuilt = current.example === this.worksheet.examples[0] && !current.isChanged;
    if (this.misprint && isAsBuilt) asides.push(this.misprint);
    if (!comparison || outcome.isRefused) return asides;
    const [value, other] = [outcome, comparison].map(({ values }) => values[this.row.key]);
    if (this.text(value) === this.text(other)) return asides;
    const words = `${comparison.name}: ${this.text(other)}${change(other, value)}`;
    return [...asides, element("small", { class: "compared" }, words)];
  }

  opened({ current, outcome }) {
    let why = "";
    if (outcome.isRefused) why = "There is no result while the case is refused.";
    else if (outcome.values[this.row.key] === null)
      why = "This case has no value for the row, and does not need one.";
    else if (current.held.includes(this.row))
      why = "The example holds the row at this value, so its formula is not used.";
    if (why) return [element("div", { class: "working" }, say(why))];
    const { row, calculation, worksheet } = this;
    const equation = calculation.querySelector(".typeset") ?? this.equations.of(row);
    if (equation) markBranches(equation, outcome.branches[row.key]);
    const member = row.kind === "list" ? this.chosenMember(outcome.values) : undefined;
    const parts = working(row, calculation, equation, member, outcome.values, worksheet);
    return [
      element("div", { class: "working" }, ...(this.choosing ? [this.choosing] : []), ...parts),
    ];
  }

  /** A list is worked out for one member, which the reader may choose. */
  chosenMember(values) {
    if (!this.member) {
      this.member = element("input", { type: "number" });
      this.choosing = element("label", {}, say("For line"), " ", this.member);
      this.member.addEventListener("change", () => {
        this.show(this.view);
        this.member.focus();
      });
    }
    const first = this.worksheet.firstOf(this.row, values);
    const last = first + values[this.row.key].length - 1;
    const chosen = Math.max(Math.min(Math.round(this.member.value || first), last), first);
    Object.assign(this.member, { min: first, max: last, value: chosen });
    return chosen;
  }

  showBelow(parts) {
    if (!parts.length && !this.below) return;
    this.below?.remove();
    this.below = null;
    const control = this.field?.control ?? this.result;
    control.removeAttribute("aria-describedby");
    if (!parts.length) return;
    const id = `below-${this.row.name}`;
    this.below = element("tr", { class: "below", id }, element("td", { colspan: 5 }, ...parts));
    this.line.after(this.below);
    control.setAttribute("aria-describedby", id);
  }
}

function change(from, to) {
  if (typeof from !== "number" || typeof to !== "number" || from === 0) return "";
  const percent = ((to - from) / Math.abs(from)) * 100;
  return Number.isFinite(percent)
    ? ` (${say("this case")} ${percent > 0 ? "+" : ""}${brief(percent, 3)}%)`
    : "";
}

// A case as CSV: the columns of `methodic run --format csv`, and each row's warnings.


function csvOf(worksheet, { values, messages }) {
  const lines = [...worksheet.rows.values()].flatMap((row) => {
    const warnings = messages.filter((each) => each.row === row && each.kind === "warning");
    const warned = inert(warnings.map(({ text }) => text).join(" "));
    return entriesOf(row, values, worksheet).map(([name, designation, label, unit, value], at) => {
      const text =
        value === null ? "" : typeof value === "string" ? inert(value) : plainText(value);
      return [name, designation, inert(label), unit, text, at ? "" : warned];
    });
  });
  const headings = ["name", "designation", "label", "unit", "value", "warnings"];
  return [headings, ...lines].map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
}

/** One for the row, or for each of its members or cells, after those of a check's ratio. */
function entriesOf(row, values, worksheet) {
  const { key, label, sheet } = row;
  const value = values[key];
  if (row.kind === "table" && value?.length) {
    return value.flatMap((line, at) =>
      row.columns.map(({ name, unit }) => [
        `${key}.${name}(${at + 1})`,
        "",
        `${label}: ${name}`,
        unit,
        line[name],
      ]),
    );
  }
  const first = worksheet.firstOf(row, values);
  const entries = (name, facts, own) => {
    if (!Array.isArray(own)) return [[name, ...facts, own]];
    if (!own.length) return [[name, ...facts, null]];
    return own.map((member, at) => [`${name}(${first + at})`, ...facts, member]);
  };
  const ratios = row.check?.hasRatio ? checksOf(row, values).map(({ ratio }) => ratio) : [null];
  const ratio = row.check?.hasRatio && Array.isArray(value) ? ratios : ratios[0];
  const designation =
    row.designation && sheet.qualifies ? `${sheet.part}.${row.designation}` : row.designation;
  return [
    ...(ratio === null ? [] : entries(`${key}_ratio`, ["", `${label}: ratio`, ""], ratio)),
    ...entries(key, [designation, label, row.unit], value),
  ];
}

/** Text that a spreadsheet would run as a formula gets an apostrophe. */
function inert(text) {
  return /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

function csvCell(text) {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

// The controls above the table: load an example, compare, share, download and print.


class Toolbar {
  /** `page` has `load(case)` and `compare(example)`. */
  constructor(worksheet, place, page) {
    Object.assign(this, { worksheet, page });
    this.caption = place.querySelector(".caption");
    this.exampleNotes = place.querySelectorAll(".section-note");
    this.notice = element("div", { class: "notice", role: "status" });
    this.holding = element("div", { class: "notice" });
    this.start = this.examples(say("The defaults"), (example) =>
      page.load(new Case(worksheet, example)),
    );
    const other = this.examples(say("Nothing"), (example) => page.compare(example));
    other.value = "";
    this.reset = button(say("Reset"), () =>
      page.load(new Case(worksheet, this.view.current.example)),
    );
    this.share = button(say("Copy link"), () => this.copyLink());
    this.save = button(say("Download CSV"), () => this.download());
    const choices = worksheet.examples.length
      ? [labelled(say("Start from"), this.start), labelled(say("Compare with"), other)]
      : [];
    const actions = element(
      "div",
      {},
      this.reset,
      this.share,
      this.save,
      button(say("Print"), () => print()),
    );
    place.prepend(
      element("div", { class: "toolbar" }, ...choices, actions),
      this.notice,
      this.holding,
    );
  }

  examples(none, onChoice) {
    const options = this.worksheet.examples.map(({ name, title }) => option(name, title));
    const select = element("select", { autocomplete: "off" }, ...options, option("", none));
    select.addEventListener("change", () => onChoice(this.worksheet.example(select.value)));
    return select;
  }

  show(view) {
    this.view = view;
    const { current, outcome } = view;
    this.start.value = current.example?.name ?? "";
    this.caption.textContent = current.title;
    this.exampleNotes.forEach(
      (note) => (note.hidden = current.example !== this.worksheet.examples[0]),
    );
    this.share.disabled = !current.isReadable;
    this.save.disabled = outcome.isRefused;
    this.notice.replaceChildren();
    this.holding.replaceChildren(...this.holdingWords(current), ...this.linkWords(view.link));
  }

  linkWords(link) {
    const words =
      "The table {} is too long for a link, so a link or a reload loses it. Download CSV keeps it.";
    const warning = ({ label }) => element("p", { class: "message warning" }, say(words, label));
    return link?.tooLong.map(warning) ?? [];
  }

  holdingWords(current) {
    if (!current.held.length) return [];
    const links = current.held.map((row) =>
      element("a", { href: this.worksheet.href(row) }, row.title),
    );
    const release = () =>
      this.page.load(new Case(this.worksheet, current.example, current.typed, true));
    const rows = links.flatMap((link) => [", ", link]).slice(1);
    const words = sayAround(
      "{} holds these rows at fixed values, whatever the inputs: {}.",
      current.example.short,
      rows,
    );
    return [
      element(
        "p",
        { class: "message warning" },
        ...words,
        " ",
        button(say("Compute them"), release),
      ),
    ];
  }

  tell(kind, ...words) {
    this.notice.replaceChildren(element("p", { class: `message ${kind}` }, ...words));
  }

  async copyLink() {
    const address = new URL(location.href);
    [address.search, address.hash] = [this.view.link.query, ""];
    const field = element("input", {
      type: "text",
      readonly: "",
      value: address,
      "aria-label": say("Link to this case"),
    });
    try {
      await navigator.clipboard.writeText(address.href);
      this.tell("note", say("The link to this case is copied."), " ", field);
    } catch {
      this.tell("note", say("Copy this link to the case."), " ", field);
      field.select();
    }
  }

  download() {
    // Without the byte-order mark, Excel reads the file in a legacy encoding.
    const file = new Blob(["\ufeff", csvOf(this.worksheet, this.view.outcome)], {
      type: "text/csv",
    });
    const link = element("a", {
      href: URL.createObjectURL(file),
      download: `${this.worksheet.name}.csv`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }
}

// A methodology's rows, from its model and its facts, as the page of one sheet sees them.

class Worksheet {
  constructor(model, facts, part) {
    this.model = model;
    this.name = facts.name;
    this.sheets = facts.sheets;
    this.sheet = facts.sheets.find((sheet) => sheet.part === part);
    this.examples = facts.examples;
    this.rows = new Map(facts.rows.map((row) => [row.key, this.joined(row)]));
    this.cells = new Map(facts.cells.map(([place, value]) => [JSON.stringify(place), value]));
    this.inputs = [...this.rows.values()].filter((row) => row.input);
    this.here = [...this.rows.values()].filter((row) => row.sheet === this.sheet && !row.sideOf);
  }

  joined(facts) {
    const [name, part] = facts.key.split(".").reverse();
    const sheet = this.sheets.find((each) => each.part === part) ?? this.sheets[0];
    const row = { ...this.model.rows[facts.key], ...facts, name, sheet };
    row.unit = row.unit === "1" ? "" : row.unit;
    const label = row.section ? `${row.section}: ${row.label}` : row.label;
    row.title = row.designation ? `${label} (${row.designation})` : label;
    row.columns &&= row.columns.map((column) => asInput(column, row));
    return row;
  }

  example(name) {
    return this.examples.find((example) => example.name === name);
  }

  /** A number in a table whose keys are options. */
  cell(column, keys) {
    return this.cells.get(JSON.stringify([column, ...keys]));
  }

  /** The number of a list's first member. The lines of a table count from 1. */
  firstOf(row, values) {
    return this.rows.get(row.set)?.kind === "list" ? values[row.set]?.[0] : 1;
  }

  href(row) {
    return `${row.sheet === this.sheet ? "" : row.sheet.page}#row-${this.rows.get(row.sideOf ?? row.key).name}`;
  }

  /** The row that a link in a formula leads to. */
  linked(link) {
    const [, page, name] =
      /^([^?#]*).*#row-(.+)$/.exec(link.dataset.href ?? link.getAttribute("href")) ?? [];
    const sheet = page ? this.sheets.find((each) => each.page === page) : this.sheet;
    if (!name || !sheet) return undefined;
    return this.rows.get(sheet === this.sheets[0] ? name : `${sheet.part}.${name}`);
  }

  /** A result, with those that other sections of its sheet give under the same label. */
  withPeers(row) {
    const isPeer = (each) =>
      each.sheet === row.sheet && each.label === row.label && each.unit === row.unit;
    return [...this.rows.values()].filter(isPeer);
  }

  /** The keys of everything that a row is computed from. */
  behind(row) {
    const found = new Set(row.uses);
    for (const key of found) this.rows.get(key).uses.forEach((used) => found.add(used));
    return found;
  }

  /** The model's messages name rows as a spec does; a page names them by label. */
  inLabels(message) {
    return message.replace(
      /([\p{L}\d_]+(?:\.[\p{L}\d_]+)?)( \([^()\s]+\))?/gu,
      (whole, key, after = "") => {
        const row = this.rows.get(key);
        if (row?.designation && after === ` (${row.designation})`) return row.title;
        return row && /[_.]/.test(key) ? row.label + after : whole;
      },
    );
  }
}

/** A column of an input table, with the facts that a field needs. */
function asInput(column, table) {
  const unit = column.unit === "1" ? "" : column.unit;
  const [key, title] = [`${table.key}.${column.name}`, column.name];
  return { ...column, unit, key, title, input: true, default: "", isColumn: true };
}

// Brings a methodology's page to life, and keeps its case in the address, from sheet to sheet.


class Page {
  constructor(model, facts) {
    const [head, foot] = ["case", "charts"].map((id) => document.getElementById(id));
    const worksheet = (this.worksheet = new Worksheet(model, facts, head.dataset.part));
    this.toolbar = new Toolbar(worksheet, head, this);
    const onChange = (row, text) => this.load(this.current.with(row, text));
    const all = (selector) => [...document.querySelectorAll(selector)];
    const grid = (place) => new Grid(worksheet.rows.get(place.dataset.set), place, onChange);
    this.charts = foot && new Charts(worksheet, foot, () => this.show());
    this.parts = [
      this.toolbar,
      new Table(worksheet, onChange),
      new Quotes(worksheet),
      ...all(".verdicts").map((table) => new Verdicts(worksheet, table)),
      ...all("[data-set].given").map(grid),
      ...all("[data-set]:not(.given)").map((place) => new Members(worksheet, place)),
      this.charts,
    ];
    this.status = new Status(worksheet);
    head.parentElement.append(this.status.strip);

    const { current, damage, leftOut } = caseFrom(location.search, worksheet);
    this.query = location.search;
    this.load(current);
    if (damage)
      this.toolbar.tell(
        "refusal",
        say("The link is damaged: {}. The page shows its default case instead.", damage),
      );
    else if (leftOut?.length) {
      const names = leftOut.map(({ label }) => label).join(", ");
      this.toolbar.tell(
        "refusal",
        say("The table {} was too long for the link. Paste its lines again.", names),
      );
    }
    for (const kind of ["click", "pointerdown", "focusin"]) {
      document.addEventListener(
        kind,
        ({ target }) => this.carryCase(target.closest?.("a[href]")),
        true,
      );
    }
  }

  load(current) {
    this.current = current;
    this.link = current.isReadable ? linkTo(current) : null;
    this.show();
    if (current.isReadable) this.keepInAddress(this.link.query);
  }

  compare(example) {
    this.comparison = example && {
      name: example.short,
      ...new Case(this.worksheet, example).compute(),
    };
    this.show();
  }

  show() {
    const view = {
      current: this.current,
      outcome: this.current.compute(),
      comparison: this.comparison,
      link: this.link,
    };
    Field.waitsForEnter = view.outcome.isLong;
    for (const part of this.parts) part?.show(view);
    this.status.show(view, this.charts?.result);
  }

  keepInAddress(query) {
    this.query = query;
    try {
      history.replaceState(history.state, "", location.pathname + query + location.hash);
    } catch {
      // Safari limits how often the address may change. Links still carry the case.
    }
  }

  carryCase(link) {
    if (!link || link.getAttribute("href").startsWith("#")) return;
    const address = (page) => new URL(page, location.href).href;
    const target = link.href.replace(/[?#].*/, "");
    const sheet = this.worksheet.sheets.find(({ page }) => address(page) === target);
    if (sheet) link.setAttribute("href", sheet.page + this.query + link.hash);
  }
}

Object.assign(language, globalThis.methodicFacts.language);
new Page(globalThis.methodic[globalThis.methodicFacts.name], globalThis.methodicFacts);

})();

// methodic checksum aaeb62c438c7c02f
