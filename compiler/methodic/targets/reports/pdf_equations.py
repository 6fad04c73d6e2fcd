"""Writes MathML as Typst's mathematics, and a text as a Typst string."""

import re
from xml.etree.ElementTree import Element

_RELATIONS = "=<>≤≥≠"


def typst_math(element: Element, opening: Element | None = None) -> str:
    parts, text = [typst_math(own, opening) or '""' for own in element], element.text or ""
    tags = [own.tag for own in element]
    match element.tag:
        case "mo" if element is opening:
            return f'class("normal",{_symbol(text)})#h({room_beside(text)});'
        case "mo" if element.get("stretchy") == "false":
            return f'class("normal",{_symbol(text)})'
        case "mo":
            return _symbol(text) if len(text) == 1 else f"op({as_string(text)})"
        case "mi" if len(text.rstrip("'²³")) == 1:
            return "".join(map(_symbol, text.replace("'", "′")))
        case "mi" | "mn" | "mtext":
            return as_string(text)
        case "mfrac":
            return f"frac(display({parts[0]}),display({parts[1]}))"
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "msub" | "msup":
            return f"attach({parts[0]},{'br' if element.tag == 'msub' else 'tr'}:{parts[1]})"
        case "munder" | "munderover":
            above = f",t:{parts[2]}" if parts[2:] else ""
            return f"attach(limits({parts[0]}),b:{parts[1]}{above})"
        case "mtable":
            options = 'delim:#("{",none),align:#left,column-gap:#1em,row-gap:#0.45em'
            return f"mat({options},{';'.join(parts)})"
        case "mtr":
            return ",".join(f"display({own})" for own in parts)
        case "mrow" if tags == ["mo", "mtable"]:
            return parts[1]
        case "mrow" if tags == ["mo", "mrow", "mo"] and element[0].text in ("(", "|", "⌊", "⌈"):
            return f"lr({''.join(parts)})"
    return "".join(parts)


def room_beside(operator: str) -> str:
    return "0.28em" if operator in _RELATIONS else "0.22em"


def as_string(text: str) -> str:
    return '"' + re.sub(r'["\\\x00-\x1f]', lambda own: _symbol(own[0]), text) + '"'


def _symbol(letter: str) -> str:
    return f"\\u{{{ord(letter):x}}}"
