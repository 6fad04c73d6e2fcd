"""Writes a spec's text into JavaScript so that it stays text, even inside a page's script."""

import json
import re
from collections.abc import Iterable, Mapping

from methodic.diagnostics.render import printable
from methodic.formula.text import number_text
from methodic.model.rows import Value

_WORD = re.compile(r"[A-Za-z]\w*", re.ASCII)
_TAG = re.compile(r"<(?=[!/A-Za-z])")


def string(text: str) -> str:
    escaped = json.dumps(text, ensure_ascii=False)
    visible = "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in escaped)
    return _TAG.sub(r"\\u003c", visible)


def strings(texts: Iterable[str]) -> str:
    return f"[{', '.join(map(string, texts))}]"


def value(constant: Value | None) -> str:
    if isinstance(constant, str):
        return string(constant)
    return number_text(constant) if isinstance(constant, float) else json.dumps(constant)


def field(name: str) -> str:
    """A name as it stands before the colon in an object."""
    return name if _WORD.fullmatch(name) else string(name)


def record(fields: Mapping[str, str]) -> str:
    """An object of some expressions. Empty if there are none."""
    return f"{{ {', '.join(f'{name}: {text}' for name, text in fields.items())} }}" * bool(fields)


def member(owner: str, name: str) -> str:
    return f"{owner}.{name}" if _WORD.fullmatch(name) else f"{owner}[{string(name)}]"


def comment(text: str) -> str:
    """Text on one line, which cannot end its comment or instruct a tool."""
    line = _TAG.sub("< ", " ".join(printable(text).split())).replace("*/", "* /")
    return re.sub(r"^[@#]\S*", r"`\g<0>`", line)
