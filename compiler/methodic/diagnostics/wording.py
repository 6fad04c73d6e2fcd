"""Phrases that many messages share: lists of names, and "did you mean"."""

from collections.abc import Iterable
from difflib import get_close_matches


def listed(words: Iterable[str], joiner: str = "and", most: int = 12) -> str:
    items = list(words)
    if len(items) > most:
        items = [*items[:most], f"{len(items) - most} more"]
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {joiner} {items[-1]}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def closest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` most likely stands for."""
    folded = {name.casefold(): name for name in reversed(list(known)) if name != word}
    wanted = word.casefold()
    if wanted in folded:
        return folded[wanted]
    # Comparing with every name of a huge spec would take seconds for each slip.
    alike = [name for name in folded if abs(len(name) - len(wanted)) <= 6]
    if len(alike) > 2000:
        alike = [name for name in alike if name[:2] == wanted[:2]][:2000]
    swapped = [name for name in alike if sorted(name) == sorted(wanted)]
    matches = get_close_matches(wanted, swapped or alike, n=1, cutoff=0.5 if swapped else 0.65)
    return folded[matches[0]] if matches else None


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    match = closest(word, known)
    return f"Did you mean `{match}`?" if match else otherwise
