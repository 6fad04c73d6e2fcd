"""Compares two editions: their edits first, and then the effect of those on any cases."""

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
from methodic.tools.revisions.effects.results import Effect, Effects, mean_effect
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
    changes, spec = log.changes, SwitchedSpec(rows, tables)
    examples = example_cases(editions)
    results = chosen or [r for r in editions.new.rows if not r.is_input or r.uses]
    effects = Effects(spec, len(changes), results, old.calculator, new.calculator).of(
        cases(editions) if cases else examples
    )
    return Comparison(
        old=editions.old,
        new=editions.new,
        changes=changes,
        others=_with_followers(log.others, changes, editions.new),
        # An example that cannot be read may exercise anything.
        unexercised=frozenset(() if new.unreadable else unexercised(spec, changes, examples)),
        breakages=breakages(editions, changes),
        effects=effects,
        mean=mean_effect(effects, "mean") if cases else None,
        is_chosen=bool(chosen),
    )


def _with_followers(
    others: tuple[Edit, ...], changes: tuple[Edit, ...], program: Program
) -> tuple[Edit, ...]:
    """A restated row is equivalent, with the rows that use it, only if it was not changed too."""
    changed = {key for edit in changes if edit.kind != "limit" for key in edit.rows}

    def noted(edit: Edit) -> Edit:
        if edit.kind != "unit" or not edit.rows:
            return edit
        own = set(edit.rows)
        if own & changed:
            return replace(edit, effect="renaming", what="unit")
        users = [r for r in program.rows if not own.isdisjoint(r.uses) and r.key not in changed]
        names = listed((row.designation or row.key for row in users), most=6)
        return replace(
            edit, details=(f"the rows that use it are equivalent too: {names}",) * bool(users)
        )

    return tuple(map(noted, others))
