"""Follows a row down to the inputs, and lays the rows out as an outline or as JSON."""

import sys
from typing import Any

from methodic.document.display import described
from methodic.evaluate.places import Place, find_place
from methodic.tools.explain.trace import Trace
from methodic.tools.explain.working import Working

_MOST_ROWS = 60
_MOST_INDENTS = 24
_FORMS = {
    "formula": "= {}",
    "numbers": "= {}",
    "converted": "= {}  (plain numbers, with the conversions)",
    "rounding": "= {}",
}


def subject_of(trace: Trace, key: str) -> str:
    """The row to explain. In a refused case, that is the row to blame or a row behind it."""
    if trace.refusal is None or trace.refusal.row not in trace.program.row:
        return key
    behind = RowTree(trace, trace.refusal.row, sys.maxsize).rows
    place = find_place(trace.program, key)
    is_behind = place.row.key in behind and place.among(trace.values) is not None
    return key if key in behind or is_behind else trace.refusal.row


class RowTree:
    """A row and the rows behind it. With no `depth`, it has as many as a screen or two holds."""

    def __init__(self, trace: Trace, root: str, depth: int | None) -> None:
        self.trace, self.root = trace, root
        self.rows = rows = {root: Working(trace, find_place(trace.program, root), 0)}
        self.depth = 0
        """The rows at this depth have only their values shown."""
        self.earlier: set[str] = set()
        """The earlier members of a recurrence. Opening them would lead back through the list."""
        level = [root]
        while level and self.depth != depth:
            pairs = [(rows[key].place, u) for key in level for u in rows[key].uses.values()]
            fresh = {used.key: used for _, used in pairs if used.key not in rows}
            if depth is None and self.depth and len(rows) + len(fresh) > _MOST_ROWS:
                break
            self.depth += 1
            rows |= {key: Working(trace, place, self.depth) for key, place in fresh.items()}
            level = [u.key for user, u in pairs if u.key in fresh and not _is_earlier(u, user)]
            level = list(dict.fromkeys(level))
            for key in fresh.keys() - level:
                self.earlier.add(key)
                rows[key].lines, rows[key].uses = [], {}
        self.is_cut = any(each.lines and each.depth == self.depth for each in rows.values())

    def outline(self) -> list[str]:
        """Each row stands under every row that uses it, and its working is shown only once."""
        lines, opened = [], set()
        pending = [(self.root, 0)]
        while pending:
            key, level = pending.pop()
            each, indent = self.rows[key], "|   " * min(level, _MOST_INDENTS)
            is_open = key not in opened and level == each.depth < self.depth
            notes: list[str] = [each.origin] * (each.origin != "computed")
            notes += ["an earlier member"] * (key in self.earlier)
            if each.lines and not is_open and each.depth < self.depth:
                notes.append("see above" if key in opened else "see below")
            lines.append(indent + each.heading + f"  ({', '.join(notes)})" * bool(notes))
            if is_open:
                opened.add(key)
                lines += [f"{indent}  {_FORMS.get(kind, '{}').format(t)}" for kind, t in each.lines]
                pending += [(used, level + 1) for used in reversed(each.uses)]
        return lines

    def json(self) -> dict[str, Any]:
        program, refusal = self.trace.program, self.trace.refusal
        return {
            "methodology": program.name,
            "row": self.root,
            "refusal": refusal and {"row": refusal.row, "message": refusal.message},
            "rows": [
                {
                    **described(program, each.place.as_row),
                    "value": each.value,
                    "origin": each.origin,
                    "depth": each.depth,
                    "working": [{"kind": kind, "text": text} for kind, text in each.lines],
                    "uses": list(each.uses),
                }
                for each in self.rows.values()
            ],
            "warnings": [warning._asdict() for warning in self.trace.warnings],
        }


def _is_earlier(used: Place, user: Place) -> bool:
    together = user.row.together
    if together is None or used.member is None or user.member is None:
        return False
    return used.row.key in together.keys and used.member < user.member
