import { SpecError } from '../../base/errors.js';
import type { CheckSpec } from '../../claims/check-spec.js';
import { columnOf, findKey, isMissing, labelOf } from '../../tables/columns.js';
import type { Table } from '../../tables/types.js';
import { tCritical } from '../distributions.js';
import { takeSample } from '../sample.js';
import { around, mean, meanInterval, pick, sumOf, variance } from '../statistics.js';
import type { Group } from '../types.js';
import { holds, rowsPassing } from '../where.js';
import {
  lazySample,
  measured,
  NoEstimate,
  observations,
  rowsFor,
  unitOfChange,
  type Computed,
  type Estimator,
} from './estimator.js';
import { pairRows, type Design } from './pairs.js';

type Both<T> = [T, T];

/** A standard error with its degrees of freedom. */
interface Spread {
  error: number;
  freedom: number;
}

function designOf(table: Table, check: CheckSpec): Design {
  const of = measured(table, check, 'of');
  const by = columnOf(table, check.by!, ['by']);
  const keys = check.groups!.map((group, index) => findKey(by, group, ['groups', index])) as Both<string>;
  if (keys[0] === keys[1]) {
    throw new SpecError(`Both groups are \`${keys[0]}\`. Name two different groups.`, ['groups', 1]);
  }
  const isInGroup = holds(by, keys);
  return { of, by, keys, only: (row) => isInGroup(row) || isMissing(by, row) };
}

/** The values of the two groups, which line up where they are paired. */
function valuesOf(
  table: Table,
  check: CheckSpec,
  design: Design,
): Pick<Computed, 'sample' | 'doubt'> & { values: Both<Float64Array> } {
  const { of, by, keys } = design;
  const { where, per, paired } = check;
  const pairs = paired === undefined ? undefined : pairRows(table, check, design);
  const options = { by: paired === undefined ? [by.name] : [by.name, paired], only: (pairs ?? design).only };
  const rows = pairs?.rows ?? rowsFor(table, check, [of, by], options);
  const groups = rows.table.columns.get(by.name)!;
  const sides = pairs?.sides ?? keys.map((key) => rowsPassing(rows.table.rowCount, [holds(groups, [key])]));
  const empty = sides.findIndex((side) => side.length === 0);
  if (empty >= 0) {
    const which = where ? 'passes `where` and has' : 'has';
    throw new NoEstimate(
      `The group \`${keys[empty]}\` is empty: no row of it ${which} a value of \`${of.name}\`.`,
      ['groups', empty],
    );
  }
  const numbers = rows.numbers(of);
  const needs = [of.name, ...options.by];
  return {
    values: sides.map((side) => pick(numbers, side)) as Both<Float64Array>,
    sample: lazySample(rows, () => takeSample(table, { ...options, where, per, needs }).table),
    doubt: pairs?.unmatched ? { path: ['paired'], message: pairs.unmatched } : undefined,
  };
}

/** Welch's standard error of `mean(a) / scales[0] − mean(b) / scales[1]`. */
function independent(values: Both<Float64Array>, scales: Both<number>): Spread {
  const [a, b] = values.map(
    (side, index) => variance(side) / side.length / scales[index]! ** 2,
  ) as Both<number>;
  const share = a / (a + b);
  const freedom = 1 / (share ** 2 / (values[0].length - 1) + (1 - share) ** 2 / (values[1].length - 1));
  return { error: Math.sqrt(a + b), freedom };
}

/** The same for pairs. */
function matched([a, b]: Both<Float64Array>, scales: Both<number>): Spread {
  const spread = Math.sqrt(variance(a.map((value, pair) => value / scales[0] - b[pair]! / scales[1])));
  // Differences that are equal on paper differ in the last bits of the values that they come from.
  const noise =
    (a.reduce((most, value) => Math.max(most, Math.abs(value)), 0) / scales[0]) * 4 * Number.EPSILON;
  return { error: spread > noise ? spread / Math.sqrt(a.length) : 0, freedom: a.length - 1 };
}

/** Taken about one group's mean, so that a large offset that both share costs no digits. */
function gapBetween([a, b]: Both<Float64Array>, centre: number): number {
  const offset = (side: Float64Array): number =>
    sumOf(side.length, (row) => side[row]! - centre) / side.length;
  return offset(a) - offset(b);
}

function whyNoInterval(groups: Both<Group>, check: CheckSpec): string {
  const lone = groups.find(({ n }) => n < 2);
  if (check.paired) return lone ? 'there is only 1 pair' : 'the change does not vary from pair to pair';
  return lone
    ? `the group \`${lone.key}\` has only ${observations(1, check)}`
    : `\`${check.of}\` does not vary in either group`;
}

function requirePositive(groups: Both<Group>, check: CheckSpec): void {
  const index = groups.findLastIndex((group) => group.mean <= 0);
  if (index < 0) return;
  const { key, mean: value } = groups[index]!;
  const state = value < 0 ? 'negative' : index === 1 ? 'zero, and it is the denominator' : 'zero';
  throw new NoEstimate(
    `The mean of \`${check.of}\` in the group \`${key}\` is ${state}. A ${check.estimate} needs two positive means: estimate the \`difference\`.`,
    ['groups', index],
  );
}

/** A difference of means, or their ratio, whose interval is found on the log scale by the delta method. */
export const comparison: Estimator = (table, check, level) => {
  const design = designOf(table, check);
  const { values, ...rest } = valuesOf(table, check, design);
  const groups = design.keys.map((key, index): Group => {
    const side = values[index]!;
    return {
      key,
      label: labelOf(design.by, key),
      n: side.length,
      mean: mean(side),
      interval: meanInterval(side, level),
    };
  }) as Both<Group>;
  const [a, b] = groups;
  const isDifference = check.estimate === 'difference';
  if (!isDifference) requirePositive(groups, check);

  const { error, freedom } = (check.paired ? matched : independent)(
    values,
    isDifference ? [1, 1] : [a.mean, b.mean],
  );
  const reach = error > 0 ? tCritical(level, freedom) * error : undefined;
  const gap = gapBetween(values, b.mean);
  const shared = {
    ...rest,
    groups,
    n: check.paired ? a.n : a.n + b.n,
    noInterval: whyNoInterval(groups, check),
  };
  if (isDifference) {
    const interval = reach === undefined ? undefined : around(gap, reach);
    return {
      ...shared,
      value: gap,
      interval,
      unit: unitOfChange(design.of),
      method: check.paired ? 'paired t' : "Welch's t",
    };
  }

  const isRatio = check.estimate === 'ratio';
  const ratio = a.mean / b.mean;
  const shifted = (by: number): number =>
    isRatio ? ratio * Math.exp(by) : 100 * (gap / b.mean + ratio * Math.expm1(by));
  return {
    ...shared,
    value: shifted(0),
    interval: reach === undefined ? undefined : { low: shifted(-reach), high: shifted(reach) },
    unit: isRatio ? undefined : '%',
    method: 'delta method on the log ratio',
  };
};
