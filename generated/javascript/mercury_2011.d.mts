// Methodology: Mercury control
// Source: Sargent & Lundy for US EPA, Mercury Control Cost Development Methodology, March 2011
// Dollar year: 2009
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
  /** Existing FGD System (E). The default is "Wet FGD". */
  existing_fgd?: "No FGD" | "Wet FGD" | "Dry FGD" | "None" | "Wet Scrubber" | "Dry Scrubber" | null;
  /** Existing SCR (F). The default is true. */
  existing_scr?: boolean | null;
  /** Removal Less Than 80%? (G). The default is false. */
  removal_below_80?: boolean | null;
  /** Existing PM Control (H). The default is "ESP". */
  existing_pm_control?: "ESP" | "Baghouse" | "ESPC" | "ESPH" | "B" | null;
  /** Baghouse Addition (J). The default is "Not Added". */
  baghouse_addition?: "Not Added" | "6.0 Air-to-Cloth" | "4.0 Air-to-Cloth" | null;
  /** Carbon Cost (S) [$/ton]. The default is 1500. */
  carbon_cost?: number | null;
  /** Waste Disposal Cost (T) [$/ton]. The default is 50. */
  waste_cost?: number | null;
  /** Aux Power Cost (U) [$/kWh]. The default is 0.06. */
  power_cost?: number | null;
  /** Bag Cost (V) [$/bag]. The default is 80. */
  bag_cost?: number | null;
  /** Cage Cost (W) [$/cage]. The default is 30. */
  cage_cost?: number | null;
  /** Operating Labor Rate (X) [$/hr]. The default is 60. */
  labor_rate?: number | null;
  /** SO3 in the flue gas [ppmv]. The default is 0. */
  so3?: number | null;
  /** Existing ESP needs flue gas conditioning?. The default is false. */
  gas_conditioning?: boolean | null;
  /** Turnkey premium [%]. The default is 0. */
  turnkey_premium?: number | null;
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
  /** Existing FGD System (E) */
  existing_fgd: "No FGD" | "Wet FGD" | "Dry FGD";
  /** Existing SCR (F) */
  existing_scr: boolean;
  /** Removal Less Than 80%? (G) */
  removal_below_80: boolean;
  /** Existing PM Control (H) */
  existing_pm_control: "ESP" | "Baghouse";
  /** Baghouse Addition (J) */
  baghouse_addition: "Not Added" | "6.0 Air-to-Cloth" | "4.0 Air-to-Cloth";
  /** Baghouse added? */
  adds_baghouse: boolean;
  /** FGD, SCR and removal less than 80%? */
  co_benefit: boolean;
  /** Wet FGD additive needed? */
  fgd_additive: boolean;
  /** Coal additive needed? */
  coal_additive: boolean;
  /** Heat Input (K) [Btu/hr] */
  heat_input: number;
  /** Flue Gas Rate (L) [acfm] */
  flue_gas: number;
  /** Carbon loading [lb/MMacf] */
  carbon_loading: number;
  /** Carbon Feed Rate (M) [lb/hr] */
  carbon_feed: number;
  /** Carbon Waste Rate (N) [lb/hr] */
  carbon_waste: number;
  /** Ash in Coal */
  ash_in_coal: number;
  /** Boiler Ash Removal */
  boiler_ash_removal: number;
  /** Higher Heating Value (HHV) [Btu/lb] */
  heating_value: number;
  /** Fly Ash Waste Rate (P) [ton/hr] */
  fly_ash_waste: number;
  /** Total Waste Rate (Q) [ton/hr] */
  total_waste: number;
  /** Aux Power (R) [%] */
  aux_power: number;
  /** Carbon Cost (S) [$/ton] */
  carbon_cost: number;
  /** Waste Disposal Cost (T) [$/ton] */
  waste_cost: number;
  /** Aux Power Cost (U) [$/kWh] */
  power_cost: number;
  /** Bag Cost (V) [$/bag] */
  bag_cost: number;
  /** Cage Cost (W) [$/cage] */
  cage_cost: number;
  /** Operating Labor Rate (X) [$/hr] */
  labor_rate: number;
  /** Carbon injection system (BMC) [$] */
  carbon_system: number;
  /** Added baghouse (BMB) [$] */
  baghouse: number;
  /** Wet FGD additive system (BMF) [$] */
  fgd_additive_system: number;
  /** Coal additive system (BMA) [$] */
  coal_additive_system: number;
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
  /** Coal additive royalty fee (C2) [$] */
  royalty: number;
  /** Total project cost (TPC) [$] */
  total_project_cost: number;
  /** Total project cost per kW [$/kW] */
  total_project_cost_per_kw: number;
  /** Operating labor (FOMO) [$/kW yr] */
  fixed_labor: number;
  /** Maintenance material and labor (FOMM) [$/kW yr] */
  fixed_maintenance: number;
  /** Administrative labor (FOMA) [$/kW yr] */
  fixed_administration: number;
  /** Total fixed O&M (FOM) [$/kW yr] */
  fixed_om: number;
  /** Carbon sorbent (VOMR) [$/MWh] */
  variable_carbon: number;
  /** Waste disposal (VOMW) [$/MWh] */
  variable_waste: number;
  /** Bags and cages (VOMB) [$/MWh] */
  variable_bags: number;
  /** Wet FGD additive (VOMF) [$/MWh] */
  variable_fgd_additive: number;
  /** Coal additive (VOMA) [$/MWh] */
  variable_coal_additive: number;
  /** Total variable O&M (VOM) [$/MWh] */
  variable_om: number;
  /** SO3 in the flue gas [ppmv] */
  so3: number;
  /** Existing ESP needs flue gas conditioning? */
  gas_conditioning: boolean;
  /** Turnkey premium [%] */
  turnkey_premium: number;
  /** Total project cost with any turnkey premium [$] */
  contract_cost: number;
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

// methodic checksum 92d2487393bc9f83
