// Written by `methodic build`. Do not edit.
// The signs that a keyboard lacks. Each can be picked from a dialog, or typed like `\alpha`.

import { button, dialog, element } from "./elements.mjs";

const NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma " +
  "tau upsilon phi chi psi omega";
const SMALL = NAMES.split(" ").map((name, at) => [name, "αβγδεζηθικλμνξοπρστυφχψω"[at]]);
// The other capitals look like Latin ones, and would be mistaken for them.
const CAPITALS = SMALL.map(([name, sign]) => [
  name[0].toUpperCase() + name.slice(1),
  sign.toUpperCase(),
]).filter(([, sign]) => "ΓΔΘΛΞΠΣΦΨΩ".includes(sign));
const OTHERS = Object.entries({
  degree: "°",
  micro: "µ",
  squared: "²",
  cubed: "³",
  euro: "€",
  pound: "£",
});
const GROUPS = [SMALL.filter(([name]) => name !== "omicron"), CAPITALS, OTHERS];

export function completeSymbol(context) {
  const typed = context.matchBefore(/\\[A-Za-z]*/);
  const options = GROUPS.flat().map(([name, sign]) => ({
    label: `\\${name}`,
    detail: sign,
    apply: sign,
  }));
  return typed && { from: typed.from, options, validFor: /^\\[A-Za-z]*$/ };
}

export function pickSymbol(insert) {
  const pick = ([name, sign]) =>
    button(sign, () => (shown.close(), insert(sign)), { title: `\\${name}`, "aria-label": name });
  const shown = dialog("Insert a symbol", [
    ...GROUPS.map((group) => element("div", { class: "symbols" }, group.map(pick))),
    element("p", {}, "Or type a backslash and the symbol's name, like \\sigma, and press Enter."),
  ]);
}

// methodic checksum 9bd46e132c0764e9
