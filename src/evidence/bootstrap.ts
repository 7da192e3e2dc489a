import { mean, quantileOfSorted, sorted, variance } from './statistics.js';
import type { Interval } from './types.js';

const resamples = 2000;
/** A t statistic has all but settled by this many rows, so larger resamples would only cost time. */
const largestResample = 10_000;

const stride = 0x9e3779b9;

/** The draws are the same on every run and machine: a Weyl sequence through MurmurHash3's mixer. */
function resampledT(deviations: Float64Array, resample: number): number {
  const size = Math.min(deviations.length, largestResample);
  let state = (1 + Math.imul(resample * size, stride)) | 0;
  let sum = 0;
  let squares = 0;
  for (let draw = 0; draw < size; draw++) {
    state = (state + stride) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    const fraction = ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
    const deviation = deviations[Math.floor(fraction * deviations.length)]!;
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
  const statistics = new Float64Array(resamples)
    .map((_, resample) => resampledT(deviations, resample))
    .sort();
  const bound = (q: number): number => centre - quantileOfSorted(statistics, q) * error;
  const interval = { low: bound((1 + level) / 2), high: bound((1 - level) / 2) };
  return Number.isFinite(interval.high - interval.low) ? interval : undefined;
}
