// Written by `methodic build`. Do not edit.
// Keeps drafts in the browser's storage. Each keystroke is written at once, so a closed tab loses
// nothing.

export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

export class Store {
  /** Sites and projects may share an origin, so each has its `key`. */
  constructor(key) {
    this.prefix = `methodic-draft ${key} `;
    this.seen = new Map();
  }

  /** The latest first. */
  all() {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    const ids = keys.filter((key) => key.startsWith(this.prefix));
    const records = ids.map((key) => parsed(this.text(key.slice(this.prefix.length))));
    return records.filter(Boolean).sort((a, b) => b.edited - a.edited);
  }

  read(id) {
    this.seen.set(id, this.text(id));
    return parsed(this.seen.get(id));
  }

  /** Whether another tab has written the draft since this one read or wrote it. */
  isOvertaken(id) {
    return this.text(id) !== (this.seen.get(id) ?? null);
  }

  /** False if the browser has no room, or keeps nothing. */
  write(record) {
    const text = JSON.stringify({ format: 1, edited: Date.now(), ...record });
    const isKept = attempt(() => (localStorage.setItem(this.prefix + record.id, text), true));
    if (isKept) this.seen.set(record.id, text);
    return Boolean(isKept);
  }

  remove(id) {
    attempt(() => localStorage.removeItem(this.prefix + id));
    this.seen.delete(id);
  }

  text(id) {
    return attempt(() => localStorage.getItem(this.prefix + id));
  }
}

function parsed(text) {
  const record = attempt(() => JSON.parse(text));
  return record?.format === 1 ? record : null;
}

function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

// methodic checksum 171fb342f62e722c
