// A case: an example or the defaults, with what the reader has changed, and what comes of it.

import { plainText } from "./display.mjs";
import { readField } from "./reading.mjs";

export class Case {
  /** `typed` has the text of each changed field. A case that is `released` holds no row. */
  constructor(worksheet, example, typed = new Map(), released = false) {
    Object.assign(this, { worksheet, example, typed, released });
    const given = example?.settings ?? [];
    this.given = new Map(given.filter(([key]) => !released || worksheet.rows.get(key).input));
    this.held = [...this.given.keys()]
      .map((key) => worksheet.rows.get(key))
      .filter((row) => !row.input);
    this.fields = new Map(worksheet.inputs.map((row) => [row.key, readField(row, this.text(row))]));
  }

  get isChanged() {
    return this.typed.size > 0 || this.released;
  }

  get isReadable() {
    return [...this.typed.keys()].every((key) => !this.fields.get(key).problem);
  }

  get title() {
    const title = this.example?.title ?? "The defaults";
    if (!this.isChanged) return title;
    const start = this.example?.short ?? "the defaults";
    const inputs = `${this.typed.size} ${this.typed.size === 1 ? "input" : "inputs"} changed`;
    return `Your case: ${start}, with ${this.typed.size ? inputs : "no row held"}`;
  }

  text(row) {
    return this.typed.get(row.key) ?? this.startingText(row);
  }

  startingText(row) {
    const value = this.given.get(row.key) ?? row.default;
    return value === null ? "" : plainText(value);
  }

  with(row, text) {
    const typed = new Map(this.typed).set(row.key, text);
    if (text === this.startingText(row)) typed.delete(row.key);
    return new Case(this.worksheet, this.example, typed, this.released);
  }

  /** What the model is given. A field that cannot be read makes it refuse. */
  settings() {
    const settings = Object.create(null);
    for (const row of this.held) settings[row.key] = this.given.get(row.key);
    for (const [key, field] of this.fields) settings[key] = field.problem ? NaN : field.value;
    return settings;
  }

  /** The values and the branches taken, with `messages`: refusals, then warnings, then notes. */
  compute() {
    const { worksheet } = this;
    const { values, branches, refusals, warnings } = worksheet.model.evaluate(this.settings());
    const said = (kind, key, text) => ({ kind, row: worksheet.rows.get(key), text });
    const refused = ({ row, message }) =>
      this.fields.get(row)?.problem ?? worksheet.inLabels(message);
    const noted = [...this.typed.keys()].filter((key) => this.fields.get(key).note);
    const messages = [
      ...refusals.map((refusal) => said("refusal", refusal.row, refused(refusal))),
      ...warnings.map(({ row, message }) => said("warning", row, worksheet.inLabels(message))),
      ...noted.map((key) => said("note", key, this.fields.get(key).note)),
    ];
    return { values, branches, messages, isRefused: refusals.length > 0 };
  }
}
