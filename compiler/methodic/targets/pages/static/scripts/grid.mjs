// An input table as a grid, in which the reader edits, adds, removes and pastes lines.

import { button, element, messageLine } from "./elements.mjs";
import { Field } from "./fields.mjs";
import { counted, say } from "./language.mjs";
import { emptyLine, linesOf, readLine } from "./lines.mjs";
import { Pager } from "./pager.mjs";
import { pasted } from "./pasting.mjs";

const LINES_SHOWN = 50;

export class Grid {
  /** `place` holds the table as it was built. */
  constructor(row, place, store) {
    Object.assign(this, { row, store, shown: [] });
    this.body = place.querySelector("tbody");
    this.body.replaceChildren();
    place.querySelector(".cut")?.remove();
    place.querySelector("thead tr").append(element("td", { class: "removing" }));
    this.pager = new Pager(LINES_SHOWN, () => this.draw());
    this.adding = button(say("Add a line"), () => this.add());
    const words = say("Paste here to replace all lines");
    const target = element("input", {
      type: "text",
      placeholder: words,
      "aria-label": `${row.label}: ${words}`,
    });
    target.addEventListener("paste", (event) => this.paste(event));
    target.addEventListener("input", () => (target.value = ""));
    this.notice = element("div", { class: "notice", role: "status" });
    const controls = element("div", {}, row.length ? "" : this.adding, target);
    place.append(element("div", { class: "toolbar" }, controls, this.pager.controls), this.notice);
  }

  get lines() {
    return this.view.current.text(this.row);
  }

  show(view) {
    this.view = view;
    this.messages = view.outcome.messages.filter(({ row, line }) => row === this.row && line);
    this.notice.replaceChildren();
    // A bad line comes into sight, unless the reader is typing in another.
    const bad = this.messages.find(({ kind }) => kind === "refusal");
    if (bad && !this.isEditing) this.pager.reveal(bad.line - 1);
    this.draw();
  }

  draw() {
    const positions = this.pager.positions(this.lines.length);
    while (this.shown.length > positions.length) this.shown.pop().line.remove();
    while (this.shown.length < positions.length) this.shown.push(this.newLine());
    const others = linesOf(this.row, this.view.comparison?.values[this.row.key]);
    positions.forEach((at, index) => this.fill(this.shown[index], at, others[at]));
  }

  /** Its elements last, and show whichever line is at their place, so that the focus stays. */
  newLine() {
    const own = { number: element("th", { scope: "row" }) };
    own.cells = this.row.columns.map((column, place) => {
      const field = new Field(column, (_, text) =>
        this.edit(this.lines.with(own.at, this.lines[own.at].with(place, text))),
      );
      const aside = element("small", { class: "compared" });
      const cell = element(
        "td",
        { class: column.kind === "number" ? "" : "words" },
        field.control,
        aside,
      );
      cell.addEventListener("paste", (event) => this.paste(event, { at: own.at, place }));
      return { field, aside, cell };
    });
    own.removing = button("✕", () => this.remove(own.at));
    const last = element("td", { class: "removing" }, this.row.length ? "" : own.removing);
    own.line = element("tr", {}, own.number, ...own.cells.map(({ cell }) => cell), last);
    this.body.append(own.line);
    return own;
  }

  fill(own, at, other) {
    const texts = this.lines[at];
    const { problems } = readLine(this.row, texts);
    const message = this.messages.find(({ line }) => line === at + 1);
    own.at = at;
    own.number.textContent = at + 1;
    own.line.className = problems ? "refusal" : (message?.kind ?? "");
    own.removing.setAttribute("aria-label", say("Remove line {}", at + 1));
    own.cells.forEach(({ field, aside }, place) => {
      const isBlamed = message?.kind === "refusal" && message.column === field.row.name;
      const problem = problems?.[place] ?? (isBlamed ? message.text : "");
      field.show(texts[place], "", Boolean(problem));
      field.control.title = problem;
      field.control.setAttribute("aria-label", say("{}, line {}", field.label, at + 1));
      const differs = other && other[place] && other[place] !== texts[place];
      aside.textContent = differs ? `${this.view.comparison.name}: ${other[place]}` : "";
    });
  }

  edit(lines, words) {
    this.isEditing = true;
    this.change(lines, words);
    this.isEditing = false;
  }

  /** With `words` that name it, the change can be undone. */
  change(lines, words) {
    const { store, row } = this;
    if (words) store.replace({ typed: store.current.with(row, lines).typed }, words);
    else store.type(row, lines);
  }

  add() {
    this.pager.reveal(this.lines.length);
    this.edit([...this.lines, emptyLine(this.row)]);
    this.shown.at(-1).cells[0].field.control.focus();
  }

  remove(at) {
    this.edit(this.lines.toSpliced(at, 1), say("Remove line {}", at + 1));
    if (!this.body.contains(document.activeElement)) this.adding.focus();
  }

  /** Without a `start`, the cells replace every line. */
  paste(event, start) {
    const text = event.clipboardData.getData("text/plain");
    if (start && !/[\t\n]/.test(text)) return;
    event.preventDefault();
    const { lines, note, problem } = pasted(this.row, text, start && this.lines, start);
    if (lines) this.change(lines, say("Paste"));
    const words =
      problem ?? `${say("Lines in the table now: {}.", counted(lines.length))} ${note ?? ""}`;
    this.notice.replaceChildren(messageLine({ kind: problem ? "refusal" : "note", text: words }));
  }
}
