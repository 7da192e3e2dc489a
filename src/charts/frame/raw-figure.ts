import { isRecord } from '../../base/yaml.js';
import type { RawFigure } from '../parts/raw.js';
import type { Json, Pen } from '../scene.js';
import type { Box } from '../types.js';
import { axisStyle } from './axis-json.js';
import { arrowStyle, inHouseStyle, listKeys, merged, readied } from './raw-merge.js';
import type { Sheet } from './sheet.js';

/** The house style for axes that Plotly lays out. */
function rawAxisStyle(pen: Pen): Json {
  return { ...axisStyle(pen), title: { font: { size: pen.sizes.label }, standoff: pen.sizes.tick * 0.5 } };
}

function legendStyle(pen: Pen): Json {
  return {
    orientation: 'h',
    xanchor: 'left',
    yanchor: 'bottom',
    font: { size: pen.sizes.tick },
    title: { font: { size: pen.sizes.tick } },
    bgcolor: 'rgba(0,0,0,0)',
  };
}

/** The author's figure as it is, over a template of the house style. Gives the indexes of its traces. */
export function wholeRawFigure(sheet: Sheet, raw: RawFigure, pen: Pen): number[] {
  const { data, layout } = readied(raw);
  const size = pen.sizes.tick;
  const axis = { ...rawAxisStyle(pen), automargin: true };
  const stops = pen.style.theme.sequential.map((color, index, all) => [index / (all.length - 1), color]);
  const template = {
    layout: {
      xaxis: axis,
      yaxis: axis,
      annotationdefaults: arrowStyle(pen),
      colorscale: { sequential: stops, sequentialminus: stops },
      title: { font: { size: pen.sizes.label } },
    },
    data: {
      scatter: [{ line: { width: pen.lines.thick }, marker: { size: size * 0.5 } }],
      heatmap: [{ colorscale: stops, colorbar: { thickness: size, outlinewidth: 0 } }],
    },
  };
  sheet.leaveToPlotly({
    template,
    // An author's own template keeps its ground.
    ...(layout.template !== undefined && { plot_bgcolor: undefined }),
    margin: { l: size, r: size, t: size * (layout.title ? 3.5 : 1), b: size, autoexpand: true },
    legend: { ...legendStyle(pen), x: 0, y: 1.02 },
  });
  sheet.override(layout);
  return data.map((trace) => sheet.data.push(trace) - 1);
}

const subplotName = /^(polar|ternary|geo|scene|smith)\d*$/;
const onAxes =
  /^(scatter|scattergl|bar|box|violin|heatmap|contour|histogram.*|image|waterfall|funnel|ohlc|candlestick)$/;

/** Fits the author's figure into one panel of several, with its axes renamed. Gives the indexes of its traces. */
export function placeRawPanel(sheet: Sheet, raw: RawFigure, box: Box, pen: Pen): number[] {
  const { data, layout } = readied(raw);
  const size = pen.sizes.tick;
  const named = data.filter(({ name }) => name !== undefined).length > 1;
  const top = size * (named ? 3.2 : 2);
  const inner = sheet.domain({
    x: box.x + size * 5,
    y: box.y + top,
    width: box.width - size * 6,
    height: box.height - top - size * 3.6,
  });
  const within = (key: 'x' | 'y', shares: unknown): number[] =>
    (Array.isArray(shares) ? (shares as number[]) : [0, 1]).map(
      (share) => inner[key][0] + share * (inner[key][1] - inner[key][0]),
    );
  const placed = (item: unknown): Json => {
    const domain = isRecord(item) && isRecord(item.domain) ? item.domain : {};
    return merged(item, { domain: { x: within('x', domain.x), y: within('y', domain.y) } });
  };

  const suffixes = new Map<string, string>();
  const renamed = (id: string): string =>
    id.replace(/^([xy])(\d*)/, (_, letter: string, number: string) => {
      if (!suffixes.has(number)) suffixes.set(number, sheet.next('axes'));
      return letter + suffixes.get(number)!;
    });
  const addAxis = (id: string, across: string): string => {
    const [key, own] = [
      id[0] as 'x' | 'y',
      merged(rawAxisStyle(pen), (layout[`${id[0]}axis${id.slice(1)}`] ?? {}) as Json),
    ];
    const links = ['overlaying', 'matches', 'scaleanchor']
      .filter((link) => link in own)
      .map((link) => [link, renamed(String(own[link]))]);
    const anchor = renamed(String(own.anchor ?? across));
    sheet.layout[`${key}axis${renamed(id).slice(1)}`] = {
      ...own,
      ...Object.fromEntries(links),
      anchor,
      domain: within(key, own.domain),
    };
    return renamed(id);
  };

  const legend = `legend${sheet.next('legend')}`;
  if (named)
    sheet.override({ showlegend: true, [legend]: { ...legendStyle(pen), x: inner.x[0], y: inner.y[1] } });
  for (const [key, value] of Object.entries(layout)) {
    if (listKeys.includes(key) && Array.isArray(value)) {
      const refs = (item: Json): Json => ({
        ...(key === 'annotations' && arrowStyle(pen)),
        ...item,
        xref: renamed(String(item.xref ?? 'x').replace('paper', 'x domain')),
        yref: renamed(String(item.yref ?? 'y').replace('paper', 'y domain')),
      });
      sheet.append(key, value.filter(isRecord).map(refs));
    } else if (subplotName.test(key)) sheet.override({ [key]: placed(value) });
    else if (!/^([xy]axis|legend|margin|title|template)/.test(key)) sheet.override({ [key]: value });
  }
  return inHouseStyle(data, pen).map((trace) => {
    const shown = { showlegend: named && 'name' in trace, legend, ...trace };
    if (!onAxes.test(String(trace.type ?? 'scatter'))) return sheet.add(placed(shown));
    const [x, y] = [String(trace.xaxis ?? 'x'), String(trace.yaxis ?? 'y')];
    return sheet.add({ ...shown, xaxis: addAxis(x, y), yaxis: addAxis(y, x) });
  });
}
