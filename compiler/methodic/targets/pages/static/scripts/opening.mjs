// Opens a saved case under the spec as it is now, and says what has moved since it was saved.
// It follows methodic/tools/cases/opening.py.

import { Case, isSameText, textOf } from "./case.mjs";
import { FileProblem } from "./case_file.mjs";
import { differs, inFull, shown, withUnit } from "./display.mjs";
import { counted, quoted, say } from "./language.mjs";
import { readLines } from "./lines.mjs";
import { asChosen } from "./pasting.mjs";
import { fieldText, readField } from "./reading.mjs";

const MOST_RESULTS = 8;
// A page's arithmetic and Python's agree to this.
const AGREEMENT = 1e-9;
// No field takes a text that starts so, and the case is refused until the reader replaces it.
const DOUBTED = "? ";

export class Opening {
  /** Sentences on what has moved. */
  moved = [];

  constructor(saved, worksheet) {
    Object.assign(this, { saved, worksheet });
    const [then, now] = [saved.spec, worksheet.model.spec];
    this.isRevised = Boolean(then.hash) && then.hash !== now.hash;
    const texts = new Map();
    for (const [name, entry] of Object.entries(saved.given)) this.#take(name, entry, texts);
    this.current = this.#caseOf(texts);
    this.#compareDefaults(texts);
    this.#compareResults();
    if (!this.isRevised) return;
    if (!this.moved.length && Object.keys(saved.results).length)
      this.moved.push(say("No saved value has moved."));
    this.moved.unshift(
      say("Saved under {}, and opened under {}.", ...[then, now].map(revisionWords)),
    );
  }

  /** A file of a methodology that this one uses names its rows without their part. */
  #row(name, isGiven) {
    const { rows, inputs, sheets } = this.worksheet;
    const [bare, part = this.saved.spec.name] = name.split(".").reverse();
    const sheet = sheets.find((own) => own.part === part) ?? (name === bare && sheets[0]);
    const isCalled = (row) => row.name === bare || row.formerly.includes(bare);
    const found = [...rows.values()].find((row) => row.sheet === sheet && isCalled(row));
    return found ?? (isGiven ? inputs.find(isCalled) : undefined);
  }

  #take(name, entry, texts) {
    const row = this.#row(name, true);
    const refusal = (english) =>
      new FileProblem(say(english, quoted(this.saved.name), quoted(name)));
    if (!row?.input && !row?.holdable) {
      if (!this.isRevised) throw refusal("The case {} gives {}, which is no input.");
      const words = "{} is no longer an input, so its value, {}, is NOT USED.";
      return this.moved.push(say(words, row?.title ?? quoted(name), entryWords(entry)));
    }
    if (texts.has(row)) throw refusal("The case {} gives {} twice.");
    if (entry.value === null) return;
    if (name.split(".").at(-1) !== row.name)
      this.moved.push(say("{} is now {}.", quoted(name), row.title));
    const text = savedText(row, entry);
    texts.set(row, text);
    const { value, problem } = readSaved(row, text);
    if (problem) {
      const words = "{} cannot take the saved value, {}. Enter it again.";
      this.moved.push(say(words, row.title, entryWords(entry, row)));
    } else if (entry.lines) this.#compareColumns(row, entry);
    else if (
      (entry.unit ?? "") !== row.unit ||
      (row.kind === "option" && value !== String(entry.value))
    ) {
      const words = "{} is converted from {} to {}.";
      this.moved.push(say(words, row.title, entryWords(entry), inFull(row, value)));
    }
  }

  #compareColumns(row, { lines, units: savedUnits }) {
    for (const name of new Set(lines.flatMap(Object.keys))) {
      const [column, unit] = [
        row.columns.find((own) => own.name === name),
        savedUnits?.[name] ?? "",
      ];
      const title = `${row.title}, ${name}`;
      if (!column) this.moved.push(say("{} is no longer a column, and is NOT USED.", title));
      else if (unit !== column.unit)
        this.moved.push(say("{} is converted from {} to {}.", title, unit || 1, column.unit || 1));
    }
  }

  /** It starts from an example only where that changes nothing. Only an example can hold a row. */
  #caseOf(texts) {
    const { worksheet, saved } = this;
    const held = [...texts.keys()].filter((row) => !row.input);
    const fits = (start) =>
      start.held.length === held.length &&
      [...start.given].every(([key, value]) => {
        const row = worksheet.rows.get(key);
        return row.input
          ? texts.has(row) || row.default === null
          : texts.get(row) === textOf(row, value);
      });
    const named = worksheet.example(saved.example);
    const starts = [{ example: named }, { example: named, released: Boolean(named) }, {}];
    const start = [...starts, ...worksheet.examples.map((example) => ({ example }))]
      .map((own) => new Case(worksheet, { ...own, name: saved.name }))
      .find(fits);
    if (!start) {
      const words = "The case {} holds rows at values that no example here holds them at: {}.";
      throw new FileProblem(
        say(words, quoted(saved.name), held.map(({ title }) => title).join(", ")),
      );
    }
    const typed = new Map();
    for (const row of worksheet.inputs) {
      const text = texts.get(row) ?? textOf(row, row.default);
      const isAsStarted = isSameText(text, start.startingText(row));
      if (!isAsStarted || (texts.has(row) && !start.given.has(row.key))) typed.set(row.key, text);
    }
    return start.but({ typed });
  }

  #compareDefaults(texts) {
    const { values } = this.current.compute();
    const known = new Set(texts.keys());
    for (const [name, entry] of Object.entries(this.saved.defaults)) {
      const row = this.#row(name, true);
      if (!row?.input || known.has(row)) continue;
      known.add(row);
      const change = values[row.key] !== null && this.#change(row, entry, values[row.key]);
      if (change)
        this.moved.push(say("The default of {} was {}, and is now {}.", row.title, ...change));
    }
    const isRecorded = Object.keys({ ...this.saved.defaults, ...this.saved.results }).length;
    for (const row of this.isRevised && isRecorded ? this.worksheet.inputs : []) {
      if (known.has(row)) continue;
      const now = values[row.key];
      if (now !== null)
        this.moved.push(
          say("{} is new, and takes its default, {}.", row.title, this.#words(row, now)),
        );
      else if (row.required) this.moved.push(say("{} has no value yet.", row.title));
    }
  }

  #compareResults() {
    const { values, isRefused } = this.current.compute();
    const entries = Object.entries(this.saved.results);
    if (isRefused)
      return entries.length && this.moved.push(say("The case had results, and is now refused."));
    const sentences = entries.flatMap(([name, entry]) => {
      const row = this.#row(name);
      if (!row) return say("The result {} is no longer in the method.", quoted(name));
      const change = this.#change(row, entry, values[row.key]);
      return change ? say("{} was {}, and is now {}.", row.title, ...change) : [];
    });
    const more = sentences.splice(MOST_RESULTS).length;
    this.moved.push(
      ...sentences,
      ...(more ? [say("Other results that moved: {}.", counted(more))] : []),
    );
  }

  /** The words for the saved value and for the present one, if they differ. */
  #change(row, entry, now) {
    const { value: then = null, problem } =
      entry.value === null ? {} : readSaved({ ...row, whole: false }, savedText(row, entry));
    if (problem) return [entryWords(entry, row), this.#words(row, now)];
    if (!differs(then, now, AGREEMENT, this.isRevised ? 0 : AGREEMENT)) return null;
    const words = [then, now].map((own) => this.#words(row, own));
    const isTooSmall = words[0] === words[1] && typeof now === "number";
    return isTooSmall ? [then, now].map((own) => inFull(row, own)) : words;
  }

  #words(row, value) {
    const text = shown(row, value, this.worksheet.model.roundTo);
    return typeof value === "number" ? withUnit(row, text) : text;
  }
}

/** Each sentence once, after the names of its cases unless it is about them all. */
export function whatMoved(openings) {
  const sentences = new Set(openings.flatMap(({ moved }) => moved));
  return [...sentences].map((words) => {
    const names = openings
      .filter(({ moved }) => moved.includes(words))
      .map(({ saved }) => saved.name);
    return names.length === openings.length ? words : `${names.join(", ")}: ${words}`;
  });
}

function readSaved(row, text) {
  return (row.kind === "table" ? readLines : readField)(row, text);
}

/** An entry as it would be typed. */
function savedText(row, entry) {
  const isRedated = hasOtherPrices(entry, row);
  if (row.kind !== "table") {
    if (entry.lines || row.kind === "list") return DOUBTED + entryWords(entry);
    return cellText(row, entry.value, entry.unit ?? "", isRedated);
  }
  if (!entry.lines) return [row.columns.map(() => DOUBTED + entryWords(entry))];
  const cell = (line, own) => {
    const [value, unit] = [line, entry.units ?? {}].map((of) =>
      Object.hasOwn(of, own.name) ? of[own.name] : null,
    );
    return value === null
      ? ""
      : cellText(own, value, unit ?? "", isRedated && /\p{Sc}|[A-Z]{3}|cents|mills/u.test(unit));
  };
  return entry.lines.map((line) => row.columns.map((own) => cell(line, own)));
}

function cellText(row, value, unit, isRedated) {
  const text = fieldText(value);
  if (row.kind === "text") return text;
  if (row.kind !== "number")
    return unit ? `${DOUBTED}${text} ${unit}` : asChosen(row, String(value));
  if (isRedated || typeof value !== "number") return `${DOUBTED}${text} ${unit}`.trim();
  if (unit === row.unit) return text;
  return row.measure ? `${text} [${unit || 1}]` : DOUBTED;
}

/** A bare `$` means another amount once the spec's `dollars` line names another year. */
function hasOtherPrices({ prices }, row) {
  return Boolean(prices && row?.prices) && String(prices) !== row.prices;
}

function entryWords(entry, row) {
  const { value, unit, lines } = entry;
  const words = lines
    ? say("{} lines", counted(lines.length))
    : `${fieldText(value).slice(0, 80)} ${unit ?? ""}`.trim();
  return hasOtherPrices(entry, row) ? say("{} in prices of {}", words, entry.prices) : words;
}

function revisionWords({ name, version, hash }) {
  return [name, version, hash && `(${hash.slice(0, 8)})`].filter(Boolean).join(" ").slice(0, 200);
}
