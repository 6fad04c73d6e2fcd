// The one place that holds the reader's cases. Fields, results, the address and every download
// are drawn from it, and every control changes it through one of its methods.

import { Case } from "./case.mjs";
import { say } from "./language.mjs";

export const LONGEST_NAME = 200;
const MOST_UNDONE = 20;

export class Store {
  #listeners = [];

  constructor(worksheet) {
    this.worksheet = worksheet;
    this.cases = [];
    this.lastId = 0;
    /** Each has the case `before` an action, its place, and what stood there `after` it. */
    this.undoable = [];
    /** An example's name or a case's id, whose values show under those that differ. */
    this.against = null;
    this.isSideBySide = false;
    this.openId = this.#insert(new Case(worksheet, { example: worksheet.examples[0] })).id;
  }

  /** The case that the worksheet shows. */
  get current() {
    return this.withId(this.openId);
  }

  /** The `name` and the outcome of what the open case is compared with, if anything. */
  get comparison() {
    const example = this.worksheet.example(this.against);
    if (example && this.exampleCase?.example !== example)
      this.exampleCase = new Case(this.worksheet, { example, name: example.short });
    const other = example ? this.exampleCase : this.withId(this.against);
    return other && other !== this.current ? { name: other.name, ...other.compute() } : null;
  }

  /** Whether it holds nothing that the reader would miss. */
  get isBlank() {
    return this.cases.length === 1 && this.current.isOpening && !hasOwnName(this.current);
  }

  withId(id) {
    return this.cases.find((each) => each.id === id);
  }

  subscribe(listener) {
    this.#listeners.push(listener);
  }

  /** Sets any of `cases`, `openId`, `lastId`, `undoable`, `against` and `isSideBySide`. */
  set(state) {
    Object.assign(this, state);
    for (const listener of this.#listeners) listener(this);
  }

  type(row, text) {
    this.#put(this.current.with(row, text));
  }

  rename(name) {
    this.#put(this.current.but({ name: this.#freeName(name, this.current) }));
  }

  /** Puts other inputs in the open case, in a way that can be undone. `words` name the action. */
  replace(changes, words) {
    const [before, after] = [this.current, this.current.but(changes)];
    if (after.hasInputsOf(before)) return;
    this.#remember({ words, before, after });
    this.#put(after);
  }

  /** The arrow keys pass through every example on the way, and one Undo goes back past them all. */
  startFrom(example) {
    const [last, words] = [this.undoable.at(-1), say("Start from")];
    const changes = { example, typed: new Map(), released: false };
    const isInARun = last?.words === words && last.before.id === this.openId;
    if (!isInARun || !last.after.hasInputsOf(this.current)) return this.replace(changes, words);
    last.after = this.current.but(changes);
    this.#put(last.after);
  }

  copy() {
    const name = hasOwnName(this.current) ? this.current.name.replace(/ \(\d+\)$/, "") : "";
    this.set({ openId: this.#insert(this.current.but({ name })).id });
  }

  remove() {
    if (this.cases.length === 1) return;
    const at = this.cases.indexOf(this.current);
    this.#remember({ words: say("Delete"), before: this.current, after: null });
    const cases = this.cases.toSpliced(at, 1);
    this.set({ cases, openId: cases[Math.max(at - 1, 0)].id });
  }

  /** A case that was changed again since the action stays, and the earlier one returns beside it. */
  undo() {
    const { before, after, at } = this.undoable.pop();
    const now = this.withId(before.id);
    if (!now) this.set({ openId: this.#insert(before, at, before.id).id });
    else if (after?.hasInputsOf(now)) this.#put(before.but({ name: now.name }));
    else this.set({ openId: this.#insert(before, this.cases.indexOf(now)).id });
  }

  /** Adds the cases of a link or a file, but for any that are here already, and opens the first. */
  receive(cases) {
    const known = this.isBlank ? (this.cases = []) : this.cases;
    const isKnownAs = (own) => (each) =>
      each.hasInputsOf(own) && [each.name, ""].includes(own.name);
    const [first] = cases.map((own) => known.find(isKnownAs(own)) ?? this.#insert(own));
    this.set({ openId: first.id });
  }

  #put(changed) {
    const cases = this.cases.map((each) => (each.id === changed.id ? changed : each));
    this.set({ cases, openId: changed.id });
  }

  #insert(own, at = this.cases.length, id = (this.lastId += 1)) {
    const added = own.but({ id, name: this.#freeName(own.name) });
    this.cases = this.cases.toSpliced(at, 0, added);
    return added;
  }

  #remember(action) {
    const at = this.cases.indexOf(action.before);
    this.undoable = [...this.undoable, { ...action, at }].slice(-MOST_UNDONE);
  }

  /** No two cases have names that differ only in their letter case. */
  #freeName(wanted, owner) {
    const stem = wanted
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim()
      .toWellFormed();
    const others = this.cases.filter((each) => each !== owner);
    const taken = new Set(others.map(({ name }) => name.toLowerCase()));
    for (let number = 1; ; number += 1) {
      const suffix = number > 1 ? ` (${number})` : "";
      const own = stem.slice(0, LONGEST_NAME - suffix.length).trim();
      const name = stem ? own + suffix : say("Case {}", number);
      if (!taken.has(name.toLowerCase())) return name;
    }
  }
}

/** Whether it has any name but one like Case 2, which the store gives. */
export function hasOwnName({ name }) {
  return name !== say("Case {}", /\d+/.exec(name)?.[0]);
}
