import type { Box } from '../../charts/types.js';

export const svgNamespace = 'http://www.w3.org/2000/svg';

export function create<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Record<string, string | number> = {},
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS(svgNamespace, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

export function all<Found extends Element = SVGGraphicsElement>(root: ParentNode, selector: string): Found[] {
  return [...root.querySelectorAll<Found>(selector)];
}

export function round(value: number): number {
  return Math.round(value * 1000) / 1000;
}

/** A small canvas for measuring text and colours. */
export const probe = new OffscreenCanvas(48, 48).getContext('2d', { willReadFrequently: true })!;

export function scaleOf({ a, b, c, d }: DOMMatrix): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

export function boxAround(points: readonly { x: number; y: number }[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** The corners of `box` on the page, in order round it. */
export function cornersOf({ x, y, width, height }: Box, matrix: DOMMatrix): DOMPoint[] {
  const [right, bottom] = [x + width, y + height];
  const corners = [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ];
  return corners.map((corner) => DOMPoint.fromPoint(corner).matrixTransform(matrix));
}

export function touches(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** The rectangles on the page that `element` is clipped to. */
export function clipsOf(element: Element): Box[] {
  const holder = element.closest<SVGGraphicsElement>('[clip-path]');
  if (!holder) return [];
  const id = /#([^'")]+)/.exec(holder.getAttribute('clip-path')!)?.[1];
  const shape = id && document.getElementById(id)?.firstElementChild;
  const outer = clipsOf(holder.parentElement!);
  if (!(shape instanceof SVGRectElement)) return outer;
  const own = (shape.parentNode as SVGClipPathElement).transform.baseVal.consolidate()?.matrix;
  const inner = shape.transform.baseVal.consolidate()?.matrix;
  const matrix = DOMMatrix.fromMatrix(holder.getCTM()!).multiply(own).multiply(inner);
  const [x, y, width, height] = [shape.x, shape.y, shape.width, shape.height].map(
    ({ baseVal }) => baseVal.value,
  );
  return [boxAround(cornersOf({ x, y, width, height } as Box, matrix)), ...outer];
}

export function refuseOutsideImage(source: string): void {
  if (source.startsWith('data:')) return;
  throw new Error(
    `It asks for the image ${source.slice(0, 80)}, but figures are drawn with no access to the network or to ` +
      'files. Give the image as a `data:` URI, or use the `image` key.',
  );
}
