// Colours a line of a spec, by the same patterns as the manual and the VS Code extension.

import { RULES } from "./rules.mjs";

const PATTERNS = RULES.map(([pattern, roles]) => [new RegExp(pattern, "uy"), roles]);
const LONGEST_LINE = 2000;

/** Each coloured stretch, as its start, its end and its role. */
export function* colours(line) {
  for (let at = 0; at < Math.min(line.length, LONGEST_LINE);) {
    const [groups, roles] = matchAt(line, at) ?? [[line[at]], ["plain"]];
    for (const [place, text] of groups.entries()) {
      if (text && roles[place] !== "plain") yield [at, at + text.length, roles[place]];
      at += text.length;
    }
  }
}

function matchAt(line, at) {
  for (const [pattern, roles] of PATTERNS) {
    pattern.lastIndex = at;
    const found = pattern.exec(line);
    if (found?.[0]) return [found.slice(1), roles];
  }
  return null;
}
