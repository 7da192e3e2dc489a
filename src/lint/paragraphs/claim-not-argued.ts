import type { PaperClaim } from '../../paper/types.js';
import type { Rule } from '../rule.js';
import { claimsOf, heavier, manuscriptOf } from './example-papers.js';

function advice({ id, claim, figures }: PaperClaim): string {
  const label = figures.find((figure) => figure.id)?.id ?? claim.table?.replace(/^[@#]/, '');
  if (label) return `cites @${label}`;
  return claim.checks.length > 0 ? `uses \`{{< claim ${id} >}}\`` : `stands inside \`::: {claim=${id}}\``;
}

export const claimNotArgued: Rule = {
  id: 'claim-not-argued',
  severity: 'warning',
  summary: 'No paragraph argues a claim.',
  details:
    "The prose must make the argument without the figures. A paragraph argues a claim when it cites the claim's " +
    'figure or table, uses its numbers, or stands inside `::: {claim=C1}`. A generated stub does not count. ' +
    '`figlint stubs --write` puts one into the source as a first draft, and `stub-left` then takes over from this rule.',
  needsClaims: true,
  examples: [
    {
      title: 'A figure with no paragraph',
      files: { ...claimsOf(heavier), ...manuscriptOf('We weighed the birds.', ':::figure<claim=C1>\n:::') },
      findings: [
        {
          line: 3,
          message:
            'No paragraph argues C1, so a reader of the prose misses it. Write one that states the result and cites @fig-c1.',
        },
      ],
    },
    {
      title: 'A paragraph that cites the figure',
      files: {
        ...claimsOf(heavier),
        ...manuscriptOf('Gentoo penguins are the heavier species (@fig-c1).', ':::figure<claim=C1>\n:::'),
      },
      findings: [],
    },
  ],
  check: ({ paper }) =>
    paper.claims
      .filter(
        (claim) => claim.paragraphs.length === 0 && !claim.stubbed && paper.findClaim(claim.id) === claim,
      )
      .map((claim) => ({
        place: claim.figures[0]?.place ?? claim.claim.place,
        message:
          `No paragraph argues ${claim.id}, so a reader of the prose misses it. ` +
          `Write one that states the result and ${advice(claim)}.`,
      })),
};
