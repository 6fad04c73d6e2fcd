"""Resolves `printed` forms, and the readings that they and `empirical` list."""

import re
from dataclasses import replace

from methodic.diagnostics import Slip
from methodic.formula import nodes as f
from methodic.formula.text import number_text
from methodic.model.rows import Measure
from methodic.resolve.formulas import Formulas
from methodic.resolve.references import choice_kind
from methodic.resolve.row_kinds import unit_of
from methodic.resolve.scopes import NUMBER, BoundParameter, Constant, Scope
from methodic.syntax import tree
from methodic.syntax.reader import repeated
from methodic.units.compatibility import converts
from methodic.units.unit import conversion


def resolve_printed(formulas: Formulas, written: tree.Printed, scope: Scope) -> f.Printed:
    inside = scope
    for reading in written.readings:
        if reading.symbol:
            kind = choice_kind(reading.subject, scope) or NUMBER
            subject = formulas.whole(reading.subject, scope, kind)
            if isinstance(subject, f.Ref):
                subject = replace(subject, symbol=reading.symbol.text)
            inside = inside.binding(reading.symbol.text, Constant(subject, kind))
    in_units = [
        _reading(formulas, reading, reading.unit, scope if reading.symbol else inside)
        for reading in written.readings
        if reading.unit
    ]
    listed = {(reading.symbol or reading.subject).span.text for reading in written.readings}
    for name in sorted(set(re.findall(r"\w+", written.formula.span.text)) - listed):
        inside, readings = _as_declared(formulas, tree.Name(name, written.span), inside)
        in_units += readings
    formula = formulas.whole(written.formula, inside, NUMBER)
    return f.Printed(formula, _once_each(in_units), span=written.span)


def _as_declared(
    formulas: Formulas, name: tree.Name, scope: Scope
) -> tuple[Scope, list[f.Reading]]:
    """A parameter stands for its number in its own unit, whatever unit its argument is in."""
    found = next((s.names[name.text] for s in scope.outward if name.text in s.names), None)
    if (
        not isinstance(found, BoundParameter)
        or not isinstance(found.kind, Measure)
        or found.members
    ):
        return scope, []
    unit = found.kind.unit
    argument = formulas.argument(found, name.span)[0]
    if isinstance(argument, f.Number) and argument.unit and converts(argument.unit, unit):
        value = conversion(argument.unit, unit).apply(argument.value)
        return scope.binding(name.text, Constant(f.Number(value, number_text(value)))), []
    is_row = isinstance(argument, f.Ref)
    return scope, [f.Reading(argument, unit, name.span, is_implied=True)] * is_row


def resolve_empirical(
    formulas: Formulas, written: tree.Empirical, scope: Scope
) -> tuple[f.Reading, ...]:
    readings = []
    for reading in written.readings:
        if reading.symbol or not reading.unit:
            hint = "List each row with its unit, like `A in [MW]`."
            raise Slip("syntax", "`empirical` gives no row another name", reading.span, hint=hint)
        readings.append(_reading(formulas, reading, reading.unit, scope))
    return _once_each(readings)


def _reading(formulas: Formulas, written: tree.Reading, unit: tree.Word, scope: Scope) -> f.Reading:
    subject = formulas.whole(written.subject, scope, NUMBER)
    return f.Reading(subject, unit_of(unit, scope.units), written.span)


def _once_each(readings: list[f.Reading]) -> tuple[f.Reading, ...]:
    first: dict[f.Formula | f.Parameter, f.Reading] = {}
    for reading in readings:
        subject = reading.subject.stands_for or reading.subject
        if first.setdefault(subject, reading).unit != reading.unit:
            raise repeated("the row is listed in two units", reading.span)
    return tuple(first.values())
