import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { figlint } from '../support/cli.js';
import { folderWith } from '../support/folder.js';

it('keeps compiled code after a build and not after a lint, and does without it where it is damaged', async () => {
  const [paper, caches] = [folderWith({ 'manuscript.qmd': 'See @fig-a.\n' }), folderWith()];
  const run = (...args) => figlint(paper, args, { env: { XDG_CACHE_HOME: caches } });
  const lint = await run();
  expect([lint.status, fs.readdirSync(caches)]).toEqual([1, []]);

  await run('build');
  const [name] = fs.readdirSync(path.join(caches, 'figlint'));
  const file = path.join(caches, 'figlint', name);
  expect(await run()).toEqual(lint);
  fs.writeFileSync(file, fs.readFileSync(file).fill(0xff, 1000));
  expect(await run()).toEqual(lint);
});
