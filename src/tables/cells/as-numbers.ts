import type { Cell } from '../formats/format.js';
import { markIn, parseNumber, splitUnit, type Decimal } from './numbers.js';

/** What comes of reading a column's cells one way. */
export interface Reading {
  /** NaN where a cell is missing or does not fit. */
  values: Float64Array;
  fits: number;
  /** The rows whose cells do not fit. */
  misfits: number[];
  /** A row that could be read in another way too. */
  doubtful?: number;
}

export interface NumberReading extends Reading {
  decimal: Decimal;
  /** The unit that the cells carry, as in 62.5%. */
  unit?: string;
}

/** Marks that stand for no value among numbers or dates, though they may mean something among words. */
const blanks = new Set(['-', '–', '—', '--', '.', 'na', 'None', 'NaT', '\\N']);

export function readCells(cells: readonly Cell[], read: (cell: Cell) => number): Reading {
  const reading: Reading = { values: new Float64Array(cells.length).fill(NaN), fits: 0, misfits: [] };
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row]!;
    if (cell === null) continue;
    const value = read(cell);
    if (Number.isFinite(value)) {
      reading.values[row] = value;
      reading.fits++;
    } else if (!blanks.has(cell as string)) reading.misfits.push(row);
  }
  return reading;
}

/** The decimal mark that most cells prove, and the first cell that either mark would fit. */
export function marksIn(cells: readonly Cell[]): { proven?: Decimal; doubtful?: number } {
  const counts = { '.': 0, ',': 0 };
  let doubtful: number | undefined;
  for (let row = 0; row < cells.length && counts['.'] + counts[','] < 200; row++) {
    const cell = cells[row];
    const mark = typeof cell === 'string' ? markIn(splitUnit(cell).digits) : undefined;
    if (mark === 'either') doubtful ??= row;
    else if (mark) counts[mark]++;
  }
  if (counts['.'] + counts[','] === 0) return { doubtful };
  return { proven: counts[','] > counts['.'] ? ',' : '.' };
}

export interface NumberHints {
  /** The setting. */
  decimal?: Decimal;
  continental?: boolean;
  /** The marks that the other columns prove. */
  marksInFile(): ReadonlySet<Decimal>;
}

/** The mark to read 1,234 or 1.234 by, where nothing in its own column decides. */
function markFromFile(example: string, hints: NumberHints): Decimal | undefined {
  const marks = hints.marksInFile();
  if (marks.size > 1) return undefined;
  if (marks.has('.')) return '.';
  if (example.includes(',')) return marks.has(',') ? ',' : undefined;
  if (hints.continental) return marks.has(',') ? ',' : undefined;
  return marks.has(',') ? undefined : '.';
}

/** The unit that most of the first cells carry, if most carry one. */
function unitIn(sample: readonly Cell[]): string | undefined {
  const units = sample.map((cell) => (typeof cell === 'string' ? splitUnit(cell).unit : undefined));
  const first = units.find(Boolean);
  return units.filter((unit) => unit === first).length * 2 > units.length ? first : undefined;
}

export function readNumbers(
  cells: readonly Cell[],
  sample: readonly Cell[],
  hints: NumberHints,
): NumberReading {
  const marks = hints.decimal ? { proven: hints.decimal } : marksIn(cells);
  const settled =
    marks.doubtful === undefined ? (marks.proven ?? '.') : markFromFile(String(cells[marks.doubtful]), hints);
  const decimal = settled ?? '.';
  const unit = unitIn(sample.filter((cell) => !blanks.has(cell as string)));
  const reading = readCells(cells, (cell) => {
    if (typeof cell === 'string') return parseWithUnit(cell, decimal, unit);
    // Beside 62.5%, a bare 0.5 may be a half or a half of one percent.
    return typeof cell === 'number' && !unit ? cell : NaN;
  });
  return { ...reading, decimal, unit, doubtful: settled ? undefined : marks.doubtful };
}

export function parseWithUnit(text: string, decimal: Decimal, unit: string | undefined): number {
  if (!unit) return parseNumber(text, decimal);
  const split = splitUnit(text);
  return split.unit === unit || text === '0' ? parseNumber(split.digits, decimal) : NaN;
}
