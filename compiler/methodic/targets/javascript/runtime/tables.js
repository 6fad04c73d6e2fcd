// ---- Columns of tables, which are called with their keys ----

/** A column whose keys are options. Each line ends in its value, or null where it has none. */
function table(name, lines) {
  const cells = new Map(lines.map((line) => [JSON.stringify(line.slice(0, -1)), line.at(-1)]));
  return (...keys) => {
    const value = cells.get(JSON.stringify(keys)) ?? null;
    if (value === null) throw new Fault(`${name} has no value for ${keys.join(", ")}`);
    return value;
  };
}

/** A column whose key is a number. Each line is a key and its value. */
function curve(name, { between, below, above }, lines) {
  const [first, last] = [lines[0][0], lines.at(-1)[0]];
  return (exactKey) => {
    // A converted key may miss a line by its last digit, which must not change the line.
    const key = fifteenDigits(exactKey);
    const rule = key < first ? below : key > last ? above : "";
    if (rule === "refuse" || Number.isNaN(key)) {
      const covered = `${figure(first)} to ${figure(last)}`;
      throw new Fault(`it looks up ${figure(key)} in ${name}, which covers only ${covered}`);
    }
    const found = Math.max(lines.findLastIndex(([point]) => point <= key), 0);
    if (rule === "hold" || between === "step" || key === lines[found][0]) return lines[found][1];
    if (between === "exact") throw new Fault(`${name} has no line for ${figure(key)}`);
    const start = Math.min(found, lines.length - 2);
    const [[fromKey, from], [toKey, to]] = lines.slice(start, start + 2);
    return from + ((key - fromKey) / (toKey - fromKey)) * (to - from);
  };
}
