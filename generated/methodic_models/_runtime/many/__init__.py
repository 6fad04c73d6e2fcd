"""What `calculate_many` runs on. It needs NumPy, so it is imported only when that is called."""

from .engine import Method
from .results import Flags, Numbers, Part, Results, Texts

__all__ = ["Flags", "Method", "Numbers", "Part", "Results", "Texts"]


# methodic checksum 6b4fc2b1fefbb964
