import type { Rule } from '../rule.js';
import { drawnPanels } from './drawn.js';
import { paperWith } from './example-papers.js';

const heatmap = (scale: string): Record<string, string> =>
  paperWith(`plotly:\n  data: [{type: heatmap, z: [[1, 2], [3, 4]], colorscale: ${scale}}]`);

export const badColormap: Rule = {
  id: 'bad-colormap',
  severity: 'warning',
  summary: 'A colour scale distorts the data, or fails colour-blind readers.',
  details:
    'A scale is judged by its colours and not by its name. Its lightness must run one way, or both ways from a neutral middle with two halves that every reader can tell apart. Stepped scales for categories pass.',
  examples: [
    {
      title: 'Jet',
      files: heatmap('Jet'),
      findings: [
        {
          line: 1,
          message:
            'The colour scale of @fig-c1 is a rainbow, whose bright bands show edges that are not in the data. Use one such as `Viridis`, `Cividis` or `RdBu`.',
        },
      ],
    },
    { title: 'Viridis', files: heatmap('Viridis'), findings: [] },
  ],
  async check(context) {
    const { colormapFault } = await import('./vision.js');
    return drawnPanels(context).flatMap(({ name, measured, finding }) => {
      const fault = measured.colormaps.map(colormapFault).find(Boolean);
      return fault
        ? finding(
            `The colour scale of ${name} ${fault}. Use one such as \`Viridis\`, \`Cividis\` or \`RdBu\`.`,
          )
        : [];
    });
  },
};
