"""The order in which a case is computed."""

from dataclasses import dataclass
from typing import NamedTuple


class Action(NamedTuple):
    """Computes a row, or with `rule`, applies that one of its rules."""

    key: str
    rule: int | None = None


@dataclass(frozen=True)
class Step:
    """Actions that run one after another, for one section or for one `needed when` group."""

    section: int
    """For a group, its first section, which holds the condition."""
    is_optional: bool
    actions: tuple[Action, ...]
