"""Builds the report of a comparison: the edits, what they break, and their effect."""

from collections import Counter
from collections.abc import Iterator

from methodic.diagnostics.wording import counted, listed
from methodic.evaluate.calculator import Calculator
from methodic.lower.program import Program
from methodic.tools.revisions.comparison import Comparison, compare
from methodic.tools.revisions.edits.log import Category, Edit
from methodic.tools.revisions.matching.editions import written_key
from methodic.tools.revisions.opening import Edition
from methodic.tools.revisions.report import markup
from methodic.tools.revisions.report.effects import effect_blocks
from methodic.tools.revisions.report.markup import Block, Heading, Item, Listing, Paragraph

_MOST_DETAILS = 12
_HOW_SHARED = (
    " Both editions were run on the same inputs. The share of a change is what it adds to a result,"
    " averaged over the orders in which the changes can be made, so the shares add up to the whole"
    " difference."
)
_GROUPS: dict[Category, tuple[str, str]] = {
    "equivalent": ("Equivalent", "equivalence"),
    "renaming": ("Names and units", "renaming"),
    "wording": ("Labels, examples and claims", "other edit"),
}


def _summary(comparison: Comparison) -> str:
    counts = Counter(edit.category for edit in comparison.others)
    words = [counted(len(comparison.changes), "change") if comparison.changes else "no changes"]
    words += [
        counted(counts[category], noun)
        for category, (_, noun) in _GROUPS.items()
        if counts[category]
    ]
    return listed(words)


def what_changed(older: Program, newer: Program) -> str:
    """The site's page on what an edition changed, in Markdown."""
    comparison = compare(Edition(Calculator(older)), Edition(Calculator(newer)))
    words = f"{newer.name} revises {older.name} ({older.root.title}), with {_summary(comparison)}."
    words += _HOW_SHARED * bool(comparison.changes)
    opening: list[Block] = [Heading(1, f"What changed in {newer.root.title}"), Paragraph(words)]
    return markup.as_markdown([*opening, *_blocks(comparison, has_places=False, is_whole=False)])


def whole_report(comparison: Comparison, title: str, is_whole: bool) -> list[Block]:
    opening: list[Block] = [Heading(1, title), Paragraph(f"{_summary(comparison).capitalize()}.")]
    return [*opening, *_blocks(comparison, has_places=True, is_whole=is_whole)]


def _blocks(comparison: Comparison, *, has_places: bool, is_whole: bool) -> Iterator[Block]:
    """Everything under the title. Unchanged results are left out, unless `is_whole`."""
    if comparison.changes:
        yield Heading(2, "Changes")
        numbered = enumerate(comparison.changes, 1)
        items = [_item(edit, has_places, n in comparison.unexercised) for n, edit in numbered]
        yield Listing(items, is_numbered=True)
    for category, (title, _) in _GROUPS.items():
        if edits := [edit for edit in comparison.others if edit.category == category]:
            yield Heading(2, title)
            yield Listing([_item(edit, has_places=False, is_unexercised=False) for edit in edits])
    if comparison.breakages:
        yield Heading(2, "Breaks callers of the generated module")
        yield Listing([Item(breakage.message) for breakage in comparison.breakages])
    yield from effect_blocks(comparison, is_whole)


def _item(edit: Edit, has_places: bool, is_unexercised: bool) -> Item:
    notes = list(edit.details[:_MOST_DETAILS])
    if hidden := edit.details[_MOST_DETAILS:]:
        notes.append(f"and {len(hidden)} more")
    subject = edit.subject
    if edit.kind == "table":
        subject = f"table {subject}"
    elif len(edit.rows) > 1:
        subject += f" and {counted(len(edit.rows) - 1, 'more row')}"
        names = listed(map(written_key, edit.rows), most=4)
        notes.append(f"one edit, which reaches {names}")
    if has_places and edit.kind != "removed" and edit.span.source.path:
        notes.append(f"at {edit.span.source.path}:{edit.span.line}")
    if is_unexercised:
        notes.append("No example exercises this change.")
    return Item(f"{subject}, {edit.what}", edit.old, edit.new, edit.within, tuple(notes))
