import path from 'node:path';
import { FiglintError } from '../../base/errors.js';
import type { Workspace } from '../../base/workspace.js';
import type { Address } from '../address.js';
import type { Schema } from '../schema.js';

/** What a file holds in one place. An object is a value that no column can hold, such as a list. */
export type Cell = string | number | boolean | Date | object | null;

/** What programs write for no value. */
export const usualMissing = ['NA', 'N/A', 'n/a', '#N/A', '#NULL!', '<NA>', 'NaN', 'nan', 'null', 'NULL'];

/** A column as its file gives it: cells to be interpreted, or numbers that need none. */
export type RawColumn = { cells: readonly Cell[] } | { kind: 'number' | 'date'; values: Float64Array };

/** A file that is open, with its columns not yet read. */
export interface RawTable {
  /** Such as `CSV`. */
  format: string;
  /** What was detected or skipped, in phrases for the author. */
  notes: string[];
  names: string[];
  /** From a row of units under the header. */
  units?: (string | undefined)[];
  rowCount: number;
  column(index: number): RawColumn | Promise<RawColumn>;
  /** The first cells of a column of text, from which the file's way of writing numbers is learnt. */
  sample?(index: number): Cell[];
  /** The number by which the author finds a row. */
  rowNumber(row: number): number;
  /** Whether that number is a line of a text file. */
  hasLines: boolean;
  /** Whether the file declares types, so that text which looks like a number is still text. */
  typed?: boolean;
  /** Whether it was saved where a comma often marks decimals. */
  continental?: boolean;
}

export interface Request extends Address {
  workspace: Workspace;
  /** How messages name the table. */
  name: string;
  schema: Schema;
}

/** The words that tell the author where a setting goes: "`read: {dates: dmy}` in visits.schema.yml". */
export function settingIn({ schema }: Request, setting: string): string {
  return `\`read: {${setting}}\` in ${path.basename(schema.file)}`;
}

/** A fault at one line of a text file. */
export function faultAt({ file }: Request, line: number | undefined, message: string): FiglintError {
  return new FiglintError(message, { place: line === undefined ? undefined : { file, line, column: 1 } });
}

/** "line 12" of a text file, or "row 12" of any other. */
export function rowName(raw: Pick<RawTable, 'hasLines' | 'rowNumber'>, row: number): string {
  return `${raw.hasLines ? 'line' : 'row'} ${raw.rowNumber(row)}`;
}
