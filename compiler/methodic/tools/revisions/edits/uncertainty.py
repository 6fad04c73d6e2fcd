"""Finds the edits to an input's distribution and correlations, which change what is drawn."""

from methodic.model.rows import Row
from methodic.tools.revisions.edits.log import EditLog
from methodic.tools.revisions.matching.editions import EditionPair


def find_uncertainty(old: Row, new: Row, editions: EditionPair, log: EditLog) -> None:
    renamed = editions.keys
    for what, was, now in (
        ("distribution", _distribution(old), _distribution(new)),
        ("correlation", _correlations(old, renamed), _correlations(new, {})),
    ):
        if was != now:
            place = old.span, new.span, what
            log.add_to_row(new, place, "change", "uncertainty", what, was or "none", now or "none")


def _distribution(row: Row) -> str:
    unit = f" [{row.unit.text}]" * bool(row.unit.text)
    return f"{row.uncertainty.distribution}{unit}" if row.uncertainty else ""


def _correlations(row: Row, renamed: dict[str, str]) -> str:
    lines = ((renamed.get(own.other, own.other), own.coefficient) for own in row.correlations)
    return ", ".join(f"{coefficient:.10g} with {other}" for other, coefficient in sorted(lines))
