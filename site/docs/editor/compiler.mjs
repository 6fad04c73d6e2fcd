// Written by `methodic build`. Do not edit.
// Checks a draft as it changes. Quick questions and slow checks each have a lane of their own,
// so that errors and completions never wait for a proof.

import { isSame, isText } from "./draft.mjs";

// Characters of spec past which its page is made in the slow lane, and proofs wait to be asked.
const LARGE = 120_000;
// Milliseconds without an edit before each step.
const PAUSES = { edit: 40, largePage: 500, prove: 1200 };

const pause = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));
const stopped = () => Object.assign(new Error("It was stopped."), { stopped: true });

/** The back end runs its lanes side by side. Each is asked one thing at a time. */
class Lanes {
  constructor(start) {
    this.start = start;
    this.queues = new Map();
    this.stops = this.running = 0;
  }

  /** `isWanted` is tried when the turn comes. If it is not, there is no answer. */
  ask(lane, draft, method, params = {}, isWanted = () => true) {
    const { stops } = this;
    const inTurn = async () => {
      this.backEnd = await (this.started ??= this.start()).catch((error) => {
        this.started = null;
        throw error;
      });
      if (stops !== this.stops) throw stopped();
      if (!isWanted()) return undefined;
      this.running++;
      return this.send(lane, draft, method, params).finally(() => this.running--);
    };
    const answer = (this.queues.get(lane) ?? Promise.resolve()).then(inTurn);
    this.queues.set(
      lane,
      answer.catch(() => {}),
    );
    return answer;
  }

  send(lane, draft, method, params) {
    const { files, path, published } = draft;
    if (this.draft !== draft) {
      const older = { published: published?.files, published_path: published?.path };
      this.backEnd
        .ask("open", { path, files: Object.fromEntries(files), ...older }, lane)
        .catch(() => {});
      [this.draft, this.sent] = [draft, files];
    }
    const changed = [...new Set([...this.sent.keys(), ...files.keys()])]
      .filter((own) => !isSame(files.get(own), this.sent.get(own)))
      .map((own) => [own, files.get(own) ?? null]);
    this.sent = files;
    return this.backEnd.ask(method, { ...params, files: Object.fromEntries(changed) }, lane);
  }

  stop() {
    this.stops++;
    if (this.running) this.backEnd.stop();
  }
}

export class Compiler {
  /** `view` is told the `progress`, the `status`, and what each step has `found`. */
  constructor(site, view) {
    this.view = view;
    this.lanes = new Lanes(() => site.backEnd((progress) => view.progress(progress)));
    this.turn = 0;
  }

  open(draft) {
    this.halt();
    Object.assign(this, { draft, isLarge: false });
    this.check();
  }

  ask(method, params) {
    return this.lanes.ask("quick", this.draft, method, params);
  }

  /** For what needs the examples to be run. */
  askOfResults(method, params) {
    return this.lanes.ask(this.isLarge ? "slow" : "quick", this.draft, method, params);
  }

  /** For what may take long, and can be stopped. The checks start again when it ends. */
  async askAlone(method, params) {
    const turn = ++this.turn;
    this.begun = turn;
    this.view.status(method);
    try {
      return await this.ask(method, params);
    } finally {
      if (turn === this.turn) this.resume();
    }
  }

  /** Starts again from the first step. What is still under way is ignored when it ends. */
  check() {
    [this.answers, this.provesNow] = [new Map(), false];
    this.resume();
  }

  checkAll() {
    this.provesNow = true;
    this.resume();
  }

  /** Takes the steps that this version of the draft still lacks, and the sheet that is now wanted. */
  async resume() {
    const [turn, { draft, view, answers }] = [++this.turn, this];
    const isLatest = () => turn === this.turn;
    const ask = async (lane, method, wait, params) => {
      view.status(method);
      if (wait) await pause(wait);
      const isWanted = () => isLatest() && Boolean((this.begun = turn));
      const answer = isLatest() && (await this.lanes.ask(lane, draft, method, params, isWanted));
      if (!isLatest()) throw stopped();
      return answer;
    };
    const step = async (lane, method, wait, params) => {
      if (answers.has(method)) return answers.get(method);
      answers.set(method, await ask(lane, method, wait, params));
      view.found(method, answers.get(method));
      return answers.get(method);
    };
    try {
      await step("quick", "edit", PAUSES.edit);
      const [lane, wait] = this.isLarge ? ["slow", PAUSES.largePage] : ["quick", 0];
      const isTurned = answers.get("page")?.page && this.sheet !== view.sheet;
      const sheet = { sheet: view.sheet };
      if (isTurned) view.showPage((await ask(lane, "page", 0, sheet)).page);
      const { page, used } = await step(lane, "page", wait, sheet);
      this.sheet = sheet.sheet;
      const { files } = draft;
      const texts = used.map((path) => files.get(path)).filter(isText);
      this.isLarge = texts.reduce((sum, text) => sum + text.length, 0) > LARGE;
      if (page && view.needsDiff) await step(lane, "diff");
      const proves = this.provesNow || (page && !this.isLarge && draft.changes.size > 0);
      if (proves) await step("slow", "prove", this.provesNow ? 0 : PAUSES.prove);
      view.status(answers.has("prove") ? "proved" : "unproved");
    } catch (error) {
      if (isLatest()) view.status("failed", error);
    }
  }

  /** An edit that was waiting behind the stopped check is checked next. */
  stop() {
    const wasWaiting = this.begun !== this.turn && this.lanes.running > 0;
    this.halt();
    this.provesNow = false;
    if (wasWaiting) this.check();
    else this.view.status("stopped");
  }

  halt() {
    this.turn++;
    this.lanes.stop();
  }
}

// methodic checksum e2f6b200aff0cfc3
