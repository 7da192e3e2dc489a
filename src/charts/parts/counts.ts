import type { PanelSpec } from '../../claims/figure-spec.js';
import { rowsOf, unitsOf } from '../../evidence/units.js';
import { keyAt, keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput, PanelPlan, Rows } from '../chart-type.js';
import { missingKey } from '../planning/rows.js';
import { noun, valueWords } from './words.js';

/** The rows that share a value in each of some columns. */
export interface Subset {
  keys: string[];
  rows: Uint32Array;
}

/** Splits a table by these columns, in the order of their values. With none, all its rows are one subset. */
export function subsetsOf(table: Table, by: readonly (Column | undefined)[]): Subset[] {
  const columns = by.map((column) => column && table.columns.get(column.name));
  const given = columns.filter((column) => column !== undefined);
  if (given.length === 0) {
    return [{ keys: by.map(() => ''), rows: new Uint32Array(table.rowCount).map((_, row) => row) }];
  }
  const units = unitsOf(given);
  const ranks = columns.map(
    (column) => new Map((column ? keysOf(column) : ['']).map((key, rank) => [key, rank])),
  );
  const order = (a: Subset, b: Subset): number =>
    ranks.reduce((gap, rank, index) => gap || rank.get(a.keys[index]!)! - rank.get(b.keys[index]!)!, 0);
  return Array.from({ length: units.count }, (_, unit) => {
    const rows = rowsOf(units, unit);
    return { keys: columns.map((column) => (column ? keyAt(column, rows[0]!)! : '')), rows };
  }).sort(order);
}

/** The column that `color` or `facet` names, if it names one. */
export function optionalColumn(
  input: PanelInput,
  key: 'color' | 'facet',
  fallback?: string,
): Column | undefined {
  return (input.spec[key] ?? fallback) === undefined ? undefined : input.column(key, fallback);
}

function groupName(column: Column, key: string, spec: PanelSpec): string {
  return key === missingKey ? `${noun(column)} not recorded` : valueWords(column, key, spec);
}

/** n for each group that is drawn apart, facets included. */
export function countsBy(
  input: PanelInput,
  table: Table,
  by: readonly (Column | undefined)[],
): NonNullable<PanelPlan['counts']> {
  const names = new Set([...by, optionalColumn(input, 'facet')].flatMap((column) => column?.name ?? []));
  const columns = [...names].map((name) => table.columns.get(name)!);
  if (columns.length === 0) return [{ n: table.rowCount }];
  return subsetsOf(table, columns).map(({ keys, rows }) => ({
    label: keys.map((key, index) => groupName(columns[index]!, key, input.spec)).join(', '),
    n: rows.length,
  }));
}

/** The column in `value`, or else the one that the check measured. With neither, the rows are to be counted. */
export function amountsOf(input: PanelInput): NumberColumn | undefined {
  const { estimate, of } = input.check?.spec ?? {};
  const measured = estimate === 'count' || estimate === 'proportion' ? undefined : of;
  return (input.spec.value ?? measured) === undefined ? undefined : input.numbers('value', measured);
}

/** What a count of these rows is, for a caption. */
export function countedWords({ table, per }: Rows): string {
  const unit = table.columns.get(per ?? '');
  return `the number of ${unit ? `values of ${noun(unit)}` : 'observations'}`;
}

/** What an axis of counts or shares measures, where no column of the table does. */
export function tallyColumn(label: string, unit?: string): NumberColumn {
  return {
    name: `\u0000${label}`,
    kind: 'number',
    label,
    unit,
    levels: new Map(),
    values: new Float64Array(),
  };
}
