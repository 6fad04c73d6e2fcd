"""What a user says of a table: the row that a column gives, and what its words stand for."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from methodic.diagnostics.wording import did_you_mean
from methodic.tables import BadTable

_TARGET = re.compile(r"\s*(.*?)\s*(?:\[(.*)\])?\s*", re.DOTALL)
_KEYS = ("columns", "values", "set", "blanks", "decimal")


class ColumnMap(NamedTuple):
    heading: str
    row: str
    """Empty for a column that is not to be used."""
    unit: str | None
    """The column's unit, in place of whatever its heading says."""


class ValueMap(NamedTuple):
    row: str
    cell: str
    value: str


@dataclass(frozen=True)
class Mapping:
    columns: tuple[ColumnMap, ...] = ()
    values: tuple[ValueMap, ...] = ()
    settings: tuple[str, ...] = ()
    """Each like `ROW=VALUE`."""
    blanks: str | None = None
    decimal: str | None = None


def typed_columns(texts: Iterable[str]) -> tuple[ColumnMap, ...]:
    maps = []
    for text in texts:
        heading, equals, target = text.rpartition("=")
        if not equals or not heading.strip():
            raise BadTable(f'--map takes "COLUMN=ROW", not `{text}`.')
        maps.append(_column(heading, target))
    return tuple(maps)


def typed_values(texts: Iterable[str]) -> tuple[ValueMap, ...]:
    maps = []
    for text in texts:
        if not (match := re.fullmatch(r"([^:=]+):(.*)=(.+)", text, re.DOTALL)):
            raise BadTable(f'--value takes "ROW:CELL=VALUE", not `{text}`.')
        maps.append(ValueMap(match[1].strip(), match[2], match[3]))
    return tuple(maps)


def read_mapping(name: str, text: str) -> Mapping:
    """The mapping that a TOML file holds."""
    try:
        said = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        hint = 'Write each line like `"Heading" = "row"`, with straight quotes.'
        raise BadTable(f"{name} cannot be read: {error}. {hint}") from None
    for key in said:
        if key not in _KEYS:
            hint = did_you_mean(key, _KEYS, "It takes [columns], [values.ROW] and [set].")
            raise BadTable(f"{name} has `{key}`, which a mapping does not. {hint}")
    for key, allowed in (("blanks", ("refuse", "default")), ("decimal", (".", ","))):
        if said.get(key, allowed[0]) not in allowed:
            raise BadTable(f'{name}: {key} must be "{allowed[0]}" or "{allowed[1]}".')
    columns = (
        _column(heading, _text(name, target))
        for heading, targets in _section(name, said, "columns").items()
        for target in (targets if isinstance(targets, list) else [targets])
    )
    by_row = _section(name, said, "values")
    values = (
        ValueMap(row, cell, _text(name, value))
        for row in by_row
        for cell, value in _section(name, by_row, row).items()
    )
    settings = (f"{row}={_text(name, v)}" for row, v in _section(name, said, "set").items())
    return Mapping(
        tuple(columns), tuple(values), tuple(settings), said.get("blanks"), said.get("decimal")
    )


def _column(heading: str, target: str) -> ColumnMap:
    match = _TARGET.fullmatch(target)
    assert match
    return ColumnMap(heading.strip(), match[1], match[2])


def _section(name: str, said: dict[str, Any], key: str) -> dict[str, Any]:
    section = said.get(key, {})
    if not isinstance(section, dict):
        raise BadTable(f"{name}: `{key}` must head a section, like [columns] or [values.ROW].")
    return section


def _text(name: str, value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, str | int | float):
        hint = "Put quotes round a name that has a point in it."
        raise BadTable(f"{name} has `{value}` where one value should stand. {hint}")
    return str(value)
