"""CUECost: coal utility environmental cost

Source: US EPA, Coal Utility Environmental Cost (CUECost) workbook user's manual, Appendix F
Dollar year: the input `cost_year`
Written by `methodic build`. To change it, edit the spec and build again.
"""

# The names and the logic are the spec's own, even where a linter would change them.
# ruff: noqa: E741, FURB136, I001, PLR0124, PLR0133, PLR1716, PLR1730, RUF034, RUF100, SIM109
# ruff: noqa: SIM210, SIM211, SIM212, SIM220, SIM221, SIM222, SIM223, SIM300

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from .. import _runtime as rules
from . import cc, lsd, lsfo, nox, pm, summary
from ._sheet import SHEET
from .cc import Rows as _cc_rows
from .lsd import Rows as _lsd_rows
from .lsfo import Rows as _lsfo_rows
from .nox import Rows as _nox_rows
from .pm import Rows as _pm_rows

if TYPE_CHECKING:
    from ._many import Results

Refusal = rules.Refusal


@dataclass(frozen=True)
class Result(summary.Rows):
    """The filled worksheet."""

    warnings: tuple[rules.Doubt, ...]
    """The reasons to doubt this case, each with its `row` and `message`."""
    cc: _cc_rows
    """Constants and combustion"""
    nox: _nox_rows
    """NOx control"""
    lsfo: _lsfo_rows
    """Limestone forced oxidation"""
    lsd: _lsd_rows
    """Lime spray dryer"""
    pm: _pm_rows
    """Particulate control"""


def calculate(
    *,
    so2_control: Literal["LSFO", "LSD"] = "LSFO",
    pm_control: Literal["Fabric filter", "ESP"] = "Fabric filter",
    nox_control: Literal["SCR", "SNCR", "LNB", "NGR"] = "SCR",
    state: Literal[
        "CT", "MA", "ME", "NH", "RI", "VT", "DC", "DE", "MD", "NJ", "NY", "PA", "IL", "IN", "MI",
        "MN", "OH", "WI", "IA", "KS", "MO", "ND", "NE", "SD", "KY", "NC", "TN", "VA", "WV", "AL",
        "FL", "GA", "LA", "MS", "SC", "AR", "AZ", "NM", "OK", "TX", "CO", "ID", "MT", "NV", "UT",
        "WY", "AK", "CA", "HI", "OR", "WA",
    ] = "PA",
    unit_size: float = 500.0,
    heat_rate: float = 10_500.0,
    capacity_factor: float = 65.0,
    total_air: float = 120.0,
    air_leakage: float = 12.0,
    gas_temperature: float = 300.0,
    air_temperature: float = 80.0,
    ambient_pressure: float = 29.4,
    gas_pressure: float = -12.0,
    humidity: float = 0.013,
    fly_ash_share: float = 80.0,
    bottom_ash_share: float | None = None,
    seismic_zone: float = 1.0,
    retrofit_factor: float = 1.3,
    coal: Literal[
        "PRB", "Armstrong", "Jefferson", "Logan", "Illinois", "Rosebud", "Lignite", "Own"
    ] = "PRB",
    powder_river: bool = True,
    cost_year: float = 1998.0,
    service_life: float = 30.0,
    inflation: float = 3.0,
    discount_rate: float = 9.2,
    funds_rate: float = 10.8,
    first_charge: float = 22.3,
    level_charge: float = 16.9,
    first_real_charge: float = 15.7,
    level_real_charge: float = 11.7,
    sales_tax: float = 6.0,
    consumables_escalation: float = 3.0,
    has_cost_index: bool = True,
    cost_index: float = 388.0,
    capital_escalation: float = 3.0,
    construction_wage: float = 35.0,
    contractor_markup: float = 3.0,
    operating_wage: float = 30.0,
    power_price: float = 25.0,
    steam_price: float = 3.5,
    lsfo_removal: float = 95.0,
    liquid_to_gas: float = 125.0,
    dibasic_acid: bool = False,
    lsfo_saturation: float = 127.0,
    limestone_ratio: float = 1.05,
    slurry_solids: float = 15.0,
    disposal: Literal["Stacking", "Landfill", "Wallboard"] = "Stacking",
    absorber_count: float = 1.0,
    absorber_material: Literal["Alloy", "Rubber-lined steel"] = "Alloy",
    absorber_drop: float = 6.0,
    reheat: bool = True,
    reheat_amount: float | None = None,
    limestone_storage: float = 60.0,
    limestone_price: float = 15.0,
    landfill_price: float = 30.0,
    stacking_price: float = 6.0,
    gypsum_price: float = 2.0,
    lsfo_rate_maintenance_feed: float = 5.0,
    lsfo_rate_maintenance_removal: float = 5.0,
    lsfo_rate_maintenance_gas: float = 5.0,
    lsfo_rate_maintenance_waste: float = 5.0,
    lsfo_rate_maintenance_support: float = 5.0,
    lsfo_rate_contingency_feed: float = 20.0,
    lsfo_rate_contingency_removal: float = 20.0,
    lsfo_rate_contingency_gas: float = 20.0,
    lsfo_rate_contingency_waste: float = 20.0,
    lsfo_rate_contingency_support: float = 20.0,
    lsfo_rate_facilities_feed: float = 10.0,
    lsfo_rate_facilities_removal: float = 10.0,
    lsfo_rate_facilities_gas: float = 10.0,
    lsfo_rate_facilities_waste: float = 10.0,
    lsfo_rate_facilities_support: float = 10.0,
    lsfo_rate_engineering_feed: float = 10.0,
    lsfo_rate_engineering_removal: float = 10.0,
    lsfo_rate_engineering_gas: float = 10.0,
    lsfo_rate_engineering_waste: float = 10.0,
    lsfo_rate_engineering_support: float = 10.0,
    lsd_removal: float = 90.0,
    lsd_saturation: float = 127.0,
    approach: float = 20.0,
    dryer_temperature: float | None = None,
    lime_ratio: float | None = None,
    recycle_ratio: float | None = None,
    recycle_solids: float = 35.0,
    dryer_count: float = 2.0,
    dryer_material: Literal["Alloy", "Rubber-lined steel"] = "Alloy",
    dryer_drop: float = 5.0,
    lime_storage: float = 60.0,
    lime_price: float = 65.0,
    dry_waste_price: float = 30.0,
    lsd_rate_maintenance_feed: float = 5.0,
    lsd_rate_maintenance_removal: float = 5.0,
    lsd_rate_maintenance_gas: float = 5.0,
    lsd_rate_maintenance_waste: float = 5.0,
    lsd_rate_maintenance_support: float = 5.0,
    lsd_rate_contingency_feed: float = 20.0,
    lsd_rate_contingency_removal: float = 20.0,
    lsd_rate_contingency_gas: float = 20.0,
    lsd_rate_contingency_waste: float = 20.0,
    lsd_rate_contingency_support: float = 20.0,
    lsd_rate_facilities_feed: float = 10.0,
    lsd_rate_facilities_removal: float = 10.0,
    lsd_rate_facilities_gas: float = 10.0,
    lsd_rate_facilities_waste: float = 10.0,
    lsd_rate_facilities_support: float = 10.0,
    lsd_rate_engineering_feed: float = 10.0,
    lsd_rate_engineering_removal: float = 10.0,
    lsd_rate_engineering_gas: float = 10.0,
    lsd_rate_engineering_waste: float = 10.0,
    lsd_rate_engineering_support: float = 10.0,
    pm_limit: float = 0.03,
    filter_drop: float = 6.0,
    filter_type: Literal["Reverse gas", "Pulse jet"] = "Pulse jet",
    gas_to_cloth: float = 3.5,
    bag_fabric: Literal["Fiberglass", "Nomex", "Ryton"] = "Nomex",
    bag_diameter: float = 6.0,
    bag_length: float = 20.0,
    bag_reach: float = 3.0,
    spare_compartments: float = 10.0,
    bag_life: float = 5.0,
    filter_rate_maintenance: float = 5.0,
    filter_rate_contingency: float = 20.0,
    filter_rate_facilities: float = 10.0,
    filter_rate_engineering: float = 10.0,
    field_strength: float = 10.0,
    plate_spacing: float = 12.0,
    plate_height: float = 36.0,
    esp_drop: float = 3.0,
    esp_rate_maintenance: float = 5.0,
    esp_rate_contingency: float = 20.0,
    esp_rate_facilities: float = 10.0,
    esp_rate_engineering: float = 10.0,
    scr_ammonia_ratio: float = 0.9,
    scr_reduction: float = 0.7,
    scr_inlet_nox: float = 0.9,
    given_space_velocity: float = 0.0,
    catalyst_life: float = 3.0,
    scr_ammonia_price: float = 205.66,
    catalyst_price: float = 356.34,
    scr_waste_price: float = 11.48,
    scr_rate_maintenance: float = 1.5,
    scr_rate_contingency: float = 20.0,
    scr_rate_facilities: float = 5.0,
    scr_rate_engineering: float = 10.0,
    reactor_count: float = 2.0,
    preheater_count: float = 1.0,
    sncr_reagent: Literal["Urea", "Ammonia"] = "Urea",
    injector_levels: float = 3.0,
    given_injectors: float = 18.0,
    lance_levels: float = 0.0,
    given_lances: float = 0.0,
    ammonia_carrier: Literal["Steam", "Air"] = "Steam",
    sncr_reduction: float = 0.5,
    sncr_inlet_nox: float = 0.9,
    sncr_ammonia_ratio: float = 1.2,
    urea_ratio: float = 1.2,
    urea_price: float = 225.0,
    sncr_ammonia_price: float = 205.66,
    water_price: float = 0.407,
    sncr_rate_maintenance: float = 1.5,
    sncr_rate_contingency: float = 20.0,
    sncr_rate_facilities: float = 5.0,
    sncr_rate_engineering: float = 10.0,
    lnb_reduction: float = 0.35,
    boiler_type: Literal["Tangential", "Wall"] = "Tangential",
    lnb_difficulty: Literal["Low", "Average", "High"] = "Average",
    lnb_labor_rate: float = 0.8,
    lnb_materials_rate: float = 1.2,
    ngr_reduction: float = 0.61,
    given_reburn_fraction: float = 0.15,
    ngr_waste_price: float = 11.48,
    gas_price: float = 2.31,
    ngr_rate_maintenance: float = 1.5,
    ngr_rate_contingency: float = 20.0,
    ngr_rate_facilities: float = 2.0,
    ngr_rate_engineering: float = 10.0,
    limestone_purity: float = 95.3,
    lime_purity: float = 90.0,
    own_moisture: float | None = None,
    own_carbon: float | None = None,
    own_hydrogen: float | None = None,
    own_nitrogen: float | None = None,
    own_chlorine: float | None = None,
    own_sulfur: float | None = None,
    own_ash: float | None = None,
    own_oxygen: float | None = None,
    own_volatiles: float = 0.0,
    own_fixed_carbon: float = 0.0,
    own_price: float = 1.5,
    own_ash_oxide_SiO2: float = 0.0,
    own_ash_oxide_Al2O3: float = 0.0,
    own_ash_oxide_TiO2: float = 0.0,
    own_ash_oxide_Fe2O3: float = 0.0,
    own_ash_oxide_CaO: float = 0.0,
    own_ash_oxide_MgO: float = 0.0,
    own_ash_oxide_Na2O: float = 0.0,
    own_ash_oxide_K2O: float = 0.0,
    own_ash_oxide_P2O5: float = 0.0,
    own_ash_oxide_SO3: float = 0.0,
    own_ash_oxide_other: float = 0.0,
    pump_count: float = 5.0,
    lsfo_fan_count: float = 2.0,
    lsd_fan_count: float = 1.0,
    hold_rows: Mapping[str, Any] | None = None,
) -> Result:
    """Compute one case. Each input is in the unit that `Result` gives for it.

    `hold_rows` fixes the computed rows that an example holds, to replay a printed run.
    Raises `Refusal`, a `ValueError`, if the method cannot compute the case.
    """
    case = _STEPS.new_case(hold_rows)
    case.so2_control = SHEET.option("so2_control", so2_control)
    case.pm_control = SHEET.option("pm_control", pm_control)
    case.nox_control = SHEET.option("nox_control", nox_control)
    case.state = SHEET.option("state", state)
    case.unit_size = SHEET.number("unit_size", unit_size)
    case.heat_rate = SHEET.number("heat_rate", heat_rate)
    case.capacity_factor = SHEET.number("capacity_factor", capacity_factor)
    case.total_air = SHEET.number("total_air", total_air)
    case.air_leakage = SHEET.number("air_leakage", air_leakage)
    case.gas_temperature = SHEET.number("gas_temperature", gas_temperature)
    case.air_temperature = SHEET.number("air_temperature", air_temperature)
    case.ambient_pressure = SHEET.number("ambient_pressure", ambient_pressure)
    case.gas_pressure = SHEET.number("gas_pressure", gas_pressure)
    case.humidity = SHEET.number("humidity", humidity)
    case.fly_ash_share = SHEET.number("fly_ash_share", fly_ash_share)
    case.seismic_zone = SHEET.number("seismic_zone", seismic_zone)
    case.retrofit_factor = SHEET.number("retrofit_factor", retrofit_factor)
    case.coal = SHEET.option("coal", coal)
    case.powder_river = SHEET.yes_or_no("powder_river", powder_river)
    case.cost_year = SHEET.number("cost_year", cost_year)
    case.service_life = SHEET.number("service_life", service_life)
    case.inflation = SHEET.number("inflation", inflation)
    case.discount_rate = SHEET.number("discount_rate", discount_rate)
    case.funds_rate = SHEET.number("funds_rate", funds_rate)
    case.first_charge = SHEET.number("first_charge", first_charge)
    case.level_charge = SHEET.number("level_charge", level_charge)
    case.first_real_charge = SHEET.number("first_real_charge", first_real_charge)
    case.level_real_charge = SHEET.number("level_real_charge", level_real_charge)
    case.sales_tax = SHEET.number("sales_tax", sales_tax)
    case.consumables_escalation = SHEET.number("consumables_escalation", consumables_escalation)
    case.has_cost_index = SHEET.yes_or_no("has_cost_index", has_cost_index)
    case.cost_index = SHEET.number("cost_index", cost_index)
    case.capital_escalation = SHEET.number("capital_escalation", capital_escalation)
    case.construction_wage = SHEET.number("construction_wage", construction_wage)
    case.contractor_markup = SHEET.number("contractor_markup", contractor_markup)
    case.operating_wage = SHEET.number("operating_wage", operating_wage)
    case.power_price = SHEET.number("power_price", power_price)
    case.steam_price = SHEET.number("steam_price", steam_price)
    case.lsfo_removal = SHEET.number("lsfo_removal", lsfo_removal)
    case.liquid_to_gas = SHEET.number("liquid_to_gas", liquid_to_gas)
    case.dibasic_acid = SHEET.yes_or_no("dibasic_acid", dibasic_acid)
    case.lsfo_saturation = SHEET.number("lsfo_saturation", lsfo_saturation)
    case.limestone_ratio = SHEET.number("limestone_ratio", limestone_ratio)
    case.slurry_solids = SHEET.number("slurry_solids", slurry_solids)
    case.disposal = SHEET.option("disposal", disposal)
    case.absorber_count = SHEET.number("absorber_count", absorber_count)
    case.absorber_material = SHEET.option("absorber_material", absorber_material)
    case.absorber_drop = SHEET.number("absorber_drop", absorber_drop)
    case.reheat = SHEET.yes_or_no("reheat", reheat)
    case.limestone_storage = SHEET.number("limestone_storage", limestone_storage)
    case.limestone_price = SHEET.number("limestone_price", limestone_price)
    case.landfill_price = SHEET.number("landfill_price", landfill_price)
    case.stacking_price = SHEET.number("stacking_price", stacking_price)
    case.gypsum_price = SHEET.number("gypsum_price", gypsum_price)
    case.lsfo_rate_maintenance_feed = SHEET.number("lsfo_rate_maintenance_feed", lsfo_rate_maintenance_feed)
    case.lsfo_rate_maintenance_removal = SHEET.number("lsfo_rate_maintenance_removal", lsfo_rate_maintenance_removal)
    case.lsfo_rate_maintenance_gas = SHEET.number("lsfo_rate_maintenance_gas", lsfo_rate_maintenance_gas)
    case.lsfo_rate_maintenance_waste = SHEET.number("lsfo_rate_maintenance_waste", lsfo_rate_maintenance_waste)
    case.lsfo_rate_maintenance_support = SHEET.number("lsfo_rate_maintenance_support", lsfo_rate_maintenance_support)
    case.lsfo_rate_contingency_feed = SHEET.number("lsfo_rate_contingency_feed", lsfo_rate_contingency_feed)
    case.lsfo_rate_contingency_removal = SHEET.number("lsfo_rate_contingency_removal", lsfo_rate_contingency_removal)
    case.lsfo_rate_contingency_gas = SHEET.number("lsfo_rate_contingency_gas", lsfo_rate_contingency_gas)
    case.lsfo_rate_contingency_waste = SHEET.number("lsfo_rate_contingency_waste", lsfo_rate_contingency_waste)
    case.lsfo_rate_contingency_support = SHEET.number("lsfo_rate_contingency_support", lsfo_rate_contingency_support)
    case.lsfo_rate_facilities_feed = SHEET.number("lsfo_rate_facilities_feed", lsfo_rate_facilities_feed)
    case.lsfo_rate_facilities_removal = SHEET.number("lsfo_rate_facilities_removal", lsfo_rate_facilities_removal)
    case.lsfo_rate_facilities_gas = SHEET.number("lsfo_rate_facilities_gas", lsfo_rate_facilities_gas)
    case.lsfo_rate_facilities_waste = SHEET.number("lsfo_rate_facilities_waste", lsfo_rate_facilities_waste)
    case.lsfo_rate_facilities_support = SHEET.number("lsfo_rate_facilities_support", lsfo_rate_facilities_support)
    case.lsfo_rate_engineering_feed = SHEET.number("lsfo_rate_engineering_feed", lsfo_rate_engineering_feed)
    case.lsfo_rate_engineering_removal = SHEET.number("lsfo_rate_engineering_removal", lsfo_rate_engineering_removal)
    case.lsfo_rate_engineering_gas = SHEET.number("lsfo_rate_engineering_gas", lsfo_rate_engineering_gas)
    case.lsfo_rate_engineering_waste = SHEET.number("lsfo_rate_engineering_waste", lsfo_rate_engineering_waste)
    case.lsfo_rate_engineering_support = SHEET.number("lsfo_rate_engineering_support", lsfo_rate_engineering_support)
    case.lsd_removal = SHEET.number("lsd_removal", lsd_removal)
    case.lsd_saturation = SHEET.number("lsd_saturation", lsd_saturation)
    case.approach = SHEET.number("approach", approach)
    case.recycle_solids = SHEET.number("recycle_solids", recycle_solids)
    case.dryer_count = SHEET.number("dryer_count", dryer_count)
    case.dryer_material = SHEET.option("dryer_material", dryer_material)
    case.dryer_drop = SHEET.number("dryer_drop", dryer_drop)
    case.lime_storage = SHEET.number("lime_storage", lime_storage)
    case.lime_price = SHEET.number("lime_price", lime_price)
    case.dry_waste_price = SHEET.number("dry_waste_price", dry_waste_price)
    case.lsd_rate_maintenance_feed = SHEET.number("lsd_rate_maintenance_feed", lsd_rate_maintenance_feed)
    case.lsd_rate_maintenance_removal = SHEET.number("lsd_rate_maintenance_removal", lsd_rate_maintenance_removal)
    case.lsd_rate_maintenance_gas = SHEET.number("lsd_rate_maintenance_gas", lsd_rate_maintenance_gas)
    case.lsd_rate_maintenance_waste = SHEET.number("lsd_rate_maintenance_waste", lsd_rate_maintenance_waste)
    case.lsd_rate_maintenance_support = SHEET.number("lsd_rate_maintenance_support", lsd_rate_maintenance_support)
    case.lsd_rate_contingency_feed = SHEET.number("lsd_rate_contingency_feed", lsd_rate_contingency_feed)
    case.lsd_rate_contingency_removal = SHEET.number("lsd_rate_contingency_removal", lsd_rate_contingency_removal)
    case.lsd_rate_contingency_gas = SHEET.number("lsd_rate_contingency_gas", lsd_rate_contingency_gas)
    case.lsd_rate_contingency_waste = SHEET.number("lsd_rate_contingency_waste", lsd_rate_contingency_waste)
    case.lsd_rate_contingency_support = SHEET.number("lsd_rate_contingency_support", lsd_rate_contingency_support)
    case.lsd_rate_facilities_feed = SHEET.number("lsd_rate_facilities_feed", lsd_rate_facilities_feed)
    case.lsd_rate_facilities_removal = SHEET.number("lsd_rate_facilities_removal", lsd_rate_facilities_removal)
    case.lsd_rate_facilities_gas = SHEET.number("lsd_rate_facilities_gas", lsd_rate_facilities_gas)
    case.lsd_rate_facilities_waste = SHEET.number("lsd_rate_facilities_waste", lsd_rate_facilities_waste)
    case.lsd_rate_facilities_support = SHEET.number("lsd_rate_facilities_support", lsd_rate_facilities_support)
    case.lsd_rate_engineering_feed = SHEET.number("lsd_rate_engineering_feed", lsd_rate_engineering_feed)
    case.lsd_rate_engineering_removal = SHEET.number("lsd_rate_engineering_removal", lsd_rate_engineering_removal)
    case.lsd_rate_engineering_gas = SHEET.number("lsd_rate_engineering_gas", lsd_rate_engineering_gas)
    case.lsd_rate_engineering_waste = SHEET.number("lsd_rate_engineering_waste", lsd_rate_engineering_waste)
    case.lsd_rate_engineering_support = SHEET.number("lsd_rate_engineering_support", lsd_rate_engineering_support)
    case.pm_limit = SHEET.number("pm_limit", pm_limit)
    case.filter_drop = SHEET.number("filter_drop", filter_drop)
    case.filter_type = SHEET.option("filter_type", filter_type)
    case.gas_to_cloth = SHEET.number("gas_to_cloth", gas_to_cloth)
    case.bag_fabric = SHEET.option("bag_fabric", bag_fabric)
    case.bag_diameter = SHEET.number("bag_diameter", bag_diameter)
    case.bag_length = SHEET.number("bag_length", bag_length)
    case.bag_reach = SHEET.number("bag_reach", bag_reach)
    case.spare_compartments = SHEET.number("spare_compartments", spare_compartments)
    case.bag_life = SHEET.number("bag_life", bag_life)
    case.filter_rate_maintenance = SHEET.number("filter_rate_maintenance", filter_rate_maintenance)
    case.filter_rate_contingency = SHEET.number("filter_rate_contingency", filter_rate_contingency)
    case.filter_rate_facilities = SHEET.number("filter_rate_facilities", filter_rate_facilities)
    case.filter_rate_engineering = SHEET.number("filter_rate_engineering", filter_rate_engineering)
    case.field_strength = SHEET.number("field_strength", field_strength)
    case.plate_spacing = SHEET.number("plate_spacing", plate_spacing)
    case.plate_height = SHEET.number("plate_height", plate_height)
    case.esp_drop = SHEET.number("esp_drop", esp_drop)
    case.esp_rate_maintenance = SHEET.number("esp_rate_maintenance", esp_rate_maintenance)
    case.esp_rate_contingency = SHEET.number("esp_rate_contingency", esp_rate_contingency)
    case.esp_rate_facilities = SHEET.number("esp_rate_facilities", esp_rate_facilities)
    case.esp_rate_engineering = SHEET.number("esp_rate_engineering", esp_rate_engineering)
    case.scr_ammonia_ratio = SHEET.number("scr_ammonia_ratio", scr_ammonia_ratio)
    case.scr_reduction = SHEET.number("scr_reduction", scr_reduction)
    case.scr_inlet_nox = SHEET.number("scr_inlet_nox", scr_inlet_nox)
    case.given_space_velocity = SHEET.number("given_space_velocity", given_space_velocity)
    case.catalyst_life = SHEET.number("catalyst_life", catalyst_life)
    case.scr_ammonia_price = SHEET.number("scr_ammonia_price", scr_ammonia_price)
    case.catalyst_price = SHEET.number("catalyst_price", catalyst_price)
    case.scr_waste_price = SHEET.number("scr_waste_price", scr_waste_price)
    case.scr_rate_maintenance = SHEET.number("scr_rate_maintenance", scr_rate_maintenance)
    case.scr_rate_contingency = SHEET.number("scr_rate_contingency", scr_rate_contingency)
    case.scr_rate_facilities = SHEET.number("scr_rate_facilities", scr_rate_facilities)
    case.scr_rate_engineering = SHEET.number("scr_rate_engineering", scr_rate_engineering)
    case.reactor_count = SHEET.number("reactor_count", reactor_count)
    case.preheater_count = SHEET.number("preheater_count", preheater_count)
    case.sncr_reagent = SHEET.option("sncr_reagent", sncr_reagent)
    case.injector_levels = SHEET.number("injector_levels", injector_levels)
    case.given_injectors = SHEET.number("given_injectors", given_injectors)
    case.lance_levels = SHEET.number("lance_levels", lance_levels)
    case.given_lances = SHEET.number("given_lances", given_lances)
    case.ammonia_carrier = SHEET.option("ammonia_carrier", ammonia_carrier)
    case.sncr_reduction = SHEET.number("sncr_reduction", sncr_reduction)
    case.sncr_inlet_nox = SHEET.number("sncr_inlet_nox", sncr_inlet_nox)
    case.sncr_ammonia_ratio = SHEET.number("sncr_ammonia_ratio", sncr_ammonia_ratio)
    case.urea_ratio = SHEET.number("urea_ratio", urea_ratio)
    case.urea_price = SHEET.number("urea_price", urea_price)
    case.sncr_ammonia_price = SHEET.number("sncr_ammonia_price", sncr_ammonia_price)
    case.water_price = SHEET.number("water_price", water_price)
    case.sncr_rate_maintenance = SHEET.number("sncr_rate_maintenance", sncr_rate_maintenance)
    case.sncr_rate_contingency = SHEET.number("sncr_rate_contingency", sncr_rate_contingency)
    case.sncr_rate_facilities = SHEET.number("sncr_rate_facilities", sncr_rate_facilities)
    case.sncr_rate_engineering = SHEET.number("sncr_rate_engineering", sncr_rate_engineering)
    case.lnb_reduction = SHEET.number("lnb_reduction", lnb_reduction)
    case.boiler_type = SHEET.option("boiler_type", boiler_type)
    case.lnb_difficulty = SHEET.option("lnb_difficulty", lnb_difficulty)
    case.lnb_labor_rate = SHEET.number("lnb_labor_rate", lnb_labor_rate)
    case.lnb_materials_rate = SHEET.number("lnb_materials_rate", lnb_materials_rate)
    case.ngr_reduction = SHEET.number("ngr_reduction", ngr_reduction)
    case.given_reburn_fraction = SHEET.number("given_reburn_fraction", given_reburn_fraction)
    case.ngr_waste_price = SHEET.number("ngr_waste_price", ngr_waste_price)
    case.gas_price = SHEET.number("gas_price", gas_price)
    case.ngr_rate_maintenance = SHEET.number("ngr_rate_maintenance", ngr_rate_maintenance)
    case.ngr_rate_contingency = SHEET.number("ngr_rate_contingency", ngr_rate_contingency)
    case.ngr_rate_facilities = SHEET.number("ngr_rate_facilities", ngr_rate_facilities)
    case.ngr_rate_engineering = SHEET.number("ngr_rate_engineering", ngr_rate_engineering)
    case.cc.limestone_purity = SHEET.number("cc.limestone_purity", limestone_purity)
    case.cc.lime_purity = SHEET.number("cc.lime_purity", lime_purity)
    case.cc.own_volatiles = SHEET.number("cc.own_volatiles", own_volatiles)
    case.cc.own_fixed_carbon = SHEET.number("cc.own_fixed_carbon", own_fixed_carbon)
    case.cc.own_price = SHEET.number("cc.own_price", own_price)
    case.cc.own_ash_oxide_SiO2 = SHEET.number("cc.own_ash_oxide_SiO2", own_ash_oxide_SiO2)
    case.cc.own_ash_oxide_Al2O3 = SHEET.number("cc.own_ash_oxide_Al2O3", own_ash_oxide_Al2O3)
    case.cc.own_ash_oxide_TiO2 = SHEET.number("cc.own_ash_oxide_TiO2", own_ash_oxide_TiO2)
    case.cc.own_ash_oxide_Fe2O3 = SHEET.number("cc.own_ash_oxide_Fe2O3", own_ash_oxide_Fe2O3)
    case.cc.own_ash_oxide_CaO = SHEET.number("cc.own_ash_oxide_CaO", own_ash_oxide_CaO)
    case.cc.own_ash_oxide_MgO = SHEET.number("cc.own_ash_oxide_MgO", own_ash_oxide_MgO)
    case.cc.own_ash_oxide_Na2O = SHEET.number("cc.own_ash_oxide_Na2O", own_ash_oxide_Na2O)
    case.cc.own_ash_oxide_K2O = SHEET.number("cc.own_ash_oxide_K2O", own_ash_oxide_K2O)
    case.cc.own_ash_oxide_P2O5 = SHEET.number("cc.own_ash_oxide_P2O5", own_ash_oxide_P2O5)
    case.cc.own_ash_oxide_SO3 = SHEET.number("cc.own_ash_oxide_SO3", own_ash_oxide_SO3)
    case.cc.own_ash_oxide_other = SHEET.number("cc.own_ash_oxide_other", own_ash_oxide_other)
    case.lsfo.pump_count = SHEET.number("lsfo.pump_count", pump_count)
    case.lsfo.lsfo_fan_count = SHEET.number("lsfo.lsfo_fan_count", lsfo_fan_count)
    case.lsd.lsd_fan_count = SHEET.number("lsd.lsd_fan_count", lsd_fan_count)
    case.bottom_ash_share = None if bottom_ash_share is None else SHEET.number("bottom_ash_share", bottom_ash_share)
    case.reheat_amount = None if reheat_amount is None else SHEET.number("reheat_amount", reheat_amount)
    case.dryer_temperature = None if dryer_temperature is None else SHEET.number("dryer_temperature", dryer_temperature)
    case.lime_ratio = None if lime_ratio is None else SHEET.number("lime_ratio", lime_ratio)
    case.cc.own_moisture = None if own_moisture is None else SHEET.number("cc.own_moisture", own_moisture)
    case.cc.own_carbon = None if own_carbon is None else SHEET.number("cc.own_carbon", own_carbon)
    case.cc.own_hydrogen = None if own_hydrogen is None else SHEET.number("cc.own_hydrogen", own_hydrogen)
    case.cc.own_nitrogen = None if own_nitrogen is None else SHEET.number("cc.own_nitrogen", own_nitrogen)
    case.cc.own_chlorine = None if own_chlorine is None else SHEET.number("cc.own_chlorine", own_chlorine)
    case.cc.own_sulfur = None if own_sulfur is None else SHEET.number("cc.own_sulfur", own_sulfur)
    case.cc.own_ash = None if own_ash is None else SHEET.number("cc.own_ash", own_ash)
    case.cc.own_oxygen = None if own_oxygen is None else SHEET.number("cc.own_oxygen", own_oxygen)
    case.recycle_ratio = None if recycle_ratio is None else SHEET.number("recycle_ratio", recycle_ratio)
    return _STEPS.run(case)


def calculate_many(
    *,
    so2_control: rules.Many[str] = "LSFO",
    pm_control: rules.Many[str] = "Fabric filter",
    nox_control: rules.Many[str] = "SCR",
    state: rules.Many[str] = "PA",
    unit_size: rules.Many[float] = 500.0,
    heat_rate: rules.Many[float] = 10_500.0,
    capacity_factor: rules.Many[float] = 65.0,
    total_air: rules.Many[float] = 120.0,
    air_leakage: rules.Many[float] = 12.0,
    gas_temperature: rules.Many[float] = 300.0,
    air_temperature: rules.Many[float] = 80.0,
    ambient_pressure: rules.Many[float] = 29.4,
    gas_pressure: rules.Many[float] = -12.0,
    humidity: rules.Many[float] = 0.013,
    fly_ash_share: rules.Many[float] = 80.0,
    bottom_ash_share: rules.Many[float] | None = None,
    seismic_zone: rules.Many[float] = 1.0,
    retrofit_factor: rules.Many[float] = 1.3,
    coal: rules.Many[str] = "PRB",
    powder_river: rules.Many[bool] = True,
    cost_year: rules.Many[float] = 1998.0,
    service_life: rules.Many[float] = 30.0,
    inflation: rules.Many[float] = 3.0,
    discount_rate: rules.Many[float] = 9.2,
    funds_rate: rules.Many[float] = 10.8,
    first_charge: rules.Many[float] = 22.3,
    level_charge: rules.Many[float] = 16.9,
    first_real_charge: rules.Many[float] = 15.7,
    level_real_charge: rules.Many[float] = 11.7,
    sales_tax: rules.Many[float] = 6.0,
    consumables_escalation: rules.Many[float] = 3.0,
    has_cost_index: rules.Many[bool] = True,
    cost_index: rules.Many[float] = 388.0,
    capital_escalation: rules.Many[float] = 3.0,
    construction_wage: rules.Many[float] = 35.0,
    contractor_markup: rules.Many[float] = 3.0,
    operating_wage: rules.Many[float] = 30.0,
    power_price: rules.Many[float] = 25.0,
    steam_price: rules.Many[float] = 3.5,
    lsfo_removal: rules.Many[float] = 95.0,
    liquid_to_gas: rules.Many[float] = 125.0,
    dibasic_acid: rules.Many[bool] = False,
    lsfo_saturation: rules.Many[float] = 127.0,
    limestone_ratio: rules.Many[float] = 1.05,
    slurry_solids: rules.Many[float] = 15.0,
    disposal: rules.Many[str] = "Stacking",
    absorber_count: rules.Many[float] = 1.0,
    absorber_material: rules.Many[str] = "Alloy",
    absorber_drop: rules.Many[float] = 6.0,
    reheat: rules.Many[bool] = True,
    reheat_amount: rules.Many[float] | None = None,
    limestone_storage: rules.Many[float] = 60.0,
    limestone_price: rules.Many[float] = 15.0,
    landfill_price: rules.Many[float] = 30.0,
    stacking_price: rules.Many[float] = 6.0,
    gypsum_price: rules.Many[float] = 2.0,
    lsfo_rate_maintenance_feed: rules.Many[float] = 5.0,
    lsfo_rate_maintenance_removal: rules.Many[float] = 5.0,
    lsfo_rate_maintenance_gas: rules.Many[float] = 5.0,
    lsfo_rate_maintenance_waste: rules.Many[float] = 5.0,
    lsfo_rate_maintenance_support: rules.Many[float] = 5.0,
    lsfo_rate_contingency_feed: rules.Many[float] = 20.0,
    lsfo_rate_contingency_removal: rules.Many[float] = 20.0,
    lsfo_rate_contingency_gas: rules.Many[float] = 20.0,
    lsfo_rate_contingency_waste: rules.Many[float] = 20.0,
    lsfo_rate_contingency_support: rules.Many[float] = 20.0,
    lsfo_rate_facilities_feed: rules.Many[float] = 10.0,
    lsfo_rate_facilities_removal: rules.Many[float] = 10.0,
    lsfo_rate_facilities_gas: rules.Many[float] = 10.0,
    lsfo_rate_facilities_waste: rules.Many[float] = 10.0,
    lsfo_rate_facilities_support: rules.Many[float] = 10.0,
    lsfo_rate_engineering_feed: rules.Many[float] = 10.0,
    lsfo_rate_engineering_removal: rules.Many[float] = 10.0,
    lsfo_rate_engineering_gas: rules.Many[float] = 10.0,
    lsfo_rate_engineering_waste: rules.Many[float] = 10.0,
    lsfo_rate_engineering_support: rules.Many[float] = 10.0,
    lsd_removal: rules.Many[float] = 90.0,
    lsd_saturation: rules.Many[float] = 127.0,
    approach: rules.Many[float] = 20.0,
    dryer_temperature: rules.Many[float] | None = None,
    lime_ratio: rules.Many[float] | None = None,
    recycle_ratio: rules.Many[float] | None = None,
    recycle_solids: rules.Many[float] = 35.0,
    dryer_count: rules.Many[float] = 2.0,
    dryer_material: rules.Many[str] = "Alloy",
    dryer_drop: rules.Many[float] = 5.0,
    lime_storage: rules.Many[float] = 60.0,
    lime_price: rules.Many[float] = 65.0,
    dry_waste_price: rules.Many[float] = 30.0,
    lsd_rate_maintenance_feed: rules.Many[float] = 5.0,
    lsd_rate_maintenance_removal: rules.Many[float] = 5.0,
    lsd_rate_maintenance_gas: rules.Many[float] = 5.0,
    lsd_rate_maintenance_waste: rules.Many[float] = 5.0,
    lsd_rate_maintenance_support: rules.Many[float] = 5.0,
    lsd_rate_contingency_feed: rules.Many[float] = 20.0,
    lsd_rate_contingency_removal: rules.Many[float] = 20.0,
    lsd_rate_contingency_gas: rules.Many[float] = 20.0,
    lsd_rate_contingency_waste: rules.Many[float] = 20.0,
    lsd_rate_contingency_support: rules.Many[float] = 20.0,
    lsd_rate_facilities_feed: rules.Many[float] = 10.0,
    lsd_rate_facilities_removal: rules.Many[float] = 10.0,
    lsd_rate_facilities_gas: rules.Many[float] = 10.0,
    lsd_rate_facilities_waste: rules.Many[float] = 10.0,
    lsd_rate_facilities_support: rules.Many[float] = 10.0,
    lsd_rate_engineering_feed: rules.Many[float] = 10.0,
    lsd_rate_engineering_removal: rules.Many[float] = 10.0,
    lsd_rate_engineering_gas: rules.Many[float] = 10.0,
    lsd_rate_engineering_waste: rules.Many[float] = 10.0,
    lsd_rate_engineering_support: rules.Many[float] = 10.0,
    pm_limit: rules.Many[float] = 0.03,
    filter_drop: rules.Many[float] = 6.0,
    filter_type: rules.Many[str] = "Pulse jet",
    gas_to_cloth: rules.Many[float] = 3.5,
    bag_fabric: rules.Many[str] = "Nomex",
    bag_diameter: rules.Many[float] = 6.0,
    bag_length: rules.Many[float] = 20.0,
    bag_reach: rules.Many[float] = 3.0,
    spare_compartments: rules.Many[float] = 10.0,
    bag_life: rules.Many[float] = 5.0,
    filter_rate_maintenance: rules.Many[float] = 5.0,
    filter_rate_contingency: rules.Many[float] = 20.0,
    filter_rate_facilities: rules.Many[float] = 10.0,
    filter_rate_engineering: rules.Many[float] = 10.0,
    field_strength: rules.Many[float] = 10.0,
    plate_spacing: rules.Many[float] = 12.0,
    plate_height: rules.Many[float] = 36.0,
    esp_drop: rules.Many[float] = 3.0,
    esp_rate_maintenance: rules.Many[float] = 5.0,
    esp_rate_contingency: rules.Many[float] = 20.0,
    esp_rate_facilities: rules.Many[float] = 10.0,
    esp_rate_engineering: rules.Many[float] = 10.0,
    scr_ammonia_ratio: rules.Many[float] = 0.9,
    scr_reduction: rules.Many[float] = 0.7,
    scr_inlet_nox: rules.Many[float] = 0.9,
    given_space_velocity: rules.Many[float] = 0.0,
    catalyst_life: rules.Many[float] = 3.0,
    scr_ammonia_price: rules.Many[float] = 205.66,
    catalyst_price: rules.Many[float] = 356.34,
    scr_waste_price: rules.Many[float] = 11.48,
    scr_rate_maintenance: rules.Many[float] = 1.5,
    scr_rate_contingency: rules.Many[float] = 20.0,
    scr_rate_facilities: rules.Many[float] = 5.0,
    scr_rate_engineering: rules.Many[float] = 10.0,
    reactor_count: rules.Many[float] = 2.0,
    preheater_count: rules.Many[float] = 1.0,
    sncr_reagent: rules.Many[str] = "Urea",
    injector_levels: rules.Many[float] = 3.0,
    given_injectors: rules.Many[float] = 18.0,
    lance_levels: rules.Many[float] = 0.0,
    given_lances: rules.Many[float] = 0.0,
    ammonia_carrier: rules.Many[str] = "Steam",
    sncr_reduction: rules.Many[float] = 0.5,
    sncr_inlet_nox: rules.Many[float] = 0.9,
    sncr_ammonia_ratio: rules.Many[float] = 1.2,
    urea_ratio: rules.Many[float] = 1.2,
    urea_price: rules.Many[float] = 225.0,
    sncr_ammonia_price: rules.Many[float] = 205.66,
    water_price: rules.Many[float] = 0.407,
    sncr_rate_maintenance: rules.Many[float] = 1.5,
    sncr_rate_contingency: rules.Many[float] = 20.0,
    sncr_rate_facilities: rules.Many[float] = 5.0,
    sncr_rate_engineering: rules.Many[float] = 10.0,
    lnb_reduction: rules.Many[float] = 0.35,
    boiler_type: rules.Many[str] = "Tangential",
    lnb_difficulty: rules.Many[str] = "Average",
    lnb_labor_rate: rules.Many[float] = 0.8,
    lnb_materials_rate: rules.Many[float] = 1.2,
    ngr_reduction: rules.Many[float] = 0.61,
    given_reburn_fraction: rules.Many[float] = 0.15,
    ngr_waste_price: rules.Many[float] = 11.48,
    gas_price: rules.Many[float] = 2.31,
    ngr_rate_maintenance: rules.Many[float] = 1.5,
    ngr_rate_contingency: rules.Many[float] = 20.0,
    ngr_rate_facilities: rules.Many[float] = 2.0,
    ngr_rate_engineering: rules.Many[float] = 10.0,
    limestone_purity: rules.Many[float] = 95.3,
    lime_purity: rules.Many[float] = 90.0,
    own_moisture: rules.Many[float] | None = None,
    own_carbon: rules.Many[float] | None = None,
    own_hydrogen: rules.Many[float] | None = None,
    own_nitrogen: rules.Many[float] | None = None,
    own_chlorine: rules.Many[float] | None = None,
    own_sulfur: rules.Many[float] | None = None,
    own_ash: rules.Many[float] | None = None,
    own_oxygen: rules.Many[float] | None = None,
    own_volatiles: rules.Many[float] = 0.0,
    own_fixed_carbon: rules.Many[float] = 0.0,
    own_price: rules.Many[float] = 1.5,
    own_ash_oxide_SiO2: rules.Many[float] = 0.0,
    own_ash_oxide_Al2O3: rules.Many[float] = 0.0,
    own_ash_oxide_TiO2: rules.Many[float] = 0.0,
    own_ash_oxide_Fe2O3: rules.Many[float] = 0.0,
    own_ash_oxide_CaO: rules.Many[float] = 0.0,
    own_ash_oxide_MgO: rules.Many[float] = 0.0,
    own_ash_oxide_Na2O: rules.Many[float] = 0.0,
    own_ash_oxide_K2O: rules.Many[float] = 0.0,
    own_ash_oxide_P2O5: rules.Many[float] = 0.0,
    own_ash_oxide_SO3: rules.Many[float] = 0.0,
    own_ash_oxide_other: rules.Many[float] = 0.0,
    pump_count: rules.Many[float] = 5.0,
    lsfo_fan_count: rules.Many[float] = 2.0,
    lsd_fan_count: rules.Many[float] = 1.0,
    hold_rows: Mapping[str, Any] | None = None,
    only: Iterable[str] | None = None,
    _exact: bool = True,
) -> "Results":
    """Compute many cases, exactly as `calculate` would. This needs NumPy.

    Each input is one value, a list, an array, or a pandas or Polars column, and they broadcast.
    A case that is refused raises nothing: it is marked in `refused`, and has no numbers.
    `only` names the rows to keep, which saves time and memory.
    `_exact=False` allows other last digits where that is quicker, but changes no decision.
    """
    from ._many import _METHOD

    return _METHOD.calculate(locals())


# The order in which `calculate` runs the sections. One that pauses is listed again where it goes on.
_STEPS = rules.Steps(
    Result,
    SHEET,
    summary.compute_plant_inputs,
    summary.compute_economic_inputs,
    summary.compute_limestone_forced_oxidation_lsfo_inputs,
    summary.compute_lime_spray_dryer_lsd_inputs,
    summary.compute_particulate_control_inputs,
    summary.compute_fabric_filter_inputs,
    summary.compute_electrostatic_precipitator_esp_inputs,
    summary.compute_selective_catalytic_reduction_scr_inputs,
    summary.compute_selective_non_catalytic_reduction_sncr_inputs,
    summary.compute_low_nox_burner_lnb_inputs,
    summary.compute_natural_gas_reburning_ngr_inputs,
    summary.compute_nox_control_costs,
    cc.compute_constants,
    cc.compute_your_own_coal,
    summary.compute_plant_inputs,
    summary.compute_limestone_forced_oxidation_lsfo_inputs,
    summary.compute_lime_spray_dryer_lsd_inputs,
    cc.compute_constants,
    summary.compute_lime_spray_dryer_lsd_inputs,
    cc.compute_your_own_coal,
    cc.compute_fuel_analysis,
    summary.compute_lime_spray_dryer_lsd_inputs,
    summary.compute_chosen_technologies,
    summary.compute_nox_control_costs,
    cc.compute_fuel_per_unit_of_heat,
    cc.compute_flue_gas_after_the_economizer,
    cc.compute_coal_and_ash_rates,
    summary.compute_nox_control_costs,
    nox.compute_constants,
    cc.compute_flue_gas_after_the_economizer,
    cc.compute_economic_factors,
    nox.compute_constants,
    cc.compute_flue_gas_after_the_air_heater,
    rules.OptionalSections(
        "SCR sizing",
        nox.is_needed_scr_sizing,
        [
            nox.compute_scr_sizing,
            nox.compute_scr_capital_cost,
            nox.compute_scr_om_cost,
            nox.compute_scr_capital_cost,
        ],
        rows=range(409, 455),
    ),
    rules.OptionalSections(
        "SNCR sizing",
        nox.is_needed_sncr_sizing,
        [
            nox.compute_sncr_sizing,
            nox.compute_sncr_capital_cost,
            nox.compute_sncr_om_cost,
            nox.compute_sncr_capital_cost,
        ],
        rows=range(455, 494),
    ),
    rules.OptionalSections(
        "Low-NOx burner capital cost",
        nox.is_needed_low_nox_burner_capital_cost,
        [nox.compute_low_nox_burner_capital_cost, nox.compute_low_nox_burner_om_cost],
        rows=range(494, 502),
    ),
    rules.OptionalSections(
        "Gas reburning sizing",
        nox.is_needed_gas_reburning_sizing,
        [
            nox.compute_gas_reburning_sizing,
            nox.compute_gas_reburning_om_cost,
            nox.compute_gas_reburning_sizing,
            nox.compute_gas_reburning_capital_cost,
            nox.compute_gas_reburning_om_cost,
            nox.compute_gas_reburning_capital_cost,
            nox.compute_gas_reburning_om_cost,
            nox.compute_gas_reburning_capital_cost,
        ],
        rows=range(502, 530),
    ),
    summary.compute_nox_control_costs,
    summary.compute_particulate_control_costs,
    pm.compute_flue_gas_to_the_particulate_control,
    rules.OptionalSections(
        "Lime spray dryer",
        lsd.is_needed_lime_spray_dryer,
        [
            lsd.compute_flue_gas,
            lsd.compute_lime,
            lsd.compute_slurries_and_solids,
            lsd.compute_equipment_cost,
            lsd.compute_om,
            lsd.compute_constants,
            lsd.compute_flue_gas,
            lsd.compute_equipment_cost,
            lsd.compute_flue_gas,
            lsd.compute_reactions,
            lsd.compute_flue_gas,
            lsd.compute_lime,
            lsd.compute_recycle_passes,
            lsd.compute_solids_balance,
            lsd.compute_recycle_passes,
            lsd.compute_solids_balance,
            lsd.compute_slurries_and_solids,
            lsd.compute_flue_gas,
            lsd.compute_slurries_and_solids,
            lsd.compute_solids_balance,
            lsd.compute_slurries_and_solids,
            lsd.compute_flue_gas,
            lsd.compute_equipment_cost,
            lsd.compute_capital_requirement,
            lsd.compute_om,
            lsd.compute_maintenance,
            lsd.compute_om,
            lsd.compute_capital_requirement,
        ],
        rows=range(584, 1426),
    ),
    pm.compute_flue_gas_to_the_particulate_control,
    summary.compute_particulate_control_costs,
    rules.OptionalSections(
        "ESP sizing",
        pm.is_needed_esp_sizing,
        [
            pm.compute_esp_sizing,
            pm.compute_esp_capital_cost,
            pm.compute_esp_sizing,
            pm.compute_esp_ash_resistivity,
            pm.compute_esp_sizing,
            pm.compute_esp_ash_resistivity,
            pm.compute_esp_plates,
            pm.compute_esp_sizing,
            pm.compute_esp_plates,
            pm.compute_esp_capital_cost,
            pm.compute_esp_om_cost,
        ],
        rows=range(1441, 1547),
    ),
    rules.OptionalSections(
        "Fabric filter sizing",
        pm.is_needed_fabric_filter_sizing,
        [
            pm.compute_fabric_filter_om_cost,
            pm.compute_fabric_filter_sizing,
            pm.compute_fabric_filter_capital_cost,
            pm.compute_fabric_filter_sizing,
            pm.compute_fabric_filter_capital_cost,
            pm.compute_fabric_filter_om_cost,
        ],
        rows=range(1547, 1592),
    ),
    summary.compute_particulate_control_costs,
    summary.compute_so2_control_costs,
    rules.OptionalSections(
        "Limestone forced oxidation",
        lsfo.is_needed_limestone_forced_oxidation,
        [
            lsfo.compute_flue_gas,
            lsfo.compute_equipment_cost,
            lsfo.compute_om,
            lsfo.compute_flue_gas,
            lsfo.compute_reactions,
            lsfo.compute_flue_gas,
            lsfo.compute_oxidation_air,
            lsfo.compute_reheat,
            lsfo.compute_oxidation_air,
            lsfo.compute_flue_gas,
            lsfo.compute_water_in_the_absorber,
            lsfo.compute_flue_gas,
            lsfo.compute_reheat,
            lsfo.compute_limestone_and_slurries,
            lsfo.compute_equipment_cost,
            lsfo.compute_limestone_and_slurries,
            lsfo.compute_equipment_cost,
            lsfo.compute_limestone_and_slurries,
            lsfo.compute_equipment_cost,
            lsfo.compute_dibasic_acid,
            lsfo.compute_equipment_cost,
            lsfo.compute_capital_requirement,
            lsfo.compute_om,
            lsfo.compute_maintenance,
            lsfo.compute_om,
            lsfo.compute_capital_requirement,
        ],
        rows=range(1643, 1954),
    ),
    summary.compute_so2_control_costs,
    cc.compute_heat_capacities_of_the_flue_gas,
    cc.compute_boiler_efficiency,
    holdable=(
        "nox.scr_startup", "nox.ngr_startup", "nox.sncr_startup", "nox.stocking_load",
        "lsfo.fan_outlet_pressure", "cc.sulfite_molar_mass", "pm.deutsch_exponent",
    ),
)


# methodic checksum 40aeb1b90ac22a2f
