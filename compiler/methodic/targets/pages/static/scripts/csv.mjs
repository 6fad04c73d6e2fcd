// A case as CSV: the columns of `methodic run --format csv`, and each row's warnings.

import { plainText } from "./display.mjs";
import { checksOf } from "./verdicts.mjs";

export function csvOf(worksheet, { values, messages }) {
  const lines = [...worksheet.rows.values()].flatMap((row) => {
    const warnings = messages.filter((each) => each.row === row && each.kind === "warning");
    const warned = inert(warnings.map(({ text }) => text).join(" "));
    return entriesOf(row, values, worksheet).map(([name, designation, label, unit, value], at) => {
      const text =
        value === null ? "" : typeof value === "string" ? inert(value) : plainText(value);
      return [name, designation, inert(label), unit, text, at ? "" : warned];
    });
  });
  const headings = ["name", "designation", "label", "unit", "value", "warnings"];
  return [headings, ...lines].map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
}

/** One for the row, or for each of its members or cells, after those of a check's ratio. */
function entriesOf(row, values, worksheet) {
  const { key, label, sheet } = row;
  const value = values[key];
  if (row.kind === "table" && value?.length) {
    return value.flatMap((line, at) =>
      row.columns.map(({ name, unit }) => [
        `${key}.${name}(${at + 1})`,
        "",
        `${label}: ${name}`,
        unit,
        line[name],
      ]),
    );
  }
  const first = worksheet.firstOf(row, values);
  const entries = (name, facts, own) => {
    if (!Array.isArray(own)) return [[name, ...facts, own]];
    if (!own.length) return [[name, ...facts, null]];
    return own.map((member, at) => [`${name}(${first + at})`, ...facts, member]);
  };
  const ratios = row.check?.hasRatio ? checksOf(row, values).map(({ ratio }) => ratio) : [null];
  const ratio = row.check?.hasRatio && Array.isArray(value) ? ratios : ratios[0];
  const designation =
    row.designation && sheet.qualifies ? `${sheet.part}.${row.designation}` : row.designation;
  return [
    ...(ratio === null ? [] : entries(`${key}_ratio`, ["", `${label}: ratio`, ""], ratio)),
    ...entries(key, [designation, label, row.unit], value),
  ];
}

/** Text that a spreadsheet would run as a formula gets an apostrophe. */
function inert(text) {
  return /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

function csvCell(text) {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
