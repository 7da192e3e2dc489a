import { escapeMarkdown } from '../../base/markdown.js';
import { SpecError } from '../../base/errors.js';
import { mean, meanInterval, pick, sd } from '../../evidence/statistics.js';
import { numbersOf } from '../../tables/columns.js';
import type { NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput } from '../chart-type.js';
import { noun } from './nouns.js';
import { intervalWords } from './words.js';

/** A value with the ends of its error bar, which are NaN where it has none. */
export interface Summary {
  value: number;
  low: number;
  high: number;
}

/** How error bars are made. */
export interface Errors {
  kind: 'ci' | 'se' | 'sd' | 'none' | 'columns';
  /** One of half-widths, or two of bounds. */
  columns: NumberColumn[];
  level: number;
  /** In Markdown, for one bar: "95% confidence interval". */
  words: string;
}

export const noErrors: Errors = { kind: 'none', columns: [], level: 0.95, words: '' };

export const errorKey =
  'Error bars: `ci` (the default), `se`, `sd`, `none`, a column of half-widths, or `[low, high]` columns.';

/** The error bars that the spec asks for, or else those that suit the check. */
export function planErrors({ spec, check, table }: PanelInput, value: NumberColumn): Errors {
  const own = check?.spec.of === value.name ? check : undefined;
  const reported =
    own?.spec.estimate === 'reported' && Array.isArray(own.spec.interval) ? own.spec.interval : undefined;
  const error = spec.error ?? reported ?? (own?.spec.estimate === 'sd' ? 'sd' : 'ci');
  const level = check?.spec.level ?? 0.95;
  const words = { ci: intervalWords(level), se: '±1 standard error', sd: '±1 standard deviation', none: '' };
  // A table of summaries often has a column called `se` or `sd`, and then that column is meant.
  const isColumn = spec.error !== undefined && typeof error === 'string' && table.columnNames.includes(error);
  if (typeof error === 'string' && Object.hasOwn(words, error) && !isColumn) {
    const kind = error as keyof typeof words;
    return { kind, columns: [], level, words: words[kind] };
  }
  const columns = [error]
    .flat()
    .map((name, index) => numbersOf(table, name, Array.isArray(error) ? ['error', index] : ['error']));
  const [first, second] = columns;
  const named = String(error) === String(reported) && own?.estimate.intervalName;
  const told = second ? `range from ${noun(first!)} to ${noun(second)}` : `± ${noun(first!)}`;
  return { kind: 'columns', columns, level, words: named ? escapeMarkdown(named) : told };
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

/** The mean of some rows, with its error bar. */
export function summarise(
  table: Table,
  column: NumberColumn,
  rows: ArrayLike<number>,
  errors: Errors,
): Summary {
  const own = (of: NumberColumn): Float64Array => numbersOf(table, of.name, []).values;
  const values = pick(own(column), rows);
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
export function boundsOf(summaries: readonly Summary[]): { y: number[]; low: number[]; high: number[] } {
  return {
    y: summaries.map(({ value }) => value),
    low: summaries.map(({ low }) => low),
    high: summaries.map(({ high }) => high),
  };
}
