import { claimsOf, heavier, imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';
import { nameOf } from './captions.js';

export const figureWithoutClaim: Rule = {
  id: 'figure-without-claim',
  severity: 'info',
  summary: 'A figure serves no claim.',
  details:
    'A figure that supports no claim in the map may not belong in the paper. Tie an ordinary figure to one with the ' +
    'attribute `claim=C1`, or with `#| claim: C1` in its cell. An image with no label is not counted.',
  needsClaims: true,
  examples: [
    {
      title: 'A figure outside the argument',
      files: { ...claimsOf(heavier), ...manuscriptOf(imageOf(`${heavier}.`)) },
      findings: [
        {
          line: 1,
          message: 'No claim rests on @fig-mass. Name its claim with `claim=ID`, or move it to a supplement.',
        },
      ],
    },
    {
      title: 'A figure with its claim',
      files: { ...claimsOf(heavier), ...manuscriptOf(imageOf(`${heavier}.`, '#fig-mass claim=C1')) },
      findings: [],
    },
  ],
  check: ({ paper }) =>
    paper.figures.flatMap((figure) => {
      if (
        figure.kind === 'directive' ||
        !figure.id ||
        figure.claims.length > 0 ||
        figure.float.claims.length > 0
      )
        return [];
      const how = figure.float.form === 'cell' || figure.float.form === 'embed' ? '#| claim: ID' : 'claim=ID';
      return {
        place: figure.place,
        message: `No claim rests on ${nameOf(figure)}. Name its claim with \`${how}\`, or move it to a supplement.`,
      };
    }),
};
