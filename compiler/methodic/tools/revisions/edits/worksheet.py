"""Finds the edits that belong to no one row: the dollar year, the examples and the claims."""

import math
from collections.abc import Container

from methodic.diagnostics.wording import counted, listed
from methodic.model.examples import Entry, Example
from methodic.tools.revisions.edits.log import Edit, EditLog
from methodic.tools.revisions.matching.editions import EditionPair


def find_dollar_years(editions: EditionPair, log: EditLog) -> None:
    old, new = editions.old, editions.new
    before = {part.name: part for part in old.parts} | {new.root.name: old.root}
    for part in (part for part in new.parts if part.name in before):
        years = before[part.name].dollars, part.dollars
        if editions.keys.get(years[0], years[0]) != years[1] and years[0] != years[1]:
            texts = "dollar year", years[0] or "none", years[1] or "none"
            note = "amounts are compared as they stand, with no index between the years"
            log.add(years, Edit("change", "dollar year", part.name, *texts, (), (note,), part.span))


def find_examples(editions: EditionPair, log: EditLog, unreadable: Container[str]) -> None:
    """An example that cannot be read was neither added nor removed."""
    before, after = ({e.name: e for e in p.examples} for p in (editions.old, editions.new))
    for name, example in (before | after).items():
        if name in before and name in after:
            what = _rewritten(before[name], example, editions)
        else:
            what = "example added" if name in after else "example removed"
        if what and name not in unreadable:
            log.add(name, Edit("wording", "example", name, what, span=example.span))


def find_claims(editions: EditionPair, log: EditLog) -> None:
    before, after = ({c.text: c for c in p.claims} for p in (editions.old, editions.new))
    for text, claim in (before | after).items():
        if text not in before or text not in after:
            what, texts = ("added", ("", text)) if text in after else ("removed", (text, ""))
            edit = Edit("wording", "claim", claim.part, f"claim {what}", *texts, span=claim.span)
            log.add(text, edit)


def _rewritten(old: Example, new: Example, editions: EditionPair) -> str:
    before = {editions.keys[entry.key]: entry for entry in old.entries}
    after = {entry.key: entry for entry in new.entries}
    pairs = ((before[key], entry) for key, entry in after.items() if key in before)
    rows = [editions.new.row[now.key] for was, now in pairs if not _is_same(was, now, editions)]
    names = listed((row.designation or row.key for row in rows), most=8)
    words = [f"other values for {names}"] * bool(rows)
    dropped = len(before.keys() - after.keys())
    return "; ".join(words + [f"{counted(dropped, 'value')} dropped"] * bool(dropped))


def _is_same(old: Entry, new: Entry, editions: EditionPair) -> bool:
    value = editions.to_new(old.key, old.value)
    if isinstance(value, float) and isinstance(new.value, float):
        return math.isclose(value, new.value, rel_tol=1e-12)
    return value == new.value
