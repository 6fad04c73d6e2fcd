"""Attributes the difference in one case's results to the changes, by running hybrids."""

from collections.abc import Sequence

import numpy as np

from methodic.tools.revisions.effects.mixed_editions import MixedEdition, SwitchedCase
from methodic.tools.revisions.effects.shapley import Amounts, Shares, divide

_ALWAYS_AFFORDABLE = 32
_MOST_HYBRIDS = 2**14


class _Game:
    def __init__(self, case: SwitchedCase, keys: Sequence[str]) -> None:
        self.case, self.keys = case, keys
        self.consulted: set[int] = set()
        self.work = 1
        self._results: dict[frozenset[int], Amounts | None] = {}

    def __call__(self, made: frozenset[int]) -> Amounts | None:
        if made not in self._results:

            def is_made(number: int) -> bool:
                self.consulted.add(number)
                return number in made

            hybrid = MixedEdition(self.case, is_made)
            values = [hybrid.value(key) for key in self.keys]
            self._results[made] = None if None in values else np.array(values, dtype=float)
            self.work = max(self.work, hybrid.work)
        return self._results[made]


def attribute(case: SwitchedCase, keys: Sequence[str], changes: int, budget: int) -> Shares:
    """The shares of the rows `keys`, computing about `budget` rows in all.

    Only a change whose switch is read can matter, and one may be read only in a hybrid.
    """
    game = _Game(case, keys)
    if game(frozenset()) is None or game(frozenset(range(1, changes + 1))) is None:
        return Shares({}, 0)
    affordable = min(max(budget // game.work, _ALWAYS_AFFORDABLE), _MOST_HYBRIDS)
    while True:
        playing = sorted(game.consulted)
        shares = divide(game, playing, affordable)
        if len(game.consulted) == len(playing):
            return shares
