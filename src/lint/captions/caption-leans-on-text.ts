import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import { quoted } from '../paragraphs/prose.js';
import type { Rule } from '../rule.js';
import { writtenCaptions } from './captions.js';

const text = String.raw`(?:(?:the )?(?:main )?(?:text|methods|results(?= section|[.;)]|$)|discussion)\b(?! (?:of|for each|label|box))|(?:section )?\[?@sec-[\w-]+\]?|section \d[\d.]*)`;
const told = '(?:described|discussed|explained|defined|detailed|mentioned|introduced|outlined|noted)';
const leaning = new RegExp(
  String.raw`\b(?:see|refer to|cf\.|as in|${told} in|(?:details|explanation)s? (?:are |is )?(?:given )?in) ${text}|\b${told} (?:above|earlier|previously(?! [[(@]))|\bas ${told} below|\bsee (?:above|below)\b`,
  'i',
);

export const captionLeansOnText: Rule = {
  id: 'caption-leans-on-text',
  severity: 'info',
  summary: 'A caption sends the reader to the text.',
  details:
    'A caption is often read alone. Put into it what a reader needs to understand the figure. A pointer to another figure, or a citation, passes.',
  wording: true,
  examples: [
    {
      title: 'A pointer to the text',
      files: manuscriptOf(imageOf('Gentoo penguins are heavy. See text for the groups.')),
      findings: [
        {
          line: 1,
          message: 'The caption leans on the text: “See text”. Say here what a reader needs to know.',
        },
      ],
    },
    {
      title: 'A caption that stands alone',
      files: manuscriptOf(imageOf('Gentoo penguins are heavy. Colours mark the islands.')),
      findings: [],
    },
  ],
  check: ({ paper }) =>
    writtenCaptions(paper).flatMap(({ written }) => {
      const match = leaning.exec(written.text);
      if (!match) return [];
      return {
        place: written.locate(match.index, match.index + match[0].length),
        message: `The caption leans on the text: ${quoted(match[0])}. Say here what a reader needs to know.`,
      };
    }),
};
