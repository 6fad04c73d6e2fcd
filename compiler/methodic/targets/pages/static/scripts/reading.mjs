// Reads what was typed in a field: gives its `value`, or the `problem` with it.

const AMOUNT = /^[-+]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)(e[-+]?\d{1,3})?$/i;

export function readField(row, typed) {
  const text = typed.trim();
  if (!text) return !row.required && row.default === null ? {} : { problem: "Enter a value." };
  if (row.kind === "yes or no") {
    return ["yes", "no"].includes(text)
      ? { value: text === "yes" }
      : { problem: "Choose yes or no." };
  }
  if (row.kind !== "number") {
    return row.options.includes(typed)
      ? { value: typed }
      : { problem: "Choose one of the options." };
  }
  return readAmount(row, text.replace(/[−–]/g, "-"));
}

function readAmount(row, text) {
  let digits = row.unit && text.endsWith(row.unit) ? text.slice(0, -row.unit.length).trim() : text;
  if (row.unit.startsWith("$")) digits = digits.replace(/^([-+]?)\$/, "$1");
  if (!AMOUNT.test(digits)) {
    const unit = row.unit ? ` Enter one in ${row.unit}.` : "";
    const hint = /^[-\d.]+,\d+$/.test(digits) ? " Write a decimal with a point." : unit;
    return { problem: `This is not a number.${hint}` };
  }
  const value = Number(digits.replaceAll(",", ""));
  if (!Number.isFinite(value)) return { problem: "This is too large for a number." };
  if (row.unit === "%" && digits === text && value !== 0 && Math.abs(value) < 1) {
    const whole = Number((value * 100).toPrecision(10));
    return { value, note: `Read as ${text}%. For ${whole}%, enter ${whole}.` };
  }
  return { value };
}
