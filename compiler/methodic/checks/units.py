"""Finds the unit of each part of a formula, and turns physics into plain arithmetic."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import assert_never

from methodic.checks import products
from methodic.checks.agreement import alike, in_unit, merged, refuse_bare_beside_share
from methodic.checks.mismatch import in_words, mismatch
from methodic.checks.quantity import Quantity, converted
from methodic.diagnostics import AlreadyReported, Slip
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.model.rows import Measure
from methodic.model.worksheet import Worksheet
from methodic.units.unit import PLAIN, Conversion, Unit, conversion


@dataclass(frozen=True)
class Units:
    """The checker of one row's formulas."""

    worksheet: Worksheet
    subject: str
    unsound: set[int]
    """The identities of the arguments whose slips are reported where their blocks are used."""
    fit: tuple[f.Reading, ...] | None = None
    variables: dict[str, Unit] = field(default_factory=dict)

    def assign(self, node: f.Formula, unit: Unit) -> f.Formula:
        """A row's whole formula, or a whole branch of it, in the row's unit."""
        match node:
            case f.Number(unit=None):
                return node
            case f.Choose() if id(node) not in self.unsound:
                branches = (self._branch(b, self.assign(b.value, unit)) for b in node.branches)
                return replace(node, branches=tuple(branches))
            case f.Solve(variable, low, high, left, right):
                own = PLAIN if self.fit is not None else unit
                inside = replace(self, variables=self.variables | {variable: own})
                one, other = inside._alike([left, right])
                ends = self.assign(low, unit), self.assign(high, unit)
                return f.Solve(variable, *ends, one.formula, other.formula, span=node.span)
        if self.fit is None:
            quantity = self.quantity(node, unit)
            if unit.is_share and quantity.loose and not -1 <= (quantity.constant or 0) <= 1:
                # Arithmetic on bare numbers is a plain number, but 2 * 30 hardly means 6000%.
                refuse_bare_beside_share(self.subject, [quantity], "sum")
        elif not (quantity := self.quantity(node)).unit.atoms:
            is_written_share = isinstance(node, f.Number) and node.unit and node.unit.atoms
            if not is_written_share:
                return quantity.formula
        return in_unit(self.subject, quantity, unit, f"{self.subject} is {in_words(unit)}")

    def condition(self, node: f.Formula) -> f.Formula:
        """A condition or an option. A fit's readings do not reach into it."""
        if self.fit is not None:
            return replace(self, fit=None).condition(node)
        if isinstance(node, f.Compare):
            left, right = self._alike([node.left, node.right])
            return f.Compare(node.relation, left.formula, right.formula, span=node.span)
        return f.with_children(node, self.condition)

    def reading(self, reading: f.Reading) -> f.Reading:
        quantity = replace(self, fit=None).quantity(reading.subject)
        if not quantity.unit.fits(reading.unit):
            demand = f"{self.subject} reads a row {in_words(reading.unit)}"
            raise mismatch(demand, replace(quantity, span=reading.span, loose=()), reading.unit)
        return reading._replace(conversion=conversion(quantity.unit, reading.unit))

    def quantity(self, node: f.Formula, wanted: Unit | None = None) -> Quantity:
        """`wanted` is the unit of the row that a sum goes to make."""
        if id(node) in self.unsound:
            raise AlreadyReported
        if self.fit is not None and (read := self._read(node)):
            return read
        match node:
            case f.Number():
                return products.number(node)
            case f.Ref(key):
                return self._named(node, self.worksheet.row[key].unit)
            case f.Variable(name):
                return self._named(node, self.variables[name])
            case f.Lookup():
                return self._lookup(node)
            case f.Negate(operand):
                inner = self.quantity(operand, wanted)
                products.refuse_point(self.subject, inner)
                constant = inner.constant and -inner.constant
                formula: f.Formula = replace(node, operand=inner.formula)
                return replace(inner, formula=formula, span=node.span, constant=constant)
            case f.Binary():
                return self._binary(node, wanted)
            case f.Call():
                return self._call(node, wanted)
            case f.Choose():
                values = [self.quantity(branch.value, wanted) for branch in node.branches]
                agreed = alike(self.subject, values, "branches", wanted)
                pairs = zip(node.branches, agreed, strict=True)
                formula = replace(
                    node, branches=tuple(self._branch(b, q.formula) for b, q in pairs)
                )
                loose = tuple(bare for value in values for bare in value.loose)
                quantity = merged(formula, agreed, wanted)
                return replace(quantity, loose=() if quantity.unit.atoms else loose)
            case f.Series(variable, low, high, term):
                first, last = (self._plain(end, "a sum's limit").formula for end in (low, high))
                inner = replace(self, variables=self.variables | {variable: PLAIN}).quantity(term)
                products.refuse_point(self.subject, inner)
                formula = f.Series(variable, first, last, inner.formula, span=node.span)
                return merged(formula, [inner], None)
            case f.Solve() | f.Option() | f.Truth() | f.Compare() | f.Is() | f.Not() | f.Logic():
                raise AssertionError("resolve lets only numbers into arithmetic")
            case _:
                assert_never(node)

    def _branch(self, branch: f.Branch, value: f.Formula) -> f.Branch:
        condition = branch.condition and self.condition(branch.condition)
        printed = branch.printed and self.printed(branch.printed)
        return f.Branch(condition, value, printed, span=branch.span)

    def printed(self, printed: f.Printed) -> f.Printed:
        readings = tuple(
            reading
            for reading in map(self.reading, printed.readings)
            if not reading.is_implied or reading.conversion != Conversion()
        )
        return f.Printed(_as_printed(printed.formula), readings, span=printed.span)

    def _read(self, node: f.Formula) -> Quantity | None:
        for reading in self.fit or ():
            is_constant = isinstance(node, f.Number) and not node.is_argument
            if (
                reading.subject == node
                and not is_constant
                and _unit(node) == _unit(reading.subject)
            ):
                own = replace(self, fit=None).quantity(node).formula
                formula = converted(own, reading.conversion)
                return Quantity(formula, PLAIN, node.span, readings=(reading,))
        return None

    def _named(self, node: f.Formula, unit: Unit) -> Quantity:
        if self.fit is not None and not unit.is_plain:
            words = node.span.words
            raise Slip(
                "unlisted-row",
                f"{self.subject} is empirical, but does not say in which unit it reads `{words}`",
                node.span,
                hint=f"Add `{words} in {unit.words}` to its `empirical with` line.",
            )
        return Quantity(node, unit, node.span, is_share=unit.is_share)

    def _lookup(self, node: f.Lookup) -> Quantity:
        table = self.worksheet.table[node.table]
        physics = replace(self, fit=None)
        keys = tuple(map(physics.condition, node.keys)) if table.axis is None else ()
        if table.axis:
            demand = f"the key of the table {table.name} is {in_words(table.axis.unit)}"
            key = physics.quantity(node.keys[0], table.axis.unit)
            keys = (in_unit(self.subject, key, table.axis.unit, demand),)
        kind = table.column(node.column).kind
        return self._named(
            replace(node, keys=keys), kind.unit if isinstance(kind, Measure) else PLAIN
        )

    def _alike(self, nodes: list[f.Formula], wanted: Unit | None = None) -> list[Quantity]:
        return alike(
            self.subject, [self.quantity(node, wanted) for node in nodes], "comparison", wanted
        )

    def _plain(self, node: f.Formula, what: str) -> Quantity:
        return self._made_plain(self.quantity(node), what)

    def _made_plain(self, quantity: Quantity, what: str) -> Quantity:
        demand = f"in {self.subject}, {what} must be a plain number"
        formula = in_unit(self.subject, quantity, PLAIN, demand)
        return Quantity(formula, PLAIN, quantity.span, quantity.constant, quantity.loose)

    def _binary(self, node: f.Binary, wanted: Unit | None) -> Quantity:
        inner = wanted if node.operator in "+-" else None
        left, right = self.quantity(node.left, inner), self.quantity(node.right, inner)
        is_share_sum = inner is not None and inner.is_share
        if not is_share_sum and (constant := products.as_constant(node, left, right)):
            return constant
        if node.operator in "*/":
            return products.product(self.subject, node, left, right)
        if node.operator == "^":
            right = self._made_plain(right, "an exponent")
            left = left if left.unit.dimension else self._made_plain(left, "the base")
            formula = f.Binary("^", left.formula, right.formula, span=node.span)
            if left.unit.dimension:
                return products.power(self.subject, formula, left, right.constant)
            return Quantity(formula, PLAIN, node.span, products.constant_of(node, left, right))
        if left.unit.is_point or right.unit.is_point:
            return self._temperatures(node, left, right)
        one, other = agreed = alike(self.subject, [left, right], "sum", wanted)
        formula = f.Binary(node.operator, one.formula, other.formula, span=node.span)
        constant_sum = None if one.unit.atoms else products.constant_of(node, left, right)
        return replace(merged(formula, agreed, wanted), constant=constant_sum)

    def _temperatures(self, node: f.Binary, left: Quantity, right: Quantity) -> Quantity:
        point = left.unit if left.unit.is_point else right.unit
        if right.unit.is_point and left.unit.is_point == (node.operator == "+"):
            problem = "added to another" if node.operator == "+" else "taken from a difference"
            raise Slip(
                "temperature",
                f"in {self.subject}, the temperature `{right.span.words}` is {problem}",
                right.span,
                hint=f"[{right.unit.text}] is a point on a scale. "
                f"Write a difference in [{right.unit.difference.text}].",
            )
        demand = f"in {self.subject}, a temperature changes by [{point.difference.text}]"
        sides = [
            in_unit(self.subject, side, point if side.unit.is_point else point.difference, demand)
            for side in (left, right)
        ]
        unit = point.difference if left.unit.is_point and right.unit.is_point else point
        return Quantity(
            f.Binary(node.operator, sides[0], sides[1], span=node.span), unit, node.span
        )

    def _call(self, node: f.Call, wanted: Unit | None) -> Quantity:
        rule = FUNCTIONS[node.function].units
        match rule:
            case "alike":
                agreed = self._alike(list(node.arguments), wanted)
                if len(agreed) == 1:
                    products.refuse_point(self.subject, agreed[0])
                formula = replace(node, arguments=tuple(quantity.formula for quantity in agreed))
                return merged(formula, agreed, wanted)
            case "stepped":
                return self._stepped(node, wanted)
            case "root":
                base = self.quantity(node.arguments[0])
                base = base if base.unit.dimension else self._made_plain(base, "the root")
                formula = replace(node, arguments=(base.formula,))
                return products.power(self.subject, formula, base, Fraction(1, 2))
            case "plain":
                what = f"what `{node.function}` takes"
                arguments = tuple(self._plain(value, what).formula for value in node.arguments)
                return Quantity(replace(node, arguments=arguments), PLAIN, node.span)
            case _:
                assert_never(rule)

    def _stepped(self, node: f.Call, wanted: Unit | None) -> Quantity:
        value = self.quantity(node.arguments[0], wanted if len(node.arguments) > 1 else None)
        scale = value.unit.difference
        if len(node.arguments) == 1:
            if value.unit.dimension or value.unit.is_share:
                step = "1%" if scale.text == "%" else f"1 {scale.words}"
                raise Slip(
                    "bad-step",
                    f"in {self.subject}, `{node.function}` of {value.unit.words} needs a step",
                    node.span,
                    hint=f"Write `{node.function}({value.span.words}, {step})`.",
                )
            arguments = (self._made_plain(value, "the value").formula, f.Number(Fraction(1)))
            return Quantity(replace(node, arguments=arguments), PLAIN, node.span)
        size = self.quantity(node.arguments[1])
        if isinstance(size.formula, f.Number) and size.formula.value <= 0:
            raise Slip("bad-step", "the step must be above zero", size.span, hint="Write its size.")
        if value.unit.is_point and size.unit.fits(scale) and size.unit.scale != scale.scale:
            message = f"in {self.subject}, a temperature is rounded in degrees of another scale"
            hint = f"Give the step in [{scale.text}], or round a row that is on the other scale."
            raise Slip("temperature", message, size.span, hint=hint)
        both = alike(self.subject, [replace(value, unit=scale), size], "comparison", scale)
        formula = replace(node, arguments=(both[0].formula, both[1].formula))
        return replace(merged(formula, both[:1], None), unit=value.unit)


def _unit(node: f.Formula) -> Unit | None:
    return node.unit if isinstance(node, f.Number) else None


def _as_printed(node: f.Formula) -> f.Formula:
    """A printed form is plain arithmetic already, but for its percents and implied steps."""
    if isinstance(node, f.Number) and node.unit and node.unit.text == "%":
        return replace(node, value=node.value / 100)
    if isinstance(node, f.Number) and node.unit and not node.is_argument:
        hint = "In a printed form each symbol is a plain number. Write only the digits."
        raise Slip("printed-unit", "a printed form has no units", node.span, hint=hint)
    if isinstance(node, f.Call) and FUNCTIONS[node.function].units == "stepped":
        node = replace(node, arguments=(*node.arguments, f.Number(Fraction(1)))[:2])
    return f.with_children(node, _as_printed)
