"""Walks a file's tree without knowing its kinds of node, so that a new kind is never missed."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import cache

from methodic.diagnostics import Span
from methodic.syntax import tree


def parts(node: object) -> tuple[object, ...]:
    """What a node or a tuple holds. Words, spans and plain values hold nothing."""
    if isinstance(node, tuple):
        return () if isinstance(node, Span | tree.Word) else node
    kind: type = type(node)
    return tuple(getattr(node, name) for name in _field_names(kind))


def walk(node: object) -> Iterator[object]:
    pending = [node]
    while pending:
        yield (node := pending.pop())
        pending += reversed(parts(node))


@cache
def _field_names(kind: type) -> tuple[str, ...]:
    is_node = is_dataclass(kind) and kind.__module__ == tree.__name__
    return tuple(field.name for field in fields(kind)) if is_node else ()
