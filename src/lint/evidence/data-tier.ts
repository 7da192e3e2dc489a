import { claimsFile } from '../claim-map/example-maps.js';
import type { Rule } from '../rule.js';
import { claimOn, masses } from './data-examples.js';

export const dataTier: Rule = {
  id: 'data-tier',
  severity: 'warning',
  summary: 'A claim or a figure reads a table from outside `figure_inputs/`.',
  details:
    'Raw and processed data change for many reasons. A small table for each claim, kept in `figure_inputs/`, shows ' +
    'just what a figure rests on, and can be published with the paper. `figlint prepare` makes one from the ' +
    'processed data, and records how.',
  examples: [
    {
      title: 'A claim that reads the raw data',
      files: claimOn('../raw/birds.csv', { 'raw/birds.csv': masses }),
      findings: [
        {
          file: claimsFile,
          line: 4,
          message:
            'raw/birds.csv lies outside figure_inputs/, where a paper keeps the tables that its figures read. Move it there, or make a table from it with `figlint prepare`.',
        },
      ],
    },
    {
      title: 'A table in a folder under figure_inputs',
      files: claimOn('field/birds.csv', { 'figure_inputs/field/birds.csv': masses }),
      findings: [],
    },
  ],
};
