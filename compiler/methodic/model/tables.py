"""Tables of constants."""

from dataclasses import dataclass
from fractions import Fraction

from methodic.diagnostics import Span
from methodic.model.rows import ItemKind, Remark
from methodic.units.unit import Unit

Cell = Fraction | str | bool | None


@dataclass(frozen=True)
class Column:
    name: str
    kind: ItemKind
    cells: tuple[Cell, ...]
    """One for each line, in the column's unit. None where the table has no value on purpose."""
    written: tuple[str, ...]
    is_log: bool = False
    """Whether it is interpolated on a log scale, as an `Axis` may be too."""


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
    is_log: bool = False


@dataclass(frozen=True)
class Table:
    """A `Lookup` reads only columns of numbers; the others are expanded into `by`."""

    name: str
    title: str
    part: str
    key_names: tuple[str, ...]
    keys: tuple[tuple[str, ...], ...]
    """The keys of each line, as written."""
    axes: tuple[Axis, ...]
    """One for each key, if they are numbers. With two, the lines are in order of the first key."""
    columns: tuple[Column, ...]
    remarks: tuple[Remark, ...]
    span: Span

    @property
    def axis(self) -> Axis | None:
        """That of a table whose only key is a number."""
        return self.axes[0] if len(self.axes) == 1 else None

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)
