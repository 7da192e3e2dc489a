import type { Rule } from '../rule.js';
import { claimOn, masses } from './data-examples.js';

const sha256 = '7e97c918d47cdf11d17c6bf349887b5dc8bf9080091ef2577d5e749f3fbdce4c';

const provenance = `{
  "format": "figlint-provenance",
  "version": 1,
  "table": {"path": "birds.csv", "sha256": "${sha256}"},
  "inputs": [{"path": "../data/weighings.csv", "sha256": "${sha256}"}]
}
`;

const paperWith = (weighings: string): Record<string, string> =>
  claimOn('birds.csv', {
    'data/weighings.csv': weighings,
    'figure_inputs/birds.csv': masses,
    'figure_inputs/birds.provenance.json': provenance,
  });

export const staleProvenance: Rule = {
  id: 'stale-provenance',
  severity: 'warning',
  summary: 'A table, or a file that it was made from, has changed since its provenance was recorded.',
  details:
    'A figure drawn from an old table shows an old result. `figlint prepare` records a hash of the table, its ' +
    "inputs and its script, and this rule compares them with the files as they are. A file's date and line endings " +
    'do not count. An input that is not on this machine is only information.',
  examples: [
    {
      title: 'An input that has gained a row',
      files: paperWith(`${masses}D,3900\n`),
      findings: [
        {
          file: 'figure_inputs/birds.provenance.json',
          line: 5,
          message:
            'data/weighings.csv has changed since birds.csv was made from it. Make the table again, then record it with `figlint prepare birds.csv`.',
        },
      ],
    },
    { title: 'Files as they were recorded', files: paperWith(masses), findings: [] },
  ],
};
