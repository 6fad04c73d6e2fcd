// Exact fractions, as pairs of big integers, so that 0.3 GW is 300 MW to the last digit.

const KEPT_DIGITS = 60;

/** From a text like `-1.5e3` or `5/9`. */
export function fraction(text) {
  if (text.includes("/")) return text.split("/").map(BigInt);
  const [digits, exponent = 0] = text.toLowerCase().split("e");
  const [whole, decimals = ""] = digits.split(".");
  return product([BigInt(whole + decimals), 1n], toPower([10n, 1n], exponent - decimals.length));
}

export function product([above, below], [otherAbove, otherBelow]) {
  return [above * otherAbove, below * otherBelow];
}

export function sum([above, below], [otherAbove, otherBelow]) {
  return [above * otherBelow + otherAbove * below, below * otherBelow];
}

/** Of a fraction above zero. It is exact for a whole exponent. */
export function toPower([above, below], exponent) {
  if (!Number.isInteger(exponent)) return exactly(nearest([above, below]) ** exponent);
  const size = BigInt(Math.abs(exponent));
  return exponent < 0 ? [below ** size, above ** size] : [above ** size, below ** size];
}

export function exactly(number) {
  let [scaled, below] = [number, 1n];
  while (Number.isFinite(scaled) && !Number.isInteger(scaled))
    [scaled, below] = [scaled * 2, below * 2n];
  return [Number.isFinite(scaled) ? BigInt(scaled) : 0n, below];
}

/** The number that is nearest to a fraction. */
export function nearest([above, below]) {
  const shift = Math.max(KEPT_DIGITS + String(below).length - String(above).length, 0);
  const scaled = above * 10n ** BigInt(shift);
  // A last digit for any remainder keeps what is just over a half from rounding down.
  return Number(`${scaled / below}${scaled % below ? 1 : 0}e${-shift - 1}`);
}
