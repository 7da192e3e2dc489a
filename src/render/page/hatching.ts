import type { Box } from '../../charts/types.js';
import { all, create, round } from './dom.js';

/*
 * Chromium prints an SVG pattern as a coarse bitmap. So each of Plotly's hatches is written out as lines or dots,
 * clipped to the shape that it fills.
 */

const mostTiles = 20_000;

function startsAlong(from: number, to: number, step: number, phase: number): number[] {
  const first = Math.floor((from - phase) / step);
  return Array.from({ length: Math.ceil((to - from) / step) + 2 }, (_, index) =>
    round(phase + (first + index) * step),
  );
}

function dots({ cx, cy, r }: SVGCircleElement, { x, y, width, height }: Box, step: number): string[] {
  const radius = round(r.baseVal.value);
  const dot = `a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0`;
  const lefts = startsAlong(x, x + width, step, cx.baseVal.value - radius);
  return startsAlong(y, y + height, step, cy.baseVal.value).flatMap((top) =>
    lefts.map((left) => `M${left},${top}${dot}`),
  );
}

/** Plotly's strokes are level, upright or diagonal, and those of neighbouring tiles join into whole lines. */
function lines(motif: string, { x, y, width, height }: Box, step: number): string[] {
  const phases = new Map<number, number>();
  for (const [, ...parts] of motif.matchAll(/M([^,]+),([^Ll]+)([Ll])([^,]+),([^M]+)/g)) {
    const [fromX, fromY, , toX, toY] = parts.map(Number) as [number, number, number, number, number];
    const [dx, dy] = parts[2] === 'l' ? [toX, toY] : [toX - fromX, toY - fromY];
    const slope = dx === 0 ? Infinity : Math.round(dy / dx);
    phases.set(slope, dx === 0 ? fromX : fromY - slope * (fromX - (x - step)));
  }
  const reach = round(width + 2 * step);
  return [...phases].flatMap(([slope, phase]) => {
    if (slope === Infinity)
      return startsAlong(x, x + width, step, phase).map((at) => `M${at},${round(y)}v${round(height)}`);
    const rise = slope * reach;
    const starts = startsAlong(y - Math.max(0, rise), y + height - Math.min(0, rise), step, phase);
    return starts.map((at) => `M${round(x - step)},${at}l${reach},${rise}`);
  });
}

function hatch(shape: SVGPathElement, pattern: SVGPatternElement, id: string): void {
  const motif = pattern.querySelector<SVGElement>('path, circle');
  const step = pattern.width.baseVal.value;
  const box = shape.getBBox();
  const strokes = motif?.getAttribute('d') ?? '';
  const isPlotlys =
    step === pattern.height.baseVal.value && /^(M[-\d.e]+,[-\d.e]+[Ll][-\d.e]+,[-\d.e]+)*$/.test(strokes);
  if (!motif || !isPlotlys || !((box.width / step + 3) * (box.height / step + 3) <= mostTiles)) return;

  const d = shape.getAttribute('d')!;
  const clip = create('clipPath', { id });
  clip.append(create('path', { d }));
  const tiles = motif instanceof SVGCircleElement ? dots(motif, box, step) : lines(strokes, box, step);
  const marks = create('path', { d: tiles.join(''), 'clip-path': `url(#${id})`, fill: 'none' });
  const ground = create('path', { d, fill: 'none' });
  const copyPaint = (from: Element | null, to: Element): void => {
    for (const { name, value } of from?.attributes ?? [])
      if (/^(fill|stroke|opacity)/.test(name)) to.setAttribute(name, value);
  };
  copyPaint(motif, marks);
  copyPaint(pattern.querySelector('rect'), ground);

  const group = create('g', {
    transform: shape.getAttribute('transform') ?? '',
    opacity: shape.style.opacity,
  });
  group.append(clip, ground, marks);
  shape.before(group);
  shape.style.fill = 'none';
}

export function drawHatching(figure: SVGGElement): void {
  all<SVGPathElement>(figure, 'path[style*="url("]').forEach((shape, index) => {
    const pattern = document.getElementById(/#([^'")]+)/.exec(shape.style.fill)?.[1] ?? '');
    if (pattern instanceof SVGPatternElement) hatch(shape, pattern, `hatch${index}`);
  });
}
