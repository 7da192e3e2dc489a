import { needsEvidence } from '../../claims/types.js';
import type { PaperClaim } from '../../paper/types.js';
import { claimsOf, heavier, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';

/** Whether the captions should tell a claim, and none does. */
export function lacksFigure({ claim, figures }: PaperClaim): boolean {
  const excused = claim.broken || claim.figure === 'none' || claim.table || !needsEvidence(claim);
  return figures.length === 0 && !excused;
}

export const claimWithoutFigure: Rule = {
  id: 'claim-without-figure',
  severity: 'warning',
  summary: 'No figure shows a claim.',
  details:
    'Many readers look only at the figures, and never meet a claim that has none. Place its figure with a directive, ' +
    'or give an ordinary figure the attribute `claim=`. A claim with `figure: none` or a `table` passes, and so does ' +
    'a methods claim whose role is not `validation` or `uncertainty`.',
  needsClaims: true,
  examples: [
    {
      title: 'A claim that no figure shows',
      files: { ...claimsOf(heavier), ...manuscriptOf('We weighed the birds.') },
      findings: [
        {
          file: 'planning/results_claims.md',
          line: 3,
          message:
            'No figure shows C1, so a reader of the captions misses it. Add `:::figure<claim=C1>` to the manuscript, ' +
            'or set `figure: none` if its evidence is a statistic.',
        },
      ],
    },
    {
      title: 'A claim with a figure, and one that needs none',
      files: {
        ...claimsOf(heavier, 'Half of the birds are female\n\n```yaml\nfigure: none\n```'),
        ...manuscriptOf(':::figure<claim=C1>\n:::'),
      },
      findings: [],
    },
  ],
  check: ({ paper }) =>
    paper.claims
      .filter((claim) => lacksFigure(claim) && paper.findClaim(claim.id) === claim)
      .map(({ id, claim }) => ({
        place: claim.place,
        message:
          `No figure shows ${id}, so a reader of the captions misses it. Add \`:::figure<claim=${id}>\` to the ` +
          'manuscript, or set `figure: none` if its evidence is a statistic.',
      })),
};
