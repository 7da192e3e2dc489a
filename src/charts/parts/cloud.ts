import { ptToPx } from '../../style/units.js';
import type { Area, Marks, Pen, Series } from '../scene.js';
import { markerStyle, pointTrace } from './traces.js';

/** The points of one series. */
export interface Layer {
  series: Series;
  x: Float64Array;
  y: Float64Array;
}

/** Past this many points, vectors make a file that is slow to open and no clearer. */
export const mostVectorPoints = 10_000;

/** The clause of a caption on a cloud of this many points, if it is drawn as a raster. */
export function densityWords(count: number): string | undefined {
  return count > mostVectorPoints ? 'deeper shades, more overlapping points' : undefined;
}

/** Points shrink and fade as they crowd. A size is in ems of 6 pt type. */
const looks = [
  { most: 40, size: 0.56, opacity: 0.9 },
  { most: 150, size: 0.5, opacity: 0.85 },
  { most: 600, size: 0.42, opacity: 0.8 },
  { most: 2500, size: 0.3, opacity: 0.6 },
  { most: Infinity, size: 0.22, opacity: 0.45 },
];

export function pointLook(count: number, pen: Pen): { size: number; opacity: number } {
  const { size, opacity } = looks.find(({ most }) => count <= most)!;
  // Larger type leaves less room for the data, so points grow more slowly than it does.
  return { size: size * Math.sqrt(pen.sizes.tick * ptToPx(6)), opacity };
}

/** Every point: as vectors or, where the panel has `total` points and that is too many, as one raster layer. */
export async function cloudMarks(
  layers: Layer[],
  total: number,
  look: ReturnType<typeof pointLook>,
  area: Area,
  pen: Pen,
): Promise<Marks> {
  const filled = layers
    .filter(({ x }) => x.length > 0)
    .sort((a, b) => Number(b.series.muted) - Number(a.series.muted));
  if (total > mostVectorPoints) return (await import('./raster.js')).rasterMarks(filled, area, pen);
  return {
    traces: filled.map(({ series, x, y }) =>
      pointTrace([...x], [...y], markerStyle(series, look.size, look.opacity)),
    ),
  };
}
