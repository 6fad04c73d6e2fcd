"""Applies edits to a file's bytes, and leaves every other byte as it was saved."""

import codecs
import re
from collections.abc import Iterable

from methodic.diagnostics import Fix, Slip
from methodic.diagnostics.failure import Failure
from methodic.syntax.encoding import encoding_of, refuse_misread
from methodic.tools.revisions import BadSpec

_LINE_END = re.compile(r"\r\r\n|\r\n|[\r\n\v\f\x85\u2028\u2029]")


def rewritten(path: str, content: bytes, fixes: Iterable[Fix]) -> bytes:
    try:
        refuse_misread(path, content)
    except Slip as slip:
        message = f"nothing was written, as the encoding of {path} is in doubt."
        raise BadSpec(message, [slip.diagnostic]) from None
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
    try:
        return "".join((*pieces, text[position:])).encode(encoding)
    except UnicodeEncodeError as error:
        raise Failure(
            f"nothing was written, as the encoding of {path} has no "
            f"`{error.object[error.start]}`. Save the file as UTF-8, or use other words."
        ) from None
