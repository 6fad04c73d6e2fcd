"""What both kinds of report file are made from, and how they read its tree."""

import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from methodic.document.report.elements import content_of, text_of

SIZES = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
"""In millimetres, as is `MARGIN`."""
MARGIN = 18.0
HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_BLOCKS = (
    *HEADINGS,
    "div",
    "p",
    "ul",
    "ol",
    "table",
    "figure",
    "figcaption",
    "blockquote",
    "pre",
    "hr",
)


class Picture(NamedTuple):
    path: str
    """As the spec writes it."""
    content: bytes


class Report(NamedTuple):
    tree: Element
    title: str
    author: str
    language: str
    paper: str
    pictures: Mapping[str, Picture]
    """By their names in the tree."""
    attachments: Mapping[str, bytes]

    def header_and_body(self) -> tuple[Element, Element]:
        header, *rest = self.tree
        (body := Element("div")).extend(rest)
        return header, body


class Unprintable(Exception):
    """Something of the spec's cannot be put on paper. The message says what to do."""


def blocks_of(element: Element) -> Iterator[Element]:
    """What it holds as blocks. Text between them becomes a paragraph, and a `div` is opened."""
    for is_block, run in groupby(
        content_of(element), lambda own: getattr(own, "tag", "") in _BLOCKS
    ):
        loose = Element("p")
        for piece in run:
            if isinstance(piece, str):
                SubElement(loose, "span").text = piece
            elif is_block:
                yield from blocks_of(piece) if piece.tag == "div" else [piece]
            else:
                own = SubElement(loose, piece.tag, piece.attrib)
                own.text, own[:] = piece.text, list(piece)
        if text_of(loose).strip() or loose.find(".//img") is not None:
            yield loose


def spaced(text: str) -> str:
    """As HTML shows it, with each run of spaces and line ends as one space."""
    return re.sub(r"[ \t\r\n]+", " ", text)


def first_number(listing: Element) -> int:
    return int(listing.get("start", "1")[:9])


def widths_of(table: Element) -> list[int]:
    """In percent. Empty if each column is to be as wide as what it holds."""
    return [int(re.sub(r"\D", "", own.attrib["style"])) for own in table.iterfind("col")]


def type_size(table: Element, room: float) -> float:
    """In points. A listing's is smaller still if its figures would not fit side by side."""
    if table.get("class") != "listing":
        return 10.5
    columns = [] if widths_of(table) else list(zip(*table.iterfind(".//tr"), strict=False))
    words = ((word for cell in own for word in text_of(cell).split()) for own in columns)
    letters = sum(min(max(map(len, own), default=0), 22) + 3 for own in words)
    return max(min(9.5, round(room * 5 / max(letters, 1), 1)), 6.0)


def is_long(line: Element) -> bool:
    """Whether a line of a table may be higher than a page, and so may go on over the next."""
    breaks = sum(own.tag in ("br", "mtr", "mfrac") for own in line.iter())
    return len(text_of(line)) + 20 * breaks > 900


def alignment_of(cell: Element) -> str:
    written = re.search("right|center", cell.get("style", ""))
    return "right" if cell.get("class") == "figure" else written[0] if written else "left"


def is_shown(link: Element) -> bool:
    """A footnote's way back to its text means nothing on paper."""
    return link.get("class") != "footnote-backref"


def web_address(link: Element) -> str:
    address = link.get("href", "")
    return address if re.match(r"(?i)https?://|mailto:", address) and len(address) < 2000 else ""
