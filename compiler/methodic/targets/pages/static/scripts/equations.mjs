// A row's typeset equation, and the same with the case's numbers and units put in.

import { putIn, typesetUnit, wordsOf } from "./display.mjs";
import { element, mathematics } from "./elements.mjs";

/** The equations that the table does not show are loaded once a result is opened. */
export class Equations {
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
export function withNumbers(equation, values, member, worksheet) {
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
    if ((value ?? null) !== null) symbol.replaceWith(amount(value, facts.unit, symbol));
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
