"""Incremental mercury control

Source: Sargent & Lundy for US EPA, Mercury Control Incremental Operating Cost Methodology, March 2023
Dollar year: 2021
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
    from ._mercury_incremental_2023_many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result:
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    unit_size: float
    """Unit Size (Gross) (A) [MW]"""
    heat_rate: float
    """Gross Heat Rate (B) [Btu/kWh]"""
    uncontrolled_rate: float
    """Uncontrolled Hg Rate (C) [lb/TBtu]"""
    current_rate: float
    """Current Controlled Hg Rate (D) [lb/TBtu]"""
    spare_capacity: float
    """Additional System Capacity Remaining (E) [%]"""
    new_rate_basis: str
    """New Controlled Hg Rate Basis"""
    best_rate: float
    """Estimated Best Hg Controlled Rate [lb/TBtu]"""
    new_rate: float
    """New Controlled Hg Rate (F) [lb/TBtu]"""
    coal: str
    """Type of Coal (G)"""
    existing_pm_control: str
    """Existing PM Control (H)"""
    current_sorbent: str
    """Current Sorbent (J)"""
    new_sorbent: str
    """New Selected Sorbent (K)"""
    injection_rate_basis: str
    """Existing Injection Rate"""
    current_injection: float
    """Estimated Injection Rate (L) [lb/MMacf]"""
    new_injection: float
    """New Injection Rate (M1) [lb/MMacf]"""
    new_emission_rate: float
    """New Estimated Emission Rate (M2) [lb/TBtu]"""
    additional_control: float
    """Additional Control (N) [%]"""
    heat_input: float
    """Heat Input (P) [Btu/hr]"""
    sea_level_gas: float
    """Flue Gas Rate at Sea Level [acfm]"""
    flue_gas: float
    """Flue Gas Rate (Q) [acfm]"""
    total_feed: float
    """Total Sorbent Feed (R1) [lb/hr]"""
    current_feed: float
    """Estimated Current Sorbent Feed (R2) [lb/hr]"""
    total_waste: float
    """Total Sorbent Waste (S) [lb/hr]"""
    incremental_feed: float
    """Incremental Sorbent Feed Rate (T) [lb/hr]"""
    incremental_waste: float
    """Incremental Sorbent Waste Rate (U) [lb/hr]"""
    current_sorbent_cost: float
    """Current Sorbent Cost - Delivered (V) [$/ton]"""
    new_sorbent_cost: float
    """Sorbent Cost - Delivered (W) [$/ton]"""
    waste_cost: float
    """Waste Disposal Cost (X) [$/ton]"""
    existing_sorbent: float
    """Existing sorbent (VOMR) [$/MWh]"""
    existing_waste: float
    """Existing waste disposal (VOMW) [$/MWh]"""
    existing_power: float
    """Existing auxiliary power (VOMP) [$/MWh]"""
    existing_variable_om: float
    """Total existing variable O&M (VOM) [$/MWh]"""
    variable_sorbent: float
    """Incremental sorbent (VOMR) [$/MWh]"""
    variable_waste: float
    """Incremental waste disposal (VOMW) [$/MWh]"""
    variable_power: float
    """Incremental auxiliary power (VOMP) [$/MWh]"""
    variable_om: float
    """Total incremental variable O&M (VOM) [$/MWh]"""
    fuel_type: str
    """Fuel Type"""
    current_a: float
    """Coefficient a, current sorbent [lb/TBtu]"""
    current_b: float
    """Coefficient b, current sorbent [MMacf/lb]"""
    new_a: float
    """Coefficient a, new sorbent [lb/TBtu]"""
    new_b: float
    """Coefficient b, new sorbent [MMacf/lb]"""
    curve_injection: float
    """Current injection rate on the curve [lb/MMacf]"""
    curve_shift: float
    """Entered injection rate less the curve's [lb/MMacf]"""
    fuel_floor: float
    """Minimum Hg rate for the fuel [lb/TBtu]"""
    lowest_rate: float
    """Lowest Hg rate allowed [lb/TBtu]"""
    premium_below: float
    """Premium PAC is called for below [lb/TBtu]"""
    site_pressure: float
    """Atmospheric pressure at the site [psia]"""
    elevation_factor: float
    """Elevation factor"""


def calculate(
    *,
    unit_size: float,
    heat_rate: float = 9500.0,
    uncontrolled_rate: float,
    current_rate: float,
    spare_capacity: float = 20.0,
    new_rate: float | None = None,
    coal: Literal["Bituminous", "PRB", "Lignite"] = "Bituminous",
    existing_pm_control: Literal["ESP", "Baghouse"] = "ESP",
    current_sorbent: Literal[
        "Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"
    ] = "Standard PAC",
    new_sorbent: Literal[
        "Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"
    ] = "Premium PAC",
    current_injection: float | None = None,
    current_sorbent_cost: float | None = None,
    new_sorbent_cost: float | None = None,
    waste_cost: float = 30.0,
    site_pressure: float = 14.7,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.unit_size = SHEET.number("unit_size", unit_size)
    case.heat_rate = SHEET.number("heat_rate", heat_rate)
    case.uncontrolled_rate = SHEET.number("uncontrolled_rate", uncontrolled_rate)
    case.current_rate = SHEET.number("current_rate", current_rate)
    case.spare_capacity = SHEET.number("spare_capacity", spare_capacity)
    case.coal = SHEET.option("coal", coal)
    case.existing_pm_control = SHEET.option("existing_pm_control", existing_pm_control)
    case.current_sorbent = SHEET.option("current_sorbent", current_sorbent)
    case.new_sorbent = SHEET.option("new_sorbent", new_sorbent)
    case.waste_cost = SHEET.number("waste_cost", waste_cost)
    case.site_pressure = SHEET.number("site_pressure", site_pressure)
    case.current_injection = None if current_injection is None else SHEET.number("current_injection", current_injection)
    case.current_sorbent_cost = None if current_sorbent_cost is None else SHEET.number("current_sorbent_cost", current_sorbent_cost)
    case.new_sorbent_cost = None if new_sorbent_cost is None else SHEET.number("new_sorbent_cost", new_sorbent_cost)
    case.new_rate = None if new_rate is None else SHEET.number("new_rate", new_rate)
    return _STEPS.run(case)


def compute_variables(case: rules.PartialCase) -> rules.Pauses:
    """Variables"""
    if not case.unit_size > 0.0:
        raise rules.Unmet("unit_size", "requires A > 0")
    if not 2.0 <= case.unit_size <= 2000.0:
        case.warnings.add("unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?")
    if not case.heat_rate > 0.0:
        raise rules.Unmet("heat_rate", "requires B > 0")
    if not 6000.0 <= case.heat_rate <= 20_000.0:
        case.warnings.add(
            "heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?"
        )
    if not case.uncontrolled_rate > 0.0:
        raise rules.Unmet("uncontrolled_rate", "requires C > 0")
    if not 0.5 <= case.uncontrolled_rate <= 100.0:
        case.warnings.add(
            "uncontrolled_rate",
            "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?",
        )
    if not case.current_rate > 0.0:
        raise rules.Unmet("current_rate", "requires D > 0")
    if not case.current_rate <= case.uncontrolled_rate:
        raise rules.Unmet(
            "current_rate",
            "requires D <= C",
            "The controlled rate cannot be above the uncontrolled one.",
            uses=("current_rate", "uncontrolled_rate"),
        )
    if not case.current_rate >= 0.05:
        case.warnings.add(
            "current_rate", "Our own check expects 0.05 lb/TBtu or more. Is this in lb/GWh?"
        )
    if not case.spare_capacity >= 0.0:
        raise rules.Unmet("spare_capacity", "requires E >= 0")
    if not case.spare_capacity <= 20.0:
        case.warnings.add(
            "spare_capacity",
            "The report advises more than 20% only with data on the site's own system.",
        )
    if not (case.spare_capacity == 0.0 or case.spare_capacity >= 2.0):
        case.warnings.add("spare_capacity", "Our own check expects 2% or more. For 20%, enter 20.")
    if case.new_sorbent in ("Standard PAC", "Premium PAC") and case.coal != "Bituminous":
        case.warnings.add(
            "new_sorbent", "The report's text calls for a halogenated PAC with PRB or lignite."
        )
    if not case.waste_cost >= 0.0:
        raise rules.Unmet("waste_cost", "requires X >= 0")
    if not (case.waste_cost == 0.0 or 2.0 <= case.waste_cost <= 500.0):
        case.warnings.add(
            "waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?"
        )

    yield  # The rest of this section runs after other sections.

    # Estimated Injection Rate (L) [lb/MMacf]
    if case.current_injection is None:
        case.current_injection = case.curve_injection
    if not case.current_injection > 0.0:
        raise rules.Unmet("current_injection", "requires L > 0")
    if not (
        case.current_injection == case.curve_injection or 0.1 <= case.current_injection <= 30.0
    ):
        case.warnings.add(
            "current_injection", "Our own check expects 0.1 to 30 lb/MMacf. Is this in lb/hr?"
        )

    # Existing Injection Rate
    case.injection_rate_basis = (
        "Model Estimated" if case.current_injection == case.curve_injection else "User Entered"
    )

    # Heat Input (P) [Btu/hr]
    case.heat_input = case.unit_size * case.heat_rate * 1000.0

    # Flue Gas Rate at Sea Level [acfm]
    if case.coal == "Bituminous":
        case.sea_level_gas = case.unit_size * case.heat_rate * 0.362
    elif case.coal == "PRB":
        case.sea_level_gas = case.unit_size * case.heat_rate * 0.4
    else:
        case.sea_level_gas = case.unit_size * case.heat_rate * 0.435

    # Current Sorbent Cost - Delivered (V) [$/ton]
    if case.current_sorbent_cost is None:
        case.current_sorbent_cost = PAC_PRICE(case.current_sorbent)
    if not case.current_sorbent_cost >= 0.0:
        raise rules.Unmet("current_sorbent_cost", "requires V >= 0")
    if not (case.current_sorbent_cost == 0.0 or 200.0 <= case.current_sorbent_cost <= 10_000.0):
        case.warnings.add(
            "current_sorbent_cost",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
        )

    # Sorbent Cost - Delivered (W) [$/ton]
    if case.new_sorbent_cost is None:
        case.new_sorbent_cost = PAC_PRICE(case.new_sorbent)
    if not case.new_sorbent_cost >= 0.0:
        raise rules.Unmet("new_sorbent_cost", "requires W >= 0")
    if not (case.new_sorbent_cost == 0.0 or 200.0 <= case.new_sorbent_cost <= 10_000.0):
        case.warnings.add(
            "new_sorbent_cost",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
        )

    yield  # The rest of this section runs after other sections.

    # Estimated Best Hg Controlled Rate [lb/TBtu]
    case.best_rate = max(
        case.new_a
        * math.exp(
            case.new_b
            * (case.current_injection * (1.0 + case.spare_capacity / 100.0) - case.curve_shift)
        ),
        case.lowest_rate,
    )

    # New Controlled Hg Rate (F) [lb/TBtu]
    if case.new_rate is None:
        case.new_rate = case.best_rate
    if not case.new_rate > 0.0:
        raise rules.Unmet("new_rate", "requires F > 0")
    if not case.new_rate >= 0.999 * case.best_rate:
        case.warnings.add(
            "new_rate", "The system cannot reach this rate. The costs are for its best rate, M2."
        )
    if not (
        ("Standard" if case.new_sorbent in ("Standard PAC", "Halogenated PAC") else "Premium")
        == "Premium"
        or case.new_rate >= case.premium_below
    ):
        case.warnings.add(
            "new_sorbent", "The report calls for a premium PAC to reach a rate this low."
        )

    # New Controlled Hg Rate Basis
    case.new_rate_basis = "Model Estimated" if case.new_rate == case.best_rate else "User Entered"

    # New Injection Rate (M1) [lb/MMacf]
    case.new_injection = min(
        math.log(max(case.new_rate, case.lowest_rate) / case.new_a) / case.new_b + case.curve_shift,
        case.current_injection * (1.0 + case.spare_capacity / 100.0),
    )
    if not case.new_injection >= 0.0:
        raise rules.Unmet(
            "new_injection", "requires M1 >= 0",
            "The new rate F is off the new sorbent's curve: the injection rate would be negative. Are new_rate and uncontrolled_rate in lb/TBtu?",
        )

    # New Estimated Emission Rate (M2) [lb/TBtu]
    case.new_emission_rate = (
        case.new_a * math.exp(case.new_b * (case.new_injection - case.curve_shift))
    )

    # Additional Control (N) [%]
    case.additional_control = (
        (case.current_rate - case.new_emission_rate) / case.current_rate * 100.0
    )
    with rules.testing("additional_control", "round(N, 0.1%) >= 0", ("additional_control",)):
        if not rules.round_to(case.additional_control, 0.1) >= 0.0:
            case.warnings.add(
                "additional_control",
                "The new rate M2 is above the current rate D, so this is less control, not more.",
            )

    # Flue Gas Rate (Q) [acfm]
    case.flue_gas = case.sea_level_gas * case.elevation_factor

    # Total Sorbent Feed (R1) [lb/hr]
    case.total_feed = case.flue_gas * case.new_injection * 6e-05

    # Estimated Current Sorbent Feed (R2) [lb/hr]
    case.current_feed = case.flue_gas * case.current_injection * 6e-05

    # Total Sorbent Waste (S) [lb/hr]
    case.total_waste = case.total_feed

    # Incremental Sorbent Feed Rate (T) [lb/hr]
    case.incremental_feed = case.flue_gas * (case.new_injection - case.current_injection) * 6e-05

    # Incremental Sorbent Waste Rate (U) [lb/hr]
    case.incremental_waste = case.incremental_feed


def compute_estimated_existing_variable_om_cost(case: rules.PartialCase) -> None:
    """Estimated Existing Variable O&M Cost"""
    # Existing sorbent (VOMR) [$/MWh]
    case.existing_sorbent = case.current_feed * case.current_sorbent_cost / case.unit_size / 2000.0

    # Existing waste disposal (VOMW) [$/MWh]
    case.existing_waste = case.current_feed * case.waste_cost / case.unit_size / 2000.0

    # Existing auxiliary power (VOMP) [$/MWh]
    case.existing_power = 0.0

    # Total existing variable O&M (VOM) [$/MWh]
    case.existing_variable_om = case.existing_sorbent + case.existing_waste + case.existing_power


def compute_incremental_variable_om_cost(case: rules.PartialCase) -> None:
    """Incremental Variable O&M Cost"""
    # Incremental sorbent (VOMR) [$/MWh]
    case.variable_sorbent = (
        (
            case.incremental_feed * case.new_sorbent_cost
            + case.current_feed * (case.new_sorbent_cost - case.current_sorbent_cost)
        )
        / case.unit_size
        / 2000.0
    )

    # Incremental waste disposal (VOMW) [$/MWh]
    case.variable_waste = case.incremental_waste * case.waste_cost / case.unit_size / 2000.0

    # Incremental auxiliary power (VOMP) [$/MWh]
    case.variable_power = 0.0

    # Total incremental variable O&M (VOM) [$/MWh]
    case.variable_om = case.variable_sorbent + case.variable_waste + case.variable_power


def compute_injection_curves(case: rules.PartialCase) -> rules.Pauses:
    """Injection Curves"""
    # Fuel Type
    case.fuel_type = "Lignite" if case.coal == "Lignite" else "PRB or Bituminous"

    # Coefficient a, current sorbent [lb/TBtu]
    case.current_a = CURVES_A(
        case.fuel_type,
        case.existing_pm_control,
        "Standard" if case.current_sorbent in ("Standard PAC", "Halogenated PAC") else "Premium",
    )
    if not case.current_rate < case.current_a:
        raise rules.Unmet(
            "current_rate",
            "requires D < current_a",
            "This rate is off the current sorbent's curve: the injection rate would not be positive.",
            uses=("current_rate", "current_a"),
        )

    # Coefficient b, current sorbent [MMacf/lb]
    case.current_b = CURVES_B(
        case.fuel_type,
        case.existing_pm_control,
        "Standard" if case.current_sorbent in ("Standard PAC", "Halogenated PAC") else "Premium",
    )

    # Coefficient a, new sorbent [lb/TBtu]
    case.new_a = CURVES_A(
        case.fuel_type,
        case.existing_pm_control,
        "Standard" if case.new_sorbent in ("Standard PAC", "Halogenated PAC") else "Premium",
    )

    # Coefficient b, new sorbent [MMacf/lb]
    case.new_b = CURVES_B(
        case.fuel_type,
        case.existing_pm_control,
        "Standard" if case.new_sorbent in ("Standard PAC", "Halogenated PAC") else "Premium",
    )

    # Current injection rate on the curve [lb/MMacf]
    case.curve_injection = math.log(case.current_rate / case.current_a) / case.current_b

    yield  # The rest of this section runs after other sections.

    # Entered injection rate less the curve's [lb/MMacf]
    case.curve_shift = case.current_injection - case.curve_injection


def compute_rules_from_the_reports_text(case: rules.PartialCase) -> rules.Pauses:
    """Rules from the Report's Text"""
    if not case.site_pressure > 0.0:
        raise rules.Unmet("site_pressure", "requires site_pressure > 0")
    if not 9.0 <= case.site_pressure <= 16.0:
        case.warnings.add(
            "site_pressure",
            "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
        )

    yield  # The rest of this section runs after other sections.

    # Minimum Hg rate for the fuel [lb/TBtu]
    if case.coal in ("Bituminous", "PRB"):
        case.fuel_floor = 0.25
    else:
        case.fuel_floor = 1.1

    # Lowest Hg rate allowed [lb/TBtu]
    case.lowest_rate = max(case.fuel_floor, (1.0 - 0.95) * case.uncontrolled_rate)

    # Premium PAC is called for below [lb/TBtu]
    if case.coal in ("Bituminous", "PRB"):
        case.premium_below = 1.2
    else:
        case.premium_below = 4.0

    # Elevation factor
    case.elevation_factor = 14.7 / case.site_pressure


def calculate_many(
    *,
    unit_size: rules.Many[float],
    heat_rate: rules.Many[float] = 9500.0,
    uncontrolled_rate: rules.Many[float],
    current_rate: rules.Many[float],
    spare_capacity: rules.Many[float] = 20.0,
    new_rate: rules.Many[float] | None = None,
    coal: rules.Many[str] = "Bituminous",
    existing_pm_control: rules.Many[str] = "ESP",
    current_sorbent: rules.Many[str] = "Standard PAC",
    new_sorbent: rules.Many[str] = "Premium PAC",
    current_injection: rules.Many[float] | None = None,
    current_sorbent_cost: rules.Many[float] | None = None,
    new_sorbent_cost: rules.Many[float] | None = None,
    waste_cost: rules.Many[float] = 30.0,
    site_pressure: rules.Many[float] = 14.7,
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._mercury_incremental_2023_many import _METHOD

    return _METHOD.calculate(locals())


# Injection curves: a [lb/TBtu], by fuel, control, grade
CURVES_A = rules.Table(
    "curves.a",
    {
        ("PRB or Bituminous", "Baghouse", "Premium"): 4.3552,
        ("PRB or Bituminous", "Baghouse", "Standard"): 3.7609,
        ("PRB or Bituminous", "ESP", "Premium"): 4.3552,
        ("PRB or Bituminous", "ESP", "Standard"): 3.7609,
        ("Lignite", "Baghouse", "Premium"): 21.567,
        ("Lignite", "Baghouse", "Standard"): 25.886,
        ("Lignite", "ESP", "Premium"): 21.567,
        ("Lignite", "ESP", "Standard"): 25.886,
    },
)
# Injection curves: b [MMacf/lb], by fuel, control, grade
CURVES_B = rules.Table(
    "curves.b",
    {
        ("PRB or Bituminous", "Baghouse", "Premium"): -0.988,
        ("PRB or Bituminous", "Baghouse", "Standard"): -0.636,
        ("PRB or Bituminous", "ESP", "Premium"): -0.593,
        ("PRB or Bituminous", "ESP", "Standard"): -0.381,
        ("Lignite", "Baghouse", "Premium"): -1.647,
        ("Lignite", "Baghouse", "Standard"): -0.987,
        ("Lignite", "ESP", "Premium"): -1.086,
        ("Lignite", "ESP", "Standard"): -0.69,
    },
)
# Sorbents: price [$/ton], by sorbent
PAC_PRICE = rules.Table(
    "pac.price",
    {
        ("Standard PAC",): 880.0,
        ("Halogenated PAC",): 1040.0,
        ("Premium PAC",): 1080.0,
        ("Halogenated Premium PAC",): 1280.0,
    },
)

SHEET = rules.Sheet(
    rules.Row("unit_size", "A", "MW", is_input=True, si=("kg m^2 s^-3", 1000000.0)),
    rules.Row("heat_rate", "B", "Btu/kWh", is_input=True, si=("", 0.0002930710701722222)),
    rules.Row("uncontrolled_rate", "C", "lb/TBtu", is_input=True, si=("m^-2 s^2", 4.299226139294927e-16)),
    rules.Row("current_rate", "D", "lb/TBtu", is_input=True, si=("m^-2 s^2", 4.299226139294927e-16)),
    rules.Row("spare_capacity", "E", "%", is_input=True, si=("", 0.01)),
    rules.Row("coal", "G", kind="option", options=("Bituminous", "PRB", "Lignite"), spellings=(("Subbituminous", "PRB"),), is_input=True),
    rules.Row("existing_pm_control", "H", kind="option", options=("ESP", "Baghouse"), spellings=(("ESPC", "ESP"), ("ESPH", "ESP"), ("B", "Baghouse")), is_input=True),
    rules.Row("current_sorbent", "J", kind="option", options=("Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"), is_input=True),
    rules.Row("new_sorbent", "K", kind="option", options=("Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"), is_input=True),
    rules.Row("waste_cost", "X", "$/ton", is_input=True),
    rules.Row("site_pressure", "", "psia", is_input=True, si=("kg m^-1 s^-2", 6894.757293168362)),
    rules.Row("fuel_type", "", "", ("coal",), kind="option", options=("PRB or Bituminous", "Lignite")),
    rules.Row("current_a", "", "lb/TBtu", ("fuel_type", "existing_pm_control", "current_sorbent")),
    rules.Row("current_b", "", "MMacf/lb", ("fuel_type", "existing_pm_control", "current_sorbent")),
    rules.Row("new_a", "", "lb/TBtu", ("fuel_type", "existing_pm_control", "new_sorbent")),
    rules.Row("new_b", "", "MMacf/lb", ("fuel_type", "existing_pm_control", "new_sorbent")),
    rules.Row("curve_injection", "", "lb/MMacf", ("current_rate", "current_a", "current_b")),
    rules.Row("current_injection", "L", "lb/MMacf", ("curve_injection",), is_input=True, has_default_formula=True, si=("kg m^-3", 1.6018463373960138e-05)),
    rules.Row("injection_rate_basis", "", "", ("current_injection", "curve_injection"), kind="option", options=("Model Estimated", "User Entered")),
    rules.Row("heat_input", "P", "Btu/hr", ("unit_size", "heat_rate")),
    rules.Row("sea_level_gas", "", "acfm", ("coal", "unit_size", "heat_rate")),
    rules.Row("current_sorbent_cost", "V", "$/ton", ("current_sorbent",), is_input=True, has_default_formula=True),
    rules.Row("new_sorbent_cost", "W", "$/ton", ("new_sorbent",), is_input=True, has_default_formula=True),
    rules.Row("curve_shift", "", "lb/MMacf", ("current_injection", "curve_injection")),
    rules.Row("fuel_floor", "", "lb/TBtu", ("coal",)),
    rules.Row("lowest_rate", "", "lb/TBtu", ("fuel_floor", "uncontrolled_rate")),
    rules.Row("premium_below", "", "lb/TBtu", ("coal",)),
    rules.Row("elevation_factor", "", "", ("site_pressure",)),
    rules.Row("best_rate", "", "lb/TBtu", ("new_a", "new_b", "current_injection", "spare_capacity", "curve_shift", "lowest_rate")),
    rules.Row("new_rate", "F", "lb/TBtu", ("best_rate",), is_input=True, has_default_formula=True, si=("m^-2 s^2", 4.299226139294927e-16)),
    rules.Row("new_rate_basis", "", "", ("new_rate", "best_rate"), kind="option", options=("Model Estimated", "User Entered")),
    rules.Row("new_injection", "M1", "lb/MMacf", ("new_rate", "lowest_rate", "new_a", "new_b", "curve_shift", "current_injection", "spare_capacity")),
    rules.Row("new_emission_rate", "M2", "lb/TBtu", ("new_a", "new_b", "new_injection", "curve_shift")),
    rules.Row("additional_control", "N", "%", ("current_rate", "new_emission_rate")),
    rules.Row("flue_gas", "Q", "acfm", ("sea_level_gas", "elevation_factor")),
    rules.Row("total_feed", "R1", "lb/hr", ("flue_gas", "new_injection")),
    rules.Row("current_feed", "R2", "lb/hr", ("flue_gas", "current_injection")),
    rules.Row("total_waste", "S", "lb/hr", ("total_feed",)),
    rules.Row("incremental_feed", "T", "lb/hr", ("flue_gas", "new_injection", "current_injection")),
    rules.Row("incremental_waste", "U", "lb/hr", ("incremental_feed",)),
    rules.Row("existing_sorbent", "VOMR", "$/MWh", ("current_feed", "current_sorbent_cost", "unit_size")),
    rules.Row("existing_waste", "VOMW", "$/MWh", ("current_feed", "waste_cost", "unit_size")),
    rules.Row("existing_power", "VOMP", "$/MWh"),
    rules.Row("existing_variable_om", "VOM", "$/MWh", ("existing_sorbent", "existing_waste", "existing_power")),
    rules.Row("variable_sorbent", "VOMR", "$/MWh", ("incremental_feed", "new_sorbent_cost", "current_feed", "current_sorbent_cost", "unit_size")),
    rules.Row("variable_waste", "VOMW", "$/MWh", ("incremental_waste", "waste_cost", "unit_size")),
    rules.Row("variable_power", "VOMP", "$/MWh"),
    rules.Row("variable_om", "VOM", "$/MWh", ("variable_sorbent", "variable_waste", "variable_power")),
)

# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    compute_variables,
    compute_rules_from_the_reports_text,
    compute_injection_curves,
    compute_variables,
    compute_injection_curves,
    compute_rules_from_the_reports_text,
    compute_variables,
    compute_estimated_existing_variable_om_cost,
    compute_incremental_variable_om_cost,
)


# methodic checksum 4b630cf4b2ea1c2d
