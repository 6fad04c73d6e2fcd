// Methodology: New mercury control, cost per pound removed
// Source: The mercury worksheet of March 2011, with the GDP deflator of the US Bureau of Economic Analysis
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
  /** Mercury emitted with no control [lb/TBtu]. The default is 6. */
  uncontrolled_rate?: number | null;
  /** Mercury emitted today [lb/TBtu] */
  current_rate?: number | null;
  /** Share of today's emissions that carbon catches [%]. The default is 90. */
  carbon_removal?: number | null;
  /** Build the control?. The default is true. */
  is_built?: boolean | null;
  /** Unit Size (Gross) (A) [MW] */
  "mercury_2011.unit_size": number;
  /** Retrofit Factor (B). The default is 1. */
  "mercury_2011.retrofit_factor"?: number | null;
  /** Gross Heat Rate (C) [Btu/kWh]. The default is 9500. */
  "mercury_2011.heat_rate"?: number | null;
  /** Type of Coal (D). The default is "Bituminous". */
  "mercury_2011.coal"?: "Bituminous" | "PRB" | "Lignite" | "Subbituminous" | null;
  /** Existing FGD System (E). The default is "Wet FGD". */
  "mercury_2011.existing_fgd"?: "No FGD" | "Wet FGD" | "Dry FGD" | "None" | "Wet Scrubber" | "Dry Scrubber" | null;
  /** Existing SCR (F). The default is true. */
  "mercury_2011.existing_scr"?: boolean | null;
  /** Removal Less Than 80%? (G). The default is false. */
  "mercury_2011.removal_below_80"?: boolean | null;
  /** Existing PM Control (H). The default is "ESP". */
  "mercury_2011.existing_pm_control"?: "ESP" | "Baghouse" | "ESPC" | "ESPH" | "B" | null;
  /** Baghouse Addition (J). The default is "Not Added". */
  "mercury_2011.baghouse_addition"?: "Not Added" | "6.0 Air-to-Cloth" | "4.0 Air-to-Cloth" | null;
  /** Carbon Cost (S) [$2009/ton]. The default is 1500. */
  "mercury_2011.carbon_cost"?: number | null;
  /** Waste Disposal Cost (T) [$2009/ton]. The default is 50. */
  "mercury_2011.waste_cost"?: number | null;
  /** Aux Power Cost (U) [$2009/kWh]. The default is 0.06. */
  "mercury_2011.power_cost"?: number | null;
  /** Bag Cost (V) [$2009/bag]. The default is 80. */
  "mercury_2011.bag_cost"?: number | null;
  /** Cage Cost (W) [$2009/cage]. The default is 30. */
  "mercury_2011.cage_cost"?: number | null;
  /** Operating Labor Rate (X) [$2009/hr]. The default is 60. */
  "mercury_2011.labor_rate"?: number | null;
  /** SO3 in the flue gas [ppmv]. The default is 0. */
  "mercury_2011.so3"?: number | null;
  /** Existing ESP needs flue gas conditioning?. The default is false. */
  "mercury_2011.gas_conditioning"?: boolean | null;
  /** Turnkey premium [%]. The default is 0. */
  "mercury_2011.turnkey_premium"?: number | null;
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
  /** Mercury emitted with no control [lb/TBtu] */
  uncontrolled_rate: number;
  /** Mercury emitted today [lb/TBtu] */
  current_rate: number;
  /** Share of today's emissions that carbon catches [%] */
  carbon_removal: number;
  /** Build the control? */
  is_built: boolean;
  /** Lowest rate that the control reaches [lb/TBtu] */
  reachable_rate: number;
  /** Fall in the emission rate [lb/TBtu] */
  rate_cut: number;
  /** Share of the coal's mercury removed in all [%] */
  total_removal: number;
  /** GDP deflator in the year of the costs */
  from_index: number;
  /** GDP deflator in the year wanted */
  to_index: number;
  /** Escalation factor [$cost_year/$2009] */
  escalation_factor: number;
  /** Total project cost [$] */
  capital_cost: number;
  /** Fixed O&M [$/kW yr] */
  fixed_rate: number;
  /** Variable O&M with auxiliary power [$/MWh] */
  variable_rate: number;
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
  /** Mercury in a year with no control [lb/yr] */
  uncontrolled_emissions: number;
  /** Mercury removed in a year [lb/yr] */
  annual_removal: number;
  /** Mercury still emitted in a year [lb/yr] */
  annual_emissions: number;
  /** Cost per pound removed [$/lb] */
  cost_per_lb: number | null;
  /** Unit Size (Gross) (A) [MW] */
  "mercury_2011.unit_size": number;
  /** Retrofit Factor (B) */
  "mercury_2011.retrofit_factor": number;
  /** Gross Heat Rate (C) [Btu/kWh] */
  "mercury_2011.heat_rate": number;
  /** Type of Coal (D) */
  "mercury_2011.coal": "Bituminous" | "PRB" | "Lignite";
  /** Existing FGD System (E) */
  "mercury_2011.existing_fgd": "No FGD" | "Wet FGD" | "Dry FGD";
  /** Existing SCR (F) */
  "mercury_2011.existing_scr": boolean;
  /** Removal Less Than 80%? (G) */
  "mercury_2011.removal_below_80": boolean;
  /** Existing PM Control (H) */
  "mercury_2011.existing_pm_control": "ESP" | "Baghouse";
  /** Baghouse Addition (J) */
  "mercury_2011.baghouse_addition": "Not Added" | "6.0 Air-to-Cloth" | "4.0 Air-to-Cloth";
  /** Baghouse added? */
  "mercury_2011.adds_baghouse": boolean;
  /** FGD, SCR and removal less than 80%? */
  "mercury_2011.co_benefit": boolean;
  /** Wet FGD additive needed? */
  "mercury_2011.fgd_additive": boolean;
  /** Coal additive needed? */
  "mercury_2011.coal_additive": boolean;
  /** Heat Input (K) [Btu/hr] */
  "mercury_2011.heat_input": number;
  /** Flue Gas Rate (L) [acfm] */
  "mercury_2011.flue_gas": number;
  /** Carbon loading [lb/MMacf] */
  "mercury_2011.carbon_loading": number;
  /** Carbon Feed Rate (M) [lb/hr] */
  "mercury_2011.carbon_feed": number;
  /** Carbon Waste Rate (N) [lb/hr] */
  "mercury_2011.carbon_waste": number;
  /** Ash in Coal */
  "mercury_2011.ash_in_coal": number;
  /** Boiler Ash Removal */
  "mercury_2011.boiler_ash_removal": number;
  /** Higher Heating Value (HHV) [Btu/lb] */
  "mercury_2011.heating_value": number;
  /** Fly Ash Waste Rate (P) [ton/hr] */
  "mercury_2011.fly_ash_waste": number;
  /** Total Waste Rate (Q) [ton/hr] */
  "mercury_2011.total_waste": number;
  /** Aux Power (R) [%] */
  "mercury_2011.aux_power": number;
  /** Carbon Cost (S) [$2009/ton] */
  "mercury_2011.carbon_cost": number;
  /** Waste Disposal Cost (T) [$2009/ton] */
  "mercury_2011.waste_cost": number;
  /** Aux Power Cost (U) [$2009/kWh] */
  "mercury_2011.power_cost": number;
  /** Bag Cost (V) [$2009/bag] */
  "mercury_2011.bag_cost": number;
  /** Cage Cost (W) [$2009/cage] */
  "mercury_2011.cage_cost": number;
  /** Operating Labor Rate (X) [$2009/hr] */
  "mercury_2011.labor_rate": number;
  /** Carbon injection system (BMC) [$2009] */
  "mercury_2011.carbon_system": number;
  /** Added baghouse (BMB) [$2009] */
  "mercury_2011.baghouse": number;
  /** Wet FGD additive system (BMF) [$2009] */
  "mercury_2011.fgd_additive_system": number;
  /** Coal additive system (BMA) [$2009] */
  "mercury_2011.coal_additive_system": number;
  /** Total base module cost (BM) [$2009] */
  "mercury_2011.base_modules": number;
  /** Base module cost per kW [$2009/kW] */
  "mercury_2011.base_modules_per_kw": number;
  /** Engineering and construction management (A1) [$2009] */
  "mercury_2011.engineering": number;
  /** Labor adjustment (A2) [$2009] */
  "mercury_2011.labor_adjustment": number;
  /** Contractor profit and fees (A3) [$2009] */
  "mercury_2011.contractor_fees": number;
  /** Capital, engineering and construction (CECC) [$2009] */
  "mercury_2011.construction_subtotal": number;
  /** Capital, engineering and construction per kW [$2009/kW] */
  "mercury_2011.construction_subtotal_per_kw": number;
  /** Owner's costs (B1) [$2009] */
  "mercury_2011.owners_cost": number;
  /** AFUDC (B2) [$2009] */
  "mercury_2011.afudc": number;
  /** Coal additive royalty fee (C2) [$2009] */
  "mercury_2011.royalty": number;
  /** Total project cost (TPC) [$2009] */
  "mercury_2011.total_project_cost": number;
  /** Total project cost per kW [$2009/kW] */
  "mercury_2011.total_project_cost_per_kw": number;
  /** Operating labor (FOMO) [$2009/kW yr] */
  "mercury_2011.fixed_labor": number;
  /** Maintenance material and labor (FOMM) [$2009/kW yr] */
  "mercury_2011.fixed_maintenance": number;
  /** Administrative labor (FOMA) [$2009/kW yr] */
  "mercury_2011.fixed_administration": number;
  /** Total fixed O&M (FOM) [$2009/kW yr] */
  "mercury_2011.fixed_om": number;
  /** Carbon sorbent (VOMR) [$2009/MWh] */
  "mercury_2011.variable_carbon": number;
  /** Waste disposal (VOMW) [$2009/MWh] */
  "mercury_2011.variable_waste": number;
  /** Bags and cages (VOMB) [$2009/MWh] */
  "mercury_2011.variable_bags": number;
  /** Wet FGD additive (VOMF) [$2009/MWh] */
  "mercury_2011.variable_fgd_additive": number;
  /** Coal additive (VOMA) [$2009/MWh] */
  "mercury_2011.variable_coal_additive": number;
  /** Total variable O&M (VOM) [$2009/MWh] */
  "mercury_2011.variable_om": number;
  /** SO3 in the flue gas [ppmv] */
  "mercury_2011.so3": number;
  /** Existing ESP needs flue gas conditioning? */
  "mercury_2011.gas_conditioning": boolean;
  /** Turnkey premium [%] */
  "mercury_2011.turnkey_premium": number;
  /** Total project cost with any turnkey premium [$2009] */
  "mercury_2011.contract_cost": number;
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

// methodic checksum 574ac3f238dee476
