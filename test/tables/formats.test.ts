import { describe, expect, it } from 'vitest';
import { complaint, parquetOf, read, workbookOf } from './files.js';

const records = [
  { site: 'Río Alto', day: '2024-03-01', mass: 1234.5, ok: 'true' },
  { site: 'South', day: '2024-03-14', mass: -12.75, ok: 'false' },
  { site: 'South', day: '2024-11-23', mass: null, ok: 'true' },
];
const clean =
  'site,day,mass,ok\nRío Alto,2024-03-01,1234.5,true\nSouth,2024-03-14,-12.75,false\nSouth,2024-11-23,,true\n';
const withDays = (...days) => clean.replace(/2024-\d\d-\d\d/g, () => days.shift());
const columns = Object.fromEntries(
  Object.keys(records[0]).map((key) => [key, records.map((row) => row[key])]),
);
const rows = [Object.keys(records[0]), ...records.map(Object.values)];
const pipes = rows
  .map((row) => `| ${row.join(' | ')} |`)
  .toSpliced(1, 0, '|---|:-:|--:|---|')
  .join('\n');
const cells = [
  rows[0],
  ...records.map(({ site, day, mass, ok }) => [site, new Date(day), mass, ok === 'true']),
];

describe('a table as people save it', () => {
  it.each([
    ['plain', clean],
    ['with a byte-order mark and CRLF', `\uFEFF${clean.replaceAll('\n', '\r\n')}`],
    ['with lone carriage returns', clean.replaceAll('\n', '\r')],
    ['in UTF-16 with tabs', Buffer.from(`\uFEFF${clean.replaceAll(',', '\t')}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(clean, 'utf16le').swap16()],
    ['in Windows-1252', Buffer.from(clean, 'latin1')],
    ['with decomposed accents and a no-break space', clean.normalize('NFD').replace(' ', '\u00a0')],
    ['with semicolons and decimal commas', clean.replaceAll(',', ';').replaceAll('.', ',')],
    ['with points for thousands', clean.replaceAll(',', ';').replaceAll('.', ',').replace('1234', '1.234')],
    ['with commas for thousands', clean.replace('1234.5', '"1,234.5"')],
    [
      'with spaces for thousands and a real minus',
      clean.replace('1234', '1\u202f234').replace('-12.', '−12.'),
    ],
    ["with Excel's sep= line", `sep=|\n${clean.replaceAll(',', '|')}`],
    ['with a title', `Masses, as weighed\n\n${clean}`],
    ['with a padded title', `Masses,,,\n,,,\n${clean}`],
    ['with comments', `# Made by a logger\n# on site\n${clean}`],
    ['with blank rows', clean.replaceAll('\n', '\n\n')],
    ['with a note below', `${clean}\nSource: the field book\n`],
    ['with a row of units', clean.replace('\n', '\n-,,(g),\n')],
    ["with SPSS's mark for no value", clean.replace(',,', ',#NULL!,')],
    ['with stray spaces', clean.replaceAll(',', ' , ')],
    ['with every field quoted', clean.replace(/[^,\n]+/g, '"$&"')],
    ['with a comma after each row', clean.replaceAll('\n', ',\n')],
    ['with NA', clean.replace(',,', ',NA,')],
    ['with a dash for no value', clean.replace(',,', ',–,')],
    ['with TRUE and FALSE', clean.replaceAll('true', 'TRUE').replace('false', 'FALSE')],
    ['with days first', withDays('01/03/2024', '14/03/2024', '23/11/2024')],
    ['with months first', withDays('3/1/2024', '3/14/2024', '11/23/2024')],
    ['with named months', withDays('1 Mar 2024', '"March 14, 2024"', '23-Nov-24')],
    ['with times of midnight', withDays('2024-03-01 00:00:00', '2024-03-14T01:00+01:00', '2024/11/23')],
  ])('is read from a CSV %s', async (title, content) => {
    expect(await read('t.csv', content)).toMatchObject({ records, problems: [] });
  });

  it.each([
    ['JSON records', 't.json', JSON.stringify(records)],
    ['JSON columns', 't.json', JSON.stringify(columns)],
    ['JSON with a wrapper', 't.json', JSON.stringify({ made: 'today', rows: records })],
    [
      "pandas' split JSON",
      't.json',
      JSON.stringify({ columns: rows[0], index: [0, 1, 2], data: rows.slice(1) }),
    ],
    ["Python's NaN", 't.json', JSON.stringify(records).replace('null', 'NaN')],
    ['JSON Lines', 't.jsonl', records.map((row) => JSON.stringify(row)).join('\r\n')],
    [
      'a Markdown table',
      't.md#Masses',
      `# Other\n\n|a|\n|-|\n|1|\n\n## Masses\n\n${pipes.replace('1234.5', '**1,234.5**')}`,
    ],
    ['a workbook', 't.xlsx', workbookOf({ Data: cells, Empty: [] })],
    [
      'a named sheet with a title',
      't.xlsx#data',
      workbookOf({ Notes: [['a'], [1]], Data: [['Masses'], [], ...cells] }),
    ],
    [
      'merged cells',
      't.xlsx',
      workbookOf({ Data: cells.with(3, cells[3].with(0, null)) }, '<mergeCell ref="A3:A4"/>'),
    ],
  ])('is read from %s', async (title, name, content) => {
    expect(await read(name, content)).toMatchObject({ records, problems: [] });
  });

  it.each(['uncompressed', 'snappy', 'gzip', 'brotli', 'zstd', 'lz4_raw'])(
    'is read from Parquet, %s',
    async (codec) => {
      const values = records.map(({ site, day, mass, ok }) => `('${site}', DATE '${day}', ${mass}, ${ok})`);
      const file = await parquetOf(
        `FROM (VALUES ${values}) t(site, day, mass, ok)`,
        `, COMPRESSION ${codec}`,
      );
      expect(await read('t.parquet', file)).toMatchObject({ records, problems: [] });
    },
  );
});

describe('a table that can be read in two ways', () => {
  it.each([
    [
      'a,y\nx,"1,234"\nz,900\n',
      /"1,234" on line 2.*`read: \{decimal: point\}`/,
      'decimal: point',
      [1234, 900],
    ],
    ['a;y\nx;1.234\nz;900\n', /"1.234" on line 2.*`decimal: comma`/, 'decimal: comma', [1234, 900]],
    ['a,y\nx,03/04/2021\n', /"03\/04\/2021" on line 2.*`read: \{dates: dmy\}`/, 'dates: mdy', ['2021-03-04']],
    [
      'a,y\nx,1\nz,n.d.\nw,3\n',
      /"n.d." on line 3, which is not a number.*missing/,
      'missing: [n.d.]',
      [1, null, 3],
    ],
    ['1,2\n3,4\n', /Line 1 .* holds numbers where the names/, 'names: [a, y]', [2, 4]],
    ['a,b,y\nx,1,2\nz,3\n', /Line 3 .* has 2 fields, but the header has 3/, 'fill: true', [2, null]],
    ['a,y\nx,1\nz,2\nTotal,3\n', /Line 4 .* sums up .*last-row: 3/, 'last-row: 3', [1, 2]],
    ['a,y\nx,1\nz,3\nMean,2\nSD,1.4\n', /Line 4 .* sums up .*last-row: 3/, 'last-row: 3', [1, 3]],
    [
      'a,y\nx,1\nz,2\nw,4\n,7\n',
      /Line 5 .* sums up .*To keep it, set `last-row: 5`/,
      'last-row: 5',
      [1, 2, 4, 7],
    ],
    ['y,y\n1,2\n', /both called `y`/, 'names: [a, y]', [2]],
    [
      Buffer.from('y\n\xcf\xe8\xed\xe3\xe2\xe8\xed\n', 'latin1'),
      /name its encoding/,
      'encoding: windows-1251',
      ['Пингвин'],
    ],
  ])('%j is refused, with the setting that decides', async (content, message, setting, values) => {
    expect(await complaint('t.csv', content)).toMatch(message);
    const table = await read('t.csv', content, `read: {${setting}}`);
    expect([table.records.map(({ y }) => y), table.problems]).toEqual([values, []]);
  });
});

describe('a file that is no table', () => {
  it.each([
    ['t.csv', '', /is empty/],
    ['t.csv', 'a,b\n"x,1\ny,2\n', /Line 2 .* opens a quotation mark/],
    ['t.csv', 'version https://git-lfs.github.com/spec/v1\n', /git lfs pull/],
    ['t.csv', '<!DOCTYPE html><p>Not found', /is a web page/],
    ['t.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Save it as \.xlsx/],
    ['t.parquet', 'PAR1\x15\x00cut', /cannot be read as Parquet/],
    ['t.xlsx', workbookOf({ A: cells }).subarray(0, 300), /damaged or cut short/],
    ['t.xlsx', workbookOf({ A: cells, B: cells }), /has the sheets `A` and `B`. Name one, as in `t.xlsx#A`/],
    ['t.xlsx#Dta', workbookOf({ Data: cells }), /Did you mean `Data`/],
    ['t.xlsx', workbookOf({ A: [['y'], [1], [2], [{ xml: '<c><f>A2*2</f></c>' }]] }), /"=A2\*2" on row 4/],
    ['t.json', '[{"a": 1},\n{"a": 2,}]', /Line 2 .* is not valid JSON/],
    ['t.json', '{"a": [1, 2], "b": [1]}', /`a` has 2 values and `b` has 1/],
    ['t.md#Mases', `# Masses\n${pipes}`, /Did you mean `Masses`/],
  ])('%s is refused with its cause (%#)', async (name, content, message) => {
    expect(await complaint(name, content)).toMatch(message);
  });
});

describe('cells', () => {
  const valuesOf = async (...parts) => (await read(...parts)).records.map(({ y }) => y);

  it('keeps ids that only look like numbers', async () => {
    expect(await valuesOf('t.csv', 'y\n007\n010\n')).toEqual(['007', '010']);
    expect(await valuesOf('t.json', '[{"y": 9007199254740993}]')).toEqual(['9007199254740993']);
    expect(await valuesOf('t.parquet', await parquetOf('SELECT 9007199254740993 AS y'))).toEqual([
      '9007199254740993',
    ]);
  });

  it('keeps NA as a name where the schema lists it', async () => {
    expect(await valuesOf('t.csv', 'y\nNA\nDE\n', 'columns: [{name: y, allowed: [NA, DE]}]')).toEqual([
      'NA',
      'DE',
    ]);
  });

  it('takes a code for no value from the schema, in any format', async () => {
    const schema = 'read: {missing: [-999]}';
    expect(await valuesOf('t.csv', 'y\n1\n-999.0\n', schema)).toEqual([1, null]);
    expect(await valuesOf('t.parquet', await parquetOf('SELECT unnest([1, -999]) AS y'), schema)).toEqual([
      1,
      null,
    ]);
  });

  it('keeps a last row that has little but its id', async () => {
    expect(await valuesOf('t.csv', 'y,a,b\nx,u,v\nz,u,v\n\nw,,\n')).toEqual(['x', 'z', 'w']);
  });

  it('keeps the header where a blank row and a dash follow it', async () => {
    expect(await valuesOf('t.csv', 'g,y\n\na,-\nb,5\nc,6\n')).toEqual([null, 5, 6]);
  });

  it('takes a unit from the cells, the header, a row of units or the schema', async () => {
    const csv = 'share,Mass (kg),depth_mm,time,load\n,,,s,\n5%,1,1,1,1\n6.5%,2,2,2,2\n';
    const { columns: found, records: rows } = await read(
      't.csv',
      csv,
      'columns: [{name: load, unit: kilonewton_per_m2}]',
    );
    expect(found.map(({ label, unit }) => `${label} ${unit}`)).toEqual([
      'Share %',
      'Mass kg',
      'Depth mm',
      'Time s',
      'Load kN/m²',
    ]);
    expect(rows[1].share).toBe(6.5);
  });

  it('splits a Markdown cell that holds a spread', async () => {
    const { records: rows } = await read(
      't.md',
      '| m | y |\n|-|-|\n| a | **0.676 +/- 0.007** |\n| b | — |\n',
    );
    expect(rows).toEqual([
      { m: 'a', y: 0.676, 'y ±': 0.007 },
      { m: 'b', y: null, 'y ±': null },
    ]);
  });
});

describe("a table from R's write.table", () => {
  it.each([
    ['with spaces, though it is called .csv', '"g" "v"\n"1" "a b" 1.5\n"2" "c" 2.5\n'],
    ['as a subset, whose row numbers have gaps', '"g"\t"v"\n"7"\t"a b"\t1.5\n"3"\t"c"\t2.5\n'],
  ])('is read %s', async (_, text) => {
    expect((await read('t.csv', text)).records).toMatchObject([
      { g: 'a b', v: 1.5 },
      { g: 'c', v: 2.5 },
    ]);
  });

  it('is not mistaken for one whose decimal commas split each row', async () => {
    expect(await complaint('t.csv', '"id","v"\n"1",1,5\n"1",2,5\n')).toMatch(/has 3 fields/);
  });
});
