"""What every generated module shares. It needs the standard library alone."""

from .arithmetic import (
    agrees,
    ceil_to,
    counting,
    floor_to,
    normal_cdf,
    normal_quantile,
    round_to,
    solve,
    total,
)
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
from .lists import (
    COMBINERS,
    Date,
    Lines,
    ListValue,
    day_number,
    greatest,
    least,
    mean,
    member,
    numbers,
    product,
)
from .printed import Printed
from .sheet import Many, Row, Sheet, formerly
from .steps import OptionalSections, PartialCase, Pauses, Steps, once, passes
from .tables import Curve, Grid, Table
from .texts import digits, fixed, grouped, join, same

__all__ = [
    "COMBINERS",
    "FAULTS",
    "AtMember",
    "Curve",
    "Date",
    "Doubt",
    "Fault",
    "Grid",
    "Lines",
    "ListValue",
    "Many",
    "OptionalSections",
    "PartialCase",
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
    "digits",
    "fixed",
    "floor_to",
    "formerly",
    "greatest",
    "grouped",
    "join",
    "least",
    "mean",
    "member",
    "missing",
    "no_case",
    "normal_cdf",
    "normal_quantile",
    "numbers",
    "once",
    "passes",
    "present",
    "product",
    "round_to",
    "same",
    "solve",
    "solve_together",
    "testing",
    "total",
]  # fmt: skip


# methodic checksum 632b0ab51c1a5d20
