"""Finds circular references, and opens those whose `IF` branches exclude each other."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TypeVar

from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.terms import Term

T = TypeVar("T")
_MOST_STEPS = 20_000


def loops(uses: Mapping[T, Iterable[T]], starts: Iterable[T]) -> Iterator[list[T]]:
    """Each largest group whose members all reach each other, by Tarjan's method."""
    number: dict[T, int] = {}
    lowest: dict[T, int] = {}
    stack: list[T] = []
    for start in starts:
        path = [] if start in number else [(start, iter(uses.get(start, ())), len(stack))]
        while path:
            node, rest, height = path[-1]
            if node not in number:
                number[node] = lowest[node] = len(number)
                stack.append(node)
            for other in rest:
                if other not in number:
                    path.append((other, iter(uses.get(other, ())), len(stack)))
                    break
                lowest[node] = min(lowest[node], lowest.get(other, lowest[node]))
            else:
                path.pop()
                if lowest[node] < number[node]:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[node])
                    continue
                group = stack[height:]
                del stack[height:]
                for own in group:
                    del lowest[own]
                if len(group) > 1 or node in uses.get(node, ()):
                    yield group


class _Circular(Exception):
    pass


def opened(terms: Mapping[Place, Term], loop: list[Place]) -> dict[Place, Term] | None:
    """The same formulas with each other's written out, or None if a case can go round."""
    members, steps = set(loop), iter(range(_MOST_STEPS))

    def written(term: Term, facts: frozenset[Term], path: tuple[Place, ...]) -> Term:
        if next(steps, None) is None or (term.head == "cell" and term.value in path):
            raise _Circular
        if term.head == "cell" and term.value in members:
            return written(terms[term.value], facts, (*path, term.value))
        if term.head != "if":
            return t.with_parts(term, lambda part: written(part, facts, path))
        condition = t.given(written(term.parts[0], facts, path), facts)
        if condition.is_constant:
            return written(term.parts[1 if condition.value else 2], facts, path)
        then, otherwise = (
            written(part, facts.union(t.facts_of(known)), path)
            for part, known in zip(term.parts[1:], (condition, t.negation(condition)), strict=True)
        )
        return t.choose(condition, then, otherwise)

    try:
        return {place: written(terms[place], frozenset(), (place,)) for place in loop}
    except _Circular:
        return None
