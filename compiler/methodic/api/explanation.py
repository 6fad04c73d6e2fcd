"""How a number arose."""

import sys
from typing import Any, Literal

from methodic.api.errors import Refusal
from methodic.api.inputs import Inputs
from methodic.document.text import aligned
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.places import Place, find_place
from methodic.runtime import ListValue

Depth = int | Literal["all"] | None


class Explanation:
    """A row's working, and that of the rows behind it. It shows as `methodic explain` prints it."""

    def __init__(self, calculator: Calculator, inputs: Inputs, name: str, depth: Depth) -> None:
        from methodic.tools.explain.trace import Trace
        from methodic.tools.explain.tree import RowTree, subject_of

        levels = sys.maxsize if depth == "all" else depth
        if not (levels is None or (isinstance(levels, int) and levels >= 0)):
            raise Refusal("", f'`depth` takes a whole number or "all", not `{depth}`.')
        place = find_place(calculator.program, name)
        if lacking := calculator.lacking(inputs):
            raise lacking
        trace = Trace(calculator, inputs)
        place.refuse_if_outside(trace.values)
        row = place.as_row
        tree = RowTree(trace, subject_of(trace, row.key), levels)
        self.text, self.refusal, self._json = aligned(tree.outline()), trace.refusal, tree.json()
        self.notes: list[str] = []
        if tree.is_cut and depth is None:
            self.notes.append(f'note: this stops at depth {tree.depth}. For more, add depth="all".')
        whole = trace.values.get(tree.root)
        if isinstance(whole, ListValue) and whole and not trace.refusal:
            column = next(iter(whole[0])) if isinstance(whole[0], dict) else ""
            member = Place(calculator.program.row[tree.root], whole.first, column)
            self.notes.append(f'note: for one member with its numbers, explain "{member.key}".')
        if tree.root != row.key:
            self.notes.append(
                f"note: {row.title} has no value, so this explains the row that refuses the case."
            )

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        return self._json

    def __repr__(self) -> str:
        refused = [f"error: {self.refusal}"] if self.refusal else []
        return f"{self.text}\n\n{aligned([*self.notes, *refused])}".rstrip()
