import type { Finding } from '../../base/problem.js';
import type { Manuscript } from '../../manuscript/types.js';
import type { Paper } from '../../paper/types.js';
import type { Rule } from '../rule.js';
import { figureFinder, numberedFigures } from './citations.js';
import { imageOf, manuscriptOf } from './example-papers.js';
import { volumesOf } from './prose.js';

/** A link to a figure, and LaTeX's own references, lead the reader there too. */
const otherReference = /(?:\]\([^()\s#]*#|\\(?:auto|[cC])?ref\{)(fig-[^\s(){}]+)/g;

function citedLabels(document: Manuscript): string[] {
  const stubs = document.paragraphs.filter(({ stub }) => stub).map(({ place }) => place);
  const written = document.references.filter(
    ({ place, within }) =>
      within !== 'caption' &&
      !stubs.some(
        ({ file, start = 0, end = 0 }) => file === place.file && place.start! >= start && place.start! < end,
      ),
  );
  const linked = document.paragraphs.flatMap(({ markdown }) =>
    Array.from(markdown.matchAll(otherReference), (match) => match[1]!),
  );
  return [...written.map(({ label }) => label), ...linked];
}

function uncited(paper: Paper, documents: Manuscript[]): Finding[] {
  const figures = numberedFigures(paper, documents);
  const cited = new Set(documents.flatMap(citedLabels).map(figureFinder(figures)));
  return figures
    .filter((figure) => !cited.has(figure))
    .map(({ id, place }) => ({
      place,
      message: `The text never cites @${id}. Cite it where its result is stated, or remove the figure.`,
    }));
}

export const uncitedFigure: Rule = {
  id: 'uncited-figure',
  severity: 'warning',
  summary: 'The text never cites a figure.',
  details:
    'A reader of the prose is never sent to this figure, and journals ask that each one be cited. Citing a subfigure ' +
    'cites its parent, and in a book or a website any page may cite it. A stub cites nothing.',
  examples: [
    {
      title: 'A figure that nothing cites',
      files: manuscriptOf('Gentoo penguins are heavy.', imageOf('Gentoo penguins are heavy.')),
      findings: [
        {
          line: 3,
          message:
            'The text never cites @fig-mass. Cite it where its result is stated, or remove the figure.',
        },
      ],
    },
    {
      title: 'A figure cited through its subfigure',
      files: manuscriptOf(
        'Males are heavy (@fig-males).',
        '::: {#fig-mass}',
        imageOf('Males', '#fig-males'),
        imageOf('Females', '#fig-females'),
        'Mass differs by sex.\n:::',
      ),
      findings: [],
    },
  ],
  check: ({ paper }) => volumesOf(paper).flatMap((documents) => uncited(paper, documents)),
};
