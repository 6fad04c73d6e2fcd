"""Chooses the columns of results, and makes those that are not simply a row's values."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import polars as pl

from methodic.diagnostics.wording import listed
from methodic.document.results import Check, checks_of, governing, has_ratio
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.places import Place, find_place
from methodic.evaluate.settings import BadSetting
from methodic.lower.program import Program
from methodic.model.rows import InputTable, Row, name_of_kind


class ResultColumn(NamedTuple):
    place: Place
    part: str = ""
    """For a `verify`, the field of its `Check`."""

    @property
    def name(self) -> str:
        row, member = self.place.row, self.place.member
        suffix = f"_{self.part}" * (self.part not in ("", "passes"))
        return row.key + suffix + f"({member})" * (member is not None) if suffix else self.place.key

    @property
    def heading(self) -> str:
        check, unit = self.place.row.verification, self.place.as_row.unit
        if check and check.unit and self.part in ("demand", "capacity"):
            unit = check.unit
        return unit.heading(self.name)

    @property
    def is_plain(self) -> bool:
        return not self.part and not self.place.row.is_list


def result_columns(
    program: Program, only: Iterable[str], note: Callable[[str], object]
) -> list[ResultColumn]:
    """Those that are named; or else all but the lists, of which `note` is told."""
    places = [find_place(program, word) for word in only]
    for row, member, _ in places:
        if isinstance(row.kind, InputTable) and member is None:
            cell = Place(row, 1, row.kind.columns[-1][0]).key
            raise BadSetting(f"{row.title} is a table. Name one of its cells, like {cell}.")
    places = places or [Place(row) for row in _usual_rows(program, note)]
    columns: dict[str, ResultColumn] = {}
    for own in (own for place in places for own in _columns_of(place)):
        # A row of the spec's own may be called like the ratio of a check.
        is_taken = own.part in ("ratio", "member") and own.name in program.row
        columns.setdefault(own.name + " " * is_taken, own)
    return list(columns.values())


def _usual_rows(program: Program, note: Callable[[str], object]) -> list[Row]:
    rows = [row for row in program.rows if not row.is_input and not row.side_of]
    if lists := [r.key for r in rows if r.is_list and not r.is_set and not r.verification]:
        advice = f'Ask for a list or a member, like --only "{lists[0]}(1)".'
        note(f"lists are left out: {listed(lists, most=8)}. {advice}")
    # Without lists, a table that others read keeps its columns when a row gains `headline`.
    if any(row.is_list for row in program.rows):
        rows.sort(key=lambda row: not row.is_headline)
    return [row for row in rows if not row.is_list or row.verification]


def _columns_of(place: Place) -> list[ResultColumn]:
    if not (check := (row := place.row).verification):
        return [ResultColumn(place)]
    parts = ["passes", *["demand", "capacity"] * bool(check.unit), *["ratio"] * has_ratio(row)]
    parts += ["member"] * (row.is_list and place.member is None)
    return [ResultColumn(place, part) for part in parts]


def results_of(
    calculator: Calculator, settings: Mapping[str, Any], columns: Sequence[ResultColumn]
) -> pl.DataFrame:
    """A column for each of `columns`, then `warnings` and `error`."""
    keys = [*dict.fromkeys(key for own in columns for key in _keys_read(own))]
    results = calculator.fill_many(settings, keys)
    frame: pl.DataFrame = results.to_polars()
    if all(own.is_plain for own in columns):
        return frame
    series, rows = dict(zip(keys, frame, strict=False)), calculator.program.row
    needed = {key for own in columns if not own.is_plain for key in _keys_read(own)}
    values = {k: results[k].ravel() if rows[k].is_list else series[k].to_list() for k in needed}
    cases = [{key: own[at] for key, own in values.items()} for at in range(frame.height)]
    made: dict[str, pl.Series] = {}
    for own in columns:
        name = own.name
        while name in made or name in ("warnings", "error"):
            name += "_"
        made[name] = series[own.name] if own.is_plain else _derived(own, cases)
    places = {own.place.key: own.place for own in columns if own.place.member is not None}
    pairs = zip(frame["warnings"], cases, strict=True)
    doubts = (" | ".join(filter(None, (text, *_outside(places, case)))) for text, case in pairs)
    warnings = pl.Series([text or None for text in doubts], dtype=pl.String)
    return pl.DataFrame(made | {"warnings": warnings, "error": frame["error"]})


def _keys_read(column: ResultColumn) -> list[str]:
    row = column.place.row
    check = row.verification if column.part else None
    return [row.key, *([check.demand, check.capacity] if check and check.unit else [])]


def _derived(column: ResultColumn, cases: list[dict[str, Any]]) -> pl.Series:
    place, part = column
    if part:
        checks = (getattr(_check(place, case), part) for case in cases)
        dtype = {"passes": pl.Boolean, "member": pl.Int64}.get(part, pl.Float64)
        return pl.Series(list(checks), dtype=dtype)
    item = place.as_row.item
    dtype = {"number": pl.Float64, "yes or no": pl.Boolean}.get(name_of_kind(item), pl.String)
    values = [place.among(case) for case in cases]
    if place.member is not None:
        return pl.Series(values, dtype=dtype)
    return pl.Series(
        [list(v) if isinstance(v, list) else None for v in values], dtype=pl.List(dtype)
    )


def _check(place: Place, case: dict[str, Any]) -> Check:
    """A whole list passes if every member does, and is shown by the worst of them."""
    if place.member is None:
        return governing(place.row, case)
    own = (check for check in checks_of(place.row, case) if check.member == place.member)
    return next(own, Check(None))


def _outside(places: Mapping[str, Place], case: dict[str, Any]) -> Iterable[str]:
    for key, place in places.items():
        if place.is_outside(case):
            yield f"{key}: The case has no such member."
