import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { figlint } from '../../support/cli.js';
import { folderWith } from '../../support/folder.js';
import {
  edit,
  plantsClaims,
  plantsCsv,
  plantsManuscript,
  plantsPaper,
  snapshotOf,
} from '../../support/plants.js';
import { command } from '../../support/terminal.js';

const map = 'planning/results_claims.md';
const uncited = plantsManuscript.replace(' (@fig-c1)', '');
const withSettings = (yaml, text = uncited) => `---\nfiglint: ${yaml}\n---\n\n${text}`;
const json = async (folder, ...args) =>
  JSON.parse((await command(folder, [...args, '--format', 'json'])).stdout);

describe('figlint FILE', () => {
  it('writes nothing and needs no browser', async () => {
    const folder = plantsPaper();
    const before = snapshotOf(folder);
    const { status, stderr } = await figlint(folder, ['manuscript.qmd'], {
      env: { FIGLINT_BROWSER: 'no-such-browser' },
    });
    expect([status, stderr]).toEqual([0, '']);
    expect(snapshotOf(folder)).toEqual(before);
  });

  it.each(['manuscript.qmd', map, '.', 'planning'])('takes %s', async (target) => {
    expect((await json(plantsPaper(), target)).claims).toMatchObject([
      { id: 'C1', checks: [{ value: 4, n: 10 }] },
    ]);
  });

  it('exits 0 on a warning, and 1 under --strict or on an error', async () => {
    const folder = plantsPaper({ 'manuscript.qmd': uncited });
    const statusOf = async (...args) => (await command(folder, args)).status;
    expect([await statusOf(), await statusOf('--strict')]).toEqual([0, 1]);
    edit(folder, map, 'above 0', 'below 0');
    expect(await statusOf()).toBe(1);
  });

  it.each([
    [['manuscrpt.qmd'], {}, 'Did you mean manuscript.qmd?'],
    [['staus'], {}, 'Did you mean the command `status`?'],
    [['figure_inputs/plants.csv'], {}, 'is not a manuscript'],
    [['--format', 'xml'], {}, 'text, json, github, sarif'],
    [['--journal', 'natur'], {}, '`nature`'],
    [['--limit', 'figure=3'], {}, 'Did you mean `figures`?'],
    [['explain', 'stale-numbers'], {}, 'Did you mean `stale-number`?'],
    [[], { 'manuscript.qmd': withSettings('{jounal: nature}') }, 'manuscript.qmd:2:11: '],
    [
      [],
      { 'manuscript.qmd': withSettings('{rules: {uncited-figures: off}}') },
      'Did you mean `uncited-figure`?',
    ],
    [[], { 'manuscript.qmd': withSettings('{browser: /bin/sh}') }, '`browser`'],
  ])('exits 2 with the cause and no stack for %j %j', async (args, files, cause) => {
    const { status, stdout, stderr } = await command(plantsPaper(files), args);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(cause)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('names a folder that it may not list', async () => {
    const folder = plantsPaper();
    const refusal = Object.assign(new Error('EACCES: permission denied, scandir'), { code: 'EACCES' });
    // Root may list any folder, so the system's refusal is played.
    const listing = vi.spyOn(fs, 'readdirSync').mockImplementation(() => {
      throw refusal;
    });
    const { status, stderr } = await command(folder, ['manuscript.qmd']).finally(() => listing.mockRestore());
    expect([status, stderr]).toEqual([2, expect.stringMatching(/Cannot read .*: permission is denied\.\n$/)]);
  });

  it('judges the papers of one folder apart', async () => {
    const files = (name, table) => ({
      [`${name}/paper.qmd`]: plantsManuscript,
      [`${name}/${map}`]: plantsClaims,
      [`${name}/figure_inputs/plants.csv`]: table,
    });
    const folder = folderWith({
      '_quarto.yml': '',
      ...files('a', plantsCsv),
      ...files('b', plantsCsv.replaceAll('fed,1', 'fed,2')),
    });
    expect((await json(folder)).claims.map(({ checks }) => checks[0].value)).toEqual([4, 14]);
  });
});

describe('settings', () => {
  const severityOf = async (folder) =>
    (await json(folder, 'manuscript.qmd')).messages.find(({ rule }) => rule === 'uncited-figure')?.severity;

  it("take the front matter over the project's, rule by rule", async () => {
    const project = { '_quarto.yml': 'figlint: {rules: {uncited-figure: error}}\n' };
    const severities = [
      '{rules: {claim-count: off}}',
      '{rules: {uncited-figure: info}}',
      '{rules: {uncited-figure: off}}',
    ].map((yaml) => severityOf(plantsPaper({ ...project, 'manuscript.qmd': withSettings(yaml) })));
    expect(await Promise.all(severities)).toEqual(['error', 'info', undefined]);
  });

  it('make warnings fail under `strict: true`', async () => {
    expect(
      (await command(plantsPaper({ 'manuscript.qmd': withSettings('{strict: true}') }), [])).status,
    ).toBe(1);
  });

  it('find claims and tables elsewhere, from the file that names them', async () => {
    const folder = folderWith({
      '_quarto.yml': 'figlint: {inputs: data}\n',
      'text/paper.qmd': withSettings('{claims: ../plan/argument.md}', plantsManuscript),
      'plan/argument.md': plantsClaims,
      'data/plants.csv': plantsCsv,
    });
    expect((await json(folder, 'text/paper.qmd')).claims).toMatchObject([{ verdict: 'supported' }]);
  });

  it('let a claim read outside the project only by a flag', async () => {
    const table = path.join(folderWith({ 'plants.csv': plantsCsv }), 'plants.csv');
    const folder = plantsPaper();
    fs.rmSync(path.join(folder, 'figure_inputs/plants.csv'));
    fs.symlinkSync(table, path.join(folder, 'figure_inputs/plants.csv'));
    const refused = await command(folder, []);
    expect([refused.status, refused.stdout]).toEqual([1, expect.stringContaining('--allow-outside')]);
    expect((await json(folder, '--allow-outside')).claims).toMatchObject([{ verdict: 'supported' }]);
  });

  it('refuse more figures than the limit, and name it', async () => {
    const directives = Array.from(
      { length: 1001 },
      (_, index) => `:::figure<claim=C1,id=fig-${index}>\n:::\n`,
    );
    const folder = plantsPaper({ 'manuscript.qmd': directives.join('\n') });
    expect(await command(folder, [])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('limit `figures`'),
    });
    expect((await json(folder, '--limit', 'figures=1001')).figures).toHaveLength(1001);
  });
});
