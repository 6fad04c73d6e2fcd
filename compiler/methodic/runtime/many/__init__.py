"""What `calculate_many` runs on. It needs NumPy, so it is imported only when that is called."""

from .actions import Condition, Demand, Formula, Require, Step, Warn
from .engine import Method
from .results import Flags, Numbers, Part, Results, Texts

__all__ = [
    "Condition",
    "Demand",
    "Flags",
    "Formula",
    "Method",
    "Numbers",
    "Part",
    "Require",
    "Results",
    "Step",
    "Texts",
    "Warn",
]
