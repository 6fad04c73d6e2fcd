// Makes elements. Words always enter as text, never as HTML.

import { say } from "./language.mjs";

const OPENINGS = { refusal: "Refused", warning: "Warning", note: "Note" };

export function element(tag, attributes = {}, ...children) {
  return furnished(document.createElement(tag), attributes, children);
}

export function shape(tag, attributes = {}, ...children) {
  return furnished(
    document.createElementNS("http://www.w3.org/2000/svg", tag),
    attributes,
    children,
  );
}

export function mathematics(tag, ...children) {
  return furnished(
    document.createElementNS("http://www.w3.org/1998/Math/MathML", tag),
    {},
    children,
  );
}

export function messageLine({ kind, text }) {
  const opening = element("b", {}, `${say(OPENINGS[kind])}. `);
  return element("p", { class: `message ${kind}` }, opening, ...[text].flat());
}

export function button(words, onClick) {
  const made = element("button", { type: "button" }, words);
  made.addEventListener("click", onClick);
  return made;
}

/** Hands a file to the reader. */
export function download(name, type, ...parts) {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** A button that takes the case away from the page. A draft's page hides these. */
export function offerButton(words, onClick) {
  return Object.assign(button(words, onClick), { className: "offer" });
}

export function labelled(words, control) {
  return element("label", {}, element("span", {}, words), control);
}

export function option(value, words) {
  return element("option", { value }, words);
}

function furnished(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}
