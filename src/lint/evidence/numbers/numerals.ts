import { parseNumber } from '../../../tables/cells/numbers.js';

/** One way to read typed digits. `place` is the power of ten of the last of them. */
export interface Reading {
  value: number;
  place: number;
  decimal: '.' | ',';
  /** The power of ten that follows the digits, as in `1.3 × 10³` or `1.3 million`. */
  power: number;
}

/** A number as an author typed it. */
export interface Numeral {
  /** The sign and the digits, which are all that a fix replaces. */
  text: string;
  from: number;
  to: number;
  /** Where its power of ten ends, and its unit may start. */
  end: number;
  signed: boolean;
  /** `1,310` has two: figlint cannot know which mark a language uses for decimals. */
  readings: Reading[];
}

const sign = String.raw`(?:(?<![\p{L}\d%°)\]–-])[-+−–]\$?)`;
const digits = String.raw`\d{1,3}(?:(?:[ \u00a0\u2009\u202f'’]|\\,)\d{3})+(?![\d])(?:[.,]\d+)?|\d+(?:(?:[.,]|\{,\})\d+)*|\.\d+`;
const exponent = String.raw`[eE]([-+−]?\d{1,3})(?![\p{L}\d])|\s?(?:[×x·]|\\times|\\cdot)\s?10(?:\^\{?([-−]?\d{1,3})[}^]?|([⁻⁰¹²³⁴-⁹]{1,4}))|\s(thousand|million|billion)\b`;
const numeral = new RegExp(
  String.raw`(?<![\p{L}\d_.^#&]|\^[{−-]|\p{L}[-−])(${sign}?(?:${digits}))(?:${exponent})?`,
  'gu',
);

const largeWords: Record<string, number> = { thousand: 3, million: 6, billion: 9 };

function readingsOf(text: string, power: number): Reading[] {
  const plain = text.replaceAll('{,}', ',').replaceAll('\\,', ' ').replace('$', '');
  return (['.', ','] as const).flatMap((decimal) => {
    const value = parseNumber(plain, decimal);
    if (Number.isNaN(value) || (decimal === ',' && !/[.,]/.test(plain))) return [];
    const decimals = plain.split(decimal)[1]?.length ?? 0;
    return { value: value * 10 ** power, place: power - decimals, decimal, power };
  });
}

/** The numbers in a text, which may be Markdown or TeX. `decimal` is the mark that its language more likely uses. */
export function numeralsIn(text: string, decimal: '.' | 'either' = '.'): Numeral[] {
  return [...text.matchAll(numeral)].flatMap((found) => {
    const [whole, typed = '', plain, raised, superscript, word] = found;
    const written = (plain ?? raised ?? superscript?.normalize('NFKC'))?.replace('−', '-');
    const readings = readingsOf(
      typed,
      written === undefined ? (largeWords[word ?? ''] ?? 0) : Number(written),
    );
    if (readings.length === 0) return [];
    return {
      text: typed,
      from: found.index,
      to: found.index + typed.length,
      end: found.index + whole.length,
      signed: /^[-+−–]/.test(typed),
      readings: decimal === '.' ? readings.slice(0, 1) : readings,
    };
  });
}
