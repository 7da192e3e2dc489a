import { FiglintError } from '../../base/errors.js';
import { enforce } from '../../base/limits.js';
import { capitalise, countOf } from '../../base/words.js';
import { faultAt, rowName, settingIn, type Cell, type RawTable, type Request } from './format.js';
import { cellsOf, filledIn, findHeader, isBlank, isNumeric, notesAtEnd, unitsIn } from './margins.js';
import { findSummary } from './totals.js';

/** Rows of cells as they were typed, with any title, blank rows and notes. An empty cell is null. */
export interface Grid {
  height: number;
  width(row: number): number;
  cell(row: number, column: number): Cell;
  rowNumber(row: number): number;
  /** Whether it is text, where every row should have as many fields as the header. */
  hasLines: boolean;
  /** Whether a row's first field stands in quotes. */
  quoted?(row: number): boolean;
}

export function gridOf(rows: Cell[][], numbers: number[], hasLines: boolean): Grid {
  return {
    hasLines,
    height: rows.length,
    width: (row) => rows[row]!.length,
    cell: (row, column) => rows[row]![column] ?? null,
    rowNumber: (row) => numbers[row]!,
  };
}

function fault(request: Request, grid: Grid, row: number, text: string): FiglintError {
  const message = `${capitalise(rowName(grid, row))} of ${request.name} ${text}`;
  return faultAt(request, grid.hasLines ? grid.rowNumber(row) : undefined, message);
}

function headerOf(request: Request, grid: Grid, rows: number[]): number | undefined {
  const { headerRow, names } = request.schema.read;
  if (headerRow === 0) return undefined;
  if (headerRow !== undefined) {
    const header = rows.find((row) => grid.rowNumber(row) === headerRow);
    if (header !== undefined) return header;
    throw new FiglintError(`Row ${headerRow} of ${request.name} is empty, so it cannot be the header.`, {
      place: request.schema.locate(['read', 'header-row']),
    });
  }
  const header = findHeader(grid, rows);
  const cells = cellsOf(grid, header);
  if (cells[0] === null || !cells.every((cell) => cell === null || isNumeric(cell))) return header;
  if (names) return undefined;
  throw fault(
    request,
    grid,
    header,
    `holds numbers where the names of the columns should be. Add a header, or name the columns with ${settingIn(request, 'names: [x, y]')}. If these are the names, set \`header-row: ${grid.rowNumber(header)}\` there.`,
  );
}

function namesOf(request: Request, grid: Grid, header: number | undefined, body: number[]): string[] {
  if (request.schema.read.names) return request.schema.read.names;
  if (header === undefined) return cellsOf(grid, body[0] ?? 0).map(() => '');
  const names = cellsOf(grid, header).map((cell) =>
    cell instanceof Date ? cell.toISOString().slice(0, 10) : String(cell ?? ''),
  );
  names[0] = names[0]!.replace(/^#\s+(?=\p{L})/u, '');
  // R's write.table numbers the rows, and gives those numbers no name. A subset keeps the numbers that it had.
  const numbered = (row: number): boolean =>
    grid.width(row) === names.length + 1 &&
    /^\d+$/.test(String(grid.cell(row, 0))) &&
    grid.cell(row, names.length) !== null;
  const isFromR =
    body.length > 0 &&
    grid.quoted?.(body[0]!) &&
    body.every(numbered) &&
    new Set(body.map((row) => grid.cell(row, 0))).size === body.length;
  return isFromR ? ['', ...names] : names;
}

/** A row with more or fewer fields than the header has had its values shifted, for all that can be known. */
function refuseRagged(request: Request, grid: Grid, body: number[], names: string[]): void {
  const needed = names.findLastIndex(Boolean) + 1;
  for (const row of body) {
    const width = grid.width(row);
    const tooLong =
      width > names.length &&
      cellsOf(grid, row)
        .slice(names.length)
        .some((cell) => cell !== null);
    if (!tooLong && (width >= needed || request.schema.read.fill)) continue;
    const advice = tooLong
      ? `Put quotes round a value that holds the delimiter, or name every column with ${settingIn(request, 'names: [a, b, …]')}.`
      : `Add those that it lacks. If only empty fields at the end are left out, set ${settingIn(request, 'fill: true')}.`;
    throw fault(
      request,
      grid,
      row,
      `has ${countOf(width, 'field')}, but the header has ${names.length}. ${advice}`,
    );
  }
}

function refuseSummary(request: Request, grid: Grid, body: number[]): void {
  const index = findSummary(grid, body);
  if (index < 0) return;
  const lastData = body.slice(0, index).findLast((row) => cellsOf(grid, row).some(isNumeric))!;
  throw fault(
    request,
    grid,
    body[index]!,
    `sums up the rows above it, and would be counted as an observation. Delete it, or end the table with ${settingIn(request, `last-row: ${grid.rowNumber(lastData)}`)}. To keep it, set \`last-row: ${grid.rowNumber(body.at(-1)!)}\`.`,
  );
}

/** What a column costs before any of its cells is read. */
const bytesPerColumn = 1000;

/** Finds the header and the rows of data in a grid. */
export function tableOfGrid(request: Request, grid: Grid): Omit<RawTable, 'format'> {
  const { firstRow = 0, lastRow } = request.schema.read;
  const rows: number[] = [];
  let widest = 0;
  for (let row = 0; row < grid.height; row++) widest = Math.max(widest, grid.width(row));
  if (widest > 20_000)
    enforce(request.workspace.limits, 'table-bytes', widest * bytesPerColumn, `${request.name}, once read,`);
  for (let row = 0; row < grid.height; row++) if (!isBlank(grid, row)) rows.push(row);
  if (rows.length === 0) throw new FiglintError(`${request.name} is empty. A table needs a header and rows.`);

  const header = headerOf(request, grid, rows);
  const isComment = (row: number): boolean =>
    /^#(\s|$)/.test(String(grid.cell(row, 0))) && filledIn(grid, row) === 1;
  const isData = (row: number): boolean =>
    row > (header ?? -1) &&
    grid.rowNumber(row) >= firstRow &&
    grid.rowNumber(row) <= (lastRow ?? Infinity) &&
    !isComment(row);
  const body = rows.filter(isData);
  if (lastRow === undefined && header !== undefined) body.length -= notesAtEnd(grid, header, body);
  const written = namesOf(request, grid, header, body);
  if (grid.hasLines) refuseRagged(request, grid, body, written);
  if (lastRow === undefined) refuseSummary(request, grid, body);
  const units =
    header === undefined || body.length === 0 ? undefined : unitsIn(grid, body[0]!, body.slice(1, 20));
  if (units) body.shift();

  const width = grid.hasLines
    ? written.length
    : body.reduce((most, row) => Math.max(most, grid.width(row)), written.length);
  const columns = Array.from({ length: width }, (_, column) => column).filter(
    (column) => written[column] || body.some((row) => grid.cell(row, column) !== null),
  );
  const cellsIn = (index: number, from: number[]): Cell[] =>
    from.map((row) => grid.cell(row, columns[index]!));
  const above = rows.indexOf(header ?? rows[0]!);
  const below = rows.length - above - body.length - (header === undefined ? 0 : 1) - (units ? 1 : 0);
  return {
    notes: [
      header === undefined ? 'no header' : `header on ${rowName(grid, header)}`,
      ...(above > 0 ? [`${countOf(above, 'row')} above it skipped`] : []),
      ...(units ? ['units on the row under it'] : []),
      ...(below > 0 ? [`${countOf(below, 'row')} of notes skipped`] : []),
    ],
    names: columns.map((column) => written[column] || `column ${column + 1}`),
    units: units && columns.map((column) => units[column]),
    rowCount: body.length,
    hasLines: grid.hasLines,
    rowNumber: (row) => grid.rowNumber(body[row]!),
    column: (index) => ({ cells: cellsIn(index, body) }),
    sample: (index) => cellsIn(index, body.slice(0, 1000)),
  };
}
