"""Logs the rows that only one edition has, as the edits that added or removed them."""

import re
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from methodic.diagnostics import Span
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.tools.revisions.edits.log import EditLog
from methodic.tools.revisions.edits.quoting import definition

_PASS = re.compile(r"_\d+_")


@dataclass
class UnmatchedRows:
    """The rows that only the new edition has, or else those that only the old one has."""

    kind: Literal["added", "removed"]
    program: Program
    kept: set[str]
    """The keys of its rows that the other edition has too."""
    log: EditLog
    members: dict[str, int] = field(default_factory=dict)
    """The change that brought each row of a set's member or of a pass."""

    def log_members(self, keys: dict[str, str]) -> dict[str, int]:
        """These are logged first, since the sums that they enter are part of the same change."""
        for row in self.program.rows:
            if row.key not in self.kept and not row.side_of and (found := self._member(row)):
                key = keys.get(row.key, row.key)
                self.members[key] = self._log(row, *found, rows=(key,))
        return self.members

    def log_row(self, row: Row, key: str) -> None:
        """The rows of a `use` that was added or removed as a whole are one edit."""
        if key in self.members or row.side_of:
            return
        if use := self._whole_use(row):
            span, what, text = use, "block", use.words.replace("( ", "(")
        else:
            span, what, text = row.span, "input" if row.is_input else "row", definition(row)
        texts = ("", text) if self.kind == "added" else (text, "")
        self._log(row, span, f"{what} {self.kind}", *texts, rows=(key,), span=span)

    def _log(self, row: Row, place: Hashable, *texts: str, **more: object) -> int:
        return self.log.add_to_row(row, place, "change", self.kind, *texts, **more)

    @cached_property
    def _surviving(self) -> set[Span]:
        """The lines and the uses of blocks that give a row to both editions."""
        rows = [row for row in self.program.rows if row.key in self.kept]
        return {*(row.span for row in rows), *(use.span for row in rows for use in row.origin)}

    def _whole_use(self, row: Row) -> Span | None:
        return next((u.span for u in reversed(row.origin) if u.span not in self._surviving), None)

    def _member(self, row: Row) -> tuple[Hashable, str] | None:
        """If a line of both editions gives this row, its name tells for which member or pass."""
        if row.span not in self._surviving or self._whole_use(row):
            return None
        prefix, _, suffix = f"_{row.name}_".partition(f"_{row.span.text}_")
        for number in _PASS.finditer(f"{prefix[1:]}_"):
            if (row.part, row.name[: number.end()]) not in self._kept_passes:
                return (row.part, row.name[: number.start()]), f"passes {self.kind}"
        return (suffix, f"member {suffix[:-1]} {self.kind}") if suffix else None

    @cached_property
    def _kept_passes(self) -> set[tuple[str, str]]:
        rows = (self.program.row[key] for key in self.kept)
        return {(r.part, r.name[: found.end()]) for r in rows for found in _PASS.finditer(r.name)}
