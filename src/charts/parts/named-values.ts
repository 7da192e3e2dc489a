import { SpecError } from '../../base/errors.js';
import { keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput } from '../chart-type.js';
import type { CategoryAxis, Pen } from '../scene.js';
import { slotsOf } from './matrix.js';
import { nameRow } from './row-checks.js';
import { summarise, type Errors } from './summary.js';

/** The columns of a chart that gives a number for each name. */
export interface NamedValues {
  names: Column;
  values: NumberColumn;
  /** The key that holds the numbers, and the one that holds the names. */
  key: 'x' | 'y';
  nameKey: 'x' | 'y';
}

/** The numbers are under the `usual` key, unless that one names a column of words and the other does not. */
export function namedValues(input: PanelInput, usual: 'x' | 'y'): NamedValues {
  const { spec, check } = input;
  const isWords = (key: 'x' | 'y'): boolean => {
    const column = spec[key] === undefined ? undefined : input.column(key);
    return column?.kind === 'text' && !column.stray;
  };
  const other = usual === 'x' ? 'y' : 'x';
  const [key, nameKey] =
    isWords(usual) && !isWords(other) ? ([other, usual] as const) : ([usual, other] as const);
  return {
    key,
    nameKey,
    names: input.column(nameKey, check?.spec.by),
    values: input.numbers(key, check?.spec.of),
  };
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

/** Refuses an interval from the table that lacks an end, or does not hold its value. */
export function refuseBadIntervals(table: Table, { names, values }: NamedValues, errors: Errors): void {
  if (errors.kind !== 'columns') return;
  for (let row = 0; row < table.rowCount; row++) {
    const { value, low, high } = summarise(table, values, [row], errors);
    const halved = Number.isNaN(low) !== Number.isNaN(high);
    if (!halved && !(low > value || high < value)) continue;
    const fault = halved
      ? 'has only one end'
      : `runs from ${low} to ${high}, and so does not hold its value, ${value}`;
    throw new SpecError(
      `The interval for ${nameRow(table, [names], row)} ${fault}. Correct the table, or the order of the columns in \`error\`.`,
      ['error'],
    );
  }
}
