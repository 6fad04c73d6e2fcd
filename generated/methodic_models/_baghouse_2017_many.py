"""The rows of baghouse_2017 as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from ._runtime import many
from . import baghouse_2017 as _home


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    unit_size: many.Numbers
    retrofit_factor: many.Numbers
    heat_rate: many.Numbers
    coal: many.Texts
    so2_rate: many.Numbers
    existing_fgd: many.Texts
    existing_scr: many.Flags
    existing_pm_control: many.Texts
    air_to_cloth: many.Texts
    heat_input: many.Numbers
    flue_gas: many.Numbers
    so2_feed: many.Numbers
    so2_oxidation: many.Numbers
    sorbent: many.Texts
    mitigates_so3: many.Flags
    injection_location: many.Texts
    sorbent_feed: many.Numbers
    sorbent_waste: many.Numbers
    ash_in_coal: many.Numbers
    boiler_ash_removal: many.Numbers
    heating_value: many.Numbers
    fly_ash_waste: many.Numbers
    polishing: many.Flags
    total_waste: many.Numbers
    aux_power: many.Numbers
    include_aux_power: many.Flags
    sorbent_cost: many.Numbers
    waste_cost: many.Numbers
    power_cost: many.Numbers
    bag_cost: many.Numbers
    cage_cost: many.Numbers
    labor_rate: many.Numbers
    baghouse: many.Numbers
    sorbent_system: many.Numbers
    base_modules: many.Numbers
    base_modules_per_kw: many.Numbers
    engineering: many.Numbers
    labor_adjustment: many.Numbers
    contractor_fees: many.Numbers
    construction_subtotal: many.Numbers
    construction_subtotal_per_kw: many.Numbers
    owners_cost: many.Numbers
    afudc: many.Numbers
    total_project_cost: many.Numbers
    total_project_cost_per_kw: many.Numbers
    operators: many.Numbers
    fixed_labor: many.Numbers
    fixed_maintenance: many.Numbers
    fixed_administration: many.Numbers
    fixed_om: many.Numbers
    face_velocity: many.Numbers
    variable_bags: many.Numbers
    variable_power: many.Numbers
    variable_sorbent: many.Numbers
    variable_waste: many.Numbers
    variable_om: many.Numbers


_METHOD = many.Method(
    Results,
    _home.SHEET,
    (
        "Bituminous", "PRB", "Lignite", "No FGD", "Wet FGD", "Dry FGD", "ESP", "Baghouse",
        "4.0 Air-to-Cloth", "6.0 Air-to-Cloth", "No SO3 Mitigation", "Trona", "Hydrated Lime",
        "Ahead of the baghouse",
    ),
    ("require", "unit_size", "", ("A > 0", ("unit_size",), (0, ">", 0.0))),
    ("warn", "unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", ("2 [MW] <= A <= 2000 [MW]", ("unit_size",), ("all", (2.0, "<=", 0), (0, "<=", 2000.0)))),
    ("require", "retrofit_factor", "", ("B > 0", ("retrofit_factor",), (0, ">", 0.0))),
    ("warn", "retrofit_factor", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.", ("0.5 <= B <= 3", ("retrofit_factor",), ("all", (0.5, "<=", 0), (0, "<=", 3.0)))),
    ("require", "heat_rate", "", ("C > 0", ("heat_rate",), (0, ">", 0.0))),
    ("warn", "heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?", ("6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]", ("heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "so2_rate", "", ("E >= 0", ("so2_rate",), (0, ">=", 0.0))),
    ("warn", "so2_rate", "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?", ("0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]", ("so2_rate",), ("all", (0.02, "<", 0), (0, "<", 15.0)))),
    ("require", "power_cost", "", ("AB >= 0", ("power_cost",), (0, ">=", 0.0))),
    ("warn", "power_cost", "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?", ("AB = 0 or 0.005 [$/kWh] <= AB <= 0.5 [$/kWh]", ("power_cost",), ("any", (0, "=", 0.0), ("all", (0.005, "<=", 0), (0, "<=", 0.5))))),
    ("require", "bag_cost", "", ("AC >= 0", ("bag_cost",), (0, ">=", 0.0))),
    ("warn", "bag_cost", "Our own check expects $10 to $1,000 a bag. Is this the price of them all?", ("AC = 0 or 10 [$/bag] <= AC <= 1000 [$/bag]", ("bag_cost",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 1000.0))))),
    ("require", "cage_cost", "", ("AD >= 0", ("cage_cost",), (0, ">=", 0.0))),
    ("warn", "cage_cost", "Our own check expects $5 to $500 a cage. Is this the price of them all?", ("AD = 0 or 5 [$/cage] <= AD <= 500 [$/cage]", ("cage_cost",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 500.0))))),
    ("require", "labor_rate", "", ("AE >= 0", ("labor_rate",), (0, ">=", 0.0))),
    ("warn", "labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?", ("AE = 0 or 5 [$/hr] <= AE <= 300 [$/hr]", ("labor_rate",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 300.0))))),
    ("assign", "heat_input", (0, "*", 1, "*", 1000.0)),
    ("assign", "flue_gas", ("choose", (("among", 0, "Bituminous"), (1, "*", 2, "*", 0.362)), (("among", 0, "PRB"), (1, "*", 2, "*", 0.4)), (True, (1, "*", 2, "*", 0.435)))),
    ("assign", "so2_feed", (0, "*", 1, "/", 1000000.0)),
    ("assign", "so2_oxidation", ("choose", (("all", 0, ("among", 1, "PRB")), 0.03), (("all", ("negation", 0), ("among", 1, "PRB")), 0.005), (("all", 0, ("negation", ("among", 1, "PRB"))), 0.02), (("all", ("negation", 0), ("negation", ("among", 1, "PRB"))), 0.01))),
    ("assign", "mitigates_so3", ("negation", ("among", 0, "No SO3 Mitigation"))),
    ("assign", "injection_location", ("choose", (0, "Ahead of the baghouse"), (True, "No SO3 Mitigation"))),
    ("demand", "sorbent_feed", "Our copy of the report gives no formula for U or V.", ("P is not \"No SO3 Mitigation\"", ("sorbent",), ("negation", ("among", 0, "No SO3 Mitigation"))), ("sorbent_feed", "sorbent_waste")),
    ("require", "sorbent_feed", "", ("U >= 0", ("sorbent_feed",), (0, ">=", 0.0))),
    ("warn", "sorbent_feed", "It has no effect until a sorbent is chosen in P.", ("mitigates_so3", ("mitigates_so3",), 0)),
    ("warn", "sorbent_feed", "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?", ("not mitigates_so3 or 0.01 [lb/MMBtu] <= U / K <= 10 [lb/MMBtu]", ("mitigates_so3", "sorbent_feed", "heat_input"), ("any", ("negation", 0), ("all", (1e-08, "<=", (1, "/", 2)), (1, "/", 2, "<=", 1e-05))))),
    ("demand", "sorbent_waste", "Our copy of the report gives no formula for U or V.", ("P is not \"No SO3 Mitigation\"", ("sorbent",), ("negation", ("among", 0, "No SO3 Mitigation"))), ("sorbent_feed", "sorbent_waste")),
    ("require", "sorbent_waste", "", ("V >= 0", ("sorbent_waste",), (0, ">=", 0.0))),
    ("warn", "sorbent_waste", "It has no effect until a sorbent is chosen in P.", ("mitigates_so3", ("mitigates_so3",), 0)),
    ("warn", "sorbent_waste", "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?", ("not mitigates_so3 or 0.01 [lb/MMBtu] <= V / K <= 10 [lb/MMBtu]", ("mitigates_so3", "sorbent_waste", "heat_input"), ("any", ("negation", 0), ("all", (1e-08, "<=", (1, "/", 2)), (1, "/", 2, "<=", 1e-05))))),
    ("assign", "ash_in_coal", ("look_up", _home.TYPICAL_COAL_ASH, 0)),
    ("assign", "boiler_ash_removal", 0.2),
    ("assign", "heating_value", ("look_up", _home.TYPICAL_COAL_HEATING_VALUE, 0)),
    ("assign", "fly_ash_waste", (0, "*", 1, "*", 2, "*", (1.0, "-", 3), "/", 4, "/", 2.0)),
    ("assign", "polishing", ("among", 0, "6.0 Air-to-Cloth")),
    ("assign", "total_waste", ("choose", (("negation", 0), 1), (("all", 0, ("negation", 2)), (1, "+", (3, "/", 2000.0))), (("all", 0, 2), (3, "/", 2000.0)))),
    ("assign", "aux_power", ("choose", (("negation", 0), 0.6), (0, (6.0, "+", (1, "*", 0.09, "/", 2), "/", 10.0)))),
    ("assign", "sorbent_cost", ("by", 0, ("No SO3 Mitigation", 0.0), ("Trona", 170.0), ("Hydrated Lime", 150.0))),
    ("require", "sorbent_cost", "", ("Z >= 0", ("sorbent_cost",), (0, ">=", 0.0))),
    ("warn", "sorbent_cost", "Our own check expects $20 to $2,000 a ton. Is this the price of a pound?", ("Z = 0 or 20 [$/ton] <= Z <= 2000 [$/ton]", ("sorbent_cost",), ("any", (0, "=", 0.0), ("all", (20.0, "<=", 0), (0, "<=", 2000.0))))),
    ("assign", "waste_cost", ("choose", (("all", 0, 1), 100.0), (True, 50.0))),
    ("require", "waste_cost", "", ("AA >= 0", ("waste_cost",), (0, ">=", 0.0))),
    ("warn", "waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?", ("AA = 0 or 2 [$/ton] <= AA <= 500 [$/ton]", ("waste_cost",), ("any", (0, "=", 0.0), ("all", (2.0, "<=", 0), (0, "<=", 500.0))))),
    ("assign", "baghouse", ("round", "rules.round_to", ("choose", (("among", 0, "6.0 Air-to-Cloth"), (530.0, "*", 1, "*", ("estimate", "math.pow", "power", 2, 0.81))), (True, (600.0, "*", 1, "*", ("estimate", "math.pow", "power", 2, 0.81)))), 1000.0)),
    ("assign", "sorbent_system", ("round", "rules.round_to", ("choose", (0, (9000000.0, "*", 1, "*", ("estimate", "math.pow", "power", (2, "/", 2000.0), 0.284))), (True, 0.0)), 1000.0)),
    ("assign", "base_modules", (0, "+", 1)),
    ("assign", "base_modules_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "engineering", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "labor_adjustment", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "contractor_fees", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "construction_subtotal", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "construction_subtotal_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "owners_cost", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "afudc", ("round", "rules.round_to", (0.06, "*", (0, "+", 1)), 1000.0)),
    ("assign", "total_project_cost", (0, "+", 1, "+", 2)),
    ("assign", "total_project_cost_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "operators", ("choose", (0, 0.5), (True, 0.0))),
    ("assign", "fixed_labor", (0, "*", 2080.0, "*", 1, "/", 2, "/", 1000.0)),
    ("assign", "fixed_maintenance", (0, "*", 0.5, "/", (1, "*", 2), "/", 100000.0)),
    ("assign", "fixed_administration", (0.03, "*", (0, "+", (0.4, "*", 1)))),
    ("assign", "fixed_om", (0, "+", 1, "+", 2)),
    ("assign", "face_velocity", ("by", 0, ("6.0 Air-to-Cloth", 6.0), ("4.0 Air-to-Cloth", 4.0))),
    ("assign", "variable_bags", ("choose", (("among", 0, "6.0 Air-to-Cloth"), (1, "/", (2, "*", 3, "*", 39.0, "*", 8760.0), "*", (4, "/", 3.0, "+", (5, "*", 1.0, "/", 9.0)))), (True, (1, "/", (2, "*", 3, "*", 39.0, "*", 8760.0), "*", (4, "/", 5.0, "+", (5, "*", 1.0, "/", 10.0)))))),
    ("assign", "variable_power", ("choose", (0, (1, "*", 2, "*", 10.0)), (True, 0.0))),
    ("assign", "variable_sorbent", ("choose", (0, (1, "*", 2, "/", 3, "/", 2000.0)), (True, 0.0))),
    ("assign", "variable_waste", (0, "*", 1, "/", 2)),
    ("assign", "variable_om", (0, "+", 1, "+", 2, "+", 3)),
)


# methodic checksum a0961a0586f35db6
