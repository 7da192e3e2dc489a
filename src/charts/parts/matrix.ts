import { SpecError } from '../../base/errors.js';
import { mean, pick, sd } from '../../evidence/statistics.js';
import { groupRows, keyAt, keysOf, quoteCell, takeRows } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import { within } from './row-checks.js';

/** Each row's place among `keys`. */
export function slotsOf(table: Table, column: Column, keys: readonly string[]): number[] {
  const slots = new Map(keys.map((key, index) => [key, index]));
  const own = within(table, column);
  return Array.from({ length: table.rowCount }, (_, row) => slots.get(keyAt(own, row)!)!);
}

/** Each value's distance from the mean of its group, in sample standard deviations. */
export function zScores(table: Table, value: NumberColumn, group: Column): Float64Array {
  const { values } = within(table, value);
  const scores = new Float64Array(values.length);
  for (const [key, rows] of groupRows(within(table, group))) {
    const own = pick(values, rows);
    const [centre, spread] = [mean(own), sd(own)];
    if (!(spread > 0)) {
      throw new SpecError(
        `\`${value.name}\` does not vary within ${quoteCell(key)}, so it has no z-scores. Leave that out with \`where\`, or remove \`z-score\`.`,
        ['z-score'],
      );
    }
    for (const row of rows) scores[row] = (values[row]! - centre) / spread;
  }
  return scores;
}

export interface Grid {
  across: string[];
  down: string[];
}

/** Two axes of the same values have them in the same order, so that a confusion matrix has its diagonal. */
export function gridOf(x: Column, y: Column): Grid {
  const [across, down] = [keysOf(x), keysOf(y)];
  const known = new Set(down);
  const alike = !x.order && x.kind === 'text' && across.every((key) => known.has(key));
  const used = new Set(across);
  return { across: alike ? down.filter((key) => used.has(key)) : across, down };
}

/** A table of the number of `table`'s rows in every cell of the grid, zero included. `whole` has every row and column. */
export function countedCells(
  table: Table,
  x: Column,
  y: Column,
  grid: Grid,
  count: NumberColumn,
  whole: Table,
): Table {
  const width = grid.across.length;
  const values = new Float64Array(width * grid.down.length);
  const [xs, ys] = [slotsOf(table, x, grid.across), slotsOf(table, y, grid.down)];
  for (let row = 0; row < table.rowCount; row++) values[ys[row]! * width + xs[row]!]!++;
  const laid = (column: Column, keys: string[], slotOf: (cell: number) => number): Column => {
    const rows = groupRows(within(whole, column));
    return within(
      takeRows(
        whole,
        Array.from(values, (_, cell) => rows.get(keys[slotOf(cell)]!)![0]!),
      ),
      column,
    );
  };
  const columns = [
    laid(x, grid.across, (cell) => cell % width),
    laid(y, grid.down, (cell) => Math.floor(cell / width)),
    { ...count, values },
  ];
  return {
    ...table,
    rowCount: values.length,
    columns: new Map(columns.map((column) => [column.name, column])),
  };
}
