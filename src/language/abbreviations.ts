import { possibleTags } from './tagger.js';
import { tokensOf, wordSet, type Token } from './tokens.js';

/** Those that journals let stand without a definition, and units. */
const familiar = wordSet(`
  DNA RNA PCR ATP HIV AIDS COVID SARS MRI EEG ECG BMI UV IR NMR LED GPS GDP IQ ID PC CPU GPU RAM RGB URL API CSV PDF HTML AI IDE
  IEEE ACM ISO  US USA UK EU UN WHO NASA USD EUR GBP AD BC BP CE BCE AM PM UTC GMT KB MB GB TB NA OK TV
  SD SE SEM CI IQR ANOVA PRISMA CONSORT NE NW SW CO
`);

const isAbbreviation = ({ kind, text }: Token): boolean =>
  kind === 'word' && /^[A-Z]{2,5}s?$/.test(text) && !/^[IVX]+$/.test(text);

/** Whether the letters open a run of words, with small words and the insides of long ones allowed between them. */
function isSpeltOut(letters: string, words: string): boolean {
  const [first, ...rest] = letters.toLowerCase();
  return new RegExp(
    `\\b${first}${rest.map((letter) => `[a-z]*(?:[ -](?:of |and |the |for |in |to )?)${letter}`).join('')}`,
  ).test(words);
}

function isDefined(short: string, text: string): boolean {
  const glossed = new RegExp(
    `[^\\s\\d] ?[(\\[]${short}s?[)\\],;]|\\b${short}s? ?(?:[=:]|\\([A-Za-z]{3}|(?:stands for|denotes|means|refers to|indicates|is the) )|(?:^|[.;:(] ?)${short}s?(?:,| [-–—]) [A-Za-z]`,
  );
  return glossed.test(text) || isSpeltOut(short, text.replaceAll(short, '').toLowerCase());
}

/** The abbreviations in `written` that `whole` never spells out. A word in capitals, such as LASSO, is a name. */
export function undefinedAbbreviations(written: string, whole: string): string[] {
  if (!/\p{Ll}/u.test(written) || !/[A-Z]{2}/.test(written)) return [];
  const tokens = tokensOf(written);
  const inTitleCase = !tokens.some(({ text }) => /^\p{Ll}{5}/u.test(text));
  // "MS Word", "CHI 2011" and "the MNIST data set" are names.
  const opensName = (at: number): boolean => {
    const after = `${tokens[at + 1]?.text} ${tokens[at + 2]?.text}`;
    return /^(?:data ?set|(?:19|20)\d\d )/.test(after) || (!inTitleCase && /^[A-Z][a-z]{2}/.test(after));
  };
  const found = new Set(
    tokens
      .filter((token, at) => isAbbreviation(token) && !opensName(at))
      .map(({ text }) => text.replace(/s$/, '')),
  );
  const isWord = (short: string): boolean =>
    short.length > 3 && possibleTags(short.toLowerCase()).some((tag) => tag !== 'PROPN');
  return [...found].filter((short) => !familiar.has(short) && !isDefined(short, whole) && !isWord(short));
}
