import { capitalise } from '../../base/words.js';
import type { CheckSpec } from '../../claims/check-spec.js';
import { columnOf, keyAt } from '../../tables/columns.js';
import type { Column, Table } from '../../tables/types.js';
import { dayLength } from '../../tables/dates.js';
import { tCritical, zCritical } from '../distributions.js';
import { around, fitGroups, pick, type Fit, type Points } from '../statistics.js';
import { rowsOf, unitsOf } from '../units.js';
import {
  measured,
  NoEstimate,
  sampleFor,
  tooFew,
  unitOfChange,
  type Computed,
  type Estimator,
} from './estimator.js';

/** The points of each value of `column`. */
export function pointsBy(column: Column, { x, y }: Points): Map<string, Points> {
  const units = unitsOf([column]);
  return new Map(
    Array.from({ length: units.count }, (_, unit) => {
      const rows = rowsOf(units, unit);
      return [keyAt(column, rows[0]!)!, { x: pick(x, rows), y: pick(y, rows) }];
    }),
  );
}

function doesNotVary(check: CheckSpec, key: 'of' | 'against'): string {
  return `\`${check[key]}\` does not vary${check.within ? ` within any group of \`${check.within}\`` : ''}`;
}

function fitRows(
  table: Table,
  check: CheckSpec,
  level: number,
): { fit: Fit; n: number; x: Column; y: Column } & Pick<Computed, 'sample' | 'line' | 'lines'> {
  const [y, x] = [measured(table, check, 'of'), measured(table, check, 'against')];
  const within = check.within === undefined ? [] : [columnOf(table, check.within, ['within'])];
  const { rows, sample } = sampleFor(table, check, [y, x, ...within], { by: within.map(({ name }) => name) });
  const points = { x: rows.numbers(x), y: rows.numbers(y) };
  const groups = within[0] && pointsBy(rows.table.columns.get(within[0].name)!, points);
  const fit = fitGroups(groups ? [...groups.values()] : [points], level);
  const n = rows.table.rowCount;
  if (!fit) {
    const cause = n < 2 ? capitalise(tooFew(n, check)) : doesNotVary(check, 'against');
    throw new NoEstimate(`${cause}, so there is no ${check.estimate}.`, ['against']);
  }
  if (!groups) return { fit, n, x, y, sample, line: fit.lines[0] };
  return {
    fit,
    n,
    x,
    y,
    sample,
    lines: new Map([...groups.keys()].map((key, index) => [key, fit.lines[index]!])),
  };
}

/** y per x: `g/mm`, `mg/L per day`, `per mm`. */
function slopeUnit(y: string | undefined, x: string | undefined): string | undefined {
  if (!x) return y && `${y} per unit`;
  if (!y) return `per ${x}`;
  return /[\s/·%]/.test(y + x) ? `${y} per ${x}` : `${y}/${x}`;
}

export const slope: Estimator = (table, check, level) => {
  const { fit, x, y, ...rest } = fitRows(table, check, level);
  const scale = x.kind === 'date' ? dayLength : 1;
  const flat = Number.isNaN(fit.correlation);
  const reach = fit.freedom > 0 && !flat ? tCritical(level, fit.freedom) * fit.slopeError : undefined;
  return {
    ...rest,
    value: fit.slope * scale,
    interval: reach === undefined ? undefined : around(fit.slope * scale, reach * scale),
    unit: slopeUnit(unitOfChange(y), x.kind === 'date' ? 'day' : x.unit),
    method: 'least squares',
    noInterval: flat
      ? doesNotVary(check, 'of')
      : `${tooFew(rest.n, check)}, which a line always fits exactly`,
  };
};

export const correlation: Estimator = (table, check, level) => {
  const { fit, n, sample, line, lines } = fitRows(table, check, level);
  const { correlation: value, freedom } = fit;
  if (Number.isNaN(value))
    throw new NoEstimate(`${doesNotVary(check, 'of')}, so there is no correlation.`, ['of']);
  const bound = (side: number): number =>
    Math.tanh(Math.atanh(value) + (side * zCritical(level)) / Math.sqrt(freedom - 1));
  return {
    ...{ value, n, sample, line, lines },
    interval: freedom > 1 ? { low: bound(-1), high: bound(1) } : undefined,
    method: "Fisher's z",
    noInterval: `${tooFew(n, check)}, and the interval of this correlation needs ${n - freedom + 2}`,
  };
};
