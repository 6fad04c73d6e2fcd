// Methodology: Mercury control
// Source: Sargent & Lundy for US EPA, Mercury Control Cost Development Methodology, March 2011
// Dollar year: 2009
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
  sheet.require(
    "carbon_cost", () => row.carbon_cost >= 0, { text: "S >= 0", uses: ["carbon_cost"] }
  );
  sheet.warn(
    "carbon_cost",
    () => row.carbon_cost === 0 || (200 <= row.carbon_cost && row.carbon_cost <= 10000),
    {
      text: "S = 0 or 200 [$/ton] <= S <= 10_000 [$/ton]", uses: ["carbon_cost"],
      reason: "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?"
    }
  );
  sheet.require("waste_cost", () => row.waste_cost >= 0, { text: "T >= 0", uses: ["waste_cost"] });
  sheet.warn(
    "waste_cost", () => row.waste_cost === 0 || (2 <= row.waste_cost && row.waste_cost <= 500),
    {
      text: "T = 0 or 2 [$/ton] <= T <= 500 [$/ton]", uses: ["waste_cost"],
      reason: "Our own check expects $2 to $500 a ton. Is this the price of a pound?"
    }
  );
  sheet.require("power_cost", () => row.power_cost >= 0, { text: "U >= 0", uses: ["power_cost"] });
  sheet.warn(
    "power_cost", () => row.power_cost === 0 || (0.005 <= row.power_cost && row.power_cost <= 0.5),
    {
      text: "U = 0 or 0.005 [$/kWh] <= U <= 0.5 [$/kWh]", uses: ["power_cost"],
      reason: "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?"
    }
  );
  sheet.require("bag_cost", () => row.bag_cost >= 0, { text: "V >= 0", uses: ["bag_cost"] });
  sheet.warn(
    "bag_cost", () => row.bag_cost === 0 || (10 <= row.bag_cost && row.bag_cost <= 1000),
    {
      text: "V = 0 or 10 [$/bag] <= V <= 1000 [$/bag]", uses: ["bag_cost"],
      reason: "Our own check expects $10 to $1,000 a bag. Is this the price of them all?"
    }
  );
  sheet.require("cage_cost", () => row.cage_cost >= 0, { text: "W >= 0", uses: ["cage_cost"] });
  sheet.warn(
    "cage_cost", () => row.cage_cost === 0 || (5 <= row.cage_cost && row.cage_cost <= 500),
    {
      text: "W = 0 or 5 [$/cage] <= W <= 500 [$/cage]", uses: ["cage_cost"],
      reason: "Our own check expects $5 to $500 a cage. Is this the price of them all?"
    }
  );
  sheet.require("labor_rate", () => row.labor_rate >= 0, { text: "X >= 0", uses: ["labor_rate"] });
  sheet.warn(
    "labor_rate", () => row.labor_rate === 0 || (5 <= row.labor_rate && row.labor_rate <= 300),
    {
      text: "X = 0 or 5 [$/hr] <= X <= 300 [$/hr]", uses: ["labor_rate"],
      reason: "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
    }
  );

  // ---- Rules from the Report's Text ----

  sheet.require("so3", () => row.so3 >= 0, { text: "so3 >= 0", uses: ["so3"] });
  sheet.warn(
    "so3", () => row.so3 === 0 || (0.1 <= row.so3 && row.so3 <= 100),
    {
      text: "so3 = 0 or 0.1 [ppmv] <= so3 <= 100 [ppmv]", uses: ["so3"],
      reason: "Our own check expects 0.1 to 100 ppmv. Is this in ppb or percent?"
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

  // Baghouse added?
  sheet.compute("adds_baghouse", () => row.baghouse_addition !== "Not Added");

  // FGD, SCR and removal less than 80%?
  sheet.compute("co_benefit", () =>
    row.existing_fgd !== "No FGD" && row.existing_scr && row.removal_below_80,
  );
  sheet.warn(
    "total_waste", () => row.co_benefit || row.adds_baghouse || !row.removal_below_80,
    {
      text: "co_benefit or adds_baghouse or not G",
      uses: ["co_benefit", "adds_baghouse", "removal_below_80"],
      reason: "Carbon is injected, yet the report's formula leaves out the fly ash that it spoils."
    }
  );
  sheet.warn(
    "so3", () => row.co_benefit || row.so3 <= 5,
    {
      text: "co_benefit or so3 <= 5 [ppmv]", uses: ["co_benefit", "so3"],
      reason: "Above 5 to 7 ppmv, SO3 takes much more carbon and may put 90% removal out of reach."
    }
  );

  // Wet FGD additive needed?
  sheet.compute("fgd_additive", () => row.co_benefit && row.existing_fgd === "Wet FGD");

  // Coal additive needed?
  sheet.compute("coal_additive", () =>
    row.co_benefit && (row.coal === "PRB" || row.coal === "Lignite"),
  );

  // Heat Input (K) [Btu/hr]
  sheet.compute("heat_input", () => row.unit_size * row.heat_rate * 1000);

  // Flue Gas Rate (L) [acfm]
  sheet.compute("flue_gas", (branch) =>
    row.coal === "Bituminous" ? branch(0, row.unit_size * row.heat_rate * 0.4354741)
    : row.coal === "PRB" ? branch(1, row.unit_size * row.heat_rate * 0.3998573)
    : branch(2, row.unit_size * row.heat_rate * 0.362),
  );

  // Carbon loading [lb/MMacf]
  sheet.compute("carbon_loading", (branch) =>
    row.existing_pm_control === "Baghouse" || row.adds_baghouse ? branch(0, 2) : branch(1, 5),
  );
  sheet.warn(
    "gas_conditioning", () => !row.gas_conditioning || row.carbon_loading === 2 || row.co_benefit,
    {
      text: "not gas_conditioning or carbon_loading = 2 [lb/MMacf] or co_benefit",
      uses: ["gas_conditioning", "carbon_loading", "co_benefit"],
      reason: "Such an ESP has no room for carbon, so the report calls for an added baghouse."
    }
  );

  // Carbon Feed Rate (M) [lb/hr]
  sheet.compute("carbon_feed", (branch) =>
    roundTo(
      row.co_benefit ? branch(0, 0) : branch(1, row.flue_gas * row.carbon_loading * 6e-05), 1
    ),
  );

  // Carbon Waste Rate (N) [lb/hr]
  sheet.compute("carbon_waste", () => row.carbon_feed);

  // Ash in Coal
  sheet.compute("ash_in_coal", () => tables.typical_coal.ash(row.coal));

  // Boiler Ash Removal
  sheet.compute("boiler_ash_removal", () => 0.2);

  // Higher Heating Value (HHV) [Btu/lb]
  sheet.compute("heating_value", () => tables.typical_coal.heating_value(row.coal));

  // Fly Ash Waste Rate (P) [ton/hr]
  sheet.compute("fly_ash_waste", () =>
    row.unit_size * row.heat_rate * row.ash_in_coal * (1 - row.boiler_ash_removal)
    / nonzero(row.heating_value) / 2,
  );

  // Total Waste Rate (Q) [ton/hr]
  sheet.compute("total_waste", (branch) =>
    (row.adds_baghouse || row.removal_below_80 ? branch(0, 0) : branch(1, row.fly_ash_waste))
    + row.carbon_waste / 2000,
  );

  // Aux Power (R) [%]
  sheet.compute("aux_power", (branch) =>
    (row.adds_baghouse ? branch(0, 0.6) : branch(1, 0))
    + 1 * row.carbon_feed / nonzero(row.unit_size) / 10,
  );

  // ---- Capital Cost Calculation ----

  // Carbon injection system (BMC) [$]
  sheet.compute("carbon_system", () =>
    roundTo(1350000 * row.retrofit_factor * power(row.carbon_feed, 0.15), 1000),
  );

  // Added baghouse (BMB) [$]
  sheet.compute("baghouse", (branch) =>
    roundTo(
      row.baghouse_addition === "Not Added" ? branch(0, 0)
      : row.baghouse_addition === "6.0 Air-to-Cloth"
        ? branch(1, 422 * row.retrofit_factor * power(row.flue_gas, 0.81))
      : branch(2, 476 * row.retrofit_factor * power(row.flue_gas, 0.81)),
      1000
    ),
  );

  // Wet FGD additive system (BMF) [$]
  sheet.compute("fgd_additive_system", (branch) =>
    row.fgd_additive ? branch(0, 500000) : branch(1, 0),
  );

  // Coal additive system (BMA) [$]
  sheet.compute("coal_additive_system", (branch) =>
    row.coal_additive ? branch(0, 1000000) : branch(1, 0),
  );

  // Total base module cost (BM) [$]
  sheet.compute("base_modules", () =>
    row.carbon_system + row.baghouse + row.fgd_additive_system + row.coal_additive_system,
  );

  // Base module cost per kW [$/kW]
  sheet.compute("base_modules_per_kw", () => row.base_modules / nonzero(row.unit_size) / 1000);

  // ---- Total Project Cost ----

  // Engineering and construction management (A1) [$]
  sheet.compute("engineering", (branch) =>
    roundTo((row.adds_baghouse ? branch(0, 0.1) : branch(1, 0.05)) * row.base_modules, 1000),
  );

  // Labor adjustment (A2) [$]
  sheet.compute("labor_adjustment", () => roundTo(0.05 * row.base_modules, 1000));

  // Contractor profit and fees (A3) [$]
  sheet.compute("contractor_fees", () => roundTo(0.05 * row.base_modules, 1000));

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

  // AFUDC (B2) [$]
  sheet.compute("afudc", (branch) =>
    roundTo(
      (row.adds_baghouse ? branch(0, 0.06) : branch(1, 0))
      * (row.construction_subtotal + row.owners_cost),
      1000
    ),
  );

  // Coal additive royalty fee (C2) [$]
  sheet.compute("royalty", (branch) =>
    row.coal_additive ? branch(0, 2500 * row.unit_size) : branch(1, 0),
  );

  // Total project cost (TPC) [$]
  sheet.compute("total_project_cost", () =>
    row.construction_subtotal + row.owners_cost + row.afudc + row.royalty,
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
    row.base_modules * 0.5 / nonzero(row.retrofit_factor * row.unit_size) / 100000,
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

  // Carbon sorbent (VOMR) [$/MWh]
  sheet.compute("variable_carbon", () =>
    row.carbon_feed * row.carbon_cost / nonzero(row.unit_size) / 2000,
  );

  // Waste disposal (VOMW) [$/MWh]
  sheet.compute("variable_waste", () => row.total_waste * row.waste_cost / nonzero(row.unit_size));

  // Bags and cages (VOMB) [$/MWh]
  sheet.compute("variable_bags", (branch) =>
    row.baghouse_addition === "Not Added" ? branch(0, 0)
    : row.baghouse_addition === "6.0 Air-to-Cloth"
      ? branch(1, 0.004 * (row.bag_cost / 3 + row.cage_cost * 1 / 9))
    : branch(2, 0.005 * (row.bag_cost / 3 + row.cage_cost * 1 / 9)),
  );

  // Wet FGD additive (VOMF) [$/MWh]
  sheet.compute("variable_fgd_additive", (branch) =>
    row.fgd_additive ? branch(0, 115 / nonzero(row.unit_size)) : branch(1, 0),
  );

  // Coal additive (VOMA) [$/MWh]
  sheet.compute("variable_coal_additive", (branch) =>
    row.coal_additive ? branch(0, 290 / nonzero(row.unit_size)) : branch(1, 0),
  );

  // Total variable O&M (VOM) [$/MWh]
  sheet.compute("variable_om", () =>
    row.variable_carbon + row.variable_waste + row.variable_bags + row.variable_fgd_additive
    + row.variable_coal_additive,
  );

  // ---- Rules from the Report's Text ----

  // Total project cost with any turnkey premium [$]
  sheet.compute("contract_cost", () => row.total_project_cost * (1 + row.turnkey_premium / 100));
}

const tables = {
  // Typical coals, by coal
  typical_coal: {
    ash: table("typical_coal.ash", [["Bituminous", 0.12], ["PRB", 0.06], ["Lignite", 0.08]]),
    // [Btu/lb]
    heating_value: table(
      "typical_coal.heating_value", [["Bituminous", 11000], ["PRB", 8400], ["Lignite", 7200]]
    ),
  },
};

/** The facts of each row, in the order of the printed table. */
const rows = described({
  unit_size: {
    designation: "A", label: "Unit Size (Gross)", unit: "MW", input: true, required: true
  },
  retrofit_factor: { designation: "B", label: "Retrofit Factor", input: true, default: 1 },
  heat_rate: {
    designation: "C", label: "Gross Heat Rate", unit: "Btu/kWh", input: true, default: 9500
  },
  coal: {
    designation: "D", label: "Type of Coal", kind: "option",
    options: ["Bituminous", "PRB", "Lignite"], spellings: [["Subbituminous", "PRB"]], input: true,
    default: "Bituminous"
  },
  existing_fgd: {
    designation: "E", label: "Existing FGD System", kind: "option",
    options: ["No FGD", "Wet FGD", "Dry FGD"],
    spellings: [["None", "No FGD"], ["Wet Scrubber", "Wet FGD"], ["Dry Scrubber", "Dry FGD"]],
    input: true, default: "Wet FGD"
  },
  existing_scr: {
    designation: "F", label: "Existing SCR", kind: "yes or no", input: true, default: true
  },
  removal_below_80: {
    designation: "G", label: "Removal Less Than 80%?", kind: "yes or no", input: true,
    default: false
  },
  existing_pm_control: {
    designation: "H", label: "Existing PM Control", kind: "option", options: ["ESP", "Baghouse"],
    spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]], input: true, default: "ESP"
  },
  baghouse_addition: {
    designation: "J", label: "Baghouse Addition", kind: "option",
    options: ["Not Added", "6.0 Air-to-Cloth", "4.0 Air-to-Cloth"], input: true,
    default: "Not Added"
  },
  adds_baghouse: { label: "Baghouse added?", kind: "yes or no", uses: ["baghouse_addition"] },
  co_benefit: {
    label: "FGD, SCR and removal less than 80%?", kind: "yes or no",
    uses: ["existing_fgd", "existing_scr", "removal_below_80"]
  },
  fgd_additive: {
    label: "Wet FGD additive needed?", kind: "yes or no", uses: ["co_benefit", "existing_fgd"]
  },
  coal_additive: {
    label: "Coal additive needed?", kind: "yes or no", uses: ["co_benefit", "coal"]
  },
  heat_input: {
    designation: "K", label: "Heat Input", unit: "Btu/hr", uses: ["unit_size", "heat_rate"]
  },
  flue_gas: {
    designation: "L", label: "Flue Gas Rate", unit: "acfm", uses: ["coal", "unit_size", "heat_rate"]
  },
  carbon_loading: {
    label: "Carbon loading", unit: "lb/MMacf", uses: ["existing_pm_control", "adds_baghouse"]
  },
  carbon_feed: {
    designation: "M", label: "Carbon Feed Rate", unit: "lb/hr",
    uses: ["co_benefit", "flue_gas", "carbon_loading"]
  },
  carbon_waste: {
    designation: "N", label: "Carbon Waste Rate", unit: "lb/hr", uses: ["carbon_feed"]
  },
  ash_in_coal: { label: "Ash in Coal", uses: ["coal"] },
  boiler_ash_removal: { label: "Boiler Ash Removal" },
  heating_value: {
    designation: "HHV", label: "Higher Heating Value", unit: "Btu/lb", uses: ["coal"]
  },
  fly_ash_waste: {
    designation: "P", label: "Fly Ash Waste Rate", unit: "ton/hr",
    uses: ["unit_size", "heat_rate", "ash_in_coal", "boiler_ash_removal", "heating_value"]
  },
  total_waste: {
    designation: "Q", label: "Total Waste Rate", unit: "ton/hr",
    uses: ["adds_baghouse", "removal_below_80", "fly_ash_waste", "carbon_waste"]
  },
  aux_power: {
    designation: "R", label: "Aux Power", unit: "%",
    uses: ["adds_baghouse", "carbon_feed", "unit_size"]
  },
  carbon_cost: {
    designation: "S", label: "Carbon Cost", unit: "$/ton", input: true, default: 1500
  },
  waste_cost: {
    designation: "T", label: "Waste Disposal Cost", unit: "$/ton", input: true, default: 50
  },
  power_cost: {
    designation: "U", label: "Aux Power Cost", unit: "$/kWh", input: true, default: 0.06
  },
  bag_cost: { designation: "V", label: "Bag Cost", unit: "$/bag", input: true, default: 80 },
  cage_cost: { designation: "W", label: "Cage Cost", unit: "$/cage", input: true, default: 30 },
  labor_rate: {
    designation: "X", label: "Operating Labor Rate", unit: "$/hr", input: true, default: 60
  },
  carbon_system: {
    designation: "BMC", label: "Carbon injection system", unit: "$",
    uses: ["retrofit_factor", "carbon_feed"]
  },
  baghouse: {
    designation: "BMB", label: "Added baghouse", unit: "$",
    uses: ["baghouse_addition", "retrofit_factor", "flue_gas"]
  },
  fgd_additive_system: {
    designation: "BMF", label: "Wet FGD additive system", unit: "$", uses: ["fgd_additive"]
  },
  coal_additive_system: {
    designation: "BMA", label: "Coal additive system", unit: "$", uses: ["coal_additive"]
  },
  base_modules: {
    designation: "BM", label: "Total base module cost", unit: "$",
    uses: ["carbon_system", "baghouse", "fgd_additive_system", "coal_additive_system"]
  },
  base_modules_per_kw: {
    label: "Base module cost per kW", unit: "$/kW", uses: ["base_modules", "unit_size"]
  },
  engineering: {
    designation: "A1", label: "Engineering and construction management", unit: "$",
    uses: ["adds_baghouse", "base_modules"]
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
  afudc: {
    designation: "B2", label: "AFUDC", unit: "$",
    uses: ["adds_baghouse", "construction_subtotal", "owners_cost"]
  },
  royalty: {
    designation: "C2", label: "Coal additive royalty fee", unit: "$",
    uses: ["coal_additive", "unit_size"]
  },
  total_project_cost: {
    designation: "TPC", label: "Total project cost", unit: "$",
    uses: ["construction_subtotal", "owners_cost", "afudc", "royalty"]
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
  variable_carbon: {
    designation: "VOMR", label: "Carbon sorbent", unit: "$/MWh",
    uses: ["carbon_feed", "carbon_cost", "unit_size"]
  },
  variable_waste: {
    designation: "VOMW", label: "Waste disposal", unit: "$/MWh",
    uses: ["total_waste", "waste_cost", "unit_size"]
  },
  variable_bags: {
    designation: "VOMB", label: "Bags and cages", unit: "$/MWh",
    uses: ["baghouse_addition", "bag_cost", "cage_cost"]
  },
  variable_fgd_additive: {
    designation: "VOMF", label: "Wet FGD additive", unit: "$/MWh",
    uses: ["fgd_additive", "unit_size"]
  },
  variable_coal_additive: {
    designation: "VOMA", label: "Coal additive", unit: "$/MWh", uses: ["coal_additive", "unit_size"]
  },
  variable_om: {
    designation: "VOM", label: "Total variable O&M", unit: "$/MWh",
    uses: [
      "variable_carbon", "variable_waste", "variable_bags", "variable_fgd_additive",
      "variable_coal_additive"
    ]
  },
  so3: { label: "SO3 in the flue gas", unit: "ppmv", input: true, default: 0 },
  gas_conditioning: {
    label: "Existing ESP needs flue gas conditioning?", kind: "yes or no", input: true,
    default: false
  },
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

// methodic checksum 60c316cfa579be7e
