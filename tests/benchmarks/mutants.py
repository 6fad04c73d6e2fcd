"""Every slip of each kind that a person could make in a file's formulas, units and tables."""

import re
from dataclasses import fields, is_dataclass
from typing import NamedTuple

from methodic.diagnostics import Span
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.formula.text import number_text
from methodic.syntax import tree

OTHER_SIZE = {
    "MW": "kW", "kW": "MW", "MWh": "kWh", "kWh": "MWh", "Btu": "MMBtu", "MMBtu": "Btu",
    "TBtu": "MMBtu", "lb": "ton", "ton": "lb", "hr": "min", "min": "hr", "gal": "kgal",
    "kgal": "gal", "ft": "m", "in": "ft", "MMacf": "acf", "psia": "inHg", "degF": "degC", "%": "1",
}  # fmt: skip
OTHER_DIMENSION = {
    "MW": "MWh", "kW": "kWh", "MWh": "MW", "kWh": "kW", "Btu": "kWh", "MMBtu": "MWh", "lb": "gal",
    "TBtu": "TWh", "ton": "kgal", "hr": "yr", "yr": "hr", "gal": "lb", "kgal": "ton", "ft": "ft^2",
    "acfm": "scfm", "scfm": "acfm", "MMacf": "MMscf", "lbmol": "lb", "$": "$/yr",
}  # fmt: skip
METRIC_SIZE = OTHER_SIZE | {
    "m": "mm", "mm": "m", "cm": "mm", "kN": "N", "MPa": "kPa", "GPa": "MPa", "kg": "tonne",
    "tonne": "kg", "TJ": "GJ", "L": "mL", "s": "min", "cSt": "St", "€": "k€",
}  # fmt: skip
METRIC_DIMENSION = OTHER_DIMENSION | {
    "m": "s", "mm": "kg", "cm": "kg", "kN": "kg", "MPa": "kN", "GPa": "kN", "kg": "kN",
    "tonne": "kN", "TJ": "MW", "L": "kg", "s": "m", "cSt": "cP", "€": "$", "%": "m",
}  # fmt: skip
OTHER_AGGREGATE = {"sum": "mean", "mean": "sum", "min": "max", "max": "min", "product": "sum"}
OTHER_OPERATOR = {"+": "-", "-": "+", "*": "/", "/": "*", "of": "+"}
OTHER_RELATION = {"<": ">", ">": "<", "<=": ">=", ">=": "<=", "=": "!=", "!=": "="}


class Mutant(NamedTuple):
    kind: str
    span: Span
    text: str

    @property
    def file(self) -> bytes:
        whole = self.span.source.text
        return (whole[: self.span.start] + self.text + whole[self.span.end :]).encode()


def mutants(file, chance):
    """Slips in what is computed, not in examples, rules, claims, printed forms or distributions."""
    found = list(nodes(file.statements))
    rows = [node for node in found if isinstance(node, tree.Row)]
    for node in found:
        yield from slips_in(node, rows, chance)


def gallery_mutants(file, chance):
    """Those of `mutants`, with more: in metric units, headings, lists, grids and equations."""
    found = list(nodes(file.statements))
    loops = [each for node in found if isinstance(node, tree.Row) for each in node.each]
    loops += [node for node in found if isinstance(node, tree.SumOver | tree.Series)]
    counters = {loop.variable.text for loop in loops}
    more = (slip for node in found for slip in further_slips_in(node, counters, chance))
    # Each unknown of a system has the same equations, and a grid's keys stand on many lines.
    return {place_of(slip): slip for slip in (*mutants(file, chance), *more)}.values()


def place_of(slip):
    return slip.kind, slip.span, "" if slip.kind in ("wrong symbol", "changed digit") else slip.text


def further_slips_in(node, counters, chance):
    match node:
        case tree.Number(unit=unit) | tree.Measure(unit):
            yield from wrong_units(unit, METRIC_DIMENSION, METRIC_SIZE)
        case tree.Table(lines=(headings, *lines)):
            for span in dict.fromkeys(heading.span for heading in headings):
                for found in re.finditer(r"(?<=\[)[^\]]+", span.text):
                    unit = tree.Word(found[0], part_of(span, found))
                    yield from wrong_units(unit, METRIC_DIMENSION, METRIC_SIZE)
            for cell in (cell for line in lines for cell in line):
                if re.fullmatch(r"-?\d+,[\d,.]+", cell.text):
                    yield changed_digit(cell.span, chance)
        case tree.SumOf() | tree.SumOver() | tree.Series():
            word = part_of(node.span, re.match(r"\w+", node.span.text))
            if word.text in OTHER_AGGREGATE:
                yield Mutant("wrong aggregate", word, OTHER_AGGREGATE[word.text])
        case tree.Previous(row, span):
            yield Mutant("wrong member", span, row.span.text)
        case tree.Row(formula=tree.Range(low, high)):
            yield Mutant("wrong member", low.span, f"({low.span.text} + 1)")
            yield Mutant("wrong member", high.span, f"({high.span.text} - 1)")
        case tree.Apply(_, (tree.Name(counter, span),)) if counter in counters:
            yield Mutant("wrong member", span, f"{counter} - 1")
        case tree.Apply(name, (first, second)) if name.text not in FUNCTIONS:
            swapped = f"{second.span.text}, {first.span.text}"
            yield Mutant("swapped keys", first.span.to(second.span), swapped)
        case tree.Logic(_, (first, *_), span):
            yield Mutant("lost factor or term", span, first.span.text)


def part_of(span, found):
    return Span(span.source, span.start + found.start(), span.start + found.end())


def nodes(value):
    not_computed = tree.Rule | tree.Printed | tree.Example | tree.Claim | tree.Uncertain
    if isinstance(value, Span | tree.Word | not_computed):
        return
    if isinstance(value, tuple):
        for item in value:
            yield from nodes(item)
    elif is_dataclass(value):
        yield value
        for field in fields(value):
            if not (isinstance(value, tree.Apply) and field.name == "name"):
                yield from nodes(getattr(value, field.name))


def slips_in(node, rows, chance):
    match node:
        case tree.Name(text, span):
            near = sorted(rows, key=lambda row: abs(row.span.start - span.start))[:12]
            symbols = [(row.designation or row.name).text for row in near]
            if others := [symbol for symbol in symbols if symbol != text]:
                yield Mutant("wrong symbol", span, chance.choice(others))
        case tree.Number(digits=digits, span=span, unit=unit):
            yield changed_digit(Span(span.source, span.start, span.start + len(digits)), chance)
            yield from wrong_units(unit)
        case tree.Measure(unit) | tree.Reading(unit=unit):
            yield from wrong_units(unit)
        case tree.Binary(operator, left, right, span):
            between = Span(span.source, left.span.end, right.span.start)
            if operator in OTHER_OPERATOR:
                yield Mutant("wrong operator", between, f" {OTHER_OPERATOR[operator]} ")
            if operator in ("*", "^"):
                yield Mutant(
                    "`^` for `*`, or `*` for `^`", between, "^" if operator == "*" else "*"
                )
            if operator != "^":
                yield Mutant("lost factor or term", span, left.span.text)
            for side in (left, right):
                if isinstance(side, tree.Group):
                    yield Mutant("lost brackets", side.span, side.inner.span.text)
        case tree.Compare(relations, operands, span):
            between = Span(span.source, operands[0].span.end, operands[1].span.start)
            yield Mutant("wrong operator", between, f" {OTHER_RELATION[relations[0]]} ")
        case tree.By(branches=branches) | tree.Cases(branches=branches):
            for branch in branches:
                end = branch.printed.span if branch.printed else branch.span
                yield Mutant("dropped case", branch.span.to(end), "")
        case tree.Table(lines=(_, *lines)):
            for cell in (cell for line in lines for cell in line):
                if re.fullmatch(r"-?[\d.]+", cell.text):
                    yield changed_digit(cell.span, chance)


def changed_digit(span, chance):
    mantissa = span.text.lower().partition("e")[0]
    at = chance.choice([index for index, character in enumerate(mantissa) if character.isdigit()])
    digit = chance.choice([digit for digit in "0123456789" if digit != mantissa[at]])
    return Mutant("changed digit", Span(span.source, span.start + at, span.start + at + 1), digit)


def wrong_units(unit, dimensions=OTHER_DIMENSION, sizes=OTHER_SIZE):
    for word in re.finditer(r"\$(?!\w)|[%€]|[A-Za-z]\w*", unit.span.text) if unit else ():
        span = part_of(unit.span, word)
        if word[0] in dimensions:
            yield Mutant("unit of another dimension", span, dimensions[word[0]])
        if word[0] in sizes:
            yield Mutant("unit of another size", span, sizes[word[0]])


def repeated_conversions(program):
    """Each conversion that the compiler inserts, written out as a bare factor too."""
    seen = set()
    for row in program.rows:
        for node in f.walk(row.formula) if row.formula else ():
            is_factor = isinstance(node, f.Binary) and node.operator in "*/"
            is_inserted = is_factor and isinstance(node.right, f.Number) and not node.right.text
            if is_inserted and node.span.text and node.span not in seen:
                seen.add(node.span)
                factor = f"{node.operator} {number_text(node.right.value)}"
                yield Mutant("repeated conversion", node.span, f"(({node.span.text}) {factor})")
