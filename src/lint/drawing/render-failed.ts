import type { Rule } from '../rule.js';
import { paperWith } from './example-papers.js';

export const renderFailed: Rule = {
  id: 'render-failed',
  severity: 'error',
  summary: 'A figure could not be drawn.',
  details:
    'The message gives the cause, such as a mistake in Mermaid or TeX. The other figures are still drawn, and the files of an earlier drawing of this one are removed.',
  examples: [
    {
      title: 'A diagram of no known kind',
      files: paperWith('diagram: |\n  flowcart LR\n  A --> B'),
      findings: [
        {
          line: 1,
          message:
            '@fig-c1 could not be drawn. The diagram must open with its kind, such as `flowchart LR` or `sequenceDiagram`.',
        },
      ],
    },
    { title: 'A flowchart', files: paperWith('diagram: |\n  flowchart LR\n  A --> B'), findings: [] },
  ],
  check: ({ build }) =>
    [...(build?.failed ?? [])].map(([{ id, place }, reason]) => ({
      place,
      message: `@${id} could not be drawn. ${reason.replace(/\.?$/, '.')}`,
    })),
};
