"""Runs packed statements on a piece. Each is a tuple of a verb and the fields of its class here."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from ..faults import Doubt, Refusal, Unmet, missing, untestable
from .formulas import Formulas
from .operations import Cases
from .piece import Blame, Doubted, LeftOut, anywhere, both, throw


@dataclass(frozen=True)
class Assign:
    """Computes a row, or an input's default for the cases that do not give it."""

    key: str
    formula: Any

    def run(self, cases: Cases) -> None:
        key, row = self.key, cases.sheet.rows[self.key]
        if key in cases.held or (row.is_input and key not in cases.absent):
            return
        cases.blame = Blame(row.uses, partial(cases.sheet.failure, row))
        if row.is_input:
            with cases.only(lacks := cases.absent.pop(key)):
                value = Formulas(cases, row.uses, {})(self.formula)
            if not np.all(lacks):
                value = np.where(lacks, value, cases.values[key])
        else:
            value = Formulas(cases, row.uses, {})(self.formula)
        if row.kind == "number" and not (is_finite := np.isfinite(value)).all():
            cases.fail(~is_finite, throw(OverflowError()))
        cases.values[key] = value


@dataclass(frozen=True)
class Condition:
    key: str
    reason: str
    text: str
    uses: tuple[str, ...]
    formula: Any

    def test(self, cases: Cases) -> Any:
        sheet = cases.sheet

        def word(fault: Exception, values: Mapping[str, Any]) -> Refusal:
            if not isinstance(fault, Unmet):
                fault = untestable(self.key, self.text, self.uses, fault)
            return sheet.unmet(fault, values)

        cases.blame = Blame(self.uses, word)
        return Formulas(cases, self.uses, {})(self.formula)

    def broken(self, cases: Cases) -> Any:
        """The cases that break the rule. It does not apply to an input that is absent."""
        if self.key not in cases.absent or not cases.sheet.rows[self.key].is_input:
            return np.logical_not(self.test(cases))
        with cases.only(is_given := ~cases.absent[self.key]):
            return both(is_given, np.logical_not(self.test(cases)))


class Require(Condition):
    def run(self, cases: Cases) -> None:
        unmet = Unmet(self.key, f"requires {self.text}", self.reason, self.uses)
        cases.fail(self.broken(cases), throw(unmet))


class Warn(Condition):
    def run(self, cases: Cases) -> None:
        if anywhere(broken := self.broken(cases)):
            at = np.flatnonzero(both(cases.running, broken))
            cases.doubts.append(Doubted(at + cases.start, Doubt(self.key, self.reason)))


@dataclass(frozen=True)
class Demand(Condition):
    """Refuses the cases that need an input and lack it."""

    group: tuple[str, ...]
    """The inputs that are needed on the same condition."""

    def run(self, cases: Cases) -> None:
        if self.key not in cases.absent:
            return
        with cases.only(lacks := cases.absent[self.key]):
            is_needed = self.test(cases)
        titles = [cases.sheet.rows[key].title for key in self.group]

        def refuse(*absent: bool) -> None:
            given = {title: None if a else 0 for title, a in zip(titles, absent, strict=True)}
            raise missing(self.key, self.text, self.reason, given)

        others = (cases.absent.get(key, False) for key in self.group)
        cases.fail(both(lacks, is_needed), refuse, *others)


@dataclass(frozen=True)
class Group(Condition):
    """Statements that only some cases need. Its `reason` is their title."""

    statements: tuple["Statement", ...]

    def run(self, cases: Cases) -> None:
        is_needed = np.full(cases.size, self.test(cases))
        running, stops, doubts = cases.running, cases.stops, cases.doubts
        cases.stops, cases.doubts = [], []
        for statement in self.statements:
            statement.run(cases)
        for doubted in cases.doubts:
            assert isinstance(doubted, Doubted)
            doubts.append(
                doubted._replace(cases=doubted.cases[is_needed[doubted.cases - cases.start]])
            )
        for stop in cases.stops:
            needs = is_needed[stop.cases - cases.start]
            stops.append(stop.among(needs))
            doubts.append(LeftOut(stop.among(~needs), self.reason))
        left_out = running & ~cases.running & ~is_needed
        cases.running, cases.stops, cases.doubts = cases.running | left_out, stops, doubts
        if anywhere(left_out):
            for key in rows_of(self.statements):
                before = cases.absent.get(key)
                cases.absent[key] = left_out if before is None else left_out | before


Statement = Assign | Require | Warn | Demand | Group
_VERBS: dict[str, Any] = {"assign": Assign, "require": Require, "warn": Warn, "demand": Demand}


def unpacked(packed: Iterable[tuple[Any, ...]]) -> Iterator[Statement]:
    """A group's last field is how many of the statements after it are its own."""
    for verb, *fields in (rest := iter(packed)):
        if verb == "group":
            fields[-1] = tuple(unpacked(islice(rest, fields[-1])))
        yield _VERBS.get(verb, Group)(*fields)


def rows_of(statements: Iterable[Statement]) -> Iterator[str]:
    for statement in statements:
        if isinstance(statement, Group):
            yield from rows_of(statement.statements)
        elif isinstance(statement, Assign | Demand):
            yield statement.key


# methodic checksum d6592ae76433a0c9
