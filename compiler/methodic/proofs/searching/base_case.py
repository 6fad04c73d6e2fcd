"""The base case, from which every search starts, and to which its findings are kept close."""

import contextlib
from collections.abc import Callable, Mapping, Sequence

from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.proofs.budget import Budget, Spent, for_check
from methodic.proofs.reasoning import solver
from methodic.proofs.reasoning.input_space import InputSpace
from methodic.proofs.searching.boundary_values import SHORT, boundary_values, typical
from methodic.proofs.searching.trial_case import TrialCase

Settings = Mapping[str, Value]

_REPAIRS = 5
_SHORT_COUNTS = (12.0, 3.0, 50.0)
_DIGITS = (1, 2, 3, 4, 6, 9, 15)


def base_case(space: InputSpace, examples: Sequence[Settings]) -> TrialCase:
    """The defaults, with the other inputs as an example gives them, or as the rules allow."""
    given = {key: value for each in reversed(examples) for key, value in each.items()}
    bare = [key for key, row in space.row.items() if row.is_input and not row.formula]
    found = ((k, given[k] if k in given else typical(space, k, i)) for i, k in enumerate(bare))
    settings = {key: value for key, value in found if value is not None}
    trial = TrialCase(space, settings, for_check(len(space.row)))
    with contextlib.suppress(Spent):
        if examples and trial.broken():
            trial = TrialCase(space, {**settings, **examples[0]}, trial.budget)
        trial = _allowed(_shortened(trial))
        for key in space.row if not examples else ():
            if isinstance(trial.row(key), Exception):
                trial = _computing(trial, key, bare)
    return trial


def simplified(
    trial: TrialCase, base: Settings, accepts: Callable[[TrialCase], bool], budget: Budget
) -> TrialCase:
    """The case with as few changes, and as few digits, as `accepts` allows."""
    changed = [key for key, value in trial.settings.items() if value != base.get(key)]
    with contextlib.suppress(Spent):
        # One input is often enough, and most of the cases that do not show it are cheap to reject.
        for kept in reversed(changed) if len(changed) > 2 else ():
            alone = trial.changed({key: base.get(key) for key in changed if key != kept}, budget)
            if accepts(alone):
                trial = alone
                break
        for shortens in (False, True):
            for key, value in list(trial.settings.items()):
                tried: list[Value | None] = [base.get(key)]
                if shortens and isinstance(value, float):
                    tried += dict.fromkeys(float(f"{value:.{n}g}") for n in _DIGITS)
                for other in tried:
                    if other == value:
                        break
                    if accepts(simpler := trial.changed({key: other}, budget)):
                        trial = simpler
                        break
    return trial.changed({}, for_check(len(trial.space.row)))


def _shortened(trial: TrialCase) -> TrialCase:
    """Moves inputs so that its lists are short, if the case is then allowed and computed."""
    space = trial.space
    for gap in space.lengths.values():
        for key in space.inputs_of(gap):
            if (trial.number(gap) or 0) <= SHORT or not isinstance(now := trial.row(key), float):
                continue
            for value in (*_SHORT_COUNTS, *(now * 10.0**n for n in range(1, 6))):
                other = trial.changed({key: value}, trial.budget)
                if 0 < (other.number(gap) or 0) <= SHORT and _is_computed(other):
                    trial = TrialCase(space, other.settings, trial.budget)
                    break
    return trial


def _is_computed(trial: TrialCase) -> bool:
    """It gives the benefit of the doubt to a case that still has another long list."""
    if trial.longest() > SHORT:
        return True
    rows = (key for key in trial.space.row if key not in trial.space.scopes)
    return not trial.broken() and not any(isinstance(trial.row(key), Exception) for key in rows)


def _allowed(first: TrialCase) -> TrialCase:
    """Asks the solver for inputs that meet the `require` lines which the case breaks."""
    space, trial = first.space, first
    for _ in range(_REPAIRS):
        if not (broken := trial.broken()):
            break
        question = solver.Question(
            tuple(d.condition for d in broken), broken[0].scopes, is_exact=True
        )
        inputs = solver.ask(space, question, solver.FAR, True, first.budget).inputs
        trial = first.changed({**trial.settings, **inputs}, first.budget)
    if trial is first:
        return first
    trial = simplified(trial, first.settings, lambda case: not case.broken(), first.budget.share())
    return TrialCase(space, trial.settings, first.budget)


def _computing(trial: TrialCase, key: str, bare: list[str]) -> TrialCase:
    """Moves made-up inputs until a row is computed, since its failure hides the later rows."""
    space = trial.space
    if any(isinstance(trial.row(used), Exception) for used in space.row[key].uses):
        return trial
    for name in (name for name in space.inputs_of(f.Ref(key)) if name in bare):
        for value in boundary_values(trial, name):
            other = trial.changed({name: value}, trial.budget)
            if value and not isinstance(other.row(key), Exception) and not other.broken():
                return TrialCase(space, other.settings, trial.budget)
    return trial
