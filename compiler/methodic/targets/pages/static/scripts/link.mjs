// A case as the query of a link: ?from=table_1&in.unit_size=500+MW&spec=898d90a2&end
// Each number has its unit, so that it means the same under a revised spec.

import { Case } from "./case.mjs";
import { ENGLISH_MARKS, language, quoted, say } from "./language.mjs";
import { emptyLine, tabbedText } from "./lines.mjs";
import { asChosen, pasted } from "./pasting.mjs";
import { inUnit, unitSuffix, withMarks } from "./reading.mjs";
import { hasOwnName } from "./store.mjs";

// A link that is cut short could otherwise turn 500 into 50.
const END = "end";
const INPUT = "in.";
// What cannot be read goes as it was typed, so that it is refused again and no other case passes
// for this one. A table's lines are then JSON.
const UNREAD = "typed.";
const LEFT_OUT = "without";
const SPEC = "spec";
// Web servers and mail programs refuse or cut a longer address.
const LONGEST_QUERY = 8000;
const SHORTEST_CELL = "0%09".length;

/** The `query`, and the tables that are `tooLong` for it. It names those, so that none goes unmissed. */
export function linkTo(current) {
  const { worksheet, typed } = current;
  if (current.isOpening && !hasOwnName(current)) return { query: "", tooLong: [] };
  const query = new URLSearchParams({ from: current.example?.name ?? "" });
  if (hasOwnName(current)) query.set("name", current.name);
  if (current.released) query.set("held", "no");
  const tooLong = [];
  for (const [key, text] of typed) {
    const [row, { problem }] = [worksheet.rows.get(key), current.fields.get(key)];
    const name = (problem ? UNREAD : INPUT) + key;
    if (row.kind !== "table") {
      const own = problem ? text : withMarks(row, text, language.marks, ENGLISH_MARKS);
      query.set(name, !problem && row.kind === "number" ? inUnit(own, row.unit) : own);
      continue;
    }
    if (text.length * row.columns.length * SHORTEST_CELL < LONGEST_QUERY)
      query.set(name, problem ? JSON.stringify(text) : tabbedText(row, text, ENGLISH_MARKS));
    if (query.has(name) && String(query).length <= LONGEST_QUERY) continue;
    query.delete(name);
    tooLong.push(row);
  }
  if (tooLong.length) query.set(LEFT_OUT, tooLong.map(({ key }) => key).join(" "));
  query.set(SPEC, shortHash(worksheet));
  return { query: `?${query}&${END}`, tooLong };
}

/** Whether a query says that it was made under another revision of the spec. */
export function isOfOtherRevision(search, worksheet) {
  const query = new URLSearchParams(search);
  return query.has(END) && query.has(SPEC) && query.get(SPEC) !== shortHash(worksheet);
}

function shortHash({ model }) {
  return model.spec.hash.slice(0, 8);
}

/** What a link gives for an input, as it would be typed. Null if it cannot be read. */
function asTyped(row, text) {
  const own = (facts, cell) => withMarks(facts, cell, ENGLISH_MARKS, language.marks);
  const bare = row.kind === "number" && text.slice(0, -unitSuffix(row.unit).length);
  if (bare && inUnit(bare, row.unit) === text) return own(row, bare);
  if (row.kind === "option") return asChosen(row, text);
  if (row.kind !== "table") return own(row, text);
  const { lines, note } = pasted(row, text);
  const cells = lines?.map((line) => row.columns.map((column, place) => own(column, line[place])));
  return !cells || note || cells.flat().includes(null) ? null : cells;
}

function asUnread(row, text) {
  if (row.kind !== "table") return text;
  const isLine = (line) =>
    line.length === row.columns.length && line.every((cell) => typeof cell === "string");
  try {
    const lines = JSON.parse(text);
    return lines.every(isLine) ? lines : null;
  } catch {
    return null;
  }
}

/** A query's case, and the tables that it `leftOut`; or the page's own case, and the `damage`. */
export function caseFrom(search, worksheet) {
  const query = new URLSearchParams(search);
  const opening = new Case(worksheet, { example: worksheet.examples[0] });
  const names = [...query.keys()];
  const inputs = names.filter((name) => name.startsWith(INPUT) || name.startsWith(UNREAD));
  const damaged = (...words) => ({ current: opening, damage: say(...words) });
  if (!query.has("from") && !query.has(END) && !inputs.length) return { current: opening };
  if (!query.has("from") || !query.has(END)) return damaged("part of it is missing");
  if (new Set(names).size < names.length) return damaged("it gives something twice");

  // What follows the end was added by someone else, such as a mail program.
  const known = ["from", "name", "held", LEFT_OUT, SPEC, ...inputs];
  const stray = names.slice(0, names.indexOf(END)).find((name) => !known.includes(name));
  if (stray !== undefined) return damaged("{} means nothing here", quoted(stray));
  if ((query.get("held") ?? "no") !== "no") return damaged("it is unclear which rows it holds");
  const example = worksheet.example(query.get("from"));
  if (query.get("from") && !example)
    return damaged("there is no example {}", quoted(query.get("from")));

  const start = { example, released: query.has("held"), name: query.get("name") ?? "" };
  let current = new Case(worksheet, start);
  for (const name of inputs) {
    const [key, isUnread] = [name.slice(name.indexOf(".") + 1), name.startsWith(UNREAD)];
    const row = worksheet.inputCalled(key);
    if (!row) return damaged("there is no input {}", quoted(key));
    const text = (isUnread ? asUnread : asTyped)(row, query.get(name));
    if (text !== null) current = current.with(row, text);
    const isBad =
      text === null || (current.typed.has(row.key) && current.fields.get(row.key).problem);
    if (isUnread ? text === null : isBad)
      return damaged("{} cannot be {}", row.title, quoted(query.get(name)));
  }
  // A table that the link left out opens with one empty line, so that no other case passes for it.
  const leftOut = (query.get(LEFT_OUT)?.split(" ") ?? []).map((key) => worksheet.inputCalled(key));
  if (!leftOut.every((row) => row?.kind === "table")) return damaged("part of it is missing");
  for (const row of leftOut) current = current.with(row, [emptyLine(row)]);
  return { current, leftOut };
}
