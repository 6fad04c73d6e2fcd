"""Proves two formulas equal with SymPy, built from their nodes.

SymPy has no budget of its own, so the size of each expansion is bounded before it is asked for,
and only a symbol is ever raised to a power that is large, fractional or unknown.
"""

import math
from collections.abc import Hashable
from typing import Any

import sympy

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, expanded
from methodic.proofs.budget import Spent
from methodic.proofs.reasoning.bounds import Bounds
from methodic.proofs.reasoning.floating_point import digits, is_discontinuous

Expression = Any

_MOST_TERMS = 300
_MOST_POWER = 12
_MOST_BITS = 2000
_STEPS_A_TERM = 150


def are_equal(one: f.Formula, other: f.Formula, bounds: Bounds, is_computed: bool) -> bool:
    """True only if they are equal wherever both can be computed, within the bounds."""
    algebra = _Algebra(bounds, {*_bases(one), *_bases(other)}, is_computed)
    return bool(algebra.fraction(algebra.of(one) - algebra.of(other))[0] == 0)


def _bases(node: f.Formula) -> set[f.Formula]:
    """The parts that cannot be negative if the formula is to have a value."""
    found: set[f.Formula] = set()
    match node:
        case f.Choose() | f.Aggregate() | f.Solve() | f.System():
            return found
        case f.Binary("^", base, f.Number(power)) if power.denominator != 1:
            found.add(base)
        case f.Call(name, arguments):
            limited = zip(arguments, FUNCTIONS[name].domains, strict=False)
            found.update(argument for argument, domain in limited if domain.low >= 0)
    return found.union(*map(_bases, f.children(node)))


class _Algebra:
    def __init__(self, bounds: Bounds, bases: set[f.Formula], is_computed: bool) -> None:
        self.bounds = bounds
        self.bases = bases
        self.is_computed = is_computed
        self._symbols: dict[Hashable, Expression] = {}
        self._primes: dict[Expression, int] = {}
        self._sums: dict[Expression, Expression] = {}
        self._logarithms: dict[Expression, Expression] = {}
        self._e = self._symbol("e", True)

    def of(self, node: f.Formula) -> Expression:
        self.bounds.budget.spend(100)
        match node:
            case f.Number(value):
                return sympy.Rational(value.numerator, value.denominator)
            case f.Negate(operand):
                return -self.of(operand)
            case f.Binary("+"):
                return self.of(node.left) + self.of(node.right)
            case f.Binary("-"):
                return self.of(node.left) - self.of(node.right)
            case f.Binary("*"):
                return self.of(node.left) * self.of(node.right)
            case f.Binary("/"):
                return self.of(node.left) * self._power(node.right, sympy.Integer(-1))
            case f.Binary("^"):
                return self._power(node.left, self._expanded(self.of(node.right)))
            case f.Call("exp", (power,)):
                return self._exp(self._expanded(self.of(power)))
            case f.Call("ln", (value,)):
                return self._ln(self._factors(value))
            case f.Call("abs", (value,)) if sign := self.bounds.interval(value).sign:
                return sign * self.of(value)
            case _ if self.is_computed and is_discontinuous(node):
                return self._symbol(digits(node), self._is_never_negative(node))
            case f.Call(name, arguments) if identity := FUNCTIONS[name].identity:
                return self.of(identity(*arguments))
            case f.Call() if (meaning := expanded(node)) is not node:
                return self.of(meaning)
            case f.Call(name, (value, step)) if FUNCTIONS[name].units == "stepped":
                steps = self.fraction(self.of(f.Binary("/", value, step)))
                return self._symbol((node.function, steps), False) * self.of(step)
            case f.Call(function, arguments):
                parts = tuple(self.fraction(self.of(argument)) for argument in arguments)
                what = function, frozenset(parts) if function in ("min", "max") else parts
                return self._symbol(what, self._is_never_negative(node))
            case _:
                return self._symbol(node, self._is_never_negative(node))

    def fraction(self, expression: Expression) -> tuple[Expression, Expression]:
        """The numerator and denominator, multiplied out."""
        self._afford(expression)
        above, below = expression.as_numer_denom()
        above, below = self._expanded(above), self._expanded(below)
        if below == 0:
            raise Spent
        scale, below = below.as_content_primitive()
        return sympy.expand_mul(above / scale), below

    def _expanded(self, expression: Expression) -> Expression:
        for _ in range(2):
            self._afford(expression)
            expression = sympy.expand(expression)
            whole = {
                base**power: self._whole(base, power)
                for term in sympy.Add.make_args(expression)
                for base, power in (factor.as_base_exp() for factor in sympy.Mul.make_args(term))
                if (base in self._primes or base in self._sums) and power.is_Rational
            }
            expression = sympy.Add(*(
                sympy.Mul(*(whole.get(factor, factor) for factor in sympy.Mul.make_args(term)))
                for term in sympy.Add.make_args(expression)
            ))  # fmt: skip
        return expression

    def _whole(self, base: Expression, power: Expression) -> Expression:
        """A power of a symbol for a prime or a sum, with its whole part spelled out again."""
        times = math.floor(power)
        if abs(times) > (100 if base in self._primes else _MOST_POWER):
            return base**power
        meant = sympy.Integer(self._primes[base]) if base in self._primes else self._sums[base]
        return meant**times * base ** (power - times)

    def _afford(self, expression: Expression) -> None:
        self.bounds.budget.spend(_STEPS_A_TERM * sum(_terms(expression)))

    def _is_never_negative(self, node: f.Formula) -> bool:
        return node in self.bases or self.bounds.interval(node).low >= 0

    def _symbol(self, what: Hashable, is_never_negative: bool) -> Expression:
        if what not in self._symbols:
            facts = {"nonnegative": True} if is_never_negative else {"real": True}
            self._symbols[what] = sympy.Symbol(f"x{len(self._symbols)}", **facts)
        return self._symbols[what]

    def _power(self, base: f.Formula, power: Expression) -> Expression:
        if power.is_Integer and abs(power) <= _MOST_POWER:
            value = self.of(base)
            numbers = (max(abs(n.p), n.q).bit_length() for n in value.atoms(sympy.Rational))
            if value == 0 or max(numbers, default=0) * abs(power) > _MOST_BITS:
                raise Spent
            return value**power
        if not (power.is_Rational and power.q > 1) and not self._is_never_negative(base):
            return self._symbol(("^", self.fraction(self.of(base)), power), False)
        factors, terms = self._factors(base), sympy.Add.make_args(power)
        return sympy.Mul(*(symbol ** (own * term) for symbol, own in factors for term in terms))

    def _factors(self, node: f.Formula) -> list[tuple[Expression, Expression]]:
        """A value that is not negative, as powers of symbols that are not negative."""
        value = self.of(node)
        self._afford(value)
        found, rest = [], sympy.Integer(1)
        for factor in sympy.Mul.make_args(sympy.factor_terms(value)):
            base, power = factor.as_base_exp()
            if factor.is_Rational and factor != 0:
                found += self._of_number(abs(factor))
                rest *= sympy.sign(factor)
            elif base.is_Symbol and base.is_nonnegative:
                found.append((base, power))
            elif base.is_Add and base.is_nonnegative:
                found.append((self._of_sum(base), power))
            else:
                rest *= factor
        # A factor that may be zero says nothing of the sign of the rest, but then all is zero.
        return found if rest == 1 else [*found, (self._of_sum(rest), 1)]

    def _of_number(self, number: Expression) -> list[tuple[Expression, Expression]]:
        found = []
        for whole, sign in ((number.p, 1), (number.q, -1)):
            primes = sympy.factorint(whole, limit=10_000) if whole < 10**40 else {whole: 1}
            for prime, count in primes.items():
                symbol = self._symbol(("prime", prime), True)
                self._primes[symbol] = prime
                found.append((symbol, sign * count))
        return found

    def _of_sum(self, value: Expression) -> Expression:
        symbol = self._symbol(("sum", self.fraction(value)), True)
        self._sums[symbol] = value
        return symbol

    def _ln(self, factors: list[tuple[Expression, Expression]]) -> Expression:
        total = sympy.Integer(0)
        for symbol, power in factors:
            logarithm = 1 if symbol == self._e else self._symbol(("ln", symbol), False)
            self._logarithms[logarithm] = symbol
            total += power * logarithm
        return total

    def _exp(self, power: Expression) -> Expression:
        result = sympy.Integer(1)
        for term in sympy.Add.make_args(power):
            logarithms = [x for x in sympy.Mul.make_args(term) if x in self._logarithms]
            first = logarithms[0] if len(logarithms) == 1 else None
            result *= self._e**term if first is None else self._logarithms[first] ** (term / first)
        return result


def _terms(expression: Expression) -> tuple[int, int]:
    """At most how many terms the numerator and the denominator have, once multiplied out."""
    above = below = 1
    if expression.is_Add or expression.is_Mul:
        above = int(expression.is_Mul)
        for a, b in map(_terms, expression.args):
            above, below = above * a if expression.is_Mul else above * b + a * below, below * b
    elif expression.is_Pow and expression.exp.is_Integer:
        times = abs(int(expression.exp))
        if times > 10 * _MOST_POWER and not expression.base.is_Symbol:
            raise Spent
        above, below = (math.comb(n + times - 1, n - 1) for n in _terms(expression.base))
        above, below = (above, below) if expression.exp > 0 else (below, above)
    elif expression.is_Pow:
        _terms(expression.exp)
    if max(above, below) > _MOST_TERMS:
        raise Spent
    return above, below
