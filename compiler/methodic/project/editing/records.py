"""Writes places and diagnostics as JSON, with offsets in UTF-16 as a browser counts them."""

from collections.abc import Iterable
from typing import Any

from methodic.diagnostics import Diagnostic, Span
from methodic.project.editing.drafts import portable

Record = dict[str, Any]


def place(span: Span) -> Record:
    start = _width(span.source.text[: span.start])
    end = start + _width(span.text)
    return {"path": portable(span.source.path), "from": start, "to": end, "line": span.line}


def offset_in(content: bytes, units: int) -> int:
    """The compiler's offset for a browser's."""
    before = content.decode(errors="replace").encode("utf-16-le")[: 2 * units]
    return len(before.decode("utf-16-le", errors="ignore"))


def diagnostics(found: Iterable[Diagnostic]) -> list[Record]:
    """A diagnostic's `fixes` are alternatives. Each has the `old` text that it would replace."""
    return [
        place(each.span)
        | {"severity": each.severity, "code": each.code, "message": each.message}
        | {"label": each.label, "hint": each.hint}
        | {"fixes": [place(span) | {"old": span.text, "text": new} for span, new in each.fixes]}
        | {
            "related": [
                place(at) | {"label": label} for at, label in each.related if at.source.path
            ]
        }
        for each in found
    ]


def _width(text: str) -> int:
    return len(text) if text.isascii() else len(text.encode("utf-16-le", errors="replace")) // 2
