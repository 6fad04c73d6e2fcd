// Methodology: The cash flow of an energy saving
// Source: A discounted cash flow after tax, with made-up figures
// Written by `methodic build`. To change it, edit the spec and build again.

/** A case. Each number is in its row's unit, and a row that is left out takes its default. */
export interface Inputs {
  /** Capital cost (C) [€]. The default is 400000. */
  capital?: number | null;
  /** Years of service (n). The default is 12. */
  life?: number | null;
  /** Energy saved each year (E) [MWh]. The default is 1500. */
  saved?: number | null;
  /** Energy price in year 1 (p) [€/MWh]. The default is 55. */
  price?: number | null;
  /** Yearly rise in that price (g) [%]. The default is 2. */
  price_rise?: number | null;
  /** Upkeep each year (M) [€]. The default is 8000. */
  upkeep?: number | null;
  /** Tax rate (τ) [%]. The default is 25. */
  tax_rate?: number | null;
  /** Years of straight-line depreciation (d). The default is 8. */
  write_off?: number | null;
  /** Discount rate (i) [%]. The default is 8. */
  discount?: number | null;
}

/** The filled worksheet. `null` is a row that has no value in this case. */
export interface Values {
  /** Capital cost (C) [€] */
  capital: number;
  /** Years of service (n) */
  life: number;
  /** Energy saved each year (E) [MWh] */
  saved: number;
  /** Energy price in year 1 (p) [€/MWh] */
  price: number;
  /** Yearly rise in that price (g) [%] */
  price_rise: number;
  /** Upkeep each year (M) [€] */
  upkeep: number;
  /** Tax rate (τ) [%] */
  tax_rate: number;
  /** Years of straight-line depreciation (d) */
  write_off: number;
  /** Discount rate (i) [%] */
  discount: number;
  /** Year */
  years: Array<number>;
  /** Net saving [€], for each of years */
  saving: Array<number>;
  /** Depreciation [€], for each of years */
  depreciation: Array<number>;
  /** Tax [€], for each of years */
  tax: Array<number>;
  /** Cash flow [€], for each of years */
  cash: Array<number>;
  /** Cash to date [€], for each of years */
  position: Array<number>;
  /** Net present value (NPV) [€] */
  present_value: number;
  /** Rate of return (IRR) [%] */
  rate_of_return: number;
  /** Years that end in debt */
  years_in_debt: number;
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

export type ListKey = "years" | "saving" | "depreciation" | "tax" | "cash" | "position";

/** `unit` and `options` are those of its members. */
export interface ListRow extends Omit<Row, "kind" | "default"> {
  kind: "list";
  item: Kind;
  /** The set or the table that it runs over. A set's own value is its members' numbers. */
  set: Key;
  default: null;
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
export const rows: { readonly [K in Key]: Readonly<K extends ListKey ? ListRow : Row> };

// methodic checksum 46dff72e21510cab
