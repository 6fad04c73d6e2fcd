// Written by `methodic build`. Do not edit.
// Turns cells that were copied from a spreadsheet into the lines of a table.

const CELL = /("(?:[^"]|"")*"(?=[\t\n])|[^\t\n]*)([\t\n])/gy;
const UNIT = /\s*(?:\[([^\]]*)\]|\(([^()]*)\))$/;
const NUMBER = /^[-+−]?\$?\d[\d.,]*(?:[eE][-+]?\d+)?%?$/;
// With a comma that cannot mark thousands; with a point that cannot; and with either.
const DECIMAL_COMMA = /,(\d{1,2}|\d{4,})(?![\d,.])|^\D*(0|\d{4,}),|\.\d{3},/;
const DECIMAL_POINT = /\.(\d{1,2}|\d{4,})(?![\d,.])|^\D*(0|\d{4,})\.|,\d{3}[.,]/;
const TAKES_LINES =
  /^\s*(\||(input\s+)?table\s|(grid|log|below|above|outside)\s|(step|interpolate|exact|given|expect)\b)/;

/**
 * The `text` to insert under the line `above`, and any `note` on how it was read.
 * Null if what was copied is no table. `usesComma` says how the reader's system writes decimals.
 */
export function pastedTable(copied, above, usesComma) {
  const lines = cellsOf(copied);
  if (!lines) return null;
  const numbers = lines.flat().filter((cell) => NUMBER.test(cell));
  const [hasComma, hasPoint] = [DECIMAL_COMMA, DECIMAL_POINT].map((p) =>
    numbers.some((n) => p.test(n)),
  );
  const isComma = hasComma ? !hasPoint : !hasPoint && usesComma;
  const read = (cell) =>
    isComma && NUMBER.test(cell) ? cell.replaceAll(".", "").replace(",", ".") : cell;
  const marked = numbers.find((cell) => (isComma || !hasPoint ? /[,.]/ : /$^/).test(cell));
  const cells = lines.map((line) => line.map((cell) => read(cell).replaceAll("|", "/") || "-"));

  const isNew = !TAKES_LINES.test(above);
  const continues = /^\s*\|/.test(above);
  if (!continues && !lines[0].some((cell) => NUMBER.test(cell))) cells[0] = lines[0].map(heading);
  const depth = isNew ? 2 : above.search(/\S/) + 2 * /^\s*(input|table|given|expect)/.test(above);
  const widths = cells[0].map((_, at) => Math.max(...cells.map((line) => line[at].length)));
  const written = cells.map(
    (line) =>
      `${" ".repeat(depth)}| ${line.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`,
  );
  if (isNew) written.unshift(`table pasted "Pasted table" by ${cells[0][0].replace(UNIT, "")}`);
  const meaning = marked && (isComma ? read(marked) : marked.replaceAll(",", ""));
  return {
    text: written.join("\n"),
    note: marked && `In the table, ${marked} was read as ${meaning}.`,
  };
}

function cellsOf(copied) {
  const lines = [[]];
  for (const [, cell, end] of `${copied.replace(/\r\n?/g, "\n").replace(/\n+$/, "")}\n`.matchAll(
    CELL,
  )) {
    const text = /^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
    lines.at(-1).push(text.replace(/\s+/g, " ").trim());
    if (end === "\n") lines.push([]);
  }
  const filled = lines.filter((line) => line.some(Boolean));
  const isTable = filled[0]?.length > 1 && filled.every((line) => line.length === filled[0].length);
  // Lines of a spec that are indented with a tab are no table.
  return isTable && filled.some((line) => line[0]) ? filled : null;
}

/** `Heating Value (Btu/lb)` becomes `heating_value [Btu/lb]`, and a symbol like `Cp` stays. */
function heading(cell, at) {
  const [, square, round] = UNIT.exec(cell) ?? [];
  const words = cell.replace(UNIT, "").match(/[\p{L}\p{N}_]+/gu) ?? [`column_${at + 1}`];
  const name =
    words.length > 1 || /^\p{Lu}\p{Ll}{3,}$/u.test(words[0])
      ? words.join("_").toLowerCase()
      : words[0];
  return square || round ? `${name} [${square ?? round}]` : name;
}

// methodic checksum ab8b036671a06d24
