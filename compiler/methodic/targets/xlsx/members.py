"""Prints the formulas that read a list's members, and those that combine them.

A sum over a set is a column of terms, wherever its terms are the same each time that it is needed.
One that changes with the line or with a trial value is a formula over arrays.
"""

from __future__ import annotations

import re
from dataclasses import replace

from methodic.formula import nodes as f
from methodic.formula.lists import ONE
from methodic.formula.printing import Level
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.formulas import CellPrinter
from methodic.targets.xlsx.lines import Lines
from methodic.targets.xlsx.subexpressions import (
    Counter,
    Line,
    always_computed,
    needs_cells,
    uses_variable,
)

# A blank line holds "", which these pass over. Of no numbers, MIN, MAX and PRODUCT give 0.
_OF_COLUMN = {
    "sum": "SUM({0})",
    "count": "SUM({0})",
    "mean": "AVERAGE({0})",
    "min": "IF(COUNT({0})=0,NA(),MIN({0}))",
    "max": "IF(COUNT({0})=0,NA(),MAX({0}))",
    "product": "IF(COUNT({0})=0,1+SUM({0}),PRODUCT({0}))",
}
_NEUTRAL = {"min": "9E+307", "max": "-9E+307", "product": "1"}


def member(printer: CellPrinter, node: f.Item) -> str:
    """The cell of one member, or inside a sum, the array of one for each term."""
    lines, line = printer.book.sets.of(node.key), printer.line
    if printer.varies(node):
        return _members(printer, node, lines)
    if line and line.lines is lines:
        own = f.Variable(line.variable)
        if node.index == own:
            return lines.here(node.key, node.column)
        if node.index == f.Binary("-", own, ONE):
            above = _above(printer, node) if printer.counter else lines.above(node.key, node.column)
            return above if line.is_past_first else f"IF({lines.member}={lines.first},NA(),{above})"
    index = _index(printer, node.index)
    if _is_growing(printer, node):
        text = f"INDEX({lines.earlier(node.key)},MATCH({index},{lines.earlier(lines.owner.key)},0))"
        if here := _computed_here(printer, node):
            text = f"IF({index}={lines.member},{here},{text})"
        return printer.keep(node, "earlier", "An earlier member", text) if printer.counter else text
    return f"INDEX({lines.whole(node.key, node.column)},MATCH({index},{lines.members},0))"


def combined(printer: CellPrinter, node: f.Aggregate) -> str:
    key = f.set_of(node)
    if key and node.function == "count" and not node.where:
        return printer.book.sets.of(key).count
    if f.free_variables(node) or not (key or needs_cells(node, printer.book.program)):
        return _of_arrays(printer, node)
    sets = printer.book.sets
    lines = sets.of(key) if key else sets.of_terms(printer.row, node, printer)
    match node.term:
        case f.Item(f.Ref(own) as row, f.Variable(node.variable), column) if not node.where:
            is_whole = not printer.absences(row) and not printer.book.program.row[own].may_be_blank
            if sets.of(own) is lines and is_whole:
                return _OF_COLUMN[node.function].format(lines.whole(own, column))
    return _OF_COLUMN[node.function].format(lines.column_of(terms_of(printer, node, lines)))


def terms_of(printer: CellPrinter, node: f.Aggregate, lines: Lines) -> str:
    """The cell that holds the term of each line, or "" if `where` leaves it out."""
    inside = printer.on(Line(node.variable, lines))
    term = f'IF({inside(node.where)},{inside(node.term)},"")' if node.where else inside(node.term)
    return lines.cell(printer.row, "terms", f"Term of its {node.function}", term)


def by_line(printer: CellPrinter, node: f.Formula) -> str:
    """What no formula over arrays can compute, as a column that the array then reads."""
    counter = printer.counter
    assert counter is not None
    own, lines = f.Variable(counter.variable), counter.lines
    # If it always reads a list at the counter, it has a value only on that list's lines.
    read = (n for n in always_computed(node) if isinstance(n, f.Item) and n.index == own)
    if not lines and (item := next(read, None)):
        lines = printer.book.sets.of(item.key)
    is_growing = any(isinstance(n, f.Item) and _is_growing(printer, n) for n in f.walk(node))
    if lines and not is_growing and f.free_variables(node) == {counter.variable}:
        text = printer.on(Line(counter.variable, lines))(node)
        column = lines.column_of(lines.cell(printer.row, "part", "Part of a term", text))
        return _picked(printer, lines, column, own)
    if isinstance(node, f.Lookup) and not printer.book.program.table[node.table].axes:
        keys = [printer.at(Level.JOINED, key) for key in node.keys]
        return printer.book.tables.by_arrays_of_options(node, keys)
    raise printer.refusal(
        "each term of a sum that is computed many times needs a further sum, an equation "
        "or a table with two keys"
    )


def _members(printer: CellPrinter, node: f.Item, lines: Lines) -> str:
    """Of the functions that find a cell, only LOOKUP takes an array of keys in Excel."""
    if _is_growing(printer, node):
        earlier, index = lines.so_far(_above(printer, node)), _index(printer, node.index)
        numbers = f"ROW({earlier})-MIN(ROW({earlier}))-2+{lines.first}"
        text = f"IF({index}<{lines.first},NA(),LOOKUP({index},{numbers},{earlier}))"
        here = _computed_here(printer, node)
        rest = f"IF({index}={lines.member},{here},NA())" if here else "NA()"
        return f"IF({index}<{lines.member},{text},{rest})"
    return _picked(printer, lines, lines.whole(node.key, node.column), node.index)


def _picked(printer: CellPrinter, lines: Lines, column: str, member: f.Formula) -> str:
    counter, values = printer.counter, lines.in_use(column)
    if counter and counter.lines is lines and member == f.Variable(counter.variable):
        return values
    index, numbers = _index(printer, member), lines.in_use(lines.members)
    return f"IF(LOOKUP({index},{numbers})={index},LOOKUP({index},{numbers},{values}),NA())"


def _above(printer: CellPrinter, node: f.Item) -> str:
    """A copy of the cell above on this line, since a named formula cannot refer upwards."""
    lines = printer.book.sets.of(node.key)
    words = f"{node.column or printer.book.program.row[node.key].label} on the line above"
    return lines.cell(printer.row, "above", words, lines.above(node.key, node.column))


def _computed_here(printer: CellPrinter, node: f.Item) -> str:
    """The cell on this line of a list that grows with the row, if that list comes before it."""
    growing = printer.line.growing if printer.line else ()
    is_before = growing.index(node.key) < growing.index(printer.row.key)
    return printer.book.sets.of(node.key).here(node.key) if is_before else ""


def _is_growing(printer: CellPrinter, node: f.Item) -> bool:
    return printer.line is not None and node.key in printer.line.growing


def _index(printer: CellPrinter, index: f.Formula) -> str:
    text = printer.at(Level.SUM, index)
    is_whole = all(
        isinstance(node, f.Variable)
        or (isinstance(node, f.Number) and node.value.denominator == 1)
        or (isinstance(node, f.Binary) and node.operator in "+-*")
        for node in f.walk(index)
    )
    return text if is_whole else literals.fifteen_digits(text)


def _of_arrays(printer: CellPrinter, node: f.Aggregate) -> str:
    terms, counter = _counting(printer, node)
    inside = replace(printer, counter=counter)
    function, term = node.function, inside(node.term)
    if function == "sum" and not node.where and not uses_variable(node.term, node.variable):
        return f"IF({terms}=0,0,{terms}*({term}))"
    where = inside(node.where) if node.where else ""

    def over(combine: str, own: str, neutral: str = "0") -> str:
        array = f"IF({where},{own},{neutral})" if where else own
        chooses = re.search(r"\bIF\(", array)
        if chooses or not inside.varies(node.term):
            # What is chosen may be one number, which must still count once for each term.
            array = f"{array}+0*{counter.numbers}"
        total = f"SUMPRODUCT({combine}({array}))" if combine else f"SUMPRODUCT({array})"
        # In a cell, Excel's IF takes only one term. In a named formula it takes them all.
        return printer.named("sum", total) if chooses else total

    if function in ("sum", "count"):
        return f"IF({terms}=0,0,{over('', term)})"
    chosen = over("", "1") if where else terms
    if function == "mean":
        return f"IF({terms}=0,NA(),{over('', term)}/{chosen})"
    # LibreOffice's MIN may pass over an error in an array, which its sum does not.
    found = f"{over(function.upper(), term, _NEUTRAL[function])}+0*{over('', term)}"
    if function == "product":
        return f"IF({terms}=0,1,{found})"
    return f"IF({terms}=0,NA(),IF({chosen}=0,NA(),{found}))"


def _counting(printer: CellPrinter, node: f.Aggregate) -> tuple[str, Counter]:
    """The number of terms, and the array of the counter's values."""
    if key := f.set_of(node):
        lines = printer.book.sets.of(key)
        return lines.count, Counter(node.variable, lines.in_use(lines.members), lines)
    if printer.is_bound(node.low) or printer.is_bound(node.high):
        raise printer.refusal("the limits of its sum depend on the unknown of its equation")
    workings, place = printer.book.workings, printer.place(node.low, node.high)
    low, high = printer(node.low), printer(node.high)
    first, terms = workings.limits(printer.row, node.variable, low, high, place)
    numbers = printer.named(node.variable, workings.numbers(first, terms))
    return terms, Counter(node.variable, numbers, None)
