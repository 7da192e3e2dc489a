import path from 'node:path';
import { expect, it } from 'vitest';
import { runLint } from '../../src/engine/run.js';
import { folderWith, readText } from '../support/folder.js';
import { describeShared, shared } from '../support/needs.js';

const titleCase = (title) => title.replace(/(?<=^|\s)\p{Ll}/gu, (letter) => letter.toUpperCase());

describeShared('caption-not-claim, on figure titles from PLOS articles', () => {
  const rows = readText(shared('corpus', 'captions.tsv'))
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));

  async function shareFlagged(label, spell) {
    const titles = rows
      .filter((row) => row[0] === label)
      .map((row) => spell(row[2]).replace(/[[\]*$_<@\\]/g, '\\$&'));
    const figures = titles.map((title, index) => `![${title}](a.png){#fig-${index}}\n`);
    const { messages } = await runLint(
      path.join(folderWith({ 'paper.qmd': figures.join('\n') }), 'paper.qmd'),
    );
    return messages.filter(({ rule }) => rule === 'caption-not-claim').length / titles.length;
  }

  it.each([
    ['as published', String],
    ['in Title Case', titleCase],
  ])('flags the descriptions and not the claims, %s', async (_, spell) => {
    expect(await shareFlagged('description', spell)).toBeGreaterThanOrEqual(0.95);
    expect(await shareFlagged('claim', spell)).toBeLessThanOrEqual(0.1);
  });
});
