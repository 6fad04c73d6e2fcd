// Written by `methodic build`. Do not edit.
// Compares texts line by line, and carries one author's edits over to a text that another changed.

// Past this many differing lines, the whole text counts as one change.
const MOST_DIFFERENCES = 1500;

export const linesOf = (text) => text.split("\n");

/** The changes, in order: from line `at` of the old text, counted from 0, `old` becomes `new`. */
export function hunks(oldText, newText) {
  const [a, b] = [linesOf(oldText), linesOf(newText)];
  const found = [];
  let [i, j] = [0, 0];
  for (const [x, y] of [...matches(a, b), [a.length, b.length]]) {
    if (x > i || y > j) found.push({ at: i, old: a.slice(i, x), new: b.slice(j, y) });
    [i, j] = [x + 1, y + 1];
  }
  return found;
}

/** The pairs of equal lines in a longest common subsequence, by Myers's algorithm. */
function matches(a, b) {
  const rounds = [];
  // How far the diagonal k can be entered with d differences, and from which diagonal.
  const entry = (d, k) => {
    if (d === 0) return [0, 0];
    const [below, above] = [rounds[d - 1].get(k - 1) ?? -1, rounds[d - 1].get(k + 1) ?? -1];
    return below < above ? [above, k + 1] : [below + 1, k - 1];
  };
  for (let d = 0; d <= MOST_DIFFERENCES; d++) {
    rounds.push(new Map());
    for (let k = -d; k <= d; k += 2) {
      let [x] = entry(d, k);
      while (x < a.length && a[x] === b[x - k]) x++;
      rounds[d].set(k, x);
      if (x < a.length || x - k < b.length) continue;
      const pairs = [];
      for (; d >= 0; d--) {
        const [start, from] = entry(d, k);
        for (x = rounds[d].get(k) - 1; x >= start; x--) pairs.push([x, x - k]);
        k = from;
      }
      return pairs.reverse();
    }
  }
  return [];
}

export function applied(text, changes) {
  let lines = linesOf(text);
  for (const { at, old, new: added } of changes.toReversed())
    lines = [...lines.slice(0, at), ...added, ...lines.slice(at + old.length)];
  return lines.join("\n");
}

/** Both authors' edits of one text. Null if they touch the same line, or lines that meet. */
export function merged(base, mine, theirs) {
  const distinct = [...hunks(base, mine), ...hunks(base, theirs)].map((own) => JSON.stringify(own));
  const all = [...new Set(distinct)].map((own) => JSON.parse(own)).sort((p, q) => p.at - q.at);
  const meets = (own, at) => at > 0 && own.at <= all[at - 1].at + all[at - 1].old.length;
  return all.some(meets) ? null : applied(base, all);
}

/** Both authors' edits, and the `winner`'s alone where they change or add at the same line. */
export function settled(base, winner, loser) {
  const won = hunks(base, winner);
  const end = ({ at, old }) => at + old.length;
  const clash = (p, q) => (p.at < end(q) && q.at < end(p)) || (p.at === q.at && end(p) === end(q));
  const kept = hunks(base, loser).filter((own) => !won.some((other) => clash(own, other)));
  const inOrder = [...won, ...kept].sort((p, q) => p.at - q.at || end(p) - end(q));
  return applied(base, inOrder);
}

// methodic checksum 07b17202c4fc6862
