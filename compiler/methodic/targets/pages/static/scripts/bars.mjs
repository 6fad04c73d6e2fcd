// A few amounts as a table of bars.

import { element } from "./elements.mjs";

/** Each line has its name, its amount and the text of that. */
export function bars(lines) {
  const largest = Math.max(...lines.map(([, amount]) => Math.abs(amount))) || 1;
  const line = ([name, amount, text]) => {
    const bar = element("span", { class: amount < 0 ? "bar negative" : "bar" });
    bar.style.width = `${(Math.abs(amount) / largest) * 100}%`;
    const cells = [bar, text].map((content) => element("td", {}, content));
    return element("tr", {}, element("th", { scope: "row" }, name), ...cells);
  };
  return element("table", { class: "bars" }, element("tbody", {}, ...lines.map(line)));
}
