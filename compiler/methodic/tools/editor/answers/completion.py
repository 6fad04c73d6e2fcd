"""Offers what may be typed at the cursor: rows, units, options and keywords."""

import os.path
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from methodic.formula.functions import FUNCTIONS
from methodic.formula.text import option_text
from methodic.model.rows import YesOrNo
from methodic.resolve.files import SUFFIX
from methodic.syntax import tree
from methodic.syntax.parser import RESERVED_WORDS
from methodic.tools.editor import vocabulary
from methodic.tools.editor.answers.analysis import Analysis
from methodic.tools.editor.answers.cursor import Cursor, cursor_at
from methodic.tools.editor.answers.declarations import Declared, Names
from methodic.units.system import UnitSystem

OfferKind = Literal["row", "unit", "option", "keyword", "function", "holder", "declaration"]

_NAME = r"[A-Za-z][\w.']*"
_IN_A_FORMULA = (*RESERVED_WORDS, "sum of", "sum for", "previous", "solve", "where", "with")
_IN_A_ROW_HEAD = ("one of", "yes or no", "text", "for each")
_AFTER_A_VALUE = ("misprinted", "unexplained", "assumed", "within")
_TAKE_A_FORMULA = re.compile(r"(require|warn|needed|starts|empirical|printed|claim|dollars)\b")
_TAKE_A_NEW_NAME = re.compile(r"(methodology|part|library|input|unit|set|table|block|example)\s+")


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
        if self.cursor.is_in_unit:
            worksheet = self.analysis.worksheet
            return _each("unit", (worksheet.units if worksheet else UnitSystem()).names)
        if tested := re.search(rf"({_NAME})(?:\([^()]*\))?\s+is\s+(not\s+)?$", before):
            return self._options_of(tested[1]) + _each("keyword", () if tested[2] else ["not"])
        if re.search(r"\b(for\s+(each\s+)?\w+\s+in|one\s+of)\s+$", before):
            return self._declared("set")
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
        if re.search("[=:]", before) or is_a_branch or _TAKE_A_FORMULA.match(before):
            return self._own_options() + self._in_a_formula()
        if before.rstrip().endswith(","):
            chosen = re.search(rf"\bby\s+({_NAME})$", self.cursor.owner)
            return self._options_of(chosen[1]) if chosen else []
        is_naming = _TAKE_A_NEW_NAME.fullmatch(before) or before.endswith("(")
        is_row = before.startswith("input ") or before.split()[0] not in vocabulary.LINE_WORDS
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
        words = _each("function", FUNCTIONS) + _each("keyword", _IN_A_FORMULA)
        return self._called_members() + self._rows() + columns + words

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


def _row(text: str, declared: Declared) -> Offer:
    node = declared.node
    if not isinstance(node, tree.Row | tree.Parameter):
        return Offer(text, "row")
    label = (node.label if isinstance(node, tree.Row) else None) or node.name.text
    unit = f" [{node.kind.unit.text}]" if isinstance(node.kind, tree.Measure) else ""
    return Offer(text, "row", label + unit)
