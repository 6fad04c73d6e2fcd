// Written by `methodic build`. Do not edit.
(() => {
"use strict";

// How many digits a value shows. It follows methodic/document/display.py, digit for digit.

const SIGNIFICANT = 4;

function shown(row, value, roundTo) {
  if (typeof value !== "number") return plainText(value);
  const digits = figure(...withFigures(Math.abs(value), row.digits, roundTo), row.input, roundTo);
  const mayBeYear = !row.unit && Math.abs(value) < 10000;
  const text = mayBeYear ? digits.replaceAll(",", "") : digits;
  const sign = value < 0 && /[^0.,]/.test(text) ? "-" : "";
  return sign + (/^(\p{Sc})[\p{L}\d_]*$/u.exec(row.unit)?.[1] ?? "") + text;
}

/** The value in full, as it may be typed back in. */
function plainText(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return value === null ? "absent" : String(value);
}

/** A number with at most so many significant digits. */
function brief(value, digits) {
  const size = Math.abs(value);
  const notation = size >= 1e15 || (size && size < 1e-6) ? "scientific" : "standard";
  return (value + 0).toLocaleString("en-US", { maximumSignificantDigits: digits, notation });
}

function withUnit(row, text) {
  if (!row.unit || !/^[-−]?\d/.test(text)) return text;
  return row.unit === "%" ? `${text}%` : `${text} ${row.unit}`;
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
    return rounded
      .toExponential(places)
      .toUpperCase()
      .replace(/([+-])(\d)$/, "$10$2");
  }
  return fixed(decimals);
}

function withCommas(text) {
  return text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

// Reads what was typed in a field: gives its `value`, or the `problem` with it.

const AMOUNT = /^[-+]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)(e[-+]?\d{1,3})?$/i;

function readField(row, typed) {
  const text = typed.trim();
  if (!text) return !row.required && row.default === null ? {} : { problem: "Enter a value." };
  if (row.kind === "yes or no") {
    return ["yes", "no"].includes(text)
      ? { value: text === "yes" }
      : { problem: "Choose yes or no." };
  }
  if (row.kind !== "number") {
    return row.options.includes(typed)
      ? { value: typed }
      : { problem: "Choose one of the options." };
  }
  return readAmount(row, text.replace(/[−–]/g, "-"));
}

function readAmount(row, text) {
  let digits = row.unit && text.endsWith(row.unit) ? text.slice(0, -row.unit.length).trim() : text;
  if (row.unit.startsWith("$")) digits = digits.replace(/^([-+]?)\$/, "$1");
  if (!AMOUNT.test(digits)) {
    const unit = row.unit ? ` Enter one in ${row.unit}.` : "";
    const hint = /^[-\d.]+,\d+$/.test(digits) ? " Write a decimal with a point." : unit;
    return { problem: `This is not a number.${hint}` };
  }
  const value = Number(digits.replaceAll(",", ""));
  if (!Number.isFinite(value)) return { problem: "This is too large for a number." };
  if (row.unit === "%" && digits === text && value !== 0 && Math.abs(value) < 1) {
    const whole = Number((value * 100).toPrecision(10));
    return { value, note: `Read as ${text}%. For ${whole}%, enter ${whole}.` };
  }
  return { value };
}

// A case: an example or the defaults, with what the reader has changed, and what comes of it.


class Case {
  /** `typed` has the text of each changed field. A case that is `released` holds no row. */
  constructor(worksheet, example, typed = new Map(), released = false) {
    Object.assign(this, { worksheet, example, typed, released });
    const given = example?.settings ?? [];
    this.given = new Map(given.filter(([key]) => !released || worksheet.rows.get(key).input));
    this.held = [...this.given.keys()]
      .map((key) => worksheet.rows.get(key))
      .filter((row) => !row.input);
    this.fields = new Map(worksheet.inputs.map((row) => [row.key, readField(row, this.text(row))]));
  }

  get isChanged() {
    return this.typed.size > 0 || this.released;
  }

  get isReadable() {
    return [...this.typed.keys()].every((key) => !this.fields.get(key).problem);
  }

  get title() {
    const title = this.example?.title ?? "The defaults";
    if (!this.isChanged) return title;
    const start = this.example?.short ?? "the defaults";
    const inputs = `${this.typed.size} ${this.typed.size === 1 ? "input" : "inputs"} changed`;
    return `Your case: ${start}, with ${this.typed.size ? inputs : "no row held"}`;
  }

  text(row) {
    return this.typed.get(row.key) ?? this.startingText(row);
  }

  startingText(row) {
    const value = this.given.get(row.key) ?? row.default;
    return value === null ? "" : plainText(value);
  }

  with(row, text) {
    const typed = new Map(this.typed).set(row.key, text);
    if (text === this.startingText(row)) typed.delete(row.key);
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
    const said = (kind, key, text) => ({ kind, row: worksheet.rows.get(key), text });
    const refused = ({ row, message }) =>
      this.fields.get(row)?.problem ?? worksheet.inLabels(message);
    const noted = [...this.typed.keys()].filter((key) => this.fields.get(key).note);
    const messages = [
      ...refusals.map((refusal) => said("refusal", refusal.row, refused(refusal))),
      ...warnings.map(({ row, message }) => said("warning", row, worksheet.inLabels(message))),
      ...noted.map((key) => said("note", key, this.fields.get(key).note)),
    ];
    return { values, branches, messages, isRefused: refusals.length > 0 };
  }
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
  const costs = used(result).filter((row) => row.unit.includes("$"));
  const total = [result, ...(costs.length === 1 ? costs : [])].find(
    (row) => values[row.key] && termsOf(row),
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

// Makes elements. Words always enter as text, never as HTML.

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

// Draws a sweep as a line. It is dashed where the case has a warning, and broken where it is refused.


const HEIGHT = 280;
const MARGIN = { top: 26, right: 24, bottom: 44 };
const DIGIT_WIDTH = 7;

/** `marked` is the case's own point. `words` has `x`, `y` and the `summary` for a screen reader. */
function plot(points, marked, words, width) {
  const heights = points.filter(({ y }) => y !== null).map(({ y }) => y);
  const yTicks = ticks(Math.min(0, ...heights), Math.max(0, ...heights), 5);
  const left = 14 + DIGIT_WIDTH * Math.max(...yTicks.map((tick) => brief(tick, 6).length));
  const [low, high] = [points[0].x, points.at(-1).x];
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const across = scale(low, high, left, right);
  const up = scale(yTicks[0], yTicks.at(-1), bottom, MARGIN.top);
  const room = 30 + DIGIT_WIDTH * Math.max(brief(low, 3).length, brief(high, 3).length, 4);
  const xTicks = ticks(low, high, (right - left) / room).filter(
    (tick) => tick >= low && tick <= high,
  );
  const text = (x, y, anchor, content) => shape("text", { x, y, "text-anchor": anchor }, content);
  const isMarked = marked.y !== null && marked.x >= low && marked.x <= high;
  return shape(
    "svg",
    { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": words.summary },
    ...yTicks.map((tick) => shape("path", { class: "grid", d: `M${left} ${up(tick)}H${right}` })),
    ...yTicks.map((tick) => text(left - 8, up(tick) + 4, "end", brief(tick, 6))),
    ...xTicks.map((tick) => shape("path", { class: "grid", d: `M${across(tick)} ${bottom}v5` })),
    ...xTicks.map((tick) => text(across(tick), bottom + 18, "middle", brief(tick, 10))),
    text((left + right) / 2, HEIGHT - 6, "middle", words.x),
    text(0, 12, "start", words.y),
    ...runs(points).map(({ members, hasWarning }) => {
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

/** From half of the input's value to one and a half times it. */
function usualRange(input, value) {
  if (typeof value !== "number" || value === 0) return [0, input.unit === "%" ? 100 : 1];
  const ends = [value / 2, value * 1.5].map((end) => Number(end.toPrecision(3)));
  const [low, high] = ends.sort((a, b) => a - b);
  return [low, input.unit === "%" && value <= 100 ? Math.min(high, 100) : high];
}

/** An input that is refused unless it is whole, such as a count, is swept over whole numbers. */
function sweepRange(current, result, input, low, high) {
  const values = spread(low, high);
  const points = sweep(current, result, input, values);
  const whole = [...new Set(values.map(Math.round))].filter((x) => x >= low && x <= high);
  const isCount = whole.length > 1 && points.every(({ x, y }) => y === null || Number.isInteger(x));
  return isCount ? sweep(current, result, input, whole) : points;
}

function spread(low, high) {
  const at = (step) => low * (1 - step / STEPS) + high * (step / STEPS);
  return Array.from({ length: STEPS + 1 }, (_, step) => Number(at(step).toPrecision(12)));
}

/** For each value of the input, `y` is the result, or null where there is none. */
function sweep(current, result, input, values) {
  const settings = current.settings();
  return values.map((x) => {
    settings[input.key] = x;
    const outcome = current.worksheet.model.evaluate(settings);
    return { x, y: outcome.values[result.key], hasWarning: outcome.warnings.length > 0 };
  });
}

// A chart of any result against any input, with the result's breakdown beside it.


class Charts {
  constructor(worksheet, place, onChoice) {
    this.worksheet = worksheet;
    const results = [...worksheet.rows.values()].filter(
      (row) => !row.input && row.kind === "number",
    );
    const headline = worksheet.rows.get(worksheet.sheet.headline);
    this.results = this.menu(results, headline);
    this.inputs = this.menu(worksheet.inputs, usualInput(worksheet, headline));
    this.ends = [0, 1].map(() => element("input", { type: "text", autocomplete: "off" }));
    this.range = element("div", {}, labelled("From", this.ends[0]), labelled("To", this.ends[1]));
    this.figures = [
      element("figure", { class: "sweep" }),
      element("figure", { class: "breakdown" }),
    ];
    const controls = [
      labelled("Result", this.results),
      labelled("Against", this.inputs),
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
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.draw(), 120);
  }

  drawIfResized() {
    if (this.width && this.width !== this.figures[0].clientWidth)
      requestAnimationFrame(() => this.draw());
  }

  draw() {
    const input = this.worksheet.rows.get(this.inputs.value);
    this.width = this.figures[0].clientWidth;
    this.range.hidden = input.kind !== "number";
    const caption = element("figcaption", {}, `${this.result.title} against ${input.title}`);
    this.figures[0].replaceChildren(caption, ...this.swept(input));
    this.figures[0].removeAttribute("aria-busy");
  }

  swept(input) {
    const { current, outcome } = this.view;
    if (outcome.isRefused) return [sentence("There is no chart while the case is refused.")];
    const marked = { x: outcome.values[input.key], y: outcome.values[this.result.key] };
    if (input.kind !== "number") {
      const points = sweep(
        current,
        this.result,
        input,
        input.kind === "yes or no" ? [true, false] : input.options,
      );
      const words = ({ x, hasWarning }) =>
        plainText(x) +
        (x === marked.x ? " (this case)" : "") +
        (hasWarning ? ", with a warning" : "");
      return [
        this.bars(
          points.map((point) => [words(point), point.y]),
          this.result,
        ),
      ];
    }
    const usual = usualRange(input, marked.x);
    this.ends.forEach((end, index) => (end.placeholder = usual[index]));
    const [low, high] = this.ends.map(
      (end, index) => readField(input, end.value.trim() || String(usual[index])).value,
    );
    if (!(low < high && Number.isFinite(high - low)))
      return [sentence("From and To must be numbers, the smaller first.")];
    const points = sweepRange(current, this.result, input, low, high);
    const computed = points.filter(({ y }) => y !== null);
    if (!computed.length) return [sentence("There is no result anywhere in this range.")];
    const at = ({ x, y }) => `${this.text(this.result, y)} at ${brief(x, 6)}`;
    const summary = `From ${at(computed[0])} to ${at(computed.at(-1))}.`;
    const words = { x: axisWords(input), y: this.result.unit, summary };
    const key = [
      summary,
      marked.x !== null &&
        marked.y !== null &&
        marked.x >= low &&
        marked.x <= high &&
        "The dot is this case.",
      computed.some(({ hasWarning }) => hasWarning) && "Dashes mark cases with a warning.",
      computed.length < points.length && "A gap is where there is no result.",
    ];
    return [
      plot(points, marked, words, Math.max(this.width, 280)),
      sentence(key.filter(Boolean).join(" ")),
    ];
  }

  parts() {
    const { current, outcome } = this.view;
    if (outcome.isRefused) return [];
    const found = breakdown(current, outcome.values, this.result);
    if (!found)
      return [sentence(`${this.result.title} is not a sum of other rows, so it has no breakdown.`)];
    const { total, parts } = found;
    const name = (row) =>
      row
        ? element("a", { href: this.worksheet.href(row) }, row.title)
        : "Other terms and rounding";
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
          element("th", { scope: "row" }, "Total"),
          element("td"),
          element("td", {}, sum),
        ),
      ),
    );
    return [element("figcaption", {}, `Breakdown of ${axisWords(total)}`), table];
  }

  bars(amounts, row) {
    const largest = Math.max(...amounts.map(([, amount]) => Math.abs(amount))) || 1;
    const lines = amounts.map(([name, amount]) => {
      const bar = element("span", { class: amount < 0 ? "bar negative" : "bar" });
      bar.style.width = `${(Math.abs(amount) / largest) * 100}%`;
      const text = amount === null ? "no result" : this.text(row, amount);
      return element(
        "tr",
        {},
        element("th", { scope: "row" }, name),
        element("td", {}, bar),
        element("td", {}, text),
      );
    });
    return element("table", { class: "bars" }, element("tbody", {}, ...lines));
  }

  text(row, value) {
    return shown(row, value, this.worksheet.model.roundTo);
  }
}

/** The first number with a unit that the result depends on. */
function usualInput(worksheet, result) {
  const behind = worksheet.behind(result);
  const numbers = worksheet.inputs.filter((row) => row.kind === "number" && behind.has(row.key));
  return numbers.find((row) => row.unit) ?? numbers[0] ?? worksheet.inputs[0];
}

function axisWords(row) {
  return row.unit ? `${row.title}, ${row.unit}` : row.title;
}

function sentence(words) {
  return element("p", {}, words);
}

// A case as the query of a link: ?from=table_1&in.unit_size=500&end


// A link that is cut short could otherwise turn 500 into 50.
const END = "end";
const INPUT = "in.";

function queryOf(current) {
  if (current.example === current.worksheet.examples[0] && !current.isChanged) return "";
  const query = new URLSearchParams({ from: current.example?.name ?? "" });
  if (current.released) query.set("held", "no");
  for (const [key, text] of current.typed) query.set(INPUT + key, text);
  return `?${query}&${END}`;
}

/** The case that a query stands for; or the page's own case, with the `damage` in words. */
function caseFrom(search, worksheet) {
  const query = new URLSearchParams(search);
  const opening = new Case(worksheet, worksheet.examples[0]);
  const names = [...query.keys()];
  const inputs = names.filter((name) => name.startsWith(INPUT));
  const damaged = (damage) => ({ current: opening, damage });
  if (!query.has("from") && !query.has(END) && !inputs.length) return { current: opening };
  if (!query.has("from") || !query.has(END)) return damaged("part of it is missing");
  if (new Set(names).size < names.length) return damaged("it gives something twice");

  // What follows the end was added by someone else, such as a mail program.
  const known = ["from", "held", ...inputs];
  const stray = names.slice(0, names.indexOf(END)).find((name) => !known.includes(name));
  if (stray !== undefined) return damaged(`${quoted(stray)} means nothing here`);
  if ((query.get("held") ?? "no") !== "no") return damaged("it is unclear which rows it holds");
  const example = worksheet.example(query.get("from"));
  if (query.get("from") && !example)
    return damaged(`there is no example ${quoted(query.get("from"))}`);

  let current = new Case(worksheet, example, new Map(), query.has("held"));
  for (const name of inputs) {
    const row = inputCalled(name.slice(INPUT.length), worksheet);
    if (!row) return damaged(`there is no input ${quoted(name.slice(INPUT.length))}`);
    current = current.with(row, query.get(name));
    if (!current.isReadable) return damaged(`${row.title} cannot be ${quoted(query.get(name))}`);
  }
  return { current };
}

function inputCalled(key, worksheet) {
  const wasCalled = (row) => row.formerly.some((name) => row.key.replace(/[^.]+$/, name) === key);
  return worksheet.inputs.find((row) => row.key === key) ?? worksheet.inputs.find(wasCalled);
}

function quoted(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

// Keeps the values that the headlines and the prose quote in step with the case.


class Quotes {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.places = document.querySelectorAll("article [data-value]");
  }

  show({ outcome: { values } }) {
    for (const place of this.places) {
      const row = this.worksheet.rows.get(place.dataset.value);
      const { member } = place.dataset;
      const whole = values[row.key];
      const value = member ? whole?.[member - this.worksheet.firstOf(row, values)] : whole;
      const text = (value ?? null) === null ? "—" : shown(row, value, this.worksheet.model.roundTo);
      place.textContent = typeof value === "number" ? withUnit(row, text).replace(" ", "\u00a0") : text;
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
      element("span", {}, element("b", {}, "No result. "), this.link(first.row), `: ${first.text}`),
    ];
    return others.length
      ? [...parts, element("span", {}, "See also ", ...this.links(others))]
      : parts;
  }

  computed({ values, messages }, headline) {
    const peers = headline ? this.worksheet.withPeers(headline) : [];
    const parts = peers.length
      ? [this.headline(peers.length > MOST_PEERS ? [headline] : peers, values)]
      : [];
    const warnings = messages.filter(({ kind }) => kind === "warning");
    const count = warnings.length === 1 ? "1 warning: " : `${warnings.length} warnings: `;
    return warnings.length
      ? [...parts, element("span", {}, count, ...this.links(warnings))]
      : parts;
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
    return rows.length > MOST_NAMED ? [...named, ` and ${rows.length - MOST_NAMED} more`] : named;
  }

  link(row, words) {
    return element("a", { href: this.worksheet.href(row) }, words || row.title);
  }
}

// The field, drop-down or tick box of an input.


class Field {
  constructor(row, onChange) {
    this.row = row;
    this.control = controlOf(row);
    this.isTickBox = this.control.type === "checkbox";
    this.control.name = row.key;
    this.control.setAttribute("aria-label", row.unit ? `${row.title}, in ${row.unit}` : row.title);
    this.control.addEventListener("input", () => onChange(row, this.text));
  }

  get text() {
    if (this.isTickBox) return this.control.checked ? "yes" : "no";
    return this.control.value;
  }

  /** `standIn` is what the method takes where the field is left empty. */
  show(text, standIn, isRefused) {
    const { control } = this;
    if (this.isTickBox) control.checked = text === "yes";
    else if (control.value !== text) control.value = text;
    if (control.type === "text") control.placeholder = standIn;
    else if (control.options?.[0].value === "")
      control.options[0].text = standIn ? `(${standIn})` : "";
    control.setAttribute("aria-invalid", isRefused);
  }
}

function controlOf(row) {
  const mayBeEmpty = row.default === null;
  if (row.kind === "number") {
    // A number field would hide what was typed wrongly, and a decimal keypad has no minus sign.
    return element("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  }
  if (row.kind === "yes or no" && !mayBeEmpty) {
    return element("input", { type: "checkbox", autocomplete: "off" });
  }
  const options = [
    ...(mayBeEmpty ? [""] : []),
    ...(row.kind === "yes or no" ? ["yes", "no"] : row.options),
  ];
  return element("select", { autocomplete: "off" }, ...options.map((each) => option(each, each)));
}

// A row's formula, with the numbers of the case put in.


const WORKING_DIGITS = 8;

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

/** `cell` is the row's Calculation cell, whose branches are marked already. */
function working(row, cell, values, worksheet) {
  const formula = cell.querySelector(".formula").cloneNode(true);
  formula.classList.remove("formula");
  const tests = keepBranchesInForce(formula);
  const used = new Set(
    [...tests, formula].flatMap((part) => linksIn(part, worksheet).map(([, each]) => each)),
  );
  const meanings = [...used].map((each) => {
    const value = values[each.key] === null ? "absent" : withUnit(each, putIn(values[each.key]));
    return element(
      "li",
      {},
      element("a", { href: worksheet.href(each) }, each.title),
      `: ${value}`,
    );
  });
  for (const [link, each] of linksIn(formula, worksheet))
    link.textContent = asRead(link, values[each.key]);
  const entries = putInTableEntries(formula, worksheet);

  const isAmount = row.kind === "number" && !formula.querySelector(".equation");
  const result = element(
    "b",
    {},
    ` ${isAmount ? "=" : "gives"} ${withUnit(row, putIn(values[row.key]))}`,
  );
  const rounding = cell.querySelector(".rounding")?.cloneNode(true);
  return [
    element("p", {}, formula, result, " ", rounding ?? ""),
    element("ul", {}, ...meanings, ...entries),
  ];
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
  if (typeof value !== "number") return plainText(value);
  const [factor, offset] = (link.dataset.read ?? "1 0").split(" ").map(Number);
  const text = putIn(value * factor + offset);
  return /[−E]/.test(text) ? `(${text})` : text;
}

function putIn(value) {
  if (typeof value !== "number") return plainText(value);
  const wholeDigits = Math.min(Math.trunc(Math.abs(value)).toFixed().length, 15);
  return brief(value, Math.max(WORKING_DIGITS, wholeDigits)).replace("-", "−");
}

// Makes the mirrored table the calculator: fields, results, messages and working, row by row.


const OPENINGS = { refusal: "Refused", warning: "Warning", note: "Note" };

class Table {
  constructor(worksheet, onChange) {
    document.querySelectorAll("article > .worksheet .below").forEach((built) => built.remove());
    this.lines = worksheet.here.map((row) => new Line(row, worksheet, onChange));
  }

  show(view) {
    for (const line of this.lines) line.show(view);
  }
}

class Line {
  constructor(row, worksheet, onChange) {
    Object.assign(this, { row, worksheet, isOpen: false });
    this.line = document.getElementById(`row-${row.name}`);
    [, , , this.cell, this.calculation] = this.line.cells;
    this.formula = this.calculation.querySelector(".formula");
    this.misprint = this.cell.querySelector("small:has(a)");
    this.aside = element("span");
    if (row.input) this.field = new Field(row, onChange);
    else this.result = button("", () => this.toggle());
    this.result?.setAttribute("aria-expanded", false);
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
      this.line.classList.toggle("changed", current.typed.has(row.key));
    } else {
      const text = outcome.isRefused ? "—" : this.text(value);
      if (this.result.textContent !== text) this.result.textContent = text;
    }
    if (this.formula) markBranches(this.formula, outcome.branches[row.key]);
    this.aside.replaceChildren(...this.asides(view));
    this.showBelow([...messages.map(messageLine), ...(this.isOpen ? this.opened(view) : [])]);
  }

  text(value) {
    return shown(this.row, value, this.worksheet.model.roundTo);
  }

  asides({ current, outcome, comparison }) {
    const asides = current.held.includes(this.row) ? [element("small", {}, "held")] : [];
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
    const parts = why ? [why] : working(this.row, this.calculation, outcome.values, this.worksheet);
    return [element("div", { class: "working" }, ...parts)];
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

function messageLine({ kind, text }) {
  return element("p", { class: `message ${kind}` }, element("b", {}, `${OPENINGS[kind]}. `), text);
}

function change(from, to) {
  if (typeof from !== "number" || typeof to !== "number" || from === 0) return "";
  const percent = ((to - from) / Math.abs(from)) * 100;
  return Number.isFinite(percent)
    ? ` (this case ${percent > 0 ? "+" : ""}${brief(percent, 3)}%)`
    : "";
}

// A case as CSV: the columns of `methodic run --format csv`, and each row's warnings.


function csvOf(worksheet, { values, messages }) {
  const lines = [...worksheet.rows.values()].map((row) => {
    const value = values[row.key];
    const warnings = messages.filter((each) => each.row === row && each.kind === "warning");
    return [
      row.key,
      row.designation && row.sheet.qualifies
        ? `${row.sheet.part}.${row.designation}`
        : row.designation,
      inert(row.label),
      row.unit,
      value === null ? "" : typeof value === "string" ? inert(value) : plainText(value),
      inert(warnings.map(({ text }) => text).join(" ")),
    ];
  });
  const headings = ["name", "designation", "label", "unit", "value", "warnings"];
  return [headings, ...lines].map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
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
    this.start = this.examples("The defaults", (example) =>
      page.load(new Case(worksheet, example)),
    );
    const other = this.examples("Nothing", (example) => page.compare(example));
    other.value = "";
    this.reset = button("Reset", () => page.load(new Case(worksheet, this.view.current.example)));
    this.share = button("Copy link", () => this.copyLink());
    this.save = button("Download CSV", () => this.download());
    const choices = worksheet.examples.length
      ? [labelled("Start from", this.start), labelled("Compare with", other)]
      : [];
    const actions = element(
      "div",
      {},
      this.reset,
      this.share,
      this.save,
      button("Print", () => print()),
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
    this.holding.replaceChildren(...this.holdingWords(current));
  }

  holdingWords(current) {
    if (!current.held.length) return [];
    const links = current.held.map((row) =>
      element("a", { href: this.worksheet.href(row) }, row.title),
    );
    const release = () =>
      this.page.load(new Case(this.worksheet, current.example, current.typed, true));
    const rows = links.flatMap((link) => [", ", link]).slice(1);
    const words = [
      `${current.example.short} holds these rows at fixed values, whatever the inputs: `,
      ...rows,
      ". ",
    ];
    return [element("p", { class: "message warning" }, ...words, button("Compute them", release))];
  }

  say(kind, ...words) {
    this.notice.replaceChildren(element("p", { class: `message ${kind}` }, ...words));
  }

  async copyLink() {
    const address = new URL(location.href);
    [address.search, address.hash] = [queryOf(this.view.current), ""];
    const field = element("input", {
      type: "text",
      readonly: "",
      value: address,
      "aria-label": "Link to this case",
    });
    try {
      await navigator.clipboard.writeText(address.href);
      this.say("note", "The link to this case is copied. ", field);
    } catch {
      this.say("note", "Copy this link to the case. ", field);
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
    this.here = [...this.rows.values()].filter((row) => row.sheet === this.sheet);
  }

  joined(facts) {
    const [name, part] = facts.key.split(".").reverse();
    const sheet = this.sheets.find((each) => each.part === part) ?? this.sheets[0];
    const row = { ...this.model.rows[facts.key], ...facts, name, sheet };
    row.unit = row.unit === "1" ? "" : row.unit;
    const label = row.section ? `${row.section}: ${row.label}` : row.label;
    row.title = row.designation ? `${label} (${row.designation})` : label;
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
    return `${row.sheet === this.sheet ? "" : row.sheet.page}#row-${row.name}`;
  }

  /** The row that a link in a formula leads to. */
  linked(link) {
    const [, page, name] = /^([^?#]*).*#row-(.+)$/.exec(link.getAttribute("href")) ?? [];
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

// Brings a methodology's page to life, and keeps its case in the address, from sheet to sheet.


class Page {
  constructor(model, facts) {
    const [head, foot] = ["case", "charts"].map((id) => document.getElementById(id));
    const worksheet = (this.worksheet = new Worksheet(model, facts, head.dataset.part));
    this.toolbar = new Toolbar(worksheet, head, this);
    this.table = new Table(worksheet, (row, text) => this.load(this.current.with(row, text)));
    this.charts = foot && new Charts(worksheet, foot, () => this.show());
    this.quotes = new Quotes(worksheet);
    this.status = new Status(worksheet);
    head.parentElement.append(this.status.strip);

    const { current, damage } = caseFrom(location.search, worksheet);
    this.load(current);
    if (damage)
      this.toolbar.say(
        "refusal",
        `The link is damaged: ${damage}. The page shows its default case instead.`,
      );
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
    this.show();
    if (current.isReadable) this.keepInAddress(queryOf(current));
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
    };
    for (const part of [this.toolbar, this.table, this.quotes, this.charts]) part?.show(view);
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

new Page(globalThis.methodic[globalThis.methodicFacts.name], globalThis.methodicFacts);

})();

// methodic checksum 4804a45cc22570e2
