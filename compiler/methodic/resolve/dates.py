"""Resolves the days between two dates, and their order. Nothing else computes with dates."""

import re

from methodic.model.rows import AnyText
from methodic.resolve.lists import list_named
from methodic.resolve.scopes import BoundParameter, Draft, Scope
from methodic.syntax import tree

DATE = AnyText(is_date=True)
WRITTEN = re.compile(r"\d{4}-\d\d-\d\d")


def is_date(written: tree.Formula, scope: Scope) -> bool:
    """Whether it names a date. A written date is taken for one only beside such a name."""
    while isinstance(written, tree.Group):
        written = written.inner
    if not isinstance(written, tree.Name | tree.Apply):
        return False
    symbol = scope.find(written.name if isinstance(written, tree.Apply) else written)
    if found := list_named(symbol):
        return found.item == DATE
    return isinstance(symbol, Draft | BoundParameter) and symbol.kind == DATE
