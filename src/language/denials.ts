import { assertingSentences } from './clauses.js';
import { termsOf, within } from './terms.js';
import { sentencesOf } from './tokens.js';

const persists = /\b(?:holds?|held|persist(?:s|ed)?|remain(?:s|ed)?|survive[sd]?|present)\b/i;
const vanishes = /\b(?:(?:disappear|vanish)\w*|absent|gone|reverse[sd])\b/i;
const denied = /\b(?:not|no longer|never|fail(?:s|ed)? to)\b|n['’]t\b/i;

/** Whether an effect is said to last, or to go. */
function lasts(sentence: string): boolean | undefined {
  if (persists.test(sentence) === vanishes.test(sentence)) return undefined;
  return persists.test(sentence) !== denied.test(sentence);
}

/** "The gap vanishes among females" has no direction, and yet denies "The gap holds among females". */
function deniesPersistence(claimed: string, text: string): boolean {
  const expected = lasts(claimed);
  return (
    expected !== undefined &&
    assertingSentences(text).some((sentence) => {
      const subject = termsOf(sentence.replace(persists, '').replace(vanishes, '').replace(denied, ''));
      return lasts(sentence) === !expected && subject.size > 1 && within(subject, termsOf(claimed));
    })
  );
}

const most = /^(?:most|(?:nearly |almost )?(?:all|every)|(?:a|the) majority)\b/i;
const few = /^(?:(?:very )?few|no|none|(?:only )?a minority|only a few)\b/i;

/** "Few mice respond" denies "Most mice respond". */
function deniesShare(claimed: string, text: string): boolean {
  const [stated, opposite] = most.test(claimed) ? [most, few] : [few, most];
  if (!stated.test(claimed) || denied.test(claimed)) return false;
  const terms = termsOf(claimed.replace(stated, ''));
  return sentencesOf(text).some(({ text: sentence }) => {
    const said = termsOf(sentence.replace(opposite, ''));
    // With a direction, "few are lighter" may well agree with "most are heavier", so the words must be the same.
    return opposite.test(sentence) && !denied.test(sentence) && within(said, terms) && within(terms, said);
  });
}

/** Whether a text denies a claim that has no direction. */
export function denies(claimed: string, text: string): boolean {
  return deniesPersistence(claimed, text) || deniesShare(claimed, text);
}
