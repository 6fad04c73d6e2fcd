"""Compares two editions: their edits first, and then the effect of those on any cases."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from methodic.diagnostics.wording import listed
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.tools.revisions.edits import worksheet
from methodic.tools.revisions.edits.breaking import Breakage, breakages
from methodic.tools.revisions.edits.log import Edit, EditLog
from methodic.tools.revisions.edits.rows import RowEdits
from methodic.tools.revisions.edits.tables import TableEdits
from methodic.tools.revisions.effects.cases import CasePair, example_cases
from methodic.tools.revisions.effects.coverage import unexercised
from methodic.tools.revisions.effects.mixed_editions import SwitchedSpec
from methodic.tools.revisions.effects.results import Effect, effects_of, mean_effect
from methodic.tools.revisions.matching.editions import EditionPair
from methodic.tools.revisions.opening import Edition


@dataclass(frozen=True)
class Comparison:
    old: Program
    new: Program
    changes: tuple[Edit, ...]
    """The edits that may alter a result. They are numbered from 1."""
    others: tuple[Edit, ...]
    unexercised: frozenset[int]
    breakages: tuple[Breakage, ...]
    effects: tuple[Effect, ...]
    mean: Effect | None
    """For a table of cases, their mean."""
    is_chosen: bool
    """Whether the results were chosen, and are not simply all of them."""


def compare(
    old: Edition,
    new: Edition,
    chosen: Sequence[Row] = (),
    cases: Callable[[EditionPair], Sequence[CasePair]] | None = None,
) -> Comparison:
    """`chosen` are rows of the new edition. Without `cases`, the examples are run."""
    editions, log = EditionPair(old.calculator.program, new.calculator.program), EditLog()
    worksheet.find_dollar_years(editions, log)
    tables = TableEdits(editions, log)
    tables.find()
    rows = RowEdits(editions, log, tables.of_options)
    rows.find()
    worksheet.find_examples(editions, log, old.unreadable | new.unreadable)
    worksheet.find_claims(editions, log)
    worksheet.find_prose(editions, log)
    changes, spec = log.changes, SwitchedSpec(rows, tables)
    examples = example_cases(editions)
    results = chosen or [r for r in editions.new.rows if not r.is_input or r.uses]
    run = cases(editions) if cases else examples
    effects = tuple(effects_of(spec, run, results, old.calculator, new.calculator))
    return Comparison(
        old=editions.old,
        new=editions.new,
        changes=tuple(changes),
        others=_with_users(log.others, changes, editions.new),
        # An example that cannot be read may exercise anything.
        unexercised=frozenset(() if new.unreadable else unexercised(spec, changes, examples)),
        breakages=breakages(editions, changes),
        effects=effects,
        mean=mean_effect(effects, "mean") if cases else None,
        is_chosen=bool(chosen),
    )


def _with_users(others: list[Edit], changes: list[Edit], program: Program) -> tuple[Edit, ...]:
    """A row in another unit is equivalent, as are those that use it, only if it is not changed."""
    changed = {key for edit in changes if edit.kind != "limit" for key in edit.rows}
    users = defaultdict(list)
    for at, row in enumerate(program.rows):
        for key in row.uses if row.key not in changed else ():
            users[key].append((at, row.designation or row.key))

    def noted(edit: Edit) -> Edit:
        if edit.kind != "unit" or not edit.rows:
            return edit
        if not changed.isdisjoint(edit.rows):
            return replace(edit, category="renaming", what="unit")
        names = [name for _, name in sorted({user for key in edit.rows for user in users[key]})]
        note = f"the rows that use it are equivalent too: {listed(names, most=6)}"
        return replace(edit, details=(note,) * bool(names))

    return tuple(map(noted, others))
