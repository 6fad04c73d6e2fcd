"""`methodic runtime` against a registry of the test's own, on this machine."""

import ast
import base64
import hashlib
import io
import json
import os
import sys
import tarfile
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from methodic import __version__
from methodic.diagnostics.failure import Failure
from methodic.project.browser_runtime import bundles, bytecode, codemirror
from methodic.project.browser_runtime.fetching import Fetcher
from methodic.project.browser_runtime.fingerprint import FOLDER, MANIFEST, compiler_files
from methodic.project.browser_runtime.packages import WHEELS, Tarball, Wheel
from methodic.project.preview.editor_requests import EditorRequests
from methodic.project.preview.saving import SpecFiles
from specimen import ROOT


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append((self.path, self.headers["Authorization"]))
        content = self.server.files.get(self.path)
        self.send_response(200 if content else 404)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(content or b"")

    def log_message(self, *_):
        pass


@pytest.fixture
def registry(tmp_path, monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.files = [], {}
        server.url = f"http://127.0.0.1:{server.server_port}"
        for name in list(os.environ):
            if name.lower().startswith(("npm_", "pip_")) or name.lower().endswith("_proxy"):
                monkeypatch.delenv(name)
        (tmp_path / "user.npmrc").write_text(f"; A mirror\r\nregistry = {server.url}/npm/\r\n")
        monkeypatch.setenv("NPM_CONFIG_USERCONFIG", str(tmp_path / "user.npmrc"))
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        monkeypatch.setenv("PIP_INDEX_URL", f"{server.url}/simple")
        monkeypatch.setenv("METHODIC_CACHE", str(tmp_path / "cache"))
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()


def published(registry, name, files, module="", under="npm"):
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w:gz") as tarball:
        for path, content in files.items():
            (entry := tarfile.TarInfo(f"package/{path}")).size = len(content)
            tarball.addfile(entry, io.BytesIO(content))
    registry.files[f"/{under}/{name}/-/{name.split('/')[-1]}-1.0.0.tgz"] = buffer.getvalue()
    digest = base64.b64encode(hashlib.sha512(buffer.getvalue()).digest()).decode()
    return Tarball(name, "1.0.0", f"sha512-{digest}", module)


def fetched(package, project):
    return Fetcher(project, lambda _: None).files(package)


def test_a_package_is_fetched_once_and_again_if_its_copy_is_damaged(registry, tmp_path):
    package = published(registry, "pad", {"a.js": b"1"})
    assert fetched(package, tmp_path) == fetched(package, tmp_path) == {"a.js": b"1"}
    assert len(registry.asked) == 1
    (tmp_path / "cache/runtime" / package.file).write_bytes(b"damaged")
    assert fetched(package, tmp_path) == {"a.js": b"1"}


def test_a_scope_has_its_own_registry_and_only_that_one_gets_its_token(
    registry, tmp_path, monkeypatch
):
    monkeypatch.setenv("OUR_TOKEN", "made-up")
    place = registry.url.removeprefix("http:")
    settings = f'@us:registry="{registry.url}/np"\n{place}/np/:_authToken=${{OUR_TOKEN}}\n'
    (tmp_path / ".npmrc").write_text(settings)
    fetched(published(registry, "@us/pad", {"a.js": b"1"}, under="np"), tmp_path)
    fetched(published(registry, "pad", {"a.js": b"1"}), tmp_path)
    assert [token for _, token in registry.asked] == ["Bearer made-up", None]


def test_a_wheel_comes_from_the_index_in_pips_settings(registry, tmp_path):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as wheel:
        wheel.writestr("pad.py", "x = 1")
        wheel.writestr(
            "pad-1.0.dist-info/METADATA", "Metadata-Version: 2.1\nName: pad\nVersion: 1.0"
        )
        wheel.writestr("pad-1.0.dist-info/WHEEL", "Wheel-Version: 1.0")
    name, content = "pad-1.0-cp314-cp314-pyemscripten_2026_0_wasm32.whl", buffer.getvalue()
    registry.files |= {
        "/simple/pad/": f'<a href="/{name}">{name}</a>'.encode(),
        f"/{name}": content,
    }
    assert fetched(Wheel(name, hashlib.sha256(content).hexdigest()), tmp_path)["pad.py"] == b"x = 1"
    with pytest.raises(Failure, match=r"pip could not fetch pad 2\.0 .*index-url"):
        fetched(Wheel(name.replace("1.0", "2.0"), ""), tmp_path)


@pytest.fixture
def small_runtime(registry, monkeypatch):
    """Stands in for the pinned packages, on a machine that Deno has no build for."""
    files = dict.fromkeys(("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm"), b"0")
    files |= {"pyodide-lock.json": b'{"info": {}}', "python_stdlib.zip": bytecode.zipped({})}
    source = {"i.js": b"import { a } from '@codemirror/state';", "LICENSE": b"MIT"}
    state = published(registry, "@codemirror/state", source, "i.js")
    monkeypatch.setattr(bundles, "PYODIDE", published(registry, "pyodide", files))
    monkeypatch.setattr(codemirror, "CODEMIRROR", [state])
    monkeypatch.setattr(bundles.Bundler, "_libraries", lambda _: {"start": {}})
    monkeypatch.setattr(bytecode, "deno", lambda: None)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_runtime_through_the_life_of_a_project(methodic, registry, small_runtime, tmp_path):
    assert "has no site" in methodic("runtime").err
    assert methodic("init").status == 0
    ran, folder = methodic("runtime"), tmp_path / FOLDER
    assert ran.status == 0
    assert "warning: the runtime has no bytecode" in ran.err
    assert '"./codemirror-state.mjs"' in (folder / "codemirror/codemirror-state.mjs").read_text()
    assert f"/{FOLDER}/" in (tmp_path / ".gitignore").read_text()
    fresh = contents(folder)
    assert methodic("build", "--check") == (0, "", "Everything is up to date.\n")

    (folder / MANIFEST).write_text(json.dumps({"compiler": "another"}))
    (folder / "python/compiler-0.bin").write_bytes(b"old")
    assert "made by another version of methodic" in methodic("build", "--force").err
    stale = contents(folder)
    assert json.loads(stale[folder / MANIFEST])["outdated"]
    assert stale.keys() == {*fresh, folder / "python/compiler-0.bin"}

    sound = dict(registry.files)
    (tmp_path / "cache/runtime/pyodide-1.0.0.tgz").unlink()
    for files, cause in ((dict.fromkeys(sound, b"other"), "hash"), ({}, "could not be fetched")):
        registry.files = files
        ran = methodic("runtime")
        assert (ran.status, contents(folder)) == (1, stale)
        assert cause in ran.err
    registry.files = sound
    assert methodic("runtime").status == 0
    assert contents(folder) == fresh


def test_serve_fetches_codemirror_when_asked_and_only_once(registry, small_runtime, tmp_path):
    def started():
        return EditorRequests(SpecFiles([], tmp_path, list), tmp_path)

    editor, module = started(), "/assets/methodic-runtime/codemirror/index.mjs"
    assert editor.get(module) is None
    sound, registry.files = registry.files, {}
    assert b"could not be fetched" in editor.post("/.methodic/editor/codemirror", b"{}").body
    registry.files = sound
    assert editor.post("/.methodic/editor/codemirror", b"{}").status == 200
    registry.files = {}
    assert b"export * as state" in started().get(module).body
    assert not (tmp_path / "site").exists()


def test_the_back_end_knows_its_version():
    script = ROOT / "compiler/methodic/targets/pages/static/editor/worker_backend.mjs"
    assert f'const VERSION = "{__version__}";' in script.read_text("utf-8")


def test_every_library_that_the_editor_can_import_is_pinned():
    files = compiler_files()
    pending, seen, libraries = ["methodic.api.browser_worker"], set(), set()
    while pending:
        if (module := pending.pop()) in seen:
            continue
        seen.add(module)
        libraries.add(module.partition(".")[0])
        path = module.replace(".", "/")
        source = files.get(f"{path}.py") or files.get(f"{path}/__init__.py", b"")
        for node in ast.walk(ast.parse(source if "." in module else b"")):
            if isinstance(node, ast.Import):
                pending += [alias.name for alias in node.names]
            elif isinstance(node, ast.ImportFrom) and not node.level:
                pending += [node.module, *(f"{node.module}.{own.name}" for own in node.names)]
    pinned = {wheel.name.removesuffix("_solver") for wheel in WHEELS}
    assert {"lark", "z3"} <= libraries - {"methodic", *sys.stdlib_module_names} <= pinned
