import { SpecError } from '../../base/errors.js';
import { capitalise } from '../../base/words.js';
import { quantityWords } from '../../prose/check-words.js';
import { withAlpha } from '../../style/color.js';
import { keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn } from '../../tables/types.js';
import type { PanelInput, PanelPlan, Rows, TestedCheck } from '../chart-type.js';
import type { Area, Json, LegendEntry, Pen } from '../scene.js';
import { countsBy, optionalColumn } from './counts.js';
import { within } from './row-checks.js';
import { lineTrace, shapeTrace } from './traces.js';
import { intervalWords, levelWords } from './words.js';

/* What histograms and cumulative distributions share. */

export const distributionKeys = {
  x: 'The column of numbers.',
  y: 'The same, to run it up the side.',
  color: 'The series. By default, the groups that the check compared.',
  facet: 'One plot for each value, on shared axes.',
  highlight: 'The series that keeps its colour.',
  scale: '`log` for either axis.',
  baselines: 'Reference lines, each at a `value`.',
};

export interface Distribution {
  value: NumberColumn;
  /** The author's key for the values, and the one for their tally. */
  key: 'x' | 'y';
  tallyKey: 'x' | 'y';
  rows: Rows;
  series?: Column;
  /** A check whose estimate is a place among these very values. */
  marked?: TestedCheck;
  /** For alt text: " for Adélie and Gentoo". */
  levels: string;
  facts: Pick<PanelPlan, 'rows' | 'counts' | 'series' | 'scales'>;
}

const places = ['mean', 'median', 'quantile', 'min', 'max'];

export function planDistribution(input: PanelInput, tally: NumberColumn): Distribution {
  const { spec, check } = input;
  if (spec.x !== undefined && spec.y !== undefined) {
    throw new SpecError(
      'This chart shows one column, but both `x` and `y` are given. Keep one, and name any groups in `color`.',
      ['y'],
    );
  }
  const curved = spec.baselines?.findIndex(({ column, shade }) => column !== undefined || shade) ?? -1;
  if (curved >= 0) {
    throw new SpecError(
      'On a distribution, a baseline is a line at one `value`, with no `column` and no `shade`.',
      ['baselines', curved],
    );
  }
  const [key, tallyKey] = spec.y === undefined ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const value = input.numbers(key, check?.spec.of);
  const color = optionalColumn(input, 'color', check?.spec.by === spec.facet ? undefined : check?.spec.by);
  const inherited = color && spec.color === undefined ? [color] : [];
  const rows = input.rows([value, ...inherited], inherited);
  const series = color && within(rows.table, color);
  const located = places.includes(rows.check?.spec.estimate ?? '') && rows.check?.spec.of === value.name;
  return {
    ...{ value, key, tallyKey, rows, series },
    marked: located && !spec.facet ? rows.check : undefined,
    levels: series ? levelWords(series, keysOf(series), spec) : '',
    facts: {
      rows,
      counts: countsBy(input, rows.table, [series]),
      series: series?.name,
      scales: { [key]: value, [tallyKey]: tally, measured: key },
    },
  };
}

function estimateName(check: TestedCheck): string {
  return quantityWords({ ...check, spec: { ...check.spec, of: undefined } }).replace(/( of)? $/, '');
}

/** The caption's clause on the line at the estimate. */
export function markWords({ marked, series }: Distribution): string | undefined {
  if (!marked) return undefined;
  const band = marked.estimate.interval ? `, with its ${intervalWords(marked.spec.level)} shaded` : '';
  return `straight solid line, the ${estimateName(marked)}${series ? ' of all observations' : ''}${band}`;
}

export function markEntries({ marked }: Distribution, pen: Pen): LegendEntry[] {
  const look = { ...pen.series(), key: '\u0000estimate', color: pen.style.theme.ink };
  return marked ? [{ mark: 'line', series: { ...look, label: capitalise(estimateName(marked)) } }] : [];
}

/** The values that the axis must show for the estimate's mark. */
export function markReach({ marked }: Distribution): number[] {
  return Object.values(marked?.estimate.interval ?? {});
}

export function markTraces(
  { marked }: Distribution,
  {
    y: {
      range: [foot, top],
    },
  }: Area,
  pen: Pen,
): Json[] {
  if (!marked) return [];
  const { ink } = pen.style.theme;
  const { value, interval } = marked.estimate;
  const band =
    interval &&
    shapeTrace(
      [interval.low, interval.high, interval.high, interval.low],
      [foot, foot, top, top],
      withAlpha(ink, 0.16),
    );
  return [...(band ? [band] : []), lineTrace([value, value], [foot, top], ink, pen.lines.thick * 0.85)];
}
