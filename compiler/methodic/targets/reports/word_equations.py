"""Turns a report's MathML into Word's own equations, which a reader can edit there."""

import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape, quoteattr

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_NOTHING = "\u200b"
_OPENERS = ("(", "|", "⌊", "⌈")
_TAKE_TWO = set("=<>≤≥≠+−⋅/×∈")


def equation(pieces: Sequence[Element]) -> str:
    """One equation from `math` elements that follow each other."""
    parts = [own for piece in pieces for own in _opened(piece)]
    # LibreOffice marks an operator with nothing on one side of it as an error.
    before, after = (
        _words(_NOTHING) * any(own.tag == "mo" and own.text in _TAKE_TWO for own in end)
        for end in (parts[:1], parts[-1:])
    )
    return f"<m:oMath>{before}{_row(parts)}{after}</m:oMath>"


def _opened(element: Element) -> list[Element]:
    """What it holds, without the rows that only group."""
    if element.tag not in ("math", "mrow", "mtd") or _fences(element):
        return [element]
    return [own for child in element for own in _opened(child)]


def _fences(element: Element) -> tuple[str, str] | None:
    tags = [own.tag for own in element]
    if tags == ["mo", "mtable"]:
        return "{", ""
    is_fenced = tags == ["mo", "mrow", "mo"] and element[0].text in _OPENERS
    if is_fenced and element[0].get("stretchy") != "false":
        return element[0].text or "", element[2].text or ""
    return None


def _row(parts: Sequence[Element]) -> str:
    texts, rest = [], list(reversed(parts))
    while rest:
        part = rest.pop()
        if part.tag in ("munder", "munderover") and part[0].text in ("∑", "∏") and rest:
            term = [rest.pop()]
            while rest and rest[-1].text not in ("+", "−", "=") and rest[-1].tag != "mtext":
                term.append(rest.pop())
            texts.append(_large(part, _row(term)))
        else:
            texts.append(_part(part))
    return "".join(texts)


def _slot(name: str, *elements: Element) -> str:
    return f"<m:{name}>{_row([own for each in elements for own in _opened(each)])}</m:{name}>"


def _large(limits: Element, term: str) -> str:
    hidden = '<m:supHide m:val="1"/>' * (len(limits) == 2)
    kind = f'<m:chr m:val="{limits[0].text}"/><m:limLoc m:val="undOvr"/>{hidden}'
    ends = _slot("sub", limits[1]) + _slot("sup", *limits[2:])
    return f"<m:nary><m:naryPr>{kind}</m:naryPr>{ends}<m:e>{term}</m:e></m:nary>"


def _part(element: Element) -> str:
    text = element.text or ""
    if fences := _fences(element):
        marks = f"<m:begChr m:val={quoteattr(fences[0])}/><m:endChr m:val={quoteattr(fences[1])}/>"
        return f"<m:d><m:dPr>{marks}</m:dPr>{_slot('e', element[1])}</m:d>"
    match element.tag:
        case "mo" if text in _TAKE_TWO:
            return _run(text)
        case "mi" if len(text) == 1 and (text.isalpha() or text == _NOTHING):
            return _run(text)
        case "mn" if re.fullmatch(r"[0-9]+([.,][0-9]+)?", text):
            return _run(text)
        case "mfrac":
            # LibreOffice would not centre a side that opens with normal text.
            (lead := Element("mi")).text = _NOTHING
            return f"<m:f>{_slot('num', lead, element[0])}{_slot('den', lead, element[1])}</m:f>"
        case "msqrt":
            kind = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{kind}{_slot('e', *element)}</m:rad>"
        case "msub":
            return f"<m:sSub>{_slot('e', element[0])}{_slot('sub', element[1])}</m:sSub>"
        case "msup":
            return f"<m:sSup>{_slot('e', element[0])}{_slot('sup', element[1])}</m:sSup>"
        case "munder" | "munderover":
            low = f"<m:limLow>{_slot('e', element[0])}{_slot('lim', element[1])}</m:limLow>"
            above = element[2:] and _slot("lim", element[2])
            return f"<m:limUpp><m:e>{low}</m:e>{above}</m:limUpp>" if above else low
        case "mtable":
            count = len(element[0])
            column = (
                f'<m:mc><m:mcPr><m:count m:val="{count}"/><m:mcJc m:val="left"/></m:mcPr></m:mc>'
            )
            lines = (f"<m:mr>{''.join(_slot('e', cell) for cell in own)}</m:mr>" for own in element)
            return f"<m:m><m:mPr><m:mcs>{column}</m:mcs></m:mPr>{''.join(lines)}</m:m>"
    return _words(text + " " * (element.tag == "mo" and text in (",", ";")))


def _run(text: str) -> str:
    return f"<m:r>{_FONT}<m:t>{escape(text)}</m:t></m:r>"


def _words(text: str) -> str:
    """As normal text, in which no character has a meaning to the equation."""
    kind = "<m:rPr><m:nor/></m:rPr>"
    # LibreOffice takes a straight quotation mark for the end of the text.
    text = text.replace('"', "″")
    return f'<m:r>{kind}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
