"""Writes values as Python literals, and escapes a spec's text so that it cannot become code."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass

from methodic.diagnostics.render import printable
from methodic.model.rows import Value

_DIRECTIVE = re.compile(r"(?i)(?:^|(?<=#))(\s*)(type|noqa|ruff|fmt|mypy|isort|flake8|yapf)\b")


def string(text: str) -> str:
    if text.isprintable() and '"' not in text and "\\" not in text:
        return f'"{text}"'
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in escaped)


def strings(texts: Iterable[str]) -> str:
    return tuple_of(map(string, texts))


def tuple_of(items: Iterable[str]) -> str:
    parts = list(items)
    return f"({', '.join(parts)}{',' * (len(parts) == 1)})"


def value(constant: Value | None) -> str:
    if isinstance(constant, list):
        return data(tuple(constant))
    is_long = isinstance(constant, float) and abs(constant) >= 10_000
    return f"{constant:_}" if is_long else data(constant)


@dataclass(frozen=True)
class Code:
    """An expression among data."""

    text: str


def data(item: object) -> str:
    """A constant or a `Code`, or tuples and dictionaries of them."""
    if isinstance(item, tuple):
        return tuple_of(map(data, item))
    if isinstance(item, dict):
        return "{" + ", ".join(f"{data(key)}: {data(own)}" for key, own in item.items()) + "}"
    if isinstance(item, Code):
        return item.text
    return string(item) if isinstance(item, str) else repr(item)


def docstring(text: str) -> str:
    """The inside of a docstring, on one line."""
    return _one_line(text).replace("\\", "\\\\").replace('"', '\\"')


def comment(text: str) -> str:
    """The text of a comment, in which no tool can find an instruction."""
    return _DIRECTIVE.sub(r"\1`\2`", _one_line(text))


def _one_line(text: str) -> str:
    return " ".join(printable(text).split())
