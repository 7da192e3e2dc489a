import type { Grid } from './grid.js';
import { cellsOf, numberIn } from './margins.js';

const summaryName = /^((grand |sub-?)?totals?|sum|summe|gesamt|mean|average|avg\.?|合计|合計):?$/i;
/** A block of summaries, such as a mean, an SD and an n, is no longer than this. */
const lastRows = 8;

/** Whether a row's number in `column` is the sum or, unless `sumOnly`, the mean of those above it. */
function sumsUp(grid: Grid, above: number[], row: number, column: number, sumOnly: boolean): boolean {
  return (['.', ','] as const).some((decimal) => {
    const given = numberIn(grid.cell(row, column), decimal);
    if (Number.isNaN(given)) return false;
    const values = above.map((other) => numberIn(grid.cell(other, column), decimal)).filter(Number.isFinite);
    const sum = values.reduce((total, value) => total + value, 0);
    if (sumOnly) return values.filter(Boolean).length > 2 && Math.abs(sum - given) <= Math.abs(given) * 1e-9;
    return [sum, sum / values.length].some((value) => Math.abs(value - given) <= Math.abs(given) / 200);
  });
}

function isSummary(grid: Grid, body: number[], index: number): boolean {
  const row = body[index]!;
  const cells = cellsOf(grid, row);
  const first = cells.findIndex((cell) => cell !== null);
  const isNamed = summaryName.test(String(cells[first]));
  // A spreadsheet's sum often has no name, and leaves empty the first column, which every other row fills.
  if (!isNamed && (first === 0 || index < body.length - 1)) return false;
  const above = body.slice(0, index);
  if (isNamed) {
    const isGroup = above.some((other) => grid.cell(other, first) === cells[first]);
    return !isGroup && cells.some((_, column) => sumsUp(grid, above, row, column, false));
  }
  return (
    cells.every((cell, column) => cell === null || sumsUp(grid, above, row, column, true)) &&
    above.every((other) => grid.cell(other, 0) !== null)
  );
}

/** The index in `body` of the first of the last rows that is a total or a mean of the rows above it, or −1. */
export function findSummary(grid: Grid, body: number[]): number {
  for (let index = Math.max(2, body.length - lastRows); index < body.length; index++) {
    if (isSummary(grid, body, index)) return index;
  }
  return -1;
}
