import type { Column, NumberColumn } from '../../tables/types.js';
import type { PanelInput } from '../chart-type.js';
import { isReversed } from '../planning/scales.js';

/* A profile is a line that follows `y`, as a sounding follows depth. Joined in the order of `x`, it would be false. */

const level = /^(depth|elevation|altitude|z)\b/i;
const course = /\b(time|hour|day|week|month|year|age|distance)s?\b/i;

const distinct = ({ values }: NumberColumn): number => new Set(values).size;

/** How often a column changes direction, down the table. */
function turns({ values }: NumberColumn): number {
  let [count, last] = [0, 0];
  for (let row = 1; row < values.length; row++) {
    const step = Math.sign(values[row]! - values[row - 1]!);
    if (!step) continue;
    if (step === -last) count++;
    last = step;
  }
  return count;
}

/** Whether `y` is the quantity that was set, and `x` the one that was measured at each of its values. */
export function isProfile({ spec, check }: PanelInput, x: Column, y: NumberColumn): boolean {
  if (x.kind !== 'number' || course.test(x.label)) return false;
  const { of, against } = check?.spec ?? {};
  if (of === y.name || against === x.name) return false;
  if (of === x.name && against === y.name) return true;
  // Ranks and magnitudes are reversed too, so there the table has to run along `y` beyond doubt.
  if (!level.test(y.label)) return isReversed(spec, 'y') && turns(y) * 4 < turns(x);
  // A depth may be what was measured, as over time. The quantity that was set repeats more, or runs more evenly.
  const [xs, ys] = [distinct(x), distinct(y)];
  if (turns(x) !== turns(y) && Math.min(xs, ys) * 2 > Math.max(xs, ys)) return turns(y) < turns(x);
  return ys <= xs;
}

/** Depth runs down the page unless the author has chosen its scale, or it is written below zero. */
export function runsDown({ spec: { scale } }: PanelInput, y: NumberColumn): boolean {
  const chosen = typeof scale === 'object' && scale.y === 'linear';
  return !chosen && /^depth\b/i.test(y.label) && y.values.some((value) => value > 0);
}
