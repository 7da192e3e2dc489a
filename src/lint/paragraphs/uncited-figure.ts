import type { Finding } from '../../base/problem.js';
import type { Manuscript } from '../../manuscript/types.js';
import { nodeOf } from '../../paper/figure-parts.js';
import type { Figure, Paper } from '../../paper/types.js';
import type { Rule } from '../rule.js';
import { typedNumbers } from '../structure/typed-numbers.js';
import { appendixOf, figureFinder, labelPlace, numberedFigures } from './citations.js';
import { imageOf, manuscriptOf } from './example-papers.js';
import { covers, proseOf, volumesOf } from './prose.js';

/** A stub cites nothing, and nor does a figure cite itself. */
function citedIn(document: Manuscript, find: (label: string) => Figure | undefined): Figure[] {
  const stubs = document.paragraphs.filter(({ stub }) => stub);
  const inStub = new Set(
    stubs.flatMap(({ marks }) => marks.map(({ place }) => `${place.start}${place.file}`)),
  );
  return document.references.flatMap(({ label, place }) => {
    const figure = find(label);
    const own = figure && covers(figure.document.placeOf(nodeOf(figure)), place);
    return figure && !own && !inStub.has(`${place.start}${place.file}`) ? figure : [];
  });
}

/** A typed "Figure 2" cites the second figure. */
function citedByNumber(documents: Manuscript[], figures: Figure[]): Figure[] {
  return proseOf(documents)
    .flatMap(typedNumbers)
    .flatMap(({ number }) => figures[Number(number) - 1] ?? []);
}

/** An author who types "Figure A1" cites the figures of the appendix by numbers that figlint cannot follow. */
function citedByLetter(document: Manuscript, figures: Figure[]): Figure[] {
  if (!document.paragraphs.some(({ text }) => /\b[Ff]ig(?:ure|\.) [A-H]\.?\d/.test(text))) return [];
  const appendix = appendixOf(document);
  return figures.filter((figure) => appendix.has(nodeOf(figure)));
}

function uncited(paper: Paper, documents: Manuscript[]): Finding[] {
  const figures = numberedFigures(paper, documents);
  if (figures.length === 0) return [];
  const find = figureFinder(figures);
  const citing = paper.project.kind === 'website' ? paper.project.documents : documents;
  const cited = new Set([
    ...citing.flatMap((document) => citedIn(document, find)),
    ...citedByNumber(documents, figures),
    ...documents.flatMap((document) => citedByLetter(document, figures)),
  ]);
  return figures
    .filter((figure) => !cited.has(figure))
    .map((figure) => ({
      place: labelPlace(figure),
      message: `The text never cites @${figure.id}. Cite it where its result is stated, or remove the figure.`,
    }));
}

export const uncitedFigure: Rule = {
  id: 'uncited-figure',
  severity: 'warning',
  summary: 'The text never cites a figure.',
  details:
    'A reader of the prose is never sent to this figure, and journals ask that each one be cited. Citing a subfigure ' +
    'cites its parent, and in a book or a website any page may cite it. A stub cites nothing. A supplement in a file of its own is cited from its paper, and passes; so does an appendix that the text cites by hand, as “Figure A1”.',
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
