"""The case file: named cases as JSON, whose shape is checked here without any spec."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from methodic import limits
from methodic.diagnostics.failure import Failure
from methodic.syntax.encoding import UNPRINTABLE, encoding_of

FORMAT, FORMAT_VERSION = "methodic-cases", 1
_LONGEST_NAME = 200
_GROUPS = ("given", "defaults", "results")

Entries = dict[str, dict[str, Any]]
"""By each row's name: a `value` with its `unit`, or a table's `lines` with their `units`."""


class Revision(NamedTuple):
    """The spec under which a case was saved."""

    name: str
    version: str | None
    hash: str | None


@dataclass(frozen=True)
class SavedCase:
    name: str
    spec: Revision
    given: Entries
    defaults: Entries
    results: Entries
    other: dict[str, Any] = field(default_factory=dict)
    """Keys that this version does not read, and writes back as they were."""


class _Damaged(Exception):
    pass


def parse(path: str, content: bytes) -> list[SavedCase]:
    if len(content) > limits.CASE_FILE_BYTES:
        raise Failure(
            f"{path} is over {limits.CASE_FILE_BYTES:,} bytes, too large for a case file."
        )
    foreign = Failure(
        f"{path} is not a case file. A page's Save and `methodic run --save` write one. "
        "For a table of cases, use `methodic batch`."
    )
    try:
        text = content.decode(encoding_of(content)).lstrip("\ufeff")
        if FORMAT not in text:
            raise foreign
        # An integer may have more digits than Python will read.
        data = json.loads(text, object_pairs_hook=_distinct, parse_int=_number)
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise foreign
        return _cases(path, data)
    except (UnicodeDecodeError, RecursionError):
        raise foreign from None
    except json.JSONDecodeError as error:
        is_cut = not text.rstrip().endswith("}") or error.pos >= len(text.rstrip())
        why = f"it cannot be read at line {error.lineno}, column {error.colno}"
        why += ", and may have been cut short" * is_cut
    except _Damaged as error:
        why = str(error)
    raise Failure(f"{path} is damaged: {why}. Repair it in a text editor, or use another copy.")


def content_of(cases: list[SavedCase], current: Revision) -> bytes:
    """The file names the revision of its oldest cases, and any other case names its own."""
    _refuse_count("the file", len(cases))
    spec = next((case.spec for case in cases if case.spec != current), current)
    data = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "spec": spec._asdict(),
        "cases": [
            {"name": case.name}
            | ({"spec": case.spec._asdict()} if case.spec != spec else {})
            | {group: getattr(case, group) for group in _GROUPS}
            | case.other
            for case in cases
        ],
    }
    content = f"{_laid_out(data, '')}\n".encode(errors="backslashreplace")
    if len(content) > limits.CASE_FILE_BYTES:
        raise Failure(f"the case file would be over {limits.CASE_FILE_BYTES:,} bytes.")
    return content


def valid_name(name: object) -> str:
    if not _is_name(name):
        raise Failure(f"a case's name must be one line of 1 to {_LONGEST_NAME} characters.", 2)
    return str(name).strip()


def _is_name(name: object) -> bool:
    is_text = isinstance(name, str) and 0 < len(name.strip()) <= _LONGEST_NAME
    return is_text and "\n" not in str(name) and not UNPRINTABLE.search(str(name))


def _laid_out(data: Any, margin: str) -> str:
    """A line for each value and each line of a table, so that two files can be compared."""
    members = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    if not any(isinstance(member, dict | list) for member in members):
        return json.dumps(data, ensure_ascii=False)
    inner = f"{margin}  "
    lines = [_laid_out(member, inner) for member in members]
    if isinstance(data, dict):
        lines = [f"{_laid_out(key, '')}: {line}" for key, line in zip(data, lines, strict=True)]
    start, end = "{}" if isinstance(data, dict) else "[]"
    return f"{start}\n{inner}" + f",\n{inner}".join(lines) + f"\n{margin}{end}"


def _number(digits: str) -> float:
    return int(digits) if len(digits) < 16 else float(digits)


def _distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise _Damaged(f"`{_repeated(key for key, _ in pairs)}` is given twice")
    return found


def _repeated(words: Iterable[str]) -> str | None:
    seen = set()
    for word in words:
        if word in seen:
            return word[:_LONGEST_NAME]
        seen.add(word)
    return None


def _refuse_count(path: str, count: int) -> None:
    if count > limits.CASES:
        advice = "For so many, put them in a table and use `methodic batch`."
        raise Failure(f"{path} has {count:,} cases, and the most is {limits.CASES}. {advice}")


def _cases(path: str, data: dict[str, Any]) -> list[SavedCase]:
    version = data.get("format_version")
    if type(version) is not int or version < 1:
        raise _Damaged("its `format_version` is not a whole number from 1 on")
    if version > FORMAT_VERSION:
        raise Failure(
            f"{path} was saved by a newer methodic, in format {version}, and this one reads "
            f"format {FORMAT_VERSION}. Upgrade methodic to open it."
        )
    if not isinstance(listing := data.get("cases"), list) or not listing:
        raise _Damaged("it lists no `cases`")
    _refuse_count(path, len(listing))
    spec = _revision(data.get("spec"))
    cases = [_case(own, number, spec) for number, own in enumerate(listing, 1)]
    if name := _repeated(case.name for case in cases):
        raise _Damaged(f"two cases are named `{name}`")
    return cases


def _revision(data: Any) -> Revision:
    if not isinstance(data, dict) or not isinstance(data.get("name"), str):
        raise _Damaged("it does not name its `spec`")
    revision = Revision(data["name"], data.get("version"), data.get("hash"))
    if not all(isinstance(part, str | None) for part in revision):
        raise _Damaged("the `version` and the `hash` of its spec must be texts")
    return revision


def _case(data: Any, number: int, spec: Revision) -> SavedCase:
    if not isinstance(data, dict) or not _is_name(data.get("name")):
        raise _Damaged(f"case {number} needs a `name` of 1 to {_LONGEST_NAME} characters")
    name = data["name"].strip()
    groups: list[Any] = [data.get("given"), data.get("defaults") or {}, data.get("results") or {}]
    for group, entries in zip(_GROUPS, groups, strict=True):
        if not isinstance(entries, dict):
            raise _Damaged(f"the case `{name}` has no proper `{group}`")
        if len(entries) > limits.ROWS:
            raise _Damaged(f"the case `{name}` has more than {limits.ROWS:,} rows")
        for key, entry in entries.items():
            if not _is_entry(entry):
                form = '{"value": 300, "unit": "MW"}'
                raise _Damaged(f"`{key[:80]}` in the case `{name}` is not written like {form}")
    other = {key: own for key, own in data.items() if key not in ("name", "spec", *_GROUPS)}
    given, defaults, results = groups
    own = _revision(data["spec"]) if "spec" in data else spec
    return SavedCase(name, own, given, defaults, results, other)


def _is_entry(entry: Any) -> bool:
    if not isinstance(entry, dict) or ("value" in entry) == ("lines" in entry):
        return False
    if "value" in entry:
        return _is_scalar(entry["value"]) and _is_unit(entry.get("unit"))
    lines, units = entry["lines"], entry.get("units") or {}
    return (
        isinstance(lines, list)
        and isinstance(units, dict)
        and all(map(_is_unit, units.values()))
        and all(isinstance(line, dict) and all(map(_is_scalar, line.values())) for line in lines)
    )


def _is_unit(unit: object) -> bool:
    return unit is None or (isinstance(unit, str) and len(unit) <= _LONGEST_NAME)


def _is_scalar(value: object) -> bool:
    return value - value == 0 if isinstance(value, float) else isinstance(value, str | int | None)
