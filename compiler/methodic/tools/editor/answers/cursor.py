"""What stands before the cursor and above it, read from text that need not parse."""

import re
from typing import NamedTuple

from methodic.diagnostics import Source
from methodic.syntax.characters import plain_line

_PARTIAL_WORD = re.compile(r"(?:[^\W\d_][\w.']*)?$")
_PARTIAL_UNIT = re.compile(r"[\w$€£¥₹₩%]*$")


class Cursor(NamedTuple):
    start: int
    """Where the word that is being typed starts."""
    word: str
    before: str
    """The line up to that word, without its margin, and with quoted texts blanked."""
    owners: tuple[str, ...]
    """The lines that this one is indented under, nearest first."""
    is_in_unit: bool
    is_in_prose: bool = False

    @property
    def owner(self) -> str:
        return self.owners[0] if self.owners else ""

    @property
    def is_continued(self) -> bool:
        """Whether the line goes on with a formula whose parenthesis is open."""
        return self.owner.count("(") > self.owner.count(")")


def cursor_at(source: Source, offset: int) -> Cursor | None:
    """None in a comment, in a quoted text, and in prose outside its braces."""
    *above, typed = source.text[:offset].split("\n")
    if typed.lstrip().startswith(">"):
        quoted = re.search(r"\{([\w.']*)$", typed)
        return quoted and Cursor(offset - len(quoted[1]), quoted[1], "", (), False, True)
    bare = plain_line(typed + "x")[1]
    if not bare.endswith("x") or bare.count('"') % 2:
        return None
    bare = bare[:-1]
    is_in_unit = bare.rfind("[") > bare.rfind("]")
    word = (_PARTIAL_UNIT if is_in_unit else _PARTIAL_WORD).findall(bare[-200:])[0]
    before = bare[: len(bare) - len(word)].lstrip()
    return Cursor(offset - len(word), word, before, _owners(above, _indent(typed)), is_in_unit)


def _owners(above: list[str], indent: int) -> tuple[str, ...]:
    owners = []
    for line in reversed(above):
        if indent == 0:
            break
        if _indent(line) < indent and (bare := plain_line(line)[1].strip()):
            owners.append(bare)
            indent = _indent(line)
    return tuple(owners)


def _indent(line: str) -> int:
    return len(line[: len(line) - len(line.lstrip())].expandtabs(4))
