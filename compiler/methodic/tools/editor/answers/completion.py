"""Offers what may be typed at the cursor: rows, units, options and keywords."""

import os.path
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from methodic.formula.functions import FUNCTIONS, TEXT_FUNCTIONS
from methodic.formula.text import option_text
from methodic.model.rows import Choice, InputTable, YesOrNo
from methodic.resolve.files import SUFFIX
from methodic.syntax import tree
from methodic.syntax.parser import RESERVED_WORDS
from methodic.tools.editor import vocabulary
from methodic.tools.editor.answers.analysis import Analysis
from methodic.tools.editor.answers.cursor import Cursor, cursor_at
from methodic.tools.editor.answers.declarations import Declared, Names
from methodic.units.system import UnitSystem

OfferKind = Literal["row", "unit", "option", "keyword", "function", "holder", "declaration"]

_NAME = r"[^\W\d_][\w.']*"
_IN_A_FORMULA = (
    *RESERVED_WORDS,
    *(f"{word} {joiner}" for word in vocabulary.COMBINERS for joiner in ("of", "for")),
    *("previous", "solve", "seek", "between", "so that", "where", "with", "blank"),
)
_IN_A_ROW_HEAD = ("one of", "yes or no", "text", "date", "for each")
_AFTER_A_VALUE = ("misprinted", "misread", "unexplained", "assumed", "within")
_TAKE_A_FORMULA = re.compile(r"(require|warn|needed|starts|empirical|printed|claim|dollars|so)\b")
_TAKE_A_NEW_NAME = re.compile(
    r"(methodology|part|library|input|unit|set|table|block|example|verify)\s+"
)


class Offer(NamedTuple):
    text: str
    kind: OfferKind
    detail: str = ""


def complete(analysis: Analysis, path: str, offset: int) -> tuple[int, list[Offer]]:
    """Where the text that an offer replaces starts, and the offers."""
    file = analysis.declarations.files.get(path)
    cursor = file and cursor_at(file.source, offset)
    if not cursor:
        return offset, []
    offers = _Offers(analysis, path, cursor, analysis.scope_at(path, offset)).all()
    return cursor.start, list({offer.text: offer for offer in reversed(offers)}.values())[::-1]


@dataclass(frozen=True)
class _Offers:
    analysis: Analysis
    path: str
    cursor: Cursor
    scope: Names

    def all(self) -> list[Offer]:
        before, owners = self.cursor.before, self.cursor.owners
        if self.cursor.is_in_prose:
            return self._rows()
        if before.startswith("|") and not self.cursor.is_in_unit:
            return self._declared("set") if re.search(r"\bone\s+of\s+$", before) else []
        if self.cursor.is_in_unit:
            worksheet = self.analysis.worksheet
            return _each("unit", (worksheet.units if worksheet else UnitSystem()).names)
        if tested := re.search(rf"({_NAME})(?:\([^()]*\))?\s+is\s+(not\s+)?$", before):
            return self._options_of(tested[1]) + _each("keyword", () if tested[2] else ["not"])
        if re.search(r"\bone\s+of\s+$", before):
            return self._declared("set")
        if re.search(r"\bfor\s+(each\s+(\w+\s+in\s+[\w.]+,\s*)*)?\w+\s+in\s+$", before):
            return self._declared("set") + self._rows_that(_is_a_set)
        if re.search(r"\b(sum|min|max|mean|product|count)\s+of\s+$", before):
            return self._rows_that(_is_a_list)
        if self.cursor.is_continued:
            return self._in_a_formula()
        if owners and owners[-1].startswith("example "):
            return self._in_an_example()
        return self._later_in_a_line() if before else self._first_in_a_line()

    def _first_in_a_line(self) -> list[Offer]:
        owner = self.cursor.owner
        if not owner:
            return _each("keyword", vocabulary.AT_THE_MARGIN)
        word = owner.split()[0]
        if word == "use" or owner.startswith("in pass"):
            return self._rows() + _each("keyword", vocabulary.UNDER.get(word, ()))
        if word in vocabulary.UNDER:
            return _each("keyword", vocabulary.UNDER[word])
        attributes = _each("keyword", vocabulary.UNDER_A_ROW)
        if re.match(r"input\s+table\s", owner):
            return attributes + _each("keyword", ["from"])
        if chosen := re.search(rf"\bby\s+({_NAME})$", owner):
            return self._options_of(chosen[1]) + attributes
        if re.search(r"\bcases$", owner):
            return self._in_a_formula() + attributes
        if over := re.search(rf"\bfor\s+each\s+\w+\s+in\s+({_NAME})", owner):
            return self._members(over[1]) + attributes
        return attributes

    def _later_in_a_line(self) -> list[Offer]:
        before = self.cursor.before
        if re.fullmatch(r"use\s+", before):
            names = self.analysis.files.names(os.path.dirname(self.path))
            others = (n for n in names if n.endswith(SUFFIX) and n != os.path.basename(self.path))
            return self._declared("block") + _each("holder", (n[: -len(SUFFIX)] for n in others))
        if used := re.fullmatch(rf"use\s+({_NAME})\s*\(([^()]*,)?\s*", before):
            block = self.analysis.declarations.named("block", used[1], self.path)
            own = self.analysis.declarations.body(block.node) if block else {}
            return [_row(text, each) for text, each in own.items() if each.kind == "parameter"]
        if re.fullmatch(r"(below|above|outside)\s+", before):
            return _each("keyword", ("refuse", "hold", "extend"))
        if re.fullmatch(r"omit\s+", before):
            return self._rows()
        is_a_branch = re.search(r"\bcases$", self.cursor.owner)
        if re.fullmatch(r"(show|round\s+to)\s+\d+\s+", before):
            return _each("keyword", ("decimals", "digits") if before[0] == "s" else ["digits"])
        if re.search(r"[=:]|\bbetween\s", before) or is_a_branch or _TAKE_A_FORMULA.match(before):
            return self._own_options() + self._in_a_formula()
        if before.rstrip().endswith(","):
            chosen = re.search(rf"\bby\s+({_NAME})$", self.cursor.owner)
            return self._options_of(chosen[1]) if chosen else []
        is_naming = _TAKE_A_NEW_NAME.fullmatch(before) or before.endswith("(")
        if re.fullmatch(r"solve\s+together", self.cursor.owner):
            return [] if is_naming else _each("keyword", ["between"])
        is_row = (
            before.startswith(("input ", "verify "))
            or before.split()[0] not in vocabulary.LINE_WORDS
        )
        return _each("keyword", _IN_A_ROW_HEAD) if is_row and not is_naming else []

    def _in_an_example(self) -> list[Offer]:
        before, owner = self.cursor.before, self.cursor.owner.removesuffix(":")
        if re.fullmatch(r"like\s+", before):
            return self._declared("example")
        if valued := re.fullmatch(rf"({_NAME})(?:\(.*\))?\s*=\s*(.*)", before):
            return _each("keyword", _AFTER_A_VALUE) if valued[2] else self._options_of(valued[1])
        if before:
            return self._called_members()
        if owner not in ("given", "hold", "expect"):
            return _each("keyword", vocabulary.UNDER["example"])
        wanted = {"given": (True,), "hold": (False,), "expect": (True, False)}[owner]
        return [o for o in self._rows() if o.kind != "row" or self._is_input(o.text) in wanted]

    def _in_a_formula(self) -> list[Offer]:
        tables = (each.node for each in self.analysis.declarations.others)
        columns = [
            Offer(f"{table.name.text}.{name}", "function", table.title)
            for table in tables
            if isinstance(table, tree.Table)
            for name in self._columns(table)
        ]
        words = _each("function", (*FUNCTIONS, *TEXT_FUNCTIONS)) + _each("keyword", _IN_A_FORMULA)
        return self._called_members() + self._variables() + self._rows() + columns + words

    def _variables(self) -> list[Offer]:
        """Those of the line that is being typed, and of the rows that it stands under."""
        variable = r"(?:\bfor\s+(?:each\s+)?|,\s*|\bsolve\s+)(\w+)\s+(?:in\s+[^\s\[]|from|between)"
        lines = (self.cursor.before, *self.cursor.owners)
        return _each("row", (name for line in lines for name in re.findall(variable, line)))

    def _rows_that(self, fits: Callable[[Declared], bool]) -> list[Offer]:
        return [_row(text, own) for text, own in self.scope.items() if own and fits(own)]

    def _columns(self, table: tree.Table) -> list[str]:
        worksheet = self.analysis.worksheet
        tables, placed = worksheet.tables if worksheet else (), self.analysis.analysed.placed
        found = (each for each in tables if placed(each.span) == table.span)
        if resolved := next(found, None):
            return [column.name for column in resolved.columns]
        names = (re.split(r"\W", cell.text)[0] for line in table.lines[:1] for cell in line)
        return [name for name in names if name not in (key.text for key in table.keys)]

    def _rows(self) -> list[Offer]:
        """Those behind a dot are offered once the dot is typed."""
        start = self.cursor.word[: self.cursor.word.rfind(".") + 1]
        rows, holders = [], []
        for text, declared in self.scope.items():
            if declared and text.startswith(start):
                holder, dot, _ = text[len(start) :].partition(".")
                if dot:
                    holders.append(start + holder)
                else:
                    rows.append(_row(text, declared))
        worksheet = self.analysis.worksheet
        for row in worksheet.rows_called(start[:-1]) if worksheet and start else ():
            # Its file may hold columns that no heading declares.
            columns = row.kind.columns if isinstance(row.kind, InputTable) else ()
            rows += _each("row", (start + name for name, _ in columns))
        return rows + _each("holder", dict.fromkeys(holders))

    def _is_input(self, text: str) -> bool:
        worksheet = self.analysis.worksheet
        rows = worksheet.rows_called(text) if worksheet else []
        node = declared.node if (declared := self.scope.get(text)) else None
        return any(row.is_input for row in rows) or (isinstance(node, tree.Row) and node.is_input)

    def _options_of(self, name: str) -> list[Offer]:
        for line in (self.cursor.before, *self.cursor.owners):
            if over := re.search(rf"\bfor\s+(?:each\s+)?{re.escape(name)}\s+in\s+({_NAME})", line):
                return self._members(over[1])
        node = declared.node if (declared := self.scope.get(name)) else None
        match node.kind if isinstance(node, tree.Row | tree.Parameter) else None:
            case tree.OneOf(options):
                return _options(self.analysis.declarations.options(options))
            case YesOrNo():
                return _each("option", ("yes", "no"))
        table, _, column = name.rpartition(".")
        worksheet = self.analysis.worksheet
        for row in worksheet.rows_called(table) if worksheet and table else ():
            kind = dict(row.kind.columns).get(column) if isinstance(row.kind, InputTable) else None
            return _options(kind.options if isinstance(kind, Choice) else ())
        return []

    def _own_options(self) -> list[Offer]:
        """Those of the row that is being typed, which as yet has no tree."""
        own = re.search(r"\bone\s+of\b(.*?)=", self.cursor.before)
        names = re.findall(rf"(?:^|,)\s*({_NAME})", own[1]) if own else []
        return [offer for name in names for offer in self._members(name) or _options([name])]

    def _called_members(self) -> list[Offer]:
        called = re.search(rf"({_NAME})\(\s*$", self.cursor.before)
        declared = self.scope.get(called[1]) if called else None
        each = declared.node.each if declared and isinstance(declared.node, tree.Row) else None
        return self._members(each[0].members.text) if each else []

    def _members(self, name: str) -> list[Offer]:
        declarations = self.analysis.declarations
        found = declarations.named("set", name, self.path)
        members = found.node.members if found and isinstance(found.node, tree.Set) else ()
        return _options(declarations.options(members))

    def _declared(self, kind: str) -> list[Offer]:
        others = self.analysis.declarations.others
        return _each("declaration", (each.word.text for each in others if each.kind == kind))


def _each(kind: OfferKind, texts: Iterable[str]) -> list[Offer]:
    return [Offer(text, kind) for text in texts]


def _options(options: Iterable[str]) -> list[Offer]:
    return _each("option", map(option_text, options))


def _is_a_set(declared: Declared) -> bool:
    node = declared.node
    is_set = isinstance(node, tree.Row) and (node.table or isinstance(node.formula, tree.Range))
    return declared.kind == "variable" or (declared.kind == "row" and bool(is_set))


def _is_a_list(declared: Declared) -> bool:
    match declared.node:
        case tree.Row(each=each):
            return bool(each) or declared.kind == "column" or _is_a_set(declared)
        case tree.Parameter(members=members):
            return members is not None
    return False


def _row(text: str, declared: Declared) -> Offer:
    node = declared.node
    if not isinstance(node, tree.Row | tree.Parameter) or declared.kind in ("column", "variable"):
        return Offer(text, "row")
    label = (node.label if isinstance(node, tree.Row) else None) or node.name.text
    unit = f" [{node.kind.unit.text}]" if isinstance(node.kind, tree.Measure) else ""
    return Offer(text, "row", label + unit)
