"""Finds units that share a dimension and measure different things, such as rad/s and Hz."""

import math
from collections.abc import Iterator
from fractions import Fraction

from methodic.checks.quantity import PI, Quantity, Subject
from methodic.diagnostics import Meaning, Slip, unclear
from methodic.formula import nodes as f
from methodic.formula.text import number_text
from methodic.model.worksheet import Worksheet
from methodic.units.compatibility import kind_conflict
from methodic.units.unit import TURN, Unit, over, raised


def turns_between(source: Unit, target: Unit) -> Fraction:
    """The power of `rev` by which two units differ, if they differ in nothing else."""
    powers = dict(over(source, target).dimension)
    return powers["rev"] if powers.keys() == {"rev"} else Fraction(0)


def counting_turns(quantity: Quantity, target: Unit) -> Quantity:
    """A revolution counts as 1 where a formula has its own 2π, or the π of a rim's speed."""
    is_alike = quantity.unit.dimension == target.dimension
    if is_alike or not (turns := turns_between(quantity.unit, target)):
        return quantity
    own = [bare.value for bare in quantity.factors if bare.power == turns]
    is_full_turn = {2, PI} <= set(own) or any(abs(value / PI - 2) < 0.003 for value in own)
    # As in `v = pi * D * n`, or `n = v / (pi * D)`.
    is_rim = PI in own and dict(target.dimension) in ({"m": 1, "s": -1}, {"rev": 1, "s": -1})
    if is_full_turn or is_rim:
        return quantity._replace(unit=over(quantity.unit, raised(TURN, turns)))
    return quantity


def turns_mismatch(message: str, quantity: Quantity, turns: Fraction) -> Slip:
    drop, keep = ("/", "*") if turns > 0 else ("*", "/")
    power = f"^{number_text(abs(turns))}" * (abs(turns) != 1)
    counted = quantity.rewritten(f"{{}} {drop} 1 [rev{power}]")
    angle = quantity.rewritten(f"{{}} {keep} (2 * pi){power} {drop} 1 [rev{power}]")
    meanings = Meaning("to count revolutions", counted), Meaning("for radians", angle)
    return unclear("unit-mismatch", message, quantity.span, *meanings)


def check_kinds(subject: Subject, quantity: Quantity, target: Unit) -> None:
    """Check a value that is about to be converted to `target`."""
    source = quantity.unit
    if not source.kind:
        return
    if {source.kind, target.kind} == {"angle", "frequency"} and source.fits(target):
        if not _has_pi(subject, quantity):
            subject.warnings.append(_angular(subject, quantity, target))
    elif quantity.is_single and (why := kind_conflict(source, target)):
        message = f"in {subject}, `{quantity.span.words}` is taken for {target.words}"
        subject.warnings.append(Slip("look-alike-units", message, quantity.span, hint=why))
    elif source.dimension and source.kind.startswith("share by"):
        _check_share_of(subject, quantity, is_by_volume=source.kind == "share by volume")


def _angular(subject: Subject, quantity: Quantity, target: Unit) -> Slip:
    to_cycles = target.kind == "frequency"
    converted = quantity.rewritten("{} / (2 * pi)" if to_cycles else "2 * pi * {}")
    kept = quantity.rewritten("{} / 1 [rad]" if to_cycles else "{} / 1 [Hz] * 1 [rad/s]")
    return unclear(
        "look-alike-units",
        f"in {subject}, {quantity.unit.words} is taken for {target.words}, but 1 Hz is 2π rad/s",
        quantity.span,
        Meaning("to convert it", converted),
        Meaning("if the 2π is in it already", kept),
    )


def _has_pi(subject: Subject, quantity: Quantity) -> bool:
    def is_pi(node: f.Formula) -> bool:
        if not isinstance(node, f.Number) or not node.value or not node.text:
            return isinstance(node, f.Call) and node.function == "pi"
        # π, 2π, 1/2π and the like, to the three digits that a handbook gives.
        octaves = [math.log2(abs(node.value) / PI), math.log2(abs(node.value) * PI)]
        return any(abs(own) < 2.5 and abs(own - round(own)) < 0.002 for own in octaves)

    return any(map(is_pi, subject.parts(quantity.formula)))


def _check_share_of(subject: Subject, quantity: Quantity, is_by_volume: bool) -> None:
    """A share by volume is of a volume or an amount, and a share by mass is of a mass."""
    bases = [
        {base for atom, _ in unit.atoms for base, _ in atom.dimension}
        for unit in filter(None, map(subject.worksheet.unit, f.walk(quantity.formula)))
    ]
    has_mass = any("kg" in own and "m" not in own for own in bases)
    has_density = any({"kg", "m"} <= own for own in bases)
    has_volume = any(own & {"m", "mol", "scf", "Nm3", "Sm3"} for own in bases)
    has_ratio = {bare.power for bare in quantity.factors} >= {1, -1}
    is_wrong = has_mass and not has_volume if is_by_volume else has_volume and not has_mass
    if is_wrong and not has_ratio and not has_density:
        whole = "a mass" if is_by_volume else "a volume or an amount"
        message = f"in {subject}, a {quantity.unit.kind} is taken of {whole}"
        hint = "Put in the molar masses or the densities that join them."
        subject.warnings.append(Slip("look-alike-units", message, quantity.span, hint=hint))


def in_examples(worksheet: Worksheet) -> Iterator[Slip]:
    """Check each value of an example that is written in a unit of its own."""
    for entry in (entry for example in worksheet.examples for entry in example.entries):
        row = worksheet.row[entry.key]
        if entry.unit and "$" not in entry.unit:
            why = row.obstacle(worksheet.units.read(entry.unit))
            message = f"[{entry.unit}] is taken for {row.unit.words}, the unit of {row.title}"
            yield from [Slip("look-alike-units", message, entry.span, hint=why)] * bool(why)
