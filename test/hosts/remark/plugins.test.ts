import fs from 'node:fs';
import path from 'node:path';
import rehypeStringify from 'rehype-stringify';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { describe, expect, it } from 'vitest';
import * as main from '../../../src/index.js';
import * as lint from '../../../src/lint.js';
import { captionsOf, oddGroups, smallPaper, wordsOf } from '../../output/paper.js';
import { folderWith } from '../../support/folder.js';

const [remarkFiglint, remarkFiglintLint] = [main.default, lint.default];
const cwd = folderWith({ ...smallPaper, '_part.qmd': 'Included {{< claim C1 low >}}.\n' });
const fileOf = (value, rest = {}) => new VFile({ cwd, path: 'paper.qmd', value, ...rest });
const toHtml = (...plugins) => unified().use([remarkParse, ...plugins, remarkRehype, rehypeStringify]);
const toMarkdown = (...plugins) => unified().use([remarkParse, ...plugins, remarkStringify]);
const prose = 'Diluted 1:10 at 12:45; sex:age; doi:10.1000/x';
const manuscript = `${prose}, by {{< claim C1 value >}} (@fig-c1).\n\n:::figure<claim=C1>\n:::\n`;

it('exports only the plugins', () => {
  expect([Object.keys(main), Object.keys(lint)]).toEqual([['default'], ['default']]);
});

describe('figlint', () => {
  const neighbours = [remarkDirective, remarkGfm, remarkMath, remarkFrontmatter];
  const pipelines = [
    ['alone', [remarkFiglint]],
    ['after its neighbours', [...neighbours, remarkFiglint]],
    ['before its neighbours', [remarkFiglint, ...neighbours]],
  ] as const;

  it.each(pipelines)('draws the figure and leaves the prose, %s', async (_, plugins) => {
    const html = String(await toHtml(...plugins).process(fileOf(manuscript)));
    expect(html).toContain(`<p>${prose}, by 10.0 (<a href="#fig-c1">Figure\u00a01</a>).</p>`);
    expect(html).toMatch(/<figure id="fig-c1"><p><img src="_figlint\/fig-c1.svg" alt="[^"]+"/);
    for (const group of oddGroups) expect(captionsOf(html)[0]).toContain(group);
    expect(fs.readFileSync(path.join(cwd, '_figlint', 'fig-c1.svg'), 'utf8')).toContain('<svg');
  });

  it.each(pipelines)('writes Markdown that keeps what is not its own, %s', async (_, plugins) => {
    const kept =
      '---\ntitle: A\n---\n\n# A {.unnumbered}\n\n::: {.callout-note}\nSee [@a, p. 3], $x_1$ and [b]{.smallcaps}.\n:::\n\n';
    const markdown = String(await toMarkdown(...plugins).process(fileOf(kept + manuscript)));
    expect(markdown.slice(0, kept.length)).toBe(kept);
    expect(markdown).toContain(prose);
    expect(markdown).toMatch(
      /\(_figlint\/fig-c1\.svg\)\n\nFigure\u00a01: \*\*The first group is heavier\.\*\*/,
    );
    for (const group of oddGroups) expect(wordsOf(String(await toHtml().process(markdown)))).toContain(group);
  });

  it("emits remark-directive's nodes, and leaves that plugin its own", async () => {
    const processor = toMarkdown(remarkFiglint, remarkDirective);
    const file = fileOf(`${manuscript}\nAn :abbr[HTML]{title="x"} page.\n`);
    const tree = await processor.run(processor.parse(file), file);
    expect(tree.children[1]).toMatchObject({
      type: 'containerDirective',
      name: 'figure',
      attributes: { id: 'fig-c1', claim: 'C1' },
    });
    expect(processor.stringify(tree)).toContain('An :abbr[HTML]{title="x"} page.');
  });

  it('works in a copy of a frozen processor, as `remark()` is', async () => {
    const original = toMarkdown(remarkFiglint).freeze();
    const expected = String(await original.process(fileOf(manuscript)));
    expect(String(await original().use(remarkGfm).process(fileOf(manuscript)))).toBe(expected);
    expect(String(await original.process(fileOf(manuscript)))).toBe(expected);
  });

  it('keeps the title of a callout, in HTML and in Markdown', async () => {
    const text = '::: {.callout-tip}\n## My title\n\nWords.\n:::\n';
    expect(String(await toMarkdown(remarkFiglint).process(fileOf(text)))).toBe(text);
    expect(wordsOf(String(await toHtml(remarkFiglint).process(fileOf(text))))).toBe('My titleWords.');
  });

  it('takes a file with no path, and puts its includes in place', async () => {
    const file = new VFile({ cwd, value: '\uFEFF{{< include _part.qmd >}}\n\n:::figure<claim=C2>\n:::\n' });
    expect(wordsOf(String(await toHtml(remarkFiglint).process(file)))).toMatch(
      /^Included 7\.8\..*\[Figure pending\]/,
    );
  });

  it('keeps what an earlier plugin did to the tree', async () => {
    const addHeading = () => (tree) =>
      void tree.children.unshift({ type: 'heading', depth: 1, children: [{ type: 'text', value: 'Added' }] });
    const html = String(await toHtml(addHeading, remarkFiglint).process(fileOf(manuscript)));
    expect(html).toMatch(/^<h1>Added<\/h1>[^]*<figure id="fig-c1">/);
  });
});

describe('figlint/lint', () => {
  const faulty = 'Words.\n\n:::figure<claim=C9>\n:::\n';
  const messagesOf = async (text, options?) =>
    (await toMarkdown([remarkFiglintLint, options]).process(fileOf(text))).messages;
  const ofRule = (messages, ruleId) => messages.find((message) => message.ruleId === ruleId);

  it('gives findings as messages, each with its file, its line and its severity', async () => {
    const messages = await messagesOf(faulty);
    expect(ofRule(messages, 'unknown-claim')).toMatchObject({
      source: 'figlint',
      fatal: true,
      line: 3,
      file: 'paper.qmd',
    });
    expect(ofRule(messages, 'data-missing')).toMatchObject({
      fatal: false,
      file: 'planning/results_claims.md',
      reason: expect.stringMatching(/^In planning\/results_claims\.md: /),
    });
  });

  it('takes settings as options, and refuses one that it does not know', async () => {
    const messages = await messagesOf(faulty, { strict: true, rules: { 'unknown-claim': 'off' } });
    expect(ofRule(messages, 'unknown-claim')).toBeUndefined();
    expect(ofRule(messages, 'data-missing').fatal).toBe(true);
    await expect(messagesOf(faulty, { jornal: 'nature' })).rejects.toThrow(/jornal/);
  });

  it('changes nothing and writes nothing', async () => {
    const folder = folderWith(smallPaper);
    const linted = await toMarkdown(remarkFiglintLint).process(fileOf(manuscript, { cwd: folder }));
    expect(String(linted)).toBe(String(await toMarkdown().process(manuscript)));
    expect(fs.readdirSync(folder).sort()).toEqual(['figure_inputs', 'planning']);
  });

  it('lints a tree that is run without its text', async () => {
    const processor = toMarkdown(remarkFiglintLint);
    const file = new VFile({ cwd });
    await processor.run(processor.parse(faulty), file);
    expect(ofRule(file.messages, 'unknown-claim').line).toBe(3);
  });
});
