"""The release as a baseline for benchmarks, and this checkout run in the same way beside it.

with compilers() as (release, current):
    before, after = interleaved(lambda compiler: compiler.run("check", "cuecost").cpu,
                                release, current)
"""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

RELEASE = "9bb5362"
ROOT = Path(__file__).resolve().parents[2]


class Run(NamedTuple):
    status: int
    out: str
    err: str
    wall: float
    cpu: float
    """Both in seconds."""
    megabytes: float


class Compiler(NamedTuple):
    root: Path
    scratch: Path

    def environment(self, cache=None):
        """For a process that is to import this compiler and its generated modules.

        Python keeps its bytecode, as it does for an installed package. Without `cache`, methodic's
        own cache is a new, empty folder.
        """
        return os.environ | {
            "PYTHONPATH": os.pathsep.join(str(self.root / f) for f in ("compiler", "generated")),
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPYCACHEPREFIX": str(self.scratch / "bytecode"),
            "METHODIC_CACHE": str(cache or tempfile.mkdtemp(dir=self.scratch)),
        }

    def run(self, *words, cwd=None, cache=None):
        """Run `methodic` in a new process."""
        return self.python("-m", "methodic", *words, cwd=cwd, cache=cache)

    def python(self, *words, cwd=None, cache=None):
        command, environment = [sys.executable, *map(str, words)], self.environment(cache)
        with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
            start = time.perf_counter()
            child = subprocess.Popen(
                command, cwd=cwd or self.scratch, env=environment, stdout=out, stderr=err
            )
            _, status, usage = os.wait4(child.pid, 0)
            wall = time.perf_counter() - start
            child.returncode = os.waitstatus_to_exitcode(status)
            out.seek(0)
            err.seek(0)
            texts = out.read().decode(), err.read().decode()
        cpu = usage.ru_utime + usage.ru_stime
        return Run(child.returncode, *texts, wall, cpu, usage.ru_maxrss / 1024)


@contextmanager
def compilers():
    """The release, unpacked from git into a temporary folder, and this checkout."""
    command = ["git", "archive", RELEASE, "compiler", "generated", "specs"]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(scratch / "release", filter="data")
        yield Compiler(scratch / "release", scratch), Compiler(ROOT, scratch)


def interleaved(measure, *subjects, rounds=5):
    """Each subject's least figure. They take turns, so that a busy machine slows them alike.

    A first round, in which Python compiles its bytecode, is not counted.
    """
    figures = [[measure(subject) for subject in subjects] for _ in range(rounds + 1)]
    return [min(own) for own in zip(*figures[1:], strict=True)]
