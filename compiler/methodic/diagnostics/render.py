"""Writes a diagnostic as text for a terminal, or as JSON."""

import unicodedata

from methodic.diagnostics import Diagnostic, Span

_EXCERPT_WIDTH = 140


def render(diagnostic: Diagnostic) -> str:
    lines = [f"{diagnostic.severity}[{diagnostic.code}]: {diagnostic.message}"]
    lines += _excerpt(diagnostic.span, diagnostic.label)
    for span, label in diagnostic.related:
        lines += _excerpt(span, label)
    lines += [f"  {line}" for line in diagnostic.hint.splitlines()]
    return "\n".join(printable(line).rstrip() for line in lines)


def as_json(diagnostic: Diagnostic) -> dict[str, str | int]:
    return {
        "severity": diagnostic.severity,
        "code": diagnostic.code,
        "message": diagnostic.message,
        "file": diagnostic.span.source.path,
        "line": diagnostic.span.line,
        "column": diagnostic.span.column,
        "label": diagnostic.label,
        "hint": diagnostic.hint,
    }


def printable(text: str) -> str:
    """Text from a file, without the control characters that would steer a terminal."""
    if text.isprintable():
        return text
    return "".join(" " if unicodedata.category(c) in ("Cc", "Cf") else c for c in text)


def _excerpt(span: Span, label: str) -> list[str]:
    source = span.source
    if not source.text:
        return [f"  {source.path}"] if source.path else []
    line, column = source.position(span.start)
    start = source.line_starts[line - 1]
    end = source.text.find("\n", start)
    text = source.text[start : end if end >= 0 else None]
    indent = column - 1
    if indent > _EXCERPT_WIDTH - 20:
        text, indent = "..." + text[indent - 60 :], 63
    if len(text) > _EXCERPT_WIDTH:
        text = text[:_EXCERPT_WIDTH] + "..."
    width = max(1, min(span.end - span.start, len(text) - indent))
    return [
        f"  {source.path}:{line}:{column}",
        f"{line} | {text}",
        f"{' ' * len(str(line))} | {' ' * indent}{'^' * width} {label}",
    ]
