import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Workspace } from '../../src/base/workspace.js';
import { runLint } from '../../src/engine/run.js';
import { openTable } from '../../src/tables/read.js';
import { claimsFile, claimText, lint, tryCheck } from '../evidence/paper.js';
import { folderWith } from '../support/folder.js';
import { complaint, parquetOf, read, workbookOf } from './files.js';

describe('a table outside the project', () => {
  async function lintWith(data, options = {}) {
    const outer = folderWith({
      'private/t.csv': 'y\n41\n43\n',
      'paper/_quarto.yml': '',
      'paper/figure_inputs/own.csv': 'y\n1\n2\n',
    });
    const inputs = path.join(outer, 'paper', 'figure_inputs');
    fs.symlinkSync(path.join(outer, 'private', 't.csv'), path.join(inputs, 'link.csv'));
    fs.symlinkSync(path.join(outer, 'private'), path.join(inputs, 'linked'));
    fs.symlinkSync(path.join(outer, 'private', 't.csv'), path.join(inputs, 'own.schema.yml'));
    fs.mkdirSync(path.join(outer, 'paper', 'planning'));
    const yaml = `data: '${data.replace('OUTER', outer)}'\ncheck: {estimate: mean, of: y}`;
    fs.writeFileSync(path.join(outer, 'paper', claimsFile), claimText('C1: It holds', yaml));
    const { paper, messages } = await runLint('paper', { cwd: outer, ...options });
    const errors = messages.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    return { value: paper.claims[0].checks[0].estimate?.value, errors };
  }

  it.each([
    '../../private/t.csv',
    '..\\..\\private\\t.csv',
    'OUTER/private/t.csv',
    'link.csv',
    'linked/t.csv',
  ])('is refused as %s, unless the user allows it', async (data) => {
    expect(await lintWith(data)).toEqual({
      errors: [expect.stringMatching(/outside the project.*--allow-outside/)],
    });
    expect(await lintWith(data, { allowOutside: true })).toEqual({ value: 42, errors: [] });
  });

  it('is refused as a schema, and where it does not exist', async () => {
    for (const data of ['own.csv', '../../private/none.csv']) {
      expect((await lintWith(data)).errors).toEqual([expect.stringContaining('outside the project')]);
    }
  });

  it('is not fetched', async () => {
    expect((await lintWith('https://example.invalid/t.csv')).errors).toEqual([
      expect.stringContaining('reads only files'),
    ]);
  });
});

describe('a limit', () => {
  const many = Array.from({ length: 1500 }, (_, y) => y);

  it.each([
    ['t.csv', () => `y\n${many.join('\n')}`],
    ['t.json', () => JSON.stringify({ y: many })],
    ['t.jsonl', () => many.map((y) => `{"y": ${y}}`).join('\n')],
    ['t.md', () => `|y|\n|-|\n${many.map((y) => `|${y}|`).join('\n')}`],
    ['t.xlsx', () => workbookOf({ A: [['y'], ...many.map((y) => [y])] })],
    ['t.parquet', () => parquetOf('SELECT range AS y FROM range(1500)')],
  ])('on rows or bytes refuses %s by name, and can be raised', async (name, make) => {
    const content = await make();
    expect(await complaint(name, content, '', ['table-rows=1499'])).toContain('`table-rows`: 1,499');
    expect(await complaint(name, content, '', ['table-bytes=500'])).toContain('`table-bytes`: 500');
    expect((await read(name, content, '', ['table-rows=1500'])).rows).toBe(1500);
  });

  it.each([
    ['t.xlsx', () => workbookOf({ A: [['y'], [1]] }, ' '.repeat(2_000_000))],
    [
      't.parquet',
      () => parquetOf("SELECT repeat('a', 1000) || range AS y FROM range(2000)", ', COMPRESSION zstd'),
    ],
    ['t.parquet', () => parquetOf('SELECT 1 AS y FROM range(200000)')],
  ])('on bytes holds for a small %s that unpacks to a large one (%#)', async (name, make) => {
    const content = await make();
    expect(content.length).toBeLessThan(100_000);
    const files = {
      [`figure_inputs/${name}`]: content,
      [claimsFile]: claimText('C1: It holds', `data: ${name}\ncheck: {estimate: count, of: y}`),
    };
    const { found } = await lint(files, { limits: ['table-bytes=1000000'] });
    expect(found('data-unreadable')).toMatchObject([
      { message: expect.stringMatching(/once unpacked.*`table-bytes`/) },
    ]);
  });

  it.each([
    ['t.csv', `y\n${'1\n'.repeat(4_100_000)}`],
    ['t.json', `[${'{"y":"]"},'.repeat(900_000)}{}]`],
  ])('on rows refuses a large %s before it is held in memory', async (name, content) => {
    const folder = folderWith({ [name]: content });
    const workspace = new Workspace(folder);
    workspace.limits['table-rows'] = 800_000;
    workspace.bytes = () => expect.unreachable();
    await expect(openTable(workspace, { file: path.join(folder, name) })).rejects.toThrow('`table-rows`');
  });

  it('on aliases refuses a schema that multiplies itself', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, at) => `a${at + 1}: &a${at + 1} [${Array(9).fill(`*a${at}`)}]`,
    );
    const schema = { 'figure_inputs/t.schema.yml': ['a0: &a0 [x]', ...levels].join('\n') };
    expect((await tryCheck('y\n1\n2\n', 'estimate: mean, of: y', schema)).said).toEqual([
      expect.stringContaining('`yaml-aliases`'),
    ]);
  });
});

it('loads only the columns that a check names from a large table', async () => {
  const query =
    "SELECT range AS y, range % 2 AS g, 'x' || range AS note, random() AS other FROM range(100000)";
  const files = {
    'figure_inputs/t.parquet': await parquetOf(query, ', ROW_GROUP_SIZE 30000'),
    [claimsFile]: claimText('C1: It holds', 'data: t.parquet\ncheck: {estimate: mean, of: y, where: {g: 1}}'),
  };
  const { table, estimate } = await tryCheck('', '', files);
  expect([...table.columns.keys()]).toEqual(['y', 'g']);
  expect(estimate).toMatchObject({ value: 50_000, n: 50_000 });
});

describe('a large text file at the limit on rows', () => {
  const cell = 'x'.repeat(4100);
  it.each([
    ['t.csv', (count) => `y\n${Array(count).fill(cell).join('\n')}`],
    ['t.json', (count) => JSON.stringify(Array(count).fill({ y: cell }))],
  ])('is read as %s, and refused with one row more', async (name, make) => {
    expect(await complaint(name, make(2000), undefined, ['table-rows=2000'])).toBe('');
    expect(await complaint(name, make(2001), undefined, ['table-rows=2000'])).toMatch(/table-rows/);
  });
});
