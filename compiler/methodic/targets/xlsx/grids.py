"""Prints a look-up in a table with two keys that are numbers, as `runtime.Grid` computes it."""

from collections.abc import Callable

from methodic.model.tables import Axis, Column, Table
from methodic.targets.xlsx.tables_sheet import TablesSheet

Keep = Callable[[str, str, str], str]
"""Gives a formula a working cell, from its role, its words and its text."""


def in_grid(tables: TablesSheet, table: Table, column: Column, keys: list[str], keep: Keep) -> str:
    (line, down), (place, across) = (
        _located(axis, name, tables.range(table, name), key, keep)
        for axis, name, key in zip(table.axes, table.key_names, keys, strict=True)
    )
    # A dash fails in arithmetic.
    cells = "1*" * (None in column.cells) + f"INDEX({tables.range(table, column.name)}"

    def between(share: str, one: str, other: str) -> str:
        if not share:
            return one
        way = f"*(({other})/({one}))^{share}" if column.is_log else f"+{share}*({other}-{one})"
        return f"IF({share}=0,{one},{one}{way})"

    def along(own: str) -> str:
        return between(across, f"{cells},{own},{place})", f"{cells},{own},{place}+1)")

    return between(down, along(line), along(f"{line}+1"))


def _located(axis: Axis, name: str, points: str, key: str, keep: Keep) -> tuple[str, str]:
    """The cells of a key's place among the points, and of its share of the way to the next."""
    last, interpolates = len(axis.points), axis.between == "interpolate"
    found = f"MATCH({key},{points},{0 if axis.between == 'exact' else 1})"
    start = "NA()" if axis.below == "refuse" else "1"
    end = "NA()" if axis.above == "refuse" else last - (interpolates and axis.above == "extend")
    below, above = f"{key}<MIN({points})", f"{key}>MAX({points})"
    place = keep("place", f"Place of its {name}", f"IF({below},{start},IF({above},{end},{found}))")
    if not interpolates:
        return place, ""
    low, high = f"INDEX({points},{place})", f"INDEX({points},{place}+1)"
    share = f"LN({key}/{low})/LN({high}/{low})" if axis.is_log else f"({key}-{low})/({high}-{low})"
    stays = [f"{key}={low}", *[below] * (axis.below == "hold"), *[above] * (axis.above == "hold")]
    words = f"Share of the way to the next {name}"
    return place, keep("share", words, f"IF(OR({','.join(stays)}),0,{share})")
