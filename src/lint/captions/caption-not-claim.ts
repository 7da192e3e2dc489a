import type { Finding } from '../../base/problem.js';
import { statesFinding } from '../../language/statement.js';
import { statementOf } from '../paragraphs/claim-direction.js';
import { claimsOf, heavier, imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import { quoted } from '../paragraphs/prose.js';
import type { Rule } from '../rule.js';
import { writtenCaptions, type SeenCaption } from './captions.js';

function findingFor({ figure, lead, place }: SeenCaption): Finding {
  const [claim] = figure.claims;
  const found = `The caption opens with a description, ${quoted(lead)}.`;
  if (!claim)
    return { place, severity: 'info', message: `${found} Open with a sentence that says what was found.` };
  return { place, message: `${found} Open with the finding of ${claim.id}: ${quoted(statementOf(claim))}.` };
}

export const captionNotClaim: Rule = {
  id: 'caption-not-claim',
  severity: 'warning',
  summary: 'A caption opens with a description, and not with a finding.',
  details:
    'Read in a row, the first sentences of the captions should make the argument. A label with no main verb does not, ' +
    'and nor does a sentence about the drawing (“Points show each bird”). Where the figure has no claim this is only ' +
    'information, since a map or a diagram may have no finding to state.',
  wording: true,
  examples: [
    {
      title: 'A label on the figure of a claim',
      files: {
        ...claimsOf(heavier),
        ...manuscriptOf(imageOf('Body mass by species.', '#fig-mass claim=C1')),
      },
      findings: [
        {
          line: 1,
          message: `The caption opens with a description, “Body mass by species”. Open with the finding of C1: “${heavier}”.`,
        },
      ],
    },
    {
      title: 'A sentence about the drawing',
      files: manuscriptOf(imageOf('The plot shows body mass by species.')),
      findings: [
        {
          line: 1,
          message:
            'The caption opens with a description, “The plot shows body mass by species”. Open with a sentence that says what was found.',
        },
      ],
    },
    { title: 'A finding', files: manuscriptOf(imageOf('Body Mass Rises With Flipper Length')), findings: [] },
  ],
  check: ({ paper }) =>
    writtenCaptions(paper)
      .filter(({ lead }) => /\p{L}/u.test(lead.replace(/`[^`]*`|\{\{<.*?>\}\}/g, '')) && !statesFinding(lead))
      .map(findingFor),
};
