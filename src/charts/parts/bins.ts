import { quantileOfSorted, sorted } from '../../evidence/statistics.js';
import { multiplesIn, niceStep, tidy } from '../frame/ticks.js';

const mostBinsUnasked = 60;

/** Freedman and Diaconis's number of bins, but no fewer than Sturges's. */
function binCount(ascending: Float64Array): number {
  const quartileGap = quantileOfSorted(ascending, 0.75) - quantileOfSorted(ascending, 0.25);
  const fine = (ascending.at(-1)! - ascending[0]!) / (2 * quartileGap * ascending.length ** (-1 / 3));
  return Math.min(mostBinsUnasked, Math.max(Math.log2(ascending.length) + 1, quartileGap > 0 ? fine : 0));
}

/** Round edges of equal bins that hold every value. On a `log` axis, the bins are equal in their logarithms. */
export function binEdges(values: Float64Array, wanted: number | undefined, log: boolean): number[] {
  const ascending = sorted((log ? values.map(Math.log10) : values).filter(Number.isFinite));
  if (ascending.length === 0) return [];
  const [low, high] = [ascending[0]!, ascending.at(-1)!];
  const whole = !log && ascending.every(Number.isInteger);
  const rough = (high - low) / (wanted ?? binCount(ascending)) || Math.abs(high) / 10 || 1;
  const [near, power] = [niceStep(rough / 1.45), 10 ** Math.floor(Math.log10(rough))];
  // From 2 to 5 is too long a stride for a width of bins.
  const quarter = rough / power >= 2.3 && rough / power < 3.7 && !(whole && power < 10);
  const step = Math.max(quarter ? tidy(2.5 * power) : near, whole ? 1 : 0);
  const first = multiplesIn([low - step, low], step).at(-1)!;
  // A whole number stands in the middle of a bin of its own.
  const edges = multiplesIn([first, high + step], step).map((edge) =>
    whole && step === 1 ? edge - 0.5 : edge,
  );
  return log ? edges.map((edge) => 10 ** edge) : edges;
}

/** How many values fall in each bin, which holds its lower edge and not its upper one. */
export function countIn(edges: readonly number[], values: Float64Array): number[] {
  const counts = edges.slice(1).map(() => 0);
  for (const value of values) {
    if (!Number.isFinite(value) || (value <= 0 && edges[0]! > 0)) continue;
    let [low, high] = [0, counts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (edges[middle]! <= value) low = middle;
      else high = middle - 1;
    }
    if (counts.length > 0) counts[low]!++;
  }
  return counts;
}
