"""Prints a formula as an expression on arrays, for the operations of `_runtime.many`."""

from dataclasses import dataclass

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.targets.python import literals
from methodic.targets.python.expressions import ATOM, PRODUCT, Expressions, is_small_whole
from methodic.targets.python.tidying import can_fail, may_be_zero


@dataclass(frozen=True)
class ArrayExpressions(Expressions):
    """Sums, products and comparisons are written as they are for one case."""

    def _write(self, node: f.Formula) -> tuple[str, int]:
        if isinstance(node, f.Binary) and node.operator == "/" and may_be_zero(node.right):
            left = self._beside(PRODUCT, node.left, node.right)
            return f"{left} / case.divisor({self(node.right)})", PRODUCT
        if operation := self._operation(node):
            name, *arguments = operation
            return f"case.{name}({', '.join(arguments)})", ATOM
        if isinstance(node, f.Call) and node.function == "abs":
            return f"abs({self(node.arguments[0])})", ATOM
        if isinstance(node, f.Call) and not node.arguments:
            return FUNCTIONS[node.function].python, ATOM
        return super()._write(node)

    def _operation(self, node: f.Formula) -> list[str]:
        """The name of the operation that computes a node, and then its arguments."""
        match node:
            case f.Option(text):
                return ["option", literals.string(text)]
            case f.Binary("^", base, f.Number(exponent)) if is_small_whole(exponent):
                return ["power", self(base), str(exponent)]
            case f.Binary("^", base, power):
                return ["power", self(base), self(power)]
            case f.Call("round", (value, f.Number() as step)) if _is_product_of_powers(value):
                return ["round_product", f"lambda: {self(value)}", self(step)]
            case f.Call(name, arguments) if arguments and name != "abs":
                function = FUNCTIONS[name]
                if function.python.startswith("math."):
                    return ["apply", function.python, function.numpy, *map(self, arguments)]
                return [function.python.rpartition(".")[2], *map(self, arguments)]
            case f.Is(subject, options):
                return ["among", self(subject), *map(literals.string, options)]
            case f.Not(operand):
                return ["no", self(operand)]
            case f.Logic(operator, (first, *rest)):
                return ["all" if operator == "and" else "any", self(first), *map(self._lazy, rest)]
            case f.Choose():
                return self._by(node) or ["choose", *self._branches(node)]
            case f.Lookup(table, column, keys):
                return ["look_up", self.names.column(table, column), *map(self, keys)]
            case f.Series(variable, low, high, term):
                return ["total", self(low), self(high), self._function(variable, term)]
            case f.Solve(variable, low, high, one, other):
                gap = self._function(variable, f.Binary("-", one, other))
                return ["solve", gap, self(low), self(high)]
            case _:
                return []

    def _function(self, variable: str, body: f.Formula) -> str:
        return f"lambda {self._variable(variable)}: {self(body)}"

    def _variable(self, name: str) -> str:
        return f"_{name}"

    def _lazy(self, node: f.Formula) -> str:
        """What can fail must be computed knowing which cases reach it."""
        is_safe = not can_fail(node, self.names.program.may_be_absent)
        return self(node) if is_safe else f"lambda: {self(node)}"

    def _by(self, node: f.Choose) -> list[str]:
        """A `by` of constants is a look-up."""
        numbers: dict[str, str] = {}
        subject = None
        for branch in node.branches if node.form == "by" else ():
            if not isinstance(branch.condition, f.Is) or not isinstance(branch.value, f.Number):
                return []
            numbers |= dict.fromkeys(branch.condition.options, self(branch.value))
            subject = branch.condition.subject
        pairs = ", ".join(f"{literals.string(option)}: {text}" for option, text in numbers.items())
        return ["by", self(subject), f"{{{pairs}}}"] if subject else []

    def _branches(self, node: f.Choose) -> list[str]:
        return [
            f"({'True' if test is None else self._lazy(test)}, {self._lazy(value)})"
            for test, value in self.branches(node)
        ]


def _is_product_of_powers(node: f.Formula) -> bool:
    """Whether it has powers, and an error in their last digit stays as small in the whole."""
    match node:
        case f.Binary("^", base, exponent):
            factors, others = [], [base, exponent]
        case f.Binary("*", left, right):
            factors, others = [left, right], []
        case f.Binary("/", above, below):
            factors, others = [above], [below]
        case f.Choose(_, branches):
            factors = [branch.value for branch in branches]
            others = [branch.condition for branch in branches if branch.condition]
        case _:
            return False
    is_sound = all(_is_product_of_powers(one) for one in factors if _has_power(one))
    return is_sound and _has_power(node) and not any(map(_has_power, others))


def _has_power(node: f.Formula) -> bool:
    return any(isinstance(one, f.Binary) and one.operator == "^" for one in f.walk(node))
