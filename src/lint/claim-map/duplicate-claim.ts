import type { Rule } from '../rule.js';
import { claimOf, claimsFile, mapOf } from './example-maps.js';

export const duplicateClaim: Rule = {
  id: 'duplicate-claim',
  severity: 'error',
  summary: 'Two claims have one id.',
  details:
    'Directives and numbers find a claim by its id, in any case and across all the claims files, so the second ' +
    'claim could never be reached. Give each section a letter of its own, such as `M1` for the methods.',
  examples: [
    {
      title: 'One id in two cases',
      files: mapOf(claimOf('C1: Gentoo penguins are heavier'), claimOf('c1: Males are heavier')),
      findings: [
        {
          file: claimsFile,
          line: 5,
          message:
            'The id c1 is taken by C1, on line 3 of planning/results_claims.md. Give this claim another id.',
        },
      ],
    },
    {
      title: 'Two ids',
      files: mapOf(claimOf('C1: Gentoo penguins are heavier'), claimOf('C2: Males are heavier')),
      findings: [],
    },
  ],
  *check({ paper }) {
    for (const claim of paper.claims) {
      const first = paper.findClaim(claim.id)!;
      if (first === claim) continue;
      const { file, line } = first.claim.place;
      const owner = first.id === claim.id ? 'the claim' : `${first.id},`;
      yield {
        place: claim.claim.place,
        message: `The id ${claim.id} is taken by ${owner} on line ${line} of ${paper.workspace.name(file)}. Give this claim another id.`,
      };
    }
  },
};
