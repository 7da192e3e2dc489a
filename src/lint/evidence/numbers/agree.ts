import { formatAt, stepsAt } from '../../../prose/numbers.js';
import type { Numeral, Reading } from './numerals.js';

/** A number that a numeral may stand for, in the numeral's unit. */
export interface Target {
  value: number;
  /** The power of ten at which figlint prints it. */
  place: number;
  /** Whether it is a count, which is not rounded unless the author says so. */
  exact?: boolean;
}

export function scaled({ value, place, exact }: Target, factor: number): Target {
  return { value: value * factor, place: place + Math.round(Math.log10(factor)), exact };
}

const hedge =
  /(?:\b(?:about|around|roughly|nearly|almost|approximately|approx\.|ca\.|some|close to)|[~≈∼]|\\approx|\\sim)[\s[*_$]*$/i;

/** Whether the words before a number say that it is rough. */
export function isHedged(before: string): boolean {
  return hedge.test(before.slice(-30));
}

/**
 * The coarsest place that typed digits may have been rounded at. Zeros that end a whole number may be padding, but
 * two digits must be left: 1,300 stands for 1,311, and 40 does not stand for 37 unless it is "about 40".
 */
function coarsestPlace({ value, place, power }: Reading, target: Target, hedged: boolean): number {
  const typed = String(Math.abs(stepsAt(value, place)));
  if (place !== power || value === 0 || (target.exact && !hedged)) return place;
  const zeros = typed.length - typed.replace(/0+$/, '').length;
  return place + Math.min(zeros, Math.max(typed.length - (hedged ? 1 : 2), target.place - place));
}

/** Whether a numeral is `target` at the precision typed. A value halfway between may be rounded either way. */
export function agrees({ readings }: Numeral, target: Target, hedged = false): boolean {
  return readings.some((reading) => {
    const step = 10 ** Math.max(reading.place, coarsestPlace(reading, target, hedged));
    return Math.abs(reading.value - target.value) <= step / 2 + Math.abs(target.value) * 1e-13;
  });
}

/** `target` in the style of the numeral that it replaces: its precision, its marks and its kind of minus sign. */
export function retyped({ text, readings }: Numeral, target: Target): string {
  const { place: typed, decimal, power } = readings.at(-1)!;
  const isCoarse = Math.abs(stepsAt(target.value, typed)) < 10;
  const isWhole = typed === 0 && target.place > 0;
  const place = isWhole || (isCoarse && target.place < typed) ? target.place : typed;
  const [whole = '', fraction] = formatAt(target.value / 10 ** power, place - power).split('.');
  const [typedWhole = ''] = text.replaceAll('{,}', ',').split(decimal);
  const usual = /\d{4}/.test(typedWhole) || decimal === ',' ? '' : ',';
  const mark = /\d(\D+)\d/.exec(text.slice(0, text.includes('{,}') ? undefined : typedWhole.length))?.[1];
  const digits = whole.replaceAll(',', mark ?? usual) + (fraction ? decimal + fraction : '');
  if (text.startsWith('+') && target.value > 0) return `+${digits}`;
  return text.startsWith('-') ? digits.replace('−', '-') : digits;
}
