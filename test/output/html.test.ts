import { describe, expect, it } from 'vitest';
import { renderBody, renderHtml } from '../../src/output/html.js';
import { built, captionsOf, oddGroups, svg, wordsOf } from './paper.js';

const directive = ':::figure<claim=C1>\n:::\n';
const bodyOf = async (manuscript, files?, options?) =>
  (await renderBody(await built(manuscript, files), options)).body;

describe('figures', () => {
  it('numbers directives and ordinary figures in one sequence, and links each reference', async () => {
    const body = await bodyOf(`See @fig-c1 and @fig-map.\n\n![A map](map.svg){#fig-map}\n\n${directive}`, {
      'map.svg': svg,
    });
    expect(captionsOf(body).map((caption) => caption.slice(0, 19))).toEqual([
      'Figure 1: A map',
      'Figure 2: The first',
    ]);
    expect(body).toContain('<a href="#fig-c1">Figure\u00a02</a> and <a href="#fig-map">Figure\u00a01</a>');
    expect(body.match(/<figure id="[^"]*"/g)).toEqual(['<figure id="fig-map"', '<figure id="fig-c1"']);
    expect(body.split(`src="data:image/svg+xml;base64,${btoa(svg)}"`)).toHaveLength(3);
  });

  it('marks a stub and a placeholder', async () => {
    const body = await bodyOf(`${directive}\nWe wait (@fig-c2).\n\n:::figure<claim=C2>\n:::\n`);
    expect(body).toMatch(/class="figlint-stub"><p><strong>\[Stub\]<\/strong>.*href="#fig-c1"/);
    expect(body).toMatch(/class="figlint-placeholder"><p><strong>\[Figure pending\]/);
    expect(captionsOf(body)[1]).toMatch(/^Figure 2: /);
  });

  it('says why a figure could not be drawn', async () => {
    const outcome = await built(directive);
    const [figure] = outcome.build.drawn.keys();
    const build = { drawn: new Map(), failed: new Map([[figure, 'It took <too> long.']]) };
    expect(wordsOf((await renderBody({ ...outcome, build })).body)).toContain(
      '[Figure unavailable] It took <too> long.',
    );
  });

  it('letters subfigures, and keeps the number of a figure that code makes', async () => {
    const cell = '```{python}\n#| label: fig-code\n#| fig-cap: By code\nplot()\n```';
    const panels = '::: {#fig-two}\n![L](a.svg){#fig-l}\n\n![R](a.svg){#fig-r}\n\nBoth.\n:::';
    const body = await bodyOf(`${cell}\n\n${panels}\n\nSee @fig-r.\n`, { 'a.svg': svg });
    expect(captionsOf(body)).toEqual(['Figure 1: By code', '(a) L', '(b) R', 'Figure 2: Both.']);
    expect(wordsOf(body)).toContain('See Figure 2 (b).');
  });

  it.each([
    ['a second paragraph', ':::figure<claim=C1>\nMy caption.\n\nMy own words.\n:::\n'],
    ['no closing fence', ':::figure<claim=C1>\n\nMy own words.\n'],
    ['a broken opener', ':::figure<claim = C1>\n:::\n\nMy own words.\n'],
  ])('keeps the text of a directive with %s', async (_, manuscript) => {
    expect(wordsOf(await bodyOf(manuscript)).split('My own words.')).toHaveLength(2);
  });
});

describe('text', () => {
  it.each([
    ['{{< claim C1 >}}', '10.0 (95% CI 7.8 to 12.2)'],
    ['{{< claim C1 low >}} and [10]{claim=C1}', '7.8 and 10'],
    ['{{< claim C2 >}}', '[C2 pending]'],
    ['diluted 1:10 at 12:45; sex:age; doi:10.1000/x', 'diluted 1:10 at 12:45; sex:age; doi:10.1000/x'],
    ['"It\'s 1--2"... @fig-none [@knuth, p. 3]', '“It’s 1–2”… ?@fig-none [@knuth, p. 3]'],
    ['::: {.content-visible when-format="pdf"}\nPrint.\n:::\n\nAll.', 'All.'],
  ])('shows %s', async (manuscript, words) => {
    expect(wordsOf(await bodyOf(manuscript))).toBe(words);
  });

  it('resolves each spelling of a reference, with the words that the paper chooses', async () => {
    const references = '[@fig-c1; @tbl-a], [-@fig-c1], [Panel @fig-c1], @eq-a, @sec-b.';
    const table = '| a |\n|---|\n| 1 |\n\n: Ones {#tbl-a}';
    const body = await bodyOf(
      `---\ncrossref: {fig-prefix: Fig.}\n---\n\n# A\n\n${references}\n\n## B {#sec-b}\n\n$$x$$ {#eq-a}\n\n${table}\n\n${directive}`,
    );
    expect(wordsOf(body)).toContain('Fig. 1, Table 1, 1, Panel 1, Equation 1, Section 1.1.');
    expect(captionsOf(body)[0]).toBe('Table 1: Ones');
    for (const [, id] of body.matchAll(/href="#([^"]*)"/g)) expect(body).toContain(`id="${id}"`);
  });

  it('typesets maths, with live numbers, and keeps a formula that it cannot read', async () => {
    const body = await bodyOf('$\\alpha = {{< claim C1 value >}}$, $\\nope{x}$, H~2~O and \\~2\\~');
    expect(body).toMatch(/<math>.*<mi>α<\/mi>.*10\.0.*<\/math>/);
    expect(wordsOf(body)).toContain('\\nope{x}');
    expect(body).toContain('H<sub>2</sub>O and ~2~');
  });

  it.each([
    [
      'grid',
      '+-----+--------------------------+\n| Who | Gap                      |\n+=====+=========================:+\n| *A* | {{< claim C1 value >}} | |\n| b   |                          |\n+-----+--------------------------+',
    ],
    [
      'simple',
      '  Who                          Gap\n  ------- ------------------------\n  *A* b   {{< claim C1 value >}} |',
    ],
  ])('sets a %s table as a table, under its caption', async (_, table) => {
    const body = await bodyOf(`${table}\n\n: Gaps {#tbl-a}\n`);
    const cells = [...body.matchAll(/<t([hd])( align="right")?>([^]*?)<\/t\1>/g)];
    expect(cells.map(([, tag, right, words]) => [tag, Boolean(right), wordsOf(words)])).toEqual([
      ['h', false, 'Who'],
      ['h', true, 'Gap'],
      ['d', false, 'A b'],
      ['d', true, '10.0 |'],
    ]);
    expect(body).toMatch(/<figure id="tbl-a".*Gaps<\/figcaption>[^]*<em>A<\/em>[^]*<\/table>[^]*<\/figure>/);
  });

  it('keeps as typed a grid whose cells span columns', async () => {
    const grid = '+---+---+\n| a | b |\n+---+---+\n| both  |\n+-------+';
    expect(await bodyOf(grid)).toContain(`<pre><code>${grid}`);
  });

  it('keeps the caption of a figure that shares its paragraph', async () => {
    const body = await bodyOf('Before ![A map](a.svg){#fig-a} after.', { 'a.svg': svg });
    expect(wordsOf(body)).toBe('Before Figure 1: A map after.');
  });

  it('gathers both kinds of note', async () => {
    const body = await bodyOf('One.^[Inline {{< claim C1 value >}}.] Two.[^b]\n\n[^b]: Block.\n');
    expect(wordsOf(body)).toBe('One.1 Two.2 Notes Inline 10.0. ↩ Block. ↩');
  });

  it('keeps text from data as text', async () => {
    const [caption] = captionsOf(await bodyOf(directive));
    for (const group of oddGroups) expect(caption).toContain(group);
  });
});

describe('the page', () => {
  it('opens with the title, the authors and the abstract', async () => {
    const front =
      'title: "A </title> of {{< claim C1 value >}} \\\\<"\nauthor: [Ann, {name: Bo}]\nabstract: We *find* it.\nlang: en-GB';
    const page = await renderHtml(await built(`---\n${front}\n---\n`));
    expect(page).toContain('<html lang="en-GB">');
    expect(page.match(/<\/title>/g)).toHaveLength(1);
    expect(wordsOf(/<header>[^]*<\/header>/.exec(page)[0])).toMatch(
      /of 10\.0 <.*Ann and Bo.*Abstract.*We find it\./,
    );
  });

  it('can neither run nor fetch anything, nor hold a file that is no image', async () => {
    const manuscript = [
      '<script>alert(1)</script>',
      '<iframe src="x.html"></iframe><link rel="stylesheet" href="x.css"><style>p{}</style>',
      '<b onclick="alert(1)" style="color:red">Bold</b> [link](javascript:alert(1)) [x]{onclick="alert(1)"}',
      '```{=html}\n<img src="x" onerror="alert(1)">\n```',
      '$\\href{javascript:alert(1)}{x}$ ![](https://example.invalid/a.png) ![](notes.txt) ![](notes.png)',
    ].join('\n\n');
    const body = await bodyOf(manuscript, { 'notes.txt': 'private', 'notes.png': 'private' });
    expect(body).not.toMatch(/<(script|iframe|link|style|img)|\son\w+=|style=|="javascript:/);
    expect(body).toContain('<b>Bold</b>');
    expect(wordsOf(body)).toContain('[Image not shown: notes.txt]');
  });

  it('gives blocks their file and line when asked', async () => {
    const args = [
      `First.\n\n{{< include _part.qmd >}}\n\n${directive}`,
      { '_part.qmd': '\n\nIncluded @fig-c1.\n' },
    ] as const;
    const body = await bodyOf(...args, { sourceLines: true });
    const places = [...body.matchAll(/<(\w+)[^>]* data-file="(.*?)" data-line="(\d+)"/g)].map((match) =>
      match.slice(1).join(' '),
    );
    expect(places).toEqual(['p paper.qmd 1', 'p _part.qmd 3', 'figure paper.qmd 5']);
    expect(await bodyOf(...args)).not.toContain('data-line');
  });
});
