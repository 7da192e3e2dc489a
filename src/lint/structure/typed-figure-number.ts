import type { Finding } from '../../base/problem.js';
import type { Manuscript } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';
import { typedPrefix } from '../captions/captions.js';
import { isSupplement, numberedFigures } from '../paragraphs/citations.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import { ancestorsOf } from '../paragraphs/prose.js';
import type { Rule } from '../rule.js';
import { typedNumbers } from './typed-numbers.js';

function typedIn(document: Manuscript, paper: Paper): Finding[] {
  // A supplement has no other way to cite the figures of its paper.
  if (isSupplement(document)) return [];
  const figures = paper.project.kind === 'book' ? [] : numberedFigures(paper, [document]);
  // A quotation cites the figures of the work that it comes from.
  const quoted = new Set(
    document.paragraphs
      .filter(
        ({ node, text }) =>
          /fig/i.test(text) && ancestorsOf(node, document).some(({ type }) => type === 'blockquote'),
      )
      .map(({ place }) => place),
  );
  return document.passages
    .filter(({ place }) => !quoted.has(place))
    .flatMap((passage) =>
      typedNumbers(passage)
        .filter(({ from }) => from > 0 || !typedPrefix.test(passage.text))
        .map(({ number, from, to }) => {
          const id = figures[Number(number) - 1]?.id;
          const advice = id
            ? `Cite its label: that number is now @${id}.`
            : 'Label the figure, and cite it as @fig-name.';
          return {
            place: passage.locate(from, to),
            message: `“${passage.text.slice(from, to)}” is typed by hand, and goes stale when figures move. ${advice}`,
          };
        }),
    );
}

export const typedFigureNumber: Rule = {
  id: 'typed-figure-number',
  severity: 'info',
  summary: 'A figure is cited by a typed number.',
  details:
    'A typed number does not follow its figure when another is added before it. Cite the label instead. A figure of ' +
    'another work or of a supplement passes, as in “Figure 2 of @smith” and “Figure S1”.',
  examples: [
    {
      title: 'A typed number',
      files: manuscriptOf('Gentoo penguins are heavy (Figure 1).', imageOf('Mass')),
      findings: [
        {
          line: 1,
          message:
            '“Figure 1” is typed by hand, and goes stale when figures move. Cite its label: that number is now @fig-mass.',
        },
      ],
    },
    {
      title: 'The figure of another paper',
      files: manuscriptOf('Our birds are heavier than those in Figure 2 of @gorman2014.'),
      findings: [],
    },
  ],
  check: ({ paper }) => paper.project.documents.flatMap((document) => typedIn(document, paper)),
};
