"""Tables of constants."""

from dataclasses import dataclass
from fractions import Fraction

from methodic.diagnostics import Span
from methodic.model.rows import Kind, Remark
from methodic.units.unit import Unit

Cell = Fraction | str | bool | None


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    cells: tuple[Cell, ...]
    """One for each line, in the column's unit. None where the table has no value on purpose."""
    written: tuple[str, ...]


@dataclass(frozen=True)
class Axis:
    """The rising keys of a table whose key is a number."""

    unit: Unit
    points: tuple[Fraction, ...]
    between: str
    """`step`, `interpolate` or `exact`."""
    below: str
    """`refuse`, `hold` or `extend`, as is `above`."""
    above: str


@dataclass(frozen=True)
class Table:
    """A `Lookup` reads only columns of numbers; the others are expanded into `by`."""

    name: str
    title: str
    part: str
    key_names: tuple[str, ...]
    keys: tuple[tuple[str, ...], ...]
    """The keys of each line, as written."""
    axis: Axis | None
    columns: tuple[Column, ...]
    remarks: tuple[Remark, ...]
    span: Span

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)
