import { assertingSentences } from './clauses.js';
import { termsOf, within } from './terms.js';

const persists = /\b(?:holds?|held|persist(?:s|ed)?|remain(?:s|ed)?|survive[sd]?|present)\b/i;
const vanishes = /\b(?:(?:disappear|vanish)\w*|absent|gone|reverse[sd])\b/i;
const denied = /\b(?:not|no longer|never|fail(?:s|ed)? to)\b|n['’]t\b/i;

/** Whether an effect is said to last, or to go. */
function lasts(sentence: string): boolean | undefined {
  if (persists.test(sentence) === vanishes.test(sentence)) return undefined;
  return persists.test(sentence) !== denied.test(sentence);
}

/** "The gap vanishes among females" has no direction, and yet denies "The gap holds among females". */
export function deniesPersistence(claimed: string, text: string): boolean {
  const expected = lasts(claimed);
  return (
    expected !== undefined &&
    assertingSentences(text).some((sentence) => {
      const subject = termsOf(sentence.replace(persists, '').replace(vanishes, '').replace(denied, ''));
      return lasts(sentence) === !expected && subject.size > 1 && within(subject, termsOf(claimed));
    })
  );
}
