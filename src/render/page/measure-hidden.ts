import type { Box } from '../../charts/types.js';
import { all, clipsOf } from './dom.js';
import { axisOf, calculatedFor, type FullTrace, type Plot } from './plotly.js';

/* Data that was given to Plotly and that a reader cannot see. */

export function valuesOf(trace: FullTrace, letter: 'x' | 'y'): unknown[] {
  return Array.from(trace[letter] ?? []);
}

/** How many values have no place on a log axis. */
export function offLogScale(plot: Plot, trace: FullTrace): number {
  const logs = (['x', 'y'] as const).filter((letter) => axisOf(plot, trace, letter)?.type === 'log');
  if (logs.length === 0 || !['scatter', 'bar'].includes(trace.type) || trace.fill === 'toself') return 0;
  const lost = (value: unknown, index: number): number[] =>
    typeof value === 'number' && value <= 0 ? [index] : [];
  return new Set(logs.flatMap((letter) => valuesOf(trace, letter).flatMap(lost))).size;
}

/** How many markers lie beyond the ranges of their axes. */
export function offRange(plot: Plot, trace: FullTrace): number {
  if (trace.type !== 'scatter' || !trace.mode?.includes('markers')) return 0;
  const points = plot.calcdata.find(([first]) => first?.trace?.index === trace.index) ?? [];
  const isBeyond = (letter: 'x' | 'y', value: number): boolean => {
    const axis = axisOf(plot, trace, letter)!;
    const at = axis.c2p(value);
    return at < -1 || at > axis._length + 1;
  };
  return points.filter(({ x, y }) => isBeyond('x', x) || isBeyond('y', y)).length;
}

function passesThrough(line: SVGPathElement, box: Box): boolean {
  const toLine = line.getCTM()!.inverse();
  for (let x = box.x; x <= box.x + box.width; x += 4) {
    for (let y = box.y; y <= box.y + box.height; y++) {
      if (line.isPointInStroke(new DOMPoint(x, y).matrixTransform(toLine))) return true;
    }
  }
  return false;
}

/** Whether the entries of one of Plotly's own legends lie over a point, a bar or a line of these traces. */
export function legendCovers(figure: SVGGElement, traces: FullTrace[]): boolean {
  const entries = all(figure, '.infolayer .traces').map((entry) => entry.getBoundingClientRect());
  if (entries.length === 0) return false;
  const plots = all(figure, '.cartesianlayer .subplot');
  return plots
    .flatMap((plot) => all<SVGPathElement>(plot, 'path.point, .bars .point > path, path.js-line, path.box'))
    .filter((mark) => traces.some(({ index }) => index === calculatedFor(mark)?.[0].trace.index))
    .some((mark) => {
      const ink = mark.getBoundingClientRect();
      const shown = [ink, ...clipsOf(mark)].reduce(shared);
      return entries
        .map((entry) => shared(entry, shown))
        .some(
          (box) =>
            Math.min(box.width, box.height) >= 0 && (!mark.matches('.js-line') || passesThrough(mark, box)),
        );
    });
}

/** The part that two boxes have in common. Where there is none, its width or height is negative. */
function shared(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}
