import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { claimsFile, claimText, lint } from '../evidence/paper.js';
import { folderWith } from '../support/folder.js';

const table = {
  'figure_inputs/t.csv': 'species,sex,body_mass\nGentoo,f,50\nGentoo,m,52\nAdelie,f,36\nAdelie,m,39\n',
};
const sound = `## C1: Gentoo birds are {{value}} heavier

\`\`\`yaml
role: headline
data: t.csv
check:
  estimate: difference
  of: body_mass
  by: species
  groups: [Gentoo, Adelie]
  where: {sex: [f, m]}
  expect: above 0
means: Size tells them apart.
\`\`\`

${claimText('C2: We caught four', 'data: t.csv\ncheck: {estimate: count, expect: at least 4}')}`;

const read = (map, files = {}) => lint({ ...table, [claimsFile]: map, ...files });

describe('a mistake in a claim map', () => {
  it.each([
    ['role: headline', 'rol: headline', '4:1', 'Did you mean `role`?'],
    ['role: headline', 'role: headlien', '4:7', 'Did you mean `headline`?'],
    ['estimate: difference', 'estimate: diference', '7:13', 'Did you mean `difference`?'],
    ['estimate: difference', 'estimat: difference', '7:3', 'Did you mean `estimate`?'],
    ['of: body_mass', 'of: bodymass', '8:7', 'Did you mean `body_mass`?'],
    ['of: body_mass', 'of: sex', '8:7', 'holds text, such as "f"'],
    ['  of: body_mass\n', '', '7:13', 'needs `of`'],
    ['by: species', 'by: Species', '9:7', 'Did you mean `species`?'],
    ['Adelie]', 'Adélie]', '10:20', 'Did you mean `Adelie`?'],
    ['Adelie]', 'Gentoo]', '10:20', 'Name two different groups'],
    [', Adelie]', ']', '10:3', 'has 1 item'],
    ['{sex:', '{sx:', '11:11', 'Did you mean `sex`?'],
    ['[f, m]', '[f, male]', '11:20', 'has no value `male`'],
    ['where: {sex: [f, m]}', 'level: 95', '11:10', 'Did you mean `0.95`?'],
    ['where: {sex: [f, m]}', 'within: sex', '11:11', 'takes no `within`'],
    ['where: {sex: [f, m]}', 'where:', '11:3', 'is empty'],
    ['where: {sex: [f, m]}', 'by: sex', '11:3', '`by` is given twice'],
    ['above 0', '"> 0"', '12:11', 'Did you mean `above 0`?'],
    ['above 0', 'abvoe 0', '12:11', 'Did you mean `above 0`?'],
    ['above 0', 'above 5 g', '12:11', 'Write the number alone'],
    ['above 0', 'above 0,5', '12:11', 'with a point'],
    ['above 0', 'above 5%', '12:11', 'without the `%`'],
    ['above 0', 'between 5 and 1', '12:11', 'lower bound first'],
    ['  expect:', 'expect:', '12:1', 'It belongs under `check`'],
    ['means:', '  means:', '13:3', 'It belongs beside `check`'],
    ['tells them', 'gives {{mean.value}}', '13:19', 'no check called `mean`'],
    ['{{value}}', '{{vaule}}', '1:25', 'Did you mean `value`?'],
    ['headline\ndata: t.csv', 'headline', '5:1', 'has no table'],
    ['apart.\n```', 'apart.', '3:1', 'never closed'],
    ['```yaml\nrole', '```\nrole', '3:1', 'not in a `yaml` block'],
    ['## C1:', '## C1.', '1:1', 'Write it as `C1: Gentoo'],
  ])(
    '%j typed as %j is one error at %s, and the next claim is still tested',
    async (right, wrong, at, words) => {
      const { found, paper } = await read(sound.replace(right, wrong));
      expect(
        found('claim-syntax').map(({ place, message }) => [`${place.line}:${place.column}`, message]),
      ).toEqual([[at, expect.stringContaining(words)]]);
      expect(paper.findClaim('C2').verdict).toBe('supported');
    },
  );

  it('in a filter gives no number at all', async () => {
    const { claims } = await read(sound.replace('where:', 'wher:'));
    expect(claims[0]).toMatchObject({ verdict: 'inconclusive', checks: [] });
    expect(claims[0].statement).toContain('no value');
  });

  it('names the limit on aliases', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, at) => `a${at + 1}: &a${at + 1} [${Array(9).fill(`*a${at}`)}]`,
    );
    const { found } = await read(claimText('C1: It holds', ['a0: &a0 [x]', ...levels].join('\n')));
    expect(found('claim-syntax')).toMatchObject([{ message: expect.stringContaining('`yaml-aliases`') }]);
  });
});

describe('a claim map as people write it', () => {
  it.each([
    ['with CRLF and a byte-order mark', `\uFEFF${sound.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${sound}`, 'utf16le')],
    ['with front matter and a commented-out claim', `---\ntitle: Plan\n---\n<!--\n## C9: Old\n-->\n${sound}`],
    ['with a heading that is only a note', `## Note: read this first\n\n${sound}`],
    ['with bold ids and anchors', sound.replace('C1:', '**C1:**').replace('heavier', 'heavier {#c1}')],
    ['with tildes and yml', sound.replaceAll('```yaml', '~~~ yml').replaceAll('```', '~~~')],
    ['with a subheading inside a claim', sound.replace('```yaml', '### Evidence\n```yaml')],
    ['with a claim quoted in code', `\`\`\`\`markdown\n## C7: Example\n\`\`\`\`\n${sound}`],
  ])('is read %s', async (title, map) => {
    const { claims, found } = await read(map);
    expect(claims.map(({ id, statement, verdict }) => [id, statement, verdict])).toEqual([
      ['C1', 'Gentoo birds are 14 heavier', 'supported'],
      ['C2', 'We caught four', 'supported'],
    ]);
    expect(found('claim-syntax')).toEqual([]);
  });

  it.each(['**Thesis:** Size matters.', '**Thesis**: Size\nmatters.', '> Thesis: Size matters.'])(
    'has the thesis in %j',
    async (line) => {
      expect((await read(`# Results\n\n${line}\n\n${sound}`)).paper.sections[0].thesis.text).toBe(
        'Size matters.',
      );
    },
  );

  it('is not looked for outside the project, nor are the files there named', async () => {
    const outside = folderWith({ 'private_claims.md': sound });
    const files = { 'manuscript.qmd': `---\nfiglint: {claims: '${path.join(outside, 'other.md')}'}\n---\n` };
    await expect(lint(files)).rejects.toThrow(
      /other.md lies outside the project. Move it inside, or allow this with `--allow-outside`.$/,
    );
  });

  it('has an id with no digit only where a block follows', async () => {
    const { claims } = await read(`## Aside: no claim\n\n${claimText('size-gap: It holds', 'figure: none')}`);
    expect(claims.map(({ id }) => id)).toEqual(['size-gap']);
  });

  it('is every claims file under planning, with ids that must differ across them', async () => {
    const { paper, found } = await read(sound, {
      'planning/methods_claims.md': '## c2: Twice\n',
      'planning/notes.md': '## C8: No\n',
    });
    expect(paper.sections.map(({ source }) => path.basename(source.path))).toEqual([
      'methods_claims.md',
      'results_claims.md',
    ]);
    expect(found('duplicate-claim')).toMatchObject([
      { message: expect.stringContaining('line 1 of planning/methods_claims.md') },
    ]);
  });
});
