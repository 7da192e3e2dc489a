import { decode } from '../../base/encoding.js';
import { messageOf, SpecError } from '../../base/errors.js';
import { suggest } from '../../base/words.js';
import { isRecord } from '../../base/yaml.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import type { PanelInput } from '../chart-type.js';
import type { Json } from '../scene.js';

/** An author's own Plotly JSON. */
export interface RawFigure {
  data: Json[];
  layout: Json;
}

const dataKeys = 'x y z r values labels lat locations dimensions cells link value a real q1 open'.split(' ');

/** Plotly draws a trace of any other type as a scatter, without a word. */
const traceTypes = `bar barpolar box candlestick carpet choropleth choroplethmap cone
  contour contourcarpet densitymap funnel funnelarea heatmap histogram
  histogram2d histogram2dcontour icicle image indicator isosurface mesh3d ohlc parcats
  parcoords pie quiver sankey scatter scatter3d scattercarpet scattergeo scattergl
  scattermap scatterpolar scatterpolargl scattersmith scatterternary splom
  streamtube sunburst surface table treemap violin volume waterfall`.split(/\s+/);

/** Whether a trace brings data of its own. One that does not restyles a trace of the chart. */
export function hasOwnData(trace: Json): boolean {
  return dataKeys.some((key) => key in trace);
}

function parsed(name: string, file: PanelInput['file']): unknown {
  const inline = /^\s*[{[]/.test(name);
  const found = inline ? undefined : file('plotly', name);
  const text = found ? decode(found.path, found.bytes()).text : name;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new SpecError(
      `${inline ? '`plotly`' : name} is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}.`,
      ['plotly'],
    );
  }
}

function refuseUnknownType({ type = 'scatter' }: Json): void {
  // `line` is a common slip that draws what was meant.
  if (type === 'line' || traceTypes.includes(String(type))) return;
  const advice = suggest(String(type), traceTypes);
  throw new SpecError(`Plotly has no trace of the type \`${String(type)}\`.${advice}`, ['plotly']);
}

/** plotly.py writes its own grey template into every figure, though the author chose none. */
function withoutStockTemplate({ template, ...layout }: Json): Json {
  const stock = isRecord(template) && isRecord(template.layout) && template.layout.plot_bgcolor === '#E5ECF6';
  return template === undefined || stock ? layout : { ...layout, template };
}

export function readRaw({ plotly }: PanelSpec, file: PanelInput['file']): RawFigure | undefined {
  if (plotly === undefined) return undefined;
  const json = typeof plotly === 'string' ? parsed(plotly, file) : plotly;
  const figure = Array.isArray(json) ? { data: json } : json;
  if (isRecord(figure) && ('data' in figure || 'layout' in figure)) {
    const { data = [], layout = {} } = figure;
    if (Array.isArray(data) && data.every(isRecord) && isRecord(layout)) {
      data.forEach(refuseUnknownType);
      return { data, layout: withoutStockTemplate(layout) };
    }
  }
  throw new SpecError(
    '`plotly` takes a Plotly figure: `data`, which is a list of traces, and `layout`, as in `{layout: {yaxis: {range: [0, 10]}}}`.',
    ['plotly'],
  );
}
