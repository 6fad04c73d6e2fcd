"""Finds the rows that sum up other rows, by their labels and by their sums."""

from collections.abc import Sequence

import numpy as np
import polars as pl
from numpy.typing import NDArray

from methodic.tables.margins import MAY_BE_MEAN, MAY_BE_TOTAL, TOTAL
from methodic.tools.batch.case_table import CaseTable, column

_ROUNDING = 0.005


class Totals:
    """It must be given all of a table's rows, in order, a block at a time."""

    def __init__(self, table: CaseTable, labels: Sequence[int]) -> None:
        """`labels` are the places of the columns of text that give no input."""
        self._table, self._labels = table, [pl.col(column(at)) for at in labels]
        self._is_labelled_first = 0 in labels
        self._has_totals = self._has_noted = False
        self._earlier: dict[str, NDArray[np.float64]] = {}
        """For each input, the sum and count of all earlier rows, and of the last group."""

    def among(self, block: pl.DataFrame, numbers: dict[str, pl.Series]) -> pl.Series | None:
        """Which rows are totals. None if no row can be."""
        if not self._labels or not block.height:
            return None
        suspects = block.select(
            self._has(f"{TOTAL}|{MAY_BE_TOTAL}|{MAY_BE_MEAN}")
            | pl.all_horizontal(own.is_null() for own in self._labels)
        ).to_series()
        places = suspects.arg_true().to_numpy().astype(np.int64)
        runs = [self._runs(key, own, suspects, places) for key, own in numbers.items()]
        if not len(places):
            return None
        # A total often leaves out a cell that every case fills in.
        full = block.filter(~suspects).select(self._labels).null_count().row(0)
        gaps = (own.is_null() for own, nulls in zip(self._labels, full, strict=True) if not nulls)
        rows = block.filter(suspects).select(
            label=pl.coalesce(self._labels),
            plain=pl.coalesce(self._labels).str.contains(TOTAL).fill_null(False),
            total=self._has(f"{TOTAL}|{MAY_BE_TOTAL}"),
            leading=self._has(rf"{TOTAL}|^\W*total\b"),
            mean=self._has(MAY_BE_MEAN),
            gap=pl.any_horizontal(False, *gaps) & (block.height - len(places) > 1),
        )
        plain, total, leading, mean, gap = (own.to_numpy() for own in rows.drop("label"))
        if not self._is_labelled_first:
            # Further along, `Total` or `Average` may be what a column says of ordinary cases.
            plain = plain & ~mean & (2 * len(places) < block.height)
        found, repeats_one = plain | (leading & gap), np.zeros(len(places), bool)
        is_mean = np.full((4, len(places)), bool(runs))
        for values, sums, counts in runs:
            is_sum = np.isclose(sums, values, _ROUNDING, 0) & (values != 0)
            found |= (is_sum & (counts > 1)).any(0) & (total | ~mean)
            repeats_one |= (is_sum & (counts == 1)).any(0) & leading
            is_near = np.isclose(sums, values * counts, _ROUNDING, 0) & (counts > 1)
            is_mean &= is_near | np.isnan(values)
        found |= mean & is_mean.any(0)
        self._has_totals |= bool(found.any())
        found |= repeats_one & self._has_totals
        if not self._has_noted and len(kept := rows["label"].filter(leading & ~found)):
            self._has_noted = True
            note = f"`{kept[0][:60]}` is computed as a case, since it is not the sum of other rows."
            self._table.notes.append(note)
        return pl.repeat(False, block.height, eager=True).scatter(places[found], True)

    def _has(self, pattern: str) -> pl.Expr:
        return pl.any_horizontal(own.str.contains(pattern) for own in self._labels).fill_null(False)

    def _runs(
        self, key: str, cells: pl.Series, suspects: pl.Series, places: NDArray[np.int64]
    ) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.float64]]:
        """Each suspect's value, and the sums and counts of four runs of rows that it may total.

        They are its group above, its group below, all the rows above and all the rows below.
        """
        whole, since = self._earlier.get(key, np.zeros((2, 2)))
        if not len(places):
            own = np.array([cells.sum(), cells.count()], float)
            self._earlier[key] = np.array([whole + own, since + own])
            return np.empty(0), np.empty(0), np.empty(0)
        values = cells.to_numpy()
        is_counted = ~np.isnan(values) & ~suspects.to_numpy()
        running = np.stack([np.where(is_counted, values, 0), is_counted], 1).cumsum(0)
        edges = np.vstack([-since, running[places], running[-1]])
        groups = np.diff(edges, axis=0)
        self._earlier[key] = np.array([whole + running[-1], groups[-1]])
        runs = np.stack([groups[:-1], groups[1:], whole + edges[1:-1], edges[-1] - edges[1:-1]])
        return values[places], runs[..., 0], runs[..., 1]
