"""Mercury control

Source: Sargent & Lundy for US EPA, Mercury Control Cost Development Methodology, March 2011
Dollar year: 2009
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
    from ._mercury_2011_many import Results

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
    existing_fgd: str
    """Existing FGD System (E)"""
    existing_scr: bool
    """Existing SCR (F)"""
    removal_below_80: bool
    """Removal Less Than 80%? (G)"""
    existing_pm_control: str
    """Existing PM Control (H)"""
    baghouse_addition: str
    """Baghouse Addition (J)"""
    adds_baghouse: bool
    """Baghouse added?"""
    co_benefit: bool
    """FGD, SCR and removal less than 80%?"""
    fgd_additive: bool
    """Wet FGD additive needed?"""
    coal_additive: bool
    """Coal additive needed?"""
    heat_input: float
    """Heat Input (K) [Btu/hr]"""
    flue_gas: float
    """Flue Gas Rate (L) [acfm]"""
    carbon_loading: float
    """Carbon loading [lb/MMacf]"""
    carbon_feed: float
    """Carbon Feed Rate (M) [lb/hr]"""
    carbon_waste: float
    """Carbon Waste Rate (N) [lb/hr]"""
    ash_in_coal: float
    """Ash in Coal"""
    boiler_ash_removal: float
    """Boiler Ash Removal"""
    heating_value: float
    """Higher Heating Value (HHV) [Btu/lb]"""
    fly_ash_waste: float
    """Fly Ash Waste Rate (P) [ton/hr]"""
    total_waste: float
    """Total Waste Rate (Q) [ton/hr]"""
    aux_power: float
    """Aux Power (R) [%]"""
    carbon_cost: float
    """Carbon Cost (S) [$/ton]"""
    waste_cost: float
    """Waste Disposal Cost (T) [$/ton]"""
    power_cost: float
    """Aux Power Cost (U) [$/kWh]"""
    bag_cost: float
    """Bag Cost (V) [$/bag]"""
    cage_cost: float
    """Cage Cost (W) [$/cage]"""
    labor_rate: float
    """Operating Labor Rate (X) [$/hr]"""
    carbon_system: float
    """Carbon injection system (BMC) [$]"""
    baghouse: float
    """Added baghouse (BMB) [$]"""
    fgd_additive_system: float
    """Wet FGD additive system (BMF) [$]"""
    coal_additive_system: float
    """Coal additive system (BMA) [$]"""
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
    royalty: float
    """Coal additive royalty fee (C2) [$]"""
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
    variable_carbon: float
    """Carbon sorbent (VOMR) [$/MWh]"""
    variable_waste: float
    """Waste disposal (VOMW) [$/MWh]"""
    variable_bags: float
    """Bags and cages (VOMB) [$/MWh]"""
    variable_fgd_additive: float
    """Wet FGD additive (VOMF) [$/MWh]"""
    variable_coal_additive: float
    """Coal additive (VOMA) [$/MWh]"""
    variable_om: float
    """Total variable O&M (VOM) [$/MWh]"""
    so3: float
    """SO3 in the flue gas [ppmv]"""
    gas_conditioning: bool
    """Existing ESP needs flue gas conditioning?"""
    turnkey_premium: float
    """Turnkey premium [%]"""
    contract_cost: float
    """Total project cost with any turnkey premium [$]"""


def calculate(
    *,
    unit_size: float,
    retrofit_factor: float = 1.0,
    heat_rate: float = 9500.0,
    coal: Literal["Bituminous", "PRB", "Lignite"] = "Bituminous",
    existing_fgd: Literal["No FGD", "Wet FGD", "Dry FGD"] = "Wet FGD",
    existing_scr: bool = True,
    removal_below_80: bool = False,
    existing_pm_control: Literal["ESP", "Baghouse"] = "ESP",
    baghouse_addition: Literal["Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth"] = "Not Added",
    carbon_cost: float = 1500.0,
    waste_cost: float = 50.0,
    power_cost: float = 0.06,
    bag_cost: float = 80.0,
    cage_cost: float = 30.0,
    labor_rate: float = 60.0,
    so3: float = 0.0,
    gas_conditioning: bool = False,
    turnkey_premium: float = 0.0,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case()
    case.unit_size = SHEET.number("unit_size", unit_size)
    case.retrofit_factor = SHEET.number("retrofit_factor", retrofit_factor)
    case.heat_rate = SHEET.number("heat_rate", heat_rate)
    case.coal = SHEET.option("coal", coal)
    case.existing_fgd = SHEET.option("existing_fgd", existing_fgd)
    case.existing_scr = SHEET.yes_or_no("existing_scr", existing_scr)
    case.removal_below_80 = SHEET.yes_or_no("removal_below_80", removal_below_80)
    case.existing_pm_control = SHEET.option("existing_pm_control", existing_pm_control)
    case.baghouse_addition = SHEET.option("baghouse_addition", baghouse_addition)
    case.carbon_cost = SHEET.number("carbon_cost", carbon_cost)
    case.waste_cost = SHEET.number("waste_cost", waste_cost)
    case.power_cost = SHEET.number("power_cost", power_cost)
    case.bag_cost = SHEET.number("bag_cost", bag_cost)
    case.cage_cost = SHEET.number("cage_cost", cage_cost)
    case.labor_rate = SHEET.number("labor_rate", labor_rate)
    case.so3 = SHEET.number("so3", so3)
    case.gas_conditioning = SHEET.yes_or_no("gas_conditioning", gas_conditioning)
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
    if not case.carbon_cost >= 0.0:
        raise rules.Unmet("carbon_cost", "requires S >= 0")
    if not (case.carbon_cost == 0.0 or 200.0 <= case.carbon_cost <= 10_000.0):
        case.warnings.add(
            "carbon_cost",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
        )
    if not case.waste_cost >= 0.0:
        raise rules.Unmet("waste_cost", "requires T >= 0")
    if not (case.waste_cost == 0.0 or 2.0 <= case.waste_cost <= 500.0):
        case.warnings.add(
            "waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?"
        )
    if not case.power_cost >= 0.0:
        raise rules.Unmet("power_cost", "requires U >= 0")
    if not (case.power_cost == 0.0 or 0.005 <= case.power_cost <= 0.5):
        case.warnings.add(
            "power_cost",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
        )
    if not case.bag_cost >= 0.0:
        raise rules.Unmet("bag_cost", "requires V >= 0")
    if not (case.bag_cost == 0.0 or 10.0 <= case.bag_cost <= 1000.0):
        case.warnings.add(
            "bag_cost", "Our own check expects $10 to $1,000 a bag. Is this the price of them all?"
        )
    if not case.cage_cost >= 0.0:
        raise rules.Unmet("cage_cost", "requires W >= 0")
    if not (case.cage_cost == 0.0 or 5.0 <= case.cage_cost <= 500.0):
        case.warnings.add(
            "cage_cost", "Our own check expects $5 to $500 a cage. Is this the price of them all?"
        )
    if not case.labor_rate >= 0.0:
        raise rules.Unmet("labor_rate", "requires X >= 0")
    if not (case.labor_rate == 0.0 or 5.0 <= case.labor_rate <= 300.0):
        case.warnings.add(
            "labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
        )

    yield  # The rest of this section runs after other sections.

    # Baghouse added?
    case.adds_baghouse = case.baghouse_addition != "Not Added"

    # FGD, SCR and removal less than 80%?
    case.co_benefit = case.existing_fgd != "No FGD" and case.existing_scr and case.removal_below_80
    if not case.co_benefit and not case.adds_baghouse and case.removal_below_80:
        case.warnings.add(
            "total_waste",
            "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils.",
        )
    if not (case.co_benefit or case.so3 <= 5.0):
        case.warnings.add(
            "so3",
            "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach.",
        )

    # Wet FGD additive needed?
    case.fgd_additive = case.co_benefit and case.existing_fgd == "Wet FGD"

    # Coal additive needed?
    case.coal_additive = case.co_benefit and (case.coal == "PRB" or case.coal == "Lignite")

    # Heat Input (K) [Btu/hr]
    case.heat_input = case.unit_size * case.heat_rate * 1000.0

    # Flue Gas Rate (L) [acfm]
    if case.coal == "Bituminous":
        case.flue_gas = case.unit_size * case.heat_rate * 0.4354741
    elif case.coal == "PRB":
        case.flue_gas = case.unit_size * case.heat_rate * 0.3998573
    else:
        case.flue_gas = case.unit_size * case.heat_rate * 0.362

    # Carbon loading [lb/MMacf]
    case.carbon_loading = (
        2.0 if case.existing_pm_control == "Baghouse" or case.adds_baghouse else 5.0
    )
    if not (not case.gas_conditioning or case.carbon_loading == 2.0 or case.co_benefit):
        case.warnings.add(
            "gas_conditioning",
            "Such an ESP has no room for carbon, so the report calls for an added baghouse.",
        )

    # Carbon Feed Rate (M) [lb/hr]
    case.carbon_feed = rules.round_to(
        0.0 if case.co_benefit else case.flue_gas * case.carbon_loading * 6e-05, 1
    )

    # Carbon Waste Rate (N) [lb/hr]
    case.carbon_waste = case.carbon_feed

    # Ash in Coal
    case.ash_in_coal = TYPICAL_COAL_ASH(case.coal)

    # Boiler Ash Removal
    case.boiler_ash_removal = 0.2

    # Higher Heating Value (HHV) [Btu/lb]
    case.heating_value = TYPICAL_COAL_HEATING_VALUE(case.coal)

    # Fly Ash Waste Rate (P) [ton/hr]
    case.fly_ash_waste = (
        case.unit_size
        * case.heat_rate
        * case.ash_in_coal
        * (1.0 - case.boiler_ash_removal)
        / case.heating_value
        / 2.0
    )

    # Total Waste Rate (Q) [ton/hr]
    case.total_waste = (
        (0.0 if case.adds_baghouse or case.removal_below_80 else case.fly_ash_waste)
        + case.carbon_waste / 2000.0
    )

    # Aux Power (R) [%]
    case.aux_power = (
        (0.6 if case.adds_baghouse else 0.0) + 1.0 * case.carbon_feed / case.unit_size / 10.0
    )


def compute_capital_cost_calculation(case: rules.PartialCase) -> None:
    """Capital Cost Calculation"""
    # Carbon injection system (BMC) [$]
    case.carbon_system = rules.round_to(
        1_350_000.0 * case.retrofit_factor * math.pow(case.carbon_feed, 0.15), 1000
    )

    # Added baghouse (BMB) [$]
    if case.baghouse_addition == "Not Added":
        case.baghouse = 0.0
    elif case.baghouse_addition == "6.0 Air-to-Cloth":
        case.baghouse = 422.0 * case.retrofit_factor * math.pow(case.flue_gas, 0.81)
    else:
        case.baghouse = 476.0 * case.retrofit_factor * math.pow(case.flue_gas, 0.81)
    case.baghouse = rules.round_to(case.baghouse, 1000)

    # Wet FGD additive system (BMF) [$]
    case.fgd_additive_system = 500_000.0 if case.fgd_additive else 0.0

    # Coal additive system (BMA) [$]
    case.coal_additive_system = 1_000_000.0 if case.coal_additive else 0.0

    # Total base module cost (BM) [$]
    case.base_modules = (
        case.carbon_system + case.baghouse + case.fgd_additive_system + case.coal_additive_system
    )

    # Base module cost per kW [$/kW]
    case.base_modules_per_kw = case.base_modules / case.unit_size / 1000.0


def compute_total_project_cost(case: rules.PartialCase) -> None:
    """Total Project Cost"""
    # Engineering and construction management (A1) [$]
    case.engineering = rules.round_to(
        (0.1 if case.adds_baghouse else 0.05) * case.base_modules, 1000
    )

    # Labor adjustment (A2) [$]
    case.labor_adjustment = rules.round_to(0.05 * case.base_modules, 1000)

    # Contractor profit and fees (A3) [$]
    case.contractor_fees = rules.round_to(0.05 * case.base_modules, 1000)

    # Capital, engineering and construction (CECC) [$]
    case.construction_subtotal = (
        case.base_modules + case.engineering + case.labor_adjustment + case.contractor_fees
    )

    # Capital, engineering and construction per kW [$/kW]
    case.construction_subtotal_per_kw = case.construction_subtotal / case.unit_size / 1000.0

    # Owner's costs (B1) [$]
    case.owners_cost = rules.round_to(0.05 * case.construction_subtotal, 1000)

    # AFUDC (B2) [$]
    case.afudc = rules.round_to(
        (0.06 if case.adds_baghouse else 0.0) * (case.construction_subtotal + case.owners_cost),
        1000,
    )

    # Coal additive royalty fee (C2) [$]
    case.royalty = 2500.0 * case.unit_size if case.coal_additive else 0.0

    # Total project cost (TPC) [$]
    case.total_project_cost = (
        case.construction_subtotal + case.owners_cost + case.afudc + case.royalty
    )

    # Total project cost per kW [$/kW]
    case.total_project_cost_per_kw = case.total_project_cost / case.unit_size / 1000.0


def compute_fixed_om_cost(case: rules.PartialCase) -> None:
    """Fixed O&M Cost"""
    # Operating labor (FOMO) [$/kW yr]
    case.fixed_labor = 0.0 * 2080.0 * case.labor_rate / case.unit_size / 1000.0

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
    # Carbon sorbent (VOMR) [$/MWh]
    case.variable_carbon = case.carbon_feed * case.carbon_cost / case.unit_size / 2000.0

    # Waste disposal (VOMW) [$/MWh]
    case.variable_waste = case.total_waste * case.waste_cost / case.unit_size

    # Bags and cages (VOMB) [$/MWh]
    if case.baghouse_addition == "Not Added":
        case.variable_bags = 0.0
    elif case.baghouse_addition == "6.0 Air-to-Cloth":
        case.variable_bags = 0.004 * (case.bag_cost / 3.0 + case.cage_cost * 1.0 / 9.0)
    else:
        case.variable_bags = 0.005 * (case.bag_cost / 3.0 + case.cage_cost * 1.0 / 9.0)

    # Wet FGD additive (VOMF) [$/MWh]
    case.variable_fgd_additive = 115.0 / case.unit_size if case.fgd_additive else 0.0

    # Coal additive (VOMA) [$/MWh]
    case.variable_coal_additive = 290.0 / case.unit_size if case.coal_additive else 0.0

    # Total variable O&M (VOM) [$/MWh]
    case.variable_om = (
        case.variable_carbon
        + case.variable_waste
        + case.variable_bags
        + case.variable_fgd_additive
        + case.variable_coal_additive
    )


def compute_rules_from_the_reports_text(case: rules.PartialCase) -> rules.Pauses:
    """Rules from the Report's Text"""
    if not case.so3 >= 0.0:
        raise rules.Unmet("so3", "requires so3 >= 0")
    if not (case.so3 == 0.0 or 0.1 <= case.so3 <= 100.0):
        case.warnings.add(
            "so3", "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?"
        )
    if not 0.0 <= case.turnkey_premium <= 100.0:
        raise rules.Unmet("turnkey_premium", "requires 0 <= turnkey_premium <= 100%")
    if not (case.turnkey_premium == 0.0 or 10.0 <= case.turnkey_premium <= 15.0):
        case.warnings.add("turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12.")

    yield  # The rest of this section runs after other sections.

    # Total project cost with any turnkey premium [$]
    case.contract_cost = case.total_project_cost * (1.0 + case.turnkey_premium / 100.0)


def calculate_many(
    *,
    unit_size: rules.Many[float],
    retrofit_factor: rules.Many[float] = 1.0,
    heat_rate: rules.Many[float] = 9500.0,
    coal: rules.Many[str] = "Bituminous",
    existing_fgd: rules.Many[str] = "Wet FGD",
    existing_scr: rules.Many[bool] = True,
    removal_below_80: rules.Many[bool] = False,
    existing_pm_control: rules.Many[str] = "ESP",
    baghouse_addition: rules.Many[str] = "Not Added",
    carbon_cost: rules.Many[float] = 1500.0,
    waste_cost: rules.Many[float] = 50.0,
    power_cost: rules.Many[float] = 0.06,
    bag_cost: rules.Many[float] = 80.0,
    cage_cost: rules.Many[float] = 30.0,
    labor_rate: rules.Many[float] = 60.0,
    so3: rules.Many[float] = 0.0,
    gas_conditioning: rules.Many[bool] = False,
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
    from ._mercury_2011_many import _METHOD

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
    rules.Row("existing_fgd", "E", kind="option", options=("No FGD", "Wet FGD", "Dry FGD"), spellings=(("None", "No FGD"), ("Wet Scrubber", "Wet FGD"), ("Dry Scrubber", "Dry FGD")), is_input=True),
    rules.Row("existing_scr", "F", kind="yes or no", is_input=True),
    rules.Row("removal_below_80", "G", kind="yes or no", is_input=True),
    rules.Row("existing_pm_control", "H", kind="option", options=("ESP", "Baghouse"), spellings=(("ESPC", "ESP"), ("ESPH", "ESP"), ("B", "Baghouse")), is_input=True),
    rules.Row("baghouse_addition", "J", kind="option", options=("Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth"), is_input=True),
    rules.Row("carbon_cost", "S", "$/ton", is_input=True),
    rules.Row("waste_cost", "T", "$/ton", is_input=True),
    rules.Row("power_cost", "U", "$/kWh", is_input=True),
    rules.Row("bag_cost", "V", "$/bag", is_input=True),
    rules.Row("cage_cost", "W", "$/cage", is_input=True),
    rules.Row("labor_rate", "X", "$/hr", is_input=True),
    rules.Row("so3", "", "ppmv", is_input=True, si=("", 1e-06)),
    rules.Row("gas_conditioning", kind="yes or no", is_input=True),
    rules.Row("turnkey_premium", "", "%", is_input=True, si=("", 0.01)),
    rules.Row("adds_baghouse", "", "", ("baghouse_addition",), kind="yes or no"),
    rules.Row("co_benefit", "", "", ("existing_fgd", "existing_scr", "removal_below_80"), kind="yes or no"),
    rules.Row("fgd_additive", "", "", ("co_benefit", "existing_fgd"), kind="yes or no"),
    rules.Row("coal_additive", "", "", ("co_benefit", "coal"), kind="yes or no"),
    rules.Row("heat_input", "K", "Btu/hr", ("unit_size", "heat_rate")),
    rules.Row("flue_gas", "L", "acfm", ("coal", "unit_size", "heat_rate")),
    rules.Row("carbon_loading", "", "lb/MMacf", ("existing_pm_control", "adds_baghouse")),
    rules.Row("carbon_feed", "M", "lb/hr", ("co_benefit", "flue_gas", "carbon_loading")),
    rules.Row("carbon_waste", "N", "lb/hr", ("carbon_feed",)),
    rules.Row("ash_in_coal", "", "", ("coal",)),
    rules.Row("boiler_ash_removal"),
    rules.Row("heating_value", "HHV", "Btu/lb", ("coal",)),
    rules.Row("fly_ash_waste", "P", "ton/hr", ("unit_size", "heat_rate", "ash_in_coal", "boiler_ash_removal", "heating_value")),
    rules.Row("total_waste", "Q", "ton/hr", ("adds_baghouse", "removal_below_80", "fly_ash_waste", "carbon_waste")),
    rules.Row("aux_power", "R", "%", ("adds_baghouse", "carbon_feed", "unit_size")),
    rules.Row("carbon_system", "BMC", "$", ("retrofit_factor", "carbon_feed")),
    rules.Row("baghouse", "BMB", "$", ("baghouse_addition", "retrofit_factor", "flue_gas")),
    rules.Row("fgd_additive_system", "BMF", "$", ("fgd_additive",)),
    rules.Row("coal_additive_system", "BMA", "$", ("coal_additive",)),
    rules.Row("base_modules", "BM", "$", ("carbon_system", "baghouse", "fgd_additive_system", "coal_additive_system")),
    rules.Row("base_modules_per_kw", "", "$/kW", ("base_modules", "unit_size")),
    rules.Row("engineering", "A1", "$", ("adds_baghouse", "base_modules")),
    rules.Row("labor_adjustment", "A2", "$", ("base_modules",)),
    rules.Row("contractor_fees", "A3", "$", ("base_modules",)),
    rules.Row("construction_subtotal", "CECC", "$", ("base_modules", "engineering", "labor_adjustment", "contractor_fees")),
    rules.Row("construction_subtotal_per_kw", "", "$/kW", ("construction_subtotal", "unit_size")),
    rules.Row("owners_cost", "B1", "$", ("construction_subtotal",)),
    rules.Row("afudc", "B2", "$", ("adds_baghouse", "construction_subtotal", "owners_cost")),
    rules.Row("royalty", "C2", "$", ("coal_additive", "unit_size")),
    rules.Row("total_project_cost", "TPC", "$", ("construction_subtotal", "owners_cost", "afudc", "royalty")),
    rules.Row("total_project_cost_per_kw", "", "$/kW", ("total_project_cost", "unit_size")),
    rules.Row("fixed_labor", "FOMO", "$/kW yr", ("labor_rate", "unit_size")),
    rules.Row("fixed_maintenance", "FOMM", "$/kW yr", ("base_modules", "retrofit_factor", "unit_size")),
    rules.Row("fixed_administration", "FOMA", "$/kW yr", ("fixed_labor", "fixed_maintenance")),
    rules.Row("fixed_om", "FOM", "$/kW yr", ("fixed_labor", "fixed_maintenance", "fixed_administration")),
    rules.Row("variable_carbon", "VOMR", "$/MWh", ("carbon_feed", "carbon_cost", "unit_size")),
    rules.Row("variable_waste", "VOMW", "$/MWh", ("total_waste", "waste_cost", "unit_size")),
    rules.Row("variable_bags", "VOMB", "$/MWh", ("baghouse_addition", "bag_cost", "cage_cost")),
    rules.Row("variable_fgd_additive", "VOMF", "$/MWh", ("fgd_additive", "unit_size")),
    rules.Row("variable_coal_additive", "VOMA", "$/MWh", ("coal_additive", "unit_size")),
    rules.Row("variable_om", "VOM", "$/MWh", ("variable_carbon", "variable_waste", "variable_bags", "variable_fgd_additive", "variable_coal_additive")),
    rules.Row("contract_cost", "", "$", ("total_project_cost", "turnkey_premium")),
)

# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    compute_variables,
    compute_rules_from_the_reports_text,
    compute_variables,
    compute_capital_cost_calculation,
    compute_total_project_cost,
    compute_fixed_om_cost,
    compute_variable_om_cost,
    compute_rules_from_the_reports_text,
)


# methodic checksum 638c13b45cbd4f50
