import { codeOf, fileError } from '../base/errors.js';
import { enforce } from '../base/limits.js';
import type { Workspace } from '../base/workspace.js';
import { nameOf, type Address } from './address.js';
import { hashFile } from './bytes.js';
import { marksIn, type NumberHints } from './cells/as-numbers.js';
import { interpret, type Values } from './cells/interpret.js';
import type { Decimal } from './cells/numbers.js';
import { plainKey, spellingsOf } from './columns.js';
import { settingIn, type RawTable, type Request } from './formats/format.js';
import { openRaw } from './formats/open.js';
import { readSchema, type ColumnSchema, type Schema } from './schema.js';
import type { Column, Table } from './types.js';
import { describeName, printedUnit } from './units.js';

/** A table of up to this many cells is loaded whole. */
const smallTable = 200_000;

/** A column, with the rows that kept it from being one of numbers or dates. */
export type ReadColumn = Column & Pick<Values, 'misfits'>;

/** A table's file and schema. Each column is read when it is first asked for. */
export interface TableFile {
  address: Address;
  name: string;
  hash: string;
  schema: Schema;
  raw: RawTable;
  columnNames: string[];
  /** Reads a column, without keeping it if it was not loaded before. */
  column(name: string): Promise<ReadColumn>;
  isLoaded(name: string): boolean;
  /** The table with the columns loaded so far. */
  loaded(): Table;
  /** Loads the columns in `wanted`, or all of them. */
  load(wanted?: ReadonlySet<string>): Promise<Table>;
}

/** The key under which a value that the schema names occurs in the column. */
export function schemaKeyer(column: Pick<Column, 'kind' | 'values'>): (value: string) => string {
  let present: Set<unknown> | undefined;
  return (value) => {
    const spellings = spellingsOf(column.kind, value);
    if (column.kind !== 'text') return spellings[0]!;
    present ??= new Set<unknown>(column.values);
    // YAML has already turned the key `01` into 1.
    const padded = /^\d+$/.test(value) ? [2, 3, 4, 5].map((length) => value.padStart(length, '0')) : [];
    return [...spellings, ...padded].find((key) => present!.has(key)) ?? value;
  };
}

function describe(name: string, values: Values, described: ColumnSchema | undefined): ReadColumn {
  const named = describeName(name);
  const keyOf = schemaKeyer(values);
  const levels = new Map(described?.levels.map(([value, label]) => [keyOf(value), label]));
  const unit = described?.unit === undefined ? undefined : printedUnit(described.unit);
  const saysNothing = described?.unit === undefined || /^(auto|label)$/.test(described.unit);
  return {
    ...values,
    name,
    label: described?.label ?? named.label,
    unit: saysNothing ? (values.unit ?? named.unit) : unit,
    levels,
    order: described?.allowed?.map(keyOf) ?? (levels.size > 1 ? [...levels.keys()] : undefined),
  };
}

function hintsFor({ schema }: Request, raw: RawTable): NumberHints {
  let marks: Set<Decimal> | undefined;
  const provenBy = (index: number): Decimal[] => {
    const { proven } = marksIn(raw.sample?.(index) ?? []);
    return proven ? [proven] : [];
  };
  return {
    decimal: schema.read.decimal,
    continental: raw.continental,
    marksInFile: () => (marks ??= new Set(raw.names.flatMap((_, index) => provenBy(index)))),
  };
}

/** Opens a table that exists. What keeps it from being read is thrown as a `FiglintError`. */
export async function openTable(workspace: Workspace, address: Address): Promise<TableFile> {
  const name = nameOf(address);
  const schema = readSchema(workspace, address);
  const request: Request = { ...address, workspace, name, schema };
  const raw = await openRaw(request).catch((error: unknown) => {
    throw codeOf(error) ? fileError('read', name, error) : error;
  });
  enforce(workspace.limits, 'table-rows', raw.rowCount, name);
  const hash = hashFile(address.file);
  const hints = hintsFor(request, raw);
  const indexes = new Map<string, number[]>();
  raw.names.forEach((written, index) => {
    const column = plainKey(written).replace(/\s+/g, ' ');
    indexes.set(column, [...(indexes.get(column) ?? []).slice(0, 1), index]);
  });
  const columnNames = [...indexes.keys()];
  const columns = new Map<string, ReadColumn>();

  async function column(wanted: string): Promise<ReadColumn> {
    const known = columns.get(wanted);
    if (known) return known;
    const [index, twin] = indexes.get(wanted)!;
    const described = schema.columns.get(wanted);
    if (twin !== undefined) {
      const doubt = `Columns ${index! + 1} and ${twin + 1} of ${name} are both called \`${wanted}\`. Rename one, or name every column with ${settingIn(request, 'names: [a, b, …]')}.`;
      return describe(
        wanted,
        { kind: 'text', values: new Array<null>(raw.rowCount).fill(null), doubt },
        described,
      );
    }
    const context = { request, raw, hints, described, name: wanted };
    const values = interpret(context, await raw.column(index!));
    return describe(wanted, { ...values, unit: values.unit ?? raw.units?.[index!] }, described);
  }

  function loaded(): Table {
    const inOrder = columnNames
      .filter((key) => columns.has(key))
      .map((key) => [key, columns.get(key)!] as const);
    return { name, path: address.file, hash, rowCount: raw.rowCount, columnNames, columns: new Map(inOrder) };
  }

  async function load(wanted?: ReadonlySet<string>): Promise<Table> {
    const asked = wanted && new Set([...wanted].map((key) => plainKey(key)));
    const whole = !asked || raw.rowCount * columnNames.length <= smallTable;
    const names = columnNames.filter((key) => !columns.has(key) && (whole || asked.has(key)));
    // A column of one repeated value takes a few bytes in Parquet, and eight a row here.
    const bytes = (columns.size + names.length) * raw.rowCount * 8;
    if (raw.typed) enforce(workspace.limits, 'table-bytes', bytes, `${name}, once unpacked,`);
    for (const key of names) columns.set(key, await column(key));
    return loaded();
  }

  return {
    address,
    name,
    hash,
    schema,
    raw,
    columnNames,
    column,
    loaded,
    load,
    isLoaded: (key) => columns.has(key),
  };
}
