"""Computes a function of `math` on arrays, to the same last bit as `math` itself.

On many processors NumPy calls the C library, as `math` does. On others it has vector code whose
last bit differs. Which it is here is found by a test, the first time that a function is used.
"""

from collections.abc import Callable
from functools import cache, partial, reduce
from typing import Any

import numpy as np

from .chunk import Chunk, anywhere, both, take

Scalar = Callable[..., float]
_SAMPLES = 8000


def call(chunk: Chunk, scalar: Scalar, ufunc: np.ufunc, arguments: list[Any], out: Any) -> Any:
    """A function's values. The cases for which `scalar` raises a fault fail."""
    # `np.power` takes short cuts for some exponents, such as 2, and `np.float_power` takes none.
    ufunc = np.float_power if ufunc is np.power else ufunc
    if not any(isinstance(argument, np.ndarray) for argument in arguments):
        if np.isfinite(found := ufunc(*arguments)):
            return scalar(*map(float, arguments))
    elif np.count_nonzero(live := chunk.live) < 0.8 * chunk.size:
        found, at = np.ones(chunk.size), np.flatnonzero(live)
        found[at] = exact_loop(scalar, ufunc)(*(take(argument, at) for argument in arguments))
    else:
        found = exact_loop(scalar, ufunc)(*arguments, out=out)
    if anywhere(~np.isfinite(found)):
        chunk.all_finite = False
        is_number = reduce(both, (~np.isnan(argument) for argument in arguments))
        is_finite = reduce(both, map(np.isfinite, arguments))
        fails = both(np.isnan(found), is_number) | both(np.isinf(found), is_finite)
        chunk.fail(fails, scalar, *arguments)
    return found


@cache
def exact_loop(scalar: Scalar, ufunc: np.ufunc) -> Callable[..., Any]:
    """The quickest loop that gives the bits of `scalar`, on samples of every size."""
    spread = (np.arange(1, _SAMPLES) * 0.6180339887498949 % 1) ** 3
    sizes = np.concatenate([spread, 1 + spread, spread * 30, 10 ** (spread * 40 - 12)])
    sizes[::5] *= -1
    samples = [np.roll(sizes, 12_345 * at) for at in range(ufunc.nin)]
    slow = partial(_through_python, scalar, ufunc)
    with np.errstate(all="ignore"):
        wanted = slow(*samples)
        loops: tuple[Callable[..., Any], ...] = ufunc, partial(_overlapping, ufunc)
        return next((one for one in loops if np.array_equal(one(*samples), wanted, True)), slow)


def _overlapping(ufunc: np.ufunc, *arguments: Any, out: Any = None) -> Any:
    """Most of NumPy's vector loops leave it to the C library if input and output overlap."""
    first, *others = np.broadcast_arrays(*arguments)
    # One more case is added, since an input of one number could not overlap its output.
    shared = np.concatenate([[1.0], first, [1.0]])
    return ufunc(shared[1:], *(np.append(other, 1.0) for other in others), shared[:-1])[:-1]


def _through_python(scalar: Scalar, ufunc: np.ufunc, *arguments: Any, out: Any = None) -> Any:
    found = ufunc(*arguments, out=out)
    at = np.flatnonzero(np.isfinite(found))
    found[at] = np.fromiter(map(scalar, *(take(one, at).data for one in arguments)), float, len(at))
    return found


# methodic checksum 93b1f51f54d838e5
