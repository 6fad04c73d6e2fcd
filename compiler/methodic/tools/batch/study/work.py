"""The work on one block of units. It needs nothing but its arguments, so any process can do it."""

import pickle
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from methodic import limits
from methodic.tools.batch.cases import CaseBlock
from methodic.tools.batch.study.choosing import (
    CHOSEN,
    STATUSES,
    Chooser,
    Places,
    Selection,
    without_left_out,
)
from methodic.tools.batch.study.results import Result
from methodic.tools.batch.study.sums import Sums, summed, terms_of

CERTAINTY = "chosen_in_draws [%]"
_CASES_AT_ONCE = 200_000


NewMessages = dict[str, tuple[str, NDArray[np.bool_]]]
"""For `error` and `warnings`: the first that the base case lacks, and which draws have any such."""


class Task(NamedTuple):
    cases: Sequence[CaseBlock]
    """For each option."""
    groups: Places
    group_count: int


class BlockResult(NamedTuple):
    units: pl.DataFrame
    options: pl.DataFrame
    """The first unit's line for each option, then the second's, and so on."""
    by_group: Sums
    by_option: Sums
    """Its first line is for the units that have no option."""
    by_draw: Sums | None
    new_messages: NewMessages


@dataclass(frozen=True)
class Work:
    chooser: Chooser
    results: Sequence[Result]
    draws: int
    drawn: Sequence[Mapping[str, pl.Series]]
    """For each option, the values of some inputs in each draw."""

    def do(self, task: Task) -> BlockResult:
        choice, names = self.chooser.choose(task.cases), [o.name for o in self.chooser.options]
        headings = {own.name: own.heading for own in self.results}
        count, kinds = len(choice.best), pl.Series("option", names, pl.Enum(names))
        option = kinds.gather(pl.Series(choice.best).replace(-1, None))
        units = pl.DataFrame([option, *choice.chosen([*headings]).rename(headings)])
        by_draw, new_messages = None, NewMessages()
        if self.draws:
            by_draw, shares = self._over_draws(task, choice, new_messages)
            units = units.hstack([pl.Series(CERTAINTY, shares, nan_to_null=True)])
        order = (np.arange(count)[:, None] + count * np.arange(len(names))).ravel()
        status = pl.Series("status", STATUSES, pl.Enum(STATUSES)).gather(choice.status.T.ravel())
        lines = choice.lines.select(*headings, "error")[order].rename(headings)
        terms = terms_of(choice, self._totalled)
        return BlockResult(
            units.hstack(self.chooser.messages(choice)),
            pl.DataFrame([kinds.gather(np.tile(np.arange(len(names)), count)), status, *lines]),
            summed(terms, task.groups, task.group_count),
            summed(terms, choice.best + 1, len(names) + 1),
            by_draw,
            new_messages,
        )

    @property
    def _totalled(self) -> list[Result]:
        return [own for own in self.results if own.how]

    def _over_draws(
        self, task: Task, base: Selection, new_messages: NewMessages
    ) -> tuple[Sums, NDArray[np.float64]]:
        """Each draw's sums, and for each unit the percent of draws that keep its choice."""
        count, groups = len(base.best), task.group_count
        step, same, sums = _CASES_AT_ONCE // max(count, 1) or 1, np.zeros(count), []
        for start in range(0, self.draws, step):
            draws = np.arange(start, min(start + step, self.draws))
            pairs = zip(task.cases, self.drawn, strict=True)
            choice = self.chooser.choose([_in_draws(cases, own, draws) for cases, own in pairs])
            add_new_messages(new_messages, self._new_messages(choice, base, draws))
            best = choice.best.reshape(len(draws), count)
            same += (best == base.best).sum(0)
            # A draw that computes other units than the base case gives no total to compare.
            is_changed = ((best < 0) != (base.best < 0)).ravel()
            terms = [*terms_of(choice, self._totalled), is_changed.astype(np.float64)]
            places = (np.arange(len(draws))[:, None] * groups + task.groups).ravel()
            shape = len(draws), groups, len(terms)
            sums.append(summed(terms, places, len(draws) * groups).reshape(shape))
        return np.concatenate(sums), np.where(base.best < 0, np.nan, 100 * same / self.draws)

    def _new_messages(self, choice: Selection, base: Selection, draws: Places) -> NewMessages:
        """Any option's error may change a choice. Only the chosen option's warnings matter."""
        found, shape = NewMessages(), (len(base.status), len(draws), len(base.best))
        for name in ("error", "warnings"):
            is_said = choice.lines[name].is_not_null().to_numpy()
            if name == "warnings":
                is_said = is_said & (choice.status.ravel() >= CHOSEN)
            places = np.flatnonzero(is_said)
            option, draw, unit = np.unravel_index(places, shape)
            now, was = choice.lines[name][places], base.lines[name][option * shape[2] + unit]
            if name == "warnings":
                now, was = without_left_out(now), without_left_out(was)
            # A message may hold a drawn value, so they are counted and not compared.
            counts = [
                own.str.count_matches(" | ", literal=True).fill_null(-1) for own in (now, was)
            ]
            if len(new := (counts[0] > counts[1]).arg_true()):
                parts, old = now[new[0]].split(" | "), was[new[0]] or ""
                first = min(parts, key=old.__contains__)
                found[name] = first, np.isin(np.arange(self.draws), draws[draw[new]])
        return found


def add_new_messages(new_messages: NewMessages, more: NewMessages) -> None:
    for name, (text, draws) in more.items():
        first, before = new_messages.get(name, (text, draws))
        new_messages[name] = first, before | draws


def do_pickled(work: bytes, task: Task) -> BlockResult:
    """For another process, which prepares the specs once for all its blocks."""
    limits.make_room()
    return _unpickled(work).do(task)


@lru_cache(maxsize=2)
def _unpickled(work: bytes) -> Work:
    found: Work = pickle.loads(work)
    return found


def _in_draws(cases: CaseBlock, drawn: Mapping[str, pl.Series], draws: Places) -> CaseBlock:
    """All the units in the first draw, then in the second, and so on."""

    def repeated(values: Any) -> Any:
        if isinstance(values, pl.Series):
            return values.gather(np.tile(np.arange(len(values)), len(draws)))
        # A plain list has each case's own lines. One table for all is a `ListValue`.
        return values * len(draws) if type(values) is list else values

    count = cases.sound_count
    settings = {key: repeated(own) for key, own in cases.settings.items()}
    settings |= {key: own.gather(np.repeat(draws, count)) for key, own in drawn.items()}
    block = pl.DataFrame([repeated(cases.block.to_series())])
    return CaseBlock(block, settings, list(map(repeated, cases.errors)), repeated(cases.is_sound))
