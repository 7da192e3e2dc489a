import path from 'node:path';
import { countOf } from '../../base/words.js';
import { plainKey, quoteCell } from '../columns.js';
import { formatDate } from '../dates.js';
import {
  rowName,
  settingIn,
  usualMissing,
  type Cell,
  type RawColumn,
  type RawTable,
  type Request,
} from '../formats/format.js';
import type { ColumnSchema } from '../schema.js';
import type { NumberColumn, TextColumn } from '../types.js';
import { isDate, readDates } from './as-dates.js';
import { parseWithUnit, readNumbers, type NumberHints, type Reading } from './as-numbers.js';
import { parseNumber, splitUnit } from './numbers.js';

/** A column's values, before it is given its name and label. */
export type Values = (
  | Pick<NumberColumn, 'kind' | 'values' | 'unit'>
  | Pick<TextColumn, 'kind' | 'values' | 'unit' | 'stray' | 'doubt' | 'numeric'>
) & {
  /** The rows whose cells are not the numbers or dates that the others are. */
  misfits?: number[];
};

export interface Context {
  request: Request;
  raw: RawTable;
  name: string;
  described: ColumnSchema | undefined;
  hints: NumberHints;
}

/** The cells that stand for no value. A word that the schema lists as a value is one. */
function missingMarks({ request, raw, described }: Context): Set<string> {
  const listed = [...(described?.allowed ?? []), ...(described?.levels ?? []).map(([value]) => value)];
  const usual = raw.typed ? [] : usualMissing.filter((mark) => !listed.includes(mark));
  return new Set([...usual, ...(request.schema.read.missing ?? []), ...(described?.missing ?? [])]);
}

function textOf(cells: readonly Cell[]): TextColumn['values'] {
  // One string for each distinct value spares memory, and normalising each again.
  const seen = new Map<Cell, string>();
  const values = cells.map((cell) => {
    if (cell === null) return null;
    let text = seen.get(cell);
    if (text === undefined) {
      text = cell instanceof Date ? formatDate(cell.getTime()) : plainKey(String(cell));
      if (seen.size < 50_000) seen.set(cell, text);
    }
    return text || null;
  });
  const isFlags = values.every((text) => text === null || /^(true|false)$/i.test(text));
  return isFlags ? values.map((text) => text && text.toLowerCase()) : values;
}

function cellAt({ request, raw, name }: Context, cells: readonly Cell[], row: number): string {
  return `The column \`${name}\` of ${request.name} has ${quoteCell(textOf([cells[row]!])[0] ?? '')} on ${rowName(raw, row)}`;
}

/** Whether a column is so plainly one of measurements that no use of it may pass over a stray word. */
function isMeasured({ values, fits, misfits }: Reading): boolean {
  const some = values.subarray(0, 5000).filter(Number.isFinite);
  return fits >= misfits.length * 4 && (new Set(some).size > 30 || !some.every(Number.isInteger));
}

function withStray(
  context: Context,
  cells: readonly Cell[],
  reading: Reading,
  kind: 'number' | 'date',
): Values {
  const { misfits } = reading;
  const more = misfits.length > 1 ? ` (and ${countOf(misfits.length - 1, 'more such cell')})` : '';
  const stray =
    `${cellAt(context, cells, misfits[0]!)}, which is not a ${kind}${more}. Correct it. If it stands for no value, ` +
    `list it with ${settingIn(context.request, 'missing: […]')}; if the column holds names, give it \`dtype: string\` there.`;
  const certain = context.described?.type !== undefined || isMeasured(reading);
  return { kind: 'text', values: textOf(cells), stray, misfits, doubt: certain ? stray : undefined };
}

/** Numbers that are more likely names: `007`, an id of 18 digits, or `5mg`. */
function isCode(cells: readonly Cell[], unit: string | undefined): boolean {
  if (unit) return /\p{L}|×/u.test(unit);
  const isLong = (cell: string): boolean => /^-?\d{16,}$/.test(cell) && !Number.isSafeInteger(Number(cell));
  return (
    cells.some((cell) => typeof cell === 'string' && (/^0\d+$/.test(cell) || isLong(cell))) &&
    !cells.some((cell) => typeof cell === 'string' && /\d[.,]\d/.test(cell))
  );
}

function asNumbers(context: Context, cells: readonly Cell[], sample: Cell[], wantsText: boolean): Values {
  const reading = readNumbers(cells, sample, context.hints);
  const { values, misfits, doubtful, decimal, unit } = reading;
  const declared = context.described?.type === 'integer' || context.described?.type === 'number';
  const asText = (): Values & { kind: 'text' } => ({ kind: 'text', values: textOf(cells) });
  if (misfits.length > 0) {
    if (wantsText || (!declared && misfits.length > reading.fits)) return asText();
    return withStray(context, cells, reading, 'number');
  }
  if (doubtful !== undefined) {
    const message = `${cellAt(context, cells, doubtful)}, where the mark may stand for decimals or for thousands. Say which mark the file uses for decimals, with ${settingIn(context.request, 'decimal: point')}, or \`decimal: comma\`.`;
    return { ...asText(), [wantsText ? 'stray' : 'doubt']: message };
  }
  if (declared || !(wantsText || isCode(cells, unit))) return { kind: 'number', values, unit };
  return { ...asText(), numeric: { unit, parse: (text) => parseWithUnit(text, decimal, unit) } };
}

function asDates(context: Context, cells: readonly Cell[]): Values {
  const reading = readDates(cells, context.request.schema.read.dates);
  if (reading.misfits.length > reading.fits && !context.described?.type)
    return { kind: 'text', values: textOf(cells) };
  if (reading.misfits.length > 0) return withStray(context, cells, reading, 'date');
  if (reading.doubtful === undefined) return { kind: 'date', values: reading.values };
  const doubt = `${cellAt(context, cells, reading.doubtful)}, a date that can be read in more than one way. Give the order of day, month and year with ${settingIn(context.request, 'dates: dmy')}, or \`mdy\` or \`ymd\`.`;
  return { kind: 'text', values: textOf(cells), doubt };
}

function looksNumeric(cell: Cell): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  const { digits } = splitUnit(cell);
  return Number.isFinite(parseNumber(digits, '.')) || Number.isFinite(parseNumber(digits, ','));
}

/** Up to 200 cells that are not empty, from all parts of the column. */
function sampleOf(cells: readonly Cell[]): Cell[] {
  const filled = cells.filter((cell) => cell !== null);
  const step = Math.ceil(filled.length / 200);
  return Array.from({ length: step && Math.ceil(filled.length / step) }, (_, index) => filled[index * step]!);
}

function interpretCells(context: Context, cells: readonly Cell[]): Values {
  const { request, raw, name, described } = context;
  if (cells.some((cell) => typeof cell === 'object' && cell !== null && !(cell instanceof Date))) {
    const doubt = `The column \`${name}\` of ${path.basename(request.file)} holds lists, records or bytes. Save the table with one plain value in each cell.`;
    return { kind: 'text', values: cells.map((cell) => cell && '…') as (string | null)[], doubt };
  }
  const type = described?.type;
  const sample = sampleOf(cells);
  if (type === 'date') return asDates(context, cells);
  if (type === 'integer' || type === 'number') return asNumbers(context, cells, sample, false);
  const wantsText = type === 'text' || type === 'category' || raw.typed === true;
  const numbers = sample.filter(looksNumeric).length;
  if (!wantsText && sample.filter(isDate).length > numbers) return asDates(context, cells);
  if (numbers > 0 || sample.length === 0) return asNumbers(context, cells, sample, wantsText);
  return { kind: 'text', values: textOf(cells) };
}

/** Decides whether a column holds numbers, dates or text, and reads it so. Nothing that does not fit is dropped. */
export function interpret(context: Context, column: RawColumn): Values {
  const marks = missingMarks(context);
  const codes = new Set([...marks].map((mark) => Number(mark.replace(/^(-?)\.?inf$/i, '$1Infinity') || NaN)));
  codes.delete(NaN);
  const isMark = (cell: Cell): boolean =>
    typeof cell === 'string'
      ? marks.has(cell) ||
        (codes.size > 0 && codes.has(Number(cell.replace(',', '.') || NaN)) && !/,\d{3}$/.test(cell))
      : codes.has(cell as number);
  if ('cells' in column)
    return interpretCells(
      context,
      column.cells.map((cell) => (isMark(cell) ? null : cell)),
    );

  const values =
    codes.size > 0 ? column.values.map((value) => (codes.has(value) ? NaN : value)) : column.values;
  if (!values.includes(Infinity) && !values.includes(-Infinity)) return { kind: column.kind, values };
  const cells = Array.from(values, (value): Cell => {
    if (Number.isNaN(value)) return null;
    return column.kind === 'date' && Number.isFinite(value) ? new Date(value) : value;
  });
  const reading =
    column.kind === 'date' ? readDates(cells, undefined) : readNumbers(cells, [], context.hints);
  return withStray(context, cells, reading, column.kind);
}
