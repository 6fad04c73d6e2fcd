// A row's formula, with the numbers of the case put in.

import { putIn, withUnit, wordsOf } from "./display.mjs";
import { element } from "./elements.mjs";
import { withNumbers } from "./equations.mjs";
import { say } from "./language.mjs";
import { marked } from "./verdicts.mjs";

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

/**
 * `cell` is the row's Calculation cell, and `equation` its typeset form, once that has loaded.
 * Their branches are marked already. A list is worked out for one `member`.
 */
export function working(row, cell, equation, member, values, worksheet) {
  const isList = row.kind === "list";
  const value = isList ? values[row.key][member - worksheet.firstOf(row, values)] : values[row.key];
  if (value === undefined) return [];
  const hasUnknown = cell.querySelector(".equation, .system, .solved");
  const result = () => {
    if (row.check) return [" ", marked(row, value, say(value ? "passes" : "FAILS"))];
    const isAmount = typeof value === "number";
    const text = isAmount ? withUnit(row, putIn(value)) : wordsOf(value, row);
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
    const text = typeof value === "number" ? withUnit(facts, putIn(value)) : wordsOf(value, used);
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
