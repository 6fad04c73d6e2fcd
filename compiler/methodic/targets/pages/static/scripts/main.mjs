// Brings a methodology's page to life, and keeps its case in the address, from sheet to sheet.

import { Case } from "./case.mjs";
import { Charts } from "./charts.mjs";
import { Field } from "./fields.mjs";
import { Grid } from "./grid.mjs";
import { language, say } from "./language.mjs";
import { caseFrom, linkTo } from "./link.mjs";
import { Members } from "./members.mjs";
import { Quotes } from "./quotes.mjs";
import { Status } from "./status.mjs";
import { Table } from "./table.mjs";
import { Toolbar } from "./toolbar.mjs";
import { Verdicts } from "./verdicts.mjs";
import { Worksheet } from "./worksheet.mjs";

class Page {
  constructor(model, facts) {
    const [head, foot] = ["case", "charts"].map((id) => document.getElementById(id));
    const worksheet = (this.worksheet = new Worksheet(model, facts, head.dataset.part));
    this.toolbar = new Toolbar(worksheet, head, this);
    const onChange = (row, text) => this.load(this.current.with(row, text));
    const all = (selector) => [...document.querySelectorAll(selector)];
    const grid = (place) => new Grid(worksheet.rows.get(place.dataset.set), place, onChange);
    this.charts = foot && new Charts(worksheet, foot, () => this.show());
    this.parts = [
      this.toolbar,
      new Table(worksheet, onChange),
      new Quotes(worksheet),
      ...all(".verdicts").map((table) => new Verdicts(worksheet, table)),
      ...all("[data-set].given").map(grid),
      ...all("[data-set]:not(.given)").map((place) => new Members(worksheet, place)),
      this.charts,
    ];
    this.status = new Status(worksheet);
    head.parentElement.append(this.status.strip);

    const { current, damage, leftOut } = caseFrom(location.search, worksheet);
    this.query = location.search;
    this.load(current);
    if (damage)
      this.toolbar.tell(
        "refusal",
        say("The link is damaged: {}. The page shows its default case instead.", damage),
      );
    else if (leftOut?.length) {
      const names = leftOut.map(({ label }) => label).join(", ");
      this.toolbar.tell(
        "refusal",
        say("The table {} was too long for the link. Paste its lines again.", names),
      );
    }
    for (const kind of ["click", "pointerdown", "focusin"]) {
      document.addEventListener(
        kind,
        ({ target }) => this.carryCase(target.closest?.("a[href]")),
        true,
      );
    }
  }

  load(current) {
    this.current = current;
    this.link = current.isReadable ? linkTo(current) : null;
    this.show();
    if (current.isReadable) this.keepInAddress(this.link.query);
  }

  compare(example) {
    this.comparison = example && {
      name: example.short,
      ...new Case(this.worksheet, example).compute(),
    };
    this.show();
  }

  show() {
    const view = {
      current: this.current,
      outcome: this.current.compute(),
      comparison: this.comparison,
      link: this.link,
    };
    Field.waitsForEnter = view.outcome.isLong;
    for (const part of this.parts) part?.show(view);
    this.status.show(view, this.charts?.result);
  }

  keepInAddress(query) {
    this.query = query;
    try {
      history.replaceState(history.state, "", location.pathname + query + location.hash);
    } catch {
      // Safari limits how often the address may change. Links still carry the case.
    }
  }

  carryCase(link) {
    if (!link || link.getAttribute("href").startsWith("#")) return;
    const address = (page) => new URL(page, location.href).href;
    const target = link.href.replace(/[?#].*/, "");
    const sheet = this.worksheet.sheets.find(({ page }) => address(page) === target);
    if (sheet) link.setAttribute("href", sheet.page + this.query + link.hash);
  }
}

Object.assign(language, globalThis.methodicFacts.language);
new Page(globalThis.methodic[globalThis.methodicFacts.name], globalThis.methodicFacts);
