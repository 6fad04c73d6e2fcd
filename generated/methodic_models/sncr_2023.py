"""SNCR for coal-fired boilers

Source: Sargent & Lundy for US EPA, SNCR Cost Development Methodology for Coal-fired Boilers, February 2023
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
    from ._sncr_2023_many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result:
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    boiler_type: str
    """Boiler Type (BT)"""
    unit_size: float
    """Unit Size (A) [MW]"""
    retrofit_factor: float
    """Retrofit Factor (B)"""
    heat_rate: float
    """Heat Rate (C) [Btu/kWh]"""
    nox_rate: float
    """NOx Rate (D) [lb/MMBtu]"""
    so2_rate: float
    """SO2 Rate (E) [lb/MMBtu]"""
    coal: str
    """Type of Coal (F)"""
    coal_factor: float
    """Coal Factor (G)"""
    heat_rate_factor: float
    """Heat Rate Factor (H)"""
    heat_input: float
    """Heat Input (I) [Btu/hr]"""
    removal: float
    """NOx Removal Efficiency (K) [%]"""
    nox_removed: float
    """NOx Removed (L) [lb/hr]"""
    utilization: float
    """Urea Utilization (UF)"""
    urea_rate: float
    """Urea Rate (100%) (M) [lb/hr]"""
    water_rate: float
    """Water Required (N) [lb/hr]"""
    heat_rate_penalty: float
    """Heat Rate Penalty (V) [%]"""
    include_heat_rate_penalty: bool
    """Include heat rate penalty in VOM?"""
    aux_power: float
    """Aux Power (O) [%]"""
    include_aux_power: bool
    """Include aux power in VOM?"""
    dilution_water: float
    """Dilution Water Rate (P) [kgal/hr]"""
    urea_cost: float
    """Urea Cost (50% wt solution) (Q) [$/ton]"""
    power_cost: float
    """Aux Power Cost (R) [$/kWh]"""
    water_cost: float
    """Dilution Water Cost (S) [$/kgal]"""
    labor_rate: float
    """Operating Labor Rate (T) [$/hr]"""
    coal_cost: float
    """Replacement Coal Cost (U) [$/MMBtu]"""
    boiler_factor: float
    """Boiler Factor"""
    sncr_system: float
    """SNCR system (BMS) [$]"""
    air_heater: float
    """Air heater modification (BMA) [$]"""
    balance_of_plant: float
    """Balance of plant (BMB) [$]"""
    base_modules: float
    """Total bare module cost (BM) [$]"""
    base_modules_per_kw: float
    """Base cost per kW [$/kW]"""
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
    cost_before_afudc: float
    """Total project cost without AFUDC (TPC') [$]"""
    cost_before_afudc_per_kw: float
    """Total project cost per kW without AFUDC [$/kW]"""
    afudc: float
    """AFUDC (B2) [$]"""
    total_project_cost: float
    """Total project cost (TPC) [$]"""
    total_project_cost_per_kw: float
    """Total project cost per kW [$/kW]"""
    fixed_labor: float
    """Operating labor (FOMO) [$/kW yr]"""
    fixed_maintenance: float
    """Maintenance material and labor (FOMM) [$/kW yr]"""
    fixed_administration: float
    """Administrative labor (FOMA) [$/kW yr]"""
    fixed_om: float
    """Total fixed O&M (FOM) [$/kW yr]"""
    variable_urea: float
    """Urea (VOMR) [$/MWh]"""
    variable_water: float
    """Dilution water (VOMM) [$/MWh]"""
    variable_power: float
    """Auxiliary power (VOMP) [$/MWh]"""
    variable_coal: float
    """Replacement coal (VOMB) [$/MWh]"""
    variable_om: float
    """Total variable O&M (VOM) [$/MWh]"""
    highest_removal: float
    """Highest achievable removal [%]"""
    site_pressure: float
    """Atmospheric pressure at the site [psia]"""
    elevation_factor: float
    """Elevation factor"""
    turnkey_premium: float
    """Turnkey premium [%]"""
    contract_cost: float
    """Total project cost with any turnkey premium [$]"""


def calculate(
    *,
    boiler_type: Literal["Tangential", "Wall", "Cyclone", "CFB"] = "Tangential",
    unit_size: float,
    retrofit_factor: float = 1.0,
    heat_rate: float = 9800.0,
    nox_rate: float,
    so2_rate: float = 2.0,
    coal: Literal["Bituminous", "PRB", "Lignite"] = "Bituminous",
    removal: float = 25.0,
    include_heat_rate_penalty: bool = True,
    aux_power: float = 0.05,
    include_aux_power: bool = True,
    urea_cost: float = 350.0,
    power_cost: float = 0.06,
    water_cost: float = 1.0,
    labor_rate: float = 60.0,
    coal_cost: float = 2.0,
    site_pressure: float = 14.7,
    turnkey_premium: float = 0.0,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.boiler_type = SHEET.option("boiler_type", boiler_type)
    case.unit_size = SHEET.number("unit_size", unit_size)
    case.retrofit_factor = SHEET.number("retrofit_factor", retrofit_factor)
    case.heat_rate = SHEET.number("heat_rate", heat_rate)
    case.nox_rate = SHEET.number("nox_rate", nox_rate)
    case.so2_rate = SHEET.number("so2_rate", so2_rate)
    case.coal = SHEET.option("coal", coal)
    case.removal = SHEET.number("removal", removal)
    case.include_heat_rate_penalty = SHEET.yes_or_no("include_heat_rate_penalty", include_heat_rate_penalty)
    case.aux_power = SHEET.number("aux_power", aux_power)
    case.include_aux_power = SHEET.yes_or_no("include_aux_power", include_aux_power)
    case.urea_cost = SHEET.number("urea_cost", urea_cost)
    case.power_cost = SHEET.number("power_cost", power_cost)
    case.water_cost = SHEET.number("water_cost", water_cost)
    case.labor_rate = SHEET.number("labor_rate", labor_rate)
    case.coal_cost = SHEET.number("coal_cost", coal_cost)
    case.site_pressure = SHEET.number("site_pressure", site_pressure)
    case.turnkey_premium = SHEET.number("turnkey_premium", turnkey_premium)
    return _STEPS.run(case)


def compute_variables(case: rules.PartialCase) -> rules.Pauses:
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
    if not case.nox_rate >= 0.0:
        raise rules.Unmet("nox_rate", "requires D >= 0")
    if not 0.02 <= case.nox_rate <= 3.0:
        case.warnings.add(
            "nox_rate", "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?"
        )
    if not case.so2_rate >= 0.0:
        raise rules.Unmet("so2_rate", "requires E >= 0")
    if not 0.02 < case.so2_rate < 15.0:
        case.warnings.add(
            "so2_rate",
            "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
        )
    if not 0.0 <= case.removal <= 100.0:
        raise rules.Unmet("removal", "requires 0 <= K <= 100%")
    if not case.removal >= 5.0:
        case.warnings.add("removal", "Our own check expects 5% or more. For 25%, enter 25.")
    if not case.nox_rate * (1.0 - case.removal / 100.0) >= 0.08:
        case.warnings.add("nox_removed", "SNCR cannot reliably hold an outlet rate this low.")
    if not 0.0 <= case.aux_power <= 100.0:
        raise rules.Unmet("aux_power", "requires 0 <= O <= 100%")
    if not (case.aux_power == 0.0 or 0.01 <= case.aux_power <= 2.0):
        case.warnings.add("aux_power", "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05.")
    if not case.urea_cost >= 0.0:
        raise rules.Unmet("urea_cost", "requires Q >= 0")
    if not (case.urea_cost == 0.0 or 50.0 <= case.urea_cost <= 3000.0):
        case.warnings.add(
            "urea_cost",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?",
        )
    if not case.power_cost >= 0.0:
        raise rules.Unmet("power_cost", "requires R >= 0")
    if not (case.power_cost == 0.0 or 0.005 <= case.power_cost <= 0.5):
        case.warnings.add(
            "power_cost",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
        )
    if not case.water_cost >= 0.0:
        raise rules.Unmet("water_cost", "requires S >= 0")
    if not (case.water_cost == 0.0 or 0.05 <= case.water_cost <= 30.0):
        case.warnings.add(
            "water_cost",
            "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
        )
    if not case.labor_rate >= 0.0:
        raise rules.Unmet("labor_rate", "requires T >= 0")
    if not (case.labor_rate == 0.0 or 5.0 <= case.labor_rate <= 300.0):
        case.warnings.add(
            "labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
        )
    if not case.coal_cost >= 0.0:
        raise rules.Unmet("coal_cost", "requires U >= 0")
    if not (case.coal_cost == 0.0 or 0.2 <= case.coal_cost <= 20.0):
        case.warnings.add(
            "coal_cost",
            "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
        )

    yield  # The rest of this section runs after other sections.

    # Coal Factor (G)
    if case.coal == "Bituminous":
        case.coal_factor = 1.0
    elif case.coal == "PRB":
        case.coal_factor = 1.05
    else:
        case.coal_factor = 1.07

    # Heat Rate Factor (H)
    case.heat_rate_factor = case.heat_rate / 10_000.0

    # Heat Input (I) [Btu/hr]
    case.heat_input = case.unit_size * case.heat_rate * 1000.0

    # NOx Removed (L) [lb/hr]
    case.nox_removed = case.nox_rate * case.heat_input * case.removal / 100_000_000.0

    # Urea Utilization (UF)
    if case.boiler_type == "CFB" or case.nox_rate > 0.3:
        case.utilization = 0.25
    else:
        case.utilization = 0.15

    # Urea Rate (100%) (M) [lb/hr]
    case.urea_rate = case.nox_removed / case.utilization / 46.0 * 30.0

    # Water Required (N) [lb/hr]
    case.water_rate = case.urea_rate * 19.0

    # Heat Rate Penalty (V) [%]
    case.heat_rate_penalty = 1175.0 * case.water_rate / case.heat_input * 100.0

    # Dilution Water Rate (P) [kgal/hr]
    case.dilution_water = case.water_rate * 0.12 / 1000.0


def compute_capital_cost_calculation(case: rules.PartialCase) -> None:
    """Capital Cost Calculation"""
    # Boiler Factor
    case.boiler_factor = 0.75 if case.boiler_type == "CFB" else 1.0

    # SNCR system (BMS) [$]
    case.sncr_system = rules.round_to(
        case.boiler_factor
        * case.retrofit_factor
        * case.coal_factor
        * 253_000.0
        * math.pow(case.unit_size * case.heat_rate_factor, 0.42)
        * case.elevation_factor,
        1000,
    )

    # Air heater modification (BMA) [$]
    if case.so2_rate >= 3.0 and case.coal == "Bituminous":
        case.air_heater = (
            69_000.0
            * case.retrofit_factor
            * math.pow(case.unit_size * case.coal_factor * case.heat_rate_factor, 0.78)
        )
    else:
        case.air_heater = 0.0
    case.air_heater = rules.round_to(case.air_heater, 1000)

    # Balance of plant (BMB) [$]
    case.balance_of_plant = rules.round_to(
        case.boiler_factor
        * math.pow(case.nox_removed, 0.12)
        * 448_000.0
        * math.pow(case.unit_size, 0.33),
        1000,
    )

    # Total bare module cost (BM) [$]
    case.base_modules = case.sncr_system + case.air_heater + case.balance_of_plant

    # Base cost per kW [$/kW]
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

    # Total project cost without AFUDC (TPC') [$]
    case.cost_before_afudc = case.construction_subtotal + case.owners_cost

    # Total project cost per kW without AFUDC [$/kW]
    case.cost_before_afudc_per_kw = case.cost_before_afudc / case.unit_size / 1000.0

    # AFUDC (B2) [$]
    case.afudc = rules.round_to(0.0 * (case.construction_subtotal + case.owners_cost), 1000)

    # Total project cost (TPC) [$]
    case.total_project_cost = case.construction_subtotal + case.owners_cost + case.afudc

    # Total project cost per kW [$/kW]
    case.total_project_cost_per_kw = case.total_project_cost / case.unit_size / 1000.0


def compute_fixed_om_cost(case: rules.PartialCase) -> None:
    """Fixed O&M Cost"""
    # Operating labor (FOMO) [$/kW yr]
    case.fixed_labor = 0.0 * 2080.0 * case.labor_rate / case.unit_size / 1000.0

    # Maintenance material and labor (FOMM) [$/kW yr]
    case.fixed_maintenance = (
        case.base_modules * 1.2 / (case.retrofit_factor * case.unit_size) / 100_000.0
    )

    # Administrative labor (FOMA) [$/kW yr]
    case.fixed_administration = 0.03 * (case.fixed_labor + 0.4 * case.fixed_maintenance)

    # Total fixed O&M (FOM) [$/kW yr]
    case.fixed_om = case.fixed_labor + case.fixed_maintenance + case.fixed_administration


def compute_variable_om_cost(case: rules.PartialCase) -> None:
    """Variable O&M Cost"""
    # Urea (VOMR) [$/MWh]
    case.variable_urea = case.urea_rate / 0.5 * case.urea_cost / case.unit_size / 2000.0

    # Dilution water (VOMM) [$/MWh]
    case.variable_water = case.dilution_water * case.water_cost / case.unit_size

    # Auxiliary power (VOMP) [$/MWh]
    case.variable_power = case.aux_power * case.power_cost * 10.0 if case.include_aux_power else 0.0

    # Replacement coal (VOMB) [$/MWh]
    case.variable_coal = (
        1175.0 * case.water_rate * case.coal_cost / case.unit_size / 1_000_000.0
        if case.include_heat_rate_penalty
        else 0.0
    )

    # Total variable O&M (VOM) [$/MWh]
    case.variable_om = (
        case.variable_urea + case.variable_water + case.variable_power + case.variable_coal
    )


def compute_rules_from_the_reports_text(case: rules.PartialCase) -> rules.Pauses:
    """Rules from the Report's Text"""
    if not case.site_pressure > 0.0:
        raise rules.Unmet("site_pressure", "requires site_pressure > 0")
    if not 9.0 <= case.site_pressure <= 16.0:
        case.warnings.add(
            "site_pressure",
            "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
        )
    if not 0.0 <= case.turnkey_premium <= 100.0:
        raise rules.Unmet("turnkey_premium", "requires 0 <= turnkey_premium <= 100%")
    if not (case.turnkey_premium == 0.0 or 10.0 <= case.turnkey_premium <= 15.0):
        case.warnings.add("turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12.")

    yield  # The rest of this section runs after other sections.

    # Highest achievable removal [%]
    if case.boiler_type == "CFB":
        case.highest_removal = 50.0
    elif case.unit_size < 200.0:
        case.highest_removal = 25.0
    elif 200.0 <= case.unit_size <= 400.0:
        case.highest_removal = 20.0
    elif case.unit_size > 400.0:
        case.highest_removal = 15.0
    else:
        rules.no_case()
    if not case.removal <= case.highest_removal:
        case.warnings.add(
            "removal",
            "This is more removal than the report expects of a boiler of this type and size.",
        )

    # Elevation factor
    case.elevation_factor = 14.7 / case.site_pressure

    yield  # The rest of this section runs after other sections.

    # Total project cost with any turnkey premium [$]
    case.contract_cost = case.total_project_cost * (1.0 + case.turnkey_premium / 100.0)


def calculate_many(
    *,
    boiler_type: rules.Many[str] = "Tangential",
    unit_size: rules.Many[float],
    retrofit_factor: rules.Many[float] = 1.0,
    heat_rate: rules.Many[float] = 9800.0,
    nox_rate: rules.Many[float],
    so2_rate: rules.Many[float] = 2.0,
    coal: rules.Many[str] = "Bituminous",
    removal: rules.Many[float] = 25.0,
    include_heat_rate_penalty: rules.Many[bool] = True,
    aux_power: rules.Many[float] = 0.05,
    include_aux_power: rules.Many[bool] = True,
    urea_cost: rules.Many[float] = 350.0,
    power_cost: rules.Many[float] = 0.06,
    water_cost: rules.Many[float] = 1.0,
    labor_rate: rules.Many[float] = 60.0,
    coal_cost: rules.Many[float] = 2.0,
    site_pressure: rules.Many[float] = 14.7,
    turnkey_premium: rules.Many[float] = 0.0,
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._sncr_2023_many import _METHOD

    return _METHOD.calculate(locals())


SHEET = rules.Sheet(
    rules.Row("boiler_type", "BT", kind="option", options=("Tangential", "Wall", "Cyclone", "CFB"), spellings=(("Cell", "Wall"),), is_input=True),
    rules.Row("unit_size", "A", "MW", is_input=True, si=("kg m^2 s^-3", 1000000.0)),
    rules.Row("retrofit_factor", "B", is_input=True, si=("", 1.0)),
    rules.Row("heat_rate", "C", "Btu/kWh", is_input=True, si=("", 0.0002930710701722222)),
    rules.Row("nox_rate", "D", "lb/MMBtu", is_input=True, si=("m^-2 s^2", 4.299226139294927e-10)),
    rules.Row("so2_rate", "E", "lb/MMBtu", is_input=True, si=("m^-2 s^2", 4.299226139294927e-10)),
    rules.Row("coal", "F", kind="option", options=("Bituminous", "PRB", "Lignite"), spellings=(("Subbituminous", "PRB"),), is_input=True),
    rules.Row("removal", "K", "%", is_input=True, si=("", 0.01)),
    rules.Row("include_heat_rate_penalty", kind="yes or no", is_input=True),
    rules.Row("aux_power", "O", "%", is_input=True, si=("", 0.01)),
    rules.Row("include_aux_power", kind="yes or no", is_input=True),
    rules.Row("urea_cost", "Q", "$/ton", is_input=True),
    rules.Row("power_cost", "R", "$/kWh", is_input=True),
    rules.Row("water_cost", "S", "$/kgal", is_input=True),
    rules.Row("labor_rate", "T", "$/hr", is_input=True),
    rules.Row("coal_cost", "U", "$/MMBtu", is_input=True),
    rules.Row("site_pressure", "", "psia", is_input=True, si=("kg m^-1 s^-2", 6894.757293168362)),
    rules.Row("turnkey_premium", "", "%", is_input=True, si=("", 0.01)),
    rules.Row("coal_factor", "G", "", ("coal",)),
    rules.Row("heat_rate_factor", "H", "", ("heat_rate",)),
    rules.Row("heat_input", "I", "Btu/hr", ("unit_size", "heat_rate")),
    rules.Row("nox_removed", "L", "lb/hr", ("nox_rate", "heat_input", "removal")),
    rules.Row("utilization", "UF", "", ("boiler_type", "nox_rate")),
    rules.Row("urea_rate", "M", "lb/hr", ("nox_removed", "utilization")),
    rules.Row("water_rate", "N", "lb/hr", ("urea_rate",)),
    rules.Row("heat_rate_penalty", "V", "%", ("water_rate", "heat_input")),
    rules.Row("dilution_water", "P", "kgal/hr", ("water_rate",)),
    rules.Row("highest_removal", "", "%", ("boiler_type", "unit_size")),
    rules.Row("elevation_factor", "", "", ("site_pressure",)),
    rules.Row("boiler_factor", "", "", ("boiler_type",)),
    rules.Row("sncr_system", "BMS", "$", ("boiler_factor", "retrofit_factor", "coal_factor", "unit_size", "heat_rate_factor", "elevation_factor")),
    rules.Row("air_heater", "BMA", "$", ("so2_rate", "coal", "retrofit_factor", "unit_size", "coal_factor", "heat_rate_factor")),
    rules.Row("balance_of_plant", "BMB", "$", ("boiler_factor", "nox_removed", "unit_size")),
    rules.Row("base_modules", "BM", "$", ("sncr_system", "air_heater", "balance_of_plant")),
    rules.Row("base_modules_per_kw", "", "$/kW", ("base_modules", "unit_size")),
    rules.Row("engineering", "A1", "$", ("base_modules",)),
    rules.Row("labor_adjustment", "A2", "$", ("base_modules",)),
    rules.Row("contractor_fees", "A3", "$", ("base_modules",)),
    rules.Row("construction_subtotal", "CECC", "$", ("base_modules", "engineering", "labor_adjustment", "contractor_fees")),
    rules.Row("construction_subtotal_per_kw", "", "$/kW", ("construction_subtotal", "unit_size")),
    rules.Row("owners_cost", "B1", "$", ("construction_subtotal",)),
    rules.Row("cost_before_afudc", "TPC'", "$", ("construction_subtotal", "owners_cost")),
    rules.Row("cost_before_afudc_per_kw", "", "$/kW", ("cost_before_afudc", "unit_size")),
    rules.Row("afudc", "B2", "$", ("construction_subtotal", "owners_cost")),
    rules.Row("total_project_cost", "TPC", "$", ("construction_subtotal", "owners_cost", "afudc")),
    rules.Row("total_project_cost_per_kw", "", "$/kW", ("total_project_cost", "unit_size")),
    rules.Row("fixed_labor", "FOMO", "$/kW yr", ("labor_rate", "unit_size")),
    rules.Row("fixed_maintenance", "FOMM", "$/kW yr", ("base_modules", "retrofit_factor", "unit_size")),
    rules.Row("fixed_administration", "FOMA", "$/kW yr", ("fixed_labor", "fixed_maintenance")),
    rules.Row("fixed_om", "FOM", "$/kW yr", ("fixed_labor", "fixed_maintenance", "fixed_administration")),
    rules.Row("variable_urea", "VOMR", "$/MWh", ("urea_rate", "urea_cost", "unit_size")),
    rules.Row("variable_water", "VOMM", "$/MWh", ("dilution_water", "water_cost", "unit_size")),
    rules.Row("variable_power", "VOMP", "$/MWh", ("include_aux_power", "aux_power", "power_cost")),
    rules.Row("variable_coal", "VOMB", "$/MWh", ("include_heat_rate_penalty", "water_rate", "coal_cost", "unit_size")),
    rules.Row("variable_om", "VOM", "$/MWh", ("variable_urea", "variable_water", "variable_power", "variable_coal")),
    rules.Row("contract_cost", "", "$", ("total_project_cost", "turnkey_premium")),
)

# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    compute_variables,
    compute_rules_from_the_reports_text,
    compute_variables,
    compute_rules_from_the_reports_text,
    compute_capital_cost_calculation,
    compute_total_project_cost,
    compute_fixed_om_cost,
    compute_variable_om_cost,
    compute_rules_from_the_reports_text,
)


# methodic checksum 19d01cd80b2bf267
