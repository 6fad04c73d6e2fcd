"""Picks the files of the runtime that a module needs, so that it carries no others."""

from collections.abc import Iterator
from importlib.resources import files

from methodic.formula import nodes as f
from methodic.formula.functions import expanded, native
from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.model.rows import AnyText, InputTable

_ALWAYS = ("sheet", "declaring", "inputs", "faults", "arithmetic")


def runtime_of(program: Program) -> list[str]:
    """The text of each file, in the order in which they must stand."""
    nodes = list(_nodes(program))
    forms = {type(node) for node in nodes}
    called = {native(node.function).javascript for node in nodes if isinstance(node, f.Call)}
    tables = [row.kind for row in program.inputs if isinstance(row.kind, InputTable)]
    given = [row.kind for row in program.rows] + [own for one in tables for _, own in one.columns]
    has_lists = any(row.is_list for row in program.rows)
    is_needed = dict.fromkeys(_ALWAYS, True) | {
        "error_function": bool(called & {"erf", "erfc"}),
        "normal": bool(called & {"normalCdf", "normalQuantile"}),
        "tables": bool(program.tables),
        "grids": any(len(table.axes) == 2 for table in program.tables),
        "aggregates": has_lists or f.Aggregate in forms,
        "lists": has_lists,
        "input_tables": bool(tables),
        "dates": f.DayNumber in forms or AnyText(is_date=True) in given,
        "blanks": f.IsBlank in forms,
        "texts": f.TextCall in forms,
        "equations": f.System in forms,
    }
    folder = files(__package__).joinpath("runtime")
    return [folder.joinpath(f"{n}.js").read_text("utf-8") for n in is_needed if is_needed[n]]


def _nodes(program: Program) -> Iterator[f.Formula]:
    """Every piece of every formula, as it is printed."""
    pending = [group.test.condition for group in program.groups]
    pending += (
        o.value if isinstance(o, s.Assign) else o.test.condition for o in program.statements
    )
    while pending:
        yield (node := expanded(pending.pop()))
        pending += f.children(node)
