import { markup } from '../parts/text.js';
import type { Json, Pen } from '../scene.js';
import { tickLength, type FittedAxis } from './axis.js';
import { plotlyDate } from './date-ticks.js';
import { decadeTicks } from './ticks.js';

/** The house style of any axis: one thin spine, ticks outside, and no grid. */
export function axisStyle(pen: Pen): Json {
  const { ink } = pen.style.theme;
  return {
    showline: true,
    linecolor: ink,
    linewidth: pen.lines.thin,
    ticks: 'outside',
    ticklen: tickLength,
    tickwidth: pen.lines.thin,
    tickcolor: ink,
    showgrid: false,
    zeroline: false,
  };
}

/** Everything about an axis is explicit, so that the page has nothing to work out. */
export function axisJson(
  { axis, range, ticks, angle }: FittedAxis,
  across: boolean,
  labelled: boolean,
  pen: Pen,
): Json {
  const place = (value: number): number | string => (axis.kind === 'date' ? plotlyDate(value) : value);
  const ends = axis.kind === 'log' ? range.map(Math.log10) : range.map(place);
  const minor = axis.kind === 'log' && range[1] / range[0] < 1e7 && range[1] / range[0] > 8;
  return {
    ...axisStyle(pen),
    type: axis.kind === 'category' ? 'linear' : axis.kind,
    range: (axis.kind === 'category' ? !across : axis.reversed) ? ends.reverse() : ends,
    tickmode: 'array',
    tickvals: ticks.map(({ value }) => place(value)),
    ticktext: ticks.map(({ label }) => markup(label)),
    tickangle: angle,
    ticklabeloverflow: 'allow',
    showticklabels: labelled,
    ...(axis.kind === 'category' && axis.bare && { showline: false, tickcolor: 'rgba(0,0,0,0)' }),
    ...(minor && {
      minor: {
        tickmode: 'array',
        tickvals: decadeTicks(range, [1, 2, 3, 4, 5, 6, 7, 8, 9]),
        ticks: 'outside',
        ticklen: tickLength * 0.55,
        tickwidth: pen.lines.thin,
        tickcolor: pen.style.theme.ink,
      },
    }),
  };
}

const opposites: Record<string, string> = { x: 'y', y: 'x', error_x: 'error_y', error_y: 'error_x' };

/** A trace with its axes swapped. */
export function turnTrace(trace: Json): Json {
  const turned = Object.fromEntries(
    Object.entries(trace).map(([key, value]) => [opposites[key] ?? key, value]),
  );
  if (trace.type === 'bar' || trace.type === 'box')
    turned.orientation = trace.orientation === 'h' ? 'v' : 'h';
  if (trace.type === 'heatmap') turned.transpose = !trace.transpose;
  return turned;
}

/** A trace with the milliseconds on its date axes spelled out. */
export function spellDates(trace: Json, keys: readonly ('x' | 'y')[]): Json {
  const spelled = { ...trace };
  const spell = (values: unknown): unknown =>
    Array.isArray(values)
      ? values.map((at) => (Number.isFinite(at) ? plotlyDate(at as number) : at))
      : values;
  for (const key of keys) {
    // Along a bar, the value is a length from its base.
    const alongBar = trace.type === 'bar' && trace.base && key === (trace.orientation === 'h' ? 'x' : 'y');
    const name = alongBar ? 'base' : key;
    if (name in trace) spelled[name] = spell(trace[name]);
  }
  return spelled;
}
