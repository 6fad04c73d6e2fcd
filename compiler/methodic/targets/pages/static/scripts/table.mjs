// Makes the mirrored table the calculator: fields, results, messages and working, row by row.

import { brief, shown } from "./display.mjs";
import { button, element } from "./elements.mjs";
import { Field } from "./fields.mjs";
import { markBranches, working } from "./working.mjs";

const OPENINGS = { refusal: "Refused", warning: "Warning", note: "Note" };

export class Table {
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
