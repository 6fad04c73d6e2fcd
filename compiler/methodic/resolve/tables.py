"""Resolves a table's cells into keys and typed columns."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import product

from methodic import limits
from methodic.diagnostics import Fix, Related, Slip
from methodic.diagnostics.wording import did_you_mean
from methodic.formula.text import number_text
from methodic.model.rows import Choice, Measure, Remark, YesOrNo
from methodic.model.tables import Axis, Cell, Column, Table
from methodic.resolve.file_columns import (
    HEADING,
    RawColumn,
    columns_used,
    file_columns,
    refuse_ragged,
)
from methodic.resolve.files import SUFFIX, Files, content_beside
from methodic.resolve.log import Log
from methodic.resolve.row_kinds import refuse_other_currency, unit_of
from methodic.resolve.scopes import FileScope, Scope
from methodic.syntax import tree
from methodic.syntax.characters import plain_cell
from methodic.syntax.numbers import cell_value, with_decimal_point
from methodic.syntax.tables import Cells
from methodic.tables.headings import one_line
from methodic.tables.numbers import why_not_number
from methodic.units.unit import PERCENT, PLAIN, Unit, conversion


def resolve_table(table: tree.Table, name: str, file: FileScope, files: Files, log: Log) -> Table:
    saved = table.file and (content_beside(files, table.file), *columns_used(table, file))
    key = table.span, name, file.name, file.units, saved
    return log.memoised(key, _table, table, name, file, files, log)


def _table(table: tree.Table, name: str, file: FileScope, files: Files, log: Log) -> Table:
    written = _written(table, file, files, log)
    cells = {word: own.cells for word, own in written.items()}
    for key in table.keys:
        if key.text not in written:
            hint = did_you_mean(key.text, written, "Name the column that holds the keys.")
            raise Slip("bad-table", f"the table has no column `{key.text}`", key.span, hint=hint)
    key_names = tuple(key.text for key in table.keys)
    keys = tuple(zip(*([text_of(cell) for cell in cells[key]] for key in key_names), strict=True))
    _refuse_repeats(keys, cells[key_names[0]])
    axes = _axes(table, written)
    if len(axes) > 1:
        order = _grid_order(table, axes, [cells[key] for key in key_names])
        keys = tuple(keys[at] for at in order)
        written = {
            w: own._replace(cells=[own.cells[at] for at in order]) for w, own in written.items()
        }
    columns = []
    for word, own in written.items():
        with suppress(*[Slip] * own.is_unused):
            if word not in key_names:
                column = _column(word, own.cells, own.unit, len(axes))
                is_log = _is_log(word, table, column.cells, own.cells)
                columns.append(replace(column, is_log=is_log))
    for log_name in (own for own in table.logs if own.text not in written):
        hint = did_you_mean(log_name.text, written, "Name a key or a column.")
        raise Slip(
            "bad-table", f"the table has no column `{log_name.text}`", log_name.span, hint=hint
        )
    for column in columns:
        if table.file and isinstance(column.kind, Choice) and not written[column.name].is_unused:
            log.warn(_similar_options(cells[column.name]))
    remarks = tuple(Remark(remark.kind, remark.text) for remark in table.remarks)
    return Table(
        name, table.title, file.name, key_names, keys, axes, tuple(columns), remarks, table.span
    )


def _written(table: tree.Table, file: FileScope, files: Files, log: Log) -> dict[str, RawColumn]:
    if table.file and table.lines:
        raise Slip("bad-table", "the table has both a file and lines", table.span, hint="Keep one.")
    if len(table.lines) > limits.TABLE_LINES:
        raise Slip("limit", f"the table has more than {limits.TABLE_LINES:,} lines", table.span)
    columns: dict[str, RawColumn] = {}
    if table.file:
        columns, warnings = file_columns(table, table.file, file, files)
        log.diagnostics += warnings
    elif len(table.lines) > 1:
        columns = inline_columns(table, file)
    if not any(own.cells for own in columns.values()):
        hint = "Give it a line of headings and at least one of values, with `|` between the cells."
        raise Slip("bad-table", "the table has no values", table.span, hint=hint)
    return columns


def inline_columns(table: tree.Table, scope: Scope) -> dict[str, RawColumn]:
    heading, *lines = table.lines
    width = max((index + 1 for index, cell in enumerate(heading) if cell.text), default=1)
    for line in lines:
        refuse_ragged(line, width)
    units = _headings(heading[:width], scope)
    return {
        word: RawColumn(units[word], [line[at] for line in lines]) for at, word in enumerate(units)
    }


def _headings(cells: Cells, file: Scope) -> dict[str, Unit | None]:
    units: dict[str, Unit | None] = {}
    for cell in cells:
        match = HEADING.fullmatch(plain_cell(cell.text))
        if not match or match[1] in units:
            problem = "is repeated" if match else "is not a name"
            hint = "Give each column its own name and then its unit, like `molar_mass [lb/lbmol]`."
            raise Slip("bad-table", f"the heading `{cell.text}` {problem}", cell.span, hint=hint)
        units[match[1]] = unit_of(tree.Word(match[2], cell.span), file.units) if match[2] else None
    return units


def text_of(cell: tree.Word) -> str:
    value = cell_value(cell)
    return value.text if isinstance(value, tree.Text) else cell.text


def _similar_options(cells: list[tree.Word]) -> list[Slip]:
    """Warn of `ACID` beside `Acid`, since each spelling in a column is an option of its own."""
    first: dict[str, str] = {}
    for cell in cells:
        other = first.setdefault(one_line(cell.text).casefold().rstrip("."), cell.text)
        if other != cell.text:
            message = f"`{cell.text}` and `{other}` are two different options"
            return [
                Slip("bad-table", message, cell.span, hint="If they are one, spell them alike.")
            ]
    return []


def _refuse_repeats(keys: tuple[tuple[str, ...], ...], cells: list[tree.Word]) -> None:
    seen: dict[tuple[str, ...], tree.Word] = {}
    for key, cell in zip(keys, cells, strict=True):
        if key in seen:
            raise Slip(
                "repeated-key",
                f"the table has two lines for {', '.join(key)}",
                cell.span,
                hint="Keep one.",
                related=(Related(seen[key].span, "the first one"),),
            )
        seen[key] = cell


def _axes(table: tree.Table, written: dict[str, RawColumn]) -> tuple[Axis, ...]:
    keys = {key.text: written[key.text] for key in table.keys}
    if not (table.between or table.below or table.above or written[table.keys[0].text].unit):
        return ()
    if len(keys) == 2:
        # Each key's distinct values, in rising order.
        for name, own in keys.items():
            points = {number_in(cell, own.unit or PLAIN): cell for cell in own.cells}
            keys[name] = own._replace(cells=[points[point] for point in sorted(points)])
    return tuple(_axis(table, name, own.cells, own.unit) for name, own in keys.items())


def _grid_order(
    table: tree.Table, axes: tuple[Axis, ...], cells: list[list[tree.Word]]
) -> list[int]:
    """The place of each line of a table with two keys that are numbers, by rising keys."""
    numbers = (
        [number_in(cell, axis.unit) for cell in own] for axis, own in zip(axes, cells, strict=True)
    )
    lines = list(zip(*numbers, strict=True))
    _refuse_repeats(tuple(tuple(map(number_text, line)) for line in lines), cells[0])
    places = {line: at for at, line in enumerate(lines)}
    for line in (line for line in product(*(axis.points for axis in axes)) if line not in places):
        message = f"the table has no line for {', '.join(map(number_text, line))}"
        hint = "Add the line, with `-` where it has no value."
        raise Slip("missing-key", message, table.span, hint=hint)
    return [places[line] for line in sorted(places)]


def _is_log(name: str, table: tree.Table, values: Iterable[Cell], cells: list[tree.Word]) -> bool:
    word = next((word for word in table.logs if word.text == name), None)
    if word and table.between != "interpolate":
        raise Slip("bad-table", "`log` needs `interpolate`", word.span, hint="Remove this line.")
    for value, cell in zip(values, cells, strict=True) if word else ():
        if isinstance(value, Fraction) and value <= 0:
            hint = "A log scale holds only numbers above zero."
            raise Slip("bad-table", f"{cell.text} has no logarithm", cell.span, hint=hint)
    return word is not None


def _axis(table: tree.Table, name: str, cells: list[tree.Word], unit: Unit | None) -> Axis:
    below, above = (rule or "refuse" for rule in (table.below, table.above))
    if not table.between or not (table.between == "exact" or (table.below and table.above)):
        message = "a table whose key is a number must say what holds between and outside its lines"
        hint = "Add `step`, `interpolate` or `exact`, and `outside refuse` or `outside hold`."
        raise Slip("bad-table", message, table.span, hint=hint)
    if len(table.keys) > 2:
        hint = "Write one table for each value of the other keys."
        raise Slip("bad-table", f"`{table.between}` takes one key or two", table.span, hint=hint)
    if ("extend" in (below, above) and table.between != "interpolate") or (
        table.between == "interpolate" and len(cells) < 2
    ):
        hint = "`extend` needs `interpolate`, and that needs two lines or more."
        raise Slip("bad-table", "the table has no slope to follow", table.span, hint=hint)
    points = tuple(number_in(cell, unit or PLAIN) for cell in cells)
    for lower, higher, cell in zip(points, points[1:], cells[1:], strict=False):
        if float(higher) <= float(lower):
            code = "repeated-key" if higher == lower else "bad-table"
            message = f"the key {cell.text} is not above the one before"
            hint = "Put the lines in rising order, each key once."
            raise Slip(code, message, cell.span, hint=hint)
    return Axis(
        unit or PLAIN, points, table.between, below, above, _is_log(name, table, points, cells)
    )


def number_in(cell: tree.Word, unit: Unit) -> Fraction:
    value = cell_value(cell)
    if isinstance(value, tree.Text):
        problem = f"`{cell.text}` is not a number" if cell.text else "the cell is empty"
        if (pointed := with_decimal_point(cell.text)) and cell.span.source.path.endswith(SUFFIX):
            hint = f"Write `{pointed}`. Look at the other cells too: `1,250` is read as 1250."
            raise Slip("bad-table", problem, cell.span, hint=hint, fixes=(Fix(cell.span, pointed),))
        hint = "Write a number, with a point for any decimals, or `-` for no value."
        raise Slip("bad-table", problem, cell.span, hint=why_not_number(cell.text) or hint)
    refuse_other_currency(value.currency, unit, cell.span)
    if not value.is_percent:
        return value.value
    if not PERCENT.fits(unit):
        message = f"{cell.text} is a percent, but its column is in {unit.words}"
        raise Slip("unit-mismatch", message, cell.span, hint="Correct the cell or the heading.")
    return conversion(PERCENT, unit).apply(value.value)


def _column(name: str, cells: list[tree.Word], unit: Unit | None, axes: int) -> Column:
    written = tuple(cell.text for cell in cells)
    values: tuple[Cell, ...]
    if unit or axes or any(isinstance(cell_value(cell), tree.Number) for cell in cells):
        gaps = [plain_cell(cell.text) in ("-", "—") and axes != 1 for cell in cells]
        pairs = zip(cells, gaps, strict=True)
        values = tuple(None if is_gap else number_in(cell, unit or PLAIN) for cell, is_gap in pairs)
        return Column(name, Measure(unit or PLAIN), values, written)
    texts = tuple(map(text_of, cells))
    if "" in texts:
        span = cells[texts.index("")].span
        raise Slip("bad-table", "the cell is empty", span, hint="Write its option.")
    if {text.lower() for text in texts} <= {"yes", "no"}:
        return Column(name, YesOrNo(), tuple(text.lower() == "yes" for text in texts), written)
    return Column(name, Choice(tuple(dict.fromkeys(texts))), texts, written)
