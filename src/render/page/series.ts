import type { PanelIntent } from '../../charts/types.js';
import type { MeasuredSeries } from '../types.js';
import { probe } from './dom.js';
import { scaleOwner, type Colorscale, type FullTrace, type Plot } from './plotly.js';

/** Any CSS colour as `#rrggbb`, or as `rgba()` where it is translucent. */
export function plainColor(color: string): string {
  probe.fillStyle = 'black';
  probe.fillStyle = color;
  return probe.fillStyle;
}

function lookOf({ mode = '', marker, line }: FullTrace, label: string): MeasuredSeries[] {
  const color = mode.includes('lines') ? line?.color : (marker?.color ?? line?.color);
  const cue = [marker?.symbol, mode.includes('lines') && line?.dash, marker?.pattern?.shape]
    .filter(Boolean)
    .join(' ');
  return typeof color === 'string' ? [{ label, color: plainColor(color), cue }] : [];
}

/** The series that a chart type declared, and those that raw JSON put in Plotly's own legend. */
export function seriesOf(plot: Plot, traces: FullTrace[], panel: PanelIntent): MeasuredSeries[] {
  const listed = traces
    .filter((trace) => plot._fullLayout.showlegend && trace.showlegend)
    .flatMap((trace) => lookOf(trace, plot.names[trace.index] ?? `trace ${trace.index}`));
  const declared = panel.series.map((series) => ({ ...series, color: plainColor(series.color) }));
  return [...new Map([...declared, ...listed].map((series) => [series.label, series])).values()];
}

export function colormapsOf(plot: Plot, traces: FullTrace[]): Colorscale[] {
  const scales = traces
    .flatMap((trace) => [trace, trace.marker, trace.line])
    .flatMap((colored) => {
      const stops = colored && scaleOwner(plot, colored).colorscale;
      return stops ? [stops.map(([at, color]): [number, string] => [at, plainColor(color)])] : [];
    });
  return [...new Map(scales.map((stops) => [stops.join(), stops])).values()];
}
