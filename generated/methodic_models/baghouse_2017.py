"""Pulse-jet baghouse

Source: Sargent & Lundy for US EPA, Particulate Control Cost Development Methodology, April 2017 (Appendix 5-9b)
Dollar year: 2016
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
    from ._baghouse_2017_many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result:
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    unit_size: float
    """Unit Size (Gross) (A) [MW]"""
    retrofit_factor: float
    """Retrofit Factor (B)"""
    heat_rate: float
    """Gross Heat Rate (C) [Btu/kWh]"""
    coal: str
    """Type of Coal (D)"""
    so2_rate: float
    """SO2 Rate (E) [lb/MMBtu]"""
    existing_fgd: str
    """Existing FGD System (F)"""
    existing_scr: bool
    """Existing SCR (G)"""
    existing_pm_control: str
    """Existing PM Control (H)"""
    air_to_cloth: str
    """Baghouse Air-to-Cloth Ratio (J)"""
    heat_input: float
    """Heat Input (K) [Btu/hr]"""
    flue_gas: float
    """Flue Gas Rate (L) [acfm]"""
    so2_feed: float
    """SO2 Feed Rate (M) [lb/hr]"""
    so2_oxidation: float
    """SO2 to SO3 Oxidation (N)"""
    sorbent: str
    """SO3 Mitigation Sorbent Type (P)"""
    mitigates_so3: bool
    """With SO3 mitigation?"""
    injection_location: str
    """Sorbent Injection Location (Q)"""
    sorbent_feed: float | None
    """Sorbent Feed Rate (U) [lb/hr]"""
    sorbent_waste: float | None
    """Sorbent Waste Rate (V) [lb/hr]"""
    ash_in_coal: float
    """Ash in Coal"""
    boiler_ash_removal: float
    """Boiler Ash Removal"""
    heating_value: float
    """Higher Heating Value (HHV) [Btu/lb]"""
    fly_ash_waste: float
    """Fly Ash Waste Rate (W) [ton/hr]"""
    polishing: bool
    """Polishing baghouse?"""
    total_waste: float
    """Total Waste Rate (X) [ton/hr]"""
    aux_power: float
    """Aux Power (Y) [%]"""
    include_aux_power: bool
    """Include aux power in VOM?"""
    sorbent_cost: float
    """Sorbent Cost (Z) [$/ton]"""
    waste_cost: float
    """Waste Disposal Cost (AA) [$/ton]"""
    power_cost: float
    """Aux Power Cost (AB) [$/kWh]"""
    bag_cost: float
    """Bag Cost (AC) [$/bag]"""
    cage_cost: float
    """Cage Cost (AD) [$/cage]"""
    labor_rate: float
    """Operating Labor Rate (AE) [$/hr]"""
    baghouse: float
    """Baghouse (BMB) [$]"""
    sorbent_system: float
    """Sorbent system (BMC) [$]"""
    base_modules: float
    """Total base module cost (BM) [$]"""
    base_modules_per_kw: float
    """Base module cost per kW [$/kW]"""
    engineering: float
    """Engineering and construction management (A1) [$]"""
    labor_adjustment: float
    """Labor adjustment (A2) [$]"""
    contractor_fees: float
    """Contractor profit and fees (A3) [$]"""
    construction_subtotal: float
    """Capital, engineering and construction (CECC) [$]"""
    construction_subtotal_per_kw: float
    """Capital, engineering and construction per kW [$/kW]"""
    owners_cost: float
    """Owner's costs (B1) [$]"""
    afudc: float
    """AFUDC (B2) [$]"""
    total_project_cost: float
    """Total project cost (TPC) [$]"""
    total_project_cost_per_kw: float
    """Total project cost per kW [$/kW]"""
    operators: float
    """Additional operators"""
    fixed_labor: float
    """Operating labor (FOMO) [$/kW yr]"""
    fixed_maintenance: float
    """Maintenance material and labor (FOMM) [$/kW yr]"""
    fixed_administration: float
    """Administrative labor (FOMA) [$/kW yr]"""
    fixed_om: float
    """Total fixed O&M (FOM) [$/kW yr]"""
    face_velocity: float
    """Air-to-cloth ratio as a number [ft/min]"""
    variable_bags: float
    """Bags and cages (VOMB) [$/MWh]"""
    variable_power: float
    """Auxiliary power (VOMP) [$/MWh]"""
    variable_sorbent: float
    """Sorbent (VOMR) [$/MWh]"""
    variable_waste: float
    """Waste disposal (VOMW) [$/MWh]"""
    variable_om: float
    """Total variable O&M (VOM) [$/MWh]"""


def calculate(
    *,
    unit_size: float,
    retrofit_factor: float = 1.0,
    heat_rate: float = 9500.0,
    coal: Literal["Bituminous", "PRB", "Lignite"] = "Bituminous",
    so2_rate: float = 2.0,
    existing_fgd: Literal["No FGD", "Wet FGD", "Dry FGD"] = "Wet FGD",
    existing_scr: bool = True,
    existing_pm_control: Literal["ESP", "Baghouse"] = "ESP",
    air_to_cloth: Literal["4.0 Air-to-Cloth", "6.0 Air-to-Cloth"] = "4.0 Air-to-Cloth",
    sorbent: Literal["No SO3 Mitigation", "Trona", "Hydrated Lime"] = "No SO3 Mitigation",
    injection_location: Literal["No SO3 Mitigation", "Ahead of the baghouse"] | None = None,
    sorbent_feed: float | None = None,
    sorbent_waste: float | None = None,
    include_aux_power: bool = True,
    sorbent_cost: float | None = None,
    waste_cost: float | None = None,
    power_cost: float = 0.06,
    bag_cost: float = 100.0,
    cage_cost: float = 30.0,
    labor_rate: float = 60.0,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.unit_size = SHEET.number("unit_size", unit_size)
    case.retrofit_factor = SHEET.number("retrofit_factor", retrofit_factor)
    case.heat_rate = SHEET.number("heat_rate", heat_rate)
    case.coal = SHEET.option("coal", coal)
    case.so2_rate = SHEET.number("so2_rate", so2_rate)
    case.existing_fgd = SHEET.option("existing_fgd", existing_fgd)
    case.existing_scr = SHEET.yes_or_no("existing_scr", existing_scr)
    case.existing_pm_control = SHEET.option("existing_pm_control", existing_pm_control)
    case.air_to_cloth = SHEET.option("air_to_cloth", air_to_cloth)
    case.sorbent = SHEET.option("sorbent", sorbent)
    case.include_aux_power = SHEET.yes_or_no("include_aux_power", include_aux_power)
    case.power_cost = SHEET.number("power_cost", power_cost)
    case.bag_cost = SHEET.number("bag_cost", bag_cost)
    case.cage_cost = SHEET.number("cage_cost", cage_cost)
    case.labor_rate = SHEET.number("labor_rate", labor_rate)
    case.injection_location = None if injection_location is None else SHEET.option("injection_location", injection_location)
    case.sorbent_feed = None if sorbent_feed is None else SHEET.number("sorbent_feed", sorbent_feed)
    case.sorbent_waste = None if sorbent_waste is None else SHEET.number("sorbent_waste", sorbent_waste)
    case.sorbent_cost = None if sorbent_cost is None else SHEET.number("sorbent_cost", sorbent_cost)
    case.waste_cost = None if waste_cost is None else SHEET.number("waste_cost", waste_cost)
    return _STEPS.run(case)


def compute_variables(case: rules.PartialCase) -> None:
    """Variables"""
    if not case.unit_size > 0.0:
        raise rules.Unmet("unit_size", "requires A > 0")
    if not 2.0 <= case.unit_size <= 2000.0:
        case.warnings.add("unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?")
    if not case.retrofit_factor > 0.0:
        raise rules.Unmet("retrofit_factor", "requires B > 0")
    if not 0.5 <= case.retrofit_factor <= 3.0:
        case.warnings.add(
            "retrofit_factor", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3."
        )
    if not case.heat_rate > 0.0:
        raise rules.Unmet("heat_rate", "requires C > 0")
    if not 6000.0 <= case.heat_rate <= 20_000.0:
        case.warnings.add(
            "heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?"
        )
    if not case.so2_rate >= 0.0:
        raise rules.Unmet("so2_rate", "requires E >= 0")
    if not 0.02 < case.so2_rate < 15.0:
        case.warnings.add(
            "so2_rate",
            "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
        )
    if not case.power_cost >= 0.0:
        raise rules.Unmet("power_cost", "requires AB >= 0")
    if not (case.power_cost == 0.0 or 0.005 <= case.power_cost <= 0.5):
        case.warnings.add(
            "power_cost",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
        )
    if not case.bag_cost >= 0.0:
        raise rules.Unmet("bag_cost", "requires AC >= 0")
    if not (case.bag_cost == 0.0 or 10.0 <= case.bag_cost <= 1000.0):
        case.warnings.add(
            "bag_cost", "Our own check expects $10 to $1,000 a bag. Is this the price of them all?"
        )
    if not case.cage_cost >= 0.0:
        raise rules.Unmet("cage_cost", "requires AD >= 0")
    if not (case.cage_cost == 0.0 or 5.0 <= case.cage_cost <= 500.0):
        case.warnings.add(
            "cage_cost", "Our own check expects $5 to $500 a cage. Is this the price of them all?"
        )
    if not case.labor_rate >= 0.0:
        raise rules.Unmet("labor_rate", "requires AE >= 0")
    if not (case.labor_rate == 0.0 or 5.0 <= case.labor_rate <= 300.0):
        case.warnings.add(
            "labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
        )

    # Heat Input (K) [Btu/hr]
    case.heat_input = case.unit_size * case.heat_rate * 1000.0

    # Flue Gas Rate (L) [acfm]
    if case.coal == "Bituminous":
        case.flue_gas = case.unit_size * case.heat_rate * 0.362
    elif case.coal == "PRB":
        case.flue_gas = case.unit_size * case.heat_rate * 0.4
    else:
        case.flue_gas = case.unit_size * case.heat_rate * 0.435

    # SO2 Feed Rate (M) [lb/hr]
    case.so2_feed = case.so2_rate * case.heat_input / 1_000_000.0

    # SO2 to SO3 Oxidation (N)
    if case.existing_scr and case.coal == "PRB":
        case.so2_oxidation = 0.03
    elif not case.existing_scr and case.coal == "PRB":
        case.so2_oxidation = 0.005
    elif case.existing_scr and case.coal != "PRB":
        case.so2_oxidation = 0.02
    elif not case.existing_scr and case.coal != "PRB":
        case.so2_oxidation = 0.01
    else:
        rules.no_case()

    # With SO3 mitigation?
    case.mitigates_so3 = case.sorbent != "No SO3 Mitigation"

    # Sorbent Injection Location (Q)
    if case.injection_location is None:
        case.injection_location = (
            "Ahead of the baghouse" if case.mitigates_so3 else "No SO3 Mitigation"
        )

    # Sorbent Feed Rate (U) [lb/hr]
    if case.sorbent_feed is None and case.sorbent != "No SO3 Mitigation":
        raise rules.missing(
            "sorbent_feed",
            "P is not \"No SO3 Mitigation\"",
            "Our copy of the report gives no formula for U or V.",
            {"sorbent_feed (U)": case.sorbent_feed, "sorbent_waste (V)": case.sorbent_waste},
        )
    if case.sorbent_feed is not None and not case.sorbent_feed >= 0.0:
        raise rules.Unmet("sorbent_feed", "requires U >= 0")
    if case.sorbent_feed is not None and not case.mitigates_so3:
        case.warnings.add("sorbent_feed", "It has no effect until a sorbent is chosen in P.")
    with rules.testing(
        "sorbent_feed",
        "not mitigates_so3 or 0.01 [lb/MMBtu] <= U / K <= 10 [lb/MMBtu]",
        ("mitigates_so3", "sorbent_feed", "heat_input"),
    ):
        if (
            case.sorbent_feed is not None
            and not (
                not case.mitigates_so3 or 1e-08 <= case.sorbent_feed / case.heat_input <= 1e-05
            )
        ):
            case.warnings.add(
                "sorbent_feed",
                "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
            )

    # Sorbent Waste Rate (V) [lb/hr]
    if case.sorbent_waste is None and case.sorbent != "No SO3 Mitigation":
        raise rules.missing(
            "sorbent_waste",
            "P is not \"No SO3 Mitigation\"",
            "Our copy of the report gives no formula for U or V.",
            {"sorbent_feed (U)": case.sorbent_feed, "sorbent_waste (V)": case.sorbent_waste},
        )
    if case.sorbent_waste is not None and not case.sorbent_waste >= 0.0:
        raise rules.Unmet("sorbent_waste", "requires V >= 0")
    if case.sorbent_waste is not None and not case.mitigates_so3:
        case.warnings.add("sorbent_waste", "It has no effect until a sorbent is chosen in P.")
    with rules.testing(
        "sorbent_waste",
        "not mitigates_so3 or 0.01 [lb/MMBtu] <= V / K <= 10 [lb/MMBtu]",
        ("mitigates_so3", "sorbent_waste", "heat_input"),
    ):
        if (
            case.sorbent_waste is not None
            and not (
                not case.mitigates_so3 or 1e-08 <= case.sorbent_waste / case.heat_input <= 1e-05
            )
        ):
            case.warnings.add(
                "sorbent_waste",
                "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
            )

    # Ash in Coal
    case.ash_in_coal = TYPICAL_COAL_ASH(case.coal)

    # Boiler Ash Removal
    case.boiler_ash_removal = 0.2

    # Higher Heating Value (HHV) [Btu/lb]
    case.heating_value = TYPICAL_COAL_HEATING_VALUE(case.coal)

    # Fly Ash Waste Rate (W) [ton/hr]
    case.fly_ash_waste = (
        case.unit_size
        * case.heat_rate
        * case.ash_in_coal
        * (1.0 - case.boiler_ash_removal)
        / case.heating_value
        / 2.0
    )

    # Polishing baghouse?
    case.polishing = case.air_to_cloth == "6.0 Air-to-Cloth"

    # Total Waste Rate (X) [ton/hr]
    if not case.mitigates_so3:
        case.total_waste = case.fly_ash_waste
    elif not case.polishing:
        case.total_waste = (
            case.fly_ash_waste + rules.present("sorbent_waste", case.sorbent_waste) / 2000.0
        )
    elif True:
        case.total_waste = rules.present("sorbent_waste", case.sorbent_waste) / 2000.0
    else:
        rules.no_case()

    # Aux Power (Y) [%]
    if not case.mitigates_so3:
        case.aux_power = 0.6
    else:
        case.aux_power = (
            (6.0 + rules.present("sorbent_feed", case.sorbent_feed) * 0.09 / case.unit_size) / 10.0
        )

    # Sorbent Cost (Z) [$/ton]
    if case.sorbent_cost is None:
        if case.sorbent == "No SO3 Mitigation":
            case.sorbent_cost = 0.0
        elif case.sorbent == "Trona":
            case.sorbent_cost = 170.0
        else:
            case.sorbent_cost = 150.0
    if not case.sorbent_cost >= 0.0:
        raise rules.Unmet("sorbent_cost", "requires Z >= 0")
    if not (case.sorbent_cost == 0.0 or 20.0 <= case.sorbent_cost <= 2000.0):
        case.warnings.add(
            "sorbent_cost",
            "Our own check expects $20 to $2,000 a ton. Is this the price of a pound?",
        )

    # Waste Disposal Cost (AA) [$/ton]
    if case.waste_cost is None:
        case.waste_cost = 100.0 if case.mitigates_so3 and case.polishing else 50.0
    if not case.waste_cost >= 0.0:
        raise rules.Unmet("waste_cost", "requires AA >= 0")
    if not (case.waste_cost == 0.0 or 2.0 <= case.waste_cost <= 500.0):
        case.warnings.add(
            "waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?"
        )


def compute_capital_cost_calculation(case: rules.PartialCase) -> None:
    """Capital Cost Calculation"""
    # Baghouse (BMB) [$]
    if case.air_to_cloth == "6.0 Air-to-Cloth":
        case.baghouse = 530.0 * case.retrofit_factor * math.pow(case.flue_gas, 0.81)
    else:
        case.baghouse = 600.0 * case.retrofit_factor * math.pow(case.flue_gas, 0.81)
    case.baghouse = rules.round_to(case.baghouse, 1000)

    # Sorbent system (BMC) [$]
    case.sorbent_system = rules.round_to(
        9_000_000.0
        * case.retrofit_factor
        * math.pow(rules.present("sorbent_feed", case.sorbent_feed) / 2000.0, 0.284)
        if case.mitigates_so3
        else 0.0,
        1000,
    )

    # Total base module cost (BM) [$]
    case.base_modules = case.baghouse + case.sorbent_system

    # Base module cost per kW [$/kW]
    case.base_modules_per_kw = case.base_modules / case.unit_size / 1000.0


def compute_total_project_cost(case: rules.PartialCase) -> None:
    """Total Project Cost"""
    # Engineering and construction management (A1) [$]
    case.engineering = rules.round_to(0.1 * case.base_modules, 1000)

    # Labor adjustment (A2) [$]
    case.labor_adjustment = rules.round_to(0.1 * case.base_modules, 1000)

    # Contractor profit and fees (A3) [$]
    case.contractor_fees = rules.round_to(0.1 * case.base_modules, 1000)

    # Capital, engineering and construction (CECC) [$]
    case.construction_subtotal = (
        case.base_modules + case.engineering + case.labor_adjustment + case.contractor_fees
    )

    # Capital, engineering and construction per kW [$/kW]
    case.construction_subtotal_per_kw = case.construction_subtotal / case.unit_size / 1000.0

    # Owner's costs (B1) [$]
    case.owners_cost = rules.round_to(0.05 * case.construction_subtotal, 1000)

    # AFUDC (B2) [$]
    case.afudc = rules.round_to(0.06 * (case.construction_subtotal + case.owners_cost), 1000)

    # Total project cost (TPC) [$]
    case.total_project_cost = case.construction_subtotal + case.owners_cost + case.afudc

    # Total project cost per kW [$/kW]
    case.total_project_cost_per_kw = case.total_project_cost / case.unit_size / 1000.0


def compute_fixed_om_cost(case: rules.PartialCase) -> None:
    """Fixed O&M Cost"""
    # Additional operators
    case.operators = 0.5 if case.mitigates_so3 else 0.0

    # Operating labor (FOMO) [$/kW yr]
    case.fixed_labor = case.operators * 2080.0 * case.labor_rate / case.unit_size / 1000.0

    # Maintenance material and labor (FOMM) [$/kW yr]
    case.fixed_maintenance = (
        case.base_modules * 0.5 / (case.retrofit_factor * case.unit_size) / 100_000.0
    )

    # Administrative labor (FOMA) [$/kW yr]
    case.fixed_administration = 0.03 * (case.fixed_labor + 0.4 * case.fixed_maintenance)

    # Total fixed O&M (FOM) [$/kW yr]
    case.fixed_om = case.fixed_labor + case.fixed_maintenance + case.fixed_administration


def compute_variable_om_cost(case: rules.PartialCase) -> None:
    """Variable O&M Cost"""
    # Air-to-cloth ratio as a number [ft/min]
    if case.air_to_cloth == "6.0 Air-to-Cloth":
        case.face_velocity = 6.0
    else:
        case.face_velocity = 4.0

    # Bags and cages (VOMB) [$/MWh]
    if case.air_to_cloth == "6.0 Air-to-Cloth":
        case.variable_bags = (
            case.flue_gas
            / (case.face_velocity * case.unit_size * 39.0 * 8760.0)
            * (case.bag_cost / 3.0 + case.cage_cost * 1.0 / 9.0)
        )
    else:
        case.variable_bags = (
            case.flue_gas
            / (case.face_velocity * case.unit_size * 39.0 * 8760.0)
            * (case.bag_cost / 5.0 + case.cage_cost * 1.0 / 10.0)
        )

    # Auxiliary power (VOMP) [$/MWh]
    case.variable_power = case.aux_power * case.power_cost * 10.0 if case.include_aux_power else 0.0

    # Sorbent (VOMR) [$/MWh]
    case.variable_sorbent = (
        rules.present("sorbent_feed", case.sorbent_feed)
        * case.sorbent_cost
        / case.unit_size
        / 2000.0
        if case.mitigates_so3
        else 0.0
    )

    # Waste disposal (VOMW) [$/MWh]
    case.variable_waste = case.total_waste * case.waste_cost / case.unit_size

    # Total variable O&M (VOM) [$/MWh]
    case.variable_om = (
        case.variable_power + case.variable_bags + case.variable_sorbent + case.variable_waste
    )


def calculate_many(
    *,
    unit_size: rules.Many[float],
    retrofit_factor: rules.Many[float] = 1.0,
    heat_rate: rules.Many[float] = 9500.0,
    coal: rules.Many[str] = "Bituminous",
    so2_rate: rules.Many[float] = 2.0,
    existing_fgd: rules.Many[str] = "Wet FGD",
    existing_scr: rules.Many[bool] = True,
    existing_pm_control: rules.Many[str] = "ESP",
    air_to_cloth: rules.Many[str] = "4.0 Air-to-Cloth",
    sorbent: rules.Many[str] = "No SO3 Mitigation",
    injection_location: rules.Many[str] | None = None,
    sorbent_feed: rules.Many[float] | None = None,
    sorbent_waste: rules.Many[float] | None = None,
    include_aux_power: rules.Many[bool] = True,
    sorbent_cost: rules.Many[float] | None = None,
    waste_cost: rules.Many[float] | None = None,
    power_cost: rules.Many[float] = 0.06,
    bag_cost: rules.Many[float] = 100.0,
    cage_cost: rules.Many[float] = 30.0,
    labor_rate: rules.Many[float] = 60.0,
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._baghouse_2017_many import _METHOD

    return _METHOD.calculate(locals())


# Typical coals: ash, by coal
TYPICAL_COAL_ASH = rules.Table(
    "typical_coal.ash", {("Bituminous",): 0.12, ("PRB",): 0.06, ("Lignite",): 0.08}
)
# Typical coals: heating_value [Btu/lb], by coal
TYPICAL_COAL_HEATING_VALUE = rules.Table(
    "typical_coal.heating_value", {("Bituminous",): 11000.0, ("PRB",): 8400.0, ("Lignite",): 7200.0}
)

SHEET = rules.Sheet(
    rules.Row("unit_size", "A", "MW", is_input=True, si=("kg m^2 s^-3", 1000000.0)),
    rules.Row("retrofit_factor", "B", is_input=True, si=("", 1.0)),
    rules.Row("heat_rate", "C", "Btu/kWh", is_input=True, si=("", 0.0002930710701722222)),
    rules.Row("coal", "D", kind="option", options=("Bituminous", "PRB", "Lignite"), spellings=(("Subbituminous", "PRB"),), is_input=True),
    rules.Row("so2_rate", "E", "lb/MMBtu", is_input=True, si=("m^-2 s^2", 4.299226139294927e-10)),
    rules.Row("existing_fgd", "F", kind="option", options=("No FGD", "Wet FGD", "Dry FGD"), spellings=(("None", "No FGD"), ("Wet Scrubber", "Wet FGD"), ("Dry Scrubber", "Dry FGD")), is_input=True),
    rules.Row("existing_scr", "G", kind="yes or no", is_input=True),
    rules.Row("existing_pm_control", "H", kind="option", options=("ESP", "Baghouse"), spellings=(("ESPC", "ESP"), ("ESPH", "ESP"), ("B", "Baghouse")), is_input=True),
    rules.Row("air_to_cloth", "J", kind="option", options=("4.0 Air-to-Cloth", "6.0 Air-to-Cloth"), is_input=True),
    rules.Row("sorbent", "P", kind="option", options=("No SO3 Mitigation", "Trona", "Hydrated Lime"), is_input=True),
    rules.Row("include_aux_power", kind="yes or no", is_input=True),
    rules.Row("power_cost", "AB", "$/kWh", is_input=True),
    rules.Row("bag_cost", "AC", "$/bag", is_input=True),
    rules.Row("cage_cost", "AD", "$/cage", is_input=True),
    rules.Row("labor_rate", "AE", "$/hr", is_input=True),
    rules.Row("heat_input", "K", "Btu/hr", ("unit_size", "heat_rate")),
    rules.Row("flue_gas", "L", "acfm", ("coal", "unit_size", "heat_rate")),
    rules.Row("so2_feed", "M", "lb/hr", ("so2_rate", "heat_input")),
    rules.Row("so2_oxidation", "N", "", ("existing_scr", "coal")),
    rules.Row("mitigates_so3", "", "", ("sorbent",), kind="yes or no"),
    rules.Row("injection_location", "Q", "", ("mitigates_so3",), kind="option", options=("No SO3 Mitigation", "Ahead of the baghouse"), is_input=True, has_default_formula=True),
    rules.Row("sorbent_feed", "U", "lb/hr", ("sorbent",), is_input=True, is_optional=True, si=("kg s^-1", 0.00012599788055555556)),
    rules.Row("sorbent_waste", "V", "lb/hr", ("sorbent",), is_input=True, is_optional=True, si=("kg s^-1", 0.00012599788055555556)),
    rules.Row("ash_in_coal", "", "", ("coal",)),
    rules.Row("boiler_ash_removal"),
    rules.Row("heating_value", "HHV", "Btu/lb", ("coal",)),
    rules.Row("fly_ash_waste", "W", "ton/hr", ("unit_size", "heat_rate", "ash_in_coal", "boiler_ash_removal", "heating_value")),
    rules.Row("polishing", "", "", ("air_to_cloth",), kind="yes or no"),
    rules.Row("total_waste", "X", "ton/hr", ("mitigates_so3", "fly_ash_waste", "polishing", "sorbent_waste")),
    rules.Row("aux_power", "Y", "%", ("mitigates_so3", "sorbent_feed", "unit_size")),
    rules.Row("sorbent_cost", "Z", "$/ton", ("sorbent",), is_input=True, has_default_formula=True),
    rules.Row("waste_cost", "AA", "$/ton", ("mitigates_so3", "polishing"), is_input=True, has_default_formula=True),
    rules.Row("baghouse", "BMB", "$", ("air_to_cloth", "retrofit_factor", "flue_gas")),
    rules.Row("sorbent_system", "BMC", "$", ("mitigates_so3", "retrofit_factor", "sorbent_feed")),
    rules.Row("base_modules", "BM", "$", ("baghouse", "sorbent_system")),
    rules.Row("base_modules_per_kw", "", "$/kW", ("base_modules", "unit_size")),
    rules.Row("engineering", "A1", "$", ("base_modules",)),
    rules.Row("labor_adjustment", "A2", "$", ("base_modules",)),
    rules.Row("contractor_fees", "A3", "$", ("base_modules",)),
    rules.Row("construction_subtotal", "CECC", "$", ("base_modules", "engineering", "labor_adjustment", "contractor_fees")),
    rules.Row("construction_subtotal_per_kw", "", "$/kW", ("construction_subtotal", "unit_size")),
    rules.Row("owners_cost", "B1", "$", ("construction_subtotal",)),
    rules.Row("afudc", "B2", "$", ("construction_subtotal", "owners_cost")),
    rules.Row("total_project_cost", "TPC", "$", ("construction_subtotal", "owners_cost", "afudc")),
    rules.Row("total_project_cost_per_kw", "", "$/kW", ("total_project_cost", "unit_size")),
    rules.Row("operators", "", "", ("mitigates_so3",)),
    rules.Row("fixed_labor", "FOMO", "$/kW yr", ("operators", "labor_rate", "unit_size")),
    rules.Row("fixed_maintenance", "FOMM", "$/kW yr", ("base_modules", "retrofit_factor", "unit_size")),
    rules.Row("fixed_administration", "FOMA", "$/kW yr", ("fixed_labor", "fixed_maintenance")),
    rules.Row("fixed_om", "FOM", "$/kW yr", ("fixed_labor", "fixed_maintenance", "fixed_administration")),
    rules.Row("face_velocity", "", "ft/min", ("air_to_cloth",)),
    rules.Row("variable_bags", "VOMB", "$/MWh", ("air_to_cloth", "flue_gas", "face_velocity", "unit_size", "bag_cost", "cage_cost")),
    rules.Row("variable_power", "VOMP", "$/MWh", ("include_aux_power", "aux_power", "power_cost")),
    rules.Row("variable_sorbent", "VOMR", "$/MWh", ("mitigates_so3", "sorbent_feed", "sorbent_cost", "unit_size")),
    rules.Row("variable_waste", "VOMW", "$/MWh", ("total_waste", "waste_cost", "unit_size")),
    rules.Row("variable_om", "VOM", "$/MWh", ("variable_power", "variable_bags", "variable_sorbent", "variable_waste")),
)

# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    compute_variables,
    compute_capital_cost_calculation,
    compute_total_project_cost,
    compute_fixed_om_cost,
    compute_variable_om_cost,
)


# methodic checksum 6015433901a68dfc
