// Methodology: SNCR for coal-fired boilers
// Source: Sargent & Lundy for US EPA, SNCR Cost Development Methodology for Coal-fired Boilers, February 2023
// Dollar year: 2021
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** Boiler Type (BT). The default is "Tangential". */
  boiler_type?: "Tangential" | "Wall" | "Cyclone" | "CFB" | "Cell" | null;
  /** Unit Size (A) [MW] */
  unit_size: number;
  /** Retrofit Factor (B). The default is 1. */
  retrofit_factor?: number | null;
  /** Heat Rate (C) [Btu/kWh]. The default is 9800. */
  heat_rate?: number | null;
  /** NOx Rate (D) [lb/MMBtu] */
  nox_rate: number;
  /** SO2 Rate (E) [lb/MMBtu]. The default is 2. */
  so2_rate?: number | null;
  /** Type of Coal (F). The default is "Bituminous". */
  coal?: "Bituminous" | "PRB" | "Lignite" | "Subbituminous" | null;
  /** NOx Removal Efficiency (K) [%]. The default is 25. */
  removal?: number | null;
  /** Include heat rate penalty in VOM?. The default is true. */
  include_heat_rate_penalty?: boolean | null;
  /** Aux Power (O) [%]. The default is 0.05. */
  aux_power?: number | null;
  /** Include aux power in VOM?. The default is true. */
  include_aux_power?: boolean | null;
  /** Urea Cost (50% wt solution) (Q) [$/ton]. The default is 350. */
  urea_cost?: number | null;
  /** Aux Power Cost (R) [$/kWh]. The default is 0.06. */
  power_cost?: number | null;
  /** Dilution Water Cost (S) [$/kgal]. The default is 1. */
  water_cost?: number | null;
  /** Operating Labor Rate (T) [$/hr]. The default is 60. */
  labor_rate?: number | null;
  /** Replacement Coal Cost (U) [$/MMBtu]. The default is 2. */
  coal_cost?: number | null;
  /** Atmospheric pressure at the site [psia]. The default is 14.7. */
  site_pressure?: number | null;
  /** Turnkey premium [%]. The default is 0. */
  turnkey_premium?: number | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** Boiler Type (BT) */
  boiler_type: "Tangential" | "Wall" | "Cyclone" | "CFB";
  /** Unit Size (A) [MW] */
  unit_size: number;
  /** Retrofit Factor (B) */
  retrofit_factor: number;
  /** Heat Rate (C) [Btu/kWh] */
  heat_rate: number;
  /** NOx Rate (D) [lb/MMBtu] */
  nox_rate: number;
  /** SO2 Rate (E) [lb/MMBtu] */
  so2_rate: number;
  /** Type of Coal (F) */
  coal: "Bituminous" | "PRB" | "Lignite";
  /** Coal Factor (G) */
  coal_factor: number;
  /** Heat Rate Factor (H) */
  heat_rate_factor: number;
  /** Heat Input (I) [Btu/hr] */
  heat_input: number;
  /** NOx Removal Efficiency (K) [%] */
  removal: number;
  /** NOx Removed (L) [lb/hr] */
  nox_removed: number;
  /** Urea Utilization (UF) */
  utilization: number;
  /** Urea Rate (100%) (M) [lb/hr] */
  urea_rate: number;
  /** Water Required (N) [lb/hr] */
  water_rate: number;
  /** Heat Rate Penalty (V) [%] */
  heat_rate_penalty: number;
  /** Include heat rate penalty in VOM? */
  include_heat_rate_penalty: boolean;
  /** Aux Power (O) [%] */
  aux_power: number;
  /** Include aux power in VOM? */
  include_aux_power: boolean;
  /** Dilution Water Rate (P) [kgal/hr] */
  dilution_water: number;
  /** Urea Cost (50% wt solution) (Q) [$/ton] */
  urea_cost: number;
  /** Aux Power Cost (R) [$/kWh] */
  power_cost: number;
  /** Dilution Water Cost (S) [$/kgal] */
  water_cost: number;
  /** Operating Labor Rate (T) [$/hr] */
  labor_rate: number;
  /** Replacement Coal Cost (U) [$/MMBtu] */
  coal_cost: number;
  /** Boiler Factor */
  boiler_factor: number;
  /** SNCR system (BMS) [$] */
  sncr_system: number;
  /** Air heater modification (BMA) [$] */
  air_heater: number;
  /** Balance of plant (BMB) [$] */
  balance_of_plant: number;
  /** Total bare module cost (BM) [$] */
  base_modules: number;
  /** Base cost per kW [$/kW] */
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
  /** Total project cost without AFUDC (TPC') [$] */
  cost_before_afudc: number;
  /** Total project cost per kW without AFUDC [$/kW] */
  cost_before_afudc_per_kw: number;
  /** AFUDC (B2) [$] */
  afudc: number;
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
  /** Urea (VOMR) [$/MWh] */
  variable_urea: number;
  /** Dilution water (VOMM) [$/MWh] */
  variable_water: number;
  /** Auxiliary power (VOMP) [$/MWh] */
  variable_power: number;
  /** Replacement coal (VOMB) [$/MWh] */
  variable_coal: number;
  /** Total variable O&M (VOM) [$/MWh] */
  variable_om: number;
  /** Highest achievable removal [%] */
  highest_removal: number;
  /** Atmospheric pressure at the site [psia] */
  site_pressure: number;
  /** Elevation factor */
  elevation_factor: number;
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

// methodic checksum 08f0ac274b88aa7b
