"""Finds the edits to tables: their entries, lines, columns and rules."""

from collections.abc import Iterable
from fractions import Fraction
from itertools import product

from methodic.formula import nodes as f
from methodic.formula.text import with_unit
from methodic.model.rows import Measure
from methodic.model.tables import Cell, Column, Table
from methodic.tools.revisions.edits.log import Category, Edit, EditLog, Kind
from methodic.tools.revisions.matching.editions import EditionPair

Line = tuple[str, ...]

_MOST_SEPARATE = 12
_CATEGORIES: dict[Kind, Category] = {"name": "renaming", "unit": "equivalent"}


class TableEdits:
    def __init__(self, editions: EditionPair, log: EditLog) -> None:
        self.editions, self.log = editions, log
        self.switches: dict[tuple[str, str, Line | None], int] = {}
        """The change that decides each entry; or with no line, each column."""
        self.of_options: dict[str, int] = {}
        """The change to each column of options, which the compiler has folded into formulas."""
        self._users: dict[str, dict[str, None]] = {}
        for row in editions.new.rows:
            for node in f.walk(row.formula) if row.formula and editions.old.tables else ():
                if isinstance(node, f.Lookup):
                    self._users.setdefault(node.table, {})[row.key] = None

    def find(self) -> None:
        editions = self.editions
        for old in editions.old.tables:
            if new := editions.successors.get(old.name):
                self._compare(old, editions.tables[old.name], new)
            else:
                self._log(old, "removed", "table removed")
        kept = {table.name for table in editions.successors.values()}
        for table in editions.new.tables:
            if table.name not in kept:
                self._log(table, "added", "table added")

    def _log(self, table: Table, kind: Kind, *texts: str, details: Iterable[str] = ()) -> int:
        """`texts` are the edit's `what`, and any `old` and `new`."""
        category, (what, old, new) = _CATEGORIES.get(kind, "change"), (*texts, "", "")[:3]
        users = tuple(self._users.get(table.name, ())) if kind == "table" else ()
        edit = Edit(category, kind, table.name, what, old, new, users, tuple(details), table.span)
        return self.log.add((table.name, *texts), edit)

    def _compare(self, written: Table, old: Table, new: Table) -> None:
        """`written` is the old table as it stands in its spec, and `old` as it is translated."""
        if written.name != new.name:
            self._log(new, "name", "table renamed", written.name, new.name)
        for name, was, now in zip(new.key_names, written.axes, new.axes, strict=False):
            self._restated(
                new, "key" if new.axis else f"key {name}", was.unit.words, now.unit.words
            )
        before, after = ({c.name: c for c in table.columns} for table in (old, new))
        for name in (name for name in before | after if name not in before or name not in after):
            kind: Kind = "added" if name in after else "removed"
            self._log(new, kind, f"column {name} {kind}")
        shared = [name for name in after if name in before]
        for name in shared:
            self._restated(new, f"column {name}", _unit(before[name]), _unit(after[name]))
        whole = self._axes(written, old, new) if new.axes else 0
        lone = {} if new.axes else self._lines(old, new, "removed") | self._lines(new, old, "added")
        for name in shared:
            self.switches |= {(new.name, name, line): n for line, n in lone.items()}
            if whole:
                self.switches[new.name, name, None] = whole
            else:
                self._column(written, old, new, name)

    def _restated(self, table: Table, what: str, old: str, new: str) -> None:
        if old != new:
            self._log(table, "unit", f"{what} restated", old, new)

    def _axes(self, written: Table, old: Table, new: Table) -> int:
        """New keys or rules move a whole curve, so they and its entries are one change."""
        shared = {c.name for c in old.columns} & {c.name for c in new.columns}
        rules = _rules(old, new, shared), _rules(new, new, shared)
        before, after = _places(old), _places(new)
        if rules[0] == rules[1] and before.keys() == after.keys():
            return 0
        gone = (written.keys[before[key]] for key in before.keys() - after)
        details = [f"line {', '.join(line)} removed" for line in gone]
        details += [f"line {', '.join(new.keys[after[k]])} added" for k in after.keys() - before]
        for name in shared:
            entries = _entries(written, old, new, name).items()
            details += [f"{name}({', '.join(at)}): {was} -> {now}" for at, (was, now) in entries]
        if rules[0] == rules[1]:
            return self._log(new, "table", "lines", details=sorted(details))
        return self._log(new, "table", "rule", *rules, details=sorted(details))

    def _lines(self, table: Table, other: Table, word: str) -> dict[Line, int]:
        """The change that adds or removes each line which only `table` has."""
        others = set(other.keys)
        lines = {line: at for at, line in enumerate(table.keys) if line not in others}
        home = table if word == "added" else other
        if len(lines) > _MOST_SEPARATE:
            return dict.fromkeys(lines, self._log(home, "table", f"{len(lines)} lines {word}"))
        numbers = {}
        for line, at in lines.items():
            cells = " | ".join((*line, *(column.written[at] for column in table.columns)))
            texts = ("", cells) if word == "added" else (cells, "")
            numbers[line] = self._log(home, "table", f"line {word}", *texts)
        return numbers

    def _column(self, written: Table, old: Table, new: Table, name: str) -> None:
        entries = _entries(written, old, new, name)
        is_numeric = isinstance(new.column(name).kind, Measure)
        is_separate = is_numeric and not new.axes and len(entries) <= _MOST_SEPARATE
        if is_separate or len(entries) == 1:
            for line, texts in entries.items():
                number = self._log(new, "table", f"entry {name}({', '.join(line)})", *texts)
                self.switches[new.name, name, None if new.axes else line] = number
        elif entries:
            details = (f"{', '.join(line)}: {was} -> {now}" for line, (was, now) in entries.items())
            number = self._log(new, "table", f"{len(entries)} entries of {name}", details=details)
            self.switches[new.name, name, None] = number
        if entries and not is_numeric:
            self.of_options[name] = number


def _places(table: Table) -> dict[tuple[str | float, ...], int]:
    """Each line's place, by its keys. A converted key may miss by its last digit."""
    if table.axes:
        points = ([float(f"{float(p):.15g}") for p in axis.points] for axis in table.axes)
        return {keys: at for at, keys in enumerate(product(*points))}
    return {line: at for at, line in enumerate(table.keys)}


def _entries(written: Table, old: Table, new: Table, name: str) -> dict[Line, tuple[str, str]]:
    """The old and new text of each entry that differs, in the lines that both tables have."""
    before, after, places = old.column(name), new.column(name), _places(old)
    return {
        new.keys[at]: (_cell(written.column(name), places[key]), _cell(after, at))
        for key, at in _places(new).items()
        if key in places and _number(before.cells[places[key]]) != _number(after.cells[at])
    }


def _number(cell: Cell) -> Cell | float:
    return float(cell) if isinstance(cell, Fraction) else cell


def _cell(column: Column, at: int) -> str:
    cell = column.cells[at]
    if isinstance(column.kind, Measure) and isinstance(cell, Fraction):
        return with_unit(cell, column.kind.unit)
    return column.written[at]


def _unit(column: Column) -> str:
    return column.kind.unit.words if isinstance(column.kind, Measure) else ""


def _rules(table: Table, new: Table, columns: set[str]) -> str:
    """Each key is called as the new table calls it."""
    rules = (f"{axis.between}, below {axis.below}, above {axis.above}" for axis in table.axes)
    logs = [name for name, axis in zip(new.key_names, table.axes, strict=True) if axis.is_log]
    logs += sorted(own.name for own in table.columns if own.is_log and own.name in columns)
    return "; ".join(dict.fromkeys(rules)) + f", log {', '.join(logs)}" * bool(logs)
