// ---- Equations that are solved together, by Newton's method within limits ----
// The arithmetic and its order are those of the Python module, so that both find the same digits.

/** The shares of each range from which the search starts, until one finds a solution. */
const STARTS = [0.5, 0.25, 0.75, 0.05, 0.95];
const [MOST_STEPS, MOST_HALVINGS, NUDGE] = [100, 30, 1e-7];
/** The share of an equation's size by which its sides may differ at a solution. */
const CLOSE = 1e-9;

/** `sides` takes the unknowns in the order of their rows' keys, and gives each equation's two. */
function solveTogether(keys, lows, highs, sides) {
  statements.push((sheet) =>
    sheet.computeTogether(keys, () => {
      const [from, to] = [lows().map(finite), highs().map(finite)];
      const limits = from.map((own, at) => [Math.min(own, to[at]), Math.max(own, to[at])]);
      const gapsAt = (trial) =>
        sides(...trial).map(([left, right]) => finite(left) - finite(right));
      const point = solution(gapsAt, limits);
      keys.forEach((key, at) => sheet.values.set(key, point[at]));
      keys.forEach((key) => sheet.noteBranches(key, sheet.taken));
    }),
  );
}

function solution(gapsAt, limits) {
  for (const share of STARTS) {
    const start = limits.map(([low, high]) => low + share * (high - low));
    const found = unlessFaulty(() => search(gapsAt, start, limits));
    if (found) return found;
  }
  throw new Fault("no one solution of its equations was found between the limits");
}

function unlessFaulty(attempt) {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Fault) || error instanceof Absent) throw error;
  }
}

function search(gapsAt, point, limits) {
  let [gaps, sizes] = [gapsAt(point), []];
  for (let steps = 0; steps < MOST_STEPS; steps += 1) {
    const reach = limits.map(([low, high], at) => Math.abs(point[at]) + NUDGE * (high - low));
    const moves = slopesAt(gapsAt, point, gaps, limits).map((line) =>
      line.map((slope, at) => slope * reach[at]),
    );
    // An equation's size is by how much its unknowns move it, whatever its unit.
    sizes = moves.map((line) => nonzero(Math.abs(line[largest(line)])));
    const lines = moves.map((line, at) => [...line, -gaps[at]].map((cell) => cell / sizes[at]));
    const step = eliminated(lines).map((own, at) => own * reach[at]);
    const better = nearer(gapsAt, point, step, limits, sizes, miss(gaps, sizes));
    if (!better) break;
    [point, gaps] = better;
  }
  return miss(gaps, sizes) <= CLOSE * CLOSE ? point : null;
}

/** Halves a step until it misses by less than `before`, and gives that point with its gaps. */
function nearer(gapsAt, point, step, limits, sizes, before) {
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings += 1) {
    const trial = limits.map(([low, high], at) =>
      Math.min(Math.max(point[at] + step[at], low), high),
    );
    const gaps = unlessFaulty(() => gapsAt(trial));
    if (gaps && miss(gaps, sizes) < before) return [trial, gaps];
    step = step.map((own) => own / 2);
  }
  return null;
}

function miss(gaps, sizes) {
  const total = gaps.reduce((soFar, gap, at) => soFar + (gap / sizes[at]) * (gap / sizes[at]), 0);
  return Number.isFinite(total) ? total : Infinity;
}

/** For each equation, how its gap changes with each unknown. */
function slopesAt(gapsAt, point, gaps, limits) {
  const columns = limits.map(([low, high], at) => {
    const x = point[at];
    const nudge = NUDGE * (Math.abs(x) + 1e-3 * (high - low));
    const moved = x + nudge <= high ? x + nudge : x - nudge;
    const after = gapsAt(point.map((own, other) => (other === at ? moved : own)));
    return after.map((gap, line) => (gap - gaps[line]) / nonzero(moved - x));
  });
  return gaps.map((_, line) => columns.map((own) => own[line]));
}

/** Solves linear equations, each with its right side last, by Gauss-Jordan elimination. */
function eliminated(lines) {
  for (let at = 0; at < lines.length; at += 1) {
    const best = at + largest(lines.slice(at).map((line) => line[at]));
    [lines[at], lines[best]] = [lines[best], lines[at]];
    const pivot = lines[at][at];
    if (!(Math.abs(pivot) > 1e-13)) throw new Fault("the equations do not fix every unknown");
    const unit = lines[at].map((cell) => cell / pivot);
    lines = lines.map((line) => line.map((cell, place) => cell - line[at] * unit[place]));
    lines[at] = unit;
  }
  return lines.map((line) => line.at(-1));
}

/** The place of the first number that is farthest from zero. */
function largest(numbers) {
  const sizes = numbers.map(Math.abs);
  return sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0);
}
