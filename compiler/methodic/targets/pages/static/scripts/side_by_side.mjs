// The reader's cases in columns, with each value marked that differs from the first case's.

import { differs, percentChange, shown, shownRatio, typesetUnit } from "./display.mjs";
import { button, element, messageLine } from "./elements.mjs";
import { counted, say } from "./language.mjs";
import { linkedWords } from "./messages.mjs";
import { governing, marked } from "./verdicts.mjs";

const MOST_MEMBERS = 24;

export class SideBySide {
  constructor(store, place) {
    Object.assign(this, { store, worksheet: store.worksheet });
    this.everyRow = element("input", { type: "checkbox", autocomplete: "off" });
    this.everyRow.addEventListener("change", () => this.show());
    this.key = element("span");
    this.table = element("table", { class: "listing" });
    const region = {
      class: "scrolling",
      role: "region",
      "aria-label": say("Side by side"),
      tabindex: 0,
    };
    const choice = element("label", {}, this.everyRow, " ", say("Show every row"));
    this.panel = element(
      "div",
      { class: "side-by-side" },
      element("p", { class: "section-note" }, this.key, choice),
      element("div", region, this.table),
    );
    place.querySelector(".caption").before(this.panel);
  }

  show() {
    const { cases, isSideBySide } = this.store;
    this.panel.hidden = !isSideBySide || cases.length < 2;
    if (this.panel.hidden) return this.table.replaceChildren();
    this.outcomes = cases.map((own) => own.compute());
    this.table.style.setProperty("--cases", cases.length);
    this.key.textContent = say("A marked value differs from that of {}.", cases[0].name);
    const rows = [...this.worksheet.rows.values()].filter((row) => !row.sideOf);
    const isLeading = (row) =>
      row.check || row.headline || row.key === this.worksheet.sheets[0].headline;
    const others = rows.filter(
      (row) => !isLeading(row) && (this.everyRow.checked || this.isApart(row)),
    );
    const hadFocus = this.table.contains(document.activeElement);
    this.table.replaceChildren(
      this.head(),
      this.block(say("Main results"), [
        ...rows.filter((row) => isLeading(row) && !row.check).flatMap((row) => this.lines(row)),
        ...this.messages(),
      ]),
      this.rowsUnder(
        say("Checks"),
        rows.filter((row) => row.check),
      ),
      this.rowsUnder(
        say(this.everyRow.checked ? "Inputs" : "Inputs that differ"),
        others.filter((row) => row.input),
      ),
      this.rowsUnder(
        say(this.everyRow.checked ? "Results" : "Results that differ"),
        others.filter((row) => !row.input),
      ),
    );
    if (hadFocus) this.table.querySelector("[aria-pressed=true]").focus();
  }

  head() {
    const heading = (own) => {
      const opening = button(own.name, () => this.store.set({ openId: own.id }));
      opening.setAttribute("aria-pressed", own === this.store.current);
      return element("th", { scope: "col", class: "figure" }, opening);
    };
    const first = element("th", { scope: "col" }, say("Variable"));
    return element("thead", {}, element("tr", {}, first, ...this.store.cases.map(heading)));
  }

  rowsUnder(title, rows) {
    return this.block(
      title,
      rows.flatMap((row) => this.lines(row)),
    );
  }

  block(title, lines) {
    const heading = element("th", { scope: "rowgroup", colspan: this.outcomes.length + 1 }, title);
    return lines.length ? element("tbody", {}, element("tr", {}, heading), ...lines) : "";
  }

  /** Each case's value. It is undefined for a result of a refused case, and for an unread input. */
  valuesOf(row) {
    return this.outcomes.map(({ values, isRefused }) =>
      isRefused && values[row.key] === null ? undefined : values[row.key],
    );
  }

  isApart(row) {
    const isUnread = ({ fields }) => fields.get(row.key)?.problem;
    return marksOf(this.valuesOf(row)).includes(true) || this.store.cases.some(isUnread);
  }

  lines(row) {
    const sheet = row.sheet === this.worksheet.sheets[0] ? "" : row.sheet.title;
    const name = element("a", { href: this.worksheet.href(row) }, row.title);
    const line = this.line(row, name, this.valuesOf(row), sheet);
    line.dataset.row = row.key;
    return [line, ...this.members(row)];
  }

  line(row, name, values, place = "") {
    const [marks, first] = [marksOf(values), values.find((own) => own !== undefined)];
    const { roundTo } = this.worksheet.model;
    const cell = (value, at) => {
      const text = value === undefined ? "—" : marked(row, value, shown(row, value, roundTo));
      const ratio =
        row.check && shownRatio(governing(row, this.outcomes[at].values).ratio, roundTo);
      const aside = ratio
        ? `${say("Ratio")} ${ratio}`
        : marks[at] && !row.input && percentChange(row, first, value);
      const figure = marks[at] ? element("mark", {}, text) : element("span", {}, text);
      return element("td", { class: "figure" }, figure, aside ? element("small", {}, aside) : "");
    };
    const facts = [typesetUnit(row.unit), place].filter(Boolean).join(" · ");
    const heading = element("th", { scope: "row" }, name, " ", element("small", {}, facts));
    return element("tr", row.input ? { class: "input" } : {}, heading, ...values.map(cell));
  }

  /** A line for each member of a list, or each cell of a table, that differs. */
  members(row) {
    if (!(row.set || row.columns) || row.set === row.key) return [];
    const lists = this.valuesOf(row);
    const firsts = this.outcomes.map(({ values }) => this.worksheet.firstOf(row, values) ?? 1);
    const numbers = new Set(lists.flatMap((own, at) => own?.map((_, n) => firsts[at] + n) ?? []));
    const found = [...numbers]
      .sort((one, other) => one - other)
      .flatMap((number) =>
        (row.columns ?? [null]).map((column) => {
          const members = lists.map((own, at) => own?.[number - firsts[at]]);
          const value = (own, at) =>
            lists[at] === undefined ? undefined : ((column ? own?.[column.name] : own) ?? null);
          return { number, column, values: members.map(value) };
        }),
      )
      .filter(({ values }) => marksOf(values).includes(true));
    const lines = found.slice(0, MOST_MEMBERS).map(({ number, column, values }) => {
      const name = column ? say("{}, line {}", column.name, number) : `${row.label} (${number})`;
      return this.line(column ?? { ...row, check: null }, name, values);
    });
    const more = say("and {} more", counted(found.length - MOST_MEMBERS));
    if (found.length > MOST_MEMBERS)
      lines.push(
        element("tr", {}, element("th", { scope: "row", colspan: lists.length + 1 }, more)),
      );
    lines.forEach((line) => line.classList.add("member"));
    return lines;
  }

  /** Each message once, after the names of the cases that have it. */
  messages() {
    const found = new Map();
    for (const own of this.store.cases) {
      for (const message of own.compute().messages.filter(({ kind }) => kind !== "note")) {
        const key = `${message.row.key} ${message.text}`;
        found.set(key, { message, names: [...(found.get(key)?.names ?? []), own.name] });
      }
    }
    return [...found.values()].map(({ message, names }) => {
      const text = [`${names.join(", ")}: `, ...linkedWords(message, this.worksheet)];
      const across = { class: "across", colspan: this.outcomes.length + 1 };
      return element("tr", {}, element("td", across, messageLine({ ...message, text })));
    });
  }
}

/** For each value, whether it differs from the first that is known. */
function marksOf(values) {
  const first = values.find((own) => own !== undefined);
  return values.map((own) => own !== undefined && differs(first, own));
}
