import type { Finding } from '../../base/problem.js';
import { statesFinding } from '../../language/statement.js';
import type { Paper, PaperClaim } from '../../paper/types.js';
import { opposes, standing, statementOf } from '../paragraphs/claim-direction.js';
import { claimsOf, heavier, imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import { quoted } from '../paragraphs/prose.js';
import type { Rule } from '../rule.js';
import { writtenCaptions, type WrittenCaption } from './captions.js';
import { isAbout, narrows } from './claim-topics.js';

function offClaim({ figure: { claims }, lead, place, written }: WrittenCaption, paper: Paper): Finding[] {
  const named = (claim: PaperClaim): string => `${claim.id}, ${quoted(statementOf(claim))}`;
  const opposed = claims.find((claim) => opposes(claim, lead, claims));
  if (opposed)
    return [
      {
        place,
        message: `The caption points the other way from ${named(opposed)}. Correct the caption or the claim.`,
      },
    ];

  const quotesClaim = written.marks.some(
    (mark) => mark.kind === 'number' && claims.includes(paper.findClaim(mark.use.claim)!),
  );
  if (claims.length === 0 || quotesClaim || claims.some((claim) => standing(claim, lead) === 'agrees'))
    return [];
  const other = paper.claims.find(
    (claim) => standing(claim, lead) === 'agrees' && !narrows(claims, claim, lead),
  );
  if ((!other && claims.some((claim) => isAbout(claim, lead))) || !statesFinding(lead)) return [];
  const told = other ? `the finding of ${other.id}` : 'another finding';
  return [
    {
      place,
      message: `The caption states ${told}, and the figure belongs to ${named(claims[0]!)}. State that, or give the figure another claim.`,
    },
  ];
}

const captioned = (caption: string): Record<string, string> => ({
  ...claimsOf(heavier),
  ...manuscriptOf(imageOf(caption, '#fig-mass claim=C1')),
});

export const captionOffClaim: Rule = {
  id: 'caption-off-claim',
  severity: 'warning',
  summary: "A caption states the opposite of its figure's claim, or another finding.",
  details:
    "The caption's first sentence is held against the statement of the claim, and against the sign that its checks " +
    'found. Swapped subjects, antonyms and negation are followed. It states another finding if it shares no term with ' +
    'the claim, is about another column of its table, or fits another claim in the map better.',
  needsClaims: true,
  wording: true,
  examples: [
    {
      title: 'The opposite direction',
      files: captioned('Gentoo penguins are lighter than Adélie penguins.'),
      findings: [
        {
          line: 1,
          message: `The caption points the other way from C1, “${heavier}”. Correct the caption or the claim.`,
        },
      ],
    },
    {
      title: 'Another finding',
      files: captioned('Sea ice retreats in spring.'),
      findings: [
        {
          line: 1,
          message: `The caption states another finding, and the figure belongs to C1, “${heavier}”. State that, or give the figure another claim.`,
        },
      ],
    },
    {
      title: 'The same direction in other words',
      files: captioned('Adélie penguins weigh less than Gentoo penguins.'),
      findings: [],
    },
  ],
  check: ({ paper }) => writtenCaptions(paper).flatMap((caption) => offClaim(caption, paper)),
};
