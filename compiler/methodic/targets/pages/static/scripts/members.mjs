// The lists over one set, as a table with a line for each member and a chart of any of them.

import { bars } from "./bars.mjs";
import { onAxis, shown, shownRatio } from "./display.mjs";
import { element, labelled, option } from "./elements.mjs";
import { say } from "./language.mjs";
import { Pager } from "./pager.mjs";
import { plot } from "./plot.mjs";
import { checksOf, marked } from "./verdicts.mjs";

const MEMBERS_SHOWN = 400;
const MOST_BARS = 20;
const MOST_POINTS = 600;
// Below this share of a list's largest member, a member is what rounding leaves of a zero.
const NOISE = 1e-12;

export class Members {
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
    this.others =
      comparison && !comparison.isRefused
        ? this.columns.map((own) => own.cells(comparison.values))
        : null;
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
      const lines = known.map(({ x, y, at }) => [names.text(at) || String(x), y, cells.text(at)]);
      return this.figure.replaceChildren(bars(lines));
    }
    const where = ({ x, at }) => say("{} at {}", cells.text(at), onAxis(x, 9, true));
    const summary = `${column.words}. ${say("From {} to {}.", where(known[0]), where(known.at(-1)))}`;
    const words = { x: this.columns[0].words, y: column.words, summary, mayBeYear: true };
    const width = Math.max(this.figure.clientWidth, 280);
    this.figure.replaceChildren(plot(thinned(points), null, words, width));
  }
}

const NO_CELLS = { members: [], text: () => "—" };

/** It follows methodic/document/lists.py. */
export class Column {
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
      members = members.map((own) => (own === null || Math.abs(own) > noise ? own : 0));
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
