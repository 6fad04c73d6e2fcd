"""Finds the changes that no example exercises: the examples come out the same without them."""

from collections.abc import Sequence

from methodic.lower.program import Program
from methodic.tools.revisions.edits import Edit
from methodic.tools.revisions.hybrids import Hybrid, Hybrids, Setting
from methodic.tools.revisions.trials import Trial


def unexercised(hybrids: Hybrids, changes: Sequence[Edit], trials: Sequence[Trial]) -> set[int]:
    """A change that no case could exercise, such as a row's removal, is not among them."""
    every = frozenset(range(1, len(changes) + 1))
    tested = _behind_expected(hybrids.carrier.new)
    left = {
        number: edit
        for number, edit in enumerate(changes, 1)
        if _can_be_exercised(edit) and not (edit.kind == "added" and tested & set(edit.rows))
    }
    for trial in (trial for trial in trials if trial.is_test):
        setting = Setting(hybrids, trial, {})
        ends = [(made, Hybrid(setting, made)) for made in (every, frozenset[int]())]
        for number, edit in list(left.items()):
            is_met = any(ends[0][1].holds(sign) for sign in edit.signs)
            if is_met or any(_moves(number, edit, setting, *end) for end in ends):
                del left[number]
    return set(left)


def _can_be_exercised(edit: Edit) -> bool:
    if edit.kind in ("added", "options"):
        return bool(edit.rows if edit.kind == "added" else edit.signs)
    return edit.kind not in ("removed", "dollar year", "name", "unit", "spelling")


def _moves(number: int, edit: Edit, setting: Setting, made: frozenset[int], end: Hybrid) -> bool:
    """Whether turning this one switch, in the old or the new edition, moves one of its rows."""
    turned = Hybrid(setting, made ^ {number})
    return any(turned.value_from(key, end) != end.value(key) for key in edit.rows)


def _behind_expected(program: Program) -> set[str]:
    """The rows that an example expects, and those that they use."""
    behind = {entry.key for example in program.examples for entry in example.expected}
    for row in reversed(program.in_order):
        if row.key in behind:
            behind.update(row.uses)
    return behind
