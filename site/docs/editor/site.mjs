// Written by `methodic build`. Do not edit.
// Where a method's files come from: the published site, or the project under `methodic serve`.

import { post, start, TOKEN } from "./serve_backend.mjs";

export const SITE = new URL("../", import.meta.url);
export const RUNTIME = new URL("assets/methodic-runtime/", SITE);

export const folderOf = (method) => new URL(`methodologies/${encodeURIComponent(method)}/`, SITE);
export const currentSite = () => (TOKEN ? new Served() : new Published());

class Published {
  canSave = false;
  key = SITE.pathname;
  folder = "specs";
  methods = [];

  async start() {}

  /** Its main file's `path`, the `files` that a draft starts from, and the `published` edition. */
  async sourceOf(method) {
    if (!method) return { files: {} };
    const reply = await fetch(new URL("spec.json", folderOf(method)), { cache: "no-cache" });
    if (!reply.ok) throw new Error(`This site does not publish the spec of ${method}.`);
    const { path, files } = await reply.json();
    return { path, files, published: { path, files } };
  }

  async backEnd(onProgress) {
    const workers = await import("./worker_backend.mjs");
    return workers.start({ runtimeUrl: RUNTIME.href, onProgress });
  }
}

class Served {
  canSave = true;

  async start() {
    await this.sourceOf(null);
  }

  async sourceOf(method) {
    const { key, folder, methods, ...source } = await post("files", { method });
    Object.assign(this, { key, folder, methods });
    return source;
  }

  /** Each file has its `old` and its `new` content. If any changed on disk, none is written. */
  save(files) {
    return post("save", { files });
  }

  async backEnd() {
    return start();
  }
}

// methodic checksum eb140f5024568980
