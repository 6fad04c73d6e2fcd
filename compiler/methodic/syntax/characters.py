"""Reads the characters that a word processor or a PDF puts in place of plain ones."""

import re
import unicodedata
from functools import lru_cache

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
_RAISED = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_UNIT = re.compile(r"\[[^\]\n]*\]")
_FOREIGN = re.compile(r"[^ -~\n≤≥≠]")


@lru_cache(maxsize=8192)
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
        is_plain = text.isascii() and "\t" not in text
        code.append(text if is_plain else _INVISIBLE.sub(" ", text.translate(_PLAIN)))
        bare.append(code[-1])
    return "".join(code), "".join(bare)


def plain_cell(cell: str) -> str:
    """A table's cell, with plain spaces and minus signs."""
    return cell if cell.isascii() else _INVISIBLE.sub("", cell.translate(_PLAIN))


def refuse_foreign(bare: str, span: Span) -> None:
    """Name the first character outside quotes that the language has no reading for."""
    if bare.isascii() and bare.isprintable():
        return
    if (at := first_foreign(bare)) is not None:
        character = bare[at]
        place = Span(span.source, span.start + at, span.start + at + 1)
        name = unicodedata.name(character, "a control character").lower()
        shown = (
            f"`{character}` "
            if character.isprintable() and not unicodedata.combining(character)
            else ""
        )
        fixes = tuple(
            Fix(Span(span.source, span.start + start, span.start + end), text)
            for start, end, text in _replacements(bare, at)
        )
        texts = [f"`{fix.text.strip()}`" for fix in fixes if fix.text]
        hint = f"Write {' or '.join(texts)} for `{fixes[0].span.words}`." if texts else ""
        problem = (
            "looks like another letter" if _is_letter(character) else "cannot stand outside quotes"
        )
        raise Slip(
            "foreign-character",
            f"the character {shown}(U+{ord(character):04X}, {name}) {problem}",
            place,
            hint=hint or ("Remove it." if fixes else "Write it out in plain letters and signs."),
            fixes=fixes,
        )


def first_foreign(bare: str) -> int | None:
    """The place of the first character that is no sign of the language and no letter of a name."""
    units = [unit.span() for unit in _UNIT.finditer(bare)]
    for match in _FOREIGN.finditer(bare):
        character, at = match.group(), match.start()
        if any(start < at < end for start, end in units):
            is_known = character in "°ºµμ²³·‰℃℉Ω\N{OHM SIGN}€£¥₹₩" or _is_in_name(bare, at)
        else:
            is_known = (
                character in "€£¥₹₩" or bool(_RAISED.match(bare, at)) or _is_in_name(bare, at)
            )
        if not is_known:
            return at
    return None


def _is_letter(character: str) -> bool:
    """Python would take `µ` for `μ` in a name, so only the plain form of a letter is one."""
    is_plain = unicodedata.normalize("NFKC", character) == character
    return is_plain and character.isalpha() and character.isidentifier()


def _is_in_name(bare: str, at: int) -> bool:
    """A letter that looks like a Latin one may stand only in a word that is plainly not Latin."""
    if not _is_letter(bare[at]):
        return False
    if bare[at] not in _LOOK_ALIKES:
        return True
    word = next(own[0] for own in re.finditer(r"[^\W\d_]+", bare) if own.end() > at)
    is_told_apart = any(not own.isascii() and own not in _LOOK_ALIKES for own in word)
    return is_told_apart and len(word) > 2 and not re.search("[A-Za-z]", word)


def _replacements(bare: str, at: int) -> list[tuple[int, int, str]]:
    """What may be typed for the character at a place, with the stretch that it replaces."""
    character, before = bare[at], bare[:at]
    plain = unicodedata.normalize("NFKD", character)
    if lowered := re.match("[₀-₉]+", bare[at:]):
        return [(at, at + lowered.end(), "_" + unicodedata.normalize("NFKC", lowered[0]))]
    if len(joined := unicodedata.normalize("NFC", before[-1:] + character)) == 1 and before:
        return [(at - 1, at + 1, joined)]
    if fraction := re.fullmatch(r"(\d+)⁄(\d+)", plain):
        whole = re.search(r"(?<![\w.])(\d+) ?$", before)
        start, first = (whole.start(), f"{whole[1]} + ") if whole else (at, "")
        return [(start, at + 1, f"({first}{fraction[1]} / {fraction[2]})")]
    if character == "·":
        is_in_number = before[-1:].isdigit() and bare[at + 1 : at + 2].isdigit()
        return [(at, at + 1, sign) for sign in ("*", ".")[: 1 + is_in_number]]
    if degrees := before.rstrip()[-1:].isdigit() and re.match(r"° ?([CF]\b)?", bare[at:]):
        return [(at, at + len(degrees[0].rstrip()), f" [deg{degrees[1] or ''}]")]
    if unicodedata.category(character) in ("Cc", "Cf"):
        return [(at, at + 1, "")]
    letters = unicodedata.normalize("NFKC", character)
    is_same = all(map(_is_letter, letters)) or unicodedata.decomposition(character).startswith(
        "<wide>"
    )
    meant = (_LOOK_ALIKES | {"∆": "Δ"}).get(character, letters * is_same)
    return [(at, at + 1, meant)] if meant else []


def latin(text: str) -> str:
    """Text with Cyrillic and Greek look-alikes replaced by the letters that they resemble."""
    return "".join(_LOOK_ALIKES.get(character, character) for character in text)
