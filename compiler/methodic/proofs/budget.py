"""Limits on the work of the proofs, counted in steps so that no result depends on the clock."""

from __future__ import annotations

from dataclasses import dataclass

QUESTION = 150_000
"""The steps that one question may take. A step is about one operation of a formula."""
CHECK = 400_000
"""The steps that all the questions of one check share, with `ROW` more for each row."""
ROW = 60


class Spent(Exception):
    """The budget has run out, so the question is undecided."""


@dataclass(slots=True)
class Budget:
    left: int
    whole: Budget | None = None

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.whole is not None:
            self.whole.spend(steps)
        if self.left < 0:
            raise Spent

    def share(self, steps: int = QUESTION) -> Budget:
        return Budget(steps, self)


def for_check(rows: int) -> Budget:
    return Budget(CHECK + ROW * rows)
