import type { Rule } from '../rule.js';
import { drawnPanels } from './drawn.js';
import { bars, paperWith } from './example-papers.js';

const from = (start: number): Record<string, string> =>
  paperWith(`${bars}\nplotly:\n  layout: {yaxis: {range: [${start}, 32]}}`);

export const truncatedBars: Rule = {
  id: 'truncated-bars',
  severity: 'warning',
  summary: 'Bars stand on an axis that does not reach zero.',
  details:
    "A bar's length is read as its value, so a cut axis makes differences look larger than they are. Bars that float on purpose, as in a waterfall or a timeline, pass.",
  examples: [
    {
      title: 'An axis from 15',
      files: from(15),
      findings: [
        {
          line: 1,
          message:
            'The bars of @fig-c1 start at 15, which exaggerates their differences. Start the axis at 0, or use `type: dot`.',
        },
      ],
    },
    { title: 'An axis from 0', files: from(0), findings: [] },
  ],
  check: (context) =>
    drawnPanels(context)
      .filter(({ measured }) => measured.barsStartAt !== undefined)
      .map(({ name, measured, finding }) =>
        finding(
          `The bars of ${name} start at ${measured.barsStartAt}, which exaggerates their differences. Start the axis at 0, or use \`type: dot\`.`,
        ),
      ),
};
