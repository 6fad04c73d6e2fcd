"""Decodes a file however an editor saved it."""

import codecs

from methodic import limits
from methodic.diagnostics import Slip, Source, Span

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_ENDS = str.maketrans(dict.fromkeys("\r\v\f\x85\u2028\u2029", "\n"))


def decode(path: str, content: bytes) -> Source:
    nowhere = Span(Source(path, ""), 0, 0)
    if len(content) > limits.FILE_BYTES:
        raise Slip(
            "limit",
            f"the file is larger than {limits.FILE_BYTES:,} bytes",
            nowhere,
            hint="Split it into parts.",
        )
    try:
        text = content.decode(encoding_of(content))
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text or content.startswith((b"%PDF", b"{\\rtf")):
        raise Slip(
            "not-text",
            "the file is not plain text",
            nowhere,
            hint="Save it from a text editor, as UTF-8.",
        )
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n")
    return Source(path, text.translate(_LINE_ENDS))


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
