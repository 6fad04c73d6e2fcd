"""How a table with a numeric key is read, in words for its reader."""

from methodic.diagnostics.wording import listed
from methodic.model.tables import Axis, Table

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


def lookup_rules(table: Table) -> str:
    """The rule of a table with one numeric key or two, with its log scales and its gaps."""
    named = list(zip(table.key_names, table.axes, strict=False))
    rules = {name: lookup_rule(axis) for name, axis in named}
    if len(set(rules.values())) > 1:
        sentences = [f"For {name}: {rule[0].lower()}{rule[1:]}" for name, rule in rules.items()]
    else:
        sentences = [*set(rules.values())]
        sentences += [f"This holds for both {listed(rules)}."] * (len(rules) > 1)
    logs = [name for name, axis in named if axis.is_log]
    if logs := logs + [column.name for column in table.columns if column.is_log]:
        sentences.append(f"A log scale is used for {listed(logs)}.")
    if len(rules) > 1 and any(None in column.cells for column in table.columns):
        sentences.append("A case that needs a missing value is refused.")
    return " ".join(sentences)
