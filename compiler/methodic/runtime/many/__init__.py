"""What `calculate_many` runs on. It needs NumPy, so it is imported only when that is called."""

from .engine import Method
from .results import Flags, Numbers, PartResults, Results, Texts

__all__ = ["Flags", "Method", "Numbers", "PartResults", "Results", "Texts"]
