// Writes cases as a case file, and checks the shape of one. It follows methodic/tools/cases.

import { quoted, say } from "./language.mjs";
import { LONGEST_NAME } from "./store.mjs";

export const MOST_CASES = 100;
const [FORMAT, FORMAT_VERSION] = ["methodic-cases", 1];
const MOST_BYTES = 50e6;

/** Its message is for the reader. */
export class FileProblem extends Error {}

export function caseFileOf(cases, worksheet) {
  if (cases.length > MOST_CASES) throw tooManyCases();
  const { spec } = worksheet.model;
  const file = {
    format: FORMAT,
    format_version: FORMAT_VERSION,
    spec,
    cases: cases.map(savedCase),
  };
  return `${laidOut(file, "")}\n`;
}

/** A file leaves out an input that is still empty. It would lose anything else that is unread. */
export function refuseUnread(current) {
  for (const row of current.worksheet.inputs) {
    const { problem } = current.fields.get(row.key);
    const words = "In {}, put {} right first. {}";
    if (problem && !isLeftEmpty(row, current))
      throw new FileProblem(say(words, quoted(current.name), row.title, problem));
  }
}

function isLeftEmpty(row, current) {
  return row.input && row.default === null && !current.text(row).length;
}

function savedCase(current) {
  refuseUnread(current);
  const { worksheet, name } = current;
  const rows = [...worksheet.rows.values()];
  const [settings, { values, isRefused }] = [current.settings(), current.compute()];
  const isGiven = (row) => current.isGiven(row);
  const entries = (own, from) =>
    Object.fromEntries(own.map((row) => [row.key, entryOf(row, from[row.key])]));
  const scalars = rows.filter((row) => !row.set && row.kind !== "table" && !row.sideOf);
  const headlines = scalars.filter((row) => row.headline);
  const results = headlines.length ? headlines : scalars.filter((row) => !row.input);
  return {
    name,
    ...(current.example && { example: current.example.name }),
    given: entries(rows.filter(isGiven), settings),
    defaults: entries(
      worksheet.inputs.filter((row) => !isGiven(row) && !(isRefused && row.default === null)),
      values,
    ),
    results: isRefused ? {} : entries(results, values),
  };
}

function entryOf(row, value) {
  const prices = row.prices && { prices: row.prices };
  if (!Array.isArray(value)) return { value, ...(row.unit && { unit: row.unit }), ...prices };
  const measured = row.columns.filter(({ unit }) => unit).map(({ name, unit }) => [name, unit]);
  return { lines: value, units: Object.fromEntries(measured), ...prices };
}

/** A line for each value and each line of a table, so that two files can be compared. */
function laidOut(data, margin) {
  const isNested = (own) => typeof own === "object" && own !== null;
  if (!isNested(data)) return JSON.stringify(data);
  const [start, end] = Array.isArray(data) ? "[]" : "{}";
  const inner = `${margin}  `;
  const lines = Object.entries(data).map(
    ([key, own]) => (start === "{" ? `${JSON.stringify(key)}: ` : "") + laidOut(own, inner),
  );
  if (!Object.values(data).some(isNested)) return start + lines.join(", ") + end;
  return `${start}\n${inner}${lines.join(`,\n${inner}`)}\n${margin}${end}`;
}

/** Each has its `name`, its `spec`, and its entries under `given`, `defaults` and `results`. */
export async function casesIn(file, worksheet) {
  const refusal = (english, ...values) => new FileProblem(say(english, file.name, ...values));
  const text = file.size <= MOST_BYTES ? await decoded(file) : "";
  if (!text.includes(FORMAT)) throw refusal("{} is not a case file.");
  const damaged = refusal("{} is damaged. Repair it in a text editor, or use another copy.");
  const data = parsedOnce(text);
  if (data?.format === FORMAT && data.format_version > FORMAT_VERSION)
    throw refusal("{} was saved by a newer methodic than the one that built this page.");
  if (data?.format !== FORMAT || data.format_version !== FORMAT_VERSION) throw damaged;
  if (!Array.isArray(data.cases) || !data.cases.length) throw damaged;
  if (data.cases.length > MOST_CASES) throw tooManyCases();
  const cases = data.cases.map((own) => ({
    spec: data.spec,
    ...own,
    defaults: own?.defaults ?? {},
    results: own?.results ?? {},
  }));
  if (!cases.every(isCase)) throw damaged;
  const known = [worksheet.name, worksheet.revises, ...worksheet.sheets.map(({ part }) => part)];
  const foreign = cases.find(({ spec }) => !known.includes(spec.name));
  if (foreign) throw refusal("{} holds cases of another method, {}.", quoted(foreign.spec.name));
  return cases;
}

function tooManyCases() {
  return new FileProblem(say("A case file holds at most {} cases.", MOST_CASES));
}

/** An editor may have saved it as UTF-16. Empty if it is no text. */
async function decoded(file) {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return "";
  }
}

/** Null if it is no JSON, or if it gives a key twice, of which JSON would silently keep the last. */
function parsedOnce(text) {
  const colons = (own) => own.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^:"]+/g, "").length;
  try {
    const data = JSON.parse(text);
    return colons(text) === colons(JSON.stringify(data)) ? data : null;
  } catch {
    return null;
  }
}

function isCase({ name, spec, given, defaults, results }) {
  const isName = typeof name === "string" && name.trim() && name.trim().length <= LONGEST_NAME;
  const isSpec = typeof spec?.name === "string" && [spec.version, spec.hash].every(mayBeText);
  return isName && isSpec && [given, defaults, results].every((own) => hasOnly(own, isEntry));
}

function isEntry(entry) {
  if (!hasOnly(entry, () => true) || "value" in entry === "lines" in entry) return false;
  if ("value" in entry) return isScalar(entry.value) && mayBeText(entry.unit);
  const areLines =
    Array.isArray(entry.lines) && entry.lines.every((line) => hasOnly(line, isScalar));
  return areLines && hasOnly(entry.units ?? {}, mayBeText);
}

function hasOnly(record, fits) {
  return record instanceof Object && !Array.isArray(record) && Object.values(record).every(fits);
}

function isScalar(value) {
  return mayBeText(value) || typeof value === "boolean" || Number.isFinite(value);
}

function mayBeText(value) {
  return typeof (value ?? "") === "string";
}
