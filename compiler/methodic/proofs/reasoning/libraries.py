"""Loads z3 and SymPy when a proof first needs them, and remembers if one is missing."""

import importlib
from collections.abc import Iterator
from contextlib import contextmanager

_PACKAGES = {"z3": "z3-solver", "sympy": "sympy"}
missing: set[str] = set()
"""The libraries that a proof needed and could not load."""
_withheld: set[str] = set()


def load(name: str) -> bool:
    """Whether the library can be imported. If it cannot, the proof is left undecided."""
    if name in _withheld:
        missing.add(name)
        return False
    try:
        importlib.import_module(name)
    except Exception:  # z3 raises an error of its own if its binary is damaged.
        missing.add(name)
    else:
        missing.discard(name)
    return name not in missing


@contextmanager
def withheld() -> Iterator[None]:
    """For a quick check, which leaves undecided whatever would need a library."""
    before = set(missing)
    _withheld.update(_PACKAGES)
    try:
        yield
    finally:
        _withheld.clear()
        missing.intersection_update(before)


def note() -> str:
    """Lines to add to an undecided proof's message. It is empty if no library is missing."""
    return "".join(
        f"\n{name} could not be loaded, so a proof that needs it was not tried. "
        f"To install it, run `pip install {_PACKAGES[name]}`."
        for name in sorted(missing)
    )
