"""Writes imports in the order and the layout that import sorters keep."""

import re
from collections.abc import Iterable

# The narrowest line that a project's linter is likely to allow.
_WIDTH = 88


def import_lines(module: str, names: Iterable[str]) -> list[str]:
    ordered = sorted(
        names, key=lambda n: (not n[1:] or not n.isupper(), n[0].islower(), natural(n))
    )
    line = f"from {module} import {', '.join(ordered)}"
    if len(line) <= _WIDTH:
        return [line] if ordered else []
    return [f"from {module} import (", *(f"    {name}," for name in ordered), ")"]


def natural(name: str) -> str:
    """A key by which `stage_2` comes before `stage_10`."""
    return re.sub(r"\d+", lambda digits: digits.group().zfill(20), name.lower())
