import { parseExpectation } from '../../claims/expect.js';
import { describeCounts } from '../../evidence/assertions.js';
import type { CheckResult } from '../../evidence/types.js';
import type { PaperClaim } from '../../paper/types.js';
import {
  formatField,
  formatNumber,
  printScale,
  roundingPlace,
  stepsAt,
  withUnit,
} from '../../prose/numbers.js';

/** "C1", or "the check `females` of C1" where the claim has several. */
export function subjectOf({ id, checks }: PaperClaim, { name }: CheckResult): string {
  return checks.length > 1 ? `The check \`${name}\` of ${id}` : id;
}

/** Whether a number that decides the verdict would print as a bound of `expect`, and so hide why it fails. */
function blursBound(check: CheckResult): boolean {
  const { spec, estimate } = check;
  const { value, interval } = estimate!;
  const place = roundingPlace(check, estimate!);
  const printed = (number: number): number => stepsAt(number * printScale(check), place);
  const { low, high } = parseExpectation(spec.expect!, spec.estimate);
  return (interval ? [interval.low, interval.high] : [value]).some((number) =>
    [low, high].some(
      (bound) => Number.isFinite(bound) && bound !== number && printed(bound) === printed(number),
    ),
  );
}

/** A check's result, with as many digits as it takes to see how it stands to what was expected. */
export function resultOf(check: CheckResult): string {
  const { counts, value, unit } = check.estimate!;
  if (counts) return describeCounts(counts);
  // A witness's tolerances are often finer than three digits.
  if (check.spec.expect === undefined) return withUnit(formatNumber(value, 6), unit);
  let shown = check;
  for (let digits = 3; digits <= 15 && blursBound(shown); digits++) {
    shown = { ...check, spec: { ...check.spec, digits } };
  }
  return formatField(shown, 'result');
}
