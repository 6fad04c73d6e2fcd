// Brings a methodology's page to life: every part of it is drawn from the one store.

import { CaseBar } from "./case_bar.mjs";
import { Charts } from "./charts.mjs";
import { Field } from "./fields.mjs";
import { Grid } from "./grid.mjs";
import { Keeper } from "./keeping.mjs";
import { language } from "./language.mjs";
import { Members } from "./members.mjs";
import { Printing } from "./printing.mjs";
import { Quotes } from "./quotes.mjs";
import { SideBySide } from "./side_by_side.mjs";
import { Status } from "./status.mjs";
import { Store } from "./store.mjs";
import { Table } from "./table.mjs";
import { Toolbar } from "./toolbar.mjs";
import { units } from "./units.mjs";
import { Verdicts } from "./verdicts.mjs";
import { WorkbookLink } from "./workbook.mjs";
import { Worksheet } from "./worksheet.mjs";

class Page {
  constructor(model, facts) {
    const [head, foot] = ["case", "charts"].map((id) => document.getElementById(id));
    const worksheet = (this.worksheet = new Worksheet(model, facts, head.dataset.part));
    const store = (this.store = new Store(worksheet));
    const tell = (...message) => this.toolbar.tell(...message);
    this.keeper = new Keeper(store, tell);
    this.toolbar = new Toolbar(store, head);
    const all = (selector) => [...document.querySelectorAll(selector)];
    const grid = (place) => new Grid(worksheet.rows.get(place.dataset.set), place, store);
    this.charts = foot && new Charts(worksheet, foot, () => this.show());
    this.parts = [
      new CaseBar(store, this.keeper, head, tell),
      this.toolbar,
      new SideBySide(store, head),
      new Table(worksheet, (row, text) => store.type(row, text)),
      ...all(".offer a[download]").map((link) => new WorkbookLink(link, tell)),
      new Quotes(worksheet),
      new Printing(store, head),
      ...all(".verdicts").map((table) => new Verdicts(worksheet, table)),
      ...all("[data-set].given").map(grid),
      ...all("[data-set]:not(.given)").map((place) => new Members(worksheet, place)),
      this.charts,
    ];
    this.status = new Status(worksheet);
    head.parentElement.append(this.status.strip);
    this.keeper.start(() => this.show());
  }

  show() {
    const { current, comparison } = this.store;
    const hasOthers = this.store.cases.length > 1;
    const { link, isKept } = this.keeper;
    const view = { current, outcome: current.compute(), comparison, link, isKept, hasOthers };
    Field.waitsForEnter = view.outcome.isLong;
    for (const part of this.parts) part?.show(view);
    this.status.show(view, this.charts?.result);
  }
}

Object.assign(language, globalThis.methodicFacts.language);
Object.assign(units, globalThis.methodicUnits, { own: globalThis.methodicFacts.units });
new Page(globalThis.methodic[globalThis.methodicFacts.name], globalThis.methodicFacts);
