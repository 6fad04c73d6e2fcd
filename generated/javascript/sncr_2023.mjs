// Methodology: SNCR for coal-fired boilers
// Source: Sargent & Lundy for US EPA, SNCR Cost Development Methodology for Coal-fired Boilers, February 2023
// Dollar year: 2021
// Written by `methodic build`. To change it, edit the spec and build again.

export { calculate, evaluate, rows, roundTo, Refusal };

/** Each row and rule, after those that it uses. `row` has every value in its row's own unit. */
function worksheet(row, sheet) {
  // ---- Variables ----

  sheet.require("unit_size", () => row.unit_size > 0, { text: "A > 0", uses: ["unit_size"] });
  sheet.warn(
    "unit_size", () => 2 <= row.unit_size && row.unit_size <= 2000,
    {
      text: "2 [MW] <= A <= 2000 [MW]", uses: ["unit_size"],
      reason: "Our own check expects 2 to 2,000 MW. Is this in kW or GW?"
    }
  );
  sheet.require(
    "retrofit_factor", () => row.retrofit_factor > 0, { text: "B > 0", uses: ["retrofit_factor"] }
  );
  sheet.warn(
    "retrofit_factor", () => 0.5 <= row.retrofit_factor && row.retrofit_factor <= 3,
    {
      text: "0.5 <= B <= 3", uses: ["retrofit_factor"],
      reason: "Our own check expects 0.5 to 3. For 30% above average, enter 1.3."
    }
  );
  sheet.require("heat_rate", () => row.heat_rate > 0, { text: "C > 0", uses: ["heat_rate"] });
  sheet.warn(
    "heat_rate", () => 6000 <= row.heat_rate && row.heat_rate <= 20000,
    {
      text: "6000 [Btu/kWh] <= C <= 20_000 [Btu/kWh]", uses: ["heat_rate"],
      reason: "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?"
    }
  );
  sheet.require("nox_rate", () => row.nox_rate >= 0, { text: "D >= 0", uses: ["nox_rate"] });
  sheet.warn(
    "nox_rate", () => 0.02 <= row.nox_rate && row.nox_rate <= 3,
    {
      text: "0.02 [lb/MMBtu] <= D <= 3 [lb/MMBtu]", uses: ["nox_rate"],
      reason: "Our own check expects 0.02 to 3 lb/MMBtu. Is this in ppm or lb/hr?"
    }
  );
  sheet.require("so2_rate", () => row.so2_rate >= 0, { text: "E >= 0", uses: ["so2_rate"] });
  sheet.warn(
    "so2_rate", () => 0.02 < row.so2_rate && row.so2_rate < 15,
    {
      text: "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]", uses: ["so2_rate"],
      reason: "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?"
    }
  );
  sheet.require(
    "removal", () => 0 <= row.removal && row.removal <= 100,
    { text: "0 <= K <= 100%", uses: ["removal"] }
  );
  sheet.warn(
    "removal", () => row.removal >= 5,
    {
      text: "K >= 5%", uses: ["removal"],
      reason: "Our own check expects 5% or more. For 25%, enter 25."
    }
  );
  sheet.warn(
    "nox_removed", () => row.nox_rate * (1 - row.removal / 100) >= 0.08,
    {
      text: "D * (1 - K) >= 0.08 [lb/MMBtu]", uses: ["nox_rate", "removal"],
      reason: "SNCR cannot reliably hold an outlet rate this low."
    }
  );
  sheet.require(
    "aux_power", () => 0 <= row.aux_power && row.aux_power <= 100,
    { text: "0 <= O <= 100%", uses: ["aux_power"] }
  );
  sheet.warn(
    "aux_power", () => row.aux_power === 0 || (0.01 <= row.aux_power && row.aux_power <= 2),
    {
      text: "O = 0 or 0.01% <= O <= 2%", uses: ["aux_power"],
      reason: "Our own check expects 0.01 to 2%. For 0.05%, enter 0.05."
    }
  );
  sheet.require("urea_cost", () => row.urea_cost >= 0, { text: "Q >= 0", uses: ["urea_cost"] });
  sheet.warn(
    "urea_cost", () => row.urea_cost === 0 || (50 <= row.urea_cost && row.urea_cost <= 3000),
    {
      text: "Q = 0 or 50 [$/ton] <= Q <= 3000 [$/ton]", uses: ["urea_cost"],
      reason: "Our own check expects $50 to $3,000 a ton. Is this the price of a pound or a gallon?"
    }
  );
  sheet.require("power_cost", () => row.power_cost >= 0, { text: "R >= 0", uses: ["power_cost"] });
  sheet.warn(
    "power_cost", () => row.power_cost === 0 || (0.005 <= row.power_cost && row.power_cost <= 0.5),
    {
      text: "R = 0 or 0.005 [$/kWh] <= R <= 0.5 [$/kWh]", uses: ["power_cost"],
      reason: "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?"
    }
  );
  sheet.require("water_cost", () => row.water_cost >= 0, { text: "S >= 0", uses: ["water_cost"] });
  sheet.warn(
    "water_cost", () => row.water_cost === 0 || (0.05 <= row.water_cost && row.water_cost <= 30),
    {
      text: "S = 0 or 0.05 [$/kgal] <= S <= 30 [$/kgal]", uses: ["water_cost"],
      reason: "Our own check expects $0.05 to $30 for 1,000 gallons. Is this the price of one gallon?"
    }
  );
  sheet.require("labor_rate", () => row.labor_rate >= 0, { text: "T >= 0", uses: ["labor_rate"] });
  sheet.warn(
    "labor_rate", () => row.labor_rate === 0 || (5 <= row.labor_rate && row.labor_rate <= 300),
    {
      text: "T = 0 or 5 [$/hr] <= T <= 300 [$/hr]", uses: ["labor_rate"],
      reason: "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
    }
  );
  sheet.require("coal_cost", () => row.coal_cost >= 0, { text: "U >= 0", uses: ["coal_cost"] });
  sheet.warn(
    "coal_cost", () => row.coal_cost === 0 || (0.2 <= row.coal_cost && row.coal_cost <= 20),
    {
      text: "U = 0 or 0.2 [$/MMBtu] <= U <= 20 [$/MMBtu]", uses: ["coal_cost"],
      reason: "Our own check expects $0.20 to $20 an MMBtu. Is this in cents, or the price of a ton?"
    }
  );

  // ---- Rules from the Report's Text ----

  sheet.require(
    "site_pressure", () => row.site_pressure > 0,
    { text: "site_pressure > 0", uses: ["site_pressure"] }
  );
  sheet.warn(
    "site_pressure", () => 9 <= row.site_pressure && row.site_pressure <= 16,
    {
      text: "9 [psia] <= site_pressure <= 16 [psia]", uses: ["site_pressure"],
      reason: "Our own check expects 9 to 16 psia. Is this in inches of mercury, kPa or bar?"
    }
  );
  sheet.require(
    "turnkey_premium", () => 0 <= row.turnkey_premium && row.turnkey_premium <= 100,
    { text: "0 <= turnkey_premium <= 100%", uses: ["turnkey_premium"] }
  );
  sheet.warn(
    "turnkey_premium",
    () => row.turnkey_premium === 0 || (10 <= row.turnkey_premium && row.turnkey_premium <= 15),
    {
      text: "turnkey_premium = 0 or 10% <= turnkey_premium <= 15%", uses: ["turnkey_premium"],
      reason: "The report gives 10 to 15%. For 12%, enter 12."
    }
  );

  // ---- Variables ----

  // Coal Factor (G)
  sheet.compute("coal_factor", (branch) =>
    row.coal === "Bituminous" ? branch(0, 1)
    : row.coal === "PRB" ? branch(1, 1.05)
    : branch(2, 1.07),
  );

  // Heat Rate Factor (H)
  sheet.compute("heat_rate_factor", () => row.heat_rate / 10000);

  // Heat Input (I) [Btu/hr]
  sheet.compute("heat_input", () => row.unit_size * row.heat_rate * 1000);

  // NOx Removed (L) [lb/hr]
  sheet.compute("nox_removed", () => row.nox_rate * row.heat_input * row.removal / 100000000);

  // Urea Utilization (UF)
  sheet.compute("utilization", (branch) =>
    row.boiler_type === "CFB" || row.nox_rate > 0.3 ? branch(0, 0.25) : branch(1, 0.15),
  );

  // Urea Rate (100%) (M) [lb/hr]
  sheet.compute("urea_rate", () => row.nox_removed / nonzero(row.utilization) / 46 * 30);

  // Water Required (N) [lb/hr]
  sheet.compute("water_rate", () => row.urea_rate * 19);

  // Heat Rate Penalty (V) [%]
  sheet.compute("heat_rate_penalty", () => 1175 * row.water_rate / nonzero(row.heat_input) * 100);

  // Dilution Water Rate (P) [kgal/hr]
  sheet.compute("dilution_water", () => row.water_rate * 0.12 / 1000);

  // ---- Rules from the Report's Text ----

  // Highest achievable removal [%]
  sheet.compute("highest_removal", (branch) =>
    row.boiler_type === "CFB" ? branch(0, 50)
    : row.boiler_type !== "CFB" && row.unit_size < 200 ? branch(1, 25)
    : row.boiler_type !== "CFB" && (200 <= row.unit_size && row.unit_size <= 400) ? branch(2, 20)
    : row.boiler_type !== "CFB" && row.unit_size > 400 ? branch(3, 15)
    : noCase(),
  );
  sheet.warn(
    "removal", () => row.removal <= row.highest_removal,
    {
      text: "K <= highest_removal", uses: ["removal", "highest_removal"],
      reason: "The report's text does not expect so much of a boiler of this type and size."
    }
  );

  // Elevation factor
  sheet.compute("elevation_factor", () => 14.7 / nonzero(row.site_pressure));

  // ---- Capital Cost Calculation ----

  // Boiler Factor
  sheet.compute("boiler_factor", (branch) =>
    row.boiler_type === "CFB" ? branch(0, 0.75) : branch(1, 1),
  );

  // SNCR system (BMS) [$]
  sheet.compute("sncr_system", () =>
    roundTo(
      row.boiler_factor * row.retrofit_factor * row.coal_factor * 253000
      * power(row.unit_size * row.heat_rate_factor, 0.42) * row.elevation_factor,
      1000
    ),
  );

  // Air heater modification (BMA) [$]
  sheet.compute("air_heater", (branch) =>
    roundTo(
      row.so2_rate >= 3 && row.coal === "Bituminous"
        ? branch(
          0,
          69000 * row.retrofit_factor
          * power(row.unit_size * row.coal_factor * row.heat_rate_factor, 0.78)
        )
      : branch(1, 0),
      1000
    ),
  );

  // Balance of plant (BMB) [$]
  sheet.compute("balance_of_plant", () =>
    roundTo(
      row.boiler_factor * power(row.nox_removed, 0.12) * 448000 * power(row.unit_size, 0.33), 1000
    ),
  );

  // Total bare module cost (BM) [$]
  sheet.compute("base_modules", () => row.sncr_system + row.air_heater + row.balance_of_plant);

  // Base cost per kW [$/kW]
  sheet.compute("base_modules_per_kw", () => row.base_modules / nonzero(row.unit_size) / 1000);

  // ---- Total Project Cost ----

  // Engineering and construction management (A1) [$]
  sheet.compute("engineering", () => roundTo(0.1 * row.base_modules, 1000));

  // Labor adjustment (A2) [$]
  sheet.compute("labor_adjustment", () => roundTo(0.1 * row.base_modules, 1000));

  // Contractor profit and fees (A3) [$]
  sheet.compute("contractor_fees", () => roundTo(0.1 * row.base_modules, 1000));

  // Capital, engineering and construction (CECC) [$]
  sheet.compute("construction_subtotal", () =>
    row.base_modules + row.engineering + row.labor_adjustment + row.contractor_fees,
  );

  // Capital, engineering and construction per kW [$/kW]
  sheet.compute("construction_subtotal_per_kw", () =>
    row.construction_subtotal / nonzero(row.unit_size) / 1000,
  );

  // Owner's costs (B1) [$]
  sheet.compute("owners_cost", () => roundTo(0.05 * row.construction_subtotal, 1000));

  // Total project cost without AFUDC (TPC') [$]
  sheet.compute("cost_before_afudc", () => row.construction_subtotal + row.owners_cost);

  // Total project cost per kW without AFUDC [$/kW]
  sheet.compute("cost_before_afudc_per_kw", () =>
    row.cost_before_afudc / nonzero(row.unit_size) / 1000,
  );

  // AFUDC (B2) [$]
  sheet.compute("afudc", () => roundTo(0 * (row.construction_subtotal + row.owners_cost), 1000));

  // Total project cost (TPC) [$]
  sheet.compute("total_project_cost", () =>
    row.construction_subtotal + row.owners_cost + row.afudc,
  );

  // Total project cost per kW [$/kW]
  sheet.compute("total_project_cost_per_kw", () =>
    row.total_project_cost / nonzero(row.unit_size) / 1000,
  );

  // ---- Fixed O&M Cost ----

  // Operating labor (FOMO) [$/kW yr]
  sheet.compute("fixed_labor", () => 0 * 2080 * row.labor_rate / nonzero(row.unit_size) / 1000);

  // Maintenance material and labor (FOMM) [$/kW yr]
  sheet.compute("fixed_maintenance", () =>
    row.base_modules * 1.2 / nonzero(row.retrofit_factor * row.unit_size) / 100000,
  );

  // Administrative labor (FOMA) [$/kW yr]
  sheet.compute("fixed_administration", () =>
    0.03 * (row.fixed_labor + 0.4 * row.fixed_maintenance),
  );

  // Total fixed O&M (FOM) [$/kW yr]
  sheet.compute("fixed_om", () =>
    row.fixed_labor + row.fixed_maintenance + row.fixed_administration,
  );

  // ---- Variable O&M Cost ----

  // Urea (VOMR) [$/MWh]
  sheet.compute("variable_urea", () =>
    row.urea_rate / 0.5 * row.urea_cost / nonzero(row.unit_size) / 2000,
  );

  // Dilution water (VOMM) [$/MWh]
  sheet.compute("variable_water", () =>
    row.dilution_water * row.water_cost / nonzero(row.unit_size),
  );

  // Auxiliary power (VOMP) [$/MWh]
  sheet.compute("variable_power", (branch) =>
    row.include_aux_power ? branch(0, row.aux_power * row.power_cost * 10) : branch(1, 0),
  );

  // Replacement coal (VOMB) [$/MWh]
  sheet.compute("variable_coal", (branch) =>
    row.include_heat_rate_penalty
      ? branch(0, 1175 * row.water_rate * row.coal_cost / nonzero(row.unit_size) / 1000000)
    : branch(1, 0),
  );

  // Total variable O&M (VOM) [$/MWh]
  sheet.compute("variable_om", () =>
    row.variable_urea + row.variable_water + row.variable_power + row.variable_coal,
  );

  // ---- Rules from the Report's Text ----

  // Total project cost with any turnkey premium [$]
  sheet.compute("contract_cost", () => row.total_project_cost * (1 + row.turnkey_premium / 100));
}

/** The facts of each row, in the order of the printed table. */
const rows = described({
  boiler_type: {
    designation: "BT", label: "Boiler Type", kind: "option",
    options: ["Tangential", "Wall", "Cyclone", "CFB"], spellings: [["Cell", "Wall"]], input: true,
    default: "Tangential"
  },
  unit_size: { designation: "A", label: "Unit Size", unit: "MW", input: true, required: true },
  retrofit_factor: { designation: "B", label: "Retrofit Factor", input: true, default: 1 },
  heat_rate: { designation: "C", label: "Heat Rate", unit: "Btu/kWh", input: true, default: 9800 },
  nox_rate: { designation: "D", label: "NOx Rate", unit: "lb/MMBtu", input: true, required: true },
  so2_rate: { designation: "E", label: "SO2 Rate", unit: "lb/MMBtu", input: true, default: 2 },
  coal: {
    designation: "F", label: "Type of Coal", kind: "option",
    options: ["Bituminous", "PRB", "Lignite"], spellings: [["Subbituminous", "PRB"]], input: true,
    default: "Bituminous"
  },
  coal_factor: { designation: "G", label: "Coal Factor", uses: ["coal"] },
  heat_rate_factor: { designation: "H", label: "Heat Rate Factor", uses: ["heat_rate"] },
  heat_input: {
    designation: "I", label: "Heat Input", unit: "Btu/hr", uses: ["unit_size", "heat_rate"]
  },
  removal: {
    designation: "K", label: "NOx Removal Efficiency", unit: "%", input: true, default: 25
  },
  nox_removed: {
    designation: "L", label: "NOx Removed", unit: "lb/hr",
    uses: ["nox_rate", "heat_input", "removal"]
  },
  utilization: { designation: "UF", label: "Urea Utilization", uses: ["boiler_type", "nox_rate"] },
  urea_rate: {
    designation: "M", label: "Urea Rate (100%)", unit: "lb/hr", uses: ["nox_removed", "utilization"]
  },
  water_rate: { designation: "N", label: "Water Required", unit: "lb/hr", uses: ["urea_rate"] },
  heat_rate_penalty: {
    designation: "V", label: "Heat Rate Penalty", unit: "%", uses: ["water_rate", "heat_input"]
  },
  include_heat_rate_penalty: {
    label: "Include heat rate penalty in VOM?", kind: "yes or no", input: true, default: true
  },
  aux_power: { designation: "O", label: "Aux Power", unit: "%", input: true, default: 0.05 },
  include_aux_power: {
    label: "Include aux power in VOM?", kind: "yes or no", input: true, default: true
  },
  dilution_water: {
    designation: "P", label: "Dilution Water Rate", unit: "kgal/hr", uses: ["water_rate"]
  },
  urea_cost: {
    designation: "Q", label: "Urea Cost (50% wt solution)", unit: "$/ton", input: true, default: 350
  },
  power_cost: {
    designation: "R", label: "Aux Power Cost", unit: "$/kWh", input: true, default: 0.06
  },
  water_cost: {
    designation: "S", label: "Dilution Water Cost", unit: "$/kgal", input: true, default: 1
  },
  labor_rate: {
    designation: "T", label: "Operating Labor Rate", unit: "$/hr", input: true, default: 60
  },
  coal_cost: {
    designation: "U", label: "Replacement Coal Cost", unit: "$/MMBtu", input: true, default: 2
  },
  boiler_factor: { label: "Boiler Factor", uses: ["boiler_type"] },
  sncr_system: {
    designation: "BMS", label: "SNCR system", unit: "$",
    uses: [
      "boiler_factor", "retrofit_factor", "coal_factor", "unit_size", "heat_rate_factor",
      "elevation_factor"
    ]
  },
  air_heater: {
    designation: "BMA", label: "Air heater modification", unit: "$",
    uses: ["so2_rate", "coal", "retrofit_factor", "unit_size", "coal_factor", "heat_rate_factor"]
  },
  balance_of_plant: {
    designation: "BMB", label: "Balance of plant", unit: "$",
    uses: ["boiler_factor", "nox_removed", "unit_size"]
  },
  base_modules: {
    designation: "BM", label: "Total bare module cost", unit: "$",
    uses: ["sncr_system", "air_heater", "balance_of_plant"]
  },
  base_modules_per_kw: {
    label: "Base cost per kW", unit: "$/kW", uses: ["base_modules", "unit_size"]
  },
  engineering: {
    designation: "A1", label: "Engineering and construction management", unit: "$",
    uses: ["base_modules"]
  },
  labor_adjustment: {
    designation: "A2", label: "Labor adjustment", unit: "$", uses: ["base_modules"]
  },
  contractor_fees: {
    designation: "A3", label: "Contractor profit and fees", unit: "$", uses: ["base_modules"]
  },
  construction_subtotal: {
    designation: "CECC", label: "Capital, engineering and construction", unit: "$",
    uses: ["base_modules", "engineering", "labor_adjustment", "contractor_fees"]
  },
  construction_subtotal_per_kw: {
    label: "Capital, engineering and construction per kW", unit: "$/kW",
    uses: ["construction_subtotal", "unit_size"]
  },
  owners_cost: {
    designation: "B1", label: "Owner's costs", unit: "$", uses: ["construction_subtotal"]
  },
  cost_before_afudc: {
    designation: "TPC'", label: "Total project cost without AFUDC", unit: "$",
    uses: ["construction_subtotal", "owners_cost"]
  },
  cost_before_afudc_per_kw: {
    label: "Total project cost per kW without AFUDC", unit: "$/kW",
    uses: ["cost_before_afudc", "unit_size"]
  },
  afudc: {
    designation: "B2", label: "AFUDC", unit: "$", uses: ["construction_subtotal", "owners_cost"]
  },
  total_project_cost: {
    designation: "TPC", label: "Total project cost", unit: "$",
    uses: ["construction_subtotal", "owners_cost", "afudc"]
  },
  total_project_cost_per_kw: {
    label: "Total project cost per kW", unit: "$/kW", uses: ["total_project_cost", "unit_size"]
  },
  fixed_labor: {
    designation: "FOMO", label: "Operating labor", unit: "$/kW yr",
    uses: ["labor_rate", "unit_size"]
  },
  fixed_maintenance: {
    designation: "FOMM", label: "Maintenance material and labor", unit: "$/kW yr",
    uses: ["base_modules", "retrofit_factor", "unit_size"]
  },
  fixed_administration: {
    designation: "FOMA", label: "Administrative labor", unit: "$/kW yr",
    uses: ["fixed_labor", "fixed_maintenance"]
  },
  fixed_om: {
    designation: "FOM", label: "Total fixed O&M", unit: "$/kW yr",
    uses: ["fixed_labor", "fixed_maintenance", "fixed_administration"]
  },
  variable_urea: {
    designation: "VOMR", label: "Urea", unit: "$/MWh", uses: ["urea_rate", "urea_cost", "unit_size"]
  },
  variable_water: {
    designation: "VOMM", label: "Dilution water", unit: "$/MWh",
    uses: ["dilution_water", "water_cost", "unit_size"]
  },
  variable_power: {
    designation: "VOMP", label: "Auxiliary power", unit: "$/MWh",
    uses: ["include_aux_power", "aux_power", "power_cost"]
  },
  variable_coal: {
    designation: "VOMB", label: "Replacement coal", unit: "$/MWh",
    uses: ["include_heat_rate_penalty", "water_rate", "coal_cost", "unit_size"]
  },
  variable_om: {
    designation: "VOM", label: "Total variable O&M", unit: "$/MWh",
    uses: ["variable_urea", "variable_water", "variable_power", "variable_coal"]
  },
  highest_removal: {
    label: "Highest achievable removal", unit: "%", uses: ["boiler_type", "unit_size"]
  },
  site_pressure: {
    label: "Atmospheric pressure at the site", unit: "psia", input: true, default: 14.7
  },
  elevation_factor: { label: "Elevation factor", uses: ["site_pressure"] },
  turnkey_premium: { label: "Turnkey premium", unit: "%", input: true, default: 0 },
  contract_cost: {
    label: "Total project cost with any turnkey premium", unit: "$",
    uses: ["total_project_cost", "turnkey_premium"]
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

// methodic checksum b1c9a69aa65aa90a
