import { parseNumber } from '../cells/numbers.js';
import { unitInHeader } from '../units.js';
import { usualMissing, type Cell } from './format.js';
import type { Grid } from './grid.js';

export function cellsOf(grid: Grid, row: number): Cell[] {
  return Array.from({ length: grid.width(row) }, (_, column) => grid.cell(row, column));
}

export function filledIn(grid: Grid, row: number): number {
  return cellsOf(grid, row).filter((cell) => cell !== null).length;
}

export function isBlank(grid: Grid, row: number): boolean {
  for (let column = 0; column < grid.width(row); column++) if (grid.cell(row, column) !== null) return false;
  return true;
}

export function numberIn(cell: Cell, decimal: '.' | ','): number {
  if (typeof cell === 'string') return parseNumber(cell, decimal);
  return typeof cell === 'number' ? cell : NaN;
}

export function isNumeric(cell: Cell): boolean {
  return cell instanceof Date || !Number.isNaN(numberIn(cell, '.')) || !Number.isNaN(numberIn(cell, ','));
}

/** Whether a cell is a number, a bound such as `<0.5` or a mark for no value, and so hardly a column's name. */
function isValue(cell: Cell): boolean {
  return (
    isNumeric(cell) || usualMissing.includes(cell as string) || /^(?:[-–—.]+$|[<>≤≥]\s?\d)/.test(String(cell))
  );
}

/** The value that occurs most often, and the largest where several do. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The first row that is not a title, a comment or a line about the export. `rows` are those that are not blank. */
export function findHeader(grid: Grid, rows: number[]): number {
  const head = rows.slice(0, 200).map((row) => {
    const cells = cellsOf(grid, row);
    return {
      row,
      filled: filledIn(grid, row),
      isComment: /^(#|\/\/|sep=)/i.test(String(cells[0])),
      isWords: !cells.some(isValue),
    };
  });
  const counts = head.filter(({ isComment }) => !isComment).map(({ filled }) => filled);
  const usual = commonest(counts.filter((count) => count > 1)) || 1;

  function isTitle(index: number): boolean {
    const [{ row, filled, isComment }, next, third] = [head[index]!, head[index + 1], head[index + 2]];
    if (!next) return false;
    const headerFollows = next.isWords && third?.isWords === false;
    // A comment is the header itself where it names every column.
    if (isComment) return filled !== usual || next.isComment || headerFollows;
    const isSetApart = grid.rowNumber(next.row) > grid.rowNumber(row) + 1;
    if (filled >= usual) return headerFollows && (isSetApart || !head[index]!.isWords);
    // pandas leaves the name of its index empty.
    if (filled === usual - 1 && grid.cell(row, 0) === null && grid.cell(next.row, 0) !== null)
      return headerFollows;
    const below = head.slice(index + 1);
    const full = below.findIndex((later) => later.filled >= usual);
    const isOverNumbers = below[full + 1]?.isWords === false;
    return filled === 1 || (below[full]?.isWords === true && (filled * 2 <= usual || isOverNumbers));
  }

  return head.find((_, index) => !isTitle(index))!.row;
}

const noteOpening = /^(\*|†|#|(notes?|sources?)\s*:|\(?\d+ rows?( affected)?\)?$)/i;

/** How many of the last rows are notes under the table, and not observations with few values. */
export function notesAtEnd(grid: Grid, header: number, body: number[]): number {
  const columns = filledIn(grid, header);
  if (columns < 2) return 0;
  const isSparse = (row: number): boolean =>
    filledIn(grid, row) <= Math.max(1, columns / 3) && !cellsOf(grid, row).some(isNumeric);
  const start = body.findLastIndex((row) => !isSparse(row)) + 1;
  if (start === 0) return 0;

  const lastData = body[start - 1]!;
  const isOutOfPlace = (row: number): boolean =>
    cellsOf(grid, row).some(
      (cell, column) =>
        /\p{L}{2}.* |\p{L}!/u.test(String(cell ?? '')) && isNumeric(grid.cell(lastData, column)),
    );
  const sparse = body.slice(start);
  // A row that opens with one word is more likely an observation that has its id and little else.
  const opensWithId = (row: number): boolean => /^[\p{L}\d][^\s:!]*$/u.test(String(grid.cell(row, 0) ?? ''));
  if (
    sparse.every(opensWithId) &&
    !sparse.some((row) => /^(notes?|sources?)$/i.test(String(grid.cell(row, 0))))
  )
    return 0;
  if (sparse.length > 1 && sparse.some(isOutOfPlace)) return sparse.length;

  // Where blank rows stand between observations too, one more says nothing.
  const isSetApart = (row: number, before: number): boolean =>
    grid.rowNumber(row) - grid.rowNumber(before) >
    Math.max(1, start > 1 ? grid.rowNumber(lastData) - grid.rowNumber(body[start - 2]!) : 1);
  const first = sparse.findIndex((row, index) => {
    const text = String(grid.cell(row, 0));
    const isSentence = grid.hasLines && grid.width(row) < columns && /\S+ \S+ \S/.test(text);
    return noteOpening.test(text) || isSentence || isSetApart(row, body[start + index - 1]!);
  });
  return first < 0 ? 0 : sparse.length - first;
}

const noUnit = /^[([]?[-–—][)\]]?$/;

/** The units in a row under the header, if that is what `row` holds: each stands over numbers. */
export function unitsIn(grid: Grid, row: number, below: number[]): (string | undefined)[] | undefined {
  const cells = cellsOf(grid, row);
  const units = cells.map((cell) =>
    typeof cell === 'string' ? unitInHeader(cell.replace(/^[([]|[)\]]$/g, '')) : undefined,
  );
  const fits = (cell: Cell, column: number): boolean =>
    cell === null ||
    noUnit.test(String(cell)) ||
    (units[column] !== undefined && below.some((other) => isNumeric(grid.cell(other, column))));
  return cells.length > 1 && below.length > 0 && cells.every(fits) ? units : undefined;
}
