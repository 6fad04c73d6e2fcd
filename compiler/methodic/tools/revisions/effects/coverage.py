"""Finds the changes that no example exercises: the examples come out the same without them."""

from collections.abc import Sequence

from methodic.evaluate.interpreter import Failure, absent
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.tools.revisions.edits.log import Edit
from methodic.tools.revisions.edits.switches import switch_number
from methodic.tools.revisions.effects.cases import CasePair
from methodic.tools.revisions.effects.mixed_editions import MixedEdition, SwitchedCase, SwitchedSpec


def unexercised(spec: SwitchedSpec, changes: Sequence[Edit], cases: Sequence[CasePair]) -> set[int]:
    """A change that no case could exercise, such as a row's removal, is not among them."""
    tested = _tested_rows(spec.editions.new)
    left = {
        number: edit
        for number, edit in enumerate(changes, 1)
        if _can_be_exercised(edit) and not (edit.kind == "added" and tested & set(edit.rows))
    }
    for case in (SwitchedCase(spec, case, {}) for case in cases if case.is_test):
        new, old = MixedEdition(case, lambda _: True), MixedEdition(case, lambda _: False)
        for number, edit in list(left.items()):
            mixes = _OneSwitchTurned(new, number), _OneSwitchTurned(old, number)
            moves = (mix.moves(key) for mix in mixes for key in edit.rows)
            if any(map(new.holds, edit.signs)) or any(moves):
                del left[number]
    return set(left)


class _OneSwitchTurned(MixedEdition):
    """The formulas of an edition with one switch turned, on the values of that edition's rows."""

    def __init__(self, edition: MixedEdition, number: int) -> None:
        super().__init__(edition.case, lambda other: edition.is_made(other) != (other == number))
        self._edition = edition

    def moves(self, key: str) -> bool:
        if key in self.case.fixed:
            return False
        found = self.computed(key)
        return (None if isinstance(found, Failure) else found) != self._edition.value(key)

    def row(self, key: str) -> Value | Failure:
        if number := switch_number(key):
            return self.is_made(number)
        return absent(key) if (value := self._edition.value(key)) is None else value


def _can_be_exercised(edit: Edit) -> bool:
    if edit.kind in ("added", "options"):
        return bool(edit.rows if edit.kind == "added" else edit.signs)
    return edit.kind not in ("removed", "dollar year", "name", "unit", "spelling")


def _tested_rows(program: Program) -> set[str]:
    """The rows that an example expects, and those that they use."""
    tested = {entry.key for example in program.examples for entry in example.expected}
    for row in reversed(program.in_order):
        if row.key in tested:
            tested.update(row.uses)
    return tested
