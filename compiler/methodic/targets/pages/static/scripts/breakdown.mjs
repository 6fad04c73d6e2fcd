// What a total is made of.

const MOST_PARTS = 12;

/** The `total` that stands for a result, and `parts` that add up to it; or null if it has none. */
export function breakdown(current, values, result) {
  const { rows } = current.worksheet;
  const used = (row) => row.uses.map((key) => rows.get(key));

  function termsOf(row) {
    if (current.held.includes(row) || current.fields.get(row.key)?.value !== undefined) return null;
    if (row.terms) return row.terms.map(([key, sign]) => ({ row: rows.get(key), sign }));
    const copied = used(row).find(
      (each) => each.unit === row.unit && values[each.key] === values[row.key],
    );
    return copied ? termsOf(copied) : null;
  }

  // A cost per unit of something is broken down as the cost behind it.
  const costs = used(result).filter((row) => /\p{Sc}/u.test(row.unit));
  const total = [result, ...(costs.length === 1 ? costs : [])].find(
    (row) => row.kind === "number" && values[row.key] && termsOf(row),
  );
  if (!total) return null;

  let terms = termsOf(total);
  const size = ({ row }) => Math.abs(values[row.key]);
  const opens = (term) =>
    size(term) > 0 && terms.length + (termsOf(term.row)?.length ?? Infinity) - 1 <= MOST_PARTS;
  for (let next; (next = terms.filter(opens).sort((a, b) => size(b) - size(a))[0]);) {
    const inner = termsOf(next.row).map(({ row, sign }) => ({ row, sign: sign * next.sign }));
    terms = terms.flatMap((term) => (term === next ? inner : [term]));
  }

  const amounts = new Map();
  for (const { row, sign } of terms)
    amounts.set(row, (amounts.get(row) ?? 0) + sign * values[row.key]);
  const parts = [...amounts]
    .map(([row, amount]) => ({ row, amount }))
    .filter(({ amount }) => amount !== 0);
  const rest = parts.reduce((left, { amount }) => left - amount, values[total.key]);
  if (Math.abs(rest) > 1e-9 * Math.abs(values[total.key])) parts.push({ row: null, amount: rest });
  return { total, parts };
}
