"""Which units may be converted to which, where their dimensions alone do not settle it."""

from methodic.units.unit import Unit

_POWER = "Multiply or divide by the power factor."
CONFLICTS = {
    frozenset(pair): advice
    for *pair, advice in (
        ("angle", "frequency", "One hertz is 2π rad/s."),
        ("angle", "share", "A slope is the tangent of an angle."),
        ("share by volume", "share by mass", "They are joined by the molar masses or densities."),
        ("electric power", "thermal power", "They are joined by an efficiency."),
        ("apparent power", "real power", _POWER),
        ("apparent power", "electric power", _POWER),
        ("reactive power", "apparent power", "They are joined by the phase angle."),
        ("reactive power", "real power", "They are joined by the phase angle."),
        ("reactive power", "electric power", "They are joined by the phase angle."),
        ("absorbed dose", "equivalent dose", "They are joined by a weighting factor."),
    )
}


def kind_conflict(source: Unit, target: Unit) -> str:
    """Why two units of one dimension do not measure the same thing. Empty if they do."""
    advice = CONFLICTS.get(frozenset((source.kind, target.kind)), "")
    return advice and f"{_measures(source)}, and {_measures(target)}. {advice}"


def _measures(unit: Unit) -> str:
    kind = "angular speed" if unit.kind == "angle" and unit.dimension else unit.kind
    return f"[{unit.text}] is {'an' if kind[0] in 'ae' else 'a'} {kind}"


def converts(source: Unit, target: Unit) -> bool:
    """Whether a value that stands alone can be converted: as `fits`, and degC to K, rpm to Hz."""
    if source.fits(target):
        return True
    if source.dimension == target.dimension:
        return not (
            source.is_gauge or target.is_gauge or "difference" in (source.kind, target.kind)
        )
    turning, other = (source, target) if source.counts_turns else (target, source)
    is_rate = other.kind in ("angle", "frequency")
    return turning.counts_turns and is_rate and turning.without_turns.fits(other)


def obstacle(source: Unit, target: Unit) -> str:
    """Why a value that a user gives in one unit cannot be taken in another. Empty if it can."""
    if converts(source, target):
        return kind_conflict(source, target)
    if source.dimension != target.dimension:
        return f"[{source.text}] measures something else."
    point, other = (source, target) if source.is_point else (target, source)
    if point.is_gauge:
        return (
            f"[{point.text}] is a gauge pressure, and [{other.text}] is not. An absolute pressure "
            "is the gauge reading plus the site's atmosphere."
        )
    return f"[{point.text}] is a temperature, and [{other.text}] is a difference of temperatures."
