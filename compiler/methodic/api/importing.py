"""Imports a workbook as a spec."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from methodic.api.errors import public
from methodic.api.inputs import PathLike, path_text
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.render import printable
from methodic.project.imports import earlier_import, write_import
from methodic.project.office import as_xlsx
from methodic.tools.workbook_import import summary
from methodic.tools.workbook_import.excel.opening import other_format, refuse_size
from methodic.tools.workbook_import.stage import Finding, ImportedCell, import_book

_MOST_SHOWN = 30


@dataclass(frozen=True, repr=False)
class Import:
    """What became of a workbook. It prints as the command's summary."""

    spec: Path
    cells: list[ImportedCell]
    findings: list[Finding]
    rows: int
    units: dict[str, int]

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        cells = [
            {k: v for k, v in own._asdict().items() if v is not None or k in ("row", "index")}
            for own in self.cells
        ]
        findings = [own._asdict() for own in self.findings]
        return {"spec": str(self.spec), "cells": cells, "findings": findings, "units": self.units}

    def __repr__(self) -> str:
        return "\n".join(map(printable, self._lines()))

    def _lines(self) -> Iterator[str]:
        yield from summary.totals(str(self.spec), self.rows, self.cells, self.units)
        yield from _listing("Frozen", summary.frozen_cells(self.cells))
        yield from _listing("Findings", list(map(summary.finding_line, self.findings)))


def _listing(title: str, lines: list[str]) -> Iterator[str]:
    if lines:
        yield from ("", f"{title}:", *(f"  {line}" for line in lines[:_MOST_SHOWN]))
    if len(lines) > _MOST_SHOWN:
        yield f"  and {len(lines) - _MOST_SHOWN:,} more, which the JSON lists."


@public
def import_workbook(
    book: PathLike,
    out: PathLike,
    *,
    earlier: PathLike | None = None,
    on_progress: Callable[[str, int, int | None], None] | None = None,
) -> Import:
    """Write a workbook as a spec, in the folder `out`.

    Rows keep the names that they have in the import in the folder `earlier`, or else in `out`.
    `on_progress` gets a step's name, how much of it is done, and of how much if that is known.
    """
    source, folder = Path(path_text(book)), Path(path_text(out))
    if not source.is_file():
        raise Failure(f"there is no file {source}.", 2)
    if folder.exists() and not folder.is_dir():
        raise Failure(f"{folder} is not a folder. Name a folder for the spec.", 2)
    place = Path(path_text(earlier)) if earlier else folder
    before = earlier_import(place.parent if place.is_file() else place)
    if earlier and not before:
        raise Failure(f"{place} holds no import. Name the folder that the earlier one went to.", 2)
    refuse_size(source.stat().st_size)
    content = source.read_bytes()
    if suffix := other_format(content):
        content = as_xlsx(content, suffix)
    rows, name = (before.rows, before.spec) if before else ([], "")
    imported = import_book(content, source.name, rows, on_progress or (lambda *_: None), name)
    root = next(iter(imported.files))
    write_import(folder, imported, Path(root).stem)
    units = {kind: imported.units.get(kind, 0) for kind in summary.UNITS}
    return Import(folder / root, imported.cells, imported.findings, imported.size, units)
