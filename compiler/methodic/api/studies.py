"""The result of a what-if study."""

from __future__ import annotations

import importlib
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from methodic.api.errors import public
from methodic.api.inputs import PathLike, path_text
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.render import printable
from methodic.lower.program import Program
from methodic.project.writing import refuse_output, write_file

if TYPE_CHECKING:
    from methodic.tools.studies import Report


class Study:
    """What `sweep`, `rank`, `sample` or `seek` found. It shows as the command's table."""

    def __init__(self, report: Report, program: Program, sources: Iterable[str]) -> None:
        self._report, self._program, self._sources = report, program, sources
        self.notes: list[str] = list(report.notes())

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        return {"methodology": self._program.name, **self._report.json()}

    def to_pandas(self) -> Any:
        """What the command prints with `--format csv`, as a frame."""
        return importlib.import_module("pandas").DataFrame(self._columns())

    def to_polars(self) -> Any:
        """The same for Polars. A column of both numbers and options becomes text."""
        return importlib.import_module("polars").DataFrame(self._columns(), strict=False)

    @public
    def plot(self, path: PathLike) -> None:
        """Write a plot as a .png, .svg or .pdf file."""
        from methodic.tools.studies.plots import picture

        file = Path(path_text(path))
        if file.suffix.lower() not in (".png", ".svg", ".pdf"):
            raise Failure(f"a plot's name must end in .png, .svg or .pdf, not like {file}.", 2)
        refuse_output(file, self._sources)
        write_file(file, picture(self._report, self._program.root.title, file.suffix.lower()[1:]))

    def __repr__(self) -> str:
        notes = "\n".join(map(printable, self.notes))
        return f"{self._report.text()}\n\n{notes}".rstrip()

    def _columns(self) -> dict[str, list[Any]]:
        columns: dict[str, list[Any]] = {}
        for heading, *cells in zip(*self._report.lines(), strict=True):
            # A row may be named `error`, like the column that follows it.
            columns[f"{heading}{'_' * (heading in columns)}"] = cells
        return columns
