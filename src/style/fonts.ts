import type { Font } from './types.js';

/** The shipped font first, then those with the same metrics, for whoever edits the SVG without it. */
export function fontFamily(font: Font): string {
  return font === 'serif' ? 'Tinos, "Times New Roman", Times, serif' : 'Arimo, Arial, Helvetica, sans-serif';
}
