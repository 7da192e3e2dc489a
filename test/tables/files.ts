import fs from 'node:fs';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { parseLimits } from '../../src/base/limits.js';
import { Workspace } from '../../src/base/workspace.js';
import { inspectTable } from '../../src/desk/inspect.js';
import { addressOf } from '../../src/tables/address.js';
import { folderWith } from '../support/folder.js';

/** A whole table as figlint reads it. `records` has one object a row. */
export async function readFrom(folder, name, limits = []) {
  const workspace = new Workspace(folder, { limits: parseLimits(limits) });
  const table = await inspectTable(workspace, addressOf(name, [folder]), Infinity);
  const records = table.head.map((row) =>
    Object.fromEntries(table.columns.map(({ name }, at) => [name, row[at]])),
  );
  return { ...table, records };
}

export function read(name, content, schema, limits) {
  const file = name.split('#')[0];
  const files = { [file]: content, ...(schema && { [`${path.parse(file).name}.schema.yml`]: schema }) };
  return readFrom(folderWith(files), name, limits);
}

/** What figlint has to say against a table, whether it refuses the file or doubts a column. */
export function complaint(...parts) {
  return read(...parts).then(
    ({ problems }) => problems.join('\n'),
    (error) => (error.name === 'FiglintError' ? error.message : Promise.reject(error)),
  );
}

/** The bytes of the Parquet file that DuckDB writes for a query. */
export async function parquetOf(query, options = '') {
  const { DuckDBInstance } = await import('@duckdb/node-api');
  const file = path.join(folderWith(), 'made.parquet');
  const database = await DuckDBInstance.create(':memory:', { threads: '1' });
  const connection = await database.connect();
  await connection.run(`COPY (${query}) TO '${file}' (FORMAT parquet ${options})`);
  connection.closeSync();
  database.closeSync();
  return fs.readFileSync(file);
}

function cellXml(value) {
  if (value === null) return '<c/>';
  if (typeof value === 'string') return `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  if (typeof value === 'boolean') return `<c t="b"><v>${Number(value)}</v></c>`;
  if (value instanceof Date) return `<c s="1"><v>${value / 86_400_000 + 25_569}</v></c>`;
  return value.xml ?? `<c><v>${value}</v></c>`;
}

/** A workbook whose sheets are lists of rows. `tail` follows each sheet's rows. */
export function workbookOf(sheets, tail = '') {
  const names = Object.keys(sheets);
  const each = (make) => names.map(make).join('');
  const rowsXml = (rows) => rows.map((row) => `<row>${row.map(cellXml).join('')}</row>`).join('');
  const parts = {
    'xl/workbook.xml': `<workbook>${each((name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="x/styles" Target="styles.xml"/>${each((_, at) => `<Relationship Id="r${at}" Target="${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/${at}.xml`,
        `<worksheet><sheetData>${rowsXml(sheets[name])}</sheetData>${tail}</worksheet>`,
      ]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}
