// Reads what was typed in a field: gives its `value`, or the `problem` with it.

import { brief, withUnit } from "./display.mjs";
import { fraction, nearest } from "./fractions.mjs";
import { ENGLISH_MARKS, language, local, quoted, say } from "./language.mjs";
import { converted, UnitProblem } from "./units.mjs";

// As methodic/evaluate/settings.py reads it.
const AMOUNT = new RegExp(
  "^(?<sign>[-+]?)(?<currency>[$£¥\\u20a0-\\u20c0]?)" +
    "(?<digits>(?:(?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d+(?:_\\d+)*)(?:\\.\\d*)?|\\.\\d+)" +
    "(?:[eE][-+]?\\d{1,3})?) *(?<unit>[^\\d,. +*-].*| 1/.*)?$",
);
const DIGITS_FIRST = /^([-+]?\p{Sc}?)([1-9]\d{0,2}(?: \d{3})+(?!\d)[\d.,]*|[\d.,_]*)(.*)$/su;
const LONGEST_AMOUNT = 199;
const LOOK_ALIKES = [
  [/[\t\u00a0\u2000-\u200a\u202f\u3000]/g, " "],
  [/[−–‐‑]/g, "-"],
  [/[×∗⋅]/g, "*"],
  [/[÷∕⁄]/g, "/"],
  [/[’′]/g, "'"],
  [/(?<![\p{L}\p{N}_.])[\u200b\ufeff\u2060]|[\u200b\ufeff\u2060](?![\p{L}\p{N}_.])/gu, ""],
];

/** `marks` are those with which its number is written. A link has the English ones. */
export function readField(row, typed, marks = language.marks) {
  const text = typed.trim();
  if (row.kind === "text" && (text || row.default !== null)) return { value: typed };
  if (!text) return !row.required && row.default === null ? {} : problem("Enter a value.");
  if (row.kind === "yes or no") {
    return ["yes", "no"].includes(text) ? { value: text === "yes" } : problem("Choose yes or no.");
  }
  if (row.kind === "date") {
    return isDate(text) ? { value: text } : problem("Enter a date like 2024-03-31.");
  }
  if (row.kind === "option") {
    return row.options.includes(typed) ? { value: typed } : problem("Choose one of the options.");
  }
  return readAmount(row, plainAmount(typed), marks[1] !== ENGLISH_MARKS[1]);
}

/** What a field holds for a value, so that it reads back as the same. */
export function fieldText(value, marks = language.marks) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" ? String(value).replace(".", marks[1]) : (value ?? "");
}

/** An amount with other marks, in the unit that it has. Null if it is none. Any other text stays. */
export function withMarks(row, text, from, to) {
  if (row.kind !== "number" || from[1] === to[1]) return text;
  if (readField(row, text, from).problem) return null;
  const [, start, digits, rest] = DIGITS_FIRST.exec(plainAmount(text));
  return start + digits.replace(/[ .,]/g, (mark) => (mark === from[1] ? to[1] : "")) + rest;
}

/** A bare number gains the unit in which it was typed, so that it outlives a change of unit. */
export function inUnit(text, unit) {
  const isBare = /^[^\d]*\d[\d\s.,_]*(e[-+]?\d+)?\s*$/i.test(text);
  return isBare ? text.trim() + unitSuffix(unit) : text;
}

export function unitSuffix(unit) {
  return /^[\p{L}\p{Sc}%]/u.test(unit) ? ` ${unit}` : ` [${unit || 1}]`;
}

function problem(english, ...values) {
  return { problem: say(english, ...values) };
}

function isDate(text) {
  const day = new Date(`${text}T00:00Z`);
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && day.toJSON()?.startsWith(text);
}

function plainAmount(typed) {
  const text = LOOK_ALIKES.reduce((own, [others, meant]) => own.replace(others, meant), typed);
  return text
    .trim()
    .replace(/^["'“](.*)["'”]$/s, "$1")
    .trim();
}

function readAmount(row, text, hasDecimalComma) {
  let english = text;
  if (hasDecimalComma) {
    const [, start, digits, rest] = DIGITS_FIRST.exec(text);
    // One reader takes 1.250 for a thousand and more, and another for one and a quarter.
    if (/^[1-9]\d{0,2}\.\d{3}$/.test(digits)) {
      const readings = ["", ","].map((mark) => start + digits.replace(".", mark) + rest);
      return problem("This can be read in two ways. Write {} or {}.", ...readings);
    }
    english = start + digits.replace(/[ .,]/g, (mark) => (mark === "," ? "." : ",")) + rest;
  }
  const found = text.length <= LONGEST_AMOUNT && AMOUNT.exec(english)?.groups;
  if (!found || !row.unit.includes(found.currency)) {
    const mark = hasDecimalComma
      ? "Write a decimal with a comma."
      : "Write a decimal with a point.";
    const unit = row.unit ? say("Enter one in {}.", row.unit) : "";
    const hint = /^[-\d.]+,\d+(?![\d,.])/.test(english) ? say(mark) : unit;
    return { problem: `${say("{} is not a number.", quoted(text))} ${hint}`.trim() };
  }
  const digits = found.sign + found.digits.replace(/[,_]/g, "");
  const unit = found.unit
    ?.replace(/^[ [\]]+|[ [\]]+$/g, "")
    .replace(/^(?=\/)/, () => found.currency);
  if (!unit && !row.unit.startsWith(found.currency)) {
    const amount = text.replace(found.currency, "");
    const readings = [row.unit.slice(row.unit.indexOf(found.currency)), row.unit];
    const words = "This can be read in two ways. Write {} or {}.";
    return problem(words, ...readings.map((own) => `${amount} ${own}`));
  }
  let value = Number(digits) + 0;
  try {
    if (unit) value = nearest(converted(fraction(digits), unit, row));
  } catch (error) {
    if (error instanceof UnitProblem) return { problem: error.message };
    throw error;
  }
  if (!Number.isFinite(value)) return problem("This is too large for a number.");
  if (row.whole && !Number.isInteger(value)) return problem("Enter a whole number.");
  if (value !== Number(digits))
    return { value, note: say("Read as {}.", withUnit(row, brief(value, 10))) };
  if (row.unit === "%" && !unit && value !== 0 && Math.abs(value) < 1) {
    const whole = local(String(Number((value * 100).toPrecision(10))));
    return { value, note: say("Read as {}%. For {}%, enter {}.", text, whole, whole) };
  }
  return { value };
}
