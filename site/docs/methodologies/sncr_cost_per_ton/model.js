// Methodology: SNCR cost per ton of NOx removed
// Source: The SNCR worksheet of February 2023, with the GDP deflator of the US Bureau of Economic Analysis
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

(function () {
"use strict";

/** Each row and rule, after those that it uses. `row` has every value in its row's own unit. */
function worksheet(row, sheet) {
  // ---- Economic Assumptions ----

  sheet.require(
    "interest_rate", () => row.interest_rate >= 0,
    { text: "interest_rate >= 0", uses: ["interest_rate"] }
  );
  sheet.warn(
    "interest_rate",
    () => row.interest_rate === 0 || (0.5 <= row.interest_rate && row.interest_rate <= 30),
    {
      text: "interest_rate = 0 or 0.5% <= interest_rate <= 30%", uses: ["interest_rate"],
      reason: "Our own check expects 0.5 to 30%. For 7%, enter 7."
    }
  );
  sheet.require(
    "equipment_life", () => row.equipment_life > 0,
    { text: "equipment_life > 0", uses: ["equipment_life"] }
  );
  sheet.warn(
    "equipment_life", () => 1 <= row.equipment_life && row.equipment_life <= 100,
    {
      text: "1 [yr] <= equipment_life <= 100 [yr]", uses: ["equipment_life"],
      reason: "Our own check expects 1 to 100 years. Is this in months?"
    }
  );
  sheet.require(
    "capacity_factor", () => 0 < row.capacity_factor && row.capacity_factor <= 100,
    { text: "0 < capacity_factor <= 100%", uses: ["capacity_factor"] }
  );
  sheet.warn(
    "capacity_factor", () => row.capacity_factor >= 2,
    {
      text: "capacity_factor >= 2%", uses: ["capacity_factor"],
      reason: "Our own check expects 2% or more. For 60%, enter 60."
    }
  );
  sheet.require(
    "cost_year",
    () =>
      (1990 <= row.cost_year && row.cost_year <= 2025)
      && row.cost_year === roundTo(row.cost_year, 1),
    {
      text: "1990 <= cost_year <= 2025 and cost_year = round(cost_year)", uses: ["cost_year"],
      reason: "The deflator covers these years."
    }
  );

  // ---- Annual Cost ----

  sheet.require(
    "capital_recovery_factor", () => row.equipment_life > 0,
    { text: "life > 0", uses: ["equipment_life"] }
  );
  sheet.require(
    "capital_recovery_factor", () => row.interest_rate > -100,
    { text: "rate > -100%", uses: ["interest_rate"] }
  );
  sheet.warn(
    "capital_recovery_factor",
    () =>
      row.interest_rate === 0
      || (0.5 <= Math.abs(row.interest_rate) && Math.abs(row.interest_rate) <= 30),
    {
      text: "rate = 0 or 0.5% <= abs(rate) <= 30%", uses: ["interest_rate"],
      reason: "Our own check expects an interest rate of 0.5 to 30%. Was it given as a fraction?"
    }
  );
  sheet.warn(
    "capital_recovery_factor", () => 1 <= row.equipment_life && row.equipment_life <= 100,
    {
      text: "1 [yr] <= life <= 100 [yr]", uses: ["equipment_life"],
      reason: "Our own check expects a life of 1 to 100 years. Was it given in months?"
    }
  );
  sheet.require(
    "operating_hours", () => 0 <= row.capacity_factor && row.capacity_factor <= 100,
    { text: "0 <= capacity_factor <= 100%", uses: ["capacity_factor"] }
  );
  sheet.warn(
    "operating_hours", () => row.capacity_factor === 0 || row.capacity_factor >= 2,
    {
      text: "capacity_factor = 0 or capacity_factor >= 2%", uses: ["capacity_factor"],
      reason: "Our own check expects a capacity factor of 2% or more. Was it given as a fraction?"
    }
  );

  // ---- Variables ----

  sheet.require(
    "sncr_2023.unit_size", () => row["sncr_2023.unit_size"] > 0,
    { text: "A > 0", uses: ["sncr_2023.unit_size"] }
  );
  sheet.warn(
    "sncr_2023.unit_size",
    () => 2 <= row["sncr_2023.unit_size"] && row["sncr_2023.unit_size"] <= 2000,
    {
      text: "2 [MW] <= A <= 2000 [MW]", uses: ["sncr_2023.unit_size"],
      reason: "Our own check expects 2 to 2,000 MW. Is this in kW or GW?"
    }
  );
  sheet.require(
    "sncr_2023.retrofit_factor", () => row["sncr_2023.retrofit_factor"] > 0,
    { text: "B > 0", uses: ["sncr_2023.retrofit_factor"] }
  );
  sheet.warn(
    "sncr_2023.retrofit_factor",
    () => 0.5 <= row["sncr_2023.retrofit_factor"] && row["sncr_2023.retrofit_factor"] <= 3,
    {
      text: "0.5 <= B <= 3", uses: ["sncr_2023.retrofit_factor"],
      reason: "Our own check expects 0.5 to 3. For 30% above average, enter 1.3."
    }
  );
  sheet.require(
    "sncr_2023.heat_rate", () => row["sncr_2023.heat_rate"] > 0,
    { text: "C > 0", uses: ["sncr_2023.heat_rate"] }
  );
  sheet.warn(
    "sncr_2023.heat_rate",
    () => 6000 <= row["sncr_2023.heat_rate"] && row["sncr_2023.heat_rate"] <= 20000,
    {
      text: "6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]", uses: ["sncr_2023.heat_rate"],
      reason: "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?"
    }
  );
  sheet.require(
    "sncr_2023.nox_rate", () => row["sncr_2023.nox_rate"] >= 0,
    { text: "D >= 0", uses: ["sncr_2023.nox_rate"] }
  );
  sheet.warn(
    "sncr_2023.nox_rate", () => 0.02 <= row["sncr_2023.nox_rate"] && row["sncr_2023.nox_rate"] <= 3,
    {
      text: "0.02 [lb/MMBtu] <= D <= 3 [lb/MMBtu]", uses: ["sncr_2023.nox_rate"],
      reason: "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?"
    }
  );
  sheet.require(
    "sncr_2023.so2_rate", () => row["sncr_2023.so2_rate"] >= 0,
    { text: "E >= 0", uses: ["sncr_2023.so2_rate"] }
  );
  sheet.warn(
    "sncr_2023.so2_rate", () => 0.02 < row["sncr_2023.so2_rate"] && row["sncr_2023.so2_rate"] < 15,
    {
      text: "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]", uses: ["sncr_2023.so2_rate"],
      reason: "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?"
    }
  );
  sheet.require(
    "sncr_2023.removal", () => 0 <= row["sncr_2023.removal"] && row["sncr_2023.removal"] <= 100,
    { text: "0 <= K <= 100%", uses: ["sncr_2023.removal"] }
  );
  sheet.warn(
    "sncr_2023.removal", () => row["sncr_2023.removal"] >= 5,
    {
      text: "K >= 5%", uses: ["sncr_2023.removal"],
      reason: "Our own check expects 5% or more. For 25%, enter 25."
    }
  );
  sheet.warn(
    "sncr_2023.nox_removed",
    () => row["sncr_2023.nox_rate"] * (1 - row["sncr_2023.removal"] / 100) >= 0.08,
    {
      text: "D * (1 - K) >= 0.08 [lb/MMBtu]", uses: ["sncr_2023.nox_rate", "sncr_2023.removal"],
      reason: "SNCR cannot reliably hold an outlet rate this low."
    }
  );
  sheet.require(
    "sncr_2023.aux_power",
    () => 0 <= row["sncr_2023.aux_power"] && row["sncr_2023.aux_power"] <= 100,
    { text: "0 <= O <= 100%", uses: ["sncr_2023.aux_power"] }
  );
  sheet.warn(
    "sncr_2023.aux_power",
    () =>
      row["sncr_2023.aux_power"] === 0
      || (0.01 <= row["sncr_2023.aux_power"] && row["sncr_2023.aux_power"] <= 2),
    {
      text: "O = 0 or 0.01% <= O <= 2%", uses: ["sncr_2023.aux_power"],
      reason: "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05."
    }
  );
  sheet.require(
    "sncr_2023.urea_cost", () => row["sncr_2023.urea_cost"] >= 0,
    { text: "Q >= 0", uses: ["sncr_2023.urea_cost"] }
  );
  sheet.warn(
    "sncr_2023.urea_cost",
    () =>
      row["sncr_2023.urea_cost"] === 0
      || (50 <= row["sncr_2023.urea_cost"] && row["sncr_2023.urea_cost"] <= 3000),
    {
      text: "Q = 0 or 50 [$/ton] <= Q <= 3000 [$/ton]", uses: ["sncr_2023.urea_cost"],
      reason: "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?"
    }
  );
  sheet.require(
    "sncr_2023.power_cost", () => row["sncr_2023.power_cost"] >= 0,
    { text: "R >= 0", uses: ["sncr_2023.power_cost"] }
  );
  sheet.warn(
    "sncr_2023.power_cost",
    () =>
      row["sncr_2023.power_cost"] === 0
      || (0.005 <= row["sncr_2023.power_cost"] && row["sncr_2023.power_cost"] <= 0.5),
    {
      text: "R = 0 or 0.005 [$/kWh] <= R <= 0.5 [$/kWh]", uses: ["sncr_2023.power_cost"],
      reason: "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?"
    }
  );
  sheet.require(
    "sncr_2023.water_cost", () => row["sncr_2023.water_cost"] >= 0,
    { text: "S >= 0", uses: ["sncr_2023.water_cost"] }
  );
  sheet.warn(
    "sncr_2023.water_cost",
    () =>
      row["sncr_2023.water_cost"] === 0
      || (0.05 <= row["sncr_2023.water_cost"] && row["sncr_2023.water_cost"] <= 30),
    {
      text: "S = 0 or 0.05 [$/kgal] <= S <= 30 [$/kgal]", uses: ["sncr_2023.water_cost"],
      reason: "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?"
    }
  );
  sheet.require(
    "sncr_2023.labor_rate", () => row["sncr_2023.labor_rate"] >= 0,
    { text: "T >= 0", uses: ["sncr_2023.labor_rate"] }
  );
  sheet.warn(
    "sncr_2023.labor_rate",
    () =>
      row["sncr_2023.labor_rate"] === 0
      || (5 <= row["sncr_2023.labor_rate"] && row["sncr_2023.labor_rate"] <= 300),
    {
      text: "T = 0 or 5 [$/hr] <= T <= 300 [$/hr]", uses: ["sncr_2023.labor_rate"],
      reason: "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
    }
  );
  sheet.require(
    "sncr_2023.coal_cost", () => row["sncr_2023.coal_cost"] >= 0,
    { text: "U >= 0", uses: ["sncr_2023.coal_cost"] }
  );
  sheet.warn(
    "sncr_2023.coal_cost",
    () =>
      row["sncr_2023.coal_cost"] === 0
      || (0.2 <= row["sncr_2023.coal_cost"] && row["sncr_2023.coal_cost"] <= 20),
    {
      text: "U = 0 or 0.2 [$/MMBtu] <= U <= 20 [$/MMBtu]", uses: ["sncr_2023.coal_cost"],
      reason: "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?"
    }
  );

  // ---- Rules from the Report's Text ----

  sheet.require(
    "sncr_2023.site_pressure", () => row["sncr_2023.site_pressure"] > 0,
    { text: "site_pressure > 0", uses: ["sncr_2023.site_pressure"] }
  );
  sheet.warn(
    "sncr_2023.site_pressure",
    () => 9 <= row["sncr_2023.site_pressure"] && row["sncr_2023.site_pressure"] <= 16,
    {
      text: "9 [psia] <= site_pressure <= 16 [psia]", uses: ["sncr_2023.site_pressure"],
      reason: "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?"
    }
  );
  sheet.require(
    "sncr_2023.turnkey_premium",
    () => 0 <= row["sncr_2023.turnkey_premium"] && row["sncr_2023.turnkey_premium"] <= 100,
    { text: "0 <= turnkey_premium <= 100%", uses: ["sncr_2023.turnkey_premium"] }
  );
  sheet.warn(
    "sncr_2023.turnkey_premium",
    () =>
      row["sncr_2023.turnkey_premium"] === 0
      || (10 <= row["sncr_2023.turnkey_premium"] && row["sncr_2023.turnkey_premium"] <= 15),
    {
      text: "turnkey_premium = 0 or 10% <= turnkey_premium <= 15%",
      uses: ["sncr_2023.turnkey_premium"], reason: "The report gives 10 to 15%. For 12%, enter 12."
    }
  );

  // ---- Annual Cost ----

  // GDP deflator in the year of the costs
  sheet.compute("from_index", () => tables.gdp_deflator.index(2021));

  // GDP deflator in the year wanted
  sheet.compute("to_index", () => tables.gdp_deflator.index(row.cost_year));
  sheet.require(
    "escalation_factor", () => row.from_index > 0 && row.to_index > 0,
    {
      text: "from_index > 0 and to_index > 0", uses: ["from_index", "to_index"],
      reason: "A price index is above zero."
    }
  );
  sheet.warn(
    "escalation_factor",
    () =>
      1 / 50 <= row.to_index / nonzero(row.from_index)
      && row.to_index / nonzero(row.from_index) <= 50,
    {
      text: "1 / 50 <= to_index / from_index <= 50", uses: ["to_index", "from_index"],
      reason: "Our own check expects prices to change less than fifty-fold. Are both indexes on one base?"
    }
  );

  // Escalation factor [$cost_year/$2021]
  sheet.compute("escalation_factor", () => row.to_index / nonzero(row.from_index) * 1);

  // Capital recovery factor (CRF) [1/yr]
  sheet.compute("capital_recovery_factor", (branch) =>
    Math.abs(row.interest_rate) < 0.0001 ? branch(0, 1 / nonzero(row.equipment_life))
    : branch(
      1,
      row.interest_rate / nonzero(1 - power(1 + row.interest_rate / 100, -row.equipment_life / 1))
      / 1 / 100
    ),
  );

  // Full-load hours [hr/yr]
  sheet.compute("operating_hours", () => row.capacity_factor * 8760 / 100);

  // ---- Capital Cost Calculation ----

  // Boiler Factor
  sheet.compute("sncr_2023.boiler_factor", (branch) =>
    row["sncr_2023.boiler_type"] === "CFB" ? branch(0, 0.75) : branch(1, 1),
  );

  // ---- Variables ----

  // Coal Factor (G)
  sheet.compute("sncr_2023.coal_factor", (branch) =>
    row["sncr_2023.coal"] === "Bituminous" ? branch(0, 1)
    : row["sncr_2023.coal"] === "PRB" ? branch(1, 1.05)
    : branch(2, 1.07),
  );

  // Heat Rate Factor (H)
  sheet.compute("sncr_2023.heat_rate_factor", () => row["sncr_2023.heat_rate"] / 10000);

  // Heat Input (I) [Btu/hr]
  sheet.compute("sncr_2023.heat_input", () =>
    row["sncr_2023.unit_size"] * row["sncr_2023.heat_rate"] * 1000,
  );

  // NOx Removed (L) [lb/hr]
  sheet.compute("sncr_2023.nox_removed", () =>
    row["sncr_2023.nox_rate"] * row["sncr_2023.heat_input"] * row["sncr_2023.removal"] / 100000000,
  );

  // Urea Utilization (UF)
  sheet.compute("sncr_2023.utilization", (branch) =>
    row["sncr_2023.boiler_type"] === "CFB" || row["sncr_2023.nox_rate"] > 0.3 ? branch(0, 0.25)
    : branch(1, 0.15),
  );

  // Urea Rate (100%) (M) [lb/hr]
  sheet.compute("sncr_2023.urea_rate", () =>
    row["sncr_2023.nox_removed"] / nonzero(row["sncr_2023.utilization"]) / 46 * 30,
  );

  // Water Required (N) [lb/hr]
  sheet.compute("sncr_2023.water_rate", () => row["sncr_2023.urea_rate"] * 19);

  // Heat Rate Penalty (V) [%]
  sheet.compute("sncr_2023.heat_rate_penalty", () =>
    1175 * row["sncr_2023.water_rate"] / nonzero(row["sncr_2023.heat_input"]) * 100,
  );

  // Dilution Water Rate (P) [kgal/hr]
  sheet.compute("sncr_2023.dilution_water", () => row["sncr_2023.water_rate"] * 0.12 / 1000);

  // ---- Rules from the Report's Text ----

  // Highest achievable removal [%]
  sheet.compute("sncr_2023.highest_removal", (branch) =>
    row["sncr_2023.boiler_type"] === "CFB" ? branch(0, 50)
    : row["sncr_2023.boiler_type"] !== "CFB" && row["sncr_2023.unit_size"] < 200 ? branch(1, 25)
    : row["sncr_2023.boiler_type"] !== "CFB"
    && (200 <= row["sncr_2023.unit_size"] && row["sncr_2023.unit_size"] <= 400)
      ? branch(2, 20)
    : row["sncr_2023.boiler_type"] !== "CFB" && row["sncr_2023.unit_size"] > 400 ? branch(3, 15)
    : noCase(),
  );
  sheet.warn(
    "sncr_2023.removal", () => row["sncr_2023.removal"] <= row["sncr_2023.highest_removal"],
    {
      text: "K <= highest_removal", uses: ["sncr_2023.removal", "sncr_2023.highest_removal"],
      reason: "The report's text does not expect so much of a boiler of this type and size."
    }
  );

  // Elevation factor
  sheet.compute("sncr_2023.elevation_factor", () => 14.7 / nonzero(row["sncr_2023.site_pressure"]));

  // ---- Capital Cost Calculation ----

  // SNCR system (BMS) [$2021]
  sheet.compute("sncr_2023.sncr_system", () =>
    roundTo(
      row["sncr_2023.boiler_factor"] * row["sncr_2023.retrofit_factor"]
      * row["sncr_2023.coal_factor"] * 253000
      * power(row["sncr_2023.unit_size"] * row["sncr_2023.heat_rate_factor"], 0.42)
      * row["sncr_2023.elevation_factor"],
      1000
    ),
  );

  // Air heater modification (BMA) [$2021]
  sheet.compute("sncr_2023.air_heater", (branch) =>
    roundTo(
      row["sncr_2023.so2_rate"] >= 3 && row["sncr_2023.coal"] === "Bituminous"
        ? branch(
          0,
          69000 * row["sncr_2023.retrofit_factor"]
          * power(
            row["sncr_2023.unit_size"] * row["sncr_2023.coal_factor"]
            * row["sncr_2023.heat_rate_factor"],
            0.78
          )
        )
      : branch(1, 0),
      1000
    ),
  );

  // Balance of plant (BMB) [$2021]
  sheet.compute("sncr_2023.balance_of_plant", () =>
    roundTo(
      row["sncr_2023.boiler_factor"] * power(row["sncr_2023.nox_removed"], 0.12) * 448000
      * power(row["sncr_2023.unit_size"], 0.33),
      1000
    ),
  );

  // Total bare module cost (BM) [$2021]
  sheet.compute("sncr_2023.base_modules", () =>
    row["sncr_2023.sncr_system"] + row["sncr_2023.air_heater"] + row["sncr_2023.balance_of_plant"],
  );

  // Base cost per kW [$2021/kW]
  sheet.compute("sncr_2023.base_modules_per_kw", () =>
    row["sncr_2023.base_modules"] / nonzero(row["sncr_2023.unit_size"]) / 1000,
  );

  // ---- Total Project Cost ----

  // Engineering and construction management (A1) [$2021]
  sheet.compute("sncr_2023.engineering", () => roundTo(0.1 * row["sncr_2023.base_modules"], 1000));

  // Labor adjustment (A2) [$2021]
  sheet.compute("sncr_2023.labor_adjustment", () =>
    roundTo(0.1 * row["sncr_2023.base_modules"], 1000),
  );

  // Contractor profit and fees (A3) [$2021]
  sheet.compute("sncr_2023.contractor_fees", () =>
    roundTo(0.1 * row["sncr_2023.base_modules"], 1000),
  );

  // Capital, engineering and construction (CECC) [$2021]
  sheet.compute("sncr_2023.construction_subtotal", () =>
    row["sncr_2023.base_modules"] + row["sncr_2023.engineering"] + row["sncr_2023.labor_adjustment"]
    + row["sncr_2023.contractor_fees"],
  );

  // Capital, engineering and construction per kW [$2021/kW]
  sheet.compute("sncr_2023.construction_subtotal_per_kw", () =>
    row["sncr_2023.construction_subtotal"] / nonzero(row["sncr_2023.unit_size"]) / 1000,
  );

  // Owner's costs (B1) [$2021]
  sheet.compute("sncr_2023.owners_cost", () =>
    roundTo(0.05 * row["sncr_2023.construction_subtotal"], 1000),
  );

  // Total project cost without AFUDC (TPC') [$2021]
  sheet.compute("sncr_2023.cost_before_afudc", () =>
    row["sncr_2023.construction_subtotal"] + row["sncr_2023.owners_cost"],
  );

  // Total project cost per kW without AFUDC [$2021/kW]
  sheet.compute("sncr_2023.cost_before_afudc_per_kw", () =>
    row["sncr_2023.cost_before_afudc"] / nonzero(row["sncr_2023.unit_size"]) / 1000,
  );

  // AFUDC (B2) [$2021]
  sheet.compute("sncr_2023.afudc", () =>
    roundTo(0 * (row["sncr_2023.construction_subtotal"] + row["sncr_2023.owners_cost"]), 1000),
  );

  // Total project cost (TPC) [$2021]
  sheet.compute("sncr_2023.total_project_cost", () =>
    row["sncr_2023.construction_subtotal"] + row["sncr_2023.owners_cost"] + row["sncr_2023.afudc"],
  );

  // Total project cost per kW [$2021/kW]
  sheet.compute("sncr_2023.total_project_cost_per_kw", () =>
    row["sncr_2023.total_project_cost"] / nonzero(row["sncr_2023.unit_size"]) / 1000,
  );

  // ---- Rules from the Report's Text ----

  // Total project cost with any turnkey premium [$2021]
  sheet.compute("sncr_2023.contract_cost", () =>
    row["sncr_2023.total_project_cost"] * (1 + row["sncr_2023.turnkey_premium"] / 100),
  );

  // ---- Annual Cost ----

  // Annual capital charge [$/yr]
  sheet.compute("annual_capital", () =>
    row["sncr_2023.contract_cost"] * row.escalation_factor * row.capital_recovery_factor,
  );

  // Removed in a year [ton/yr]
  sheet.compute("annual_removal", () => row["sncr_2023.nox_removed"] * row.operating_hours / 2000);
  sheet.require(
    "annual_removal", () => row.annual_removal > 0,
    {
      text: "annual_removal > 0", uses: ["annual_removal"],
      reason: "With nothing removed, there is no cost per ton."
    }
  );

  // ---- Fixed O&M Cost ----

  // Operating labor (FOMO) [$2021/kW yr]
  sheet.compute("sncr_2023.fixed_labor", () =>
    0 * 2080 * row["sncr_2023.labor_rate"] / nonzero(row["sncr_2023.unit_size"]) / 1000,
  );

  // Maintenance material and labor (FOMM) [$2021/kW yr]
  sheet.compute("sncr_2023.fixed_maintenance", () =>
    row["sncr_2023.base_modules"] * 1.2
    / nonzero(row["sncr_2023.retrofit_factor"] * row["sncr_2023.unit_size"]) / 100000,
  );

  // Administrative labor (FOMA) [$2021/kW yr]
  sheet.compute("sncr_2023.fixed_administration", () =>
    0.03 * (row["sncr_2023.fixed_labor"] + 0.4 * row["sncr_2023.fixed_maintenance"]),
  );

  // Total fixed O&M (FOM) [$2021/kW yr]
  sheet.compute("sncr_2023.fixed_om", () =>
    row["sncr_2023.fixed_labor"] + row["sncr_2023.fixed_maintenance"]
    + row["sncr_2023.fixed_administration"],
  );

  // ---- Annual Cost ----

  // Annual fixed O&M [$/yr]
  sheet.compute("annual_fixed_om", () =>
    row["sncr_2023.fixed_om"] * row.escalation_factor * row["sncr_2023.unit_size"] * 1000,
  );

  // ---- Variable O&M Cost ----

  // Urea (VOMR) [$2021/MWh]
  sheet.compute("sncr_2023.variable_urea", () =>
    row["sncr_2023.urea_rate"] / 0.5 * row["sncr_2023.urea_cost"]
    / nonzero(row["sncr_2023.unit_size"]) / 2000,
  );

  // Dilution water (VOMM) [$2021/MWh]
  sheet.compute("sncr_2023.variable_water", () =>
    row["sncr_2023.dilution_water"] * row["sncr_2023.water_cost"]
    / nonzero(row["sncr_2023.unit_size"]),
  );

  // Auxiliary power (VOMP) [$2021/MWh]
  sheet.compute("sncr_2023.variable_power", (branch) =>
    row["sncr_2023.include_aux_power"]
      ? branch(0, row["sncr_2023.aux_power"] * row["sncr_2023.power_cost"] * 10)
    : branch(1, 0),
  );

  // Replacement coal (VOMB) [$2021/MWh]
  sheet.compute("sncr_2023.variable_coal", (branch) =>
    row["sncr_2023.include_heat_rate_penalty"]
      ? branch(
        0,
        1175 * row["sncr_2023.water_rate"] * row["sncr_2023.coal_cost"]
        / nonzero(row["sncr_2023.unit_size"]) / 1000000
      )
    : branch(1, 0),
  );

  // Total variable O&M (VOM) [$2021/MWh]
  sheet.compute("sncr_2023.variable_om", () =>
    row["sncr_2023.variable_urea"] + row["sncr_2023.variable_water"]
    + row["sncr_2023.variable_power"] + row["sncr_2023.variable_coal"],
  );

  // ---- Annual Cost ----

  // Annual variable O&M [$/yr]
  sheet.compute("annual_variable_om", () =>
    row["sncr_2023.variable_om"] * row.escalation_factor * row["sncr_2023.unit_size"]
    * row.operating_hours,
  );

  // Total annual cost (TAC) [$/yr]
  sheet.compute("total_annual_cost", () =>
    row.annual_capital + row.annual_fixed_om + row.annual_variable_om,
  );

  // Cost per ton removed [$/ton]
  sheet.compute("cost_per_ton", () => row.total_annual_cost / nonzero(row.annual_removal));
}

const tables = {
  // GDP implicit price deflator (2017 = 100), by year
  gdp_deflator: {
    index: curve(
      "gdp_deflator.index", { between: "exact", below: "refuse", above: "refuse" },
      [
        [1990, 59.305], [1991, 61.31], [1992, 62.707], [1993, 64.194], [1994, 65.564],
        [1995, 66.939], [1996, 68.164], [1997, 69.34], [1998, 70.119], [1999, 71.111],
        [2000, 72.722], [2001, 74.36], [2002, 75.515], [2003, 77.006], [2004, 79.077],
        [2005, 81.556], [2006, 84.071], [2007, 86.349], [2008, 88.013], [2009, 88.556],
        [2010, 89.632], [2011, 91.481], [2012, 93.185], [2013, 94.771], [2014, 96.421],
        [2015, 97.316], [2016, 98.241], [2017, 100], [2018, 102.291], [2019, 103.979],
        [2020, 105.377], [2021, 110.186], [2022, 118.023], [2023, 122.39], [2024, 125.428],
        [2025, 128.986]
      ]
    ),
  },
};

/** The facts of each row, in the order of the printed table. */
const rows = described({
  interest_rate: { label: "Interest rate", unit: "%", input: true, default: 7 },
  equipment_life: { label: "Equipment life", unit: "yr", input: true, default: 20 },
  capacity_factor: { label: "Capacity factor", unit: "%", input: true, default: 60 },
  cost_year: { label: "Dollar year of the results", input: true, default: 2021 },
  from_index: { label: "GDP deflator in the year of the costs" },
  to_index: { label: "GDP deflator in the year wanted", uses: ["cost_year"] },
  escalation_factor: {
    label: "Escalation factor", unit: "$cost_year/$2021", uses: ["to_index", "from_index"]
  },
  capital_recovery_factor: {
    designation: "CRF", label: "Capital recovery factor", unit: "1/yr",
    uses: ["interest_rate", "equipment_life"]
  },
  operating_hours: { label: "Full-load hours", unit: "hr/yr", uses: ["capacity_factor"] },
  annual_capital: {
    label: "Annual capital charge", unit: "$/yr",
    uses: ["sncr_2023.contract_cost", "escalation_factor", "capital_recovery_factor"]
  },
  annual_fixed_om: {
    label: "Annual fixed O&M", unit: "$/yr",
    uses: ["sncr_2023.fixed_om", "escalation_factor", "sncr_2023.unit_size"]
  },
  annual_variable_om: {
    label: "Annual variable O&M", unit: "$/yr",
    uses: ["sncr_2023.variable_om", "escalation_factor", "sncr_2023.unit_size", "operating_hours"]
  },
  total_annual_cost: {
    designation: "TAC", label: "Total annual cost", unit: "$/yr",
    uses: ["annual_capital", "annual_fixed_om", "annual_variable_om"]
  },
  annual_removal: {
    label: "Removed in a year", unit: "ton/yr", uses: ["sncr_2023.nox_removed", "operating_hours"]
  },
  cost_per_ton: {
    label: "Cost per ton removed", unit: "$/ton", uses: ["total_annual_cost", "annual_removal"]
  },
  "sncr_2023.boiler_type": {
    designation: "BT", label: "Boiler Type", kind: "option",
    options: ["Tangential", "Wall", "Cyclone", "CFB"], spellings: [["Cell", "Wall"]], input: true,
    default: "Tangential"
  },
  "sncr_2023.unit_size": {
    designation: "A", label: "Unit Size", unit: "MW", input: true, required: true
  },
  "sncr_2023.retrofit_factor": {
    designation: "B", label: "Retrofit Factor", input: true, default: 1
  },
  "sncr_2023.heat_rate": {
    designation: "C", label: "Heat Rate", unit: "Btu/kWh", input: true, default: 9800
  },
  "sncr_2023.nox_rate": {
    designation: "D", label: "NOx Rate", unit: "lb/MMBtu", input: true, required: true
  },
  "sncr_2023.so2_rate": {
    designation: "E", label: "SO2 Rate", unit: "lb/MMBtu", input: true, default: 2
  },
  "sncr_2023.coal": {
    designation: "F", label: "Type of Coal", kind: "option",
    options: ["Bituminous", "PRB", "Lignite"], spellings: [["Subbituminous", "PRB"]], input: true,
    default: "Bituminous"
  },
  "sncr_2023.coal_factor": { designation: "G", label: "Coal Factor", uses: ["sncr_2023.coal"] },
  "sncr_2023.heat_rate_factor": {
    designation: "H", label: "Heat Rate Factor", uses: ["sncr_2023.heat_rate"]
  },
  "sncr_2023.heat_input": {
    designation: "I", label: "Heat Input", unit: "Btu/hr",
    uses: ["sncr_2023.unit_size", "sncr_2023.heat_rate"]
  },
  "sncr_2023.removal": {
    designation: "K", label: "NOx Removal Efficiency", unit: "%", input: true, default: 25
  },
  "sncr_2023.nox_removed": {
    designation: "L", label: "NOx Removed", unit: "lb/hr",
    uses: ["sncr_2023.nox_rate", "sncr_2023.heat_input", "sncr_2023.removal"]
  },
  "sncr_2023.utilization": {
    designation: "UF", label: "Urea Utilization",
    uses: ["sncr_2023.boiler_type", "sncr_2023.nox_rate"]
  },
  "sncr_2023.urea_rate": {
    designation: "M", label: "Urea Rate (100%)", unit: "lb/hr",
    uses: ["sncr_2023.nox_removed", "sncr_2023.utilization"]
  },
  "sncr_2023.water_rate": {
    designation: "N", label: "Water Required", unit: "lb/hr", uses: ["sncr_2023.urea_rate"]
  },
  "sncr_2023.heat_rate_penalty": {
    designation: "V", label: "Heat Rate Penalty", unit: "%",
    uses: ["sncr_2023.water_rate", "sncr_2023.heat_input"]
  },
  "sncr_2023.include_heat_rate_penalty": {
    label: "Include heat rate penalty in VOM?", kind: "yes or no", input: true, default: true
  },
  "sncr_2023.aux_power": {
    designation: "O", label: "Aux Power", unit: "%", input: true, default: 0.05
  },
  "sncr_2023.include_aux_power": {
    label: "Include aux power in VOM?", kind: "yes or no", input: true, default: true
  },
  "sncr_2023.dilution_water": {
    designation: "P", label: "Dilution Water Rate", unit: "kgal/hr", uses: ["sncr_2023.water_rate"]
  },
  "sncr_2023.urea_cost": {
    designation: "Q", label: "Urea Cost (50% wt solution)", unit: "$2021/ton", input: true,
    default: 350
  },
  "sncr_2023.power_cost": {
    designation: "R", label: "Aux Power Cost", unit: "$2021/kWh", input: true, default: 0.06
  },
  "sncr_2023.water_cost": {
    designation: "S", label: "Dilution Water Cost", unit: "$2021/kgal", input: true, default: 1
  },
  "sncr_2023.labor_rate": {
    designation: "T", label: "Operating Labor Rate", unit: "$2021/hr", input: true, default: 60
  },
  "sncr_2023.coal_cost": {
    designation: "U", label: "Replacement Coal Cost", unit: "$2021/MMBtu", input: true, default: 2
  },
  "sncr_2023.boiler_factor": { label: "Boiler Factor", uses: ["sncr_2023.boiler_type"] },
  "sncr_2023.sncr_system": {
    designation: "BMS", label: "SNCR system", unit: "$2021",
    uses: [
      "sncr_2023.boiler_factor", "sncr_2023.retrofit_factor", "sncr_2023.coal_factor",
      "sncr_2023.unit_size", "sncr_2023.heat_rate_factor", "sncr_2023.elevation_factor"
    ]
  },
  "sncr_2023.air_heater": {
    designation: "BMA", label: "Air heater modification", unit: "$2021",
    uses: [
      "sncr_2023.so2_rate", "sncr_2023.coal", "sncr_2023.retrofit_factor", "sncr_2023.unit_size",
      "sncr_2023.coal_factor", "sncr_2023.heat_rate_factor"
    ]
  },
  "sncr_2023.balance_of_plant": {
    designation: "BMB", label: "Balance of plant", unit: "$2021",
    uses: ["sncr_2023.boiler_factor", "sncr_2023.nox_removed", "sncr_2023.unit_size"]
  },
  "sncr_2023.base_modules": {
    designation: "BM", label: "Total bare module cost", unit: "$2021",
    uses: ["sncr_2023.sncr_system", "sncr_2023.air_heater", "sncr_2023.balance_of_plant"]
  },
  "sncr_2023.base_modules_per_kw": {
    label: "Base cost per kW", unit: "$2021/kW",
    uses: ["sncr_2023.base_modules", "sncr_2023.unit_size"]
  },
  "sncr_2023.engineering": {
    designation: "A1", label: "Engineering and construction management", unit: "$2021",
    uses: ["sncr_2023.base_modules"]
  },
  "sncr_2023.labor_adjustment": {
    designation: "A2", label: "Labor adjustment", unit: "$2021", uses: ["sncr_2023.base_modules"]
  },
  "sncr_2023.contractor_fees": {
    designation: "A3", label: "Contractor profit and fees", unit: "$2021",
    uses: ["sncr_2023.base_modules"]
  },
  "sncr_2023.construction_subtotal": {
    designation: "CECC", label: "Capital, engineering and construction", unit: "$2021",
    uses: [
      "sncr_2023.base_modules", "sncr_2023.engineering", "sncr_2023.labor_adjustment",
      "sncr_2023.contractor_fees"
    ]
  },
  "sncr_2023.construction_subtotal_per_kw": {
    label: "Capital, engineering and construction per kW", unit: "$2021/kW",
    uses: ["sncr_2023.construction_subtotal", "sncr_2023.unit_size"]
  },
  "sncr_2023.owners_cost": {
    designation: "B1", label: "Owner's costs", unit: "$2021",
    uses: ["sncr_2023.construction_subtotal"]
  },
  "sncr_2023.cost_before_afudc": {
    designation: "TPC'", label: "Total project cost without AFUDC", unit: "$2021",
    uses: ["sncr_2023.construction_subtotal", "sncr_2023.owners_cost"]
  },
  "sncr_2023.cost_before_afudc_per_kw": {
    label: "Total project cost per kW without AFUDC", unit: "$2021/kW",
    uses: ["sncr_2023.cost_before_afudc", "sncr_2023.unit_size"]
  },
  "sncr_2023.afudc": {
    designation: "B2", label: "AFUDC", unit: "$2021",
    uses: ["sncr_2023.construction_subtotal", "sncr_2023.owners_cost"]
  },
  "sncr_2023.total_project_cost": {
    designation: "TPC", label: "Total project cost", unit: "$2021",
    uses: ["sncr_2023.construction_subtotal", "sncr_2023.owners_cost", "sncr_2023.afudc"]
  },
  "sncr_2023.total_project_cost_per_kw": {
    label: "Total project cost per kW", unit: "$2021/kW",
    uses: ["sncr_2023.total_project_cost", "sncr_2023.unit_size"]
  },
  "sncr_2023.fixed_labor": {
    designation: "FOMO", label: "Operating labor", unit: "$2021/kW yr",
    uses: ["sncr_2023.labor_rate", "sncr_2023.unit_size"]
  },
  "sncr_2023.fixed_maintenance": {
    designation: "FOMM", label: "Maintenance material and labor", unit: "$2021/kW yr",
    uses: ["sncr_2023.base_modules", "sncr_2023.retrofit_factor", "sncr_2023.unit_size"]
  },
  "sncr_2023.fixed_administration": {
    designation: "FOMA", label: "Administrative labor", unit: "$2021/kW yr",
    uses: ["sncr_2023.fixed_labor", "sncr_2023.fixed_maintenance"]
  },
  "sncr_2023.fixed_om": {
    designation: "FOM", label: "Total fixed O&M", unit: "$2021/kW yr",
    uses: ["sncr_2023.fixed_labor", "sncr_2023.fixed_maintenance", "sncr_2023.fixed_administration"]
  },
  "sncr_2023.variable_urea": {
    designation: "VOMR", label: "Urea", unit: "$2021/MWh",
    uses: ["sncr_2023.urea_rate", "sncr_2023.urea_cost", "sncr_2023.unit_size"]
  },
  "sncr_2023.variable_water": {
    designation: "VOMM", label: "Dilution water", unit: "$2021/MWh",
    uses: ["sncr_2023.dilution_water", "sncr_2023.water_cost", "sncr_2023.unit_size"]
  },
  "sncr_2023.variable_power": {
    designation: "VOMP", label: "Auxiliary power", unit: "$2021/MWh",
    uses: ["sncr_2023.include_aux_power", "sncr_2023.aux_power", "sncr_2023.power_cost"]
  },
  "sncr_2023.variable_coal": {
    designation: "VOMB", label: "Replacement coal", unit: "$2021/MWh",
    uses: [
      "sncr_2023.include_heat_rate_penalty", "sncr_2023.water_rate", "sncr_2023.coal_cost",
      "sncr_2023.unit_size"
    ]
  },
  "sncr_2023.variable_om": {
    designation: "VOM", label: "Total variable O&M", unit: "$2021/MWh",
    uses: [
      "sncr_2023.variable_urea", "sncr_2023.variable_water", "sncr_2023.variable_power",
      "sncr_2023.variable_coal"
    ]
  },
  "sncr_2023.highest_removal": {
    label: "Highest achievable removal", unit: "%",
    uses: ["sncr_2023.boiler_type", "sncr_2023.unit_size"]
  },
  "sncr_2023.site_pressure": {
    label: "Atmospheric pressure at the site", unit: "psia", input: true, default: 14.7
  },
  "sncr_2023.elevation_factor": { label: "Elevation factor", uses: ["sncr_2023.site_pressure"] },
  "sncr_2023.turnkey_premium": { label: "Turnkey premium", unit: "%", input: true, default: 0 },
  "sncr_2023.contract_cost": {
    label: "Total project cost with any turnkey premium", unit: "$2021",
    uses: ["sncr_2023.total_project_cost", "sncr_2023.turnkey_premium"]
  },
});

// ======== The rest is the same for every methodology. ========

// ---- Computing a case ----

/** Computes one case, or throws a `Refusal`. */
function calculate(inputs = {}) {
  const { values, warnings, refusals } = evaluate(inputs);
  if (refusals.length) throw new Refusal(refusals[0].row, refusals[0].message);
  return { values, warnings };
}

/** Computes one case for a form: whatever the inputs hold, refusals are listed and not thrown. */
function evaluate(inputs = {}) {
  const sheet = new Sheet();
  takeInputs(inputs ?? {}, sheet);
  const given = new Map(sheet.values);
  worksheet(new Proxy({}, { get: (_, key) => sheet.read(key) }), sheet);
  const isRefused = sheet.refusals.length > 0;
  const known = isRefused ? given : sheet.values;
  return {
    values: Object.fromEntries(Object.keys(rows).map((key) => [key, known.get(key) ?? null])),
    branches: isRefused ? Object.create(null) : sheet.branches,
    warnings: isRefused ? [] : sheet.warnings,
    refusals: sheet.refusals,
  };
}

/** A case being computed. */
class Sheet {
  values = new Map();
  branches = Object.create(null);
  warnings = [];
  refusals = [];
  /** The rows that are refused, or that use one. They get no message of their own. */
  stopped = new Set();

  read(key) {
    if (this.stopped.has(key)) throw new Stopped();
    const value = this.values.get(key);
    if (value === undefined) throw new Fault(`it uses ${key}, which has no value in this case`);
    return value;
  }

  refuse(key, words) {
    this.stopped.add(key);
    this.refusals.push({ row: key, message: `${titleOf(key)} ${words}`.trimEnd() });
  }

  /** Gives a row its value, unless the case gives or holds it. */
  compute(key, formula) {
    if (this.values.has(key) || this.stopped.has(key)) return;
    const taken = [];
    const branch = (number, value) => {
      if (!taken.includes(number)) taken.push(number);
      return value;
    };
    try {
      const value = formula(branch);
      this.values.set(key, typeof value === "number" ? finite(value) : value);
      if (taken.length) this.branches[key] = taken.sort((one, other) => one - other);
    } catch (error) {
      this.fail(key, error, "cannot be computed", rows[key].uses);
    }
  }

  require(key, test, rule) {
    if (this.breaks(key, test, rule)) {
      this.refuse(key, `requires ${rule.text}${this.here(rule.uses)}. ${rule.reason ?? ""}`);
    }
  }

  warn(key, test, rule) {
    if (this.breaks(key, test, rule)) this.warnings.push({ row: key, message: rule.reason });
  }

  /** Refuses a case that needs an input, naming with it the others that the case lacks. */
  demand(key, test, rule) {
    if (this.values.has(key) || this.stopped.has(key) || !this.testing(key, test, rule)) return;
    const others = (rule.others ?? []).filter((other) => !this.values.has(other)).map(titleOf);
    const verb = others.length === 1 ? "is" : "are";
    const also = others.length ? `, as ${verb} ${listed(others)}` : "";
    this.refuse(key, `is needed when ${rule.text}${also}. ${rule.reason ?? ""}`);
  }

  /** Computes rows that are all absent, with a warning, if one fails while they are not needed. */
  optional(first, test, group, computeRows) {
    const isNeeded = this.testing(first, test, group);
    if (isNeeded === undefined) return group.rows.forEach((key) => this.stopped.add(key));
    if (isNeeded) return computeRows();
    const { warnings, refusals, stopped } = this;
    Object.assign(this, { warnings: [], refusals: [], stopped: new Set(stopped) });
    computeRows();
    const [failure] = this.refusals;
    if (!failure && this.stopped.size > stopped.size) group.rows.forEach((key) => stopped.add(key));
    Object.assign(this, { warnings, refusals, stopped });
    if (!failure) return;
    for (const key of group.rows) {
      this.values.delete(key);
      delete this.branches[key];
    }
    const message = `${group.title} is not needed in this case, and is left out: ${failure.message}`;
    warnings.push({ row: failure.row, message });
  }

  breaks(key, test, rule) {
    const isSkipped = this.stopped.has(key) || (rows[key].input && !this.values.has(key));
    return !isSkipped && this.testing(key, test, rule) === false;
  }

  /** Whether a condition holds. Undefined if it cannot be tested, which refuses the row. */
  testing(key, test, { text, uses }) {
    try {
      return test();
    } catch (error) {
      this.fail(key, error, `cannot test \`${text}\``, uses);
    }
  }

  fail(key, error, words, uses) {
    if (error instanceof Fault) this.refuse(key, `${words}: ${error.message}${this.here(uses)}.`);
    else if (error instanceof Stopped) this.stopped.add(key);
    else throw error;
  }

  here(keys) {
    const shown = keys
      .filter((key) => this.values.has(key))
      .map((key) => `${titleOf(key)} = ${valueText(this.values.get(key), rows[key].unit)}`);
    return shown.length ? `; here ${shown.join(", ")}` : "";
  }
}

// ---- Rows and inputs ----

function described(facts) {
  const usual = {
    designation: "", label: "", unit: "", kind: "number", options: [], spellings: [], uses: [],
    formerly: [], input: false, required: false, holdable: false, default: null,
  };
  const all = Object.create(null);
  for (const key of Object.keys(facts)) all[key] = Object.freeze({ ...usual, ...facts[key] });
  return Object.freeze(all);
}

/** Puts what the case gives, and the constant defaults, on the sheet. */
function takeInputs(inputs, sheet) {
  const given = new Map(Object.entries(inputs).filter(([, value]) => (value ?? null) !== null));
  for (const [key, row] of Object.entries(rows)) {
    if (!row.input && !row.holdable) continue;
    const names = [key, ...row.formerly].filter((name) => given.has(name));
    if (names.length > 1) sheet.refuse(key, `is given twice, as ${names.join(" and ")}.`);
    else if (names.length) takeInput(key, given.get(names[0]), sheet);
    else if (row.default !== null) sheet.values.set(key, row.default);
    else if (row.required) sheet.refuse(key, "needs a value.");
    names.forEach((name) => given.delete(name));
  }
  for (const key of given.keys()) {
    const message = rows[key]
      ? `${titleOf(key)} is computed, so it cannot be given.`
      : `There is no input called ${key}.`;
    sheet.refusals.push({ row: key, message });
  }
}

function takeInput(key, value, sheet) {
  const row = rows[key];
  const read = row.kind === "option" ? optionMeant(row, value) : value;
  const [isValid, wanted] = {
    number: [Number.isFinite(read), "a finite number"],
    option: [read !== undefined, `one of ${row.options.join(", ")}`],
    "yes or no": [typeof read === "boolean", "true or false"],
    text: [typeof read === "string", "text"],
  }[row.kind];
  if (isValid) sheet.values.set(key, read);
  else sheet.refuse(key, `must be ${wanted}, not ${foundText(value)}.`);
}

function optionMeant(row, value) {
  if (typeof value !== "string") return undefined;
  const names = new Map([...row.options.map((option) => [option, option]), ...row.spellings]);
  const text = value.trim();
  const alike = [...names].filter(([name]) => name.toLowerCase() === text.toLowerCase());
  const meant = new Set(alike.map(([, option]) => option));
  return names.get(value) ?? names.get(text) ?? (meant.size === 1 ? [...meant][0] : undefined);
}

function foundText(value) {
  if (typeof value === "string") return `'${value}'`;
  return ["number", "boolean"].includes(typeof value) ? String(value) : `this ${typeof value}`;
}

// ---- Refusals ----

/** The method cannot compute this case. `row` names the row that it stopped at. */
class Refusal extends Error {
  name = "Refusal";

  constructor(row, message) {
    super(message);
    this.row = row;
  }
}

/** Why a formula has no value, before it is known in which row. */
class Fault extends Error {}

/** A formula met a row that is already refused. It is no Error, as it needs no stack trace. */
class Stopped {}

function noCase() {
  throw new Fault("none of its cases applies");
}

function titleOf(key) {
  return rows[key].designation ? `${key} (${rows[key].designation})` : key;
}

function listed(words) {
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" and ");
}

function valueText(value, unit) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "string" ? value : `${figure(value, 10)} ${unit}`.trimEnd();
}

/** A number to so many significant digits, without trailing zeros. */
function figure(value, digits = 6) {
  if (!Number.isFinite(value)) return String(value);
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  if (exponent >= -4 && exponent < digits) return String(Number(`${mantissa}e${exponent}`));
  return `${Number(mantissa)}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

// ---- Arithmetic that refuses, where JavaScript's own would give NaN or Infinity ----

const MOST_TERMS = 100000;
const NO_SUCH_VALUE = "it takes a root, a power, a logarithm or an angle of a value that has none";

function finite(value) {
  if (!Number.isFinite(value)) throw new Fault("it is too large for a number");
  return value;
}

function nonzero(divisor) {
  if (divisor === 0) throw new Fault("it divides by zero");
  return divisor;
}

function power(base, exponent) {
  const result = base ** exponent;
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) return result;
  if (exponent < 0 && Number.isInteger(exponent)) nonzero(base);
  if (Number.isNaN(result) || (base === 0 && exponent < 0)) throw new Fault(NO_SUCH_VALUE);
  return finite(result);
}

function checked(apply, value) {
  const result = apply(value);
  if (Number.isNaN(result) || result === -Infinity) throw new Fault(NO_SUCH_VALUE);
  return Number.isFinite(value) ? finite(result) : result;
}

/** Rounds to 15 significant digits, and then half away from zero. */
function roundTo(value, step) {
  return stepped(value, step, (rest, size) => (2n * rest >= size) - (-2n * rest >= size));
}

function floorTo(value, step) {
  return stepped(value, step, (rest) => -(rest < 0n));
}

function ceilTo(value, step) {
  return stepped(value, step, (rest) => +(rest > 0n));
}

/** Divides exactly, in decimal. `more` says how many steps the remainder adds. */
function stepped(value, step, more) {
  if (!(step > 0)) {
    throw new Fault(`it rounds to a step of ${figure(step)}, which must be above zero`);
  }
  if (!Number.isFinite(value)) return value;
  if (!isDecimal(finite(step))) return inEndlessSteps(value, step, more);
  const decimals = [decimal(value), decimal(step)];
  const exponent = Math.min(decimals[0].exponent, decimals[1].exponent);
  const [amount, size] = decimals.map((own) => own.digits * 10n ** BigInt(own.exponent - exponent));
  const steps = amount / size + BigInt(more(amount % size, size));
  return finite(Number(`${steps * size}e${exponent}`));
}

/** Whether it ends within ten digits, as 0.25 does and a third does not. */
function isDecimal(number) {
  return decimal(number).digits % 100000n === 0n;
}

/** A step such as a third has no exact digits, so it is the number of steps that is rounded. */
function inEndlessSteps(value, step, more) {
  let halves = (value / step) * 2 || Math.sign(value) / 2;
  if (!(Math.abs(halves) < 2 ** 53)) return value;
  if (Math.abs(halves - Math.round(halves)) <= 4e-15 * Math.abs(halves)) halves = Math.round(halves);
  // In quarters of a step, where an odd number stands for anything between two halves.
  const quarters = BigInt(Math.floor(halves)) + BigInt(Math.ceil(halves));
  const multiple = Number(quarters / 4n + BigInt(more(quarters % 4n, 4n))) * step;
  return isDecimal(multiple) ? Number(multiple.toPrecision(10)) : multiple;
}

/** A number's first 15 significant digits, and the power of ten that they are to be taken to. */
function decimal(value) {
  const size = Math.abs(finite(value));
  const [mantissa, exponent] = size.toExponential(14).split("e");
  let digits = BigInt(mantissa.replace(".", ""));
  // An exact half goes to the even digit, as it does in Python.
  if (digits % 2n && /^.{16}50*e/.test(size.toExponential(40))) digits -= 1n;
  return { digits: value < 0 ? -digits : digits, exponent: Number(exponent) - 14 };
}

function fifteenDigits(value) {
  return Number(value.toPrecision(15));
}

function sum(low, high, term) {
  const [first, last] = [low, high].map((limit) => fifteenDigits(finite(limit)));
  if (!Number.isInteger(first) || !Number.isInteger(last)) {
    const limits = `from ${figure(low)} to ${figure(high)}`;
    throw new Fault(`its sum runs ${limits}, which must be whole numbers`);
  }
  if (last - first >= MOST_TERMS) {
    throw new Fault(`its sum has more than ${MOST_TERMS.toLocaleString("en-US")} terms`);
  }
  let total = 0;
  for (let done = 0; done <= last - first; done += 1) total += term(first + done);
  return total;
}

/** Where `gap` is zero, found by halving the range until no number lies inside it. */
function solve(from, to, gap) {
  const limits = `between ${figure(from)} and ${figure(to)}`;
  let [low, high] = [Math.min(from, to), Math.max(from, to)];
  let [atLow, atHigh] = [finite(gap(low)), finite(gap(high))];
  if (atLow === 0 || atHigh === 0) return atLow === 0 ? low : high;
  if (atLow > 0 === atHigh > 0) {
    throw new Fault(`the two sides of its equation do not cross ${limits}`);
  }
  const widest = Math.max(Math.abs(atLow), Math.abs(atHigh));
  for (let middle; low < (middle = low / 2 + high / 2) && middle < high; ) {
    const atMiddle = finite(gap(middle));
    if (atMiddle === 0) return middle;
    if (atMiddle > 0 === atLow > 0) [low, atLow] = [middle, atMiddle];
    else [high, atHigh] = [middle, atMiddle];
  }
  if (Math.max(Math.abs(atLow), Math.abs(atHigh)) > 1e-9 * widest) {
    throw new Fault(`the two sides of its equation jump past each other ${limits}, and never meet`);
  }
  return Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
}

// ---- Columns of tables, which are called with their keys ----

/** A column whose keys are options. Each line ends in its value, or null where it has none. */
function table(name, lines) {
  const cells = new Map(lines.map((line) => [JSON.stringify(line.slice(0, -1)), line.at(-1)]));
  return (...keys) => {
    const value = cells.get(JSON.stringify(keys)) ?? null;
    if (value === null) throw new Fault(`${name} has no value for ${keys.join(", ")}`);
    return value;
  };
}

/** A column whose key is a number. Each line is a key and its value. */
function curve(name, { between, below, above }, lines) {
  const [first, last] = [lines[0][0], lines.at(-1)[0]];
  return (exactKey) => {
    // A converted key may miss a line by its last digit, which must not change the line.
    const key = fifteenDigits(exactKey);
    const rule = key < first ? below : key > last ? above : "";
    if (rule === "refuse" || Number.isNaN(key)) {
      const covered = `${figure(first)} to ${figure(last)}`;
      throw new Fault(`it looks up ${figure(key)} in ${name}, which covers only ${covered}`);
    }
    const found = Math.max(lines.findLastIndex(([point]) => point <= key), 0);
    if (rule === "hold" || between === "step" || key === lines[found][0]) return lines[found][1];
    if (between === "exact") throw new Fault(`${name} has no line for ${figure(key)}`);
    const start = Math.min(found, lines.length - 2);
    const [[fromKey, from], [toKey, to]] = lines.slice(start, start + 2);
    return from + ((key - fromKey) / (toKey - fromKey)) * (to - from);
  };
}

globalThis.methodic ??= Object.create(null);
globalThis.methodic["sncr_cost_per_ton"] = { calculate, evaluate, rows, roundTo, Refusal };
})();

// methodic checksum d5826114bea63b91
