// The strip that keeps the main result, or what stands in its way, in sight.

import { shown, withUnit } from "./display.mjs";
import { button, element, messageLine } from "./elements.mjs";
import { say, sayAround } from "./language.mjs";
import { linkedWords } from "./messages.mjs";
import { governing } from "./verdicts.mjs";

const MOST_NAMED = 3;
const MOST_PEERS = 4;

export class Status {
  constructor(worksheet) {
    this.worksheet = worksheet;
    this.strip = element("div", { class: "status", role: "status" });
    // What has the focus must not come to rest under the strip, however tall that grows.
    const { style } = document.documentElement;
    const measure = () => style.setProperty("--status-height", `${this.strip.offsetHeight}px`);
    new ResizeObserver(measure).observe(this.strip);
  }

  show(view, headline) {
    const { outcome } = view;
    this.redraw = () => this.show(view, headline);
    this.isCutShort = false;
    const parts = outcome.isRefused ? this.refused(outcome) : this.computed(outcome, headline);
    this.isOpen &&= this.isCutShort;
    if (view.hasOthers) parts.unshift(element("span", { class: "case-name" }, view.current.name));
    if (this.isOpen) parts.push(this.everyMessage(outcome));
    const next = element("div", {}, ...parts);
    this.strip.classList.toggle("refused", outcome.isRefused);
    this.strip.hidden = !parts.length;
    // A screen reader reads the strip out whenever it is rewritten.
    if (next.textContent !== this.strip.textContent) this.strip.replaceChildren(...next.childNodes);
  }

  refused({ messages }) {
    const [first, ...others] = messages.filter(({ kind }) => kind === "refusal");
    const opening = element("b", {}, `${say("No result.")} `);
    const parts = [element("span", {}, opening, ...linkedWords(first, this.worksheet))];
    return others.length
      ? [...parts, element("span", {}, ...sayAround("See also {}", this.links(others)))]
      : parts;
  }

  computed({ values, messages }, headline) {
    const peers = headline ? this.worksheet.withPeers(headline) : [];
    const parts = peers.length
      ? [this.headline(peers.length > MOST_PEERS ? [headline] : peers, values)]
      : [];
    const failing = this.failing(values);
    const verdict = element("b", { class: "verdict fails" }, say("FAILS"));
    if (failing.length) parts.push(element("span", {}, verdict, " ", ...this.links(failing)));
    const warnings = messages.filter(({ kind }) => kind === "warning");
    const count = say(warnings.length === 1 ? "{} warning" : "{} warnings", warnings.length);
    if (warnings.length) parts.push(element("span", {}, `${count}: `, ...this.links(warnings)));
    return parts;
  }

  failing(values) {
    const fails = (row) => row.check && governing(row, values).passes === false;
    return [...this.worksheet.rows.values()].filter(fails).map((row) => ({ row }));
  }

  everyMessage({ values, messages }) {
    const checks = this.failing(values).map(({ row }) =>
      element(
        "p",
        { class: "message refusal" },
        element("b", {}, `${say("FAILS")}: `),
        this.link(row),
      ),
    );
    const lines = messages
      .filter(({ kind }) => kind !== "note")
      .map((own) => messageLine({ ...own, text: linkedWords(own, this.worksheet) }));
    return element("div", { class: "every" }, ...checks, ...lines);
  }

  toggle() {
    this.isOpen = !this.isOpen;
    this.redraw();
    this.strip.querySelector("button").focus({ preventScroll: true });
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
    if (rows.length <= MOST_NAMED) return named;
    this.isCutShort = true;
    const more = button(say("and {} more", rows.length - MOST_NAMED), () => this.toggle());
    more.setAttribute("aria-expanded", Boolean(this.isOpen));
    return [...named, " ", more];
  }

  link(row, words) {
    return element("a", { href: this.worksheet.href(row) }, words || row.title);
  }
}
