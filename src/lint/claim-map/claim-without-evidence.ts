import { needsEvidence, type Claim } from '../../claims/types.js';
import type { PaperClaim } from '../../paper/types.js';
import type { Rule } from '../rule.js';
import { birds, claimOf, claimsFile, comparison, mapOf } from './example-maps.js';

function hasEvidence({ claim, figures, verdict }: PaperClaim): boolean {
  const isShown = figures.some(
    (figure) => figure.kind === 'ordinary' || figure.chart || figure.directive.yaml,
  );
  const isPlanned = claim.checks.length > 0 || typeof claim.figure === 'object' || claim.table !== undefined;
  return isShown || isPlanned || verdict === 'pending';
}

function adviceOn({ data, assertions }: Claim): string {
  if (assertions)
    return 'rests on no evidence. Give its witness `assertions`, or join a figure to it with `claim=`.';
  return data
    ? `names ${data}, but nothing tests it or draws it. Give it a \`check\` or a \`figure\`.`
    : 'rests on no evidence. In a `yaml` block under it, give it `data` and a `check`, a `figure` or a `table`.';
}

export const claimWithoutEvidence: Rule = {
  id: 'claim-without-evidence',
  severity: 'warning',
  summary: 'A claim has no check, no figure and no table.',
  details:
    'A claim that rests on nothing is an opinion. Give it a `check`, a `figure` spec or a `table`, or join an ' +
    'ordinary figure to it with `claim=`. A claim whose data is still to come passes. Of the methods claims, only ' +
    '`validation` and `uncertainty` need evidence.',
  examples: [
    {
      title: 'A bare statement',
      files: mapOf(claimOf('C1: Gentoo penguins are heavier')),
      findings: [
        {
          file: claimsFile,
          line: 3,
          message:
            'C1 rests on no evidence. In a `yaml` block under it, give it `data` and a `check`, a `figure` or a `table`.',
        },
      ],
    },
    {
      title: 'A check, a table, and an assumption that needs neither',
      files: {
        ...birds,
        ...mapOf(
          claimOf('C1: Gentoo penguins are heavier', 'data: birds.csv', `check: {${comparison}}`),
          claimOf('C2: Every colony shows the gap', 'table: tbl-colonies'),
          claimOf('M1: Each bird was weighed once', 'role: assumptions'),
        ),
      },
      findings: [],
    },
  ],
  check: ({ paper }) =>
    paper.claims
      .filter((tested) => !tested.claim.broken && needsEvidence(tested.claim) && !hasEvidence(tested))
      .map(({ id, claim }) => ({
        place: claim.place,
        message: `${id} ${adviceOn(claim)}`,
      })),
};
