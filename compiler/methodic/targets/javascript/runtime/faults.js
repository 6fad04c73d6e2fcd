// ---- Refusals ----

/** The method cannot compute this case. `row` names the row that it stopped at. */
class Refusal extends Error {
  name = "Refusal";

  constructor(row, message) {
    super(message);
    this.row = row;
  }
}

/** Why a formula has no value, before it is known in which row. */
class Fault extends Error {}
class Absent extends Fault {}

/** A formula met a row that is already refused. It is no Error, as it needs no stack trace. */
class Stopped {}

/** A page words a message from its `cause`, which stays out of JSON and of comparisons. */
function withCause(message, cause) {
  return Object.defineProperty(message, "cause", { value: cause });
}

function noCase() {
  throw new Fault("none of its cases applies");
}

function titleOf(key) {
  return rows[key].designation ? `${key} (${rows[key].designation})` : key;
}

/** How a message names a member of a list, or a line of a table. */
function placeOf(key, member) {
  const set = rows[key].set ?? key;
  return `${rows[set].kind === "table" ? "on line" : "for member"} ${member} of ${set}`;
}

/** What a form needs to mark the line of a table that a message is about, and any one cell. */
function lineAndColumn(key, line, column) {
  const isLine = line !== undefined && rows[rows[key].set ?? key].kind === "table";
  return isLine ? { line, ...(column && { column }) } : {};
}

function listed(words) {
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" and ");
}

function valueText(value, unit) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "string" ? value : `${figure(value, 10)} ${unit}`.trimEnd();
}

/** A number to so many significant digits, without trailing zeros. */
function figure(value, digits = 6) {
  if (!Number.isFinite(value)) return String(value).toLowerCase().replace("infinity", "inf");
  // An exact half goes to the even digit, as it does in Python.
  const half = new RegExp(`^(-?\\d\\.\\d{${digits - 2}}[02468])50*(e.*)`);
  const even = half.exec(value.toExponential(40))?.slice(1).join("");
  const [mantissa, exponent] = (even ?? value.toExponential(digits - 1)).split("e");
  if (exponent >= -4 && exponent < digits) return String(Number(`${mantissa}e${exponent}`));
  return `${Number(mantissa)}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}
