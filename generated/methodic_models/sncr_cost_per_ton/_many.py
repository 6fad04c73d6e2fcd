"""The rows of sncr_cost_per_ton as operations on arrays, which `calculate_many` runs.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: PLR0133, RUF100, SIM300

from .._runtime import many
from ._sheet import GDP_DEFLATOR_INDEX, SHEET


class _sncr_2023_rows(many.Part):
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


METHOD = many.Method(
    Results,
    SHEET,
    ("Tangential", "Wall", "Cyclone", "CFB", "Bituminous", "PRB", "Lignite"),
    many.Step(
        many.Require(
            "interest_rate",
            "interest_rate >= 0",
            "",
            ("interest_rate",),
            lambda case: case["interest_rate"] >= 0,
        ),
        many.Warn(
            "interest_rate",
            "interest_rate = 0 or 0.5% <= interest_rate <= 30%",
            "Our own check expects 0.5 to 30%. For 7%, enter 7.",
            ("interest_rate",),
            lambda case: case.any(
                case["interest_rate"] == 0,
                case.all(case["interest_rate"] >= 0.5, case["interest_rate"] <= 30),
            ),
        ),
        many.Require(
            "equipment_life",
            "equipment_life > 0",
            "",
            ("equipment_life",),
            lambda case: case["equipment_life"] > 0,
        ),
        many.Warn(
            "equipment_life",
            "1 [yr] <= equipment_life <= 100 [yr]",
            "Our own check expects 1 to 100 years. Is this in months?",
            ("equipment_life",),
            lambda case: case.all(case["equipment_life"] >= 1, case["equipment_life"] <= 100),
        ),
        many.Require(
            "capacity_factor",
            "0 < capacity_factor <= 100%",
            "",
            ("capacity_factor",),
            lambda case: case.all(case["capacity_factor"] > 0, case["capacity_factor"] <= 100),
        ),
        many.Warn(
            "capacity_factor",
            "capacity_factor >= 2%",
            "Our own check expects 2% or more. For 60%, enter 60.",
            ("capacity_factor",),
            lambda case: case["capacity_factor"] >= 2,
        ),
        many.Require(
            "cost_year",
            "1990 <= cost_year <= 2025 and cost_year = round(cost_year)",
            "The deflator covers these years.",
            ("cost_year",),
            lambda case: case.all(
                case.all(case["cost_year"] >= 1990, case["cost_year"] <= 2025),
                lambda: case["cost_year"] == case.round_to(case["cost_year"], 1.0),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "capital_recovery_factor",
            "life > 0",
            "",
            ("equipment_life",),
            lambda case: case["equipment_life"] > 0,
        ),
        many.Require(
            "capital_recovery_factor",
            "rate > -100%",
            "",
            ("interest_rate",),
            lambda case: case["interest_rate"] > -100,
        ),
        many.Warn(
            "capital_recovery_factor",
            "rate = 0 or 0.5% <= abs(rate) <= 30%",
            "Our own check expects an interest rate of 0.5 to 30%. Was it given as a fraction?",
            ("interest_rate",),
            lambda case: case.any(
                case["interest_rate"] == 0,
                case.all(abs(case["interest_rate"]) >= 0.5, abs(case["interest_rate"]) <= 30),
            ),
        ),
        many.Warn(
            "capital_recovery_factor",
            "1 [yr] <= life <= 100 [yr]",
            "Our own check expects a life of 1 to 100 years. Was it given in months?",
            ("equipment_life",),
            lambda case: case.all(case["equipment_life"] >= 1, case["equipment_life"] <= 100),
        ),
        many.Require(
            "operating_hours",
            "0 <= capacity_factor <= 100%",
            "",
            ("capacity_factor",),
            lambda case: case.all(case["capacity_factor"] >= 0, case["capacity_factor"] <= 100),
        ),
        many.Warn(
            "operating_hours",
            "capacity_factor = 0 or capacity_factor >= 2%",
            "Our own check expects a capacity factor of 2% or more. Was it given as a fraction?",
            ("capacity_factor",),
            lambda case: case.any(case["capacity_factor"] == 0, case["capacity_factor"] >= 2),
        ),
    ),
    many.Step(
        many.Require(
            "sncr_2023.unit_size",
            "A > 0",
            "",
            ("sncr_2023.unit_size",),
            lambda case: case["sncr_2023.unit_size"] > 0,
        ),
        many.Warn(
            "sncr_2023.unit_size",
            "2 [MW] <= A <= 2000 [MW]",
            "Our own check expects 2 to 2,000 MW. Is this in kW or GW?",
            ("sncr_2023.unit_size",),
            lambda case: case.all(
                case["sncr_2023.unit_size"] >= 2, case["sncr_2023.unit_size"] <= 2000
            ),
        ),
        many.Require(
            "sncr_2023.retrofit_factor",
            "B > 0",
            "",
            ("sncr_2023.retrofit_factor",),
            lambda case: case["sncr_2023.retrofit_factor"] > 0,
        ),
        many.Warn(
            "sncr_2023.retrofit_factor",
            "0.5 <= B <= 3",
            "Our own check expects 0.5 to 3. For 30% above average, enter 1.3.",
            ("sncr_2023.retrofit_factor",),
            lambda case: case.all(
                case["sncr_2023.retrofit_factor"] >= 0.5, case["sncr_2023.retrofit_factor"] <= 3
            ),
        ),
        many.Require(
            "sncr_2023.heat_rate",
            "C > 0",
            "",
            ("sncr_2023.heat_rate",),
            lambda case: case["sncr_2023.heat_rate"] > 0,
        ),
        many.Warn(
            "sncr_2023.heat_rate",
            "6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]",
            "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?",
            ("sncr_2023.heat_rate",),
            lambda case: case.all(
                case["sncr_2023.heat_rate"] >= 6000, case["sncr_2023.heat_rate"] <= 20_000
            ),
        ),
        many.Require(
            "sncr_2023.nox_rate",
            "D >= 0",
            "",
            ("sncr_2023.nox_rate",),
            lambda case: case["sncr_2023.nox_rate"] >= 0,
        ),
        many.Warn(
            "sncr_2023.nox_rate",
            "0.02 [lb/MMBtu] <= D <= 3 [lb/MMBtu]",
            "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?",
            ("sncr_2023.nox_rate",),
            lambda case: case.all(
                case["sncr_2023.nox_rate"] >= 0.02, case["sncr_2023.nox_rate"] <= 3
            ),
        ),
        many.Require(
            "sncr_2023.so2_rate",
            "E >= 0",
            "",
            ("sncr_2023.so2_rate",),
            lambda case: case["sncr_2023.so2_rate"] >= 0,
        ),
        many.Warn(
            "sncr_2023.so2_rate",
            "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]",
            "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
            ("sncr_2023.so2_rate",),
            lambda case: case.all(
                case["sncr_2023.so2_rate"] > 0.02, case["sncr_2023.so2_rate"] < 15
            ),
        ),
        many.Require(
            "sncr_2023.removal",
            "0 <= K <= 100%",
            "",
            ("sncr_2023.removal",),
            lambda case: case.all(case["sncr_2023.removal"] >= 0, case["sncr_2023.removal"] <= 100),
        ),
        many.Warn(
            "sncr_2023.removal",
            "K >= 5%",
            "Our own check expects 5% or more. For 25%, enter 25.",
            ("sncr_2023.removal",),
            lambda case: case["sncr_2023.removal"] >= 5,
        ),
        many.Warn(
            "sncr_2023.nox_removed",
            "D * (1 - K) >= 0.08 [lb/MMBtu]",
            "SNCR cannot reliably hold an outlet rate this low.",
            ("sncr_2023.nox_rate", "sncr_2023.removal"),
            lambda case: case["sncr_2023.nox_rate"] * (1 - case["sncr_2023.removal"] / 100) >= 0.08,
        ),
        many.Require(
            "sncr_2023.aux_power",
            "0 <= O <= 100%",
            "",
            ("sncr_2023.aux_power",),
            lambda case: case.all(
                case["sncr_2023.aux_power"] >= 0, case["sncr_2023.aux_power"] <= 100
            ),
        ),
        many.Warn(
            "sncr_2023.aux_power",
            "O = 0 or 0.01% <= O <= 2%",
            "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05.",
            ("sncr_2023.aux_power",),
            lambda case: case.any(
                case["sncr_2023.aux_power"] == 0,
                case.all(case["sncr_2023.aux_power"] >= 0.01, case["sncr_2023.aux_power"] <= 2),
            ),
        ),
        many.Require(
            "sncr_2023.urea_cost",
            "Q >= 0",
            "",
            ("sncr_2023.urea_cost",),
            lambda case: case["sncr_2023.urea_cost"] >= 0,
        ),
        many.Warn(
            "sncr_2023.urea_cost",
            "Q = 0 or 50 [$/ton] <= Q <= 3000 [$/ton]",
            "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?",
            ("sncr_2023.urea_cost",),
            lambda case: case.any(
                case["sncr_2023.urea_cost"] == 0,
                case.all(case["sncr_2023.urea_cost"] >= 50, case["sncr_2023.urea_cost"] <= 3000),
            ),
        ),
        many.Require(
            "sncr_2023.power_cost",
            "R >= 0",
            "",
            ("sncr_2023.power_cost",),
            lambda case: case["sncr_2023.power_cost"] >= 0,
        ),
        many.Warn(
            "sncr_2023.power_cost",
            "R = 0 or 0.005 [$/kWh] <= R <= 0.5 [$/kWh]",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
            ("sncr_2023.power_cost",),
            lambda case: case.any(
                case["sncr_2023.power_cost"] == 0,
                case.all(
                    case["sncr_2023.power_cost"] >= 0.005, case["sncr_2023.power_cost"] <= 0.5
                ),
            ),
        ),
        many.Require(
            "sncr_2023.water_cost",
            "S >= 0",
            "",
            ("sncr_2023.water_cost",),
            lambda case: case["sncr_2023.water_cost"] >= 0,
        ),
        many.Warn(
            "sncr_2023.water_cost",
            "S = 0 or 0.05 [$/kgal] <= S <= 30 [$/kgal]",
            "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?",
            ("sncr_2023.water_cost",),
            lambda case: case.any(
                case["sncr_2023.water_cost"] == 0,
                case.all(case["sncr_2023.water_cost"] >= 0.05, case["sncr_2023.water_cost"] <= 30),
            ),
        ),
        many.Require(
            "sncr_2023.labor_rate",
            "T >= 0",
            "",
            ("sncr_2023.labor_rate",),
            lambda case: case["sncr_2023.labor_rate"] >= 0,
        ),
        many.Warn(
            "sncr_2023.labor_rate",
            "T = 0 or 5 [$/hr] <= T <= 300 [$/hr]",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
            ("sncr_2023.labor_rate",),
            lambda case: case.any(
                case["sncr_2023.labor_rate"] == 0,
                case.all(case["sncr_2023.labor_rate"] >= 5, case["sncr_2023.labor_rate"] <= 300),
            ),
        ),
        many.Require(
            "sncr_2023.coal_cost",
            "U >= 0",
            "",
            ("sncr_2023.coal_cost",),
            lambda case: case["sncr_2023.coal_cost"] >= 0,
        ),
        many.Warn(
            "sncr_2023.coal_cost",
            "U = 0 or 0.2 [$/MMBtu] <= U <= 20 [$/MMBtu]",
            "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?",
            ("sncr_2023.coal_cost",),
            lambda case: case.any(
                case["sncr_2023.coal_cost"] == 0,
                case.all(case["sncr_2023.coal_cost"] >= 0.2, case["sncr_2023.coal_cost"] <= 20),
            ),
        ),
    ),
    many.Step(
        many.Require(
            "sncr_2023.site_pressure",
            "site_pressure > 0",
            "",
            ("sncr_2023.site_pressure",),
            lambda case: case["sncr_2023.site_pressure"] > 0,
        ),
        many.Warn(
            "sncr_2023.site_pressure",
            "9 [psia] <= site_pressure <= 16 [psia]",
            "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?",
            ("sncr_2023.site_pressure",),
            lambda case: case.all(
                case["sncr_2023.site_pressure"] >= 9, case["sncr_2023.site_pressure"] <= 16
            ),
        ),
        many.Require(
            "sncr_2023.turnkey_premium",
            "0 <= turnkey_premium <= 100%",
            "",
            ("sncr_2023.turnkey_premium",),
            lambda case: case.all(
                case["sncr_2023.turnkey_premium"] >= 0, case["sncr_2023.turnkey_premium"] <= 100
            ),
        ),
        many.Warn(
            "sncr_2023.turnkey_premium",
            "turnkey_premium = 0 or 10% <= turnkey_premium <= 15%",
            "The report gives 10 to 15%. For 12%, enter 12.",
            ("sncr_2023.turnkey_premium",),
            lambda case: case.any(
                case["sncr_2023.turnkey_premium"] == 0,
                case.all(
                    case["sncr_2023.turnkey_premium"] >= 10, case["sncr_2023.turnkey_premium"] <= 15
                ),
            ),
        ),
    ),
    many.Step(
        many.Formula("from_index", lambda case: case.look_up(GDP_DEFLATOR_INDEX, 2021.0)),
        many.Formula("to_index", lambda case: case.look_up(GDP_DEFLATOR_INDEX, case["cost_year"])),
        many.Require(
            "escalation_factor",
            "from_index > 0 and to_index > 0",
            "A price index is above zero.",
            ("from_index", "to_index"),
            lambda case: case.all(case["from_index"] > 0, case["to_index"] > 0),
        ),
        many.Warn(
            "escalation_factor",
            "1 / 50 <= to_index / from_index <= 50",
            "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?",
            ("to_index", "from_index"),
            lambda case: case.all(
                1.0 / 50.0 <= case["to_index"] / case.divisor(case["from_index"]),
                lambda: case["to_index"] / case.divisor(case["from_index"]) <= 50,
            ),
        ),
        many.Formula(
            "escalation_factor",
            lambda case: case["to_index"] / case.divisor(case["from_index"]) * 1,
        ),
        many.Formula(
            "capital_recovery_factor",
            lambda case: case.choose(
                (
                    abs(case["interest_rate"]) < 0.0001,
                    lambda: 1 / case.divisor(case["equipment_life"]),
                ),
                (
                    True,
                    lambda: case["interest_rate"]
                    / case.divisor(
                        1 - case.power(1 + case["interest_rate"] / 100, -case["equipment_life"] / 1)
                    )
                    / 1
                    / 100,
                ),
            ),
        ),
        many.Formula("operating_hours", lambda case: case["capacity_factor"] * 8760 / 100),
    ),
    many.Step(
        many.Formula(
            "sncr_2023.boiler_factor",
            lambda case: case.choose(
                (case.among(case["sncr_2023.boiler_type"], "CFB"), 0.75), (True, 1.0)
            ),
        ),
    ),
    many.Step(
        many.Formula(
            "sncr_2023.coal_factor",
            lambda case: case.by(
                case["sncr_2023.coal"], {"Bituminous": 1.0, "PRB": 1.05, "Lignite": 1.07}
            ),
        ),
        many.Formula(
            "sncr_2023.heat_rate_factor", lambda case: case["sncr_2023.heat_rate"] / 10_000
        ),
        many.Formula(
            "sncr_2023.heat_input",
            lambda case: case["sncr_2023.unit_size"] * case["sncr_2023.heat_rate"] * 1000,
        ),
        many.Formula(
            "sncr_2023.nox_removed",
            lambda case: case["sncr_2023.nox_rate"]
            * case["sncr_2023.heat_input"]
            * case["sncr_2023.removal"]
            / 100_000_000,
        ),
        many.Formula(
            "sncr_2023.utilization",
            lambda case: case.choose(
                (
                    case.any(
                        case.among(case["sncr_2023.boiler_type"], "CFB"),
                        case["sncr_2023.nox_rate"] > 0.3,
                    ),
                    0.25,
                ),
                (True, 0.15),
            ),
        ),
        many.Formula(
            "sncr_2023.urea_rate",
            lambda case: case["sncr_2023.nox_removed"]
            / case.divisor(case["sncr_2023.utilization"])
            / 46
            * 30,
        ),
        many.Formula("sncr_2023.water_rate", lambda case: case["sncr_2023.urea_rate"] * 19),
        many.Formula(
            "sncr_2023.heat_rate_penalty",
            lambda case: 1175
            * case["sncr_2023.water_rate"]
            / case.divisor(case["sncr_2023.heat_input"])
            * 100,
        ),
        many.Formula(
            "sncr_2023.dilution_water", lambda case: case["sncr_2023.water_rate"] * 0.12 / 1000
        ),
    ),
    many.Step(
        many.Formula(
            "sncr_2023.highest_removal",
            lambda case: case.choose(
                (case.among(case["sncr_2023.boiler_type"], "CFB"), 50.0),
                (case["sncr_2023.unit_size"] < 200, 25.0),
                (
                    case.all(
                        case["sncr_2023.unit_size"] >= 200, case["sncr_2023.unit_size"] <= 400
                    ),
                    20.0,
                ),
                (case["sncr_2023.unit_size"] > 400, 15.0),
            ),
        ),
        many.Warn(
            "sncr_2023.removal",
            "K <= highest_removal",
            "The report's text does not expect so much of a boiler of this type and size.",
            ("sncr_2023.removal", "sncr_2023.highest_removal"),
            lambda case: case["sncr_2023.removal"] <= case["sncr_2023.highest_removal"],
        ),
        many.Formula(
            "sncr_2023.elevation_factor",
            lambda case: 14.7 / case.divisor(case["sncr_2023.site_pressure"]),
        ),
    ),
    many.Step(
        many.Formula(
            "sncr_2023.sncr_system",
            lambda case: case.round_product(
                lambda: case["sncr_2023.boiler_factor"]
                * case["sncr_2023.retrofit_factor"]
                * case["sncr_2023.coal_factor"]
                * 253_000
                * case.power(case["sncr_2023.unit_size"] * case["sncr_2023.heat_rate_factor"], 0.42)
                * case["sncr_2023.elevation_factor"],
                1000.0,
            ),
        ),
        many.Formula(
            "sncr_2023.air_heater",
            lambda case: case.round_product(
                lambda: case.choose(
                    (
                        case.all(
                            case["sncr_2023.so2_rate"] >= 3,
                            case.among(case["sncr_2023.coal"], "Bituminous"),
                        ),
                        lambda: 69_000
                        * case["sncr_2023.retrofit_factor"]
                        * case.power(
                            case["sncr_2023.unit_size"]
                            * case["sncr_2023.coal_factor"]
                            * case["sncr_2023.heat_rate_factor"],
                            0.78,
                        ),
                    ),
                    (True, 0.0),
                ),
                1000.0,
            ),
        ),
        many.Formula(
            "sncr_2023.balance_of_plant",
            lambda case: case.round_product(
                lambda: case["sncr_2023.boiler_factor"]
                * case.power(case["sncr_2023.nox_removed"], 0.12)
                * 448_000
                * case.power(case["sncr_2023.unit_size"], 0.33),
                1000.0,
            ),
        ),
        many.Formula(
            "sncr_2023.base_modules",
            lambda case: case["sncr_2023.sncr_system"]
            + case["sncr_2023.air_heater"]
            + case["sncr_2023.balance_of_plant"],
        ),
        many.Formula(
            "sncr_2023.base_modules_per_kw",
            lambda case: case["sncr_2023.base_modules"]
            / case.divisor(case["sncr_2023.unit_size"])
            / 1000,
        ),
    ),
    many.Step(
        many.Formula(
            "sncr_2023.engineering",
            lambda case: case.round_to(0.1 * case["sncr_2023.base_modules"], 1000.0),
        ),
        many.Formula(
            "sncr_2023.labor_adjustment",
            lambda case: case.round_to(0.1 * case["sncr_2023.base_modules"], 1000.0),
        ),
        many.Formula(
            "sncr_2023.contractor_fees",
            lambda case: case.round_to(0.1 * case["sncr_2023.base_modules"], 1000.0),
        ),
        many.Formula(
            "sncr_2023.construction_subtotal",
            lambda case: case["sncr_2023.base_modules"]
            + case["sncr_2023.engineering"]
            + case["sncr_2023.labor_adjustment"]
            + case["sncr_2023.contractor_fees"],
        ),
        many.Formula(
            "sncr_2023.construction_subtotal_per_kw",
            lambda case: case["sncr_2023.construction_subtotal"]
            / case.divisor(case["sncr_2023.unit_size"])
            / 1000,
        ),
        many.Formula(
            "sncr_2023.owners_cost",
            lambda case: case.round_to(0.05 * case["sncr_2023.construction_subtotal"], 1000.0),
        ),
        many.Formula(
            "sncr_2023.cost_before_afudc",
            lambda case: case["sncr_2023.construction_subtotal"] + case["sncr_2023.owners_cost"],
        ),
        many.Formula(
            "sncr_2023.cost_before_afudc_per_kw",
            lambda case: case["sncr_2023.cost_before_afudc"]
            / case.divisor(case["sncr_2023.unit_size"])
            / 1000,
        ),
        many.Formula(
            "sncr_2023.afudc",
            lambda case: case.round_to(
                0 * (case["sncr_2023.construction_subtotal"] + case["sncr_2023.owners_cost"]),
                1000.0,
            ),
        ),
        many.Formula(
            "sncr_2023.total_project_cost",
            lambda case: case["sncr_2023.construction_subtotal"]
            + case["sncr_2023.owners_cost"]
            + case["sncr_2023.afudc"],
        ),
        many.Formula(
            "sncr_2023.total_project_cost_per_kw",
            lambda case: case["sncr_2023.total_project_cost"]
            / case.divisor(case["sncr_2023.unit_size"])
            / 1000,
        ),
    ),
    many.Step(
        many.Formula(
            "sncr_2023.contract_cost",
            lambda case: case["sncr_2023.total_project_cost"]
            * (1 + case["sncr_2023.turnkey_premium"] / 100),
        ),
    ),
    many.Step(
        many.Formula(
            "annual_capital",
            lambda case: case["sncr_2023.contract_cost"]
            * case["escalation_factor"]
            * case["capital_recovery_factor"],
        ),
        many.Formula(
            "annual_removal",
            lambda case: case["sncr_2023.nox_removed"] * case["operating_hours"] / 2000,
        ),
        many.Require(
            "annual_removal",
            "annual_removal > 0",
            "With nothing removed, there is no cost per ton.",
            ("annual_removal",),
            lambda case: case["annual_removal"] > 0,
        ),
    ),
    many.Step(
        many.Formula(
            "sncr_2023.fixed_labor",
            lambda case: 0.0
            * 2080.0
            * case["sncr_2023.labor_rate"]
            / case.divisor(case["sncr_2023.unit_size"])
            / 1000,
        ),
        many.Formula(
            "sncr_2023.fixed_maintenance",
            lambda case: case["sncr_2023.base_modules"]
            * 1.2
            / case.divisor(case["sncr_2023.retrofit_factor"] * case["sncr_2023.unit_size"])
            / 100_000,
        ),
        many.Formula(
            "sncr_2023.fixed_administration",
            lambda case: 0.03
            * (case["sncr_2023.fixed_labor"] + 0.4 * case["sncr_2023.fixed_maintenance"]),
        ),
        many.Formula(
            "sncr_2023.fixed_om",
            lambda case: case["sncr_2023.fixed_labor"]
            + case["sncr_2023.fixed_maintenance"]
            + case["sncr_2023.fixed_administration"],
        ),
    ),
    many.Step(
        many.Formula(
            "annual_fixed_om",
            lambda case: case["sncr_2023.fixed_om"]
            * case["escalation_factor"]
            * case["sncr_2023.unit_size"]
            * 1000,
        ),
    ),
    many.Step(
        many.Formula(
            "sncr_2023.variable_urea",
            lambda case: case["sncr_2023.urea_rate"]
            / 0.5
            * case["sncr_2023.urea_cost"]
            / case.divisor(case["sncr_2023.unit_size"])
            / 2000,
        ),
        many.Formula(
            "sncr_2023.variable_water",
            lambda case: case["sncr_2023.dilution_water"]
            * case["sncr_2023.water_cost"]
            / case.divisor(case["sncr_2023.unit_size"]),
        ),
        many.Formula(
            "sncr_2023.variable_power",
            lambda case: case.choose(
                (
                    case["sncr_2023.include_aux_power"],
                    case["sncr_2023.aux_power"] * case["sncr_2023.power_cost"] * 10,
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "sncr_2023.variable_coal",
            lambda case: case.choose(
                (
                    case["sncr_2023.include_heat_rate_penalty"],
                    lambda: 1175
                    * case["sncr_2023.water_rate"]
                    * case["sncr_2023.coal_cost"]
                    / case.divisor(case["sncr_2023.unit_size"])
                    / 1_000_000,
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "sncr_2023.variable_om",
            lambda case: case["sncr_2023.variable_urea"]
            + case["sncr_2023.variable_water"]
            + case["sncr_2023.variable_power"]
            + case["sncr_2023.variable_coal"],
        ),
    ),
    many.Step(
        many.Formula(
            "annual_variable_om",
            lambda case: case["sncr_2023.variable_om"]
            * case["escalation_factor"]
            * case["sncr_2023.unit_size"]
            * case["operating_hours"],
        ),
        many.Formula(
            "total_annual_cost",
            lambda case: case["annual_capital"]
            + case["annual_fixed_om"]
            + case["annual_variable_om"],
        ),
        many.Formula(
            "cost_per_ton",
            lambda case: case["total_annual_cost"] / case.divisor(case["annual_removal"]),
        ),
    ),
)


# methodic checksum 9196ea74f7f2194b
