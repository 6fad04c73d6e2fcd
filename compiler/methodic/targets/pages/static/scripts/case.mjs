// A case: an example or the defaults, with what the reader has changed, and what comes of it.

import { say } from "./language.mjs";
import { areSameLines, linesOf, readLines } from "./lines.mjs";
import { fieldText, readField } from "./reading.mjs";

const MOST_AT_EACH_KEY = 5000;

export class Case {
  /** `typed` has each changed field's text or table's lines. A case that is `released` holds no row. */
  constructor(worksheet, example, typed = new Map(), released = false) {
    Object.assign(this, { worksheet, example, typed, released });
    const given = example?.settings ?? [];
    this.given = new Map(given.filter(([key]) => !released || worksheet.rows.get(key).input));
    this.held = [...this.given.keys()]
      .map((key) => worksheet.rows.get(key))
      .filter((row) => !row.input);
    const read = (row) => (row.kind === "table" ? readLines : readField)(row, this.text(row));
    this.fields = new Map(worksheet.inputs.map((row) => [row.key, read(row)]));
  }

  get isChanged() {
    return this.typed.size > 0 || this.released;
  }

  get isReadable() {
    return [...this.typed.keys()].every((key) => !this.fields.get(key).problem);
  }

  get title() {
    const title = this.example?.title ?? say("The defaults");
    if (!this.isChanged) return title;
    const start = this.example?.short ?? say("the defaults");
    const inputs = say(
      this.typed.size === 1 ? "{} input changed" : "{} inputs changed",
      this.typed.size,
    );
    return say("Your case: {}, with {}", start, this.typed.size ? inputs : say("no row held"));
  }

  text(row) {
    return this.typed.get(row.key) ?? this.startingText(row);
  }

  startingText(row) {
    const value = this.given.get(row.key) ?? row.default;
    return row.kind === "table" ? linesOf(row, value) : fieldText(value);
  }

  with(row, text) {
    const typed = new Map(this.typed).set(row.key, text);
    const start = this.startingText(row);
    if (row.kind === "table" ? areSameLines(text, start) : text === start) typed.delete(row.key);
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
    const said = (kind, { row, message, line, column }) => {
      const field = kind === "refusal" ? this.fields.get(row) : null;
      const text = field?.problem ?? worksheet.inLabels(message);
      return { kind, row: worksheet.rows.get(row), text, line: field?.line ?? line, column };
    };
    const noted = [...this.typed.keys()].filter((key) => this.fields.get(key).note);
    const messages = [
      ...refusals.map((refusal) => said("refusal", refusal)),
      ...warnings.map((warning) => said("warning", warning)),
      ...noted.map((row) => said("note", { row, message: this.fields.get(row).note })),
    ];
    const lists = [...Object.values(values), ...this.typed.values()].filter(Array.isArray);
    const isLong = lists.some(({ length }) => length > MOST_AT_EACH_KEY);
    return { values, branches, messages, isLong, isRefused: refusals.length > 0 };
  }
}
