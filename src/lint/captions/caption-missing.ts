import type { Float } from '../../manuscript/types.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import type { Rule } from '../rule.js';
import { nameOf } from './captions.js';

const hasCaption = ({ caption }: Float): boolean => caption === 'computed' || !!caption?.text.trim();

const homes: Record<Float['form'], string> = {
  image: 'between the square brackets',
  div: 'as the last paragraph of the div',
  cell: 'in the option `fig-cap`',
  embed: 'in the option `fig-cap` of the embedded cell',
  table: 'under the table',
};

export const captionMissing: Rule = {
  id: 'caption-missing',
  severity: 'warning',
  summary: 'A figure has no caption.',
  details:
    'A figure with a label or a claim needs a caption that states its finding. An image with neither is decoration, ' +
    'and passes. So does a caption that code computes.',
  examples: [
    {
      title: 'A label and no caption',
      files: manuscriptOf(imageOf('')),
      findings: [
        {
          line: 1,
          message: 'There is no caption for @fig-mass. State its finding between the square brackets.',
        },
      ],
    },
    {
      title: 'A caption, and a plain image',
      files: manuscriptOf(imageOf('Gentoo penguins are heavy.'), '![](logo.png)'),
      findings: [],
    },
  ],
  check: ({ paper }) =>
    paper.figures.flatMap((figure) => {
      if (
        figure.kind === 'directive' ||
        hasCaption(figure.float) ||
        (!figure.id && figure.claims.length === 0)
      )
        return [];
      return {
        place: figure.place,
        message: `There is no caption for ${nameOf(figure)}. State its finding ${homes[figure.float.form]}.`,
      };
    }),
};
