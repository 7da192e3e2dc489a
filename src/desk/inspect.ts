import path from 'node:path';
import { FiglintError } from '../base/errors.js';
import { isFile, namesIn } from '../base/files.js';
import { limitsInForce } from '../base/limits.js';
import { nearest } from '../base/words.js';
import { Workspace } from '../base/workspace.js';
import type { TargetOptions } from '../paper/target.js';
import { addressOf, type Address } from '../tables/address.js';
import { isMissing, keyAt } from '../tables/columns.js';
import { checkContract } from '../tables/contract.js';
import { formatDate } from '../tables/dates.js';
import { openTable } from '../tables/read.js';
import type { Column } from '../tables/types.js';
import { openInputs } from './prepare-folder.js';

type Value = string | number | null;

export interface ColumnSummary {
  name: string;
  type: Column['kind'];
  label: string;
  unit?: string;
  missing: number;
  /** Of numbers and dates. */
  min?: Value;
  max?: Value;
  /** Of text: how many values differ, and the first twelve. */
  distinct?: number;
  values?: string[];
}

/** What `figlint inspect` shows. Paths start from the root of the workspace. */
export interface Inspection {
  table: string;
  format: string;
  /** How it was read: its encoding, its delimiter, the rows skipped. */
  read: string[];
  schema?: string;
  rows: number;
  columns: ColumnSummary[];
  /** The first rows. Dates are in ISO 8601. */
  head: Value[][];
  /** Stray words, cells in doubt, and breaches of the schema. */
  problems: string[];
}

function summarise(column: Column): ColumnSummary {
  const { name, kind: type, label, unit } = column;
  let missing = 0;
  for (let row = 0; row < column.values.length; row++) if (isMissing(column, row)) missing++;
  const summary = { name, type, label, unit, missing };
  if (missing === column.values.length) return summary;
  if (column.kind === 'text') {
    const values = [...new Set(column.values)].filter((value) => value !== null);
    return { ...summary, distinct: values.length, values: values.slice(0, 12) };
  }
  let [min, max] = [Infinity, -Infinity];
  for (const value of column.values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return type === 'date'
    ? { ...summary, min: formatDate(min), max: formatDate(max) }
    : { ...summary, min, max };
}

/** Describes a table inside the workspace, reading one column at a time. */
export async function inspectTable(
  workspace: Workspace,
  address: Address,
  headRows = 5,
): Promise<Inspection> {
  workspace.confine(address.file);
  const table = await openTable(workspace, address);
  const { raw, schema } = table;
  const columns: ColumnSummary[] = [];
  const problems: string[] = [];
  const head = Array.from({ length: Math.min(headRows, raw.rowCount) }, (): Value[] => []);
  for (const name of table.columnNames) {
    const column = await table.column(name);
    columns.push(summarise(column));
    const problem = column.kind === 'text' ? (column.doubt ?? column.stray) : undefined;
    if (problem) problems.push(problem);
    head.forEach((cells, row) =>
      cells.push(
        column.kind === 'number' && !isMissing(column, row) ? column.values[row]! : keyAt(column, row),
      ),
    );
  }
  problems.push(...(await checkContract(table, { everyColumn: true })).map(({ message }) => message));
  return {
    table: workspace.name(address.file) + (address.part ? `#${address.part}` : ''),
    format: raw.format,
    read: raw.notes,
    schema: schema.exists ? workspace.name(schema.file) : undefined,
    rows: raw.rowCount,
    columns,
    head,
    problems,
  };
}

/** Describes the table that the user names: by its path, or as a claim's `data` would. */
export async function inspect(
  data: string,
  options: TargetOptions & { rows?: number } = {},
): Promise<Inspection> {
  const { cwd = process.cwd(), env = process.env } = options;
  const folders = isFile(addressOf(data, [cwd]).file) ? [cwd] : [cwd, openInputs(cwd, options).folder];
  const address = addressOf(data, folders);
  if (!isFile(address.file)) {
    const near = nearest(
      path.basename(address.file),
      [path.dirname(address.file), ...folders].flatMap(namesIn),
    );
    throw new FiglintError(`There is no table ${data}.${near ? ` Did you mean ${near}?` : ''}`);
  }
  const limits = limitsInForce(env, options.limits);
  // A file that the user names is theirs to look at, wherever it lies.
  return inspectTable(new Workspace(cwd, { limits, allowOutside: true }), address, options.rows);
}
