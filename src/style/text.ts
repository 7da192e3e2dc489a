import type { Font } from './types.js';
import { ranges, widths } from './widths.js';

/** Scripts that are set on a square and may break between any two characters. */
const square =
  '\\u1100-\\u115f\\u2e80-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\uff00-\\uff60\\u{1f000}-\\u{3ffff}';
const isSquare = new RegExp(`[${square}]`, 'u');
/** A line may end after a space, a square character, or a hyphen or slash inside a word. */
const breaks = new RegExp(`(?<=[ ${square}])(?! )|(?<=\\p{L}{2}[-–/_])(?=\\p{L}{2})`, 'u');

/** A character's advance in ems. One that is not in the table gets a generous guess. */
function advance(character: string, table: string): number {
  const code = character.codePointAt(0)!;
  let offset = 0;
  for (const [first, last] of ranges) {
    if (code >= first && code <= last) {
      const at = 2 * (offset + code - first);
      const width = parseInt(table.slice(at, at + 2), 36);
      if (width > 0) return width / 500;
    }
    offset += last - first + 1;
  }
  if (/[\p{Mn}\p{Cf}]/u.test(character)) return 0;
  return isSquare.test(character) ? 1 : 0.7;
}

/** The width in pixels of plain text, or of its widest line, without kerning. */
export function textWidth(text: string, sizePx: number, font: Font, bold = false): number {
  const table = widths[font][bold ? 'bold' : 'regular'];
  let [widest, line] = [0, 0];
  for (const character of text) {
    line = character === '\n' ? 0 : line + advance(character, table);
    widest = Math.max(widest, line);
  }
  return widest * sizePx;
}

/** Breaks plain text into lines no wider than `maxWidth`. A word is never cut, so a long one makes a wider line. */
export function wrapText(text: string, maxWidth: number, sizePx: number, font: Font, bold = false): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    let line = '';
    for (const piece of paragraph.trim().split(breaks)) {
      if (line && textWidth((line + piece).trimEnd(), sizePx, font, bold) > maxWidth) {
        lines.push(line.trimEnd());
        line = '';
      }
      line += piece;
    }
    return [...lines, line];
  });
}
