// A draft: the files that it started from, and its changes to them.
// A file is a text or `{base64}`, and is null where there is none.

import { merged, settled } from "./lines.mjs";

export const isText = (file) => typeof file === "string";
export const isSame = (one, other) => one === other || (one?.base64 ?? 0) === (other?.base64 ?? 1);

export class Draft {
  /** `method` is the name of the method that it revises, if it revises one. */
  constructor({ id, method = null, path, title = "", isShared = false, changes = {} }, source) {
    Object.assign(this, { id, method, title, isShared });
    this.path = source.path ?? path;
    /** For each changed file, its `old` and its `new` content. */
    this.changes = new Map(Object.entries(changes));
    this.startFrom(source);
  }

  get record() {
    const { id, method, path, title, isShared } = this;
    return { id, method, path, title, isShared, changes: Object.fromEntries(this.changes) };
  }

  get files() {
    const changed = [...this.changes].map(([path, change]) => [path, change.new]);
    return new Map([...new Map([...this.base, ...changed])].filter(([, file]) => file !== null));
  }

  /** The changed files whose originals have since changed in the same places. */
  get conflicts() {
    const paths = [...this.changes.keys()];
    return paths.filter((path) => !isSame(this.changes.get(path).old, this.base.get(path) ?? null));
  }

  put(path, file) {
    const original = this.base.get(path) ?? null;
    const old = this.changes.has(path) ? this.changes.get(path).old : original;
    if (isSame(file, original)) this.changes.delete(path);
    else this.changes.set(path, { old, new: file });
  }

  /** Ends every conflict. Other edits of both authors stay. */
  settle(keepsMine) {
    for (const path of this.conflicts) {
      const { old, new: mine } = this.changes.get(path);
      const theirs = this.base.get(path) ?? null;
      const sides = keepsMine ? [mine, theirs] : [theirs, mine];
      this.changes.delete(path);
      this.put(path, [old, ...sides].every(isText) ? settled(old, ...sides) : sides[0]);
    }
  }

  /** Takes up the files as they now are. `carried` are those that it merged its own edits into. */
  startFrom({ files, published }) {
    this.base = new Map(Object.entries(files));
    this.published = published;
    this.carried = [];
    for (const path of this.conflicts) {
      const { old, new: mine } = this.changes.get(path);
      const theirs = this.base.get(path) ?? null;
      const both = [old, mine, theirs].every(isText) ? merged(old, mine, theirs) : null;
      if (both === null && !isSame(mine, theirs)) continue;
      this.changes.delete(path);
      if (both !== null) this.put(path, both);
      if (this.changes.has(path)) this.carried.push(path);
    }
  }
}
