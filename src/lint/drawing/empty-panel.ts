import { capitalise, countOf } from '../../base/words.js';
import type { Rule } from '../rule.js';
import { drawnPanels } from './drawn.js';
import { paperWith, scatter } from './example-papers.js';

const onLogAxis = (values: string): string =>
  `plotly:\n  data: [{y: [${values}]}]\n  layout: {yaxis: {type: log}}`;

export const emptyPanel: Rule = {
  id: 'empty-panel',
  severity: 'error',
  summary: 'A panel shows none of its data.',
  details:
    'The marks are looked for in the drawing itself. Where a log axis drops only some of the values, the finding is a warning.',
  examples: [
    {
      title: 'Only negative values on a log axis',
      files: paperWith(onLogAxis('-1, -2')),
      findings: [
        {
          line: 1,
          message:
            '@fig-c1 shows no data: a log axis has no place for zero or negative values. Use a linear scale.',
        },
      ],
    },
    {
      title: 'Some negative values on a log axis',
      files: paperWith(onLogAxis('-1, 2, 30')),
      findings: [
        {
          line: 1,
          message:
            '@fig-c1 leaves out 1 value: a log axis has no place for zero or negative values. Use a linear scale.',
        },
      ],
    },
    {
      title: 'A range that misses the data',
      files: paperWith('plotly:\n  data: [{y: [1, 2]}]\n  layout: {yaxis: {range: [10, 20]}}'),
      findings: [
        {
          line: 1,
          message:
            '@fig-c1 shows no data. Check that it has values to draw, and that the ranges of its axes take them in.',
        },
      ],
    },
    { title: 'A scatter plot', files: paperWith(scatter), findings: [] },
  ],
  check: (context) =>
    drawnPanels(context).flatMap(({ name, measured: { hasMarks, offLogScale }, finding }) => {
      const subject = capitalise(name);
      const log = 'a log axis has no place for zero or negative values. Use a linear scale.';
      if (hasMarks)
        return offLogScale > 0
          ? finding(`${subject} leaves out ${countOf(offLogScale, 'value')}: ${log}`, 'warning')
          : [];
      if (offLogScale > 0) return finding(`${subject} shows no data: ${log}`);
      return finding(
        `${subject} shows no data. Check that it has values to draw, and that the ranges of its axes take them in.`,
      );
    }),
};
