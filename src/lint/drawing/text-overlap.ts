import type { Rule } from '../rule.js';
import { drawnFigures, drawnPanels, quotedLabel } from './drawn.js';
import { paperWith, scatter } from './example-papers.js';

const withNotes = (second: number): string =>
  `${scatter}\nplotly:\n  layout:\n    annotations:\n      - {text: Weaned, x: 2, y: 24, showarrow: false}\n      - {text: Dosed, x: ${second}, y: 24, showarrow: false}`;

export const textOverlap: Rule = {
  id: 'text-overlap',
  severity: 'warning',
  summary: 'Two pieces of text in a figure run into each other, or a legend covers data.',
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
    {
      title: 'A legend on a line',
      files: paperWith(
        'plotly:\n  data: [{name: Control, y: [1, 2]}]\n  layout: {showlegend: true, legend: {x: 0.4, y: 0.45}}',
      ),
      findings: [
        {
          line: 1,
          message: 'The legend of @fig-c1 covers some of its data. Move it, or take out its `x` and `y`.',
        },
      ],
    },
  ],
  check: (context) => [
    ...drawnPanels(context)
      .filter(({ measured }) => measured.legendCovers)
      .map(({ name, finding }) =>
        finding(`The legend of ${name} covers some of its data. Move it, or take out its \`x\` and \`y\`.`),
      ),
    ...drawnFigures(context).flatMap(({ name, measurements, finding }) => {
      const [first, ...others] = measurements.text.overlaps;
      if (!first) return [];
      const more = others.length > 0 ? ', and other text overlaps too' : '';
      return finding(
        `In ${name}, ${first.map(quotedLabel).join(' overlaps ')}${more}. ` +
          'Give the figure more `width` or `height`, or shorten the text with `labels`.',
      );
    }),
  ],
};
