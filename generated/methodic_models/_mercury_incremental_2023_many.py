"""The rows of mercury_incremental_2023 as operations on arrays, which `calculate_many` runs.

Written by `methodic build`. To change it, edit the spec and build again.
"""

import math

import numpy as np

from ._runtime import many
from .mercury_incremental_2023 import CURVES_A, CURVES_B, PAC_PRICE, SHEET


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


METHOD = many.Method(
    Results,
    SHEET,
    (
        "Model Estimated", "User Entered", "Bituminous", "PRB", "Lignite", "ESP", "Baghouse",
        "Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC",
        "PRB or Bituminous", "Premium", "Standard",
    ),
    many.Step(
        many.Require("unit_size", "A > 0", "", ("unit_size",), lambda case: case["unit_size"] > 0),
        many.Warn(
            "unit_size",
            "2 [MW] <= A <= 2000 [MW]",
            "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
            ("unit_size",),
            lambda case: case.all(case["unit_size"] >= 2, case["unit_size"] <= 2000),
        ),
        many.Require("heat_rate", "B > 0", "", ("heat_rate",), lambda case: case["heat_rate"] > 0),
        many.Warn(
            "heat_rate",
            "6000 [Btu/kWh] <= B <= 20_000 [Btu/kWh]",
            "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
            ("heat_rate",),
            lambda case: case.all(case["heat_rate"] >= 6000, case["heat_rate"] <= 20_000),
        ),
        many.Require(
            "uncontrolled_rate",
            "C > 0",
            "",
            ("uncontrolled_rate",),
            lambda case: case["uncontrolled_rate"] > 0,
        ),
        many.Warn(
            "uncontrolled_rate",
            "0.5 [lb/TBtu] <= C <= 100 [lb/TBtu]",
            "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?",
            ("uncontrolled_rate",),
            lambda case: case.all(
                case["uncontrolled_rate"] >= 0.5, case["uncontrolled_rate"] <= 100
            ),
        ),
        many.Require(
            "current_rate", "D > 0", "", ("current_rate",), lambda case: case["current_rate"] > 0
        ),
        many.Require(
            "current_rate",
            "D <= C",
            "The controlled rate cannot be above the uncontrolled one.",
            ("current_rate", "uncontrolled_rate"),
            lambda case: case["current_rate"] <= case["uncontrolled_rate"],
        ),
        many.Warn(
            "current_rate",
            "D >= 0.05 [lb/TBtu]",
            "Our own check expects 0.05 lb/TBtu or more. Is this in lb/GWh?",
            ("current_rate",),
            lambda case: case["current_rate"] >= 0.05,
        ),
        many.Require(
            "spare_capacity",
            "E >= 0",
            "",
            ("spare_capacity",),
            lambda case: case["spare_capacity"] >= 0,
        ),
        many.Warn(
            "spare_capacity",
            "E <= 20%",
            "The report advises more than 20% only with data on the site's own system.",
            ("spare_capacity",),
            lambda case: case["spare_capacity"] <= 20,
        ),
        many.Warn(
            "spare_capacity",
            "E = 0 or E >= 2%",
            "Our own check expects 2% or more. For 20%, enter 20.",
            ("spare_capacity",),
            lambda case: case.any(case["spare_capacity"] == 0, case["spare_capacity"] >= 2),
        ),
        many.Warn(
            "new_sorbent",
            "pac.halogenated(K) or G is Bituminous",
            "The report's text calls for a halogenated PAC with PRB or lignite.",
            ("new_sorbent", "coal"),
            lambda case: case.any(
                case.no(case.among(case["new_sorbent"], "Standard PAC", "Premium PAC")),
                case.among(case["coal"], "Bituminous"),
            ),
        ),
        many.Require(
            "waste_cost", "X >= 0", "", ("waste_cost",), lambda case: case["waste_cost"] >= 0
        ),
        many.Warn(
            "waste_cost",
            "X = 0 or 2 [$/ton] <= X <= 500 [$/ton]",
            "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
            ("waste_cost",),
            lambda case: case.any(
                case["waste_cost"] == 0,
                case.all(case["waste_cost"] >= 2, case["waste_cost"] <= 500),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "site_pressure",
            "site_pressure > 0",
            "",
            ("site_pressure",),
            lambda case: case["site_pressure"] > 0,
        ),
        many.Warn(
            "site_pressure",
            "9 [psia] <= site_pressure <= 16 [psia]",
            "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
            ("site_pressure",),
            lambda case: case.all(case["site_pressure"] >= 9, case["site_pressure"] <= 16),
        ),
    ),
    many.Step(
        many.Formula(
            "fuel_type",
            lambda case: case.choose(
                (case.among(case["coal"], "Lignite"), case.option("Lignite")),
                (True, case.option("PRB or Bituminous")),
            ),
        ),
        many.Formula(
            "current_a",
            lambda case: case.look_up(
                CURVES_A,
                case["fuel_type"],
                case["existing_pm_control"],
                case.choose(
                    (
                        case.among(case["current_sorbent"], "Standard PAC", "Halogenated PAC"),
                        case.option("Standard"),
                    ),
                    (True, case.option("Premium")),
                ),
            ),
        ),
        many.Require(
            "current_rate",
            "D < current_a",
            "This rate is off the current sorbent's curve: the injection rate would not be positive.",
            ("current_rate", "current_a"),
            lambda case: case["current_rate"] < case["current_a"],
        ),
        many.Formula(
            "current_b",
            lambda case: case.look_up(
                CURVES_B,
                case["fuel_type"],
                case["existing_pm_control"],
                case.choose(
                    (
                        case.among(case["current_sorbent"], "Standard PAC", "Halogenated PAC"),
                        case.option("Standard"),
                    ),
                    (True, case.option("Premium")),
                ),
            ),
        ),
        many.Formula(
            "new_a",
            lambda case: case.look_up(
                CURVES_A,
                case["fuel_type"],
                case["existing_pm_control"],
                case.choose(
                    (
                        case.among(case["new_sorbent"], "Standard PAC", "Halogenated PAC"),
                        case.option("Standard"),
                    ),
                    (True, case.option("Premium")),
                ),
            ),
        ),
        many.Formula(
            "new_b",
            lambda case: case.look_up(
                CURVES_B,
                case["fuel_type"],
                case["existing_pm_control"],
                case.choose(
                    (
                        case.among(case["new_sorbent"], "Standard PAC", "Halogenated PAC"),
                        case.option("Standard"),
                    ),
                    (True, case.option("Premium")),
                ),
            ),
        ),
        many.Formula(
            "curve_injection",
            lambda case: case.apply(
                math.log, np.log, case["current_rate"] / case.divisor(case["current_a"])
            )
            / case.divisor(case["current_b"]),
        ),
    ),
    many.Step(
        many.Formula("current_injection", lambda case: case["curve_injection"]),
        many.Require(
            "current_injection",
            "L > 0",
            "",
            ("current_injection",),
            lambda case: case["current_injection"] > 0,
        ),
        many.Warn(
            "current_injection",
            "L = curve_injection or 0.1 [lb/MMacf] <= L <= 30 [lb/MMacf]",
            "Our own check expects 0.1 to 30 lb/MMacf. Is this in lb/hr?",
            ("current_injection", "curve_injection"),
            lambda case: case.any(
                case["current_injection"] == case["curve_injection"],
                case.all(case["current_injection"] >= 0.1, case["current_injection"] <= 30),
            ),
        ),
        many.Formula(
            "injection_rate_basis",
            lambda case: case.choose(
                (
                    case["current_injection"] == case["curve_injection"],
                    case.option("Model Estimated"),
                ),
                (True, case.option("User Entered")),
            ),
        ),
        many.Formula("heat_input", lambda case: case["unit_size"] * case["heat_rate"] * 1000),
        many.Formula(
            "sea_level_gas",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "Bituminous"),
                    case["unit_size"] * case["heat_rate"] * 0.362,
                ),
                (case.among(case["coal"], "PRB"), case["unit_size"] * case["heat_rate"] * 0.4),
                (True, case["unit_size"] * case["heat_rate"] * 0.435),
            ),
        ),
        many.Formula(
            "current_sorbent_cost", lambda case: case.look_up(PAC_PRICE, case["current_sorbent"])
        ),
        many.Require(
            "current_sorbent_cost",
            "V >= 0",
            "",
            ("current_sorbent_cost",),
            lambda case: case["current_sorbent_cost"] >= 0,
        ),
        many.Warn(
            "current_sorbent_cost",
            "V = 0 or 200 [$/ton] <= V <= 10_000 [$/ton]",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
            ("current_sorbent_cost",),
            lambda case: case.any(
                case["current_sorbent_cost"] == 0,
                case.all(
                    case["current_sorbent_cost"] >= 200, case["current_sorbent_cost"] <= 10_000
                ),
            ),
        ),
        many.Formula("new_sorbent_cost", lambda case: case.look_up(PAC_PRICE, case["new_sorbent"])),
        many.Require(
            "new_sorbent_cost",
            "W >= 0",
            "",
            ("new_sorbent_cost",),
            lambda case: case["new_sorbent_cost"] >= 0,
        ),
        many.Warn(
            "new_sorbent_cost",
            "W = 0 or 200 [$/ton] <= W <= 10_000 [$/ton]",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
            ("new_sorbent_cost",),
            lambda case: case.any(
                case["new_sorbent_cost"] == 0,
                case.all(case["new_sorbent_cost"] >= 200, case["new_sorbent_cost"] <= 10_000),
            ),
        ),
    ),
    many.Step(
        many.Formula(
            "curve_shift", lambda case: case["current_injection"] - case["curve_injection"]
        ),
    ),
    many.Step(
        many.Formula(
            "fuel_floor",
            lambda case: case.by(case["coal"], {"Bituminous": 0.25, "PRB": 0.25, "Lignite": 1.1}),
        ),
        many.Formula(
            "lowest_rate",
            lambda case: case.max(case["fuel_floor"], (1.0 - 0.95) * case["uncontrolled_rate"]),
        ),
        many.Formula(
            "premium_below",
            lambda case: case.by(case["coal"], {"Bituminous": 1.2, "PRB": 1.2, "Lignite": 4.0}),
        ),
        many.Formula("elevation_factor", lambda case: 14.7 / case.divisor(case["site_pressure"])),
    ),
    many.Step(
        many.Formula(
            "best_rate",
            lambda case: case.max(
                case["new_a"]
                * case.apply(
                    math.exp,
                    np.exp,
                    case["new_b"]
                    * (
                        case["current_injection"] * (1 + case["spare_capacity"] / 100)
                        - case["curve_shift"]
                    ),
                ),
                case["lowest_rate"],
            ),
        ),
        many.Formula("new_rate", lambda case: case["best_rate"]),
        many.Require("new_rate", "F > 0", "", ("new_rate",), lambda case: case["new_rate"] > 0),
        many.Warn(
            "new_rate",
            "F >= 99.9% of best_rate",
            "The system cannot reach this rate. The costs are for its best rate, M2.",
            ("new_rate", "best_rate"),
            lambda case: case["new_rate"] >= 0.999 * case["best_rate"],
        ),
        many.Warn(
            "new_sorbent",
            "pac.grade(K) is Premium or F >= premium_below",
            "The report calls for a premium PAC at so low a rate.",
            ("new_sorbent", "new_rate", "premium_below"),
            lambda case: case.any(
                case.among(
                    case.choose(
                        (
                            case.among(case["new_sorbent"], "Standard PAC", "Halogenated PAC"),
                            case.option("Standard"),
                        ),
                        (True, case.option("Premium")),
                    ),
                    "Premium",
                ),
                case["new_rate"] >= case["premium_below"],
            ),
        ),
        many.Formula(
            "new_rate_basis",
            lambda case: case.choose(
                (case["new_rate"] == case["best_rate"], case.option("Model Estimated")),
                (True, case.option("User Entered")),
            ),
        ),
        many.Formula(
            "new_injection",
            lambda case: case.min(
                case.apply(
                    math.log,
                    np.log,
                    case.max(case["new_rate"], case["lowest_rate"]) / case.divisor(case["new_a"]),
                )
                / case.divisor(case["new_b"])
                + case["curve_shift"],
                case["current_injection"] * (1 + case["spare_capacity"] / 100),
            ),
        ),
        many.Require(
            "new_injection",
            "M1 >= 0",
            "The new rate F is off the new sorbent's curve: the injection rate would be negative. Are new_rate and uncontrolled_rate in lb/TBtu?",
            ("new_injection",),
            lambda case: case["new_injection"] >= 0,
        ),
        many.Formula(
            "new_emission_rate",
            lambda case: case["new_a"]
            * case.apply(
                math.exp, np.exp, case["new_b"] * (case["new_injection"] - case["curve_shift"])
            ),
        ),
        many.Formula(
            "additional_control",
            lambda case: (case["current_rate"] - case["new_emission_rate"])
            / case.divisor(case["current_rate"])
            * 100,
        ),
        many.Warn(
            "additional_control",
            "round(N, 0.1%) >= 0",
            "The new rate M2 is above the current rate D, so this is less control, not more.",
            ("additional_control",),
            lambda case: case.round_to(case["additional_control"], 0.1) >= 0,
        ),
        many.Formula("flue_gas", lambda case: case["sea_level_gas"] * case["elevation_factor"]),
        many.Formula("total_feed", lambda case: case["flue_gas"] * case["new_injection"] * 6e-05),
        many.Formula(
            "current_feed", lambda case: case["flue_gas"] * case["current_injection"] * 6e-05
        ),
        many.Formula("total_waste", lambda case: case["total_feed"]),
        many.Formula(
            "incremental_feed",
            lambda case: case["flue_gas"]
            * (case["new_injection"] - case["current_injection"])
            * 6e-05,
        ),
        many.Formula("incremental_waste", lambda case: case["incremental_feed"]),
    ),
    many.Step(
        many.Formula(
            "existing_sorbent",
            lambda case: case["current_feed"]
            * case["current_sorbent_cost"]
            / case.divisor(case["unit_size"])
            / 2000,
        ),
        many.Formula(
            "existing_waste",
            lambda case: case["current_feed"]
            * case["waste_cost"]
            / case.divisor(case["unit_size"])
            / 2000,
        ),
        many.Formula("existing_power", lambda case: 0.0),
        many.Formula(
            "existing_variable_om",
            lambda case: case["existing_sorbent"] + case["existing_waste"] + case["existing_power"],
        ),
    ),
    many.Step(
        many.Formula(
            "variable_sorbent",
            lambda case: (
                case["incremental_feed"] * case["new_sorbent_cost"]
                + case["current_feed"] * (case["new_sorbent_cost"] - case["current_sorbent_cost"])
            )
            / case.divisor(case["unit_size"])
            / 2000,
        ),
        many.Formula(
            "variable_waste",
            lambda case: case["incremental_waste"]
            * case["waste_cost"]
            / case.divisor(case["unit_size"])
            / 2000,
        ),
        many.Formula("variable_power", lambda case: 0.0),
        many.Formula(
            "variable_om",
            lambda case: case["variable_sorbent"] + case["variable_waste"] + case["variable_power"],
        ),
    ),
)


# methodic checksum 65e5449a3787a586
