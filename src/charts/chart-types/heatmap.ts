import { extent, sum } from 'd3-array';
import { countOf } from '../../base/words.js';
import { inkOn } from '../../style/color.js';
import { groupRows, takeRows } from '../../tables/columns.js';
import type { Column, Table } from '../../tables/types.js';
import type { ChartType, PanelInput } from '../chart-type.js';
import { boxesTrace, joinPaths } from '../parts/boxes.js';
import { amountsOf, countedWords, tallyColumn } from '../parts/counts.js';
import { countedCells, gridOf, slotsOf, zScores, type Grid } from '../parts/matrix.js';
import { planMeans } from '../parts/means.js';
import { printerOf } from '../parts/printed.js';
import { refuseCrowd, within } from '../parts/row-checks.js';
import { middleOf, middleWords, shadeAt, shadesOf } from '../parts/shades.js';
import { lineTrace } from '../parts/traces.js';
import { countSentence, noun, plainNoun } from '../parts/words.js';
import type { Area, CategoryAxis, Json, Pen, Plot, Ramp } from '../scene.js';

/** More cells than this are too small to tell apart, and too heavy as vectors. */
const mostVectorCells = 5000;

interface Cell {
  x: number;
  y: number;
  value: number;
}

/** The value of each cell, row by row, with null where there is none. */
function matrixOf(cells: readonly Cell[], { across, down }: Grid): (number | null)[][] {
  const matrix = down.map(() => new Array<number | null>(across.length).fill(null));
  for (const { x, y, value } of cells) matrix[y]![x] = value;
  return matrix;
}

function rasterTrace(cells: readonly Cell[], grid: Grid, { extent: [zmin, zmax], stops }: Ramp): Json {
  const colorscale = stops.map((color, index) => [index / (stops.length - 1), color]);
  return { type: 'heatmap', z: matrixOf(cells, grid), zmin, zmax, colorscale, showscale: false };
}

function vectorTrace(cells: readonly Cell[], ramp: Ramp, area: Area, pen: Pen): Json {
  const color = cells.map(({ value }) => shadeAt(ramp, value));
  const roomy =
    Math.min(area.x.along(0), area.y.length / Math.abs(area.y.range[1] - area.y.range[0]) / 2) > 4;
  // An outline in the cell's own colour closes the hairlines that viewers leave between neighbours.
  const line = { color: roomy ? pen.style.theme.background : color, width: pen.lines.thin };
  const boxes = cells.map(({ x, y }) => ({ x: x - 0.5, y: y - 0.5, width: 1, height: 1 }));
  return boxesTrace(boxes, { color, line });
}

/** A stroke through each empty cell, which could otherwise pass for a pale one. */
function strokes(cells: readonly Cell[], grid: Grid, pen: Pen): Json[] {
  const paths = matrixOf(cells, grid).flatMap((row, y) =>
    row.flatMap((value, x) =>
      value === null
        ? [
            [
              { x: x - 0.3, y: y + 0.3 },
              { x: x + 0.3, y: y - 0.3 },
            ],
          ]
        : [],
    ),
  );
  return paths.length > 0 ? [lineTrace(...joinPaths(paths), pen.style.theme.muted, pen.lines.thin)] : [];
}

function categories(column: Column, keys: string[], key: 'x' | 'y', pen: Pen): CategoryAxis {
  const labels = keys.map((each) => pen.name(column, each));
  return {
    kind: 'category',
    title: pen.title(key, column),
    labels,
    column,
    bare: true,
    room: keys.length > 30 ? 0 : keys.length > 12 ? 1.3 : 1.9,
  };
}

/** Two digits, or more where the values lie so close that cells of different colours would read alike. */
function digitsFor(values: number[]): number {
  const [low = 0, high = 0] = extent(values);
  const closeness = Math.max(Math.abs(low), Math.abs(high)) / (high - low);
  return high > low ? Math.min(5, 2 + Math.max(0, Math.ceil(Math.log10(closeness / 3)))) : 2;
}

function facetsOf(input: PanelInput, table: Table): Table[] {
  if (!input.spec.facet) return [table];
  return [...groupRows(within(table, input.column('facet'))).values()].map((rows) => takeRows(table, rows));
}

function describe(
  value: string,
  group: Column | undefined,
  middle: number | undefined,
  empty: number,
  raster: boolean,
): string {
  const shown = group
    ? `${value} as a z-score: standard deviations from the mean for that ${noun(group)}`
    : value + middleWords(middle);
  const look = raster ? 'blank' : 'struck through';
  return `Colour shows ${shown}.${countSentence(empty, `cell has no value and is ${look}`, `cells have no value and are ${look}`)}`;
}

export const heatmap: ChartType = {
  name: 'heatmap',
  summary: 'A grid of cells coloured by a value.',
  keys: {
    x: 'The column that names the columns of the grid.',
    y: 'The column that names its rows.',
    value:
      'The number that colours each cell. Rows that share a cell are averaged. With none, they are counted.',
    annotate: 'Prints each value in its cell.',
    decimals: 'The decimal places of those values.',
    'z-score': 'Standardises each `row` or each `column`, on a diverging scale.',
    diverging: 'Colours run both ways from this value, or from 0 for `true`.',
    facet: 'One grid for each value, on one colour scale.',
  },
  aliases: { color: 'value' },
  plan(input) {
    const { spec } = input;
    const [x, y, given] = [input.column('x'), input.column('y'), amountsOf(input)];
    const value = given ?? tallyColumn('Count');
    const rows = input.rows(given ? [x, y, given] : [x, y], [x, y]);

    const grid = gridOf(within(rows.table, x), within(rows.table, y));
    const size = grid.across.length * grid.down.length;
    refuseCrowd(
      size,
      spec.annotate ? 1000 : 4_000_000,
      spec.annotate ? 'printed values' : 'cells',
      spec.annotate ? 'annotate' : 'x',
    );

    const means = given && planMeans(input, rows, [x, y], value);
    const cellsIn = (table: Table): Table => {
      if (!means) return countedCells(table, x, y, grid, value, rows.table);
      return means.averaged ? means.of(table).table : table;
    };
    const group = spec['z-score'] && (spec['z-score'] === 'row' ? y : x);
    const valuesOf = (table: Table): Float64Array =>
      group ? zScores(table, value, group) : within(table, value).values;
    const facets = facetsOf(input, rows.table).map(cellsIn).map(valuesOf);
    const empty = size * facets.length - sum(facets, ({ length }) => length);
    const middle = middleOf({ diverging: spec.diverging ?? Boolean(group) });
    const raster = size > mostVectorCells;
    return {
      ...(means?.facts ?? { rows }),
      description: describe(means?.words ?? countedWords(rows), group, middle, empty, raster),
      alt: `Heatmap of ${plainNoun(value)}, with ${countOf(grid.down.length, 'row')} for ${plainNoun(y)} and ${countOf(grid.across.length, 'column')} for ${plainNoun(x)}.`,
      draw(pen, facet): Plot {
        const table = cellsIn(facet);
        const all = facets.flatMap((values) => [...values]);
        const shown = group ? { ...value, label: `${value.label}, z-score`, unit: undefined } : value;
        const ramp = {
          ...shadesOf(all, middle, pen),
          title: pen.title('value', shown),
          column: value,
          unitless: Boolean(group) || !given,
        };
        const [xs, ys] = [slotsOf(table, x, grid.across), slotsOf(table, y, grid.down)];
        const cells = Array.from(valuesOf(table), (each, row) => ({ x: xs[row]!, y: ys[row]!, value: each }));
        const print = printerOf(all, spec.decimals, digitsFor(all));
        return {
          x: categories(x, grid.across, 'x', pen),
          y: categories(y, grid.down, 'y', pen),
          ramp,
          marks: (area) => ({
            traces: [raster ? rasterTrace(cells, grid, ramp) : vectorTrace(cells, ramp, area, pen)],
            guides: raster ? [] : strokes(cells, grid, pen),
            texts: (spec.annotate ? cells : []).map((cell) => ({
              text: print(cell.value),
              ...area.at(cell.x, cell.y),
              color: inkOn(shadeAt(ramp, cell.value)),
            })),
          }),
        };
      },
    };
  },
};
