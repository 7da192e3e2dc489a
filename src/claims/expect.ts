import { SpecError } from '../base/errors.js';
import { nearest } from '../base/words.js';
import type { CheckSpec } from './check-spec.js';

/** The values that meet an `expect`. */
export interface Expectation {
  low: number;
  high: number;
  /** Whether the bounds themselves fail, as they do for `above` and `below`. */
  strict: boolean;
  /** The numbers that the author wrote. */
  bounds: number[];
}

const expectForms = '`above X`, `below X`, `at least X`, `at most X`, `between X and Y` or `near X within T`';

/** Sums of decimals leave binary noise, which would move a bound: 0.3 − 0.1 is not quite 0.2. */
const tidy = (value: number): number => Number(value.toPrecision(15));

const forms: Record<string, (x: number, y: number) => [low: number, high: number]> = {
  'above X': (x) => [x, Infinity],
  'below X': (x) => [-Infinity, x],
  'at least X': (x) => [x, Infinity],
  'at most X': (x) => [-Infinity, x],
  'between X and X': (x, y) => [x, y],
  'near X within X': (x, y) => [tidy(x - y), tidy(x + y)],
};

const synonyms: [RegExp, string][] = [
  [/^(>=|≥|no less than)/, 'at least'],
  [/^(<=|≤|no more than)/, 'at most'],
  [/^(>|(greater|more|higher|larger) than|over)/, 'above'],
  [/^(<|(less|lower|smaller|fewer) than|under)/, 'below'],
];

const numeral = /([-+−–]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|\d+\.?\d*|\.\d+)(?:e[-+−]?\d+)?)( ?%)?/g;

function refuse(message: string): never {
  throw new SpecError(message, ['expect']);
}

function adviceOn(text: string, shape: string): string {
  const [pattern, word] = synonyms.find(([synonym]) => synonym.test(text)) ?? [];
  if (pattern) return `Did you mean \`${word} ${text.replace(pattern, '').trim()}\`?`;
  if (/\d,\d/.test(text) && shape.includes('X,X')) return 'Write a decimal with a point, as in `0.5`.';
  if (Object.keys(forms).some((form) => shape.startsWith(form) && !shape.includes('X', form.length))) {
    return 'Write the number alone, in the unit of the result.';
  }
  const [first = ''] = text.split(' ');
  const near = nearest(first, ['above', 'below', 'between']);
  if (near && near !== first) return `Did you mean \`${near}${text.slice(first.length)}\`?`;
  return `It must be ${expectForms}.`;
}

function boundOf([, digits, percent]: RegExpExecArray, estimate: CheckSpec['estimate']): number {
  const value = Number(digits!.replaceAll(',', '').replace(/[−–]/g, '-'));
  if (!Number.isFinite(value)) refuse(`\`${digits}\` is too large a number for \`expect\`.`);
  if (estimate === 'proportion') {
    if (percent) return tidy(value / 100);
    if (value <= 1) return value;
    refuse(`A proportion is a fraction in \`expect\`. For ${value}%, write \`${tidy(value / 100)}\`.`);
  }
  if (percent && estimate !== 'percent-change' && estimate !== 'mape') {
    refuse(`\`expect\` is in the unit of the ${estimate} itself. Write \`${digits}\` without the \`%\`.`);
  }
  return value;
}

/** Throws a `SpecError` where `expect` is in none of its forms. */
export function parseExpectation(expect: string, estimate: CheckSpec['estimate']): Expectation {
  const text = expect.trim().toLowerCase().replace(/\s+/g, ' ');
  const shape = text.replace(numeral, 'X');
  if (!Object.hasOwn(forms, shape)) refuse(`\`expect\` cannot be \`${text}\`. ${adviceOn(text, shape)}`);
  const bounds = Array.from(text.matchAll(numeral), (found) => boundOf(found, estimate));
  const [low, high] = forms[shape]!(bounds[0]!, bounds[1]!);
  if (low > high) {
    const advice = shape.startsWith('near') ? 'Give a positive tolerance.' : 'Put the lower bound first.';
    refuse(`No value is \`${text}\`. ${advice}`);
  }
  return { low, high, strict: shape === 'above X' || shape === 'below X', bounds };
}
