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
  /** The sides that shrink to fit, where the figure is one diagram. */
  elastic?: 'height' | 'both';
}

/** A stretch of text in one face and colour, as the browser laid it out. */
export interface Run {
  text: string;
  face: Face;
  /** The CSS shorthand that it asked for. */
  font: string;
  size: number;
  fill: string;
  opacity: number;
  /** Where each UTF-16 unit starts, on its baseline. */
  points: [number, number][];
  /** Whether it is just glyphs of its face side by side: no other font, joining, outline or underline. */
  plain: boolean;
}

/** One `text` element. */
export interface Lettering {
  transform: string;
  runs: Run[];
}

export type PrintedSize = Pick<Drawing, 'widthMm' | 'heightMm'>;

/** Its size is the drawing's own, unless the job was elastic. */
export interface PageResult extends PrintedSize {
  /** In CSS pixels. */
  size: Size;
  /** What stands inside the `svg` element, in CSS pixels. */
  body: string;
  /** For each `text` element in `body`, in order. */
  lettering: Lettering[];
  measurements: Omit<Measurements, 'fonts' | 'missingGlyphs'>;
}

export interface Size {
  width: number;
  height: number;
}

/** Chromium rounds a paper's size, so a figure is printed at the foot of whole inches, where a PDF has its origin. */
export function sheetFor({ width, height }: Size): Size {
  return { width: Math.ceil(width / 96) * 96, height: Math.ceil(height / 96) * 96 };
}

/** What the page script offers, as `window.figlint`. */
export interface PageApi {
  addFont(face: Face, base64: string): Promise<void>;
  /** Plots something, and throws it away. */
  rehearse(): Promise<void>;
  /** It leaves the figure ready to print. */
  draw(job: PageJob): Promise<PageResult>;
  /** Shows the part `viewBox` of the figure last drawn, at `size`. To save time, it is painted only in print or `onScreen`. */
  show(size: Size, viewBox: number[], onScreen?: boolean): void;
  /** Those of the characters, each with its CSS font, that nothing can draw. */
  missingGlyphs(wanted: [character: string, font: string][]): string[];
}

/** TeX in a label stands between `\(` and `\)`. */
export const texSpan = /\\\((.+?)\\\)/g;

/** In a diagram it is Mermaid's own `$$…$$`, or `$…$` by Pandoc's rule within one label. */
export const diagramTex = /\$\$(.+?)\$\$|\$(?!\s)([^$"\n]+?)(?<!\s)\$(?!\d)/g;
