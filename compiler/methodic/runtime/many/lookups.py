"""Looks a chunk's cases up in a table's column."""

import math
from typing import Any

import numpy as np

from ..tables import Curve, Table
from .chunk import Chunk
from .rounding import significant


def in_table(chunk: Chunk, table: Table, keys: list[Any]) -> Any:
    texts = list(chunk.codes)
    axes = [list(dict.fromkeys(options)) for options in zip(*table.cells, strict=True)]
    places = [{option: place for place, option in enumerate(axis)} for axis in axes]
    cells = np.full([len(axis) for axis in axes], math.nan)
    for line, cell in table.cells.items():
        cells[tuple(own[option] for own, option in zip(places, line, strict=True))] = cell
    recoded = (np.array([own.get(text, 0) for text in texts]) for own in places)
    found = cells[tuple(codes[key] for codes, key in zip(recoded, keys, strict=True))]
    chunk.fail(np.isnan(found), lambda *codes: table(*(texts[code] for code in codes)), *keys)
    return found


def on_curve(chunk: Chunk, curve: Curve, given: Any) -> Any:
    points, values = np.array(curve.points), np.array(curve.values)
    key = significant(np.atleast_1d(given))
    chunk.all_finite &= not np.isinf(key).any()  # Taking 15 digits can overflow.
    is_below, is_above = key < points[0], key > points[-1]
    refused = is_below & (curve.below == "refuse") | is_above & (curve.above == "refuse")
    refused |= np.isnan(key)
    line = np.maximum(np.searchsorted(points, key, side="right") - 1, 0)
    found = values[line]
    is_held = is_below & (curve.below == "hold") | is_above & (curve.above == "hold")
    is_between = ~is_held & (key != points[line])
    if curve.between == "exact":
        refused |= is_between
    elif curve.between == "interpolate" and len(points) > 1:
        line = np.minimum(line, len(points) - 2)
        share = (key - points[line]) / (points[line + 1] - points[line])
        drawn = values[line] + share * (values[line + 1] - values[line])
        found = np.where(is_between, drawn, found)
    if not np.ndim(given):
        found, refused = found[0], refused[0]
    chunk.fail(refused, curve, given)
    return found
