// Methodology: Baghouse cost per ton of particulate removed
// Source: The baghouse worksheet of April 2017, with the GDP deflator of the US Bureau of Economic Analysis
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
  /** Particulate emitted today [lb/MMBtu]. The default is 0.03. */
  current_pm_rate?: number | null;
  /** Particulate emitted with the baghouse [lb/MMBtu]. The default is 0.01. */
  new_pm_rate?: number | null;
  /** Unit Size (Gross) (A) [MW] */
  "baghouse_2017.unit_size": number;
  /** Retrofit Factor (B). The default is 1. */
  "baghouse_2017.retrofit_factor"?: number | null;
  /** Gross Heat Rate (C) [Btu/kWh]. The default is 9500. */
  "baghouse_2017.heat_rate"?: number | null;
  /** Type of Coal (D). The default is "Bituminous". */
  "baghouse_2017.coal"?: "Bituminous" | "PRB" | "Lignite" | "Subbituminous" | null;
  /** SO2 Rate (E) [lb/MMBtu]. The default is 2. */
  "baghouse_2017.so2_rate"?: number | null;
  /** Existing FGD System (F). The default is "Wet FGD". */
  "baghouse_2017.existing_fgd"?: "No FGD" | "Wet FGD" | "Dry FGD" | "None" | "Wet Scrubber" | "Dry Scrubber" | null;
  /** Existing SCR (G). The default is true. */
  "baghouse_2017.existing_scr"?: boolean | null;
  /** Existing PM Control (H). The default is "ESP". */
  "baghouse_2017.existing_pm_control"?: "ESP" | "Baghouse" | "ESPC" | "ESPH" | "B" | null;
  /** Baghouse Air-to-Cloth Ratio (J). The default is "4.0 Air-to-Cloth". */
  "baghouse_2017.air_to_cloth"?: "4.0 Air-to-Cloth" | "6.0 Air-to-Cloth" | null;
  /** SO3 Mitigation Sorbent Type (P). The default is "No SO3 Mitigation". */
  "baghouse_2017.sorbent"?: "No SO3 Mitigation" | "Trona" | "Hydrated Lime" | null;
  /** Sorbent Injection Location (Q) */
  "baghouse_2017.injection_location"?: "No SO3 Mitigation" | "Ahead of the baghouse" | null;
  /** Sorbent Feed Rate (U) [lb/hr] */
  "baghouse_2017.sorbent_feed"?: number | null;
  /** Sorbent Waste Rate (V) [lb/hr] */
  "baghouse_2017.sorbent_waste"?: number | null;
  /** Include aux power in VOM?. The default is true. */
  "baghouse_2017.include_aux_power"?: boolean | null;
  /** Sorbent Cost (Z) [$2016/ton] */
  "baghouse_2017.sorbent_cost"?: number | null;
  /** Waste Disposal Cost (AA) [$2016/ton] */
  "baghouse_2017.waste_cost"?: number | null;
  /** Aux Power Cost (AB) [$2016/kWh]. The default is 0.06. */
  "baghouse_2017.power_cost"?: number | null;
  /** Bag Cost (AC) [$2016/bag]. The default is 100. */
  "baghouse_2017.bag_cost"?: number | null;
  /** Cage Cost (AD) [$2016/cage]. The default is 30. */
  "baghouse_2017.cage_cost"?: number | null;
  /** Operating Labor Rate (AE) [$2016/hr]. The default is 60. */
  "baghouse_2017.labor_rate"?: number | null;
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
  /** Particulate emitted today [lb/MMBtu] */
  current_pm_rate: number;
  /** Particulate emitted with the baghouse [lb/MMBtu] */
  new_pm_rate: number;
  /** Particulate removed [lb/hr] */
  pm_removed: number;
  /** GDP deflator in the year of the costs */
  from_index: number;
  /** GDP deflator in the year wanted */
  to_index: number;
  /** Escalation factor [$cost_year/$2016] */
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
  /** Removed in a year [ton/yr] */
  annual_removal: number;
  /** Cost per ton removed [$/ton] */
  cost_per_ton: number;
  /** Unit Size (Gross) (A) [MW] */
  "baghouse_2017.unit_size": number;
  /** Retrofit Factor (B) */
  "baghouse_2017.retrofit_factor": number;
  /** Gross Heat Rate (C) [Btu/kWh] */
  "baghouse_2017.heat_rate": number;
  /** Type of Coal (D) */
  "baghouse_2017.coal": "Bituminous" | "PRB" | "Lignite";
  /** SO2 Rate (E) [lb/MMBtu] */
  "baghouse_2017.so2_rate": number;
  /** Existing FGD System (F) */
  "baghouse_2017.existing_fgd": "No FGD" | "Wet FGD" | "Dry FGD";
  /** Existing SCR (G) */
  "baghouse_2017.existing_scr": boolean;
  /** Existing PM Control (H) */
  "baghouse_2017.existing_pm_control": "ESP" | "Baghouse";
  /** Baghouse Air-to-Cloth Ratio (J) */
  "baghouse_2017.air_to_cloth": "4.0 Air-to-Cloth" | "6.0 Air-to-Cloth";
  /** Heat Input (K) [Btu/hr] */
  "baghouse_2017.heat_input": number;
  /** Flue Gas Rate (L) [acfm] */
  "baghouse_2017.flue_gas": number;
  /** SO2 Feed Rate (M) [lb/hr] */
  "baghouse_2017.so2_feed": number;
  /** SO2 to SO3 Oxidation (N) */
  "baghouse_2017.so2_oxidation": number;
  /** SO3 Mitigation Sorbent Type (P) */
  "baghouse_2017.sorbent": "No SO3 Mitigation" | "Trona" | "Hydrated Lime";
  /** With SO3 mitigation? */
  "baghouse_2017.mitigates_so3": boolean;
  /** Sorbent Injection Location (Q) */
  "baghouse_2017.injection_location": "No SO3 Mitigation" | "Ahead of the baghouse";
  /** Sorbent Feed Rate (U) [lb/hr] */
  "baghouse_2017.sorbent_feed": number | null;
  /** Sorbent Waste Rate (V) [lb/hr] */
  "baghouse_2017.sorbent_waste": number | null;
  /** Ash in Coal */
  "baghouse_2017.ash_in_coal": number;
  /** Boiler Ash Removal */
  "baghouse_2017.boiler_ash_removal": number;
  /** Higher Heating Value (HHV) [Btu/lb] */
  "baghouse_2017.heating_value": number;
  /** Fly Ash Waste Rate (W) [ton/hr] */
  "baghouse_2017.fly_ash_waste": number;
  /** Polishing baghouse? */
  "baghouse_2017.polishing": boolean;
  /** Total Waste Rate (X) [ton/hr] */
  "baghouse_2017.total_waste": number;
  /** Aux Power (Y) [%] */
  "baghouse_2017.aux_power": number;
  /** Include aux power in VOM? */
  "baghouse_2017.include_aux_power": boolean;
  /** Sorbent Cost (Z) [$2016/ton] */
  "baghouse_2017.sorbent_cost": number;
  /** Waste Disposal Cost (AA) [$2016/ton] */
  "baghouse_2017.waste_cost": number;
  /** Aux Power Cost (AB) [$2016/kWh] */
  "baghouse_2017.power_cost": number;
  /** Bag Cost (AC) [$2016/bag] */
  "baghouse_2017.bag_cost": number;
  /** Cage Cost (AD) [$2016/cage] */
  "baghouse_2017.cage_cost": number;
  /** Operating Labor Rate (AE) [$2016/hr] */
  "baghouse_2017.labor_rate": number;
  /** Baghouse (BMB) [$2016] */
  "baghouse_2017.baghouse": number;
  /** Sorbent system (BMC) [$2016] */
  "baghouse_2017.sorbent_system": number;
  /** Total base module cost (BM) [$2016] */
  "baghouse_2017.base_modules": number;
  /** Base module cost per kW [$2016/kW] */
  "baghouse_2017.base_modules_per_kw": number;
  /** Engineering and construction management (A1) [$2016] */
  "baghouse_2017.engineering": number;
  /** Labor adjustment (A2) [$2016] */
  "baghouse_2017.labor_adjustment": number;
  /** Contractor profit and fees (A3) [$2016] */
  "baghouse_2017.contractor_fees": number;
  /** Capital, engineering and construction (CECC) [$2016] */
  "baghouse_2017.construction_subtotal": number;
  /** Capital, engineering and construction per kW [$2016/kW] */
  "baghouse_2017.construction_subtotal_per_kw": number;
  /** Owner's costs (B1) [$2016] */
  "baghouse_2017.owners_cost": number;
  /** AFUDC (B2) [$2016] */
  "baghouse_2017.afudc": number;
  /** Total project cost (TPC) [$2016] */
  "baghouse_2017.total_project_cost": number;
  /** Total project cost per kW [$2016/kW] */
  "baghouse_2017.total_project_cost_per_kw": number;
  /** Additional operators */
  "baghouse_2017.operators": number;
  /** Operating labor (FOMO) [$2016/kW yr] */
  "baghouse_2017.fixed_labor": number;
  /** Maintenance material and labor (FOMM) [$2016/kW yr] */
  "baghouse_2017.fixed_maintenance": number;
  /** Administrative labor (FOMA) [$2016/kW yr] */
  "baghouse_2017.fixed_administration": number;
  /** Total fixed O&M (FOM) [$2016/kW yr] */
  "baghouse_2017.fixed_om": number;
  /** Air-to-cloth ratio as a number [ft/min] */
  "baghouse_2017.face_velocity": number;
  /** Bags and cages (VOMB) [$2016/MWh] */
  "baghouse_2017.variable_bags": number;
  /** Auxiliary power (VOMP) [$2016/MWh] */
  "baghouse_2017.variable_power": number;
  /** Sorbent (VOMR) [$2016/MWh] */
  "baghouse_2017.variable_sorbent": number;
  /** Waste disposal (VOMW) [$2016/MWh] */
  "baghouse_2017.variable_waste": number;
  /** Total variable O&M (VOM) [$2016/MWh] */
  "baghouse_2017.variable_om": number;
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

// methodic checksum 0fbd29f5086ae925
