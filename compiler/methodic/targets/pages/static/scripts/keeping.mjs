// Keeps the store through a reload, Back, Forward and a change of sheet.
//
// The tab's storage has the cases, and the address is drawn from them. An address is read only
// when it comes from outside, which starts a visit. Each entry of the history is marked with its
// visit, so that Back never brings an older state of a case with it.

import { say } from "./language.mjs";
import { caseFrom, linkTo } from "./link.mjs";
import { revived, snapshotOf } from "./snapshot.mjs";

const BEFORE = " before";

export class Keeper {
  /** Whether the tab's storage has the store as it is now. */
  isKept = false;
  /** The id of the case that each visit has open. */
  visits = [];

  /** `tell(kind, words)` shows a message. */
  constructor(store, tell) {
    Object.assign(this, { store, tell, worksheet: store.worksheet });
    this.key = `methodic ${location.pathname.replace(/[^/]*$/, "")} ${this.worksheet.name}`;
  }

  /** Fills the store, and follows it from then on. Each change is kept before it is drawn. */
  start(draw) {
    const kept = this.#read("sessionStorage");
    const copies = [this.key, this.key + BEFORE].map((key) => this.#read("localStorage", key));
    this.taken = kept?.taken;
    this.earlier = copies.find((copy) => copy && copy.tab !== kept?.tab);
    if (this.earlier?.tab === this.taken) this.earlier = null;
    this.store.subscribe(() => this.#keep());
    this.store.subscribe(draw);
    this.#arrive(kept);
    addEventListener("popstate", () => this.#showAddress());
    addEventListener("pageshow", ({ persisted }) => {
      const latest = persisted && this.#read("sessionStorage");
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
    const { state, lost, hash, tab } = this.earlier;
    [this.earlier, this.taken] = [null, tab];
    this.store.receive(state.cases);
    if (hash !== this.worksheet.model.spec.hash)
      this.tell("warning", say("The method has been revised since these cases were typed."));
    this.#tellOf(lost);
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
      return this.#tellOf(kept.lost);
    }
    const { current, damage, leftOut } = caseFrom(search, this.worksheet);
    this.visit = this.visits.length;
    Object.assign(store, { against: null, isSideBySide: false });
    store.receive([current]);
    this.#tellOf(kept?.lost ?? []);
    const names = leftOut?.map(({ label }) => label).join(", ");
    if (damage) {
      const words = "The link is damaged: {}. The page shows its default case instead.";
      this.tell("refusal", say(words, damage));
    } else if (names) {
      const words = "The table {} was too long for the link. Paste its lines again.";
      this.tell("refusal", say(words, names));
    }
  }

  #tellOf(lost) {
    const words = "The revised method cannot take these from your cases: {}.";
    if (lost.length) this.tell("warning", say(words, lost.join(", ")));
  }

  #keep() {
    this.visits[this.visit] = this.store.openId;
    this.link = linkTo(this.store.current);
    this.#write();
    this.#showAddress();
    if (!this.store.isBlank) attempt(() => this.#leaveCopy());
  }

  /** For a later tab. The copy that another tab left moves to a second place. */
  #leaveCopy() {
    const { tab, key } = this;
    const [copy, start] = [localStorage.getItem(key), `{"tab":${tab},`];
    if (copy && !copy.startsWith(start)) localStorage.setItem(key + BEFORE, copy);
    localStorage.setItem(key, JSON.stringify({ tab, ...snapshotOf(this.store), undoable: [] }));
  }

  #write(hasLeft = false) {
    const { tab, visit, visits, taken } = this;
    const all = { ...snapshotOf(this.store), tab, visit, visits, taken, hasLeft };
    const stores = (own) => attempt(() => !sessionStorage.setItem(this.key, JSON.stringify(own)));
    this.isKept = Boolean(stores(all) || stores({ ...all, undoable: [] }));
    // An older state must not pass for this one.
    if (!this.isKept) attempt(() => sessionStorage.removeItem(this.key));
  }

  #read(storage, key = this.key) {
    return (
      attempt(() => {
        const snapshot = JSON.parse(window[storage].getItem(key));
        const { state, lost } = revived(snapshot, this.worksheet);
        return state.cases.some(({ id }) => id === state.openId) && { ...snapshot, state, lost };
      }) || null
    );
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

/** Storage and history throw in a sandboxed frame, when they are full, and when used too often. */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
