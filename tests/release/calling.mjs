// Calls the JavaScript modules in the working folder with the cases in a file, and prints JSON.

import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const setOf = (names) => Object.fromEntries(names.map((name) => [name, 1]));
const mapped = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function one(module, { given, held }) {
  const { branches, refusals } = module.evaluate({ ...given, ...held });
  const forForms = { branches, refusals: refusals.map((each) => each.row) };
  try {
    const { values, warnings } = module.calculate({ ...given, ...held });
    return { values, warned: setOf(warnings.map((each) => each.row)), ...forForms };
  } catch (refusal) {
    if (!(refusal instanceof module.Refusal)) throw refusal;
    return { refused: refusal.row, is_worded: refusal.message.length > 0, ...forForms };
  }
}

const seen = {};
for (const [name, cases] of Object.entries(JSON.parse(readFileSync(process.argv[2], "utf8")))) {
  const module = await import(pathToFileURL(`javascript/${name}.mjs`));
  seen[name] = {
    exports: setOf(Object.keys(module)),
    has_types: existsSync(`javascript/${name}.d.mts`),
    rows: mapped(module.rows, ({ designation, label, unit, kind, options, ...more }) => {
      return { designation, label, unit, kind, options, default: more.default };
    }),
    rounded: module.roundTo(2500, 1000),
    cases: mapped(cases, (each) => one(module, each)),
  };
}
console.log(JSON.stringify(seen));
