import type { Drawing } from '../../charts/types.js';
import type { Style } from '../../style/types.js';
import type { Measurements } from '../types.js';

/** One of the eight font files that figlint ships. */
export interface Face {
  family: 'Arimo' | 'Tinos';
  bold: boolean;
  italic: boolean;
}

export interface PageJob {
  drawing: Drawing;
  style: Style;
  /** Opens every id in the SVG, so that two figures can stand in one page. */
  prefix: string;
}

export interface PageResult {
  /** What stands inside the `svg` element, in CSS pixels. */
  body: string;
  measurements: Measurements;
}

/** What the page script offers, as `window.figlint`. */
export interface PageApi {
  addFont(face: Face, base64: string): Promise<void>;
  draw(job: PageJob): Promise<PageResult>;
}

export const pxPerMm = 96 / 25.4;

/** Chromium rounds a paper's size, so a figure is printed at the foot of a sheet of whole inches, then cut out. */
export function sheetInches({ widthMm, heightMm }: Drawing): { width: number; height: number } {
  return { width: Math.ceil(widthMm / 25.4), height: Math.ceil(heightMm / 25.4) };
}
