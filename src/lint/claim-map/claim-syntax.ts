import type { Finding, Place } from '../../base/problem.js';
import { placeAt } from '../../base/source.js';
import { fieldUses } from '../../claims/fields.js';
import type { Paper, PaperClaim } from '../../paper/types.js';
import { findField } from '../../prose/fields.js';
import type { Rule } from '../rule.js';
import { birds, claimOf, claimsFile, comparison, mapOf } from './example-maps.js';

/** The fields in a statement or a `means` that name no number. */
function* badFields(paper: Paper, claim: PaperClaim, markdown: string, place: Place): Generator<Finding> {
  const source = paper.workspace.alreadyRead(place.file);
  for (const { field, from, to } of fieldUses(markdown)) {
    const found = findField(claim, field);
    if (!('error' in found)) continue;
    const start = source?.text.indexOf(markdown.slice(from, to), place.start) ?? -1;
    const isExact = source && start >= 0 && start < (place.end ?? 0);
    yield { place: isExact ? placeAt(source, start, start + to - from) : place, message: found.error };
  }
}

const paperWith = (heading: string, check: string): Record<string, string> => ({
  ...birds,
  ...mapOf(claimOf(heading, 'data: birds.csv', `check: {${check}}`)),
});

const heavier = 'C1: Gentoo penguins are heavier';

export const claimSyntax: Rule = {
  id: 'claim-syntax',
  severity: 'error',
  summary: 'The claim map has a mistake, or names a column, a group or a field that does not exist.',
  details:
    'A misspelt key that was passed over would leave a claim untested, or tested on the wrong rows. Each mistake is ' +
    'reported at its line and column with the nearest valid name, and the other claims go on working.',
  examples: [
    {
      title: 'A misspelt key',
      files: paperWith(heavier, `${comparison}, expct: above 0`),
      findings: [
        { file: claimsFile, line: 7, message: 'There is no key `expct` here. Did you mean `expect`?' },
      ],
    },
    {
      title: 'A group that the table does not have',
      files: paperWith(heavier, comparison.replace('Gentoo', 'Gento')),
      findings: [
        {
          file: claimsFile,
          line: 7,
          message: 'The column `species` has no value `Gento`. Did you mean `Gentoo`?',
        },
      ],
    },
    {
      title: 'A field that no check has',
      files: paperWith('C1: Gentoo penguins are {{valeu}} heavier', comparison),
      findings: [
        { file: claimsFile, line: 3, message: 'A check has no field called `valeu`. Did you mean `value`?' },
      ],
    },
    {
      title: 'A sound claim',
      files: paperWith('C1: Gentoo penguins are {{value}} heavier', `${comparison}, expect: above 0`),
      findings: [],
    },
  ],
  *check({ paper }) {
    for (const tested of paper.claims) {
      const { statement, statementPlace, means = '' } = tested.claim;
      yield* badFields(paper, tested, statement, statementPlace);
      yield* badFields(paper, tested, means, tested.claim.locate(['means']));
    }
  },
};
