"""What a user says about a table: which input each column gives, and what its words mean."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypedDict

from methodic.diagnostics.wording import did_you_mean, listed
from methodic.tables import BadTable
from methodic.tools.batch.mapping_files import MappingFile

KEYS = (
    *("columns", "values", "set", "formulas", "keep", "refuse", "warn", "assumptions"),
    *("extends", "blanks", "decimal", "tables", "key"),
)


class TableOptions(TypedDict, total=False):
    """The flags of `batch` that say how to read a table. A text is written as for its flag."""

    map: Mapping[str, str] | Iterable[str]
    value: Mapping[str, Mapping[str, Any]] | Iterable[str]
    set: Mapping[str, object] | Iterable[str]
    mapping: str | PathLike[str] | None
    example: str | None
    blanks: str | None
    decimal: str | None
    sheet: str | None
    encoding: str | None
    tables: Mapping[str, str | PathLike[str]] | Iterable[str]
    key: str | None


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


class Key(NamedTuple):
    """The headings of the two columns by which the lines of input tables are joined to cases."""

    cases: str
    lines: str


class Condition(NamedTuple):
    kind: Literal["keep", "only_if", "refuse", "warn"]
    text: str
    reason: str = ""

    @property
    def subject(self) -> str:
        return f'the condition of "{self.reason[:60]}"' if self.reason else f"`{self.kind}`"


@dataclass(frozen=True)
class TableMapping:
    columns: tuple[ColumnMap, ...] = ()
    values: tuple[ValueMap, ...] = ()
    settings: tuple[str | tuple[str, object], ...] = ()
    """Each is `ROW=VALUE`, or a row and its value."""
    blanks: str | None = None
    decimal: str | None = None
    tables: tuple[tuple[str, Path], ...] = ()
    """Each input table with its file."""
    key: Key | None = None
    formulas: tuple[tuple[str, str], ...] = ()
    """Each input with its formula."""
    conditions: tuple[Condition, ...] = ()
    assumptions: tuple[str, ...] = ()
    is_typed: bool = False
    """Whether it comes from the command line or a function's arguments."""

    @property
    def formula_headings(self) -> list[str]:
        texts = (*(text for _, text in self.formulas), *(own.text for own in self.conditions))
        return [heading for text in texts for heading in re.findall("`([^`]+)`", text)]


def given_mapping(options: TableOptions) -> TableMapping:
    """What the options say, without their mapping file."""
    settings = options.get("set") or ()
    return TableMapping(
        tuple(_columns("map", options.get("map") or ())),
        tuple(_values("value", options.get("value") or ())),
        tuple(settings.items() if isinstance(settings, Mapping) else _texts(settings)),
        *_choices("", options),
        tables=tuple(_tables("tables", options.get("tables") or (), Path())),
        key=_key("key", options.get("key")),
        is_typed=True,
    )


def file_mapping(file: MappingFile, others: Iterable[str] = ()) -> TableMapping:
    """What one TOML file says. `others` are further keys that it may have, as a study does."""
    name, said, known = file.name, file.said, (*KEYS, *others)
    for key in (key for key in said if key not in known):
        hint = did_you_mean(key, known, f"It takes {listed(known, most=30)}.")
        hint = (
            "If it is a study, run it with `methodic study`."
            if "spec" in said and not others
            else hint
        )
        whole = "a study" if others else "a mapping"
        raise BadTable(f"{name} has `{key}`, which is not part of {whole}. {hint}")
    conditions = [Condition("keep", _text(name, said["keep"]))] if "keep" in said else []
    for kind in ("refuse", "warn"):
        pairs = _section(name, said, kind).items()
        conditions += (Condition(kind, _text(name, text), reason) for reason, text in pairs)
    assumptions = said.get("assumptions", [])
    assumptions = assumptions if isinstance(assumptions, list) else [assumptions]
    formulas = _section(name, said, "formulas").items()
    return TableMapping(
        tuple(_columns(name, _section(name, said, "columns"))),
        tuple(_values(name, _section(name, said, "values"))),
        tuple(f"{row}={_text(name, value)}" for row, value in _section(name, said, "set").items()),
        *_choices(f"{name}: ", said),
        tables=tuple(_tables(name, _section(name, said, "tables"), file.folder)),
        key=_key(name, said.get("key")),
        formulas=tuple((row, _text(name, text)) for row, text in formulas),
        conditions=tuple(conditions),
        assumptions=tuple(" ".join(_text(name, text).split()) for text in assumptions),
    )


def _columns(name: str, given: Mapping[str, Any] | Iterable[str]) -> Iterator[ColumnMap]:
    for heading, targets in given.items() if isinstance(given, Mapping) else _pairs(given):
        for target in targets if isinstance(targets, list) else [targets]:
            match = re.fullmatch(r"(?s)\s*(.*?)\s*(?:\[(.*)\])?\s*", _text(name, target))
            assert match
            yield ColumnMap(str(heading).strip(), match[1], match[2])


def _pairs(texts: Iterable[str]) -> Iterator[tuple[str, str]]:
    for text in _texts(texts):
        heading, _, target = text.rpartition("=")
        if not heading.strip():
            raise BadTable(f'--map takes "COLUMN=ROW", not `{text}`.')
        yield heading, target


def _values(name: str, given: Mapping[str, Any] | Iterable[str]) -> Iterator[ValueMap]:
    if isinstance(given, Mapping):
        cells = ((row, *pair) for row in given for pair in _section(name, given, row).items())
        yield from (ValueMap(row, str(cell), _text(name, value)) for row, cell, value in cells)
        return
    for text in _texts(given):
        if not (match := re.fullmatch(r"(?s)([^:=]+):(.*)=(.+)", text)):
            raise BadTable(f'--value takes "ROW:CELL=VALUE", not `{text}`.')
        yield ValueMap(match[1].strip(), match[2], match[3])


def _tables(
    name: str, given: Mapping[str, Any] | Iterable[str], folder: Path
) -> Iterator[tuple[str, Path]]:
    pairs = given.items() if isinstance(given, Mapping) else map(_table_pair, _texts(given))
    for row, file in pairs:
        if not isinstance(file, str | PathLike) or not str(file).strip():
            raise BadTable(f"{name}: {row} takes the path of a file, like {row}.csv.")
        yield row, folder / Path(file).expanduser()


def _table_pair(text: object) -> tuple[str, str]:
    row, _, file = text.partition("=") if isinstance(text, str) else ("", "", "")
    if not row.strip() or not file.strip():
        raise BadTable(f"--table takes ROW=FILE, like roofs=roofs.csv, not `{text}`.")
    return row.strip(), file


def _key(name: str, given: object) -> Key | None:
    if given is None:
        return None
    cases, _, lines = (own.strip() for own in _text(name, given).partition("="))
    if not cases:
        raise BadTable("--key takes the heading of a column, like --key site.")
    return Key(cases, lines or cases)


def _choices(prefix: str, said: Mapping[str, Any]) -> tuple[str | None, str | None]:
    for key, (one, other) in (("blanks", ("refuse", "default")), ("decimal", (".", ","))):
        if said.get(key) not in (None, one, other):
            raise BadTable(f'{prefix}{key} must be "{one}" or "{other}".')
    return said.get("blanks"), said.get("decimal")


def _section(name: str, said: Mapping[str, Any], key: str) -> Mapping[str, Any]:
    if not isinstance(section := said.get(key, {}), Mapping):
        raise BadTable(f"{name}: `{key}` must head a section, like [columns] or [values.ROW].")
    return section


def _texts(given: Iterable[str]) -> Iterable[str]:
    return [given] if isinstance(given, str) else given


def _text(name: str, value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, str | int | float):
        hint = "Put quotes round a name that has a point in it."
        raise BadTable(f"{name} has `{value}` where one value should stand. {hint}")
    return str(value)
