"""A pump that feeds two tanks

Source: The Darcy-Weisbach equation, with Swamee and Jain's friction factor
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from . import _runtime as rules

if TYPE_CHECKING:
    from ._two_tanks_many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result:
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    gravity: float
    """Gravity (g) [m/s^2]"""
    shut_off: float
    """Head at no flow (H_0) [m]"""
    run_out: float
    """Flow at no head (Q_0) [L/s]"""
    efficiency: float
    """Efficiency (η) [%]"""
    density: float
    """Density (ρ) [kg/m^3]"""
    viscosity: float
    """Kinematic viscosity (ν) [cSt]"""
    roughness: float
    """Roughness of the pipes (ε) [mm]"""
    lift_A: float
    """Water level: Tank A [m]"""
    lift_B: float
    """Water level: Tank B [m]"""
    bore_A: float
    """Bore of the pipe: Tank A [mm]"""
    bore_B: float
    """Bore of the pipe: Tank B [mm]"""
    length_A: float
    """Length of the pipe: Tank A [m]"""
    length_B: float
    """Length of the pipe: Tank B [m]"""
    flow_a: float
    """Flow to tank A (Q_A) [L/s]"""
    flow_b: float
    """Flow to tank B (Q_B) [L/s]"""
    head: float
    """Head of the pump (H) [m]"""
    power: float
    """Shaft power (P) [kW]"""
    a_speed: float
    """Pipe A: Speed (v) [m/s]"""
    a_reynolds: float
    """Pipe A: Reynolds number (Re)"""
    a_friction: float
    """Pipe A: Friction factor (λ)"""
    a_loss: float
    """Pipe A: Head lost (Δh) [m]"""
    b_speed: float
    """Pipe B: Speed (v) [m/s]"""
    b_reynolds: float
    """Pipe B: Reynolds number (Re)"""
    b_friction: float
    """Pipe B: Friction factor (λ)"""
    b_loss: float
    """Pipe B: Head lost (Δh) [m]"""


def calculate(
    *,
    shut_off: float = 50.0,
    run_out: float = 60.0,
    efficiency: float = 72.0,
    density: float = 1000.0,
    viscosity: float = 1.0,
    roughness: float = 0.05,
    lift_A: float = 20.0,
    lift_B: float = 28.0,
    bore_A: float = 100.0,
    bore_B: float = 80.0,
    length_A: float = 400.0,
    length_B: float = 250.0,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.shut_off = SHEET.number("shut_off", shut_off)
    case.run_out = SHEET.number("run_out", run_out)
    case.efficiency = SHEET.number("efficiency", efficiency)
    case.density = SHEET.number("density", density)
    case.viscosity = SHEET.number("viscosity", viscosity)
    case.roughness = SHEET.number("roughness", roughness)
    case.lift_A = SHEET.number("lift_A", lift_A)
    case.lift_B = SHEET.number("lift_B", lift_B)
    case.bore_A = SHEET.number("bore_A", bore_A)
    case.bore_B = SHEET.number("bore_B", bore_B)
    case.length_A = SHEET.number("length_A", length_A)
    case.length_B = SHEET.number("length_B", length_B)
    return _STEPS.run(case)


def compute_a_pump_that_feeds_two_tanks(case: rules.PartialCase) -> None:
    """A pump that feeds two tanks"""
    # Gravity (g) [m/s^2]
    case.gravity = 9.81


def compute_the_pump_and_the_water(case: rules.PartialCase) -> None:
    """The pump and the water"""
    if not case.shut_off > 0.0:
        raise rules.Unmet("shut_off", "requires H_0 > 0")
    if not case.run_out > 0.0:
        raise rules.Unmet("run_out", "requires Q_0 > 0")
    if not 0.0 < case.efficiency <= 100.0:
        raise rules.Unmet("efficiency", "requires 0 < η <= 100%")
    if not case.density > 0.0:
        raise rules.Unmet("density", "requires ρ > 0")
    if not case.viscosity > 0.0:
        raise rules.Unmet("viscosity", "requires ν > 0")
    if not 0.0 <= case.roughness <= 3.0:
        raise rules.Unmet("roughness", "requires 0 <= ε <= 3 [mm]")


def compute_the_tanks(case: rules.PartialCase) -> None:
    """The tanks"""
    if not 0.0 <= case.lift_A < case.shut_off:
        raise rules.Unmet(
            "lift_A",
            "requires 0 <= lift(A) < H_0",
            "The pump cannot reach this tank.",
            uses=("lift_A", "shut_off"),
        )
    if not 0.0 <= case.lift_B < case.shut_off:
        raise rules.Unmet(
            "lift_B",
            "requires 0 <= lift(B) < H_0",
            "The pump cannot reach this tank.",
            uses=("lift_B", "shut_off"),
        )
    if not case.bore_A >= 10.0:
        raise rules.Unmet("bore_A", "requires bore(A) >= 10 [mm]")
    if not case.bore_B >= 10.0:
        raise rules.Unmet("bore_B", "requires bore(B) >= 10 [mm]")
    if not case.length_A > 0.0:
        raise rules.Unmet("length_A", "requires length(A) > 0")
    if not case.length_B > 0.0:
        raise rules.Unmet("length_B", "requires length(B) > 0")


def compute_the_operating_point(case: rules.PartialCase) -> None:
    """The operating point"""
    # Flow to tank A (Q_A) [L/s]
    # Flow to tank B (Q_B) [L/s]
    case.flow_a, case.flow_b = rules.solve_together(
        lambda _flow_a_,
        _flow_b_: [
            (
                case.shut_off * (1.0 - ((_flow_a_ + _flow_b_) / case.run_out)**2),
                case.lift_A
                + 0.25
                / math.log10(case.roughness / (3.7 * case.bore_A) + 5.74 / math.pow(_flow_a_ / (math.pi * case.bore_A**2 / 4.0) * 1000.0 * case.bore_A / case.viscosity * 1000.0, 0.9))**2
                * case.length_A
                / case.bore_A
                * (_flow_a_ / (math.pi * case.bore_A**2 / 4.0) * 1000.0)**2
                / (2.0 * case.gravity)
                * 1000.0,
            ),
            (
                case.shut_off * (1.0 - ((_flow_a_ + _flow_b_) / case.run_out)**2),
                case.lift_B
                + 0.25
                / math.log10(case.roughness / (3.7 * case.bore_B) + 5.74 / math.pow(_flow_b_ / (math.pi * case.bore_B**2 / 4.0) * 1000.0 * case.bore_B / case.viscosity * 1000.0, 0.9))**2
                * case.length_B
                / case.bore_B
                * (_flow_b_ / (math.pi * case.bore_B**2 / 4.0) * 1000.0)**2
                / (2.0 * case.gravity)
                * 1000.0,
            ),
        ],
        [case.run_out / 10_000.0, case.run_out / 10_000.0],
        [case.run_out, case.run_out],
    )

    # Head of the pump (H) [m]
    case.head = case.shut_off * (1.0 - ((case.flow_a + case.flow_b) / case.run_out)**2)

    # Shaft power (P) [kW]
    case.power = (
        case.density
        * case.gravity
        * (case.flow_a + case.flow_b)
        * case.head
        / case.efficiency
        / 10_000.0
    )


def compute_in_the_pipes(case: rules.PartialCase) -> None:
    """In the pipes"""
    # Pipe A: Speed (v) [m/s]
    case.a_speed = case.flow_a / (math.pi * case.bore_A**2 / 4.0) * 1000.0

    # Pipe A: Reynolds number (Re)
    case.a_reynolds = case.a_speed * case.bore_A / case.viscosity * 1000.0
    if not case.a_reynolds >= 5000.0:
        case.warnings.add("a_reynolds", "The friction factor is for turbulent flow.")

    # Pipe A: Friction factor (λ)
    case.a_friction = (
        0.25
        / math.log10(case.roughness / (3.7 * case.bore_A) + 5.74 / math.pow(case.a_reynolds, 0.9))**2
    )

    # Pipe A: Head lost (Δh) [m]
    case.a_loss = (
        case.a_friction
        * case.length_A
        / case.bore_A
        * case.a_speed**2
        / (2.0 * case.gravity)
        * 1000.0
    )

    # Pipe B: Speed (v) [m/s]
    case.b_speed = case.flow_b / (math.pi * case.bore_B**2 / 4.0) * 1000.0

    # Pipe B: Reynolds number (Re)
    case.b_reynolds = case.b_speed * case.bore_B / case.viscosity * 1000.0
    if not case.b_reynolds >= 5000.0:
        case.warnings.add("b_reynolds", "The friction factor is for turbulent flow.")

    # Pipe B: Friction factor (λ)
    case.b_friction = (
        0.25
        / math.log10(case.roughness / (3.7 * case.bore_B) + 5.74 / math.pow(case.b_reynolds, 0.9))**2
    )

    # Pipe B: Head lost (Δh) [m]
    case.b_loss = (
        case.b_friction
        * case.length_B
        / case.bore_B
        * case.b_speed**2
        / (2.0 * case.gravity)
        * 1000.0
    )


def calculate_many(
    *,
    shut_off: rules.Many[float] = 50.0,
    run_out: rules.Many[float] = 60.0,
    efficiency: rules.Many[float] = 72.0,
    density: rules.Many[float] = 1000.0,
    viscosity: rules.Many[float] = 1.0,
    roughness: rules.Many[float] = 0.05,
    lift_A: rules.Many[float] = 20.0,
    lift_B: rules.Many[float] = 28.0,
    bore_A: rules.Many[float] = 100.0,
    bore_B: rules.Many[float] = 80.0,
    length_A: rules.Many[float] = 400.0,
    length_B: rules.Many[float] = 250.0,
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._two_tanks_many import _METHOD

    return _METHOD.calculate(locals())


SHEET = rules.Sheet(
    rules.Row("shut_off", "H_0", "m", is_input=True, si=("m", 1.0)),
    rules.Row("run_out", "Q_0", "L/s", is_input=True, si=("m^3 s^-1", 0.001)),
    rules.Row("efficiency", "η", "%", is_input=True, si=("", 0.01)),
    rules.Row("density", "ρ", "kg/m^3", is_input=True, si=("kg m^-3", 1.0)),
    rules.Row("viscosity", "ν", "cSt", is_input=True, si=("m^2 s^-1", 1e-06)),
    rules.Row("roughness", "ε", "mm", is_input=True, si=("m", 0.001)),
    rules.Row("lift_A", "", "m", is_input=True, si=("m", 1.0)),
    rules.Row("lift_B", "", "m", is_input=True, si=("m", 1.0)),
    rules.Row("bore_A", "", "mm", is_input=True, si=("m", 0.001)),
    rules.Row("bore_B", "", "mm", is_input=True, si=("m", 0.001)),
    rules.Row("length_A", "", "m", is_input=True, si=("m", 1.0)),
    rules.Row("length_B", "", "m", is_input=True, si=("m", 1.0)),
    rules.Row("gravity", "g", "m/s^2"),
    rules.Row("flow_a", "Q_A", "L/s", ("run_out", "shut_off", "lift_A", "roughness", "bore_A", "viscosity", "length_A", "gravity", "lift_B", "bore_B", "length_B")),
    rules.Row("flow_b", "Q_B", "L/s", ("run_out", "shut_off", "lift_A", "roughness", "bore_A", "viscosity", "length_A", "gravity", "lift_B", "bore_B", "length_B")),
    rules.Row("head", "H", "m", ("shut_off", "flow_a", "flow_b", "run_out")),
    rules.Row("power", "P", "kW", ("density", "gravity", "flow_a", "flow_b", "head", "efficiency")),
    rules.Row("a_speed", "v", "m/s", ("flow_a", "bore_A")),
    rules.Row("a_reynolds", "Re", "", ("a_speed", "bore_A", "viscosity")),
    rules.Row("a_friction", "λ", "", ("roughness", "bore_A", "a_reynolds")),
    rules.Row("a_loss", "Δh", "m", ("a_friction", "length_A", "bore_A", "a_speed", "gravity")),
    rules.Row("b_speed", "v", "m/s", ("flow_b", "bore_B")),
    rules.Row("b_reynolds", "Re", "", ("b_speed", "bore_B", "viscosity")),
    rules.Row("b_friction", "λ", "", ("roughness", "bore_B", "b_reynolds")),
    rules.Row("b_loss", "Δh", "m", ("b_friction", "length_B", "bore_B", "b_speed", "gravity")),
)

# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    compute_the_pump_and_the_water,
    compute_the_tanks,
    compute_a_pump_that_feeds_two_tanks,
    compute_the_operating_point,
    compute_in_the_pipes,
)


# methodic checksum 4349fad3ba71a6b3
