import type { KeyPath } from '../base/errors.js';
import type { Place } from '../base/problem.js';
import { sourceOf } from '../base/source.js';
import type { Workspace } from '../base/workspace.js';
import { isRecord, readYaml } from '../base/yaml.js';
import { sidecarPath, sidecarPaths, type Address } from './address.js';
import type { DateOrder } from './dates.js';
import { SchemaKeys } from './schema-keys.js';

export type ColumnType = 'integer' | 'number' | 'date' | 'boolean' | 'text' | 'category';

/** The settings under `read:`, for what a file leaves in doubt. Rows are numbered as an editor shows them. */
export interface ReadSettings {
  delimiter?: string;
  decimal?: '.' | ',';
  dates?: DateOrder;
  encoding?: string;
  missing?: string[];
  /** 0 where there is no header. */
  headerRow?: number;
  firstRow?: number;
  lastRow?: number;
  names?: string[];
  fill?: boolean;
}

export interface ColumnSchema {
  name: string;
  type?: ColumnType;
  label?: string;
  /** As it was written. */
  unit?: string;
  allowed?: string[];
  nullable?: boolean;
  range?: [low: string | undefined, high: string | undefined];
  levels: [value: string, name: string][];
  missing?: string[];
  locate(key: string): Place;
}

export interface Schema {
  /** Where it is, or where it would be written. */
  file: string;
  exists: boolean;
  /** Whether other sheets or tables may use it too, so that it can name columns that this one lacks. */
  shared: boolean;
  read: ReadSettings;
  columns: Map<string, ColumnSchema>;
  primaryKey: string[];
  locate(path: KeyPath): Place;
}

const typeNames: Record<ColumnType, RegExp> = {
  integer: /^(u?int(8|16|32|64)?|integer|bigint)$/,
  number: /^(float(16|32|64)?|double|number|numeric|decimal|real)$/,
  date: /^(date|datetime(64.*)?|timestamp.*)$/,
  boolean: /^(bool|boolean|logical)$/,
  text: /^(str|string|text|character)$/,
  category: /^(category|categorical|factor|label|object)$/,
};

function readType(keys: SchemaKeys): ColumnType | undefined {
  const key = keys.has('dtype') ? 'dtype' : 'type';
  const written = keys.text(key)?.toLowerCase();
  if (written === undefined) return undefined;
  const type = (Object.keys(typeNames) as ColumnType[]).find((name) => typeNames[name].test(written));
  return type ?? keys.refuse(key, '`int64`, `float64`, `string`, `category`, `bool` or `date`');
}

function readRange(keys: SchemaKeys): ColumnSchema['range'] {
  if (!keys.has('range')) return undefined;
  const range = keys.child('range');
  if (range.size !== 2) keys.refuse('range', 'a list of two bounds, such as `[0, 100]` or `[0, null]`');
  return range.has('min') ? [range.text('min'), range.text('max')] : [range.text(0), range.text(1)];
}

function readColumn(keys: SchemaKeys, name = keys.text('name')): ColumnSchema {
  keys.refuseSlips('name dtype type label unit allowed nullable range levels missing description note');
  return {
    name: name ?? keys.refuse('name', 'the name of a column'),
    type: readType(keys),
    label: keys.text('label'),
    unit: keys.text('unit'),
    allowed: keys.list('allowed'),
    nullable: keys.flag('nullable'),
    range: readRange(keys),
    levels: keys.pairs('levels'),
    missing: keys.list('missing'),
    locate: (key) => keys.locate([key]),
  };
}

function readColumns(keys: SchemaKeys): Map<string, ColumnSchema> {
  if (keys.has('columns') && keys.child('columns').size === undefined) {
    keys.refuse('columns', 'a list, such as `- {name: mass, unit: g}`');
  }
  const columns = new Map<string, ColumnSchema>();
  for (const [key, entry] of keys.child('columns').children()) {
    const column = readColumn(entry, typeof key === 'string' ? key.trim().normalize() : undefined);
    if (columns.has(column.name)) entry.fail(['name'], `The column \`${column.name}\` is described twice.`);
    columns.set(column.name, column);
  }
  return columns;
}

const delimiters = { ',': ',', ';': ';', '|': '|', ':': ':', tab: '\t', space: ' ' };

function readSettings(keys: SchemaKeys): ReadSettings {
  keys.refuseSlips('delimiter decimal dates encoding missing header-row first-row last-row names fill', true);
  return {
    delimiter: keys.choice('delimiter', delimiters),
    decimal: keys.choice('decimal', { point: '.', comma: ',', '.': '.', ',': ',' } as const),
    dates: keys.choice('dates', { dmy: 'dmy', mdy: 'mdy', ymd: 'ymd' } as const),
    encoding: keys.text('encoding'),
    missing: keys.list('missing'),
    headerRow: keys.text('header-row') === 'none' ? 0 : keys.count('header-row'),
    firstRow: keys.count('first-row'),
    lastRow: keys.count('last-row'),
    names: keys.list('names'),
    fill: keys.flag('fill'),
  };
}

/** A table's schema, which is empty where it has no file. A mistake in it is thrown with its place. */
export function readSchema(workspace: Workspace, address: Address): Schema {
  const own = sidecarPath(address, 'schema.yml');
  const found = sidecarPaths(address, ['schema.yml', 'schema.yaml']).find((file) => workspace.has(file));
  if (found) workspace.confine(found);
  const source = found ? workspace.source(found) : sourceOf(own, '');
  const block = readYaml(source, workspace.limits);
  const keys = new SchemaKeys(source, block);
  if (block.value !== undefined && !isRecord(block.value)) {
    keys.fail([], 'A schema must hold keys, such as `columns:` with a list under it.');
  }
  keys.refuseSlips('columns primary_key read description paper claim_id fig_slug row_rules');
  return {
    file: source.path,
    exists: found !== undefined,
    shared: address.part !== undefined && !source.path.startsWith(sidecarPath(address, 'schema')),
    read: readSettings(keys.child('read')),
    columns: readColumns(keys),
    primaryKey: keys.list('primary_key') ?? [],
    locate: (path) => block.locate(path),
  };
}
