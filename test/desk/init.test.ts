import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { snapshotOf } from '../support/plants.js';
import { command } from '../support/terminal.js';

describe('figlint init', () => {
  it('makes a paper that builds with no error or warning', async () => {
    const above = folderWith();
    expect((await command(above, ['init', 'my paper'])).status).toBe(0);
    const folder = path.join(above, 'my paper');
    const built = await command(folder, ['build', '--strict', '--format', 'json']);
    const { claims, figures } = JSON.parse(built.stdout);
    expect(built.status).toBe(0);
    expect(claims.map(({ verdict }) => verdict)).toEqual(['supported', 'supported']);
    expect(figures.map(({ files }) => files.svg)).toEqual(['_figlint/fig-c1.svg', '_figlint/fig-c2.svg']);
    expect(snapshotOf(folder)).toHaveProperty(['_extensions/figlint/_extension.yml']);
  });

  it.each(['planning', 'figure_inputs'])('writes nothing where %s is a file, and says so', async (name) => {
    const folder = folderWith({ [name]: '', 'paper.qmd': 'Text.\n' });
    const before = snapshotOf(folder);
    const { status, stderr } = await command(folder, ['init']);
    expect(status).toBe(2);
    expect(stderr).toContain(`${name} is a file.`);
    expect(snapshotOf(folder)).toEqual(before);
  });

  it('changes nothing on a second run', async () => {
    const folder = folderWith();
    await command(folder, ['init']);
    const before = snapshotOf(folder);
    expect((await command(folder, ['init'])).stdout).toContain('Nothing was missing.');
    expect(snapshotOf(folder)).toEqual(before);
  });

  it("adds to someone's paper only what it lacks, and no made-up claim", async () => {
    const own = { 'paper.qmd': '# Mine\n', '.gitignore': 'notes/\n' };
    const folder = folderWith(own);
    const { stdout } = await command(folder, ['init']);
    const after = snapshotOf(folder);
    expect(after).toMatchObject(own);
    expect(Object.keys(after).filter((name) => !name.startsWith('_extensions/'))).toEqual([
      '.gitignore',
      'paper.qmd',
      'planning/results_claims.md',
    ]);
    expect(stdout).toContain('filters: [figlint]');
    expect(JSON.parse((await command(folder, ['--format', 'json'])).stdout).claims).toEqual([]);
  });

  it('refuses a file', async () => {
    const { status, stderr } = await command(folderWith({ taken: '' }), ['init', 'taken']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('is a file')]);
  });
});
