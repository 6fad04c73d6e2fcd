"""Gives a comparison as JSON, with every value at full precision."""

from methodic.lower.program import Program
from methodic.tools.revisions.comparison import Comparison
from methodic.tools.revisions.edits.log import Edit
from methodic.tools.revisions.effects.results import Effect, RowEffect
from methodic.tools.revisions.matching.editions import written_key

Record = dict[str, object]

_LISTS = {"equivalent": "equivalences", "renaming": "renamings", "wording": "other_edits"}


def as_json(comparison: Comparison) -> Record:
    program = comparison.new
    changes = [
        {"number": number, **_edit(edit), "unexercised": number in comparison.unexercised}
        for number, edit in enumerate(comparison.changes, 1)
    ]
    others = {
        name: [_edit(edit) for edit in comparison.others if edit.category == category]
        for category, name in _LISTS.items()
    }
    return {
        "old": comparison.old.name,
        "new": program.name,
        "changes": changes,
        **others,
        "breaks": [
            {"rows": list(each.rows), "message": each.message} for each in comparison.breakages
        ],
        "cases": [_effect(effect, program) for effect in comparison.effects],
        "mean": comparison.mean and _effect(comparison.mean, program),
    }


def _edit(edit: Edit) -> Record:
    has_place = bool(edit.span.source.path)
    return {
        "kind": edit.kind,
        "subject": edit.subject,
        "what": edit.what,
        "old": edit.old or None,
        "new": edit.new or None,
        "within": edit.within or None,
        "rows": list(map(written_key, edit.rows)),
        "details": list(edit.details),
        "file": edit.span.source.path if has_place else None,
        "line": edit.span.line if has_place else None,
    }


def _effect(effect: Effect, program: Program) -> Record:
    return {
        "name": effect.name,
        "old_refusal": effect.old_refusal or None,
        "new_refusal": effect.new_refusal or None,
        "warnings_gained": [doubt._asdict() for doubt in effect.gained],
        "warnings_lost": [{"row": written_key(key), "message": text} for key, text in effect.lost],
        "orders_sampled": effect.sampled or None,
        "results": [_result(result, program) for result in effect.results],
    }


def _result(result: RowEffect, program: Program) -> Record:
    return {
        "name": result.row.key,
        "designation": program.designation(result.row) or None,
        "unit": result.row.unit.text or None,
        "old": result.old,
        "new": result.new,
        "percent": result.percent,
        "shares": [
            {"changes": list(group), "amount": amount} for group, amount in result.shares.items()
        ],
    }
