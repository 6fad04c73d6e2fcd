// Keeps the store through a reload, Back, Forward and a change of sheet.
//
// The tab's storage has the cases, and the address is drawn from them. An address is read only
// when it comes from outside, which starts a visit. Each entry of the history is marked with its
// visit, so that Back never brings an older state of a case with it.

import { say } from "./language.mjs";
import { caseFrom, isOfOtherRevision, linkTo } from "./link.mjs";
import { revived, snapshotOf } from "./snapshot.mjs";
import { attempt, TabStorage } from "./storage.mjs";

export class Keeper {
  /** Whether the tab's storage has the store as it is now. */
  isKept = false;
  /** The id of the case that each visit has open. */
  visits = [];

  /** `tell(kind, words)` shows a message. */
  constructor(store, tell) {
    Object.assign(this, { store, tell, worksheet: store.worksheet });
    const folder = location.pathname.replace(/[^/]*$/, "");
    this.storage = new TabStorage(`methodic ${folder} ${this.worksheet.name}`);
  }

  /** Fills the store, and follows it from then on. Each change is kept before it is drawn. */
  start(draw) {
    const kept = this.#revived(this.storage.read());
    const isAnothers = ({ tab, isBlank }) => tab !== kept?.tab && !isBlank;
    this.taken = kept?.taken;
    this.earlier = this.#revived(this.storage.copies().find(isAnothers));
    if (this.earlier?.tab === this.taken) this.earlier = null;
    this.store.subscribe(() => this.#keep());
    this.store.subscribe(draw);
    this.#arrive(kept);
    addEventListener("popstate", () => this.#showAddress());
    addEventListener("pageshow", ({ persisted }) => {
      const latest = persisted && this.#revived(this.storage.read());
      if (latest) this.#arrive(latest);
    });
    // A field that waits for Enter counts once it loses the focus.
    addEventListener("pagehide", () => document.activeElement?.blur());
    // On Back, Firefox shows a cached file with a stale copy of the storage. This stops the caching.
    if ("mozInnerScreenX" in window) addEventListener("unload", () => {});
    for (const kind of ["click", "pointerdown", "focusin"])
      document.addEventListener(kind, (event) => this.#follow(event), true);
  }

  /** Adds the cases that an earlier tab left. */
  takeEarlier() {
    const { earlier } = this;
    [this.earlier, this.taken] = [null, earlier.tab];
    this.store.receive(earlier.state.cases);
    this.#tellOf(earlier);
  }

  #arrive(kept) {
    const { store } = this;
    const [search, mark] = [location.search, attempt(() => history.state.methodic)];
    this.tab = kept?.tab ?? Math.random();
    this.visits = kept?.visits ?? [];
    Object.assign(store, kept?.state);
    const isOwn = kept && (search === linkTo(store.current).query || (!search && kept.hasLeft));
    if (mark?.tab === this.tab || isOwn) {
      this.visit = mark?.tab === this.tab ? mark.visit : kept.visit;
      store.set({ openId: (store.withId(this.visits[this.visit]) ?? store.current).id });
      return this.#tellOf(kept);
    }
    const { current, damage, leftOut } = caseFrom(search, this.worksheet);
    this.visit = this.visits.length;
    Object.assign(store, { against: null, isSideBySide: false });
    store.receive([current]);
    const isRevised = isOfOtherRevision(search, this.worksheet);
    this.#tellOf(kept, isRevised);
    const names = leftOut?.map(({ label }) => label).join(", ");
    if (damage) {
      const words = isRevised
        ? "The link was made before the method was revised: {}. The page shows its default case instead."
        : "The link is damaged: {}. The page shows its default case instead.";
      this.tell("refusal", say(words, damage));
    } else if (names) {
      const words = "The table {} was too long for the link. Paste its lines again.";
      this.tell("refusal", say(words, names));
    }
  }

  /** Says that the spec has changed since a record was kept, or since the link was made. */
  #tellOf(kept, isLinkOlder = false) {
    const isOlder = kept && !kept.isBlank && kept.hash !== this.worksheet.model.spec.hash;
    // In the editor, each keystroke revises the spec.
    const isNews = (isOlder || isLinkOlder) && !document.getElementById("draft-mark");
    const words = "The revised method cannot take these from your cases: {}.";
    const sentences = [
      isNews && say("The method has been revised since these cases were typed."),
      kept?.lost.length && say(words, kept.lost.join(", ")),
    ].filter(Boolean);
    if (sentences.length) this.tell("warning", sentences.join(" "));
  }

  #keep() {
    this.visits[this.visit] = this.store.openId;
    this.link = linkTo(this.store.current);
    this.#write();
    this.#showAddress();
  }

  #write(hasLeft = false) {
    const { tab, visit, visits, taken, store } = this;
    const facts = { tab, visit, visits, taken, hasLeft, isBlank: store.isBlank };
    this.isKept = this.storage.write({ ...snapshotOf(store), ...facts });
  }

  /** The record with its `state` and what is `lost` from it. Null if there is none to read. */
  #revived(record) {
    const found = attempt(() => revived(record, this.worksheet));
    const isSound = found?.state.cases.some(({ id }) => id === found.state.openId);
    return isSound ? { ...record, ...found } : null;
  }

  #showAddress() {
    const methodic = { tab: this.tab, visit: this.visit };
    const address = location.pathname + this.link.query + location.hash;
    attempt(() => history.replaceState({ methodic }, "", address));
  }

  /** A link to another sheet carries the case, for a new tab or a browser that stores nothing. */
  #follow({ type, target }) {
    const link = target.closest?.("a[href]:not([download])");
    if (!link || link.getAttribute("href").startsWith("#")) return;
    const address = (page) => attempt(() => new URL(page, location.href).href);
    const page = link.href.replace(/[?#].*/, "");
    const sheet = this.worksheet.sheets.find((each) => address(each.page) === page);
    if (sheet) link.setAttribute("href", sheet.page + this.link.query + link.hash);
    // She may come back by a link of the site that knows nothing of her case.
    else if (type === "click") this.#write(true);
  }
}
