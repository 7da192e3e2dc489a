import { describe, expect, it } from 'vitest';
import { folderWith, readText } from '../support/folder.js';
import { plantsClaims, plantsCsv, plantsManuscript, plantsPaper, snapshotOf } from '../support/plants.js';
import { command } from '../support/terminal.js';

async function added(files, ...args) {
  const folder = plantsPaper(files);
  const run = await command(folder, ['new', 'C2', ...args]);
  const report = JSON.parse((await command(folder, ['--format', 'json'])).stdout);
  return { ...run, folder, report, claim: report.claims.find(({ id }) => id === 'C2') };
}

describe('figlint new', () => {
  it.each([
    ['groups, with the control second', 'arm,score\nplacebo,1\nplacebo,3\ndrug,6\ndrug,8\n', 'difference', 5],
    ['two measurements', 'id,dose,response\n1,1,3\n2,2,6\n3,3,7\n4,4,10\n', 'slope', 2.2],
    ['one measurement', 'mass\n2\n4\n9\n', 'mean', 5],
    ['an outcome alone', 'cured\nno\nyes\nyes\nno\nyes\n', 'proportion', 0.6],
  ])('drafts a check for %s, and no expectation', async (_, table, name, value) => {
    const { claim, report } = await added({ 'figure_inputs/t.csv': table }, '--data', 't.csv');
    expect(claim.verdict).toBe('untested');
    expect(claim.checks).toMatchObject([{ name, value: expect.closeTo(value, 10) }]);
    expect(report.messages.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(report.figures.map(({ id }) => id)).toEqual(['fig-c1', 'fig-c2']);
  });

  it('copies in a table from elsewhere, and drafts its schema', async () => {
    const elsewhere = folderWith({ 'más datos.csv': plantsCsv });
    const { folder, claim } = await added(
      {},
      '--data',
      `${elsewhere}/más datos.csv`,
      '--statement',
      'Food helps',
    );
    expect(claim).toMatchObject({ statement: 'Food helps', checks: [{ value: 4, n: 10 }] });
    expect(readText(folder, 'figure_inputs/más datos.csv')).toBe(plantsCsv);
    expect(readText(folder, 'figure_inputs/más datos.schema.yml')).toContain('name: height_cm');
  });

  it("only inserts, in each file's line endings, and keeps the directive in its section", async () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const schema = 'columns: [{name: height_cm, unit: cm}]\n';
    const { folder } = await added(
      {
        'manuscript.qmd': crlf(`${plantsManuscript}\n# Discussion\n\nSo.`),
        'planning/results_claims.md': crlf(plantsClaims.trimEnd()),
        'figure_inputs/plants.schema.yml': schema,
      },
      ...['--data', 'figure_inputs/plants.csv'],
    );
    expect(readText(folder, 'manuscript.qmd')).toBe(
      crlf(`${plantsManuscript}\n:::figure<claim=C2>\n:::\n\n# Discussion\n\nSo.`),
    );
    const map = readText(folder, 'planning/results_claims.md');
    expect(map.startsWith(crlf(`${plantsClaims}\n## C2: `))).toBe(true);
    expect(map).not.toMatch(/(?<!\r)\n/);
    expect(readText(folder, 'figure_inputs/plants.schema.yml')).toBe(schema);
  });

  it('starts the claim map of a paper that has none', async () => {
    const folder = folderWith({
      'paper.qmd': '# Results\n\nText.\n\n# References\n',
      'plants.csv': plantsCsv,
    });
    expect((await command(folder, ['new', 'C1', '--data', 'plants.csv'])).status).toBe(0);
    expect(readText(folder, 'paper.qmd')).toBe(
      '# Results\n\nText.\n\n:::figure<claim=C1>\n:::\n\n# References\n',
    );
    const { claims } = JSON.parse((await command(folder, ['--format', 'json'])).stdout);
    expect(claims).toMatchObject([{ id: 'C1', checks: [{ value: 4 }] }]);
  });

  it.each([
    [{}, ['c1', '--data', 'plants.csv'], 'There is a claim `C1` already'],
    [{}, ['2x', '--data', 'plants.csv'], "cannot be a claim's id"],
    [{}, ['C2', '--data', 'none.csv'], 'There is no table none.csv'],
    [{ 'raw/plants.csv': 'x\n1\n2\n3\n' }, ['C2', '--data', 'raw/plants.csv'], 'holds another table'],
    [
      { 'figure_inputs/t.csv': 'name\na\nb\n' },
      ['C2', '--data', 't.csv'],
      'no column of numbers or of groups',
    ],
  ])('refuses, and writes nothing: %#', async (files, args, cause) => {
    const folder = plantsPaper(files);
    const before = snapshotOf(folder);
    const { status, stderr } = await command(folder, ['new', ...args]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(snapshotOf(folder)).toEqual(before);
  });
});
