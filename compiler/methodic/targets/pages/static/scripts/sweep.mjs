// One result over a range of one input, with the other inputs as they are in the case.

const STEPS = 60;

/** From half of the input's value to one and a half times it. */
export function usualRange(input, value) {
  if (typeof value !== "number" || value === 0) return [0, input.unit === "%" ? 100 : 1];
  const ends = [value / 2, value * 1.5].map((end) => Number(end.toPrecision(3)));
  const [low, high] = ends.sort((a, b) => a - b);
  return [low, input.unit === "%" && value <= 100 ? Math.min(high, 100) : high];
}

export function spread(low, high) {
  const at = (step) => low * (1 - step / STEPS) + high * (step / STEPS);
  return Array.from({ length: STEPS + 1 }, (_, step) => Number(at(step).toPrecision(12)));
}

/** For each value of the input, `y` is the result, or null where there is none. */
export function sweep(current, result, input, values) {
  const settings = current.settings();
  return values.map((x) => {
    settings[input.key] = x;
    const outcome = current.worksheet.model.evaluate(settings);
    return { x, y: outcome.values[result.key], isDoubted: outcome.warnings.length > 0 };
  });
}
