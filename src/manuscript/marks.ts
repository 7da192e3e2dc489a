import type { Mark } from './types.js';

/** How many items of a list, which is in order of `from`, start at or before an index. */
export function countUpTo(items: readonly { from: number }[], index: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle]!.from <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The marks that start between two indices, and the last before them, which may reach in. */
export function marksNear(marks: readonly Mark[], from: number, to: number): Mark[] {
  return marks.slice(Math.max(0, countUpTo(marks, from - 1) - 1), countUpTo(marks, to));
}
