"""Greenhouse gases from burning fuel

Source: Default factors of the 2006 IPCC Guidelines, volume 2, for manufacturing
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from . import _runtime as rules

if TYPE_CHECKING:
    from ._fuel_inventory_many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result:
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    sources: rules.ListValue
    """Sources"""
    emitted_CO2: rules.ListValue
    """Emitted: Carbon dioxide [kg]"""
    emitted_CH4: rules.ListValue
    """Emitted: Methane [kg]"""
    emitted_N2O: rules.ListValue
    """Emitted: Nitrous oxide [kg]"""
    equivalent: rules.ListValue
    """As CO₂ [tonne]"""
    by_gas_CO2: float
    """Emitted: Carbon dioxide [tonne]"""
    by_gas_CH4: float
    """Emitted: Methane [tonne]"""
    by_gas_N2O: float
    """Emitted: Nitrous oxide [tonne]"""
    total: float
    """All gases, as CO₂ [tonne]"""


def calculate(
    *,
    sources: rules.Lines = ({"source": "Steam boiler", "fuel": "Gas", "energy": 12000.0}, {"source": "Standby plant", "fuel": "Diesel", "energy": 850.0}, {"source": "Paint oven", "fuel": "LPG", "energy": 300.0}),
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.sources = SHEET.table("sources", sources)
    return _STEPS.run(case)


def compute_what_was_burnt(case: rules.PartialCase) -> None:
    """What was burnt"""
    with rules.testing("sources", "energy >= 0", ("sources",)):
        if (
            rules.total(
                1.0
                for _line_ in case.sources.numbers() if not case.sources.at(_line_)["energy"] >= 0.0
            )
            != 0.0
        ):
            raise rules.Unmet(
                "sources",
                "requires energy >= 0, which fails on line "
                + rules.member(
                    rules.least(
                        _line_
                        for _line_ in case.sources.numbers()
                        if not case.sources.at(_line_)["energy"] >= 0.0
                    )
                )
                + " of sources",
            )
    with rules.testing("sources", "energy < 10 [TWh]", ("sources",)):
        if (
            rules.total(
                1.0
                for _line_ in case.sources.numbers()
                if not case.sources.at(_line_)["energy"] < 10_000_000.0
            )
            != 0.0
        ):
            case.warnings.add(
                "sources",
                "Few plants burn this much. Is it in kWh? (First on line "
                + rules.member(
                    rules.least(
                        _line_
                        for _line_ in case.sources.numbers()
                        if not case.sources.at(_line_)["energy"] < 10_000_000.0
                    )
                )
                + " of sources.)",
            )


def compute_emissions(case: rules.PartialCase) -> None:
    """Emissions"""
    # Emitted: Carbon dioxide [kg]
    case.emitted_CO2 = case.sources.empty_copy()
    for _s_ in case.sources.numbers():
        case.emitted_CO2.add(
            case.sources.at(_s_)["energy"]
            * FACTORS_FACTOR(case.sources.at(_s_)["fuel"], "CO2")
            * 0.0036
        )

    # Emitted: Methane [kg]
    case.emitted_CH4 = case.sources.empty_copy()
    for _s_ in case.sources.numbers():
        case.emitted_CH4.add(
            case.sources.at(_s_)["energy"]
            * FACTORS_FACTOR(case.sources.at(_s_)["fuel"], "CH4")
            * 0.0036
        )

    # Emitted: Nitrous oxide [kg]
    case.emitted_N2O = case.sources.empty_copy()
    for _s_ in case.sources.numbers():
        case.emitted_N2O.add(
            case.sources.at(_s_)["energy"]
            * FACTORS_FACTOR(case.sources.at(_s_)["fuel"], "N2O")
            * 0.0036
        )

    # As CO₂ [tonne]
    case.equivalent = case.sources.empty_copy()
    for _s_ in case.sources.numbers():
        case.equivalent.add(
            (
                case.emitted_CO2.at(_s_) * WARMING_POTENTIAL("CO2")
                + case.emitted_CH4.at(_s_) * WARMING_POTENTIAL("CH4")
                + case.emitted_N2O.at(_s_) * WARMING_POTENTIAL("N2O")
            )
            / 1000.0
        )


def compute_totals(case: rules.PartialCase) -> None:
    """Totals"""
    # Emitted: Carbon dioxide [tonne]
    case.by_gas_CO2 = (
        rules.total(case.emitted_CO2.at(_s_) for _s_ in case.sources.numbers()) / 1000.0
    )

    # Emitted: Methane [tonne]
    case.by_gas_CH4 = (
        rules.total(case.emitted_CH4.at(_s_) for _s_ in case.sources.numbers()) / 1000.0
    )

    # Emitted: Nitrous oxide [tonne]
    case.by_gas_N2O = (
        rules.total(case.emitted_N2O.at(_s_) for _s_ in case.sources.numbers()) / 1000.0
    )

    # All gases, as CO₂ [tonne]
    case.total = rules.total(case.equivalent.at(_member_) for _member_ in case.sources.numbers())


def calculate_many(
    *,
    sources: rules.Lines | rules.Many[
        rules.Lines
    ] = ({"source": "Steam boiler", "fuel": "Gas", "energy": 12000.0}, {"source": "Standby plant", "fuel": "Diesel", "energy": 850.0}, {"source": "Paint oven", "fuel": "LPG", "energy": 300.0}),
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._fuel_inventory_many import _METHOD

    return _METHOD.calculate(locals())


# Emission factors: factor [kg/TJ], by fuel, gas
FACTORS_FACTOR = rules.Table(
    "factors.factor",
    {
        ("Gas", "CO2"): 56100.0,
        ("Gas", "CH4"): 1.0,
        ("Gas", "N2O"): 0.1,
        ("Diesel", "CO2"): 74100.0,
        ("Diesel", "CH4"): 3.0,
        ("Diesel", "N2O"): 0.6,
        ("Heavy_oil", "CO2"): 77400.0,
        ("Heavy_oil", "CH4"): 3.0,
        ("Heavy_oil", "N2O"): 0.6,
        ("LPG", "CO2"): 63100.0,
        ("LPG", "CH4"): 1.0,
        ("LPG", "N2O"): 0.1,
    },
)
# Warming over 100 years, from the IPCC's Fifth Assessment Report: potential, by gas
WARMING_POTENTIAL = rules.Table(
    "warming.potential", {("CO2",): 1.0, ("CH4",): 28.0, ("N2O",): 265.0}
)

SHEET = rules.Sheet(
    rules.Row("sources", kind="table", is_input=True, columns=(rules.Row("source", kind="text"), rules.Row("fuel", kind="option", options=("Gas", "Diesel", "Heavy_oil", "LPG")), rules.Row("energy", "", "MWh", si=("kg m^2 s^-2", 3600000000.0))), member="on line {} of sources"),
    rules.Row("emitted_CO2", "", "kg", ("sources",), kind="list", member="on line {} of sources"),
    rules.Row("emitted_CH4", "", "kg", ("sources",), kind="list", member="on line {} of sources"),
    rules.Row("emitted_N2O", "", "kg", ("sources",), kind="list", member="on line {} of sources"),
    rules.Row("equivalent", "", "tonne", ("sources", "emitted_CO2", "emitted_CH4", "emitted_N2O"), kind="list", member="on line {} of sources"),
    rules.Row("by_gas_CO2", "", "tonne", ("sources", "emitted_CO2")),
    rules.Row("by_gas_CH4", "", "tonne", ("sources", "emitted_CH4")),
    rules.Row("by_gas_N2O", "", "tonne", ("sources", "emitted_N2O")),
    rules.Row("total", "", "tonne", ("sources", "equivalent")),
)

# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    compute_what_was_burnt,
    compute_emissions,
    compute_totals,
)


# methodic checksum 04378c5b86fa96eb
