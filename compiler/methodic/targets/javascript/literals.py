"""Writes a spec's text into JavaScript so that it stays text, even inside a page's script."""

import json
import re
from collections.abc import Iterable, Mapping

from methodic.diagnostics.render import printable
from methodic.formula.text import number_text
from methodic.model.rows import Value

_TAG = re.compile(r"<(?=[!/A-Za-z])")


def string(text: str) -> str:
    escaped = json.dumps(text, ensure_ascii=False)
    visible = "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in escaped)
    return _TAG.sub(r"\\u003c", visible)


def strings(texts: Iterable[str]) -> str:
    return array(map(string, texts))


def array(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"


def value(constant: Value | None) -> str:
    if isinstance(constant, str):
        return string(constant)
    if isinstance(constant, list):
        return array(record({field(k): value(v) for k, v in line.items()}) for line in constant)
    return number_text(constant) if isinstance(constant, float) else json.dumps(constant)


def identifier(name: str) -> str:
    """A name with `$b2$` for `²`, and so for each character that no identifier may hold."""
    return "".join(c if f"a{c}".isidentifier() else f"${ord(c):x}$" for c in name)


def field(name: str) -> str:
    """A name as it stands before the colon in an object."""
    return name if name.isidentifier() else string(name)


def record(fields: Mapping[str, str]) -> str:
    """An object of some expressions. Empty if there are none."""
    return f"{{ {', '.join(f'{name}: {text}' for name, text in fields.items())} }}" * bool(fields)


def member(owner: str, name: str) -> str:
    return f"{owner}.{name}" if name.isidentifier() else f"{owner}[{string(name)}]"


def comment(text: str) -> str:
    """Text on one line, which cannot end its comment or instruct a tool."""
    line = _TAG.sub("< ", " ".join(printable(text).split())).replace("*/", "* /")
    return re.sub(r"^[@#]\S*", r"`\g<0>`", line)
