import { mean, pick } from '../../evidence/statistics.js';
import { mix, withAlpha } from '../../style/color.js';
import { groupRows, numbersOf, takeRows } from '../../tables/columns.js';
import type { Table } from '../../tables/types.js';
import { authorText } from '../parts/text.js';
import { lineTrace, shapeTrace } from '../parts/traces.js';
import { meansAlong, type Curve } from '../parts/curves.js';
import type { Baseline } from '../planning/baselines.js';
import type { PlannedPanel } from '../planning/panel.js';
import type { Area, Axis, Json, LegendEntry, Pen, Plot } from '../scene.js';
import { turnTrace } from './axis-json.js';
import { dashOf } from './pen.js';

/** A baseline, placed on a plot. In its curves, `y` is read on `axis` and `x` runs along the other axis. */
export interface Reference {
  baseline: Baseline;
  axis: 'x' | 'y';
  /** A constant. */
  level?: number;
  curves: (Curve & { key?: string })[];
}

const other = { x: 'y', y: 'x' } as const;
const patterns = { theory: [5, 2.5], prior: [6, 2, 1.2, 2], null: [1.2, 2] };

/** A plot may hold the author's `x` as its own `y`, and then be turned. */
function measuredAxis(plot: Plot, { plan }: PlannedPanel): 'x' | 'y' {
  if (plot.x.kind === 'category') return 'y';
  if (plot.y.kind === 'category') return 'x';
  const key = plan.scales?.measured ?? 'y';
  return [key, other[key]].find((each) => plot[each].column?.name === plan.scales?.[key]?.name) ?? key;
}

/** A column's mean at each place along an axis. Across a category, it is level. */
function curveOf(table: Table, name: string, along: Axis): Curve {
  const { values } = numbersOf(table, name, []);
  const column = table.columns.get(along.column?.name ?? '');
  if (along.kind !== 'category')
    return column ? meansAlong(numbersOf(table, column.name, []).values, values) : { x: [], y: [] };
  const groups = column && groupRows(column);
  const levels = along.labels.map((_, slot) => {
    const own = groups ? pick(values, groups.get(along.keys?.[slot] ?? '') ?? []) : values;
    return mean(own.filter((value) => !Number.isNaN(value)));
  });
  return {
    x: levels.flatMap((_, slot) => [slot - 0.46, slot + 0.46, slot + 0.5]),
    y: levels.flatMap((level) => [level, level, NaN]),
  };
}

/** One curve, or one for each series where they differ at the same place. */
function curvesOf(table: Table, name: string, along: Axis, panel: PlannedPanel): Reference['curves'] {
  const pooled = curveOf(table, name, along);
  const series = table.columns.get(panel.plan.series ?? '');
  if (!series || series.name === along.column?.name) return [pooled];
  const own = [...groupRows(series)].map(([key, rows]) => ({
    key,
    ...curveOf(takeRows(table, rows), name, along),
  }));
  const levels = new Map(pooled.x.map((x, index) => [x, pooled.y[index]!]));
  const differs = ({ x, y }: Curve): boolean =>
    x.some((at, index) => Math.abs(y[index]! - levels.get(at)!) > Math.abs(y[index]!) * 1e-9);
  return own.some(differs) ? own : [pooled];
}

export function referencesOf(panel: PlannedPanel, plot: Plot, table: Table): Reference[] {
  const measured = measuredAxis(plot, panel);
  return panel.baselines.map((baseline) => {
    const { on, value, column } = baseline;
    const axis = on === 'other' ? other[measured] : measured;
    if (column !== undefined)
      return { baseline, axis, curves: curvesOf(table, column, plot[other[axis]], panel) };
    return { baseline, axis, level: on === 'effect' ? plot.effect!.toY(value!) : value, curves: [] };
  });
}

/** The values that a reference needs its axis to show. */
export function reachOf({ level, curves }: Reference): number[] {
  return level === undefined ? curves.flatMap(({ y }) => y) : [level];
}

function lookOf({ baseline }: Reference, pen: Pen): { color: string; dash: string; width: number } {
  const { ink, background } = pen.style.theme;
  const width = (pen.lines.thin + pen.lines.thick) / 2;
  return {
    color: mix(ink, background, baseline.kind === 'theory' ? 0.1 : 0.3),
    dash: dashOf(patterns[baseline.kind], width),
    width,
  };
}

export function referenceEntry(reference: Reference, index: number, pen: Pen): LegendEntry {
  const { baseline, axis, level, curves } = reference;
  const { color, dash } = lookOf(reference, pen);
  const last = curves.length === 1 ? curves[0]!.y.findLast(Number.isFinite) : undefined;
  return {
    mark: 'line',
    series: {
      ...pen.series(),
      key: `\u0000baseline ${index}`,
      label: authorText(baseline.label),
      color,
      dash,
    },
    end: axis === 'y' ? (level ?? last) : undefined,
  };
}

/** Reads a curve at rising places, between its points. Outside them there is no value. */
function readAlong({ x, y }: Curve, places: number[]): number[] {
  let next = 0;
  return places.map((place) => {
    while (next < x.length && x[next]! < place) next++;
    if (x[next] === place) return y[next]!;
    return y[next - 1]! + ((y[next]! - y[next - 1]!) * (place - x[next - 1]!)) / (x[next]! - x[next - 1]!);
  });
}

/** The outlines of the gap between two curves, wherever both have a value. */
function gapBetween(data: Curve, reference: Curve): Curve[] {
  const places = [...new Set([...data.x, ...reference.x])].sort((a, b) => a - b);
  const [top, bottom] = [readAlong(data, places), readAlong(reference, places)];
  const runs: number[][] = [[]];
  places.forEach((_, index) =>
    Number.isNaN(top[index]! + bottom[index]!) ? runs.push([]) : runs.at(-1)!.push(index),
  );
  return runs
    .filter((run) => run.length > 1)
    .map((run) => ({
      x: [...run, ...run.toReversed()].map((index) => places[index]!),
      y: [...run.map((index) => top[index]!), ...run.toReversed().map((index) => bottom[index]!)],
    }));
}

export function referenceTraces(reference: Reference, plot: Plot, area: Area, pen: Pen): Json[] {
  const { baseline, axis, level } = reference;
  const { color, dash, width } = lookOf(reference, pen);
  const ends = area[other[axis]].range.toSorted((a, b) => a - b);
  // A baseline of the effect keeps to the effect's own slot, clear of the groups.
  if (baseline.on === 'effect') ends[0] = ends[1]! - 1;
  const curves = level === undefined ? reference.curves : [{ x: ends, y: [level, level], key: undefined }];
  const profiles = !baseline.shade
    ? []
    : baseline.on === 'effect'
      ? [plot.effect!.profile]
      : (plot.profiles ?? []);

  const shades = profiles.flatMap(({ x, y, key }) => {
    const curve = curves.find((each) => each.key === undefined || each.key === key) ?? curves[0]!;
    const fill = withAlpha(key === undefined ? color : pen.series(key).color, 0.12);
    const data = axis === 'y' ? { x, y } : { x: y, y: x };
    return gapBetween(data, curve).map((gap) => shapeTrace(gap.x, gap.y, fill));
  });
  const lines = curves.map(({ x, y, key }) =>
    lineTrace(x, y, key === undefined ? color : pen.series(key).color, width, dash),
  );
  return [...shades, ...lines].map((trace) => (axis === 'y' ? trace : turnTrace(trace)));
}
