"""How a number arose."""

import sys
from typing import Any, Literal

from methodic.api.errors import Refusal
from methodic.api.inputs import Inputs
from methodic.document.text import aligned
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.settings import find_row

Depth = int | Literal["all"] | None


class Explanation:
    """A row's working, and that of the rows behind it. It shows as `methodic explain` prints it."""

    def __init__(self, calculator: Calculator, inputs: Inputs, name: str, depth: Depth) -> None:
        from methodic.tools.explain.case import Case
        from methodic.tools.explain.layout import as_json, as_lines
        from methodic.tools.explain.tree import explain, subject_of

        levels = sys.maxsize if depth == "all" else depth
        if not (levels is None or (isinstance(levels, int) and levels >= 0)):
            raise Refusal("", f'`depth` takes a whole number or "all", not `{depth}`.')
        row = find_row(calculator.program, name)
        case = Case(calculator, inputs)
        refusal = case.refusal
        if (
            refusal
            and calculator.program.row[refusal.row].is_required
            and refusal.row not in inputs
        ):
            raise refusal
        tree = explain(case, subject_of(case, row.key), levels)
        self.refusal = refusal
        self.notes: list[str] = []
        if tree.is_cut and depth is None:
            self.notes.append(f"note: this stops at depth {tree.depth}. For more, add --depth all.")
        if tree.root != row.key:
            self.notes.append(
                f"note: {row.title} has no value, so this explains the row that refuses the case."
            )
        self._text, self._json = aligned(as_lines(tree, case)), as_json(tree, case)

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        return self._json

    def __repr__(self) -> str:
        refused = [f"error: {self.refusal}"] if self.refusal else []
        return f"{self._text}\n\n{aligned([*self.notes, *refused])}".rstrip()
