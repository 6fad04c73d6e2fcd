"""Applies edits to a file's bytes, and leaves every other byte as it was saved."""

import codecs
import re
from collections.abc import Iterable

from methodic.diagnostics import Fix
from methodic.syntax.encoding import encoding_of

_LINE_END = re.compile(r"\r\r\n|\r\n|[\r\n\v\f\x85\u2028\u2029]")


def rewritten(content: bytes, fixes: Iterable[Fix]) -> bytes:
    """Raises `UnicodeEncodeError` if the file's encoding cannot hold the new text."""
    encoding = encoding_of(content)
    if encoding in ("utf-16", "utf-32"):
        # With its byte order named, the mark stays in the text and is written back.
        encoding += "-le" if content.startswith(codecs.BOM_UTF16_LE) else "-be"
    text = content.decode(encoding)
    starts = [len(text) - len(text.lstrip("\ufeff")), *(m.end() for m in _LINE_END.finditer(text))]
    pieces, position = [], 0
    for span, new in sorted(fixes, key=lambda fix: fix.span[1:]):
        ends = map(span.source.position, (span.start, span.end))
        start, end = (starts[line - 1] + column - 1 for line, column in ends)
        pieces += [text[position:start], new]
        position = end
    return "".join((*pieces, text[position:])).encode(encoding)
