// A row's formula, with the numbers of the case put in.

import { brief, plainText, withUnit } from "./display.mjs";
import { element } from "./elements.mjs";

const WORKING_DIGITS = 8;

export function markBranches(formula, taken = []) {
  for (const branch of formula.querySelectorAll("[data-branch]")) {
    const outer = branch.parentElement.closest("[data-branch]");
    const isTaken = branch.dataset.branch.split(" ").some((number) => taken.includes(Number(number)));
    if (isTaken && (!outer || outer.hasAttribute("aria-current"))) branch.setAttribute("aria-current", "true");
    else branch.removeAttribute("aria-current");
  }
}

/** `cell` is the row's Calculation cell, whose branches are marked already. */
export function working(row, cell, values, worksheet) {
  const formula = cell.querySelector(".formula").cloneNode(true);
  formula.classList.remove("formula");
  formula.querySelectorAll(".reading").forEach((aside) => aside.remove());
  const tests = [];
  for (const branch of formula.querySelectorAll("[aria-current]")) {
    // Inside a sum, each term may take another branch.
    if (branch.parentElement.querySelectorAll(":scope > [aria-current]").length > 1) continue;
    const [value, test] = branch.children;
    if (test.textContent !== "otherwise") tests.push(test);
    branch.parentElement.replaceWith(value);
  }
  const result = ` ${row.kind === "number" ? "=" : "gives"} ${withUnit(row, putIn(values[row.key]))}`;
  const rounding = cell.querySelector(".rounding")?.cloneNode(true);
  const line = element("p", {}, formula, element("b", {}, result), " ", rounding ?? "");
  const used = new Set([...tests, formula].flatMap((part) => linksIn(part, worksheet).map(([, each]) => each)));
  for (const [link, each] of linksIn(formula, worksheet)) link.textContent = asRead(link, values[each.key]);
  const meanings = [...used].map((each) => {
    const value = values[each.key] === null ? "absent" : withUnit(each, putIn(values[each.key]));
    return element("li", {}, element("a", { href: worksheet.href(each) }, each.title), `: ${value}`);
  });
  return [line, element("ul", {}, ...meanings)];
}

function linksIn(part, worksheet) {
  const links = [...part.querySelectorAll("a")].map((link) => [link, worksheet.linked(link)]);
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
