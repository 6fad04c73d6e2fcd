"""Finds every place where a declared name is written, in specs and in their CSV files."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from methodic.diagnostics import Span
from methodic.driver.analysis import Analysed
from methodic.formula.functions import FUNCTIONS
from methodic.model.rows import Row
from methodic.resolve.expansion import suffix_of
from methodic.syntax import tree
from methodic.tools.editor.answers.declarations import (
    Declarations,
    Declared,
    DeclaredKind,
    Names,
    Node,
    headings,
    within,
)
from methodic.tools.editor.walking import parts, walk

_DOLLAR_YEAR = re.compile(r"(?<=[$€£¥₹₩])[^\W\d_]\w*")
_CSV_CELL = re.compile(r'(?:"[^"]*")+|[^,;\t]+')
_NAME_IN_A_CELL = re.compile(r"""[ "]*([^\W\d_][\w.']*)(?:\(.*\))?[ "]*$""")


class Occurrence(NamedTuple):
    span: Span
    declared: Declared
    rows: tuple[Row, ...] = ()
    """The rows that it stands for: several in a block, a pass or a row over a set."""

    @property
    def is_declaration(self) -> bool:
        return self.span == self.declared.word.span


def occurrences(analysed: Analysed, declarations: Declarations) -> list[Occurrence]:
    return _Finder(analysed, declarations).all()


class _Finder:
    def __init__(self, analysed: Analysed, declarations: Declarations) -> None:
        self.analysed, self.declarations = analysed, declarations
        self.found: dict[Span, Occurrence] = {}
        rows = analysed.worksheet.row if analysed.worksheet else {}
        self.mentioned: dict[Span, dict[str, Row]] = defaultdict(dict)
        mentions = [(self._placed(span), key) for span, key in analysed.mentions]
        for span, key in mentions:
            if key in rows:
                self.mentioned[_start(span)][key] = rows[key]
        self.in_csv = {span for span, _ in mentions if not self._is_spec(span)}
        self.rows_at: dict[Span, list[Row]] = defaultdict(list)
        for row in rows.values():
            self.rows_at[self._placed(row.span)].append(row)
        self.names = {
            each.word.span: each for body in declarations.bodies.values() for each in body.values()
        }
        self.designations: dict[tuple[str, str], Declared] = {}
        """By a row's key and the designation."""
        self.resolved: list[Span] = []
        """Set aside until every designation is known."""
        self.options = _options(analysed, declarations)

    def all(self) -> list[Occurrence]:
        for path, file in self.declarations.files.items():
            self._visit(file, self.declarations.in_file(path))
        for span in self.resolved:
            self._resolved(span, self.mentioned[_start(span)].values())
        for line in self.in_csv:
            rows = self.mentioned[_start(line)].values()
            for cell in _CSV_CELL.finditer(line.text):
                name = _NAME_IN_A_CELL.match(line.text, *cell.span())
                if name and self._resolved(_part(line, *name.span(1)), rows):
                    break
        return sorted(
            self.found.values(), key=lambda each: (each.span.source.path, each.span.start)
        )

    def _visit(self, node: object, scope: Names) -> None:
        match node:
            case tree.Row():
                self._row(node, scope)
            case tree.Name(text, span):
                self._name(text, span, scope)
            case tree.Word(_, span) if span.text.endswith("]"):
                for year in _DOLLAR_YEAR.finditer(span.text):
                    self._add(_part(span, *year.span()), scope.get(year.group()))
            case tree.Use():
                self._use(node, scope)
            case tree.InPass(adjustments=lines):
                self._adjustments(lines, scope, scope, None)
            case tree.Apply(name, arguments) if (
                name.text in FUNCTIONS and _start(name.span) not in self.mentioned
            ):
                self._visit(arguments, scope)
            case tree.Each(_, members):
                self._set(members, scope)
            case tree.Option(name) if name.span.text == name.text:
                self._named("set", name)
            case tree.SumOver(variable, members, term, where):
                self._set(members, scope)
                self._visit((term, where), self._with_variable(variable, node, scope))
            case tree.Series(variable, low, high, term, where):
                self._visit((low, high), scope)
                self._visit((term, where), self._with_variable(variable, node, scope))
            case tree.Solve(variable, low, high, left, right, is_seek=False):
                self._visit((low, high), scope)
                self._visit((left, right), self._with_variable(variable, node, scope))
            case tree.Table(name, keys=()):
                self._given_table(node, scope.get(name.text), scope)
            case tree.Parameter(name, kind, members, default):
                self._add(name.span, scope.get(name.text))
                self._set(members, scope)
                self._visit((kind, default), scope)
            case _:
                inside = self._entered(node, scope)
                for part in parts(node):
                    self._visit(part, inside)

    def _entered(self, node: object, scope: Names) -> Names:
        """Take the words of the node itself, and give the scope of its parts."""
        match node:
            case tree.Header(dollars=tree.Word(text, span)):
                self._name(text, span, scope)
            case tree.Block(name):
                self._named("block", name)
                return within(scope, self.declarations.body(node))
            case tree.Repeat():
                return within(scope, self.declarations.body(node))
            case tree.Set(name):
                self._named("set", name)
            case tree.Table(name):
                self._named("table", name)
            case tree.Example(name, like=like):
                self._named("example", name)
                self._named("example", like)
            case tree.Solve(variable):
                self._name(variable.text, variable.span, scope)
            case tree.Printed(_, readings):
                return within(scope, {each.symbol.text: None for each in readings if each.symbol})
        return scope

    def _row(self, row: tree.Row, scope: Names) -> None:
        rows = self.rows_at[row.name.span]
        self._add(row.name.span, self.declarations.declared("row", row.name, row), rows)
        if row.table:
            self._given_table(row.table, self.declarations.declared("row", row.name, row), scope)
            scope = within(scope, {**self.declarations.columns(row), "line": None})
        self._after_name(row, rows, scope)

    def _given_table(self, table: tree.Table, declared: Declared | None, scope: Names) -> None:
        """The lines of an input table, in its declaration or in an example."""
        self._name(table.name.text, table.name.span, scope)
        columns = self.declarations.columns(declared.node) if declared else {}
        for text, span in headings(table):
            self._add(span, columns.get(text))
        for cell in table.lines[0] if table.lines else ():
            self._visit(cell, scope)
            if own := re.search(r"\bone\s+of\s+([\w.]+)$", cell.span.text):
                self._named("set", tree.Name(own[1], _part(cell.span, *own.span(1))))

    def _with_variable(self, word: tree.Word, node: Node, scope: Names) -> Names:
        self._add(word.span, declared := self.declarations.declared("variable", word, node))
        return within(scope, {word.text: declared})

    def _set(self, name: tree.Name | None, scope: Names) -> None:
        """A set of fixed members; or else a range, an input table or a block's name for a set."""
        if name and self.declarations.named("set", name.text, name.span.source.path):
            self._named("set", name)
        elif name:
            self._name(name.text, name.span, scope)

    def _after_name(self, line: tree.Row, rows: list[Row], scope: Names) -> None:
        if word := line.designation:
            declared = self.declarations.declared("designation", word, line)
            self._add(word.span, declared, rows)
            for row in rows:
                self.designations.setdefault((row.key, word.text), declared)
        self._visit((line.kind, line.each), inside := scope)
        for each in line.each:
            inside = self._with_variable(each.variable, line, inside)
        self._visit((line.formula, line.attributes), inside)
        for member in line.members:
            ending = suffix_of(member.name.text)
            self._after_name(member, [row for row in rows if row.name.endswith(ending)], inside)

    def _use(self, use: tree.Use, scope: Names) -> None:
        target = self.declarations.target(use)
        self._add(use.target.span if use.is_path else _last(use.target.span), target)
        own = self.declarations.body(target.node) if target else {}
        for name, value in use.arguments or ():
            self._add(name.span, own.get(name.text))
            self._visit(value, scope)
        self._visit(use.omitted, own)
        is_block = target is not None and target.kind == "block"
        self._adjustments(use.adjustments, own, scope, use.span if is_block else None)

    def _adjustments(
        self, lines: tuple[tree.Row, ...], own: Names, caller: Names, use: Span | None
    ) -> None:
        for line in lines:
            self._name(line.name.text, line.name.span, own)
            rows = list(self.mentioned.get(_start(line.name.span), {}).values())
            if not rows and (family := own.get(line.name.text)):
                rows = self.rows_at[family.word.span]
                rows = [
                    r for r in rows if not use or use in (self._placed(at) for at, _ in r.origin)
                ]
            self._after_name(line, rows, within(caller, own))

    def _name(self, text: str, span: Span, scope: Names) -> None:
        holder = text.rpartition(".")[0]
        declared = scope.get(text)
        if declared and declared.kind in ("column", "variable", "parameter"):
            # The compiler would name the row behind it.
            self._add(_last(span), declared)
            if table := scope.get(holder):
                rows = self.rows_at.get(table.word.span, [])
                self._add(_last(_part(span, 0, len(holder))), table, rows)
        elif _start(span) in self.mentioned:
            self.resolved.append(span)
            # A column that only the table's file declares follows the table's name.
            if (
                (table := scope.get(holder))
                and isinstance(table.node, tree.Row)
                and table.node.table
            ):
                self.resolved[-1] = _part(span, 0, len(holder))
        elif declared:
            if text not in self.options:
                self._add(_last(span), declared, self.rows_at.get(declared.word.span, []))
        elif holder:
            self._named("table", tree.Name(holder, _part(span, 0, len(holder))))

    def _resolved(self, span: Span, candidates: Iterable[Row]) -> bool:
        """Take a name whose rows the compiler has found; False if it is not one of theirs."""
        rows, span = list(candidates), _last(span)
        if not rows:
            return False
        row, own = rows[0], rows[0].span.text
        declared = self.designations.get((row.key, span.text))
        if span.text == own or (span.text == row.name and not declared):
            # An example may write a row's whole name, such as `spare_total` or `flow_SO2`.
            *_, inner = re.finditer(rf"(?<![^_]){re.escape(own)}(?![^_])", span.text)
            span, declared = _part(span, *inner.span()), self.names.get(self._placed(row.span))
        self._add(span, declared, rows)
        return declared is not None

    def _named(self, kind: DeclaredKind, name: tree.Name | tree.Word | None) -> None:
        if name:
            self._add(
                _last(name.span), self.declarations.named(kind, name.text, name.span.source.path)
            )

    def _add(self, span: Span, declared: Declared | None, rows: Iterable[Row] = ()) -> None:
        if declared:
            self.found.setdefault(span, Occurrence(span, declared, tuple(rows)))

    def _placed(self, span: Span) -> Span:
        """A span of the compiler's, in the source that the declarations were read from."""
        source, start, end = self.analysed.placed(span)
        file = self.declarations.files.get(source.path)
        return Span(file.source if file else source, start, end)

    def _is_spec(self, span: Span) -> bool:
        return span.source.path in self.declarations.files


def _options(analysed: Analysed, declarations: Declarations) -> set[str]:
    """The words that may be an option where the compiler found no row."""
    nodes = (node for file in declarations.files.values() for node in walk(file))
    options = {node.name.text for node in nodes if isinstance(node, tree.Option)}
    for table in analysed.worksheet.tables if analysed.worksheet else ():
        options.update(*table.keys, *(column.written for column in table.columns))
    return options


def _start(span: Span) -> Span:
    return Span(span.source, span.start, span.start)


def _part(span: Span, start: int, end: int) -> Span:
    return Span(span.source, span.start + start, span.start + end)


def _last(span: Span) -> Span:
    """What follows the last dot."""
    return _part(span, span.text.rfind(".") + 1, span.end - span.start)
