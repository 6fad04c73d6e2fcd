"""The checksum with which each generated file ends, so that a later edit shows.

It is kept in the file itself, so that no merge or checkout can separate the two. It covers the
file's path, so a copy under another name counts as the user's own. It ignores the kind of line end.
"""

import hashlib
import io
import re
import zipfile
from pathlib import PurePosixPath

_MARK = b"methodic checksum "
_CHECKSUM = re.compile(_MARK + b"([0-9a-f]{16})")
_COMMENTS = {
    ".py": b"\n# %s",
    ".css": b"/* %s */",
    ".md": b"<!-- %s -->",
    ".html": b"{# %s #}",
} | dict.fromkeys((".js", ".mjs", ".mts"), b"// %s")
# Whatever shows a picture ignores what follows its end.
_COMMENTS |= dict.fromkeys((".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp"), b"<!-- %s -->")
_PROPERTIES, _END_OF_PROPERTIES = "docProps/core.xml", b"</cp:coreProperties>"


def with_checksum(path: str, content: bytes) -> bytes:
    """`path` is counted from the output folder. An empty file stays empty."""
    if not content:
        return content
    blank = _with_line(path, content, _MARK + b"0" * 16)
    return _with_line(path, content, _MARK + checksum(path, blank))


def without_checksum(text: bytes) -> bytes:
    """A text as it was before `with_checksum`."""
    return text.replace(b"\r\n", b"\n").rpartition(_MARK)[0].rpartition(b"\n")[0]


def stored_checksum(content: bytes) -> bytes | None:
    found: list[bytes] = _CHECKSUM.findall(_unpacked(content))
    return found[-1] if found else None


def is_intact(path: str, content: bytes) -> bool:
    return stored_checksum(content) == checksum(path, content)


def checksum(path: str, content: bytes) -> bytes:
    text = _CHECKSUM.sub(_MARK, _unpacked(content)).replace(b"\r\n", b"\n").rstrip()
    return hashlib.sha256(ascii(path.lower()).encode() + text).hexdigest()[:16].encode()


def _with_line(path: str, content: bytes, line: bytes) -> bytes:
    match PurePosixPath(path).suffix:
        case ".xlsx":
            return _with_property(content, b"<dc:description>%s</dc:description>" % line)
        case ".json":
            return b'%s,\n "seal": "%s"\n}\n' % (content.rstrip().removesuffix(b"}").rstrip(), line)
        case ".html" if content.startswith(b"<!doctype"):
            # A whole page is served as it is. Any other is a template of the theme's.
            return b"%s\n<!-- %s -->\n" % (content, line)
        case suffix:
            return b"%s\n%s\n" % (content, _COMMENTS[suffix] % line)


def _with_property(workbook: bytes, element: bytes) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(packed, "w") as target:
        for entry in source.infolist():
            data = source.read(entry)
            if entry.filename == _PROPERTIES:
                data = data.replace(_END_OF_PROPERTIES, element + _END_OF_PROPERTIES)
            target.writestr(entry, data)
    return packed.getvalue()


def _unpacked(content: bytes) -> bytes:
    """What a workbook's archive holds; any other file as it is."""
    if not content.startswith(b"PK"):
        return content
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return b"".join(map(archive.read, archive.namelist()))
    except Exception:
        # A damaged archive can fail in a dozen ways, and each means that it has been changed.
        return content
