"""Keeps what one run of a stage computed, so that the next run redoes only what an edit reaches.

A stage describes its surroundings as facts, each under a name. A result is kept with the names
that it read, and is reused until the fact under one of those names changes.
"""

from collections.abc import Collection, Hashable, Mapping, Set
from typing import Any, NamedTuple

Facts = Mapping[Any, object]


class Kept(NamedTuple):
    value: Any
    reads: list[Collection[Hashable]]
    """The names of the facts that it depends on, in groups."""
    logged: list[tuple[int, list[Any]]]
    """What it added to the log's lists, each with the list's number."""
    terms: int


class Memo:
    def __init__(self) -> None:
        self.earlier: dict[Hashable, Kept] = {}
        """The results of the last run that still hold."""
        self.current: dict[Hashable, Kept] = {}
        """The results that this run computed or reused. Only these are kept for the next."""
        self._facts: Facts = {}
        self._context: object = None

    def start(self, facts: Facts, context: object) -> None:
        """Begin a run. Every result depends on `context`."""
        before, self._facts = self._facts, facts
        self.earlier = self.current if context == self._context else {}
        self.current, self._context = {}, context
        changed = {name for name, fact in facts.items() if before.get(name) != fact}
        self.forget(changed | (before.keys() - facts.keys()))

    def forget(self, names: Set[Hashable]) -> None:
        """Drop the earlier results that read any of these names."""
        if names:
            is_clear = names.isdisjoint
            kept = self.earlier.items()
            self.earlier = {key: own for key, own in kept if all(map(is_clear, own.reads))}


def identity(value: object) -> tuple[int, object]:
    """A fact that holds only for this very object, and not for one that equals it."""
    return id(value), value
