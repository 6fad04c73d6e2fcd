// One result over a range of one input, with the other inputs as they are in the case.

const STEPS = 60;
const LONGEST_WAIT_MS = 30;

/** From half of the input's value to one and a half times it. */
export function usualRange(input, value) {
  if (typeof value !== "number" || value === 0) return [0, input.unit === "%" ? 100 : 1];
  const ends = [value / 2, value * 1.5].map((end) => Number(end.toPrecision(3)));
  const [low, high] = ends.sort((a, b) => a - b);
  return [low, input.unit === "%" && value <= 100 ? Math.min(high, 100) : high];
}

/** An input that is refused unless it is whole, such as a count, is swept over whole numbers. */
export async function sweepRange(current, result, input, low, high, signal) {
  const values = spread(low, high);
  const whole = [...new Set(values.map(Math.round))].filter((x) => x >= low && x <= high);
  if (input.whole) return sweep(current, result, input, whole, signal);
  const points = await sweep(current, result, input, values, signal);
  const isCount = whole.length > 1 && points.every(({ x, y }) => y === null || Number.isInteger(x));
  return isCount ? sweep(current, result, input, whole, signal) : points;
}

function spread(low, high) {
  const at = (step) => low * (1 - step / STEPS) + high * (step / STEPS);
  return Array.from({ length: STEPS + 1 }, (_, step) => Number(at(step).toPrecision(12)));
}

/**
 * For each value of the input, `y` is the result, or null where there is none.
 * It lets the page answer the reader in between, and stops short once the `signal` is aborted.
 */
export async function sweep(current, result, input, values, signal) {
  const [settings, points] = [current.settings(), []];
  let started = performance.now();
  for (const x of values) {
    if (performance.now() - started > LONGEST_WAIT_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      started = performance.now();
    }
    if (signal.aborted) break;
    settings[input.key] = x;
    const outcome = current.worksheet.model.evaluate(settings);
    points.push({ x, y: outcome.values[result.key], hasWarning: outcome.warnings.length > 0 });
  }
  return points;
}
