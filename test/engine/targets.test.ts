import path from 'node:path';
import { expect, it } from 'vitest';
import { papersAt } from '../../src/engine/targets.js';
import { isFirstBuild } from '../../src/render/early.js';
import { paperOf, scatter } from '../render/papers.js';
import { folderWith } from '../support/folder.js';

const claims = '## C1: Mice grow\n';

it.each([
  ['one document', { 'a.qmd': 'A.', 'README.md': 'Read.', 'planning/claims.md': claims }, ['.']],
  ['two that share a claim map', { 'a.qmd': 'A.', 'b.qmd': 'B.', 'planning/claims.md': claims }, ['.']],
  [
    'two with claim maps of their own',
    { 'a/a.qmd': 'A.', 'a/planning/claims.md': claims, 'b/c/b.qmd': 'B.' },
    ['a.qmd', 'b.qmd'],
  ],
  [
    'two with other settings',
    { 'a.qmd': 'A.', 'b.qmd': '---\nfiglint: {journal: plos}\n---\n' },
    ['a.qmd', 'b.qmd'],
  ],
  ['one in a folder with its claim map', { 'a/a.qmd': 'A.', 'a/planning/claims.md': claims }, ['a.qmd']],
])('finds the papers in a folder of %s', (_, files, papers) => {
  expect(papersAt('.', { cwd: folderWith(files) }).map((file) => path.basename(file))).toEqual(papers);
});

it('starts the browser early only for a paper with a directive that was never built', () => {
  const paper = paperOf([scatter]);
  const others = [
    { ...paper, '_figlint/cache/names.json': '{}' },
    { ...paper, 'manuscript.qmd': 'Words.' },
  ];
  expect([paper, ...others].map((files) => isFirstBuild(folderWith(files)))).toEqual([true, false, false]);
});
