import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { figlint, figlintJson } from './support/cli.js';
import { copyOf, readText, repository } from './support/folder.js';
import { describeShared, shared } from './support/needs.js';

const warnings = ({ messages }) =>
  messages.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule);

describe('the penguins example', () => {
  it('builds into a page with its four figures, and no warning', async () => {
    const folder = copyOf(path.join(repository, 'examples', 'penguins'));
    const { status } = await figlint(folder, ['build', 'manuscript.qmd', '--to', 'html', '--strict']);
    expect(status).toBe(0);
    expect(readText(folder, 'manuscript.html').match(/<figure\b/g)).toHaveLength(4);
  });
});

describeShared('the reference paper on penguins', () => {
  let folder, built;
  beforeAll(async () => {
    folder = copyOf(shared('penguins'));
    built = await figlintJson(folder, ['build', 'manuscript.qmd']);
  });

  // From SciPy and statsmodels.
  it.each([
    ['M1', 0.4954955, 0.4421534, 0.5489403, 333, 6],
    ['C1', 37.1650779, 33.57, 40.86, 274, 2],
    ['C2', 49.6855664, 46.698918, 52.6722148, 342, 6],
    ['C3', 1310.9057629, 1214.6984394, 1407.1130863, 131, 6],
    ['C4', 32.4259836, -85.5328378, 150.384805, 219, 6],
  ])('gives %s as %d', (id, value, low, high, n, digits) => {
    const near = {
      value: expect.closeTo(value, 6),
      low: expect.closeTo(low, digits),
      high: expect.closeTo(high, digits),
    };
    expect(built.claims.find((claim) => claim.id === id)).toMatchObject({
      verdict: 'supported',
      checks: [{ ...near, n }],
    });
  });

  it('warns of the unargued claim and the missing table, and of nothing else', () => {
    expect([built.status, warnings(built)]).toEqual([
      0,
      ['claim-not-argued', 'uncited-figure', 'data-missing'],
    ]);
    expect(built.claims.at(-1)).toMatchObject({ id: 'C5', verdict: 'pending' });
  });

  it('draws four figures, each 89 mm wide', () => {
    const drawn = built.figures.filter(({ files }) => files);
    expect(drawn.map(({ id }) => id)).toEqual(['fig-c1', 'fig-c2', 'fig-females', 'fig-c4']);
    for (const { files } of drawn) expect(readText(folder, files.svg)).toMatch(/<svg[^>]* width="89mm"/);
  });

  it('changes the figure and the caption, and fails, when Gentoo penguins are lighter', async () => {
    const before = readText(folder, '_figlint/fig-c1.svg');
    const table = path.join(folder, 'figure_inputs', 'penguins.csv');
    const rows = readText(table)
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const mass = rows[0].indexOf('body_mass_g');
    for (const row of rows) if (row.includes('Gentoo') && row[mass] !== 'NA') row[mass] -= 2000;
    fs.writeFileSync(table, rows.map((row) => row.join(',')).join('\n'));

    const after = await figlintJson(folder, ['build', 'manuscript.qmd']);
    const words = (svg) => svg.replace(/<metadata[^]*<\/metadata>/, '');
    expect([after.status, warnings(after)]).toEqual([
      1,
      expect.arrayContaining(['claim-contradicted', 'stale-number']),
    ]);
    // The means are 5,076 g less 2,000 g, and 3,701 g.
    expect(after.figures[0].caption).toMatch(/contradict[^]*−16\.9%/i);
    expect(words(readText(folder, '_figlint/fig-c1.svg'))).not.toBe(words(before));
    expect((await figlint(folder, ['manuscript.qmd'])).status).toBe(1);
  });
});
