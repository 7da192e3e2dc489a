import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lintAndFix } from '../../src/edit/lint-and-fix.js';
import { writeStubs } from '../../src/edit/stubs.js';
import { loadPaper } from '../../src/paper/load.js';
import { runs } from '../manuscript/support.js';
import { folderWith, readText } from '../support/folder.js';

const folder = folderWith({
  'planning/results_claims.md': [
    '**Thesis:** Size matters.',
    ...[1, 2, 3].map(
      (id) =>
        `## C${id}: Trait ${id} rises\n\n\`\`\`yaml\ndata: t.csv\ncheck: {estimate: mean, of: x}\n\`\`\``,
    ),
  ].join('\n\n'),
  'figure_inputs/t.csv': 'x\n1\n2\n4\n',
});
const file = path.join(folder, 'paper.qmd');
const { options, timeout } = runs(60);

/** Blocks that no edit may touch. */
const innocent = [
  'Diluted 1:10 at 12:45; sex:age; doi:10.1000/x [@a, p. 3].',
  'A note.^[With *emphasis*  \nand $x_1$.] {{< var name >}} é 😀',
  '```\nFigure @fig-a\n:::figure<claim = C1>\n```',
  '<!-- Figure @fig-a\n\n:::figure<claim=C1 -->',
  '*   odd\n*   list  ',
  '## A heading ##',
  '| a | b |\n|---|--:|\n| 1 | 2 |',
  '::: {.callout-note}\nInside.\n:::',
];

/** Each defect, and its repair. */
const defects = [
  [':::figure<claim = C1>\n:::', ':::figure<claim=C1>\n:::'],
  [':::figure<claim=C2\n:::', ':::figure<claim=C2>\n:::'],
  ['Text.\n:::figure<claim=C3>\n:::', 'Text.\n\n:::figure<claim=C3>\n:::'],
  ['::: figure <claim=C1, C2>\nA caption.\n:::', ':::figure<claim=C1,C2>\nA caption.\n:::'],
  [':::figure<claim=C1>\nwidth: double\n:::', ':::figure<claim=C1>\n```yaml\nwidth: double\n```\n:::'],
  ['See Figure @fig-a and Table\n@tbl-a.', 'See @fig-a and @tbl-a.'],
  ['![Figure 3: Mass rises (Fig. @fig-b).](a.png){#fig-a}', '![Mass rises (@fig-b).](a.png){#fig-a}'],
];

const endings = fc.constantFrom('\n', '\r\n');
const listOf = (items, maxLength = 8) => fc.array(fc.constantFrom(...items), { maxLength, size: 'max' });
const joined = (blocks, ending) => `${blocks.join('\n\n')}\n`.replaceAll('\n', ending);

async function edited(text, edit) {
  fs.writeFileSync(file, text);
  await edit();
  return readText(file);
}
const fix = () => lintAndFix(file, {}, () => {});
const stub = async () => writeStubs(await loadPaper(file));

it('--fix makes each repair, and touches nothing else', { timeout }, async () => {
  const pairs = listOf([...defects, ...innocent.map((block) => [block, block])]);
  const property = fc.asyncProperty(pairs, endings, async (blocks, ending) => {
    const [before, after] = [0, 1].map((side) =>
      joined(
        blocks.map((pair) => pair[side]),
        ending,
      ),
    );
    expect(await edited(before, fix)).toBe(after);
    expect(await edited(after, fix)).toBe(after);
  });
  await fc.assert(property, options);
});

const lines = [
  ...[
    '',
    '',
    '',
    ':::',
    ':::',
    '::',
    'Kept one.',
    '- Kept two',
    '> Kept three',
    '# Kept four',
    '::: {.callout-tip}',
    'x: kept',
  ],
  ...[
    ':::figure<claim=C1>',
    ':::figure<claim=C2>',
    ':::figure<claim = C3>',
    '::figure<claim=C1>',
    '  :::figure<claim=C2>',
  ],
  ...[
    '> :::figure<claim=C1>',
    '> :::',
    '- :::figure<claim=C3>',
    '  :::',
    ':::figure<claim=C1> kept',
    '::: {.figure claim = C2}',
  ],
  ...[
    '```yaml\nwidth: double\n```',
    '<!-- figlint ignore -->',
    'Figure Figure @fig-c3 kept',
    '![Fig. 1. Fig. 2: Kept](a.png){#fig-a}',
  ],
];
const tangles = fc.tuple(listOf(lines, 10), endings).map(([chosen, ending]) => chosen.join(ending));
const keptWords = (text) => text.match(/kept.*/gi);

it('--fix loses no words of a tangled text, and a second run changes nothing', { timeout }, async () => {
  const property = fc.asyncProperty(tangles, async (text) => {
    const once = await edited(text, fix);
    expect(keptWords(once)).toEqual(keptWords(text));
    expect(await edited(once, fix)).toBe(once);
  });
  await fc.assert(property, options);
});

it('stubs --write only inserts stubs, and a second run changes nothing', { timeout }, async () => {
  const directives = [
    ':::figure<claim=C1>\n:::',
    ':::figure<claim=C2,C3>\nA caption.\n:::',
    '> :::figure<claim=C3>\n> :::',
  ];
  const papers = fc
    .tuple(listOf([...innocent, ...directives]), endings)
    .map(([blocks, ending]) => joined(blocks, ending));
  const written = /::: \{\.figlint-stub claim=C\d\}\r?\n.*Stub.*\r?\n[> ]*:::\r?\n[> ]*\r?\n[> ]*/g;
  const property = fc.asyncProperty(fc.oneof(papers, tangles), async (text) => {
    const once = await edited(text, stub);
    expect(once.replace(written, '')).toBe(text);
    expect(await edited(once, stub)).toBe(once);
  });
  await fc.assert(property, options);
});
