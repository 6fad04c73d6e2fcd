// Methodology: SNCR cost per ton of NOx removed
// Source: The SNCR worksheet of February 2023, with the GDP deflator of the US Bureau of Economic Analysis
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
  /** Boiler Type (BT). The default is "Tangential". */
  "sncr_2023.boiler_type"?: "Tangential" | "Wall" | "Cyclone" | "CFB" | "Cell" | null;
  /** Unit Size (A) [MW] */
  "sncr_2023.unit_size": number;
  /** Retrofit Factor (B). The default is 1. */
  "sncr_2023.retrofit_factor"?: number | null;
  /** Heat Rate (C) [Btu/kWh]. The default is 9800. */
  "sncr_2023.heat_rate"?: number | null;
  /** NOx Rate (D) [lb/MMBtu] */
  "sncr_2023.nox_rate": number;
  /** SO2 Rate (E) [lb/MMBtu]. The default is 2. */
  "sncr_2023.so2_rate"?: number | null;
  /** Type of Coal (F). The default is "Bituminous". */
  "sncr_2023.coal"?: "Bituminous" | "PRB" | "Lignite" | "Subbituminous" | null;
  /** NOx Removal Efficiency (K) [%]. The default is 25. */
  "sncr_2023.removal"?: number | null;
  /** Include heat rate penalty in VOM?. The default is true. */
  "sncr_2023.include_heat_rate_penalty"?: boolean | null;
  /** Aux Power (O) [%]. The default is 0.05. */
  "sncr_2023.aux_power"?: number | null;
  /** Include aux power in VOM?. The default is true. */
  "sncr_2023.include_aux_power"?: boolean | null;
  /** Urea Cost (50% wt solution) (Q) [$2021/ton]. The default is 350. */
  "sncr_2023.urea_cost"?: number | null;
  /** Aux Power Cost (R) [$2021/kWh]. The default is 0.06. */
  "sncr_2023.power_cost"?: number | null;
  /** Dilution Water Cost (S) [$2021/kgal]. The default is 1. */
  "sncr_2023.water_cost"?: number | null;
  /** Operating Labor Rate (T) [$2021/hr]. The default is 60. */
  "sncr_2023.labor_rate"?: number | null;
  /** Replacement Coal Cost (U) [$2021/MMBtu]. The default is 2. */
  "sncr_2023.coal_cost"?: number | null;
  /** Atmospheric pressure at the site [psia]. The default is 14.7. */
  "sncr_2023.site_pressure"?: number | null;
  /** Turnkey premium [%]. The default is 0. */
  "sncr_2023.turnkey_premium"?: number | null;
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
  /** Removed in a year [ton/yr] */
  annual_removal: number;
  /** Cost per ton removed [$/ton] */
  cost_per_ton: number;
  /** Boiler Type (BT) */
  "sncr_2023.boiler_type": "Tangential" | "Wall" | "Cyclone" | "CFB";
  /** Unit Size (A) [MW] */
  "sncr_2023.unit_size": number;
  /** Retrofit Factor (B) */
  "sncr_2023.retrofit_factor": number;
  /** Heat Rate (C) [Btu/kWh] */
  "sncr_2023.heat_rate": number;
  /** NOx Rate (D) [lb/MMBtu] */
  "sncr_2023.nox_rate": number;
  /** SO2 Rate (E) [lb/MMBtu] */
  "sncr_2023.so2_rate": number;
  /** Type of Coal (F) */
  "sncr_2023.coal": "Bituminous" | "PRB" | "Lignite";
  /** Coal Factor (G) */
  "sncr_2023.coal_factor": number;
  /** Heat Rate Factor (H) */
  "sncr_2023.heat_rate_factor": number;
  /** Heat Input (I) [Btu/hr] */
  "sncr_2023.heat_input": number;
  /** NOx Removal Efficiency (K) [%] */
  "sncr_2023.removal": number;
  /** NOx Removed (L) [lb/hr] */
  "sncr_2023.nox_removed": number;
  /** Urea Utilization (UF) */
  "sncr_2023.utilization": number;
  /** Urea Rate (100%) (M) [lb/hr] */
  "sncr_2023.urea_rate": number;
  /** Water Required (N) [lb/hr] */
  "sncr_2023.water_rate": number;
  /** Heat Rate Penalty (V) [%] */
  "sncr_2023.heat_rate_penalty": number;
  /** Include heat rate penalty in VOM? */
  "sncr_2023.include_heat_rate_penalty": boolean;
  /** Aux Power (O) [%] */
  "sncr_2023.aux_power": number;
  /** Include aux power in VOM? */
  "sncr_2023.include_aux_power": boolean;
  /** Dilution Water Rate (P) [kgal/hr] */
  "sncr_2023.dilution_water": number;
  /** Urea Cost (50% wt solution) (Q) [$2021/ton] */
  "sncr_2023.urea_cost": number;
  /** Aux Power Cost (R) [$2021/kWh] */
  "sncr_2023.power_cost": number;
  /** Dilution Water Cost (S) [$2021/kgal] */
  "sncr_2023.water_cost": number;
  /** Operating Labor Rate (T) [$2021/hr] */
  "sncr_2023.labor_rate": number;
  /** Replacement Coal Cost (U) [$2021/MMBtu] */
  "sncr_2023.coal_cost": number;
  /** Boiler Factor */
  "sncr_2023.boiler_factor": number;
  /** SNCR system (BMS) [$2021] */
  "sncr_2023.sncr_system": number;
  /** Air heater modification (BMA) [$2021] */
  "sncr_2023.air_heater": number;
  /** Balance of plant (BMB) [$2021] */
  "sncr_2023.balance_of_plant": number;
  /** Total bare module cost (BM) [$2021] */
  "sncr_2023.base_modules": number;
  /** Base cost per kW [$2021/kW] */
  "sncr_2023.base_modules_per_kw": number;
  /** Engineering and construction management (A1) [$2021] */
  "sncr_2023.engineering": number;
  /** Labor adjustment (A2) [$2021] */
  "sncr_2023.labor_adjustment": number;
  /** Contractor profit and fees (A3) [$2021] */
  "sncr_2023.contractor_fees": number;
  /** Capital, engineering and construction (CECC) [$2021] */
  "sncr_2023.construction_subtotal": number;
  /** Capital, engineering and construction per kW [$2021/kW] */
  "sncr_2023.construction_subtotal_per_kw": number;
  /** Owner's costs (B1) [$2021] */
  "sncr_2023.owners_cost": number;
  /** Total project cost without AFUDC (TPC') [$2021] */
  "sncr_2023.cost_before_afudc": number;
  /** Total project cost per kW without AFUDC [$2021/kW] */
  "sncr_2023.cost_before_afudc_per_kw": number;
  /** AFUDC (B2) [$2021] */
  "sncr_2023.afudc": number;
  /** Total project cost (TPC) [$2021] */
  "sncr_2023.total_project_cost": number;
  /** Total project cost per kW [$2021/kW] */
  "sncr_2023.total_project_cost_per_kw": number;
  /** Operating labor (FOMO) [$2021/kW yr] */
  "sncr_2023.fixed_labor": number;
  /** Maintenance material and labor (FOMM) [$2021/kW yr] */
  "sncr_2023.fixed_maintenance": number;
  /** Administrative labor (FOMA) [$2021/kW yr] */
  "sncr_2023.fixed_administration": number;
  /** Total fixed O&M (FOM) [$2021/kW yr] */
  "sncr_2023.fixed_om": number;
  /** Urea (VOMR) [$2021/MWh] */
  "sncr_2023.variable_urea": number;
  /** Dilution water (VOMM) [$2021/MWh] */
  "sncr_2023.variable_water": number;
  /** Auxiliary power (VOMP) [$2021/MWh] */
  "sncr_2023.variable_power": number;
  /** Replacement coal (VOMB) [$2021/MWh] */
  "sncr_2023.variable_coal": number;
  /** Total variable O&M (VOM) [$2021/MWh] */
  "sncr_2023.variable_om": number;
  /** Highest achievable removal [%] */
  "sncr_2023.highest_removal": number;
  /** Atmospheric pressure at the site [psia] */
  "sncr_2023.site_pressure": number;
  /** Elevation factor */
  "sncr_2023.elevation_factor": number;
  /** Turnkey premium [%] */
  "sncr_2023.turnkey_premium": number;
  /** Total project cost with any turnkey premium [$2021] */
  "sncr_2023.contract_cost": number;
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

// methodic checksum 9c8a9b1d6a0a48c8
