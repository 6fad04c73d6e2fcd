"""What a draft changes: its effect, the examples that it breaks, and the patch that makes it."""

import difflib
import hashlib
import zlib
from base64 import b85encode
from collections.abc import Iterator

from methodic.driver import Compilation
from methodic.project.editing.drafts import Draft, packed, portable
from methodic.project.editing.records import Record, place
from methodic.tools.revisions.accepting.proposals import proposals
from methodic.tools.revisions.comparison import compare
from methodic.tools.revisions.opening import Edition
from methodic.tools.revisions.report.edits import whole_report
from methodic.tools.revisions.report.effects import headline_effects
from methodic.tools.revisions.report.markup import Listing, as_markdown

_BYTES_A_LINE = 52
_LENGTHS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"


def effect(old: Edition, new: Edition) -> Record:
    """The report of `methodic diff`, as its blocks and as Markdown, and what it does in brief."""
    comparison = compare(old, new)
    blocks = whole_report(comparison, f"Revision of {comparison.new.root.title}", is_whole=False)
    return {
        "headlines": [each._asdict() for each in headline_effects(comparison)],
        "blocks": [
            {"kind": type(block).__name__.lower(), **block._asdict()}
            | ({"items": [i._asdict() for i in block.items]} if isinstance(block, Listing) else {})
            for block in blocks[1:]
        ],
        "markdown": as_markdown(blocks),
    }


def failing(compilation: Compilation) -> list[Record]:
    """The expected values that no longer agree."""
    rows = compilation.program.row if compilation.program else {}
    return [
        place(own.entry.span)
        | {"example": own.example.name, "row": own.entry.key}
        | {"title": rows[own.entry.key].title + own.place, "label": rows[own.entry.key].label}
        | {"unit": own.entry.unit or rows[own.entry.key].unit.text}
        | {"old": own.entry.written, "new": own.new}
        for outcome in compilation.outcomes
        if compilation.program
        for own in proposals(outcome, compilation.program)
    ]


def patch(old: Draft, new: Draft) -> str:
    """For `git apply`, in the project's top folder."""
    paths = sorted({*old.contents, *new.contents})
    changes = ((portable(path), old.read(path), new.read(path)) for path in paths)
    return "".join(line for change in changes if change[1] != change[2] for line in _lines(*change))


def _lines(path: str, old: bytes | None, new: bytes | None) -> Iterator[str]:
    yield f"diff --git a/{path} b/{path}\n"
    if old is None or new is None:
        yield f"{'new' if old is None else 'deleted'} file mode 100644\n"
    if any(own and not isinstance(packed("", own), str) for own in (old, new)):
        yield f"index {_object_name(old)}..{_object_name(new)}\n"
        yield from _binary(new or b"")
        return
    # A tab ends a name that has spaces.
    first = "/dev/null" if old is None else f"a/{path}\t"
    second = "/dev/null" if new is None else f"b/{path}\t"
    texts = [[line.decode() for line in (own or b"").splitlines(True)] for own in (old, new)]
    for line in difflib.unified_diff(texts[0], texts[1], first, second):
        yield line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n"


def _object_name(content: bytes | None) -> str:
    if content is None:
        return "0" * 40
    return hashlib.sha1(b"blob %d\0%s" % (len(content), content)).hexdigest()


def _binary(content: bytes) -> Iterator[str]:
    yield f"GIT binary patch\nliteral {len(content)}\n"
    squeezed = zlib.compress(content)
    for start in range(0, len(squeezed), _BYTES_A_LINE):
        piece = squeezed[start : start + _BYTES_A_LINE]
        yield f"{_LENGTHS[len(piece) - 1]}{b85encode(piece, pad=True).decode()}\n"
    yield "\n"
