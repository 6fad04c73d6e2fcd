// ---- Text that is made from values, as a spreadsheet makes it ----

const TEXT = {
  join(...parts) {
    const text = parts.map((own) => (own === true ? "TRUE" : own === false ? "FALSE" : own)).join("");
    if (text.length > 32767 && [...text].length > 32767) {
      throw new Fault("it makes a text of more than 32,767 characters");
    }
    return text;
  },

  /** Up to 15 significant digits, with an exponent if they would take over 20 characters. */
  digits(number) {
    const [all, exponent] = digitsOf(number);
    const figures = all.replace(/(?<=.)0+$/, "");
    const plain = withPoint(figures, figures.length - 1 - exponent);
    const power = `E${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
    const text = plain.length <= 20 ? plain : withPoint(figures, figures.length - 1) + power;
    return number < 0 ? `-${text}` : text;
  },

  fixed(number, decimals) {
    if (!Number.isInteger(decimals) || decimals < 0 || decimals > 30) {
      const wanted = "a whole number from 0 to 30";
      throw new Fault(`it asks for ${figure(decimals)} decimals, which must be ${wanted}`);
    }
    const [figures, exponent] = digitsOf(number);
    const shift = exponent - 14 + decimals;
    const power = 10n ** BigInt(Math.abs(shift));
    const steps = shift < 0 ? (BigInt(figures) + power / 2n) / power : BigInt(figures) * power;
    return (number < 0 && steps ? "-" : "") + withPoint(String(steps), decimals);
  },

  grouped(number, decimals) {
    const [whole, ...rest] = this.fixed(number, decimals).split(".");
    return [whole.replace(/\B(?=(\d{3})+$)/g, ","), ...rest].join(".");
  },

  same: (one, other) => one.toLowerCase() === other.toLowerCase(),
};

/** A number's first 15 digits, and the power of ten of the first. */
function digitsOf(number) {
  const [mantissa, exponent] = Math.abs(finite(number)).toExponential(14).split("e");
  return [mantissa.replace(".", ""), Number(exponent)];
}

function withPoint(figures, decimals) {
  if (decimals <= 0) return figures + "0".repeat(-decimals);
  const padded = figures.padStart(decimals + 1, "0");
  return `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}
