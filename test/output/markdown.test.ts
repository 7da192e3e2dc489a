import path from 'node:path';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { renderMarkdown } from '../../src/output/markdown.js';
import { built, oddGroups, svg, wordsOf } from './paper.js';

const directive = ':::figure<claim=C1>\n:::\n';
const resolved = async (manuscript, files?) =>
  renderMarkdown(await built(manuscript, files)).replaceAll('\u00a0', ' ');
const asHtml = (markdown) =>
  String(unified().use([remarkParse, remarkGfm, remarkRehype, rehypeStringify]).processSync(markdown));

describe('--to md', () => {
  it('leaves every byte that is not its own', async () => {
    const text = [
      '---\ntitle:   "Odd"   # a comment\n---',
      'Setext\n======',
      '* __bold__  [@a, p. 3] ^[note] $x_1$ {{< var a >}} {{{< claim C1 >}}} 1:10 `@fig-a`',
      '::: {.callout-note}\n[small]{.smallcaps} ![](a.png){width=1in}\n:::',
      '```\n:::figure<claim=C1>\n:::\n```\n',
    ]
      .join('\n\n')
      .replaceAll('\n', '\r\n');
    expect(await resolved(text)).toBe(text);
  });

  it.each([
    ['By {{< claim C1 value >}}, or [10]{claim=C1}.', 'By 10.0, or 10.'],
    ['---\ntitle: By {{< claim C2 >}}\nx: 1\n---\n', '---\ntitle: "By [C2 pending]"\nx: 1\n---\n'],
    ['$d = {{< claim C1 value >}}$', '$d = {\\text{10.0}}$'],
    ['$$x$$ {#eq-a}\n\n@eq-a', '$$x \\tag{1}$$<a id="eq-a"></a>\n\n[Equation 1](#eq-a)'],
    ['# A {#sec-a}\n\n@sec-a', '# A <a id="sec-a"></a>\n\n[Section 1](#sec-a)'],
    ['::: {claim=C1}\nWords.\n:::\n', '\nWords.\n\n'],
    ['| a |\n|---|\n\n: *Ones* {#tbl-a}\n', '| a |\n|---|\n\n<a id="tbl-a"></a>Table 1: *Ones*\n'],
    ['![A *map*](m.png){#fig-m}', '<a id="fig-m"></a>![A map](m.png)\n\nFigure 1: A *map*'],
  ])('resolves %j', async (manuscript, markdown) => {
    expect(await resolved(manuscript)).toBe(markdown);
  });

  it('writes a stub, the picture and its numbered caption', async () => {
    const blocks = (await resolved(directive)).split('\n\n');
    expect(blocks).toEqual([
      expect.stringMatching(/^> \*\*\\\[Stub\\\]\*\* .*\[Figure 1\]\(#fig-c1\)/),
      '<a id="fig-c1"></a>',
      expect.stringMatching(/^!\[.+\]\(_figlint\/drawn\.svg\)$/),
      expect.stringMatching(/^Figure 1: \*\*The first group is heavier\.\*\* .*7\.8 to 12\.2/),
    ]);
  });

  it('keeps text from data as text', async () => {
    const words = wordsOf(/<p>Figure 1.*/.exec(asHtml(await resolved(directive)))[0]);
    for (const group of oddGroups) expect(words).toContain(group);
  });

  it.each([
    ['a second paragraph', ':::figure<claim=C1>\nMy caption.\n\nMy *own* words.\n:::\n'],
    ['no closing fence', ':::figure<claim=C1>\n\nMy *own* words.\n'],
    ['an unknown claim', ':::figure<claim=C9>\n- My *own* words.\n:::\n'],
  ])('keeps the text of a directive with %s', async (_, manuscript) => {
    const markdown = await resolved(manuscript);
    expect(markdown.split('My *own* words.')).toHaveLength(2);
    expect(markdown).not.toContain(':::');
  });

  it('keeps a figure inside its list item, with the line endings of the file', async () => {
    const markdown = await resolved('- See @fig-c1.\r\n\r\n  :::figure<claim=C1>\r\n  :::\r\n\r\nAfter.\r\n');
    expect(markdown).not.toMatch(/[^\r]\n/);
    expect(asHtml(markdown)).toMatch(/<li>[^]*<img[^]*Figure 1: [^]*<\/li>\n<\/ul>\n<p>After/);
  });

  it('puts includes in place, and links from the folder that it is written to', async () => {
    const files = {
      '_part.qmd': `In {{< claim C1 value >}} ![](<my pics/a.svg>)\n\n${directive}`,
      'my pics/a.svg': svg,
    };
    const outcome = await built('Before.\n\n{{< include _part.qmd >}}\n\nAfter.\n', files);
    const markdown = renderMarkdown(outcome, path.join(outcome.paper.folder, 'out', 'paper.md'));
    expect(markdown).toMatch(
      /^Before\.\n\nIn 10\.0 !\[\]\(\.\.\/my%20pics\/a\.svg\)\n[^]*\(\.\.\/_figlint\/drawn\.svg\)[^]*\nAfter\.\n$/,
    );
  });
});
