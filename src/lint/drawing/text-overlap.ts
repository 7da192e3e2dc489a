import type { Rule } from '../rule.js';
import { drawnFigures, quotedLabel } from './drawn.js';
import { paperWith, scatter } from './example-papers.js';

const withNotes = (second: number): string =>
  `${scatter}\nplotly:\n  layout:\n    annotations:\n      - {text: Weaned, x: 2, y: 24, showarrow: false}\n      - {text: Dosed, x: ${second}, y: 24, showarrow: false}`;

export const textOverlap: Rule = {
  id: 'text-overlap',
  severity: 'warning',
  summary: 'Two pieces of text in a figure run into each other.',
  details:
    'It is measured on the ink of the letters, at whatever angle they stand. figlint has already tried to wrap, turn and thin its own labels, so what is left needs more room or fewer words.',
  examples: [
    {
      title: 'Two notes in one place',
      files: paperWith(withNotes(2.1)),
      findings: [
        {
          line: 1,
          message:
            'In @fig-c1, “Weaned” overlaps “Dosed”. Give the figure more `width` or `height`, or shorten the text with `labels`.',
        },
      ],
    },
    { title: 'Two notes apart', files: paperWith(withNotes(2.6)), findings: [] },
  ],
  check: (context) =>
    drawnFigures(context).flatMap(({ name, measurements, finding }) => {
      const [first, ...others] = measurements.text.overlaps;
      if (!first) return [];
      const more = others.length > 0 ? ', and other text overlaps too' : '';
      return finding(
        `In ${name}, ${first.map(quotedLabel).join(' overlaps ')}${more}. ` +
          'Give the figure more `width` or `height`, or shorten the text with `labels`.',
      );
    }),
};
