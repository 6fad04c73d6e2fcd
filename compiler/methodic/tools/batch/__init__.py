"""Runs a methodology over a table that someone else made, one case for each of its rows."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from methodic.tools.batch.frames import fill_frame

__all__ = ["fill_frame"]


def __getattr__(name: str) -> object:
    """Polars is loaded only for those who use it."""
    if name not in __all__:
        raise AttributeError(name)
    from methodic.tools.batch import frames

    return getattr(frames, name)
