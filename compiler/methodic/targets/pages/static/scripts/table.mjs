// Makes the mirrored table the calculator: fields, results, messages and working, row by row.

import { percentChange, shown } from "./display.mjs";
import { button, element, messageLine } from "./elements.mjs";
import { Equations } from "./equations.mjs";
import { Field } from "./fields.mjs";
import { say } from "./language.mjs";
import { marked, sidesOf } from "./verdicts.mjs";
import { markBranches, working } from "./working.mjs";

export class Table {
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
      // A blank has no text by which its button could be named.
      if (row.mayBeBlank) this.result.ariaLabel = text ? null : say("blank");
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
    const [mark, href] = (!current.isChanged && current.example?.marks.get(this.row.key)) || [];
    if (mark) asides.push(element("small", {}, element("a", { href }, mark)));
    if (!comparison || comparison.isRefused || outcome.isRefused) return asides;
    const [value, other] = [outcome, comparison].map(({ values }) => values[this.row.key]);
    if (this.text(value) === this.text(other)) return asides;
    const words = `${comparison.name}: ${this.text(other)}${change(this.row, other, value)}`;
    return [...asides, element("small", { class: "compared" }, words)];
  }

  opened({ current, outcome }) {
    let why = "";
    if (outcome.isRefused) why = "There is no result while the case is refused.";
    else if (outcome.values[this.row.key] === null && !this.row.mayBeBlank)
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

function change(row, from, to) {
  const percent = percentChange(row, from, to);
  return percent && ` (${say("this case")} ${percent})`;
}
