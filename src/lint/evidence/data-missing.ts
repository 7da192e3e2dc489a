import { claimsFile } from '../claim-map/example-maps.js';
import type { Rule } from '../rule.js';
import { claimOn, masses } from './data-examples.js';

export const dataMissing: Rule = {
  id: 'data-missing',
  severity: 'warning',
  summary: 'A claim names a table that does not exist yet.',
  details:
    'A claim may be written before its data is in. Until then it is pending, its figure is a placeholder, and the ' +
    'paper still renders. Save the table under `figure_inputs/`, or correct `data`.',
  examples: [
    {
      title: 'A table that is still to come',
      files: claimOn('birds.csv'),
      findings: [
        {
          file: claimsFile,
          line: 4,
          message:
            'The table figure_inputs/birds.csv does not exist yet, so what needs it is pending. Add it, or correct `data`.',
        },
      ],
    },
    {
      title: 'A slip in the name',
      files: claimOn('bird.csv', { 'figure_inputs/birds.csv': masses }),
      findings: [
        {
          file: claimsFile,
          line: 4,
          message:
            'The table figure_inputs/bird.csv does not exist yet, so what needs it is pending. Did you mean `birds.csv`?',
        },
      ],
    },
    {
      title: 'A table that is there',
      files: claimOn('birds.csv', { 'figure_inputs/birds.csv': masses }),
      findings: [],
    },
  ],
};
