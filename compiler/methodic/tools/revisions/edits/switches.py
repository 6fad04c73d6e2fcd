"""Formulas that take the old or the new way, as a change is switched off or on."""

from methodic.formula import nodes as f

NO_VALUE = f.Ref("")
"""Stands for the formula of an input that has no default."""


def switched(number: int, old: f.Formula, new: f.Formula) -> f.Formula:
    return f.Choose("if", (f.Branch(f.Ref(f"#{number}"), new), f.Branch(None, old)))


def switch_number(key: str) -> int:
    """The change that a key reads, or 0 if it is a row's."""
    return int(key[1:]) if key.startswith("#") else 0
