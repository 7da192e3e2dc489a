import { isBare } from '../../prose/check-words.js';
import { isRecord } from '../../base/yaml.js';
import { groupRows, takeRows } from '../../tables/columns.js';
import { parseDate } from '../../tables/dates.js';
import { givenLabel } from '../parts/words.js';
import type { Levels, PlannedPanel } from '../planning/panel.js';
import type { Axis, LegendEntry, NumberAxis, Pen, Picture, Plot } from '../scene.js';
import { distinctEntries } from './legend.js';
import { reachOf, referenceEntry, referencesOf, type Reference } from './references.js';

/** One facet, or the whole of a panel that has none. */
export interface Cell {
  scene: Plot | Picture;
  title: string;
  references: Reference[];
}

/** A panel's scenes, on shared axes and with one legend, before anything has a place. */
export interface Stage {
  panel: PlannedPanel;
  pen: Pen;
  cells: Cell[];
  /** Of the series, and of the baselines. */
  entries: LegendEntry[];
  referenceEntries: LegendEntry[];
}

export function isPlot(scene: Plot | Picture): scene is Plot {
  return 'x' in scene;
}

function needsName({ column, keys }: Levels, pen: Pen): boolean {
  return column.kind === 'number' || keys.every((key) => isBare(pen.name(column, key)));
}

async function cellsOf(panel: PlannedPanel, pen: Pen): Promise<Cell[]> {
  const { facets, drawn, plan } = panel;
  const groups = facets ? [...groupRows(facets.column)] : [undefined];
  const cells: Cell[] = [];
  for (const group of groups) {
    const table = group ? takeRows(drawn, group[1]) : drawn;
    const scene = await plan.draw(pen, table, group?.[0]);
    const name = group ? pen.name(facets!.column, group[0]) : '';
    const title =
      facets && needsName(facets, pen) && isBare(name)
        ? `${pen.title('facet', facets.column)}: ${name}`
        : name;
    cells.push({ scene, title, references: isPlot(scene) ? referencesOf(panel, scene, table) : [] });
  }
  return cells;
}

function widened(axis: NumberAxis, values: number[]): NumberAxis {
  let [low, high] = axis.extent;
  for (const value of values) {
    if (!Number.isFinite(value) || (axis.kind === 'log' && value <= 0)) continue;
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return {
    ...axis,
    extent: [low, high],
    tight: axis.tight && low === axis.extent[0] && high === axis.extent[1],
  };
}

/** Gives every plot the same axes of numbers, wide enough for all their marks and baselines. */
function shareAxes(cells: Cell[]): void {
  const plots = cells.map(({ scene }) => scene).filter(isPlot);
  const references = cells.flatMap((cell) => cell.references);
  const reach = (key: 'x' | 'y'): number[] => [
    ...plots.flatMap((plot) => (plot[key].kind === 'category' ? [] : plot[key].extent)),
    ...references.filter(({ axis }) => axis === key).flatMap(reachOf),
  ];
  for (const key of ['x', 'y'] as const) {
    const axes = plots.map((plot) => plot[key]).filter((axis) => axis.kind !== 'category');
    if (axes.length === 0) continue;
    const shared = widened(axes[0]!, plots[0]!.equal ? [...reach('x'), ...reach('y')] : reach(key));
    shared.whole = axes.every(({ whole }) => whole);
    shared.tight = axes.every(({ tight }) => tight) && (axes.length > 1 || shared.tight);
    for (const plot of plots) plot[key] = shared;
  }
}

/** The effect's axis reaches every baseline that is read on it. */
function widenEffect({ scene, references }: Cell): void {
  if (!isPlot(scene) || !scene.effect) return;
  const values = references.flatMap(({ baseline }) => (baseline.on === 'effect' ? baseline.value! : []));
  const all = [...scene.effect.extent, ...values];
  scene.effect = { ...scene.effect, extent: [Math.min(...all), Math.max(...all)] };
}

/** Raw JSON that moves an axis is heeded before the layout, so that ticks and labels move with it. */
export function steered(axis: Axis, raw: unknown): Axis {
  if (axis.kind === 'category' || !isRecord(raw)) return axis;
  const kind = raw.type === 'log' && axis.kind === 'linear' && axis.extent[0] > 0 ? 'log' : axis.kind;
  const turned = { ...axis, kind, reversed: axis.reversed || raw.autorange === 'reversed' };
  if (raw.rangemode === 'tozero') turned.zero = true;
  if (!Array.isArray(raw.range)) return turned;
  const read = (end: unknown): number =>
    typeof end === 'number' ? (kind === 'log' ? 10 ** end : end) : (parseDate(String(end)) ?? NaN);
  const [from, to] = axis.extent.map((own, end) => {
    const given = read((raw.range as unknown[])[end]);
    return Number.isFinite(given) ? given : own;
  }) as [number, number];
  return { ...turned, extent: [Math.min(from, to), Math.max(from, to)], tight: true, reversed: from > to };
}

function legendOf(cells: Cell[], panel: PlannedPanel, pen: Pen): LegendEntry[] {
  const { series, spec } = panel;
  const order = new Map(series?.keys.map((key, index) => [key, index]));
  const rank = ({ series: { key } }: LegendEntry): number => order.get(key) ?? order.size;
  const all = cells.flatMap(({ scene }) => scene.legend ?? []);
  const entries = distinctEntries(cells.length > 1 ? all.sort((a, b) => rank(a) - rank(b)) : all);
  const titled =
    series &&
    order.has(entries[0]?.series.key ?? '') &&
    (givenLabel(spec, 'color') ?? needsName(series, pen));
  if (!titled) return entries;
  return [
    { mark: 'heading', series: { ...pen.series(), label: pen.title('color', series.column) } },
    ...entries,
  ];
}

export async function stagePanel(panel: PlannedPanel, pen: Pen): Promise<Stage> {
  const cells = await cellsOf(panel, pen);
  shareAxes(cells);
  widenEffect(cells[0]!);
  const referenceEntries = cells[0]!.references.map((reference, index) =>
    referenceEntry(reference, index, pen),
  );
  return { panel, pen, cells, entries: legendOf(cells, panel, pen), referenceEntries };
}
