import { formatRgb, interpolate, modeRgb, useMode } from 'culori/fn';
import { all, create, round } from './dom.js';
import { axisOf, calculatedFor, scaleOwner, type Calculated, type Plot } from './plotly.js';
import { plainColor } from './series.js';

/*
 * Plotly draws a heatmap as a bitmap with one pixel a cell, which many viewers blur. Up to this many cells become
 * rectangles. Any other such bitmap is enlarged to the journal's resolution.
 */
const mostRectangles = 10_000;

useMode(modeRgb);

function colorOfValue(plot: Plot, { trace }: Calculated[0]): (value: number) => string {
  const { colorscale = [], reversescale, cmin = trace.zmin!, cmax = trace.zmax! } = scaleOwner(plot, trace);
  const blend = interpolate(colorscale.map(([at, color]): [string, number] => [plainColor(color), at]));
  return (value) => {
    const share = Math.min(1, Math.max(0, (value - cmin) / (cmax - cmin || 1)));
    return formatRgb(blend(reversescale ? 1 - share : share));
  };
}

/** Where a cell starts and ends. It runs on beneath the next one, so that no hairline shows between them. */
function span(edges: number[], index: number, gap: number, covered: boolean): [number, number] {
  const [from, to] = [edges[index]!, edges[index + 1]!];
  const way = Math.sign(to - from);
  const overrun = covered && gap === 0 ? Math.min(0.5, Math.abs(edges[index + 2]! - to)) : 0;
  return [round(from + (way * gap) / 2), round(to + way * (overrun - gap / 2))];
}

function rectangles(plot: Plot, cells: Calculated[0]): SVGGElement {
  const { trace, z } = cells;
  const [xs, ys] = (['x', 'y'] as const).map((letter) =>
    cells[letter].map((edge) => axisOf(plot, trace, letter)!.c2p(edge)),
  );
  const colorOf = colorOfValue(plot, cells);
  const fills = z.map((row) =>
    Array.from(row, (value) => (Number.isFinite(value) ? colorOf(value!) : undefined)),
  );
  const opaque = (row: number, column: number): boolean => fills[row]?.[column]?.startsWith('rgb(') ?? false;
  const group = create('g');
  fills.forEach((line, row) =>
    line.forEach((fill, column) => {
      const [left, right] = span(xs!, column, trace.xgap ?? 0, opaque(row, column + 1));
      const [top, bottom] = span(ys!, row, trace.ygap ?? 0, opaque(row + 1, column));
      if (!fill || Number.isNaN(left + right + top + bottom)) return;
      group.append(create('path', { d: `M${left},${top}H${right}V${bottom}H${left}Z`, fill }));
    }),
  );
  return group;
}

async function enlarge(image: SVGImageElement, dpi: number): Promise<void> {
  const bitmap = new Image();
  bitmap.src = image.href.baseVal;
  await bitmap.decode();
  const { width, height } = image.getBoundingClientRect();
  const wanted = (pixels: number, length: number): number =>
    pixels * Math.max(1, Math.ceil(Math.min((length * dpi) / 96, 4000) / pixels));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [wanted(bitmap.width, width), wanted(bitmap.height, height)];
  const context = canvas.getContext('2d')!;
  context.imageSmoothingEnabled = false;
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  image.href.baseVal = canvas.toDataURL();
  image.style.removeProperty('image-rendering');
}

export async function sharpenHeatmaps(plot: Plot, figure: SVGGElement, dpi: number): Promise<void> {
  for (const image of all<SVGImageElement>(figure, '.hm image, .im image')) {
    const cells = calculatedFor(image.parentElement)?.[0];
    if (!cells || cells.trace.zsmooth) continue;
    const few = cells.trace.type !== 'image' && cells.z.length * (cells.z[0]?.length ?? 0) <= mostRectangles;
    if (few) image.replaceWith(rectangles(plot, cells));
    else await enlarge(image, dpi);
  }
}
