import { fontFamily } from '../../style/fonts.js';
import type { Style } from '../../style/types.js';
import { ptToPx } from '../../style/units.js';
import { markup } from '../parts/text.js';
import type { Canvas, Json, Marks, Text } from '../scene.js';
import type { Box, Drawing } from '../types.js';
import { merged } from './raw-merge.js';

const round = (value: number): number => Math.round(value * 1e6) / 1e6;

/** `x`, then `x2`, `x3` and so on. */
const suffixOf = (number: number): string => (number > 1 ? String(number) : '');

/** The Plotly figure as it is put together. It has no margins, so that a domain is a share of the whole page. */
export class Sheet {
  readonly data: Json[] = [];
  readonly layout: Json = {};
  readonly diagrams: Drawing['diagrams'] = [];
  private readonly lists: Record<string, Json[]> = { annotations: [], images: [], shapes: [] };
  /** Set where Plotly lays the figure out, with the defaults for that. */
  private plotlyLayout?: Json;
  private overrides: Json = {};
  private readonly inPixels: Json[] = [];
  private readonly counts = new Map<string, number>();

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly style: Style,
  ) {}

  /** The suffix of the next axis or subplot of a kind. */
  next(kind: string): string {
    const number = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, number);
    return suffixOf(number);
  }

  domain({ x, y, width, height }: Box): Canvas['domain'] {
    const share = (value: number, whole: number): number => round(Math.min(1, Math.max(0, value / whole)));
    return {
      x: [share(x, this.width), share(x + width, this.width)],
      y: [share(this.height - y - height, this.height), share(this.height - y, this.height)],
    };
  }

  /** Adds a trace, and gives its index. */
  add(trace: Json): number {
    return this.data.push({ showlegend: false, ...trace }) - 1;
  }

  /** Adds a trace whose `x` and `y` are pixels. */
  addInPixels(trace: Json): number {
    const short = (values: unknown): unknown =>
      Array.isArray(values)
        ? values.map((at) => (typeof at === 'number' ? Math.round(at * 100) / 100 : at))
        : values;
    const index = this.add({ ...trace, x: short(trace.x), y: short(trace.y) });
    this.inPixels.push(this.data[index]!);
    return index;
  }

  /** Gives the annotation, where there is any text. */
  write({
    text,
    x,
    y,
    align = 'center',
    anchor = 'middle',
    size,
    color,
    bold,
    angle,
    halo,
  }: Text): Json | undefined {
    if (!text) return undefined;
    const annotation = {
      text: bold ? `<b>${markup(text)}</b>` : markup(text),
      xref: 'paper',
      yref: 'paper',
      x: round(x / this.width),
      y: round(1 - y / this.height),
      xanchor: align,
      yanchor: anchor,
      align: angle ? 'center' : align,
      showarrow: false,
      borderpad: 0,
      borderwidth: 0,
      ...(halo && { bgcolor: this.style.theme.background }),
      ...(angle && { textangle: angle }),
      ...((size || color) && { font: { size, color } }),
    };
    this.lists.annotations!.push(annotation);
    return annotation;
  }

  /** Adds to one of the layout's lists, once, though several panels may inherit the same JSON. */
  append(list: string, items: Json[]): void {
    const present = new Set(this.lists[list]!.map((item) => JSON.stringify(item)));
    this.lists[list]!.push(...items.filter((item) => !present.has(JSON.stringify(item))));
  }

  /** Layout that goes over all else. */
  override(layout: Json): void {
    this.overrides = merged(this.overrides, layout);
  }

  leaveToPlotly(defaults: Json): void {
    this.plotlyLayout = defaults;
  }

  /** Adds all of some marks but their traces and guides, whose axes the caller knows. */
  addExtras({ overlay = [], texts = [], images = [], diagrams = [], layout }: Partial<Marks>): void {
    for (const trace of overlay) this.addInPixels(trace);
    for (const text of texts) this.write(text);
    for (const { source, box } of images) {
      const { x, y } = this.domain(box);
      const size = { sizex: round(x[1] - x[0]), sizey: round(y[1] - y[0]), sizing: 'stretch' };
      this.lists.images!.push({
        source,
        xref: 'paper',
        yref: 'paper',
        x: x[0],
        y: y[1],
        ...size,
        layer: 'below',
      });
    }
    this.diagrams.push(...diagrams);
    Object.assign(this.layout, layout);
  }

  /** The axes in pixels come last, so that what is on them lies on top. */
  private addPixelAxes(): void {
    // An author's JSON may add a second pair of axes of its own.
    let suffix = this.next('axes');
    while (`xaxis${suffix}` in this.overrides || `yaxis${suffix}` in this.overrides)
      suffix = this.next('axes');
    for (const trace of this.inPixels) Object.assign(trace, { xaxis: `x${suffix}`, yaxis: `y${suffix}` });
    const hidden = { type: 'linear', visible: false, domain: [0, 1] };
    this.layout[`xaxis${suffix}`] = { ...hidden, anchor: `y${suffix}`, range: [0, this.width] };
    this.layout[`yaxis${suffix}`] = { ...hidden, anchor: `x${suffix}`, range: [this.height, 0] };
  }

  finish(): Drawing['plotly'] {
    const { journal, theme } = this.style;
    if (!this.plotlyLayout && (this.inPixels.length > 0 || !this.counts.has('axes'))) this.addPixelAxes();
    const own = {
      font: { family: fontFamily(journal.font), size: ptToPx(journal.text.tick), color: theme.ink },
      paper_bgcolor: theme.background,
      plot_bgcolor: 'rgba(0,0,0,0)',
      colorway: theme.palette,
      ...(this.plotlyLayout ?? {
        margin: { l: 0, r: 0, t: 0, b: 0, pad: 0, autoexpand: false },
        showlegend: false,
        barmode: 'overlay',
        ...this.lists,
        ...this.layout,
      }),
    };
    const layout = { ...merged(own, this.overrides), width: this.width, height: this.height };
    return { data: this.data, layout };
  }
}
