"""The rows of sncr_2023 as operations on arrays, which `calculate_many` runs.

Written by `methodic build`. To change it, edit the spec and build again.
"""

from ._runtime import many
from .sncr_2023 import SHEET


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


METHOD = many.Method(
    Results,
    SHEET,
    ("Tangential", "Wall", "Cyclone", "CFB", "Bituminous", "PRB", "Lignite"),
    many.Step(
        many.Require("unit_size", "A > 0", "", ("unit_size",), lambda case: case["unit_size"] > 0),
        many.Warn(
            "unit_size",
            "2 [MW] <= A <= 2000 [MW]",
            "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
            ("unit_size",),
            lambda case: case.all(case["unit_size"] >= 2, case["unit_size"] <= 2000),
        ),
        many.Require(
            "retrofit_factor",
            "B > 0",
            "",
            ("retrofit_factor",),
            lambda case: case["retrofit_factor"] > 0,
        ),
        many.Warn(
            "retrofit_factor",
            "0.5 <= B <= 3",
            "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
            ("retrofit_factor",),
            lambda case: case.all(case["retrofit_factor"] >= 0.5, case["retrofit_factor"] <= 3),
        ),
        many.Require("heat_rate", "C > 0", "", ("heat_rate",), lambda case: case["heat_rate"] > 0),
        many.Warn(
            "heat_rate",
            "6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]",
            "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
            ("heat_rate",),
            lambda case: case.all(case["heat_rate"] >= 6000, case["heat_rate"] <= 20_000),
        ),
        many.Require("nox_rate", "D >= 0", "", ("nox_rate",), lambda case: case["nox_rate"] >= 0),
        many.Warn(
            "nox_rate",
            "0.02 [lb/MMBtu] <= D <= 3 [lb/MMBtu]",
            "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?",
            ("nox_rate",),
            lambda case: case.all(case["nox_rate"] >= 0.02, case["nox_rate"] <= 3),
        ),
        many.Require("so2_rate", "E >= 0", "", ("so2_rate",), lambda case: case["so2_rate"] >= 0),
        many.Warn(
            "so2_rate",
            "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]",
            "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
            ("so2_rate",),
            lambda case: case.all(case["so2_rate"] > 0.02, case["so2_rate"] < 15),
        ),
        many.Require(
            "removal",
            "0 <= K <= 100%",
            "",
            ("removal",),
            lambda case: case.all(case["removal"] >= 0, case["removal"] <= 100),
        ),
        many.Warn(
            "removal",
            "K >= 5%",
            "Our own check expects 5% or more. For 25%, enter 25.",
            ("removal",),
            lambda case: case["removal"] >= 5,
        ),
        many.Warn(
            "nox_removed",
            "D * (1 - K) >= 0.08 [lb/MMBtu]",
            "SNCR cannot reliably hold an outlet rate this low.",
            ("nox_rate", "removal"),
            lambda case: case["nox_rate"] * (1 - case["removal"] / 100) >= 0.08,
        ),
        many.Require(
            "aux_power",
            "0 <= O <= 100%",
            "",
            ("aux_power",),
            lambda case: case.all(case["aux_power"] >= 0, case["aux_power"] <= 100),
        ),
        many.Warn(
            "aux_power",
            "O = 0 or 0.01% <= O <= 2%",
            "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05.",
            ("aux_power",),
            lambda case: case.any(
                case["aux_power"] == 0, case.all(case["aux_power"] >= 0.01, case["aux_power"] <= 2)
            ),
        ),
        many.Require(
            "urea_cost", "Q >= 0", "", ("urea_cost",), lambda case: case["urea_cost"] >= 0
        ),
        many.Warn(
            "urea_cost",
            "Q = 0 or 50 [$/ton] <= Q <= 3000 [$/ton]",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?",
            ("urea_cost",),
            lambda case: case.any(
                case["urea_cost"] == 0, case.all(case["urea_cost"] >= 50, case["urea_cost"] <= 3000)
            ),
        ),
        many.Require(
            "power_cost", "R >= 0", "", ("power_cost",), lambda case: case["power_cost"] >= 0
        ),
        many.Warn(
            "power_cost",
            "R = 0 or 0.005 [$/kWh] <= R <= 0.5 [$/kWh]",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
            ("power_cost",),
            lambda case: case.any(
                case["power_cost"] == 0,
                case.all(case["power_cost"] >= 0.005, case["power_cost"] <= 0.5),
            ),
        ),
        many.Require(
            "water_cost", "S >= 0", "", ("water_cost",), lambda case: case["water_cost"] >= 0
        ),
        many.Warn(
            "water_cost",
            "S = 0 or 0.05 [$/kgal] <= S <= 30 [$/kgal]",
            "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
            ("water_cost",),
            lambda case: case.any(
                case["water_cost"] == 0,
                case.all(case["water_cost"] >= 0.05, case["water_cost"] <= 30),
            ),
        ),
        many.Require(
            "labor_rate", "T >= 0", "", ("labor_rate",), lambda case: case["labor_rate"] >= 0
        ),
        many.Warn(
            "labor_rate",
            "T = 0 or 5 [$/hr] <= T <= 300 [$/hr]",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
            ("labor_rate",),
            lambda case: case.any(
                case["labor_rate"] == 0,
                case.all(case["labor_rate"] >= 5, case["labor_rate"] <= 300),
            ),
        ),
        many.Require(
            "coal_cost", "U >= 0", "", ("coal_cost",), lambda case: case["coal_cost"] >= 0
        ),
        many.Warn(
            "coal_cost",
            "U = 0 or 0.2 [$/MMBtu] <= U <= 20 [$/MMBtu]",
            "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
            ("coal_cost",),
            lambda case: case.any(
                case["coal_cost"] == 0, case.all(case["coal_cost"] >= 0.2, case["coal_cost"] <= 20)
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
        many.Require(
            "turnkey_premium",
            "0 <= turnkey_premium <= 100%",
            "",
            ("turnkey_premium",),
            lambda case: case.all(case["turnkey_premium"] >= 0, case["turnkey_premium"] <= 100),
        ),
        many.Warn(
            "turnkey_premium",
            "turnkey_premium = 0 or 10% <= turnkey_premium <= 15%",
            "The report gives 10 to 15%. For 12%, enter 12.",
            ("turnkey_premium",),
            lambda case: case.any(
                case["turnkey_premium"] == 0,
                case.all(case["turnkey_premium"] >= 10, case["turnkey_premium"] <= 15),
            ),
        ),
    ),
    many.Step(
        many.Formula(
            "coal_factor",
            lambda case: case.by(case["coal"], {"Bituminous": 1.0, "PRB": 1.05, "Lignite": 1.07}),
        ),
        many.Formula("heat_rate_factor", lambda case: case["heat_rate"] / 10_000),
        many.Formula("heat_input", lambda case: case["unit_size"] * case["heat_rate"] * 1000),
        many.Formula(
            "nox_removed",
            lambda case: case["nox_rate"] * case["heat_input"] * case["removal"] / 100_000_000,
        ),
        many.Formula(
            "utilization",
            lambda case: case.choose(
                (case.any(case.among(case["boiler_type"], "CFB"), case["nox_rate"] > 0.3), 0.25),
                (True, 0.15),
            ),
        ),
        many.Formula(
            "urea_rate",
            lambda case: case["nox_removed"] / case.divisor(case["utilization"]) / 46 * 30,
        ),
        many.Formula("water_rate", lambda case: case["urea_rate"] * 19),
        many.Formula(
            "heat_rate_penalty",
            lambda case: 1175 * case["water_rate"] / case.divisor(case["heat_input"]) * 100,
        ),
        many.Formula("dilution_water", lambda case: case["water_rate"] * 0.12 / 1000),
    ),
    many.Step(
        many.Formula(
            "highest_removal",
            lambda case: case.choose(
                (case.among(case["boiler_type"], "CFB"), 50.0),
                (case["unit_size"] < 200, 25.0),
                (case.all(case["unit_size"] >= 200, case["unit_size"] <= 400), 20.0),
                (case["unit_size"] > 400, 15.0),
            ),
        ),
        many.Warn(
            "removal",
            "K <= highest_removal",
            "The report's text does not expect so much of a boiler of this type and size.",
            ("removal", "highest_removal"),
            lambda case: case["removal"] <= case["highest_removal"],
        ),
        many.Formula("elevation_factor", lambda case: 14.7 / case.divisor(case["site_pressure"])),
    ),
    many.Step(
        many.Formula(
            "boiler_factor",
            lambda case: case.choose((case.among(case["boiler_type"], "CFB"), 0.75), (True, 1.0)),
        ),
        many.Formula(
            "sncr_system",
            lambda case: case.round_product(
                lambda: case["boiler_factor"]
                * case["retrofit_factor"]
                * case["coal_factor"]
                * 253_000
                * case.power(case["unit_size"] * case["heat_rate_factor"], 0.42)
                * case["elevation_factor"],
                1000.0,
            ),
        ),
        many.Formula(
            "air_heater",
            lambda case: case.round_product(
                lambda: case.choose(
                    (
                        case.all(case["so2_rate"] >= 3, case.among(case["coal"], "Bituminous")),
                        lambda: 69_000
                        * case["retrofit_factor"]
                        * case.power(
                            case["unit_size"] * case["coal_factor"] * case["heat_rate_factor"], 0.78
                        ),
                    ),
                    (True, 0.0),
                ),
                1000.0,
            ),
        ),
        many.Formula(
            "balance_of_plant",
            lambda case: case.round_product(
                lambda: case["boiler_factor"]
                * case.power(case["nox_removed"], 0.12)
                * 448_000
                * case.power(case["unit_size"], 0.33),
                1000.0,
            ),
        ),
        many.Formula(
            "base_modules",
            lambda case: case["sncr_system"] + case["air_heater"] + case["balance_of_plant"],
        ),
        many.Formula(
            "base_modules_per_kw",
            lambda case: case["base_modules"] / case.divisor(case["unit_size"]) / 1000,
        ),
    ),
    many.Step(
        many.Formula("engineering", lambda case: case.round_to(0.1 * case["base_modules"], 1000.0)),
        many.Formula(
            "labor_adjustment", lambda case: case.round_to(0.1 * case["base_modules"], 1000.0)
        ),
        many.Formula(
            "contractor_fees", lambda case: case.round_to(0.1 * case["base_modules"], 1000.0)
        ),
        many.Formula(
            "construction_subtotal",
            lambda case: case["base_modules"]
            + case["engineering"]
            + case["labor_adjustment"]
            + case["contractor_fees"],
        ),
        many.Formula(
            "construction_subtotal_per_kw",
            lambda case: case["construction_subtotal"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula(
            "owners_cost", lambda case: case.round_to(0.05 * case["construction_subtotal"], 1000.0)
        ),
        many.Formula(
            "cost_before_afudc", lambda case: case["construction_subtotal"] + case["owners_cost"]
        ),
        many.Formula(
            "cost_before_afudc_per_kw",
            lambda case: case["cost_before_afudc"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula(
            "afudc",
            lambda case: case.round_to(
                0 * (case["construction_subtotal"] + case["owners_cost"]), 1000.0
            ),
        ),
        many.Formula(
            "total_project_cost",
            lambda case: case["construction_subtotal"] + case["owners_cost"] + case["afudc"],
        ),
        many.Formula(
            "total_project_cost_per_kw",
            lambda case: case["total_project_cost"] / case.divisor(case["unit_size"]) / 1000,
        ),
    ),
    many.Step(
        many.Formula(
            "fixed_labor",
            lambda case: 0.0 * 2080.0 * case["labor_rate"] / case.divisor(case["unit_size"]) / 1000,
        ),
        many.Formula(
            "fixed_maintenance",
            lambda case: case["base_modules"]
            * 1.2
            / case.divisor(case["retrofit_factor"] * case["unit_size"])
            / 100_000,
        ),
        many.Formula(
            "fixed_administration",
            lambda case: 0.03 * (case["fixed_labor"] + 0.4 * case["fixed_maintenance"]),
        ),
        many.Formula(
            "fixed_om",
            lambda case: case["fixed_labor"]
            + case["fixed_maintenance"]
            + case["fixed_administration"],
        ),
    ),
    many.Step(
        many.Formula(
            "variable_urea",
            lambda case: case["urea_rate"]
            / 0.5
            * case["urea_cost"]
            / case.divisor(case["unit_size"])
            / 2000,
        ),
        many.Formula(
            "variable_water",
            lambda case: case["dilution_water"]
            * case["water_cost"]
            / case.divisor(case["unit_size"]),
        ),
        many.Formula(
            "variable_power",
            lambda case: case.choose(
                (case["include_aux_power"], case["aux_power"] * case["power_cost"] * 10),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "variable_coal",
            lambda case: case.choose(
                (
                    case["include_heat_rate_penalty"],
                    lambda: 1175
                    * case["water_rate"]
                    * case["coal_cost"]
                    / case.divisor(case["unit_size"])
                    / 1_000_000,
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "variable_om",
            lambda case: case["variable_urea"]
            + case["variable_water"]
            + case["variable_power"]
            + case["variable_coal"],
        ),
    ),
    many.Step(
        many.Formula(
            "contract_cost",
            lambda case: case["total_project_cost"] * (1 + case["turnkey_premium"] / 100),
        ),
    ),
)


# methodic checksum 6bf94bb5a838651a
