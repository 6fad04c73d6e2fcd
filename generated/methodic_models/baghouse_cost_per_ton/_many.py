"""The rows of baghouse_cost_per_ton as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from .._runtime import many
from . import _sheet as _home


class _baghouse_2017_rows(many.PartResults):
    """Pulse-jet baghouse"""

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


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    interest_rate: many.Numbers
    equipment_life: many.Numbers
    capacity_factor: many.Numbers
    cost_year: many.Numbers
    current_pm_rate: many.Numbers
    new_pm_rate: many.Numbers
    pm_removed: many.Numbers
    from_index: many.Numbers
    to_index: many.Numbers
    escalation_factor: many.Numbers
    capital_cost: many.Numbers
    capital_recovery_factor: many.Numbers
    operating_hours: many.Numbers
    annual_capital: many.Numbers
    annual_fixed_om: many.Numbers
    annual_variable_om: many.Numbers
    total_annual_cost: many.Numbers
    annual_removal: many.Numbers
    cost_per_ton: many.Numbers
    baghouse_2017: _baghouse_2017_rows


_METHOD = many.Method(
    Results,
    _home.SHEET,
    (
        "Bituminous", "PRB", "Lignite", "No FGD", "Wet FGD", "Dry FGD", "ESP", "Baghouse",
        "4.0 Air-to-Cloth", "6.0 Air-to-Cloth", "No SO3 Mitigation", "Trona", "Hydrated Lime",
        "Ahead of the baghouse",
    ),
    ("require", "interest_rate", "", ("interest_rate >= 0", ("interest_rate",), (0, ">=", 0.0))),
    ("warn", "interest_rate", "Our own check expects 0.5 to 30%. For 7%, enter 7.", ("interest_rate = 0 or 0.5% <= interest_rate <= 30%", ("interest_rate",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 30.0))))),
    ("require", "equipment_life", "", ("equipment_life > 0", ("equipment_life",), (0, ">", 0.0))),
    ("warn", "equipment_life", "Our own check expects 1 to 100 years. Is this in months?", ("1 [yr] <= equipment_life <= 100 [yr]", ("equipment_life",), ("all", (1.0, "<=", 0), (0, "<=", 100.0)))),
    ("require", "capacity_factor", "", ("0 < capacity_factor <= 100%", ("capacity_factor",), ("all", (0.0, "<", 0), (0, "<=", 100.0)))),
    ("warn", "capacity_factor", "Our own check expects 2% or more. For 60%, enter 60.", ("capacity_factor >= 2%", ("capacity_factor",), (0, ">=", 2.0))),
    ("require", "cost_year", "The table of the GDP deflator covers only these years.", ("1990 <= cost_year <= 2025 and cost_year = round(cost_year)", ("cost_year",), ("all", ("all", (1990.0, "<=", 0), (0, "<=", 2025.0)), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("require", "current_pm_rate", "", ("current_pm_rate > 0", ("current_pm_rate",), (0, ">", 0.0))),
    ("warn", "current_pm_rate", "Our own check expects 15 lb/MMBtu at most. Is this in mg/m3 or lb/hr?", ("current_pm_rate <= 15 [lb/MMBtu]", ("current_pm_rate",), (0, "<=", 15.0))),
    ("require", "new_pm_rate", "", ("new_pm_rate >= 0", ("new_pm_rate",), (0, ">=", 0.0))),
    ("require", "capital_recovery_factor", "", ("life > 0", ("equipment_life",), (0, ">", 0.0))),
    ("require", "capital_recovery_factor", "", ("rate > -100%", ("interest_rate",), (0, ">", -100.0))),
    ("warn", "capital_recovery_factor", "Our own check expects an interest rate of 0.5 to 30%. Was it given as a fraction?", ("rate = 0 or 0.5% <= abs(rate) <= 30%", ("interest_rate",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", ("abs", 0)), (("abs", 0), "<=", 30.0))))),
    ("warn", "capital_recovery_factor", "Our own check expects a life of 1 to 100 years. Was it given in months?", ("1 [yr] <= life <= 100 [yr]", ("equipment_life",), ("all", (1.0, "<=", 0), (0, "<=", 100.0)))),
    ("require", "operating_hours", "", ("0 <= capacity_factor <= 100%", ("capacity_factor",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "operating_hours", "Our own check expects a capacity factor of 2% or more. Was it given as a fraction?", ("capacity_factor = 0 or capacity_factor >= 2%", ("capacity_factor",), ("any", (0, "=", 0.0), (0, ">=", 2.0)))),
    ("require", "baghouse_2017.unit_size", "", ("A > 0", ("baghouse_2017.unit_size",), (0, ">", 0.0))),
    ("warn", "baghouse_2017.unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", ("2 [MW] <= A <= 2000 [MW]", ("baghouse_2017.unit_size",), ("all", (2.0, "<=", 0), (0, "<=", 2000.0)))),
    ("require", "baghouse_2017.retrofit_factor", "", ("B > 0", ("baghouse_2017.retrofit_factor",), (0, ">", 0.0))),
    ("warn", "baghouse_2017.retrofit_factor", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.", ("0.5 <= B <= 3", ("baghouse_2017.retrofit_factor",), ("all", (0.5, "<=", 0), (0, "<=", 3.0)))),
    ("require", "baghouse_2017.heat_rate", "", ("C > 0", ("baghouse_2017.heat_rate",), (0, ">", 0.0))),
    ("warn", "baghouse_2017.heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?", ("6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]", ("baghouse_2017.heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "baghouse_2017.so2_rate", "", ("E >= 0", ("baghouse_2017.so2_rate",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.so2_rate", "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?", ("0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]", ("baghouse_2017.so2_rate",), ("all", (0.02, "<", 0), (0, "<", 15.0)))),
    ("require", "baghouse_2017.power_cost", "", ("AB >= 0", ("baghouse_2017.power_cost",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.power_cost", "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?", ("AB = 0 or 0.005 [$/kWh] <= AB <= 0.5 [$/kWh]", ("baghouse_2017.power_cost",), ("any", (0, "=", 0.0), ("all", (0.005, "<=", 0), (0, "<=", 0.5))))),
    ("require", "baghouse_2017.bag_cost", "", ("AC >= 0", ("baghouse_2017.bag_cost",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.bag_cost", "Our own check expects $10 to $1,000 a bag. Is this the price of them all?", ("AC = 0 or 10 [$/bag] <= AC <= 1000 [$/bag]", ("baghouse_2017.bag_cost",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 1000.0))))),
    ("require", "baghouse_2017.cage_cost", "", ("AD >= 0", ("baghouse_2017.cage_cost",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.cage_cost", "Our own check expects $5 to $500 a cage. Is this the price of them all?", ("AD = 0 or 5 [$/cage] <= AD <= 500 [$/cage]", ("baghouse_2017.cage_cost",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 500.0))))),
    ("require", "baghouse_2017.labor_rate", "", ("AE >= 0", ("baghouse_2017.labor_rate",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?", ("AE = 0 or 5 [$/hr] <= AE <= 300 [$/hr]", ("baghouse_2017.labor_rate",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 300.0))))),
    ("assign", "baghouse_2017.heat_input", (0, "*", 1, "*", 1000.0)),
    ("assign", "baghouse_2017.flue_gas", ("choose", (("among", 0, "Bituminous"), (1, "*", 2, "*", 0.362)), (("among", 0, "PRB"), (1, "*", 2, "*", 0.4)), (True, (1, "*", 2, "*", 0.435)))),
    ("assign", "baghouse_2017.so2_feed", (0, "*", 1, "/", 1000000.0)),
    ("assign", "baghouse_2017.so2_oxidation", ("choose", (("all", 0, ("among", 1, "PRB")), 0.03), (("all", ("negation", 0), ("among", 1, "PRB")), 0.005), (("all", 0, ("negation", ("among", 1, "PRB"))), 0.02), (("all", ("negation", 0), ("negation", ("among", 1, "PRB"))), 0.01))),
    ("assign", "baghouse_2017.mitigates_so3", ("negation", ("among", 0, "No SO3 Mitigation"))),
    ("assign", "baghouse_2017.injection_location", ("choose", (0, "Ahead of the baghouse"), (True, "No SO3 Mitigation"))),
    ("demand", "baghouse_2017.sorbent_feed", "Our copy of the report gives no formula for U or V.", ("P is not \"No SO3 Mitigation\"", ("baghouse_2017.sorbent",), ("negation", ("among", 0, "No SO3 Mitigation"))), ("baghouse_2017.sorbent_feed", "baghouse_2017.sorbent_waste")),
    ("require", "baghouse_2017.sorbent_feed", "", ("U >= 0", ("baghouse_2017.sorbent_feed",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.sorbent_feed", "It has no effect until a sorbent is chosen in P.", ("mitigates_so3", ("baghouse_2017.mitigates_so3",), 0)),
    ("warn", "baghouse_2017.sorbent_feed", "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?", ("not mitigates_so3 or 0.01 [lb/MMBtu] <= U / K <= 10 [lb/MMBtu]", ("baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_feed", "baghouse_2017.heat_input"), ("any", ("negation", 0), ("all", (1e-08, "<=", (1, "/", 2)), (1, "/", 2, "<=", 1e-05))))),
    ("demand", "baghouse_2017.sorbent_waste", "Our copy of the report gives no formula for U or V.", ("P is not \"No SO3 Mitigation\"", ("baghouse_2017.sorbent",), ("negation", ("among", 0, "No SO3 Mitigation"))), ("baghouse_2017.sorbent_feed", "baghouse_2017.sorbent_waste")),
    ("require", "baghouse_2017.sorbent_waste", "", ("V >= 0", ("baghouse_2017.sorbent_waste",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.sorbent_waste", "It has no effect until a sorbent is chosen in P.", ("mitigates_so3", ("baghouse_2017.mitigates_so3",), 0)),
    ("warn", "baghouse_2017.sorbent_waste", "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?", ("not mitigates_so3 or 0.01 [lb/MMBtu] <= V / K <= 10 [lb/MMBtu]", ("baghouse_2017.mitigates_so3", "baghouse_2017.sorbent_waste", "baghouse_2017.heat_input"), ("any", ("negation", 0), ("all", (1e-08, "<=", (1, "/", 2)), (1, "/", 2, "<=", 1e-05))))),
    ("assign", "baghouse_2017.ash_in_coal", ("look_up", _home.TYPICAL_COAL_ASH, 0)),
    ("assign", "baghouse_2017.boiler_ash_removal", 0.2),
    ("assign", "baghouse_2017.heating_value", ("look_up", _home.TYPICAL_COAL_HEATING_VALUE, 0)),
    ("assign", "baghouse_2017.fly_ash_waste", (0, "*", 1, "*", 2, "*", (1.0, "-", 3), "/", 4, "/", 2.0)),
    ("assign", "baghouse_2017.polishing", ("among", 0, "6.0 Air-to-Cloth")),
    ("assign", "baghouse_2017.total_waste", ("choose", (("negation", 0), 1), (("all", 0, ("negation", 2)), (1, "+", (3, "/", 2000.0))), (("all", 0, 2), (3, "/", 2000.0)))),
    ("assign", "baghouse_2017.aux_power", ("choose", (("negation", 0), 0.6), (0, (6.0, "+", (1, "*", 0.09, "/", 2), "/", 10.0)))),
    ("assign", "baghouse_2017.sorbent_cost", ("by", 0, ("No SO3 Mitigation", 0.0), ("Trona", 170.0), ("Hydrated Lime", 150.0))),
    ("require", "baghouse_2017.sorbent_cost", "", ("Z >= 0", ("baghouse_2017.sorbent_cost",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.sorbent_cost", "Our own check expects $20 to $2,000 a ton. Is this the price of a pound?", ("Z = 0 or 20 [$/ton] <= Z <= 2000 [$/ton]", ("baghouse_2017.sorbent_cost",), ("any", (0, "=", 0.0), ("all", (20.0, "<=", 0), (0, "<=", 2000.0))))),
    ("assign", "baghouse_2017.waste_cost", ("choose", (("all", 0, 1), 100.0), (True, 50.0))),
    ("require", "baghouse_2017.waste_cost", "", ("AA >= 0", ("baghouse_2017.waste_cost",), (0, ">=", 0.0))),
    ("warn", "baghouse_2017.waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?", ("AA = 0 or 2 [$/ton] <= AA <= 500 [$/ton]", ("baghouse_2017.waste_cost",), ("any", (0, "=", 0.0), ("all", (2.0, "<=", 0), (0, "<=", 500.0))))),
    ("assign", "pm_removed", (0, "-", 1, "*", 2, "/", 1000000.0)),
    ("assign", "from_index", ("look_up", _home.GDP_DEFLATOR_INDEX, 2016.0)),
    ("assign", "to_index", ("look_up", _home.GDP_DEFLATOR_INDEX, 0)),
    ("require", "escalation_factor", "A price index is above zero.", ("from_index > 0 and to_index > 0", ("from_index", "to_index"), ("all", (0, ">", 0.0), (1, ">", 0.0)))),
    ("warn", "escalation_factor", "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?", ("1 / 50 <= to_index / from_index <= 50", ("to_index", "from_index"), ("all", (1.0, "/", 50.0, "<=", (0, "/", 1)), (0, "/", 1, "<=", 50.0)))),
    ("assign", "escalation_factor", (0, "/", 1, "*", 1.0)),
    ("assign", "capital_recovery_factor", ("choose", ((("abs", 0), "<", 0.0001), (1.0, "/", 1)), (True, (0, "/", (1.0, "-", ("estimate", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", 1, "/", 1.0))), "/", 1.0, "/", 100.0)))),
    ("assign", "operating_hours", (0, "*", 8760.0, "/", 100.0)),
    ("assign", "annual_removal", (0, "*", 1, "/", 2000.0)),
    ("require", "annual_removal", "With nothing removed, there is no cost per ton.", ("annual_removal > 0", ("annual_removal",), (0, ">", 0.0))),
    ("assign", "baghouse_2017.baghouse", ("round", "rules.round_to", ("choose", (("among", 0, "6.0 Air-to-Cloth"), (530.0, "*", 1, "*", ("estimate", "math.pow", "power", 2, 0.81))), (True, (600.0, "*", 1, "*", ("estimate", "math.pow", "power", 2, 0.81)))), 1000.0)),
    ("assign", "baghouse_2017.sorbent_system", ("round", "rules.round_to", ("choose", (0, (9000000.0, "*", 1, "*", ("estimate", "math.pow", "power", (2, "/", 2000.0), 0.284))), (True, 0.0)), 1000.0)),
    ("assign", "baghouse_2017.base_modules", (0, "+", 1)),
    ("assign", "baghouse_2017.base_modules_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "baghouse_2017.engineering", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "baghouse_2017.labor_adjustment", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "baghouse_2017.contractor_fees", ("round", "rules.round_to", (0.1, "*", 0), 1000.0)),
    ("assign", "baghouse_2017.construction_subtotal", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "baghouse_2017.construction_subtotal_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "baghouse_2017.owners_cost", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "baghouse_2017.afudc", ("round", "rules.round_to", (0.06, "*", (0, "+", 1)), 1000.0)),
    ("assign", "baghouse_2017.total_project_cost", (0, "+", 1, "+", 2)),
    ("assign", "baghouse_2017.total_project_cost_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "capital_cost", (0, "*", 1)),
    ("assign", "annual_capital", (0, "*", 1)),
    ("assign", "baghouse_2017.operators", ("choose", (0, 0.5), (True, 0.0))),
    ("assign", "baghouse_2017.fixed_labor", (0, "*", 2080.0, "*", 1, "/", 2, "/", 1000.0)),
    ("assign", "baghouse_2017.fixed_maintenance", (0, "*", 0.5, "/", (1, "*", 2), "/", 100000.0)),
    ("assign", "baghouse_2017.fixed_administration", (0.03, "*", (0, "+", (0.4, "*", 1)))),
    ("assign", "baghouse_2017.fixed_om", (0, "+", 1, "+", 2)),
    ("assign", "annual_fixed_om", (0, "*", 1, "*", 2, "*", 1000.0)),
    ("assign", "baghouse_2017.face_velocity", ("by", 0, ("6.0 Air-to-Cloth", 6.0), ("4.0 Air-to-Cloth", 4.0))),
    ("assign", "baghouse_2017.variable_bags", ("choose", (("among", 0, "6.0 Air-to-Cloth"), (1, "/", (2, "*", 3, "*", 39.0, "*", 8760.0), "*", (4, "/", 3.0, "+", (5, "*", 1.0, "/", 9.0)))), (True, (1, "/", (2, "*", 3, "*", 39.0, "*", 8760.0), "*", (4, "/", 5.0, "+", (5, "*", 1.0, "/", 10.0)))))),
    ("assign", "baghouse_2017.variable_power", ("choose", (0, (1, "*", 2, "*", 10.0)), (True, 0.0))),
    ("assign", "baghouse_2017.variable_sorbent", ("choose", (0, (1, "*", 2, "/", 3, "/", 2000.0)), (True, 0.0))),
    ("assign", "baghouse_2017.variable_waste", (0, "*", 1, "/", 2)),
    ("assign", "baghouse_2017.variable_om", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "annual_variable_om", (0, "*", 1, "*", 2, "*", 3)),
    ("assign", "total_annual_cost", (0, "+", 1, "+", 2)),
    ("assign", "cost_per_ton", (0, "/", 1)),
)


# methodic checksum 1992ff7b1dc24a04
