"""Infers the unit of each part of a formula, and rewrites the formula as plain arithmetic."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import assert_never

from methodic.checks import bare_numbers, calls, empirical, offset_units, products, unchecked
from methodic.checks.conversions import alike, as_plain, in_unit, merged
from methodic.checks.mismatch import in_words, mismatch
from methodic.checks.quantity import Quantity, Subject, converted
from methodic.checks.temperature_means import scale_of_mean
from methodic.diagnostics import AlreadyReported, Slip
from methodic.formula import nodes as f
from methodic.model.rows import Measure
from methodic.model.tables import Axis
from methodic.units.compatibility import converts, kind_conflict
from methodic.units.system import UnitSystem
from methodic.units.unit import PLAIN, Conversion, Unit, conversion


@dataclass(slots=True)
class UnitChecker:
    """The checker of one row's formulas."""

    subject: Subject
    is_as_declared: bool = True
    """Whether an argument is first converted to its parameter's unit."""
    arguments_fit: list[bool] = field(default_factory=list)
    """For each argument that is not just one value in its parameter's unit, whether it fits."""
    fit: tuple[f.Reading, ...] | None = None
    variables: dict[str, Unit] = field(default_factory=dict)
    mean_scale: Unit | None = None
    """Inside a mean of temperatures, the scale from whose zero each is counted."""
    is_unchecked: bool = False
    """Whether each row is taken as a plain number, whatever its unit."""

    def inside(self, node: f.Each | f.Aggregate) -> tuple[f.Formula, f.Formula, UnitChecker]:
        """Its limits, and the checker of what it computes for each number between them."""
        low, high = (self._number(end, "a limit of counting") for end in (node.low, node.high))
        return low, high, replace(self, variables=self.variables | {node.variable: PLAIN})

    def comparison(self, node: f.Compare) -> tuple[f.Formula, Unit]:
        """With the unit in which its sides are compared."""
        left, right = self._alike([node.left, node.right])
        return f.Compare(node.relation, left.formula, right.formula, span=node.span), left.unit

    def verification(self, node: f.Compare) -> tuple[f.Formula, Unit]:
        """As `comparison`, but in the unit of a side that is one value, since a reader sees it."""
        formula, unit = self.comparison(node)
        sides = [self.quantity(node.left), self.quantity(node.right)]
        named = [side.unit for side in sides if side.is_single and side.unit.dimension]
        if not named or unit in named or unit.is_point or named[0].is_point:
            return formula, unit
        by = conversion(unit, named[0])
        assert isinstance(formula, f.Compare)
        left, right = (
            side.formula if side.unit == named[0] else converted(agreed, by)
            for side, agreed in zip(sides, (formula.left, formula.right), strict=True)
        )
        return replace(formula, left=left, right=right), named[0]

    def unchecked(self, node: f.Formula) -> f.Formula:
        """A whole formula in which each row and each number is taken as it stands."""
        quiet = replace(self, subject=replace(self.subject, warnings=[]), arguments_fit=[])
        row = self.subject.row
        if row and isinstance(row.item, Measure) and unchecked.has_quantity(node):
            # Numbers whose units cancel, as in `x * 3 [ft] / 1 [in]`, are converted.
            with suppress(Slip):
                quiet.is_unchecked = True
                if not isinstance(node, f.Each):
                    return quiet.assign(node, PLAIN)
                low, high, inside = quiet.inside(node)
                return replace(node, low=low, high=high, term=inside.assign(node.term, PLAIN))
        quiet.is_unchecked = False
        quiet.variables = defaultdict(lambda: PLAIN)
        return unchecked.as_it_stands(node, lambda argument: quiet.quantity(argument).formula)

    def assign(self, node: f.Formula, unit: Unit) -> f.Formula:
        """A row's whole formula, or a whole branch of it, in the row's unit."""
        match node:
            case f.Number(unit=None) | f.Blank():
                return node
            case f.Choose(stands_for=parameter) if not self._is_typed(parameter):
                branches = (self._branch(b, self.assign(b.value, unit)) for b in node.branches)
                return replace(node, branches=tuple(branches))
            case f.System():
                return self._system(node)
            case f.Solve(variable, low, high, left, right, key):
                if key and (varied := self.subject.worksheet.row(key)).unit != unit:
                    message = (
                        f"{self.subject} seeks {varied.title}, which is {in_words(varied.unit)}"
                    )
                    raise Slip(
                        "unit-mismatch", message, node.span, hint="Give both rows that unit."
                    )
                own = PLAIN if self.fit is not None else unit
                inside = replace(self, variables=self.variables | {variable: own})
                one, other = inside._alike([left, right])
                ends = self.assign(low, unit), self.assign(high, unit)
                return f.Solve(variable, *ends, one.formula, other.formula, key, span=node.span)
        if self.fit is None:
            quantity = self.quantity(node, unit)
            if unit.is_share and quantity.bare_values and not -1 <= (quantity.constant or 0) <= 1:
                # Arithmetic on bare numbers is a plain number, but 2 * 30 hardly means 6000%.
                bare_numbers.check_side_by_side(self.subject, [quantity], "sum", unit)
            if unit.text == "%":
                quantity = quantity._replace(bare_values=())
        elif not (quantity := self.quantity(node)).unit.atoms:
            is_written_share = isinstance(node, f.Number) and node.unit and node.unit.atoms
            if not is_written_share or quantity.readings:
                empirical.check_result(self.subject, node, unit, self.fit)
                return quantity.formula
        return in_unit(self.subject, quantity, unit, f"{self.subject} is {in_words(unit)}")

    def condition(self, node: f.Formula) -> f.Formula:
        """A condition or an option. It is checked with units even inside a curve fit."""
        if self.fit is not None or self.mean_scale:
            return self._outside_fit().condition(node)
        if isinstance(node, f.Compare):
            return self.comparison(node)[0]
        if isinstance(node, f.Is) and isinstance(node.subject, f.Ref):
            return node
        if isinstance(node, f.Item):
            return replace(node, index=self._number(node.index, "the number of a member"))
        if isinstance(node, f.TextCall) and node.function in ("digits", "fixed", "grouped"):
            number, *decimals = node.arguments
            counts = (self._number(own, "the number of decimals") for own in decimals)
            return replace(node, arguments=(self._in_text(number), *counts))
        return f.with_children(node, self.condition)

    def _in_text(self, node: f.Formula) -> f.Formula:
        """A row is written in its own unit. Nothing says in which a formula would be."""
        declared = replace(self, is_as_declared=True, arguments_fit=[])
        units = self._own_units(node)
        if len(units) == 1 and (unit := units.pop()) and not self.is_unchecked:
            return declared.assign(node, unit)
        quantity = self.quantity(node)
        if share := self._share_in(node, quantity):
            words, one = node.span.words, f"1 {share.words}".replace(" [%]", "%")
            message = f"in {self.subject}, `{words}` is written as a plain number"
            hint = f"Write `({words}) / {one}` to have it in {share.words}. "
            hint += "If a plain number is meant, give it a row of its own, with no unit."
            self.subject.warnings.append(Slip("bare-percent", message, node.span, hint=hint))
        return as_plain(self.subject, quantity, "a formula that is written into a text").formula

    def _share_in(self, node: f.Formula, quantity: Quantity) -> Unit | None:
        """The unit, like `%`, in which a reader may expect a formula such as `1 - loss`."""
        match node:
            case f.Binary("/", _, f.Number(unit=Unit())):
                return None
            case f.Binary("+" | "-", left, right) if not quantity.unit.atoms:
                shares = (self._share_in(own, self.quantity(own)) for own in (left, right))
                return next(filter(None, shares), None)
        return quantity.unit if quantity.unit.is_share and not self.is_unchecked else None

    def _own_units(self, node: f.Formula) -> set[Unit | None]:
        """The unit of each value that it may plainly be, and None for any that is worked out."""
        if node.stands_for:
            return {node.stands_for.unit}
        if isinstance(node, f.Choose):
            return {unit for branch in node.branches for unit in self._own_units(branch.value)}
        is_bare = isinstance(node, f.Number) and not node.unit
        return set() if is_bare else {self.subject.worksheet.unit(node)}

    def reading(self, reading: f.Reading, subject: f.Formula | None = None) -> f.Reading:
        quantity = self._outside_fit().quantity(subject or reading.subject)
        if not converts(quantity.unit, reading.unit):
            demand = f"{self.subject} reads a row {in_words(reading.unit)}"
            found = quantity._replace(span=reading.span, bare_values=())
            slip = mismatch(demand, found, reading.unit).diagnostic
            hint = f"Read it in {quantity.unit.words}, or in another unit of the same kind."
            raise Slip(slip.code, slip.message, slip.span, hint=hint)
        if why := kind_conflict(quantity.unit, reading.unit):
            message = f"{self.subject} takes {quantity.unit.words} for {reading.unit.words}"
            self.subject.warnings.append(Slip("look-alike-units", message, reading.span, hint=why))
        return reading._replace(conversion=conversion(quantity.unit, reading.unit))

    def printed(self, printed: f.Printed) -> f.Printed:
        readings = []
        for reading in printed.readings:
            # In a printed form a lone row or number stands as it is given.
            is_lone = isinstance(reading.subject, f.Ref | f.Number)
            declared = replace(self, is_as_declared=True)
            read = declared.reading(reading, _given(reading.subject) if is_lone else None)
            readings += [read] * (not read.is_implied or read.conversion != Conversion())
        return f.Printed(self._as_printed(printed.formula), tuple(readings), span=printed.span)

    def quantity(self, node: f.Formula, wanted: Unit | None = None) -> Quantity:
        """`wanted` is the unit of the result, in which terms of different units are added."""
        if node.stands_for and self.subject.worksheet.is_unsound(node.stands_for):
            raise AlreadyReported
        quantity = (self.fit and self._read(node)) or (
            self._argument(node, node.stands_for)
            if node.stands_for and self.is_as_declared
            else self._written(node, wanted)
        )
        if self.mean_scale and quantity.unit.is_point:
            demand = f"in {self.subject}, a mean is taken {in_words(self.mean_scale)}"
            formula = in_unit(self.subject, quantity, self.mean_scale, demand)
            return Quantity(formula, self.mean_scale.difference, node.span)
        return quantity

    def _written(self, node: f.Formula, wanted: Unit | None) -> Quantity:
        match node:
            case f.Ref():
                return self._named(node, self.subject.worksheet.row(node.key).unit)
            case f.Binary():
                return self._binary_or_mean(node, wanted)
            case f.Number():
                return products.number(node)
            case f.Variable(name):
                return self._named(node, self.variables[name])
            case f.Lookup():
                return self._lookup(node)
            case f.Negate(operand):
                inner = self.quantity(operand, wanted)
                if not inner.unit.is_gauge:
                    offset_units.refuse_point(self.subject, inner)
                constant = inner.constant and -inner.constant
                formula: f.Formula = replace(node, operand=inner.formula)
                bare_values = tuple(
                    b._replace(value=-b.value, span=node.span) if b.span == inner.span else b
                    for b in inner.bare_values
                )
                return inner._replace(
                    formula=formula, span=node.span, constant=constant, bare_values=bare_values
                )
            case f.Call():
                values = [
                    self.quantity(argument, calls.wanted_of(node, at, wanted))
                    for at, argument in enumerate(node.arguments)
                ]
                return calls.call(self.subject, node, values, wanted)
            case f.Choose():
                values = [self.quantity(branch.value, wanted) for branch in node.branches]
                agreed = alike(self.subject, values, "branches", wanted)
                pairs = zip(node.branches, agreed, strict=True)
                formula = replace(
                    node, branches=tuple(self._branch(b, q.formula) for b, q in pairs)
                )
                bare_values = tuple(bare for value in values for bare in value.bare_values)
                quantity = merged(formula, agreed, wanted)
                return quantity._replace(bare_values=() if quantity.unit.atoms else bare_values)
            case f.Aggregate():
                return self._aggregate(node)
            case f.Item():
                own = replace(node, index=self._number(node.index, "the number of a member"))
                return self._named(own, self.subject.worksheet.unit(node) or PLAIN)
            case f.End():
                return Quantity(node, PLAIN, node.span)
            case f.DayNumber(operand):
                unit = PLAIN if self.is_unchecked else UnitSystem().read("day")
                return Quantity(replace(node, operand=self.condition(operand)), unit, node.span)
            case f.Each() | f.System() | f.Lines():
                raise AssertionError("these are a row's whole formula")
            case f.Solve() | f.Option() | f.Truth() | f.Compare() | f.Is() | f.Not() | f.Logic():
                raise AssertionError("resolve lets only numbers into arithmetic")
            case f.Blank() | f.IsBlank() | f.TextCall():
                raise AssertionError("nor are these numbers")
            case _:
                assert_never(node)

    def _number(self, node: f.Formula, what: str) -> f.Formula:
        return as_plain(self.subject, self._outside_fit().quantity(node), what).formula

    def _aggregate(self, node: f.Aggregate) -> Quantity:
        low, high, inside = self.inside(node)
        term, where = inside.quantity(node.term), node.where and inside.condition(node.where)
        if node.function == "product":
            term = as_plain(self.subject, term, "each factor of a product")
        elif node.function == "sum":
            offset_units.refuse_point(self.subject, term)
        formula = replace(node, low=low, high=high, term=term.formula, where=where)
        if node.function in ("count", "product"):
            return Quantity(formula, PLAIN, node.span)
        return merged(formula, [term], None)

    def _system(self, node: f.System) -> f.Formula:
        units = [self.subject.worksheet.row(key).unit for key in node.variables]
        lows, highs = (tuple(map(self.assign, own, units)) for own in (node.lows, node.highs))
        pairs = [self._alike([*pair]) for pair in zip(node.lefts, node.rights, strict=True)]
        lefts, rights = (tuple(pair[side].formula for pair in pairs) for side in (0, 1))
        return replace(node, lows=lows, highs=highs, lefts=lefts, rights=rights)

    def _outside_fit(self) -> UnitChecker:
        is_outside = self.fit is None and self.mean_scale is None
        return self if is_outside else replace(self, fit=None, mean_scale=None)

    def _is_typed(self, parameter: f.Parameter | None) -> bool:
        return parameter is not None and (
            self.is_as_declared or self.subject.worksheet.is_unsound(parameter)
        )

    def _argument(self, node: f.Formula, parameter: f.Parameter) -> Quantity:
        """An argument is a value in its parameter's unit, however the caller wrote it."""
        unit, quiet = (
            parameter.unit,
            Subject(self.subject.title, self.subject.worksheet, self.subject.row),
        )
        given = replace(self._outside_fit(), subject=quiet).quantity(_given(node), unit)
        if given.unit != unit or not given.is_single or self.fit is not None:
            self.arguments_fit.append(given.unit.fits(unit))
        formula = in_unit(quiet, given, unit, f"`{parameter.name}` is {in_words(unit)}")
        return self._named(formula, unit)._replace(span=node.span, constant=given.constant)

    def _branch(self, branch: f.Branch, value: f.Formula) -> f.Branch:
        condition = branch.condition and self.condition(branch.condition)
        printed = branch.printed and self.printed(branch.printed)
        return f.Branch(condition, value, printed, span=branch.span)

    def _read(self, node: f.Formula) -> Quantity | None:
        for reading in self.fit or ():
            is_same = reading.subject == node and _unit(node) == _unit(reading.subject)
            is_constant = isinstance(node, f.Number) and not node.is_argument
            if (reading.reads(node) if self.is_as_declared else is_same) and not is_constant:
                own = self._outside_fit().quantity(node).formula
                formula = converted(own, reading.conversion)
                return Quantity(formula, PLAIN, node.span, readings=(reading,))
        return None

    def _named(self, node: f.Formula, unit: Unit) -> Quantity:
        if self.is_unchecked:
            return Quantity(node, PLAIN, node.span)
        if self.fit is not None and not unit.is_plain:
            words = node.span.words
            raise Slip(
                "unlisted-row",
                f"{self.subject} is empirical, but does not say in which unit it reads `{words}`",
                node.span,
                hint=f"Add `{words} in [...]` to its `empirical with` line, with the unit that the "
                f"source's formula takes. The row itself is in {unit.words}.",
            )
        return Quantity(node, unit, node.span, is_share=unit.is_share)

    def _lookup(self, node: f.Lookup) -> Quantity:
        table, outside = self.subject.worksheet.tables[node.table], self._outside_fit()
        if table.axes:
            pairs = zip(node.keys, table.axes, strict=True)
            keys = tuple(outside._key(key, table.name, axis) for key, axis in pairs)
        else:
            keys = tuple(map(outside.condition, node.keys))
        unit = self.subject.worksheet.unit(node) or PLAIN
        return self._named(replace(node, keys=keys), unit)

    def _key(self, node: f.Formula, table: str, axis: Axis) -> f.Formula:
        if self.is_unchecked:
            return self._number(node, "a key")
        key = self.quantity(node, axis.unit)
        bare_numbers.check_key(self.subject, key, table, axis)
        demand = f"the key of the table {table} is {in_words(axis.unit)}"
        return in_unit(self.subject, key, axis.unit, demand)

    def _alike(self, nodes: list[f.Formula]) -> list[Quantity]:
        return alike(self.subject, [self.quantity(node) for node in nodes], "comparison", None)

    def _binary_or_mean(self, node: f.Binary, wanted: Unit | None) -> Quantity:
        try:
            return self._binary(node, wanted)
        except Slip as slip:
            is_on_scale = slip.diagnostic.code in ("temperature", "gauge-pressure")
            scale = (
                is_on_scale and not self.mean_scale and scale_of_mean(self.subject.worksheet, node)
            )
            if not scale or self.fit is not None:
                raise
        scale = wanted if wanted and wanted.fits(scale) else scale
        above_zero = replace(self, mean_scale=scale)._binary(node, scale.difference)
        demand = f"in {self.subject}, a mean is taken {in_words(scale)}"
        return Quantity(
            in_unit(self.subject, above_zero, scale.difference, demand), scale, node.span
        )

    def _binary(self, node: f.Binary, wanted: Unit | None) -> Quantity:
        inner = wanted if node.operator in "+-" else None
        left, right = self.quantity(node.left, inner), self.quantity(node.right, inner)
        is_share_sum = inner is not None and inner.is_share
        if not is_share_sum and (constant := products.as_constant(node, left, right)):
            return constant
        if node.operator in "*/":
            return products.product(self.subject, node, left, right)
        if node.operator == "^":
            right = as_plain(self.subject, right, "an exponent")
            left = left if left.unit.dimension else as_plain(self.subject, left, "the base")
            formula = f.Binary("^", left.formula, right.formula, span=node.span)
            if left.unit.dimension:
                return products.power(self.subject, formula, left, right.constant)
            return Quantity(formula, PLAIN, node.span, products.constant_of(node, left, right))
        if left.unit.is_point or right.unit.is_point:
            return self._on_a_scale(node, left, right, wanted)
        one, other = agreed = alike(self.subject, [left, right], "sum", wanted)
        formula = f.Binary(node.operator, one.formula, other.formula, span=node.span)
        constant_sum = None if one.unit.atoms else products.constant_of(node, left, right)
        total = merged(formula, agreed, wanted)
        return total if constant_sum is None else total._replace(constant=constant_sum)

    def _on_a_scale(
        self, node: f.Binary, left: Quantity, right: Quantity, wanted: Unit | None
    ) -> Quantity:
        *targets, unit = offset_units.units_of_sum(self.subject, node, left, right, wanted)
        demand = f"in {self.subject}, a value on a scale changes by {unit.difference.words}"
        one, other = (
            in_unit(self.subject, side, target, demand)
            for side, target in zip((left, right), targets, strict=True)
        )
        return Quantity(f.Binary(node.operator, one, other, span=node.span), unit, node.span)

    def _as_printed(self, node: f.Formula) -> f.Formula:
        """A printed form is plain arithmetic already, but for percents, steps and arguments."""
        if node.stands_for and not isinstance(node, f.Ref | f.Number):
            formula = replace(self._outside_fit(), is_as_declared=True).quantity(node).formula
            return replace(formula, stands_for=node.stands_for)
        if isinstance(node, f.Number) and node.unit and node.unit.text == "%":
            return replace(node, value=node.value / 100)
        if isinstance(node, f.Number) and node.unit and not node.is_argument:
            hint = "In a printed form each symbol is a plain number. Write only the digits."
            raise Slip("printed-unit", "a printed form has no units", node.span, hint=hint)
        return f.with_children(calls.with_step(node), self._as_printed)


def _given(node: f.Formula) -> f.Formula:
    return replace(node, stands_for=None) if node.stands_for else node


def _unit(node: f.Formula) -> Unit | None:
    return node.unit if isinstance(node, f.Number) else None
