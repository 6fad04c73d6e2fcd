"""What every generated module shares. It needs the standard library alone."""

from .arithmetic import agrees, ceil_to, counting, floor_to, round_to, solve, total
from .errors import (
    FAULTS,
    Doubt,
    Fault,
    Refusal,
    Unmet,
    missing,
    no_case,
    present,
    testing,
)
from .printed import Printed
from .sheet import Many, Row, Sheet, formerly
from .steps import OptionalSections, PartialCase, Pauses, Steps, passes
from .tables import Curve, Table

__all__ = [
    "FAULTS", "Curve", "Doubt", "Fault", "Many", "OptionalSections", "PartialCase", "Pauses",
    "Printed", "Refusal", "Row", "Sheet", "Steps", "Table", "Unmet", "agrees", "ceil_to",
    "counting", "floor_to", "formerly", "missing", "no_case", "passes", "present", "round_to",
    "solve", "testing", "total",
]  # fmt: skip


# methodic checksum 3853ec4e940b5c16
