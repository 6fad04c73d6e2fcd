"""Lays an explanation out as an indented outline, or as JSON."""

from methodic.tools.explain.case import Case
from methodic.tools.explain.tree import Explained, Explanation
from methodic.tools.explain.writing import amount

_MOST_LEVELS = 24
_FORMS = {
    "formula": "= {}",
    "numbers": "= {}",
    "converted": "= {}  (plain numbers, with the conversions)",
    "rounding": "= {}",
}


def as_lines(explanation: Explanation, case: Case) -> list[str]:
    lines, opened = [], set()
    for each, level, is_open in explanation.outline():
        indent = "|   " * min(level, _MOST_LEVELS)
        notes: list[str] = [each.origin] * (each.origin != "computed")
        if each.lines and not is_open and each.depth < explanation.depth:
            notes.append("see above" if each.row.key in opened else "see below")
        lines.append(indent + _heading(each) + f"  ({', '.join(notes)})" * bool(notes))
        if is_open:
            opened.add(each.row.key)
            lines += [f"{indent}  {_FORMS.get(kind, '{}').format(t)}" for kind, t in each.lines]
    return lines


def as_json(explanation: Explanation, case: Case) -> dict[str, object]:
    refusal = case.refusal and {"row": case.refusal.row, "message": case.refusal.message}
    return {
        "methodology": case.program.name,
        "row": explanation.root,
        "refusal": refusal,
        "rows": [
            {
                "name": each.row.key,
                "designation": case.program.designation(each.row) or None,
                "label": each.row.label,
                "unit": each.row.unit.text or None,
                "value": each.value,
                "origin": each.origin,
                "depth": each.depth,
                "working": [{"kind": kind, "text": text} for kind, text in each.lines],
                "uses": each.uses,
            }
            for each in explanation.rows.values()
        ],
        "warnings": [warning._asdict() for warning in case.warnings],
    }


def _heading(each: Explained) -> str:
    row = each.row
    is_own_label = row.label.casefold() != row.name.replace("_", " ").casefold()
    name = row.title + f' "{row.label}"' * is_own_label
    return (
        f"{name} has no value" if each.value is None else f"{name} = {amount(each.value, row.unit)}"
    )
