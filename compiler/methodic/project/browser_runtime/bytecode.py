"""Compiles Python for the browser ahead of time, which spares each visitor many seconds.

Bytecode belongs to one version of Python, so Pyodide itself must compile it. Deno runs it.
"""

import io
import os
import subprocess
import zipfile
from functools import cached_property
from importlib.resources import files
from pathlib import Path

from methodic.diagnostics.failure import Failure
from methodic.project.browser_runtime.fetching import Contents, Fetcher, unzipped
from methodic.project.browser_runtime.packages import PYODIDE, deno

SCRIPT = (files(__package__) / "bytecode.mjs").read_bytes()
_SECONDS = 900


class Unavailable(Exception):
    """Bytecode cannot be made on this machine."""


class BytecodeCompiler:
    def __init__(self, fetcher: Fetcher, scratch: Path) -> None:
        self._fetcher, self._scratch = fetcher, scratch

    def compiled(self, sources: Contents) -> Contents:
        """The same files, with a `.pyc` in place of each module."""
        (self._scratch / "sources.zip").write_bytes(zipped(sources))
        command = [self._deno, "run", "--no-config", "--allow-read=.", "--allow-write=."]
        settings = {"DENO_DIR": str(self._scratch / "cache"), "DENO_NO_UPDATE_CHECK": "1"}
        try:
            subprocess.run(
                [*command, "--allow-env", "bytecode.mjs"],
                cwd=self._scratch,
                env=os.environ | settings | {"NO_COLOR": "1"},
                capture_output=True,
                timeout=_SECONDS,
                check=True,
            )
        except (OSError, subprocess.SubprocessError) as error:
            said = (getattr(error, "stderr", b"") or b"").decode(errors="replace").strip()
            cause = said.partition("\n")[0] or error
            raise Unavailable(f"Deno did not run here ({cause})") from None
        return unzipped((self._scratch / "compiled.zip").read_bytes())

    @cached_property
    def _deno(self) -> str:
        if not (wheel := deno()):
            raise Unavailable("Deno has no build for this kind of machine")
        try:
            programs = self._fetcher.files(wheel)
        except Failure as failure:
            raise Unavailable(str(failure).partition(", so nothing")[0]) from None
        name = next(name for name in programs if Path(name).parent.name == "scripts")
        (program := self._scratch / Path(name).name).write_bytes(programs[name])
        program.chmod(0o700)
        for name, content in (self._fetcher.files(PYODIDE) | {"bytecode.mjs": SCRIPT}).items():
            (self._scratch / name).write_bytes(content)
        return str(program)


def zipped(contents: Contents) -> bytes:
    """Uncompressed, and the same on every run."""
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name in sorted(contents):
            archive.writestr(zipfile.ZipInfo(name), contents[name])
    return buffer.getvalue()
