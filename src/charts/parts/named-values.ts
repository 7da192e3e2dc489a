import { SpecError } from '../../base/errors.js';
import { columnOf, keysOf, numbersOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput } from '../chart-type.js';
import type { CategoryAxis, Pen } from '../scene.js';
import { slotsOf } from './matrix.js';
import { nameRow } from './row-checks.js';

/** The columns of a chart whose names run down the side. */
export interface NamedValues {
  names: Column;
  values: NumberColumn;
  /** The key that holds the numbers. */
  key: 'x' | 'y';
}

/** The numbers are in `x` and the names in `y`, as on the page, or the other way round, as for a bar chart. */
export function namedValues(input: PanelInput): NamedValues {
  const { spec, table, check } = input;
  const isWords = (name: string | undefined, key: string): boolean => {
    const column = name === undefined ? undefined : columnOf(table, name, [key]);
    return column?.kind === 'text' && !column.stray;
  };
  const key = isWords(spec.x, 'x') && !isWords(spec.y, 'y') ? 'y' : 'x';
  return { key, names: input.column(key === 'x' ? 'y' : 'x'), values: input.numbers(key, check?.spec.of) };
}

/** The names in their order, or ranked by a number for each row. */
export function namesInOrder(
  table: Table,
  names: Column,
  ranks: ArrayLike<number>,
  sort: 'ascending' | 'descending' | undefined,
): string[] {
  const keys = keysOf(table.columns.get(names.name)!);
  if (!sort) return keys;
  const rankOf = new Map<string, number>();
  slotsOf(table, names, keys).forEach(
    (slot, row) => Number.isNaN(ranks[row]) || rankOf.set(keys[slot]!, ranks[row]!),
  );
  const signed = (key: string): number => (sort === 'ascending' ? 1 : -1) * (rankOf.get(key) ?? NaN);
  return [
    ...keys.filter((key) => rankOf.has(key)).sort((a, b) => signed(a) - signed(b)),
    ...keys.filter((key) => !rankOf.has(key)),
  ];
}

export function namesAxis(names: Column, keys: string[], pen: Pen): CategoryAxis {
  return {
    kind: 'category',
    labels: keys.map((key) => pen.name(names, key)),
    column: names,
    keys,
    room: 1.2,
  };
}

/** The columns that `error` names: one of half-widths, or the two ends of an interval. */
export function errorColumns(input: PanelInput, fallback?: readonly string[]): NumberColumn[] {
  const { error = fallback } = input.spec;
  if (error === undefined || error === 'none') return [];
  if (typeof error === 'string' && ['ci', 'se', 'sd'].includes(error) && !input.table.columns.has(error)) {
    throw new SpecError(
      `Each mark here is one row, from which no \`${error}\` can be worked out. Name the columns of its interval, as in \`error: [low, high]\`.`,
      ['error'],
    );
  }
  return [error].flat().map((name, index) => numbersOf(input.table, name, ['error', index]));
}

/** The ends of each row's interval, which must hold its value. They are NaN where it has none. */
export function boundsOf(
  table: Table,
  { names, values }: NamedValues,
  errors: readonly NumberColumn[],
): { low: Float64Array; high: Float64Array } {
  const [centres, first, second] = [values, ...errors].map(({ name }) => numbersOf(table, name, []).values);
  const low = second ? first! : centres!.map((centre, row) => centre - (first?.[row] ?? NaN));
  const high = second ?? centres!.map((centre, row) => centre + (first?.[row] ?? NaN));
  const row = centres!.findIndex(
    (centre, at) =>
      low[at]! > centre || high[at]! < centre || Number.isNaN(low[at]) !== Number.isNaN(high[at]),
  );
  if (row < 0) return { low, high };
  const fault = Number.isNaN(low[row]! + high[row]!)
    ? 'has only one end'
    : `runs from ${low[row]} to ${high[row]}, and so does not hold its value, ${centres![row]}`;
  throw new SpecError(
    `The interval for ${nameRow(table, [names], row)} ${fault}. Correct the table, or the order of the columns in \`error\`.`,
    ['error'],
  );
}
