import { extent } from 'd3-array';
import { fitGroups, fitLine, pick } from '../../evidence/statistics.js';
import type { Line } from '../../evidence/types.js';
import { keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput, Rows } from '../chart-type.js';
import { subsetsOf } from './counts.js';
import { within } from './row-checks.js';
import { errorClause, intervalWords, noun } from './words.js';

/** A fitted line and its band, sampled across the data that it was fitted to. */
export interface FitCurve {
  /** Of the series whose colour it takes. */
  key?: string;
  x: number[];
  y: number[];
  low: number[];
  high: number[];
}

export interface FitPlan {
  /** Clauses for the caption. */
  words: string[];
  curves(table: Table, log: boolean): FitCurve[];
}

const steps = 48;
export const mostBands = 4;

function curveOf(line: Line, places: Float64Array, log: boolean): FitCurve {
  const [from = NaN, to = NaN] = extent(log ? places.filter((at) => at > 0) : places);
  const along = Array.from({ length: steps + 1 }, (_, step) =>
    log ? from * (to / from) ** (step / steps) : from + ((to - from) * step) / steps,
  );
  const bands = along.map((at) => line.band(at));
  return {
    x: along,
    y: along.map((at) => line.intercept + line.slope * at),
    low: bands.map(({ low }) => low),
    high: bands.map(({ high }) => high),
  };
}

/** The lines of the check's model by group: its own where it tested these rows, or else fitted to them afresh. */
function modelLines(
  { table, check }: Rows,
  x: NumberColumn,
  y: NumberColumn,
  group: Column | undefined,
  level: number,
): ReadonlyMap<string, Line> {
  const { line, lines } = check?.estimate ?? {};
  if (line || lines) return lines ?? new Map([['', line!]]);
  const subsets = subsetsOf(table, [group]);
  const points = subsets.map(({ rows }) => ({
    x: pick(within(table, x).values, rows),
    y: pick(within(table, y).values, rows),
  }));
  return new Map(fitGroups(points, level)?.lines.map((each, index) => [subsets[index]!.keys[0]!, each]));
}

/** Whether the check fitted `y` on `x`. */
export function isModelled({ check }: PanelInput, x: Column, y: Column): boolean {
  const { estimate, of, against } = check?.spec ?? {};
  return (estimate === 'slope' || estimate === 'correlation') && of === y.name && against === x.name;
}

/** The check's fit where it has one of these columns. Any other is fitted to each series in each facet. */
export function planFit(
  input: PanelInput,
  rows: Rows,
  x: NumberColumn,
  y: NumberColumn,
  series: Column | undefined,
): FitPlan | undefined {
  const { spec, check, table: whole } = input;
  const modelled = isModelled(input, x, y);
  const { values: places } = within(rows.table, x);
  if (!(spec.fit ?? modelled) || places.every((at) => at === places[0])) return undefined;
  const level = check?.spec.level ?? 0.95;
  const group = modelled ? whole.columns.get(check!.spec.within ?? '') : series;
  // Many bands on top of one another hide the points.
  const crowded = group !== undefined && keysOf(within(rows.table, group)).length > mostBands;
  const banded =
    (!crowded || spec.error === 'ci') &&
    spec.error !== 'none' &&
    !(modelled && check!.spec.interval === 'none') &&
    rows.table.rowCount > 2;

  const facet = whole.columns.get(spec.facet ?? '');
  const pooled = [series, facet].filter((column) => modelled && column && column.name !== group?.name);
  const across = [...new Set(pooled.map((column) => noun(column!)))].join(' and ');
  const several = group !== undefined || (facet !== undefined && !modelled);
  const kind = !group
    ? ''
    : modelled
      ? ` with one slope and an intercept for each ${noun(group)}`
      : ` for each ${noun(group)}`;
  const refitted = modelled && !rows.check ? ' to the points drawn' : '';
  const words = [
    `${several ? 'lines' : 'line'}, least-squares fit${refitted}${kind}${across && `, pooled across ${across}`}`,
    ...(banded ? [`${errorClause('band', intervalWords(level), several)} of the fit`] : []),
  ];

  let model: ReadonlyMap<string, Line> | undefined;
  return {
    words,
    curves(table, log) {
      return subsetsOf(table, [group]).flatMap(({ keys: [key = ''], rows: own }) => {
        const [xs, ys] = [pick(within(table, x).values, own), pick(within(table, y).values, own)];
        const line = modelled
          ? (model ??= modelLines(rows, x, y, group, level)).get(key)
          : fitLine(xs, ys, level);
        if (!line) return [];
        const curve = {
          ...curveOf(line, xs, log),
          key: group && group.name === series?.name ? key : undefined,
        };
        return [banded ? curve : { ...curve, low: [], high: [] }];
      });
    },
  };
}
