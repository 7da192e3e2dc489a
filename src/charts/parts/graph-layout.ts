import { extent, least, range, sum } from 'd3-array';
import type { SimulationNodeDatum } from 'd3-force';
import type { Pen, Text } from '../scene.js';
import type { Box } from '../types.js';
import { overlap, type Point } from './boxes.js';
import type { Link } from './links.js';

export type Segment = [Point, Point];

function cross([a, b]: Segment, [c, d]: Segment): boolean {
  const side = (p: Point, q: Point, r: Point): number =>
    (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

function crossings(points: readonly Point[], links: readonly Link[]): number {
  const segments = links.map(({ from, to }): Segment => [points[from]!, points[to]!]);
  return sum(segments, (one) => segments.filter((other) => cross(one, other)).length);
}

/** Turns the points so that they are longest across the page. */
function level(points: readonly Point[]): Point[] {
  const angle =
    Math.atan2(
      2 * sum(points, ({ x, y }) => x * y),
      sum(points, ({ x, y }) => x * x - y * y),
    ) / 2;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

/** A force layout, the same on every run. A small graph starts from several orders, and the least tangled wins. */
export async function arrange(count: number, links: readonly Link[]): Promise<Point[]> {
  const d3 = await import('d3-force');
  const settle = (start: number): Point[] => {
    const nodes = range(count).map((node): SimulationNodeDatum => {
      const [angle, radius] = [
        (node + 1) * (2.4 + start * 0.7),
        12 * Math.sqrt(1 + ((node + start * 3) % count)),
      ];
      return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
    });
    d3.forceSimulation(nodes)
      .force('links', d3.forceLink(links.map(({ from, to }) => ({ source: from, target: to }))).distance(40))
      .force('apart', d3.forceManyBody().strength(-220))
      .force('x', d3.forceX().strength(0.06))
      .force('y', d3.forceY().strength(0.06))
      .force('centre', d3.forceCenter())
      .stop()
      .tick(300);
    return level(nodes as Point[]);
  };
  if (links.length > 150) return settle(0);
  return least(range(8).map(settle), (points) => crossings(points, links))!;
}

export function stretch(points: readonly Point[], box: Box): Point[] {
  const scale = (axis: keyof Point, length: number): ((point: Point) => number) => {
    const [low = 0, high = 0] = extent(points, (point) => point[axis]);
    return (point) => box[axis] + length * (high - low < 1 ? 0.5 : (point[axis] - low) / (high - low));
  };
  const [x, y] = [scale('x', box.width), scale('y', box.height)];
  return points.map((point) => ({ x: x(point), y: y(point) }));
}

function crossesBox(segment: Segment, { x, y, width, height }: Box): boolean {
  return (
    cross(segment, [
      { x, y },
      { x: x + width, y: y + height },
    ]) ||
    cross(segment, [
      { x: x + width, y },
      { x, y: y + height },
    ])
  );
}

/** Puts each name at the side of its node that is clearest of other names, of nodes and of links. */
export function placeNames(
  names: readonly string[],
  nodes: readonly Box[],
  segments: readonly Segment[],
  frame: Box,
  pen: Pen,
): Text[] {
  const placed: Box[] = [];
  const sidesOf = (node: number): Box[] => {
    const { width, height } = pen.measure(names[node]!);
    const own = nodes[node]!;
    const reach = own.width / 2 + pen.sizes.tick * 0.25;
    return [0, 8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15].map((side) => {
      const [dx, dy] = [Math.cos((side * Math.PI) / 8), Math.sin((side * Math.PI) / 8)];
      const lean = (along: number): number => (Math.max(-1, Math.min(1, along * 1.5)) - 1) / 2;
      return {
        x: own.x + own.width / 2 + dx * reach + lean(dx) * width,
        y: own.y + own.height / 2 + dy * reach + lean(dy) * height,
        width,
        height,
      };
    });
  };
  const cost = (box: Box, node: number): number =>
    100 *
      Number(
        box.x < frame.x ||
          box.y < frame.y ||
          box.x + box.width > frame.x + frame.width ||
          box.y + box.height > frame.y + frame.height,
      ) +
    50 *
      placed.filter(
        (other, index) =>
          index !== node && overlap(box, { ...other, x: other.x - 3, width: other.width + 6 }),
      ).length +
    10 * nodes.filter((other, index) => index !== node && overlap(box, other)).length +
    segments.filter((segment) => crossesBox(segment, box)).length;
  // A name that was placed early may have a better side once the others are known.
  for (let round = 0; round < 3; round++) {
    names.forEach((_, node) => (placed[node] = least(sidesOf(node), (box) => cost(box, node))!));
  }
  return placed.map(({ x, y, width, height }, node) => ({
    text: names[node]!,
    x: x + width / 2,
    y: y + height / 2,
  }));
}
