"""Reads a heading as the name of a row, with perhaps a unit after it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from methodic.batch.written_units import is_unit, unit_in_words
from methodic.lower.program import Program
from methodic.model.rows import Row

_LAST_BRACKET = re.compile(r"(.*?)\s*(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^\[\]]*)\])[\s*†‡:]*")
_WORD_BREAK = re.compile(r"(?:,\s*|\s+|_)(?:in[\s_]+(?=\S))?", re.IGNORECASE)
_LONGEST = 300


class Reading(NamedTuple):
    """One way to split a heading."""

    name: str
    remarks: tuple[str, ...]
    """What follows the name: each bracket, or else a unit that stands bare."""


def one_line(heading: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", heading).split())


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """A name without what people vary: letter case, spacing and punctuation."""
    return re.sub(r"[^\w'%$]|_", "", one_line(text).casefold().replace("’", "'"))


def readings(program: Program, heading: str) -> Iterator[Reading]:
    """From the whole heading as a name, to the least of it."""
    name = one_line(heading)[:_LONGEST]
    remarks: tuple[str, ...] = ()
    yield Reading(name, remarks)
    while (match := _LAST_BRACKET.fullmatch(name)) and match[1]:
        name, remarks = match[1], ((match[2] or match[3] or "").strip(), *remarks)
        yield Reading(name, tuple(filter(None, remarks)))
    if any(is_unit(program, remark) for remark in remarks):
        return
    for gap in list(_WORD_BREAK.finditer(name))[-5:]:
        unit = unit_in_words(name[gap.end() :])
        # A lone letter, as in `Unit A`, is seldom meant as a unit.
        if not re.fullmatch("[A-Za-z]", unit) and is_unit(program, unit):
            yield Reading(name[: gap.start()], (unit, *filter(None, remarks)))


class Index:
    """Finds rows by name, designation or label."""

    def __init__(self, program: Program, rows: Iterable[Row]) -> None:
        self._program = program
        # A name outranks a designation, and that a label.
        self._ranks: list[dict[str, list[Row]]] = [{}, {}, {}, {}]
        for row in rows:
            short = match[1] if (match := _LAST_BRACKET.fullmatch(row.label)) else ""
            names = (row.key, row.name, *row.former_names)
            words = (names, (row.designation, program.designation(row)), (row.label,), (short,))
            for rank, own in zip(self._ranks, words, strict=True):
                for word in filter(None, set(map(folded, own))):
                    rank.setdefault(word, []).append(row)

    def find(self, heading: str) -> tuple[list[Row], tuple[str, ...]]:
        """The rows that a heading may mean, and what it says besides."""
        for name, remarks in readings(self._program, heading):
            word = folded(name)
            for rank in self._ranks:
                if rows := rank.get(word):
                    return [row for row in rows if row.designation == name] or rows, remarks
        return [], ()
