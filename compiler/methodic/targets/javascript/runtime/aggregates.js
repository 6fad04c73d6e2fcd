// ---- Sums and their kin ----
// Each runs `over` a list or a range, and takes `term` of each number for which `where` holds.

const MOST_TERMS = 200000;

function grouped(number) {
  return number.toLocaleString("en-US");
}

/** The whole numbers between two limits. */
function range(low, high) {
  const [first, last] = [low, high].map((limit) => fifteenDigits(finite(limit)));
  if (!Number.isInteger(first) || !Number.isInteger(last)) {
    const limits = `from ${figure(low)} to ${figure(high)}`;
    throw new Fault(`it counts ${limits}, which must be whole numbers`);
  }
  if (last - first >= MOST_TERMS) {
    throw new Fault(`it counts more than ${grouped(MOST_TERMS)} terms`);
  }
  return { first, last };
}

function termsOf({ first, last }, term, where) {
  const terms = [];
  for (let done = 0; done <= last - first; done += 1) {
    if (!where || where(first + done)) terms.push(term(first + done));
  }
  return terms;
}

function sum(over, term, where) {
  return termsOf(over, term, where).reduce((total, own) => total + own, 0);
}

function product(over, term, where) {
  return termsOf(over, term, where).reduce((total, own) => total * own, 1);
}

function count(over, where) {
  return sum(over, () => 1, where);
}

function mean(over, term, where) {
  const terms = some("mean", termsOf(over, term, where));
  return terms.reduce((total, own) => total + own, 0) / terms.length;
}

function min(over, term, where) {
  return some("min", termsOf(over, term, where)).reduce((least, own) => Math.min(least, own));
}

function max(over, term, where) {
  return some("max", termsOf(over, term, where)).reduce((most, own) => Math.max(most, own));
}

function some(name, terms) {
  if (!terms.length) throw new Fault(`it takes the ${name} of no values`);
  if (terms.some(Number.isNaN)) throw new Fault(TOO_LARGE);
  return terms;
}

/** A formula that is the same all through a loop. A case computes it when it first needs it. */
function once(formula) {
  const known = new WeakMap();
  return () => {
    if (!known.has(current)) known.set(current, formula());
    return known.get(current);
  };
}
