// Written by `methodic build`. Do not edit.
// The editor's back end on a static site: the compiler under Pyodide, in workers.

const QUICK = "quick";
const VERSION = "0.1.0";

/**
 * Gives `{ask, stop}` once the compiler runs. It rejects with `missing` if the site has no runtime,
 * and with `stale` too if the runtime was made by another version of methodic.
 *
 * `onProgress` gets `{stage, loaded, total}`. The stages are "download" (in bytes), "start" and
 * "ready". Later, "library" (with its `name`) and "ready" come around each download on demand.
 */
export async function start({ runtimeUrl, onProgress = () => {} }) {
  const base = new URL(String(runtimeUrl).replace(/\/?$/, "/"), document.baseURI).href;
  const manifest = await manifestAt(base);
  const parts = await download(base, manifest.start, onProgress);
  onProgress({ stage: "start" });

  const lanes = new Map();
  let opened = null;
  let changed = {};

  function lane(name) {
    if (!lanes.get(name)?.isAlive) lanes.set(name, new Lane({ base, manifest, parts }, onProgress));
    return lanes.get(name);
  }

  /** Each lane has a worker of its own, so that a slow check holds up no answer in another. */
  async function ask(method, params = {}, name = method === "prove" ? "slow" : QUICK) {
    if (method === "open") [opened, changed] = [{ ...params }, {}];
    else if (params.files) changed = { ...changed, ...params.files };
    const own = lane(name);
    // A worker that is new, or was not asked lately, first catches up with the draft.
    if (own.opened !== opened) {
      [own.opened, own.changed] = [opened, {}];
      const opening = own.send("open", opened);
      if (method === "open") return opening;
      opening.catch(() => {});
    }
    const unsent = Object.entries(changed).filter(([path, text]) => own.changed[path] !== text);
    own.changed = changed;
    return own.send(method, { ...params, files: Object.fromEntries(unsent) });
  }

  function stop() {
    for (const own of lanes.values()) {
      if (own.isBusy) own.end(failure("The check was stopped.", { stopped: true }));
    }
    lane(QUICK);
    onProgress({ stage: "ready" });
  }

  await lane(QUICK).ready;
  onProgress({ stage: "ready" });
  return { ask, stop };
}

/** One worker. It answers in the order asked, and what is asked while it starts waits for it. */
class Lane {
  opened = null;
  changed = {};
  isAlive = true;
  #waiting = [];
  #worker = new Worker(new URL("./worker.mjs", import.meta.url), { type: "module" });

  constructor(runtime, onProgress) {
    this.#worker.onmessage = ({ data }) => {
      if (!this.isAlive) return;
      if (data.progress) return onProgress(data.progress);
      if (data.crash) return this.end(failure(data.crash));
      const { resolve, reject } = this.#waiting.shift();
      const reply = JSON.parse(data.reply);
      if ("error" in reply) reject(failure(reply.error));
      else resolve(reply.result);
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.end(failure(`The compiler could not be started. ${event.message ?? ""}`.trim()));
    };
    this.ready = this.#post(runtime);
    this.ready.catch(() => {});
  }

  get isBusy() {
    return this.#waiting.length > 0;
  }

  send(method, params) {
    return this.#post(JSON.stringify({ method, params }));
  }

  end(error) {
    this.isAlive = false;
    this.#worker.terminate();
    for (const { reject } of this.#waiting.splice(0)) reject(error);
  }

  #post(message) {
    this.#worker.postMessage(message);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }
}

async function manifestAt(base) {
  const advice = "Whoever keeps the site must run `methodic runtime`, and publish it again.";
  if (base.startsWith("file:")) {
    const message = "A browser runs the compiler only from a web server, and not from a file.";
    throw failure(message, { missing: true });
  }
  const reply = await fetched(`${base}runtime.json`, { cache: "no-cache" });
  // Some hosts answer for a missing file with a page of their own.
  const manifest = reply.ok ? await reply.json().catch(() => null) : null;
  if (manifest?.start) {
    if (await isCurrent(base, manifest)) return manifest;
    const message = `This site's compiler was made by another version of methodic. ${advice}`;
    throw failure(message, { missing: true, stale: true });
  }
  if (reply.status >= 500) throw unreachable();
  throw failure(`This site has no compiler for the browser. ${advice}`, { missing: true });
}

/** Each script of the site ends in a checksum, which the runtime's compiler must give it too. */
async function isCurrent(base, { version, outdated, scripts = {} }) {
  async function agrees([path, checksum]) {
    const reply = await fetched(new URL(`../../${path}`, base));
    const own = /methodic checksum (\w+)\s*$/.exec(await reply.text());
    return !own || own[1] === checksum;
  }
  const verdicts = await Promise.all(Object.entries(scripts).map(agrees));
  return version === VERSION && !outdated && verdicts.every(Boolean);
}

/** Each part, unpacked. They are kept, so that another worker starts without the network. */
async function download(base, files, onProgress) {
  const total = Object.values(files).reduce((sum, file) => sum + file.size, 0);
  let loaded = 0;
  onProgress({ stage: "download", loaded, total });
  async function part([name, { path }]) {
    const reply = await fetched(base + path);
    if (!reply.ok) throw unreachable();
    const counting = new TransformStream({
      transform(chunk, next) {
        loaded += chunk.length;
        onProgress({ stage: "download", loaded, total });
        next.enqueue(chunk);
      },
    });
    const unpacked = reply.body.pipeThrough(counting).pipeThrough(new DecompressionStream("gzip"));
    const content = await new Response(unpacked).blob().catch(() => Promise.reject(unreachable()));
    return [name, content];
  }
  return Object.fromEntries(await Promise.all(Object.entries(files).map(part)));
}

function fetched(url, options) {
  return fetch(url, options).catch(() => Promise.reject(unreachable()));
}

function unreachable() {
  return failure("The compiler could not be downloaded. Check the connection, and try again.");
}

function failure(message, marks = {}) {
  return Object.assign(new Error(message), marks);
}

// methodic checksum 04293712a16e60a6
