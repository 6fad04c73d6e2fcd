"""Resolves `is blank`, and finds a `blank` that stands where a value is needed."""

from dataclasses import replace

from methodic.diagnostics import Slip, Span
from methodic.formula import nodes as f
from methodic.formula.blanks import results_of
from methodic.resolve.scopes import Scope
from methodic.syntax import tree


def is_keyword(written: tree.Formula, scope: Scope) -> bool:
    """Whether it is the word `blank`, in a spec that has no row of that name."""
    return isinstance(written, tree.Name) and written.text == "blank" and not scope.find(written)


def test_of(subject: f.Formula, written: tree.Formula, span: Span) -> f.Formula:
    """That `subject` is blank. A choice among rows, like `outlet(chosen)`, tests the chosen one."""
    while isinstance(written, tree.Group):
        written = written.inner
    if not isinstance(written, tree.Name | tree.Apply | tree.Previous) or isinstance(
        subject, f.Call | f.TextCall | f.Lookup | f.Blank
    ):
        message = f"`{written.span.words}` is no row, so it is never blank"
        hint = "Test each row that it uses, like `a is blank or b is blank`."
        raise Slip("misplaced-blank", message, written.span, hint=hint)
    return _test(subject, span)


def _test(subject: f.Formula, span: Span) -> f.Formula:
    if isinstance(subject, f.Choose):
        branches = (replace(own, value=_test(own.value, span)) for own in subject.branches)
        return f.Choose(subject.form, tuple(branches), span=span)
    if isinstance(subject, f.Ref) or (isinstance(subject, f.Item) and not subject.column):
        return f.IsBlank(replace(subject, stands_for=None), span=span)
    return f.Truth(False, span=span)


def refuse_misplaced(formula: f.Formula, may_be_blank: bool) -> None:
    allowed = {id(result) for result in results_of(formula)} if may_be_blank else ()
    for node in f.walk(formula):
        if isinstance(node, f.Blank) and id(node) not in allowed:
            hint = (
                "It may be the whole formula of a computed row, or a whole branch of it, like "
                "`if b = 0 then blank else a / b`. To test for it, write `x is blank`."
            )
            raise Slip("misplaced-blank", "`blank` cannot stand here", node.span, hint=hint)
