// Methodology: Pulse-jet baghouse
// Source: Sargent & Lundy for US EPA, Particulate Control Cost Development Methodology, April 2017 (Appendix 5-9b)
// Dollar year: 2016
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
  sheet.require("so2_rate", () => row.so2_rate >= 0, { text: "E >= 0", uses: ["so2_rate"] });
  sheet.warn(
    "so2_rate", () => 0.02 < row.so2_rate && row.so2_rate < 15,
    {
      text: "0.02 [lb/MMBtu] < E < 15 [lb/MMBtu]", uses: ["so2_rate"],
      reason: "Our own check expects between 0.02 and 15 lb/MMBtu. Is this in ppm or lb/hr?"
    }
  );
  sheet.require("power_cost", () => row.power_cost >= 0, { text: "AB >= 0", uses: ["power_cost"] });
  sheet.warn(
    "power_cost", () => row.power_cost === 0 || (0.005 <= row.power_cost && row.power_cost <= 0.5),
    {
      text: "AB = 0 or 0.005 [$/kWh] <= AB <= 0.5 [$/kWh]", uses: ["power_cost"],
      reason: "Our own check expects $0.005 to $0.50 a kWh. Is this in cents, or for a MWh?"
    }
  );
  sheet.require("bag_cost", () => row.bag_cost >= 0, { text: "AC >= 0", uses: ["bag_cost"] });
  sheet.warn(
    "bag_cost", () => row.bag_cost === 0 || (10 <= row.bag_cost && row.bag_cost <= 1000),
    {
      text: "AC = 0 or 10 [$/bag] <= AC <= 1000 [$/bag]", uses: ["bag_cost"],
      reason: "Our own check expects $10 to $1,000 a bag. Is this the price of them all?"
    }
  );
  sheet.require("cage_cost", () => row.cage_cost >= 0, { text: "AD >= 0", uses: ["cage_cost"] });
  sheet.warn(
    "cage_cost", () => row.cage_cost === 0 || (5 <= row.cage_cost && row.cage_cost <= 500),
    {
      text: "AD = 0 or 5 [$/cage] <= AD <= 500 [$/cage]", uses: ["cage_cost"],
      reason: "Our own check expects $5 to $500 a cage. Is this the price of them all?"
    }
  );
  sheet.require("labor_rate", () => row.labor_rate >= 0, { text: "AE >= 0", uses: ["labor_rate"] });
  sheet.warn(
    "labor_rate", () => row.labor_rate === 0 || (5 <= row.labor_rate && row.labor_rate <= 300),
    {
      text: "AE = 0 or 5 [$/hr] <= AE <= 300 [$/hr]", uses: ["labor_rate"],
      reason: "Our own check expects $5 to $300 an hour. Is this a yearly wage?"
    }
  );

  // Heat Input (K) [Btu/hr]
  sheet.compute("heat_input", () => row.unit_size * row.heat_rate * 1000);

  // Flue Gas Rate (L) [acfm]
  sheet.compute("flue_gas", (branch) =>
    row.coal === "Bituminous" ? branch(0, row.unit_size * row.heat_rate * 0.362)
    : row.coal === "PRB" ? branch(1, row.unit_size * row.heat_rate * 0.4)
    : branch(2, row.unit_size * row.heat_rate * 0.435),
  );

  // SO2 Feed Rate (M) [lb/hr]
  sheet.compute("so2_feed", () => row.so2_rate * row.heat_input / 1000000);

  // SO2 to SO3 Oxidation (N)
  sheet.compute("so2_oxidation", (branch) =>
    row.existing_scr && row.coal === "PRB" ? branch(0, 0.03)
    : !row.existing_scr && row.coal === "PRB" ? branch(1, 0.005)
    : row.existing_scr && row.coal !== "PRB" ? branch(2, 0.02)
    : !row.existing_scr && row.coal !== "PRB" ? branch(3, 0.01)
    : noCase(),
  );

  // With SO3 mitigation?
  sheet.compute("mitigates_so3", () => row.sorbent !== "No SO3 Mitigation");

  // Sorbent Injection Location (Q)
  sheet.compute("injection_location", (branch) =>
    row.mitigates_so3 ? branch(0, "Ahead of the baghouse") : branch(1, "No SO3 Mitigation"),
  );

  // Sorbent Feed Rate (U) [lb/hr]
  sheet.demand(
    "sorbent_feed", () => row.sorbent !== "No SO3 Mitigation",
    {
      text: "P is not \"No SO3 Mitigation\"", uses: ["sorbent"],
      reason: "The report gives no formula for U or V.", others: ["sorbent_waste"]
    }
  );
  sheet.require(
    "sorbent_feed", () => row.sorbent_feed >= 0, { text: "U >= 0", uses: ["sorbent_feed"] }
  );
  sheet.warn(
    "sorbent_feed", () => row.mitigates_so3,
    {
      text: "mitigates_so3", uses: ["mitigates_so3"],
      reason: "It counts for nothing until a sorbent is chosen in P."
    }
  );
  sheet.warn(
    "sorbent_feed",
    () =>
      !row.mitigates_so3
      || (
        1e-08 <= row.sorbent_feed / nonzero(row.heat_input)
        && row.sorbent_feed / nonzero(row.heat_input) <= 1e-05
      ),
    {
      text: "not mitigates_so3 or 0.01 [lb/MMBtu] <= U / K <= 10 [lb/MMBtu]",
      uses: ["mitigates_so3", "sorbent_feed", "heat_input"],
      reason: "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?"
    }
  );

  // Sorbent Waste Rate (V) [lb/hr]
  sheet.demand(
    "sorbent_waste", () => row.sorbent !== "No SO3 Mitigation",
    {
      text: "P is not \"No SO3 Mitigation\"", uses: ["sorbent"],
      reason: "The report gives no formula for U or V.", others: ["sorbent_feed"]
    }
  );
  sheet.require(
    "sorbent_waste", () => row.sorbent_waste >= 0, { text: "V >= 0", uses: ["sorbent_waste"] }
  );
  sheet.warn(
    "sorbent_waste", () => row.mitigates_so3,
    {
      text: "mitigates_so3", uses: ["mitigates_so3"],
      reason: "It counts for nothing until a sorbent is chosen in P."
    }
  );
  sheet.warn(
    "sorbent_waste",
    () =>
      !row.mitigates_so3
      || (
        1e-08 <= row.sorbent_waste / nonzero(row.heat_input)
        && row.sorbent_waste / nonzero(row.heat_input) <= 1e-05
      ),
    {
      text: "not mitigates_so3 or 0.01 [lb/MMBtu] <= V / K <= 10 [lb/MMBtu]",
      uses: ["mitigates_so3", "sorbent_waste", "heat_input"],
      reason: "Our own check expects 0.01 to 10 lb for each MMBtu of heat input. Is this in tons an hour?"
    }
  );

  // Ash in Coal
  sheet.compute("ash_in_coal", () => tables.typical_coal.ash(row.coal));

  // Boiler Ash Removal
  sheet.compute("boiler_ash_removal", () => 0.2);

  // Higher Heating Value (HHV) [Btu/lb]
  sheet.compute("heating_value", () => tables.typical_coal.heating_value(row.coal));

  // Fly Ash Waste Rate (W) [ton/hr]
  sheet.compute("fly_ash_waste", () =>
    row.unit_size * row.heat_rate * row.ash_in_coal * (1 - row.boiler_ash_removal)
    / nonzero(row.heating_value) / 2,
  );

  // Polishing baghouse?
  sheet.compute("polishing", () => row.air_to_cloth === "6.0 Air-to-Cloth");

  // Total Waste Rate (X) [ton/hr]
  sheet.compute("total_waste", (branch) =>
    !row.mitigates_so3 ? branch(0, row.fly_ash_waste)
    : row.mitigates_so3 && !row.polishing ? branch(1, row.fly_ash_waste + row.sorbent_waste / 2000)
    : row.mitigates_so3 && row.polishing ? branch(2, row.sorbent_waste / 2000)
    : noCase(),
  );

  // Aux Power (Y) [%]
  sheet.compute("aux_power", (branch) =>
    !row.mitigates_so3 ? branch(0, 0.6)
    : row.mitigates_so3 ? branch(1, (6 + row.sorbent_feed * 0.09 / nonzero(row.unit_size)) / 10)
    : noCase(),
  );

  // Sorbent Cost (Z) [$/ton]
  sheet.compute("sorbent_cost", (branch) =>
    row.sorbent === "No SO3 Mitigation" ? branch(0, 0)
    : row.sorbent === "Trona" ? branch(1, 170)
    : branch(2, 150),
  );
  sheet.require(
    "sorbent_cost", () => row.sorbent_cost >= 0, { text: "Z >= 0", uses: ["sorbent_cost"] }
  );
  sheet.warn(
    "sorbent_cost",
    () => row.sorbent_cost === 0 || (20 <= row.sorbent_cost && row.sorbent_cost <= 2000),
    {
      text: "Z = 0 or 20 [$/ton] <= Z <= 2000 [$/ton]", uses: ["sorbent_cost"],
      reason: "Our own check expects $20 to $2,000 a ton. Is this the price of a pound?"
    }
  );

  // Waste Disposal Cost (AA) [$/ton]
  sheet.compute("waste_cost", (branch) =>
    row.mitigates_so3 && row.polishing ? branch(0, 100) : branch(1, 50),
  );
  sheet.require("waste_cost", () => row.waste_cost >= 0, { text: "AA >= 0", uses: ["waste_cost"] });
  sheet.warn(
    "waste_cost", () => row.waste_cost === 0 || (2 <= row.waste_cost && row.waste_cost <= 500),
    {
      text: "AA = 0 or 2 [$/ton] <= AA <= 500 [$/ton]", uses: ["waste_cost"],
      reason: "Our own check expects $2 to $500 a ton. Is this the price of a pound?"
    }
  );

  // ---- Capital Cost Calculation ----

  // Baghouse (BMB) [$]
  sheet.compute("baghouse", (branch) =>
    roundTo(
      row.air_to_cloth === "6.0 Air-to-Cloth"
        ? branch(0, 530 * row.retrofit_factor * power(row.flue_gas, 0.81))
      : branch(1, 600 * row.retrofit_factor * power(row.flue_gas, 0.81)),
      1000
    ),
  );

  // Sorbent system (BMC) [$]
  sheet.compute("sorbent_system", (branch) =>
    roundTo(
      row.mitigates_so3
        ? branch(0, 9000000 * row.retrofit_factor * power(row.sorbent_feed / 2000, 0.284))
      : branch(1, 0),
      1000
    ),
  );

  // Total base module cost (BM) [$]
  sheet.compute("base_modules", () => row.baghouse + row.sorbent_system);

  // Base module cost per kW [$/kW]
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

  // AFUDC (B2) [$]
  sheet.compute("afudc", () => roundTo(0.06 * (row.construction_subtotal + row.owners_cost), 1000));

  // Total project cost (TPC) [$]
  sheet.compute("total_project_cost", () =>
    row.construction_subtotal + row.owners_cost + row.afudc,
  );

  // Total project cost per kW [$/kW]
  sheet.compute("total_project_cost_per_kw", () =>
    row.total_project_cost / nonzero(row.unit_size) / 1000,
  );

  // ---- Fixed O&M Cost ----

  // Additional operators
  sheet.compute("operators", (branch) => row.mitigates_so3 ? branch(0, 0.5) : branch(1, 0));

  // Operating labor (FOMO) [$/kW yr]
  sheet.compute("fixed_labor", () =>
    row.operators * 2080 * row.labor_rate / nonzero(row.unit_size) / 1000,
  );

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

  // Air-to-cloth ratio as a number [ft/min]
  sheet.compute("face_velocity", (branch) =>
    row.air_to_cloth === "6.0 Air-to-Cloth" ? branch(0, 6) : branch(1, 4),
  );

  // Bags and cages (VOMB) [$/MWh]
  sheet.compute("variable_bags", (branch) =>
    row.air_to_cloth === "6.0 Air-to-Cloth"
      ? branch(
        0,
        row.flue_gas / nonzero(row.face_velocity * row.unit_size * 39 * 8760)
        * (row.bag_cost / 3 + row.cage_cost * 1 / 9)
      )
    : branch(
      1,
      row.flue_gas / nonzero(row.face_velocity * row.unit_size * 39 * 8760)
      * (row.bag_cost / 5 + row.cage_cost * 1 / 10)
    ),
  );

  // Auxiliary power (VOMP) [$/MWh]
  sheet.compute("variable_power", (branch) =>
    row.include_aux_power ? branch(0, row.aux_power * row.power_cost * 10) : branch(1, 0),
  );

  // Sorbent (VOMR) [$/MWh]
  sheet.compute("variable_sorbent", (branch) =>
    row.mitigates_so3
      ? branch(0, row.sorbent_feed * row.sorbent_cost / nonzero(row.unit_size) / 2000)
    : branch(1, 0),
  );

  // Waste disposal (VOMW) [$/MWh]
  sheet.compute("variable_waste", () => row.total_waste * row.waste_cost / nonzero(row.unit_size));

  // Total variable O&M (VOM) [$/MWh]
  sheet.compute("variable_om", () =>
    row.variable_power + row.variable_bags + row.variable_sorbent + row.variable_waste,
  );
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
  so2_rate: { designation: "E", label: "SO2 Rate", unit: "lb/MMBtu", input: true, default: 2 },
  existing_fgd: {
    designation: "F", label: "Existing FGD System", kind: "option",
    options: ["No FGD", "Wet FGD", "Dry FGD"],
    spellings: [["None", "No FGD"], ["Wet Scrubber", "Wet FGD"], ["Dry Scrubber", "Dry FGD"]],
    input: true, default: "Wet FGD"
  },
  existing_scr: {
    designation: "G", label: "Existing SCR", kind: "yes or no", input: true, default: true
  },
  existing_pm_control: {
    designation: "H", label: "Existing PM Control", kind: "option", options: ["ESP", "Baghouse"],
    spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]], input: true, default: "ESP"
  },
  air_to_cloth: {
    designation: "J", label: "Baghouse Air-to-Cloth Ratio", kind: "option",
    options: ["4.0 Air-to-Cloth", "6.0 Air-to-Cloth"], input: true, default: "4.0 Air-to-Cloth"
  },
  heat_input: {
    designation: "K", label: "Heat Input", unit: "Btu/hr", uses: ["unit_size", "heat_rate"]
  },
  flue_gas: {
    designation: "L", label: "Flue Gas Rate", unit: "acfm", uses: ["coal", "unit_size", "heat_rate"]
  },
  so2_feed: {
    designation: "M", label: "SO2 Feed Rate", unit: "lb/hr", uses: ["so2_rate", "heat_input"]
  },
  so2_oxidation: {
    designation: "N", label: "SO2 to SO3 Oxidation", uses: ["existing_scr", "coal"]
  },
  sorbent: {
    designation: "P", label: "SO3 Mitigation Sorbent Type", kind: "option",
    options: ["No SO3 Mitigation", "Trona", "Hydrated Lime"], input: true,
    default: "No SO3 Mitigation"
  },
  mitigates_so3: { label: "With SO3 mitigation?", kind: "yes or no", uses: ["sorbent"] },
  injection_location: {
    designation: "Q", label: "Sorbent Injection Location", kind: "option",
    options: ["No SO3 Mitigation", "Ahead of the baghouse"], uses: ["mitigates_so3"], input: true
  },
  sorbent_feed: {
    designation: "U", label: "Sorbent Feed Rate", unit: "lb/hr", uses: ["sorbent"], input: true
  },
  sorbent_waste: {
    designation: "V", label: "Sorbent Waste Rate", unit: "lb/hr", uses: ["sorbent"], input: true
  },
  ash_in_coal: { label: "Ash in Coal", uses: ["coal"] },
  boiler_ash_removal: { label: "Boiler Ash Removal" },
  heating_value: {
    designation: "HHV", label: "Higher Heating Value", unit: "Btu/lb", uses: ["coal"]
  },
  fly_ash_waste: {
    designation: "W", label: "Fly Ash Waste Rate", unit: "ton/hr",
    uses: ["unit_size", "heat_rate", "ash_in_coal", "boiler_ash_removal", "heating_value"]
  },
  polishing: { label: "Polishing baghouse?", kind: "yes or no", uses: ["air_to_cloth"] },
  total_waste: {
    designation: "X", label: "Total Waste Rate", unit: "ton/hr",
    uses: ["mitigates_so3", "fly_ash_waste", "polishing", "sorbent_waste"]
  },
  aux_power: {
    designation: "Y", label: "Aux Power", unit: "%",
    uses: ["mitigates_so3", "sorbent_feed", "unit_size"]
  },
  include_aux_power: {
    label: "Include aux power in VOM?", kind: "yes or no", input: true, default: true
  },
  sorbent_cost: {
    designation: "Z", label: "Sorbent Cost", unit: "$/ton", uses: ["sorbent"], input: true
  },
  waste_cost: {
    designation: "AA", label: "Waste Disposal Cost", unit: "$/ton",
    uses: ["mitigates_so3", "polishing"], input: true
  },
  power_cost: {
    designation: "AB", label: "Aux Power Cost", unit: "$/kWh", input: true, default: 0.06
  },
  bag_cost: { designation: "AC", label: "Bag Cost", unit: "$/bag", input: true, default: 100 },
  cage_cost: { designation: "AD", label: "Cage Cost", unit: "$/cage", input: true, default: 30 },
  labor_rate: {
    designation: "AE", label: "Operating Labor Rate", unit: "$/hr", input: true, default: 60
  },
  baghouse: {
    designation: "BMB", label: "Baghouse", unit: "$",
    uses: ["air_to_cloth", "retrofit_factor", "flue_gas"]
  },
  sorbent_system: {
    designation: "BMC", label: "Sorbent system", unit: "$",
    uses: ["mitigates_so3", "retrofit_factor", "sorbent_feed"]
  },
  base_modules: {
    designation: "BM", label: "Total base module cost", unit: "$",
    uses: ["baghouse", "sorbent_system"]
  },
  base_modules_per_kw: {
    label: "Base module cost per kW", unit: "$/kW", uses: ["base_modules", "unit_size"]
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
  operators: { label: "Additional operators", uses: ["mitigates_so3"] },
  fixed_labor: {
    designation: "FOMO", label: "Operating labor", unit: "$/kW yr",
    uses: ["operators", "labor_rate", "unit_size"]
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
  face_velocity: {
    label: "Air-to-cloth ratio as a number", unit: "ft/min", uses: ["air_to_cloth"]
  },
  variable_bags: {
    designation: "VOMB", label: "Bags and cages", unit: "$/MWh",
    uses: ["air_to_cloth", "flue_gas", "face_velocity", "unit_size", "bag_cost", "cage_cost"]
  },
  variable_power: {
    designation: "VOMP", label: "Auxiliary power", unit: "$/MWh",
    uses: ["include_aux_power", "aux_power", "power_cost"]
  },
  variable_sorbent: {
    designation: "VOMR", label: "Sorbent", unit: "$/MWh",
    uses: ["mitigates_so3", "sorbent_feed", "sorbent_cost", "unit_size"]
  },
  variable_waste: {
    designation: "VOMW", label: "Waste disposal", unit: "$/MWh",
    uses: ["total_waste", "waste_cost", "unit_size"]
  },
  variable_om: {
    designation: "VOM", label: "Total variable O&M", unit: "$/MWh",
    uses: ["variable_power", "variable_bags", "variable_sorbent", "variable_waste"]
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

// methodic checksum 02463156af5954a8
