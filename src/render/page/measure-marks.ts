import type { Box, PanelIntent } from '../../charts/types.js';
import { pxToPt } from '../../style/units.js';
import type { PanelMeasurements } from '../types.js';
import { all, clipsOf, scaleOf, touches } from './dom.js';
import { legendCovers, offLogScale, offRange, valuesOf } from './measure-hidden.js';
import { axisOf, calculatedFor, type FullTrace, type Plot } from './plotly.js';
import { colormapsOf, seriesOf } from './series.js';

const shapes = 'path, rect, circle, ellipse, line, polygon, polyline';

function showsIn(element: SVGGraphicsElement, box: Box): boolean {
  const ink = element.getBoundingClientRect();
  return ink.width + ink.height > 0 && [box, ...clipsOf(element)].every((edge) => touches(edge, ink));
}

/** The indexes of the traces of which some mark can be seen. */
function visibleTraces(figure: SVGGElement, page: Box): Set<number> {
  const visible = new Set<number>();
  for (const element of all(figure, `${shapes}, text, image`)) {
    const index = calculatedFor(element)?.[0].trace.index;
    if (index === undefined || visible.has(index) || element.closest('.infolayer, defs')) continue;
    if (showsIn(element, page)) visible.add(index);
  }
  return visible;
}

const lengthAxis = (bars: FullTrace): 'x' | 'y' => (bars.orientation === 'h' ? 'x' : 'y');

/** Bars of no length leave no ink, and are a result all the same. */
function isAllZero(plot: Plot, trace: FullTrace): boolean {
  if (trace.type !== 'bar' || axisOf(plot, trace, lengthAxis(trace))?.type === 'log') return false;
  const lengths = valuesOf(trace, lengthAxis(trace));
  return lengths.length > 0 && lengths.every((length) => length === 0);
}

/** Bars that have a `base` float on purpose, as in a waterfall. */
function barsStartAt(plot: Plot, trace: FullTrace): number | undefined {
  const standing =
    ['bar', 'histogram'].includes(trace.type) && [trace.base ?? 0].flat().every((base) => !base);
  const axis = standing ? axisOf(plot, trace, lengthAxis(trace)) : undefined;
  if (axis?.type !== 'linear') return undefined;
  const [near, far] = axis.range.toSorted((a, b) => Math.abs(a) - Math.abs(b)) as [number, number];
  return near / far > 0.01 ? Number(near.toPrecision(4)) : undefined;
}

async function dpiOf(image: SVGImageElement): Promise<number> {
  const bitmap = new Image();
  bitmap.src = image.href.baseVal;
  await bitmap.decode().catch(() => {
    throw new Error(
      'One of its images is damaged, or in a format that a browser cannot show. Use PNG, JPEG or SVG.',
    );
  });
  if (bitmap.src.startsWith('data:image/svg')) return Infinity;
  const { width, height } = image.getBoundingClientRect();
  return Math.round(96 * Math.max(bitmap.naturalWidth / width, bitmap.naturalHeight / height));
}

/** Whatever is not a trace and has its middle in `box`. */
function extrasIn<Found extends SVGGraphicsElement>(
  figure: SVGGElement,
  selector: string,
  box: Box,
): Found[] {
  return all<Found>(figure, selector).filter((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return width + height > 0 && touches(box, { x: x + width / 2, y: y + height / 2, width: 0, height: 0 });
  });
}

export function measurePanels(
  plot: Plot,
  figure: SVGGElement,
  panels: PanelIntent[],
  page: Box,
): Promise<PanelMeasurements[]> {
  const visible = visibleTraces(figure, page);
  const measure = async (panel: PanelIntent): Promise<PanelMeasurements> => {
    const traces = plot._fullData.filter(
      (trace) => trace.visible === true && panel.traces.includes(trace.index),
    );
    const images = extrasIn<SVGImageElement>(figure, '.imagelayer > image', panel.box);
    const extras = `.glimages image, .table text, .diagram${panel.traces.length > 0 ? '' : ', .annotation, .shapelayer path'}`;
    const dpi = Math.min(...(await Promise.all(images.map(dpiOf))));
    return {
      hasMarks:
        traces.some((trace) => visible.has(trace.index) || isAllZero(plot, trace)) ||
        images.length + extrasIn(figure, extras, panel.box).length > 0,
      offLogScale: traces.reduce((sum, trace) => sum + offLogScale(plot, trace), 0),
      offRange: traces.reduce((sum, trace) => sum + offRange(plot, trace), 0),
      legendCovers: legendCovers(figure, traces),
      barsStartAt: traces.map((trace) => barsStartAt(plot, trace)).find((start) => start !== undefined),
      series: seriesOf(plot, traces, panel),
      colormaps: colormapsOf(plot, traces),
      imageDpi: Number.isFinite(dpi) ? dpi : undefined,
    };
  };
  return Promise.all(panels.map(measure));
}

export function thinnestLinePt(figure: SVGGElement): number | undefined {
  let thinnest = Infinity;
  for (const shape of all(figure, shapes)) {
    const { stroke, strokeWidth, strokeOpacity } = getComputedStyle(shape);
    if (stroke === 'none' || parseFloat(strokeWidth) * Number(strokeOpacity) === 0) continue;
    if (shape.closest('defs, marker, symbol')) continue;
    thinnest = Math.min(thinnest, parseFloat(strokeWidth) * scaleOf(shape.getCTM()!));
  }
  return Number.isFinite(thinnest) ? Math.round(pxToPt(thinnest) * 100) / 100 : undefined;
}
