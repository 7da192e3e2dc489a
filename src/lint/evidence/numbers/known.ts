import { parseExpectation } from '../../../claims/expect.js';
import type { CheckResult } from '../../../evidence/types.js';
import { agrees, scaled } from './agree.js';
import { isComparison } from './cues.js';
import type { Numeral } from './numerals.js';
import { factorsFor, targetOf } from './targets.js';
import type { TypedUnit } from './units.js';

/** A numeral in its sentence. */
export interface Quantity extends Numeral {
  unit?: TypedUnit;
  hedged: boolean;
}

/** Every number of a check that an author might quote. */
function numbersOf({ estimate, spec }: CheckResult): number[] {
  const { value, interval } = estimate!;
  const bounds = spec.expect === undefined ? [] : parseExpectation(spec.expect, spec.estimate).bounds;
  return [
    ...[value, ...bounds, ...(spec.estimate === 'proportion' ? [1 - value] : [])],
    ...(interval ? [interval.low, interval.high] : []),
    // B is 27% lighter than A where A is 37% heavier than B.
    ...(spec.estimate === 'percent-change' ? [(100 * value) / (100 + value)] : []),
    ...(spec.estimate === 'ratio' ? [1 / value] : []),
  ];
}

/** Whether a quantity is one of a check's `numbers`, or the size of one. */
export function isAmong(quantity: Quantity, check: CheckResult, numbers: readonly number[]): boolean {
  const signed = quantity.signed ? numbers : numbers.map(Math.abs);
  return factorsFor(check, quantity.unit).some((factor) =>
    signed.some((number) => agrees(quantity, scaled(targetOf(check, number), factor), quantity.hedged)),
  );
}

/** Whether a typed unit is the check's. A ratio is in "times", and an estimate with no unit is typed with none. */
export function isInUnit({ unit }: Quantity, check: CheckResult): boolean {
  if (check.estimate!.unit) return unit !== undefined && factorsFor(check, unit).length > 0;
  return unit === undefined || (check.spec.estimate === 'ratio' && unit.terms[0] === '×');
}

/** Whether a quantity that reads as the result of `check` is a number of any check. A share is never a change. */
export function isKnown(quantity: Quantity, check: CheckResult, all: readonly CheckResult[]): boolean {
  const compares = isComparison(check.spec.estimate);
  return all.some((other) => {
    const isAlike = isComparison(other.spec.estimate) === compares;
    const means = other.spec.estimate === 'difference' ? other.estimate!.groups!.map(({ mean }) => mean) : [];
    // "About 20%" may be another claim's result, but it is not a bound of 25%.
    const isResult = isAlike && isAmong(quantity, other, [other.estimate!.value]);
    const isOther = isAmong({ ...quantity, hedged: false }, other, isAlike ? numbersOf(other) : means);
    return isInUnit(quantity, other) && (isResult || isOther);
  });
}
