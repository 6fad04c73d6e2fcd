"""The record of one edit, the log that collects them, and the switch that stands for a change."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Any, Literal

from methodic.diagnostics import NOWHERE, Span
from methodic.formula import nodes as f
from methodic.model.rows import Row

Category = Literal["change", "equivalent", "renaming", "wording"]
Kind = Literal[
    "added", "removed", "name", "designation", "unit", "formula", "constant", "default",
    "rounding", "role", "options", "limit", "table", "dollar year", "label", "example", "claim",
    "spelling", "mark", "prose", "uncertainty",
]  # fmt: skip

SWITCH = "#"
"""With a change's number after it, the key of a row that says whether the change is made."""


@dataclass(frozen=True)
class Edit:
    category: Category
    kind: Kind
    subject: str
    """The first row that it reaches, or its table, as messages name it."""
    what: str
    """Words for what was edited. `old` and `new` are the text of the spec, or empty."""
    old: str = ""
    new: str = ""
    rows: tuple[str, ...] = ()
    details: tuple[str, ...] = ()
    span: Span = NOWHERE
    within: str = ""
    """The new formula, where `new` is only a part of it."""
    is_looser: bool = False
    """Whether a limit is proved to pass every case that it passed before."""
    met_when: tuple[f.Formula, ...] = ()
    """For an edit that changes no formula's value, the conditions under which a case meets it."""


class EditLog:
    """An edit that reaches many rows, through a block or a set, is recorded once."""

    def __init__(self) -> None:
        self.changes: list[Edit] = []
        self.others: list[Edit] = []
        self._places: dict[Hashable, int] = {}

    def add(self, place: Hashable, edit: Edit) -> int:
        """Give the edit's number among the changes, or among the others, counted from 1."""
        edits = self.changes if edit.category == "change" else self.others
        at = self._places.setdefault((edit.category, edit.kind, place), len(edits))
        if at == len(edits):
            edits.append(edit)
        else:
            first = edits[at]
            rows = first.rows + tuple(key for key in edit.rows if key not in first.rows[-1:])
            is_looser, met_when = first.is_looser and edit.is_looser, first.met_when + edit.met_when
            edits[at] = replace(first, rows=rows, is_looser=is_looser, met_when=met_when)
        return at + 1

    def add_to_row(
        self, row: Row, place: Hashable, category: Category, kind: Kind, *texts: str, **more: Any
    ) -> int:
        """`texts` are `what`, `old` and `new`, and `more` is any other field of the edit."""
        fields = dict(zip(("what", "old", "new"), texts, strict=False))
        more = {"rows": (row.key,), "span": row.span} | fields | more
        return self.add(place, Edit(category, kind, row.title, **more))

    def holding(self, span: Span) -> int:
        """The number of a change to a formula at this place, around it or inside it; or 0."""
        edits = enumerate(self.changes, 1)
        own = ((n, edit.span) for n, edit in edits if edit.kind in ("formula", "constant"))
        return next((n for n, at in own if at.holds(span) or span.holds(at)), 0)

    def reach(self, number: int, key: str) -> None:
        """Record that a change reaches one more row."""
        if key not in (edit := self.changes[number - 1]).rows:
            self.changes[number - 1] = replace(edit, rows=(*edit.rows, key))


def switched(number: int, old: f.Formula, new: f.Formula) -> f.Formula:
    """A formula that is `new` if the change is made, and otherwise `old`."""
    return f.Choose("if", (f.Branch(f.Ref(f"{SWITCH}{number}"), new), f.Branch(None, old)))
