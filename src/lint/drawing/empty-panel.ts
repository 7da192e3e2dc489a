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
    'The marks are looked for in the drawing itself. Where a log axis drops only some of the values, the finding is a warning. Points beyond the range of an axis give information.',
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
    {
      title: 'A range that misses one point',
      files: paperWith('plotly:\n  data: [{y: [1, 2, 90]}]\n  layout: {yaxis: {range: [0, 5]}}'),
      findings: [
        {
          line: 1,
          message:
            '@fig-c1 leaves out 1 point beyond the range of its axes. Widen the range, or say so in the caption.',
        },
      ],
    },
    { title: 'A scatter plot', files: paperWith(scatter), findings: [] },
  ],
  check: (context) =>
    drawnPanels(context).flatMap(({ name, measured: { hasMarks, offLogScale, offRange }, finding }) => {
      const subject = capitalise(name);
      const log = 'a log axis has no place for zero or negative values. Use a linear scale.';
      if (hasMarks && offLogScale > 0)
        return finding(`${subject} leaves out ${countOf(offLogScale, 'value')}: ${log}`, 'warning');
      if (hasMarks && offRange > 0) {
        const advice = 'Widen the range, or say so in the caption.';
        return finding(
          `${subject} leaves out ${countOf(offRange, 'point')} beyond the range of its axes. ${advice}`,
          'info',
        );
      }
      if (hasMarks) return [];
      if (offLogScale > 0) return finding(`${subject} shows no data: ${log}`);
      return finding(
        `${subject} shows no data. Check that it has values to draw, and that the ranges of its axes take them in.`,
      );
    }),
};
