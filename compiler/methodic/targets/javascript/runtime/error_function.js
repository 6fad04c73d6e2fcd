// ---- The error function, which JavaScript lacks ----

/** Below this the series loses no digits, and above it the continued fraction is short. */
const SERIES_END = 0.75;

function erf(x) {
  if (Math.abs(x) >= SERIES_END) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  // Maclaurin's series, from its smallest term.
  let rest = 0;
  for (let n = 18; n > 0; n -= 1) rest = (-(x * x) / n) * (1 / (2 * n + 1) + rest);
  return (2 / Math.sqrt(Math.PI)) * (x + x * rest);
}

function erfc(x) {
  if (!(Math.abs(x) >= SERIES_END)) return 1 - erf(x);
  if (x < 0) return 2 - erfc(-x);
  if (x > 28) return 0;
  // Laplace's continued fraction, from its far end.
  let fraction = x;
  for (let n = Math.ceil(15 + 240 / (x * x)); n > 0; n -= 1) fraction = x + n / 2 / fraction;
  // `head` has an exact square. Rounding that of x would cost the tail two digits.
  const head = Math.round(x * 65536) / 65536;
  const scaled = Math.exp((head - x) * (head + x)) / (Math.sqrt(Math.PI) * fraction);
  return scaled * Math.exp(-head * head);
}
