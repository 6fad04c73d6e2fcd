"""The rows of baghouse_2017 as operations on arrays, which `calculate_many` runs.

Written by `methodic build`. To change it, edit the spec and build again.
"""

from ._runtime import many
from .baghouse_2017 import SHEET, TYPICAL_COAL_ASH, TYPICAL_COAL_HEATING_VALUE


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


METHOD = many.Method(
    Results,
    SHEET,
    (
        "Bituminous", "PRB", "Lignite", "No FGD", "Wet FGD", "Dry FGD", "ESP", "Baghouse",
        "4.0 Air-to-Cloth", "6.0 Air-to-Cloth", "No SO3 Mitigation", "Trona", "Hydrated Lime",
        "Ahead of the baghouse",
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
        many.Require("so2_rate", "E >= 0", "", ("so2_rate",), lambda case: case["so2_rate"] >= 0),
        many.Warn(
            "so2_rate",
            "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]",
            "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?",
            ("so2_rate",),
            lambda case: case.all(case["so2_rate"] > 0.02, case["so2_rate"] < 15),
        ),
        many.Require(
            "power_cost", "AB >= 0", "", ("power_cost",), lambda case: case["power_cost"] >= 0
        ),
        many.Warn(
            "power_cost",
            "AB = 0 or 0.005 [$/kWh] <= AB <= 0.5 [$/kWh]",
            "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?",
            ("power_cost",),
            lambda case: case.any(
                case["power_cost"] == 0,
                case.all(case["power_cost"] >= 0.005, case["power_cost"] <= 0.5),
            ),
        ),
        many.Require("bag_cost", "AC >= 0", "", ("bag_cost",), lambda case: case["bag_cost"] >= 0),
        many.Warn(
            "bag_cost",
            "AC = 0 or 10 [$/bag] <= AC <= 1000 [$/bag]",
            "Our own check expects $10 to $1,000 a bag. Is this the price of them all?",
            ("bag_cost",),
            lambda case: case.any(
                case["bag_cost"] == 0, case.all(case["bag_cost"] >= 10, case["bag_cost"] <= 1000)
            ),
        ),
        many.Require(
            "cage_cost", "AD >= 0", "", ("cage_cost",), lambda case: case["cage_cost"] >= 0
        ),
        many.Warn(
            "cage_cost",
            "AD = 0 or 5 [$/cage] <= AD <= 500 [$/cage]",
            "Our own check expects $5 to $500 a cage. Is this the price of them all?",
            ("cage_cost",),
            lambda case: case.any(
                case["cage_cost"] == 0, case.all(case["cage_cost"] >= 5, case["cage_cost"] <= 500)
            ),
        ),
        many.Require(
            "labor_rate", "AE >= 0", "", ("labor_rate",), lambda case: case["labor_rate"] >= 0
        ),
        many.Warn(
            "labor_rate",
            "AE = 0 or 5 [$/hr] <= AE <= 300 [$/hr]",
            "Our own check expects $5 to $300 an hour. Is this a yearly wage?",
            ("labor_rate",),
            lambda case: case.any(
                case["labor_rate"] == 0,
                case.all(case["labor_rate"] >= 5, case["labor_rate"] <= 300),
            ),
        ),
        many.Formula("heat_input", lambda case: case["unit_size"] * case["heat_rate"] * 1000),
        many.Formula(
            "flue_gas",
            lambda case: case.choose(
                (
                    case.among(case["coal"], "Bituminous"),
                    case["unit_size"] * case["heat_rate"] * 0.362,
                ),
                (case.among(case["coal"], "PRB"), case["unit_size"] * case["heat_rate"] * 0.4),
                (True, case["unit_size"] * case["heat_rate"] * 0.435),
            ),
        ),
        many.Formula("so2_feed", lambda case: case["so2_rate"] * case["heat_input"] / 1_000_000),
        many.Formula(
            "so2_oxidation",
            lambda case: case.choose(
                (case.all(case["existing_scr"], case.among(case["coal"], "PRB")), 0.03),
                (case.all(case.no(case["existing_scr"]), case.among(case["coal"], "PRB")), 0.005),
                (case.all(case["existing_scr"], case.no(case.among(case["coal"], "PRB"))), 0.02),
                (
                    case.all(
                        case.no(case["existing_scr"]), case.no(case.among(case["coal"], "PRB"))
                    ),
                    0.01,
                ),
            ),
        ),
        many.Formula(
            "mitigates_so3", lambda case: case.no(case.among(case["sorbent"], "No SO3 Mitigation"))
        ),
        many.Formula(
            "injection_location",
            lambda case: case.choose(
                (case["mitigates_so3"], case.option("Ahead of the baghouse")),
                (True, case.option("No SO3 Mitigation")),
            ),
        ),
        many.Demand(
            "sorbent_feed",
            "P is not \"No SO3 Mitigation\"",
            "The report gives no formula for U or V.",
            ("sorbent",),
            lambda case: case.no(case.among(case["sorbent"], "No SO3 Mitigation")),
            ("sorbent_feed", "sorbent_waste"),
        ),
        many.Require(
            "sorbent_feed", "U >= 0", "", ("sorbent_feed",), lambda case: case["sorbent_feed"] >= 0
        ),
        many.Warn(
            "sorbent_feed",
            "mitigates_so3",
            "It counts for nothing until a sorbent is chosen in P.",
            ("mitigates_so3",),
            lambda case: case["mitigates_so3"],
        ),
        many.Warn(
            "sorbent_feed",
            "not mitigates_so3 or 0.01 [lb/MMBtu] <= U / K <= 10 [lb/MMBtu]",
            "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
            ("mitigates_so3", "sorbent_feed", "heat_input"),
            lambda case: case.any(
                case.no(case["mitigates_so3"]),
                lambda: case.all(
                    case["sorbent_feed"] / case.divisor(case["heat_input"]) >= 1e-08,
                    lambda: case["sorbent_feed"] / case.divisor(case["heat_input"]) <= 1e-05,
                ),
            ),
        ),
        many.Demand(
            "sorbent_waste",
            "P is not \"No SO3 Mitigation\"",
            "The report gives no formula for U or V.",
            ("sorbent",),
            lambda case: case.no(case.among(case["sorbent"], "No SO3 Mitigation")),
            ("sorbent_feed", "sorbent_waste"),
        ),
        many.Require(
            "sorbent_waste",
            "V >= 0",
            "",
            ("sorbent_waste",),
            lambda case: case["sorbent_waste"] >= 0,
        ),
        many.Warn(
            "sorbent_waste",
            "mitigates_so3",
            "It counts for nothing until a sorbent is chosen in P.",
            ("mitigates_so3",),
            lambda case: case["mitigates_so3"],
        ),
        many.Warn(
            "sorbent_waste",
            "not mitigates_so3 or 0.01 [lb/MMBtu] <= V / K <= 10 [lb/MMBtu]",
            "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?",
            ("mitigates_so3", "sorbent_waste", "heat_input"),
            lambda case: case.any(
                case.no(case["mitigates_so3"]),
                lambda: case.all(
                    case["sorbent_waste"] / case.divisor(case["heat_input"]) >= 1e-08,
                    lambda: case["sorbent_waste"] / case.divisor(case["heat_input"]) <= 1e-05,
                ),
            ),
        ),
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
            "polishing", lambda case: case.among(case["air_to_cloth"], "6.0 Air-to-Cloth")
        ),
        many.Formula(
            "total_waste",
            lambda case: case.choose(
                (case.no(case["mitigates_so3"]), case["fly_ash_waste"]),
                (
                    case.no(case["polishing"]),
                    lambda: case["fly_ash_waste"] + case["sorbent_waste"] / 2000,
                ),
                (True, lambda: case["sorbent_waste"] / 2000),
            ),
        ),
        many.Formula(
            "aux_power",
            lambda case: case.choose(
                (case.no(case["mitigates_so3"]), 0.6),
                (
                    True,
                    lambda: (6 + case["sorbent_feed"] * 0.09 / case.divisor(case["unit_size"]))
                    / 10,
                ),
            ),
        ),
        many.Formula(
            "sorbent_cost",
            lambda case: case.by(
                case["sorbent"], {"No SO3 Mitigation": 0.0, "Trona": 170.0, "Hydrated Lime": 150.0}
            ),
        ),
        many.Require(
            "sorbent_cost", "Z >= 0", "", ("sorbent_cost",), lambda case: case["sorbent_cost"] >= 0
        ),
        many.Warn(
            "sorbent_cost",
            "Z = 0 or 20 [$/ton] <= Z <= 2000 [$/ton]",
            "Our own check expects $20 to $2,000 a ton. Is this the price of a pound?",
            ("sorbent_cost",),
            lambda case: case.any(
                case["sorbent_cost"] == 0,
                case.all(case["sorbent_cost"] >= 20, case["sorbent_cost"] <= 2000),
            ),
        ),
        many.Formula(
            "waste_cost",
            lambda case: case.choose(
                (case.all(case["mitigates_so3"], case["polishing"]), 100.0), (True, 50.0)
            ),
        ),
        many.Require(
            "waste_cost", "AA >= 0", "", ("waste_cost",), lambda case: case["waste_cost"] >= 0
        ),
        many.Warn(
            "waste_cost",
            "AA = 0 or 2 [$/ton] <= AA <= 500 [$/ton]",
            "Our own check expects $2 to $500 a ton. Is this the price of a pound?",
            ("waste_cost",),
            lambda case: case.any(
                case["waste_cost"] == 0,
                case.all(case["waste_cost"] >= 2, case["waste_cost"] <= 500),
            ),
        ),
    ),
    many.Step(
        many.Formula(
            "baghouse",
            lambda case: case.round_product(
                lambda: case.choose(
                    (
                        case.among(case["air_to_cloth"], "6.0 Air-to-Cloth"),
                        lambda: 530 * case["retrofit_factor"] * case.power(case["flue_gas"], 0.81),
                    ),
                    (
                        True,
                        lambda: 600 * case["retrofit_factor"] * case.power(case["flue_gas"], 0.81),
                    ),
                ),
                1000.0,
            ),
        ),
        many.Formula(
            "sorbent_system",
            lambda case: case.round_product(
                lambda: case.choose(
                    (
                        case["mitigates_so3"],
                        lambda: 9_000_000
                        * case["retrofit_factor"]
                        * case.power(case["sorbent_feed"] / 2000, 0.284),
                    ),
                    (True, 0.0),
                ),
                1000.0,
            ),
        ),
        many.Formula("base_modules", lambda case: case["baghouse"] + case["sorbent_system"]),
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
            "afudc",
            lambda case: case.round_to(
                0.06 * (case["construction_subtotal"] + case["owners_cost"]), 1000.0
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
            "operators", lambda case: case.choose((case["mitigates_so3"], 0.5), (True, 0.0))
        ),
        many.Formula(
            "fixed_labor",
            lambda case: case["operators"]
            * 2080
            * case["labor_rate"]
            / case.divisor(case["unit_size"])
            / 1000,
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
            "face_velocity",
            lambda case: case.by(
                case["air_to_cloth"], {"6.0 Air-to-Cloth": 6.0, "4.0 Air-to-Cloth": 4.0}
            ),
        ),
        many.Formula(
            "variable_bags",
            lambda case: case.choose(
                (
                    case.among(case["air_to_cloth"], "6.0 Air-to-Cloth"),
                    lambda: case["flue_gas"]
                    / case.divisor(case["face_velocity"] * case["unit_size"] * 39 * 8760)
                    * (case["bag_cost"] / 3 + case["cage_cost"] * 1 / 9),
                ),
                (
                    True,
                    lambda: case["flue_gas"]
                    / case.divisor(case["face_velocity"] * case["unit_size"] * 39 * 8760)
                    * (case["bag_cost"] / 5 + case["cage_cost"] * 1 / 10),
                ),
            ),
        ),
        many.Formula(
            "variable_power",
            lambda case: case.choose(
                (case["include_aux_power"], case["aux_power"] * case["power_cost"] * 10),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "variable_sorbent",
            lambda case: case.choose(
                (
                    case["mitigates_so3"],
                    lambda: case["sorbent_feed"]
                    * case["sorbent_cost"]
                    / case.divisor(case["unit_size"])
                    / 2000,
                ),
                (True, 0.0),
            ),
        ),
        many.Formula(
            "variable_waste",
            lambda case: case["total_waste"] * case["waste_cost"] / case.divisor(case["unit_size"]),
        ),
        many.Formula(
            "variable_om",
            lambda case: case["variable_power"]
            + case["variable_bags"]
            + case["variable_sorbent"]
            + case["variable_waste"],
        ),
    ),
)


# methodic checksum 617b28f9ef0754c7
