"""Finds what would break in a program that calls the old edition's generated module."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from methodic.diagnostics.wording import counted, listed
from methodic.document.lists import column_rows
from methodic.model.rows import AnyText, Choice, Measure, Row
from methodic.targets.python.names import Names
from methodic.tools.revisions.edits.log import Edit
from methodic.tools.revisions.matching.editions import EditionPair
from methodic.tools.revisions.matching.units import between_kinds
from methodic.units.unit import Conversion


class Breakage(NamedTuple):
    rows: tuple[str, ...]
    message: str


def breakages(editions: EditionPair, changes: list[Edit]) -> tuple[Breakage, ...]:
    """Rows that break callers in the same way are named together."""
    old, new = editions.old, editions.new
    callers = _Callers(editions, Names(old), Names(new))
    found: dict[str, list[str]] = {}
    if old.name not in (new.name, new.revises):
        found[f"the module is now called {callers.new.module}"] = [callers.old.module]
    for row in old.rows:
        for problem in callers.problems(row):
            found.setdefault(problem, []).append(callers.old.path(row.key))
    for row in new.inputs:
        was = old.row.get(editions.old_keys.get(row.key, ""))
        if row.formula is None and (was is None or was.formula or (was.needed and not row.needed)):
            when = f" when {row.needed.text}" if row.needed else ""
            found.setdefault(f"must now be given{when}", []).append(callers.new.fields[row.key])
    for edit in changes:
        if edit.kind == "limit" and edit.new.startswith("require") and not edit.is_looser:
            problem = f"a case that was computed may now be refused by `{edit.new}`"
            found.setdefault(problem, []).extend(map(callers.new.path, edit.rows))
        elif edit.kind in ("name", "spelling") and "none" not in (edit.old, edit.new):
            problem = f"{edit.what} is now {edit.new}, not {edit.old}"
            found.setdefault(problem, []).append(edit.subject)
        elif edit.kind == "dollar year":
            problem = f"its dollar year is now {edit.new}, not {edit.old}"
            found.setdefault(problem, []).extend(map(callers.new.path, edit.rows))
            found[problem] = found[problem] or [edit.subject]
    messages = ((rows, f"{listed(rows, most=6)}: {problem}") for problem, rows in found.items())
    return tuple(Breakage(tuple(rows), message) for rows, message in messages)


@dataclass
class _Callers:
    editions: EditionPair
    old: Names
    new: Names

    def problems(self, old: Row) -> Iterator[str]:
        program = self.editions.new
        new = program.row.get(self.editions.keys[old.key]) or program.row.get(old.key)
        if new is None:
            yield "no longer an argument" if old.is_input else "no longer in the result"
            return
        yield from self._names(old, new)
        if old.is_input and not new.is_input:
            yield "now computed, so no longer an argument"
        if program.may_be_absent(new.key) and not self.editions.old.may_be_absent(old.key):
            yield "may now be None"
        if new.is_list and new.may_be_blank and not old.may_be_blank:
            yield "a member may now be None"
        if (length := getattr(new.kind, "length", 0)) not in (0, getattr(old.kind, "length", 0)):
            yield f"must now have {counted(length, 'line')}"
        yield from _values(old, new)
        if old.key in self.editions.columns:
            yield from _columns(old, new)

    def _names(self, old: Row, new: Row) -> Iterator[str]:
        known = (new.name, *new.former_names)
        if old.name not in known:
            yield f"now called {new.name}. To keep both, write `formerly {old.name}` under it"
        for name in old.former_names:
            if name not in known:
                yield f"its former name {name} no longer works"
        holder = self.new.path(new.key).rpartition(".")[0]
        if holder != self.old.path(old.key).rpartition(".")[0]:
            yield f"now read from `{f'result.{holder}'.rstrip('.')}`"


def _columns(old: Row, new: Row) -> Iterator[str]:
    before, after = ({own.key: own for own in column_rows(row)} for row in (old, new))
    for name, column in after.items():
        if name in before:
            yield from (f"in the column {name}, {own}" for own in _values(before[name], column))
        elif column.kind != AnyText():
            yield f"each line must now give {name}"
    yield from (f"no longer has the column {name}" for name in before if name not in after)


def _values(old: Row, new: Row) -> Iterator[str]:
    if old.kind_name != new.kind_name or type(old.item) is not type(new.item):
        yield "now holds another kind of value"
    elif isinstance(new.item, Measure) and between_kinds(old.kind, new.kind) != Conversion():
        yield f"its number now means {new.unit.words}, not {old.unit.words}"
    elif isinstance(old.item, Choice) and isinstance(new.item, Choice):
        before, after = ([*k.options, *dict(k.spellings)] for k in (old.item, new.item))
        if not old.is_input:
            before, after = list(old.item.options), list(new.item.options)
        if lost := [option for option in before if option not in after]:
            yield f"no longer {'takes' if old.is_input else 'says'} {listed(lost, 'or')}"
