import { SpecError, type KeyPath } from '../base/errors.js';
import type { Where } from '../claims/check-spec.js';
import { columnOf, findKey, numbersOf } from '../tables/columns.js';
import { dayLength, parseDate } from '../tables/dates.js';
import type { Column, NumberColumn, Table } from '../tables/types.js';

export type RowTest = (row: number) => boolean;

/** Whether a row holds one of `keys`. */
export function holds(column: Column, keys: readonly string[]): RowTest {
  // Comparing the numbers spares a string for each row.
  const read = { text: String, number: Number, date: (key: string) => parseDate(key) }[column.kind];
  const wanted = new Set<unknown>(keys.map((key) => read(key)));
  wanted.delete(NaN);
  return (row) => wanted.has(column.values[row]);
}

function boundOf(column: NumberColumn, bound: number | string, path: KeyPath): number {
  const isMax = path.at(-1) === 'max';
  if (column.kind === 'number') {
    const value = typeof bound === 'number' ? bound : Number(bound.trim().replace('−', '-') || NaN);
    if (!Number.isNaN(value)) return value;
    throw new SpecError(
      `\`${column.name}\` holds numbers, but its bound is \`${bound}\`. Give a number.`,
      path,
    );
  }
  // A bound covers the whole of the year or the day that it names.
  const text = String(bound).trim();
  if (/^\d{4}$/.test(text)) return isMax ? Date.UTC(Number(text) + 1, 0) - 1 : Date.UTC(Number(text), 0);
  const time = parseDate(text);
  if (time === undefined) {
    throw new SpecError(
      `\`${column.name}\` holds dates, but its bound is \`${text}\`. Give a date such as 2024-03-31.`,
      path,
    );
  }
  if (!isMax || text.includes(':')) return time;
  if (!/^\d{4}-\d{2}$/.test(text)) return time + dayLength - 1;
  return Date.UTC(Number(text.slice(0, 4)), Number(text.slice(5))) - 1;
}

function conditionOf(table: Table, name: string, wanted: Where[string]): RowTest {
  const path = ['where', name];
  const column = columnOf(table, name, path);
  if (typeof wanted !== 'object') return holds(column, [findKey(column, wanted, path)]);
  if (Array.isArray(wanted)) {
    return holds(
      column,
      wanted.map((value, index) => findKey(column, value, [...path, index])),
    );
  }
  const numbers = column.kind === 'text' ? numbersOf(table, name, path) : column;
  const min = wanted.min === undefined ? -Infinity : boundOf(numbers, wanted.min, [...path, 'min']);
  const max = wanted.max === undefined ? Infinity : boundOf(numbers, wanted.max, [...path, 'max']);
  if (min > max) {
    throw new SpecError(`\`min\` is ${wanted.min}, which is above \`max\`, ${wanted.max}. Swap them.`, path);
  }
  // A bound of 0.1 admits the 0.1 of a 32-bit column, which is a little more.
  const isSingle = numbers.values.every(
    (value) => Number.isInteger(value) || Object.is(value, Math.fround(value)),
  );
  const [low, high] = [min, max].map((bound) =>
    isSingle && Math.abs(bound) < 2 ** 16 ? Math.fround(bound) : bound,
  ) as [number, number];
  return (row) => numbers.values[row]! >= low && numbers.values[row]! <= high;
}

/** A test for each column that `where` names. A missing value passes none. */
export function conditionsOf(table: Table, where: Where = {}): RowTest[] {
  return Object.entries(where).map(([name, wanted]) => conditionOf(table, name, wanted));
}

/** Of the first `count` rows, those that pass every test. */
export function rowsPassing(count: number, tests: readonly RowTest[]): Uint32Array {
  const rows = new Uint32Array(count);
  let kept = 0;
  next: for (let row = 0; row < count; row++) {
    for (const test of tests) if (!test(row)) continue next;
    rows[kept++] = row;
  }
  return rows.subarray(0, kept);
}
