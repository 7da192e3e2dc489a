import { SpecError, type KeyPath } from '../base/errors.js';
import { suggest } from '../base/words.js';
import { formatDate, parseDate } from './dates.js';
import type { Column, NumberColumn, Table } from './types.js';

/** The claim is sound, but the cells that it needs cannot be read. It is reported as `data-unreadable`. */
export class CellError extends SpecError {}

/** Text without the differences that cannot be seen: odd spaces, and two ways to write one accent. */
export function plainKey(text: string): string {
  return text
    .replace(/[\u200b\ufeff\u00ad]/g, '')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .trim()
    .normalize();
}

export function columnOf(table: Table, name: string, path: KeyPath): Column {
  const column = table.columns.get(name) ?? table.columns.get(plainKey(name));
  if (!column) {
    throw new SpecError(`${table.name} has no column \`${name}\`.${suggest(name, table.columnNames)}`, path);
  }
  if (column.kind === 'text' && column.doubt) throw new CellError(column.doubt, path);
  return column;
}

/** A column of numbers or dates. `true` and `false` count as 1 and 0. */
export function numbersOf(table: Table, name: string, path: KeyPath): NumberColumn {
  const column = columnOf(table, name, path);
  if (column.kind !== 'text') return column;
  if (column.stray) throw new CellError(column.stray, path);
  if (column.numeric) {
    const { unit, parse } = column.numeric;
    const values = Float64Array.from(column.values, (value) => (value === null ? NaN : parse(value)));
    return { ...column, kind: 'number', values, unit: column.unit ?? unit };
  }
  const word = column.values.find((value) => value !== null && value !== 'true' && value !== 'false');
  if (word === undefined) {
    const values = Float64Array.from(column.values, (value) =>
      value === null ? NaN : Number(value === 'true'),
    );
    return { ...column, kind: 'number', values };
  }
  throw new SpecError(
    `The column \`${name}\` of ${table.name} holds text, such as ${quoteCell(word!)}, but numbers are needed here. Name a column of numbers.`,
    path,
  );
}

/** A cell as a message shows it: short, on one line, and with nothing that a terminal would obey. */
export function quoteCell(text: string): string {
  return `"${text.slice(0, 40).replace(/\p{Cc}+/gu, ' ')}${text.length > 40 ? '…' : ''}"`;
}

export function isMissing(column: Column, row: number): boolean {
  return column.kind === 'text' ? column.values[row] === null : Number.isNaN(column.values[row]);
}

function keyOfNumber(column: NumberColumn, value: number): string {
  return column.kind === 'date' ? formatDate(value) : String(value);
}

/** The text by which a value is grouped and named: `Adelie`, `2008`, `2021-03-04`. */
export function keyAt(column: Column, row: number): string | null {
  if (column.kind === 'text') return column.values[row] ?? null;
  const value = column.values[row] ?? NaN;
  return Number.isNaN(value) ? null : keyOfNumber(column, value);
}

function distinctKeys(column: Column): string[] {
  if (column.kind === 'text') return [...new Set(column.values)].filter((key) => key !== null);
  const sorted = Float64Array.from(new Set(column.values)).sort();
  return Array.from(
    sorted.filter((value) => !Number.isNaN(value)),
    (value) => keyOfNumber(column, value),
  );
}

/** The values that occur: in the schema's order, else as first seen for text and ascending for numbers. */
export function keysOf(column: Column): string[] {
  const keys = distinctKeys(column);
  if (!column.order) return keys;
  const present = new Set(keys);
  return [...new Set([...column.order.filter((key) => present.has(key)), ...keys])];
}

export function labelOf(column: Column, key: string): string {
  return column.levels.get(key) ?? key;
}

/** The keys that a value typed in YAML may stand for, the most literal first. */
export function spellingsOf(kind: Column['kind'], value: string | number | boolean): string[] {
  const text = plainKey(String(value));
  if (kind === 'text') return /^(true|false)$/i.test(text) ? [text, text.toLowerCase()] : [text];
  const number = kind === 'date' ? parseDate(text) : Number(typeof value === 'boolean' ? value : text || NaN);
  if (number === undefined || Number.isNaN(number)) return [text];
  return [kind === 'date' ? formatDate(number) : String(number)];
}

/** Both outcomes of a yes-or-no column can be asked for, though only one occurs. */
function outcomesOf(keys: readonly string[]): string[] {
  const pairs = [
    ['true', 'false'],
    ['0', '1'],
  ];
  return pairs.find((pair) => keys.length > 0 && keys.every((key) => pair.includes(key))) ?? [];
}

/** The key that the author means by `value`: the value itself, or its display name. */
export function findKey(column: Column, value: string | number | boolean, path: KeyPath): string {
  const present = keysOf(column);
  const keys = new Set([...present, ...(column.order ?? []), ...outcomesOf(present)]);
  const exact = spellingsOf(column.kind, value).find((key) => keys.has(key));
  if (exact !== undefined) return exact;
  const typed = plainKey(String(value));
  // YAML has already turned `01` into 1, and `TRUE` into true. A 32-bit column holds 0.1 only roughly.
  const alike = [...keys].filter(
    (key) =>
      column.levels.get(key) === typed ||
      (typeof value === 'number' && [value, Math.fround(value)].includes(Number(key))) ||
      (typeof value === 'boolean' && key.toLowerCase() === typed),
  );
  if (alike.length === 1) return alike[0]!;
  const choices = [...keys].slice(0, 2000);
  throw new SpecError(
    `The column \`${column.name}\` has no value \`${typed}\`.${suggest(typed, choices)}`,
    path,
  );
}

function takeColumn(column: Column, rows: ArrayLike<number>): Column {
  if (column.kind === 'text') {
    const values = new Array<string | null>(rows.length);
    for (let index = 0; index < rows.length; index++) values[index] = column.values[rows[index]!] ?? null;
    return { ...column, values };
  }
  const values = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) values[index] = column.values[rows[index]!]!;
  return { ...column, values };
}

export function takeRows(table: Table, rows: ArrayLike<number>): Table {
  const columns = new Map([...table.columns].map(([name, column]) => [name, takeColumn(column, rows)]));
  return { ...table, rowCount: rows.length, columns };
}

/** The rows of each value, in the order of `keysOf`. Rows with no value are in no group. */
export function groupRows(column: Column): Map<string, number[]> {
  const groups = new Map(keysOf(column).map((key): [string, number[]] => [key, []]));
  const byValue = new Map<string | number | null, number[] | undefined>();
  for (let row = 0; row < column.values.length; row++) {
    if (isMissing(column, row)) continue;
    const value = column.values[row]!;
    let rows = byValue.get(value);
    if (!rows) byValue.set(value, (rows = groups.get(keyAt(column, row)!)));
    rows!.push(row);
  }
  return groups;
}
