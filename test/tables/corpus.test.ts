import fs from 'node:fs';
import { expect, it } from 'vitest';
import { readText } from '../support/folder.js';
import { describeShared, shared } from '../support/needs.js';
import { complaint, read, readFrom } from './files.js';

const formats = (...parts) => shared('corpus', 'formats', ...parts);
const asText = (records) =>
  records.map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [key, String(value ?? '')])),
  );

describeShared('csv-spectrum', () => {
  it.each(fs.readdirSync(formats('csv-spectrum', 'csvs')))('%s gives its JSON', async (name) => {
    const { records } = await readFrom(formats('csv-spectrum', 'csvs'), name);
    expect(asText(records)).toEqual(
      JSON.parse(readText(formats('csv-spectrum', 'json', name.replace('.csv', '.json')))),
    );
  });
});

describeShared('parquet-testing', () => {
  const open = (name) => readFrom(formats('parquet'), name);

  it.each(['optional', 'required'])('the %s delta-encoded columns match their CSV', async (kind) => {
    const [table, twin] = [
      await open(`delta_encoding_${kind}_column.parquet`),
      await open(`delta_encoding_${kind}_column_expect.csv`),
    ];
    expect(asText(table.head)).toEqual(asText(twin.head));
  });

  // Each file's rows, and the count and the sum of a column's values, as pyarrow reads them.
  it.each([
    ['alltypes_dictionary', 2, 'double_col', 2, 10.1],
    ['alltypes_plain', 8, 'bigint_col', 8, 40],
    ['alltypes_plain.snappy', 2, 'float_col', 2, 1.100000024],
    ['byte_array_decimal', 24, 'value', 24, 300],
    ['byte_stream_split.zstd', 300, 'f64', 300, -41.229190227],
    ['byte_stream_split_extended.gzip', 200, 'decimal_byte_stream_split', 200, 200899.835],
    ['byte_stream_split_extended.gzip', 200, 'flba5_plain', 200, 1000],
    ['data_index_bloom_encoding_stats', 14, 'String', 14, 75],
    ['datapage_v2.snappy', 5, 'c', 5, 16],
    ['delta_length_byte_array', 1000, 'FRUIT', 1000, 23537],
    ['fixed_length_decimal', 24, 'value', 24, 300],
    ['float16_nonzeros_and_nans', 8, 'x', 6, 0],
    ['hadoop_lz4_compressed', 4, 'v11', 4, 99.525],
    ['int32_decimal', 24, 'value', 24, 300],
    ['int32_with_null_pages', 1000, 'int32_field', 725, -12383254597],
    ['int64_decimal', 24, 'value', 24, 300],
    ['lz4_raw_compressed', 4, 'v11', 4, 99.525],
    ['rle_boolean_encoding', 68, 'datatype_boolean', 62, 274],
    ['single_nan', 1, 'mycol', 0, 0],
  ])('%s has %i rows, and `%s` is as pyarrow reads it', async (name, rows, column, count, sum) => {
    const { records } = await open(`${name}.parquet`);
    const values = records.map((row) => row[column]).filter((value) => value !== null);
    const sizeOf = (value) => (typeof value === 'number' ? value : value.length);
    expect([records.length, values.length]).toEqual([rows, count]);
    expect(values.reduce((total, value) => total + sizeOf(value), 0)).toBeCloseTo(sum, 8);
  });

  it('reads timestamps, and reports one that overflowed', async () => {
    expect((await open('alltypes_plain.parquet')).records[1].timestamp_col).toBe('2009-03-01T00:01:00');
    const { records, problems } = await open('int96_from_spark.parquet');
    expect(records[0].a).toBe('2024-01-01T20:34:56.123');
    expect(problems).toEqual([expect.stringContaining('on row 6, which is not a date')]);
  });

  it.each(['list_columns', 'nulls.snappy'])('names the nested columns of %s', async (name) => {
    expect((await open(`${name}.parquet`)).problems[0]).toContain('holds lists, records or bytes');
  });
});

describeShared("readxl's workbooks", () => {
  const open = (name) => readFrom(formats('xlsx'), name);

  it.each([
    ['mtcars', 32, 'mpg', 20.090625],
    ['chickwts', 71, 'weight', 261.309859],
    ['quakes', 1000, 'mag', 4.6204],
  ])('%s has the mean that R gives', async (sheet, rows, column, mean) => {
    const { records } = await open(`datasets.xlsx#${sheet}`);
    expect(records).toHaveLength(rows);
    expect(records.reduce((sum, row) => sum + row[column], 0) / rows).toBeCloseTo(mean, 6);
  });

  it('finds the table between the notes of deaths.xlsx', async () => {
    const [arts, other] = [await open('deaths.xlsx#arts'), await open('deaths.xlsx#other')];
    expect([arts.rows, other.rows]).toEqual([10, 10]);
    expect(arts.head[0].slice(1)).toEqual(['musician', 69, 'true', '1947-01-08', '2016-01-10']);
  });

  it('keeps every cell of a column of mixed types, with dates from 1904', async () => {
    const { head } = await open('type-me.xlsx#date_coercion');
    expect(head.map(([cell]) => cell)).toEqual([
      null,
      '2016-05-23',
      '2016-04-28T11:30:00',
      'true',
      'cabbage',
      '4.3',
      '39448',
    ]);
  });
});

describeShared('untidy published tables', () => {
  const open = (name) => readFrom(shared('corpus', 'data'), name);

  it('reads long headers, and a blank line under one', async () => {
    const { columns, rows } = await open('penguins_raw.csv');
    expect(rows).toBe(344);
    expect(columns[12]).toMatchObject({ label: 'Body Mass', unit: 'g', missing: 2, min: 2700, max: 6300 });
    expect((await open('co2-gr-mlo.csv')).head[0]).toEqual([1959, 0.94, 0.11]);
  });

  it('refuses six names over seven fields, until the columns are named', async () => {
    const text = readText(shared('corpus', 'data', 'co2-mm-mlo.csv'));
    expect(await complaint('t.csv', text)).toContain('has 7 fields, but the header has 6');
    const { records } = await read(
      't.csv',
      text,
      'read: {names: [month, year, mean, trend, days, sd, error]}',
    );
    expect(records[0]).toMatchObject({ month: '1958-03-01', mean: 315.71 });
  });
});
