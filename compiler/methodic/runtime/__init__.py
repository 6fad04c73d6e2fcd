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
    blaming,
    missing,
    no_case,
    present,
)
from .lists import COMBINERS, ListValue, day_number
from .printed import Printed
from .sheet import Many, Row, Sheet, formerly
from .steps import Case, Step, passes, run_steps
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
    "ListValue",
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
    "day_number",
    "floor_to",
    "formerly",
    "missing",
    "no_case",
    "passes",
    "present",
    "round_to",
    "run_steps",
    "solve",
    "solve_together",
    "total",
]
