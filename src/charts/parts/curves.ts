import { mean, pick } from '../../evidence/statistics.js';
import type { Ruler } from '../scene.js';

/** A line through places whose `x` rises. NaN in `y` breaks it. */
export interface Curve {
  x: number[];
  y: number[];
}

/** These rows in the order of their `x`. */
function inOrder(x: ArrayLike<number>, rows: Uint32Array): Uint32Array {
  const rising = rows.every((row, index) => index === 0 || x[row]! >= x[rows[index - 1]!]!);
  return rising ? rows : rows.toSorted((a, b) => x[a]! - x[b]!);
}

/** Visits each distinct `x` in rising order, with the rows that have it. */
export function eachPlace(
  x: ArrayLike<number>,
  rows: Uint32Array,
  visit: (at: number, rows: Uint32Array) => void,
): void {
  const ordered = inOrder(x, rows);
  for (let start = 0, end = 1; start < ordered.length; end++) {
    if (end < ordered.length && x[ordered[end]!] === x[ordered[start]!]) continue;
    visit(x[ordered[start]!]!, ordered.subarray(start, end));
    start = end;
  }
}

/** The mean of `y` at each `x`, over the rows that have both. */
export function meansAlong(x: ArrayLike<number>, y: ArrayLike<number>): Curve {
  const rows = new Uint32Array(x.length)
    .map((_, row) => row)
    .filter((row) => !Number.isNaN(x[row]! + y[row]!));
  const curve: Curve = { x: [], y: [] };
  eachPlace(x, rows, (at, own) => {
    curve.x.push(at);
    curve.y.push(own.length === 1 ? y[own[0]!]! : mean(pick(y, own)));
  });
  return curve;
}

/** Steps along an axis that are too fine to see in print, for each of its pixels. */
const stepsInPixel = 3;

/** The indexes of a long curve that change how it looks: its ends, and each list's extremes in every fine step. */
export function visibleIndexes(
  x: readonly number[],
  lists: readonly (readonly number[])[],
  ruler: Ruler,
): number[] {
  if (x.length <= ruler.length * stepsInPixel * 2) return [...x.keys()];
  const kept = new Set([0, x.length - 1]);
  const stepOf = (index: number): number => Math.floor(ruler.along(x[index]!) * stepsInPixel);
  for (const values of lists) {
    for (let start = 0, end: number; start < x.length; start = end) {
      let [low, high] = [start, start];
      const step = stepOf(start);
      for (end = start + 1; end < x.length && stepOf(end) === step; end++) {
        if (values[end]! < values[low]!) low = end;
        if (values[end]! > values[high]!) high = end;
      }
      kept.add(low).add(high);
    }
  }
  return [...kept].sort((a, b) => a - b);
}

/** A curve with no more points than can be seen. */
export function thinCurve<Line extends Curve>(curve: Line, ruler: Ruler): Line {
  const kept = visibleIndexes(curve.x, [curve.y], ruler);
  return { ...curve, x: kept.map((index) => curve.x[index]!), y: kept.map((index) => curve.y[index]!) };
}
