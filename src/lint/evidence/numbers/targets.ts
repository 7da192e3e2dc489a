import type { CheckResult } from '../../../evidence/types.js';
import { printScale, roundingPlace } from '../../../prose/numbers.js';
import type { Target } from './agree.js';
import { factorTo, type TypedUnit } from './units.js';

/** One of a check's unrounded numbers, on the scale that it is printed in. */
export function targetOf(check: CheckResult, number: number): Target {
  return {
    value: number * printScale(check),
    place: roundingPlace(check, check.estimate!),
    exact: check.spec.estimate === 'count',
  };
}

/** What a check's printed numbers may be multiplied by, to be in the unit that the author typed. The likeliest is first. */
export function factorsFor({ spec, estimate }: CheckResult, unit: TypedUnit | undefined): number[] {
  const own = estimate!.unit;
  if (!unit) return spec.estimate === 'proportion' ? [1, 0.01] : [1];
  // A column with no unit may hold fractions or percentages.
  if (!own) return unit.terms[0] === '%' ? (Math.abs(estimate!.value) <= 1 ? [100, 1] : [1, 100]) : [1];
  const factor = factorTo(unit, own);
  return factor === undefined ? [] : [factor];
}
