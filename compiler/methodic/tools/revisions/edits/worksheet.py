"""Finds the edits that belong to no one row: dollar years, examples, claims and prose."""

import math
from collections.abc import Container
from difflib import SequenceMatcher
from itertools import takewhile
from textwrap import shorten
from typing import Any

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


def find_prose(editions: EditionPair, log: EditLog) -> None:
    old, new = editions.old, editions.new
    before, after = (
        [(words, own) for own in program.prose for words in own.text.split("\n\n")]
        for program in (old, new)
    )
    texts = [[" ".join(words.split()) for words, _ in side] for side in (before, after)]
    for step, start, end, first, last in SequenceMatcher(None, texts[0], texts[1]).get_opcodes():
        if step != "equal":
            own = (after[first] if last > first else before[start])[1]
            what = {"insert": "prose added", "delete": "prose removed"}.get(step, "prose")
            was, now = _excerpts(" ".join(texts[0][start:end]), " ".join(texts[1][first:last]))
            log.add(
                (start, first), Edit("wording", "prose", own.part, what, was, now, span=own.span)
            )
    figures = dict(figure for own in old.prose for figure in own.figures)
    for own in new.prose:
        for path in (path for path, data in own.figures if figures.get(path, data) != data):
            log.add(path, Edit("wording", "prose", own.part, f"picture {path}", span=own.span))
    was, now = (program.root.language or "en" for program in (old, new))
    if was != now:
        log.add("", Edit("wording", "prose", new.name, "language", was, now, span=new.root.span))


def _excerpts(old: str, new: str) -> list[str]:
    """Each text from a few words before the first that differs."""
    pairs = zip(old.split(), new.split(), strict=False)
    same = sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], pairs))
    start = max(same - 6, 0)
    rests = (" ".join(text.split()[start:]) for text in (old, new))
    return ["... " * bool(start) + shorten(rest, 160, placeholder=" ...") for rest in rests]


def _rewritten(old: Example, new: Example, editions: EditionPair) -> str:
    before = {(editions.keys[entry.key], entry.place): entry for entry in old.entries}
    after = {(entry.key, entry.place): entry for entry in new.entries}
    pairs = ((before[key], entry) for key, entry in after.items() if key in before)
    rows = [editions.new.row[now.key] for was, now in pairs if not _is_same(was, now, editions)]
    names = listed(dict.fromkeys(row.designation or row.key for row in rows), most=8)
    words = [f"other values for {names}"] * bool(rows)
    dropped = len(before.keys() - after.keys())
    return "; ".join(words + [f"{counted(dropped, 'value')} dropped"] * bool(dropped))


def _is_same(old: Entry, new: Entry, editions: EditionPair) -> bool:
    return _is_close(editions.to_new(old.key, old.value), new.value)


def _is_close(old: Any, new: Any) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_is_close, old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return all(_is_close(old[name], new[name]) for name in old.keys() & new.keys())
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-12)
    return bool(old == new)
