import { SpecError } from '../../base/errors.js';
import { keyAt } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput } from '../chart-type.js';
import type { Area, Pen, Text } from '../scene.js';
import type { Box } from '../types.js';
import type { Curve } from './curves.js';
import { within } from './row-checks.js';

/** The column that names each point. `true` takes that of the series. */
export function namesOf(input: PanelInput): Column | undefined {
  const { annotate, color } = input.spec;
  if (!annotate) return undefined;
  if (annotate !== true) return input.column('annotate');
  if (color !== undefined) return input.column('color');
  throw new SpecError('To name each point, give the column that holds the names in place of `true`.', [
    'annotate',
  ]);
}

/** Right of a point, then left, above, below and at its corners. */
const sides = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
] as const;

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, across) * Math.max(0, down);
}

/** Each name on the side of its point where it hides least and stays inside the plot. `radius` is that of a row's mark. */
export function pointNames(
  table: Table,
  { x, y, names }: { x: NumberColumn; y: NumberColumn; names: Column },
  radius: (row: number) => number,
  lines: readonly Curve[],
  area: Area,
  pen: Pen,
): Text[] {
  const [xs, ys] = [within(table, x).values, within(table, y).values];
  const points = Array.from(xs, (at, row) => ({ ...area.at(at, ys[row]!), row, reach: radius(row) })).filter(
    (point) => Number.isFinite(point.x + point.y),
  );
  const taken: Box[] = points.map(({ x, y, reach }) => ({
    x: x - reach,
    y: y - reach,
    width: 2 * reach,
    height: 2 * reach,
  }));
  for (const line of lines) {
    const spots = line.x.map((at, index) => area.at(at, line.y[index]!));
    taken.push(...spots.map((spot) => ({ x: spot.x - 1.5, y: spot.y - 1.5, width: 3, height: 3 })));
  }
  return points.flatMap((point) => {
    const key = keyAt(within(table, names), point.row);
    if (key === null || key === undefined) return [];
    const text = pen.name(within(table, names), key);
    const { width, height } = pen.measure(text);
    const gap = point.reach + pen.sizes.tick * 0.25;
    const places = sides.map(([across, down]) => {
      const step = across && down ? gap * 0.7 : gap;
      const middle = { x: point.x + across * (step + width / 2), y: point.y + down * (step + height / 2) };
      const box = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
      const outside = width * height - overlap(box, area.box);
      return {
        middle,
        box,
        cost: Math.round(taken.reduce((sum, other) => sum + overlap(box, other), outside * 20)),
      };
    });
    const best = places.reduce((a, b) => (b.cost < a.cost ? b : a));
    taken.push(best.box);
    return { text, ...best.middle };
  });
}
