import { sum } from 'd3-array';
import type * as Hierarchy from 'd3-hierarchy';
import { SpecError } from '../../base/errors.js';
import { countOf, listOf } from '../../base/words.js';
import { inkOn } from '../../style/color.js';
import { columnOf, groupRows, keyAt, takeRows } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { ChartType } from '../chart-type.js';
import { boxesTrace } from '../parts/boxes.js';
import { exactPrinterOf, nameWithUnit } from '../parts/printed.js';
import { completeRows, refuseCrowd, refuseNegatives, refuseRepeats, within } from '../parts/row-checks.js';
import { countSentence, noun, plainNoun } from '../parts/words.js';
import type { Marks, Pen, Picture, Text } from '../scene.js';
import type { Box } from '../types.js';

interface Branch {
  children?: Branch[];
  leaf?: { name: string; amount: string; value: number; series?: string };
}

type Tile = NonNullable<Branch['leaf']> & { box: Box };

/** How many of the tiles that are too small for their names get a letter and an entry in the key. */
const mostKeyed = 12;

function treeOf(table: Table, path: readonly Column[], leafAt: (table: Table) => Branch['leaf']): Branch {
  if (path.length === 0) return { leaf: leafAt(table) };
  const groups = [...groupRows(within(table, path[0]!)).values()];
  return { children: groups.map((rows) => treeOf(takeRows(table, rows), path.slice(1), leafAt)) };
}

/** The tiles, largest first. They have no gaps between them, which would distort their areas. */
function tilesOf(tree: Branch, box: Box, d3: typeof Hierarchy): Tile[] {
  const root = d3
    .hierarchy(tree)
    .sum(({ leaf }) => leaf?.value ?? 0)
    .sort((a, b) => b.value! - a.value!);
  return d3
    .treemap<Branch>()
    .size([box.width, box.height])(root)
    .leaves()
    .map(({ data, x0, x1, y0, y1 }) => ({
      ...data.leaf!,
      box: { x: box.x + x0, y: box.y + y0, width: x1 - x0, height: y1 - y0 },
    }))
    .sort((a, b) => b.value - a.value);
}

/** The first of `choices` that fits the tile. */
function fitText({ box, series }: Tile, choices: string[], pen: Pen): Text | undefined {
  const pad = pen.sizes.tick * 0.3;
  const text = choices
    .map((choice) => pen.wrap(choice, box.width - 2 * pad))
    .find(
      (choice) =>
        pen.measure(choice).width <= box.width - 2 * pad && pen.measure(choice).height <= box.height - pad,
    );
  return text
    ? { text, x: box.x + box.width / 2, y: box.y + box.height / 2, color: inkOn(pen.series(series).color) }
    : undefined;
}

/** Names each tile that has the room. The others are lettered, and named in a key. */
function labelTiles(tiles: readonly Tile[], width: number, pen: Pen): { texts: Text[]; key: string } {
  const texts: Text[] = [];
  const entries: string[] = [];
  const unnamed: string[] = [];
  for (const tile of tiles) {
    const { name, amount } = tile;
    const letter = String.fromCharCode(97 + entries.length);
    const named = fitText(tile, [`${name}\n${amount}`, `${name} ${amount}`], pen);
    const text = named ?? (entries.length < mostKeyed ? fitText(tile, [letter], pen) : undefined);
    if (text) texts.push(text);
    if (!named) (text ? entries : unnamed).push(`${text ? `${letter},\u00a0` : ''}${name}\u00a0(${amount})`);
  }
  const rest = unnamed.length > 4 ? countOf(unnamed.length, 'more tile') : listOf(unnamed);
  const parts = [entries.join('; '), rest && `Too small to mark: ${rest}`].filter(Boolean);
  return { texts, key: parts.length > 0 ? pen.wrap(`${parts.join('. ')}.`, width) : '' };
}

/** The key takes room from the tiles, which may make it longer, so its room grows until it fits. */
function drawTiles(tree: Branch, box: Box, d3: typeof Hierarchy, pen: Pen, foot = 0): Marks {
  const tiles = tilesOf(tree, { ...box, height: box.height - foot }, d3);
  const { texts, key } = labelTiles(tiles, box.width, pen);
  const needed = key ? pen.measure(key).height + pen.sizes.tick * 0.4 : 0;
  if (needed > foot && needed < box.height * 0.7) return drawTiles(tree, box, d3, pen, needed);
  const color = tiles.map(({ series }) => pen.series(series).color);
  return {
    traces: [
      boxesTrace(
        tiles.map((tile) => tile.box),
        { color, line: { color: pen.style.theme.background, width: pen.lines.thick } },
      ),
    ],
    texts: [
      ...texts,
      {
        text: key,
        x: box.x,
        y: box.y + box.height - foot + pen.sizes.tick * 0.4,
        align: 'left',
        anchor: 'top',
      },
    ],
  };
}

function describe(path: readonly Column[], value: NumberColumn, zeros: number): string {
  const groups =
    path.length > 1 ? `, grouped by ${listOf(path.slice(0, -1).map((column) => noun(column)))}` : '';
  const absent = countSentence(
    zeros,
    'row is zero, and so has no tile',
    'rows are zero, and so have no tile',
  );
  return `Each tile is one ${noun(path.at(-1)!)}${groups}. Its area and its number show ${nameWithUnit(value)}.${absent}`;
}

export const treemap: ChartType = {
  name: 'treemap',
  summary: 'The parts of a whole, as tiles whose areas are amounts.',
  keys: {
    path: 'The columns that name a tile, from the widest group, which sets its colour, to the tile itself.',
    value: 'The amount of each tile.',
    highlight: 'The group that keeps its colour.',
    decimals: 'The decimal places of the amounts.',
  },
  aliases: { x: 'path', y: 'value', size: 'value' },
  plan(input) {
    const names = input.spec.path ?? input.column('path').name;
    const path = [names].flat().map((name, index) => columnOf(input.table, name, ['path', index]));
    const value = input.numbers('value', input.check?.spec.of);
    const rows = completeRows(input, { path, value }, path);
    refuseRepeats(input, rows.table, path, 'path', 'tile');
    refuseNegatives(rows.table, value, path, 'value', 'an area');
    refuseCrowd(rows.table.rowCount, 2000, 'tiles', 'path');
    const { values } = within(rows.table, value);
    if (sum(values) === 0)
      throw new SpecError(`Every \`${value.name}\` is 0, so there is no tile to draw.`, ['value']);
    const drawn = takeRows(
      rows.table,
      [...values.keys()].filter((row) => values[row]! > 0),
    );
    const [group, last] = [path.length > 1 ? path[0] : undefined, path.at(-1)!];
    return {
      rows,
      counts: [],
      series: group?.name,
      description: describe(path, value, values.length - drawn.rowCount),
      alt: `Treemap of ${plainNoun(value)}, with ${countOf(drawn.rowCount, 'tile')}.`,
      async draw(pen): Promise<Picture> {
        const d3 = await import('d3-hierarchy');
        const print = exactPrinterOf(values, input.spec.decimals);
        const tree = treeOf(drawn, path, (row) => {
          const own = within(row, value).values[0]!;
          const series = group && keyAt(within(row, group), 0)!;
          return {
            name: pen.name(last, keyAt(within(row, last), 0)!),
            amount: print(own),
            value: own,
            series,
          };
        });
        return {
          legend:
            group &&
            [...groupRows(within(drawn, group)).keys()].map((key) => ({
              series: { ...pen.series(key), hatch: '' },
              mark: 'fill',
            })),
          height: (width) => Math.min(width * 0.75, pen.sizes.tick * 30),
          marks: ({ box }) => drawTiles(tree, box, d3, pen),
        };
      },
    };
  },
};
