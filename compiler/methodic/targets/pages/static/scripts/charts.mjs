// A chart of any result against any input, with the result's breakdown beside it.

import { breakdown } from "./breakdown.mjs";
import { brief, plainText, shown } from "./display.mjs";
import { element, labelled, option } from "./elements.mjs";
import { plot } from "./plot.mjs";
import { readField } from "./reading.mjs";
import { sweep, sweepRange, usualRange } from "./sweep.mjs";

export class Charts {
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
