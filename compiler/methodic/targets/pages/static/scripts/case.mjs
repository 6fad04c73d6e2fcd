// A case: an example or the defaults, with what the reader has changed, and what comes of it.

import { say } from "./language.mjs";
import { areSameLines, linesOf, readLines } from "./lines.mjs";
import { worded } from "./messages.mjs";
import { fieldText, readField } from "./reading.mjs";

const MOST_AT_EACH_KEY = 5000;

/** It never changes. `with` and `but` give another. */
export class Case {
  #fields;
  #outcome;

  /**
   * `typed` has each changed field's text or table's lines. A case that is `released` holds no row.
   * The store gives it its `id`, which stays through every change.
   */
  constructor(worksheet, { example, typed = new Map(), released = false, name = "", id } = {}) {
    Object.assign(this, { worksheet, example, typed, released, name, id });
    const given = example?.settings ?? [];
    this.given = new Map(given.filter(([key]) => !released || worksheet.rows.get(key).input));
    this.held = [...this.given.keys()]
      .map((key) => worksheet.rows.get(key))
      .filter((row) => !row.input);
  }

  /** What is read of each input. */
  get fields() {
    const read = (row) => (row.kind === "table" ? readLines : readField)(row, this.text(row));
    return (this.#fields ??= new Map(this.worksheet.inputs.map((row) => [row.key, read(row)])));
  }

  get isChanged() {
    return this.typed.size > 0 || this.released;
  }

  /** Whether it has the inputs with which the page was built. */
  get isOpening() {
    return this.example === this.worksheet.examples[0] && !this.isChanged;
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

  /** Whether the reader or her example sets it. An input that she has emptied is left out. */
  isGiven(row) {
    const isSet = this.typed.has(row.key) || this.given.has(row.key);
    if (!isSet || !row.input) return isSet;
    const { problem, value } = this.fields.get(row.key);
    const isEmpty = row.default === null && !this.text(row).length;
    return !isEmpty && (Boolean(problem) || value !== undefined);
  }

  startingText(row) {
    return textOf(row, this.given.get(row.key) ?? row.default);
  }

  but(changes) {
    return new Case(this.worksheet, { ...this, ...changes });
  }

  with(row, text) {
    const typed = new Map(this.typed).set(row.key, text);
    if (isSameText(text, this.startingText(row))) typed.delete(row.key);
    return this.but({ typed });
  }

  hasInputsOf({ example, released, typed }) {
    const isSame = ([key, text]) => typed.has(key) && isSameText(text, typed.get(key));
    const isAlike = example === this.example && released === this.released;
    return isAlike && typed.size === this.typed.size && [...this.typed].every(isSame);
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
    return (this.#outcome ??= this.#computed());
  }

  #computed() {
    const { worksheet } = this;
    const { values, branches, refusals, warnings } = worksheet.model.evaluate(this.settings());
    const said = (kind, found) => {
      const { row, line, column } = found;
      const field = kind === "refusal" ? this.fields.get(row) : null;
      const text = field?.problem ?? worded(found, worksheet);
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

/** A value as its field or its grid holds it. */
export function textOf(row, value) {
  return row.kind === "table" ? linesOf(row, value) : fieldText(value);
}

export function isSameText(one, other) {
  return Array.isArray(one) ? areSameLines(one, other) : one === other;
}
