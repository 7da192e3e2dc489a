import { Adder } from 'd3-array';
import { tCritical } from './distributions.js';
import type { Interval, Line } from './types.js';

type Numbers = ArrayLike<number>;

/** The exact sum of `count` terms, rounded once. Exactness is what makes it independent of their order. */
export function sumOf(count: number, term: (index: number) => number): number {
  const adder = new Adder();
  for (let index = 0; index < count; index++) adder.add(term(index));
  return adder.valueOf();
}

export function isConstant(values: Numbers): boolean {
  for (let index = 1; index < values.length; index++) if (values[index] !== values[0]) return false;
  return true;
}

/** NaN where there are no values. */
export function mean(values: Numbers): number {
  if (values.length > 0 && isConstant(values)) return values[0]!;
  return sumOf(values.length, (index) => values[index]!) / values.length;
}

/** The sample variance, taken about the mean. NaN where there are fewer than two values. */
export function variance(values: Numbers, centre = mean(values)): number {
  if (values.length < 2) return NaN;
  return sumOf(values.length, (index) => (values[index]! - centre) ** 2) / (values.length - 1);
}

export function sd(values: Numbers): number {
  return Math.sqrt(variance(values));
}

/** A copy in ascending order. */
export function sorted(values: Numbers): Float64Array {
  return new Float64Array(values).sort();
}

/** Interpolates between order statistics, as R and NumPy do by default. */
export function quantileOfSorted(ascending: Numbers, q: number): number {
  const position = (ascending.length - 1) * q;
  const below = ascending[Math.floor(position)] ?? NaN;
  const above = ascending[Math.ceil(position)] ?? NaN;
  return below === above ? below : below + (above - below) * (position - Math.floor(position));
}

export function quantile(values: Numbers, q: number): number {
  return quantileOfSorted(sorted(values), q);
}

export function around(centre: number, reach: number): Interval {
  return { low: centre - reach, high: centre + reach };
}

/** Student's t interval. There is none for one value, or for values that do not vary. */
export function meanInterval(values: Numbers, level = 0.95): Interval | undefined {
  const centre = mean(values);
  const error = Math.sqrt(variance(values, centre) / values.length);
  if (!(error > 0 && error < Infinity)) return undefined;
  return around(centre, tCritical(level, values.length - 1) * error);
}

export interface Points {
  x: Numbers;
  y: Numbers;
}

/** One least-squares slope, with an intercept for each group. */
export interface Fit {
  slope: number;
  /** NaN where no degree of freedom is left. */
  slopeError: number;
  freedom: number;
  /** Within the groups. NaN where y does not vary. */
  correlation: number;
  lines: Line[];
}

/** There is no fit where x varies in no group. */
export function fitGroups(groups: readonly Points[], level: number): Fit | undefined {
  const centres = groups.map(({ x, y }) => ({ x: mean(x), y: mean(y), n: x.length }));
  const total = (term: (dx: number, dy: number) => number): number =>
    sumOf(groups.length, (group) => {
      const { x, y } = groups[group]!;
      const centre = centres[group]!;
      return sumOf(centre.n, (row) => term(x[row]! - centre.x, y[row]! - centre.y));
    });

  const xx = total((dx) => dx * dx);
  if (!(xx > 0)) return undefined;
  const xy = total((dx, dy) => dx * dy);
  const slope = xy / xx;
  // Summing the residuals keeps the digits that yy − slope · xy would lose on a close fit.
  const residual = total((dx, dy) => (dy - slope * dx) ** 2);
  const freedom = centres.reduce((rows, { n }) => rows + n - 1, -1);
  const scatter = freedom > 0 ? Math.sqrt(residual / freedom) : NaN;
  const reach = freedom > 0 ? tCritical(level, freedom) * scatter : 0;

  const lines = centres.map((centre) => ({
    slope,
    intercept: centre.y - slope * centre.x,
    band: (x: number) =>
      around(centre.y + slope * (x - centre.x), reach * Math.sqrt(1 / centre.n + (x - centre.x) ** 2 / xx)),
  }));
  const correlation = Math.sign(xy) * Math.sqrt((slope * xy) / (slope * xy + residual));
  return { slope, slopeError: scatter / Math.sqrt(xx), freedom, correlation, lines };
}

/** There is no line where x does not vary. Through two points, its band has no width. */
export function fitLine(x: Numbers, y: Numbers, level = 0.95): Line | undefined {
  return fitGroups([{ x, y }], level)?.lines[0];
}

/** The values in `rows`. */
export function pick(values: Numbers, rows: Numbers): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) picked[index] = values[rows[index]!]!;
  return picked;
}
