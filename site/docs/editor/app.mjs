// Written by `methodic build`. Do not edit.
// Joins the draft to its text, its page, its checks and the browser's storage.

import { Code } from "./code.mjs";
import { Compiler } from "./compiler.mjs";
import { Draft, isText } from "./draft.mjs";
import { button, byId, fileName, notify, telling } from "./elements.mjs";
import { Findings } from "./findings.mjs";
import { SHARED, sharedIn, takeUp } from "./links.mjs";
import { newMethod, offerOpening } from "./opening.mjs";
import { Preview } from "./preview.mjs";
import { offerSending } from "./sending.mjs";
import { currentSite, folderOf, SITE } from "./site.mjs";
import { newId, Store } from "./store.mjs";

export class App {
  async start() {
    this.site = currentSite();
    await this.site.start();
    this.store = new Store(this.site.key);
    byId("opening").hidden = true;
    byId("editor").hidden = false;
    this.findings = new Findings(this);
    this.compiler = new Compiler(this.site, this.findings);
    this.preview = new Preview(this);
    this.code = new Code(this);
    await this.openAddress();
    offerOpening(this);
    offerSending(this);
    if (location.search === "?choose") byId("open").click();
    byId("check").addEventListener("click", () => this.compiler.checkAll());
    byId("stop").addEventListener("click", () => this.compiler.stop());
    addEventListener(
      "popstate",
      telling(() => this.openAddress()),
    );
    for (const kind of ["storage", "focus", "pageshow"])
      addEventListener(kind, () => this.followOtherTabs());
    addEventListener("beforeunload", (event) => this.isUnkept && event.preventDefault());
  }

  async openAddress() {
    const query = new URLSearchParams(location.search);
    if (location.hash.startsWith(SHARED)) {
      const shared = await sharedIn(location.hash);
      const { method, path } = shared;
      const draft = new Draft(
        { id: newId(), method, path, isShared: true },
        await this.site.sourceOf(method),
      );
      takeUp(draft, shared);
      return this.open(draft);
    }
    const method = query.get("method");
    const id = query.get("draft") ?? (method && `of ${method}`);
    const record = (id && this.store.read(id)) || (method && { id, method });
    if (record) return this.open(await this.restored(record), query.get("sheet"));
    this.open(await newMethod(this, "New method"));
    if (id) notify("note", "That draft is not in this browser. To send a draft, use Share a link.");
  }

  async restored(record) {
    const changes = Object.entries(record.changes ?? {});
    try {
      const draft = new Draft(record, await this.site.sourceOf(record.method));
      // All of its changes may have been published since.
      if (changes.length && !draft.changes.size) this.store.remove(draft.id);
      return draft;
    } catch (error) {
      const texts = changes.filter(([, change]) => isText(change.new));
      if (!texts.length) throw error;
      // Her text must stay within reach, though the method is gone.
      const path = texts.some(([own]) => own === record.path) ? record.path : texts[0][0];
      const copy = new Draft({ id: newId(), path, title: record.title }, { files: {} });
      for (const [own, change] of changes) copy.put(own, change.new);
      copy.notice = `${error.message} This is a copy of the files that your draft had changed.`;
      return copy;
    }
  }

  /** Opens another draft, and leaves this one for the Back button. */
  turnTo(draft) {
    if (this.isUnkept)
      throw new Error(
        "This browser could not keep the draft that is open. Download it, and reload the page.",
      );
    history.pushState(null, "");
    this.open(draft);
    this.keep();
  }

  open(draft, sheet) {
    const from = document.referrer.startsWith(folderOf(draft.method ?? "-").href) && !this.draft;
    this.draft = draft;
    byId("notice").replaceChildren();
    byId("back").href = draft.method
      ? new URL("index.html", folderOf(draft.method))
      : new URL("index.html", SITE);
    byId("back").textContent = draft.method ? "Back to its page" : "Back to the site";
    this.preview.open(sheet ?? "index", from ? new URL(document.referrer).search : "");
    this.code.open();
    this.showHeader();
    this.findings.open();
    this.compiler.open(draft);
    if (draft.notice) notify("error", draft.notice);
    this.tellOfMerge();
  }

  tellOfMerge() {
    const { carried, conflicts } = this.draft;
    const where = this.site.canSave ? "on disk" : "in the published method";
    const names = (paths) => paths.map(fileName).join(", ");
    if (conflicts.length) {
      const settle = (keepsMine) => () => {
        if (!keepsMine) this.store.write({ ...this.draft.record, id: newId() });
        this.draft.settle(keepsMine);
        this.changed();
        const words = keepsMine
          ? "The draft keeps your lines, and has the other changes."
          : "The draft has their lines. Your earlier text is kept as another draft, under Open.";
        notify("note", words);
      };
      const words = `${names(conflicts)} has changed ${where}, in lines that this draft changes too. Choose whose lines to keep there.`;
      const choices = [button("Keep mine", settle(true)), button("Take theirs", settle(false))];
      notify("error", `The file ${words}`, ...choices);
    } else if (carried.length)
      notify(
        "note",
        `The file ${names(carried)} has changed ${where}. The draft now has those changes and yours.`,
      );
  }

  showHeader() {
    const { draft, site } = this;
    const title = draft.title || fileName(draft.path);
    byId("title").textContent = title;
    document.title = `Draft: ${title}`;
    const kept = this.isUnkept
      ? "Not kept: download it."
      : site.canSave
        ? "Not saved."
        : "Kept in this browser.";
    const origin = draft.isShared
      ? "From a link, and not the published method."
      : "Not the published method.";
    const isStored = draft.changes.size && (this.isUnkept || this.store.seen.get(draft.id));
    byId("mark").lastElementChild.textContent = `${origin} ${isStored ? kept : ""}`;
    byId("save").disabled = byId("discard").disabled = !draft.changes.size;
  }

  typed(path, text) {
    this.draft.put(path, text);
    this.changed();
  }

  changed() {
    this.keep();
    this.takeUpChange();
  }

  takeUpChange() {
    // CodeMirror takes no change while it reports one.
    queueMicrotask(() => this.code.refresh());
    this.showHeader();
    this.compiler.check();
  }

  /** Takes the `files` of an answer, unless the draft has changed while it was awaited. */
  async rewrite(ask) {
    const before = JSON.stringify(this.draft.record.changes);
    const { files } = await ask();
    if (JSON.stringify(this.draft.record.changes) !== before)
      throw new Error("The text changed meanwhile. Try again.");
    for (const [path, file] of Object.entries(files)) this.draft.put(path, file);
    this.changed();
  }

  keep() {
    const { draft, store } = this;
    if (store.isOvertaken(draft.id)) {
      draft.id = newId();
      notify(
        "note",
        "Another tab changed this draft meanwhile. Both versions are kept, under Open.",
      );
    }
    if (!draft.changes.size) store.remove(draft.id);
    this.isUnkept = draft.changes.size > 0 && !store.write(draft.record);
    if (this.isUnkept)
      notify("error", "This browser cannot keep the draft. Download it before you close the tab.");
    const query = new URLSearchParams(draft.method ? { method: draft.method } : {});
    if (draft.id !== `of ${draft.method}`) query.set("draft", draft.id);
    if (this.preview.sheet !== "index") query.set("sheet", this.preview.sheet);
    if (location.search !== `?${query}` || location.hash)
      history.replaceState(null, "", `?${query}`);
    this.showHeader();
  }

  followOtherTabs() {
    const { draft, store } = this;
    if (this.isUnkept || !store.isOvertaken(draft.id)) return;
    const record = store.read(draft.id);
    // A draft that another tab has saved or discarded is gone from the storage.
    if (!record && !draft.method && !this.site.canSave) return this.showHeader();
    draft.changes = new Map(Object.entries(record?.changes ?? {}));
    this.takeUpChange();
    if (this.site.canSave || draft.conflicts.length) this.followSource();
  }

  /** Takes up what has changed on disk, or on the site. */
  followSource = telling(async () => {
    const { draft } = this;
    const source = await this.site.sourceOf(draft.method);
    const isSame = JSON.stringify(source.files) === JSON.stringify(Object.fromEntries(draft.base));
    if (draft !== this.draft || isSame) return;
    draft.startFrom(source);
    if (this.store.isOvertaken(draft.id)) this.followOtherTabs();
    if (draft.carried.length) this.keep();
    this.takeUpChange();
    this.tellOfMerge();
  });

  choseRow = telling(async (row, takesFocus) => {
    const place = await this.compiler.ask("definition", { row });
    if (place) this.code.goTo(place, takesFocus);
  });

  choseSheet() {
    this.findings.showTurning();
    this.compiler.resume();
  }

  movedTo(path, line) {
    const rows = Object.entries(this.preview.page?.rows ?? {});
    const [anchor] = rows.find(([, row]) => row.path === path && row.line === line) ?? [];
    if (anchor && anchor !== this.preview.anchor) this.preview.point(anchor);
  }
}

// methodic checksum 209a05c087dcc9bf
