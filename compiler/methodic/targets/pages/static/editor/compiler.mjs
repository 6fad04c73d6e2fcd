// Checks a draft as it changes. Quick questions and slow checks each have a back end of their own,
// so that errors and completions never wait for a proof.

import { isSame, isText } from "./draft.mjs";

// Characters of spec past which its page is made by the slow back end, and proofs wait to be asked.
const LARGE = 120_000;
// Milliseconds without an edit before each step.
const PAUSES = { edit: 40, page: 0, largePage: 500, prove: 1200 };

const pause = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));
const stopped = () => Object.assign(new Error("It was stopped."), { stopped: true });

/** One back end. It is asked one thing at a time, and is first told which files have changed. */
class Lane {
  constructor(start) {
    this.start = start;
    this.queue = Promise.resolve();
    this.stops = 0;
  }

  /** `isWanted` is tried when the turn comes. If it is not, there is no answer. */
  ask(draft, method, params = {}, isWanted = () => true) {
    const stops = this.stops;
    const answer = this.queue.then(async () => {
      const backEnd = await (this.started ??= this.start());
      if (stops !== this.stops) throw stopped();
      if (!isWanted()) return undefined;
      this.running = backEnd;
      try {
        return await this.send(backEnd, draft, method, params).catch((error) => {
          // The server drops a back end that has long been idle.
          if (!error.stopped || stops !== this.stops) throw error;
          this.draft = null;
          return this.send(backEnd, draft, method, params);
        });
      } catch (error) {
        this.draft = null;
        throw error;
      } finally {
        this.running = null;
      }
    });
    this.queue = answer.catch(() => {});
    return answer;
  }

  async send(backEnd, draft, method, params) {
    const { files, path, published } = draft;
    if (this.draft !== draft) {
      const older = { published: published?.files, published_path: published?.path };
      await backEnd.ask("open", { path, files: Object.fromEntries(files), ...older });
      [this.draft, this.sent] = [draft, files];
    }
    const changed = [...new Set([...this.sent.keys(), ...files.keys()])]
      .filter((own) => !isSame(files.get(own), this.sent.get(own)))
      .map((own) => [own, files.get(own) ?? null]);
    this.sent = files;
    return backEnd.ask(method, { ...params, files: Object.fromEntries(changed) });
  }

  stop() {
    this.stops++;
    this.running?.stop();
  }
}

export class Compiler {
  /** `view` is told the `progress`, the `status`, and what each step has `found`. */
  constructor(site, view) {
    this.view = view;
    this.quick = new Lane(() => site.backEnd((progress) => view.progress(progress)));
    this.slow = new Lane(() => site.backEnd(() => {}));
    this.turn = 0;
  }

  open(draft) {
    if (this.draft) this.halt();
    Object.assign(this, { draft, isLarge: false });
    this.check();
  }

  ask(method, params) {
    return this.quick.ask(this.draft, method, params);
  }

  /** For what needs the examples to be run. */
  askOfResults(method, params) {
    return (this.isLarge ? this.slow : this.quick).ask(this.draft, method, params);
  }

  /** Starts again from the first step. What is still under way is ignored when it ends. */
  async check({ provesNow = false } = {}) {
    const [turn, { draft, view }] = [++this.turn, this];
    const isLatest = () => turn === this.turn;
    const step = async (lane, method, wait, params) => {
      view.status(method);
      if (wait) await pause(wait);
      const isWanted = () => isLatest() && Boolean((this.begun = turn));
      const answer = isLatest() && (await lane.ask(draft, method, params, isWanted));
      if (!isLatest()) throw stopped();
      await view.found(method, answer);
      if (!isLatest()) throw stopped();
      return answer;
    };
    try {
      await step(this.quick, "edit", PAUSES.edit);
      const [lane, wait] = this.isLarge ? [this.slow, PAUSES.largePage] : [this.quick, PAUSES.page];
      const { page, used } = await step(lane, "page", wait, { sheet: view.sheet });
      const { files } = draft;
      const texts = used.map((path) => files.get(path)).filter(isText);
      this.isLarge = texts.reduce((sum, text) => sum + text.length, 0) > LARGE;
      if (page && view.needsDiff) await step(lane, "diff");
      const proves = provesNow || (page && !this.isLarge && draft.changes.size > 0);
      if (proves) await step(this.slow, "prove", provesNow ? 0 : PAUSES.prove);
      view.status(proves ? "proved" : "unproved");
    } catch (error) {
      if (isLatest()) view.status("failed", error);
    }
  }

  /** An edit that was waiting behind the stopped check is checked next. */
  stop() {
    const wasWaiting = this.begun !== this.turn && (this.quick.running || this.slow.running);
    this.halt();
    if (wasWaiting) this.check();
    else this.view.status("stopped");
  }

  halt() {
    this.turn++;
    this.quick.stop();
    this.slow.stop();
  }
}
