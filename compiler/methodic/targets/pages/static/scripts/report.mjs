// Puts a case into a report's outline. It follows methodic/document/report/filling.py.

import { shown, shownRatio, withUnit, wordsOf } from "./display.mjs";
import { element, mathematics } from "./elements.mjs";
import { counted, local } from "./language.mjs";
import { Column } from "./members.mjs";
import { linkedWords } from "./messages.mjs";
import { quotedAt } from "./quotes.mjs";
import { governing, marked } from "./verdicts.mjs";

const FIGURES = 6;
const GIVEN_FIGURES = 10;

export class Filling {
  /** `facts` say what the report is cut to, and `texts` are those of the title block. */
  constructor(current, facts, texts, mostLines) {
    const { worksheet } = current;
    const { values, branches, messages, isRefused } = current.compute();
    Object.assign(this, { current, worksheet, values, branches, facts, texts, mostLines });
    this.isRefused = isRefused;
    this.refusals = messages.filter(({ kind }) => kind === "refusal");
    // In the model's own words, which are those of `run` and of the PDF.
    this.warnings = worksheet.model.evaluate(current.settings()).warnings;
    const checks = [...worksheet.rows.values()].filter((row) => row.check);
    this.checks = new Map(checks.map((row) => [row.key, governing(row, values)]));
    this.failing = [...this.checks.keys()].filter((key) => this.checks.get(key).passes === false);
  }

  filled(outline) {
    const { content } = Object.assign(element("template"), { innerHTML: outline });
    for (const child of [...content.children]) this.fill(child, 0);
    return content;
  }

  fill(place, member) {
    if (!this.holds(place.dataset.if)) return place.remove();
    place.removeAttribute("id");
    if (place.dataset.of) member = this.memberWorked(this.worksheet.rows.get(place.dataset.of));
    for (const child of [...place.children]) this.fill(child, member);
    const content = this.content(place, member);
    if (content !== undefined) place.replaceChildren(...[content].flat());
    const body = place.localName === "table" ? place.tBodies[0] : null;
    if (body?.dataset.slot === "lines") body.append(...this.lines([...place.rows[0].cells]));
    if (body ? !body.rows.length : place.localName === "math" && !place.firstChild) place.remove();
  }

  memberWorked(row) {
    const position = this.checks.get(row.key)?.at ?? this.values[row.key].length - 1;
    return this.worksheet.firstOf(row, this.values) + position;
  }

  holds(condition) {
    const isMet = (own) => this.has(own.replace(/^!/, "")) !== own.startsWith("!");
    return !condition || condition.split(",").every((clause) => clause.split(" ").some(isMet));
  }

  has(fact) {
    const [kind, key, number] = fact.split(":");
    const [row, value] = [this.worksheet.rows.get(key), this.values[key]];
    const isAmong = (keys) => (key ? keys.includes(key) : keys.length > 0);
    switch (kind) {
      case "refused":
        return this.isRefused;
      case "given":
        return this.current.isGiven(row);
      case "absent":
        return value === null && !row.mayBeBlank;
      case "none":
        return value === null;
      case "has":
        return value?.length > 0;
      case "long":
        return value?.length > this.mostLines;
      case "took":
        return this.branches[key]?.includes(Number(number)) ?? false;
      case "fails":
        return isAmong(this.failing);
      case "warned":
        return isAmong(this.warnings.map((own) => own.row));
      case "ratio":
        return this.checks.get(key).ratio !== null;
      case "text":
        return Boolean(this.texts[key]);
    }
    return this.facts.includes(fact);
  }

  /** Undefined leaves the element as it is. */
  content(place, member) {
    const { worksheet, values } = this;
    const { put, value: quote, slot, key } = place.dataset;
    if (put) return this.put(place, put.startsWith("{") ? JSON.parse(put) : put, member);
    if (quote) return quotedAt(place, values, worksheet);
    const [row, check] = [worksheet.rows.get(key), this.checks.get(key)];
    const text = (own, value) => shown(own, value, worksheet.model.roundTo);
    switch (slot) {
      case "text":
        return this.texts[key] ?? "";
      case "value":
        if (this.isRefused && values[key] === null && this.current.isGiven(row))
          return row.kind === "table" ? "—" : this.current.text(row);
        return marked(row, values[key], text(row, values[key]));
      case "result":
        return this.result(row, place, member);
      case "demand":
      case "capacity":
        return check[slot] === null ? "" : text(worksheet.rows.get(row.check[slot]), check[slot]);
      case "ratio":
        return shownRatio(check.ratio, worksheet.model.roundTo);
      case "member":
        return String(this.memberWorked(row));
      case "length":
        return counted(values[key].length);
      case "failing":
        return String(this.failing.length);
      case "warned":
        return String(this.warnings.length);
      case "series":
        return [...place.children].map((own) => own.textContent).join(", ");
      case "warning":
        return this.warnings.flatMap((own) => (own.row === key ? own.message : [])).join(" ");
      case "warnings":
        return this.warnings.map((own) => {
          const title = element("b", {}, `${fullTitle(worksheet.rows.get(own.row))}:`);
          return element("li", {}, title, " ", own.message);
        });
      case "refusals":
        return this.refusals.map((own) => element("li", {}, ...linkedWords(own, worksheet)));
    }
  }

  result(row, place, member) {
    const { worksheet, values } = this;
    let [value, text] = [values[row.key], shown(row, values[row.key], worksheet.model.roundTo)];
    if (place.dataset.source) {
      place.classList.toggle("figure", value.some(Number.isFinite));
      place.append(row.label);
      const position = member - worksheet.firstOf(row, values);
      [value, text] = [value[position], new Column(worksheet, place).cells(values).text(position)];
    }
    return marked(row, value, typeof value === "number" ? withUnit(row, text) : text);
  }

  lines(headings) {
    const columns = headings.map((own) => new Column(this.worksheet, own));
    const cells = columns.map((own) => own.cells(this.values));
    return cells[0].members.slice(0, this.mostLines).map((_, at) => {
      const cell = ({ row, role, isFigure }, place) => {
        const { members, text } = cells[place];
        const content = role === "list" ? marked(row, members[at], text(at)) : text(at);
        return element("td", isFigure ? { class: "figure" } : {}, content);
      };
      return element("tr", {}, ...columns.map(cell));
    });
  }

  /** The row that holds the value at a place, if any does, and that value. */
  found(place, member) {
    const { worksheet, values } = this;
    if (typeof place === "string") return [worksheet.rows.get(place), values[place]];
    if ("option" in place) return [null, place.option];
    if ("column" in place) {
      const keys = place.keys.map((own) => this.found(own, member)[1]);
      return [null, worksheet.cell(place.column, keys)];
    }
    const number = place.member ?? member + place.shift;
    if (!place.row) return [null, number];
    const row = worksheet.rows.get(place.row);
    const value = values[row.key]?.[number - worksheet.firstOf(row, values)];
    return [row, place.cell ? value?.[place.cell] : value];
  }

  put(gap, place, member) {
    const [row, value] = this.found(place, member);
    if ((value ?? null) === null) return undefined;
    if (typeof value !== "number") return mathematics("mtext", wordsOf(value));
    const [mantissa, power] = this.digitsOf(row, Math.abs(value));
    const { sign = "", unit, tight } = gap.dataset;
    const number = (text) => mathematics("mn", text.replace("-", "−"));
    const parts = [number(local(`${value < 0 ? "-" : ""}${sign}${mantissa}`))];
    if (power) parts.push(mathematics("mo", "×"), mathematics("msup", number("10"), number(power)));
    if (unit) parts.push(mathematics("mtext", "%°".includes(unit) ? unit : `\u00a0${unit}`));
    if (tight === undefined || !(value < 0 || power)) return parts;
    return [mathematics("mo", "("), mathematics("mrow", ...parts), mathematics("mo", ")")];
  }

  /** As in English, with its power of ten if it needs one. */
  digitsOf(row, size) {
    const whole = size ? Math.floor(Math.log10(size)) + 1 : 0;
    const [decimals = 0, , significant = 0] = row?.digits ?? [];
    const wanted = Math.max(FIGURES, significant, whole + decimals);
    const figures = row && !row.input ? Math.min(wanted, GIVEN_FIGURES) : GIVEN_FIGURES;
    const step = Number(`1e${whole - figures}`);
    const { roundTo } = this.worksheet.model;
    const rounded = Math.abs(whole - figures) < 290 ? roundTo(size, step) : size;
    if (rounded >= 1e15 || (rounded > 0 && rounded < 1e-6)) {
      const [mantissa, power] = rounded.toExponential(figures - 1).split("e");
      return [mantissa.replace(/\.?0+$/, ""), String(Number(power))];
    }
    const options = { maximumSignificantDigits: GIVEN_FIGURES, useGrouping: rounded >= 1e4 };
    return [rounded.toLocaleString("en-US", options)];
  }
}

/** With its part, where another part may have the same designation. */
function fullTitle({ title, designation, sheet }) {
  if (!designation || !sheet.qualifies) return title;
  return `${title.slice(0, -designation.length - 1)}${sheet.part}.${designation})`;
}
