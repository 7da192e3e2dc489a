import type { Finding, Place } from '../../base/problem.js';
import type { Manuscript, Paragraph } from '../../manuscript/types.js';
import { nodeOf } from '../../paper/figure-parts.js';
import type { Figure, Paper } from '../../paper/types.js';
import type { Rule } from '../rule.js';
import { appendixOf, figureFinder, numberedFigures } from './citations.js';
import { claimsOf, heavier, imageOf, manuscriptOf } from './example-papers.js';
import { proseOf, volumesOf } from './prose.js';

/** The pairs of neighbours that stand the wrong way round. */
function descents<Item>(items: Item[], rank: (item: Item) => number): [early: Item, late: Item][] {
  return items
    .slice(1)
    .flatMap((item, index) =>
      rank(item) < rank(items[index]!) ? [[items[index]!, item] as [Item, Item]] : [],
    );
}

function figuresOutOfOrder(paper: Paper, documents: Manuscript[]): Finding[] {
  const appendices = new Map(documents.map((document) => [document, appendixOf(document)]));
  const figures = numberedFigures(paper, documents).filter(
    (figure) => !appendices.get(figure.document)!.has(nodeOf(figure)),
  );
  const [find, ranks] = [figureFinder(figures), new Map(figures.map((figure, rank) => [figure, rank]))];
  const firstCited = new Map<Figure, Place>();
  for (const mark of proseOf(documents).flatMap(({ marks }) => marks)) {
    const figure = mark.kind === 'reference' && find(mark.label);
    if (figure && !firstCited.has(figure)) firstCited.set(figure, mark.place);
  }
  return descents([...firstCited], ([figure]) => ranks.get(figure)!).map(([[early, place], [late]]) => ({
    place,
    message: `@${early.id} is cited before @${late.id}, which has the lower number. Move a figure, or cite them in order.`,
  }));
}

function claimsOutOfOrder(paper: Paper): Finding[] {
  const positions = new Map(proseOf(paper.project.documents).map((paragraph, index) => [paragraph, index]));
  return paper.sections.flatMap((section) => {
    const claims = paper.claims.filter((claim) => claim.section === section && claim.paragraphs.length > 0);
    // An abstract or an introduction may quote any result early, so a claim is late only if all its paragraphs are.
    const at = (paragraphs: Paragraph[], index: number): number => positions.get(paragraphs.at(index)!)!;
    return claims.slice(1).flatMap((claim, index) => {
      const before = claims[index]!;
      if (at(claim.paragraphs, -1) >= at(before.paragraphs, 0)) return [];
      return {
        place: claim.paragraphs[0]!.place,
        message: `${claim.id} is argued before ${before.id}, which comes first in the claim map. Reorder the paragraphs or the map.`,
      };
    });
  });
}

export const figureOrder: Rule = {
  id: 'figure-order',
  severity: 'info',
  summary: 'Figures are cited, or claims argued, out of order.',
  details:
    'Journals number figures in the order in which the text first cites them, and the claim map gives the order of ' +
    'the argument. Figures in an appendix or a supplement may be cited at any point.',
  examples: [
    {
      title: 'The second figure is cited first',
      files: manuscriptOf(
        'Bills differ (@fig-bill), and so does mass (@fig-mass).',
        imageOf('Mass differs.'),
        imageOf('Bills differ.', '#fig-bill'),
      ),
      findings: [
        {
          line: 1,
          message:
            '@fig-bill is cited before @fig-mass, which has the lower number. Move a figure, or cite them in order.',
        },
      ],
    },
    {
      title: 'The second claim is argued first',
      files: {
        ...claimsOf(heavier, 'Males outweigh females'),
        ...manuscriptOf(
          '::: {claim=C2}\nMales are heavier.\n:::',
          '::: {claim=C1}\nGentoo are heavier.\n:::',
        ),
      },
      findings: [
        {
          line: 2,
          message:
            'C2 is argued before C1, which comes first in the claim map. Reorder the paragraphs or the map.',
        },
      ],
    },
    {
      title: 'A figure in the appendix',
      files: manuscriptOf(
        'Bills differ (@fig-bill), and so does mass (@fig-mass).',
        imageOf('Mass differs.'),
        '# Appendix',
        imageOf('Bills differ.', '#fig-bill'),
      ),
      findings: [],
    },
  ],
  check: ({ paper }) => [
    ...volumesOf(paper).flatMap((documents) => figuresOutOfOrder(paper, documents)),
    ...claimsOutOfOrder(paper),
  ],
};
