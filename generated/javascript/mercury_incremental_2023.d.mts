// Methodology: Incremental mercury control
// Source: Sargent & Lundy for US EPA, Mercury Control Incremental Operating Cost Methodology, March 2023
// Dollar year: 2021
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** Unit Size (Gross) (A) [MW] */
  unit_size: number;
  /** Gross Heat Rate (B) [Btu/kWh]. The default is 9500. */
  heat_rate?: number | null;
  /** Uncontrolled Hg Rate (C) [lb/TBtu] */
  uncontrolled_rate: number;
  /** Current Controlled Hg Rate (D) [lb/TBtu] */
  current_rate: number;
  /** Additional System Capacity Remaining (E) [%]. The default is 20. */
  spare_capacity?: number | null;
  /** New Controlled Hg Rate (F) [lb/TBtu] */
  new_rate?: number | null;
  /** Type of Coal (G). The default is "Bituminous". */
  coal?: "Bituminous" | "PRB" | "Lignite" | "Subbituminous" | null;
  /** Existing PM Control (H). The default is "ESP". */
  existing_pm_control?: "ESP" | "Baghouse" | "ESPC" | "ESPH" | "B" | null;
  /** Current Sorbent (J). The default is "Standard PAC". */
  current_sorbent?: "Standard PAC" | "Halogenated PAC" | "Premium PAC" | "Halogenated Premium PAC" | null;
  /** New Selected Sorbent (K). The default is "Premium PAC". */
  new_sorbent?: "Standard PAC" | "Halogenated PAC" | "Premium PAC" | "Halogenated Premium PAC" | null;
  /** Estimated Injection Rate (L) [lb/MMacf] */
  current_injection?: number | null;
  /** Current Sorbent Cost - Delivered (V) [$/ton] */
  current_sorbent_cost?: number | null;
  /** Sorbent Cost - Delivered (W) [$/ton] */
  new_sorbent_cost?: number | null;
  /** Waste Disposal Cost (X) [$/ton]. The default is 30. */
  waste_cost?: number | null;
  /** Atmospheric pressure at the site [psia]. The default is 14.7. */
  site_pressure?: number | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** Unit Size (Gross) (A) [MW] */
  unit_size: number;
  /** Gross Heat Rate (B) [Btu/kWh] */
  heat_rate: number;
  /** Uncontrolled Hg Rate (C) [lb/TBtu] */
  uncontrolled_rate: number;
  /** Current Controlled Hg Rate (D) [lb/TBtu] */
  current_rate: number;
  /** Additional System Capacity Remaining (E) [%] */
  spare_capacity: number;
  /** New Controlled Hg Rate Basis */
  new_rate_basis: "Model Estimated" | "User Entered";
  /** Estimated Best Hg Controlled Rate [lb/TBtu] */
  best_rate: number;
  /** New Controlled Hg Rate (F) [lb/TBtu] */
  new_rate: number;
  /** Type of Coal (G) */
  coal: "Bituminous" | "PRB" | "Lignite";
  /** Existing PM Control (H) */
  existing_pm_control: "ESP" | "Baghouse";
  /** Current Sorbent (J) */
  current_sorbent: "Standard PAC" | "Halogenated PAC" | "Premium PAC" | "Halogenated Premium PAC";
  /** New Selected Sorbent (K) */
  new_sorbent: "Standard PAC" | "Halogenated PAC" | "Premium PAC" | "Halogenated Premium PAC";
  /** Existing Injection Rate */
  injection_rate_basis: "Model Estimated" | "User Entered";
  /** Estimated Injection Rate (L) [lb/MMacf] */
  current_injection: number;
  /** New Injection Rate (M1) [lb/MMacf] */
  new_injection: number;
  /** New Estimated Emission Rate (M2) [lb/TBtu] */
  new_emission_rate: number;
  /** Additional Control (N) [%] */
  additional_control: number;
  /** Heat Input (P) [Btu/hr] */
  heat_input: number;
  /** Flue Gas Rate at Sea Level [acfm] */
  sea_level_gas: number;
  /** Flue Gas Rate (Q) [acfm] */
  flue_gas: number;
  /** Total Sorbent Feed (R1) [lb/hr] */
  total_feed: number;
  /** Estimated Current Sorbent Feed (R2) [lb/hr] */
  current_feed: number;
  /** Total Sorbent Waste (S) [lb/hr] */
  total_waste: number;
  /** Incremental Sorbent Feed Rate (T) [lb/hr] */
  incremental_feed: number;
  /** Incremental Sorbent Waste Rate (U) [lb/hr] */
  incremental_waste: number;
  /** Current Sorbent Cost - Delivered (V) [$/ton] */
  current_sorbent_cost: number;
  /** Sorbent Cost - Delivered (W) [$/ton] */
  new_sorbent_cost: number;
  /** Waste Disposal Cost (X) [$/ton] */
  waste_cost: number;
  /** Existing sorbent (VOMR) [$/MWh] */
  existing_sorbent: number;
  /** Existing waste disposal (VOMW) [$/MWh] */
  existing_waste: number;
  /** Existing auxiliary power (VOMP) [$/MWh] */
  existing_power: number;
  /** Total existing variable O&M (VOM) [$/MWh] */
  existing_variable_om: number;
  /** Incremental sorbent (VOMR) [$/MWh] */
  variable_sorbent: number;
  /** Incremental waste disposal (VOMW) [$/MWh] */
  variable_waste: number;
  /** Incremental auxiliary power (VOMP) [$/MWh] */
  variable_power: number;
  /** Total incremental variable O&M (VOM) [$/MWh] */
  variable_om: number;
  /** Fuel Type */
  fuel_type: "PRB or Bituminous" | "Lignite";
  /** Coefficient a, current sorbent [lb/TBtu] */
  current_a: number;
  /** Coefficient b, current sorbent [MMacf/lb] */
  current_b: number;
  /** Coefficient a, new sorbent [lb/TBtu] */
  new_a: number;
  /** Coefficient b, new sorbent [MMacf/lb] */
  new_b: number;
  /** Current injection rate on the curve [lb/MMacf] */
  curve_injection: number;
  /** Entered injection rate less the curve's [lb/MMacf] */
  curve_shift: number;
  /** Minimum Hg rate for the fuel [lb/TBtu] */
  fuel_floor: number;
  /** Lowest Hg rate allowed [lb/TBtu] */
  lowest_rate: number;
  /** Premium PAC is called for below [lb/TBtu] */
  premium_below: number;
  /** Atmospheric pressure at the site [psia] */
  site_pressure: number;
  /** Elevation factor */
  elevation_factor: number;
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

// methodic checksum c7513634325d3f9d
