import type { Style } from '../style/types.js';
import type { Column } from '../tables/types.js';
import type { PanelKey } from './chart-type.js';
import type { Box, PanelIntent } from './types.js';

/*
 * What a chart type hands to the frame. Lengths are CSS pixels, and places are measured from the figure's top left
 * corner. Text is plain, with `\n` between lines: the frame escapes it, except inside a trace, where `markup` must.
 */

/** A piece of Plotly JSON. */
export type Json = Record<string, unknown>;

/** How one series looks, throughout the paper. */
export interface Series {
  key: string;
  label: string;
  color: string;
  /** Second cues, in Plotly's words: `marker.symbol`, `line.dash` and `marker.pattern.shape`. */
  symbol: string;
  dash: string;
  hatch: string;
  /** Another series is highlighted, or this one is of the rows that lack a value. */
  muted: boolean;
}

/** The style and the author's labels, ready to use. */
export interface Pen {
  style: Style;
  /** Type sizes: `label` for axis titles, and `tick` for all else. */
  sizes: { label: number; tick: number };
  /** Line widths, of axes and of data. */
  lines: { thin: number; thick: number };
  /** A series of the plan's `series` column. With no key, the look of a chart that has only one. */
  series(key?: string): Series;
  /** The column whose values have colours: the plan's `series`, or one of its `tints`. */
  seriesColumn?: string;
  /** A column's label with its unit, or the author's label for `key` or for the column. */
  title(key: PanelKey, column: Column): string;
  /** The printed name of one of a column's values. */
  name(column: Column, key: string): string;
  /** An axis that takes in `values`, with the title and the scale that the author gave to `key`. */
  axis(key: 'x' | 'y', column: Column, ...values: ArrayLike<number>[]): NumberAxis;
  /** The size of text, by default at the size of ticks. */
  measure(text: string, size?: number): { width: number; height: number };
  wrap(text: string, width: number, size?: number): string;
}

export interface NumberAxis {
  kind: 'linear' | 'log' | 'date';
  title: string;
  /** The least and the greatest value that must show. */
  extent: [number, number];
  /** The column that it measures. */
  column?: Column;
  /** Counts and shares, which need no unit. */
  unitless?: boolean;
  /** Marks stand on zero, so the axis starts there. */
  zero?: boolean;
  /** Ticks fall only on whole numbers. */
  whole?: boolean;
  /** The axis ends at `extent`, with no room to spare. */
  tight?: boolean;
  /** The room to spare at each end, as a share of the extent. An axis that sets it does not run on to a tick. */
  margin?: number;
  /** Values grow downwards or to the left. */
  reversed?: boolean;
}

/** Category `i` stands at `i`, from the left or from the top, in a slot one wide. */
export interface CategoryAxis {
  kind: 'category';
  title?: string;
  labels: string[];
  /** The column and the value behind each slot, for baselines that take a column. */
  column?: Column;
  keys?: string[];
  /** The least room that a slot needs, in lines of text, when they run down the side. */
  room?: number;
  /** The room before the first category and after the last, in slots. By default a half. */
  inset?: number;
  /** No axis line and no tick marks. */
  bare?: boolean;
  /** A column of text at the right of the plot, level with each category when they run down the side. */
  notes?: { title: string; labels: string[] };
}

export type Axis = NumberAxis | CategoryAxis;

/** One entry of a legend. */
export interface LegendEntry {
  series: Series;
  /** A `heading` names the entries after it. */
  mark: 'point' | 'line' | 'line-point' | 'fill' | 'heading';
  /** The colour of a `fill`, where it is paler than that of its series. */
  fill?: string;
  /** The diameter of a point, where that is what the entry explains. */
  size?: number;
  /** The `y` at which its line ends. Where there is room, it is labelled there and not in the legend. */
  end?: number;
  /** The muted series that it stands for. A few are named at their ends too. */
  others?: LegendEntry[];
}

/** A colour bar. `stops` are evenly spaced from `extent[0]` to `extent[1]`. */
export interface Ramp {
  title: string;
  extent: [number, number];
  stops: string[];
  column?: Column;
  unitless?: boolean;
}

export interface Text {
  text: string;
  x: number;
  y: number;
  /** Which part of the text stands at `x` and `y`. Both default to its middle. */
  align?: 'left' | 'center' | 'right';
  anchor?: 'top' | 'middle' | 'bottom';
  size?: number;
  color?: string;
  bold?: boolean;
  /** Stands on a patch of the background, to be read over lines. */
  halo?: boolean;
  /** Degrees clockwise. */
  angle?: number;
}

export interface Marks {
  /** The traces that carry data. The frame gives them their axes. */
  traces: Json[];
  /** Traces that carry none, drawn beneath. */
  guides?: Json[];
  /** Traces in pixels that carry no data, drawn on top. */
  overlay?: Json[];
  texts?: Text[];
  /** `source` is a data URI. They lie beneath the traces.  */
  images?: { source: string; box: Box }[];
  diagrams?: { source: string; box: Box }[];
  /** Keys for Plotly's layout, such as `polar2`. */
  layout?: Json;
}

interface SceneBase {
  legend?: LegendEntry[];
  ramp?: Ramp;
  /** Series that are told apart without a legend, by the axis or by their own labels. */
  named?: Series[];
  /** Measured quantities other than those of its axes and its ramp. */
  quantities?: PanelIntent['quantities'];
  /** The height that it wants for its marks at this width. The author's `height` overrules it. */
  height?(width: number): number;
}

/** Where a plot's marks go. */
export interface Area {
  box: Box;
  /** Whether `x` runs down the page and `y` across it. The frame turns the traces to match. */
  turned: boolean;
  /** Whether the series are named at the ends of their lines, and so need no second cue. */
  labelled: boolean;
  /** The place of a value on the page. */
  at(x: number, y: number): { x: number; y: number };
  /** Each axis's ends, and a value's distance along it. */
  x: Ruler;
  y: Ruler;
}

export interface Ruler {
  range: [number, number];
  length: number;
  along(value: number): number;
}

/** A line or a level that the data follow, with `x` rising. `key` is that of its series. */
export interface Profile {
  x: number[];
  y: number[];
  key?: string;
}

/** Marks on two axes. The frame lays out ticks, titles, legend, baselines and facets. Dates are in milliseconds. */
export interface Plot extends SceneBase {
  x: Axis;
  y: Axis;
  /** Swaps the axes: always, or only where the names of the `x` categories do not fit side by side. */
  turn?: 'always' | 'if-needed';
  /** Both axes have the same range. */
  equal?: boolean;
  /** What a baseline's gap is shaded from. */
  profiles?: Profile[];
  /** A short second axis at the right, on which an effect is read. */
  effect?: {
    title: string;
    none: number;
    extent: [number, number];
    toY(value: number): number;
    profile: Profile;
  };
  marks(area: Area): Marks | Promise<Marks>;
}

export interface Canvas {
  box: Box;
  /** The box as a Plotly `domain`, for the traces and subplots that take one. */
  domain: { x: [number, number]; y: [number, number] };
  /** The suffix that makes a subplot's name its own: none for the first, then `2`, `3` and so on. */
  suffix: string;
}

/** Anything else. Its traces take their `x` and `y` in pixels, unless they have a `domain` or a `subplot`. */
export interface Picture extends SceneBase {
  marks(canvas: Canvas): Marks | Promise<Marks>;
}
