"""Finds the column that was likely meant for an input. It is only ever suggested, never used."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import cached_property

import numpy as np
import polars as pl
from numpy.typing import NDArray

from methodic.lower.program import Program
from methodic.model.rows import Choice, Row
from methodic.tables.headings import folded, one_line, readings
from methodic.tools.batch.conversions import conversion_if_any

_ALIKE = 0.82
_LETTERS = 64


class Suggestions:
    def __init__(
        self, program: Program, headings: Iterable[str], texts: Mapping[str, pl.Series]
    ) -> None:
        """`texts` has a sample of each column of text, by its heading."""
        self._program, self._headings, self._texts = program, list(dict.fromkeys(headings)), texts
        # Each heading, with as much as can be taken for its unit split off.
        self._readings = [
            [r for r in readings(program.units, text) if not r.bare or r.bare.standing == "sure"][
                -1
            ]
            for text in self._headings
        ]
        self._with_word: dict[str, set[int]] = defaultdict(set)
        for at, reading in enumerate(self._readings):
            for word in reading.name.casefold().replace("_", " ").split():
                self._with_word[word].add(at)
        letters = np.array([_letters(reading.name) for reading in self._readings])
        self._letters = letters.reshape(-1, _LETTERS).T.copy()
        self._lengths = self._letters.sum(0)

    def by_name(self, row: Row) -> str | None:
        """The first heading that is spelt like the row's name or label, or has all its words."""
        words = set(row.name.casefold().split("_"))
        worded = set.intersection(*sorted((self._with_word[word] for word in words), key=len))
        places = set(worded)
        for letters in map(_letters, (row.name, row.label)):
            # Comparing spellings is slow, and two that are alike must share most of their letters.
            used = np.flatnonzero(letters)
            shared = np.minimum(self._letters[used], letters[used, None]).sum(0, dtype=np.int16)
            is_close = 2 * shared >= _ALIKE * (self._lengths + letters.sum())
            places.update(np.flatnonzero(is_close).tolist())
        for at in sorted(places):
            name = self._readings[at].name
            is_short = len(words) > 1 and len(name.split()) < len(words) + 3
            if get_close_matches(folded(name), map(folded, (row.name, row.label)), 1, _ALIKE) or (
                at in worded and (is_short or self._fits(at, row))
            ):
                return one_line(self._headings[at])
        return None

    def by_unit(self, row: Row) -> str | None:
        """The heading whose unit fits the row, if only one does."""
        fitting = [heading for at, heading in enumerate(self._headings) if self._fits(at, row)]
        return one_line(fitting[0]) if row.unit.dimension and len(fitting) == 1 else None

    def by_cells(self, row: Row) -> str | None:
        """The heading of a column that holds mostly the options of a choice."""
        if not isinstance(row.kind, Choice):
            return None
        options = {text.lower() for text in (*row.kind.options, *dict(row.kind.spellings))}
        found = {}
        for heading, counts in self._counts.items():
            known = counts.keys() & options
            # A lone letter is as likely to be a code for something else.
            has_word = any(len(word) > 1 for word in known)
            if has_word and 2 * sum(counts[word] for word in known) > counts.total():
                found[one_line(heading)] = len(known)
        return max(found, key=found.__getitem__, default=None)

    @cached_property
    def _counts(self) -> dict[str, Counter[str]]:
        return {k: Counter(own.drop_nulls().str.to_lowercase()) for k, own in self._texts.items()}

    def _fits(self, at: int, row: Row) -> bool:
        _, remarks, bare = self._readings[at]
        units = (*remarks, bare.text) if bare else remarks
        return any(conversion_if_any(self._program, row, unit) for unit in units)


def _letters(name: str) -> NDArray[np.int16]:
    """How often it has each letter. Letters that share a place only make names seem more alike."""
    codes = [ord(letter) % _LETTERS for letter in folded(name)]
    return np.bincount(codes, minlength=_LETTERS).astype(np.int16)
