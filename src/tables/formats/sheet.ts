import { bisect } from 'd3-array';
import { dayLength, parseDate } from '../dates.js';
import type { Cell } from './format.js';
import { gridOf, type Grid } from './grid.js';
import { attribute, elements, textOf } from './xml.js';

/** What the sheets of a workbook share. */
export interface Book {
  strings: string[];
  dateStyles: boolean[];
  from1904: boolean;
}

function dateOf(serial: number, from1904: boolean): Cell {
  const time = Math.round(serial * dayLength);
  if (serial >= 0 && serial < 1) return new Date(time).toISOString().slice(11, 19);
  if (from1904) return new Date(Date.UTC(1904, 0, 1) + time);
  // Excel counts a 29 February 1900, which never was.
  return new Date(Date.UTC(1899, 11, serial < 60 ? 31 : 30) + time);
}

function cellOf(tag: string, body: string, book: Book): Cell {
  const type = attribute(tag, 't') ?? 'n';
  if (type === 'inlineStr') return textOf(body) || null;
  const value = /<(?:\w+:)?v(?: [^<>]*)?>([^<]*)/.exec(body)?.[1];
  if (type === 'str' || type === 'e') return textOf(body, 'v') || null;
  // A formula that no spreadsheet has calculated is shown, so that it is not taken for a missing value.
  if (!value) return /<(?:\w+:)?f\b/.test(body) ? `=${textOf(body, 'f')}` : null;
  if (type === 's') return book.strings[Number(value)] || null;
  if (type === 'b') return value === '1' || value === 'true';
  const number = type === 'd' ? parseDate(value) : Number(value);
  if (number === undefined || !Number.isFinite(number)) return value;
  if (type === 'd') return new Date(number);
  const isDate = book.dateStyles[Number(attribute(tag, 's') ?? 0)] && Math.abs(number) < 3_000_000;
  return isDate ? dateOf(number, book.from1904) : number;
}

/** The column of a reference such as `AB12`, counted from 0. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{0,3}/.exec(reference)![0];
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A name in cells that are merged downwards belongs to each of their rows. A number is one observation. */
function fillMerged(xml: string, rows: Map<number, Cell[]>): void {
  const numbers = [...rows.keys()];
  for (const { tag } of elements(xml, 'mergeCell')) {
    const [, letters = '', top, bottom] =
      /^([A-Z]+)(\d{1,7}):\1(\d{1,7})$/.exec(attribute(tag, 'ref') ?? '') ?? [];
    const column = columnOf(letters);
    const value = rows.get(Number(top))?.[column];
    if (typeof value !== 'string' && !(value instanceof Date)) continue;
    for (let at = bisect(numbers, Number(top)); numbers[at]! <= Number(bottom); at++) {
      const row = rows.get(numbers[at]!)!;
      if (row[column] !== undefined) break;
      row[column] = value;
    }
  }
}

/** `watch` is told how many rows there are so far, and may stop a sheet that has too many. */
export function readSheet(xml: string, book: Book, watch: (rows: number) => void): Grid {
  const rows = new Map<number, Cell[]>();
  let number = 0;
  for (const row of elements(xml, 'row')) {
    number = Number(attribute(row.tag, 'r') ?? number + 1);
    const cells: Cell[] = [];
    let column = -1;
    for (const { tag, body } of elements(row.body, 'c')) {
      const reference = attribute(tag, 'r');
      column = reference ? columnOf(reference) : column + 1;
      const cell = body ? cellOf(tag, body, book) : null;
      if (cell !== null) cells[column] = cell;
    }
    if (cells.length > 0) watch(rows.set(number, cells).size);
  }
  fillMerged(xml, rows);
  return gridOf([...rows.values()], [...rows.keys()], false);
}
