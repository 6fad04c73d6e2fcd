// Reads what was typed in a field: gives its `value`, or the `problem` with it.

import { ENGLISH_MARKS, language, local, say } from "./language.mjs";

const AMOUNT = /^[-+]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)(e[-+]?\d{1,3})?$/i;
const IN_SPACED_THOUSANDS = /^[-+]?[1-9]\d{0,2}(\s\d{3})+(,\d*)?$/;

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
  return readAmount(row, text.replace(/[−–]/g, "-"), marks[1] !== ENGLISH_MARKS[1]);
}

/** What a field holds for a value, so that it reads back as the same. */
export function fieldText(value, marks = language.marks) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" ? String(value).replace(".", marks[1]) : (value ?? "");
}

function problem(english, ...values) {
  return { problem: say(english, ...values) };
}

function isDate(text) {
  const day = new Date(`${text}T00:00Z`);
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && day.toJSON()?.startsWith(text);
}

function readAmount(row, text, hasDecimalComma) {
  let digits = row.unit && text.endsWith(row.unit) ? text.slice(0, -row.unit.length).trim() : text;
  const currency = /^\p{Sc}/u.exec(row.unit)?.[0];
  if (currency)
    digits = digits.replace(/^([-+]?)(\p{Sc})/u, (all, sign, own) =>
      own === currency ? sign : all,
    );
  const isBare = digits === text;
  if (hasDecimalComma) {
    // One reader takes 1.250 for a thousand and more, and another for one and a quarter.
    if (/^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(digits)) {
      const readings = ["", ","].map((mark) => digits.replace(".", mark));
      return problem("This can be read in two ways. Write {} or {}.", ...readings);
    }
    if (IN_SPACED_THOUSANDS.test(digits)) digits = digits.replace(/\s/g, "");
    digits = digits.replace(/[,.]/g, (mark) => (mark === "," ? "." : ","));
  }
  if (!AMOUNT.test(digits)) {
    const mark = hasDecimalComma
      ? "Write a decimal with a comma."
      : "Write a decimal with a point.";
    const unit = row.unit ? say("Enter one in {}.", row.unit) : "";
    const hint = /^[-\d.]+,\d+$/.test(digits) ? say(mark) : unit;
    return { problem: `${say("This is not a number.")} ${hint}`.trim() };
  }
  const value = Number(digits.replaceAll(",", ""));
  if (!Number.isFinite(value)) return problem("This is too large for a number.");
  if (row.whole && !Number.isInteger(value)) return problem("Enter a whole number.");
  if (row.unit === "%" && isBare && value !== 0 && Math.abs(value) < 1) {
    const whole = local(String(Number((value * 100).toPrecision(10))));
    return { value, note: say("Read as {}%. For {}%, enter {}.", text, whole, whole) };
  }
  return { value };
}
