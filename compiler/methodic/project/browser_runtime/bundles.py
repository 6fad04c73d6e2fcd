"""Packs Pyodide, the compiler and its libraries into the downloads that the editor makes.

Each is compressed here, since a static host may not compress, and named by its content, so that a
browser's cache never gives an old one.
"""

import gzip
import hashlib
import json
import re
from pathlib import Path

from methodic.project.browser_runtime import codemirror
from methodic.project.browser_runtime.bytecode import Compiler, Unavailable, unzipped, zipped
from methodic.project.browser_runtime.fetching import Contents, Fetcher, recall, remember
from methodic.project.browser_runtime.fingerprint import compiler_files, fingerprint
from methodic.project.browser_runtime.packages import CODEMIRROR, PYODIDE, WHEELS, Package

MANIFEST = "runtime.json"

_UNUSED = re.compile(r"/(tests|benchmarks|include|f2py|bin)/|\.(pyi|pyd|c|h|a|pxd)$|/RECORD$")
_NOT_FOR_BROWSERS = re.compile(
    r"methodic/(commands|tools/(batch|studies)|project/(browser_runtime|preview))/"
)


class Bundler:
    def __init__(self, fetcher: Fetcher, scratch: Path) -> None:
        self._fetcher, self._compiler = fetcher, Compiler(fetcher, scratch)
        self.why_slow = ""
        """Why there is no bytecode, if there is none."""

    def runtime(self) -> Contents:
        """Every file of the runtime's folder."""
        written = {f"codemirror/{n}": c for n, c in codemirror.modules(self._fetcher).items()}

        def add(name: str, content: bytes) -> dict[str, object]:
            stem, _, ending = name.rpartition(".")
            path = f"python/{stem}-{hashlib.sha256(content).hexdigest()[:12]}.{ending}"
            written[path] = content
            return {"path": path, "size": len(content)}

        pyodide, own, libraries = self._fetcher.files(PYODIDE), compiler_files(), self._libraries()
        sources = {
            "stdlib": unzipped(pyodide["python_stdlib.zip"]),
            "libraries": libraries.pop("start"),
            "compiler": {name: own[name] for name in own if not _NOT_FOR_BROWSERS.match(name)},
        }
        start = {name: self._packed(name, files) for name, files in sources.items()}
        start["wasm"] = gzip.compress(pyodide["pyodide.asm.wasm"], mtime=0)
        manifest = {
            "compiler": fingerprint(own),
            "pyodide": json.loads(pyodide["pyodide-lock.json"])["info"],
            "loader": add("pyodide.mjs", pyodide["pyodide.mjs"]),
            "module": add("pyodide.asm.mjs", pyodide["pyodide.asm.mjs"]),
            "start": {name: add(f"{name}.bin", content) for name, content in start.items()},
            "on_demand": {
                name: add(f"{name}.bin", self._packed(name, files))
                for name, files in libraries.items()
            },
        }
        packages: list[Package] = [PYODIDE, *CODEMIRROR, *WHEELS]
        listing = (f"{each.name} {each.version}\n" for each in packages)
        return written | {
            ".gitignore": b"*\n",
            "NOTICE.txt": (_NOTICE + "".join(listing)).encode(),
            MANIFEST: json.dumps(manifest, indent=2).encode(),
        }

    def _libraries(self) -> dict[str, Contents]:
        bundles: dict[str, Contents] = {}
        for wheel in WHEELS:
            files = self._fetcher.files(wheel)
            kept = {name: files[name] for name in files if not _UNUSED.search(name)}
            bundles.setdefault(wheel.bundle, {}).update(kept)
        return bundles

    def _packed(self, name: str, sources: Contents) -> bytes:
        """A cache entry opens with a checksum of what it was made from and what it holds."""
        key = (PYODIDE.integrity + fingerprint(sources)).encode()
        entry = recall(f"{name}.bundle") or b""
        if entry[:32] == hashlib.sha256(key + entry[32:]).digest():
            return entry[32:]
        if not self.why_slow:
            self._fetcher.say(f"Compiling {name}...")
            try:
                packed = gzip.compress(zipped(self._compiler.compiled(sources)), 6, mtime=0)
                remember(f"{name}.bundle", hashlib.sha256(key + packed).digest() + packed)
                return packed
            except Unavailable as why:
                self.why_slow = str(why)
        return gzip.compress(zipped(sources), 6, mtime=0)


_NOTICE = """\
Written by `methodic runtime`, from these packages of npm and PyPI. Each keeps its own licence.
Pyodide is under the Mozilla Public License 2.0, and holds Python, which is under the PSF License.
The other licences are in the folder codemirror, and in the gzipped zip files of the folder python.

"""
