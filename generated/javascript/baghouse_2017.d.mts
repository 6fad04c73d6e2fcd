// Methodology: Pulse-jet baghouse
// Source: Sargent & Lundy for US EPA, Particulate Control Cost Development Methodology, April 2017 (Appendix 5-9b)
// Dollar year: 2016
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** Unit Size (Gross) (A) [MW] */
  unit_size: number;
  /** Retrofit Factor (B). The default is 1. */
  retrofit_factor?: number | null;
  /** Gross Heat Rate (C) [Btu/kWh]. The default is 9500. */
  heat_rate?: number | null;
  /** Type of Coal (D). The default is "Bituminous". */
  coal?: "Bituminous" | "PRB" | "Lignite" | "Subbituminous" | null;
  /** SO2 Rate (E) [lb/MMBtu]. The default is 2. */
  so2_rate?: number | null;
  /** Existing FGD System (F). The default is "Wet FGD". */
  existing_fgd?: "No FGD" | "Wet FGD" | "Dry FGD" | "None" | "Wet Scrubber" | "Dry Scrubber" | null;
  /** Existing SCR (G). The default is true. */
  existing_scr?: boolean | null;
  /** Existing PM Control (H). The default is "ESP". */
  existing_pm_control?: "ESP" | "Baghouse" | "ESPC" | "ESPH" | "B" | null;
  /** Baghouse Air-to-Cloth Ratio (J). The default is "4.0 Air-to-Cloth". */
  air_to_cloth?: "4.0 Air-to-Cloth" | "6.0 Air-to-Cloth" | null;
  /** SO3 Mitigation Sorbent Type (P). The default is "No SO3 Mitigation". */
  sorbent?: "No SO3 Mitigation" | "Trona" | "Hydrated Lime" | null;
  /** Sorbent Injection Location (Q) */
  injection_location?: "No SO3 Mitigation" | "Ahead of the baghouse" | null;
  /** Sorbent Feed Rate (U) [lb/hr] */
  sorbent_feed?: number | null;
  /** Sorbent Waste Rate (V) [lb/hr] */
  sorbent_waste?: number | null;
  /** Include aux power in VOM?. The default is true. */
  include_aux_power?: boolean | null;
  /** Sorbent Cost (Z) [$/ton] */
  sorbent_cost?: number | null;
  /** Waste Disposal Cost (AA) [$/ton] */
  waste_cost?: number | null;
  /** Aux Power Cost (AB) [$/kWh]. The default is 0.06. */
  power_cost?: number | null;
  /** Bag Cost (AC) [$/bag]. The default is 100. */
  bag_cost?: number | null;
  /** Cage Cost (AD) [$/cage]. The default is 30. */
  cage_cost?: number | null;
  /** Operating Labor Rate (AE) [$/hr]. The default is 60. */
  labor_rate?: number | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** Unit Size (Gross) (A) [MW] */
  unit_size: number;
  /** Retrofit Factor (B) */
  retrofit_factor: number;
  /** Gross Heat Rate (C) [Btu/kWh] */
  heat_rate: number;
  /** Type of Coal (D) */
  coal: "Bituminous" | "PRB" | "Lignite";
  /** SO2 Rate (E) [lb/MMBtu] */
  so2_rate: number;
  /** Existing FGD System (F) */
  existing_fgd: "No FGD" | "Wet FGD" | "Dry FGD";
  /** Existing SCR (G) */
  existing_scr: boolean;
  /** Existing PM Control (H) */
  existing_pm_control: "ESP" | "Baghouse";
  /** Baghouse Air-to-Cloth Ratio (J) */
  air_to_cloth: "4.0 Air-to-Cloth" | "6.0 Air-to-Cloth";
  /** Heat Input (K) [Btu/hr] */
  heat_input: number;
  /** Flue Gas Rate (L) [acfm] */
  flue_gas: number;
  /** SO2 Feed Rate (M) [lb/hr] */
  so2_feed: number;
  /** SO2 to SO3 Oxidation (N) */
  so2_oxidation: number;
  /** SO3 Mitigation Sorbent Type (P) */
  sorbent: "No SO3 Mitigation" | "Trona" | "Hydrated Lime";
  /** With SO3 mitigation? */
  mitigates_so3: boolean;
  /** Sorbent Injection Location (Q) */
  injection_location: "No SO3 Mitigation" | "Ahead of the baghouse";
  /** Sorbent Feed Rate (U) [lb/hr] */
  sorbent_feed: number | null;
  /** Sorbent Waste Rate (V) [lb/hr] */
  sorbent_waste: number | null;
  /** Ash in Coal */
  ash_in_coal: number;
  /** Boiler Ash Removal */
  boiler_ash_removal: number;
  /** Higher Heating Value (HHV) [Btu/lb] */
  heating_value: number;
  /** Fly Ash Waste Rate (W) [ton/hr] */
  fly_ash_waste: number;
  /** Polishing baghouse? */
  polishing: boolean;
  /** Total Waste Rate (X) [ton/hr] */
  total_waste: number;
  /** Aux Power (Y) [%] */
  aux_power: number;
  /** Include aux power in VOM? */
  include_aux_power: boolean;
  /** Sorbent Cost (Z) [$/ton] */
  sorbent_cost: number;
  /** Waste Disposal Cost (AA) [$/ton] */
  waste_cost: number;
  /** Aux Power Cost (AB) [$/kWh] */
  power_cost: number;
  /** Bag Cost (AC) [$/bag] */
  bag_cost: number;
  /** Cage Cost (AD) [$/cage] */
  cage_cost: number;
  /** Operating Labor Rate (AE) [$/hr] */
  labor_rate: number;
  /** Baghouse (BMB) [$] */
  baghouse: number;
  /** Sorbent system (BMC) [$] */
  sorbent_system: number;
  /** Total base module cost (BM) [$] */
  base_modules: number;
  /** Base module cost per kW [$/kW] */
  base_modules_per_kw: number;
  /** Engineering and construction management (A1) [$] */
  engineering: number;
  /** Labor adjustment (A2) [$] */
  labor_adjustment: number;
  /** Contractor profit and fees (A3) [$] */
  contractor_fees: number;
  /** Capital, engineering and construction (CECC) [$] */
  construction_subtotal: number;
  /** Capital, engineering and construction per kW [$/kW] */
  construction_subtotal_per_kw: number;
  /** Owner's costs (B1) [$] */
  owners_cost: number;
  /** AFUDC (B2) [$] */
  afudc: number;
  /** Total project cost (TPC) [$] */
  total_project_cost: number;
  /** Total project cost per kW [$/kW] */
  total_project_cost_per_kw: number;
  /** Additional operators */
  operators: number;
  /** Operating labor (FOMO) [$/kW yr] */
  fixed_labor: number;
  /** Maintenance material and labor (FOMM) [$/kW yr] */
  fixed_maintenance: number;
  /** Administrative labor (FOMA) [$/kW yr] */
  fixed_administration: number;
  /** Total fixed O&M (FOM) [$/kW yr] */
  fixed_om: number;
  /** Air-to-cloth ratio as a number [ft/min] */
  face_velocity: number;
  /** Bags and cages (VOMB) [$/MWh] */
  variable_bags: number;
  /** Auxiliary power (VOMP) [$/MWh] */
  variable_power: number;
  /** Sorbent (VOMR) [$/MWh] */
  variable_sorbent: number;
  /** Waste disposal (VOMW) [$/MWh] */
  variable_waste: number;
  /** Total variable O&M (VOM) [$/MWh] */
  variable_om: number;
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

// methodic checksum dc380bd104b11a6d
