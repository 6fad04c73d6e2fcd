"""Gives each case the lines of an input table that have its key."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from methodic.diagnostics.wording import counted, did_you_mean, listed
from methodic.runtime.lists import ListValue
from methodic.tables import BadTable
from methodic.tables.headings import folded, one_line
from methodic.tools.batch.lines import Line

_MOST_NAMED = 6


def key_place(headings: list[str], key: str) -> int:
    places = [at for at, own in enumerate(headings) if one_line(own) == key]
    places = places or [at for at, own in enumerate(headings) if folded(own) == folded(key)]
    if len(places) > 1:
        raise BadTable(f"the key `{key}` heads columns {listed(str(at + 1) for at in places)}.")
    if not places:
        has = [one_line(own) for own in headings if own.strip()]
        hint = did_you_mean(key, has, f"It has {_named(has, most=40)}.")
        advice = 'For two headings, write --key "CASES=LINES".'
        raise BadTable(f"there is no column `{key}` for the key. {hint} {advice}")
    return places[0]


def whole_table(lines: Iterable[Line]) -> ListValue:
    """The one table of every case."""
    for line in lines:
        if line.error:
            raise BadTable(f"on {line.place}, {line.error}")
    return ListValue(line.cells for line in lines)


@dataclass
class Join:
    keys: Sequence[str]
    """That of each case, in order."""
    heading: str
    source: str
    """What messages call the table of lines."""
    notes: list[str] = field(default_factory=list)

    def tables(self, lines: Iterable[Line]) -> list[ListValue | str]:
        """For each case, its lines or the reason why it has none."""
        own, errors = defaultdict[str, ListValue](ListValue), dict[str, str]()
        respelt, strays = dict[str, str](), Counter[str]()
        for line in lines:
            cases, is_sure = self._cases_of(line.key)
            if not line.key or (line.is_ragged and not cases):
                why = line.error if line.is_ragged else f"`{self.heading}` is blank."
                raise BadTable(f"on {line.place}, {why} The line may belong to any case.")
            if not cases:
                strays[line.key] += 1
            elif not is_sure or line.error:
                doubt = (
                    f"`{line.key}` may be {_named(cases, 'or')}. Write the key as its case does."
                )
                error = f"In {self.source}, on {line.place}, {line.error if is_sure else doubt}"
                errors |= {case: error for case in cases if case not in errors}
            else:
                own[cases[0]].append(line.cells)
                if cases[0] != line.key:
                    respelt[line.key] = cases[0]
        self._note(respelt, strays)
        return [errors.get(key) or own.get(key) or self._lacking(key) for key in self.keys]

    def _cases_of(self, key: str) -> tuple[list[str], bool]:
        """The keys of the cases that a line's key may mean, and whether it surely means one."""
        for spelling, index in zip(_SPELLINGS, self._indexes, strict=True):
            if cases := index.get(spelling(key)):
                return cases, len(cases) == 1 and spelling is not _roughly
        return [], False

    @cached_property
    def _indexes(self) -> list[dict[str, list[str]]]:
        indexes: list[dict[str, list[str]]] = [{} for _ in _SPELLINGS]
        for key in dict.fromkeys(filter(None, self.keys)):
            for spelling, index in zip(_SPELLINGS, indexes, strict=True):
                index.setdefault(spelling(key), []).append(key)
        return indexes

    def _lacking(self, key: str) -> str:
        if not key:
            return f"The row has no `{self.heading}`, by which its lines are found."
        return f"There is no line for the case in {self.source}; here `{self.heading}` is `{key}`."

    def _note(self, respelt: dict[str, str], strays: Counter[str]) -> None:
        if respelt:
            pairs = (f"`{was}` as `{now}`" for was, now in respelt.items())
            self.notes.append(f"keys are taken alike: {listed(pairs, most=_MOST_NAMED)}.")
        if strays:
            count = counted(strays.total(), "line")
            self.notes.append(f"left out {count} whose key no case has: {_named(strays)}.")
        if shared := [key for key, count in Counter(self.keys).items() if key and count > 1]:
            self.notes.append(
                f"several cases have one key, and so the same lines: {_named(shared)}."
            )


def _plainly(key: str) -> str:
    """Letter case, spaces and the `.0` that a program puts after a whole number do not count."""
    return re.sub(r"^(-?[0-9]+)[.,]0$", r"\1", " ".join(key.casefold().split()))


def _roughly(key: str) -> str:
    """`A-1` may be `A1`, and `007` may be `7`, but each may as well be another case."""
    plain = re.sub(r"^([0-9]+[.,][0-9]*?)0+$", r"\1", _plainly(key))
    plain = re.sub(r"(?<![0-9.,])0+(?=[0-9])", "", plain)
    return re.sub(r"(?<![0-9])[\W_]+|[\W_]+(?![0-9\W_])", "", plain) or plain


_SPELLINGS: tuple[Callable[[str], str], ...] = (str, _plainly, _roughly)


def _named(keys: Iterable[str], word: str = "and", most: int = _MOST_NAMED) -> str:
    return listed((f"`{one_line(key)[:60]}`" for key in keys), word, most=most)
