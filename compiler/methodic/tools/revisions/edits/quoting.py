"""Quotes formulas as their author wrote them, and tells whether two were written alike."""

from collections.abc import Hashable
from dataclasses import replace
from fractions import Fraction

from methodic.formula import nodes as f
from methodic.formula.printing import Text
from methodic.formula.text import SpecText, with_unit
from methodic.model.rows import Row
from methodic.tools.revisions.matching.editions import EditionPair, written_key

_LONGEST = 240


def quoted(node: f.Formula) -> str:
    return _shortened(in_full(node))


def expanded(node: f.Formula) -> str:
    """The arithmetic, for when the spec's text is the same and its meaning is not."""
    return _shortened(SpecText(_name)(node))


def argument(node: f.Formula) -> str:
    """A block's argument. Its span is that of the parameter, so it cannot be quoted."""
    return _shortened(_AsWritten(_name)(node))


def definition(row: Row) -> str:
    """A row's formula or default. A bare number is given the row's unit."""
    node = row.unrounded
    if isinstance(node, f.Lines | f.System):
        return expanded(row.as_written or node)
    if isinstance(node, f.Number) and node.unit is None:
        return with_unit(node.text, row.unit)
    return "" if node is None else quoted(node)


def is_start(branch: f.Branch) -> bool:
    """Whether it is what `previous` gives for the first member."""
    match branch.condition:
        case f.Compare("=", f.Variable(), f.End()):
            return True
    return False


def branch_name(branch: f.Branch) -> str:
    if is_start(branch):
        return "starts at"
    return "otherwise" if branch.condition is None else _words(branch.condition)


def spelling(node: f.Formula | None, editions: EditionPair | None = None) -> Hashable:
    """A value that is equal for two formulas that were written alike, whatever their conversions.

    `editions` is given for an old formula, whose rows and options may have been renamed.
    """
    key, option = (editions.keys.__getitem__, editions.option) if editions else (str, str)

    def bare(part: f.Formula) -> f.Formula:
        if isinstance(part, f.Convert):
            return bare(part.left)
        if isinstance(part, f.Number):
            digits = part.text.rstrip("%").replace("_", "") or "0"
            return f.Option(f"{Fraction(digits)} {part.unit.text if part.unit else ''}")
        if isinstance(part, f.Ref):
            return replace(part, key=key(part.key))
        if isinstance(part, f.Lines):
            return f.Option("")
        if isinstance(part, f.Item) and part.column and editions:
            part = replace(part, column=editions.column(part.key, part.column).name)
        if isinstance(part, f.System):
            part = replace(part, variables=())
        if isinstance(part, f.Option):
            return f.Option(option(part.value))
        if isinstance(part, f.Is):
            part = replace(part, options=tuple(map(option, part.options)))
        if isinstance(part, f.Lookup):
            part = replace(part, table="")
        return f.with_children(part, bare)

    return node and bare(node)


def in_full(node: f.Formula) -> str:
    """The whole text. The span of a `by` or `cases` has only its first line."""
    if not isinstance(node, f.Choose) or all(node.span.holds(b.span) for b in node.branches):
        return _words(node)
    lines = (f"{branch_name(branch)}: {in_full(branch.value)}" for branch in node.branches)
    return f"{node.span.words} ({'; '.join(dict.fromkeys(lines))})"


class _AsWritten(SpecText):
    """Writes each number with its own digits and unit, and leaves conversions out."""

    def write(self, node: f.Formula) -> Text:
        if isinstance(node, f.Convert):
            return self.write(node.left)
        if isinstance(node, f.Number) and node.text:
            unit = node.unit.text if node.unit and not node.text.endswith("%") else ""
            return Text(f"{node.text} [{unit}]" if unit else node.text)
        return super().write(node)


def _name(ref: f.Ref) -> str:
    return written_key(ref.key)


def _words(node: f.Formula) -> str:
    return node.span.words.replace("( ", "(").replace(" )", ")") or expanded(node)


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 3]}..."
