// Written by `methodic build`. Do not edit.
// Joins the draft to its text, its page, its checks and the browser's storage.

import { Code } from "./code.mjs";
import { Compiler } from "./compiler.mjs";
import { Draft } from "./draft.mjs";
import { sayOfEffect, showEffect } from "./effect.mjs";
import { button, byId, fileName, notify, sentence, telling } from "./elements.mjs";
import { SHARED, sharedIn, takeUp } from "./links.mjs";
import { newMethod, offerOpening } from "./opening.mjs";
import { Preview } from "./preview.mjs";
import { errorsIn, listProblems } from "./problems.mjs";
import { offerSending } from "./sending.mjs";
import { currentSite, folderOf, SITE } from "./site.mjs";
import { newId, Store } from "./store.mjs";

const BUSY = {
  edit: "Checking…",
  page: "Running the examples…",
  diff: "Comparing…",
  import_workbook: "Importing the workbook…",
  prove: "Proving ranges and claims…",
};
const DONE = {
  proved: "All checks have run.",
  unproved: "Ranges and claims have not been checked.",
  stopped: "Stopped. The next edit starts the checks again.",
};

export class App {
  async start() {
    this.site = currentSite();
    await this.site.start();
    this.store = new Store(this.site.key);
    byId("opening").hidden = true;
    byId("editor").hidden = false;
    this.compiler = new Compiler(this.site, this);
    this.preview = new Preview(this);
    this.code = new Code(this);
    await this.openAddress();
    offerOpening(this);
    offerSending(this);
    if (location.search === "?choose") byId("open").click();
    byId("check").addEventListener("click", () => this.compiler.check({ provesNow: true }));
    byId("stop").addEventListener("click", () => this.compiler.stop());
    addEventListener("popstate", telling(() => this.openAddress()));
    for (const kind of ["storage", "focus", "pageshow"]) addEventListener(kind, () => this.followOtherTabs());
    addEventListener("beforeunload", (event) => this.isUnkept && event.preventDefault());
  }

  async openAddress() {
    const query = new URLSearchParams(location.search);
    if (location.hash.startsWith(SHARED)) {
      const shared = await sharedIn(location.hash);
      const { method, path } = shared;
      const draft = new Draft({ id: newId(), method, path, isShared: true }, await this.site.sourceOf(method));
      takeUp(draft, shared);
      return this.open(draft);
    }
    const method = query.get("method");
    const id = query.get("draft") ?? (method && `of ${method}`);
    const record = (id && this.store.read(id)) || (method && { id, method });
    if (record) return this.open(new Draft(record, await this.site.sourceOf(record.method)), query.get("sheet"));
    this.open(await newMethod(this, "New method"));
    if (id) notify("note", "That draft is not in this browser. To send a draft, use Share a link.");
  }

  /** Opens another draft, and leaves this one for the Back button. */
  turnTo(draft) {
    if (this.isUnkept) throw new Error("This browser could not keep the draft that is open. Download it, and reload the page.");
    history.pushState(null, "");
    this.open(draft);
    this.keep();
  }

  open(draft, sheet) {
    const from = document.referrer.startsWith(folderOf(draft.method ?? "-").href) && !this.draft;
    Object.assign(this, { draft, diagnostics: [], quickly: null, report: null });
    byId("notice").replaceChildren();
    byId("back").href = draft.method ? new URL("index.html", folderOf(draft.method)) : new URL("index.html", SITE);
    byId("back").textContent = draft.method ? "Back to its page" : "Back to the site";
    this.preview.open(sheet ?? "index", from ? new URL(document.referrer).search : "");
    this.code.open();
    this.showHeader();
    sayOfEffect("");
    this.compiler.open(draft);
    this.tellOfMerge();
  }

  tellOfMerge() {
    const { carried, conflicts } = this.draft;
    const where = this.site.canSave ? "on disk" : "in the published method";
    const names = (paths) => paths.map(fileName).join(", ");
    if (conflicts.length) {
      const startAgain = () => {
        this.store.write({ ...this.draft.record, id: newId() });
        for (const path of conflicts) this.draft.changes.delete(path);
        this.changed();
        notify("note", "Your earlier text is kept as another draft, under Open.");
      };
      const words = `${names(conflicts)} has changed ${where}, in lines that this draft changes too. The draft lacks those changes.`;
      notify("error", `The file ${words}`, button("Start from the newer text", startAgain));
    } else if (carried.length)
      notify("note", `The file ${names(carried)} has changed ${where}. The draft now has those changes and yours.`);
  }

  showHeader() {
    const { draft, site } = this;
    const title = draft.title || fileName(draft.path);
    byId("title").textContent = title;
    document.title = `Draft: ${title}`;
    const kept = this.isUnkept ? "Not kept: download it." : site.canSave ? "Not saved." : "Kept in this browser.";
    const origin = draft.isShared ? "From a link, and not the published method." : "Not the published method.";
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
    if (JSON.stringify(this.draft.record.changes) !== before) throw new Error("The text changed meanwhile. Try again.");
    for (const [path, file] of Object.entries(files)) this.draft.put(path, file);
    this.changed();
  }

  keep() {
    const { draft, store } = this;
    if (store.isOvertaken(draft.id)) {
      draft.id = newId();
      notify("note", "Another tab changed this draft meanwhile. Both versions are kept, under Open.");
    }
    if (!draft.changes.size) store.remove(draft.id);
    this.isUnkept = draft.changes.size > 0 && !store.write(draft.record);
    if (this.isUnkept) notify("error", "This browser cannot keep the draft. Download it before you close the tab.");
    const query = new URLSearchParams(draft.method ? { method: draft.method } : {});
    if (draft.id !== `of ${draft.method}`) query.set("draft", draft.id);
    if (this.sheet !== "index") query.set("sheet", this.sheet);
    if (location.search !== `?${query}` || location.hash) history.replaceState(null, "", `?${query}`);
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
    this.preview.markStale("Turning to the other sheet…");
    this.compiler.check();
  }

  movedTo(path, line) {
    const rows = Object.entries(this.preview.page?.rows ?? {});
    const [anchor] = rows.find(([, row]) => row.path === path && row.line === line) ?? [];
    if (anchor && anchor !== this.preview.anchor) this.preview.point(anchor);
  }

  // What follows is for the compiler.

  get sheet() {
    return this.preview.sheet;
  }

  get needsDiff() {
    return this.site.canSave || this.draft.changes.size > 0;
  }

  progress({ stage, loaded, total }) {
    if (stage === "library") byId("status").textContent = `Loading ${(total / 1e6).toFixed(1)} MB more of the compiler…`;
    if (stage === "ready") byId("status").textContent = BUSY[byId("editor").dataset.status] ?? byId("status").textContent;
    const [words, bar] = byId("progress").children;
    const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
    const isLoading = total > 0 && loaded < total;
    words.textContent = isLoading ? `Loading the compiler: ${megabytes(loaded)} of ${megabytes(total)} MB` : "Starting the compiler…";
    if (isLoading) bar.value = loaded / total;
    else bar.removeAttribute("value");
  }

  status(step, error) {
    const isBusy = step in BUSY;
    byId("editor").dataset.status = step;
    byId("status").textContent = BUSY[step] ?? DONE[step] ?? "The check failed.";
    byId("stop").hidden = !isBusy;
    byId("check").hidden = isBusy || step === "proved";
    if (step === "edit") byId("effect").classList.add("stale");
    if (step === "failed") notify("error", error.message);
    if (step !== "failed" && step !== "stopped") return;
    if (byId("effect").classList.contains("stale")) this.showNoPage("The check did not finish.");
  }

  async found(step, answer) {
    if (step === "diff") {
      this.report = answer.markdown;
      showEffect(answer, this);
      return byId("effect").classList.remove("stale");
    }
    const { diagnostics, page } = answer;
    if (step === "edit") {
      byId("progress").firstElementChild.textContent = "Making the page…";
      // The examples' errors stay in place until the examples have run again.
      const [before, now] = [this.quickly, JSON.stringify(diagnostics.map(({ message }) => message))];
      this.quickly = now;
      if (before === now && !errorsIn(diagnostics).length) return;
    }
    this.diagnostics = diagnostics;
    this.code.mark(diagnostics);
    listProblems(diagnostics, this.code);
    if (step !== "page") return;
    this.code.listFiles(answer.used);
    if (!page) return this.showNoPage(answer.is_library ? "A library has no page." : "The draft has errors.");
    this.draft.title = page.title;
    this.showHeader();
    if (!this.needsDiff) {
      this.report = null;
      sayOfEffect("Nothing yet: the draft is the same as the published method.");
      byId("effect").classList.remove("stale");
    }
    this.preview.show(page).then(() => this.preview.latest === page && this.hasPage && this.preview.markStale(""));
    this.hasPage = true;
  }

  showNoPage(why) {
    const isShown = Boolean(this.preview.latest);
    this.hasPage = false;
    this.report = null;
    this.preview.markStale(sentence(isShown ? `${why} This page is from before.` : why));
    byId("progress").hidden = true;
    sayOfEffect(`Not known. ${why}`);
    byId("effect").classList.remove("stale");
  }
}

// methodic checksum eb8731c47781536c
