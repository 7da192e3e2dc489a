import binomialCdf from '@stdlib/stats-base-dists-binomial-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';

/** How many standard errors a two-sided normal interval reaches on each side. */
export function zCritical(level: number): number {
  return -normalQuantile((1 - level) / 2, 0, 1);
}

/** Groups of one size ask for the same value, which is slow to find. */
const known = new Map<string, number>();

/** The same for Student's t, where `freedom` need not be whole. */
export function tCritical(level: number, freedom: number): number {
  const key = `${level} ${freedom}`;
  if (known.size > 10_000) known.clear();
  if (!known.has(key)) known.set(key, -tQuantile((1 - level) / 2, freedom));
  return known.get(key)!;
}

/** The largest k with P(X < k) at most `tail`, where X counts successes in `n` trials of chance `p`. */
export function binomialRank(tail: number, n: number, p: number): number {
  let [low, high] = [0, n];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (binomialCdf(middle - 1, n, p) <= tail) low = middle;
    else high = middle - 1;
  }
  return low;
}
