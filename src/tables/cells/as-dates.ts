import { parseDate, type DateOrder } from '../dates.js';
import type { Cell } from '../formats/format.js';
import { readCells, type Reading } from './as-numbers.js';

const orders: DateOrder[] = ['dmy', 'mdy', 'ymd'];

function timeOf(cell: Cell, order: DateOrder): number {
  if (cell instanceof Date) return cell.getTime();
  return typeof cell === 'string' ? (parseDate(cell, order) ?? NaN) : NaN;
}

export function isDate(cell: Cell): boolean {
  return orders.some((order) => !Number.isNaN(timeOf(cell, order)));
}

/** Reads a whole column in one order of day, month and year: the one that fits most cells. */
export function readDates(cells: readonly Cell[], setting: DateOrder | undefined): Reading {
  const needsOrder = cells.some((cell) => typeof cell === 'string' && /^\d\d?[-/.]\d/.test(cell));
  const [best, ...others] = (setting || !needsOrder ? [setting ?? 'dmy'] : orders)
    .map((order) => readCells(cells, (cell) => timeOf(cell, order)))
    .sort((a, b) => b.fits - a.fits) as [Reading, ...Reading[]];
  const doubtful = others
    .filter((other) => other.fits === best.fits)
    .map((other) => other.values.findIndex((time, row) => !Object.is(time, best.values[row])))
    .find((row) => row >= 0);
  return { ...best, doubtful };
}
