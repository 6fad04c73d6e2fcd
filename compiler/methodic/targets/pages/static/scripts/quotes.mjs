// Keeps the values that the headlines and the prose quote in step with the case.

import { shown, withUnit } from "./display.mjs";

export class Quotes {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.places = document.querySelectorAll("article [data-value]");
  }

  show({ outcome: { values } }) {
    for (const place of this.places) {
      const row = this.worksheet.rows.get(place.dataset.value);
      const { member } = place.dataset;
      const whole = values[row.key];
      const value = member ? whole?.[member - this.worksheet.firstOf(row, values)] : whole;
      const text = (value ?? null) === null ? "—" : shown(row, value, this.worksheet.model.roundTo);
      place.textContent = typeof value === "number" ? withUnit(row, text).replace(" ", "\u00a0") : text;
    }
  }
}
