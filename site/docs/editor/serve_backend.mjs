// Written by `methodic build`. Do not edit.
// The editor's back end under `methodic serve`, which runs a process of Python for each lane.

export const TOKEN = document.querySelector("meta[name='methodic-token']").content;

export async function post(action, body, options) {
  const headers = { "Content-Type": "application/json", "X-Methodic-Token": TOKEN };
  const request = { method: "POST", headers, body: JSON.stringify(body), ...options };
  const reply = await fetch(`/.methodic/editor/${action}`, request).catch(() => {
    throw new Error("`methodic serve` does not answer. Start it again, and reload this page.");
  });
  const { error, ...rest } = await reply.json();
  if (error) throw Object.assign(new Error(error), rest);
  return rest;
}

export function start() {
  const lanes = new Map();
  let [opened, changed] = [null, {}];

  async function ask(method, params, name) {
    if (method === "open") return void ([opened, changed] = [params, {}]);
    changed = { ...changed, ...params.files };
    if (!lanes.has(name)) lanes.set(name, { session: crypto.randomUUID() });
    const lane = lanes.get(name);
    lane.isBusy = true;
    try {
      return await caughtUp(lane, method, params).catch((error) => {
        if (!error.stopped || lanes.get(name) !== lane) throw error;
        // The server ends the process that has been idle longest, when it has too many.
        lane.opened = null;
        return caughtUp(lane, method, params);
      });
    } finally {
      lane.isBusy = false;
    }
  }

  async function caughtUp(lane, method, params) {
    const send = (request) => post("ask", { session: lane.session, request });
    const [draft, now] = [opened, changed];
    if (lane.opened !== draft) {
      await send({ method: "open", params: draft });
      Object.assign(lane, { opened: draft, changed: {} });
    }
    const unsent = Object.entries(now).filter(([path, file]) => lane.changed[path] !== file);
    lane.changed = now;
    return (await send({ method, params: { ...params, files: Object.fromEntries(unsent) } }))
      .result;
  }

  function end(isToEnd) {
    for (const [name, lane] of [...lanes].filter(([, own]) => isToEnd(own))) {
      lanes.delete(name);
      post("stop", { session: lane.session }, { keepalive: true }).catch(() => {});
    }
  }

  addEventListener("pagehide", () => end(() => true));
  return { ask, stop: () => end((lane) => lane.isBusy) };
}

// methodic checksum 942a0c761825eb46
