"""Finds what no example exercises, by tracing how each expected value was computed."""

import contextlib
from collections.abc import Container, Hashable, Iterator, Mapping, Sequence
from typing import TypeVar

from methodic.evaluate.calculator import Calculator, settings_of
from methodic.evaluate.columns import Columns
from methodic.evaluate.examples import Outcome
from methodic.evaluate.interpreter import Failure, Interpreter, absent
from methodic.formula import nodes as f
from methodic.formula.text import option_text
from methodic.lower.program import Program
from methodic.model.rows import Measure, Value
from methodic.model.tables import Table
from methodic.proofs.reasoning.input_space import InputSpace
from methodic.proofs.results import Coverage, CoverageCount, Unexercised
from methodic.runtime import FAULTS, Curve, Grid

T = TypeVar("T")


def coverage_of(space: InputSpace, calculator: Calculator, outcomes: Sequence[Outcome]) -> Coverage:
    program = calculator.program
    branches: dict[Hashable, Unexercised] = {}
    printed_order = {key: place for place, key in enumerate(program.row)}
    for row, node, _ in sorted(space.choices, key=lambda choice: printed_order[choice[0].key]):
        for branch in node.branches:
            if branch.span.text and (identity := _identity(branch)) not in branches:
                branches[identity] = Unexercised(row.key, _text(branch, node), branch.span)
    forks = (f.Choose, f.PassOn, f.Logic, f.Lookup)
    forking = {key for key, own in space.parts.items() if any(type(n) in forks for n, _ in own)}
    seen: set[Hashable] = set()
    read: set[str] = set()
    varied: set[str] = set()
    for outcome in outcomes:
        keys = _trace(calculator, outcome, forking, seen)
        read |= keys
        varied |= keys & {
            e.key for e in outcome.example.given if e.value != program.row[e.key].default
        }
    inputs = {
        row.key: Unexercised(row.key, f"{row.title} reaches no expected value", row.span)
        for row in program.inputs
    }
    entries = dict(entry for table in program.tables for entry in _entries(table))
    return Coverage(
        _tally(branches, seen),
        _tally(entries, seen),
        _tally(inputs, read),
        _unused(program),
        tuple(key for key in inputs if key in read and key not in varied),
    )


def _tally(places: Mapping[T, Unexercised], seen: Container[T]) -> CoverageCount:
    return CoverageCount(
        len(places), tuple(place for key, place in places.items() if key not in seen)
    )


class _Tracer(Interpreter):
    """Computes one formula at a time from a run's values, and notes what it passes through."""

    def __init__(self, calculator: Calculator, values: Mapping[str, Value | None]) -> None:
        super().__init__({}, calculator.columns, {}, calculator.code)
        self.values, self.visits = values, []
        self.unread: list[str] = []
        """The rows that were read, and whose own formulas are still to be traced."""

    def row(self, key: str) -> Value | Failure:
        self.unread.append(key)
        return absent(key) if (value := self.values[key]) is None else value


def _trace(
    calculator: Calculator, outcome: Outcome, forking: set[str], seen: set[Hashable]
) -> set[str]:
    """The rows that an example's expected values rest on. `seen` gains branches and entries."""
    if outcome.filled is None:
        return set()
    settings, tracer = settings_of(outcome.example), _Tracer(calculator, outcome.filled.values)
    tracer.unread += [entry.key for entry in outcome.example.expected]
    keys: set[str] = set()
    while tracer.unread:
        if (key := tracer.unread.pop()) not in keys:
            keys.add(key)
            row = calculator.program.row[key]
            is_computed = tracer.values[key] is not None or row.may_be_blank
            if row.formula and key not in settings and is_computed:
                if key in forking:
                    tracer.outcome(row.formula)
                else:
                    tracer.unread += f.rows_used(row.formula) if row.together else row.uses
    for visit in tracer.visits or ():
        if isinstance(visit, f.Branch):
            seen.add(_identity(visit))
        else:
            seen.update(_lines_read(calculator.columns, *visit))
    return keys


def _identity(branch: f.Branch) -> Hashable:
    """Copies of a branch in a set, a block or a pass count once. Each option counts apart."""
    return branch.span, branch.condition.options if isinstance(branch.condition, f.Is) else ()


def _text(branch: f.Branch, node: f.Choose) -> str:
    condition = branch.condition
    if condition is None:
        return "otherwise" if node.form == "cases" else "else"
    if node.form == "by" and isinstance(condition, f.Is):
        return (
            f"{condition.subject.span.words} is {' or '.join(map(option_text, condition.options))}"
        )
    return condition.span.words


def _entries(table: Table) -> Iterator[tuple[Hashable, Unexercised]]:
    for column in table.columns:
        if isinstance(column.kind, Measure) and column.name not in table.key_names:
            for line, (keys, cell) in enumerate(zip(table.keys, column.cells, strict=True)):
                if cell is not None:
                    place = table.name, column.name, line if table.axes else keys
                    yield (
                        place,
                        Unexercised(table.name, f"{column.name}({', '.join(keys)})", table.span),
                    )


def _lines_read(columns: Columns, lookup: f.Lookup, keys: tuple[Value, ...]) -> list[Hashable]:
    column = columns[lookup]
    places: Sequence[object] = [keys]
    if isinstance(column, Curve):
        places = _lines_at(column, keys[0])
    elif isinstance(column, Grid):
        lines, across = _lines_at(column.down, keys[0]), _lines_at(column.across, keys[1])
        places = [line * len(column.across.points) + at for line in lines for at in across]
    return [(lookup.table, lookup.column, place) for place in places]


def _lines_at(curve: Curve, key: Value) -> list[int]:
    lines: list[int] = []

    def read(line: int) -> float:
        lines.append(line)
        return 1.0

    assert isinstance(key, float)
    with contextlib.suppress(*FAULTS):
        curve.through(key, read)
    return lines


def _unused(program: Program) -> tuple[str, ...]:
    used = {part.dollars for part in program.parts}
    for row in program.rows:
        used.update(row.uses, {*f.rows_used(row.formula, row.as_written)} - {row.key})
        if row.is_headline or row.verification or row.side_of:
            used.add(row.key)
        used.update({*f.rows_used(*(rule.condition for rule in row.rules))} - {row.key})
    used.update(f.rows_used(*(s.needed.condition for s in program.sections if s.needed)))
    used.update(f.rows_used(*(part for c in program.claims for part in (c.subject, c.when))))
    used.update(entry.key for example in program.examples for entry in example.expected)
    used.update(f.rows_used(*(value for prose in program.prose for _, value in prose.values)))
    return tuple(row.key for row in program.rows if row.key not in used)
