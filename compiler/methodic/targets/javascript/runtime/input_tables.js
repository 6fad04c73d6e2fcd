// ---- Input tables ----

const MOST_BAD_CELLS = 1000;

function column(name, unit, more) {
  return Object.freeze({ name, unit, kind: "number", options: [], spellings: [], ...more });
}

/** Puts a copy of an array of objects on the sheet, or refuses each cell that does not fit. */
function takeTable(key, given, sheet) {
  if (Array.isArray(given) && given.length > MOST_TERMS) {
    const most = grouped(MOST_TERMS);
    return sheet.refuse(key, `has ${grouped(given.length)} lines; the most is ${most}.`);
  }
  if (!Array.isArray(given) || given.findIndex((line) => !isLine(line)) >= 0) {
    const wanted = "an array with an object for each line";
    return sheet.refuse(key, `must be ${wanted}, not ${foundText(given)}.`);
  }
  const { length } = rows[key];
  if (length && given.length !== length) {
    const lines = `${grouped(length)} line${length === 1 ? "" : "s"}, not ${grouped(given.length)}`;
    const rule = "Its cells may be changed, but no line may be added or removed.";
    return sheet.refuse(key, `must have ${lines}. ${rule}`);
  }
  const most = sheet.refusals.length + MOST_BAD_CELLS;
  const lines = given.map((cells, at) => {
    const line = {};
    for (const own of rows[key].columns) {
      const { value, problem } = cellOf(cells, own);
      line[own.name] = value;
      if (!problem || sheet.refusals.length >= most) continue;
      const message = `On line ${at + 1} of ${titleOf(key)}, ${problem}`;
      sheet.refusals.push({ row: key, message, line: at + 1, column: own.name });
      sheet.stopped.add(key);
    }
    return line;
  });
  if (!sheet.stopped.has(key)) sheet.values.set(key, new List(1, lines));
}

function isLine(line) {
  return typeof line === "object" && line !== null && !Array.isArray(line);
}

/** A heading may have the column's own unit after it. A column of text may be left out. */
function cellOf(cells, own) {
  const heading = Object.hasOwn(cells, own.name) ? own.name : `${own.name} [${own.unit}]`;
  if (own.kind === "text" && (cells[heading] ?? null) === null) return { value: "" };
  if (!Object.hasOwn(cells, heading)) {
    return { problem: `there is no ${own.name}, only ${Object.keys(cells).join(", ")}.` };
  }
  const value = READERS[own.kind].read(cells[heading], own);
  if (value === undefined) return { problem: `${own.name} ${misfit(own, cells[heading])}` };
  return { value };
}
