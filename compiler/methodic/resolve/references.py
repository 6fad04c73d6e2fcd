"""What a name in a formula refers to, and the errors for a name that is used in the wrong way."""

import re
from dataclasses import replace
from functools import partial
from itertools import product

from methodic.diagnostics import AlreadyReported, Fix, Related, Slip, Span
from methodic.diagnostics.wording import counted, did_you_mean
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, TEXT_FUNCTIONS
from methodic.model.rows import Choice, Kind, ListOf, Measure
from methodic.resolve import folding
from methodic.resolve.log import Log, Mention
from methodic.resolve.row_kinds import unknown_option
from methodic.resolve.scopes import (
    BoundParameter,
    Constant,
    Draft,
    Family,
    InputColumn,
    ListParameter,
    Member,
    Members,
    Scope,
    Symbol,
    TableColumn,
)
from methodic.syntax import spreadsheet, tree
from methodic.units.unit import PLAIN

Typed = tuple[f.Formula, Kind]

_ROW_HEAD = re.compile(r"(?!\s*(require|warn|needed|claim|so)\s+[^=\s])[^=<>!]+=\s*|.*:\s*")


def refer_to(log: Log, draft: Draft, span: Span) -> Typed:
    log.mentions.append(Mention(span, draft.key))
    if draft.omitted_at:
        related = (Related(draft.omitted_at, "omitted here"),)
        hint = "Keep the row, or adjust this formula too."
        raise Slip("bad-use", f"{draft.name} is omitted", span, hint=hint, related=related)
    if draft.kind is None:
        raise AlreadyReported
    return f.Ref(draft.key, span=span), draft.kind


def choice_kind(written: tree.Name | tree.Apply, scope: Scope) -> Kind | None:
    """What a name holds, if it is that of a choice or a yes or no."""
    symbol = scope.find(written) if isinstance(written, tree.Name) else None
    kind = symbol.kind if isinstance(symbol, Draft | BoundParameter | Constant) else None
    return None if isinstance(kind, Measure) else kind


def names_a_member(written: tree.Apply, scope: Scope) -> bool:
    """A row over a set may have a function's name, so that a new function breaks no spec."""
    first, name = written.arguments[0], written.name.text
    rows = (around.names.get(name) for around in (*scope.outward, *scope.file.visible))
    rows = (row for row in rows if row is not None)
    if isinstance(row := next(rows, None), Draft):
        return row.over is not None and len(written.arguments) == 1
    members = row.members if isinstance(row, Family | BoundParameter) else None
    if members is None or len(written.arguments) > 1:
        return False
    if isinstance(first, tree.Name) and first.text not in members.labels:
        return isinstance(scope.find(first), Member) or bool(choice_kind(first, scope))
    return isinstance(first, tree.Name | tree.Text)


def no_value(
    name: tree.Name, symbol: Symbol | None, options: tuple[str, ...], scope: Scope
) -> Exception:
    """The error for a name that is unknown, or that stands for more than one value."""
    match symbol:
        case Family(members=Members(labels)) | BoundParameter(members=Members(labels)):
            hint = f"Write `{name.text}({next(iter(labels))})` for one, or `sum of {name.text}`."
            message = f"`{name.text}` has a value for each member of a set"
            return Slip("wrong-kind", message, name.span, hint=hint)
        case TableColumn(table):
            hint = f"Write `{name.text}({', '.join(table.key_names)})`."
            return Slip("wrong-kind", f"`{name.text}` needs its keys", name.span, hint=hint)
    if name.text in ("TRUE", "FALSE") and not options:
        return spreadsheet.pasted(name.span, is_whole=True)
    if options and not any(around.is_damaged for around in scope.outward):
        return unknown_option(name.text, name.span, options)
    return scope.unknown(name, also=("pi",))


def refuse_bad_call(written: tree.Apply, scope: Scope) -> None:
    name = written.name
    if name.text == "log":
        raise Slip(
            "which-log",
            "`log` is to base 10 in a spreadsheet, and to base e in most textbooks",
            name.span,
            hint="Write `log10` or `ln`.",
            fixes=(Fix(name.span, "log10"), Fix(name.span, "ln")),
        )
    if name.text not in FUNCTIONS and spreadsheet.is_function(name.text):
        text, (_, start, end) = written.span.source.text, written.span
        before, after = text[text.rfind("\n", 0, start) + 1 : start], text[end:].partition("\n")[0]
        is_whole = bool(_ROW_HEAD.fullmatch(before)) and not after.partition("#")[0].strip()
        raise spreadsheet.pasted(written.span, is_whole, partial(_holds, scope, name.span))
    if name.text not in FUNCTIONS:
        raise scope.unknown(name, also=(*FUNCTIONS, *TEXT_FUNCTIONS), noun="function or row")
    function = FUNCTIONS[name.text]
    refuse_count(written, function.fewest, function.most)


def _holds(scope: Scope, span: Span, name: str) -> spreadsheet.Holds:
    match scope.find(tree.Name(name, span)):
        case None:
            return "unknown"
        case Family() | InputColumn() | ListParameter() | BoundParameter(members=Members()):
            return "list"
        case Draft(over=over, kind=kind) if over or isinstance(kind, ListOf):
            return "list"
        case Draft(kind=Measure(unit)) | BoundParameter(kind=Measure(unit)) if unit == PLAIN:
            return "plain number"
    return "other"


def cell_at(symbol: TableColumn, typed: list[tuple[f.Formula, Choice]], span: Span) -> f.Formula:
    """A look-up by options. Each key comes with the options that it may take."""
    table, column, keys = symbol.table, symbol.column, [key for key, _ in typed]
    ranges = [(key.value,) if isinstance(key, f.Option) else own.options for key, own in typed]
    cells = dict(zip(table.keys, column.cells, strict=True))
    if missing := next((line for line in product(*ranges) if line not in cells), None):
        words = [", ".join(line) for line in table.keys]
        raise Slip(
            "missing-key",
            f"the table {table.name} has no line for {', '.join(missing)}",
            span,
            hint="Add the line, with `-` where it has no value. "
            + did_you_mean(", ".join(missing), words).replace("Did you mean", "Or is it"),
            related=(Related(table.span, "the table"),),
        )
    if isinstance(column.kind, Measure):
        return f.Lookup(table.name, column.name, tuple(keys), span=span)

    def chosen(line: tuple[str, ...]) -> f.Formula:
        at = len(line)
        if at < len(keys):
            return folding.by_option(keys[at], ranges[at], lambda o: chosen((*line, o)), span)
        cell = cells[line]
        return (
            f.Option(cell, span=span) if isinstance(cell, str) else f.Truth(bool(cell), span=span)
        )

    return chosen(())


def with_unit(formula: f.Formula, kind: Measure) -> f.Formula:
    """Give a unit to each bare number that is the whole formula or a whole branch of it."""
    if isinstance(formula, f.Number):
        is_percent = formula.unit is None and kind.unit.text == "%"
        text = formula.text + "%" * is_percent
        return replace(formula, text=text, unit=formula.unit or kind.unit, is_argument=True)
    if isinstance(formula, f.Choose):
        branches = (replace(b, value=with_unit(b.value, kind)) for b in formula.branches)
        return replace(formula, branches=tuple(branches))
    return formula


def refuse_count(written: tree.Apply, fewest: int, most: int) -> None:
    count = len(written.arguments)
    if not fewest <= count <= most:
        bound = "" if fewest == most else "at least " if count < fewest else "at most "
        wanted = counted(fewest if count < fewest else most, "value")
        message = f"`{written.name.text}` takes {bound}{wanted}, not {count}"
        hint = "Commas separate the values. A decimal takes a point."
        raise Slip("wrong-count", message, written.span, hint=hint)
