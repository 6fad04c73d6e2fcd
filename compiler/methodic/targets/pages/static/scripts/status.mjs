// The strip that keeps the main result, or what stands in its way, in sight.

import { shown, withUnit } from "./display.mjs";
import { element } from "./elements.mjs";

const MOST_NAMED = 3;
const MOST_PEERS = 4;

export class Status {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.strip = element("div", { class: "status", role: "status" });
  }

  show({ outcome }, headline) {
    const parts = outcome.isRefused ? this.refused(outcome) : this.computed(outcome, headline);
    const next = element("div", {}, ...parts);
    this.strip.classList.toggle("refused", outcome.isRefused);
    this.strip.hidden = !parts.length;
    // A screen reader reads the strip out whenever it is rewritten.
    if (next.textContent !== this.strip.textContent) this.strip.replaceChildren(...next.childNodes);
  }

  refused({ messages }) {
    const [first, ...others] = messages.filter(({ kind }) => kind === "refusal");
    const parts = [
      element("span", {}, element("b", {}, "No result. "), this.link(first.row), `: ${first.text}`),
    ];
    return others.length
      ? [...parts, element("span", {}, "See also ", ...this.links(others))]
      : parts;
  }

  computed({ values, messages }, headline) {
    const peers = headline ? this.worksheet.withPeers(headline) : [];
    const parts = peers.length
      ? [this.headline(peers.length > MOST_PEERS ? [headline] : peers, values)]
      : [];
    const warnings = messages.filter(({ kind }) => kind === "warning");
    const count = warnings.length === 1 ? "1 warning: " : `${warnings.length} warnings: `;
    return warnings.length
      ? [...parts, element("span", {}, count, ...this.links(warnings))]
      : parts;
  }

  headline(rows, values) {
    const figure = (row) => {
      const text = shown(row, values[row.key], this.worksheet.model.roundTo);
      return element("b", {}, values[row.key] === null ? text : withUnit(row, text));
    };
    const named = (row, words) => element("span", {}, this.link(row, words), " ", figure(row));
    const parts =
      rows.length > 1
        ? [`${rows[0].label}: `, ...rows.map((row) => named(row, row.section))]
        : [named(rows[0])];
    return element("span", { class: "headline" }, ...parts);
  }

  links(messages) {
    const rows = [...new Set(messages.map(({ row }) => row))];
    const named = rows
      .slice(0, MOST_NAMED)
      .flatMap((row) => [", ", this.link(row)])
      .slice(1);
    return rows.length > MOST_NAMED ? [...named, ` and ${rows.length - MOST_NAMED} more`] : named;
  }

  link(row, words) {
    return element("a", { href: this.worksheet.href(row) }, words || row.title);
  }
}
