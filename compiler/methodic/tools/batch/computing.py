"""Computes many cases with a program's generated module, in terms of its rows' keys."""

from collections.abc import Iterable, Mapping
from typing import Any

from methodic.diagnostics.wording import listed
from methodic.evaluate.calculator import Calculator, Refusal
from methodic.runtime.many import Results


def fill_many(
    calculator: Calculator, settings: Mapping[str, Any], only: Iterable[str] | None = None
) -> Results:
    """As `Calculator.fill`, with a value or a column for each input or held row."""
    program = calculator.program
    if missing := [row for row in program.inputs if row.is_required and row.key not in settings]:
        raise Refusal(missing[0].key, f"no value is given for {listed(r.title for r in missing)}.")
    inputs = {key for key in settings if program.row[key].is_input}
    arguments = {calculator.names.fields[key]: settings[key] for key in inputs}
    if held := {key: value for key, value in settings.items() if key not in inputs}:
        arguments["hold_rows"] = held
    results: Results = calculator.module.calculate_many(**arguments, only=only)
    return results
