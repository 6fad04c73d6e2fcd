"""Finds the changes that no example exercises: the examples come out the same without them."""

from collections.abc import Sequence

from methodic.lower.program import Program
from methodic.tools.revisions.edits.log import Edit
from methodic.tools.revisions.effects.cases import CasePair
from methodic.tools.revisions.effects.mixed_editions import MixedEdition, SwitchedSpec


def unexercised(spec: SwitchedSpec, changes: Sequence[Edit], cases: Sequence[CasePair]) -> set[int]:
    """A change that no case could exercise, such as a row's removal, is not among them."""
    tested = _tested_rows(spec.editions.new)
    left = {
        number: edit
        for number, edit in enumerate(changes, 1)
        if _can_be_exercised(edit) and not (edit.kind == "added" and tested & set(edit.rows))
    }
    for case in (case for case in cases if case.is_test):
        mix = MixedEdition(spec, case, {})
        # Each change is undone in the new edition, and then made by itself in the old one.
        for made in (spec.every_change, 0):
            mix.restart(made)
            for number, edit in list(left.items()):
                is_met = made and any(map(mix.holds, edit.met_when))
                before = [*map(mix.value, edit.rows)]
                mix.switch_to(made ^ 1 << number)
                if is_met or [*map(mix.value, edit.rows)] != before:
                    del left[number]
                mix.switch_to(made)
    return set(left)


def _can_be_exercised(edit: Edit) -> bool:
    if edit.kind in ("added", "options"):
        return bool(edit.rows if edit.kind == "added" else edit.met_when)
    return edit.kind not in ("removed", "dollar year", "name", "unit", "spelling", "uncertainty")


def _tested_rows(program: Program) -> set[str]:
    """The rows that an example expects, and those that they use."""
    tested = {entry.key for example in program.examples for entry in example.expected}
    for row in reversed(program.in_order):
        if row.key in tested:
            tested.update(row.uses, row.together.keys if row.together else ())
    return tested
