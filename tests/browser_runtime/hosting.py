"""Serves the site's files with the runtime, as a static host would, and drives the back end."""

import json
import threading
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from methodic import driver
from methodic.api.editing import Editor
from methodic.project.browser_runtime.fingerprint import FOLDER
from methodic.project.disk import Disk
from methodic.project.editing.drafts import packed
from specimen import ROOT

RUNTIME = ROOT / FOLDER
URL = "/assets/methodic-runtime"

START = """async (runtimeUrl) => {
  const { start } = await import("/editor/worker_backend.mjs");
  window.progress = [];
  window.backend = await start({ runtimeUrl, onProgress: (step) => progress.push(step) });
}"""
ASK = """([method, params]) =>
  backend.ask(method, params).then((result) => ({ result }), (e) => ({ error: e.message }))"""


class Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        replies = {"/": "<!doctype html><link rel=icon href=data:,>", **self.server.replaced}
        if self.path not in replies:
            return super().do_GET()
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(replies[self.path].encode())

    def translate_path(self, path):
        return f"{ROOT}/site/docs{path}"

    def log_message(self, *_):
        pass


@contextmanager
def hosted():
    """A server with its `url`, the paths `asked` of it, and the replies that are `replaced`."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.replaced = [], {}
        server.url = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield server
        server.shutdown()


def opening(spec):
    """The parameters of `open` for a spec that ships, like `gallery/steel_beam.method`."""
    contents = driver.analyse(str(ROOT / "specs" / spec), Disk()).contents
    files = {(ROOT / path).relative_to(ROOT).as_posix(): own for path, own in contents.items()}
    texts = {path: packed(path, content) for path, content in files.items()}
    return {"path": f"specs/{spec}", "files": texts, "published": texts}


def in_browser(page):
    return lambda method, params=None: page.evaluate(ASK, [method, params or {}])


def native():
    editor = Editor()

    def ask(method, params=None):
        return json.loads(editor.answer(json.dumps({"method": method, "params": params})))

    return ask
