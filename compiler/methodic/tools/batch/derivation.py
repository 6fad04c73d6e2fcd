"""Applies a mapping's formulas and conditions to the rows of a block."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from typing import Any, NamedTuple

import polars as pl

from methodic.diagnostics.wording import listed
from methodic.tables import BadTable
from methodic.tools.batch.case_table import CaseTable
from methodic.tools.batch.column_formulas import ColumnFormula, Done, ReadColumn
from methodic.tools.batch.matching import ColumnMatcher


class Derived(NamedTuple):
    """Each is a column, with a message or a null for every row."""

    errors: list[pl.Series]
    refusals: list[pl.Series]
    doubts: list[pl.Series]
    applies: pl.Series | None
    """False where an `only_if` does not hold."""


class Derivation:
    def __init__(self, matcher: ColumnMatcher, table: CaseTable, read: set[str]) -> None:
        """`read` has the keys of the inputs that columns give."""
        program, mapping = matcher.program, matcher.mapping
        formulas = {
            row.key: ColumnFormula(matcher, table, text, row, f"the formula for {row.key}")
            for row, text in ((program.row[key], text) for key, text in mapping.formulas)
        }
        self.conditions = [
            (own, ColumnFormula(matcher, table, own.text, None, own.subject))
            for own in mapping.conditions
        ]
        self._start = {row.key: row.default for row in program.inputs} | matcher.settings
        known = {*read, *formulas, *(k for k, value in self._start.items() if value is not None)}
        for own in (*formulas.values(), *(formula for _, formula in self.conditions)):
            if lacking := [program.row[key].title for key in own.uses if key not in known]:
                raise BadTable(
                    f"{own.subject} uses {lacking[0]}, which the spec computes or lacks. It may "
                    "use columns, and inputs that have a column, a formula or a fixed value."
                )
        for condition, own in self.conditions:
            if condition.kind == "keep" and own.uses:
                raise BadTable(f"`keep` may use only columns, and {own.uses[0]} is an input.")
        try:
            order = [
                *TopologicalSorter({k: own.uses for k, own in formulas.items()}).static_order()
            ]
        except CycleError as error:
            names = listed(dict.fromkeys(error.args[1]))
            advice = "For the table's own value, name its column between backticks."
            raise BadTable(f"the formula for {names} depends on itself. {advice}") from None
        self.formulas = {key: formulas[key] for key in order if key in formulas}

    def __iter__(self) -> Iterator[ColumnFormula]:
        yield from self.formulas.values()
        yield from (own for _, own in self.conditions)

    def kept(self, block: pl.DataFrame, read: ReadColumn) -> tuple[pl.Series, pl.Series] | None:
        """Which rows to keep, and the error of each that cannot be judged. None without `keep`."""
        found = [
            own.evaluate(block, {}, read, {}) for c, own in self.conditions if c.kind == "keep"
        ]
        if not found:
            return None
        errors = (own for _, own in found if own is not None)
        nothing = pl.repeat(None, block.height, dtype=pl.String, eager=True)
        is_kept = pl.select(pl.all_horizontal(own for own, _ in found))[:, 0].fill_null(True)
        return is_kept, pl.select(pl.coalesce(*errors, nothing))[:, 0]

    def apply(
        self,
        block: pl.DataFrame,
        values: dict[str, Any],
        unread: dict[str, pl.Series],
        read: ReadColumn,
        done: Done,
    ) -> Derived:
        """Add each formula's values to `values`. `unread` has the errors of inputs so far."""
        errors: list[pl.Series] = []

        def evaluate(own: ColumnFormula) -> tuple[pl.Series, pl.Series | None]:
            found, wrong = own.evaluate(block, self._start | values, read, done)
            if wrong is not None:
                # What is wrong with a cell is said once, whatever number of formulas use it.
                said = [unread[key].is_not_null() for key in own.uses if key in unread]
                said += [wrong.eq_missing(earlier) for earlier in errors]
                errors.append(
                    pl.select(pl.when(~pl.any_horizontal(False, *said)).then(wrong))[:, 0]
                )
            return found, wrong

        for key, own in self.formulas.items():
            values[key], wrong = evaluate(own)
            unread = unread if wrong is None else unread | {key: wrong}
        messages: dict[str, list[pl.Series]] = {"refuse": [], "warn": []}
        applies = None
        for condition, own in (pair for pair in self.conditions if pair[0].kind != "keep"):
            holds = evaluate(own)[0]
            if condition.kind == "only_if":
                applies = holds.fill_null(True) & (True if applies is None else applies)
            elif holds.any():
                reason = pl.when(holds).then(pl.lit(condition.reason))
                messages[condition.kind].append(pl.select(reason)[:, 0])
        return Derived(errors, messages["refuse"], messages["warn"], applies)
