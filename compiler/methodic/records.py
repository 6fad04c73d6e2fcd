"""The base class of the compiler's immutable records: tree nodes, formulas, rows and the like."""

import dataclasses
from collections.abc import Callable
from operator import attrgetter
from typing import TYPE_CHECKING, Any, ClassVar, dataclass_transform


@dataclass_transform(frozen_default=True, field_specifiers=(dataclasses.field,))
class Record:
    """Each subclass is a dataclass that compares by value, and that mypy treats as frozen.

    Python's own `frozen=True` makes a class four times slower to define and its instances three
    times slower to make, which was a third of the time that it took to read a spec.
    """

    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[Any]]]
    _names: ClassVar[list[str]]
    _values: ClassVar[Callable[[Any], Any]]
    _compared: ClassVar[Callable[[Any], Any]]

    def __init_subclass__(cls) -> None:
        # Without a docstring, `dataclass` takes long to make one up.
        cls.__doc__ = cls.__doc__ or cls.__name__
        fields = dataclasses.fields(dataclasses.dataclass(cls, eq=False, repr=False))
        cls._names = [field.name for field in fields]
        # `__module__` is there so that a getter gives a tuple even for one field.
        cls._values = attrgetter(*cls._names, "__module__")
        cls._compared = attrgetter(*(field.name for field in fields if field.compare), "__module__")

    def __eq__(self, other: object) -> bool:
        kind = type(self)
        return type(other) is kind and kind._compared(self) == kind._compared(other)

    def __hash__(self) -> int:
        return hash(type(self)._compared(self))

    def __repr__(self) -> str:
        shown = (field.name for field in dataclasses.fields(self) if field.repr)
        return f"{type(self).__name__}({', '.join(f'{n}={getattr(self, n)!r}' for n in shown)})"


if TYPE_CHECKING:
    from dataclasses import replace as replace
else:

    def replace(record, /, **changes):
        """As `dataclasses.replace`, and faster."""
        kind = type(record)
        return kind(**dict(zip(kind._names, kind._values(record), strict=False), **changes))
