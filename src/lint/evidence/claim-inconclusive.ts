import type { CheckResult } from '../../evidence/types.js';
import { birds, claimOf, claimsFile, comparison, mapOf } from '../claim-map/example-maps.js';
import type { Rule } from '../rule.js';
import { resultOf, subjectOf } from './verdicts.js';

/** What follows the check's name, where the data leaves it open. */
function whyOpen(check: CheckResult): string | undefined {
  const { verdict, failure, reported, expected, table } = check;
  if (reported) return undefined;
  if (failure) return `${verdict === 'untested' ? 'lacks its interval' : 'is inconclusive'}. ${failure}`;
  if (verdict !== 'inconclusive') return undefined;
  return `is inconclusive: it expects \`${expected}\`, but ${table!.name} gives ${resultOf(check)}, and only part of that interval agrees. Claim less, or gather more data.`;
}

const paperWith = (check: string): Record<string, string> => ({
  ...birds,
  ...mapOf(claimOf('C1: Gentoo penguins are far heavier', 'data: birds.csv', `check: {${check}}`)),
});

export const claimInconclusive: Rule = {
  id: 'claim-inconclusive',
  severity: 'warning',
  summary: 'The data neither supports a claim nor contradicts it.',
  details:
    'Part of the interval meets `expect` and part does not, or the rows give no estimate or no interval: one row, no ' +
    'variance, an empty group, a zero denominator. The message names the cause. An interval that includes zero does ' +
    'not show that there is no effect: for that, expect `between` two bounds that are too small to matter.',
  examples: [
    {
      title: 'An interval that straddles the threshold',
      files: paperWith(`${comparison}, expect: above 1300`),
      findings: [
        {
          file: claimsFile,
          line: 7,
          message:
            'C1 is inconclusive: it expects `above 1300`, but birds.csv gives 1,400 g (95% CI 1,170 to 1,630 g), and only part of that interval agrees. Claim less, or gather more data.',
        },
      ],
    },
    {
      title: 'A mean of one row',
      files: paperWith('estimate: mean, of: mass, where: {mass: {min: 5200}}, expect: above 5000'),
      findings: [
        {
          file: claimsFile,
          line: 7,
          message:
            'C1 is inconclusive. There is only 1 row, so there is no interval. To judge the value alone, write `interval: none`.',
        },
      ],
    },
    {
      title: 'An interval that meets the claim',
      files: paperWith(`${comparison}, expect: above 1000`),
      findings: [],
    },
  ],
  *check({ paper }) {
    for (const claim of paper.claims) {
      for (const check of claim.checks) {
        const why = whyOpen(check);
        if (why)
          yield { place: check.place ?? claim.claim.place, message: `${subjectOf(claim, check)} ${why}` };
      }
    }
  },
};
