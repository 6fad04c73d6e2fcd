// Methodology: Greenhouse gases from burning fuel
// Source: Default factors of the 2006 IPCC Guidelines, volume 2, for manufacturing
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** Sources, energy in [MWh]. The default is the spec's own lines. */
  sources?: ReadonlyArray<{ source?: string; fuel: "Gas" | "Diesel" | "Heavy_oil" | "LPG"; energy: number }> | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** Sources, energy in [MWh] */
  sources: Array<{ source: string; fuel: "Gas" | "Diesel" | "Heavy_oil" | "LPG"; energy: number }>;
  /** Emitted: Carbon dioxide [kg], for each of sources */
  emitted_CO2: Array<number>;
  /** Emitted: Methane [kg], for each of sources */
  emitted_CH4: Array<number>;
  /** Emitted: Nitrous oxide [kg], for each of sources */
  emitted_N2O: Array<number>;
  /** As CO₂ [tonne], for each of sources */
  equivalent: Array<number>;
  /** Emitted: Carbon dioxide [tonne] */
  by_gas_CO2: number;
  /** Emitted: Methane [tonne] */
  by_gas_CH4: number;
  /** Emitted: Nitrous oxide [tonne] */
  by_gas_N2O: number;
  /** All gases, as CO₂ [tonne] */
  total: number;
}

export type Key = keyof Values;

export interface Message {
  row: string;
  message: string;
  /** The line of an input table that it is about, counted from 1. */
  line?: number;
  /** The column, if it is about one cell of that line. */
  column?: string;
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

export type ListKey = "emitted_CO2" | "emitted_CH4" | "emitted_N2O" | "equivalent";

/** `unit` and `options` are those of its members. */
export interface ListRow extends Omit<Row, "kind" | "default"> {
  kind: "list";
  item: Kind;
  /** The set or the table that it runs over. A set's own value is its members' numbers. */
  set: Key;
  default: null;
}

export type TableKey = "sources";

export interface Column extends Pick<Row, "kind" | "unit" | "options" | "spellings"> {
  name: string;
}

export interface TableRow<Lines> extends Omit<Row, "kind" | "default"> {
  kind: "table";
  columns: Readonly<Column>[];
  /** The number of lines that it must have, if that is fixed. */
  length?: number;
  default: Lines | null;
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
export const rows: { readonly [K in Key]: Readonly<K extends TableKey ? TableRow<Values[K]> : K extends ListKey ? ListRow : Row> };

// methodic checksum d9c139c8a141fd21
