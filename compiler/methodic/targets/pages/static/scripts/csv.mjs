// A case as CSV: the columns of `methodic run --format csv`, and each row's warnings.

import { plainText } from "./display.mjs";

export function csvOf(worksheet, { values, messages }) {
  const lines = [...worksheet.rows.values()].map((row) => {
    const value = values[row.key];
    const warnings = messages.filter((each) => each.row === row && each.kind === "warning");
    return [
      row.key,
      row.designation && row.sheet.qualifies
        ? `${row.sheet.part}.${row.designation}`
        : row.designation,
      inert(row.label),
      row.unit,
      value === null ? "" : typeof value === "string" ? inert(value) : plainText(value),
      inert(warnings.map(({ text }) => text).join(" ")),
    ];
  });
  const headings = ["name", "designation", "label", "unit", "value", "warnings"];
  return [headings, ...lines].map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
}

/** Text that a spreadsheet would run as a formula gets an apostrophe. */
function inert(text) {
  return /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

function csvCell(text) {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
