// The page's own words and its numbers, in the language that the spec names.

/** What parts the thousands, and what stands before the decimals. */
export const ENGLISH_MARKS = [",", "."];
export const language = { marks: ENGLISH_MARKS, phrases: {} };

/** Each `{}` in the English stands for one of the values. */
export function say(english, ...values) {
  return sayAround(english, ...values).join("");
}

/** As a list of pieces, for values that are elements or lists of them. */
export function sayAround(english, ...values) {
  const words = Object.hasOwn(language.phrases, english) ? language.phrases[english] : english;
  return words.split("{}").flatMap((piece, at) => [at ? values[at - 1] : [], piece].flat());
}

/** Digits that are written as in English, with this language's marks and order. */
export function local(digits) {
  if (language.marks[1] === ENGLISH_MARKS[1]) return digits;
  const ordered = digits.replace(/^(-?)(\p{Sc})(.*)/u, "$1$3\u00a0$2");
  return ordered.replace(/[,.]/g, (mark) => language.marks[ENGLISH_MARKS.indexOf(mark)]);
}

export function counted(number) {
  return local(number.toLocaleString("en-US"));
}

/** What a reader gave, cut short if it is long. */
export function quoted(text) {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** `pattern` joins the last two. */
export function inAList(words, pattern = "{} and {}") {
  return words.length > 1 ? say(pattern, words.slice(0, -1).join(", "), words.at(-1)) : words[0];
}
