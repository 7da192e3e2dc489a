import { SpecError } from '../../base/errors.js';
import { mean, pick, sd } from '../../evidence/statistics.js';
import { groupRows, keyAt, quoteCell } from '../../tables/columns.js';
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
