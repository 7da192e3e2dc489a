import { contrast, isGrey, mix, withAlpha } from '../../style/color.js';
import type { Area, Json, Pen, Series } from '../scene.js';

type Values = readonly (number | null)[];

/** Plotly sizes a symbol by its box, so these even out the ink. */
const symbolScale: Record<string, number> = {
  square: 0.9,
  diamond: 0.9,
  'triangle-up': 1.3,
  'triangle-down': 1.3,
  star: 1.1,
};

export function markerStyle(
  { color, symbol }: Pick<Series, 'color' | 'symbol'>,
  size: number,
  opacity = 1,
): Json {
  return {
    color,
    symbol,
    size: Math.round(size * (symbolScale[symbol] ?? 1) * 100) / 100,
    opacity,
    line: { width: 0 },
  };
}

/** A series' colour, paled by `share`, and further where lines of ink could not be seen on it. */
export function underInk({ color }: Series, share: number, pen: Pen): string {
  const { ink, background } = pen.style.theme;
  const paled = mix(color, background, share);
  return contrast(paled, ink) >= 3 || !isGrey(color) ? paled : mix(color, background, Math.max(share, 0.4));
}

/** The `marker` of a bar. */
export function fillStyle({ color, hatch }: Series, pen: Pen): Json {
  const pattern = {
    shape: hatch,
    fgcolor: pen.style.theme.background,
    bgcolor: color,
    fgopacity: 0.7,
    size: 4,
    solidity: 0.2,
  };
  return { color, line: { width: 0 }, ...(hatch && { pattern }) };
}

export function pointTrace(x: Values, y: Values, marker: Json): Json {
  return { type: 'scatter', mode: 'markers', x, y, marker, cliponaxis: false };
}

/** A null breaks the line. */
export function lineTrace(x: Values, y: Values, color: string, width: number, dash = 'solid'): Json {
  return { type: 'scatter', mode: 'lines', x, y, line: { color, width, dash, simplify: false } };
}

/** Filled outlines. A null parts one from the next. */
export function shapeTrace(x: Values, y: Values, fill: string, line: Json = { width: 0 }): Json {
  return { type: 'scatter', mode: 'lines', x, y, fill: 'toself', fillcolor: fill, line };
}

/** Filled outlines in a series' colour and hatch. */
export function filledShape(x: Values, y: Values, series: Series, pen: Pen, line: Json): Json {
  const { pattern } = fillStyle(series, pen);
  return { ...shapeTrace(x, y, series.color, line), ...(pattern !== undefined && { fillpattern: pattern }) };
}

/** A translucent band between two curves. It breaks where a bound is missing, and stops at the foot of the axis. */
export function bandTrace(
  x: readonly number[],
  low: readonly number[],
  high: readonly number[],
  color: string,
  area: Area,
): Json {
  const runs: number[][] = [[]];
  x.forEach((_, index) =>
    Number.isNaN(low[index]! + high[index]!) ? runs.push([]) : runs.at(-1)!.push(index),
  );
  const outline = (out: readonly number[], back: readonly number[]): (number | null)[] =>
    runs
      .filter((run) => run.length > 1)
      .flatMap((run) => [
        null,
        ...run.map((index) => out[index]!),
        ...run.toReversed().map((index) => back[index]!),
      ])
      .slice(1);
  const above = (values: readonly number[]): number[] =>
    values.map((value) => Math.max(value, area.y.range[0]));
  return shapeTrace(outline(x, x), outline(above(high), above(low)), withAlpha(color, 0.18));
}

/** The `error_y` of a trace, or nothing where no value has bounds. */
export function errorBars(
  { y, low, high }: { y: readonly number[]; low: readonly number[]; high: readonly number[] },
  color: string,
  thickness: number,
  cap = 0,
): Json {
  if (low.every((bound, index) => Number.isNaN(bound + high[index]!))) return {};
  const gap = (from: number, to: number): number | null => (Number.isNaN(to - from) ? null : to - from);
  return {
    error_y: {
      type: 'data',
      symmetric: false,
      array: y.map((value, index) => gap(value, high[index]!)),
      arrayminus: y.map((value, index) => gap(low[index]!, value)),
      color,
      thickness,
      width: cap,
    },
  };
}
