"""Reads a table's rows as cases for both editions, with the reader that `batch` uses."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import polars as pl

from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.tools.batch.cases import Cases, Reader
from methodic.tools.batch.matching import Matcher
from methodic.tools.revisions.effects.cases import CasePair, case_pair, is_shared
from methodic.tools.revisions.matching.editions import EditionPair

_AT_ONCE = 1000


def joint_inputs(editions: EditionPair) -> Program:
    """The new edition, with the old one's names and the inputs that it dropped."""
    old, new = editions.old, editions.new
    rows = dict(new.row)
    for row in old.inputs:
        key = editions.keys[row.key]
        if key in rows and rows[key].is_input:
            names = (*rows[key].former_names, *[row.name] * (row.name != rows[key].name))
            rows[key] = replace(rows[key], former_names=tuple(dict.fromkeys(names)))
        elif row.key not in rows or not rows[row.key].is_input:
            rows[row.key] = replace(row, part=new.root.name, designation="")
    return replace(new, rows=tuple(rows.values()))


def table_trials(
    reader: Reader, matcher: Matcher, editions: EditionPair
) -> Iterator[CasePair | str]:
    """Each row's case, or else why it is none."""
    _leave_defaults_open(reader, matcher)
    dropped = {
        row.key
        for row in editions.old.inputs
        if not is_shared(row.key, editions)
        and not (row.key in editions.new.row and editions.new.row[row.key].is_input)
    }
    rows = (row for cases in reader.cases(_AT_ONCE) for row in _rows(cases))
    for number, row in enumerate(rows, 1):
        name = f"case {number}"
        yield f"{name}: {row}" if isinstance(row, str) else _trial(name, row, dropped, editions)


def _leave_defaults_open(reader: Reader, matcher: Matcher) -> None:
    """A blank cell that takes the default must take each edition's own."""
    told = {matcher.input(own.row).key for own in matcher.mapping.values if not own.cell.strip()}
    for at, source in enumerate(reader.sources):
        if "" in source.meanings and source.row.key not in (*told, *matcher.settings):
            reader.sources[at] = replace(source, meanings={**source.meanings, "": None})


def _rows(cases: Cases) -> Iterator[dict[str, Value] | str]:
    columns = {k: iter(own) for k, own in cases.settings.items() if isinstance(own, pl.Series)}
    fixed = {key: value for key, value in cases.settings.items() if key not in columns}
    for at in range(cases.block.height):
        if errors := [own[at] for own in cases.errors if own[at] is not None]:
            yield " ".join(errors)
        else:
            cells = {key: next(own) for key, own in columns.items()}
            yield fixed | {key: value for key, value in cells.items() if value is not None}


def _trial(
    name: str, given: Mapping[str, Value], dropped: set[str], editions: EditionPair
) -> CasePair:
    old = {key: value for key, value in given.items() if key in dropped}
    new = {key: value for key, value in given.items() if key not in dropped}
    return case_pair(name, "", editions, old, new)
