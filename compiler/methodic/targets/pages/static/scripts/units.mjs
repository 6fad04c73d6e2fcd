// Reads a unit that is typed after a number, and converts the number to its row's unit.
// It follows methodic/units, whose tables it is given, and a test holds the two together.

import { exactly, fraction, nearest, product, sum, toPower } from "./fractions.mjs";
import { inAList, quoted, say } from "./language.mjs";

/** Filled with the tables of every spec, and then with this one's `own`. */
export const units = {};

const WORD = "\\p{L}\\p{N}_";
const UNIT_TOKEN = new RegExp(
  "\\s*(?:(?<power>\\^\\s*(?:-?\\d{1,9}(?:\\.\\d{1,9})?" +
    "|\\(-?\\d{1,9}(?:/[1-9]\\d{0,8}|\\.\\d{1,9})?\\))|[²³])" +
    `|(?<name>(?:k|MM|M)?[$€£¥₹₩][${WORD}]*|(?:vol|mol|wt)?%|[‰℃℉]` +
    `|°?(?!\\p{Nd})(?:(?![²³])[${WORD}])+|°)` +
    "|(?<number>[1-9]\\d{0,15})|(?<mark>[/*·()]|-(?!\\d)))",
  "guy",
);
const [NOTHING, UNITY] = [fraction("0"), fraction("1")];

/** Its message is for the reader. */
export class UnitProblem extends Error {}

/** `amount` is a fraction, in the unit that is `written`. It gives one in the row's unit. */
export function converted(amount, written, row) {
  const [scale, dimension, kind, zero] = row.measure;
  const target = { scale: fraction(scale), dimension, kind, zero: zero && fraction(zero) };
  const source = new UnitReader(written, row).whole();
  const isCrossing = source.zero && !target.zero;
  if (!converts(source, target) || conflicts(source, target)) {
    if (!row.unit) throw new UnitProblem(say("This takes a plain number, with no {}.", written));
    throw new UnitProblem(say("{} cannot be converted to {}.", written, row.unit));
  }
  if (isCrossing && row.mayBeDifference) {
    const words = "This may be a difference of temperatures, so give it in {}.";
    throw new UnitProblem(say(words, row.unit));
  }
  const per = toPower(target.scale, -1);
  let factor = product(source.scale, per);
  if (countsTurns(source) !== countsTurns(target) && [source.kind, kind].includes("angle"))
    factor = product(factor, toPower(exactly(2 * Math.PI), countsTurns(source) ? 1 : -1));
  if (Math.abs(nearest(factor) - 1) < 1e-14) factor = UNITY;
  const gap = sum(source.zero ?? NOTHING, product(target.zero ?? NOTHING, fraction("-1")));
  return sum(product(amount, factor), product(gap, per));
}

function converts(source, target) {
  const both = [source, target];
  if (isSameDimension(source.dimension, target.dimension)) {
    if (!source.zero === !target.zero) return true;
    return !both.some(({ zero, kind }) => zero?.[0] === 0n || kind === "difference");
  }
  const [turning, other] = countsTurns(source) ? both : both.reverse();
  const isRate = ["angle", "frequency"].includes(other.kind) && !other.zero;
  const plain = { ...turning.dimension, rev: 0 };
  return countsTurns(turning) && isRate && isSameDimension(plain, other.dimension);
}

function conflicts(one, other) {
  const isPair = (pair) => pair.includes(one.kind) && pair.includes(other.kind);
  return one.kind !== other.kind && units.conflicts.some(isPair);
}

function countsTurns({ dimension }) {
  return dimension.rev === 1;
}

function isSameDimension(one, other) {
  const isSame = (base) => Math.abs((entry(one, base) ?? 0) - (entry(other, base) ?? 0)) < 1e-12;
  return Object.keys({ ...one, ...other }).every(isSame);
}

/** A unit is read as factors: each an atom, `[name, scale, dimension, kind]`, with its power. */
class UnitReader {
  constructor(written, row) {
    this.written = written.split(/\s+/).join(" ");
    this.year = row.sheet.dollars;
  }

  whole() {
    const { declared, currency } = units.own;
    const money = new RegExp(`(?<![${WORD}])money(?![${WORD}])`, "gu");
    const text = entry(declared, "money")
      ? this.written
      : this.written.replace(money, () => currency);
    const isOwn = (text.match(/[\p{L}\p{No}_]+/gu) ?? []).some((word) => entry(declared, word));
    const rephrased = (own, [pattern, meant]) => own.replace(new RegExp(pattern, "gu"), meant);
    const plain = isOwn ? text : units.phrases.reduce(rephrased, text);
    const scale = entry(units.scales, usualName(plain));
    if (scale && !entry(declared, text))
      return measureOf(this.named(usualName(plain)), fraction(scale[1]));
    const found = [...plain.matchAll(UNIT_TOKEN)];
    if (found.map(([token]) => token).join("") !== plain) throw this.unreadable();
    this.tokens = found.map(({ groups }) => groups);
    const factors = merged(this.quotient());
    const size = factors.reduce((total, [, power]) => total + Math.abs(power), 0);
    if (this.tokens.length || size > units.highestPower) throw this.unreadable();
    const measure = measureOf(factors, null);
    if (!(Math.abs(Math.log10(nearest(measure.scale))) < 150)) throw this.unreadable();
    return measure;
  }

  unreadable() {
    return new UnitProblem(say("{} cannot be read as a unit.", quoted(this.written)));
  }

  takes(...marks) {
    return marks.includes(this.tokens[0]?.mark) && this.tokens.shift();
  }

  quotient() {
    const factors = this.product(false);
    while (this.takes("/")) factors.push(...raisedTo(this.product(true), -1));
    return factors;
  }

  product(isAfterSlash) {
    const factors = this.power();
    while (this.tokens.length && !["/", ")"].includes(this.tokens[0].mark)) {
      if (this.takes("*") && isAfterSlash)
        throw new UnitProblem(say("{} can be read in two ways. Use brackets.", this.written));
      this.takes("-", "·");
      factors.push(...this.power());
    }
    return factors;
  }

  power() {
    const factors = this.atom();
    if (!this.tokens[0]?.power) return factors;
    const written = this.tokens.shift().power.normalize("NFKC");
    const [above, below = 1] = written.replace(/[\^ ()]/g, "").split("/");
    return raisedTo(factors, above / below);
  }

  atom() {
    if (this.takes("(")) {
      const factors = this.quotient();
      if (!this.takes(")")) throw this.unreadable();
      return factors;
    }
    const { number, name } = this.tokens.shift() ?? {};
    if (number) return number === "1" ? [] : [[[number, fraction(number), {}, ""], 1]];
    if (!name) throw this.unreadable();
    return this.named(name);
  }

  named(written) {
    const { declared } = units.own;
    const name = usualName(written);
    const own = [written, name].find((each) => entry(declared, each));
    if (own) return [[atomOf(own, declared[own]), 1]];
    const [, stem = "", power] = /^([A-Za-z]+)([234])$/.exec(name) ?? [];
    if (entry(declared, stem)) return raisedTo(this.named(stem), Number(power));
    // Inside a compound unit, such as `Btu/lb degF`, a temperature is a difference.
    const known = builtIn(entry(units.scales, name)?.[0] ?? name);
    if (known) return [[known, 1]];
    const meanings = entry(units.ambiguous, name);
    if (meanings) {
      const words = "{} means different things to different people. Write {}.";
      throw new UnitProblem(say(words, quoted(name), inAList(meanings, "{} or {}")));
    }
    const money = this.money(name);
    if (money) return [[money, 1]];
    if (stem) return raisedTo(this.named(stem), Number(power));
    const others = inOtherCases(name);
    const hint = others.length ? ` ${say("Did you mean {}?", inAList(others, "{} or {}"))}` : "";
    throw new UnitProblem(say("{} is not a known unit.", quoted(name)) + hint);
  }

  money(name) {
    const [, size, date] = /^(k\$|MM\$|\$)(.+)$/.exec(name) ?? [name, name, ""];
    const codes = Object.keys(units.currencies).join("|");
    const other = new RegExp(`^(k|MM?|)(${codes})(\\d{4}|(?<![${WORD}]).+|)$`, "u").exec(name);
    const written = other?.[3] ?? date;
    const year = (entry(units.own.years, written) ?? written) || this.year;
    if (!/^\d{4}$/.test(year) && year !== this.year) return null;
    const [sign, scale] = other
      ? [units.currencies[other[2]], units.currencyPrefixes[other[1]]]
      : ["$", entry(units.money, size)];
    return scale && atomOf(name, [scale, { [sign + year]: 1 }, ""]);
  }
}

function entry(table, name) {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function usualName(written) {
  const name = written.replace(/^[µμ]/, "u").replaceAll("\u2126", "Ω");
  return entry(units.spellings, name) ?? name;
}

function atomOf(name, [scale, dimension, kind]) {
  return [name, fraction(scale), dimension, kind];
}

function builtIn(name) {
  const facts = entry(units.own.atoms, name) ?? entry(units.atoms, name);
  if (facts) return atomOf(name, facts);
  const [power, stem] = entry(units.prefixed, name) ?? [];
  if (!stem) return null;
  const [, scale, ...rest] = builtIn(stem);
  return [name, product(scale, fraction(`1e${power}`)), ...rest];
}

function inOtherCases(name) {
  const names = [units.own.declared, units.atoms, units.prefixed, units.scales].flatMap(
    Object.keys,
  );
  const isLikely = (other) => Math.abs(entry(units.prefixed, other)?.[0] ?? 0) <= 9;
  return names.filter((other) => other.toLowerCase() === name.toLowerCase() && isLikely(other));
}

function raisedTo(factors, exponent) {
  return factors.map(([atom, power]) => [atom, power * exponent]);
}

function merged(factors) {
  const byName = new Map();
  for (const [atom, power] of factors)
    byName.set(atom[0], [atom, (byName.get(atom[0])?.[1] ?? 0) + power]);
  return [...byName.values()].filter(([, power]) => power);
}

function dimensionOf(factors) {
  const dimension = Object.create(null);
  for (const [[, , own], power] of factors)
    for (const base of Object.keys(own))
      dimension[base] = (dimension[base] ?? 0) + own[base] * power;
  return dimension;
}

function measureOf(factors, zero) {
  const scale = factors.reduce((all, [[, own], power]) => product(all, toPower(own, power)), UNITY);
  return { scale, dimension: dimensionOf(factors), kind: kindOf(factors, zero), zero };
}

/** What a unit measures, where its dimension does not say: `mg/kg` is a share by mass. */
function kindOf(factors, zero) {
  const above = factors.filter(([, power]) => power > 0);
  const kinds = new Set(above.map(([[, , , kind]]) => kind).filter(Boolean));
  if (kinds.size > 1) kinds.delete("share");
  else if (zero) kinds.delete("difference");
  const masses = new Set(factors.map(([[, , dimension]]) => dimension.kg));
  if (kinds.size || !isSameDimension(dimensionOf(factors), {}) || masses.size !== 1)
    return kinds.size === 1 ? [...kinds][0] : "";
  return units.shares.find(([own]) => isSameDimension(own, dimensionOf(above)))?.[1] ?? "";
}
