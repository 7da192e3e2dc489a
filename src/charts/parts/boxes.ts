import type { Json } from '../scene.js';
import type { Box } from '../types.js';

export interface Point {
  x: number;
  y: number;
}

/** Rectangles as one trace of bars, so that they are vectors and sharp in every viewer. */
export function boxesTrace(boxes: readonly Box[], marker: Json): Json {
  return {
    type: 'bar',
    x: boxes.map(({ x, width }) => x + width / 2),
    width: boxes.map(({ width }) => width),
    base: boxes.map(({ y }) => y),
    y: boxes.map(({ height }) => height),
    marker: { line: { width: 0 }, ...marker },
  };
}

/** The `x` and `y` of one trace that draws several paths. */
export function joinPaths(
  paths: readonly (readonly Point[])[],
): [x: (number | null)[], y: (number | null)[]] {
  const along = (axis: keyof Point): (number | null)[] =>
    paths.flatMap((path) => [null, ...path.map((point) => point[axis])]).slice(1);
  return [along('x'), along('y')];
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function largest(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) if (value > most) most = value;
  return most;
}
