"""What a study found: its tables and plots, to look at or to write to a folder."""

from __future__ import annotations

import contextlib
import json
import os
import re
import shutil
import weakref
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import IO, Any

import polars as pl

from methodic.api.errors import public
from methodic.api.inputs import PathLike, path_text
from methodic.api.outputs import SUFFIXES, refuse_table_output
from methodic.api.views import PLOT_FORMATS, View, plotted
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.document.text import Printout
from methodic.project.writing import drafting, naming, refuse_output
from methodic.tools.batch.record import as_json
from methodic.tools.batch.study.running import Findings
from methodic.tools.batch.study.spill import OutputTable
from methodic.tools.batch.writing import write_table

FORMATS = tuple(own[1:] for own in SUFFIXES)
_RECORD = "record.json"


class FleetStudy(View):
    """What `study` found. Each table is a Polars DataFrame, or None if the study has no such."""

    def __init__(
        self,
        findings: Findings,
        record: dict[str, Any],
        notes: list[str],
        decimal: str,
        sources: Mapping[str, str | IO[bytes]],
        folder: str,
    ) -> None:
        super().__init__(partial(_summary, findings), findings.tally.lines())
        self._findings, self._decimal, self._sources = findings, decimal, sources
        # The long tables are on the disk for as long as this object lives.
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        self.record, self.reading_notes = record, notes
        self.rows, self.refused = findings.tally.rows, findings.tally.refused

    @property
    def units(self) -> pl.DataFrame:
        """The table's own rows, each with its chosen option and that option's results."""
        return self._findings.tables["units"].whole()

    @property
    def options(self) -> pl.DataFrame:
        """Every option at every unit, with its `status`."""
        return self._findings.tables["options"].whole()

    @property
    def totals(self) -> pl.DataFrame:
        return self._findings.tables["totals"].whole()

    @property
    def summary(self) -> pl.DataFrame:
        """The totals by option, and last those of all the units."""
        return self._findings.tables["summary"].whole()

    @property
    def curve(self) -> pl.DataFrame | None:
        return self._table("curve")

    @property
    def uncertainty(self) -> pl.DataFrame | None:
        return self._table("uncertainty")

    @property
    def uncertainty_by_group(self) -> pl.DataFrame | None:
        return self._table("uncertainty_by_group")

    @property
    def draws(self) -> pl.DataFrame | None:
        return self._table("draws")

    @public
    def plot(self, name: str = "curve", path: PathLike | None = None) -> bytes | None:
        """Write `curve`, `totals` or `uncertainty` to a file. With no path, give a PNG to show."""
        from methodic.tools.batch.study.plots import plots_of

        if name not in (plots := plots_of(self._findings)):
            raise Failure(f"the study has no plot `{name}`. It has {listed(plots) or 'none'}.", 2)
        return plotted(plots[name], path)

    @public
    def write(
        self, folder: PathLike, *, format: str = "csv", plots: str | None = "png"
    ) -> list[Path]:
        """Write every table and plot, and `record.json`; or after a failure none of them."""
        place, tables = Path(path_text(folder)), self._findings.tables
        refuse_folder(place, format, plots)
        contents = {place / f"{name}.{plots}": own for name, own in self._pictures(plots)}
        paths = {place / f"{name}.{format}": table for name, table in tables.items()}
        names = [path.name for path in (*paths, *contents)]
        contents[place / _RECORD] = as_json(self.record | {"files": names}).encode()
        read = [
            own for own in self._sources.values() if isinstance(own, str) and os.path.exists(own)
        ]
        for path in (path for path in (*paths, *contents) if path.exists()):
            refuse_output(path)
            if path.suffix in SUFFIXES:
                refuse_table_output(path, self._sources)
        stale = [own for own in _earlier_files(place) if own.name not in names]
        with contextlib.ExitStack() as stack:
            for path, content in contents.items():
                draft = stack.enter_context(drafting(path))
                with naming(path):
                    draft.write_bytes(content)
            drafts = [stack.enter_context(drafting(path)) for path in paths]
            with ThreadPoolExecutor(2) as pool:
                list(pool.map(self._write_table, paths, paths.values(), drafts))
        for path in (own for own in stale if not any(map(own.samefile, read))):
            with contextlib.suppress(OSError):
                path.unlink()
        return [*paths, *contents]

    def _write_table(self, path: Path, table: OutputTable, draft: Path) -> None:
        with naming(path):
            write_table(
                table.headings, table.blocks(), self._decimal, draft, path.suffix, self.record
            )

    def _table(self, name: str) -> pl.DataFrame | None:
        return table.whole() if (table := self._findings.tables.get(name)) else None

    def _pictures(self, kind: str | None) -> Iterator[tuple[str, bytes]]:
        if kind:
            from methodic.tools.batch.study.plots import plots_of

            yield from ((name, draw(kind)) for name, draw in plots_of(self._findings).items())


def refuse_folder(folder: Path, format: str, plots: str | None) -> None:
    """The command calls this before the work."""
    if format not in FORMATS:
        raise Failure(f"the format must be {listed(FORMATS, 'or')}.", 2)
    if plots and plots not in PLOT_FORMATS:
        raise Failure(f"the format of plots must be {listed(PLOT_FORMATS, 'or')}.", 2)
    if folder.is_file() or (folder.suffix.lower() in SUFFIXES and not folder.is_dir()):
        raise Failure(f"a study writes several files, so name a folder, and not {folder}.", 2)


def _earlier_files(folder: Path) -> list[Path]:
    """What the last study wrote here, which could otherwise be taken for part of this one."""
    pattern = r"(units|options|totals|summary|curve|draws|uncertainty(_by_group)?)\.[a-z]+"
    try:
        names = json.loads((folder / _RECORD).read_bytes())["files"]
        return [folder / n for n in names if re.fullmatch(pattern, n) and (folder / n).is_file()]
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _summary(findings: Findings) -> Printout:
    tables = findings.tables
    summary = tables["summary"].whole().drop("computed", "refused", "unqualified")
    # The last line but one is for the units with no option.
    summary = summary.filter((pl.col("units") > 0) | (pl.int_range(pl.len()) != pl.len() - 2))
    printout = _printout(findings.title, summary)
    if "uncertainty" not in tables:
        return printout
    spread, count = tables["uncertainty"].whole(), tables["draws"].whole().height
    if (spread["draws"] == count).all():
        return printout._replace(following=[_printout("", spread.drop("draws"))])
    title = f"Not all of the {count:,} draws could be used, so these may understate the spread."
    return printout._replace(following=[_printout(title, spread)])


def _printout(title: str, frame: pl.DataFrame) -> Printout:
    def cell(value: Any) -> str:
        if isinstance(value, str) or value is None:
            return value or ""
        return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"

    headings = [own.replace(" [", "\n[") for own in frame.columns]
    lines = [list(map(cell, line)) for line in frame.iter_rows()]
    return Printout(title, [headings, *lines], range(1, frame.width))
