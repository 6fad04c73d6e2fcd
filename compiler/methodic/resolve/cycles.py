"""Finds the rows that depend on themselves."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import TypeVar

from methodic.diagnostics import Diagnostic
from methodic.formula.nodes import System, rows_used
from methodic.model.rows import Row
from methodic.model.worksheet import Worksheet
from methodic.resolve.recurrences import with_recurrences

T = TypeVar("T", bound=Hashable)
_MOST_LOOPS = 20
_IN_ROWS = "Break the loop. For an equation that is meant, write `solve` or `repeat`."
_IN_LISTS = (
    "A list may use only its earlier members, like `previous balance` or `balance(t - 1)`. Lists "
    "that use each other must run over the same set, and under the same `needed when`."
)
_MOST_SWEEPS = 30


def without_loops(worksheet: Worksheet) -> tuple[Worksheet, list[Diagnostic]]:
    """The worksheet with each row of a loop marked unsound, and a message for each loop."""
    worksheet = replace(worksheet, rows=with_recurrences(worksheet.rows, worksheet.sections))
    uses = {row.key: _needs(row) for row in worksheet.rows}
    position = {key: index for index, key in enumerate(uses)}
    diagnostics: list[Diagnostic] = []
    looped: set[str] = set()
    while loop := cycle_in(uses):
        first = loop.index(min(loop, key=position.__getitem__))
        rows = [worksheet.row[key] for key in (*loop[first:], *loop[: first + 1])]
        names = [row.title for row in rows]
        names = names if len(names) < 14 else [*names[:6], "...", *names[-6:]]
        diagnostics.append(
            Diagnostic(
                "cycle",
                f"{rows[0].title} depends on itself: {' -> '.join(names)}",
                rows[0].span,
                hint=_IN_LISTS if rows[0].is_list else _IN_ROWS,
                related=rows[0].origin,
            )
        )
        looped.update(loop if len(diagnostics) < _MOST_LOOPS else uses)
        uses |= dict.fromkeys(looped, ())
    if not looped:
        return worksheet, []
    broken = (row.unsound() if row.key in looped else row for row in worksheet.rows)
    return replace(worksheet, rows=tuple(broken)), diagnostics


def _needs(row: Row) -> tuple[str, ...]:
    """The equations of a system use its unknowns on purpose. `lower` writes them out."""
    if isinstance(system := row.formula, System):
        return rows_used(*system.lows, *system.highs)
    return row.uses


def _is_acyclic(uses: Mapping[T, Iterable[T]]) -> bool:
    """A quick test, which passes only if the nodes can be ordered in a few sweeps."""
    waiting = dict(uses)
    for _ in range(_MOST_SWEEPS):
        for node, used in list(waiting.items()):
            if waiting.keys().isdisjoint(used):
                del waiting[node]
    return not waiting


def cycle_in(uses: Mapping[T, Iterable[T]]) -> list[T]:
    if _is_acyclic(uses):
        return []
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        return list(error.args[1][:0:-1])
    return []
