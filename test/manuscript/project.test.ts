import { describe, expect, it } from 'vitest';
import { runLint } from '../../src/engine/run.js';
import { folderWith } from '../support/folder.js';
import { findingsIn } from './support.js';

const figure = (id, caption = 'Mass rises with age.') => `![${caption}](https://example.org/a.png){#${id}}\n`;
const include = (file) => `{{< include ${file} >}}\n`;
const links = /broken-reference|duplicate-label|uncited-figure|missing-image/;

describe('includes', () => {
  it('put a finding in the included file', async () => {
    const files = {
      'paper.qmd': `See @fig-a.\n\n${include('parts/_a.qmd')}`,
      'parts/_a.qmd': `${figure('fig-a')}\nSee @fig-b.\n`,
    };
    expect(await findingsIn(files, links)).toEqual(['parts/_a.qmd:3 broken-reference']);
  });

  it("find files from the document's folder, or from the project's root", async () => {
    const files = {
      '_quarto.yml': 'project: {type: default}',
      'text/paper.qmd': include('parts/_a.qmd'),
      'text/parts/_a.qmd': `![](a.png) ![](/b.png) ![](c.png)\n\n${include('/_b.qmd')}`,
      ...{ 'text/a.png': '', 'b.png': '', '_b.qmd': '@fig-none' },
    };
    expect(await findingsIn(files, links, 'text/paper.qmd')).toEqual([
      '_b.qmd:1 broken-reference',
      'text/parts/_a.qmd:1 missing-image',
    ]);
  });

  it('report a cycle at its line', async () => {
    const cwd = folderWith({ 'paper.qmd': include('_a.qmd'), '_a.qmd': `Text.\n\n${include('paper.qmd')}` });
    const { messages } = await runLint('paper.qmd', { cwd });
    expect(messages).toMatchObject([
      { severity: 'error', place: { file: expect.stringMatching(/_a\.qmd$/), line: 3 } },
    ]);
    expect(messages[0].message).toContain('paper.qmd → _a.qmd → paper.qmd');
  });

  it('report a missing file, and not the labels that it might hold', async () => {
    expect(await findingsIn({ 'paper.qmd': `@fig-a\n\n${include('_a.qmd')}` }, links)).toEqual([
      'paper.qmd:3 broken-reference',
    ]);
  });

  it('lend a part the labels of the whole', async () => {
    const files = { 'paper.qmd': `${figure('fig-a')}\n${include('_a.qmd')}`, '_a.qmd': '@fig-a and\n@fig-b' };
    expect(await findingsIn(files, links, '_a.qmd')).toEqual(['_a.qmd:2 broken-reference']);
  });

  it('may close a div that the document opened', async () => {
    const cwd = folderWith({
      'paper.qmd': `::: {.callout-note}\n${include('_a.qmd')}\n# Results\n\n:::figure<claim=C1>\n:::\n\nOutside.\n`,
      '_a.qmd': 'Inside.\n:::\n',
    });
    const [{ paragraphs, problems }] = (await runLint('paper.qmd', { cwd })).paper.project.documents;
    expect(paragraphs.map(({ text, headings }) => [text, ...headings])).toEqual([
      ['Inside.'],
      ['Outside.', 'Results'],
    ]);
    expect(problems).toEqual([]);
  });
});

describe('notebooks', () => {
  const notebook = (...cells) =>
    JSON.stringify({ cells: cells.map(([type, ...source]) => ({ cell_type: type, source })) }, null, 1);

  it('lend an embedded cell its label and caption', async () => {
    const files = {
      'paper.qmd': 'See @fig-a.\n\n{{< embed a.ipynb#fig-a >}}\n',
      'a.ipynb': notebook(['code', '#| label: fig-a\n', '#| fig-cap: Mass by age.\n', 'plot()']),
    };
    expect(await findingsIn(files, /./)).toEqual(['a.ipynb:7 caption-not-claim']);
  });

  it('are the article of a manuscript project', async () => {
    const files = {
      '_quarto.yml': 'project: {type: manuscript}',
      'index.ipynb': notebook(['markdown', 'One.\n', 'See @fig-a.']),
    };
    expect(await findingsIn(files, links, '.')).toEqual(['index.ipynb:7 broken-reference']);
  });
});

describe('projects', () => {
  const pages = { 'index.qmd': 'See @fig-a.\n', 'two.qmd': figure('fig-a'), 'three.qmd': figure('fig-a') };
  const book = (...chapters) => ({
    ...pages,
    '_quarto.yml': `project: {type: book}\nbook:\n  chapters: [${chapters.join(', ')}]`,
  });

  it.each(['.', 'index.qmd', 'two.qmd'])(
    'let references cross the chapters of a book, asked about %s',
    async (target) => {
      expect(await findingsIn(book('index.qmd', '{part: A, chapters: [two.qmd]}'), links, target)).toEqual(
        [],
      );
    },
  );

  it('report one label in two chapters', async () => {
    expect(await findingsIn(book('index.qmd', 'two.qmd', 'three.qmd'), links, '.')).toEqual([
      'three.qmd:1 duplicate-label',
    ]);
  });

  it.each(['.', 'index.qmd', 'parts/a.qmd'])(
    'judge what a website includes as a part, asked about %s',
    async (target) => {
      const files = {
        '_quarto.yml': 'project: {type: website}',
        'index.qmd': `${figure('fig-a')}\n${include('parts/a.qmd')}`,
        'parts/a.qmd': 'See @fig-a. ![](a.png)',
        'a.png': '',
      };
      expect(await findingsIn(files, links, target)).toEqual([]);
    },
  );

  it('judge across a website whether a claim is argued and shown, and nothing else', async () => {
    const text = 'We weighed every adult bird at its nest on three islands.';
    const files = {
      '_quarto.yml': 'project: {type: website}',
      'planning/results_claims.md': '**Thesis:** Age matters.\n\n## C1: Mass rises with age\n',
      'index.qmd': text,
      'text.qmd': `::: {claim=C1}\n${text}\n:::\n\nSee [the figure](two.qmd#fig-a).`,
      'two.qmd': figure('fig-a claim=C1'),
    };
    for (const target of ['.', 'index.qmd', 'two.qmd'])
      expect(await findingsIn(files, /not-argued|without-figure|uncited|repeat/, target)).toEqual([]);
  });

  it('keep the labels of other documents apart', async () => {
    expect(await findingsIn(pages, /broken|duplicate/, '.')).toEqual(['index.qmd:1 broken-reference']);
  });

  it('read past a mistake in settings that are not ours', async () => {
    const files = book('index.qmd', 'two.qmd');
    files['_quarto.yml'] =
      `format:\n  html: |\n    <style>\n</style>\n  pdf: default\n${files['_quarto.yml']}`;
    expect(await findingsIn(files, links, '.')).toEqual([]);
  });

  it('stop at a mistake in our own settings', async () => {
    const files = { 'paper.qmd': '---\ntitle: A\nfiglint:\n  rules: {a\n---\n' };
    await expect(findingsIn(files, links)).rejects.toThrow('This YAML cannot be read');
  });
});

describe('labels that are valid', () => {
  it.each([
    [
      'beside other attributes of a table',
      '@tbl-a\n\n| a |\n|--|\n| 1 |\n\n: Sites. {#tbl-a} {tbl-colwidths="[20,80]"}',
    ],
    [
      'on a div and on the cell in it',
      '@fig-a\n\n::: {#fig-a}\n```{r}\n#| label: fig-a\n```\n\nMass rises.\n:::',
    ],
    ['of the outputs of a cell', '@fig-a-2\n\n```{r}\n#| label: fig-a\n#| fig-cap: Mass rises.\n```'],
    ['in raw TeX', '@tbl-a\n\n\\begin{table}\n\n\\label{tbl-a}\n\\end{table}'],
  ])('%s', async (_, text) => expect(await findingsIn({ 'paper.qmd': text }, links)).toEqual([]));

  it('with a typed prefix, where Quarto is set to print none', async () => {
    const text = '---\ncrossref: {eq-prefix: ""}\n---\n\nEquation @eq-a\n\nTable @tbl-a\n';
    expect(await findingsIn({ 'paper.qmd': text }, /doubled/)).toEqual(['paper.qmd:7 doubled-prefix']);
  });
});

describe('lang', () => {
  const text = `@fig-a shows the results. @fig-b\n\n${figure('fig-a', 'Mass by age.')}`;
  const structural = ['paper.qmd:5 broken-reference'];

  it('silences the rules that judge wording, and no others', async () => {
    expect(await findingsIn({ 'paper.qmd': `---\nlang: fr\n---\n\n${text}` }, /./)).toEqual(structural);
    expect(await findingsIn({ 'paper.qmd': `\n\n\n\n${text}`, '_quarto.yml': 'lang: de' }, /./)).toEqual(
      structural,
    );
  });

  it("is the document's own before the project's", async () => {
    const files = { 'paper.qmd': `---\nlang: en-GB\n---\n\n${text}`, '_quarto.yml': 'lang: de' };
    expect(await findingsIn(files, /caption/)).toEqual(['paper.qmd:7 caption-not-claim']);
  });
});

describe('ignore comments', () => {
  it.each([
    ['<!-- figlint ignore broken-reference -->\n\n@fig-a\n@fig-b\n\n@fig-c', [6]],
    ['<!-- figlint ignore broken-reference -->\n@fig-a\n\n@fig-c', [4]],
    ['<!-- figlint ignore -->\n<!-- why -->\n::: a\n@fig-a\n\n@fig-b\n:::\n\n@fig-c', [9]],
    ['<!-- figlint ignore figure-tour, broken-reference -- made later -->\n\n@fig-a', []],
    ['@fig-a <!-- figlint ignore broken-reference -->\n\n@fig-c', [3]],
    ['<!-- figlint ignore figure-tour -->\n\n@fig-a', [3]],
    ['`<!-- figlint ignore -->`\n\n@fig-a', [3]],
  ])('silence one block in %j', async (text, lines) => {
    expect(await findingsIn({ 'paper.qmd': text }, /broken/)).toEqual(
      lines.map((line) => `paper.qmd:${line} broken-reference`),
    );
  });
});

describe('encodings', () => {
  const text = `---\ntitle: Adélie\n---\n\n::: {#fig-a}\n![](a.png)\n\nAdélie are light.\n:::\n\nAdélie @fig-a, @fig-b.\n`;
  const utf16 = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');

  it.each([
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['a byte-order mark', `\uFEFF${text}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
  ])('give the same places with %s', async (_, bytes) => {
    const { messages } = await runLint('paper.qmd', { cwd: folderWith({ 'paper.qmd': bytes, 'a.png': '' }) });
    expect(messages.map(({ rule, place }) => [rule, place.line, place.column])).toEqual([
      ['broken-reference', 11, 16],
    ]);
  });
});

describe('limits', () => {
  const chain = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [`_${at}.qmd`, include(`_${at + 1}.qmd`)]),
  );
  const doubling = Object.fromEntries(
    Array.from({ length: 15 }, (_, at) => [`_${at}.qmd`, at < 14 ? include(`_${at + 1}.qmd`).repeat(4) : '']),
  );

  it.each([
    ['nesting', 'divs', { 'paper.qmd': '::: a\n'.repeat(5000) }],
    ['nesting', 'quotes', { 'paper.qmd': `${'> '.repeat(5000)}a` }],
    ['nesting', 'lists', { 'paper.qmd': `${'- '.repeat(5000)}a` }],
    ['nesting', 'brackets', { 'paper.qmd': `${'['.repeat(5000)}a${']'.repeat(5000)}` }],
    ['includes', 'a chain of files', { 'paper.qmd': include('_0.qmd'), ...chain }],
    ['text-bytes', 'a large file', { 'paper.qmd': 'word '.repeat(1_100_000) }],
    ['text-bytes', 'includes that multiply', { 'paper.qmd': include('_0.qmd'), ...doubling }],
  ])('name `%s` for %s', async (name, _, files) => {
    await expect(findingsIn(files, /./)).rejects.toThrow(`past the limit \`${name}\``);
  });

  it('can be raised', async () => {
    const files = { 'paper.qmd': `${'> '.repeat(70)}@fig-a` };
    expect(await findingsIn(files, /./, 'paper.qmd', { limits: ['nesting=80'] })).toEqual([
      'paper.qmd:1 broken-reference',
    ]);
  });
});
