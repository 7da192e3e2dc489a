import { FiglintError, messageOf } from '../../base/errors.js';
import { listOf } from '../../base/words.js';
import { isRecord } from '../../base/yaml.js';
import { faultAt, type Cell, type RawTable, type Request } from './format.js';
import { gridOf, tableOfGrid } from './grid.js';

type Row = Record<string, unknown>;

/** Python writes NaN and Infinity, which JSON lacks, and an id may have more digits than a number holds. */
function parse(text: string): unknown {
  const odd = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;
  const quote = (token: string): string => (token[0] === '"' ? token : `"${token}"`);
  return JSON.parse(/NaN|Infinity|[^\d.]\d{16}/.test(text) ? text.replace(odd, quote) : text);
}

function parseOrRefuse(request: Request, text: string, line?: number): unknown {
  try {
    return parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec(messageOf(error))?.[1];
    const at = line ?? (offset === undefined ? undefined : text.slice(0, Number(offset)).split('\n').length);
    const where = at === undefined ? request.name : `Line ${at} of ${request.name}`;
    throw faultAt(
      request,
      at,
      `${where} is not valid JSON. Look for a missing or extra comma, bracket or quotation mark.`,
    );
  }
}

function cellOf(value: unknown): Cell {
  return typeof value === 'string' ? value.trim() || null : ((value ?? null) as Cell);
}

/** The values of a record, where `{"size": {"mm": 3}}` gives `size.mm`. */
function* entriesOf(record: Row, prefix = '', depth = 0): Generator<[string, Cell]> {
  for (const [key, value] of Object.entries(record)) {
    if (isRecord(value) && depth < 4) yield* entriesOf(value, `${prefix}${key}.`, depth + 1);
    else yield [prefix + key, cellOf(value)];
  }
}

function tableOf(columns: Map<string, Cell[]>, rowCount: number, note: string): RawTable {
  const all = [...columns.values()];
  const cellsOf = (index: number, length: number): Cell[] =>
    Array.from({ length }, (_, row) => all[index]![row] ?? null);
  return {
    format: 'JSON',
    notes: [note],
    names: [...columns.keys()],
    rowCount,
    hasLines: false,
    rowNumber: (row) => row + 1,
    column: (index) => ({ cells: cellsOf(index, rowCount) }),
    sample: (index) => cellsOf(index, Math.min(rowCount, 1000)),
  };
}

function fromRows(request: Request, rows: unknown[]): RawTable {
  if (rows.length > 0 && rows.every(Array.isArray)) {
    const cells = rows.map((row) => row.map(cellOf));
    const numbers = rows.map((_, index) => index + 1);
    return { ...tableOfGrid(request, gridOf(cells, numbers, false)), format: 'JSON' };
  }
  const columns = new Map<string, Cell[]>();
  rows.forEach((record, row) => {
    if (!isRecord(record)) {
      throw new FiglintError(
        `Row ${row + 1} of ${request.name} is not a record. Write each row as {"column": value}.`,
      );
    }
    for (const [name, cell] of entriesOf(record)) {
      if (!columns.has(name)) columns.set(name, []);
      columns.get(name)![row] = cell;
    }
  });
  return tableOf(columns, rows.length, 'one record a row');
}

function fromColumns(request: Request, entries: [string, unknown[]][]): RawTable {
  const [firstName, { length }] = entries[0]!;
  const odd = entries.find(([, values]) => values.length !== length);
  if (odd) {
    throw new FiglintError(
      `In ${request.name}, \`${firstName}\` has ${length} values and \`${odd[0]}\` has ${odd[1].length}. Every column needs one for each row: write null for a missing value.`,
    );
  }
  return tableOf(
    new Map(entries.map(([name, values]) => [name, values.map(cellOf)])),
    length,
    'one list a column',
  );
}

const isIndexed = (value: unknown): value is Row =>
  isRecord(value) && Object.keys(value).every((key) => /^\d+$/.test(key));

/** The shapes that pandas, R and web services write. */
function fromObject(request: Request, object: Row): RawTable {
  const entries = Object.entries(object);
  const { columns, data } = object;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return fromRows(
      request,
      data.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]]))),
    );
  }
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const tables = lists.filter(
    ([, list]) => list.length > 0 && list.every((row) => typeof row === 'object' && row),
  );
  if (tables.length === 1) return fromRows(request, tables[0]![1]);
  if (tables.length > 1) {
    const names = listOf(tables.map(([name]) => `\`${name}\``));
    throw new FiglintError(`${request.name} holds several tables: ${names}. Save each in a file of its own.`);
  }
  if (lists.length > 0 && lists.length === entries.length) return fromColumns(request, lists);
  if (isIndexed(object)) return fromRows(request, Object.values(object));
  if (entries.every(([, value]) => isIndexed(value))) {
    const index = [...new Set(entries.flatMap(([, value]) => Object.keys(value as Row)))];
    return fromColumns(
      request,
      entries.map(([name, value]) => [name, index.map((key) => (value as Row)[key])]),
    );
  }
  if (entries.every(([, value]) => typeof value !== 'object' || value === null))
    return fromRows(request, [object]);
  throw new FiglintError(
    `${request.name} is JSON, but not a table. Write it as a list of records: [{"column": value}, …].`,
  );
}

function fromLines(request: Request, text: string): RawTable {
  const lines = text.split(/\r\n?|\n/);
  const numbers = lines.flatMap((line, index) => (line.trim() ? [index + 1] : []));
  const table = fromRows(
    request,
    numbers.map((number) => parseOrRefuse(request, lines[number - 1]!, number)),
  );
  return {
    ...table,
    format: 'JSON Lines',
    hasLines: true,
    rowNumber: (row) => numbers[table.rowNumber(row) - 1]!,
  };
}

export function readJson(request: Request, text: string): RawTable {
  const firstLine = /\S.*/.exec(text)![0].trim();
  const isLines = /^\{.*\}$|^\[.*\]$/.test(firstLine) && firstLine.length < text.trim().length;
  if (isLines) return fromLines(request, text);
  const value = parseOrRefuse(request, text);
  return isRecord(value)
    ? fromObject(request, value)
    : fromRows(request, Array.isArray(value) ? value : [value]);
}
