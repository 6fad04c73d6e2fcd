"""Computes a table's cases, and counts the reasons for errors and warnings."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from methodic.diagnostics.wording import counted
from methodic.evaluate.calculator import Calculator
from methodic.tools.batch.cases import CaseBlock
from methodic.tools.batch.results import ResultColumn, results_of

_OWN_VALUES = r"; here .*?(\. [A-Z]|\.$)"
_OWN_CELL = r"(?s)(must be a number), not `.*?`\."
_MOST_KEPT = 1_000
_MOST_SHOWN = 12


class FilledBlock(NamedTuple):
    block: pl.DataFrame
    results: pl.DataFrame
    """A column for each row that was asked for, then `warnings` and `error`."""


@dataclass
class Tally:
    rows: int = 0
    refused: int = 0
    warned: int = 0
    errors: Counter[str] = field(default_factory=Counter)
    warnings: Counter[str] = field(default_factory=Counter)

    def lines(self) -> Iterator[str]:
        warned = f" ({self.warned:,} with warnings)" if self.warned else ""
        computed = f"{self.rows - self.refused:,} computed{warned}"
        yield f"{counted(self.rows, 'row')}: {computed}, {self.refused:,} refused."
        for title, reasons in (("Errors:", self.errors), ("Warnings:", self.warnings)):
            ranked = sorted(reasons.items(), key=lambda pair: (not pair[0], -pair[1], pair[0]))
            shown = [pair for pair in ranked[:_MOST_SHOWN] if pair[0]]
            if rest := reasons.total() - sum(count for _, count in shown):
                shown.append(("others", rest))
            yield from [title] if shown else []
            yield from (f"{count:>9,}  {reason}" for reason, count in shown)
        if any(re.search(" must be (?!a number|a date)", reason) for reason in self.errors):
            yield 'To say what a word stands for, add --value "ROW:CELL=VALUE".'
        if any(own.endswith("is blank.") and ", on line " not in own for own in self.errors):
            yield 'To fill blank cells, add --blanks default, or --value "ROW:=VALUE".'


def fill_block(
    calculator: Calculator, cases: CaseBlock, columns: Sequence[ResultColumn], tally: Tally
) -> FilledBlock:
    count = cases.sound_count
    results = sized(results_of(calculator, cases.settings, columns), count)
    count_reasons(tally.errors, results["error"])
    for own in cases.errors:
        count_reasons(tally.errors, own)
    results = in_all_rows(results, cases)
    count_reasons(tally.warnings, results["warnings"])
    tally.rows += results.height
    tally.refused += results["error"].count()
    tally.warned += results["warnings"].count()
    return FilledBlock(cases.block, results)


def sized(results: pl.DataFrame, count: int) -> pl.DataFrame:
    """Where no input varies, one case is computed, and so it is for an empty list of tables."""
    return results if results.height == count else results[pl.zeros(count, pl.UInt32, eager=True)]


def in_all_rows(results: pl.DataFrame, cases: CaseBlock) -> pl.DataFrame:
    """Spread the sound rows' results over the block, and add what the mapping says of each row."""
    if cases.is_sound is not None:
        places = pl.when(cases.is_sound).then(cases.is_sound.cum_sum().cast(pl.Int64) - 1)
        results = results.select(pl.all().gather(pl.select(places).to_series()))
    if cases.errors:
        is_wrong = pl.any_horizontal(own.is_not_null() for own in cases.errors)
        errors = pl.concat_str(cases.errors, separator=" ", ignore_nulls=True)
        results = results.with_columns(error=pl.when(is_wrong).then(errors).otherwise("error"))
    if cases.doubts:
        texts = pl.concat_str(*cases.doubts, "warnings", separator=" | ", ignore_nulls=True)
        is_shown = pl.col("error").is_null() & (texts != "")
        is_shown &= True if cases.is_sound is None else cases.is_sound
        results = results.with_columns(warnings=pl.when(is_shown).then(texts))
    return results


def count_reasons(reasons: Counter[str], messages: pl.Series) -> None:
    """Messages that differ only in a case's own values are one reason."""
    texts = messages.drop_nulls().alias("text").value_counts()
    is_list = messages.name == "warnings"
    text = pl.col("text").str.split(" | ") if is_list else pl.concat_list("text")
    reason = pl.col("text").str.replace(_OWN_VALUES, "$1").str.replace(_OWN_CELL, "$1.")
    counts = texts.with_columns(text).explode("text").group_by(reason).sum()
    counts = counts.sort("count", "text", descending=[True, False])
    for own, count in counts.head(_MOST_KEPT).iter_rows():
        reasons[own if own in reasons or len(reasons) < _MOST_KEPT else ""] += count
    if rest := int(counts["count"][_MOST_KEPT:].sum()):
        reasons[""] += rest
