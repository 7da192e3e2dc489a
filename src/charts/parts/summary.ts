import { escapeMarkdown } from '../../base/markdown.js';
import { SpecError } from '../../base/errors.js';
import { summaries } from '../../evidence/estimators/summaries.js';
import { mean, meanInterval, pick, sd } from '../../evidence/statistics.js';
import { numbersOf } from '../../tables/columns.js';
import type { NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput } from '../chart-type.js';
import { intervalWords, noun } from './words.js';

/** A value with the ends of its error bar, which are NaN where it has none. */
export interface Summary {
  value: number;
  low: number;
  high: number;
}

/** How a mark sums up its rows, and how its error bar is made. */
export interface Errors {
  centre: 'mean' | 'median';
  kind: 'ci' | 'se' | 'sd' | 'none' | 'columns';
  /** One of half-widths, or two of bounds. */
  columns: NumberColumn[];
  level: number;
  /** In Markdown, for one bar: "95% confidence interval". */
  words: string;
  /** Its short name as plain text, where it has one: "95% CI". */
  name?: string;
}

export const noErrors: Errors = { centre: 'mean', kind: 'none', columns: [], level: 0.95, words: '' };

export const errorKey =
  'Error bars: `ci` (the default), `se`, `sd`, `none`, a column of half-widths, or `[low, high]` columns.';

const spreads = new Map([
  ['se', '±1 standard error'],
  ['sem', '±1 standard error'],
  ['sd', '±1 standard deviation'],
]);

/** The interval that every one of these labels names, as `Lower 95% CI` does. */
function intervalNameIn(columns: readonly NumberColumn[]): string | undefined {
  const [first, ...rest] = columns.map(
    ({ label }) => /\d[\d.]* ?% (?:\p{Lu}\p{L}*\p{Lu}|\p{L}+ interval)/u.exec(label)?.[0],
  );
  return rest.every((each) => each === first) ? first : undefined;
}

function columnWords([first, second]: readonly NumberColumn[]): string {
  if (second) return `range from ${noun(first!)} to ${noun(second)}`;
  return spreads.get(first!.label.toLowerCase()) ?? `± ${noun(first!)}`;
}

/** The error bars that the spec asks for, or else those that suit the check. */
export function planErrors({ spec, check, table }: PanelInput, value: NumberColumn): Errors {
  const own = check?.spec.of === value.name ? check : undefined;
  const reported =
    own?.spec.estimate === 'reported' && Array.isArray(own.spec.interval) ? own.spec.interval : undefined;
  // A check that asks for no interval gets none in its figure, which shows the spread instead.
  const spread = own?.spec.estimate === 'sd' || own?.spec.interval === 'none';
  const error = spec.error ?? reported ?? (spread ? 'sd' : 'ci');
  const level = check?.spec.level ?? 0.95;
  const words = { ci: intervalWords(level), se: spreads.get('se')!, sd: spreads.get('sd')!, none: '' };
  // A table of summaries often has a column called `se` or `sd`, and then that column is meant.
  const isColumn = spec.error !== undefined && typeof error === 'string' && table.columnNames.includes(error);
  if (typeof error === 'string' && Object.hasOwn(words, error) && !isColumn) {
    const kind = error as keyof typeof words;
    const centre = own?.spec.estimate === 'median' && ['ci', 'none'].includes(kind) ? 'median' : 'mean';
    const name = kind === 'ci' ? words.ci.replace('confidence interval', 'CI') : `±${kind.toUpperCase()}`;
    return { centre, kind, columns: [], level, name, words: words[kind] };
  }
  const columns = [error]
    .flat()
    .map((name, index) => numbersOf(table, name, Array.isArray(error) ? ['error', index] : ['error']));
  const named = String(error) === String(reported) ? own?.estimate.intervalName : intervalNameIn(columns);
  const told = named ? escapeMarkdown(named) : columnWords(columns);
  return { centre: 'mean', kind: 'columns', columns, level, name: named, words: told };
}

/** The error bars that these marks really have, given the most rows that any one of them stands for. */
export function settleErrors(errors: Errors, mostRows: number): Errors {
  if (errors.kind !== 'columns') return mostRows > 1 ? errors : noErrors;
  if (mostRows <= 1) return errors;
  throw new SpecError(
    `\`error\` reads each error bar from one row, but here a mark stands for up to ${mostRows} rows. Use \`ci\`, \`se\` or \`sd\`, or tell the rows apart with \`color\`, \`facet\` or \`where\`.`,
    ['error'],
  );
}

function medianOf(table: Table, column: NumberColumn, { kind, level }: Errors): Summary {
  const { value, interval } = summaries.median(table, { estimate: 'median', of: column.name }, level);
  return { value, low: NaN, high: NaN, ...(kind === 'ci' && interval) };
}

/** A table of one column, for an estimator to read. */
export function tableOf(table: Table, column: NumberColumn): Table {
  return { ...table, rowCount: column.values.length, columns: new Map([[column.name, column]]) };
}

/** The mean or the median of some rows, with its error bar. */
export function summarise(
  table: Table,
  column: NumberColumn,
  rows: ArrayLike<number>,
  errors: Errors,
): Summary {
  const own = (of: NumberColumn): Float64Array => numbersOf(table, of.name, []).values;
  const values = pick(own(column), rows);
  if (errors.centre === 'median') return medianOf(tableOf(table, { ...column, values }), column, errors);
  const value = mean(values);
  const around = (reach: number): Summary => ({ value, low: value - reach, high: value + reach });
  if (errors.kind === 'columns') {
    const [first, second] = errors.columns.map((of) => own(of)[rows[0]!]!);
    return second === undefined ? around(Math.abs(first!)) : { value, low: first!, high: second };
  }
  if (errors.kind === 'ci') return { ...around(NaN), ...meanInterval(values, errors.level) };
  if (errors.kind === 'none') return around(NaN);
  return around(sd(values) / (errors.kind === 'se' ? Math.sqrt(values.length) : 1));
}

/** Summaries as the three lists that traces take. */
export function boundsOf(marks: readonly Summary[]): { y: number[]; low: number[]; high: number[] } {
  return {
    y: marks.map(({ value }) => value),
    low: marks.map(({ low }) => low),
    high: marks.map(({ high }) => high),
  };
}
