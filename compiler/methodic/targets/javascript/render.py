"""Lays a program out as an ES module with its type declarations, or as a classic script."""

from importlib.resources import files

from methodic.lower.program import Program
from methodic.targets.javascript import declarations, literals
from methodic.targets.javascript.statements import worksheet_lines
from methodic.targets.templates import template

_RUNTIME = ("sheet.js", "inputs.js", "faults.js", "arithmetic.js", "tables.js")
_EXPORTS = "calculate, evaluate, rows, roundTo, Refusal"


def render(program: Program) -> dict[str, str]:
    """The module and its declarations, by file name."""
    types = _filled(
        "types.d.mts",
        program,
        inputs=declarations.input_type_lines(program),
        values=declarations.value_type_lines(program),
    )
    return {f"{program.name}.mjs": _code(program, False), f"{program.name}.d.mts": types}


def script(program: Program) -> str:
    """The module's code for a page opened from a file, where browsers refuse to import."""
    return _code(program, True)


def _code(program: Program, is_script: bool) -> str:
    runtime = files(__package__).joinpath("runtime")
    return _filled(
        "module.mjs",
        program,
        is_script=is_script,
        name=literals.string(program.name),
        exports=_EXPORTS,
        worksheet=worksheet_lines(program),
        tables=declarations.table_lines(program),
        rows=declarations.row_lines(program),
        runtime=[runtime.joinpath(name).read_text("utf-8") for name in _RUNTIME],
    )


def _filled(file: str, program: Program, **values: object) -> str:
    page = template(__package__, f"{file}.jinja")
    return page.render(program=program, comment=literals.comment, **values)
