"""Runs a study over a table, and gives or writes its tables and plots."""

from __future__ import annotations

import contextlib
import json
import os
import re
import shutil
import tempfile
import weakref
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import IO, Any, Unpack

import polars as pl

from methodic.api.batch import refuse_unknown, refusing_os_errors, table_source
from methodic.api.errors import public
from methodic.api.frames import as_polars, is_frame
from methodic.api.inputs import PathLike, path_text
from methodic.api.loading import load
from methodic.api.model import Model
from methodic.api.outputs import SUFFIXES, refuse_table_output, signed
from methodic.api.views import PLOT_FORMATS, View, plotted
from methodic.api.workers import working
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.document.text import Printout
from methodic.project.disk import Disk
from methodic.project.writing import drafting, naming, refuse_output
from methodic.tools.batch.case_table import CaseTable
from methodic.tools.batch.files import reader_record, source_record
from methodic.tools.batch.frames import frame_table
from methodic.tools.batch.mapping import TableOptions
from methodic.tools.batch.mapping_files import MappingFile, read_files, with_extended
from methodic.tools.batch.read_file import open_table
from methodic.tools.batch.record import as_json
from methodic.tools.batch.study.plan import Plan, SpecName, read_plan
from methodic.tools.batch.study.reading import OptionReaders
from methodic.tools.batch.study.running import Findings, StudyRun
from methodic.tools.batch.study.spill import OutputTable
from methodic.tools.batch.study.uncertainty import Draws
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


@public
def study(
    study: PathLike | Mapping[str, Any],
    table: PathLike | IO[bytes] | Any,
    *,
    workers: Any = None,
    on_note: Callable[[str], object] | None = None,
    on_progress: Callable[[int, int | None], object] | None = None,
    **options: Unpack[TableOptions],
) -> FleetStudy:
    """Run a study's file, a shipped study or a dictionary like such a file, over a table.

    The table is a file, or a pandas or Polars DataFrame. `workers` is a Dask `Client`, the address
    of its scheduler, or an `Executor`. The options are those of `batch`, like `set={"A": 500}`.
    """
    refuse_unknown(options)
    if options.get("mapping"):
        raise Failure('a study names its own mapping, with a line like extends = "units.toml".', 2)
    notes, folder = list[str](), tempfile.mkdtemp(prefix="methodic-")

    def note(line: str) -> None:
        notes.append(line)
        if on_note:
            on_note(line)

    with refusing_os_errors(), contextlib.ExitStack() as stack:
        stack.push(partial(_remove_on_failure, folder))
        plan = _plan(study)
        loaded = {spec: _load(spec) for spec in dict.fromkeys(own.spec for own in plan.options)}
        models = [loaded[option.spec] for option in plan.options]
        reading = OptionReaders(plan, [own._program for own in models], options)
        opened = stack.enter_context(_opening(table, reading, options))
        readers = reading.readers(opened)
        for line in reading.notes(readers):
            note(line)
        draws = _draws(plan, models, note)
        calculators = [own._calculator for own in models]
        run = StudyRun(plan, calculators, readers, draws, Path(folder), note)
        findings = run.run(stack.enter_context(working(workers)), on_progress or (lambda *_: None))
        record = {
            **source_record(opened, options, plan.files),
            **({"study": study} if isinstance(study, Mapping) else {}),
            "options": {
                o.name: reader_record(r) for o, r in zip(plan.options, readers, strict=True)
            },
            "left_out": readers[0].left_out,
            "totals": {own.name: own.words for own in findings.totalled},
            "drawn": list(draws.words),
            "draws": draws.count,
            "method": draws.method,
            "seed": draws.seed,
        }
    if findings.curve and (words := findings.curve.left_out()):
        note(words[0].lower() + words[1:])
    sources = {} if is_frame(table) else {"table": table_source(table)}
    sources |= {f"file {own.path.name}": str(own.path) for own in plan.files if own.path}
    lines = (file for reader in readers for _, file in reader.matcher.mapping.tables)
    sources |= {
        f"file {own}": str(own) for own in (*lines, *(f for m in models for f in m._sources))
    }
    decimal = readers[0].notation.decimal
    return FleetStudy(
        findings, json.loads(as_json(signed(record))), notes, decimal, sources, folder
    )


def refuse_folder(folder: Path, format: str, plots: str | None) -> None:
    """The command calls this before the work."""
    if format not in FORMATS:
        raise Failure(f"the format must be {listed(FORMATS, 'or')}.", 2)
    if plots and plots not in PLOT_FORMATS:
        raise Failure(f"the format of plots must be {listed(PLOT_FORMATS, 'or')}.", 2)
    if folder.is_file() or (folder.suffix.lower() in SUFFIXES and not folder.is_dir()):
        raise Failure(f"a study writes several files, so name a folder, and not {folder}.", 2)


def _remove_on_failure(folder: str, failure: object, *_: object) -> None:
    if failure:
        shutil.rmtree(folder, ignore_errors=True)


def _plan(study: PathLike | Mapping[str, Any]) -> Plan:
    shipped = Path(Disk().shipped)
    if isinstance(study, Mapping):
        return read_plan(with_extended(MappingFile("the study", study), shipped), shipped)
    return read_plan(read_files(path_text(study), Path(), shipped), shipped)


def _load(spec: SpecName) -> Model:
    """A spec beside the study outranks one of the same name elsewhere."""
    beside = (spec.folder / f"{spec.name}{suffix}" for suffix in ("", ".method"))
    is_path = Path(spec.name).name != spec.name or spec.name.endswith(".method")
    found = next((own for own in beside if own.is_file()), None)
    return load(found or (spec.folder / spec.name if is_path else spec.name))


def _opening(
    table: Any, reading: OptionReaders, options: TableOptions
) -> contextlib.AbstractContextManager[CaseTable]:
    if is_frame(table):
        return contextlib.nullcontext(frame_table(as_polars(table), is_recorded=True))
    sheet, encoding = options.get("sheet"), options.get("encoding")
    return open_table(table_source(table), reading.vocabulary, sheet, encoding, is_recorded=True)


def _draws(plan: Plan, models: list[Model], note: Callable[[str], object]) -> Draws:
    if not plan.uncertainty:
        return Draws()
    from methodic.api.fleet_draws import shared_draws

    draws = shared_draws(plan.uncertainty, [own._program for own in models], note)
    for line in draws.words:
        note(f"drawn: {line}")
    return draws


def _earlier_files(folder: Path) -> list[Path]:
    """What the last study wrote here, which could otherwise be taken for part of this one."""
    own = r"(units|options|totals|summary|curve|draws|uncertainty(_by_group)?)\.[a-z]+"
    try:
        names = json.loads((folder / _RECORD).read_bytes())["files"]
        return [folder / n for n in names if re.fullmatch(own, n) and (folder / n).is_file()]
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
