"""Finds the edits to what is said of a row and changes no value, like `headline`."""

from methodic.diagnostics.wording import counted
from methodic.model.rows import Row
from methodic.tools.revisions.edits.log import EditLog


def find_marks(old: Row, new: Row, log: EditLog) -> None:
    after = _marks(new)
    for word, was in _marks(old).items():
        if was != (now := after[word]):
            what = word if was and now else f"{word} {'added' if now else 'removed'}"
            texts = (was, now) if word not in (was, now) else ()
            log.add_to_row(new, (old.span, new.span, word), "wording", "mark", what, *texts)


def _marks(row: Row) -> dict[str, str]:
    """What follows each word; the word itself if nothing does; and nothing if it is not there."""
    digits = counted(row.show_digits, "digit") if row.show_digits else ""
    return {
        "verify": "verify" * bool(row.verification),
        "headline": "headline" * row.is_headline,
        "unchecked": "" if row.unchecked is None else row.unchecked or "unchecked",
        "equation": row.equation,
        "show": digits or ("" if row.decimals is None else counted(row.decimals, "decimal")),
        "room for": counted(row.room, "line") if row.room else "",
    }
