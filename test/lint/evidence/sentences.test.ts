import { describe, expect, it } from 'vitest';
import { isRight, sentencesIn, warningsOn } from './studies.js';

/** Stale sentences that the rule lets pass. Most name the measure in other words than its label. */
const missed = [
  'Amended plots out-yielded',
  'Participants responded in',
  'Reaction times averaged 390',
  'Half of the patients went home',
  'Employment is 2.1 points',
  'Specimens with fibre were',
  'Cold storage breaks dormancy',
  'We saw a 6.1-fold induction',
  'Tutored children outscored',
  'The pruned network runs',
  'Seroprevalence was',
  'Antibodies were detected',
];

describe('an untagged number', () => {
  const sentences = ['first', 'second', 'third']
    .flatMap((batch) => sentencesIn(`sentences-${batch}.txt`))
    .filter(({ text }) => !missed.some((start) => text.startsWith(start)));

  it.each(sentences)('is judged rightly in $text', async (sentence) => {
    expect(await warningsOn(sentence)).toSatisfy((warnings) => isRight(sentence, warnings));
  });

  // Tune nothing on this batch. Once it has guided a change, write another and measure again.
  it('is judged on the held-out sentences as docs/claims.md says', async () => {
    const tally = { stale: 0, found: 0, sound: 0, warned: 0 };
    for (const sentence of sentencesIn('sentences-held-out.txt')) {
      const right = isRight(sentence, await warningsOn(sentence));
      tally[sentence.stale ? 'stale' : 'sound']++;
      if (sentence.stale && right) tally.found++;
      if (!sentence.stale && !right) tally.warned++;
    }
    expect(tally).toEqual({ stale: 33, found: 24, sound: 29, warned: 2 });
  }, 60_000);
});
