// The field, drop-down or tick box of an input.

import { element, option } from "./elements.mjs";
import { say } from "./language.mjs";

export class Field {
  /** Whether a case takes too long to compute at each key. Leaving the field counts as Enter. */
  static waitsForEnter = false;

  constructor(row, onChange) {
    this.row = row;
    this.control = controlOf(row);
    this.isTickBox = this.control.type === "checkbox";
    this.control.name = row.key;
    this.label = row.unit ? say("{}, in {}", row.title, row.unit) : row.title;
    this.control.setAttribute("aria-label", this.label);
    for (const kind of ["input", "change"]) {
      const isDue = () => kind === (Field.waitsForEnter ? "change" : "input");
      this.control.addEventListener(kind, () => isDue() && onChange(row, this.text));
    }
  }

  get text() {
    if (this.isTickBox) return this.control.checked ? "yes" : "no";
    return this.control.value;
  }

  /** `standIn` is what the method takes where the field is left empty. */
  show(text, standIn, isRefused) {
    const { control } = this;
    if (control.options) this.offerStray(text);
    if (this.isTickBox) control.checked = text === "yes";
    else if (control.value !== text) control.value = text;
    if (control.type === "text") control.placeholder = standIn;
    else if (control.options?.[0].value === "")
      control.options[0].text = standIn ? `(${standIn})` : "";
    control.setAttribute("aria-invalid", isRefused);
  }

  /** A drop-down shows a pasted word that is none of its options, until another is chosen. */
  offerStray(text) {
    if (this.stray?.value === text) return;
    this.stray?.remove();
    const isOffered = [...this.control.options].some(({ value }) => value === text);
    this.stray = isOffered ? null : this.control.appendChild(option(text, text));
  }
}

function controlOf(row) {
  const mayBeEmpty = row.default === null;
  if (row.kind === "date" && !row.isColumn)
    return element("input", { type: "date", max: "9999-12-31", autocomplete: "off" });
  if (["number", "text", "date"].includes(row.kind)) {
    // A number field would hide what was typed wrongly, and a decimal keypad has no minus sign.
    return element("input", {
      type: "text",
      class: row.kind,
      autocomplete: "off",
      spellcheck: "false",
    });
  }
  if (row.kind === "yes or no" && !mayBeEmpty && !row.isColumn) {
    return element("input", { type: "checkbox", autocomplete: "off" });
  }
  const options = [
    ...(mayBeEmpty ? [""] : []),
    ...(row.kind === "yes or no" ? ["yes", "no"] : row.options),
  ];
  const words = (each) => (row.kind === "yes or no" ? say(each) : each);
  return element(
    "select",
    { autocomplete: "off" },
    ...options.map((each) => option(each, words(each))),
  );
}
