// Methodology: A steel floor beam
// Source: After EN 1993-1-1, with the partial factors that EN 1990 recommends
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** Span (L) [m]. The default is 6. */
  span?: number | null;
  /** Section. The default is "IPE300". */
  profile?: "IPE240" | "IPE270" | "IPE300" | "IPE330" | "IPE360" | "IPE400" | null;
  /** Yield strength (f_y) [MPa]. The default is 355. */
  yield_strength?: number | null;
  /** Permanent load, without the beam (g_k) [kN/m]. The default is 10. */
  permanent?: number | null;
  /** Imposed load (q_k) [kN/m]. The default is 12. */
  imposed?: number | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** Span (L) [m] */
  span: number;
  /** Section */
  profile: "IPE240" | "IPE270" | "IPE300" | "IPE330" | "IPE360" | "IPE400";
  /** Yield strength (f_y) [MPa] */
  yield_strength: number;
  /** Permanent load, without the beam (g_k) [kN/m] */
  permanent: number;
  /** Imposed load (q_k) [kN/m] */
  imposed: number;
  /** Weight of the beam (g_0) [kN/m] */
  own_weight: number;
  /** Design load (q_d) [kN/m] */
  design_load: number;
  /** Moment at midspan (M_Ed) [kN m] */
  moment: number;
  /** Shear at a support (V_Ed) [kN] */
  shear_force: number;
  /** Plastic modulus (W_pl) [cm^3] */
  plastic_modulus: number;
  /** Shear area (A_v) [cm^2] */
  shear_area: number;
  /** Second moment of area (I_y) [cm^4] */
  second_moment: number;
  /** Partial factor (γ_M0) */
  partial_factor: number;
  /** Modulus of elasticity (E) [GPa] */
  modulus: number;
  /** Plastic moment (M_Rd) [kN m] */
  moment_resistance: number;
  /** Plastic shear (V_Rd) [kN] */
  shear_resistance: number;
  /** Deflection under the imposed load (δ) [mm] */
  sag: number;
  /** Bending: demand [kN m] */
  bending_demand: number;
  /** Bending: capacity [kN m] */
  bending_capacity: number;
  /** Bending */
  bending: boolean;
  /** Shear: demand [kN] */
  shear_demand: number;
  /** Shear: capacity [kN] */
  shear_capacity: number;
  /** Shear */
  shear: boolean;
  /** Deflection: demand [mm] */
  deflection_demand: number;
  /** Deflection: capacity [mm] */
  deflection_capacity: number;
  /** Deflection */
  deflection: boolean;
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
export function calculate(inputs?: Inputs): Result;

/** Computes one case for a form: whatever the inputs hold, refusals are listed and not thrown. */
export function evaluate(inputs?: { [K in keyof Inputs]?: unknown }): Evaluation;

/** Rounds as the methodology does: to 15 significant digits, and then half away from zero. */
export function roundTo(value: number, step: number): number;

/** The facts of each row, in the order of the printed table. */
export const rows: { readonly [K in Key]: Readonly<Row> };

// methodic checksum bb01d9e5c083e381
