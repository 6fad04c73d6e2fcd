// A case as the query of a link: ?from=table_1&in.unit_size=500&end

import { Case } from "./case.mjs";

// A link that is cut short could otherwise turn 500 into 50.
const END = "end";
const INPUT = "in.";

export function queryOf(current) {
  if (current.example === current.worksheet.examples[0] && !current.isChanged) return "";
  const query = new URLSearchParams({ from: current.example?.name ?? "" });
  if (current.released) query.set("held", "no");
  for (const [key, text] of current.typed) query.set(INPUT + key, text);
  return `?${query}&${END}`;
}

/** The case that a query stands for; or the page's own case, with the `damage` in words. */
export function caseFrom(search, worksheet) {
  const query = new URLSearchParams(search);
  const opening = new Case(worksheet, worksheet.examples[0]);
  const names = [...query.keys()];
  const inputs = names.filter((name) => name.startsWith(INPUT));
  const damaged = (damage) => ({ current: opening, damage });
  if (!query.has("from") && !query.has(END) && !inputs.length) return { current: opening };
  if (!query.has("from") || !query.has(END)) return damaged("part of it is missing");
  if (new Set(names).size < names.length) return damaged("it gives something twice");

  // What follows the end was added by someone else, such as a mail program.
  const known = ["from", "held", ...inputs];
  const stray = names.slice(0, names.indexOf(END)).find((name) => !known.includes(name));
  if (stray !== undefined) return damaged(`${quoted(stray)} means nothing here`);
  if ((query.get("held") ?? "no") !== "no") return damaged("it is unclear which rows it holds");
  const example = worksheet.example(query.get("from"));
  if (query.get("from") && !example)
    return damaged(`there is no example ${quoted(query.get("from"))}`);

  let current = new Case(worksheet, example, new Map(), query.has("held"));
  for (const name of inputs) {
    const row = inputCalled(name.slice(INPUT.length), worksheet);
    if (!row) return damaged(`there is no input ${quoted(name.slice(INPUT.length))}`);
    current = current.with(row, query.get(name));
    if (!current.isReadable) return damaged(`${row.title} cannot be ${quoted(query.get(name))}`);
  }
  return { current };
}

function inputCalled(key, worksheet) {
  const wasCalled = (row) => row.formerly.some((name) => row.key.replace(/[^.]+$/, name) === key);
  return worksheet.inputs.find((row) => row.key === key) ?? worksheet.inputs.find(wasCalled);
}

function quoted(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}
