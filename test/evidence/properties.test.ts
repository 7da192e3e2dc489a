import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FiglintError, SpecError } from '../../src/base/errors.js';
import { runLint } from '../../src/engine/run.js';
import { estimateCheck } from '../../src/evidence/estimate.js';
import { folderWith } from '../support/folder.js';
import { parquetOf, readFrom, workbookOf } from '../tables/files.js';
import { claimsFile } from './paper.js';
import { tableOf } from './simulate.js';

/** FIGLINT_TEST_RUNS=20000 searches for longer. */
const options = { seed: 1, numRuns: Number(process.env.FIGLINT_TEST_RUNS ?? 150) };
const timeout = 180_000 + options.numRuns * 100;

const textOf = (pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: 'binary', maxLength: 3 }),
      ),
      { maxLength: 40, size: 'max' },
    )
    .map((parts) => parts.join(''));

function passUnlessCrash(error) {
  if (!(error instanceof FiglintError)) throw error;
}

const yamlPieces = [
  ...['mean', 'count', 'slope', 'ratio', 'proportion', 'reported', 'quantile'].map(
    (name) => `\ncheck:\n  estimate: ${name}\n  of: y`,
  ),
  ...[
    'against: x',
    'by: g',
    'groups: [a, b]',
    'per: g',
    'per: y',
    'paired: x',
    'within: g',
    'is: a',
    'q: .5',
    'n: x',
    'level: 1e-300',
  ].map((key) => `\n  ${key}`),
  ...[
    '\n  expect: above 1',
    '\n  where: {g: ',
    '\n  where: {x: {min: ',
    '\n  digits: 15',
    '\n  interval: [x, y]',
    '\n  name: ',
    '\nfigure: ',
    '\nmeans: ',
  ],
  ...[
    '&a ',
    '*a',
    '<<: ',
    '[',
    ']',
    '{',
    '}',
    ': ',
    '- ',
    '"',
    '1',
    '.nan',
    'null',
    '__proto__',
    'constructor',
    '!!binary ',
    '? ',
    ' 5% more',
  ],
];
const mapPieces = [
  '\n## C1: ',
  '\n# ',
  '**C2 — ',
  '**',
  '`a-b`',
  '**Headline:** ',
  '**Thesis:** ',
  '\n```yaml\n',
  '\n```\n',
  '<!--',
  '-->',
  '\n---\n',
  '\r',
  '\n',
  '{{value}}',
  '{{',
  '}}',
  '$',
];

it('no text crashes the reading or the testing of a claim map', { timeout }, async () => {
  const folder = folderWith({
    [claimsFile]: '',
    'figure_inputs/t.csv': 'g,x,y\na,1,2\na,2,5\nb,1,3\nb,2,\nb,3,4\n',
  });
  const short = fc.array(fc.constantFrom(...yamlPieces), { maxLength: 6 }).map((parts) => parts.join(''));
  const claim = fc
    .tuple(fc.constantFrom(...yamlPieces.slice(0, 7)), short)
    .map((yaml) => `## C1: It is {{result}}\n\`\`\`yaml\ndata: t.csv${yaml.join('')}\n\`\`\`\n`);
  const check = async (text) => {
    fs.writeFileSync(path.join(folder, claimsFile), text);
    const { paper, messages } = await runLint(claimsFile, { cwd: folder });
    for (const { place } of messages) expect(place.line).toBeGreaterThan(0);
    for (const { statement } of paper.claims) expect(statement).not.toMatch(/NaN|undefined/);
  };
  await fc.assert(fc.asyncProperty(fc.oneof(claim, textOf([...mapPieces, ...yamlPieces])), check), options);
});

const cellPieces = [
  'a',
  'b c',
  '1',
  '2.5',
  '1,234',
  '-',
  'NA',
  '5%',
  'mm',
  'Total',
  '03/04/21',
  '2024-01-31',
  '1e999',
  '007',
  '#',
  ' ',
  '\n',
  '\n',
  '\r\n',
  '"',
];

it.each([
  ['t.csv', [...cellPieces, ',', ',', ';', '\t', 'sep=']],
  ['t.md', [...cellPieces, '|', '|', '\n|a|b|\n|-|-|\n', '±', '```', '**']],
  [
    't.json',
    [
      '[',
      ']',
      '{',
      '}',
      '[]',
      '{}',
      ',',
      '"a":',
      '"0":',
      '1',
      'null',
      'NaN',
      '"x"',
      '\n',
      '{"a":1}',
      '[1,2]',
      '"columns":',
      '"data":',
    ],
  ],
  [
    't.schema.yml',
    [
      'columns:',
      '\n- name: y',
      '\n  range: ',
      '\n  levels: ',
      '\n  allowed: ',
      '\n  dtype: date',
      '\n  unit: ',
      '\nread:',
      '\n  header-row: 2',
      '\n  names: ',
      '\n  last-row: 1',
      '\nprimary_key: ',
      '[',
      ']',
      '[]',
      '[y, 1]',
      '{a: b}',
      'y',
      '&a ',
      '*a',
    ],
  ],
])('no text crashes the reader of %s', { timeout }, async (name, pieces) => {
  const folder = folderWith({ 't.csv': 'g,y\na,1\nb,2\n' });
  const check = async (text) => {
    fs.writeFileSync(path.join(folder, name), text);
    await readFrom(folder, name.replace('schema.yml', 'csv')).catch(passUnlessCrash);
  };
  const texts =
    name === 't.json'
      ? fc.oneof(textOf(pieces), fc.json())
      : fc.tuple(textOf(pieces), fc.nat(200)).map(([text, end]) => text.slice(0, end));
  await fc.assert(fc.asyncProperty(texts, check), options);
});

it.each([
  ['t.parquet', () => parquetOf("SELECT range AS y, 'g' || range % 3 AS g FROM range(50)")],
  [
    't.xlsx',
    () =>
      workbookOf({
        A: [
          ['g', 'y'],
          ['a', 1],
          ['b', new Date(0)],
        ],
      }),
  ],
])('no damage crashes the reader of %s', { timeout }, async (name, make) => {
  const [folder, whole] = [folderWith(), await make()];
  const check = async (changes) => {
    const bytes = Buffer.from(whole);
    for (const [at, byte] of changes) bytes[at] = byte;
    fs.writeFileSync(path.join(folder, name), bytes);
    await readFrom(folder, name).catch(passUnlessCrash);
  };
  const change = fc.tuple(fc.nat(whole.length - 1), fc.nat(255));
  await fc.assert(fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), check), options);
});

it('the order of rows changes no estimate, interval or failure', { timeout }, () => {
  const value = fc.option(
    fc.oneof(
      fc.integer({ min: -5, max: 2000 }).map((tenths) => tenths / 10),
      fc.double({ min: -1e9, max: 1e9, noNaN: true }),
    ),
    { freq: 20 },
  );
  const row = fc.record({ g: fc.constantFrom('a', 'b'), id: fc.nat(7), x: value, y: value });
  const tables = fc
    .array(row, { minLength: 1, maxLength: 30, size: 'max' })
    .chain((rows) => fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length })));
  const [ab, line] = [{ by: 'g', groups: ['a', 'b'] }, { against: 'x' }];
  const kinds = [
    ...['mean', 'median', 'count', 'sum', 'min', 'max', 'sd'].map((estimate) => ({ estimate })),
    { estimate: 'proportion', of: 'g', is: 'a' },
    ...['difference', 'ratio', 'percent-change'].flatMap((estimate) => [
      { estimate, ...ab },
      { estimate, ...ab, paired: 'id', per: 'id' },
    ]),
    ...['slope', 'correlation'].flatMap((estimate) => [
      { estimate, ...line },
      { estimate, ...line, within: 'g' },
    ]),
    ...['rmse', 'mape'].map((estimate) => ({ estimate, ...line })),
  ];
  function outcome(rows, check) {
    try {
      const { value: found, interval, n } = estimateCheck(tableOf(rows), check).estimate;
      expect([found, ...Object.values(interval ?? {})].every(Number.isFinite)).toBe(true);
      return [found + 0, interval && [interval.low + 0, interval.high + 0], n];
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      return error.path;
    }
  }
  const check = ([rows, shuffled], kind, per) => {
    const spec = { of: 'y', per, ...kind };
    expect(outcome(shuffled, spec)).toEqual(outcome(rows, spec));
  };
  fc.assert(fc.property(tables, fc.constantFrom(...kinds), fc.constantFrom(undefined, 'id'), check), {
    ...options,
    numRuns: options.numRuns * 4,
  });
});
