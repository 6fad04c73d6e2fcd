"""Renames a declaration wherever it is written, unless a spec would then say something else."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from methodic.diagnostics import Diagnostic, Fix
from methodic.driver.analysis import Analysed, names_and_units
from methodic.formula import nodes as f
from methodic.resolve.files import Overlay
from methodic.syntax.parser import RESERVED_WORDS
from methodic.tools.editor.answers.analysis import Analysis
from methodic.tools.editor.answers.declarations import Declared
from methodic.tools.editor.vocabulary import WORD


class CannotRename(Exception):
    """Its text says why, to the author."""


def rename(declared: Declared, new: str, analyses: Sequence[Analysis]) -> list[Fix]:
    """The edits, given every methodology that uses the declaration's file."""
    _refuse_spelling(declared, new)
    if new == declared.word.text:
        return []
    edits: dict[tuple[str, int], Fix] = {}
    for analysis in analyses:
        if problem := _first_error(analysis.diagnostics):
            place = f"{problem.span.source.path}:{problem.span.line}"
            raise CannotRename(f"An error may hide a use of the name. Repair {place} first.")
        _refuse_collision(declared, new, analysis)
        for span, *_ in analysis.occurrences_of(declared.place):
            edits[span.source.path, span.start] = Fix(span, new)
    for analysis in analyses:
        after = names_and_units(analysis.root, Overlay(analysis.files, edits.values()))
        if problem := _first_error(after.diagnostics):
            raise CannotRename(f"With the name `{new}`, {problem.message}. Choose another name.")
        if _meaning(after) != _meaning(names_and_units(analysis.root, analysis.files)):
            raise CannotRename(
                f"With the name `{new}`, a formula would mean something else. Choose another name."
            )
    return list(edits.values())


def refuse_fixed(declared: Declared, is_shipped: bool) -> None:
    """Whatever the new name, some declarations keep theirs."""
    if is_shipped:
        raise CannotRename(f"`{declared.word.text}` is in a file that ships with methodic.")
    if declared.kind == "file":
        raise CannotRename("To rename a file, change its name, its first line and each `use`.")


def _refuse_spelling(declared: Declared, new: str) -> None:
    if new in RESERVED_WORDS:
        raise CannotRename(f"`{new}` is a reserved word. Choose another name.")
    if not re.fullmatch(WORD, new) or ("'" in new and declared.kind != "designation"):
        raise CannotRename("A name starts with a letter, and has only letters, digits and `_`.")


def _refuse_collision(declared: Declared, new: str, analysis: Analysis) -> None:
    """The language lets a designation repeat, but a rename that repeats one is an error."""
    for body in analysis.declarations.bodies.values():
        for text in (text for text, each in body.items() if each.place == declared.place):
            if other := body.get(text.removesuffix(declared.word.text) + new):
                place = f"{other.place[0]}:{other.word.span.line}"
                raise CannotRename(f"`{new}` is taken, at {place}. Choose another name.")


def _first_error(diagnostics: Iterable[Diagnostic]) -> Diagnostic | None:
    return next((each for each in diagnostics if each.severity == "error"), None)


def _meaning(analysed: Analysed) -> list[object]:
    """What each mention refers to and each formula computes, with places in place of names."""
    worksheet = analysed.worksheet
    assert worksheet is not None
    rows = {row.key: str(at) for at, row in enumerate(worksheet.rows)}
    tables = {table.name: str(at) for at, table in enumerate(worksheet.tables)}

    def nameless(formula: f.Formula) -> f.Formula:
        # The compiler refuses a variable that would hide another, and a repeated column.
        match formula:
            case f.Ref(key):
                return f.Ref(rows[key])
            case f.Variable():
                return f.Variable("")
            case f.Lookup(table):
                formula = replace(formula, table=tables[table])
            case f.Lines():
                formula = replace(formula, columns=())
            case f.Item():
                formula = replace(formula, column="")
            case f.Each() | f.Aggregate() | f.Solve():
                formula = replace(formula, variable="")
            case f.System(_, keys):
                formula = replace(formula, variables=tuple(rows[key] for key in keys))
        return f.with_children(formula, nameless)

    rules = [rule for row in worksheet.rows for rule in (*row.rules, row.needed)]
    rules += [section.needed for section in worksheet.sections]
    formulas = [row.formula for row in worksheet.rows]
    formulas += [row.printed.formula for row in worksheet.rows if row.printed]
    formulas += [rule.condition for rule in rules if rule]
    formulas += [part for claim in worksheet.claims for part in (claim.subject, claim.when)]
    formulas += [value for prose in worksheet.prose for _, value in prose.values]
    return [
        [rows.get(key) for _, key in analysed.mentions],
        [formula and nameless(formula) for formula in formulas],
    ]
