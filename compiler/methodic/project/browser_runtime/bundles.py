"""Packs Pyodide, the compiler and its libraries into the downloads that the editor makes.

Each is compressed here, since a static host may not compress, and named by its content, so that a
browser's cache never gives an old one.
"""

import gzip
import hashlib
import json
import re
from importlib.metadata import version
from pathlib import Path

from methodic.project.browser_runtime import codemirror
from methodic.project.browser_runtime.bytecode import (
    SCRIPT,
    BytecodeCompiler,
    Unavailable,
    zipped,
)
from methodic.project.browser_runtime.fetching import Contents, Fetcher, recall, remember, unzipped
from methodic.project.browser_runtime.fingerprint import MANIFEST, compiler_files, fingerprint
from methodic.project.browser_runtime.packages import CODEMIRROR, PYODIDE, WHEELS, Package
from methodic.project.checksums import stored_checksum, with_checksum
from methodic.project.editing.publishing import editor_files
from methodic.project.outputs import DOCS
from methodic.targets.pages import assets
from methodic.targets.pages.links import ASSETS

_UNUSED = re.compile(r"/(tests|benchmarks|include|f2py|bin)/|\.(pyi|pyd|c|h|a|pxd)$|/RECORD$")
_PYODIDE = {"loader": "pyodide.mjs", "module": "pyodide.asm.mjs", "wasm": "pyodide.asm.wasm"}
_SELDOM_USED = {
    "_pydatetime", "_pydecimal", "_pyio", "_pyrepl", "argparse", "bdb", "configparser", "ctypes",
    "dbm", "doctest", "ftplib", "http", "imaplib", "mailbox", "multiprocessing",
    "optparse", "pdb", "pickletools", "plistlib", "poplib", "profile", "pstats", "pydoc",
    "pydoc_data", "smtplib", "socketserver", "sqlite3", "tarfile", "trace", "unittest", "wave",
    "wsgiref", "xmlrpc",
}  # fmt: skip
"""The parts of Python's own library that the first result does not wait for."""


class Bundler:
    def __init__(self, fetcher: Fetcher, scratch: Path) -> None:
        self._fetcher, self._compiler = fetcher, BytecodeCompiler(fetcher, scratch)
        self.why_slow = ""
        """Why there is no bytecode, if there is none."""

    def runtime(self) -> Contents:
        """Every file of the runtime's folder."""
        written = {f"codemirror/{n}": c for n, c in codemirror.modules(self._fetcher).items()}

        def add(name: str, content: bytes) -> dict[str, object]:
            path = f"python/{name}-{hashlib.sha256(content).hexdigest()[:12]}.bin"
            written[path] = content
            return {"path": path, "size": len(content)}

        pyodide, own, later = self._fetcher.files(PYODIDE), compiler_files(), self._libraries()
        stdlib = unzipped(pyodide["python_stdlib.zip"])
        seldom = [name for name in stdlib if _module(name) in _SELDOM_USED]
        later["stdlib_rest"] = {name: stdlib.pop(name) for name in seldom}
        first = {"stdlib": stdlib, "libraries": later.pop("start"), "compiler": own}
        start = {name: self._packed(name, files) for name, files in first.items()}
        start |= {name: gzip.compress(pyodide[file], mtime=0) for name, file in _PYODIDE.items()}
        manifest = {
            "version": version("methodic"),
            "compiler": fingerprint(own),
            "scripts": _script_checksums(),
            "pyodide": json.loads(pyodide["pyodide-lock.json"])["info"],
            "start": {name: add(name, content) for name, content in start.items()},
            "on_demand": {
                name: add(name, self._packed(name, files))
                | {"modules": sorted(filter(str.isidentifier, {*map(_module, files)}))}
                for name, files in later.items()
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
        key = (PYODIDE.integrity + fingerprint(sources)).encode() + SCRIPT
        # The compiler changes often, so only its latest bundle is kept.
        file = name if name == "compiler" else f"{name}-{hashlib.sha256(key).hexdigest()[:12]}"
        entry = recall(file) or b""
        if entry[:32] == hashlib.sha256(key + entry[32:]).digest():
            return entry[32:]
        if not self.why_slow:
            self._fetcher.say(f"Compiling {name}...")
            try:
                packed = gzip.compress(zipped(self._compiler.compiled(sources)), 6, mtime=0)
                remember(file, hashlib.sha256(key + packed).digest() + packed)
                return packed
            except Unavailable as why:
                self.why_slow = str(why)
        return gzip.compress(zipped(sources), 6, mtime=0)


def _script_checksums() -> dict[str, str]:
    """Those of a site that this compiler builds. A browser compares them with its site's own."""
    texts = {f"{ASSETS}/{name}": text for name, text in assets.shared().items()} | editor_files()
    scripts = ((path, text) for path, text in texts.items() if path.endswith("js"))
    built = {path: with_checksum(DOCS + path, text.encode()) for path, text in scripts}
    return {name: (stored_checksum(own) or b"").decode() for name, own in built.items()}


def _module(path: str) -> str:
    return path.partition("/")[0].removesuffix(".py")


_NOTICE = """\
Written by `methodic runtime`, from these packages of npm and PyPI. Each keeps its own licence.
Pyodide is under the Mozilla Public License 2.0, and holds Python, which is under the PSF License.
The other licences are in the folder codemirror, and in the gzipped zip files of the folder python.

"""
