"""Warns of a branch that no allowed case takes."""

import contextlib
from collections import Counter
from collections.abc import Iterator

from methodic.diagnostics import Diagnostic, Span
from methodic.diagnostics.wording import listed
from methodic.formula import nodes as f
from methodic.model.rows import Row
from methodic.proofs.budget import QUESTION, Budget, Spent
from methodic.proofs.reasoning.input_space import InputSpace, free_space
from methodic.proofs.reasoning.paths import Counting, Path, branch_paths, is_closed
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.results import MOST_ALIKE
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.local_search import local_search
from methodic.proofs.searching.trial_case import TrialCase

_FEW_MOVES = 1_500
_MOST_ROWS = 10


def check_reachability(search: CaseSearch) -> Iterator[Diagnostic]:
    """A branch that a set or a pass repeats is reported only if no copy of it is taken."""
    budget = Budget(QUESTION + 10 * len(search.space.row))
    dead: dict[Span, Row] = {}
    alive: set[Span] = set()
    copies: Counter[Span] = Counter()
    for row, branch, path in _branches(search.space):
        copies[branch.span] += 1
        if branch.span in alive:
            continue
        if _is_dead(search, row, path, budget):
            dead.setdefault(branch.span, row)
        else:
            alive.add(branch.span)
            dead.pop(branch.span, None)
    outer, found = None, []
    rows = Counter(row.span for row in search.space.row.values())
    for span, row in dead.items():
        # A copy whose condition is constant is decided earlier, and leaves no branch behind.
        if copies[span] < rows[row.span] or (outer and outer.holds(span)):
            continue
        outer = span
        found.append((span, row))
    for at, (span, row) in enumerate(found[: MOST_ALIKE + 1]):
        rest = found[at + 1 :] if at == MOST_ALIKE else []
        others = listed(dict.fromkeys(own.title for _, own in rest), most=6)
        yield Diagnostic(
            "unreachable-branch",
            f"no allowed case takes this branch of {row.title}"
            + f", nor {len(rest):,} more, of {others}" * bool(rest),
            span,
            hint="Check its condition, those around it and the `require` lines, or remove it.",
            related=row.origin,
            severity="warning",
        )


def _branches(space: InputSpace) -> Iterator[tuple[Row, f.Branch, Path]]:
    for row, node, outer in space.choices:
        # `by` must name every option, even one that cannot arise.
        for branch, _, taken in branch_paths(node, outer) if node.form != "by" else ():
            is_case = node.form == "cases" and branch.condition
            # A branch that gives a blank guards against a case, which need not be possible.
            if branch.span.text and not isinstance(branch.value, f.Blank):
                yield row, branch, (*outer, taken[-1]) if is_case else taken


def _is_dead(search: CaseSearch, row: Row, path: Path, budget: Budget) -> bool:
    space = search.space
    path = tuple(condition for condition in path if not isinstance(condition, Counting))
    if not space.is_sound(*path) or not is_closed(*path):
        return False
    nodes = [node for condition in path for node in f.walk(condition)]
    if row.origin:
        # A block's arguments often decide its branches, and that is no mistake.
        if any(isinstance(node, f.Number) and node.is_argument for node in nodes):
            return False
        rows = (space.row[key] for key in f.rows_used(*path))
        return CaseSearch(free_space(rows, space.columns)).is_excluded(Question(path), budget)
    question = Question(path, space.scopes.get(row.key, ()), row.key)
    if search.is_excluded(question, budget):
        return True
    if all(_is_plain(space, node) for node in nodes):
        return False
    with contextlib.suppress(Spent):
        starts = list(search.starts(budget))
        if any(trial.holds(path) for trial in starts):
            return False
        moves = local_search(question, starts[0].changed({}, budget.share(_FEW_MOVES)))
        if any(trial.holds(path) and _keeps_rules(trial, path) for trial in moves):
            return False
    return search.is_impossible(question, budget.share(QUESTION // 5), _MOST_ROWS)


def _keeps_rules(trial: TrialCase, path: Path) -> bool:
    """Whether the case meets the constraints that the solver would be told of."""
    near = {*trial.space.around(f.rows_used(*path), _MOST_ROWS)}
    constraints = (c for key in f.rows_used(*path) for c in trial.space.constraints_on(key))
    constraints = (constraint for constraint in constraints if near.issuperset(constraint.uses))
    return all(trial.outcome(constraint.condition) is not False for constraint in constraints)


def _is_plain(space: InputSpace, node: f.Formula) -> bool:
    """Whether bounds describe this part of a condition exactly, so no search is needed."""
    match node:
        case f.Ref(key):
            is_alone = all(constraint.uses == (key,) for constraint in space.constraints_on(key))
            return space.row[key].is_input and is_alone
        case f.Compare(_, left, right):
            return isinstance(left, f.Number) or isinstance(right, f.Number)
    return isinstance(node, f.Number | f.Is | f.Not | f.Logic)
