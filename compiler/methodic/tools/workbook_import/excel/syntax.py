"""Parses Excel's formulas. Cells that were filled from one formula share one tree."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384


class Error(NamedTuple):
    code: str


class Coordinate(NamedTuple):
    number: int
    """Unless it is absolute, counted from the formula's own cell."""
    is_absolute: bool

    def seen_from(self, own: int, last: int) -> int:
        # A name's relative reference wraps around the edge of the sheet.
        return self.number if self.is_absolute else (own + self.number - 1) % last + 1


@dataclass(frozen=True, slots=True)
class Literal:
    value: float | str | bool | Error | None
    """None is an argument that is left out."""


@dataclass(frozen=True, slots=True)
class Reference:
    sheet: str | None
    top: Coordinate
    left: Coordinate
    bottom: Coordinate
    right: Coordinate


@dataclass(frozen=True, slots=True)
class Name:
    sheet: str | None
    text: str


@dataclass(frozen=True, slots=True)
class TableReference:
    table: str
    parts: tuple[str, ...]
    """What stands in its brackets, like `#Totals` and the headings of one or two columns."""


@dataclass(frozen=True, slots=True)
class Array:
    rows: tuple[tuple[Node, ...], ...]


@dataclass(frozen=True, slots=True)
class Call:
    """A function, or an operator. The unary minus is `neg`, and a union of ranges `,`."""

    name: str
    arguments: tuple[Node, ...]


Node = Literal | Reference | Name | TableReference | Array | Call


class Unreadable(Exception):
    """Says why, in words that follow "it"."""


@dataclass(frozen=True, eq=False)
class Formula:
    pattern: str
    """Its text, with each reference in a form that does not change as the formula is filled."""

    @cached_property
    def tree(self) -> Node | str:
        """Or why it has none."""
        try:
            return _Parser(self.pattern).whole()
        except Unreadable as error:
            return str(error)
        except RecursionError:
            return "is nested too deeply"

    @cached_property
    def nodes(self) -> tuple[Node, ...]:
        return () if isinstance(self.tree, str) else tuple(walk(self.tree))

    @cached_property
    def calls(self) -> tuple[Call, ...]:
        return tuple(own for own in self.nodes if isinstance(own, Call))

    def text_at(self, row: int, column: int) -> str:
        def written(found: re.Match[str]) -> str:
            across, down = (own and _coordinate(own) for own in found[1].split(";"))
            letters = across and column_letters(across.seen_from(column, LAST_COLUMN))
            digits = down and str(down.seen_from(row, LAST_ROW))
            pairs = ((across, letters), (down, digits))
            return "".join(f"{'$' * own.is_absolute}{text}" for own, text in pairs if own)

        return "=" + _NEW_FUNCTION.sub("", re.sub("\x01(.*?)\x02", written, self.pattern))


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        yield (own := waiting.pop())
        if isinstance(own, Call):
            waiting += reversed(own.arguments)


@cache
def column_letters(number: int) -> str:
    rest, last = divmod(number - 1, 26)
    return (column_letters(rest) if rest else "") + chr(65 + last)


@cache
def column_number(letters: str) -> int:
    return sum((ord(own) - 64) * 26**at for at, own in enumerate(reversed(letters.upper())))


_QUOTED, _TEXT = r"'(?:[^']|'')*+'", r'"(?:[^"]|"")*+"'
_INSIDE = r"(?:[^\[\]']|'.)"
_BRACKETS = rf"\[(?:{_INSIDE}|\[{_INSIDE}*+\])*+\]"
_ADDRESS = re.compile(
    rf"{_TEXT}|{_QUOTED}|{_BRACKETS}|(?<![\w.\\])(?:(\$?)([A-Za-z]{{1,3}})(\$?)(\d{{1,7}})"
    r"|(\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3})|(\$?\d{1,7}:\$?\d{1,7}))(?![\w.(!\[])"
)
_NEW_FUNCTION = re.compile(r"(?i)\b_xl(?:fn|ws|pm|udf)\.")


def pattern_of(text: str, row: int, column: int) -> str:
    """The `Formula.pattern` of a text that stands in this cell."""

    def counted(own: str, origin: int) -> str:
        bare = own.lstrip("$")
        number = int(bare) if bare.isdigit() else column_number(bare)
        return f"${number}" if own[0] == "$" else str(number - origin)

    def general(found: re.Match[str]) -> str:
        fixed_column, letters, fixed_row, digits, columns, rows = found.groups()
        if letters:
            across, down = column_number(letters), int(digits)
            if across > LAST_COLUMN or not 0 < down <= LAST_ROW:
                return found[0]
            across, down = across - column * (not fixed_column), down - row * (not fixed_row)
            return f"\x01{fixed_column}{across};{fixed_row}{down}\x02"
        if columns:
            return ":".join(f"\x01{counted(own, column)};\x02" for own in columns.split(":"))
        if rows:
            return ":".join(f"\x01;{counted(own, row)}\x02" for own in rows.split(":"))
        return found[0]

    return _ADDRESS.sub(general, text)


_WORD = r"(?:[^\W\d]|\\)[\w.\\?]*+"
_TOKEN = re.compile(
    rf"""(?P<space>\s*+)(?:(?P<text>{_TEXT})
    |(?P<error>\#(?:N/A|[A-Z/0_]++[!?]))
    |(?P<sheet>{_QUOTED}|(?:\[[^\]]*\])[\w.]*+|[\w.]++(?::[\w.]++)?)!
    |\x01(?P<cell>[^\x02]*)\x02(?::\x01(?P<last>[^\x02]*)\x02)?
    |(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)
    |(?P<table>(?:{_WORD})?{_BRACKETS})
    |(?P<call>{_WORD})\(
    |(?P<name>{_WORD})
    |(?P<mark><=|>=|<>|[-+*/^&=<>%(),;:~{{}}\#@]))""",
    re.VERBOSE,
)
# Unlike in algebra, a minus sign binds tighter than `^`, and `^` groups from the left.
_LEVELS = {"=": 1, "<>": 1, "<": 1, ">": 1, "<=": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4}
_LEVELS |= {"/": 4, "^": 5, "%": 6, "~": 8, " ": 8, ":": 9, "#": 10}
_SIGN = 7


def _coordinate(text: str) -> Coordinate:
    return Coordinate(int(text.lstrip("$")), text[0] == "$")


class _Parser:
    def __init__(self, pattern: str) -> None:
        text, at = pattern.strip().removeprefix("="), 0
        self._tokens: list[re.Match[str]] = []
        while at < len(text):
            if not (token := _TOKEN.match(text, at)):
                raise Unreadable("cannot be read")
            self._tokens.append(token)
            at = token.end()
        self._tokens.reverse()

    def whole(self) -> Node:
        node = self._union()
        if self._tokens:
            raise Unreadable("cannot be read")
        return node

    def _takes(self, mark: str) -> bool:
        is_next = bool(self._tokens) and self._tokens[-1]["mark"] == mark
        return is_next and bool(self._tokens.pop())

    def _expect(self, mark: str) -> None:
        if not self._takes(mark):
            raise Unreadable("cannot be read")

    def _union(self) -> Node:
        nodes = [self._expression()]
        while self._takes(","):
            nodes.append(self._expression())
        return nodes[0] if len(nodes) == 1 else Call(",", tuple(nodes))

    def _expression(self, loosest: int = 1) -> Node:
        node = self._operand()
        while self._tokens:
            token = self._tokens[-1]
            mark = token["mark"] or " " * bool(token["space"])
            if _LEVELS.get(mark, 0) < loosest:
                break
            if mark != " ":
                self._tokens.pop()
            if mark in "%#":
                node = Call("%" if mark == "%" else "ANCHORARRAY", (node,))
            else:
                # LibreOffice writes a union of ranges with `~`.
                node = Call(mark.replace("~", ","), (node, self._expression(_LEVELS[mark] + 1)))
        return node

    def _operand(self, sheet: str | None = None) -> Node:
        if not self._tokens:
            raise Unreadable("cannot be read")
        token = self._tokens.pop()
        text = token[token.lastgroup or 0]
        match token.lastgroup:
            case "cell" | "last":
                return _reference(sheet, token["cell"], token["last"] or token["cell"])
            case "number":
                return Literal(float(text))
            case "text":
                return Literal(text[1:-1].replace('""', '"'))
            case "error":
                if self._tokens and self._tokens[-1]["cell"] and text == "#REF!":
                    self._tokens.pop()
                return Literal(Error(text))
            case "sheet":
                name = text[1:-1].replace("''", "'") if text[0] == "'" else text
                if re.search(r"\[(?!0\])", name):
                    raise Unreadable("reads another workbook")
                return self._operand(name.removeprefix("[0]") or None)
            case "table":
                return _table_reference(text)
            case "call":
                return Call(_NEW_FUNCTION.sub("", text).upper(), self._arguments())
            case "name":
                is_truth = text.upper() in ("TRUE", "FALSE")
                name = _NEW_FUNCTION.sub("", text)
                return Literal(text.upper() == "TRUE") if is_truth else Name(sheet, name)
        return self._after_mark(text)

    def _after_mark(self, mark: str) -> Node:
        if mark in "+-@":
            inner = self._expression(_SIGN)
            return inner if mark == "+" else Call("neg" if mark == "-" else "SINGLE", (inner,))
        if mark == "(":
            inner = self._union()
            self._expect(")")
            return inner
        if mark != "{":
            raise Unreadable("cannot be read")
        rows: list[tuple[Node, ...]] = []
        while not rows or self._takes(";"):
            own = self._union()
            rows.append(own.arguments if isinstance(own, Call) and own.name == "," else (own,))
        self._expect("}")
        return Array(tuple(rows))

    def _arguments(self) -> tuple[Node, ...]:
        if self._takes(")"):
            return ()
        nodes: list[Node] = []
        while not nodes or self._takes(","):
            is_left_out = self._tokens and self._tokens[-1]["mark"] in (",", ")")
            nodes.append(Literal(None) if is_left_out else self._expression())
        self._expect(")")
        return tuple(nodes)


def _reference(sheet: str | None, first: str, last: str) -> Reference:
    (left, top), (right, bottom) = first.split(";"), last.split(";")
    ends = (top or "$1", left or "$1", bottom or f"${LAST_ROW}", right or f"${LAST_COLUMN}")
    return Reference(sheet, *map(_coordinate, ends))


def _table_reference(text: str) -> TableReference:
    table, _, inside = text[:-1].partition("[")
    own_row = ("#This Row",) if inside.startswith("@") else ()
    inside = inside.removeprefix("@")
    parts = re.findall(rf"\[({_INSIDE}*)\]", inside) if inside.lstrip()[:1] == "[" else [inside]
    return TableReference(table, (*own_row, *(re.sub("'(.)", r"\1", own) for own in parts if own)))
