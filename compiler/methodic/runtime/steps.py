"""Runs the sections of a methodology on one case, and turns a fault in one into a refusal."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import is_dataclass
from inspect import get_annotations
from itertools import islice
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeAlias, TypeVar

from .errors import FAULTS, AtMember, Doubt, Refusal, Unmet, left_out
from .lists import ListValue
from .sheet import Row, Sheet

T = TypeVar("T")

_PENDING = ()
"""What a row that may be blank holds until it is computed, since None is a result for it."""


class Warnings(list[Doubt]):
    __slots__ = ()

    def add(self, row: str, message: str) -> None:
        self.append(tuple.__new__(Doubt, (row, message)))  # As `Doubt(...)`, in half the time.


class PartialCase:
    """A case that is being computed. It has the fields of `Result`, and a row starts as None."""

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...
        def __setattr__(self, name: str, value: Any) -> None: ...


Pauses: TypeAlias = Iterator[None]
"""The type of a section that stops part of the way, so that other sections can run."""
Sections = Sequence[Callable[[PartialCase], Pauses | None]]


class OptionalSections(NamedTuple):
    """The sections under one `needed when`. They can refuse only a case that needs them."""

    title: str
    is_needed: Callable[[PartialCase], bool] | None
    sections: Sections
    rows: range
    """The places of their rows in the sheet."""


class Steps(Generic[T]):
    def __init__(
        self, result: type[T], sheet: Sheet, *steps: Any, holdable: tuple[str, ...] = ()
    ) -> None:
        """A step is a section's function or `OptionalSections`. One that pauses is listed again."""
        self.sheet, self._holdable, rows = sheet, holdable, list(sheet.rows.values())
        self._result, declared = result, get_annotations(result)
        self._parts = {name: kind for name, kind in declared.items() if is_dataclass(kind)}
        # Computed numbers come first in each part, so that one slice finds any overflow in them.
        self._blank: dict[str, dict[str, Any]] = {part: {} for part in ("", *self._parts)}
        self._groups = []
        for title, test, sections, span in _grouped(steps, len(rows)):
            places: dict[str, list[int]] = {}
            for row in (own := rows[span.start : span.stop]):
                is_computed = row.has_default_formula or not row.is_input
                if row.kind == "number" and is_computed and not row.may_be_blank:
                    places.setdefault(row.owner, []).append(len(self._blank[row.owner]))
                    self._blank[row.owner][row.field] = None
            slices = [(part, at[0], at[-1] + 1) for part, at in places.items()]
            blanks = [row for row in own if row.may_be_blank]
            self._groups.append((title, test, sections, own, slices, blanks))
        for row in rows:
            self._blank[row.owner][row.field] = _PENDING if row.may_be_blank else None
        self._blank[""]["warnings"] = None

    def new_case(self, held: Mapping[str, Any] | None = None) -> PartialCase:
        case, sheet = PartialCase(), self.sheet
        case.__dict__ = values = self._blank[""].copy()
        values["warnings"] = Warnings()
        for part in self._parts:
            values[part] = PartialCase()
            values[part].__dict__ = self._blank[part].copy()
        if self._holdable:
            held = sheet.holdable(held, self._holdable)
            case.hold_rows = dict(zip(held, map(sheet.valid, held, held.values()), strict=True))
        return case

    def run(self, case: Any) -> T:
        """Compute a case that has its inputs."""
        values, warnings = case.__dict__, case.warnings
        paused: dict[object, Pauses] = {}
        for title, test, sections, rows, slices, blanks in self._groups:
            before, is_needed = len(warnings), True
            try:
                is_needed = test is None or test(case)
                for section in sections:
                    if section in paused:
                        next(paused[section], None)
                    elif rest := section(case):
                        paused[section] = rest
                        next(rest)
                # A product that overflows raises no fault by itself.
                for part, start, stop in slices:
                    own = values[part].__dict__ if part else values
                    total = sum(islice(own.values(), start, stop))
                    if not math.isfinite(total) and _overflowed(case, rows):
                        raise OverflowError
                if blanks and _overflowed(case, blanks):
                    raise OverflowError
            except FAULTS as fault:
                refusal = self._refusal(fault, case, rows)
                if is_needed:
                    raise refusal from None
                for row in rows:
                    _holder(case, row)[row.field] = None
                warnings[before:] = [left_out(title, refusal)]
            else:
                if not is_needed:
                    del warnings[before:]
        values.pop("hold_rows", None)
        values.pop("_once", None)
        values["warnings"] = tuple(warnings)
        # The case becomes the result, since a frozen class's `__init__` is slow.
        for part in self._parts:
            values[part].__class__ = self._parts[part]
        case.__class__ = self._result
        return case  # type: ignore[no-any-return]

    def _refusal(self, fault: Exception, case: PartialCase, rows: list[Row]) -> Refusal:
        """The row at fault is one that overflowed, or a rule's, or the first with no value."""
        sheet = self.sheet
        known = {key: _holder(case, row)[row.field] for key, row in sheet.rows.items()}
        if first := _overflowed(case, rows):
            return sheet.failure(first, OverflowError(), known)
        if isinstance(fault, Unmet):
            return sheet.unmet(fault, known)
        unfinished = [
            (len(own), own.last + 1, row)
            for row in rows
            if isinstance(own := known[row.key], ListValue) and len(own) < own.wanted
        ]
        if unfinished:
            _, member, row = min(unfinished, key=lambda found: found[0])
            return sheet.failure(row, AtMember(row.key, member, fault), known)
        lacking = (
            row
            for row in rows
            if known[row.key] is (_PENDING if row.may_be_blank else None) and not row.is_optional
        )
        return sheet.failure(next(lacking, rows[-1]), fault, known)


def once(case: PartialCase, compute: Callable[[], float]) -> float:
    """A sum that is the same for every member of a loop, computed when it is first needed."""
    kept: dict[int, float] = vars(case).setdefault("_once", {})
    if (place := id(compute.__code__)) not in kept:
        kept[place] = compute()
    return kept[place]


def _grouped(steps: Sequence[Any], rows: int) -> Iterator[OptionalSections]:
    """The optional sections, and between them the others, which are always needed."""
    start, sections = 0, list[Any]()
    for step in steps:
        if isinstance(step, OptionalSections):
            yield OptionalSections("", None, sections, range(start, step.rows.start))
            yield step
            start, sections = step.rows.stop, []
        else:
            sections.append(step)
    yield OptionalSections("", None, sections, range(start, rows))


def _holder(case: PartialCase, row: Row) -> dict[str, Any]:
    return vars(getattr(case, row.owner) if row.owner else case)


def _overflowed(case: PartialCase, rows: list[Row]) -> Row | None:
    numbers = ((row, _holder(case, row)[row.field]) for row in rows if row.kind == "number")
    return next((row for row, value in numbers if not math.isfinite(value or 0)), None)


class PassRows:
    """One pass of a `repeat`. In pass 2 of `newton`, `estimate` is the row `newton_2_estimate`."""

    def __init__(
        self, rows: PartialCase, name: str, number: int, previous: "PassRows | None"
    ) -> None:
        own = {"NUMBER": number, "PREVIOUS": previous, "_rows": rows, "_start": f"{name}_{number}_"}
        self.__dict__.update(own)

    def __setattr__(self, name: str, value: object) -> None:
        self.__dict__[name] = value
        setattr(self._rows, self._start + name, value)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._rows, self._start + name)


def passes(rows: PartialCase, name: str, first: int, last: int) -> Iterator[PassRows]:
    this = None
    for number in range(first, last + 1):
        yield (this := PassRows(rows, name, number, this))
