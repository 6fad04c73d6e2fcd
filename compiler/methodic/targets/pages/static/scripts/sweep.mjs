// One result over a range of one input, with the other inputs as they are in the case.

const STEPS = 60;
const LONGEST_WAIT_MS = 30;
const YEARS_EACH_WAY = 10;

/** Whether a row's number is a year of the calendar, as far as its unit and its size tell. */
export function isYear(input, value) {
  const [low = value, high = value] = allowedRange(input);
  const isOfOurTime = (own) => Number.isInteger(own) && own >= 1800 && own <= 2300;
  const isNamed = /year|jahr|año|année|\byr\b/i.test(`${input.name} ${input.label}`);
  return (
    !input.unit && isOfOurTime(value) && (isNamed || (low < high && [low, high].every(isOfOurTime)))
  );
}

/** From half of the input's value to one and a half times it, as far as its rules allow. */
export function usualRange(input, value) {
  const [least, most] = allowedRange(input);
  if (isYear(input, value))
    return [least ?? value - YEARS_EACH_WAY, most ?? value + YEARS_EACH_WAY];
  const isPercent = input.unit === "%" && value <= 100;
  const ends = value ? [value / 2, value * 1.5].map((end) => Number(end.toPrecision(3))) : [];
  const [low = 0, high = isPercent ? 100 : 1] = ends.sort((a, b) => a - b);
  const own = [Math.max(low, least ?? low), Math.min(high, most ?? (isPercent ? 100 : high))];
  return own[0] < own[1] ? own : [least ?? low, most ?? high];
}

/** The lowest and the highest number that an input's rules require, where they state one. */
function allowedRange({ rules = [] }) {
  const required = rules.filter((rule) => rule.kind === "require" && rule.limits?.length === 1);
  const fixed = required
    .flatMap(({ limits }) => limits[0])
    .filter(([, own]) => typeof own === "number");
  const ends = (sign) => fixed.filter(([relation]) => relation[0] === sign).map(([, end]) => end);
  return [Math.max(...ends(">")), Math.min(...ends("<"))].map((end) =>
    Number.isFinite(end) ? end : undefined,
  );
}

/** An input that is refused unless it is whole, such as a count, is swept over whole numbers. */
export async function sweepRange(current, result, input, low, high, signal) {
  const values = spread(low, high);
  const whole = [...new Set(values.map(Math.round))].filter((x) => x >= low && x <= high);
  const isStepped = input.whole || isYear(input, current.compute().values[input.key]);
  if (isStepped) return sweep(current, result, input, whole, signal);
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
