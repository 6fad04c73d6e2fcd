"""Turns accepted values into edits of the lines that hold them, in a spec or in a CSV file."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from methodic.diagnostics import Fix, Source, Span
from methodic.diagnostics.failure import Failure
from methodic.resolve.expected_values import csv_cells
from methodic.syntax.characters import plain_line
from methodic.tools.revisions.accepting.proposals import Proposal

_ERRATUM = re.compile(
    r'\s*(?:misprinted|misread|unexplained)\b.*?"(?P<why> *)"(?=\s*(?:within\b.*)?$)'
)
_DIGITS = re.compile(r"[-+−–]?\s*(?P<dollar>\$?)\s*[\d.][\d,._]*(?:[eE][-+−]?\d+)?")


@dataclass(frozen=True)
class Keeping:
    """How the value that is replaced stays on record."""

    kind: Literal["misprinted", "unexplained"]
    reason: str

    @staticmethod
    def of(kind: Literal["misprinted", "unexplained"], text: str | None) -> "Keeping | None":
        reason = " ".join(str(text).split())
        if not reason or not reason.isprintable():
            raise Failure(f"--{kind} needs a reason in words.", 2)
        return None if text is None else Keeping(kind, reason)


def fixes_for(accepted: Sequence[Proposal], keeping: Keeping | None) -> dict[str, Iterator[Fix]]:
    """The edits to each file. An erratum keeps its printed value, with or without `keeping`.

    An assumed value was never printed, so it is not kept, and what replaces it is assumed too.
    """
    by_file: dict[str, dict[int, Proposal]] = {}
    for proposal in accepted:
        span = proposal.entry.span
        by_file.setdefault(span.source.path, {})[span.start] = proposal
    return {path: _in_file([*own.values()], keeping) for path, own in by_file.items()}


def _in_file(accepted: list[Proposal], keeping: Keeping | None) -> Iterator[Fix]:
    first = accepted[0].entry
    # In a CSV file a value's span is its whole line, as that of a cell is too.
    if first.span == first.line and not accepted[0].is_cell:
        return _in_table(first.span.source, accepted, keeping)
    fixes = (fix for each in accepted for fix in _in_line(first.span.source, each, keeping))
    return iter(dict.fromkeys(fixes))


def _number(old: str, proposal: Proposal) -> str:
    """The new digits, with the `$`, `%` or unit of the old."""
    new = proposal.new or ""
    if proposal.is_bare:
        return new
    digits = _DIGITS.search(old)
    assert digits is not None
    signed = "-" * new.startswith("-") + digits["dollar"] + new.removeprefix("-")
    return signed + old[digits.end() :]


def _addition(proposal: Proposal, keeping: Keeping) -> str:
    return f" Was {proposal.entry.written}: {keeping.reason}"


def _in_line(source: Source, proposal: Proposal, keeping: Keeping | None) -> Iterator[Fix]:
    entry = proposal.entry
    span = entry.span
    if source.text[span.start - 1] == "$":
        span = span._replace(start=span.start - 1)
    if isinstance(entry.value, float) or proposal.is_bare:
        new = _number(span.text, proposal)
    else:
        new = proposal.new or ""
        is_bare = new.isascii() and new.isidentifier() and span.text[0].isalpha()
        new = new if is_bare else f'"{_escaped(new)}"'
    if proposal.is_cell:
        yield _in_cell(span, new if isinstance(entry.value, float) else proposal.new or "")
        return
    if entry.length is not None:
        yield Fix(span, new)
        if entry in proposal.example.printed:
            yield Fix(_after_values(entry.line), " assumed")
        return
    if entry.erratum is None:
        kept = " assumed"
        if keeping:
            kept = f' {keeping.kind} {span.text} "{_escaped(keeping.reason)}"'
        yield Fix(span, new if entry.is_assumed else new + kept)
        return
    yield Fix(span, new)
    erratum = _ERRATUM.match(plain_line(source.text[span.end :].partition("\n")[0])[1])
    assert erratum is not None
    if proposal.is_as_printed:
        yield Fix(Span(source, span.end, span.end + erratum.end()), "")
    elif keeping:
        end = span.end + erratum.end("why")
        yield Fix(Span(source, end, end), _escaped(_addition(proposal, keeping)))


def _in_cell(span: Span, new: str) -> Fix:
    """The bar after the cell stays in its place, where the spaces allow."""
    rest = span.source.text[span.end :]
    spare = max(len(rest) - len(rest.lstrip(" ")) - 1, 0)
    return Fix(span._replace(end=span.end + spare), new.ljust(len(span.text) + spare))


def _after_values(line: Span) -> Span:
    bare = plain_line(line.text)[1]
    tolerance = re.search(r"\s+within\b", bare)
    end = line.start + tolerance.start() if tolerance else line.end
    return Span(line.source, end, end)


def _escaped(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"')


def _in_table(source: Source, accepted: list[Proposal], keeping: Keeping | None) -> Iterator[Fix]:
    lines = csv_cells(source)
    heading = lines[0][0].span
    declared = re.search("^sep=(.)$", source.text[: heading.start], re.MULTILINE)
    mark = declared[1] if declared else max(",;\t", key=heading.text.count)
    columns = [cell.text.lower() for cell in lines[0]]
    by_line = {proposal.entry.line.start: proposal for proposal in accepted}
    is_recorded = any(not (p.entry.erratum or p.entry.is_assumed) for p in accepted)
    wanted = (keeping.kind, "why") if keeping else ("assumed",)
    added = [name for name in wanted if is_recorded and name not in columns]
    for line in lines:
        span = line[0].span
        old = dict(zip(columns, (cell.text for cell in line), strict=False))
        cells = dict(zip(added, added, strict=True)) if span == heading else {}
        if span.start in by_line:
            cells = _new_cells(old, by_line[span.start], keeping)
        if cells or added:
            places = {at: cells[name] for at, name in enumerate(columns + added) if name in cells}
            width = len(columns + added) if added else max(places) + 1
            yield from _set_cells(span, mark, places, width)


def _new_cells(old: dict[str, str], proposal: Proposal, keeping: Keeping | None) -> dict[str, str]:
    entry = proposal.entry
    is_number = isinstance(entry.value, float)
    cells = {"value": _number(old["value"], proposal) if is_number else proposal.new or ""}
    if entry.erratum and proposal.is_as_printed:
        return cells | {entry.erratum.kind: "", "why": ""}
    if keeping and entry.erratum:
        return cells | {"why": old["why"] + _addition(proposal, keeping)}
    if keeping and not entry.is_assumed:
        why = f"{old.get('why', '')} {keeping.reason}".lstrip()
        return cells | {keeping.kind: old["value"], "why": why}
    return cells if entry.erratum else cells | {"assumed": "yes"}


def _set_cells(line: Span, mark: str, texts: dict[int, str], width: int) -> Iterator[Fix]:
    """Rewrite only these cells, and lengthen the line to `width` of them."""
    source, position = line.source, line.start
    cell = re.compile(rf'"(?:[^"]|"")*"|[^{re.escape(mark)}\n]*')
    for at in range(width):
        if at and source.text[position : position + 1] != mark:
            rest = (mark + _cell(texts.get(later, ""), mark, "") for later in range(at, width))
            yield Fix(Span(source, position, position), "".join(rest))
            return
        found = cell.match(source.text, position + bool(at))
        assert found is not None
        position = found.end()
        if at in texts:
            yield Fix(Span(source, *found.span()), _cell(texts[at], mark, found[0]))


def _cell(text: str, mark: str, old: str) -> str:
    if old.startswith('"') or any(sign in text for sign in (mark, '"', "\n")):
        return '"' + text.replace('"', '""') + '"'
    return old.replace(old.strip(), text) if old.strip() else text
