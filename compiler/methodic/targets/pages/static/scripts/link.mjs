// A case as the query of a link: ?from=table_1&in.unit_size=500&end

import { Case } from "./case.mjs";
import { ENGLISH_MARKS, language, say } from "./language.mjs";
import { emptyLine, tabbedText } from "./lines.mjs";
import { pasted } from "./pasting.mjs";
import { fieldText, readField } from "./reading.mjs";

// A link that is cut short could otherwise turn 500 into 50.
const END = "end";
const INPUT = "in.";
const LEFT_OUT = "without";
// Web servers and mail programs refuse or cut a longer address.
const LONGEST_QUERY = 8000;
const SHORTEST_CELL = "0%09".length;

/** The `query`, and the tables that are `tooLong` for it. It names those, so that none goes unmissed. */
export function linkTo(current) {
  const { worksheet, typed } = current;
  if (current.example === worksheet.examples[0] && !current.isChanged)
    return { query: "", tooLong: [] };
  const query = new URLSearchParams({ from: current.example?.name ?? "" });
  if (current.released) query.set("held", "no");
  const tooLong = [];
  for (const [key, text] of typed) {
    const row = worksheet.rows.get(key);
    if (row.kind !== "table") {
      query.set(INPUT + key, rewritten(row, text, language.marks, ENGLISH_MARKS));
      continue;
    }
    const isWorthTrying = text.length * row.columns.length * SHORTEST_CELL < LONGEST_QUERY;
    if (isWorthTrying) query.set(INPUT + key, tabbedText(row, text, ENGLISH_MARKS));
    if (query.has(INPUT + key) && String(query).length <= LONGEST_QUERY) continue;
    query.delete(INPUT + key);
    tooLong.push(row);
  }
  if (tooLong.length) query.set(LEFT_OUT, tooLong.map(({ key }) => key).join(" "));
  return { query: `?${query}&${END}`, tooLong };
}

/** A number with other marks. Null if it is none. Any other text stays as it is. */
function rewritten(row, text, from, to) {
  if (row.kind !== "number" || from[1] === to[1]) return text;
  const { value, problem } = readField(row, text, from);
  return problem ? null : fieldText(value, to);
}

/** What a link gives for an input, as it would be typed. Null if it cannot be read. */
function asTyped(row, text) {
  const own = (facts, cell) => rewritten(facts, cell, ENGLISH_MARKS, language.marks);
  if (row.kind !== "table") return own(row, text);
  const { lines, note } = pasted(row, text);
  const cells = lines?.map((line) => row.columns.map((column, place) => own(column, line[place])));
  return !cells || note || cells.flat().includes(null) ? null : cells;
}

/** A query's case, and the tables that it `leftOut`; or the page's own case, and the `damage`. */
export function caseFrom(search, worksheet) {
  const query = new URLSearchParams(search);
  const opening = new Case(worksheet, worksheet.examples[0]);
  const names = [...query.keys()];
  const inputs = names.filter((name) => name.startsWith(INPUT));
  const damaged = (...words) => ({ current: opening, damage: say(...words) });
  if (!query.has("from") && !query.has(END) && !inputs.length) return { current: opening };
  if (!query.has("from") || !query.has(END)) return damaged("part of it is missing");
  if (new Set(names).size < names.length) return damaged("it gives something twice");

  // What follows the end was added by someone else, such as a mail program.
  const known = ["from", "held", LEFT_OUT, ...inputs];
  const stray = names.slice(0, names.indexOf(END)).find((name) => !known.includes(name));
  if (stray !== undefined) return damaged("{} means nothing here", quoted(stray));
  if ((query.get("held") ?? "no") !== "no") return damaged("it is unclear which rows it holds");
  const example = worksheet.example(query.get("from"));
  if (query.get("from") && !example)
    return damaged("there is no example {}", quoted(query.get("from")));

  let current = new Case(worksheet, example, new Map(), query.has("held"));
  for (const name of inputs) {
    const row = inputCalled(name.slice(INPUT.length), worksheet);
    if (!row) return damaged("there is no input {}", quoted(name.slice(INPUT.length)));
    const text = asTyped(row, query.get(name));
    if (text !== null) current = current.with(row, text);
    if (text === null || !current.isReadable)
      return damaged("{} cannot be {}", row.title, quoted(query.get(name)));
  }
  // A table that the link left out opens with one empty line, so that no other case passes for it.
  const leftOut = (query.get(LEFT_OUT)?.split(" ") ?? []).map((key) => inputCalled(key, worksheet));
  if (!leftOut.every((row) => row?.kind === "table")) return damaged("part of it is missing");
  for (const row of leftOut) current = current.with(row, [emptyLine(row)]);
  return { current, leftOut };
}

function inputCalled(key, worksheet) {
  const wasCalled = (row) => row.formerly.some((name) => row.key.replace(/[^.]+$/, name) === key);
  return worksheet.inputs.find((row) => row.key === key) ?? worksheet.inputs.find(wasCalled);
}

function quoted(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}
