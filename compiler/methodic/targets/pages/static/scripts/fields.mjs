// The field, drop-down or tick box of an input.

import { element, option } from "./elements.mjs";

export class Field {
  constructor(row, onChange) {
    this.row = row;
    this.control = controlOf(row);
    this.isTickBox = this.control.type === "checkbox";
    this.control.name = row.key;
    this.control.setAttribute("aria-label", row.unit ? `${row.title}, in ${row.unit}` : row.title);
    this.control.addEventListener("input", () => onChange(row, this.text));
  }

  get text() {
    if (this.isTickBox) return this.control.checked ? "yes" : "no";
    return this.control.value;
  }

  /** `standIn` is what the method takes where the field is left empty. */
  show(text, standIn, isRefused) {
    const { control } = this;
    if (this.isTickBox) control.checked = text === "yes";
    else if (control.value !== text) control.value = text;
    if (control.type === "text") control.placeholder = standIn;
    else if (control.options?.[0].value === "")
      control.options[0].text = standIn ? `(${standIn})` : "";
    control.setAttribute("aria-invalid", isRefused);
  }
}

function controlOf(row) {
  const mayBeEmpty = row.default === null;
  if (row.kind === "number") {
    // A number field would hide what was typed wrongly, and a decimal keypad has no minus sign.
    return element("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  }
  if (row.kind === "yes or no" && !mayBeEmpty) {
    return element("input", { type: "checkbox", autocomplete: "off" });
  }
  const options = [
    ...(mayBeEmpty ? [""] : []),
    ...(row.kind === "yes or no" ? ["yes", "no"] : row.options),
  ];
  return element("select", { autocomplete: "off" }, ...options.map((each) => option(each, each)));
}
