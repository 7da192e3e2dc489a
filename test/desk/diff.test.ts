import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import {
  commitAll,
  edit,
  plantsClaims,
  plantsCsv,
  plantsManuscript,
  plantsPaper,
} from '../support/plants.js';
import { command } from '../support/terminal.js';

const table = 'figure_inputs/plants.csv';
const diff = async (folder, ...args) => (await command(folder, ['diff', ...args])).stdout;

describe('figlint diff', () => {
  it('finds no change in rows that are only reordered', async () => {
    const folder = plantsPaper();
    commitAll(folder, 'First');
    edit(folder, table, /(control,8\n)([^]*)/, '$2$1');
    expect(await diff(folder)).toMatch(/^No number or verdict has moved since \w{7}\.\n$/);
  });

  it('shows a number and a verdict that moved, against HEAD or a revision', async () => {
    const folder = plantsPaper();
    const first = commitAll(folder, 'First');
    edit(folder, table, /fed,1/g, 'fed,');
    const text = await diff(folder);
    expect(text).toContain('C1  supported → contradicted');
    expect(text).toContain(
      '4.0 cm (95% CI 1.7 to 6.3 cm), n = 10 → −6.0 cm (95% CI −8.3 to −3.7 cm), n = 10',
    );
    expect(await diff(folder, 'manuscript.qmd')).toBe(text);
    commitAll(folder, 'Second');
    expect(await diff(folder, first, 'manuscript.qmd')).toBe(text);
  });

  it('shows claims that were added and removed, in a paper inside a larger repository', async () => {
    const root = folderWith({
      'paper/manuscript.qmd': plantsManuscript,
      'paper/planning/results_claims.md': plantsClaims,
      [`paper/${table}`]: plantsCsv,
    });
    commitAll(root, 'First');
    const folder = path.join(root, 'paper');
    edit(folder, 'planning/results_claims.md', '## C1', '## C2');
    edit(folder, 'planning/results_claims.md', 'plants.csv', 'renamed.csv');
    fs.renameSync(path.join(folder, table), path.join(folder, 'figure_inputs/renamed.csv'));
    expect(await diff(folder)).toMatch(/C2 {2}added, supported[^]*C1 {2}removed, supported/);
  });

  it('says when there is no repository or no such revision', async () => {
    const folder = plantsPaper();
    expect((await command(folder, ['diff'])).stderr).toContain('not in a git repository');
    commitAll(folder, 'First');
    expect(await command(folder, ['diff', 'v9'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('`v9`'),
    });
  });
});
