"""SNCR for coal-fired boilers

Source: Sargent & Lundy for US EPA, SNCR Cost Development Methodology for Coal-fired Boilers, February 2023
Dollar year: 2021
Written by `methodic build`. To change it, edit the spec and build again.
"""

# mypy: disable-error-code="comparison-overlap"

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
    boiler_type = SHEET.option("boiler_type", boiler_type)
    unit_size = SHEET.number("unit_size", unit_size)
    retrofit_factor = SHEET.number("retrofit_factor", retrofit_factor)
    heat_rate = SHEET.number("heat_rate", heat_rate)
    nox_rate = SHEET.number("nox_rate", nox_rate)
    so2_rate = SHEET.number("so2_rate", so2_rate)
    coal = SHEET.option("coal", coal)
    removal = SHEET.number("removal", removal)
    include_heat_rate_penalty = SHEET.yes_or_no(
        "include_heat_rate_penalty", include_heat_rate_penalty
    )
    aux_power = SHEET.number("aux_power", aux_power)
    include_aux_power = SHEET.yes_or_no("include_aux_power", include_aux_power)
    urea_cost = SHEET.number("urea_cost", urea_cost)
    power_cost = SHEET.number("power_cost", power_cost)
    water_cost = SHEET.number("water_cost", water_cost)
    labor_rate = SHEET.number("labor_rate", labor_rate)
    coal_cost = SHEET.number("coal_cost", coal_cost)
    site_pressure = SHEET.number("site_pressure", site_pressure)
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
        if not nox_rate >= 0:
            raise rules.Unmet("nox_rate", "requires D >= 0", uses=("nox_rate",))
        if not 0.02 <= nox_rate <= 3:
            warnings.append(
                rules.Doubt(
                    "nox_rate", "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?"
                )
            )
        if not so2_rate >= 0:
            raise rules.Unmet("so2_rate", "requires E >= 0", uses=("so2_rate",))
        if not 0.02 < so2_rate < 15:
            warnings.append(
                rules.Doubt(
                    "so2_rate",
                    "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
                )
            )
        if not 0 <= removal <= 100:
            raise rules.Unmet("removal", "requires 0 <= K <= 100%", uses=("removal",))
        if not removal >= 5:
            warnings.append(
                rules.Doubt("removal", "Our own check expects 5% or more. For 25%, enter 25.")
            )
        if not nox_rate * (1 - removal / 100) >= 0.08:
            warnings.append(
                rules.Doubt("nox_removed", "SNCR cannot reliably hold an outlet rate this low.")
            )
        if not 0 <= aux_power <= 100:
            raise rules.Unmet("aux_power", "requires 0 <= O <= 100%", uses=("aux_power",))
        if not (aux_power == 0 or 0.01 <= aux_power <= 2):
            warnings.append(
                rules.Doubt("aux_power", "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05.")
            )
        if not urea_cost >= 0:
            raise rules.Unmet("urea_cost", "requires Q >= 0", uses=("urea_cost",))
        if not (urea_cost == 0 or 50 <= urea_cost <= 3000):
            warnings.append(
                rules.Doubt(
                    "urea_cost",
                    "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?",
                )
            )
        if not power_cost >= 0:
            raise rules.Unmet("power_cost", "requires R >= 0", uses=("power_cost",))
        if not (power_cost == 0 or 0.005 <= power_cost <= 0.5):
            warnings.append(
                rules.Doubt(
                    "power_cost",
                    "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
                )
            )
        if not water_cost >= 0:
            raise rules.Unmet("water_cost", "requires S >= 0", uses=("water_cost",))
        if not (water_cost == 0 or 0.05 <= water_cost <= 30):
            warnings.append(
                rules.Doubt(
                    "water_cost",
                    "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
                )
            )
        if not labor_rate >= 0:
            raise rules.Unmet("labor_rate", "requires T >= 0", uses=("labor_rate",))
        if not (labor_rate == 0 or 5 <= labor_rate <= 300):
            warnings.append(
                rules.Doubt(
                    "labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
                )
            )
        if not coal_cost >= 0:
            raise rules.Unmet("coal_cost", "requires U >= 0", uses=("coal_cost",))
        if not (coal_cost == 0 or 0.2 <= coal_cost <= 20):
            warnings.append(
                rules.Doubt(
                    "coal_cost",
                    "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
                )
            )

        # ---- Rules from the Report's Text ----

        if not site_pressure > 0:
            raise rules.Unmet(
                "site_pressure", "requires site_pressure > 0", uses=("site_pressure",)
            )
        if not 9 <= site_pressure <= 16:
            warnings.append(
                rules.Doubt(
                    "site_pressure",
                    "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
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

        # Coal Factor (G)
        if coal == "Bituminous":
            coal_factor = 1.0
        elif coal == "PRB":
            coal_factor = 1.05
        else:
            coal_factor = 1.07

        # Heat Rate Factor (H)
        heat_rate_factor = heat_rate / 10_000

        # Heat Input (I) [Btu/hr]
        heat_input = unit_size * heat_rate * 1000

        # NOx Removed (L) [lb/hr]
        nox_removed = nox_rate * heat_input * removal / 100_000_000

        # Urea Utilization (UF)
        if boiler_type == "CFB" or nox_rate > 0.3:
            utilization = 0.25
        else:
            utilization = 0.15

        # Urea Rate (100%) (M) [lb/hr]
        urea_rate = nox_removed / utilization / 46 * 30

        # Water Required (N) [lb/hr]
        water_rate = urea_rate * 19

        # Heat Rate Penalty (V) [%]
        heat_rate_penalty = 1175 * water_rate / heat_input * 100

        # Dilution Water Rate (P) [kgal/hr]
        dilution_water = water_rate * 0.12 / 1000

        # ---- Rules from the Report's Text ----

        # Highest achievable removal [%]
        if boiler_type == "CFB":
            highest_removal = 50.0
        elif unit_size < 200:
            highest_removal = 25.0
        elif 200 <= unit_size <= 400:
            highest_removal = 20.0
        elif unit_size > 400:
            highest_removal = 15.0
        else:
            rules.no_case()
        if not removal <= highest_removal:
            warnings.append(
                rules.Doubt(
                    "removal",
                    "This is more removal than the report expects of a boiler of this type and size.",
                )
            )

        # Elevation factor
        elevation_factor = 14.7 / site_pressure

        # ---- Capital Cost Calculation ----

        # Boiler Factor
        boiler_factor = 0.75 if boiler_type == "CFB" else 1.0

        # SNCR system (BMS) [$]
        sncr_system = rules.round_to(
            boiler_factor
            * retrofit_factor
            * coal_factor
            * 253_000
            * math.pow(unit_size * heat_rate_factor, 0.42)
            * elevation_factor,
            1000,
        )

        # Air heater modification (BMA) [$]
        if so2_rate >= 3 and coal == "Bituminous":
            air_heater = (
                69_000
                * retrofit_factor
                * math.pow(unit_size * coal_factor * heat_rate_factor, 0.78)
            )
        else:
            air_heater = 0.0
        air_heater = rules.round_to(air_heater, 1000)

        # Balance of plant (BMB) [$]
        balance_of_plant = rules.round_to(
            boiler_factor * math.pow(nox_removed, 0.12) * 448_000 * math.pow(unit_size, 0.33), 1000
        )

        # Total bare module cost (BM) [$]
        base_modules = sncr_system + air_heater + balance_of_plant

        # Base cost per kW [$/kW]
        base_modules_per_kw = base_modules / unit_size / 1000

        # ---- Total Project Cost ----

        # Engineering and construction management (A1) [$]
        engineering = rules.round_to(0.1 * base_modules, 1000)

        # Labor adjustment (A2) [$]
        labor_adjustment = rules.round_to(0.1 * base_modules, 1000)

        # Contractor profit and fees (A3) [$]
        contractor_fees = rules.round_to(0.1 * base_modules, 1000)

        # Capital, engineering and construction (CECC) [$]
        construction_subtotal = base_modules + engineering + labor_adjustment + contractor_fees

        # Capital, engineering and construction per kW [$/kW]
        construction_subtotal_per_kw = construction_subtotal / unit_size / 1000

        # Owner's costs (B1) [$]
        owners_cost = rules.round_to(0.05 * construction_subtotal, 1000)

        # Total project cost without AFUDC (TPC') [$]
        cost_before_afudc = construction_subtotal + owners_cost

        # Total project cost per kW without AFUDC [$/kW]
        cost_before_afudc_per_kw = cost_before_afudc / unit_size / 1000

        # AFUDC (B2) [$]
        afudc = rules.round_to(0 * (construction_subtotal + owners_cost), 1000)

        # Total project cost (TPC) [$]
        total_project_cost = construction_subtotal + owners_cost + afudc

        # Total project cost per kW [$/kW]
        total_project_cost_per_kw = total_project_cost / unit_size / 1000

        # ---- Fixed O&M Cost ----

        # Operating labor (FOMO) [$/kW yr]
        fixed_labor = 0.0 * 2080.0 * labor_rate / unit_size / 1000

        # Maintenance material and labor (FOMM) [$/kW yr]
        fixed_maintenance = base_modules * 1.2 / (retrofit_factor * unit_size) / 100_000

        # Administrative labor (FOMA) [$/kW yr]
        fixed_administration = 0.03 * (fixed_labor + 0.4 * fixed_maintenance)

        # Total fixed O&M (FOM) [$/kW yr]
        fixed_om = fixed_labor + fixed_maintenance + fixed_administration

        # ---- Variable O&M Cost ----

        # Urea (VOMR) [$/MWh]
        variable_urea = urea_rate / 0.5 * urea_cost / unit_size / 2000

        # Dilution water (VOMM) [$/MWh]
        variable_water = dilution_water * water_cost / unit_size

        # Auxiliary power (VOMP) [$/MWh]
        variable_power = aux_power * power_cost * 10 if include_aux_power else 0.0

        # Replacement coal (VOMB) [$/MWh]
        variable_coal = (
            1175 * water_rate * coal_cost / unit_size / 1_000_000
            if include_heat_rate_penalty
            else 0.0
        )

        # Total variable O&M (VOM) [$/MWh]
        variable_om = variable_urea + variable_water + variable_power + variable_coal

        # ---- Rules from the Report's Text ----

        # Total project cost with any turnkey premium [$]
        contract_cost = total_project_cost * (1 + turnkey_premium / 100)
    except rules.FAULTS as fault:
        raise SHEET.refusal(fault, locals()) from None

    return SHEET.filled(Result, locals())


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
    from ._sncr_2023_many import METHOD

    return METHOD.calculate(locals())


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
    watched=(
        "heat_rate_factor", "utilization", "heat_rate_penalty", "base_modules_per_kw",
        "construction_subtotal_per_kw", "cost_before_afudc_per_kw", "total_project_cost_per_kw",
        "fixed_om", "variable_om", "highest_removal", "contract_cost",
    ),
)


# methodic checksum 3fe85c7cf8ea4d90
