"""Puts a filled table in its file, or on standard output: whole, or not at all."""

import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from methodic.commands.terminal import Failure, goes_to_new_file
from methodic.diagnostics.wording import listed
from methodic.project.writing import drafting, naming
from methodic.tools.batch.writing import SUFFIXES


def refuse_table_output(output: Path, inputs: dict[str, str | None]) -> None:
    """Stop before the work, and not after it. `inputs` has each file that is read, by its role."""
    if output.suffix.lower() not in SUFFIXES:
        raise Failure(f"{output} must end in {listed(SUFFIXES, 'or')}.", status=2)
    if not output.parent.is_dir():
        raise Failure(f"there is no folder {output.parent} to write in.")
    if not output.is_file():
        return
    for role, path in inputs.items():
        if path and _is_same(output, path):
            raise Failure(f"{output} is the {role} itself. Write the results to another file.", 2)
    try:
        output.open("r+b").close()
    except PermissionError:
        raise Failure(
            f"{output} cannot be written, as it is open in another program, or is protected. "
            "Close it, and try again."
        ) from None


def put_table(path: Path | None, write: Callable[[Path, str, bool], None]) -> None:
    """`write` takes an empty file, its format, and whether a spreadsheet program may open it."""
    if path:
        with drafting(path) as draft, naming(path):
            write(draft, path.suffix.lower(), True)
        return
    with tempfile.TemporaryDirectory() as folder:
        with naming(draft := Path(folder, "results.csv")):
            write(draft, ".csv", goes_to_new_file())
        sys.stdout.flush()
        with draft.open("rb") as file:
            shutil.copyfileobj(file, sys.stdout.buffer)


def _is_same(output: Path, path: str) -> bool:
    try:
        return os.path.samestat(output.stat(), os.fstat(0) if path == "-" else os.stat(path))
    except OSError:
        return False
