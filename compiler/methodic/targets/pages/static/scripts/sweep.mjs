// One result over a range of one input, with the other inputs as they are in the case.

const STEPS = 60;

/** From half of the input's value to one and a half times it. */
export function usualRange(input, value) {
  if (typeof value !== "number" || value === 0) return [0, input.unit === "%" ? 100 : 1];
  const ends = [value / 2, value * 1.5].map((end) => Number(end.toPrecision(3)));
  const [low, high] = ends.sort((a, b) => a - b);
  return [low, input.unit === "%" && value <= 100 ? Math.min(high, 100) : high];
}

/** An input that is refused unless it is whole, such as a count, is swept over whole numbers. */
export function sweepRange(current, result, input, low, high) {
  const values = spread(low, high);
  const points = sweep(current, result, input, values);
  const whole = [...new Set(values.map(Math.round))].filter((x) => x >= low && x <= high);
  const isCount = whole.length > 1 && points.every(({ x, y }) => y === null || Number.isInteger(x));
  return isCount ? sweep(current, result, input, whole) : points;
}

function spread(low, high) {
  const at = (step) => low * (1 - step / STEPS) + high * (step / STEPS);
  return Array.from({ length: STEPS + 1 }, (_, step) => Number(at(step).toPrecision(12)));
}

/** For each value of the input, `y` is the result, or null where there is none. */
export function sweep(current, result, input, values) {
  const settings = current.settings();
  return values.map((x) => {
    settings[input.key] = x;
    const outcome = current.worksheet.model.evaluate(settings);
    return { x, y: outcome.values[result.key], hasWarning: outcome.warnings.length > 0 };
  });
}
