"""The tables that the API gives: a worksheet, the lists over a set, or a what-if study."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from methodic.api.errors import public
from methodic.api.inputs import PathLike, path_text
from methodic.diagnostics.failure import Failure
from methodic.document.html import as_html
from methodic.document.text import Printout, aligned, as_text
from methodic.project.writing import refuse_output, write_file

if TYPE_CHECKING:
    from methodic.tools.studies.base import Report

PLOT_FORMATS = ("png", "svg", "pdf")
_MOST_LINES = 200
"""A notebook shows no more of a table than this."""


class View:
    """A table and its notes, which show themselves in a terminal or a notebook."""

    def __init__(self, lay_out: Callable[[], Printout], notes: Iterable[str]) -> None:
        self._lay_out = lay_out
        self.notes = list(notes)

    @property
    def text(self) -> str:
        """The table without the notes."""
        return as_text(self._lay_out())

    def __repr__(self) -> str:
        return f"{self.text}\n\n{aligned(self.notes)}".rstrip()

    def _repr_html_(self) -> str:
        return as_html(self._lay_out(), self.notes)


class Table(View):
    """A table whose values can be taken further, with every digit."""

    def __init__(
        self,
        lay_out: Callable[[], Printout],
        notes: Iterable[str],
        lines: Callable[[], Iterable[Iterable[Any]]],
    ) -> None:
        super().__init__(lay_out, notes)
        self._lines = lines

    def to_rows(self) -> list[list[Any]]:
        """What the command prints with `--format csv`: the headings, and then each line."""
        return list(map(list, self._lines()))

    def to_pandas(self) -> Any:
        return importlib.import_module("pandas").DataFrame(self._columns())

    def to_polars(self) -> Any:
        """A column of both numbers and options becomes text."""
        return importlib.import_module("polars").DataFrame(self._columns(), strict=False)

    def _repr_html_(self) -> str:
        printout = self._lay_out()
        lines = list(printout.lines)
        if more := len(lines[_MOST_LINES + 1 :]):
            lines[-more:] = [f"And {more:,} more. For all of them, call .to_pandas()."]
        return as_html(printout._replace(lines=lines), self.notes)

    def _columns(self) -> dict[str, list[Any]]:
        columns: dict[str, list[Any]] = {}
        for heading, *cells in zip(*self._lines(), strict=True):
            # A row may be named `error`, like the column that follows it.
            columns[f"{heading}{'_' * (heading in columns)}"] = cells
        return columns


class Study(Table):
    """What `sweep`, `rank`, `sample` or `seek` found."""

    def __init__(self, report: Report, sources: Iterable[str]) -> None:
        super().__init__(report.printout, report.notes(), report.lines)
        self._report, self._program, self._sources = report, report.base.program, sources

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        return {"methodology": self._program.name, **self._report.json()}

    @public
    def draws(self) -> Table:
        """Each case of a sample: its inputs, its results, and why it was refused if it was."""
        from methodic.tools.studies.sample import Sample

        if not isinstance(sample := self._report, Sample):
            raise Failure("only a sample has draws.", 2)
        return Table(sample.draw_printout, self.notes, sample.draw_lines)

    @public
    def save(self, path: PathLike, *, draws: bool = False, record: bool = False) -> None:
        """Write the table, or a sample's `draws`, as `batch` writes its own, with its record."""
        from methodic.api.outputs import write_frame
        from methodic.tools.batch.record import spec_record

        report, file = self._report, Path(path_text(path))
        refuse_output(file, self._sources)
        if not (hasattr(report, "inputs") or hasattr(report, "effects")):
            raise Failure("`seek` has no table to save. Use its `to_dict`.", 2)
        inputs = getattr(report, "inputs", ())
        varied = [row.key for row in getattr(inputs, "rows", inputs)]
        kept = spec_record(self._program, report.base.settings, varied) | {"varied": varied}
        if hasattr(report, "seed"):
            kept |= {"drawn": list(getattr(report, "description", list)()), "seed": report.seed}
        write_frame(file, (self.draws() if draws else self).to_polars(), kept, beside=record)

    @public
    def plot(self, path: PathLike | None = None) -> bytes | None:
        """Write a .png, .svg or .pdf file. With no path, give a PNG that shows in a notebook."""
        from methodic.tools.studies.plots import picture

        return plotted(partial(picture, self._report), path, self._sources)


def plotted(
    draw: Callable[[str], bytes], path: PathLike | None, sources: Iterable[str] = ()
) -> bytes | None:
    """`draw` takes the kind of file. With no path, gives a PNG."""
    if path is None:
        return Picture(draw("png"))
    file = Path(path_text(path))
    if (kind := file.suffix.lower()[1:]) not in PLOT_FORMATS:
        raise Failure(f"a plot's name must end in .png, .svg or .pdf, not like {file}.", 2)
    refuse_output(file, sources)
    write_file(file, draw(kind))
    return None


class Picture(bytes):
    def _repr_png_(self) -> bytes:
        return bytes(self)

    def __repr__(self) -> str:
        return f"<a PNG picture of {len(self):,} bytes>"
