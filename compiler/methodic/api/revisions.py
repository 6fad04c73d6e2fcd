"""Compares two editions of a methodology, and brings the examples of one up to date."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, Any, NamedTuple, Unpack

from methodic import driver
from methodic.api.case_tables import reading_cases, refuse_unknown, refusing_os_errors
from methodic.api.errors import SpecError, as_data, public
from methodic.api.inputs import PathLike, names_in, path_text
from methodic.api.loading import finding_specs
from methodic.api.model import Model
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import counted
from methodic.document.text import aligned
from methodic.evaluate.settings import find_example, find_row
from methodic.lower.program import Program
from methodic.project.buffers import Buffers
from methodic.project.disk import Disk
from methodic.project.finding import locate
from methodic.project.git import Located, find_edition
from methodic.project.writing import replace_files
from methodic.tools.batch.mapping import TableOptions
from methodic.tools.revisions import BadSpec
from methodic.tools.revisions.accepting.accepted import accepted_files
from methodic.tools.revisions.accepting.checks import (
    refuse_uncomputed,
)
from methodic.tools.revisions.accepting.fixes import Keeping
from methodic.tools.revisions.accepting.proposals import Proposal, proposals
from methodic.tools.revisions.comparison import Comparison, compare
from methodic.tools.revisions.effects.cases import CasePair, joint_inputs, table_cases
from methodic.tools.revisions.matching.editions import EditionPair
from methodic.tools.revisions.opening import Edition, open_edition
from methodic.tools.revisions.report.as_json import as_json
from methodic.tools.revisions.report.edits import whole_report
from methodic.tools.revisions.report.markup import as_markdown, as_text

_MOST_CASES = 20_000
_MOST_VALUES = 1_000_000


class Diff:
    """What a revision changed, and what that does to the results. It shows as the report."""

    def __init__(self, comparison: Comparison, title: str, notes: list[str], warnings: list[str]):
        self._comparison, self._title = comparison, title
        self.notes, self.warnings = notes, warnings

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        return as_json(self._comparison)

    def to_text(self, all: bool = False) -> str:
        """The report. With `all`, it has unchanged results too, and those of every part."""
        return as_text(whole_report(self._comparison, self._title, all))

    def to_markdown(self, all: bool = False) -> str:
        """The same report, for a pull request or a page."""
        return as_markdown(whole_report(self._comparison, self._title, all))

    def __repr__(self) -> str:
        return "\n".join((self.to_text(), *self.warnings)).rstrip()


class NewValue(NamedTuple):
    """An expected value that no longer agrees. `old` and `new` are as a spec writes them."""

    example: str
    row: str
    unit: str
    old: str
    new: str | None
    """None if the row has no value in this example."""


class Acceptance:
    """The expected values that no longer agree, and the files that were written."""

    def __init__(self, found: list[Proposal], program: Program) -> None:
        self.values: list[NewValue] = []
        self.written: list[Path] = []
        self._lines = [("Example", "Row", "Unit", "Old", "New", "")]
        for proposal in found:
            example, entry, new, is_as_printed, _ = proposal
            row = program.row[entry.key]
            unit = entry.unit or row.unit.text
            note = f"the printed {entry.erratum.printed} stays on record" if entry.erratum else ""
            note = "as printed, so the erratum goes" if is_as_printed else note
            self.values.append(
                NewValue(example.name, row.key + proposal.place, unit, entry.written, new)
            )
            title = row.title + proposal.place
            self._lines.append((example.name, title, unit, entry.written, new or "none", note))

    def __repr__(self) -> str:
        if not self.values:
            return "Every value agrees, so there is nothing to accept."
        return aligned(self._lines, right=(3, 4))


@contextmanager
def _spec_errors() -> Iterator[None]:
    try:
        with refusing_os_errors():
            yield
    except BadSpec as error:
        raise SpecError(str(error), as_data(error.errors)) from None


@public
@_spec_errors()
def diff(
    old: Model | PathLike,
    new: Model | PathLike,
    *,
    result: str | Iterable[str] = (),
    cases: PathLike | IO[bytes] | None = None,
    **options: Unpack[TableOptions],
) -> Diff:
    """Compare two editions. Each is a model, a spec, or a git revision like `"HEAD:specs/pump"`.

    `old` may also be a bare revision of `new`, like `"HEAD"`. `result` names the only results to
    show. `cases` is a table to run in place of the examples, read with the options of `batch`.
    """
    refuse_unknown(options)
    if cases is None and (name := next((name for name, own in options.items() if own), None)):
        flag = name.replace("tables", "table")
        raise Failure(f"--{flag} says how to read a table, so it needs --cases TABLE.", 2)
    after = _located(new, None)
    before = _located(old, after.path if isinstance(after, Located) else None)
    first, second = (
        Edition(own._calculator) if isinstance(own, Model) else open_edition(*own)
        for own in (before, after)
    )
    rows = {r.key: r for r in (find_row(second.calculator.program, w) for w in names_in(result))}
    notes, warnings = [*first.notes, *second.notes], list[str]()
    read = None
    if cases is not None:
        read = partial(_read_cases, cases, options, len(rows), notes, warnings)
    comparison = compare(first, second, [*rows.values()], read)
    return Diff(comparison, f"From {before.name} to {after.name}", notes, warnings)


@public
@_spec_errors()
def accept(
    spec: PathLike,
    *rows: str,
    example: str | Iterable[str] = (),
    misprinted: str | None = None,
    unexplained: str | None = None,
    replace: bool = False,
    on_found: Callable[[Acceptance], object] | None = None,
) -> Acceptance:
    """Find the expected values that no longer agree: of these rows and examples, or of all.

    It writes the new values only if it is told what becomes of the old ones: `replace` drops them,
    and `misprinted` or `unexplained` keeps them on record with that reason. `on_found` is shown
    the values before anything is written or refused.
    """
    if (misprinted is not None) + (unexplained is not None) + bool(replace) > 1:
        raise Failure("give only one of `misprinted`, `unexplained` and `replace`.", 2)
    keeping = Keeping.of("misprinted", misprinted) or Keeping.of("unexplained", unexplained)
    with finding_specs():
        path = locate(path_text(spec), disk := Disk())
    before = driver.check(path, disk, thorough=False)
    if before.calculator is None:
        raise BadSpec(f"{path} has errors, so its examples were not run.", before.diagnostics)
    program = before.calculator.program
    names = {find_example(program, name).name for name in names_in(example)}
    keys = {find_row(program, word).key for word in rows}
    outcomes = [each for each in before.outcomes if not names or each.example.name in names]
    every = (own for each in outcomes for own in proposals(each, program))
    found = [own for own in every if not keys or own.entry.key in keys]
    acceptance = Acceptance(found, program)
    if found and on_found:
        on_found(acceptance)
    refuse_uncomputed(outcomes, found)
    if found and (keeping or replace):
        contents = accepted_files(
            before,
            found,
            keeping,
            lambda file: _own_file(file, disk),
            lambda new: driver.check(path, Buffers(new), thorough=False),
        )
        replace_files({Path(file).resolve(): content for file, content in contents.items()})
        acceptance.written = list(map(Path, contents))
    return acceptance


def _located(edition: Model | PathLike, other: str | None) -> Model | Located:
    try:
        return edition if isinstance(edition, Model) else find_edition(path_text(edition), other)
    except Failure as failure:
        raise failure if failure.status == 2 else SpecError(str(failure)) from None


def _read_cases(
    table: PathLike | IO[bytes],
    options: TableOptions,
    results: int,
    notes: list[str],
    warnings: list[str],
    editions: EditionPair,
) -> list[CasePair]:
    most = min(_MOST_CASES, _MOST_VALUES // (results or len(editions.new.rows) or 1))
    with reading_cases(joint_inputs(editions), table, options, notes.append) as reader:
        rows = {f"case {n}": row for n, row in enumerate(islice(reader.one_by_one(), most + 1), 1)}
    if len(rows) > most:
        advice = "Choose results with --result, or use" if most < _MOST_CASES else "Use"
        raise Failure(f"the table has more than {most:,} cases. {advice} a part of the table.")
    notes.append("where a default was changed, each edition takes its own.")
    if errors := [f"{name}: {row}" for name, row in rows.items() if isinstance(row, str)]:
        warnings.append(f"{counted(len(errors), 'row')} cannot be read. The first is {errors[0]}")
    if len(errors) == len(rows):
        raise Failure(" ".join(("the table has no case to run.", *warnings)))
    return table_cases(editions, {k: row for k, row in rows.items() if not isinstance(row, str)})


def _own_file(path: str, disk: Disk) -> bytes:
    """The content of a file, if `accept` may rewrite it."""
    place, shipped = Path(path).resolve(), Path(disk.shipped).resolve()
    if place.is_relative_to(shipped) and not Path.cwd().is_relative_to(shipped.parent):
        raise Failure(f"nothing was written, as {path} ships with methodic. Work on a copy.")
    if not place.exists():
        raise Failure(f"nothing was written, as {path} is a sheet of a workbook. Save it as CSV.")
    if not os.access(place, os.W_OK):
        raise Failure(f"nothing was written, as {path} is read-only.")
    return disk.read(path) or b""
