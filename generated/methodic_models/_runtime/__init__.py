"""What every generated module shares. It needs the standard library alone."""

from .arithmetic import agrees, ceil_to, counting, floor_to, round_to, solve, total
from .equations import solve_together
from .errors import (
    FAULTS,
    AtMember,
    Doubt,
    Fault,
    Refusal,
    Unmet,
    missing,
    no_case,
    present,
    testing,
)
from .lists import COMBINERS, ListValue, day_number
from .printed import Printed
from .sheet import Many, Row, Sheet, formerly
from .steps import Case, Group, Pauses, Steps, passes
from .tables import Curve, Grid, Table

__all__ = [
    "COMBINERS",
    "FAULTS",
    "AtMember",
    "Case",
    "Curve",
    "Doubt",
    "Fault",
    "Grid",
    "Group",
    "ListValue",
    "Many",
    "Pauses",
    "Printed",
    "Refusal",
    "Row",
    "Sheet",
    "Steps",
    "Table",
    "Unmet",
    "agrees",
    "ceil_to",
    "counting",
    "day_number",
    "floor_to",
    "formerly",
    "missing",
    "no_case",
    "passes",
    "present",
    "round_to",
    "solve",
    "solve_together",
    "testing",
    "total",
]  # fmt: skip


# methodic checksum 5b039c468a4770b0
