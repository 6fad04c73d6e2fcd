// Takes cells that were copied from a spreadsheet into the lines of an input table.

import { say } from "./language.mjs";
import { emptyLine } from "./lines.mjs";
import { inUnit, readField } from "./reading.mjs";

const YES_OR_NO = {
  yes: /^(yes|true|ja|wahr|s[ií]|verdadero|oui|vrai)$/i,
  no: /^(no|false|nein|falsch|falso|non|faux)$/i,
};

/**
 * Gives the new `lines`, with a `note` on any columns left out; or the `problem`.
 * Cells under headings replace every line. Others are laid over `lines`, from the cell at `start`.
 */
export function pasted(row, text, lines, start) {
  const found = linesFrom(row, text, lines, start);
  if (!row.length || !found.lines || found.lines.length === row.length) return found;
  const words = "The table must keep its number of lines, which is {}. These cells would make it {}.";
  return { problem: say(words, row.length, found.lines.length) };
}

function linesFrom(row, text, lines = [], start = { at: 0, place: 0 }) {
  const firstLine = /.*/.exec(text)[0];
  const isHeadings = (cells) =>
    cells.filter((cell) => columnUnder(cell, row)).length * 2 >
    Math.min(cells.length, row.columns.length);
  // A comma or a semicolon parts cells only where the headings show that it does.
  const separates = (mark) =>
    firstLine.includes(mark) && isHeadings(cellsOf(firstLine, mark)[0] ?? []);
  const block = cellsOf(
    text,
    firstLine.includes("\t") ? "\t" : ([";", ","].find(separates) ?? "\t"),
  );
  if (!block.length) return { problem: say("There are no cells to paste.") };
  if (isHeadings(block[0])) return underHeadings(row, block[0], block.slice(1));

  const room = row.columns.length - start.place;
  if (block.some((cells) => cells.slice(room).some(Boolean)))
    return {
      problem: say(
        "The pasted cells reach beyond the last column. Paste them with their headings.",
      ),
    };
  const laid = [...lines];
  block.forEach((cells, at) => {
    const line = laid[start.at + at] ?? emptyLine(row);
    laid[start.at + at] = row.columns.map((column, place) => {
      const cell = cells[place - start.place];
      return cell === undefined ? line[place] : asChosen(column, cell);
    });
  });
  return { lines: laid };
}

function underHeadings(row, headings, block) {
  const found = headings.map((heading) => columnUnder(heading, row));
  const isInOtherUnit = (own) => own?.unit && own.unit !== (own.column.unit || "1");
  const converts = ({ column, unit }) =>
    column.kind === "number" && !readField({ ...column, whole: false }, inUnit("1", unit)).problem;
  const other = found.find((own) => isInOtherUnit(own) && !converts(own));
  if (other) {
    const words = "The pasted column {} is in [{}], but the table takes [{}].";
    return { problem: say(words, other.column.name, other.unit, other.column.unit) };
  }
  const places = row.columns.map((column) => found.findIndex((own) => own?.column === column));
  const twice = found.find((own, place) => own && !places.includes(place));
  if (twice) return { problem: say("Two pasted columns are called {}.", twice.column.name) };
  if (block.some((cells) => cells.slice(headings.length).some(Boolean)))
    return { problem: say("A pasted line has more cells than there are headings.") };
  const unknown = headings.filter((heading, place) => heading && !found[place]);
  const cell = (text, under) => (isInOtherUnit(under) ? inUnit(text, under.unit) : text);
  return {
    lines: block.map((cells) =>
      row.columns.map((own, at) => cell(asChosen(own, cells[places[at]] ?? ""), found[places[at]])),
    ),
    note: unknown.length ? say("These pasted columns are left out: {}.", unknown.join(", ")) : "",
  };
}

/** The `column` that a heading like `Size [kW]` names, and the `unit` that it states. */
function columnUnder(heading, row) {
  const [, words, unit = ""] = /^(.*?)(?:[[(](.*)[\])])?$/s.exec(heading.trim());
  const plain = (name) => name.normalize().replaceAll("_", " ").trim().toLowerCase();
  const column =
    row.columns.find(({ name }) => name === words.trim()) ??
    row.columns.find(({ name }) => plain(name) === plain(words));
  return column && { column, unit: unit.trim() };
}

/** A choice in any of its spellings becomes the option. What cannot be read stays, to be marked. */
export function asChosen(column, cell) {
  const text = cell.trim();
  if (column.kind === "yes or no")
    return ["yes", "no"].find((own) => YES_OR_NO[own].test(text)) ?? text;
  const dotted = column.kind === "date" && /^(\d\d)\.(\d\d)\.(\d{4})$/.exec(text);
  if (dotted) return dotted.slice(1).reverse().join("-");
  if (column.kind !== "option" || column.options.includes(text)) return text;
  const names = [...column.options.map((option) => [option, option]), ...column.spellings];
  const alike = names.filter(([name]) => name.toLowerCase() === text.toLowerCase());
  return new Set(alike.map(([, option]) => option)).size === 1 ? alike[0][1] : text;
}

/** Empty lines at the end are dropped. One in the middle stays, so that no line moves up. */
function cellsOf(text, mark) {
  const cell = new RegExp(
    `(?:"([^"]*(?:""[^"]*)*)"|([^${mark}\\r\\n]*))(${mark}|\\r\\n?|\\n|$)`,
    "gy",
  );
  const block = [[]];
  for (const [, inQuotes, bare, end] of text.replace(/[\r\n]+$/, "").matchAll(cell)) {
    block.at(-1).push(bare ?? inQuotes.replaceAll('""', '"'));
    if (!end) break;
    if (end !== mark) block.push([]);
  }
  return text.trim() ? block : [];
}
