import { claimsFile } from '../claim-map/example-maps.js';
import type { Rule } from '../rule.js';
import { claimOn } from './data-examples.js';

export const dataUnreadable: Rule = {
  id: 'data-unreadable',
  severity: 'error',
  summary: 'A table, or a column that a claim needs, cannot be read with certainty.',
  details:
    'figlint does not guess between two readings, and drops no cell silently. The message names the row, and the ' +
    "setting under `read:` in the table's schema that decides. A table outside the project is refused too, unless " +
    '`--allow-outside` is given. `figlint inspect TABLE` shows how a table was read.',
  examples: [
    {
      title: 'A stray word among numbers',
      files: claimOn('birds.csv', { 'figure_inputs/birds.csv': 'bird,mass\nA,3700\nB,lost\nC,3600\n' }),
      findings: [
        {
          file: claimsFile,
          line: 5,
          message:
            'The column `mass` of birds.csv has "lost" on line 3, which is not a number. Correct it. If it stands for no value, list it with `read: {missing: […]}` in birds.schema.yml; if the column holds names, give it `dtype: string` there.',
        },
      ],
    },
    {
      title: 'A row with a field too many',
      files: claimOn('birds.csv', { 'figure_inputs/birds.csv': 'bird,mass\nA,3700\nB,3,850\nC,3600\n' }),
      findings: [
        {
          file: 'figure_inputs/birds.csv',
          line: 3,
          message:
            'Line 3 of birds.csv has 3 fields, but the header has 2. Put quotes round a value that holds the delimiter, or name every column with `read: {names: [a, b, …]}` in birds.schema.yml.',
        },
      ],
    },
    {
      title: 'A title, semicolons, decimal commas and NA',
      files: claimOn('birds.csv', {
        'figure_inputs/birds.csv': 'Season 2024\n\nbird;mass\nA;3.700,5\nB;NA\nC;3600\nD;3650\n',
      }),
      findings: [],
    },
  ],
};
