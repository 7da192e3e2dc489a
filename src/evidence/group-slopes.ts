import type { CheckSpec } from '../claims/check-spec.js';
import type { Table } from '../tables/types.js';
import { measured, rowsFor } from './estimators/estimator.js';
import { pointsBy } from './estimators/fits.js';
import { isConstant, mean, sumOf, type Points } from './statistics.js';

/** A column of numbers with more values than this is drawn as a gradient, and makes no groups. */
const mostGroups = 12;

function signOfSlope({ x, y }: Points): number {
  const [midX, midY] = [mean(x), mean(y)];
  return Math.sign(sumOf(x.length, (row) => (x[row]! - midX) * (y[row]! - midY)));
}

/** The sign of the slope of a check's rows inside each group of the column `name` that has three points or more. */
export function slopesWithin(table: Table, check: CheckSpec, name: string): number[] {
  const column = table.columns.get(name);
  if (!column || name === check.of || name === check.against) return [];
  if (column.kind === 'text' ? column.doubt : new Set(column.values.subarray(0, 10_000)).size > mostGroups)
    return [];
  const [x, y] = [measured(table, check, 'against'), measured(table, check, 'of')];
  const rows = rowsFor(table, check, [x, y, column], { by: [name] });
  const groups = pointsBy(rows.table.columns.get(name)!, { x: rows.numbers(x), y: rows.numbers(y) });
  return [...groups.values()].filter(({ x }) => x.length >= 3 && !isConstant(x)).map(signOfSlope);
}
