import type { Column, Table } from '../tables/types.js';
import { mean, pick } from './statistics.js';

/** The rows of each unit, packed: unit `u` has `rows[starts[u]]` up to `rows[starts[u + 1]]`. */
export interface Units {
  count: number;
  rows: Uint32Array;
  starts: Uint32Array;
}

/** Numbers the distinct values from 0, in the order that they first appear. */
export function codesOf(values: ArrayLike<unknown>): { codes: Uint32Array; count: number } {
  const seen = new Map<unknown, number>();
  const codes = new Uint32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    let code = seen.get(values[row]);
    if (code === undefined) seen.set(values[row], (code = seen.size));
    codes[row] = code;
  }
  return { codes, count: seen.size };
}

/** Gathers the rows that agree in every one of `columns`. */
export function unitsOf(columns: readonly Column[]): Units {
  const { codes, count } = columns
    .map((column) => codesOf(column.values))
    .reduce((outer, inner) =>
      codesOf(new Float64Array(outer.codes).map((code, row) => code * inner.count + inner.codes[row]!)),
    );
  const starts = new Uint32Array(count + 1);
  for (const code of codes) starts[code + 1]!++;
  for (let unit = 0; unit < count; unit++) starts[unit + 1]! += starts[unit]!;
  const next = starts.slice();
  const rows = new Uint32Array(codes.length);
  codes.forEach((code, row) => (rows[next[code]!++] = row));
  return { count, rows, starts };
}

export function rowsOf({ rows, starts }: Units, unit: number): Uint32Array {
  return rows.subarray(starts[unit], starts[unit + 1]);
}

/** Each unit's mean of the values that it has. */
function unitMeans(values: ArrayLike<number>, units: Units): Float64Array {
  const packed = pick(values, units.rows);
  return new Float64Array(units.count).map((_, unit) => {
    const own = packed.subarray(units.starts[unit], units.starts[unit + 1]);
    return mean(own.includes(NaN) ? own.filter((value) => !Number.isNaN(value)) : own);
  });
}

function averageColumn(column: Column, units: Units): Column {
  if (column.kind !== 'text') return { ...column, values: unitMeans(column.values, units) };
  const values = Array.from({ length: units.count }, (_, unit) => {
    let shared: string | null = null;
    for (const row of rowsOf(units, unit)) {
      const value = column.values[row] ?? null;
      if (value !== null && shared !== null && value !== shared) return null;
      shared ??= value;
    }
    return shared;
  });
  return { ...column, values };
}

/** One row a unit. Numbers are averaged, and a word is kept where the unit's rows agree on it. */
export function averageUnits(table: Table, units: Units): Table {
  const columns = new Map([...table.columns].map(([name, column]) => [name, averageColumn(column, units)]));
  return { ...table, rowCount: units.count, columns };
}
