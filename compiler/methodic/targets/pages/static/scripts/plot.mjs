// Draws a sweep or a list. A line is dashed where there is a warning, and broken at a refusal.

import { brief, onAxis } from "./display.mjs";
import { shape } from "./elements.mjs";

const HEIGHT = 280;
const MARGIN = { top: 26, right: 24, bottom: 44 };
const DIGIT_WIDTH = 7;
const MOST_COLUMNS = 60;

/**
 * `marked` is the case's own point of a sweep, or null for the members of a list.
 * `words` has `x`, `y`, the `summary` for a screen reader, and whether `x` `mayBeYear`.
 */
export function plot(points, marked, words, width) {
  const heights = points.filter(({ y }) => y !== null).map(({ y }) => y);
  const yTicks = ticks(Math.min(0, ...heights), Math.max(0, ...heights), 5);
  const left = 14 + DIGIT_WIDTH * Math.max(...yTicks.map((tick) => brief(tick, 6).length));
  const hasColumns = !marked && points.length <= MOST_COLUMNS;
  const [low, high] = [points[0].x - hasColumns / 2, points.at(-1).x + hasColumns / 2];
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const across = scale(low, high, left, right);
  const up = scale(yTicks[0], yTicks.at(-1), bottom, MARGIN.top);
  const room = 30 + DIGIT_WIDTH * Math.max(brief(low, 3).length, brief(high, 3).length, 4);
  const isWhole = points.every(({ x }) => Number.isInteger(x));
  const xTicks = ticks(low, high, (right - left) / room).filter(
    (tick) => tick >= low && tick <= high && (!isWhole || Number.isInteger(tick)),
  );
  const text = (x, y, anchor, content) => shape("text", { x, y, "text-anchor": anchor }, content);
  const column = ({ x, y }) => {
    const [start, end] = [across(x - 0.38), across(x + 0.38)];
    const d = `M${start} ${up(0)}V${up(y ?? 0)}H${end}V${up(0)}z`;
    return shape("path", { class: y < 0 ? "column negative" : "column", d });
  };
  const isMarked = marked && marked.y !== null && marked.x >= low && marked.x <= high;
  return shape(
    "svg",
    { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": words.summary },
    ...yTicks.map((tick) => shape("path", { class: "grid", d: `M${left} ${up(tick)}H${right}` })),
    ...yTicks.map((tick) => text(left - 8, up(tick) + 4, "end", brief(tick, 6))),
    ...xTicks.map((tick) => shape("path", { class: "grid", d: `M${across(tick)} ${bottom}v5` })),
    ...xTicks.map((tick) =>
      text(across(tick), bottom + 18, "middle", onAxis(tick, 10, words.mayBeYear)),
    ),
    text((left + right) / 2, HEIGHT - 6, "middle", words.x),
    text(0, 12, "start", words.y),
    ...(hasColumns ? points.map(column) : []),
    ...runs(hasColumns ? [] : points).map(({ members, hasWarning }) => {
      const path = members.map(({ x, y }) => `${across(x)} ${up(y)}`).join("L");
      return shape("path", { class: hasWarning ? "line warned" : "line", d: `M${path}h0` });
    }),
    isMarked ? shape("circle", { cx: across(marked.x), cy: up(marked.y), r: 5 }) : "",
  );
}

function runs(points) {
  const found = [];
  points.forEach((point, index) => {
    if (point.y === null) return;
    const before = points[index - 1]?.y ?? null;
    if (before !== null && found.at(-1).hasWarning === point.hasWarning)
      found.at(-1).members.push(point);
    else
      found.push({
        members: before === null ? [point] : [points[index - 1], point],
        hasWarning: point.hasWarning,
      });
  });
  return found;
}

function scale(low, high, start, end) {
  return (value) => Math.round((start + ((value - low) / (high - low)) * (end - start)) * 10) / 10;
}

/** Round numbers that span a range, in at most about `most` steps. */
function ticks(low, high, most) {
  if (high === low) return [low, low + 1];
  const rough = (high - low) / Math.max(most, 2);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  if (!(last - first < 100)) return [low, high];
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}
