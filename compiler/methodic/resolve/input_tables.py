"""Resolves the columns of an input table, and the lines that a spec or an example gives it."""

import re
from dataclasses import replace

from methodic.diagnostics import Slip
from methodic.diagnostics.wording import listed
from methodic.formula import nodes as f
from methodic.model.rows import AnyText, Choice, InputTable, ItemKind, Measure, Scalar, YesOrNo
from methodic.resolve.file_columns import RawColumn, file_columns
from methodic.resolve.files import Files
from methodic.resolve.log import Log
from methodic.resolve.row_kinds import date_of, members_of, unclear_sign, unknown_option
from methodic.resolve.scopes import Scope, TableColumn
from methodic.resolve.tables import inline_columns, number_in, text_of
from methodic.syntax import tree
from methodic.syntax.numbers import cell_value, with_decimal_point
from methodic.units.compatibility import obstacle
from methodic.units.unit import PLAIN, conversion

_DECLARED = re.compile(r"(\w+)\s+(text|date|yes\s+or\s+no|one\s+of\s+(.+))")


def resolve_input_table(
    table: tree.Table, scope: Scope, files: Files, log: Log
) -> tuple[InputTable, f.Lines | None]:
    """Its kind, and its default if it has lines. A heading may stand above a `from`."""
    if not table.lines and not table.file:
        hint = "Give it a line of headings, like `| name | size [kW] |`."
        raise Slip("bad-table", "the table has no columns", table.span, hint=hint)
    heading, *lines = table.lines or [()]
    if table.file and lines:
        raise Slip("bad-table", "the table has both a file and lines", table.span, hint="Keep one.")
    declared = {
        own[1]: _declared(own, c, scope) for c in heading if (own := _DECLARED.fullmatch(c.text))
    }
    bare = tuple(c._replace(text=_DECLARED.sub(r"\1", c.text)) for c in heading)
    own_lines = replace(table, lines=(bare, *lines))
    written = (
        inline_columns(own_lines, scope) if heading else _from_file(table, (), scope, files, log)
    )
    if "line" in written:
        hint = "In a table's rules, `line` is the number of the line."
        raise Slip("repeated", "a column cannot be called `line`", table.span, hint=hint)
    columns = ((n, declared.get(n) or _inferred(n, own, scope)) for n, own in written.items())
    kind = InputTable(tuple(columns))
    if table.file and heading:
        written = _from_file(table, tuple(written), scope, files, log)
    return kind, _lines(table, kind, written) if lines or table.file else None


def given_lines(
    table: tree.Table, kind: InputTable, scope: Scope, files: Files, log: Log
) -> f.Lines:
    """The lines that an example gives, in any order of columns and any units that fit."""
    if table.file:
        return _lines(table, kind, _from_file(table, tuple(dict(kind.columns)), scope, files, log))
    return _lines(table, kind, inline_columns(table, scope) if table.lines else {})


def _from_file(
    table: tree.Table, names: tuple[str, ...], scope: Scope, files: Files, log: Log
) -> dict[str, RawColumn]:
    assert table.file is not None
    columns, doubts = file_columns(table, table.file, scope.file, files, names)
    log.diagnostics += doubts
    return {name: own for name, own in columns.items() if not names or name in names}


def _declared(heading: re.Match[str], cell: tree.Word, scope: Scope) -> ItemKind:
    if not heading[3]:
        return YesOrNo() if heading[2].startswith("yes") else AnyText(heading[2] == "date")
    names = [re.sub(r'^"([^"]*)"$', r"\1", name.strip()) for name in heading[3].split(",")]
    if any('"' in name for name in names):
        hint = "Declare a `set` with those spellings or labels, and write its name after `one of`."
        raise Slip("bad-table", "a heading can list only the options' names", cell.span, hint=hint)
    if len(names) == 1:
        members = scope.file.members(tree.Name(names[0], cell.span))
    else:
        options = tuple(tree.Option(tree.Word(name, cell.span), "", ()) for name in names)
        members = members_of(options, scope)
    return replace(members.choice, spellings=members.spellings)


def _inferred(name: str, written: RawColumn, scope: Scope) -> ItemKind:
    """A column of words is a choice if a table of constants has a key of its name."""
    values = list(map(cell_value, written.cells))
    are_numbers = (isinstance(own, tree.Number) or with_decimal_point(own.text) for own in values)
    if written.unit or (values and all(are_numbers)):
        return Measure(written.unit or PLAIN)
    holders = (own for file in (scope.file, *scope.file.visible) for own in file.inner.values())
    for symbol in (symbol for holder in holders for symbol in holder.names.values()):
        if isinstance(symbol, TableColumn) and name in symbol.table.key_names:
            at = symbol.table.key_names.index(name)
            options = tuple(dict.fromkeys(keys[at] for keys in symbol.table.keys))
            return Measure(PLAIN) if symbol.table.axes else Choice(options)
    if not values:
        return Measure(PLAIN)
    texts = {text_of(cell).lower() for cell in written.cells}
    if texts <= {"yes", "no"}:
        return YesOrNo()
    return AnyText(all(re.fullmatch(r"\d{4}-\d\d-\d\d", text) for text in texts))


def _lines(table: tree.Table, kind: InputTable, written: dict[str, RawColumn]) -> f.Lines:
    kinds = dict(kind.columns)
    missing = [n for n, own in kinds.items() if n not in written and own != AnyText()]
    if wrong := missing or [name for name in written if name not in kinds]:
        problem = "lacks the column" if missing else "has no column"
        hint = f"Its columns are {listed(kinds)}."
        hint += f" If it holds text, head it `{wrong[0]} text`; it may then be left out." * bool(
            missing
        )
        message = f"{table.name.text} {problem} `{wrong[0]}`"
        raise Slip("bad-table", message, table.span, hint=hint)
    count = max(len(own.cells) for own in written.values())
    columns = [
        [_cell(cell, name, own, written[name]) for cell in written[name].cells]
        if name in written
        else [""] * count
        for name, own in kinds.items()
    ]
    return f.Lines(tuple(kinds), tuple(zip(*columns, strict=True)), span=table.span)


def _cell(cell: tree.Word, name: str, kind: ItemKind, written: RawColumn) -> Scalar:
    if isinstance(kind, Measure):
        unit = written.unit or kind.unit
        if why := obstacle(unit, kind.unit):
            message = f"the column {name} is in {kind.unit.words}, not {unit.words}"
            raise Slip("unit-mismatch", message, cell.span, hint=why)
        if not written.unit and isinstance(number := cell_value(cell), tree.Number):
            for slip in unclear_sign(number, unit, "Put the unit in the column's heading."):
                raise slip
        return float(conversion(unit, kind.unit).apply(number_in(cell, unit)))
    text = text_of(cell)
    if isinstance(kind, AnyText):
        return date_of(text, cell.span) if kind.is_date else text
    if isinstance(kind, YesOrNo):
        if text.lower() not in ("yes", "no"):
            raise unknown_option(text, cell.span, ("yes", "no"))
        return text.lower() == "yes"
    if (option := dict(kind.spellings).get(text, text)) not in kind.options:
        raise unknown_option(text, cell.span, kind.options)
    return option
