import { expect, it } from 'vitest';
import { figlint, figlintJson } from '../support/cli.js';
import { folderWith } from '../support/folder.js';

const cwd = folderWith({
  'figure_inputs/birds.csv':
    'Season 2024\n\nbird;day;mass_kg;wing\nA;14.03.2024;3,5;20\nB;15.03.2024;NA;lost\n\x1b[31mC;16.03.2024;4;22\n',
});

it('shows the shape, the types, the missing values, the first rows and how they were read', async () => {
  const { status, stdout } = await figlint(cwd, ['inspect', 'birds.csv', '--rows', '2']);
  expect(status).toBe(0);
  expect(stdout).toContain('figure_inputs/birds.csv: 3 rows, 4 columns');
  expect(stdout).toContain('separated by semicolons, header on line 3, 1 row above it skipped');
  expect(stdout).toMatch(/^mass_kg +number +Mass \(kg\) +1 +3.5 to 4$/m);
  expect(stdout).toMatch(/^B +2024-03-15 +· +lost\n\n! The column `wing` of birds.csv has "lost" on line 5/m);
  expect(stdout).not.toContain('\x1b');
});

it('gives the same as JSON', async () => {
  const report = await figlintJson(cwd, ['inspect', 'figure_inputs/birds.csv']);
  expect(report).toMatchObject({ version: 1, format: 'CSV', rows: 3 });
  expect(report.head[0]).toEqual(['A', '2024-03-14', 3.5, '20']);
  expect(report.columns[1]).toMatchObject({ type: 'date', min: '2024-03-14', max: '2024-03-16' });
});

it('names the nearest table to one that is not there', async () => {
  expect(await figlint(cwd, ['inspect', 'brids.csv'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean birds.csv?'),
  });
});
