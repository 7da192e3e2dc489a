import type { Drawing } from '../charts/types.js';
import type { ClaimFigure } from '../paper/types.js';
import type { Format } from '../style/types.js';

/** A piece of text, and its printed size in points. */
export interface SizedText {
  text: string;
  pt: number;
}

export interface TextMeasurements {
  /** Pairs of texts whose ink meets. */
  overlaps: [string, string][];
  /** Texts that an edge cuts. */
  clipped: string[];
  /** Subscripts and superscripts count at the size of their line. */
  smallest?: SizedText;
  /** Panel letters have a size of their own, and do not count. */
  largest?: SizedText;
}

export interface MeasuredSeries {
  label: string;
  color: string;
  /** Its marker, dash or hatch. */
  cue?: string;
}

export interface PanelMeasurements {
  /** Whether any mark of its data can be seen. */
  hasMarks: boolean;
  /** How many values have no place on a log axis. */
  offLogScale: number;
  /** How many markers lie beyond the ranges of the axes. */
  offRange: number;
  /** Whether a legend that Plotly drew lies over its data. */
  legendCovers: boolean;
  /** The end nearest to zero of an axis that carries bars and does not reach zero. */
  barsStartAt?: number;
  /** As they were drawn, once raw Plotly JSON has had its say. */
  series: MeasuredSeries[];
  /** Each colour scale, as positions from 0 to 1 with their colours. */
  colormaps: [number, string][][];
  /** The lowest resolution among its bitmaps, at their printed size. */
  imageDpi?: number;
}

/** What was measured on a drawing in the browser. It is cached with the figure. */
export interface Measurements {
  text: TextMeasurements;
  panels: PanelMeasurements[];
  thinnestLinePt?: number;
  /** The families that the text was really set in. */
  fonts: string[];
  /** Characters that no font could draw. */
  missingGlyphs: string[];
}

export interface DrawnFigure {
  /** Its printed size, and what its panels were meant to show. */
  drawing: Pick<Drawing, 'widthMm' | 'heightMm' | 'panels'>;
  /** Absolute paths. */
  files: Partial<Record<Format, string>>;
  measurements: Measurements;
  /** Whether the cache served it. */
  cached: boolean;
}

export interface Build {
  drawn: Map<ClaimFigure, DrawnFigure>;
  /** Why a figure that has a chart could not be drawn. */
  failed: Map<ClaimFigure, string>;
}
