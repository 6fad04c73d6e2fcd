"""The rows of mercury_incremental_2023 as data, which `calculate_many` runs. To review them, read `calculate`.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: E741, I001, RUF100

from ._runtime import many
from . import mercury_incremental_2023 as _home


class Results(many.Results):
    """Many filled worksheets: each field of `Result`, as an array."""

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


_METHOD = many.Method(
    Results,
    _home.SHEET,
    (
        "Model Estimated", "User Entered", "Bituminous", "PRB", "Lignite", "ESP", "Baghouse",
        "Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC",
        "PRB or Bituminous", "Standard", "Premium",
    ),
    ("require", "unit_size", "", ("A > 0", ("unit_size",), (0, ">", 0.0))),
    ("warn", "unit_size", "Our own check expects 2 to 2,000 MW. Is this in kW or GW?", ("2 [MW] <= A <= 2000 [MW]", ("unit_size",), ("all", (2.0, "<=", 0), (0, "<=", 2000.0)))),
    ("require", "heat_rate", "", ("B > 0", ("heat_rate",), (0, ">", 0.0))),
    ("warn", "heat_rate", "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?", ("6000 [Btu/kWh] <= B <= 20_000 [Btu/kWh]", ("heat_rate",), ("all", (6000.0, "<=", 0), (0, "<=", 20000.0)))),
    ("require", "uncontrolled_rate", "", ("C > 0", ("uncontrolled_rate",), (0, ">", 0.0))),
    ("warn", "uncontrolled_rate", "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?", ("0.5 [lb/TBtu] <= C <= 100 [lb/TBtu]", ("uncontrolled_rate",), ("all", (0.5, "<=", 0), (0, "<=", 100.0)))),
    ("require", "current_rate", "", ("D > 0", ("current_rate",), (0, ">", 0.0))),
    ("require", "current_rate", "The controlled rate cannot be above the uncontrolled one.", ("D <= C", ("current_rate", "uncontrolled_rate"), (0, "<=", 1))),
    ("warn", "current_rate", "Our own check expects 0.05 lb/TBtu or more. Is this in lb/GWh?", ("D >= 0.05 [lb/TBtu]", ("current_rate",), (0, ">=", 0.05))),
    ("require", "spare_capacity", "", ("E >= 0", ("spare_capacity",), (0, ">=", 0.0))),
    ("warn", "spare_capacity", "The report advises more than 20% only with data on the site's own system.", ("E <= 20%", ("spare_capacity",), (0, "<=", 20.0))),
    ("warn", "spare_capacity", "Our own check expects 2% or more. For 20%, enter 20.", ("E = 0 or E >= 2%", ("spare_capacity",), ("any", (0, "=", 0.0), (0, ">=", 2.0)))),
    ("warn", "new_sorbent", "The report's text calls for a halogenated PAC with PRB or lignite.", ("pac.halogenated(K) or G is Bituminous", ("new_sorbent", "coal"), ("any", ("choose", (("among", 0, "Standard PAC"), False), (("among", 0, "Halogenated PAC"), True), (("among", 0, "Premium PAC"), False), (True, True)), ("among", 1, "Bituminous")))),
    ("require", "waste_cost", "", ("X >= 0", ("waste_cost",), (0, ">=", 0.0))),
    ("warn", "waste_cost", "Our own check expects $2 to $500 a ton. Is this the price of a pound?", ("X = 0 or 2 [$/ton] <= X <= 500 [$/ton]", ("waste_cost",), ("any", (0, "=", 0.0), ("all", (2.0, "<=", 0), (0, "<=", 500.0))))),
    ("require", "site_pressure", "", ("site_pressure > 0", ("site_pressure",), (0, ">", 0.0))),
    ("warn", "site_pressure", "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?", ("9 [psia] <= site_pressure <= 16 [psia]", ("site_pressure",), ("all", (9.0, "<=", 0), (0, "<=", 16.0)))),
    ("assign", "fuel_type", ("choose", (("among", 0, "Lignite"), "Lignite"), (True, "PRB or Bituminous"))),
    ("assign", "current_a", ("look_up", _home.CURVES_A, 0, 1, ("choose", (("among", 2, "Standard PAC"), "Standard"), (("among", 2, "Halogenated PAC"), "Standard"), (("among", 2, "Premium PAC"), "Premium"), (True, "Premium")))),
    ("require", "current_rate", "This rate is off the current sorbent's curve: the injection rate would not be positive.", ("D < current_a", ("current_rate", "current_a"), (0, "<", 1))),
    ("assign", "current_b", ("look_up", _home.CURVES_B, 0, 1, ("choose", (("among", 2, "Standard PAC"), "Standard"), (("among", 2, "Halogenated PAC"), "Standard"), (("among", 2, "Premium PAC"), "Premium"), (True, "Premium")))),
    ("assign", "new_a", ("look_up", _home.CURVES_A, 0, 1, ("choose", (("among", 2, "Standard PAC"), "Standard"), (("among", 2, "Halogenated PAC"), "Standard"), (("among", 2, "Premium PAC"), "Premium"), (True, "Premium")))),
    ("assign", "new_b", ("look_up", _home.CURVES_B, 0, 1, ("choose", (("among", 2, "Standard PAC"), "Standard"), (("among", 2, "Halogenated PAC"), "Standard"), (("among", 2, "Premium PAC"), "Premium"), (True, "Premium")))),
    ("assign", "curve_injection", (("call", "math.log", "log", (0, "/", 1)), "/", 2)),
    ("assign", "current_injection", 0),
    ("require", "current_injection", "", ("L > 0", ("current_injection",), (0, ">", 0.0))),
    ("warn", "current_injection", "Our own check expects 0.1 to 30 lb/MMacf. Is this in lb/hr?", ("L = curve_injection or 0.1 [lb/MMacf] <= L <= 30 [lb/MMacf]", ("current_injection", "curve_injection"), ("any", (0, "=", 1), ("all", (0.1, "<=", 0), (0, "<=", 30.0))))),
    ("assign", "injection_rate_basis", ("choose", ((0, "=", 1), "Model Estimated"), (True, "User Entered"))),
    ("assign", "heat_input", (0, "*", 1, "*", 1000.0)),
    ("assign", "sea_level_gas", ("choose", (("among", 0, "Bituminous"), (1, "*", 2, "*", 0.362)), (("among", 0, "PRB"), (1, "*", 2, "*", 0.4)), (True, (1, "*", 2, "*", 0.435)))),
    ("assign", "current_sorbent_cost", ("look_up", _home.PAC_PRICE, 0)),
    ("require", "current_sorbent_cost", "", ("V >= 0", ("current_sorbent_cost",), (0, ">=", 0.0))),
    ("warn", "current_sorbent_cost", "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?", ("V = 0 or 200 [$/ton] <= V <= 10_000 [$/ton]", ("current_sorbent_cost",), ("any", (0, "=", 0.0), ("all", (200.0, "<=", 0), (0, "<=", 10000.0))))),
    ("assign", "new_sorbent_cost", ("look_up", _home.PAC_PRICE, 0)),
    ("require", "new_sorbent_cost", "", ("W >= 0", ("new_sorbent_cost",), (0, ">=", 0.0))),
    ("warn", "new_sorbent_cost", "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?", ("W = 0 or 200 [$/ton] <= W <= 10_000 [$/ton]", ("new_sorbent_cost",), ("any", (0, "=", 0.0), ("all", (200.0, "<=", 0), (0, "<=", 10000.0))))),
    ("assign", "curve_shift", (0, "-", 1)),
    ("assign", "fuel_floor", ("by", 0, ("Bituminous", 0.25), ("PRB", 0.25), ("Lignite", 1.1))),
    ("assign", "lowest_rate", ("max", 0, (1.0, "-", 0.95, "*", 1))),
    ("assign", "premium_below", ("by", 0, ("Bituminous", 1.2), ("PRB", 1.2), ("Lignite", 4.0))),
    ("assign", "elevation_factor", (14.7, "/", 0)),
    ("assign", "best_rate", ("max", (0, "*", ("call", "math.exp", "exp", (1, "*", (2, "*", (1.0, "+", (3, "/", 100.0)), "-", 4)))), 5)),
    ("assign", "new_rate", 0),
    ("require", "new_rate", "", ("F > 0", ("new_rate",), (0, ">", 0.0))),
    ("warn", "new_rate", "The system cannot reach this rate. The costs are for its best rate, M2.", ("F >= 99.9% of best_rate", ("new_rate", "best_rate"), (0, ">=", (0.999, "*", 1)))),
    ("warn", "new_sorbent", "The report calls for a premium PAC to reach a rate this low.", ("pac.grade(K) is Premium or F >= premium_below", ("new_sorbent", "new_rate", "premium_below"), ("any", ("among", ("choose", (("among", 0, "Standard PAC"), "Standard"), (("among", 0, "Halogenated PAC"), "Standard"), (("among", 0, "Premium PAC"), "Premium"), (True, "Premium")), "Premium"), (1, ">=", 2)))),
    ("assign", "new_rate_basis", ("choose", ((0, "=", 1), "Model Estimated"), (True, "User Entered"))),
    ("assign", "new_injection", ("min", (("call", "math.log", "log", (("max", 0, 1), "/", 2)), "/", 3, "+", 4), (5, "*", (1.0, "+", (6, "/", 100.0))))),
    ("require", "new_injection", "The new rate F is off the new sorbent's curve: the injection rate would be negative. Are new_rate and uncontrolled_rate in lb/TBtu?", ("M1 >= 0", ("new_injection",), (0, ">=", 0.0))),
    ("assign", "new_emission_rate", (0, "*", ("estimate", "math.exp", "exp", (1, "*", (2, "-", 3))))),
    ("assign", "additional_control", (0, "-", 1, "/", 0, "*", 100.0)),
    ("warn", "additional_control", "The new rate M2 is above the current rate D, so this is less control, not more.", ("round(N, 0.1%) >= 0", ("additional_control",), (("round", "rules.round_to", 0, 0.1), ">=", 0.0))),
    ("assign", "flue_gas", (0, "*", 1)),
    ("assign", "total_feed", (0, "*", 1, "*", 6e-05)),
    ("assign", "current_feed", (0, "*", 1, "*", 6e-05)),
    ("assign", "total_waste", 0),
    ("assign", "incremental_feed", (0, "*", (1, "-", 2), "*", 6e-05)),
    ("assign", "incremental_waste", 0),
    ("assign", "existing_sorbent", (0, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "existing_waste", (0, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "existing_power", 0.0),
    ("assign", "existing_variable_om", (0, "+", 1, "+", 2)),
    ("assign", "variable_sorbent", (0, "*", 1, "+", (2, "*", (1, "-", 3)), "/", 4, "/", 2000.0)),
    ("assign", "variable_waste", (0, "*", 1, "/", 2, "/", 2000.0)),
    ("assign", "variable_power", 0.0),
    ("assign", "variable_om", (0, "+", 1, "+", 2)),
)


# methodic checksum a99c88d2412656fb
