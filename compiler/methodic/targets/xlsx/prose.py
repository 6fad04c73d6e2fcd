"""A spec's paragraphs as plain text in cells, with the live value of each row that they quote."""

import re
from collections.abc import Iterable, Iterator

from methodic.document.display import Digits, currency_sign, shown_with_unit, unit_text
from methodic.formula import nodes as f
from methodic.model.rows import AnyText, Measure, Prose, Row
from methodic.targets.xlsx import literals, members
from methodic.targets.xlsx.cells import CellFormula
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.printer import ExcelPrinter
from methodic.targets.xlsx.stored_values import StoredValues

_MARKUP = (
    (r"(?m)^(#{1,6} +|```.*\n?)", ""),
    (r"!\[([^\]]*)\]\([^)]*\)", r"(Picture, on the method's page: \1)"),
    (r"(?<!\\)\[([^\]]+)\]\(([^)]+)\)", r"\1 (\2)"),
    (r"(?<![\w*\\])(\*\*|__)(?=\S)(.+?)(?<=\S)\1(?![\w*])", r"\2"),
    (r"(?<![\w*\\])([*_])(?=\S)(.+?)(?<=\S)\1(?![\w*])", r"\2"),
    (r"\\([!-/:-@\[-`{-~])", r"\1"),
)
_WRAPPED = re.compile(r"\n(?! *([-*+|]|\d+[.)]) ) *")
_CODE = re.compile(r"(?<!`)`([^`]+)`")
_DEFINITION = re.compile(r"(?m)^ {0,3}\[\^([^\]]*)\]: *")
_SPARE, _LINE = 12, 150
"""Characters, for values that grow and for each line break."""


class Footnotes:
    """Numbers a part's footnotes as its page does, in the order of their definitions."""

    def __init__(self, passages: Iterable[Prose]) -> None:
        labels = (label for own in passages for label in _DEFINITION.findall(own.text))
        self._numbers = {label: number for number, label in enumerate(dict.fromkeys(labels), 1)}

    def numbered(self, text: str) -> str:
        """`[^scope]` becomes `[1]`, and each definition starts a paragraph."""
        text = _DEFINITION.sub(lambda found: f"\n\n[^{found[1]}] ", text)
        return re.sub(r"`[^`]+`|(?<!\\)\[\^([^\]]*)\]", self._mark, text)

    def _mark(self, found: re.Match[str]) -> str:
        number = self._numbers.get(found[1])
        return f"\\[{number}\\]" if number else found[0]


def paragraphs(
    book: Book, prose: Prose, notes: Footnotes, stored: StoredValues, digits: dict[str, Digits]
) -> Iterator[tuple[str | CellFormula, int]]:
    """The content of a cell for each, and the characters for which it needs room."""
    quoted = {mark: node for mark, node in prose.values if isinstance(node, f.Ref | f.Item)}
    for paragraph in filter(str.strip, re.split(r"\n\s*\n", notes.numbered(prose.text))):
        pieces = list(_pieces(paragraph, quoted))
        quotes = [p if isinstance(p, str) else _quote(book, p, stored, digits) for p in pieces]
        formula = "&".join(literals.string(q) if isinstance(q, str) else q.text for q in quotes)
        text = "".join(q if isinstance(q, str) else str(q.stored) for q in quotes)
        if len(formula) >= literals.LONGEST_FORMULA:
            yield "".join(p if isinstance(p, str) else _label(book, p) for p in pieces), 0
        elif all(isinstance(quote, str) for quote in quotes):
            yield text, 0
        else:
            yield CellFormula(formula, text), len(text) + _SPARE + _LINE * text.count("\n")


def _label(book: Book, node: f.Ref | f.Item) -> str:
    return f"“{book.program.row[node.key].label}”"


def _pieces(paragraph: str, quoted: dict[str, f.Ref | f.Item]) -> Iterator[str | f.Ref | f.Item]:
    marks = re.compile(f"({'|'.join(map(re.escape, quoted)) or '(?!)'})")
    for at, text in enumerate(_CODE.split(_WRAPPED.sub(" ", paragraph.strip()))):
        for place, piece in enumerate([text] if at % 2 else marks.split(_plain(text))):
            if piece:
                yield quoted[piece] if place % 2 else piece


def _plain(text: str) -> str:
    for pattern, replacement in _MARKUP:
        text = re.sub(pattern, replacement, text)
    return text


def _quote(
    book: Book, node: f.Ref | f.Item, stored: StoredValues, digits: dict[str, Digits]
) -> str | CellFormula:
    row, own = book.program.row[node.key], digits.get(node.key)
    if isinstance(node, f.Ref) and row.is_list:
        return _label(book, node)
    row, cell = row.replaced(kind=book.program.kind_of(node)), book.names.row[row.key]
    if isinstance(node, f.Item):
        cell = members.member(ExcelPrinter(book, row, frozenset()), node)
    text = cell
    if isinstance(row.kind, Measure):
        figure, sign, unit = _figure(row, cell, own), currency_sign(row.unit), unit_text(row)
        after = literals.string(" " * (unit != "%") + unit)
        text = f"{literals.string(sign)}&{figure}" if sign else figure + f"&{after}" * bool(unit)
    elif row.kind == AnyText(is_date=True):
        text = f'YEAR({cell})&"-"&TEXT(MONTH({cell}),"00")&"-"&TEXT(DAY({cell}),"00")'
    lacks = literals.any_of([book.lacks(row), *[f"ISBLANK({cell})"] * bool(row.needed)])
    value = stored.quoted(node)
    shown = "#N/A" if value is None else shown_with_unit(row, value, own)
    return CellFormula(f'IF({lacks},"#N/A",IFERROR({text},"#N/A"))', shown)


def _figure(row: Row, cell: str, digits: Digits | None) -> str:
    """FIXED and ROUND read the same in every language, which the formats of TEXT do not."""
    # A plain number may be a year, which reads wrongly with a comma.
    is_bare = "FALSE" if row.unit.text else f"ABS({cell})<10000"
    if digits and not (digits.significant or digits.is_scientific):
        return f"FIXED({cell},{min(digits.decimals, 30)},{is_bare})"
    if not digits and row.is_input:
        return f'IF(AND(ABS({cell})>=10000,{cell}=INT({cell})),FIXED({cell},0),{cell}&"")'
    figures = digits.significant if digits else 0
    places = f"{(figures or 4) - 1}-INT(LOG10(ABS({cell})+({cell}=0)))"
    if figures:
        return f"FIXED({cell},{places},{is_bare})"
    return f'IF(ABS({cell})<1000,ROUND({cell},{places})&"",FIXED({cell},0,{is_bare}))'
