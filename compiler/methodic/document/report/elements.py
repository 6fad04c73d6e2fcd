"""Writes the HTML of a report's outline, and reads it back as a tree."""

from collections.abc import Iterable, Sequence
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, TreeBuilder

from markupsafe import Markup

from methodic.document.markup import as_text

_VOID = ("br", "col", "hr", "img")


def tag(name: str, *content: str, kind: str = "", when: str = "", **data: object) -> Markup:
    """`kind` is its class, `when` its `data-if`, and any other keyword a `data-` attribute."""
    named = {"class": kind, "data-if": when} | {
        own if own == "colspan" else f"data-{own}": value for own, value in data.items()
    }
    attributes = "".join(f' {own}="{as_text(value)}"' for own, value in named.items() if value)
    return Markup(f"<{name}{attributes}>{''.join(map(as_text, content))}</{name}>")


def joined(pieces: Iterable[object], between: str = "") -> Markup:
    return Markup(between.join(as_text(own) for own in pieces if own))


def table(
    kind: str,
    widths: Sequence[int],
    headings: Iterable[Markup],
    lines: Iterable[Markup],
    when: str = "",
) -> Markup:
    """Widths are in percent. With none, each column is as wide as what it holds."""
    columns = Markup("".join(f'<col style="width:{own}%">' for own in widths))
    head = (cells := joined(headings)) and tag("thead", tag("tr", cells))
    return tag("table", columns, head, tag("tbody", *lines), kind=kind, when=when)


def parsed(html: str) -> Element:
    reader = _Reader()
    reader.feed(f"<div>{html}</div>")
    return reader.builder.close()


def text_of(element: Element) -> str:
    return "".join(element.itertext())


def kinds_of(element: Element) -> list[str]:
    return element.get("class", "").split()


def content_of(element: Element) -> list[Element | str]:
    """Its texts and its elements, in their order."""
    pieces = (element.text, *(own for child in element for own in (child, child.tail)))
    return [own for own in pieces if own is not None and own != ""]


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.builder = TreeBuilder()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.builder.start(tag, {name: value or "" for name, value in attrs})
        if tag in _VOID:
            self.builder.end(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag not in _VOID:
            self.builder.end(tag)

    def handle_data(self, data: str) -> None:
        self.builder.data(data)
