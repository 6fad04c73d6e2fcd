"""Changes an output folder as a whole, even if the command is killed or another runs beside it.

No system renames many files in one step. So a second process does the writing, out of reach of
whatever stops the command. If the command ends before the first rename, that process removes its
drafts. After the first rename, it finishes.
"""

import contextlib
import os
import pickle
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from methodic.diagnostics.failure import Failure
from methodic.project.locking import locked
from methodic.project.writing import Changes, replace_files

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import work; work()"


class _WriterLost(Exception):
    pass


def update(out: Path, plan: Callable[[], Changes]) -> None:
    """Make the changes that `plan` gives. It is called while no other build can write there."""
    try:
        _through_writer(out, plan)
    except _WriterLost:
        with locked(out):
            write(out, plan())


def write(out: Path, changes: Changes, when_drafted: Callable[[], None] = lambda: None) -> None:
    """Make the changes in this process, without taking the lock."""
    replace_files(changes, when_drafted)
    for path, content in changes.items():
        with contextlib.suppress(OSError):
            # Python would reuse its bytecode for a module with the same size and time.
            for compiled in path.parent.glob(f"__pycache__/{path.stem}.*.pyc"):
                compiled.unlink()
        # `generated`, `site` and the folders above them are the user's.
        folders = [out / inner for inner in path.relative_to(out).parents[:-2]]
        for place in folders if content is None else (path, *folders):
            with contextlib.suppress(OSError):
                (_remove_if_empty if content is None else _fix_letter_case)(place)


def _remove_if_empty(folder: Path) -> None:
    if set(os.listdir(folder)) <= {"__pycache__"}:
        shutil.rmtree(folder)


def _fix_letter_case(path: Path) -> None:
    """Python will not import `pump` from `Pump.py`, even on a disk that ignores letter case."""
    names = os.listdir(path.parent)
    for name in names if path.name not in names else ():
        if name.lower() == path.name.lower():
            path.with_name(name).rename(path)


def _through_writer(out: Path, plan: Callable[[], Changes]) -> None:
    # `-I` keeps the Python files of the author's folder from being imported.
    python = [sys.executable, "-I", "-S", "-B", "-X", f"utf8={sys.flags.utf8_mode}"]
    try:
        writer = subprocess.Popen(
            [*python, "-c", _START, str(Path(__file__).parents[2]), *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError:
        raise _WriterLost from None
    try:
        try:
            _ask(writer, out)
        except KeyboardInterrupt:
            writer.kill()  # It is only waiting for another build.
            raise
        _ask(writer, dict(plan()))
        _ask(writer, "rename")
    finally:
        writer.communicate()


def _ask(writer: "subprocess.Popen[bytes]", request: object) -> None:
    assert writer.stdin and writer.stdout
    try:
        writer.stdin.write(pickle.dumps(request))
        writer.stdin.flush()
        failure = pickle.load(writer.stdout)
    except (OSError, EOFError, pickle.PickleError):
        raise _WriterLost from None
    if failure:
        raise failure


def work() -> None:
    """The writer. It takes the lock, drafts the files and renames them, each when it is told."""

    def answer(failure: Failure | None = None) -> None:
        os.write(sys.stdout.fileno(), pickle.dumps(failure))

    def next_order() -> Any:
        answer()
        return pickle.load(sys.stdin.buffer)

    # A pipe that is closed means that the command has ended, and nobody is left to tell.
    with contextlib.suppress(OSError, EOFError, pickle.PickleError):
        try:
            with locked(out := pickle.load(sys.stdin.buffer)):
                write(out, next_order(), when_drafted=next_order)
            answer()
        except Failure as failure:
            answer(failure)
