"""Resolves `by` and `cases`. A branch that a set's member rules out is never read."""

from functools import partial

from methodic.diagnostics import AlreadyReported, Slip, Span
from methodic.diagnostics.wording import listed
from methodic.formula import nodes as f
from methodic.formula.text import option_text
from methodic.model.rows import Kind
from methodic.resolve.formulas import Formulas
from methodic.resolve.printed import resolve_printed
from methodic.resolve.row_kinds import unknown_option
from methodic.resolve.scopes import Scope
from methodic.syntax import tree
from methodic.syntax.reader import repeated

_Line = tuple[f.Formula | None, tree.ByBranch | tree.CaseBranch]


def resolve_body(
    formulas: Formulas, written: tree.Formula, scope: Scope, kind: Kind, may_be_blank: bool = False
) -> f.Formula:
    """What follows a row's `=`, which is the only place where `by` and `cases` can start."""
    is_choice = isinstance(written, tree.By | tree.Cases)
    branches = partial(_value, formulas, written, scope, kind) if is_choice else None
    return formulas.whole(written, scope, kind, branches, may_be_blank)


def _value(formulas: Formulas, written: tree.Formula, scope: Scope, kind: Kind) -> f.Formula:
    if isinstance(written, tree.By):
        return _by(formulas, written, scope, kind)
    if isinstance(written, tree.Cases):
        return _cases(formulas, written, scope, kind)
    return formulas.value(written, scope, kind)


def _by(formulas: Formulas, written: tree.By, scope: Scope, kind: Kind) -> f.Formula:
    subject, choice = formulas.option(written.subject, scope)
    seen: dict[str, Span] = {}
    for word in (word for branch in written.branches for word in branch.options):
        if word.text not in choice.options:
            raise unknown_option(word.text, word.span, choice.options)
        if word.text in seen:
            raise repeated(f"the option {word.text} has two branches", word.span, seen[word.text])
        seen[word.text] = word.span
    if missing := [option_text(option) for option in choice.options if option not in seen]:
        message = f"`{written.span.words}` has no branch for {listed(missing)}"
        hint = f"Add a line `{', '.join(missing)}: ...`."
        raise Slip("missing-option", message, written.span, hint=hint)
    lines: list[_Line] = []
    for branch in written.branches:
        options = tuple(word.text for word in branch.options)
        if isinstance(subject, f.Option) and subject.value in options:
            return _value(formulas, branch.value, scope, kind)
        span = branch.options[0].span.to(branch.options[-1].span)
        lines.append((f.Is(subject, options, span=span), branch))
    return f.Choose("by", _branches(formulas, lines, scope, kind), span=written.span)


def _cases(formulas: Formulas, written: tree.Cases, scope: Scope, kind: Kind) -> f.Formula:
    if len(written.branches) == 1 and written.branches[0].condition is None:
        hint = "Add the case that is missing, or write the value without `cases`."
        raise Slip("no-formula", "`cases` has nothing but `otherwise`", written.span, hint=hint)
    lines: list[_Line] = []
    before = formulas.log.failures
    for branch in written.branches:
        with formulas.log.attempt():
            condition = formulas.condition(branch.condition, scope) if branch.condition else None
            if condition != f.Truth(False):
                lines.append((condition, branch))
    if formulas.log.failures > before:
        raise AlreadyReported
    rest = [line for line in lines if line[0] is None]
    if len(rest) > 1:
        raise repeated("`otherwise` is said twice", rest[1][1].span)
    tested = [line for line in lines if line[0] is not None]
    if not lines:
        hint = "Add a branch for it, or `otherwise`."
        raise Slip("case-gap", "no case applies to one of the members", written.span, hint=hint)
    if [condition for condition, _ in tested] in ([], [f.Truth(True)]):
        return _value(formulas, (tested + rest)[0][1].value, scope, kind)
    return f.Choose("cases", _branches(formulas, tested + rest, scope, kind), span=written.span)


def _branches(
    formulas: Formulas, lines: list[_Line], scope: Scope, kind: Kind
) -> tuple[f.Branch, ...]:
    branches = []
    for condition, branch in lines:
        with formulas.log.attempt():
            value = _value(formulas, branch.value, scope, kind)
            printed = resolve_printed(formulas, branch.printed, scope) if branch.printed else None
            branches.append(f.Branch(condition, value, printed, span=branch.span))
    if len(branches) < len(lines):
        raise AlreadyReported
    return tuple(branches)
