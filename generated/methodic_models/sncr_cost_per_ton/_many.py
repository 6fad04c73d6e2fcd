"""The rows of sncr_cost_per_ton as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from .._runtime import many
from . import _sheet as _home


class _sncr_2023_rows(many.PartResults):
    """SNCR for coal-fired boilers"""

    boiler_type: many.Texts
    unit_size: many.Numbers
    retrofit_factor: many.Numbers
    heat_rate: many.Numbers
    nox_rate: many.Numbers
    so2_rate: many.Numbers
    coal: many.Texts
    coal_factor: many.Numbers
    heat_rate_factor: many.Numbers
    heat_input: many.Numbers
    removal: many.Numbers
    nox_removed: many.Numbers
    utilization: many.Numbers
    urea_rate: many.Numbers
    water_rate: many.Numbers
    heat_rate_penalty: many.Numbers
    include_heat_rate_penalty: many.Flags
    aux_power: many.Numbers
    include_aux_power: many.Flags
    dilution_water: many.Numbers
    urea_cost: many.Numbers
    power_cost: many.Numbers
    water_cost: many.Numbers
    labor_rate: many.Numbers
    coal_cost: many.Numbers
    boiler_factor: many.Numbers
    sncr_system: many.Numbers
    air_heater: many.Numbers
    balance_of_plant: many.Numbers
    base_modules: many.Numbers
    base_modules_per_kw: many.Numbers
    engineering: many.Numbers
    labor_adjustment: many.Numbers
    contractor_fees: many.Numbers
    construction_subtotal: many.Numbers
    construction_subtotal_per_kw: many.Numbers
    owners_cost: many.Numbers
    cost_before_afudc: many.Numbers
    cost_before_afudc_per_kw: many.Numbers
    afudc: many.Numbers
    total_project_cost: many.Numbers
    total_project_cost_per_kw: many.Numbers
    fixed_labor: many.Numbers
    fixed_maintenance: many.Numbers
    fixed_administration: many.Numbers
    fixed_om: many.Numbers
    variable_urea: many.Numbers
    variable_water: many.Numbers
    variable_power: many.Numbers
    variable_coal: many.Numbers
    variable_om: many.Numbers
    highest_removal: many.Numbers
    site_pressure: many.Numbers
    elevation_factor: many.Numbers
    turnkey_premium: many.Numbers
    contract_cost: many.Numbers


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    interest_rate: many.Numbers
    equipment_life: many.Numbers
    capacity_factor: many.Numbers
    cost_year: many.Numbers
    from_index: many.Numbers
    to_index: many.Numbers
    escalation_factor: many.Numbers
    capital_recovery_factor: many.Numbers
    operating_hours: many.Numbers
    annual_capital: many.Numbers
    annual_fixed_om: many.Numbers
    annual_variable_om: many.Numbers
    total_annual_cost: many.Numbers
    annual_removal: many.Numbers
    cost_per_ton: many.Numbers
    sncr_2023: _sncr_2023_rows


_METHOD = many.Method(
    Results,
    _home.SHEET,
    ("Tangential", "Wall", "Cyclone", "CFB", "Bituminous", "PRB", "Lignite"),
    ("require", "interest_rate", "", ("interest_rate >= 0", ("interest_rate",), (0, ">=", 0.0))),
    ("warn", "interest_rate", "Our own check expects 0.5 to 30%. For 7%, enter 7.", ("interest_rate = 0 or 0.5% <= interest_rate <= 30%", ("interest_rate",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 30.0))))),
    ("require", "equipment_life", "", ("equipment_life > 0", ("equipment_life",), (0, ">", 0.0))),
    ("warn", "equipment_life", "Our own check expects 1 to 100 years. Is this in months?", ("1 [yr] <= equipment_life <= 100 [yr]", ("equipment_life",), ("all", (1.0, "<=", 0), (0, "<=", 100.0)))),
    ("require", "capacity_factor", "", ("0 < capacity_factor <= 100%", ("capacity_factor",), ("all", (0.0, "<", 0), (0, "<=", 100.0)))),
    ("warn", "capacity_factor", "Our own check expects 2% or more. For 60%, enter 60.", ("capacity_factor >= 2%", ("capacity_factor",), (0, ">=", 2.0))),
    ("require", "cost_year", "The table of the GDP deflator covers only these years.", ("1990 <= cost_year <= 2025 and cost_year = round(cost_year)", ("cost_year",), ("all", ("all", (1990.0, "<=", 0), (0, "<=", 2025.0)), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("require", "capital_recovery_factor", "", ("life > 0", ("equipment_life",), (0, ">", 0.0))),
    ("require", "capital_recovery_factor", "", ("rate > -100%", ("interest_rate",), (0, ">", -100.0))),
    ("warn", "capital_recovery_factor", "Our own check expects an interest rate of 0.5 to 30%. Was it given as a fraction?", ("rate = 0 or 0.5% <= abs(rate) <= 30%", ("interest_rate",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", ("abs", 0)), (("abs", 0), "<=", 30.0))))),
    ("warn", "capital_recovery_factor", "Our own check expects a life of 1 to 100 years. Was it given in months?", ("1 [yr] <= life <= 100 [yr]", ("equipment_life",), ("all", (1.0, "<=", 0), (0, "<=", 100.0)))),
    ("require", "operating_hours", "", ("0 <= capacity_factor <= 100%", ("capacity_factor",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "operating_hours", "Our own check expects a capacity factor of 2% or more. Was it given as a fraction?", ("capacity_factor = 0 or capacity_factor >= 2%", ("capacity_factor",), ("any", (0, "=", 0.0), (0, ">=", 2.0)))),
    ("require", "sncr_2023.unit_size", "", ("A > 0", ("sncr_2023.unit_size",), (0, ">", 0.0))),
    ("warn", "sncr_2023.unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", ("2 [MW] <= A <= 2000 [MW]", ("sncr_2023.unit_size",), ("all", (2.0, "<=", 0), (0, "<=", 2000.0)))),
    ("require", "sncr_2023.retrofit_factor", "", ("B > 0", ("sncr_2023.retrofit_factor",), (0, ">", 0.0))),
    ("warn", "sncr_2023.retrofit_factor", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.", ("0.5 <= B <= 3", ("sncr_2023.retrofit_factor",), ("all", (0.5, "<=", 0), (0, "<=", 3.0)))),
    ("require", "sncr_2023.heat_rate", "", ("C > 0", ("sncr_2023.heat_rate",), (0, ">", 0.0))),
    ("warn", "sncr_2023.heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?", ("6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]", ("sncr_2023.heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "sncr_2023.nox_rate", "", ("D >= 0", ("sncr_2023.nox_rate",), (0, ">=", 0.0))),
    ("warn", "sncr_2023.nox_rate", "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?", ("0.02 [lb/MMBtu] <= D <= 3 [lb/MMBtu]", ("sncr_2023.nox_rate",), ("all", (0.02, "<=", 0), (0, "<=", 3.0)))),
    ("require", "sncr_2023.so2_rate", "", ("E >= 0", ("sncr_2023.so2_rate",), (0, ">=", 0.0))),
    ("warn", "sncr_2023.so2_rate", "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?", ("0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]", ("sncr_2023.so2_rate",), ("all", (0.02, "<", 0), (0, "<", 15.0)))),
    ("require", "sncr_2023.removal", "", ("0 <= K <= 100%", ("sncr_2023.removal",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "sncr_2023.removal", "Our own check expects 5% or more. For 25%, enter 25.", ("K >= 5%", ("sncr_2023.removal",), (0, ">=", 5.0))),
    ("warn", "sncr_2023.nox_removed", "SNCR cannot reliably hold an outlet rate this low.", ("D * (1 - K) >= 0.08 [lb/MMBtu]", ("sncr_2023.nox_rate", "sncr_2023.removal"), (0, "*", (1.0, "-", (1, "/", 100.0)), ">=", 0.08))),
    ("require", "sncr_2023.aux_power", "", ("0 <= O <= 100%", ("sncr_2023.aux_power",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "sncr_2023.aux_power", "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05.", ("O = 0 or 0.01% <= O <= 2%", ("sncr_2023.aux_power",), ("any", (0, "=", 0.0), ("all", (0.01, "<=", 0), (0, "<=", 2.0))))),
    ("require", "sncr_2023.urea_cost", "", ("Q >= 0", ("sncr_2023.urea_cost",), (0, ">=", 0.0))),
    ("warn", "sncr_2023.urea_cost", "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?", ("Q = 0 or 50 [$/ton] <= Q <= 3000 [$/ton]", ("sncr_2023.urea_cost",), ("any", (0, "=", 0.0), ("all", (50.0, "<=", 0), (0, "<=", 3000.0))))),
    ("require", "sncr_2023.power_cost", "", ("R >= 0", ("sncr_2023.power_cost",), (0, ">=", 0.0))),
    ("warn", "sncr_2023.power_cost", "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?", ("R = 0 or 0.005 [$/kWh] <= R <= 0.5 [$/kWh]", ("sncr_2023.power_cost",), ("any", (0, "=", 0.0), ("all", (0.005, "<=", 0), (0, "<=", 0.5))))),
    ("require", "sncr_2023.water_cost", "", ("S >= 0", ("sncr_2023.water_cost",), (0, ">=", 0.0))),
    ("warn", "sncr_2023.water_cost", "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?", ("S = 0 or 0.05 [$/kgal] <= S <= 30 [$/kgal]", ("sncr_2023.water_cost",), ("any", (0, "=", 0.0), ("all", (0.05, "<=", 0), (0, "<=", 30.0))))),
    ("require", "sncr_2023.labor_rate", "", ("T >= 0", ("sncr_2023.labor_rate",), (0, ">=", 0.0))),
    ("warn", "sncr_2023.labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?", ("T = 0 or 5 [$/hr] <= T <= 300 [$/hr]", ("sncr_2023.labor_rate",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 300.0))))),
    ("require", "sncr_2023.coal_cost", "", ("U >= 0", ("sncr_2023.coal_cost",), (0, ">=", 0.0))),
    ("warn", "sncr_2023.coal_cost", "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?", ("U = 0 or 0.2 [$/MMBtu] <= U <= 20 [$/MMBtu]", ("sncr_2023.coal_cost",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "sncr_2023.site_pressure", "", ("site_pressure > 0", ("sncr_2023.site_pressure",), (0, ">", 0.0))),
    ("warn", "sncr_2023.site_pressure", "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?", ("9 [psia] <= site_pressure <= 16 [psia]", ("sncr_2023.site_pressure",), ("all", (9.0, "<=", 0), (0, "<=", 16.0)))),
    ("require", "sncr_2023.turnkey_premium", "", ("0 <= turnkey_premium <= 100%", ("sncr_2023.turnkey_premium",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "sncr_2023.turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12.", ("turnkey_premium = 0 or 10% <= turnkey_premium <= 15%", ("sncr_2023.turnkey_premium",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 15.0))))),
    ("assign", "from_index", ("look_up", _home.GDP_DEFLATOR_INDEX, 2021.0)),
    ("assign", "to_index", ("look_up", _home.GDP_DEFLATOR_INDEX, 0)),
    ("require", "escalation_factor", "A price index is above zero.", ("from_index > 0 and to_index > 0", ("from_index", "to_index"), ("all", (0, ">", 0.0), (1, ">", 0.0)))),
    ("warn", "escalation_factor", "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?", ("1 / 50 <= to_index / from_index <= 50", ("to_index", "from_index"), ("all", (1.0, "/", 50.0, "<=", (0, "/", 1)), (0, "/", 1, "<=", 50.0)))),
    ("assign", "escalation_factor", (0, "/", 1, "*", 1.0)),
    ("assign", "capital_recovery_factor", ("choose", ((("abs", 0), "<", 0.0001), (1.0, "/", 1)), (True, (0, "/", (1.0, "-", ("estimate", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", 1, "/", 1.0))), "/", 1.0, "/", 100.0)))),
    ("assign", "operating_hours", (0, "*", 8760.0, "/", 100.0)),
    ("assign", "sncr_2023.boiler_factor", ("choose", (("among", 0, "CFB"), 0.75), (True, 1.0))),
    ("assign", "sncr_2023.coal_factor", ("by", 0, ("Bituminous", 1.0), ("PRB", 1.05), ("Lignite", 1.07))),
    ("assign", "sncr_2023.heat_rate_factor", (0, "/", 10000.0)),
    ("assign", "sncr_2023.heat_input", (0, "*", 1, "*", 1000.0)),
    ("assign", "sncr_2023.nox_removed", (0, "*", 1, "*", 2, "/", 100000000.0)),
    ("assign", "sncr_2023.utilization", ("choose", (("any", ("among", 0, "CFB"), (1, ">", 0.3)), 0.25), (True, 0.15))),
    ("assign", "sncr_2023.urea_rate", (0, "/", 1, "/", 46.0, "*", 30.0)),
    ("assign", "sncr_2023.water_rate", (0, "*", 19.0)),
    ("assign", "sncr_2023.heat_rate_penalty", (1175.0, "*", 0, "/", 1, "*", 100.0)),
    ("assign", "sncr_2023.dilution_water", (0, "*", 0.12, "/", 1000.0)),
    ("assign", "sncr_2023.highest_removal", ("choose", (("among", 0, "CFB"), 50.0), (("all", ("negation", ("among", 0, "CFB")), (1, "<", 200.0)), 25.0), (("all", ("negation", ("among", 0, "CFB")), ("all", (200.0, "<=", 1), (1, "<=", 400.0))), 20.0), (("all", ("negation", ("among", 0, "CFB")), (1, ">", 400.0)), 15.0))),
    ("warn", "sncr_2023.removal", "This is more removal than the report expects of a boiler of this type and size.", ("K <= highest_removal", ("sncr_2023.removal", "sncr_2023.highest_removal"), (0, "<=", 1))),
    ("assign", "sncr_2023.elevation_factor", (14.7, "/", 0)),
    ("assign", "sncr_2023.sncr_system", ("round_product", (0, "*", 1, "*", 2, "*", 253000.0, "*", ("estimate", "math.pow", "power", (3, "*", 4), 0.42), "*", 5), 1000.0, ("*", 0, None), ("*", 1, None), ("*", 2, None), ("*", 253000.0, None), ("*", (3, "*", 4), 0.42), ("*", 5, None))),
    ("assign", "sncr_2023.air_heater", ("round", "rules.round_to", ("choose", (("all", (0, ">=", 3.0), ("among", 1, "Bituminous")), (69000.0, "*", 2, "*", ("estimate", "math.pow", "power", (3, "*", 4, "*", 5), 0.78))), (True, 0.0)), 1000.0)),
    ("assign", "sncr_2023.balance_of_plant", ("round_product", (0, "*", ("estimate", "math.pow", "power", 1, 0.12), "*", 448000.0, "*", ("estimate", "math.pow", "power", 2, 0.33)), 1000.0, ("*", 0, None), ("*", 1, 0.12), ("*", 448000.0, None), ("*", 2, 0.33))),
    ("assign", "sncr_2023.base_modules", (0, "+", 1, "+", 2)),
    ("assign", "sncr_2023.base_modules_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "sncr_2023.engineering", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "sncr_2023.labor_adjustment", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "sncr_2023.contractor_fees", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "sncr_2023.construction_subtotal", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "sncr_2023.construction_subtotal_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "sncr_2023.owners_cost", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "sncr_2023.cost_before_afudc", (0, "+", 1)),
    ("assign", "sncr_2023.cost_before_afudc_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "sncr_2023.afudc", ("round", "rules.round_to", (0.0, "*", (0, "+", 1)), 1000.0)),
    ("assign", "sncr_2023.total_project_cost", (0, "+", 1, "+", 2)),
    ("assign", "sncr_2023.total_project_cost_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "sncr_2023.contract_cost", (0, "*", (1.0, "+", (1, "/", 100.0)))),
    ("assign", "annual_capital", (0, "*", 1, "*", 2)),
    ("assign", "annual_removal", (0, "*", 1, "/", 2000.0)),
    ("require", "annual_removal", "With nothing removed, there is no cost per ton.", ("annual_removal > 0", ("annual_removal",), (0, ">", 0.0))),
    ("assign", "sncr_2023.fixed_labor", (0.0, "*", 2080.0, "*", 0, "/", 1, "/", 1000.0)),
    ("assign", "sncr_2023.fixed_maintenance", (0, "*", 1.2, "/", (1, "*", 2), "/", 100000.0)),
    ("assign", "sncr_2023.fixed_administration", (0.03, "*", (0, "+", (0.4, "*", 1)))),
    ("assign", "sncr_2023.fixed_om", (0, "+", 1, "+", 2)),
    ("assign", "annual_fixed_om", (0, "*", 1, "*", 2, "*", 1000.0)),
    ("assign", "sncr_2023.variable_urea", (0, "/", 0.5, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "sncr_2023.variable_water", (0, "*", 1, "/", 2)),
    ("assign", "sncr_2023.variable_power", ("choose", (0, (1, "*", 2, "*", 10.0)), (True, 0.0))),
    ("assign", "sncr_2023.variable_coal", ("choose", (0, (1175.0, "*", 1, "*", 2, "/", 3, "/", 1000000.0)), (True, 0.0))),
    ("assign", "sncr_2023.variable_om", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "annual_variable_om", (0, "*", 1, "*", 2, "*", 3)),
    ("assign", "total_annual_cost", (0, "+", 1, "+", 2)),
    ("assign", "cost_per_ton", (0, "/", 1)),
)


# methodic checksum 9ff0a3aa20729134
