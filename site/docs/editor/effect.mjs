// Written by `methodic build`. Do not edit.
// "What my edit does": the report of `methodic diff`, and the examples that no longer agree.

import { button, byId, counted, dialog, element, field, quoting, table } from "./elements.mjs";

const MOST_FAILING = 200;
const KINDS = {
  unexplained: "Keep each printed value on record, as one that the method no longer gives",
  misprinted: "Keep each printed value on record, as a misprint in the source",
  replace: "Drop the printed values, and mark the new ones as assumed (no reason is kept)",
};

/** The panel stays open through an error, so that the page does not jump at each keystroke. */
export function sayOfEffect(brief, closes = false) {
  if (closes) byId("effect").classList.add("short");
  byId("brief").textContent = brief;
  byId("report").replaceChildren();
}

export function showEffect({ headlines = [], blocks, failing }, app) {
  const [summary, ...rest] = blocks ?? [];
  const broken = failing.length
    ? ` ${counted(failing.length, "expected value")} no longer ${failing.length > 1 ? "agree" : "agrees"}.`
    : "";
  const brief = summary
    ? `${summary.text}${broken}`
    : `There is no published edition to compare with.${broken}`;
  byId("brief").replaceChildren(
    brief,
    failing.length ? button("Accept…", () => accept(failing, app), { class: "primary" }) : "",
  );
  const moved = headlines.map((own) => [
    own.case,
    own.label,
    own.unit,
    own.old,
    own.new,
    own.percent,
  ]);
  const values = failing
    .slice(0, MOST_FAILING)
    .map((own) => [
      own.example,
      button(own.title, () => app.code.goTo(own), { class: "place" }),
      own.unit,
      own.old,
      own.new ?? "none",
    ]);
  const parts = [
    moved.length && table(["Example", "Result", "Unit", "Published", "Draft", "Change"], moved, 3),
    failing.length && element("h3", {}, "Expected values that no longer agree"),
    failing.length && table(["Example", "Row", "Unit", "Expected", "Now"], values, 3),
    failing.length > MOST_FAILING && element("p", {}, `And ${failing.length - MOST_FAILING} more.`),
  ];
  // The edits come before the long tables of their effect.
  const at = rest.findIndex(({ kind, text }) => kind === "heading" && text.startsWith("Effect"));
  const [first, ...others] = parts;
  const all = [first, ...rest.slice(0, at).map(block), ...others, ...rest.slice(at).map(block)];
  byId("effect").classList.toggle("short", !all.some(Boolean));
  byId("report").replaceChildren(...all.filter(Boolean));
}

function block(own) {
  if (own.kind === "heading") return element("h3", {}, own.text);
  if (own.kind === "paragraph") return element("p", {}, own.text);
  if (own.kind === "grid") return table(own.heading, own.lines, own.words);
  const item = ({ text, old, new: now, within, notes }) =>
    element(
      "li",
      {},
      quoting(text),
      (old || now) && ": ",
      old && element("del", {}, old),
      old && now && " → ",
      now && element("ins", {}, now),
      within && [" in ", element("code", {}, within)],
      notes.map((note) => element("small", {}, note)),
    );
  return element(own.is_numbered ? "ol" : "ul", {}, own.items.map(item));
}

function accept(failing, app) {
  const choice = (type, name, value, words, checked) =>
    element("label", { class: "choice" }, element("input", { type, name, value, checked }), words);
  const examples = [...new Set(failing.map(({ example }) => example))].map((name) => {
    const count = failing.filter(({ example }) => example === name).length;
    return choice("checkbox", "example", name, `${name} (${counted(count, "value")})`, true);
  });
  const kinds = Object.entries(KINDS).map(([kind, words], at) =>
    choice("radio", "kind", kind, words, !at),
  );
  const run = (form) => {
    const params = {
      kind: form.get("kind"),
      reason: form.get("reason"),
      examples: form.getAll("example"),
    };
    if (!params.examples.length) throw new Error("Choose at least one example.");
    return app.rewrite(() => app.compiler.askOfResults("accept", params));
  };
  dialog(
    "Accept the new values",
    [
      element("p", {}, "The examples will then expect what the draft computes."),
      field("Reason", { name: "reason", autofocus: true, autocomplete: "off" }),
      element("fieldset", {}, element("legend", {}, "Examples"), examples),
      element("fieldset", {}, element("legend", {}, "The old values"), kinds),
    ],
    { words: "Accept", run },
  );
}

// methodic checksum 41ed32cc03bf24a5
