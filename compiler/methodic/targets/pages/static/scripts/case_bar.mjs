// A tab for each of the reader's cases, and the controls that name, copy, delete, save and open them.

import { caseFileOf, casesIn, FileProblem, MOST_CASES } from "./case_file.mjs";
import { button, download, element, labelled, offerButton } from "./elements.mjs";
import { say } from "./language.mjs";
import { Opening, whatMoved } from "./opening.mjs";
import { LONGEST_NAME } from "./store.mjs";

export class CaseBar {
  /** `tell(kind, ...words)` shows a message. */
  constructor(store, keeper, place, tell) {
    Object.assign(this, { store, keeper, tell, worksheet: store.worksheet });
    this.tabs = element("div", { class: "tabs", role: "group", "aria-label": say("Your cases") });
    this.name = element("input", { type: "text", autocomplete: "off", maxlength: LONGEST_NAME });
    this.name.addEventListener("input", () => store.rename(this.name.value));
    this.name.addEventListener("blur", () => this.show({ current: store.current }));
    const chooser = element("input", { type: "file", accept: ".json", hidden: "" });
    chooser.addEventListener("change", () => {
      if (chooser.files.length) this.open(chooser.files[0]).finally(() => (chooser.value = ""));
    });
    this.copy = button(say("Duplicate"), () => {
      store.copy();
      this.name.select();
      this.name.focus();
    });
    this.remove = button(say("Delete"), () => {
      const { name } = store.current;
      store.remove();
      tell("note", say("{} is deleted. Undo brings it back.", name));
    });
    this.compare = button(say("Side by side"), () =>
      store.set({ isSideBySide: !store.isSideBySide }),
    );
    this.earlier = button(say("Restore last visit"), () => keeper.takeEarlier());
    const actions = [
      this.copy,
      this.remove,
      this.compare,
      offerButton(say("Save cases"), () => this.save()),
      button(say("Open cases"), () => chooser.click()),
      this.earlier,
    ];
    const controls = [
      labelled(say("Case name"), this.name),
      element("div", {}, ...actions, chooser),
    ];
    place.prepend(element("div", { class: "toolbar cases" }, this.tabs, ...controls));
  }

  show({ current }) {
    const { store, tabs } = this;
    const { cases } = store;
    // The buttons last, so that the focus stays on them.
    while (tabs.children.length > cases.length) tabs.lastChild.remove();
    cases.forEach((own, at) => {
      const tab = tabs.children[at] ?? button("", () => store.set({ openId: store.cases[at].id }));
      if (!tab.parentElement) tabs.append(tab);
      if (tab.textContent !== own.name) tab.textContent = own.name;
      tab.setAttribute("aria-pressed", own === current);
    });
    if (document.activeElement !== this.name || this.shownId !== current.id)
      this.name.value = current.name;
    this.shownId = current.id;
    tabs.hidden = this.remove.disabled = this.compare.disabled = cases.length < 2;
    this.copy.disabled = cases.length >= MOST_CASES;
    this.compare.setAttribute("aria-pressed", store.isSideBySide && cases.length > 1);
    this.earlier.hidden = !this.keeper.earlier;
  }

  save() {
    try {
      const text = caseFileOf(this.store.cases, this.worksheet);
      download(`${this.worksheet.name}.case.json`, "application/json", text);
    } catch (error) {
      this.refuse(error, "Nothing is saved.");
    }
  }

  async open(file) {
    try {
      const saved = await casesIn(file, this.worksheet);
      const opened = saved.map((each) => new Opening(each, this.worksheet));
      this.store.receive(opened.map(({ current }) => current));
      const moved = whatMoved(opened).map((words) => element("li", {}, words));
      const words = say("Cases opened from {}: {}.", file.name, opened.length);
      if (moved.length) this.tell("warning", words, element("ul", {}, ...moved));
      else this.tell("note", words);
    } catch (error) {
      this.refuse(error, "Nothing is opened.");
    }
  }

  refuse(error, outcome) {
    if (!(error instanceof FileProblem)) throw error;
    this.tell("refusal", element("b", {}, say(outcome)), " ", error.message);
  }
}
