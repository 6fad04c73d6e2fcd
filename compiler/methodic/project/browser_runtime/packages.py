"""The pinned packages, as `packages.toml` lists them."""

import base64
import hashlib
import platform
import sys
import tomllib
from dataclasses import dataclass
from importlib.resources import files


@dataclass(frozen=True)
class Tarball:
    """A package of npm."""

    name: str
    version: str
    integrity: str
    module: str = ""

    @property
    def file(self) -> str:
        return f"{self.name.lstrip('@').replace('/', '-')}-{self.version}.tgz"

    def matches(self, content: bytes) -> bool:
        digest = base64.b64encode(hashlib.sha512(content).digest()).decode()
        return self.integrity == f"sha512-{digest}"


@dataclass(frozen=True)
class Wheel:
    file: str
    sha256: str
    bundle: str = ""

    @property
    def name(self) -> str:
        return self.file.split("-")[0]

    @property
    def version(self) -> str:
        return self.file.split("-")[1]

    @property
    def platform(self) -> str:
        return self.file.removesuffix(".whl").split("-")[-1]

    def matches(self, content: bytes) -> bool:
        return self.sha256 == hashlib.sha256(content).hexdigest()


Package = Tarball | Wheel

_PINS = tomllib.loads((files(__package__) / "packages.toml").read_text(encoding="utf-8"))

PYODIDE = Tarball("pyodide", **_PINS["npm"]["pyodide"])
PYTHON = "3.14"
"""The version that Pyodide runs."""
CODEMIRROR = [Tarball(name, **pin) for name, pin in _PINS["npm"].items() if "module" in pin]
WHEELS = [Wheel(**pin) for pin in _PINS["wheels"]]


def deno() -> Wheel | None:
    """The build for this machine, if there is one."""
    pin = _PINS["deno"].get(f"{sys.platform}-{platform.machine().lower()}")
    return Wheel(**pin) if pin else None
