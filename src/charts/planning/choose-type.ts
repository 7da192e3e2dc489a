import { SpecError } from '../../base/errors.js';
import { listOf, nearest } from '../../base/words.js';
import type { CheckSpec } from '../../claims/check-spec.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import { columnOf } from '../../tables/columns.js';
import type { Column } from '../../tables/types.js';
import type { ChartType, PanelKey } from '../chart-type.js';
import { hasOwnData, type RawFigure } from '../parts/raw.js';
import { chartTypes } from '../registry.js';
import { foldedSeries } from './fold.js';
import type { PanelRequest } from './requests.js';
import type { PanelSource } from './source.js';

const anyKeys = ['type', 'plotly', 'spec', 'alt', 'note'];
const tableKeys = ['data', 'check', 'where', 'labels'];

const typeOfEstimate: Record<CheckSpec['estimate'], string> = {
  mean: 'estimation',
  median: 'histogram',
  quantile: 'ecdf',
  proportion: 'bar',
  count: 'bar',
  sum: 'bar',
  min: 'histogram',
  max: 'histogram',
  sd: 'estimation',
  difference: 'estimation',
  ratio: 'estimation',
  'percent-change': 'estimation',
  slope: 'scatter',
  correlation: 'scatter',
  rmse: 'scatter',
  mape: 'scatter',
  reported: 'dot',
};

/** What other tools call a chart, and how to get it here. */
const otherNames: [RegExp, string][] = [
  [/bubble/, '`scatter` with `size`'],
  [/regression/, '`scatter` with `fit: true`'],
  [/strip|swarm|jitter/, '`estimation`'],
  [/pie|donut|doughnut|sunburst/, '`bar` or `treemap`, or your own `plotly`'],
  [/density|kde|ridge/, '`violin` or `histogram`'],
  [/gantt/, '`timeline`'],
  [/flow|mermaid/, '`diagram`'],
];

function adviceFor(typed: string): string {
  const other = otherNames.find(([pattern]) => pattern.test(typed));
  if (other) return `Use ${other[1]}.`;
  const names = chartTypes.map(({ name }) => name);
  const near = names.find((name) => typed.includes(name) && name !== 'plotly') ?? nearest(typed, names);
  return near ? `Did you mean \`${near}\`?` : `The types are ${listOf(names.map((name) => `\`${name}\``))}.`;
}

function typeCalled(name: string): ChartType {
  const type = chartTypes.find((each) => each.name === name.trim().toLowerCase());
  if (type) return type;
  throw new SpecError(`There is no chart type called \`${name}\`. ${adviceFor(name.toLowerCase())}`, [
    'type',
  ]);
}

/** The type that a spec settles without a look at the table. */
export function namedType(spec: PanelSpec, raw: RawFigure | undefined): ChartType | undefined {
  const alone = Object.keys(spec).every((key) => anyKeys.includes(key)) && raw?.data.some(hasOwnData);
  const name = spec.type ?? (['image', 'diagram'] as const).find((key) => spec[key]) ?? (alone && 'plotly');
  return name ? typeCalled(name) : undefined;
}

function repeats({ values }: Column): boolean {
  const seen = new Set<unknown>();
  for (const value of values) if (seen.size === seen.add(value).size) return true;
  return false;
}

function typeOfColumns(spec: PanelSpec, x: Column | undefined, y: Column | undefined): string | undefined {
  if (!x || !y) return (x ?? y) && ((x ?? y)!.kind === 'text' ? 'bar' : 'histogram');
  const category = [x, y].find(({ kind }) => kind === 'text');
  if (!category)
    return (x.kind === 'date' || (spec.color === foldedSeries && !spec.size)) && !spec.fit
      ? 'line'
      : 'scatter';
  if (spec.stack) return 'bar';
  if (spec.error && !['ci', 'se', 'sd', 'none'].includes(String(spec.error))) return 'dot';
  return repeats(category) ? 'estimation' : 'bar';
}

/** The type that suits the check, unless the spec's columns call for another. */
export function inferredType(spec: PanelSpec, { table, check }: PanelSource): ChartType | undefined {
  const [x, y] = (['x', 'y'] as const).map((key) =>
    spec[key] === undefined ? undefined : columnOf(table, spec[key], [key]),
  );
  if (!check?.estimate) {
    const name = typeOfColumns(spec, x, y);
    return name === undefined ? undefined : typeCalled(name);
  }
  const { estimate, of, by } = check.spec;
  const usual = typeOfEstimate[estimate];
  const categorical = [x, y].some((column) => column && (column.kind === 'text' || column.name === by));
  if (categorical) {
    if (usual === 'histogram' || usual === 'ecdf') return typeCalled('box');
    return typeCalled(usual === 'scatter' ? 'estimation' : usual);
  }
  if (!x || x.name === of || usual === 'scatter' || usual === 'bar') return typeCalled(usual);
  return typeCalled(x.kind === 'date' || usual === 'dot' ? 'line' : 'scatter');
}

/** The type's own key for each of the spec's, where the spec does not give that one too. */
function ownKey({ aliases }: ChartType, spec: PanelSpec, key: string): string {
  const own = key === 'labels' && typeof spec.labels !== 'object' ? 'annotate' : aliases?.[key as PanelKey];
  return own && spec[own] === undefined ? own : key;
}

/** The key that the author wrote for one of the type's. */
export function writtenKey(type: ChartType, spec: PanelSpec, key: string): string {
  return Object.keys(spec).findLast((each) => ownKey(type, spec, each) === key) ?? key;
}

/** The spec in the type's own keys, without the inherited ones that it does not take. Any other is a mistake. */
export function specFor(type: ChartType, { spec, inherited }: PanelRequest): PanelSpec {
  const taken = [...Object.keys(type.keys), ...anyKeys, ...(type.tableless ? [] : tableKeys)];
  const isTaken = (key: string): boolean =>
    taken.includes(ownKey(type, spec, key)) && writtenKey(type, spec, ownKey(type, spec, key)) === key;
  const stray = Object.keys(spec).find((key) => !isTaken(key) && !inherited.includes(key));
  if (stray !== undefined) {
    const own = listOf(Object.keys(type.keys).map((key) => `\`${key}\``));
    const what = stray === 'labels' && !type.tableless ? `labels: ${spec.labels as string}` : stray;
    throw new SpecError(`The chart type \`${type.name}\` takes no \`${what}\`. It takes ${own}.`, [stray]);
  }
  const kept = Object.entries(spec).filter(([key]) => isTaken(key));
  const own: PanelSpec = Object.fromEntries(kept.map(([key, value]) => [ownKey(type, spec, key), value]));
  if (typeof own.annotate === 'string' && type.name !== 'scatter') {
    const key = writtenKey(type, spec, 'annotate');
    throw new SpecError(
      `On the chart type \`${type.name}\`, \`${key}\` takes no column. Write \`true\` or \`false\`.`,
      [key],
    );
  }
  return own;
}
