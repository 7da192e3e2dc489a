import { escapeMarkdown } from '../../base/markdown.js';
import { quantile } from '../../evidence/statistics.js';
import { formatAt } from '../../prose/numbers.js';
import type { Column } from '../../tables/types.js';
import { noun } from './words.js';

function sizesOf(values: ArrayLike<number>): number[] {
  return Array.from(values, Math.abs).filter((size) => size > 0 && size < Infinity);
}

/** The fewest decimals, up to `most`, in which every one of `sizes` is exact. */
function exactDecimals(sizes: readonly number[], most: number): number {
  const isWhole = (size: number): boolean => Math.abs(size - Math.round(size)) <= size * 1e-12;
  let decimals = 0;
  while (decimals < most && !sizes.every((size) => isWhole(size * 10 ** decimals))) decimals++;
  return decimals;
}

/** How far a value may be from what was measured, given the decimals to which the set is written. */
export function roundingOf(values: ArrayLike<number>): number {
  return 0.5 * 10 ** -exactDecimals(sizesOf(values), 12);
}

/**
 * Prints a set of values to one precision, so that they line up: by default, `digits` digits of a typical value.
 * Whole numbers are never rounded.
 */
export function printerOf(
  values: ArrayLike<number>,
  decimals?: number,
  digits = 3,
): (value: number) => string {
  const sizes = sizesOf(values);
  const enough = digits - 1 - Math.floor(Math.log10(quantile(sizes, 0.5)));
  const place = -(decimals ?? exactDecimals(sizes, enough));
  return (value) => formatAt(value, place);
}

/** The same, but a small value takes more decimals rather than pass for zero, unless the author has set them. */
export function exactPrinterOf(values: ArrayLike<number>, decimals?: number): (value: number) => string {
  const print = printerOf(values, decimals);
  return (value) => {
    const text = print(value);
    const lost = decimals === undefined && Math.abs(value) > 0 && !/[1-9]/.test(text);
    return lost ? printerOf([value], undefined, 2)(value) : text;
  };
}

/** A column's name for a caption, where no axis gives the unit of the numbers printed. */
export function nameWithUnit(column: Column): string {
  return noun(column) + (column.unit ? ` (${escapeMarkdown(column.unit)})` : '');
}
