"""Gives each option its share of a study's draws, and finds the percentiles of the totals."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl

from methodic.diagnostics.wording import counted, listed
from methodic.evaluate.settings import find_input
from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row
from methodic.tables import BadTable
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.study.plan import Plan
from methodic.tools.batch.study.reading import has_input
from methodic.tools.batch.study.results import Result
from methodic.tools.batch.study.sums import Sums, values_of
from methodic.tools.batch.study.work import NewMessages
from methodic.units.compatibility import obstacle
from methodic.units.unit import conversion

PERCENTILES = (5, 50, 95)


class Drawn(NamedTuple):
    word: str | None
    """How the study names it. None if it is drawn because its spec says that it is uncertain."""
    row: Row
    values: pl.Series

    @property
    def heading(self) -> str:
        return self.row.heading.replace(self.row.key, self.word or self.row.key, 1)

    def row_in(self, program: Program) -> Row | None:
        """The same input in a spec, which may be another."""
        if self.word:
            return find_input(program, self.word) if has_input(program, self.word) else None
        own = self.row.name, self.row.kind, self.row.uncertainty
        return next((r for r in program.inputs if (r.name, r.kind, r.uncertainty) == own), None)


@dataclass(frozen=True)
class Draws:
    """Values of some inputs. In one draw, every unit and every option has the same."""

    inputs: Sequence[Drawn] = ()
    seed: int | None = None
    method: str | None = None
    words: Sequence[str] = ()
    """How each input is drawn."""

    @property
    def count(self) -> int:
        return len(self.inputs[0].values) if self.inputs else 0

    def for_options(
        self, plan: Plan, readers: Sequence[CaseReader], note: Callable[[str], object]
    ) -> list[dict[str, pl.Series]]:
        """Each option's drawn inputs, by their keys."""
        found: list[dict[str, pl.Series]] = [{} for _ in readers]
        for drawn in self.inputs:
            keeping = []
            for option, reader, own in zip(plan.options, readers, found, strict=True):
                matcher = reader.matcher
                if (row := drawn.row_in(matcher.program)) is None:
                    continue
                words = (str(w).partition("=")[0].strip() for m in option.above for w in m.settings)
                given = {matcher.input(word).key for word in words}
                given |= set() if drawn.word else {*reader.varied, *matcher.fixed}
                if row.key in given:
                    keeping.append(f'"{option.name}"')
                    continue
                _refuse_conflicts(row, reader)
                own[row.key] = _as_for(row, drawn.row, drawn.values)
            if keeping:
                note(f"{drawn.row.name} is given for {listed(keeping)}, and so is not drawn there.")
        return found


def _refuse_conflicts(row: Row, reader: CaseReader) -> None:
    if row.key in reader.varied:
        trouble = f"{row.title} differs from unit to unit, so one draw cannot stand for all."
        raise BadTable(trouble, "Vary a price or a factor, or leave this input out of `vary`.")
    for own in (own for own in reader.derivation if row.key in own.uses):
        raise BadTable(f"{row.title} cannot be drawn, since {own.subject} uses it.")


def _as_for(row: Row, drawn: Row, values: pl.Series) -> pl.Series:
    if isinstance(row.kind, Measure) and isinstance(drawn.kind, Measure):
        if not obstacle(drawn.unit, row.unit):
            factor, offset = conversion(drawn.unit, row.unit)
            return values * float(factor) + float(offset)
    elif row.kind == drawn.kind:
        return values.cast(pl.Enum(row.kind.options)) if isinstance(row.kind, Choice) else values
    units = f"{drawn.unit.words} in one spec and {row.unit.words} in another"
    advice = f'Name one of them with its spec, like "{drawn.part}.{drawn.name}".'
    raise BadTable(f"{row.name} cannot be drawn for both, since it is {units}. {advice}")


def spread_of(
    base: Sums, draws: Sums, results: Sequence[Result], percentiles: Sequence[float]
) -> pl.DataFrame:
    """A line for each group and result. `draws` has a last sum, of the units whose fate changed."""
    is_whole, centre = draws[..., -1] == 0, values_of(base, results)
    columns: dict[str, list[np.ndarray]] = {}
    for heading, values in values_of(draws, results).items():
        values = np.where(is_whole, values, np.nan)
        counts = np.isfinite(values).sum(0)
        found = np.full((1 + len(percentiles), len(counts)), np.nan)
        if counts.any():
            some = values[:, counts > 0]
            found[:, counts > 0] = [np.nanmean(some, 0), *np.nanpercentile(some, percentiles, 0)]
        names = ("base", "mean", *(f"P{own:g}" for own in percentiles), "draws")
        for name, own in zip(names, (centre[heading], *found, counts), strict=True):
            columns.setdefault(name, []).append(own)
    headings = pl.Series("result", [own.heading for own in results] * len(base))
    each = (pl.Series(k, np.stack(own, 1).ravel(), nan_to_null=True) for k, own in columns.items())
    return pl.DataFrame([headings, *each])


def changed_notes(fleet: Sums, new_messages: NewMessages) -> Iterator[str]:
    for name, what in (("error", "an option is refused"), ("warnings", "a unit has a warning")):
        if name in new_messages:
            first, draws = new_messages[name]
            count = counted(int(draws.sum()), "draw")
            yield f"in {count}, and not in the base case, {what}. The first reason: {first}"
    if changed := int(np.count_nonzero(fleet[..., -1])):
        yield (
            f"in {counted(changed, 'draw')}, other units are refused than in the base case. "
            "Such a draw is left out of the percentiles of each group that it changes."
        )
