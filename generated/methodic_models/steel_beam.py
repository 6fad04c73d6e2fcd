"""A steel floor beam

Source: After EN 1993-1-1, with the partial factors that EN 1990 recommends
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from . import _runtime as rules

if TYPE_CHECKING:
    from ._steel_beam_many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result:
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    span: float
    """Span (L) [m]"""
    profile: str
    """Section"""
    yield_strength: float
    """Yield strength (f_y) [MPa]"""
    permanent: float
    """Permanent load, without the beam (g_k) [kN/m]"""
    imposed: float
    """Imposed load (q_k) [kN/m]"""
    own_weight: float
    """Weight of the beam (g_0) [kN/m]"""
    design_load: float
    """Design load (q_d) [kN/m]"""
    moment: float
    """Moment at midspan (M_Ed) [kN m]"""
    shear_force: float
    """Shear at a support (V_Ed) [kN]"""
    plastic_modulus: float
    """Plastic modulus (W_pl) [cm^3]"""
    shear_area: float
    """Shear area (A_v) [cm^2]"""
    second_moment: float
    """Second moment of area (I_y) [cm^4]"""
    partial_factor: float
    """Partial factor (γ_M0)"""
    modulus: float
    """Modulus of elasticity (E) [GPa]"""
    moment_resistance: float
    """Plastic moment (M_Rd) [kN m]"""
    shear_resistance: float
    """Plastic shear (V_Rd) [kN]"""
    sag: float
    """Deflection under the imposed load (δ) [mm]"""
    bending_demand: float
    """Bending: demand [kN m]"""
    bending_capacity: float
    """Bending: capacity [kN m]"""
    bending: bool
    """Bending"""
    shear_demand: float
    """Shear: demand [kN]"""
    shear_capacity: float
    """Shear: capacity [kN]"""
    shear: bool
    """Shear"""
    deflection_demand: float
    """Deflection: demand [mm]"""
    deflection_capacity: float
    """Deflection: capacity [mm]"""
    deflection: bool
    """Deflection"""


def calculate(
    *,
    span: float = 6.0,
    profile: Literal["IPE240", "IPE270", "IPE300", "IPE330", "IPE360", "IPE400"] = "IPE300",
    yield_strength: float = 355.0,
    permanent: float = 10.0,
    imposed: float = 12.0,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.span = SHEET.number("span", span)
    case.profile = SHEET.option("profile", profile)
    case.yield_strength = SHEET.number("yield_strength", yield_strength)
    case.permanent = SHEET.number("permanent", permanent)
    case.imposed = SHEET.number("imposed", imposed)
    return _STEPS.run(case)


def compute_the_beam_and_its_loads(case: rules.PartialCase) -> None:
    """The beam and its loads"""
    if not case.span > 0.0:
        raise rules.Unmet("span", "requires L > 0")
    if not 235.0 <= case.yield_strength <= 355.0:
        raise rules.Unmet(
            "yield_strength", "requires 235 [MPa] <= f_y <= 355 [MPa]",
            "These sections are known to be of class 1 in this range.",
        )
    if not case.permanent >= 0.0:
        raise rules.Unmet("permanent", "requires g_k >= 0")
    if not case.imposed >= 0.0:
        raise rules.Unmet("imposed", "requires q_k >= 0")


def compute_design_actions(case: rules.PartialCase) -> None:
    """Design actions"""
    # Weight of the beam (g_0) [kN/m]
    case.own_weight = IPE_MASS(case.profile) * 9.81 / 1000.0

    # Design load (q_d) [kN/m]
    case.design_load = 1.35 * (case.permanent + case.own_weight) + 1.5 * case.imposed

    # Moment at midspan (M_Ed) [kN m]
    case.moment = case.design_load * case.span**2 / 8.0

    # Shear at a support (V_Ed) [kN]
    case.shear_force = case.design_load * case.span / 2.0


def compute_resistance_and_stiffness(case: rules.PartialCase) -> None:
    """Resistance and stiffness"""
    # Plastic modulus (W_pl) [cm^3]
    case.plastic_modulus = IPE_W_PL(case.profile)

    # Shear area (A_v) [cm^2]
    case.shear_area = IPE_A_V(case.profile)

    # Second moment of area (I_y) [cm^4]
    case.second_moment = IPE_I_Y(case.profile)

    # Partial factor (γ_M0)
    case.partial_factor = 1.0

    # Modulus of elasticity (E) [GPa]
    case.modulus = 210.0

    # Plastic moment (M_Rd) [kN m]
    case.moment_resistance = (
        case.plastic_modulus * case.yield_strength / case.partial_factor / 1000.0
    )

    # Plastic shear (V_Rd) [kN]
    case.shear_resistance = (
        case.shear_area * case.yield_strength / (math.sqrt(3.0) * case.partial_factor) / 10.0
    )

    # Deflection under the imposed load (δ) [mm]
    case.sag = (
        5.0 * case.imposed * case.span**4 / (384.0 * case.modulus * case.second_moment) * 100_000.0
    )


def compute_verification(case: rules.PartialCase) -> None:
    """Verification"""
    # Bending: demand [kN m]
    case.bending_demand = case.moment

    # Bending: capacity [kN m]
    case.bending_capacity = case.moment_resistance

    # Bending
    case.bending = case.moment <= case.moment_resistance

    # Shear: demand [kN]
    case.shear_demand = case.shear_force

    # Shear: capacity [kN]
    case.shear_capacity = case.shear_resistance

    # Shear
    case.shear = case.shear_force <= case.shear_resistance

    # Deflection: demand [mm]
    case.deflection_demand = case.sag

    # Deflection: capacity [mm]
    case.deflection_capacity = case.span / 360.0 * 1000.0

    # Deflection
    case.deflection = case.sag <= case.span / 360.0 * 1000.0


def calculate_many(
    *,
    span: rules.Many[float] = 6.0,
    profile: rules.Many[str] = "IPE300",
    yield_strength: rules.Many[float] = 355.0,
    permanent: rules.Many[float] = 10.0,
    imposed: rules.Many[float] = 12.0,
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._steel_beam_many import _METHOD

    return _METHOD.calculate(locals())


# IPE sections: mass [kg/m], by profile
IPE_MASS = rules.Table(
    "ipe.mass",
    {
        ("IPE240",): 30.7,
        ("IPE270",): 36.1,
        ("IPE300",): 42.2,
        ("IPE330",): 49.1,
        ("IPE360",): 57.1,
        ("IPE400",): 66.3,
    },
)
# IPE sections: A_v [cm^2], by profile
IPE_A_V = rules.Table(
    "ipe.A_v",
    {
        ("IPE240",): 19.14,
        ("IPE270",): 22.14,
        ("IPE300",): 25.68,
        ("IPE330",): 30.81,
        ("IPE360",): 35.14,
        ("IPE400",): 42.69,
    },
)
# IPE sections: W_pl [cm^3], by profile
IPE_W_PL = rules.Table(
    "ipe.W_pl",
    {
        ("IPE240",): 366.6,
        ("IPE270",): 484.0,
        ("IPE300",): 628.4,
        ("IPE330",): 804.3,
        ("IPE360",): 1019.0,
        ("IPE400",): 1307.0,
    },
)
# IPE sections: I_y [cm^4], by profile
IPE_I_Y = rules.Table(
    "ipe.I_y",
    {
        ("IPE240",): 3892.0,
        ("IPE270",): 5790.0,
        ("IPE300",): 8356.0,
        ("IPE330",): 11770.0,
        ("IPE360",): 16270.0,
        ("IPE400",): 23130.0,
    },
)

SHEET = rules.Sheet(
    rules.Row("span", "L", "m", is_input=True, si=("m", 1.0)),
    rules.Row("profile", kind="option", options=("IPE240", "IPE270", "IPE300", "IPE330", "IPE360", "IPE400"), is_input=True),
    rules.Row("yield_strength", "f_y", "MPa", is_input=True, si=("kg m^-1 s^-2", 1000000.0)),
    rules.Row("permanent", "g_k", "kN/m", is_input=True, si=("kg s^-2", 1000.0)),
    rules.Row("imposed", "q_k", "kN/m", is_input=True, si=("kg s^-2", 1000.0)),
    rules.Row("own_weight", "g_0", "kN/m", ("profile",)),
    rules.Row("design_load", "q_d", "kN/m", ("permanent", "own_weight", "imposed")),
    rules.Row("moment", "M_Ed", "kN m", ("design_load", "span")),
    rules.Row("shear_force", "V_Ed", "kN", ("design_load", "span")),
    rules.Row("plastic_modulus", "W_pl", "cm^3", ("profile",)),
    rules.Row("shear_area", "A_v", "cm^2", ("profile",)),
    rules.Row("second_moment", "I_y", "cm^4", ("profile",)),
    rules.Row("partial_factor", "γ_M0"),
    rules.Row("modulus", "E", "GPa"),
    rules.Row("moment_resistance", "M_Rd", "kN m", ("plastic_modulus", "yield_strength", "partial_factor")),
    rules.Row("shear_resistance", "V_Rd", "kN", ("shear_area", "yield_strength", "partial_factor")),
    rules.Row("sag", "δ", "mm", ("imposed", "span", "modulus", "second_moment")),
    rules.Row("bending_demand", "", "kN m", ("moment",)),
    rules.Row("bending_capacity", "", "kN m", ("moment_resistance",)),
    rules.Row("bending", "", "", ("moment", "moment_resistance"), kind="yes or no"),
    rules.Row("shear_demand", "", "kN", ("shear_force",)),
    rules.Row("shear_capacity", "", "kN", ("shear_resistance",)),
    rules.Row("shear", "", "", ("shear_force", "shear_resistance"), kind="yes or no"),
    rules.Row("deflection_demand", "", "mm", ("sag",)),
    rules.Row("deflection_capacity", "", "mm", ("span",)),
    rules.Row("deflection", "", "", ("sag", "span"), kind="yes or no"),
)

# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    compute_the_beam_and_its_loads,
    compute_design_actions,
    compute_resistance_and_stiffness,
    compute_verification,
)


# methodic checksum 166da26f4caba9a3
