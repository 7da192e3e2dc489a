import { all, create, round } from './dom.js';

/*
 * Chromium prints an SVG pattern as a coarse bitmap. So each of Plotly's hatches is written out as lines or dots,
 * clipped to the shape that it fills.
 */

const mostTiles = 20_000;

/** A tile's motif as path data, at an offset. Plotly's own motifs place only with `M` and `L`. */
function motifAt(motif: SVGElement, x: number, y: number): string {
  if (motif instanceof SVGCircleElement) {
    const [cx, cy, r] = [motif.cx, motif.cy, motif.r].map(({ baseVal }) => round(baseVal.value)) as [
      number,
      number,
      number,
    ];
    return `M${round(x + cx - r)},${round(y + cy)}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
  }
  return motif
    .getAttribute('d')!
    .replace(/([MLl])([-\d.e]+),([-\d.e]+)/g, (_, command: string, dx: string, dy: string) =>
      command === 'l' ? `l${round(+dx)},${round(+dy)}` : `${command}${round(x + +dx)},${round(y + +dy)}`,
    );
}

function startsAlong(from: number, length: number, step: number): number[] {
  const first = Math.floor(from / step) - 1;
  return Array.from({ length: Math.ceil(length / step) + 3 }, (_, index) => (first + index) * step);
}

function hatch(shape: SVGPathElement, pattern: SVGPatternElement, id: string): void {
  const motif = pattern.querySelector<SVGElement>('path, circle');
  const [stepX, stepY] = [pattern.width.baseVal.value, pattern.height.baseVal.value];
  const { x, y, width, height } = shape.getBBox();
  const isPlotlys = /^([MLl][-\d.e]+,[-\d.e]+)*$/.test(motif?.getAttribute('d') ?? '');
  if (!motif || !isPlotlys || !((width / stepX + 3) * (height / stepY + 3) <= mostTiles)) return;

  const d = shape.getAttribute('d')!;
  const clip = create('clipPath', { id });
  clip.append(create('path', { d }));
  const tiles = startsAlong(y, height, stepY).flatMap((top) =>
    startsAlong(x, width, stepX).map((left) => motifAt(motif, left, top)),
  );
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
