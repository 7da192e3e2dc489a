import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { plantsPaper, snapshotOf } from '../support/plants.js';
import { command } from '../support/terminal.js';

describe('figlint clean', () => {
  it('leaves the folder as it was before the build', async () => {
    const folder = plantsPaper();
    const before = snapshotOf(folder);
    await command(folder, ['build']);
    const built = snapshotOf(folder);
    expect((await command(folder, ['clean', '--dry-run'])).stdout).toContain('_figlint/fig-c1.png\n');
    expect(snapshotOf(folder)).toEqual(built);
    await command(folder, ['clean']);
    expect(snapshotOf(folder)).toEqual(before);
    expect(fs.existsSync(path.join(folder, '_figlint'))).toBe(false);
  });

  it("keeps the author's own files in _figlint", async () => {
    const folder = plantsPaper({ '_figlint/notes.txt': 'Mine.', '_figlint/fig-own.svg': '<svg/>' });
    const before = snapshotOf(folder);
    await command(folder, ['build']);
    await command(folder, ['clean', 'manuscript.qmd']);
    expect(snapshotOf(folder)).toEqual(before);
  });

  it('follows no link', async () => {
    const elsewhere = folderWith({ 'manifest.json': '{}', 'cache/a': '' });
    const folder = plantsPaper();
    fs.symlinkSync(elsewhere, path.join(folder, '_figlint'), 'junction');
    expect((await command(folder, ['clean'])).stdout).toBe('There is nothing to remove.\n');
    expect(Object.keys(snapshotOf(elsewhere))).toEqual(['cache/a', 'manifest.json']);
  });
});
