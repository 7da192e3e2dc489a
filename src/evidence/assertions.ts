import type { KeyPath } from '../base/errors.js';
import { listOf } from '../base/words.js';
import type { AssertionSpec, Computation } from '../claims/witness.js';
import { columnOf, groupRows, numbersOf } from '../tables/columns.js';
import type { Table } from '../tables/types.js';
import { NoEstimate, sampleFor } from './estimators/estimator.js';
import { summaries } from './estimators/summaries.js';
import { fitLine } from './statistics.js';
import type { Estimate } from './types.js';

type Line = Omit<Extract<Computation, { op: 'nf_slope' }>, 'op'>;

/** The size of the slope of y, as a percentage change from its first usable row, on x. */
function normalisedSlope(table: Table, line: Line, path: KeyPath): Estimate {
  const [x, y] = [numbersOf(table, line.x, [...path, 'x']), numbersOf(table, line.y, [...path, 'y'])];
  const { rows, sample } = sampleFor(table, { estimate: 'slope', where: line.filter ?? undefined }, [x, y]);
  const values = rows.numbers(y);
  const fit = fitLine(rows.numbers(x), values);
  if (!fit) throw new NoEstimate(`\`${x.name}\` does not vary in these rows, so there is no slope.`, path);
  if (values[0] === 0)
    throw new NoEstimate(`The first \`${y.name}\` is zero, and it is the denominator.`, path);
  return { value: Math.abs((fit.slope / values[0]!) * 100), n: values.length, sample };
}

function rowCounts(table: Table, name: string): Estimate {
  const groups = groupRows(columnOf(table, name, ['compute', 'group_by']));
  return {
    ...summaries.count(table, { estimate: 'count', of: name }, 0.95),
    counts: Object.fromEntries(Array.from(groups, ([key, rows]) => [key, rows.length])),
  };
}

/** Computes what a figure_generator assertion tests. Throws a `SpecError` that says why it cannot. */
export function computeAssertion(table: Table, compute: Computation): Estimate {
  switch (compute.op) {
    case 'mean': {
      const check = { estimate: 'mean', of: compute.column, where: compute.filter ?? undefined } as const;
      const { value, n, unit, sample } = summaries.mean(table, check, 0.95);
      return { value, n, unit, sample };
    }
    case 'row_counts':
      return rowCounts(table, compute.group_by);
    case 'nf_slope':
      return normalisedSlope(table, compute, ['compute']);
    case 'slope_ratio': {
      const above = normalisedSlope(table, compute.numerator, ['compute', 'numerator']);
      const below = normalisedSlope(table, compute.denominator, ['compute', 'denominator']);
      if (below.value === 0)
        throw new NoEstimate('The slope in the denominator is zero.', ['compute', 'denominator']);
      return { value: above.value / below.value, n: above.n! + below.n!, sample: above.sample };
    }
  }
}

/** "4 of T1 and 4 of T2". */
export function describeCounts(counts: Record<string, number>): string {
  return listOf(Object.entries(counts).map(([key, count]) => `${count} of ${key}`)) || 'no rows';
}

/** Keys compare as numbers where they are numbers, so that `0.50` is `0.5`. */
function sameCounts(found: Record<string, number>, wanted: Record<string, number>): boolean {
  const plain = (key: string): string =>
    key.trim() && Number.isFinite(Number(key))
      ? String(Number(key))
      : key.replace(/^(True|False)$/, (word) => word.toLowerCase());
  const listed = (counts: Record<string, number>): string =>
    JSON.stringify(
      Object.entries(counts)
        .map(([key, count]) => [plain(key), count])
        .sort(),
    );
  return listed(found) === listed(wanted);
}

/** Whether an assertion holds, and what it asks for in words. */
export function judgeAssertion(
  spec: AssertionSpec,
  { value, counts }: Estimate,
): { holds: boolean; expected: string } {
  const { op, tolerance = 0 } = spec;
  if (counts) {
    if (op === 'equal' && typeof spec.value === 'object') {
      return { holds: sameCounts(counts, spec.value), expected: describeCounts(spec.value) };
    }
    throw new NoEstimate(
      '`row_counts` gives a count for each group. Compare it by `op: equal` with a count for each.',
      ['op'],
    );
  }
  const number = (key: 'value' | 'lo' | 'hi'): number => {
    const given = spec[key];
    if (typeof given === 'number') return given;
    throw new NoEstimate(`\`op: ${op}\` needs a number as \`${key}\`.`, [key]);
  };
  if (op === 'between') {
    const [lo, hi] = [number('lo'), number('hi')];
    const expected = `between ${lo} and ${hi}${tolerance ? `, give or take ${tolerance}` : ''}`;
    return { holds: value >= lo - tolerance && value <= hi + tolerance, expected };
  }
  const target = number('value');
  const isNear = Math.abs(value - target) <= tolerance;
  return {
    near: { holds: isNear, expected: `near ${target} within ${tolerance}` },
    not_near: { holds: !isNear, expected: `further than ${tolerance} from ${target}` },
    greater: { holds: value > target, expected: `above ${target}` },
    less: { holds: value < target, expected: `below ${target}` },
    equal: {
      holds: value === target || Number(value.toPrecision(15)) === target,
      expected: `equal to ${target}`,
    },
  }[op];
}
