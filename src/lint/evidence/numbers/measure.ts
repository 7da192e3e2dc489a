import { termsIn, type Terms } from '../../../language/terms.js';
import { tokensOf, type Token } from '../../../language/tokens.js';

/* Whether a sentence names the quantity that a check measured, and not a neighbour of it. */

/** The words that a label is shortened to: "pressure" for "Systolic blood pressure", "stay" for "Length of stay". */
export function headsOf(label: string): Terms {
  const parts = label.replace(/\(.*?\)/g, '').split(/ of /);
  return new Set(parts.flatMap((part) => [...termsIn(tokensOf(part))].slice(-1)));
}

/** Verbs, adverbs and words of place, which stand beside a noun and leave its meaning as it is. */
const neutral =
  /(?:ed|[^s]s|ly|er|ing)$|^(?:above|below|after|before|during|against|relative|cut|grew|ran|took|came|went|rose|fell|stood)$/;

function qualifies(tokens: readonly Token[], index: number, familiar: Terms): boolean {
  const token = tokens[index];
  // A word that opens its phrase is no verb, whatever its ending: "Gas use", "the winter yield".
  const opens = /^(?:the|an?|,|)$/.test(tokens[index - 1]?.lower ?? '');
  if (token?.kind !== 'word' || (!opens && neutral.test(token.lower))) return false;
  return [...termsIn([token])].some((term) => !familiar.has(term));
}

/** Whether a text has one of `heads` with no strange word beside it, as "diastolic pressure" and "yield loss" have. */
export function namesMeasure(text: string, heads: Terms, familiar: Terms): boolean {
  const tokens = tokensOf(text.replace(/(?<=\p{L})-(?=\p{L})/gu, ' '));
  return tokens.some((token, index) => {
    if (![...termsIn([token])].some((term) => heads.has(term))) return false;
    const isVerb = token.lower.endsWith('ed');
    return isVerb || ![index - 1, index + 1].some((next) => qualifies(tokens, next, familiar));
  });
}

/** What the words from a number on compare: "memory" in "20% more memory than". */
export function thingCompared(after: string): Terms {
  const noun = /^[^,;(]{0,24}?\b(?:more|less|fewer|higher|lower|greater) (\p{L}+) than\b/u.exec(after)?.[1];
  return termsIn(tokensOf(noun === undefined || /ly$|^often$/.test(noun) ? '' : noun));
}

/** Where the words from a number on say that it holds: "mathematics" in "2 points higher in mathematics". */
export function placeCompared(after: string): Terms {
  return termsIn(tokensOf(/^[^,;(]{0,24}?\p{L}er in (\p{L}+)/u.exec(after)?.[1] ?? ''));
}
