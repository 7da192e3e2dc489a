import { mean, quantileOfSorted, sorted, variance } from './statistics.js';
import type { Interval } from './types.js';

const resamples = 2000;
/** A t statistic has all but settled by this many rows, so larger resamples would only cost time. */
const largestResample = 10_000;

/** Fractions from 0 up to 1, the same on every run and machine: a Weyl sequence through MurmurHash3's mixer. */
function seededFractions(): () => number {
  let state = 1;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

function resampledT(deviations: Float64Array, next: () => number): number {
  const size = Math.min(deviations.length, largestResample);
  let [sum, squares] = [0, 0];
  for (let draw = 0; draw < size; draw++) {
    const deviation = deviations[Math.floor(next() * deviations.length)]!;
    sum += deviation;
    squares += deviation * deviation;
  }
  const scatter = squares - (sum * sum) / size;
  if (scatter <= squares * 1e-10) return sum === 0 ? 0 : sum * Infinity;
  return sum / Math.sqrt((scatter * size) / (size - 1));
}

/**
 * The studentised bootstrap interval of a mean, which keeps its coverage on skewed values where the percentile
 * interval does not. There is none where too many resamples hold one value only.
 */
export function bootstrapMean(values: Float64Array, level: number): Interval | undefined {
  const centre = mean(values);
  const error = Math.sqrt(variance(values, centre) / values.length);
  if (!(error > centre * 1e-13)) return undefined;
  // In sorted order, the draws do not depend on the order of the rows.
  const deviations = sorted(values).map((value) => value - centre);
  const next = seededFractions();
  const statistics = new Float64Array(resamples).map(() => resampledT(deviations, next)).sort();
  const bound = (q: number): number => centre - quantileOfSorted(statistics, q) * error;
  const interval = { low: bound((1 + level) / 2), high: bound((1 - level) / 2) };
  return Number.isFinite(interval.high - interval.low) ? interval : undefined;
}
