"""Reads the numbers of other libraries: quantities with a unit, and floats of 16 or 32 bits."""

from typing import Any

from .errors import Refusal

# The fewest digits that a float of so many bytes always holds, and the most that it may need.
DIGITS = {2: range(3, 6), 4: range(6, 9)}


def has_unit(value: object) -> bool:
    """Whether it is a quantity of Pint, Astropy or their kin, or a pandas column of them."""
    library = type(value).__module__.partition(".")[0]
    if library == "xarray":
        return has_unit(getattr(value, "data", None))
    return _unit_of(getattr(value, "dtype", None) if library == "pandas" else value) is not None


def magnitude(value: Any, key: str, title: str, unit: str, si: tuple[str, float] | None) -> Any:
    """A quantity's numbers in a row's unit. `si` is that unit as Pint writes it, and its size."""
    value = getattr(getattr(value, "array", None), "quantity", value)
    if hasattr(value, "m_as"):
        if f"{value.units:~C}".replace("**", "^") == unit:
            return value.magnitude
        try:
            if si:
                return value.m_as(si[0]) / si[1]
        except TypeError:
            pass
    raise Refusal(
        key,
        f"{title} is given in {_unit_of(value)}, which cannot be converted here. "
        f"Give plain numbers{f' in {unit}' if unit else ''}.",
    )


def as_typed(value: Any) -> float:
    """The number that was meant. A float32 0.3 becomes 0.3, not 0.30000001, which is above 0.3."""
    number = float(value)
    is_float = getattr(getattr(value, "dtype", None), "kind", "") == "f"
    for digits in DIGITS.get(value.itemsize, ()) if is_float else ():
        if type(value)(short := float(f"{number:.{digits}g}")) == value:
            return short
    return number


def _unit_of(value: object) -> object:
    return getattr(value, "units", getattr(value, "unit", None))
