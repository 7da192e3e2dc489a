import type { Rule } from '../rule.js';
import { manuscriptOf } from './example-papers.js';

export const stubLeft: Rule = {
  id: 'stub-left',
  severity: 'warning',
  summary: 'A stub that was written into the source has not been rewritten.',
  details:
    '`figlint stubs --write` drafts a paragraph for each claim that has none. A stub argues and cites nothing until ' +
    'you make it your own, and take away its `[Stub]` mark and the `.figlint-stub` div around it.',
  examples: [
    {
      title: 'A stub in the source',
      files: manuscriptOf('::: {.figlint-stub}\n**\\[Stub\\]** We compared body mass.\n:::'),
      findings: [
        {
          line: 2,
          message:
            'This paragraph is still a stub. Rewrite it, and remove the `.figlint-stub` div around it.',
        },
      ],
    },
    {
      title: 'Its mark, left behind',
      files: manuscriptOf('**\\[Stub\\]** We weighed each bird.'),
      findings: [
        {
          line: 1,
          message: 'This paragraph still opens with the mark of a stub. Rewrite it, and remove the mark.',
        },
      ],
    },
    { title: 'A rewritten stub', files: manuscriptOf('We weighed each bird.'), findings: [] },
  ],
  check: ({ paper }) =>
    paper.project.documents
      .flatMap((document) => document.paragraphs)
      .filter(({ stub, text }) => stub || text.startsWith('[Stub]'))
      .map(({ stub, place }) => ({
        place,
        message: stub
          ? 'This paragraph is still a stub. Rewrite it, and remove the `.figlint-stub` div around it.'
          : 'This paragraph still opens with the mark of a stub. Rewrite it, and remove the mark.',
      })),
};
