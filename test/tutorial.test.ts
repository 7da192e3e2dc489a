import fs from 'node:fs';
import path from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, it } from 'vitest';
import { figlint } from './support/cli.js';
import { folderWith, readText, repository } from './support/folder.js';
import { edit } from './support/plants.js';

/** Each fenced block, with the last file that the paragraph above it names. */
function blocksOf(markdown) {
  const { children } = fromMarkdown(markdown);
  const isFile = ({ type, value }) => type === 'inlineCode' && /^[\w/.]+\.\w+$/.test(value);
  return children.flatMap(({ type, lang, value }, index) =>
    type === 'code'
      ? { kind: lang, body: value, file: children[index - 1].children?.findLast(isFile)?.value }
      : [],
  );
}

it('leads from an empty folder to a submission', async () => {
  let cwd = folderWith();
  let printed = '';
  const steps = {
    async sh({ body }) {
      printed = '';
      for (const line of body.split('\n')) {
        const [program, ...args] = line
          .replace(/#.*/, '')
          .match(/"[^"]*"|\S+/g)
          .map((word) => word.replaceAll('"', ''));
        if (program === 'cd') cwd = path.join(cwd, args[0]);
        else {
          const { status, stdout, stderr } = await figlint(cwd, args);
          expect([program, status], `${line}\n${stdout}${stderr}`).toEqual([
            'figlint',
            Number(/exits with (\d)/.exec(line)?.[1] ?? 0),
          ]);
          printed += stdout;
        }
      }
    },
    text: ({ body }) => body.split('\n').forEach((line) => expect(printed).toContain(line)),
    csv: ({ file, body }) => fs.writeFileSync(path.join(cwd, file), `${body}\n`),
    diff: ({ file, body }) => edit(cwd, file, ...body.split('\n').map((line) => line.slice(1))),
    markdown: ({ file, body }) => edit(cwd, file, /::: \{\.figlint-stub[^]*?\n:::/, body),
  };
  for (const block of blocksOf(readText(repository, 'docs', 'tutorial.md'))) await steps[block.kind](block);

  // The fed roots now sum to 56.6 cm and the controls to 39.8 cm, with six of each.
  expect(readText(cwd, 'manuscript.qmd')).toContain('[2.8 cm]{claim=C3}');
  expect(fs.readdirSync(path.join(cwd, 'submission'))).toContain('captions.md');
});
