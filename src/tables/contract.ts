import path from 'node:path';
import type { Finding, Place } from '../base/problem.js';
import { capitalise, countOf, listOf, nearest, suggest } from '../base/words.js';
import { isMissing, keyAt, quoteCell } from './columns.js';
import { parseDate } from './dates.js';
import { rowName } from './formats/format.js';
import { schemaKeyer, type ReadColumn, type TableFile } from './read.js';
import type { ColumnSchema } from './schema.js';
import { describeName, printedUnit } from './units.js';

/** One promise of a schema about the cells of a column. */
interface Term {
  key: string;
  breaks(row: number): boolean;
  /** What the schema asks for, as the end of "but the schema …". */
  asks(found: string): string;
}

const typeWords = {
  integer: 'whole numbers',
  number: 'numbers',
  date: 'dates',
  boolean: '`true` or `false`',
};

function typeTerm(column: ReadColumn, { type }: ColumnSchema): Term | undefined {
  if (type === undefined || type === 'text' || type === 'category') return undefined;
  const misfits = new Set(column.misfits);
  const breaks = (row: number): boolean => {
    if (isMissing(column, row)) return false;
    if (type === 'boolean') return !/^(true|false|0|1|yes|no|t|f|y|n)$/i.test(keyAt(column, row)!);
    if (column.kind === 'text') return misfits.has(row);
    if (column.kind !== (type === 'date' ? 'date' : 'number')) return true;
    return type === 'integer' && !Number.isInteger(column.values[row]);
  };
  return { key: 'dtype', breaks, asks: () => `asks for ${typeWords[type]}.` };
}

function boundOf(column: ReadColumn, text: string | undefined, open: number): number {
  if (text === undefined) return open;
  return column.kind === 'date'
    ? (parseDate(/^\d{4}$/.test(text) ? `${text}-${open < 0 ? '01-01' : '12-31'}` : text) ?? NaN)
    : Number(text || NaN);
}

function rangeTerm(column: ReadColumn, { range }: ColumnSchema): Term | undefined {
  if (!range || (column.kind === 'text' && column.doubt)) return undefined;
  const [low, high] = [boundOf(column, range[0], -Infinity), boundOf(column, range[1], Infinity)];
  const bounds = range.every(Boolean)
    ? `${range[0]} to ${range[1]}`
    : range[0]
      ? `at least ${range[0]}`
      : `at most ${range[1]}`;
  const valueAt = (row: number): number =>
    column.kind === 'text' ? (column.numeric?.parse ?? Number)(column.values[row]!) : column.values[row]!;
  // A bound of 0.1 admits the 0.1 of a 32-bit column, which is a little more.
  const within = (value: number): boolean =>
    (value >= low || value === Math.fround(low)) && (value <= high || value === Math.fround(high));
  return {
    key: 'range',
    breaks: (row) => !isMissing(column, row) && !within(valueAt(row)),
    asks: () => `allows ${bounds}.`,
  };
}

function allowedTerm(column: ReadColumn, { allowed }: ColumnSchema): Term | undefined {
  if (!allowed) return undefined;
  const keys = new Set<string | null>([null, ...allowed.map(schemaKeyer(column))]);
  const shown =
    allowed.length > 8
      ? `the ${allowed.length} values that it lists`
      : listOf(allowed.map((value) => `\`${value}\``));
  return {
    key: 'allowed',
    breaks: (row) => !keys.has(keyAt(column, row)),
    asks: (found) =>
      `allows only ${shown}.${nearest(found, allowed) && column.kind === 'text' ? suggest(found, allowed) : ''}`,
  };
}

function nullTerm(column: ReadColumn, { nullable }: ColumnSchema): Term | undefined {
  if (nullable !== false) return undefined;
  return { key: 'nullable', breaks: (row) => isMissing(column, row), asks: () => 'says `nullable: false`.' };
}

/** The line of a text table. A table that has no lines is reported at the schema's key. */
function placeOfRow({ raw, address }: TableFile, row: number, otherwise: Place): Place {
  return raw.hasLines ? { file: address.file, line: raw.rowNumber(row), column: 1 } : otherwise;
}

function checkTerm(table: TableFile, column: ReadColumn, described: ColumnSchema, term: Term): Finding[] {
  let [first, count] = [-1, 0];
  for (let row = 0; row < table.raw.rowCount; row++) if (term.breaks(row) && count++ === 0) first = row;
  if (count === 0) return [];
  const found = keyAt(column, first);
  const shown = found === null ? 'no value' : column.kind === 'text' ? quoteCell(found) : found;
  const more = count > 1 ? ` ${countOf(count - 1, 'more row breaks', 'more rows break')} this too.` : '';
  return [
    {
      place: placeOfRow(table, first, described.locate(term.key)),
      message: `${capitalise(rowName(table.raw, first))} of ${table.name} has ${shown} in \`${column.name}\`, but the schema ${term.asks(found ?? '')}${more} Correct the table, or \`${term.key}\` in ${path.basename(table.schema.file)}.`,
    },
  ];
}

function checkUnit(table: TableFile, column: ReadColumn, described: ColumnSchema): Finding[] {
  const written = /[)\]]$/.test(column.name) ? describeName(column.name).unit : undefined;
  if (!written || !column.unit || sameUnit(printedUnit(written) ?? '', column.unit)) return [];
  const message = `The header of ${table.name} gives \`${column.name}\` in ${written}, but the schema says ${column.unit}. Correct one of them.`;
  return [{ place: described.locate('unit'), message }];
}

function sameUnit(a: string, b: string): boolean {
  const plain = (unit: string): string =>
    unit
      .normalize('NFKC')
      .replace(/\bu(?=[a-zA-Z])/g, 'μ')
      .replace(/l\b/g, 'L')
      .replace(/(?<=[a-z]{3})s\b|[\s^]/g, '');
  return plain(a) === plain(b);
}

async function checkColumn(table: TableFile, described: ColumnSchema, always: boolean): Promise<Finding[]> {
  const { name, range, allowed, nullable } = described;
  if (!table.columnNames.includes(name)) {
    const message = `The schema describes a column \`${name}\`, but ${table.name} has none.${suggest(name, table.columnNames)}`;
    return table.schema.shared ? [] : [{ place: described.locate('name'), message }];
  }
  // A column of a large table is not read for its type alone.
  if (!always && !table.isLoaded(name) && !range && !allowed && nullable !== false) return [];
  const column = await table.column(name);
  if (range && !(boundOf(column, range[0], -Infinity) <= boundOf(column, range[1], Infinity))) {
    const message = `The \`range\` of \`${name}\` must be two ${column.kind === 'date' ? 'dates' : 'numbers'}, the lower first. Write \`null\` for an open end.`;
    return [{ place: described.locate('range'), message }];
  }
  const terms = [typeTerm, rangeTerm, allowedTerm, nullTerm].flatMap((term) => term(column, described) ?? []);
  return [
    ...terms.flatMap((term) => checkTerm(table, column, described, term)),
    ...checkUnit(table, column, described),
  ];
}

async function checkPrimaryKey(table: TableFile): Promise<Finding[]> {
  const { raw, schema, name } = table;
  const place = schema.locate(['primary_key']);
  const absent = schema.primaryKey.find((key) => !table.columnNames.includes(key));
  if (schema.primaryKey.length === 0 || (absent !== undefined && schema.shared)) return [];
  if (absent !== undefined) {
    return [
      {
        place,
        message: `The primary key names \`${absent}\`, but ${name} has no such column.${suggest(absent, table.columnNames)}`,
      },
    ];
  }
  const columns: ReadColumn[] = [];
  for (const key of schema.primaryKey) columns.push(await table.column(key));
  const fault = (row: number, text: string): Finding[] => [
    { place: placeOfRow(table, row, place), message: `${capitalise(rowName(raw, row))} of ${name} ${text}` },
  ];
  for (const column of columns) {
    const row = column.values.findIndex((_, index) => isMissing(column, index));
    if (row >= 0)
      return fault(row, `has no value in \`${column.name}\`, which is part of the primary key. Give it one.`);
  }
  const repeat = firstRepeat(columns, raw.rowCount);
  if (!repeat) return [];
  const key = listOf(columns.map((column) => `\`${column.name}\` ${quoteCell(keyAt(column, repeat.row)!)}`));
  return fault(
    repeat.row,
    `repeats the primary key of ${rowName(raw, repeat.earlier)}: ${key}. Remove one of the rows, or add a column to \`primary_key\`.`,
  );
}

/** Sorts the rows, since a set of millions of keys would not fit in memory. */
function firstRepeat(columns: ReadColumn[], count: number): { row: number; earlier: number } | undefined {
  const compare = (a: number, b: number): number => {
    for (const { values } of columns) if (values[a] !== values[b]) return values[a]! < values[b]! ? -1 : 1;
    return 0;
  };
  const rows = Array.from({ length: count }, (_, row) => row).sort(compare);
  let repeat: { row: number; earlier: number } | undefined;
  for (let index = 1; index < count; index++) {
    const [earlier, row] = [rows[index - 1]!, rows[index]!];
    if (row < (repeat?.row ?? count) && compare(earlier, row) === 0) repeat = { row, earlier };
  }
  return repeat;
}

/** Where a table breaks its schema: the first row at fault for each promise. */
export async function checkContract(table: TableFile, { everyColumn = false } = {}): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const described of table.schema.columns.values())
    findings.push(...(await checkColumn(table, described, everyColumn)));
  return [...findings, ...(await checkPrimaryKey(table))];
}

/** A column that two schemas give in different units. Different labels say that they are different quantities. */
export function checkUnitsAgree(tables: readonly TableFile[]): Finding[] {
  const seen = new Map<string, { table: TableFile; unit: string; label?: string }>();
  return tables.flatMap((table) =>
    [...table.schema.columns.values()].flatMap(({ name, label, locate, unit: written = '' }) => {
      const unit = printedUnit(written);
      if (!unit) return [];
      const first = seen.get(name);
      if (!first) seen.set(name, { table, unit, label });
      if (!first || sameUnit(first.unit, unit) || (label && first.label && label !== first.label)) return [];
      const message = `\`${name}\` is in ${unit} in ${table.name}, but in ${first.unit} in ${first.table.name}. Convert one of them, or give the two columns different names or labels.`;
      return [{ place: locate('unit'), message }];
    }),
  );
}
