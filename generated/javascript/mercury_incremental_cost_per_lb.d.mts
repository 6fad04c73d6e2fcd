// Methodology: Further mercury control, cost per pound removed
// Source: The incremental mercury worksheet of March 2023, with the GDP deflator of the US Bureau of Economic Analysis
// Dollar year: cost_year
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** Interest rate [%]. The default is 7. */
  interest_rate?: number | null;
  /** Equipment life [yr]. The default is 20. */
  equipment_life?: number | null;
  /** Capacity factor [%]. The default is 60. */
  capacity_factor?: number | null;
  /** Dollar year of the results. The default is 2021. */
  cost_year?: number | null;
  /** Unit Size (Gross) (A) [MW] */
  "mercury_incremental_2023.unit_size": number;
  /** Gross Heat Rate (B) [Btu/kWh]. The default is 9500. */
  "mercury_incremental_2023.heat_rate"?: number | null;
  /** Uncontrolled Hg Rate (C) [lb/TBtu] */
  "mercury_incremental_2023.uncontrolled_rate": number;
  /** Current Controlled Hg Rate (D) [lb/TBtu] */
  "mercury_incremental_2023.current_rate": number;
  /** Additional System Capacity Remaining (E) [%]. The default is 20. */
  "mercury_incremental_2023.spare_capacity"?: number | null;
  /** New Controlled Hg Rate (F) [lb/TBtu] */
  "mercury_incremental_2023.new_rate"?: number | null;
  /** Type of Coal (G). The default is "Bituminous". */
  "mercury_incremental_2023.coal"?: "Bituminous" | "PRB" | "Lignite" | "Subbituminous" | null;
  /** Existing PM Control (H). The default is "ESP". */
  "mercury_incremental_2023.existing_pm_control"?: "ESP" | "Baghouse" | "ESPC" | "ESPH" | "B" | null;
  /** Current Sorbent (J). The default is "Standard PAC". */
  "mercury_incremental_2023.current_sorbent"?: "Standard PAC" | "Halogenated PAC" | "Premium PAC" | "Halogenated Premium PAC" | null;
  /** New Selected Sorbent (K). The default is "Premium PAC". */
  "mercury_incremental_2023.new_sorbent"?: "Standard PAC" | "Halogenated PAC" | "Premium PAC" | "Halogenated Premium PAC" | null;
  /** Estimated Injection Rate (L) [lb/MMacf] */
  "mercury_incremental_2023.current_injection"?: number | null;
  /** Current Sorbent Cost - Delivered (V) [$2021/ton] */
  "mercury_incremental_2023.current_sorbent_cost"?: number | null;
  /** Sorbent Cost - Delivered (W) [$2021/ton] */
  "mercury_incremental_2023.new_sorbent_cost"?: number | null;
  /** Waste Disposal Cost (X) [$2021/ton]. The default is 30. */
  "mercury_incremental_2023.waste_cost"?: number | null;
  /** Atmospheric pressure at the site [psia]. The default is 14.7. */
  "mercury_incremental_2023.site_pressure"?: number | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** Interest rate [%] */
  interest_rate: number;
  /** Equipment life [yr] */
  equipment_life: number;
  /** Capacity factor [%] */
  capacity_factor: number;
  /** Dollar year of the results */
  cost_year: number;
  /** GDP deflator in the year of the costs */
  from_index: number;
  /** GDP deflator in the year wanted */
  to_index: number;
  /** Escalation factor [$cost_year/$2021] */
  escalation_factor: number;
  /** Total project cost [$] */
  capital_cost: number;
  /** Capital recovery factor (CRF) [1/yr] */
  capital_recovery_factor: number;
  /** Full-load hours [hr/yr] */
  operating_hours: number;
  /** Annual capital charge [$/yr] */
  annual_capital: number;
  /** Annual fixed O&M [$/yr] */
  annual_fixed_om: number;
  /** Annual variable O&M [$/yr] */
  annual_variable_om: number;
  /** Total annual cost (TAC) [$/yr] */
  total_annual_cost: number;
  /** Fall in the emission rate [lb/TBtu] */
  rate_cut: number;
  /** Share of the coal's mercury removed in all [%] */
  total_removal: number;
  /** Mercury in a year with no control [lb/yr] */
  uncontrolled_emissions: number;
  /** Mercury removed in a year [lb/yr] */
  annual_removal: number;
  /** Mercury still emitted in a year [lb/yr] */
  annual_emissions: number;
  /** Cost per pound removed [$/lb] */
  cost_per_lb: number | null;
  /** Unit Size (Gross) (A) [MW] */
  "mercury_incremental_2023.unit_size": number;
  /** Gross Heat Rate (B) [Btu/kWh] */
  "mercury_incremental_2023.heat_rate": number;
  /** Uncontrolled Hg Rate (C) [lb/TBtu] */
  "mercury_incremental_2023.uncontrolled_rate": number;
  /** Current Controlled Hg Rate (D) [lb/TBtu] */
  "mercury_incremental_2023.current_rate": number;
  /** Additional System Capacity Remaining (E) [%] */
  "mercury_incremental_2023.spare_capacity": number;
  /** New Controlled Hg Rate Basis */
  "mercury_incremental_2023.new_rate_basis": "Model Estimated" | "User Entered";
  /** Estimated Best Hg Controlled Rate [lb/TBtu] */
  "mercury_incremental_2023.best_rate": number;
  /** New Controlled Hg Rate (F) [lb/TBtu] */
  "mercury_incremental_2023.new_rate": number;
  /** Type of Coal (G) */
  "mercury_incremental_2023.coal": "Bituminous" | "PRB" | "Lignite";
  /** Existing PM Control (H) */
  "mercury_incremental_2023.existing_pm_control": "ESP" | "Baghouse";
  /** Current Sorbent (J) */
  "mercury_incremental_2023.current_sorbent": "Standard PAC" | "Halogenated PAC" | "Premium PAC" | "Halogenated Premium PAC";
  /** New Selected Sorbent (K) */
  "mercury_incremental_2023.new_sorbent": "Standard PAC" | "Halogenated PAC" | "Premium PAC" | "Halogenated Premium PAC";
  /** Existing Injection Rate */
  "mercury_incremental_2023.injection_rate_basis": "Model Estimated" | "User Entered";
  /** Estimated Injection Rate (L) [lb/MMacf] */
  "mercury_incremental_2023.current_injection": number;
  /** New Injection Rate (M1) [lb/MMacf] */
  "mercury_incremental_2023.new_injection": number;
  /** New Estimated Emission Rate (M2) [lb/TBtu] */
  "mercury_incremental_2023.new_emission_rate": number;
  /** Additional Control (N) [%] */
  "mercury_incremental_2023.additional_control": number;
  /** Heat Input (P) [Btu/hr] */
  "mercury_incremental_2023.heat_input": number;
  /** Flue Gas Rate at Sea Level [acfm] */
  "mercury_incremental_2023.sea_level_gas": number;
  /** Flue Gas Rate (Q) [acfm] */
  "mercury_incremental_2023.flue_gas": number;
  /** Total Sorbent Feed (R1) [lb/hr] */
  "mercury_incremental_2023.total_feed": number;
  /** Estimated Current Sorbent Feed (R2) [lb/hr] */
  "mercury_incremental_2023.current_feed": number;
  /** Total Sorbent Waste (S) [lb/hr] */
  "mercury_incremental_2023.total_waste": number;
  /** Incremental Sorbent Feed Rate (T) [lb/hr] */
  "mercury_incremental_2023.incremental_feed": number;
  /** Incremental Sorbent Waste Rate (U) [lb/hr] */
  "mercury_incremental_2023.incremental_waste": number;
  /** Current Sorbent Cost - Delivered (V) [$2021/ton] */
  "mercury_incremental_2023.current_sorbent_cost": number;
  /** Sorbent Cost - Delivered (W) [$2021/ton] */
  "mercury_incremental_2023.new_sorbent_cost": number;
  /** Waste Disposal Cost (X) [$2021/ton] */
  "mercury_incremental_2023.waste_cost": number;
  /** Existing sorbent (VOMR) [$2021/MWh] */
  "mercury_incremental_2023.existing_sorbent": number;
  /** Existing waste disposal (VOMW) [$2021/MWh] */
  "mercury_incremental_2023.existing_waste": number;
  /** Existing auxiliary power (VOMP) [$2021/MWh] */
  "mercury_incremental_2023.existing_power": number;
  /** Total existing variable O&M (VOM) [$2021/MWh] */
  "mercury_incremental_2023.existing_variable_om": number;
  /** Incremental sorbent (VOMR) [$2021/MWh] */
  "mercury_incremental_2023.variable_sorbent": number;
  /** Incremental waste disposal (VOMW) [$2021/MWh] */
  "mercury_incremental_2023.variable_waste": number;
  /** Incremental auxiliary power (VOMP) [$2021/MWh] */
  "mercury_incremental_2023.variable_power": number;
  /** Total incremental variable O&M (VOM) [$2021/MWh] */
  "mercury_incremental_2023.variable_om": number;
  /** Fuel Type */
  "mercury_incremental_2023.fuel_type": "PRB or Bituminous" | "Lignite";
  /** Coefficient a, current sorbent [lb/TBtu] */
  "mercury_incremental_2023.current_a": number;
  /** Coefficient b, current sorbent [MMacf/lb] */
  "mercury_incremental_2023.current_b": number;
  /** Coefficient a, new sorbent [lb/TBtu] */
  "mercury_incremental_2023.new_a": number;
  /** Coefficient b, new sorbent [MMacf/lb] */
  "mercury_incremental_2023.new_b": number;
  /** Current injection rate on the curve [lb/MMacf] */
  "mercury_incremental_2023.curve_injection": number;
  /** Entered injection rate less the curve's [lb/MMacf] */
  "mercury_incremental_2023.curve_shift": number;
  /** Minimum Hg rate for the fuel [lb/TBtu] */
  "mercury_incremental_2023.fuel_floor": number;
  /** Lowest Hg rate allowed [lb/TBtu] */
  "mercury_incremental_2023.lowest_rate": number;
  /** Premium PAC is called for below [lb/TBtu] */
  "mercury_incremental_2023.premium_below": number;
  /** Atmospheric pressure at the site [psia] */
  "mercury_incremental_2023.site_pressure": number;
  /** Elevation factor */
  "mercury_incremental_2023.elevation_factor": number;
}

export type Key = keyof Values;

export interface Message {
  row: string;
  message: string;
}

export interface Result {
  values: Values;
  /** The warnings that apply to this case. */
  warnings: Message[];
}

export interface Evaluation {
  /** Every computed row is `null` if there is any refusal. */
  values: { [K in Key]: Values[K] | null };
  /** The numbers of the branches that each row's choices took, outer choices first. */
  branches: { [K in Key]?: number[] };
  warnings: Message[];
  /** Every refusal that does not follow from another. */
  refusals: Message[];
}

/** A date is a text like `2024-03-01`. */
export type Kind = "number" | "option" | "yes or no" | "text" | "date";

export interface Row {
  designation: string;
  label: string;
  unit: string;
  kind: Kind;
  options: string[];
  /** Each other spelling, with the option that it means. */
  spellings: [string, string][];
  uses: Key[];
  formerly: string[];
  input: boolean;
  /** Whether every case must give it. */
  required: boolean;
  /** Whether it is a computed row that a case may hold at a value. */
  holdable: boolean;
  /** `null` unless it is an input whose default is a constant. */
  default: number | string | boolean | null;
}

/** The method cannot compute this case. `row` names the row that it stopped at. */
export class Refusal extends Error {
  constructor(row: string, message: string);
  row: string;
}

/** The spec that this was built from, as a case file names it. */
export const spec: Readonly<{ name: string; version: string | null; hash: string }>;

/** Computes one case, or throws a `Refusal`. */
export function calculate(inputs: Inputs): Result;

/** Computes one case for a form: whatever the inputs hold, refusals are listed and not thrown. */
export function evaluate(inputs?: { [K in keyof Inputs]?: unknown }): Evaluation;

/** Rounds as the methodology does: to 15 significant digits, and then half away from zero. */
export function roundTo(value: number, step: number): number;

/** The facts of each row, in the order of the printed table. */
export const rows: { readonly [K in Key]: Readonly<Row> };

// methodic checksum a8da0164fb592951
