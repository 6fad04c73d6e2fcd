"""Resolves the `uncertain` and `correlated` lines under an input."""

from methodic.diagnostics import Slip
from methodic.formula import nodes as f
from methodic.model.rows import Remark, Row
from methodic.model.uncertainty import SHAPES, Correlation, Uncertainty, form_of, shape_meant
from methodic.resolve.formulas import Formulas
from methodic.resolve.scopes import NUMBER, Scope
from methodic.syntax import tree


def with_uncertainty(row: Row, line: tree.Uncertain, scope: Scope, formulas: Formulas) -> Row:
    call = line.distribution
    name = call.name if isinstance(call, tree.Apply) else call
    if name.text not in SHAPES:
        message = f"there is no distribution `{name.text}`"
        raise Slip("bad-distribution", message, name.span, hint=shape_meant(name.text))
    roles = SHAPES[name.text].parameters
    if not isinstance(call, tree.Apply) or len(call.arguments) != len(roles):
        message = f"`{name.text}` takes {len(roles)} numbers"
        raise Slip("bad-distribution", message, call.span, hint=f"Write `{form_of(name.text)}`.")
    last = call.arguments[-1]
    is_percent = isinstance(last, tree.Number) and last.is_percent
    if roles[-1] != "high" and is_percent and (roles[-1] == "factor" or row.unit.text != "%"):
        hint = "Write it as an amount in the row's unit."
        message = f"the {roles[-1]} cannot be a percent of the {roles[0]}"
        hint = hint if roles[-1] == "sd" else "For about 20% either way, write 1.2."
        raise Slip("bad-distribution", message, last.span, hint=hint)

    def number(written: tree.Formula) -> f.Number:
        if not isinstance(value := formulas.whole(written, scope, NUMBER), f.Number):
            message = f"`{written.span.words}` is not a number"
            hint = "Write a number. Or make an uncertain input of a factor, and multiply by that."
            raise Slip("bad-distribution", message, written.span, hint=hint)
        return value

    least, most = (number(own) if own else None for own in (line.least, line.most))
    own = Uncertainty(name.text, tuple(map(number, call.arguments)), least, most, line.span)
    words = call.span.to((line.most or line.least or call).span).words
    return _noted(row.replaced(uncertainty=own), f"Uncertain: {words}.", line.reason)


def with_correlation(row: Row, line: tree.Correlated, scope: Scope, formulas: Formulas) -> Row:
    if not isinstance(other := formulas.whole(line.other, scope, NUMBER), f.Ref):
        message = f"`{line.other.span.words}` is no row"
        raise Slip("wrong-role", message, line.other.span, hint="Name an uncertain input.")
    coefficient = float(line.coefficient.value) / (100 if line.coefficient.is_percent else 1)
    if line.coefficient.unit or abs(coefficient) > 1:
        message = "a correlation is a number from -1 to 1"
        raise Slip("bad-correlation", message, line.coefficient.span)
    row = row.replaced(
        correlations=(*row.correlations, Correlation(other.key, coefficient, line.span))
    )
    return _noted(row, f"Correlated {coefficient:g} with {line.other.span.words}.", line.reason)


def _noted(row: Row, *sentences: str) -> Row:
    """A page, a report and a workbook show the line as they show any note."""
    return row.replaced(remarks=(*row.remarks, Remark("note", " ".join(sentences).strip())))
