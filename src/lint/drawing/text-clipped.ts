import type { Rule } from '../rule.js';
import { drawnFigures, quotedLabel, someOf } from './drawn.js';
import { paperWith, scatter } from './example-papers.js';

const withNote = (side: string): string =>
  `${scatter}\nplotly:\n  layout:\n    annotations:\n      - {text: The last day of dosing, x: 3, y: 24, xanchor: ${side}, showarrow: false}`;

export const textClipped: Rule = {
  id: 'text-clipped',
  severity: 'warning',
  summary: 'Text is cut off by the edge of a figure or of a plot.',
  details:
    'The label of a point that lies wholly outside the range of the axes passes, since the point is not shown either.',
  examples: [
    {
      title: 'A note that runs off the page',
      files: paperWith(withNote('left')),
      findings: [
        {
          line: 1,
          message:
            'An edge cuts off “The last day of dosing” in @fig-c1. Give the figure more `width` or `height`, or shorten or move the text.',
        },
      ],
    },
    { title: 'The same note, turned inwards', files: paperWith(withNote('right')), findings: [] },
  ],
  check: (context) =>
    drawnFigures(context).flatMap(({ name, measurements, finding }) => {
      const clipped = [...new Set(measurements.text.clipped)].map(quotedLabel);
      if (clipped.length === 0) return [];
      return finding(
        `An edge cuts off ${someOf(clipped)} in ${name}. Give the figure more \`width\` or \`height\`, or shorten or move the text.`,
      );
    }),
};
