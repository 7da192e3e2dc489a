import { describe, expect, it } from 'vitest';
import { read } from './support.js';

const cell = (header, ...lines) => ['```{' + header + '}', ...lines, 'plot(x)', '```'].join('\n');
const summary = ({ id, caption, claims, subfigures }) => ({
  id,
  caption: caption?.text ?? caption,
  ...(claims.length > 0 && { claims }),
  ...(subfigures.length > 0 && { parts: subfigures.map(summary) }),
});
const cited = (text) => read(text).references.flatMap(({ label, loose }) => (loose ? [] : label));
const prose = (text) => read(text).paragraphs.map((paragraph) => paragraph.text);

describe('figures', () => {
  const mass = { id: 'fig-a', caption: 'Mass rises.' };

  it.each([
    ['an image', '![Mass *rises*.](a b.png){#fig-a width=50%}', mass],
    ['attributes over two lines', '![Mass rises.](a.png){#fig-a\n  claim=C1}', { ...mass, claims: ['C1'] }],
    ['a div', '::: {#fig-a}\n![](a.png)\n\nMass rises.\n:::', mass],
    [
      'a cell',
      cell('r', '#| label: fig-a', '#| fig-cap: "Mass rises."', '#| claim: C1'),
      { ...mass, claims: ['C1'] },
    ],
    [
      'a folded caption',
      cell('python', '#| label: fig-a', '#| fig-cap: >', '#|   Mass', '#|   rises.'),
      mass,
    ],
    ['a header', cell('r fig-a, fig.cap = "Mass rises.", echo = FALSE'), mass],
    ['a diagram', cell('mermaid', '%%| label: fig-a', '%%| fig-cap: Mass rises.'), mass],
    [
      'a caption that code makes',
      cell('r', '#| label: fig-a', '#| fig-cap: !expr cap'),
      { id: 'fig-a', caption: 'computed' },
    ],
    ['a table', '| a |\n|---|\n| 1 |\n\n: Mass rises. {#tbl-a}', { ...mass, id: 'tbl-a' }],
    [
      'subfigures',
      '::: {#fig-a}\n![Males](m.png){#fig-m}\n\n![Females](f.png){#fig-f}\n\nMass rises.\n:::',
      {
        ...mass,
        parts: [
          { id: 'fig-m', caption: 'Males' },
          { id: 'fig-f', caption: 'Females' },
        ],
      },
    ],
    [
      "a cell's subfigures",
      cell('r', '#| label: fig-a', '#| fig-cap: Mass rises.', '#| fig-subcap: [Males, Females]'),
      {
        ...mass,
        parts: [
          { id: 'fig-a-1', caption: 'Males' },
          { id: 'fig-a-2', caption: 'Females' },
        ],
      },
    ],
    [
      'a custom kind',
      '---\ncrossref:\n  custom:\n    - {key: supp, kind: float}\n---\n\n![Mass rises.](a.png){#supp-a}',
      { ...mass, id: 'supp-a' },
    ],
  ])('reads %s', (_, text, expected) => {
    expect(read(text).floats.map(summary)).toEqual([expected]);
    expect(prose(text)).toEqual([]);
  });

  it('knows that a cell which is not included shows nothing', () => {
    expect(read(cell('r fig-a, include=FALSE')).floats[0].shown).toBe(false);
  });

  it('places a word of a folded caption at its own line and column', () => {
    const [{ caption }] = read(
      cell('r', '#| label: fig-a', '#| fig-cap: |', '#|   Mass', '#|   rises.'),
    ).floats;
    expect(caption.locate(5, 10)).toMatchObject({ line: 5, column: 6 });
  });

  it('places a label where it is written', () => {
    expect(
      read('$$\nx\n$$ {#eq-a}\n\n![One\ntwo](a.png){#fig-a}').labels.map(({ place }) => place.line),
    ).toEqual([3, 6]);
  });
});

describe('the directive', () => {
  it.each([
    [':::figure<claim=C2>', 'fig-c2', ['C2'], {}],
    [':::figure<claim=C2,C3>', 'fig-c2-c3', ['C2', 'C3'], {}],
    [':::figure<claim=C2,id=fig-slope,width=double>', 'fig-slope', ['C2'], { width: 'double' }],
    [':::figure<claim=C2>{#fig-slope}', 'fig-slope', ['C2'], {}],
    [':::figure{claim=C2}', 'fig-c2', ['C2'], {}],
    ['::: {#fig-slope .figure claim=C2}', 'fig-slope', ['C2'], {}],
  ])('reads %s', (opener, id, claims, attributes) => {
    const { directives, problems } = read(`${opener}\n\`\`\`yaml\ntype: bar\n\`\`\`\n\nMass rises.\n:::\n`);
    expect(directives).toMatchObject([
      { id, claims, yaml: { value: { type: 'bar' } }, caption: { text: 'Mass rises.' } },
    ]);
    expect([directives[0].attributes, problems]).toEqual([attributes, []]);
  });

  it.each([
    ':::figure<claim = C2>\n:::',
    ':::figure<claim=C2\n:::',
    ':::figure<claim=C2>',
    ' :::figure<claim=C2>\n:::',
  ])('reports %j at its opening line, and keeps the text', (directive) => {
    const text = `Before.\n\n${directive}\n\nAfter.\n`;
    expect(read(text).problems.map(({ rule, place }) => [rule, place.line])).toEqual([
      ['directive-syntax', 3],
    ]);
    expect(prose(text)).toEqual(['Before.', 'After.']);
  });

  it('ends before the callout around it, when both have three colons', () => {
    const { tree, problems } = read(
      '::: {.callout-note}\n:::figure<claim=C1>\n:::\n\nInside.\n:::\n\nOutside.\n',
    );
    expect(tree.children.map(({ type }) => type)).toEqual(['containerDirective', 'paragraph']);
    expect(tree.children[0].children.map(({ type }) => type)).toEqual(['containerDirective', 'paragraph']);
    expect(problems).toEqual([]);
  });

  it('refuses an id that could name a path', () => {
    expect(read(':::figure<claim=C1,id=fig-../../x>\n:::').problems[0].message).toContain(
      "cannot be a figure's id",
    );
  });
});

describe('references', () => {
  it.each([
    ['@fig-a, @Fig-b. [-@fig-c] [@fig-3]A', ['fig-a', 'fig-b', 'fig-c', 'fig-3']],
    ['[@fig-a; @tbl-b] and [see @sec-a:b, and @knuth]', ['fig-a', 'tbl-b', 'sec-a:b']],
    ['![As in @fig-a.](b.png)\n\nA note.^[See @eq-a.]', ['fig-a', 'eq-a']],
    ['`@fig-a` $@fig-a$ a@fig-a.org \\@fig-a <!-- @fig-a\n\n@fig-a --> @figure-a', []],
    ['```\n@fig-a\n```\n\n    @fig-a\n\n::: {.content-hidden}\n@fig-a\n:::', []],
  ])('finds those in %j', (text, labels) => expect(cited(text)).toEqual(labels));
});

describe('prose', () => {
  it('ends no code block at a Unicode line separator', () => {
    expect(prose('```\n```\u2028\nCode.\n```\n\nText.')).toEqual(['Text.']);
  });

  it('carries a comment over blank lines, and ends a paragraph with its quote', () => {
    expect(prose('One <!-- a\n\n \n\nb --> two.')).toEqual(['One two.']);
    expect(cited('> @fig-a \\begin{a}\n\n[^a]: @fig-b \\end{a}')).toEqual(['fig-a', 'fig-b']);
  });

  it('keeps colons', () => {
    const text = 'diluted 1:10 at 12:45; sex:age; doi:10.1000/x';
    expect(prose(text)).toEqual([text]);
  });

  it('leaves out markup, comments, notes, tables and maths', () => {
    const text = 'One **two** <!-- no -->\n[three](x).^[No.]\n\n$$x$$\n\n| no |\n|--|\n| no |\n\n[^a]: No.\n';
    expect(prose(text)).toEqual(['One two three.']);
  });

  it("knows its headings, and that a callout's title is none", () => {
    const { paragraphs } = read(
      '# A\n\n## B {#sec-b}\n\n::: {.callout-tip}\n# Tip\n:::\n\nOne.\n\n# C\n\nTwo.\n',
    );
    expect(paragraphs.map(({ headings }) => headings)).toEqual([['A', 'B'], ['C']]);
  });

  it('finds live and typed numbers, also in the abstract', () => {
    const { numbers } = read(
      '---\nabstract: It is {{< claim C1 >}}.\n---\n\n{{< claim C2 a.low >}} and [34%]{claim=C3 field=high}',
    );
    expect(numbers.map(({ claim, field, typed }) => [claim, field, typed?.text])).toEqual([
      ['C1', undefined, undefined],
      ['C2', 'a.low', undefined],
      ['C3', 'high', '34%'],
    ]);
  });

  it.each(['*', 'a* ', '] ', '[a] ', '<!-- ', '@ ', '{ '])(
    'keeps every sign of a flood of %j, and the reference after it',
    (unit) => {
      const text = `x ${unit.repeat(1500)}@fig-a`;
      expect([prose(text), cited(text)]).toEqual([[text], ['fig-a']]);
    },
  );
});
