import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { sha256 } from '../../src/base/files.js';
import { prepare } from '../../src/desk/prepare.js';
import { runLint } from '../../src/engine/run.js';
import { claimsFile, claimText } from '../evidence/paper.js';
import { figlint, run } from '../support/cli.js';
import { folderWith, readText } from '../support/folder.js';

const raw = 'site,mass_kg\nnorth,1.5\nnorth,2.5\nsouth,4\nsouth,8\n';
const query =
  "-- Only the south; see 'notes.txt'\nSELECT site, mass_kg FROM 'data/raw.csv' WHERE site = 'south';\n";

function paperWith(files, data = 'south.parquet') {
  return folderWith({
    '_quarto.yml': '',
    'data/raw.csv': raw,
    [claimsFile]: claimText('C1: It holds', `data: ${data}\ncheck: {estimate: mean, of: mass_kg}`),
    ...files,
  });
}

async function judge(cwd) {
  const { paper, messages } = await runLint('.', { cwd });
  const said = messages
    .filter(({ group }) => group === 'evidence')
    .map(({ severity, message }) => `${severity}: ${message}`);
  return { value: paper.claims[0].checks[0].estimate?.value, said };
}

const write = (cwd, name, text) => fs.writeFileSync(path.join(cwd, name), text);
const inputsOf = (cwd) => fs.readdirSync(path.join(cwd, 'figure_inputs')).sort();

describe('a query', () => {
  it('is never run by the lint, and gives a table, a draft schema and its provenance when it is', async () => {
    const cwd = paperWith({ 'figure_inputs/south.sql': query });
    const git = (...args) =>
      run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], { cwd });
    await git('init');
    await git('commit', '--allow-empty', '--no-gpg-sign', '-m', 'Start');
    expect(await judge(cwd)).toEqual({ said: [expect.stringContaining('Run `figlint prepare` to make it')] });
    expect(inputsOf(cwd)).toEqual(['south.sql']);

    const { status, stdout } = await figlint(cwd, ['prepare'], { env: { SOURCE_DATE_EPOCH: '86400' } });
    expect([status, stdout.split('\n')[0]]).toEqual([0, 'figure_inputs/south.parquet: 2 rows, 2 columns']);
    expect(JSON.parse(readText(cwd, 'figure_inputs/south.provenance.json'))).toMatchObject({
      generated_utc: expect.stringMatching(/^1970-01-02T00:00:00/),
      commit: (await git('rev-parse', 'HEAD')).stdout.trim(),
      table: {
        path: 'south.parquet',
        sha256: sha256(fs.readFileSync(path.join(cwd, 'figure_inputs/south.parquet'))),
      },
      script: { path: 'south.sql', sha256: sha256(query) },
      inputs: [{ path: '../data/raw.csv', sha256: sha256(raw) }],
      claims: ['C1'],
    });
    expect(readText(cwd, 'figure_inputs/south.schema.yml')).toContain('label: Mass, unit: kg');
    expect(await judge(cwd)).toEqual({ value: 6, said: [] });
  });

  it('goes stale with its input or its script, and keeps a schema that was edited', async () => {
    const cwd = paperWith({ 'figure_inputs/south.sql': query });
    await prepare('.', { cwd });
    const recorded = readText(cwd, 'figure_inputs/south.provenance.json');
    await prepare('south', { cwd, env: { SOURCE_DATE_EPOCH: '1' } });
    expect(readText(cwd, 'figure_inputs/south.provenance.json')).toBe(recorded);

    write(cwd, 'data/raw.csv', `${raw}south,12\n`);
    write(cwd, 'figure_inputs/south.sql', `${query}-- Edited\n`);
    write(cwd, 'figure_inputs/south.schema.yml', '# Mine\n');
    expect((await judge(cwd)).said).toEqual([
      'warning: figure_inputs/south.sql has changed since south.parquet was made from it. Run `figlint prepare`.',
      'warning: data/raw.csv has changed since south.parquet was made from it. Run `figlint prepare`.',
    ]);
    await prepare('.', { cwd });
    expect(await judge(cwd)).toEqual({ value: 8, said: [] });
    expect(readText(cwd, 'figure_inputs/south.schema.yml')).toBe('# Mine\n');
  });

  it('may have several statements, read a pattern, and read the table of another query', async () => {
    const cwd = paperWith(
      {
        'data/more.csv': 'site,mass_kg\nsouth,12\n',
        'figure_inputs/a.sql': "SELECT * FROM 'figure_inputs/z.parquet' WHERE site = 'south'",
        'figure_inputs/z.sql':
          "CREATE VIEW v AS FROM read_csv('data/*.csv');\nSELECT site, mass_kg * 2 AS mass_kg FROM v",
      },
      'a.parquet',
    );
    const { prepared, failures } = await prepare('.', { cwd });
    expect(failures).toEqual([]);
    expect(prepared.map(({ inputs }) => inputs.map((file) => path.basename(file)))).toEqual([
      ['more.csv', 'raw.csv'],
      ['z.parquet'],
    ]);
    expect((await judge(cwd)).value).toBe(16);
  });

  it.each([
    ["\n\nSELECT mas FROM 'data/raw.csv'", 3, /south.sql failed.*"mas"/],
    ["SELECT *\nFROM 'data/none.csv'", 2, /data\/none.csv, which is not a file of the project/],
    ["COPY (SELECT 1) TO 'out.csv'", 1, /must end with the SELECT/],
    ["COPY (SELECT 1) TO 'data/raw.csv' (USE_TMP_FILE false);\nSELECT 1", 1, /writes a file/],
    ["FROM 'figure_inputs/south.parquet'", 1, /which it would replace/],
  ])('%j fails at its line, and leaves the files as they were', async (sql, line, message) => {
    const cwd = paperWith({ 'figure_inputs/south.sql': query });
    await prepare('.', { cwd });
    const before = inputsOf(cwd);
    write(cwd, 'figure_inputs/south.sql', sql);
    const { failures } = await prepare('.', { cwd });
    expect(failures).toMatchObject([{ place: { line }, message: expect.stringMatching(message) }]);
    expect([inputsOf(cwd), (await judge(cwd)).value, readText(cwd, 'data/raw.csv')]).toEqual([
      before,
      6,
      raw,
    ]);
  });

  it('reads from outside the project only where the user allows it', async () => {
    const outside = path.join(folderWith({ 'raw.csv': raw }), 'raw.csv');
    const cwd = paperWith({ 'figure_inputs/south.sql': `FROM '${outside}'` });
    expect((await prepare('.', { cwd })).failures[0].message).toContain('--allow-outside');
    expect((await prepare('.', { cwd, allowOutside: true })).prepared[0].rows).toBe(4);
  });
});

describe('a table made elsewhere', () => {
  const files = { 'figure_inputs/t.csv': 'mass_kg\n4\n8\n', 'make.R': 'stop("never run")\n' };

  it('is recorded with its inputs and its script, and goes stale with any of them', async () => {
    const cwd = paperWith(files, 't.csv');
    const { status, stdout } = await figlint(cwd, [
      'prepare',
      't.csv',
      '--from',
      'data/raw.csv',
      '--script',
      'make.R',
    ]);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/from +data\/raw.csv\n +script +make.R\n +claims +C1/),
    ]);
    expect(await judge(cwd)).toEqual({ value: 6, said: [] });

    write(cwd, 'data/raw.csv', raw.replaceAll('\n', '\r\n'));
    expect((await judge(cwd)).said).toEqual([]);
    write(cwd, 'figure_inputs/t.csv', 'mass_kg\n4\n9\n');
    expect((await judge(cwd)).said).toEqual([
      expect.stringMatching(/^warning: t.csv has changed since its provenance/),
    ]);
    await prepare('t.csv', { cwd });
    fs.rmSync(path.join(cwd, 'make.R'));
    expect((await judge(cwd)).said).toEqual([expect.stringMatching(/^info: make.R is not here/)]);
  });

  it('gets a draft schema that a later row of decimals does not break', async () => {
    const cwd = paperWith(files, 't.csv');
    await prepare('t.csv', { cwd, from: ['data'] });
    write(cwd, 'figure_inputs/t.csv', 'mass_kg\n4\n8.5\n');
    await prepare('t.csv', { cwd });
    expect(await judge(cwd)).toEqual({ value: 6.25, said: [] });
  });

  it('has a damaged provenance file reported, and written again', async () => {
    const cwd = paperWith({ ...files, 'figure_inputs/t.provenance.json': '{"format": ' }, 't.csv');
    expect(await judge(cwd)).toEqual({
      value: 6,
      said: [expect.stringContaining('is not a valid JSON record')],
    });
    await prepare('t.csv', { cwd, from: ['data/raw.csv'] });
    expect((await judge(cwd)).said).toEqual([]);
  });

  it.each([
    ['t.csv', {}, /Say how t.csv was made/],
    ['t.csv', { from: ['data/rwa.csv'] }, /There is no file data\/rwa.csv/],
    ['u.csv', { from: ['data/raw.csv'] }, /There is no table or query u.csv/],
    ['.', { from: ['data/raw.csv'] }, /Name the table first/],
    ['.', {}, /There is no .sql file in figure_inputs/],
  ])('%s with %j is refused, and nothing is written', async (target, flags, message) => {
    const cwd = paperWith(files, 't.csv');
    await expect(prepare(target, { cwd, ...flags })).rejects.toThrow(message);
    expect(inputsOf(cwd)).toEqual(['t.csv']);
  });
});
