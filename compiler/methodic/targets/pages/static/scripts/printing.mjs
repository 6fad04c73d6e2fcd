// Gives the browser's Print the report of the open case, and the reader its title block to fill in.

import { element, labelled, option } from "./elements.mjs";
import { attempt } from "./storage.mjs";
import { say } from "./language.mjs";
import { Filling } from "./report.mjs";
import { hasOwnName } from "./store.mjs";

const LONGEST_FIELD = 200;

export class Printing {
  #onPaper = matchMedia("print");

  constructor(store, place) {
    this.store = store;
    this.key = `methodic:report:${store.worksheet.name}`;
    // The outline is long, so it comes after this script, which must not wait for it.
    document.addEventListener("DOMContentLoaded", () => {
      this.report = globalThis.methodicReport;
      if (this.report) this.start(place);
    });
  }

  start(place) {
    const words = {
      project: say("Project"),
      author: say("Author"),
      checker: say("Checker"),
      date: say("Date"),
      revision: say("Revision"),
    };
    const field = (name) => element("input", { type: "text", name, maxlength: LONGEST_FIELD });
    this.fields = Object.fromEntries(Object.keys(words).map((name) => [name, field(name)]));
    this.fields.date.value = new Date().toLocaleDateString("sv");
    this.fields.steps = element("select", { name: "steps" }, ...this.scopes());
    this.fields.steps.value = this.report.scope;
    words.steps = say("Steps");
    const controls = Object.entries(this.fields).map(([name, own]) => labelled(words[name], own));
    const panel = element(
      "details",
      { class: "title-block" },
      element("summary", {}, say("Title block and contents of the print")),
      element("div", {}, ...controls),
    );
    place.querySelector(".caption").before(panel);
    panel.addEventListener("input", ({ target }) => this.keep(target));
    this.restore();
    addEventListener("pageshow", () => this.restore());
    // Paper does not wait for a picture.
    this.pictures = this.report.pictures.map((src) => element("img", { src }));
    addEventListener("beforeprint", () => {
      this.isPrinting = true;
      this.write();
    });
    addEventListener("afterprint", () => {
      this.isPrinting = false;
      this.show();
    });
    // While it prints, Chromium changes the medium back and forth, and counts the pages between.
    this.#onPaper.addEventListener("change", () => this.isPrinting || this.show());
    this.show();
  }

  scopes() {
    const { sheet, sheets } = this.store.worksheet;
    const ofSheet = option(`summary parts part:${sheet.part}`, say("Those of this sheet"));
    return [
      option("whole", say("All steps")),
      option("summary", say("None: a summary")),
      ...(sheets.length > 1 ? [ofSheet] : []),
      ...this.report.offered.map((title, at) => option(at, say("Those behind {}", title))),
    ];
  }

  kept() {
    return attempt(() => JSON.parse(sessionStorage.getItem(this.key))) || {};
  }

  keep({ name, value }) {
    const kept = { ...this.kept(), [name]: value };
    attempt(() => sessionStorage.setItem(this.key, JSON.stringify(kept)));
  }

  restore() {
    const kept = this.kept();
    for (const [name, field] of Object.entries(this.fields))
      field.value = kept[name] ?? field.value;
    this.fields.steps.value ||= this.report.scope;
  }

  show() {
    if (this.fields && (this.isPrinting || this.#onPaper.matches)) this.write();
    else this.paper?.remove();
  }

  write() {
    const { current, cases } = this.store;
    const typed = Object.entries(this.fields).map(([name, { value }]) => [name, value.trim()]);
    const { steps, ...texts } = Object.fromEntries(typed);
    const isExample = !current.isChanged && current.given.size > 0;
    const isNamed = hasOwnName(current) || cases.length > 1;
    texts.case = isNamed ? current.name : isExample ? current.title : "";
    // A refused case must show the input at fault, whatever the report is cut to.
    const facts = current.compute().isRefused ? ["summary"] : steps.split(" ");
    this.paper?.remove();
    const filling = new Filling(current, facts, texts, this.report.mostLines);
    this.paper = element("div", { id: "report" }, filling.filled(this.report.outline.join("")));
    this.paper.append(element("style", {}, runningHeads(this.paper.querySelector("header"))));
    document.body.append(this.paper);
  }
}

/** Only a style sheet can write in a page's margins. Every character is escaped, to stay text. */
function runningHeads(header) {
  const escaped = (letter) => `\\${letter.codePointAt(0).toString(16)} `;
  const boxes = ["top-left", "top-right", "bottom-left"].map((corner, at) => {
    const text = [...header.children[at].textContent].map(escaped).join("");
    return `@${corner} { content: "${text}" }`;
  });
  return `@page { ${boxes.join(" ")} }`;
}
