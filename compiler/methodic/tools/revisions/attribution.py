"""Attributes the difference in one case's results to the changes, by running hybrids."""

from collections.abc import Sequence

import numpy as np

from methodic.tools.revisions.hybrids import Hybrid, Setting
from methodic.tools.revisions.shares import Amounts, Shares, divide

_ALWAYS_AFFORDABLE = 32
_MOST_HYBRIDS = 2**14


class _Game:
    def __init__(self, setting: Setting, keys: Sequence[str]) -> None:
        self.setting, self.keys = setting, keys
        self.consulted: set[int] = set()
        self.work = 1
        self._results: dict[frozenset[int], Amounts | None] = {}

    def __call__(self, made: frozenset[int]) -> Amounts | None:
        if made not in self._results:
            hybrid = Hybrid(self.setting, made)
            values = [hybrid.value(key) for key in self.keys]
            self._results[made] = None if None in values else np.array(values, dtype=float)
            self.consulted |= hybrid.consulted
            self.work = max(self.work, hybrid.work)
        return self._results[made]


def attribute(setting: Setting, keys: Sequence[str], changes: int, budget: int) -> Shares:
    """The shares of the rows `keys`, computing about `budget` rows in all.

    Only a change whose switch is read can matter, and one may be read only in a hybrid.
    """
    game = _Game(setting, keys)
    if game(frozenset()) is None or game(frozenset(range(1, changes + 1))) is None:
        return Shares({}, 0)
    affordable = min(max(budget // game.work, _ALWAYS_AFFORDABLE), _MOST_HYBRIDS)
    while True:
        playing = sorted(game.consulted)
        shares = divide(game, playing, affordable)
        if len(game.consulted) == len(playing):
            return shares
