// Brings a methodology's page to life, and keeps its case in the address, from sheet to sheet.

import { Case } from "./case.mjs";
import { Charts } from "./charts.mjs";
import { caseFrom, queryOf } from "./link.mjs";
import { Quotes } from "./quotes.mjs";
import { Status } from "./status.mjs";
import { Table } from "./table.mjs";
import { Toolbar } from "./toolbar.mjs";
import { Worksheet } from "./worksheet.mjs";

class Page {
  constructor(model, facts) {
    const [head, foot] = ["case", "charts"].map((id) => document.getElementById(id));
    const worksheet = (this.worksheet = new Worksheet(model, facts, head.dataset.part));
    this.toolbar = new Toolbar(worksheet, head, this);
    this.table = new Table(worksheet, (row, text) => this.load(this.current.with(row, text)));
    this.charts = foot && new Charts(worksheet, foot, () => this.show());
    this.quotes = new Quotes(worksheet);
    this.status = new Status(worksheet);
    head.parentElement.append(this.status.strip);

    const { current, damage } = caseFrom(location.search, worksheet);
    this.load(current);
    if (damage)
      this.toolbar.say(
        "refusal",
        `The link is damaged: ${damage}. The page shows its default case instead.`,
      );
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
    this.show();
    if (current.isReadable) this.keepInAddress(queryOf(current));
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
    };
    for (const part of [this.toolbar, this.table, this.quotes, this.charts]) part?.show(view);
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

new Page(globalThis.methodic[globalThis.methodicFacts.name], globalThis.methodicFacts);
