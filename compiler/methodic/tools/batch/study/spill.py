"""Keeps a long table on the disk, a block at a time, so that a study's memory does not grow."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from methodic.tools.batch.filling import FilledBlock
from methodic.tools.batch.writing import distinct, frame_block

_SORTED_AT_ONCE = 250_000


class Spill:
    def __init__(self, folder: Path, name: str) -> None:
        self._folder, self._name = folder, name
        self._files: list[Path] = []
        self.height, self._schema = 0, pl.Schema()

    def add(self, frame: pl.DataFrame) -> None:
        self._files.append(self._folder / f"{self._name}-{len(self._files)}")
        # A column of texts takes room even if it is empty, as one of errors mostly is.
        self._schema = frame.schema
        empty = [own.name for own in frame[:, 1:] if own.dtype == pl.String and not own.count()]
        frame.drop(empty).write_ipc(self._files[-1])
        self.height += frame.height

    def __iter__(self) -> Iterator[pl.DataFrame]:
        for file in self._files:
            # From bytes, since a file that is mapped to memory cannot be deleted on Windows.
            frame = pl.read_ipc(file.read_bytes())
            empty = (name for name in self._schema if name not in frame.columns)
            frame = frame.with_columns(pl.lit(None, pl.String).alias(name) for name in empty)
            yield frame.select(pl.nth(frame.columns.index(name)) for name in self._schema)

    def sorted_by(self, name: str) -> Iterator[pl.DataFrame]:
        """Its lines by rising `name`, in pieces. Equal ones keep their order."""
        count = self.height // _SORTED_AT_ONCE + 1
        if count == 1:
            yield pl.concat(self).sort(name, maintain_order=True)
            return
        step = self.height // (100 * count) + 1
        sample = np.concatenate([frame[name].to_numpy()[::step].copy() for frame in self])
        edges = np.unique(np.quantile(sample, np.arange(1, count) / count, method="lower"))
        # Each edge has a piece to itself, which needs no sorting however many lines share it.
        pieces = [Spill(self._folder, f"{self._name}-{at}") for at in range(2 * len(edges) + 1)]
        for frame in self:
            values = frame[name].to_numpy()
            places = np.searchsorted(edges, values) + np.searchsorted(edges, values, "right")
            for at in np.flatnonzero(np.bincount(places)).tolist():
                pieces[at].add(frame.filter(places == at))
        for at, piece in enumerate(pieces):
            if at % 2:
                yield from piece
            elif piece.height:
                yield pl.concat(piece).sort(name, maintain_order=True)


@dataclass(frozen=True)
class Labelled:
    """The lines of a table that has several for each unit, after that unit's labels."""

    labels: Spill
    lines: Spill

    def __iter__(self) -> Iterator[pl.DataFrame]:
        for labels, lines in zip(self.labels, self.lines, strict=True):
            places = np.repeat(np.arange(labels.height), lines.height // max(labels.height, 1))
            yield side_by_side(labels[places], lines)


class OutputTable(NamedTuple):
    own: list[str]
    """The headings of its first columns, which come from the user's table."""
    frames: Iterable[pl.DataFrame]
    """At least one. They can be gone through more than once."""
    added: list[str]

    @property
    def headings(self) -> list[str]:
        return distinct(self.own, self.added)

    def blocks(self) -> Iterator[FilledBlock]:
        return (frame_block(frame, len(self.own)) for frame in self.frames)

    def whole(self) -> pl.DataFrame:
        """An added column keeps its name, so that a column of the user's cannot be taken for it."""
        frame = pl.concat(self.frames).with_columns(pl.col(pl.Enum).cast(pl.String))
        frame.columns = [*distinct(self.added, self.own)[len(self.added) :], *self.added]
        return frame


def side_by_side(own: pl.DataFrame, added: pl.DataFrame) -> pl.DataFrame:
    return pl.DataFrame([*(cells.alias(f" {at}") for at, cells in enumerate(own)), *added])


def small_table(headings: list[str], own: pl.DataFrame, added: pl.DataFrame) -> OutputTable:
    return OutputTable(headings, [side_by_side(own, added)], added.columns)
