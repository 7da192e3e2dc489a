/* The parts of Plotly's state that the page reads. */

export type Colorscale = [number, string][];

export interface Colored {
  color?: unknown;
  colorscale?: Colorscale;
  reversescale?: boolean;
  coloraxis?: string;
  cmin?: number;
  cmax?: number;
}

export interface FullTrace extends Colored {
  index: number;
  type: string;
  visible: boolean | 'legendonly';
  showlegend?: boolean;
  mode?: string;
  fill?: string;
  orientation?: 'h' | 'v';
  base?: unknown;
  x?: ArrayLike<unknown>;
  y?: ArrayLike<unknown>;
  xaxis?: string;
  yaxis?: string;
  marker?: Colored & { symbol?: unknown; pattern?: { shape?: unknown } };
  line?: Colored & { dash?: string };
  zsmooth?: string | false;
  zmin?: number;
  zmax?: number;
  xgap?: number;
  ygap?: number;
}

export interface FullAxis {
  type: string;
  visible: boolean;
  range: [number, number];
  _length: number;
  /** From a value to pixels along the axis. */
  c2p(value: number): number;
}

/** What Plotly computed for a trace. A heatmap has the edges and the values of its cells in the first entry. */
export type Calculated = [{ trace: FullTrace; x: number[]; y: number[]; z: (number | undefined)[][] }];

export type Margins = Record<'l' | 'r' | 't' | 'b', number>;

export interface Plot extends HTMLDivElement {
  /** Each trace's name as the author gave it, with its TeX. */
  names: (string | undefined)[];
  layout: { legend?: { maxheight?: number; tracegroupgap?: number } };
  calcdata: { x: number; y: number; trace?: FullTrace }[][];
  _fullData: FullTrace[];
  _fullLayout: Record<string, unknown> & {
    width: number;
    height: number;
    margin: Margins & { autoexpand: boolean };
    /** The margins as they came out. */
    _size: Margins;
    legend?: { _height?: number; _maxHeight?: number };
    paper_bgcolor: string;
    showlegend: boolean;
    _basePlotModules: { toSVG?(plot: Plot): void }[];
  };
}

declare global {
  interface Window {
    Plotly: {
      newPlot(plot: HTMLElement, data: unknown, layout: unknown, config: unknown): Promise<Plot>;
      relayout(plot: HTMLElement, changes: Record<string, unknown>): Promise<unknown>;
      purge(plot: HTMLElement): void;
    };
  }
}

export function axisOf(plot: Plot, trace: FullTrace, letter: 'x' | 'y'): FullAxis | undefined {
  const id = trace[`${letter}axis`];
  return id ? (plot._fullLayout[`${letter}axis${id.slice(1)}`] as FullAxis) : undefined;
}

/** The colour scale of a trace, a marker or a line, which may be one that the layout shares out. */
export function scaleOwner(plot: Plot, colored: Colored): Colored {
  return colored.coloraxis ? (plot._fullLayout[colored.coloraxis] as Colored) : colored;
}

/** What Plotly computed for the trace that drew `element`. */
export function calculatedFor(element: Element | null): Calculated | undefined {
  if (!element) return undefined;
  const datum = (element as { __data__?: Partial<Calculated> & Partial<Calculated[0]> }).__data__;
  if (datum?.[0]?.trace) return datum as Calculated;
  return datum?.trace ? [datum as Calculated[0]] : calculatedFor(element.parentElement);
}
