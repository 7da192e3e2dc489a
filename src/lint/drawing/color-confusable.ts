import type { Finding } from '../../base/problem.js';
import type { Rule } from '../rule.js';
import { drawnPanels, quotedLabel } from './drawn.js';
import { paperWith } from './example-papers.js';

const twoLines = (dash: string): string =>
  `plotly:\n  data:\n    - {name: Control, y: [1, 2], mode: lines, line: {color: '#2ca02c'}}\n    - {name: Treated, y: [2, 1], mode: lines, line: {color: '#d62728', dash: ${dash}}}\n  layout: {showlegend: true}`;

export const colorConfusable: Rule = {
  id: 'color-confusable',
  severity: 'warning',
  summary: 'Two series look alike, to a colour-blind reader or to anyone.',
  details:
    'Colours are compared as they look with full colour vision and with each of the three dichromacies. Two series pass when they differ in marker, dash or hatch, or are labelled directly.',
  examples: [
    {
      title: 'A red and a green line',
      files: paperWith(twoLines('solid')),
      findings: [
        {
          line: 1,
          message:
            '“Control” and “Treated” look alike in @fig-c1 to a reader with deuteranopia. Change a colour, add a marker or a dash, or draw fewer series with `highlight` or `facet`.',
        },
      ],
    },
    { title: 'The same colours, with one line dashed', files: paperWith(twoLines('dash')), findings: [] },
  ],
  async check(context) {
    const { confusedReader } = await import('./vision.js');
    return drawnPanels(context).flatMap(({ name, measured: { series }, finding }): Finding[] => {
      for (const [index, one] of series.entries()) {
        for (const other of series.slice(index + 1)) {
          const reader = one.cue === other.cue && confusedReader(one.color, other.color);
          if (!reader) continue;
          const message =
            `${quotedLabel(one.label)} and ${quotedLabel(other.label)} look alike in ${name} to ${reader}. ` +
            'Change a colour, add a marker or a dash, or draw fewer series with `highlight` or `facet`.';
          return [finding(message)];
        }
      }
      return [];
    });
  },
};
