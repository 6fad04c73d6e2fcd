"""The rows of mercury_2011 as operations on arrays, which `calculate_many` runs.

Written by `methodic build`. To change it, edit the spec and build again.
"""

# ruff: noqa: RUF100, SIM109

from ._runtime import many
from .mercury_2011 import SHEET, TYPICAL_COAL_ASH, TYPICAL_COAL_HEATING_VALUE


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


METHOD = many.Method(
    Results,
    SHEET,
    (
        "Bituminous", "PRB", "Lignite", "No FGD", "Wet FGD", "Dry FGD", "ESP", "Baghouse",
        "Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth",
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
        many.Require(
            "carbon_cost", "S >= 0", "", ("carbon_cost",), lambda case: case["carbon_cost"] >= 0
        ),
        many.Warn(
            "carbon_cost",
            "S = 0 or 200 [$/ton] <= S <= 10_000 [$/ton]",
            "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?",
            ("carbon_cost",),
            lambda case: case.any(
                case["carbon_cost"] == 0,
                case.all(case["carbon_cost"] >= 200, case["carbon_cost"] <= 10_000),
            ),
        ),
        many.Require(
            "waste_cost", "T >= 0", "", ("waste_cost",), lambda case: case["waste_cost"] >= 0
        ),
        many.Warn(
            "waste_cost",
            "T = 0 or 2 [$/ton] <= T <= 500 [$/ton]",
            "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
            ("waste_cost",),
            lambda case: case.any(
                case["waste_cost"] == 0,
                case.all(case["waste_cost"] >= 2, case["waste_cost"] <= 500),
            ),
        ),
        many.Require(
            "power_cost", "U >= 0", "", ("power_cost",), lambda case: case["power_cost"] >= 0
        ),
        many.Warn(
            "power_cost",
            "U = 0 or 0.005 [$/kWh] <= U <= 0.5 [$/kWh]",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
            ("power_cost",),
            lambda case: case.any(
                case["power_cost"] == 0,
                case.all(case["power_cost"] >= 0.005, case["power_cost"] <= 0.5),
            ),
        ),
        many.Require("bag_cost", "V >= 0", "", ("bag_cost",), lambda case: case["bag_cost"] >= 0),
        many.Warn(
            "bag_cost",
            "V = 0 or 10 [$/bag] <= V <= 1000 [$/bag]",
            "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
            ("bag_cost",),
            lambda case: case.any(
                case["bag_cost"] == 0, case.all(case["bag_cost"] >= 10, case["bag_cost"] <= 1000)
            ),
        ),
        many.Require(
            "cage_cost", "W >= 0", "", ("cage_cost",), lambda case: case["cage_cost"] >= 0
        ),
        many.Warn(
            "cage_cost",
            "W = 0 or 5 [$/cage] <= W <= 500 [$/cage]",
            "Our own check expects $5 to $500 a cage. Is this the price of them all?",
            ("cage_cost",),
            lambda case: case.any(
                case["cage_cost"] == 0, case.all(case["cage_cost"] >= 5, case["cage_cost"] <= 500)
            ),
        ),
        many.Require(
            "labor_rate", "X >= 0", "", ("labor_rate",), lambda case: case["labor_rate"] >= 0
        ),
        many.Warn(
            "labor_rate",
            "X = 0 or 5 [$/hr] <= X <= 300 [$/hr]",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
            ("labor_rate",),
            lambda case: case.any(
                case["labor_rate"] == 0,
                case.all(case["labor_rate"] >= 5, case["labor_rate"] <= 300),
            ),
        ),
    ),
    many.Step(
        many.Require("so3", "so3 >= 0", "", ("so3",), lambda case: case["so3"] >= 0),
        many.Warn(
            "so3",
            "so3 = 0 or 0.1 [ppmv] <= so3 <= 100 [ppmv]",
            "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?",
            ("so3",),
            lambda case: case.any(
                case["so3"] == 0, case.all(case["so3"] >= 0.1, case["so3"] <= 100)
            ),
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
            "adds_baghouse",
            lambda case: case.no(case.among(case["baghouse_addition"], "Not Added")),
        ),
        many.Formula(
            "co_benefit",
            lambda case: case.all(
                case.no(case.among(case["existing_fgd"], "No FGD")),
                case["existing_scr"],
                case["removal_below_80"],
            ),
        ),
        many.Warn(
            "total_waste",
            "co_benefit or adds_baghouse or not G",
            "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils.",
            ("co_benefit", "adds_baghouse", "removal_below_80"),
            lambda case: case.any(
                case["co_benefit"], case["adds_baghouse"], case.no(case["removal_below_80"])
            ),
        ),
        many.Warn(
            "so3",
            "co_benefit or so3 <= 5 [ppmv]",
            "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach.",
            ("co_benefit", "so3"),
            lambda case: case.any(case["co_benefit"], case["so3"] <= 5),
        ),
        many.Formula(
            "fgd_additive",
            lambda case: case.all(case["co_benefit"], case.among(case["existing_fgd"], "Wet FGD")),
        ),
        many.Formula(
            "coal_additive",
            lambda case: case.all(
                case["co_benefit"],
                case.any(case.among(case["coal"], "PRB"), case.among(case["coal"], "Lignite")),
            ),
        ),
        many.Formula("heat_input", lambda case: case["unit_size"] * case["heat_rate"] * 1000),
        many.Formula(
            "flue_gas",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "Bituminous"),
                    case["unit_size"] * case["heat_rate"] * 0.4354741,
                ),
                (
                    case.among(case["coal"], "PRB"),
                    case["unit_size"] * case["heat_rate"] * 0.3998573,
                ),
                (True, case["unit_size"] * case["heat_rate"] * 0.362),
            ),
        ),
        many.Formula(
            "carbon_loading",
            lambda case: case.choose(
                (
                    case.any(
                        case.among(case["existing_pm_control"], "Baghouse"), case["adds_baghouse"]
                    ),
                    2.0,
                ),
                (True, 5.0),
            ),
        ),
        many.Warn(
            "gas_conditioning",
            "not gas_conditioning or carbon_loading = 2 [lb/MMacf] or co_benefit",
            "Such an ESP has no room for carbon, so the report calls for an added baghouse.",
            ("gas_conditioning", "carbon_loading", "co_benefit"),
            lambda case: case.any(
                case.no(case["gas_conditioning"]), case["carbon_loading"] == 2, case["co_benefit"]
            ),
        ),
        many.Formula(
            "carbon_feed",
            lambda case: case.round_to(
                case.choose(
                    (case["co_benefit"], 0.0),
                    (True, case["flue_gas"] * case["carbon_loading"] * 6e-05),
                ),
                1.0,
            ),
        ),
        many.Formula("carbon_waste", lambda case: case["carbon_feed"]),
        many.Formula("ash_in_coal", lambda case: case.look_up(TYPICAL_COAL_ASH, case["coal"])),
        many.Formula("boiler_ash_removal", lambda case: 0.2),
        many.Formula(
            "heating_value", lambda case: case.look_up(TYPICAL_COAL_HEATING_VALUE, case["coal"])
        ),
        many.Formula(
            "fly_ash_waste",
            lambda case: case["unit_size"]
            * case["heat_rate"]
            * case["ash_in_coal"]
            * (1 - case["boiler_ash_removal"])
            / case.divisor(case["heating_value"])
            / 2,
        ),
        many.Formula(
            "total_waste",
            lambda case: case.choose(
                (case.any(case["adds_baghouse"], case["removal_below_80"]), 0.0),
                (True, case["fly_ash_waste"]),
            )
            + case["carbon_waste"] / 2000,
        ),
        many.Formula(
            "aux_power",
            lambda case: case.choose((case["adds_baghouse"], 0.6), (True, 0.0))
            + 1 * case["carbon_feed"] / case.divisor(case["unit_size"]) / 10,
        ),
    ),
    many.Step(
        many.Formula(
            "carbon_system",
            lambda case: case.round_product(
                lambda: 1_350_000 * case["retrofit_factor"] * case.power(case["carbon_feed"], 0.15),
                1000.0,
            ),
        ),
        many.Formula(
            "baghouse",
            lambda case: case.round_product(
                lambda: case.choose(
                    (case.among(case["baghouse_addition"], "Not Added"), 0.0),
                    (
                        case.among(case["baghouse_addition"], "6.0 Air-to-Cloth"),
                        lambda: 422 * case["retrofit_factor"] * case.power(case["flue_gas"], 0.81),
                    ),
                    (
                        True,
                        lambda: 476 * case["retrofit_factor"] * case.power(case["flue_gas"], 0.81),
                    ),
                ),
                1000.0,
            ),
        ),
        many.Formula(
            "fgd_additive_system",
            lambda case: case.choose((case["fgd_additive"], 500_000.0), (True, 0.0)),
        ),
        many.Formula(
            "coal_additive_system",
            lambda case: case.choose((case["coal_additive"], 1_000_000.0), (True, 0.0)),
        ),
        many.Formula(
            "base_modules",
            lambda case: case["carbon_system"]
            + case["baghouse"]
            + case["fgd_additive_system"]
            + case["coal_additive_system"],
        ),
        many.Formula(
            "base_modules_per_kw",
            lambda case: case["base_modules"] / case.divisor(case["unit_size"]) / 1000,
        ),
    ),
    many.Step(
        many.Formula(
            "engineering",
            lambda case: case.round_to(
                case.choose((case["adds_baghouse"], 0.1), (True, 0.05)) * case["base_modules"],
                1000.0,
            ),
        ),
        many.Formula(
            "labor_adjustment", lambda case: case.round_to(0.05 * case["base_modules"], 1000.0)
        ),
        many.Formula(
            "contractor_fees", lambda case: case.round_to(0.05 * case["base_modules"], 1000.0)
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
            "afudc",
            lambda case: case.round_to(
                case.choose((case["adds_baghouse"], 0.06), (True, 0.0))
                * (case["construction_subtotal"] + case["owners_cost"]),
                1000.0,
            ),
        ),
        many.Formula(
            "royalty",
            lambda case: case.choose(
                (case["coal_additive"], 2500 * case["unit_size"]), (True, 0.0)
            ),
        ),
        many.Formula(
            "total_project_cost",
            lambda case: case["construction_subtotal"]
            + case["owners_cost"]
            + case["afudc"]
            + case["royalty"],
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
            * 0.5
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
            "variable_carbon",
            lambda case: case["carbon_feed"]
            * case["carbon_cost"]
            / case.divisor(case["unit_size"])
            / 2000,
        ),
        many.Formula(
            "variable_waste",
            lambda case: case["total_waste"] * case["waste_cost"] / case.divisor(case["unit_size"]),
        ),
        many.Formula(
            "variable_bags",
            lambda case: case.choose(
                (case.among(case["baghouse_addition"], "Not Added"), 0.0),
                (
                    case.among(case["baghouse_addition"], "6.0 Air-to-Cloth"),
                    0.004 * (case["bag_cost"] / 3 + case["cage_cost"] * 1 / 9),
                ),
                (True, 0.005 * (case["bag_cost"] / 3 + case["cage_cost"] * 1 / 9)),
            ),
        ),
        many.Formula(
            "variable_fgd_additive",
            lambda case: case.choose(
                (case["fgd_additive"], lambda: 115 / case.divisor(case["unit_size"])), (True, 0.0)
            ),
        ),
        many.Formula(
            "variable_coal_additive",
            lambda case: case.choose(
                (case["coal_additive"], lambda: 290 / case.divisor(case["unit_size"])), (True, 0.0)
            ),
        ),
        many.Formula(
            "variable_om",
            lambda case: case["variable_carbon"]
            + case["variable_waste"]
            + case["variable_bags"]
            + case["variable_fgd_additive"]
            + case["variable_coal_additive"],
        ),
    ),
    many.Step(
        many.Formula(
            "contract_cost",
            lambda case: case["total_project_cost"] * (1 + case["turnkey_premium"] / 100),
        ),
    ),
)


# methodic checksum a65965b626a623c2
