import { pick } from '../../evidence/statistics.js';
import type { Area, Marks, Pen } from '../scene.js';
import { cloudMarks, pointLook } from './cloud.js';
import type { Cell } from './groups.js';

const mostPacked = 400;
const goldenRatio = 0.618033988749895;

/** Sets each point as near the middle as it can stand without touching another. */
function packed(depths: Float64Array, diameter: number): Float64Array {
  const offsets = new Float64Array(depths.length);
  const order = [...depths.keys()]
    .filter((index) => Number.isFinite(depths[index]))
    .sort((a, b) => depths[a]! - depths[b]!);
  let near: number[] = [];
  order.forEach((index, turn) => {
    near = near.filter((other) => depths[index]! - depths[other]! < diameter);
    const barred = near.map((other) => {
      const reach = Math.sqrt(diameter ** 2 - (depths[index]! - depths[other]!) ** 2);
      return [offsets[other]! - reach, offsets[other]! + reach] as const;
    });
    const side = turn % 2 ? 1e-6 : -1e-6;
    const places = [0, ...barred.flat()].sort((a, b) => Math.abs(a - side) - Math.abs(b - side));
    offsets[index] = places.find((at) => barred.every(([from, to]) => at <= from + 1e-9 || at >= to - 1e-9))!;
    near.push(index);
  });
  return offsets;
}

/** Spreads many points evenly, and as widely as they are dense. */
function scattered(depths: Float64Array, diameter: number, reach: number): Float64Array {
  const counts = new Map<number, number>();
  const binOf = (depth: number): number => Math.round(depth / diameter);
  for (const depth of depths) counts.set(binOf(depth), (counts.get(binOf(depth)) ?? 0) + 1);
  const smooth = new Map(
    [...counts].map(([bin, count]) => [
      bin,
      2 * count + (counts.get(bin - 1) ?? 0) + (counts.get(bin + 1) ?? 0),
    ]),
  );
  const peak = [...smooth.values()].reduce((a, b) => Math.max(a, b));
  return depths.map(
    (depth, index) => (((index * goldenRatio) % 1) * 2 - 1) * reach * (smooth.get(binOf(depth))! / peak),
  );
}

/** Where a cell's points stand along the categories. No point is moved along the axis of values. */
export function swarmPlaces(
  { at, width }: Pick<Cell, 'at' | 'width'>,
  values: Float64Array,
  diameter: number,
  area: Area,
): Float64Array {
  const slot = Math.abs(area.x.along(1) - area.x.along(0));
  const reach = Math.max(0, Math.min(width * slot * 0.5, diameter * 16) - diameter * 0.7);
  const depths = values.map((value) => area.y.along(value));
  const offsets =
    values.length <= mostPacked ? packed(depths, diameter * 1.04) : scattered(depths, diameter, reach);
  const widest = offsets.reduce((most, offset) => Math.max(most, Math.abs(offset)), reach) || 1;
  return offsets.map((offset) => at + (offset * (reach / widest)) / slot);
}

/** Points that are pale enough for a summary to be read over them. */
export function paleLook(total: number, pen: Pen): ReturnType<typeof pointLook> {
  const { size, opacity } = pointLook(total, pen);
  return { size, opacity: Math.min(opacity, total <= 40 ? 0.75 : 0.55) };
}

/** Each cell's observations. `total` counts those of all the facets, so that they all look alike. */
export function swarmMarks(
  cells: readonly Cell[],
  values: Float64Array,
  total: number,
  area: Area,
  pen: Pen,
  look = pointLook(total, pen),
): Promise<Marks> {
  const layers = cells.map((cell) => {
    const y = pick(values, cell.rows);
    return { series: cell.series, x: swarmPlaces(cell, y, look.size, area), y };
  });
  return cloudMarks(layers, total, look, area, pen);
}
