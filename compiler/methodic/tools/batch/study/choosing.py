"""Computes every option for a block of units, and chooses one for each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from methodic.evaluate.calculator import Calculator
from methodic.evaluate.places import Place, find_place
from methodic.formula import nodes as f
from methodic.tools.batch.cases import CaseBlock
from methodic.tools.batch.filling import in_all_rows, sized
from methodic.tools.batch.formulas import CompiledFormula
from methodic.tools.batch.results import ResultColumn, results_of
from methodic.tools.batch.study.results import Source
from methodic.units.unit import Conversion

STATUSES = (
    *("qualifies", "does not apply", "refused", "fails the condition", "fails a check"),
    *("has no value to compare", "chosen", "taken as none qualifies"),
)
QUALIFIES, NOT_APPLIED, REFUSED, UNMET, FAILED, NO_VALUE, CHOSEN, FALLBACK = range(len(STATUSES))
_TIE = 1e-12
"""Two routes to the same cost may differ by this share of it."""
_LEFT_OUT = " is not needed in this case, and is left out: "

Places = NDArray[np.intp]


@dataclass(frozen=True)
class Option:
    name: str
    calculator: Calculator
    sources: Mapping[str, Source]
    where: CompiledFormula | None

    def compute(self, cases: CaseBlock) -> tuple[pl.DataFrame, NDArray[np.uint8]]:
        """Each unit's line of the study's columns, `warnings` and `error`; and its status."""
        rows = self.calculator.program.row
        checks = [key for key, row in rows.items() if row.verification]
        tested = [row.key for row in self.where.rows.values()] if self.where else []
        keys = [*dict.fromkeys((*(own.key for own in self.sources.values()), *tested, *checks))]
        places = (
            find_place(self.calculator.program, key) if key not in rows else Place(rows[key])
            for key in keys
        )
        columns = [
            ResultColumn(own, "passes" * bool(own.row.is_list and own.row.verification))
            for own in places
        ]
        count = cases.sound_count
        *found, warnings, errors = sized(
            results_of(self.calculator, cases.settings, columns), count
        )
        values = dict(zip(keys, found, strict=True))
        status = np.zeros(count, np.uint8)
        for key in checks:
            status[~values[key].fill_null(True).to_numpy()] = FAILED
        if self.where:
            holds, untested = self.where.evaluate(values, count)
            status[~holds.fill_null(True).to_numpy()] = UNMET
            if untested is not None:
                lacks = untested.str.contains("has no value").arg_true()
                if _needs_every_part(self.where):
                    status[lacks.to_numpy()], said = NO_VALUE, None
                else:
                    said = untested[lacks] + " Test it first with `is blank`."
                errors = errors.fill_null(untested.scatter(lacks, said))
        own = {name: _converted(values[key], how) for name, (key, how) in self.sources.items()}
        frame = in_all_rows(pl.DataFrame(own | {"warnings": warnings, "error": errors}), cases)
        if cases.is_sound is not None:
            status, sound = np.full(frame.height, NOT_APPLIED, np.uint8), status
            status[cases.is_sound.to_numpy()] = sound
        if frame["error"].count():
            status[frame["error"].is_not_null().to_numpy()] = REFUSED
        return frame, status


class Selection(NamedTuple):
    lines: pl.DataFrame
    """The first option's line for each unit, then the second's, and so on."""
    status: NDArray[np.uint8]
    """By option and unit."""
    best: Places
    """For each unit, the place of its option, or -1."""
    is_tied: NDArray[np.bool_]
    """By option and unit: whether it is as good as the chosen one, and is not that one."""

    def chosen(self, columns: Sequence[str]) -> pl.DataFrame:
        """Each unit's line of its own option, or nulls."""
        count = len(self.best)
        places = pl.Series(np.maximum(self.best, 0) * count + np.arange(count))
        places = places.scatter(np.flatnonzero(self.best < 0), None)
        return self.lines.select(pl.col(columns).gather(places))

    @property
    def is_unqualified(self) -> NDArray[np.bool_]:
        """The units for which no option qualifies, though none was refused."""
        found: NDArray[np.bool_] = ~((self.status == CHOSEN) | (self.status == REFUSED)).any(0)
        return found


@dataclass(frozen=True)
class Chooser:
    options: Sequence[Option]
    objective: str | None
    sign: int
    """1 for the least, and -1 for the most."""
    fallback: int | None

    def choose(self, cases: Sequence[CaseBlock]) -> Selection:
        """Of several that are equally good, it takes the first."""
        computed = [own.compute(block) for own, block in zip(self.options, cases, strict=True)]
        lines = pl.concat(frame for frame, _ in computed)
        status = np.stack([own for _, own in computed])
        scores = np.zeros(status.shape)
        if self.objective:
            scores = self.sign * lines[self.objective].to_numpy().reshape(status.shape)
            status[np.isnan(scores) & (status == QUALIFIES)] = NO_VALUE
        scores = np.where(status == QUALIFIES, scores, np.inf)
        least = scores.min(0)
        is_best = (scores <= least + _TIE * np.abs(least)) & (status == QUALIFIES)
        best = np.where(is_best.any(0), is_best.argmax(0), -1)
        units = np.flatnonzero(best >= 0)
        status[best[units], units], is_best[best[units], units] = CHOSEN, False
        if self.fallback is not None:
            # An option that was refused might have qualified, so its unit has no answer.
            falls = (
                (best < 0) & ~(status == REFUSED).any(0) & (status[self.fallback] != NOT_APPLIED)
            )
            best[falls], status[self.fallback, falls] = self.fallback, FALLBACK
        return Selection(lines, status, best, is_best)

    def messages(self, choice: Selection) -> pl.DataFrame:
        """Each unit's `warnings` and `error`."""
        status, count = choice.status, len(choice.best)
        messages = choice.chosen(["warnings", "error"])
        if any(own.calculator.program.groups for own in self.options):
            messages = messages.with_columns(without_left_out(messages["warnings"]))
        is_odd = (status == REFUSED) | (status == FALLBACK) | choice.is_tied
        if not len(odd := np.flatnonzero(is_odd.any(0) | (choice.best < 0))):
            return messages
        names, own = [option.name for option in self.options], status[:, odd]
        errors = [choice.lines["error"].gather(odd + at * count) for at in range(len(names))]
        errors = [each.alias(str(at)) for at, each in enumerate(errors)]
        first = pl.coalesce(errors)
        named = [pl.lit(f"{name}: ") + each for name, each in zip(names, errors, strict=True)]
        is_alike = pl.all_horizontal(each.is_null() | (each == first) for each in errors)
        is_alike &= pl.Series(((own == REFUSED) | (own == NOT_APPLIED)).all(0))
        error = (
            pl.when(pl.Series(choice.best[odd] >= 0))
            .then(None)
            .when(pl.Series((own == NOT_APPLIED).all(0)))
            .then(pl.lit("No option applies."))
            .when(first.is_null())
            .then(pl.lit("No option qualifies."))
            .when(is_alike)
            .then(first)
            .otherwise(pl.concat_str(named, separator=" ", ignore_nulls=True))
        )
        doubts = [pl.lit(messages["warnings"].gather(odd))]
        for at, name in enumerate(names):
            doubts += (
                pl.lit(f'"{name}" was refused, and so not compared: ') + errors[at],
                _text_if(choice.is_tied[at, odd], f'"{name}" is as good, and is listed later.'),
                _text_if(own[at] == FALLBACK, f'No option qualifies, so "{name}" is taken.'),
            )
        joined = pl.concat_str(doubts, separator=" | ", ignore_nulls=True)
        said = pl.select(warnings=pl.when(error.is_null()).then(joined), error=error)
        return pl.DataFrame([each.scatter(odd, said[each.name]) for each in messages])


def without_left_out(warnings: pl.Series) -> pl.Series:
    """An option that does nothing has no cost per ton, and its empty cell says so well enough."""
    texts = warnings.drop_nulls().unique()
    parts = ([own for own in text.split(" | ") if _LEFT_OUT not in own] for text in texts)
    return warnings.replace(
        texts, pl.Series([" | ".join(own) or None for own in parts], dtype=pl.String)
    )


def _needs_every_part(where: CompiledFormula) -> bool:
    """If so, it cannot hold where a part lacks a value. In `a < 1 or b < 1`, the other might."""
    formulas = (row.formula for row in where.calculator.program.rows if not row.is_input)
    nodes = [node for own in formulas if own for node in f.walk(own)]
    words = {node.operator for node in nodes if isinstance(node, f.Logic)}
    is_turned = any(isinstance(own, f.Not) and isinstance(own.operand, f.Logic) for own in nodes)
    return "or" not in words and not is_turned


def _text_if(holds: NDArray[np.bool_], text: str) -> pl.Expr:
    return pl.when(pl.Series(holds)).then(pl.lit(text))


def _converted(values: pl.Series, conversion: Conversion) -> pl.Series:
    if conversion == Conversion():
        return values
    return values * float(conversion.factor) + float(conversion.offset)
