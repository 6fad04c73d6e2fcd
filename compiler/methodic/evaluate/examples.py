"""Runs a spec's examples, and says which of their values do not agree."""

from dataclasses import dataclass

from methodic.diagnostics import Diagnostic, Related
from methodic.diagnostics.wording import listed
from methodic.evaluate.calculator import Calculator, Filled, Refusal, settings_of
from methodic.formula.text import option_text, value_text, with_unit
from methodic.lower.program import Program
from methodic.model.examples import Entry, Example
from methodic.model.rows import Value
from methodic.runtime import ListValue, agrees
from methodic.units.unit import Unit

EXAMPLE_CODES = ("example-refused", "example-differs", "needless-erratum")


@dataclass(frozen=True)
class Outcome:
    example: Example
    filled: Filled | None
    """None if the case was refused."""
    differing: tuple[Entry, ...]
    diagnostics: tuple[Diagnostic, ...]


def run_example(example: Example, calculator: Calculator) -> Outcome:
    program = calculator.program
    try:
        filled = calculator.fill(settings_of(example))
    except Refusal as refusal:
        message = f"the example {example.name} cannot be computed: {refusal}"
        hint = "Correct what the example gives, or the row."
        return Outcome(
            example, None, (), (Diagnostic("example-refused", message, example.span, hint=hint),)
        )
    values = filled.values
    differing = tuple(
        entry
        for entry in example.expected
        if not matches(entry.among(values), entry, entry.written, example)
        or (entry.is_blank and not entry.is_in(values))
    )
    diagnostics = _differences(example, differing, filled, program)
    for entry in example.entries:
        erratum = entry.erratum
        if not erratum or not erratum.is_legible or entry in differing:
            continue
        if matches(entry.among(values), entry, erratum.printed, example):
            title = program.row[entry.key].title
            message = f"in {example.name}, {title} agrees with the {erratum.kind} {erratum.printed}"
            hint = "Remove the erratum, and keep the printed value."
            diagnostics.append(Diagnostic("needless-erratum", message, entry.line, hint=hint))
    return Outcome(example, filled, differing, tuple(diagnostics))


def matches(value: Value | None, entry: Entry, written: str, example: Example) -> bool:
    """Whether a computed value agrees with what is written for an entry."""
    if value is None:
        return entry.is_blank if written == entry.written else written == "blank"
    if isinstance(value, bool):
        return written.lower() == ("yes" if value else "no")
    if isinstance(value, str):
        return (entry.value if written == entry.written else written) in (value, value.strip())
    if isinstance(value, list):
        return value == entry.value
    if written == "blank":
        return False
    tolerance = entry.tolerance or example.tolerance
    amount, share = (tolerance.amount, tolerance.share) if tolerance else (0.0, 0.0)
    if written is entry.written and not entry.unit and isinstance(entry.value, float):
        # Most values are well inside what is allowed, which doubles show much sooner.
        gap, size = abs(value - entry.value), abs(entry.value)
        if gap + 1e-14 * size < amount + share * size or (not gap and len(written) < 16):
            return True
    return agrees(in_written_unit(value, entry), written, amount, share)


def in_written_unit(value: float, entry: Entry) -> float:
    return value * float(entry.to_written.factor) + float(entry.to_written.offset)


def _differences(
    example: Example, differing: tuple[Entry, ...], filled: Filled, program: Program
) -> list[Diagnostic]:
    """One message for each value that differs first; those that follow from it are counted."""
    entries = {entry.key: entry for entry in reversed(differing)}
    cause: dict[str, str] = {}
    followers: dict[str, list[str]] = {}
    for row in program.in_order if differing else ():
        first = next((cause[key] for key in row.uses if key in cause), None)
        if first:
            cause[row.key] = first
            followers[first] += [row.designation or row.key] * (row.key in entries)
        elif row.key in entries:
            cause[row.key], followers[row.key] = row.key, []
    diagnostics = []
    for key, after in followers.items():
        entry, whole = entries[key], filled.values[key]
        value = entry.among(filled.values)
        if isinstance(whole, ListValue) and not entry.is_in(filled.values):
            has = f"{len(whole)} members, from {whole.first} to {whole.last}"
            message = f"in {example.name}, {program.row[key].title} has {has}"
            hint = "Write one value for each member, or name the member, like `income(2) = 100`."
            diagnostics.append(Diagnostic("example-differs", message, entry.line, hint=hint))
            continue
        found, printed = value_text(value), entry.written
        if value is None and program.row[key].may_be_blank:
            found = "blank"
        elif isinstance(value, float):
            found = with_unit(f"{in_written_unit(value, entry):,.10g}", Unit(entry.unit))
        elif isinstance(value, str):
            found, printed = option_text(value), option_text(printed)
        title = program.row[key].title + entry.place
        after = after if len(after) <= 30 else [*after[:20], f"{len(after) - 20:,} more"]
        more = f"Rows that use it differ too: {listed(after)}.\n" if after else ""
        diagnostics.append(
            Diagnostic(
                "example-differs",
                f"in {example.name}, {title} is {found}, not {entry.written}",
                entry.span,
                hint=f"{more}Check the formula and the value. "
                f'If the report is wrong, write `{found} misprinted {printed} "why"`.',
                related=(Related(program.row[key].span, "computed here"),),
            )
        )
    return diagnostics
