"""What a look-up, an aggregate or an equation inside a formula came to, and how."""

from collections.abc import Iterator
from itertools import product

from methodic.diagnostics.wording import counted, listed
from methodic.formula import nodes as f
from methodic.model.rows import InputTable, ListOf
from methodic.model.tables import Axis, Table
from methodic.tools.explain.printing import abridged, amount, figure, printer, unit_of
from methodic.tools.explain.trace import Trace
from methodic.units.unit import PLAIN, Unit

Line = tuple[str, str]
"""A kind, by which a front end can lay the line out, and a text."""

_JOINTS = {"sum": " + ", "product": " * "}


def notes_on(trace: Trace, formula: f.Formula, unit: Unit) -> Iterator[Line]:
    """`unit` is that of the whole formula."""
    for node in dict.fromkeys(_outermost_first(trace, formula)):
        if not isinstance(value := trace.value_of(node), float):
            continue
        if isinstance(node, f.Lookup):
            yield from _look_up(trace, node, value)
        elif isinstance(node, f.Aggregate):
            own = unit_of(trace, node.term) if node.function != "product" else PLAIN
            yield "sum", _aggregate(trace, node, value, unit if node is formula else own)
        else:
            side = figure(trace.at(node.variable, value).number_of(node.left))
            yield "solution", f"at {node.variable} = {figure(value)}, the two sides meet at {side}"


def _outermost_first(trace: Trace, node: f.Formula) -> Iterator[f.Lookup | f.Aggregate | f.Solve]:
    if isinstance(node, f.Lookup | f.Aggregate | f.Solve) and not trace.is_open(node):
        yield node
    inner = trace.at(node.variable, None) if isinstance(node, f.Aggregate | f.Solve) else trace
    for child in f.children(node):
        yield from _outermost_first(inner, child)


def _aggregate(trace: Trace, node: f.Aggregate, value: float, unit: Unit) -> str:
    name, function, key = node.variable, node.function, f.set_of(node)
    every = range(round(trace.number_of(node.low)), round(trace.number_of(node.high)) + 1)
    has_members = key or any(isinstance(own, f.Item) for own in f.walk(node.term))
    if function == "sum" and not has_members and not node.where:
        return f"the sum over {name} has {counted(len(every), 'term')}"
    value_at, where = trace.interpreter.value_at, node.where
    trace.interpreter.variables = dict(trace.variables)
    taken = [n for n in every if value_at(name, n + 0.0, where)] if where else every

    def term(number: int) -> str:
        text = amount(trace.at(name, number).number_of(node.term), unit, "")
        return f"({text})" if text[0] == "-" and function in _JOINTS else text

    row = trace.program.row.get(key)
    own = trace.program.row[row.kind.set] if row and isinstance(row.kind, ListOf) else row
    noun = "term" if not own else "line" if isinstance(own.kind, InputTable) else "member"
    size = f"{len(taken):,} of " * bool(where) + counted(len(every), noun)
    text = f"the {function} over {size} is {amount(value, unit)}"
    if function in ("min", "max"):
        at = next(n for n in taken if value_at(name, n + 0.0, node.term) == value)
        return f"{text}, from {noun if own else f'{name} ='} {at}"
    if function == "count":
        return f"it counts {size}" + f": {abridged(taken, str, ', ')}" * bool(where and taken)
    return text + f": {abridged(taken, term, _JOINTS.get(function, ', '))}" * (len(taken) > 1)


def _look_up(trace: Trace, node: f.Lookup, value: float) -> Iterator[Line]:
    table, unit = trace.program.table[node.table], unit_of(trace, node)
    found = f"{printer(trace, has_numbers=True)(node)} is {amount(value, unit)}"
    keys = [float(f"{trace.number_of(key):.15g}") for key in node.keys] if table.axes else []
    logs = [name for name, own in zip(table.key_names, table.axes, strict=False) if own.is_log]
    logs += [node.column] * table.column(node.column).is_log
    scale = f", on a log scale for {listed(logs)}" * bool(logs)
    if len(keys) < 2:
        yield "lookup", found + (f", {_place(table.axes[0], keys[0])}{scale}" if keys else "")
        return
    yield "lookup", found + scale
    for name, axis, key in zip(table.key_names, table.axes, keys, strict=True):
        yield "lookup", f"by {name}, {_place(axis, key)}"
    yield "lookup", f"from {listed(_corners(table, node.column, keys, unit))}"


def _corners(table: Table, column: str, keys: list[float], unit: Unit) -> Iterator[str]:
    """The cells of a table with two keys from which a value comes."""
    down, across = table.axes
    for line, place in product(*map(_lines_read, table.axes, keys)):
        if (cell := table.column(column).cells[line * len(across.points) + place]) is not None:
            at = (
                f"{figure(float(down.points[line]), '')}, {figure(float(across.points[place]), '')}"
            )
            yield f"{amount(float(cell), unit)} at ({at})"


def _lines_read(axis: Axis, key: float) -> list[int]:
    points = list(map(float, axis.points))
    below, last = sum(point <= key for point in points) - 1, len(points) - 1
    rule = axis.below if below < 0 else axis.above if below == last else axis.between
    if key in points or rule not in ("interpolate", "extend") or not last:
        return [max(below, 0)]
    first = min(max(below, 0), last - 1)
    return [first, first + 1]


def _place(axis: Axis, key: float) -> str:
    below = [float(point) for point in axis.points if float(point) <= key]
    above = [float(point) for point in axis.points if float(point) > key]
    if below and below[-1] == key:
        return "on a line of the table"
    if not below or not above:
        end, rule = (above[0], axis.below) if above else (below[-1], axis.above)
        how = "held at" if rule == "hold" else "extended from"
        return f"outside the table and {how} its line for {amount(end, axis.unit)}"
    if axis.between == "step":
        return f"from the line for {amount(below[-1], axis.unit)}"
    ends = f"{amount(below[-1], axis.unit)} and {amount(above[0], axis.unit)}"
    return f"interpolated between the lines for {ends}"
