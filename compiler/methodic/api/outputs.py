"""Writes a table of results whole or not at all, with the record of what it was computed from."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator, Mapping
from importlib import import_module
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.project.writing import drafting, naming
from methodic.tools.batch.record import Record, as_json

if TYPE_CHECKING:
    import polars as pl

SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet", ".json")
KEEP_RECORD = (".xlsx", ".parquet")
"""The formats that hold their own record."""


def write_frame(path: Path, frame: pl.DataFrame, record: Record, beside: bool = False) -> None:
    """Write a frame in the format that its name says. With `beside`, the record gets a file too.

    `tools.batch.record.spec_record` makes most of a record. Add to it the `seed` of any draws.
    """
    from methodic.tools.batch.writing import frame_block, write_table

    refuse_table_output(path, {})
    record = signed(record)
    with writing_table(path, record if beside else None) as draft:
        write_table(frame.columns, [frame_block(frame, 0)], ".", draft, path.suffix.lower(), record)


def signed(record: Record) -> dict[str, Any]:
    """A whole record, which names its format and the version of methodic."""
    version = import_module("methodic").__version__
    start = {"format": "methodic-record", "format_version": 1, "methodic": version}
    return {**start, **record, "seed": record.get("seed")}


def record_path(output: Path) -> Path:
    return output.with_suffix(".record.json")


@contextlib.contextmanager
def writing_table(path: Path, beside: Record | None) -> Iterator[Path]:
    """A draft to fill. The record that is to stand `beside` it is written only if it is."""
    with contextlib.ExitStack() as stack:
        if beside is not None:
            draft = stack.enter_context(drafting(record_path(path)))
            with naming(record_path(path)):
                draft.write_bytes(as_json(beside).encode())
        with drafting(path) as draft, naming(path):
            yield draft


def refuse_table_output(output: Path, inputs: Mapping[str, str | IO[bytes]]) -> None:
    """Stop before the work, and not after it. `inputs` has each file that is read, by its role."""
    if output.suffix.lower() not in SUFFIXES:
        raise Failure(f"{output} must end in {listed(SUFFIXES, 'or')}.", 2)
    if not output.parent.is_dir():
        raise Failure(f"there is no folder {output.parent} to write in.")
    if not output.is_file():
        return
    for role, file in ((role, file) for role, file in inputs.items() if file):
        with contextlib.suppress(OSError):
            if os.path.samefile(output, file if isinstance(file, str) else file.fileno()):
                raise Failure(f"{output} is the {role} itself. Write to another file.", 2)
    try:
        output.open("r+b").close()
    except PermissionError:
        raise Failure(
            f"{output} cannot be written, as it is open in another program, or is protected. "
            "Close it, and try again."
        ) from None
