"""Refuses the formulas that two readers would read in two ways."""

import re

from methodic.diagnostics import Fix, Slip, Span
from methodic.syntax import tree

_DATE = re.compile(r"(?:1[89]|2[01])\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])")


def refuse_ambiguity(node: tree.Formula) -> None:
    """Check one node, whose operands have been checked already."""
    match node:
        case tree.Negate(tree.Binary("^", base, exponent) as power):
            _refuse(node.span, f"-({power.span.words})", f"(-{_of(base)})^{_of(exponent)}")
        case tree.Binary("^", base, tree.Binary("^", middle, top)):
            first, second, third = _of(base), _of(middle), _of(top)
            _refuse(node.span, f"{first}^({second}^{third})", f"({first}^{second})^{third}")
        case tree.Binary("^", tree.Number(unit=tree.Word(unit)) as base, exponent):
            inside = f"{base.digits} [({unit})^{_of(exponent)}]".replace(f"({unit})", _tight(unit))
            _refuse(node.span, f"({_of(base)})^{_of(exponent)}", inside)
        case tree.Binary("/", left, tree.Number(unit=tree.Word(unit)) as right):
            top = left.right if isinstance(left, tree.Binary) and left.operator == "*" else left
            top = top.operand if isinstance(top, tree.Negate) else top
            if isinstance(top, tree.Number) and not top.unit and not top.is_percent and unit != "1":
                _refuse(
                    top.span.to(right.span),
                    f"{top.digits} / ({_of(right)})",
                    f"({top.digits} / {right.digits}) * 1 [{unit}]",
                )
        case tree.Binary("of", tree.Binary("/", top, bottom), whole):
            first, second, third = _of(top), _of(bottom), _of(whole)
            _refuse(
                node.span, f"{first} / ({second} of {third})", f"({first} / {second}) of {third}"
            )
        case tree.Logic("or", operands) if any(_is_and(operand) for operand in operands):
            tight = " or ".join(f"({_of(o)})" if _is_and(o) else _of(o) for o in operands)
            groups = " or ".join(_with_marks(operand) for operand in operands).split("\0")
            loose = " and ".join(f"({g})" if " or " in g else g for g in groups)
            _refuse(node.span, tight, loose)
        case (
            tree.If(otherwise=tail)
            | tree.Series(term=tail, where=None)
            | tree.SumOver(term=tail, where=None)
        ) if tail:
            _refuse_trailing_sum(node.span, tail)
        case _:
            pass


def _refuse_trailing_sum(span: Span, tail: tree.Formula) -> None:
    first = tail
    while isinstance(first, tree.Binary) and first.operator in "+-":
        first = first.left
    if first is not tail and not _DATE.fullmatch(tail.span.text):
        before = Span(span.source, span.start, tail.span.start).words
        rest = Span(span.source, first.span.end, span.end).words
        _refuse(span, f"{before} ({_of(tail)})", f"({before} {_of(first)}) {rest}")


def _of(node: tree.Formula) -> str:
    return node.span.words


def _tight(unit: str) -> str:
    return unit if unit.isalpha() else f"({unit})"


def _is_and(node: tree.Formula) -> bool:
    return isinstance(node, tree.Logic) and node.operator == "and"


def _with_marks(node: tree.Formula) -> str:
    return "\0".join(map(_of, node.operands)) if isinstance(node, tree.Logic) else _of(node)


def _refuse(span: Span, one: str, other: str) -> None:
    raise Slip(
        "ambiguous",
        f"`{span.words}` can be read in two ways",
        span,
        hint=f"Write `{one}` or `{other}`.",
        fixes=(Fix(span, one), Fix(span, other)),
    )
