"""A cheap normal form: sums of products of rows, with anything else as one opaque factor.

Formulas with the same form are equal for exact numbers, wherever both can be computed. Most printed
forms differ from their formulas only in order and conversions, and so are proved without SymPy.
"""

from collections.abc import Hashable
from fractions import Fraction

from methodic.formula import nodes as f
from methodic.formula.functions import expanded
from methodic.formula.lists import ONE
from methodic.proofs.budget import Budget, Spent
from methodic.proofs.reasoning.floating_point import digits, is_discontinuous

Product = tuple[tuple[int, int], ...]
"""Each factor's number, with its power."""
Polynomial = dict[Product, Fraction]

_MOST_TERMS = 400
_MOST_BITS = 4000
_MOST_POWER = 64


class Polynomials:
    def __init__(self, budget: Budget, is_computed: bool = False) -> None:
        self.budget = budget
        self.is_computed = is_computed
        """Whether doubles compute the formulas, so that two jumps must agree to the last digit."""
        self.rows: dict[str, Polynomial] = {}
        """The rows that stand for their formulas."""
        self._factors: dict[Hashable, int] = {}
        self._sums: dict[int, Polynomial] = {}

    def of(self, node: f.Formula) -> Polynomial:
        self.budget.spend(2)
        match node:
            case f.Ref(key):
                return self.rows[key] if key in self.rows else self._factor(key)
            case f.Number(value):
                return {(): value} if value else {}
            case f.Negate(operand):
                return self._sum({}, self.of(operand), -1)
            case f.Binary("+" | "-"):
                sign = 1 if node.operator == "+" else -1
                return self._sum(self.of(node.left), self.of(node.right), sign)
            case f.Binary("*"):
                return self._product(self.of(node.left), self.of(node.right))
            case f.Binary("/"):
                return self._product(self.of(node.left), self._power(self.of(node.right), -1))
            case f.Binary("^"):
                base, exponent = self.of(node.left), self.of(node.right)
                fixed = exponent.get((), Fraction(0)) if {*exponent} <= {()} else None
                if fixed is not None and fixed.denominator == 1 and abs(fixed) <= _MOST_POWER:
                    return self._power(base, int(fixed))
                return self._factor(("^", _frozen(base), _frozen(exponent)))
            case f.Call("min" | "max", arguments):
                return self._factor(
                    (node.function, frozenset(_frozen(self.of(a)) for a in arguments))
                )
            case _ if self.is_computed and is_discontinuous(node):
                return self._factor(digits(node))
            case f.Call() if (meaning := expanded(node)) is not node:
                return self.of(meaning)
        parts = tuple(_frozen(self.of(part)) for part in f.children(node))
        return self._factor((f.with_children(node, lambda _: ONE), parts))

    def are_equal(self, one: f.Formula, other: f.Formula) -> bool:
        """Multiplies the difference by each sum that divides it, the latest first."""
        rest = self._sum(self.of(one), self.of(other), -1)
        while sums := {factor for product in rest for factor, _ in product} & self._sums.keys():
            last = max(sums)
            powers = {product: dict(product).get(last, 0) for product in rest}
            if len(rest) == 1 or len(self._sums[last]) > _MOST_TERMS:
                return False
            terms, rest, lowest = rest, {}, min(powers.values())
            for product, amount in terms.items():
                term = {tuple(item for item in product if item[0] != last): amount}
                for _ in range(powers[product] - lowest):
                    term = self._expanded(term, self._sums[last])
                for each in term.items():
                    _add(rest, *each)
        return not rest

    def _factor(self, what: Hashable) -> Polynomial:
        return {((self._factors.setdefault(what, len(self._factors)), 1),): Fraction(1)}

    def _sum(self, one: Polynomial, other: Polynomial, sign: int) -> Polynomial:
        self.budget.spend(len(one) // 8 + 2 * len(other))
        total = dict(one)
        for product, amount in other.items():
            _add(total, product, amount * sign)
        return total

    def _product(self, one: Polynomial, other: Polynomial) -> Polynomial:
        if len(one) * len(other) > _MOST_TERMS:
            one, other = self._packed(one), self._packed(other)
        return self._expanded(one, other)

    def _expanded(self, one: Polynomial, other: Polynomial) -> Polynomial:
        total: Polynomial = {}
        for a, x in one.items():
            for b, y in other.items():
                self.budget.spend(3 + (len(a) + len(b)) // 4)
                powers = dict(a)
                for factor, power in b:
                    powers[factor] = powers.get(factor, 0) + power
                _add(total, tuple(sorted(item for item in powers.items() if item[1])), x * y)
        return total

    def _power(self, base: Polynomial, power: int) -> Polynomial:
        if power < 0:
            if not base:
                return self._factor("1/0")
            [(product, amount)] = self._packed(base).items()
            base = {tuple((factor, -n) for factor, n in product): 1 / amount}
        total: Polynomial = {(): Fraction(1)}
        for _ in range(abs(power)):
            total = self._product(total, base)
        return total

    def _packed(self, polynomial: Polynomial) -> Polynomial:
        """As one product, so that sums which differ by a constant factor share an opaque one."""
        if len(polynomial) < 2:
            return polynomial
        scale = polynomial[min(polynomial)]
        scaled = {product: amount / scale for product, amount in polynomial.items()}
        [product] = self._factor(_frozen(scaled))
        self._sums[product[0][0]] = scaled
        return {product: scale}


def ratio(one: Polynomial, other: Polynomial) -> Fraction | None:
    """The constant by which `other` must be multiplied to give `one`, if there is one."""
    if one.keys() != other.keys():
        return None
    ratios = {amount / other[product] for product, amount in one.items()} or {Fraction(1)}
    return ratios.pop() if len(ratios) == 1 else None


def _add(total: Polynomial, product: Product, amount: Fraction) -> None:
    if product in total:
        amount += total.pop(product)
    if max(amount.numerator.bit_length(), amount.denominator.bit_length()) > _MOST_BITS:
        raise Spent
    if amount:
        total[product] = amount


def _frozen(polynomial: Polynomial) -> Hashable:
    return frozenset(polynomial.items())
