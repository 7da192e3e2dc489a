import { keyAt } from '../../tables/columns.js';
import type { Table } from '../../tables/types.js';

export type Cell = string | number | null | undefined;

/** A spreadsheet takes text that opens so for a formula. East Asian versions take the full-width signs too. */
const formula = /^(?:[\s\u200b\ufeff]*[=+\-@＝＋－＠]|[\t\r\n])/;
const signedNumber = /^[+-](?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d+)?%?$/i;

function field(cell: Cell): string {
  if (typeof cell === 'number') return Number.isNaN(cell) ? '' : String(cell).replace('Infinity', 'Inf');
  const typed = cell ?? '';
  const text = formula.test(typed) && !signedNumber.test(typed) ? `'${typed}` : typed;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV that is safe to open in a spreadsheet. Without a byte-order mark, Excel would garble all but ASCII. */
export function toCsv(rows: Iterable<readonly Cell[]>): string {
  const text = Array.from(rows, (row) => `${row.map(field).join(',') || '""'}\r\n`).join('');
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function* rowsOf(table: Table): Generator<Cell[]> {
  const columns = table.columnNames.flatMap((name) => table.columns.get(name) ?? []);
  yield columns.map(({ name }) => name);
  for (let row = 0; row < table.rowCount; row++) {
    yield columns.map((column) => (column.kind === 'number' ? column.values[row] : keyAt(column, row)));
  }
}

/** Numbers are unrounded, dates are in ISO 8601, and a missing value is an empty cell. */
export function tableCsv(table: Table): string {
  return toCsv(rowsOf(table));
}
