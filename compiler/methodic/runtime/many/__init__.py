"""What `calculate_many` runs on. It needs NumPy, so it is imported only when that is called."""

from .case_by_case import CaseByCase
from .engine import Method
from .results import Flags, Lists, Numbers, PartResults, Results, Texts

__all__ = ["CaseByCase", "Flags", "Lists", "Method", "Numbers", "PartResults", "Results", "Texts"]
