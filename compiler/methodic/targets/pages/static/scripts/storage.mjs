// Where a browser keeps one tab's record of its cases, with a copy that outlasts the tab.

const BEFORE = " before";

export class TabStorage {
  constructor(key) {
    this.key = key;
    this.revision = 0;
    // Among files, Chromium's next page now and then gets an older storage of the tab, or none.
    // The copy is never late, and the window's name says whether this very tab wrote it.
    this.needsStamp = location.protocol === "file:";
  }

  /** What this tab wrote last, if anything. */
  read() {
    const stamp = this.needsStamp && new URLSearchParams(window.name).get(this.key);
    const own = attempt(() => JSON.parse(sessionStorage.getItem(this.key)));
    const copy = stamp && this.copies().find((each) => each.stamp === stamp);
    const latest = copy && !(own?.revision >= copy.revision) ? copy : own;
    this.revision = latest?.revision ?? 0;
    return latest;
  }

  /** Those of the last two tabs that held a case, the later first. */
  copies() {
    const read = (key) => attempt(() => JSON.parse(localStorage.getItem(key)));
    return [this.key, this.key + BEFORE].map(read).filter(Boolean);
  }

  /** Whether the record is kept. It has the number of its `tab`, and may be `isBlank`. */
  write({ tab, isBlank, ...rest }) {
    const [stamp, revision] = [String(Math.random()), (this.revision += 1)];
    const record = { isBlank, tab, stamp, revision, ...rest };
    const stores = (own) => {
      const text = JSON.stringify(own);
      sessionStorage.setItem(this.key, text);
      attempt(() => this.#copy(text, own));
      return true;
    };
    if (attempt(() => stores(record)) || attempt(() => stores({ ...record, undoable: [] })))
      return true;
    // An older state must not pass for this one.
    attempt(() => sessionStorage.removeItem(this.key));
    this.#stamp("");
    return false;
  }

  /** The copy that another tab left moves to the second place. */
  #copy(text, { tab, isBlank, stamp }) {
    this.#stamp(stamp);
    const last = localStorage.getItem(this.key);
    const [, wasBlank, owner] = /^\{"isBlank":(\w+),"tab":([^,]+)/.exec(last) ?? [];
    if (isBlank && Number(owner) !== tab) return;
    if (wasBlank === "false" && Number(owner) !== tab)
      localStorage.setItem(this.key + BEFORE, last);
    localStorage.setItem(this.key, text);
  }

  #stamp(stamp) {
    if (!this.needsStamp) return;
    const stamps = new URLSearchParams(window.name);
    stamps.set(this.key, stamp);
    window.name = stamps;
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
