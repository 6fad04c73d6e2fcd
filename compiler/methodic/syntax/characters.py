"""Reads the characters that a word processor or a PDF puts in place of plain ones."""

import re
import unicodedata

from methodic.diagnostics import Fix, Slip, Span

_SPACES = "\t\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u3000"
_PLAIN = str.maketrans(
    dict.fromkeys(_SPACES, " ")
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("×∗⋅", "*")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("’′", "'")
)
_PIECE = re.compile(
    r"""(?P<text>"(?:[^"\\]|\\.)*"|[“”„][^"”“]*["”“]|"[^"”]*”)|(?P<comment>\#.*)|[^"“”„#]+|."""
)
_INVISIBLE = re.compile(r"(?<![\w.])[\u200b\ufeff\u2060]|[\u200b\ufeff\u2060](?![\w.])")
_LOOK_ALIKES = dict(
    zip(
        "АВЕКМНОРСТХаеорсухіΑΒΕΖΗΙΚΜΝΟΡΤΥΧο",
        "ABEKMHOPCTXaeopcyxiABEZHIKMNOPTYXo",
        strict=True,
    )
)
_UNIT = re.compile(r"\[[^\]\n]*\]")
_FOREIGN = re.compile(r"[^ -~\n≤≥≠]")


def plain_line(line: str) -> tuple[str, str]:
    """A line as the grammar reads it, and the same with its quoted texts blanked.

    Each character keeps its place, so that spans point into the file as it was saved.
    """
    if line.isascii() and '"' not in line and "#" not in line and "\t" not in line:
        return line, line
    code, bare = [], []
    for piece in _PIECE.finditer(line):
        text = piece.group()
        if piece.lastgroup == "text":
            code.append(f'"{text[1:-1]}"')
            bare.append(f'"{" " * (len(text) - 2)}"')
            continue
        if piece.lastgroup == "comment":
            text = " " * len(text)
        elif text in "“”„":
            text = '"'
        code.append(_INVISIBLE.sub(" ", text.translate(_PLAIN)))
        bare.append(code[-1])
    return "".join(code), "".join(bare)


def plain_cell(cell: str) -> str:
    """A table's cell, with plain spaces and minus signs."""
    return cell if cell.isascii() else _INVISIBLE.sub("", cell.translate(_PLAIN))


def refuse_foreign(bare: str, span: Span) -> None:
    """Name the first character outside quotes that the language has no reading for."""
    units = [unit.span() for unit in _UNIT.finditer(bare)] if not bare.isascii() else []
    for match in _FOREIGN.finditer(bare):
        character = match.group()
        if character in "°µμ²³·" and any(start < match.start() < end for start, end in units):
            continue
        place = Span(span.source, span.start + match.start(), span.start + match.end())
        name = unicodedata.name(character, "a control character").lower()
        meant = _LOOK_ALIKES.get(character) or {"²": "^2", "³": "^3", "·": "*"}.get(character)
        meant = meant or unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
        shown = f"`{character}` " if character.isprintable() else ""
        raise Slip(
            "foreign-character",
            f"the character {shown}(U+{ord(character):04X}, {name}) cannot stand outside quotes",
            place,
            hint=f"Type a plain `{meant}` in its place." if meant else "Retype or remove it.",
            fixes=(Fix(place, meant),),
        )


def latin(text: str) -> str:
    """Text with Cyrillic and Greek look-alikes replaced by the letters that they resemble."""
    return "".join(_LOOK_ALIKES.get(character, character) for character in text)
