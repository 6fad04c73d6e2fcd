"""Tries the repairs of a message that offers several, and adds the value that each one gives."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from methodic.diagnostics import Diagnostic
from methodic.diagnostics.wording import listed
from methodic.evaluate.calculator import settings_of
from methodic.evaluate.interpreter import Failure
from methodic.formula.text import value_text, with_unit
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Choice, InputTable, Kind, Measure, Row, Value
from methodic.proofs.budget import QUESTION, Budget, Spent
from methodic.proofs.reasoning.input_space import space_of
from methodic.proofs.searching.trial_case import TrialCase
from methodic.resolve.files import Files, Overlay
from methodic.runtime import ListValue

_MOST_MESSAGES = 5
_MOST_ROWS = 2_500
"""Each repair is compiled, so a larger spec gets fewer values."""
_ORDINALS = ("first", "second", "third")


def with_values(
    diagnostics: Iterable[Diagnostic],
    rows: int,
    files: Files,
    program_of: Callable[[Files], Program | None],
) -> tuple[Diagnostic, ...]:
    left = min(_MOST_MESSAGES, _MOST_ROWS // max(rows, 1))
    valued = []
    for diagnostic in diagnostics:
        if left and 1 < len(diagnostic.fixes) <= len(_ORDINALS):
            left -= 1
            programs = [program_of(Overlay(files, [fix])) for fix in diagnostic.fixes]
            if None not in programs and (line := _values(list(filter(None, programs)))):
                diagnostic = replace(diagnostic, hint=f"{diagnostic.hint}\n{line}")
        valued.append(diagnostic)
    return tuple(valued)


def _values(programs: list[Program]) -> str:
    """A sentence on the first row that the repairs give different values."""
    first = programs[0]
    given = settings_of(first.examples[0]) if first.examples else {}
    lacking = [row for row in first.inputs if not row.formula and row.key not in given]
    made_up = {row.key: _any_value(row.kind) for row in lacking}
    trials = [
        TrialCase(space_of(program), given | made_up, Budget(QUESTION)) for program in programs
    ]
    try:
        for row in (row for row in first.in_order if all(row.key in p.row for p in programs)):
            found = [trial.row(row.key) for trial in trials]
            texts = [_text(row, value) for value in found if not isinstance(value, Failure)]
            if len(texts) == len(found) and len(set(texts)) > 1:
                ways = listed(f"{t} the {n} way" for t, n in zip(texts, _ORDINALS, strict=False))
                return f"{_case(first, row, made_up)}{row.key} is {ways}."
    except Spent:
        pass
    return ""


def _any_value(kind: Kind) -> Value:
    match kind:
        case Choice(options):
            return options[0]
        case InputTable(columns):
            return ListValue([{name: _any_value(own) for name, own in columns}])
        case AnyText(is_date):
            return "2024-03-01" if is_date else "text"
    return 2.0 if isinstance(kind, Measure) else True


def _case(program: Program, row: Row, made_up: dict[str, Value]) -> str:
    behind = {row.key}
    for other in reversed(program.in_order):
        behind.update(other.uses if other.key in behind else ())
    own = [f"{k} = {_text(program.row[k], v)}" for k, v in made_up.items() if k in behind]
    if own:
        return f"With {listed(own)}, "
    if not any(program.row[key].is_input for key in behind):
        return "Then "
    return f"In {program.examples[0].name}, " if program.examples else "With the defaults, "


def _text(row: Row, value: Value | None) -> str:
    if value is None:
        return "blank"
    if isinstance(value, ListValue) and value:
        if isinstance(row.kind, InputTable):
            return f"one line of {', '.join(map(value_text, value[0].values()))}"
        return f"{_text(row, value[-1])} at its last member"
    if not isinstance(value, float):
        return value_text(value)
    digits = f"{float(f'{value:.7g}') + 0.0:,.15g}"
    return with_unit(digits, row.unit)
