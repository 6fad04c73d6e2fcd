"""Operators, and functions of single numbers."""

import math
from functools import partial

from methodic.formula.functions import FUNCTIONS as OWN_FUNCTIONS
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import is_whole
from methodic.tools.workbook_import.translate.context import Context
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.functions.table import function
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Value

_SAME_NAME = "abs sqrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
_SPELT = {own.upper(): own for own in f"{_SAME_NAME} erf erfc".split()} | {
    "NORMSDIST": "normal_cdf",
    "NORMSINV NORM.S.INV": "normal_quantile",
}


def _add(sign: str, context: Context, left: Term, right: Term) -> Value:
    result = t.call(sign, left, right)
    if context.is_array and left.is_constant and right.is_constant:
        return v.plain(folded(result) or result)
    if context.is_exact and not is_whole(context.record, result):
        # Excel makes a result zero if it is only the noise in its terms' last digits.
        noise = t.call("*", t.number(3.6e-15), t.call("abs", left))
        return v.plain(t.choose(t.compare("<", t.call("abs", result), noise), t.ZERO, result))
    return v.plain(result)


function("+", "nn")(partial(_add, "+"))
function("-", "nn")(partial(_add, "-"))


@function("*", "nn")
def _times(context: Context, left: Term, right: Term) -> Value:
    # An array formula picks its members by multiplying them with tests, which may be settled.
    for one, other in ((left, right), (right, left)) if context.is_array else ():
        if one == t.ONE or (one == t.ZERO and t.cannot_fail(other)):
            return v.plain(other if one == t.ONE else one)
        if one.is_constant and other.is_constant:
            return v.plain(t.number(one.value * other.value))
    return v.plain(t.call("*", left, right))


@function("/", "nn")
def divide(context: Context, left: Term, right: Term) -> Value:
    if right == t.ZERO:
        return v.plain(v.FAULT)
    return context.guarded(lambda: _is_zero(right), t.call("/", left, right))


def _is_zero(term: Term) -> Term:
    return t.compare("=", folded(term) or term, t.ZERO)


@function("^ POWER", "nn")
def _power(context: Context, base: Term, exponent: Term) -> Value:
    def fails() -> Term:
        own, power = folded(base) or base, folded(exponent) or exponent
        fraction = t.NO if is_whole(context.record, power) else t.YES
        if fraction == t.YES and not power.is_constant:
            fraction = t.compare("!=", power, t.call("floor", power))
        at_zero = t.both(t.compare("=", own, t.ZERO), t.compare("<=", power, t.ZERO))
        return t.either(t.both(t.compare("<", own, t.ZERO), fraction), at_zero)

    return context.guarded(fails, t.call("^", base, exponent))


@function("neg", "n")
def _negative(_: Context, operand: Term) -> Value:
    return v.plain(t.negative(operand))


@function("%", "n")
def _percent(_: Context, operand: Term) -> Value:
    if operand.is_constant:
        return v.plain(t.number(float(f"{operand.value / 100:.15g}")))
    return v.plain(t.call("/", operand, t.number(100)))


@function("PI", "")
def _pi(_: Context) -> Value:
    return v.plain(t.PI)


def _own_function(name: str, context: Context, argument: Term) -> Value:
    def fails() -> Term:
        tests = []
        for domain in OWN_FUNCTIONS[name].domains:
            low, high = round(domain.low, 9), round(domain.high, 9)
            if low > -math.inf:
                tests.append(t.compare("<" if domain.holds(low) else "<=", argument, t.number(low)))
            if high < math.inf:
                tests.append(
                    t.compare(">" if domain.holds(high) else ">=", argument, t.number(high))
                )
        return t.either(*tests)

    return context.guarded(fails, t.call(name, argument))


for _names, _name in _SPELT.items():
    function(_names, "n")(partial(_own_function, _name))


@function("ATAN2", "nn")
def _angle(context: Context, across: Term, up: Term) -> Value:
    result = v.plain(t.call("atan2", up, across))
    return v.unless(t.both(_is_zero(across), _is_zero(up)), v.FAULT, result)


@function("MOD", "nn")
def _remainder(context: Context, value: Term, divisor: Term) -> Value:
    return context.guarded(lambda: _is_zero(divisor), t.call("mod", value, divisor))


def _stepped(name: str, value: Term, step: Term) -> Term:
    return t.call(name, value) if step == t.ONE else t.call(name, value, step)


def _to_digits(above: str, below: str, _: Context, value: Term, digits: Term = t.ZERO) -> Value:
    if fixed := folded(digits):
        step = t.number(float(f"1e{-int(fixed.value)}"))
    else:
        step = t.call("^", t.number(10), t.negative(_by_sign("floor", "ceil", digits, t.ONE)))
    return v.plain(_by_sign(above, below, value, step))


def _by_sign(above: str, below: str, value: Term, step: Term) -> Term:
    is_positive = t.compare(">=", value, t.ZERO)
    return t.choose(is_positive, _stepped(above, value, step), _stepped(below, value, step))


function("ROUND", "nn")(partial(_to_digits, "round", "round"))
function("ROUNDUP", "nn")(partial(_to_digits, "ceil", "floor"))
function("ROUNDDOWN TRUNC", "nn")(partial(_to_digits, "floor", "ceil"))


def _to_step(name: str, _: Context, value: Term, step: Term = t.ONE) -> Value:
    return v.plain(_stepped(name, value, step))


# A function with `_` in front is not Excel's. Those in `defined.py` are made of these.
function("INT _FLOOR", "nn")(partial(_to_step, "floor"))
function("_CEILING", "nn")(partial(_to_step, "ceil"))
function("_ROUND", "nn")(partial(_to_step, "round"))
