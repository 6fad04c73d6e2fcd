"""Runs a study over a table."""

from __future__ import annotations

import contextlib
import json
import shutil
import tempfile
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import IO, Any, Unpack

from methodic.api.case_tables import noting, refuse_unknown, refusing_os_errors, table_source
from methodic.api.errors import public
from methodic.api.fleet_results import FleetStudy
from methodic.api.fleet_workers import workers_of
from methodic.api.frames import as_polars, is_frame
from methodic.api.inputs import PathLike, path_text
from methodic.api.loading import load
from methodic.api.model import Model
from methodic.api.outputs import signed
from methodic.diagnostics.failure import Failure
from methodic.project.disk import Disk
from methodic.tools.batch.case_table import CaseTable
from methodic.tools.batch.files import reader_record, source_record
from methodic.tools.batch.frames import frame_table
from methodic.tools.batch.mapping import TableOptions
from methodic.tools.batch.mapping_files import MappingFile, read_files, with_extended
from methodic.tools.batch.read_file import open_table
from methodic.tools.batch.record import as_json
from methodic.tools.batch.study.plan import Plan, SpecName, read_plan
from methodic.tools.batch.study.reading import OptionReaders
from methodic.tools.batch.study.running import StudyRun
from methodic.tools.batch.study.uncertainty import Draws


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
    note = noting(notes, on_note)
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
        findings = run.run(
            stack.enter_context(workers_of(workers)), on_progress or (lambda *_: None)
        )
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
