"""Runs packed statements on a chunk. Each is the name of a function here, and its arguments."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import numpy as np

from ..errors import Doubt, Unmet, missing, untestable
from .chunk import WarnedCases, anywhere, both, throw
from .formulas import Evaluator

Statement = tuple[Any, ...]
Test = tuple[str, tuple[str, ...], Any]
"""A condition's text, the rows that it uses, and its formula."""
Buffers = Callable[[str, slice], Any]
"""Gives the place in the results where a row's numbers belong, or None if it is not kept."""


def run(chunk: Evaluator, statements: Iterable[Statement], buffers: Buffers) -> None:
    for verb, *fields in statements:
        if verb in _RULES:
            _RULES[verb](chunk, *fields)
        else:
            (_assign if verb == "assign" else _group)(chunk, buffers, *fields)


def _assign(chunk: Evaluator, buffers: Buffers, key: str, formula: Any) -> None:
    """Compute a row, or an input's default for the cases that do not give it."""
    row, values = chunk.sheet.rows[key], chunk.values
    if key in values and key not in chunk.absent:
        return
    chunk.uses, chunk.wording = row.uses, partial(chunk.sheet.failure, row)
    if row.is_input:
        lacks = chunk.absent.pop(key)
        value = chunk.only(lacks, chunk.value, formula)
        if not np.all(lacks):
            value = np.where(lacks, value, values[key])
    else:
        varies = row.kind == "number" and np.ndarray in [type(values[used]) for used in row.uses]
        value = chunk.value(formula, buffers(key, chunk.span) if varies else None)
    if row.kind == "number":
        chunk.require_finite(value)
    values[key] = value


def _holds(chunk: Evaluator, key: str, test: Test) -> Any:
    sheet, (text, uses, formula) = chunk.sheet, test
    chunk.uses = uses
    chunk.wording = lambda fault, values: sheet.unmet(
        fault if isinstance(fault, Unmet) else untestable(key, text, uses, fault), values
    )
    return chunk.value(formula)


def _broken(chunk: Evaluator, key: str, test: Test) -> Any:
    """The cases that break a rule. It does not apply to an input that is absent."""
    if key not in chunk.absent or not chunk.sheet.rows[key].is_input:
        return np.logical_not(_holds(chunk, key, test))
    is_given = np.logical_not(chunk.absent[key])
    return both(is_given, np.logical_not(chunk.only(is_given, _holds, chunk, key, test)))


def _require(chunk: Evaluator, key: str, reason: str, test: Test) -> None:
    if anywhere(broken := _broken(chunk, key, test)):
        chunk.fail(broken, throw(Unmet(key, f"requires {test[0]}", reason, test[1])))


def _warn(chunk: Evaluator, key: str, reason: str, test: Test) -> None:
    if anywhere(broken := _broken(chunk, key, test)):
        mask = both(chunk.running, broken)
        chunk.warnings.append(WarnedCases(chunk.span.start, mask, Doubt(key, reason)))


def _demand(chunk: Evaluator, key: str, reason: str, test: Test, alike: tuple[str, ...]) -> None:
    """Refuse the cases that need an input and lack it. `alike` are needed on the same condition."""
    if key not in chunk.absent:
        return
    is_needed = chunk.only(lacks := chunk.absent[key], _holds, chunk, key, test)
    titles = [chunk.sheet.rows[other].title for other in alike]

    def refuse(*absent: bool) -> None:
        given = {title: None if a else 0 for title, a in zip(titles, absent, strict=True)}
        raise missing(key, test[0], reason, given)

    chunk.fail(both(lacks, is_needed), refuse, *(chunk.absent.get(one, False) for one in alike))


def _group(
    chunk: Evaluator, buffers: Buffers, key: str, title: str, test: Test, *statements: Statement
) -> None:
    """Run statements that only some cases need. The others go on without them if they fail."""
    is_needed, start = np.full(chunk.size, _holds(chunk, key, test)), chunk.span.start
    running, failures, warnings = chunk.running, chunk.failures, chunk.warnings
    chunk.failures, chunk.warnings = [], []
    run(chunk, statements, buffers)
    warnings += [warned._replace(mask=warned.mask & is_needed) for warned in chunk.warnings]
    for failed in chunk.failures:
        needs, mask = is_needed[failed.cases - start], np.zeros(chunk.size, bool)
        mask[failed.cases - start] = ~needs
        failures.append(failed.among(needs))
        warnings.append(WarnedCases(start, mask, (title, failed.among(~needs))))
    left_out = running & ~chunk.running & ~is_needed
    chunk.running, chunk.failures, chunk.warnings = chunk.running | left_out, failures, warnings
    if anywhere(left_out):
        for own in (row for verb, row, *_ in statements if verb in ("assign", "demand")):
            chunk.absent[own] = left_out | chunk.absent[own] if own in chunk.absent else left_out


_RULES: dict[str, Callable[..., None]] = {"require": _require, "warn": _warn, "demand": _demand}
