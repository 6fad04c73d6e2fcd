// The lines of an input table as they are typed: for each line, the texts of its cells.
// Neither is ever changed in place, so what is read of one holds for as long as it lasts.

import { counted, language, say } from "./language.mjs";
import { fieldText, readField } from "./reading.mjs";

const textsOfValue = new WeakMap();
const readingOf = new WeakMap();
const NO_LINES = [];

export function linesOf(row, value) {
  if (!value) return NO_LINES;
  const texts = () => value.map((line) => row.columns.map(({ name }) => fieldText(line[name])));
  return remembered(textsOfValue, value, texts);
}

export function areSameLines(one, other) {
  const isSame = (line, at) => line.every((cell, place) => cell === other[at][place]);
  return one.length === other.length && one.every(isSame);
}

/** The table's `value`; or the `problem` with its first bad cell, and that cell's `line`. */
export function readLines(row, lines) {
  if (!lines.length && row.default === null)
    return row.required ? { problem: say("Add a line, or paste some.") } : {};
  const read = lines.map((line) => readLine(row, line));
  const at = read.findIndex(({ problems }) => problems);
  if (at < 0) return { value: read.map(({ value }) => value) };
  const place = read[at].problems.findIndex(Boolean);
  const others = read.filter(({ problems }) => problems).length - 1;
  const sentences = [
    say("Line {}, {}: {}", counted(at + 1), row.columns[place].name, read[at].problems[place]),
    others ? say("Other lines with a bad cell: {}.", counted(others)) : "",
  ];
  return { problem: sentences.join(" ").trim(), line: at + 1 };
}

/** Its `value`; or its `problems`, with a place for each cell. */
export function readLine(row, line) {
  return remembered(readingOf, line, () => {
    const cells = row.columns.map((column, place) => readField(column, line[place]));
    if (cells.some(({ problem }) => problem))
      return { problems: cells.map(({ problem }) => problem) };
    return {
      value: Object.fromEntries(row.columns.map(({ name }, at) => [name, cells[at].value])),
    };
  });
}

export function emptyLine(row) {
  return row.columns.map(() => "");
}

/** Readable lines as a spreadsheet would copy them, under their headings. */
export function tabbedText(row, lines, marks = language.marks) {
  const inQuotes = (text) =>
    /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text || '""';
  const cells = (line) =>
    row.columns.map(({ name }) => fieldText(readLine(row, line).value[name], marks));
  const headings = row.columns.map(({ name, kind, unit }) =>
    kind === "number" ? `${name} [${unit || 1}]` : name,
  );
  return [headings, ...lines.map(cells)].map((line) => line.map(inQuotes).join("\t")).join("\n");
}

function remembered(known, key, make) {
  if (!known.has(key)) known.set(key, make());
  return known.get(key);
}
