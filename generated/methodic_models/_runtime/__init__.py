"""What every generated module shares. It needs the standard library alone."""

from .arithmetic import agrees, ceil_to, counting, floor_to, round_to, solve, total
from .errors import (
    FAULTS,
    Doubt,
    Fault,
    Refusal,
    Unmet,
    blaming,
    missing,
    no_case,
    present,
)
from .printed import Printed
from .sheet import Many, Row, Sheet, formerly
from .steps import Case, Step, passes, run_steps
from .tables import Curve, Table

__all__ = [
    "FAULTS",
    "Case",
    "Curve",
    "Doubt",
    "Fault",
    "Many",
    "Printed",
    "Refusal",
    "Row",
    "Sheet",
    "Step",
    "Table",
    "Unmet",
    "agrees",
    "blaming",
    "ceil_to",
    "counting",
    "floor_to",
    "formerly",
    "missing",
    "no_case",
    "passes",
    "present",
    "round_to",
    "run_steps",
    "solve",
    "total",
]


# methodic checksum 71ac5efe3a3ed7f2
