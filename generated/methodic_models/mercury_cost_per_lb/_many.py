"""The rows of mercury_cost_per_lb as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from .._runtime import many
from . import _sheet as _home


class _mercury_2011_rows(many.PartResults):
    """Mercury control"""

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


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    interest_rate: many.Numbers
    equipment_life: many.Numbers
    capacity_factor: many.Numbers
    cost_year: many.Numbers
    uncontrolled_rate: many.Numbers
    current_rate: many.Numbers
    carbon_removal: many.Numbers
    is_built: many.Flags
    reachable_rate: many.Numbers
    rate_cut: many.Numbers
    total_removal: many.Numbers
    from_index: many.Numbers
    to_index: many.Numbers
    escalation_factor: many.Numbers
    capital_cost: many.Numbers
    fixed_rate: many.Numbers
    variable_rate: many.Numbers
    capital_recovery_factor: many.Numbers
    operating_hours: many.Numbers
    annual_capital: many.Numbers
    annual_fixed_om: many.Numbers
    annual_variable_om: many.Numbers
    total_annual_cost: many.Numbers
    uncontrolled_emissions: many.Numbers
    annual_removal: many.Numbers
    annual_emissions: many.Numbers
    cost_per_lb: many.Numbers
    mercury_2011: _mercury_2011_rows


_METHOD = many.Method(
    Results,
    _home.SHEET,
    (
        "Bituminous", "PRB", "Lignite", "No FGD", "Wet FGD", "Dry FGD", "ESP", "Baghouse",
        "Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth",
    ),
    ("require", "interest_rate", "", ("interest_rate >= 0", ("interest_rate",), (0, ">=", 0.0))),
    ("warn", "interest_rate", "Our own check expects 0.5 to 30%. For 7%, enter 7.", ("interest_rate = 0 or 0.5% <= interest_rate <= 30%", ("interest_rate",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", 0), (0, "<=", 30.0))))),
    ("require", "equipment_life", "", ("equipment_life > 0", ("equipment_life",), (0, ">", 0.0))),
    ("warn", "equipment_life", "Our own check expects 1 to 100 years. Is this in months?", ("1 [yr] <= equipment_life <= 100 [yr]", ("equipment_life",), ("all", (1.0, "<=", 0), (0, "<=", 100.0)))),
    ("require", "capacity_factor", "", ("0 < capacity_factor <= 100%", ("capacity_factor",), ("all", (0.0, "<", 0), (0, "<=", 100.0)))),
    ("warn", "capacity_factor", "Our own check expects 2% or more. For 60%, enter 60.", ("capacity_factor >= 2%", ("capacity_factor",), (0, ">=", 2.0))),
    ("require", "cost_year", "The table of the GDP deflator covers only these years.", ("1990 <= cost_year <= 2025 and cost_year = round(cost_year)", ("cost_year",), ("all", ("all", (1990.0, "<=", 0), (0, "<=", 2025.0)), (0, "=", ("round", "rules.round_to", 0, 1.0))))),
    ("require", "uncontrolled_rate", "", ("uncontrolled_rate > 0", ("uncontrolled_rate",), (0, ">", 0.0))),
    ("warn", "uncontrolled_rate", "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?", ("0.5 [lb/TBtu] <= uncontrolled_rate <= 100 [lb/TBtu]", ("uncontrolled_rate",), ("all", (0.5, "<=", 0), (0, "<=", 100.0)))),
    ("require", "carbon_removal", "", ("0 <= carbon_removal <= 100%", ("carbon_removal",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "carbon_removal", "Our own check expects 5% or more. For 90%, enter 90.", ("carbon_removal >= 5%", ("carbon_removal",), (0, ">=", 5.0))),
    ("require", "capital_recovery_factor", "", ("life > 0", ("equipment_life",), (0, ">", 0.0))),
    ("require", "capital_recovery_factor", "", ("rate > -100%", ("interest_rate",), (0, ">", -100.0))),
    ("warn", "capital_recovery_factor", "Our own check expects an interest rate of 0.5 to 30%. Was it given as a fraction?", ("rate = 0 or 0.5% <= abs(rate) <= 30%", ("interest_rate",), ("any", (0, "=", 0.0), ("all", (0.5, "<=", ("abs", 0)), (("abs", 0), "<=", 30.0))))),
    ("warn", "capital_recovery_factor", "Our own check expects a life of 1 to 100 years. Was it given in months?", ("1 [yr] <= life <= 100 [yr]", ("equipment_life",), ("all", (1.0, "<=", 0), (0, "<=", 100.0)))),
    ("require", "operating_hours", "", ("0 <= capacity_factor <= 100%", ("capacity_factor",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "operating_hours", "Our own check expects a capacity factor of 2% or more. Was it given as a fraction?", ("capacity_factor = 0 or capacity_factor >= 2%", ("capacity_factor",), ("any", (0, "=", 0.0), (0, ">=", 2.0)))),
    ("require", "mercury_2011.unit_size", "", ("A > 0", ("mercury_2011.unit_size",), (0, ">", 0.0))),
    ("warn", "mercury_2011.unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", ("2 [MW] <= A <= 2000 [MW]", ("mercury_2011.unit_size",), ("all", (2.0, "<=", 0), (0, "<=", 2000.0)))),
    ("require", "mercury_2011.retrofit_factor", "", ("B > 0", ("mercury_2011.retrofit_factor",), (0, ">", 0.0))),
    ("warn", "mercury_2011.retrofit_factor", "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.", ("0.5 <= B <= 3", ("mercury_2011.retrofit_factor",), ("all", (0.5, "<=", 0), (0, "<=", 3.0)))),
    ("require", "mercury_2011.heat_rate", "", ("C > 0", ("mercury_2011.heat_rate",), (0, ">", 0.0))),
    ("warn", "mercury_2011.heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?", ("6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]", ("mercury_2011.heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "mercury_2011.carbon_cost", "", ("S >= 0", ("mercury_2011.carbon_cost",), (0, ">=", 0.0))),
    ("warn", "mercury_2011.carbon_cost", "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?", ("S = 0 or 200 [$/ton] <= S <= 10_000 [$/ton]", ("mercury_2011.carbon_cost",), ("any", (0, "=", 0.0), ("all", (200.0, "<=", 0), (0, "<=", 10000.0))))),
    ("require", "mercury_2011.waste_cost", "", ("T >= 0", ("mercury_2011.waste_cost",), (0, ">=", 0.0))),
    ("warn", "mercury_2011.waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?", ("T = 0 or 2 [$/ton] <= T <= 500 [$/ton]", ("mercury_2011.waste_cost",), ("any", (0, "=", 0.0), ("all", (2.0, "<=", 0), (0, "<=", 500.0))))),
    ("require", "mercury_2011.power_cost", "", ("U >= 0", ("mercury_2011.power_cost",), (0, ">=", 0.0))),
    ("warn", "mercury_2011.power_cost", "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?", ("U = 0 or 0.005 [$/kWh] <= U <= 0.5 [$/kWh]", ("mercury_2011.power_cost",), ("any", (0, "=", 0.0), ("all", (0.005, "<=", 0), (0, "<=", 0.5))))),
    ("require", "mercury_2011.bag_cost", "", ("V >= 0", ("mercury_2011.bag_cost",), (0, ">=", 0.0))),
    ("warn", "mercury_2011.bag_cost", "Our own check expects $10 to $1,000 a bag. Is this the price of them all?", ("V = 0 or 10 [$/bag] <= V <= 1000 [$/bag]", ("mercury_2011.bag_cost",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 1000.0))))),
    ("require", "mercury_2011.cage_cost", "", ("W >= 0", ("mercury_2011.cage_cost",), (0, ">=", 0.0))),
    ("warn", "mercury_2011.cage_cost", "Our own check expects $5 to $500 a cage. Is this the price of them all?", ("W = 0 or 5 [$/cage] <= W <= 500 [$/cage]", ("mercury_2011.cage_cost",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 500.0))))),
    ("require", "mercury_2011.labor_rate", "", ("X >= 0", ("mercury_2011.labor_rate",), (0, ">=", 0.0))),
    ("warn", "mercury_2011.labor_rate", "Our own check expects $5 to $300 an hour. Is this a yearly wage?", ("X = 0 or 5 [$/hr] <= X <= 300 [$/hr]", ("mercury_2011.labor_rate",), ("any", (0, "=", 0.0), ("all", (5.0, "<=", 0), (0, "<=", 300.0))))),
    ("require", "mercury_2011.so3", "", ("so3 >= 0", ("mercury_2011.so3",), (0, ">=", 0.0))),
    ("warn", "mercury_2011.so3", "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?", ("so3 = 0 or 0.1 [ppmv] <= so3 <= 100 [ppmv]", ("mercury_2011.so3",), ("any", (0, "=", 0.0), ("all", (0.1, "<=", 0), (0, "<=", 100.0))))),
    ("require", "mercury_2011.turnkey_premium", "", ("0 <= turnkey_premium <= 100%", ("mercury_2011.turnkey_premium",), ("all", (0.0, "<=", 0), (0, "<=", 100.0)))),
    ("warn", "mercury_2011.turnkey_premium", "The report gives 10 to 15%. For 12%, enter 12.", ("turnkey_premium = 0 or 10% <= turnkey_premium <= 15%", ("mercury_2011.turnkey_premium",), ("any", (0, "=", 0.0), ("all", (10.0, "<=", 0), (0, "<=", 15.0))))),
    ("assign", "current_rate", 0),
    ("require", "current_rate", "", ("0 <= current_rate <= uncontrolled_rate", ("current_rate", "uncontrolled_rate"), ("all", (0.0, "<=", 0), (0, "<=", 1)))),
    ("assign", "mercury_2011.adds_baghouse", ("negation", ("among", 0, "Not Added"))),
    ("assign", "mercury_2011.co_benefit", ("all", ("negation", ("among", 0, "No FGD")), 1, 2)),
    ("warn", "mercury_2011.total_waste", "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils.", ("co_benefit or adds_baghouse or not G", ("mercury_2011.co_benefit", "mercury_2011.adds_baghouse", "mercury_2011.removal_below_80"), ("any", 0, 1, ("negation", 2)))),
    ("warn", "mercury_2011.so3", "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach.", ("co_benefit or so3 <= 5 [ppmv]", ("mercury_2011.co_benefit", "mercury_2011.so3"), ("any", 0, (1, "<=", 5.0)))),
    ("assign", "mercury_2011.fgd_additive", ("all", 0, ("among", 1, "Wet FGD"))),
    ("assign", "mercury_2011.coal_additive", ("all", 0, ("any", ("among", 1, "PRB"), ("among", 1, "Lignite")))),
    ("assign", "mercury_2011.heat_input", (0, "*", 1, "*", 1000.0)),
    ("assign", "mercury_2011.flue_gas", ("choose", (("among", 0, "Bituminous"), (1, "*", 2, "*", 0.4354741)), (("among", 0, "PRB"), (1, "*", 2, "*", 0.3998573)), (True, (1, "*", 2, "*", 0.362)))),
    ("assign", "mercury_2011.carbon_loading", ("choose", (("any", ("among", 0, "Baghouse"), 1), 2.0), (True, 5.0))),
    ("warn", "mercury_2011.gas_conditioning", "Such an ESP has no room for carbon, so the report calls for an added baghouse.", ("not gas_conditioning or carbon_loading = 2 [lb/MMacf] or co_benefit", ("mercury_2011.gas_conditioning", "mercury_2011.carbon_loading", "mercury_2011.co_benefit"), ("any", ("negation", 0), (1, "=", 2.0), 2))),
    ("assign", "mercury_2011.carbon_feed", ("round", "rules.round_to", ("choose", (0, 0.0), (True, (1, "*", 2, "*", 6e-05))), 1.0)),
    ("assign", "mercury_2011.carbon_waste", 0),
    ("assign", "mercury_2011.ash_in_coal", ("look_up", _home.TYPICAL_COAL_ASH, 0)),
    ("assign", "mercury_2011.boiler_ash_removal", 0.2),
    ("assign", "mercury_2011.heating_value", ("look_up", _home.TYPICAL_COAL_HEATING_VALUE, 0)),
    ("assign", "mercury_2011.fly_ash_waste", (0, "*", 1, "*", 2, "*", (1.0, "-", 3), "/", 4, "/", 2.0)),
    ("assign", "mercury_2011.total_waste", (("choose", (("any", 0, 1), 0.0), (True, 2)), "+", (3, "/", 2000.0))),
    ("assign", "mercury_2011.aux_power", (("choose", (0, 0.6), (True, 0.0)), "+", (1.0, "*", 1, "/", 2, "/", 10.0))),
    ("assign", "reachable_rate", ("choose", (0, (0.2, "*", 1)), (True, ("max", (2, "*", (100.0, "-", 3), "/", 100.0), (0.05, "*", 1))))),
    ("assign", "rate_cut", ("round", "rules.round_to", ("choose", (0, ("max", (1, "-", 2), 0.0)), (True, 0.0)), 1e-06)),
    ("assign", "total_removal", ("round", "rules.round_to", (1.0, "-", (0, "-", 1, "/", 2), "*", 100.0), 0.01)),
    ("assign", "from_index", ("look_up", _home.GDP_DEFLATOR_INDEX, 2009.0)),
    ("assign", "to_index", ("look_up", _home.GDP_DEFLATOR_INDEX, 0)),
    ("require", "escalation_factor", "A price index is above zero.", ("from_index > 0 and to_index > 0", ("from_index", "to_index"), ("all", (0, ">", 0.0), (1, ">", 0.0)))),
    ("warn", "escalation_factor", "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?", ("1 / 50 <= to_index / from_index <= 50", ("to_index", "from_index"), ("all", (1.0, "/", 50.0, "<=", (0, "/", 1)), (0, "/", 1, "<=", 50.0)))),
    ("assign", "escalation_factor", (0, "/", 1, "*", 1.0)),
    ("assign", "capital_recovery_factor", ("choose", ((("abs", 0), "<", 0.0001), (1.0, "/", 1)), (True, (0, "/", (1.0, "-", ("estimate", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", 1, "/", 1.0))), "/", 1.0, "/", 100.0)))),
    ("assign", "operating_hours", (0, "*", 8760.0, "/", 100.0)),
    ("assign", "uncontrolled_emissions", (0, "*", 1, "*", 2, "/", 1000000000000.0)),
    ("assign", "annual_removal", (0, "*", 1, "*", 2, "/", 1000000000000.0)),
    ("assign", "annual_emissions", (0, "-", 1, "*", 2, "*", 3, "/", 1000000000000.0)),
    ("assign", "mercury_2011.carbon_system", ("round_product", (1350000.0, "*", 0, "*", ("estimate", "math.pow", "power", 1, 0.15)), 1000.0, ("*", 1350000.0, None), ("*", 0, None), ("*", 1, 0.15))),
    ("assign", "mercury_2011.baghouse", ("round", "rules.round_to", ("choose", (("among", 0, "Not Added"), 0.0), (("among", 0, "6.0 Air-to-Cloth"), (422.0, "*", 1, "*", ("estimate", "math.pow", "power", 2, 0.81))), (True, (476.0, "*", 1, "*", ("estimate", "math.pow", "power", 2, 0.81)))), 1000.0)),
    ("assign", "mercury_2011.fgd_additive_system", ("choose", (0, 500000.0), (True, 0.0))),
    ("assign", "mercury_2011.coal_additive_system", ("choose", (0, 1000000.0), (True, 0.0))),
    ("assign", "mercury_2011.base_modules", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "mercury_2011.base_modules_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "mercury_2011.engineering", ("round", "rules.round_to", (("choose", (0, 0.1), (True, 0.05)), "*", 1), 1000.0)),
    ("assign", "mercury_2011.labor_adjustment", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "mercury_2011.contractor_fees", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "mercury_2011.construction_subtotal", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "mercury_2011.construction_subtotal_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "mercury_2011.owners_cost", ("round", "rules.round_to", (0.05, "*", 0), 1000.0)),
    ("assign", "mercury_2011.afudc", ("round", "rules.round_to", (("choose", (0, 0.06), (True, 0.0)), "*", (1, "+", 2)), 1000.0)),
    ("assign", "mercury_2011.royalty", ("choose", (0, (2500.0, "*", 1)), (True, 0.0))),
    ("assign", "mercury_2011.total_project_cost", (0, "+", 1, "+", 2, "+", 3)),
    ("assign", "mercury_2011.total_project_cost_per_kw", (0, "/", 1, "/", 1000.0)),
    ("assign", "mercury_2011.contract_cost", (0, "*", (1.0, "+", (1, "/", 100.0)))),
    ("assign", "capital_cost", ("choose", (0, (1, "*", 2)), (True, 0.0))),
    ("assign", "annual_capital", (0, "*", 1)),
    ("assign", "mercury_2011.fixed_labor", (0.0, "*", 2080.0, "*", 0, "/", 1, "/", 1000.0)),
    ("assign", "mercury_2011.fixed_maintenance", (0, "*", 0.5, "/", (1, "*", 2), "/", 100000.0)),
    ("assign", "mercury_2011.fixed_administration", (0.03, "*", (0, "+", (0.4, "*", 1)))),
    ("assign", "mercury_2011.fixed_om", (0, "+", 1, "+", 2)),
    ("assign", "fixed_rate", ("choose", (0, (1, "*", 2)), (True, 0.0))),
    ("assign", "annual_fixed_om", (0, "*", 1, "*", 1000.0)),
    ("assign", "mercury_2011.variable_carbon", (0, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "mercury_2011.variable_waste", (0, "*", 1, "/", 2)),
    ("assign", "mercury_2011.variable_bags", ("choose", (("among", 0, "Not Added"), 0.0), (("among", 0, "6.0 Air-to-Cloth"), (0.004, "*", (1, "/", 3.0, "+", (2, "*", 1.0, "/", 9.0)))), (True, (0.005, "*", (1, "/", 3.0, "+", (2, "*", 1.0, "/", 9.0)))))),
    ("assign", "mercury_2011.variable_fgd_additive", ("choose", (0, (115.0, "/", 1)), (True, 0.0))),
    ("assign", "mercury_2011.variable_coal_additive", ("choose", (0, (290.0, "/", 1)), (True, 0.0))),
    ("assign", "mercury_2011.variable_om", (0, "+", 1, "+", 2, "+", 3, "+", 4)),
    ("assign", "variable_rate", ("choose", (0, (1, "+", (2, "*", 3, "*", 10.0), "*", 4)), (True, 0.0))),
    ("assign", "annual_variable_om", (0, "*", 1, "*", 2)),
    ("assign", "total_annual_cost", (0, "+", 1, "+", 2)),
    (
        "group", "cost_per_lb", "Cost per Pound", ("annual_removal > 0", ("annual_removal",), (0, ">", 0.0)),
        ("require", "cost_per_lb", "With nothing removed, there is no cost per pound.", ("annual_removal > 0", ("annual_removal",), (0, ">", 0.0))),
        ("assign", "cost_per_lb", (0, "/", 1)),
    ),
)


# methodic checksum db693a6db0398684
