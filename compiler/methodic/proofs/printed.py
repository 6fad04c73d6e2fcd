"""Checks that each printed form is equal to the formula that it stands under."""

from collections.abc import Iterator
from fractions import Fraction

from methodic.checks.quantity import converted
from methodic.diagnostics import Diagnostic, Slip
from methodic.formula import nodes as f
from methodic.formula.lists import term_of
from methodic.model.rows import Row
from methodic.proofs.budget import for_check
from methodic.proofs.equivalence import Equivalence, EquivalenceResult
from methodic.proofs.reasoning import libraries
from methodic.proofs.reasoning.floating_point import digits
from methodic.proofs.reasoning.input_space import InputSpace, is_written_in
from methodic.proofs.reasoning.paths import Path, branch_paths, counting
from methodic.proofs.searching import wording
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.trial_case import TrialCase

_STRAYS = "They are equal for exact numbers, but rounding makes them differ."


def check_printed(search: CaseSearch) -> Iterator[Diagnostic]:
    space = search.space
    budget = for_check(len(space.row))
    trying, wrong = for_check(0), set()
    for row, printed, formula, path in _printed_forms(space):
        if printed.span in wrong:
            continue
        try:
            form = _as_read(term_of(printed.formula), printed.readings)
        except Slip as slip:
            yield slip.diagnostic
            continue
        question = Equivalence(search, form, formula, path, space.scopes.get(row.key, ()))
        found = question.decide(budget.share())
        if found.status == "differs":
            wrong.add(printed.span)
            yield _differs(row, printed, question, found)
        elif digits(form) == digits(formula) or not space.is_sound(form, formula, *path):
            continue
        elif found.status == "undecided":
            yield _undecided(row, printed, question, "No case was found in which they differ.")
        elif trial := question.stray(search.starts(trying)):
            yield _undecided(row, printed, question, f"{_STRAYS} {_gives(question, trial)}")


def _printed_forms(space: InputSpace) -> Iterator[tuple[Row, f.Printed, f.Formula, Path]]:
    for row in space.row.values():
        if row.printed and row.unrounded:
            path: Path = (counting(row.formula),) if isinstance(row.formula, f.Each) else ()
            yield row, row.printed, term_of(row.unrounded), path
    for row, node, path in space.choices:
        for branch, _, taken in branch_paths(node, path):
            if branch.printed and is_written_in(row, node):
                yield row, branch.printed, branch.value, taken


def _as_read(node: f.Formula, readings: tuple[f.Reading, ...]) -> f.Formula:
    for reading in readings:
        if reading.reads(node):
            return converted(node, reading.conversion)
    return f.with_children(node, lambda part: _as_read(part, readings)) if readings else node


def _differs(
    row: Row, printed: f.Printed, question: Equivalence, found: EquivalenceResult
) -> Diagnostic:
    problem = "is not equal to its formula" if not found.ratio else f"is {_times(found.ratio)}"
    lines = [_gives(question, found.trial)] if found.trial else []
    lines.append(_in_plain_numbers(question))
    lines.append(
        'Correct one of them. If the report is wrong, use `corrected "why"` for `printed`.'
    )
    message = f"the printed form of {row.title} {problem}"
    return Diagnostic(
        "printed-differs", message, printed.span, hint="\n".join(lines), related=row.origin
    )


def _gives(question: Equivalence, trial: TrialCase) -> str:
    one, other = trial.number(question.one), trial.number(question.other)
    case = wording.case_text(question.search, trial, question.one, question.other, *question.path)
    texts = wording.figures(one or 0.0, other or 0.0)
    gives = "has no value" if one is None else f"gives {texts[0]}"
    return f"{f'With {case}, it' if case else 'It'} {gives} and the formula gives {texts[1]}."


def _undecided(row: Row, printed: f.Printed, question: Equivalence, why: str) -> Diagnostic:
    return Diagnostic(
        "printed-undecided",
        f"the printed form of {row.title} is not proved equal to its formula",
        printed.span,
        hint=f"{why} {_in_plain_numbers(question)}\n"
        "Write the two more alike, or split the row into smaller ones." + libraries.note(),
        related=row.origin,
        severity="warning",
    )


def _in_plain_numbers(question: Equivalence) -> str:
    text = wording.plain_formula(question.search.space, question.other)
    return f"With its conversions, the formula is `{text}`."


def _times(ratio: Fraction) -> str:
    size = max(abs(ratio), 1 / abs(ratio))
    if size == 1:
        return "the negative of its formula"
    times = wording.figures(float(size), 1.0)[0] if size < 10**300 else "very many"
    sign = ", and has the other sign" if ratio < 0 else ""
    return f"{times} times too {'large' if abs(ratio) > 1 else 'small'}{sign}"
