import type { Where } from '../claims/check-spec.js';
import { columnOf, isMissing, takeRows } from '../tables/columns.js';
import type { Column, Table } from '../tables/types.js';
import type { Sample } from './types.js';
import { averageUnits, unitsOf } from './units.js';
import { conditionsOf, rowsPassing, type RowTest } from './where.js';

export interface SampleOptions {
  where?: Where;
  per?: string;
  /** The columns in which a row must have a value. */
  needs: readonly string[];
  /** Columns that `per` keeps apart: a unit gets one row for each of their values. */
  by?: readonly string[];
  /** Selects rows as `where` does, so the rows that fail it are not counted as left out. */
  only?: RowTest;
  /** The columns of the sample, in place of all the table's. */
  keep?: Table['columns'];
}

/** The same table where no row was dropped, so that a large one is not copied for nothing. */
function keepRows(table: Table, rows: ArrayLike<number>): Table {
  return rows.length === table.rowCount ? table : takeRows(table, rows);
}

function hasGaps(column: Column): boolean {
  return column.kind === 'text' ? column.values.includes(null) : column.values.includes(NaN);
}

/** Selects rows, leaves out the incomplete ones, and then averages each unit. */
export function takeSample(table: Table, { where, per, needs, by = [], only, keep }: SampleOptions): Sample {
  const kept = keep ? { ...table, columns: keep } : table;
  const selecting = [...conditionsOf(table, where), ...(only ? [only] : [])];
  const unitNames = per === undefined ? [] : [...new Set([per, ...by])];
  const needed = [...new Set([...needs, ...unitNames])].map((name) =>
    columnOf(kept, name, name === per ? ['per'] : []),
  );

  let leftOut = 0;
  const isComplete = (row: number): boolean => {
    for (const column of needed) {
      if (!isMissing(column, row)) continue;
      leftOut++;
      return false;
    }
    return true;
  };
  const tests = needed.some(hasGaps) ? [...selecting, isComplete] : selecting;
  const used = tests.length === 0 ? kept : keepRows(kept, rowsPassing(table.rowCount, tests));
  if (per === undefined) return { table: used, leftOut, rows: used.rowCount };
  const units = unitsOf(unitNames.map((name) => columnOf(used, name, [])));
  return { table: averageUnits(used, units), leftOut, rows: used.rowCount };
}
