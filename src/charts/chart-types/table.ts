import { range, sum } from 'd3-array';
import { countOf, listOf } from '../../base/words.js';
import { columnOf, isMissing, keyAt } from '../../tables/columns.js';
import type { Column, NumberColumn } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { joinPaths, largest } from '../parts/boxes.js';
import { exactPrinterOf } from '../parts/printed.js';
import { refuseCrowd, within } from '../parts/row-checks.js';
import { lineTrace } from '../parts/traces.js';
import { plainNoun } from '../parts/words.js';
import type { Marks, Pen, Picture, Text } from '../scene.js';
import type { Box } from '../types.js';

/** A column as it is printed. Its first cell is its heading. */
interface Printed {
  cells: string[];
  numeric: boolean;
}

interface Layout {
  columns: (Printed & { width: number })[];
  heights: number[];
}

/** Whole numbers keep their form, and those under 10,000 take no comma, because they may be years. */
function numberPrinter({ values }: NumberColumn, decimals: number | undefined): (value: number) => string {
  const whole = values.every((value) => Number.isNaN(value) || Number.isInteger(value));
  const print = exactPrinterOf(values, whole ? undefined : decimals);
  return values.some((value) => Math.abs(value) >= 10_000) ? print : (value) => print(value).replace(',', '');
}

function printColumn(column: Column, decimals: number | undefined, pen: Pen): Printed {
  const print =
    column.kind === 'number' && column.levels.size === 0 ? numberPrinter(column, decimals) : undefined;
  const cells = range(column.values.length).map((row) => {
    if (isMissing(column, row)) return '–';
    return print ? print(column.values[row] as number) : pen.name(column, keyAt(column, row)!);
  });
  return { cells: [pen.title('show', column), ...cells], numeric: Boolean(print) };
}

/** Wraps the widest columns first, and only as far as it must. */
function layOut(printed: readonly Printed[], room: number, pen: Pen): Layout {
  const size = pen.sizes.tick;
  let columns: Layout['columns'];
  let limit = room;
  do {
    columns = printed.map(({ cells, numeric }) => {
      const wrapped = cells.map((cell) => pen.wrap(cell, limit));
      return { cells: wrapped, numeric, width: largest(wrapped.map((cell) => pen.measure(cell).width)) };
    });
    limit *= 0.9;
  } while (limit > size && sum(columns, ({ width }) => width + size) - size > room);
  const heights = columns[0]!.cells.map(
    (_, row) =>
      largest(columns.map(({ cells }) => pen.measure(cells[row]!).height)) + size * (row ? 0.4 : 0.7),
  );
  return { columns, heights };
}

function drawTable(printed: readonly Printed[], box: Box, pen: Pen): Marks {
  const { columns, heights } = layOut(printed, box.width, pen);
  const inked = sum(columns, ({ width }) => width);
  const gap = Math.min(pen.sizes.tick * 6, (box.width - inked) / Math.max(1, columns.length - 1));
  const width = inked + gap * (columns.length - 1);
  const left = box.x + (box.width - width) / 2;
  const scale = Math.min(1.2, (box.height - 2) / sum(heights));
  const topOf = (row: number): number => box.y + 1 + sum(heights.slice(0, row)) * scale;
  const texts = columns.flatMap(({ cells, numeric, width: own }, index) => {
    const x = left + sum(columns.slice(0, index), (column) => column.width + gap) + (numeric ? own : 0);
    return cells.map((text, row): Text => ({
      text,
      x,
      y: (topOf(row) + topOf(row + 1)) / 2,
      align: numeric ? 'right' : 'left',
    }));
  });
  const rules = (rows: number[]): ReturnType<typeof joinPaths> =>
    joinPaths(rows.map((row) => [left, left + width].map((x) => ({ x, y: topOf(row) }))));
  const { ink } = pen.style.theme;
  return {
    traces: [
      lineTrace(...rules([0, heights.length]), ink, pen.lines.thick),
      lineTrace(...rules([1]), ink, pen.lines.thin),
    ],
    texts,
  };
}

export const table: ChartType = {
  name: 'table',
  summary: 'A few rows of numbers and words, set as a figure or as one of its panels.',
  keys: {
    show: 'The columns to print, in order. By default, all.',
    decimals: 'The decimal places of the columns that are not whole numbers.',
  },
  plan(input) {
    const names = input.spec.show ?? input.table.columnNames;
    refuseCrowd(names.length, 16, 'columns', 'show');
    const rows = input.rows([]);
    refuseCrowd(rows.table.rowCount, 60, 'rows', 'type');
    const columns = names.map((name, index) =>
      within(rows.table, columnOf(input.table, name, ['show', index])),
    );
    const gaps = columns.some((column) => range(rows.table.rowCount).some((row) => isMissing(column, row)));
    return {
      rows,
      counts: [],
      description: gaps ? 'A dash marks a missing value.' : '',
      alt: `Table of ${listOf(columns.map((column) => plainNoun(column)))}, in ${countOf(rows.table.rowCount, 'row')}.`,
      draw(pen): Picture {
        const printed = columns.map((column) => printColumn(column, input.spec.decimals, pen));
        return {
          height: (width) => sum(layOut(printed, width, pen).heights) + 2,
          marks: ({ box }) => drawTable(printed, box, pen),
        };
      },
    };
  },
};
