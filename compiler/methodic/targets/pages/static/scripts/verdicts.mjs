// How each `verify` came out. It follows methodic/document/results.py.

import { shown, shownRatio } from "./display.mjs";
import { element } from "./elements.mjs";
import { say } from "./language.mjs";

/** One for each member of a list, or else just one. */
export function checksOf(row, values) {
  const keys = [row.key, row.check.demand, row.check.capacity];
  const [verdicts, demands, capacities] = keys.map((key) => [values[key] ?? null].flat());
  return verdicts.map((passes, at) => {
    const [demand, capacity] = [demands[at] ?? null, capacities[at] ?? null];
    const ratio = row.check.hasRatio && demand !== null && capacity > 0 ? demand / capacity : NaN;
    return { passes, demand, capacity, ratio: Number.isFinite(ratio) ? ratio : null, at };
  });
}

/** The check itself; or of a list, the member that fails worst or comes nearest to failing. */
export function governing(row, values) {
  const checks = checksOf(row, values);
  const failing = checks.filter(({ passes }) => !passes);
  const among = failing.length ? failing : checks;
  const hasRatios = among.every(({ ratio }) => ratio !== null);
  const size = (check) => (hasRatios ? check.ratio : check.demand - check.capacity);
  if (!among.length) return { passes: null, demand: null, capacity: null, ratio: null };
  return among.reduce((worst, own) => (size(own) > size(worst) ? own : worst));
}

/** A value's text, with the mark of its verdict if the row is a `verify`. */
export function marked(row, value, text) {
  const verdicts = row.check ? [value ?? []].flat() : [];
  if (!verdicts.length) return text;
  return element("b", { class: `verdict ${verdicts.every(Boolean) ? "passes" : "fails"}` }, text);
}

/** What stands under the verdict on a check's own line. */
export function sidesOf(row, values, worksheet) {
  const check = governing(row, values);
  if (check.demand === null || check.capacity === null) return [];
  const text = (side) =>
    shown(worksheet.rows.get(row.check[side]), check[side], worksheet.model.roundTo);
  const sides = {
    "Governing line": row.kind === "list" && String(worksheet.firstOf(row, values) + check.at),
    Demand: text("demand"),
    Capacity: text("capacity"),
    Ratio: shownRatio(check.ratio, worksheet.model.roundTo),
  };
  return Object.entries(sides)
    .filter(([, figure]) => figure)
    .map(([name, figure]) =>
      element("small", { class: "side" }, element("span", {}, say(name)), " ", figure),
    );
}

/** The summary beside the headlines. */
export class Verdicts {
  constructor(worksheet, table) {
    Object.assign(this, { worksheet, table });
  }

  show({ outcome: { values, isRefused } }) {
    const verdicts = [...this.table.tBodies[0].rows].map((line) => {
      const row = this.worksheet.rows.get(line.dataset.check);
      const [value, check] = [values[row.key], governing(row, values)];
      const text = isRefused ? "—" : shown(row, value, this.worksheet.model.roundTo);
      line.cells[1].textContent = shownRatio(check.ratio, this.worksheet.model.roundTo);
      line.cells[2].replaceChildren(marked(row, value, text));
      return check.passes;
    });
    const count = (verdict) => verdicts.filter((own) => own === verdict).length;
    const summary = count(false)
      ? say("Checks that fail: {} of {}", count(false), verdicts.length)
      : say("Checks that pass: {} of {}", count(true), verdicts.length);
    this.table.rows[0].cells[0].textContent = isRefused ? say("No result.") : summary;
  }
}
