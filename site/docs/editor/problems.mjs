// Written by `methodic build`. Do not edit.
// Lists the draft's errors and warnings under its text, each with its repairs.

import { button, byId, counted, element, fileName, quoting } from "./elements.mjs";

const MOST_SHOWN = 100;

export const errorsIn = (diagnostics) => diagnostics.filter(({ severity }) => severity === "error");

export function repairWords({ text }) {
  return text.trim() ? `Write ${text.trim().replace(/\s+/g, " ")}` : "Remove it";
}

export function explanation({ message, label, hint }) {
  const more = [label, ...hint.split("\n")].filter(Boolean);
  return element(
    "div",
    { class: "explanation" },
    element("p", {}, element("b", {}, quoting(message))),
    more.map((line) => element("p", {}, quoting(line))),
  );
}

export function listProblems(diagnostics, code) {
  const errors = errorsIn(diagnostics);
  const warnings = diagnostics.filter((own) => !errors.includes(own));
  const counts = [
    errors.length && counted(errors.length, "error"),
    warnings.length && counted(warnings.length, "warning"),
  ];
  byId("count").textContent = counts.filter(Boolean).join(", ") || "No errors";
  byId("count").className = errors.length ? "has-error" : "";
  const place = (own, words = "") => {
    const line =
      own.path === code.app.draft.path ? `Line ${own.line}` : `${fileName(own.path)}:${own.line}`;
    return button(words ? `${line}: ${words}` : line, () => code.goTo(own), { class: "place" });
  };
  const item = (own) =>
    element(
      "li",
      { class: own.severity, "data-code": own.code },
      place(own),
      element(
        "div",
        {},
        explanation(own),
        own.fixes.map((fix) =>
          button(repairWords(fix), () => code.repair(fix), { class: "repair" }),
        ),
        own.related.map((other) => place(other, other.label)),
      ),
    );
  const items = [...errors, ...warnings].slice(0, MOST_SHOWN).map(item);
  document.querySelector("#problems ul").replaceChildren(...items);
}

// methodic checksum 466c526d31be43ce
