import type { Field } from '../claims/fields.js';
import type { CheckResult, Estimate } from '../evidence/types.js';

export type { Field };

/** The power of ten of the first significant digit, and that digit. Twelve digits hide binary noise. */
function leadingDigit(value: number): { power: number; digit: number } {
  const [digits, power] = Math.abs(value).toExponential(11).split('e');
  return { power: Number(power), digit: Number(digits![0]) };
}

/** How many times 10 to the power `place` goes into `value`. A half rounds away from zero, as people round. */
export function stepsAt(value: number, place: number): number {
  const [digits, power] = Math.abs(value).toExponential(14).split('e');
  return Math.sign(value) * Math.round(Number(`${digits}e${Number(power) - place}`)) + 0;
}

/** `value` rounded at 10 to the power `place`, with its thousands marked and a real minus sign. */
export function formatAt(value: number, place: number): string {
  const steps = stepsAt(value, place);
  const sign = steps < 0 ? '−' : '';
  const digits = BigInt(Math.abs(steps)).toString();
  const power = digits.length - 1 + place;
  if (steps === 0 && (place >= 0 || place < -6)) return '0';
  if (steps !== 0 && (power < -6 || power >= 15)) {
    return `${sign}${digits.replace(/^\d(?=\d)/, '$&.')}e${String(power).replace('-', '−')}`;
  }
  const padded = place >= 0 ? digits + '0'.repeat(place) : digits.padStart(1 - place, '0');
  const point = padded.length + Math.min(place, 0);
  const whole = padded.slice(0, point).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${sign}${whole}${place < 0 ? `.${padded.slice(point)}` : ''}`;
}

/** The place of the last of `digits` significant digits, once rounding has carried: 9.996 gives 10.0. */
function significantPlace(value: number, digits: number): number {
  const place = leadingDigit(value).power - digits + 1;
  return Math.abs(stepsAt(value, place)) >= 10 ** digits ? place + 1 : place;
}

/** The same, but a value that is exact in fewer digits gains no zeros: 2.5 stays 2.5, and 2.501 gives 2.50. */
function shortestPlace(value: number, digits: number): number {
  const exact = Math.abs(value)
    .toExponential(11)
    .replace(/\.|0*e.*/g, '').length;
  return significantPlace(value, Math.max(1, Math.min(digits, exact)));
}

export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'undefined' : value < 0 ? '−∞' : '∞';
  return formatAt(value, shortestPlace(value, digits));
}

export function withUnit(text: string, unit?: string): string {
  if (!unit) return text;
  return /^(?:[%‰×]|°(?![CFK]))/.test(unit) ? text + unit : `${text} ${unit}`;
}

/** What a check's numbers are multiplied by in print: a proportion is printed as a percentage. */
export function printScale({ spec }: Pick<CheckResult, 'spec'>): number {
  return spec.estimate === 'proportion' ? 100 : 1;
}

/** The power of ten at which a check's printed numbers are rounded. */
export function roundingPlace(check: Pick<CheckResult, 'spec'>, { value, interval }: Estimate): number {
  const { digits, estimate } = check.spec;
  const scale = printScale(check);
  const halfWidth = interval ? (interval.high / 2 - interval.low / 2) * scale : 0;
  const shown = value * scale;
  if (digits !== undefined) return significantPlace(shown || halfWidth, digits);
  if (estimate === 'count') return 0;
  // An interval narrower than this comes from an exact fit, and its width is binary noise.
  if (halfWidth <= Math.abs(shown) * 1e-13) return shortestPlace(shown, 3);
  const { power, digit } = leadingDigit(halfWidth);
  const place = digit <= 2 ? power - 1 : power;
  // A ratio's interval may be very lopsided, and a ratio must never print as 0.
  const { low, high } = interval!;
  if (estimate === 'ratio') return Math.min(place, leadingDigit(low).power);
  // Nor may one that was fitted elsewhere: an odds ratio of 0.5 (0.02 to 12) is not "1 (0 to 12)".
  const isLopsided = estimate === 'reported' && low > 0 && high - value > 2 * (value - low);
  if (!isLopsided) return place;
  return Math.min(place, Math.max(leadingDigit(low).power, leadingDigit(value).power - 2));
}

/** "34% to 41%", or "1,210 to 1,410 g". */
function range(low: string, high: string, unit?: string): string {
  return `${unit === '%' || unit === '°' ? withUnit(low, unit) : low} to ${withUnit(high, unit)}`;
}

/** Plain text, with units. It is empty where the check lacks the field, such as `low` with no interval. */
export function formatField(check: CheckResult, field: Field): string {
  const { estimate } = check;
  if (!estimate) return '';
  if (field === 'n') return estimate.n === undefined ? '' : formatAt(estimate.n, 0);

  const { value, interval, intervalName, unit } = estimate;
  const place = roundingPlace(check, estimate);
  const bare = (number: number): string => formatAt(number * printScale(check), place);
  if (field === 'size') return withUnit(bare(Math.abs(value)), unit);
  if (field === 'value' || (field === 'result' && !interval)) return withUnit(bare(value), unit);
  if (!interval) return '';
  if (field === 'low' || field === 'high') return withUnit(bare(interval[field]), unit);
  const named = `${intervalName ?? ''} ${range(bare(interval.low), bare(interval.high), unit)}`.trim();
  return field === 'interval' ? named : `${withUnit(bare(value), unit)} (${named})`;
}
