"""The rows of mercury_incremental_cost_per_lb as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from .._runtime import many
from . import _sheet as _home


class _mercury_incremental_2023_rows(many.PartResults):
    """Incremental mercury control"""

    unit_size: many.Numbers
    heat_rate: many.Numbers
    uncontrolled_rate: many.Numbers
    current_rate: many.Numbers
    spare_capacity: many.Numbers
    new_rate_basis: many.Texts
    best_rate: many.Numbers
    new_rate: many.Numbers
    coal: many.Texts
    existing_pm_control: many.Texts
    current_sorbent: many.Texts
    new_sorbent: many.Texts
    injection_rate_basis: many.Texts
    current_injection: many.Numbers
    new_injection: many.Numbers
    new_emission_rate: many.Numbers
    additional_control: many.Numbers
    heat_input: many.Numbers
    sea_level_gas: many.Numbers
    flue_gas: many.Numbers
    total_feed: many.Numbers
    current_feed: many.Numbers
    total_waste: many.Numbers
    incremental_feed: many.Numbers
    incremental_waste: many.Numbers
    current_sorbent_cost: many.Numbers
    new_sorbent_cost: many.Numbers
    waste_cost: many.Numbers
    existing_sorbent: many.Numbers
    existing_waste: many.Numbers
    existing_power: many.Numbers
    existing_variable_om: many.Numbers
    variable_sorbent: many.Numbers
    variable_waste: many.Numbers
    variable_power: many.Numbers
    variable_om: many.Numbers
    fuel_type: many.Texts
    current_a: many.Numbers
    current_b: many.Numbers
    new_a: many.Numbers
    new_b: many.Numbers
    curve_injection: many.Numbers
    curve_shift: many.Numbers
    fuel_floor: many.Numbers
    lowest_rate: many.Numbers
    premium_below: many.Numbers
    site_pressure: many.Numbers
    elevation_factor: many.Numbers


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

    interest_rate: many.Numbers
    equipment_life: many.Numbers
    capacity_factor: many.Numbers
    cost_year: many.Numbers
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
    rate_cut: many.Numbers
    total_removal: many.Numbers
    uncontrolled_emissions: many.Numbers
    annual_removal: many.Numbers
    annual_emissions: many.Numbers
    cost_per_lb: many.Numbers
    mercury_incremental_2023: _mercury_incremental_2023_rows


_METHOD = many.Method(
    Results,
    _home.SHEET,
    (
        "Model Estimated", "User Entered", "Bituminous", "PRB", "Lignite", "ESP", "Baghouse",
        "Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC",
        "PRB or Bituminous", "Standard", "Premium",
    ),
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
    ("require", "mercury_incremental_2023.unit_size", "", ("A > 0", ("mercury_incremental_2023.unit_size",), (0, ">", 0.0))),
    ("warn", "mercury_incremental_2023.unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", ("2 [MW] <= A <= 2000 [MW]", ("mercury_incremental_2023.unit_size",), ("all", (2.0, "<=", 0), (0, "<=", 2000.0)))),
    ("require", "mercury_incremental_2023.heat_rate", "", ("B > 0", ("mercury_incremental_2023.heat_rate",), (0, ">", 0.0))),
    ("warn", "mercury_incremental_2023.heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?", ("6000 [Btu/kWh] <= B <= 20_000 [Btu/kWh]", ("mercury_incremental_2023.heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "mercury_incremental_2023.uncontrolled_rate", "", ("C > 0", ("mercury_incremental_2023.uncontrolled_rate",), (0, ">", 0.0))),
    ("warn", "mercury_incremental_2023.uncontrolled_rate", "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?", ("0.5 [lb/TBtu] <= C <= 100 [lb/TBtu]", ("mercury_incremental_2023.uncontrolled_rate",), ("all", (0.5, "<=", 0), (0, "<=", 100.0)))),
    ("require", "mercury_incremental_2023.current_rate", "", ("D > 0", ("mercury_incremental_2023.current_rate",), (0, ">", 0.0))),
    ("require", "mercury_incremental_2023.current_rate", "The controlled rate cannot be above the uncontrolled one.", ("D <= C", ("mercury_incremental_2023.current_rate", "mercury_incremental_2023.uncontrolled_rate"), (0, "<=", 1))),
    ("warn", "mercury_incremental_2023.current_rate", "Our own check expects 0.05 lb/TBtu or more. Is this in lb/GWh?", ("D >= 0.05 [lb/TBtu]", ("mercury_incremental_2023.current_rate",), (0, ">=", 0.05))),
    ("require", "mercury_incremental_2023.spare_capacity", "", ("E >= 0", ("mercury_incremental_2023.spare_capacity",), (0, ">=", 0.0))),
    ("warn", "mercury_incremental_2023.spare_capacity", "The report advises more than 20% only with data on the site's own system.", ("E <= 20%", ("mercury_incremental_2023.spare_capacity",), (0, "<=", 20.0))),
    ("warn", "mercury_incremental_2023.spare_capacity", "Our own check expects 2% or more. For 20%, enter 20.", ("E = 0 or E >= 2%", ("mercury_incremental_2023.spare_capacity",), ("any", (0, "=", 0.0), (0, ">=", 2.0)))),
    ("warn", "mercury_incremental_2023.new_sorbent", "The report's text calls for a halogenated PAC with PRB or lignite.", ("pac.halogenated(K) or G is Bituminous", ("mercury_incremental_2023.new_sorbent", "mercury_incremental_2023.coal"), ("any", ("choose", (("among", 0, "Standard PAC"), False), (("among", 0, "Halogenated PAC"), True), (("among", 0, "Premium PAC"), False), (True, True)), ("among", 1, "Bituminous")))),
    ("require", "mercury_incremental_2023.waste_cost", "", ("X >= 0", ("mercury_incremental_2023.waste_cost",), (0, ">=", 0.0))),
    ("warn", "mercury_incremental_2023.waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?", ("X = 0 or 2 [$/ton] <= X <= 500 [$/ton]", ("mercury_incremental_2023.waste_cost",), ("any", (0, "=", 0.0), ("all", (2.0, "<=", 0), (0, "<=", 500.0))))),
    ("require", "mercury_incremental_2023.site_pressure", "", ("site_pressure > 0", ("mercury_incremental_2023.site_pressure",), (0, ">", 0.0))),
    ("warn", "mercury_incremental_2023.site_pressure", "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?", ("9 [psia] <= site_pressure <= 16 [psia]", ("mercury_incremental_2023.site_pressure",), ("all", (9.0, "<=", 0), (0, "<=", 16.0)))),
    ("assign", "from_index", ("look_up", _home.GDP_DEFLATOR_INDEX, 2021.0)),
    ("assign", "to_index", ("look_up", _home.GDP_DEFLATOR_INDEX, 0)),
    ("require", "escalation_factor", "A price index is above zero.", ("from_index > 0 and to_index > 0", ("from_index", "to_index"), ("all", (0, ">", 0.0), (1, ">", 0.0)))),
    ("warn", "escalation_factor", "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?", ("1 / 50 <= to_index / from_index <= 50", ("to_index", "from_index"), ("all", (1.0, "/", 50.0, "<=", (0, "/", 1)), (0, "/", 1, "<=", 50.0)))),
    ("assign", "escalation_factor", (0, "/", 1, "*", 1.0)),
    ("assign", "capital_cost", 0.0),
    ("assign", "capital_recovery_factor", ("choose", ((("abs", 0), "<", 0.0001), (1.0, "/", 1)), (True, (0, "/", (1.0, "-", ("estimate", "math.pow", "power", (1.0, "+", (0, "/", 100.0)), (-1.0, "*", 1, "/", 1.0))), "/", 1.0, "/", 100.0)))),
    ("assign", "operating_hours", (0, "*", 8760.0, "/", 100.0)),
    ("assign", "annual_capital", (0, "*", 1)),
    ("assign", "annual_fixed_om", (0.0, "*", 0, "*", 1000.0)),
    ("assign", "mercury_incremental_2023.heat_input", (0, "*", 1, "*", 1000.0)),
    ("assign", "mercury_incremental_2023.sea_level_gas", ("choose", (("among", 0, "Bituminous"), (1, "*", 2, "*", 0.362)), (("among", 0, "PRB"), (1, "*", 2, "*", 0.4)), (True, (1, "*", 2, "*", 0.435)))),
    ("assign", "mercury_incremental_2023.current_sorbent_cost", ("look_up", _home.PAC_PRICE, 0)),
    ("require", "mercury_incremental_2023.current_sorbent_cost", "", ("V >= 0", ("mercury_incremental_2023.current_sorbent_cost",), (0, ">=", 0.0))),
    ("warn", "mercury_incremental_2023.current_sorbent_cost", "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?", ("V = 0 or 200 [$/ton] <= V <= 10_000 [$/ton]", ("mercury_incremental_2023.current_sorbent_cost",), ("any", (0, "=", 0.0), ("all", (200.0, "<=", 0), (0, "<=", 10000.0))))),
    ("assign", "mercury_incremental_2023.new_sorbent_cost", ("look_up", _home.PAC_PRICE, 0)),
    ("require", "mercury_incremental_2023.new_sorbent_cost", "", ("W >= 0", ("mercury_incremental_2023.new_sorbent_cost",), (0, ">=", 0.0))),
    ("warn", "mercury_incremental_2023.new_sorbent_cost", "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?", ("W = 0 or 200 [$/ton] <= W <= 10_000 [$/ton]", ("mercury_incremental_2023.new_sorbent_cost",), ("any", (0, "=", 0.0), ("all", (200.0, "<=", 0), (0, "<=", 10000.0))))),
    ("assign", "mercury_incremental_2023.fuel_floor", ("by", 0, ("Bituminous", 0.25), ("PRB", 0.25), ("Lignite", 1.1))),
    ("assign", "mercury_incremental_2023.lowest_rate", ("max", 0, (1.0, "-", 0.95, "*", 1))),
    ("assign", "mercury_incremental_2023.premium_below", ("by", 0, ("Bituminous", 1.2), ("PRB", 1.2), ("Lignite", 4.0))),
    ("assign", "mercury_incremental_2023.elevation_factor", (14.7, "/", 0)),
    ("assign", "mercury_incremental_2023.flue_gas", (0, "*", 1)),
    ("assign", "mercury_incremental_2023.fuel_type", ("choose", (("among", 0, "Lignite"), "Lignite"), (True, "PRB or Bituminous"))),
    ("assign", "mercury_incremental_2023.current_a", ("look_up", _home.CURVES_A, 0, 1, ("choose", (("among", 2, "Standard PAC"), "Standard"), (("among", 2, "Halogenated PAC"), "Standard"), (("among", 2, "Premium PAC"), "Premium"), (True, "Premium")))),
    ("require", "mercury_incremental_2023.current_rate", "This rate is off the current sorbent's curve: the injection rate would not be positive.", ("D < current_a", ("mercury_incremental_2023.current_rate", "mercury_incremental_2023.current_a"), (0, "<", 1))),
    ("assign", "mercury_incremental_2023.current_b", ("look_up", _home.CURVES_B, 0, 1, ("choose", (("among", 2, "Standard PAC"), "Standard"), (("among", 2, "Halogenated PAC"), "Standard"), (("among", 2, "Premium PAC"), "Premium"), (True, "Premium")))),
    ("assign", "mercury_incremental_2023.new_a", ("look_up", _home.CURVES_A, 0, 1, ("choose", (("among", 2, "Standard PAC"), "Standard"), (("among", 2, "Halogenated PAC"), "Standard"), (("among", 2, "Premium PAC"), "Premium"), (True, "Premium")))),
    ("assign", "mercury_incremental_2023.new_b", ("look_up", _home.CURVES_B, 0, 1, ("choose", (("among", 2, "Standard PAC"), "Standard"), (("among", 2, "Halogenated PAC"), "Standard"), (("among", 2, "Premium PAC"), "Premium"), (True, "Premium")))),
    ("assign", "mercury_incremental_2023.curve_injection", (("call", "math.log", "log", (0, "/", 1)), "/", 2)),
    ("assign", "mercury_incremental_2023.current_injection", 0),
    ("require", "mercury_incremental_2023.current_injection", "", ("L > 0", ("mercury_incremental_2023.current_injection",), (0, ">", 0.0))),
    ("warn", "mercury_incremental_2023.current_injection", "Our own check expects 0.1 to 30 lb/MMacf. Is this in lb/hr?", ("L = curve_injection or 0.1 [lb/MMacf] <= L <= 30 [lb/MMacf]", ("mercury_incremental_2023.current_injection", "mercury_incremental_2023.curve_injection"), ("any", (0, "=", 1), ("all", (0.1, "<=", 0), (0, "<=", 30.0))))),
    ("assign", "mercury_incremental_2023.injection_rate_basis", ("choose", ((0, "=", 1), "Model Estimated"), (True, "User Entered"))),
    ("assign", "mercury_incremental_2023.current_feed", (0, "*", 1, "*", 6e-05)),
    ("assign", "mercury_incremental_2023.curve_shift", (0, "-", 1)),
    ("assign", "mercury_incremental_2023.best_rate", ("max", (0, "*", ("call", "math.exp", "exp", (1, "*", (2, "*", (1.0, "+", (3, "/", 100.0)), "-", 4)))), 5)),
    ("assign", "mercury_incremental_2023.new_rate", 0),
    ("require", "mercury_incremental_2023.new_rate", "", ("F > 0", ("mercury_incremental_2023.new_rate",), (0, ">", 0.0))),
    ("warn", "mercury_incremental_2023.new_rate", "The system cannot reach this rate. The costs are for its best rate, M2.", ("F >= 99.9% of best_rate", ("mercury_incremental_2023.new_rate", "mercury_incremental_2023.best_rate"), (0, ">=", (0.999, "*", 1)))),
    ("warn", "mercury_incremental_2023.new_sorbent", "The report calls for a premium PAC to reach a rate this low.", ("pac.grade(K) is Premium or F >= premium_below", ("mercury_incremental_2023.new_sorbent", "mercury_incremental_2023.new_rate", "mercury_incremental_2023.premium_below"), ("any", ("among", ("choose", (("among", 0, "Standard PAC"), "Standard"), (("among", 0, "Halogenated PAC"), "Standard"), (("among", 0, "Premium PAC"), "Premium"), (True, "Premium")), "Premium"), (1, ">=", 2)))),
    ("assign", "mercury_incremental_2023.new_rate_basis", ("choose", ((0, "=", 1), "Model Estimated"), (True, "User Entered"))),
    ("assign", "mercury_incremental_2023.new_injection", ("min", (("call", "math.log", "log", (("max", 0, 1), "/", 2)), "/", 3, "+", 4), (5, "*", (1.0, "+", (6, "/", 100.0))))),
    ("require", "mercury_incremental_2023.new_injection", "The new rate F is off the new sorbent's curve: the injection rate would be negative. Are new_rate and uncontrolled_rate in lb/TBtu?", ("M1 >= 0", ("mercury_incremental_2023.new_injection",), (0, ">=", 0.0))),
    ("assign", "mercury_incremental_2023.new_emission_rate", (0, "*", ("estimate", "math.exp", "exp", (1, "*", (2, "-", 3))))),
    ("assign", "mercury_incremental_2023.additional_control", (0, "-", 1, "/", 0, "*", 100.0)),
    ("warn", "mercury_incremental_2023.additional_control", "The new rate M2 is above the current rate D, so this is less control, not more.", ("round(N, 0.1%) >= 0", ("mercury_incremental_2023.additional_control",), (("round", "rules.round_to", 0, 0.1), ">=", 0.0))),
    ("assign", "mercury_incremental_2023.total_feed", (0, "*", 1, "*", 6e-05)),
    ("assign", "mercury_incremental_2023.total_waste", 0),
    ("assign", "mercury_incremental_2023.incremental_feed", (0, "*", (1, "-", 2), "*", 6e-05)),
    ("assign", "mercury_incremental_2023.incremental_waste", 0),
    ("assign", "mercury_incremental_2023.variable_sorbent", (0, "*", 1, "+", (2, "*", (1, "-", 3)), "/", 4, "/", 2000.0)),
    ("assign", "mercury_incremental_2023.variable_waste", (0, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "mercury_incremental_2023.variable_power", 0.0),
    ("assign", "mercury_incremental_2023.variable_om", (0, "+", 1, "+", 2)),
    ("assign", "annual_variable_om", (0, "*", 1, "*", 2, "*", 3)),
    ("assign", "total_annual_cost", (0, "+", 1, "+", 2)),
    ("assign", "rate_cut", ("round", "rules.round_to", (0, "-", 1), 1e-06)),
    ("assign", "total_removal", ("round", "rules.round_to", (1.0, "-", (0, "-", 1, "/", 2), "*", 100.0), 0.01)),
    ("assign", "uncontrolled_emissions", (0, "*", 1, "*", 2, "/", 1000000000000.0)),
    ("assign", "annual_removal", (0, "*", 1, "*", 2, "/", 1000000000000.0)),
    ("assign", "annual_emissions", (0, "-", 1, "*", 2, "*", 3, "/", 1000000000000.0)),
    (
        "group", "cost_per_lb", "Cost per Pound", ("annual_removal > 0", ("annual_removal",), (0, ">", 0.0)),
        ("require", "cost_per_lb", "With nothing removed, there is no cost per pound.", ("annual_removal > 0", ("annual_removal",), (0, ">", 0.0))),
        ("assign", "cost_per_lb", (0, "/", 1)),
    ),
    ("assign", "mercury_incremental_2023.existing_sorbent", (0, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "mercury_incremental_2023.existing_waste", (0, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "mercury_incremental_2023.existing_power", 0.0),
    ("assign", "mercury_incremental_2023.existing_variable_om", (0, "+", 1, "+", 2)),
)


# methodic checksum f7dbdb526d78fad0
