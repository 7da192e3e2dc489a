import { SpecError } from '../../base/errors.js';
import { capitalise } from '../../base/words.js';
import type { PanelSpec } from '../../claims/figure-spec.js';
import { estimateName } from '../../prose/check-words.js';
import { withAlpha } from '../../style/color.js';
import { keysOf } from '../../tables/columns.js';
import type { Column, NumberColumn } from '../../tables/types.js';
import type { PanelInput, PanelPlan, Rows, TestedCheck } from '../chart-type.js';
import type { Area, Json, LegendEntry, Pen, Profile } from '../scene.js';
import { countsBy, optionalColumn } from './counts.js';
import { within } from './row-checks.js';
import { lineTrace, shapeTrace } from './traces.js';
import { intervalWords, levelWords } from './words.js';

/* What histograms and cumulative distributions share. */

export const distributionKeys = {
  x: 'The column of numbers.',
  y: 'The same, to run it up the side. Where both are given, the one that holds text names the series.',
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
  /** The values run up the side. */
  turned: boolean;
  rows: Rows;
  series?: Column;
  /** A check whose estimate is a place among these very values. */
  marked?: TestedCheck;
  /** For alt text: " for Adélie and Gentoo". */
  levels: string;
  facts: Pick<PanelPlan, 'rows' | 'counts' | 'series' | 'scales'>;
}

const places = ['mean', 'median', 'quantile', 'min', 'max'];

/** Which key holds the numbers. Given both, the other names the groups, as it would for a box plot. */
function columnsOf(input: PanelInput): { key: 'x' | 'y'; grouping?: string } {
  const { x, y, color } = input.spec;
  if (x === undefined || y === undefined) return { key: y === undefined ? 'x' : 'y' };
  const named = (['x', 'y'] as const).find((key) => input.column(key).kind === 'text');
  if (named && (color ?? input.spec[named]) === input.spec[named]) {
    return { key: named === 'x' ? 'y' : 'x', grouping: input.spec[named] };
  }
  throw new SpecError(
    'This chart shows one column, but both `x` and `y` are given. Keep one, and name any groups in `color`.',
    ['y'],
  );
}

function refuseCurves({ baselines = [] }: PanelSpec, marked: boolean): void {
  const index = baselines.findIndex(({ column, shade }) => column !== undefined || (shade && !marked));
  if (index < 0) return;
  throw baselines[index]!.column === undefined
    ? new SpecError('`shade` fills the gap to an estimate, such as a median, and this chart marks none.', [
        'baselines',
        index,
        'shade',
      ])
    : new SpecError('On a distribution, a baseline is a line at one `value`, not a `column`.', [
        'baselines',
        index,
        'column',
      ]);
}

export function planDistribution(input: PanelInput, tally: NumberColumn): Distribution {
  const { spec, check } = input;
  const { key, grouping } = columnsOf(input);
  const tallyKey = key === 'x' ? 'y' : 'x';
  const value = input.numbers(key, check?.spec.of);
  const compared = check?.spec.by === spec.facet ? undefined : check?.spec.by;
  const color = optionalColumn(input, 'color', grouping ?? compared);
  const inherited = color && spec.color === undefined ? [color] : [];
  const rows = input.rows([value, ...inherited], inherited);
  const series = color && within(rows.table, color);
  const located = places.includes(rows.check?.spec.estimate ?? '') && rows.check?.spec.of === value.name;
  const marked = located && !spec.facet ? rows.check : undefined;
  refuseCurves(spec, marked !== undefined);
  return {
    ...{ value, key, tallyKey, rows, series, marked },
    turned: key === 'y' && !grouping,
    levels: series ? levelWords(series, keysOf(series), spec) : '',
    facts: {
      rows,
      counts: countsBy(input, rows.table, [series]),
      series: series?.name,
      scales: { [key]: value, [tallyKey]: tally, measured: key },
    },
  };
}

/** The caption's clause on the line at the estimate. */
export function markWords({ marked, series, turned }: Distribution): string | undefined {
  if (!marked) return undefined;
  const band = marked.estimate.interval ? `, with its ${intervalWords(marked.spec.level)} shaded` : '';
  return `solid ${turned ? 'horizontal' : 'vertical'} line, the ${estimateName(marked.spec)}${series ? ' of all observations' : ''}${band}`;
}

export function markEntries({ marked }: Distribution, pen: Pen): LegendEntry[] {
  const look = { ...pen.series(), key: '\u0000estimate', color: pen.style.theme.ink };
  return marked ? [{ mark: 'line', series: { ...look, label: capitalise(estimateName(marked.spec)) } }] : [];
}

/** The line at the estimate, from which a baseline's gap is shaded. It outruns any axis of counts. */
export function markProfiles({ marked }: Distribution): Profile[] {
  return marked
    ? [{ x: [marked.estimate.value, marked.estimate.value], y: [0, Number.MAX_SAFE_INTEGER] }]
    : [];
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
