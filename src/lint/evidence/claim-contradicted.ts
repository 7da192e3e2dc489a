import { birds, claimOf, claimsFile, comparison, mapOf } from '../claim-map/example-maps.js';
import type { Rule } from '../rule.js';
import { resultOf, subjectOf } from './verdicts.js';

const paperWith = (expect: string): Record<string, string> => ({
  ...birds,
  ...mapOf(
    claimOf(
      'C1: Gentoo penguins are far heavier',
      'data: birds.csv',
      `check: {${comparison}, expect: ${expect}}`,
    ),
  ),
});

export const claimContradicted: Rule = {
  id: 'claim-contradicted',
  severity: 'error',
  summary: 'The data contradicts a claim: none of the interval meets its `expect`.',
  details:
    'Either the claim or the table is wrong. Look at the table first, and at the order of `groups`, which compares ' +
    "the first with the second. Then say what the data shows. Until then the figure's caption is marked.",
  examples: [
    {
      title: 'An interval that lies wholly below what is claimed',
      files: paperWith('above 2000'),
      findings: [
        {
          file: claimsFile,
          line: 7,
          message:
            'C1 is contradicted: it expects `above 2000`, but birds.csv gives 1,400 g (95% CI 1,170 to 1,630 g). Look for a fault in the table, or claim what it shows.',
        },
      ],
    },
    { title: 'An interval that meets the claim', files: paperWith('above 1000'), findings: [] },
  ],
  check: ({ paper }) =>
    paper.claims.flatMap((claim) =>
      claim.checks
        .filter(({ verdict }) => verdict === 'contradicted')
        .map((check) => ({
          place: check.place ?? claim.claim.place,
          message: `${subjectOf(claim, check)} is contradicted: it expects \`${check.expected}\`, but ${check.table!.name} gives ${resultOf(check)}. Look for a fault in the table, or claim what it shows.`,
        })),
    ),
};
