"""How a table with a numeric key is read, in words for its reader."""

from methodic.model.tables import Axis

_BETWEEN = {
    "step": "A value takes the last line whose key is not above it.",
    "interpolate": "A value between two lines is interpolated on a straight line.",
    "exact": "A value must be one of the keys.",
}
_OUTSIDE = {
    "refuse": "the case is refused",
    "hold": "the end value holds",
    "extend": "the end slope continues",
}


def lookup_rule(axis: Axis) -> str:
    if axis.between == "exact":
        return _BETWEEN["exact"]
    ends = f"Below the table {_OUTSIDE[axis.below]}, and above it {_OUTSIDE[axis.above]}."
    return f"{_BETWEEN[axis.between]} {ends}"
