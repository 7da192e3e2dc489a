import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { figlintJson } from './support/cli.js';
import { copyOf, readText, repository } from './support/folder.js';

/** The keys of a JSON value, at every depth. A list counts as its first item. */
function keysOf(value, above = '') {
  if (Array.isArray(value)) return keysOf(value[0], above);
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [above + key, ...keysOf(inner, `${above}${key}.`)]);
}

describe('the paper that the first release stored', () => {
  let folder, report;
  beforeAll(async () => {
    folder = copyOf(path.join(repository, 'test', 'fixtures', 'paper-v1'));
    fs.cpSync(path.join(folder, 'manifest.json'), path.join(folder, '_figlint', 'manifest.json'));
    report = await figlintJson(folder, ['build', 'manuscript.qmd']);
  });

  it('builds under its strict setting, in all its formats', () => {
    expect(report.messages.filter(({ severity }) => severity !== 'info')).toEqual([]);
    expect(report.status).toBe(0);
    expect(report.figures.map(({ id, files }) => [id, Object.keys(files).sort().join()])).toEqual(
      ['fig-m1', 'fig-gap', 'fig-c2'].map((id) => [id, 'pdf,png,svg,tiff']),
    );
  });

  // From SciPy and statsmodels, and for C3 from its table.
  it.each([
    ['M2', 0, 0.9897513022, 0.9816901449, 0.9942736831],
    ['C1', 0, 5.8875, 4.4301072145, 7.3448927855],
    ['C1', 1, 24.5875, 23.9307715789, 25.2442284211],
    ['C2', 0, -0.8026785714, -0.86917995, -0.73617719],
    ['C3', 0, 1.26, 1.1, 1.44],
  ])('gives the same numbers for %s, check %i', (id, index, ...numbers) => {
    const { verdict, value, low, high } = report.claims.find((claim) => claim.id === id).checks[index];
    expect([verdict, value, low, high]).toEqual([
      'supported',
      ...numbers.map((number) => expect.closeTo(number, 7)),
    ]);
  });

  it('gets a manifest with every field, width and file that it had', () => {
    const [then, now] = ['manifest.json', '_figlint/manifest.json'].map((name) =>
      JSON.parse(readText(folder, name)),
    );
    const lasting = ({ id, document, claims, widthMm, files, data }) => ({
      id,
      document,
      claims,
      widthMm,
      files,
      data,
    });
    expect(keysOf(now)).toEqual(expect.arrayContaining(keysOf(then)));
    expect(now).toMatchObject({ version: 1, figures: then.figures.map(lasting) });
  });

  it('gets a report with the fields of version 1', () => {
    const { version, messages, claims, figures } = report;
    expect(version).toBe(1);
    expect(
      keysOf({ messages, claims: claims.slice(1), figures })
        .sort()
        .join(' '),
    ).toBe(
      'claims claims.checks claims.checks.high claims.checks.low claims.checks.n claims.checks.name ' +
        'claims.checks.value claims.checks.verdict claims.id claims.statement claims.verdict ' +
        'figures figures.caption figures.claims figures.file figures.files figures.files.pdf figures.files.png ' +
        'figures.files.svg figures.files.tiff figures.id figures.line ' +
        'messages messages.column messages.file messages.line messages.message messages.rule messages.severity',
    );
  });
});
