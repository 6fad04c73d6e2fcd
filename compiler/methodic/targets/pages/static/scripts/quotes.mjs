// Keeps the values that the headlines and the prose quote in step with the case.

import { shown, withUnit } from "./display.mjs";
import { marked } from "./verdicts.mjs";

export class Quotes {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.places = document.querySelectorAll("article [data-value]");
  }

  show({ outcome: { values } }) {
    for (const place of this.places) place.replaceChildren(quotedAt(place, values, this.worksheet));
  }
}

export function quotedAt(place, values, worksheet) {
  const { value: key, member, cell } = place.dataset;
  let [row, value] = [worksheet.rows.get(key), values[key]];
  if (member) value = value?.[member - worksheet.firstOf(row, values)];
  if (cell) [row, value] = [row.columns.find(({ name }) => name === cell), value?.[cell]];
  let text = (value ?? null) === null ? "—" : shown(row, value, worksheet.model.roundTo);
  if (typeof value === "number") text = withUnit(row, text).replace(" ", "\u00a0");
  return marked(row, value, text);
}
