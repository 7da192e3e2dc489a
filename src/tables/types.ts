import type { Place, Problem } from '../base/problem.js';

interface ColumnBase {
  name: string;
  /** From the schema, or else made from the name. Plain text. */
  label: string;
  /** As it is printed: `kPa` for `kilopascal`, and none for `dimensionless`. */
  unit?: string;
  /** Display names of values. */
  levels: ReadonlyMap<string, string>;
  /** The order of its values, where the schema gives one. */
  order?: readonly string[];
}

/** A missing value is NaN. A date is in milliseconds since 1970, UTC. */
export interface NumberColumn extends ColumnBase {
  kind: 'number' | 'date';
  values: Float64Array;
}

/** A missing value is null. Booleans are the words `true` and `false`. */
export interface TextColumn extends ColumnBase {
  kind: 'text';
  values: readonly (string | null)[];
  /** Where most cells are numbers or dates: a message that gives the first cell that is not. */
  stray?: string;
  /** Where the cells can be read in two ways: a message that names the setting that decides. */
  doubt?: string;
  /** Where the cells are names that can serve as numbers too, such as `007` or `5 mg`: how to read one so. */
  numeric?: { unit?: string; parse(text: string): number };
}

export type Column = NumberColumn | TextColumn;

export interface Table {
  /** The file's name, for messages. */
  name: string;
  path: string;
  /** SHA-256 of the file. */
  hash: string;
  rowCount: number;
  /** Every column in the file, loaded or not. */
  columnNames: readonly string[];
  columns: ReadonlyMap<string, Column>;
}

export type TableResult =
  | { status: 'read'; table: Table }
  /** The file is not there yet. */
  | { status: 'missing'; path: string }
  | { status: 'unreadable'; reason: string };

/** A paper's tables, each read once. */
export interface TableStore {
  /** The `figure_inputs` folder. */
  folder: string;
  /**
   * Reads the table that a `data:` key names, and records what is wrong with it in `problems`. `place` is that key.
   * Of a large file, only the columns named in `wanted` are sure to be loaded.
   */
  load(data: string, place: Place, wanted?: ReadonlySet<string>): Promise<TableResult>;
  /** The tables read so far. */
  tables(): Table[];
  /** What the `data-*` and `stale-provenance` rules report, about the tables asked for so far. */
  problems(): Promise<Problem[]>;
}
