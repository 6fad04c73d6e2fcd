// Methodology: Incremental mercury control
// Source: Sargent & Lundy for US EPA, Mercury Control Incremental Operating Cost Methodology, March 2023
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
  sheet.require("heat_rate", () => row.heat_rate > 0, { text: "B > 0", uses: ["heat_rate"] });
  sheet.warn(
    "heat_rate", () => 6000 <= row.heat_rate && row.heat_rate <= 20000,
    {
      text: "6000 [Btu/kWh] <= B <= 20_000 [Btu/kWh]", uses: ["heat_rate"],
      reason: "Our own check expects 6,000 to 20,000 Btu/kWh. Is this in MMBtu/MWh?"
    }
  );
  sheet.require(
    "uncontrolled_rate", () => row.uncontrolled_rate > 0,
    { text: "C > 0", uses: ["uncontrolled_rate"] }
  );
  sheet.warn(
    "uncontrolled_rate", () => 0.5 <= row.uncontrolled_rate && row.uncontrolled_rate <= 100,
    {
      text: "0.5 [lb/TBtu] <= C <= 100 [lb/TBtu]", uses: ["uncontrolled_rate"],
      reason: "Our own check expects 0.5 to 100 lb/TBtu. Is this in lb/GWh, or ppm in the coal?"
    }
  );
  sheet.require(
    "current_rate", () => row.current_rate > 0, { text: "D > 0", uses: ["current_rate"] }
  );
  sheet.require(
    "current_rate", () => row.current_rate <= row.uncontrolled_rate,
    {
      text: "D <= C", uses: ["current_rate", "uncontrolled_rate"],
      reason: "The controlled rate cannot be above the uncontrolled one."
    }
  );
  sheet.warn(
    "current_rate", () => row.current_rate >= 0.05,
    {
      text: "D >= 0.05 [lb/TBtu]", uses: ["current_rate"],
      reason: "Our own check expects 0.05 lb/TBtu or more. Is this in lb/GWh?"
    }
  );
  sheet.require(
    "spare_capacity", () => row.spare_capacity >= 0, { text: "E >= 0", uses: ["spare_capacity"] }
  );
  sheet.warn(
    "spare_capacity", () => row.spare_capacity <= 20,
    {
      text: "E <= 20%", uses: ["spare_capacity"],
      reason: "The report advises more than 20% only with data on the site's own system."
    }
  );
  sheet.warn(
    "spare_capacity", () => row.spare_capacity === 0 || row.spare_capacity >= 2,
    {
      text: "E = 0 or E >= 2%", uses: ["spare_capacity"],
      reason: "Our own check expects 2% or more. For 20%, enter 20."
    }
  );
  sheet.warn(
    "new_sorbent",
    () =>
      (
        row.new_sorbent === "Standard PAC" ? false
        : row.new_sorbent === "Halogenated PAC" ? true
        : row.new_sorbent === "Premium PAC" ? false
        : true
      )
      || row.coal === "Bituminous",
    {
      text: "pac.halogenated(K) or G is Bituminous", uses: ["new_sorbent", "coal"],
      reason: "The report's text calls for a halogenated PAC with PRB or lignite."
    }
  );
  sheet.require("waste_cost", () => row.waste_cost >= 0, { text: "X >= 0", uses: ["waste_cost"] });
  sheet.warn(
    "waste_cost", () => row.waste_cost === 0 || (2 <= row.waste_cost && row.waste_cost <= 500),
    {
      text: "X = 0 or 2 [$/ton] <= X <= 500 [$/ton]", uses: ["waste_cost"],
      reason: "Our own check expects $2 to $500 a ton. Is this the price of a pound?"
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

  // ---- Injection Curves ----

  // Fuel Type
  sheet.compute("fuel_type", (branch) =>
    row.coal === "Lignite" ? branch(0, "Lignite") : branch(1, "PRB or Bituminous"),
  );

  // Coefficient a, current sorbent [lb/TBtu]
  sheet.compute("current_a", (branch) =>
    tables.curves.a(
      row.fuel_type, row.existing_pm_control,
      row.current_sorbent === "Standard PAC" ? branch(0, "Standard")
      : row.current_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : row.current_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium")
    ),
  );
  sheet.require(
    "current_rate", () => row.current_rate < row.current_a,
    {
      text: "D < current_a", uses: ["current_rate", "current_a"],
      reason: "This rate is off the current sorbent's curve: the injection rate would not be positive."
    }
  );

  // Coefficient b, current sorbent [MMacf/lb]
  sheet.compute("current_b", (branch) =>
    tables.curves.b(
      row.fuel_type, row.existing_pm_control,
      row.current_sorbent === "Standard PAC" ? branch(0, "Standard")
      : row.current_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : row.current_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium")
    ),
  );

  // Coefficient a, new sorbent [lb/TBtu]
  sheet.compute("new_a", (branch) =>
    tables.curves.a(
      row.fuel_type, row.existing_pm_control,
      row.new_sorbent === "Standard PAC" ? branch(0, "Standard")
      : row.new_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : row.new_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium")
    ),
  );

  // Coefficient b, new sorbent [MMacf/lb]
  sheet.compute("new_b", (branch) =>
    tables.curves.b(
      row.fuel_type, row.existing_pm_control,
      row.new_sorbent === "Standard PAC" ? branch(0, "Standard")
      : row.new_sorbent === "Halogenated PAC" ? branch(1, "Standard")
      : row.new_sorbent === "Premium PAC" ? branch(2, "Premium")
      : branch(3, "Premium")
    ),
  );

  // Current injection rate on the curve [lb/MMacf]
  sheet.compute("curve_injection", () =>
    checked(Math.log, row.current_rate / nonzero(row.current_a)) / nonzero(row.current_b),
  );

  // ---- Variables ----

  // Estimated Injection Rate (L) [lb/MMacf]
  sheet.compute("current_injection", () => row.curve_injection);
  sheet.require(
    "current_injection", () => row.current_injection > 0,
    { text: "L > 0", uses: ["current_injection"] }
  );
  sheet.warn(
    "current_injection",
    () =>
      row.current_injection === row.curve_injection
      || (0.1 <= row.current_injection && row.current_injection <= 30),
    {
      text: "L = curve_injection or 0.1 [lb/MMacf] <= L <= 30 [lb/MMacf]",
      uses: ["current_injection", "curve_injection"],
      reason: "Our own check expects 0.1 to 30 lb/MMacf. Is this in lb/hr?"
    }
  );

  // Existing Injection Rate
  sheet.compute("injection_rate_basis", (branch) =>
    row.current_injection === row.curve_injection ? branch(0, "Model Estimated")
    : branch(1, "User Entered"),
  );

  // Heat Input (P) [Btu/hr]
  sheet.compute("heat_input", () => row.unit_size * row.heat_rate * 1000);

  // Flue Gas Rate at Sea Level [acfm]
  sheet.compute("sea_level_gas", (branch) =>
    row.coal === "Bituminous" ? branch(0, row.unit_size * row.heat_rate * 0.362)
    : row.coal === "PRB" ? branch(1, row.unit_size * row.heat_rate * 0.4)
    : branch(2, row.unit_size * row.heat_rate * 0.435),
  );

  // Current Sorbent Cost - Delivered (V) [$/ton]
  sheet.compute("current_sorbent_cost", () => tables.pac.price(row.current_sorbent));
  sheet.require(
    "current_sorbent_cost", () => row.current_sorbent_cost >= 0,
    { text: "V >= 0", uses: ["current_sorbent_cost"] }
  );
  sheet.warn(
    "current_sorbent_cost",
    () =>
      row.current_sorbent_cost === 0
      || (200 <= row.current_sorbent_cost && row.current_sorbent_cost <= 10000),
    {
      text: "V = 0 or 200 [$/ton] <= V <= 10_000 [$/ton]", uses: ["current_sorbent_cost"],
      reason: "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?"
    }
  );

  // Sorbent Cost - Delivered (W) [$/ton]
  sheet.compute("new_sorbent_cost", () => tables.pac.price(row.new_sorbent));
  sheet.require(
    "new_sorbent_cost", () => row.new_sorbent_cost >= 0,
    { text: "W >= 0", uses: ["new_sorbent_cost"] }
  );
  sheet.warn(
    "new_sorbent_cost",
    () =>
      row.new_sorbent_cost === 0 || (200 <= row.new_sorbent_cost && row.new_sorbent_cost <= 10000),
    {
      text: "W = 0 or 200 [$/ton] <= W <= 10_000 [$/ton]", uses: ["new_sorbent_cost"],
      reason: "Our own check expects $200 to $10,000 a ton. Is this the price of a pound?"
    }
  );

  // ---- Injection Curves ----

  // Entered injection rate less the curve's [lb/MMacf]
  sheet.compute("curve_shift", () => row.current_injection - row.curve_injection);

  // ---- Rules from the Report's Text ----

  // Minimum Hg rate for the fuel [lb/TBtu]
  sheet.compute("fuel_floor", (branch) =>
    ["Bituminous", "PRB"].includes(row.coal) ? branch(0, 0.25) : branch(1, 1.1),
  );

  // Lowest Hg rate allowed [lb/TBtu]
  sheet.compute("lowest_rate", () => Math.max(row.fuel_floor, (1 - 0.95) * row.uncontrolled_rate));

  // Premium PAC is called for below [lb/TBtu]
  sheet.compute("premium_below", (branch) =>
    ["Bituminous", "PRB"].includes(row.coal) ? branch(0, 1.2) : branch(1, 4),
  );

  // Elevation factor
  sheet.compute("elevation_factor", () => 14.7 / nonzero(row.site_pressure));

  // ---- Variables ----

  // Estimated Best Hg Controlled Rate [lb/TBtu]
  sheet.compute("best_rate", () =>
    Math.max(
      row.new_a
      * checked(
        Math.exp,
        row.new_b * (row.current_injection * (1 + row.spare_capacity / 100) - row.curve_shift)
      ),
      row.lowest_rate
    ),
  );

  // New Controlled Hg Rate (F) [lb/TBtu]
  sheet.compute("new_rate", () => row.best_rate);
  sheet.require("new_rate", () => row.new_rate > 0, { text: "F > 0", uses: ["new_rate"] });
  sheet.warn(
    "new_rate", () => row.new_rate >= 0.999 * row.best_rate,
    {
      text: "F >= 99.9% of best_rate", uses: ["new_rate", "best_rate"],
      reason: "The system cannot reach this rate. The costs are for its best rate, M2."
    }
  );
  sheet.warn(
    "new_sorbent",
    () =>
      (
        row.new_sorbent === "Standard PAC" ? "Standard"
        : row.new_sorbent === "Halogenated PAC" ? "Standard"
        : row.new_sorbent === "Premium PAC" ? "Premium"
        : "Premium"
      ) === "Premium"
      || row.new_rate >= row.premium_below,
    {
      text: "pac.grade(K) is Premium or F >= premium_below",
      uses: ["new_sorbent", "new_rate", "premium_below"],
      reason: "The report calls for a premium PAC at so low a rate."
    }
  );

  // New Controlled Hg Rate Basis
  sheet.compute("new_rate_basis", (branch) =>
    row.new_rate === row.best_rate ? branch(0, "Model Estimated") : branch(1, "User Entered"),
  );

  // New Injection Rate (M1) [lb/MMacf]
  sheet.compute("new_injection", () =>
    Math.min(
      checked(Math.log, Math.max(row.new_rate, row.lowest_rate) / nonzero(row.new_a))
      / nonzero(row.new_b)
      + row.curve_shift,
      row.current_injection * (1 + row.spare_capacity / 100)
    ),
  );
  sheet.require(
    "new_injection", () => row.new_injection >= 0,
    {
      text: "M1 >= 0", uses: ["new_injection"],
      reason: "The new rate F is off the new sorbent's curve: the injection rate would be negative. Are new_rate and uncontrolled_rate in lb/TBtu?"
    }
  );

  // New Estimated Emission Rate (M2) [lb/TBtu]
  sheet.compute("new_emission_rate", () =>
    row.new_a * checked(Math.exp, row.new_b * (row.new_injection - row.curve_shift)),
  );

  // Additional Control (N) [%]
  sheet.compute("additional_control", () =>
    (row.current_rate - row.new_emission_rate) / nonzero(row.current_rate) * 100,
  );
  sheet.warn(
    "additional_control", () => roundTo(row.additional_control, 0.1) >= 0,
    {
      text: "round(N, 0.1%) >= 0", uses: ["additional_control"],
      reason: "The new rate M2 is above the current rate D, so this is less control, not more."
    }
  );

  // Flue Gas Rate (Q) [acfm]
  sheet.compute("flue_gas", () => row.sea_level_gas * row.elevation_factor);

  // Total Sorbent Feed (R1) [lb/hr]
  sheet.compute("total_feed", () => row.flue_gas * row.new_injection * 6e-05);

  // Estimated Current Sorbent Feed (R2) [lb/hr]
  sheet.compute("current_feed", () => row.flue_gas * row.current_injection * 6e-05);

  // Total Sorbent Waste (S) [lb/hr]
  sheet.compute("total_waste", () => row.total_feed);

  // Incremental Sorbent Feed Rate (T) [lb/hr]
  sheet.compute("incremental_feed", () =>
    row.flue_gas * (row.new_injection - row.current_injection) * 6e-05,
  );

  // Incremental Sorbent Waste Rate (U) [lb/hr]
  sheet.compute("incremental_waste", () => row.incremental_feed);

  // ---- Estimated Existing Variable O&M Cost ----

  // Existing sorbent (VOMR) [$/MWh]
  sheet.compute("existing_sorbent", () =>
    row.current_feed * row.current_sorbent_cost / nonzero(row.unit_size) / 2000,
  );

  // Existing waste disposal (VOMW) [$/MWh]
  sheet.compute("existing_waste", () =>
    row.current_feed * row.waste_cost / nonzero(row.unit_size) / 2000,
  );

  // Existing auxiliary power (VOMP) [$/MWh]
  sheet.compute("existing_power", () => 0);

  // Total existing variable O&M (VOM) [$/MWh]
  sheet.compute("existing_variable_om", () =>
    row.existing_sorbent + row.existing_waste + row.existing_power,
  );

  // ---- Incremental Variable O&M Cost ----

  // Incremental sorbent (VOMR) [$/MWh]
  sheet.compute("variable_sorbent", () =>
    (
      row.incremental_feed * row.new_sorbent_cost
      + row.current_feed * (row.new_sorbent_cost - row.current_sorbent_cost)
    )
    / nonzero(row.unit_size) / 2000,
  );

  // Incremental waste disposal (VOMW) [$/MWh]
  sheet.compute("variable_waste", () =>
    row.incremental_waste * row.waste_cost / nonzero(row.unit_size) / 2000,
  );

  // Incremental auxiliary power (VOMP) [$/MWh]
  sheet.compute("variable_power", () => 0);

  // Total incremental variable O&M (VOM) [$/MWh]
  sheet.compute("variable_om", () =>
    row.variable_sorbent + row.variable_waste + row.variable_power,
  );
}

const tables = {
  // Injection curves, by fuel, control, grade
  curves: {
    // [lb/TBtu]
    a: table(
      "curves.a",
      [
        ["PRB or Bituminous", "Baghouse", "Premium", 4.3552],
        ["PRB or Bituminous", "Baghouse", "Standard", 3.7609],
        ["PRB or Bituminous", "ESP", "Premium", 4.3552],
        ["PRB or Bituminous", "ESP", "Standard", 3.7609],
        ["Lignite", "Baghouse", "Premium", 21.567], ["Lignite", "Baghouse", "Standard", 25.886],
        ["Lignite", "ESP", "Premium", 21.567], ["Lignite", "ESP", "Standard", 25.886]
      ]
    ),
    // [MMacf/lb]
    b: table(
      "curves.b",
      [
        ["PRB or Bituminous", "Baghouse", "Premium", -0.988],
        ["PRB or Bituminous", "Baghouse", "Standard", -0.636],
        ["PRB or Bituminous", "ESP", "Premium", -0.593],
        ["PRB or Bituminous", "ESP", "Standard", -0.381],
        ["Lignite", "Baghouse", "Premium", -1.647], ["Lignite", "Baghouse", "Standard", -0.987],
        ["Lignite", "ESP", "Premium", -1.086], ["Lignite", "ESP", "Standard", -0.69]
      ]
    ),
  },
  // Sorbents, by sorbent
  pac: {
    // [$/ton]
    price: table(
      "pac.price",
      [
        ["Standard PAC", 880], ["Halogenated PAC", 1040], ["Premium PAC", 1080],
        ["Halogenated Premium PAC", 1280]
      ]
    ),
  },
};

/** The facts of each row, in the order of the printed table. */
const rows = described({
  unit_size: {
    designation: "A", label: "Unit Size (Gross)", unit: "MW", input: true, required: true
  },
  heat_rate: {
    designation: "B", label: "Gross Heat Rate", unit: "Btu/kWh", input: true, default: 9500
  },
  uncontrolled_rate: {
    designation: "C", label: "Uncontrolled Hg Rate", unit: "lb/TBtu", input: true, required: true
  },
  current_rate: {
    designation: "D", label: "Current Controlled Hg Rate", unit: "lb/TBtu", input: true,
    required: true
  },
  spare_capacity: {
    designation: "E", label: "Additional System Capacity Remaining", unit: "%", input: true,
    default: 20
  },
  new_rate_basis: {
    label: "New Controlled Hg Rate Basis", kind: "option",
    options: ["Model Estimated", "User Entered"], uses: ["new_rate", "best_rate"]
  },
  best_rate: {
    label: "Estimated Best Hg Controlled Rate", unit: "lb/TBtu",
    uses: ["new_a", "new_b", "current_injection", "spare_capacity", "curve_shift", "lowest_rate"]
  },
  new_rate: {
    designation: "F", label: "New Controlled Hg Rate", unit: "lb/TBtu", uses: ["best_rate"],
    input: true
  },
  coal: {
    designation: "G", label: "Type of Coal", kind: "option",
    options: ["Bituminous", "PRB", "Lignite"], spellings: [["Subbituminous", "PRB"]], input: true,
    default: "Bituminous"
  },
  existing_pm_control: {
    designation: "H", label: "Existing PM Control", kind: "option", options: ["ESP", "Baghouse"],
    spellings: [["ESPC", "ESP"], ["ESPH", "ESP"], ["B", "Baghouse"]], input: true, default: "ESP"
  },
  current_sorbent: {
    designation: "J", label: "Current Sorbent", kind: "option",
    options: ["Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"],
    input: true, default: "Standard PAC"
  },
  new_sorbent: {
    designation: "K", label: "New Selected Sorbent", kind: "option",
    options: ["Standard PAC", "Halogenated PAC", "Premium PAC", "Halogenated Premium PAC"],
    input: true, default: "Premium PAC"
  },
  injection_rate_basis: {
    label: "Existing Injection Rate", kind: "option", options: ["Model Estimated", "User Entered"],
    uses: ["current_injection", "curve_injection"]
  },
  current_injection: {
    designation: "L", label: "Estimated Injection Rate", unit: "lb/MMacf",
    uses: ["curve_injection"], input: true
  },
  new_injection: {
    designation: "M1", label: "New Injection Rate", unit: "lb/MMacf",
    uses: [
      "new_rate", "lowest_rate", "new_a", "new_b", "curve_shift", "current_injection",
      "spare_capacity"
    ]
  },
  new_emission_rate: {
    designation: "M2", label: "New Estimated Emission Rate", unit: "lb/TBtu",
    uses: ["new_a", "new_b", "new_injection", "curve_shift"]
  },
  additional_control: {
    designation: "N", label: "Additional Control", unit: "%",
    uses: ["current_rate", "new_emission_rate"]
  },
  heat_input: {
    designation: "P", label: "Heat Input", unit: "Btu/hr", uses: ["unit_size", "heat_rate"]
  },
  sea_level_gas: {
    label: "Flue Gas Rate at Sea Level", unit: "acfm", uses: ["coal", "unit_size", "heat_rate"]
  },
  flue_gas: {
    designation: "Q", label: "Flue Gas Rate", unit: "acfm",
    uses: ["sea_level_gas", "elevation_factor"]
  },
  total_feed: {
    designation: "R1", label: "Total Sorbent Feed", unit: "lb/hr",
    uses: ["flue_gas", "new_injection"]
  },
  current_feed: {
    designation: "R2", label: "Estimated Current Sorbent Feed", unit: "lb/hr",
    uses: ["flue_gas", "current_injection"]
  },
  total_waste: {
    designation: "S", label: "Total Sorbent Waste", unit: "lb/hr", uses: ["total_feed"]
  },
  incremental_feed: {
    designation: "T", label: "Incremental Sorbent Feed Rate", unit: "lb/hr",
    uses: ["flue_gas", "new_injection", "current_injection"]
  },
  incremental_waste: {
    designation: "U", label: "Incremental Sorbent Waste Rate", unit: "lb/hr",
    uses: ["incremental_feed"]
  },
  current_sorbent_cost: {
    designation: "V", label: "Current Sorbent Cost - Delivered", unit: "$/ton",
    uses: ["current_sorbent"], input: true
  },
  new_sorbent_cost: {
    designation: "W", label: "Sorbent Cost - Delivered", unit: "$/ton", uses: ["new_sorbent"],
    input: true
  },
  waste_cost: {
    designation: "X", label: "Waste Disposal Cost", unit: "$/ton", input: true, default: 30
  },
  existing_sorbent: {
    designation: "VOMR", label: "Existing sorbent", unit: "$/MWh",
    uses: ["current_feed", "current_sorbent_cost", "unit_size"]
  },
  existing_waste: {
    designation: "VOMW", label: "Existing waste disposal", unit: "$/MWh",
    uses: ["current_feed", "waste_cost", "unit_size"]
  },
  existing_power: { designation: "VOMP", label: "Existing auxiliary power", unit: "$/MWh" },
  existing_variable_om: {
    designation: "VOM", label: "Total existing variable O&M", unit: "$/MWh",
    uses: ["existing_sorbent", "existing_waste", "existing_power"]
  },
  variable_sorbent: {
    designation: "VOMR", label: "Incremental sorbent", unit: "$/MWh",
    uses: [
      "incremental_feed", "new_sorbent_cost", "current_feed", "current_sorbent_cost", "unit_size"
    ]
  },
  variable_waste: {
    designation: "VOMW", label: "Incremental waste disposal", unit: "$/MWh",
    uses: ["incremental_waste", "waste_cost", "unit_size"]
  },
  variable_power: { designation: "VOMP", label: "Incremental auxiliary power", unit: "$/MWh" },
  variable_om: {
    designation: "VOM", label: "Total incremental variable O&M", unit: "$/MWh",
    uses: ["variable_sorbent", "variable_waste", "variable_power"]
  },
  fuel_type: {
    label: "Fuel Type", kind: "option", options: ["PRB or Bituminous", "Lignite"], uses: ["coal"]
  },
  current_a: {
    label: "Coefficient a, current sorbent", unit: "lb/TBtu",
    uses: ["fuel_type", "existing_pm_control", "current_sorbent"]
  },
  current_b: {
    label: "Coefficient b, current sorbent", unit: "MMacf/lb",
    uses: ["fuel_type", "existing_pm_control", "current_sorbent"]
  },
  new_a: {
    label: "Coefficient a, new sorbent", unit: "lb/TBtu",
    uses: ["fuel_type", "existing_pm_control", "new_sorbent"]
  },
  new_b: {
    label: "Coefficient b, new sorbent", unit: "MMacf/lb",
    uses: ["fuel_type", "existing_pm_control", "new_sorbent"]
  },
  curve_injection: {
    label: "Current injection rate on the curve", unit: "lb/MMacf",
    uses: ["current_rate", "current_a", "current_b"]
  },
  curve_shift: {
    label: "Entered injection rate less the curve's", unit: "lb/MMacf",
    uses: ["current_injection", "curve_injection"]
  },
  fuel_floor: { label: "Minimum Hg rate for the fuel", unit: "lb/TBtu", uses: ["coal"] },
  lowest_rate: {
    label: "Lowest Hg rate allowed", unit: "lb/TBtu", uses: ["fuel_floor", "uncontrolled_rate"]
  },
  premium_below: { label: "Premium PAC is called for below", unit: "lb/TBtu", uses: ["coal"] },
  site_pressure: {
    label: "Atmospheric pressure at the site", unit: "psia", input: true, default: 14.7
  },
  elevation_factor: { label: "Elevation factor", uses: ["site_pressure"] },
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

// methodic checksum f4071b0d4cb4b9cd
