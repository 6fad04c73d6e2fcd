"""The rows of steel_beam as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from ._runtime import many
from . import steel_beam as _home


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    span: many.Numbers
    profile: many.Texts
    yield_strength: many.Numbers
    permanent: many.Numbers
    imposed: many.Numbers
    own_weight: many.Numbers
    design_load: many.Numbers
    moment: many.Numbers
    shear_force: many.Numbers
    plastic_modulus: many.Numbers
    shear_area: many.Numbers
    second_moment: many.Numbers
    partial_factor: many.Numbers
    modulus: many.Numbers
    moment_resistance: many.Numbers
    shear_resistance: many.Numbers
    sag: many.Numbers
    bending_demand: many.Numbers
    bending_capacity: many.Numbers
    bending: many.Flags
    shear_demand: many.Numbers
    shear_capacity: many.Numbers
    shear: many.Flags
    deflection_demand: many.Numbers
    deflection_capacity: many.Numbers
    deflection: many.Flags


_METHOD = many.Method(
    Results,
    _home.SHEET,
    ("IPE240", "IPE270", "IPE300", "IPE330", "IPE360", "IPE400"),
    ("require", "span", "", ("L > 0", ("span",), (0, ">", 0.0))),
    ("require", "yield_strength", "These sections are known to be of class 1 in this range.", ("235 [MPa] <= f_y <= 355 [MPa]", ("yield_strength",), ("all", (235.0, "<=", 0), (0, "<=", 355.0)))),
    ("require", "permanent", "", ("g_k >= 0", ("permanent",), (0, ">=", 0.0))),
    ("require", "imposed", "", ("q_k >= 0", ("imposed",), (0, ">=", 0.0))),
    ("assign", "own_weight", (("look_up", _home.IPE_MASS, 0), "*", 9.81, "/", 1000.0)),
    ("assign", "design_load", (1.35, "*", (0, "+", 1), "+", (1.5, "*", 2))),
    ("assign", "moment", (0, "*", ("estimate", "operator.pow", "power", 1, 2.0), "/", 8.0)),
    ("assign", "shear_force", (0, "*", 1, "/", 2.0)),
    ("assign", "plastic_modulus", ("look_up", _home.IPE_W_PL, 0)),
    ("assign", "shear_area", ("look_up", _home.IPE_A_V, 0)),
    ("assign", "second_moment", ("look_up", _home.IPE_I_Y, 0)),
    ("assign", "partial_factor", 1.0),
    ("assign", "modulus", 210.0),
    ("assign", "moment_resistance", (0, "*", 1, "/", 2, "/", 1000.0)),
    ("assign", "shear_resistance", (0, "*", 1, "/", (("estimate", "math.sqrt", "sqrt", 3.0), "*", 2), "/", 10.0)),
    ("assign", "sag", (5.0, "*", 0, "*", ("estimate", "operator.pow", "power", 1, 4.0), "/", (384.0, "*", 2, "*", 3), "*", 100000.0)),
    ("assign", "bending_demand", 0),
    ("assign", "bending_capacity", 0),
    ("assign", "bending", (0, "<=", 1)),
    ("assign", "shear_demand", 0),
    ("assign", "shear_capacity", 0),
    ("assign", "shear", (0, "<=", 1)),
    ("assign", "deflection_demand", 0),
    ("assign", "deflection_capacity", (0, "/", 360.0, "*", 1000.0)),
    ("assign", "deflection", (0, "<=", (1, "/", 360.0, "*", 1000.0))),
)


# methodic checksum 98fb73662a653a35
