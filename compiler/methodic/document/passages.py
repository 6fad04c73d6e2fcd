"""Turns a page's prose from Markdown into HTML that runs nothing and fetches nothing."""

import re
from collections.abc import Callable, Mapping, Sequence
from hashlib import sha256
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from markupsafe import Markup

from methodic.formula import nodes as f
from methodic.model.rows import Prose

# Characters for private use, which Markdown passes through.
_BREAK, _VALUE = "\ue000", "\ue001"
_NUMBERED = re.compile(f"{_VALUE}([0-9]+){_VALUE}")
_MARK = re.compile(r"`[^`\n]*`|\\.|\{[^{}\n]*\}")
# A web or mail address, or a place in the site. An entity or an escape could hide another scheme.
_ADDRESS = re.compile(r"(?i)(https?://|mailto:|#).*|[\w.][\w./-]*([?#].*)?")


class TypesetProse(NamedTuple):
    passages: list[Markup]
    references: Markup
    """The footnotes of them all."""


def picture_name(path: str, content: bytes) -> str:
    """By its content, since two parts may each have a picture of one name."""
    return f"figure-{sha256(content).hexdigest()[:12]}.{path.rpartition('.')[2].lower()}"


def typeset_prose(passages: Sequence[Prose], quote: Callable[[f.Formula], Markup]) -> TypesetProse:
    """As one document, so that a passage may cite a footnote that another defines."""
    if not passages:
        return TypesetProse([], Markup())
    quoted: list[tuple[str, f.Formula]] = []

    def with_numbered_values(passage: Prose) -> str:
        values = dict(passage.values)

        def numbered(mark: re.Match[str]) -> str:
            if mark[0] not in values:
                return mark[0]
            quoted.append((mark[0], values[mark[0]]))
            return f"{_VALUE}{len(quoted) - 1}{_VALUE}"

        text = _MARK.sub(numbered, re.sub(f"[{_BREAK}{_VALUE}]", "\ufffd", passage.text))
        # `#1 of 3` is no heading.
        return re.sub(r"(?m)^(?=#+[^#\s])", r"\\", text)

    source = "".join(f"{with_numbered_values(each)}\n\n{_BREAK}\n\n" for each in passages)
    pictures = {own[0]: picture_name(*own) for each in passages for own in each.figures}
    html = _converted(source, pictures, [mark for mark, _ in quoted])
    # The site's Markdown leaves a block of HTML alone unless a line in it opens a fence.
    html = html.replace("{", "&#123;").replace("\n", "&#10;")
    html = _NUMBERED.sub(lambda mark: quote(quoted[int(mark[1])][1]), html)
    *pieces, references = (each.removeprefix("&#10;") for each in html.split(f"<p>{_BREAK}</p>"))
    return TypesetProse(list(map(Markup, pieces)), Markup(references))


def _converted(source: str, pictures: Mapping[str, str], marks: Sequence[str]) -> str:
    # Most pages have no prose, and need not wait for these.
    from markdown import Markdown
    from markdown.treeprocessors import Treeprocessor

    class Confining(Treeprocessor):  # type: ignore[misc]
        def run(self, root: Element) -> None:
            for element in list(root.iter()):
                _confine(element, pictures)
            for element in root.iter():
                for name, text in element.items():
                    element.set(name, _NUMBERED.sub(lambda mark: marks[int(mark[1])], text))

    markdown = Markdown(
        extensions=["footnotes", "tables", "sane_lists"],
        extension_configs={"footnotes": {"BACKLINK_TITLE": "", "SUPERSCRIPT_TEXT": "[{}]"}},
        output_format="html",
    )
    markdown.preprocessors.deregister("html_block")
    markdown.inlinePatterns.deregister("html")
    markdown.inlinePatterns.deregister("automail")
    # Last of all, when every escape is undone.
    markdown.treeprocessors.register(Confining(markdown), "confining", -10)
    return str(markdown.convert(source))


def _confine(element: Element, pictures: Mapping[str, str]) -> None:
    """Make an element fit the page. A link or a picture that may not be one becomes text."""
    match element.tag:
        case "h1" | "h2" | "h3" | "h4" | "h5":
            # The page's title and its sections have the first two levels.
            element.tag = f"h{max(int(element.tag[1]), 2) + 1}"
        case "a" if not _ADDRESS.fullmatch(element.attrib["href"]):
            element.tail = f"]({element.attrib['href']}){element.tail or ''}"
            element.tag, element.attrib, element.text = "span", {}, f"[{element.text or ''}"
        case "img" if element.attrib["src"] in pictures:
            element.set("src", pictures[element.attrib["src"]])
        case "img":
            element.text = f"![{element.get('alt')}]({element.get('src')})"
            element.tag, element.attrib = "span", {}
        case "p" if _is_picture_alone(element, pictures):
            element.tag = "figure"
            if caption := element[0].get("alt"):
                SubElement(element, "figcaption").text = caption
        case "table":
            table = Element("table", {"class": "listing"})
            table.extend(element)
            element.tag, element[:] = "div", [table]
            element.attrib = {"class": "scrolling", "tabindex": "0"}


def _is_picture_alone(paragraph: Element, pictures: Mapping[str, str]) -> bool:
    has_words = "".join(paragraph.itertext()).strip()
    return len(paragraph) == 1 and paragraph[0].get("src") in pictures and not has_words
