import { SpecError } from '../../base/errors.js';
import { capitalise } from '../../base/words.js';
import type { CheckSpec } from '../../claims/check-spec.js';
import { columnOf, findKey, isMissing, keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import { binomialRank, zCritical } from '../distributions.js';
import { isConstant, mean, meanInterval, quantileOfSorted, sd, sorted, sumOf } from '../statistics.js';
import type { Interval } from '../types.js';
import { holds } from '../where.js';
import { measured, NoEstimate, sampleFor, tooFew, type Computed, type Estimator } from './estimator.js';

type Summary = (values: Float64Array, check: CheckSpec, level: number) => Omit<Computed, 'sample'>;

/** An estimate of one column, in that column's unit. */
function ofColumn(
  summary: Summary,
  read = (table: Table, check: CheckSpec) => measured(table, check, 'of'),
): Estimator {
  return (table, check, level) => {
    const column = read(table, check);
    const { rows, sample } = sampleFor(table, check, [column]);
    const values = rows.numbers(column);
    return { n: values.length, unit: column.unit, sample, ...summary(values, check, level) };
  };
}

const meanSummary: Summary = (values, check, level) => ({
  value: mean(values),
  interval: meanInterval(values, level),
  method: "Student's t",
  noInterval:
    values.length < 2
      ? tooFew(1, check)
      : `\`${check.of}\` ${isConstant(values) ? 'does not vary' : 'has a spread too extreme to compute'}`,
});

/** Between the order statistics that the binomial distribution gives, so it covers at least `level`. */
const quantileSummary: Summary = (values, check, level) => {
  const { q = 0.5 } = check;
  const ascending = sorted(values);
  const n = values.length;
  const tail = (1 - level) / 2;
  const [below, above] = [binomialRank(tail, n, q), binomialRank(tail, n, 1 - q)];
  const needed = Math.ceil(Math.log(tail) / Math.log(Math.max(q, 1 - q)));
  return {
    value: quantileOfSorted(ascending, q),
    interval:
      below > 0 && above > 0 ? { low: ascending[below - 1]!, high: ascending[n - above]! } : undefined,
    method: 'distribution-free',
    noInterval: `${tooFew(n, check)}, and the interval of this ${check.estimate} needs ${needed}`,
  };
};

function wilson(share: number, n: number, level: number): Interval {
  const spread = zCritical(level) ** 2 / n;
  const reach = Math.sqrt(spread * share * (1 - share) + spread ** 2 / 4);
  const bound = (side: number): number => (share + spread / 2 + side * reach) / (1 + spread);
  return { low: share === 0 ? 0 : bound(-1), high: share === 1 ? 1 : bound(1) };
}

/** Under `per` a unit may have any share from 0 to 1, and those are measurements, not trials. */
const proportionSummary: Summary = (values, check, level) => {
  const value = mean(values);
  if (values.every((share) => share === 0 || share === 1)) {
    return { value, interval: wilson(value, values.length, level), method: 'Wilson' };
  }
  const { interval, ...rest } = meanSummary(values, check, level);
  return {
    ...rest,
    interval: interval && { low: Math.max(0, interval.low), high: Math.min(1, interval.high) },
  };
};

function eventKey(column: Column, { is }: CheckSpec): string {
  if (is !== undefined) return findKey(column, is, ['is']);
  const keys = keysOf(column);
  if (keys.every((key) => key === 'true' || key === 'false')) return 'true';
  if (keys.every((key) => key === '1' || key === '0')) return '1';
  throw new SpecError(
    `A proportion needs \`is\`: the value of \`${column.name}\` to count. For example, \`is: ${keys[0]}\`.`,
    ['of'],
  );
}

/** 1 where the row holds the value that `is` names, and 0 where it holds another. */
function events(table: Table, check: CheckSpec): NumberColumn {
  const column = columnOf(table, check.of!, ['of']);
  const isEvent = holds(column, [eventKey(column, check)]);
  const values = new Float64Array(table.rowCount).map((_, row) =>
    isMissing(column, row) ? NaN : Number(isEvent(row)),
  );
  return { ...column, kind: 'number', unit: check.estimate === 'proportion' ? '%' : undefined, values };
}

const total: Summary = (values) => ({ value: sumOf(values.length, (row) => values[row]!) });

const count: Estimator = (table, check, level) => {
  if (check.is !== undefined) return ofColumn(total, events)(table, check, level);
  const columns = check.of === undefined ? [] : [columnOf(table, check.of, ['of'])];
  const { rows, sample } = sampleFor(table, check, columns);
  return { value: rows.table.rowCount, n: rows.table.rowCount, sample };
};

export const summaries = {
  mean: ofColumn(meanSummary),
  median: ofColumn(quantileSummary),
  quantile: ofColumn(quantileSummary),
  proportion: ofColumn(proportionSummary, events),
  count,
  sum: ofColumn(total),
  min: ofColumn((values) => ({ value: values.reduce((a, b) => Math.min(a, b)) })),
  max: ofColumn((values) => ({ value: values.reduce((a, b) => Math.max(a, b)) })),
  sd: ofColumn((values, check) => {
    if (values.length > 1) return { value: sd(values) };
    throw new NoEstimate(`${capitalise(tooFew(1, check))}, and a standard deviation needs 2.`);
  }),
};
