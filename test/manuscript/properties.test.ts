import { execFileSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FiglintError } from '../../src/base/errors.js';
import { sourceOf } from '../../src/base/source.js';
import { runLint } from '../../src/engine/run.js';
import { folderWith } from '../support/folder.js';
import { describePandoc } from '../support/needs.js';
import { read, runs } from './support.js';

const scraps = [
  ...[
    '\n',
    '\n\n',
    '\r\n',
    '\r',
    ' ',
    '    ',
    '\t',
    '\0',
    '\uFEFF',
    '\u2028',
    '😀',
    'word',
    'Figure ',
    'is heavier than ',
  ],
  ...'[ ] ( ) { } ![ ^[ [^a] [^a]: * ** _ ~~ ` ``` ~~~ $ $$ \\ " \' | < > & &amp; : = , . - --- ... +---+'.split(
    ' ',
  ),
  ...[
    ':::',
    '::: {',
    ':::figure<claim=C1',
    ':::figure<claim=C1>',
    '#fig-a',
    '{#fig-a}',
    '{#tbl-a}',
    'claim=C1',
    '](a.png)',
  ],
  ...[
    '@fig-a',
    '@key',
    '{{<',
    '>}}',
    '{{< claim C1 >}}',
    '{{< include paper.qmd >}}',
    '{{< embed paper.qmd >}}',
  ],
  ...[
    '<!--',
    '-->',
    '<!-- figlint ignore -->',
    '<div>',
    '</div>',
    '\\begin{a}',
    '\\end{a}',
    '# ',
    '> ',
    '- ',
    '1. ',
    '(a) ',
  ],
  ...[
    '```{r}\n',
    '```{r a, fig.cap=',
    '```yaml\n',
    '\n```\n',
    '#| label: fig-a\n',
    '#| fig-cap: ',
    'a|b\n-|-\n',
    'title: ',
  ],
];
const texts = fc
  .array(
    fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...scraps) },
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
    { maxLength: 50, size: 'max' },
  )
  .map((parts) => parts.join(''));

const any = runs(400);
it('lints any text, and places each finding inside it', { timeout: any.timeout }, async () => {
  const file = path.join(folderWith(), 'paper.qmd');
  const property = fc.asyncProperty(texts, async (text) => {
    const source = sourceOf(file, text);
    const { messages = [] } = await runLint(file, { sources: [source] }).catch((error) => {
      if (error instanceof FiglintError) return {};
      throw error;
    });
    for (const { start = 0, end = start } of messages.flatMap(({ place, fix = [] }) => [place, ...fix])) {
      expect(start >= 0 && start <= end && end <= source.text.length).toBe(true);
    }
  });
  await fc.assert(property, any.options);
});

/** `W` becomes a word of its own in each line, which shows where that line ended up. */
const lines = [
  ...[
    '',
    '',
    '',
    'W',
    'W',
    ':::',
    ':::',
    ':::',
    '::::',
    '::: ',
    '::: W',
    '::: {.W}',
    ':::: {.W} ::::',
    '::: {.W\n  a=b}',
  ],
  ...[
    ':::figure<claim=W>',
    ':::figure{claim=W}',
    '::: {.figure claim=W}',
    ':::figure<claim = W>',
    '::: two W',
    ':: W',
  ],
  ...['# W', '```\nW\n:::\n```', '<!-- W -->', '<!--\n:::\n-->', '![W](a.png)', '$$W$$'],
];
const documents = fc
  .array(fc.constantFrom(...lines), { maxLength: 14, size: 'max' })
  .map((chosen) => `${chosen.map((line, index) => line.replace('W', `w${index}x`)).join('\n')}\n`);

const outlineInLua = `
local function outline(blocks)
  local parts = {}
  for _, block in ipairs(blocks) do
    if block.t == 'Div' then
      local name = (block.attributes.claim or block.classes[1]):match('w%d+x') or ''
      table.insert(parts, name .. '(' .. outline(block.content) .. ')')
    else
      for word in pandoc.write(pandoc.Pandoc(block), 'markdown'):gmatch('w%d+x') do table.insert(parts, word) end
    end
  end
  return table.concat(parts, ' ')
end
for text in io.read('a'):gmatch('([^%z]*)%z') do print(outline(pandoc.read(text, 'markdown').blocks)) end`;

function outline(nodes, text) {
  const parts = nodes.flatMap((node) => {
    const words = text.slice(node.position.start.offset, node.position.end.offset).match(/w\d+x/g) ?? [];
    if (node.type !== 'containerDirective') return words;
    return `${/w\d+x/.exec(node.data.fence.opener)?.[0] ?? ''}(${outline(node.children, text)})`;
  });
  return parts.join(' ');
}

describePandoc('fences', () => {
  const { options, timeout } = runs(600);
  it('open and close where Pandoc says', { timeout }, () => {
    // Pandoc lets an unclosed directive swallow the rest, and we keep that text out of it on purpose.
    const samples = fc
      .sample(documents, options)
      .map((text) => ({ text, ours: read(text) }))
      .filter(({ ours }) => ours.directives.every(({ node }) => node.data.fence.closed));
    const script = path.join(folderWith({ 'outline.lua': outlineInLua }), 'outline.lua');
    const input = samples.map(({ text }) => `${text}\0`).join('');
    const theirs = execFileSync('pandoc', ['lua', script], { input, maxBuffer: 1e9, stdio: 'pipe' })
      .toString()
      .split(/\r?\n/);
    const differences = samples
      .map(({ text, ours }, index) => ({
        text,
        ours: outline(ours.tree.children, text),
        theirs: theirs[index],
      }))
      .filter((sample) => sample.ours !== sample.theirs)
      .sort((a, b) => a.text.length - b.text.length);
    expect(samples.length).toBeGreaterThan(options.numRuns / 2);
    expect(
      differences
        .slice(0, 8)
        .map((sample) => JSON.stringify(sample))
        .join('\n'),
    ).toBe('');
  });
});
