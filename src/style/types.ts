export const formats = ['svg', 'pdf', 'png', 'tiff'] as const;
export type Format = (typeof formats)[number];

export type Font = 'sans' | 'serif';

/** A publisher's requirements for figures. Lengths are in mm, and type sizes and lines in points. */
export interface Journal {
  name: string;
  title: string;
  source: string;
  widths: { single: number; 'one-half': number; double: number };
  minWidth?: number;
  maxHeight?: number;
  font: Font;
  /** `label` is the size of axis titles, and `tick` of tick labels, legends and notes. */
  text: { label: number; tick: number; min?: number; max?: number };
  minLine?: number;
  dpi: number;
  /** What it accepts, of the formats that figlint writes, best first. */
  formats: Format[];
  /** `pattern` is how the first panel is lettered: `a`, `A`, `(a)` or `(A)`. */
  panels: { pattern: string; bold: boolean; size: number };
  /**
   * The limits that were read in the publisher's own guide. Any other raises no finding above information.
   * `widths` stands for the narrowest and the widest that are accepted.
   */
  confirmed: ('widths' | 'maxHeight' | 'font' | 'text' | 'minLine' | 'dpi' | 'formats' | 'panels')[];
}

export interface Theme {
  name: string;
  background: string;
  /** Text and axes. */
  ink: string;
  /** What is not highlighted. */
  muted: string;
  grid: string;
  /** Colours for series, in order. */
  palette: string[];
  /** Stops of the colour maps, from low to high. */
  sequential: string[];
  diverging: string[];
}

export interface Style {
  journal: Journal;
  theme: Theme;
}
