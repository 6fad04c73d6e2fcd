"""What is known of each row at run time, to validate inputs and to write refusals."""

import functools
import math
import re
import sys
from collections.abc import Callable, Mapping, Sequence, Sized
from contextlib import suppress
from numbers import Number
from typing import Any, NamedTuple, ParamSpec, Protocol, TypeAlias, TypeVar

from .arithmetic import MOST_TERMS
from .errors import AtMember, Refusal, Unmet, cause
from .lists import ListValue, day_number
from .quantities import as_typed, has_unit, magnitude

T = TypeVar("T")
P = ParamSpec("P")


class Row(NamedTuple):
    key: str
    """Its name in the spec, after its part's name if it has one."""
    designation: str = ""
    unit: str = ""
    uses: tuple[str, ...] = ()
    kind: str = "number"
    """`number`, `option`, `yes or no`, `text`, `date`, `list` or `table`."""
    options: tuple[str, ...] = ()
    spellings: tuple[tuple[str, str], ...] = ()
    is_input: bool = False
    is_optional: bool = False
    """Whether it is an input that only some cases need."""
    has_default_formula: bool = False
    """Whether it is an input whose default is computed."""
    part: str = ""
    renamed: str = ""
    """Its name in Python, if its own cannot be that."""
    formerly: tuple[str, ...] = ()
    si: tuple[str, float] | None = None
    """An input's unit as Pint knows it: an SI unit, and how many of that make one."""
    columns: tuple[Any, ...] = ()
    """A `Row` for each column of an input table, with the column's name as its key."""
    member: str = ""
    """How a message names a member of a list, with `{}` for its number: `on line {} of roofs`."""
    may_be_blank: bool = False
    """Whether its formula may give it, or a member of it, no value."""
    length: int = 0
    """The number of lines that an input table must have, if that is fixed."""

    def at(self, member: float) -> str:
        return self.member.replace("{}", f"{member:.0f}")

    @property
    def field(self) -> str:
        # Python reads an attribute quickest if its name is interned.
        return sys.intern(self.renamed or self.key.rpartition(".")[2])

    @property
    def owner(self) -> str:
        """The field of the result that holds its part. Empty for a row of the result itself."""
        return self.part if "." in self.key else ""

    @property
    def title(self) -> str:
        return f"{self.key} ({self.designation})" if self.designation else self.key

    def magnitude(self, quantity: object) -> Any:
        return magnitude(quantity, self.key, self.title, self.unit, self.si)


class Sheet:
    def __init__(self, *rows: Row) -> None:
        """The rows stand in the order in which they get their values."""
        self.rows = {row.key: row for row in rows}
        self._options = {row.key: frozenset(row.options) for row in rows if row.options}

    def number(self, key: str, value: object) -> float:
        if type(value) is float and value - value == 0.0:
            return value
        if type(value) is int and -1_000_000_000 < value < 1_000_000_000:
            return value + 0.0
        if has_unit(value):
            # Fifteen digits drop the noise of converting, so that 0.3 GW is 300 MW.
            return float(f"{self.number(key, self.rows[key].magnitude(value)):.15g}")
        if isinstance(value, Number) and not isinstance(value, bool | complex):
            try:
                number = as_typed(value)
            except (OverflowError, ValueError):
                number = math.inf
            if math.isfinite(number):
                return number
        raise self._wrong(key, "a finite number", value)

    def option(self, key: str, value: T) -> T:
        if type(value) is str and value in self._options[key]:
            return value
        row = self.rows[key]
        names = {option: option for option in row.options} | dict(row.spellings)
        text = value.strip() if isinstance(value, str) else None
        meant = {names[name] for name in names if text and name.casefold() == text.casefold()}
        if text in names or len(meant) == 1:
            option: Any = names[text] if text in names else meant.pop()
            return option  # type: ignore[no-any-return]
        raise self._wrong(key, "one of " + ", ".join(row.options), value)

    def yes_or_no(self, key: str, value: object) -> bool:
        if type(value) is bool:
            return value
        # NumPy's bool is no subclass of Python's.
        if type(value).__name__ in ("bool", "bool_"):
            return bool(value)
        raise self._wrong(key, "True or False", value)

    def valid(self, key: str, value: Any) -> Any:
        """The value as the row holds it. Raises `Refusal` if it is not of the row's kind."""
        kind = self.rows[key].kind
        return getattr(self, kind.replace(" ", "_"))(key, value)

    def text(self, key: str, value: object) -> str:
        if not isinstance(value, str):
            raise self._wrong(key, "a text", value)
        return str(value)

    def date(self, key: str, value: object) -> str:
        """A `datetime.date`, a midnight, or a text like `2024-03-01`."""
        found = re.fullmatch(
            r"(\d{4}-\d\d-\d\d)([ T]00:00(:00(\.0+)?)?)?", str(value).strip(), re.ASCII
        )
        with suppress(ValueError):
            if found and day_number(found[1]):
                return found[1]
        raise self._wrong(key, "a date like 2024-03-01", value)

    def table(self, key: str, value: Any) -> ListValue:
        """A list with a dictionary for each line, or a pandas or Polars DataFrame."""
        row = self.rows[key]
        cells, lines = Sheet(*row.columns), ListValue()
        if isinstance(value, Sized) and len(value) > MOST_TERMS:
            raise Refusal(key, f"{row.title} has {len(value):,} lines; the most is {MOST_TERMS:,}.")
        if hasattr(value, "columns"):
            value = value.to_dicts() if hasattr(value, "to_dicts") else value.to_dict("records")
        if not isinstance(value, list | tuple) or not all(isinstance(v, Mapping) for v in value):
            raise self._wrong(key, "a DataFrame, or a list with a dictionary for each line", value)
        if row.length and len(value) != row.length:
            raise Refusal(key, f"{row.title} {other_length(row.length, len(value))}")
        for number, line in enumerate(value, 1):
            try:
                lines.append({c.key: cells.valid(c.key, _cell(line, c)) for c in row.columns})
            except Refusal as refusal:
                raise Refusal(key, f"On line {number} of {row.title}, {refusal}") from None
        return lines

    def holdable(self, values: Mapping[str, Any] | None, keys: tuple[str, ...]) -> dict[str, Any]:
        for key in values or ():
            if key not in keys:
                raise Refusal(key, f"{key} cannot be held; only {', '.join(keys)} can")
        return dict(values or {})

    def unmet(self, fault: Unmet, values: Mapping[str, Any]) -> Refusal:
        words = f"{fault.demand}{self._values(fault.uses, values)}. {fault.reason}"
        return Refusal(fault.row, f"{self.rows[fault.row].title} {words.rstrip()}")

    def failure(self, row: Row, fault: Exception, values: Mapping[str, Any]) -> Refusal:
        place = ""
        if isinstance(fault, AtMember):
            row = self.rows.get(fault.row, row)
            place = f" {row.at(fault.member)}"
        words = f"{cause(fault)}{self._values(row.uses, values)}"
        return Refusal(row.key, f"{row.title} cannot be computed{place}: {words}.")

    def _values(self, keys: tuple[str, ...], values: Mapping[str, Any]) -> str:
        shown = []
        for row in (self.rows[key] for key in keys if values.get(key) is not None):
            value = values[row.key]
            if isinstance(value, list):
                continue
            if isinstance(value, bool):
                value = "yes" if value else "no"
            text = value if isinstance(value, str) else f"{value + 0.0:.10g} {row.unit}".rstrip()
            shown.append(f"{row.title} = {text}")
        return f"; here {', '.join(shown)}" if shown else ""

    def _wrong(self, key: str, wanted: str, value: object) -> Refusal:
        if type(value).__module__ == "numpy" and getattr(value, "ndim", None) == 0:
            value = value.item()  # type: ignore[attr-defined]
        found = repr(value)[:80] if not isinstance(value, int) or abs(value) < 1e308 else "so large"
        return Refusal(key, f"{self.rows[key].title} must be {wanted}, not {found}.")


def other_length(length: int, given: int) -> str:
    """What is said of a table of fixed length, after its name."""
    return (
        f"must have {length:,} line{'s' * (length != 1)}, not {given:,}. "
        "Its cells may be changed, but no line may be added or removed."
    )


def _cell(line: Mapping[str, Any], column: Row) -> Any:
    """A heading may have the column's own unit after it. A column of text may be left out."""
    for heading in (column.key, f"{column.key} [{column.unit}]"):
        if heading in line:
            return line[heading]
    if column.kind == "text":
        return ""
    raise Refusal(column.key, f"there is no {column.key}, only {', '.join(map(str, line))}.")


class HasArray(Protocol):
    def __array__(self) -> Any: ...


Many: TypeAlias = T | Sequence[T | None] | HasArray
"""One value for all the cases, or a list, an array or a frame's column with one for each."""


def formerly(**names: str) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """Let a function take its arguments by their former names too."""

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        @functools.wraps(function)
        def renaming(*args: P.args, **given: P.kwargs) -> T:
            for old, new in names.items():
                if old in given:
                    if new in given:
                        raise TypeError(f"{old} is a former name of {new}; give only one")
                    given[new] = given.pop(old)
            return function(*args, **given)

        return renaming

    return decorate


# methodic checksum 4c01b7fa68bc10a0
