"""The rows of sncr_2023 as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from ._runtime import many
from . import sncr_2023 as _home


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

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


_METHOD = many.Method(
    Results,
    _home.SHEET,
    ("Tangential", "Wall", "Cyclone", "CFB", "Bituminous", "PRB", "Lignite"),
    ("require", "unit_size", "", ("A > 0", ("unit_size",), (0, ">", 0.0))),
    ("warn", "unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", ("2 [MW] <= A <= 2000 [MW]", ("unit_size",), ("all", (2.0, "<=", 0), (0, "<=", 2000.0)))),
    ("require", "retrofit_factor", "", ("B > 0", ("retrofit_factor",), (0, ">", 0.0))),
    ("warn", "retrofit_factor", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.", ("0.5 <= B <= 3", ("retrofit_factor",), ("all", (0.5, "<=", 0), (0, "<=", 3.0)))),
    ("require", "heat_rate", "", ("C > 0", ("heat_rate",), (0, ">", 0.0))),
    ("warn", "heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?", ("6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]", ("heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "nox_rate", "", ("D >= 0", ("nox_rate",), (0, ">=", 0.0))),
    ("warn", "nox_rate", "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?", ("0.02 [lb/MMBtu] <= D <= 3 [lb/MMBtu]", ("nox_rate",), ("all", (0.02, "<=", 0), (0, "<=", 3.0)))),
    ("require", "so2_rate", "", ("E >= 0", ("so2_rate",), (0, ">=", 0.0))),
    ("warn", "so2_rate", "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?", ("0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]", ("so2_rate",), ("all", (0.02, "<", 0), (0, "<", 15.0)))),
    ("require", "removal", "", ("0 <= K <= 100%", ("removal",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "removal", "Our own check expects 5% or more. For 25%, enter 25.", ("K >= 5%", ("removal",), (0, ">=", 5.0))),
    ("warn", "nox_removed", "SNCR cannot reliably hold an outlet rate this low.", ("D * (1 - K) >= 0.08 [lb/MMBtu]", ("nox_rate", "removal"), (0, "*", (1.0, "-", (1, "/", 100.0)), ">=", 0.08))),
    ("require", "aux_power", "", ("0 <= O <= 100%", ("aux_power",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "aux_power", "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05.", ("O = 0 or 0.01% <= O <= 2%", ("aux_power",), ("any", (0, "=", 0.0), ("all", (0.01, "<=", 0), (0, "<=", 2.0))))),
    ("require", "urea_cost", "", ("Q >= 0", ("urea_cost",), (0, ">=", 0.0))),
    ("warn", "urea_cost", "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?", ("Q = 0 or 50 [$/ton] <= Q <= 3000 [$/ton]", ("urea_cost",), ("any", (0, "=", 0.0), ("all", (50.0, "<=", 0), (0, "<=", 3000.0))))),
    ("require", "power_cost", "", ("R >= 0", ("power_cost",), (0, ">=", 0.0))),
    ("warn", "power_cost", "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?", ("R = 0 or 0.005 [$/kWh] <= R <= 0.5 [$/kWh]", ("power_cost",), ("any", (0, "=", 0.0), ("all", (0.005, "<=", 0), (0, "<=", 0.5))))),
    ("require", "water_cost", "", ("S >= 0", ("water_cost",), (0, ">=", 0.0))),
    ("warn", "water_cost", "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?", ("S = 0 or 0.05 [$/kgal] <= S <= 30 [$/kgal]", ("water_cost",), ("any", (0, "=", 0.0), ("all", (0.05, "<=", 0), (0, "<=", 30.0))))),
    ("require", "labor_rate", "", ("T >= 0", ("labor_rate",), (0, ">=", 0.0))),
    ("warn", "labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?", ("T = 0 or 5 [$/hr] <= T <= 300 [$/hr]", ("labor_rate",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 300.0))))),
    ("require", "coal_cost", "", ("U >= 0", ("coal_cost",), (0, ">=", 0.0))),
    ("warn", "coal_cost", "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?", ("U = 0 or 0.2 [$/MMBtu] <= U <= 20 [$/MMBtu]", ("coal_cost",), ("any", (0, "=", 0.0), ("all", (0.2, "<=", 0), (0, "<=", 20.0))))),
    ("require", "site_pressure", "", ("site_pressure > 0", ("site_pressure",), (0, ">", 0.0))),
    ("warn", "site_pressure", "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?", ("9 [psia] <= site_pressure <= 16 [psia]", ("site_pressure",), ("all", (9.0, "<=", 0), (0, "<=", 16.0)))),
    ("require", "turnkey_premium", "", ("0 <= turnkey_premium <= 100%", ("turnkey_premium",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12.", ("turnkey_premium = 0 or 10% <= turnkey_premium <= 15%", ("turnkey_premium",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 15.0))))),
    ("assign", "coal_factor", ("by", 0, ("Bituminous", 1.0), ("PRB", 1.05), ("Lignite", 1.07))),
    ("assign", "heat_rate_factor", (0, "/", 10000.0)),
    ("assign", "heat_input", (0, "*", 1, "*", 1000.0)),
    ("assign", "nox_removed", (0, "*", 1, "*", 2, "/", 100000000.0)),
    ("assign", "utilization", ("choose", (("any", ("among", 0, "CFB"), (1, ">", 0.3)), 0.25), (True, 0.15))),
    ("assign", "urea_rate", (0, "/", 1, "/", 46.0, "*", 30.0)),
    ("assign", "water_rate", (0, "*", 19.0)),
    ("assign", "heat_rate_penalty", (1175.0, "*", 0, "/", 1, "*", 100.0)),
    ("assign", "dilution_water", (0, "*", 0.12, "/", 1000.0)),
    ("assign", "highest_removal", ("choose", (("among", 0, "CFB"), 50.0), (("all", ("negation", ("among", 0, "CFB")), (1, "<", 200.0)), 25.0), (("all", ("negation", ("among", 0, "CFB")), ("all", (200.0, "<=", 1), (1, "<=", 400.0))), 20.0), (("all", ("negation", ("among", 0, "CFB")), (1, ">", 400.0)), 15.0))),
    ("warn", "removal", "This is more removal than the report expects of a boiler of this type and size.", ("K <= highest_removal", ("removal", "highest_removal"), (0, "<=", 1))),
    ("assign", "elevation_factor", (14.7, "/", 0)),
    ("assign", "boiler_factor", ("choose", (("among", 0, "CFB"), 0.75), (True, 1.0))),
    ("assign", "sncr_system", ("round_product", (0, "*", 1, "*", 2, "*", 253000.0, "*", ("estimate", "math.pow", "power", (3, "*", 4), 0.42), "*", 5), 1000.0, ("*", 0, None), ("*", 1, None), ("*", 2, None), ("*", 253000.0, None), ("*", (3, "*", 4), 0.42), ("*", 5, None))),
    ("assign", "air_heater", ("round", "rules.round_to", ("choose", (("all", (0, ">=", 3.0), ("among", 1, "Bituminous")), (69000.0, "*", 2, "*", ("estimate", "math.pow", "power", (3, "*", 4, "*", 5), 0.78))), (True, 0.0)), 1000.0)),
    ("assign", "balance_of_plant", ("round_product", (0, "*", ("estimate", "math.pow", "power", 1, 0.12), "*", 448000.0, "*", ("estimate", "math.pow", "power", 2, 0.33)), 1000.0, ("*", 0, None), ("*", 1, 0.12), ("*", 448000.0, None), ("*", 2, 0.33))),
    ("assign", "base_modules", (0, "+", 1, "+", 2)),
    ("assign", "base_modules_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "engineering", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "labor_adjustment", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "contractor_fees", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "construction_subtotal", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "construction_subtotal_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "owners_cost", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "cost_before_afudc", (0, "+", 1)),
    ("assign", "cost_before_afudc_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "afudc", ("round", "rules.round_to", (0.0, "*", (0, "+", 1)), 1000.0)),
    ("assign", "total_project_cost", (0, "+", 1, "+", 2)),
    ("assign", "total_project_cost_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "fixed_labor", (0.0, "*", 2080.0, "*", 0, "/", 1, "/", 1000.0)),
    ("assign", "fixed_maintenance", (0, "*", 1.2, "/", (1, "*", 2), "/", 100000.0)),
    ("assign", "fixed_administration", (0.03, "*", (0, "+", (0.4, "*", 1)))),
    ("assign", "fixed_om", (0, "+", 1, "+", 2)),
    ("assign", "variable_urea", (0, "/", 0.5, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "variable_water", (0, "*", 1, "/", 2)),
    ("assign", "variable_power", ("choose", (0, (1, "*", 2, "*", 10.0)), (True, 0.0))),
    ("assign", "variable_coal", ("choose", (0, (1175.0, "*", 1, "*", 2, "/", 3, "/", 1000000.0)), (True, 0.0))),
    ("assign", "variable_om", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "contract_cost", (0, "*", (1.0, "+", (1, "/", 100.0)))),
)


# methodic checksum 10fde7fef22ac33f
