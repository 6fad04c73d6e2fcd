"""A spec's paragraphs as plain text in cells, with the live value of each row that they quote."""

import re
from collections.abc import Iterator

from methodic.document.display import Digits, currency_sign, shown_with_unit, unit_text
from methodic.formula import nodes as f
from methodic.model.rows import AnyText, Measure, Prose, Row
from methodic.targets.xlsx import literals, members
from methodic.targets.xlsx.cells import CellFormula
from methodic.targets.xlsx.formulas import Book, ExcelPrinter
from methodic.targets.xlsx.highlights import mask_of
from methodic.targets.xlsx.number_formats import decimals_of
from methodic.targets.xlsx.stored_values import StoredValues

_MARKUP = (
    (r"(?m)^(#{1,6} +|```.*\n?)", ""),
    (r"!\[([^\]]*)\]\([^)]*\)", r"(Picture, on the method's page: \1)"),
    (r"\[([^\]]+)\]\(([^)]+)\)", r"\1 (\2)"),
    (r"(?<![\w*\\])(\*\*|__)(?=\S)(.+?)(?<=\S)\1(?![\w*])", r"\2"),
    (r"(?<![\w*\\])([*_])(?=\S)(.+?)(?<=\S)\1(?![\w*])", r"\2"),
    (r"\\([!-/:-@\[-`{-~])", r"\1"),
)
_WRAPPED = re.compile(r"\n(?! *([-*+|]|\d+[.)]) )")
_CODE = re.compile(r"(?<!`)`([^`]+)`")
_ROOM_FOR_VALUE = 12
_LONGEST_LIVE = 2500
"""A longer paragraph may not fit in a formula."""


def paragraphs(
    book: Book, prose: Prose, stored: StoredValues, digits: dict[str, Digits]
) -> Iterator[tuple[str | CellFormula, int]]:
    """The content of a cell for each, and the characters for which it needs room."""
    quoted = {mark: node for mark, node in prose.values if isinstance(node, f.Ref | f.Item)}
    marks = re.compile(f"({'|'.join(map(re.escape, quoted)) or '(?!)'})")
    for paragraph in filter(str.strip, re.split(r"\n\s*\n", prose.text)):
        terms, words = [], []
        for at, text in enumerate(_CODE.split(_WRAPPED.sub(" ", paragraph.strip()))):
            for place, piece in enumerate([text] if at % 2 else marks.split(_plain(text))):
                if place % 2 == 0:
                    terms += [literals.string(piece)] * bool(piece)
                    words.append(piece)
                    continue
                node = quoted[piece]
                row, value = book.program.row[node.key], stored.quoted(node)
                if len(paragraph) > _LONGEST_LIVE or (row.is_list and isinstance(node, f.Ref)):
                    terms.append(literals.string(label := f"“{row.label}”"))
                    words.append(label)
                    continue
                row = row.replaced(kind=book.program.kind_of(node))
                terms.append(_live(book, row, node, decimals_of(digits.get(row.key))))
                words.append(
                    "#N/A" if value is None else shown_with_unit(row, value, digits.get(row.key))
                )
        text, formula = "".join(words), "&".join(terms)
        is_live = any(term.startswith("IF") for term in terms)
        room = len(text) + _ROOM_FOR_VALUE + 150 * text.count("\n")
        if is_live:
            yield CellFormula(literals.fitting(formula, "a paragraph"), text), room
        else:
            yield text, 0


def _plain(text: str) -> str:
    for pattern, replacement in _MARKUP:
        text = re.sub(pattern, replacement, text)
    return text


def _live(book: Book, row: Row, node: f.Ref | f.Item, decimals: int | None) -> str:
    """FIXED and ROUND read the same in every language, which the formats of TEXT do not."""
    text = book.names.row[row.key]
    if isinstance(node, f.Item):
        text = members.member(ExcelPrinter(book, row, frozenset()), node)
    if isinstance(row.kind, Measure):
        if decimals is None:
            places = f"MAX(3-INT(LOG10(ABS({text})+({text}=0))),0)"
            figure = f'IF(ABS({text})<10000,ROUND({text},{places})&"",FIXED({text},0))'
        else:
            figure = f"FIXED({text},{decimals},ABS({text})<10000)"
        sign, unit = currency_sign(row.unit), unit_text(row)
        after = literals.string(" " * (unit != "%") + unit)
        text = f"{literals.string(sign)}&{figure}" if sign else figure + f"&{after}" * bool(unit)
    elif row.kind == AnyText(is_date=True):
        text = f'YEAR({text})&"-"&TEXT(MONTH({text}),"00")&"-"&TEXT(DAY({text}),"00")'
    return f'IF({mask_of(book, row)},"#N/A",IFERROR({text},"#N/A"))'
