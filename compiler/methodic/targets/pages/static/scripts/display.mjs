// How many digits a value shows. It follows methodic/document/display.py, digit for digit.

const SIGNIFICANT = 4;

export function shown(row, value, roundTo) {
  if (typeof value !== "number") return plainText(value);
  const digits = figure(...withFigures(Math.abs(value), row.digits, roundTo), row.input, roundTo);
  const mayBeYear = !row.unit && Math.abs(value) < 10000;
  const text = mayBeYear ? digits.replaceAll(",", "") : digits;
  const sign = value < 0 && /[^0.,]/.test(text) ? "-" : "";
  return sign + (/^(\p{Sc})[\p{L}\d_]*$/u.exec(row.unit)?.[1] ?? "") + text;
}

/** The value in full, as it may be typed back in. */
export function plainText(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return value === null ? "absent" : String(value);
}

/** A number with at most so many significant digits. */
export function brief(value, digits) {
  const size = Math.abs(value);
  const notation = size >= 1e15 || (size && size < 1e-6) ? "scientific" : "standard";
  return (value + 0).toLocaleString("en-US", { maximumSignificantDigits: digits, notation });
}

export function withUnit(row, text) {
  if (!row.unit || !/^[-−]?\d/.test(text)) return text;
  return row.unit === "%" ? `${text}%` : `${text} ${row.unit}`;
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
    return rounded
      .toExponential(places)
      .toUpperCase()
      .replace(/([+-])(\d)$/, "$10$2");
  }
  return fixed(decimals);
}

function withCommas(text) {
  return text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}
