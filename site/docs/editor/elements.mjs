// Written by `methodic build`. Do not edit.
// Makes elements, dialogs and notices. A draft's words always enter as text, never as HTML.

export const byId = (id) => document.getElementById(id);

/** Children that are false, null or empty are left out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== false) made.setAttribute(name, value === true ? "" : value);
  made.append(...children.flat().filter(Boolean));
  return made;
}

export function button(words, onClick, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, words);
  made.addEventListener("click", onClick);
  return made;
}

/** A message of the compiler's, which sets the words of a spec between backquotes. */
export function quoting(text) {
  return text.split(/`([^`]+)`/).map((piece, at) => (at % 2 ? element("code", {}, piece) : piece));
}

export const sentence = (text) => text.replace(/^(?!methodic)./, (first) => first.toUpperCase());
export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
export const fileName = (path) => path.slice(path.lastIndexOf("/") + 1);

export function table(heading, lines, words) {
  const cells = (tag, line) =>
    line.map((cell, at) => element(tag, { class: at < words ? false : "figure" }, cell));
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, cells("th", heading))),
    element(
      "tbody",
      {},
      lines.map((line) => element("tr", {}, cells("td", line))),
    ),
  );
}

/** With an `action`, the dialog stays open to show what its `run` throws. */
export function dialog(title, content, action) {
  const fault = element("p", { class: "error", role: "alert" });
  const submit = action && element("button", { class: "primary" }, action.words);
  const leave = button(action ? "Cancel" : "Close", () => made.close());
  const form = element(
    "form",
    {},
    element("h2", {}, title),
    content,
    fault,
    element("div", { class: "actions" }, leave, submit),
  );
  const made = element("dialog", { "aria-label": title }, form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      await action.run(new FormData(form));
      made.close();
    } catch (error) {
      fault.replaceChildren(...quoting(sentence(error.message)));
      submit.disabled = false;
    }
  });
  made.addEventListener("close", () => made.remove());
  document.body.append(made);
  made.showModal();
  return made;
}

export function field(words, attributes) {
  return element("label", {}, element("span", {}, words), element("input", attributes));
}

/** One line under the header, until it is dismissed or replaced. `kind` is `note` or `error`. */
export function notify(kind, text, ...buttons) {
  const dismiss = button("Dismiss", () => byId("notice").replaceChildren());
  const words = element("span", {}, quoting(sentence(text)));
  byId("notice").replaceChildren(element("p", { class: kind }, words, buttons, dismiss));
}

let dropping;

/** For a moment after each sign that a file is dragged over the editor. */
export function showDropping() {
  document.body.classList.add("dropping");
  clearTimeout(dropping);
  dropping = setTimeout(() => document.body.classList.remove("dropping"), 600);
}

/** For what a button or a key does, whose failure must be told. */
export function telling(action) {
  return async (...given) => {
    try {
      await action(...given);
    } catch (error) {
      if (!error.stopped) notify("error", error.message);
    }
  };
}

// methodic checksum 289e169f36b82962
