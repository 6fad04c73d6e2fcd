// Runs the compiler under Pyodide. The first message is the runtime, and each other is a request.

const PACKAGES = "/packages";

let answering = null;

self.onmessage = async ({ data }) => {
  try {
    const isFirst = answering === null;
    const answer = await (answering ??= started(data));
    self.postMessage({ reply: isFirst ? "{}" : answer(data) });
  } catch (error) {
    // Python cannot go on after a fault that it did not catch, so another worker takes over.
    console.warn(error);
    const cause = String(error?.message ?? error).trim().split("\n").at(-1);
    self.postMessage({ crash: `The compiler stopped in this browser (${cause}).` });
  }
};

async function started({ base, manifest, parts }) {
  const address = (part, type) => URL.createObjectURL(new Blob([part], { type }));
  const script = (part) => import(address(part, "text/javascript"));
  const [{ loadPyodide }, module] = await Promise.all([parts.loader, parts.module].map(script));

  // Pyodide has no option for where its WebAssembly comes from.
  const usual = self.fetch;
  const headers = { "Content-Type": "application/wasm" };
  self.fetch = async (url, ...rest) =>
    String(url).endsWith(".wasm") ? new Response(parts.wasm, { headers }) : usual(url, ...rest);
  const pyodide = await loadPyodide({
    indexURL: base,
    createPyodideModule: module.default,
    stdLibURL: address(parts.stdlib),
    lockFileContents: { info: manifest.pyodide, packages: {} },
    env: { PYTHONDONTWRITEBYTECODE: "1" },
  });

  function install(buffer) {
    for (const [name, content] of members(buffer)) {
      const path = `${PACKAGES}/${name}`;
      pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      pyodide.FS.writeFile(path, content, { canOwn: true });
    }
  }
  for (const part of [parts.libraries, parts.compiler]) install(await part.arrayBuffer());

  const host = {
    // An import cannot wait for a promise, so this holds up the worker until the file is there.
    fetch(name) {
      const { path, size } = manifest.on_demand[name];
      self.postMessage({ progress: { stage: "library", name, loaded: 0, total: size } });
      try {
        const request = Object.assign(new XMLHttpRequest(), { responseType: "arraybuffer" });
        request.open("GET", base + path, false);
        request.send();
        return request.status === 200 ? request.response : undefined;
      } catch {
        return undefined;
      } finally {
        self.postMessage({ progress: { stage: "ready" } });
      }
    },
    install: (zipped) => install(zipped.toJs().buffer),
  };
  pyodide.pyimport("sys").path.append(PACKAGES);
  const { Worker } = pyodide.pyimport("methodic.api.browser_worker");
  return Worker(JSON.stringify(manifest.on_demand), host.fetch, host.install).answer.copy();
}

/** The name and content of each file in an uncompressed zip. Python's `zipfile` is far slower. */
function* members(buffer) {
  const view = new DataView(buffer);
  const decoder = new TextDecoder();
  for (let at = 0; view.getUint32(at, true) === 0x04034b50; ) {
    const [size, nameLength] = [view.getUint32(at + 18, true), view.getUint16(at + 26, true)];
    const start = at + 30 + nameLength + view.getUint16(at + 28, true);
    const name = decoder.decode(new Uint8Array(buffer, at + 30, nameLength));
    yield [name, new Uint8Array(buffer, start, size)];
    at = start + size;
  }
}
