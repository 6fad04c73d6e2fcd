// A row's formula, with the numbers of the case put in.

import { brief, plainText, withUnit } from "./display.mjs";
import { element } from "./elements.mjs";

const WORKING_DIGITS = 8;

export function markBranches(formula, taken = []) {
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
export function working(row, cell, values, worksheet) {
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
