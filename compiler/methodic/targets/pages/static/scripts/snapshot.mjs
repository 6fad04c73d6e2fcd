// The store as plain data, for a browser to keep, and back. The spec may change in between.

import { Case } from "./case.mjs";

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
    for (const [key, text, [kind, unit]] of entries) {
      const row = worksheet.inputCalled(key);
      if (row?.kind === kind && formOf(row)[1] === unit) typed.set(row.key, text);
      else if (row?.kind === kind && kind === "number") typed.set(row.key, inUnit(text, unit));
      else lost.add(row?.title ?? key);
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

/** A bare number keeps the unit in which it was typed. */
function inUnit(text, unit) {
  const isBare = /^[^\d]*[\d\s.,_]+(e[-+]?\d+)?\s*$/i.test(text);
  return isBare ? `${text} ${unit || "[1]"}` : text;
}

function withCases(change) {
  return ({ before, after, ...rest }) => ({
    ...rest,
    before: change(before),
    after: after && change(after),
  });
}
