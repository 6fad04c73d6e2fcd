"""Decodes a file however an editor saved it, and says where its text may be misread."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import islice

from methodic import limits
from methodic.diagnostics import Diagnostic, Slip, Source, Span
from methodic.syntax.characters import plain_line

UNPRINTABLE = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufdd0-\ufdef"
    + "".join(chr(plane << 16 | last) for plane in range(17) for last in (0xFFFE, 0xFFFF))
    + "]"
)
"""Control characters, halves of surrogate pairs and noncharacters. XML and YAML forbid many."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("[\r\v\f\x85\u2028\u2029]")
# What UTF-8 makes of accents, Greek, other alphabets and signs. Windows-1252 can give other pairs
# that would pass for UTF-8, such as the `ß”` that ends a quotation.
_IN_UTF_8 = re.compile(
    rb"[\xc2-\xc5\xce\xcf][\x80-\xbf]|[\xe2\xef\xf0][\x80-\xbf]{2}"
    rb"|(?:[\xc6-\xdf][\x80-\xbf]|[\xe0-\xee][\x80-\xbf]{2}){2}"
)
_IN_ANOTHER_ALPHABET = re.compile(rb"[\xc0-\xff]{4}")
_MOST_WARNINGS = 20


def decode(path: str, content: bytes) -> Source:
    nowhere = Span(Source(path, ""), 0, 0)
    if len(content) > limits.FILE_BYTES:
        message = f"the file is larger than {limits.FILE_BYTES:,} bytes"
        hint = "Split it into parts."
        raise Slip("limit", message, nowhere, hint=hint)
    try:
        text = content.decode(encoding_of(content))
    except UnicodeDecodeError:
        if b"\0" not in content and not content.startswith(b"%PDF"):
            refuse_misread(path, content)
        text = "\0"
    if "\0" in text or content.startswith((b"%PDF", b"{\\rtf")):
        message = "the file is not plain text"
        hint = "Save it from a text editor, as UTF-8."
        raise Slip("not-text", message, nowhere, hint=hint)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n")
    return Source(path, _LINE_END.sub("\n", text))


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:200]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    if start[0::2].count(0) > len(start) / 4:
        return "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def refuse_misread(path: str, content: bytes) -> None:
    """Raise a `Slip` if no one encoding gives all of the file's characters as they were typed."""
    if encoding_of(content) != "cp1252":
        return

    def line(start: int) -> int:
        return len(content[: start + 1].splitlines())

    if word := _IN_ANOTHER_ALPHABET.search(content):
        message = f"line {line(word.start())} is in neither UTF-8 nor Windows-1252"
        hint = "Open the file in an editor that shows it rightly, and save it as UTF-8."
    elif modern := _IN_UTF_8.search(content):
        older = line(_first_fault(content))
        message = (
            f"the file mixes encodings: line {line(modern.start())} has a character in UTF-8, "
            f"and line {older} has one that is not"
        )
        hint = "Open it as UTF-8, retype each character that shows wrongly, and save it as UTF-8."
    else:
        return
    raise Slip("not-text", message, Span(Source(path, ""), 0, 0), hint=hint)


def text_warnings(
    sources: Iterable[Source], read: Callable[[str], bytes | None]
) -> Iterator[Diagnostic]:
    """Warn of text that will not be shown as its author saw it."""
    for source in sources:
        try:
            refuse_misread(source.path, read(source.path) or b"")
        except Slip as slip:
            yield replace(slip.diagnostic, severity="warning")
        yield from islice(_unprintable(source), _MOST_WARNINGS)


def _unprintable(source: Source) -> Iterator[Diagnostic]:
    if source.text.replace("\n", "").isprintable() or not UNPRINTABLE.search(source.text):
        return
    for start, line in zip(source.line_starts, source.text.split("\n"), strict=True):
        for found in UNPRINTABLE.finditer(plain_line(line)[0]):
            place = Span(source, start + found.start(), start + found.end())
            message = f"the character U+{ord(found[0]):04X} cannot be shown on a page or in a cell"
            hint = "Remove it. It may have come with text that was pasted."
            yield Diagnostic("foreign-character", message, place, hint=hint, severity="warning")


def _first_fault(content: bytes) -> int:
    try:
        content.decode("utf-8")
    except UnicodeDecodeError as error:
        return error.start
    return len(content)
