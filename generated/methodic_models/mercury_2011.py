"""Mercury control

Source: Sargent & Lundy for US EPA, Mercury Control Cost Development Methodology, March 2011
Dollar year: 2009
Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: RUF100, SIM109
# mypy: disable-error-code="comparison-overlap"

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
    unit_size = SHEET.number("unit_size", unit_size)
    retrofit_factor = SHEET.number("retrofit_factor", retrofit_factor)
    heat_rate = SHEET.number("heat_rate", heat_rate)
    coal = SHEET.option("coal", coal)
    existing_fgd = SHEET.option("existing_fgd", existing_fgd)
    existing_scr = SHEET.yes_or_no("existing_scr", existing_scr)
    removal_below_80 = SHEET.yes_or_no("removal_below_80", removal_below_80)
    existing_pm_control = SHEET.option("existing_pm_control", existing_pm_control)
    baghouse_addition = SHEET.option("baghouse_addition", baghouse_addition)
    carbon_cost = SHEET.number("carbon_cost", carbon_cost)
    waste_cost = SHEET.number("waste_cost", waste_cost)
    power_cost = SHEET.number("power_cost", power_cost)
    bag_cost = SHEET.number("bag_cost", bag_cost)
    cage_cost = SHEET.number("cage_cost", cage_cost)
    labor_rate = SHEET.number("labor_rate", labor_rate)
    so3 = SHEET.number("so3", so3)
    gas_conditioning = SHEET.yes_or_no("gas_conditioning", gas_conditioning)
    turnkey_premium = SHEET.number("turnkey_premium", turnkey_premium)
    warnings: list[rules.Doubt] = []

    try:
        # ---- Variables ----

        if not unit_size > 0:
            raise rules.Unmet("unit_size", "requires A > 0", uses=("unit_size",))
        if not 2 <= unit_size <= 2000:
            warnings.append(
                rules.Doubt(
                    "unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?"
                )
            )
        if not retrofit_factor > 0:
            raise rules.Unmet("retrofit_factor", "requires B > 0", uses=("retrofit_factor",))
        if not 0.5 <= retrofit_factor <= 3:
            warnings.append(
                rules.Doubt(
                    "retrofit_factor",
                    "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
                )
            )
        if not heat_rate > 0:
            raise rules.Unmet("heat_rate", "requires C > 0", uses=("heat_rate",))
        if not 6000 <= heat_rate <= 20_000:
            warnings.append(
                rules.Doubt(
                    "heat_rate",
                    "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
                )
            )
        if not carbon_cost >= 0:
            raise rules.Unmet("carbon_cost", "requires S >= 0", uses=("carbon_cost",))
        if not (carbon_cost == 0 or 200 <= carbon_cost <= 10_000):
            warnings.append(
                rules.Doubt(
                    "carbon_cost",
                    "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
                )
            )
        if not waste_cost >= 0:
            raise rules.Unmet("waste_cost", "requires T >= 0", uses=("waste_cost",))
        if not (waste_cost == 0 or 2 <= waste_cost <= 500):
            warnings.append(
                rules.Doubt(
                    "waste_cost",
                    "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
                )
            )
        if not power_cost >= 0:
            raise rules.Unmet("power_cost", "requires U >= 0", uses=("power_cost",))
        if not (power_cost == 0 or 0.005 <= power_cost <= 0.5):
            warnings.append(
                rules.Doubt(
                    "power_cost",
                    "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
                )
            )
        if not bag_cost >= 0:
            raise rules.Unmet("bag_cost", "requires V >= 0", uses=("bag_cost",))
        if not (bag_cost == 0 or 10 <= bag_cost <= 1000):
            warnings.append(
                rules.Doubt(
                    "bag_cost",
                    "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
                )
            )
        if not cage_cost >= 0:
            raise rules.Unmet("cage_cost", "requires W >= 0", uses=("cage_cost",))
        if not (cage_cost == 0 or 5 <= cage_cost <= 500):
            warnings.append(
                rules.Doubt(
                    "cage_cost",
                    "Our own check expects $5 to $500 a cage. Is this the price of them all?",
                )
            )
        if not labor_rate >= 0:
            raise rules.Unmet("labor_rate", "requires X >= 0", uses=("labor_rate",))
        if not (labor_rate == 0 or 5 <= labor_rate <= 300):
            warnings.append(
                rules.Doubt(
                    "labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
                )
            )

        # ---- Rules from the Report's Text ----

        if not so3 >= 0:
            raise rules.Unmet("so3", "requires so3 >= 0", uses=("so3",))
        if not (so3 == 0 or 0.1 <= so3 <= 100):
            warnings.append(
                rules.Doubt(
                    "so3", "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?"
                )
            )
        if not 0 <= turnkey_premium <= 100:
            raise rules.Unmet(
                "turnkey_premium",
                "requires 0 <= turnkey_premium <= 100%",
                uses=("turnkey_premium",),
            )
        if not (turnkey_premium == 0 or 10 <= turnkey_premium <= 15):
            warnings.append(
                rules.Doubt("turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12.")
            )

        # ---- Variables ----

        # Baghouse added?
        adds_baghouse = baghouse_addition != "Not Added"

        # FGD, SCR and removal less than 80%?
        co_benefit = existing_fgd != "No FGD" and existing_scr and removal_below_80
        if not co_benefit and not adds_baghouse and removal_below_80:
            warnings.append(
                rules.Doubt(
                    "total_waste",
                    "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils.",
                )
            )
        if not (co_benefit or so3 <= 5):
            warnings.append(
                rules.Doubt(
                    "so3",
                    "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach.",
                )
            )

        # Wet FGD additive needed?
        fgd_additive = co_benefit and existing_fgd == "Wet FGD"

        # Coal additive needed?
        coal_additive = co_benefit and (coal == "PRB" or coal == "Lignite")

        # Heat Input (K) [Btu/hr]
        heat_input = unit_size * heat_rate * 1000

        # Flue Gas Rate (L) [acfm]
        if coal == "Bituminous":
            flue_gas = unit_size * heat_rate * 0.4354741
        elif coal == "PRB":
            flue_gas = unit_size * heat_rate * 0.3998573
        else:
            flue_gas = unit_size * heat_rate * 0.362

        # Carbon loading [lb/MMacf]
        carbon_loading = 2.0 if existing_pm_control == "Baghouse" or adds_baghouse else 5.0
        if not (not gas_conditioning or carbon_loading == 2 or co_benefit):
            warnings.append(
                rules.Doubt(
                    "gas_conditioning",
                    "Such an ESP has no room for carbon, so the report calls for an added baghouse.",
                )
            )

        # Carbon Feed Rate (M) [lb/hr]
        carbon_feed = rules.round_to(0.0 if co_benefit else flue_gas * carbon_loading * 6e-05, 1)

        # Carbon Waste Rate (N) [lb/hr]
        carbon_waste = carbon_feed

        # Ash in Coal
        ash_in_coal = TYPICAL_COAL_ASH(coal)

        # Boiler Ash Removal
        boiler_ash_removal = 0.2

        # Higher Heating Value (HHV) [Btu/lb]
        heating_value = TYPICAL_COAL_HEATING_VALUE(coal)

        # Fly Ash Waste Rate (P) [ton/hr]
        fly_ash_waste = (
            unit_size * heat_rate * ash_in_coal * (1 - boiler_ash_removal) / heating_value / 2
        )

        # Total Waste Rate (Q) [ton/hr]
        total_waste = (
            (0.0 if adds_baghouse or removal_below_80 else fly_ash_waste) + carbon_waste / 2000
        )

        # Aux Power (R) [%]
        aux_power = (0.6 if adds_baghouse else 0.0) + 1 * carbon_feed / unit_size / 10

        # ---- Capital Cost Calculation ----

        # Carbon injection system (BMC) [$]
        carbon_system = rules.round_to(
            1_350_000 * retrofit_factor * math.pow(carbon_feed, 0.15), 1000
        )

        # Added baghouse (BMB) [$]
        if baghouse_addition == "Not Added":
            baghouse = 0.0
        elif baghouse_addition == "6.0 Air-to-Cloth":
            baghouse = 422 * retrofit_factor * math.pow(flue_gas, 0.81)
        else:
            baghouse = 476 * retrofit_factor * math.pow(flue_gas, 0.81)
        baghouse = rules.round_to(baghouse, 1000)

        # Wet FGD additive system (BMF) [$]
        fgd_additive_system = 500_000.0 if fgd_additive else 0.0

        # Coal additive system (BMA) [$]
        coal_additive_system = 1_000_000.0 if coal_additive else 0.0

        # Total base module cost (BM) [$]
        base_modules = carbon_system + baghouse + fgd_additive_system + coal_additive_system

        # Base module cost per kW [$/kW]
        base_modules_per_kw = base_modules / unit_size / 1000

        # ---- Total Project Cost ----

        # Engineering and construction management (A1) [$]
        engineering = rules.round_to((0.1 if adds_baghouse else 0.05) * base_modules, 1000)

        # Labor adjustment (A2) [$]
        labor_adjustment = rules.round_to(0.05 * base_modules, 1000)

        # Contractor profit and fees (A3) [$]
        contractor_fees = rules.round_to(0.05 * base_modules, 1000)

        # Capital, engineering and construction (CECC) [$]
        construction_subtotal = base_modules + engineering + labor_adjustment + contractor_fees

        # Capital, engineering and construction per kW [$/kW]
        construction_subtotal_per_kw = construction_subtotal / unit_size / 1000

        # Owner's costs (B1) [$]
        owners_cost = rules.round_to(0.05 * construction_subtotal, 1000)

        # AFUDC (B2) [$]
        afudc = rules.round_to(
            (0.06 if adds_baghouse else 0.0) * (construction_subtotal + owners_cost), 1000
        )

        # Coal additive royalty fee (C2) [$]
        royalty = 2500 * unit_size if coal_additive else 0.0

        # Total project cost (TPC) [$]
        total_project_cost = construction_subtotal + owners_cost + afudc + royalty

        # Total project cost per kW [$/kW]
        total_project_cost_per_kw = total_project_cost / unit_size / 1000

        # ---- Fixed O&M Cost ----

        # Operating labor (FOMO) [$/kW yr]
        fixed_labor = 0.0 * 2080.0 * labor_rate / unit_size / 1000

        # Maintenance material and labor (FOMM) [$/kW yr]
        fixed_maintenance = base_modules * 0.5 / (retrofit_factor * unit_size) / 100_000

        # Administrative labor (FOMA) [$/kW yr]
        fixed_administration = 0.03 * (fixed_labor + 0.4 * fixed_maintenance)

        # Total fixed O&M (FOM) [$/kW yr]
        fixed_om = fixed_labor + fixed_maintenance + fixed_administration

        # ---- Variable O&M Cost ----

        # Carbon sorbent (VOMR) [$/MWh]
        variable_carbon = carbon_feed * carbon_cost / unit_size / 2000

        # Waste disposal (VOMW) [$/MWh]
        variable_waste = total_waste * waste_cost / unit_size

        # Bags and cages (VOMB) [$/MWh]
        if baghouse_addition == "Not Added":
            variable_bags = 0.0
        elif baghouse_addition == "6.0 Air-to-Cloth":
            variable_bags = 0.004 * (bag_cost / 3 + cage_cost * 1 / 9)
        else:
            variable_bags = 0.005 * (bag_cost / 3 + cage_cost * 1 / 9)

        # Wet FGD additive (VOMF) [$/MWh]
        variable_fgd_additive = 115 / unit_size if fgd_additive else 0.0

        # Coal additive (VOMA) [$/MWh]
        variable_coal_additive = 290 / unit_size if coal_additive else 0.0

        # Total variable O&M (VOM) [$/MWh]
        variable_om = (
            variable_carbon
            + variable_waste
            + variable_bags
            + variable_fgd_additive
            + variable_coal_additive
        )

        # ---- Rules from the Report's Text ----

        # Total project cost with any turnkey premium [$]
        contract_cost = total_project_cost * (1 + turnkey_premium / 100)
    except rules.FAULTS as fault:
        raise SHEET.refusal(fault, locals()) from None

    return SHEET.filled(Result, locals())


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
    from ._mercury_2011_many import METHOD

    return METHOD.calculate(locals())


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
    watched=(
        "heat_input", "flue_gas", "carbon_loading", "heating_value", "fly_ash_waste", "aux_power",
        "base_modules_per_kw", "construction_subtotal_per_kw", "total_project_cost_per_kw",
        "fixed_om", "variable_om", "contract_cost",
    ),
)


# methodic checksum 406d1ec5861af4ef
