import { assertionsOf } from '../../language/assertions.js';
import { shared, termsOf, within, type Terms } from '../../language/terms.js';
import type { PaperClaim } from '../../paper/types.js';
import { checkWords } from '../../prose/check-words.js';
import { plainText } from '../../prose/sentence.js';

/** What a text is about, with the quantities that its comparatives name. */
function topicsOf(markdown: string): Terms {
  const text = plainText(markdown).replaceAll('_', ' ');
  const implied = assertionsOf(text).flatMap(({ sides, quantity }) => [
    ...sides[0],
    ...sides[1],
    ...quantity,
  ]);
  return new Set([...termsOf(text), ...implied]);
}

function claimTopics({ statement, means = '', checks }: PaperClaim): Terms {
  const measured = checks.flatMap((check) => Object.values(checkWords(check)) as string[]);
  return topicsOf([statement, means, ...measured].join('. '));
}

/** Whether a sentence names a column such as `bill_length_mm`, and not the one that the claim measures. */
function measuresAnother(claim: PaperClaim, said: Terms, known: Terms): boolean {
  const measured = topicsOf(claim.checks.map((check) => checkWords(check).of).join('. '));
  return (
    shared(measured, said).length === 0 &&
    claim.checks
      .flatMap(({ table }) => table?.columnNames ?? [])
      .map((name) => termsOf(name.replace(/_[a-z]{1,2}$/, '').replaceAll('_', ' ')))
      .some((column) => column.size > 1 && within(column, said) && !within(column, known))
  );
}

/** Whether a sentence can be about what a claim is about. It errs towards yes. */
export function isAbout(claim: PaperClaim, sentence: string): boolean {
  const [known, said] = [claimTopics(claim), topicsOf(sentence)];
  return shared(known, said).length > 0 && !measuresAnother(claim, said, known);
}

/** Whether a sentence has a word of its `own` claims that the `other` lacks, as "among females" narrows a finding. */
export function narrows(own: readonly PaperClaim[], other: PaperClaim, sentence: string): boolean {
  const stated = topicsOf(own.map(({ statement }) => statement).join('. '));
  return !within(new Set(shared(stated, topicsOf(sentence))), claimTopics(other));
}
