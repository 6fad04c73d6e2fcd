"""Finds the column that was likely meant for an input. It is only ever suggested, never used."""

from collections.abc import Iterable
from difflib import get_close_matches

import polars as pl

from methodic.lower.program import Program
from methodic.model.rows import Choice, Row
from methodic.tables.headings import Reading, folded, one_line, readings
from methodic.tools.batch.conversions import conversion_if_any

_ALIKE = 0.82


def names_of(program: Program, headings: Iterable[str]) -> dict[str, Reading]:
    """Each heading, with as much as can be taken for its unit split off."""
    return {
        heading: [
            own
            for own in readings(program.units, heading)
            if not own.bare or own.bare.standing == "sure"
        ][-1]
        for heading in headings
    }


def by_heading(
    program: Program, row: Row, names: dict[str, Reading], *, is_needed: bool
) -> str | None:
    """A heading like the row's name; or for an input that must be had, one in a unit that fits."""
    words = set(row.name.casefold().split("_"))
    fitting = []
    for heading, (name, remarks, bare) in names.items():
        units = (*remarks, bare.text) if bare else remarks
        has_unit = any(conversion_if_any(program, row, unit) for unit in units)
        has_words = words <= set(name.casefold().replace("_", " ").split())
        is_alike = get_close_matches(folded(name), map(folded, (row.name, row.label)), 1, _ALIKE)
        if is_alike or (
            has_words and (has_unit or (len(words) > 1 and len(name.split()) < len(words) + 3))
        ):
            return one_line(heading)
        if has_unit and row.unit.dimension:
            fitting.append(one_line(heading))
    return fitting[0] if is_needed and len(fitting) == 1 else None


def by_cells(row: Row, columns: dict[str, pl.Series]) -> str | None:
    """The heading of a column that holds mostly the options of a choice."""
    if not isinstance(row.kind, Choice):
        return None
    options = [text.lower() for text in (*row.kind.options, *dict(row.kind.spellings))]
    found = {}
    for heading, cells in columns.items():
        words = cells.drop_nulls().str.to_lowercase()
        known = words.filter(words.is_in(options))
        # A lone letter is as likely to be a code for something else.
        if 2 * len(known) > len(words) and (known.str.len_chars() > 1).any():
            found[one_line(heading)] = known.n_unique()
    return max(found, key=found.__getitem__, default=None)
