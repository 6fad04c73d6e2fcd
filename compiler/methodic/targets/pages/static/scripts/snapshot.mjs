// The store as plain data, for a browser to keep, and back. The spec may change in between.

import { Case } from "./case.mjs";
import { asChosen } from "./pasting.mjs";
import { inUnit } from "./reading.mjs";

export function snapshotOf(store) {
  const { cases, undoable, openId, lastId, against, isSideBySide, worksheet } = store;
  const plain = ({ id, name, example, released, typed }) => {
    const entries = [...typed].map(([key, text]) => [key, text, formOf(worksheet.rows.get(key))]);
    return { id, name, example: example?.name, released, entries };
  };
  return {
    hash: worksheet.model.spec.hash,
    cases: cases.map(plain),
    undoable: undoable.map(withCases(plain)),
    choices: { openId, lastId, against, isSideBySide },
  };
}

/** The `state` for `Store.set`, and the names of the inputs and examples that are `lost` from it. */
export function revived(snapshot, worksheet) {
  const lost = new Set();
  const live = ({ entries, ...rest }) => {
    const [example, typed] = [worksheet.example(rest.example), new Map()];
    if (rest.example && !example) lost.add(rest.example);
    for (const [key, text, [kind, form]] of entries) {
      const row = worksheet.inputCalled(key);
      if (row?.kind !== kind) lost.add(row?.title ?? key);
      else if (kind !== "table") typed.set(row.key, carriedText(row, text, form));
      else typed.set(row.key, carriedLines(row, text, form, lost));
    }
    return new Case(worksheet, { ...rest, example, typed });
  };
  const cases = snapshot.cases.map(live);
  const missed = [...lost];
  const undoable = snapshot.undoable.map(withCases(live));
  return { state: { ...snapshot.choices, cases, undoable }, lost: missed };
}

/** What a text depends on for its meaning. */
function formOf({ kind, unit, columns }) {
  return [kind, columns?.map((own) => `${own.name} [${own.unit}]`).join() ?? unit];
}

function carriedText(row, text, unit) {
  if (row.kind === "option") return asChosen(row, text);
  return row.kind === "number" && unit !== row.unit ? inUnit(text, unit) : text;
}

/** Cells follow their columns' names. A new column is empty, which refuses the case. */
function carriedLines(row, lines, form, lost) {
  const before = [...form.matchAll(/([^,]+?) \[(.*?)\]/g)].map(([, name, unit]) => ({ name, unit }));
  const places = row.columns.map(({ name }) => before.findIndex((own) => own.name === name));
  before.forEach(({ name }, place) => places.includes(place) || lost.add(`${row.title} (${name})`));
  const cell = (line, place, column) =>
    place < 0 ? "" : carriedText(column, line[place], before[place].unit);
  return lines.map((line) => row.columns.map((column, at) => cell(line, places[at], column)));
}

function withCases(change) {
  return ({ before, after, ...rest }) => ({
    ...rest,
    before: change(before),
    after: after && change(after),
  });
}
