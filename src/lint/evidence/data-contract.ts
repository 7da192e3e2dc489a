import type { Rule } from '../rule.js';
import { claimOn, masses } from './data-examples.js';

const schema = 'primary_key: bird\ncolumns:\n  - {name: mass, dtype: int64, unit: g, range: [2000, 7000]}\n';

const paperWith = (table: string): Record<string, string> =>
  claimOn('birds.csv', { 'figure_inputs/birds.csv': table, 'figure_inputs/birds.schema.yml': schema });

export const dataContract: Rule = {
  id: 'data-contract',
  severity: 'error',
  summary: 'A table breaks its schema, or two tables give one column different units.',
  details:
    'A mass typed in kilograms among grams, or a row pasted twice, changes a result and shows in no figure. ' +
    '`NAME.schema.yml` states the types, ranges, allowed values, `nullable: false` and `primary_key` that the table ' +
    'must keep. Each breach is reported once, at the first row at fault. An id with no partner under `paired` is a warning. ' +
    'So is a selected group that the table spells in two ways, and a `reported` value outside its own interval.',
  examples: [
    {
      title: 'A value out of range',
      files: paperWith(`${masses}D,4\n`),
      findings: [
        {
          file: 'figure_inputs/birds.csv',
          line: 5,
          message:
            'Line 5 of birds.csv has 4 in `mass`, but the schema allows 2000 to 7000. Correct the table, or `range` in birds.schema.yml.',
        },
      ],
    },
    {
      title: 'A row that was pasted twice',
      files: paperWith(`${masses}B,3850\n`),
      findings: [
        {
          file: 'figure_inputs/birds.csv',
          line: 5,
          message:
            'Line 5 of birds.csv repeats the primary key of line 3: `bird` "B". Remove one of the rows, or add a column to `primary_key`.',
        },
      ],
    },
    { title: 'A table that keeps its schema', files: paperWith(masses), findings: [] },
  ],
};
