import { printedUnit } from '../../../tables/units.js';

const prefixes: Record<string, number> = {
  p: -12,
  n: -9,
  µ: -6,
  u: -6,
  m: -3,
  c: -2,
  d: -1,
  k: 3,
  M: 6,
  G: 9,
};
const metric = /^([pnµumcdkMG]?)(m|g|s|L|mol|M|N|Pa|Hz|J|Wh?|V|A|B|eV)$/;
const others = /^(%|‰|×|°[CF]?|K|t|lbs?|oz|ft|ha|min|h|day|week|month|year|pp[mb]|mmHg|point)$/;

const spellings: [RegExp, string][] = [
  [/^per ?cent$/i, '%'],
  [/^(x|-?fold|times)$/, '×'],
  [/^(percentage points?|pp|points)$/, 'point'],
  [/^(hours?|hrs?)$/, 'h'],
  [/^(minutes?|mins)$/, 'min'],
  [/^(yrs?|years)$/, 'year'],
  [/^(day|week|month)s$/, '$1'],
  [/^([mµu]?)l$/, '$1L'],
];

/** One spelling for each unit: `g` for "grams". */
function symbolOf(word: string): string {
  const [spelling, symbol] = spellings.find(([pattern]) => pattern.test(word)) ?? [];
  return spelling ? word.replace(spelling, symbol!) : (printedUnit(word.replace('μ', 'µ')) ?? word);
}

const termsOf = (unit: string): string[] => unit.split(/ ?\/ ?| per /).map(symbolOf);

/** What may stand between a number and its unit in Markdown or TeX. */
const glue = /^(?:[\s*_$~\]]|\\[ ,;:]|\\(?=%)|&(?:nbsp|thinsp);|\\(?:text|mathrm)\{)*/;
const word = String.raw`per ?cent\b|percentage points?|-fold|[%‰×]|°\s?[CF]\b|°|\p{L}+[²³]?`;
const rate = String.raw`\s?/\s?| per | for (?:each|every) (?:(?:additional|extra) )?`;
const unitText = new RegExp(`^(${word})(?:(?:${rate})(${word}))?(?![\\p{L}\\d])`, 'u');

/** A unit as it was typed after a number. */
export interface TypedUnit {
  /** The unit, and what it is per: `g` and `mm`. */
  terms: string[];
  /** How much of the text it takes up. */
  length: number;
}

/** The unit that opens `text`, if it is `own` or a common one. */
export function unitOpening(text: string, own: string | undefined): TypedUnit | undefined {
  const skipped = glue.exec(text)![0].length;
  const rest = text.slice(skipped).replace(/^-(?!fold)/, ' ');
  const [whole = '', first = '', second] = unitText.exec(rest.trimStart()) ?? [];
  const gap = skipped + rest.length - rest.trimStart().length;
  const isOwn = own && rest.trimStart().startsWith(own) && !/^[\p{L}\d/]/u.test(text.slice(gap + own.length));
  if (isOwn && own.length >= whole.length) return { terms: termsOf(own), length: gap + own.length };
  const isKnown = (term: string): boolean =>
    metric.test(term) || others.test(term) || termsOf(own ?? '').includes(term);
  const [top, bottom] = [symbolOf(first.replace(/°\s/, '°')), second && symbolOf(second)];
  if (!first || !isKnown(top)) return undefined;
  // "30 g per bird" is in grams.
  return bottom && isKnown(bottom)
    ? { terms: [top, bottom], length: gap + whole.length }
    : { terms: [top], length: gap + first.length };
}

/** The unit of a number that `text` follows. In "76 ± 9 nm" the two numbers share one. */
export function unitAfter(text: string, own: string | undefined): TypedUnit | undefined {
  const spread = /^\s?(?:±|\+\/-|\\pm)\s?\d[\d.,]*/.exec(text)?.[0].length ?? 0;
  const unit = unitOpening(text.slice(spread), own);
  return unit && { ...unit, length: spread + unit.length };
}

const forEach = /\b(?:each|every) (?:additional |extra |further |added )?(?:1[ -]|one[ -])?(\p{L}+|°[CF])/iu;

/** The rate in "each extra metre lowers it by 2 °C", where `before` holds the words that lead up to the number. */
export function asRate(typed: TypedUnit | undefined, before: string, own = ''): TypedUnit | undefined {
  const per = symbolOf(forEach.exec(before)?.[1] ?? '');
  return typed?.terms.length === 1 && per === termsOf(own)[1] ? rateAsOwn(typed, own) : typed;
}

const sameSize = ['% point', '° °C', '° °F'];

function powerBetween(from: string, to: string): number | undefined {
  if (from === to || sameSize.includes([from, to].sort().join(' '))) return 0;
  const [a, b] = [metric.exec(from), metric.exec(to)];
  return a && b && a[2] === b[2] ? (prefixes[a[1]!] ?? 0) - (prefixes[b[1]!] ?? 0) : undefined;
}

/** What a number in `own` is multiplied by to be in the typed unit. There is none between unlike units. */
export function factorTo({ terms }: Pick<TypedUnit, 'terms'>, own: string): number | undefined {
  const owned = termsOf(own.replace(/ per unit$/, ''));
  if (owned.length !== terms.length) return undefined;
  const [top, ...bottom] = owned.map((term, index) => powerBetween(term, terms[index]!));
  if (top === undefined || bottom.includes(undefined)) return undefined;
  return 10 ** bottom.reduce<number>((power, below) => power - below!, top);
}

/** A typed unit that leaves out what the claim's is per, as in "50 g with each millimetre", or adds to it. */
export function rateAsOwn(typed: TypedUnit, own = ''): TypedUnit {
  const owned = termsOf(own.replace(/ per unit$/, ''));
  return owned.length === typed.terms.length
    ? typed
    : { ...typed, terms: [typed.terms[0]!, ...owned.slice(1)] };
}
