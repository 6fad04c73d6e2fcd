// Methodology: A pump that feeds two tanks
// Source: The Darcy-Weisbach equation, with Swamee and Jain's friction factor
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** Head at no flow (H_0) [m]. The default is 50. */
  shut_off?: number | null;
  /** Flow at no head (Q_0) [L/s]. The default is 60. */
  run_out?: number | null;
  /** Efficiency (η) [%]. The default is 72. */
  efficiency?: number | null;
  /** Density (ρ) [kg/m^3]. The default is 1000. */
  density?: number | null;
  /** Kinematic viscosity (ν) [cSt]. The default is 1. */
  viscosity?: number | null;
  /** Roughness of the pipes (ε) [mm]. The default is 0.05. */
  roughness?: number | null;
  /** Water level: Tank A [m]. The default is 20. */
  lift_A?: number | null;
  /** Water level: Tank B [m]. The default is 28. */
  lift_B?: number | null;
  /** Bore of the pipe: Tank A [mm]. The default is 100. */
  bore_A?: number | null;
  /** Bore of the pipe: Tank B [mm]. The default is 80. */
  bore_B?: number | null;
  /** Length of the pipe: Tank A [m]. The default is 400. */
  length_A?: number | null;
  /** Length of the pipe: Tank B [m]. The default is 250. */
  length_B?: number | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** Gravity (g) [m/s^2] */
  gravity: number;
  /** Head at no flow (H_0) [m] */
  shut_off: number;
  /** Flow at no head (Q_0) [L/s] */
  run_out: number;
  /** Efficiency (η) [%] */
  efficiency: number;
  /** Density (ρ) [kg/m^3] */
  density: number;
  /** Kinematic viscosity (ν) [cSt] */
  viscosity: number;
  /** Roughness of the pipes (ε) [mm] */
  roughness: number;
  /** Water level: Tank A [m] */
  lift_A: number;
  /** Water level: Tank B [m] */
  lift_B: number;
  /** Bore of the pipe: Tank A [mm] */
  bore_A: number;
  /** Bore of the pipe: Tank B [mm] */
  bore_B: number;
  /** Length of the pipe: Tank A [m] */
  length_A: number;
  /** Length of the pipe: Tank B [m] */
  length_B: number;
  /** Flow to tank A (Q_A) [L/s] */
  flow_a: number;
  /** Flow to tank B (Q_B) [L/s] */
  flow_b: number;
  /** Head of the pump (H) [m] */
  head: number;
  /** Shaft power (P) [kW] */
  power: number;
  /** Pipe A: Speed (v) [m/s] */
  a_speed: number;
  /** Pipe A: Reynolds number (Re) */
  a_reynolds: number;
  /** Pipe A: Friction factor (λ) */
  a_friction: number;
  /** Pipe A: Head lost (Δh) [m] */
  a_loss: number;
  /** Pipe B: Speed (v) [m/s] */
  b_speed: number;
  /** Pipe B: Reynolds number (Re) */
  b_reynolds: number;
  /** Pipe B: Friction factor (λ) */
  b_friction: number;
  /** Pipe B: Head lost (Δh) [m] */
  b_loss: number;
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

// methodic checksum 5017fce64d4889f4
