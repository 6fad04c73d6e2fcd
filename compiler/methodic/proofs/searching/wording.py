"""Describes a case that a proof found, in the worksheet's words."""

from collections.abc import Container, Iterable

from methodic.diagnostics.wording import listed
from methodic.formula import nodes as f
from methodic.formula.text import formula_text, number_text, with_unit
from methodic.model.rows import Row, Value
from methodic.proofs.reasoning.input_space import InputSpace
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.trial_case import TrialCase


def figures(*values: float) -> list[str]:
    """Writes values with six digits, or as many more as it takes to tell them apart."""
    digits = next(
        (n for n in range(6, 17) if len({f"{v:.{n}g}" for v in values}) == len({*values})), 17
    )
    rounded = (float(f"{value:.{digits}g}") + 0.0 for value in values)
    return [
        f"{value:,}".removesuffix(".0") if abs(value) >= 10_000 else exactly(value)
        for value in rounded
    ]


def setting(row: Row, value: Value | None) -> str:
    """An input has all its digits, so that it can be typed back in."""
    if value is None:
        return f"{row.title} is blank"
    if isinstance(value, float):
        text = with_unit(exactly(value) if row.is_input else figures(value)[0], row.unit)
    elif isinstance(value, list):
        text = "an example's lines"
    else:
        text = value if isinstance(value, str) else "yes" if value else "no"
    return f"{row.title} = {text}"


def settings(trial: TrialCase, keys: Iterable[str]) -> str:
    rows = (trial.space.row[key] for key in keys)
    values = ((r, trial.row(r.key)) for r in rows if not r.is_list or r.key in trial.settings)
    return listed(setting(row, value) for row, value in values if not isinstance(value, Exception))


def inputs_to_show(
    search: CaseSearch, trial: TrialCase, inputs: Iterable[str], named: Container[str] = ()
) -> list[str]:
    """The inputs that are given or named. In a long list, the changed ones come first."""

    def is_needed(row: Row) -> bool:
        return row.needed is None or trial.holds([row.needed.condition])

    # An input that the formulas do not use may still be what lets the case through a `require`.
    changed = search.changes_in(trial)
    keys = [
        row.key
        for row in search.space.in_order({*inputs, *changed})
        if row.key in named or (row.key in trial.settings and is_needed(row))
    ]
    return sorted(keys, key=lambda key: len(keys) > 4 and key not in changed)


def case_text(search: CaseSearch, trial: TrialCase, *formulas: f.Formula) -> str:
    """The inputs that decide the formulas, and then the computed rows that they name."""
    named = f.rows_used(*formulas)
    rows = search.space.row
    given = settings(trial, inputs_to_show(search, trial, search.space.inputs_of(*formulas), named))
    computed = settings(trial, [key for key in named if not rows[key].is_input])
    text = f"{given}, so that {computed}" if given and computed else given or computed
    counters = listed(f"{name} = {exactly(number)}" for name, number in trial.variables.items())
    return f"{text}, for {counters}" if text and counters else text or counters


def plain_formula(space: InputSpace, formula: f.Formula) -> str:
    text = formula_text(formula, lambda ref: space.row[ref.key].designation or ref.key)
    return text if len(text) <= 200 else f"{text[:200]}..."


def exactly(value: float) -> str:
    return number_text(value + 0.0)
