"""Adds up the chosen options' results by group, and turns those sums into totals."""

from collections.abc import Iterator, Sequence

import numpy as np
import polars as pl
from numpy.typing import NDArray

from methodic.tools.batch.case_table import column
from methodic.tools.batch.study.choosing import Places, Selection
from methodic.tools.batch.study.results import Result

Sums = NDArray[np.float64]
"""Its last axis has the counts, and then a top and a bottom for each totalled result."""

COUNTS = ("units", "computed", "refused", "unqualified")


def terms_of(choice: Selection, results: Sequence[Result]) -> list[NDArray[np.float64]]:
    """What each unit adds to each sum. A computed unit that lacks a value makes its sum NaN."""
    is_computed = choice.best >= 0
    names = [own.top if own.how == "ratio" else own.name for own in results]
    bottoms = [own.bottom for own in results if own.how != "sum"]
    chosen = choice.chosen([*names, *bottoms])
    terms = [np.ones(len(is_computed)), is_computed, ~is_computed, choice.is_unqualified]
    for name, own in zip(names, results, strict=True):
        top = np.where(is_computed, chosen[name].to_numpy(), 0.0)
        bottom = terms[0] if own.how == "sum" else chosen[own.bottom].to_numpy()
        bottom = np.where(is_computed, bottom, 0.0)
        terms += (np.where(bottom == 0, 0.0, top * bottom) if own.how == "mean" else top, bottom)
    return [np.asarray(own, np.float64) for own in terms]


def summed(terms: Sequence[NDArray[np.float64]], groups: Places, count: int) -> Sums:
    """NumPy adds in the table's order, so that any number of cores gives the same digits."""
    return np.stack([np.bincount(groups, own, count) for own in terms], -1)


def added(total: Sums | None, more: Sums) -> Sums:
    """A later block may know of more groups, which are on the last axis but one."""
    if total is not None:
        more = more.copy()
        more[..., : total.shape[-2], :] += total
    return more


def values_of(sums: Sums, results: Sequence[Result]) -> dict[str, NDArray[np.float64]]:
    """Each result's total, by its heading. It is NaN for a group with no unit computed."""
    values = {}
    for at, own in enumerate(results):
        top, bottom = (sums[..., len(COUNTS) + 2 * at + side] for side in (0, 1))
        with np.errstate(all="ignore"):
            total = top if own.how == "sum" else top / bottom
        values[own.heading] = np.where(bottom == 0, np.nan, total)
    return values


def totals_of(sums: Sums, results: Sequence[Result]) -> pl.DataFrame:
    counts = [pl.Series(name, sums[:, at]).cast(pl.Int64) for at, name in enumerate(COUNTS)]
    values = values_of(sums, results).items()
    # A result may be called `units` too.
    named = (pl.Series(k + "_" * (k in COUNTS), own, nan_to_null=True) for k, own in values)
    return pl.DataFrame([*counts, *named])


class Groups:
    """Numbers the groups of a table, as their first rows come. Case and spacing do not count."""

    def __init__(self, places: Sequence[int]) -> None:
        self._names = [column(at) for at in places]
        self._spellings: pl.DataFrame | None = None
        self._known: pl.DataFrame | None = None
        """The first spelling of each group."""

    @property
    def count(self) -> int:
        return 1 if self._known is None else self._known.height

    def of(self, block: pl.DataFrame) -> Places:
        if not self._names:
            return np.zeros(block.height, np.intp)
        cells = block.select(self._names)
        cells = cells.with_columns(pl.col(pl.String).str.strip_chars().replace("", None))
        before = [] if self._spellings is None else [self._spellings.drop("group")]
        spellings = pl.concat([*before, cells]).unique(maintain_order=True)
        plain = pl.col(pl.String).str.normalize("NFKC").str.replace_all(r"\s+", " ")
        lower = spellings.with_columns(plain.str.to_lowercase()).with_row_index("at")
        first = lower.select(pl.col("at").min().over(self._names)).to_series()
        self._known = spellings.filter(first == lower["at"])
        self._spellings = numbered = spellings.with_columns(group=first.rank("dense") - 1)
        joined = cells.join(numbered, self._names, "left", nulls_equal=True, maintain_order="left")
        return joined["group"].to_numpy().astype(np.intp)

    def notes(self) -> Iterator[str]:
        if self._spellings is not None and self._spellings.height > self.count:
            alike = self._spellings.filter(pl.col("group").is_duplicated()).sort(
                "group", maintain_order=True
            )
            one, other = (
                ", ".join(c for c in own if isinstance(c, str)) for own in alike.head(2).rows()
            )
            example = f'like "{one}" and "{other}"'
            yield f"groups that differ only in letter case or spacing are joined, {example}."

    def in_order(self) -> tuple[pl.DataFrame, Places]:
        """Each group's cells and its number, sorted. Cells that all hold numbers sort as those."""
        if self._known is None:
            return pl.DataFrame(), np.zeros(1, np.intp)
        keys: list[pl.Series] = []
        for cells in self._known:
            numbers = cells.cast(pl.Float64, strict=False) if cells.dtype == pl.String else cells
            is_text = numbers.null_count() > cells.null_count()
            keys.append(cells.str.to_lowercase() if is_text else numbers)
        frame = pl.DataFrame(keys).with_row_index("at")
        order = frame.sort(self._names, nulls_last=True, maintain_order=True)["at"]
        return self._known[order], order.to_numpy().astype(np.intp)
