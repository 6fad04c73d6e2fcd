"""The record of one edit, and the log in which a comparison collects them."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Literal

from methodic.diagnostics import NOWHERE, Span
from methodic.formula import nodes as f

Effect = Literal["change", "equivalent", "renaming", "wording"]
Kind = Literal[
    "added", "removed", "name", "designation", "unit", "formula", "constant", "default",
    "rounding", "role", "options", "limit", "table", "dollar year", "label", "example", "claim",
    "spelling",
]  # fmt: skip


@dataclass(frozen=True)
class Edit:
    effect: Effect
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
    signs: tuple[f.Formula, ...] = ()
    """Conditions under which a case meets an edit that changes no formula's value."""


@dataclass
class EditLog:
    """An edit that reaches many rows, through a block or a set, is entered once."""

    entries: dict[Hashable, Edit] = field(default_factory=dict)
    numbers: dict[Hashable, int] = field(default_factory=dict)

    def add(self, place: Hashable, edit: Edit) -> int:
        """Give the number of a change, counted from 1; or 0 for any other edit."""
        identity = (edit.effect, edit.kind, place)
        if first := self.entries.get(identity):
            rows = tuple(key for key in edit.rows if key not in first.rows[-1:])
            is_looser, signs = first.is_looser and edit.is_looser, first.signs + edit.signs
            edit = replace(first, rows=first.rows + rows, is_looser=is_looser, signs=signs)
        self.entries[identity] = edit
        if edit.effect != "change":
            return 0
        return self.numbers.setdefault(identity, len(self.numbers) + 1)

    def reach(self, number: int, key: str) -> None:
        identity = list(self.numbers)[number - 1]
        edit = self.entries[identity]
        self.entries[identity] = replace(edit, rows=tuple(dict.fromkeys((*edit.rows, key))))

    @property
    def changes(self) -> tuple[Edit, ...]:
        return tuple(self.entries[identity] for identity in self.numbers)

    @property
    def others(self) -> tuple[Edit, ...]:
        return tuple(edit for edit in self.entries.values() if edit.effect != "change")
