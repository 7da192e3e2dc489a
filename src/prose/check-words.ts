import { escapeMarkdown } from '../base/markdown.js';
import { countOf, listOf } from '../base/words.js';
import type { CheckSpec, Where } from '../claims/check-spec.js';
import type { CheckResult } from '../evidence/types.js';
import { bareWords, labelWords } from './labels.js';
import { formatAt, withUnit } from './numbers.js';

/** The parts of a check as they read inside a sentence, in Markdown. */
export interface CheckWords {
  of: string;
  against: string;
  by: string;
  /** The two groups compared. */
  a: string;
  b: string;
}

/** A column as a sentence names it: "body mass". */
export function columnWords(check: CheckResult, name: string | undefined): string {
  const column = check.table?.columns.get(name ?? '');
  return column ? labelWords(column) : escapeMarkdown(name ?? '');
}

/** A value of a column by its display name, with the column's unit if it is a number. */
function valueWords(check: CheckResult, name: string | undefined, value: unknown): string {
  const column = check.table?.columns.get(name ?? '');
  const unit = typeof value === 'number' ? column?.unit : undefined;
  return escapeMarkdown(
    column?.levels.get(String(value)) ?? withUnit(String(value).replace(/^-(?=\d)/, '−'), unit),
  );
}

/** Whether a value such as `2` or `true` means nothing without its column's name. */
export function isBare(label: string): boolean {
  return /^([-−+]?[\d.]+|\p{L}|true|false|yes|no)$/iu.test(label);
}

/** A bare group takes its column's name: "group 1". */
function groupWords(check: CheckResult, index: 0 | 1): string {
  const label = check.estimate?.groups?.[index].label ?? String(check.spec.groups?.[index] ?? '');
  const column = check.table?.columns.get(check.spec.by ?? '');
  return column && isBare(label) ? bareWords(column, label) : escapeMarkdown(label);
}

export function checkWords(check: CheckResult): CheckWords {
  const { of, against, by } = check.spec;
  return {
    of: columnWords(check, of),
    against: columnWords(check, against),
    by: columnWords(check, by),
    a: groupWords(check, 0),
    b: groupWords(check, 1),
  };
}

/** "observations whose sex is female", the event that a proportion counts. */
export function eventWords(check: CheckResult): string {
  const { of, is, per } = check.spec;
  const outcome = valueWords(check, of, is ?? true);
  const counted = per ? `observations per ${columnWords(check, per)}` : 'observations';
  const noun = columnWords(check, of);
  return isBare(outcome) ? `${counted} with ${noun} = ${outcome}` : `${counted} whose ${noun} is ${outcome}`;
}

function conditionWords(check: CheckResult, name: string, condition: Where[string]): string {
  const value = (item: unknown): string => valueWords(check, name, item);
  if (Array.isArray(condition)) return listOf(condition.map(value), 'or');
  if (typeof condition !== 'object' || condition === null) return value(condition);
  const { min, max } = condition;
  if (min !== undefined && max !== undefined) {
    const bare = typeof min === 'number' ? String(min).replace('-', '−') : value(min);
    return `from ${bare} to ${value(max)}`;
  }
  return min === undefined ? `at most ${value(max)}` : `at least ${value(min)}`;
}

/** "sex is female and year is from 2008 to 2009", or nothing where the check takes every row. */
export function whereWords(check: CheckResult): string {
  const conditions = Object.entries(check.spec.where ?? {});
  return listOf(
    conditions.map(([name, test]) => `${columnWords(check, name)} is ${conditionWords(check, name, test)}`),
  );
}

function ordinal(number: number): string {
  const teen = number % 100 >= 11 && number % 100 <= 13;
  return `${number}${(!teen && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th'}`;
}

const estimateNames: Partial<Record<CheckSpec['estimate'], string>> = {
  sum: 'total',
  min: 'minimum',
  max: 'maximum',
  sd: 'standard deviation',
  'percent-change': 'relative difference',
  rmse: 'root-mean-square error',
  mape: 'mean absolute percentage error',
  reported: 'estimate',
};

/** The kind of an estimate, with none of its columns: "median", "90th percentile". */
export function estimateName({ estimate, q = 0.5 }: CheckSpec): string {
  if (estimate === 'quantile') return `${ordinal(Number((q * 100).toPrecision(12)))} percentile`;
  return estimateNames[estimate] ?? estimate;
}

/** What a check estimates, to follow "the": "difference in mean body mass, Gentoo minus Adélie,". */
export function quantityWords(check: CheckResult): string {
  const { of, against, a, b } = checkWords(check);
  const { estimate, paired, within } = check.spec;
  const name = estimateName(check.spec);
  const inGroups = within ? `, within each ${columnWords(check, within)},` : '';
  switch (estimate) {
    case 'mean':
    case 'median':
    case 'sum':
    case 'min':
    case 'max':
      return `${name} ${of}`;
    case 'quantile':
    case 'sd':
      return `${name} of ${of}`;
    case 'proportion':
      return `proportion of ${eventWords(check)}`;
    case 'count':
      if (check.spec.is !== undefined) return `number of ${eventWords(check)}`;
      return of ? `number of observations of ${of}` : 'number of observations';

    case 'difference':
      return `${paired ? 'mean paired difference in' : 'difference in mean'} ${of}, ${a} minus ${b},`;
    case 'ratio':
      return `ratio of mean ${of}, ${a} to ${b},`;
    case 'percent-change':
      return `difference in mean ${of}, ${a} relative to ${b},`;
    case 'slope':
      return `slope of ${of} on ${against}${inGroups}`;
    case 'correlation':
      return `Pearson correlation of ${of} with ${against}${inGroups}`;
    case 'rmse':
    case 'mape':
      return `${name} of ${of} against ${against}`;
    default:
      return `reported ${of}`;
  }
}

/** "n = 123 (Gentoo) and 151 (Adélie)", or nothing where the check has no n. */
export function sampleSizeWords(check: CheckResult): string {
  const { estimate, spec } = check;
  if (estimate?.n === undefined) return '';
  const digits = (n: number): string => formatAt(n, 0);
  const { a, b } = checkWords(check);
  const [first, second] = estimate.groups ?? [];
  let size = digits(estimate.n);
  if (spec.paired) size = countOf(first?.n ?? estimate.n, 'pair');
  else if (first && first.n === second?.n) size = `${digits(first.n)} in each group`;
  else if (first && second) size = `${digits(first.n)} (${a}) and ${digits(second.n)} (${b})`;
  if (!spec.per) return `n = ${size}`;
  const readings = countOf(estimate.sample.rows, 'observation');
  return `n = ${size}, after averaging ${readings} by ${columnWords(check, spec.per)}`;
}
