// How many digits a value shows. It follows methodic/document/display.py, digit for digit.

import { counted, local, say } from "./language.mjs";

const SIGNIFICANT = 4;
const WORKING_DIGITS = 8;

export function shown(row, value, roundTo) {
  if (Array.isArray(value)) return lengthOf(row, value);
  if (row.check && typeof value === "boolean") return say(value ? "passes" : "FAILS");
  if (value === null && row.mayBeBlank) return "";
  if (typeof value !== "number") return wordsOf(value);
  const digits = figure(...withFigures(Math.abs(value), row.digits, roundTo), row.input, roundTo);
  const mayBeYear = !row.unit && Math.abs(value) < 10000;
  const text = mayBeYear ? digits.replaceAll(",", "") : digits;
  const sign = value < 0 && /[^0.,]/.test(text) ? "-" : "";
  return local(sign + (/^(\p{Sc})[\p{L}\d_]*$/u.exec(row.unit)?.[1] ?? "") + text);
}

/** Two decimals, or as many more as tell it from 1: a check that fails must not read 1.00. */
export function shownRatio(ratio, roundTo) {
  if (ratio === null) return "";
  if (Math.abs(ratio) >= 1e6) return local(scientific(ratio, 2));
  const rounded = (places) => roundTo(ratio, Number(`1e-${places}`));
  const places = [2, 3, 4, 5, 6, 7, 8, 9].find((own) => rounded(own) !== 1) ?? 2;
  const sign = rounded(places) < 0 ? "-" : "";
  return sign + local(withCommas(Math.abs(rounded(places)).toFixed(places)));
}

/** With enough digits to follow a formula's arithmetic. */
export function putIn(value) {
  if (typeof value !== "number") return wordsOf(value);
  const wholeDigits = Math.min(Math.trunc(Math.abs(value)).toFixed().length, 15);
  return brief(value, Math.max(WORKING_DIGITS, wholeDigits)).replace("-", "−");
}

/** A value that is no number, in the page's language. */
export function wordsOf(value, row) {
  if (value === null && row?.mayBeBlank) return say("blank");
  return typeof value === "string" ? value : say(plainText(value));
}

export function typesetUnit(unit) {
  const raised = (power) => power.replace(/./g, (own) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[own] ?? "⁻");
  const text = unit.replace(/\^(-?\d+)(?![.\d])/g, (_, power) => raised(power));
  // A spec writes `$cost_year` for the dollars of the year that an input gives.
  const inWords = (_, sign, name) => `${sign} (${name.replaceAll("_", " ")})`;
  const dated = text.replace(/([$€£¥₹₩])(\p{L}[\p{L}\d_]*)/gu, inWords);
  return text === "1" ? "" : dated.replace(/\bdeg([CFR]?)\b/g, "°$1");
}

/** The value in full, in no language, as a file holds it. */
export function plainText(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return value === null ? "absent" : String(value);
}

/** A number with at most so many significant digits. */
export function brief(value, digits) {
  const size = Math.abs(value);
  const notation = size >= 1e15 || (size && size < 1e-6) ? "scientific" : "standard";
  return local((value + 0).toLocaleString("en-US", { maximumSignificantDigits: digits, notation }));
}

/** A place on an axis. A year reads wrongly with a comma. */
export function onAxis(value, digits, mayBeYear) {
  const isPlain = mayBeYear && Number.isInteger(value) && Math.abs(value) < 10000;
  return isPlain ? String(value) : brief(value, digits);
}

/** A value with its unit, in full enough to tell it from a limit that it just misses. */
export function inFull(row, value) {
  if (typeof value !== "number") return wordsOf(value);
  return withUnit(row, onAxis(value, 10, !row.unit));
}

/** The change from one number to another in percent, or nothing if there is no such figure. */
export function percentChange(row, from, to) {
  // It would pass for points of a percentage, and means nothing on a scale like degC.
  if (row.unit === "%" || row.measure?.[3]) return "";
  const percent = ((to - from) / Math.abs(from)) * 100;
  const isKnown = typeof from === "number" && typeof to === "number" && Number.isFinite(percent);
  return isKnown ? `${percent > 0 ? "+" : ""}${brief(percent, 3)}%` : "";
}

/** Numbers that differ by no more than this share, or than `least`, are the same. */
export function differs(one, other, share = 1e-12, least = 0) {
  if (typeof one === "number" && typeof other === "number")
    return (
      Math.abs(one - other) > Math.max(share * Math.max(Math.abs(one), Math.abs(other)), least)
    );
  if (!(one instanceof Object && other instanceof Object)) return one !== other;
  const keys = Object.keys(one);
  const isApart = (key) => differs(one[key], other[key], share, least);
  return keys.length !== Object.keys(other).length || keys.some(isApart);
}

export function withUnit(row, text) {
  if (!row.unit || /\p{Sc}/u.test(text) || !/\d/.test(text)) return text;
  const unit = typesetUnit(row.unit);
  return "%°".includes(unit) ? text + unit : `${text} ${unit}`;
}

/** The size and the digits with which it shows, where a row asks for significant figures. */
function withFigures(size, digits, roundTo) {
  const figures = digits?.[2];
  if (!figures) return [size, digits];
  const place = magnitudeOf(size) + 1 - figures;
  const rounded = Math.abs(place) < 290 ? roundTo(size, Number(`1e${place}`)) : size;
  const magnitude = magnitudeOf(rounded);
  const isFixed = magnitude > -6 && magnitude < 15;
  return [rounded, isFixed ? [Math.max(figures - 1 - magnitude, 0)] : [figures - 1, true]];
}

function magnitudeOf(size) {
  return size ? Math.floor(Math.log10(size)) : 0;
}

function figure(size, digits, isInput, roundTo) {
  const magnitude = magnitudeOf(size);
  const [decimals, isScientific] = digits ?? [];
  const fixed = (places) => withCommas(roundTo(size, Number(`1e${-places}`)).toFixed(places));
  if (
    !digits &&
    isInput &&
    Number(size.toPrecision(10)) === size &&
    magnitude > -7 &&
    magnitude < 15
  ) {
    // A year reads wrongly with a comma.
    return size >= 10000 ? withCommas(String(size)) : String(size);
  }
  if (!digits && magnitude > -6 && magnitude < 15) {
    const places = Math.max(SIGNIFICANT - 1 - magnitude, 0);
    return places ? fixed(places).replace(/\.?0+$/, "") : fixed(0);
  }
  if (!digits || isScientific || magnitude >= 15) {
    const places = isScientific ? decimals : SIGNIFICANT - 1;
    const rounded =
      Math.abs(magnitude) < 290 ? roundTo(size, Number(`1e${magnitude - places}`)) : size;
    return scientific(rounded, places);
  }
  return fixed(decimals);
}

function scientific(number, places) {
  const text = number.toExponential(places).toUpperCase();
  return text.replace(/([+-])(\d)$/, "$10$2");
}

function lengthOf(row, members) {
  const [count, isOne] = [counted(members.length), members.length === 1];
  if (row.kind === "table") return say(isOne ? "{} line" : "{} lines", count);
  if (row.set === row.key)
    return members.length ? say("{} to {}", members[0], members.at(-1)) : say("no members");
  if (!row.check) return say(isOne ? "{} value" : "{} values", count);
  const failing = members.filter((passes) => !passes).length;
  if (failing) return say("FAILS for {} of {}", counted(failing), count);
  return members.length ? say("passes for {} of {}", count, count) : say("nothing to check");
}

function withCommas(text) {
  return text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}
