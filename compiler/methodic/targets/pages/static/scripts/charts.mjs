// A chart of any result against any input, with the result's breakdown beside it.

import { bars } from "./bars.mjs";
import { breakdown } from "./breakdown.mjs";
import { onAxis, shown, typesetUnit, wordsOf } from "./display.mjs";
import { button, element, labelled, option } from "./elements.mjs";
import { say } from "./language.mjs";
import { plot } from "./plot.mjs";
import { fieldText, readField } from "./reading.mjs";
import { isYear, sweep, sweepRange, usualRange } from "./sweep.mjs";

export class Charts {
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
    const mayBeYear = isYear(input, marked.x);
    const at = ({ x, y }) => say("{} at {}", this.text(this.result, y), onAxis(x, 6, mayBeYear));
    const summary = say("From {} to {}.", at(computed[0]), at(computed.at(-1)));
    const words = { x: axisWords(input), y: typesetUnit(this.result.unit), summary, mayBeYear };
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
  return row.unit ? `${row.title}, ${typesetUnit(row.unit)}` : row.title;
}

function sentence(...words) {
  return element("p", {}, say(...words));
}
