"""Finite sums and implicit equations, taking for each case the steps that `arithmetic` takes."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..arithmetic import JUMP, MOST_TERMS, counting, no_root
from .chunk import Chunk, anywhere, throw
from .rounding import significant


def total(chunk: Chunk, term: Callable[[Any], Any], low: Any, high: Any) -> Any:
    first, last = significant(low), significant(high)
    is_whole = (first % 1 == 0) & (last % 1 == 0)
    chunk.fail(~is_whole | (last - first >= MOST_TERMS), counting, low, high)
    found: Any = np.float64(0)
    done = 0
    while anywhere(chunk.live & (has_term := done <= last - first)):
        added = found + chunk.only(has_term, term, first + done)
        found = added if has_term.all() else np.where(has_term, added, found)
        done += 1
    return found


def solve(chunk: Chunk, gap: Callable[[Any], Any], one: Any, other: Any) -> Any:
    def finite_gap(where: Any) -> Any:
        chunk.require_finite(found := gap(where))
        return np.full(chunk.size, found)

    def unsolved(cases: Any, is_jump: bool) -> None:
        chunk.fail(cases, lambda *limits: throw(no_root(*limits, is_jump=is_jump))(), one, other)

    low = np.full(chunk.size, np.where(other < one, other, one))
    high = np.full(chunk.size, np.where(other > one, other, one))
    at_low, at_high = finite_gap(low), finite_gap(high)
    is_open = (at_low != 0) & (at_high != 0)
    unsolved(is_open & ((at_low > 0) == (at_high > 0)), is_jump=False)
    widest = np.maximum(np.abs(at_low), np.abs(at_high))
    while True:
        middle = low / 2 + high / 2
        is_open &= (low < middle) & (middle < high) & chunk.live
        if not anywhere(is_open):
            break
        at_middle = chunk.only(is_open, finite_gap, middle)
        rises = is_open & ((at_middle > 0) == (at_low > 0))
        falls = is_open & ~rises
        low, at_low = np.where(rises, middle, low), np.where(rises, at_middle, at_low)
        high, at_high = np.where(falls, middle, high), np.where(falls, at_middle, at_high)
        is_open &= at_middle != 0
    is_apart = np.maximum(np.abs(at_low), np.abs(at_high)) > JUMP * widest
    unsolved(is_apart & (at_low != 0) & (at_high != 0), is_jump=True)
    return np.where(np.abs(at_low) <= np.abs(at_high), low, high)


# methodic checksum c4dd7312cb071178
