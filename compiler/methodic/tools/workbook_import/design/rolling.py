"""Rolls formulas that differ only in their numbers into one formula over a variable."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.terms import Column, Term

MEMBER = Term("variable", "number", (), "t")
INNER_VARIABLES = ("k", "j", "i")
_HOLE = Term("hole", "number")
_SHORTEST = {"sum": 3, "product": 3, "min": 3, "max": 3, "and": 5, "or": 5}
_LONGEST_CHAIN = 24


class Run(NamedTuple):
    size: int
    first: int
    """The variable's first value."""
    term: Term


def _split(term: Term, numbers: list[float]) -> Term:
    """The term with a hole for each number, which is added to `numbers`."""
    head, kind, parts, value = term
    if parts:
        return Term(head, kind, tuple([_split(own, numbers) for own in parts]), value)
    if head == "constant" and kind == "number":
        numbers.append(value)
        return _HOLE
    return term


def _filled(term: Term, fillings: Iterator[Term]) -> Term:
    if term is _HOLE:
        return next(fillings)
    return t.with_parts(term, lambda part: _filled(part, fillings))


def _straight(variable: Term, first: int, start: float, slope: float) -> Term:
    if not slope:
        return t.number(start)
    multiple = variable if abs(slope) == 1 else t.call("*", t.number(abs(slope)), variable)
    rest = start - slope * first
    return t.plus(multiple, rest) if slope > 0 else t.call("-", t.number(rest), multiple)


def _slopes(one: list[float], other: list[float]) -> list[float] | None:
    """Only whole numbers count along, since a fraction would not come out to the last digit."""
    slopes = [b - a for a, b in zip(one, other, strict=True)]
    is_whole = all(
        a == b or (a.is_integer() and b.is_integer() and abs(a) < 1e12)
        for a, b in zip(one, other, strict=True)
    )
    return slopes if is_whole else None


def _stretches(lines: list[list[float]]) -> list[range]:
    """The longest stretches in which every number goes up or down evenly."""
    slopes = [_slopes(*lines[at : at + 2]) for at in range(len(lines) - 1)]
    found, start = [], 0
    while start < len(lines):
        end = start
        while end < len(slopes) and slopes[end] is not None and slopes[end] == slopes[start]:
            end += 1
        # Any two cells lie on a line. The second may begin a longer stretch.
        is_chance = end == start + 1 and any(abs(own) > 1 for own in slopes[start] or ())
        is_next_longer = end == start + 1 < len(slopes) - 1 and slopes[end] == slopes[end + 1]
        end = start if is_chance or is_next_longer else end
        found.append(range(start, end + 1))
        start = end + 1
    return found


def runs_of(terms: Sequence[Term], variable: Term, first: int | None = None) -> Iterator[Run]:
    """Without `first`, the variable starts at the number of the first member that is read."""
    lines: list[list[float]] = [[] for _ in terms]
    shapes = [_split(term, line) for term, line in zip(terms, lines, strict=True)]
    start = 0
    for shape, group in groupby(shapes):
        size = len(list(group))
        own = lines[start : start + size]
        stretches = _stretches(own)
        if len(stretches) > max(3, size / 4):
            stretches = [range(size)]
        for stretch in stretches:
            if len(stretch) == 1:
                yield Run(1, (first or 0) + start + stretch[0], terms[start + stretch[0]])
            else:
                at = None if first is None else first + start + stretch[0]
                yield _run(shape, own[stretch.start : stretch.stop], variable, at)
        start += size


def _run(shape: Term, lines: list[list[float]], variable: Term, first: int | None) -> Run:
    series = list(zip(*lines, strict=True))
    if first is None:
        first = next(
            (int(own[0]) for own in series if own[1] - own[0] == 1 and own[0].is_integer()), 1
        )
    fillings = []
    for values in series:
        slope = values[1] - values[0]
        is_even = all(own == values[0] + slope * at for at, own in enumerate(values))
        if is_even and (not slope or (slope.is_integer() and values[0].is_integer())):
            fillings.append(_straight(variable, first, values[0], slope))
        else:
            keys = tuple(float(first + at) for at in range(len(values)))
            fillings.append(
                Term("lookup", "number", (variable,), Column(keys, "exact", (), values, ()))
            )
    return Run(len(lines), first, _filled(shape, iter(fillings)))


def rolled(term: Term, is_member: bool) -> Term:
    """Write each sum over neighbouring members of lists as one, and likewise its kin."""
    head, parts = term.head, term.parts
    if head == "pick":
        return _picked(term)
    # A running total is rolled from its second member on, so that one formula serves them all.
    shortest = _SHORTEST.get(head, 10**9) - (is_member or parts[0].head == "if")
    if len(parts) < shortest:
        return term
    inner = {own.value[1] for part in parts[-2:] for own in t.walk(part) if own.head == "for"}
    if not (free := [own for own in INNER_VARIABLES if own not in inner]):
        return term
    variable, joined, done = Term("variable", "number", (), free[0]), list[Term](), 0
    for count, first, own in runs_of(parts, variable):
        is_long = count > _LONGEST_CHAIN
        if count < shortest or not (is_long or any(o.head == "member" for o in t.walk(own))):
            joined += parts[done : done + count]
        else:
            joined.append(_over(head, free[0], first, first + count - 1, own))
        done += count
    return term._replace(parts=tuple(joined)) if len(joined) > 1 else joined[0]


def _over(head: str, variable: str, first: int, last: int, term: Term) -> Term:
    limits = t.number(first), t.number(last)
    if head not in ("and", "or"):
        return Term("for", "number", (*limits, term), (head, variable))
    counted = t.choose(term if head == "or" else t.negation(term), t.ONE, t.ZERO)
    count = Term("for", "number", (*limits, counted), ("sum", variable))
    return t.compare(">" if head == "or" else "=", count, t.ZERO)


def _picked(term: Term) -> Term:
    at, *parts = term.parts
    runs = list(runs_of(parts, at, term.value))

    def among(own: list[Run]) -> Term:
        if len(own) > _LONGEST_CHAIN:
            middle = len(own) // 2
            is_before = t.compare("<", at, t.number(own[middle].first))
            return t.choose(is_before, among(own[:middle]), among(own[middle:]))
        return _chained(own, at)

    return among(runs)


def _chained(runs: list[Run], variable: Term) -> Term:
    """The formula that holds for the most values comes last, and needs no condition."""
    conditions: dict[Term, list[Term]] = {}
    sizes: dict[Term, int] = {}
    for run in runs:
        low, high = t.number(run.first), t.number(run.first + run.size - 1)
        above = t.compare(">=", variable, low) if run is not runs[0] else t.YES
        below = t.compare("<=", variable, high) if run is not runs[-1] else t.YES
        own = t.compare("=", variable, low) if run.size == 1 else t.both(above, below)
        conditions.setdefault(run.term, []).append(own)
        sizes[run.term] = sizes.get(run.term, 0) + run.size
    term = max(reversed(sizes), key=sizes.__getitem__)
    del conditions[term]
    for own, tests in reversed(conditions.items()):
        term = Term("if", term.kind, (t.either(*tests), own, term))
    return term


def over_members(terms: list[Term], first: int) -> Term:
    """One formula in `t` for a list's members."""

    def relative(run: Run) -> Run:
        def own(term: Term) -> Term:
            if term.head == "member" and term.parts[0] == t.number(run.first):
                return term._replace(parts=(MEMBER,))
            return t.with_parts(term, own)

        return run._replace(term=own(run.term)) if run.size == 1 else run

    return _chained([relative(run) for run in runs_of(terms, MEMBER, first)], MEMBER)
