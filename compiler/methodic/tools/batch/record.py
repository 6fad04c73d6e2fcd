"""What an output was computed from, as data that is kept in the file or beside it."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from methodic.document.display import plain_text
from methodic.lower.program import Program
from methodic.model.rows import Row, Value

Record = Mapping[str, Any]
"""Anything that JSON can hold. It has no time and no folder, so that a rerun gives the same."""


def spec_record(
    program: Program, given: Mapping[str, Value], varied: Iterable[str] = ()
) -> dict[str, Any]:
    """The spec, the values that all cases are `given`, and the defaults that they take.

    `varied` has the keys of the inputs that differ from case to case.
    """
    varied = set(varied)
    rest = [row for row in program.inputs if row.key not in varied and row.key not in given]
    return {
        "spec": {"name": program.name, "version": program.version, "hash": program.hash},
        "set": {k: _entry(program.row[k], v) for k, v in given.items() if k not in varied},
        "defaults": {row.key: _entry(row, row.default) for row in rest if not row.needed},
    }


def as_json(record: Record) -> str:
    return json.dumps(record, indent=2, ensure_ascii=False, default=str) + "\n"


def as_lines(record: Any, path: str = "") -> Iterator[tuple[str, str]]:
    """Each entry's path and its text, for a sheet."""
    if isinstance(record, Mapping) and "value" in record and set(record) <= {"value", "unit"}:
        value = record["value"]
        text = json.dumps(value) if isinstance(value, list) else plain_text(value)
        yield path, f"{text} {record.get('unit', '')}".strip()
    elif isinstance(record, Mapping | list):
        for key, own in record.items() if isinstance(record, Mapping) else enumerate(record, 1):
            yield from as_lines(own, f"{path}: {key}" if path else str(key))
    else:
        yield path, "none" if record is None else str(record)


def _entry(row: Row, value: Value | None) -> Any:
    if value is None:
        return "by its formula"
    return {"value": value, "unit": row.unit.text} if row.unit.text else {"value": value}
