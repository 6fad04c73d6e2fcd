"""Writes a report as a Word document, with Word's own styles, tables and equations."""

import io
from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import groupby
from typing import Any
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Mm, Pt, RGBColor

from methodic.document.report.elements import content_of, kinds_of, text_of
from methodic.targets.reports.paper import (
    HEADINGS,
    MARGIN,
    SIZES,
    Report,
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
from methodic.targets.reports.pdf import DOTS_PER_INCH, as_png
from methodic.targets.reports.word_equations import equation

_INK, _GREY, _DANGER = "1F3A5F", "555555", "B3141C"
_STYLES = {
    # Size, colour, bold, and points before and after.
    "Normal": (10, "000000", False, 0, 5),
    "Title": (19, _INK, True, 0, 4),
    "Subtitle": (10, _GREY, False, 0, 10),
    "Heading 1": (13, _INK, True, 14, 4),
    "Heading 2": (11, _INK, True, 10, 3),
    "Heading 3": (10, _INK, True, 8, 3),
    "Heading 4": (10, _INK, True, 8, 3),
    "Heading 5": (10, _INK, True, 8, 3),
    "Caption": (10, "000000", True, 8, 3),
    "Header": (8, _GREY, False, 0, 0),
    "Footer": (8, _GREY, False, 0, 0),
    "Cell": (10, "000000", False, 2, 2),
    "Listing": (9, "000000", False, 1, 1),
    "Dense": (7, "000000", False, 1, 1),
    "Small": (8, _GREY, False, 0, 2),
    "Caution": (9, "8A4B00", False, 0, 2),
    "Notice": (10, "000000", False, 8, 4),
    "Alert": (12, _DANGER, True, 10, 6),
}
_FILLS = {"Notice": "FFF4DC", "Alert": "FDEAEA"}
# A run's properties, in the order that the format asks for.
_MARKS = {
    "code": '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>',
    "b": "<w:b/>",
    "i": "<w:i/>",
    "fails": '<w:color w:val="FFFFFF"/>',
    "passes": '<w:color w:val="1A6B35"/>',
    "danger": f'<w:color w:val="{_DANGER}"/>',
    "small": '<w:sz w:val="16"/>',
    "link": '<w:u w:val="single"/>',
    "shaded": f'<w:shd w:val="clear" w:color="auto" w:fill="{_DANGER}"/>',
    "sub": '<w:vertAlign w:val="subscript"/>',
    "sup": '<w:vertAlign w:val="superscript"/>',
}
_ALIASES = {"strong": ["b"], "em": ["i"], "fails": ["fails", "shaded"], "code": ["code", "small"]}
_TWIPS = 1440 / 25.4
_IN_ONE_EQUATION = 45
"""Characters. LibreOffice cannot break an equation, so a long one is written as several."""
Marks = frozenset[str]


def word(report: Report) -> bytes:
    writer, file = _Writer(report), io.BytesIO()
    writer.fill()
    writer.document.save(file)
    return file.getvalue()


class _Writer:
    def __init__(self, report: Report) -> None:
        self.report, self.document = report, docx.Document()
        self.room = SIZES[report.paper][0] - 2 * MARGIN
        self.pictures = 0

    def fill(self) -> None:
        report, document = self.report, self.document
        header, body = report.header_and_body()
        self.set_styles()
        facts = document.core_properties
        facts.title, facts.author = report.title[:255], report.author[:255]
        facts.language, facts.comments, facts.last_modified_by = report.language, "", ""
        facts.created = facts.modified = datetime.now(UTC)
        section = document.sections[0]
        section.page_width, section.page_height = map(Mm, SIZES[report.paper])
        section.left_margin = section.right_margin = Mm(MARGIN)
        section.top_margin = section.bottom_margin = Mm(MARGIN + 4)
        pages = _run(" / ").join(
            f'<w:fldSimple w:instr="{own}">{_run("1")}</w:fldSimple>'
            for own in ("PAGE", "NUMPAGES")
        )
        verdict = self.inline(header[1], frozenset(["danger"]))
        for place, left, right in (
            (section.header, header[0], verdict),
            (section.footer, header[2], pages),
        ):
            tab = f'<w:tabs><w:tab w:val="right" w:pos="{round(self.room * _TWIPS)}"/></w:tabs>'
            runs = f"{self.inline(left)}<w:r><w:tab/></w:r>{right}"
            place._element[:] = _parsed(_paragraph("Small", runs, tab))
        # Moving a long table into the old tree would take far longer than parsing a new one.
        content = f"<w:body>{self.blocks(body, 'Normal')}{section._sectPr.xml}</w:body>"
        whole = f"<w:document {nsdecls('w', 'm', 'r')}>{content}</w:document>"
        document.part._element = parse_xml(whole)

    def set_styles(self) -> None:
        styles = self.document.styles
        for name, (size, colour, is_bold, before, after) in _STYLES.items():
            style = (
                styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
            )
            for old in (style.element.rPr, style.element.find(f".//{qn('w:pBdr')}")):
                if old is not None:
                    old.getparent().remove(old)
            font, layout = style.font, style.paragraph_format
            font.name, font.size, font.bold = "Cambria", Pt(size), is_bold
            font.color.rgb = RGBColor.from_string(colour)
            layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
            if name in _FILLS:
                fill = f'<w:shd w:val="clear" w:color="auto" w:fill="{_FILLS[name]}"/>'
                style.element.pPr.insert(0, _parsed(fill)[0])
        styles["Caption"].paragraph_format.keep_with_next = True
        for language in styles.element.iter(qn("w:lang")):
            language.set(qn("w:val"), self.report.language)

    def blocks(
        self, element: Element, style: str, layout: str = "", marks: Marks = frozenset()
    ) -> str:
        return "".join(self.block(own, style, layout, marks) for own in blocks_of(element))

    def block(self, element: Element, style: str, layout: str, marks: Marks) -> str:
        match element.tag:
            case name if name in HEADINGS:
                style = "Title" if name == "h1" else f"Heading{int(name[1]) - 1}"
            case "ul" | "ol":
                return "".join(self.items(element, 1))
            case "table":
                return self.table(element)
            case "figure":
                return self.blocks(element, style, '<w:jc w:val="center"/>')
            case "figcaption":
                marks |= {"i"}
            case "blockquote":
                return self.blocks(element, style, '<w:ind w:left="400"/>')
            case "pre":
                lines = (_run(own, frozenset(["code"])) for own in text_of(element).splitlines())
                return _paragraph(style, "<w:r><w:br/></w:r>".join(lines))
            case "hr":
                return ""
        style = next((own.title() for own in kinds_of(element) if own.title() in _STYLES), style)
        layout = layout or "<w:keepNext/>" * ("lead" in kinds_of(element))
        return _paragraph(style, self.inline(element, marks), layout)

    def items(self, listing: Element, depth: int) -> Iterator[str]:
        """Their numbers are text, since the prose cites its references by them."""
        for number, item in enumerate(listing, first_number(listing)):
            mark = _run("•" if listing.tag == "ul" else f"{number}.") + "<w:r><w:tab/></w:r>"
            for block in blocks_of(item):
                if block.tag in ("ul", "ol"):
                    yield from self.items(block, depth + 1)
                elif block.tag == "p":
                    indent = f'<w:ind w:left="{340 * depth}" w:hanging="{340 * bool(mark)}"/>'
                    yield _paragraph("Normal", mark + self.inline(block), indent)
                else:
                    yield self.block(block, "Normal", "", frozenset())
                mark = ""

    def table(self, table: Element) -> str:
        head, lines = table.findall("thead/tr"), table.findall("tbody/tr")
        widths = [round(own * self.room * _TWIPS) for own in _shares(table, head + lines)]
        is_boxed = "title-block" in kinds_of(table)
        sides = (
            ("top", "left", "bottom", "right", "insideH", "insideV")
            if is_boxed
            else ("bottom", "insideH")
        )
        colour = "777777" if is_boxed else "C8C8C8"
        borders = "".join(f'<w:{own} w:val="single" w:sz="4" w:color="{colour}"/>' for own in sides)
        margins = "".join(f'<w:{own} w:w="80" w:type="dxa"/>' for own in ("left", "right"))
        grid = "".join(f'<w:gridCol w:w="{own}"/>' for own in widths)
        size = type_size(table, self.room)
        style = "Cell" if size > 10 else "Listing" if size > 9 else "Dense"
        rows = "".join(self.line(own, widths, style, own in head) for own in head + lines)
        return (
            f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
            f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
            # With no paragraph between them, two tables would become one.
            f"<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>{_paragraph('Small', '', _THIN)}"
        )

    def line(self, line: Element, widths: list[int], style: str, is_heading: bool) -> str:
        is_signed = line.get("class") == "signed"
        options = "<w:cantSplit/>" * (not is_long(line))
        options += '<w:trHeight w:val="560"/>' * is_signed + "<w:tblHeader/>" * is_heading
        cells = []
        for at, cell in enumerate(line):
            span, is_name = int(cell.get("colspan", 1)), cell.tag == "th"
            own = f'<w:tcW w:w="{sum(widths[at : at + span])}" w:type="dxa"/>'
            own += f'<w:gridSpan w:val="{span}"/>' * (span > 1)
            own += '<w:shd w:val="clear" w:color="auto" w:fill="F0F0F0"/>' * is_name
            own += '<w:vAlign w:val="center"/>'
            layout = "<w:keepNext/>" * is_heading + f'<w:jc w:val="{alignment_of(cell)}"/>'
            content = self.blocks(cell, style, layout, frozenset(["b", "small"] * is_name))
            cells.append(f"<w:tc><w:tcPr>{own}</w:tcPr>{content or _paragraph('Cell', '')}</w:tc>")
        return f"<w:tr><w:trPr>{options}</w:trPr>{''.join(cells)}</w:tr>"

    def inline(self, element: Element, marks: Marks = frozenset()) -> str:
        runs = []
        for is_math, pieces in groupby(
            content_of(element), lambda own: getattr(own, "tag", "") == "math"
        ):
            if is_math:
                runs += _equations([own for own in pieces if isinstance(own, Element)])
            else:
                runs += (
                    _run(spaced(own), marks) if isinstance(own, str) else self.span(own, marks)
                    for own in pieces
                )
        return "".join(runs)

    def span(self, element: Element, marks: Marks) -> str:
        match element.tag:
            case "br":
                return "<w:r><w:br/></w:r>"
            case "img":
                return self.picture(element.attrib["src"])
            case "a" if not is_shown(element):
                return ""
            case "a" if address := web_address(element):
                link = self.document.part.relate_to(address, RELATIONSHIP_TYPE.HYPERLINK, True)
                runs = self.inline(element, marks | {"link"})
                return f'<w:hyperlink r:id="{link}">{runs}</w:hyperlink>'
        if "result" in kinds_of(element) and len(text_of(element)) < 40:
            marks |= {"unbroken"}
        names = (element.tag, *kinds_of(element))
        return self.inline(element, marks.union(*(_ALIASES.get(own, [own]) for own in names)))

    def picture(self, name: str) -> str:
        """As a PNG, since Word does not take every kind that a spec may show."""
        png, part = (
            io.BytesIO(as_png(name, self.report.pictures[name], self.room)),
            self.document.part,
        )
        _, image = part.get_or_add_image(png)
        inline = part.new_pic_inline(png, Inches(image.px_width / DOTS_PER_INCH))
        self.pictures += 1
        inline.docPr.set("id", str(self.pictures))
        return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"


_THIN = '<w:spacing w:after="0" w:line="100" w:lineRule="exact"/>'


def _shares(table: Element, lines: list[Element]) -> list[float]:
    """Of the width of the text, for each column."""
    if widths := widths_of(table):
        return [own / 100 for own in widths]
    needs = [
        4 + max(min(len(text_of(cell)), 14 if cell.tag == "th" else 40) for cell in column)
        for column in zip(*lines, strict=False)
    ]
    return [own / max(sum(needs), 92) for own in needs]


def _equations(pieces: list[Element]) -> list[str]:
    groups: list[list[Element]] = [[]]
    for piece in pieces:
        if groups[-1] and sum(len(text_of(own)) for own in (*groups[-1], piece)) > _IN_ONE_EQUATION:
            groups.append([])
        groups[-1].append(piece)
    return [_run("\u200b").join(map(equation, groups))]


def _paragraph(style: str, runs: str, layout: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{runs}</w:p>'


def _run(text: str, marks: Marks = frozenset()) -> str:
    text = text.replace(" ", "\u00a0") if "unbroken" in marks else text
    own = "".join(xml for name, xml in _MARKS.items() if name in marks)
    return f'<w:r><w:rPr>{own}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _parsed(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r')}>{xml}</w:body>"))
