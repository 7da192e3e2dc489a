import { tokensOf, wordSet, type Token } from './tokens.js';

/** The stems of the words that say what a text is about. */
export type Terms = ReadonlySet<string>;

const empty = wordSet(`
  a an the this that these those it its they their them we our us one ones there here such both each every all any
  is are was were be been being am has have had having do does did can could may might will would shall should must
  of in on at to for from by with as into onto about across among amongst between within per than via upon over under
  and or but so yet also too then thus hence therefore however moreover furthermore indeed again still even just
  which who whose what when where while whereas not no never cannot
  very much far clearly markedly substantially considerably significantly consistently strongly steadily sharply
  slightly somewhat marginally generally typically overall roughly approximately nearly almost average mean median
  show shows showed shown find finds found observe observed see seen tend tends tended appear appears appeared
`);

/** Words that name one quantity. */
const synonyms = new Map([
  ['weight', 'mass'],
  ['weigh', 'mass'],
  ['heavi', 'mass'],
  ['velociti', 'speed'],
  ['height', 'length'],
  ['mic', 'mous'],
  ['children', 'child'],
  ['women', 'woman'],
  ['men', 'man'],
  ['survival', 'surviv'],
]);

/** A word without its inflection: "rises", "rising" and "rise" have one stem. */
export function stemOf(lower: string): string {
  if (lower.length < 4 || !/[sdgey]$|(.)\1$/.test(lower)) return synonyms.get(lower) ?? lower;
  const stem = lower
    .replace(/'s$/, '')
    .replace(/ie[sd]$/, 'i')
    .replace(/(?<=[^aeiou])y$/, 'i')
    .replace(/(?<![su])s$/, '')
    .replace(/(?<=..[^e])(?:ed|ing)$|(?<=...)e$/, '')
    .replace(/([bdgmnprt])\1$/, '$1');
  return synonyms.get(stem) ?? stem;
}

const seen = new Map<string, string>();

/** A word's stem, which its noun in -ation shares. A paper has few words, and uses each of them often. */
function termOf(lower: string): string {
  let term = seen.get(lower);
  if (term === undefined) {
    if (seen.size > 50_000) seen.clear();
    seen.set(lower, (term = stemOf(lower).replace(/(?<=...at)ion$/, '')));
  }
  return term;
}

export function termsIn(tokens: readonly Token[]): Set<string> {
  const terms = new Set<string>();
  for (const { kind, lower, text } of tokens) {
    // A capital "A" names a group, as in "drug A".
    if (kind === 'word' && (!empty.has(lower) || (text === 'A' && tokens[0]!.text !== text)))
      terms.add(termOf(lower));
    else if (kind === 'number' || text.startsWith('$') || text.startsWith('`')) terms.add(lower);
  }
  return terms;
}

export function termsOf(text: string): Set<string> {
  return termsIn(tokensOf(text));
}

export function shared(a: Terms, b: Terms): string[] {
  return [...a].filter((term) => b.has(term));
}

/** Whether all but a few of some terms are among others. */
export function mostlyWithin(a: Terms, b: Terms, few: number): boolean {
  let missing = 0;
  for (const term of a) if (!b.has(term) && ++missing > few) return false;
  return true;
}

export function without(a: Terms, b: Terms): Set<string> {
  return new Set([...a].filter((term) => !b.has(term)));
}

export function within(a: Terms, b: Terms): boolean {
  return mostlyWithin(a, b, 0);
}
