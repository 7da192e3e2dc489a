import type { Expectation } from '../claims/expect.js';
import type { Estimate, Verdict } from './types.js';

/** Supported where the whole interval meets the expectation, and contradicted where none of it does. */
export function verdictOf(
  { value, interval }: Pick<Estimate, 'value' | 'interval'>,
  expected: Expectation,
): Verdict {
  // Fifteen digits are all that a sum of decimals holds: the mean of 0.1 and 0.2 is not above 0.15.
  const { low, high } = interval ?? {
    low: Number(value.toPrecision(15)),
    high: Number(value.toPrecision(15)),
  };
  const precedes = (a: number, b: number): boolean => (expected.strict ? a < b : a <= b);
  if (precedes(expected.low, low) && precedes(high, expected.high)) return 'supported';
  return precedes(expected.low, high) && precedes(low, expected.high) ? 'inconclusive' : 'contradicted';
}

/** A check with no `expect` only supplies a number, so it takes nothing from the checks that hold. */
const worstFirst: Verdict[] = ['contradicted', 'inconclusive', 'pending', 'supported'];

export function worstOf(verdicts: readonly Verdict[]): Verdict {
  return worstFirst.find((verdict) => verdicts.includes(verdict)) ?? 'untested';
}
