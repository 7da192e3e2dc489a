import { dollarMath } from '../../prose/labels.js';
import { textWidth, wrapText } from '../../style/text.js';
import type { Journal } from '../../style/types.js';

// Unicode keeps these two for a program's own use. Between them is TeX, which only an author's label can hold.
const open = '\uFDD0';
const close = '\uFDD1';
const texSpan = /\uFDD0([^\uFDD1]*)\uFDD1/g;

/** Plotly's spacing of lines, in ems. */
export const lineHeight = 1.3;

/** An author's label, with its TeX marked. */
export function authorText(label: string): string {
  return dataText(label).replace(dollarMath, (_, tex?: string) =>
    tex ? open + tex.replace(/\s+/g, ' ') + close : '$',
  );
}

/** Text that can hold no TeX. */
export function dataText(text: string): string {
  return text.replace(/[\uFDD0\uFDD1]|(?!\n)\p{Cc}/gu, ' ');
}

export function hasTex(text: string): boolean {
  return text.includes(open);
}

/** Text as Plotly takes it: nothing in it is read as a tag, an entity, a template or TeX, but the author's TeX. */
export function markup(text: string): string {
  return text
    .split(texSpan)
    .map((piece, index) => (index % 2 ? `\\(${piece}\\)` : escapePlotly(piece)))
    .join('');
}

function escapePlotly(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/%(?=\{)|\\(?=[()])/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replaceAll('\n', '<br>');
}

/** Changes the plain pieces of a text with `plain`, and its TeX with `tex`. */
export function mapText(
  text: string,
  plain: (piece: string) => string,
  tex: (piece: string) => string,
): string {
  return text
    .split(texSpan)
    .map((piece, index) => (index % 2 ? tex(piece) : plain(piece)))
    .join('');
}

/** Letters about as wide as some TeX is when it is typeset. */
function standIn(tex: string): string {
  const bare = tex
    .replace(/\\(?:math\w+|text\w*|operatorname|left|right|frac|hat|bar|tilde|vec)/g, '')
    .replace(/\\[a-z]+|\\./gi, 'n')
    .replace(/[=+<>-]/g, 'nn')
    .replace(/[{}^_\s]/g, '');
  return 'n'.repeat(Math.ceil(bare.length * 1.15));
}

export function measureText(
  text: string,
  size: number,
  font: Journal['font'],
): { width: number; height: number } {
  const lines = mapText(text, String, standIn).split('\n');
  return {
    width: Math.max(...lines.map((line) => textWidth(line, size, font))),
    height:
      size *
      (1.15 +
        (lines.length - 1) * lineHeight +
        (hasTex(text) ? (/\\[dt]?frac|\\sum|\\int/.test(text) ? 0.8 : 0.3) : 0)),
  };
}

/** Breaks text into lines at its spaces. Text with TeX is typeset whole, so it stays on one line. */
export function wrapLines(text: string, width: number, size: number, font: Journal['font']): string {
  if (hasTex(text)) return text;
  return text
    .split('\n')
    .flatMap((line) => (textWidth(line, size, font) <= width ? line : wrapText(line, width, size, font)))
    .join('\n');
}
