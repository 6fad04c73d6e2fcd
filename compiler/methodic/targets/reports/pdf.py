"""Sets a report with Typst, as a PDF/A with the spec attached.

Every text of the report enters the Typst source as an escaped string, and so is never code.
"""

import mimetypes
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.etree.ElementTree import Element

import typst

from methodic.document.report.elements import content_of, kinds_of, text_of
from methodic.targets.reports.paper import (
    HEADINGS,
    MARGIN,
    SIZES,
    Picture,
    Report,
    Unprintable,
    alignment_of,
    blocks_of,
    first_number,
    is_long,
    is_shown,
    spaced,
    type_size,
    web_address,
    widths_of,
)
from methodic.targets.reports.pdf_equations import as_string, room_beside, typst_math

DOTS_PER_INCH = 250
_STYLED = ("subtitle", "small", "lead", "caption", "caution", "notice", "alert", "passes", "fails")
_INLINE = {
    "b": "strong", "strong": "strong", "i": "emph", "em": "emph", "sub": "sub", "sup": "super",
    "small": "small",
}  # fmt: skip
_LONG_WORD = re.compile(r"([^\s\u2e80-\ud7ff]{22,})")


def pdf(report: Report) -> bytes:
    others = {name: own.content for name, own in report.pictures.items()}
    others |= {f"attached-{at}": own for at, own in enumerate(report.attachments.values())}
    with _folder(_Writer(report).source(), others) as main:
        # Searching the system's fonts is slow, and most reports need none of them.
        for is_bare in (True, False):
            try:
                return _one(typst.compile(main, pdf_standards="a-3b", ignore_system_fonts=is_bare))
            except typst.TypstError as error:
                cause = error.message
    if lacking := re.search(r'the text `?"(.*)"`? could not be displayed', cause):
        raise Unprintable(
            f"no font on this computer has “{lacking[1]}”. Install one that has, such as a Noto "
            "font, or write the report as a .docx file."
        )
    for name, picture in report.pictures.items():
        as_png(name, picture)
    raise Unprintable(f"the PDF cannot be set ({cause}). Write the report as a .docx file.")


def as_png(name: str, picture: Picture, room: float = 170) -> bytes:
    """As large as the PDF shows it in so many millimetres, at `DOTS_PER_INCH`."""
    page = "#set page(width: auto, height: auto, margin: 0pt)"
    source = f"{_style()}\n{page}\n#picture({as_string(name)}, {room:.1f}mm)"
    with _folder(source, {name: picture.content}) as main:
        try:
            return _one(typst.compile(main, format="png", ppi=DOTS_PER_INCH))
        except typst.TypstError:
            words = f"the picture {picture.path} cannot be read. Save it again as a PNG file."
            raise Unprintable(words) from None


def _style() -> str:
    return (files(__package__) / "report.typ").read_text("utf-8")


@contextmanager
def _folder(source: str, others: Mapping[str, bytes]) -> Iterator[Path]:
    """The path of the source, in a folder of its own. Typst reads nothing outside that."""
    with TemporaryDirectory(prefix="methodic-") as folder:
        for name, content in {**others, "main.typ": source.encode()}.items():
            Path(folder, name).write_bytes(content)
        yield Path(folder, "main.typ")


def _one(made: object) -> bytes:
    assert isinstance(made, bytes)
    return made


class _Writer:
    def __init__(self, report: Report) -> None:
        self.report, self.room = report, SIZES[report.paper][0] - 2 * MARGIN

    def source(self) -> str:
        report = self.report
        header, body = report.header_and_body()
        width, height = SIZES[report.paper]
        head = "".join(f"[{self.inline(own)}], " for own in header)
        author = as_string(report.author) if report.author else "()"
        lines = [
            _style(),
            f"#show: report.with(title: {as_string(report.title)}, author: {author}, "
            f'lang: "{report.language}", size: ({width}mm, {height}mm), margin: {MARGIN}mm, '
            f"head: ({head}))",
        ]
        for at, name in enumerate(report.attachments):
            relationship = "data" if name.endswith(".case.json") else "source"
            mime = mimetypes.types_map.get(name[name.rfind(".") :].lower(), "text/plain")
            lines.append(
                f'#pdf.attach({as_string(name)}, read("attached-{at}", encoding: none), '
                f'relationship: "{relationship}", mime-type: "{mime}", '
                f"description: {as_string(name)})"
            )
        return "\n".join([*lines, self.blocks(body)])

    def blocks(self, element: Element) -> str:
        return "\n\n".join(map(self.block, blocks_of(element)))

    def block(self, element: Element) -> str:
        match element.tag:
            case "h1":
                return f"#report-title[{self.inline(element)}]"
            case name if name in HEADINGS:
                return f"#heading(level: {int(name[1]) - 1})[{self.inline(element)}]"
            case "ul" | "ol":
                items = "".join(f"[{self.blocks(own)}], " for own in element)
                kind = "list(" if element.tag == "ul" else f"enum(start: {first_number(element)}, "
                return f"#{kind}tight: false, {items})"
            case "table":
                return self.table(element)
            case "figure":
                return (
                    f"#block(width: 100%, breakable: false, align(center)[{self.blocks(element)}])"
                )
            case "figcaption":
                return f"#emph[{self.inline(element)}]"
            case "blockquote":
                return f"#quoted[{self.blocks(element)}]"
            case "pre":
                return f"#raw(block: true, {as_string(text_of(element).rstrip())})"
            case "hr":
                return ""
        return _styled(element, self.inline(element))

    def table(self, table: Element) -> str:
        head, lines = table.findall("thead/tr"), table.findall("tbody/tr")
        widths = widths_of(table)
        columns = (
            f"({''.join(f'{own}%, ' for own in widths)})" if widths else len((head + lines)[0])
        )
        cells = [f"table.header({', '.join(self.cells(own, widths))})" for own in head]
        cells += (cell for own in lines for cell in self.cells(own, widths))
        kind, size = as_string(table.get("class", "")), type_size(table, self.room)
        return f"#sheet({kind}, {size}pt, columns: {columns},\n{', '.join(cells)})"

    def cells(self, line: Element, widths: list[int]) -> Iterator[str]:
        room = self.room
        for at, cell in enumerate(line):
            self.room = room * (widths[at] / 100 if widths else 1 / len(line)) - 3
            content = self.blocks(cell)
            options = f"align: {alignment_of(cell)} + horizon, colspan: {cell.get('colspan', 1)}"
            options += ", inset: (y: 10pt)" * (line.get("class") == "signed")
            options += ", breakable: true" * is_long(line)
            yield f"{'heading-cell' if cell.tag == 'th' else 'table.cell'}([{content}], {options})"
        self.room = room

    def inline(self, element: Element) -> str:
        return "".join(
            self.words(spaced(own)) if isinstance(own, str) else self.span(own)
            for own in content_of(element)
        )

    def words(self, text: str) -> str:
        pieces = enumerate(_LONG_WORD.split(text))
        return "".join(
            f"#letters({as_string(own)})"
            if at % 2 and len(own) * 1.9 > self.room
            else f"#{as_string(own)}"
            for at, own in pieces
            if own
        )

    def span(self, element: Element) -> str:
        match element.tag:
            case "math":
                return self.piece(element)
            case "br":
                return "#linebreak()"
            case "img":
                return f"#picture({as_string(element.attrib['src'])}, {self.room:.1f}mm)"
            case "code":
                return f"#raw({as_string(spaced(text_of(element)))})"
            case "a" if not is_shown(element):
                return ""
            case "a" if address := web_address(element):
                return f"#link({as_string(address)})[{self.inline(element)}]"
        text = _styled(element, self.inline(element))
        if "result" in kinds_of(element) and len(text_of(element)) < 40:
            return f"#box(result[{text}])"
        return f"#{_INLINE[element.tag]}[{text}]" if element.tag in _INLINE else text

    def piece(self, math: Element) -> str:
        """An operator that opens it keeps the room that it would have between two operands."""
        first = next(own for own in math.iter() if own.tag not in ("math", "mrow") or not len(own))
        text, gap = typst_math(math), ""
        if first.tag == "mo" and first.get("form") == "infix":
            gap = f"#h({room_beside(first.text or '')}, weak: true)"
            text = f"{typst_math(math, first)}"
        piece = f"piece(${text}$.body)"
        may_not_fit = 2 * (len(text_of(math)) + len(list(math.iter()))) > self.room
        return f"{gap}#fitted({self.room:.1f}mm, {piece})" if may_not_fit else f"{gap}#{piece}"


def _styled(element: Element, text: str) -> str:
    for kind in filter(_STYLED.__contains__, kinds_of(element)):
        text = f"#{kind}[{text}]"
    return text
