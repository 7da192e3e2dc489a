import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/folder.js';
import { command } from '../support/terminal.js';

describe('figlint doctor', () => {
  it('passes without Quarto, and says how to get it and the extension', async () => {
    const folder = folderWith();
    const { status, stdout } = await command(folder, ['doctor'], { PATH: folder });
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Browser +ok[^]*Fonts +ok[^]*Quarto +lacking.*quarto\.org[^]*Extension +lacking.*figlint init/,
    );
  });

  it('fails on a browser that is not there, and tells a changed extension from a whole one', async () => {
    const folder = folderWith();
    const env = { PATH: folder, FIGLINT_BROWSER: path.join(folder, 'chrome') };
    await command(folder, ['init']);
    const first = await command(folder, ['doctor'], env);
    expect(first.status).toBe(1);
    expect(first.stdout).toMatch(/Browser +fault.*FIGLINT_BROWSER[^]*Extension +ok/);
    fs.appendFileSync(path.join(folder, '_extensions/figlint/figlint.lua'), '-- older\n');
    expect((await command(folder, ['doctor'], env)).stdout).toMatch(/Extension +lacking.*Remove that folder/);
  });
});
