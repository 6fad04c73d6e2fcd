// Written by `methodic build`. Do not edit.
// Shows how far the checks have come, and what each has found.

import { sayOfEffect, showEffect } from "./effect.mjs";
import { byId, notify, sentence } from "./elements.mjs";
import { errorsIn, listProblems } from "./problems.mjs";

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

export class Findings {
  constructor(app) {
    this.app = app;
  }

  open() {
    /** `report` is the effect of the edit, as Markdown. */
    Object.assign(this, { diagnostics: [], quickly: null, report: null, hasPage: false });
    sayOfEffect("", true);
    listProblems([], this.app.code);
    byId("count").textContent = "Problems";
  }

  showTurning() {
    if (this.hasPage) this.app.preview.markStale("Turning to the other sheet…");
  }

  get sheet() {
    return this.app.preview.sheet;
  }

  get needsDiff() {
    return this.app.site.canSave || this.app.draft.changes.size > 0;
  }

  progress({ stage, loaded, total }) {
    if (stage === "library")
      byId("status").textContent = `Loading ${(total / 1e6).toFixed(1)} MB more of the compiler…`;
    if (stage === "ready")
      byId("status").textContent =
        BUSY[byId("editor").dataset.status] ?? byId("status").textContent;
    const [words, bar] = byId("progress").children;
    const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
    const isLoading = total > 0 && loaded < total;
    words.textContent = isLoading
      ? `Loading the compiler: ${megabytes(loaded)} of ${megabytes(total)} MB`
      : "Starting the compiler…";
    if (isLoading) bar.value = loaded / total;
    else bar.removeAttribute("value");
  }

  status(step, error) {
    const isBusy = step in BUSY;
    byId("editor").dataset.status = step;
    byId("status").textContent = BUSY[step] ?? DONE[step] ?? "The check failed.";
    byId("stop").hidden = !isBusy;
    byId("check").hidden = isBusy || step === "proved";
    if (step === "edit") this.isCurrent = false;
    if (step === "edit") byId("effect").classList.add("stale");
    if (step === "failed") notify("error", error.message);
    if (step !== "failed" && step !== "stopped") return;
    if (!this.isCurrent) this.showNoPage("The check did not finish.");
    else if (byId("effect").classList.contains("stale"))
      this.showNoEffect("The check did not finish.");
  }

  found(step, answer) {
    if (step === "diff") {
      this.report = answer.markdown;
      showEffect(answer, this.app);
      return byId("effect").classList.remove("stale");
    }
    const { diagnostics, page } = answer;
    if (step === "edit") {
      byId("progress").firstElementChild.textContent = "Making the page…";
      // The examples' errors stay in place until the examples have run again.
      const [before, now] = [
        this.quickly,
        JSON.stringify(diagnostics.map(({ message }) => message)),
      ];
      this.quickly = now;
      if (before === now && !errorsIn(diagnostics).length) return;
    }
    this.diagnostics = diagnostics;
    this.app.code.mark(diagnostics);
    listProblems(diagnostics, this.app.code);
    if (step !== "page") return;
    this.app.code.listFiles(answer.used);
    if (!page)
      return this.showNoPage(
        answer.is_library ? "A library has no page." : "The draft has errors.",
      );
    this.app.draft.title = page.title;
    this.app.showHeader();
    if (!this.needsDiff) {
      this.report = null;
      sayOfEffect("Nothing yet: the draft is the same as the published method.", true);
      byId("effect").classList.remove("stale");
    }
    this.showPage(page);
  }

  async showPage(page) {
    this.hasPage = this.isCurrent = true;
    await this.app.preview.show(page);
    if (this.app.preview.latest === page && this.hasPage) this.app.preview.markStale("");
  }

  showNoPage(why) {
    const isShown = Boolean(this.app.preview.latest);
    [this.hasPage, this.isCurrent] = [false, true];
    this.app.preview.markStale(sentence(isShown ? `${why} This page is from before.` : why));
    byId("progress").hidden = true;
    this.showNoEffect(why);
  }

  showNoEffect(why) {
    this.report = null;
    sayOfEffect(`Not known. ${why}`);
    byId("effect").classList.remove("stale");
  }
}

// methodic checksum 485d40dd0be65d78
