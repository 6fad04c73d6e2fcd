"""Gives a pinned package's content, from the cache or its registry, once its hash is checked."""

import contextlib
import io
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from methodic.diagnostics.failure import Failure
from methodic.project.browser_runtime import npm
from methodic.project.browser_runtime.packages import PYTHON, Package, Tarball, Wheel
from methodic.project.cache import cache_folder
from methodic.project.writing import write_file

Contents = dict[str, bytes]
"""Files by their paths."""


@dataclass(frozen=True)
class Fetcher:
    project: Path
    say: Callable[[str], None]

    def files(self, package: Package) -> Contents:
        content = self._content(package)
        if isinstance(package, Wheel):
            return unzipped(content)
        with tarfile.open(fileobj=io.BytesIO(content)) as tarball:
            members = ((each.name, tarball.extractfile(each)) for each in tarball)
            return {name.partition("/")[2]: file.read() for name, file in members if file}

    def _content(self, package: Package) -> bytes:
        if (content := recall(package.file)) and package.matches(content):
            return content
        self.say(f"Fetching {package.name} {package.version}...")
        is_npm = isinstance(package, Tarball)
        content = (
            npm.download(package, self.project) if isinstance(package, Tarball) else _pip(package)
        )
        if not package.matches(content):
            raise Failure(
                f"what the registry sent for {package.name} {package.version} does not have the "
                "hash that methodic expects, so nothing was changed. Try again. If it happens "
                f"again, tell whoever keeps the registry in your {'npm' if is_npm else 'pip'} "
                "settings."
            )
        remember(package.file, content)
        return content


def unzipped(content: bytes) -> Contents:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name[-1] != "/"}


def recall(name: str) -> bytes | None:
    try:
        return (cache_folder() / "runtime" / name).read_bytes()
    except OSError:
        return None


def remember(name: str, content: bytes) -> None:
    # A cache that cannot be written costs time, and nothing else.
    with contextlib.suppress(OSError, Failure):
        cache_folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        write_file(cache_folder() / "runtime" / name, content)


def _pip(wheel: Wheel) -> bytes:
    """pip knows the user's registries, certificates and proxies. It runs nothing from a wheel."""
    with tempfile.TemporaryDirectory(prefix="methodic-") as folder:
        command = [
            *(sys.executable, "-I", "-m", "pip", "download", f"{wheel.name}=={wheel.version}"),
            *("--quiet", "--no-input", "--disable-pip-version-check", "--dest", folder),
            *("--no-deps", "--only-binary=:all:", "--platform", wheel.platform),
            *("--python-version", PYTHON, "--implementation", "cp"),
            *("--abi", f"cp{PYTHON.replace('.', '')}"),
        ]
        done = subprocess.run(command, capture_output=True, text=True, errors="replace")
        if found := next(Path(folder).glob("*.whl"), None):
            return found.read_bytes()
    cause = (done.stderr.strip().splitlines() or ["it gave no file"])[-1].removeprefix("ERROR: ")
    raise Failure(
        f"pip could not fetch {wheel.name} {wheel.version} ({cause}), so nothing was changed. "
        "Check the connection. To use a mirror, run `pip config set global.index-url ADDRESS`."
    )
