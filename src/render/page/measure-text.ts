import type { Box } from '../../charts/types.js';
import { pxToPt } from '../../style/units.js';
import type { TextMeasurements } from '../types.js';
import { boxAround, clipsOf, cornersOf, probe, scaleOf, touches } from './dom.js';
import type { Run } from './protocol.js';

/** A `text` element with all that was found out about it. */
export interface SetText {
  element: SVGTextElement;
  runs: Run[];
  formulas: SVGGElement[];
}

interface Label {
  text: string;
  pt: number;
  /** The corners of the ink of each run and formula, on the page. */
  quads: DOMPoint[][];
  box: Box;
  element: SVGTextElement;
}

/** Ink may pass other ink or an edge by this many pixels, as the corners of a letter's box are mostly empty. */
const tolerance = 0.4;

function inkOf({ text, font, size, points }: Run): Box[] {
  const first = text.search(/[^\s\p{Cf}]/u);
  if (first < 0) return [];
  probe.font = font;
  const ink = probe.measureText(text.slice(first).trimEnd());
  const scale = size / 32;
  const x = Math.min(...points.slice(first, text.trimEnd().length).map(([along]) => along));
  return [
    {
      x: x - ink.actualBoundingBoxLeft * scale,
      y: points[first]![1] - ink.actualBoundingBoxAscent * scale,
      width: (ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight) * scale,
      height: (ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent) * scale,
    },
  ];
}

/** The words as an author would quote them. */
function wordsOf(node: Node): string {
  if (!(node instanceof SVGElement)) return node.textContent!.replace(/\p{Cf}/gu, '');
  if (node.dataset.tex) return `$${node.dataset.tex}$`;
  return (node.hasAttribute('x') ? ' ' : '') + [...node.childNodes].map(wordsOf).join('');
}

function labelOf({ element, runs, formulas }: SetText): Label[] {
  const matrix = element.getCTM()!;
  const quads = [
    ...runs
      .filter((run) => run.opacity > 0)
      .flatMap(inkOf)
      .map((box) => cornersOf(box, matrix)),
    ...formulas.map((formula) => cornersOf(formula.getBBox(), formula.getCTM()!)),
  ];
  if (quads.length === 0 || element.closest('[data-mml-node]')) return [];
  const text = wordsOf(element).replace(/\s+/g, ' ').trim();
  const pt = Math.round(pxToPt(Math.max(...runs.map((run) => run.size)) * scaleOf(matrix)) * 100) / 100;
  return [{ text, pt, quads, box: boxAround(quads.flat()), element }];
}

/** Two rectangles overlap unless the direction of some side parts them. */
function quadsOverlap(a: DOMPoint[], b: DOMPoint[]): boolean {
  const sides = [a, b].flatMap(([corner, next, , last]) =>
    [next!, last!].map(({ x, y }) => ({ x: x - corner!.x, y: y - corner!.y })),
  );
  return sides.every((side) => {
    const length = Math.hypot(side.x, side.y) || 1;
    const [one, other] = [a, b].map((quad) => quad.map(({ x, y }) => (x * side.x + y * side.y) / length));
    return (
      Math.min(Math.max(...one!), Math.max(...other!)) - Math.max(Math.min(...one!), Math.min(...other!)) >
      tolerance
    );
  });
}

function collide(a: Label, b: Label): boolean {
  const twice = a.text === b.text && Math.hypot(a.box.x - b.box.x, a.box.y - b.box.y) < 0.1;
  return (
    !twice &&
    touches(a.box, b.box) &&
    a.quads.some((one) => b.quads.some((other) => quadsOverlap(one, other)))
  );
}

/** A sweep from left to right. It stops at more pairs than anyone would read. */
function overlapsAmong(labels: Label[]): [string, string][] {
  const sorted = labels.toSorted((a, b) => a.box.x - b.box.x);
  const pairs: [string, string][] = [];
  for (const [index, label] of sorted.entries()) {
    for (
      let next = index + 1;
      pairs.length < 100 && (sorted[next]?.box.x ?? Infinity) < label.box.x + label.box.width;
      next++
    ) {
      if (collide(label, sorted[next]!)) pairs.push([label.text, sorted[next]!.text]);
    }
  }
  return pairs;
}

function holds(outer: Box, inner: Box): boolean {
  return (
    Math.min(inner.x - outer.x, inner.y - outer.y) > -tolerance &&
    Math.max(inner.x + inner.width - outer.x - outer.width, inner.y + inner.height - outer.y - outer.height) <
      tolerance
  );
}

export function measureText(texts: SetText[], page: Box, letters: unknown[]): TextMeasurements {
  const labels = texts
    .flatMap(labelOf)
    .map((label) => ({ ...label, clips: clipsOf(label.element) }))
    // The label of a point beyond the axes' range is not meant to show. One in a legend or a table is.
    .filter(
      ({ box, clips, element }) =>
        clips.every((clip) => touches(clip, box)) || element.closest('.legend, .table'),
    );
  const bySize = labels.map(({ text, pt }) => ({ text, pt })).sort((a, b) => a.pt - b.pt);
  return {
    overlaps: overlapsAmong(labels),
    clipped: labels
      .filter(({ box, clips }) => ![page, ...clips].every((edge) => holds(edge, box)))
      .map(({ text }) => text),
    smallest: bySize[0],
    largest: bySize.findLast(({ text }) => !letters.includes(text)),
  };
}
