import type { Drawing } from '../../../charts/types.js';

type Json = Record<string, unknown>;
export type Ranges = Record<string, unknown[]>;

interface Axis {
  type?: string;
  visible?: boolean;
  domain?: number[];
  tickvals?: number[];
  ticktext?: string[];
}

const axisKey = (id: unknown, letter: string): string => `${letter}axis${String(id ?? letter).slice(1)}`;

/** The hidden axes over the whole figure, on which its keys and second scales are drawn. */
const isOverlay = (axis: Axis | undefined): boolean =>
  axis?.visible === false && axis.domain?.join() === '0,1';

/** Whether positions on an axis are the values that it is labelled with. Those of groups and rescaled values are not. */
function readsTrue({ visible, type, tickvals = [], ticktext = [] }: Axis = {}): boolean {
  if (visible === false) return false;
  const valueOf = (text: string): number => Number(text.replaceAll(',', '').replace('−', '-'));
  return (
    type === 'log' ||
    type === 'date' ||
    ticktext.every(
      (text, at) => text === '' || Math.abs(valueOf(text) - tickvals[at]!) <= Math.abs(tickvals[at]!) * 1e-9,
    )
  );
}

/** A label for the pointer that quotes only measured values, and never a point's place in its swarm. */
function hoverOf(trace: Json, index: number, { plotly: { layout }, panels }: Drawing): Json {
  const panel = panels.find(({ traces }) => traces.includes(index));
  if (panel?.type === 'plotly' || 'hovertemplate' in trace) return {};
  const lines = (panel?.quantities ?? []).flatMap(({ axis: [letter], title }) => {
    const axis = layout[axisKey(trace[`${letter}axis`], letter!)] as Axis | undefined;
    if ((letter !== 'x' && letter !== 'y') || !readsTrue(axis)) return [];
    return `${title}: %{${letter}${axis?.type === 'date' ? '' : ':.7~r'}}`;
  });
  if (panel && trace.type === 'heatmap') return { hoverinfo: 'z' };
  return lines.length > 0 ? { hovertemplate: `${lines.join('<br>')}<extra></extra>` } : { hoverinfo: 'skip' };
}

/**
 * A drawing as a chart to explore, and the subplots that must let the pointer through. Once an axis is `zoomed`,
 * whatever was placed on the sheet would point at the wrong values, so only the axes' titles stay.
 */
export function liveFigure(
  drawing: Drawing,
  zoomed: Ranges = {},
): Drawing['plotly'] & { overlays: string[] } {
  const { data, layout } = structuredClone(drawing.plotly);
  const isZoomed = Object.keys(zoomed).length > 0;
  const isOnOverlay = ({ xaxis }: Json): boolean => isOverlay(layout[axisKey(xaxis, 'x')] as Axis);
  const overlays = [
    ...new Set(data.filter(isOnOverlay).map(({ xaxis = 'x', yaxis = 'y' }) => `${xaxis}${yaxis}`)),
  ];
  data.forEach((trace, index) =>
    Object.assign(
      trace,
      hoverOf(trace, index, drawing),
      isZoomed && isOnOverlay(trace) && { visible: false },
    ),
  );
  for (const [key, range] of Object.entries(zoomed)) {
    const axis = layout[key] as Axis;
    Object.assign(axis, { range }, readsTrue(axis) && { tickmode: 'auto' });
  }
  if (isZoomed) {
    const titles = drawing.panels.flatMap(({ quantities }) => quantities.map(({ title }) => title));
    const stays = ({ xref, yref, text }: Json): boolean =>
      (xref !== 'paper' && yref !== 'paper') || titles.includes(String(text));
    for (const key of ['annotations', 'shapes'])
      layout[key] = (layout[key] as Json[] | undefined)?.filter(stays);
  }
  return { data, layout: { hovermode: 'closest', hoverlabel: { font: { size: 11 } }, ...layout }, overlays };
}

/** The ranges of a chart's axes that are no longer those of its drawing. */
export function zoomedRanges(drawing: Drawing, layout: Json): Ranges {
  const rangeOf = (axis: unknown): unknown[] | undefined =>
    (axis as { range?: unknown[] } | undefined)?.range;
  return Object.fromEntries(
    Object.entries(drawing.plotly.layout).flatMap(([key, axis]) => {
      const [drawn, now] = [rangeOf(axis), rangeOf(layout[key])];
      return /^[xy]axis/.test(key) && drawn && now && drawn.join() !== now.join() ? [[key, now]] : [];
    }),
  );
}
