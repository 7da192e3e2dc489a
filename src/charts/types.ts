import type { KeyPath } from '../base/errors.js';
import type { Place } from '../base/problem.js';
import type { Workspace } from '../base/workspace.js';
import type { FigureSpec } from '../claims/figure-spec.js';
import type { CheckResult, TestedClaim } from '../evidence/types.js';
import type { Style } from '../style/types.js';
import type { Table, TableStore } from '../tables/types.js';

/** One claim's share of a figure. A directive with several claims has several. */
export interface ChartPart {
  claim: TestedClaim;
  /** The claim's spec, under the directive's. It may be empty. */
  spec: FigureSpec;
  /** Where a key of `spec` was written. */
  locate(path: KeyPath): Place;
}

export interface ChartRequest {
  parts: ChartPart[];
  /** What the directive says of the whole figure. */
  size: Pick<FigureSpec, 'width' | 'height' | 'aspect' | 'columns'>;
  /** The directive. */
  place: Place;
}

export interface ChartContext {
  workspace: Workspace;
  tables: TableStore;
  style: Style;
  /** Where the paths of images and Plotly JSON start from, in order of trial. */
  folders: string[];
}

/** What a panel shows, for the caption, the alt text and the lint. */
export interface Panel {
  /** In the journal's style, such as `a` or `(a)`. A figure of one panel has none. */
  letter?: string;
  type: string;
  claim: TestedClaim;
  /** The check whose rows and fit it shows, if any. */
  check?: CheckResult;
  /** Markdown sentences on what each mark, error bar and reference line is. They do not quote the effect. */
  description: string;
  /** A plain sentence on what the drawing looks like. */
  alt: string;
  /** How many observations are drawn: one entry for each group, named in Markdown, or one with no label. */
  counts: { label?: string; n: number }[];
  /** Rows that lacked a value that the drawing needs. */
  leftOut: number;
  baselines: ('theory' | 'prior' | 'null')[];
  /** The table that it read, and the rows and columns of it that are drawn. */
  table?: Table;
  rows?(): Table;
}

/** A rectangle in CSS pixels from the figure's top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a panel was meant to show, to hold against what the browser drew. */
export interface PanelIntent {
  letter?: string;
  type: string;
  box: Box;
  /** Indexes into `Drawing.plotly.data` of the traces that carry its data. */
  traces: number[];

  series: { label: string; color: string; /** Its marker, dash, hatch or direct label. */ cue?: string }[];
  /** Axes and colour bars that show a measured quantity. `unitless` is true of counts, ratios and the like. */
  quantities: { axis: string; column: string; title: string; unit?: string; unitless: boolean }[];
  /** Whether it draws means of several rows with neither an error bar nor the rows themselves. */
  bareMeans: boolean;
}

/** All that the browser needs, as plain JSON. Plotly's pixels are CSS pixels, 96 to the inch. */
export interface Drawing {
  widthMm: number;
  heightMm: number;
  /** Text may hold TeX between `\(` and `\)`. A dollar sign is always text. */
  plotly: { data: Record<string, unknown>[]; layout: Record<string, unknown> };
  /** Mermaid source, to be drawn into a box over the Plotly figure. */
  diagrams: { source: string; box: Box }[];
  panels: PanelIntent[];
}

/** A planned figure. Planning is all that the lint needs; `draw` does the layout. */
export interface Chart {
  panels: Panel[];
  /** A hash of all that the drawing depends on, and of no wording. It costs far less than `draw`. */
  key(): string;
  draw(): Promise<Drawing>;
}

export type ChartResult =
  | { status: 'ready'; chart: Chart }
  /** A table that it needs is not there yet, or nothing says what to draw. */
  | { status: 'pending' }
  /** `place` is missing where the cause has been reported already. */
  | { status: 'broken'; reason: string; place?: Place };
