"""Opens a spec for computing, from a cache when nothing that it read has changed."""

import contextlib
import hashlib
import marshal
import os
import pickle
import sys
from pathlib import Path

from methodic.commands.disk import Disk
from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics.wording import counted
from methodic.running.calculator import Calculator


def open_spec(spec: str) -> Calculator:
    """The spec's calculator. A spec that has errors, other than in its examples, is refused."""
    entry = _cache_folder() / _digest(repr((spec, os.getcwd(), sys.version, _compiler())).encode())
    calculator, failing = _recall(entry) or _compile(spec, entry)
    if failing:
        say(f"warning: this spec fails {counted(failing, 'example')}. See `methodic check {spec}`.")
    return calculator


def _compile(spec: str, entry: Path) -> tuple[Calculator, int]:
    from methodic import driver
    from methodic.commands.locate import locate

    disk = Disk()
    compilation = driver.check(locate(spec, disk), disk, thorough=False)
    calculator = compilation.calculator
    if calculator is None:
        report(d for d in compilation.diagnostics if d.severity == "error")
        raise Failure(f"{compilation.path} has errors, so nothing was computed.")
    if compilation.is_library:
        raise Failure(f"{compilation.path} is a library. It has no rows to compute.")
    failing = sum(bool(outcome.diagnostics) for outcome in compilation.outcomes)
    read = {path: content and _digest(content) for path, content in disk.seen.items()}
    with contextlib.suppress(OSError):
        entry.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        draft = entry.with_suffix(f".{os.getpid()}")
        code = marshal.dumps(dict(calculator.code))
        draft.write_bytes(
            pickle.dumps((read, disk.listed)) + pickle.dumps((calculator.program, code, failing))
        )
        draft.replace(entry)
    return calculator, failing


def _recall(entry: Path) -> tuple[Calculator, int] | None:
    disk = Disk()
    try:
        with entry.open("rb") as file:
            read, listed = pickle.load(file)
            now = {path: (content := disk.read(path)) and _digest(content) for path in read}
            if now != read or any(disk.names(folder) != names for folder, names in listed.items()):
                return None
            program, code, failing = pickle.load(file)
        return Calculator(program, marshal.loads(code)), failing
    except Exception:
        # A cache that is missing or damaged costs time, and nothing else.
        return None


def _cache_folder() -> Path:
    if own := os.environ.get("METHODIC_CACHE"):
        return Path(own)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache")) / "methodic"


def _compiler() -> list[tuple[str, int, int]]:
    """What tells this copy of the compiler from any other."""
    stamps = []
    for folder, inner, names in os.walk(Path(__file__).parents[1]):
        inner[:] = sorted(name for name in inner if name not in ("__pycache__", "specs"))
        for path in (os.path.join(folder, name) for name in sorted(names)):
            status = os.stat(path)
            stamps.append((path, status.st_size, status.st_mtime_ns))
    return stamps


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
