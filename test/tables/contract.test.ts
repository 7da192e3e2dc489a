import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { claimsFile, claimText, lint, tryCheck } from '../evidence/paper.js';
import { parquetOf } from './files.js';

const csv = 'id,sex,day,y\n1,f,2024-01-05,3.5\n2,m,2024-02-05,4\n3,f,2024-03-05,\n3,x,2024-04-05,9\n';
const claimOn = (data, id = 'C1') =>
  claimText(`${id}: It holds`, `data: ${data}\ncheck: {estimate: mean, of: y}`);

async function breaches(schema, files = {}) {
  const paper = {
    'figure_inputs/t.csv': csv,
    'figure_inputs/t.schema.yml': schema,
    [claimsFile]: claimOn('t.csv'),
  };
  const { found } = await lint({ ...paper, ...files });
  return found('data-contract', 'data-unreadable').map(
    ({ place, message }) => `${path.basename(place.file)}:${place.line} ${message}`,
  );
}

describe('a contract', () => {
  it.each([
    [
      'columns: [{name: y, dtype: int64}]',
      /^t.csv:2 .*has 3.5 in `y`, but the schema asks for whole numbers/,
    ],
    ['columns: [{name: sex, dtype: bool}]', /^t.csv:3 .*`true` or `false`/],
    ['columns: [{name: sex, dtype: float64}]', /^t.csv:2 .*asks for numbers. 3 more rows break/],
    ['columns: [{name: y, range: [0, 5]}]', /^t.csv:5 .*has 9 in `y`, but the schema allows 0 to 5/],
    ['columns: [{name: y, range: [4, null]}]', /^t.csv:2 .*allows at least 4/],
    ['columns: [{name: day, range: [2024-01-01, 2024-03-31]}]', /^t.csv:5 .*has 2024-04-05/],
    ['columns: {sex: {allowed: [f, m]}}', /^t.csv:5 .*"x" in `sex`, but the schema allows only `f` and `m`/],
    ['columns: [{name: y, nullable: false}]', /^t.csv:4 .*has no value in `y`/],
    ['primary_key: id', /^t.csv:5 .*repeats the primary key of line 4/],
    ['primary_key: [id, y]', /^t.csv:4 .*no value in `y`, which is part of the primary key/],
    ['primary_key: idd', /^t.schema.yml:1 .*Did you mean `id`/],
    ['columns:\n  - name: y\n  - name: dya', /^t.schema.yml:3 .*has none. Did you mean `day`/],
    ['columns:\n  - name: y\n    range: [5, 0]', /^t.schema.yml:3 .*the lower first/],
    ['columns:\n  - name: y\n    rnage: [0, 5]', /^t.schema.yml:3 .*Did you mean `range`/],
    ['columns:\n  - name: y\n    dtype: nmber', /^t.schema.yml:3 .*`dtype` must be/],
    ['read: {decimals: comma}', /^t.schema.yml:1 .*Did you mean `decimal`/],
    ['columns: [', /^t.schema.yml:1 .*not a valid schema/],
  ])('%j is reported at the line at fault', async (schema, message) => {
    expect(await breaches(schema)).toEqual([expect.stringMatching(message)]);
  });

  it('that is kept says nothing, and lets other tools have their keys', async () => {
    const schema =
      'paper: J3\nprimary_key: [id, sex]\ncolumns:\n  - {name: y, dtype: float64, range: [3.5, 9], source: logger}\n  - {name: id, dtype: int64, nullable: false, allowed: [1, 2, 3]}';
    expect(await breaches(schema)).toEqual([]);
  });

  it('names the row of a table that has no lines', async () => {
    const files = {
      'figure_inputs/t.parquet': await parquetOf('SELECT unnest([0.1, 0.05, 7])::FLOAT AS y'),
      [claimsFile]: claimOn('t.parquet'),
    };
    expect(await breaches('columns:\n  - name: y\n    range: [0, 0.1]', files)).toEqual([
      expect.stringMatching(/^t.schema.yml:3 Row 3 of t.parquet has 7 /),
    ]);
  });

  it.each([
    ['g', [expect.stringMatching(/^u.schema.yml:1 `y` is in g in u.csv, but in kg in t.csv/)]],
    ['kilograms', []],
  ])('compares the unit kg with %s in another table', async (unit, wanted) => {
    const files = {
      'figure_inputs/u.csv': csv,
      'figure_inputs/u.schema.yml': `columns: [{name: y, unit: ${unit}}]`,
      [claimsFile]: claimOn('t.csv') + claimOn('u.csv', 'C2'),
    };
    expect(await breaches('columns: [{name: y, unit: kg}]', files)).toEqual(wanted);
  });
});

describe('a value that is spelled in two ways', () => {
  const table = 'g,y\nMale,1\nMale,2\nmale,3\nAA,4\nAA,5\nAa,6\n';

  it('is a warning where a check selects one of them', async () => {
    const { said } = await tryCheck(table, 'estimate: difference, of: y, by: g, groups: [Male, AA]');
    expect(said).toEqual([
      expect.stringMatching(/^data-contract: `g` in t.csv holds both `Male` and `male`/),
    ]);
  });

  it('passes where the check or the schema names both', async () => {
    const schema = { 'figure_inputs/t.schema.yml': 'columns: [{name: g, allowed: [Male, male, AA, Aa]}]' };
    expect((await tryCheck(table, 'estimate: mean, of: y, where: {g: [Male, male]}')).said).toEqual([]);
    expect((await tryCheck(table, 'estimate: mean, of: y, where: {g: Male}', schema)).said).toEqual([]);
  });
});
