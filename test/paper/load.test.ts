import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadPaper } from '../../src/paper/load.js';
import { smallPaper } from '../output/paper.js';
import { folderWith } from '../support/folder.js';

const load = (files, target = 'paper.qmd') => loadPaper(path.join(folderWith(files), target));

describe('settings', () => {
  const files = {
    '_quarto.yml': 'figlint: {journal: science, rules: {claim-count: off}}\n',
    'part/_metadata.yml': 'figlint: {journal: nature, strict: true, rules: {figure-tour: error}}\n',
    'part/paper.qmd': '---\nfiglint: {strict: false}\n---\n',
    'paper.qmd': 'Text.\n',
  };

  it('merges the project, the folder and the front matter as Quarto does', async () => {
    expect((await load(files, 'part/paper.qmd')).settings).toMatchObject({
      journal: 'nature',
      strict: false,
      rules: { 'claim-count': 'off', 'figure-tour': 'error' },
    });
  });

  it("keeps a folder's settings to that folder", async () => {
    expect((await load(files)).settings).toMatchObject({ journal: 'science', strict: false });
  });
});

it('calls a live number pending only while its table is missing', async () => {
  const broken = '## C3: Broken\n\n```yaml\ncheck: {estimate: mean\n```\n';
  const paper = await load({ ...smallPaper, 'planning/more_claims.md': broken, 'paper.qmd': '' });
  expect(paper.numberText({ claim: 'C2' })).toBe('[C2 pending]');
  expect(paper.numberText({ claim: 'C3' })).toBe('[C3 has no result]');
});
