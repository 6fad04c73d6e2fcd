"""A report as a list of blocks, and its two layouts: plain text and Markdown."""

import re
from collections.abc import Sequence
from typing import NamedTuple, assert_never

from methodic.diagnostics.render import printable
from methodic.document.text import aligned

_ONE_LINE = 100
_ACTIVE = re.compile(
    r"[\\`*\[\]<>&|{}#~@^]|\$(?=.*\$)|(?<![^\W_])_|_(?![^\W_])|:(?=//|[\w+-]+:)|(?<==)=|(?<=\+)\+"
)


class Heading(NamedTuple):
    level: int
    text: str


class Paragraph(NamedTuple):
    text: str


class Item(NamedTuple):
    text: str
    old: str = ""
    new: str = ""
    within: str = ""
    notes: tuple[str, ...] = ()


class Listing(NamedTuple):
    items: Sequence[Item]
    is_numbered: bool = False


class Grid(NamedTuple):
    heading: Sequence[str]
    lines: Sequence[Sequence[str]]
    words: int
    """How many columns at the left hold words, and not figures."""


Block = Heading | Paragraph | Listing | Grid


def as_text(blocks: Sequence[Block]) -> str:
    lines: list[str] = []
    for before, block in zip((None, *blocks), blocks, strict=False):
        lines += [""] * (before is not None and not isinstance(before, Heading))
        lines += _text_lines(block)
    return "\n".join(printable(line).rstrip() for line in lines) + "\n"


def as_markdown(blocks: Sequence[Block]) -> str:
    """For both GitHub and MkDocs, which agree on character references and not on backslashes."""
    return "\n\n".join("\n".join(_markdown_lines(block)) for block in blocks) + "\n"


def _text_lines(block: Block) -> list[str]:
    match block:
        case Heading(_, text):
            return [text]
        case Paragraph(text):
            return [f"  {text}"]
        case Listing(items, is_numbered):
            width = len(str(len(items)))
            marks = (f"{n:{width}}." if is_numbered else "-" for n in range(1, len(items) + 1))
            return [line for pair in zip(marks, items, strict=True) for line in _text_item(*pair)]
        case Grid(heading, lines, words):
            text = aligned([heading, *lines], right=range(words, len(heading)))
            return [f"  {line}" for line in text.split("\n")]
        case _:
            assert_never(block)


def _text_item(mark: str, item: Item) -> list[str]:
    texts = " -> ".join(filter(None, (item.old, item.new)))
    first = f"  {mark} {item.text}"
    more = [f"in {item.within}"] * bool(item.within) + list(item.notes)
    if len(first) + len(texts) < _ONE_LINE:
        first += f": {texts}" * bool(texts)
    elif item.old and item.new:
        more = [f"old: {item.old}", f"new: {item.new}", *more]
    elif texts:
        more = [texts, *more]
    return [first, *(f"  {' ' * len(mark)}   {line}" for line in more)]


def _markdown_lines(block: Block) -> list[str]:
    match block:
        case Heading(level, text):
            return [f"{'#' * level} {_escaped(text)}"]
        case Paragraph(text):
            return [_escaped(text)]
        case Listing(items, is_numbered):
            marks = (f"{n}." if is_numbered else "-" for n in range(1, len(items) + 1))
            return [f"{mark} {_markdown_item(i)}" for mark, i in zip(marks, items, strict=True)]
        case Grid(heading, lines, words):
            rule = ["---" if at < words else "--:" for at in range(len(heading))]
            cells = [list(map(_escaped, line)) for line in (heading, *lines)]
            return [f"| {' | '.join(line)} |" for line in (cells[0], rule, *cells[1:])]
        case _:
            assert_never(block)


def _markdown_item(item: Item) -> str:
    texts = " → ".join(map(_code, filter(None, (item.old, item.new))))
    first = _prose(item.text) + f": {texts}" * bool(texts)
    first += f" in {_code(item.within)}" * bool(item.within)
    return "<br>".join((first, *map(_escaped, item.notes)))


def _prose(text: str) -> str:
    """A message, which sets the words of a spec between backquotes."""
    pieces = re.split(r" `([^`]+)`", text)
    return "".join(
        f" {_code(piece)}" if at % 2 else " " * piece.startswith(" ") + _escaped(piece)
        for at, piece in enumerate(pieces)
    )


def _escaped(text: str) -> str:
    return _ACTIVE.sub(lambda match: f"&#{ord(match[0])};", " ".join(printable(text).split()))


def _code(text: str) -> str:
    text = " ".join(printable(text).split())
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"
