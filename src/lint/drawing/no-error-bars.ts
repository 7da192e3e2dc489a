import { capitalise } from '../../base/words.js';
import type { Rule } from '../rule.js';
import { drawnPanels } from './drawn.js';
import { bars, paperWith } from './example-papers.js';

export const noErrorBars: Rule = {
  id: 'no-error-bars',
  severity: 'warning',
  summary: 'A panel shows means with neither error bars nor the observations.',
  details: 'A mean alone hides how sure it is. Counts, sums and single values pass.',
  examples: [
    {
      title: 'Bare bars of means',
      files: paperWith(`${bars}\nerror: none\npoints: false`),
      findings: [
        {
          line: 1,
          message:
            '@fig-c1 shows means with no sign of their uncertainty. Set `error` to `ci`, `se` or `sd`.',
        },
      ],
    },
    { title: 'Bars with their intervals', files: paperWith(bars), findings: [] },
  ],
  check: (context) =>
    drawnPanels(context)
      .filter(({ intent }) => intent.bareMeans)
      .map(({ name, finding }) =>
        finding(
          `${capitalise(name)} shows means with no sign of their uncertainty. Set \`error\` to \`ci\`, \`se\` or \`sd\`.`,
        ),
      ),
};
