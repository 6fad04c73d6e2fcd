"""Finds which column of an input table each of its old columns has become."""

from typing import NamedTuple

from methodic.model.rows import InputTable, Row
from methodic.tools.revisions.matching.units import between_kinds
from methodic.units.unit import Conversion


class ColumnMatch(NamedTuple):
    name: str
    conversion: Conversion


def matched_columns(old: Row, new: Row) -> dict[str, ColumnMatch]:
    """By the old name. A renamed column is known by its kind, and its default cells or place."""
    assert isinstance(old.kind, InputTable) and isinstance(new.kind, InputTable)
    before, after = dict(old.kind.columns), dict(new.kind.columns)
    matches = {
        name: ColumnMatch(name, by)
        for name, kind in before.items()
        if name in after and (by := between_kinds(kind, after[name]))
    }
    pairs = [
        (was, now)
        for at, was in enumerate(before)
        for place, now in enumerate(after)
        if was not in after and now not in before and before[was] == after[now]
        if (_cells(old, was) or at) == (_cells(new, now) or place)
    ]
    names = [name for pair in pairs for name in pair]
    sure = (pair for pair in pairs if all(names.count(name) == 1 for name in pair))
    return matches | {was: ColumnMatch(now, Conversion()) for was, now in sure}


def _cells(row: Row, column: str) -> list[object]:
    return [line[column] for line in row.default] if isinstance(row.default, list) else []
