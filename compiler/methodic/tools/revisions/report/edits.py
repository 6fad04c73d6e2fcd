"""Words a comparison for a reader: the edits, what they break, and their effect."""

from collections import Counter
from collections.abc import Iterator

from methodic.diagnostics.wording import counted, listed
from methodic.tools.revisions.comparison import Comparison
from methodic.tools.revisions.edits.log import Edit, Effect
from methodic.tools.revisions.report.effects import effect_blocks
from methodic.tools.revisions.report.markup import Block, Heading, Item, Listing, Paragraph

_MOST_DETAILS = 12
_GROUPS: dict[Effect, tuple[str, str]] = {
    "equivalent": ("Equivalent", "equivalence"),
    "renaming": ("Names and units", "renaming"),
    "wording": ("Labels, examples and claims", "other edit"),
}


def summary(comparison: Comparison) -> str:
    counts = Counter(edit.effect for edit in comparison.others)
    words = [counted(len(comparison.changes), "change") if comparison.changes else "no changes"]
    words += [
        counted(counts[effect], noun) for effect, (_, noun) in _GROUPS.items() if counts[effect]
    ]
    return listed(words)


def whole_report(comparison: Comparison, title: str, is_whole: bool) -> list[Block]:
    opening: list[Block] = [Heading(1, title), Paragraph(f"{summary(comparison).capitalize()}.")]
    return [*opening, *blocks(comparison, has_places=True, is_whole=is_whole)]


def blocks(comparison: Comparison, *, has_places: bool, is_whole: bool) -> Iterator[Block]:
    """Everything under the title. Unless `is_whole`, results that say little are left out."""
    if comparison.changes:
        yield Heading(2, "Changes")
        numbered = enumerate(comparison.changes, 1)
        items = [_item(edit, has_places, n in comparison.unexercised) for n, edit in numbered]
        yield Listing(items, is_numbered=True)
    for effect, (title, _) in _GROUPS.items():
        if edits := [edit for edit in comparison.others if edit.effect == effect]:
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
        names = listed((key.removesuffix(" (old)") for key in edit.rows), most=4)
        notes.append(f"one edit, which reaches {names}")
    if has_places and edit.kind != "removed" and edit.span.source.path:
        notes.append(f"at {edit.span.source.path}:{edit.span.line}")
    if is_unexercised:
        notes.append("No example exercises this change.")
    return Item(f"{subject}, {edit.what}", edit.old, edit.new, edit.within, tuple(notes))
