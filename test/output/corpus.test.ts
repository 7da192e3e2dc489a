import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { runLint } from '../../src/engine/run.js';
import { renderBody } from '../../src/output/html.js';
import { renderMarkdown } from '../../src/output/markdown.js';
import { describePandoc, describeShared, shared } from '../support/needs.js';
import { wordsOf } from './paper.js';

const letters = (text) => text.replace(/[^\p{L}]/gu, '');

/** Each run of six or more plain words that Pandoc reads in a document, but for those meant for other formats. */
function phrasesIn(node, found = []) {
  if (node?.t === 'Div' && /content-(visible|hidden)/.test(node.c[0][1].join())) return found;
  if (node?.t === 'Cite' || node === null || typeof node !== 'object') return found;
  if (!Array.isArray(node)) return phrasesIn(node.c, found);
  const words = node.map((part) =>
    part?.t === 'Str' && /^[\p{L},.;]+$/u.test(part.c)
      ? part.c
      : /Space|SoftBreak/.test(part?.t)
        ? ' '
        : '\n',
  );
  found.push(
    ...words
      .join('')
      .split('\n')
      .filter((phrase) => phrase.trim().split(' ').length >= 6),
  );
  for (const part of node) phrasesIn(part, found);
  return found;
}

describeShared('real manuscripts', () =>
  describePandoc('beside what Pandoc reads in them', () => {
    const folder = shared('corpus', 'manuscripts');
    const names = fs
      .readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /(^|[\\/])[^_\\/][^\\/]*\.qmd$/.test(name));

    it.each(names)('lose no sentence: %s', async (name) => {
      const file = shared('corpus', 'manuscripts', name);
      // Pandoc takes a cell's opening line for inline code.
      const input = fs.readFileSync(file, 'utf8').replace(/^(\s*`{3,}) *\{[a-z].*\}.*/gim, '$1');
      const options = { input, maxBuffer: 2 ** 28, stdio: 'pipe' } as const;
      const { blocks, meta } = JSON.parse(String(execFileSync('pandoc', ['--to=json'], options)));
      const outcome = await runLint(file);
      const { body } = await renderBody(outcome);
      const outputs = [wordsOf(body), renderMarkdown(outcome)].map(letters);
      const lost = (output) =>
        phrasesIn([meta.title, meta.abstract, blocks]).filter((phrase) => !output.includes(letters(phrase)));
      expect(outputs.map(lost)).toEqual([[], []]);
    });
  }),
);
