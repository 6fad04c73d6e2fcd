// Where a method's files come from: the published site, or the project under `methodic serve`.

export const SITE = new URL("../", import.meta.url);
export const RUNTIME = new URL("assets/methodic-runtime/", SITE);

const TOKEN = document.querySelector("meta[name='methodic-token']").content;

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
    const { start } = await import("./worker_backend.mjs");
    return start({ runtimeUrl: RUNTIME.href, onProgress });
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
    let session = crypto.randomUUID();
    const stop = () => {
      post("stop", { session }, { keepalive: true }).catch(() => {});
      session = crypto.randomUUID();
    };
    addEventListener("pagehide", stop);
    const ask = async (method, params) =>
      (await post("ask", { session, request: { method, params } })).result;
    return { ask, stop };
  }
}

async function post(action, body, options) {
  const headers = { "Content-Type": "application/json", "X-Methodic-Token": TOKEN };
  const request = { method: "POST", headers, body: JSON.stringify(body), ...options };
  const reply = await fetch(`/.methodic/editor/${action}`, request).catch(() => {
    throw new Error("`methodic serve` does not answer. Start it again, and reload this page.");
  });
  const { error, ...rest } = await reply.json();
  if (error) throw Object.assign(new Error(error), rest);
  return rest;
}
