"""The rows of mercury_2011 as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from ._runtime import many
from . import mercury_2011 as _home


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    unit_size: many.Numbers
    retrofit_factor: many.Numbers
    heat_rate: many.Numbers
    coal: many.Texts
    existing_fgd: many.Texts
    existing_scr: many.Flags
    removal_below_80: many.Flags
    existing_pm_control: many.Texts
    baghouse_addition: many.Texts
    adds_baghouse: many.Flags
    co_benefit: many.Flags
    fgd_additive: many.Flags
    coal_additive: many.Flags
    heat_input: many.Numbers
    flue_gas: many.Numbers
    carbon_loading: many.Numbers
    carbon_feed: many.Numbers
    carbon_waste: many.Numbers
    ash_in_coal: many.Numbers
    boiler_ash_removal: many.Numbers
    heating_value: many.Numbers
    fly_ash_waste: many.Numbers
    total_waste: many.Numbers
    aux_power: many.Numbers
    carbon_cost: many.Numbers
    waste_cost: many.Numbers
    power_cost: many.Numbers
    bag_cost: many.Numbers
    cage_cost: many.Numbers
    labor_rate: many.Numbers
    carbon_system: many.Numbers
    baghouse: many.Numbers
    fgd_additive_system: many.Numbers
    coal_additive_system: many.Numbers
    base_modules: many.Numbers
    base_modules_per_kw: many.Numbers
    engineering: many.Numbers
    labor_adjustment: many.Numbers
    contractor_fees: many.Numbers
    construction_subtotal: many.Numbers
    construction_subtotal_per_kw: many.Numbers
    owners_cost: many.Numbers
    afudc: many.Numbers
    royalty: many.Numbers
    total_project_cost: many.Numbers
    total_project_cost_per_kw: many.Numbers
    fixed_labor: many.Numbers
    fixed_maintenance: many.Numbers
    fixed_administration: many.Numbers
    fixed_om: many.Numbers
    variable_carbon: many.Numbers
    variable_waste: many.Numbers
    variable_bags: many.Numbers
    variable_fgd_additive: many.Numbers
    variable_coal_additive: many.Numbers
    variable_om: many.Numbers
    so3: many.Numbers
    gas_conditioning: many.Flags
    turnkey_premium: many.Numbers
    contract_cost: many.Numbers


_METHOD = many.Method(
    Results,
    _home.SHEET,
    (
        "Bituminous", "PRB", "Lignite", "No FGD", "Wet FGD", "Dry FGD", "ESP", "Baghouse",
        "Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth",
    ),
    ("require", "unit_size", "", ("A > 0", ("unit_size",), (0, ">", 0.0))),
    ("warn", "unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", ("2 [MW] <= A <= 2000 [MW]", ("unit_size",), ("all", (2.0, "<=", 0), (0, "<=", 2000.0)))),
    ("require", "retrofit_factor", "", ("B > 0", ("retrofit_factor",), (0, ">", 0.0))),
    ("warn", "retrofit_factor", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.", ("0.5 <= B <= 3", ("retrofit_factor",), ("all", (0.5, "<=", 0), (0, "<=", 3.0)))),
    ("require", "heat_rate", "", ("C > 0", ("heat_rate",), (0, ">", 0.0))),
    ("warn", "heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?", ("6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]", ("heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "carbon_cost", "", ("S >= 0", ("carbon_cost",), (0, ">=", 0.0))),
    ("warn", "carbon_cost", "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?", ("S = 0 or 200 [$/ton] <= S <= 10_000 [$/ton]", ("carbon_cost",), ("any", (0, "=", 0.0), ("all", (200.0, "<=", 0), (0, "<=", 10000.0))))),
    ("require", "waste_cost", "", ("T >= 0", ("waste_cost",), (0, ">=", 0.0))),
    ("warn", "waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?", ("T = 0 or 2 [$/ton] <= T <= 500 [$/ton]", ("waste_cost",), ("any", (0, "=", 0.0), ("all", (2.0, "<=", 0), (0, "<=", 500.0))))),
    ("require", "power_cost", "", ("U >= 0", ("power_cost",), (0, ">=", 0.0))),
    ("warn", "power_cost", "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?", ("U = 0 or 0.005 [$/kWh] <= U <= 0.5 [$/kWh]", ("power_cost",), ("any", (0, "=", 0.0), ("all", (0.005, "<=", 0), (0, "<=", 0.5))))),
    ("require", "bag_cost", "", ("V >= 0", ("bag_cost",), (0, ">=", 0.0))),
    ("warn", "bag_cost", "Our own check expects $10 to $1,000 a bag. Is this the price of them all?", ("V = 0 or 10 [$/bag] <= V <= 1000 [$/bag]", ("bag_cost",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 1000.0))))),
    ("require", "cage_cost", "", ("W >= 0", ("cage_cost",), (0, ">=", 0.0))),
    ("warn", "cage_cost", "Our own check expects $5 to $500 a cage. Is this the price of them all?", ("W = 0 or 5 [$/cage] <= W <= 500 [$/cage]", ("cage_cost",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 500.0))))),
    ("require", "labor_rate", "", ("X >= 0", ("labor_rate",), (0, ">=", 0.0))),
    ("warn", "labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?", ("X = 0 or 5 [$/hr] <= X <= 300 [$/hr]", ("labor_rate",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 300.0))))),
    ("require", "so3", "", ("so3 >= 0", ("so3",), (0, ">=", 0.0))),
    ("warn", "so3", "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?", ("so3 = 0 or 0.1 [ppmv] <= so3 <= 100 [ppmv]", ("so3",), ("any", (0, "=", 0.0), ("all", (0.1, "<=", 0), (0, "<=", 100.0))))),
    ("require", "turnkey_premium", "", ("0 <= turnkey_premium <= 100%", ("turnkey_premium",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12.", ("turnkey_premium = 0 or 10% <= turnkey_premium <= 15%", ("turnkey_premium",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 15.0))))),
    ("assign", "adds_baghouse", ("negation", ("among", 0, "Not Added"))),
    ("assign", "co_benefit", ("all", ("negation", ("among", 0, "No FGD")), 1, 2)),
    ("warn", "total_waste", "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils.", ("co_benefit or adds_baghouse or not G", ("co_benefit", "adds_baghouse", "removal_below_80"), ("any", 0, 1, ("negation", 2)))),
    ("warn", "so3", "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach.", ("co_benefit or so3 <= 5 [ppmv]", ("co_benefit", "so3"), ("any", 0, (1, "<=", 5.0)))),
    ("assign", "fgd_additive", ("all", 0, ("among", 1, "Wet FGD"))),
    ("assign", "coal_additive", ("all", 0, ("any", ("among", 1, "PRB"), ("among", 1, "Lignite")))),
    ("assign", "heat_input", (0, "*", 1, "*", 1000.0)),
    ("assign", "flue_gas", ("choose", (("among", 0, "Bituminous"), (1, "*", 2, "*", 0.4354741)), (("among", 0, "PRB"), (1, "*", 2, "*", 0.3998573)), (True, (1, "*", 2, "*", 0.362)))),
    ("assign", "carbon_loading", ("choose", (("any", ("among", 0, "Baghouse"), 1), 2.0), (True, 5.0))),
    ("warn", "gas_conditioning", "Such an ESP has no room for carbon, so the report calls for an added baghouse.", ("not gas_conditioning or carbon_loading = 2 [lb/MMacf] or co_benefit", ("gas_conditioning", "carbon_loading", "co_benefit"), ("any", ("negation", 0), (1, "=", 2.0), 2))),
    ("assign", "carbon_feed", ("round", "rules.round_to", ("choose", (0, 0.0), (True, (1, "*", 2, "*", 6e-05))), 1.0)),
    ("assign", "carbon_waste", 0),
    ("assign", "ash_in_coal", ("look_up", _home.TYPICAL_COAL_ASH, 0)),
    ("assign", "boiler_ash_removal", 0.2),
    ("assign", "heating_value", ("look_up", _home.TYPICAL_COAL_HEATING_VALUE, 0)),
    ("assign", "fly_ash_waste", (0, "*", 1, "*", 2, "*", (1.0, "-", 3), "/", 4, "/", 2.0)),
    ("assign", "total_waste", (("choose", (("any", 0, 1), 0.0), (True, 2)), "+", (3, "/", 2000.0))),
    ("assign", "aux_power", (("choose", (0, 0.6), (True, 0.0)), "+", (1.0, "*", 1, "/", 2, "/", 10.0))),
    ("assign", "carbon_system", ("round_product", (1350000.0, "*", 0, "*", ("estimate", "math.pow", "power", 1, 0.15)), 1000.0, ("*", 1350000.0, None), ("*", 0, None), ("*", 1, 0.15))),
    ("assign", "baghouse", ("round", "rules.round_to", ("choose", (("among", 0, "Not Added"), 0.0), (("among", 0, "6.0 Air-to-Cloth"), (422.0, "*", 1, "*", ("estimate", "math.pow", "power", 2, 0.81))), (True, (476.0, "*", 1, "*", ("estimate", "math.pow", "power", 2, 0.81)))), 1000.0)),
    ("assign", "fgd_additive_system", ("choose", (0, 500000.0), (True, 0.0))),
    ("assign", "coal_additive_system", ("choose", (0, 1000000.0), (True, 0.0))),
    ("assign", "base_modules", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "base_modules_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "engineering", ("round", "rules.round_to", (("choose", (0, 0.1), (True, 0.05)), "*", 1), 1000.0)),
    ("assign", "labor_adjustment", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "contractor_fees", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "construction_subtotal", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "construction_subtotal_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "owners_cost", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "afudc", ("round", "rules.round_to", (("choose", (0, 0.06), (True, 0.0)), "*", (1, "+", 2)), 1000.0)),
    ("assign", "royalty", ("choose", (0, (2500.0, "*", 1)), (True, 0.0))),
    ("assign", "total_project_cost", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "total_project_cost_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "fixed_labor", (0.0, "*", 2080.0, "*", 0, "/", 1, "/", 1000.0)),
    ("assign", "fixed_maintenance", (0, "*", 0.5, "/", (1, "*", 2), "/", 100000.0)),
    ("assign", "fixed_administration", (0.03, "*", (0, "+", (0.4, "*", 1)))),
    ("assign", "fixed_om", (0, "+", 1, "+", 2)),
    ("assign", "variable_carbon", (0, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "variable_waste", (0, "*", 1, "/", 2)),
    ("assign", "variable_bags", ("choose", (("among", 0, "Not Added"), 0.0), (("among", 0, "6.0 Air-to-Cloth"), (0.004, "*", (1, "/", 3.0, "+", (2, "*", 1.0, "/", 9.0)))), (True, (0.005, "*", (1, "/", 3.0, "+", (2, "*", 1.0, "/", 9.0)))))),
    ("assign", "variable_fgd_additive", ("choose", (0, (115.0, "/", 1)), (True, 0.0))),
    ("assign", "variable_coal_additive", ("choose", (0, (290.0, "/", 1)), (True, 0.0))),
    ("assign", "variable_om", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
    ("assign", "contract_cost", (0, "*", (1.0, "+", (1, "/", 100.0)))),
)


# methodic checksum de00d73c941cde18
