import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { copyOf, folderWith } from '../support/folder.js';
import { commitAll, edit, plantsCsv, plantsPaper } from '../support/plants.js';
import { command } from '../support/terminal.js';

const hash = createHash('sha256').update(plantsCsv).digest('hex').slice(0, 12);
const why = async (folder, ...args) => (await command(folder, ['why', ...args])).stdout;

describe('figlint why', () => {
  let folder;
  beforeAll(async () => {
    folder = plantsPaper({
      'raw.csv': plantsCsv,
      'tidy.R': '# tidy\n',
      '_quarto.yml': 'figlint: {formats: [svg, pdf, png, tiff]}\n',
    });
    await command(folder, ['prepare', 'figure_inputs/plants.csv', '--from', 'raw.csv', '--script', 'tidy.R']);
    commitAll(folder, await why(folder, 'C1', '--commit-message'));
    commitAll(folder, 'Another claim\n\nClaim: C10');
    commitAll(folder, 'Only a mention\n\nClaim: C1 is weak, as this body says.\n\nAnd so on.');
    commitAll(folder, 'Two claims\n\nClaim: C7, c1');
    await command(folder, ['build']);
  });

  it('walks from the thesis to the paragraphs', async () => {
    const text = await why(folder, 'c1');
    expect(text.match(/^\w+/gm)).toEqual(
      'Thesis Claim Check Table Provenance Figure Caption Paragraph Commits'.split(' '),
    );
    // The half-width is t(8) = 2.306 times a standard error of 1.
    for (const part of [
      '4.0 cm (95% CI 1.7 to 6.3 cm), n = 10',
      `sha256 ${hash}`,
      'from raw.csv',
      'by tidy.R',
      '_figlint/fig-c1.svg',
    ]) {
      expect(text).toContain(part);
    }
    expect(await why(folder, '@fig-c1')).toBe(text);
  });

  it('lists the commits whose trailer names the claim, and no others', async () => {
    const commits = (await why(folder, 'C1')).split('Commits')[1].trim().split('\n');
    expect(commits).toEqual([
      expect.stringMatching(/ Two claims$/),
      expect.stringContaining(' C1: Fed plants are'),
    ]);
  });

  it('prints a commit message with the four trailers', async () => {
    expect((await why(folder, 'C1', '--commit-message')).split('\n\n')[1]).toBe(
      `Claim: C1\nThesis: Food makes plants grow.\nData: figure_inputs/plants.csv (sha256 ${hash})\nJournal: default\n`,
    );
  });

  it.each(['svg', 'pdf', 'png', 'tiff'])('finds the claim of a renamed %s', async (format) => {
    const image = path.join(folderWith(), `Figure 1.${format}`);
    fs.copyFileSync(path.join(folder, '_figlint', `fig-c1.${format}`), image);
    expect(await why(folder, image)).toMatch(
      /^Image +fig-c1 of manuscript.qmd, for C1[^]*unchanged since[^]*Thesis/,
    );
    expect(await why(path.dirname(image), image)).toContain('manuscript.qmd is not here');
  });

  it('says when the data have changed since an image was drawn', async () => {
    const later = copyOf(folder);
    fs.copyFileSync(path.join(folder, '_figlint', 'fig-c1.svg'), path.join(later, 'old.svg'));
    edit(later, 'figure_inputs/plants.csv', 'fed,16', 'fed,17');
    expect(await why(later, 'old.svg')).toContain('CHANGED since');
  });

  it('names the nearest id, and refuses an image of unknown origin', async () => {
    expect((await command(folder, ['why', 'fig-c9'])).stderr).toContain('Did you mean `fig-c1`?');
    const foreign = await command(plantsPaper({ 'a.svg': '<svg/>' }), ['why', 'a.svg']);
    expect(foreign).toMatchObject({ status: 2, stderr: expect.stringContaining('holds no provenance') });
  });
});
